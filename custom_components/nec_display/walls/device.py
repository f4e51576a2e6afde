"""A wall as one device: its tiles, their places and their trims.

A chain's group and a named wall differ only in how their tiles are found, and in who
knows the places.
"""

import asyncio
from collections.abc import Coroutine, Hashable
from typing import Any, override

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, SIGNAL_SITE_CHANGED
from ..control import NEC, SERIAL, Display, Feature, InvalidValueError, Owner, Wall
from ..runtime.devices import Device, DisplayDevice
from ..runtime.errors import all_of
from ..runtime.fields import FieldStore
from ..runtime.hub import Hub
from ..runtime.names import wall_identifier
from . import laying_out, matching
from .layout import Layout, Mode
from .places import TILE_KEYS, Places, async_ask_about_walls
from .sources import WallSources

_WALLS: HassKey[list[WallDevice]] = HassKey(f"{DOMAIN}_running_walls")
_MATCH = "match"


@callback
@singleton(_WALLS)
def async_get_walls(hass: HomeAssistant) -> list[WallDevice]:
    """Return the walls that are running."""
    return []


def is_spread(row: Feature) -> bool:
    """Tell whether a wall gives a setting to all its tiles."""
    return row.owner not in {Owner.PLACE, Owner.PANEL}


@callback
def _is_renaming(data: er.EventEntityRegistryUpdatedData) -> bool:
    return "old_entity_id" in data and data["entity_id"].startswith("media_player.")


class WallDevice(Device):
    """Where a member is a `DisplayDevice`'s too, it means the same."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        identifier: tuple[str, str],
        wall: Wall,
        store: FieldStore,
        layout: Layout | None = None,
    ) -> None:
        super().__init__(hass, entry, identifier)
        self.display = wall
        self.sources = WallSources(lambda: self.members)
        self.places = Places(
            store,
            identifier[1],
            lambda: self.members,
            layout,
            self._start,
            self._async_announce,
        )
        #: The identifiers of tiles whose display is not set up.
        self.missing: list[str] = []
        #: Held while a flat colour goes out, so that its end cannot overtake it.
        self.pattern_lock = asyncio.Lock()
        self._store = store
        self._saved_match = store.get(identifier[1], _MATCH, matching.saved_match)
        self._candidates: list[DisplayDevice] = []
        self._asked: set[Display] = set()

    @property
    @override
    def default_name(self) -> str:
        return self.entry.title

    @property
    def members(self) -> list[DisplayDevice]:
        """The devices of the wall's tiles."""
        displays = set(self.display.tiles)
        return [each for each in self._candidates if each.display in displays]

    @callback
    def async_start(self) -> None:
        """Follow the tiles until the entry is unloaded."""
        hass, entry, wall = self.hass, self.entry, self.display
        walls = async_get_walls(hass)
        walls.append(self)
        for stop in (
            lambda: walls.remove(self),
            wall.stop,
            wall.watch((*TILE_KEYS, SERIAL), self._async_follow),
            # Attributes name the tiles by their entity IDs.
            hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_announce, _is_renaming
            ),
        ):
            entry.async_on_unload(stop)
        if wall.driver is NEC and not entry.pref_disable_polling:
            self.places.async_start_checking()

    def _start(self, work: Coroutine[Any, Any, None]) -> asyncio.Task[None]:
        return self.entry.async_create_background_task(self.hass, work, "wall", False)

    @callback
    def async_take_tiles(self, candidates: list[DisplayDevice]) -> None:
        """Take the devices that the wall's tiles are among."""
        self._candidates = candidates
        self._asked &= {each.display for each in candidates}
        self._async_follow()
        self._async_announce()

    @callback
    def _async_announce(self, _: object = None) -> None:
        self.display.announce()
        async_dispatcher_send(self.hass, SIGNAL_SITE_CHANGED)

    @callback
    def _async_follow(self) -> None:
        saved, members = self._saved_match, self.members
        self.display.match = matching.match_of(saved, members) if saved else None
        self.places.async_follow()
        for tile in (each.display for each in members):
            if tile.is_on and tile not in self._asked and tile.driver is NEC:
                self._asked.add(tile)
                self._start(self._async_ask(tile))
        async_dispatcher_send(self.hass, SIGNAL_SITE_CHANGED)

    async def _async_ask(self, tile: Display) -> None:
        await async_ask_about_walls(tile)
        async_dispatcher_send(self.hass, SIGNAL_SITE_CHANGED)

    # ---- Places

    def _layout(self) -> Layout:
        if self.places.layout is None:
            raise InvalidValueError("wall_has_no_places")
        return self.places.layout

    async def async_show(self, mode: Mode, origin: Hashable) -> None:
        """Have the wall show one picture, or one for each tile."""
        layout, places = self._layout(), self.places
        await laying_out.async_show(
            self.display, places.placed, layout, mode, origin, places.async_note_mode
        )

    async def async_put_back(self, origin: Hashable) -> list[DisplayDevice]:
        """Put the tiles back that are out of place, and return them."""
        layout, mode, tiles = self._layout(), self.places.mode, self.places.out_of_place
        await all_of(
            laying_out.async_put_in_place(t, layout, mode, origin) for t in tiles
        )
        return tiles

    @callback
    def async_forget_places(self) -> None:
        """Follow its being taken apart."""
        self.places.async_forget()
        self._async_announce()

    # ---- The match

    async def async_save_match(self) -> None:
        """Keep the tiles in their present proportion from now on."""
        await self._async_keep(await matching.async_read_match(self.members))

    async def async_clear_match(self) -> None:
        """Have the tiles get the same backlight again, when it is next set."""
        await self._async_keep(None)

    async def _async_keep(self, saved: matching.SavedMatch | None) -> None:
        stored = matching.as_stored(saved) if saved else None
        await self._store.async_save(self.identifier[1], _MATCH, stored)
        self._saved_match = saved
        self._async_follow()
        self._async_announce()


@callback
def async_start_groups(hub: Hub, store: FieldStore) -> list[WallDevice]:
    """Return the groups that a chain has entities for."""
    groups = []
    for group, wall in hub.chain.walls.items():
        identifier = wall_identifier(hub.entry, group)
        groups.append(
            device := WallDevice(hub.hass, hub.entry, identifier, wall, store)
        )
        device.async_start()
        device.async_take_tiles(list(hub.devices.values()))
    return groups
