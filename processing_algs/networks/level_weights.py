"""How levelled height differences are weighted: by stated errors, by length or by set-ups."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...formats.tables.headers import read_header
from ...geodesy.arrays import MM, Array
from ...geodesy.errors import UserError
from ...geodesy.networks.loops import Closure
from ...i18n import tr
from ...layers.tables import LayerTable
from ..base.job import Job

_AUTOMATIC, _LENGTH, _SETUPS = range(3)
_METRES_POSSIBLE, _METRES_LIKELY, _LONGEST_USUAL_KM = 4.0, 10.0, 50.0  # a usual section's length


@dataclass(frozen=True)
class Weights:
    variance: Array
    length_km: Array
    setups: Array
    by_setups: bool
    are_stated: bool

    @property
    def unit(self) -> str:
        return tr("mm/√set-up") if self.by_setups else "mm/√km"

    def closure(self, allowed_mm: float) -> Closure:
        if np.isnan(self.setups if self.by_setups else self.length_km).any():
            raise UserError(
                "CLOSURE_MM needs the length or the set-ups of every section. Fill them in, or leave it empty."
            )
        return Closure(per_root_setup=allowed_mm) if self.by_setups else Closure(per_root_km=allowed_mm)


def read_weights(job: Job, table: LayerTable) -> Weights:
    choice, nothing = job.choice("WEIGHTS"), np.full(len(table), np.nan)
    lengths, counts, errors = (
        field if (field := table.find(role, job.field(chosen))) and table.is_filled(field) else None
        for role, chosen in (("length_km", "LENGTH_FIELD"), ("setups", "SETUPS_FIELD"), ("sd_dh_mm", ""))
    )
    by_setups = choice == _SETUPS or (choice == _AUTOMATIC and not lengths and bool(counts))
    stated = table.numbers(errors, required=False) if errors and choice == _AUTOMATIC else nothing
    is_needed = bool(np.isnan(stated).any())
    table.refuse(errors or "", stated <= 0, tr("it must be above zero. Correct it."))
    setups = length_km = nothing
    if counts or (by_setups and is_needed):
        counts = counts or job.column(table, "setups")
        setups = table.numbers(counts, required=by_setups and is_needed)
        table.refuse(counts, (setups <= 0) & by_setups, tr("it must be above zero. Correct it."))
    if by_setups or not is_needed:
        is_clear = lengths and read_header(lengths).unit
        length_km = table.lengths(lengths, False, 1000) / 1000 if lengths and is_clear else nothing
    else:
        length_km = _lengths(job, table)
    variance = np.where(np.isnan(stated), job.number("SIGMA_MM") ** 2 * (setups if by_setups else length_km), stated**2)
    return Weights(variance / MM**2, length_km, setups, by_setups, not is_needed)


def _lengths(job: Job, table: LayerTable) -> Array:
    """In kilometres. Read as kilometres, sections in metres would let a loop miss by thirty times too much."""
    field, chosen = job.column(table, "length_km", "LENGTH_FIELD"), job.choice("LENGTH_UNIT")
    length_km = table.lengths(field, unit=1 if chosen == 2 else 1000) / 1000
    table.refuse(field, length_km <= 0, tr("a length must be above zero. Correct it."))
    usual, is_stated = float(np.median(length_km)), chosen or read_header(field).unit
    if not is_stated and usual >= _METRES_LIKELY:
        raise UserError(
            "The lengths in '{field}' are about {usual:g}, which could be metres or kilometres. Set 'Unit of lengths', "
            "or add (m) or (km) to the field's name.",
            field=field,
            usual=usual,
        )
    if usual > (_LONGEST_USUAL_KM if is_stated else _METRES_POSSIBLE):
        job.doubt(
            tr(
                "The lengths in '{field}' were read as kilometres. → If they are metres, add (m) to its name.",
                field=field,
            )
        )
    return length_km
