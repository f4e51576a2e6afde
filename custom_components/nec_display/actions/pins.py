"""Makes a backup a display's reference. The display need not answer for that."""

import voluptuous as vol

from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant, ServiceCall, callback
from homeassistant.helpers import config_validation as cv, service

from ..backups.store import BackupInfo, BackupStore, async_get_backups
from ..const import DOMAIN
from ..control import NEC, InvalidValueError
from ..runtime.devices import DisplayDevice, label_of
from ..runtime.errors import translated_errors
from .base import short_name
from .targets import async_targets, displays_in


async def _async_displays(call: ServiceCall) -> list[DisplayDevice]:
    """An area may also hold JVCs, which are passed over."""
    meant = displays_in(await async_targets(call))
    with translated_errors(label_of(meant)):
        if displays := [each for each in meant if each.display.driver is NEC]:
            return displays
        raise InvalidValueError("not_a_nec_display")


async def _async_find(
    store: BackupStore, name: str, device: DisplayDevice
) -> BackupInfo:
    with translated_errors(device.label):
        record = store.find(name, device.identifier[1])
        backup, model = await store.async_load(record), device.display.model
        if backup.model and model and backup.model != model:
            raise InvalidValueError("pin_other_model", value=record.name)
    return record


async def _async_pin(call: ServiceCall) -> None:
    store, displays = await async_get_backups(call.hass), await _async_displays(call)
    name = call.data.get(CONF_NAME)
    pins = {
        each.identifier[1]: await _async_find(store, name, each) if name else None
        for each in displays
    }
    with translated_errors(label_of(displays)):
        await store.async_pin(pins)


@callback
def async_register(hass: HomeAssistant) -> None:
    """Make the actions available to administrators and automations."""
    for name, schema in (
        (
            "pin_backup",
            cv.make_entity_service_schema({vol.Required(CONF_NAME): short_name}),
        ),
        ("unpin_backup", cv.make_entity_service_schema({})),
    ):
        service.async_register_admin_service(hass, DOMAIN, name, _async_pin, schema)
