"""The frames that have been sent and not answered. Does no I/O.

Each display has at most one. Replies carry no sequence number, so they are matched by
sender and kind. Every frame ends in one `Result`: a value, an error, or "send it
again".
"""

from collections import Counter
from dataclasses import dataclass
import logging
from typing import Any, NamedTuple

from .. import tuning
from ..errors import BadReplyError, NoReplyError, NullReplyError, RefusedError
from .command import Command, Frame, Group, Target
from .late_replies import LateReplies, Outstanding
from .pace import Pace
from .work import NEVER, Priority, Step

_LOGGER = logging.getLogger(__name__)


class Result(NamedTuple):
    """What became of a step's frame."""

    step: Step
    value: Any = None
    error: Exception | None = None
    needs_repeat: bool = False


@dataclass(eq=False, slots=True)
class _Sent:
    step: Step
    command: Command[Any]
    at: float
    deadline: float
    is_reply_unlikely: bool


def _decode(command: Command[Any], frame: Frame) -> Any:
    try:
        return command.decode(frame)
    except RefusedError:
        raise
    except Exception as err:
        _LOGGER.exception("Unexpected error in reading the reply to %s", command.name)
        raise BadReplyError from err


class Exchanges:
    """Follows each frame from its sending to its result."""

    def __init__(self, pace: Pace) -> None:
        #: For diagnostics: timeouts, and replies that were doubted.
        self.events: Counter[str] = Counter()
        #: When the connection was opened or last carried a frame. `None` while closed.
        self.used_at: float | None = None
        #: Whether nothing has been answered for so long that it may be half-open.
        self.is_connection_stale = False
        self._pace = pace
        self._late_replies = LateReplies()
        self._sent: dict[Target, _Sent] = {}
        #: By display, its last frame, if that drew no reply.
        self._unanswered: dict[Target, _Sent] = {}
        self._unanswered_since: float | None = None

    def __contains__(self, target: Target) -> bool:
        return target in self._sent

    def __bool__(self) -> bool:
        return bool(self._sent)

    @property
    def next_deadline(self) -> float:
        """When the next frame times out."""
        return min((each.deadline for each in self._sent.values()), default=NEVER)

    def is_idle(self, now: float) -> bool:
        """Tell whether the connection has been unused for long enough to have died."""
        if self.used_at is None or self._unanswered_since is not None:
            return False
        return now - self.used_at > tuning.IDLE_AFTER

    def free_at(self, *, for_command: bool) -> float:
        """Return when another display may be sent a frame, if no reply comes first.

        The wire moves on from a reply that is overdue, if that reply is unlikely or
        a command is waiting behind other work.
        """
        free_at = 0.0
        for target, sent in self._sent.items():
            overtakes = for_command and sent.step.priority is not Priority.COMMAND
            if isinstance(target, Group) or not (overtakes or sent.is_reply_unlikely):
                return NEVER
            # A display that is silent costs a command no more than one that answers.
            is_brief = overtakes and sent.is_reply_unlikely
            wait = self._pace.usual_reply_time if is_brief else self._pace.reply_wait
            free_at = max(free_at, sent.at + wait)
        return free_at

    def expected_end(self) -> float:
        """Return when the replies that are under way should have come."""
        wait = self._pace.usual_reply_time
        return max((each.at + wait for each in self._sent.values()), default=0.0)

    def start(self, step: Step, now: float) -> None:
        """Note that a step's frame is going out."""
        exchange, target = step.exchange, step.work.target
        command, patience = exchange.command, exchange.patience
        if not command.is_query:
            for member in step.work.members:
                self._late_replies.forget_values(member)
        elif isinstance(target, int) and not (exchange.sends or patience.is_quick):
            exchange.outstanding = self._late_replies.outstanding(now, target, command)
        exchange.sends += 1
        if isinstance(target, Group):
            wait = self._pace.reply_wait
        else:
            wait = tuning.QUICK_REPLY_TIMEOUT if patience.is_quick else command.timeout
            wait = max(wait, self._pace.longest_wait(target))
        is_reply_unlikely = patience.expects_silence or target in self._unanswered
        self._sent[target] = _Sent(step, command, now, now + wait, is_reply_unlikely)
        if patience.tests_connection and self.is_idle(now):
            self._unanswered_since = now - tuning.SILENCE
        self.used_at = now
        self._pace.note_traffic(now)

    def note_reply(self, frame: Frame, now: float) -> None:
        """Learn from a reply, whether or not anything is waiting for it."""
        self._unanswered_since = None
        self.used_at = now
        self._pace.note_traffic(now, frame.sender)
        if frame.sender is not None:
            missed = self._unanswered.pop(frame.sender, None)
            if missed and missed.command.is_answered_by(frame):
                self._pace.note_late_reply(frame.sender, now - missed.at)

    def answered_by(self, frame: Frame) -> Target | None:
        """Return the target of the frame that a reply belongs to."""
        for target, sent in reversed(self._sent.items()):
            is_addressed = isinstance(target, Group) or frame.sender in {target, None}
            if is_addressed and sent.command.is_answered_by(frame):
                return target
        return None

    def collect(self, group: Group, frame: Frame, now: float) -> None:
        """Keep a reply to a group frame. It ends when all have answered, or none do."""
        sent = self._sent[group]
        replies, members = sent.step.exchange.replies, sent.step.work.members
        replies.append(frame)
        if members and {reply.sender for reply in replies}.issuperset(members):
            sent.deadline = now
        else:
            last_moment = sent.at + tuning.LONGEST_GROUP_EXCHANGE
            sent.deadline = min(now + self._pace.reply_wait, last_moment)

    def settle(self, monitor_id: int, frame: Frame, now: float) -> Result:
        """End a display's exchange with its reply, unless that may be a late one."""
        sent = self._sent.pop(monitor_id)
        step, exchange, command = sent.step, sent.step.exchange, sent.command
        self._unanswered.pop(monitor_id, None)
        if exchange.misses:
            self._pace.note_loss(now)
        else:
            self._pace.note_reply_time(monitor_id, now - sent.at)
        try:
            value = _decode(command, frame)
        except RefusedError as err:
            if command.indexed and isinstance(err, NullReplyError):
                # That NULL may be another frame's, with our reply still to come.
                self._late_replies.note_unanswered(now, monitor_id, command)
            return Result(step, error=err)
        exchange.replies.append(frame)
        outstanding = exchange.outstanding or Outstanding()
        if command.is_query and not self._late_replies.is_fresh(
            now, monitor_id, command, exchange.replies, outstanding
        ):
            self.events["doubted"] += 1
            return self._repeat(step)
        self._pace.note_busy(monitor_id, command.busy_for, now)
        return Result(step, value)

    def expire(self, now: float) -> list[Result]:
        """End the frames whose time is up."""
        overdue = [key for key, sent in self._sent.items() if sent.deadline <= now]
        return [self._expire(target, now) for target in overdue]

    def _expire(self, target: Target, now: float) -> Result:
        sent = self._sent.pop(target)
        step, exchange, command = sent.step, sent.step.exchange, sent.command
        if isinstance(target, Group):
            return Result(step, exchange.replies)
        self.events["timeouts"] += 1
        self._late_replies.note_unanswered(now, target, command)
        self._unanswered[target] = sent
        exchange.misses += 1
        if exchange.patience.tests_connection:
            self._note_silence(sent.at, now)
        has_attempts = exchange.misses < exchange.patience.attempts
        if has_attempts and command.repeatable and not command.reply_optional:
            return self._repeat(step)
        # The display may have acted on it all the same.
        self._pace.note_busy(target, command.busy_for, now)
        return Result(step, error=None if command.reply_optional else NoReplyError())

    def _note_silence(self, sent_at: float, now: float) -> None:
        if self._unanswered_since is None:
            self._unanswered_since = sent_at
        elif now - self._unanswered_since > tuning.SILENCE:
            self.is_connection_stale = True

    def _repeat(self, step: Step) -> Result:
        if step.exchange.sends >= tuning.MAX_SENDS:
            return Result(step, error=NoReplyError())
        return Result(step, needs_repeat=True)

    def note_closed(self, now: float) -> None:
        """Stop listening. The replies may still come, on the next connection."""
        for target, sent in self._sent.items():
            if isinstance(target, int):
                self._late_replies.note_unanswered(now, target, sent.command)
        self._sent.clear()
        self.used_at = None
        self._unanswered_since = None
        self.is_connection_stale = False
