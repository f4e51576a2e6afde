"""The wall card."""

from playwright.sync_api import expect

from devtools.instance import simulator

from ..conftest import button, check
from ..demo import TILES
from .conftest import assert_accessible

POSITION, MATRIX = "02-D2", "02-D3"
OFF = 3


def names_in(wall):
    return wall.locator("nec-tiles .name")


def test_a_wall_of_nine_is_laid_out_in_twelve_taps(page, demo):
    page.goto(demo.dashboard)
    wall, dialog = page.locator("nec-wall-card"), page.locator("nec-layout-dialog")
    button(wall, "Change the layout").click()
    assert_accessible(page)
    button(dialog, "3×3: 3 wide, 3 high").click()
    # The chain is cabled back and forth.
    positions = (1, 2, 3, 6, 5, 4, 7, 8, 9)
    for number, position in enumerate(positions, 1):
        expect(dialog).to_contain_text(f"shows ID {number} or blinks: Tile {number}.")
        expect(dialog.locator(".spinner")).to_have_count(0)
        row, column = divmod(position - 1, 3)
        button(dialog, f"Row {row + 1}, column {column + 1}").click()
    assert_accessible(page)
    button(dialog, "Apply").click()
    expect(names_in(wall)).to_have_text([f"Tile {each}" for each in positions])
    assert tuple(demo.parameter(each, POSITION) for each in TILES) == positions


def test_a_wall_is_taken_apart_and_made_anew_by_keyboard(page, demo):
    page.goto(demo.dashboard)
    button(page, "Change the layout").click()
    for _ in range(2):
        button(page.locator("nec-layout-dialog"), "Take apart").click()
    expect(page.locator("nec-display-card")).to_have_count(12)
    assert demo.parameter(TILES[0], MATRIX) == OFF

    button(page, "Lay out a new wall").press("Enter")
    button(page, "1×1: 1 wide, 1 high").focus()
    for key in ("ArrowRight", "ArrowRight", "ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(button(page, "Row 1, column 1")).to_be_focused()
    button(page, "Fill in order").press("Enter")
    name = page.locator("nec-layout-dialog").get_by_label("Name")
    name.fill("Lobby wall")
    name.press("Enter")
    expect(names_in(page)).to_have_text([f"Tile {each}" for each in range(1, 10)])
    expect(page.locator("nec-display-card")).to_have_count(3)


def test_the_controls_reach_every_tile_and_one_that_differs_says_so(page, demo):
    page.goto(demo.dashboard)
    wall = page.locator("nec-wall-card")
    wall.get_by_role("button", name="Tile 3,").click()
    wall.locator("nec-display-card").get_by_label("Source").select_option("HDMI 2")
    page.keyboard.press("Escape")
    expect(wall).to_contain_text("On another input Tile 3")
    expect(wall.get_by_role("button", name="Tile 3,").locator("svg")).to_have_count(1)
    wall.get_by_label("Source").select_option("HDMI 1")
    expect(wall).not_to_contain_text("On another input")
    wall.get_by_label("Volume").fill("25")
    expect(wall.locator(".spinner")).to_have_count(0)
    assert {demo.parameter(each, "00-62") for each in TILES} == {25}


def test_dead_and_faulty_tiles_show_across_a_restart(instance, page, console):
    chain, players = (
        ("UN552S:1-4", "--set=reply_time=0.03"),
        [f"media_player.nec_un552s_id_{n}" for n in (1, 2, 3, 4)],
    )
    wall = page.locator("nec-wall-card")
    with simulator(*chain) as port, instance.running():
        entry = instance.add_displays(port)
        instance.answer_flow(
            "options/flow", entry, {"next_step_id": "walls"}, {"walls": ["all"]}
        )
        instance.wait_until_on(*players)
        instance.command("lovelace/dashboards/create", url_path="a-wall", title="Wall")
        config = {"views": [{"cards": [{"type": "custom:nec-wall-card"}]}]}
        instance.command("lovelace/config/save", url_path="a-wall", config=config)
        page.goto(f"{instance.url}/a-wall")
        expect(wall).to_contain_text("In order of monitor ID")
        button(wall, "Change the layout").click()
        for name in ("2×2: 2 wide, 2 high", "Fill in order", "Apply"):
            button(wall, name).click()
        expect(wall).to_contain_text("2 × 2")
        assert console == []
    troubles = ("--set=2:dead=on", "--set=3:overrides=B1:A180")
    with simulator(*chain, "--port", str(port), *troubles), instance.running():
        # These displays have forgotten their places, which only a new feed can tell.
        expect(wall).to_contain_text("In order of monitor ID")
        expect(wall.locator("[data-trouble=dead]")).to_have_count(1)
        expect(wall.locator("[data-trouble=dead]")).to_have_accessible_name(
            "NEC UN552S ID 2, Not answering"
        )
        expect(wall.locator("[data-trouble=faulty] svg")).to_have_count(1)
        expect(wall.locator(".notice.faulty")).to_contain_text("ID 3")
        assert_accessible(page)
        check(page)
        page.close()
    console[:] = [each for each in console if "ERR_CONNECTION_REFUSED" not in each]
