"""Cooling, and the sensors for light and presence."""

from collections.abc import Callable

from ...features.facts import Facts
from ...features.feature import Owner, Topic, about
from .. import choices
from ..accesses import FanMode, SensorOpcode
from .rows import choice, codes, listed, number, on_demand, source, switch

_SENSORS = (1, 2, 3)


def _has_fan_offsets(sensor: int) -> Callable[[Facts], bool]:
    return lambda facts: (
        sensor == 1
        or (
            (facts.maximum("fan_control") or 0) > 2
            and sensor <= (facts.maximum("temperature_1") or 0)
        )
    )


ROWS = (
    *about(
        Topic.COOLING,
        *(
            choice(
                f"fan_control_{sensor}" if sensor > 1 else "fan_control",
                FanMode(SensorOpcode(0x027D, sensor), choices.FAN_MODES),
                applies=_has_fan_offsets(sensor),
            )
            for sensor in _SENSORS
        ),
        listed("fan_speed", 0x103F, "high low"),
        *on_demand(
            *(
                number(f"fan_start_{kind}_sensor_{n}", first + 2 * (n - 1), unit="°C")
                for n in _SENSORS
                for kind, first in (
                    ("temperature", 0x10E0),
                    ("margin_below_maximum", 0x10E1),
                )
            ),
            owner=Owner.PANEL,
        ),
        *on_demand(switch("overheat_warning_message", 0x11ED)),
    ),
    *about(
        Topic.ROOM,
        choice(
            "presence_mode",
            codes(
                0x1075,
                choices.PRESENCE_MODES,
                lambda *_: choices.DOCUMENTED_PRESENCE_MODES,
            ),
            is_dimming=True,
        ),
        *on_demand(
            number("presence_sensor_waiting_time", 0x1078, unit="s"),
            number("presence_sensor_threshold", 0x1077),
            switch("presence_sensor_changes_backlight", 0x10DD),
            number("backlight_when_nobody_is_present", 0x10C6, unit="%"),
            switch("presence_sensor_changes_volume", 0x10DE),
            number("volume_when_nobody_is_present", 0x10C7, unit="%"),
            switch("presence_sensor_changes_input", 0x10DF),
            source("input_when_nobody_is_present", 0x10D0),
            listed("room_light_sensing", 0x10C8, "off mode_1 mode_2", is_dimming=True),
            # The X651UHD's manual has these two the other way round.
            number("backlight_in_a_dark_room", 0x1033, unit="%"),
            number("backlight_in_a_bright_room", 0x1034, unit="%"),
            number("backlight_limit_for_room_light_sensing", 0x10C9, unit="%"),
            number("illuminance_that_counts_as_dark", 0x11F5),
            number("illuminance_that_counts_as_bright", 0x11F6),
        ),
    ),
)
