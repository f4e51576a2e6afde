"""Tells of the problems that have started or ended.

A start or an end is told once it has lasted a while, so that a brief one is never told.
It takes along the others of its kind that are waiting, so a dead chain is one alert.
"""

import asyncio
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from homeassistant.const import ATTR_DEVICE_ID, ATTR_ENTITY_ID
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.start import async_at_started
from homeassistant.util.signal_type import SignalType

from ..const import (
    ALERT_DELAY,
    ALERT_END_DELAY,
    ALERT_END_PATIENCE,
    ALERT_OUTAGE_DELAY,
    ALERT_PATIENCE,
    ALERT_TURN,
    ALERT_WALL_DELAY,
    DOMAIN,
    EVENT_PROBLEM,
)
from ..control import NEVER
from ..runtime.devices import DisplayDevice
from ..runtime.names import player_of
from ..runtime.translations import own_texts
from ..walls.device import WallDevice
from .problems import (
    DeviceProblem,
    ProblemKey,
    ProblemKind,
    ProblemList,
)
from .sentences import ending_sentence, sentence, title_of

#: A timer may fire this much before its time.
_CLOCK_RESOLUTION = 0.01
#: The kinds that many displays get at once, each with the delay of its alert.
_SHARED_KINDS = {
    ProblemKind.NOT_ANSWERING: ALERT_OUTAGE_DELAY,
    ProblemKind.NO_SIGNAL: ALERT_DELAY,
    ProblemKind.OUT_OF_PLACE: ALERT_WALL_DELAY,
    ProblemKind.OTHER_INPUT: ALERT_WALL_DELAY,
    ProblemKind.WRONG_CLOCK: ALERT_WALL_DELAY,
}


class Alert(NamedTuple):
    """Problems of one kind that have started, or ended, at about the same time."""

    has_started: bool
    problems: list[DeviceProblem]

    def message(self, hass: HomeAssistant) -> str:
        """Return its sentence."""
        write = sentence if self.has_started else ending_sentence
        return write(own_texts(hass), self.problems)


#: Each trigger that fires adds its automation's run to the list.
SIGNAL_ALERT: SignalType[Alert, list[asyncio.Task[Any]]] = SignalType(f"{DOMAIN}_alert")


@dataclass(eq=False, slots=True)
class Running:
    """A display or wall that is set up."""

    device: DisplayDevice | WallDevice
    problems: ProblemList
    #: Returns all that it shows. For a wall that takes in its tiles' problems.
    shown: Callable[[], list[DeviceProblem]]
    #: By kind: when it was first seen, until it has lasted long enough to be listed.
    suspected: dict[ProblemKind, float] = field(default_factory=dict)
    #: When each untold start or end is due, by the loop's clock.
    due: dict[ProblemKey, float] = field(default_factory=dict)


class _Topic(NamedTuple):
    """What one alert is about."""

    key: ProblemKey
    has_started: bool
    #: The one device that it is for, unless its kind is shared.
    alone: Running | None


class Alerts:
    """Those of all entries."""

    def __init__(
        self,
        hass: HomeAssistant,
        running: Mapping[str, Running],
        store: Callable[[Running], None],
    ) -> None:
        """`store` keeps a list whose problems have been told."""
        self._hass = hass
        self._running = running
        self._store = store
        self._turn = asyncio.Lock()
        self._timer: asyncio.TimerHandle | None = None
        #: Until Home Assistant has started, no automation would hear an alert.
        self._opens_at = NEVER
        async_at_started(hass, self._async_open)

    @callback
    def _async_open(self, hass: HomeAssistant) -> None:
        self._opens_at = hass.loop.time() + ALERT_DELAY
        self.async_tell_what_is_due()

    @callback
    def async_schedule(self, running: Running, age: float = 0) -> None:
        """Follow a change of a list. The `age` of what is new brings its alert on."""

        def delay_of(key: ProblemKey) -> float:
            if key in running.problems.told:
                return ALERT_END_DELAY
            return max(ALERT_DELAY, _SHARED_KINDS.get(key[0], 0) - age)

        now, had_any = self._hass.loop.time(), bool(running.due)
        running.due = {
            key: running.due.get(key, now + delay_of(key))
            for key in sorted(running.problems.untold)
        }
        if had_any or running.due:
            self.async_tell_what_is_due()

    def _waiting(self) -> dict[_Topic, dict[Running, float]]:
        """Return, for each alert that is to come, its devices and when each is due."""
        waiting = defaultdict[_Topic, dict[Running, float]](dict)
        for running in self._running.values():
            for key, due in running.due.items():
                alone = None if key[0] in _SHARED_KINDS else running
                topic = _Topic(key, key in running.problems.listed, alone)
                waiting[topic][running] = due
        return waiting

    def _time_to_tell(self, topic: _Topic, dues: Collection[float]) -> float:
        """An alert waits for the last of its displays, and for any that may follow."""
        if not topic.has_started:
            return min(max(dues), min(dues) + ALERT_END_PATIENCE)
        others_may_follow = any(
            topic.key[0] in r.suspected for r in self._running.values()
        )
        return min(
            NEVER if others_may_follow else max(dues), min(dues) + ALERT_PATIENCE
        )

    @callback
    def async_tell_what_is_due(self) -> None:
        """Send the alerts whose time has come, and wake for the next."""
        if self._timer:
            self._timer.cancel()
        loop, next_at = self._hass.loop, NEVER
        for topic, dues in self._waiting().items():
            at = max(self._opens_at, self._time_to_tell(topic, dues.values()))
            if at > loop.time() + _CLOCK_RESOLUTION:
                next_at = min(next_at, at)
            else:
                self._async_tell(topic, dues)
        if next_at < NEVER:
            self._timer = loop.call_at(next_at, self.async_tell_what_is_due)

    @callback
    def _async_tell(self, topic: _Topic, devices: Iterable[Running]) -> None:
        alert = Alert(topic.has_started, [])
        for each in devices:
            del each.due[topic.key]
            problem = each.problems.note_told(topic.key)
            alert.problems.append(DeviceProblem(each.device, problem))
            self._store(each)
        for device_problem in alert.problems:
            self._async_log(Alert(topic.has_started, [device_problem]))
        self._hass.async_create_background_task(
            self._async_send(alert), "alert", eager_start=False
        )

    async def _async_send(self, alert: Alert) -> None:
        """Alerts take turns, as an automation by default drops one while it runs."""
        async with self._turn:
            runs: list[asyncio.Task[Any]] = []
            async_dispatcher_send(self._hass, SIGNAL_ALERT, alert, runs)
            if runs:
                await asyncio.wait(runs, timeout=ALERT_TURN)

    @callback
    def _async_log(self, alert: Alert) -> None:
        """Each device gets a line of its own in the activity log."""
        [(device, problem)] = alert.problems
        registered = device.registered
        data = {
            ATTR_DEVICE_ID: registered and registered.id,
            ATTR_ENTITY_ID: player_of(self._hass, device.identifier[1]),
            "title": title_of(own_texts(self._hass), problem),
            "kind": problem.kind.value,
            "has_started": alert.has_started,
            "message": alert.message(self._hass),
        }
        self._hass.bus.async_fire(EVENT_PROBLEM, data)
