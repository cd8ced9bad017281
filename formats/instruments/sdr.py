"""Sokkia's SDR33 and SDR2x: fields of fixed width, which differs between the two."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass

from ...i18n import tr
from ..tables.headers import FOOT, US_FOOT
from .field_book import DEGREES_PER, NAN, FieldBook, number

SIGNATURE = re.compile(r"^\x02?00(?:NM|ED)SDR[23]", re.MULTILINE)
_RECORD = re.compile(r"\d\d[A-Z0-9 ]{2}")
_STATED = re.compile(r"P\.C\.|prism|ppm|crn|correction", re.IGNORECASE)


@dataclass
class _Settings:
    name: int = 16
    real: int = 16
    degrees: float = NAN
    metres: float = NAN
    is_east_first: bool = False
    is_left: bool = False
    is_from_horizon: bool = False
    to_skip: int = 0  # sights of a set that is marked bad


def read(lines: Sequence[str], book: FieldBook) -> None:
    settings, total = _Settings(), 0
    for line in book.records(lines):
        line = line.lstrip("\x02")
        with book.reading(line.startswith("02")):
            if line.startswith("\x03"):
                if number(line[1:]) not in (0, total % 65_536) and line[1:].strip() and "".join(lines).isascii():
                    book.warnings.append(tr("The file's checksum is wrong: it was edited, or damaged in transfer."))
                total = 0
                continue
            total += sum(map(ord, line))
            if not _RECORD.match(line):
                raise ValueError(line)
            _record(line[:2], line[2:4], line[4:], settings, book)


def _fields(body: str, settings: _Settings, names: int, reals: int) -> tuple[list[str], list[float]]:
    start = names * settings.name
    texts = [body[place : place + settings.name].strip() for place in range(0, start, settings.name)]
    if len(body.rstrip()) < start - settings.name + 1:
        raise ValueError(body)
    return texts, [number(body[start + index * settings.real :][: settings.real]) for index in range(reals)]


def _record(kind: str, origin: str, body: str, settings: _Settings, book: FieldBook) -> None:
    if kind == "00":
        _header(body, settings, book)
    elif kind == "01":
        settings.is_from_horizon = body[46:47] == "2"
        if prism := body[47 + 2 * settings.real :].strip():
            book.correction(tr("prism {prism:g} mm", prism=number(prism)))
    elif kind in ("02", "08"):
        (name,), values = _fields(body, settings, 1, 4 if kind == "02" else 3)
        first, second, height, *hi = (value * settings.metres for value in values)
        book.store(name, *((second, first) if settings.is_east_first else (first, second)), height)
        if hi:
            book.occupy(name, hi[0])
    elif kind == "03":
        book.ht = NAN  # if this one is damaged
        book.ht = number(body[: settings.real]) * settings.metres
    elif kind == "07":
        (_, target), (_, circle) = _fields(body, settings, 2, 2)
        book.orient(target, _direction(circle, settings))
    elif kind == "09" and origin in ("F1", "F2", "MD"):
        _sight(body, settings, book)
    elif kind == "12" and settings.name == 16 and body[22:23] == "2":
        settings.to_skip = int(body[16:19])
    elif kind == "13" and origin == "DU":
        settings.metres = {"1": 1.0, "2": FOOT, "3": US_FOOT}[body[:1]]
    else:
        book.unused[kind + origin] += 1
        if kind == "06" or (kind == "13" and (origin == "PC" or _STATED.search(body))):
            book.correction(tr("scale {scale:g}", scale=number(body)) if kind == "06" else body)
        if kind in ("09", "11") and origin != "KI":
            book.warnings.append(
                tr("Sights that the collector has corrected or reduced were left out. Export the raw ones.")
            )


def _header(body: str, settings: _Settings, book: FieldBook) -> None:
    options = body.rstrip()[-6:]
    settings.name, settings.real = (4, 10) if body.startswith("SDR2") else (16, 16)
    settings.degrees = {"1": 1.0, "2": DEGREES_PER["gon"], "3": DEGREES_PER["mil"], "4": 1.0}[options[0]]
    settings.metres = {"1": 1.0, "2": FOOT}[options[1]]
    settings.is_east_first, settings.is_left = options[4] == "2", options[5] == "2"
    if settings.is_east_first:
        book.warnings.append(tr("The header puts east before north, and coordinates were read so. Check one point."))


def _direction(value: float, settings: _Settings) -> float:
    return value * settings.degrees * (-1 if settings.is_left else 1)


def _sight(body: str, settings: _Settings, book: FieldBook) -> None:
    (station, target), (slope, vertical, horizontal) = _fields(body, settings, 2, 3)
    if settings.to_skip:
        settings.to_skip -= 1
        book.unused[tr("cancelled")] += 1
        return
    if station != book.station:
        book.warnings.append(tr("Station {name} has sights but no record of its set-up.", name=station))
        book.occupy(station, NAN)
    zenith = (90 - vertical * settings.degrees) % 360 if settings.is_from_horizon else vertical * settings.degrees
    book.sight(target, _direction(horizontal, settings), zenith, slope * settings.metres)
