"""A wall of chosen displays, on any chains."""

from collections.abc import Iterable

from .. import tuning
from ..wire.command import Group
from ..wire.link import Link
from .chain import Chain
from .held import Tile
from .wall import Wall


class CrossChainWall(Wall):
    """Uses a group frame only where that reaches no other display."""

    def __init__(self) -> None:
        # A tile that has only just died must not hold up the caller's next action.
        super().__init__(
            lambda: self._tiles, self._group_on, wait_limit=tuning.WALL_WAIT_LIMIT
        )
        self._tiles: list[Tile] = []
        self._chains: dict[Link, tuple[Chain, set[int]]] = {}

    def bind(self, places: Iterable[tuple[Chain, int]]) -> None:
        """Take the tiles, by chain and monitor ID, that are running now."""
        self._tiles = []
        self._chains = {}
        for chain, monitor_id in places:
            self._tiles.append(chain.tiles[monitor_id])
            self._chains.setdefault(chain.link, (chain, set()))[1].add(monitor_id)
        for chain, monitor_ids in self._chains.values():
            if len(monitor_ids) > 1:
                chain.call_the_roll()
        self._held.review_soon()

    def _group_on(self, link: Link) -> Group | None:
        chain, monitor_ids = self._chains.get(link, (None, set()))
        return chain.group_of_only(monitor_ids) if chain else None
