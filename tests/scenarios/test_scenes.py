"""Scenes and scripts, and the values that a new input or mode brings."""

import asyncio

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized

from ..rig import (
    BACKLIGHT,
    INPUT,
    MODE,
    OFF,
    SCREEN_MUTE,
    chain,
    fails_with,
    warnings_in,
)
from .habits import BOTH, CINEMA, off_for_a_while, save_scene, timed


@pytest.mark.parametrize("from_on", [True, False])
async def test_a_scene_saved_while_off(rig, all_entities, from_on, caplog):
    display = await rig.start("UN552S")
    await off_for_a_while(rig)
    apply = await save_scene(rig, "away")
    await rig.call("turn_on")
    await rig.set("backlight", 20)
    await (asyncio.sleep(60) if from_on else off_for_a_while(rig))
    since = rig.now()
    assert await timed(rig, apply()) < (4.5 if from_on else 0.1)
    assert (display.power, rig.state("backlight")) == (OFF, "70")
    assert rig.writes(since) == (["00100046", "C203D60004"] if from_on else [])
    await rig.call("turn_on")
    await asyncio.sleep(40)
    assert (display.values[BACKLIGHT], display.values[SCREEN_MUTE]) == (70, 2)
    assert warnings_in(caplog) == []


@BOTH
async def test_an_on_scene_with_the_player_last(rig, model, caplog):
    display = await rig.start(model)
    await off_for_a_while(rig)
    since = rig.now()
    player = {"state": "on", "source": "DVI", "volume_level": 0.3}
    await rig.apply(backlight=25, picture_mode="cinema", media_player=player)
    assert rig.writes(since) == [
        *("C203D60001", "00600003", "021A0005", "00100019", "0062001E")
    ]
    assert (display.disturbed, warnings_in(caplog)) == (0, [])


@BOTH
async def test_a_scene_leaves_the_old_input_as_it_was(rig, model):
    display = await rig.start(model)
    player = {"state": "on", "source": "DVI"}
    await rig.apply(backlight=25, picture_mode="cinema", media_player=player)
    await asyncio.sleep(20)
    assert [display.values[each] for each in (INPUT, MODE, BACKLIGHT)] == [
        3,
        CINEMA,
        25,
    ]
    display.change(INPUT, 17)
    assert [display.values[each] for each in (MODE, BACKLIGHT)] == [4, 70]


@BOTH
async def test_a_scene_value_that_is_shown_already_reaches_the_new_input(rig, model):
    """Home Assistant makes no call for it."""
    display = await rig.start(model)
    await rig.call("select_source", source="DVI")
    await rig.set("backlight", 40)
    apply = await save_scene(rig, "desk")
    await rig.call("select_option", "picture_mode", option="cinema")
    await rig.call("select_source", source="DisplayPort")
    await rig.set("backlight", 40)
    await asyncio.sleep(30)
    await apply()
    await asyncio.sleep(30)
    assert [display.values[each] for each in (INPUT, MODE, BACKLIGHT)] == [3, 4, 40]


async def test_a_scene_does_nothing_that_its_user_may_not(rig, hass_read_only_user):
    await rig.start("UN552S")
    with pytest.raises(Unauthorized):
        await rig.apply(
            context=Context(user_id=hass_read_only_user.id),
            backlight=5,
            media_player="off",
        )
    await asyncio.sleep(30)
    assert rig.writes() == []


async def test_a_scene_with_nonsense_fails_as_its_call_would(rig):
    await rig.start("UN552S")
    with fails_with("invalid_choice"):
        await rig.apply(
            backlight="unknown", media_player={"state": "on", "source": "SCART"}
        )
    assert rig.writes() == []


@pytest.mark.parametrize(
    ("same_context", "delay", "holds"),
    [(True, 0, True), (True, 1.2, True), (True, 5, False), (False, 1, False)],
)
async def test_a_value_holds_after_its_scripts_input(rig, same_context, delay, holds):
    display, context = await rig.start("UN552S"), Context()
    await rig.call("set_value", "backlight", context=context, value=25)
    await asyncio.sleep(delay)
    await rig.call(
        "select_source", context=context if same_context else None, source="HDMI 2"
    )
    await asyncio.sleep(30)
    level = 25 if holds else 70
    assert (display.values[BACKLIGHT], rig.state("backlight")) == (level, str(level))


async def test_a_scene_on_a_wall_takes_one_frame_for_each_value(rig):
    await rig.start(*chain("UN552S", 3), options={"walls": ["all"]})
    await rig.call("turn_off", slot="wall_all")
    await asyncio.sleep(70)
    since, player = rig.now(), {"state": "on", "source": "HDMI 2"}
    await rig.apply(slot="wall_all", media_player=player, backlight=25)
    await asyncio.sleep(30)
    assert [(d.values[INPUT], d.values[BACKLIGHT]) for d in rig.displays] == [
        (18, 25)
    ] * 3
    assert rig.writes(since) == ["C203D60001", "00600012", "00100019"]

    await rig.apply(
        slot="wall_all", backlight=25, media_player=player | {"source": "DVI"}
    )
    await asyncio.sleep(30)
    assert [d.values[BACKLIGHT] for d in rig.displays] == [25] * 3


@BOTH
@pytest.mark.parametrize("by_remote_control", [False, True])
async def test_the_values_of_a_new_mode_are_read_first(rig, model, by_remote_control):
    display = await rig.start(model)
    if by_remote_control:
        display.change(MODE, CINEMA)
        await rig.becomes("picture_mode", "cinema", within=25)
    else:
        await rig.call("select_option", "picture_mode", option="cinema")
    await rig.becomes("contrast", "49", within=3)
    assert rig.state("backlight") == "69"


async def test_the_values_of_a_new_input_or_preset_are_read_first(rig, all_entities):
    display = await rig.start("UN552S")
    await rig.call("select_option", "picture_mode", option="cinema")
    await rig.set("red_gain", 100)
    await asyncio.sleep(10)
    display.change(0x0014, 11)
    await rig.becomes("color_preset", "user", within=10)
    await rig.becomes("red_gain", "255", within=1)
    display.change(INPUT, 18)
    await rig.until(lambda: rig.attribute("source") == "HDMI 2", within=10)
    await rig.becomes("contrast", "50", within=2)
    assert rig.state("picture_mode") == "standard"


async def test_a_script_outlasts_an_input_by_hand_that_is_noticed_late(rig):
    display, context = await rig.start("UN552S"), Context()
    display.quirks.input_busy = 0
    display.change(INPUT, 3)
    await rig.call("set_value", "backlight", context=context, value=25)
    await asyncio.sleep(0.7)
    looking = asyncio.create_task(rig.refresh("media_player"))
    await rig.until(lambda: rig.attribute("source") == "DVI", within=1)
    await rig.call("select_source", context=context, source="HDMI 2")
    await asyncio.gather(looking, asyncio.sleep(30))
    assert (display.values[INPUT], display.values[BACKLIGHT]) == (18, 25)
