"""Keeps an entry with its displays when their monitor IDs change."""

import asyncio
from collections.abc import Coroutine
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..control import (
    Command,
    InvalidValueError,
    NoReplyError,
    RefusedError,
    SearchResult,
    checked_monitor_id,
    search,
)
from ..control.nec import renumbering
from .devices import DisplayDevice
from .entries import (
    async_save_displays,
    stored_displays,
    with_displays,
    with_shared_ids,
)
from .former import async_get_former_displays
from .identity import merge


async def _async_see_through[T](
    device: DisplayDevice, work: Coroutine[Any, Any, T]
) -> T:
    """A caller who gives up must not leave the entry on the old IDs."""
    return await asyncio.shield(device.hass.async_create_task(work))


async def async_renumber(
    device: DisplayDevice, job: renumbering.Renumbering
) -> list[int]:
    """Send a command that renumbers the chain, and return the IDs found afterwards."""
    return await _async_see_through(device, _async_renumber(device, job))


async def _async_renumber(
    device: DisplayDevice, job: renumbering.Renumbering
) -> list[int]:
    hass, entry, display = (
        device.hass,
        device.entry,
        device.display,
    )
    with renumbering.listen_for_completion(display) as completion:
        # The reply may come from the new ID, and so look like none.
        with suppress(NoReplyError):
            await display.run(job.command)
        # Until the search is done, any ID may be another display's.
        device.chain.stop()
        try:
            succeeded = await job.finish(display, completion)
            expected = [each.monitor_id for each in stored_displays(entry.data)]
            result = await search(display.link, [display.driver], expected=expected)
            found = result.displays
            await _async_take_in(device, result)
        finally:
            await hass.config_entries.async_reload(entry.entry_id)
    if not (succeeded and found):
        raise RefusedError if found else NoReplyError
    return [each.monitor_id for each in found]


async def _async_take_in(device: DisplayDevice, result: SearchResult) -> None:
    hass, entry = device.hass, device.entry
    former = await async_get_former_displays(hass)
    known = stored_displays(entry.data)
    merged = merge(known, result.displays, former.async_spent_numbers(entry))
    data, options = former.async_bring_back(
        with_shared_ids(with_displays(entry.data, merged), result.shared_ids),
        entry.options,
        {e.device_number for e in merged} - {e.device_number for e in known},
    )
    hass.config_entries.async_update_entry(entry, data=data, options=options)


async def async_change_monitor_id(
    device: DisplayDevice, monitor_id: int, command: Command[Any]
) -> None:
    """Send a command that gives one display a new ID, and follow it there."""
    await _async_see_through(
        device, _async_change_monitor_id(device, monitor_id, command)
    )


async def _async_change_monitor_id(
    device: DisplayDevice, monitor_id: int, command: Command[Any]
) -> None:
    hass, entry, display = (
        device.hass,
        device.entry,
        device.display,
    )
    if checked_monitor_id(monitor_id) == display.monitor_id:
        return

    async def is_answered() -> bool:
        findings = await search(
            display.link, [display.driver], monitor_ids=[monitor_id]
        )
        return bool(findings.displays)

    if (
        any(each.monitor_id == monitor_id for each in stored_displays(entry.data))
        or await is_answered()
    ):
        raise InvalidValueError("id_in_use", value=monitor_id)
    with suppress(NoReplyError):
        await display.run(command)
    if not await is_answered():
        raise RefusedError
    displays = [
        replace(each, monitor_id=monitor_id)
        if each.device_number == device.number
        else each
        for each in stored_displays(entry.data)
    ]
    async_save_displays(hass, entry, displays)
    await hass.config_entries.async_reload(entry.entry_id)
