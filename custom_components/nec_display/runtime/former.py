"""Remembers displays that were removed, so that one that is added again is the same.

It gets back its identifier. Home Assistant files its device, entity IDs and names under
that, and we its backups, its events' titles and its place in a wall.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple, Self

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import (
    CONF_ALL_ENTITIES,
    CONF_FORMER_ENTRY,
    CONF_JVC_VOLUME,
    CONF_SOURCES,
    CONF_WALLS,
    DOMAIN,
)
from .entries import (
    StoredDisplay,
    async_displays_by_identifier,
    endpoint_of,
    identifier_of,
    stored_displays,
    walls_owner,
    with_displays,
)
from .identity import recognise
from .storage import Data, Records, StorageError

_KEY: HassKey[FormerDisplays] = HassKey(f"{DOMAIN}_former_displays")
#: The options that decide which entities there are. The others are not brought back,
#: since people delete an entry to be rid of them.
_ENTITY_OPTIONS = (CONF_WALLS, CONF_ALL_ENTITIES, CONF_JVC_VOLUME)


class Former(NamedTuple):
    """A display that was removed."""

    display: StoredDisplay
    wire: str
    #: Its part of the option that names and hides sources.
    sources: Data
    walls_owner: str
    options: Data

    @classmethod
    def from_dict(cls, data: Data) -> Self:
        """Read what `as_dict` wrote."""
        return cls(
            StoredDisplay.from_dict(data["display"]),
            data["wire"],
            dict(data["sources"]),
            data["walls_owner"],
            dict(data["options"]),
        )

    def as_dict(self) -> Data:
        """Return the stored form."""
        return self._asdict() | {"display": self.display.as_dict()}


class FormerDisplays:
    """By identifier, oldest first."""

    def __init__(
        self, hass: HomeAssistant, records: Records, stored: dict[str, Former]
    ) -> None:
        self._hass = hass
        self._records = records
        self._stored = stored

    async def async_remember(
        self, entry: ConfigEntry, leaving: Iterable[StoredDisplay]
    ) -> None:
        """Note displays that an entry is about to lose."""
        options, has_news = entry.options, False
        for display in leaving:
            identifier, has_news = identifier_of(entry, display), True
            self._stored.pop(identifier, None)
            self._stored[identifier] = Former(
                replace(display, former_identifier=identifier, other_serial=None),
                str(endpoint_of(entry.data)),
                options.get(CONF_SOURCES, {}).get(str(display.device_number), {}),
                walls_owner(entry),
                {name: options[name] for name in _ENTITY_OPTIONS if name in options},
            )
        if has_news:
            # A full disk is logged, and must not keep anybody from deleting an entry.
            with suppress(StorageError):
                await self._records.async_save(
                    {key: each.as_dict() for key, each in self._stored.items()}
                )

    @callback
    def async_spent_numbers(self, entry: ConfigEntry) -> set[int]:
        """Return an entry's device numbers that make some display's identifier.

        That display may be in another entry by now, or may yet come back.
        """
        identifiers = (*async_displays_by_identifier(self._hass), *self._stored)
        parts = (each.rpartition("_") for each in identifiers)
        return {int(number) for owner, _, number in parts if owner == entry.entry_id}

    @callback
    def async_bring_back(
        self,
        data: Mapping[str, Any],
        options: Mapping[str, Any],
        new_numbers: Iterable[int],
    ) -> tuple[Data, Data]:
        """Return an entry's data and options, with what its new displays once had."""
        in_use = async_displays_by_identifier(self._hass)
        free = {k: each for k, each in self._stored.items() if k not in in_use}
        displays = {each.device_number: each for each in stored_displays(data)}
        wire, data, options = str(endpoint_of(data)), dict(data), dict(options)
        for number in new_numbers:
            new = displays[number]
            old = recognise(
                new,
                [each.display for each in free.values()],
                [each.display for each in free.values() if each.wire == wire],
            )
            if old is None or old.former_identifier is None:
                continue
            former = free.pop(old.former_identifier)
            displays[number] = replace(
                new,
                former_identifier=old.former_identifier,
                model=new.model or old.model,
                serial=new.serial or old.serial,
            )
            if former.sources:
                sources = {str(number): former.sources}
                options[CONF_SOURCES] = options.get(CONF_SOURCES, {}) | sources
            if self._may_take_walls(former, data, options):
                data[CONF_FORMER_ENTRY] = former.walls_owner
                options = former.options | options
        return with_displays(data, displays.values()), options

    def _may_take_walls(self, former: Former, data: Data, options: Data) -> bool:
        """The groups of an entry that was deleted go to the first that has none."""
        entries = self._hass.config_entries.async_entries(DOMAIN)
        is_free = former.walls_owner not in map(walls_owner, entries)
        return is_free and not (CONF_FORMER_ENTRY in data or options.get(CONF_WALLS))


@singleton(_KEY, async_=True)
async def async_get_former_displays(hass: HomeAssistant) -> FormerDisplays:
    """Return the displays that were removed."""
    records = Records(hass, "former_displays", Former._fields)
    return FormerDisplays(hass, records, await records.async_load(Former.from_dict))
