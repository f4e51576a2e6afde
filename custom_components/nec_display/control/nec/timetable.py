"""A display's schedules as the times at which it is on. All times are local."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from datetime import date, datetime, timedelta
from itertools import count, takewhile
from typing import NamedTuple

from ..errors import InvalidValueError
from .commands.schedules import WEEKDAYS, Holiday, Repeat, Schedule

DAY, WEEK, MINUTE = timedelta(days=1), timedelta(days=7), timedelta(minutes=1)


class OnTime(NamedTuple):
    """From a slot's on time to what the schedules do next."""

    start: datetime
    end: datetime
    on_slot: int
    off_slot: int | None

    @property
    def nights(self) -> int:
        """How many days after its start it ends."""
        return (self.end.date() - self.start.date()).days


class Wish(NamedTuple):
    """An on-time to be stored. With days, it repeats on those."""

    start: datetime
    end: datetime
    days: tuple[str, ...] = ()


def _is_on(holiday: Holiday, day: date) -> bool:
    if holiday.week:
        is_last = holiday.week == 5 and (day + WEEK).month != day.month
        is_week = is_last or holiday.week == (day.day + 6) // 7
        return is_week and (day.month, day.isoweekday()) == (
            holiday.month,
            holiday.weekday,
        )
    first, now = (holiday.month, holiday.day), (day.month, day.day)
    last = (holiday.end_month, holiday.end_day) if holiday.end_day else first
    if last < first and now <= last:
        return holiday.year in {0, day.year - 1}
    return (
        holiday.year in {0, day.year} and first <= now and (now <= last or last < first)
    )


def _without_on_time(slot: Schedule) -> Schedule:
    rest = replace(slot, on_time=None)
    return rest if rest.times else Schedule(slot.slot)


def _dates(first: date, last: date) -> Iterator[date]:
    return takewhile(last.__ge__, (first + DAY * n for n in count()))


@dataclass(frozen=True)
class Timetable:
    """All slots, and what decides on which days they run."""

    slots: tuple[Schedule, ...]
    #: When the slots were read. One that runs once does so within a week from then.
    today: date
    weekend: tuple[str, ...] = ("sat", "sun")
    holidays: tuple[Holiday, ...] = ()

    @property
    def is_active(self) -> bool:
        """Whether any slot is in use and enabled, and has yet to run."""
        return any(
            s.enabled and s.times and (s.on_date or self.today) >= self.today
            for s in self.slots
        )

    def _runs(self, slot: Schedule, day: date) -> bool:
        name = WEEKDAYS[day.weekday()]
        match slot.repeat:
            case Repeat.ONCE:
                return name in slot.days and self.today <= day < self.today + WEEK
            case Repeat.WEEKDAYS | Repeat.WEEKENDS:
                return (name in self.weekend) == (slot.repeat is Repeat.WEEKENDS)
            case Repeat.HOLIDAYS:
                return any(_is_on(each, day) for each in self.holidays)
        return slot.repeat is Repeat.DAILY or name in slot.days or day == slot.on_date

    def _moments(self, first: date, last: date) -> list[tuple[datetime, bool, int]]:
        active = [each for each in self.slots if each.enabled and each.times]
        return sorted(
            (datetime.combine(day, at), turns_on, slot.slot)
            for day in _dates(first, last)
            for slot in active
            if self._runs(slot, day)
            for at, turns_on in ((slot.on_time, True), (slot.off_time, False))
            if at is not None
        )

    def on_times(self, start: datetime, end: datetime) -> list[OnTime]:
        """Return those that overlap a span. One that nothing ends lasts a minute."""
        moments = self._moments(start.date() - WEEK, end.date() + WEEK)
        found = []
        for index, (at, turns_on, slot) in enumerate(moments, start=1):
            following = moments[index] if index < len(moments) else None
            if turns_on and following and following[0] - at <= WEEK:
                until, is_on, other = following
                found.append(
                    OnTime(at, max(until, at + MINUTE), slot, None if is_on else other)
                )
            elif turns_on:
                found.append(OnTime(at, at + MINUTE, slot, None))
        return [each for each in found if each.start < end and each.end > start]

    def days_of(self, slot: Schedule) -> tuple[str, ...]:
        """Return the days on which a slot runs every week, if it does."""
        return {
            Repeat.DAILY: WEEKDAYS,
            Repeat.WEEKLY: slot.days,
            Repeat.WEEKENDS: self.weekend,
            Repeat.WEEKDAYS: tuple(d for d in WEEKDAYS if d not in self.weekend),
        }.get(slot.repeat, ())

    def has(self, wish: Wish, on_slot: int) -> bool:
        """Tell whether a slot's on-times are as wished already."""
        return set(wish.days) == set(self.days_of(self.slots[on_slot - 1])) and any(
            each[:3] == (wish.start, wish.end, on_slot)
            for each in self.on_times(wish.start, wish.start + MINUTE)
        )

    def writes_towards(self, after: Timetable) -> list[Schedule]:
        """Return the slots to write, in an order that may be cut off anywhere.

        No on time is ever left without its off time. If possible the event also stays,
        with one old and one new time. Otherwise its on time goes first and comes last.
        """
        changed = [n for o, n in zip(self.slots, after.slots, strict=True) if o != n]
        numbers = {each.slot for each in changed}
        were_on = [s for s in self.slots if s.slot in numbers and s.on_time]
        ons = [each for each in changed if each.on_time]
        offs = [each for each in changed if not each.on_time]
        offs.sort(key=lambda each: self.slots[each.slot - 1] not in were_on)
        for order in ([*offs, *ons], [*ons, *offs]):
            halfway = (self._with(*order[:n]) for n in range(1, len(order)))
            if all(each._is_sound_between(self, after) for each in halfway):
                return order
        return [*map(_without_on_time, were_on), *offs, *ons]

    def _is_sound_between(self, before: Timetable, after: Timetable) -> bool:
        """Tell whether each on-time is one of theirs, or is ended as soon as theirs."""
        spans = before._around() + after._around()
        old, new = before._within(spans), after._within(spans)
        nights = max((each.nights for each in old ^ new), default=0)
        return all(
            each.off_slot and each.nights <= nights
            for each in self._within(spans) - old - new
        )

    def _around(self, *days: date) -> list[tuple[datetime, datetime]]:
        """Return spans that between them show every way in which the slots meet."""
        dated = (each.on_date for each in self.slots if each.on_date)
        starts = {
            datetime.combine(d, datetime.min.time())
            for d in (self.today, *days, *dated)
        }
        return [(each - WEEK, each + 2 * WEEK) for each in starts]

    def _within(self, spans: list[tuple[datetime, datetime]]) -> set[OnTime]:
        return {each for span in spans for each in self.on_times(*span)}

    def _with(self, *changed: Schedule) -> Timetable:
        new = {each.slot: each for each in changed}
        return replace(self, slots=tuple(new.get(s.slot, s) for s in self.slots))

    def without(self, on_slot: int) -> Timetable:
        """Remove an on-time. An off time that does more than end it stays."""
        if not any(each.slot == on_slot and each.on_time for each in self.slots):
            raise InvalidValueError("no_such_event")
        spans = self._around()
        everything, on = self._within(spans), self.slots[on_slot - 1]
        ends = {
            (each.end, each.off_slot) for each in everything if each.on_slot == on_slot
        }
        ours = {n for _, n in ends if n and self.slots[n - 1].repeat is on.repeat}
        ours -= {
            slot
            for start, end in spans
            for at, turns_on, slot in self._moments(start.date(), end.date())
            if start < at <= end and not turns_on and (at, slot) not in ends
        }
        left = (
            replace(
                each,
                on_time=None if each.slot == on_slot else each.on_time,
                off_time=None if each.slot in ours else each.off_time,
            )
            for each in self.slots
        )
        return self._with(*(s if s.times else Schedule(s.slot) for s in left))

    def _slots_for(self, wish: Wish, *, has_dates: bool) -> tuple[Schedule, Schedule]:
        """Return the slots that switch on and off."""

        def slot_at(moment: datetime) -> Schedule:
            day, shift = moment.date(), (moment.date() - wish.start.date()).days
            if len(wish.days) == len(WEEKDAYS):
                return Schedule(0, True, repeat=Repeat.DAILY)
            if wish.days:
                days = sorted((WEEKDAYS.index(each) + shift) % 7 for each in wish.days)
                return Schedule(
                    0, True, repeat=Repeat.WEEKLY, days=tuple(WEEKDAYS[d] for d in days)
                )
            if has_dates:
                return Schedule(0, True, repeat=Repeat.DATE, on_date=day)
            if not self.today <= day < self.today + WEEK:
                raise InvalidValueError("event_too_far")
            return Schedule(0, True, days=(WEEKDAYS[day.weekday()],))

        return (
            replace(slot_at(wish.start), on_time=wish.start.time()),
            replace(slot_at(wish.end), off_time=wish.end.time()),
        )

    def _expired(self) -> set[int]:
        """Return the slots whose date, and whose on-time, is over."""
        midnight = datetime.combine(self.today, datetime.min.time())
        running = {each.on_slot for each in self.on_times(midnight, midnight + MINUTE)}
        return {
            s.slot for s in self.slots if (s.on_date or self.today) < self.today
        } - running

    def adding(
        self, wish: Wish, like: Schedule | None, *, has_pairs: bool, has_dates: bool
    ) -> tuple[Timetable, int]:
        """Add an on-time, with the input and mode of `like`. Also return its slot."""
        if not MINUTE <= wish.end - wish.start < WEEK:
            raise InvalidValueError("event_length")
        on, off = self._slots_for(wish, has_dates=has_dates)
        if like:
            on = replace(on, input=like.input, picture_mode=like.picture_mode)
        # No manual says on which day a pair's off time falls if it is the earlier one.
        is_pair = has_pairs and (
            wish.start.date() == wish.end.date() or on.repeat is Repeat.DAILY
        )
        needed = [replace(on, off_time=off.off_time)] if is_pair else [on, off]
        free = [each.slot for each in self.slots if not each.times]
        free.sort(key=lambda slot: not (like and slot == like.slot))
        if len(free) < len(needed):
            if expired := self._expired():
                emptied = self._with(*map(Schedule, expired))
                return emptied.adding(
                    wish, like, has_pairs=has_pairs, has_dates=has_dates
                )
            raise InvalidValueError("no_free_slot")
        placed = [replace(s, slot=n) for s, n in zip(needed, free, strict=False)]
        after = self._with(*placed)
        spans = after._around(wish.start.date())
        before, now = self._within(spans), after._within(spans)
        length = wish.end - wish.start
        is_as_wished = all(
            (each.end - each.start, each.off_slot) == (length, placed[-1].slot)
            for each in now - before
        )
        moments = {
            m for span in spans for m in after._moments(span[0].date(), span[1].date())
        }
        ours = {at for at, _, slot in moments if slot in free}
        if len(ours) < sum(slot in free for _, _, slot in moments):
            # The manuals forbid an on and an off time in the same minute.
            raise InvalidValueError("event_touches_itself")
        clashes = any(at in ours and slot not in free for at, _, slot in moments)
        if clashes or not (is_as_wished and before < now):
            raise InvalidValueError("event_overlaps")
        return after, placed[0].slot
