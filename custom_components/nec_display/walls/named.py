"""Walls that are stored by name, each in an entry of its own."""

from typing import Any, NamedTuple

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
from ..control import NEC, CrossChainWall
from ..runtime.entries import is_wall, stored_displays
from ..runtime.hub import async_get_hubs
from ..runtime.names import display_identifier, wall_identifier
from .views import WallView

NAMED = "named"


class StoredTile(NamedTuple):
    """Which device is a tile. It outlasts a new address or a replacement."""

    entry_id: str
    device_number: int

    def as_dict(self) -> dict[str, Any]:
        """Return it as a wall's entry holds it."""
        return {"entry_id": self.entry_id, CONF_DEVICE_NUMBER: self.device_number}


class NamedWall(WallView):
    """A wall whose tiles belong to any other entries."""

    wall: CrossChainWall

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(
            hass, wall_identifier(entry.entry_id, NAMED), CrossChainWall(), []
        )
        self._entry = entry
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

    def _is_set_up(self, tile: StoredTile) -> bool:
        entry = self.hass.config_entries.async_get_entry(tile.entry_id)
        return (
            entry is not None
            and not entry.disabled_by
            and entry.state is not ConfigEntryState.SETUP_ERROR
            and any(
                each.device_number == tile.device_number
                for each in stored_displays(entry)
            )
        )

    @callback
    def _async_bind(self) -> None:
        self.devices, self.missing = [], []
        for tile in tiles_of(self._entry):
            hub = async_get_hubs(self.hass).get(tile.entry_id)
            if not self._is_set_up(tile):
                self.missing.append(display_identifier(*tile)[1])
            elif hub and not hub.chain.is_stopped and tile.device_number in hub.devices:
                self.devices.append(hub.devices[tile.device_number])
        self.wall.bind((each.chain, each.display.monitor_id) for each in self.devices)
        for follow in self._listeners:
            follow()


def tiles_of(entry: ConfigEntry) -> list[StoredTile]:
    """Return a named wall's tiles, row by row."""
    return [
        StoredTile(each["entry_id"], each[CONF_DEVICE_NUMBER])
        for each in entry.data[CONF_LAYOUT]["tiles"]
    ]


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
