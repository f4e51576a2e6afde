"""Backs off from a controller that keeps taking the connection away. Does no I/O.

Some displays and bridges serve their newest client. Two controllers that each reconnect
at once would take turns for ever, and neither would get anything done.
"""

from .. import tuning


class Contention:
    """Only work that nobody waits for rests. A command still connects at once."""

    def __init__(self) -> None:
        self.rests_until = 0.0
        self._losses = 0

    @property
    def is_contested(self) -> bool:
        """Whether so many connections in a row were taken that we back off."""
        return self._losses >= tuning.LOSSES_BEFORE_BACKING_OFF

    def note_closed_by_peer(self, now: float, *, was_in_use: bool) -> None:
        """An idle connection may only have timed out."""
        if not was_in_use:
            return
        self._losses += 1
        if self.is_contested:
            doublings = self._losses - tuning.LOSSES_BEFORE_BACKING_OFF
            rest = tuning.FIRST_BACK_OFF * 2 ** min(doublings, 10)
            self.rests_until = now + min(rest, tuning.LONGEST_REST)

    def end(self) -> None:
        """Forget the losses: a connection has lasted, or nobody at all gets one."""
        self._losses = 0
        self.rests_until = 0
