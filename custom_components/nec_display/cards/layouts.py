"""Where each tile of a wall is, for the cards."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypedDict

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import CONF_WALLS
from ..control.nec import ENGINE, PATTERN
from ..coordinator import RuntimeData
from ..runtime.entries import is_wall
from ..runtime.names import wall_identifier
from ..walls.device import WallDevice, async_get_walls
from ..walls.layout import Layout
from ..walls.named import NAMED, layout_of

#: Turns a device's identifier into its media player.
type FindPlayer = Callable[[str], str | None]

_NO_PLACES = Layout(0, 0, (), compensation=False)


class WallFacts(TypedDict):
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
    is_matched: bool
    #: Whether tiles can show a flat colour to be matched by.
    has_pattern: bool


def running_data(entry: ConfigEntry) -> RuntimeData | None:
    """Return what runs for a wire, while it does."""
    running = getattr(entry, "runtime_data", None)
    return running if isinstance(running, RuntimeData) else None


def _facts(entry: ConfigEntry, wall: WallDevice | None, find: FindPlayer) -> WallFacts:
    """A wall is shown from what is stored, even before its entry has loaded."""
    layout = layout_of(entry) if is_wall(entry) else wall and wall.places.shown_layout
    layout, members = layout or _NO_PLACES, wall.members if wall else []
    tiles = [find(each) if each else None for each in layout.tiles]
    players = filter(None, (find(each.identifier[1]) for each in members))
    return WallFacts(
        name=entry.title if is_wall(entry) else None,
        columns=layout.columns,
        rows=layout.rows,
        compensation=layout.compensation,
        tiles=tiles,
        others=[each for each in players if each not in tiles],
        is_matched=bool(wall and wall.display.match),
        has_pattern=any(
            t.display.supports(PATTERN) and t.display.value(ENGINE) for t in members
        ),
    )


def walls_in(
    hass: HomeAssistant, entries: Iterable[ConfigEntry], find: FindPlayer
) -> Iterator[tuple[str, WallFacts]]:
    """Return each wall's media player and facts."""
    running = {each.identifier: each for each in async_get_walls(hass)}
    for entry in entries:
        for group in [NAMED] if is_wall(entry) else entry.options.get(CONF_WALLS, ()):
            identifier = wall_identifier(entry, group)
            if player := find(identifier[1]):
                yield player, _facts(entry, running.get(identifier), find)
