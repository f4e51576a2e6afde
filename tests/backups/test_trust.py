"""A backup is exact, a restore does no harm, and neither loses anything."""

import asyncio
from unittest.mock import patch

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError
from simulator.nec import NecDisplay

from ..actions.test_settings import guest
from ..rig import (
    BACKLIGHT,
    CONTRAST,
    DOMAIN,
    EXPLORED,
    INPUT,
    MODE,
    chain,
    fails_with,
    listed,
)

pytestmark = pytest.mark.usefixtures("few_polls", "backed_up_before")

BASS, ENGINE, LUMINANCE, LANGUAGE = 0x91, 0x1147, 0x02B3, 0x68
FLIP, FRAME_COMPENSATION, WHITE_X, INTERFACE = 0x02D7, 0x1101, 0x1052, 0x103E


async def back_up(rig, on=1, **data):
    return await rig.action("back_up_settings", on, **{"name": "Good"} | data)


async def restore(rig, on=1, **data):
    data = data if "settings" in data else {"name": "Good"} | data
    return await rig.action("restore_settings", on, confirm=True, **data)


async def call(rig, action, context=None, **data):
    return await rig.hass.services.async_call(
        DOMAIN, action, data, True, context, return_response=True
    )


async def test_a_full_disk_loses_nothing_and_begins_no_restore(rig, disk):
    rig.expects_errors = True
    display = await rig.start("UN552S")
    await back_up(rig)
    before, display.values[BASS] = await listed(rig), 1
    with patch.object(Store, "_async_write_data", side_effect=WriteError("full")):
        for attempt in (back_up, restore):
            with fails_with("not_stored"):
                await attempt(rig)
    assert (await listed(rig), rig.writes()) == (before, [])
    assert (await restore(rig))["changed"] == ["bass"]


async def test_only_its_maker_or_an_administrator_replaces_a_backup(rig):
    await rig.start("UN552S")
    user = await guest(rig)
    await back_up(rig)
    since = rig.now()
    with fails_with("backup_of_another_user"):
        await back_up(rig, name="GOOD", context=user)
    with fails_with("backup_exists"):
        await back_up(rig, replace=False)
    assert rig.now() - since < 1
    for context in (user, user, None):
        await back_up(rig, name="Mine", context=context)
    assert [each["name"] for each in await listed(rig)] == ["Mine", "Good"]


async def test_backups_are_for_those_who_may_see_their_display(
    rig, hass_read_only_user
):
    await rig.start(*chain("UN552S", 2))
    hidden = await back_up(rig, 2, name="Hidden")
    hass_read_only_user.mock_policy(
        {"entities": {"entity_ids": {rig.entity_id(): True}}}
    )
    user = Context(user_id=hass_read_only_user.id)
    assert await call(rig, "list_backups", user) == {"backups": []}
    with fails_with("no_such_backup"):
        await call(rig, "get_backup", user, name=hidden["id"])
    with fails_with("no_such_backup"):
        await rig.action("compare_settings", context=user, name="Hidden")
    with pytest.raises(Unauthorized):
        await rig.action(
            "compare_settings", context=user, display=rig.entity_id(slot=2)
        )
    with pytest.raises(Unauthorized):
        await call(
            rig,
            "import_backup",
            user,
            display=rig.entity_id(),
            name="x",
            settings=hidden,
        )


@pytest.mark.parametrize(
    ("opcode", "other", "parent"), [(MODE, 5, "picture_mode"), (INPUT, 18, "input")]
)
async def test_what_depends_on_a_failed_step_is_skipped(rig, opcode, other, parent):
    display = await rig.start("UN552S")
    await back_up(rig)
    display.change(opcode, other)
    display.values |= {BACKLIGHT: 11, BASS: 1}
    display.quirks.refused_writes = {opcode, 0x1106}
    await asyncio.sleep(30)
    report = await restore(rig)
    assert (list(report["failed"]), report["changed"]) == ([parent], ["bass"])
    assert report["skipped"]["backlight"] == f"needs_{parent}"
    assert display.values[BACKLIGHT] == 11


async def test_a_luminance_is_exact(rig):
    display = NecDisplay("UN552S")
    display.values |= {ENGINE: 2, LUMINANCE: 400}
    await rig.start(display)
    await back_up(rig)
    display.values[LUMINANCE] = 406
    found = await rig.action("compare_settings", name="Good")
    assert found["differences"] == {"luminance": {"display": 406, "other": 400}}
    await restore(rig)
    assert display.values[LUMINANCE] == 400
    report = await restore(rig, settings={"backlight": 90})
    await restore(rig, name=report["saved_as"][0])
    assert display.values[LUMINANCE] == 400


async def test_codes_that_an_entity_cannot_show_are_restored(rig, all_entities):
    display = NecDisplay("V801")
    odd = {0x0268: 3, 0x023F: 3, 0x0054: 75, 0x02BE: 0}
    display.maxima[0x0054] = 75
    plain = {opcode: display.values[opcode] for opcode in odd}
    display.values |= odd
    await rig.start(display)
    assert [rig.state(key) for key in ("gamma", "ir_lock", "power_led")] == [
        "unknown",
        "off",
        "unknown",
    ]
    await back_up(rig)
    display.values |= plain
    await restore(rig, include="locks")
    assert {opcode: display.values[opcode] for opcode in odd} == odd


async def test_another_tile_keeps_its_flip_frame_compensation_and_white_point(rig):
    first, second = chain("UN552S", 2)
    first.values |= {FLIP: 4, FRAME_COMPENSATION: 2, WHITE_X: 300, LANGUAGE: 2}
    await rig.start(first, second)
    await back_up(rig)
    report = await restore(rig, 2)
    assert (report["changed"], sorted(report["skipped"].values())) == (
        ["menu_language"],
        ["panel", "place", "place"],
    )


async def test_a_silent_opcode_is_left_out_and_remembered(rig):
    display = await rig.start("UN552S", known=EXPLORED)
    display.quirks.overrides = {"0068": None, "02E3": None}
    assert "menu_language" not in (await back_up(rig))["settings"]
    await rig.reload()
    await rig.explored()
    since = rig.now()
    assert "menu_timeout" in (await back_up(rig))["settings"]
    assert not {"0068", "02E3"} & set(rig.sent(since))


async def test_what_a_display_lacks_is_asked_for_again_on_another_input(rig):
    display = await rig.start("UN552S", known=EXPLORED)
    await back_up(rig)
    display.change(INPUT, 1)
    display.values[0x003E], display.maxima[0x003E] = 9, 63
    await asyncio.sleep(60)
    assert (await back_up(rig))["settings"]["vga_clock_phase"] == 9


async def test_schedules_of_another_form_are_all_restored_or_none(rig):
    old, new = NecDisplay("X651UHD"), NecDisplay("UN552S", 2)
    await rig.start(old, new)
    await rig.action("set_schedule", slot=1, on_time="08:00")
    await rig.action("set_schedule", slot=2, on_time="09:00", off_time="18:00")
    await back_up(rig)
    skipped = (await restore(rig, 2))["skipped"]
    assert (skipped["schedule_1"], skipped["schedule_2"]) == (
        "other_schedules",
        "other_model",
    )
    assert new.memory.event_slots == {}


async def test_a_slot_that_fails_takes_the_others_back(rig):
    display = await rig.start("UN552S")
    display.quirks.overrides = {"C23E00": "C33E01"}
    slots = [{"slot": 1, "on_time": "8:00"}, {"slot": 2, "off_time": "9:00"}]
    slots = [each | {"repeat": "weekdays"} for each in slots]
    report = await restore(rig, settings={"schedules": slots})
    assert (list(report["failed"]), report["skipped"], report["changed"]) == (
        ["schedule_1"],
        {"schedule_2": "other_schedules"},
        [],
    )
    assert (await rig.action("get_schedules"))["schedules"] == []


async def test_the_link_in_use_is_never_cut(rig):
    display = await rig.start("M551")
    display.values[INTERFACE] = 1
    await back_up(rig)
    display.values[INTERFACE] = 2
    report = await restore(rig, include="link")
    assert (report["skipped"], rig.writes()) == ({"control_interface": "cuts_link"}, [])


async def test_only_ticked_differences_are_restored_and_little_is_read(rig):
    display = await rig.start("UN552S")
    await back_up(rig)
    display.values |= {BASS: 1, CONTRAST: 1, LANGUAGE: 3}
    since = rig.now()
    report = await restore(rig, only=["bass", "Menu language"])
    assert (sorted(report["changed"]), display.values[CONTRAST]) == (
        ["bass", "menu_language"],
        1,
    )
    assert (len(rig.sent(since)) < 30, display.memory.saves) == (True, 1)


async def test_a_new_position_is_confirmed_by_the_matrix(rig):
    display = await rig.start("UN552S")
    display.values |= {0x02D0: 2, 0x02D2: 2, 0x02D3: 2}
    await back_up(rig)
    display.values[0x02D2] = 1
    await restore(rig)
    assert rig.writes() == ["02D20002", "02D30002"]


async def test_a_backup_is_downloaded_and_imported(rig):
    first, second = chain("UN552S", 2)
    first.values[BASS] = 1
    await rig.start(first, second)
    made = await back_up(rig)
    document = await call(rig, "get_backup", name="Good")
    assert document == made
    target = {"display": rig.entity_id(slot=2), "name": "File"}
    await call(rig, "import_backup", settings=document, **target)
    with fails_with("unknown_setting"):
        await call(rig, "import_backup", settings="bas: 1", **target)
    with fails_with("not_a_backup"):
        await call(rig, "import_backup", settings='{"version": 2, "sett', **target)
    assert ((await restore(rig, 2, name="File"))["changed"], rig.issues()) == (
        ["bass"],
        {},
    )


async def test_what_release_0_3_exported_restores_by_its_numbers(rig):
    display = await rig.start("P461")
    settings = {"menu_language": 2, "deinterlacing": 2, "zoom": 120, "aspect": "full"}
    settings |= {"show_signal_information": 2, "automatic_input_priority_1": 3}
    exported = {
        "version": 1,
        "model": "P461",
        "settings": settings,
        "maxima": {"zoom": 201},
    }
    report = await restore(rig, settings=exported)
    assert [display.values[each] for each in (LANGUAGE, 0x0225, 0x026F, 0x102E)] == [
        2,
        2,
        120,
        3,
    ]
    assert report["skipped"] == {"show_signal_information": "passing"}
    await restore(rig, settings="deinterlacing: 1")
    assert display.values[0x0225] == 1
    found = await rig.action("compare_settings", settings={"menu_language": 2})
    assert found == {"differences": {}}
