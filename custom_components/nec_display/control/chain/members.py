"""The two ways in which a wall finds its tiles."""

from collections.abc import Callable, Iterable, Mapping
from typing import Protocol

from .. import tuning
from ..features.facts import GROUPS
from ..wire.command import Group
from ..wire.link import Link
from .held import Tile


class Members(Protocol):
    """Who belongs to a wall."""

    #: The features that decide it.
    decided_by: tuple[str, ...]
    #: If there is one, a write ends this long after its first tile is done.
    wait_limit: float | None

    def candidates(self) -> list[Tile]:
        """Return the displays that may belong to it."""

    def tiles(self) -> list[Tile]:
        """Return those that do."""

    def group_on(self, link: Link) -> Group | None:
        """Return the group by which one frame may reach its tiles on a wire."""


def tiles_in(group: Group, chain: Mapping[int, Tile]) -> list[Tile]:
    """Return the displays of a chain that say they are in a group."""
    return [
        each
        for each in chain.values()
        if group in (Group.ALL, *(each.display.value(GROUPS) or ()))
    ]


class GroupMembers:
    """Those of one chain that are in a group."""

    wait_limit: float | None = None

    def __init__(
        self,
        group: Group,
        chain: Mapping[int, Tile],
        may_use_groups: Callable[[], bool],
    ) -> None:
        self.decided_by: tuple[str, ...] = () if group is Group.ALL else (GROUPS,)
        self._group = group
        self._chain = chain
        self._may_use_groups = may_use_groups

    def candidates(self) -> list[Tile]:
        """Return all of the chain."""
        return list(self._chain.values())

    def tiles(self) -> list[Tile]:
        """Return those in the group."""
        return tiles_in(self._group, self._chain)

    def group_on(self, link: Link) -> Group | None:
        """Return the group itself."""
        return self._group if self._may_use_groups() else None


class Wire(Protocol):
    """What chosen members need of a chain."""

    link: Link
    tiles: dict[int, Tile]

    def call_the_roll(self) -> None:
        """Find out which other displays there are."""

    def group_of_only(self, monitor_ids: set[int]) -> Group | None:
        """Return a group that is known to reach these displays and no other."""


class ChosenMembers:
    """Any displays, on any chains. A group frame must reach no other."""

    decided_by: tuple[str, ...] = ()
    # A tile that has only just died must not hold up the caller's next action.
    wait_limit: float | None = tuning.WALL_WAIT_LIMIT

    def __init__(self, chosen: Iterable[tuple[Wire, int]] = ()) -> None:
        """Take the tiles, by chain and monitor ID, that are running now."""
        self._tiles: list[Tile] = []
        self._chains: dict[Link, tuple[Wire, set[int]]] = {}
        for chain, monitor_id in chosen:
            self._tiles.append(chain.tiles[monitor_id])
            self._chains.setdefault(chain.link, (chain, set()))[1].add(monitor_id)
        for chain, monitor_ids in self._chains.values():
            if len(monitor_ids) > 1:
                chain.call_the_roll()

    def tiles(self) -> list[Tile]:
        """Return those that were chosen."""
        return self._tiles

    candidates = tiles

    def group_on(self, link: Link) -> Group | None:
        """Return a group that holds just these."""
        chain, monitor_ids = self._chains.get(link, (None, set()))
        return chain.group_of_only(monitor_ids) if chain else None
