"""Formulas on arrays. Nothing here touches a file, SQL or Dagster, and no table value is written in code."""
