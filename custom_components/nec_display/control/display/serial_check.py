"""Says when a display must tell its serial number. Does no I/O.

A monitor ID, an address or a cable can come to lead to another display at any time, and
nothing announces that. So the serial number is compared:

- before anything else, until one display has proved that a new connection leads to this
  chain, and again after any display of the chain has turned out to be another;
- before the first write on a connection, and before every weighty one;
- at the interval of the temperatures.

One that keeps its number back, as many do in standby, is trusted until it starts.
"""

from dataclasses import dataclass

from .. import tuning
from .neighbours import Neighbours


@dataclass(eq=False, slots=True)
class SerialCheck:
    """What one display has said of its serial number."""

    neighbours: Neighbours
    #: `None` if it has not been asked on this connection, and since its last outage.
    asked_at: float | None = None
    is_withheld: bool = False
    #: Until then a weighty write needs no new answer.
    fresh_until: float = 0
    #: That of the display that answers in place of ours.
    other: str | None = None

    @property
    def is_due(self) -> bool:
        """Whether it must be asked before anything else is sent."""
        if self.asked_at is None:
            return not self.neighbours.is_verified
        return self.asked_at < self.neighbours.mixed_up_at

    def is_due_before_write(self, now: float, *, is_weighty: bool) -> bool:
        """Tell whether it must be asked first. A slider should not wait for that."""
        if self.asked_at is None:
            return True
        return is_weighty and now > self.fresh_until and not self.is_withheld

    def note_weighty_write(self, now: float) -> None:
        """Let one answer serve writes that follow closely, such as a row of keys."""
        self.fresh_until = now + tuning.SERIAL_FRESH_FOR

    def note_told(self, expected: str | None, serial: str, now: float) -> None:
        """Compare what it has told."""
        other = None if expected in {None, serial} else serial
        if other is None:
            self.neighbours.is_verified |= expected is not None
        elif other != self.other:
            self.neighbours.mixed_up_at = now
        self.asked_at = now
        self.is_withheld = False
        self.other = other

    def note_withheld(self, now: float) -> None:
        """Note that it would not tell."""
        self.asked_at = now
        self.is_withheld = True

    def note_started(self) -> None:
        """Have it asked again, if it would not tell in standby."""
        if self.is_withheld:
            self.asked_at = None
