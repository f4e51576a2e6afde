"""Remembers each display's schedules, which cannot be read while it is off."""

from collections.abc import Iterable
from contextlib import suppress
from datetime import date
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..control import SERIAL, Display
from ..control.nec import Backup
from ..runtime.storage import Data, Records, StorageError


def _checked(record: Data) -> Data:
    Backup.from_stored(record["held"])
    date.fromisoformat(record["read_on"])
    return record | {
        "held": {"serial": None} | record["held"],
        "titles": dict(record.get("titles", {})),
    }


class TimetableStore(Records):
    """By device number: its schedules as last read."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, f"{entry.entry_id}.timetables")
        self._stored: dict[str, Data] = {}

    async def async_load_for(self, numbers: Iterable[int]) -> None:
        """Read what is stored of the displays that the entry still has."""
        stored = await self.async_load(_checked)
        self._stored = {key: stored[key] for key in map(str, numbers) if key in stored}

    async def async_close(self) -> None:
        """Save now. If that fails, they are read from the displays again."""
        if self._stored:
            with suppress(StorageError):
                await self.async_save(self._stored)

    def settings_of(self, number: int, display: Display) -> dict[str, Any] | None:
        """Return a display's stored schedules, unless they are its predecessor's."""
        held: Data = self._stored.get(str(number), {}).get("held", {})
        is_own = held and held["serial"] == display.value(SERIAL)
        return held["settings"] if is_own else None

    def held_by(self, number: int, display: Display) -> Backup | None:
        """Return the same as values."""
        if self.settings_of(number, display) is None:
            return None
        return Backup.from_stored(self._stored[str(number)]["held"])

    def read_on(self, number: int) -> date:
        """Return the day on which a display's schedules were remembered."""
        return date.fromisoformat(self._stored[str(number)]["read_on"])

    def remember(self, number: int, held: Backup) -> None:
        """Keep schedules."""
        record = self._stored.setdefault(str(number), {"titles": {}})
        record["held"] = held.as_dict()
        record["read_on"] = dt_util.now().date().isoformat()
        self.async_save_later(lambda: self._stored)

    def old_titles(self, number: int) -> dict[str, str]:
        """Return the titles that release 0.3.0 kept here."""
        return dict(self._stored.get(str(number), {}).get("titles", {}))
