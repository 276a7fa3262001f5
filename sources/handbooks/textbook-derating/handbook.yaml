title: The BSUIR textbook's guideline for loads
edition: undated
citation: >-
  Belarusian State University of Informatics and Radioelectronics, teaching manual on calculating the reliability of
  electronic devices, chapter 3. The load is the ratio that its table 3.1 names for each class.
provenance: Model-transcribed from OCR text.
status: transcribed

tables:
  derating:
    title: Highest recommended load
    columns: {load: Kн}

checks:
  - {name: limits_are_ratios, rule: between, cells: ["derating/*/load"], least: 0.01, most: 1}
