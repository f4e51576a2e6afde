"""The cards in both themes. These are also the pictures of the docs."""

from playwright.sync_api import expect
import pytest

from ..conftest import button, check
from .conftest import assert_accessible

SIDEBAR_HIDDEN = "localStorage.dockedSidebar = '\"always_hidden\"'"


def open_dashboard(open_page, demo, theme, width, height):
    page = open_page(width, height, "en-GB", color_scheme=theme, device_scale_factor=2)
    page.add_init_script(SIDEBAR_HIDDEN)
    page.goto(demo.dashboard)
    expect(page.locator("nec-wall-card")).to_contain_text("Too hot")
    return page


def look(page, name):
    assert_accessible(page)
    page.mouse.move(0, 0)
    check(page, name)


def test_light_at_a_desk(open_page, demo):
    page = open_dashboard(open_page, demo, "light", 1280, 790)
    look(page, "dashboard")


def test_dark_at_a_desk(open_page, demo):
    page = open_dashboard(open_page, demo, "dark", 1280, 720)
    assert_accessible(page)
    page.get_by_role("tab", name="Site").click()
    page.get_by_label("Select Tile 5").check()
    look(page, "site")


@pytest.mark.parametrize(
    ("name", "theme"), [("wall", "dark"), ("layout", "light"), ("settings", "dark")]
)
def test_on_a_phone(open_page, demo, name, theme):
    page = open_dashboard(open_page, demo, theme, 390, 720)
    if name == "layout":
        for each in ("Change the layout", "Start over", "3×3: 3 wide, 3 high"):
            button(page, each).click()
        for row, column in ((1, 1), (1, 2), (1, 3), (2, 3)):
            button(page, f"Row {row}, column {column}").click()
    elif name == "settings":
        page.get_by_role("button", name="Tile 5,").click()
        button(page.locator("nec-wall-card"), "Settings").click()
        expect(page.get_by_label("Gamma", exact=True)).to_be_enabled()
    expect(page.locator(".spinner")).to_have_count(0)
    look(page, f"phone-{name}")
