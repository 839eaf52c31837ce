"""From a real gear back to its design."""
