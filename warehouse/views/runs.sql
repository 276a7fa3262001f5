-- The runs that changed something. Times are in UTC.
SELECT * FROM store.runs ORDER BY run_id
