"""A display's settings for its card, whether or not they have an entity."""

from collections.abc import Callable
from typing import Any, NotRequired, TypedDict

from homeassistant.core import callback

from ..control import Control, Display, Feature, InvalidValueError, State, Topic

_TYPES: dict[Control | None, tuple[type, ...]] = {
    Control.NUMBER: (int, float),
    Control.CHOICE: (str,),
    Control.SWITCH: (bool,),
    Control.TEXT: (str,),
}


class Setting(TypedDict):
    """One line of the Settings view."""

    key: str
    topic: str
    control: str
    unit: str | None
    guarded: bool
    available: bool
    reading: bool
    pending: bool
    value: Any
    options: NotRequired[list[str]]
    #: Minimum, maximum and step.
    bounds: NotRequired[tuple[int, int, int]]


def setting_of(display: Display, key: str) -> Feature:
    """Return the row of a setting that a display has."""
    if not (display.supports(key) and display.features[key].control):
        raise InvalidValueError("unknown_setting", field=key[:100])
    return display.features[key]


def checked_value(display: Display, row: Feature, value: Any) -> Any:
    """Return a value as the setting's entity would write it."""
    if type(value) not in _TYPES[row.control]:
        raise InvalidValueError("invalid_setting", field=row.key)
    if row.control is Control.NUMBER:
        bounds = display.bounds(row.key)
        if not bounds.minimum <= value <= bounds.maximum:
            raise InvalidValueError(
                "out_of_range",
                value=value,
                minimum=bounds.minimum,
                maximum=bounds.maximum,
            )
        return bounds.nearest(value)
    if row.control is Control.CHOICE and value not in (
        options := display.options(row.key)
    ):
        choices = ", ".join(options)
        raise InvalidValueError("invalid_choice", value=value[:100], choices=choices)
    return value.strip() if row.control is Control.TEXT else value


class SettingsFeed:
    """Lists all settings, and reads those of one topic.

    They are read once, and again after a start or a change that outdates them. What
    is neither polled nor read here may be days old, so it has no value.
    """

    def __init__(
        self, display: Display, topic: Topic | None, send: Callable[[object], None]
    ) -> None:
        self._display, self._topic, self._send = display, topic, send
        self._rows = [
            row
            for each in Topic
            for row in display.features.routine.values()
            if row.control and row.topic is each
        ]
        self._reading: set[str] = set()
        #: By what has been read: whether that gave a value.
        self._read: dict[str, bool] = {}
        self._sent: list[Setting] | None = None

    @callback
    def async_start(self) -> None:
        """Send the list, and again whenever it changes."""
        self._display.listeners.append(self._async_look)
        self._async_look()

    @callback
    def async_stop(self) -> None:
        """Send no more."""
        self._display.listeners.remove(self._async_look)

    @callback
    def _async_look(self, changed: str = "") -> None:
        display = self._display
        rows = [row for row in self._rows if display.supports(row.key)]
        if display.state is State.STARTING:
            self._read.clear()
        elif display.has_value(changed) and display.features.dependents[changed]:
            # Under another input or mode, what was refused may be there.
            self._read = {key: True for key, found in self._read.items() if found}
        for row in (each for each in rows if each.topic is self._topic):
            self._follow(row.key)
        if (settings := list(map(self._setting, rows))) != self._sent:
            self._sent = settings
            self._send({"settings": settings})

    def _follow(self, key: str) -> None:
        display = self._display
        if key in self._reading:
            if not display.is_due(key):
                self._reading.remove(key)
                self._read[key] = display.has_value(key)
        elif key not in self._read or (self._read[key] and not display.has_value(key)):
            self._read.pop(key, None)
            if display.is_on:
                self._reading.add(key)
                display.recheck(key)

    def _setting(self, row: Feature) -> Setting:
        display, key = self._display, row.key
        assert row.control
        assert row.topic
        is_known = key in self._read or display.is_watched(key) or display.is_kept(key)
        setting = Setting(
            key=key,
            topic=row.topic,
            control=row.control.name.lower(),
            unit=row.unit,
            guarded=row.guarded,
            available=display.answers(key),
            reading=display.is_on and key in self._reading,
            pending=display.is_kept(key),
            value=display.value(key) if is_known else None,
        )
        if row.control is Control.NUMBER:
            bounds = display.bounds(key)
            setting["bounds"] = (bounds.minimum, bounds.maximum, bounds.step)
        elif row.control is Control.CHOICE:
            setting["options"] = display.options(key)
        return setting
