"""The one task panel, built from a kind's declarations."""
