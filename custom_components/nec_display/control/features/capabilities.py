"""What has been learned of one display, in a form that can be stored."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache
import sys
from typing import Any, NamedTuple, Self


class Support(NamedTuple):
    """How a display offers a feature."""

    access: str
    maximum: int | None


#: The tiles of a wall say the same things, so they share the objects.
shared_support = cache(Support)


@lru_cache(maxsize=64)
def shared_keys(keys: frozenset[str]) -> frozenset[str]:
    """Return an equal set that like displays share."""
    return frozenset(map(sys.intern, keys))


@dataclass(slots=True)
class Capabilities:
    """Features that are neither supported nor absent have yet to be probed."""

    supported: dict[str, Support] = field(default_factory=dict)
    absent: set[str] = field(default_factory=set)
    #: Supported before the display or its firmware changed; to be probed again.
    outdated: set[str] = field(default_factory=set)
    #: Values of stored features.
    facts: dict[str, Any] = field(default_factory=dict)
    #: What a step such as "quieter" goes by, until a start has let it be read.
    last_values: dict[str, Any] = field(default_factory=dict)
    #: In the order in which they were first seen, since assistants go by position.
    inputs_seen: list[int] = field(default_factory=list)
    #: Modes and the like, as "key=value", under which absent settings were asked for.
    conditions_seen: set[str] = field(default_factory=set)
    #: By such a condition, the settings that were asked for on demand and not told.
    lacks: dict[str, frozenset[str]] = field(default_factory=dict)
    #: Of the table of features by which it was explored.
    revision: int = 1

    def is_explored(self, key: str) -> bool:
        """Tell whether a feature needs no probe."""
        return key in self.absent or (
            key in self.supported and key not in self.outdated
        )

    def outdate(self, *, is_replaced: bool) -> None:
        """Have everything probed again, without losing entities meanwhile."""
        self.outdated = set(self.supported)
        self.absent.clear()
        self.conditions_seen.clear()
        self.lacks.clear()
        if is_replaced:
            self.inputs_seen.clear()
            self.facts.clear()
            self.last_values.clear()

    def as_dict(self) -> dict[str, Any]:
        """Return plain JSON data."""
        return {
            "supported": {key: list(each) for key, each in self.supported.items()},
            "absent": sorted(self.absent),
            "outdated": sorted(self.outdated),
            "facts": dict(self.facts),
            "last_values": dict(self.last_values),
            "inputs_seen": list(self.inputs_seen),
            "conditions_seen": sorted(self.conditions_seen),
            "lacks": {
                each: " ".join(sorted(keys)) for each, keys in self.lacks.items()
            },
            "revision": self.revision,
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Read what `as_dict` wrote."""
        return cls(
            supported={
                sys.intern(key): shared_support(*each[:2])
                for key, each in data.get("supported", {}).items()
            },
            absent=set(map(sys.intern, data.get("absent", ()))),
            outdated=set(data.get("outdated", ())),
            facts=dict(data.get("facts", {})),
            last_values=dict(data.get("last_values", {})),
            inputs_seen=list(map(int, data.get("inputs_seen", ()))),
            conditions_seen=set(map(sys.intern, data.get("conditions_seen", ()))),
            lacks={
                each: shared_keys(frozenset(keys.split()))
                for each, keys in data.get("lacks", {}).items()
            },
            revision=data.get("revision", 1),
        )
