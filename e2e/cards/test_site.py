"""The site card."""

import csv

from playwright.sync_api import expect

from ..conftest import button, check, eventually
from ..demo import TILES, TV
from .conftest import assert_accessible

READING = {"timeout": 150_000}


def names_in(page):
    return page.locator("nec-site-table tbody th")


def test_back_up_change_compare_restore(page, demo):
    page.goto(f"{demo.dashboard}/site")
    dialog = page.locator("nec-backup-dialog")
    row = page.get_by_role("row").filter(has_text="X651UHD")
    row.get_by_role("checkbox").check()
    button(page, "Back up").click()
    dialog.get_by_label("Name").fill("<b>Good</b>")
    button(dialog, "Back up").click()
    bar = dialog.get_by_role("progressbar")
    eventually(lambda: 20 < bar.evaluate("(bar) => bar.value") < 100, True)
    expect(dialog).to_contain_text("Saved as “<b>Good</b>”.", **READING)
    button(dialog, "Close").click()
    expect(row.locator(".last_backup")).to_contain_text(":")

    demo.api(
        "services/number/set_value", entity_id="number.lounge_tv_contrast", value=77
    )
    button(page, "Compare").click()
    button(dialog, "Compare").click()
    expect(dialog.locator("tr")).to_have_text(
        ["Setting Now <b>Good</b>", "Contrast 77 50"], use_inner_text=True, **READING
    )
    assert_accessible(page)
    button(dialog, "Restore…").click()
    assert_accessible(page)
    button(dialog, "Restore").click()
    expect(dialog).to_contain_text("1 setting was restored.", **READING)
    check(page)
    assert demo.parameter(TV, "00-12") == 50


def test_it_sorts(page, demo):
    page.goto(f"{demo.dashboard}/site")
    expect(names_in(page).first).to_have_text("Monitor")
    for _ in range(2):
        button(page, "Highest temperature").press("Enter")
    expect(names_in(page).first).to_have_text("Tile 5")
    expect(names_in(page).last).to_have_text("Monitor")
    expect(page.locator("[aria-sort=descending]")).to_have_text("Highest temperature")


def test_text_stays_text_on_the_page_and_in_a_spreadsheet(page, demo):
    markup = "<img src=x>"
    exported = {
        markup: f"'{markup}",
        "=1+1": "'=1+1",
        "000123": "'000123",
        "3 May": "'3 May",
        'A "B", C;=1': 'A "B", C;\'=1',
        "受付 1": "受付 1",
    }
    devices = [
        demo.command("config/entity_registry/get", entity_id=each)["device_id"]
        for each in TILES
    ]

    def rename(names):
        for device, name in zip(devices, names, strict=False):
            demo.command(
                "config/device_registry/update", device_id=device, name_by_user=name
            )

    rename(exported)
    try:
        name_input = "services/nec_display/set_input_name"
        demo.api(name_input, entity_id=TILES[0], name=markup)
        page.goto(demo.dashboard)
        tile = page.get_by_role("button", name=f"{markup},")
        expect(tile.locator(".name, .showing")).to_have_text([markup] * 2)
        tile.click()
        expect(page.get_by_role("dialog", name=markup)).to_be_visible()
        expect(page.locator("nec-wall-card img")).to_have_count(0)

        page.goto(f"{demo.dashboard}/site")
        with page.expect_download() as download:
            button(page, "Export CSV").click()
        with download.value.path().open(encoding="utf-8-sig", newline="") as file:
            rows = {row["Name"]: row for row in csv.DictReader(file)}
        assert set(exported.values()) < set(rows)
        assert (rows["TV"]["Serial number"], rows["TV"]["Hours"]) == (
            "SIMX651UHD001",
            "1235",
        )
    finally:
        rename(f"Tile {number}" for number in range(1, 10))
        demo.api("services/nec_display/reset_input_name", entity_id=TILES[0])
