"""One module for each machine."""
