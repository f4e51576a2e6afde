"""A backup as plain data that people can read, edit and paste."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, fields
from datetime import date, time
import re
from typing import Any, Self

from ...errors import InvalidValueError
from ...features.facts import INPUT, VOLUME
from ...features.feature import Control
from ..commands.schedules import WEEKDAYS, Holiday, Repeat, Schedule
from ..input_codes import INPUTS
from .catalog import KEYS, NAMED
from .rows import (
    ASSET_DATA,
    HOLIDAYS,
    NAME_KEYS,
    SCHEDULES,
    SUMMER_TIME,
    SUMMER_TIME_RULE,
    WEEKEND,
)

VERSION = 1
_TRUTHS = {
    **dict.fromkeys(("true", "on", "yes", "1"), True),
    **dict.fromkeys(("false", "off", "no", "0"), False),
}
_EMPTY = (None, "", "null", "~")
_RULE_BYTES = 11

type Parse = Callable[[Any], Any]


def _word(value: Any) -> str:
    """Reduce a name to its stored spelling. YAML reads `off` as false."""
    text = ("off", "on")[value] if isinstance(value, bool) else _text(value)
    return re.sub(r"[\s-]+", "_", text.strip().lower())


def _text(value: Any) -> str:
    if not isinstance(value, str | int | float):
        raise TypeError
    return str(value)


def _switch(value: Any) -> bool:
    return _TRUTHS[_word(value)]


def _number(value: Any) -> int:
    number = float(_text(value).strip().removesuffix("%"))
    if not (number.is_integer() and 0 <= number <= 0xFFFF):
        raise ValueError
    return int(number)


def _input(value: Any) -> int:
    word = _word(value).replace("_", "")
    for code, each in INPUTS.items():
        if word in (each.key.replace("_", ""), _word(each.label).replace("_", "")):
            return code
    return _number(value)


def _days(value: Any) -> tuple[str, ...]:
    days = {WEEKDAYS.index(_word(day)[:3]) for day in _list(value)}
    return tuple(WEEKDAYS[day] for day in sorted(days))


def _list(value: Any) -> list[Any]:
    if not isinstance(value, list):
        raise TypeError
    return value


def _time(value: Any) -> time:
    if (found := re.fullmatch(r"(\d\d?):(\d\d)(:\d\d)?", _text(value).strip())) is None:
        raise ValueError
    return time(int(found[1]), int(found[2]))


def _rule(value: Any) -> bytes:
    if len(rule := bytes.fromhex(value)) != _RULE_BYTES:
        raise ValueError
    return rule


_BY_CONTROL: dict[Control | None, Parse] = {
    Control.NUMBER: _number,
    Control.CHOICE: lambda value: (
        _word(value) if isinstance(value, bool) else _text(value).strip().lower()
    ),
    Control.SWITCH: _switch,
    Control.TEXT: _text,
}
_PARSERS: dict[str, Parse] = {
    **{k: _number for k in KEYS if k not in {*SCHEDULES, *HOLIDAYS}},
    **{key: _BY_CONTROL[row.control] for key, row in NAMED.items()},
    **dict.fromkeys(NAME_KEYS.values(), _text),
    **dict.fromkeys(ASSET_DATA, _text),
    INPUT: _input,
    VOLUME: _number,
    WEEKEND: _days,
    SUMMER_TIME: _switch,
    SUMMER_TIME_RULE: _rule,
}
#: Lists of slots: their keys, their type, and how to read each field.
_SERIES: dict[str, tuple[list[str], type[Schedule | Holiday], dict[str, Parse]]] = {
    "schedules": (
        SCHEDULES,
        Schedule,
        {
            "slot": _number,
            "enabled": _switch,
            **dict.fromkeys(("on_time", "off_time", "reboot_time"), _time),
            "repeat": lambda value: Repeat(_word(value)),
            "days": _days,
            "on_date": lambda value: date.fromisoformat(str(value)),
            "input": _input,
            "picture_mode": _number,
        },
    ),
    "holidays": (HOLIDAYS, Holiday, {each.name: _number for each in fields(Holiday)}),
}


def is_empty_slot(value: Any) -> bool:
    """Tell whether a value is a schedule or holiday that is not in use."""
    return isinstance(value, Schedule | Holiday) and value == type(value)(value.slot)


def plain(key: str, value: Any) -> Any:
    """Return a value as JSON can hold it."""
    match value:
        case Schedule() | Holiday():
            names = (each.name for each in fields(value) if each.compare)
            held = {name: getattr(value, name) for name in names}
            used = {n: plain(n, v) for n, v in held.items() if v or n == "enabled"}
            return None if is_empty_slot(value) else used
        case time() | date():
            return value.isoformat().removesuffix(":00")
        case bytes():
            return value.hex(" ")
        case tuple():
            return list(value)
        case int() if key == INPUT and value in INPUTS:
            return INPUTS[value].key
    return value.value if isinstance(value, Repeat) else value


def _checked[T](path: str, parse: Callable[[Any], T], value: Any) -> T:
    try:
        return parse(value)
    except ValueError, TypeError, KeyError:
        raise InvalidValueError("invalid_setting", field=path) from None


def _by_name(path: str, value: Any, known: Any = None) -> dict[str, Any]:
    if not isinstance(value, Mapping):
        raise InvalidValueError("invalid_setting", field=path)
    named = {_checked(path, _word, name): each for name, each in value.items()}
    if len(named) < len(value):
        raise InvalidValueError("invalid_setting", field=path)
    for name in (each for each in named if known is not None and each not in known):
        raise InvalidValueError("unknown_setting", field=name[:100])
    return named


def _series(name: str, listed: Any, read: int | None) -> dict[str, Any]:
    """A list stands for all slots that were read: those left out are empty."""
    keys, kind, parsers = _SERIES[name]
    slots = {key: kind(slot) for slot, key in enumerate(keys, start=1)}
    for index, item in enumerate(_checked(name, _list, listed), start=1):
        path = f"{name} {index}"
        given = {
            part: _checked(f"{path}: {part}", parsers[part], value)
            for part, value in _by_name(path, item, parsers).items()
            if value not in _EMPTY
        }
        slot = given.get("slot", 0)
        if not (1 <= slot <= len(keys) and is_empty_slot(slots[keys[slot - 1]])):
            raise InvalidValueError("invalid_setting", field=f"{path}: slot")
        if kind is Schedule and len(given) > 1:
            given.setdefault("enabled", True)
        slots[keys[slot - 1]] = kind(**given)
    return {
        key: each
        for key, each in slots.items()
        if each.slot <= (read or len(keys)) or not is_empty_slot(each)
    }


@dataclass
class Backup:
    """Values by feature, and the display that they came from, if that is known."""

    values: dict[str, Any] = field(default_factory=dict)
    maxima: dict[str, int] = field(default_factory=dict)
    model: str | None = None
    serial: str | None = None
    firmware: str | None = None
    is_pasted: bool = False

    def as_dict(self) -> dict[str, Any]:
        """Return the stored and readable form."""
        settings = {k: plain(k, v) for k, v in self.values.items() if k in _PARSERS}
        maxima = dict(self.maxima)
        for name, (keys, *_) in _SERIES.items():
            if held := [plain(k, self.values[k]) for k in keys if k in self.values]:
                settings[name], maxima[name] = list(filter(None, held)), len(held)
        return {
            "version": VERSION,
            "model": self.model,
            "serial": self.serial,
            "firmware": self.firmware,
            "settings": settings,
            "maxima": maxima,
        }

    @classmethod
    def from_stored(cls, data: Mapping[str, Any]) -> Self:
        """Read what `as_dict` wrote, leaving out what a later release has added."""
        settings = {k: v for k, v in data["settings"].items() if k in _PARSERS}
        for name in _SERIES.keys() & data["settings"].keys():
            parsers = _SERIES[name][2]
            settings[name] = [
                {part: value for part, value in slot.items() if part in parsers}
                for slot in data["settings"][name]
            ]
        return cls.from_dict({**data, "settings": settings})

    @classmethod
    def from_dict(cls, data: Any) -> Self:
        """Read and check what `as_dict` wrote, or its settings alone."""
        given = _by_name("settings", data)
        if "settings" not in given:
            given = {"settings": given}
        if _checked("version", _number, given.get("version", VERSION)) != VERSION:
            raise InvalidValueError("backup_version")
        limits = _by_name("maxima", given.get("maxima") or {})
        maxima = {key: _checked(key, _number, top) for key, top in limits.items()}
        values: dict[str, Any] = {}
        known = _PARSERS.keys() | _SERIES.keys()
        for key, value in _by_name("settings", given["settings"], known).items():
            if key in _SERIES:
                values |= _series(key, value, maxima.pop(key, None))
            else:
                values[key] = _checked(key, _PARSERS[key], value)
        if not values:
            raise InvalidValueError("invalid_setting", field="settings")
        model, serial, firmware = (
            None if given.get(name) in _EMPTY else _checked(name, _text, given[name])
            for name in ("model", "serial", "firmware")
        )
        return cls(values, maxima, model, serial, firmware)
