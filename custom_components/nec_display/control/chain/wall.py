"""Several displays that change at the same moment."""

import asyncio
from collections.abc import Callable, Hashable
from typing import Any

from ..display.display import Display
from ..display.requests import answer
from ..errors import NoReplyError
from ..features.feature import Bounds
from .tasks import Tasks
from .together import Reach, Tile, send_together, waiting


class Wall:
    """Each tile gets a request of its own, and these are held until all can go."""

    def __init__(
        self,
        members: Callable[[], list[Tile]],
        reach: Reach,
        tasks: Tasks,
        *,
        patience: float | None = None,
    ) -> None:
        """With `patience`, a call ends that long after its first tile is done."""
        self._members, self._reach, self._tasks = members, reach, tasks
        self._patience = patience
        self._sending: dict[str, asyncio.Task[None]] = {}

    @property
    def members(self) -> list[Display]:
        """The displays that belong to it."""
        return [each.display for each in self._members()]

    @property
    def tiles(self) -> list[Display]:
        """The members whose state is known."""
        return [each for each in self.members if each.available]

    def common(self, key: str) -> Any:
        """Return the value that the lit tiles share, or all tiles if none is lit."""
        values = {tile.value(key) for tile in self._lit() if tile.may_support(key)}
        return values.pop() if len(values) == 1 else None

    def _lit(self) -> list[Display]:
        return [tile for tile in self.tiles if tile.is_on] or self.tiles

    def bounds(self, key: str) -> Bounds:
        """Return the narrowest range that any tile has."""
        ranges = (each.bounds(key) for each in self.tiles or self.members)
        return min(ranges, key=lambda b: b.maximum, default=Bounds(0, 100))

    def ask(self, key: str, value: object, origin: Hashable = None) -> None:
        """Ask for a value on every tile at the same moment, without waiting."""
        differs = any(tile.intended(key) != value for tile in self.tiles)
        for tile in (each for each in self.tiles if each.may_support(key)):
            tile.ask(key, value, origin, group=self if differs else None)
        self._start_sending(key)

    async def write(self, key: str, value: object, origin: Hashable = None) -> None:
        """Ask for a value, and wait for the outcome."""
        self.ask(key, value, origin)
        await self._outcome(key)

    async def step(self, key: str, amount: int, origin: Hashable = None) -> None:
        """Move a number. Tiles that differ each move from their own value."""
        for tile in (each for each in self._lit() if each.may_support(key)):
            tile.ask_step(key, amount, origin, self)
        self._start_sending(key)
        await self._outcome(key)

    def _start_sending(self, key: str) -> None:
        if key not in self._sending or self._sending[key].done():
            self._sending[key] = self._tasks.spawn(self._send(key))

    async def _send(self, key: str) -> None:
        members = self._members()
        try:
            # Let the callers join their requests first.
            await asyncio.sleep(0)
            while waiting(members := self._members() or members, key, self):
                await send_together(members, key, self, self._reach)
        finally:
            for runner, request in waiting(members, key, self).items():
                request.group = None
                runner.update()

    async def _outcome(self, key: str) -> None:
        if not self.tiles:
            raise NoReplyError
        waits = [asyncio.ensure_future(tile.outcome(key)) for tile in self.tiles]
        # One that is off is done at once, since it only keeps the value.
        lit = [w for w, tile in zip(waits, self.tiles, strict=True) if tile.is_on]
        outcomes = asyncio.gather(*waits, return_exceptions=True)
        try:
            if self._patience:
                await asyncio.wait(lit or waits, return_when=asyncio.FIRST_COMPLETED)
                await asyncio.wait(waits, timeout=self._patience)
                for tile in self._members():
                    if request := tile.runner.tracker.requests.open.get(key):
                        answer(request.callers)
            for error in filter(None, await outcomes):
                raise error
        finally:
            outcomes.cancel()
