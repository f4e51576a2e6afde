"""The sentences that Assist learns, and its answers, by language."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Phrases:
    """Sentences are Assist's templates, with NAME, SOURCE, NOUN and LEVEL filled in."""

    #: Ways to say a name together with its area.
    in_area: tuple[str, ...]
    #: These take only the names of inputs, since they could be about anything else.
    to_source: tuple[str, ...]
    #: These take any word. What is no input is first offered to Assist's own sentences.
    to_anything: tuple[str, ...]
    #: Words around an input's name that say nothing.
    fillers: tuple[str, ...]
    #: From 1 on, as they may be heard in an input's name.
    numbers: tuple[str, ...]
    #: These say "input", so they take any name, and can say that there is no such one.
    input_words: tuple[str, ...]
    to_input: tuple[str, ...]
    backlight_words: tuple[str, ...]
    to_backlight: tuple[str, ...]
    #: The answers for what is done, under way, and kept for the next start.
    source_answers: tuple[str, str, str]
    backlight_answers: tuple[str, str, str]
    unavailable: str
    ambiguous: str
    not_allowed: str


_EN = "[please ](switch|change|set|put|turn) [the |my ]"
_DE = "[bitte ](schalte|schalt|stelle|stell|wechsle|wechsel|setze|setz|ändere) [bitte ]"
_DE_THE = "[den |die |das |meinen |meine |mein ]"
_DE_OF = "(vom|von|von dem|von der|des|der|am|an der|beim)"
_DE_DO = "[ (um|ein|[um]schalten|[um|ein]stellen|wechseln|setzen|ändern)]"
_JA_DO = "(して|切り替えて|切替えて|変えて|変更して|設定して)[ください|下さい]"

PHRASES = {
    "en": Phrases(
        in_area=("{area} {name}", "{name} in the {area}", "{name} in {area}"),
        to_source=(
            "[please ](set|put|turn) [the |my ]NAME [over ]to [the ]SOURCE"
            "[ (input|source)][ please]",
            _EN + "NAME on SOURCE[ please]",
            "[please ](switch|change) to [the ]SOURCE on [the |my ]NAME[ please]",
            "[please ](select|show) [the ]SOURCE on [the |my ]NAME[ please]",
        ),
        to_anything=("[please ](switch|change) [the |my ]NAME (over to|to) {source}",),
        fillers=("the", "my", "please"),
        numbers=("one", "two", "three", "four"),
        input_words=("input", "source"),
        to_input=(
            _EN + "NAME['s] NOUN to {source}[ please]",
            _EN + "NOUN (of|on|for) [the |my ]NAME to {source}[ please]",
            _EN + "NAME to NOUN {source}[ please]",
        ),
        backlight_words=("backlight", "back light", "brightness"),
        to_backlight=(
            _EN + "NAME['s] NOUN to LEVEL[%| %| percent][ please]",
            _EN + "NOUN (of|on|for) [the |my ]NAME to LEVEL[%| %| percent][ please]",
            "[please ](dim|brighten) [the |my ]NAME[ NOUN] to LEVEL[%| %| percent]",
            "NAME NOUN [to ]LEVEL[%| %| percent]",
        ),
        source_answers=(
            "Switched {name} to {value}.",
            "{name} is busy, and will switch to {value} in a moment.",
            "{name} is off. It will show {value} when it is next turned on.",
        ),
        backlight_answers=(
            "Set the backlight of {name} to {value}%.",
            "{name} is busy. Its backlight will go to {value}% in a moment.",
            "{name} is off. Its backlight will be {value}% when it is next turned on.",
        ),
        unavailable="{name} cannot be reached.",
        ambiguous="More than one display is called {name}. Say its area too.",
        not_allowed="You are not allowed to control {name}.",
    ),
    "de": Phrases(
        in_area=("{area} {name}", "{name} im {area}", "{name} in der {area}"),
        to_source=(
            f"[bitte ](stelle|stell|setze|setz|ändere|"
            "(schalte|schalt|wechsle|wechsel) bitte) [bitte ]"
            f"{_DE_THE}NAME (auf|zu) SOURCE{_DE_DO}",
            f"{_DE_THE}NAME (auf|zu) SOURCE{_DE_DO}",
            f"{_DE}(am|an der|beim) NAME (auf|zu) SOURCE{_DE_DO}",
        ),
        to_anything=(
            f"[bitte ](schalte|schalt|wechsle|wechsel) {_DE_THE}NAME (auf|zu) "
            f"{{source}}[ um]",
        ),
        fillers=("den", "die", "das", "bitte", "um", "ein", "umschalten", "stellen"),
        numbers=("eins", "zwei", "drei", "vier"),
        input_words=("Eingang", "Quelle", "Eingangsquelle"),
        to_input=(
            f"[{_DE}]{_DE_THE}NAME[ |-]NOUN (auf|zu) {{source}}{_DE_DO}",
            f"[{_DE}]{_DE_THE}NOUN {_DE_OF} NAME[s] (auf|zu) {{source}}{_DE_DO}",
            f"{_DE}{_DE_THE}NAME (auf|zu) {_DE_THE}NOUN {{source}}{_DE_DO}",
        ),
        backlight_words=("Hintergrundbeleuchtung", "Helligkeit", "Backlight"),
        to_backlight=(
            f"[{_DE}]{_DE_THE}NAME[ |-]NOUN auf LEVEL[%| %| Prozent]{_DE_DO}",
            f"[{_DE}]{_DE_THE}NOUN {_DE_OF} NAME[s] auf LEVEL[%| %| Prozent]{_DE_DO}",
            f"(dimme|dimm) {_DE_THE}NAME auf LEVEL[%| %| Prozent]",
        ),
        source_answers=(
            "{name} ist auf {value} umgeschaltet.",
            "{name} ist beschäftigt und schaltet gleich auf {value} um.",
            "{name} ist aus und zeigt {value} nach dem nächsten Einschalten.",
        ),
        backlight_answers=(
            "Die Hintergrundbeleuchtung von {name} steht auf {value} %.",
            "{name} ist beschäftigt. Gleich gelten {value} %.",
            "{name} ist aus. Nach dem nächsten Einschalten gelten {value} %.",
        ),
        unavailable="{name} ist nicht erreichbar.",
        ambiguous="Mehrere Displays heißen {name}. Nenne auch den Bereich.",
        not_allowed="Du darfst {name} nicht steuern.",
    ),
    "ja": Phrases(
        in_area=("{area}の{name}",),
        to_source=(
            "NAME[ ]を[ ]SOURCE[ ]に(して|変えて|変更して|設定して)[ください|下さい]",
        ),
        to_anything=(
            "NAME[ ]を[ ]{source}[ ]に(切り替えて|切替えて)[ください|下さい]",
        ),
        fillers=(),
        numbers=("ワン", "ツー", "スリー", "フォー"),
        input_words=("入力", "ソース", "入力ソース"),
        to_input=(f"NAME[ ][の]NOUN[を][ ]{{source}}[ ]に{_JA_DO}",),
        backlight_words=("バックライト", "明るさ"),
        to_backlight=(f"NAME[ ][の]NOUN[を][ ]LEVEL[ ][%|％|パーセント]に{_JA_DO}",),
        source_answers=(
            "{name}を{value}に切り替えました。",
            "{name}は処理中です。まもなく{value}に切り替えます。",
            "{name}はオフです。次にオンにしたときに{value}に切り替えます。",
        ),
        backlight_answers=(
            "{name}のバックライトを{value}%にしました。",
            "{name}は処理中です。まもなくバックライトを{value}%にします。",
            "{name}はオフです。次にオンにしたときにバックライトを{value}%にします。",
        ),
        unavailable="{name}に接続できません。",
        ambiguous="{name}という名前のディスプレイが複数あります。エリアも指定してください。",
        not_allowed="{name}を操作する権限がありません。",
    ),
}
