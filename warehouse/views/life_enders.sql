-- How often each line ends the simulated life, and by which cause.
SELECT l.device, l.line, l.module, l.refs, l.kind, c.cause, c.share
FROM store.culprits c JOIN store.lines l USING (device, line)
