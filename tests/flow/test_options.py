from homeassistant.helpers import entity_registry as er
from simulator.nec import NecDisplay

from ..rig import INPUT, OFF, chain
from .test_config_flow import offered


async def test_sources_are_hidden_and_named(rig):
    display = NecDisplay("M551")
    display.memory.input_names[18] = "Console"
    await rig.start(display)
    labels, shown = offered(await rig.options("displays"))
    assert (labels[:3], len(shown)) == (
        ["HDMI 1", "HDMI 2 (Console)", "DisplayPort"],
        6,
    )
    await rig.options(
        "displays", {"sources": ["11", "12"]}, {"HDMI 1": " Fernsehen ü "}
    )
    await rig.becomes("backlight", "70", within=10)
    assert rig.attribute("source_list") == ["Fernsehen ü", "Console"]
    assert rig.attribute("source") == "Fernsehen ü"

    await rig.call("select_source", source="DisplayPort")
    assert (display.values[INPUT], rig.attribute("source")) == (15, "DisplayPort")
    assert rig.writes() == ["0060000F"]

    await rig.options("displays", {}, {})
    await rig.becomes("backlight", "70", within=20)
    assert rig.attribute("source_list") == ["HDMI 1", "Console"]


async def test_sources_of_several_displays_and_other_options_are_kept(rig):
    await rig.start(*chain("UN552S", 3))
    await rig.options("timing", {"power_interval": 7})
    await rig.options(
        "displays", {"displays": ["1", "3"]}, {"sources": ["03"]}, {"DVI 1": "PC"}
    )
    await rig.explored()
    assert [len(rig.attribute("source_list", slot=slot)) for slot in (1, 2, 3)] == [
        1,
        10,
        1,
    ]
    assert rig.entry.options["power_interval"] == 7


async def test_mistakes_are_refused(rig):
    await rig.start(*chain("UN552S", 2))
    for answers, error in (
        ([{"displays": []}], "none_selected"),
        ([{}, {"sources": []}], "none_selected"),
        ([{}, {}, {"HDMI 1": "hdmi2"}], "duplicate_name"),
    ):
        assert (await rig.options("displays", *answers))["errors"] == {"base": error}
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert (await rig.options("displays"))["reason"] == "not_loaded"


async def test_a_long_chain_gets_disabled_entities_on_request_and_keeps_them(rig):
    displays = chain("UN552S", 26)
    for display in displays[1:]:
        display.switch(OFF)
    await rig.start(*displays)
    assert rig.entity_id("backlight")
    assert not [each for each in rig.entities() if each.disabled]
    await rig.options("entities", {"all_entities": True})
    er.async_get(rig.hass).async_update_entity(rig.entity_id("bass"), disabled_by=None)
    await rig.options("entities", {"all_entities": False})
    await rig.becomes("bass", "6", within=60)
