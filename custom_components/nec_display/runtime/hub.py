"""Everything that runs for one config entry."""

import asyncio
from contextlib import AsyncExitStack
from dataclasses import replace
from functools import partial
from math import inf
from typing import Any, Self

from homeassistant.const import CONF_PROTOCOL
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send

from ..backups.store import BackupStore, async_get_backups
from ..const import (
    CONF_INTERVALS,
    CONF_JVC_VOLUME,
    CONF_PACE,
    CONF_SHARE_CONNECTION,
    CONF_WAITING,
    CONF_WAKE_ACTION,
    CONF_WALLS,
    SIGNAL_SITE_CHANGED,
)
from ..control import (
    DEFAULT_INTERVALS,
    DRIVERS,
    EVERYTHING,
    IDENTITY,
    LEARNED,
    MAC,
    MODEL,
    NEC,
    SERIAL,
    VOLUME,
    WAKE,
    Capabilities,
    Chain,
    Group,
    PaceMode,
    WaitMode,
)
from ..coordinator import DisplayCoordinator, NecConfigEntry
from ..health.issues import IssueReporter
from ..schedules.store import TimetableStore
from ..walls.places import TILE_KEYS
from .batches import async_get_batches
from .capabilities import CapabilityStore
from .entries import (
    async_get_peers,
    async_get_pool,
    async_save_roster,
    endpoint_of,
    roster_of,
)
from .identify import Identifier
from .logs import OutageLog, RefusalLog
from .registry import (
    async_register_display,
    async_register_wall,
    async_remove_other_devices,
    async_update_title,
)
from .upkeep import Upkeep
from .wake import WakeAction

SAVE_DELAY = 10

#: The changes that the cards' feed of the site may show.
_SITE_KEYS = frozenset({EVERYTHING, LEARNED, *TILE_KEYS})


class Hub:
    """A chain, its coordinators, and the upkeep of what is stored."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: NecConfigEntry,
        chain: Chain,
        store: CapabilityStore,
        known: dict[int, Capabilities],
        loan: AsyncExitStack,
        timetables: TimetableStore,
        backups: BackupStore,
    ) -> None:
        self.hass = hass
        self.entry = entry
        self.chain = chain
        self.coordinators = {
            each.slot: DisplayCoordinator(
                hass, entry, each.slot, chain.displays[each.monitor_id], timetables
            )
            for each in roster_of(entry)
        }
        self.identifier = Identifier(
            hass, entry, {s: c.display for s, c in self.coordinators.items()}
        )
        self._store, self._known = store, known
        self._loan = loan
        self._save_is_due = False
        self._closing: asyncio.Task[None] | None = None
        self._wake_action = WakeAction(hass, entry, chain)
        self._outages = OutageLog(chain)
        async_update_title(hass, entry)
        async_remove_other_devices(hass, entry, self.coordinators, chain.walls)
        for coordinator in self.coordinators.values():
            async_register_display(coordinator)
            coordinator.display.refusal_listeners.append(RefusalLog(coordinator).report)
            coordinator.display.listeners.append(
                partial(self._async_on_change, coordinator)
            )
        for group in chain.walls:
            async_register_wall(hass, entry, group, chain.driver.manufacturer)
        self._issues = IssueReporter(hass, entry, self.coordinators.values(), backups)
        self._timetables = timetables
        self._upkeep = Upkeep(
            hass, entry, self.coordinators.values(), backups, self._issues
        )
        self._upkeeping: asyncio.Task[None] | None = None

    @classmethod
    async def async_create(cls, hass: HomeAssistant, entry: NecConfigEntry) -> Self:
        """Build the hub from what is stored."""
        store, options, loan = (
            CapabilityStore(hass, entry),
            entry.options,
            AsyncExitStack(),
        )
        known = await store.async_load_for(roster_of(entry))
        timetables = TimetableStore(hass, entry)
        await timetables.async_load_for(each.slot for each in roster_of(entry))
        backups = await async_get_backups(hass)
        link = await loan.enter_async_context(
            async_get_pool(hass).borrow(endpoint_of(entry.data))
        )
        intervals = {
            rate: inf
            if entry.pref_disable_polling
            else options.get(name, DEFAULT_INTERVALS[rate])
            for rate, name in CONF_INTERVALS.items()
        }
        chain = Chain(
            link,
            DRIVERS[entry.data[CONF_PROTOCOL]],
            known,
            pace=PaceMode(options.get(CONF_PACE, PaceMode.AUTO)),
            waiting=WaitMode(options.get(CONF_WAITING, WaitMode.AUTO)),
            intervals=intervals,
            is_shared=options.get(CONF_SHARE_CONNECTION, False),
            can_be_woken=bool(options.get(CONF_WAKE_ACTION)),
            groups=[Group(each) for each in options.get(CONF_WALLS, [])],
            peers=async_get_peers(hass),
            opted_in=[VOLUME] if options.get(CONF_JVC_VOLUME) else [],
        )
        return cls(hass, entry, chain, store, known, loan, timetables, backups)

    async def async_start(self) -> None:
        """Begin all work in the background."""
        self.chain.start()
        if self.chain.driver is NEC and not self.entry.pref_disable_polling:
            self._upkeeping = self.entry.async_create_background_task(
                self.hass, self._upkeep.async_run(), "upkeep"
            )
        await self.identifier.async_resume()

    async def async_close(self, _: Event | None = None) -> None:
        """Stop, hang up and save. Safe to call again."""
        if self._closing is None:
            self._closing = self.hass.async_create_task(self._async_close())
        await self._closing

    async def _async_close(self) -> None:
        if self._upkeeping:
            self._upkeeping.cancel()
        await self.identifier.async_close()
        await self.chain.stop()
        async_get_batches(self.hass).async_drop(self.entry.entry_id)
        await self._loan.aclose()
        self._issues.async_close()
        await self._timetables.async_close()
        await self._store.async_save(self._data_to_save())

    @callback
    def _async_on_change(self, coordinator: DisplayCoordinator, key: str) -> None:
        if self.chain.is_stopped:
            return
        if key == EVERYTHING:
            self._outages.update(coordinator.display, coordinator.label)
        elif key == WAKE:
            self._wake_action.async_start()
        elif key == LEARNED and not self._save_is_due:
            self._save_is_due = True
            self._store.async_delay_save(self._data_to_save, SAVE_DELAY)
        elif key in {*IDENTITY, MAC}:
            self._async_record_identity(coordinator)
        if key in _SITE_KEYS:
            coordinator.tile.note()
            async_dispatcher_send(self.hass, SIGNAL_SITE_CHANGED)
        self._issues.async_update(coordinator, key)

    @callback
    def _async_record_identity(self, coordinator: DisplayCoordinator) -> None:
        """Keep the entry informed, since flows look there for duplicates and moves."""
        identity: dict[str, Any] = {
            key: coordinator.display.value(key) for key in (MODEL, SERIAL, MAC)
        }
        roster = [
            replace(each, **identity) if each.slot == coordinator.slot else each
            for each in roster_of(self.entry)
        ]
        async_save_roster(self.hass, self.entry, roster)
        change = partial(async_register_display, coordinator)
        async_get_batches(self.hass).async_add(self.entry.entry_id, change)

    @callback
    def _data_to_save(self) -> dict[str, Any]:
        self._save_is_due = False
        return {
            str(slot): self._known[coordinator.display.monitor_id].as_dict()
            for slot, coordinator in self.coordinators.items()
        }
