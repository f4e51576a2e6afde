"""Finds the displays on a link, without anyone knowing a monitor ID."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from .. import tuning
from ..errors import (
    ControlError,
    DisconnectedError,
    NoReplyError,
    NotADisplayError,
    RefusedError,
)
from ..features.facts import MODEL, SERIAL
from ..features.feature import Driver
from ..wire.command import MONITOR_IDS, Command, Frame, Group
from ..wire.link import Link
from ..wire.work import PROBE

PROBE_TWICE = PROBE._replace(attempts=2)

type Progress = Callable[[float], None]


@dataclass(frozen=True, order=True)
class Found:
    """A display that answered. In standby it may not say what it is."""

    monitor_id: int
    model: str | None = None
    serial: str | None = None
    #: Read only where the serial number is in doubt.
    mac: str | None = None


@dataclass(frozen=True)
class SearchResult:
    """The displays on a link, all of one protocol."""

    driver: Driver
    displays: list[Found] = field(default_factory=list)
    #: The monitor IDs on which several displays answer. Only one of each is found.
    shared_ids: list[int] = field(default_factory=list)


async def search(
    link: Link,
    drivers: Sequence[Driver],
    *,
    monitor_ids: Collection[int] = (),
    expected: Collection[int] = (),
    known_serials: Collection[str | None] = (),
    thorough: bool = True,
    progress: Progress = lambda _: None,
) -> SearchResult:
    """Try each protocol until one finds displays.

    With `monitor_ids`, just those are asked. Otherwise ALL is, and ID 1, the `expected`
    IDs and (if `thorough`) the IDs that follow each display. One with a known serial
    number is also asked for its MAC address, since some models all report the same.
    """
    noise: NotADisplayError | None = None
    for index, driver in enumerate(drivers):

        def report(share: float, done: int = index) -> None:
            progress((done + share) / len(drivers))

        try:
            found = await _Search(link, driver, known_serials, report).run(
                monitor_ids, expected, thorough
            )
        except NotADisplayError as err:
            # One brand may answer the other's frames in its own way.
            noise = err
            link.connection.drop(DisconnectedError(sent=False))
            continue
        if found.displays:
            return found
    if noise:
        raise noise
    return SearchResult(drivers[0])


class _Search:
    """One protocol's search. Its questions overlap, so that silence costs little."""

    def __init__(
        self,
        link: Link,
        driver: Driver,
        known_serials: Collection[str | None],
        progress: Progress,
    ) -> None:
        self._known_serials = known_serials
        self._link = link
        self._driver = driver
        self._progress = progress
        self._group = asyncio.TaskGroup()
        self._asked: set[int] = set()
        self._answered: set[int] = set()
        self._found: list[Found] = []
        self._finished = 0
        self._run_length = tuning.SILENT_RUN
        self._follow_runs = False

    async def run(
        self, monitor_ids: Collection[int], expected: Collection[int], thorough: bool
    ) -> SearchResult:
        self._follow_runs = thorough and not monitor_ids
        replies = [] if monitor_ids else await self._ask_all(self._driver.ping)
        senders = Counter(each.sender for each in replies if each.sender is not None)
        self._answered = set(senders)
        if len(self._answered) > 1:
            self._run_length = tuning.SILENT_RUN_AFTER_ALL
        first_ids = monitor_ids or range(1, (self._run_length if thorough else 1) + 1)
        # Few IDs can afford a second try; a sweep cannot.
        ask_twice = (
            set(monitor_ids) if 0 < len(monitor_ids) <= tuning.SILENT_RUN else {1}
        )
        order = (*sorted(self._answered), *sorted({*first_ids, *expected}))
        try:
            async with self._group:
                for monitor_id in order:
                    self._try(monitor_id, twice=monitor_id in ask_twice)
        except* ControlError as failures:
            raise failures.exceptions[0] from None
        has_repeats = senders.total() > len(senders)
        shared_ids = await self._find_shared_ids() if has_repeats else []
        return SearchResult(self._driver, sorted(self._found), shared_ids)

    async def _ask_all(self, command: Command[Any]) -> list[Frame]:
        if not self._driver.has_groups:
            return []
        return await _within_timeout(
            partial(self._link.broadcast, Group.ALL, command, PROBE)
        )

    async def _find_shared_ids(self) -> list[int]:
        """A line can double a reply, so it takes two serial numbers to prove this."""
        command, told = self._driver.identity[SERIAL], set[tuple[int, str]]()
        for reply in await self._ask_all(command):
            with suppress(RefusedError, ValueError):
                if reply.sender is not None:
                    told.add((reply.sender, command.decode(reply)))
        serials = Counter(monitor_id for monitor_id, _ in told)
        return sorted(each for each, count in serials.items() if count > 1)

    def _try(self, monitor_id: int, *, twice: bool = False) -> None:
        if monitor_id in MONITOR_IDS and monitor_id not in self._asked:
            self._asked.add(monitor_id)
            self._group.create_task(self._visit(monitor_id, twice))

    async def _visit(self, monitor_id: int, twice: bool) -> None:
        if monitor_id in self._answered or await self._is_there(monitor_id, twice):
            if self._follow_runs:
                for offset in range(1, self._run_length + 1):
                    self._try(monitor_id + offset)
            self._found.append(await self._identify(monitor_id))
        self._finished += 1
        self._progress(self._finished / len(self._asked))

    async def _ask[T](self, monitor_id: int, command: Command[T], twice: bool) -> T:
        patience = PROBE_TWICE if twice else PROBE
        return await _within_timeout(
            partial(self._link.send, monitor_id, command, patience)
        )

    async def _is_there(self, monitor_id: int, twice: bool) -> bool:
        try:
            with suppress(RefusedError):
                await self._ask(monitor_id, self._driver.ping, twice)
        except NoReplyError:
            return False
        return True

    async def _identify(self, monitor_id: int) -> Found:
        driver, facts = self._driver, dict[str, str]()
        with suppress(RefusedError, NoReplyError):
            for key, command in driver.identity.items():
                facts[key] = await self._ask(monitor_id, command, twice=True)
                if key == MODEL:
                    self._link.pace.note_model(monitor_id, driver.pace_of(facts[key]))
        serial, mac = facts.get(SERIAL), ""
        for command in (
            driver.mac_reads if serial and serial in self._known_serials else ()
        ):
            with suppress(RefusedError, NoReplyError):
                mac = mac or await self._ask(monitor_id, command, twice=True)
        return Found(
            monitor_id, facts.get(MODEL, driver.fixed_model), serial, mac or None
        )


async def _within_timeout[T](question: Callable[[], Awaitable[T]]) -> T:
    with suppress(TimeoutError):
        async with asyncio.timeout(tuning.SEARCH_TIMEOUT):
            for _ in range(tuning.MAX_SEARCH_RECONNECTS):
                with suppress(DisconnectedError):
                    return await question()
    raise NoReplyError
