"""Stored files on a real disk: full, damaged, or written by a later release."""

import json
from unittest.mock import patch

import pytest

from homeassistant.helpers import storage
from homeassistant.util.file import WriteError
from simulator.nec import NecDisplay

from ..rig import DOMAIN, chain, fails_with, listed

pytestmark = pytest.mark.usefixtures("few_polls", "backed_up_before", "few_entities")

BACKLIGHT = 0x0010
DAMAGE = ['{"version": 1, "data": {"1": {', "[]", '{"version": 1, "data": 7}']


def full_disk(but=()):
    """Fail writes of our files, but for those whose names hold one of some texts."""
    write = storage.write_utf8_file_atomic

    def fail(path, *args, **kwargs):
        if not any(each in path for each in but):
            raise WriteError("No space left on device")
        write(path, *args, **kwargs)

    return patch.object(storage, "write_utf8_file_atomic", fail)


def change(path, how):
    stored = json.loads(path.read_text())
    how(stored["data"])
    path.write_text(json.dumps(stored))


def set_aside(disk):
    return [
        each.read_text()
        for each in disk.iterdir()
        if ".damaged." in each.name or ".corrupt." in each.name
    ]


async def restart(rig, meanwhile):
    """Start anew with nothing of the integration's in memory."""
    hass = rig.hass
    await hass.config_entries.async_unload(rig.entry.entry_id)
    meanwhile()
    for name in ("backups", "event_texts", "former_displays"):
        hass.data.pop(f"{DOMAIN}_{name}")
    assert await hass.config_entries.async_setup(rig.entry.entry_id)
    await rig.becomes("media_player", "on", within=10)


async def names(rig):
    return [each["name"] for each in await listed(rig)]


@pytest.mark.parametrize("but", [(), ("backup.",)], ids=["the file", "the index"])
async def test_a_write_that_fails_is_an_error_and_loses_nothing(rig, disk, but):
    display = await rig.start("UN552S")
    await rig.action("back_up_settings", name="Mine")
    files = {each.name: each.read_text() for each in disk.glob("*backup*")}
    display.values[BACKLIGHT], rig.expects_errors = 5, True
    with full_disk(but):
        with fails_with("not_stored"):
            await rig.action("back_up_settings", name="Mine")
        with fails_with("not_stored"):
            await rig.action("restore_settings", name="Mine", confirm=True)
    assert {each.name: each.read_text() for each in disk.glob("*backup*")} == files
    assert (await names(rig), rig.writes()) == (["Mine"], [])
    await rig.action("restore_settings", name="Mine", confirm=True)
    assert display.values[BACKLIGHT] == 70


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize(
    "name", ["{}", "{}.timetables", "{}.identify", "event_texts", "former_displays"]
)
async def test_a_damaged_file_is_set_aside(rig, disk, name, damage):
    await rig.start("UN552S", explore=False)
    path = disk / f"{DOMAIN}.{name.format(rig.entry.entry_id)}"
    # Home Assistant logs text that is no JSON.
    rig.expects_errors = True
    await restart(rig, lambda: path.write_text(damage))
    [kept] = set_aside(disk)
    assert kept == damage or json.loads(kept)["data"] == json.loads(damage)["data"]


async def test_a_damaged_record_costs_only_its_display(rig, disk):
    await rig.start(NecDisplay("UN552S", 1), NecDisplay("X651UHD", 2))
    path = disk / f"{DOMAIN}.{rig.entry.entry_id}"
    await restart(rig, lambda: change(path, lambda data: data.update({"2": [7]})))
    since = rig.now()
    await rig.explored()
    asked = {m.address for at, m in rig.line.heard if at > since and m.text == "008C"}
    assert (asked, len(set_aside(disk))) == ({0x42}, 1)


@pytest.mark.parametrize("damage", [*DAMAGE, None, "one line"])
async def test_a_damaged_index_is_rebuilt_from_the_backups(rig, disk, damage):
    await rig.start("UN552S")
    for name in ("First", "Second"):
        await rig.action("back_up_settings", name=name)
    before, index = await listed(rig), disk / f"{DOMAIN}.backups"

    def spoil():
        if damage == "one line":
            change(index, lambda data: data["backups"][0].pop("created"))
        else:
            index.write_text(damage) if damage else index.unlink()

    rig.expects_errors = True
    await restart(rig, spoil)
    assert (await listed(rig), len(set_aside(disk))) == (before, bool(damage))


async def test_a_backup_with_no_line_of_its_own_is_recovered_too(rig, disk):
    await rig.start("UN552S")
    made = await rig.action("back_up_settings", name="Old")

    def spoil():
        change(disk / f"{DOMAIN}.backup.{made['id']}", lambda data: data.pop("index"))
        (disk / f"{DOMAIN}.backups").unlink()

    await restart(rig, spoil)
    [name] = await names(rig)
    assert name.startswith("Recovered SIMUN552S001")
    assert (await rig.action("compare_settings", name=name))["differences"] == {}


async def test_a_damaged_backup_costs_only_itself(rig, disk):
    await rig.start("UN552S")
    first = await rig.action("back_up_settings", name="First")
    await rig.action("back_up_settings", name="Second")
    change(
        disk / f"{DOMAIN}.backup.{first['id']}", lambda data: data.update(settings=7)
    )
    with fails_with("damaged_backup"):
        await rig.action("compare_settings", name="First")
    assert (await rig.action("compare_settings", name="Second"))["differences"] == {}
    assert len(set_aside(disk)) == 1


async def test_fields_of_a_later_release_are_kept_and_do_no_harm(rig, disk):
    await rig.start(*chain("UN552S", 2))
    made = await rig.action("back_up_settings", name="Mine")
    await rig.becomes("calendar", "off", within=200)
    entry, later = rig.entry, {"later": {"a": 1}}
    own = disk / f"{DOMAIN}.{entry.entry_id}"
    places = {
        own: lambda data: (data, data["1"]),
        own.with_name(f"{own.name}.timetables"): lambda data: (data, data["1"]),
        disk / f"{DOMAIN}.backups": lambda data: (data, data["backups"][0]),
        disk / f"{DOMAIN}.backup.{made['id']}": lambda data: (data,),
    }

    def add_fields():
        for path, parts in places.items():
            change(path, lambda data, of=parts: [p.update(later) for p in of(data)])
        displays = [each | later for each in entry.data["displays"]]
        rig.hass.config_entries.async_update_entry(
            entry,
            data=entry.data | later | {"displays": displays},
            options=entry.options | later | {"pace": "adaptive", "walls": ["k"]},
        )

    await restart(rig, add_fields)
    await rig.explored()
    await rig.action("restore_settings", name="Mine", confirm=True)
    await rig.action("back_up_settings", name="Another")
    await rig.flow("network", rig.address, {}, source="reconfigure")
    await rig.explored()
    await restart(rig, lambda: None)
    kept = [entry.data, entry.options, *entry.data["displays"]]
    for path, parts in places.items():
        kept += parts(json.loads(path.read_text())["data"])
    assert [each.get("later") for each in kept] == [{"a": 1}] * len(kept)
    assert set_aside(disk) == []


async def test_a_file_of_a_later_version_is_left_as_it_is(rig, disk):
    await rig.start("UN552S")
    index, text = disk / f"{DOMAIN}.backups", '{"version": 2, "data": {"new": 1}}'
    await restart(rig, lambda: index.write_text(text))
    await rig.explored()
    with fails_with("not_stored"):
        await rig.action("back_up_settings", name="Mine")
    assert (index.read_text(), set_aside(disk)) == (text, [])
