"""Remembers each display's schedules, which cannot be read while it is off."""

from collections.abc import Iterable
from datetime import date
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util

from ..const import DOMAIN, SAVE_DELAY
from ..control import SERIAL, Display
from ..control.nec import Backup, Schedule, plain


def _signature(slot: Schedule) -> str:
    return f"{slot.slot} {plain('', slot.on_time)} {plain('', slot.on_date)}"


class TimetableStore(Store[dict[str, Any]]):
    """By device number: its schedules as last read, and their events' titles."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry) -> None:
        super().__init__(hass, 1, f"{DOMAIN}.{entry.entry_id}.timetables")
        self._stored: dict[str, Any] = {}

    async def async_load_for(self, numbers: Iterable[int]) -> None:
        """Read what is stored of the displays that the entry still has."""
        stored = await self.async_load() or {}
        self._stored = {key: stored[key] for key in map(str, numbers) if key in stored}

    async def async_close(self) -> None:
        """Save now."""
        if self._stored:
            await self.async_save(self._stored)

    def settings_of(self, number: int, display: Display) -> dict[str, Any] | None:
        """Return a display's stored schedules, unless they are its predecessor's."""
        held = self._stored.get(str(number), {}).get("held")
        is_own = held and held["serial"] == display.value(SERIAL)
        return held["settings"] if is_own else None

    def held_by(self, number: int, display: Display) -> Backup | None:
        """Return the same as values."""
        if self.settings_of(number, display) is None:
            return None
        return Backup.from_dict(self._stored[str(number)]["held"])

    def read_on(self, number: int) -> date:
        """Return the day on which a display's schedules were remembered."""
        return date.fromisoformat(self._stored[str(number)]["read_on"])

    def remember(self, number: int, held: Backup) -> None:
        """Keep schedules, and the titles of those that are still there."""
        slots = (each for each in held.values.values() if isinstance(each, Schedule))
        current = {_signature(each) for each in slots}
        titles = self._stored.get(str(number), {}).get("titles", {})
        self._stored[str(number)] = {
            "held": held.as_dict(),
            "read_on": dt_util.now().date().isoformat(),
            "titles": {key: text for key, text in titles.items() if key in current},
        }
        self.async_delay_save(lambda: self._stored, SAVE_DELAY)

    def title(self, number: int, schedule: Schedule) -> str | None:
        """Return the title that an event was given here. Displays hold none."""
        titles: dict[str, str] = self._stored[str(number)]["titles"]
        return titles.get(_signature(schedule))

    def set_title(self, number: int, schedule: Schedule, title: str) -> None:
        """Keep an event's title. Its schedules must have been remembered."""
        self._stored[str(number)]["titles"][_signature(schedule)] = title
        self.async_delay_save(lambda: self._stored, SAVE_DELAY)
