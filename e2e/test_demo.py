"""scripts/demo, from its first line of output to Ctrl-C."""

import re

from playwright.sync_api import expect
import psutil
import yaml

from devtools import DOMAIN, ROOT

from .conftest import TRANSLATIONS, check, eventually
from .demo import BACKLIGHT, TV, running_demo


def use_the_api(demo):
    api = demo.api
    api("services/media_player/turn_off", entity_id=TV)
    assert demo.states()[TV] == "off"
    api("services/media_player/turn_on", entity_id=TV)
    api("services/media_player/select_source", entity_id=TV, source="HDMI 3")
    api("services/number/set_value", entity_id=BACKLIGHT, value=45)
    api("services/homeassistant/update_entity", entity_id=[TV, BACKLIGHT])
    assert api(f"states/{TV}")["attributes"]["source"] == "HDMI 3"
    assert (demo.states()[TV], demo.states()[BACKLIGHT]) == ("on", "45")


def run_the_examples_in_the_docs(demo):
    pages = sorted((ROOT / "docs").glob("*.md"))
    blocks = re.findall(
        r"```yaml\n(.*?)```", "".join(p.read_text() for p in pages), re.DOTALL
    )
    scripts = [
        each.get("sequence", each)
        for each in map(yaml.safe_load, blocks)
        if each.keys() & {"action", "sequence"}
    ]
    assert len(scripts) > 5
    for script in scripts:
        assert set(
            re.findall(r"'((?:media_player|remote)\.l\w+)'", str(script))
        ) <= set(demo.states())
        demo.command("execute_script", sequence=script)
    for sentence, source in (
        ("Switch the TV to HDMI 1", "HDMI 1"),
        ("Switch the TV to HDMI 2", "HDMI 2"),
    ):
        demo.api("conversation/process", text=sentence, language="en")
        eventually(lambda: demo.api(f"states/{TV}")["attributes"]["source"], source)


def save_scene(page, url, name):
    page.goto(f"{url}/config/scene/edit/new")
    page.locator("ha-device-picker").click()
    page.locator("ha-device-picker").get_by_role("textbox").fill("TV")
    page.get_by_text("TV", exact=True).last.click()
    expect(page.get_by_text("Backlight").first).to_be_visible()
    page.get_by_role("button", name="Save").last.click()
    dialog = page.locator("ha-dialog-scene-save")
    dialog.get_by_role("textbox").first.fill(name)
    dialog.get_by_role("button", name="Save").click()
    expect(dialog.get_by_role("textbox")).to_have_count(0)
    # After saving, the editor calls scene.apply, which must not undo the next step.
    page.wait_for_url(re.compile(r"/edit/\d+"))
    page.wait_for_timeout(2000)
    page.goto("about:blank")


def use_scenes(page, demo):
    api, url = demo.api, demo.url

    def shown():
        player, backlight = api(f"states/{TV}"), api(f"states/{BACKLIGHT}")
        waiting = {"activity", "pending"} & player["attributes"].keys()
        source = player["attributes"].get("source")
        return player["state"], source, backlight["state"], bool(waiting)

    def apply(name, expected):
        page.goto(f"{url}/config/scene/dashboard")
        row = page.get_by_role("row").filter(has_text=name)
        row.get_by_role("button", name="Overflow menu").click()
        page.get_by_role("menuitem", name="Apply").click()
        expect(page.get_by_text(f"Activated scene {name}").first).to_be_visible()
        eventually(shown, expected)

    on, off = ("on", "HDMI 3", "45", False), ("off", None, "45", False)
    save_scene(page, url, "Film")
    api("services/media_player/turn_off", entity_id=TV)
    save_scene(page, url, "Away")
    assert shown() == off
    apply("Away", off)
    apply("Film", on)
    api("services/media_player/select_source", entity_id=TV, source="HDMI 1")
    api("services/number/set_value", entity_id=BACKLIGHT, value=80)
    apply("Film", on)
    apply("Away", off)
    api("services/media_player/turn_on", entity_id=TV)

    automation = {"alias": "Saved", "triggers": [], "actions": []}
    api("config/automation/config/1", **automation)
    eventually(lambda: "automation.saved" in str(api("states")), True)


def look_at_the_actions(page, url):
    # A form that is opened by link draws its options before their texts arrive.
    page.goto(f"{url}/config/tools/action")
    picker, form = page.locator("ha-service-picker"), page.locator("ha-service-control")
    for action, texts in TRANSLATIONS["services"].items():
        picker.click()
        picker.get_by_role("textbox").fill(f"{DOMAIN}.{action}")
        picker.get_by_text(texts["name"], exact=True).last.click()
        expect(form).to_contain_text(texts["description"])
        check(page)


def repair_standby(page, demo):
    lan_power_off = {"opcode": "10-D3", "value": 1, "confirm": True}
    demo.api(f"services/{DOMAIN}/set_parameter", entity_id=TV, **lan_power_off)
    page.goto(f"{demo.url}/config/repairs")
    page.get_by_role("listitem").filter(has_text="TV: standby will cut").click()
    expect(page.get_by_text("TV is likely to leave")).to_be_visible()
    check(page)
    page.get_by_role("button", name="Submit").click()
    expect(page.get_by_text("The issue is repaired")).to_be_visible()


def test_demo(page):
    with running_demo() as demo:
        children = psutil.Process(demo.process.pid).children(recursive=True)
        page.goto(demo.url)
        expect(page.locator("nec-wall-card")).to_contain_text("Too hot Tile 5")
        expect(page.locator("nec-display-card h2")).to_have_text(
            ["TV", "Screen", "Monitor"]
        )
        check(page)
        demo.wait_until_explored()
        heat = demo.states()[sensor := "sensor.lounge_tv_temperature_1"]
        eventually(lambda: demo.states()[sensor] != heat, True, seconds=180)
        use_the_api(demo)

        page.goto(f"{demo.url}/config/devices/dashboard")
        page.get_by_text("TV", exact=True).first.click()
        expect(page.get_by_text("Firmware")).to_be_visible()
        check(page)
        use_scenes(page, demo)
        look_at_the_actions(page, demo.url)
        repair_standby(page, demo)
        run_the_examples_in_the_docs(demo)
        page.close()
    assert (demo.process.returncode, len(children)) == (0, 5)
    assert not any(child.is_running() for child in children)
    assert not demo.log.parent.exists()
