"""Triggers for the start and the end of a problem."""

import asyncio
from typing import Any, override

from homeassistant.core import CALLBACK_TYPE, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.trigger import (
    Trigger,
    TriggerActionRunner,
    TriggerConfig,
    TriggerNotTriggeredReporter,
)
from homeassistant.helpers.typing import ConfigType

from .health.alerts import SIGNAL_ALERT, Alert
from .health.choice import SCHEMA, Choice
from .health.sentences import describe
from .runtime.names import player_of
from .runtime.translations import as_markdown, own_texts
from .walls.device import async_get_walls


def _variables(hass: HomeAssistant, alert: Alert) -> dict[str, Any]:
    problems = [describe(own_texts(hass), each) for each in alert.problems]
    devices, message = {each.device for each in alert.problems}, alert.message(hass)
    return {
        "message": message,
        "markdown": as_markdown(message),
        "kind": problems[0]["kind"],
        "since": min(each["since"] for each in problems),
        "entity_id": problems[0]["entity_id"],
        "problems": problems,
        "walls": [
            player_of(hass, wall.identifier[1])
            for wall in async_get_walls(hass)
            if not devices.isdisjoint(wall.members)
        ],
    }


class ProblemStarted(Trigger):
    """Fires once for an alert, however many of its displays are meant."""

    _is_for_starts = True

    @classmethod
    @override
    async def async_validate_config(
        cls, hass: HomeAssistant, config: ConfigType
    ) -> ConfigType:
        validated: ConfigType = SCHEMA(config)
        return validated

    def __init__(self, hass: HomeAssistant, config: TriggerConfig) -> None:
        super().__init__(hass, config)
        self._choice = Choice(hass, config.target, config.options)

    @override
    async def async_attach_runner(
        self,
        run_action: TriggerActionRunner,
        did_not_trigger: TriggerNotTriggeredReporter | None = None,
    ) -> CALLBACK_TYPE:
        @callback
        def on_alert(alert: Alert, runs: list[asyncio.Task[Any]]) -> None:
            if alert.has_started is not self._is_for_starts:
                return
            if problems := self._choice.among(alert.problems):
                variables = _variables(self._hass, alert._replace(problems=problems))
                runs.append(run_action(variables, "display problem"))

        return async_dispatcher_connect(self._hass, SIGNAL_ALERT, on_alert)


class ProblemEnded(ProblemStarted):
    """Fires only for problems whose start was told."""

    _is_for_starts = False


async def async_get_triggers(hass: HomeAssistant) -> dict[str, type[Trigger]]:
    """Return the triggers by name."""
    return {"problem_started": ProblemStarted, "problem_ended": ProblemEnded}
