"""The cards and the dashboard come from Home Assistant's own pickers."""

from playwright.sync_api import expect

from devtools import ROOT

from ..conftest import button, check
from ..demo import TV, running_demo
from .conftest import display_card

PATH = "my-cards"


def pick(page, demo, name, previewed):
    page.goto(f"{demo.url}/{PATH}/0?edit=1")
    page.get_by_role("button", name="Add card").first.click()
    page.get_by_role("tab", name="By card").click()
    picker = page.locator("hui-card-picker")
    picker.get_by_role("textbox").fill("NEC ")
    offer = picker.locator(".card", has=page.locator(".card-header", has_text=name))
    expect(offer).to_contain_text(previewed)
    offer.click()
    return page.locator("nec-card-editor")


def save(page):
    button(page.locator("hui-dialog-edit-card"), "Save").click()
    expect(page.locator("nec-card-editor")).to_have_count(0)


def test_each_card_is_added_through_the_picker(page, demo):
    demo.command("lovelace/dashboards/create", url_path=PATH, title="Mine")
    view = {"type": "sections", "sections": [{"type": "grid", "cards": []}]}
    demo.command("lovelace/config/save", url_path=PATH, config={"views": [view]})

    editor = pick(page, demo, "NEC display", "On")
    editor.get_by_role("textbox", name="Name").fill("Cinema")
    editor.locator("ha-switch").first.click()
    editor.locator("ha-entity-picker").click()
    editor.get_by_text("TV", exact=True).last.click()
    expect(display_card(page, "Cinema")).to_contain_text("X651UHD")
    expect(display_card(page, "Cinema").locator("nec-remote")).to_have_count(0)
    save(page)
    pick(page, demo, "NEC video wall", "Tile 5")
    save(page)
    pick(page, demo, "NEC site", "12 displays").get_by_text("Firmware").click()
    save(page)

    (view,) = demo.command("lovelace/config", url_path=PATH)["views"]
    display, wall, site = view["sections"][0]["cards"]
    assert display == {
        "type": "custom:nec-display-card",
        "entity": TV,
        "name": "Cinema",
        "show_remote": False,
    }
    assert wall == {"type": "custom:nec-wall-card", "entity": "media_player.lobby_wall"}
    assert (len(site["columns"]), "firmware" in site["columns"]) == (8, False)
    assert demo.command("lovelace/resources") == []
    demo.command("lovelace/dashboards/delete", dashboard_id="my_cards")


def test_the_dashboard_is_offered_and_loads_nothing_from_outside(page, demo):
    page.goto(f"{demo.url}/config/lovelace/dashboards")
    button(page, "Add dashboard").click()
    page.get_by_text("NEC displays", exact=True).click()
    button(page, "Create").click()
    expect(button(page, "Create")).to_have_count(0)
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    page.goto(f"{demo.url}/dashboard-displays")
    expect(page.locator("nec-tiles .tile")).to_have_count(9)
    expect(page.locator("nec-display-card")).to_have_count(3)
    page.get_by_role("tab", name="Site").click()
    expect(page.locator("nec-site-table tbody tr")).to_have_count(12)
    check(page)
    assert [each for each in fetched if not each.startswith(demo.url)] == []

    button(page, "Edit dashboard").click()
    button(page.locator("hui-dialog-save-config"), "Take control").click()
    expect(button(page, "Done")).to_be_visible()
    views = demo.command("lovelace/config", url_path="dashboard-displays")["views"]
    assert views[1]["sections"][1]["cards"][0]["type"] == "history-graph"
    demo.command("lovelace/dashboards/delete", dashboard_id="dashboard_displays")


def test_a_schedule_is_created_in_the_calendar(page, demo):
    page.goto(f"{demo.dashboard}/schedules")
    page.get_by_role("button", name="Add event").click()
    dialog = page.locator("dialog-calendar-event-editor")
    dialog.get_by_role("textbox").first.fill("Opening hours")
    dialog.locator("ha-entity-picker").click()
    dialog.locator("ha-entity-picker").get_by_role("textbox").fill("Screen")
    dialog.get_by_text("Meeting room").last.click()
    dialog.locator("ha-recurrence-rule-editor ha-select").first.click()
    page.get_by_text("Daily", exact=True).last.click()
    dialog.get_by_role("button", name="Add event").click()
    expect(page.locator("ha-full-calendar")).to_contain_text("Opening hours")
    weeks = page.locator("nec-week")
    expect(weeks.filter(has_text="Screen")).to_contain_text("Opening hours")
    expect(weeks.filter(has_text="TV").locator("p")).to_have_count(7)
    screen = "media_player.meeting_room_screen"
    held = demo.api(
        "services/nec_display/get_schedules?return_response", entity_id=screen
    )
    assert len(held["service_response"][screen]["schedules"]) == 2


def test_each_card_loads_on_the_oldest_home_assistant(page):
    python = ROOT / ".venvs" / "oldest" / "bin" / "python"
    with running_demo(python, "-m", "devtools.demo") as oldest:
        page.goto(oldest.dashboard)
        button(tv := display_card(page, "TV"), "Settings").click()
        # The entities that come meanwhile must not close the view.
        oldest.wait_until_explored()
        expect(page.locator("nec-wall-card")).to_contain_text("Too hot Tile 5")
        expect(tv.get_by_label("Picture mode", exact=True)).to_have_value("standard")
        page.get_by_role("tab", name="Site").click()
        expect(page.locator("nec-site-table tbody tr")).to_have_count(12)
        expect(page.locator("hui-history-graph-card")).to_be_visible()
        page.get_by_role("tab", name="Schedules").click()
        expect(page.locator("ha-full-calendar")).to_be_visible()
        expect(page.locator("hui-error-card")).to_have_count(0)
        check(page)
        page.close()
