"""Assist, HomeKit, Google and Alexa, through their installed components."""

import asyncio
from unittest.mock import MagicMock, patch

from pyhap.loader import Loader
import pytest

from homeassistant.components import assist_pipeline
from homeassistant.components.alexa import smart_home as alexa
from homeassistant.components.google_assistant import smart_home as google
from homeassistant.components.google_assistant.http import GoogleConfig
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.components.homekit.accessories import get_accessory
from homeassistant.components.homekit.iidmanager import AccessoryIIDStorage
from homeassistant.core import Context
from homeassistant.helpers import chat_session, device_registry as dr
from homeassistant.helpers.entityfilter import FILTER_SCHEMA
from homeassistant.setup import async_setup_component

from ..rig import BACKLIGHT, INPUT, MUTE, OFF, ON, VOLUME


@pytest.fixture
async def tv(rig, all_entities):
    """A display whose device the user has named TV."""
    await async_setup_component(rig.hass, "homeassistant", {})
    display = await rig.start("UN552S")
    dr.async_get(rig.hass).async_update_device(rig.device().id, name_by_user="TV")
    await rig.hass.async_block_till_done()
    return display


async def say(hass, sentence):
    events = []
    with chat_session.async_get_chat_session(hass) as session:
        run = assist_pipeline.PipelineRun(
            hass,
            context=Context(),
            pipeline=assist_pipeline.async_get_pipeline(hass),
            start_stage=assist_pipeline.PipelineStage.INTENT,
            end_stage=assist_pipeline.PipelineStage.INTENT,
            event_callback=events.append,
        )
        request = assist_pipeline.PipelineInput(
            run=run, session=session, intent_input=sentence
        )
        await request.execute(validate=True)
    [end] = [event for event in events if event.type == "intent-end"]
    response = end.data["intent_output"]["response"]
    assert response["response_type"] == "action_done", (sentence, response)
    await hass.async_block_till_done()


async def test_assist(rig, tv):
    # The pipeline depends on ffmpeg, which typed sentences never use.
    with patch(
        "homeassistant.components.ffmpeg.FFVersion.get_version", return_value="7"
    ):
        assert await async_setup_component(rig.hass, "assist_pipeline", {})
    async_expose_entity(rig.hass, "conversation", rig.entity_id("light"), True)
    for sentence, opcode, value in (
        ("set the TV volume to 35%", VOLUME, 35),
        ("mute the TV", MUTE, 1),
        ("unmute the TV", MUTE, 2),
        ("set the TV backlight to 30%", BACKLIGHT, 30),
        ("turn off the TV backlight", 0x10B6, 1),
    ):
        await say(rig.hass, sentence)
        assert tv.values[opcode] == value, sentence
    for sentence, power in (("turn off the TV", OFF), ("turn on the TV", ON)):
        await say(rig.hass, sentence)
        assert tv.power == power


async def test_homekit(rig, tv):
    storage = AccessoryIIDStorage(rig.hass, "test")
    await storage.async_initialize()
    driver = MagicMock(iid_storage=storage, loader=Loader())
    accessory = get_accessory(
        rig.hass, driver, rig.hass.states.get(rig.entity_id()), 2, {}
    )
    assert type(accessory).__name__ == "TelevisionMediaPlayer"
    assert accessory.sources == rig.attribute("source_list")

    # Up, select, back, and "next track", for which the display has no key.
    for key in (4, 8, 9, 2):
        accessory.char_remote_key.client_update_value(key)
    accessory.char_input_source.client_update_value(accessory.sources.index("HDMI 2"))
    await asyncio.sleep(15)
    assert (tv.memory.keys_pressed, tv.values[INPUT]) == ([0x15, 0x23, 0x1F], 18)


async def test_a_homekit_key_that_fails_is_logged(rig, tv, caplog):
    await rig.call("turn_off")
    event = {"entity_id": rig.entity_id(), "key_name": "select"}
    rig.hass.bus.async_fire("homekit_tv_remote_key_pressed", event)
    await rig.hass.async_block_till_done()
    assert "not delivered: TV is off" in caplog.text


async def test_google(rig, tv):
    exposed = {"expose_by_default": True, "exposed_domains": ["media_player"]}
    config = GoogleConfig(rig.hass, {"project_id": "test", **exposed})
    with patch("homeassistant.components.webhook.async_register"):
        await config.async_initialize()
        request = {"requestId": "1", "inputs": [{"intent": "action.devices.SYNC"}]}
        reply = await google.async_handle_message(
            rig.hass, config, "user", "user", request, "cloud"
        )
    [device] = reply["payload"]["devices"]
    assert device["type"] == "action.devices.types.TV"
    inputs = [each["key"] for each in device["attributes"]["availableInputs"]]
    assert inputs == rig.attribute("source_list")
    config.async_deinitialize()


async def test_alexa(rig, tv):
    config = alexa.AlexaConfig(
        rig.hass,
        {
            "locale": "en-US",
            "filter": FILTER_SCHEMA({"include_domains": ["media_player"]}),
        },
    )
    await config.async_initialize()
    header = {
        "namespace": "Alexa.Discovery",
        "name": "Discover",
        "payloadVersion": "3",
        "messageId": "1",
    }
    request = {"directive": {"header": header, "payload": {}}}
    reply = await alexa.async_handle_message(rig.hass, config, request)
    [endpoint] = reply["event"]["payload"]["endpoints"]
    assert endpoint["displayCategories"] == ["TV"]
    [inputs] = [
        c["inputs"]
        for c in endpoint["capabilities"]
        if c["interface"] == "Alexa.InputController"
    ]
    assert {"HDMI 1", "HDMI 2"} <= {each["name"] for each in inputs}
