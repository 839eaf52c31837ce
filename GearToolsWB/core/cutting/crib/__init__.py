"""The tools that a shop owns, tried on a wheel."""
