"""What the cards need: to hear when a wall's entry is renamed or disabled."""

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED as SIGNAL_CONFIG_ENTRY_CHANGED,
)
