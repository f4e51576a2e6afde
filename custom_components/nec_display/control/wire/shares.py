"""How less urgent work gets the wire: by turns, and by the limit on polls."""

from collections import Counter
from collections.abc import Sequence

from .. import tuning
from .work import Priority


class Turns:
    """The most urgent priority goes first, but not for ever, so nothing starves.

    After its turns in a row, the one below it that has gone longest without gets one.
    """

    def __init__(self) -> None:
        self._in_a_row: Counter[Priority] = Counter()
        self._count = 0
        self._last_turn: Counter[Priority] = Counter()

    def choose(self, waiting: Sequence[Priority]) -> Priority:
        """Return whose turn it is, given who waits, the most urgent first."""
        first, *others = waiting
        if others and self._in_a_row[first] >= tuning.TURNS_IN_A_ROW:
            return min(others, key=self._last_turn.__getitem__)
        return first

    def note(self, chosen: Priority, waiting: Sequence[Priority]) -> None:
        """Count a turn. It is one of a row only if it kept less urgent work waiting."""
        self._count += 1
        self._last_turn[chosen] = self._count
        for more_urgent in [each for each in self._in_a_row if each < chosen]:
            del self._in_a_row[more_urgent]
        if chosen < waiting[-1]:
            self._in_a_row[chosen] += 1
        else:
            self._in_a_row.clear()


class PollShare:
    """Each exchange of a poll puts off the next poll, so that polls keep to a share."""

    def __init__(self) -> None:
        self.rests_until = 0.0

    def charge(self, now: float, exchange_time: float, share: float) -> None:
        """Count one exchange."""
        # A poll that had to wait for another's exchange, or for a tick, makes that up.
        credit = max(exchange_time, 1 / tuning.POLL_TICKS)
        self.rests_until = max(self.rests_until, now - credit) + exchange_time / share


def share_for_polls(
    waiting: Sequence[Priority], displays: int, exchange_time: float
) -> float:
    """Return the share of the wire that polls may take beside the work that waits."""
    next_in_line = next((each for each in waiting if each > Priority.POLL), None)
    if next_in_line not in {Priority.CATCH_UP, Priority.EXPLORE}:
        return tuning.POLL_SHARE
    needed = displays * exchange_time / tuning.POLL_ROUND_WHILE_READING
    if 0 < needed <= tuning.HIGHEST_POLL_SHARE_WHILE_READING:
        return needed
    return tuning.LOWEST_POLL_SHARE
