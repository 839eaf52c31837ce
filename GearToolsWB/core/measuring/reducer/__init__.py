"""A reducer's stages, its ratio and its type designation."""
