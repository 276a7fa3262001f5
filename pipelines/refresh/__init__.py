"""Brings a workspace's warehouse and reports up to date. `run.Refresh` holds the order of the steps."""
