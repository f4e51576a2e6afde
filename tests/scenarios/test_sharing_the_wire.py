"""Commands, floods and long work on one wire. All times here are virtual."""

import asyncio
from collections import Counter
from contextlib import suppress

import pytest

from custom_components.nec_display import diagnostics
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr
from simulator.nec import NecDisplay

from ..rig import (
    AUTOMATIC,
    BACKLIGHT,
    DOMAIN,
    OFF,
    ON,
    VOLUME,
    chain,
    listed,
    warnings_in,
)
from ..walls.test_named import configure


async def outcome_of(call):
    try:
        await call
    except HomeAssistantError as err:
        return err.translation_key
    return "done"


async def test_a_flood_of_reads_is_refused_and_costs_no_command(rig):
    await rig.start(*chain("UN552S", 12))
    await rig.at_rest()
    reads = [
        asyncio.create_task(outcome_of(rig.action("get_parameter", n, opcode="00-12")))
        for _ in range(90)
        for n in range(1, 13)
    ]
    await asyncio.sleep(0.01)
    refused = [each.result() for each in reads if each.done()]
    assert refused == ["overloaded"] * 580
    started = rig.now()
    await rig.call("volume_set", slot=12, volume_level=0.31)
    assert (rig.displays[11].values[VOLUME], rig.now() - started < 0.3) == (31, True)
    rig.displays[4].switch(OFF)
    await rig.becomes("media_player", "off", within=15, slot=5)
    assert Counter(await asyncio.gather(*reads))["done"] > 450


async def fade(rig, seconds):
    async with asyncio.TaskGroup() as calls:
        for level in range(4 * seconds):
            calls.create_task(rig.set("backlight", level % 100))
            await asyncio.sleep(0.25)


@pytest.mark.parametrize(("model", "limit"), [("UN552S", 1), ("M551", 4)])
async def test_off_does_not_wait_for_a_fade(rig, model, limit, caplog):
    display = await rig.start(model)
    fading = asyncio.create_task(fade(rig, 30))
    await asyncio.sleep(3.1)
    started = rig.now()
    await rig.call("turn_off")
    assert (display.power, rig.now() - started < limit) == (OFF, True)
    await fading
    await rig.call("turn_on")
    await asyncio.sleep(60)
    assert (display.values[BACKLIGHT], warnings_in(caplog)) == (19, [])


async def test_a_fade_holds_up_no_other_setting_and_no_poll(rig):
    display = await rig.start("M551")
    fading = asyncio.create_task(fade(rig, 60))
    await asyncio.sleep(3.1)
    started = rig.now()
    await rig.call("volume_set", volume_level=0.12)
    assert (display.values[VOLUME], rig.now() - started < 2.5) == (12, True)
    polls = rig.sent_for("poll")
    await fading
    assert rig.sent_for("poll") > polls


async def test_the_roll_call_holds_up_no_command(rig):
    await rig.start(*chain("UN552S", 2))
    await configure(rig, [rig.entity_id(slot=1), rig.entity_id(slot=2)])
    await rig.reload()
    await rig.becomes("media_player", "on", within=5)
    await rig.until(lambda: rig.line.heard[-1][1].address > 0x60, within=60)
    started = rig.now()
    await rig.call("volume_set", volume_level=0.2)
    await rig.call("turn_off")
    assert (rig.display.power, rig.now() - started < 1.5) == (OFF, True)

    async def ids_left():
        report = await diagnostics.async_get_config_entry_diagnostics(
            rig.hass, rig.entry
        )
        return report["roll_call_ids_left"]

    await asyncio.sleep(30)
    left = await ids_left()
    await rig.call("turn_on")
    since = rig.now()
    await asyncio.sleep(120)
    asked = [m for at, m in rig.line.heard if at > since and m.address > 0x42]
    assert (0 < left < 98, len(asked), await ids_left()) == (True, left, 0)


async def test_a_slow_read_keeps_its_progress_between_commands(rig):
    display = NecDisplay("UN552S")
    display.quirks.overrides = dict.fromkeys(("CA02", "C03F", "F3"))
    await rig.start(display, explore=False)
    for level in range(8):
        await asyncio.sleep(5)
        await rig.call("volume_set", volume_level=level / 100)
    assert rig.state("picture_mode") == "standard"


async def test_new_tiles_get_their_calendars_and_backups(rig):
    await rig.start(*chain("UN552S", 4), explore=False, options=AUTOMATIC)
    await rig.until(
        lambda: {rig.state("calendar", n) for n in range(1, 5)} == {"off"},
        within=100,
        every=1,
    )
    await asyncio.sleep(240)
    assert len({each["display"] for each in await listed(rig, "automatic")}) == 4
    assert rig.writes() == []


async def test_an_automatic_backup_goes_on_where_standby_stopped_it(rig):
    display = await rig.start("UN552S", options=AUTOMATIC)
    await rig.until(lambda: rig.sent_for("backup") > 200, within=300, every=1)
    await rig.call("turn_off")
    await asyncio.sleep(3600)
    assert await listed(rig, "automatic") == []
    await rig.set("backlight", 11)
    display.switch(ON)
    await asyncio.sleep(200)
    (backup,) = await listed(rig, "automatic")
    assert rig.sent().count("0068") == 1
    compared = await rig.action("compare_settings", name=backup["name"])
    assert compared["differences"] == {}


async def test_a_first_backup_that_left_something_out_is_followed_up(rig):
    await rig.start(*chain("UN552S", 2), options=AUTOMATIC)
    while len(await listed(rig, "automatic")) < 2:  # noqa: ASYNC110
        await asyncio.sleep(1)
    rig.displays[1].values[0x68] = rig.displays[1].maxima[0x68] = 1
    await rig.reload()
    await asyncio.sleep(400)
    assert len(await listed(rig, "automatic")) == 3


@pytest.mark.parametrize("spacing", [0, 0.1, 0.2, 0.3, 0.45])
async def test_settings_that_share_a_command_both_hold(
    rig, all_entities, spacing, caplog
):
    await rig.start("M751")
    first = asyncio.create_task(rig.call("turn_on", "power_lock"))
    await asyncio.sleep(spacing)
    await asyncio.gather(first, rig.call("turn_on", "input_lock"))
    await asyncio.sleep(400)
    assert (rig.state("power_lock"), rig.state("input_lock")) == ("on", "on")
    assert warnings_in(caplog) == []


def disable(rig, slot, by=dr.DeviceEntryDisabler.USER):
    dr.async_get(rig.hass).async_update_device(rig.device(slot).id, disabled_by=by)


async def test_a_disabled_display_is_left_alone(rig):
    first, second = chain("UN552S", 2)
    await rig.start(first, second, options={"walls": ["all"]} | AUTOMATIC)
    await configure(rig, [rig.entity_id(slot=1), rig.entity_id(slot=2)])
    disable(rig, 2)
    await asyncio.sleep(5)
    since = rig.now()
    await asyncio.sleep(300)
    await rig.set("backlight", 33, slot="wall_all")
    data = {"entity_id": "media_player.lobby"}
    with suppress(HomeAssistantError):
        await rig.hass.services.async_call("media_player", "turn_off", data, True)
    assert {m.address for at, m in rig.line.heard if at > since} == {0x41}
    assert (first.power, first.values[BACKLIGHT]) == (OFF, 33)
    assert (second.power, second.values[BACKLIGHT]) == (ON, 70)

    disable(rig, 2, by=None)
    await rig.becomes("media_player", "on", within=60, slot=2)


async def test_disabling_the_only_display_frees_its_connection(rig):
    await rig.start("UN552S")
    disable(rig, 1)
    await asyncio.sleep(5)
    connections = rig.port.connections
    await asyncio.sleep(600)
    assert (rig.port.is_connected, rig.port.connections) == (False, connections)
    assert rig.hass.config_entries.async_loaded_entries(DOMAIN) == [rig.entry]
