"""Backs each display up every week.

Most of a backup's reads are refused, and like displays refuse the same. So a display's
first backup leaves out what another of its model and firmware lacks. It is followed by
a whole one, once the others on its wire have had their first. A whole one asks for
everything, so that what a display has gained is found.
"""

from datetime import datetime

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.singleton import singleton
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey

from ..const import BACKUP_INTERVAL, DOMAIN
from ..control import FIRMWARE, SERIAL, Job, Priority, require_on
from ..control.nec import missing_parameters, read_all
from ..runtime.chores import Chore
from ..runtime.devices import DisplayDevice
from .store import BackupInfo, BackupKind, BackupStore

type _Missing = dict[tuple[str | None, str | None], frozenset[str]]

_MISSING: HassKey[_Missing] = HassKey(f"{DOMAIN}_missing_parameters")


@callback
@singleton(_MISSING)
def _async_get_missing(hass: HomeAssistant) -> _Missing:
    """Return, by model and firmware, what the last whole backup did not find."""
    return {}


class AutomaticBackups:
    """Those of one display."""

    def __init__(self, device: DisplayDevice, store: BackupStore) -> None:
        self._device = device
        self._store = store

    def chore(self) -> Chore:
        """Have one made when the last is a week old."""
        return Chore("automatic backup", self._due_in, self._async_run, Priority.BACKUP)

    def _made(self) -> list[BackupInfo]:
        owner, serial = self._device.identifier[1], self._device.display.value(SERIAL)
        return self._store.of(owner, serial, BackupKind.AUTOMATIC)

    def _due_in(self) -> float:
        if not ((made := self._made()) and made[-1].is_whole):
            return 0
        age = dt_util.utcnow() - datetime.fromisoformat(made[-1].created)
        return BACKUP_INTERVAL - age.total_seconds()

    async def _async_run(self, job: Job) -> None:
        device, display = self._device, self._device.display
        # Its turn may be long in coming, and by then more is known.
        await require_on(display, job)
        if self._due_in() > 0:
            return
        missing = _async_get_missing(device.hass)
        like = (display.model, display.value(FIRMWARE))
        leave_out = () if self._made() else missing.get(like, ())
        backup = await read_all(display, job, leave_out)
        if not leave_out:
            missing[like] = missing_parameters(backup)
        name = f"Automatic {backup.serial or backup.model} {dt_util.now():%Y-%m-%d}"
        # A restore that is under way cancels this one as it ends.
        async with device.jobs.settings_lock:
            job.raise_if_cancelled()
            await self._store.async_add(
                device.identifier[1],
                backup,
                BackupKind.AUTOMATIC,
                name,
                is_whole=not leave_out,
            )
