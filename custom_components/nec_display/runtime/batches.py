"""Changes the registries in batches, with a pause between them.

A browser fetches a registry only once its changes have paused for half a second. If
each feature were registered as it is found, pages would be stale until exploring ends.
"""

import asyncio

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, REGISTRY_PAUSE
from ..control import tell

_KEY: HassKey[Batches] = HassKey(f"{DOMAIN}_batches")


class Batches:
    """One for all entries, or those of one would fill the pauses of another."""

    def __init__(self, loop: asyncio.AbstractEventLoop) -> None:
        self._loop = loop
        #: By entry.
        self._changes: dict[str, list[CALLBACK_TYPE]] = {}
        self._not_before = 0.0
        self._timer: asyncio.TimerHandle | None = None

    @callback
    def async_add(self, entry_id: str, change: CALLBACK_TYPE) -> None:
        """Have a change made with the next batch."""
        self._changes.setdefault(entry_id, []).append(change)
        at = max(self._loop.time(), self._not_before)
        self._timer = self._timer or self._loop.call_at(at, self._async_make)

    @callback
    def async_drop(self, entry_id: str) -> None:
        """Forget an entry's changes. Its next set-up makes them."""
        self._changes.pop(entry_id, None)
        if self._timer and not self._changes:
            self._timer.cancel()
            self._timer = None

    @callback
    def _async_make(self) -> None:
        batch, self._changes, self._timer = self._changes, {}, None
        for changes in batch.values():
            tell(changes)
        self._not_before = self._loop.time() + REGISTRY_PAUSE


@callback
@singleton(_KEY)
def async_get_batches(hass: HomeAssistant) -> Batches:
    """Return the batches."""
    return Batches(hass.loop)
