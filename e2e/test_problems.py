"""An alert is built in the automation editor, and its problems end up in History."""

import csv
import re
import shutil

from playwright.sync_api import expect
import pytest

from devtools import DOMAIN, INTEGRATION, ROOT
from devtools.instance import Instance, free_port, simulator

from .cards.conftest import CHAIN, PLAYERS, assert_accessible, open_card
from .conftest import button, check, complaints, eventually

FIRST, _, THIRD, _ = PLAYERS
SIGNAL = "binary_sensor.nec_un552s_id_4_signal"
#: The inputs of each blueprint, which only here meet the newest Home Assistant.
BLUEPRINTS = {
    "health_alert": {
        "alert": [
            {
                "action": "logbook.log",
                "data": {"name": "Blueprint", "message": "{{ plain_message }}"},
            }
        ]
    },
    "opening_hours": {"players": PLAYERS[3:], "days": [], "closes": "00:00:00"},
    "off_without_signal": {"player": PLAYERS[3], "signal": SIGNAL, "fallback": "VGA"},
    "show_for_a_while": {
        "when": [{"trigger": "event", "event_type": "bell"}],
        "player": PLAYERS[3],
        "source": "VGA",
    },
}


@pytest.fixture
def home(tmp_path):
    shutil.copytree(INTEGRATION, tmp_path / "custom_components" / DOMAIN)
    shutil.copytree(ROOT / "blueprints", tmp_path / "blueprints")
    (tmp_path / "automations.yaml").write_text("[]")
    instance = Instance(tmp_path, free_port(), "automation: !include automations.yaml")
    with (
        simulator(*CHAIN, "--follow", str(tmp_path / "switches")) as port,
        instance.running(),
    ):
        instance.add_displays(port)
        instance.wait_until_on(*PLAYERS)
        eventually(lambda: SIGNAL in str(instance.api("states")), True)
        yield instance
    assert complaints(instance.log.read_text()) == []


def add(page, part, name):
    button(page, f"Add {part}").click()
    page.locator("add-automation-element-dialog").get_by_role("textbox").fill(name)
    page.locator("add-automation-element-dialog").get_by_text(name).first.click()


def build_the_alert(page, home):
    page.goto(f"{home.url}/config/automation/edit/new")
    add(page, "condition", "Display has a problem")
    expect(page.get_by_text("Log filling up")).to_be_visible()
    add(page, "trigger", "Display problem started")
    expect(page.get_by_text("Triggers once for each problem").last).to_be_visible()
    check(page, "alert")
    add(page, "action", "Create persistent notification")
    form = page.locator("ha-service-control")
    form.get_by_role("textbox").first.click()
    page.keyboard.insert_text("{{ trigger.message }}")
    expect(form.locator("ha-code-editor")).to_contain_text("trigger.message")
    button(page, "Save").click()
    dialog = page.locator("ha-dialog-automation-save")
    dialog.get_by_role("textbox").first.fill("Displays")
    button(dialog, "Save").click()
    page.wait_for_url(re.compile(r"/edit/\d+"))


def use_the_blueprints(home):
    for name, inputs in BLUEPRINTS.items():
        blueprint = {"path": f"{DOMAIN}/{name}.yaml", "input": inputs}
        home.api(
            f"config/automation/config/{name}",
            {"alias": name, "use_blueprint": blueprint},
        )

    def automations():
        states = home.api("states")
        return [s["state"] for s in states if s["entity_id"].startswith("automation.")]

    eventually(automations, ["on"] * (len(BLUEPRINTS) + 1))


def rows_in(download):
    with download.value.path().open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def look_at_the_site(page, site):
    rows = site.locator("tbody tr")
    expect(rows.nth(0)).to_contain_text(
        re.compile(r"ID 2\s+Not answering.*min.*last known", re.DOTALL)
    )
    expect(rows.nth(1)).to_contain_text(re.compile(r"ID 1\s+Fan 1 fault"))
    scroll = site.locator("nec-site-table .scroll")
    assert scroll.evaluate("(box) => box.scrollWidth - box.clientWidth") == 0
    with page.expect_download() as download:
        button(site, "Export CSV").click()
    dead = rows_in(download)[0]
    assert (dead["Hours"], dead["Remark on the hours"]) == ("1235", "last known")

    button(site, "Hours report").click()
    report = site.locator("nec-hours-report")
    button(report, "30 days").click()
    expect(report).to_contain_text("The recorder has no states from before")
    assert_accessible(page)
    with page.expect_download() as download:
        button(report, "Export CSV").click()
    hours = rows_in(download)
    assert [row["Name"][-4:] for row in hours] == ["ID 1", "ID 2", "ID 3", "ID 4"]
    assert all(float(row["Hours on"]) <= 0.3 for row in hours)
    button(report, "Close").click()


def look_at_history(page, site, name, title, sentence):
    button(site, name).click()
    card = site.locator("nec-display-card")
    expect(card.locator(".notice").first).to_contain_text(sentence)
    expect(card.get_by_role("link", name="Device page")).to_be_visible()
    button(card, "History").click()
    for period in ("30 days", "24 hours"):
        button(card, period).click()
        expect(card.locator(".track .grow")).to_have_text(
            ["On", "With a picture", title, "Highest temperature"]
        )
    expect(card.locator("li")).to_contain_text(sentence)
    assert_accessible(page)
    return card


def pin_and_unpin(page, home, site):
    home.api(
        f"services/{DOMAIN}/back_up_settings", {"entity_id": THIRD, "name": "Good"}
    )
    button(site, "Backups").click()
    button(site, "Pin Good").click()
    expect(site).to_contain_text("Pinned for NEC UN552S ID 3")
    page.keyboard.press("Escape")
    home.api(
        f"services/{DOMAIN}/set_settings", {"entity_id": THIRD, "settings": {"bass": 1}}
    )
    home.api(
        f"services/{DOMAIN}/compare_settings?return_response",
        {"entity_id": THIRD, "name": "Good"},
    )
    button(site, "NEC UN552S ID 3").click()
    expect(site).to_contain_text("differs from its pinned backup “Good” in: Bass.")
    button(site, "Unpin").click()
    expect(site).not_to_contain_text("Changed settings")


def test_problems_reach_somebody(home, open_page):
    page = open_page(1366, 768)
    build_the_alert(page, home)
    use_the_blueprints(home)
    eventually(lambda: "id_2_powered_on_time" in str(home.api("states")), True, 120)
    (home.folder / "switches").write_text("1:faults=80\n2:dead=on")

    def told():
        return sorted(
            each["message"] for each in home.command("persistent_notification/get")
        )

    eventually(lambda: len(told()), 2, seconds=120)
    fault, outage = told()
    assert fault.startswith("NEC UN552S ID 1 reports “Fan 1 fault (80)”.")
    assert outage.startswith("NEC UN552S ID 2 does not answer at 127.0.0.1:")
    # Once from the integration, and once from the blueprint.
    two_days = "logbook?period=2"
    eventually(lambda: [e.get("message") for e in home.api(two_days)].count(outage), 2)
    page.goto(f"{home.url}/logbook?entity_id={FIRST}")
    expect(page.get_by_text(fault)).to_be_visible()

    home.command("lovelace/dashboards/create", url_path="a-site", title="Site")
    strategy = {"strategy": {"type": "custom:nec-display"}}
    home.command("lovelace/config/save", url_path="a-site", config=strategy)
    page.goto(f"{home.url}/a-site/site")
    look_at_the_site(page, site := page.locator("nec-site-card"))
    look_at_history(page, site, "NEC UN552S ID 2", "Not answering", outage)
    page.keyboard.press("Escape")
    card = look_at_history(page, site, "NEC UN552S ID 1", "Fan 1 fault (80)", fault)
    check(page)
    with page.expect_download() as download:
        button(card, "Download the proof-of-play log").click()
    assert [(row["number"], row["time"], row["source"]) for row in rows_in(download)][
        -1
    ] == ("3", "2026-08-01 09:03:00", "HDMI 1")
    page.keyboard.press("Escape")
    pin_and_unpin(page, home, site)
    page.close()


def test_without_a_recorder_the_card_says_so(instance, page):
    configuration = instance.folder / "configuration.yaml"
    configuration.write_text(
        re.sub(r"history:\nlogbook:\n", "", configuration.read_text())
    )
    with simulator("M551") as port, instance.running():
        instance.add_displays(port)
        card = open_card(page, instance, "display", entity="media_player.nec_m551")
        expect(card).to_contain_text("Finding out what this display has")
        button(card, "History").click()
        expect(card).to_contain_text("There is no history")
        page.close()
