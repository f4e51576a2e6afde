"""Schedules and holidays are written down as lists, which stand for all slots."""

from collections.abc import Collection, Mapping
from typing import Any

from ...errors import InvalidValueError
from ...features import typed
from ..commands.schedules import Holiday, Schedule
from ..settings.stored import HOLIDAYS, SCHEDULES
from ..slot_forms import parse_slot, part_names

#: By name, the keys of its slots and their type.
LISTS: Mapping[str, tuple[list[str], type[Schedule | Holiday]]] = {
    "schedules": (SCHEDULES, Schedule),
    "holidays": (HOLIDAYS, Holiday),
}


def as_lists(settings: Mapping[str, Any]) -> dict[str, Any]:
    """Gather the slots among some plain settings. Empty ones are left out."""
    gathered = dict(settings)
    for name, (keys, _) in LISTS.items():
        if slots := [gathered.pop(key) for key in keys if key in gathered]:
            gathered[name] = list(filter(None, slots))
    return gathered


def as_asked(settings: Mapping[str, Any], keys: Collection[str]) -> dict[str, Any]:
    """Answer for each key, with `None` for what was not told.

    Only all slots make a list, since writing one back empties those that it lacks.
    """
    answers = {key: settings.get(key) for key in keys}
    for name, (slots, _) in LISTS.items():
        if answers.keys() >= set(slots):
            answers = {k: value for k, value in answers.items() if k not in slots}
            answers[name] = as_lists(settings).get(name)
    return answers


def parse_list(name: str, listed: Any, read: int | None = None) -> dict[str, Any]:
    """Return a list by slot. Of the slots that were `read`, the rest are empty."""
    (keys, kind), given = LISTS[name], {}
    for index, item in enumerate(typed.checked(name, typed.listed, listed), start=1):
        slot = parse_slot(kind, f"{name} {index}", item)
        if not 1 <= slot.slot <= len(keys) or slot.slot in given:
            raise InvalidValueError("invalid_setting", field=f"{name} {index}: slot")
        given[slot.slot] = slot
    return {
        key: given.get(number, kind(number))
        for number, key in enumerate(keys, start=1)
        if number <= (read or len(keys)) or number in given
    }


def known_parts(name: str, listed: Any) -> list[dict[str, Any]]:
    """Return a stored list without the fields that a later release has added."""
    parts = part_names(LISTS[name][1])
    return [{k: v for k, v in slot.items() if k in parts} for slot in listed]
