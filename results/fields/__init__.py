"""Each output field, declared once for the layers, the reports and the reference page."""
