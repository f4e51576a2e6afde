"""What is wrong with a display or a wall, and who is told."""
