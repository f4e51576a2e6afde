"""What is known of one display: its state, its values and what it supports."""

from collections.abc import Hashable, Mapping, Sequence
from copy import copy
from typing import Any

from ..errors import ControlError
from ..features.facts import POWER, Power
from ..features.feature import Bounds, Code, Driver, ExactSetting, Input
from ..wire.link import Link
from . import lacks
from .jobs import Job
from .runner import Runner
from .state import BUSY, State


class DisplayView:
    """The half of a `Display` that only looks."""

    def __init__(self, link: Link, driver: Driver, runner: Runner) -> None:
        self.link = link
        self.driver = driver
        self.monitor_id = runner.monitor_id
        self.features = runner.tracker.values.features
        #: Those under way, oldest first.
        self.jobs: list[Job] = []
        self._runner = runner
        self._tracker = runner.tracker
        self._values = runner.tracker.values
        self._requests = runner.tracker.requests.open

    # ---- What is known

    @property
    def state(self) -> State:
        """What the display is doing. A power-on that waits counts as starting."""
        return self._tracker.shown_state

    @property
    def error(self) -> ControlError | None:
        """Why the display is unavailable."""
        return self._tracker.status.error

    @property
    def other_serial(self) -> str | None:
        """The serial number of the display that answers in place of this one."""
        return self._tracker.serial.other

    @property
    def model(self) -> str | None:
        """The model name, once known."""
        return self._values.model

    @property
    def available(self) -> bool:
        """Whether the power state is known."""
        return POWER in self._values.current

    @property
    def is_on(self) -> bool:
        """Whether the display is known to be on."""
        return self._values.current.get(POWER) is Power.ON

    @property
    def is_silent(self) -> bool:
        """Whether it was on, and has not answered since it was last asked."""
        return self._tracker.status.is_silent_while_on

    @property
    def is_being_explored(self) -> bool:
        """Whether it is new and on, and features of it have yet to be asked for."""
        known = self._values.capabilities
        is_first_time = self._values.is_new and self.is_on
        return is_first_time and not all(map(known.is_explored, self._values.reads.due))

    @property
    def seen_on_at(self) -> float:
        """When it last said that it is on, by the link's clock."""
        return self._tracker.status.seen_on_at

    @property
    def interruptions(self) -> int:
        """How often it has gone off, away or busy."""
        return self._tracker.interruptions

    @property
    def returned_at(self) -> float:
        """When it last started, or answered after an outage."""
        return self._tracker.returned_at

    @property
    def power_is_assumed(self) -> bool:
        """Whether the power state is only what the display was last told."""
        return self._values.power_is_assumed

    @property
    def standby_cuts_network(self) -> bool:
        """Whether a setting is known to take the display off the network when off."""
        return self._tracker.standby_cuts_network

    @property
    def is_settled(self) -> bool:
        """Whether nothing but routine polls and jobs is left to do."""
        return not (self._values.reads.due or self._requests or self.state in BUSY)

    @property
    def inputs(self) -> Mapping[int, Input]:
        """The inputs of this display, by code."""
        return self.driver.inputs(self._values)

    @property
    def listed_inputs(self) -> Sequence[int]:
        """The codes of those that it is known to have without their being used."""
        return self.driver.listed_inputs(self._values)

    def value(self, key: str) -> Any:
        """Return the value as entities show it."""
        value = self.exact_value(key)
        return None if value is None else self.features[key].shown(value)

    def exact_value(self, key: str) -> Any:
        """Return the value that is kept for the next start, or else the true one."""
        if self.is_kept(key):
            return self.intended(key)
        return self._values.current.get(key)

    def last_known(self, key: str) -> Any:
        """Return the value or, until it is read after a start, the one before."""
        value = self.value(key)
        return self._values.before_start.get(key) if value is None else value

    def intended(self, key: str) -> Any:
        """Return the value that a feature is about to have."""
        request = self._requests.get(key)
        return request.value if request else self._values.current.get(key)

    def is_kept(self, key: str) -> bool:
        """Tell whether a value waits for the display's next start."""
        return key in self._requests and self._requests[key].is_kept

    def is_being_changed(self, key: str) -> bool:
        """Tell whether a value is being written, or has yet to be read back."""
        return key in self._requests and not self.is_kept(key)

    def has_value(self, key: str) -> bool:
        """Tell whether a feature has been read, and nothing has outdated that."""
        return key in self._values.current

    def is_due(self, key: str) -> bool:
        """Tell whether a feature waits to be read."""
        return key in self._values.reads.due

    def is_watched(self, key: str) -> bool:
        """Tell whether a feature is polled."""
        return key in self._values.polls.watched

    def origin_of(self, key: str) -> Hashable:
        """Return who last asked for a feature's value, while that is remembered."""
        request = self._tracker.requests.latest(key)
        return request.origin if request else None

    # ---- What it supports

    def supports(self, key: str) -> bool:
        """Tell whether the display has been seen to have a feature."""
        return self._values.supports(key)

    def may_support(self, key: str) -> bool:
        """Tell whether a feature is supported, or documented and not yet ruled out."""
        if key not in self.features or key in self._values.capabilities.absent:
            return False
        return self.supports(key) or not self.features[key].optional

    def may_have(self, key: str) -> bool:
        """Tell whether a feature is supported, or could be beside those that are."""
        if not self.may_support(key):
            return False
        row = self.features[key]
        return row.applies(self._values) or (self.supports(key) and not row.on_demand)

    def lacks(self, key: str) -> bool:
        """Tell whether a setting was asked for in vain under the present modes."""
        return lacks.is_lacking(self._values, key)

    def conditions_of(self, key: str) -> frozenset[str]:
        """Return the input and modes that may decide whether a setting is there."""
        return lacks.conditions_of(self._values, key)

    def needs_of(self, key: str) -> list[str]:
        """Return the unexplored features that decide how a setting is read."""
        values = self._values
        needs = values.access(key).needs(values) if self.features[key].on_demand else ()
        return [each for each in needs if not values.capabilities.is_explored(each)]

    def trusts_refusal_of(self, key: str) -> bool:
        """Tell whether a refusal now means that the display lacks a setting."""
        is_steady = self._tracker.status.trusts_refusals(self.link.now())
        return is_steady and not self.needs_of(key)

    def check_value(self, key: str, value: object) -> None:
        """Refuse a value that no command sets."""
        self._runner.writes.commands(key, value)

    def maximum(self, key: str) -> int | None:
        """Return the highest number on the wire, if the display has told it."""
        return self._values.maximum(key)

    def exact_setting(self, key: str, value: Any) -> ExactSetting | None:
        """Return what a value stands for, if it is worked out from another setting."""
        return self._values.access(key).exact_setting(value, self._values)

    def meaning_of(self, key: str, code: Code) -> Any:
        """Return the value that a code stands for, or else the code."""
        values = self._values
        return values.access(key).meaning_of(code, values.maximum(key), values)

    def answers(self, key: str) -> bool:
        """Tell whether the display is there, has a feature, and still tells it."""
        return self.available and self.supports(key) and key not in self._values.failing

    def bounds(self, key: str) -> Bounds:
        """Return the range of a number."""
        return self._values.bounds(key)

    def options(self, key: str) -> list[str]:
        """Return the options of a choice, the present one always among them."""
        values, shown = self._values, self.value(key)
        if asked := self.features.parents[key].intersection(self._requests):
            # A scene picks its picture mode before its colour engine has changed.
            values = copy(values)
            values.current = values.current | {k: self.intended(k) for k in asked}
        options = values.access(key).options(values.maximum(key), values)
        return (
            [*options, shown]
            if isinstance(shown, str) and shown not in options
            else options
        )

    def report(self) -> dict[str, Any]:
        """Return what is known, for diagnostics."""
        values, known = self._values, self._values.capabilities
        return {
            "supported": {
                key: {"form": each.access, "maximum": each.maximum}
                for key, each in known.supported.items()
            },
            "absent": sorted(known.absent),
            "unexplored": [
                key
                for key, feature in self.features.routine.items()
                if feature.applies(values) and not known.is_explored(key)
            ],
            "failing": sorted(values.failing),
            "requests": {key: each.stage.name for key, each in self._requests.items()},
            "jobs": {each.name: each.percent_done for each in self.jobs},
            "values": dict(values.current),
            "raw": dict(values.raw),
        }
