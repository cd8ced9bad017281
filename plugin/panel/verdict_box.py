"""The verdict, its finding, and the main figures before and after the last change."""

from __future__ import annotations

import html
import textwrap
from typing import Any

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QLabel, QSizePolicy

from ...i18n import tr
from ...layers.compat import is_null
from ...reports.palette import COLOURS, GREY
from ...results.verdict import worded
from ...results.wording import number
from .session import Session

_LONGEST, _LINES = 260, 6  # characters of a finding; lines of room, so that the table does not jump


class VerdictBox(QLabel):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("verdict")
        self.setWordWrap(True)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setAlignment(Qt.AlignmentFlag.AlignTop)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Minimum)
        self.setMinimumHeight(_LINES * self.fontMetrics().lineSpacing() + 14)

    def renew(self, session: Session, is_busy: bool) -> None:
        fit, colour = session.fit, GREY
        if is_busy:
            text = f"<b>{html.escape(tr('Fitting…'))}</b>"
        elif not fit.results:
            text = html.escape(fit.problem)
        else:
            verdict, finding = fit.results["VERDICT"], fit.results["FINDING"]
            colour, others = COLOURS[verdict], [each for each in fit.warnings if each != finding]
            short = textwrap.shorten(finding, _LONGEST, placeholder="…")
            lines = [
                f"<b>{html.escape(worded(verdict))}.</b> {html.escape(short)}",
                *(
                    f"{html.escape(tr(label))}: {_change(fit.before.get(name), fit.results[name])}"
                    for name, label in session.kind.figures.items()
                    if not is_null(fit.results.get(name))
                ),
                f"<i>{html.escape(tr('More warnings: {count}. Point here to read them.', count=len(others)))}</i>"
                * bool(others),
            ]
            text = "<br>".join(filter(None, lines))
        self.setText(text)
        self.setToolTip("".join(f"<p>{html.escape(each)}</p>" for each in fit.warnings))
        self.setStyleSheet(f"#verdict {{ border: 1px solid {colour}; border-left: 8px solid {colour}; padding: 4px; }}")


def _change(before: Any, after: float) -> str:
    decimals = 1 if abs(after) >= 2 else 2
    return ("" if is_null(before) else f"{number(before, decimals)} → ") + f"<b>{number(after, decimals)}</b>"
