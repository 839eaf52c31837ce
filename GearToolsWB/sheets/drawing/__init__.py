"""Workshop drawings: conventional views from the core's profiles, laid out on an ISO sheet."""
