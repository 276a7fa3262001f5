"""Readers for what people bring (documents, BOMs, device files), and the shipped handbooks as data."""
