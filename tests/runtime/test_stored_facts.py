"""What was stored of a display is read again, since it may have changed."""

import asyncio

import pytest

from custom_components.nec_display.const import FACTS_INTERVAL, FEATURES_INTERVAL
from homeassistant.helpers.entity import Entity
from simulator.nec import NecDisplay

from ..rig import INPUT, OFF, ON, fix

pytestmark = pytest.mark.usefixtures("few_polls")

HDMI_1, HDMI_2, SHARPNESS = 17, 18, 0x008C


async def start_again(rig):
    rig.display.switch(OFF)
    await asyncio.sleep(30)
    rig.display.switch(ON)


async def have_an_outage(rig):
    rig.port.unplug()
    await asyncio.sleep(60)
    rig.port.plug_in()


async def update_the_player(rig):
    await rig.refresh("media_player")


async def reload(rig):
    await rig.reload()


async def wait(rig):
    await asyncio.sleep(FACTS_INTERVAL)


@pytest.mark.parametrize(
    "moment", [start_again, have_an_outage, update_the_player, reload, wait]
)
async def test_inputs_that_swap_names_are_followed(rig, moment):
    display = NecDisplay("UN552S")
    display.memory.input_names = {HDMI_1: "Console", HDMI_2: "Laptop"}
    await rig.start(display)
    display.memory.input_names = {HDMI_1: "Laptop", HDMI_2: "Console"}
    await moment(rig)
    await asyncio.sleep(90)
    await rig.call("select_source", source="Console")
    assert display.values[INPUT] == HDMI_2


async def test_reading_them_does_not_slow_a_start(rig):
    display = await rig.start("UN552S")
    await rig.call("turn_off")
    await asyncio.sleep(100)
    since = rig.now()
    await rig.call("turn_on")
    await asyncio.sleep(90)
    sent = rig.sent(since)
    first_name = next(n for n, each in enumerate(sent) if each.startswith("CA04"))
    assert {"0060", "0010", "0062", "021A"} <= set(sent[:first_name])
    assert display.power == ON


async def test_sources_keep_their_positions_with_use(rig):
    display = await rig.start("V801")
    lists = [rig.attribute("source_list")]
    for code in (0x88, 0x0A, 0x88, 17):
        display.values[INPUT] = code
        await asyncio.sleep(30)
        lists.append(rig.attribute("source_list"))
    await rig.reload()
    await rig.explored()
    final = rig.attribute("source_list")
    assert len(final) == len(lists[0]) + 2
    assert all(each == final[: len(each)] for each in lists)


@pytest.mark.parametrize("is_asked", [False, True])
async def test_a_feature_that_was_absent_is_looked_for_again(rig, is_asked):
    display = NecDisplay("UN552S")
    sharpness = display.values.pop(SHARPNESS)
    slow = {f"{rate}_interval": 86_400 for rate in ("power", "player", "settings")}
    await rig.start(display, options=slow | {"health_interval": 800})
    assert rig.entity_id("sharpness") is None
    display.values[SHARPNESS] = sharpness
    await (
        rig.refresh("media_player") if is_asked else asyncio.sleep(FEATURES_INTERVAL)
    )
    await rig.until(lambda: rig.entity_id("sharpness"), within=300, every=1)


async def test_the_clock_is_checked_after_an_outage(rig):
    display = await rig.start("UN552S")
    await rig.action("set_schedule", slot=1, on_time="08:00")
    await rig.until(rig.issues, within=200)
    await fix(rig, "wrong_clock")
    await asyncio.sleep(5)
    await rig.at_rest()
    display.quirks.loses_clock = True
    await have_an_outage(rig)
    assert rig.issues() == {}
    await rig.until(lambda: "wrong_clock" in rig.issues(), within=90)


async def test_an_entity_that_raises_leaves_the_others_current(rig, monkeypatch):
    display = await rig.start("UN552S")
    write, player = Entity.async_write_ha_state, rig.entity_id()

    def write_all_but_the_player(entity):
        if entity.entity_id == player:
            raise ZeroDivisionError
        write(entity)

    rig.expects_errors = True
    monkeypatch.setattr(Entity, "async_write_ha_state", write_all_but_the_player)
    rig.port.unplug()
    await rig.becomes("backlight", "unavailable", within=30)
    display.values[0x0010] = 33
    rig.port.plug_in()
    await rig.becomes("backlight", "33", within=30)


async def test_rounds_that_outlast_their_interval_leave_turns(rig, monkeypatch):
    # As on a chain of 100 with the gap.
    monkeypatch.setattr("custom_components.nec_display.FACTS_INTERVAL", 0.5)
    await rig.start("UN552S", explore=False)
    await rig.becomes("calendar", "off", within=200)
