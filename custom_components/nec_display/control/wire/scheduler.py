"""Decides what is sent next on one wire. Does no I/O, and is told the time.

Whatever wants the wire offers a step, with a priority. Whenever the wire is free, the
most urgent offer that is due gets one exchange, and then the choice is made anew.

Invariants:
- No frame leaves within the gap, or for a display that is in a pause or owes a reply.
- A command waits for one exchange of other work at most, unless its own display is in
  the pause that follows power or a change of input.
- Nothing starves, and routine polls keep to their share: see `shares`.
- Between choosing a sensor and reading it, nothing else chooses one on that display.
- Every exchange that a step awaits gives it a value or an error.
"""

from collections import Counter
from collections.abc import Callable, Coroutine, Iterator
from contextlib import contextmanager
import logging
from math import ceil
from typing import Any, NamedTuple

from .. import tuning
from ..errors import OutdatedError, OverloadedError
from .bursts import Bursts
from .command import Frame, Group, Target
from .contention import Contention
from .exchanges import Exchanges, Result
from .pace import Pace
from .shares import PollShare, Turns
from .work import ATTENDED, NEVER, Exchange, Offer, Priority, Step, Work

_LOGGER = logging.getLogger(__name__)


class Turn(NamedTuple):
    """The step whose exchange is to go out now."""

    step: Step
    priority: Priority
    #: All that could have had the turn, the most urgent first.
    waiting: list[Priority]


def _rest_after_bug(work: Work, error: Exception, now: float) -> None:
    _LOGGER.error("Unexpected error", exc_info=error)
    work.rests_until = now + tuning.REST_AFTER_BUG


class Scheduler:
    """Work uses the first group of methods, and the link the second."""

    def __init__(self, pace: Pace, on_offer: Callable[[], None]) -> None:
        self.pace = pace
        self.exchanges = Exchanges(pace)
        #: Set where the connection is shared with other controllers.
        self.bursts: Bursts | None = None
        self.contention = Contention()
        #: When `next_turn` should be called again, if nothing happens before.
        self.wake_at = NEVER
        #: For diagnostics: the frames sent, by priority.
        self.frames: Counter[Priority] = Counter()
        self._on_offer = on_offer
        self._offers: dict[Priority, dict[Work, Offer]] = {p: {} for p in Priority}
        self._offered_at: dict[Work, Priority] = {}
        self._steps: dict[Work, Step] = {}
        #: By display, the step that has chosen a sensor and has yet to read it.
        self._selecting: dict[Target, Step] = {}
        self._callers: Counter[Priority] = Counter()
        self._turns = Turns()
        self._poll_share = PollShare()
        self._kept_free_until = 0.0

    # ---- For work

    def offer(self, work: Work, offer: Offer | None) -> None:
        """Offer a step, in place of any offered before, or with `None` offer none.

        While one of its steps is under way, work cannot offer another.
        """
        if work not in self._steps:
            self._place(work, offer)

    def is_under_way(self, work: Work) -> bool:
        """Tell whether work is in the middle of a step."""
        return work in self._steps

    def cancel(self, work: Work) -> None:
        """Withdraw an offer, and end a step where it stands."""
        self._place(work, None)
        if step := self._steps.get(work):
            self._end(step)
            step.coroutine.close()

    @contextmanager
    def waiting_caller(self, priority: Priority) -> Iterator[None]:
        """Count a caller. Each priority has its own limit, so reads cost no command."""
        if self._callers[priority] >= tuning.MAX_CALLS_PER_WIRE:
            raise OverloadedError
        self._callers[priority] += 1
        try:
            yield
        finally:
            self._callers[priority] -= 1

    def expected_free_at(self, now: float) -> float:
        """Return when a command could go out, if no other exchange begins first."""
        last_reply_at = self.exchanges.expected_end()
        return max(now, self.pace.free_at(now), last_reply_at + self.pace.gap(now))

    def keep_free_for_command(self, at: float) -> None:
        """Let only commands have the wire, so that one can leave at a set time."""
        until = at + tuning.SHORTEST_REPLY_WAIT
        self._kept_free_until = max(self._kept_free_until, until)

    # ---- For the link

    def next_turn(self, now: float) -> Turn | None:
        """Return whose frame is to go out now. Without one, see `wake_at`."""
        self.wake_at = self.exchanges.next_deadline
        offered = [each for each, offers in self._offers.items() if offers]
        waiting = [each for each in offered if any(self._due(each, now))]
        if not waiting:
            return None
        if self._poll_share.gives_way(waiting, now) and not self._is_poll_halfway():
            waiting.remove(Priority.POLL)
        priority = self._turns.choose(waiting)
        work = self._first_in_line(priority, now)
        step = self._steps.get(work) or self._begin(work, priority, now)
        if step and not step.exchange.is_wanted():
            self.finish(Result(step, error=OutdatedError()), now)
        elif step and not self._waits_for_selector(step):
            return Turn(step, priority, waiting)
        # It had nothing to send. The link lets the event loop run before asking again.
        self.wake_at = now
        return None

    def take(self, turn: Turn, now: float) -> Frame | None:
        """Return a turn's frame, which counts as sent."""
        step, target = turn.step, turn.step.work.target
        try:
            frame = step.exchange.command.frame(target)
        except Exception as err:  # noqa: BLE001 - it is the step's to handle
            self.finish(Result(step, error=err), now)
            return None
        self._place(step.work, None)
        self._turns.note(turn.priority, turn.waiting)
        self.frames[step.priority] += 1
        if step.priority is Priority.POLL:
            self._charge_poll(turn.waiting, now)
        if self.bursts and step.priority not in ATTENDED:
            self.bursts.note_frame(now)
        if step.exchange.command.selects:
            self._selecting[target] = step
        self.exchanges.start(step, now)
        return frame

    def receive(self, frame: Frame, now: float) -> bool:
        """Hand a reply to the step that waits for it, and tell whether one did."""
        self.exchanges.note_reply(frame, now)
        target = self.exchanges.answered_by(frame)
        if isinstance(target, Group):
            self.exchanges.collect(target, frame, now)
        elif target is not None:
            self.finish(self.exchanges.settle(target, frame, now), now)
        return target is not None

    def finish(self, result: Result, now: float) -> None:
        """Let a step go on with the result of its exchange."""
        step, work = result.step, result.step.work
        if self._steps.get(work) is not step:
            return
        if result.needs_repeat:
            self._offer_exchange(step)
            return
        if not step.exchange.command.selects:
            self._release_selector(step)
        exchange = self._run(work, step.coroutine, now, result.value, result.error)
        if exchange:
            step.exchange = exchange
            self._offer_exchange(step)
        else:
            self._end(step)
        self._report_progress(work, now)

    def note_closed(self, now: float, error: Callable[[bool], Exception]) -> None:
        """Fail every step under way: another display may answer the next connection.

        `error` is told whether the step's frame has been sent.
        """
        self.exchanges.note_closed(now)
        for step in list(self._steps.values()):
            self.finish(Result(step, error=error(step.exchange.sends > 0)), now)

    def needs_connection(self, now: float) -> bool:
        """Tell whether anything is under way, or waits for nothing but its turn."""
        return bool(self._steps or self.exchanges) or any(
            self._ready_at(work, offer, now) <= now
            for offers in self._offers.values()
            for work, offer in offers.items()
        )

    # ---- Who is due

    def _due(self, priority: Priority, now: float) -> Iterator[Work]:
        """Yield the work that could go now, and bring `wake_at` forward for others."""
        if (wire_free_at := self._wire_free_at(priority, now)) == NEVER:
            return
        for work, offer in self._offers[priority].items():
            due_at = max(wire_free_at, self._ready_at(work, offer, now))
            if due_at <= now:
                yield work
            elif due_at < self.wake_at:
                self.wake_at = due_at

    def _wire_free_at(self, priority: Priority, now: float) -> float:
        is_command = priority is Priority.COMMAND
        return max(
            self.exchanges.free_at(for_command=is_command),
            self.pace.free_at(now),
            0 if is_command else self._kept_free_until,
        )

    def _ready_at(self, work: Work, offer: Offer, now: float) -> float:
        """Return when work could go, if the wire were free."""
        if work.target in self.exchanges:
            return NEVER
        displays_free_at = self.pace.displays_free_at(work.members)
        if step := self._steps.get(work):
            return NEVER if self._waits_for_selector(step) else displays_free_at
        ready_at = max(displays_free_at, offer.not_before, work.rests_until)
        if offer.priority not in ATTENDED:
            next_burst_at = self.bursts.allows_at(offer, now) if self.bursts else 0
            ready_at = max(ready_at, next_burst_at, self.contention.rests_until)
        if offer.priority is Priority.POLL:
            ready_at = max(ready_at, self._polls_rest_until())
            if now < ready_at < NEVER:
                ready_at = ceil(ready_at * tuning.POLL_TICKS) / tuning.POLL_TICKS
        return ready_at

    def _polls_rest_until(self) -> float:
        """In a burst, resting would only hold the connection, unless others use it."""
        if self.bursts and not any(
            self._offers[each] for each in Priority if each > Priority.POLL
        ):
            return 0
        return self._poll_share.rests_until

    def _is_poll_halfway(self) -> bool:
        """A poll of several exchanges is finished before polls give way."""
        return any(
            step.priority is Priority.POLL and work.target not in self.exchanges
            for work, step in self._steps.items()
        )

    def _first_in_line(self, priority: Priority, now: float) -> Work:
        """A step that has begun goes before any that has not."""
        offers = self._offers[priority]
        return min(
            self._due(priority, now),
            key=lambda work: (work not in self._steps, offers[work].rank_at(now)),
        )

    def _waits_for_selector(self, step: Step) -> bool:
        holder = self._selecting.get(step.work.target, step)
        return step.exchange.command.selects and holder is not step

    def _charge_poll(self, waiting: list[Priority], now: float) -> None:
        displays = len(self._offers[Priority.POLL]) + 1
        self._poll_share.charge(now, self.pace.exchange_time(now), waiting, displays)

    # ---- Running steps

    def _place(self, work: Work, offer: Offer | None) -> None:
        """An offer that replaces one of the same priority keeps its place in line."""
        before = self._offered_at.pop(work, None)
        if before is not None and (offer is None or offer.priority is not before):
            del self._offers[before][work]
        if offer is not None:
            self._offered_at[work] = offer.priority
            self._offers[offer.priority][work] = offer
        if offer is not None or before is not None:
            self._on_offer()

    def _offer_exchange(self, step: Step) -> None:
        # Only a repeat that follows silence can show that a display needs the gap.
        is_repeat = step.exchange.misses > 0
        is_urgent = is_repeat or self._must_free_selector(step)
        priority = min(step.priority, Priority.CHECK) if is_urgent else step.priority
        self._place(step.work, Offer(priority))
        holder = self._selecting.get(step.work.target, step)
        if self._waits_for_selector(step) and holder.work in self._offered_at:
            self._offer_exchange(holder)

    def _must_free_selector(self, step: Step) -> bool:
        """A poll has its turn soon anyway, so it hurries only if another step waits."""
        target = step.work.target
        others = (each for each in self._steps.values() if each.work.target == target)
        return self._selecting.get(target) is step and (
            step.priority is not Priority.POLL
            or any(map(self._waits_for_selector, others))
        )

    def _begin(self, work: Work, priority: Priority, now: float) -> Step | None:
        self._place(work, None)
        coroutine = work.step()
        if (exchange := self._run(work, coroutine, now)) is None:
            self._report_progress(work, now)
            return None
        step = self._steps[work] = Step(work, priority, coroutine, exchange)
        self._offer_exchange(step)
        return step

    def _run(
        self,
        work: Work,
        coroutine: Coroutine[Exchange[Any], Any, object],
        now: float,
        value: Any = None,
        error: Exception | None = None,
    ) -> Exchange[Any] | None:
        """Run a step up to its next exchange, or to its end."""
        try:
            return coroutine.throw(error) if error else coroutine.send(value)
        except StopIteration:
            return None
        except Exception as err:  # noqa: BLE001 - one bug must not stop the wire
            _rest_after_bug(work, err, now)
            return None

    def _report_progress(self, work: Work, now: float) -> None:
        try:
            work.on_progress()
        except Exception as err:  # noqa: BLE001 - one bug must not stop the wire
            _rest_after_bug(work, err, now)

    def _release_selector(self, step: Step) -> None:
        if self._selecting.get(step.work.target) is step:
            del self._selecting[step.work.target]

    def _end(self, step: Step) -> None:
        del self._steps[step.work]
        self._release_selector(step)
        self._place(step.work, None)
