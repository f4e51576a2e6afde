"""A display's settings for its card, whether or not they have an entity."""

import asyncio
from collections.abc import Callable, Collection
from contextlib import suppress
from typing import Any, NotRequired, TypedDict

from homeassistant.core import callback

from ..control import (
    Control,
    ControlError,
    Feature,
    Owner,
    Priority,
    State,
    Topic,
    read_some,
    words,
)
from ..runtime.devices import DisplayDevice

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


class SettingsFeed:
    """Sends each setting that a display may have, by key, and `None` if it has not.

    Those in view are read once, and again after a start or a change that outdates
    them. Meanwhile they show what was read last, marked as being read. What is neither
    polled nor being read may be days old, so it has no value.
    """

    def __init__(
        self,
        device: DisplayDevice,
        topic: Topic | None,
        keys: Collection[str],
        send: Callable[[object], None],
    ) -> None:
        self._device, self._display, self._send = device, device.display, send
        rows = (row for row in self._display.features.settings.values() if row.control)
        self._rows = sorted(rows, key=lambda row: _TOPIC_ORDER[row.topic or Topic.MENU])
        self._in_view = [r.key for r in self._rows if r.topic is topic or r.key in keys]
        #: By what has been read: whether that gave a value.
        self._read: dict[str, bool] = {}
        self._sent: dict[str, Setting] | None = None
        self._reading: asyncio.Task[None] | None = None
        self._update: asyncio.Handle | None = None

    @callback
    def async_start(self) -> None:
        """Send all, and from then on those that change."""
        self._display.listeners.append(self._async_note)
        self._async_update()

    @callback
    def async_stop(self) -> None:
        """Send and read no more."""
        self._display.listeners.remove(self._async_note)
        if self._reading:
            self._reading.cancel()
        if self._update:
            self._update.cancel()

    @callback
    def _async_note(self, changed: str = "") -> None:
        display = self._display
        if display.state is State.STARTING:
            self._read.clear()
        elif display.has_value(changed):
            # Under another input or mode, what was refused may be there.
            for key in display.features.all_dependents[changed]:
                if self._read.get(key) is False:
                    del self._read[key]
        self._update = self._update or self._device.hass.loop.call_soon(
            self._async_update
        )

    @callback
    def _async_update(self) -> None:
        self._update, display = None, self._display
        unread = self._unread()
        if unread and self._reading is None:
            self._reading = self._device.entry.async_create_background_task(
                self._device.hass, self._async_read(unread[:_BATCH]), "card", False
            )
        rows = enumerate(self._rows)
        settings = {
            row.key: self._setting(order, row, is_unread=row.key in unread)
            for order, row in rows
            if display.may_have(row.key) and self._is_listed(row.key)
        }
        sent = self._sent or {}
        news = {key: each for key, each in settings.items() if sent.get(key) != each}
        gone = dict.fromkeys(sent.keys() - settings.keys())
        if news or gone or self._sent is None:
            self._send({**gone, **news})
        self._sent = settings

    def _is_listed(self, key: str) -> bool:
        display = self._display
        is_unasked = display.features[key].on_demand and key not in self._read
        return display.supports(key) or (is_unasked and not display.lacks(key))

    def _unread(self) -> list[str]:
        """Those that it is known to have go first."""
        display = self._display
        if not display.is_on or self._device.chain.is_stopped:
            return []
        keys = [
            key
            for key in self._in_view
            if display.may_have(key) and self._is_listed(key)
            if key not in self._read or (self._read[key] and not display.has_value(key))
        ]
        return sorted(keys, key=lambda key: not display.supports(key))

    async def _async_read(self, keys: list[str]) -> None:
        display, found = self._display, dict[str, Any]()
        with suppress(ControlError), display.job("card", Priority.QUESTION) as job:
            found = (await read_some(display, keys, job)).values
        if display.is_on:
            self._read |= {key: key in found for key in keys}
        self._reading = None
        self._async_note()

    def _setting(self, order: int, row: Feature, *, is_unread: bool) -> Setting:
        display, key = self._display, row.key
        is_refused = self._read.get(key) is False
        is_known = self._read.get(key) or is_unread or display.is_watched(key)
        is_shown = (is_known and not is_refused) or display.is_kept(key)
        setting = Setting(
            order=order,
            topic=row.topic or "",
            control=(row.control or Control.TEXT).name.lower(),
            unit=row.unit,
            owner=row.owner,
            guarded=row.guarded,
            found=display.supports(key),
            available=display.answers(key)
            and not is_refused
            and row.owner is not Owner.DISPLAY,
            reading=is_unread,
            pending=display.is_kept(key),
            value=words.plain(row, display.exact_value(key)) if is_shown else None,
        )
        if setting["found"] and row.control is Control.NUMBER:
            bounds = display.bounds(key)
            setting["bounds"] = (bounds.minimum, bounds.maximum, bounds.step)
        elif setting["found"] and row.control is Control.CHOICE:
            setting["options"] = display.options(key)
        return setting
