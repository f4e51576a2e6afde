"""Displays that cannot obey a power-on yet, for reasons of their own."""

import asyncio

import pytest

from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.helpers import intent
from homeassistant.setup import async_setup_component
from simulator.nec import NecDisplay
from simulator.state import DELAY_BY_MONITOR_ID, POWER_ON_DELAY

from ..rig import OFF, ON, VOLUME, chain, fails_with, warnings_in

POWER_ON = "C203D60001"


async def off_for(rig, seconds, slot=1):
    await rig.call("turn_off", slot=slot)
    await asyncio.sleep(seconds)


async def chain_that_standby_cuts(rig, count=3):
    tiles = chain("UN552S", count)
    await rig.start(*tiles, options={"walls": ["all"]})
    for tile in tiles:
        tile.quirks.cuts_chain = True
    await off_for(rig, 300, "wall_all")
    assert [rig.state(slot=t.monitor_id) for t in tiles] == ["off"] * count
    return tiles


@pytest.mark.parametrize("count", [3, 7])
async def test_a_chain_starts_tile_by_tile(rig, count, caplog):
    tiles = await chain_that_standby_cuts(rig, count)
    histories = [rig.history(slot=each.monitor_id) for each in tiles]
    await rig.call("turn_on", slot="wall_all")
    # No caller waits for over two minutes, and a tile takes a quarter of one.
    await asyncio.sleep(15 * (count - 3))
    await rig.call("volume_set", slot=count, volume_level=0.44)
    await asyncio.sleep(40 * count)
    assert [each.power for each in tiles] == [ON] * count
    assert (tiles[-1].values[VOLUME], histories) == (44, [["on"]] * count)
    assert warnings_in(caplog) == []


async def test_tiles_of_such_a_chain_turned_on_one_by_one(rig, caplog):
    tiles = await chain_that_standby_cuts(rig)
    await asyncio.gather(*(rig.call("turn_on", slot=slot) for slot in (3, 2, 1)))
    await asyncio.sleep(60)
    assert ([each.power for each in tiles], warnings_in(caplog)) == ([ON] * 3, [])


async def test_a_tile_behind_one_that_stays_off_names_the_cause(rig):
    await chain_that_standby_cuts(rig)
    with fails_with("asleep_in_chain"):
        await rig.call("turn_on", slot=3)
    assert rig.state(slot=3) == "off"


@pytest.mark.parametrize(
    ("delay", "monitor_id", "is_scaled"), [(20, 1, 0), (50, 1, 0), (30, 4, 1)]
)
async def test_a_power_on_delay_is_waited_for(
    rig, delay, monitor_id, is_scaled, caplog
):
    display = NecDisplay("UN552S", monitor_id)
    display.values |= {POWER_ON_DELAY: delay, DELAY_BY_MONITOR_ID: 1 + is_scaled}
    await rig.start(display)
    await off_for(rig, 100, monitor_id)
    await rig.reload()
    await rig.becomes("media_player", "off", within=5, slot=monitor_id)
    states = rig.history(slot=monitor_id)
    await rig.call("turn_on", slot=monitor_id)
    await asyncio.sleep(200)
    assert (display.power, states, warnings_in(caplog)) == (ON, ["on"], [])


async def test_so_is_one_that_was_set_unseen(rig, caplog):
    display = await rig.start("UN552S")
    await off_for(rig, 100)
    display.values[POWER_ON_DELAY] = 50
    states = rig.history()
    await rig.call("turn_on")
    await asyncio.sleep(200)
    assert (display.power, states, warnings_in(caplog)) == (ON, ["on"], [])


@pytest.mark.parametrize("model", ["UN552S", "M551"])
@pytest.mark.parametrize("answer", ["refuse", "null", "acknowledge"])
async def test_a_display_that_cools_down_starts_afterwards(rig, model, answer, caplog):
    display = await rig.start(model)
    display.quirks.cool_down, display.quirks.cool_down_answer = 45, answer
    await off_for(rig, 2)
    states = rig.history()
    await rig.call("turn_on")
    await asyncio.sleep(120)
    assert (display.power, states, warnings_in(caplog)) == (ON, ["on"], [])


@pytest.mark.parametrize("model", ["UN552S", "M551"])
@pytest.mark.parametrize("lag", [5, 25])
async def test_a_display_that_is_slow_to_stop_starts_again(rig, model, lag, caplog):
    display = await rig.start(model)
    display.quirks.power_off_lag = lag
    await off_for(rig, 1)
    await rig.call("turn_on")
    await asyncio.sleep(120)
    assert (display.power, rig.state(), warnings_in(caplog)) == (ON, "on", [])


@pytest.mark.parametrize("model", ["UN552S", "M551"])
@pytest.mark.parametrize("after", [10, 20, 40])
async def test_one_that_is_switched_off_by_hand_is_not_fought(rig, model, after):
    display = await rig.start(model)
    display.quirks.boot_silence, display.quirks.boot_time = 2, 4
    await off_for(rig, 100)
    await rig.call("turn_on")
    for _ in range(3):
        await asyncio.sleep(after)
        display.switch(OFF)
        await asyncio.sleep(100)
    # A display that needs a pause is first asked after 15 s, so it was never seen on.
    is_unseen = (model, after) == ("UN552S", 10)
    assert rig.writes().count(POWER_ON) == 1 + is_unseen
    assert (display.power, rig.state()) == (OFF, "off")


async def test_quieter_works_in_the_first_start_after_a_restart(rig):
    await async_setup_component(rig.hass, "homeassistant", {})
    await async_setup_component(rig.hass, "intent", {})
    display = await rig.start("UN552S")
    await rig.call("volume_set", volume_level=0.5)
    await off_for(rig, 100)
    await rig.reload()
    await rig.becomes("media_player", "off", within=5)
    async_expose_entity(rig.hass, "conversation", rig.entity_id(), True)
    await rig.call("turn_on")
    assert rig.attribute("volume_level") == 0.5
    slots = {"name": {"value": rig.entity_id()}, "volume_step": {"value": -10}}
    await intent.async_handle(rig.hass, "test", "HassSetVolumeRelative", slots)
    await asyncio.sleep(60)
    assert (display.values[VOLUME], rig.attribute("volume_level")) == (40, 0.4)
