"""A display's schedules as a calendar of the times at which it is on."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, time, timedelta
from typing import Any, override

from homeassistant.components.calendar import (
    CalendarEntity,
    CalendarEntityDescription,
    CalendarEntityFeature,
    CalendarEvent,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import dt as dt_util

from .control import SERIAL, ControlError, InvalidValueError
from .control.nec import (
    SCHEDULE_FORM,
    WEEKDAYS,
    OnTime,
    Repeat,
    Timetable,
    Wish,
    timetable_changes,
)
from .coordinator import NecConfigEntry
from .entity import DisplayEntity, DisplayEntityDescription, async_add_supported
from .runtime.errors import translated_errors
from .runtime.translations import own_text

PARALLEL_UPDATES = 0

LOOK_AHEAD = timedelta(days=370)
#: The fields of an event, as the calendar hands them over.
EVENT_START, EVENT_END = "dtstart", "dtend"
EVENT_RRULE, EVENT_SUMMARY = "rrule", "summary"
_CODES = {day: day[:2].upper() for day in WEEKDAYS}


@dataclass(frozen=True, kw_only=True)
class DisplayCalendarDescription(DisplayEntityDescription, CalendarEntityDescription):
    """Describes the calendar."""


CALENDAR = DisplayCalendarDescription(
    key="calendar", translation_key="schedule", feature=SCHEDULE_FORM, also=(SERIAL,)
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the calendars."""
    async_add_supported(entry, async_add_entities, DisplayCalendar, [CALENDAR])


def _local(moment: date) -> datetime:
    """Return a moment as the display's clock would show it."""
    if not isinstance(moment, datetime):
        return datetime.combine(moment, time.min)
    return dt_util.as_local(moment).replace(tzinfo=None, second=0, microsecond=0)


def _wish(event: Mapping[str, Any]) -> Wish:
    start, end = _local(event[EVENT_START]), _local(event[EVENT_END])
    if not (text := event.get(EVENT_RRULE)):
        if start < _local(dt_util.now()):
            raise InvalidValueError("event_in_past")
        return Wish(start, end)
    rule = dict(part.partition("=")[::2] for part in text.upper().split(";") if part)
    frequency, codes = rule.pop("FREQ", None), rule.pop("BYDAY", None)
    rule.pop("WKST", None)
    days: tuple[str, ...] = (
        WEEKDAYS if frequency == "DAILY" else (WEEKDAYS[start.weekday()],)
    )
    if codes:
        days = tuple(day for day, code in _CODES.items() if code in codes.split(","))
    is_plain = frequency in {"DAILY", "WEEKLY"} and rule in ({}, {"INTERVAL": "1"})
    if not is_plain or (codes and len(days) != len(set(codes.split(",")))):
        raise InvalidValueError("event_repeat")
    return Wish(start, end, days)


def _check_begins_now(wish: Wish) -> None:
    """A display cannot wait with a repeating event until its first date."""
    now = _local(dt_util.now())
    earlier = (wish.start - timedelta(days=n) for n in range(1, 8))
    if any(each > now and WEEKDAYS[each.weekday()] in wish.days for each in earlier):
        raise InvalidValueError("event_starts_later")


class DisplayCalendar(DisplayEntity, CalendarEntity):
    """An event's ID is the slot that switches on. Changes apply to its whole series."""

    entity_description: DisplayCalendarDescription
    _attr_supported_features = (
        CalendarEntityFeature.CREATE_EVENT
        | CalendarEntityFeature.UPDATE_EVENT
        | CalendarEntityFeature.DELETE_EVENT
    )

    @property
    @override
    def available(self) -> bool:
        return self.display.available and self.schedules.are_known

    @property
    @override
    def event(self) -> CalendarEvent | None:
        if not self.schedules.are_active:
            return None
        now = _local(dt_util.now())
        for span in (timedelta(days=8), LOOK_AHEAD):
            if events := self._events(now, now + span):
                return events[0]
        return None

    def _events(self, start: datetime, end: datetime) -> list[CalendarEvent]:
        if (table := self.schedules.timetable) is None:
            return []
        return [self._event(table, each) for each in table.on_times(start, end)]

    def _event(self, table: Timetable, on_time: OnTime) -> CalendarEvent:
        slot, zone = table.slots[on_time.on_slot - 1], dt_util.get_default_time_zone()
        days = {
            Repeat.DAILY: WEEKDAYS,
            Repeat.WEEKLY: slot.days,
            Repeat.WEEKENDS: table.weekend,
            Repeat.WEEKDAYS: tuple(d for d in WEEKDAYS if d not in table.weekend),
        }.get(slot.repeat)
        weekly = days and f"FREQ=WEEKLY;BYDAY={','.join(_CODES[day] for day in days)}"
        title = self.schedules.title(slot)
        return CalendarEvent(
            start=on_time.start.replace(tzinfo=zone),
            end=on_time.end.replace(tzinfo=zone),
            summary=title
            or own_text(self.hass, "entity.calendar.schedule.state.on")
            or "",
            description=self.device.sources.name_of(slot.input) if slot.input else None,
            uid=str(slot.slot),
            rrule="FREQ=DAILY" if days == WEEKDAYS else weekly or None,
        )

    @callback
    @override
    def _handle_coordinator_update(self) -> None:
        super()._handle_coordinator_update()
        self.async_update_event_listeners()

    @override
    async def async_update(self) -> None:
        with suppress(ControlError):
            if self.display.is_on:
                await self.schedules.async_read()

    @override
    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        self.schedules.async_note_looked_at()
        return await hass.async_add_executor_job(
            self._events, _local(start_date), _local(end_date)
        )

    async def _async_change(
        self,
        uid: str | None,
        event: Mapping[str, Any] | None,
        recurrence_id: str | None = None,
    ) -> None:
        """Remove an event, add one, or both, on the slots as they are now."""
        device, display = self.device, self.display
        with translated_errors(device.label):
            if recurrence_id:
                raise InvalidValueError("event_repeat")
            wish, like, slot = event and _wish(event), None, 0
            if wish and not uid:
                _check_begins_now(wish)
            async with device.settings_lock:
                before = after = await self.schedules.async_read()
                if uid:
                    after = before.without(int(uid) if uid.isdecimal() else 0)
                    like = before.slots[int(uid) - 1]
                if wish:
                    after, slot = await timetable_changes.with_wish(
                        display, after, wish, like
                    )
                try:
                    await timetable_changes.write(display, before, after)
                except ControlError:
                    self.schedules.async_note()
                    raise
                self.schedules.async_note(after.slots)
                if event:
                    title = event[EVENT_SUMMARY]
                    self.schedules.set_title(after.slots[slot - 1], title)
                self._handle_coordinator_update()

    @override
    async def async_create_event(self, **kwargs: Any) -> None:
        await self._async_change(None, kwargs)

    @override
    async def async_update_event(
        self,
        uid: str,
        event: dict[str, Any],
        recurrence_id: str | None = None,
        recurrence_range: str | None = None,
    ) -> None:
        await self._async_change(uid, event, recurrence_id)

    @override
    async def async_delete_event(
        self,
        uid: str,
        recurrence_id: str | None = None,
        recurrence_range: str | None = None,
    ) -> None:
        await self._async_change(uid, None, recurrence_id)
