"""How schedules, holidays and the like are written in backups and actions."""

from collections.abc import Callable, Mapping
from dataclasses import fields
from datetime import date, time
from functools import partial
import re
from typing import Any

from ..features import typed
from ..features.feature import Form
from .commands.schedules import WEEKDAYS, Holiday, Repeat, Schedule
from .input_codes import INPUTS

_RULE_BYTES = 11


def _input(value: Any) -> int:
    word = typed.loosely(typed.text(value))
    for code, each in INPUTS.items():
        if word in (typed.loosely(each.key), typed.loosely(each.label)):
            return code
    return typed.number(value)


def _days(value: Any) -> tuple[str, ...]:
    days = {WEEKDAYS.index(typed.word(day)[:3]) for day in typed.listed(value)}
    return tuple(WEEKDAYS[day] for day in sorted(days))


def _time(value: Any) -> time:
    found = re.fullmatch(r"(\d\d?):(\d\d)(:\d\d)?", typed.text(value).strip())
    if found is None:
        raise ValueError
    return time(int(found[1]), int(found[2]))


def _rule(value: Any) -> bytes:
    if len(rule := bytes.fromhex(value)) != _RULE_BYTES:
        raise ValueError
    return rule


INPUT_FORM = Form(_input, lambda code: INPUTS[code].key if code in INPUTS else code)
DAYS_FORM = Form(_days, list)
RULE_FORM = Form(_rule, lambda rule: rule.hex(" "))

_PARTS: Mapping[type, Mapping[str, Callable[[Any], Any]]] = {
    Schedule: {
        "slot": typed.number,
        "enabled": typed.truth,
        **dict.fromkeys(("on_time", "off_time", "reboot_time"), _time),
        "repeat": lambda value: Repeat(typed.word(value)),
        "days": _days,
        "on_date": lambda value: date.fromisoformat(str(value)),
        "input": _input,
        "picture_mode": typed.number,
    },
    Holiday: {each.name: typed.number for each in fields(Holiday)},
}


def part_names(kind: type) -> frozenset[str]:
    """Return the fields that a slot may have."""
    return frozenset(_PARTS[kind])


def parse_slot(kind: type, path: str, value: Any, slot: int = 0) -> Any:
    """Read a slot, whose errors name it as `path`. Nothing at all is an empty one."""
    parts = _PARTS[kind]
    given = {
        part: typed.checked(f"{path}: {part}", parts[part], each)
        for part, each in typed.by_name(path, value, parts).items()
        if not typed.is_empty(each)
    }
    if kind is Schedule and given.keys() - {"slot"}:
        given.setdefault("enabled", True)
        if "repeat" not in given:
            given["repeat"] = Repeat.DATE if "on_date" in given else Repeat.WEEKLY
            # The M751 has no daily flag, but every model has a week of seven days.
            given.setdefault("days", () if "on_date" in given else WEEKDAYS)
    return kind(**given | {"slot": slot or given.get("slot", 0)})


def _plain_part(name: str, value: Any) -> Any:
    match value:
        case time() | date():
            return value.isoformat().removesuffix(":00")
        case tuple():
            return list(value)
        case Repeat():
            return value.value
    return INPUT_FORM.plain(value) if name == "input" else value


def _plain_slot(slot: Schedule | Holiday) -> dict[str, Any] | None:
    if slot == type(slot)(slot.slot):
        return None
    held = {
        each.name: getattr(slot, each.name) for each in fields(slot) if each.compare
    }
    return {n: _plain_part(n, v) for n, v in held.items() if v or n == "enabled"}


def _parse_numbered(kind: type, key: str, slot: int, value: Any) -> Any:
    return parse_slot(kind, key, {} if typed.is_empty(value) else value, slot)


def slot_form(kind: type, key: str, slot: int) -> Form:
    """Return the form of one schedule or holiday."""
    return Form(partial(_parse_numbered, kind, key, slot), _plain_slot)
