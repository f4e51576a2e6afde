"""The locks of buttons and remote control, and proof of play."""

from typing import Any

from ...features.feature import Code, Owner, Topic, about
from ...features.scalars import Choice
from .. import records
from ..accesses import Recording
from ..choices import counted
from .rows import (
    ON_OFF,
    ZERO_ONE,
    beside,
    choice,
    codes,
    guarded,
    number,
    on_demand,
    source,
    switch,
)

_LOCKS = guarded(Owner.LOCKS)
_CUSTOM_LOCK: dict[str, Any] = _LOCKS | {"applies": beside("lock_mode")}
_TARGET = "what_the_lock_settings_apply_to"

_RECORD_PARTS = (
    *(
        switch(f"{name}_lock", records.lock_field(name), **_CUSTOM_LOCK)
        for name in ("power", "volume", "input")
    ),
    *(
        number(name, records.lock_field(name), unit="%", **_CUSTOM_LOCK)
        for name in ("lowest_volume", "highest_volume")
    ),
)
_OTHER_PARTS = on_demand(
    choice(_TARGET, codes(0x11E4, counted(*records.LOCK_TARGETS)), records.LOCK_TARGET),
    switch("button_lock_power", 0x116B),
    switch("button_lock_volume", 0x116C),
    number("button_lock_lowest_volume", 0x116D),
    number("button_lock_highest_volume", 0x116E),
    switch("button_lock_input", 0x116F),
    switch("button_lock_channel", 0x1170),
    switch("remote_lock_power_key", 0x10D5),
    switch("remote_lock_volume_keys", 0x10D6),
    number("remote_lock_lowest_volume", 0x10D7, unit="%"),
    number("remote_lock_highest_volume", 0x10D8, unit="%"),
    switch("remote_lock_input_keys", 0x10D9),
    *(
        source(f"remote_lock_allowed_input_{n}", 0x10D9 + n, or_none=True)
        for n in (1, 2, 3)
    ),
    switch("remote_lock_channel_keys", 0x1169),
    **_LOCKS,
)
_PARTS = tuple(row.key for row in (*_RECORD_PARTS, *_OTHER_PARTS))

ROWS = about(
    Topic.PROTECTION,
    switch(
        "key_lock",
        0x116A,
        codes(0x00FB, ZERO_ONE),
        records.KEY_LOCK,
        shown_as={Code(2): True, Code(3): True},
        affects=("lock_mode", _TARGET),
        after=("lock_mode",),
        **_LOCKS,
    ),
    switch(
        "ir_lock",
        codes(0x10D4, {1: False, 2: True, 3: "custom"}),
        codes(0x023F, {1: False, 2: "primary", 3: "secondary", 4: True}),
        records.IR_LOCK,
        shown_as={"custom": True, "primary": False, "secondary": False, Code(5): True},
        affects=("lock_mode", _TARGET),
        after=("lock_mode",),
        **_LOCKS,
    ),
    choice(
        "lock_mode",
        records.LOCK_MODE,
        affects=("key_lock", "ir_lock"),
        after=_PARTS,
        **_LOCKS,
    ),
    *_RECORD_PARTS,
    switch("proof_of_play", Choice(Recording(), ZERO_ONE)),
    *_OTHER_PARTS,
    *on_demand(
        # Its only source does not make plain which value hides the menus.
        switch("suppress_on_screen_menus", codes(0x1089, ON_OFF), **_LOCKS),
        switch("nfc_wireless_data_access", 0x10EC),
    ),
)
