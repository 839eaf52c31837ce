"""Face cutter heads for arched wheels: what the wheel sets, the blades, the body, the program."""
