"""The manual inside the product. Its pages are those of `docs/`."""
