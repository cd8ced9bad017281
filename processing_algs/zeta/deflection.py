from __future__ import annotations

from typing import Any

import numpy as np

from ...geodesy.status import CONTROL
from ...geodesy.zeta.deflection import deflection, geoid_deflection
from ...i18n import mark, tr
from ...layers import shapes, styles
from ...reports.zeta.deflection import deflection_report
from ...results.fields.quantities import FACTOR
from ...results.fields.zeta import DEFLECTION, DZ, EGM_DEFLECTION
from ...results.sheet import Sheet
from ..base import parameters as p
from ..base.algorithm import Algorithm
from ..base.job import Job
from ..base.outputs import Outputs
from .geoids import find_egm2008
from .survey import read_survey, survey_parameters

_USUAL_RISE = 100.0


class Deflection(Algorithm):
    key = "deflection"
    group_key = "heights"
    keywords = "plumb line,xi,eta,độ lệch dây dọi"
    title = mark("Deflection of the vertical")
    help = mark(
        "Gives ξ and η, with standard errors, from the slope of ζ at three or more levelled points.\n\n"
        "Pass them to 'Check verticality' on the same datum. A small network determines them poorly: 2 mm over 100 m "
        "is 4″. The result says when they are too uncertain to use."
    )

    def parameters(self) -> list[Any]:
        arrow = tr("An exaggerated arrow: the drift of a plumb line over the rise.")
        return [
            *survey_parameters(tr("The benchmarks' scatter is held against it.")),
            p.positive(
                "RISE", tr("Rise (m)"), tr("The height over which the plumb line's drift is given."), _USUAL_RISE
            ),
            p.exaggeration(),
            p.sink("OUTPUT", tr("Deflection"), arrow, (*DEFLECTION, *EGM_DEFLECTION, FACTOR), p.LINES),
            *p.report(),
            p.result("XI", tr("Deflection north, ξ (″)")),
            p.result("ETA", tr("Deflection east, η (″)")),
            p.result("XI_SD", tr("Standard error of ξ (″)")),
            p.result("ETA_SD", tr("Standard error of η (″)")),
            p.result("XI_EGM", tr("ξ of EGM2008") + " (″)"),
            p.result("ETA_EGM", tr("η of EGM2008") + " (″)"),
            p.result("TOTAL", tr("Total deflection (″)")),
            p.result("AZIMUTH", tr("Azimuth (°)")),
            p.result("DRIFT_N_MM", tr("Drift north over the rise (mm)")),
            p.result("DRIFT_E_MM", tr("Drift east over the rise (mm)")),
            p.result("USABLE", tr("1 if it is sound and precise enough to use, else 0")),
        ]

    def compute(self, job: Job, out: Outputs) -> None:
        points = job.points()
        survey, roles = read_survey(job, points)
        result = deflection(survey, job.number("SIGMA_MM"))
        job.warn(*result.warnings)
        rise = job.number("RISE")
        drift = result.drift_mm(rise)
        numbers = {"XI": result.xi, "ETA": result.eta, "XI_SD": result.xi_sd, "ETA_SD": result.eta_sd}
        numbers.update(TOTAL=result.total, AZIMUTH=result.azimuth)
        control = survey.role == CONTROL
        geoid = find_egm2008(job, result.centre, survey.positions[control], survey.zeta[control])
        by_geoid = geoid_deflection(geoid, result.centre) if geoid else np.full(2, np.nan)
        report = deflection_report(result, survey.labels, by_geoid, rise, points.facts())
        row = [*numbers.values(), out.report(report, roles.listing(survey.labels, Sheet.of([DZ], result)))]
        factor = out.factor(result.plan, np.hypot(*drift[:, None]))
        label = "'ξ ' || format_number(\"xi_sec\", 1) || '″, η ' || format_number(\"eta_sec\", 1) || '″'"
        out.layer(
            "OUTPUT",
            Sheet({field: [value] for field, value in zip(DEFLECTION, row)})
            + Sheet.split(EGM_DEFLECTION, by_geoid[None]),
            shapes.arrows(points.map, result.centre, drift[None], factor),
            styles.status_lines(label, arrow=True),
            factor=factor,
        )
        out.values(
            **numbers,
            XI_EGM=by_geoid[0],
            ETA_EGM=by_geoid[1],
            DRIFT_N_MM=drift[0],
            DRIFT_E_MM=drift[1],
            USABLE=int(result.usable),
        )
