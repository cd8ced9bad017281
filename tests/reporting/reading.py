"""Each form of a report, read back by a reader that shares no code with the plugin."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

from running import report_text

FORMS = ("html", "pdf", "docx", "xlsx")


def pdf_pages(path):
    if not shutil.which("pdftotext"):
        pytest.skip("poppler is not installed")
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, encoding="utf-8", check=True).stdout
    return text.split("\f")[:-1]


def word_file(path):
    return pytest.importorskip("docx").Document(str(path))


def workbook(path):
    return pytest.importorskip("openpyxl").load_workbook(path)


def _shown(cell):
    is_fixed = isinstance(cell.value, (int, float)) and re.fullmatch(r"0\.?0*", cell.number_format)
    return (
        f"{round(cell.value, len(cell.number_format[2:])) + 0.0:.{len(cell.number_format[2:])}f}"
        if is_fixed
        else str(cell.value)
    )


def lines_of(path):
    """A line for each paragraph and each row of a table, in order."""
    form = Path(path).suffix
    if form == ".pdf":
        lines = "\n".join(pdf_pages(path)).splitlines()
    elif form == ".docx":
        lines = [
            line
            for block in word_file(path).iter_inner_content()
            for line in (
                [" ".join(cell.text for cell in row.cells) for row in block.rows]
                if hasattr(block, "rows")
                else [block.text]
            )
        ]
    elif form == ".xlsx":
        lines = [
            " ".join(_shown(cell) for cell in row if cell.value is not None)
            for sheet in workbook(path)
            for row in sheet
        ]
    else:
        lines = report_text(path).splitlines()
    return [" ".join(line.split()) for line in lines if line.strip()]


def text_of(path):
    return " ".join(lines_of(path))
