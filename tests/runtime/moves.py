"""What people do to displays behind Home Assistant's back, and to their devices."""

from homeassistant.helpers import device_registry as dr
from simulator.nec import NecDisplay
from simulator.state import MONITOR_ID


def numbered(number, monitor_id=1):
    display = NecDisplay("UN552S", monitor_id)
    display.serial, display.mac = f"7XK{number:04}NB", f"D49234FFFF{number:02X}"
    return display


def swap_ids(one, other):
    one.values[MONITOR_ID], other.values[MONITOR_ID] = other.monitor_id, one.monitor_id


async def call(rig, service, entity_id, **data):
    await rig.hass.services.async_call(
        "media_player", service, {"entity_id": entity_id} | data, True
    )


async def set_disabled(rig, slot, *, is_disabled=True):
    by = dr.DeviceEntryDisabler.USER if is_disabled else None
    dr.async_get(rig.hass).async_update_device(rig.device(slot).id, disabled_by=by)
    await rig.hass.async_block_till_done()
