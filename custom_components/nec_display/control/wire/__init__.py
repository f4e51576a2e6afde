"""One wire: who gets it next, and the I/O. Knows no protocol."""
