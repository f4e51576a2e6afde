"""What the displays on one wire know of each other.

A display passes frames on to those behind it, and may not do so while it is off. The
order of the cables is not known, so any display may be in front of any other.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field

from .state import STANDBY
from .status import Status
from .values import Values


@dataclass(eq=False, slots=True)
class Neighbours:
    """One object, shared by all displays of a chain."""

    #: Whether the connection is known to lead to this chain. One serial proves it.
    is_verified: bool = False
    #: When a display last turned out to be another, which casts doubt on all.
    mixed_up_at: float = 0
    statuses: list[Status] = field(default_factory=list)
    values: list[Values] = field(default_factory=list)

    def _others(self, own: Status) -> Iterator[Status]:
        return (each for each in self.statuses if each is not own)

    def may_cut_off(self, own: Status) -> bool:
        """Tell whether another display is off, though it answers."""
        others = self._others(own)
        return any(
            each.state in STANDBY and not each.is_out_of_reach for each in others
        )

    def may_open_the_way(self, own: Status, now: float) -> bool:
        """Tell whether another display is starting, or has only just."""
        others = self._others(own)
        return any(each.is_coming_up or now < each.warm_up_ends_at for each in others)

    def is_winding_down(self, now: float) -> bool:
        """Tell whether any display has only just gone off."""
        return any(now < each.wind_down_ends_at for each in self.statuses)

    def explores_first(self, own: Values) -> bool:
        """Tell whether a display is the one that the other new ones will learn from."""
        return next((each for each in self.values if each.is_new), own) is own
