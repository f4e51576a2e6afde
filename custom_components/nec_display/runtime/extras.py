"""Loads the parts that the integration can do without."""

from importlib import import_module
from types import ModuleType

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER

WALL_MEMBERS = "runtime.internals.groups"
#: By module: what users go without if it cannot be loaded.
EXTRAS = {
    "cards": "The dashboard cards",
    "scenes": "Preparing scenes",
    "voice": "Sentences for inputs and the backlight",
    WALL_MEMBERS: "Listing a wall's tiles as a group",
}

_LOADED: HassKey[dict[str, ModuleType]] = HassKey(f"{DOMAIN}_extras")


def report_stopped(name: str, error: Exception) -> None:
    """Log the one line that says why an extra is missing."""
    LOGGER.warning(
        "%s cannot be used with this release of Home Assistant (%r). All else "
        "works; look for an update of NEC Display",
        EXTRAS[name],
        error,
    )


def _import_all() -> dict[str, ModuleType]:
    loaded = {}
    for name in EXTRAS:
        try:
            loaded[name] = import_module(f"..{name}", __package__)
        except (ImportError, AttributeError) as err:
            report_stopped(name, err)
    return loaded


async def async_setup_extras(hass: HomeAssistant) -> None:
    """Import each extra, and run its `async_setup` if it has one."""
    hass.data[_LOADED] = await hass.async_add_import_executor_job(_import_all)
    for extra in hass.data[_LOADED].values():
        if setup := getattr(extra, "async_setup", None):
            setup(hass)


def loaded_extra(hass: HomeAssistant, name: str) -> ModuleType | None:
    """Return an extra, unless it could not be loaded."""
    return hass.data[_LOADED].get(name)
