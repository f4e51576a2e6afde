"""One display, as the rest of the program sees it."""

from collections.abc import Callable, Hashable, Mapping
from copy import copy
from functools import partial
from typing import Any

from ..errors import ControlError, InvalidValueError
from ..features.facts import POWER, SERIAL, Power
from ..features.feature import Bounds, Driver, Input, Reading
from ..wire.queue import USER, USER_READ, Policy, Supply
from .commands import Commands
from .listeners import Watcher
from .requests import Phase
from .runner import Runner
from .state import BUSY, State

KEY_EFFECT_DELAY = 0.5


class Display:
    """A display of any brand, at one monitor ID."""

    def __init__(self, driver: Driver, runner: Runner) -> None:
        self.driver, self.link, self.monitor_id = driver, runner.link, runner.monitor_id
        self.features = runner.tracker.values.features
        #: Called with the key of each value that changes.
        self.listeners: list[Callable[[str], None]] = runner.listeners
        #: Called for each change that is refused with no caller to tell.
        self.refusal_listeners = runner.refusal_listeners
        self._runner, self._commands = runner, Commands(runner)
        self._tracker, self._values = runner.tracker, runner.tracker.values
        self._requests = runner.tracker.requests.open
        self._watchers: list[Watcher] = []
        self.listeners.append(self._tell_watchers)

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
        return self._tracker.other_serial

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
    def power_is_assumed(self) -> bool:
        """Whether the power state is only what the display was last told."""
        return self._values.power_is_assumed

    @property
    def standby_cuts_network(self) -> bool:
        """Whether a setting is known to take the display off the network when off."""
        return self._tracker.standby_cuts_network

    @property
    def is_settled(self) -> bool:
        """Whether nothing but routine polls is left to do."""
        return not (self._values.reads.due or self._requests or self.state in BUSY)

    @property
    def inputs(self) -> Mapping[int, Input]:
        """The inputs of this display, by code."""
        return self.driver.inputs(self._values)

    def value(self, key: str) -> Any:
        """Return the value that is kept for the next start, or else the true one."""
        return (
            self.intended(key) if self.is_kept(key) else self._values.current.get(key)
        )

    def intended(self, key: str) -> Any:
        """Return the value that a feature is about to have."""
        request = self._requests.get(key)
        return request.value if request else self._values.current.get(key)

    def is_kept(self, key: str) -> bool:
        """Tell whether a value waits for the display's next start."""
        return key in self._requests and self._requests[key].is_kept

    def has_value(self, key: str) -> bool:
        """Tell whether a feature has been read, and nothing has outdated that."""
        return key in self._values.current

    def is_due(self, key: str) -> bool:
        """Tell whether a feature waits to be read."""
        return key in self._values.reads.due

    def is_watched(self, key: str) -> bool:
        """Tell whether a feature is polled for a listener."""
        return key in self._values.reads.wanted

    def origin_of(self, key: str) -> Hashable:
        """Return who last asked for a feature's value, while that is remembered."""
        request = self._requests.get(key) or self._tracker.requests.done.get(key)
        return request.origin if request else None

    def supports(self, key: str) -> bool:
        """Tell whether the display has been seen to have a feature."""
        return self._values.supports(key)

    def may_support(self, key: str) -> bool:
        """Tell whether a feature is supported, or documented and not yet ruled out."""
        if key not in self.features or key in self._values.capabilities.absent:
            return False
        return self.supports(key) or not self.features[key].optional

    def is_worth_reading(self, key: str) -> bool:
        """Tell whether a feature is supported, or could be beside those that are."""
        return self.supports(key) or self.features[key].applies(self._values)

    def can_write(self, key: str, value: object) -> bool:
        """Tell whether there is a command that sets a feature to a value."""
        try:
            return bool(self._runner.writes.commands(key, value))
        except InvalidValueError:
            return False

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
        return options if shown is None or shown in options else [*options, shown]

    def watch(self, keys: tuple[str, ...], update: Callable[[], None]) -> Watcher:
        """Have features polled, and `update` called when one changes."""
        self._watchers.append(watcher := Watcher(keys, update, self._end_watch))
        self._values.want(keys, 1)
        self._runner.wake_poller()
        return watcher

    def _end_watch(self, watcher: Watcher) -> None:
        self._watchers.remove(watcher)
        self._values.want(watcher.keys, -1)

    def _tell_watchers(self, key: str) -> None:
        for each in list(self._watchers):
            each.hear(key)

    def announce(self, key: str) -> None:
        """Tell the listeners of a change that was made past the features."""
        for listener in self.listeners:
            listener(key)

    def ask(
        self,
        key: str,
        value: object,
        origin: Hashable = None,
        *,
        group: Hashable = None,
        compare: bool = False,
    ) -> None:
        """Ask for a value without waiting. With `compare`, it is read first."""
        self._runner.writes.ask(
            key, value, origin, self._runner.now(), group=group, compare=compare
        )
        self._runner.update()

    def withdraw(self, key: str) -> None:
        """Give up a value that is kept for the next start."""
        if self.is_kept(key):
            self._tracker.requests.end(self._requests[key])
            self._runner.update()

    def ask_step(
        self, key: str, amount: int, origin: Hashable, group: Hashable = None
    ) -> None:
        """Ask for a number to be moved, without waiting."""
        self._runner.writes.step(key, amount, origin, self._runner.now(), group)
        self._runner.update()

    async def write(self, key: str, value: object, origin: Hashable = None) -> None:
        """Ask for a value, and wait for the outcome."""
        self.ask(key, value, origin)
        await self.outcome(key)

    async def step(self, key: str, amount: int, origin: Hashable = None) -> None:
        """Move a number, and wait for the outcome."""
        self.ask_step(key, amount, origin)
        await self.outcome(key)

    async def outcome(self, key: str) -> None:
        """Return when the newest value asked for is acknowledged, or kept."""
        if (request := self._requests.get(key)) is None:
            return
        # Whether the power state really is as shown is found out in the background.
        is_so = key == POWER and request.value is self._values.current.get(POWER)
        if not (is_so or request.phase is Phase.CHECK):
            await self._runner.wait_in(request.callers)

    async def run[T](self, supply: Supply[T], policy: Policy = USER) -> T:
        """Send a command once the display is ready for it."""
        return await self._commands.run(supply, policy, is_key=False)

    async def press(self, key_name: str) -> None:
        """Press a key of the remote control, and look at what it did."""
        key = self.driver.keys[key_name]
        await self._commands.run(key.command, USER, is_key=True)
        self.recheck(*key.changes, delay=KEY_EFFECT_DELAY)

    async def fetch(self, key: str, policy: Policy = USER) -> Reading:
        """Read a feature once the display is ready, without showing the value."""
        read = partial(self._runner.fetch, key, policy)
        return await self._commands.perform(read, repeatable=True, is_key=False)

    async def access_name(self, key: str) -> str:
        """Return how a feature is reached, asking now if it is not explored yet."""
        return self._values.access_name(key) or (await self.fetch(key)).access

    async def explore(self, key: str) -> None:
        """Probe for a feature now, if that has yet to be done."""
        if not self._values.capabilities.is_explored(key):
            await self._runner.read(key, USER_READ)

    async def refresh(self, *keys: str) -> None:
        """Read values now, or as soon as a busy display allows."""
        for key in filter(self.supports, keys):
            if self._runner.may_read(key):
                await self._runner.read(key, USER_READ)
            else:
                self.recheck(key)

    def recheck(self, *keys: str, delay: float = 0) -> None:
        """Have values read ahead of the polls."""
        for key in keys:
            self._values.check(key, self._runner.now() + delay)
        self._runner.wake_poller()

    def read_when_free(self, *keys: str) -> None:
        """Have values read once, between the polls."""
        for key in filter(self.supports, keys):
            if not self.is_due(key):
                self._values.reads.add(key)
        self._runner.wake_poller()

    def read_again(self, first_access: str | None = None) -> None:
        """Catch up with a change made past the features, first with one access's."""
        values = self._values
        values.read_again(after_standby=True)
        self.recheck(
            *(k for k in self.features.routine if values.access(k).name == first_access)
        )

    def note_value(self, key: str, value: object) -> None:
        """Show a value that a command has changed and read back."""
        self._values.show(key, value)
        self.recheck(key)
        self._runner.update()

    def adopt_other_display(self) -> None:
        """Take the display that answers now as this one's replacement."""
        if (serial := self._tracker.other_serial) is not None:
            self._values.relearn(is_replaced=True)
            reading = Reading(serial, access=self._values.access(SERIAL).name)
            self._tracker.note_reading(SERIAL, reading, self._runner.now())
            self.recheck(POWER)
            self._runner.update()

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
            "requests": {key: each.phase.name for key, each in self._requests.items()},
            "values": dict(values.current),
            "raw": dict(values.raw),
        }
