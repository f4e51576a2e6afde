"""One display, as the rest of the program sees it."""

import asyncio
from collections.abc import Callable, Hashable, Iterator, Mapping
from contextlib import contextmanager
from functools import partial
from typing import cast

from .. import tuning
from ..features.feature import Driver, Reading
from ..wire.command import Command
from ..wire.link import Link
from ..wire.work import THRICE, Priority
from . import lacks
from .identity import Identity
from .jobs import Job
from .notices import Watcher, concerned_by, tell
from .request import RequestEvent
from .runner import Runner
from .view import DisplayView
from .waiting import Waiting


class Display(DisplayView):
    """A display of any brand, at one monitor ID."""

    def __init__(self, link: Link, driver: Driver, runner: Runner) -> None:
        super().__init__(link, driver, runner)
        #: Called with the key of each value that changes, and with each `Notice`.
        self.listeners = runner.listeners
        #: Called with the end of each request.
        self.outcome_listeners = runner.outcome_listeners
        self._waiting = Waiting(runner)
        self.identity = Identity(runner, self._waiting)
        self._watchers: list[Watcher] = []
        self.listeners.append(self._tell_watchers)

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
        tell(each.update for each in concerned_by(change, self._watchers))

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

    async def write(
        self,
        key: str,
        value: object,
        origin: Hashable = None,
        *,
        strictly: bool = False,
        held_by: Hashable = None,
    ) -> None:
        """Ask for a value, and wait until it is acknowledged or kept."""
        now = self._runner.now()
        self._runner.writes.ask(
            key, value, origin, now, strictly=strictly, held_by=held_by
        )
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

    async def read(self, key: str, job: Job) -> Reading:
        """Read a setting once the display is ready, and show the value."""
        fetch = self._runner.reader.fetch_and_show
        reading = await self._waiting.for_call(
            lambda caller: fetch(key, lambda: not caller.done()), job.priority, job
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
        self.jobs.append(job := Job(name, priority, self.link.now, on_progress))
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

    def note_lacking(self, refused: Mapping[str, frozenset[str]]) -> None:
        """Remember settings that were not told, each with its `conditions_of`."""
        lacks.note_lacking(self._values, refused)
        self._runner.update()

    def learn_from_like(self, key: str) -> bool:
        """Tell whether it has a setting, going by others of its model and firmware."""
        if self.features[key].on_demand:
            self._runner.learn_from_like(key)
        return self.supports(key)
