"""The integration's own sentences, through the real conversation agent."""

import asyncio

import pytest
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_mock_service,
)

from homeassistant.components import conversation
from homeassistant.components.homeassistant.exposed_entities import async_expose_entity
from homeassistant.core import Context
from homeassistant.helpers import (
    area_registry as ar,
    device_registry as dr,
    entity_registry as er,
)
from homeassistant.setup import async_setup_component
from simulator.jvc import JvcDisplay
from simulator.nec import NecDisplay

from ..rig import BACKLIGHT, INPUT, VOLUME, chain


async def rename(rig, name, slot=1, area=None):
    area_id = area and ar.async_get(rig.hass).async_get_or_create(area).id
    dr.async_get(rig.hass).async_update_device(
        rig.device(slot).id, name_by_user=name, area_id=area_id
    )
    await asyncio.sleep(2)


async def start(rig, *displays, name="TV", **more):
    for domain in ("homeassistant", "conversation"):
        assert await async_setup_component(rig.hass, domain, {})
    await rig.start(*displays, **more)
    await rename(rig, name)
    return rig.display


@pytest.fixture
async def tv(rig):
    display = NecDisplay("UN552S")
    display.memory.input_names[16] = "Console"
    return await start(rig, display)


async def say(rig, text, language="en", context=None, device_id=None):
    result = await conversation.async_converse(
        rig.hass, text, None, context or Context(), language, device_id=device_id
    )
    return result.response.speech["plain"]["speech"]


async def is_ours(rig, text, language="en"):
    heard = conversation.ConversationInput(
        text, Context(), None, None, None, language, conversation.HOME_ASSISTANT_AGENT
    )
    agent = conversation.async_get_agent(rig.hass)
    return await agent.async_recognize_sentence_trigger(heard) is not None


SOURCES = {
    "en": [
        ("switch the TV to HDMI 2", 18),
        ("Change the TV input to Console.", 16),
        ("change the TV input to HDMI 2", 18),
        ("set the source of the tv to hdmi1", 17),
        ("please switch my TV over to DisplayPort 1", 15),
        ("switch to the console on the TV", 16),
        ("change the TV's input to VGA please", 1),
        ("set the TV to input DVI", 3),
        ("put the TV on HDMI 2", 18),
        ("change the TV input to the game Console", 16),
        ("change the TV input to HDMI 2 now", 18),
        ("switch the TV to display port", 15),
        ("switch the TV to HDMI one", 17),
        ("set the TV to display port two", 16),
        ("change the TV to the HDMI two input", 18),
    ],
    "de": [
        ("Schalte den TV auf HDMI 2", 18),
        ("schalte den TV auf Console um", 16),
        ("Ändere den Eingang vom TV auf HDMI 1", 17),
        ("stelle die Quelle des TVs auf VGA um", 1),
        ("TV auf HDMI 2 umschalten", 18),
        ("wechsle den TV-Eingang zu DVI", 3),
        ("schalte den TV auf HDMI eins", 17),
        ("Schalt bitte den TV auf HDMI 2 um", 18),
    ],
    "ja": [
        ("TVをHDMI 2に切り替えて", 18),
        ("TVの入力をConsoleに変更してください", 16),
        ("TVの入力をHDMI1にして。", 17),
    ],
}
LEVELS = {
    "en": [
        ("set the TV backlight to 80%", 80),
        ("Set the backlight of the TV to 35 percent", 35),
        ("change the TV's brightness to 0", 0),
        ("dim the TV to twenty percent", 20),
    ],
    "de": [
        ("Stelle die Hintergrundbeleuchtung vom TV auf 80 Prozent", 80),
        ("setze die TV Helligkeit auf 35 %", 35),
        ("TV-Hintergrundbeleuchtung auf 100% stellen", 100),
    ],
    "ja": [
        ("TVのバックライトを80%にして", 80),
        ("TVの明るさを35パーセントに設定して", 35),
    ],
}
DONE = {
    "en": ("Switched TV to", "Set the backlight of TV to"),
    "de": ("TV ist auf", "Die Hintergrundbeleuchtung von TV"),
    "ja": ("TVを", "TVのバックライトを"),
}


@pytest.mark.parametrize("language", DONE)
async def test_source_and_backlight(rig, tv, language):
    for opcode, cases, answer in zip(
        (INPUT, BACKLIGHT), (SOURCES, LEVELS), DONE[language], strict=True
    ):
        for sentence, value in cases[language]:
            assert (await say(rig, sentence, language)).startswith(answer), sentence
            assert tv.values[opcode] == value, sentence
            await asyncio.sleep(12)
    assert tv.values[VOLUME] == 20


@pytest.mark.parametrize("language", ["de", "ja"])
async def test_a_name_in_the_language_itself(rig, tv, language):
    name, sentence = {
        "de": ("Fernseher", "Ändere den Eingang des Fernsehers auf HDMI 2"),
        "ja": ("テレビ", "テレビをHDMI2に切り替えて"),
    }[language]
    await rename(rig, name)
    assert "HDMI 2" in await say(rig, sentence, language)
    assert tv.values[INPUT] == 18


async def test_it_says_why_not(rig, tv, hass_read_only_user):
    for sentence, language, answer in (
        ("change the TV input to Toaster", "en", 'TV has no "Toaster". Choose from'),
        ("switch the TV to Toaster", "en", "Choose from: VGA, DVI"),
        ("switch the TV to HDMI seven", "en", 'TV has no "HDMI seven"'),
        ("switch the TV to lamp", "en", 'TV has no "lamp"'),
        ("Schalte den TV auf Toaster", "de", "HDMI 2"),
        ("TVをトースターに切り替えて", "ja", "HDMI 2"),
        ("change the TV input to HDMI 7", "en", 'TV has no "HDMI 7"'),
        ("Ändere den Eingang vom TV auf Toaster", "de", "Toaster"),
        ("set the TV backlight to 150%", "en", "from 0 to 100"),
    ):
        assert answer in await say(rig, sentence, language)
    guest = Context(user_id=hass_read_only_user.id)
    assert "not allowed" in await say(rig, "switch the TV to HDMI 2", context=guest)
    assert rig.writes() == []
    tv.quirks.refused_writes = {BACKLIGHT}
    assert "TV refused" in await say(rig, "set the TV backlight to 5%")
    rig.port.unplug()
    await rig.becomes("media_player", "unavailable", within=10)
    assert await say(rig, "switch the TV to HDMI 2") == "TV cannot be reached."


async def test_it_says_what_will_happen_later(rig, tv, caplog):
    await rig.call("turn_off")
    assert "TV is off. It will show HDMI 2" in await say(rig, "switch the TV to HDMI 2")
    await rig.call("turn_on")
    started = rig.now()
    assert "TV is busy" in await say(rig, "set the TV backlight to 5%")
    assert rig.now() - started < 5
    tv.quirks.refused_writes = {BACKLIGHT}
    await asyncio.sleep(60)
    assert tv.values[INPUT] == 18
    assert "A spoken command failed" in caplog.text


async def test_a_jvc_has_no_backlight(rig):
    await start(rig, JvcDisplay())
    assert "does not have" in await say(rig, "set the TV backlight to 5%")
    assert "does not have" in await say(rig, "switch the TV to HDMI 2")


async def test_look_alikes_pass_by(rig, tv):
    for sentence, language in (
        ("set the TV volume to 35%", "en"),
        ("set the TV to 35%", "en"),
        ("turn the TV on", "en"),
        ("switch the receiver to HDMI 2", "en"),
        ("switch the bedroom TV to HDMI 2", "en"),
        ("change the TV stand input to Console", "en"),
        ("set the TV backlight to red", "en"),
        ("set the TV lamp brightness to 80%", "en"),
        ("set the kitchen backlight to 80%", "en"),
        ("schalte den TV aus", "de"),
        ("stelle den TV auf 20 Prozent", "de"),
        ("schalte den Receiver auf HDMI 2", "de"),
        ("TVをオフにして", "ja"),
        ("TVの音量を20%にして", "ja"),
        ("アンプの入力をHDMI2にして", "ja"),
    ):
        assert not await is_ours(rig, sentence, language), sentence
    await say(rig, "set the TV volume to 35%")
    # Assist answers without waiting for the display.
    await asyncio.sleep(2)
    assert rig.writes() == ["00620023"]


async def test_a_word_that_is_no_input_is_first_offered_to_others(rig, tv):
    own = {
        "triggers": {"trigger": "conversation", "command": "switch the TV to Netflix"},
        "actions": [{"delay": 1}, {"set_conversation_response": "Popcorn!"}],
    }
    assert await async_setup_component(rig.hass, "automation", {"automation": own})
    assert await say(rig, "switch the TV to Netflix") == "Popcorn!"
    assert "Choose" not in await say(rig, "switch the TV to off")
    await rig.becomes("media_player", "off", within=10)


async def test_other_devices_keep_their_names(rig, tv):
    calls = async_mock_service(rig.hass, "light", "turn_on")
    attributes = {
        "friendly_name": "TV backlight",
        "supported_color_modes": ["brightness"],
    }
    rig.hass.states.async_set("light.strip", "on", attributes)
    await asyncio.sleep(2)
    await say(rig, "set the TV backlight to 80%")
    assert ([call.data["entity_id"] for call in calls], rig.writes()) == (
        ["light.strip"],
        [],
    )
    assert await is_ours(rig, "switch the TV to HDMI 2")
    rig.hass.states.async_set("media_player.other", "on", {"friendly_name": "TV"})
    await asyncio.sleep(2)
    assert not await is_ours(rig, "switch the TV to HDMI 2")


async def test_only_exposed_displays_under_their_present_names(rig, tv):
    await rename(rig, "Bob's 65\" (big) screen!")
    registry = er.async_get(rig.hass)
    aliases = [*registry.async_get(rig.entity_id()).aliases, "telly"]
    registry.async_update_entity(rig.entity_id(), aliases=aliases)
    await asyncio.sleep(2)
    assert not await is_ours(rig, "switch the TV to HDMI 2")
    assert "Switched" in await say(rig, "switch Bob's 65\" (big) screen to HDMI 2")
    assert await is_ours(rig, "switch the telly to HDMI 2")
    async_expose_entity(rig.hass, "conversation", rig.entity_id(), False)
    await asyncio.sleep(2)
    assert not await is_ours(rig, "switch the telly to HDMI 2")


async def test_namesakes_are_told_apart_by_area_and_walls_listen_too(rig):
    await start(rig, *chain("UN552S", 2), options={"walls": ["all"]})
    await rename(rig, "TV", 1, "Lounge")
    await rename(rig, "TV", 2, "Office")
    assert "More than one" in await say(rig, "set the TV backlight to 1%")
    await say(rig, "set the lounge TV backlight to 11%")
    (other := MockConfigEntry()).add_to_hass(rig.hass)
    speaker = dr.async_get(rig.hass).async_get_or_create(
        config_entry_id=other.entry_id,
        identifiers={("test", "speaker")},
        suggested_area="Office",
    )
    await say(rig, "set the TV backlight to 22%", device_id=speaker.id)
    assert [each.values[BACKLIGHT] for each in rig.displays] == [11, 22]
    await say(rig, "switch the video wall to HDMI 2")
    assert [each.values[INPUT] for each in rig.displays] == [18, 18]


async def test_a_name_that_assist_refuses_costs_no_other_its_sentences(rig):
    await start(rig, *chain("UN552S", 2), name="Kids\u2019 TV")
    await rename(rig, "What\u061f", slot=2)
    await say(rig, "Switch the Kids\u2019 TV to HDMI 2")
    assert [each.values[INPUT] for each in rig.displays] == [18, 17]
