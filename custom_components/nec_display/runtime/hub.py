"""The displays of one config entry at work."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import AsyncExitStack, suppress
from dataclasses import replace
from enum import StrEnum
from functools import partial
from typing import Any, Self

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import CONF_PROTOCOL
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import (
    CONF_INTERVALS,
    CONF_JVC_VOLUME,
    CONF_PACE,
    CONF_SHARE_CONNECTION,
    CONF_WAITING,
    CONF_WAKE_ACTION,
    CONF_WALLS,
    DOMAIN,
    SIGNAL_SITE_CHANGED,
)
from ..control import (
    DEFAULT_INTERVALS,
    DRIVERS,
    IDENTITY,
    MAC,
    MODEL,
    NEVER,
    SERIAL,
    VOLUME,
    Capabilities,
    Chain,
    Group,
    Link,
    Notice,
    PaceMode,
    WaitMode,
    tell,
)
from .batches import async_get_batches
from .capabilities import CapabilityStore
from .devices import DisplayDevice
from .entries import (
    StoredDisplay,
    async_get_peers,
    async_get_pool,
    async_save_displays,
    endpoint_of,
    identifier_of,
    stored_displays,
)
from .following import Follower
from .former import FormerDisplays, async_get_former_displays
from .logs import OutageLog, OutcomeLog
from .registry import (
    async_register_display,
    async_register_wall,
    async_remove_other_devices,
    async_update_title,
)
from .signs import Signs
from .storage import StorageError
from .wake import WakeAction

_HUBS: HassKey[dict[str, Hub]] = HassKey(f"{DOMAIN}_hubs")


@callback
@singleton(_HUBS)
def async_get_hubs(hass: HomeAssistant) -> dict[str, Hub]:
    """Return the hubs that have been started and not closed, by entry ID."""
    return {}


def _disabled_displays(hass: HomeAssistant, entry: ConfigEntry) -> list[StoredDisplay]:
    disabled = {
        identifier
        for device in dr.async_entries_for_config_entry(
            dr.async_get(hass), entry.entry_id
        )
        if device.disabled_by is dr.DeviceEntryDisabler.USER
        for identifier in device.identifiers
    }
    return [
        each
        for each in stored_displays(entry.data)
        if (DOMAIN, identifier_of(entry, each)) in disabled
    ]


def _chosen[T: StrEnum](option: Any, default: T) -> T:
    """A choice that only a later release knows counts as the default."""
    return next((each for each in type(default) if each == option), default)


def _chain(
    hass: HomeAssistant, entry: ConfigEntry, link: Link, known: dict[int, Capabilities]
) -> Chain:
    options = entry.options
    intervals = {
        rate: NEVER
        if entry.pref_disable_polling
        else options.get(name, DEFAULT_INTERVALS[rate])
        for rate, name in CONF_INTERVALS.items()
    }
    return Chain(
        link,
        DRIVERS[entry.data[CONF_PROTOCOL]],
        known,
        pace=_chosen(options.get(CONF_PACE), PaceMode.AUTO),
        waiting=_chosen(options.get(CONF_WAITING), WaitMode.AUTO),
        intervals=intervals,
        is_shared=options.get(CONF_SHARE_CONNECTION, False),
        can_be_woken=bool(options.get(CONF_WAKE_ACTION)),
        groups=[each for each in Group if each in options.get(CONF_WALLS, [])],
        left_alone=[each.monitor_id for each in _disabled_displays(hass, entry)],
        other_serials={
            each.monitor_id: each.other_serial for each in stored_displays(entry.data)
        },
        peers=async_get_peers(hass),
        opted_in=[VOLUME] if options.get(CONF_JVC_VOLUME) else [],
    )


@callback
def _changes_disabling(data: dr.EventDeviceRegistryUpdatedData) -> bool:
    return data["action"] == "update" and "disabled_by" in data["changes"]


class Hub:
    """A chain and its devices. It keeps what is stored of them up to date."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        chain: Chain,
        store: CapabilityStore,
        known: dict[int, Capabilities],
        former: FormerDisplays,
    ) -> None:
        self.hass = hass
        self.entry = entry
        self.chain = chain
        #: By device number. Those that the user has disabled are left out.
        self.devices = {
            each.device_number: DisplayDevice(hass, entry, each, chain)
            for each in stored_displays(entry.data)
            if each.monitor_id in chain.displays
        }
        displays = {number: each.display for number, each in self.devices.items()}
        self.signs = Signs(hass, entry, displays, "identify")
        self.patterns = Signs(hass, entry, displays, "pattern")
        #: Called with each change of a display, until the chain stops.
        self.listeners: list[Callable[[DisplayDevice, str], None]] = []
        #: Awaited once the chain has stopped.
        self.closers: list[Callable[[], Awaitable[None]]] = []
        self._store = store
        #: By device number, also for disabled devices.
        self._capabilities = {
            each.device_number: known[each.monitor_id]
            for each in stored_displays(entry.data)
        }
        self._save_is_due = False
        self._is_reload_due = False
        self._closing: asyncio.Task[None] | None = None
        self._wake_action = WakeAction(hass, entry, chain)
        self._former = former
        self._follower = Follower(hass, entry, chain, self._async_note_displaced)
        self._outages = OutageLog(chain)
        async_update_title(hass, entry)
        async_remove_other_devices(hass, entry, chain.walls)
        for device in self.devices.values():
            async_register_display(device)
            device.display.outcome_listeners.append(OutcomeLog(device).report)
            device.display.listeners.append(partial(self._async_on_change, device))
        for group in chain.walls:
            async_register_wall(hass, entry, group, chain.driver.manufacturer)

    @classmethod
    async def async_create(cls, hass: HomeAssistant, entry: ConfigEntry) -> Self:
        """Build the hub from what is stored."""
        store = CapabilityStore(hass, entry)
        known = await store.async_load_for(stored_displays(entry.data))
        former = await async_get_former_displays(hass)
        # The link goes back to the pool if building the hub fails.
        async with AsyncExitStack() as loan:
            link = await loan.enter_async_context(
                async_get_pool(hass).borrow(endpoint_of(entry.data))
            )
            hub = cls(
                hass, entry, _chain(hass, entry, link, known), store, known, former
            )
            hub.closers.append(loan.pop_all().aclose)
        return hub

    async def async_start(self) -> None:
        """Begin all work in the background."""
        self.chain.start()
        self._follower.async_start()
        async_get_hubs(self.hass)[self.entry.entry_id] = self
        self.entry.async_on_unload(
            self.hass.bus.async_listen(
                dr.EVENT_DEVICE_REGISTRY_UPDATED,
                self._async_follow_disabling,
                _changes_disabling,
            )
        )
        await self.signs.async_resume()
        await self.patterns.async_resume()
        self._async_follow_disabling()

    @callback
    def _async_follow_disabling(self, _: object = None) -> None:
        """Start anew if one of the devices has been disabled or enabled."""
        disabled = {
            each.device_number for each in _disabled_displays(self.hass, self.entry)
        }
        is_as_before = disabled == self._capabilities.keys() - self.devices.keys()
        if not is_as_before:
            self._async_reload_once()

    @callback
    def _async_reload_once(self) -> None:
        if not self._is_reload_due:
            self._is_reload_due = True
            self.hass.config_entries.async_schedule_reload(self.entry.entry_id)

    async def async_close(self, _: Event | None = None) -> None:
        """Stop, hang up and save. Safe to call again."""
        if self._closing is None:
            self._closing = self.hass.async_create_task(self._async_close())
        await self._closing

    async def _async_close(self) -> None:
        async_get_hubs(self.hass).pop(self.entry.entry_id, None)
        await asyncio.gather(self.signs.async_close(), self.patterns.async_close())
        self._follower.async_stop()
        self.chain.stop()
        async_get_batches(self.hass).async_drop(self.entry.entry_id)
        for close in self.closers:
            await close()
        # What is not stored is learned again.
        with suppress(StorageError):
            await self._store.async_save(self._data_to_save())

    @callback
    def _async_on_change(self, device: DisplayDevice, key: str) -> None:
        if self.chain.is_stopped:
            return
        if key == Notice.EVERYTHING:
            self._outages.update(device.display, device.label)
            self._async_record_whereabouts(device)
            self._follower.async_update(device.display)
        elif key == Notice.NEEDS_WAKING:
            self._wake_action.async_start()
        elif key == Notice.LEARNED and not self._save_is_due:
            self._save_is_due = True
            self._store.async_save_later(self._data_to_save)
        elif key in {*IDENTITY, MAC}:
            self._async_record_identity(device)
        if key in {Notice.EVERYTHING, Notice.LEARNED}:
            async_dispatcher_send(self.hass, SIGNAL_SITE_CHANGED)
        tell(self.listeners, device, key)

    @callback
    def _async_record_whereabouts(self, device: DisplayDevice) -> None:
        """A stranger must be known at the next start, before it is asked anything."""
        display = device.display
        device.is_displaced &= display.other_serial is not None
        is_parked = device.is_parked and not (display.is_on or display.other_serial)
        if (display.other_serial, is_parked) != (device.other_serial, device.is_parked):
            device.other_serial, device.is_parked = display.other_serial, is_parked
            displays = (
                replace(each, other_serial=display.other_serial, is_parked=is_parked)
                if each.device_number == device.number
                else each
                for each in stored_displays(self.entry.data)
            )
            async_save_displays(self.hass, self.entry, displays)

    @callback
    def _async_note_displaced(self) -> None:
        """Only a search that has put nothing right makes a stranger worth a repair."""
        for device in self.devices.values():
            if device.display.other_serial and not device.is_displaced:
                device.is_displaced = True
                tell(self.listeners, device, Notice.EVERYTHING)

    @callback
    def _async_record_identity(self, device: DisplayDevice) -> None:
        """Keep the entry informed, since flows look there for duplicates and moves."""
        identity: dict[str, Any] = {
            key: device.display.value(key) for key in (MODEL, SERIAL, MAC)
        }
        stored = {each.device_number: each for each in stored_displays(self.entry.data)}
        if (before := stored.get(device.number)) is None:
            return
        stored[device.number] = replace(before, **identity)
        async_save_displays(self.hass, self.entry, stored.values())
        if identity[SERIAL] and not (before.serial or before.former_identifier):
            self._async_recognise(device)
        change = partial(async_register_display, device)
        async_get_batches(self.hass).async_add(self.entry.entry_id, change)

    @callback
    def _async_recognise(self, device: DisplayDevice) -> None:
        """One that was added in standby may turn out to have been here before."""
        entry = self.entry
        data, options = self._former.async_bring_back(
            entry.data, entry.options, [device.number]
        )
        if stored_displays(data) != stored_displays(entry.data):
            self.hass.config_entries.async_update_entry(
                entry, data=data, options=options
            )
            self._async_reload_once()

    @callback
    def _data_to_save(self) -> dict[str, Any]:
        self._save_is_due = False
        return {
            str(number): known.as_dict() for number, known in self._capabilities.items()
        }
