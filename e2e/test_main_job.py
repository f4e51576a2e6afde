"""A display is added and used in the browser, while the demo's wall is backed up."""

import re

from playwright.sync_api import expect

from devtools.instance import simulator

from .cards.conftest import display_card
from .conftest import button, check, eventually
from .demo import TILES, running_demo

PLAYER = "media_player.nec_m551"


def begin_to_back_up_the_wall(page, demo):
    eventually(lambda: {demo.states().get(each) for each in TILES}, {"on"})
    page.goto(f"{demo.dashboard}/site")
    rows = page.get_by_role("row").filter(has_text="UN552S")
    expect(rows).to_have_count(len(TILES))
    # By name, since the rows change places as problems are found.
    for number in range(1, len(TILES) + 1):
        page.get_by_label(f"Select Tile {number}").check()
    button(page, "Back up").click()
    dialog = page.locator("nec-backup-dialog")
    button(dialog, "Back up").click()
    # One is for all of them together.
    expect(dialog.get_by_role("progressbar")).to_have_count(len(TILES) + 1)
    button(dialog, "Close").click()
    return page.locator("nec-site-table").get_by_role("progressbar")


def add_display(page, demo, port):
    page.goto(f"{demo.url}/config/integrations/dashboard")
    button(page, "Add integration").click()
    brands = page.locator("dialog-add-integration")
    brands.get_by_role("textbox").fill("NEC Dis")
    brands.get_by_text("NEC Display", exact=True).click()
    page.get_by_text("Network address").click()
    page.locator("input[name=host]").fill(f"127.0.0.1:{port}")
    button(page, "Submit").click()
    expect(page.get_by_text("ID 1 · M551")).to_be_visible()
    button(page, "Submit").click()
    page.get_by_role("button", name="finish").click()


def use(card, demo, player):
    button(card, "Turn off").click()
    button(card, "Turn on").click()
    card.get_by_label("Source").select_option("HDMI 2")
    card.get_by_role("slider", name="Backlight").fill("40")
    expect(card.locator(".spinner")).to_have_count(0, timeout=60_000)
    eventually(
        lambda: [demo.parameter(player, c) for c in ("00-60", "00-10")], [18, 40]
    )
    expect(card).to_contain_text(re.compile(r"\d\s°C"))


def test_the_main_job(open_page):
    with running_demo() as demo, simulator("M551") as port:
        site, page = open_page(), open_page()
        bars = begin_to_back_up_the_wall(site, demo)
        add_display(page, demo, port)
        page.goto(demo.dashboard)
        use(display_card(page, "NEC M551"), demo, PLAYER)
        check(page)
        expect(bars).to_have_count(len(TILES))
        eventually(lambda: 0 < bars.first.evaluate("(bar) => bar.value") < 100, True)

        # This one shares its wire with the backups.
        page.locator("nec-wall-card").get_by_role("button", name="Tile 2,").click()
        tile = page.locator("nec-wall-card nec-display-card")
        tile.get_by_role("slider", name="Backlight").fill("40")
        eventually(lambda: demo.parameter(TILES[1], "00-10"), 40, seconds=5)
        page.close()
        site.close()
