"""Keeps what was learned of an entry's displays across restarts."""

from collections.abc import Iterable

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..control import MAC, MODEL, SERIAL, Capabilities
from .entries import StoredDisplay
from .storage import Records


class CapabilityStore(Records):
    """Capabilities by device number."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, entry.entry_id, Capabilities().as_dict().keys())

    async def async_load_for(
        self, displays: Iterable[StoredDisplay]
    ) -> dict[int, Capabilities]:
        """Return capabilities by monitor ID. The entry says who each display is."""
        stored = await self.async_load(Capabilities.from_dict)
        loaded = {}
        for member in displays:
            known = stored.get(str(member.device_number)) or Capabilities()
            if (
                member.serial
                and known.facts.get(SERIAL, member.serial) != member.serial
            ):
                known.outdate(is_replaced=True)
            identity = {MODEL: member.model, SERIAL: member.serial, MAC: member.mac}
            known.facts |= {key: value for key, value in identity.items() if value}
            loaded[member.monitor_id] = known
        return loaded
