"""How less urgent work gets the wire: by turns, and by the limit on polls."""

from collections import Counter
from collections.abc import Sequence

from .. import tuning
from .work import Priority


def turns_in_a_row(priority: Priority) -> int:
    """Return how many turns a priority may take while less urgent work waits."""
    is_question = priority is Priority.QUESTION
    return tuning.QUESTION_TURNS_IN_A_ROW if is_question else tuning.TURNS_IN_A_ROW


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
        if others and self._in_a_row[first] >= turns_in_a_row(first):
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
        #: No poll goes before this.
        self.rests_until = 0.0
        #: None goes before this if less urgent work could have the wire.
        self._gives_way_until = 0.0

    def gives_way(self, waiting: Sequence[Priority], now: float) -> bool:
        """Tell whether a poll that is due leaves its turn to other work."""
        is_poll_due = Priority.POLL in waiting and waiting[-1] > Priority.POLL
        return is_poll_due and now < self._gives_way_until

    def charge(
        self, now: float, cost: float, waiting: Sequence[Priority], displays: int
    ) -> None:
        """Count one exchange, which takes the wire for `cost` seconds."""
        # A poll that had to wait for another's exchange, or for a tick, makes that up.
        earliest = now - max(cost, 1 / tuning.POLL_TICKS)
        self.rests_until = max(self.rests_until, earliest) + cost / tuning.POLL_SHARE
        if behind := next((each for each in waiting if each > Priority.POLL), None):
            rest = cost / _share_beside(behind, displays)
            self._gives_way_until = max(self._gives_way_until, earliest) + rest


def _share_beside(other: Priority, displays: int) -> float:
    """Return the share of the wire that polls may take while other work waits."""
    if other not in {Priority.CATCH_UP, Priority.EXPLORE}:
        return tuning.POLL_SHARE_BESIDE_JOBS
    if displays > tuning.LONGEST_CHAIN_FOR_POLL_ROUND:
        return tuning.LOWEST_POLL_SHARE
    return max(tuning.LOWEST_POLL_SHARE, displays / tuning.POLL_ROUND_WHILE_READING)
