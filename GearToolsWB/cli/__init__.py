"""Work from a terminal, outside FreeCAD's own process."""

import os

# Batches use all cores by processes; numpy's own threads would only get in their way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
