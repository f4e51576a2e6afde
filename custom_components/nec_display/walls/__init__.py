"""Several displays as one: the groups of a chain, and walls that have a name."""
