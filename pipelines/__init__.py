"""Dagster assets, reports and the command line."""
