"""Writes their places to tiles, so that these hold on every input."""

from collections.abc import Callable, Collection, Hashable
from contextlib import suppress

from ..const import TILE_COMPENSATION, TILE_MATRIX, TILE_MEMORY
from ..control import (
    ControlError,
    Display,
    NoReplyError,
    Priority,
    RefusedError,
    Wall,
    read_some,
)
from ..control.nec import power
from ..runtime.devices import DisplayDevice
from ..runtime.errors import all_of, translated_errors
from .layout import Layout, Mode

_COMMON, _PER_INPUT = "common", "per_input"


async def _async_has_memory_per_input(tile: Display, *, trusts_known: bool) -> bool:
    """It is not polled, so what is known of it may be old."""
    if tile.is_on and not (trusts_known and tile.has_value(TILE_MEMORY)):
        # One that has only just died must hold up no other.
        with suppress(ControlError), tile.job("laying out", Priority.QUESTION) as job:
            await read_some(tile, [TILE_MEMORY], job, skips_lacking=True)
    return bool(tile.value(TILE_MEMORY) == _PER_INPUT)


async def async_ask_for_place(
    tile: DisplayDevice, layout: Layout, origin: Hashable, *, trusts_known: bool
) -> list[str]:
    """Ask for all of a place but the matrix itself, and return the keys asked for."""
    display, settings = tile.display, layout.settings_of(tile.identifier[1])
    del settings[TILE_MATRIX]
    if await _async_has_memory_per_input(display, trusts_known=trusts_known):
        # The common memory has a place of its own.
        settings, trusts_known = {TILE_MEMORY: _COMMON} | settings, False
    elif trusts_known:
        # It is no part of a place, and the user may have changed it since.
        settings.pop(TILE_COMPENSATION, None)
    keys = [
        key
        for key, value in settings.items()
        if display.may_support(key)
        and not (trusts_known and display.intended(key) == value)
    ]
    for key in keys:
        display.ask(key, settings[key], origin)
    return keys


async def async_put_in_place(
    tile: DisplayDevice, layout: Layout, mode: Mode, origin: Hashable
) -> None:
    """Write one tile's whole place, and have the tile save it."""
    display = tile.display
    with translated_errors(tile.label):
        keys = await async_ask_for_place(tile, layout, origin, trusts_known=False)
        await all_of(map(display.acknowledgement, keys))
        await display.write(TILE_MATRIX, mode is Mode.ONE_PICTURE, origin)
        await display.until(lambda: not display.is_being_changed(TILE_MATRIX))
        if display.is_on:
            # The manuals end a layout with this. Some models lack it.
            with suppress(RefusedError, NoReplyError):
                await display.run(power.save_settings())


async def async_show(
    wall: Wall,
    tiles: Collection[DisplayDevice],
    layout: Layout,
    mode: Mode,
    origin: Hashable,
    note_mode: Callable[[Mode], None],
) -> None:
    """Switch between one picture and many. The matrix goes last, to all at once."""
    there = [each for each in tiles if each.display.available]
    await all_of(
        async_ask_for_place(t, layout, origin, trusts_known=True) for t in there
    )
    note_mode(mode)
    only = [each.display for each in there]
    await wall.write(TILE_MATRIX, mode is Mode.ONE_PICTURE, origin, only=only)
