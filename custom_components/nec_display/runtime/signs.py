"""Has displays show a sign or a flat colour, and sees to it that this ends."""

import asyncio
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import (
    PATTERN_LASTS,
    SIGN_FIRST_RETRY,
    SIGN_LAST_CHANCE,
    SIGN_LONGEST_RETRY,
)
from ..control import (
    SCREEN_MUTE,
    ControlError,
    Display,
    InvalidValueError,
    RefusedError,
)
from ..control.nec import PATTERN, POWER_LED, SHOW_ID
from .storage import Records, StorageError

BANNER = "show_signal_information"
#: By the switch that makes the sign, best first: the seconds between its changes.
SIGNS = {
    SHOW_ID: (10,),
    SCREEN_MUTE: (1,) * 5,
    BANNER: (10,),
    POWER_LED: (1,) * 9,
}
PATTERNS = {PATTERN: (PATTERN_LASTS,)}
#: By the name under which they are stored.
KINDS: Mapping[str, Mapping[str, tuple[int, ...]]] = {
    "identify": SIGNS,
    "pattern": PATTERNS,
}
#: These are shown by being on. The others blink.
_STEADY = {SHOW_ID, BANNER, PATTERN}
#: Release 0.3.0 took this setting for a sign, and stored it under `SHOW_ID`.
_FORMER_SIGN, _FORMER_OPCODE = "id_in_information_banner", "11-17"


class Undo(NamedTuple):
    """A switch, and the value that it must return to."""

    key: str
    value: bool


class UndoStore(Records):
    """By device number, the signs that may still be showing."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, kind: str) -> None:
        super().__init__(hass, f"{entry.entry_id}.{kind}")


def _stored_undo(record: list[Any]) -> Undo:
    key, value, *_ = record
    if key not in {*SIGNS, *PATTERNS, _FORMER_SIGN}:
        raise ValueError
    return Undo(key, bool(value))


async def _async_choose_sign(display: Display, keys: Iterable[str]) -> Undo:
    for key in filter(display.may_support, keys):
        with suppress(RefusedError):
            found = (await display.fetch(key)).value
            if isinstance(found, bool):
                # A flat colour hides the picture, so it ends whoever began it.
                return Undo(key, found and key not in PATTERNS)
    raise InvalidValueError("unsupported")


class Signs:
    """Shows one kind of sign on one entry's displays."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        displays: Mapping[int, Display],
        kind: str,
    ) -> None:
        self._hass, self._entry, self._displays = hass, entry, displays
        self._store = UndoStore(hass, entry, kind)
        self._signs = KINDS[kind]
        self._undos: dict[int, Undo] = {}
        self._tasks: dict[int, asyncio.Task[None]] = {}
        self._locks = {number: asyncio.Lock() for number in displays}

    async def async_resume(self) -> None:
        """End the signs that a restart has cut off."""
        for name, undo in (await self._store.async_load(_stored_undo)).items():
            if (number := int(name)) in self._displays:
                display = self._displays[number]
                is_former = (
                    undo.key == SHOW_ID
                    and display.supports(SHOW_ID)
                    and await display.access_name(SHOW_ID) == _FORMER_OPCODE
                )
                self._undos[number] = (
                    undo._replace(key=_FORMER_SIGN) if is_former else undo
                )
                self._start(number, ())

    async def async_show(self, number: int) -> None:
        """Return once the sign shows. It ends by itself."""
        display = self._displays[number]
        async with self._locks[number]:
            chosen = await _async_choose_sign(display, self._signs)
            if task := self._tasks.pop(number, None):
                task.cancel()
            # What was read just now may be an earlier sign.
            if number not in self._undos or self._is_taken_over(number):
                self._undos[number] = chosen
            (key, value), pauses = self._undos[number], tuple[int, ...]()
            try:
                await self._async_save()
                await display.write(key, key in _STEADY or not value, self)
                pauses = self._signs.get(key, ())
                if key == POWER_LED:
                    # A light is hard to see, and the banner goes by itself.
                    with suppress(RefusedError):
                        await display.press("info")
            finally:
                self._start(number, pauses)

    async def async_end(self, number: int) -> None:
        """Have a sign end early."""
        async with self._locks[number]:
            if number in self._undos:
                self._tasks[number].cancel()
                self._start(number, ())

    async def async_close(self) -> None:
        """End the signs if that is quick. The rest wait for the next start."""
        for task in self._tasks.values():
            task.cancel()
        with suppress(TimeoutError):
            async with asyncio.timeout(SIGN_LAST_CHANCE):
                await asyncio.gather(
                    *(
                        self._async_undo(s)
                        for s in self._undos
                        if self._displays[s].is_on
                    )
                )

    def _start(self, number: int, pauses: tuple[int, ...]) -> None:
        self._tasks[number] = self._entry.async_create_background_task(
            self._hass, self._async_run(number, pauses), "identify", eager_start=False
        )

    def _is_taken_over(self, number: int) -> bool:
        """Tell whether somebody has set the switch since, whose choice then holds."""
        return self._displays[number].origin_of(self._undos[number].key) not in {
            None,
            self,
        }

    async def _async_run(self, number: int, pauses: tuple[int, ...]) -> None:
        display, (key, value) = self._displays[number], self._undos[number]
        with suppress(ControlError):
            for count, pause in enumerate(pauses):
                await asyncio.sleep(pause)
                if self._is_taken_over(number) or not display.is_on:
                    break
                await display.write(key, value ^ bool(count % 2), self)
        await self._async_undo(number)

    async def _async_undo(self, number: int) -> None:
        display, (key, value) = self._displays[number], self._undos[number]
        pause = SIGN_FIRST_RETRY
        while not self._is_taken_over(number):
            with suppress(ControlError):
                found = (await display.fetch(key)).value if display.is_on else None
                if self._is_taken_over(number) or (
                    found == value and display.intended(key) in {value, None}
                ):
                    break
                # A display that is off keeps this for its next start.
                await display.write(key, value, self)
            await asyncio.sleep(pause)
            await display.until(lambda: display.is_on or self._is_taken_over(number))
            pause = min(2 * pause, SIGN_LONGEST_RETRY)
        del self._undos[number]
        # At worst, the next start finds that there is nothing to undo.
        with suppress(StorageError):
            await self._async_save()

    async def _async_save(self) -> None:
        await self._store.async_save({str(s): list(u) for s, u in self._undos.items()})
