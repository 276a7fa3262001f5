-- Every reference value in force, with where it came from.
SELECT coefficient_id, document, edition, table_id, row_label, column_label, value, unit, status, printed_value, note,
       page, handbook, table_title, row_key, band, column_key, basis, seen_in, box, raw_text
FROM store.coefficients WHERE to_run IS NULL ORDER BY handbook, position
