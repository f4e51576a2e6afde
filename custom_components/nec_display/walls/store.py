"""Keeps what no entry holds of a wall: its match, its mode and a group's places."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..runtime.fields import FieldStore

_KEY: HassKey[FieldStore] = HassKey(f"{DOMAIN}_walls")


@singleton(_KEY, async_=True)
async def async_get_wall_store(hass: HomeAssistant) -> FieldStore:
    """Return the store."""
    return await FieldStore.async_load(hass, "walls")
