"""A wall beside other walls, scenes and its tiles' own entities."""

import asyncio
from functools import partial
from unittest.mock import patch

import pytest

from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError
from simulator.jvc import JvcDisplay

from ..rig import BACKLIGHT, DOMAIN, chain, fails_with
from ..scenarios.test_telling_apart import numbered
from .conftest import Wall
from .test_one_display import ENGINE, LUMINANCE, MATRIX, MEMORY, PATTERN

pytestmark = pytest.mark.usefixtures("few_polls", "few_entities")

COMPENSATION = 0x02D5


async def lay_out(rig, players, **data):
    data |= {"columns": len(players), "rows": 1, "displays": players}
    await rig.hass.services.async_call(DOMAIN, "configure_video_wall", data, True)
    await asyncio.sleep(10)


async def start_group(rig, count):
    tiles = chain("UN552S", count)
    await rig.start(*tiles, options={"walls": ["all"], "player_interval": 30})
    players = [rig.entity_id(slot=each.monitor_id) for each in tiles]
    return Wall(rig, tiles, players, rig.entry, "wall_all")


async def test_a_group_keeps_to_its_picture_beside_a_second_one(rig):
    wall = await start_group(rig, 4)
    await lay_out(rig, wall.players[:2])
    await lay_out(rig, wall.players[2:])
    wall.tiles[0].values[MATRIX] = 1
    await asyncio.sleep(60)
    assert wall.attribute("out_of_place", "problem") == wall.players[:1]
    for mode, code in (("separate", 1), ("one_picture", 2)):
        await wall.call("select.select_option", "layout", option=mode)
        await asyncio.sleep(20)
        assert (wall.state("layout"), wall.values(MATRIX)) == (mode, [code, code, 2, 2])


async def test_a_change_of_layout_leaves_the_bezel_compensation(rig):
    wall = await start_group(rig, 2)
    await lay_out(rig, wall.players, compensation=True)
    await rig.action("set_settings", 2, settings={"tile_compensation": False})
    await wall.call("select.select_option", "layout", option="separate")
    await asyncio.sleep(5)
    assert wall.values(COMPENSATION) == [2, 1]


async def test_a_match_holds_if_another_wall_is_targeted_too(rig):
    group = await start_group(rig, 2)
    await lay_out(rig, group.players, name="A")
    entry = rig.hass.config_entries.async_entries(DOMAIN)[-1]
    named = Wall(rig, group.tiles, group.players, entry, "wall_named")
    group.tiles[0].values[BACKLIGHT] = 62
    await named.call(f"{DOMAIN}.save_wall_match")
    walls = [group.entity_id(), named.entity_id()]
    data = {"entity_id": walls, "settings": {"backlight": 35}}
    await rig.hass.services.async_call(DOMAIN, "set_settings", data, True)
    assert group.values(BACKLIGHT) == [31, 35]


async def test_a_matched_wall_that_is_off_shows_what_its_tiles_keep(rig):
    wall = await start_group(rig, 2)
    await wall.call(f"{DOMAIN}.save_wall_match")
    await wall.dim(35)
    await wall.call("media_player.turn_off")
    await asyncio.sleep(30)
    for slot in (1, 2):
        await rig.set("backlight", 50, slot)
    await asyncio.sleep(1)
    assert wall.state("backlight") == "50"


@pytest.mark.parametrize("order", [1, -1], ids=["wall_first", "tiles_first"])
async def test_a_scene_of_a_wall_and_its_tiles_keeps_an_exact_match(rig, order):
    wall = await start_group(rig, 2)
    for tile, luminance in zip(wall.tiles, (406, 400), strict=True):
        tile.values |= {ENGINE: 2, LUMINANCE: luminance}
    await wall.restart()
    await wall.call(f"{DOMAIN}.save_wall_match")
    await asyncio.sleep(1)
    ids = [rig.entity_id("backlight", slot) for slot in ("wall_all", 1, 2)][::order]
    scene = {"entities": {each: rig.hass.states.get(each).state for each in ids}}
    await wall.dim(80)
    await rig.load_scenes()
    await rig.hass.services.async_call("scene", "apply", scene, True)
    await asyncio.sleep(10)
    assert wall.values(LUMINANCE) == [406, 400]


async def test_a_flat_color_ends_although_it_was_on_before(rig):
    wall = await start_group(rig, 2)
    wall.tiles[0].values[PATTERN] = 2
    await wall.call(f"{DOMAIN}.show_wall_pattern", color="white")
    await wall.call(f"{DOMAIN}.show_wall_pattern", color="off")
    await asyncio.sleep(10)
    assert wall.values(PATTERN) == [1, 1]


async def test_the_end_of_a_flat_color_does_not_overtake_it(rig):
    wall = await start_group(rig, 2)
    show = partial(wall.call, f"{DOMAIN}.show_wall_pattern")
    white = asyncio.create_task(show(color="white"))
    await asyncio.sleep(0.1)
    await asyncio.gather(white, show(color="off"))
    await asyncio.sleep(10)
    assert wall.values(PATTERN) == [1, 1]


async def test_reading_a_wall_outlasts_a_tile_that_joins_meanwhile(rig):
    players = []
    for number in range(2):
        await rig.start(numbered("UN552S", number))
        players.append(rig.entity_id())
    await lay_out(rig, players, name="A")
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    data = {"entity_id": "media_player.a"}
    reading = rig.hass.async_create_background_task(
        rig.hass.services.async_call(
            DOMAIN, "get_settings", data, True, return_response=True
        ),
        "read",
    )
    await asyncio.sleep(0.1)
    await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    assert (await reading)["media_player.a"]["contrast"] == 50


async def test_a_group_of_jvcs_refuses_what_it_lacks(rig):
    await rig.start(JvcDisplay(1), JvcDisplay(2), options={"walls": ["all"]})
    with fails_with("wall_has_no_places"):
        await rig.action("put_tiles_in_place", "wall_all")
    with fails_with("unsupported"):
        await rig.action("show_wall_pattern", "wall_all", color="white")
    await rig.action("show_wall_pattern", "wall_all", color="off")
    with fails_with("unsupported"):
        await rig.action("save_wall_match", "wall_all")
    assert (await rig.action("get_settings", "wall_all"))["bass"] == 12


async def test_deleting_an_event_passes_over_a_disabled_one_like_it(rig):
    wall = await start_group(rig, 2)
    daily = {"on_time": "08:00", "repeat": "daily"}
    await rig.action("set_schedule", 2, slot=1, enabled=False, **daily)
    for tile in (1, 2):
        await rig.action("set_schedule", tile, slot=2, **daily)
    await rig.until(lambda: wall.attribute("message", "calendar"), within=600, every=1)
    calendar = rig.hass.data["calendar"].get_entity(wall.entity_id("calendar"))
    await calendar.async_delete_event(calendar.event.uid)
    await asyncio.sleep(1)
    assert [rig.attribute("message", "calendar", slot) for slot in (1, 2)] == [None] * 2


async def test_a_scene_dims_a_wall_with_one_frame(rig):
    wall, since = await start_group(rig, 2), rig.now()
    await rig.apply("wall_all", backlight=20)
    await asyncio.sleep(5)
    assert (wall.values(BACKLIGHT), len(wall.arrivals(since))) == ([20, 20], 1)


async def test_a_tile_that_is_put_back_holds_its_place_on_every_input(rig):
    wall = await start_group(rig, 2)
    await lay_out(rig, wall.players)
    wall.tiles[1].values |= {MEMORY: 2, MATRIX: 1}
    await rig.until(lambda: wall.state("problem") == "on", within=60)
    await wall.call(f"{DOMAIN}.put_tiles_in_place")
    assert (wall.values(MEMORY), wall.values(MATRIX)) == ([1, 1], [2, 2])


async def test_a_matched_backlight_follows_the_end_of_spectraview(rig):
    wall = await start_group(rig, 2)
    for tile, luminance in zip(wall.tiles, (400, 800), strict=True):
        tile.values |= {ENGINE: 2, LUMINANCE: luminance}
    await wall.restart()
    await wall.call(f"{DOMAIN}.save_wall_match")
    wanted = {"spectraview_engine": False, "backlight": 40}
    await wall.call(f"{DOMAIN}.set_settings", settings=wanted)
    assert (wall.values(ENGINE), wall.values(BACKLIGHT)) == ([1, 1], [20, 40])


async def test_a_match_that_cannot_be_stored_leaves_the_old_one(rig, disk):
    rig.expects_errors = True
    wall = await start_group(rig, 2)
    await rig.set("backlight", 40, 1)
    await rig.set("backlight", 80, 2)
    await wall.call(f"{DOMAIN}.save_wall_match")
    await rig.set("backlight", 80, 1)
    with (
        patch.object(Store, "_async_write_data", side_effect=WriteError("full")),
        fails_with("not_stored"),
    ):
        await wall.call(f"{DOMAIN}.save_wall_match")
    await wall.dim(40)
    assert wall.values(BACKLIGHT) == [20, 40]


async def test_a_wall_calendar_catches_up_with_a_tiles_own_menu(rig):
    wall = await start_group(rig, 2)
    await rig.action("set_schedule", 1, slot=1, on_time="08:00", repeat="daily")
    differing = partial(wall.attribute, "differing_tiles", "calendar")
    await rig.until(differing, within=600, every=1)
    wall.tiles[1].memory.event_slots |= wall.tiles[0].memory.event_slots
    await rig.refresh("calendar", "wall_all")
    await rig.until(lambda: not differing(), within=60, every=1)
    events = await wall.call(
        "calendar.get_events", "calendar", responds=True, duration={"days": 2}
    )
    assert len(events[wall.entity_id("calendar")]["events"]) >= 2
