"""The steps that search one wire, and pick displays on it."""

import asyncio
from collections.abc import Callable, Collection, Coroutine
from dataclasses import replace
from functools import partial
from typing import Any

from homeassistant.components import usb
from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntryState,
    ConfigFlow,
    ConfigFlowResult,
)
from homeassistant.const import (
    CONF_DEVICE,
    CONF_HOST,
    CONF_PORT,
    CONF_PROTOCOL,
)
from homeassistant.core import callback
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.helpers.service_info.dhcp import DhcpServiceInfo

from ..const import CONF_BAUDRATE, CONF_DISPLAYS, DOMAIN
from ..control import (
    DEFAULT_PORT,
    DRIVERS,
    MONITOR_IDS,
    NEC,
    Endpoint,
    InvalidValueError,
    LinkError,
    SearchResult,
    SerialEndpoint,
    TcpEndpoint,
    search,
)
from ..coordinator import NecConfigEntry
from ..runtime.entries import (
    StoredDisplay,
    async_get_pool,
    endpoint_of,
    stored_displays,
    wire_data,
    with_displays,
    with_shared_ids,
    with_wire_of,
)
from ..runtime.former import async_get_former_displays
from ..runtime.identity import merge
from ..runtime.registry import async_distinct_title
from ..runtime.translations import as_markdown
from . import causes, forms, known, typed_input
from .forms import CONF_MONITOR_IDS

type Input = dict[str, Any] | None


class WireFlow(ConfigFlow):
    """Adds or reconfigures one wire."""

    _endpoint: Endpoint

    def __init__(self) -> None:
        self._typed: dict[str, Any] = {}
        self._errors: dict[str, str] = {}
        self._task: asyncio.Task[str] | None = None
        self._percent = 0
        self._findings = SearchResult(NEC)
        self._monitor_ids: Collection[int] = ()
        self._mac: str | None = None
        #: Where to go back to, if the wire does not work.
        self._first_step = "network"

    @property
    def _entry(self) -> NecConfigEntry | None:
        return (
            self._get_reconfigure_entry() if self.source == SOURCE_RECONFIGURE else None
        )

    def _ask(self, step_id: str, form: Any, **placeholders: str) -> ConfigFlowResult:
        errors, self._errors = self._errors, {}
        return self.async_show_form(
            step_id=step_id,
            data_schema=form,
            errors=errors,
            description_placeholders=placeholders,
        )

    def _parse[T](
        self, user_input: Input, name: str, parse: Callable[[str], T]
    ) -> T | None:
        """Read a text field, keeping what was typed in case the form comes back."""
        if user_input is None:
            return None
        self._typed |= user_input
        try:
            return parse(user_input[name])
        except InvalidValueError as err:
            self._errors[name] = err.reason
            return None

    def _run(
        self, step_id: str, work: Callable[[], Coroutine[Any, Any, str]]
    ) -> ConfigFlowResult:
        """Show progress until the work names the next step."""
        if self._task is None:
            self._percent = 0
            self._task = self.hass.async_create_task(work(), eager_start=False)
        if not self._task.done():
            return self.async_show_progress(
                step_id=step_id, progress_action=step_id, progress_task=self._task
            )
        task, self._task = self._task, None
        return self.async_show_progress_done(next_step_id=task.result())

    def _report(self, share: float) -> None:
        if (percent := int(100 * share)) > self._percent:
            self._percent = percent
            self.async_update_progress(percent / 100)

    async def async_step_network(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for an address."""
        self._first_step = "network"
        port = (user_input or {}).get(CONF_PORT, DEFAULT_PORT)
        parse = partial(typed_input.parse_address, port=port)
        if endpoint := self._parse(user_input, CONF_HOST, parse):
            return await self._async_use(endpoint)
        return self._ask("network", forms.network_form(self._typed))

    async def async_step_serial(self, user_input: Input = None) -> ConfigFlowResult:
        """Ask for a serial port, and keep its stable path."""
        self._first_step = "serial"
        port = self._parse(user_input, CONF_DEVICE, typed_input.parse_serial_port)
        if isinstance(port, TcpEndpoint):
            return await self._async_use(port)
        if not (port and user_input):
            return self._ask("serial", forms.serial_form(self._typed))
        device = await self.hass.async_add_executor_job(usb.get_serial_by_id, port)
        return await self._async_use(SerialEndpoint(device, user_input[CONF_BAUDRATE]))

    async def _async_use(self, endpoint: Endpoint) -> ConfigFlowResult:
        self._endpoint, self._monitor_ids, self._findings = (
            endpoint,
            (),
            SearchResult(NEC),
        )
        await self._async_refuse_duplicates()
        return await self.async_step_search()

    async def _async_refuse_duplicates(self) -> None:
        entries = [await known.async_entry_at(self.hass, self._endpoint)]
        entries += known.async_entries_with(self.hass, self._findings.displays)
        if any(entry not in {None, self._entry} for entry in entries):
            raise AbortFlow("already_configured")

    async def async_step_search(self, _: Input = None) -> ConfigFlowResult:
        """Search the wire."""
        return self._run("search", self._async_search)

    async def _async_search(self) -> str:
        entry, before = self._entry, self._findings
        drivers = (
            [DRIVERS[entry.data[CONF_PROTOCOL]]] if entry else list(DRIVERS.values())
        )
        # Under another spelling or baud rate, the entry itself holds the only slot.
        in_the_way = (
            entry is not None
            and entry.state is ConfigEntryState.LOADED
            and endpoint_of(entry.data) != self._endpoint
            and await known.async_entry_at(self.hass, self._endpoint) is entry
        )
        try:
            if entry and in_the_way:
                await self.hass.config_entries.async_unload(entry.entry_id)
            async with async_get_pool(self.hass).borrow(self._endpoint) as link:
                found = await search(
                    link,
                    [before.driver] if before.displays else drivers,
                    monitor_ids=self._monitor_ids,
                    expected=[each.monitor_id for each in stored_displays(entry.data)]
                    if entry
                    else (),
                    known_serials=known.async_serials(self.hass, but=entry),
                    progress=self._report,
                )
        except LinkError as err:
            self._errors["base"] = await causes.async_cause(
                err, self._endpoint, is_serial=self._first_step == "serial"
            )
            return self._first_step
        finally:
            if entry and in_the_way:
                self.hass.config_entries.async_schedule_reload(entry.entry_id)
        by_id = {each.monitor_id: each for each in (*before.displays, *found.displays)}
        shared = sorted({*before.shared_ids, *found.shared_ids})
        self._findings = SearchResult(found.driver, sorted(by_id.values()), shared)
        if before.displays and not found.displays:
            self._errors[CONF_MONITOR_IDS] = "no_answer"
        return "select" if by_id else "troubleshoot"

    async def async_step_troubleshoot(self, _: Input = None) -> ConfigFlowResult:
        """Name the settings to check, and offer ways on."""
        return self.async_show_menu(
            step_id="troubleshoot",
            menu_options=["retry", "monitor_ids", "sweep", self._first_step],
            description_placeholders={"address": as_markdown(str(self._endpoint))},
        )

    async def async_step_retry(self, _: Input = None) -> ConfigFlowResult:
        """Repeat the short search."""
        return await self._async_use(self._endpoint)

    async def async_step_sweep(self, _: Input = None) -> ConfigFlowResult:
        """Ask all 100 IDs."""
        self._monitor_ids = MONITOR_IDS
        return await self.async_step_search()

    async def async_step_monitor_ids(
        self, user_input: Input = None
    ) -> ConfigFlowResult:
        """Ask which IDs to try."""
        if ids := self._parse(
            user_input, CONF_MONITOR_IDS, typed_input.parse_monitor_ids
        ):
            self._monitor_ids = ids
            return await self.async_step_search()
        last = self._typed.get(CONF_MONITOR_IDS, "1")
        return self._ask("monitor_ids", forms.text_form(CONF_MONITOR_IDS, last))

    async def async_step_select(self, user_input: Input = None) -> ConfigFlowResult:
        """Offer the displays that were found."""
        await self._async_refuse_duplicates()
        entry, former = self._entry, await async_get_former_displays(self.hass)
        stored = merge(
            stored_displays(entry.data) if entry else [],
            self._findings.displays,
            former.async_spent_numbers(entry) if entry else (),
        )
        form = forms.displays_form(stored)
        if user_input and user_input.get(CONF_MONITOR_IDS, "").strip():
            if ids := self._parse(
                user_input, CONF_MONITOR_IDS, typed_input.parse_monitor_ids
            ):
                self._monitor_ids = ids
                return await self.async_step_search()
            form = self.add_suggested_values_to_schema(form, user_input)
        elif user_input:
            if ticked := [
                m for m in stored if str(m.monitor_id) in user_input[CONF_DISPLAYS]
            ]:
                return await self._async_finish(ticked)
            self._errors[CONF_DISPLAYS] = "none_selected"
        answered = ", ".join(str(each.monitor_id) for each in self._findings.displays)
        if shared := ", ".join(map(str, self._findings.shared_ids)):
            self._errors["base"] = "shared_ids"
            return self._ask("select", form, answered=answered, monitor_ids=shared)
        return self._ask("select", form, answered=answered)

    async def _async_contents(
        self, stored: list[StoredDisplay]
    ) -> tuple[dict[str, Any], dict[str, Any]]:
        """Return the entry's data and options."""
        entry, findings = self._entry, self._findings
        data = entry.data if entry else {CONF_PROTOCOL: findings.driver.name}
        before = {each.device_number: each for each in stored_displays(data)}
        numbers = [each.device_number for each in stored]
        former = await async_get_former_displays(self.hass)
        if entry:
            leaving = (each for n, each in before.items() if n not in numbers)
            await former.async_remember(entry, leaving)
        data = with_displays(with_wire_of(data, wire_data(self._endpoint)), stored)
        return former.async_bring_back(
            with_shared_ids(data, findings.shared_ids),
            entry.options if entry else {},
            [each for each in numbers if each not in before],
        )

    async def _async_finish(self, stored: list[StoredDisplay]) -> ConfigFlowResult:
        driver, (first, *others) = self._findings.driver, stored
        if self._mac and not others:
            stored = [replace(first, mac=self._mac)]
        data, options = await self._async_contents(stored)
        self._async_withdraw_discoveries()
        if (entry := self._entry) is None:
            models = {each.model for each in stored}
            model = first.model if len(models) == 1 and first.model else "Display"
            count = f" ×{len(stored)}" if others else ""
            return self.async_create_entry(
                title=async_distinct_title(
                    self.hass, f"{driver.manufacturer} {model}{count}", self._endpoint
                ),
                data=data,
                options=options,
                # A page gets the cards only as it loads.
                description=None if self._async_current_entries(False) else "first",
            )
        if entry.state is ConfigEntryState.LOADED:
            # An accessory or a setting may have brought new features.
            entry.runtime_data.chain.forget_absent_features()
        # Otherwise the display that it was discovered by could never be again.
        is_kept = entry.unique_id in {each.mac for each in stored}
        return self.async_update_reload_and_abort(
            entry,
            data=data,
            options=options,
            unique_id=entry.unique_id if is_kept else None,
        )

    @callback
    def _async_withdraw_discoveries(self) -> None:
        """Remove the card of a display that is being added by other means."""
        flows = self.hass.config_entries.flow
        for flow in flows.async_progress_by_init_data_type(
            DhcpServiceInfo, lambda lease: TcpEndpoint(lease.ip) == self._endpoint
        ):
            if flow["handler"] == DOMAIN and flow["flow_id"] != self.flow_id:
                flows.async_abort(flow["flow_id"])
