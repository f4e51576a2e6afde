import asyncio
import errno
from unittest.mock import patch

import pytest

from homeassistant.config_entries import ConfigEntryState
from homeassistant.data_entry_flow import EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE
from simulator.nec import NecDisplay

from ..rig import DOMAIN, chain


def offered(result):
    """Return the labels of a form's first list, and its default."""
    marker, field = next(iter(result["data_schema"].schema.items()))
    return [each["label"] for each in field.config["options"]], marker.default()


def ids_in(entry):
    return [each["monitor_id"] for each in entry.data["displays"]]


def progress_of(rig):
    shares = []
    rig.hass.bus.async_listen(
        EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE,
        lambda e: shares.append(e.data["progress"]),
    )
    return shares


async def test_network(rig):
    rig.serve(NecDisplay("M551", 37))
    result = await rig.flow()
    assert result["menu_options"] == ["network", "serial", "scan"]
    result = await rig.flow("network", rig.address, result=result)
    assert offered(result) == (["ID 37 · M551 · SIMM551037"], ["37"])
    result = await rig.flow({}, result=result)
    assert result["title"] == "NEC M551"
    member = {
        "slot": 37,
        "monitor_id": 37,
        "model": "M551",
        "serial": "SIMM551037",
        "mac": None,
    }
    assert result["data"] == rig.address | {"protocol": "nec", "displays": [member]}
    await rig.becomes("media_player", "on", within=5, slot=37)


@pytest.mark.parametrize(
    ("model", "ids", "replies", "limit"),
    [
        ("V801", [1, 2, 3, 4], "each", 15),
        ("V801", [7, 31, 64, 100], "each", 15),
        ("V801", [7, 31, 64, 90], "each", 15),
        ("UN552S", list(range(1, 26)), "each", 20),
        ("UN552S", list(range(1, 26)), "none", 20),
        ("UN552S", [40, 41, 44], "first", 15),
    ],
)
async def test_displays_are_found_in_time(rig, model, ids, replies, limit):
    rig.serve(*(NecDisplay(model, number) for number in ids))
    rig.line.quirks.group_replies = replies
    started = rig.now()
    result = await rig.flow("network", rig.address)
    assert rig.now() - started < limit
    assert offered(result)[1] == [str(number) for number in ids]
    assert (rig.writes(), sum(each.dropped for each in rig.displays)) == ([], 0)


async def test_displays_can_be_unticked_and_missing_ones_added(rig):
    rig.serve(*chain("UN552S", 2), NecDisplay("UN552S", 20))
    rig.line.quirks.group_replies = "none"
    result = await rig.flow("network", rig.address, {"displays": []})
    assert result["errors"] == {"displays": "none_selected"}
    result = await rig.flow({"monitor_ids": "x"}, result=result)
    assert result["errors"] == {"monitor_ids": "invalid_ids"}
    result = await rig.flow({"monitor_ids": "50"}, result=result)
    assert result["errors"] == {"monitor_ids": "no_answer"}
    result = await rig.flow(
        {"monitor_ids": "19-21"}, {"displays": ["2", "20"]}, result=result
    )
    assert (result["title"], ids_in(rig.entry)) == ("NEC UN552S ×2", [2, 20])


@pytest.mark.parametrize(
    ("typed", "host"),
    [
        (" 127.0.0.1 ", "127.0.0.1"),
        ("127.000.000.001", "127.0.0.1"),
        ("127. 0. 0. 1", "127.0.0.1"),
        ("\uff11\uff12\uff17\u3002\uff10.0.1\u200b", "127.0.0.1"),
        ("http://127.0.0.1/", "127.0.0.1"),
        ("https://127.0.0.1:443/index.html?page=1", "127.0.0.1"),
        ("127.0.0.1:{port}", "127.0.0.1"),
        ("tcp://LocalHost.:{port}", "localhost"),
        ("::1", "::1"),
        ("[0:0:0:0:0:0:0:1]:{port}", "::1"),
        ("http://[::1]/", "::1"),
    ],
)
async def test_addresses_as_people_type_them(rig, typed, host):
    port = rig.serve("UN552S", host="::1" if host == "::1" else "127.0.0.1").port
    answer = {"host": typed.format(port=port), "port": 1 if "{port}" in typed else port}
    result = await rig.flow("network", answer, {})
    assert (result["data"]["host"], result["data"]["port"]) == (host, port)


async def test_what_is_no_address_is_refused_and_kept(rig):
    result = await rig.flow("network")
    for cause, texts in (
        ("invalid_host", ("", "two words", "127.0.0", "127.0.0.256", ":::")),
        ("invalid_port", ("host:0", "host:99999", "host:x")),
    ):
        for typed in texts:
            result = await rig.flow({"host": typed}, result=result)
            assert result["errors"] == {"host": cause}, typed
            assert result["data_schema"]({})["host"] == typed


async def test_unreachable_refused_and_noisy_differ_and_recover(rig):
    rig.serve("UN552S")
    result = await rig.flow("network")

    async def hang(*_, **__):
        await asyncio.sleep(999)

    for failure in (OSError(errno.EHOSTUNREACH, "No route to host"), hang):
        with patch.object(rig.hass.loop, "sock_connect", side_effect=failure):
            result = await rig.flow(rig.address, result=result)
        assert (result["step_id"], result["errors"]) == (
            "network",
            {"base": "cannot_connect"},
        )
    rig.port.unplug()
    result = await rig.flow({}, result=result)
    assert result["errors"] == {"base": "connection_refused"}
    rig.port.plug_in()
    rig.line.quirks.not_a_display = True
    result = await rig.flow({}, result=result)
    assert result["errors"] == {"base": "not_a_display"}
    rig.line.quirks.not_a_display = False
    assert (await rig.flow({}, {}, result=result))["type"] == "create_entry"


async def test_a_serial_bridge_by_url(rig):
    port = rig.serve("UN552S")
    await rig.flow("serial", {"device": f"socket://{port.host}:{port.port}"}, {})
    await rig.becomes("media_player", "on", within=10)
    assert (await rig.flow("network", rig.address))["reason"] == "already_configured"


async def hidden_display(rig):
    rig.serve(NecDisplay("V801", 77))
    rig.line.quirks.group_replies = "none"
    result = await rig.flow("network", rig.address)
    assert result["menu_options"] == ["retry", "monitor_ids", "sweep", "network"]
    return result


async def test_silence_leads_to_typed_ids(rig):
    result = await rig.flow("monitor_ids", {}, result=await hidden_display(rig))
    assert result["step_id"] == "troubleshoot"
    result = await rig.flow("monitor_ids", result=result)
    for typed in ("0", "101", "1-", "a", " "):
        result = await rig.flow({"monitor_ids": typed}, result=result)
        assert result["errors"] == {"monitor_ids": "invalid_ids"}, typed
    since = rig.now()
    await rig.flow({"monitor_ids": " 4 \u2013 2; 77,"}, result=result)
    assert {m.address - 0x40 for at, m in rig.line.heard if at > since} == {2, 3, 4, 77}
    await rig.flow({}, result=result)
    assert ids_in(rig.entry) == [77]


async def test_silence_leads_to_a_sweep(rig):
    result, shares = await hidden_display(rig), progress_of(rig)
    await rig.flow("sweep", {}, result=result)
    assert ids_in(rig.entry) == [77]
    assert len(shares) > 40


async def test_silence_leads_to_a_retry(rig):
    result = await hidden_display(rig)
    rig.line.quirks.group_replies = "each"
    await rig.flow("retry", {}, result=result)
    assert ids_in(rig.entry) == [77]


async def test_closing_the_dialog_frees_the_display(rig):
    result = await hidden_display(rig)
    flows = rig.hass.config_entries.flow
    await flows.async_configure(result["flow_id"], {"next_step_id": "sweep"})
    await rig.until(lambda: rig.port.is_connected, within=5)
    flows.async_abort(result["flow_id"])
    await rig.until(lambda: not rig.port.is_connected, within=1)


async def test_duplicates_are_refused(rig):
    await rig.start("UN552S", explore=False)
    for host in ("127.0.0.1", "localhost"):
        result = await rig.flow("network", rig.address | {"host": host})
        assert result["reason"] == "already_configured"
    # The same display by its serial port.
    rig.serve("UN552S", pty=True)
    result = await rig.flow("serial", {"device": rig.port.path})
    assert result["reason"] == "already_configured"
    assert len(rig.hass.config_entries.async_entries(DOMAIN)) == 1


def registry_of(rig):
    return {(each.id, each.entity_id, each.unique_id) for each in rig.entities()}


async def test_reconfigure_from_network_to_serial_keeps_the_entities(rig):
    await rig.start("UN552S")
    before, old_port = registry_of(rig), rig.port
    rig.serve("UN552S", pty=True)
    result = await rig.flow(
        "serial", {"device": rig.port.path}, {}, source="reconfigure"
    )
    assert result["reason"] == "reconfigure_successful"
    await rig.becomes("backlight", "70", within=10)
    assert "host" not in rig.entry.data
    assert (registry_of(rig), old_port.is_connected) == (before, False)


async def test_reconfigure_to_another_spelling_of_the_address(rig):
    await rig.start("UN552S")
    await rig.flow("network", {"host": "localhost"}, {}, source="reconfigure")
    assert (rig.entry.data["host"], rig.entry.state) == (
        "localhost",
        ConfigEntryState.LOADED,
    )
    await rig.becomes("media_player", "on", within=10)


async def test_reconfigure_adds_drops_and_follows_ids(rig):
    first, second, third = chain("UN552S", 3)
    await rig.start(first, second, third)
    moved_entity = rig.entity_id(slot=1)
    first.values |= {0x023E: 9, 0x0010: 11}
    third.quirks.dead = True
    newcomer = NecDisplay("X651UHD", 1)
    rig.line.displays.append(newcomer)
    result = await rig.flow("network", {}, source="reconfigure")
    assert offered(result)[1] == ["1", "2", "3", "9"]
    assert result["description_placeholders"] == {"answered": "1, 2, 9"}
    await rig.flow({"displays": ["1", "3", "9"]}, result=result)
    await rig.becomes("backlight", "11", within=20, slot=1)
    assert (rig.entity_id(slot=1), rig.device(2)) == (moved_entity, None)
    assert (rig.device(101).model, rig.state(slot=3)) == ("X651UHD", "unavailable")


async def test_reconfigure_takes_a_replacement_and_finds_new_features(rig):
    display = NecDisplay("UN552S")
    del display.values[0x0012]
    await rig.start(display)
    display.values[0x0012] = 44
    await rig.flow("network", {}, {}, source="reconfigure")
    await rig.becomes("contrast", "44", within=30)
    replacement = rig.serve("X651UHD").line.displays[0]
    await rig.flow("network", rig.address, {}, source="reconfigure")
    await rig.explored()
    assert (rig.device().serial_number, rig.issues()) == (replacement.serial, {})
    assert "HDMI 4" in rig.attribute("source_list")


async def test_reconfigure_refuses_another_entrys_wire(rig):
    await rig.start("UN552S", explore=False)
    taken = rig.address
    await rig.start("M551", explore=False)
    result = await rig.flow("network", taken, source="reconfigure")
    assert result["reason"] == "already_configured"


@pytest.mark.parametrize("is_replaced", [False, True])
async def test_reconfiguring_drops_the_mac_of_a_display_that_is_gone(rig, is_replaced):
    await rig.start("UN552S", fresh=True)
    mac = rig.entry.data["displays"][0]["mac"]
    rig.hass.config_entries.async_update_entry(rig.entry, unique_id=mac)
    if is_replaced:
        rig.serve("M551")
    await rig.flow("network", rig.address, {}, source="reconfigure")
    assert rig.entry.unique_id == (None if is_replaced else mac)


async def test_only_the_first_display_asks_for_a_reload_of_the_page(rig):
    hints = []
    for model in ("UN552S", "M751"):
        rig.serve(model)
        hints.append((await rig.flow("network", rig.address, {}))["description"])
    assert hints == ["first", None]
