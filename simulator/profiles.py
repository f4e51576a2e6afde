"""The simulated NEC models.

Parameters and commands follow each family's manual where it was at hand. For the
V801 and UN552S they are filled in from their neighbours, so they are plausible only.
"""

from dataclasses import dataclass

from . import menus


def _table(text: str) -> dict[int, tuple[int, int]]:
    """Read `opcode:value/maximum` entries. The opcode is hex, the rest decimal."""
    entries = (entry.replace("/", ":").split(":") for entry in text.split())
    return {int(opcode, 16): (int(value), int(top)) for opcode, value, top in entries}


_EVERY_MODEL = """
    0010:70/100 0012:50/100 0054:39/74 0062:20/100 008D:2/2 022B:0/24 022D:0/2
    023E:1/100 0240:2/4 0278:1/3 027D:1/2 02BE:1/2 02D0:1/10 02D1:1/10 02D2:1/100
    02D3:1/3 02D5:1/2 02D8:0/50 103F:1/2 1010:250/999 1011:12/65535 02B4:40/65535
    0004:0/1 02CB:0/19 0268:4/9
"""
_OLD = """
    0060:17/17 008C:41/82 008F:50/100 0090:32/63 0091:50/100 0092:32/63 0093:50/100
    001E:0/1 00E1:1/1 00FA:5000/65535 00FF:2469/65535 021A:4/12 021F:32/63 022E:4/7
    0234:1/3 023F:1/4 0270:2/5 0272:1/6 0273:1/17 029A:1/2 103E:2/2
"""
_NEW = """
    0014:9/11 0016:255/255 0018:255/255 001A:255/255 0092:50/100 0234:1/2 027A:1/5
    1026:500/999 1027:80/65535 1075:1/4 107F:0/1023 10B6:2/2
"""
_SIGNAGE = """
    0060:17/136 008C:5/10 008F:5/10 0091:5/10 0093:25/50 021A:31/31 021F:50/100
    1041:1/3 11FA:2/65535 11FB:18928/65535 11FE:1/65535 11FF:8534/65535 11EA:1/2
    1176:1/3 1177:1/2 1178:1/2 117C:1/2 11DA:2/2 11DB:0/1 11E0:0/1 1117:1/2
"""
_ENGINE = " 1147:1/2 02B3:510/1000 1050:1/5 "
_BASIC = "0C 07 01D6 C203 B1 C216 C217 C211 C212 C21D"
_PAIRED = "C00B C00E C213 C214 C215 C221 C222 C22C C22D"
_MODERN = "CA01 CA02 CA04 CA0B CA15 C210"
_CHAINING = "CA09 CA0A CA0C C22A"


@dataclass(frozen=True)
class Profile:
    """What one model has."""

    model: str
    #: Part of its MAC address.
    number: int
    firmware: str
    #: By opcode: the first value and the maximum.
    parameters: dict[int, tuple[int, int]]
    #: The prefixes of the commands that it knows, and of those that it lacks.
    commands: str
    inputs: tuple[int, ...]
    picture_modes: tuple[int, ...]
    lacks: str = ""
    #: Drops a frame that comes within 600 ms of its last reply.
    needs_gap: bool = False
    #: Its manual demands the pauses after power and input.
    needs_pauses: bool = False
    event_slots: int = 0
    #: Goes to HDMI on value 4 only.
    hdmi_is_4: bool = False


PROFILES = {
    profile.model: profile
    for profile in (
        Profile(
            "P461",
            0,
            "1.004",
            _table(_EVERY_MODEL + _OLD + menus.P461 + "027D:1/7"),
            f"{_BASIC} {_PAIRED} F3",
            inputs=(1, 2, 3, 5, 6, 7, 10, 12, 13, 14, 15, 17),
            picture_modes=(1, 3, 4, 5),
            needs_gap=True,
            hdmi_is_4=True,
        ),
        Profile(
            "V801",
            1,
            "1.200",
            _table(_EVERY_MODEL + _OLD + "00FB:0/1 027A:1/2"),
            f"{_BASIC} {_PAIRED} F3 C210",
            inputs=(1, 2, 3, 5, 7, 12, 13, 15, 17),
            picture_modes=(1, 3, 4, 5),
            needs_gap=True,
        ),
        Profile(
            "X651UHD",
            2,
            "1.000AB",
            _table(
                _EVERY_MODEL
                + _NEW
                + menus.X651UHD
                + """
                0060:17/134 1106:17/134 008C:12/24 008F:6/12 0091:6/12 0093:30/60
                00FA:5000/65535 00FF:2469/65535 021A:4/17 022E:4/12 023F:1/4 0270:2/7
                0272:1/5 0273:15/131 02B3:320/600 10C2:0/1 10C3:0/1
                1041:1/1 10D3:2/2 10D4:1/3
                """
            ),
            f"{_BASIC} {_PAIRED} {_MODERN} {_CHAINING}",
            inputs=(3, 4, 13, 15, 16, 17, 18, 130, 131, 132, 133, 134),
            picture_modes=(1, 3, 4, 5, 8, 9),
            needs_pauses=True,
            lacks="CA0102 CA0103 CA0403 CA0404 CA0405",
        ),
        Profile(
            "UN552S",
            3,
            "R1.300",
            _table(
                _EVERY_MODEL
                + _NEW
                + _ENGINE
                + menus.UN552S
                + """
                0060:17/136 1106:17/136 001E:0/1 008C:5/10 008F:6/12 0090:50/100
                0091:6/12 0093:30/60 021A:4/17 021F:50/100 022E:4/14 0270:2/7 0272:1/5
                0273:15/136 029A:1/2 1041:1/3 10D3:2/2 10D4:1/3 10F0:2/2 114C:1/2
                116A:1/2 11FA:2/65535 11FB:18928/65535 11FE:1/65535 11FF:8534/65535
                """
            ),
            f"{_BASIC} {_MODERN} {_CHAINING} C00B C00E C22C C22D C23D C23E C23F "
            "CA03 CA0F CA19 CA1A CA1F",
            inputs=(1, 3, 5, 13, 15, 16, 17, 18, 135, 136),
            picture_modes=(1, 3, 4, 5, 8, 9),
            needs_pauses=True,
            event_slots=30,
        ),
        Profile(
            "M551",
            4,
            "R1.000AB",
            _table(
                _EVERY_MODEL
                + _NEW
                + _SIGNAGE
                + menus.M551
                + "0270:2/11 0278:1/2 103E:2/2 11EE:2/2"
            ),
            f"{_BASIC} {_MODERN} C220 C23D C23E CA32 CA33",
            inputs=(13, 15, 17, 18, 135, 136),
            picture_modes=(3, 8, 28, 29, 30, 31),
            lacks="CA0B00 CA0B01 CA0B04 CA0B05",
            needs_gap=True,
            event_slots=10,
        ),
        Profile(
            "M751",
            5,
            "R1.100",
            _table(
                _EVERY_MODEL
                + _NEW
                + _SIGNAGE
                + _ENGINE
                + menus.M751
                + "022E:4/14 0270:2/7 11EB:1/4 110F:15/136"
            ),
            f"{_BASIC} {_MODERN} C03F C220 C21A C21B C230 C231 C23D C23E CA32 CA33 "
            "CA34 CA09 CA0C02 CA0F CA0A05 CA0A06 CA0A07 CA0A08 CA03",
            inputs=(13, 15, 16, 17, 18, 136),
            picture_modes=(3, 8, 28, 29, 30, 31),
            lacks="CA0306 CA0403 CA0404 CA0405 CA0B04 CA0B05",
            needs_pauses=True,
            event_slots=14,
        ),
    )
}
