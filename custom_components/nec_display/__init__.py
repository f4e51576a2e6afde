"""Control NEC MultiSync displays and the JVC RS-840UD."""

from typing import cast

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_HOMEASSISTANT_STOP, Platform
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import config_validation as cv, device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.typing import ConfigType

from .actions import async_setup_actions
from .cards import async_setup_cards
from .const import CONF_WALLS, DOMAIN, SIGNAL_DISPLAYS_CHANGED
from .coordinator import NecConfigEntry, RuntimeData
from .health.issues import async_delete_issues
from .runtime.capabilities import CapabilityStore
from .runtime.entries import async_save_roster, is_wall, roster_of
from .runtime.hub import Hub
from .runtime.identify import UndoStore
from .runtime.names import display_identifier, wall_identifier
from .scenes import async_setup_scenes
from .schedules.store import TimetableStore
from .voice import async_setup_voice
from .walls.views import NamedWall

CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)

PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.CALENDAR,
    Platform.LIGHT,
    Platform.MEDIA_PLAYER,
    Platform.NUMBER,
    Platform.REMOTE,
    Platform.SELECT,
    Platform.SENSOR,
    Platform.SWITCH,
    Platform.TEXT,
]
WALL_PLATFORMS = [Platform.BINARY_SENSOR, Platform.MEDIA_PLAYER, Platform.NUMBER]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register what serves all entries."""
    async_setup_cards(hass)
    async_setup_actions(hass)
    async_setup_scenes(hass)
    async_setup_voice(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: NecConfigEntry) -> bool:
    """Set up one wire or named wall. Nothing here waits for a display."""
    if is_wall(entry):
        cast("ConfigEntry", entry).runtime_data = NamedWall(hass, entry)
        await hass.config_entries.async_forward_entry_setups(entry, WALL_PLATFORMS)
        return True
    hub = await Hub.async_create(hass, entry)
    entry.runtime_data = RuntimeData(
        hub.chain, hub.coordinators, hub.identifier, hub.async_close
    )
    entry.async_on_unload(hub.async_close)
    entry.async_on_unload(
        hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, hub.async_close)
    )
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    await hub.async_start()
    async_dispatcher_send(hass, SIGNAL_DISPLAYS_CHANGED)
    return True


async def async_unload_entry(hass: HomeAssistant, entry: NecConfigEntry) -> bool:
    """Unload one wire or named wall."""
    # First, so that nothing is learned while the platforms go away.
    await entry.runtime_data.async_close()
    async_dispatcher_send(hass, SIGNAL_DISPLAYS_CHANGED)
    platforms = WALL_PLATFORMS if is_wall(entry) else PLATFORMS
    return await hass.config_entries.async_unload_platforms(entry, platforms)


async def async_remove_entry(hass: HomeAssistant, entry: NecConfigEntry) -> None:
    """Delete what was stored for a wire."""
    await CapabilityStore(hass, entry).async_remove()
    await TimetableStore(hass, entry).async_remove()
    await UndoStore(hass, entry).async_remove()
    async_delete_issues(hass, entry)
    async_dispatcher_send(hass, SIGNAL_DISPLAYS_CHANGED)


async def async_remove_config_entry_device(
    hass: HomeAssistant, entry: NecConfigEntry, device: dr.DeviceEntry
) -> bool:
    """Let the user delete a wall, or a display that is gone."""
    if is_wall(entry):
        raise HomeAssistantError(
            translation_domain=DOMAIN, translation_key="named_wall"
        )
    roster = roster_of(entry)
    staying = [
        m
        for m in roster
        if display_identifier(entry.entry_id, m.slot) not in device.identifiers
    ]
    if not staying:
        raise HomeAssistantError(
            translation_domain=DOMAIN, translation_key="last_display"
        )
    running: RuntimeData | None = getattr(entry, "runtime_data", None)
    for member in set(roster) - set(staying):
        if (
            running
            and (each := running.coordinators.get(member.slot))
            and each.display.available
        ):
            raise HomeAssistantError(
                translation_domain=DOMAIN, translation_key="still_there"
            )
    walls = [
        group
        for group in entry.options.get(CONF_WALLS, [])
        if wall_identifier(entry.entry_id, group) not in device.identifiers
    ]
    hass.config_entries.async_update_entry(
        entry, options={**entry.options, CONF_WALLS: walls}
    )
    async_save_roster(hass, entry, staying)
    hass.config_entries.async_schedule_reload(entry.entry_id)
    return True
