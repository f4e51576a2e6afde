"""Sharing the one client slot, serial bridges, and displays that must be woken."""

import asyncio
from contextlib import closing
import socket

import pytest

from homeassistant.exceptions import HomeAssistantError
from simulator.nec import NecDisplay

from ..rig import BACKLIGHT, INPUT, OFF, ON, chain, fails_with, warnings_in
from .habits import timed

SHARED = {"share_connection": True}


async def free_share(rig, seconds):
    free = 0
    for _ in range(10 * seconds):
        await asyncio.sleep(0.1)
        free += not rig.port.is_taken
    return free / (10 * seconds)


async def other_controller(rig):
    await rig.until(lambda: not rig.port.is_taken, within=30)
    client = socket.create_connection((rig.port.host, rig.port.port))
    await asyncio.sleep(0.01)
    return closing(client)


@pytest.mark.parametrize(
    ("model", "count"), [("UN552S", 1), ("V801", 1), ("UN552S", 9)]
)
async def test_sharing_leaves_the_slot_free(rig, model, count, caplog):
    display = await rig.start(*chain(model, count))
    await rig.options("connection", SHARED)
    await rig.explored()
    states = rig.history()
    display.temperatures[0], display.values[BACKLIGHT] = 50, 5
    assert await free_share(rig, 900) >= 0.8
    assert (rig.state("temperature_1"), rig.state("backlight")) == ("50.0", "5")
    assert await timed(rig, rig.set("backlight", 30)) < 4
    display.switch(OFF)
    await rig.becomes("media_player", "off", within=120)
    assert (states, warnings_in(caplog)) == (["off"], [])


async def test_a_shared_display_is_explored_and_started(rig, caplog):
    display = await rig.start(NecDisplay("M551", on=False), options=SHARED)
    await rig.apply(media_player={"state": "on", "source": "HDMI 2"})
    await rig.explored()
    assert (display.values[INPUT], rig.state("contrast")) == (18, "50")
    assert warnings_in(caplog) == []


@pytest.mark.parametrize(
    ("manner", "cause"),
    [
        ("refuse", "connection_refused"),
        ("close", "connection_refused"),
        ("text", "bridge_taken"),
        ("ignore", "no_reply"),
    ],
)
async def test_while_another_controller_has_the_slot(rig, manner, cause, caplog):
    display = await rig.start("UN552S", options=SHARED)
    rig.line.quirks.second_client = manner
    states = rig.history()
    with await other_controller(rig):
        waiting = asyncio.create_task(rig.set("backlight", 10))
        await asyncio.sleep(8)
    await waiting
    with await other_controller(rig):
        await asyncio.sleep(100)
        started = rig.now()
        with fails_with(cause) as caught:
            await rig.set("backlight", 20)
        assert 20 <= rig.now() - started < 30
        assert "controller" in str(caught.value)
        await asyncio.sleep(160)
        assert (states, warnings_in(caplog)) == ([], [])
        await rig.becomes("media_player", "unavailable", within=200)
    await rig.becomes("media_player", "on", within=150)
    assert display.values[BACKLIGHT] == 10


async def test_we_give_way_on_a_bridge_that_drops_its_old_client(rig):
    rig.serve("UN552S").line.quirks.second_client = "replace"
    await rig.start(options=SHARED)
    await rig.until(lambda: rig.port.is_connected, within=45)
    with closing(socket.create_connection((rig.port.host, rig.port.port))):
        await asyncio.sleep(0.1)
        connections = rig.port.connections
        await asyncio.sleep(110)
        assert (rig.port.connections, rig.state()) == (connections, "on")


async def test_without_polling_an_idle_connection_is_closed(rig):
    display = await rig.start("UN552S")
    rig.hass.config_entries.async_update_entry(rig.entry, pref_disable_polling=True)
    await rig.reload()
    await rig.explored()
    await rig.set("backlight", 30)
    display.temperatures[0] = 50
    await asyncio.sleep(5)
    await rig.refresh("temperature_1")
    await asyncio.sleep(5)
    assert (await free_share(rig, 60), rig.state("temperature_1")) == (1, "50.0")


async def test_a_stranger_is_noticed_between_bursts(rig):
    display = await rig.start("UN552S", options=SHARED)
    await rig.until(lambda: not rig.port.is_taken, within=30)
    display.serial = "OTHER"
    with fails_with("stranger"):
        await rig.set("backlight", 50)
    assert rig.writes() == []


async def test_a_bridge_that_is_taken_says_so_in_the_flow(rig):
    rig.serve("UN552S").line.quirks.second_client = "text"
    with await other_controller(rig):
        result = await rig.flow("network", rig.address)
    assert result["errors"] == {"base": "bridge_taken"}
    assert (await rig.flow(rig.address, {}, result=result))["type"] == "create_entry"


async def test_a_bridges_greeting_hides_no_way_on(rig):
    rig.serve(NecDisplay("UN552S", 40)).line.quirks.greets = True
    rig.line.quirks.group_replies = "none"
    result = await rig.flow("network", rig.address)
    assert result["step_id"] == "troubleshoot"
    await rig.flow("sweep", {}, result=result)
    await rig.becomes("media_player", "on", within=10, slot=40)


@pytest.mark.parametrize(
    ("serial", "model"), [("000000000", "V801"), ("N/A", "V801"), ("QA17", "M551")]
)
async def test_two_displays_with_one_serial_number(rig, serial, model):
    for number in (1, 2):
        display = NecDisplay(model)
        display.serial, display.mac = serial, f"D4923400000{number}"
        rig.serve(display)
        assert (await rig.flow("network", rig.address, {}))["type"] == "create_entry"
        await rig.explored()


async def test_a_chain_with_one_serial_number_keeps_its_ids(rig):
    displays = chain("UN552S", 3)
    for display in displays:
        display.serial = "QA17"
    await rig.start(*displays, fresh=True)
    displays[0].quirks.dead = True
    await rig.flow("network", {}, {}, source="reconfigure")
    members = rig.entry.data["displays"]
    assert [(m["slot"], m["monitor_id"]) for m in members] == [(1, 1), (2, 2), (3, 3)]


async def start_on_a_plug(rig, *displays, comes_up=OFF):
    runs = []

    def mains_on(call):
        runs.append(call)
        for display in rig.displays:
            display.switch(OFF)
            display.switch(comes_up)
        rig.hass.loop.call_later(12, rig.port.plug_in)

    async def handle(call):
        mains_on(call)

    rig.hass.services.async_register("test", "plug", handle)
    await rig.start(*displays, options={"walls": ["all"]})
    await rig.options("connection", {"wake_action": [{"action": "test.plug"}]})
    await rig.explored()
    return runs


@pytest.mark.parametrize("comes_up", [OFF, ON])
@pytest.mark.parametrize("quietly", [False, True])
async def test_a_display_on_a_smart_plug(rig, comes_up, quietly, caplog):
    runs = await start_on_a_plug(rig, "UN552S", comes_up=comes_up)
    states = rig.history()
    rig.port.unplug(quietly=quietly)
    await rig.becomes("media_player", "off", within=40)
    await rig.call("turn_off")
    await rig.apply(media_player={"state": "on", "source": "HDMI 2"}, backlight=25)
    display = rig.display
    assert (display.power, display.values[INPUT], display.values[BACKLIGHT]) == (
        ON,
        18,
        25,
    )
    assert (len(runs), states, warnings_in(caplog)) == (1, ["off", "on"], [])

    await rig.call("turn_off")
    await rig.call("turn_on")
    assert len(runs) == 1


async def test_a_wall_is_woken_once_even_after_a_restart(rig):
    runs = await start_on_a_plug(rig, *chain("UN552S", 3))
    rig.port.unplug()
    await rig.reload()
    await rig.becomes("media_player", "off", within=10, slot="wall_all")
    await rig.call("turn_on", slot="wall_all")
    await rig.until(lambda: [d.power for d in rig.displays] == [ON] * 3, within=30)
    assert len(runs) == 1


async def test_waking_that_fails_says_so(rig):
    await start_on_a_plug(rig, "UN552S")
    rig.port.unplug()
    await rig.becomes("media_player", "off", within=10)
    rig.hass.services.async_register("test", "plug", lambda _: None)
    with fails_with("not_ready"):
        await rig.call("turn_on")
    await rig.until(lambda: not rig.attribute("activity"), within=20)

    async def refuse(_):
        raise HomeAssistantError("The plug is offline")

    rig.expects_errors = True
    rig.hass.services.async_register("test", "plug", refuse)
    with fails_with("wake_failed") as caught:
        await rig.call("turn_on")
    assert "The plug is offline" in str(caught.value)
    assert (rig.state(), rig.attribute("activity")) == ("off", None)


async def test_a_wake_action_is_checked_and_can_be_removed(rig):
    await start_on_a_plug(rig, "UN552S")
    result = await rig.options("connection", {"wake_action": [{"nonsense": 1}]})
    assert result["errors"] == {"base": "invalid_action"}
    await rig.options("connection", {})
    rig.port.unplug()
    await asyncio.sleep(10)
    assert rig.state() == "unavailable"


@pytest.mark.parametrize("manner", ["refuse", "close", "text"])
async def test_a_read_waits_for_another_controller_to_leave(rig, manner):
    await rig.start("UN552S", options=SHARED)
    rig.line.quirks.second_client = manner
    await rig.at_rest()
    client = await other_controller(rig)
    rig.hass.loop.call_later(3, client.thing.close)
    assert (await rig.action("get_parameter", opcode="00-12"))["value"] == 50
