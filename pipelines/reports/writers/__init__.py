"""Sets a page of blocks in one format each."""
