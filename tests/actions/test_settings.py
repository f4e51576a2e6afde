"""Reading and changing settings by name."""

import asyncio

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import area_registry as ar, device_registry as dr
from simulator.jvc import JvcDisplay
from simulator.nec import NecDisplay

from ..rig import (
    BACKLIGHT,
    CONTRAST,
    DOMAIN,
    INPUT,
    MODE,
    OFF,
    ON,
    SCREEN_MUTE,
    chain,
    fails_with,
)

pytestmark = pytest.mark.usefixtures("few_polls")

LANGUAGE, BASS, KEY_GUIDE, KEY_LOCK, GAMMA = 0x68, 0x91, 0x117A, 0x116A, 0x0268


async def change(rig, settings, **more):
    return await rig.action("set_settings", settings=settings, **more)


async def on_all(rig, action, *, responds=True, **data):
    data = data if "area_id" in data else data | {"entity_id": "all"}
    call = rig.hass.services.async_call
    response = await call(DOMAIN, action, data, True, return_response=responds)
    return response and list(response.values())


async def guest(rig):
    await rig.hass.auth.async_create_user("Owner")
    user = await rig.hass.auth.async_create_user("Guest", group_ids=["system-users"])
    return Context(user_id=user.id)


async def test_an_area_gets_a_mode_and_then_its_values(rig):
    tiles = chain("UN552S", 3)
    await rig.start(*tiles, options={"walls": ["all"]})
    lobby = ar.async_get(rig.hass).async_create("Lobby").id
    for slot in (1, 2):
        dr.async_get(rig.hass).async_update_device(rig.device(slot).id, area_id=lobby)
    wanted = {"backlight": 40, "menu_language": "german", "picture_mode": "cinema"}
    reports = await on_all(rig, "set_settings", area_id=lobby, settings=wanted)
    assert [(set(each["changed"]), each["refused"]) for each in reports] == [
        (wanted.keys(), {})
    ] * 2
    assert [[t.values[o] for o in (MODE, BACKLIGHT, LANGUAGE)] for t in tiles] == [
        [5, 40, 2],
        [5, 40, 2],
        [4, 70, 1],
    ]
    tiles[0].change(MODE, 4)
    assert tiles[0].values[BACKLIGHT] == 70
    found = await on_all(rig, "get_settings", area_id=lobby, settings=list(wanted))
    assert found[1] == wanted
    assert not [each for each in rig.entities() if "language" in each.unique_id]


async def test_getting_all_and_getting_what_is_not_there(rig):
    display = await rig.start("UN552S")
    display.values |= {GAMMA: 10, KEY_GUIDE: 0}
    found = await rig.action("get_settings")
    assert (found["input"], found["screen_mute"], found["schedules"]) == (
        "hdmi_1",
        False,
        [],
    )
    assert (found["gamma"], found["key_guide"]) == (10, "code 0")
    assert await rig.action("get_settings", settings="Bass, HDR mode") == {
        "bass": 6,
        "hdr_mode": None,
    }
    assert rig.writes() == []


@pytest.mark.parametrize(
    "settings",
    [
        {"Menu Language": "German", "key-guide": "OFF", "Contrast": "40 %"},
        "menu_language: german\r\nkey_guide: no\r\ncontrast: \uff14\uff10\r\n",
        "{\u201cmenu_language\u201d: 2, \u201ckey_guide\u201d: false, contrast: 40.0}",
        "settings:\n  menu language: GERMAN\n  key_guide: code 1\n  contrast: 40",
    ],
)
async def test_text_as_people_paste_it(rig, settings):
    display = await rig.start("UN552S")
    await change(rig, settings)
    assert [display.values[each] for each in (LANGUAGE, KEY_GUIDE, CONTRAST)] == [
        2,
        1,
        40,
    ]


async def test_names_as_the_cards_and_the_user_have_them(rig):
    rig.hass.config.language = "de"
    display = await rig.start("UN552S")
    await rig.action("set_input_name", source="HDMI 2", name="Console")
    await change(rig, {"Bildmodus": "Kino", "input": "console", "gamma": 2.4})
    assert [display.values[each] for each in (INPUT, MODE, GAMMA)] == [18, 5, 8]


async def test_all_is_checked_first_and_errors_offer_the_nearest(rig):
    await rig.start("UN552S")
    for bad, error, offered in (
        ({"menu_langauge": "german"}, "unknown_setting", "menu_language"),
        ({"menu_language": "germn"}, "wrong_choice", "german"),
        ({"picture_mode": "retail"}, "wrong_choice", None),
        ({"input": "HDMI 22"}, "wrong_choice", "HDMI 2"),
        # As a code it would mean off.
        ({"key_guide": 1}, "wrong_choice", "on"),
        ({"gamma": ["native"]}, "wrong_choice", None),
        ({"bass": 13}, "setting_out_of_range", None),
        ({"menu_timeout": 49}, "setting_out_of_range", None),
        ({"menu_timeout": 1}, "setting_out_of_range", None),
        ({"bass": True}, "needs_number", None),
        ({"source": "HDMI 22"}, "wrong_choice", "HDMI 2"),
        ({"picture_mode": "hdr"}, "wrong_choice", "standard"),
        ({"name_of_hdmi_1": "x" * 40}, "text_too_long", None),
    ):
        with fails_with(error) as caught:
            await change(rig, {"contrast": 1} | bad)
        if offered:
            assert caught.value.translation_placeholders["choices"].startswith(offered)
    with fails_with("unknown_setting"):
        await rig.action("get_settings", settings=["bas"])
    with fails_with("missing_field"):
        await change(rig, {})
    with fails_with("no_display_targeted"):
        await on_all(rig, "get_settings", area_id="attic")
    assert rig.writes() == []


async def test_a_delay_is_zero_or_long_enough(rig):
    await rig.start("M551")
    with fails_with("zero_or_more"):
        await change(rig, {"option_slot_power_off_delay": 5})
    assert (await change(rig, {"option_slot_power_off_delay": 0}))["changed"]


async def test_each_display_has_its_own_outcome(rig):
    tiles = (*chain("UN552S", 4), NecDisplay("M551", 5))
    fine, off, dead, deaf, other = tiles
    await rig.start(*tiles)
    off.switch(OFF)
    dead.quirks.dead, deaf.quirks.ignored_writes = True, {BASS}
    await rig.becomes("media_player", "unavailable", within=200, slot=3)
    wanted = {"bass": 11, "contrast": 50}
    reports = await on_all(rig, "set_settings", settings=wanted)
    by_model = sorted(reports, key=lambda each: each["refused"].get("bass", ""))
    assert [each["refused"] for each in by_model] == [
        {},
        {},
        {"bass": "no_reply", "contrast": "no_reply"},
        {"bass": "not_kept"},
        {"bass": "setting_out_of_range"},
    ]
    assert [(r["changed"], r["unchanged"], set(r["kept"])) for r in by_model[:2]] == [
        (["bass"], ["contrast"], set()),
        ([], [], {"bass", "contrast"}),
    ]
    found = await on_all(rig, "get_settings", settings="bass")
    assert sorted(map(str, found)) == sorted(
        map(
            str,
            [{"bass": n} for n in (11, 6, 5)]
            + [{"error": e} for e in ("standby", "no_reply")],
        )
    )
    with fails_with("settings_refused"):
        await on_all(rig, "set_settings", responds=False, settings={"bass": 3})
    off.switch(ON)
    await asyncio.sleep(60)
    assert [each.values[BASS] for each in (fine, off, other)] == [3, 3, 3]


@pytest.mark.parametrize("is_off", [False, True])
async def test_values_never_land_in_the_mode_that_stays(rig, is_off):
    display = await rig.start("UN552S")
    display.quirks.refused_writes = {MODE}
    if is_off:
        await rig.call("turn_off")
    report = await change(rig, {"backlight": 9, "picture_mode": "cinema", "bass": 1})
    await rig.call("turn_on")
    await asyncio.sleep(90)
    assert (display.values[BACKLIGHT], display.values[BASS]) == (70, 1)
    refused = {"picture_mode": "refused", "backlight": "needs_picture_mode"}
    assert report["refused"] == ({} if is_off else refused)


async def test_dimming_goes_off_before_the_backlight_and_on_after_it(rig):
    await rig.start("UN552S")
    await change(rig, {"auto_brightness": "on", "backlight": 10})
    await change(rig, {"backlight": 20, "auto_brightness": False})
    assert rig.writes() == ["0010000A", "022D0001", "022D0000", "00100014"]


async def test_what_only_makes_sense_now_is_not_kept(rig, all_entities):
    display = await rig.start("UN552S")
    await rig.call("turn_off")
    await asyncio.sleep(30)
    with fails_with("standby"):
        await rig.call("turn_on", "screen_mute")
    report = await change(rig, {"off_timer": 1, "pip_mode": "still", "bass": 1})
    assert (report["kept"], report["refused"]) == (
        ["bass"],
        {"off_timer": "standby", "pip_mode": "standby"},
    )
    await rig.call("turn_on")
    await asyncio.sleep(60)
    assert [display.values[each] for each in (SCREEN_MUTE, 0x022B, 0x0272)] == [2, 0, 1]


async def test_guarded_settings_by_every_way(rig):
    display, user = await rig.start("X651UHD"), await guest(rig)
    for action, data in (
        ("set_settings", {"settings": {"Remote lock power key": True}}),
        ("set_parameter", {"opcode": "10-D5", "value": 2}),
        ("set_parameter", {"opcode": "10-C2", "value": 1}),
    ):
        with pytest.raises(Unauthorized):
            await rig.action(action, context=user, confirm=True, **data)
        with fails_with("needs_confirmation"):
            await rig.action(action, **data)
    assert rig.writes() == []
    await change(rig, {"remote_lock_power_key": True}, confirm=True)
    await change(rig, {"bass": 1}, context=user)
    assert (display.values[0x10D5], display.values[BASS]) == (2, 1)


async def test_a_user_needs_control_of_each_display(rig, hass_read_only_user):
    await rig.start("UN552S")
    viewer = Context(user_id=hass_read_only_user.id)
    for action, settings in (("set_settings", {"bass": 1}), ("get_settings", "bass")):
        with pytest.raises(Unauthorized):
            await rig.action(action, context=viewer, settings=settings)


async def test_what_is_never_written(rig):
    await rig.start("M751")
    for settings, error in (
        ({"pc_control_port": False}, "setting_cuts_link"),
        ({"automatic_hdr_gamma": False}, "setting_read_only"),
        ({"scart_mode": "on"}, "setting_unsupported"),
    ):
        with fails_with(error):
            await on_all(
                rig, "set_settings", responds=False, settings=settings, confirm=True
            )
    assert rig.writes() == []


async def test_a_custom_lock_has_a_word_and_its_switch_leaves_it(rig, all_entities):
    display = await rig.start("X651UHD")
    await change(rig, {"ir_lock": "custom"}, confirm=True)
    await rig.call("turn_on", "ir_lock")
    assert (rig.state("ir_lock"), display.values[0x10D4]) == ("on", 3)
    await change(rig, {"ir_lock": True}, confirm=True)
    assert display.values[0x10D4] == 2


async def test_schedules_are_set_as_a_list(rig):
    display = await rig.start("M551")
    slots = [{"slot": 2, "enabled": True, "on_time": "08:00", "repeat": "weekdays"}]
    report = await change(rig, {"schedules": slots})
    assert (report["changed"], report["refused"]) == (["schedule_2"], {})
    assert await rig.action("get_settings", settings="schedules") == {
        "schedules": slots
    }
    assert list(display.memory.event_slots) == [1]


async def test_a_slot_with_days_repeats(rig):
    await rig.start("M751")
    await change(rig, {"schedule_1": {"on_time": "08:00", "days": ["mon"]}})
    await change(rig, {"schedule_2": {"off_time": "18:00"}})
    held = (await rig.action("get_schedules"))["schedules"]
    assert [(s["repeat"], len(s["days"])) for s in held] == [
        ("weekly", 1),
        ("weekly", 7),
    ]


async def test_an_error_says_if_the_rest_was_set(rig):
    await rig.start("UN552S", NecDisplay("M751", 2))
    with fails_with("settings_refused"):
        await on_all(
            rig, "set_settings", responds=False, settings={"picture_mode": "cinema"}
        )


async def test_a_call_for_two_brands(rig):
    await rig.start("UN552S")
    await rig.start(JvcDisplay())
    reports = await on_all(rig, "set_settings", settings={"contrast": 1, "bass": 1})
    assert sorted(str(each["refused"]) for each in reports) == [
        "{'contrast': 'unsupported'}",
        "{}",
    ]


async def test_a_jvc_has_its_own_settings(rig):
    await rig.start(JvcDisplay())
    await change(rig, {"language": "german", "bass": 3})
    found = await rig.action("get_settings")
    assert (found["language"], found["bass"]) == ("german", 3)


async def test_like_tiles_are_not_all_asked_first(rig):
    await rig.start(*chain("UN552S", 6))
    since = rig.now()
    await on_all(rig, "set_settings", settings={"menu_timeout": 9})
    assert (rig.sent(since).count("00FC"), len(rig.writes())) == (1 + 6, 6)
