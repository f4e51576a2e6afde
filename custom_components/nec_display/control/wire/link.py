"""Does the I/O of one wire: it sends what the scheduler names, and hands back replies.

It decides nothing but when to connect and when to hang up. It runs only when told: by
an offer, a frame, a closed connection, or the one timer that the scheduler asks for.
"""

import asyncio
from collections.abc import Callable, Collection
from functools import partial
from typing import Any, cast

from .. import tuning
from ..errors import (
    ClosedError,
    ControlError,
    DisconnectedError,
    LinkError,
    NoReplyError,
    NotADisplayError,
    UnreachableError,
)
from .command import MONITOR_IDS, Command, Frame, Group, Target
from .connection import Connection
from .pace import Pace
from .scheduler import Scheduler, Turn
from .trace import Trace
from .transport import Endpoint
from .work import NEVER, Exchange, Offer, Patience, Priority, Work

#: Timers may fire this much early, and what they were set for must be due by then.
_CLOCK_SLACK = 1e-4


class Link:
    """Carries the work of all displays on a wire."""

    def __init__(self, endpoint: Endpoint) -> None:
        self._loop = asyncio.get_running_loop()
        self.endpoint = endpoint
        self.pace = Pace(self.now())
        self.scheduler = Scheduler(self.pace, self._run_soon)
        self.connection = Connection(endpoint, self._on_frame, self._on_close)
        #: Called with frames that answer nothing.
        self.frame_listeners: list[Callable[[Frame], None]] = []
        #: Called when a connection ends or cannot be had, with the reason:
        #: `DisconnectedError` if the peer closed it, `NoReplyError` if it fell silent,
        #: `ClosedError` if we had no more use for it, or a `LinkError`.
        self.close_listeners: list[Callable[[ControlError], None]] = []
        #: Called when `is_contested` has changed.
        self.contention_listeners: list[Callable[[], None]] = []
        #: Whether to hang up when there is nothing to do.
        self.hangs_up_when_idle = False
        self._trace = Trace(str(endpoint))
        self._callers: dict[Work, asyncio.Future[Any]] = {}
        self._timer: asyncio.Handle | None = None
        self._is_due = False
        self._opening: asyncio.Task[None] | None = None

    def now(self) -> float:
        """Return the time that all work on the wire goes by."""
        return self._loop.time() + _CLOCK_SLACK

    @property
    def is_contested(self) -> bool:
        """Whether another controller keeps taking the connection away."""
        return self.scheduler.contention.is_contested

    async def send[T](self, target: int, command: Command[T], patience: Patience) -> T:
        """Send one command to a monitor ID that need not be a known display's."""
        return cast("T", await self._exchange(target, [target], command, patience))

    async def broadcast(
        self, group: Group, command: Command[Any], patience: Patience
    ) -> list[Frame]:
        """Send one frame to a group, and collect replies until the wire is quiet."""
        replies = await self._exchange(group, MONITOR_IDS, command, patience)
        return cast("list[Frame]", replies)

    async def _exchange(
        self,
        target: Target,
        members: Collection[int],
        command: Command[Any],
        patience: Patience,
    ) -> object:
        caller = self._loop.create_future()

        async def step() -> None:
            try:
                answer = await Exchange(command, patience, lambda: not caller.done())
            except Exception as err:  # noqa: BLE001 - it is the caller's to handle
                if not caller.done():
                    caller.set_exception(err)
            else:
                if not caller.done():
                    caller.set_result(answer)

        work = Work(target, members, step)
        with self.scheduler.waiting_caller(Priority.JOB):
            self._callers[work] = caller
            self.scheduler.offer(work, Offer(Priority.JOB))
            try:
                return await caller
            finally:
                del self._callers[work]
                self.scheduler.offer(work, None)

    async def connect(self, *, within: float) -> None:
        """Try once to connect now, instead of with the first frame."""
        if not self.connection.is_open:
            self._opening = self._opening or self._loop.create_task(self._open(within))
            await asyncio.wait([self._opening])
        if not self.connection.is_open:
            raise UnreachableError(cause="no connection")

    async def close(self) -> None:
        """Fail what waits and hang up. The next offer connects again."""
        self._fail_work(ClosedError())
        if opening := self._opening:
            opening.cancel()
            await asyncio.wait([opening])
            self._opening = None
        await self.connection.close()
        self._run()

    def report(self) -> dict[str, Any]:
        """Return the pace and the traffic, for diagnostics."""
        now, scheduler = self.now(), self.scheduler
        report = self._trace.report(now)
        report["events"] |= scheduler.exchanges.events
        return report | {
            "sent_for": {p.name.lower(): scheduler.frames[p] for p in Priority},
            "connected": self.connection.is_open,
            "gap": self.pace.gap(now),
            "reply_time": self.pace.reply_time,
        }

    def _run_soon(self) -> None:
        """Not at once: whoever has just been answered may have more to offer."""
        if not self._is_due:
            self._set_timer(self._loop.call_soon(self._run))
            self._is_due = True

    def _set_timer(self, timer: asyncio.Handle | None) -> None:
        if self._timer:
            self._timer.cancel()
        self._timer = timer

    def _run(self) -> None:
        """Do what is due, and set the timer for what is next."""
        # Offers that are made meanwhile are seen by this very run.
        self._is_due = True
        try:
            now = self.now()
            wake_at = now if self._end_overdue_exchanges(now) else self._send(now)
        finally:
            self._is_due = False
        if wake_at <= now:
            self._run_soon()
        elif wake_at == NEVER:
            self._set_timer(None)
        else:
            self._set_timer(self._loop.call_at(wake_at, self._run))

    def _end_overdue_exchanges(self, now: float) -> bool:
        results = self.scheduler.exchanges.expire(now)
        for result in results:
            is_noise = result.error and self.connection.is_only_noise
            error = NotADisplayError() if is_noise else result.error
            self.scheduler.finish(result._replace(error=error), now)
        if self.scheduler.exchanges.is_connection_stale:
            self.connection.drop(NoReplyError())
        return bool(results)

    def _send(self, now: float) -> float:
        """Send what has its turn, and return when to run again."""
        if self._opening:
            return NEVER
        while turn := self.scheduler.next_turn(now):
            if not self.connection.is_open:
                self._opening = self._loop.create_task(self._open())
                return NEVER
            self._transmit(turn)
        return min(self.scheduler.wake_at, self._hang_up_if_idle(now))

    def _transmit(self, turn: Turn) -> None:
        now, command = self.now(), turn.step.exchange.command
        if frame := self.scheduler.take(turn, now):
            self._trace.commands[command.name] += 1
            self._trace.record(now, "sent", frame)
            self.connection.send(frame, command.parser)

    def _hang_up_if_idle(self, now: float) -> float:
        """Free the display for other controllers, or return when to think again."""
        scheduler, used_at = self.scheduler, self.scheduler.exchanges.used_at
        if not self.hangs_up_when_idle or used_at is None:
            return NEVER
        if scheduler.needs_connection(now):
            return NEVER
        is_end_of_burst = scheduler.bursts and scheduler.bursts.is_under_way(now)
        if not is_end_of_burst and now < used_at + tuning.LINGER:
            return used_at + tuning.LINGER
        self.connection.drop(ClosedError())
        return now

    async def _open(self, within: float | None = None) -> None:
        try:
            await self.connection.open(within=within)
        except LinkError as err:
            self._on_close(err)
        else:
            self._trace.events["connections"] += 1
            if self.connection.is_open:
                self.scheduler.exchanges.used_at = self.now()
        finally:
            self._opening = None
        self._run_soon()

    def _on_frame(self, frame: Frame) -> None:
        now = self.now()
        # The run is booked last, so that a caller who is answered here goes before it.
        self._is_due = True
        try:
            is_awaited = frame.is_reply and self.scheduler.receive(frame, now)
        finally:
            self._is_due = False
            self._run_soon()
        if now > self.connection.opened_at + tuning.UNCONTESTED_AFTER:
            self._change_contention(self.scheduler.contention.end)
        self._trace.record(now, "received" if is_awaited else "ignored", frame)
        if not is_awaited:
            for listener in list(self.frame_listeners):
                listener(frame)

    def _on_close(self, reason: ControlError) -> None:
        now = self.now()
        if bursts := self.scheduler.bursts:
            held_for = now - self.connection.opened_at + self.endpoint.reopen_delay
            by_peer = isinstance(reason, DisconnectedError)
            bursts.note_closed(now, held_for, by_peer=by_peer)
        else:
            self._change_contention(partial(self._count_loss, reason, now))
        # Listeners first, so that no step goes on believing in the old connection.
        for listener in list(self.close_listeners):
            listener(reason)
        self._fail_work(reason if isinstance(reason, LinkError) else None)
        self._run_soon()

    def _count_loss(self, reason: ControlError, now: float) -> None:
        contention, used_at = (
            self.scheduler.contention,
            self.scheduler.exchanges.used_at,
        )
        if not isinstance(reason, DisconnectedError):
            contention.end()
        elif self.connection.has_been_answered or contention.is_contested:
            was_in_use = used_at is not None and now < used_at + tuning.IDLE_AFTER
            contention.note_closed_by_peer(now, was_in_use=was_in_use)

    def _change_contention(self, change: Callable[[], None]) -> None:
        was_contested = self.is_contested
        change()
        if self.is_contested != was_contested:
            for listener in list(self.contention_listeners):
                listener()

    def _fail_work(self, error: ControlError | None) -> None:
        self.scheduler.note_closed(
            self.now(), lambda sent: error or DisconnectedError(sent=sent)
        )
        for work, caller in self._callers.items():
            self.scheduler.offer(work, None)
            if not caller.done():
                caller.set_exception(error or DisconnectedError(sent=False))
