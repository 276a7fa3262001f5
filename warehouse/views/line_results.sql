-- The rate of every BOM row, for all copies of its module, so that a device's lines sum to its Λ. It is null where there is none.
SELECT device, line, module, refs, qty * copies AS qty, kind, method, rate_per_1e6h, part_rate_per_1e6h, class, fitted,
       part_number, assumptions, warnings, refusals, file, "row"
FROM store.lines
