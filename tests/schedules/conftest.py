from datetime import UTC, datetime
import time

import pytest

from homeassistant.helpers import event
from homeassistant.util import dt as dt_util

from .page import Calendar


@pytest.fixture
def calendar(rig, hass_ws_client):
    async def start(model):
        await rig.start(model)
        await rig.becomes("calendar", "off", within=200)
        return Calendar(rig, hass_ws_client)

    return start


@pytest.fixture
def running_date(rig, monkeypatch):
    """Let the time of day run with the virtual clock. Return a way to set it."""
    offset = time.time() - rig.now()

    def timestamp():
        return rig.now() + offset

    def now(zone=None):
        return datetime.fromtimestamp(timestamp(), zone or dt_util.DEFAULT_TIME_ZONE)

    def set_to(moment):
        nonlocal offset
        offset = moment.timestamp() - rig.now()

    monkeypatch.setattr(time, "time", timestamp)
    monkeypatch.setattr(dt_util, "now", now)
    monkeypatch.setattr(dt_util, "utcnow", lambda: now(UTC))
    monkeypatch.setattr(event, "time_tracker_timestamp", timestamp)
    monkeypatch.setattr(event, "time_tracker_utcnow", lambda: now(UTC))
    return set_to
