"""A laid-out report as HTML, DOCX and XLSX. PDF needs Qt, and is written in `layers`."""
