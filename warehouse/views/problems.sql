-- Errors, warnings and remarks, each with its place. Those of documents and overrides have no device.
SELECT device, file, "row", severity, message, sheet, "column", stage FROM store.problems
