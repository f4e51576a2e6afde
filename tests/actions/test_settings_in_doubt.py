"""What could be read in two ways, or suits only some displays, does no harm."""

import asyncio

import pytest

from simulator.nec import NecDisplay

from ..rig import BACKLIGHT, INPUT, VOLUME, chain, fails_with
from .test_settings import BASS, change, on_all

PRESET, RED_GAIN, ENGINE, FRAME_VALUE = 0x14, 0x16, 0x1147, 0x1103


async def test_an_input_that_one_display_lacks_spares_its_present_picture(rig):
    named, other = chain("UN552S", 2)
    await rig.start(named, other)
    await rig.action("set_input_name", source="HDMI 2", name="Console")
    wanted = {"input": "Console", "backlight": 9, "bass": 1}
    reports = await on_all(rig, "set_settings", settings=wanted)
    assert [named.values[each] for each in (INPUT, BACKLIGHT)] == [18, 9]
    assert [other.values[each] for each in (INPUT, BACKLIGHT, BASS)] == [17, 70, 1]
    assert reports[1]["refused"]["backlight"] == "needs_input"


async def test_a_gain_is_not_written_under_a_preset_that_has_none(rig):
    display = await rig.start("UN552S")
    report = await change(rig, {"color_preset": "native", "red_gain": 9})
    assert report["refused"] == {"red_gain": "other_preset"}
    assert (display.values[PRESET], display.values[RED_GAIN] == 9) == (2, False)


async def test_a_number_is_no_code_where_it_reads_as_something_else(rig):
    await rig.start("M551")
    for bad in (
        {"time_zone": 1},
        {"time_zone": "+9"},
        {"gamma": 4},
        {"cec": 1},
    ):
        with fails_with("wrong_choice"):
            await change(rig, bad)
    assert rig.writes() == []
    assert (await change(rig, {"cec": "Code 1", "key_guide": "Code 1"}))[
        "refused"
    ] == {}


@pytest.mark.parametrize(("given", "code"), [(2, 200), (1.5, 150), ("1,25", 125)])
async def test_a_label_that_is_a_number_has_any_number_of_decimals(rig, given, code):
    display = NecDisplay("UN552S")
    display.values[FRAME_VALUE], display.maxima[FRAME_VALUE] = 100, 200
    await rig.start(display)
    await change(rig, {"video_wall_frame_compensation_manual_value": given})
    assert display.values[FRAME_VALUE] == code


async def test_the_code_of_a_number_is_that_number(rig):
    display = NecDisplay("UN552S")
    display.values[ENGINE] = 2
    await rig.start(display)
    report = await change(rig, {"volume": "code 30", "backlight": "code 50"})
    assert (report["refused"], display.values[VOLUME]) == ({}, 30)
    with fails_with("setting_out_of_range"):
        await change(rig, {"tile_columns": "code 0"})


async def test_an_unexplained_code_may_cut_the_link_too(rig):
    await rig.start("M751")
    report = await change(rig, {"pc_control_port": "code 0"}, confirm=True)
    assert (report["refused"], rig.writes()) == ({"pc_control_port": "cuts_link"}, [])


async def test_one_slot_is_not_passed_off_as_the_whole_list(rig):
    await rig.start("M551")
    for slot in (1, 2):
        await rig.action("set_schedule", slot=slot, on_time=f"0{slot}:00")
    found = await rig.action("get_settings", settings="schedule_2, schedule_3")
    assert (list(found), found["schedule_3"]) == (["schedule_2", "schedule_3"], None)
    assert (await change(rig, found))["changed"] == []


async def test_a_list_that_a_display_lacks_is_null(rig):
    await rig.start("P461")
    assert await rig.action("get_settings", settings="holidays") == {"holidays": None}


async def test_an_error_gives_a_reason_only_if_it_holds_for_all(rig):
    first, second = chain("UN552S", 2)
    await rig.start(first, second)
    first.quirks.ignored_writes = {BASS}
    with fails_with("settings_refused"):
        await on_all(
            rig,
            "set_settings",
            responds=False,
            settings={"snmp": True, "bass": 1},
            confirm=True,
        )
    first.quirks.dead = second.quirks.dead = True
    await asyncio.sleep(200)
    with fails_with("no_reply"):
        await on_all(rig, "set_settings", responds=False, settings={"bass": 2})


@pytest.mark.parametrize("quirk", ["boot_time", "warm_up"])
async def test_a_change_that_waits_for_a_start_is_cancelled_at_once(rig, quirk):
    display = await rig.start("UN552S")
    await rig.call("turn_off")
    await asyncio.sleep(60)
    setattr(display.quirks, quirk, 25)
    await rig.call("turn_on")
    if quirk == "warm_up":
        await asyncio.sleep(16)
    changing = asyncio.ensure_future(change(rig, {"bass": 1}))
    await asyncio.sleep(2)
    rig.entry.runtime_data.chain.displays[1].jobs[-1].cancel()
    await rig.until(changing.done, within=1)
    report = changing.result()
    await asyncio.sleep(90)
    if quirk == "boot_time":
        assert (report["refused"], display.values[BASS]) == ({"bass": "cancelled"}, 6)
