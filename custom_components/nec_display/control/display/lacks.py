"""Remembers which settings a display did not tell when it was asked. Does no I/O.

A display may have a setting only on some inputs, or in some modes. So it lacks one only
while its input, and all else that the setting depends on, are as at a refusal.
"""

from collections.abc import Mapping

from ..features.capabilities import shared_keys
from ..features.facts import INPUT
from .notices import Notice
from .values import Values

#: Stands in for the input of a display that does not tell one.
_ANY_INPUT = "any"


def conditions_of(values: Values, key: str) -> frozenset[str]:
    """Return what is known of all that may decide whether a setting is there."""
    known = values.last_read | values.current
    parents = values.features.all_parents[key] & known.keys()
    conditions = {f"{parent}={known[parent]}" for parent in parents}
    conditions.add(f"{INPUT}={known.get(INPUT, _ANY_INPUT)}")
    return shared_keys(frozenset(conditions))


def is_lacking(values: Values, key: str) -> bool:
    """Tell whether a setting was refused under each of the present conditions."""
    lacks = values.capabilities.lacks
    return any(key in each for each in lacks.values()) and all(
        key in lacks.get(each, ()) for each in conditions_of(values, key)
    )


def note_lacking(values: Values, refused: Mapping[str, frozenset[str]]) -> None:
    """Remember refusals, each with the conditions under which it was given."""
    lacks = values.capabilities.lacks
    for condition in frozenset[str]().union(*refused.values()):
        keys = {key for key, conditions in refused.items() if condition in conditions}
        lacks[condition] = shared_keys(lacks.get(condition, frozenset()) | keys)
    if refused:
        values.changes.append(Notice.LEARNED)


def note_told(values: Values, key: str) -> None:
    """Forget all refusals of a setting that the display turns out to have."""
    lacks = values.capabilities.lacks
    for condition, keys in lacks.items():
        if key in keys:
            lacks[condition] = shared_keys(keys - {key})
