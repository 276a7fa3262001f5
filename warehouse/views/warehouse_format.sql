-- The version of the warehouse's format.
SELECT version AS format_version FROM store.format
