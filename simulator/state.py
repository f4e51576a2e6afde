"""What a simulated NEC display holds, and how power, input and picture change."""

import asyncio
from collections.abc import Callable
from math import inf

from .memory import Memory
from .profiles import Profile
from .quirks import DisplayQuirks

ON, POWER_SAVE, OFF = 1, 2, 4
INPUT, EXTENDED_INPUT, MONITOR_ID, GROUPS = 0x0060, 0x1106, 0x023E, 0x107F
POWER_ON_DELAY, DELAY_BY_MONITOR_ID = 0x02D8, 0x10BC
BACKLIGHT, CONTRAST, PICTURE_MODE, COLOR_PRESET = 0x0010, 0x0012, 0x021A, 0x0014

#: Each of these has a set of its own for each value of the settings before it.
_KEPT_PER: tuple[tuple[tuple[int, ...], tuple[int, ...]], ...] = (
    ((INPUT,), (PICTURE_MODE, 0x0270)),
    (
        (INPUT, PICTURE_MODE),
        (BACKLIGHT, CONTRAST, COLOR_PRESET, 0x0092, 0x008C, 0x021F, 0x0090, 0x0268),
    ),
    ((INPUT, PICTURE_MODE, COLOR_PRESET), (0x0054, 0x0016, 0x0018, 0x001A)),
)
#: The tile matrix is kept for each input while this setting is 2.
TILE_MEMORY, _TILE_LAYER = 0x104A, ((INPUT,), (0x02D0, 0x02D1, 0x02D2, 0x02D3, 0x02D5))
#: Settings with which standby takes the LAN port down.
_SLEEPY = {0x029A: 2, 0x10D3: 1, 0x11EE: 1}
#: While a start flickers, the display is there and then gone for these times.
_FLICKER_THERE, _FLICKER_GONE = 3, 4


class NecState:
    """Tests change `values`, `temperatures` and the like as a remote control would.

    `change` also does what follows from a new input, picture mode or preset.
    """

    def __init__(self, profile: Profile, monitor_id: int, *, on: bool) -> None:
        self.profile = profile
        self.quirks: DisplayQuirks = DisplayQuirks()
        self.model: str = profile.model
        self.serial: str = f"SIM{profile.model}{monitor_id:03}"
        self.firmware: str = profile.firmware
        self.mac: str = f"D4923400{profile.number:02X}{monitor_id:02X}"
        self.power: int = ON if on else OFF
        self.values = {opcode: pair[0] for opcode, pair in profile.parameters.items()}
        self.values[MONITOR_ID] = monitor_id
        self.maxima = {opcode: pair[1] for opcode, pair in profile.parameters.items()}
        self.temperatures = [31.5, 36.0, 28.5]
        self.fans = [1, 1, 0]
        self.memory: Memory = Memory()
        #: Set by the line.
        self.chain: list[NecState] = [self]
        self.say: Callable[[bytes, float], None] = lambda _frame, _delay: None
        self.on_power_change: Callable[[], None] = lambda: None
        self._loop = asyncio.get_running_loop()
        self._now = self._loop.time
        self._switched_at = -inf
        self._switching: asyncio.TimerHandle | None = None
        self._pause_until = -inf
        self._input_changed_at = -inf
        self._old_input = self.values[INPUT]

    @property
    def monitor_id(self) -> int:
        """The address that it answers on."""
        return self.values[MONITOR_ID]

    @property
    def shows_signal(self) -> bool:
        """Whether the selected input has a signal."""
        return (
            self.quirks.has_signal and self.values[INPUT] not in self.quirks.dead_inputs
        )

    @property
    def on_for(self) -> float:
        """The time since the last start, which is endless while it is not on."""
        return self._now() - self._switched_at if self.power == ON else inf

    @property
    def is_on_network(self) -> bool:
        """Whether its LAN port works."""
        if self.power == ON:
            return not (self.quirks.boot_flicker == "network" and self.has_dropped_out)
        sleepy = any(self.values.get(code) == value for code, value in _SLEEPY.items())
        return not (sleepy or self.quirks.eco_standby)

    @property
    def passes_frames_on(self) -> bool:
        """Whether the displays behind it in the chain can be reached."""
        has_booted = self.power == ON and self.on_for >= self.quirks.boot_time
        return has_booted or not self.quirks.cuts_chain

    @property
    def is_cooling_down(self) -> bool:
        """Whether it went off too recently to start."""
        off_for = self._now() - self._switched_at
        return self.power == OFF and off_for < self.quirks.cool_down

    @property
    def has_dropped_out(self) -> bool:
        """Whether a start that flickers is in one of its gaps."""
        cycle = _FLICKER_THERE + _FLICKER_GONE
        return self.on_for < self.quirks.boot_time and (
            self.on_for % cycle >= _FLICKER_THERE
        )

    def switch(self, power: int) -> None:
        """Change the power state, by command or by remote control."""
        if self._switching:
            self._switching.cancel()
            self._switching = None
        if power != self.power:
            self._switched_at = self._now()
        if power == ON and self.power != ON:
            self.values[0x0278] = 1
            if self.quirks.boot_flicker == "network":
                for second in range(int(self.quirks.boot_time) + 1):
                    self._loop.call_later(second, lambda: self.on_power_change())  # noqa: PLW0108
            if self.quirks.boot_undoes:
                self._loop.call_later(
                    self.quirks.boot_undoes, self._undo, dict(self.values)
                )
        self.power = power
        self.on_power_change()

    def _undo(self, values: dict[int, int]) -> None:
        self.change(INPUT, values[INPUT])
        self.values |= values

    def command_power(self, power: int) -> None:
        """Obey the power command."""
        waits_for_signal = self.power == POWER_SAVE and self.quirks.only_signal_wakes
        if power == ON and waits_for_signal and not self.shows_signal:
            self._pause_until = self._now() + 15
        elif power == self.power or (power == ON and self.is_cooling_down):
            return
        elif lag := self._lag_of(power):
            self._switching = self._switching or self._loop.call_later(
                lag, self.switch, power
            )
        else:
            self._pause_until = self._now() + 15
            self.switch(power)

    def _lag_of(self, power: int) -> float:
        if power != ON:
            return self.quirks.power_off_lag
        factor = self.monitor_id if self.values.get(DELAY_BY_MONITOR_ID) == 2 else 1
        return self.quirks.power_on_lag + factor * self.values.get(POWER_ON_DELAY, 0)

    def change(self, opcode: int, value: int) -> None:
        """Change a setting, by command or by remote control."""
        if self.values[opcode] == value:
            return
        if opcode == INPUT:
            self._old_input, self._input_changed_at = self.values[INPUT], self._now()
        remembers = self.quirks.picture_memory
        layers = [layer for layer in _KEPT_PER if remembers and opcode in layer[0]]
        if opcode == INPUT and self.values.get(TILE_MEMORY) == 2:
            layers.append(_TILE_LAYER)
        for place, code in (each for layer in layers for each in self._places(*layer)):
            self.memory.pictures[place] = self.values[code]
        self.values[opcode] = value
        for layer in layers:
            for place, code in self._places(*layer):
                self.values[code] = self.memory.pictures.get(place, self._factory(code))
        if opcode == INPUT and self.power == POWER_SAVE and self.shows_signal:
            self.switch(ON)

    def _places(
        self, owners: tuple[int, ...], opcodes: tuple[int, ...]
    ) -> list[tuple[tuple[int, ...], int]]:
        where = tuple(self.values.get(owner, 0) for owner in owners)
        return [((*where, code), code) for code in opcodes if code in self.values]

    def _factory(self, opcode: int) -> int:
        """Each picture mode has a backlight and a contrast of its own."""
        first = {code: pair[0] for code, pair in self.profile.parameters.items()}
        shift = abs(self.values.get(PICTURE_MODE, 0) - first.get(PICTURE_MODE, 0))
        value = first.get(opcode, self.values[opcode])
        return value - shift if opcode in {BACKLIGHT, CONTRAST} else value
