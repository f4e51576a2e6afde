"""One entry at work: its displays, their devices, what is stored of them, and logs."""
