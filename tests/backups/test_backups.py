"""Backing up, comparing and restoring."""

import asyncio
import json
from pathlib import Path

import pytest
import yaml

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from simulator.nec import NecDisplay

from ..rig import (
    BACKLIGHT,
    CONTRAST,
    DOMAIN,
    INPUT,
    MODE,
    OFF,
    ON,
    VOLUME,
    chain,
    fails_with,
    listed,
)
from ..walls.test_named import POSITION
from .menus import BASS, KEY_LOCK, LANGUAGE, MENU_TIME, PRESET, RED, with_menu

pytestmark = pytest.mark.usefixtures("few_polls", "backed_up_before", "few_entities")

SAMPLES = sorted((Path(__file__).parents[1] / "stored" / "backups").glob("*.json"))


async def restore(rig, on=1, **data):
    return await rig.action("restore_settings", on, confirm=True, **data)


@pytest.mark.parametrize("model", ["P461", "V801", "X651UHD", "UN552S", "M551", "M751"])
async def test_a_backup_only_reads_and_restores_to_no_write(rig, model):
    await rig.start(with_menu(NecDisplay(model)))
    backup = await rig.action("back_up_settings", name="Good")
    settings = backup["settings"]
    assert (settings["backlight"], settings["input"], settings["menu_language"]) == (
        70,
        "hdmi_1",
        "english",
    )
    assert not settings.keys() & {"screen_mute", "mute", "off_timer"}
    for source in ({"name": "good"}, {"settings": yaml.safe_dump(backup)}):
        assert await rig.action("compare_settings", **source) == {"differences": {}}
        report = await restore(rig, **source)
        assert report == {"changed": [], "failed": {}, "skipped": {}, "saved_as": []}
    assert rig.writes() == []


async def test_a_restore_writes_the_differences_and_can_be_undone(rig):
    display = await rig.start(with_menu(NecDisplay("UN552S")))
    await rig.action("set_schedule", slot=3, on_time="08:00", days=["mon"])
    await rig.action("set_holiday", slot=2, date="2027-01-01")
    await rig.action("set_input_name", source="HDMI 2", name="Console")
    backup = await rig.action("back_up_settings", name="Good")
    assert backup["settings"]["schedules"] == [
        {
            "slot": 3,
            "enabled": True,
            "on_time": "08:00",
            "repeat": "weekly",
            "days": ["mon"],
        }
    ]
    display.memory.event_slots.clear()
    display.memory.holidays.clear()
    await rig.action("set_schedule", slot=1, off_time="09:00", days=["tue"])
    await rig.action("set_input_name", source="Console", name="Other")
    display.values |= {BASS: 2, LANGUAGE: 3, KEY_LOCK: 2}
    found = (await rig.action("compare_settings", name="Good"))["differences"]
    assert found["bass"] == {"display": 2, "other": 6}
    report = await restore(rig, name="Good")
    assert (
        set(report["changed"])
        == found.keys() - {"key_lock"}
        == {
            "bass",
            "menu_language",
            "schedule_1",
            "schedule_3",
            "holiday_2",
            "name_of_hdmi_2",
        }
    )
    assert (report["skipped"], report["failed"]) == ({"key_lock": "locks"}, {})
    assert "Console" in rig.attribute("source_list")
    assert (await restore(rig, name="Good", include="locks"))["changed"] == ["key_lock"]
    await restore(rig, name=report["saved_as"][0])
    assert (display.values[BASS], display.values[LANGUAGE]) == (2, 3)


async def test_values_go_to_the_input_and_mode_that_they_came_from(rig):
    display = await rig.start("UN552S")
    await rig.set("backlight", 33)
    await rig.action("back_up_settings", name="Good")
    display.values[BACKLIGHT] = 90
    display.change(MODE, 5)
    display.change(INPUT, 18)
    display.values[BACKLIGHT] = 55
    await asyncio.sleep(30)
    report = await restore(rig, name="Good")
    assert (report["changed"], len(report["saved_as"])) == (
        ["input", "picture_mode", "backlight"],
        1,
    )
    assert [display.values[each] for each in (INPUT, MODE, BACKLIGHT)] == [17, 4, 33]
    for name in reversed(report["saved_as"]):
        await restore(rig, name=name)
    assert [display.values[each] for each in (INPUT, BACKLIGHT)] == [18, 55]
    display.change(INPUT, 17)
    assert display.values[MODE] == 5
    display.change(MODE, 4)
    assert display.values[BACKLIGHT] == 90


async def test_undoing_leaves_alone_what_the_restore_did(rig):
    display = await rig.start("UN552S")
    display.values[CONTRAST] = 11
    display.change(INPUT, 18)
    await asyncio.sleep(30)
    report = await restore(rig, settings={"input": "HDMI 1", "backlight": 20})
    for name in reversed(report["saved_as"]):
        await restore(rig, name=name)
    display.change(INPUT, 17)
    assert (display.values[CONTRAST], display.values[BACKLIGHT]) == (11, 70)


async def test_slots_that_a_backup_could_not_read_are_not_emptied(rig):
    await rig.start("UN552S")
    await rig.action("set_schedule", slot=9, on_time="08:00")
    pasted = {
        "settings": {"schedules": [{"slot": 1, "off_time": "9:00"}]},
        "maxima": {"schedules": 8},
    }
    await restore(rig, settings=pasted)
    held = (await rig.action("get_schedules"))["schedules"]
    assert [(each["slot"], each["enabled"]) for each in held] == [(1, True), (9, True)]


async def test_what_did_not_take_is_named(rig):
    display = await rig.start("UN552S")
    display.quirks.ignored_writes = {BASS}
    report = await restore(
        rig, settings={"bass": 1, "contrast": 40, "quick_start": True}
    )
    assert report["failed"] == {"bass": {"wanted": 1, "found": 6}}
    assert (report["changed"], report["skipped"]) == (
        ["contrast"],
        {"quick_start": "unsupported"},
    )


async def test_another_input_renames_nothing(rig):
    await rig.start("M751")
    await rig.action("back_up_settings", name="Good")
    await rig.call("select_source", source="HDMI 2")
    found = (await rig.action("compare_settings", name="Good"))["differences"]
    assert "input" in found
    assert [key for key in found if key.startswith("name_of")] == []


async def test_a_wall_compared_with_one_tile_reads_it_once(rig):
    first, *_ = tiles = chain("UN552S", 4)
    await rig.start(*tiles)
    source, *others = (rig.entity_id(slot=each) for each in range(1, 5))
    for contrast in (11, 12):
        first.values[CONTRAST], since = contrast, rig.now()
        data = {"entity_id": others, "display": source}
        found = await rig.hass.services.async_call(
            DOMAIN, "compare_settings", data, True, return_response=True
        )
        assert [found[each]["differences"]["contrast"]["other"] for each in others] == [
            contrast
        ] * 3
        assert rig.sent(since).count("008C") == len(tiles)


async def test_another_display_keeps_its_place_and_panel_unless_asked(rig):
    first, second = chain("UN552S", 2)
    first.values |= {POSITION: 4, PRESET: 11, RED: 200, VOLUME: 5}
    second.values[PRESET] = 11
    await rig.start(first, second)
    await rig.action("back_up_settings", name="Good")
    found = await rig.action("compare_settings", 2, display=rig.entity_id())
    assert found["differences"].keys() == {"tile_position", "red_gain", "volume"}
    report = await restore(rig, 2, name="Good")
    assert (report["changed"], report["skipped"]) == (
        ["volume"],
        {"tile_position": "place", "red_gain": "panel"},
    )
    await restore(rig, 2, name="Good", include=["panel", "place"])
    assert (second.values[RED], second.values[POSITION], second.monitor_id) == (
        200,
        4,
        2,
    )


async def test_another_model_gets_only_what_means_the_same(rig):
    first, second = with_menu(NecDisplay("UN552S")), with_menu(NecDisplay("M551", 2))
    first.values |= {LANGUAGE: 2, MENU_TIME: 9, BASS: 7}
    await rig.start(first, second)
    await rig.action("back_up_settings", name="Good")
    report = await restore(rig, 2, name="Good")
    assert ("menu_timeout" in report["changed"], report["failed"]) == (True, {})
    for key in ("bass", "picture_mode"):
        assert report["skipped"][key] == "other_model"
    assert (second.values[BASS], second.values[LANGUAGE]) == (5, 2)


@pytest.mark.parametrize(
    "pasted",
    [
        {"Contrast": "40", "tile compensation": "on"},
        '\ufeff{\u201ccontrast\u201d: 40.0, "tile_compensation": true}\r\n',
        "```yaml\r\n  settings:\r\n"
        "  \tcontrast:\u00a0\uff14\uff10 # mine\r\n"
        "  \ttile-compensation: Yes\r\n```",
        "media_player.tv:\n  version: 1\n"
        "  settings: {contrast: 40, tile_compensation: 'on'}",
    ],
)
async def test_settings_as_people_paste_them(rig, pasted):
    await rig.start("UN552S")
    assert (await restore(rig, settings=pasted))["changed"] == [
        "contrast",
        "tile_compensation",
    ]


async def test_bad_settings_are_refused_whole_and_by_name(rig):
    await rig.start("UN552S")
    for bad, error, field in (
        ({"contrst": 1}, "unknown_setting", "contrst"),
        ({"bass": "loud"}, "invalid_setting", "bass"),
        ({"bass": 13}, "invalid_setting", "bass"),
        ({"bass": [1]}, "invalid_setting", "bass"),
        ({"gamma": "purple"}, "wrong_choice", "gamma"),
        ({"name_of_hdmi_1": "x" * 40}, "invalid_setting", "name_of_hdmi_1"),
        (
            {"schedules": [{"slot": 1, "on_time": "25:00"}]},
            "invalid_setting",
            "schedules 1: on_time",
        ),
        (
            {"schedules": [{"slot": 31, "on_time": "8:00"}]},
            "invalid_setting",
            "schedules 1: slot",
        ),
        ({"schedules": None}, "invalid_setting", "schedules"),
        (
            {"schedules": [{"slot": 1, "on_time": "8:00:00 pm"}]},
            "invalid_setting",
            "schedules 1: on_time",
        ),
        ({"daylight_saving_rule": "03"}, "invalid_setting", "daylight_saving_rule"),
    ):
        with fails_with(error) as caught:
            await restore(rig, settings={"contrast": 1} | bad)
        assert caught.value.translation_placeholders["field"] == field
    for data, error in (
        ({"settings": "x" * 70_000}, "settings_too_large"),
        ({"settings": "a: &a [1]\nb: *a"}, "invalid_setting"),
        ({"settings": "bass: 1\nbass: 2"}, "invalid_setting"),
        ({"settings": "{"}, "invalid_setting"),
        ({"settings": ""}, "invalid_setting"),
        ({"settings": {"version": 3, "settings": {}}}, "backup_version"),
        ({"name": "None"}, "no_such_backup"),
        ({}, "one_source"),
    ):
        with fails_with(error):
            await restore(rig, **data)
    assert rig.writes() == []


async def test_restoring_and_deleting_are_for_administrators(rig, hass_admin_user):
    await rig.start(*chain("UN552S", 2))
    user = await rig.hass.auth.async_create_user("Guest", group_ids=["system-users"])
    guest, call = Context(user_id=user.id), rig.hass.services.async_call
    for on in (1, 1, 2):
        await rig.action("back_up_settings", on, name="Good")
    with pytest.raises(Unauthorized):
        await restore(rig, name="Good", context=guest)
    with fails_with("needs_confirmation"):
        await rig.action("restore_settings", name="Good")
    with pytest.raises(Unauthorized):
        await call(DOMAIN, "delete_backup", {"name": "Good"}, True, guest)
    with fails_with("ambiguous_backup"):
        await call(DOMAIN, "delete_backup", {"name": "Good"}, True)
    second, first = await listed(rig)
    await call(DOMAIN, "delete_backup", {"name": second["id"]}, True)
    assert (await listed(rig), first["display"]) == ([first], rig.entity_id())


@pytest.mark.parametrize("cut", ["outage", "off", "restart"])
async def test_a_cut_loses_nothing_and_commands_overtake(rig, cut):
    display = await rig.start("UN552S")
    await rig.action("back_up_settings", name="Good")
    before = await listed(rig)
    display.values[CONTRAST] = 1
    again = asyncio.ensure_future(rig.action("back_up_settings", name="Good"))
    await asyncio.sleep(3)
    started = rig.now()
    await rig.call("volume_set", volume_level=0.2)
    assert (rig.now() - started < 0.5, again.done()) == (True, False)
    if cut == "restart":
        await rig.reload()
    display.quirks.dead = cut == "outage"
    display.switch(OFF if cut == "off" else ON)
    (error,) = await asyncio.gather(again, return_exceptions=True)
    assert (bool(error.translation_key), await listed(rig)) == (True, before)
    display.quirks.dead = False
    display.switch(ON)
    await asyncio.sleep(60)
    assert (await restore(rig, name="Good"))["changed"] == ["contrast"]


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: path.stem)
async def test_a_stored_backup_still_restores(rig, hass_storage, path):
    hass_storage.update(json.loads(path.read_text()))
    display = await rig.start("UN552S")
    report = await restore(rig, name="Sample")
    assert (report["changed"], display.values[BASS]) == (["bass", "schedule_1"], 2)


async def test_a_refused_setting_does_not_stop_a_restore(rig):
    display = await rig.start("UN552S")
    display.quirks.refused_writes = {BASS}
    report = await restore(rig, settings={"bass": 1, "treble": 1})
    assert (list(report["failed"]), report["changed"]) == (["bass"], ["treble"])


async def test_a_display_switched_off_halfway_keeps_nothing_for_later(rig):
    display = await rig.start("UN552S")
    restoring = asyncio.ensure_future(
        restore(rig, settings={"contrast": 1, "balance": 1, "bass": 1})
    )
    await rig.until(rig.writes, within=300, every=0.01)
    display.switch(OFF)
    with fails_with("standby"):
        await restoring
    display.switch(ON)
    await asyncio.sleep(60)
    assert display.values[BASS] == 6


async def test_groups_and_a_single_input_name_are_restored(rig):
    display = await rig.start("X651UHD", options={"walls": ["a"]})
    pasted = {"group_mask": 1, "name_of_hdmi_1": "Player", "menu_language": 1}
    await restore(rig, settings=pasted, include="address")
    await rig.becomes("media_player", "on", within=5, slot="wall_a")
    assert (display.memory.input_names[17], rig.attribute("source")) == (
        "Player",
        "Player",
    )


async def test_a_backup_under_two_inputs_is_not_stored(rig):
    display = await rig.start("UN552S")
    reading = asyncio.ensure_future(rig.action("back_up_settings", name="Good"))
    await asyncio.sleep(10)
    display.change(INPUT, 18)
    with fails_with("changed_meanwhile"):
        await reading
    assert await listed(rig) == []
