"""A wall has layouts, a match and a calendar, whichever way its tiles are found."""

import asyncio
from datetime import timedelta

import pytest

from homeassistant.helpers import entity_registry as er
from homeassistant.util import dt as dt_util

from ..rig import BACKLIGHT, DOMAIN, INPUT, OFF, ON, fails_with

MATRIX, COLUMNS, POSITION, MEMORY = 0x02D3, 0x02D0, 0x02D2, 0x104A
ENGINE, LUMINANCE, PATTERN = 0x1147, 0x02B3, 0x02C8


async def test_a_scene_switches_the_layout(rig, wall):
    assert wall.state("layout") == "one_picture"
    problems = wall.history("problem")
    await rig.load_scenes()
    for mode, code in (("separate", 1), ("one_picture", 2)):
        since, scene = rig.now(), {"entities": {wall.entity_id("layout"): mode}}
        await rig.hass.services.async_call("scene", "apply", scene, True)
        await asyncio.sleep(3)
        assert (wall.state("layout"), wall.values(MATRIX)) == (mode, [code] * 4)
        times = wall.arrivals(since)
        assert (len(times), max(times) - min(times) < 0.05) == (len(rig.ports), True)
    assert problems == []


async def test_separate_pictures_may_have_other_inputs_and_outlast_a_restart(rig, wall):
    await wall.call("select.select_option", "layout", option="separate")
    wall.tiles[0].change(INPUT, 18)
    await asyncio.sleep(60)
    assert wall.state("problem") == "off"
    for tile in wall.tiles[:3]:
        tile.values[MATRIX] = 2
    await wall.restart()
    await asyncio.sleep(30)
    assert wall.attribute("out_of_place", "problem") == wall.players[:3]


async def test_a_dead_tile_has_no_say_in_the_mode_after_a_restart(rig, wall):
    wall.tiles[3].quirks.dead = True
    await rig.until(lambda: wall.state("problem") == "on", within=120)
    for tile in wall.tiles[:3]:
        tile.values[MATRIX] = 1
    await wall.restart()
    await asyncio.sleep(60)
    assert wall.state("layout") == "separate"
    assert not wall.attribute("out_of_place", "problem")


async def test_a_layout_holds_on_every_input(rig, make_wall):
    wall = await make_wall({MEMORY: 2})
    # The simulator has one place whatever this says, so only this shows it.
    assert wall.values(MEMORY) == [1] * 4
    await wall.call("media_player.select_source", source="HDMI 2")
    await asyncio.sleep(70)
    assert (wall.values(POSITION), wall.values(MATRIX)) == ([1, 2, 3, 4], [2] * 4)
    assert wall.state("problem") == "off"


@pytest.mark.parametrize("knock", [{MATRIX: 1}, {POSITION: 1}, {COLUMNS: 3}], ids=str)
async def test_a_tile_out_of_place_is_shown_and_put_back_when_asked(rig, wall, knock):
    before, since = dict(wall.tiles[2].values), rig.now()
    wall.tiles[2].values |= knock
    await rig.until(lambda: wall.state("problem") == "on", within=60)
    await asyncio.sleep(300)
    assert wall.attribute("out_of_place", "problem") == [wall.players[2]]
    assert wall.arrivals(since) == []

    er.async_get(rig.hass).async_update_entity(
        wall.players[2], new_entity_id="media_player.x"
    )
    await asyncio.sleep(1)
    assert wall.attribute("out_of_place", "problem") == ["media_player.x"]
    await wall.call(f"{DOMAIN}.put_tiles_in_place")
    assert {k: wall.tiles[2].values[k] for k in knock} == {k: before[k] for k in knock}
    assert wall.state("problem") == "off"
    assert [each.memory.saves for each in wall.tiles] == [1, 1, 2, 1]


async def test_a_match_survives_dimming_and_a_restart(rig, wall):
    wall.tiles[0].values[BACKLIGHT] = 62
    await rig.until(lambda: wall.state("backlight") == "unknown", within=300)
    assert [wall.attribute(end, "backlight") for end in ("lowest", "highest")] == [
        62,
        70,
    ]
    await wall.call(f"{DOMAIN}.save_wall_match")
    await asyncio.sleep(1)
    assert wall.state("backlight") == "70"
    for level, values in ((35, [31, 35, 35, 35]), (0, [0] * 4), (70, [62, 70, 70, 70])):
        await wall.dim(level)
        assert (wall.state("backlight"), wall.values(BACKLIGHT)) == (str(level), values)
        await wall.restart()
    await wall.call(f"{DOMAIN}.clear_wall_match")
    await wall.dim(40)
    assert wall.values(BACKLIGHT) == [40] * 4


async def test_a_match_goes_on_without_its_brightest_tile_and_while_off(rig, make_wall):
    wall = await make_wall({BACKLIGHT: 40})
    wall.tiles[3].values[BACKLIGHT] = 80
    await wall.call(f"{DOMAIN}.save_wall_match")
    wall.tiles[3].quirks.dead = True
    await rig.until(lambda: wall.state("problem") == "on", within=120)
    assert wall.state("backlight") == "80"
    await wall.dim(51)
    assert (wall.state("backlight"), wall.values(BACKLIGHT)[:3]) == ("51", [26] * 3)
    await wall.call("media_player.turn_off")
    await asyncio.sleep(30)
    await wall.dim(20)
    assert (wall.state("backlight"), wall.attribute("pending", "backlight")) == (
        "20",
        True,
    )
    await wall.call("media_player.turn_on")
    await asyncio.sleep(60)
    assert wall.values(BACKLIGHT)[:3] == [10] * 3


async def test_a_match_under_spectraview_is_exact(rig, make_wall):
    wall = await make_wall({ENGINE: 2, LUMINANCE: 406})
    wall.tiles[1].values[LUMINANCE] = 400
    await wall.call(f"{DOMAIN}.save_wall_match")
    await wall.dim(80)
    assert (wall.state("backlight"), wall.values(LUMINANCE)[:2]) == ("80", [804, 792])
    await wall.call("number.set_value", "backlight", value=39)
    await asyncio.sleep(0.01)
    assert wall.state("backlight") == "39"
    changes = wall.history("backlight")
    await asyncio.sleep(5)
    assert (changes, wall.values(LUMINANCE)) == ([], [406, 400, 406, 406])


async def test_a_match_needs_light_and_a_wall(rig, wall):
    await wall.dim(0)
    with fails_with("match_too_dark"):
        await wall.call(f"{DOMAIN}.save_wall_match")
    with fails_with("not_a_wall"):
        data = {"entity_id": wall.players[0]}
        await rig.hass.services.async_call(DOMAIN, "save_wall_match", data, True)


@pytest.mark.parametrize("end", ["asked", "time", "restart", "standby"])
async def test_a_flat_color_always_ends(rig, wall, end):
    await wall.call(f"{DOMAIN}.show_wall_pattern", color="white")
    await wall.call(f"{DOMAIN}.show_wall_pattern", color="grey")
    assert (wall.values(PATTERN), wall.values(0x1193)) == ([2] * 4, [128] * 4)
    if end == "asked":
        await wall.call(f"{DOMAIN}.show_wall_pattern", color=False)
    elif end == "restart":
        await wall.restart()
    elif end == "standby":
        wall.tiles[0].switch(OFF)
    await asyncio.sleep(10 if end in {"asked", "restart"} else 610)
    wall.tiles[0].switch(ON)
    await asyncio.sleep(60)
    assert wall.values(PATTERN) == [1] * 4


def tomorrow(first, last):
    day = dt_util.now().date() + timedelta(days=1)
    return {"start_date_time": f"{day} {first}:00", "end_date_time": f"{day} {last}:00"}


def slots_used(wall):
    return [
        sum(s[2:6] != "183C" for s in t.memory.event_slots.values()) for t in wall.tiles
    ]


async def test_an_event_goes_to_every_tile_and_differences_are_told(rig, wall):
    await rig.until(lambda: wall.state("calendar") == "off", within=600)
    dead = wall.tiles[0]
    dead.quirks.dead = True
    await rig.until(lambda: wall.state("problem") == "on", within=120)
    await wall.call(
        "calendar.create_event", "calendar", summary="Open", **tomorrow(8, 18)
    )
    dead.quirks.dead = False
    await asyncio.sleep(200)
    assert slots_used(wall) == [0, 2, 2, 2]
    assert wall.attribute("message", "calendar") == "Open"
    assert wall.attribute("differing_tiles", "calendar") == wall.players[:1]

    calendar = rig.hass.data["calendar"].get_entity(wall.entity_id("calendar"))
    event = calendar.event
    same = {"summary": "Open", "dtstart": event.start, "dtend": event.end}
    await calendar.async_update_event(event.uid, same)
    await asyncio.sleep(1)
    assert (slots_used(wall), wall.attribute("differing_tiles", "calendar")) == (
        [2] * 4,
        [],
    )
    await calendar.async_delete_event(calendar.event.uid)
    assert slots_used(wall) == [0] * 4


@pytest.mark.parametrize("cause", ["event_overlaps", "refused"])
async def test_if_one_tile_cannot_hold_an_event_none_gets_it(rig, wall, cause):
    if cause == "refused":
        wall.tiles[3].quirks.overrides = {"C23E": "C33E01"}
    else:
        data = {"entity_id": wall.players[3], "slot": 9, "off_time": "12:00"}
        await rig.hass.services.async_call(DOMAIN, "set_schedule", data, True)
    await rig.until(lambda: wall.state("calendar") == "off", within=600)
    with fails_with(cause) as caught:
        await wall.call(
            "calendar.create_event", "calendar", summary="x", **tomorrow(8, 18)
        )
    assert (
        caught.value.translation_placeholders["name"]
        == rig.hass.states.get(wall.players[3]).name
    )
    assert slots_used(wall)[:3] == [0] * 3
