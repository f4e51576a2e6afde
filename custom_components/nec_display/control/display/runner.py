"""Connects one display to its wire's scheduler, and to those who listen. Does no I/O.

Whatever changes a display ends with `update`. That applies the standing rules, offers
the scheduler what the plan names, and tells the listeners. Nothing else offers work, so
the offers always follow from the display's present state.
"""

from collections.abc import Callable, Coroutine, Iterator, Mapping
from functools import partial
from typing import Any

from ..errors import ClosedError
from ..features.facts import MODEL, POWER
from ..features.feature import Driver, Rate
from ..wire.scheduler import Scheduler
from ..wire.work import ATTENDED, NEVER, ONCE, TWICE, Offer, Priority, Work
from . import learning, outages, plan
from .calls import Call
from .learning import Peers
from .notices import Notice, tell
from .polls import Poll
from .reader import Reader
from .reads import Read
from .requests import Ended
from .review import review
from .sender import Sender
from .state import BUSY
from .tracker import Tracker
from .writes import Writes

#: A step, and the priority whose queue it serves. A display has one work for each.
type _Kind = tuple[Callable[[Priority], Coroutine[Any, Any, None]], Priority]

#: The rank of a single value, which need not wait for the calls of a job.
_BEFORE_CALLS = -1


class Runner:
    """The work of one display."""

    def __init__(
        self,
        scheduler: Scheduler,
        now: Callable[[], float],
        monitor_id: int,
        driver: Driver,
        tracker: Tracker,
        intervals: Mapping[Rate, float],
        peers: Peers,
    ) -> None:
        self.now = now
        self.scheduler = scheduler
        self.monitor_id = monitor_id
        self.tracker = tracker
        self.writes = Writes(tracker, monitor_id)
        self.reader = Reader(tracker, driver, self.now)
        self.sender = Sender(
            tracker, self.writes, self.reader, scheduler, monitor_id, self.now
        )
        self.listeners: list[Callable[[str], None]] = []
        self.outcome_listeners: list[Callable[[Ended], None]] = []
        #: Each is called once, after the next update.
        self.after_update: set[Callable[[], object]] = set()
        self._driver = driver
        self._intervals = intervals
        self._peers = peers
        self._is_running = False
        self._works: dict[_Kind, Work] = {}
        self._polls: list[Poll] = []
        self._published_state = tracker.shown_state
        self._was_silent = False
        self._note_model()

    def start(self) -> None:
        """Begin to offer work."""
        self._is_running = True
        self.update()

    def stop(self) -> None:
        """End all work. Callers that wait fail."""
        self._is_running = False
        for work in self._works.values():
            self.scheduler.cancel(work)
        self._works.clear()
        outages.close(self.tracker, self.now())
        self.update()

    @property
    def is_stopped(self) -> bool:
        """Whether it has ended for good."""
        return isinstance(self.tracker.status.error, ClosedError)

    def update(self) -> None:
        """Act on whatever has changed, and tell the listeners."""
        tracker, now = self.tracker, self.now()
        if self.is_stopped and tracker.requests.open:
            outages.close(tracker, now)
        review(tracker, now)
        if self._published_state is not tracker.shown_state:
            self._published_state = tracker.shown_state
            tracker.values.changes.append(POWER)
        if self._was_silent != tracker.status.is_silent_while_on:
            self._was_silent = not self._was_silent
            tracker.values.changes.append(Notice.SILENCE)
        changes, tracker.values.changes = tracker.values.changes, []
        outcomes, tracker.requests.ended = tracker.requests.ended, []
        waiting, self.after_update = self.after_update, set()
        if MODEL in changes:
            self._note_model()
        if self._is_running:
            self._offer_work(now)
        for change in dict.fromkeys(changes):
            tell(self.listeners, change)
        for ended in outcomes:
            tell(self.outcome_listeners, ended)
        tell(waiting)

    def learn_from_like(self, key: str) -> None:
        """Take over what a display of the same model and firmware has found."""
        values = self.tracker.values
        learning.take_over(values, key, self._peers.like(values), self.now())

    def _note_model(self) -> None:
        if (model := self.tracker.values.model) is not None:
            self.scheduler.pace.note_model(self.monitor_id, self._driver.pace_of(model))

    # ---- Offers

    def _offer_work(self, now: float) -> None:
        offers = dict(self._offers(now))
        for kind in offers:
            if kind not in self._works:
                step, target = partial(kind[0], kind[1]), self.monitor_id
                self._works[kind] = Work(target, (target,), step, self.update)
        for kind, work in list(self._works.items()):
            self.scheduler.offer(work, offers.get(kind))
            is_idle = not self.scheduler.is_under_way(work) and work.rests_until <= now
            if is_idle and kind not in offers:
                del self._works[kind]

    def _offers(self, now: float) -> Iterator[tuple[_Kind, Offer]]:
        tracker = self.tracker
        if request := plan.next_request(tracker):
            offer = Offer(Priority.COMMAND, request.not_before)
            yield (self._serve_request, Priority.COMMAND), offer
        for call in tracker.calls.next_in_line():
            if plan.takes_calls(tracker, call.priority):
                yield (self.sender.serve_call, call.priority), self._call_offer(call)
        for read in plan.next_reads(tracker, now):
            yield (self._read, read.priority), self._read_offer(read)
        self._polls = plan.next_polls(tracker, now, self._intervals)
        due_at = min((p.read_at + p.interval for p in self._polls), default=NEVER)
        if due_at < NEVER:
            offer = Offer(Priority.POLL, due_at, self._poll_rank)
            yield (self._poll, Priority.POLL), offer

    def _call_offer(self, call: Call) -> Offer:
        if call.priority in ATTENDED:
            return Offer(call.priority)
        # Just after a start, a refusal could pass for a missing setting.
        return Offer(call.priority, self.tracker.status.warm_up_ends_at, call.rank)

    def _read_offer(self, read: Read) -> Offer:
        tracker = self.tracker
        if read.priority is Priority.CHECK and plan.holds_up_a_command(tracker, read):
            return Offer(Priority.COMMAND, read.not_before)
        if read.priority is Priority.CATCH_UP:
            # Every display's power before any display's input, and so on.
            return Offer(read.priority, read.not_before, read.rank)
        if read.priority is Priority.EXPLORE:
            is_first = tracker.neighbours.explores_first(tracker.values)
            return Offer(read.priority, read.not_before, 0 if is_first else read.rank)
        return Offer(read.priority, read.not_before, _BEFORE_CALLS)

    def _poll_rank(self, now: float) -> float:
        return -max(each.overdue_by(now) for each in self._polls)

    # ---- Steps

    async def _serve_request(self, _: Priority) -> None:
        await self.sender.serve_request()

    async def _read(self, priority: Priority) -> None:
        tracker, now = self.tracker, self.now()
        reads = plan.next_reads(tracker, now)
        if (read := next((r for r in reads if r.priority is priority), None)) is None:
            return
        if tracker.status.state in BUSY:
            keeps_pauses = self.scheduler.pace.keeps_pauses(self.monitor_id)
            await self.reader.ask_if_ready(keeps_pauses=keeps_pauses)
        elif priority is not Priority.EXPLORE or not learning.take_over(
            tracker.values, read.key, self._peers.like(tracker.values), now
        ):
            await self._read_or_look_for(read.key)

    async def _poll(self, _: Priority) -> None:
        now = self.now()
        poll = max(
            self._polls, key=lambda p: (p.overdue_by(now), -p.read_at - p.interval)
        )
        await self._read_or_look_for(poll.key)

    async def _read_or_look_for(self, key: str) -> None:
        """A display that is out of reach gets one try, since it is asked again soon."""
        status = self.tracker.status
        is_lost = status.error is not None or status.silent_since is not None
        await self.reader.read(key, ONCE if is_lost else TWICE)
