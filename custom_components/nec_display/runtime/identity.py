"""The one rule for which device a display is. Does no I/O.

A display is known by its serial number where it has a believable one, and otherwise by
its address and monitor ID. Every comparison of a display that was found with one that
is stored goes through here: searching, renumbering, moving and adding again.
"""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from ..control import MONITOR_IDS, Found, is_believable, serials_differ
from .entries import StoredDisplay

type Known = Found | StoredDisplay


def have_one_serial(one: Known, other: Known) -> bool:
    """Tell whether two are the same by serial number. Some models all report one."""
    pairs = ((one.mac, other.mac), (one.model, other.model))
    differ = any(ours and theirs and ours != theirs for ours, theirs in pairs)
    return is_believable(one.serial) and one.serial == other.serial and not differ


def may_be_the_same(one: Known, other: Known) -> bool:
    """Tell whether two at one place have said nothing that tells them apart."""
    models_differ = one.model and other.model and one.model != other.model
    return not (models_differ or serials_differ(one.serial, other.serial))


def _only[T](candidates: Iterable[T]) -> T | None:
    listed = list(candidates)
    return listed[0] if len(listed) == 1 else None


def _by_serial(
    known: Sequence[StoredDisplay], found: Sequence[Found]
) -> dict[StoredDisplay, Found]:
    """Pair those whose serial number is on each side once."""
    pairs = {}
    for stored in known:
        match = _only(each for each in found if have_one_serial(stored, each))
        if match and _only(each for each in known if have_one_serial(each, match)):
            pairs[stored] = match
    return pairs


def _vacated(pairs: Mapping[StoredDisplay, Found]) -> set[int]:
    taken = {each.monitor_id for each in pairs.values()}
    return {each.monitor_id for each in pairs} - taken


def _moved(
    known: Sequence[StoredDisplay], found: Sequence[Found]
) -> dict[StoredDisplay, Found]:
    """Pair by serial number, and then those that were ousted by one so paired."""
    pairs = _by_serial(known, found)
    taken = {each.monitor_id for each in pairs.values()}
    vacated = _vacated(pairs)
    ousted = [each for each in known if each not in pairs and each.monitor_id in taken]
    for stored in ousted:
        is_alone = _only(each for each in ousted if each.serial == stored.serial)
        match = _only(
            each
            for each in found
            if each.monitor_id in vacated and each.serial == stored.serial
        )
        if stored.serial and is_alone and match:
            pairs[stored] = match
    return pairs


def _found_at(stored: StoredDisplay, monitor_id: int) -> StoredDisplay:
    return replace(stored, monitor_id=monitor_id, other_serial=None, is_parked=False)


def _with_the_rest(
    placed: list[StoredDisplay],
    rest: Collection[StoredDisplay],
    newcomers: Collection[Found] = (),
) -> list[StoredDisplay]:
    """None is dropped. One whose ID went to another is parked at a free ID.

    If it can, it takes the ID of a newcomer, which is then a stranger like any other.
    """
    placed = list(placed)
    for stored in rest:
        used = {each.monitor_id for each in placed}
        reserved = used | {each.monitor_id for each in rest}
        free = [each for each in MONITOR_IDS if each not in reserved]
        strangers = (
            each
            for each in newcomers
            if each.monitor_id in free and serials_differ(stored.serial, each.serial)
        )
        if stored.monitor_id not in used:
            placed.append(stored)
        elif stranger := next(strangers, None):
            beside = _found_at(stored, stranger.monitor_id)
            placed.append(replace(beside, other_serial=stranger.serial))
        elif free:
            placed.append(replace(_found_at(stored, free[-1]), is_parked=True))
    return sorted(placed, key=lambda each: each.monitor_id)


def vacated_ids(known: Sequence[StoredDisplay], found: Sequence[Found]) -> set[int]:
    """Return the IDs that known displays have left, and no known one has taken."""
    return _vacated(_moved(known, found))


def follow(
    known: Sequence[StoredDisplay], found: Sequence[Found]
) -> list[StoredDisplay]:
    """Give known displays the IDs at which they were found. None is taken in."""
    pairs = _moved(known, found)
    vacated = _vacated(pairs)
    return _with_the_rest(
        [_found_at(one, at.monitor_id) for one, at in pairs.items()],
        [each for each in known if each not in pairs],
        [each for each in found if each.monitor_id in vacated],
    )


def merge(
    known: Sequence[StoredDisplay],
    found: Sequence[Found],
    spent_numbers: Collection[int] = (),
) -> list[StoredDisplay]:
    """Follow known displays, and also take in the others, as the user has asked.

    One at the ID of a display that was not found replaces it. A new one gets none of
    the `spent_numbers`.
    """
    pairs = _moved(known, found)
    placed = [_found_at(one, at.monitor_id) for one, at in pairs.items()]
    missing = {each.monitor_id: each for each in known if each not in pairs}
    for display in (each for each in found if each not in pairs.values()):
        model, serial = display.model, display.serial
        if (before := missing.pop(display.monitor_id, None)) is None:
            taken = {*spent_numbers, *(e.device_number for e in (*known, *placed))}
            number = _free_number(display.monitor_id, taken)
            placed.append(StoredDisplay(number, display.monitor_id, model, serial))
        elif may_be_the_same(before, display):
            placed.append(before)
        else:
            heir = _found_at(before, display.monitor_id)
            placed.append(replace(heir, model=model, serial=serial, mac=None))
    return _with_the_rest(placed, missing.values())


def _free_number(monitor_id: int, taken: Collection[int]) -> int:
    beyond_ids = range(MONITOR_IDS.stop, MONITOR_IDS.stop + len(taken))
    return next(each for each in (monitor_id, *beyond_ids) if each not in taken)


def recognise(
    display: StoredDisplay,
    anywhere: Sequence[StoredDisplay],
    on_its_wire: Sequence[StoredDisplay],
) -> StoredDisplay | None:
    """Return which of the displays that were once set up a new one is, if any."""
    at_its_place = [
        each
        for each in on_its_wire
        if each.monitor_id == display.monitor_id and may_be_the_same(each, display)
    ]
    alike = (each for each in anywhere if have_one_serial(each, display))
    return _only(alike) or (at_its_place[-1] if at_its_place else None)
