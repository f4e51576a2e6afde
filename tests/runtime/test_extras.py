"""Home Assistant may move the names that are no public interface."""

from importlib import import_module
import sys

import pytest

from homeassistant.setup import async_setup_component

from ..rig import BACKLIGHT, DOMAIN, VOLUME, warnings_in

PACKAGE = f"custom_components.{DOMAIN}"
SCENE = "components.homeassistant.scene"
EXPOSED = "components.homeassistant.exposed_entities"


def forget_extras(monkeypatch):
    """Have them imported anew, and put the old ones back afterwards."""
    for name in ("cards", "scenes", "voice", "runtime.internals"):
        module = import_module(f"{PACKAGE}.{name}")
        monkeypatch.setattr(f"{PACKAGE}.{name}", module)
        for loaded in [m for m in sys.modules if m.startswith(f"{PACKAGE}.{name}")]:
            monkeypatch.delitem(sys.modules, loaded)


@pytest.mark.parametrize(
    ("module", "name", "extra"),
    [
        (SCENE, "STATES_SCHEMA", "scenes"),
        (SCENE, "HomeAssistantScene", "scenes"),
        ("components.scene", "DATA_COMPONENT", "scenes"),
        (EXPOSED, "async_should_expose", "Sentences"),
        ("helpers.script", "ScriptRunResult", "Sentences"),
        ("config_entries", "SIGNAL_CONFIG_ENTRY_CHANGED", "cards"),
        ("helpers.group", "IntegrationSpecificGroup", "tiles"),
    ],
)
async def test_only_the_extra_stops(rig, monkeypatch, caplog, module, name, extra):
    forget_extras(monkeypatch)
    with monkeypatch.context() as moved:
        moved.delattr(import_module(f"homeassistant.{module}"), name)
        assert await async_setup_component(rig.hass, DOMAIN, {})
    rig.serve("UN552S")
    await rig.flow("network", rig.address, {})
    await rig.options("walls", {"walls": ["all"]})
    await rig.becomes("media_player", "on", within=5, slot="wall_all")
    await rig.call("volume_set", slot="wall_all", volume_level=0.3)
    [line] = warnings_in(caplog)
    assert (extra in line, name in line, rig.display.values[VOLUME]) == (True, True, 30)


async def test_scenes_still_apply_if_their_states_have_moved(rig, monkeypatch, caplog):
    display = await rig.start("UN552S")
    await rig.load_scenes()
    entities = {rig.entity_id("backlight"): "25"}
    call = rig.hass.services.async_call
    await call("scene", "create", {"scene_id": "dim", "entities": entities}, True)
    await rig.hass.async_block_till_done()
    monkeypatch.setattr(f"{PACKAGE}.runtime.internals.scenes.DATA_COMPONENT", "moved")
    for _ in range(2):
        await call("scene", "turn_on", {"entity_id": "scene.dim"}, True)
    assert (display.values[BACKLIGHT], len(warnings_in(caplog))) == (25, 1)
