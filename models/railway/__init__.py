"""Ukraine's method for railway automation. It publishes formulas only; its factors mean what those of `cis` do."""
