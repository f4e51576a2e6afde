"""Sound. The volume is the media player's, and stands in the driver."""

from ...features.feature import Topic, about
from .. import choices
from ..choices import counted
from .rows import PER_INPUT, choice, codes, listed, number, on_demand, switch

#: Volume and tone may be kept for each of these.
PER_SOUND_MODE = ("audio_preset", "sound_mode")
_PRESETS = {
    **counted("retail", "conferencing", "high_bright", "transportation", "custom_1"),
    7: "native",
}

ROWS = about(
    Topic.AUDIO,
    number("balance", 0x0093, depends_on=PER_SOUND_MODE),
    number("bass", 0x0091, depends_on=PER_SOUND_MODE),
    number("treble", 0x008F, depends_on=PER_SOUND_MODE),
    choice(
        "surround",
        codes(0x0234, choices.SURROUND, choices.surround_variant, other_words=("on",)),
        depends_on=PER_SOUND_MODE,
    ),
    listed("audio_input", 0x022E, choices.AUDIO_INPUTS, depends_on=PER_INPUT),
    *on_demand(
        listed("audio_preset", 0x11D8, _PRESETS, loads_values=True),
        listed(
            "sound_mode", 0x10B2, "standard movie music news custom", loads_values=True
        ),
        listed(
            "mono_or_stereo",
            0x0094,
            counted("off", "mono", "stereo", "expanded", first=0),
        ),
        listed("line_out_level", 0x1081, "fixed variable"),
        listed("internal_speakers", 0x11BA, "off on auto"),
        switch("audio_delay_on_or_off", 0x10CA),
        number("audio_delay_amount", 0x10CB),
        listed("what_mute_silences", 0x11E9, "audio video audio_and_video"),
        listed("option_slot_audio_format", 0x10B0, "analog digital"),
        listed(
            "tv_multichannel_sound",
            0x022C,
            "main sub main_and_sub stereo mono dual sap",
        ),
        listed("audio_language", 0x10B3, {2: "english", 3: "french", 10: "spanish"}),
    ),
)
