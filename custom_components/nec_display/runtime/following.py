"""Looks for an entry's displays when one is silent, or another answers in its place.

It only reads, and only ever follows a display that it knows: to a new monitor ID, or to
the address of another entry. Taking in an unknown display is the user's decision.
"""

import asyncio
from collections.abc import Collection
from contextlib import suppress

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import (
    CONF_SHARE_CONNECTION,
    DOMAIN,
    LOGGER,
    LONGEST_SEARCH_INTERVAL,
    SEARCH_AFTER_MIX_UP,
    SEARCH_AFTER_SILENCE,
)
from ..control import (
    MONITOR_IDS,
    SERIAL,
    Chain,
    ControlError,
    Display,
    Found,
    NoReplyError,
    SearchResult,
    is_believable,
    search,
)
from .entries import (
    async_displays_by_identifier,
    shared_ids,
    stored_displays,
    with_displays,
    with_shared_ids,
    with_wire_of,
)
from .identity import follow, have_one_serial, vacated_ids

_LEADS_TO: HassKey[dict[str, str]] = HassKey(f"{DOMAIN}_leads_to")
#: Where ALL cannot be asked, the IDs up to the chain's length are, and these many more.
_SPARE_IDS = 3


@callback
@singleton(_LEADS_TO)
def _async_get_leads_to(hass: HomeAssistant) -> dict[str, str]:
    """Return, for an entry whose wire has only another's displays, that other's ID."""
    return {}


def _owner_of(hass: HomeAssistant, found: Collection[Found]) -> str | None:
    """Return the one entry that knows any of some displays."""
    owners = {
        entry.entry_id
        for entry, stored in async_displays_by_identifier(hass).values()
        if any(have_one_serial(stored, each) for each in found)
    }
    return owners.pop() if len(owners) == 1 else None


@callback
def _async_exchange_wires(hass: HomeAssistant, first: str) -> None:
    """If each of some entries has the next one's displays, give each its own wire."""
    leads_to, ring = _async_get_leads_to(hass), [first]
    while (following := leads_to.get(ring[-1])) != first:
        if following is None or following in ring:
            return
        ring.append(following)
    entries = list(map(hass.config_entries.async_get_known_entry, ring))
    wires = [dict(each.data) for each in entries]
    for entry, wire in zip((*entries[1:], entries[0]), wires, strict=True):
        LOGGER.info("%s has changed places with another entry", entry.title)
        del leads_to[entry.entry_id]
        data = with_wire_of(entry.data, wire)
        hass.config_entries.async_update_entry(entry, data=data)
    hass.async_create_task(_async_reload_together(hass, ring))


async def _async_reload_together(hass: HomeAssistant, entry_ids: list[str]) -> None:
    """Each has to let go of its link before another takes it."""
    entries = hass.config_entries
    await asyncio.gather(*map(entries.async_unload, entry_ids))
    await asyncio.gather(*map(entries.async_reload, entry_ids))


class Follower:
    """Searches one wire, at ever longer intervals while a display stays missing."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, chain: Chain) -> None:
        self._hass = hass
        self._entry = entry
        self._chain = chain
        #: Each with the serial number that answers in its place, if one does.
        self._missing: dict[Display, str | None] = {}
        self._task: asyncio.Task[None] | None = None

    @callback
    def async_start(self) -> None:
        """See whether IDs that were shared have been put right."""
        if shared_ids(self._entry):
            self._async_search_after(SEARCH_AFTER_SILENCE)

    @callback
    def async_stop(self) -> None:
        """Search no more."""
        _async_get_leads_to(self._hass).pop(self._entry.entry_id, None)
        if self._task:
            self._task.cancel()

    @callback
    def async_update(self, display: Display) -> None:
        """Follow a change in a display's availability."""
        other = display.other_serial
        if display.available:
            _async_get_leads_to(self._hass).pop(self._entry.entry_id, None)
        if not (other or self._may_have_new_id(display)):
            self._missing.pop(display, None)
        elif display not in self._missing or self._missing[display] != other:
            self._missing[display] = other
            delay = SEARCH_AFTER_MIX_UP if other else SEARCH_AFTER_SILENCE
            self._async_search_after(delay)

    def _may_have_new_id(self, display: Display) -> bool:
        """Silence is too common to take the wire for, where it is to be left free."""
        entry = self._entry
        if entry.pref_disable_polling or entry.options.get(CONF_SHARE_CONNECTION):
            return False
        is_silent = isinstance(display.error, NoReplyError)
        return is_silent and is_believable(display.value(SERIAL))

    @callback
    def _async_search_after(self, delay: float) -> None:
        self.async_stop()
        self._task = self._entry.async_create_background_task(
            self._hass, self._async_search_on(delay), "following", eager_start=False
        )

    async def _async_search_on(self, delay: float) -> None:
        await asyncio.sleep(delay)
        interval = SEARCH_AFTER_SILENCE
        while (self._missing or shared_ids(self._entry)) and not self._chain.is_stopped:
            with suppress(ControlError):
                self._async_follow(await self._async_search())
            interval = min(2 * interval, LONGEST_SEARCH_INTERVAL)
            await asyncio.sleep(interval)

    async def _async_search(self) -> SearchResult:
        chain, known = self._chain, stored_displays(self._entry.data)
        expected = {each.monitor_id for each in known}
        if not (disabled := expected - chain.displays.keys()):
            return await search(chain.link, [chain.driver], expected=expected)
        # A display that is disabled is sent nothing, not even a frame to all. So its
        # ID is asked only once it has turned up at another.
        to_ask = {*expected, *MONITOR_IDS[: len(known) + _SPARE_IDS]} - disabled
        found: list[Found] = []
        while to_ask:
            result = await search(chain.link, [chain.driver], monitor_ids=to_ask)
            found += result.displays
            to_ask = disabled & vacated_ids(known, found)
            disabled -= to_ask
        return SearchResult(chain.driver, sorted(found))

    @callback
    def _async_follow(self, result: SearchResult) -> None:
        hass, entry = self._hass, self._entry
        if self._chain.is_stopped or not result.displays:
            return
        known = stored_displays(entry.data)
        found = [d for d in result.displays if d.monitor_id not in result.shared_ids]
        followed = follow(known, found)
        data = with_shared_ids(with_displays(entry.data, followed), result.shared_ids)
        if followed != known or result.shared_ids != shared_ids(entry):
            LOGGER.info("The monitor IDs on %s have changed", entry.title)
            # Until the reload, an ID may be another display's.
            self._chain.stop()
            hass.config_entries.async_update_entry(entry, data=data)
            hass.config_entries.async_schedule_reload(entry.entry_id)
        elif (owner := _owner_of(hass, found)) and owner != entry.entry_id:
            _async_get_leads_to(hass)[entry.entry_id] = owner
            _async_exchange_wires(hass, entry.entry_id)
