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
from .backups.automatic import AutomaticBackups
from .backups.jobs import DisplayBackups
from .backups.store import async_get_backups
from .const import (
    CONF_AUTOMATIC_BACKUPS,
    CONF_WALLS,
    DOMAIN,
    FACTS_INTERVAL,
    FEATURES_INTERVAL,
    SIGNAL_DISPLAYS_CHANGED,
)
from .control import NEC
from .coordinator import Coordinator, NecConfigEntry, RuntimeData
from .health.clock import clock_chore
from .health.display import DisplayHealth
from .health.issues import IssueReporter, async_delete_issues, async_report_lost_tiles
from .health.log import log_chore
from .health.reference import Reference
from .health.site import async_get_site_health
from .health.wall import WallHealth
from .runtime.capabilities import CapabilityStore
from .runtime.chores import Chores, late_facts_chore, repeating_chore
from .runtime.entries import (
    async_save_displays,
    identifier_of,
    is_wall,
    stored_displays,
)
from .runtime.extras import async_setup_extras
from .runtime.former import async_get_former_displays
from .runtime.hub import Hub, async_get_hubs
from .runtime.names import wall_identifier
from .runtime.signs import KINDS, UndoStore
from .runtime.translations import async_load_own_texts
from .schedules.known import DisplaySchedules
from .schedules.store import TimetableStore
from .schedules.texts import async_get_event_texts
from .walls.device import async_start_groups
from .walls.named import async_start_named
from .walls.store import async_get_wall_store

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
WALL_PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.CALENDAR,
    Platform.MEDIA_PLAYER,
    Platform.NUMBER,
    Platform.SELECT,
    Platform.SENSOR,
]


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register what serves all entries."""
    await async_load_own_texts(hass)
    await async_get_site_health(hass)
    async_setup_actions(hass)
    await async_setup_extras(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: NecConfigEntry) -> bool:
    """Set up one wire or named wall. Nothing here waits for a display."""
    wall_store = await async_get_wall_store(hass)
    site = await async_get_site_health(hass)
    if is_wall(entry):
        wall = async_start_named(hass, entry, wall_store)
        WallHealth(wall, site).async_start()
        cast("ConfigEntry", entry).runtime_data = wall
        async_report_lost_tiles(entry, wall)
        await hass.config_entries.async_forward_entry_setups(entry, WALL_PLATFORMS)
        return True
    backup_store = await async_get_backups(hass)
    texts = await async_get_event_texts(hass)
    timetables = TimetableStore(hass, entry)
    await timetables.async_load_for(
        d.device_number for d in stored_displays(entry.data)
    )
    hub = await Hub.async_create(hass, entry)
    entry.async_on_unload(hub.async_close)
    entry.async_on_unload(
        hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, hub.async_close)
    )
    devices = hub.devices.items()
    schedules = {
        n: DisplaySchedules(device, timetables, texts) for n, device in devices
    }
    health = {n: DisplayHealth(device, site) for n, device in devices}
    entry.runtime_data = RuntimeData(
        hub,
        coordinators={n: Coordinator(device, device.display) for n, device in devices},
        schedules=schedules,
        backups={
            n: DisplayBackups(device, backup_store, schedules[n].async_note)
            for n, device in devices
        },
        health=health,
        walls=async_start_groups(hub, wall_store),
    )
    for each in health.values():
        each.async_start()
    for group in entry.runtime_data.walls:
        WallHealth(group, site).async_start()
    issues = IssueReporter(hass, entry, hub.devices.values(), backup_store)
    hub.listeners.append(issues.async_update)
    hub.closers += (issues.async_close, timetables.async_close)
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    await hub.async_start()
    for number in hub.devices if hub.chain.driver is NEC else ():
        _start_chores(entry, number)
    async_dispatcher_send(hass, SIGNAL_DISPLAYS_CHANGED)
    return True


def _start_chores(entry: NecConfigEntry, number: int) -> None:
    running = entry.runtime_data
    schedules, backups = running.schedules[number], running.backups[number]
    health, device = running.health[number], running.hub.devices[number]
    display, reference = device.display, Reference(backups, health)
    reference.async_start()
    chores = [reference.mending_chore()]
    if not entry.pref_disable_polling:
        chores += (
            late_facts_chore(display),
            repeating_chore(
                display, "reading facts", FACTS_INTERVAL, display.read_stored_facts
            ),
            repeating_chore(
                display,
                "looking for features",
                FEATURES_INTERVAL,
                display.look_for_absent_features,
            ),
            schedules.chore(),
            clock_chore(schedules, health),
            log_chore(health),
            reference.daily_chore(),
        )
        if entry.options.get(CONF_AUTOMATIC_BACKUPS, True):
            chores.append(AutomaticBackups(device, backups.store).chore())
    Chores(device, chores).async_start()


async def async_unload_entry(hass: HomeAssistant, entry: NecConfigEntry) -> bool:
    """Unload one wire or named wall."""
    if is_wall(entry):
        return await hass.config_entries.async_unload_platforms(entry, WALL_PLATFORMS)
    # First, so that nothing is learned while the platforms go away.
    await entry.runtime_data.hub.async_close()
    async_dispatcher_send(hass, SIGNAL_DISPLAYS_CHANGED)
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: NecConfigEntry) -> None:
    """Delete what was learned of a wire, but remember who its displays were."""
    former = await async_get_former_displays(hass)
    await former.async_remember(entry, stored_displays(entry.data))
    await CapabilityStore(hass, entry).async_remove()
    await TimetableStore(hass, entry).async_remove()
    for kind in KINDS:
        await UndoStore(hass, entry, kind).async_remove()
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
    staying = [
        m
        for m in stored_displays(entry.data)
        if (DOMAIN, identifier_of(entry, m)) not in device.identifiers
    ]
    if not staying:
        raise HomeAssistantError(
            translation_domain=DOMAIN, translation_key="last_display"
        )
    hub = async_get_hubs(hass).get(entry.entry_id)
    for each in hub.devices.values() if hub else ():
        if each.identifier in device.identifiers and each.display.available:
            raise HomeAssistantError(
                translation_domain=DOMAIN, translation_key="still_there"
            )
    walls = [
        group
        for group in entry.options.get(CONF_WALLS, [])
        if wall_identifier(entry, group) not in device.identifiers
    ]
    former = await async_get_former_displays(hass)
    await former.async_remember(entry, set(stored_displays(entry.data)) - set(staying))
    hass.config_entries.async_update_entry(
        entry, options={**entry.options, CONF_WALLS: walls}
    )
    async_save_displays(hass, entry, staying)
    hass.config_entries.async_schedule_reload(entry.entry_id)
    return True
