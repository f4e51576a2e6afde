"""Follows whether a wall's tiles are in their places. It writes nothing.

A named wall's layout is in its entry. A group's is the last whole picture that its
tiles made up. The mode is the one last chosen, or last shown by all tiles.
"""

import asyncio
from collections.abc import Callable, Coroutine, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

from homeassistant.core import callback

from ..const import (
    FRESH_FOR,
    PLACE_CHECK_INTERVAL,
    PLACE_CHECK_SHARE,
    TILE_COMPENSATION,
    TILE_MATRIX,
    TILE_MEMORY,
    TILE_PLACE,
)
from ..control import ControlError, Display, Priority, read_some
from ..control.nec import PATTERN
from ..runtime.devices import DisplayDevice
from ..runtime.fields import FieldStore
from .layout import Layout, Mode, Told, layouts_told, shared_mode, whole_layout

TILE_KEYS = (TILE_MATRIX, *TILE_PLACE, TILE_COMPENSATION)
_LAYOUT, _MODE = "layout", "mode"


class Places:
    """Those of one wall."""

    def __init__(
        self,
        store: FieldStore,
        wall: str,
        members: Callable[[], list[DisplayDevice]],
        fixed: Layout | None,
        start: Callable[[Coroutine[Any, Any, None]], asyncio.Task[None]],
        announce: Callable[[], None],
    ) -> None:
        """`start` runs work in the background, and `announce` tells of a change."""
        self._start, self._announce = start, announce
        self._confirming: asyncio.Task[None] | None = None
        self.layout = fixed or store.get(wall, _LAYOUT, Layout.from_dict)
        self.mode = store.get(wall, _MODE, Mode) or Mode.ONE_PICTURE
        self._store, self._wall = store, wall
        self._members = members
        self._is_fixed = fixed is not None
        self._fresh_until = 0.0
        self._changes_under_way = 0

    def _told(self) -> dict[str, Told]:
        """A value that is on its way counts, so that no change passes for a fault."""
        return {
            each.identifier[1]: {key: each.display.intended(key) for key in TILE_KEYS}
            for each in self._members()
            if each.display.available
        }

    @property
    def placed(self) -> list[DisplayDevice]:
        """The members that have a place."""
        tiles = self.layout.tiles if self.layout else ()
        return [each for each in self._members() if each.identifier[1] in tiles]

    @property
    def shown_layout(self) -> Layout | None:
        """The layout or, for a group that has never been whole, as much as there is."""
        return self.layout or next(iter(layouts_told(self._told())), None)

    @property
    def shown_mode(self) -> Mode | None:
        """What the lit tiles show, if they agree."""
        tiles = [each for each in self.placed if each.display.available]
        lit = [each for each in tiles if each.display.is_on] or tiles
        return shared_mode({TILE_MATRIX: t.display.value(TILE_MATRIX)} for t in lit)

    @property
    def out_of_place(self) -> list[DisplayDevice]:
        """The tiles that are on, and show something else than the wall does."""
        told, layout = self._told(), self.layout
        return [
            each
            for each in self.placed
            if layout and each.display.is_on and not self._changes_under_way
            if layout.is_out_of_place(tile := each.identifier[1], told[tile], self.mode)
        ]

    @contextmanager
    def being_laid_out(self) -> Iterator[None]:
        """Take no tile for out of place while the places themselves change."""
        self._changes_under_way += 1
        try:
            yield
            self.async_follow()
        finally:
            self._changes_under_way -= 1
            self._announce()

    @callback
    def async_follow(self) -> None:
        """Take over what all tiles have come to agree on."""
        told, layout = self._told(), self.layout
        if not self._is_fixed and (whole := self._whole_layout(told)) != layout:
            if self._changes_under_way or (
                whole and layout and whole.tiles == layout.tiles
            ):
                self._async_note_layout(whole)
            elif self._confirming is None or self._confirming.done():
                self._confirming = self._start(self._async_confirm())
        awake = [t.identifier[1] for t in self.placed if not t.display.error]
        modes = [told.get(each, {}) for each in awake]
        # One tile alone may just have been knocked out of place.
        is_most = layout and len(awake) > len(layout.tiles) / 2
        is_whole = layout and len(self.placed) == len(layout.tiles)
        if (
            is_most
            and is_whole
            and all(each.get(TILE_MATRIX) is not None for each in modes)
        ):
            self.async_note_mode(shared_mode(modes) or self.mode)

    def _whole_layout(self, told: dict[str, Told]) -> Layout | None:
        may_move = bool(self._changes_under_way) or not self.placed
        return whole_layout(told, self.layout, may_move=may_move)

    async def _async_confirm(self) -> None:
        """Values come in one by one, and may make up a picture by chance on the way."""
        tiles = [each.display for each in self._members()]
        for tile in tiles:
            tile.read_when_free(*TILE_KEYS)
        for tile in tiles:
            await tile.until(partial(_has_told_place, tile))
        self._async_note_layout(self._whole_layout(self._told()))
        self._announce()

    @callback
    def _async_note_layout(self, layout: Layout | None) -> None:
        if layout != self.layout:
            self.layout = layout
            self._store.async_note(self._wall, _LAYOUT, layout and layout._asdict())

    @callback
    def async_note_mode(self, mode: Mode) -> None:
        """Remember what the wall is meant to show."""
        if mode is not self.mode:
            self.mode = mode
            self._store.async_note(self._wall, _MODE, mode)

    @callback
    def async_forget(self) -> None:
        """Let a wall that was taken apart start over."""
        self._async_note_layout(None)
        self.async_note_mode(Mode.ONE_PICTURE)

    @callback
    def async_read_if_old(self, now: float) -> None:
        """Catch a layout that was made in the displays' own menus."""
        if now >= self._fresh_until:
            self._fresh_until = now + FRESH_FOR
            for each in self._members():
                each.display.read_when_free(*TILE_KEYS)

    @callback
    def async_start_checking(self) -> None:
        """Have places read again and again. Polls on a chain are too far apart."""
        self._start(self._async_check())

    async def _async_check(self) -> None:
        keys: tuple[str, ...]
        while True:
            is_one_picture = self.mode is Mode.ONE_PICTURE
            keys = (TILE_MATRIX, *TILE_PLACE) if is_one_picture else (TILE_MATRIX,)
            lit = [each.display for each in self.placed if each.display.is_on]
            for tile in lit:
                tile.read_when_free(*keys)
            await asyncio.sleep(
                max(PLACE_CHECK_INTERVAL, _seconds_to_rest(lit, len(keys)))
            )


def _has_told_place(tile: Display) -> bool:
    return not (tile.is_on and any(map(tile.is_due, TILE_KEYS)))


def _seconds_to_rest(tiles: list[Display], reads: int) -> float:
    """Return the interval that keeps the checks to their share of each wire."""
    seconds: dict[Any, float] = {}
    for link in (each.link for each in tiles):
        seconds[link] = seconds.get(link, 0) + reads * link.pace.exchange_time(
            link.now()
        )
    return max(seconds.values(), default=0) / PLACE_CHECK_SHARE


async def async_ask_about_walls(tile: Display) -> None:
    """Find out beforehand what a change of layout and the match view need to know."""
    with suppress(ControlError), tile.job("asking about walls", Priority.UPKEEP) as job:
        await read_some(tile, (TILE_MEMORY, PATTERN), job, skips_lacking=True)
