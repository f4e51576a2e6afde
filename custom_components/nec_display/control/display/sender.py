"""The steps that serve requests and calls. They await exchanges, and do no I/O.

Each makes one try. If that fails because the display was busy or the line was down,
the request or call stays, and is offered again when the plan allows it.
"""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from .. import tuning
from ..errors import (
    BadReplyError,
    ControlError,
    DisconnectedError,
    InvalidValueError,
    LinkError,
    NoReplyError,
    NullReplyError,
    RefusedError,
    SerialUntoldError,
    StandbyError,
)
from ..features.facts import INPUT, POWER
from ..wire.command import Command
from ..wire.scheduler import Scheduler
from ..wire.work import ATTENDED, ONCE, THRICE, TWICE, Exchange, Priority
from . import outages, plan
from .calls import Call
from .reader import Reader
from .request import Caller, Request, Stage, answer
from .state import STANDBY
from .tracker import Tracker
from .writes import Receipt, Writes


class Sender:
    """Sends what is asked of one display."""

    def __init__(
        self,
        tracker: Tracker,
        writes: Writes,
        reader: Reader,
        scheduler: Scheduler,
        monitor_id: int,
        now: Callable[[], float],
    ) -> None:
        self._tracker = tracker
        self._writes = writes
        self._reader = reader
        self._scheduler = scheduler
        self._monitor_id = monitor_id
        self._now = now

    # ---- Requests

    async def serve_request(self) -> None:
        """Compare or write the request that is next."""
        if (request := plan.next_request(self._tracker)) is None:
            return
        if request.stage is Stage.TO_COMPARE:
            await self._reader.read(request.key)
        elif await self._may_write(request):
            # That may have taken an exchange, and a newer value may have come since.
            newest = self._tracker.requests.open.get(request.key)
            if (
                newest
                and newest.stage is Stage.TO_WRITE
                and plan.is_ready(self._tracker, newest)
            ):
                await self._write(newest)

    async def _may_write(self, request: Request) -> bool:
        is_weighty, requests = self._is_weighty(request), self._tracker.requests
        try:
            return await self._reader.is_the_one_meant(is_weighty=is_weighty)
        except SerialUntoldError as err:
            if (newest := requests.open.get(request.key)) and newest.is_unsent:
                requests.give_up(newest, err, self._now())
            return False

    def _is_weighty(self, request: Request) -> bool:
        """On the wrong display, it would take the picture away or be hard to undo."""
        feature = self._tracker.values.features[request.key]
        return request.key in {POWER, INPUT} or feature.guarded

    async def _write(self, request: Request) -> None:
        try:
            write = self._writes.take(request, self._now())
        except InvalidValueError as err:
            # A new mode can take a choice away.
            self._tracker.requests.give_up(request, err, self._now())
            return
        try:
            if write.command.selector:
                with suppress(RefusedError):
                    await Exchange(write.command.selector, TWICE)
            await Exchange(write.command, ONCE, lambda: request.stage is Stage.SENT)
        except ControlError as err:
            is_well = await self._reader.is_well_despite(err)
            self._writes.note_failed(write, err, self._now(), is_well=is_well)
        except Exception:
            # The scheduler logs the bug. The request must end all the same.
            if request.stage is Stage.SENT:
                self._tracker.requests.give_up(request, BadReplyError(), self._now())
            raise
        else:
            keeps_pauses = self._scheduler.pace.keeps_pauses(self._monitor_id)
            self._writes.note_acknowledged(
                write, Receipt.HEARD, self._now(), keeps_pauses=keeps_pauses
            )

    # ---- Calls

    async def send_command[T](self, command: Command[T], caller: Caller) -> T:
        """Send a key or an action's command, and follow what it may have changed."""
        tracker = self._tracker
        pause = command.busy_for
        if tracker.status.state in STANDBY and not command.switches_power:
            # What standby ignores must not hold up the next power-on.
            command = replace(command, busy_for=0)
        result = await Exchange(command, THRICE, lambda: not caller.done())
        if not command.is_query:
            tracker.requests.repeat_nothing()
            tracker.requests.forget_settings()
        if pause:
            tracker.note_switched(pause, self._now())
        return result

    async def serve_call(self, priority: Priority) -> None:
        """Make the call that is next at a priority."""
        call = self._tracker.calls.first(priority)
        if call is None or not plan.takes_calls(self._tracker, priority):
            return
        if not call.is_repeatable and self._scheduler.exchanges.is_idle(self._now()):
            # Its only try must not be spent on a connection that has died.
            await self._reader.read_power()
            return
        if call.is_write and not await self._may_make(call):
            return
        call.is_under_way = True
        try:
            answer(call.caller, await call.perform())
        except ControlError as err:
            await self._follow_failure(call, err)
        except Exception as err:  # noqa: BLE001 - it is the caller's to handle
            answer(call.caller, error=err)
        finally:
            call.is_under_way = False

    async def _may_make(self, call: Call) -> bool:
        try:
            return await self._reader.is_the_one_meant(is_weighty=True)
        except SerialUntoldError as err:
            answer(call.caller, error=err)
            return False

    async def _follow_failure(self, call: Call, error: ControlError) -> None:
        is_final = await self._is_final(call, error)
        is_off = self._tracker.status.state in STANDBY
        if is_final and is_off and isinstance(error, RefusedError | NoReplyError):
            if call.priority in ATTENDED:
                answer(call.caller, error=StandbyError())
        elif is_final:
            answer(call.caller, error=error)
        elif call.priority in ATTENDED:
            call.tries += 1
            if call.tries >= tuning.MAX_CALL_TRIES:
                answer(call.caller, error=NoReplyError())

    async def _is_final(self, call: Call, error: ControlError) -> bool:
        if isinstance(error, DisconnectedError):
            return error.sent and not call.is_repeatable
        if isinstance(error, LinkError):
            now = self._now()
            outages.note_failure(self._tracker, error, now, now)
            return False
        if not isinstance(error, NullReplyError | NoReplyError):
            return True
        if not call.is_repeatable:
            self._tracker.values.read_once(POWER)
            return True
        # NULL or silence may mean "busy", so it takes two from a display that is well.
        if not await self._reader.is_well_despite(error):
            return False
        is_second, call.has_failed = call.has_failed, True
        return is_second
