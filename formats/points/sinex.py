"""SINEX solutions: each gives one cycle of station coordinates, with its full covariance."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta, timezone
from pathlib import PurePath

import numpy as np

from ...geodesy.arrays import MM, Array
from ...geodesy.errors import Progress, UserError, quoted
from ...geodesy.names import natural_key, repeats
from ...geodesy.networks.cycle_covariance import GEOCENTRIC, CycleCovariance
from ...geodesy.positions import Positions, rotation
from ...i18n import tr
from ...results.fields.quantities import SD_NEU
from ...results.sheet import Sheet
from ..tables.reader import Source, text_lines
from .model import Options, PointFile, point_sheet

_AXES = ("STAX", "STAY", "STAZ")
_ESTIMATE = re.compile(r"\s*(\d+) +(\S+) +(\S+) .*?(\d+):(\d{3}):(\d{5}) +\S+ +\S+ +(\S+) +(\S+)\s*")
_MOST_PARAMETERS = 6000
Lines = list[tuple[int, str]]


@dataclass(frozen=True)
class _Solution:
    file: str
    moment: datetime
    names: list[str]
    ecef: Array
    covariance: Array
    variance_factor: float
    dof: int


def is_sinex(head: str) -> bool:
    return head.lstrip().startswith("%=SNX")


def read_sinex(sources: Sequence[Source], options: Options, progress: Progress) -> PointFile:
    solutions, warnings = [], list[str]()
    for done, source in enumerate(sources):
        progress(done / len(sources))
        solutions += [_Reader(source.name, blocks, warnings).solution() for blocks in _solutions(source)]
    solutions.sort(key=lambda each: (each.moment, natural_key(each.file)))
    epochs = _cycle_names(solutions, warnings)
    names = [name for each in solutions for name in each.names]
    positions = Positions.from_ecef(options.datum, np.vstack([each.ecef for each in solutions])).require_on_earth(names)
    blocks = np.array(
        [each.covariance[at : at + 3, at : at + 3] for each in solutions for at in range(0, each.ecef.size, 3)]
    )
    axes = rotation(positions.lat, positions.lon)
    sd_mm = MM * np.sqrt(np.maximum((axes @ blocks @ axes.swapaxes(1, 2)).diagonal(0, 1, 2), 0))
    own = {"name": names, "epoch": [epoch for epoch, each in zip(epochs, solutions) for _ in each.names]}
    covariances = [
        CycleCovariance.of(
            each.names,
            GEOCENTRIC,
            each.covariance / each.variance_factor,
            each.variance_factor**0.5,
            each.dof,
            epoch=epoch,
        )
        for epoch, each in zip(epochs, solutions)
    ]
    notes = [tr("SINEX solutions, each a cycle: {names}.", names=quoted(epochs))]
    read = PointFile(point_sheet(dict(own), positions) + Sheet.split(SD_NEU, sd_mm), positions, None, notes, warnings)
    return replace(read, covariances=covariances)


def _cycle_names(solutions: list[_Solution], warnings: list[str]) -> list[str]:
    """Their dates, with the time if that tells them apart, or else their files."""
    for form in ("%Y-%m-%d", "%Y-%m-%d %H:%M:%S"):
        if not repeats(epochs := [each.moment.strftime(form) for each in solutions]):
            return epochs
    for first, second in zip(solutions, solutions[1:]):
        if np.array_equal(first.ecef, second.ecef):
            raise UserError(
                "The same solution is given twice, in {names}. Import it once.", names=quoted([first.file, second.file])
            )
    warnings.append(tr("Two solutions have the same time, so the cycles are named after the files and have no dates."))
    files = [PurePath(each.file).stem for each in solutions]
    return [f"{place + 1} {file}" for place, file in enumerate(files)] if repeats(files) else files


def _solutions(source: Source) -> Iterator[dict[str, Lines]]:
    """The blocks of each solution, by their titles. A file may hold several, one after another."""
    lines = text_lines(source)[0]
    if not is_sinex("\n".join(lines[:20])):
        raise UserError("'{name}' is no SINEX file. Only those can be imported together.", name=source.name)
    blocks, title, is_open = dict[str, Lines](), "", False
    for number, line in enumerate(lines, 1):
        if line.startswith("%=SNX") and is_open:
            break
        if line.startswith("%ENDSNX") and not title:
            yield blocks
            blocks, is_open = {}, False
        elif line.startswith(("%=SNX", "+", "-")):
            title, is_open = " ".join(line[1:].split()) if line[0] == "+" else "", True
        elif title and line.strip() and not line.startswith("*"):
            blocks.setdefault(title, []).append((number, line))
    if is_open:
        raise UserError("'{name}' is cut short: a solution lacks its %ENDSNX. Copy the file again.", name=source.name)


class _Reader:
    def __init__(self, name: str, blocks: dict[str, Lines], warnings: list[str]) -> None:
        self.name, self.blocks, self.warnings = name, blocks, warnings

    def solution(self) -> _Solution:
        stations, values, errors, moments = dict[str, dict[str, int]](), {}, {}, []
        for number, line in self.blocks.get("SOLUTION/ESTIMATE", ()):
            found = _ESTIMATE.fullmatch(line)
            if not found or int(found[1]) in values or not 0 < int(found[1]) <= _MOST_PARAMETERS:
                raise self._unreadable(number)
            index, kind, station = int(found[1]), found[2], found[3]
            values[index], errors[index] = self._numbers(number, found.groups()[6:])
            if kind in _AXES:
                if stations.setdefault(station, {}).setdefault(kind, index) != index:
                    raise UserError(
                        "'{name}' has several positions of '{station}'. Import a solution with one for each station.",
                        name=self.name,
                        station=station,
                    )
                moments.append(self._moment(number, *map(int, found.groups()[3:6])))
        if not stations or any(len(each) < 3 for each in stations.values()):
            raise UserError("'{name}' lacks STAX, STAY and STAZ for its stations. Export it again.", name=self.name)
        if (max(moments) - min(moments)).days:
            self.warnings.append(
                tr("The stations of '{name}' refer to different dates. The latest names the cycle.", name=self.name)
            )
        used = [each[axis] for each in stations.values() for axis in _AXES]
        stated = np.array([errors[index] for index in used])
        covariance = self._covariance(max(values))
        if covariance is None:
            self.warnings.append(
                tr("'{name}' has no covariance matrix, so its errors are taken as uncorrelated.", name=self.name)
            )
        covariance = np.diag(stated**2) if covariance is None else covariance[np.ix_(used, used)]
        is_sound = np.allclose(np.sqrt(np.abs(covariance.diagonal())), stated, 0.02, 1e-6)
        if not is_sound or np.linalg.eigvalsh(covariance)[0] < -1e-6 * covariance.max():
            raise UserError(
                "The matrix in '{name}' does not match its standard deviations. Export it again.", name=self.name
            )
        factor, dof = (self._statistic(label) for label in ("VARIANCE FACTOR", "NUMBER OF DEGREES OF FREEDOM"))
        ecef = np.array([values[index] for index in used]).reshape(-1, 3)
        scaling = (factor, int(dof)) if factor > 0 and dof > 0 else (1.0, 0)
        return _Solution(self.name, max(moments), list(stations), ecef, covariance, *scaling)

    def _covariance(self, size: int) -> Array | None:
        """With the file's own numbers as indexes."""
        title = next((each for each in self.blocks if each.startswith("SOLUTION/MATRIX_ESTIMATE")), None)
        if title is None:
            return None
        matrix = np.zeros((size + 1, size + 1))
        for number, line in self.blocks[title]:
            words = line.split()
            if len(words) < 3 or not (words[0] + words[1]).isdecimal():
                raise self._unreadable(number)
            row, first, terms = int(words[0]), int(words[1]), self._numbers(number, words[2:])
            if max(row, first + len(terms) - 1) > size:
                raise self._unreadable(number)
            matrix[row, first : first + len(terms)] = matrix[first : first + len(terms), row] = terms
        if title.endswith("CORR"):  # standard deviations stand on its diagonal
            errors = matrix.diagonal().copy()
            np.fill_diagonal(matrix, 1)
            return np.asarray(matrix * np.outer(errors, errors))
        return np.linalg.pinv(matrix, 1e-14, hermitian=True) if title.endswith("INFO") else matrix

    def _statistic(self, label: str) -> float:
        for number, line in self.blocks.get("SOLUTION/STATISTICS", ()):
            if line.strip().startswith(label):
                return self._numbers(number, line.split()[-1:])[0]
        return 0.0

    def _numbers(self, number: int, words: Sequence[str]) -> list[float]:
        try:
            numbers = [float(word.upper().replace("D", "E")) for word in words]
        except ValueError:
            raise self._unreadable(number) from None
        if not all(abs(each) < 1e100 for each in numbers):
            raise self._unreadable(number)
        return numbers

    def _moment(self, number: int, year: int, day: int, seconds: int) -> datetime:
        year += 0 if year > 99 else 2000 if year <= 50 else 1900
        if not (1950 < year < 2200 and 0 < day <= 366):
            raise self._unreadable(number)
        return datetime(year, 1, 1, tzinfo=timezone.utc) + timedelta(day - 1, seconds)

    def _unreadable(self, number: int) -> UserError:
        return UserError(
            "Line {line} of '{name}' is not as SINEX has it. Export the file again.", line=number, name=self.name
        )
