import asyncio

import pytest

from custom_components.nec_display.const import SAVE_DELAY
from homeassistant.core import callback
from homeassistant.helpers import trigger

from ..rig import DOMAIN


@pytest.fixture
async def listen(rig):
    """Return what attaches a trigger, and gives the list that gets its variables."""

    async def listen(name="problem_started", **config):
        fired = []

        @callback
        def note(variables, context=None):
            fired.append(variables["trigger"] | {"at": rig.now()})

        configs = await trigger.async_validate_trigger_config(
            rig.hass, [{"platform": f"{DOMAIN}.{name}", **config}]
        )
        assert await trigger.async_initialize_triggers(
            rig.hass, configs, note, DOMAIN, "test", print
        )
        return fired

    return listen


def said(fired):
    return [each["message"] for each in fired]


def problems(rig, slot=1):
    return rig.attribute("problems", "problems", slot)


def kinds(rig, slot=1):
    return [each["kind"] for each in problems(rig, slot)]


async def restart(rig, meanwhile=lambda: None):
    """Forget all that is only in memory."""
    entries = rig.hass.config_entries.async_loaded_entries(DOMAIN)
    for entry in entries:
        await rig.hass.config_entries.async_unload(entry.entry_id)
    await asyncio.sleep(SAVE_DELAY + 1)
    meanwhile()
    for name in ("health", "backups"):
        del rig.hass.data[f"{DOMAIN}_{name}"]
    for entry in entries:
        await rig.hass.config_entries.async_setup(entry.entry_id)
