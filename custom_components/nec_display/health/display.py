"""Keeps one display's list of problems up to date."""

import asyncio
from dataclasses import replace
from datetime import timedelta

from homeassistant.core import callback

from ..const import LAST_LOOK, SILENCE_IS_OUTAGE_AFTER
from ..control import DIAGNOSIS, Notice, State
from ..runtime.devices import DisplayDevice
from .problems import DeviceProblem, ProblemKind
from .rules import RULES, TIMING, WATCHED, Found, Limits, has_signal
from .site import SiteHealth

HOURS = "power_on_time"
_ASLEEP = "asleep"


class DisplayHealth:
    """It applies the rules itself. Chores and walls hand in what they find."""

    def __init__(self, device: DisplayDevice, site: SiteHealth) -> None:
        self.device = device
        self.limits = Limits.from_options(device.entry.options)
        self.store = site.store
        self._site = site
        self._owner = device.identifier[1]
        self._running = site.async_add(device, self._shown)
        self.list = self._running.problems
        self._timer: asyncio.TimerHandle | None = None
        self._hours = self.store.get(self._owner, HOURS, float)

    @property
    def last_hours(self) -> float | None:
        """The hours that it had been on when it last told, while it does not tell."""
        return self._hours if self.device.display.value(HOURS) is None else None

    def _shown(self) -> list[DeviceProblem]:
        return [DeviceProblem(self.device, each) for each in self.list.listed.values()]

    @callback
    def async_start(self) -> None:
        """Follow the display until its entry is unloaded."""
        watched = (*WATCHED, HOURS, Notice.SILENCE)
        entry = self.device.entry
        entry.async_on_unload(self.device.display.watch(watched, self._async_update))
        entry.async_on_unload(self._async_cancel_timer)

    @callback
    def async_put(self, kind: ProblemKind, found: Found) -> None:
        """Take what was found of a kind that no rule covers."""
        self._site.async_put(self._running, kind, found)

    @callback
    def _async_cancel_timer(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None

    @callback
    def _async_update(self) -> None:
        self._async_cancel_timer()
        self._async_note_hours()
        if self.device.chain.is_stopped:
            return
        display, suspected = self.device.display, self._running.suspected
        were_suspected = set(suspected)
        for kind, rule in RULES.items():
            found = rule(display, self.limits, self.list.first(kind))
            if kind is ProblemKind.NOT_ANSWERING and self._async_is_asleep():
                found = []
            self._async_take(kind, found)
        if suspected:
            self._async_wait_for_suspected()
        if ProblemKind.NO_SIGNAL in suspected.keys() - were_suspected:
            # The others' polls may be too far off for them to share its alert.
            for other in filter(has_signal, self.device.chain.displays.values()):
                other.read_when_free(TIMING)
        if suspected.keys() != were_suspected:
            self._site.alerts.async_tell_what_is_due()

    @callback
    def _async_wait_for_suspected(self) -> None:
        loop, suspected = self.device.hass.loop, self._running.suspected
        at = min(since + self._delay_of(kind) for kind, since in suspected.items())
        if loop.time() < at - LAST_LOOK:
            self._timer = loop.call_at(at - LAST_LOOK, self._async_look_again, at)
        else:
            self._timer = loop.call_at(at, self._async_update)

    @callback
    def _async_look_again(self, listed_at: float) -> None:
        """The last poll may be half a minute old."""
        self._timer = self.device.hass.loop.call_at(listed_at, self._async_update)
        if ProblemKind.NO_SIGNAL in self._running.suspected:
            self.device.display.recheck(TIMING, DIAGNOSIS)

    def _delay_of(self, kind: ProblemKind) -> float:
        """Return how long a problem must last before it is listed."""
        if kind is ProblemKind.NOT_ANSWERING and not self.device.display.error:
            return SILENCE_IS_OUTAGE_AFTER
        return self.limits.signal_delay if kind is ProblemKind.NO_SIGNAL else 0

    @callback
    def _async_take(self, kind: ProblemKind, found: Found) -> None:
        now, suspected = self.device.hass.loop.time(), self._running.suspected
        seen_at = suspected.pop(kind, now)
        is_new = found and not (self.list.first(kind) or self.list.was_told(kind))
        if is_new and now < seen_at + self._delay_of(kind):
            suspected[kind] = seen_at
            return
        age = timedelta(seconds=round(now - seen_at))
        dated = found and [replace(each, since=each.since - age) for each in found]
        self._site.async_put(self._running, kind, dated, now - seen_at)

    @callback
    def _async_is_asleep(self) -> bool:
        """After a restart, only the store knows that it left the network in standby."""
        display = self.device.display
        if display.available or display.other_serial:
            is_asleep = display.state is State.ASLEEP
            self.store.async_note(self._owner, _ASLEEP, is_asleep or None)
        return bool(self.store.get(self._owner, _ASLEEP, bool))

    @callback
    def _async_note_hours(self) -> None:
        """They are stored only as they vanish, or each display would write hourly."""
        if (hours := self.device.display.value(HOURS)) is not None:
            self._hours = hours
        else:
            self.store.async_note(self._owner, HOURS, self._hours)
