"""What people do with a display: areas, keys and impatient fingers."""

import asyncio
from contextlib import closing
import errno
from unittest.mock import patch

import pytest

from homeassistant.helpers import area_registry as ar, device_registry as dr
from homeassistant.setup import async_setup_component
from simulator.nec import NecDisplay

from ..rig import (
    BACKLIGHT,
    CONTRAST,
    INPUT,
    MUTE,
    OFF,
    ON,
    POWER_SAVE,
    VOLUME,
    fails_with,
    warnings_in,
)
from .habits import BOTH, hold, off_for_a_while, timed


async def generic(rig, service, kind):
    await async_setup_component(rig.hass, "homeassistant", {})
    area = ar.async_get(rig.hass).async_get_or_create("Lounge")
    dr.async_get(rig.hass).async_update_device(rig.device().id, area_id=area.id)
    target = {"area_id": area.id} if kind == "area" else {"device_id": rig.device().id}
    await rig.hass.services.async_call("homeassistant", service, target, True)


@pytest.mark.parametrize("kind", ["area", "device"])
async def test_a_room_goes_on_and_off_and_keeps_its_picture(rig, all_entities, kind):
    display = await rig.start("UN552S")
    for service, power in (
        *(("turn_off", OFF), ("turn_off", OFF), ("turn_on", ON), ("turn_on", ON)),
        *(("toggle", OFF), ("toggle", ON)),
    ):
        await generic(rig, service, kind)
        assert display.power == power
    await asyncio.sleep(60)
    assert rig.writes() == ["C203D60004", "C203D60001"] * 2


async def test_turning_off_twice_does_not_wait(rig):
    await rig.start("UN552S")
    assert await timed(rig, rig.call("turn_off"), rig.call("turn_off")) < 0.5


async def test_turning_off_what_has_left_the_network(rig, caplog):
    display = await rig.start("V801")
    display.quirks.eco_standby = True
    await off_for_a_while(rig)
    assert await timed(rig, rig.call("turn_off"), rig.call("turn_off", "remote")) == 0
    await asyncio.sleep(60)
    assert (rig.state(), warnings_in(caplog)) == ("off", [])


@pytest.mark.parametrize("reply", ["BE", None, "01C203D60001"])
async def test_what_is_already_so_succeeds_whatever_the_answer(rig, reply, caplog):
    display = await rig.start("UN552S")
    display.quirks.overrides = {"C203": reply}
    display.quirks.refused_writes = {BACKLIGHT, INPUT, 0x1106, MUTE}
    await rig.call("turn_on")
    await rig.set("backlight", 70)
    await rig.call("select_source", source="HDMI 1")
    await rig.call("volume_mute", is_volume_muted=False)
    display.switch(POWER_SAVE)
    await rig.becomes("media_player", "off", within=5)
    await rig.call("turn_off")
    assert warnings_in(caplog) == []


async def test_off_by_a_stale_state_is_still_made_true(rig):
    display = await rig.start(
        NecDisplay("UN552S", on=False), options={"power_interval": 3600}
    )
    display.switch(ON)
    await asyncio.sleep(20)
    await rig.call("turn_off")
    await rig.until(lambda: display.power == OFF, within=5)


async def test_keys_show_what_they_did(rig):
    await rig.start("UN552S")
    for key, entity, state in (
        ("backlight_down", "backlight", "69"),
        ("aspect", "aspect", "zoom"),
        ("picture_mode", "contrast", "49"),
    ):
        await rig.call("send_command", "remote", command=key)
        await rig.becomes(entity, state, within=2)
    for state in ("off", "on"):
        await rig.call("send_command", "remote", command="power")
        await rig.becomes("media_player", state, within=17)


async def test_a_held_volume_button_does_not_jump_afterwards(rig):
    display = await rig.start("UN552S")
    await rig.call("select_source", source="HDMI 2")
    assert await hold(rig, 6, lambda: rig.call("volume_up")) == [None] * 30
    assert display.values[VOLUME] == 25


async def test_keys_do_not_arrive_in_a_late_burst(rig):
    display = await rig.start("UN552S")
    await rig.call("select_source", source="HDMI 2")
    outcomes = await hold(
        rig, 6, lambda: rig.call("send_command", "remote", command="volume_up")
    )
    assert (outcomes, display.values[VOLUME]) == ([None] + ["busy"] * 29, 21)


async def test_keys_do_not_pile_up_on_a_slow_wire(rig):
    await rig.start("V801")
    held = hold(rig, 10, lambda: rig.call("send_command", "remote", command="down"))
    assert await timed(rig, held) < 15


@BOTH
@pytest.mark.parametrize("seconds", [9, 19])
async def test_a_stalled_network_changes_no_state(rig, model, seconds, caplog):
    display = await rig.start(model)
    histories = [rig.history(key) for key in ("media_player", "temperature_1")]
    histories.append(rig.history(attribute="activity"))
    for level in range(8):
        rig.line.stall(seconds)
        await asyncio.sleep(level)
        await rig.set("backlight", level)
        assert display.values[BACKLIGHT] == level
        await asyncio.sleep(41.3)
    assert (histories, warnings_in(caplog), rig.port.connections) == ([[]] * 3, [], 1)


async def test_a_read_outlasts_a_write_that_fails_once(rig):
    await rig.start("UN552S")
    await rig.at_rest()
    with patch(
        "asyncio.selector_events._SelectorSocketTransport.write",
        side_effect=OSError(errno.EIO, "Input/output error"),
    ) as write:
        reading = asyncio.create_task(rig.action("get_parameter", opcode="00-12"))
        await rig.until(lambda: write.called, within=1, every=0.01)
    assert (await reading)["value"] == 50


async def test_an_adapter_that_is_unplugged_during_a_write(rig):
    await rig.start("UN552S", pty=True)
    with (
        patch(
            "serialx.descriptor_transport.DescriptorTransport.write",
            side_effect=OSError(errno.EIO, "Input/output error"),
        ),
        fails_with("cannot_connect"),
    ):
        await rig.set("backlight", 25)
    await rig.becomes("backlight", "70", within=10)
    with closing(rig.port), fails_with("cannot_connect"):
        rig.hass.loop.call_soon(rig.port.close)
        await rig.set("contrast", 25)
    assert rig.display.values[CONTRAST] == 50


@pytest.mark.parametrize("idle", [1, 60])
async def test_a_connection_that_died_unpolled(rig, idle, caplog):
    display = await rig.start("UN552S")
    rig.hass.config_entries.async_update_entry(rig.entry, pref_disable_polling=True)
    await rig.reload()
    await rig.explored()
    states = rig.history()

    async def die():
        await asyncio.sleep(idle)
        rig.port.unplug(quietly=True)
        rig.port.plug_in()

    await die()
    assert await timed(rig, rig.set("backlight", 25)) < (5 if idle > 5 else 30)
    await asyncio.sleep(10)
    await die()
    await rig.call("send_command", "remote", command="menu")
    assert (display.values[BACKLIGHT], display.memory.keys_pressed) == (25, [0x20])
    assert states == warnings_in(caplog) == []
