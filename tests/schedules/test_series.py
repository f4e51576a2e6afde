"""Home Assistant's contract for calendars, as its editor and its triggers use it."""

import asyncio
from datetime import UTC, date, datetime, timedelta
import random

import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.nec_display.control import InvalidValueError
from custom_components.nec_display.control.nec import (
    WEEKDAYS,
    Schedule,
    Timetable,
    Wish,
)
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from ..rig import OFF
from .page import DAYS, at, chosen, used_slots

pytestmark = pytest.mark.usefixtures("few_polls", "few_entities")

FORMS = pytest.mark.parametrize("model", ["V801", "UN552S", "M751"])
WORKDAYS = "FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR"


async def with_workdays(rig, calendar, model="UN552S"):
    page = await calendar(model)
    first = next(day for day in range(3) if at(day, 0).weekday() < 5)
    assert await page.put(at(first, 8), at(first, 18), WORKDAYS) is None
    # Home Assistant logs each refused change or deletion.
    rig.expects_errors = True
    return page, await page.days()


def local(moment):
    return dt_util.as_local(moment).isoformat()


def slot_writes(rig, since):
    return [each for each in rig.sent(since) if each.startswith(("C222", "C23E"))]


@FORMS
async def test_a_new_title_keeps_the_series_and_writes_nothing(rig, calendar, model):
    page, days = await with_workdays(rig, calendar, model)
    rig.display.switch(OFF)
    since = rig.now()
    texts = {"summary": "Shop", "description": "<b>Keys</b>", "location": "Door"}
    assert await page.edit(days[7], **texts) is None
    await rig.reload()
    await rig.until(lambda: rig.state("calendar") != "unavailable", within=10)
    after = await page.days()
    assert [each.start for each in after] == [each.start for each in days]
    assert {(e.summary, e.description, e.location) for e in after} == {
        tuple(texts.values())
    }
    assert (len(days), slot_writes(rig, since)) == (15, [])


@FORMS
async def test_hours_are_moved_from_a_later_week(rig, calendar, model):
    page, days = await with_workdays(rig, calendar, model)
    hour, day = timedelta(hours=1), days[12]
    start, end = (day.start + hour).isoformat(), (day.end - hour).isoformat()
    assert await page.edit(day, dtstart=start, dtend=end) is None
    assert [(e.start, e.end, e.summary) for e in await page.days()] == [
        (e.start + hour, e.end - hour, "Open") for e in days
    ]
    assert await page.send("delete", **chosen((await page.days())[9])) is None
    assert await used_slots(rig) == []


@pytest.mark.parametrize("by_action", [False, True])
async def test_a_daily_event_can_be_deleted_at_once(rig, calendar, by_action):
    """Newer models hold it as a weekly one on seven days."""
    page = await calendar("UN552S")
    if by_action:
        await rig.action("set_schedule", slot=1, on_time="08:00")
    else:
        assert await page.put(at(0, 8), at(0, 18), "FREQ=DAILY") is None
    assert await page.send("delete", **chosen((await page.days())[0])) is None
    assert await used_slots(rig) == []


async def test_one_day_of_a_series_is_refused_with_a_way_out(rig, calendar):
    page, days = await with_workdays(rig, calendar)
    since = rig.now()
    for refusal in (
        await page.send("delete", **chosen(days[3], "")),
        await page.edit(days[3], "", summary="Once"),
    ):
        assert "one day of a series" in refusal
    assert (await page.days(), slot_writes(rig, since)) == (days, [])


async def test_a_start_on_a_day_that_is_not_ticked_is_refused(rig, calendar):
    page, rig.expects_errors = await calendar("UN552S"), True
    old, new = (f"FREQ=WEEKLY;BYDAY={DAYS[at(day, 0).weekday()]}" for day in (1, 2))
    assert await page.put(at(1, 22), at(2, 2), old) is None
    days, since = await page.days(), rig.now()
    moved = {"dtstart": local(at(2, 10)), "dtend": local(at(2, 12))}
    assert "Tick that day" in await page.edit(days[0], **moved)
    assert "Tick that day" in await page.put(at(2, 10), at(2, 12), old)
    assert (await page.days(), slot_writes(rig, since)) == (days, [])
    assert await page.edit(days[0], **moved, rrule=new) is None
    assert await page.events() == [(at(2, 10), at(2, 12), "Open")]


async def test_an_event_that_was_changed_on_the_display_is_not_hit(rig, calendar):
    page, days = await with_workdays(rig, calendar)
    slots = rig.display.memory.event_slots
    slots[0], slots[1] = slots[1], slots[0]
    before = dict(slots)
    assert "no longer" in await page.send("delete", **chosen(days[0]))
    assert slots == before


@FORMS
async def test_all_day_events_never_share_a_minute(rig, calendar, model):
    page = await calendar(model)
    first, second = at(1, 0).date(), at(2, 0).date()
    assert "same minute" in await page.put(first, second, "FREQ=DAILY")
    assert await used_slots(rig) == []
    assert await page.put(first, second, "FREQ=WEEKLY") is None
    assert [(e.start, e.end) for e in await page.days(last=8)] == [(first, second)]


async def test_any_window_gets_exactly_the_events_that_overlap_it(rig, calendar):
    _, days = await with_workdays(rig, calendar)
    day, second = days[0], timedelta(seconds=1)
    entity_id = rig.entity_id("calendar")
    for start, end, count in (
        (day.start - second, day.start, 0),
        (day.start - second, day.start + second, 1),
        (day.start + second, day.start + 2 * second, 1),
        (day.end - second, day.end + second, 1),
        (day.end, day.end + second, 0),
    ):
        span = {"start_date_time": start.astimezone(UTC), "end_date_time": end}
        response = await rig.hass.services.async_call(
            "calendar",
            "get_events",
            span | {"entity_id": entity_id},
            True,
            return_response=True,
        )
        assert len(response[entity_id]["events"]) == count


@pytest.mark.parametrize("seconds_before", [20, 899.5, 900, 900.5, 930, 1000])
async def test_an_events_start_fires_once(rig, calendar, running_date, seconds_before):
    """The trigger asks for 15 minutes at a time, counted from when it was loaded."""
    page, start = await calendar("UN552S"), at(1, 8)
    assert await page.put(start, at(1, 9), "FREQ=WEEKLY") is None
    fired = async_mock_service(rig.hass, "test", "note")
    running_date(dt_util.as_local(start) - timedelta(seconds=seconds_before))
    trigger = {
        "trigger": "calendar",
        "event": "start",
        "entity_id": rig.entity_id("calendar"),
    }
    automation = {"triggers": trigger, "actions": {"action": "test.note"}}
    await async_setup_component(rig.hass, "automation", {"automation": automation})
    await asyncio.sleep(seconds_before - 1)
    assert fired == []
    await asyncio.sleep(1000)
    await rig.hass.services.async_call(
        "automation", "turn_off", {"entity_id": "all"}, True
    )
    assert len(fired) == 1


@pytest.mark.parametrize("writes", [1, 2])
@pytest.mark.parametrize("hours", [(9, 17), (20, 30), (2, 6)], ids=str)
async def test_a_change_that_is_cut_off_leaves_no_lone_on_time(
    rig, calendar, hours, writes
):
    page, days = await with_workdays(rig, calendar)
    since = rig.now()

    def cut_off(_):
        rig.display.quirks.dead = len(slot_writes(rig, since)) >= writes
        return 0

    rig.line.extra_delay = cut_off
    start, end = (days[0].start + timedelta(hours=each - 8) for each in hours)
    assert await page.edit(days[0], dtstart=start.isoformat(), dtend=end.isoformat())
    rig.line.extra_delay, rig.display.quirks.dead = lambda _: 0, False
    await asyncio.sleep(90)
    lengths = {each.end - each.start for each in await page.days()}
    assert all(timedelta(minutes=1) < each < timedelta(days=1) for each in lengths)
    assert {each.summary for each in await page.days()} <= {"Open"}


async def test_a_running_event_can_be_given_another_end(rig, calendar, running_date):
    page, rig.expects_errors = await calendar("UN552S"), True
    assert await page.put(at(1, 8), at(1, 18)) is None
    [day] = await page.days()
    running_date(day.start + timedelta(hours=2))
    for hour in (20, 11):
        assert await page.edit(day, dtend=local(at(0, hour))) is None
        assert await page.events(0) == [(at(0, 8), at(0, hour), "Open")]
    since = rig.now()
    assert "end in the past" in await page.edit(day, dtend=local(at(0, 9)))
    assert "starts in the past" in await page.edit(day, dtstart=local(at(0, 9)))
    running_date(day.start + timedelta(hours=4))
    assert "starts in the past" in await page.edit(day, dtend=local(at(0, 20)))
    assert slot_writes(rig, since) == []


@pytest.mark.parametrize("has_pairs", [False, True])
def test_any_change_may_be_cut_off_anywhere(has_pairs):
    dice, today = random.Random(0), date(2026, 3, 2)
    midnight = datetime(2026, 3, 2)
    table, changes = Timetable(tuple(map(Schedule, range(1, 8))), today), 0
    for _ in range(60):
        start = midnight + timedelta(hours=dice.randrange(24))
        days = tuple(dice.sample(WEEKDAYS, dice.randint(1, 3)))
        wish = Wish(start, start + timedelta(hours=dice.randint(1, 20)), days)
        old = dice.choice([None, *(each for each in table.slots if each.on_time)])
        try:
            after, _ = (table.without(old.slot) if old else table).adding(
                wish, old, has_pairs=has_pairs, has_dates=not has_pairs
            )
        except InvalidValueError:
            continue
        slots, changes = list(table.slots), changes + 1
        for slot in table.writes_towards(after):
            slots[slot.slot - 1] = slot
            week = Timetable(tuple(slots), today).on_times(
                midnight, midnight + timedelta(days=7)
            )
            assert all(each.off_slot and each.nights <= 1 for each in week)
        assert tuple(slots) == after.slots
        table = after
    assert changes > 15
