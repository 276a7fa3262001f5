-- Each stated requirement, with its result, margin and verdict: pass, fail or undetermined.
SELECT r.*, d.stale FROM store.requirements r JOIN store.devices d USING (device)
