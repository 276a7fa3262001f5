-- Lines that are loaded past the limits of their device's derating rules, with the cell that sets the limit.
SELECT l.device, l.line, l.module, l.refs, l.kind, f.* EXCLUDE (device, line)
FROM store.findings f JOIN store.lines l USING (device, line)
