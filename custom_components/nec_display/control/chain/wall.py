"""Several displays that act as one, behind a display's own interface.

A wall is on while any tile is, and has a value where its lit tiles agree. Each tile
gets a request of its own, and these are held until all can go.
"""

import asyncio
from collections.abc import Callable, Collection, Hashable, Iterable
from typing import Any

from ..display.display import Display
from ..display.notices import Notice, Watcher, concerned_by, tell
from ..display.request import answer
from ..display.state import State
from ..errors import NoReplyError
from ..features.facts import BACKLIGHT, POWER, Power
from ..features.feature import Bounds, Driver
from ..features.table import FeatureTable
from .held import HeldRequests
from .match import Match
from .members import Members

#: The states that a wall has if any of its tiles has, the first going before the rest.
_STATES = (State.STARTING, State.SWITCHING, State.READY, State.OFF)


class Wall:
    """Where a member is a `Display`'s too, it means the same."""

    power_is_assumed = False

    def __init__(
        self, driver: Driver, features: FeatureTable, members: Members
    ) -> None:
        self.driver = driver
        self.features = features
        self.match: Match | None = None
        self._members = members
        self._held = HeldRequests(
            lambda: self._members.tiles(),  # noqa: PLW0108 - the members may change
            lambda link: self._members.group_on(link),  # noqa: PLW0108
        )
        self._last_level: int | None = None
        #: By each of the wall's watchers, those on its tiles.
        self._watchers: dict[Watcher, list[Watcher]] = {}
        self._changed: dict[Watcher, None] = {}

    def take_members(self, members: Members) -> None:
        """Go on with other tiles."""
        self._members = members
        for watcher in self._watchers:
            self._watch_tiles(watcher)
        self._held.review_soon()

    def stop(self) -> None:
        """Let go of the requests that it holds."""
        self._held.stop()

    # ---- What is known

    @property
    def tiles(self) -> list[Display]:
        """The displays that belong to it."""
        return [each.display for each in self._members.tiles()]

    @property
    def available_tiles(self) -> list[Display]:
        """The tiles whose state is known."""
        return [each for each in self.tiles if each.available]

    def lit_tiles(self, key: str = POWER) -> list[Display]:
        """Return those with a feature that are on, or all of them if none is."""
        tiles = [each for each in self.available_tiles if each.may_support(key)]
        return [each for each in tiles if each.is_on] or tiles

    @property
    def available(self) -> bool:
        """Whether any tile's state is known."""
        return bool(self.available_tiles)

    @property
    def is_on(self) -> bool:
        """Whether any tile is on."""
        return any(each.is_on for each in self.tiles)

    @property
    def state(self) -> State:
        """What is being waited for, or else whether it is on."""
        states = {each.state for each in self.available_tiles}
        return next((each for each in _STATES if each in states), State.UNREACHABLE)

    def value(self, key: str) -> Any:
        """Return the value that the lit tiles share, or the level of a match."""
        if key == BACKLIGHT and self.match:
            if self._is_level_kept() or self._is_level_unread():
                return self._last_level
            return self.match.level_of(self.lit_tiles(key), self._last_level)
        values = [each.last_known(key) for each in self.lit_tiles(key)]
        return values[0] if values and values.count(values[0]) == len(values) else None

    last_known = value

    def _is_level_kept(self) -> bool:
        if self.match is None or self._last_level is None or self.is_on:
            return False
        level, match = self._last_level, self.match
        settings = ((t, *match.setting_at(t, level)) for t in self.available_tiles)
        return any(t.is_kept(key) and t.intended(key) == v for t, key, v in settings)

    def _is_level_unread(self) -> bool:
        """Under SpectraView, a backlight is read only after its luminance is set."""
        if self.match is None or self._last_level is None or not self.is_on:
            return False
        match, level = self.match, self._last_level
        unread = [t for t in self.lit_tiles(BACKLIGHT) if t.is_due(BACKLIGHT)]
        settings = ((t, *match.setting_at(t, level)) for t in unread)
        return bool(unread) and all(
            key != BACKLIGHT and t.value(key) == v for t, key, v in settings
        )

    def is_kept(self, key: str) -> bool:
        """Tell whether a value waits for the next start of any tile."""
        is_level = key == BACKLIGHT and self._is_level_kept()
        return is_level or any(each.is_kept(key) for each in self.available_tiles)

    def may_support(self, key: str) -> bool:
        """Tell whether a wall can have a feature. Its tiles come and go."""
        return key in self.features

    def answers(self, key: str) -> bool:
        """Tell whether any tile is there."""
        return self.available

    def bounds(self, key: str) -> Bounds:
        """Return the narrowest range that any tile has."""
        ranges = (each.bounds(key) for each in self.available_tiles or self.tiles)
        return min(ranges, key=lambda b: b.maximum, default=Bounds(0, 100))

    def setting_for(self, tile: Display, key: str, value: Any) -> tuple[str, Any]:
        """Return what one tile is set to, for the wall to have a value."""
        if key != BACKLIGHT or self.match is None:
            return key, value
        self._last_level = value
        return self.match.setting_at(tile, value)

    # ---- Following it

    def watch(self, keys: tuple[str, ...], update: Callable[[], None]) -> Watcher:
        """Have features polled on every tile, and `update` called when one changes."""
        self._watch_tiles(watcher := Watcher(keys, update, self._end_watch))
        return watcher

    def _watch_tiles(self, watcher: Watcher) -> None:
        keys, old = (
            (*watcher.keys, *self._members.decided_by),
            self._watchers.get(watcher),
        )
        self._watchers[watcher] = [
            each.display.watch(keys, lambda: self._note_change([watcher]))
            for each in self._members.candidates()
        ]
        tell(old or ())

    def _end_watch(self, watcher: Watcher) -> None:
        tell(self._watchers.pop(watcher))
        self._changed.pop(watcher, None)

    def announce(self, change: str = Notice.EVERYTHING) -> None:
        """Tell the watchers of a change that was made past the tiles."""
        self._note_change(concerned_by(change, self._watchers))

    def _note_change(self, watchers: Iterable[Watcher]) -> None:
        """One frame changes every tile, and the steps in between are not a state."""
        if not self._changed:
            asyncio.get_running_loop().call_soon(self._tell_watchers)
        self._changed |= dict.fromkeys(watchers)

    def _tell_watchers(self) -> None:
        changed, self._changed = self._changed, {}
        tell(each.update for each in self._watchers if each in changed)

    async def refresh(self, *keys: str) -> None:
        """Have every tile read ahead of the polls. That is too long to wait for."""
        for tile in self.available_tiles:
            tile.recheck(*keys)

    # ---- Requests

    def ask(
        self,
        key: str,
        value: object,
        origin: Hashable = None,
        *,
        compare: bool = False,
        only: Collection[Display] | None = None,
    ) -> dict[Display, str]:
        """Ask for a value on every tile at once, and return what each was asked for."""
        wanted = {
            tile: self.setting_for(tile, key, value)
            for tile in self.available_tiles
            if tile.may_support(key) and (only is None or tile in only)
        }
        differs = any(tile.intended(k) != v for tile, (k, v) in wanted.items())
        held_by = self._held if differs and not compare else None
        for tile, setting in wanted.items():
            tile.ask(*setting, origin, held_by=held_by, compare=compare)
        if key == POWER and value is Power.ON:
            for member in self._perhaps_cut_off():
                member.ask(key, value, origin)
        self._held.note_asked()
        return {tile: own for tile, (own, _) in wanted.items()}

    def _perhaps_cut_off(self) -> list[Display]:
        """A silent member may be behind one that is off, and answer once that is on."""
        links = {tile.link for tile in self.available_tiles if not tile.is_on}
        silent = (m for m in self.tiles if isinstance(m.error, NoReplyError))
        return [each for each in silent if each.link in links]

    async def write(
        self,
        key: str,
        value: object,
        origin: Hashable = None,
        *,
        only: Collection[Display] | None = None,
    ) -> None:
        """Ask for a value, and wait until the tiles have acknowledged or kept it."""
        await self._wait_for_tiles(self.ask(key, value, origin, only=only))
        # Tiles may have been asked for another setting, which nobody watches.
        self.announce(key)

    async def adjust(self, key: str, amount: int, origin: Hashable = None) -> None:
        """Move a number. Tiles that differ each move from their own value."""
        tiles = self.lit_tiles(key)
        try:
            for tile in tiles:
                tile.ask_adjustment(key, amount, origin, self._held)
        finally:
            self._held.note_asked()
        await self._wait_for_tiles(dict.fromkeys(tiles, key))

    def hold(self) -> Hashable:
        """Return what holds back the requests that tiles are about to be given."""
        self._held.note_asked()
        return self._held

    async def _wait_for_tiles(self, asked: dict[Display, str]) -> None:
        if not self.available:
            raise NoReplyError
        waits = {tile: tile.acknowledgement(key) for tile, key in asked.items()}
        if not waits:
            return
        limit = self._members.wait_limit
        try:
            if limit:
                # One that is off is done at once, since it only keeps the value.
                lit = [wait for tile, wait in waits.items() if tile.is_on]
                await asyncio.wait(
                    lit or waits.values(), return_when=asyncio.FIRST_COMPLETED
                )
            await asyncio.wait(waits.values(), timeout=limit)
            for wait in waits.values():
                answer(wait)
        finally:
            errors = [each.exception() for each in waits.values() if each.done()]
            for wait in waits.values():
                wait.cancel()
        for error in filter(None, errors):
            raise error
