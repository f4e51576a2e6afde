import asyncio
from concurrent.futures import ThreadPoolExecutor
import gc
from itertools import count
import logging
import os
from unittest.mock import PropertyMock, patch

from hypothesis import settings
import pytest
import pytest_socket

from homeassistant.components.light import Profiles
from homeassistant.helpers import service
from homeassistant.helpers.storage import Store
from simulator.clock import SkippingClock

from .rig import BACKED_UP, DOMAIN, FEW_POLLS, Rig

#: What the fixture `hass_storage` replaces.
ON_DISK = {
    name: getattr(Store, name)
    for name in ("_async_load", "_async_write_data", "async_remove")
}

settings.register_profile("quick", derandomize=True, deadline=None, database=None)
settings.load_profile("quick")


def pytest_sessionstart():
    # Home Assistant's modules are never garbage, and take long to scan.
    gc.freeze()
    gc.set_threshold(500_000)


def pytest_collection_modifyitems(items):
    # The soak test is by far the longest, so the others should run beside it.
    items.sort(key=lambda item: item.name != "test_soak")
    gc.freeze()


SUBNETS = count(1)


@pytest.fixture
def loopback(socket_enabled):
    """Real sockets, which can reach this machine only."""
    pytest_socket.socket_allow_hosts(["127.0.0.0/8", "::1"], allow_unix_socket=True)


@pytest.fixture
async def clock(enable_event_loop_debug):
    # Debug mode takes a stack trace for each timer, and calls every skip slow.
    asyncio.get_running_loop().set_debug(False)
    # The default executor interrupts threads that a busy machine keeps waiting.
    loop = asyncio.get_running_loop()
    type(loop).set_default_executor(loop, ThreadPoolExecutor())
    return SkippingClock()


@pytest.fixture(autouse=True)
def no_light_profiles():
    """Keep Home Assistant from validating its light profiles in another thread.

    Setting up `media_player` recompiles a validator that they share, and the two race.
    """
    with patch.object(Profiles, "_load_profile_data", return_value={}):
        yield


@pytest.fixture(autouse=True, scope="session")
def shared_schemas():
    """Compile each action's schema once. They are much of what a test allocates."""
    compile_schema, schemas = service._validate_entity_service_schema, {}

    def compile_once(schema, action):
        if action not in schemas:
            schemas[action] = compile_schema(schema, action)
        return schemas[action]

    with patch.object(service, "_validate_entity_service_schema", compile_once):
        yield


@pytest.fixture
async def rig(clock, hass, loopback, enable_custom_integrations, hass_storage, caplog):
    """Home Assistant with simulated displays. No test may log an error."""
    caplog.set_level(logging.WARNING)
    caplog.set_level(logging.INFO, "custom_components")
    rig = Rig(hass, clock, hass_storage)
    yield rig
    await rig.close()
    errors = [r for r in caplog.get_records("call") if r.levelno >= logging.ERROR]
    # Importing the camera component complains of a missing system library.
    messages = [r.getMessage() for r in errors if "img_util" not in r.name]
    assert rig.expects_errors or messages == []


@pytest.fixture
def few_polls(rig):
    """For tests that do not depend on how soon a change by hand is seen."""
    rig.usual_options |= FEW_POLLS


@pytest.fixture
def health_polls(rig, few_polls):
    """As `few_polls`, but faults, heat and the serial number are polled as usual."""
    del rig.usual_options["health_interval"]


@pytest.fixture
def backed_up_before(rig):
    """Spare a plain UN552S its first backup's search, which is most of the frames."""
    rig.usually_known = BACKED_UP


@pytest.fixture
def few_entities(rig):
    """Leave out the entities that are disabled by default, as a large site does."""
    rig.usual_options["all_entities"] = False


@pytest.fixture
def all_entities():
    """Enable the entities that are disabled by default."""
    with patch(
        "homeassistant.helpers.entity.Entity.entity_registry_enabled_default",
        new_callable=PropertyMock,
        return_value=True,
    ):
        yield


@pytest.fixture
def net():
    """A loopback /24 that no other test or test run uses."""
    return f"127.{os.getpid() % 250 + 1}.{next(SUBNETS) % 256}"


@pytest.fixture
def disk(hass, hass_storage, tmp_path):
    """Have the integration's files on a real disk. Return their folder."""
    hass.config.config_dir = str(tmp_path)
    (folder := tmp_path / ".storage").mkdir()

    def chooser(name):
        in_memory, on_disk = getattr(Store, name), ON_DISK[name]
        return lambda store, *args: (
            on_disk if store.key.startswith(DOMAIN) else in_memory
        )(store, *args)

    with patch.multiple(Store, **{name: chooser(name) for name in ON_DISK}):
        yield folder
