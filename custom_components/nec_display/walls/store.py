"""Keeps what no entry holds of a wall: its match, its mode and a group's places."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..runtime.storage import WRONG_SHAPE, Data, StorageError, StoredFile

_KEY: HassKey[WallStore] = HassKey(f"{DOMAIN}_walls")


class WallStore:
    """By a wall's identifier, and then by field. It outlasts entries, as backups do."""

    def __init__(self, file: StoredFile, stored: dict[str, Data]) -> None:
        self._file = file
        self._stored = stored

    def get[T](self, wall: str, field: str, parse: Callable[[Any], T]) -> T | None:
        """Return a field. A damaged one counts as missing."""
        with suppress(*WRONG_SHAPE):
            return parse(self._stored[wall][field])
        return None

    def _put(self, wall: str, field: str, value: Any) -> None:
        record = self._stored.get(wall, {}) | {field: value}
        self._stored[wall] = {k: each for k, each in record.items() if each is not None}

    @callback
    def async_note(self, wall: str, field: str, value: Any) -> None:
        """Keep what can be learned again. `None` forgets it."""
        self._put(wall, field, value)
        self._file.async_save_later(lambda: self._stored)

    async def async_save(self, wall: str, field: str, value: Any) -> None:
        """Keep what the user has made, or fail and leave all as it was."""
        before = self._stored.get(wall, {}).get(field)
        self._put(wall, field, value)
        try:
            await self._file.async_save(self._stored)
        except StorageError:
            self._put(wall, field, before)
            raise


@singleton(_KEY, async_=True)
async def async_get_wall_store(hass: HomeAssistant) -> WallStore:
    """Return the store."""
    file = StoredFile(hass, "walls")
    stored = await file.async_load(lambda data: {k: dict(v) for k, v in data.items()})
    return WallStore(file, stored or {})
