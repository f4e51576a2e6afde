"""Diagnostics: enough to add a model from one download."""

from collections.abc import Iterable
from dataclasses import asdict, is_dataclass
from typing import Any

from homeassistant.components.diagnostics import REDACTED, async_redact_data
from homeassistant.const import CONF_DEVICE, CONF_HOST
from homeassistant.core import HomeAssistant
from homeassistant.helpers.device_registry import DeviceEntry

from .const import CONF_WAKE_ACTION
from .control import INPUT_NAMES, MAC, SERIAL, Control, Display
from .coordinator import NecConfigEntry, walls_of
from .runtime.entries import is_wall

TO_REDACT = {
    CONF_HOST,
    CONF_DEVICE,
    SERIAL,
    "other_serial",
    MAC,
    INPUT_NAMES,
    "names",
    CONF_WAKE_ACTION,
}


def _plain(value: Any) -> Any:
    return (
        asdict(value) if is_dataclass(value) and not isinstance(value, type) else value
    )


def _describe(display: Display) -> dict[str, Any]:
    report, rows = display.report(), display.features.values()
    private = TO_REDACT | {each.key for each in rows if each.control is Control.TEXT}
    return report | {
        "monitor_id": display.monitor_id,
        "model": display.model,
        "settled": display.is_settled,
        **display.driver.pace_of(display.model or "")._asdict(),
        "available": display.available,
        "state": display.state,
        "error": display.error and display.error.reason,
        "inputs": {f"{code:02X}": each.label for code, each in display.inputs.items()},
        "values": {
            key: REDACTED if key in private else _plain(value)
            for key, value in report["values"].items()
        },
    }


def _report(entry: NecConfigEntry, displays: Iterable[Display]) -> dict[str, Any]:
    chain = entry.runtime_data.chain
    return {
        "data": async_redact_data(entry.data, TO_REDACT),
        "options": async_redact_data(entry.options, TO_REDACT),
        "link": chain.link.report(),
        "roll_call_ids_left": chain.roll_call and chain.roll_call.ids_left,
        "displays": [_describe(display) for display in displays],
    }


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: NecConfigEntry
) -> dict[str, Any]:
    """Return the entry, its link and its displays."""
    if is_wall(entry):
        return {
            "data": async_redact_data(entry.data, TO_REDACT),
            "displays": [_describe(each) for each in walls_of(entry)[0].display.tiles],
        }
    return _report(entry, entry.runtime_data.chain.displays.values())


async def async_get_device_diagnostics(
    hass: HomeAssistant, entry: NecConfigEntry, device: DeviceEntry
) -> dict[str, Any]:
    """Return the same for one display, or for the tiles of a wall."""
    if is_wall(entry):
        return await async_get_config_entry_diagnostics(hass, entry)
    running = entry.runtime_data
    displays = [
        each.display
        for each in running.hub.devices.values()
        if each.identifier in device.identifiers
    ]
    for wall in walls_of(entry):
        if wall.identifier in device.identifiers:
            displays += wall.display.available_tiles
    return _report(entry, displays)
