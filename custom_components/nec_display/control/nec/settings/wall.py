"""A display's place in a video wall."""

from dataclasses import replace

from ...features.feature import Owner, Topic, about
from ..accesses import Opcode, TileMatrix
from .rows import ON_OFF, codes, listed, number, on_demand, scale, switch

_MEMORY = ("video_wall_settings_memory",)


def _hundredths(*values: int) -> dict[int, str]:
    return {value: f"value_{value // 100}_{value % 100:02}" for value in values}


_ROWS = (
    switch(
        "tile_matrix",
        TileMatrix(Opcode(0x02D3), {1: False, 2: True, 3: False}),
        depends_on=("tile_position", "tile_compensation"),
        confirms_others=True,
    ),
    number("tile_columns", scale(0x02D0, lowest=1), depends_on=_MEMORY),
    number("tile_rows", scale(0x02D1, lowest=1), depends_on=_MEMORY),
    number(
        "tile_position",
        scale(0x02D2, lowest=1),
        depends_on=("tile_columns", "tile_rows"),
    ),
    switch("tile_compensation", 0x02D5, depends_on=_MEMORY),
    *on_demand(
        listed(*_MEMORY, 0x104A, "common per_input", loads_values=True),
        # 100 is neutral for these four.
        number("video_wall_bezel_width", 0x1196),
        number("video_wall_bezel_height", 0x1197),
        number("video_wall_h_shift", 0x1198),
        number("video_wall_v_shift", 0x1199),
        switch("video_wall_tile_cut", 0x11C0),
        number("video_wall_crop_h", 0x11C1),
        number("video_wall_crop_v", 0x11C2),
        listed("video_wall_frame_compensation_mode", 0x1101, "none auto manual"),
        listed(
            "video_wall_frame_compensation_automatic_value",
            0x1102,
            _hundredths(50, 100, 150, 200),
            depends_on=("video_wall_frame_compensation_mode",),
        ),
        listed(
            "video_wall_frame_compensation_manual_value",
            0x1103,
            _hundredths(*range(25, 201, 25)),
            depends_on=("video_wall_frame_compensation_mode",),
        ),
        listed("video_wall_v_scan_reverse_mode", 0x1104, "none auto manual"),
        switch(
            "video_wall_v_scan_reverse_manual",
            0x1105,
            depends_on=("video_wall_v_scan_reverse_mode",),
        ),
        switch("video_loop_out_setting", codes(0x10EA, ON_OFF)),
        listed("displayport_stream_mode", 0x1167, "sst mst"),
    ),
)

ROWS = about(Topic.TILE_MATRIX, *(replace(row, owner=Owner.PLACE) for row in _ROWS))
