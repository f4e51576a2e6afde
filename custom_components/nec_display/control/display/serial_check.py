"""Says when a display must tell its serial number. Does no I/O.

A monitor ID, an address or a cable can come to lead to another display at any time, and
nothing announces that. So the serial number is compared:

- before anything else, until one display has proved that a new connection leads to this
  chain, and again after any display of the chain has turned out to be another;
- before the first write on a connection, and before every weighty one;
- at the interval of the temperatures, while it is on, and less often while it is off.

One that keeps its number back in standby, as many do, is trusted until it starts. One
that does so while it is on is read, but not written to.
"""

from dataclasses import dataclass
from enum import Enum, auto
import re

from .. import tuning
from .neighbours import Neighbours

#: What a display may report in place of a serial number, as after a repair.
_PLACEHOLDER = re.compile(
    r"\W*(\w)(\W*\1)*\W*|\W+|0?1234567\w*|N/?A|NONE|NULL|DEFAULT.*|UNKNOWN|SERIAL\D*",
    re.IGNORECASE,
)


def is_believable(serial: str | None) -> bool:
    """Tell whether a serial number can stand for one display."""
    return bool(serial and not _PLACEHOLDER.fullmatch(serial))


def serials_differ(one: str | None, other: str | None) -> bool:
    """Tell whether two numbers prove two displays. Two placeholders prove nothing."""
    are_two = bool(one and other and one != other)
    return are_two and (is_believable(one) or is_believable(other))


class Answer(Enum):
    """What came of asking for the serial number."""

    TOLD = auto()
    #: It is in standby, or never had a believable one.
    EXCUSED = auto()
    OWED = auto()


@dataclass(eq=False, slots=True)
class SerialCheck:
    """What one display has said of its serial number."""

    neighbours: Neighbours
    #: `None` if it has not been asked on this connection, and since its last outage.
    asked_at: float | None = None
    answer: Answer = Answer.TOLD
    #: How often in a row it has owed the answer, and was otherwise well.
    failures: int = 0
    #: Until then a weighty write needs no new answer.
    fresh_until: float = 0
    #: That of the display that answers in place of ours.
    other: str | None = None
    #: How often another display has told its number.
    mix_ups: int = 0
    #: When it was last asked, and how often in a row a poll in standby got no answer.
    polled_at: float = 0
    polls_missed: int = 0

    @property
    def is_due(self) -> bool:
        """Whether it must be asked before anything else is sent."""
        if self.asked_at is None:
            return not self.neighbours.is_verified
        return self.asked_at < self.neighbours.mixed_up_at

    @property
    def is_untold(self) -> bool:
        """Whether it has been asked often enough for a write to fail."""
        return self.failures >= tuning.MAX_SERIAL_FAILURES

    @property
    def is_suspect(self) -> bool:
        """Whether a group frame might reach another display in its place."""
        return bool(self.other) or self.is_untold

    def is_due_before_write(self, now: float, *, is_weighty: bool) -> bool:
        """Tell whether it must be asked first. A slider should not wait for that."""
        if self.asked_at is None or self.answer is Answer.OWED:
            return True
        return is_weighty and now > self.fresh_until and self.answer is Answer.TOLD

    def is_due_in_standby(self, now: float) -> bool:
        """Tell whether to poll it. One that never answers then is soon left alone."""
        may_tell = self.answer is Answer.TOLD and (
            self.polls_missed < tuning.MAX_SERIAL_FAILURES
        )
        return may_tell and now >= self.polled_at + tuning.SERIAL_INTERVAL_IN_STANDBY

    def note_poll_missed(self, now: float) -> None:
        """It may be a lost frame, so it does not excuse the check before a write."""
        self.polled_at = now
        self.polls_missed += 1

    def note_weighty_write(self, now: float) -> None:
        """Let one answer serve writes that follow closely, such as a row of keys."""
        self.fresh_until = now + tuning.SERIAL_FRESH_FOR

    def note_told(self, expected: str | None, serial: str, now: float) -> None:
        """Compare what it has told."""
        other = serial if serials_differ(expected, serial) else None
        if other is None:
            self.neighbours.is_verified |= is_believable(expected)
        else:
            self.mix_ups += 1
            if other != self.other:
                self.neighbours.mixed_up_at = now
        self.start_over()
        self.asked_at = self.polled_at = now
        self.polls_missed = 0
        self.other = other

    def note_withheld(self, expected: str | None, now: float, *, is_on: bool) -> None:
        """Note that it would not tell."""
        self.asked_at = now
        is_owed = is_on and is_believable(expected)
        self.answer = Answer.OWED if is_owed else Answer.EXCUSED

    def give_up(self) -> None:
        """Note that it would not tell a caller, who has had all their tries."""
        self.answer, self.failures = Answer.OWED, tuning.MAX_SERIAL_FAILURES

    def start_over(self) -> None:
        """Hold nothing against it any more."""
        self.answer, self.failures, self.other = Answer.TOLD, 0, None

    def note_started(self) -> None:
        """Have it asked again, if it would not tell in standby."""
        if self.answer is not Answer.TOLD:
            self.asked_at = None
