"""Keys of the remote control."""

from ... import tuning
from ...wire.command import command
from .base import NecCommand

#: The vendor's SDK sends this repeat count for one press.
_ONE_PRESS = 3

_POWER_KEYS = {"power": 0x03, "power_on": 0x52, "standby": 0x4E}
_INPUT_KEYS = {
    "hdmi": 0x42,
    "hdmi_1": 0x64,
    "hdmi_2": 0x58,
    "hdmi_3": 0x59,
    "hdmi_4": 0x5A,
    "displayport": 0x55,
    "displayport_1": 0x66,
    "displayport_2": 0x67,
    "dvi": 0x2D,
    "dvi_1": 0x65,
    "dvi_2": 0x5B,
    "usb_c": 0x78,
    "vga": 0x04,
    "rgb_hv": 0x2E,
    "component": 0x31,
    "video": 0x06,
    "s_video": 0x54,
    "option": 0x39,
    "media_player": 0x68,
    "compute_module": 0x69,
    "preset_1": 0x5C,
    "preset_2": 0x5D,
    "preset_3": 0x5E,
    "auto_setup": 0x1C,
}
KEYS = {
    "menu": 0x20,
    "exit": 0x1F,
    "up": 0x15,
    "down": 0x14,
    "left": 0x21,
    "right": 0x22,
    "ok": 0x23,
    "info": 0x19,
    "option_menu": 0x56,
    "home": 0x79,
    "input": 0x01,
    **{str(digit): 0x07 + digit for digit in range(1, 10)},
    "0": 0x12,
    "dash": 0x44,
    "enter": 0x45,
    "volume_up": 0x17,
    "volume_down": 0x16,
    "mute": 0x1B,
    "sound_mode": 0x43,
    "audio_input": 0x1E,
    "mts": 0x1A,
    "channel_up": 0x33,
    "channel_down": 0x32,
    "guide": 0x34,
    "captions": 0x2C,
    "picture_mode": 0x1D,
    "aspect": 0x29,
    "freeze": 0x27,
    "capture": 0x28,
    "flip": 0x57,
    "backlight_up": 0x7A,
    "backlight_down": 0x7B,
    "pip": 0x24,
    "pip_swap": 0x26,
    "pip_window": 0x5F,
    "pip_rotate": 0x60,
    "pip_rotate_all": 0x61,
    "pip_aspect": 0x62,
    "pip_mode": 0x63,
    **_POWER_KEYS,
    **_INPUT_KEYS,
}
_PAUSES = dict.fromkeys(_POWER_KEYS, tuning.POWER_PAUSE) | dict.fromkeys(
    _INPUT_KEYS, tuning.INPUT_PAUSE
)


@command
def press_key(name: str) -> NecCommand[None]:
    """Press a key once."""
    code = KEYS[name]
    return NecCommand(
        payload=f"C21000{code:02X}{_ONE_PRESS:02X}",
        reply=f"(?:C310|..C210)00{code:02X}",
        parse=lambda _: None,
        repeatable=False,
        switches_power=name in _POWER_KEYS,
        busy_for=_PAUSES.get(name, 0),
    )
