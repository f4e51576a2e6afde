"""The feed of displays, walls and progress, and the signs for laying a wall out."""

import asyncio
from functools import partial

import pytest

from homeassistant.helpers import entity_registry as er
from simulator.jvc import JvcDisplay
from simulator.nec import NecDisplay

from ..health.conftest import restart
from ..rig import DOMAIN, SCREEN_MUTE, chain, fails_with, listed
from ..walls.test_named import MATRIX, PLAYER, POSITION, configure, spread_wall
from .conftest import refused
from .test_settings import change

COLUMNS, ROWS, SHOW_ID = 0x02D0, 0x02D1, 0x1095


async def test_it_tells_what_no_state_does(rig, connect):
    feed = await (await connect()).send("subscribe_site")
    assert feed == {"displays": {}, "walls": {}, "problems": {}, "jobs": {}}
    await rig.start(*chain("UN552S", 2))
    nec, address = rig.entity_id(slot=2), f"127.0.0.1:{rig.port.port}"
    await rig.start(JvcDisplay())
    assert feed["displays"][nec] == {
        "address": address,
        "monitor_id": 2,
        "has_backups": True,
        "last_backup": None,
        "can_be_tile": True,
        "has_log": True,
        "is_being_explored": False,
        "heat_limit": 60,
        "last_hours": None,
    }
    jvc = feed["displays"][rig.entity_id()]
    assert (jvc["has_backups"], jvc["can_be_tile"]) == (False, False)

    er.async_get(rig.hass).async_update_entity(nec, new_entity_id="media_player.tv")
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    await asyncio.sleep(1)
    assert sorted(feed["displays"])[1:] == ["media_player.tv"]


async def test_it_tells_of_exploring_and_of_problems_in_the_users_language(
    rig, connect
):
    feed = await (await connect()).send("subscribe_site", language="de")
    await rig.start("UN552S", explore=False)
    await asyncio.sleep(10)
    player = rig.entity_id()
    assert feed["displays"][player]["is_being_explored"]
    await rig.explored()
    await asyncio.sleep(1)
    assert not feed["displays"][player]["is_being_explored"]
    rig.port.unplug()
    await restart(rig)
    await asyncio.sleep(20)
    assert [each["title"] for each in feed["problems"][player]] == ["Antwortet nicht"]
    assert feed["displays"][player]["last_hours"] == 1234.5


async def test_a_user_sees_only_the_displays_that_they_may_read(rig, connect):
    (first, *_), _ = await spread_wall(rig, count=2)
    user = await connect({"entity_ids": {first: {"read": True}}})
    feed = await user.send("subscribe_site")
    assert (list(feed["displays"]), feed["walls"]) == ([first], {})
    user = await connect({"entity_ids": {first: True, PLAYER: True}})
    assert (await user.send("subscribe_site"))["walls"][PLAYER]["tiles"] == [
        first,
        None,
    ]


async def test_progress_rises_and_the_last_backup_is_a_real_one(rig, connect):
    display, socket = await rig.start("UN552S"), await connect()
    feed, player = await socket.send("subscribe_site"), rig.entity_id()

    async def progress_of(action, **data):
        feed.messages.clear()
        await rig.action(action, **data)
        await asyncio.sleep(1)
        *steps, last = (m["jobs"] for m in feed.messages if "jobs" in m)
        steps = [each[player][0]["percent"] or 0 for each in steps]
        assert (steps, last) == (sorted(steps), {})
        assert steps[0] < 10
        assert steps[-1] > 80
        return feed["displays"][player]["last_backup"]

    made = await progress_of("back_up_settings", name="Good")
    display.values[0x12] = 3
    assert made
    assert await progress_of("compare_settings", name="Good") == made
    assert await progress_of("restore_settings", name="Good", confirm=True) == made


async def test_jobs_have_a_true_estimate_and_can_be_cancelled(rig, connect):
    rig.expects_errors = True
    await rig.start(*chain("UN552S", 2))
    admin, user = await connect(), await connect(True)
    feed, player = await admin.send("subscribe_site"), rig.entity_id()
    first, queued, other = (
        asyncio.ensure_future(rig.action("back_up_settings", on, name=name))
        for on, name in ((1, "First"), (1, "Queued"), (2, "Other"))
    )
    await asyncio.sleep(30)
    running, waiting = feed["jobs"][player]
    assert (running["kind"], waiting["percent"]) == ("back_up", None)
    with refused("unauthorized"):
        await user.send("cancel_job", entity_id=player, job=waiting["id"])
    await admin.send("cancel_job", entity_id=player, job=waiting["id"])
    with fails_with("cancelled"):
        await queued
    took = await rig.until(first.done, within=600)
    assert took == pytest.approx(running["seconds_left"], rel=0.25)
    await other

    again = asyncio.ensure_future(rig.action("back_up_settings", name="Again"))
    await asyncio.sleep(3)
    await admin.send("cancel_job", entity_id=player, job=feed["jobs"][player][0]["id"])
    with fails_with("cancelled"):
        await again
    await rig.action("compare_settings", name="First")
    assert sorted(each["name"] for each in await listed(rig)) == ["First", "Other"]


async def test_a_named_wall_shows_as_it_was_laid_out(rig, connect):
    socket = await connect()
    feed = await socket.send("subscribe_site")
    players, _ = await spread_wall(rig, count=2)
    layout = {"name": "Lobby", "columns": 2, "rows": 1, "compensation": None}
    layout |= {"is_matched": False, "has_pattern": False}
    assert feed["walls"] == {PLAYER: layout | {"tiles": players, "others": []}}
    await configure(rig, players[::-1])
    assert feed["walls"][PLAYER]["tiles"] == players[::-1]

    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    await asyncio.sleep(1)
    assert feed["walls"][PLAYER]["tiles"] == [None, players[0]]
    await socket.end(feed)


async def test_a_group_shows_as_its_tiles_say(rig, connect):
    tiles = chain("UN552S", 4)
    await rig.start(*tiles, options={"walls": ["all", "a"]})
    for tile, position in zip(tiles, (3, 1, 2), strict=False):
        tile.values |= {MATRIX: 2, COLUMNS: 2, ROWS: 2, POSITION: position}
    players = [rig.entity_id(slot=each) for each in range(1, 5)]
    wall = rig.entity_id(slot="wall_all")
    feed = await (await connect()).send("subscribe_site")
    await asyncio.sleep(10)
    assert feed["walls"][wall]["tiles"] == [*players[1:3], players[0], None]
    assert (feed["walls"][wall]["others"], rig.writes()) == (players[3:], [])

    data = {"columns": 1, "rows": 4, "displays": players}
    await rig.hass.services.async_call(DOMAIN, "configure_video_wall", data, True)
    await asyncio.sleep(2)
    assert (feed["walls"][wall]["rows"], feed["walls"][wall]["tiles"]) == (4, players)
    await rig.hass.services.async_call(
        DOMAIN, "take_apart_video_wall", {"entity_id": wall}, True
    )
    await asyncio.sleep(2)
    assert (feed["walls"][wall]["columns"], feed["walls"][wall]["others"]) == (
        0,
        players,
    )


async def open_group(rig, connect, *rights):
    tiles = chain("UN552S", 4)
    await rig.start(*tiles, options={"walls": ["all"]})
    for position, tile in enumerate(tiles, 1):
        tile.values |= {MATRIX: 2, COLUMNS: 2, ROWS: 2, POSITION: position}
    socket = await connect(*rights)
    feed = await socket.send("subscribe_site")
    await asyncio.sleep(10)
    return tiles, socket, feed


async def test_a_dead_tile_keeps_its_place_and_is_asked_on_its_return(rig, connect):
    tiles, _, feed = await open_group(rig, connect)
    wall, players = rig.entity_id(slot="wall_all"), list(feed["displays"])
    tiles[1].quirks.dead = True
    await rig.becomes("media_player", "unavailable", within=60, slot=2)
    later = await (await connect()).send("subscribe_site")
    assert later["walls"][wall]["tiles"] == players

    tiles[1].values[MATRIX], tiles[1].quirks.dead = 1, False
    out_of_place = partial(rig.attribute, "out_of_place", "problem", "wall_all")
    await rig.until(lambda: out_of_place() == [players[1]], within=90)
    assert feed["walls"][wall]["tiles"] == players


async def test_a_group_tells_of_its_bezels_and_loses_no_tile_over_them(rig, connect):
    *_, feed = await open_group(rig, connect)
    wall = rig.entity_id(slot="wall_all")
    before = feed["walls"][wall]
    assert (before["others"], before["compensation"]) == ([], False)
    feed.messages.clear()
    await change(rig, "tile_compensation", True)
    await asyncio.sleep(10)
    assert [each["walls"][wall] for each in feed.messages if "walls" in each] == [
        before | {"compensation": True}
    ]


async def test_no_place_is_read_for_a_user_who_may_not_see_it(rig, connect):
    await open_group(rig, connect, {"entity_ids": {"sun.sun": True}})
    assert f"{POSITION:04X}" not in rig.sent(rig.now() - 10)


async def test_a_sign_can_be_ended_early(rig, connect):
    rig.expects_errors = True
    display = NecDisplay("M551")
    display.values[SHOW_ID], display.maxima[SHOW_ID] = 0, 1
    await rig.start(display)
    socket = await connect(True)
    await socket.send("identify", entity_id=rig.entity_id(), show=False)
    assert rig.writes() == []
    await socket.send("identify", entity_id=rig.entity_id(), show=True)
    assert display.values[SHOW_ID] == 1
    await socket.send("identify", entity_id=rig.entity_id(), show=False)
    await rig.until(lambda: display.values[SHOW_ID] == 0, within=4)
    await asyncio.sleep(20)
    assert (len(rig.writes()), display.values[SCREEN_MUTE]) == (2, 2)

    await rig.start(JvcDisplay())
    with refused("not_a_nec_display"):
        await socket.send("identify", entity_id=rig.entity_id(), show=True)
