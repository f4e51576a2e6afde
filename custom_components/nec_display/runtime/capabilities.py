"""Keeps what was learned of an entry's displays across restarts."""

from collections.abc import Iterable
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store

from ..const import DOMAIN
from ..control import MAC, MODEL, SERIAL, Capabilities
from .entries import StoredDisplay

VERSION = 1


class CapabilityStore(Store[dict[str, Any]]):
    """Capabilities by device number."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, VERSION, f"{DOMAIN}.{entry.entry_id}")

    async def async_load_for(
        self, displays: Iterable[StoredDisplay]
    ) -> dict[int, Capabilities]:
        """Return capabilities by monitor ID. The entry says who each display is."""
        stored = await self.async_load() or {}
        loaded = {}
        for member in displays:
            known = Capabilities.from_dict(stored.get(str(member.device_number), {}))
            if (
                member.serial
                and known.facts.get(SERIAL, member.serial) != member.serial
            ):
                known.outdate()
                known.facts.clear()
            identity = {MODEL: member.model, SERIAL: member.serial, MAC: member.mac}
            known.facts |= {key: value for key, value in identity.items() if value}
            loaded[member.monitor_id] = known
        return loaded
