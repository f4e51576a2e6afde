import pytest

from .page import Calendar


@pytest.fixture
def calendar(rig, hass_ws_client):
    async def start(model):
        await rig.start(model)
        await rig.becomes("calendar", "off", within=200)
        return Calendar(rig, hass_ws_client)

    return start
