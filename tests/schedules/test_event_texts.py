"""An event keeps its title, whatever answers in its display's place meanwhile."""

import asyncio
from datetime import timedelta

import pytest

from homeassistant.util import dt as dt_util

from ..rig import chain, fix
from ..runtime.moves import numbered, swap_ids
from .page import Calendar, at, chosen

pytestmark = pytest.mark.usefixtures("health_polls", "few_entities")


@pytest.fixture
async def page(rig, hass_ws_client):
    """The first of two displays has a daily event."""
    await rig.start(*chain("UN552S", 2))
    await rig.becomes("calendar", "off", within=400)
    await rig.at_rest()
    page = Calendar(rig, hass_ws_client)
    assert await page.put(at(0, 8), at(0, 18), "FREQ=DAILY", summary="Shop") is None
    return page


async def titles(page):
    return {each.summary for each in await page.days()}


async def test_another_displays_schedules_are_not_taken_for_ours(rig, page):
    swap_ids(*rig.displays)
    await rig.refresh("calendar")
    assert await titles(page) == {"Shop"}
    await asyncio.sleep(120)
    assert await titles(page) == {"Shop"}


async def test_nor_is_an_event_added_to_them(rig, page):
    rig.expects_errors = True
    swap_ids(*rig.displays)
    assert "Another display" in await page.put(at(0, 20), at(0, 21), "FREQ=DAILY")
    await asyncio.sleep(120)
    assert await titles(page) == {"Shop"}


async def test_schedules_are_not_believed_without_the_serial_number(rig, page):
    rig.expects_errors = True
    rig.display.quirks.overrides["C216"] = "BE"
    assert "serial number" in await page.put(at(0, 20), at(0, 21), "FREQ=DAILY")
    await fix(rig, "serial_untold")
    assert await page.put(at(0, 20), at(0, 21), "FREQ=DAILY") is None
    assert await titles(page) == {"Shop", "Open"}


async def test_a_replacement_inherits_the_titles_with_the_schedules(rig, page):
    await rig.action("back_up_settings", name="Mine")
    rig.line.connect([numbered(9), rig.displays[1]])
    await asyncio.sleep(60)
    await fix(rig, "another_display")
    await rig.explored()
    await rig.refresh("calendar")
    assert await titles(page) == set()
    await fix(rig, "replaced_display")
    await asyncio.sleep(300)
    assert await titles(page) == {"Shop"}


@pytest.mark.parametrize(("days", "title"), [(29, "Shop"), (31, "On")])
async def test_the_title_of_a_missing_event_waits_30_days(
    rig, page, running_date, days, title
):
    slots = rig.display.memory.event_slots
    before = dict(slots)
    slots.clear()
    await rig.refresh("calendar")
    running_date(dt_util.now() + timedelta(days=days))
    await rig.refresh("calendar")
    slots.update(before)
    await rig.refresh("calendar")
    assert await titles(page) == {title}


async def test_deleting_an_event_deletes_its_title(rig, page):
    slots = rig.display.memory.event_slots
    before = dict(slots)
    assert await page.send("delete", **chosen((await page.days())[0])) is None
    slots.update(before)
    await rig.refresh("calendar")
    assert await titles(page) == {"On"}
