"""Speed and memory. `python -m benchmarks` prints the table of `docs/benchmarks.md`."""
