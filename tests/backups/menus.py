"""A display with settings in its menu, for the tests of backups."""

BASS, RED, KEY_LOCK, LANGUAGE, MENU_TIME, PRESET = 0x91, 0x16, 0x116A, 0x68, 0xFC, 0x14


def with_menu(display):
    """Give a display two settings that have no entity."""
    display.values |= {LANGUAGE: 1, MENU_TIME: 6}
    display.maxima |= {LANGUAGE: 14, MENU_TIME: 48}
    return display
