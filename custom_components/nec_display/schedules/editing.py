"""Adds, changes and deletes the events of one display.

Invariants:
- Whatever is refused is refused before anything is written.
- A change is made to the slots as they are now, and only if the event is still the one
  that the user saw.
- A change applies to a whole series, since a display holds no exceptions.
- An event's texts are stored before its slots are written, and its old ones forgotten
  after. So it has them wherever a change is cut off.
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
        await _async_put(schedules, before, wish, event, None)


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
    if events.only_moves_end_of_running(shown, slot, wish):
        events.check_end(wish)
    else:
        events.check_start(wish, is_new_series=not events.is_series(slot))
    async with schedules.device.jobs.settings_lock:
        before, slot = await _async_read(schedules, chosen)
        await _async_put(schedules, before, wish, event, slot)


async def async_delete(schedules: DisplaySchedules, chosen: Chosen) -> None:
    """Delete an event."""
    _refuse_one_day(chosen)
    async with schedules.device.jobs.settings_lock:
        before, slot = await _async_read(schedules, chosen)
        after = before.without(slot.slot)
        await _async_write(schedules, before, after)
        schedules.async_forget_texts(slot, after)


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
    wish: Wish,
    event: Mapping[str, Any],
    old: Schedule | None,
) -> None:
    """Write an event beside those that stay, in place of an old one if there is one."""
    display = schedules.device.display
    rest = before.without(old.slot) if old else before
    after, number = await timetable_changes.with_wish(display, rest, wish, old)
    slot = after.slots[number - 1]
    await schedules.async_set_texts(slot, _texts_in(event, schedules, slot))
    await _async_write(schedules, before, after)
    if old:
        schedules.async_forget_texts(old, after)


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
