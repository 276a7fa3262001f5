-- Every version of every value, across editions and overrides. The one in force has no `to_run`.
SELECT c.coefficient_id, c.document, c.edition, c.table_id, c.row_label, c.column_label, c.value, c.unit, c.status,
       c.printed_value, c.note, c.page, c.from_run, c.to_run, a.started_at AS valid_from, b.started_at AS valid_to,
       c.to_run IS NULL AS in_force
FROM store.coefficients c
JOIN store.runs a ON a.run_id = c.from_run
LEFT JOIN store.runs b ON b.run_id = c.to_run
ORDER BY c.coefficient_id, c.from_run
