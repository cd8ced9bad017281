"""An instrument's field book as observations, with what its checks found."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.arrays import MM, largest
from ...geodesy.errors import Progress, UserError, part_of, shortened
from ...geodesy.networks.level_lines import LineCheck, check_lines, sections_of
from ...geodesy.networks.rounds import Mean, Reduction, Sight, reduce_sights
from ...i18n import tr
from ...results.fields.networks import LISTED_POINTS
from ...results.sheet import Sheet
from ..instruments.field_book import FieldBook
from ..instruments.reader import read_book
from ..tables.reader import Source
from ..tables.table import line_ranges
from .observation_file import ObservationFile, observation_sheet

_IMBALANCE, _LINE_IMBALANCE, _DOUBLE_MM, _LENGTH_MISS = 5.0, 10.0, 0.7, 0.5  # beyond these, a warning
_FACE_ERROR_SEC = 60.0


def read_recorded(source: Source, reduces: bool, progress: Progress) -> ObservationFile:
    book = read_book(source, part_of(progress, 0, 0.6))
    notes, warnings = book.account()
    if book.sights:
        values = _sights(book, reduces, notes, warnings, part_of(progress, 0.6, 1))
    elif book.level_setups:
        values = _levelling(book, reduces, notes, warnings)
    else:
        raise UserError(
            "'{name}' holds no observations that can be read. {reasons} For coordinates, use 'Import points'.",
            name=source.name,
            reasons=" ".join(warnings),
        )
    latest = dict(book.points)
    places = np.reshape(list(latest.values()), (-1, 3))
    if len({(name, str(place)) for name, place in book.points}) > len(latest):
        notes.append(tr("Where a point's coordinates were stored several times, the last were taken."))
    points = Sheet.of(
        LISTED_POINTS, name=list(latest), northing=places[:, 0], easting=places[:, 1], h_level=places[:, 2]
    )
    return ObservationFile(observation_sheet(values), notes, warnings, points=points)


def _sights(
    book: FieldBook, reduces: bool, notes: list[str], warnings: list[str], progress: Progress
) -> dict[str, Any]:
    sights, values = book.sights, dict[str, Any](face=[each.face for each in book.sights])
    notes.append(tr("Set-ups: {setups}. Sights: {sights}.", setups=book.setup, sights=len(sights)))
    if reduces:
        reduction = reduce_sights([each for each in sights if not each.zenith < 0], progress)
        means = _with_backsights(book, reduction.means, notes)
        _report(reduction, notes, warnings)
        sights = [each.sight for each in means]
        values = {"n_used": [each.n_used for each in means], "spread_sec": [each.spread_sec for each in means]}
    if unnamed := [each.line for each in sights if not each.station or not each.target]:
        warnings.append(
            tr(
                "The sights on lines {lines} name no station or no target. Fill in from_pt and to_pt before adjusting.",
                lines=line_ranges(unnamed, 8),
            )
        )
    for name in ("direction", "zenith", "slope", "distance", "hi", "ht"):
        column = np.array([getattr(each, name) for each in sights])
        values.update({name: column} if name != "distance" or np.isfinite(column).any() else {})
    names = {"from_pt": [each.station for each in sights], "to_pt": [each.target for each in sights]}
    return {**values, **names, "setup": [str(each.setup) for each in sights]}


def _with_backsights(book: FieldBook, means: list[Mean], notes: list[str]) -> list[Mean]:
    """A circle that was set on a backsight is a direction to it, even if no sight was stored."""
    sighted = {(each.sight.setup, each.sight.target) for each in means}
    used = {setup for setup, _ in sighted}
    added = [
        Mean(each, 1, np.nan)
        for setup, each in book.backsights.items()
        if setup in used and (setup, each.target) not in sighted
    ]
    if added:
        notes.append(
            tr(
                "Backsights that were set but not recorded as sights, and were added as directions: {count}.",
                count=len(added),
            )
        )
    return sorted([*added, *means], key=lambda each: each.sight.setup)


def _named(sights: list[Sight]) -> str:
    return shortened(
        [
            tr("{station}–{target} on line {line}", station=each.station, target=each.target, line=each.line)
            for each in sights
        ],
        12,
    )


def _report(reduction: Reduction, notes: list[str], warnings: list[str]) -> None:
    spread = largest(np.array([each.spread_sec for each in reduction.means]), np.nan)
    if np.isfinite(spread):
        notes.append(tr("The greatest spread of directions to one target is {spread:.1f}″.", spread=spread))
    if reduction.collimation:
        errors = np.array([list(reduction.collimation.values()), list(reduction.index_error.values())])
        (collimation, index), (worst_collimation, worst_index) = np.nanmedian(errors, axis=1), map(largest, errors)
        (warnings if largest(errors) > _FACE_ERROR_SEC else notes).append(
            tr(
                "Collimation is {collimation:+.1f}″ (at most {worst_collimation:.1f}″), and the index error "
                "{index:+.1f}″ "
                "(at most {worst_index:.1f}″). Each set-up's own were taken off its sights.",
                collimation=collimation,
                worst_collimation=worst_collimation,
                index=index,
                worst_index=worst_index,
            )
        )
    if left_out := [sight for sight, is_left_out in reduction.bad if is_left_out]:
        warnings.append(tr("Bad pointings, left out of their means: {sights}.", sights=_named(left_out)))
    if kept := [sight for sight, is_left_out in reduction.bad if not is_left_out]:
        warnings.append(
            tr("Pointings that disagree, too few to tell which is bad, and were meaned: {sights}.", sights=_named(kept))
        )
    if reduction.apart:
        warnings.append(
            tr(
                "Too far from the other sights of that name to be meaned, and kept as rows of their own: {sights}. "
                "Check the name and the face.",
                sights=_named(reduction.apart),
            )
        )


def _levelling(book: FieldBook, reduces: bool, notes: list[str], warnings: list[str]) -> dict[str, Any]:
    sections, checks = sections_of(book.level_setups, reduces), check_lines(book.level_setups, book.sums)
    sides = sum(each.is_intermediate for each in sections)
    notes.append(
        tr(
            "Lines: {lines}. Set-ups: {setups}. Intermediate sights: {sides}.",
            lines=len(checks),
            setups=len(book.level_setups) - sides,
            sides=sides,
        )
    )
    if len(sections) < len(book.level_setups):
        notes.append(
            tr("Set-ups were joined through the turning points that the level numbered. Untick REDUCE to keep those.")
        )
    recorded = {reading.name for each in book.level_setups for reading in (*each.backs, *each.fores)}
    if renamed := sorted({name for each in sections for name in (each.start, each.end)} - recorded):
        notes.append(
            tr("A name used again for another point has the file's line added: {names}.", names=shortened(renamed, 8))
        )
    _report_lines(checks, notes, warnings)
    start, end, dh, length = ([getattr(each, name) for each in sections] for name in ("start", "end", "dh", "length"))
    values = {"setups": [each.setups for each in sections], "line": [each.line for each in sections]}
    values.update({"is_side": [each.is_intermediate for each in sections]} if sides else {})
    return {**values, "from_pt": start, "to_pt": end, "dh": dh, "length_km": np.array(length) / 1000}


def _report_lines(checks: list[LineCheck], notes: list[str], warnings: list[str]) -> None:
    def named(chosen: list[LineCheck]) -> str:
        return shortened([f"{each.line} ({each.start}–{each.end})" for each in chosen], 12)

    notes.append(
        tr(
            "Back and fore sights differ by at most {setup:.1f} m in a set-up and {line:.1f} m in a line. Double "
            "readings "
            "differ by at most {double:.2f} mm.",
            setup=largest(np.array([each.worst_imbalance for each in checks])),
            line=largest(np.array([each.total_imbalance for each in checks])),
            double=MM * largest(np.array([each.worst_disagreement for each in checks])),
        )
    )
    for each in (each for each in checks if each.miss or abs(each.length_miss) > _LENGTH_MISS):
        warnings.append(
            tr(
                "Line {name} differs from the instrument's own sums by {miss:.2f} mm and {length:.1f} m, most at "
                "line {place} "
                "of the file. The readings were used. A set-up may be missing.",
                name=named([each]),
                miss=MM * abs(each.miss),
                length=abs(each.length_miss),
                place=each.place,
            )
        )
    if unbalanced := [
        each for each in checks if abs(each.worst_imbalance) > _IMBALANCE or abs(each.total_imbalance) > _LINE_IMBALANCE
    ]:
        warnings.append(
            tr(
                "Sights are out of balance by more than 5 m in a set-up, or 10 m in all, on lines {names}.",
                names=named(unbalanced),
            )
        )
    if loose := [each for each in checks if MM * each.worst_disagreement > _DOUBLE_MM]:
        warnings.append(tr("Double readings differ by more than 0.7 mm on lines {names}.", names=named(loose)))
