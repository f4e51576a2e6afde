"""Walls that are stored by name, with tiles at several addresses."""

import asyncio

import pytest

from custom_components.nec_display import async_remove_config_entry_device, diagnostics
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import entity_registry as er
from simulator.nec import NecDisplay

from ..rig import BACKLIGHT, DOMAIN, INPUT, OFF, ON, chain, fails_with
from ..scenarios.test_telling_apart import entries, numbered

pytestmark = pytest.mark.usefixtures("health_polls", "few_entities")

PLAYER, PROBLEM = "media_player.lobby", "binary_sensor.lobby_tile_problem"
MATRIX, POSITION = 0x02D3, 0x02D2


async def configure(rig, players, name="Lobby", context=None):
    data = {"columns": len(players), "rows": 1, "displays": players, "name": name}
    await rig.hass.services.async_call(
        DOMAIN, "configure_video_wall", data, True, context
    )
    await rig.hass.async_block_till_done()
    await asyncio.sleep(2)


async def spread_wall(rig, count=3, model="UN552S"):
    players = []
    for number in range(count):
        await rig.start(numbered(model, number))
        players.append(rig.entity_id())
    await configure(rig, players)
    return players, [port.line.displays[0] for port in rig.ports]


async def call(rig, service, entity_id=PLAYER, **data):
    domain, name = service.split(".")
    await rig.hass.services.async_call(
        domain, name, data | {"entity_id": entity_id}, True
    )


def arrivals(rig, since, prefix):
    return [
        [
            at
            for at, m in port.line.heard
            if at >= since and m.kind == "E" and m.text.startswith(prefix)
        ]
        for port in rig.ports
    ]


@pytest.mark.parametrize("model", ["UN552S", "M551"])
async def test_frames_to_different_addresses_leave_together(rig, model):
    players, tiles = await spread_wall(rig, model=model)
    assert [each.values[POSITION] for each in tiles] == [1, 2, 3]
    assert rig.hass.states.get(PLAYER).attributes["group_entities"] == players
    for level in range(12):
        await asyncio.sleep(2.37)
        since = rig.now()
        await call(rig, "number.set_value", "number.lobby_backlight", value=level)
        times = [at for (at,) in arrivals(rig, since, "0010")]
        assert max(times) - min(times) <= 0.05
    assert [each.values[BACKLIGHT] for each in tiles] == [11] * 3


async def test_a_tile_that_has_just_died_holds_no_other_back(rig):
    players, tiles = await spread_wall(rig)
    tiles[1].quirks.dead, started = True, rig.now()
    off = asyncio.ensure_future(call(rig, "media_player.turn_off"))
    await rig.until(lambda: tiles[0].power == tiles[2].power == OFF, within=1)
    await off
    assert rig.now() - started < 5
    await asyncio.sleep(60)
    problem = rig.hass.states.get(PROBLEM)
    assert (problem.state, problem.attributes["dead"]) == ("on", [players[1]])
    await call(rig, "media_player.turn_on")
    assert tiles[0].power == tiles[2].power == ON


async def test_the_problem_sensor_names_the_tiles(rig):
    players, tiles = await spread_wall(rig)
    assert rig.hass.states.get(PROBLEM).state == "off"
    tiles[0].change(INPUT, 18)
    tiles[1].quirks.faults = [0x80]
    tiles[2].temperatures[1] = 61
    await asyncio.sleep(60)
    shown = rig.hass.states.get(PROBLEM).attributes
    kinds = ("other_input", "faulty", "too_hot")
    assert [shown[kind] for kind in kinds] == [[each] for each in players]


async def test_a_wall_follows_its_tiles_entries(rig):
    players, tiles = await spread_wall(rig, 2)
    first, second, wall = entries(rig)
    for entry in (wall, first, second):
        await rig.hass.config_entries.async_unload(entry.entry_id)
    await rig.hass.config_entries.async_setup(wall.entry_id)
    assert rig.hass.states.get(PLAYER).state == "unavailable"
    for entry in (first, second):
        await rig.hass.config_entries.async_setup(entry.entry_id)
    await asyncio.sleep(10)
    await call(rig, "media_player.select_source", source="HDMI 2")
    assert [each.values[INPUT] for each in tiles] == [18, 18]
    await rig.hass.config_entries.async_remove(second.entry_id)
    await asyncio.sleep(1)
    assert rig.hass.states.get(PLAYER).attributes["group_entities"] == players[:1]
    assert rig.hass.states.get(PROBLEM).state == "on"


@pytest.mark.parametrize(
    ("outsider", "frames"), [(None, 1), ("added", 2), ("unknown", 2)]
)
async def test_a_group_frame_is_used_only_if_it_reaches_no_other(rig, outsider, frames):
    displays = chain("UN552S", 3 if outsider == "added" else 2)
    await rig.start(*displays)
    if outsider == "unknown":
        rig.line.displays.append(NecDisplay("UN552S", 77))
    await configure(rig, [rig.entity_id(slot=1), rig.entity_id(slot=2)])
    await asyncio.sleep(90)
    since = rig.now()
    await call(rig, "media_player.turn_off")
    await asyncio.sleep(30)
    assert len(rig.writes(since)) == frames
    assert [each.power for each in rig.line.displays] == [OFF, OFF] + [ON] * bool(
        outsider
    )


async def test_a_wall_is_changed_by_its_name_and_taken_apart(rig):
    players, tiles = await spread_wall(rig, 2)
    with fails_with("tile_in_wall"):
        await configure(rig, players, "Foyer")
    await configure(rig, players[::-1], " lobby ")
    assert rig.hass.states.get(PLAYER).attributes["group_entities"] == players[::-1]
    assert ([each.values[POSITION] for each in tiles], len(entries(rig))) == ([2, 1], 3)
    await rig.call("turn_off")
    with fails_with("standby"):
        await call(rig, f"{DOMAIN}.take_apart_video_wall")
    await rig.call("turn_on")
    await call(rig, f"{DOMAIN}.take_apart_video_wall")
    assert [each.values[MATRIX] in {1, 3} for each in tiles] == [True, True]
    assert (len(entries(rig)), er.async_get(rig.hass).async_get(PLAYER)) == (2, None)
    with fails_with("name_taken"):
        await configure(rig, players, "nec un552s")


async def test_only_administrators_store_a_wall(rig, hass_admin_user):
    await rig.start("UN552S")
    user = await rig.hass.auth.async_create_user("Guest", group_ids=["system-users"])
    with pytest.raises(Unauthorized):
        await configure(rig, [rig.entity_id()], context=Context(user_id=user.id))
    assert rig.writes() == []


async def test_a_walls_entry_has_no_wire(rig):
    await spread_wall(rig, 1)
    rig.entry = entries(rig)[-1]
    assert not rig.entry.supports_options
    assert (await rig.flow(source="reconfigure"))["reason"] == "named_wall"
    report = await diagnostics.async_get_device_diagnostics(rig.hass, rig.entry, None)
    assert (len(report["displays"]), "SERIAL0" in str(report)) == (1, False)
    with pytest.raises(HomeAssistantError):
        await async_remove_config_entry_device(rig.hass, rig.entry, None)
    rig.serve(numbered("UN552S", 9))
    assert (await rig.flow("network", rig.address, {}))["type"] == "create_entry"


@pytest.mark.parametrize("delay", [4, 16, 32])
async def test_a_wall_is_laid_out_while_like_tiles_are_explored(rig, delay):
    """What one tile learns from another must not spare it the check of a write."""
    tiles = chain("UN552S", 4)
    await rig.start(*tiles, explore=False)
    await asyncio.sleep(delay)
    async with asyncio.timeout(10):
        await configure(rig, [rig.entity_id(slot=each) for each in range(1, 5)])
    assert [each.values[POSITION] for each in tiles] == [1, 2, 3, 4]


async def test_a_call_outlasts_the_pause_of_a_tile_that_is_going_off(rig):
    await rig.start(*chain("UN552S", 3))
    players = [rig.entity_id(slot=each) for each in (1, 2, 3)]
    await configure(rig, players)
    await asyncio.sleep(300)
    await rig.call("turn_off", slot=2)
    data = {"entity_id": "number.lobby_backlight", "value": 73}
    await rig.hass.services.async_call("number", "set_value", data, True)
    await asyncio.sleep(0.1)
    assert rig.hass.states.get("number.lobby_backlight").state == "73"

    with pytest.raises(HomeAssistantError, match="NEC UN552S ID 2 is off"):
        await configure(rig, players)
