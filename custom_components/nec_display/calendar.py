"""A display's schedules as a calendar of the times at which it is on."""

from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime, timedelta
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

from .control import SERIAL, ControlError
from .control.nec import SCHEDULE_FORM
from .coordinator import NecConfigEntry
from .entity import DisplayEntity, DisplayEntityDescription, async_add_supported
from .runtime.errors import translated_errors
from .schedules import editing
from .schedules.editing import Chosen
from .schedules.events import events_between

PARALLEL_UPDATES = 0

LOOK_AHEAD = timedelta(days=370)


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


class DisplayCalendar(DisplayEntity, CalendarEntity):
    """The times at which a display's own schedules have it on."""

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
        table = self.schedules.timetable if self.schedules.are_active else None
        if table is None:
            return None
        now = dt_util.now()
        for span in (timedelta(days=8), LOOK_AHEAD):
            if events := events_between(
                table, now, now + span, self.schedules.texts_of
            ):
                return events[0]
        return None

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
                self.schedules.async_have_clock_checked()

    @override
    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        self.schedules.async_note_looked_at()
        if (table := self.schedules.timetable) is None:
            return []
        # A long window takes a while. The thread is given only values that stay.
        texts = {each.slot: self.schedules.texts_of(each) for each in table.slots}
        return await hass.async_add_executor_job(
            events_between, table, start_date, end_date, lambda each: texts[each.slot]
        )

    @override
    async def async_create_event(self, **kwargs: Any) -> None:
        with translated_errors(self.device.label):
            await editing.async_create(self.schedules, kwargs)

    @override
    async def async_update_event(
        self,
        uid: str,
        event: dict[str, Any],
        recurrence_id: str | None = None,
        recurrence_range: str | None = None,
    ) -> None:
        chosen = Chosen(uid, recurrence_id, recurrence_range)
        with translated_errors(self.device.label):
            await editing.async_update(self.schedules, chosen, event)

    @override
    async def async_delete_event(
        self,
        uid: str,
        recurrence_id: str | None = None,
        recurrence_range: str | None = None,
    ) -> None:
        chosen = Chosen(uid, recurrence_id, recurrence_range)
        with translated_errors(self.device.label):
            await editing.async_delete(self.schedules, chosen)
