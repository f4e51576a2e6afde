"""Says whether one display can take a value. Does no I/O."""

from collections.abc import Collection
from typing import Any

from ..display.display import Display
from ..errors import InvalidValueError
from ..features.feature import Bounds, Code, Control, Feature, Owner
from .words import is_unknown_word, words_of, wrong_choice

UNSUPPORTED, READ_ONLY, CUTS_LINK = "unsupported", "read_only", "cuts_link"
_HIGHEST_ON_THE_WIRE = 0xFFFF


def obstacle(display: Display, key: str, value: Any) -> str | None:
    """Return why a change is never written, however valid its value."""
    row = display.features[key]
    if not display.may_have(key):
        return UNSUPPORTED
    if row.owner is Owner.DISPLAY:
        return READ_ONLY
    is_local_port = display.link.endpoint.is_local_port
    return CUTS_LINK if row.cuts_link and row.cuts_link(value, is_local_port) else None


def fitted(display: Display, key: str, value: Any, along_with: Collection[str]) -> Any:
    """Return a value as the display takes it, or refuse it.

    A choice may depend on those that change along with it, so then the display decides.
    """
    row = display.features[key]
    if is_unknown_word(row, value):
        raise wrong_choice(key, value, words_of(row))
    if isinstance(value, Code):
        highest = display.maximum(key) or _HIGHEST_ON_THE_WIRE
        _within(key, value.number, Bounds(0, highest))
        value = display.meaning_of(key, value)
        if row.control is Control.NUMBER and not isinstance(value, Code):
            return fitted(display, key, value, along_with)
    elif row.control is Control.NUMBER:
        value = _within(key, value, _bounds(display, row))
    elif _has_known_choices(display, row, along_with) and value not in display.options(
        key
    ):
        raise wrong_choice(key, value, display.options(key))
    display.check_value(key, value)
    return value


def _has_known_choices(display: Display, row: Feature, others: Collection[str]) -> bool:
    """No list of inputs is sure to be complete, so the input has none."""
    is_settled = display.features.all_parents[row.key].isdisjoint(others)
    is_listed = row.control is Control.CHOICE and not row.is_of_player
    return is_listed and is_settled and display.supports(row.key)


def _bounds(display: Display, row: Feature) -> Bounds:
    bounds = display.bounds(row.key)
    if display.supports(row.key):
        return bounds
    return Bounds(bounds.minimum, _HIGHEST_ON_THE_WIRE, bounds.step)


def _within(key: str, value: int, bounds: Bounds) -> int:
    if not bounds.minimum <= value <= bounds.maximum:
        raise InvalidValueError(
            "setting_out_of_range",
            field=key,
            value=value,
            minimum=bounds.minimum,
            maximum=bounds.maximum,
        )
    return bounds.nearest(value)
