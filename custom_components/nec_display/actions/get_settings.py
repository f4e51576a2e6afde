"""Reads settings by name, from any number of displays and walls."""

import asyncio
from collections.abc import Mapping
from typing import Any

from homeassistant.core import ServiceCall, ServiceResponse

from ..control import BACKLIGHT, ControlError, Priority, read_some, require_on, words
from ..control.nec import as_asked, as_lists
from ..runtime.devices import DisplayDevice, label_of
from ..runtime.errors import translated_errors
from ..runtime.jobs import JobKind
from ..walls.device import WallDevice
from . import named_settings
from .named_settings import SETTINGS
from .targets import async_targets, by_player, displays_in, require_answering

type _Values = dict[str, Any]


async def _async_read(
    device: DisplayDevice, keys: list[str] | None, call: ServiceCall
) -> _Values:
    display, rows = device.display, device.display.features.settings
    require_answering(display)
    wanted = list(rows if keys is None else filter(rows.__contains__, keys))
    priority = Priority.JOB if keys is None else Priority.QUESTION
    with device.jobs.at_once(JobKind.READ, call.context, priority) as job:
        if not display.is_on:
            await require_on(display, job)
        found = await read_some(display, wanted, job, skips_lacking=keys is None)
    values = {key: words.plain(rows[key], each) for key, each in found.values.items()}
    return as_lists(values) if keys is None else as_asked(values, keys)


def _of_wall(
    wall: WallDevice,
    members: list[DisplayDevice],
    found: Mapping[DisplayDevice, _Values],
) -> _Values:
    """A wall has a value where its tiles agree. The others are given tile by tile."""
    tiles = by_player({each: found[each] for each in members})
    errors = {tile: own["error"] for tile, own in tiles.items() if "error" in own}
    tiles = {tile: own for tile, own in tiles.items() if tile not in errors}
    shared, differing = {}, {}
    for key in dict.fromkeys(key for own in tiles.values() for key in own):
        told = {
            tile: own[key] for tile, own in tiles.items() if own.get(key) is not None
        }
        values = list(told.values())
        agree = all(each == values[0] for each in values)
        shared[key] = values[0] if values and agree else None
        if not agree:
            differing[key] = told
    if BACKLIGHT in shared and wall.display.match:
        shared[BACKLIGHT] = wall.display.value(BACKLIGHT)
    return shared | {"differing": differing, "errors": errors}


async def async_get_settings(call: ServiceCall) -> ServiceResponse:
    """Fail only if no display could be read."""
    targets, keys = await async_targets(call), None
    devices = displays_in(targets)
    # Tiles may come and go during the reads.
    members = {p: displays_in({p: each}) for p, each in targets.items()}
    if names := call.data.get(SETTINGS):
        rows = named_settings.rows_of(devices)
        labels = await named_settings.async_labels(call.hass)
        with translated_errors(label_of(targets.values())):
            keys = named_settings.keys_named(names, rows, labels)
    reads = (_async_read(each, keys, call) for each in devices)
    outcomes = await asyncio.gather(*reads, return_exceptions=True)
    has_any = any(isinstance(each, dict) for each in outcomes)
    found: dict[DisplayDevice, _Values] = {}
    for device, values in zip(devices, outcomes, strict=True):
        if isinstance(values, ControlError) and has_any:
            found[device] = {"error": values.reason}
        elif isinstance(values, BaseException):
            with translated_errors(device.label):
                raise values
        else:
            found[device] = values
    return {
        player: _of_wall(each, members[player], found)
        if isinstance(each, WallDevice)
        else found[each]
        for player, each in targets.items()
    }
