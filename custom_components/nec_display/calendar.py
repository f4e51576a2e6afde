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

from .control import NEC, SERIAL, ControlError
from .control.nec import SCHEDULE_FORM
from .coordinator import AnyCoordinator, NecConfigEntry, schedules_of, wall_coordinators
from .entity import AnyEntity, DisplayEntityDescription, async_add_supported
from .runtime.entries import is_wall
from .runtime.errors import translated_errors
from .runtime.names import player_of
from .schedules import editing
from .schedules.editing import Chosen
from .schedules.events import events_between
from .schedules.together import WallSchedules
from .walls.device import WallDevice

PARALLEL_UPDATES = 0

LOOK_AHEAD = timedelta(days=370)


@dataclass(frozen=True, kw_only=True)
class DisplayCalendarDescription(DisplayEntityDescription, CalendarEntityDescription):
    """Describes the calendar."""


CALENDAR = DisplayCalendarDescription(
    key="calendar",
    translation_key="schedule",
    feature=SCHEDULE_FORM,
    also=(SERIAL,),
    lists_tiles=False,
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: NecConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the calendars."""
    walls = (each for each in wall_coordinators(entry) if each.data.driver is NEC)
    async_add_entities(Calendar(each, CALENDAR) for each in walls)
    if not is_wall(entry):
        async_add_supported(entry, async_add_entities, Calendar, [CALENDAR])


class Calendar(AnyEntity, CalendarEntity):
    """The times at which their own schedules have a display on, or a wall's tiles."""

    entity_description: DisplayCalendarDescription
    _attr_supported_features = (
        CalendarEntityFeature.CREATE_EVENT
        | CalendarEntityFeature.UPDATE_EVENT
        | CalendarEntityFeature.DELETE_EVENT
    )

    def __init__(
        self, coordinator: AnyCoordinator, description: DisplayCalendarDescription
    ) -> None:
        super().__init__(coordinator, description)
        device = self.device
        self._schedules = (
            WallSchedules(lambda: list(map(schedules_of, device.members)))
            if isinstance(device, WallDevice)
            else schedules_of(device)
        )

    @property
    @override
    def extra_state_attributes(self) -> dict[str, Any] | None:
        if not isinstance(self._schedules, WallSchedules):
            return None
        tiles = (each.device.identifier[1] for each in self._schedules.differing)
        return {"differing_tiles": [player_of(self.hass, each) for each in tiles]}

    @property
    @override
    def available(self) -> bool:
        return self.display.available and self._schedules.are_known

    @property
    @override
    def event(self) -> CalendarEvent | None:
        table = self._schedules.timetable if self._schedules.are_active else None
        if table is None:
            return None
        now, texts = dt_util.now(), self._schedules.texts_by_slot()
        for span in (timedelta(days=8), LOOK_AHEAD):
            if events := events_between(
                table, now, now + span, lambda each: texts[each.slot]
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
                await self._schedules.async_refresh()

    @override
    async def async_get_events(
        self, hass: HomeAssistant, start_date: datetime, end_date: datetime
    ) -> list[CalendarEvent]:
        self._schedules.async_note_looked_at()
        if (table := self._schedules.timetable) is None:
            return []
        # A long window takes a while. The thread is given only values that stay.
        texts = self._schedules.texts_by_slot()
        return await hass.async_add_executor_job(
            events_between, table, start_date, end_date, lambda each: texts[each.slot]
        )

    @override
    async def async_create_event(self, **kwargs: Any) -> None:
        with translated_errors(self.device.label):
            await editing.async_create(self._schedules.editable, kwargs)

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
            await editing.async_update(self._schedules.editable, chosen, event)

    @override
    async def async_delete_event(
        self,
        uid: str,
        recurrence_id: str | None = None,
        recurrence_range: str | None = None,
    ) -> None:
        chosen = Chosen(uid, recurrence_id, recurrence_range)
        with translated_errors(self.device.label):
            await editing.async_delete(self._schedules.editable, chosen)
