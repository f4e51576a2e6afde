"""The security lock, and emergency contents."""

from collections.abc import Iterator
from contextlib import contextmanager
import logging
from typing import Any

import voluptuous as vol

from homeassistant.core import SupportsResponse
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import VolDictType

from ..control import Command, NullReplyError, RefusedError, WrongPinError
from ..control.nec import security
from ..entity import (
    DisplayEntity,
)
from .base import Action, Data, Response, always


def _mode(value: Any) -> str:
    # YAML reads an unquoted off as false.
    return str(vol.In(security.SECURITY_MODES)("off" if value is False else value))


# The PIN is checked later, where the error cannot quote it.
_FIELDS: VolDictType = {
    vol.Required("mode"): _mode,
    vol.Required("pin"): cv.match_all,
}


@contextmanager
def _serial_traffic_unlogged() -> Iterator[None]:
    """At debug level, serialx logs every byte that it writes or reads."""

    def above_debug(record: logging.LogRecord) -> bool:
        return record.levelno > logging.DEBUG

    names = [
        name
        for name in list(logging.root.manager.loggerDict)
        if name.startswith("serialx.")
    ]
    for name in names:
        logging.getLogger(name).addFilter(above_debug)
    try:
        yield
    finally:
        for name in names:
            logging.getLogger(name).removeFilter(above_debug)


async def _async_send(player: DisplayEntity, command: Command[None]) -> None:
    try:
        with _serial_traffic_unlogged():
            await player.display.run(command)
    except NullReplyError:
        raise
    except RefusedError as err:
        raise WrongPinError from err
    player.display.recheck("security_mode")


async def set_security_lock(player: DisplayEntity, data: Data) -> None:
    """Change the lock, or answer the PIN prompt on the screen."""
    await _async_send(
        player, security.set_security_lock(data["mode"], str(data["pin"]))
    )


async def get_security_enable(player: DisplayEntity, _: Data) -> Response:
    """Read which locks are enabled."""
    return {"mode": (await player.display.fetch("security_mode")).value}


async def set_security_enable(player: DisplayEntity, data: Data) -> None:
    """Enable locks."""
    await _async_send(
        player, security.set_security_mode(data["mode"], str(data["pin"]))
    )


async def set_emergency_contents(player: DisplayEntity, data: Data) -> None:
    """Play or stop the emergency contents."""
    await player.display.run(security.set_emergency_contents(playing=data["playing"]))


ACTIONS = (
    Action(
        set_emergency_contents,
        {vol.Required("playing"): cv.boolean},
        is_dangerous=lambda data: data["playing"],
    ),
    Action(set_security_lock, _FIELDS, is_dangerous=always),
    Action(get_security_enable, response=SupportsResponse.ONLY),
    Action(set_security_enable, _FIELDS, is_dangerous=always),
)
