"""One display, as the rest of the program sees it."""

import asyncio
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from copy import copy
from functools import partial
from typing import Any, cast

from .. import tuning
from ..errors import ControlError, InvalidValueError
from ..features.facts import POWER, Power
from ..features.feature import Bounds, Driver, Input, Reading
from ..wire.command import Command
from ..wire.link import Link
from ..wire.work import THRICE, Priority
from .identity import Identity
from .jobs import Job
from .notices import Watcher, tell
from .request import RequestEvent
from .runner import Runner
from .state import BUSY, State
from .waiting import Waiting


class Display:
    """A display of any brand, at one monitor ID."""

    def __init__(self, link: Link, driver: Driver, runner: Runner) -> None:
        self.link = link
        self.driver = driver
        self.monitor_id = runner.monitor_id
        self.features = runner.tracker.values.features
        #: Called with the key of each value that changes, and with each `Notice`.
        self.listeners = runner.listeners
        #: Called with the end of each request.
        self.outcome_listeners = runner.outcome_listeners
        #: Those under way, oldest first.
        self.jobs: list[Job] = []
        self._runner = runner
        self._waiting = Waiting(runner)
        self.identity = Identity(runner, self._waiting)
        self._tracker = runner.tracker
        self._values = runner.tracker.values
        self._requests = runner.tracker.requests.open
        self._watchers: list[Watcher] = []
        self.listeners.append(self._tell_watchers)

    # ---- What is known

    @property
    def state(self) -> State:
        """What the display is doing. A power-on that waits counts as starting."""
        return self._tracker.shown_state

    @property
    def error(self) -> ControlError | None:
        """Why the display is unavailable."""
        return self._tracker.status.error

    @property
    def other_serial(self) -> str | None:
        """The serial number of the display that answers in place of this one."""
        return self._tracker.serial.other

    @property
    def model(self) -> str | None:
        """The model name, once known."""
        return self._values.model

    @property
    def available(self) -> bool:
        """Whether the power state is known."""
        return POWER in self._values.current

    @property
    def is_on(self) -> bool:
        """Whether the display is known to be on."""
        return self._values.current.get(POWER) is Power.ON

    @property
    def seen_on_at(self) -> float:
        """When it last said that it is on, by the link's clock."""
        return self._tracker.status.seen_on_at

    @property
    def interruptions(self) -> int:
        """How often it has gone off, away or busy."""
        return self._tracker.interruptions

    @property
    def returned_at(self) -> float:
        """When it last started, or answered after an outage."""
        return self._tracker.returned_at

    @property
    def power_is_assumed(self) -> bool:
        """Whether the power state is only what the display was last told."""
        return self._values.power_is_assumed

    @property
    def standby_cuts_network(self) -> bool:
        """Whether a setting is known to take the display off the network when off."""
        return self._tracker.standby_cuts_network

    @property
    def is_settled(self) -> bool:
        """Whether nothing but routine polls and jobs is left to do."""
        return not (self._values.reads.due or self._requests or self.state in BUSY)

    @property
    def inputs(self) -> Mapping[int, Input]:
        """The inputs of this display, by code."""
        return self.driver.inputs(self._values)

    @property
    def listed_inputs(self) -> Sequence[int]:
        """The codes of those that it is known to have without their being used."""
        return self.driver.listed_inputs(self._values)

    def value(self, key: str) -> Any:
        """Return the value that is kept for the next start, or else the true one."""
        if self.is_kept(key):
            return self.intended(key)
        return self._values.current.get(key)

    def last_known(self, key: str) -> Any:
        """Return the value or, until it is read after a start, the one before."""
        value = self.value(key)
        return self._values.before_start.get(key) if value is None else value

    def intended(self, key: str) -> Any:
        """Return the value that a feature is about to have."""
        request = self._requests.get(key)
        return request.value if request else self._values.current.get(key)

    def is_kept(self, key: str) -> bool:
        """Tell whether a value waits for the display's next start."""
        return key in self._requests and self._requests[key].is_kept

    def has_value(self, key: str) -> bool:
        """Tell whether a feature has been read, and nothing has outdated that."""
        return key in self._values.current

    def is_due(self, key: str) -> bool:
        """Tell whether a feature waits to be read."""
        return key in self._values.reads.due

    def is_watched(self, key: str) -> bool:
        """Tell whether a feature is polled."""
        return key in self._values.polls.watched

    def origin_of(self, key: str) -> Hashable:
        """Return who last asked for a feature's value, while that is remembered."""
        request = self._tracker.requests.latest(key)
        return request.origin if request else None

    # ---- What it supports

    def supports(self, key: str) -> bool:
        """Tell whether the display has been seen to have a feature."""
        return self._values.supports(key)

    def may_support(self, key: str) -> bool:
        """Tell whether a feature is supported, or documented and not yet ruled out."""
        if key not in self.features or key in self._values.capabilities.absent:
            return False
        return self.supports(key) or not self.features[key].optional

    def is_worth_reading(self, key: str) -> bool:
        """Tell whether a feature is supported, or could be beside those that are."""
        return self.supports(key) or self.features[key].applies(self._values)

    def can_write(self, key: str, value: object) -> bool:
        """Tell whether there is a command that sets a feature to a value."""
        try:
            return bool(self._runner.writes.commands(key, value))
        except InvalidValueError:
            return False

    def answers(self, key: str) -> bool:
        """Tell whether the display is there, has a feature, and still tells it."""
        return self.available and self.supports(key) and key not in self._values.failing

    def bounds(self, key: str) -> Bounds:
        """Return the range of a number."""
        return self._values.bounds(key)

    def options(self, key: str) -> list[str]:
        """Return the options of a choice, the present one always among them."""
        values, shown = self._values, self.value(key)
        if asked := self.features.parents[key].intersection(self._requests):
            # A scene picks its picture mode before its colour engine has changed.
            values = copy(values)
            values.current = values.current | {k: self.intended(k) for k in asked}
        options = values.access(key).options(values.maximum(key), values)
        return options if shown is None or shown in options else [*options, shown]

    # ---- Following it

    def watch(self, keys: tuple[str, ...], update: Callable[[], None]) -> Watcher:
        """Have features polled, and `update` called when one changes."""
        self._watchers.append(watcher := Watcher(keys, update, self._end_watch))
        self._values.count_watcher(keys, 1)
        self._runner.update()
        return watcher

    def _end_watch(self, watcher: Watcher) -> None:
        self._watchers.remove(watcher)
        self._values.count_watcher(watcher.keys, -1)
        self._runner.update()

    def _tell_watchers(self, change: str) -> None:
        tell(each.update for each in self._watchers if each.is_concerned_by(change))

    async def until(self, condition: Callable[[], object]) -> None:
        """Wait until something about the display has come true, or it has stopped."""
        await self._waiting.until(condition)

    def announce(self, change: str) -> None:
        """Tell the listeners of a change that was made past the features."""
        tell(self.listeners, change)

    # ---- Requests

    def ask(
        self,
        key: str,
        value: object,
        origin: Hashable = None,
        *,
        held_by: Hashable = None,
        compare: bool = False,
    ) -> None:
        """Ask for a value without waiting. With `compare`, it is read first."""
        self._runner.writes.ask(
            key, value, origin, self._runner.now(), held_by=held_by, compare=compare
        )
        self._runner.update()

    def ask_adjustment(
        self, key: str, amount: int, origin: Hashable, held_by: Hashable = None
    ) -> None:
        """Ask for a number to be moved, without waiting."""
        self._runner.writes.adjust(key, amount, origin, self._runner.now(), held_by)
        self._runner.update()

    def withdraw(self, key: str) -> None:
        """Give up a value that is kept for the next start."""
        if self.is_kept(key):
            self._tracker.requests.follow(
                self._requests[key], RequestEvent.NOT_NEEDED, self._runner.now()
            )
            self._runner.update()

    async def write(self, key: str, value: object, origin: Hashable = None) -> None:
        """Ask for a value, and wait until it is acknowledged or kept."""
        self._runner.writes.ask(key, value, origin, self._runner.now())
        await self.acknowledgement(key)

    async def adjust(self, key: str, amount: int, origin: Hashable = None) -> None:
        """Move a number, and wait until that is acknowledged."""
        self._runner.writes.adjust(key, amount, origin, self._runner.now(), None)
        await self.acknowledgement(key)

    def acknowledgement(self, key: str) -> asyncio.Future[None]:
        """Return what ends when the newest value asked for is acknowledged, or kept."""
        return self._waiting.for_request(key)

    # ---- Calls

    async def run[T](
        self, command: Command[T] | Callable[[], Command[T]], job: Job | None = None
    ) -> T:
        """Send a command. A function is called just before, for the newest value."""
        make = command if callable(command) else lambda: command
        sample, send = make(), self._runner.sender.send_command
        result = await self._waiting.for_call(
            lambda caller: send(make(), caller),
            Priority.QUESTION if sample.is_query else Priority.COMMAND,
            job,
            is_write=not sample.is_query,
            is_repeatable=sample.repeatable,
        )
        return cast("T", result)

    async def press(self, key_name: str) -> None:
        """Press a key of the remote control, and look at what it did."""
        key = self.driver.keys[key_name]
        send = partial(self._runner.sender.send_command, key.command)
        await self._waiting.for_call(
            send, Priority.COMMAND, is_write=True, is_key=True, is_repeatable=False
        )
        self.recheck(*key.changes, delay=tuning.KEY_EFFECT_DELAY)

    async def fetch(self, key: str, job: Job | None = None) -> Reading:
        """Read a feature once the display is ready, without showing the value."""
        fetch = self._runner.reader.fetch
        reading = await self._waiting.for_call(
            lambda caller: fetch(key, THRICE, lambda: not caller.done()),
            Priority.QUESTION,
            job,
        )
        return cast("Reading", reading)

    @contextmanager
    def job(
        self,
        name: str,
        priority: Priority = Priority.JOB,
        on_progress: Callable[[], None] = lambda: None,
    ) -> Iterator[Job]:
        """Do long work. `on_progress` also hears of its beginning and its end."""
        self.jobs.append(job := Job(name, priority, on_progress))
        try:
            on_progress()
            yield job
        finally:
            self.jobs.remove(job)
            on_progress()

    # ---- Reads

    async def access_name(self, key: str) -> str:
        """Return how a feature is reached, asking now if it is not explored yet."""
        return self._values.access_name(key) or (await self.fetch(key)).access

    async def explore(self, key: str) -> None:
        """Probe for a feature now, if that has yet to be done."""
        if not self._values.capabilities.is_explored(key):
            await self._waiting.for_reads([key])

    async def refresh(self, *keys: str) -> None:
        """Read values now. Those that a busy display holds back are read later."""
        await self._waiting.for_reads(filter(self.supports, keys))

    def recheck(self, *keys: str, delay: float = 0) -> None:
        """Have values read ahead of the polls."""
        for key in keys:
            self._values.recheck(key, self._runner.now() + delay if delay else 0)
        self._runner.update()

    def read_when_free(self, *keys: str) -> None:
        """Have values read once, between the polls."""
        for key in filter(self.supports, keys):
            if not self.is_due(key):
                self._values.read_once(key)
        self._runner.update()

    def read_stored_facts(self) -> None:
        """Have input names and the like read again, between the polls."""
        self.read_when_free(*(key for key, row in self.features.items() if row.stored))

    def look_for_absent_features(self) -> None:
        """Have each feature that was absent asked for once more, as upkeep."""
        self._values.look_for_absent_features(self._runner.now())
        self._runner.update()

    def read_again(self, first_access: str | None = None) -> None:
        """Catch up with a change made past the features, first with one access's."""
        values, keys = self._values, self.features.routine
        values.read_again(after_standby=True)
        self.recheck(*(key for key in keys if values.access(key).name == first_access))

    def note_value(self, key: str, value: object) -> None:
        """Show a value that a call has read."""
        self._values.reads.outdate(key.__eq__)
        self._values.show(key, value)
        self._runner.update()

    def report(self) -> dict[str, Any]:
        """Return what is known, for diagnostics."""
        values, known = self._values, self._values.capabilities
        return {
            "supported": {
                key: {"form": each.access, "maximum": each.maximum}
                for key, each in known.supported.items()
            },
            "absent": sorted(known.absent),
            "unexplored": [
                key
                for key, feature in self.features.routine.items()
                if feature.applies(values) and not known.is_explored(key)
            ],
            "failing": sorted(values.failing),
            "requests": {key: each.stage.name for key, each in self._requests.items()},
            "jobs": {each.name: each.percent_done for each in self.jobs},
            "values": dict(values.current),
            "raw": dict(values.raw),
        }
