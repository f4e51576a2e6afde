"""Walls as Home Assistant sees them: a chain's groups, and those stored by name."""

from collections.abc import Callable
from typing import Any, NamedTuple, cast

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import (
    CONF_LAYOUT,
    DOMAIN,
    SIGNAL_DISPLAYS_CHANGED,
    TILE_COMPENSATION,
    TILE_MATRIX,
    TILE_PLACE,
)
from ..control import GROUPS, NEC, Group, SpreadWall, Wall
from ..coordinator import DisplayCoordinator, NecConfigEntry
from ..runtime.entries import is_wall, roster_of
from ..runtime.names import wall_identifier

NAMED = "named"


class Place(NamedTuple):
    """Which display is a tile. It outlasts a new address or a replacement."""

    entry_id: str
    slot: int


class WallView:
    """A wall, and the displays that it may draw on."""

    def __init__(
        self,
        identifier: tuple[str, str],
        wall: Wall,
        coordinators: list[DisplayCoordinator],
        also_watched: tuple[str, ...] = (),
    ) -> None:
        self.identifier, self.wall, self.coordinators = identifier, wall, coordinators
        #: Tiles whose display is no longer set up.
        self.missing: list[Place] = []
        self._also_watched = also_watched
        self._listeners: list[CALLBACK_TYPE] = []

    @property
    def members(self) -> list[DisplayCoordinator]:
        """The coordinators of the wall's tiles."""
        displays = set(self.wall.members)
        return [each for each in self.coordinators if each.display in displays]

    @callback
    def async_add_listener(
        self, listener: CALLBACK_TYPE, features: tuple[str, ...]
    ) -> CALLBACK_TYPE:
        """Follow features on every tile, also as entries come and go."""
        watched = (*features, *self._also_watched)
        stops: dict[DisplayCoordinator, Callable[[], None]] = {}

        def follow() -> None:
            for gone in stops.keys() - self.coordinators:
                stops.pop(gone)()
            for new in (each for each in self.coordinators if each not in stops):
                stops[new] = new.async_add_listener(listener, watched)
            listener()

        def remove() -> None:
            self._listeners.remove(follow)
            for stop in stops.values():
                stop()

        self._listeners.append(follow)
        follow()
        return remove


class NamedWall(WallView):
    """A wall with an entry of its own, whose tiles belong to any others."""

    wall: SpreadWall

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(wall_identifier(entry.entry_id, NAMED), SpreadWall(), [])
        self._hass, self._entry = hass, entry
        dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id,
            identifiers={self.identifier},
            manufacturer=NEC.manufacturer,
            model="{columns} × {rows}".format(**entry.data[CONF_LAYOUT]),
            name=entry.title,
        )
        entry.async_on_unload(
            async_dispatcher_connect(hass, SIGNAL_DISPLAYS_CHANGED, self._async_bind)
        )
        self._async_bind()

    async def async_close(self) -> None:
        """Stop sending."""
        await self.wall.stop()

    @callback
    def _async_bind(self) -> None:
        self.coordinators, self.missing = [], []
        for place in places_of(self._entry):
            entry = self._hass.config_entries.async_get_entry(place.entry_id)
            if (
                entry is None
                or entry.disabled_by
                or entry.state is ConfigEntryState.SETUP_ERROR
                or place.slot not in {each.slot for each in roster_of(entry)}
            ):
                self.missing.append(place)
            elif running := getattr(entry, "runtime_data", None):
                found = running.coordinators.get(place.slot)
                self.coordinators += (
                    [found] if found and not running.chain.is_stopped else []
                )
        self.wall.bind((c.chain, c.display.monitor_id) for c in self.coordinators)
        for follow in self._listeners:
            follow()


def places_of(entry: ConfigEntry) -> list[Place]:
    """Return a named wall's tiles, row by row."""
    return [Place(t["entry_id"], t["slot"]) for t in entry.data[CONF_LAYOUT]["tiles"]]


def tile_settings(layout: dict[str, Any], position: int) -> dict[str, Any]:
    """Return what makes a display show its part of a wall."""
    place = (layout["columns"], layout["rows"], position)
    settings = {
        **dict(zip(TILE_PLACE, place, strict=True)),
        TILE_COMPENSATION: layout.get("compensation"),
        TILE_MATRIX: True,
    }
    return {key: value for key, value in settings.items() if value is not None}


@callback
def async_named_walls(hass: HomeAssistant) -> list[ConfigEntry]:
    """Return the entries of the walls that are stored by name."""
    return list(filter(is_wall, hass.config_entries.async_entries(DOMAIN)))


def walls_of(entry: NecConfigEntry) -> list[WallView]:
    """Return the walls that an entry has entities for."""
    if is_wall(entry):
        return [cast("NamedWall", entry.runtime_data)]
    running = entry.runtime_data
    return [
        WallView(
            wall_identifier(entry.entry_id, group),
            wall,
            list(running.coordinators.values()),
            () if group is Group.ALL else (GROUPS,),
        )
        for group, wall in running.chain.walls.items()
    ]
