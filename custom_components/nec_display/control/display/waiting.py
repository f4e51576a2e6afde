"""Lets async code wait for one display: for a request, a call, a read or a condition.

Nobody waits for ever for a display that is not ready, and nobody looks on a timer.
"""

import asyncio
from collections.abc import Awaitable, Callable, Iterable
from functools import partial
from typing import Any

from .. import tuning
from ..errors import ClosedError, NotReadyError
from ..features.facts import POWER
from ..wire.work import ATTENDED, Priority
from . import outages, plan
from .calls import Call
from .jobs import Job
from .reads import Read
from .request import Caller, Request, Stage, answer
from .runner import Runner
from .state import BUSY, GONE


class Waiting:
    """The asyncio side of a display."""

    def __init__(self, runner: Runner) -> None:
        self._runner = runner
        self._tracker = runner.tracker
        self._loop = asyncio.get_running_loop()

    def _new_caller(self) -> asyncio.Future[Any]:
        if self._runner.is_stopped:
            self._runner.update()
            raise ClosedError
        status, now = self._tracker.status, self._runner.now()
        if not self._tracker.has_callers:
            status.called_at = now
        if status.state in GONE:
            status.ask_at = now
        return self._loop.create_future()

    # ---- Requests

    def for_request(self, key: str) -> asyncio.Future[None]:
        """Return what ends when a feature's newest request is acknowledged or kept."""
        caller, request = self._new_caller(), self._tracker.requests.open.get(key)
        if request is None or self._needs_no_wait(request):
            caller.set_result(None)
        else:
            request.callers.append(caller)
            timer = self._loop.call_later(
                tuning.READY_TIMEOUT, self._time_out, key, caller
            )
            caller.add_done_callback(partial(self._note_left, timer))
        self._runner.update()
        return caller

    def _needs_no_wait(self, request: Request) -> bool:
        # Whether the power state really is as shown is found out in the background.
        shown = self._tracker.values.current.get(POWER)
        is_as_shown = request.key == POWER and request.value is shown
        return is_as_shown or request.stage is Stage.TO_CHECK

    def _note_left(self, timer: asyncio.Handle, caller: asyncio.Future[None]) -> None:
        timer.cancel()
        if caller.cancelled():
            self._runner.update()

    def _time_out(self, key: str, caller: Caller) -> None:
        tracker, now = self._tracker, self._runner.now()
        if key == POWER and outages.waits_for_neighbour(tracker, now):
            # A chain that starts tile by tile takes longer than anybody should wait.
            answer(caller)
            return
        error = NotReadyError(seconds=tuning.READY_TIMEOUT)
        request = tracker.requests.open.get(key)
        waiting = (
            [each for each in request.callers if not each.done()] if request else []
        )
        if (
            request
            and waiting == [caller]
            and request.is_unsent
            and not request.is_kept
        ):
            tracker.requests.give_up(request, error, now)
        answer(caller, error=error)
        self._runner.update()

    # ---- Calls

    async def for_call(
        self,
        perform: Callable[[Caller], Awaitable[Any]],
        priority: Priority,
        job: Job | None = None,
        *,
        is_write: bool = False,
        is_key: bool = False,
        is_repeatable: bool = True,
    ) -> Any:
        """Queue a call, and return its result. `perform` is given the caller."""
        tracker, caller = self._tracker, self._new_caller()
        call = Call(
            partial(perform, caller),
            caller,
            job.priority if job else priority,
            rank=job.rank if job else 0,
            is_write=is_write,
            is_key=is_key,
            is_repeatable=is_repeatable,
        )
        if job:
            job.raise_if_cancelled()
            job.waits_as(caller)
        with self._runner.scheduler.waiting_caller(call.priority):
            tracker.calls.add(call, is_display_busy=not plan.takes_calls(tracker))
            try:
                self._runner.update()
                if call.priority in ATTENDED:
                    return await self._while_ready(caller)
                return await caller
            finally:
                tracker.calls.remove(call)
                self._runner.update()

    async def _while_ready(self, caller: asyncio.Future[Any]) -> Any:
        """On a display that is ready, a call only waits for its turn."""
        # Holds the newest timer. A closure would leave a circle behind each call.
        timers: list[asyncio.TimerHandle] = []
        self._check_later(caller, timers)
        try:
            return await caller
        finally:
            timers.pop().cancel()

    def _check_later(self, caller: Caller, timers: list[asyncio.TimerHandle]) -> None:
        wait = tuning.READY_TIMEOUT
        timers[:] = [self._loop.call_later(wait, self._check_ready, caller, timers)]

    def _check_ready(self, caller: Caller, timers: list[asyncio.TimerHandle]) -> None:
        if plan.takes_calls(self._tracker):
            self._check_later(caller, timers)
        else:
            answer(caller, error=NotReadyError(seconds=tuning.READY_TIMEOUT))

    # ---- Reads and conditions

    async def for_reads(self, keys: Iterable[str]) -> None:
        """Have values read, and wait for those that the display can tell now."""
        reads = list(map(self._ask_for_read, keys))
        self._runner.update()
        await self.until(lambda: not any(map(self._is_coming, reads)))

    def _ask_for_read(self, key: str) -> Read:
        """Callers share a read that has yet to begin, however many they are."""
        values = self._tracker.values
        due = values.reads.due.get(key)
        is_soon = due and due.priority <= Priority.QUESTION and not due.not_before
        if not (due and is_soon) or values.reads.is_under_way(due):
            values.read_once(key, Priority.QUESTION)
        return values.reads.due[key]

    def _is_coming(self, read: Read) -> bool:
        tracker, runner = self._tracker, self._runner
        reads = tracker.values.reads
        is_paused = runner.scheduler.pace.paused_until(runner.monitor_id) > runner.now()
        if is_paused or tracker.status.state in BUSY:
            return False
        is_open = reads.due.get(read.key) is read or reads.is_under_way(read)
        return is_open and plan.is_readable(tracker, read.key, read.priority)

    async def until(self, condition: Callable[[], object]) -> None:
        """Wait until something about the display has come true, or it has stopped."""
        while not (condition() or self._runner.is_stopped):
            updated = self._loop.create_future()
            self._runner.after_update.add(partial(answer, updated))
            await updated
