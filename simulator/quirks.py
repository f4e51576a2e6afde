"""Switches for what displays and lines do in the field."""

from dataclasses import dataclass, field
from typing import Literal


@dataclass
class DisplayQuirks:
    """One NEC display's behaviour. Times are in seconds."""

    #: Answers nothing, as if unplugged from its chain.
    dead: bool = False
    #: The codes that its self-diagnosis reports, such as 80 for the first fan.
    faults: list[int] = field(default_factory=list)
    #: Its proof-of-play log has all the records that it can hold.
    full_log: bool = False
    #: Whether any input has a signal. `dead_inputs` never have one.
    has_signal: bool = True
    #: Degrees that are added to each sensor, and by which they slowly rise and fall.
    warmth: float = 0
    drift: float = 0
    #: In standby: the short list that one manual allows, or power only.
    standby: Literal["list", "refuse", "null", "silent"] = "list"
    #: Leaves the network in standby, whatever its settings say.
    eco_standby: bool = False
    #: After power-on: silence, then NULL until the boot time is up.
    boot_silence: float = 7
    boot_time: float = 15
    #: Instead, its answers or its LAN port come and go until the boot time is up.
    boot_flicker: Literal["none", "answers", "network"] = "none"
    #: This long after power-on, it takes back all changes made since.
    boot_undoes: float = 0
    #: After power-off: NULL for this long.
    power_off_busy: float = 0
    #: Answers "on" for this long after acknowledging power-off.
    power_off_lag: float = 0
    #: For this long after going off, it does not start, and answers power-on so.
    cool_down: float = 0
    cool_down_answer: Literal["refuse", "null", "acknowledge"] = "refuse"
    #: Its clock tells the true time in UTC. Otherwise it stands where it was set.
    keeps_time: bool = False
    #: Its clock starts over when the mains return.
    loses_clock: bool = False
    #: Passes no frame on to the displays behind it until it is on and has booted.
    cuts_chain: bool = False
    #: Power-on does not end power save while the input has no signal.
    only_signal_wakes: bool = True
    #: The codes of the inputs that have no signal.
    dead_inputs: set[int] = field(default_factory=set)
    #: Keeps a picture mode per input, and picture values per mode and preset.
    picture_memory: bool = True
    #: Answers "off" for this long after acknowledging power-on.
    power_on_lag: float = 0
    #: For this long after booting, writes are acknowledged but not made.
    warm_up: float = 0
    #: After an input change: silence, NULL and the old input, each until this time.
    input_silence: float = 0
    input_busy: float = 2
    input_lag: float = 0
    #: What works only through 11-06.
    extended_only: Literal["nothing", "writes", "ignored_writes", "everything"] = (
        "nothing"
    )
    #: Opcodes whose writes draw result 01, whose writes are ignored, or that draw NULL.
    refused_writes: set[int] = field(default_factory=set)
    ignored_writes: set[int] = field(default_factory=set)
    null_opcodes: set[int] = field(default_factory=set)
    #: Payloads that start like one of these draw this reply instead, or none.
    overrides: dict[str, str | None] = field(default_factory=dict)
    #: Overrides the profile's need for 600 ms between a reply and the next frame.
    needs_gap: bool | None = None
    unknown_command: Literal["null", "echo", "silent"] = "null"
    #: Whether weekend and holiday replies have the manual's status byte.
    calendar_status: bool = False
    #: Takes an event schedule only without its order byte, as one manual draws it.
    short_event_write: bool = False
    dst_digits: Literal["decimal", "hex"] = "decimal"
    auto_id_completion: Literal["manual", "sdk", "failure", "none"] = "manual"


@dataclass
class JvcQuirks:
    """The things that the JVC's manual leaves open."""

    power_read: Literal["answered", "refused", "silent"] = "answered"
    power_acknowledged: bool = True
    standby: Literal["refuse", "silent"] = "refuse"
    has_volume: bool = True
    #: Whether replies carry the Set ID, or zero.
    names_itself: bool = True


@dataclass
class LineQuirks:
    """The behaviour of a chain's wire and LAN port. Times are in seconds."""

    reply_time: float = 0.14
    second_client: Literal["refuse", "close", "ignore", "replace", "text"] = "refuse"
    #: A bridge writes a line of text to each client that it takes.
    greets: bool = False
    #: It sends some bytes of its own as it takes a client, and at this interval.
    registers: bool = False
    heartbeat: float = 0
    #: Displays that share a monitor ID all answer it, and not only the first.
    all_answer_an_id: bool = False
    slot_release: float = 1
    idle_timeout: float = 900
    idle_reset: bool = False
    group_replies: Literal["each", "first", "none"] = "each"
    #: At this interval the network holds all bytes back for the stall time.
    stall_every: float = 0
    stall_time: float = 9
    #: What a serial bridge may do.
    echo: bool = False
    stray_bytes: bool = False
    split: bool = False
    #: Shares of replies that are lost, late, doubled or damaged.
    lost: float = 0
    late: float = 0
    doubled: float = 0
    damaged: float = 0
    #: The range of a late reply's delay.
    late_from: float = 2.1
    late_until: float = 12
    #: Answers everything with random bytes, as a projector seems to.
    not_a_display: bool = False
