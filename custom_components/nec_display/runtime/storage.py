"""The one way to the integration's files in `.storage`.

Invariants:
- A save that returns has reached the disk. Home Assistant's `Store` only logs a
  failure, so the file is read back.
- What cannot be understood is never overwritten. A damaged file is set aside under
  another name. One from a later release, or one that cannot be read, stays untouched.
- Fields that this release does not know are written back as they were.
"""

import asyncio
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from homeassistant.core import CoreState, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.json import json_bytes
from homeassistant.helpers.storage import STORAGE_DIR, Store
from homeassistant.util.json import json_loads
from homeassistant.util.ulid import ulid_now

from ..const import DOMAIN, LOGGER, SAVE_DELAY
from ..control import ControlError

type Data = dict[str, Any]

VERSION = 1
#: What reading data of the wrong shape raises.
WRONG_SHAPE = (AttributeError, LookupError, TypeError, ValueError)


class StorageError(ControlError):
    """A file could not be written."""

    reason = "not_stored"
    summary = "the file could not be written"


def later_fields(data: Mapping[str, Any], known: Collection[str]) -> Data:
    """Return the fields that a later release must have added."""
    return {name: value for name, value in data.items() if name not in known}


async def async_list_files(hass: HomeAssistant, prefix: str) -> list[str]:
    """Return the rest of each file's name that begins so, unless it is set aside."""

    def list_them() -> list[str]:
        start = f"{DOMAIN}.{prefix}"
        paths = Path(hass.config.path(STORAGE_DIR)).glob(f"{start}*")
        rests = (each.name.removeprefix(start) for each in paths)
        return sorted(each for each in rests if "." not in each)

    return await hass.async_add_executor_job(list_them)


class StoredFile:
    """One file."""

    def __init__(self, hass: HomeAssistant, name: str) -> None:
        self._hass = hass
        self._key = f"{DOMAIN}.{name}"
        self._store = self._open(self._key)
        self._may_write = True
        self._lock = asyncio.Lock()

    def _open(self, key: str) -> Store[Data]:
        return Store(self._hass, VERSION, key, atomic_writes=True)

    async def async_load[T](self, parse: Callable[[Data], T]) -> T | None:
        """Return what the file holds, or `None` if it is missing or of no use."""
        try:
            data = await self._store.async_load()
        except HomeAssistantError as err:
            LOGGER.warning("%s is left as it is, and not used: %s", self._key, err)
            self._may_write = False
            return None
        except (*WRONG_SHAPE, NotImplementedError):
            await self._async_move_aside()
            return None
        try:
            return None if data is None else parse(data)
        except WRONG_SHAPE:
            await self.async_copy_aside(data)
            if self._may_write:
                await self._store.async_remove()
            return None

    def _name_aside(self) -> str:
        key = f"{self._key}.damaged.{ulid_now()}"
        LOGGER.warning("%s is damaged, and is set aside as %s", self._key, key)
        return key

    async def _async_move_aside(self) -> None:
        path = Path(self._store.path)
        try:
            await self._hass.async_add_executor_job(
                path.rename, path.with_name(self._name_aside())
            )
        except OSError:
            self._may_write = False

    async def async_copy_aside(self, data: Any) -> None:
        """Keep a copy of data that is damaged, or else never write this file."""
        self._may_write = await self._async_write(self._open(self._name_aside()), data)

    async def _async_write(self, store: Store[Data], data: Any) -> bool:
        """Write a file, and tell whether it then holds the data."""
        snapshot: Any = json_loads(json_bytes(data))
        await store.async_save(snapshot)
        # While Home Assistant stops, it puts all writes off until the very end.
        if self._hass.state is CoreState.stopping:
            return True
        with suppress(HomeAssistantError):
            return bool(await self._open(store.key).async_load() == snapshot)
        return False

    async def async_save(self, data: Data) -> None:
        """Write the file, or raise `StorageError` and leave it as it was."""
        async with self._lock:
            if not (self._may_write and await self._async_write(self._store, data)):
                raise StorageError

    @callback
    def async_save_later(self, make_data: Callable[[], Data]) -> None:
        """Write what can be learned again, once for many changes. Nobody is told."""
        if self._may_write:
            self._store.async_delay_save(make_data, SAVE_DELAY)

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()


def _names_a_display(key: str) -> bool:
    """Tell whether a key is a device number, or an identifier, which ends in one."""
    return key.rpartition("_")[2].isdecimal()


class Records:
    """A file with a record for each display. A damaged record costs only itself."""

    def __init__(
        self, hass: HomeAssistant, name: str, fields: Collection[str] = ()
    ) -> None:
        """`fields` are those that this release writes into a record."""
        self._file = StoredFile(hass, name)
        self._fields = fields
        self._later_fields: dict[str, Data] = {}
        self._later_records: Data = {}

    async def async_load[T](self, parse: Callable[[Any], T]) -> dict[str, T]:
        """Return the records that can be read."""
        data = await self._file.async_load(lambda data: dict(data.items())) or {}
        self._later_records = {k: v for k, v in data.items() if not _names_a_display(k)}
        records = {}
        for key in filter(_names_a_display, data):
            with suppress(*WRONG_SHAPE):
                records[key] = parse(data[key])
                if self._fields and (later := later_fields(data[key], self._fields)):
                    self._later_fields[key] = later
        if len(records) + len(self._later_records) < len(data):
            await self._file.async_copy_aside(data)
            whole = {key: data[key] for key in (*self._later_records, *records)}
            with suppress(StorageError):
                await self._file.async_save(whole)
        return records

    def _data(self, records: Mapping[str, Any]) -> Data:
        later = self._later_fields
        return self._later_records | {
            key: later[key] | record if key in later else record
            for key, record in records.items()
        }

    async def async_save(self, records: Mapping[str, Any]) -> None:
        """Write the file, or raise `StorageError`."""
        await self._file.async_save(self._data(records))

    @callback
    def async_save_later(self, make_records: Callable[[], Mapping[str, Any]]) -> None:
        """Write it after a while."""
        self._file.async_save_later(lambda: self._data(make_records()))

    async def async_remove(self) -> None:
        """Delete the file."""
        await self._file.async_remove()
