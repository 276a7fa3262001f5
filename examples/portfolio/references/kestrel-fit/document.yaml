# A made-up maker's report. To see its table: relbase extract references/kestrel-fit/report.pdf --page 1
title: Kestrel Semiconductor reliability report (made up)
edition: "2026"
file: report.pdf
tables:
  - {page: 1, use: part_rates, columns: {part_number: Device, fit: FIT}, reference_temperature: 55, activation_energy: 0.7}
