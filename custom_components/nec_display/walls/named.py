"""Walls that are stored by name, each in an entry of its own."""

from typing import Any

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import (
    CONF_DEVICE_NUMBER,
    CONF_LAYOUT,
    DOMAIN,
    SIGNAL_DISPLAYS_CHANGED,
    TILE_COMPENSATION,
    TILE_MATRIX,
    TILE_PLACE,
)
from ..control import NEC, SERIAL, CrossChainWall, tell
from ..runtime.entries import async_displays_by_identifier, is_wall
from ..runtime.hub import async_get_hubs
from ..runtime.names import wall_identifier
from .views import WallView

NAMED = "named"


class NamedWall(WallView):
    """A wall whose tiles belong to any other entries."""

    wall: CrossChainWall

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, wall_identifier(entry, NAMED), CrossChainWall(), [])
        self._entry = entry
        #: The positions whose display has been removed from Home Assistant.
        self.lost_places: list[int] = []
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
        entry.async_on_unload(self.wall.stop)
        self._async_bind()

    @callback
    def _async_bind(self) -> None:
        stored, tiles = async_displays_by_identifier(self.hass), tiles_of(self._entry)
        self.lost_places = [n for n, t in enumerate(tiles, start=1) if t not in stored]
        self.devices, self.missing = [], []
        for tile in tiles:
            if tile not in stored or not _is_set_up(stored[tile][0]):
                self.missing.append(tile)
                continue
            hub = async_get_hubs(self.hass).get(stored[tile][0].entry_id)
            if hub and not hub.chain.is_stopped:
                devices = hub.devices.values()
                self.devices += (each for each in devices if each.identifier[1] == tile)
        self.wall.bind((each.chain, each.display.monitor_id) for each in self.devices)
        tell(self._listeners)


def _is_set_up(entry: ConfigEntry) -> bool:
    return not entry.disabled_by and entry.state is not ConfigEntryState.SETUP_ERROR


def tiles_of(entry: ConfigEntry) -> list[str]:
    """Return the identifiers of a named wall's tiles, row by row."""
    return [
        f"{each['entry_id']}_{each[CONF_DEVICE_NUMBER]}"
        for each in entry.data[CONF_LAYOUT]["tiles"]
    ]


def stored_tile(identifier: str, serial: str | None) -> dict[str, Any]:
    """Return a tile as a wall's entry holds it: by the two parts of its identifier."""
    entry_id, _, number = identifier.rpartition("_")
    return {"entry_id": entry_id, CONF_DEVICE_NUMBER: int(number), SERIAL: serial}


@callback
def async_save_layout(
    hass: HomeAssistant, entry: ConfigEntry, layout: dict[str, Any]
) -> None:
    """Change a named wall, and keep what a later release has added to it."""
    layout = entry.data[CONF_LAYOUT] | layout
    data = {**entry.data, CONF_LAYOUT: layout}
    hass.config_entries.async_update_entry(entry, data=data)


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
