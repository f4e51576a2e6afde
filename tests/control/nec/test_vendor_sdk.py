"""The vendor's own client against the simulator, and against our requests."""

import asyncio
from datetime import date, datetime, time

from nec_pd_sdk import nec_pd_sdk as sdk
import pytest

from custom_components.nec_display.control.features.facts import Power
from custom_components.nec_display.control.nec.commands import (
    clock,
    health,
    identity,
    inputs,
    keys,
    multi_display as multi,
    parameters,
    power,
    proof_of_play as log,
    schedules,
    security,
)
from custom_components.nec_display.control.nec.commands.schedules import (
    Holiday,
    Repeat,
    Schedule,
)
from simulator.line import Line
from simulator.nec import NecDisplay
from simulator.ports import TcpPort, TerminalPort
from simulator.profiles import PROFILES

RULE = (3, 5, 1, 2, 0, 9, 5, 1, 3, 0, 0)
WEEKLY = {"enabled": True, "repeat": Repeat.WEEKLY, "days": ("mon", "wed")}

# Ours; then the SDK's method without "command_", and its arguments.
UN552S = [
    (parameters.get_parameter(0x0010), "get_parameter", 0x0010),
    (parameters.set_parameter(0x0010, 100), "set_parameter", 0x0010, 100),
    (parameters.select(0x0278, 2), "set_parameter", 0x0278, 2),
    (power.read_power(), "power_status_read"),
    (power.set_power(Power.ON), "power_status_set", 1),
    (power.set_power(Power.OFF), "power_status_set", 4),
    (power.save_settings(), "save_current_settings"),
    (power.read_power_save_mode(), "power_save_mode_read"),
    (power.set_power_save_mode(2), "power_save_mode_write", 2),
    (power.read_auto_power_save_time(), "auto_power_save_time_read"),
    (power.set_auto_power_save_time(120), "auto_power_save_time_write", 120),
    (power.read_auto_standby_time(), "auto_standby_time_read"),
    (power.set_auto_standby_time(11), "auto_standby_time_write", 11),
    (identity.read_model(), "model_name_read"),
    (identity.read_serial(), "serial_number_read"),
    (identity.read_firmware(), "firmware_version_read", 0),
    (identity.read_mac(), "lan_mac_address_read"),
    (identity.read_asset_data(32), "asset_data_read", 32),
    (identity.write_asset_data(0, "Lobby"), "asset_data_write", 0, "Lobby"),
    (health.read_diagnosis(), "self_diagnosis_status_read"),
    (health.read_timing(), "get_timing_report"),
    (inputs.read_terminals(), "get_terminal_list"),
    (inputs.read_current_input_name(), "input_name_read"),
    (inputs.set_current_input_name("PC"), "input_name_write", "PC"),
    (inputs.reset_current_input_name(), "input_name_reset"),
    (inputs.read_input_name(18), "input_name_of_designated_terminal_read", 18),
    (
        inputs.set_input_name(18, "PC"),
        "input_name_of_designated_terminal_write",
        18,
        "PC",
    ),
    (inputs.reset_input_name(18), "input_name_of_designated_terminal_reset", 18),
    (inputs.read_tv_channel(), "direct_tv_channel_read"),
    (
        inputs.set_tv_channel(inputs.Channel(70000, 2)),
        "direct_tv_channel_write",
        70000,
        2,
    ),
    (keys.press_key("0"), "send_ir_remote_control_code", 0x12),
    (clock.read_clock(), "date_and_time_read"),
    (
        clock.set_clock(datetime(2026, 12, 20, 23, 59), daylight_saving=True),
        "date_and_time_write",
        sdk.PDDateTimeTuple(0, 26, 12, 20, 0, 23, 59, 1),
    ),
    (clock.read_daylight_saving_rule(), "daylight_savings_read"),
    (
        clock.set_daylight_saving_rule(bytes(RULE)),
        "daylight_savings_write",
        sdk.PDDaylightSavingsTuple(0, *RULE),
    ),
    (clock.read_daylight_saving_switch(), "daylight_savings_on_off_read"),
    (
        clock.set_daylight_saving_switch(enabled=True),
        "daylight_savings_on_off_write",
        1,
    ),
    (schedules.read_event_schedule(30), "advanced_schedule_read", 29),
    (
        schedules.write_event_schedule(Schedule(2, off_time=time(22, 45), **WEEKLY)),
        "advanced_schedule_write",
        1,
        sdk.PDAdvancedScheduleTuple(0, 1, 2, 22, 45, 0, 5, 6, *bytes(8)),
    ),
    (
        schedules.write_event_schedule(
            Schedule(1, True, time(0), None, Repeat.DATE, (), date(2027, 12, 31), 18, 4)
        ),
        "advanced_schedule_write",
        0,
        sdk.PDAdvancedScheduleTuple(
            0, 0, 1, 0, 0, 18, 0, 0x44, 4, 27, 12, 31, *bytes(4)
        ),
    ),
    (
        schedules.enable_event_schedule(2, enabled=True),
        "advanced_schedule_enable_disable",
        1,
        1,
    ),
    (schedules.read_weekend(), "weekend_read"),
    (
        schedules.set_weekend(("fri", "sat")),
        "weekend_write",
        sdk.PDWeekendTuple(0, 0x30),
    ),
    (schedules.read_holiday(3), "holiday_read", 2),
    (
        schedules.write_holiday(Holiday(1, 2027, 12, 24, 12, 26)),
        "holiday_write",
        0,
        sdk.PDHolidayTuple(0, 0, 3, 2027, 12, 24, 0, 0, 12, 26),
    ),
    (
        schedules.write_holiday(Holiday(1, month=5, week=5, weekday=1)),
        "holiday_write",
        0,
        sdk.PDHolidayTuple(0, 0, 4, 0, 5, 0, 5, 1, 0, 0),
    ),
    (security.read_security_mode(), "security_enable_read"),
    (security.set_security_mode("both", "0912"), "security_enable_write", 3, "0912"),
    (
        security.set_security_lock("start_up_lock", "0912"),
        "security_lock_control",
        1,
        "0912",
    ),
    (log.set_recording(1), "set_proof_of_play_operation_mode", 1),
    (log.clear_log(), "set_proof_of_play_operation_mode", 2),
    (log.read_log_status(), "get_proof_of_play_status"),
    (log.read_current_record(), "get_proof_of_play_current"),
    (log.read_record(2), "get_proof_of_play_number_to_number", 2, 2),
    (multi.run_auto_id(), "auto_id_execute"),
    (multi.reset_auto_id(), "auto_id_reset"),
    (multi.reset_auto_tile_matrix(is_newer=False), "auto_tile_matrix_reset"),
    (multi.read_auto_tile_size(), "auto_tile_matrix_read"),
    (multi.set_auto_tile_size(10, 2), "auto_tile_matrix_write", 10, 2),
    (
        multi.run_auto_tile_matrix(2, 3, 17, per_input=True, displayport=None),
        "auto_tile_matrix_execute",
        sdk.PDAutoTileMatrixTuple(2, 3, 1, 17, 1),
    ),
]
V801 = [
    (identity.read_capabilities(32), "capabilities_request", 32),
    (schedules.read_paired_schedule(7), "schedule_read", 6),
    (
        schedules.write_paired_schedule(
            Schedule(1, on_time=time(8, 30), input=17, picture_mode=4, **WEEKLY)
        ),
        "schedule_write",
        0,
        sdk.PDScheduleTuple(0, 0, 8, 30, 24, 60, 17, 5, 6, 4, *bytes(7)),
    ),
    (
        schedules.enable_paired_schedule(7, enabled=False),
        "schedule_enable_disable",
        6,
        0,
    ),
]


@pytest.fixture
async def connect(loopback, caplog):
    """Return a function that serves a display in real time and connects the SDK."""
    # One of the SDK's debug lines has a wrong format, and `pytest -v` turns those on.
    caplog.set_level("INFO")
    opened = []

    async def connect(model, monitor_id=1, *, pty=False):
        display = NecDisplay(model, monitor_id)
        display.quirks.needs_gap = False
        line = Line([display])
        line.quirks.reply_time = 0
        raw, receive = bytearray(), line.receive
        line.receive = lambda data: (raw.extend(data), receive(data))
        opened.append(port := TerminalPort(line) if pty else TcpPort(line))
        client = await (
            asyncio.to_thread(sdk.NECPD.from_com_port, port.path)
            if pty
            else asyncio.to_thread(sdk.NECPD.from_ip_address, port.host, port.port)
        )
        client.helper_set_destination_monitor_id(monitor_id)
        opened.append(client)
        return client, display, raw

    yield connect
    for each in reversed(opened):
        each.close()


@pytest.mark.parametrize(("model", "cases"), [("UN552S", UN552S), ("V801", V801)])
async def test_requests_equal_the_sdks(connect, model, cases):
    for ours, method, *arguments in cases:
        client, display, raw = await connect(model, 100)
        display.memory.pin = "0912"
        await asyncio.to_thread(getattr(client, f"command_{method}"), *arguments)
        assert bytes(raw) == bytes(ours.frame(100)), method


@pytest.mark.parametrize("pty", [False, True], ids=["tcp", "pty"])
@pytest.mark.parametrize("model", PROFILES)
async def test_the_sdk_reads_and_controls_each_profile(connect, model, pty):
    client, display, _ = await connect(model, pty=pty)

    def session():
        client.command_set_parameter(0x0010, 33)
        return (
            client.command_model_name_read(),
            client.command_serial_number_read(),
            client.command_power_status_read(),
            client.command_get_parameter(0x0010).current_value,
            client.helper_get_temperature_sensor_values()[:2],
            client.command_self_diagnosis_status_read(),
            client.helper_date_and_time_read()[0],
        )

    assert await asyncio.to_thread(session) == (
        *(model, display.serial, 1, 33, [31.5, 36.0], [0]),
        datetime(2026, 8, 1, 9, 30),
    )
