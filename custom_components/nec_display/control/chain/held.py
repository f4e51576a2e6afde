"""Sends the requests that a wall holds back, once its tiles are ready for them.

Each tile has a request of its own, so it keeps, orders and checks a wall's value as it
does any other. The wall only decides the moment. On a wire where one frame reaches just
its tiles, it sends that frame. Elsewhere it lets the requests go, at the same time on
all wires.
"""

import asyncio
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple, cast

from .. import tuning
from ..display import plan
from ..display.display import Display
from ..display.request import Request, Stage
from ..display.runner import Runner
from ..display.state import State
from ..display.writes import Receipt, Write
from ..errors import InvalidValueError, RefusedError
from ..features.facts import POWER
from ..wire.command import Frame, Group
from ..wire.link import Link
from ..wire.work import NEVER, ONCE, Exchange, Offer, Priority, Work


class Tile(NamedTuple):
    """A display, and the runner that a group frame stands in for."""

    display: Display
    runner: Runner


#: Names the group, if any, by which one frame reaches a wall's tiles on a wire.
type GroupOn = Callable[[Link], Group | None]
type ByTile = Mapping[Tile, Request]


class HeldRequests:
    """Looks at them again whenever one of their tiles has changed."""

    def __init__(self, members: Callable[[], list[Tile]], group_on: GroupOn) -> None:
        self._members = members
        self._group_on = group_on
        self._loop = asyncio.get_running_loop()
        self._holding: set[Tile] = set()
        self._frames: dict[tuple[Link, str], Work] = {}
        self._timer: asyncio.Handle | None = None
        self._is_due = False

    def note_asked(self) -> None:
        """Take charge of the requests that have just been made."""
        self._holding.update(self._members())
        self.review_soon()

    def review_soon(self) -> None:
        """Once for all tiles that change together."""
        if not self._is_due and self._holding:
            self._set_timer(self._loop.call_soon(self._review))
            self._is_due = True

    def stop(self) -> None:
        """Let all requests go, and send no more frames."""
        self._set_timer(None)
        tiles, self._holding = self._holding, set()
        for held in self._held_on(tiles).values():
            _let_go(held)

    def _set_timer(self, timer: asyncio.Handle | None) -> None:
        if self._timer:
            self._timer.cancel()
        self._timer = timer

    def _held_on(self, tiles: set[Tile] | list[Tile]) -> dict[str, dict[Tile, Request]]:
        held: dict[str, dict[Tile, Request]] = {}
        for tile in tiles:
            for key, request in tile.runner.tracker.requests.open.items():
                if request.held_by is self:
                    held.setdefault(key, {})[tile] = request
        return held

    def _review(self) -> None:
        self._is_due = False
        members = self._members()
        for held in self._held_on(self._holding.difference(members)).values():
            _let_go(held)
        by_key, wake_at = self._held_on(members), NEVER
        self._holding = {tile for held in by_key.values() for tile in held}
        for key, held in by_key.items():
            if (ready := _ready(held)) is None:
                wake_at = min(wake_at, _next_chance(held))
            else:
                self._send(key, held, ready)
        for tile in self._holding:
            tile.runner.after_update.add(self.review_soon)
        if not self._is_due:
            is_timed = wake_at < NEVER
            self._set_timer(
                self._loop.call_at(wake_at, self._review) if is_timed else None
            )

    def _send(self, key: str, held: ByTile, ready: ByTile) -> None:
        links = {tile.display.link for tile in ready}
        groups = {link: self._usable_group(link, ready) for link in links}
        new = [link for link in links if (link, key) not in self._frames]
        send_at = _line_up(new) if len(new) > 1 else 0
        for link in new:
            if group := groups[link]:
                self._offer_frame(link, group, key, send_at)
        alone = {t: r for t, r in held.items() if not groups.get(t.display.link)}
        _let_go(alone, ready, send_at)

    def _usable_group(self, link: Link, ready: ByTile) -> Group | None:
        """A group frame would wait out the pause of a tile that is going off."""
        bystanders = (t.display for t in self._tiles_on(link) if t not in ready)
        pauses = (link.pace.paused_until(each.monitor_id) for each in bystanders)
        return None if max(pauses, default=0) > link.now() else self._group_on(link)

    def _tiles_on(self, link: Link) -> list[Tile]:
        return [each for each in self._members() if each.display.link is link]

    def _offer_frame(self, link: Link, group: Group, key: str, send_at: float) -> None:
        def forget_when_done() -> None:
            if not link.scheduler.is_under_way(work):
                del self._frames[link, key]
                if work.rests_until:
                    # The step has a bug, which another try would meet again.
                    _let_go(self._held_on(self._tiles_on(link)).get(key, {}))
                self.review_soon()

        reached = [
            t.display.monitor_id for t in self._tiles_on(link) if t.display.available
        ]
        step = partial(self._send_frame, link, key)
        work = self._frames[link, key] = Work(group, reached, step, forget_when_done)
        link.scheduler.offer(work, Offer(Priority.COMMAND, send_at))

    async def _send_frame(self, link: Link, key: str) -> None:
        """The step of a group frame. Values may have changed since it was offered."""
        tiles = self._tiles_on(link)
        held = self._held_on(tiles).get(key, {})
        if not held or (ready := _ready(held)) is None:
            return
        group = self._group_on(link)
        if group is None or not _one_frame_serves(ready, tiles, group):
            _let_go(held, ready)
            return
        writes = {t: t.runner.writes.take(r, link.now()) for t, r in ready.items()}
        _let_go({t: r for t, r in held.items() if t not in ready}, ready)
        # Only the tiles that it changes need a pause.
        command = replace(next(iter(writes.values())).command, busy_for=0)

        def is_wanted() -> bool:
            return all(each.request.stage is Stage.SENT for each in writes.values())

        try:
            replies = cast("list[Frame]", await Exchange(command, ONCE, is_wanted))
        except Exception as err:  # noqa: BLE001 - each tile then tries by itself
            for tile, write in writes.items():
                tile.runner.writes.note_failed(write, err, link.now(), is_well=False)
        else:
            for tile, write in writes.items():
                _note_frame_sent(tile, write, replies)
        for tile in writes:
            tile.runner.update()


def _ready(held: ByTile) -> ByTile | None:
    """Return the tiles that can take the value, unless more are worth a wait."""
    now = next(iter(held)).runner.now()
    ready = {
        tile: request
        for tile, request in held.items()
        if plan.is_ready(tile.runner.tracker, request) and request.not_before <= now
    }
    has_waited_enough = bool(ready) and now >= _lag_limit_at(held)
    for tile in held.keys() - ready.keys():
        status = tile.runner.tracker.status
        lags = has_waited_enough and status.state is not State.READY
        if not (status.is_out_of_reach or lags):
            return None
    return ready


def _lag_limit_at(held: ByTile) -> float:
    last_change = max(each.runner.tracker.status.changed_at for each in held)
    return last_change + tuning.WALL_LAG_LIMIT


def _next_chance(held: ByTile) -> float:
    """Return when time alone could make the tiles ready."""
    now = next(iter(held)).runner.now()
    times = (_lag_limit_at(held), *(each.not_before for each in held.values()))
    return min((each for each in times if each > now), default=NEVER)


def _line_up(links: list[Link]) -> float:
    """Return the first moment at which several wires are free, and keep them so."""
    now = links[0].now()
    free_at = max(each.scheduler.expected_free_at(now) for each in links)
    send_at = min(free_at, now + tuning.WALL_LINE_UP_LIMIT)
    for each in links:
        each.scheduler.keep_free_for_command(send_at)
    return send_at


def _let_go(held: ByTile, ready: ByTile | None = None, send_at: float = 0) -> None:
    """Give tiles frames of their own. Nobody waits for one that lags behind others."""
    for tile, request in held.items():
        request.held_by = None
        request.not_before = max(request.not_before, send_at)
        if ready and tile not in ready:
            request.release_callers()
        tile.runner.update()


def _one_frame_serves(ready: ByTile, tiles: list[Tile], group: Group) -> bool:
    """All need the same bytes, and none that would obey is to differ."""
    if not ready:
        return False
    key = next(iter(ready.values())).key
    try:
        frames = {
            bytes(tile.runner.writes.command_for(request).frame(group))
            for tile, request in ready.items()
        }
    except InvalidValueError:
        # A new mode has taken the choice away. That tile's caller will be told.
        return False
    known = [each.display for each in tiles if each.display.available]
    obeying = [each for each in known if each.is_on or key == POWER] or known
    values = {each.intended(key) for each in obeying if each.may_support(key)}
    return len(frames) == len(values) == 1


def _note_frame_sent(tile: Tile, write: Write, replies: list[Frame]) -> None:
    """Tiles need not answer a group frame, so it counts as acknowledged."""
    runner, pace = tile.runner, tile.display.link.pace
    pace.note_busy(runner.monitor_id, write.command.busy_for, runner.now())
    if not runner.is_stopped:
        runner.writes.note_acknowledged(
            write,
            _receipt(runner.monitor_id, write, replies),
            runner.now(),
            keeps_pauses=pace.keeps_pauses(runner.monitor_id),
        )


def _receipt(monitor_id: int, write: Write, replies: list[Frame]) -> Receipt:
    own = next((each for each in replies if each.sender == monitor_id), None)
    if own is None:
        # On some chains only the first display answers, and on some none.
        return (
            Receipt.DOUBTED
            if len({each.sender for each in replies}) > 1
            else Receipt.ASSUMED
        )
    try:
        write.command.decode(own)
    except RefusedError:
        return Receipt.DOUBTED
    return Receipt.HEARD
