"""What displays are known to do in the field, and the right outcome."""

import asyncio

import pytest

from simulator.nec import NecDisplay

from ..rig import (
    BACKLIGHT,
    CONTRAST,
    INPUT,
    ON,
    VOLUME,
    fails_with,
    warnings_in,
)


async def test_check_code_is_a_control_character(rig):
    display = await rig.start("UN552S")
    for level in range(25):
        display.values[BACKLIGHT] = level
        await rig.refresh("backlight")
        assert rig.state("backlight") == str(level)


async def test_temperature_below_zero(rig):
    display = NecDisplay("UN552S")
    display.temperatures = [-0.5, -25, 0]
    await rig.start(display)
    assert [rig.state(f"temperature_{n}") for n in (1, 2, 3)] == [
        "-0.5",
        "-25.0",
        "0.0",
    ]


async def test_eco_standby(rig, caplog):
    display = await rig.start("V801")
    display.quirks.eco_standby = True
    states = rig.history()
    await rig.call("turn_off")
    await asyncio.sleep(3600)
    with fails_with("asleep") as caught:
        await rig.call("turn_on")
    assert "ECO Standby" in str(caught.value)
    assert (states, warnings_in(caplog)) == (["off"], [])

    display.switch(ON)
    await rig.becomes("media_player", "on", within=30)
    assert states == ["off", "on"]


async def test_a_cut_cable_long_after_switching_off_is_no_eco_standby(rig):
    await rig.start("UN552S")
    await rig.call("turn_off")
    await asyncio.sleep(300)
    rig.port.unplug()
    await rig.becomes("media_player", "unavailable", within=5)


@pytest.mark.parametrize("standby", ["refuse", "null", "silent"])
async def test_standby_answers_power_only(rig, standby, caplog):
    display = NecDisplay("P461", on=False)
    display.quirks.standby = standby
    display.values[INPUT] = 3
    rig.serve(display)
    await rig.flow("network", rig.address, {})
    await rig.becomes("media_player", "off", within=10)
    await asyncio.sleep(30)
    since = rig.now()
    await asyncio.sleep(120)
    assert set(rig.sent(since)) == {"01D6"}
    before = {each.entity_id: each.unique_id for each in rig.entities()}

    await rig.call("turn_on")
    await rig.call("select_source", source="HDMI")
    await rig.explored()
    after = {each.entity_id: each.unique_id for each in rig.entities()}
    assert before.items() < after.items()
    assert (rig.state("backlight"), rig.device().model) == ("70", "P461")
    assert (rig.writes(), warnings_in(caplog)) == (["C203D60001", "00600004"], [])


@pytest.mark.parametrize(("silence", "boot"), [(7, 15), (20, 30), (0, 30), (80, 90)])
async def test_slow_boot(rig, silence, boot, caplog):
    display = NecDisplay("UN552S", on=False)
    display.quirks.boot_silence, display.quirks.boot_time = silence, boot
    await rig.start(display)
    states, started = rig.history(), rig.now()
    await rig.call("turn_on")
    await rig.call("select_source", source="HDMI 2")
    assert boot <= rig.now() - started < boot + 8
    while_booting = [at for at, _ in rig.line.heard if started < at < started + boot]
    assert len(while_booting) <= 2 + (boot - 15) / 2
    await rig.call("volume_set", volume_level=0.3)
    await rig.explored()
    assert (display.values[INPUT], display.values[VOLUME]) == (18, 30)
    assert (states, display.disturbed, warnings_in(caplog)) == (["on"], 0, [])
    assert (rig.state("contrast"), rig.state("temperature_3")) == ("50", "28.5")


async def test_booting_by_remote_control_is_not_an_outage(rig, caplog):
    display = NecDisplay("M551", on=False)
    display.quirks.boot_silence, display.quirks.boot_time = 20, 30
    await rig.start(display)
    states = rig.history()
    display.switch(ON)
    await asyncio.sleep(25)
    await rig.call("volume_set", volume_level=0.3)
    assert (states, display.values[VOLUME], warnings_in(caplog)) == (["on"], 30, [])


async def test_a_display_that_never_gets_ready(rig):
    display = NecDisplay("UN552S", on=False)
    display.quirks.boot_time = 1000
    await rig.start(display)
    await rig.call("turn_on")
    started = rig.now()
    with fails_with("not_ready") as caught:
        await rig.call("volume_set", volume_level=0.3)
    assert "120 seconds" in str(caught.value)
    assert rig.now() - started == pytest.approx(120, abs=1)
    await rig.becomes("media_player", "unavailable", within=20)
    await rig.becomes("media_player", "on", within=1000)


@pytest.mark.parametrize("lag", [5, 13])
async def test_old_input_is_reported_for_a_while(rig, lag):
    display = await rig.start("UN552S")
    display.quirks.input_lag = lag
    sources = rig.history(attribute="source")
    await rig.call("select_source", source="HDMI 2")
    await asyncio.sleep(60)
    assert sources == ["HDMI 2"]


async def test_changes_lost_in_the_warm_up_are_repeated(rig):
    display = await rig.start("UN552S")
    display.quirks.warm_up = 8
    await rig.call("turn_off")
    await rig.call("turn_on")
    levels = rig.history("backlight")
    await rig.set("backlight", 15)
    await rig.call("select_source", source="HDMI 2")
    sources = rig.history(attribute="source")
    await asyncio.sleep(90)
    assert (display.values[BACKLIGHT], display.values[INPUT]) == (15, 18)
    assert (levels, sources) == (["15"], [])


async def test_an_input_chosen_by_remote_control_is_not_fought(rig):
    display = await rig.start("UN552S")
    await rig.call("select_source", source="HDMI 2")
    display.values[INPUT] = 15
    await asyncio.sleep(60)
    assert (rig.attribute("source"), rig.writes()) == ("DisplayPort 1", ["00600012"])


async def test_p461_hdmi(rig):
    display = NecDisplay("P461")
    display.values[INPUT] = 3
    await rig.start(display)
    assert [name for name in rig.attribute("source_list") if "HDMI" in name] == ["HDMI"]
    await rig.call("select_source", source="HDMI")
    await asyncio.sleep(30)
    assert (rig.attribute("source"), rig.writes()) == ("HDMI", ["00600004"])


@pytest.mark.parametrize("only", ["writes", "ignored_writes", "everything"])
async def test_input_only_through_the_extended_parameter(rig, only):
    display = NecDisplay("X651UHD")
    display.quirks.extended_only = only
    await rig.start(display)
    sources = rig.history(attribute="source")
    await rig.call("select_source", source="HDMI 2")
    await asyncio.sleep(40)
    await rig.call("select_source", source="DVI 2")
    assert (display.values[INPUT], sources) == (4, ["HDMI 2", "DVI 2"])


async def test_a_refused_write(rig):
    display = await rig.start("M551")
    display.quirks.refused_writes = {BACKLIGHT}
    levels = rig.history("backlight")
    with fails_with("refused"):
        await rig.set("backlight", 10)
    await asyncio.sleep(5)
    assert (rig.state("backlight"), levels) == ("70", [])


async def test_an_ignored_write(rig):
    display = await rig.start("M551")
    display.quirks.ignored_writes = {BACKLIGHT}
    await rig.set("backlight", 10)
    assert rig.state("backlight") == "10"
    await rig.becomes("backlight", "70", within=2)
    assert rig.writes() == ["0010000A"]


@pytest.mark.parametrize(
    ("key", "opcode"), [("contrast", CONTRAST), ("backlight", BACKLIGHT)]
)
async def test_null_for_one_setting(rig, key, opcode):
    display = await rig.start("UN552S")
    await rig.becomes("calendar", "off", within=60)
    display.quirks.null_opcodes = {opcode}
    started = rig.now()
    with fails_with("refused"):
        await rig.set(key, 10)
    assert rig.now() - started < 3
    await rig.becomes(key, "unavailable", within=10)
    assert [
        s.entity_id for s in rig.hass.states.async_all() if s.state == "unavailable"
    ] == [rig.entity_id(key)]
    display.quirks.null_opcodes = set()
    await rig.becomes(key, str(display.values[opcode]), within=310)


@pytest.mark.parametrize(
    ("model", "reply_time"), [("UN552S", 0.14), ("UN552S", 0.002), ("V801", 0.14)]
)
async def test_slider_drag(rig, model, reply_time):
    display = await rig.start(model)
    rig.line.quirks.reply_time = reply_time
    calls = []
    for level in range(1, 51):
        calls.append(asyncio.create_task(rig.set("backlight", level)))
        await asyncio.sleep(0.02)
    await asyncio.gather(*calls)
    await asyncio.sleep(5)
    assert len(rig.writes()) <= 10
    assert (display.values[BACKLIGHT], rig.state("backlight")) == (50, "50")
    assert display.memory.saves == 0
