"""Whose job a report is of."""

from __future__ import annotations

from dataclasses import dataclass, field

from ..i18n import mark

# Each is the QGIS variable sitegeodesy_<name>.
OF_THE_PROJECT = {
    "project": mark("Project"),
    "client": mark("Client"),
    "site": mark("Site"),
    "number": mark("Report number"),
    "date": mark("Date"),
}
OF_THE_OFFICE = {
    "company": mark("Company"),
    "surveyor": mark("Surveyed by"),
    "computer": mark("Computed by"),
    "checker": mark("Checked by"),
    "instrument": mark("Instrument"),
}
SIGNERS = ("surveyor", "computer", "checker")


@dataclass(frozen=True)
class Image:
    png: bytes
    width: int
    height: int


@dataclass(frozen=True)
class TitleBlock:
    entries: dict[str, str] = field(default_factory=dict)
    logo: Image | None = None
