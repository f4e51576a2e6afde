"""Where each tile of a wall belongs, and whether it is there. Pure rules."""

from collections import Counter
from collections.abc import Iterable, Mapping
from enum import StrEnum, auto
from typing import Any, NamedTuple, Self

from ..const import TILE_COMPENSATION, TILE_MATRIX, TILE_PLACE

#: What a tile has told of its matrix, by key.
type Told = Mapping[str, Any]


class Mode(StrEnum):
    """What a wall with places shows."""

    ONE_PICTURE = auto()
    SEPARATE = auto()


class Layout(NamedTuple):
    """A wall's places."""

    columns: int
    rows: int
    #: Identifiers, row by row. `None` is a place that no tile is known to have.
    tiles: tuple[str | None, ...]
    compensation: bool | None = None

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Read what `_asdict` wrote."""
        size = int(data["columns"]), int(data["rows"])
        return cls(*size, tuple(data["tiles"]), data.get("compensation"))

    def settings_of(self, tile: str) -> dict[str, Any]:
        """Return what makes a tile show its part of the picture."""
        place = (self.columns, self.rows, self.tiles.index(tile) + 1)
        settings = {
            **dict(zip(TILE_PLACE, place, strict=True)),
            TILE_COMPENSATION: self.compensation,
            TILE_MATRIX: True,
        }
        return {key: value for key, value in settings.items() if value is not None}

    def is_out_of_place(self, tile: str, told: Told, mode: Mode) -> bool:
        """Tell whether a tile is known to show something else than the wall does."""
        if mode is Mode.SEPARATE:
            return told.get(TILE_MATRIX) is True
        wanted = self.settings_of(tile)
        return any(
            told.get(k) not in (None, wanted[k]) for k in (TILE_MATRIX, *TILE_PLACE)
        )


def layouts_told(tiles: Mapping[str, Told]) -> list[Layout]:
    """Return a layout for each size that tiles tell, the likeliest first."""
    places = {
        tile: place
        for tile, told in tiles.items()
        if told.get(TILE_MATRIX) and all(place := tuple(map(told.get, TILE_PLACE)))
    }
    by_place = {place: tile for tile, place in reversed(places.items())}
    found = []
    for size, _ in Counter(place[:2] for place in places.values()).most_common():
        columns, rows = (int(each or 0) for each in size)
        placed = tuple(by_place.get((*size, n + 1)) for n in range(columns * rows))
        compensation = any(
            tiles[each].get(TILE_COMPENSATION) for each in placed if each
        )
        found.append(Layout(columns, rows, placed, compensation))
    return found


def whole_layout(
    tiles: Mapping[str, Told], known: Layout | None, *, may_move: bool
) -> Layout | None:
    """Return the picture that a group's tiles make up, or else the last one.

    A group may hold a second picture, whose tiles must not stand in for the first's.
    """
    shown = Counter(
        tuple(map(told.get, TILE_PLACE[:2]))
        for told in tiles.values()
        if told.get(TILE_MATRIX)
    )
    whole = [
        each
        for each in layouts_told(tiles)
        if all(each.tiles) and 1 < len(each.tiles) == shown[each.columns, each.rows]
        if may_move or (known and set(known.tiles) & set(each.tiles))
    ]
    still_whole = [each for each in whole if known and each.tiles == known.tiles]
    return next(iter(still_whole or whole), known)


def shared_mode(tiles: Iterable[Told]) -> Mode | None:
    """Return what tiles show, if all that have told agree."""
    told = {each.get(TILE_MATRIX) for each in tiles} - {None}
    if len(told) != 1:
        return None
    return Mode.ONE_PICTURE if told.pop() else Mode.SEPARATE
