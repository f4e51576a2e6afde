"""The keys, actions and reads that wait for a display. Does no I/O.

Unlike a request, a call is never merged with another, read back or kept. There is one
queue for each priority, so that reads never stand in a command's way.
"""

from collections.abc import Awaitable, Callable, Iterator
from dataclasses import dataclass
from typing import Any

from .. import tuning
from ..errors import BusyError, ControlError, OverloadedError
from ..wire.work import ATTENDED, Priority
from .request import Caller, answer


@dataclass(eq=False, slots=True)
class Call:
    """Something to do once, when the display can take it."""

    #: Awaits exchanges, as a step does.
    perform: Callable[[], Awaitable[Any]]
    caller: Caller
    priority: Priority
    rank: float = 0
    is_write: bool = False
    is_key: bool = False
    is_repeatable: bool = True
    is_under_way: bool = False
    tries: int = 0
    #: It has failed on a display that was otherwise well.
    has_failed: bool = False


class Calls:
    """First come, first served. A caller takes their call out when they leave."""

    def __init__(self) -> None:
        self._queues: dict[Priority, list[Call]] = {}

    def add(self, call: Call, *, is_display_busy: bool) -> None:
        """Queue a call, or refuse it at once."""
        queue = self._queues.get(call.priority, [])
        if len(queue) >= tuning.MAX_CALLS_PER_DISPLAY:
            raise OverloadedError
        most_keys = 1 if is_display_busy else tuning.MAX_WAITING_KEYS
        if call.is_key and sum(each.is_key for each in queue) >= most_keys:
            raise BusyError
        self._queues[call.priority] = [*queue, call]

    def remove(self, call: Call) -> None:
        """Take a call out."""
        self._queues[call.priority].remove(call)
        if not self._queues[call.priority]:
            del self._queues[call.priority]

    def first(self, priority: Priority) -> Call | None:
        """Return the call that is next at a priority."""
        queue = self._queues.get(priority, ())
        return next((each for each in queue if not each.caller.done()), None)

    def next_in_line(self) -> Iterator[Call]:
        """Yield the first call of each priority."""
        return filter(None, map(self.first, self._queues))

    @property
    def are_attended(self) -> bool:
        """Whether a person or an automation waits for one."""
        return any(each.priority in ATTENDED for each in self.next_in_line())

    def fail_attended(self, error: ControlError) -> None:
        """Fail those that somebody waits for. One under way meets the error itself."""
        for priority in self._queues.keys() & ATTENDED:
            for call in self._queues[priority]:
                if not call.is_under_way:
                    answer(call.caller, error=error)

    def fail_all(self, error: ControlError) -> None:
        """Fail every call."""
        for queue in self._queues.values():
            for call in queue:
                answer(call.caller, error=error)
