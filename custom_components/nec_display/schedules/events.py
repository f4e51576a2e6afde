"""Translates between a timetable and the events of Home Assistant's calendar.

An event's `uid` is the slot that switches on. Each day of a series also has a
`recurrence_id`, its start. Without one, the calendar's editor would drop the rule.
"""

from collections.abc import Callable, Mapping
from datetime import date, datetime, time, timedelta
from typing import Any

from homeassistant.components.calendar import CalendarEvent
from homeassistant.util import dt as dt_util

from ..control import InvalidValueError
from ..control.nec import WEEKDAYS, OnTime, Repeat, Schedule, Timetable, Wish
from .texts import DESCRIPTION, LOCATION, SUMMARY, Texts

#: The fields of an event, as the calendar hands them over.
START, END, RRULE = "dtstart", "dtend", "rrule"
_CODES = {day: day[:2].upper() for day in WEEKDAYS}
#: The years that a display's clock can show.
_EARLIEST = datetime(2000, 1, 1, tzinfo=dt_util.UTC)
_LATEST = datetime(2100, 1, 1, tzinfo=dt_util.UTC)
#: More than summer time can shift the clock by.
_MARGIN = timedelta(hours=3)


def on_clock(moment: date) -> datetime:
    """Return a moment as the display's clock would show it."""
    if not isinstance(moment, datetime):
        return datetime.combine(moment, time.min)
    return dt_util.as_local(moment).replace(tzinfo=None, second=0, microsecond=0)


def is_series(slot: Schedule) -> bool:
    """Tell whether a slot runs on more than one day."""
    if slot.repeat is Repeat.ONCE:
        return len(slot.days) > 1
    return slot.repeat is not Repeat.DATE


# ---- From a timetable


def events_between(
    table: Timetable,
    start: datetime,
    end: datetime,
    texts_of: Callable[[Schedule], Texts],
) -> list[CalendarEvent]:
    """Return the events that end after one moment and start before another, exactly."""
    start, end = (min(max(each, _EARLIEST), _LATEST) for each in (start, end))
    nearby = table.on_times(on_clock(start) - _MARGIN, on_clock(end) + _MARGIN)
    return [
        _event(table, each, texts_of(table.slots[each.on_slot - 1]))
        for each in nearby
        if _in_zone(each.end).timestamp() > start.timestamp()
        and _in_zone(each.start).timestamp() < end.timestamp()
    ]


def _in_zone(moment: datetime) -> datetime:
    return moment.replace(tzinfo=dt_util.get_default_time_zone())


def _event(table: Timetable, on_time: OnTime, texts: Texts) -> CalendarEvent:
    slot, start, end = table.slots[on_time.on_slot - 1], on_time.start, on_time.end
    is_all_day = start.time() == end.time() == time.min
    return CalendarEvent(
        start=start.date() if is_all_day else _in_zone(start),
        end=end.date() if is_all_day else _in_zone(end),
        summary=texts[SUMMARY],
        description=texts.get(DESCRIPTION),
        location=texts.get(LOCATION),
        uid=str(slot.slot),
        recurrence_id=f"{start:%Y%m%dT%H%M%S}" if is_series(slot) else None,
        rrule=_rule(table.days_of(slot)),
    )


def _rule(days: tuple[str, ...]) -> str | None:
    if len(days) == len(WEEKDAYS):
        return "FREQ=DAILY"
    return (
        f"FREQ=WEEKLY;BYDAY={','.join(map(_CODES.__getitem__, days))}" if days else None
    )


def slot_meant(table: Timetable, uid: str, recurrence_id: str | None) -> Schedule:
    """Return the slot of an event, unless that is no longer as the user saw it."""
    slot = next((s for s in table.slots if str(s.slot) == uid and s.on_time), None)
    if slot is None or (recurrence_id and not _starts_at(table, slot, recurrence_id)):
        raise InvalidValueError("no_such_event")
    return slot


def _starts_at(table: Timetable, slot: Schedule, recurrence_id: str) -> bool:
    try:
        start = datetime.fromisoformat(recurrence_id).replace(tzinfo=None)
        on_times = table.on_times(start, start + timedelta(minutes=1))
    except ValueError, OverflowError:
        return False
    return any((each.start, each.on_slot) == (start, slot.slot) for each in on_times)


# ---- From an event


def wish_in(event: Mapping[str, Any]) -> Wish:
    """Return the on-time that an event asks for."""
    start, end = on_clock(event[START]), on_clock(event[END])
    if not _EARLIEST.year <= start.year <= end.year < _LATEST.year:
        raise InvalidValueError("event_year")
    if not (text := event.get(RRULE)):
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


def only_moves_end_of_running(table: Timetable, slot: Schedule, wish: Wish) -> bool:
    """Tell whether a wish keeps the start of a single event that is under way.

    A slot with no date is left out: written again, it might switch on a week later.
    """
    now = on_clock(dt_util.now())
    running = table.on_times(now, now + timedelta(minutes=1))
    is_single = slot.repeat is Repeat.DATE and not wish.days
    return is_single and any(
        (each.start, each.on_slot) == (wish.start, slot.slot) for each in running
    )


def check_end(wish: Wish) -> None:
    """An off time that has passed would leave the display on."""
    if wish.end <= on_clock(dt_util.now()):
        raise InvalidValueError("event_ends_in_past")


def check_start(wish: Wish, *, is_new_series: bool) -> None:
    """A display cannot go back in time, nor wait with a series until its first date."""
    now = on_clock(dt_util.now())
    if not wish.days and wish.start < now:
        raise InvalidValueError("event_in_past")
    earlier = (wish.start - timedelta(days=n) for n in range(1, 8))
    if is_new_series and any(
        each > now and WEEKDAYS[each.weekday()] in wish.days for each in earlier
    ):
        raise InvalidValueError("event_starts_later")
