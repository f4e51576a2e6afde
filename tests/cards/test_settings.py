"""The Settings view's feed, and changes from it."""

import asyncio

import pytest

from custom_components.nec_display.const import FACTS_INTERVAL
from simulator.jvc import JvcDisplay

from ..rig import CONTRAST, MODE, OFF, ON, chain
from .conftest import refused

pytestmark = pytest.mark.usefixtures("health_polls")

GAMMA, SHARPNESS, BASS = 0x0268, 0x008C, 0x0091
SETTING_PLATFORMS = {"number", "select", "switch", "text"}


async def open_topic(rig, socket, topic="picture", **more):
    feed = await socket.send(
        "subscribe_settings", entity_id=rig.entity_id(), topic=topic, **more
    )
    await rig.until(
        lambda: not any(s and s["reading"] for s in feed.values()), within=30
    )
    return feed


async def change(rig, key, value):
    await rig.action("set_settings", settings={key: value})
    await asyncio.sleep(0.01)


@pytest.mark.parametrize("model", ["UN552S", "M751", "JVC"])
async def test_it_lists_what_has_an_entity_enabled_or_not(rig, connect, model):
    await rig.start(JvcDisplay() if model == "JVC" else model)
    feed = await (await connect()).send("subscribe_settings", entity_id=rig.entity_id())
    entities = {
        each.unique_id.partition("_1_")[2]
        for each in rig.entities()
        if each.domain in SETTING_PLATFORMS
    }
    assert {key for key, each in feed.items() if each["found"]} - {"volume"} == entities


async def test_a_topic_is_read_when_opened_and_then_left_alone(rig, connect):
    display, socket = await rig.start("UN552S"), await connect()
    display.values[SHARPNESS], since = 9, rig.now()
    feed = await open_topic(rig, socket)
    first = feed.messages[0]["sharpness"]
    assert (first["value"], first["reading"]) == (None, True)
    assert (feed["sharpness"]["value"], feed["bass"]["value"]) == (9, None)
    assert feed["sharpness"]["bounds"] == [0, 10, 1]
    assert rig.state("sharpness") is None

    messages = len(feed.messages)
    await asyncio.sleep(900)
    assert [rig.sent(since).count(f"{each:04X}") for each in (SHARPNESS, BASS)] == [
        1,
        0,
    ]
    assert (len(feed.messages), rig.writes()) == (messages, [])


async def test_open_cards_add_no_frame_to_the_wire(rig, connect):
    await rig.start("UN552S", options={"walls": ["all"], "settings_interval": 300})
    await asyncio.sleep(600)

    async def frames():
        since = rig.now()
        await asyncio.sleep(FACTS_INTERVAL)
        return rig.sent(since)

    without, socket = await frames(), await connect()
    await socket.send("subscribe_site")
    await open_topic(rig, socket)
    await asyncio.sleep(10)
    beside = await frames()
    assert set(beside) == set(without)
    assert len(beside) == pytest.approx(len(without), rel=0.01)


async def test_values_follow_a_new_picture_mode_and_a_start(rig, connect):
    options = {"power_interval": 2, "player_interval": 5}
    display, socket = await rig.start("UN552S", options=options), await connect()
    feed = await open_topic(rig, socket)
    await change(rig, "sharpness", 2)
    display.change(MODE, 5)
    display.values[SHARPNESS] = 8
    await rig.until(lambda: feed["sharpness"]["value"] == 8, within=15)

    display.switch(OFF)
    await rig.becomes("media_player", "off", within=5)
    display.values[SHARPNESS] = 3
    display.switch(ON)
    await rig.until(lambda: feed["sharpness"]["value"] == 3, within=60)


async def test_a_change_is_written_once_and_shown(rig, connect):
    display, socket = await rig.start("UN552S"), await connect(True)
    feed = await open_topic(rig, socket)
    await change(rig, "gamma", "native")
    await change(rig, "contrast", 33)
    await asyncio.sleep(3)
    assert rig.writes() == ["02680001", "00120021"]
    assert (feed["gamma"]["value"], rig.state("contrast")) == ("native", "33")
    assert (display.values[GAMMA], display.values[CONTRAST]) == (1, 33)


async def test_an_ignored_change_returns_to_the_true_value(rig, connect):
    display, socket = await rig.start("UN552S"), await connect()
    display.quirks.ignored_writes = {SHARPNESS}
    feed = await open_topic(rig, socket)
    await change(rig, "sharpness", 1)
    await asyncio.sleep(10)
    assert feed["sharpness"]["value"] == display.values[SHARPNESS] == 5


async def test_while_off_nothing_old_is_shown_and_a_change_is_kept(rig, connect):
    display, socket = await rig.start("UN552S", fresh=True), await connect()
    await rig.call("turn_off")
    feed = await open_topic(rig, socket)
    assert (feed["gamma"]["value"], feed["contrast"]["value"]) == (None, 50)
    await change(rig, "gamma", "native")
    assert (feed["gamma"]["value"], feed["gamma"]["pending"]) == (
        "native",
        True,
    )
    assert display.power == OFF
    await rig.call("turn_on")
    await rig.until(lambda: not feed["gamma"]["pending"], within=60)
    await rig.until(lambda: display.values[GAMMA] == 1, within=30)


async def test_a_closed_view_hears_and_reads_no_more(rig, connect):
    display, socket = await rig.start("UN552S"), await connect()
    feed = await socket.send(
        "subscribe_settings", entity_id=rig.entity_id(), topic="picture"
    )
    await socket.end(feed)
    await asyncio.sleep(30)
    messages, since = len(feed.messages), rig.now()
    display.change(MODE, 5)
    await asyncio.sleep(30)
    assert (len(feed.messages), f"{GAMMA:04X}" in rig.sent(since)) == (messages, False)


async def test_settings_without_an_entity_are_looked_for_once(rig, connect):
    await rig.start("UN552S")
    socket = await connect()
    feed = await open_topic(rig, socket, "menu", keys=["image_flip"])
    assert not feed.messages[0]["menu_language"]["found"]
    assert (feed["menu_language"]["value"], feed["image_flip"]["value"]) == (
        "english",
        "none",
    )
    assert (feed["menu_size"], feed["overscan"]["found"]) == (None, False)
    await socket.end(feed)

    since = rig.now()
    first = (await open_topic(rig, socket, "menu")).messages[0]
    assert [first["menu_language"][each] for each in ("value", "reading")] == [
        "english",
        True,
    ]
    assert ("menu_size" in first, "11E6" in rig.sent(since)) == (False, False)


async def test_a_refused_setting_is_read_again_in_another_mode(rig, connect):
    display, socket = await rig.start("UN552S"), await connect()
    display.quirks.null_opcodes = {GAMMA}
    feed = await open_topic(rig, socket)
    assert not feed["gamma"]["available"]
    display.quirks.null_opcodes = set()
    await change(rig, "picture_mode", feed["picture_mode"]["options"][-1])
    await rig.until(lambda: feed["gamma"]["value"] is not None, within=30)
    assert feed["gamma"]["available"]


async def test_a_user_who_may_only_look_cannot_use_a_display(rig, connect):
    rig.expects_errors = True
    await rig.start("UN552S")
    viewer = await connect({"all": {"read": True}})
    for kind, fields in (
        ("subscribe_settings", {"topic": "picture"}),
        ("cancel_job", {"job": "x"}),
        ("identify", {"show": True}),
    ):
        with refused("unauthorized"):
            await viewer.send(kind, entity_id=rig.entity_id(), **fields)
    assert rig.writes() == []


async def test_only_a_players_settings_can_be_opened(rig, connect):
    rig.expects_errors = True
    await rig.start("UN552S", options={"walls": ["all"]})
    socket = await connect()
    for other in (rig.entity_id("backlight"), "media_player.none", "sun.sun"):
        with refused("not_a_display_player"):
            await socket.send("subscribe_settings", entity_id=other)
    assert rig.writes() == []


@pytest.mark.parametrize("mishap", ["dead", "off", "hang_up", "unplug"])
async def test_what_a_mishap_cut_off_is_read_afterwards(rig, connect, mishap):
    display, socket = await rig.start("UN552S"), await connect()
    feed = await socket.send(
        "subscribe_settings", entity_id=rig.entity_id(), topic="menu"
    )
    await asyncio.sleep(0.2)
    display.quirks.dead = mishap == "dead"
    if mishap == "off":
        display.switch(OFF)
    elif mishap != "dead":
        getattr(rig.port, mishap)()
    await asyncio.sleep(120)
    if mishap == "unplug":
        rig.port.plug_in()
    display.quirks.dead = False
    display.switch(ON)
    await asyncio.sleep(120)
    assert (feed["menu_language"]["value"], feed["key_guide"]["available"]) == (
        "english",
        True,
    )
    since = rig.now()
    await asyncio.sleep(120)
    assert "0068" not in rig.sent(since)


@pytest.mark.parametrize("seconds", [20, 45])
async def test_a_busy_display_is_read_once_it_is_ready(rig, connect, seconds):
    display, socket = await rig.start("UN552S"), await connect()
    await socket.end(await open_topic(rig, socket, "menu"))
    display.quirks.input_busy = seconds
    await rig.call("select_source", source="HDMI 2")
    feed = await socket.send(
        "subscribe_settings", entity_id=rig.entity_id(), topic="menu"
    )
    await asyncio.sleep(240)
    assert (feed["menu_language"]["value"], feed["key_guide"]["available"]) == (
        "english",
        True,
    )


async def test_a_wall_shows_where_its_tiles_differ(rig, connect):
    tiles = chain("UN552S", 3)
    await rig.start(*tiles, options={"walls": ["all"]})
    tiles[1].values[SHARPNESS], since = 9, rig.now()
    wall, socket = rig.entity_id(slot="wall_all"), await connect()
    feed = await socket.send("subscribe_settings", entity_id=wall, topic="picture")
    await asyncio.sleep(40)
    assert (feed["gamma"]["value"], "red_gain" in feed) == ("gamma_2_2", False)
    assert (feed["sharpness"]["value"], feed["sharpness"]["tiles"]) == (
        None,
        {rig.entity_id(slot=n): 9 if n == 2 else 5 for n in (1, 2, 3)},
    )
    assert rig.sent(since).count("11E5") == 1


async def test_a_position_stays_within_its_wall(rig, connect):
    display = await rig.start("UN552S")
    display.values |= {0x02D0: 3, 0x02D1: 3}
    feed = await open_topic(rig, await connect(), "tile_matrix")
    assert feed["tile_position"]["bounds"] == [1, 9, 1]
