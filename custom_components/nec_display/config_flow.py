"""The config flow: its menus, and finding wires by a scan or by DHCP."""

from typing import Any, override

from homeassistant.config_entries import (
    SOURCE_IMPORT,
    ConfigFlowResult,
)
from homeassistant.const import (
    CONF_HOST,
    CONF_HOSTS,
    CONF_NAME,
)
from homeassistant.core import callback
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers.device_registry import format_mac
from homeassistant.helpers.service_info.dhcp import DhcpServiceInfo

from .const import CONF_DISPLAYS, CONF_LAYOUT, DOMAIN
from .control import (
    NEC,
    SearchResult,
    TcpEndpoint,
    scan,
)
from .coordinator import NecConfigEntry
from .flow import forms, known, typed_input
from .flow.forms import CONF_SUBNET
from .flow.options import NecOptionsFlow
from .flow.scanned import without_repeats
from .flow.wire import Input, WireFlow
from .runtime.entries import async_get_pool, is_wall
from .runtime.identity import merge
from .runtime.translations import as_markdown


class NecConfigFlow(WireFlow, domain=DOMAIN):
    """Adds wires, or reconfigures one."""

    VERSION = 1

    def __init__(self) -> None:
        super().__init__()
        self._hosts: list[str] = []
        self._scanned: dict[TcpEndpoint, SearchResult] = {}

    @staticmethod
    @callback
    @override
    def async_get_options_flow(config_entry: NecConfigEntry) -> NecOptionsFlow:
        return NecOptionsFlow()

    @classmethod
    @callback
    @override
    def async_supports_options_flow(cls, config_entry: NecConfigEntry) -> bool:
        return not is_wall(config_entry)

    async def async_step_system(self, wall: dict[str, Any]) -> ConfigFlowResult:
        """Store a wall that `configure_video_wall` has named."""
        return self.async_create_entry(
            title=wall[CONF_NAME], data={CONF_LAYOUT: wall[CONF_LAYOUT]}
        )

    @override
    async def async_step_user(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask how the displays are connected."""
        return self.async_show_menu(
            step_id="user", menu_options=["network", "serial", "scan"]
        )

    async def async_step_reconfigure(self, _: Input = None) -> ConfigFlowResult:
        """Start from the entry's present wire."""
        if is_wall(self._get_reconfigure_entry()):
            return self.async_abort(reason="named_wall")
        self._typed = dict(self._get_reconfigure_entry().data)
        return self.async_show_menu(
            step_id="reconfigure", menu_options=["network", "serial", "scan"]
        )

    async def async_step_scan(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask which subnets to scan."""
        if hosts := self._parse(user_input, CONF_SUBNET, typed_input.parse_subnets):
            self._hosts = hosts
            return await self.async_step_scanning()
        subnets = self._typed.get(CONF_SUBNET) or await known.async_own_subnets(
            self.hass
        )
        return self._ask("scan", forms.text_form(CONF_SUBNET, subnets))

    async def async_step_scanning(self, _: Input = None) -> ConfigFlowResult:
        """Scan."""
        return self._run("scanning", self._async_scan)

    async def _async_scan(self) -> str:
        taken = await known.async_entries_by_alias(self.hass)
        hosts = [host for host in self._hosts if TcpEndpoint(host).url not in taken]
        results = await scan(
            async_get_pool(self.hass),
            NEC,
            hosts,
            known.async_serials(self.hass),
            self._report,
        )
        self._scanned = {
            endpoint: findings
            for endpoint, findings in results.items()
            if set(known.async_entries_with(self.hass, findings.displays))
            <= {self._entry}
        }
        if not self._scanned:
            self._errors["base"] = "nothing_found"
            return "scan"
        return "pick" if self._entry else "addresses"

    async def async_step_pick(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask which of the addresses found is the one to use."""
        if user_input is None:
            return self._ask("pick", forms.hosts_form(self._scanned, multiple=False))
        self._endpoint = endpoint = TcpEndpoint(user_input[CONF_HOST])
        self._findings = self._scanned[endpoint]
        return await self.async_step_select()

    async def async_step_addresses(self, user_input: Input = None) -> ConfigFlowResult:
        """Offer all the addresses found, and add an entry for each that is ticked."""
        hosts: list[str] = user_input[CONF_HOSTS] if user_input else []
        ticked = {e: found for e, found in self._scanned.items() if e.host in hosts}
        if not ticked:
            if user_input:
                self._errors[CONF_HOSTS] = "none_selected"
            offered = without_repeats(self._scanned)
            return self._ask("addresses", forms.hosts_form(offered, multiple=True))
        if len(ticked) == 1:
            return await self.async_step_pick({CONF_HOST: hosts[0]})
        # A flow makes one entry, so each address gets a flow of its own.
        results = [
            await self.hass.config_entries.flow.async_init(
                DOMAIN,
                context={"source": SOURCE_IMPORT},
                data={CONF_HOST: e, CONF_DISPLAYS: found},
            )
            for e, found in without_repeats(ticked).items()
        ]
        added = sum(each["type"] is FlowResultType.CREATE_ENTRY for each in results)
        return self.async_abort(
            reason="added", description_placeholders={"count": str(added)}
        )

    async def async_step_import(self, scanned: dict[str, Any]) -> ConfigFlowResult:
        """Add one of several addresses that were ticked after a scan."""
        self._endpoint, self._findings = scanned[CONF_HOST], scanned[CONF_DISPLAYS]
        await self._async_refuse_duplicates()
        return await self._async_finish(merge([], self._findings.displays))

    @override
    async def async_step_dhcp(
        self, discovery_info: DhcpServiceInfo
    ) -> ConfigFlowResult:
        """Follow a known display, or offer a new one once it has answered."""
        host, mac = discovery_info.ip, format_mac(discovery_info.macaddress)
        if entry := known.async_entry_by_mac(self.hass, mac):
            await known.async_follow(self.hass, entry, host, mac)
            return self.async_abort(reason="already_configured")
        await self.async_set_unique_id(mac)
        self._abort_if_unique_id_configured()
        self._endpoint = endpoint = TcpEndpoint(host)
        self._mac, self._typed = mac, {CONF_HOST: host}
        await self._async_refuse_duplicates()
        if not (found := await known.async_quick_search(self.hass, endpoint)):
            return self.async_abort(reason="not_a_display")
        for entry in known.async_entries_with(self.hass, found):
            await known.async_follow(self.hass, entry, host, mac)
            return self.async_abort(reason="already_configured")
        self.context["title_placeholders"] = {
            "name": f"NEC {found[0].model or 'Display'} ({host})"
        }
        return await self.async_step_confirm()

    async def async_step_confirm(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask before searching a discovered display's chain."""
        if user_input is not None:
            return await self._async_use(self._endpoint)
        return self._ask("confirm", None, address=as_markdown(str(self._endpoint)))
