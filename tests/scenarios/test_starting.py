"""Values that wait for a start, and how long a start holds things up."""

import asyncio

import pytest

from simulator.nec import NecDisplay

from ..rig import (
    BACKLIGHT,
    INPUT,
    OFF,
    ON,
    POWER_SAVE,
    VOLUME,
    fails_with,
    warnings_in,
)
from .habits import BOTH, off_for_a_while, timed


@BOTH
@pytest.mark.parametrize("started_by", ["us", "remote_control", "unpolled"])
async def test_values_are_kept_for_the_next_start(rig, model, started_by, caplog):
    options = {"power_interval": 86_400} if started_by == "unpolled" else None
    display = await rig.start(model, options=options)
    await off_for_a_while(rig)
    since = rig.now()
    assert not await timed(
        rig,
        rig.set("backlight", 10),
        rig.set("backlight", 25),
        rig.call("volume_set", volume_level=0.3),
        rig.call("select_source", source="DVI"),
    )
    await asyncio.sleep(600)
    assert (rig.writes(since), rig.state(), rig.state("backlight")) == ([], "off", "25")
    assert [rig.attribute(name) for name in ("pending", "source", "volume_level")] == [
        *(True, "DVI", 0.3)
    ]
    assert rig.attribute("pending", "backlight") is True
    assert rig.attribute("pending", "contrast") is None

    levels = rig.history("backlight")
    await rig.call("turn_on") if started_by == "us" else display.switch(ON)
    await asyncio.sleep(60)
    assert [display.values[each] for each in (INPUT, BACKLIGHT, VOLUME)] == [3, 25, 30]
    assert rig.attribute("pending") is rig.attribute("pending", "backlight") is None
    assert levels == warnings_in(caplog) == []


@pytest.mark.parametrize("manner", ["refused_writes", "ignored_writes"])
async def test_a_kept_value_that_is_refused_gives_one_warning(rig, manner, caplog):
    display = await rig.start("UN552S")
    setattr(display.quirks, manner, {BACKLIGHT})
    await off_for_a_while(rig)
    levels = rig.history("backlight")
    await rig.set("backlight", 25)
    await rig.call("turn_on")
    await asyncio.sleep(120)
    assert (levels, rig.attribute("pending", "backlight")) == (["25", "70"], None)
    [warning] = warnings_in(caplog)
    assert "backlight" in warning


async def test_a_value_is_kept_for_a_display_that_only_seemed_on(rig):
    display = await rig.start("UN552S", options={"power_interval": 3600})
    display.switch(OFF)
    await rig.set("backlight", 25)
    assert (rig.state(), rig.attribute("pending", "backlight")) == ("off", True)


async def test_a_value_is_kept_for_a_display_that_has_left_the_network(rig):
    display = await rig.start("V801")
    display.quirks.eco_standby = True
    await off_for_a_while(rig)
    await rig.set("backlight", 25)
    await asyncio.sleep(60)
    display.switch(ON)
    await rig.until(lambda: display.values[BACKLIGHT] == 25, within=30)


async def test_steps_keys_locks_and_actions_are_never_kept(rig, all_entities):
    await rig.start("UN552S")
    await off_for_a_while(rig)
    for call in (
        rig.call("volume_up"),
        rig.call("send_command", "remote", command="hdmi_2"),
        rig.call("press", "save_settings"),
        rig.call("turn_on", "key_lock"),
        rig.action("set_parameter", opcode="00-10", value=1),
    ):
        with fails_with("standby"):
            await call
    since = rig.now()
    await rig.call("turn_on")
    await asyncio.sleep(60)
    assert (rig.writes(since), rig.display.memory.keys_pressed) == (["C203D60001"], [])


async def test_a_restart_drops_what_was_kept(rig):
    display = await rig.start("UN552S")
    await off_for_a_while(rig)
    await rig.set("backlight", 25)
    await rig.reload()
    display.switch(ON)
    await rig.becomes("backlight", "70", within=30)
    assert rig.writes() == ["C203D60004"]


@BOTH
@pytest.mark.parametrize("standby", ["list", "silent"])
async def test_nothing_holds_power_on_back(rig, model, standby):
    display = await rig.start(model)
    display.quirks.standby = standby
    await off_for_a_while(rig)
    await rig.call("select_source", source="DVI")
    with pytest.raises(Exception, match="is off"):
        await rig.call("send_command", "remote", command="hdmi_2")
    assert await timed(rig, rig.call("turn_on")) < 1.7


@pytest.mark.parametrize(
    ("model", "waiting", "wait"),
    [
        ("V801", "auto", 3),
        ("UN552S", "ask", 3),
        ("UN552S", "auto", 15),
        ("V801", "pause", 15),
    ],
)
async def test_only_a_pause_holds_power_on_back_after_off(rig, model, waiting, wait):
    display = await rig.start(model)
    await rig.options("timing", {"waiting": waiting})
    await rig.explored()
    display.quirks.power_off_busy = 3
    await rig.call("turn_off")
    activities = rig.history(attribute="activity")
    assert wait <= await timed(rig, rig.call("turn_on")) < wait + 2.5
    assert (display.power, activities) == (ON, ["starting"])


async def test_a_script_takes_about_as_long_as_the_display_is_busy(rig):
    display = await rig.start("M551")
    display.quirks.boot_silence, display.quirks.boot_time = 2, 4
    await off_for_a_while(rig)
    activities = rig.history(attribute="activity")
    seconds = await timed(
        rig,
        rig.call("turn_on"),
        rig.call("select_source", source="HDMI 2"),
        rig.call("volume_set", volume_level=0.3),
    )
    assert 6 < seconds < 13
    assert (display.values[INPUT], display.values[VOLUME]) == (18, 30)
    assert activities == ["starting", None, "switching", None]


async def test_a_model_that_no_table_knows_keeps_the_pauses(rig):
    display = NecDisplay("V801")
    display.model = "Z1"
    await rig.start(display)
    await rig.call("select_source", source="DVI")
    assert await timed(rig, rig.call("volume_set", volume_level=0.3)) > 10


async def test_an_early_change_that_the_start_takes_back_is_made_again(rig):
    display = await rig.start("M551")
    await off_for_a_while(rig)
    quirks = display.quirks
    quirks.boot_silence, quirks.boot_time, quirks.boot_undoes = 1, 2, 14
    player = {"state": "on", "source": "HDMI 2", "volume_level": 0.3}
    await rig.apply(media_player=player, backlight=25)
    sources = rig.history(attribute="source")
    await asyncio.sleep(60)
    assert [display.values[each] for each in (INPUT, BACKLIGHT, VOLUME)] == [18, 25, 30]
    assert sources == []


@pytest.mark.parametrize(("model", "limit"), [("UN552S", 16), ("V801", 5)])
async def test_a_live_input_ends_power_save(rig, model, limit, caplog):
    display = await rig.start(model)
    display.quirks.dead_inputs = {17}
    display.switch(POWER_SAVE)
    await rig.becomes("media_player", "off", within=10)
    states, started = rig.history(), rig.now()
    await rig.call("turn_on")
    await rig.call("select_source", source="DVI")
    await rig.until(lambda: display.power == ON, within=started + limit - rig.now())
    await rig.call("volume_set", volume_level=0.3)
    await asyncio.sleep(60)
    assert rig.writes() == ["C203D60001", "00600003", "0062001E"]
    assert (states, warnings_in(caplog)) == (["on"], [])


@BOTH
async def test_power_save_that_does_not_end_shows_as_off_again(rig, model):
    display = await rig.start(model)
    display.quirks.has_signal = False
    display.switch(POWER_SAVE)
    await rig.becomes("media_player", "off", within=10)
    await rig.call("turn_on")
    await rig.becomes("media_player", "off", within=22)
    assert (rig.writes(), rig.attribute("activity")) == (["C203D60001"], None)


@BOTH
@pytest.mark.parametrize("flicker", ["answers", "network"])
@pytest.mark.parametrize("boot", [12, 26, 40, 61])
async def test_a_start_that_comes_and_goes(rig, model, flicker, boot, caplog):
    display = await rig.start(model)
    await off_for_a_while(rig)
    display.quirks.boot_flicker, display.quirks.boot_time = flicker, boot
    states = rig.history()
    await rig.call("turn_on")
    await rig.call("select_source", source="DVI")
    await rig.set("backlight", 25)
    await rig.action("get_clock")
    await asyncio.sleep(90)
    assert (display.values[INPUT], display.values[BACKLIGHT]) == (3, 25)
    assert (states, warnings_in(caplog)) == (["on"], [])


async def test_the_player_says_that_it_is_starting_or_switching(rig):
    display = await rig.start("UN552S")
    await off_for_a_while(rig)
    activities = rig.history(attribute="activity")
    display.switch(ON)
    await asyncio.sleep(70)
    await rig.call("select_source", source="HDMI 2")
    await asyncio.sleep(11)
    assert activities == ["starting", None, "switching", None]
