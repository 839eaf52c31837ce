"""What is cut. `work` is all that a tool's body or a machine may know of it."""
