"""Adds, changes and deletes events, on one display or on the tiles of a wall.

Invariants:
- Whatever is refused is refused before anything is written, on any display. If a write
  fails, those before it are taken back.
- A change is made to the slots as they are now, and only if the event is still the one
  that the user saw. They saw it on the first display.
- A change applies to a whole series, since a display holds no exceptions.
- An event's texts are stored before its slots are written, and its old ones forgotten
  after. So it has them wherever a change is cut off.
"""

from collections.abc import AsyncIterator, Mapping, Sequence
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from typing import Any, NamedTuple

from homeassistant.exceptions import HomeAssistantError

from ..control import InvalidValueError
from ..control.nec import Schedule, Timetable, Wish, schedule_slots, timetable_changes
from ..runtime.errors import all_of, translated_errors
from . import events
from .known import DisplaySchedules
from .texts import DESCRIPTION, LOCATION, SUMMARY, Texts

_THIS_AND_FUTURE = "THISANDFUTURE"

type Displays = Sequence[DisplaySchedules]


class Chosen(NamedTuple):
    """The event that the user has opened, and how much of its series they mean."""

    uid: str
    recurrence_id: str | None
    recurrence_range: str | None

    @property
    def is_one_day(self) -> bool:
        """Whether they have chosen "only this event"."""
        return bool(self.recurrence_id) and self.recurrence_range != _THIS_AND_FUTURE


class _Plan(NamedTuple):
    """The change of one display."""

    schedules: DisplaySchedules
    before: Timetable
    after: Timetable
    #: The slots that switch on, of the event that goes and of the one that comes.
    old: Schedule | None
    new: Schedule | None


async def async_create(displays: Displays, event: Mapping[str, Any]) -> None:
    """Add an event."""
    wish = events.wish_in(event)
    events.check_start(wish, is_new_series=True)
    await _async_change(displays, None, wish, event)


async def async_update(
    displays: Displays, chosen: Chosen, event: Mapping[str, Any]
) -> None:
    """Change an event. If only its texts change, no display is even asked."""
    _refuse_one_day(chosen)
    if (shown := displays[0].timetable) is None:
        raise InvalidValueError("no_such_event")
    slot = events.slot_meant(shown, chosen.uid, chosen.recurrence_id)
    wish = events.wish_in(event, chosen.recurrence_id)
    if not (wish.days or chosen.recurrence_id):
        # Only the editor, which names the day, leaves out a rule in order to drop it.
        wish = wish._replace(days=shown.days_of(slot))
    if shown.has(wish, slot.slot):
        holders = {each: _slot_holding(each.timetable, wish) for each in displays}
        if all(holders.values()):
            for each, own in holders.items():
                await _async_set_texts(each, own, event)
            return
    elif events.is_series(slot) and not (shown.days_of(slot) or wish.days):
        raise InvalidValueError("event_has_no_rule")
    elif events.only_moves_end_of_running(shown, slot, wish):
        events.check_end(wish)
    else:
        events.check_start(wish, is_new_series=not events.is_series(slot))
    await _async_change(displays, chosen, wish, event)


async def async_delete(displays: Displays, chosen: Chosen) -> None:
    """Delete an event."""
    _refuse_one_day(chosen)
    await _async_change(displays, chosen, None, {})


def _refuse_one_day(chosen: Chosen) -> None:
    if chosen.is_one_day:
        raise InvalidValueError("event_one_day")


def _slot_holding(table: Timetable | None, wish: Wish) -> Schedule | None:
    """Return the slot that switches on, if a timetable has an event already."""
    slots = table.slots if table else ()
    return next(
        (s for s in slots if table and s.on_time and table.has(wish, s.slot)), None
    )


def _slot_like(table: Timetable, slot: Schedule, of: Timetable) -> Schedule | None:
    """Return the slot that switches on at the same times as another display's."""

    def times(each: Schedule, its: Timetable) -> object:
        days = its.days_of(each) or (each.repeat, each.days, each.on_date)
        return each.enabled, each.on_time, days

    if table is of:
        return slot
    return next((s for s in table.slots if times(s, table) == times(slot, of)), None)


@asynccontextmanager
async def _alone_with(displays: Displays) -> AsyncIterator[None]:
    """The locks are taken in one order, since walls may share tiles."""
    async with AsyncExitStack() as locks:
        for each in sorted(displays, key=lambda each: each.device.identifier):
            await locks.enter_async_context(each.device.jobs.settings_lock)
        yield


async def _async_change(
    displays: Displays,
    chosen: Chosen | None,
    wish: Wish | None,
    event: Mapping[str, Any],
) -> None:
    """Put an event in place of the chosen one. Either may be missing."""
    async with _alone_with(displays):
        shown, are_many = displays[0].timetable, len(displays) > 1
        tables = await all_of(
            _async_read(each, may_be_known=are_many) for each in displays
        )
        old = _slot_seen(shown, tables[0], chosen) if chosen else None
        plans = []
        for each, table in zip(displays, tables, strict=True):
            own = _slot_like(table, old, tables[0]) if old else None
            with translated_errors(each.device.label):
                plans.append(
                    await _async_plan(each, table, own, wish, are_many=are_many)
                )
        await all_of(_async_check(each, are_many=are_many) for each in plans)
        for plan in plans:
            await _async_set_texts(plan.schedules, plan.new, event)
        await _async_write_all(plans)
        for plan in plans:
            if plan.old:
                plan.schedules.async_forget_texts(plan.old, plan.after)


async def _async_read(schedules: DisplaySchedules, *, may_be_known: bool) -> Timetable:
    """Reading every slot of every tile would take minutes."""
    with translated_errors(schedules.device.label):
        known = schedules.recent_timetable if may_be_known else None
        return known or await schedules.async_read()


def _slot_seen(shown: Timetable | None, table: Timetable, chosen: Chosen) -> Schedule:
    """Return the chosen event's slot, unless that has changed since it was shown."""
    slot = events.slot_meant(table, chosen.uid, chosen.recurrence_id)
    seen = (each for each in (shown.slots if shown else ()) if each.slot == slot.slot)
    if any(each.on_time and each != slot for each in seen):
        raise InvalidValueError("no_such_event")
    return slot


async def _async_plan(
    schedules: DisplaySchedules,
    before: Timetable,
    old: Schedule | None,
    wish: Wish | None,
    *,
    are_many: bool,
) -> _Plan:
    rest = before.without(old.slot) if old else before
    if wish is None:
        return _Plan(schedules, before, rest, old, None)
    # One tile may have been given the event by itself.
    if are_many and (held := _slot_holding(rest, wish)):
        return _Plan(schedules, before, rest, old, held)
    display = schedules.device.display
    after, number = await timetable_changes.with_wish(display, rest, wish, old)
    return _Plan(schedules, before, after, old, after.slots[number - 1])


async def _async_check(plan: _Plan, *, are_many: bool) -> None:
    """Make sure that a tile can hold its slots, and that they are as they were read."""
    schedules, display = plan.schedules, plan.schedules.device.display
    with translated_errors(schedules.device.label):
        for slot in plan.before.writes_towards(plan.after) if are_many else ():
            await schedule_slots.commands_for(display, slot)
            if not await schedule_slots.holds(
                display, plan.before.slots[slot.slot - 1]
            ):
                schedules.async_note()
                raise InvalidValueError("schedules_changed")


async def _async_write_all(plans: Sequence[_Plan]) -> None:
    written: list[_Plan] = []

    async def write(plan: _Plan) -> None:
        await _async_write(plan.schedules, plan.before, plan.after)
        written.append(plan)

    try:
        await all_of(map(write, plans))
    except HomeAssistantError:
        with suppress(HomeAssistantError):
            await all_of(_async_write(p.schedules, p.after, p.before) for p in written)
        raise


async def _async_write(
    schedules: DisplaySchedules, before: Timetable, after: Timetable
) -> None:
    try:
        with translated_errors(schedules.device.label):
            await timetable_changes.write(schedules.device.display, before, after)
    except BaseException:
        schedules.async_note()
        raise
    schedules.async_note(after.slots)


async def _async_set_texts(
    schedules: DisplaySchedules, slot: Schedule | None, event: Mapping[str, Any]
) -> None:
    """The editor hands back the texts that were only shown for want of the user's."""
    if slot:
        defaults = schedules.default_texts(slot)
        texts: Texts = {
            name: text
            for name in (SUMMARY, DESCRIPTION, LOCATION)
            if (text := event.get(name)) and text != defaults.get(name)
        }
        await schedules.async_set_texts(slot, texts)
