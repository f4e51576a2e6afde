"""Lets the rest of the program make sure of a display, or say that it is another."""

from collections.abc import AsyncIterator
from contextlib import asynccontextmanager

from ..errors import NoReplyError, RefusedError, SerialUntoldError, StrangerError
from ..features.facts import POWER, SERIAL
from ..features.feature import Reading
from ..wire.work import THRICE, Priority
from . import learning, outages
from .jobs import Job
from .notices import Notice
from .request import Caller
from .runner import Runner
from .serial_check import is_believable
from .state import State
from .waiting import Waiting


class Identity:
    """The serial number of one display."""

    def __init__(self, runner: Runner, waiting: Waiting) -> None:
        self._runner = runner
        self._waiting = waiting
        self._tracker = runner.tracker
        self._values = runner.tracker.values
        self._serial = runner.tracker.serial

    @property
    def is_untold(self) -> bool:
        """Whether it has stopped telling its serial number, though it is on."""
        return self._serial.is_untold

    @asynccontextmanager
    async def confirmed(self, job: Job) -> AsyncIterator[None]:
        """Fail at the end unless all that was read meanwhile came from this display."""
        mix_ups = self._serial.mix_ups
        yield
        if is_believable(self._values.current.get(SERIAL)):
            await self._ask(job)
        if self._serial.mix_ups != mix_ups:
            raise StrangerError

    async def _ask(self, job: Job) -> None:
        runner, status = self._runner, self._tracker.status

        async def compare(caller: Caller) -> None:
            told = await runner.reader.fetch(SERIAL, THRICE, lambda: not caller.done())
            if outages.is_our_serial(self._tracker, told.value, runner.now()):
                self._values.polls.note_read(SERIAL, runner.now())

        try:
            await self._waiting.for_call(compare, Priority.QUESTION, job)
        except RefusedError, NoReplyError:
            if status.state is not State.READY or status.is_out_of_reach:
                raise
            self._serial.give_up()
            self._values.changes.append(Notice.EVERYTHING)
            runner.update()
            raise SerialUntoldError from None

    def adopt_other(self) -> None:
        """Take the display that answers now as this one's replacement."""
        if (serial := self._serial.other) is not None:
            learning.start_over(self._values, is_replaced=True)
            self._serial.start_over()
            reading = Reading(serial, access=self._values.access(SERIAL).name)
            self._tracker.note_reading(SERIAL, reading, self._runner.now())
            self._values.recheck(POWER)
            self._runner.update()

    def forget_serial(self) -> None:
        """Know the display by its address and monitor ID, until it tells one again."""
        if self.is_untold:
            values = self._values
            values.current.pop(SERIAL, None)
            values.capabilities.facts.pop(SERIAL, None)
            self._serial.start_over()
            values.changes += (SERIAL, Notice.LEARNED)
            self._runner.update()
