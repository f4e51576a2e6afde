"""The site card."""

import csv

from playwright.sync_api import expect

from devtools.instance import simulator

from ..conftest import button, check, eventually
from ..demo import TILES, TV
from .conftest import CHAIN, PLAYERS, add_chain, assert_accessible, open_card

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


def test_several_displays_each_get_their_own_backup_back(instance, page):
    numbers = [f"number.nec_un552s_id_{number}_backlight" for number in (1, 2)]

    def set_backlights(*values):
        for number, value in zip(numbers, values, strict=True):
            data = {"entity_id": number, "value": value}
            instance.api("services/number/set_value", data)

    def backlights():
        return [instance.api(f"states/{each}")["state"] for each in numbers]

    with simulator(*CHAIN) as port, instance.running():
        add_chain(instance, port)
        site = open_card(page, instance, "site", name=101)
        dialog = site.locator("nec-backup-dialog")
        expect(site.locator("td.hours", has_text=",")).to_have_count(4)
        set_backlights(11, 22)
        data = {"entity_id": PLAYERS[:2], "name": "Good"}
        instance.api("services/nec_display/back_up_settings", data)
        set_backlights(50, 50)

        for number in (1, 2):
            site.get_by_label(f"Select NEC UN552S ID {number}").check()
        button(site, "Restore").click()
        backups = dialog.get_by_label("Backup")
        of_one = backups.locator("option", has_text="ID 1").first
        backups.select_option(of_one.get_attribute("value"))
        expect(dialog).to_contain_text("All ticked displays get the settings")
        backups.select_option(label="Good")
        expect(dialog).not_to_contain_text("All ticked")
        button(dialog, "Restore").click()
        expect(dialog).to_contain_text("2 of 2 done", **READING)
        assert backlights() == ["11", "22"]
        expect(dialog).to_contain_text("The earlier values are saved as")
        button(dialog, "Close").click()

        button(site, "Back up").click()
        button(dialog, "Back up").click()
        page.keyboard.press("Escape")
        instance.api("services/media_player/turn_off", {"entity_id": PLAYERS[1]})
        told = page.get_by_text("Back up · 1 of 2 done · NEC UN552S ID 2").first
        expect(told).to_be_visible(**READING)
        page.close()


def test_a_setting_is_changed_on_all_ticked_displays(open_page, demo):
    page = open_page(390, 780)
    page.goto(f"{demo.dashboard}/site")
    for name in ("Tile 1", "Tile 2", "Monitor"):
        page.get_by_label(f"Select {name}").check()
    button(page, "Change a setting").click()
    dialog = page.locator("nec-change-dialog")
    dialog.get_by_role("searchbox").fill("menu_timeout")
    expect(dialog).to_contain_text("Now on Tile")
    dialog.get_by_role("spinbutton").fill("9999")
    button(dialog, "Change").click()
    dialog.get_by_role("spinbutton").fill("9")
    assert_accessible(page)
    check(page, "phone-change")
    button(dialog, "Change").click()
    expect(dialog.locator("section")).to_have_text(
        [
            "Monitor Left alone: the display does not have it now",
            "Tile 1 Changed",
            "Tile 2 Changed",
        ]
    )
    assert_accessible(page)
    check(page, "phone-changed")
    is_set = [demo.parameter(each, "00-FC") == 9 for each in TILES[:3]]
    assert is_set == [True, True, False]


def test_it_sorts(page, demo):
    page.goto(f"{demo.dashboard}/site")
    expect(names_in(page).first).to_have_text("Tile 5")
    button(page, "Name").click()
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
