import asyncio
from datetime import UTC, datetime
from unittest.mock import patch

import pytest

from homeassistant.core import Context
from homeassistant.exceptions import ServiceValidationError, Unauthorized
from simulator.nec import NecDisplay
from simulator.profiles import PROFILES

from .rig import BACKLIGHT, OFF, ON, VOLUME, fails_with


def keys_of(rig, *, enabled=None):
    return {
        each.unique_id.split("_", 2)[2]
        for each in rig.entities()
        if enabled in {None, not each.disabled}
    }


async def test_a_new_device_shows_about_a_dozen(rig):
    await rig.start("UN552S", fresh=True)
    assert keys_of(rig, enabled=True) == {
        *("media_player", "remote", "backlight", "contrast", "picture_mode", "aspect"),
        *("input", "screen_mute", "problem", "problems", "signal", "power_on_time"),
        *("temperature_1", "temperature_2", "temperature_3", "identify", "calendar"),
    }
    assert len(keys_of(rig, enabled=False)) > 50


@pytest.mark.parametrize("unknown_command", ["null", "echo", "silent"])
async def test_entities_exist_only_where_supported(rig, unknown_command):
    display = NecDisplay("M551")
    display.quirks.unknown_command = unknown_command
    await rig.start(display)
    assert keys_of(rig) >= {
        "temperature_2",
        "auto_power_save_time",
        "fan_3",
        "set_clock",
    }
    assert not keys_of(rig) & {"temperature_3", "auto_standby_time", "tint", "pip_mode"}


@pytest.mark.parametrize("model", PROFILES)
async def test_exploring_writes_nothing_and_gives_each_entity_a_value(
    rig, all_entities, model
):
    display = NecDisplay(model)
    before = dict(display.values)
    await rig.start(display, fresh=True)
    await rig.becomes("calendar", "off", within=900)
    assert rig.writes() == []
    assert display.memory == NecDisplay(model).memory
    assert {code for code, _ in display.values.items() - before.items()} <= {
        0x0278,
        0x027A,
    }
    blank = [
        s for s in rig.hass.states.async_all() if s.state in {"unknown", "unavailable"}
    ]
    assert [s.entity_id for s in blank if s.domain != "button"] == []


async def change_every_setting(rig):
    """Give each number, select and switch another value, and see it stay."""
    changed = 0
    for entity in rig.entities():
        key, state = (
            entity.unique_id.split("_", 2)[2],
            rig.hass.states.get(entity.entity_id),
        )
        if entity.domain == "number":
            ends = (state.attributes["min"], state.attributes["max"])
            wanted = str(next(each for each in ends if str(each) != state.state))
            await rig.set(key, wanted)
        elif entity.domain == "select":
            wanted = next(o for o in state.attributes["options"] if o != state.state)
            await rig.call("select_option", key, option=wanted)
        elif entity.domain == "switch":
            wanted = "off" if state.state == "on" else "on"
            await rig.call(f"turn_{wanted}", key)
        elif entity.domain == "text":
            await rig.set(key, wanted := "time.example")
        else:
            continue
        await asyncio.sleep(12 if key.endswith("input") else 2)
        await rig.refresh(key)
        assert rig.state(key) == wanted, key
        changed += 1
    return changed


@pytest.mark.parametrize("model", PROFILES)
async def test_every_setting_can_be_changed(rig, all_entities, model):
    await rig.start(model)
    assert await change_every_setting(rig) > 25


ON_THE_WIRE = [
    ("X651UHD", "color_temperature", "set_value", {"value": 6549}, "00540027"),
    ("X651UHD", "auto_standby_time", "set_value", {"value": 600}, "CA0B0578"),
    (
        "X651UHD",
        "option_slot_power",
        "select_option",
        {"option": "off"},
        "10410000",
    ),
    ("UN552S", "option_slot_power", "select_option", {"option": "on"}, "10410002"),
    ("X651UHD", "screen_mute", "turn_on", {}, "10B60001"),
    ("X651UHD", "power_led", "turn_off", {}, "02BE0002"),
    ("X651UHD", "ir_lock", "turn_on", {}, "10D40002"),
    ("X651UHD", "proof_of_play", "turn_off", {}, "CA150000"),
    ("P461", "ir_lock", "turn_on", {}, "023F0004"),
    ("P461", "pip_input", "select_option", {"option": "hdmi_1"}, "02730004"),
    ("P461", "auto_setup", "press", {}, "001E0001"),
    ("P461", "save_settings", "press", {}, "0C"),
]


@pytest.mark.parametrize("model", sorted({row[0] for row in ON_THE_WIRE}))
async def test_what_goes_on_the_wire(rig, all_entities, model):
    await rig.start(model)
    for _, key, service, data, payload in (
        row for row in ON_THE_WIRE if row[0] == model
    ):
        await rig.call(service, key, **data)
        assert rig.sent().count(payload) == 1, key


async def test_ranges_units_and_choices_come_from_the_display(rig, all_entities):
    await rig.start("X651UHD")
    ranges = {
        key: [
            rig.attribute(name, key)
            for name in ("min", "max", "step", "unit_of_measurement")
        ]
        for key in (
            "sharpness",
            "color_temperature",
            "off_timer",
            "auto_power_save_time",
        )
    }
    assert ranges == {
        "sharpness": [0, 24, 1, None],
        "color_temperature": [2600, 10000, 100, "K"],
        "off_timer": [0, 24, 1, "h"],
        "auto_power_save_time": [5, 600, 5, "s"],
    }
    assert rig.attribute("options", "surround") == ["off", "on"]
    assert "trim" not in rig.attribute("options", "aspect")
    with pytest.raises(ServiceValidationError):
        await rig.set("sharpness", 25)
    assert rig.writes() == []


async def test_a_code_without_a_name_is_unknown_not_wrong(rig, all_entities):
    display = await rig.start("X651UHD")
    display.values |= {0x021A: 99, 0x0270: 5, 0x0054: 75}
    display.temperatures[0] = 4000
    keys = ("picture_mode", "aspect", "color_temperature", "temperature_1")
    for key in keys:
        await rig.refresh(key)
    assert [rig.state(key) for key in keys] == ["unknown", "trim", "unknown", "unknown"]


async def test_sensors(rig, all_entities):
    display = NecDisplay("UN552S")
    display.fans, display.values[0x114C] = [1, 0, 2], 2
    await rig.start(display)
    expected = {
        "horizontal_frequency": "67.5",
        "vertical_frequency": "60.0",
        "power_on_time": "1234.5",
        "total_time": "2500.0",
        "carbon_saved": "12.25",
        "carbon_used": "80.5",
        "ambient_light": "40",
        "fan_1": "running",
        "fan_2": "stopped",
        "fan_3": "fault",
        "presence": "on",
        "security_mode": "off",
    }
    assert {key: rig.state(key) for key in expected} == expected


async def test_half_hours_of_older_models_and_a_sensor_that_is_not_fitted(rig):
    display = NecDisplay("V801")
    display.values |= {0x114C: 1, 0x10F0: 1}
    await rig.start(display)
    assert (rig.state("power_on_time"), rig.entity_id("presence")) == ("1234.5", None)


async def test_a_counter_that_carries_between_its_words(rig):
    display = await rig.start("UN552S")
    display.values |= {0x11FE: 1, 0x11FF: 0xFFFF}

    def tick(message):
        if message.text == "11FE":
            display.values |= {0x11FE: 2, 0x11FF: 0}
        return 0

    rig.line.extra_delay = tick
    await rig.refresh("power_on_time")
    assert rig.state("power_on_time") == "2184.533"


async def test_no_signal_is_no_fault(rig, all_entities):
    display = await rig.start("UN552S")
    display.quirks.has_signal = False
    await rig.becomes("signal", "off", within=60)
    await rig.refresh("signal")
    assert (rig.state("problem"), rig.state("vertical_frequency")) == ("off", "unknown")
    display.quirks.faults = [0xB0, 0x81, 0x55]
    await rig.becomes("problem", "on", within=60)
    assert rig.attribute("faults", "problem") == ["unknown_55", "fan_2"]


async def test_standby_keeps_settings_and_drops_measurements(rig):
    await rig.start("UN552S")
    await rig.call("turn_off")
    states = [
        rig.state(key) for key in ("backlight", "remote", "temperature_1", "signal")
    ]
    assert states == ["70", "off", "unavailable", "unavailable"]


async def test_risky_settings_are_for_administrators(
    rig, all_entities, hass_admin_user, hass_read_only_user
):
    hass_read_only_user.mock_policy({"entities": True})
    display = await rig.start("UN552S")
    with pytest.raises(Unauthorized):
        await rig.call(
            "turn_on", "key_lock", context=Context(user_id=hass_read_only_user.id)
        )
    await rig.call(
        "turn_on", "screen_mute", context=Context(user_id=hass_read_only_user.id)
    )
    assert display.values[0x116A] == 1
    await rig.call("turn_on", "key_lock", context=Context(user_id=hass_admin_user.id))
    assert display.values[0x116A] == 2


async def test_the_clock_is_set_to_local_time(rig, all_entities):
    display = await rig.start("V801")
    display.memory.clock = "00010106000001"
    zone = datetime(2026, 12, 31, 23, 59, 40, tzinfo=UTC)
    with patch("homeassistant.util.dt.now", return_value=zone):
        await rig.call("press", "set_clock")
    assert display.memory.clock == "1B010105000001"


async def test_remote(rig):
    display = await rig.start("UN552S")
    started = rig.now()
    await rig.call(
        "send_command",
        "remote",
        command=["Volume Up", "1"],
        num_repeats=2,
        delay_secs=1,
    )
    assert display.memory.keys_pressed == [0x17, 0x08] * 2
    assert 3 < rig.now() - started < 4.5
    await rig.until(lambda: rig.attribute("volume_level") == 0.22, within=1.5)
    with fails_with("invalid_choice"):
        await rig.call("send_command", "remote", command=["menu", "eject"])
    assert (len(display.memory.keys_pressed), display.values[VOLUME]) == (4, 22)
    await rig.call("turn_off", "remote")
    assert display.power == OFF
    await rig.call("turn_on", "remote")
    assert display.power == ON


async def test_light(rig, all_entities):
    display = await rig.start("UN552S")
    await rig.call("turn_off", "light")
    assert (rig.state("light"), rig.state(), display.values[0x10B6]) == ("off", "on", 1)
    await rig.call("turn_on", "light", brightness_pct=30)
    assert (rig.state("light"), rig.attribute("brightness", "light")) == ("on", 76)
    await rig.call("turn_off")
    await rig.call("turn_off", "light")
    await rig.call("turn_on", "light", brightness_pct=50)
    assert (display.power, display.values[BACKLIGHT], display.values[0x10B6]) == (
        ON,
        50,
        2,
    )


async def test_light_of_a_display_that_cannot_blank(rig, all_entities):
    await rig.start("V801")
    with fails_with("unsupported"):
        await rig.call("turn_off", "light")
    assert (rig.state("light"), rig.writes()) == ("on", [])


async def test_unlocking_what_is_unlocked_keeps_the_remotes_mode(rig, all_entities):
    display = NecDisplay("V801")
    display.values[0x023F] = 2
    await rig.start(display)
    await rig.call("turn_off", "ir_lock")
    assert rig.writes() == []
