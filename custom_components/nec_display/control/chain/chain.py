"""The displays on one link."""

import asyncio
from collections.abc import Collection, Mapping
from contextlib import suppress
from functools import cache, partial
from math import inf

from ..display.display import Display
from ..display.runner import Runner
from ..display.state import Event
from ..display.status import Status
from ..display.tracker import Tracker, Trust
from ..display.values import Values
from ..errors import ClosedError, ControlError
from ..features.capabilities import Capabilities
from ..features.facts import GROUPS, POWER
from ..features.feature import Driver, Rate
from ..features.table import FeatureTable
from ..wire.command import MONITOR_IDS, Group
from ..wire.link import Link
from ..wire.pace import PaceMode, WaitMode
from .bursts import Bursts
from .poller import DEFAULT_INTERVALS, Poller
from .search import search
from .tasks import Tasks
from .together import Tile
from .wall import Wall

#: How long an unused connection stays open, if it is not needed for polls.
LINGER = 1.0

ROLL_CALL_AGAIN_AFTER = 5.0


class Peers(list[Values]):
    """The displays of all running chains, which learn from each other."""


@cache
def _table(driver: Driver, opted_in: frozenset[str]) -> FeatureTable:
    return FeatureTable(
        row for row in driver.features if not row.optional or row.key in opted_in
    )


class Chain:
    """Keeps the displays of a link up to date."""

    def __init__(
        self,
        link: Link,
        driver: Driver,
        known: Mapping[int, Capabilities],
        *,
        pace: PaceMode = PaceMode.AUTO,
        waiting: WaitMode = WaitMode.AUTO,
        intervals: Mapping[Rate, float] = DEFAULT_INTERVALS,
        opted_in: Collection[str] = (),
        groups: Collection[Group] = (),
        is_shared: bool = False,
        can_be_woken: bool = False,
        peers: Peers | None = None,
    ) -> None:
        self.link, self.driver = link, driver
        self.features = _table(driver, frozenset(opted_in))
        link.pace.reset(pace, waiting)
        self._trust = Trust(not link.endpoint.can_change_hands)
        self._tasks = Tasks()
        self._runners: list[Runner] = []
        self._bursts = Bursts(link) if is_shared else None
        is_polled = min(intervals.values()) < inf
        link.linger = LINGER if is_shared or not is_polled else None
        self._peers = Peers() if peers is None else peers
        self._poller = Poller(
            link, self._runners, self._tasks, intervals, self._bursts, self._peers
        )
        self.in_spare_time = self._poller.spare.add
        self._roll_call: asyncio.Task[None] | None = None
        self._has_no_others = False
        for monitor_id, capabilities in known.items():
            if capabilities.revision != driver.revision:
                capabilities.absent.clear()
                capabilities.revision = driver.revision
            values = Values(self.features, capabilities, driver.fixed_model)
            tracker = Tracker(values, self._trust, Status(is_shared, can_be_woken))
            wake = self._poller.wakeup.set
            self._runners.append(
                Runner(link, monitor_id, driver, tracker, self._tasks.spawn, wake)
            )
        self.tiles = {r.monitor_id: Tile(Display(driver, r), r) for r in self._runners}
        self.displays = {number: each.display for number, each in self.tiles.items()}
        self.walls = {group: self._wall(group) for group in groups}

    def _wall(self, group: Group) -> Wall:
        return Wall(partial(self._tiles_in, group), lambda _: group, self._tasks)

    def _tiles_in(self, group: Group) -> list[Tile]:
        return [
            each
            for each in self.tiles.values()
            if group in (Group.ALL, *(each.display.value(GROUPS) or ()))
        ]

    def group_of_only(self, monitor_ids: set[int]) -> Group | None:
        """Return a group that is known to reach these displays and no other."""
        known = all(each.value(GROUPS) is not None for each in self.displays.values())
        for group in Group if known else (Group.ALL,):
            reached = {each.display.monitor_id for each in self._tiles_in(group)}
            if self._has_no_others and reached == monitor_ids:
                return group
        return None

    def call_the_roll(self) -> None:
        """Find out, once, whether the wire has displays that were not added."""
        self._roll_call = self._roll_call or self._tasks.spawn(self._ask_other_ids())

    async def _ask_other_ids(self) -> None:
        others = [each for each in MONITOR_IDS if each not in self.displays]
        for display in self.displays.values():
            display.watch((GROUPS,), lambda: None)
        while True:
            if all(each.is_on and each.is_settled for each in self.displays.values()):
                with suppress(ControlError):
                    found = (
                        others
                        and (
                            await search(self.link, [self.driver], monitor_ids=others)
                        ).displays
                    )
                    self._has_no_others = not found
                    return
            await asyncio.sleep(ROLL_CALL_AGAIN_AFTER)

    @property
    def is_stopped(self) -> bool:
        """Whether the chain has ended its work."""
        return self._tasks.closed

    def start(self) -> None:
        """Begin polling and exploring, in the background."""
        self.link.close_listeners.append(self._on_close)
        for runner in self._runners:
            self._peers.append(runner.tracker.values)
            runner.tracker.values.reads.add(POWER)
            if self.link.busy_until(runner.monitor_id) > runner.now():
                # Reloaded just after a command, which may have been power-on.
                runner.tracker.follow(Event.SAYS_BUSY, runner.now())
        self._tasks.spawn(self._poller.run())

    async def stop(self) -> None:
        """End all work. Callers that wait fail, and the link stays open."""
        if self._on_close in self.link.close_listeners:
            self.link.close_listeners.remove(self._on_close)
        self.link.linger = None
        await self._tasks.close()
        own = {each.tracker.values for each in self._runners}
        self._peers[:] = [each for each in self._peers if each not in own]
        for runner in self._runners:
            runner.tracker.lose(ClosedError(), runner.now())
            runner.update()

    def give_up_waking(self, error: ControlError) -> None:
        """Stop waiting for the displays that the wake action should have brought."""
        for runner in self._runners:
            if runner.tracker.status.is_woken:
                runner.tracker.lose(error, runner.now())
                runner.update()

    def forget_absent_features(self) -> None:
        """Have features that were missing looked for again at the next start."""
        for runner in self._runners:
            runner.tracker.values.capabilities.absent.clear()

    def _on_close(self, error: ControlError | None) -> None:
        self._trust.is_ours = not self.link.endpoint.can_change_hands
        if self._bursts:
            self._bursts.note_closed(by_peer=error is None)
            self._poller.spare.break_off()
        for runner in self._runners:
            runner.tracker.note_connection_ended(error, runner.now())
            runner.update()
