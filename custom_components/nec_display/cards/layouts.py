"""Where each tile of a wall is."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import TypedDict

from homeassistant.config_entries import ConfigEntry

from ..const import CONF_LAYOUT, CONF_WALLS
from ..coordinator import RuntimeData
from ..runtime.entries import is_wall
from ..runtime.names import wall_identifier
from ..walls.named import NAMED, tiles_of
from ..walls.places import TilePlace

#: Turns a device's identifier into its media player.
type FindPlayer = Callable[[str], str | None]


class Layout(TypedDict):
    """One wall. A group whose tiles each show a whole picture has no columns."""

    #: Only a wall with an entry of its own has one.
    name: str | None
    columns: int
    rows: int
    compensation: bool | None
    #: Row by row. `None` is a place whose display is missing.
    tiles: list[str | None]
    #: Members of a group that have no place in its picture.
    others: list[str]


def running_data(entry: ConfigEntry) -> RuntimeData | None:
    """Return what runs for a wire, while it does."""
    running = getattr(entry, "runtime_data", None)
    return running if isinstance(running, RuntimeData) else None


def _groups_of(entry: ConfigEntry, find: FindPlayer) -> dict[str, dict[str, TilePlace]]:
    """Return an entry's groups by identifier, each with its tiles by media player."""
    groups: dict[str, dict[str, TilePlace]] = {
        wall_identifier(entry, group)[1]: {}
        for group in entry.options.get(CONF_WALLS, ())
    }
    if running := running_data(entry):
        for view in running.walls:
            groups[view.identifier[1]] = {
                player: running.places[each.number]
                for each in view.members
                if (player := find(each.identifier[1]))
            }
    return groups


def grouped_tiles(entries: Iterable[ConfigEntry], find: FindPlayer) -> list[TilePlace]:
    """Return the tiles of all groups, since only they know a group's layout."""
    groups = (group for entry in entries for group in _groups_of(entry, find).values())
    return [tile for group in groups for tile in group.values()]


def _named_layout(entry: ConfigEntry, find: FindPlayer) -> Layout:
    stored = entry.data[CONF_LAYOUT]
    return Layout(
        name=entry.title,
        columns=stored["columns"],
        rows=stored["rows"],
        compensation=stored.get("compensation"),
        tiles=list(map(find, tiles_of(entry))),
        others=[],
    )


def _group_layout(displays: dict[str, TilePlace]) -> Layout:
    """Take the size that most tiles have, and place those that agree with it."""
    places = {player: tile.place for player, tile in displays.items() if tile.place}
    sizes = Counter(place[:2] for place in places.values())
    columns, rows = sizes.most_common(1)[0][0] if sizes else (0, 0)
    by_place = {place: player for player, place in reversed(places.items())}
    tiles = [by_place.get((columns, rows, n + 1)) for n in range(columns * rows)]
    return Layout(
        name=None,
        columns=columns,
        rows=rows,
        compensation=any(displays[each].is_compensated for each in tiles if each),
        tiles=tiles,
        others=[player for player in displays if player not in tiles],
    )


def layouts_of(
    entries: Iterable[ConfigEntry], find: FindPlayer
) -> Iterator[tuple[str, Layout]]:
    """Return each wall's media player and layout."""
    for entry in entries:
        if is_wall(entry) and (wall := find(wall_identifier(entry, NAMED)[1])):
            yield wall, _named_layout(entry, find)
        for identifier, members in _groups_of(entry, find).items():
            if wall := find(identifier):
                yield wall, _group_layout(members)
