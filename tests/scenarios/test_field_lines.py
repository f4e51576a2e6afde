"""What connections and lines are known to do in the field, and the right outcome."""

import asyncio
from contextlib import closing
from itertools import pairwise
import socket

import pytest

from simulator.nec import NecDisplay
from simulator.ports import TerminalPort

from ..rig import (
    BACKLIGHT,
    OFF,
    chain,
    fails_with,
    warnings_in,
)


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
    known = set(rig.hass.states.async_entity_ids()) - {rig.entity_id("problems")}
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
