-- The resource, service life and life model of each line that has life data.
SELECT l.device, l.line, l.module, l.refs, l.kind, l.part_number, p.* EXCLUDE (device, line)
FROM store.part_lives p JOIN store.lines l USING (device, line)
