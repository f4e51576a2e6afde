"""A command reaches the display that was meant, or none."""

import asyncio

import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.nec_display.control import Found, is_believable
from custom_components.nec_display.runtime import identity
from custom_components.nec_display.runtime.entries import StoredDisplay
from homeassistant.helpers import (
    device_registry as dr,
    entity_registry as er,
    issue_registry as ir,
)
from simulator.state import MONITOR_ID

from ..rig import DOMAIN, OFF, ON, VOLUME, chain, fails_with, fix, listed
from .moves import call, numbered, swap_ids

pytestmark = pytest.mark.usefixtures("health_polls")

# ---- The rule alone


@pytest.mark.parametrize(
    "serial", [None, "", "0000000000", "FFFF-FFFF", "123456789", "N/A", "???"]
)
def test_a_placeholder_is_no_serial_number(serial):
    assert not is_believable(serial)
    known = [StoredDisplay(1, 1, "M551", serial)]
    assert identity.follow(known, [Found(5, "M551", serial)]) == known


def ids_after(rule, known, found):
    stored = [StoredDisplay(n, n, "M551", each) for n, each in known.items()]
    result = rule(stored, [Found(n, "M551", each) for n, each in found.items()])
    return {each.device_number: (each.monitor_id, each.serial) for each in result}


@pytest.mark.parametrize(
    ("known", "found", "followed"),
    [
        ({1: "A1", 2: "B2"}, {1: "B2", 2: "A1"}, {1: (2, "A1"), 2: (1, "B2")}),
        ({1: "A1", 2: "B2"}, {1: "B2"}, {1: (100, "A1"), 2: (1, "B2")}),
        ({1: "A1", 2: "B2"}, {1: "B2", 2: "C3"}, {1: (2, "A1"), 2: (1, "B2")}),
        ({1: "A1", 2: "B2"}, {1: "A1", 2: "C3"}, {1: (1, "A1"), 2: (2, "B2")}),
        ({1: "A1", 2: "A1"}, {2: "A1", 3: "A1"}, {1: (1, "A1"), 2: (2, "A1")}),
        ({1: "A1", 2: "000"}, {1: "000", 2: "A1"}, {1: (2, "A1"), 2: (1, "000")}),
    ],
)
def test_following_moves_known_displays_only(known, found, followed):
    assert ids_after(identity.follow, known, found) == followed


def test_merging_also_replaces_and_adds():
    merged = ids_after(identity.merge, {1: "A1", 2: "B2"}, {1: "D4", 2: "C3", 3: "B2"})
    assert merged == {1: (1, "D4"), 2: (3, "B2"), 101: (2, "C3")}


# ---- Renumbering and moving


async def test_devices_follow_their_displays_through_auto_id(rig):
    tiles = chain("UN552S", 4)
    await rig.start(*tiles)
    third = rig.entity_id(slot=3)
    swap_ids(tiles[2], tiles[3])
    with fails_with("stranger"):
        await rig.call("turn_off", slot=3)
    assert rig.writes() == []
    await rig.becomes("media_player", "on", within=20, slot=3)
    await rig.call("turn_off", slot=3)
    assert [each.power for each in tiles] == [ON, ON, OFF, ON]
    assert (rig.entity_id(slot=3), rig.issues()) == (third, {})
    assert rig.device(3).serial_number == tiles[2].serial


async def test_renumbering_is_noticed_with_no_command(rig):
    tiles = chain("UN552S", 3)
    await rig.start(*tiles)
    swap_ids(tiles[0], tiles[1])
    await asyncio.sleep(60)
    await rig.call("volume_set", volume_level=0.5)
    assert [each.values[VOLUME] for each in tiles] == [50, 20, 20]


async def test_default_names_follow_a_swap_of_ids(rig):
    await rig.start(*chain("UN552S", 2))
    swap_ids(*rig.displays)
    await asyncio.sleep(60)
    names = [rig.device(slot).name for slot in (1, 2)]
    assert names == ["NEC UN552S ID 2", "NEC UN552S ID 1"]


async def test_a_swap_of_ids_raises_no_repair_even_briefly(rig):
    first, second = chain("UN552S", 2)
    await rig.start(first, second)
    repairs = async_capture_events(rig.hass, ir.EVENT_REPAIRS_ISSUE_REGISTRY_UPDATED)
    swap_ids(first, second)
    await asyncio.sleep(60)
    await rig.call("turn_off")
    assert (first.power, second.power, repairs) == (OFF, ON, [])


async def test_a_display_is_followed_to_an_id_that_was_free(rig):
    display = await rig.start("UN552S")
    display.values[MONITOR_ID] = 37
    await asyncio.sleep(120)
    await rig.call("turn_off")
    assert display.power == OFF


async def test_a_walls_frame_spares_a_stranger(rig):
    tiles = chain("UN552S", 3)
    await rig.start(*tiles, options={"walls": ["all"]})
    rig.line.connect([*tiles[:2], stranger := numbered(9, 3)])
    await rig.becomes("media_player", "unavailable", within=35, slot=3)
    await rig.call("turn_off", slot="wall_all")
    await asyncio.sleep(60)
    assert [each.power for each in (*tiles[:2], stranger)] == [OFF, OFF, ON]


@pytest.mark.parametrize("all_answer", [False, True])
async def test_two_displays_on_one_id_are_reported_until_that_ends(rig, all_answer):
    twins = numbered(1), numbered(2)
    rig.serve(*twins).line.quirks.all_answer_an_id = all_answer
    result = await rig.flow("network", rig.address)
    assert result["errors"] == {"base": "shared_ids"}
    await rig.flow({}, result=result)
    assert rig.issues()["shared_ids"].translation_placeholders["monitor_ids"] == "1"
    twins[1].values[MONITOR_ID] = 2
    await rig.until(lambda: "shared_ids" not in rig.issues(), within=300, every=1)


@pytest.mark.parametrize("link", ["tcp", "pty", "url"])
async def test_a_stranger_is_not_controlled_on_any_link(rig, link):
    port = rig.serve("UN552S", pty=link == "pty")
    if link == "url":
        await rig.flow("serial", {"device": f"socket://{port.host}:{port.port}"}, {})
        await rig.explored()
    else:
        await rig.start()
    rig.line.connect([numbered(2)])
    with fails_with("stranger"):
        await rig.call("turn_off")
    await asyncio.sleep(30)
    assert (rig.writes(), rig.state()) == ([], "unavailable")
    assert list(rig.issues()) == ["another_display"]


async def test_entries_follow_bridges_that_swap_addresses(rig):
    displays, players = [numbered(1), numbered(2)], []
    for display in displays:
        await rig.start(display)
        players.append(rig.entity_id())
    for port, display in zip(rig.ports, reversed(displays), strict=True):
        port.line.connect([display])
        port.hang_up()
    await asyncio.sleep(60)
    await call(rig, "turn_off", players[0])
    assert ([each.power for each in displays], rig.issues()) == ([OFF, ON], {})


# ---- Adding again


async def test_a_display_that_is_added_again_is_the_same(rig):
    sources = {"2": {"names": {"11": "Console"}}}
    options = {"walls": ["all"], "sources": sources}
    await rig.start(*chain("UN552S", 2), options=options)
    entities, devices = er.async_get(rig.hass), dr.async_get(rig.hass)
    entities.async_update_entity(
        rig.entity_id(slot=2), new_entity_id="media_player.bar"
    )
    devices.async_update_device(rig.device(2).id, name_by_user="Bar")
    await rig.hass.async_block_till_done()
    await rig.action("back_up_settings", 2, name="Mine")
    before = {(each.entity_id, each.unique_id, each.id) for each in rig.entities()}
    device_id = rig.device(2).id

    await rig.remove()
    swap_ids(*rig.displays)
    rig.serve(*rig.displays)
    await rig.flow("network", rig.address, {})
    await rig.explored()
    assert {(e.entity_id, e.unique_id, e.id) for e in rig.entities()} == before
    assert (rig.device(1).id, rig.device(1).name_by_user) == (device_id, "Bar")
    assert rig.attribute("source") == "Console"
    assert (await listed(rig, "manual"))[0]["display"] == "media_player.bar"
    await call(rig, "turn_off", "media_player.bar")
    assert [each.power for each in rig.displays] == [ON, OFF]


async def test_one_added_again_in_standby_is_recognised_when_it_starts(rig):
    display = await rig.start("UN552S")
    er.async_get(rig.hass).async_update_entity(
        rig.entity_id(), new_entity_id="media_player.bar"
    )
    await rig.remove()
    display.quirks.standby = "refuse"
    display.switch(OFF)
    rig.serve(display)
    await rig.flow("network", rig.address, {})
    display.switch(ON)
    await asyncio.sleep(120)
    assert (rig.entity_id(), rig.state()) == ("media_player.bar", "on")


async def test_another_display_at_its_address_gets_nothing_of_it(rig):
    await rig.start("UN552S")
    er.async_get(rig.hass).async_update_entity(
        rig.entity_id(), new_entity_id="media_player.bar"
    )
    await rig.remove()
    rig.line.connect([numbered(2)])
    await rig.flow("network", rig.address, {})
    assert rig.entity_id() == "media_player.nec_un552s"


async def test_a_wall_misses_a_tile_until_it_is_added_again(rig):
    displays, players = [numbered(1), numbered(2)], []
    for display in displays:
        await rig.start(display)
        players.append(rig.entity_id())
    wall = {"name": "Lobby", "columns": 2, "rows": 1, "displays": players}
    await rig.hass.services.async_call(DOMAIN, "configure_video_wall", wall, True)
    await rig.remove()
    await asyncio.sleep(2)
    assert rig.issues()["wall_lost_tile"].translation_placeholders["places"] == "2"
    await rig.flow("network", rig.address, {})
    await rig.explored()
    await call(rig, "turn_off", "media_player.lobby")
    await asyncio.sleep(5)
    assert ([each.power for each in displays], rig.issues()) == ([OFF, OFF], {})


# ---- Replacing


async def test_a_replacement_is_taken_in_only_when_the_user_says_so(rig):
    tiles = chain("UN552S", 2)
    await rig.start(*tiles)
    rig.line.connect([tiles[0], new := numbered(9, 2)])
    await asyncio.sleep(120)
    assert (rig.state(slot=1), rig.state(slot=2)) == ("on", "unavailable")
    await fix(rig, "another_display")
    await rig.explored()
    await rig.call("turn_off", slot=2)
    assert new.power == OFF
