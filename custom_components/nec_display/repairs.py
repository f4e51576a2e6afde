"""Fixes for repair issues."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any, override

import voluptuous as vol

from homeassistant.components import repairs
from homeassistant.components.repairs import RepairsFlow, RepairsFlowResult
from homeassistant.config_entries import SOURCE_RECONFIGURE, ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from .backups.replacement import Inherited, async_inherit
from .const import DOMAIN
from .control import ControlError, RefusedError, StandbyError
from .coordinator import RuntimeData
from .health.issues import CLOCK, REPLACED, STANDBY, STRANGER, UNTOLD
from .runtime.translations import as_markdown
from .schedules.clock import async_set_clock


async def _async_keep_network_awake(running: RuntimeData, _: int) -> None:
    for display in running.chain.displays.values():
        for key, (bad, good) in display.features.network_hazards.items():
            if not display.supports(key) or display.value(key) == good:
                continue
            if not display.is_on:
                raise StandbyError
            if (await display.fetch(key)).value == bad:
                await display.write(key, good)
                if (await display.fetch(key)).value != good:
                    raise RefusedError
            display.recheck(key)


async def _async_adopt(running: RuntimeData, number: int) -> None:
    running.hub.devices[number].display.identity.adopt_other()


async def _async_forget_serial(running: RuntimeData, number: int) -> None:
    running.hub.devices[number].display.identity.forget_serial()


async def _async_set_clock(running: RuntimeData, number: int) -> None:
    await async_set_clock(running.hub.devices[number].display)


_FIXES: dict[str, Callable[[RuntimeData, int], Awaitable[None]]] = {
    STANDBY: _async_keep_network_awake,
    STRANGER: _async_adopt,
    UNTOLD: _async_forget_serial,
    CLOCK: _async_set_clock,
}


class ConfirmedFix(RepairsFlow):
    """Asks once, then applies an issue's fix."""

    def __init__(self, issue: dict[str, Any]) -> None:
        self._issue = issue

    @property
    def _running(self) -> RuntimeData | None:
        entry = self.hass.config_entries.async_get_entry(self._issue["entry_id"])
        return (
            entry.runtime_data
            if entry and entry.state is ConfigEntryState.LOADED
            else None
        )

    @property
    def _placeholders(self) -> dict[str, str] | None:
        issue = ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id)
        return issue.translation_placeholders if issue else None

    async def async_step_init(
        self, _: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Start with the question."""
        return await self.async_step_confirm()

    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Apply the fix, or say why that failed."""
        if (running := self._running) is None:
            return self.async_abort(reason="not_loaded")
        errors = {}
        if user_input is not None:
            try:
                await _FIXES[self._issue["kind"]](running, self._issue["device_number"])
            except ControlError as err:
                errors["base"] = (
                    "standby" if isinstance(err, StandbyError) else "failed"
                )
            else:
                return self.async_create_entry(data={})
        return self.async_show_form(
            step_id="confirm",
            data_schema=vol.Schema({}),
            description_placeholders=self._placeholders,
            errors=errors,
        )


class StrangerFix(ConfirmedFix):
    """Asks whether the display was replaced or has moved."""

    @override
    async def async_step_init(
        self, _: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        return self.async_show_menu(
            step_id="init",
            menu_options=["confirm", "moved"],
            description_placeholders=self._placeholders,
        )

    async def async_step_moved(
        self, _: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Lead on to reconfiguring the entry."""
        entry_id = self._issue["entry_id"]
        # Older releases cannot hand over to another flow, and get a link.
        if (flow_types := getattr(repairs, "FlowType", None)) is None:
            link = f"/config/integrations/integration/{DOMAIN}#config_entry={entry_id}"
            return self.async_abort(
                reason="reconfigure", description_placeholders={"link": link}
            )
        flow = await self.hass.config_entries.flow.async_init(
            DOMAIN, context={"source": SOURCE_RECONFIGURE, "entry_id": entry_id}
        )
        hand_over: dict[str, Any] = {
            "next_flow": (flow_types.CONFIG_FLOW, flow["flow_id"])
        }
        return self.async_abort(reason="reconfiguring", **hand_over)


class InheritanceFix(ConfirmedFix):
    """Gives a replacement its predecessor's settings, which takes a while."""

    _task: asyncio.Task[Inherited] | None = None
    _waiting: asyncio.Task[Any] | None = None

    @override
    async def async_step_confirm(
        self, user_input: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        if user_input is None or (running := self._running) is None:
            return await super().async_step_confirm()
        # It belongs to the entry, so that closing the dialog does not cut it off.
        backups = running.backups[self._issue["device_number"]]
        self._task = backups.device.entry.async_create_background_task(
            self.hass, async_inherit(backups), "inherit", eager_start=False
        )
        self._waiting = self.hass.async_create_task(
            asyncio.wait([self._task]), eager_start=False
        )
        return await self.async_step_restoring()

    async def async_step_restoring(
        self, _: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Show progress."""
        if self._waiting and not self._waiting.done():
            return self.async_show_progress(
                step_id="restoring",
                progress_action="restoring",
                progress_task=self._waiting,
            )
        return self.async_show_progress_done(next_step_id="result")

    async def async_step_result(
        self, _: dict[str, Any] | None = None
    ) -> RepairsFlowResult:
        """Say what was done, and what did not take."""
        task = self._task
        if (
            task is None
            or task.cancelled()
            or isinstance(task.exception(), ControlError)
        ):
            return self.async_abort(reason="cut_off")
        changed, failed = task.result()
        told = (self._placeholders or {}) | {
            "count": str(len(changed)),
            "failed": as_markdown(", ".join(failed)),
        }
        ir.async_delete_issue(self.hass, DOMAIN, self.issue_id)
        reason = "partly" if failed else "done"
        return self.async_abort(reason=reason, description_placeholders=told)


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any]
) -> RepairsFlow:
    """Create the flow for an issue."""
    flows = {STRANGER: StrangerFix, REPLACED: InheritanceFix}
    return flows.get(data["kind"], ConfirmedFix)(data)
