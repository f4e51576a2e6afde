"""The settings of a display or a wall for its card, with or without an entity."""

import asyncio
from collections.abc import Callable, Collection
from contextlib import suppress
from typing import Any, NotRequired, TypedDict

from homeassistant.core import callback

from ..const import SETTINGS_FEED_DELAY, TILE_PLACE
from ..control import (
    BACKLIGHT,
    Control,
    ControlError,
    Display,
    Feature,
    Owner,
    Priority,
    State,
    Topic,
    read_some,
    words,
)
from ..runtime.devices import DisplayDevice
from ..runtime.names import player_of
from ..walls.device import WallDevice, is_spread

#: So many are read as one, which is how often the marks of those being read change.
_BATCH = 12
_TOPIC_ORDER = {topic: index for index, topic in enumerate(Topic)}


class Setting(TypedDict):
    """One line of the Settings view."""

    order: int
    topic: str
    control: str
    unit: str | None
    owner: str
    guarded: bool
    #: Whether the display is known to have it. If not, it has yet to be asked.
    found: bool
    available: bool
    reading: bool
    pending: bool
    value: Any
    options: NotRequired[list[str]]
    #: Minimum, maximum and step.
    bounds: NotRequired[tuple[int, int, int]]
    #: Of a wall whose tiles differ: each one's value, by media player.
    tiles: NotRequired[dict[str, Any]]


class _Reader:
    """Reads the settings in view from one display.

    They are read once, and again after a start or a change that outdates them.
    Meanwhile they show what was read last, marked as being read. What is neither polled
    nor being read may be days old, so it has no value.
    """

    def __init__(self, device: DisplayDevice, on_change: Callable[[], None]) -> None:
        self.device, self.display = device, device.display
        self.unread: list[str] = []
        self._on_change = on_change
        #: By what has been read: whether that gave a value.
        self._read: dict[str, bool] = {}
        self._reading: asyncio.Task[None] | None = None
        self.display.listeners.append(self._async_note)

    @callback
    def async_stop(self) -> None:
        self.display.listeners.remove(self._async_note)
        if self._reading:
            self._reading.cancel()

    @callback
    def _async_note(self, changed: str = "") -> None:
        display = self.display
        if display.state is State.STARTING:
            self._read.clear()
        elif display.has_value(changed):
            # Under another input or mode, what was refused may be there.
            for key in display.features.all_dependents[changed]:
                if self._read.get(key) is False:
                    del self._read[key]
        self._on_change()

    def may_have(self, key: str) -> bool:
        display = self.display
        if not display.may_have(key):
            return False
        is_unasked = display.features[key].on_demand and key not in self._read
        return display.supports(key) or (is_unasked and not display.lacks(key))

    @callback
    def async_read(self, in_view: Collection[str]) -> None:
        """Go on reading. Those that it is known to have go first."""
        device, display = self.device, self.display
        keys = [
            key
            for key in in_view
            if display.is_on and not device.chain.is_stopped and self.may_have(key)
            if key not in self._read or (self._read[key] and not display.has_value(key))
        ]
        self.unread = sorted(keys, key=lambda key: not display.supports(key))
        if self.unread and self._reading is None:
            self._reading = device.entry.async_create_background_task(
                device.hass, self._async_read(self.unread[:_BATCH]), "card", False
            )

    async def _async_read(self, keys: list[str]) -> None:
        display, found = self.display, dict[str, Any]()
        with suppress(ControlError), display.job("card", Priority.QUESTION) as job:
            found = (await read_some(display, keys, job)).values
        if display.is_on:
            self._read |= {key: key in found for key in keys}
        self._reading = None
        self._on_change()

    def answers(self, key: str) -> bool:
        return self.display.answers(key) and self._read.get(key) is not False

    def value(self, row: Feature) -> Any:
        display, key = self.display, row.key
        is_known = self._read.get(key, key in self.unread or display.is_watched(key))
        is_shown = is_known or display.is_kept(key)
        return words.plain(row, display.exact_value(key)) if is_shown else None


class SettingsFeed:
    """Sends each setting that there may be, by key, and `None` once there is not."""

    def __init__(
        self,
        device: DisplayDevice | WallDevice,
        topic: Topic | None,
        keys: Collection[str],
        send: Callable[[object], None],
    ) -> None:
        self._device, self._send = device, send
        self._wall = device if isinstance(device, WallDevice) else None
        rows = (
            row
            for row in device.display.features.settings.values()
            if row.control and (self._wall is None or is_spread(row))
        )
        self._rows = sorted(rows, key=lambda row: _TOPIC_ORDER[row.topic or Topic.MENU])
        self._in_view = [r.key for r in self._rows if r.topic is topic or r.key in keys]
        self._readers: dict[DisplayDevice, _Reader] = {}
        self._sent: dict[str, Setting] | None = None
        self._update: asyncio.Handle | None = None
        self._stop_watching: Callable[[], None] | None = None

    @callback
    def async_start(self) -> None:
        """Send all, and from then on those that change."""
        self._stop_watching = self._device.display.watch((), self._async_changed)
        self._async_update()

    @callback
    def async_stop(self) -> None:
        """Send and read no more."""
        for each in self._readers.values():
            each.async_stop()
        if self._stop_watching:
            self._stop_watching()
        if self._update:
            self._update.cancel()

    @callback
    def _async_changed(self) -> None:
        """Going through a wall's rows for each reply would keep the processor busy."""
        delay = SETTINGS_FEED_DELAY if self._wall else 0
        loop = self._device.hass.loop
        self._update = self._update or loop.call_later(delay, self._async_update)

    @callback
    def _async_update(self) -> None:
        self._update, device = None, self._device
        displays = device.members if isinstance(device, WallDevice) else [device]
        for gone in self._readers.keys() - displays:
            self._readers.pop(gone).async_stop()
        for new in (each for each in displays if each not in self._readers):
            self._readers[new] = _Reader(new, self._async_changed)
        settings = self._settings(self._async_read())
        sent = self._sent or {}
        news = {key: each for key, each in settings.items() if sent.get(key) != each}
        lacking = dict.fromkeys(sent.keys() - settings.keys())
        if news or lacking or self._sent is None:
            self._send({**lacking, **news})
        self._sent = settings

    @callback
    def _async_read(self) -> list[_Reader]:
        """One tile of each model finds out which settings there are. Return those."""
        readers = sorted(self._readers.values(), key=lambda r: not r.display.is_on)
        first = {each.display.model: each for each in reversed(readers)}
        for each in readers:
            like = first[each.display.model]
            each.async_read(
                [k for k in self._in_view if each is like or like.display.supports(k)]
            )
        return list(first.values())

    def _settings(self, first: list[_Reader]) -> dict[str, Setting]:
        return {
            row.key: self._setting(order, row)
            for order, row in enumerate(self._rows)
            if any(each.may_have(row.key) for each in first)
        }

    def _setting(self, order: int, row: Feature) -> Setting:
        key, readers = row.key, self._readers.values()
        having = [each for each in readers if each.display.supports(key)]
        lit = [each for each in having if each.display.is_on] or having
        told = {r: value for r in lit if (value := r.value(row)) is not None}
        values = list(told.values())
        agree = all(each == values[0] for each in values)
        setting = Setting(
            order=order,
            topic=row.topic or "",
            control=(row.control or Control.TEXT).name.lower(),
            unit=row.unit,
            owner=row.owner,
            guarded=row.guarded,
            found=bool(having),
            available=row.owner is not Owner.DISPLAY
            and any(r.answers(key) for r in having),
            reading=any(key in each.unread for each in readers),
            pending=any(each.display.is_kept(key) for each in having),
            value=values[0] if values and agree else None,
        )
        if key == BACKLIGHT and self._wall and self._wall.display.match:
            setting["value"] = self._wall.display.value(key)
        elif not agree:
            hass = self._device.hass
            players = (player_of(hass, r.device.identifier[1]) or "" for r in told)
            setting["tiles"] = dict(zip(players, values, strict=True))
        if lit and row.control is Control.NUMBER:
            setting["bounds"] = _bounds([each.display for each in lit], key)
        elif lit and row.control is Control.CHOICE:
            first, *others = (each.display.options(key) for each in lit)
            setting["options"] = [o for o in first if all(o in own for own in others)]
        return setting


def _bounds(displays: list[Display], key: str) -> tuple[int, int, int]:
    """Return the narrowest range. A position lies within its wall."""
    bounds = min((each.bounds(key) for each in displays), key=lambda b: b.maximum)
    columns, rows, position = TILE_PLACE
    size = (displays[0].value(columns) or 0) * (displays[0].value(rows) or 0)
    top = min(size, bounds.maximum) if key == position and size else bounds.maximum
    return bounds.minimum, top, bounds.step
