"""The models of MIL-HDBK-217F Notice 2. Numbers in docstrings are its sections.

Method `foreign` runs the same functions on the BSUIR textbook's tables: see `models.foreign.adapted`.
"""
