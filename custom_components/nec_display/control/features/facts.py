"""What is known of one display, and the keys that every brand shares."""

from enum import StrEnum
from typing import Any

from .capabilities import Capabilities

POWER = "power"
INPUT = "input"
INPUT_NAMES = "input_names"
TERMINALS = "terminals"
VOLUME = "volume"
MUTE = "mute"
BACKLIGHT = "backlight"
SCREEN_MUTE = "screen_mute"
DIAGNOSIS = "diagnosis"
GROUPS = "groups"
POWER_ON_DELAY = "power_on_delay"
MODEL = "model"
SERIAL = "serial"
FIRMWARE = "firmware"
MAC = "mac"
#: When one of these changes, what was learned of the display no longer holds.
IDENTITY = (MODEL, SERIAL, FIRMWARE)


class Power(StrEnum):
    """Power states. Only `ON` and `OFF` can be set."""

    ON = "on"
    POWER_SAVE = "power_save"
    SUSPEND = "suspend"
    OFF = "off"


class Facts:
    """All that reading or writing a setting may depend on."""

    def __init__(self, capabilities: Capabilities, fixed_model: str | None) -> None:
        self.capabilities = capabilities
        #: By key, what was last read or acknowledged.
        self.current: dict[str, Any] = dict(capabilities.facts)
        #: What an access has read, and needs again to write.
        self.records: dict[str, Any] = {}
        #: Whether it was told to switch on, and has yet to say so.
        self.is_starting = False
        #: Whether it has been silent for longer than a network would stall.
        self.is_silent = False
        self._fixed_model = fixed_model

    @property
    def model(self) -> str | None:
        """The model name, once known."""
        return self.current.get(MODEL, self._fixed_model)

    def access_name(self, key: str) -> str | None:
        """Return how the display offers a feature, if it does."""
        support = self.capabilities.supported.get(key)
        return support.access if support else None

    def maximum(self, key: str) -> int | None:
        """Return the highest raw value that the display reported for a feature."""
        support = self.capabilities.supported.get(key)
        return support.maximum if support else None
