import asyncio
from datetime import timedelta
import shutil

import pytest
from pytest_homeassistant_custom_component.common import (
    async_fire_time_changed,
    async_mock_service,
)

from devtools import ROOT
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util

from ..rig import BACKLIGHT, INPUT, OFF, ON


@pytest.fixture
async def automate(rig, tmp_path):
    """Return a function that makes an automation of a blueprint."""
    await rig.start("UN552S")
    rig.hass.config.config_dir = str(tmp_path)
    shutil.copytree(ROOT / "blueprints", tmp_path / "blueprints")

    async def automate(name, **inputs):
        blueprint = {"path": f"nec_display/{name}.yaml", "input": inputs}
        config = {"automation": {"alias": "test", "use_blueprint": blueprint}}
        assert await async_setup_component(rig.hass, "automation", config)
        await rig.hass.async_block_till_done()
        assert rig.hass.states.get("automation.test").state == "on"

    yield automate
    await rig.hass.services.async_call(
        "automation", "turn_off", {"entity_id": "all"}, True
    )


async def backlight_after(rig, entity_id, state, **attributes):
    rig.hass.states.async_set(entity_id, state, attributes)
    await rig.hass.async_block_till_done()
    return rig.display.values[BACKLIGHT]


async def test_backlight_follows_a_sensor(rig, automate):
    entities = {"player": rig.entity_id(), "backlight": rig.entity_id("backlight")}
    await automate("adaptive_backlight", light_sensor="sensor.lux", **entities)
    readings = ("200", "205", "unavailable", "0", "9000")
    levels = [await backlight_after(rig, "sensor.lux", each) for each in readings]
    assert levels == [60, 60, 60, 20, 100]
    await rig.call("turn_off")
    assert await backlight_after(rig, "sensor.lux", "100") == 100
    await rig.call("turn_on")
    await rig.becomes("backlight", "40", within=30)


async def test_backlight_follows_the_sun(rig, automate):
    await automate(
        "adaptive_backlight",
        player=rig.entity_id(),
        backlight=rig.entity_id("backlight"),
    )
    levels = [
        await backlight_after(rig, "sun.sun", "up", elevation=e) for e in (-20, 12, 50)
    ]
    assert levels == [20, 60, 100]


async def test_health_alert(rig, automate):
    alerts = async_mock_service(rig.hass, "persistent_notification", "create")
    sensors = {
        "temperatures": [rig.entity_id("temperature_2")],
        "diagnoses": [rig.entity_id("problem")],
    }
    await automate("health_alert", **sensors)
    rig.display.temperatures[1] = 61
    await asyncio.sleep(100)
    rig.display.faults = [0x80]
    await asyncio.sleep(100)
    assert [call.data["message"] for call in alerts] == [
        "NEC UN552S Temperature 2 is at 61.0 °C.",
        "NEC UN552S Self-diagnosis reports: fan 1.",
    ]


async def test_a_health_alert_keeps_the_displays_text_as_text(rig, automate):
    alerts = async_mock_service(rig.hass, "persistent_notification", "create")
    await automate("health_alert", diagnoses=[rig.entity_id("problem")])
    name = {"friendly_name": "![x](http://a) <b>", "faults": ["fan_1"]}
    rig.hass.states.async_set(rig.entity_id("problem"), "on", name)
    await rig.hass.async_block_till_done()
    assert alerts[0].data["message"] == (r"\!\[x\]\(http\://a\) \<b\> reports: fan 1.")


async def test_off_without_signal(rig, automate):
    await automate(
        "off_without_signal", player=rig.entity_id(), signal=rig.entity_id("signal")
    )
    rig.display.has_signal = False
    await asyncio.sleep(500)
    assert rig.display.power == ON
    await rig.becomes("media_player", "off", within=200)


@pytest.mark.parametrize("is_opening_day", [True, False])
async def test_opening_hours(rig, automate, is_opening_day):
    await rig.hass.config.async_set_time_zone("UTC")
    closes = dt_util.now().replace(minute=30, second=0) + timedelta(hours=2)
    opens = closes + timedelta(hours=1)
    day = opens + timedelta(days=0 if is_opening_day else 1)
    await automate(
        "opening_hours",
        players=[rig.entity_id()],
        opens=f"{opens:%T}",
        closes=f"{closes:%T}",
        days=[f"{day:%a}".lower()],
        source="HDMI 2",
    )
    for moment, power in ((closes, OFF), (opens, ON if is_opening_day else OFF)):
        # Late by more than the real time that this test can take.
        async_fire_time_changed(rig.hass, moment + timedelta(minutes=10))
        await asyncio.sleep(60)
        assert rig.display.power == power
    assert rig.display.values[INPUT] == (18 if is_opening_day else 17)
