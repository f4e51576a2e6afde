"""A wall's settings and backups."""

import asyncio

import pytest

from ..rig import BACKLIGHT, CONTRAST, DOMAIN, MODE, fails_with

pytestmark = pytest.mark.usefixtures("few_polls", "backed_up_before")

LANGUAGE, BASS, RED, POSITION = 0x68, 0x91, 0x16, 0x02D2


async def ask(wall, action, **data):
    return await wall.call(f"{DOMAIN}.{action}", responds=True, **data)


async def test_a_setting_goes_out_as_one_frame_on_each_wire(rig, wall):
    since, wanted = (
        rig.now(),
        {"contrast": 9, "menu_language": "german", "picture_mode": "cinema"},
    )
    [report] = (await ask(wall, "set_settings", settings=wanted)).values()
    assert (set(report["changed"]), list(report["tiles"])) == (
        wanted.keys(),
        wall.players,
    )
    assert [wall.values(each) for each in (MODE, CONTRAST, LANGUAGE)] == [
        [5] * 4,
        [9] * 4,
        [2] * 4,
    ]
    assert len(wall.arrivals(since)) == len(wanted) * len(rig.ports)


async def test_a_place_or_a_panel_is_not_spread(rig, wall):
    wanted = {"tile_position": 1, "red_gain": 9, "bass": 1}
    with fails_with("setting_not_spread"):
        await wall.call(f"{DOMAIN}.set_settings", settings=wanted)
    assert [wall.values(each) for each in (POSITION, RED, BASS)] == [
        [1, 2, 3, 4],
        [255] * 4,
        [1] * 4,
    ]


async def test_reading_names_the_tiles_that_differ_or_are_dead(rig, wall):
    wall.tiles[0].values[BASS], wall.tiles[3].quirks.dead = 2, True
    await rig.until(lambda: wall.state("problem") == "on", within=120)
    [found] = (await ask(wall, "get_settings", settings=["bass", "contrast"])).values()
    assert found == {
        "bass": None,
        "contrast": 50,
        "differing": {"bass": dict(zip(wall.players, (2, 6, 6), strict=False))},
        "errors": {wall.players[3]: "no_reply"},
    }
    [report] = (await ask(wall, "set_settings", settings={"bass": 3})).values()
    assert (report["refused"], wall.values(BASS)) == (
        {"bass": "no_reply"},
        [3, 3, 3, 6],
    )


async def test_a_backlight_by_name_keeps_the_match(rig, wall):
    wall.tiles[0].values[BACKLIGHT] = 62
    await wall.call(f"{DOMAIN}.save_wall_match")
    await wall.call(f"{DOMAIN}.set_settings", settings={"backlight": 35})
    assert wall.values(BACKLIGHT) == [31, 35, 35, 35]
    [found] = (await ask(wall, "get_settings", settings="backlight")).values()
    assert found["backlight"] == 35


async def test_each_tile_is_restored_to_its_own_values(rig, wall):
    for bass, tile in enumerate(wall.tiles):
        tile.values[BASS] = bass
    await rig.hass.services.async_call(
        DOMAIN, "back_up_settings", {"entity_id": wall.players[0], "name": "One"}, True
    )
    await wall.call(f"{DOMAIN}.back_up_settings", name="Wall")
    for tile in wall.tiles:
        tile.values |= {BASS: 9, POSITION: 1}
    for error, source in (
        ("no_such_backup", {"name": "One"}),
        ("wall_needs_name", {"settings": {"bass": 1}}),
    ):
        with fails_with(error):
            await ask(wall, "restore_settings", confirm=True, **source)
    assert wall.values(BASS) == [9] * 4
    wall.tiles[3].quirks.dead = True
    await asyncio.sleep(120)
    found = await ask(wall, "compare_settings", name="Wall")
    assert found[wall.players[1]]["differences"].keys() == {"bass", "tile_position"}
    reports = await ask(wall, "restore_settings", name="Wall", confirm=True)
    assert reports[wall.players[3]] == {"error": "no_reply"}
    assert (wall.values(BASS), wall.values(POSITION)) == ([0, 1, 2, 9], [1, 2, 3, 1])


async def test_a_walls_restore_is_undone_by_one_name(rig, wall):
    await wall.call(f"{DOMAIN}.back_up_settings", name="Wall")
    for tile in wall.tiles[1:]:
        tile.values[BASS] = 9
    reports = await ask(wall, "restore_settings", name="Wall", confirm=True)
    [name] = {name for each in reports.values() for name in each["saved_as"]}
    await ask(wall, "restore_settings", name=name, confirm=True)
    assert wall.values(BASS) == [6, 9, 9, 9]
