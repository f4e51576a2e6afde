"""The cards for other users: their rights, language, units, theme and screen."""

import re

from playwright.sync_api import expect
import pytest

from ..conftest import button, check, eventually
from ..demo import TV
from .conftest import assert_accessible, display_card


@pytest.fixture
def guest(demo):
    user = demo.command("config/auth/create", name="Guest", group_ids=["system-users"])
    yield "Guest"
    demo.command("config/auth/delete", user_id=user["user"]["id"])


def test_a_user_who_is_no_administrator(guest, page, demo):
    page.goto(demo.dashboard)
    page.locator("ha-auth-form ha-select, ha-auth-form ha-radio-option").filter(
        has_text=guest
    ).first.click()
    button(page, "Log in").click()
    expect(page.locator("nec-tiles .tile")).to_have_count(9)
    tools = page.locator("nec-wall-card header button")
    expect(tools).to_have_accessible_name("Settings")
    button(tv := display_card(page, "TV"), "Settings").click()
    tv.get_by_role("spinbutton", name="Sharpness").fill("3")
    page.keyboard.press("Enter")
    eventually(lambda: demo.parameter(TV, "00-8C"), 3)
    button(tv, "Power").click()
    expect(tv.get_by_role("switch", name="Power LED")).to_be_enabled()
    expect(tv.get_by_role("switch", name="LAN power")).to_be_disabled()
    page.get_by_role("button", name="Tile 5,").click()
    button(wall := page.locator("nec-wall-card"), "Settings").click()
    wall.get_by_role("searchbox").fill("tile_position")
    expect(wall.get_by_role("spinbutton", name="position")).to_have_value("5")
    expect(wall.get_by_role("spinbutton", name="position")).to_be_disabled()
    page.keyboard.press("Escape")

    file = {"display": TV, "name": "Theirs", "settings": {"contrast": 40}}
    demo.api("services/nec_display/import_backup", **file)
    page.goto(f"{demo.dashboard}/site")
    expect(page.locator("nec-site-card .jobs button")).to_have_text(
        ["Change a setting", "Back up", "Compare"]
    )
    page.get_by_label("Select TV").check()
    button(page, "Backups").click()
    backups = page.locator("nec-backup-list")
    expect(button(backups, "Download Theirs")).to_be_visible()
    expect(
        backups.get_by_role("button", name=re.compile("Delete|Upload"))
    ).to_have_count(0)
    demo.api("services/nec_display/delete_backup", name="Theirs")
    page.keyboard.press("Escape")
    button(page, "Change a setting").click()
    expect(page.locator("option[value=power_led]")).to_have_count(1)
    expect(page.locator("option[value=lan_power]")).to_have_count(0)
    page.close()


@pytest.mark.parametrize(
    ("locale", "theme", "hot", "settings", "mode", "heading"),
    [
        ("en-GB", "light", "Too hot", "Settings", "Picture mode", "Serial number"),
        ("de", "dark", "Zu heiß", "Einstellungen", "Bildmodus", "Seriennummer"),
        ("ja", "light", "高温", "設定", "ピクチャーモード", "シリアル番号"),
    ],
)
def test_on_a_phone(open_page, demo, locale, theme, hot, settings, mode, heading):
    page = open_page(360, 780, locale, color_scheme=theme)
    page.goto(demo.dashboard)
    expect(page.locator("nec-wall-card")).to_contain_text(hot)
    assert_accessible(page)
    button(tv := display_card(page, "TV"), settings).click()
    expect(tv.get_by_label(mode, exact=True)).to_be_enabled()
    assert_accessible(page)
    check(page)
    page.goto(f"{demo.dashboard}/site")
    expect(page.locator("nec-site-table thead")).to_contain_text(heading)
    assert_accessible(page)


def test_fahrenheit(page, demo):
    def choose(system):
        demo.command("config/core/update", unit_system=system, update_units=True)

    choose("us_customary")
    try:
        page.goto(demo.dashboard)
        wall = page.locator("nec-wall-card")
        expect(wall.locator(".scale")).to_have_text(re.compile(r"86\s°F140\s°F"))
        expect(wall.locator(".reading")).to_have_text(
            [re.compile(r"([89]|1\d)\d°")] * 9
        )
        expect(wall.locator("[data-problem=bad]")).to_have_count(1)
    finally:
        choose("metric")
