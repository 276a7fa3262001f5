-- Every row of every BOM, as it was read and classified. `qty` counts all copies of the module.
SELECT device, line, module, refs, qty * copies AS qty, qty AS qty_per_module, fitted, class, kind, part_number,
       description, rule, attributes::JSON AS attributes, origins::JSON AS origins, file, sheet, "row"
FROM store.lines
