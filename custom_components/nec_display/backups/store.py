"""Keeps the backups of all displays. They outlast the entries that made them.

Invariants:
- A backup's file is written before the index names it, and deleted only after the index
  has stopped naming it. So a write that fails loses nothing.
- Each file holds its own line of the index, from which a damaged index is rebuilt.
"""

import asyncio
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from dataclasses import asdict, dataclass, field, fields, replace
from datetime import datetime
from enum import StrEnum
from functools import partial
from typing import Any, NamedTuple, Self

from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.ulid import ulid_now, ulid_to_bytes

from ..const import DOMAIN, SIGNAL_PINS_CHANGED, SIGNAL_SITE_CHANGED
from ..control import InvalidValueError
from ..control.nec import Backup
from ..runtime.storage import (
    WRONG_SHAPE,
    Data,
    StorageError,
    StoredFile,
    async_list_files,
    later_fields,
)

_KEY: HassKey[BackupStore] = HassKey(f"{DOMAIN}_backups")
_LINES, _OWN_LINE, _FILE_PREFIX = "backups", "index", "backup."


class BackupKind(StrEnum):
    """Who made a backup."""

    MANUAL = "manual"
    AUTOMATIC = "automatic"
    BEFORE_RESTORE = "before_restore"
    #: From a file, which may be of any display.
    IMPORTED = "imported"


class Maker(NamedTuple):
    """Who gives a backup its name."""

    user_id: str | None = None
    is_admin: bool = True
    may_replace: bool = True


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
    made_by: str | None = None
    #: The identifiers of the displays whose reference it is.
    pinned_for: list[str] = field(default_factory=list)
    later: Data = field(default_factory=dict)

    @classmethod
    def from_dict(cls, line: Data) -> Self:
        """Read what `as_dict` wrote."""
        known = {each.name for each in fields(cls)} - {"later"}
        datetime.fromisoformat(line["created"])
        texts = [line["id"], line["name"], line["owner"], *line.get("pinned_for", ())]
        if not all(isinstance(each, str) for each in texts):
            raise TypeError
        own = {name: line[name] for name in known & line.keys()}
        return cls(**own, later=later_fields(line, known))

    def unpinned(self, owners: Collection[str]) -> Self:
        """Return it as it is once it has ceased to be some displays' reference."""
        return replace(self, pinned_for=[o for o in self.pinned_for if o not in owners])

    def as_dict(self) -> Data:
        """Return the stored form."""
        line = asdict(self)
        later: Data = line.pop("later")
        return later | line


def _line_in_file(backup_id: str, data: Data) -> BackupInfo:
    """A file of release 0.3.0 has no line, but its ID tells when it was made."""
    if _OWN_LINE in data:
        # Its pins are as they were when it was made.
        return replace(BackupInfo.from_dict(data[_OWN_LINE]), pinned_for=[])
    backup = Backup.from_stored(data)
    milliseconds = int.from_bytes(ulid_to_bytes(backup_id)[:6])
    made = dt_util.utc_from_timestamp(milliseconds // 1000)
    name = f"Recovered {backup.serial or backup.model} {made:%Y-%m-%d %H:%M:%S}"
    kind, created = BackupKind.MANUAL.value, made.isoformat()
    return BackupInfo(backup_id, name, kind, created, "", backup.model, backup.serial)


def _pins_in(index: list[BackupInfo]) -> dict[str, str]:
    return {owner: each.id for each in index for owner in each.pinned_for}


class BackupStore:
    """An index, and a file for each backup, so that only the index stays in memory."""

    def __init__(self, hass: HomeAssistant) -> None:
        #: Oldest first.
        self.index: list[BackupInfo] = []
        self._hass = hass
        self._lock = asyncio.Lock()
        self._index_file = StoredFile(hass, "backups")
        self._later: Data = {}

    def _file(self, backup_id: str) -> StoredFile:
        return StoredFile(self._hass, f"{_FILE_PREFIX}{backup_id}")

    async def async_load_index(self) -> None:
        """Read the index. What a damaged one has lost is found in the files."""
        stored = await self._index_file.async_load(
            lambda data: data | {_LINES: list(data[_LINES])}
        )
        lines: list[Any] = stored[_LINES] if stored else []
        self._later = later_fields(stored or {}, [_LINES])
        for line in lines:
            with suppress(*WRONG_SHAPE):
                self.index.append(BackupInfo.from_dict(line))
        if has_lost_lines := len(self.index) < len(lines):
            await self._index_file.async_copy_aside(stored)
        if has_lost_lines or stored is None:
            index = sorted(
                self.index + await self._async_unlisted(), key=lambda r: r.id
            )
            self.index = index
            if index or has_lost_lines:
                with suppress(StorageError):
                    await self._async_save_index(index)

    async def _async_unlisted(self) -> list[BackupInfo]:
        on_disk = await async_list_files(self._hass, _FILE_PREFIX)
        found = [
            await self._file(each).async_load(partial(_line_in_file, each))
            for each in set(on_disk) - {line.id for line in self.index}
        ]
        return list(filter(None, found))

    async def _async_save_index(self, index: list[BackupInfo]) -> None:
        lines = [each.as_dict() for each in index]
        await self._index_file.async_save(self._later | {_LINES: lines})
        gone = {each.id for each in self.index} - {each.id for each in index}
        pins_before, self.index = _pins_in(self.index), index
        async_dispatcher_send(self._hass, SIGNAL_SITE_CHANGED)
        if _pins_in(index) != pins_before:
            async_dispatcher_send(self._hass, SIGNAL_PINS_CHANGED)
        for backup_id in gone:
            await self._file(backup_id).async_remove()

    def of(self, owner: str, serial: str | None, kind: BackupKind) -> list[BackupInfo]:
        """Return one display's backups of a kind."""
        return [
            r
            for r in self.index
            if (r.owner, r.serial, r.kind) == (owner, serial, kind)
        ]

    def pinned_for(self, owner: str) -> BackupInfo | None:
        """Return a display's reference."""
        return next((each for each in self.index if owner in each.pinned_for), None)

    async def async_pin(self, pins: Mapping[str, BackupInfo | None]) -> None:
        """Give each of some displays a reference, or none."""
        async with self._lock:
            index = {each.id: each.unpinned(pins) for each in self.index}
            for owner, pin in pins.items():
                if pin and pin.id in index:
                    index[pin.id].pinned_for.append(owner)
            await self._async_save_index(list(index.values()))

    def replaced_by(
        self, owner: str, serial: str | None, name: str, maker: Maker
    ) -> list[BackupInfo]:
        """Return the backups that one of this name replaces, or refuse the name."""
        namesakes = [
            each
            for each in self.index
            if each.owner == owner and each.name.casefold() == name.casefold()
        ]
        if namesakes and not maker.may_replace:
            raise InvalidValueError("backup_exists", value=name)
        # It would hide them from whoever restores by name, even if it replaced none.
        if not maker.is_admin and any(r.made_by != maker.user_id for r in namesakes):
            raise InvalidValueError("backup_of_another_user", value=name)
        if not maker.is_admin and any(each.pinned_for for each in namesakes):
            raise InvalidValueError("backup_pinned", value=name)
        return [
            each
            for each in namesakes
            if each.kind == BackupKind.IMPORTED
            or (each.kind == BackupKind.MANUAL and each.serial == serial)
        ]

    def find(
        self,
        name: str,
        owner: str | None = None,
        may_see: Callable[[BackupInfo], bool] = lambda _: True,
    ) -> BackupInfo:
        """Find a backup by ID or name. A device's own goes before any other."""
        seen, wanted = list(filter(may_see, self.index)), name.casefold()
        # Anybody can name a backup as another's ID.
        named = [r for r in seen if r.id.casefold() == wanted] or [
            r for r in seen if r.name.casefold() == wanted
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
        backup = await self._file(record.id).async_load(Backup.from_stored)
        if backup is None:
            raise InvalidValueError("damaged_backup", value=record.name)
        backup.is_pasted = record.kind == BackupKind.IMPORTED
        backup.is_partial = backup.is_pasted or record.kind == BackupKind.BEFORE_RESTORE
        return backup

    async def async_add(
        self,
        owner: str,
        backup: Backup,
        kind: BackupKind,
        name: str,
        maker: Maker | None = None,
        *,
        is_whole: bool = True,
    ) -> BackupInfo:
        """Store a backup. What it replaces is deleted only after that."""
        created = dt_util.utcnow().isoformat(timespec="seconds")
        record = BackupInfo(
            ulid_now(),
            name,
            kind.value,
            created,
            owner,
            backup.model,
            backup.serial,
            is_whole=is_whole,
            made_by=maker and maker.user_id,
        )
        async with self._lock:
            replaced = (
                self.replaced_by(owner, backup.serial, name, maker)
                if maker
                else await self._async_pushed_out_by(record, backup)
            )
            record.pinned_for = [owner for r in replaced for owner in r.pinned_for]
            pinned = self.pinned_for(owner)
            # The pin may be on a namesake of another display, or of a predecessor.
            if (
                maker
                and maker.is_admin
                and pinned
                and pinned.name.casefold() == name.casefold()
            ):
                record.pinned_for = list({*record.pinned_for, owner})
            file = self._file(record.id)
            await file.async_save(backup.as_dict() | {_OWN_LINE: record.as_dict()})
            staying = [
                each.unpinned(record.pinned_for)
                for each in self.index
                if each not in replaced
            ]
            try:
                await self._async_save_index([*staying, record])
            except StorageError:
                await file.async_remove()
                raise
        return record

    async def _async_pushed_out_by(
        self, record: BackupInfo, backup: Backup
    ) -> list[BackupInfo]:
        kind = BackupKind(record.kind)
        earlier = self.of(record.owner, record.serial, kind)
        earlier = [each for each in earlier if not each.pinned_for]
        # An undo copy is stored anew whenever it has grown.
        if (
            kind is BackupKind.BEFORE_RESTORE
            and earlier
            and earlier[-1].name == record.name
        ):
            return earlier[-1:]
        # Equal weekly backups must not push out the last one that differed.
        if kind is BackupKind.AUTOMATIC and earlier:
            last = await self._file(earlier[-1].id).async_load(Backup.from_stored)
            if last and last.as_dict() == backup.as_dict():
                return earlier[-1:]
        return earlier[: 1 - KEPT[kind]]

    async def async_delete(self, record: BackupInfo) -> None:
        """Delete a backup."""
        async with self._lock:
            await self._async_save_index([r for r in self.index if r.id != record.id])

    def predecessor(self, owner: str, serial: str | None) -> BackupInfo | None:
        """Return the newest backup of a display that this one has replaced."""
        for each in reversed(self.index):
            is_other = (
                serial and each.owner == owner and each.serial not in {None, serial}
            )
            if (
                is_other
                and not each.is_inherited
                and each.kind in {BackupKind.MANUAL, BackupKind.AUTOMATIC}
            ):
                return each
        return None

    async def async_note_inherited(self, owner: str, serial: str | None) -> None:
        """Stop offering the backups of a display's predecessors."""
        async with self._lock:
            await self._async_save_index(
                [
                    replace(each, is_inherited=True)
                    if each.owner == owner and each.serial != serial
                    else each
                    for each in self.index
                ]
            )


@singleton(_KEY, async_=True)
async def async_get_backups(hass: HomeAssistant) -> BackupStore:
    """Return the store."""
    await (store := BackupStore(hass)).async_load_index()
    return store
