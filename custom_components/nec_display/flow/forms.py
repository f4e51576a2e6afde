"""The forms of the config flow."""

from collections.abc import Iterable, Mapping
from typing import Any

import voluptuous as vol

from homeassistant.const import CONF_DEVICE, CONF_HOST, CONF_HOSTS, CONF_PORT
from homeassistant.helpers import selector

from ..const import CONF_BAUDRATE, CONF_DISPLAYS
from ..control import DEFAULT_BAUD_RATE, DEFAULT_PORT, Found, SearchResult, TcpEndpoint
from ..runtime.entries import StoredDisplay

CONF_MONITOR_IDS = "monitor_ids"
CONF_SUBNET = "subnet"


def whole_number_box(minimum: int, maximum: int, unit: str | None = None) -> Any:
    """Return a field for a whole number."""
    box = selector.NumberSelectorConfig(
        min=minimum, max=maximum, mode=selector.NumberSelectorMode.BOX
    )
    if unit:
        box["unit_of_measurement"] = unit
    return vol.All(selector.NumberSelector(box), vol.Coerce(int))


def labelled_list(
    labels: Mapping[str, str],
    *,
    multiple: bool,
    mode: selector.SelectSelectorMode = selector.SelectSelectorMode.LIST,
) -> selector.SelectSelector:
    """Return tick boxes, radio buttons or a drop-down list."""
    return selector.SelectSelector(
        selector.SelectSelectorConfig(
            options=[
                selector.SelectOptionDict(value=value, label=label)
                for value, label in labels.items()
            ],
            multiple=multiple,
            mode=mode,
        )
    )


def describe(display: Found | StoredDisplay) -> str:
    """Name a display by monitor ID, model and serial number."""
    return " · ".join(
        filter(None, (f"ID {display.monitor_id}", display.model, display.serial))
    )


def network_form(last: Mapping[str, Any]) -> vol.Schema:
    """Ask for an address."""
    host = vol.Required(CONF_HOST, default=last.get(CONF_HOST, vol.UNDEFINED))
    port = vol.Required(CONF_PORT, default=last.get(CONF_PORT, DEFAULT_PORT))
    return vol.Schema({host: selector.TextSelector(), port: whole_number_box(1, 65535)})


def serial_form(last: Mapping[str, Any]) -> vol.Schema:
    """Ask for a serial port."""
    device = vol.Required(CONF_DEVICE, default=last.get(CONF_DEVICE, vol.UNDEFINED))
    rate = vol.Required(
        CONF_BAUDRATE, default=last.get(CONF_BAUDRATE, DEFAULT_BAUD_RATE)
    )
    return vol.Schema(
        {device: selector.SerialPortSelector(), rate: whole_number_box(300, 921_600)}
    )


def text_form(name: str, default: str) -> vol.Schema:
    """Ask for one line of text."""
    return vol.Schema({vol.Required(name, default=default): selector.TextSelector()})


def displays_form(stored: Iterable[StoredDisplay]) -> vol.Schema:
    """Offer the displays, all ticked, and a field for IDs that were missed."""
    labels = {str(each.monitor_id): describe(each) for each in stored}
    return vol.Schema(
        {
            vol.Required(CONF_DISPLAYS, default=list(labels)): labelled_list(
                labels, multiple=True
            ),
            vol.Optional(CONF_MONITOR_IDS): selector.TextSelector(),
        }
    )


def hosts_form(
    results: Mapping[TcpEndpoint, SearchResult], *, multiple: bool
) -> vol.Schema:
    """Offer what a scan found: all of it ticked, or one address to choose."""
    labels = {
        endpoint.host: f"{endpoint}: {', '.join(map(describe, findings.displays))}"
        for endpoint, findings in results.items()
    }
    field = (
        vol.Required(CONF_HOSTS, default=list(labels))
        if multiple
        else vol.Required(CONF_HOST, default=next(iter(labels)))
    )
    return vol.Schema({field: labelled_list(labels, multiple=multiple)})
