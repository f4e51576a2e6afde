"""Keeps the titles and notes of events, since displays hold none.

They are filed under a display's identifier, so they outlast its entry. They also
outlast their event for a while, unless it was deleted in the calendar.
"""

from collections.abc import Iterable, Mapping
from datetime import timedelta

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, KEEP_EVENT_TEXTS_FOR
from ..control.nec import Schedule
from ..runtime.storage import Records

#: An event's summary, description and location, by the calendar's names for them.
type Texts = dict[str, str]
SUMMARY, DESCRIPTION, LOCATION = "summary", "description", "location"
#: Stored beside the texts of an event that its display no longer has.
_MISSING_SINCE = "missing_since"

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
        texts = self._stored.get(owner, {}).get(_signature(slot), {})
        return {name: text for name, text in texts.items() if name != _MISSING_SINCE}

    async def async_set(self, owner: str, slot: Schedule, texts: Texts) -> None:
        """Keep an event's texts. If storing fails, they last until a restart."""
        self._stored.setdefault(owner, {})[_signature(slot)] = texts
        await self._records.async_save(self._stored)

    @callback
    def async_forget(self, owner: str, slot: Schedule, but: Iterable[Schedule]) -> None:
        """Forget an event's texts, unless they also are those of one that stays."""
        if (signature := _signature(slot)) not in map(_signature, but):
            self._stored.get(owner, {}).pop(signature, None)
            self._records.async_save_later(lambda: self._stored)

    @callback
    def async_note_held(self, owner: str, slots: Iterable[Schedule]) -> None:
        """Note which events are missing, and forget those that long have been."""
        own, held = self._stored.get(owner, {}), set(map(_signature, slots))
        now = dt_util.utcnow()
        too_old = (now - timedelta(seconds=KEEP_EVENT_TEXTS_FOR)).isoformat()
        for signature, texts in list(own.items()):
            since = texts.get(_MISSING_SINCE)
            if since and signature in held:
                del texts[_MISSING_SINCE]
            elif since and str(since) < too_old:
                del own[signature]
            elif not (since or signature in held):
                texts[_MISSING_SINCE] = now.isoformat()
            else:
                continue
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
