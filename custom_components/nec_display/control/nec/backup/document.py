"""A backup as plain data that people can read, edit and paste.

Version 1 had numbers for the choices of settings without an entity, and one name for a
zoom or size whichever of its two opcodes a display had.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Self

from ...errors import InvalidValueError
from ...features import typed
from ...features.capabilities import Capabilities
from ...features.facts import Facts
from ...features.feature import Code
from ...settings import words
from ..commands.schedules import Holiday, Schedule
from ..driver import NEC
from .lists import LISTS, as_lists, known_parts, parse_list

VERSION = 2
ROWS = {row.key: row for row in NEC.features if row.topic}
#: An undo copy has one for each mode that a restore went through.
_MOST_LAYERS = 20
#: By a name of version 1: its name under the older opcode, and that one's maximum.
_OLDER = {
    "zoom": ("zoom_older", 201),
    "h_zoom": ("h_zoom_older", 201),
    "v_zoom": ("v_zoom_older", 201),
    "sub_picture_size": ("sub_picture_size_preset", 3),
}


def is_empty_slot(value: Any) -> bool:
    """Tell whether a value is a schedule or holiday that is not in use."""
    return isinstance(value, Schedule | Holiday) and value == type(value)(value.slot)


def _plain_settings(values: Mapping[str, Any]) -> dict[str, Any]:
    return as_lists({k: words.plain(ROWS[k], value) for k, value in values.items()})


def _parse_settings(given: Any, maxima: dict[str, int]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for key, value in typed.by_name("settings", given, [*ROWS, *LISTS]).items():
        if key in LISTS:
            values |= parse_list(key, value, maxima.pop(key, None))
        else:
            values[key] = typed.checked(key, partial(words.parse, ROWS[key]), value)
    if not values:
        raise InvalidValueError("invalid_setting", field="settings")
    return values


def _rename_older(settings: dict[str, Any], maxima: dict[str, int]) -> None:
    for key, (older, highest) in _OLDER.items():
        is_below_range = key in settings and (
            typed.checked(key, typed.number, settings[key])
            < ROWS[key].accesses[0].bounds(None).minimum
        )
        is_older = maxima[key] <= highest if maxima.get(key) else is_below_range
        if key in settings and is_older:
            settings[older] = settings.pop(key)
            if key in maxima:
                maxima[older] = maxima.pop(key)


def _known(settings: Mapping[str, Any]) -> dict[str, Any]:
    lists = {
        name: known_parts(name, settings[name]) for name in LISTS if name in settings
    }
    return {key: value for key, value in settings.items() if key in ROWS} | lists


@dataclass
class Backup:
    """Values by setting, and the display that they came from, if that is known."""

    values: dict[str, Any] = field(default_factory=dict)
    maxima: dict[str, int] = field(default_factory=dict)
    model: str | None = None
    serial: str | None = None
    firmware: str | None = None
    #: Of an undo copy: values under other inputs or modes, to be restored before these.
    first: list[dict[str, Any]] = field(default_factory=list)
    #: Somebody may have written or edited it, so its values have to be checked.
    is_pasted: bool = False
    #: It need not have all of a display's settings.
    is_partial: bool = False
    is_older: bool = False

    def in_words(self, like: Backup) -> dict[str, Any]:
        """Return the values, with the words for those that are given as codes.

        Codes differ by model. Settings that name none are taken to be those of `like`.
        """
        known = self if self.model else like
        facts = Facts(Capabilities(), known.model)
        return {
            key: ROWS[key].accesses[0].meaning_of(value, known.maxima.get(key), facts)
            if isinstance(value, Code) and ROWS[key].on_demand
            else value
            for key, value in self.values.items()
        }

    def check_words(self) -> None:
        """Refuse a choice that no display has."""
        for layer in (*self.first, self.values):
            for key, value in layer.items():
                if words.is_unknown_word(ROWS[key], value):
                    raise words.wrong_choice(key, value, words.words_of(ROWS[key]))

    def as_dict(self) -> dict[str, Any]:
        """Return the stored and readable form."""
        slots = {n: len(self.values.keys() & keys) for n, (keys, _) in LISTS.items()}
        first = {"first": list(map(_plain_settings, self.first))} if self.first else {}
        return {
            "version": VERSION,
            "model": self.model,
            "serial": self.serial,
            "firmware": self.firmware,
            "settings": _plain_settings(self.values),
            "maxima": self.maxima | {name: n for name, n in slots.items() if n},
            **first,
        }

    @classmethod
    def from_stored(cls, data: Mapping[str, Any]) -> Self:
        """Read what `as_dict` wrote, leaving out what a later release has added."""
        first = list(map(_known, data.get("first", ())))
        return cls.from_dict(
            {**data, "settings": _known(data["settings"]), "first": first}
        )

    @classmethod
    def from_dict(cls, data: Any) -> Self:
        """Read and check what `as_dict` of any release wrote, or its settings alone."""
        given = typed.by_name("settings", data)
        if "settings" not in given:
            given = {"settings": given}
        version = typed.checked("version", typed.number, given.get("version", 1))
        if not 1 <= version <= VERSION:
            raise InvalidValueError("backup_version")
        limits = typed.by_name("maxima", given.get("maxima") or {})
        maxima = {k: typed.checked(k, typed.number, top) for k, top in limits.items()}
        settings = typed.by_name("settings", given["settings"])
        if version == 1:
            _rename_older(settings, maxima)
        layers = typed.checked("first", typed.listed, given.get("first") or [])
        if len(layers) > _MOST_LAYERS:
            raise InvalidValueError("invalid_setting", field="first")
        model, serial, firmware = (
            None
            if typed.is_empty(given.get(name))
            else typed.checked(name, typed.text, given[name])
            for name in ("model", "serial", "firmware")
        )
        values = _parse_settings(settings, maxima)
        first = [_parse_settings(each, {}) for each in layers]
        backup = cls(values, maxima, model, serial, firmware, first)
        backup.is_older = version < VERSION and "version" in given
        if model:
            backup.values = backup.in_words(backup)
        return backup
