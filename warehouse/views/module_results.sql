-- One row for each module, with all that is nested in it.
SELECT * FROM store.modules
