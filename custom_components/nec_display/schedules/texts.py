"""Keeps the titles and notes of events, since displays hold none.

They are filed under a display's identifier, so they outlast its entry.
"""

from collections.abc import Iterable, Mapping

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..control.nec import Schedule
from ..runtime.storage import Records

#: An event's summary, description and location, by the calendar's names for them.
type Texts = dict[str, str]
SUMMARY, DESCRIPTION, LOCATION = "summary", "description", "location"

_KEY: HassKey[EventTexts] = HassKey(f"{DOMAIN}_event_texts")


def _signature(slot: Schedule) -> str:
    """A slot that is given another on time in the display's menu is another event."""
    on_time = slot.on_time and slot.on_time.isoformat("minutes")
    return f"{slot.slot} {on_time} {slot.on_date}"


def _checked(record: Mapping[str, Texts]) -> dict[str, Texts]:
    return {signature: dict(texts) for signature, texts in record.items()}


class EventTexts:
    """By identifier, and then by the slot that switches on."""

    def __init__(self, records: Records, stored: dict[str, dict[str, Texts]]) -> None:
        self._records = records
        self._stored = stored

    def of(self, owner: str, slot: Schedule) -> Texts:
        """Return an event's texts."""
        return self._stored.get(owner, {}).get(_signature(slot), {})

    async def async_set(self, owner: str, slot: Schedule, texts: Texts) -> None:
        """Keep an event's texts. If storing fails, they last until a restart."""
        self._stored.setdefault(owner, {})[_signature(slot)] = texts
        await self._records.async_save(self._stored)

    @callback
    def async_keep_only(self, owner: str, slots: Iterable[Schedule]) -> None:
        """Forget the texts of events that are gone."""
        own = self._stored.get(owner, {})
        for gone in own.keys() - map(_signature, slots):
            del own[gone]
            self._records.async_save_later(lambda: self._stored)

    @callback
    def async_take_over(self, owner: str, old_titles: Mapping[str, str]) -> None:
        """Take over, once, the titles that were kept with a display's timetable."""
        if old_titles and owner not in self._stored:
            self._stored[owner] = {k: {SUMMARY: v} for k, v in old_titles.items()}
            self._records.async_save_later(lambda: self._stored)


@singleton(_KEY, async_=True)
async def async_get_event_texts(hass: HomeAssistant) -> EventTexts:
    """Return the texts of all displays' events."""
    records = Records(hass, "event_texts")
    return EventTexts(records, await records.async_load(_checked))
