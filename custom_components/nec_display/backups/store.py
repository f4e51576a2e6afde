"""Keeps the backups of all displays. They outlast the entries that made them."""

import asyncio
from dataclasses import asdict, dataclass
from enum import StrEnum
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.singleton import singleton
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.ulid import ulid_now

from ..const import DOMAIN, SIGNAL_SITE_CHANGED
from ..control import InvalidValueError
from ..control.nec import Backup

_KEY: HassKey[BackupStore] = HassKey(f"{DOMAIN}_backups")
VERSION = 1


class BackupKind(StrEnum):
    """Who made a backup."""

    MANUAL = "manual"
    AUTOMATIC = "automatic"
    BEFORE_RESTORE = "before_restore"


#: How many of a kind are kept for each display.
KEPT = {BackupKind.AUTOMATIC: 3, BackupKind.BEFORE_RESTORE: 10}


@dataclass
class BackupInfo:
    """A backup's line in the index."""

    id: str
    name: str
    kind: str
    created: str
    #: The identifier of the display's device, which a replacement takes over.
    owner: str
    model: str | None
    serial: str | None
    #: A replacement has been given these settings.
    is_inherited: bool = False
    #: A first automatic backup leaves out what a like display lacks.
    is_whole: bool = True


class BackupStore:
    """An index, and a file for each backup, so that only the index stays in memory."""

    def __init__(self, hass: HomeAssistant) -> None:
        #: Oldest first.
        self.index: list[BackupInfo] = []
        self._hass, self._lock = hass, asyncio.Lock()
        self._index_file = self._file("backups")

    def _file(self, name: str) -> Store[dict[str, Any]]:
        return Store(self._hass, VERSION, f"{DOMAIN}.{name}", atomic_writes=True)

    async def async_load_index(self) -> None:
        """Read the index."""
        stored = await self._index_file.async_load() or {}
        self.index = [BackupInfo(**each) for each in stored.get("backups", ())]

    async def _async_save_index(self, without: list[BackupInfo]) -> None:
        self.index = [each for each in self.index if each not in without]
        await self._index_file.async_save({"backups": list(map(asdict, self.index))})
        async_dispatcher_send(self._hass, SIGNAL_SITE_CHANGED)
        for each in without:
            await self._file(f"backup.{each.id}").async_remove()

    def of(self, owner: str, serial: str | None, kind: BackupKind) -> list[BackupInfo]:
        """Return one display's backups of a kind."""
        return [
            r
            for r in self.index
            if (r.owner, r.serial, r.kind) == (owner, serial, kind)
        ]

    def find(self, name: str, owner: str | None = None) -> BackupInfo:
        """Find a backup by ID or name. A device's own goes before any other."""
        named = [
            r
            for r in self.index
            if name.casefold() in {r.id.casefold(), r.name.casefold()}
        ]
        if own := [each for each in named if each.owner == owner]:
            return own[-1]
        if not named:
            raise InvalidValueError("no_such_backup", value=name)
        if len(named) > 1:
            raise InvalidValueError("ambiguous_backup", value=name)
        return named[0]

    async def async_load(self, record: BackupInfo) -> Backup:
        """Read a backup."""
        if (data := await self._file(f"backup.{record.id}").async_load()) is None:
            raise InvalidValueError("no_such_backup", value=record.name)
        return Backup.from_dict(data)

    async def async_add(
        self,
        owner: str,
        backup: Backup,
        kind: BackupKind,
        name: str,
        *,
        is_whole: bool = True,
    ) -> BackupInfo:
        """Store a backup. What it replaces is deleted only after that."""
        created, data = dt_util.utcnow().isoformat(timespec="seconds"), backup.as_dict()
        record = BackupInfo(
            ulid_now(),
            name,
            kind.value,
            created,
            owner,
            backup.model,
            backup.serial,
            is_whole=is_whole,
        )
        async with self._lock:
            earlier = self.of(owner, backup.serial, kind)
            if kind is BackupKind.MANUAL:
                replaced = [r for r in earlier if r.name.casefold() == name.casefold()]
            else:
                replaced = earlier[: 1 - KEPT[kind]]
            # Equal weekly backups must not push out the last one that differed.
            if kind is BackupKind.AUTOMATIC and earlier:
                last = await self._file(f"backup.{earlier[-1].id}").async_load()
                replaced = earlier[-1:] if last == data else replaced
            await self._file(f"backup.{record.id}").async_save(data)
            self.index.append(record)
            await self._async_save_index(without=replaced)
        return record

    async def async_delete(self, record: BackupInfo) -> None:
        """Delete a backup."""
        async with self._lock:
            await self._async_save_index(without=[record])

    def predecessor(self, owner: str, serial: str | None) -> BackupInfo | None:
        """Return the newest backup of a display that this one has replaced."""
        for each in reversed(self.index):
            is_other = (
                serial and each.owner == owner and each.serial not in {None, serial}
            )
            if (
                is_other
                and not each.is_inherited
                and each.kind != BackupKind.BEFORE_RESTORE
            ):
                return each
        return None

    async def async_note_inherited(self, owner: str, serial: str | None) -> None:
        """Stop offering the backups of a display's predecessors."""
        async with self._lock:
            for each in self.index:
                each.is_inherited |= each.owner == owner and each.serial != serial
            await self._async_save_index(without=[])


@singleton(_KEY, async_=True)
async def async_get_backups(hass: HomeAssistant) -> BackupStore:
    """Return the store."""
    await (store := BackupStore(hass)).async_load_index()
    return store
