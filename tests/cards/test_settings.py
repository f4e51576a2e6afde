"""The Settings view's feed, and changes from it."""

import asyncio

import pytest

from custom_components.nec_display.const import FACTS_INTERVAL
from simulator.jvc import JvcDisplay

from ..rig import CONTRAST, MODE, OFF, ON
from .conftest import refused

GAMMA, SHARPNESS, BASS, LAN_POWER = 0x0268, 0x008C, 0x0091, 0x10D3
SETTING_PLATFORMS = {"number", "select", "switch", "text"}


def row(feed, key):
    return next(each for each in feed["settings"] if each["key"] == key)


async def open_topic(rig, socket, topic="picture"):
    feed = await socket.send(
        "subscribe_settings", entity_id=rig.entity_id(), topic=topic
    )
    await rig.until(lambda: not any(s["reading"] for s in feed["settings"]), within=30)
    return feed


async def change(rig, socket, key, value, **more):
    fields = {"entity_id": rig.entity_id(), "key": key, "value": value}
    await socket.send("change_setting", **fields, **more)


@pytest.mark.parametrize("model", ["UN552S", "M751", "JVC"])
async def test_it_lists_what_has_an_entity_enabled_or_not(rig, connect, model):
    await rig.start(JvcDisplay() if model == "JVC" else model)
    feed = await (await connect()).send("subscribe_settings", entity_id=rig.entity_id())
    entities = {
        each.unique_id.partition("_1_")[2]
        for each in rig.entities()
        if each.domain in SETTING_PLATFORMS
    }
    assert {each["key"] for each in feed["settings"]} == entities - {"input"}


async def test_a_topic_is_read_when_opened_and_then_left_alone(rig, connect):
    display, socket = await rig.start("UN552S"), await connect()
    display.values[SHARPNESS], since = 9, rig.now()
    feed = await open_topic(rig, socket)
    first = next(s for s in feed.messages[0]["settings"] if s["key"] == "sharpness")
    assert (first["value"], first["reading"]) == (None, True)
    assert (row(feed, "sharpness")["value"], row(feed, "bass")["value"]) == (9, None)
    assert row(feed, "sharpness")["bounds"] == [0, 10, 1]
    assert rig.state("sharpness") is None

    messages = len(feed.messages)
    await asyncio.sleep(900)
    assert [rig.sent(since).count(f"{each:04X}") for each in (SHARPNESS, BASS)] == [
        1,
        0,
    ]
    assert (len(feed.messages), rig.writes()) == (messages, [])


async def test_open_cards_add_no_frame_to_the_wire(rig, connect):
    await rig.start("UN552S", options={"walls": ["all"]})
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
    display, socket = await rig.start("UN552S"), await connect()
    feed = await open_topic(rig, socket)
    await change(rig, socket, "sharpness", 2)
    display.change(MODE, 5)
    display.values[SHARPNESS] = 8
    await rig.until(lambda: row(feed, "sharpness")["value"] == 8, within=15)

    display.switch(OFF)
    await rig.becomes("media_player", "off", within=5)
    display.values[SHARPNESS] = 3
    display.switch(ON)
    await rig.until(lambda: row(feed, "sharpness")["value"] == 3, within=60)


async def test_a_change_is_written_once_and_shown(rig, connect):
    display, socket = await rig.start("UN552S"), await connect(True)
    feed = await open_topic(rig, socket)
    await change(rig, socket, "gamma", "native")
    await change(rig, socket, "contrast", 33.4)
    await asyncio.sleep(3)
    assert rig.writes() == ["02680001", "00120021"]
    assert (row(feed, "gamma")["value"], rig.state("contrast")) == ("native", "33")
    assert (display.values[GAMMA], display.values[CONTRAST]) == (1, 33)


async def test_an_ignored_change_returns_to_the_true_value(rig, connect):
    display, socket = await rig.start("UN552S"), await connect()
    display.quirks.ignored_writes = {SHARPNESS}
    feed = await open_topic(rig, socket)
    await change(rig, socket, "sharpness", 1)
    await asyncio.sleep(10)
    assert row(feed, "sharpness")["value"] == display.values[SHARPNESS] == 5


async def test_while_off_nothing_old_is_shown_and_a_change_is_kept(rig, connect):
    display, socket = await rig.start("UN552S", fresh=True), await connect()
    await rig.call("turn_off")
    feed = await open_topic(rig, socket)
    assert (row(feed, "gamma")["value"], row(feed, "contrast")["value"]) == (None, 50)
    await change(rig, socket, "gamma", "native")
    assert (row(feed, "gamma")["value"], row(feed, "gamma")["pending"]) == (
        "native",
        True,
    )
    assert display.power == OFF
    await rig.call("turn_on")
    await rig.until(lambda: not row(feed, "gamma")["pending"], within=60)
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


async def test_guarded_settings_need_an_administrator_who_confirms(rig, connect):
    rig.expects_errors = True
    display = await rig.start("UN552S")
    admin, user = await connect(), await connect(True)
    assert row(await open_topic(rig, user, "power"), "lan_power")["guarded"]
    with refused("unauthorized"):
        await change(rig, user, "lan_power", False, confirm=True)
    with refused("needs_confirmation"):
        await change(rig, admin, "lan_power", False)
    assert rig.writes() == []
    await change(rig, admin, "lan_power", False, confirm=True)
    assert display.values[LAN_POWER] == 1


async def test_a_refused_setting_is_read_again_in_another_mode(rig, connect):
    display, socket = await rig.start("UN552S"), await connect()
    display.quirks.null_opcodes = {GAMMA}
    feed = await open_topic(rig, socket)
    assert not row(feed, "gamma")["available"]
    display.quirks.null_opcodes = set()
    await change(rig, socket, "picture_mode", row(feed, "picture_mode")["options"][-1])
    await rig.until(lambda: row(feed, "gamma")["value"] is not None, within=30)
    assert row(feed, "gamma")["available"]


async def test_a_user_who_may_only_look_cannot_use_a_display(rig, connect):
    rig.expects_errors = True
    await rig.start("UN552S")
    viewer = await connect({"all": {"read": True}})
    for kind, fields in (
        ("subscribe_settings", {"topic": "picture"}),
        ("change_setting", {"key": "contrast", "value": 1}),
        ("identify", {"show": True}),
    ):
        with refused("unauthorized"):
            await viewer.send(kind, entity_id=rig.entity_id(), **fields)
    assert rig.writes() == []


async def test_bad_input_is_explained_and_not_written(rig, connect):
    rig.expects_errors = True
    await rig.start("UN552S", options={"walls": ["all"]})
    socket = await connect()
    for key, value, reason in (
        ("nonsense", 1, "unknown_setting"),
        ("power", True, "unknown_setting"),
        ("quick_start", True, "unknown_setting"),
        ("contrast", "50", "invalid_setting"),
        ("contrast", True, "invalid_setting"),
        ("contrast", 101, "out_of_range"),
        ("gamma", "steep", "invalid_choice"),
        ("screen_mute", 1, "invalid_setting"),
        ("contrast", None, "invalid_format"),
    ):
        with refused(reason):
            await change(rig, socket, key, value)
    for other in (rig.entity_id(slot="wall_all"), "media_player.none", "sun.sun"):
        with refused("not_a_display_player"):
            await socket.send("subscribe_settings", entity_id=other)
    assert rig.writes() == []
