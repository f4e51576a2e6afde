"""Names that are stored in config entries or shared between modules."""

import logging
from typing import Final

from .control import Rate

DOMAIN: Final = "nec_display"
LOGGER = logging.getLogger(__package__)

CONF_BAUDRATE: Final = "baudrate"
CONF_DISPLAYS: Final = "displays"
CONF_DEVICE_NUMBER: Final = "slot"
CONF_CONFIRM: Final = "confirm"

CONF_PACE: Final = "pace"
CONF_WAITING: Final = "waiting"
CONF_SHARE_CONNECTION: Final = "share_connection"
CONF_WAKE_ACTION: Final = "wake_action"
CONF_WALLS: Final = "walls"
CONF_SOURCES: Final = "sources"
CONF_ALL_ENTITIES: Final = "all_entities"
CONF_JVC_VOLUME: Final = "jvc_volume"
CONF_INTERVALS: Final = {rate: f"{rate}_interval" for rate in Rate}
CONF_LAYOUT: Final = "layout"
CONF_AUTOMATIC_BACKUPS: Final = "automatic_backups"

TILE_MATRIX: Final = "tile_matrix"
TILE_COMPENSATION: Final = "tile_compensation"
#: Columns, rows and position: the part of a picture that a tile shows.
TILE_PLACE: Final = ("tile_columns", "tile_rows", "tile_position")

#: Sent when an entry's displays have started or stopped running.
SIGNAL_DISPLAYS_CHANGED: Final = f"{DOMAIN}_displays_changed"
#: Sent when something has changed that the cards show and no entity has.
SIGNAL_SITE_CHANGED: Final = f"{DOMAIN}_site_changed"
