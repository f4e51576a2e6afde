"""The order in which many settings are changed. Pure rules.

First go those that load other values, such as input and picture mode, and then the
rest. Dimming goes off before the backlight and on after it. What can lock people out or
cut the link goes last.
"""

from collections.abc import Mapping
from functools import cache
from itertools import groupby
from typing import Any

from ..features.feature import Feature, Owner
from ..features.table import FeatureTable

_LATE_OWNERS = (Owner.SLOT_POWER, Owner.LOCKS, Owner.ADDRESS, Owner.LINK)
_FIRST, _USUAL, _DIMMING, _LATE = range(4)


def _before(row: Feature) -> tuple[str, ...]:
    return (*row.depends_on, *row.after)


def _phase(row: Feature, value: Any, first: set[str]) -> int:
    if row.owner in _LATE_OWNERS:
        return _LATE + _LATE_OWNERS.index(row.owner) + bool(row.cuts_link)
    if row.is_dimming:
        return _FIRST if value == "off" else _DIMMING
    return _FIRST if row.key in first else _USUAL


def stages(features: FeatureTable, wanted: Mapping[str, Any]) -> list[list[str]]:
    """Return the keys in stages. None depends on another of its own stage."""

    @cache
    def earlier(key: str) -> frozenset[str]:
        direct = _before(features[key])
        return frozenset(direct).union(*map(earlier, direct))

    @cache
    def depth(key: str) -> int:
        return max((depth(k) + 1 for k in earlier(key) & wanted.keys()), default=0)

    loading = [key for key in wanted if features[key].loads_values]
    first = {*loading}.union(*map(earlier, loading))

    def stage(key: str) -> tuple[int, int]:
        return _phase(features[key], wanted[key], first), depth(key)

    in_order = sorted(wanted, key=lambda key: (stage(key), features.position[key]))
    return [list(keys) for _, keys in groupby(in_order, stage)]
