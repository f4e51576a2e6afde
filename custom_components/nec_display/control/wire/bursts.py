"""Keeps work that nobody waits for to short bursts. Does no I/O.

A display takes one client. Between bursts we hang up, and other controllers get in.
"""

from .. import tuning
from .work import Offer, Priority


class Bursts:
    """A burst begins with its first frame, and ends with its time or its connection."""

    def __init__(self) -> None:
        self._began_at: float | None = None
        self._next_at = 0.0
        #: Commands put the next burst off, since they hold the connection too. They
        #: cannot put it off beyond this.
        self._next_by = 0.0

    def is_under_way(self, now: float) -> bool:
        """Tell whether a burst holds the connection, even if its time is up."""
        return self._began_at is not None and now < self._next_at

    def allows_at(self, offer: Offer, now: float) -> float:
        """Return when a step that nobody waits for may begin."""
        began_at = self._began_at
        if began_at is None or now - began_at > tuning.LONGEST_BURST:
            return self._next_at
        # No value is polled twice in one burst.
        is_new_poll = offer.priority is Priority.POLL and offer.not_before > began_at
        return self._next_at if is_new_poll else now

    def note_frame(self, now: float) -> None:
        """Follow a frame that nobody waits for."""
        if now >= self._next_at:
            self._began_at = now
            self._next_at = now + (1 + tuning.REST_FACTOR) * tuning.LONGEST_BURST
            self._next_by = now + tuning.LONGEST_REST

    def note_closed(self, now: float, held_for: float, *, by_peer: bool) -> None:
        """Rest in proportion to the time for which the connection was held."""
        rest = tuning.REST_FACTOR * min(held_for, 2 * tuning.LONGEST_BURST)
        if by_peer:
            self._next_at = now + tuning.LONGEST_REST
        elif self._began_at is not None or now >= self._next_by:
            self._next_at = now + rest
        else:
            self._next_at = max(self._next_at, min(now + rest, self._next_by))
        self._began_at = None
