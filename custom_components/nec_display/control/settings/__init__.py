"""Many settings at once, on a display of any brand: reading them, and changing them."""
