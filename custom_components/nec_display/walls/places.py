"""Where a display says it is in a wall. It is read for the cards, and never polled."""

from typing import Any

from homeassistant.helpers.dispatcher import async_dispatcher_send

from ..const import (
    FRESH_FOR,
    SIGNAL_SITE_CHANGED,
    TILE_COMPENSATION,
    TILE_MATRIX,
    TILE_PLACE,
)
from ..control import Notice
from ..runtime.devices import DisplayDevice

TILE_KEYS = (TILE_MATRIX, *TILE_PLACE, TILE_COMPENSATION)


class TilePlace:
    """It outlasts the values, so that a tile that stops answering keeps its place."""

    def __init__(self, device: DisplayDevice) -> None:
        self._hass = device.hass
        self._display = device.display
        self._known: dict[str, Any] = {}
        self._fresh_until = 0.0
        self._display.listeners.append(self._note)

    @property
    def place(self) -> tuple[int, ...] | None:
        """Columns, rows and position, unless the display shows a whole picture."""
        place = tuple(self._known.get(key, 0) for key in TILE_PLACE)
        return place if self._known.get(TILE_MATRIX) and all(place) else None

    @property
    def is_compensated(self) -> bool:
        """Whether it allows for the bezels."""
        return bool(self._known.get(TILE_COMPENSATION))

    def _note(self, changed: str) -> None:
        """Take over what the display has told."""
        if changed in {Notice.EVERYTHING, Notice.LEARNED, *TILE_KEYS}:
            for key in filter(self._display.has_value, TILE_KEYS):
                self._known[key] = self._display.value(key)
            async_dispatcher_send(self._hass, SIGNAL_SITE_CHANGED)

    def read_if_old(self, now: float) -> None:
        """Catch a change that was made in the display's own menu."""
        if now >= self._fresh_until:
            self._fresh_until = now + FRESH_FOR
            self._display.read_when_free(*TILE_KEYS)

    def read_what_is_missing(self) -> None:
        """Catch up after an outage, or a change that has outdated a value."""
        display = self._display
        display.read_when_free(
            *(
                key
                for key in TILE_KEYS
                if display.answers(key) and not display.has_value(key)
            )
        )
