"""The bundle is served, and agrees with the integration."""

import re
from unittest.mock import patch

import pytest

from custom_components.nec_display import cards
from custom_components.nec_display.actions.video_wall import MAX_SIDE
from custom_components.nec_display.control import Topic
from custom_components.nec_display.control.nec import OPTIONAL
from custom_components.nec_display.health.problems import ProblemKind
from devtools import ROOT
from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL

from ..test_texts import placeholders

SOURCES = ROOT / "frontend" / "src"


def constant(path, name):
    return re.search(
        rf"const {name} = (.*?);", (SOURCES / path).read_text(), re.DOTALL
    )[1]


def words_in(path, name):
    return set(re.findall(r"\w+", constant(path, name)))


def texts(language):
    source = (SOURCES / "texts" / f"{language}.ts").read_text()
    pairs = re.findall(r'^  (\w+):\s+"(.*)",$', source, re.MULTILINE)
    return {key: text.rpartition("|")[2] for key, text in pairs}


@pytest.mark.parametrize("content", ["old", "new"])
async def test_each_build_has_an_address_of_its_own(
    rig, hass_client_no_auth, tmp_path, content
):
    (bundle := tmp_path / "cards.js").write_text(content)
    # The frontend's own package is not among the test tools.
    rig.hass.config.components.add("frontend")
    urls = rig.hass.data[DATA_EXTRA_MODULE_URL] = set()
    with patch.object(cards, "BUNDLE", bundle):
        await rig.start("UN552S", explore=False)
        await rig.hass.async_block_till_done()
    version = {"old": "cba06b5736fa", "new": "11507a0e2f5e"}[content]
    assert urls == {f"/nec_display/cards.js?v={version}"}
    assert await (await (await hass_client_no_auth()).get(*urls)).text() == content


def test_it_names_no_other_host():
    assert re.findall(r"(?:https?|wss?)://\S+", cards.BUNDLE.read_text()) == []


def test_what_both_sides_know_agrees():
    kinds = re.findall(r'"(\w+)"', constant("core/problems.ts", "PROBLEM_KINDS"))
    assert kinds == list(ProblemKind)
    assert int(constant("wall/size-picker.ts", "MAX_SIDE")) == MAX_SIDE
    assert words_in("site/backups.ts", "CATEGORIES") == set(OPTIONAL)
    topics = {key[6:] for key in texts("en") if key.startswith("topic_")}
    assert topics == set(Topic)


@pytest.mark.parametrize("language", ["de", "ja"])
def test_keys_and_placeholders_agree(language):
    assert len(texts("en")) > 100
    assert placeholders(texts(language)) == placeholders(texts("en"))
