"""A chain of displays on one wire, with the wire's delays and faults."""

import asyncio
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import partial
import random

from .jvc import JvcDisplay
from .nec import NecDisplay
from .quirks import LineQuirks
from .state import NecState
from .wire import Message

#: A reply of 27 bytes takes about this long at 9600 baud.
FRAME_TIME = 0.03
KEPT_MESSAGES = 20_000
#: Saturday 1 January 2000, 00:00.
_CLOCK_AT_FIRST = "00010106000000"


class Line:
    """Takes bytes from a controller and sends back the displays' replies."""

    def __init__(
        self, displays: Sequence[NecDisplay] | Sequence[JvcDisplay], seed: int = 0
    ) -> None:
        self.displays: list[NecDisplay | JvcDisplay] = []
        self.quirks = LineQuirks()
        #: The latest frames from the controller, each with its time.
        self.heard: deque[tuple[float, Message]] = deque(maxlen=KEPT_MESSAGES)
        self.frames = 0
        #: Holds a reply back by so many seconds. For staging one exact fault.
        self.extra_delay: Callable[[Message], float] = lambda _: 0
        #: Set by the port.
        self.transmit: Callable[[bytes], None] = lambda _: None
        self.on_power_change: Callable[[], None] = lambda: None
        self._loop = asyncio.get_running_loop()
        self._random = random.Random(seed)
        self._buffer = bytearray()
        self._timers: dict[object, asyncio.TimerHandle] = {}
        self._wire_free_at = 0.0
        self._stalled_until = 0.0
        self.connect(displays)

    def connect(self, displays: Sequence[NecDisplay] | Sequence[JvcDisplay]) -> None:
        """Put displays on the wire, in place of those that were."""
        self.displays = list(displays)
        chain: list[NecState] = [
            each for each in displays if isinstance(each, NecDisplay)
        ]
        for display in chain:
            display.chain, display.say = chain, self._send
            display.on_power_change = lambda: self.on_power_change()  # noqa: PLW0108

    @property
    def is_replying(self) -> bool:
        """Whether bytes are waiting to go out."""
        return bool(self._timers)

    def restore_mains(self) -> None:
        """Do what displays do when their supply returns."""
        for display in self.displays:
            if isinstance(display, NecDisplay) and display.quirks.loses_clock:
                display.memory.clock = _CLOCK_AT_FIRST

    def stall(self, seconds: float) -> None:
        """Hold all bytes back, in both directions."""
        self._stalled_until = self._loop.time() + seconds

    def _holds_back(self, action: Callable[[], None]) -> bool:
        now, quirks = self._loop.time(), self.quirks
        wait = self._stalled_until - now
        if quirks.stall_every:
            wait = max(wait, quirks.stall_time - now % quirks.stall_every)
        if wait > 0:
            # The fraction keeps the bytes in their order.
            self._later(wait + FRAME_TIME / (1 + wait), action)
        return wait > 0

    def receive(self, data: bytes) -> None:
        """Take bytes from the controller."""
        if self._holds_back(partial(self.receive, data)):
            return
        if self.quirks.not_a_display:
            self._send(self._random.randbytes(24), self.quirks.reply_time)
            return
        if self.quirks.echo:
            self._send(data, 0)
        self._buffer += data
        while message := self.displays[0].take(self._buffer):
            self.frames += 1
            self.heard.append((self._loop.time(), message))
            self._distribute(message)

    def close(self) -> None:
        """Drop the replies that are still to come."""
        for timer in self._timers.values():
            timer.cancel()
        self._timers.clear()

    def _within_reach(self) -> Iterator[NecDisplay | JvcDisplay]:
        for display in self.displays:
            yield display
            if isinstance(display, NecDisplay) and not display.passes_frames_on:
                return

    def _distribute(self, message: Message) -> None:
        listeners = [e for e in self._within_reach() if e.listens_to(message.address)]
        if message.address > 0x40 and not self.quirks.all_answer_an_id:
            # The first display with an ID keeps the frame, and does not pass it on.
            del listeners[1:]
        replies = [
            (each, reply) for each in listeners if (reply := each.answer(message))
        ]
        if message.kind in "ACE" and message.address < 0x41:
            replies = replies[
                : {"each": None, "first": 1, "none": 0}[self.quirks.group_replies]
            ]
        for index, (display, reply) in enumerate(replies):
            delay = self.quirks.reply_time + index * FRAME_TIME
            display.last_reply_at = self._loop.time() + delay
            self._send_with_faults(reply, delay + self.extra_delay(message))

    def _send_with_faults(self, reply: bytes, delay: float) -> None:
        quirks, dice = self.quirks, self._random
        roll = dice.random()
        if (roll := roll - quirks.lost) < 0:
            return
        if (roll := roll - quirks.late) < 0:
            delay = dice.uniform(quirks.late_from, quirks.late_until)
        elif (roll := roll - quirks.doubled) < 0:
            self._send(reply, delay + dice.choice((0, dice.uniform(0, 0.5))))
        elif roll < quirks.damaged:
            at = dice.randrange(len(reply))
            flipped = bytes([reply[at] ^ 1 << dice.randrange(8)]) + reply[at + 1 :]
            reply = reply[:at] + dice.choice((flipped, b""))
        self._send(reply, delay)

    def _send(self, data: bytes, delay: float) -> None:
        if self.quirks.stray_bytes:
            data = (
                self._random.choice((b"\0", b"\r\n", b"\x01", b"\x010", b"\xff")) + data
            )
        self._later(delay, partial(self._put_on_wire, data))

    def _put_on_wire(self, data: bytes) -> None:
        if self._holds_back(partial(self._put_on_wire, data)):
            return
        if not self.quirks.split:
            self.transmit(data)
            return
        cut, now = self._random.randrange(len(data)), self._loop.time()
        for piece in (data[:cut], data[cut:]):
            self._wire_free_at = max(self._wire_free_at, now) + 0.002
            self._later(self._wire_free_at - now, partial(self.transmit, piece))

    def _later(self, delay: float, action: Callable[[], None]) -> None:
        # A timer that referred to itself would be left for the garbage collector.
        key = object()
        self._timers[key] = self._loop.call_later(delay, self._ring, key, action)

    def _ring(self, key: object, action: Callable[[], None]) -> None:
        del self._timers[key]
        action()
