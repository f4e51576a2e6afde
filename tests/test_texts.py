"""Translations, icons, action descriptions and docs agree with the code."""

import ast
import json
import re

import pytest
import yaml

from custom_components.nec_display.actions import ACTIONS
from custom_components.nec_display.control import JVC, NEC, errors, typed, words
from custom_components.nec_display.control.nec.commands.health import FAULTS
from custom_components.nec_display.control.nec.commands.keys import KEYS
from custom_components.nec_display.control.nec.families import FAMILIES
from devtools import INTEGRATION, ROOT, settings_list
from homeassistant.helpers.service import async_get_all_descriptions
from simulator.jvc import JvcDisplay
from simulator.profiles import PROFILES

from .rig import DOMAIN


def flat(tree, path=""):
    if not isinstance(tree, dict):
        return {path: tree}
    return {
        k: v
        for name, sub in tree.items()
        for k, v in flat(sub, f"{path}{name}.").items()
    }


def load(name):
    return flat(json.loads((INTEGRATION / name).read_text()))


ENGLISH, ICONS = load("translations/en.json"), load("icons.json")
SERVICES = yaml.safe_load((INTEGRATION / "services.yaml").read_text())
SETTINGS = [row for row in (*NEC.features, *JVC.features) if row.topic]


def placeholders(texts):
    return {key: sorted(re.findall(r"{(\w+)}", text)) for key, text in texts.items()}


@pytest.mark.parametrize("language", ["de", "ja"])
def test_keys_and_placeholders_agree(language):
    assert placeholders(load(f"translations/{language}.json")) == placeholders(ENGLISH)


def test_every_error_has_a_message_with_its_placeholders():
    given = {
        kind.reason: set(re.findall(r"{(\w+)}", kind.summary))
        for kind in vars(errors).values()
        if isinstance(kind, type) and issubclass(kind, errors.ControlError)
    }
    del given[errors.ControlError.reason]
    raised = [
        ("exceptions.{}.message.", reason, names) for reason, names in given.items()
    ]
    for path in INTEGRATION.rglob("*.py"):
        where = (
            "config.error.{}."
            if path.parent.name == "flow"
            else "exceptions.{}.message."
        )
        raised += [
            (where, node.args[0].value, {each.arg for each in node.keywords})
            for node in ast.walk(ast.parse(path.read_text()))
            if isinstance(node, ast.Call)
            and ast.unparse(node.func) == "InvalidValueError"
        ]
    assert len(raised) > 40
    for where, reason, names in raised:
        assert set(placeholders(ENGLISH)[where.format(reason)]) <= {"name", *names}, (
            reason
        )


@pytest.mark.parametrize("model", [*PROFILES, "JVC"])
async def test_every_entity_has_a_name_an_icon_and_docs(rig, all_entities, model):
    await rig.start(JvcDisplay() if model == "JVC" else model, fresh=True)
    docs = (ROOT / "docs" / "entities.md").read_text()
    for entity in (each for each in rig.entities() if each.domain != "media_player"):
        path = f"entity.{entity.domain}.{entity.translation_key}."
        assert ENGLISH[f"{path}name."].removesuffix(" {number}") in docs
        assert entity.original_device_class or f"{path}default." in ICONS
        options = (entity.capabilities or {}).get("options", ())
        # Inputs have the names that the display or the user gave them.
        for option in () if entity.translation_key == "input" else options:
            assert f"{path}state.{option}." in ENGLISH


async def test_every_action_is_described(rig):
    await rig.start("UN552S", explore=False)
    described = (await async_get_all_descriptions(rig.hass))[DOMAIN]
    assert described.keys() == SERVICES.keys()
    for action in ACTIONS:
        fields = {str(each) for each in action.fields} | (
            {"confirm"} if action.is_dangerous else set()
        )
        assert described[action.handler.__name__]["fields"].keys() == fields
    docs = (ROOT / "docs" / "actions.md").read_text()
    for name, service in SERVICES.items():
        assert f"services.{name}.description." in ENGLISH
        assert f"services.{name}.service." in ICONS
        assert f"`{name}`" in docs
        for field, spec in service.get("fields", {}).items():
            assert f"services.{name}.fields.{field}.description." in ENGLISH
            select = spec["selector"].get("select", {})
            for option in select["options"] if "translation_key" in select else ():
                assert (
                    f"selector.{select['translation_key']}.options.{option}." in ENGLISH
                )


def test_every_fault_has_words():
    names = {*FAULTS.values(), *(n for f in FAMILIES for n in f.faults.values())}
    path = "entity.binary_sensor.problem.state_attributes.faults.state"
    assert {name for name in names if f"{path}.{name}." not in ENGLISH} == set()


def test_every_setting_has_a_name():
    keys = {row.key for row in SETTINGS if not settings_list.is_of_series(row)}
    assert keys | {"input", "layout", "schedules", "holidays"} == set(
        settings_list.labels("en")
    )


def test_every_word_of_a_setting_has_a_text():
    assert [
        (row.key, word)
        for row in SETTINGS
        for word in words.words_of(row)
        if f"selector.choice.options.{word}." not in ENGLISH
        and f"entity.select.{row.key}.state.{word}." not in ENGLISH
    ] == []


@pytest.mark.parametrize("language", ["en", "de", "ja"])
def test_names_of_settings_are_unique(language):
    """People may type a name in place of a key."""
    keys = {}
    for path, name in load(f"translations/{language}.json").items():
        if found := re.fullmatch(
            r"selector\.setting\.options\.(\w+)\.|entity\.\w+\.(\w+)\.name\.", path
        ):
            keys.setdefault(typed.loosely(name), set()).add(found[1] or found[2])
    assert {name: each for name, each in keys.items() if len(each) > 1} == {}


def test_the_list_of_settings_is_up_to_date():
    written = settings_list.PAGE.read_text(encoding="utf-8")
    assert written == settings_list.page(), "Run scripts/settings-list"


def test_every_remote_key_is_documented():
    docs = (ROOT / "docs" / "entities.md").read_text()
    assert [key for key in KEYS if f"`{key}`" not in docs and not key.isdigit()] == []


def test_links_in_the_docs_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").glob("*.md")):
        for target, anchor in re.findall(
            r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text()
        ):
            path = page.parent / target if target else page
            assert path.exists(), (page.name, target)
            if anchor:
                headings = re.findall(r"^#+ (.*)", path.read_text(), re.MULTILINE)
                assert anchor in [
                    each.lower().replace(" ", "-").replace("'", "") for each in headings
                ]
