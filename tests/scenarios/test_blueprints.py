import asyncio
from datetime import timedelta
import shutil

import pytest
from pytest_homeassistant_custom_component.common import (
    async_fire_time_changed,
    async_mock_service,
)

from devtools import ROOT
from homeassistant.core import CoreState, State
from homeassistant.helpers import (
    device_registry as dr,
    entity_registry as er,
    restore_state,
)
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from ..rig import BACKLIGHT, INPUT, OFF, ON, POWER_SAVE, chain

pytestmark = pytest.mark.usefixtures("health_polls", "few_entities")


@pytest.fixture
async def displays(rig):
    await rig.start(*chain("UN552S", 2))
    return rig.displays


@pytest.fixture
async def automate(rig, displays, tmp_path):
    """Return a function that makes an automation of a blueprint."""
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


@pytest.fixture
def alerts(rig):
    calls = async_mock_service(rig.hass, "persistent_notification", "create")
    return lambda: [each.data["message"] for each in calls]


async def test_the_health_alert_raises_no_false_alarm_in_fahrenheit(
    rig, automate, alerts
):
    rig.hass.config.units = US_CUSTOMARY_SYSTEM
    sensors = [rig.entity_id(f"temperature_{number}") for number in (1, 2, 3)]
    for sensor in sensors:
        er.async_get(rig.hass).async_update_entity_options(
            sensor, "sensor", {"unit_of_measurement": "°F"}
        )
    await automate("health_alert", temperatures=sensors)
    for service in ("turn_off", "turn_on"):
        await rig.call(service)
        await asyncio.sleep(100)
    assert (rig.state("temperature_2"), alerts()) == ("96.8", [])


async def test_the_health_alert_has_one_sentence_for_each_problem(
    rig, displays, automate, alerts
):
    displays[0].quirks.warmth = 40
    await automate("health_alert")
    displays[0].quirks.has_signal, displays[1].quirks.dead = False, True
    await asyncio.sleep(200)
    await rig.reload()
    await asyncio.sleep(200)
    assert [each.split(".")[0] for each in alerts()] == [
        "NEC UN552S ID 1 has reached 60 °C",
        "NEC UN552S ID 2 does not answer at 127",
        "NEC UN552S ID 1 is on, but has no signal",
    ]


async def test_the_health_alert_keeps_to_its_sensors_and_their_limit(
    rig, displays, automate, alerts
):
    sensors = [rig.entity_id(f"temperature_{number}") for number in (1, 2)]
    await automate("health_alert", temperatures=sensors, limit=50)
    displays[1].quirks.faults = [0x80]
    for warmth in (15, 40):
        displays[0].quirks.warmth = warmth
        await asyncio.sleep(100)
    await rig.reload()
    await asyncio.sleep(100)
    early, hot = alerts()
    assert early == "NEC UN552S ID 1 Temperature 2 is at 51.0 °C."
    assert hot.startswith("NEC UN552S ID 1 has reached 60 °C.")


async def test_a_walls_health_alert_names_the_tile_as_text(
    rig, displays, automate, alerts
):
    await rig.options("walls", {"walls": ["all"]})
    await automate("health_alert", diagnoses=[rig.entity_id("problem", "wall_all")])
    dr.async_get(rig.hass).async_update_device(
        rig.device(2).id, name_by_user="![x](http://a) <b>"
    )
    displays[1].quirks.dead = True
    await asyncio.sleep(100)
    [alert] = alerts()
    assert alert.startswith(r"\!\[x\]\(http\://a\) \<b\> does not answer")


@pytest.mark.parametrize(
    ("dead", "power", "source"), [({17}, ON, 18), ({17, 18}, OFF, 17)]
)
async def test_a_fallback_source_is_tried_first(rig, automate, dead, power, source):
    await automate(
        "off_without_signal",
        player=rig.entity_id(),
        signal=rig.entity_id("signal"),
        wait={"seconds": 20},
        fallback="HDMI 2",
    )
    rig.display.quirks.dead_inputs = dead
    await asyncio.sleep(200)
    assert (rig.display.power, rig.display.values[INPUT]) == (power, source)


async def test_off_without_signal(rig, automate):
    await automate(
        "off_without_signal", player=rig.entity_id(), signal=rig.entity_id("signal")
    )
    rig.display.quirks.has_signal = False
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


async def around_now(rig, opens, closes):
    """Return opening hours of every day, in hours from now."""
    await rig.hass.config.async_set_time_zone("UTC")
    times = {"opens": opens, "closes": closes}
    return {
        "players": [rig.entity_id(slot=slot) for slot in (1, 2)],
        "days": ["mon", "tue", "wed", "thu", "fri", "sat", "sun"],
        "source": "HDMI 2",
    } | {
        name: f"{dt_util.now() + timedelta(hours=at):%T}" for name, at in times.items()
    }


def showing(displays):
    return [(each.power, each.values[INPUT]) for each in displays]


async def test_one_display_that_does_not_wake_stops_no_other(rig, displays, automate):
    rig.expects_errors = True
    for display in displays:
        display.switch(OFF)
    await asyncio.sleep(100)
    displays[0].quirks.overrides = {"C203": None}
    await automate("opening_hours", **await around_now(rig, 1, 5))
    async_fire_time_changed(rig.hass, dt_util.now() + timedelta(minutes=70))
    await asyncio.sleep(30)
    assert showing(displays) == [(OFF, 17), (ON, 18)]


async def test_a_display_that_was_down_catches_up_by_itself(rig, displays, automate):
    for display in displays:
        display.switch(OFF)
    displays[1].quirks.dead = True
    await rig.becomes("media_player", "unavailable", within=200, slot=2)
    await automate("opening_hours", **await around_now(rig, -1, 5))
    displays[1].quirks.dead = False
    await asyncio.sleep(100)
    assert showing(displays) == [(OFF, 17), (ON, 18)]


async def test_a_walls_tile_that_was_down_catches_up(rig, displays, automate):
    await rig.options("walls", {"walls": ["all"]})
    displays[1].quirks.dead = True
    displays[1].switch(OFF)
    await asyncio.sleep(200)
    wall = {"players": [rig.entity_id(slot="wall_all")]}
    await automate("opening_hours", **await around_now(rig, -1, 5) | wall)
    displays[1].quirks.dead = False
    await asyncio.sleep(100)
    assert showing(displays) == [(ON, 17), (ON, 18)]


async def test_a_short_outage_after_hours_turns_nothing_off(rig, displays, automate):
    await automate("opening_hours", **await around_now(rig, -5, -1))
    await rig.reload()
    await asyncio.sleep(100)
    assert rig.writes() == []


@pytest.mark.parametrize(
    ("opens", "closes", "last_run", "expected"),
    [
        (-1, 5, -2, [(ON, 18), (ON, 18)]),
        (-1, 5, -0.5, [(ON, 17), (ON, 18)]),
        (-5, -1, -2, [(OFF, 17), (OFF, 17)]),
        (-5, -1, -0.5, [(ON, 17), (OFF, 17)]),
    ],
)
async def test_home_assistant_catches_up(
    rig, displays, automate, opens, closes, last_run, expected
):
    displays[1].switch(OFF)
    await asyncio.sleep(30)
    last = {
        "last_triggered": (dt_util.utcnow() + timedelta(hours=last_run)).isoformat()
    }
    stored = restore_state.StoredState(
        State("automation.test", "on", last), None, dt_util.utcnow()
    )
    restore_state.async_get(rig.hass).last_states["automation.test"] = stored
    rig.hass.set_state(CoreState.not_running)
    await automate("opening_hours", **await around_now(rig, opens, closes))
    await rig.hass.async_start()
    await asyncio.sleep(60)
    assert showing(displays) == expected


@pytest.mark.parametrize("power", [ON, OFF])
@pytest.mark.parametrize("is_taken_over", [False, True])
async def test_another_source_for_a_while(rig, automate, power, is_taken_over):
    rig.display.switch(power)
    await asyncio.sleep(30)
    when = [{"trigger": "event", "event_type": "doorbell"}]
    await automate(
        "show_for_a_while",
        when=when,
        player=rig.entity_id(),
        source="hdmi2",
        duration={"seconds": 60},
        turn_on=True,
    )
    for _ in range(2):
        rig.hass.bus.async_fire("doorbell")
        await asyncio.sleep(50)
        assert showing([rig.display]) == [(ON, 18)]
    if is_taken_over:
        await rig.call("select_source", source="VGA")
    await asyncio.sleep(30)
    assert showing([rig.display]) == [(ON, 1) if is_taken_over else (power, 17)]


async def test_a_display_in_power_save_shows_the_other_source_at_once(rig, automate):
    rig.display.quirks.dead_inputs = {17}
    rig.display.switch(POWER_SAVE)
    await asyncio.sleep(30)
    when = [{"trigger": "event", "event_type": "doorbell"}]
    await automate(
        "show_for_a_while",
        when=when,
        player=rig.entity_id(),
        source="HDMI 2",
        turn_on=True,
    )
    rig.hass.bus.async_fire("doorbell")
    await rig.until(lambda: showing([rig.display]) == [(ON, 18)], within=25)
    await rig.until(lambda: showing([rig.display]) == [(OFF, 17)], within=100)
