"""The displays on one wire: it builds them, starts them and stops them."""

from collections.abc import Collection, Mapping
from functools import cache, partial

from .. import tuning
from ..display import outages
from ..display.display import Display
from ..display.learning import Peers
from ..display.neighbours import Neighbours
from ..display.notices import Notice
from ..display.polls import DEFAULT_INTERVALS
from ..display.runner import Runner
from ..display.state import Event
from ..display.status import Status
from ..display.tracker import Tracker
from ..display.values import Values
from ..errors import ControlError
from ..features.capabilities import Capabilities
from ..features.facts import GROUPS, POWER
from ..features.feature import Driver, Rate
from ..features.table import FeatureTable
from ..wire.bursts import Bursts
from ..wire.command import Group
from ..wire.link import Link
from ..wire.pace import PaceMode, WaitMode
from ..wire.work import NEVER
from .held import Tile
from .roll_call import RollCall
from .wall import Wall


@cache
def _table(driver: Driver, opted_in: frozenset[str]) -> FeatureTable:
    return FeatureTable(
        row for row in driver.features if not row.optional or row.key in opted_in
    )


class Chain:
    """Keeps the displays of a wire up to date."""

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
        left_alone: Collection[int] = (),
        other_serials: Mapping[int, str | None] | None = None,
        peers: Peers | None = None,
    ) -> None:
        """`known` is by monitor ID. Those that are `left_alone` get no frame at all.

        `other_serials` are those that last answered in place of the known displays.
        """
        self.link = link
        self.driver = driver
        self.features = _table(driver, frozenset(opted_in))
        self.is_stopped = False
        self.roll_call: RollCall | None = None
        self._is_shared = is_shared
        self._is_polled = min(intervals.values()) < NEVER
        self._may_use_groups = not left_alone
        self._peers = Peers() if peers is None else peers
        self._neighbours = Neighbours()
        self._switched_together_until = 0.0
        self._next_sweep_at = 0.0
        link.pace.reset(pace, waiting)
        #: By monitor ID.
        self.tiles = {
            monitor_id: self._add(
                monitor_id, capabilities, Status(is_shared, can_be_woken), intervals
            )
            for monitor_id, capabilities in known.items()
            if monitor_id not in left_alone
        }
        for number, tile in self.tiles.items():
            tile.runner.tracker.serial.other = (other_serials or {}).get(number)
        self.displays = {number: each.display for number, each in self.tiles.items()}
        self.walls = {group: self._wall(group) for group in groups}

    def _add(
        self,
        monitor_id: int,
        capabilities: Capabilities,
        status: Status,
        intervals: Mapping[Rate, float],
    ) -> Tile:
        link, driver = self.link, self.driver
        if capabilities.revision != driver.revision:
            capabilities.absent.clear()
            capabilities.revision = driver.revision
        values = Values(self.features, capabilities, driver.fixed_model)
        self._neighbours.statuses.append(status)
        self._neighbours.values.append(values)
        tracker = Tracker(values, status, self._neighbours)
        runner = Runner(
            link.scheduler,
            link.now,
            monitor_id,
            driver,
            tracker,
            intervals,
            self._peers,
        )
        display = Display(link, driver, runner)
        display.listeners.append(partial(self._note_change, display))
        return Tile(display, runner)

    @property
    def _runners(self) -> list[Runner]:
        return [each.runner for each in self.tiles.values()]

    def start(self) -> None:
        """Begin polling and exploring."""
        link = self.link
        link.close_listeners.append(self._note_connection_ended)
        link.contention_listeners = [self._note_contention]
        link.scheduler.bursts = Bursts() if self._is_shared else None
        link.hangs_up_when_idle = (
            self._is_shared or not self._is_polled or not self.tiles
        )
        self._peers += self._neighbours.values
        for runner in self._runners:
            runner.tracker.values.read_once(POWER)
            if link.pace.busy_until(runner.monitor_id) > link.now():
                # Reloaded just after a command, which may have been power-on.
                runner.tracker.follow(Event.SAYS_BUSY, link.now())
            runner.start()

    def stop(self) -> None:
        """End all work. Callers that wait fail, and the connection stays open."""
        if self.is_stopped:
            return
        self.is_stopped = True
        link = self.link
        if self._note_connection_ended in link.close_listeners:
            link.close_listeners.remove(self._note_connection_ended)
        link.contention_listeners = []
        link.scheduler.bursts = None
        link.hangs_up_when_idle = False
        self._peers[:] = [p for p in self._peers if p not in self._neighbours.values]
        if self.roll_call:
            self.roll_call.stop()
        for runner in self._runners:
            runner.stop()
        for wall in self.walls.values():
            wall.stop()

    def give_up_waking(self, error: ControlError) -> None:
        """Stop waiting for the displays that the wake action should have brought."""
        for runner in self._runners:
            if runner.tracker.status.is_woken:
                outages.lose(runner.tracker, error, runner.now())
                runner.update()

    def forget_absent_features(self) -> None:
        """Have features that were missing looked for again at the next start."""
        for values in self._neighbours.values:
            values.capabilities.absent.clear()

    def _note_connection_ended(self, reason: ControlError) -> None:
        self._neighbours.is_verified = False
        for runner in self._runners:
            outages.note_connection_ended(runner.tracker, reason, runner.now())
            runner.update()

    def _note_contention(self) -> None:
        for display in self.displays.values():
            display.announce(Notice.CONTENTION)

    def _note_change(self, display: Display, change: str) -> None:
        """Two displays that are switched by hand together suggest that all were."""
        if change != Notice.SWITCHED_BY_HAND:
            return
        now = self.link.now()
        is_second = now < self._switched_together_until
        self._switched_together_until = now + tuning.SWITCHED_TOGETHER
        if is_second and now >= self._next_sweep_at:
            self._next_sweep_at = now + tuning.SWITCHED_TOGETHER
            for other in self.displays.values():
                if other.available and other.value(POWER) is not display.value(POWER):
                    other.recheck(POWER)

    # ---- Groups

    def _wall(self, group: Group) -> Wall:
        return Wall(
            partial(self._tiles_in, group),
            lambda _: group if self._may_send_group_frame else None,
        )

    @property
    def _may_send_group_frame(self) -> bool:
        """A stranger may be in any group, whichever display's place it has."""
        checks = (each.tracker.serial for each in self._runners)
        return self._may_use_groups and not any(each.is_suspect for each in checks)

    def _tiles_in(self, group: Group) -> list[Tile]:
        return [
            each
            for each in self.tiles.values()
            if group in (Group.ALL, *(each.display.value(GROUPS) or ()))
        ]

    def call_the_roll(self) -> None:
        """Find out, once, what `group_of_only` needs to know."""
        if self.roll_call is None and self._may_use_groups:
            displays = self.displays.values()
            self.roll_call = RollCall(self.link, self.driver.ping, displays)
            for display in displays:
                display.watch((GROUPS,), lambda: None)

    def group_of_only(self, monitor_ids: set[int]) -> Group | None:
        """Return a group that is known to reach these displays and no other."""
        knows_all = self.roll_call and self.roll_call.has_found_nobody
        if not (knows_all and self._may_send_group_frame):
            return None
        known = all(each.value(GROUPS) is not None for each in self.displays.values())
        for group in Group if known else (Group.ALL,):
            if {t.display.monitor_id for t in self._tiles_in(group)} == monitor_ids:
                return group
        return None
