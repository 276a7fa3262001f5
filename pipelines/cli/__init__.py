"""The `relbase` command, one module for each subcommand."""
