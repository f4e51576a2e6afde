"""What an NEC display stores besides its parameters, mostly as it is on the wire."""

from dataclasses import dataclass, field


@dataclass
class Memory:
    """Slots that were never written are missing from the dictionaries."""

    asset_data: str = "\0" * 64
    input_names: dict[int, str] = field(default_factory=dict)
    channel: str = "000000070001"
    #: Saturday 1 August 2026, 09:30.
    clock: str = "1A080106091E00"
    #: The last Sundays of March at 02:00 and of October at 03:00.
    dst_rule: str = "0305010200100501030000"
    dst_switch: str = "00"
    paired_slots: dict[int, str] = field(default_factory=dict)
    old_slots: dict[int, str] = field(default_factory=dict)
    event_slots: dict[int, str] = field(default_factory=dict)
    holidays: dict[int, str] = field(default_factory=dict)
    weekend: str = "60"
    #: By the index of their read commands: mode, power-save time, standby time.
    power_saving: dict[int, str] = field(
        default_factory=lambda: {0: "00", 2: "06", 4: "0C"}
    )
    pin: str = "0000"
    security_mode: int = 0
    copy_selection: str = "00000000"
    auto_tile_size: str = "0101"
    emergency_contents: str = "00"
    recording: bool = False
    records: int = 3
    keys_pressed: list[int] = field(default_factory=list)
    saves: int = 0
    #: By temperature sensor, where the fan mode has offsets.
    fan_modes: dict[int, int] = field(default_factory=dict)
    locks: str = "00000000006400"
    frame_lock: str = "00"
    time_zone: str = "1A"
    time_server: str = "00" + b"ntp.example".hex().upper().ljust(64, "0")
    auto_id_step: int = 0
    #: The picture values of the other inputs, modes and presets.
    pictures: dict[tuple[int, ...], int] = field(default_factory=dict)
