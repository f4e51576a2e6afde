"""Where models differ."""

import asyncio
from dataclasses import replace

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from simulator.nec import NecDisplay
from simulator.profiles import PROFILES

from ..rig import (
    BACKLIGHT,
    CONTRAST,
    INPUT,
    MODE,
    OFF,
    ON,
    fails_with,
    stored_by,
    warnings_in,
)

ENGINE, LUMINANCE, ENGINE_MODE = 0x1147, 0x02B3, 0x1050


def posing_as(model, profile="V801", **changes):
    display = NecDisplay(replace(PROFILES[profile], **changes))
    display.model = model
    return display


async def test_the_inputs_of_the_families(rig):
    for model, inputs in {
        "E657Q": "HDMI 1, HDMI 2, HDMI 3, VGA, Component, Video, Media player",
        "P463": "HDMI 1, HDMI 2, DisplayPort 1, DisplayPort 2, DisplayPort 3, DVI",
        "P551": "HDMI, DisplayPort, DVI, VGA, RGB/HV",
        "C860Q": "HDMI 1, HDMI 2, DisplayPort, Option, Media player",
        "PN-P436": "HDMI 1, HDMI 2, DisplayPort, USB-C, Option, Compute Module",
        "M552": "HDMI 1, HDMI 2, DisplayPort, USB-C",
    }.items():
        await rig.start(posing_as(model), explore=False)
        assert ", ".join(rig.attribute("source_list")).startswith(inputs), model


async def test_a_model_that_no_table_knows_takes_any_input(rig, caplog):
    display = posing_as("Z1", inputs=(17, 130, 137))
    display.maxima[INPUT] = 137
    await rig.start(display)
    await rig.call("select_source", source="hdmi3")
    assert (display.values[INPUT], rig.attribute("source")) == (130, "HDMI 3")
    await rig.call("select_source", source="S-Video")
    await rig.until(lambda: rig.attribute("source") == "HDMI 3", within=60)
    assert "S-Video" not in rig.attribute("source_list")
    [warning] = warnings_in(caplog)
    assert "lacks that input" in warning

    await rig.options(
        "displays", {"sources": ["11"], "added": ["89"]}, {"USB-C": "Mac"}
    )
    await rig.explored()
    assert rig.attribute("source_list") == ["HDMI 1", "Mac"]
    await rig.call("select_source", source="Mac")
    assert display.values[INPUT] == 137


@pytest.mark.parametrize(
    ("model", "profile", "key", "options"),
    [
        ("ME552", "M551", "picture_mode",
         "high_bright custom_1 retail conferencing transportation native"),
        ("UN552S", "UN552S", "power_save_mode", "power_save disabled"),
        ("X651UHD", "X651UHD", "power_save_mode", "power_save standby disabled"),
        ("X651UHD", "X651UHD", "pip_mode", "off pip still side_by_side"),
        ("M551", "M551", "presence_mode", "off auto_off custom"),
        ("M551", "M551", "input_detection", "first last none custom"),
        ("M751", "M751", "audio_input",
         "hdmi_1 option displayport_1 displayport_2 hdmi_2 compute_module"),
    ],
)  # fmt: skip
async def test_selects_offer_what_the_model_has(
    rig, all_entities, model, profile, key, options
):
    await rig.start(posing_as(model, profile))
    assert rig.attribute("options", key) == options.split()


async def test_codes_that_few_models_have(rig, all_entities):
    display = posing_as("E558", "M551")
    display.values |= {0x000C: 63, 0x0272: 7}
    display.maxima |= {0x000C: 90, 0x0272: 8}
    del display.values[0x0054]
    await rig.start(display)
    assert (rig.state("color_tone"), rig.state("pip_mode")) == ("normal", "mode_7")
    await rig.call("select_option", "color_tone", option="warm")
    assert rig.writes() == ["000C0023"]


@pytest.mark.parametrize(("opcode", "value"), [(MODE, 5), (ENGINE, 2), (0x0014, 11)])
async def test_a_refused_setting_is_asked_again_under_a_new_condition(
    rig, all_entities, opcode, value
):
    display = NecDisplay("UN552S")
    del display.values[0x0016]
    await rig.start(display)
    await rig.reload()
    await rig.explored()
    assert rig.entity_id("red_gain") is None
    display.change(opcode, value)
    display.values[0x0016] = 200
    await rig.becomes("red_gain", "200", within=120)


async def test_an_upgrade_looks_again_for_what_was_absent(rig, all_entities):
    rig.serve("UN552S")
    known = stored_by("0.1.0")["capabilities"]["data"]["1"]
    supported = {k: v for k, v in known["supported"].items() if k != "key_lock"}
    await rig.start(
        known=known | {"supported": supported, "absent": ["key_lock"], "revision": 1}
    )
    assert rig.state("key_lock") == "off"


async def test_the_backlight_dims_with_the_engine_on_or_off(rig, all_entities):
    display = NecDisplay("M751")
    display.values[ENGINE] = 2
    await rig.start(display, explore=False)
    await rig.until(lambda: rig.state("backlight"), within=30, every=0.01)
    assert rig.state("backlight") == "50"
    await rig.explored()
    assert rig.attribute("options", "picture_mode") == [f"sve_{n}" for n in range(1, 6)]
    await rig.set("backlight", 100)
    await rig.call("select_option", "picture_mode", option="sve_3")
    await rig.call("turn_off", "spectraview_engine")
    await rig.set("backlight", 10)
    await rig.becomes("picture_mode", "native", within=5)
    assert rig.writes() == ["02B303E8", "10500003", "11470001", "0010000A"]

    since = rig.now()
    await rig.apply(backlight=0, picture_mode="sve_2", spectraview_engine="on")
    assert rig.writes(since) == ["11470002", "10500002", "02B30014"]
    display.values[ENGINE] = 1
    await rig.becomes("backlight", "10", within=60)


async def test_on_the_x651uhd_the_engine_is_a_picture_mode(rig):
    display = await rig.start("X651UHD")
    await rig.apply(picture_mode="sve_1", backlight=25)
    assert display.values[LUMINANCE] == 180
    await rig.reload()
    await rig.becomes("backlight", "25", within=10)
    await rig.call("select_option", "picture_mode", option="standard")
    await rig.set("backlight", 30)
    assert (display.values[BACKLIGHT], display.values[LUMINANCE]) == (30, 180)


async def test_an_ignored_write_is_logged_once_with_its_likely_cause(rig, caplog):
    display = NecDisplay("UN552S")
    display.values |= {0x022D: 1, ENGINE: 2}
    display.quirks.ignored_writes = {LUMINANCE, CONTRAST}
    await rig.start(display)
    for key in ("backlight", "contrast") * 2:
        await rig.set(key, 10)
        await asyncio.sleep(5)
    causes = [line.partition("Likely cause: ")[2] for line in warnings_in(caplog)]
    assert causes == ["Auto brightness is on", "the SpectraView engine is on"]


async def test_locks_by_one_command(rig, all_entities):
    display = await rig.start("M551")
    for service, key, data, locks in (
        ("turn_on", "ir_lock", {}, "01020000006400"),
        ("select_option", "lock_mode", {"option": "custom"}, "01010000006400"),
        ("turn_on", "key_lock", {}, "02010000006400"),
        ("turn_on", "volume_lock", {}, "02010001006400"),
        ("set_value", "highest_volume", {"value": 40}, "02010001002800"),
        ("turn_off", "ir_lock", {}, "00010001002800"),
    ):
        await rig.call(service, key, **data)
        assert display.memory.locks == locks, key
    # What was changed in the menu meanwhile stays.
    display.memory.locks = "00010101052800"
    await rig.call("turn_off", "key_lock")
    assert display.memory.locks == "00000101052800"
    await rig.becomes("lock_mode", "unlocked", within=5)

    display.quirks.overrides = {"CA32": "BE"}
    with fails_with("refused"):
        await rig.call("turn_on", "input_lock")
    assert display.memory.locks == "00000101052800"


async def test_time_zone_and_time_server(rig, all_entities):
    display = await rig.start("M751")
    keys = ("time_zone", "time_server", "time_server_name")
    assert [rig.state(key) for key in keys] == ["utc_plus_0100", "off", "ntp.example"]
    await rig.call("select_option", "time_zone", option="utc_minus_0330")
    await asyncio.gather(rig.call("turn_on", "time_server"), rig.set(keys[2], " a.b "))
    assert display.memory.time_zone == "11"
    assert display.memory.time_server == "01612E62".ljust(66, "0")
    with fails_with("text_not_ascii"):
        await rig.set(keys[2], "zeit.österreich")


async def test_a_time_server_in_another_encoding_is_left_alone(rig):
    display = NecDisplay("M751")
    display.quirks.overrides = {"C21A": "C31A01" + "ntp.example".ljust(64)}
    await rig.start(display)
    assert rig.entity_id("time_server") is None


async def test_a_slot_computer_is_for_administrators(
    rig, all_entities, hass_read_only_user
):
    hass_read_only_user.mock_policy({"entities": True})
    guest = Context(user_id=hass_read_only_user.id)
    await rig.start("M551")
    calls = (
        ("turn_on", "slot_power_supply"),
        ("turn_on", "compute_module_power"),
        ("press", "compute_module_power_button"),
    )
    for service, key in calls:
        with pytest.raises(Unauthorized):
            await rig.call(service, key, context=guest)
        await rig.call(service, key)
    assert rig.writes() == ["11DA0001", "117C0002", "11E00001"]


async def test_a_fan_offset_goes_to_its_own_sensor(rig, all_entities):
    display = await rig.start("P461")
    for key, option in (
        ("fan_control", "auto_minus_4"),
        ("fan_control_3", "auto_minus_2"),
    ):
        await asyncio.gather(
            rig.refresh("temperature_2"), rig.call("select_option", key, option=option)
        )
    await asyncio.sleep(600)
    assert display.memory.fan_modes == {1: 4, 3: 3}
    assert rig.state("fan_control") == "auto_minus_4"
    assert rig.state("temperature_2") == "36.0"


async def test_tile_matrix_off_erases_the_frame(rig, all_entities):
    await rig.start("P461")
    for service in ("turn_on", "turn_off"):
        await rig.call(service, "tile_matrix")
    assert rig.writes() == ["02D30002", "02D30003"]


async def test_the_second_pictures_input_gets_its_pause(rig, all_entities):
    await rig.start("M751")
    await rig.call("select_option", "pip_input", option="hdmi_2")
    started = rig.now()
    await rig.set("backlight", 5)
    assert rig.now() - started > 10


@pytest.mark.parametrize(
    ("model", "codes", "names"),
    [
        ("PN-M552", [0x7A, 0xEF], ["usb_c_voltage", "audio_amplifier"]),
        ("LCD4010", [0x71, 0x75], ["power_12v", "power_2v5"]),
    ],
)
async def test_faults_have_their_manuals_names(rig, model, codes, names):
    display = posing_as(model)
    display.quirks.faults = codes
    await rig.start(display)
    assert rig.attribute("faults", "problem") == names


async def test_no_signal_by_the_self_diagnosis_alone(rig):
    display = await rig.start("V801")
    display.quirks.faults = [0xB0]
    await rig.becomes("signal", "off", within=120)
    assert rig.state("problem") == "off"


async def test_auto_id_in_steps(rig):
    await rig.start(NecDisplay("M751", 7), NecDisplay("M751", 4))
    response = await rig.action("run_auto_id", on=7, confirm=True)
    assert response == {"monitor_ids": [1, 2]}
    await rig.becomes("media_player", "on", within=10, slot=7)
    await rig.action("reset_auto_id", on=7, confirm=True)
    sent = [each for each in rig.sent() if each.startswith("CA0A") and each != "CA0A07"]
    assert sent == ["CA0A05", "CA0A06", "CA0A08"]


async def test_auto_id_in_steps_that_fails_assigns_nothing(rig):
    display = await rig.start("M751")
    display.quirks.auto_id_completion = "failure"
    with fails_with("refused"):
        await rig.action("run_auto_id", confirm=True)
    assert "CA0A06" not in rig.sent()


async def test_a_schedule_in_the_shorter_layout_and_one_that_restarts(rig):
    display = await rig.start("UN552S")
    display.quirks.short_event_write = True
    await rig.action("set_schedule", slot=1, on_time="08:00")
    with fails_with("schedule_field"):
        await rig.action("set_schedule", slot=2, reboot_time="03:00")
    assert list(display.memory.event_slots) == [0]

    await rig.start(posing_as("ME552", "M551"))
    await rig.action("set_schedule", slot=2, reboot_time="03:00")
    [schedule] = (await rig.action("get_schedules"))["schedules"]
    assert (schedule["reboot_time"], schedule["on_time"]) == ("03:00", None)


@pytest.mark.parametrize("opcode", ["11-81", "11-DE", "11-F1", "13-27"])
async def test_slot_and_network_codes_need_confirmation(rig, opcode):
    await rig.start("UN552S")
    with fails_with("needs_confirmation"):
        await rig.action("set_parameter", opcode=opcode, value=1)


async def test_the_input_select_changes_only_with_the_input(rig):
    display = await rig.start("UN552S")
    inputs = rig.history("input")
    for power in (OFF, ON, OFF):
        display.switch(power)
        await asyncio.sleep(60)
    assert inputs == []
    await rig.reload()
    await rig.becomes("input", "HDMI 1", within=10)
    await rig.call("select_option", "input", option="HDMI 2")
    assert rig.attribute("pending", "input") is True
    await rig.call("turn_on")
    await asyncio.sleep(60)
    display.change(INPUT, 3)
    await asyncio.sleep(60)
    assert inputs[-3:] == ["HDMI 1", "HDMI 2", "DVI"]
    await rig.apply(input="VGA", backlight=70)
    assert display.values[INPUT] == 1
