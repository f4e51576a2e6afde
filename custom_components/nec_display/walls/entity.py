"""The base of a wall's entities."""

import asyncio
from typing import Any, override

from homeassistant.core import callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.group import IntegrationSpecificGroup

from ..control import POWER
from ..entity import ATTR_PENDING, SceneEntity
from ..runtime.errors import translated_errors
from ..runtime.names import entity_label
from .views import WallView


class WallEntity(SceneEntity):
    """An entity that sums up the tiles of a wall."""

    _attr_has_entity_name = True
    _attr_should_poll = False
    features: tuple[str, ...] = (POWER,)

    #: The key of the tiles' entities that are its members.
    member_key: str

    def __init__(self, view: WallView) -> None:
        self.view, self.wall = view, view.wall
        self._attr_unique_id = f"{view.identifier[1]}_{self.member_key}"
        self._attr_device_info = DeviceInfo(identifiers={view.identifier})
        self._group = self.group = IntegrationSpecificGroup(self, self._member_ids())
        self._update: asyncio.Handle | None = None

    def _member_ids(self) -> list[str]:
        return [each.unique_id(self.member_key) for each in self.view.members]

    @property
    def label(self) -> str:
        """The name that its errors give."""
        return entity_label(self.hass, self.entity_id)

    @property
    @override
    def available(self) -> bool:
        return bool(self.wall.tiles)

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        is_kept = any(t.is_kept(key) for t in self.wall.tiles for key in self.features)
        return {ATTR_PENDING: True} if is_kept else None

    @override
    async def async_added_to_hass(self) -> None:
        self.async_on_remove(
            self.view.async_add_listener(self._async_tile_changed, self.features)
        )

    @override
    async def async_will_remove_from_hass(self) -> None:
        if self._update:
            self._update.cancel()

    @callback
    def _async_tile_changed(self) -> None:
        # One frame changes every tile; the steps in between are not a state.
        self._update = self._update or self.hass.loop.call_soon(self._async_show_tiles)

    @callback
    def _async_show_tiles(self) -> None:
        self._update = None
        if (members := self._member_ids()) != self._group.member_unique_ids:
            self._group.member_unique_ids = members
        self.async_write_ha_state()

    async def async_update(self) -> None:
        """Have every tile read ahead of the polls, which can take a while."""
        for tile in self.wall.tiles:
            tile.recheck(*self.features)

    async def async_write(self, value: object, key: str) -> None:
        """Change a feature on every tile."""
        with translated_errors(self.label):
            await self.wall.write(key, value, self.origin)
