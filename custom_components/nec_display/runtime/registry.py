"""The devices of an entry in the device registry."""

from collections.abc import Iterable, Iterator
import re

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..control import FIRMWARE, MAC, SERIAL, Endpoint, Group, TcpEndpoint
from .devices import DisplayDevice
from .entries import endpoint_of, identifier_of, stored_displays
from .names import distinct_name, wall_identifier
from .translations import own_texts


def device_names(
    hass: HomeAssistant, renamed: ConfigEntry | None = None
) -> Iterator[str | None]:
    """Return our devices' names, but for the default ones that an entry gives anew."""
    for entry in hass.config_entries.async_entries(DOMAIN):
        for device in dr.async_entries_for_config_entry(
            dr.async_get(hass), entry.entry_id
        ):
            yield device.name_by_user
            if entry is not renamed or device.disabled:
                yield device.name


def _web_page(endpoint: Endpoint) -> str | None:
    if not isinstance(endpoint, TcpEndpoint):
        return None
    return (
        f"http://[{endpoint.host}]"
        if ":" in endpoint.host
        else f"http://{endpoint.host}"
    )


@callback
def async_distinct_title(hass: HomeAssistant, plain: str, endpoint: Endpoint) -> str:
    """Return a title that no entry has."""
    taken = (each.title for each in hass.config_entries.async_entries(DOMAIN))
    return distinct_name(plain, endpoint, taken)


@callback
def async_update_title(hass: HomeAssistant, entry: ConfigEntry) -> None:
    """Keep the IP address in an entry's title true."""
    endpoint = endpoint_of(entry.data)
    found = re.fullmatch(r"(.+) \((\d+(?:\.\d+){3}(?::\d+)?)\)", entry.title)
    if found and found[2] != str(endpoint):
        title = async_distinct_title(hass, found[1], endpoint)
        hass.config_entries.async_update_entry(entry, title=title)


@callback
def async_register_display(device: DisplayDevice) -> None:
    """Create a display's device, or bring it up to date."""
    registry = dr.async_get(device.hass)
    entry, display = device.entry, device.display
    endpoint = display.link.endpoint
    before = registry.async_get_device_by_identifier(device.identifier, entry.entry_id)
    name = distinct_name(
        device.default_name,
        endpoint,
        # Monitor IDs keep a chain's names apart, so a clash there is with an old one.
        device_names(device.hass, renamed=entry),
        before.name if before else None,
    )
    registered = registry.async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={device.identifier},
        name=name,
        configuration_url=_web_page(endpoint),
        manufacturer=display.driver.manufacturer,
        model=display.model,
        serial_number=display.value(SERIAL),
        sw_version=display.value(FIRMWARE),
    )
    mac = display.value(MAC)
    connections = {(dr.CONNECTION_NETWORK_MAC, mac)} if mac else set()
    # Tiles behind one LAN port may all report that port's address.
    taken = mac and registry.async_get_device_by_connection(
        (dr.CONNECTION_NETWORK_MAC, mac), entry.entry_id
    )
    if connections != registered.connections and not taken:
        registry.async_update_device(registered.id, new_connections=connections)


@callback
def async_register_wall(
    hass: HomeAssistant, entry: ConfigEntry, group: Group, manufacturer: str
) -> None:
    """Create a wall's device, or bring it up to date."""
    registry, identifier = dr.async_get(hass), wall_identifier(entry, group)
    before = registry.async_get_device_by_identifier(identifier, entry.entry_id)
    key = "wall" if group is Group.ALL else "group"
    plain = own_texts(hass).get(f"device.{key}.name") or key
    registry.async_get_or_create(
        config_entry_id=entry.entry_id,
        identifiers={identifier},
        manufacturer=manufacturer,
        name=distinct_name(
            plain.format(group=group.upper()),
            endpoint_of(entry.data),
            device_names(hass),
            before.name if before else None,
        ),
    )


@callback
def async_remove_other_devices(
    hass: HomeAssistant,
    entry: ConfigEntry,
    groups: Iterable[str],
) -> None:
    """Remove the devices of displays and walls that the entry no longer has."""
    current = {(DOMAIN, identifier_of(entry, d)) for d in stored_displays(entry.data)}
    current |= {wall_identifier(entry, group) for group in groups}
    registry = dr.async_get(hass)
    for device in dr.async_entries_for_config_entry(registry, entry.entry_id):
        if not device.identifiers & current:
            registry.async_remove_device(device.id)
