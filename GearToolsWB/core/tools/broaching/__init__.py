"""The parts of the design of a broach; `core.tools.broach` puts them together."""
