"""The steps that read a display. They await exchanges, and do no I/O themselves.

A failure ends up in the display's state or values, and is never raised, except by
`fetch` and `is_the_one_meant`. A refusal counts against a feature only if the display
proves to be well.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
import logging
from typing import Any

from .. import tuning
from ..errors import (
    BadReplyError,
    ControlError,
    LinkError,
    NoReplyError,
    NotReadyError,
    NullReplyError,
    OutdatedError,
    RefusedError,
    SerialUntoldError,
)
from ..features.facts import POWER, SERIAL, Power
from ..features.feature import Driver, Reading
from ..wire.command import Command
from ..wire.work import PROBE, QUICK_PROBE, THRICE, TWICE, Exchange, Patience
from . import learning, outages
from .notices import Notice
from .reads import ReadUnderWay
from .serial_check import Answer
from .state import BUSY, STANDBY, Event, State
from .tracker import Tracker

_LOGGER = logging.getLogger(__name__)


class Reader:
    """Reads one display."""

    def __init__(
        self, tracker: Tracker, driver: Driver, now: Callable[[], float]
    ) -> None:
        self._tracker = tracker
        self._status = tracker.status
        self._values = tracker.values
        self._now = now
        self._probes = driver.ready_probes
        #: Tried in turn. `None` is the power state, which a display that never
        #: started may tell.
        self._next_probes: deque[Command[Any] | None] = deque([*self._probes, None])

    async def read(self, key: str, patience: Patience = TWICE) -> None:
        """Read a feature, and follow what comes of it."""
        if key == POWER or self._tracker.needs_serial:
            await self.read_power(patience)
        if key != POWER and not self._tracker.is_in_doubt:
            await self._read_values(self._along_with(key), patience)

    def _along_with(self, key: str) -> Iterator[str]:
        """Second probes that are due go together, since one proof serves them all."""
        values, taken = self._values, [key]
        is_second_probe = key in values.second_probes(self._now())
        yield key
        while is_second_probe and len(taken) < tuning.PROBES_PER_PROOF:
            due = values.second_probes(self._now())
            if self._status.state is not State.READY or not due.difference(taken):
                return
            taken.append(min(due.difference(taken)))
            yield taken[-1]

    async def _read_values(self, keys: Iterable[str], patience: Patience) -> None:
        unproven: dict[ReadUnderWay, ControlError] = {}
        with ExitStack() as under_way:
            for key in keys:
                if self._status.state in BUSY:
                    break
                begun = self._values.reads.begin(key, self._now())
                read = under_way.enter_context(begun)
                try:
                    await self._read_value(read, patience)
                except (RefusedError, NoReplyError) as err:
                    if self._tracker.needs_proof(key, err, self._now()):
                        # Its traceback leads back here, and such circles pile up.
                        unproven[read] = err.with_traceback(None)
                    else:
                        self._note_refusal(read, err)
                except ControlError as err:
                    await self.is_well_despite(err, patience)
                    return
            is_well = bool(unproven) and await self._is_well(patience)
            for read, error in unproven.items():
                if is_well:
                    self._note_refusal(read, error)
                else:
                    self._values.read_once(read.key)

    async def _read_value(self, read: ReadUnderWay, patience: Patience) -> None:
        if self._status.state in STANDBY:
            patience = PROBE
        elif not self._values.is_confirmed(read.key):
            # Some displays keep silent about what they lack.
            patience = patience._replace(tests_connection=False)
        reading = await self.fetch(read.key, patience, lambda: not read.is_outdated)
        if not read.is_outdated:
            self._values.finish_read(read, self._now())
            self._note(read.key, reading)

    def _note_refusal(self, read: ReadUnderWay, error: ControlError) -> None:
        if not read.is_outdated:
            self._values.finish_read(read, self._now())
            self._tracker.note_refused_read(read.key, error, self._now())

    def _note(self, key: str, reading: Reading) -> None:
        tracker, now = self._tracker, self._now()
        if key != SERIAL or outages.is_our_serial(tracker, reading.value, now):
            tracker.note_reading(key, reading, now)

    async def read_power(self, patience: Patience = TWICE) -> bool:
        """Read the power state, and tell whether our display has told it."""
        tracker, status, asked_at = self._tracker, self._status, self._now()
        status.ask_at = max(status.ask_at, asked_at + tuning.ASK_INTERVAL)
        self._values.is_silent = status.has_been_silent(tuning.SILENCE, asked_at)
        with self._values.reads.begin(POWER, self._now()) as read:
            try:
                reading = await self.fetch(POWER, patience)
                is_on = reading.value is Power.ON
                if tracker.needs_serial:
                    await self._compare_serial(patience, is_on=is_on)
                elif not is_on:
                    await self._poll_serial_in_standby()
            except ControlError as err:
                outages.note_failure(tracker, err, asked_at, self._now())
                return False
            if tracker.serial.other or not read.is_outdated:
                self._values.finish_read(read, self._now())
            if not (tracker.serial.other or read.is_outdated):
                self._note(POWER, reading)
        return not tracker.serial.other

    async def _compare_serial(self, patience: Patience, *, is_on: bool) -> None:
        with self._values.reads.begin(SERIAL, self._now()) as read:
            with suppress(RefusedError, NoReplyError):
                reading = await self.fetch(SERIAL, patience if is_on else PROBE)
                self._values.finish_read(read, self._now())
                self._note(SERIAL, reading)
                return
            outages.note_serial_withheld(self._tracker, self._now(), is_on=is_on)

    async def _poll_serial_in_standby(self) -> None:
        """Or one that is on elsewhere would show as off, for as long as this one is."""
        tracker = self._tracker

        def is_idle() -> bool:
            is_wanted_on = tracker.has_callers or POWER in tracker.requests.open
            return self._status.state in STANDBY - BUSY and not is_wanted_on

        is_known = SERIAL in self._values.current
        if is_idle() and is_known and tracker.serial.is_due_in_standby(self._now()):
            try:
                # A start may overtake it, and its silence would cost the next check.
                with suppress(OutdatedError):
                    self._note(SERIAL, await self.fetch(SERIAL, PROBE, is_idle))
            except RefusedError, NoReplyError:
                tracker.serial.note_poll_missed(self._now())

    async def is_the_one_meant(self, *, is_weighty: bool) -> bool:
        """Before a write, make sure that no other display has come in its place.

        Raises `SerialUntoldError` once another try is of no use.
        """
        tracker, values = self._tracker, self._values
        is_due = tracker.serial.is_due_before_write(self._now(), is_weighty=is_weighty)
        # The search that has just found a new display has also read its number.
        if is_due and SERIAL in values.current and (is_weighty or not values.is_new):
            is_on = self._status.state not in STANDBY
            try:
                await self._compare_serial(TWICE, is_on=is_on)
            except ControlError as err:
                await self.is_well_despite(err)
                return False
            if tracker.serial.answer is Answer.OWED:
                await self._count_serial_failure()
                return False
        if is_weighty:
            tracker.serial.note_weighty_write(self._now())
        return not tracker.is_in_doubt

    async def _count_serial_failure(self) -> None:
        """It counts only if the display is not busy, off or gone."""
        check = self._tracker.serial
        is_on = await self._is_well(TWICE) and self._status.state is State.READY
        if is_on and check.answer is Answer.OWED:
            check.failures += 1
            if check.is_untold:
                self._values.changes.append(Notice.EVERYTHING)
                raise SerialUntoldError

    async def fetch(
        self, key: str, patience: Patience, is_wanted: Callable[[], bool] = lambda: True
    ) -> Reading:
        """Return a feature's value, trying each way to it if it is unexplored."""

        async def ask[T](command: Command[T]) -> T:
            exchange: Exchange[T] = Exchange(command, patience, is_wanted)
            return await exchange

        values, failures = self._values, list[RefusedError | NoReplyError]()
        likeliest = values.access(key)
        is_known = values.is_confirmed(key)
        for access in (likeliest,) if is_known else values.features[key].accesses:
            try:
                return (await access.read(ask, values))._replace(access=access.name)
            except (RefusedError, NoReplyError) as err:
                failures.append(err)
            except ControlError:
                raise
            except Exception:
                _LOGGER.exception("Unexpected error in reading %s", key)
                failures.append(BadReplyError())
        # Silence or NULL for any of them leaves more doubt than a plain refusal.
        try:
            raise min(failures, key=lambda err: type(err) is RefusedError)
        finally:
            # Their tracebacks lead back here, and such circles pile up on a large site.
            failures.clear()

    async def fetch_and_show(self, key: str, is_wanted: Callable[[], bool]) -> Reading:
        """Return a setting's value, and let all who show it know."""
        values = self._values
        # Some displays keep silent about what they lack.
        patience = THRICE._replace(tests_connection=values.is_confirmed(key))
        with values.reads.begin(key, self._now()) as read:
            reading = await self.fetch(key, patience, is_wanted)
            is_true = self._status.state is State.READY and not read.is_outdated
            # Nothing shows the slots, and a site's would take up much memory.
            if is_true and values.features[key].control:
                values.finish_read(read, self._now())
                self._note(key, reading)
            elif is_true:
                learning.note_unshown(values, key, reading)
        return reading

    async def is_well_despite(
        self, error: ControlError, patience: Patience = TWICE
    ) -> bool:
        """Follow a failure, and tell whether the display itself meant it."""
        if isinstance(error, LinkError):
            outages.note_failure(self._tracker, error, self._now(), self._now())
        may_be_meant = isinstance(error, RefusedError | NoReplyError)
        return may_be_meant and await self._is_well(patience)

    async def _is_well(self, patience: Patience) -> bool:
        """The proof: it tells its power state and, if it is on, serves a read."""
        if not await self.read_power(patience) or self._status.state in BUSY:
            return False
        if self._status.state in STANDBY:
            return True
        for probe in self._probes:
            try:
                await Exchange(probe, patience)
            except RefusedError, NoReplyError:
                continue
            except ControlError:
                return False
            return True
        # The power state tells a busy display from a silent line.
        if await self.read_power(patience):
            self._tracker.follow(Event.SAYS_BUSY, self._now())
        return False

    async def ask_if_ready(self, *, keeps_pauses: bool) -> None:
        """Find out whether a busy display is done."""
        status, now = self._status, self._now()
        has_paused = keeps_pauses and status.ask_at < status.pause_ends_at <= now
        if status.is_busy_too_long(now):
            error = NotReadyError(seconds=tuning.BUSY_TIMEOUT)
            outages.lose(self._tracker, error, now)
        elif has_paused and status.state is State.SWITCHING:
            self._tracker.follow(Event.SERVES_READS, now)
        elif keeps_pauses:
            status.ask_at = now + tuning.ASK_INTERVAL_AFTER_PAUSE
            await self._probe(PROBE)
        else:
            status.ask_at = now + tuning.ASK_INTERVAL
            await self._probe(QUICK_PROBE)

    async def _probe(self, patience: Patience) -> None:
        tracker, status, probe = self._tracker, self._status, self._next_probes[0]
        if probe is None or status.state is State.STOPPING:
            self._next_probes.rotate(-1)
            if await self.read_power(patience) and status.state is not State.STOPPING:
                status.ask_at = self._now()
            return
        try:
            await Exchange(probe, patience)
        except ControlError as err:
            self._next_probes.rotate(-1)
            # A plain refusal is what most displays say when they are off.
            if isinstance(err, RefusedError) and not isinstance(err, NullReplyError):
                await self.read_power(patience)
            return
        status.silent_since = None
        is_known_on = self._values.current.get(POWER) is Power.ON and (
            POWER not in tracker.requests.open
        )
        if is_known_on or await self.read_power(patience):
            tracker.follow(Event.SERVES_READS, self._now())
