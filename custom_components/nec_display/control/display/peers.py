"""Spares a new display the probes that one of its model and firmware has answered."""

from collections.abc import Iterable

from ..features.facts import FIRMWARE, GROUPS, INPUT_NAMES, POWER, Power
from .reads import Urgency
from .values import LEARNED, PROBE_AGAIN_AFTER, Values


def _alike(values: Values, peers: Iterable[Values]) -> Iterable[Values]:
    firmware = values.current.get(FIRMWARE)
    return (
        peer
        for peer in peers
        if peer is not values
        and firmware is not None
        and (peer.model, peer.current.get(FIRMWARE)) == (values.model, firmware)
    )


def learn_from(peers: Iterable[Values], values: Values, key: str, now: float) -> bool:
    """Take over a like display's verdict, and tell whether that spares the probe."""
    own, row = values.capabilities, values.features[key]
    if not values.is_new or own.is_explored(key) or row.main or row.needs_accessory:
        return False
    if values.reads.due[key].urgency < Urgency.LATER:
        # More than a probe: somebody waits for its value, as to check a write.
        return False
    is_coming = False
    for peer in _alike(values, peers):
        known = peer.capabilities
        if not known.is_explored(key):
            is_coming |= (
                key in peer.refused_once and peer.current.get(POWER) is Power.ON
            )
            continue
        if key in known.supported:
            if (row.stored and key not in {INPUT_NAMES, GROUPS}) or row.network_hazard:
                return False
            own.supported[key] = known.supported[key]
        elif own.conditions_seen <= known.conditions_seen:
            # A refusal holds only for the inputs and modes under which it was given.
            own.conditions_seen |= known.conditions_seen
            own.supported.pop(key, None)
            own.absent.add(key)
        else:
            continue
        own.outdated.discard(key)
        values.reads.drop(key)
        if key == INPUT_NAMES:
            # They take an exchange for each input, and can wait for spare time.
            values.reads.finish(key, now)
        values.plan()
        values.changes += (key, LEARNED)
        return True
    if is_coming := is_coming and key not in values.refused_once:
        values.reads.add(key, now + PROBE_AGAIN_AFTER)
    return is_coming
