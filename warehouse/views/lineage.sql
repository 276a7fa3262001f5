-- Every coefficient behind every factor of every rated line. A factor that reads no table has one row with no coefficient.
SELECT l.device, l.line, l.module, l.refs, l.kind, r.phase, t.name AS factor, t.symbol, t.formula,
       r.numbers[t.position] AS factor_value, c.coefficient_id, c.value, c.status, c.document, c.edition, c.table_id,
       c.row_label, c.column_label, c.note, c.page
FROM store.lines l
JOIN store.ratings r USING (device, line)
JOIN store.terms t USING (derivation_id)
LEFT JOIN store.sources s USING (sources_id)
LEFT JOIN (SELECT DISTINCT ON (digest) * FROM store.coefficients) c USING (digest)
WHERE r.part_rate_per_1e6h IS NOT NULL AND (t.role = 'factor' OR (t.role = 'rate' AND t.sources_id IS NOT NULL))
