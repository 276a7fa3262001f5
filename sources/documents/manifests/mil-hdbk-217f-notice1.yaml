# The file is a scan whose headings read poorly, so that rows and columns are mostly given by position.
title: MIL-HDBK-217F Notice 1, Reliability Prediction of Electronic Equipment
edition: Notice 1
citation: US Department of Defense
sha256: 036ec07bfdb6c2a7dce822390780761db7e34b51292568dac5395dd00da99047
basis: floor
tables:
  # The models use the formulas under this table. Its printed values are published for queries, each checked by them.
  - page: 13
    use: table
    table: "5.9"
    title: Package failure rate C2 by functional pins, as printed
    unit: 10⁻⁶/h
    columns: {row: "#1", hermetic: "#2", glass_dip: "#3", flat_pack: "#4", can: "#5", nonhermetic: "#6"}
    formulas:
      hermetic: 2.8e-4 * x^1.08
      glass_dip: 9.0e-5 * x^1.51
      flat_pack: 3.0e-5 * x^1.82
      can: 3.0e-5 * x^2.01
      nonhermetic: 3.6e-4 * x^1.08
