"""Saves how bright a wall's tiles are beside each other."""

from collections.abc import Collection, Mapping
from typing import Any

from ..control import (
    BACKLIGHT,
    SERIAL,
    InvalidValueError,
    Match,
    Priority,
    Trim,
    read_some,
    require_on,
)
from ..runtime.devices import DisplayDevice
from ..runtime.errors import all_of, translated_errors

#: By a tile's identifier, its serial number and its trim.
type SavedMatch = dict[str, tuple[str | None, Trim]]


def saved_match(stored: Mapping[str, Mapping[str, Any]]) -> SavedMatch:
    """Read what `as_stored` wrote."""
    return {
        tile: (
            each[SERIAL],
            Trim(int(each[BACKLIGHT]), each["exact"] and int(each["exact"])),
        )
        for tile, each in stored.items()
    }


def as_stored(saved: SavedMatch) -> dict[str, Any]:
    """Return the stored form."""
    return {
        tile: {SERIAL: serial, **trim._asdict()}
        for tile, (serial, trim) in saved.items()
    }


def match_of(saved: SavedMatch, tiles: Collection[DisplayDevice]) -> Match:
    """Return the match for the tiles that are there. A trim stays with its panel."""
    trims = {}
    for tile in (each for each in tiles if each.identifier[1] in saved):
        serial, trim = saved[tile.identifier[1]]
        if serial in {None, tile.display.value(SERIAL)}:
            trims[tile.display] = trim
    return Match(trims, [trim for _, trim in saved.values()])


async def _async_read_trim(tile: DisplayDevice) -> Trim:
    display = tile.display
    with (
        translated_errors(tile.label),
        display.job("matching", Priority.QUESTION) as job,
    ):
        if not display.is_on:
            await require_on(display, job)
        await display.until(lambda: not display.is_being_changed(BACKLIGHT))
        backlight = (await display.read(BACKLIGHT, job)).value
        if exact := display.exact_setting(BACKLIGHT, backlight):
            found = await read_some(display, [exact.key], job)
            return Trim(backlight, found.values.get(exact.key))
        return Trim(backlight)


async def async_read_match(tiles: Collection[DisplayDevice]) -> SavedMatch:
    """Read the tiles that answer as they are now. The others get no trim."""
    there = [each for each in tiles if each.display.available]
    trims = await all_of(map(_async_read_trim, there))
    if not any(each.backlight for each in trims):
        raise InvalidValueError("match_too_dark")
    return {
        tile.identifier[1]: (tile.display.value(SERIAL), trim)
        for tile, trim in zip(there, trims, strict=True)
    }
