title: NASA EEE-INST-002, derating limits
edition: 5/03
citation: >-
  NASA Goddard Space Flight Center, EEE-INST-002, Instructions for EEE Parts Selection, Screening, Qualification, and
  Derating. Pages are those of the PDF.
provenance: >-
  Model-transcribed from the rendered pages. The document names military styles; matching them to kinds of parts is
  ours, and is given in each row's label.
status: transcribed

tables:
  derating:
    title: Derating limits
    gaps: The document lists standard fuse ratings and tolerances only.
    columns:
      voltage: voltage ratio
      current: current ratio
      power: power ratio
      knee: full limit up to
      slope: fall of the limit
      end: end of the fall
      hot_limit: limit when hot
      temperature: highest air temperature
      temperature_margin: margin below the top temperature
      junction: highest junction temperature
      junction_margin: margin below the top junction temperature
      junction_ratio: share of the top junction temperature
    units: {knee: °C, slope: 1/°C, end: °C, temperature: °C, temperature_margin: °C, junction: °C, junction_margin: °C}
  derating_factors:
    title: Factors of a relay's contact current
    page: 230

checks:
  - {name: values_are_positive, rule: positive}
  - name: limits_are_ratios
    rule: between
    cells: ["derating/*/voltage", "derating/*/current", "derating/*/power", "derating/*/hot_limit", "derating/*/junction_ratio", "derating_factors/*"]
    least: 0.01
    most: 1
  - name: temperatures_are_plausible
    rule: between
    cells: ["derating/*/temperature", "derating/*/junction", "derating/*/knee", "derating/*/end"]
    least: 0
    most: 500
