"""The triggers, the condition and the activity log, as automations use them."""

import asyncio

import pytest
from pytest_homeassistant_custom_component.common import (
    async_capture_events,
    async_mock_service,
)
import voluptuous as vol

from custom_components.nec_display import logbook
from custom_components.nec_display.health.problems import CAUSES, ProblemKind
from homeassistant.core import CoreState
from homeassistant.helpers import (
    area_registry as ar,
    condition,
    device_registry as dr,
    trigger,
)
from homeassistant.setup import async_setup_component
from simulator.nec import NecDisplay

from ..rig import DOMAIN, chain
from ..test_texts import ENGLISH, placeholders
from .conftest import said

pytestmark = pytest.mark.usefixtures("health_polls", "few_entities")


async def test_targets_and_kinds_narrow_triggers_and_the_condition(rig, listen):
    first, second = chain("UN552S", 2)
    await rig.start(first, second)
    area = ar.async_get(rig.hass).async_create("Hall")
    choices = [
        {},
        {"target": {}, "options": {"kinds": []}},
        {"target": {"area_id": area.id}},
        {"target": {"entity_id": rig.entity_id("problem", 1)}},
        {"options": {"kinds": "too_hot"}},
        {
            "target": {"device_id": rig.device(2).id},
            "options": {"kinds": ["hardware_fault"]},
        },
    ]
    fired = [await listen(**each) for each in choices]
    dr.async_get(rig.hass).async_update_device(rig.device(2).id, area_id=area.id)
    first.quirks.faults, second.quirks.warmth = [0x80], 40
    await asyncio.sleep(60)
    both, fault, heat = {"hardware_fault", "too_hot"}, {"hardware_fault"}, {"too_hot"}
    assert [{t["kind"] for t in each} for each in fired] == [
        both,
        both,
        heat,
        fault,
        heat,
        set(),
    ]
    for choice, triggered in zip(choices, fired, strict=True):
        config = await condition.async_validate_condition_config(
            rig.hass, {"condition": f"{DOMAIN}.has_problem", **choice}
        )
        check = await condition.async_from_config(rig.hass, config)
        assert check.async_check() is bool(triggered)
    with pytest.raises(vol.Invalid):
        await listen(options={"kinds": ["on_fire"]})


async def test_an_automation_hears_of_what_was_wrong_before_it_started(rig):
    rig.hass.set_state(CoreState.not_running)
    calls = async_mock_service(rig.hass, "notify", "phone")
    automation = {
        "triggers": {"trigger": f"{DOMAIN}.problem_started"},
        "actions": {
            "action": "notify.phone",
            "data": {"message": "{{ trigger.message }}"},
        },
    }
    assert await async_setup_component(
        rig.hass, "automation", {"automation": automation}
    )
    display = NecDisplay("UN552S")
    display.quirks.warmth = 40
    await rig.start(display)
    await asyncio.sleep(100)
    await rig.hass.async_start()
    await asyncio.sleep(10)
    assert [each.data["message"][:28] for each in calls] == [
        "NEC UN552S has reached 60 °C"
    ]


async def test_sentences_are_in_the_systems_language_and_names_stay_text(rig, listen):
    await rig.hass.config.async_update(language="de")
    display = await rig.start("UN552S")
    started, events = (
        await listen(),
        async_capture_events(rig.hass, f"{DOMAIN}_problem"),
    )
    dr.async_get(rig.hass).async_update_device(rig.device().id, name_by_user="[{x}](y)")
    display.quirks.faults = [0x80]
    await asyncio.sleep(60)
    assert said(started)[0].startswith("[{x}](y) meldet „")
    assert not set("[](){}") & set(started[0]["markdown"])
    lines = []
    logbook.async_describe_events(
        rig.hass, lambda _d, _e, describe: lines.extend(map(describe, events))
    )
    assert lines == [
        {
            "name": started[0]["problems"][0]["title"],
            "message": said(started)[0],
            "entity_id": rig.entity_id(),
        }
    ]
    assert events[0].data["device_id"] == rig.device().id


async def test_the_editor_is_told_of_them(rig):
    await rig.start("UN552S", explore=False)
    await rig.hass.async_block_till_done()
    triggers = await trigger.async_get_all_descriptions(rig.hass)
    conditions = await condition.async_get_all_descriptions(rig.hass)
    for each in (
        triggers[f"{DOMAIN}.problem_started"],
        triggers[f"{DOMAIN}.problem_ended"],
        conditions[f"{DOMAIN}.has_problem"],
    ):
        options = each["fields"]["kinds"]["selector"]["select"]["options"]
        assert options == [
            {"value": kind, "label": ENGLISH[f"selector.problem_kind.options.{kind}."]}
            for kind in ProblemKind
        ]


async def test_an_automation_in_its_default_mode_misses_no_alert(rig):
    display = await rig.start("UN552S")
    calls = async_mock_service(rig.hass, "notify", "phone")
    automation = {
        "triggers": [
            {"trigger": f"{DOMAIN}.problem_{e}"} for e in ("started", "ended")
        ],
        "actions": [{"action": "notify.phone"}, {"delay": 2}],
    }
    assert await async_setup_component(
        rig.hass, "automation", {"automation": automation}
    )
    display.quirks.faults = [0x80, 0x81, 0xA1]
    await asyncio.sleep(60)
    assert len(calls) == 3
    display.quirks.faults = []
    await asyncio.sleep(90)
    assert len(calls) == 6


def test_each_cause_has_a_sentence_that_its_details_can_fill():
    assert list(CAUSES) == list(ProblemKind)
    for kind, causes in CAUSES.items():
        for cause, details in causes.items():
            path = f"common.problem_{kind}_{cause}".rstrip("_") + "."
            assert set(placeholders(ENGLISH)[path]) <= {
                "name",
                "address",
                "monitor_id",
                *details,
            }
