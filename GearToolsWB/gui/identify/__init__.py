"""The panel that identifies an unknown gear."""
