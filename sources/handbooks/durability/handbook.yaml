title: Durability (two papers on resource and on a component's life model)
edition: "2015"
citation: >-
  Karapuzov, Polesskiy, Ivanov and Korolev on durability indices, T-Comm 9(7), 2015; V. V. Zhadnov on a failure model
  of electronic components.
provenance: Model-transcribed from OCR text, and read against that text a second time.
status: transcribed

tables:
  formulas: {title: Constants of the resource formulas and the life model}
  quantiles: {title: "Normal quantiles −χ, as the paper rounds them"}
  transformers:
    title: Environment factor Kэ of transformers by ГОСТ РВ 20.39.304 group (the resource paper's table 2)
    symbols: {factor: Kэ}
    basis: rated_load

checks:
  - {name: values_are_positive, rule: positive}
  - {name: mildest_group_is_1, rule: between, cells: ["transformers/1.1/*"], least: 1, most: 1}
