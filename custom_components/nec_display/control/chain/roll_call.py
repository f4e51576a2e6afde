"""Finds out whether a wire has displays that were not added.

A group frame would reach those too. Each free monitor ID is asked once, as upkeep, and
only while every known display is on: one that is off may cut off those behind it.
"""

from collections.abc import Collection
from contextlib import suppress
from functools import partial
from typing import Any

from .. import tuning
from ..display.display import Display
from ..display.state import State
from ..errors import ControlError, NoReplyError, RefusedError
from ..features.facts import POWER
from ..wire.command import MONITOR_IDS, Command
from ..wire.link import Link
from ..wire.work import PROBE, Exchange, Offer, Priority, Work


class RollCall:
    """It keeps its progress when a display goes off, and ends at the first answer."""

    def __init__(
        self, link: Link, ping: Command[Any], known: Collection[Display]
    ) -> None:
        self._link = link
        self._ping = ping
        self._known = known
        taken = {each.monitor_id for each in known}
        self._unasked = [each for each in reversed(MONITOR_IDS) if each not in taken]
        #: Silence takes a timeout, so several IDs are listened for at once.
        self._asking: dict[int, Work] = {}
        self._has_found_one = False
        self._is_stopped = False
        self._not_before = 0.0
        for each in known:
            each.listeners.append(self._note_change)
        self._offer()

    @property
    def has_found_nobody(self) -> bool:
        """Whether every other ID has been asked, and none has answered."""
        return not (self._unasked or self._asking or self._has_found_one)

    @property
    def ids_left(self) -> int:
        """How many IDs have yet to be asked."""
        return 0 if self._has_found_one else len(self._unasked) + len(self._asking)

    def stop(self) -> None:
        """Ask no more."""
        self._is_stopped = True
        for work in self._asking.values():
            self._link.scheduler.cancel(work)

    @property
    def _all_are_on(self) -> bool:
        return all(each.state is State.READY for each in self._known)

    def _note_change(self, change: str) -> None:
        if change == POWER and self.ids_left:
            self._offer()

    def _offer(self) -> None:
        while self._unasked and len(self._asking) < tuning.ROLL_CALL_OVERLAP:
            monitor_id = self._unasked.pop()
            step = partial(self._ask, monitor_id)
            self._asking[monitor_id] = Work(monitor_id, (), step, self._offer)
        is_wanted = self._all_are_on and not (self._has_found_one or self._is_stopped)
        offer = Offer(Priority.UPKEEP, self._not_before) if is_wanted else None
        for work in self._asking.values():
            self._link.scheduler.offer(work, offer)

    async def _ask(self, monitor_id: int) -> None:
        try:
            with suppress(RefusedError):
                await Exchange(self._ping, PROBE)
        except NoReplyError:
            if self._all_are_on:
                del self._asking[monitor_id]
        except ControlError:
            self._not_before = self._link.now() + tuning.RECONNECT_INTERVAL
        else:
            self._has_found_one = True
