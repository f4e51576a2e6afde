"""What displays and lines are known to do in the field, and the right outcome."""

import asyncio
from contextlib import closing
from itertools import pairwise
import socket

import pytest

from simulator.nec import NecDisplay
from simulator.ports import TerminalPort

from ..rig import (
    BACKLIGHT,
    CONTRAST,
    INPUT,
    OFF,
    ON,
    VOLUME,
    chain,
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


@pytest.mark.parametrize("manner", ["refuse", "close", "ignore", "replace"])
async def test_one_client_slot_through_flow_set_up_and_reconfigure(rig, manner, caplog):
    rig.serve("UN552S")
    rig.line.quirks.second_client = manner
    await rig.flow("network", rig.address, {})
    await rig.becomes("media_player", "on", within=2)
    connections = rig.port.connections
    result = await rig.flow("network", {}, source="reconfigure")
    assert (result["step_id"], rig.port.connections) == ("select", connections)
    await rig.flow({}, result=result)
    await rig.becomes("media_player", "on", within=2)
    assert warnings_in(caplog) == []


@pytest.mark.parametrize("manner", ["refuse", "close", "ignore"])
async def test_another_controller_is_named_and_outlasted(rig, manner, caplog):
    rig.serve("UN552S")
    rig.line.quirks.second_client = manner
    with closing(socket.create_connection((rig.port.host, rig.port.port))):
        await asyncio.sleep(0.1)
        await rig.start(explore=False)
        await asyncio.sleep(60)
        [warning] = warnings_in(caplog)
        assert "another controller" in warning
    await rig.becomes("media_player", "on", within=30)


@pytest.mark.parametrize("reset", [False, True])
async def test_idle_close(rig, reset, caplog):
    rates = ("power", "player", "health", "settings")
    rig.serve("UN552S")
    rig.line.quirks.idle_reset = reset
    await rig.start(options={f"{rate}_interval": 86_400 for rate in rates})
    states = rig.history()
    await asyncio.sleep(1000)
    await rig.set("backlight", 30)
    assert (rig.port.connections, rig.display.values[BACKLIGHT]) == (2, 30)
    assert states == warnings_in(caplog) == []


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


async def test_gap_is_kept_from_flow_to_set_up_and_across_reconnects(rig):
    rig.serve(*chain("V801", 2))
    rig.line.quirks.slot_release = 0
    await rig.flow("network", rig.address, {})
    for pause in (0.2, 0.9, 1.3, 2.1):
        await asyncio.sleep(pause)
        rig.port.hang_up()
        await rig.call("volume_set", volume_level=pause / 10)
        await rig.reload()
        await rig.becomes("media_player", "on", within=10)
    times = [at for at, _ in rig.line.heard]
    assert min(b - a for a, b in pairwise(times)) > 0.6
    assert [display.dropped for display in rig.displays] == [0, 0]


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


@pytest.mark.parametrize("replies", ["each", "first", "none"])
async def test_replies_to_all(rig, replies):
    rig.serve(*(NecDisplay("UN552S", number) for number in (1, 2, 3, 6)))
    rig.line.quirks.group_replies = replies
    rig.displays[2].switch(OFF)
    await rig.flow("network", rig.address, {})
    await rig.explored()
    assert [rig.state(slot=slot) for slot in (1, 2, 3, 6)] == ["on", "on", "off", "on"]
    assert [rig.device(d.monitor_id).serial_number for d in rig.displays] == [
        d.serial for d in rig.displays
    ]


@pytest.mark.parametrize("reconnect", [False, True])
async def test_late_temperature_meets_the_next_read(rig, reconnect):
    await rig.start(*chain("UN552S", 2), options={"health_interval": 86_400})
    keys = [(f"temperature_{n}", slot) for slot in (1, 2) for n in (1, 2, 3)]
    histories = [rig.history(key, slot=slot) for key, slot in keys]
    # Each delay lets the late reply arrive at another point of the reads that follow.
    for delay in range(200, 420, 7):
        delays = iter([delay / 100])
        rig.line.extra_delay = lambda m, d=delays: next(d, 0) if m.text == "0279" else 0
        if reconnect:
            rig.hass.loop.call_later(1, rig.port.hang_up)
        for key, slot in keys * 2:
            await rig.refresh(key, slot)
        await asyncio.sleep(31)
    assert histories == [[]] * 6


@pytest.mark.parametrize("fault", ["stray_bytes", "split", "echo", "doubled"])
async def test_serial_bridge(rig, fault, caplog):
    rig.serve(*chain("UN552S", 2))
    setattr(rig.line.quirks, fault, 1)
    await rig.flow("network", rig.address, {})
    await rig.explored()
    await rig.set("backlight", 9, slot=2)
    await asyncio.sleep(40)
    assert [rig.state("backlight", slot) for slot in (1, 2)] == ["70", "9"]
    assert [rig.state(f"temperature_{n}") for n in (1, 2, 3)] == [
        "31.5",
        "36.0",
        "28.5",
    ]
    assert warnings_in(caplog) == []


async def test_mains_lost_without_a_close(rig, caplog):
    await rig.start("UN552S")
    rig.port.unplug(quietly=True)
    await rig.becomes("media_player", "unavailable", within=40)
    await asyncio.sleep(2 * 3600)
    rig.port.plug_in()
    await rig.becomes("media_player", "on", within=10)
    await rig.becomes("temperature_1", "31.5", within=3)
    assert {r.levelname for r in caplog.records if "nec_display" in r.name} == {"INFO"}
    assert len(warnings_in(caplog)) == caplog.text.count("is back") == 1


async def test_a_closed_connection_on_a_chain_is_one_outage(rig, caplog):
    await rig.start(*chain("UN552S", 3))
    rig.port.unplug()
    await rig.becomes("media_player", "unavailable", within=5, slot=3)
    await asyncio.sleep(100)
    rig.port.plug_in()
    await rig.becomes("media_player", "on", within=10, slot=3)
    assert len(warnings_in(caplog)) == caplog.text.count("is back") == 1


async def test_start_while_unreachable(rig):
    await rig.start("M551")
    known = rig.hass.states.async_entity_ids()
    rig.port.unplug()
    await rig.reload()
    await asyncio.sleep(60)
    states = [rig.hass.states.get(entity_id) for entity_id in known]
    assert {(s.state, s.attributes.get("restored")) for s in states} == {
        ("unavailable", None)
    }
    rig.port.plug_in()
    await rig.becomes("backlight", "70", within=15)


async def test_a_dead_display_does_not_slow_the_others(rig, caplog):
    await rig.start(*chain("UN552S", 3))
    rig.displays[1].quirks.dead = True
    waits = []
    for level in range(100):
        await asyncio.sleep(0.77)
        started = rig.now()
        await rig.set("backlight", level, slot=3)
        waits.append(rig.now() - started - 0.14)
    # Each of two searches for it starts with a frame to all, whose replies take longer.
    assert max(waits) < 0.5
    assert sorted(waits)[97] < 0.3
    assert sorted(waits)[94] < 0.168
    assert [rig.state(slot=slot) for slot in (1, 2, 3)] == ["on", "unavailable", "on"]
    assert (len(warnings_in(caplog)), rig.port.connections) == (1, 1)
    rig.displays[1].quirks.dead = False
    await rig.becomes("media_player", "on", within=10, slot=2)


async def test_a_stranger_takes_the_address(rig):
    display = await rig.start("UN552S")
    ours = display.serial
    display.serial, display.values[BACKLIGHT] = "OTHER", 5
    levels = rig.history("backlight")
    rig.port.hang_up()
    with fails_with("stranger"):
        await rig.set("backlight", 50)
    await asyncio.sleep(60)
    assert (rig.writes(), levels) == ([], ["unavailable"])
    assert list(rig.issues()) == ["another_display"]

    display.serial = ours
    await rig.becomes("media_player", "on", within=10)
    assert rig.issues() == {}


async def test_a_stranger_in_standby_is_noticed_before_the_next_command(rig):
    display = await rig.start("UN552S")
    display.serial, display.quirks.standby = "OTHER", "silent"
    display.switch(OFF)
    rig.port.hang_up()
    await rig.becomes("media_player", "off", within=10)
    await rig.call("turn_on")
    with fails_with("stranger"):
        await rig.call("volume_set", volume_level=0.5)
    assert rig.writes() == ["C203D60001"]


async def test_a_usb_adapter_returns_under_another_name(rig, tmp_path, monkeypatch):
    first, stable = rig.serve("UN552S", pty=True), tmp_path / "usb-adapter-if00"
    stable.symlink_to(first.path)
    monkeypatch.setattr(
        "homeassistant.components.usb.get_serial_by_id",
        lambda path: str(stable) if path == first.path else path,
    )
    await rig.flow("serial", {"device": first.path}, {})
    assert rig.entry.data["device"] == str(stable)
    await rig.becomes("media_player", "on", within=5)

    spare = TerminalPort(rig.line)
    rig.ports.append(spare)
    first.close()
    stable.unlink()
    await rig.becomes("media_player", "unavailable", within=10)
    stable.symlink_to(spare.path)
    await rig.becomes("media_player", "on", within=10)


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


async def test_a_peer_that_is_no_display(rig, caplog):
    await rig.start("UN552S")
    rig.line.quirks.not_a_display = True
    rig.port.hang_up()
    with fails_with("not_a_display"):
        await rig.call("turn_off")
    await rig.becomes("media_player", "unavailable", within=15)
    await asyncio.sleep(100)
    [warning] = warnings_in(caplog)
    assert "not a display" in warning
