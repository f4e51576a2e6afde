"""Makes a backup of a display, and compares two."""

from collections.abc import Collection
from typing import Any

from ...display.display import Display
from ...display.jobs import Job
from ...errors import InvalidValueError
from ...features.facts import BACKLIGHT, FIRMWARE, INPUT, SERIAL, VOLUME
from ...features.feature import Feature, Owner
from ...features.table import table_of
from ...settings.reading import Readings, read_some, require_on
from ...settings.words import plain
from ..driver import NEC
from ..engine import LUMINANCE_KEY, PICTURE_MODE
from .document import ROWS, Backup, is_empty_slot

#: The exchanges with which a backup ends: power, input, mode and serial number.
_LAST_STEPS = 4
#: The luminance is the backlight under the SpectraView engine.
_DAILY_USE = frozenset({INPUT, VOLUME, BACKLIGHT, LUMINANCE_KEY})
_INDIVIDUAL = frozenset({Owner.PLACE, Owner.PANEL, Owner.ADDRESS})


def backup_of(display: Display, found: Readings) -> Backup:
    """Return what a backup holds of readings: exact values that are not passing."""
    values = {
        key: value
        for key, value in found.values.items()
        if not (key in found.inexact or is_passing(key, value))
    }
    maxima = {key: top for key, top in found.maxima.items() if key in values}
    serial, firmware = display.value(SERIAL), display.value(FIRMWARE)
    return Backup(values, maxima, display.model, serial, firmware)


def is_passing(key: str, value: Any) -> bool:
    """Tell whether a value belongs to the moment, and so in no backup."""
    return ROWS[key].owner is Owner.MOMENT or ROWS[key].is_passing(value)


async def read_all(
    display: Display, job: Job, leave_out: Collection[str] | None = None
) -> Backup:
    """Read a display under one input and picture mode.

    Unless told what to leave out, it leaves out what the display is known to lack.
    """
    async with display.identity.confirmed(job):
        return await _read_all(display, job, leave_out)


async def read_part(display: Display, keys: Collection[str], job: Job) -> Backup:
    """Read some settings, with the input and modes that they belong to."""
    wanted = set(keys).union(*(display.features.all_parents[key] for key in keys))
    return await read_all(display, job, ROWS.keys() - wanted)


async def _read_all(
    display: Display, job: Job, leave_out: Collection[str] | None
) -> Backup:
    await require_on(display, job)
    serial = display.value(SERIAL)
    keys = [
        key
        for key, row in ROWS.items()
        if row.owner is not Owner.MOMENT and key not in (leave_out or ())
    ]
    with job.expecting(_LAST_STEPS):
        found = await read_some(display, keys, job, skips_lacking=leave_out is None)
    await require_on(display, job)
    for key in found.values.keys() & {INPUT, PICTURE_MODE}:
        if (await display.fetch(key, job)).value != found.values[key]:
            raise InvalidValueError("changed_meanwhile")
    if serial not in {None, display.value(SERIAL)}:
        raise InvalidValueError("changed_meanwhile")
    found.values |= (await read_some(display, _outdated(display, found), job)).values
    return backup_of(display, found)


def _outdated(display: Display, found: Readings) -> list[str]:
    """A job may wait for days, so values can change after it has read them."""
    return [
        key
        for key, value in found.values.items()
        if display.has_value(key) and display.exact_value(key) != value
    ]


def missing_parameters(backup: Backup) -> frozenset[str]:
    """Return the settings that a like display is likely to lack as well."""
    return frozenset(
        key
        for key, row in ROWS.items()
        if row.on_demand and row.control and key not in backup.values
        if not (row.series or row.accesses[0].is_for_present_input)
    )


def differences(here: Backup, there: Backup) -> dict[str, dict[str, Any]]:
    """Return what differs, including what only one side has, unless that is partial."""
    found, theirs_in_words = {}, there.in_words(here)
    for key, row in ROWS.items():
        ours, theirs = here.values.get(key), theirs_in_words.get(key)
        is_nothing = all(each is None or is_empty_slot(each) for each in (ours, theirs))
        # Some models tell only the name of the present input, and an older backup has
        # neither all settings nor the exact value of each.
        may_be_untold = row.accesses[0].is_for_present_input or there.is_older
        is_left_out = theirs is None and there.is_partial
        is_untold = is_left_out or (may_be_untold and None in (ours, theirs))
        if ours != theirs and not (is_nothing or is_untold):
            found[key] = {"display": plain(row, ours), "other": plain(row, theirs)}
    return found


def changed_settings(here: Backup, reference: Backup) -> dict[str, bool]:
    """Return whether each setting differs, for those that say something by differing.

    Those do not that change in daily use, or that were read under another input or
    mode. Nor do those that make a display itself, if the reference is of another.
    """
    is_own = reference.serial in {None, here.serial}
    differing = differences(here, reference)
    parents = table_of(NEC).all_parents

    def counts(row: Feature) -> bool:
        is_individual = row.owner in _INDIVIDUAL or row.cuts_link
        return (
            row.key not in _DAILY_USE
            and row.owner is not Owner.DISPLAY
            and (is_own or not is_individual)
            and not any(
                p in differing for p in parents[row.key] & reference.values.keys()
            )
        )

    return {
        key: key in differing
        for key, row in ROWS.items()
        if key in here.values and key in reference.values and counts(row)
    }
