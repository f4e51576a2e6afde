"""Adds, changes and deletes the events of one display.

Invariants:
- Whatever is refused is refused before anything is written.
- A change is made to the slots as they are now, and only if the event is still the one
  that the user saw.
- A change applies to a whole series, since a display holds no exceptions.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ..control import InvalidValueError
from ..control.nec import Schedule, Timetable, Wish, timetable_changes
from . import events
from .known import DisplaySchedules
from .texts import DESCRIPTION, LOCATION, SUMMARY, Texts

_THIS_AND_FUTURE = "THISANDFUTURE"


class Chosen(NamedTuple):
    """The event that the user has opened, and how much of its series they mean."""

    uid: str
    recurrence_id: str | None
    recurrence_range: str | None

    @property
    def is_one_day(self) -> bool:
        """Whether they have chosen "only this event"."""
        return bool(self.recurrence_id) and self.recurrence_range != _THIS_AND_FUTURE


async def async_create(schedules: DisplaySchedules, event: Mapping[str, Any]) -> None:
    """Add an event."""
    wish = events.wish_in(event)
    events.check_start(wish, is_new_series=True)
    async with schedules.device.jobs.settings_lock:
        before = await schedules.async_read()
        slot = await _async_put(schedules, before, before, wish, None)
        await schedules.async_set_texts(slot, _texts_in(event, schedules, slot))


async def async_update(
    schedules: DisplaySchedules, chosen: Chosen, event: Mapping[str, Any]
) -> None:
    """Change an event. If only its texts change, the display is not even asked."""
    _refuse_one_day(chosen)
    if (shown := schedules.timetable) is None:
        raise InvalidValueError("no_such_event")
    slot = events.slot_meant(shown, chosen.uid, chosen.recurrence_id)
    wish = events.wish_in(event)
    if not (wish.days or chosen.recurrence_id):
        # Only the editor, which names the day, leaves out a rule in order to drop it.
        wish = wish._replace(days=shown.days_of(slot))
    if shown.has(wish, slot.slot):
        await schedules.async_set_texts(slot, _texts_in(event, schedules, slot))
        return
    if events.is_series(slot) and not (shown.days_of(slot) or wish.days):
        raise InvalidValueError("event_has_no_rule")
    events.check_start(wish, is_new_series=not events.is_series(slot))
    async with schedules.device.jobs.settings_lock:
        before, slot = await _async_read(schedules, chosen)
        rest = before.without(slot.slot)
        slot = await _async_put(schedules, before, rest, wish, slot)
        await schedules.async_set_texts(slot, _texts_in(event, schedules, slot))


async def async_delete(schedules: DisplaySchedules, chosen: Chosen) -> None:
    """Delete an event."""
    _refuse_one_day(chosen)
    async with schedules.device.jobs.settings_lock:
        before, slot = await _async_read(schedules, chosen)
        await _async_write(schedules, before, before.without(slot.slot))


def _refuse_one_day(chosen: Chosen) -> None:
    if chosen.is_one_day:
        raise InvalidValueError("event_one_day")


async def _async_read(
    schedules: DisplaySchedules, chosen: Chosen
) -> tuple[Timetable, Schedule]:
    """Return the slots as they are now, and that of the chosen event."""
    shown, table = schedules.timetable, await schedules.async_read()
    slot = events.slot_meant(table, chosen.uid, chosen.recurrence_id)
    seen = (each for each in (shown.slots if shown else ()) if each.slot == slot.slot)
    if any(each.on_time and each != slot for each in seen):
        raise InvalidValueError("no_such_event")
    return table, slot


async def _async_put(
    schedules: DisplaySchedules,
    before: Timetable,
    rest: Timetable,
    wish: Wish,
    like: Schedule | None,
) -> Schedule:
    """Write a wish beside the events that stay, and return its on slot."""
    display = schedules.device.display
    after, number = await timetable_changes.with_wish(display, rest, wish, like)
    await _async_write(schedules, before, after)
    return after.slots[number - 1]


async def _async_write(
    schedules: DisplaySchedules, before: Timetable, after: Timetable
) -> None:
    try:
        await timetable_changes.write(schedules.device.display, before, after)
    except BaseException:
        schedules.async_note()
        raise
    schedules.async_note(after.slots)


def _texts_in(
    event: Mapping[str, Any], schedules: DisplaySchedules, slot: Schedule
) -> Texts:
    """The editor hands back the texts that were only shown for want of the user's."""
    defaults = schedules.default_texts(slot)
    return {
        name: text
        for name in (SUMMARY, DESCRIPTION, LOCATION)
        if (text := event.get(name)) and text != defaults.get(name)
    }
