"""The body under the teeth: holes, keyways and splines, hubs, and the blank that has them."""
