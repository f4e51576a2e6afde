"""Backups on the site card: the list, single differences, progress and Cancel."""

import json
import re

from playwright.sync_api import expect

from devtools.instance import simulator

from ..conftest import button, check, eventually
from .conftest import CHAIN, PLAYERS, add_chain, assert_accessible, open_card

READING = {"timeout": 150_000}
FIRST = "NEC UN552S ID 1"


def act(instance, action, **data):
    answer = instance.api(f"services/nec_display/{action}?return_response", data)
    return answer["service_response"]


def stored(instance):
    backups = act(instance, "list_backups")["backups"]
    return [each for each in backups if each["kind"] != "automatic"]


def test_backups_are_replaced_downloaded_uploaded_and_deleted(instance, open_page):
    def upload(content):
        with page.expect_file_chooser() as chooser:
            button(backups, "Upload").click()
        file = {"name": "a.json", "mimeType": "application/json", "buffer": content}
        chooser.value.set_files(file)

    page = open_page(360, 780)
    with simulator(*CHAIN) as port, instance.running():
        add_chain(instance, port)
        act(instance, "back_up_settings", entity_id=PLAYERS[0], name="<b>Good")
        before = stored(instance)
        site = open_card(page, instance, "site")
        site.get_by_label(f"Select {FIRST}").check()
        check(page, "phone-site")
        button(site, "Back up").click()
        (dialog := site.locator("nec-backup-dialog")).get_by_label("Name").fill(
            "<b>Good"
        )
        button(dialog, "Back up").click()
        expect(dialog).to_contain_text("There is already a backup of this name.")
        assert stored(instance) == before
        button(dialog, "Replace").click()
        expect(dialog).to_contain_text("Saved as", **READING)
        (newer,) = stored(instance)
        assert newer["created"] > before[0]["created"]
        button(dialog, "Close").click()

        button(site, "Backups").click()
        backups = site.locator("nec-backup-list")
        with page.expect_download() as download:
            button(backups, "Download <b>Good").click()
        assert download.value.suggested_filename == f"{FIRST} -b-Good.json"
        content = download.value.path().read_bytes()
        assert json.loads(content) == act(instance, "get_backup", name=newer["id"])

        backups.get_by_label("Display").select_option(PLAYERS[1])
        for bad, told in ((b"[1", "not a backup"), (b" " * 1_000_001, "too large")):
            upload(bad)
            expect(backups.get_by_role("alert")).to_contain_text(told)
        upload(content)
        item = backups.get_by_role("listitem").filter(has_text="Uploaded")
        expect(item).to_contain_text("<b>Good")
        expect(backups.get_by_role("alert")).to_have_count(0)
        before = stored(instance)
        upload(content)
        expect(backups.get_by_role("alert")).to_contain_text("Replace it?")
        assert stored(instance) == before
        assert_accessible(page)
        check(page, "phone-backups")
        button(backups, "Replace").click()
        expect(backups).to_contain_text("Saved as")
        assert stored(instance) != before

        button(item, "Delete <b>Good").click()
        assert len(stored(instance)) == 2
        button(item, "Delete").click()
        expect(item).to_have_count(0)
        assert stored(instance) == [newer]
        page.close()


def test_only_ticked_differences_are_restored_and_then_undone(instance, page):
    changed = {"contrast": 11, "sharpness": 3, "key_lock": True}

    def now():
        read = act(instance, "get_settings", entity_id=player, settings=list(changed))
        return read[player]

    player = PLAYERS[0]
    with simulator(*CHAIN) as port, instance.running():
        add_chain(instance, port)
        made = act(instance, "back_up_settings", entity_id=player, name="Good")[player]
        good = now()
        act(instance, "set_settings", entity_id=player, settings=changed, confirm=True)
        for slot in (1, 2):
            schedule = {"slot": slot, "on_time": "07:00", "days": ["mon"]}
            instance.api(
                "services/nec_display/set_schedule", {"entity_id": player} | schedule
            )
        site = open_card(page, instance, "site")
        site.get_by_label(f"Select {FIRST}").check()
        button(site, "Compare").click()
        dialog = site.locator("nec-backup-dialog")
        # An automatic backup may be the newest by now.
        dialog.get_by_role("combobox").select_option(made["id"])
        button(dialog, "Compare").click()
        dialog.get_by_label("Schedule 1").check(**READING)
        expect(dialog.get_by_label("Schedule 2")).to_be_checked()
        dialog.get_by_label("Schedule 2").uncheck()
        dialog.get_by_label("Contrast").check()
        expect(dialog).not_to_contain_text("Also restored")
        dialog.get_by_label(re.compile("lock", re.IGNORECASE)).first.check()
        expect(dialog).to_contain_text("Also restored: Locks.")
        assert_accessible(page)
        check(page, "differences")
        button(dialog, "Restore 2 ticked").click()
        expect(dialog).to_contain_text("2 settings were restored.")
        assert now() == good | {"sharpness": 3}
        check(page, "restored")
        button(dialog, "Undo").click()
        eventually(now, changed)
        page.close()


def test_jobs_show_their_progress_and_can_be_cancelled(instance, page):
    estimate = re.compile(r"[1-9]\d?% · about \d+ (s|min) left")
    with simulator("UN552S:1-4", "--set=reply_time=0.06") as port, instance.running():
        add_chain(instance, port)
        site = open_card(page, instance, "site")
        site.get_by_label("Select all").check()
        button(site, "Back up").click()
        dialog, table = site.locator("nec-backup-dialog"), site.locator("table")
        button(dialog, "Back up").click()
        expect(dialog.locator(".overall")).to_contain_text(estimate, **READING)
        button(dialog, "Cancel for NEC UN552S ID 4").click()
        expect(dialog.locator("section").last).to_contain_text("Cancelled")
        expect(dialog).to_contain_text("0 of 4 done")
        assert_accessible(page)
        check(page, "progress")
        button(dialog, "Close").click()
        expect(table.get_by_role("progressbar")).to_have_count(3)
        expect(table).to_contain_text(estimate)
        assert_accessible(page)
        check(page, "site-jobs")
        page.set_viewport_size({"width": 360, "height": 780})
        check(page, "phone-jobs")
        for number in (1, 2, 3):
            button(table, f"Cancel for NEC UN552S ID {number}").click()
        expect(page.get_by_text("Back up · Cancelled").first).to_be_visible()

        # The display that the others are compared with is read first.
        button(site, "Compare").click()
        button(dialog, "Compare").click()
        expect(table.get_by_role("progressbar")).to_have_count(3)
        button(dialog, "Cancel all").click()
        expect(dialog.locator(".notice")).to_have_text(["Cancelled"] * 3)
        expect(site.locator(".notice.bad")).to_have_count(0)
        assert stored(instance) == []
        page.close()
