"""Runs the demo as its users do."""

from contextlib import contextmanager
from pathlib import Path
import signal
import subprocess

from devtools import ROOT
from devtools.instance import call_api, free_port, send_command

from .conftest import complaints, eventually

TV, BACKLIGHT = "media_player.lounge_tv", "number.lounge_tv_backlight"
TILES = [f"media_player.lobby_tile_{number}" for number in range(1, 10)]


class Demo:
    def __init__(self, process):
        _, address, log, token = (
            process.stdout.readline().split()[-1] for _ in range(4)
        )
        self.process, self.dashboard, self.log = process, address, Path(log)
        self.url, self._token = address.rpartition("/")[0], Path(token).read_text()

    def api(self, path, /, **body):
        return call_api(self.url, self._token, path, body or None)

    def command(self, kind, **fields):
        return send_command(self.url, self._token, kind, **fields)

    def switch(self, area, setting):
        """Set a switch of the simulator that serves an area."""
        (self.log.parent / area).write_text(setting)

    def states(self):
        return {each["entity_id"]: each["state"] for each in self.api("states")}

    def parameter(self, player, opcode):
        """Ask the display itself."""
        path = "services/nec_display/get_parameter?return_response"
        answer = self.api(path, entity_id=player, opcode=opcode)
        return answer["service_response"][player]["value"]

    def wait_until_explored(self):
        def calendars():
            return sum(each.startswith("calendar.") for each in self.states())

        eventually(calendars, 12, seconds=240)


@contextmanager
def running_demo(*command):
    """Its log must have no error at the end."""
    command = [*(command or [ROOT / "scripts" / "demo"]), "--port", str(free_port())]
    with subprocess.Popen(
        command, cwd=ROOT, stdout=subprocess.PIPE, text=True
    ) as process:
        try:
            yield (demo := Demo(process))
            found = complaints(demo.log.read_text())
            assert not found, "\n".join(found)
        finally:
            process.send_signal(signal.SIGINT)
