import asyncio

import pytest

from simulator.nec import NecDisplay

from ..rig import BACKLIGHT, INPUT, MUTE, OFF, ON, VOLUME, chain, fails_with

pytestmark = pytest.mark.usefixtures("few_polls")

ALL, GROUP_B = "wall_all", "wall_b"


async def start_wall(rig, *displays):
    await rig.start(*(displays or chain("UN552S", 4)), options={"walls": ["all", "b"]})


def values(rig, opcode):
    return [display.values[opcode] for display in rig.displays]


async def test_walls_are_an_option(rig):
    await rig.start(*chain("UN552S", 2))
    assert rig.entity_id(slot=ALL) is None
    await rig.options("walls", {"walls": ["all"]})
    await rig.becomes("backlight", "70", within=5, slot=ALL)
    assert rig.entity_id(slot=ALL) == "media_player.video_wall"
    await rig.options("walls", {"walls": []})
    assert rig.entity_id(slot=ALL) is rig.device(ALL) is None


@pytest.mark.parametrize("replies", ["each", "first", "none"])
async def test_one_frame_switches_every_tile_and_each_is_read_back(rig, replies):
    await start_wall(rig)
    rig.line.quirks.group_replies = replies
    states, since = rig.history(slot=ALL), rig.now()
    await rig.call("turn_off", slot=ALL)
    assert [rig.state(slot=slot) for slot in (1, 2, 3, 4)] == ["off"] * 4
    await asyncio.sleep(17)
    read_back = {
        m.address for at, m in rig.line.heard if at > since + 1 and m.text == "01D6"
    }
    assert (rig.writes(), len(read_back), states) == (["C203D60004"], 4, ["off"])

    await rig.call("turn_on", slot=ALL)
    await rig.call("select_source", slot=ALL, source="HDMI 2")
    await rig.call("volume_set", slot=ALL, volume_level=0.4)
    await rig.call("volume_mute", slot=ALL, is_volume_muted=True)
    await asyncio.sleep(30)
    assert len(rig.writes()) == 5
    assert (
        values(rig, INPUT) + values(rig, VOLUME) + values(rig, MUTE)
        == [18] * 4 + [40] * 4 + [1] * 4
    )
    assert [rig.attribute(name, slot=ALL) for name in ("source", "volume_level")] == [
        "HDMI 2",
        0.4,
    ]
    assert [display.disturbed for display in rig.displays] == [0] * 4


async def test_a_group_has_only_its_members(rig):
    displays = chain("UN552S", 3)
    displays[0].values[0x107F], displays[2].values[0x107F] = 0b10, 0b11
    await start_wall(rig, *displays)
    await rig.set("backlight", 20, slot=GROUP_B)
    await asyncio.sleep(3)
    assert values(rig, BACKLIGHT) == [20, 70, 20]
    states = [rig.state("backlight", slot) for slot in (1, 2, 3, GROUP_B, ALL)]
    assert states == ["20", "70", "20", "20", "unknown"]


async def test_an_empty_group_is_unavailable(rig):
    await start_wall(rig)
    assert rig.state(slot=GROUP_B) == "unavailable"


async def test_a_tile_that_ignores_the_frame_shows_its_true_value(rig):
    await start_wall(rig)
    rig.displays[1].quirks.ignored_writes = {BACKLIGHT}
    await rig.set("backlight", 20, slot=ALL)
    await rig.becomes("backlight", "70", within=3, slot=2)
    await rig.becomes("backlight", "unknown", within=1, slot=ALL)


async def test_a_dead_tile_does_not_hold_up_the_wall(rig):
    await start_wall(rig)
    rig.displays[3].quirks.dead = True
    await rig.becomes("media_player", "unavailable", within=40, slot=4)
    await rig.call("turn_off", slot=ALL)
    assert [display.power for display in rig.displays] == [OFF, OFF, OFF, ON]
    with fails_with("standby"):
        await rig.call("volume_up", slot=ALL)


async def test_steps_and_sliders_are_merged(rig):
    await start_wall(rig)
    await asyncio.gather(*(rig.call("volume_up", slot=ALL) for _ in range(5)))
    await asyncio.gather(
        *(rig.set("backlight", level, slot=ALL) for level in range(30))
    )
    assert (values(rig, VOLUME), values(rig, BACKLIGHT)) == ([25] * 4, [29] * 4)
    assert len(rig.writes()) == 2

    rig.displays[0].values[VOLUME] = 60
    await rig.refresh("media_player", ALL)
    await asyncio.sleep(5)
    await rig.call("volume_down", slot=ALL)
    assert values(rig, VOLUME) == [59, 24, 24, 24]


async def test_tiles_that_need_different_frames_get_their_own(rig):
    displays = [NecDisplay("P461", 1), NecDisplay("X651UHD", 2)]
    for display in displays:
        display.values[INPUT] = 15
    await start_wall(rig, *displays)
    assert rig.attribute("source_list", slot=ALL) == [
        "HDMI",
        "DisplayPort",
        "DVI",
        "Option",
    ]
    await rig.call("select_source", slot=ALL, source="HDMI")
    assert values(rig, INPUT) == [17, 17]
    with fails_with("invalid_choice"):
        await rig.call("select_source", slot=ALL, source="VGA")


async def test_a_wall_in_eco_standby_names_the_setting(rig):
    await start_wall(rig)
    rig.display.quirks.eco_standby = True
    await rig.call("turn_off", slot=ALL)
    await asyncio.sleep(60)
    assert rig.state(slot=ALL) == "off"
    with fails_with("asleep"):
        await rig.call("turn_on", slot=ALL)


@pytest.mark.parametrize("noticed", [False, True])
async def test_a_tile_that_died_in_standby_does_not_block_the_wall(rig, noticed):
    await start_wall(rig)
    await rig.call("turn_off", slot=ALL)
    await asyncio.sleep(100)
    rig.displays[3].quirks.dead = True
    await asyncio.sleep(30 * noticed)
    await rig.call("turn_on", slot=ALL)
    started = rig.now()
    for level in (31, 32, 33):
        await rig.set("backlight", level, slot=ALL)
    assert values(rig, BACKLIGHT) == [33, 33, 33, 70]
    assert rig.now() - started < (20 if noticed else 45)


async def test_a_tile_that_starts_late_catches_up(rig):
    await start_wall(rig)
    rig.displays[3].quirks.boot_time = 80
    await rig.call("turn_off", slot=ALL)
    await rig.call("turn_on", slot=ALL)
    await rig.set("backlight", 33, slot=ALL)
    assert values(rig, BACKLIGHT) == [33, 33, 33, 70]
    await rig.becomes("backlight", "33", within=60, slot=4)


async def test_an_older_write_to_the_wall_does_not_override_a_tiles(rig):
    await start_wall(rig)
    await rig.call("select_source", slot=2, source="HDMI 2")
    older = asyncio.create_task(rig.set("backlight", 90, slot=ALL))
    await asyncio.sleep(3)
    await asyncio.gather(rig.set("backlight", 10), older)
    assert values(rig, BACKLIGHT) == [10, 90, 90, 90]


@pytest.mark.parametrize("standby", ["refuse", "silent"])
async def test_a_tile_that_missed_a_frame_does_not_show_its_value(rig, standby):
    await start_wall(rig)
    await rig.at_rest()
    rig.line.quirks.group_replies = "each"
    rig.displays[2].quirks.standby = standby
    levels = rig.history(attribute="volume_level", slot=3)
    rig.displays[2].switch(OFF)
    await rig.call("volume_set", slot=ALL, volume_level=0.4)
    await rig.becomes("media_player", "off", within=10, slot=3)
    assert (0.4 in levels, rig.attribute("volume_level", slot=ALL)) == (False, 0.4)
