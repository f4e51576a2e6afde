"""People and displays that act at the same moment as Home Assistant does."""

import asyncio

import pytest

from simulator.jvc import JvcDisplay

from ..rig import (
    BACKLIGHT,
    INPUT,
    OFF,
    ON,
    POWER_SAVE,
    SCREEN_MUTE,
    VOLUME,
    chain,
    warnings_in,
)
from .habits import BOTH, hold, off_for_a_while, save_scene, timed

WALL = "wall_all"


async def start_wall(rig):
    await rig.start(*chain("UN552S", 3), options={"walls": ["all"]})


@BOTH
async def test_an_off_scene_leaves_nothing_for_another_input(rig, model):
    await rig.start(model)
    await rig.call("select_option", "picture_mode", option="cinema")
    await rig.set("backlight", 15)
    await off_for_a_while(rig)
    apply = await save_scene(rig, "away")
    await rig.call("turn_on")
    await asyncio.sleep(70)
    for _ in range(2):
        await apply()
        await asyncio.sleep(600)
    since = rig.now()
    await rig.call("turn_on")
    await rig.call("select_source", source="DVI")
    await asyncio.sleep(90)
    assert rig.writes(since) == ["C203D60001", "00600003"]


@pytest.mark.parametrize(("opcode", "value"), [(BACKLIGHT, 40), (INPUT, 15)])
async def test_the_later_check_does_not_fight_the_remote_control(rig, opcode, value):
    display = await rig.start("V801")
    await rig.call("select_source", source="DVI")
    await rig.set("backlight", 25)
    await asyncio.sleep(3)
    since = rig.now()
    display.change(opcode, value)
    await asyncio.sleep(60)
    assert rig.writes(since) == []


async def test_the_later_check_does_not_outlast_an_outage(rig):
    display = await rig.start("V801")
    await rig.call("select_source", source="DVI")
    await asyncio.sleep(7)
    rig.port.unplug()
    await asyncio.sleep(600)
    display.change(INPUT, 17)
    rig.port.plug_in()
    await asyncio.sleep(120)
    assert rig.writes() == ["00600003"]


async def test_a_stall_does_not_turn_the_jvc_off(rig):
    await rig.start(JvcDisplay())
    states = rig.history()
    for seconds in (9, 15, 19):
        rig.line.stall(seconds)
        await asyncio.sleep(61.3)
    assert states == []


async def test_turning_off_again_what_somebody_has_just_turned_on(rig):
    display = await rig.start("UN552S")
    await rig.call("turn_off")
    await asyncio.sleep(3)
    display.switch(ON)
    await asyncio.sleep(9)
    await rig.call("turn_off")
    await asyncio.sleep(120)
    assert display.power == OFF


@pytest.mark.parametrize("silence", [12, 30])
async def test_turning_on_what_somebody_has_just_turned_on(rig, silence):
    display = await rig.start("UN552S")
    await off_for_a_while(rig)
    display.quirks.boot_silence, display.quirks.boot_time = silence, silence + 5
    display.switch(ON)
    await asyncio.sleep(5)
    calls = (rig.call("turn_on"), rig.call("volume_set", volume_level=0.3))
    assert await timed(rig, *calls) < silence + 5


async def test_picking_a_source_again_in_power_save_tries_again(rig):
    display = await rig.start("UN552S")
    display.switch(POWER_SAVE)
    await rig.becomes("media_player", "off", within=5)
    for refused, power in (({INPUT, 0x1106}, POWER_SAVE), (set(), ON)):
        display.quirks.refused_writes = refused
        await rig.call("select_source", source="DVI")
        await asyncio.sleep(60)
        assert display.power == power


@pytest.mark.parametrize("seconds", [3.8, 5, 9, 15])
async def test_volume_steps_in_a_stall(rig, seconds):
    display = await rig.start("UN552S")
    rig.line.stall(seconds)
    assert set(await hold(rig, 3, lambda: rig.call("volume_up"))) == {None}
    assert 25 <= display.values[VOLUME] <= 26


async def test_a_step_on_a_display_that_only_seemed_off(rig):
    display = await rig.start("UN552S", options={"power_interval": 3600})
    await off_for_a_while(rig)
    display.switch(ON)
    await asyncio.sleep(60)
    await rig.call("volume_up")
    assert display.values[VOLUME] == 21


async def test_a_script_waits_for_a_value_that_was_kept_before(rig):
    display = await rig.start("UN552S")
    await off_for_a_while(rig)
    await rig.call("volume_set", volume_level=0.3)
    await rig.call("turn_on")
    for _ in range(8):
        await rig.call("volume_up")
    assert display.values[VOLUME] == 38


async def test_a_tile_that_misses_a_frame_gets_its_own(rig, caplog):
    await start_wall(rig)
    last = rig.displays[2]
    last.quirks.dead = True
    await rig.call("volume_set", slot=WALL, volume_level=0.3)
    last.quirks.dead = False
    await asyncio.sleep(30)
    last.change(INPUT, 3)
    await rig.call("turn_off", slot=WALL)
    await asyncio.sleep(60)
    assert [(d.values[VOLUME], d.power) for d in rig.displays] == [(30, OFF)] * 3
    assert warnings_in(caplog) == []


async def test_a_wall_scene_just_after_one_tile_went_off(rig):
    await start_wall(rig)
    await rig.set("backlight", 25, slot=WALL)
    await asyncio.sleep(10)
    await rig.call("turn_off", slot=3)
    player = {"state": "on", "source": "DVI"}
    await rig.apply(slot=WALL, backlight=25, media_player=player)
    await asyncio.sleep(120)
    assert [(d.values[INPUT], d.values[BACKLIGHT]) for d in rig.displays] == [
        (3, 25)
    ] * 3


async def test_a_frame_pauses_only_the_tiles_that_it_changes(rig):
    await start_wall(rig)
    await rig.call("turn_off", slot=3)
    await asyncio.sleep(70)
    await rig.call("select_source", slot=WALL, source="DVI")
    assert await timed(rig, rig.call("turn_on", slot=3)) < 5


async def test_an_off_scene_with_the_light_does_not_blank_the_picture(
    rig, all_entities
):
    display = await rig.start("UN552S")
    await rig.apply(light="off", remote="off")
    assert (display.power, display.values[SCREEN_MUTE]) == (OFF, 2)


async def test_a_scene_with_the_light(rig, all_entities):
    display = await rig.start("UN552S")
    player = {"state": "on", "source": "HDMI 2"}
    await rig.set("backlight", 20)
    await rig.apply(light={"state": "on", "brightness": 51}, media_player=player)
    await asyncio.sleep(20)
    assert (display.values[INPUT], display.values[BACKLIGHT]) == (18, 20)
    await off_for_a_while(rig)
    await rig.apply(light="off", media_player="on")
    await rig.until(lambda: display.values[SCREEN_MUTE] == 1, within=30)


async def test_a_reply_from_before_a_call_does_not_answer_it(rig):
    display = await rig.start("UN552S")
    since = rig.now()
    await rig.until(lambda: rig.sent(since)[-1:] == ["01D6"], within=5, every=0.01)
    display.switch(4)
    await rig.call("turn_on")
    await rig.until(lambda: display.power == 1, within=5)
