"""Where each tile of a wall is."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from typing import TypedDict

from homeassistant.config_entries import ConfigEntry

from ..const import CONF_LAYOUT, CONF_WALLS
from ..coordinator import DisplayCoordinator, RuntimeData
from ..runtime.entries import is_wall
from ..runtime.names import display_identifier, wall_identifier
from ..walls.places import TilePlace
from ..walls.views import NAMED, places_of, walls_of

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


def coordinators_of(entry: ConfigEntry) -> dict[int, DisplayCoordinator]:
    """Return an entry's displays by slot, while they run."""
    running = getattr(entry, "runtime_data", None)
    return running.coordinators if isinstance(running, RuntimeData) else {}


def _groups_of(entry: ConfigEntry) -> dict[str, list[DisplayCoordinator]]:
    """Return the members of an entry's groups, by identifier."""
    chosen = entry.options.get(CONF_WALLS, ())
    views = walls_of(entry) if coordinators_of(entry) else []
    return {wall_identifier(entry.entry_id, group)[1]: [] for group in chosen} | {
        view.identifier[1]: view.members for view in views
    }


def _tiles(members: list[DisplayCoordinator], find: FindPlayer) -> dict[str, TilePlace]:
    return {player: m.tile for m in members if (player := find(m.identifier[1]))}


def grouped_tiles(entries: Iterable[ConfigEntry], find: FindPlayer) -> list[TilePlace]:
    """Return the tiles of all groups, since only they know a group's layout."""
    groups = (group for entry in entries for group in _groups_of(entry).values())
    return [tile for group in groups for tile in _tiles(group, find).values()]


def _named_layout(entry: ConfigEntry, find: FindPlayer) -> Layout:
    stored = entry.data[CONF_LAYOUT]
    return Layout(
        name=entry.title,
        columns=stored["columns"],
        rows=stored["rows"],
        compensation=stored.get("compensation"),
        tiles=[find(display_identifier(*place)[1]) for place in places_of(entry)],
        others=[],
    )


def _group_layout(members: list[DisplayCoordinator], find: FindPlayer) -> Layout:
    """Take the size that most tiles have, and place those that agree with it."""
    displays = _tiles(members, find)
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
        if is_wall(entry) and (wall := find(wall_identifier(entry.entry_id, NAMED)[1])):
            yield wall, _named_layout(entry, find)
        for identifier, members in _groups_of(entry).items():
            if wall := find(identifier):
                yield wall, _group_layout(members, find)
