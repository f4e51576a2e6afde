"""Every command of the library can be sent from Home Assistant, and is documented."""

import re

import pytest

from custom_components.nec_display.control.wire.command import CATALOGUE
from custom_components.nec_display.diagnostics import async_get_config_entry_diagnostics
from devtools import ROOT
from simulator.jvc import JvcDisplay

from ..actions.test_clock import RULE
from ..actions.test_schedules import oldest
from ..rig import DOMAIN
from ..test_entities import change_every_setting

pytestmark = pytest.mark.usefixtures("few_polls")

SCHEDULES = [
    ("set_schedule", {"slot": 1, "on_time": "08:00"}),
    ("enable_schedule", {"slot": 1}),
    ("get_schedules", {}),
    ("clear_schedule", {"slot": 1}),
]
NAMES = [("set_input_name", {"name": "x"}), ("reset_input_name", {})]
CONFIRM = {"confirm": True}
SIZE = {"columns": 1, "rows": 1, **CONFIRM}
OTHERS = [
    ("get_parameter", {"opcode": "00-10"}),
    ("set_parameter", {"opcode": "00-10", "value": 1}),
    ("set_tv_channel", {"major": 1}),
    ("set_holiday", {"slot": 1}),
    ("set_weekend", {"days": "sun"}),
    ("set_daylight_saving", {"enabled": True, **RULE}),
    ("set_asset_data", {"text": "x"}),
    *((name, {"name": "x"}) for name in ("back_up_settings", "compare_settings")),
    ("restore_settings", {"name": "x", **CONFIRM}),
    *(
        (f"get_{topic}", {})
        for topic in ("tv_channel", "holidays", "daylight_saving", "clock")
    ),
    *(
        (f"get_{topic}", {})
        for topic in ("asset_data", "proof_of_play", "security_enable")
    ),
    ("get_proof_of_play", {"first": 1}),
    ("clear_proof_of_play", CONFIRM),
    ("set_security_lock", {"mode": "off", "pin": "0000", **CONFIRM}),
    ("set_security_enable", {"mode": "off", "pin": "0000", **CONFIRM}),
    ("copy_settings", {"operation": "start", "mask": "00000000", **CONFIRM}),
    *(
        ("auto_tile_matrix", {"operation": each, **SIZE})
        for each in ("read", "write", "reset", "start")
    ),
    ("set_emergency_contents", {"playing": False}),
    ("run_auto_id", CONFIRM),
    ("reset_auto_id", CONFIRM),
]


async def test_every_command_is_sent(rig, all_entities):
    sent, used = set(), {"configure_video_wall", "take_apart_video_wall"}
    # These have no display as their target.
    used |= {"save_wall_match", "clear_wall_match"}
    used |= {"put_tiles_in_place", "show_wall_pattern"}
    used |= {"list_backups", "get_backup", "import_backup", "delete_backup"}
    used |= {"pin_backup", "unpin_backup"}

    async def use(actions):
        for name, data in actions:
            await rig.becomes("media_player", "on", within=10)
            await rig.action(name, **data)
            used.add(name)
        report = await async_get_config_entry_diagnostics(rig.hass, rig.entry)
        sent.update(report["link"]["commands"])
        await rig.hass.config_entries.async_remove(rig.entry.entry_id)

    await rig.start("UN552S", fresh=True)
    await rig.call("turn_off")
    await rig.call("turn_on")
    await rig.explored()
    await change_every_setting(rig)
    await rig.call("send_command", "remote", command="menu")
    for button in ("set_clock", "save_settings"):
        await rig.call("press", button)
    await use(SCHEDULES + NAMES + OTHERS)
    await rig.start("X651UHD")
    await use(SCHEDULES + NAMES)
    await rig.start("M551")
    await use(SCHEDULES)
    await rig.start("M751")
    await change_every_setting(rig)
    frame_lock = [("get_settings", {"settings": "frame_lock"})]
    frame_lock += [("set_settings", {"settings": {"frame_lock": "auto"}})]
    await use([*frame_lock, ("run_auto_id", CONFIRM)])
    await rig.start(oldest())
    await use(SCHEDULES)
    await rig.start(JvcDisplay())
    await rig.set("bass", 1)
    await rig.call("turn_off")
    await use([])

    assert sent == CATALOGUE
    assert used == set(rig.hass.services.async_services_for_domain(DOMAIN))


def test_every_command_is_documented():
    table = (ROOT / "docs" / "commands.md").read_text()
    assert set(re.findall(r"`((?:nec|jvc)\.\w+)`", table)) == CATALOGUE
