"""The sections of a device's report, as blocks that any writer can set."""
