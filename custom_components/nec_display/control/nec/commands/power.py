"""Power, and power saving."""

from ... import tuning
from ...features.facts import Power
from ...wire.command import command
from .base import Fields, NecCommand, order, pairs, query

_STATES = {1: Power.ON, 2: Power.POWER_SAVE, 3: Power.SUSPEND, 4: Power.OFF}


@command
def read_power() -> NecCommand[Power]:
    """Read the power state."""
    return query("01D6", "02(..)D6.{6}", lambda f: _STATES[f.succeeded().number(4)])


@command
def set_power(power: Power) -> NecCommand[None]:
    """Switch on or off."""
    code = {Power.ON: 1, Power.OFF: 4}[power]
    return order(f"C203D6{code:04X}", "(..)C203D6", busy_for=tuning.POWER_PAUSE)


@command
def save_settings() -> NecCommand[None]:
    """Store the present settings."""
    return order("0C", "(..)0C$")


@command
def read_power_save_mode() -> NecCommand[int]:
    """Read what happens when the signal is lost."""
    return query("CA0B00", "CB0B00", Fields.number)


@command
def set_power_save_mode(mode: int) -> NecCommand[None]:
    """Set what happens when the signal is lost."""
    return order("CA0B01" + pairs(mode), "CB0B01")


@command
def read_auto_power_save_time() -> NecCommand[int]:
    """Read the delay before power save, in steps of 5 s."""
    return query("CA0B02", "CB0B02", Fields.number)


@command
def set_auto_power_save_time(steps: int) -> NecCommand[None]:
    """Set the delay before power save."""
    return order("CA0B03" + pairs(steps), "CB0B03")


@command
def read_auto_standby_time() -> NecCommand[int]:
    """Read the delay before standby, in steps of 5 s."""
    return query("CA0B04", "CB0B04", Fields.number)


@command
def set_auto_standby_time(steps: int) -> NecCommand[None]:
    """Set the delay before standby."""
    return order("CA0B05" + pairs(steps), "CB0B05")
