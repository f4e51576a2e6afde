"""Backups after a hiccup, and from people who mean something else."""

import gc

import pytest

from simulator.nec import NecDisplay

from ..actions.test_settings import guest
from ..rig import MODE, fails_with, listed
from .test_round_trip import memory_of
from .test_trust import BASS, back_up, call, restore

pytestmark = pytest.mark.usefixtures("few_polls", "backed_up_before", "few_entities")

PRIORITY, ZOOM = 0x102E, 0x112C


@pytest.mark.parametrize("command", ["C23D00", "C23D01"])
async def test_schedules_that_were_refused_once_are_in_the_next_backup(rig, command):
    display = await rig.start("UN552S")
    await rig.action("set_schedule", slot=2, on_time="08:00")
    schedules = (await back_up(rig))["settings"]["schedules"]
    display.quirks.overrides = {command: "BE"}
    assert (await back_up(rig))["settings"].get("schedules") != schedules
    display.quirks.overrides = {}
    assert (await back_up(rig))["settings"].get("schedules") == schedules


async def test_an_id_is_never_taken_for_the_name_of_another_backup(rig):
    display = await rig.start("UN552S")
    good = await back_up(rig)
    display.values[BASS] = 1
    await back_up(rig, name=good["id"], context=await guest(rig))
    assert (await restore(rig, name=good["id"]))["changed"] == ["bass"]


async def test_a_wrong_choice_is_not_imported_and_offers_the_nearest(rig):
    await rig.start("UN552S")
    target = {"display": rig.entity_id(), "name": "File"}
    for bad in (
        {"picture_mode": "cinemma"},
        {"settings": {"bass": 1}, "first": [{"picture_mode": "cinemma"}]},
    ):
        with fails_with("wrong_choice") as caught:
            await call(rig, "import_backup", settings=bad, **target)
        assert caught.value.translation_placeholders["choices"].startswith("cinema")
    assert await listed(rig) == []


async def test_a_pasted_code_stands_for_its_word(rig):
    display = await rig.start("UN552S")
    report = await restore(rig, settings={"picture_mode": 5, "backlight": 9})
    assert (report["changed"], report["failed"]) == (["picture_mode", "backlight"], {})
    assert display.values[MODE] == 5


async def test_restoring_only_what_a_backup_lacks_is_reported(rig):
    await rig.start("UN552S")
    report = await restore(rig, settings={"bass": 1}, only="bass, treble, holidays")
    assert (report["changed"], report["skipped"]) == (
        ["bass"],
        {"holidays": "not_in_backup", "treble": "not_in_backup"},
    )


async def test_an_export_restores_what_no_manual_lists_for_its_model(rig):
    display = NecDisplay("UN552S")
    display.values |= {PRIORITY: 17, ZOOM: 100}
    display.maxima |= {PRIORITY: 136, ZOOM: 300}
    await rig.start(display)
    exported = {
        "version": 1,
        "model": "UN552S",
        "settings": {"automatic_input_priority_1": 2, "zoom": 85},
        "maxima": {"automatic_input_priority_1": 136, "zoom": 300},
    }
    await restore(rig, settings=exported)
    assert (display.values[PRIORITY], display.values[ZOOM]) == (2, 85)


async def test_schedules_that_were_silent_once_return_when_they_are_told(rig):
    display = await rig.start("UN552S")
    display.quirks.overrides = {"C23D": None}
    assert "schedules" not in (await back_up(rig))["settings"]
    display.quirks.overrides = {}
    await rig.action("get_settings", settings="schedules")
    assert "schedules" in (await back_up(rig))["settings"]


async def test_an_undo_can_be_undone_again_and_again(rig):
    display = await rig.start("UN552S")
    wanted = {
        "input": "hdmi_2",
        "picture_mode": "cinema",
        "backlight": 5,
        "gamma": "native",
    }
    wanted |= {"color_preset": "user", "red_gain": 9, "aspect": "zoom", "bass": 1}
    states = [memory_of(display)]
    report = await restore(rig, settings=wanted)
    states.append(memory_of(display))
    for turn in range(3):
        report = await restore(rig, name=report["saved_as"][0])
        assert memory_of(display) == states[turn % 2]


async def test_a_backup_leaves_little_for_the_garbage_collector(rig):
    """Circles of references would pile up while a large site is backed up."""
    await rig.start("UN552S")
    await rig.at_rest()
    # What earlier tests left behind may only now become garbage.
    gc.collect()
    gc.freeze()
    frames = rig.line.frames
    await rig.action("back_up_settings", name="Good")
    assert gc.collect() < 3 * (rig.line.frames - frames)
