"""Stands in for the link: it drives a scheduler with no sockets and no event loop."""

from dataclasses import dataclass
import heapq
from itertools import count
from typing import Any, NamedTuple

from custom_components.nec_display.control.errors import (
    DisconnectedError,
    NullReplyError,
    RefusedError,
)
from custom_components.nec_display.control.wire.command import Command
from custom_components.nec_display.control.wire.pace import (
    ModelPace,
    Pace,
    PaceMode,
    WaitMode,
)
from custom_components.nec_display.control.wire.scheduler import Scheduler

REPLY_TIME = 0.14
#: Runs at one instant, beyond which the scheduler counts as spinning.
MOST_RUNS_AT_ONCE = 500
REFUSED, NULL, UNREADABLE = "refused", "null", "unreadable"
_ERRORS = {REFUSED: RefusedError, NULL: NullReplyError, UNREADABLE: ZeroDivisionError}


class Reply(NamedTuple):
    sender: int
    key: Any
    value: Any
    is_reply: bool = True


@dataclass(frozen=True, kw_only=True)
class Message(Command):
    """A read of a key or, with a value, a write."""

    key: Any
    value: Any = None

    @property
    def signature(self):
        return self.key, self.is_query

    def frame(self, target):
        return self

    def is_answered_by(self, frame):
        return frame.key == self.signature

    def decode(self, frame):
        if frame.value in _ERRORS:
            raise _ERRORS[frame.value]
        return frame.value


class Sent(NamedTuple):
    at: float
    target: int
    message: Message
    priority: Any
    #: How long the wire had been silent, in both directions.
    after_silence: float


class VirtualWire:
    """`respond` is given each frame, and returns its replies as (delay, value)."""

    def __init__(self, respond, monitor_ids, *, is_slow):
        self.time, self.sent, self.last_traffic = 0.0, [], 0.0
        pace = Pace(self.time)
        pace.reset(PaceMode.AUTO, WaitMode.AUTO)
        for each in monitor_ids:
            pace.note_model(each, ModelPace(is_slow, is_slow))
        self.scheduler = Scheduler(pace, lambda: None)
        self._respond = respond
        self._events, self._order = [], count()

    def now(self):
        return self.time

    def later(self, delay, action):
        heapq.heappush(self._events, (self.time + delay, next(self._order), action))

    def hang_up(self):
        self.scheduler.note_closed(self.time, lambda sent: DisconnectedError(sent=sent))

    def run(self, seconds):
        end, runs = self.time + seconds, 0
        while True:
            wake_at = self._do_what_is_due()
            next_at = min(wake_at, self._events[0][0] if self._events else end, end)
            runs = runs + 1 if next_at <= self.time else 0
            assert runs < MOST_RUNS_AT_ONCE, "it retries without waiting"
            self.time = max(self.time, next_at)
            if self.time >= end:
                return
            while self._events and self._events[0][0] <= self.time:
                heapq.heappop(self._events)[2]()

    def _do_what_is_due(self):
        scheduler = self.scheduler
        for result in scheduler.exchanges.expire(self.time):
            scheduler.finish(result, self.time)
        while turn := scheduler.next_turn(self.time):
            if message := scheduler.take(turn, self.time):
                self._send(turn.step, message)
        return scheduler.wake_at

    def _send(self, step, message):
        target, silence = step.work.target, self.time - self.last_traffic
        self.sent.append(
            sent := Sent(self.time, target, message, step.priority, silence)
        )
        self.last_traffic = self.time
        for delay, value in self._respond(sent):
            reply = Reply(target, message.signature, value)
            self.later(delay, lambda reply=reply: self._receive(reply))

    def _receive(self, reply):
        self.last_traffic = self.time
        self.scheduler.receive(reply, self.time)
