"""Reads the names and values of settings as people write them in an action."""

from collections.abc import Iterable
from contextlib import suppress
import re
from typing import Any

from homeassistant.components.media_player import ATTR_INPUT_SOURCE
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.translation import async_get_translations

from ..const import DOMAIN
from ..control import INPUT, Control, Display, Feature, InvalidValueError, typed, words
from ..control.nec import LISTS, parse_list
from ..runtime.devices import DisplayDevice

SETTINGS = "settings"

_NAME = re.compile(
    r"entity\.(?:number|select|switch|text)\.(\w+)\.name|selector\.setting\.options\.(\w+)"
)
_OWN_CHOICE = re.compile(r"entity\.select\.(\w+)\.state\.(\w+)")
_SHARED_CHOICE = "selector.choice.options."


async def async_labels(hass: HomeAssistant) -> words.Labels:
    """Return what the cards call settings and choices, in English and at home."""
    labels = words.Labels({ATTR_INPUT_SOURCE: INPUT})
    for language in {"en", hass.config.language}:
        for category in ("entity", "selector"):
            texts = await async_get_translations(hass, language, category, [DOMAIN])
            for path, label in texts.items():
                _note(labels, path.removeprefix(f"component.{DOMAIN}."), label)
    return labels


def _note(labels: words.Labels, path: str, label: str) -> None:
    if name := _NAME.fullmatch(path):
        labels.keys[typed.loosely(label)] = name[1] or name[2]
    elif choice := _OWN_CHOICE.fullmatch(path):
        labels.choices.append((choice[1], choice[2], label))
    elif path.startswith(_SHARED_CHOICE):
        labels.choices.append((None, path.removeprefix(_SHARED_CHOICE), label))


def rows_of(devices: Iterable[DisplayDevice]) -> dict[str, Feature]:
    """Return the settings that any of some displays may have."""
    tables = {each.display.driver: each.display.features.settings for each in devices}
    return {key: row for table in tables.values() for key, row in table.items()}


def names_in(rows: dict[str, Feature]) -> list[str]:
    """Return the names that stand for some of these settings."""
    return [*rows, *(name for name, (keys, _) in LISTS.items() if keys[0] in rows)]


def keys_named(
    names: Iterable[Any], rows: dict[str, Feature], labels: words.Labels
) -> list[str]:
    """Return the settings that some names stand for."""
    known = names_in(rows)
    meant = (typed.name_among(each, known, labels.keys) for each in names)
    keys = (
        key for name in meant for key in (LISTS[name][0] if name in LISTS else [name])
    )
    return list(dict.fromkeys(keys))


def values_for(
    device: DisplayDevice, given: dict[str, Any], labels: words.Labels
) -> tuple[dict[str, Any], dict[str, InvalidValueError]]:
    """Return a display's own values for some settings, and the errors of the others."""
    rows, values, errors = device.display.features.settings, dict[str, Any](), {}
    for name, value in given.items():
        try:
            if name not in names_in(rows):
                errors[name] = InvalidValueError("unsupported")
            elif name in LISTS:
                values |= parse_list(name, value)
            elif name == INPUT:
                values[name] = _input(device, value)
            else:
                values[name] = words.parse_strictly(
                    rows[name], value, labels, _own_choices(device.display, rows[name])
                )
        except InvalidValueError as err:
            errors[name] = err
    return values, errors


def _own_choices(display: Display, row: Feature) -> list[str]:
    is_known = row.control is Control.CHOICE and display.supports(row.key)
    return display.options(row.key) if is_known else []


def _input(device: DisplayDevice, given: Any) -> int:
    """An input may also go by the name that the user has given it."""
    with suppress(InvalidValueError):
        return device.sources.code_for(str(given))
    with suppress(*typed.BAD_VALUE):
        if (code := typed.number(given)) in device.sources.inputs:
            return code
    raise words.wrong_choice(INPUT, given, list(device.sources.names.values()))


def name_list(value: Any) -> list[Any]:
    """Take a list of names, or a text with one on each line or between commas."""
    if isinstance(value, str):
        parts = (each.strip(" \t\r-[]\"'") for each in re.split(r"[,;\n]", value))
        return list(filter(None, parts))
    return cv.ensure_list(value)
