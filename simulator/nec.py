"""How a simulated NEC display answers frames."""

from math import inf, sin, tau

from . import nec_commands
from .keys import POWER_KEYS
from .profiles import PROFILES, Profile
from .state import EXTENDED_INPUT, GROUPS, INPUT, MONITOR_ID, ON, POWER_SAVE, NecState
from .wire import Message, nec_frame, take_nec

_POWER_COMMANDS = ("01D6", "C203", *(f"C21000{key:02X}" for key in POWER_KEYS))
_STANDBY_COMMANDS = ("B1", "C03F", "C216", "C217", "C220")
_STANDBY_PARAMETERS = {INPUT, EXTENDED_INPUT, MONITOR_ID}
_ACTIONS = {0x0004, 0x001E, 0x02CB, 0x10C2, 0x10C3, 0x11DB, 0x11E0}
_FAN_MODE, _TILE_MATRIX = 0x027D, 0x02D3
_DRIFT_PERIOD = 420
_NULL = ("B", "BE")


class NecDisplay(NecState):
    """A display on a line."""

    take = staticmethod(take_nec)

    def __init__(
        self, model: str | Profile, monitor_id: int = 1, *, on: bool = True
    ) -> None:
        profile = PROFILES[model] if isinstance(model, str) else model
        super().__init__(profile, monitor_id, on=on)
        #: Frames that came too soon after a reply, or within a pause that it needs.
        self.dropped = 0
        self.disturbed = 0
        self.last_reply_at = -inf

    def listens_to(self, address: int) -> bool:
        """Tell whether a frame is for this display."""
        if 0x31 <= address <= 0x3A:
            return bool(self.values.get(GROUPS, 0) & 1 << address - 0x31)
        return address in {0x2A, 0x40 + self.monitor_id}

    def answer(self, message: Message) -> bytes | None:
        """Act on a frame, and return the reply."""
        now, quirks, address = self._now(), self.quirks, 0x40 + self.monitor_id
        if quirks.dead or message.kind not in "ACE":
            return None
        needs_gap = (
            self.profile.needs_gap if quirks.needs_gap is None else quirks.needs_gap
        )
        if needs_gap and now - self.last_reply_at <= 0.6:
            self.dropped += 1
            return None
        self.disturbed += now < self._pause_until and self.profile.needs_pauses
        switching_for = now - self._input_changed_at
        if quirks.boot_flicker == "none":
            silent = self.on_for < quirks.boot_silence
            busy = self.on_for < quirks.boot_time
        else:
            silent, busy = self.has_dropped_out, False
        if silent or switching_for < quirks.input_silence:
            return None
        busy |= switching_for < quirks.input_busy
        busy |= self.power != ON and now - self._switched_at < quirks.power_off_busy
        reply = _NULL if busy or not message.intact else self._reply(message)
        return None if reply is None else nec_frame(0x30, address, *reply)

    def _reply(self, message: Message) -> tuple[str, str] | None:
        text, is_command = message.text, message.kind == "A"
        for prefix, override in self.quirks.overrides.items():
            if text.startswith(prefix):
                return None if override is None else ("B", override)
        try:
            if self.power != ON and not self._works_in_standby(message):
                if self.quirks.standby == "silent":
                    return None
                if is_command or self.quirks.standby == "null":
                    return _NULL
                return chr(ord(message.kind) + 1), f"01{text[:4]}{'0' * 10}"
            if is_command:
                payload = nec_commands.answer(self, text)
                return None if payload is None else ("B", payload)
            return self._parameter(message)
        except ValueError, LookupError:
            return _NULL

    def _works_in_standby(self, message: Message) -> bool:
        listed = self.quirks.standby == "list"
        if self.power == POWER_SAVE and message.kind == "E":
            return int(message.text[:4], 16) in {INPUT, EXTENDED_INPUT}
        if message.kind != "A":
            return listed and int(message.text[:4], 16) in _STANDBY_PARAMETERS
        return message.text.startswith(
            _POWER_COMMANDS + (_STANDBY_COMMANDS if listed else ())
        )

    def _parameter(self, message: Message) -> tuple[str, str]:
        opcode = int(message.text[:4], 16)
        if opcode in self.quirks.null_opcodes:
            return _NULL
        if message.kind == "C":
            kind, value = "D", self._get(opcode)
        else:
            kind, value = "F", self._set(opcode, int(message.text[4:], 16))
        if value is None:
            return kind, f"01{opcode:04X}{'0' * 10}"
        top = self.maxima.get(opcode, 2 if opcode == 0x027B else 0xFFFF)
        return kind, f"00{opcode:04X}{opcode in _ACTIONS:02X}{top:04X}{value:04X}"

    def _temperature(self, sensor: int) -> float:
        phase = (
            tau * self._now() / _DRIFT_PERIOD + self.monitor_id + self.profile.number
        )
        swing = self.quirks.drift * sin(phase)
        return self.temperatures[sensor - 1] + self.quirks.warmth + swing

    def _get(self, opcode: int) -> int | None:
        if opcode == 0x0279:
            return round(self._temperature(self.values[0x0278]) * 2) & 0xFFFF
        if opcode == _FAN_MODE and self.maxima.get(opcode, 0) > 2:
            return self.memory.fan_modes.get(self.values[0x0278], 1)
        if opcode == 0x027B and 0x027A in self.values:
            return self.fans[self.values[0x027A] - 1]
        if opcode == INPUT and self.quirks.extended_only == "everything":
            return None
        if opcode in {INPUT, EXTENDED_INPUT} and opcode in self.values:
            lagging = self._now() - self._input_changed_at < self.quirks.input_lag
            return self._old_input if lagging else self.values[INPUT]
        return self.values.get(opcode)

    def _set(self, opcode: int, value: int) -> int | None:
        quirks = self.quirks
        plain_input_is = quirks.extended_only if opcode == INPUT else "nothing"
        refused = opcode in quirks.refused_writes or plain_input_is in {
            "writes",
            "everything",
        }
        if refused or opcode not in self.values:
            return None
        warming = self.on_for < quirks.boot_time + quirks.warm_up
        is_selector = opcode in {0x0278, 0x027A}
        ignored = opcode in quirks.ignored_writes or plain_input_is == "ignored_writes"
        if ignored or (warming and not is_selector) or value > self.maxima[opcode]:
            return value
        if opcode in {INPUT, EXTENDED_INPUT}:
            self._select_input(opcode, value)
        elif opcode == 0x0273 and self.profile.hdmi_is_4 and value == 4:
            self.values[opcode] = 17
        elif opcode == _FAN_MODE and self.maxima[opcode] > 2:
            self.memory.fan_modes[self.values[0x0278]] = value
        elif opcode == _TILE_MATRIX and value == 3:
            # It means off, and can only be written.
            self.change(opcode, 1)
        elif opcode not in _ACTIONS:
            self.change(opcode, value)
        return value

    def _select_input(self, opcode: int, code: int) -> None:
        if self.profile.hdmi_is_4:
            code = {4: 17, 17: 0}.get(code, code)
        out_of_reach = (
            opcode == INPUT and code >= 0x80 and self.profile.model == "X651UHD"
        )
        if (
            code in self.profile.inputs
            and not out_of_reach
            and code != self.values[INPUT]
        ):
            self.change(INPUT, code)
            self._pause_until = self._now() + 10
