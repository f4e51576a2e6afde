"""Serves the dashboard cards, and the websocket commands that they use."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components import frontend, websocket_api
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant, callback
from homeassistant.setup import async_when_setup

from ..const import DOMAIN
from .commands import COMMANDS

BUNDLE = Path(__file__).parent / "cards.js"


async def _async_serve(hass: HomeAssistant, _: str) -> None:
    content = await hass.async_add_executor_job(BUNDLE.read_bytes)
    path = f"/{DOMAIN}/{BUNDLE.name}"
    await hass.http.async_register_static_paths([StaticPathConfig(path, str(BUNDLE))])
    # Browsers keep the file for weeks, so each build has an address of its own.
    frontend.add_extra_js_url(hass, f"{path}?v={sha256(content).hexdigest()[:12]}")


@callback
def async_setup(hass: HomeAssistant) -> None:
    """Make the cards available, if there is a frontend."""
    for command in COMMANDS:
        websocket_api.async_register_command(hass, command)
    async_when_setup(hass, frontend.DOMAIN, _async_serve)
