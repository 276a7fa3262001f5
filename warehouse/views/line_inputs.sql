-- The inputs and intermediate results of each line's formula: a `value` or a `word`.
SELECT l.device, l.line, l.module, l.refs, r.phase, t.role, t.name, t.symbol,
       nullif(r.numbers[t.position], 'NaN'::DOUBLE) AS value, t.word, t.unit, t.formula
FROM store.lines l
JOIN store.ratings r USING (device, line)
JOIN store.terms t USING (derivation_id)
WHERE t.role IN ('input', 'intermediate')
