"""The scan and DHCP. Both use the fixed port 7142, on loopback addresses."""

from unittest.mock import patch

import pytest

from homeassistant.helpers.service_info.dhcp import DhcpServiceInfo
from simulator.nec import NecDisplay

from ..rig import DOMAIN, chain
from .test_config_flow import ids_in, offered, progress_of


def serve_at(rig, host, *displays):
    return rig.serve(*displays, host=host, port=7142)


async def dhcp(rig, host, mac):
    lease = DhcpServiceInfo(ip=host, hostname="display", macaddress=mac.lower())
    return await rig.flow(source="dhcp", data=lease)


async def test_scan_offers_only_new_displays(rig, net):
    configured = serve_at(rig, f"{net}.5", NecDisplay("M551"))
    await rig.start()
    serve_at(rig, f"{net}.6", "UN552S").line.quirks.not_a_display = True
    serve_at(rig, f"{net}.7", "UN552S").line.displays[0].quirks.dead = True
    serve_at(rig, f"{net}.8", NecDisplay("M551"))
    serve_at(rig, f"{net}.20", NecDisplay("V801", 9))
    serve_at(rig, f"{net}.254", *chain("UN552S", 2))
    configured.line.quirks.second_client = "replace"
    shares, started = progress_of(rig), rig.now()
    result = await rig.flow("scan", {"subnet": f" {net}.77 / 24 "})
    assert offered(result)[0] == [
        f"{net}.20: ID 9 · V801 · SIMV801009",
        f"{net}.254: ID 1 · UN552S · SIMUN552S001, ID 2 · UN552S · SIMUN552S002",
    ]
    assert (rig.now() - started < 15, configured.connections, len(shares) > 50) == (
        True,
        1,
        True,
    )
    await rig.flow({"hosts": [f"{net}.254"]}, {}, result=result)
    assert (rig.entry.data["host"], ids_in(rig.entry)) == (f"{net}.254", [1, 2])


async def test_scan_of_silent_addresses_is_bounded(rig, net):
    waiting, most = 0, 0

    async def never_answered(*_, **__):
        nonlocal waiting, most
        waiting += 1
        most = max(most, waiting)
        try:
            await rig.hass.loop.create_future()
        finally:
            waiting -= 1

    started = rig.now()
    with patch.object(rig.hass.loop, "sock_connect", never_answered):
        result = await rig.flow("scan", {"subnet": f"{net}.0/24"})
    assert (result["errors"], most) == ({"base": "nothing_found"}, 64)
    assert rig.now() - started < 10


@pytest.mark.parametrize(
    ("prefix", "subnet"), [(23, "127.9.8.0/23"), (8, "127.9.9.0/24")]
)
async def test_scan_suggests_the_own_subnet(rig, prefix, subnet):
    adapters = [
        {"enabled": enabled, "ipv4": [{"address": address, "network_prefix": prefix}]}
        for enabled, address in ((True, "127.9.9.9"), (False, "127.1.1.1"))
    ]
    with patch(
        "homeassistant.components.network.async_get_adapters", return_value=adapters
    ):
        result = await rig.flow("scan")
    assert result["data_schema"]({}) == {"subnet": subnet}


@pytest.mark.parametrize(
    ("typed", "error"),
    [
        ("127.0.0.0/21", "subnet_too_large"),
        ("127.1.0.0/22, 127.2.0.0/29", "subnet_too_large"),
        ("127.0.0/24", "invalid_subnet"),
        ("::1/128", "invalid_subnet"),
        ("", "invalid_subnet"),
        ("127.1.*", "subnet_too_large"),
        ("127.1.0.1-127.1.4.1", "subnet_too_large"),
        ("127.0.0.10-256", "invalid_subnet"),
        ("127.0.0.10-", "invalid_subnet"),
        ("127.0.0.1-2-3", "invalid_subnet"),
        ("127.*.0.1", "invalid_subnet"),
    ],
)
async def test_scan_refuses(rig, typed, error):
    assert (await rig.flow("scan", {"subnet": typed}))["errors"] == {"subnet": error}


async def test_dhcp_offers_a_display_that_answers(rig, net):
    serve_at(rig, f"{net}.2", "V801")
    result = await dhcp(rig, f"{net}.2", "D49234AABBCC")
    assert result["step_id"] == "confirm"
    assert (await dhcp(rig, f"{net}.2", "D49234AABBCC"))[
        "reason"
    ] == "already_in_progress"
    await rig.flow({}, {}, result=result)
    await rig.explored()
    # This model cannot tell its MAC address, so it comes from the lease.
    assert rig.device().connections == {("mac", "d4:92:34:aa:bb:cc")}


async def test_dhcp_does_not_offer_a_projector(rig, net):
    serve_at(rig, f"{net}.2", "V801").line.quirks.not_a_display = True
    assert (await dhcp(rig, f"{net}.2", "D49234AABBCC"))["reason"] == "not_a_display"


@pytest.mark.parametrize(
    "model", ["UN552S", "V801"], ids=["by MAC", "by serial number"]
)
async def test_an_entry_follows_its_display_and_leaves_the_stranger(rig, net, model):
    old = serve_at(rig, f"{net}.2", model)
    ours = await rig.start(fresh=True)
    assert (await dhcp(rig, f"{net}.2", ours.mac))["reason"] == "already_configured"
    old.line.displays[0] = NecDisplay(model)
    old.line.displays[0].serial = "STRANGER"
    old.hang_up()
    await rig.until(rig.issues, within=10)

    serve_at(rig, f"{net}.3", ours)
    assert (await dhcp(rig, f"{net}.3", ours.mac))["reason"] == "already_configured"
    await rig.becomes("media_player", "on", within=10)
    await rig.call("turn_off")
    assert (rig.entry.data["host"], rig.issues()) == (f"{net}.3", {})
    assert (ours.power, old.line.displays[0].power) == (4, 1)


@pytest.mark.parametrize("head_is_known", [False, True])
async def test_a_chain_follows_its_head_and_no_other_tile(rig, net, head_is_known):
    head, tile = NecDisplay("UN552S", 5), NecDisplay("UN552S", 1)
    serve_at(rig, f"{net}.2", head, tile)
    await rig.start(fresh=True)
    if head_is_known:
        await dhcp(rig, f"{net}.2", head.mac)
    serve_at(rig, f"{net}.3", tile)
    assert (await dhcp(rig, f"{net}.3", tile.mac))["reason"] == "already_configured"
    assert rig.entry.data["host"] == f"{net}.2"
    # A head that is known is followed even while it is starting.
    if not head_is_known:
        serve_at(rig, f"{net}.4", head, tile)
    await dhcp(rig, f"{net}.4", head.mac)
    assert rig.entry.data["host"] == f"{net}.4"
    assert len(rig.hass.config_entries.async_entries(DOMAIN)) == 1


async def test_a_host_name_is_not_replaced_by_a_lease(rig, net):
    rig.serve("UN552S")
    await rig.flow("network", rig.address | {"host": "localhost"}, {})
    await rig.explored()
    await dhcp(rig, f"{net}.2", rig.display.mac)
    assert rig.entry.data["host"] == "localhost"


async def test_adding_by_hand_withdraws_the_discovery(rig, net):
    serve_at(rig, f"{net}.2", "UN552S")
    assert (await dhcp(rig, f"{net}.2", rig.display.mac))["step_id"] == "confirm"
    await rig.flow("network", rig.address, {})
    assert rig.hass.config_entries.flow.async_progress() == []


async def test_an_entry_on_another_port_moves_only_if_the_display_is_there(rig, net):
    display = await rig.start("UN552S", fresh=True)
    await dhcp(rig, f"{net}.3", display.mac)
    assert rig.entry.data["host"] == "127.0.0.1"
    rig.serve(display, host=f"{net}.3", port=rig.port.port)
    await dhcp(rig, f"{net}.3", display.mac)
    assert rig.entry.data["host"] == f"{net}.3"
