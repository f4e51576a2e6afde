"""Reads settings as people paste them: as data, or as YAML or JSON text.

That can take a while, so it belongs in the executor.
"""

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
import json
import re
import textwrap
from typing import Any
import unicodedata

import yaml

from ..control import InvalidValueError
from ..control.nec import Backup

MAX_SIZE = 64_000
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("\u201c\u201d\u201e", '"') | dict.fromkeys("\u2018\u2019", "'")
)


def _plain(node: Any) -> Any:
    """Keep every value as text, so that 08:00 is not a number."""
    if isinstance(node, yaml.SequenceNode):
        return list(map(_plain, node.value))
    if not isinstance(node, yaml.MappingNode):
        return node and node.value
    names = Counter(str(name.value) for name, _ in node.value)
    for name in (each for each, times in names.items() if times > 1):
        raise InvalidValueError("invalid_setting", field=name[:100])
    return {str(name.value): _plain(value) for name, value in node.value}


def _parse(text: str) -> Any:
    text = unicodedata.normalize("NFKC", text).expandtabs(2)
    text = "".join(each for each in text if unicodedata.category(each) != "Cf")
    text = textwrap.dedent(
        re.sub(r"(?m)^\s*(```\w*\s*|//.*)$|\x1a", "", "\n".join(text.splitlines()))
    )
    text = text.translate(_TYPOGRAPHY)
    try:
        # An alias could make a small text huge, and no backup has one.
        if not any(isinstance(each, yaml.AliasEvent) for each in yaml.parse(text)):
            return _plain(yaml.compose(text, yaml.BaseLoader))
    except yaml.YAMLError, RecursionError:
        pass
    raise InvalidValueError("invalid_setting", field="settings")


def _data_in(settings: Any) -> Any:
    is_text = isinstance(settings, str)
    if len(settings if is_text else json.dumps(settings, default=str)) > MAX_SIZE:
        raise InvalidValueError("settings_too_large", limit=MAX_SIZE)
    data = _parse(settings) if is_text else settings
    # An action's response has the settings under its display's entity ID.
    if isinstance(data, Mapping) and len(data) == 1:
        ((name, inner),) = data.items()
        data = inner if str(name).startswith("media_player.") else data
    return data


def settings_in(settings: Any) -> Any:
    """Return the values by name, also those of a whole backup."""
    data = _data_in(settings)
    return data.get("settings", data) if isinstance(data, Mapping) else data


def read_pasted(settings: Any) -> Backup:
    """Check a backup whole."""
    backup = Backup.from_dict(_data_in(settings))
    backup.check_words()
    return replace(backup, is_pasted=True, is_partial=True)
