# The file is a scan whose headings read poorly, so that rows and columns are mostly given by position.
title: MIL-HDBK-217F Notice 1, Reliability Prediction of Electronic Equipment
edition: Notice 1
citation: US Department of Defense
sha256: 036ec07bfdb6c2a7dce822390780761db7e34b51292568dac5395dd00da99047
basis: floor
# The file's own OCR layer is enough for these pages, and reads alike on every machine.
ocr: false
tables:
  - page: 4
    index: 1
    use: reconcile
    table: mil217f/5.1
    cells:
      "digital.bipolar:0..100/C1": {row: "#1", column: "#2"}
      "digital.bipolar:100..1000/C1": {row: "#2", column: "#2"}
      "digital.bipolar:1000..3000/C1": {row: "#3", column: "#2"}
      "digital.bipolar:3000..10000/C1": {row: "#4", column: "#2"}
      "digital.bipolar:10000..30000/C1": {row: "#5", column: "#2"}
      "digital.bipolar:30000..60000/C1": {row: "#6", column: "#2"}
      "linear.bipolar:0..100/C1": {row: "#1", column: "#4"}
      "linear.bipolar:100..300/C1": {row: "#2", column: "#4"}
      "linear.bipolar:300..1000/C1": {row: "#3", column: "#4"}
      "linear.bipolar:1000..10000/C1": {row: "#4", column: "#4"}
      "pla.bipolar:0..200/C1": {row: "#1", column: "#6"}
      "pla.bipolar:200..1000/C1": {row: "#2", column: "#6"}
      "pla.bipolar:1000..5000/C1": {row: "#3", column: "#6"}
  - page: 4
    index: 2
    use: reconcile
    table: mil217f/5.1
    cells:
      "digital.mos:0..100/C1": {row: "#1", column: "#2"}
      "digital.mos:100..1000/C1": {row: "#2", column: "#2"}
      "digital.mos:1000..3000/C1": {row: "#3", column: "#2"}
      "digital.mos:3000..10000/C1": {row: "#4", column: "#2"}
      "digital.mos:10000..30000/C1": {row: "#5", column: "#2"}
      "digital.mos:30000..60000/C1": {row: "#6", column: "#2"}
      "linear.mos:0..100/C1": {row: "#1", column: "#4"}
      "linear.mos:100..300/C1": {row: "#2", column: "#4"}
      "linear.mos:300..1000/C1": {row: "#3", column: "#4"}
      "linear.mos:1000..10000/C1": {row: "#4", column: "#4"}
      "pla.mos:0..500/C1": {row: "#1", column: "#6"}
      "pla.mos:500..2000/C1": {row: "#2", column: "#6"}
      "pla.mos:2000..5000/C1": {row: "#3", column: "#6"}
      "pla.mos:5000..20000/C1": {row: "#4", column: "#6"}
  - page: 4
    index: 3
    use: reconcile
    table: mil217f/5.1
    cells:
      "microprocessor.bipolar:0..8/C1": {row: "#1", column: "#2"}
      "microprocessor.bipolar:8..16/C1": {row: "#2", column: "#2"}
      "microprocessor.bipolar:16..32/C1": {row: "#3", column: "#2"}
      "microprocessor.mos:0..8/C1": {row: "#1", column: "#3"}
      "microprocessor.mos:8..16/C1": {row: "#2", column: "#3"}
      "microprocessor.mos:16..32/C1": {row: "#3", column: "#3"}
  - page: 5
    index: 1
    use: reconcile
    table: mil217f/5.2
    cells:
      "rom.mos:0..16384/C1": {row: "#1", column: "#2"}
      "rom.mos:16384..65536/C1": {row: "#2", column: "#2"}
      "rom.mos:65536..262144/C1": {row: "#3", column: "#2"}
      "rom.mos:262144..1048576/C1": {row: "#4", column: "#2"}
      "prom.mos:0..16384/C1": {row: "#1", column: "#3"}
      "prom.mos:16384..65536/C1": {row: "#2", column: "#3"}
      "prom.mos:65536..262144/C1": {row: "#3", column: "#3"}
      "prom.mos:262144..1048576/C1": {row: "#4", column: "#3"}
      "dram.mos:0..16384/C1": {row: "#1", column: "#4"}
      "dram.mos:16384..65536/C1": {row: "#2", column: "#4"}
      "dram.mos:65536..262144/C1": {row: "#3", column: "#4"}
      "dram.mos:262144..1048576/C1": {row: "#4", column: "#4"}
      "sram.mos:0..16384/C1": {row: "#1", column: "#5"}
      "sram.mos:16384..65536/C1": {row: "#2", column: "#5"}
      "sram.mos:65536..262144/C1": {row: "#3", column: "#5"}
      "sram.mos:262144..1048576/C1": {row: "#4", column: "#5"}
      "rom.bipolar:0..16384/C1": {row: "#1", column: "#6"}
      "rom.bipolar:16384..65536/C1": {row: "#2", column: "#6"}
      "rom.bipolar:65536..262144/C1": {row: "#3", column: "#6"}
      "rom.bipolar:262144..1048576/C1": {row: "#4", column: "#6"}
      "sram.bipolar:0..16384/C1": {row: "#1", column: "#7"}
      "sram.bipolar:16384..65536/C1": {row: "#2", column: "#7"}
      "sram.bipolar:65536..262144/C1": {row: "#3", column: "#7"}
      "sram.bipolar:262144..1048576/C1": {row: "#4", column: "#7"}
  - page: 5
    index: 2
    use: reconcile
    table: mil217f/5.2-A1
    cells:
      "flotox:0..100/A1": {row: "#1", column: "#2"}
      "flotox:100..200/A1": {row: "#2", column: "#2"}
      "flotox:200..500/A1": {row: "#3", column: "#2"}
      "flotox:500..1000/A1": {row: "#4", column: "#2"}
      "flotox:1000..3000/A1": {row: "#5", column: "#2"}
      "flotox:3000..7000/A1": {row: "#6", column: "#2"}
      "flotox:7000..15000/A1": {row: "#7", column: "#2"}
      "flotox:15000..20000/A1": {row: "#8", column: "#2"}
      "flotox:20000..30000/A1": {row: "#9", column: "#2"}
      "flotox:30000..100000/A1": {row: "#10", column: "#2"}
      "flotox:100000..200000/A1": {row: "#11", column: "#2"}
      "flotox:200000..400000/A1": {row: "#12", column: "#2"}
      "flotox:400000..500000/A1": {row: "#13", column: "#2"}
      "textured_poly:0..100/A1": {row: "#1", column: "#3"}
      "textured_poly:100..200/A1": {row: "#2", column: "#3"}
      "textured_poly:200..500/A1": {row: "#3", column: "#3"}
      "textured_poly:500..1000/A1": {row: "#4", column: "#3"}
      "textured_poly:1000..3000/A1": {row: "#5", column: "#3"}
      "textured_poly:3000..7000/A1": {row: "#6", column: "#3"}
      "textured_poly:7000..15000/A1": {row: "#7", column: "#3"}
      "textured_poly:15000..20000/A1": {row: "#8", column: "#3"}
      "textured_poly:20000..30000/A1": {row: "#9", column: "#3"}
      "textured_poly:30000..100000/A1": {row: "#10", column: "#3"}
      "textured_poly:100000..200000/A1": {row: "#11", column: "#3"}
      "textured_poly:200000..400000/A1": {row: "#12", column: "#3"}
      "textured_poly:400000..500000/A1": {row: "#13", column: "#3"}
  - page: 5
    index: 3
    use: reconcile
    table: mil217f/5.2-A2
    cells:
      "textured_poly:0..300000/A2": {row: "#1", column: "#2"}
      "textured_poly:300000..400000/A2": {row: "#2", column: "#2"}
      "textured_poly:400000..500000/A2": {row: "#3", column: "#2"}
  - page: 7
    index: 1
    use: reconcile
    table: mil217f/5.4
    cells:
      "mmic:0..100/C1": {row: "#1", column: "#2"}
      "mmic:100..1000/C1": {row: "#2", column: "#2"}
  - page: 7
    index: 2
    use: reconcile
    table: mil217f/5.4-piA
    cells:
      "mmic:0..0.1/factor": {row: "#1", column: "#2"}
      "mmic:0.1..inf/factor": {row: "#2", column: "#2"}
      "unknown/factor": {row: "#3", column: "#2"}
      "gaas_digital/factor": {row: "#4", column: "#2"}
  - page: 7
    index: 3
    use: reconcile
    table: mil217f/5.4
    cells:
      "gaas_digital:0..1000/C1": {row: "#1", column: "#2"}
      "gaas_digital:1000..10000/C1": {row: "#2", column: "#2"}
  - page: 9
    index: 1
    use: reconcile
    table: mil217f/5.6-piQ
    cells:
      "saw/cycled": {row: "#1", column: "#2"}
      "saw/commercial": {row: "#2", column: "#2"}
  - page: 9
    index: 2
    use: reconcile
    table: mil217f/5.10-piE
    cells:
      "ic/GB": {row: "#1", column: "#2"}
      "ic/GF": {row: "#2", column: "#2"}
      "ic/GM": {row: "#3", column: "#2"}
      "ic/NS": {row: "#4", column: "#2"}
      "ic/NU": {row: "#5", column: "#2"}
      "ic/AIC": {row: "#6", column: "#2"}
      "ic/AIF": {row: "#7", column: "#2"}
      "ic/AUC": {row: "#8", column: "#2"}
      "ic/AUF": {row: "#9", column: "#2"}
      "ic/ARW": {row: "#10", column: "#2"}
      "ic/SF": {row: "#11", column: "#2"}
      "ic/MF": {row: "#12", column: "#2"}
      "ic/ML": {row: "#13", column: "#2"}
      "ic/CL": {row: "#14", column: "#2"}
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
