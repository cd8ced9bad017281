"""The limit rule: fit the cycle onto the reference points, drop the worst beyond the limit, and repeat."""

from __future__ import annotations

import numpy as np

from ..statistics import POWER_Z
from .datums import HEIGHT, PLAN, Differences, Stability, sizes

_USUAL_LIMIT = 3.0  # standard errors of a movement


def limit_rule(differences: Differences, limit_mm: float | None) -> Stability:
    count = len(differences)
    onto_datum = np.eye(3 * count) - differences.design @ differences.estimator()
    variance = np.maximum(np.diag(onto_datum @ differences.covariance @ onto_datum.T), 0).reshape(-1, 3)
    spread = np.sqrt(np.maximum(variance[:, PLAN].sum(axis=1), variance[:, HEIGHT].sum(axis=1)))
    exists = differences.motions.any(axis=2)
    shown = np.where(exists, np.diag(onto_datum).reshape(-1, 3), 1).min(axis=1)  # the share of its own movement
    shown[shown < 1e-6] = np.nan
    limit = limit_mm or _USUAL_LIMIT * float(np.sqrt(np.mean(spread**2 / np.nan_to_num(shown, nan=1))))

    kept, dropped, worst = np.arange(count), list[int](), []
    while True:
        own = differences.take(kept)
        misses = sizes(own.residuals)
        worst.append(float(misses.max()))
        is_tested = exists[kept].sum() > np.linalg.matrix_rank(own.design)
        is_decided = bool(worst[-1] <= limit + 1e-6 and (is_tested or not dropped))
        is_tie = np.count_nonzero(misses > worst[-1] - 1e-6) > 1 and len(kept) < 5
        if is_decided or is_tie or 2 * (len(kept) - 1) <= count:
            break
        dropped.append(int(kept[np.argmax(misses)]))
        kept = np.setdiff1d(kept, dropped)
    is_blind = bool(np.isnan(shown).all())
    return Stability(
        datum=np.isin(np.arange(count), kept) | (not is_decided),
        is_decided=is_decided,
        test=np.nan if is_blind else worst[0],
        critical=np.nan if is_blind else limit,
        final_test=worst[-1] if is_decided and not is_blind else np.nan,
        chance=float(is_decided and not dropped),
        mdb_mm=(limit + (POWER_Z + 0.3) * spread) / shown,  # with a margin for a sound point that goes first
        dropped=dropped if is_decided else [],
    )
