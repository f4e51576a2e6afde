"""Several displays that change at the same moment."""

import asyncio
from collections.abc import Callable, Hashable
from typing import Any

from ..display.display import Display
from ..display.request import answer
from ..errors import NoReplyError
from ..features.facts import POWER, Power
from ..features.feature import Bounds
from .held import GroupOn, HeldRequests, Tile


class Wall:
    """Each tile gets a request of its own, and these are held until all can go."""

    def __init__(
        self,
        members: Callable[[], list[Tile]],
        group_on: GroupOn,
        *,
        wait_limit: float | None = None,
    ) -> None:
        """With `wait_limit`, a write ends that long after its first tile is done."""
        self._members = members
        self._held = HeldRequests(members, group_on)
        self._wait_limit = wait_limit

    @property
    def tiles(self) -> list[Display]:
        """The displays that belong to it."""
        return [each.display for each in self._members()]

    @property
    def available_tiles(self) -> list[Display]:
        """The tiles whose state is known."""
        return [each for each in self.tiles if each.available]

    def common(self, key: str) -> Any:
        """Return the value that the lit tiles share, or all tiles if none is lit."""
        values = {t.last_known(key) for t in self._lit() if t.may_support(key)}
        return values.pop() if len(values) == 1 else None

    def _lit(self) -> list[Display]:
        return [
            tile for tile in self.available_tiles if tile.is_on
        ] or self.available_tiles

    def bounds(self, key: str) -> Bounds:
        """Return the narrowest range that any tile has."""
        ranges = (each.bounds(key) for each in self.available_tiles or self.tiles)
        return min(ranges, key=lambda b: b.maximum, default=Bounds(0, 100))

    def ask(self, key: str, value: object, origin: Hashable = None) -> None:
        """Ask for a value on every tile at the same moment, without waiting."""
        tiles = self.available_tiles
        differs = any(tile.intended(key) != value for tile in tiles)
        for tile in (each for each in tiles if each.may_support(key)):
            tile.ask(key, value, origin, held_by=self._held if differs else None)
        if key == POWER and value is Power.ON:
            for member in self._perhaps_cut_off():
                member.ask(key, value, origin)
        self._held.note_asked()

    def _perhaps_cut_off(self) -> list[Display]:
        """A silent member may be behind one that is off, and answer once that is on."""
        links = {tile.link for tile in self.available_tiles if not tile.is_on}
        silent = (m for m in self.tiles if isinstance(m.error, NoReplyError))
        return [each for each in silent if each.link in links]

    async def write(self, key: str, value: object, origin: Hashable = None) -> None:
        """Ask for a value, and wait until the tiles have acknowledged or kept it."""
        self.ask(key, value, origin)
        await self._wait_for_tiles(key)

    async def adjust(self, key: str, amount: int, origin: Hashable = None) -> None:
        """Move a number. Tiles that differ each move from their own value."""
        try:
            for tile in (each for each in self._lit() if each.may_support(key)):
                tile.ask_adjustment(key, amount, origin, self._held)
        finally:
            self._held.note_asked()
        await self._wait_for_tiles(key)

    def stop(self) -> None:
        """Let go of the requests that it holds."""
        self._held.stop()

    async def _wait_for_tiles(self, key: str) -> None:
        waits = {tile: tile.acknowledgement(key) for tile in self.available_tiles}
        if not waits:
            raise NoReplyError
        try:
            if self._wait_limit:
                # One that is off is done at once, since it only keeps the value.
                lit = [wait for tile, wait in waits.items() if tile.is_on]
                await asyncio.wait(
                    lit or waits.values(), return_when=asyncio.FIRST_COMPLETED
                )
            await asyncio.wait(waits.values(), timeout=self._wait_limit)
            for wait in waits.values():
                answer(wait)
        finally:
            errors = [each.exception() for each in waits.values() if each.done()]
            for wait in waits.values():
                wait.cancel()
        for error in filter(None, errors):
            raise error
