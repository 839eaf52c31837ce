"""One module for each machine. A tool's kind names its machine."""
