"""Power and standby, HDMI-CEC, and the computer in a slot."""

from typing import Any

from ...features.facts import POWER_ON_DELAY
from ...features.feature import Feature, Owner, Topic, about
from ...features.scalars import Choice, CommandPair, Scale
from .. import choices
from ..choices import by_family, counted
from ..commands import power
from .rows import (
    OFF_ON,
    ON_OFF,
    ZERO_ONE,
    beside,
    choice,
    codes,
    guarded,
    listed,
    number,
    on_demand,
    scale,
    switch,
    without,
)

POWER_LED, SHOW_ID = "power_led", "show_id"

_LINK, _SLOT_POWER = guarded(Owner.LINK), guarded(Owner.SLOT_POWER)
_DELAY: dict[str, Any] = {"lowest": 1, "highest": 120, "step": 5}
_POWER_SAVE_MODE = CommandPair(power.read_power_save_mode(), power.set_power_save_mode)
_POWER_SAVE_TIME = CommandPair(
    power.read_auto_power_save_time(), power.set_auto_power_save_time
)
_STANDBY_TIME = CommandPair(power.read_auto_standby_time(), power.set_auto_standby_time)

_POWER = about(
    Topic.POWER,
    choice(
        "power_save_mode",
        Choice(
            _POWER_SAVE_MODE,
            choices.POWER_SAVE_MODES,
            by_family("power_save_mode", choices.POWER_SAVE_MODES),
        ),
        codes(0x00E1, counted("disabled", "power_save", first=0)),
    ),
    number("auto_power_save_time", Scale(_POWER_SAVE_TIME, **_DELAY), unit="s"),
    number("auto_standby_time", Scale(_STANDBY_TIME, **_DELAY), unit="s"),
    number("off_timer", 0x022B, unit="h", owner=Owner.MOMENT, is_passing=bool),
    number(POWER_ON_DELAY, 0x02D8, unit="s", owner=Owner.PLACE, stored=True),
    listed(
        "standby_mode",
        0x029A,
        "standby eco",
        network_hazard=("eco", "standby"),
        **_LINK,
    ),
    switch("lan_power", 0x10D3, network_hazard=(False, True), **_LINK),
    listed(
        "power_save_depth",
        0x11EE,
        "low_power normal",
        network_hazard=("low_power", "normal"),
        **_LINK,
    ),
    switch(POWER_LED, codes(0x02BE, ON_OFF)),
)
_MORE_POWER = about(
    Topic.POWER,
    listed("input_detection", 0x0240, choices.INPUT_DETECTION),
    switch("quick_start", 0x11EA),
    *on_demand(
        switch("scale_power_on_delay_by_monitor_id", 0x10BC, owner=Owner.PLACE),
        listed(
            "action_on_signal_loss",
            0x10F5,
            "off power_save standby",
            applies=without("power_save_mode"),
        ),
        number(
            "delay_before_power_save",
            0x10F6,
            unit="× 5 s",
            applies=without("auto_power_save_time"),
        ),
        number(
            "delay_before_standby",
            0x10F7,
            unit="× 5 s",
            applies=without("auto_standby_time"),
        ),
        switch("standby_after_power_save", 0x10D2),
        switch("power_save_on_analogue_video_inputs", 0x02D6),
        switch("power_save_message", 0x117B),
        listed("power_save_performance_mode", 0x11A7, "standard performance"),
        switch("schedule_indication_on_power_led", 0x1171),
    ),
)
_CEC = about(
    Topic.HDMI,
    listed("cec", 0x1176, "off on mode_2"),
    switch("cec_power_link", 0x1177, after=("cec",), applies=beside("cec")),
    switch("cec_audio_receiver", 0x1178, after=("cec",), applies=beside("cec")),
)
_SLOT_COMPUTER = about(
    Topic.SLOT_COMPUTER,
    switch("slot_power_supply", codes(0x11DA, ON_OFF), **_SLOT_POWER),
    switch("compute_module_power", 0x117C, **_SLOT_POWER),
    choice(
        "option_slot_power",
        codes(0x1041, choices.SLOT_POWER, choices.slot_power_variant),
        **_SLOT_POWER,
    ),
    *on_demand(
        listed("active_slot", 0x11D9, "option compute_module"),
        switch("option_slot_auto_shut_down", 0x11DE),
        switch("compute_module_auto_shutdown", 0x11B7),
        switch("compute_module_shutdown_signal", 0x1181),
        number(
            "compute_module_watchdog_start_up_time",
            scale(0x119C, lowest=1),
            unit="× 10 s",
        ),
        number(
            "compute_module_watchdog_period", scale(0x119D, lowest=1), unit="× 10 s"
        ),
        switch("compute_module_watchdog", 0x119B),
        listed(
            "compute_module_fan_power_mode",
            0x11B5,
            "off on auto",
            # The module itself switches its fan, unless that is automatic.
            is_passing=lambda mode: mode != "auto",
        ),
        **_SLOT_POWER,
    ),
    *on_demand(
        switch("option_slot_auto_power_up", 0x11DD),
        number(
            "option_slot_power_off_delay", scale(0x11DF, lowest_but_zero=30), unit="s"
        ),
        switch("display_off_when_slot_pc_is_off", 0x10C1),
        switch("compute_module_auto_power_on", 0x117D),
        number(
            "compute_module_power_off_delay",
            scale(0x1182, lowest_but_zero=30),
            unit="s",
        ),
        switch("display_off_when_compute_module_is_off", 0x11E2),
        owner=Owner.SLOT_POWER,
    ),
    *on_demand(
        switch("warn_before_slot_pc_switches_off", 0x10C0),
        switch("warn_before_compute_module_switches_off", 0x11E3),
        switch("compute_module_ir_signal", 0x117F),
        switch("lan_alert_for_the_option_slot", 0x108B),
        listed("slot_2_channel_setting", 0x1162, "auto one_channel two_channels"),
        listed("slot_2_channel_select", 0x1163, "hdmi displayport auto"),
    ),
)

ROWS = (
    *_POWER,
    Feature(SHOW_ID, (codes(0x1117, OFF_ON), codes(0x1095, ZERO_ONE))),
    *_MORE_POWER,
    *_CEC,
    *_SLOT_COMPUTER,
)
