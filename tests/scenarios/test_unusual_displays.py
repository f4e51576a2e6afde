"""Behaviour that the manuals allow, though nobody has reported it."""

import asyncio

import pytest

from simulator.nec import NecDisplay

from ..rig import BACKLIGHT, INPUT, MUTE, OFF, ON, VOLUME, fails_with, warnings_in

RARELY = {
    f"{rate}_interval": 3600 for rate in ("power", "player", "health", "settings")
}


async def test_a_write_is_verified_however_rare_the_polls(rig):
    display = await rig.start("UN552S", options=RARELY)
    display.quirks.ignored_writes = {BACKLIGHT}
    await rig.set("backlight", 10)
    await rig.becomes("backlight", "70", within=1)


async def test_polling_survives_a_refused_power_on(rig):
    display = await rig.start(NecDisplay("UN552S", on=False))
    display.quirks.overrides = {"C203": "BE"}
    for tenths in range(20):
        await asyncio.sleep(tenths / 10)
        with fails_with("refused"):
            await rig.call("turn_on")
        since = rig.now()
        await asyncio.sleep(10)
        assert rig.sent(since + 5)


async def test_silence_for_unknown_commands_does_not_look_like_a_dead_link(rig):
    display = NecDisplay("P461")
    display.quirks.unknown_command, display.quirks.overrides = "silent", {"F3": None}
    await rig.start(display)
    assert (rig.port.connections, rig.device().sw_version, rig.state("contrast")) == (
        1,
        None,
        "50",
    )


async def test_one_silent_setting_does_not_keep_a_display_from_being_ready(rig):
    display = await rig.start("UN552S")
    display.quirks.overrides = {"0010": None}
    await rig.call("turn_off")
    await rig.call("turn_on")
    await rig.call("volume_set", volume_level=0.3)
    assert display.values[VOLUME] == 30


async def test_parts_that_start_late_are_not_marked_absent(rig):
    display = await rig.start(NecDisplay("UN552S", on=False))
    display.quirks.null_opcodes = {INPUT, 0x1106, MUTE, 0x0012}
    await rig.call("turn_on")
    await asyncio.sleep(55)
    display.quirks.null_opcodes = set()
    await rig.explored()
    assert (rig.attribute("source"), rig.state("contrast")) == ("HDMI 1", "50")


async def test_a_main_feature_is_looked_for_again_at_each_start(rig):
    display = NecDisplay("UN552S")
    display.quirks.null_opcodes = {VOLUME}
    await rig.start(display)
    for opcodes, volume in (({VOLUME}, None), (set(), 0.2)):
        display.quirks.null_opcodes = opcodes
        await rig.call("turn_off")
        await rig.call("turn_on")
        await asyncio.sleep(40)
        assert rig.attribute("volume_level") == volume


async def test_a_display_that_says_off_while_it_starts(rig):
    display = NecDisplay("UN552S", on=False)
    display.quirks.boot_silence = display.quirks.boot_time = 0
    display.quirks.power_on_lag = 40
    await rig.start(display)
    states = rig.history()
    await rig.call("turn_on")
    await rig.call("volume_set", volume_level=0.3)
    await asyncio.sleep(40)
    assert (states, display.values[VOLUME]) == (["on"], 30)


async def test_a_power_on_that_is_ignored_returns_to_off(rig):
    display = await rig.start(NecDisplay("UN552S", on=False))
    display.quirks.overrides = {"C203": "00C203D60001"}
    await rig.call("turn_on")
    await rig.becomes("media_player", "off", within=55)
    assert len(rig.writes()) == 2


async def test_turning_on_what_only_seemed_on(rig, caplog):
    display = await rig.start("V801", options=RARELY)
    display.quirks.boot_silence, display.quirks.boot_time = 14, 20
    display.switch(OFF)
    await rig.call("turn_on")
    await rig.call("volume_set", volume_level=0.3)
    assert (display.values[VOLUME], warnings_in(caplog)) == (30, [])


async def test_the_remote_control_wins_after_our_commands(rig):
    display = await rig.start("UN552S")
    await rig.call("turn_off")
    await asyncio.sleep(8)
    display.switch(ON)
    await rig.becomes("media_player", "on", within=30)
    await rig.call("select_source", source="HDMI 2")
    display.values[INPUT] = 15
    await asyncio.sleep(60)
    assert rig.writes() == ["C203D60004", "00600012"]


async def test_the_last_of_several_writes_lost_in_the_warm_up_is_repeated(rig):
    display = await rig.start("UN552S")
    display.quirks.warm_up = 8
    await rig.call("turn_off")
    await rig.call("turn_on")
    for level in (15, 20):
        await rig.set("backlight", level)
    await asyncio.sleep(30)
    assert display.values[BACKLIGHT] == 20


@pytest.mark.parametrize("reply_time", [2.3, 4])
async def test_very_slow_replies(rig, reply_time):
    await rig.start("UN552S")
    rig.line.quirks.reply_time = reply_time
    rig.port.unplug()
    await rig.becomes("media_player", "unavailable", within=10)
    rig.port.plug_in()
    await rig.becomes("backlight", "70", within=120)


async def test_a_peer_that_hangs_up_after_each_reply_is_not_hammered(rig):
    await rig.start("UN552S")
    transmit = rig.line.transmit
    rig.line.transmit = lambda data: (transmit(data), rig.port.hang_up())
    await asyncio.sleep(60)
    assert rig.port.connections < 80
