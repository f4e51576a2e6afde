"""A file with a few independent fields for each display or wall."""

from collections.abc import Callable, Container
from contextlib import suppress
from typing import Any, Self

from homeassistant.core import HomeAssistant, callback

from .storage import WRONG_SHAPE, Data, StorageError, StoredFile


class FieldStore:
    """By a device's identifier, and then by field. It outlasts entries."""

    def __init__(self, file: StoredFile, stored: dict[str, Data]) -> None:
        self._file = file
        self._stored = stored

    @classmethod
    async def async_load(cls, hass: HomeAssistant, name: str) -> Self:
        """Read the file."""
        file = StoredFile(hass, name)
        stored = await file.async_load(
            lambda data: {k: dict(v) for k, v in data.items()}
        )
        return cls(file, stored or {})

    def get[T](self, owner: str, field: str, parse: Callable[[Any], T]) -> T | None:
        """Return a field. A damaged one counts as missing."""
        with suppress(*WRONG_SHAPE):
            return parse(self._stored[owner][field])
        return None

    def _put(self, owner: str, field: str, value: Any) -> None:
        record = self._stored.get(owner, {}) | {field: value}
        self._stored[owner] = {
            k: each for k, each in record.items() if each is not None
        }

    @callback
    def async_note(self, owner: str, field: str, value: Any) -> None:
        """Keep what can be learned again. `None` forgets it."""
        if value != self._stored.get(owner, {}).get(field):
            self._put(owner, field, value)
            self._file.async_save_later(lambda: self._stored)

    @callback
    def async_keep_only(self, owners: Container[str]) -> None:
        """Forget all other devices."""
        for owner in [each for each in self._stored if each not in owners]:
            del self._stored[owner]
            self._file.async_save_later(lambda: self._stored)

    async def async_save(self, owner: str, field: str, value: Any) -> None:
        """Keep what the user has made, or fail and leave all as it was."""
        before = self._stored.get(owner, {}).get(field)
        self._put(owner, field, value)
        try:
            await self._file.async_save(self._stored)
        except StorageError:
            self._put(owner, field, before)
            raise
