"""Saved grids and models as inputs. They bring the verdict of the job that made them."""

from __future__ import annotations

from pathlib import Path

from ...formats.frames.grid_file import load_grid
from ...formats.saved import saved_verdict
from ...formats.zeta.model_file import load_model
from ...geodesy.frames.site_grid import SiteGrid
from ...geodesy.status import FAIL, UNCHECKED
from ...geodesy.zeta.model import Model
from ...i18n import tr
from .job import Job


def read_grid(job: Job) -> SiteGrid:
    grid = load_grid(job.field("GRID"))
    _pass_on_verdict(job, job.field("GRID"))
    job.facts.append((tr("PROJ pipeline"), grid.pipeline))
    return grid


def read_model(job: Job) -> Model:
    model = load_model(job.field("MODEL"))
    _pass_on_verdict(job, job.field("MODEL"))
    return model


def _pass_on_verdict(job: Job, path: str) -> None:
    verdict, name = saved_verdict(path), Path(path).name
    if verdict == FAIL:
        job.doubt(tr("'{name}' failed its checks when it was fitted. → Mend that fit, and save it again.", name=name))
    elif verdict == UNCHECKED:
        job.warn(tr("Nothing checked '{name}' when it was fitted.", name=name))
