"""Schedules in Home Assistant's own calendar, and the clock that they depend on."""

import asyncio
from datetime import datetime, timedelta
from unittest.mock import patch

import pytest

from homeassistant.util import dt as dt_util

from ..rig import OFF, fix
from .page import DAYS, at, used_slots

pytestmark = pytest.mark.usefixtures("few_polls", "few_entities")

FORMS = pytest.mark.parametrize("model", ["V801", "UN552S", "M751"])


@FORMS
async def test_events_are_created_changed_and_deleted(rig, calendar, model):
    page = await calendar(model)
    days = ",".join(DAYS[at(day, 0).weekday()] for day in (1, 3))
    assert await page.put(at(1, 8), at(1, 18), f"FREQ=WEEKLY;BYDAY={days}") is None
    assert await page.events() == [(at(d, 8), at(d, 18), "Open") for d in (1, 3)]
    assert len(await used_slots(rig)) == (1 if model == "V801" else 2)
    assert (
        await page.put(at(3, 22), at(4, 2), "FREQ=WEEKLY", uid="1", summary="Late")
        is None
    )
    assert await page.events() == [(at(3, 22), at(4, 2), "Late")]
    assert len(await used_slots(rig)) == 2
    assert await page.put(at(2, 9), at(2, 10)) is None
    await rig.reload()
    await rig.becomes("calendar", "off", within=10)
    assert await page.events() == [
        (at(2, 9), at(2, 10), "Open"),
        (at(3, 22), at(4, 2), "Late"),
    ]
    for uid in ("1", "3"):
        assert await page.send("delete", uid=uid) is None
    assert (await page.events(), await used_slots(rig)) == ([], [])


async def test_what_a_display_cannot_hold_is_refused_before_any_write(rig, calendar):
    page = await calendar("V801")
    # Home Assistant logs each refused change or deletion.
    rig.expects_errors = True
    assert await page.put(at(1, 8), at(1, 9), "FREQ=WEEKLY") is None
    for hour in range(10, 20, 2):
        assert await page.put(at(2, hour), at(2, hour + 1), "FREQ=WEEKLY") is None
    since = rig.now()
    for event, words in (
        ((at(1, 7), at(1, 10)), "overlap"),
        ((at(1, 9), at(1, 10)), "overlap"),
        ((at(1, 8.25), at(1, 8.5)), "overlap"),
        ((at(3, 23), at(4, 1), "FREQ=WEEKLY"), "no room"),
        ((at(9, 1), at(9, 2)), "six days"),
        ((at(-1, 1), at(-1, 2)), "past"),
        ((at(3, 1), at(11, 2)), "less than a week"),
        ((at(3, 1), at(3, 2), "FREQ=MONTHLY"), "every day or every week"),
        ((at(3, 1), at(3, 2), "FREQ=WEEKLY;COUNT=3"), "no end"),
        ((at(20, 1), at(20, 2), "FREQ=DAILY"), "at once"),
    ):
        assert words in await page.put(*event)
    assert "no longer" in await page.send("delete", uid="7")
    assert "one day of a series" in await page.send(
        "delete", uid="1", recurrence_id="20270101T080000"
    )
    assert [each for each in rig.sent(since) if each.startswith("C222")] == []


async def test_slots_set_elsewhere_show_and_share_their_off_time(rig, calendar):
    page = await calendar("UN552S")
    holiday = at(2, 0).date()
    await rig.action("set_weekend", days=[at(1, 0).strftime("%a").lower()])
    await rig.action("set_holiday", slot=1, date=holiday)
    await rig.action(
        "set_schedule", slot=1, on_time="08:00", repeat="weekends", source="HDMI 2"
    )
    await rig.action("set_schedule", slot=2, on_time="09:00", repeat="holidays")
    await rig.action("set_schedule", slot=3, off_time="18:00")
    await rig.action("set_schedule", slot=4, on_time="07:00", enabled=False)
    await asyncio.sleep(90)
    assert await page.events() == [
        (at(1, 8), at(1, 18), "On"),
        (at(2, 9), at(2, 18), "On"),
    ]
    assert await page.send("delete", uid="2") is None
    assert [each["slot"] for each in await used_slots(rig)] == [1, 3, 4]
    assert await page.put(at(1, 10), at(1, 11), "FREQ=WEEKLY", uid="1") is None
    assert (await used_slots(rig))[0]["source"] == "HDMI 2"
    rig.display.switch(OFF)
    await rig.reload()
    await rig.becomes("calendar", "off", within=10)
    assert await page.events() == [(at(1, 10), at(1, 11), "Open")]


async def test_half_an_event_is_not_left_behind(rig, calendar):
    page = await calendar("UN552S")

    class Forgetful(dict):
        def __setitem__(self, slot, value):
            if slot:
                super().__setitem__(slot, value)

    rig.display.memory.event_slots = Forgetful()
    assert await page.put(at(1, 8), at(1, 9))
    assert await used_slots(rig) == []


async def test_a_wrong_clock_matters_only_with_a_schedule(rig, calendar):
    await calendar("UN552S")
    await asyncio.sleep(60)
    assert rig.issues() == {}
    await rig.action("set_schedule", slot=1, on_time="08:00")
    await rig.until(rig.issues, within=60)
    assert (await fix(rig, "wrong_clock"))["type"] == "create_entry"
    shown = datetime.fromisoformat((await rig.action("get_clock"))["datetime"])
    assert abs(shown - dt_util.now().replace(tzinfo=None)) < timedelta(minutes=2)
    rig.display.memory.clock = "00010106000000"
    await rig.until(rig.issues, within=700, every=5)
    await rig.action("clear_schedule", slot=1)
    assert rig.issues() == {}


async def test_deleting_an_event_keeps_a_nightly_off(rig, calendar):
    page = await calendar("UN552S")
    await rig.action("set_schedule", slot=1, on_time="08:00", days=["mon"])
    await rig.action("set_schedule", slot=2, off_time="23:00")
    assert await page.send("delete", uid="1") is None
    assert [each["slot"] for each in await used_slots(rig)] == [2]


async def test_past_dates_make_room(rig, calendar):
    page = await calendar("M551")
    for slot in range(1, 11):
        await rig.action(
            "set_schedule", slot=slot, on_time="08:00", date=at(-9 * slot, 0).date()
        )
    assert await page.put(at(1, 8), at(1, 9)) is None
    assert len(await used_slots(rig)) == 2


async def test_a_single_event_does_not_return_a_week_later(rig, calendar):
    page = await calendar("V801")
    assert await page.put(at(1, 8), at(1, 9)) is None
    rig.display.switch(OFF)
    with patch(
        "homeassistant.util.dt.now", return_value=dt_util.now() + timedelta(days=3)
    ):
        assert await page.events(0, 9) == []


async def test_a_change_in_the_displays_menu_shows_after_a_look(rig, calendar):
    page = await calendar("UN552S")
    assert await page.put(at(1, 8), at(1, 9), "FREQ=WEEKLY") is None
    slots = dict(rig.display.memory.event_slots)
    rig.display.memory.event_slots.clear()
    await rig.refresh("calendar")
    assert await page.events() == []
    rig.display.memory.event_slots |= slots
    await asyncio.sleep(400)
    await page.events()
    await asyncio.sleep(60)
    assert len(await page.events()) == 1


async def test_holidays_by_weekday_and_over_new_year(rig, calendar):
    page = await calendar("UN552S")
    year = at(0, 0).year + 1
    await rig.action("set_holiday", slot=1, month=5, week=5, weekday="mon")
    await rig.action(
        "set_holiday", slot=2, date=f"{year}-12-31", end_date=f"{year + 1}-01-01"
    )
    await rig.action("set_schedule", slot=1, on_time="08:00", repeat="holidays")
    await rig.refresh("calendar")
    first = (datetime(year, 1, 2) - at(0, 0)).days
    may, eve, new_year = (
        start for start, _, _ in await page.events(first, first + 370)
    )
    assert (may.month, may.weekday(), may.day > 24) == (5, 0, True)
    assert (eve, new_year) == (datetime(year, 12, 31, 8), datetime(year + 1, 1, 1, 8))
