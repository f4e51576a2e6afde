"""A new user's first minutes, in the newest Home Assistant and a real browser."""

import shutil
import subprocess
import zipfile

from playwright.sync_api import expect
import pytest

from devtools import DOMAIN, ROOT
from devtools.instance import Instance, free_port, simulator

from .conftest import check, complaints, eventually

PLAYER, BACKLIGHT = "media_player.nec_un552s_id_1", "number.nec_un552s_id_1_backlight"


def from_zip(target, _):
    subprocess.run([ROOT / "scripts" / "package"], check=True)
    with zipfile.ZipFile(ROOT / "dist" / f"{DOMAIN}.zip") as archive:
        archive.extractall(target)


def from_clone(target, scratch):
    subprocess.run(["git", "clone", "--quiet", ROOT, scratch / "clone"], check=True)
    shutil.copytree(scratch / "clone" / "custom_components" / DOMAIN, target)


@pytest.fixture(params=[from_zip, from_clone])
def instance(request, tmp_path):
    (folder := tmp_path / "config").mkdir()
    request.param(folder / "custom_components" / DOMAIN, tmp_path)
    return Instance(folder, free_port())


def press(page, name):
    page.get_by_role("button", name=name, exact=True).last.click()


def add_through_the_dialogs(page, url, port):
    page.goto(f"{url}/config/integrations/dashboard")
    press(page, "Add integration")
    page.locator("dialog-add-integration").get_by_role("textbox").fill("NEC Dis")
    page.get_by_text("NEC Display", exact=True).click()
    expect(page.get_by_text("Scan the network")).to_be_visible()
    check(page)
    page.get_by_text("Network address").click()
    page.locator("input[name=host]").fill("not a host")
    press(page, "Submit")
    expect(page.get_by_text("This is not an IP address")).to_be_visible()
    check(page)
    page.locator("input[name=host]").fill(f" http://127.0.0.1:{port}/ ")
    press(page, "Submit")
    expect(page.get_by_text("Looking for displays")).to_be_visible()
    expect(page.get_by_text("ID 2 · UN552S")).to_be_visible()
    check(page, "setup", clip={"x": 390, "y": 203, "width": 620, "height": 494})
    press(page, "Submit")
    page.get_by_role("button", name="finish").click()


def control(page, url):
    page.goto(f"{url}/config/devices/dashboard")
    page.get_by_text("NEC UN552S ID 1").click()
    row = page.locator("hui-number-entity-row", has_text="Backlight")
    expect(row).to_contain_text("70")
    expect(page.get_by_text("Powered-on time")).to_be_visible()
    check(page)
    page.locator("hui-media-player-entity-row state-badge").click()
    page.locator("more-info-media_player").get_by_role("button", name="Source").click()
    page.get_by_role("option", name="HDMI 2").click()
    check(page)
    # After the input, since each input has a backlight of its own.
    page.reload()
    expect(row).to_contain_text("70")
    row.get_by_role("slider").press("Home")
    row.get_by_role("slider").press("ArrowRight")


def look_at_the_options(page, url):
    for topic, landmark in (
        ("Sources", "whose sources you want to change"),
        ("Walls and groups", "Group ID"),
        ("Pace and polling", "Automatic, by model"),
    ):
        page.goto(f"{url}/config/integrations/integration/{DOMAIN}")
        press(page, "Configure")
        page.get_by_text(topic, exact=True).click()
        expect(page.get_by_text(landmark)).to_be_visible()
        check(page)


def test_install_use_and_restart(instance, page):
    def shown():
        states = {each["entity_id"]: each for each in instance.api("states")}
        return (
            states.get(PLAYER, {}).get("attributes", {}).get("source"),
            states.get(BACKLIGHT, {}).get("state"),
        )

    def our_entities():
        entity_ids = (each["entity_id"] for each in instance.api("states"))
        return sorted(each for each in entity_ids if "nec_un552s" in each)

    with simulator("UN552S:1-2") as port:
        with instance.running():
            add_through_the_dialogs(page, instance.url, port)
            control(page, instance.url)
            eventually(shown, ("HDMI 2", "1"))
            look_at_the_options(page, instance.url)
            eventually(lambda: len(our_entities()), 34)
            before = our_entities()
            page.goto("about:blank")
        with instance.running():
            # Home Assistant restores no such state, so these come from the display.
            eventually(shown, ("HDMI 2", "1"))
            assert our_entities() == before
            page.goto(f"{instance.url}/config/integrations/integration/{DOMAIN}")
            expect(page.get_by_text("NEC UN552S ID 2")).to_be_visible()
            check(page)
            page.close()
    assert complaints(instance.log.read_text()) == []
