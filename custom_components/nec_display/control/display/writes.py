"""Turns what is asked for into requests and commands, and follows the writes.

A value shows when it is acknowledged, never before. Does no I/O.
"""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import Any

from .. import tuning
from ..errors import (
    ControlError,
    DisconnectedError,
    NoReplyError,
    NullReplyError,
    RefusedError,
    StandbyError,
)
from ..features.facts import INPUT, POWER, POWER_ON_DELAY, Power
from ..wire.command import Command
from ..wire.work import Priority
from .request import Adjustment, Caller, Check, Request, RequestEvent, Stage, answer
from .state import STANDBY, Event, State
from .tracker import Tracker

#: How often one command may fail in each way. A plain refusal is believed at once.
_MAX_FAILURES: dict[type[ControlError], int] = {
    NullReplyError: tuning.MAX_NULL_REPLIES,
    NoReplyError: tuning.MAX_SILENCES,
}


class Receipt(Enum):
    """How well it is known that a display took a write."""

    HEARD = auto()
    #: A group frame, on a chain whose displays do not all answer those.
    ASSUMED = auto()
    #: A group frame that it refused, or was alone in not answering.
    DOUBTED = auto()


@dataclass(frozen=True, slots=True)
class Write:
    """A request as it was sent."""

    request: Request
    command: Command[Any]
    #: They are answered by this write, even if a newer request has taken them over.
    callers: list[Caller]


class Writes:
    """The writes of one display."""

    def __init__(self, tracker: Tracker, monitor_id: int) -> None:
        self._tracker = tracker
        self._monitor_id = monitor_id
        self._status = tracker.status
        self._values = tracker.values
        self._requests = tracker.requests

    def commands(self, key: str, value: Any) -> list[Command[Any]]:
        """Return the commands that each set a value, the likeliest first."""
        values, proven = self._values, self._requests.proven.get(key)
        commands = values.access(key).commands(value, values.maximum(key), values)
        return sorted(commands, key=lambda each: each.signature != proven)

    def command_for(self, request: Request) -> Command[Any]:
        """Return the command to try next."""
        commands = self.commands(request.key, request.value)
        command = commands[request.tries.command % len(commands)]
        return replace(command, busy_for=0) if request.only_confirms else command

    # ---- Asking

    def ask(
        self,
        key: str,
        value: Any,
        origin: Hashable,
        now: float,
        *,
        held_by: Hashable = None,
        compare: bool = False,
        strictly: bool = False,
    ) -> None:
        """Ask for a value, in place of any that was asked for before.

        Asked `strictly`, only this very value will do, and only under the input and
        modes that are asked for.
        """
        values, feature = self._values, self._values.features.get(key)
        costs_pause = bool(self.commands(key, value)[0].busy_for)
        assert feature
        if (earlier := self._requests.open.get(key)) and earlier.value == value:
            self._requests.join(earlier, origin, now)
            return
        # No pause is spent on what is already so, unless that is only assumed.
        is_assumed = key == POWER and values.power_is_assumed
        seems_so = costs_pause and values.current.get(key) == value and not is_assumed
        # Several codes mean locked or unlocked; the one that is set stays.
        reads_first = feature.guarded or values.access(key).reads_first
        needs_read = compare or seems_so or reads_first
        request = Request(
            key,
            value,
            Stage.TO_COMPARE if needs_read else Stage.TO_WRITE,
            origin,
            now,
            may_keep=key != POWER and not feature.guarded,
            alike=() if strictly else feature.shown_alike(value),
            needs_parents=strictly,
            # For a while, a display may go on naming the input that it had before.
            only_confirms=seems_so and not compare and key != POWER,
        )
        self._add(request, held_by, now)

    def adjust(
        self, key: str, amount: int, origin: Hashable, now: float, held_by: Hashable
    ) -> None:
        """Move a number. Moves add up, also onto a change by remote control."""
        earlier = self._requests.open.get(key)
        is_kept = earlier is not None and earlier.is_kept
        if is_kept and self._tracker.shown_state in STANDBY:
            raise StandbyError
        so_far = (earlier and earlier.adjustment) or Adjustment(0, now)
        adjustment = so_far._replace(total=so_far.total + amount)
        if earlier and self._would_jump(adjustment, now):
            self._requests.join(earlier, origin, now)
            return
        start = earlier.value if earlier else None
        if start is None and (held_by or self._requests.was_just_applied(key, now)):
            start = self._values.current.get(key)
        bounds = self._values.bounds(key)
        request = Request(
            key,
            None if start is None else bounds.nearest(start + amount),
            Stage.TO_COMPARE if start is None else Stage.TO_WRITE,
            origin,
            now,
            may_keep=is_kept,
            adjustment=adjustment,
        )
        self._add(request, held_by, now)

    def _would_jump(self, adjustment: Adjustment, now: float) -> bool:
        """Somebody who holds a button down on a busy display expects no big change."""
        # Silence may not have been noticed yet.
        is_late = now > adjustment.since + tuning.ADJUSTMENT_LATE_AFTER
        is_busy = self._status.state is not State.READY or is_late
        return is_busy and abs(adjustment.total) > tuning.MAX_ADJUSTMENT_WHILE_BUSY

    def _add(self, request: Request, held_by: Hashable, now: float) -> None:
        key, earlier = request.key, self._requests.open.get(request.key)
        was_being_compared = earlier is not None and earlier.stage is Stage.TO_COMPARE
        if request.stage is Stage.TO_COMPARE and not was_being_compared:
            # What was so before somebody asked for it may not be so any more.
            self._values.reads.outdate(key.__eq__)
        self._requests.add(request, now)
        if request.is_kept:
            self._values.changes.append(key)
        elif request.stage is Stage.TO_WRITE:
            request.held_by = held_by

    # ---- Writing

    def take(self, request: Request, now: float) -> Write:
        """Note that a request is going out."""
        write = Write(request, self.command_for(request), list(request.callers))
        request.adjustment = None
        self._requests.follow(request, RequestEvent.SENT, now)
        # A record is written whole, so one that was read before this write is stale.
        for other in self._requests.open.values():
            reads_first = self._values.access(other.key).reads_first
            if reads_first and other.stage is Stage.TO_WRITE:
                self._requests.follow(other, RequestEvent.NEEDS_COMPARING, now)
        return write

    def note_acknowledged(
        self, write: Write, receipt: Receipt, now: float, *, keeps_pauses: bool
    ) -> None:
        """Show a value that the display took, and have it checked."""
        values, request = self._values, write.request
        key, pause = request.key, write.command.busy_for
        for caller in write.callers:
            answer(caller)
        if key in values.last_read:
            request.old_values |= {values.last_read[key], request.value}
        if request.stage is Stage.SENT:
            self._expect_check(write, receipt, now)
        elif newer := self._requests.open.get(key):
            self._note_overtaken(newer, request, now)
        values.reads.outdate(key.__eq__)
        # The state table follows a power frame in any case, since a start is silent.
        if receipt is not Receipt.DOUBTED or key == POWER:
            values.show(key, request.value)
        values.changes.append(key)
        values.doubt_dependents(key)
        self._requests.note_parent_written(key, now)
        self._follow_state(request, pause, now)
        if request.check and not keeps_pauses and key != POWER:
            # What went out before the manuals' pause was over may yet be undone.
            request.check.may_be_undone_until = (
                self._status.pause_ends_at + tuning.CHECK_INTERVAL
            )
        values.read_once(key, Priority.CHECK, now + tuning.CHECK_DELAY)

    def _expect_check(self, write: Write, receipt: Receipt, now: float) -> None:
        request = write.request
        delays = self._repeat_delays(write, now)
        if not delays and receipt is not Receipt.HEARD:
            delays = (tuning.CHECK_DELAY,)
        delays = delays[request.tries.repeats :]
        shows_by = now + write.command.busy_for + (*delays, tuning.CHECK_DELAY)[0]
        if request.value is Power.ON and self._status.state is not State.POWER_SAVE:
            shows_by = self._starts_by(shows_by, is_last_try=not delays)
        request.check = Check(
            write.command.signature,
            shows_by,
            may_be_undone_until=0,
            may_repeat=bool(delays),
            knows_old_value=request.key not in self._values.unread_since_start,
        )
        request.tries.commands_refused = 0
        request.is_kept = False
        request.only_confirms = False
        request.release_callers()
        self._requests.follow(request, RequestEvent.ACKNOWLEDGED, now)

    def _note_overtaken(self, newer: Request, written: Request, now: float) -> None:
        """The older write may be slow to show, so comparing proves nothing."""
        newer.callers[:] = [each for each in newer.callers if not each.done()]
        is_record = self._values.access(newer.key).reads_first
        has_value = newer is not written and newer.value is not None
        if newer.stage is Stage.TO_COMPARE and has_value and not is_record:
            newer.only_confirms = False
            self._requests.follow(newer, RequestEvent.NEEDS_WRITING, now)

    def _follow_state(self, request: Request, pause: float, now: float) -> None:
        if request.key == POWER:
            is_on = request.value is Power.ON
            self._tracker.follow(Event.TURNED_ON if is_on else Event.TURNED_OFF, now)
        elif pause:
            self._tracker.note_switched(pause, now)
        if request.key == INPUT:
            self._status.note_input_changed(now)
        if pause:
            self._status.ask_at = now + tuning.CHECK_DELAY

    def _repeat_delays(self, write: Write, now: float) -> tuple[float, ...]:
        """Return one delay for each time that a write may be repeated."""
        is_warming_up = now < self._status.warm_up_ends_at
        if write.request.value is Power.ON:
            return tuning.REPEAT_DELAYS
        if write.request.value is Power.OFF:
            # A display that is on again was most likely switched on by somebody.
            return tuning.REPEAT_DELAYS if is_warming_up else ()
        if is_warming_up:
            return tuning.WARM_UP_REPEAT_DELAYS
        is_early = now < self._status.pause_ends_at
        return tuning.REPEAT_DELAYS if write.command.busy_for or is_early else ()

    def _starts_by(self, earliest: float, *, is_last_try: bool) -> float:
        """Return until when a display may say "off" and still be about to start."""
        # A setting that is not read can multiply the delay by the monitor ID.
        delay = (self._values.current.get(POWER_ON_DELAY) or 0) * self._monitor_id
        if not is_last_try:
            # Repeating it is no use while the display may be winding down.
            return max(earliest + delay, self._status.wind_down_ends_at)
        # The two tries together outlast any plain delay, in case it is not known.
        rest_of_longest = tuning.LONGEST_POWER_ON_DELAY - 2 * tuning.POWER_PAUSE
        return earliest + max(delay, rest_of_longest)

    def note_failed(
        self, write: Write, error: Exception, now: float, *, is_well: bool
    ) -> None:
        """Try again, unless a display that is otherwise well keeps failing."""
        request, status = write.request, self._status
        if request.value is Power.ON and isinstance(error, DisconnectedError):
            # Its LAN port may restart along with it.
            self._tracker.follow(Event.SAYS_BUSY, now)
        if request.stage is not Stage.SENT:
            return
        self._requests.follow(request, RequestEvent.NOT_TAKEN, now)
        request.not_before = now + tuning.RETRY_DELAY
        if not (is_well and isinstance(error, RefusedError | NoReplyError)):
            return
        if status.state not in STANDBY:
            if not status.is_hiccup_of_start(error, now):
                self._count_failure(request, error, now)
        elif request.key != POWER:
            request.tries.failures += 1
            if not request.may_keep:
                self._requests.give_up(request, StandbyError(), now)
        elif request.value is Power.ON and now < status.wind_down_ends_at:
            request.not_before = now + tuning.WIND_DOWN_RETRY_DELAY
        else:
            self._count_failure(request, error, now)

    def _count_failure(self, request: Request, error: ControlError, now: float) -> None:
        """Move on to the feature's next command, and give up after its last."""
        tries = request.tries
        tries.failures += 1
        if tries.failures < _MAX_FAILURES.get(type(error), 1):
            return
        tries.failures = 0
        tries.command += 1
        tries.commands_refused += 1
        request.not_before = now
        if tries.commands_refused >= len(self.commands(request.key, request.value)):
            self._requests.give_up(request, error, now)
