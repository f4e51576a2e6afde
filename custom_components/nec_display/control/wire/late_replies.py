"""Decides how far a reply can be believed.

Replies carry no sequence number, so a late one looks like the answer to the next
frame of its kind. With n such replies outstanding, a value that arrives n + 1 times
has been fresh at least once.
"""

from collections import deque
from collections.abc import Hashable
from typing import Any, NamedTuple

from .. import tuning
from .command import Command, Frame


class Outstanding(NamedTuple):
    """Replies that may still arrive: from the display asked, and from any."""

    own: int = 0
    anyone: int = 0


class _Believed(NamedTuple):
    time: float
    signature: Hashable
    indexed: bool
    frame: Frame
    #: One of its frames got another's reply, so its own is still to come.
    is_owed_again: bool


def _possible_copies(reply: Frame, earlier: list[_Believed]) -> int:
    """Count how often another sensor's reply may pass for an indexed read's."""
    same = [each for each in earlier if each.frame == reply]
    if not same:
        return 0
    # The line may double it. If it is owed again, it may double that one too.
    return 3 if any(each.is_owed_again for each in same) else 1


class LateReplies:
    """Unanswered frames, and replies that were believed just now."""

    def __init__(self) -> None:
        self._unanswered: deque[tuple[float, int, Hashable]] = deque()
        self._believed: dict[int, deque[_Believed]] = {}

    def note_unanswered(self, now: float, target: int, command: Command[Any]) -> None:
        """Record a frame whose reply may still come."""
        self._unanswered.append((now, target, command.signature))

    def outstanding(
        self, now: float, target: int, command: Command[Any]
    ) -> Outstanding:
        """Count the replies that could pass for this command's."""
        unanswered, signature = self._unanswered, command.signature
        while unanswered and now - unanswered[0][0] > tuning.LATE_REPLY_WINDOW:
            unanswered.popleft()
        owing = [who for _, who, kind in unanswered if kind == signature]
        return Outstanding(owing.count(target), len(owing))

    def forget_values(self, target: int) -> None:
        """Note that a write may have changed anything."""
        believed = self._believed.get(target, deque())
        for each in [each for each in believed if not each.indexed]:
            believed.remove(each)

    def is_fresh(
        self,
        now: float,
        target: int,
        command: Command[Any],
        replies: list[Frame],
        outstanding: Outstanding,
    ) -> bool:
        """Tell whether the last of an exchange's replies can be believed."""
        reply, signature = replies[-1], command.signature
        if target not in self._believed:
            self._believed[target] = deque(maxlen=tuning.MAX_RECENT_REPLIES)
        believed = self._believed[target]
        while believed and now - believed[0].time >= tuning.RECENT_REPLY_TIME:
            believed.popleft()
        earlier = [each for each in believed if each.signature == signature]
        late = outstanding.anyone if reply.sender is None else outstanding.own
        doubts = min(late, tuning.MAX_LATE_REPLIES)
        if command.indexed:
            doubts += _possible_copies(reply, earlier)
        elif earlier and earlier[-1].frame == reply:
            # Even if it is late, it changes nothing.
            doubts = 0
        copies = replies.count(reply)
        if copies <= doubts:
            return False
        is_owed_again = copies < len(replies)
        believed.append(
            _Believed(now, signature, command.indexed, reply, is_owed_again)
        )
        return True
