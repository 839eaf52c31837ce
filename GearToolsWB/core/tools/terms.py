"""Choices and groups of inputs that several tools share."""

FINISHING, ROUGHING = "finishing", "roughing"
RIGHT, LEFT = "right", "left"
CUTTING = "Gashes and relief"
BODY = "Body"
