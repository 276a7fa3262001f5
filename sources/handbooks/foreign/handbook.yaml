title: Imported parts (the BSUIR textbook, chapter 6)
edition: undated
citation: >-
  The same textbook as `cis`. Its chapter 6 adapts MIL-HDBK-217F Notice 2 to the seven equipment groups of its table 5.21.
  Table numbers are the book's; f6.7 holds the constants of its formula 6.7.
provenance: >-
  Model-transcribed from OCR text, and read against that text a second time. Restored values were illegible there, and
  follow the US handbook. What the chapter lacks (thermal resistances of discrete parts, the spans of the tables, the
  counting of gates) is read from mil217f.
basis: floor
status: transcribed

method:
  package: foreign
  uses: [mil217f]
  fallbacks: [cis, mil217f]
  environments:
    ground_benign: ground_benign
    ground_partly_controlled: ground_partly_controlled
    ground_fixed: ground_fixed
    ground_portable: ground_portable
    ground_mobile: ground_mobile
    ground_vehicle: ground_vehicle
    airborne_inhabited_cargo: airborne_inhabited_cargo
    AIC: airborne_inhabited_cargo
  # Table 5.21 puts two groups under each of these codes.
  nearest_environments: {GB: ground_benign, GF: ground_fixed, GM: ground_mobile}
  qualities: [commercial, unknown, "1", "3", "5", "7", "9", S, B, B-1, K, H, Q, JANS, JANTXV, JANTX, JAN, lower, plastic,
    D, C, Weibull-B, R, P, X, U, M, L, non-ER, MIL-SPEC, cycled]
  factors:
    base: [λБ, base rate]
    die: [λкр, die rate]
    package: [λкорп, package rate]
    cycling: [λц, write cycling rate]
    die_base: [λкр, die base rate]
    package_base: [λкорп, package base rate]
    overstress: [λэл, electrical overstress rate]
    process: [Kи, manufacturing process]
    complexity: [Kкр, die complexity]
    package_type: [Kкорп, package type]
    temperature: [Kt, temperature]
    environment: [KE, environment]
    quality: [KQ, quality]
    learning: [KL, years in production]
    application: [Kф, application]
    rating: [Kд, rated power or current]
    stress: [KS, electrical stress]
    construction: [Kк, contact construction]
    matching: [KM, matching networks]
    current: [KI, forward current]
    power: [KP, power]
    capacitance: [KC, capacitance]
    voltage: [KS, voltage stress]
    series: [KSR, series resistance]
    units: [n, like elements in the part]

tables:
  "6.3":
    title: Constants of the die rate λкр
    units: {low: 10⁻⁶/h, scale: 10⁻⁶/h, offset: 10⁻⁶/h}
    symbols: {low: λ₀, scale: a, power: m, offset: b, most: Nmax}
  "6.4": {title: Die rate λкр of microprocessors, unit: 10⁻⁶/h, symbols: {C1: λкр}}
  "6.5": {title: Die rate λкр of memories, unit: 10⁻⁶/h, band_unit: bits, symbols: {C1: λкр}}
  "6.6": {title: Die rate λкр of GaAs ICs, unit: 10⁻⁶/h, band_unit: elements, symbols: {C1: λкр}}
  "6.7": {title: Constants of the package rate λкорп, units: {scale: 10⁻⁶/h}, symbols: {scale: a, power: b}}
  "6.8":
    title: Constants of B1 of EEPROM cycling
    units: {bits: bits, Ea: eV, T0: K}
    symbols: {bits: N₀, power: m, T0: T₀}
  "6.8-A1": {title: Constant of A1 of EEPROM cycling}
  "6.8-correction": {title: Error correction factor Kош, symbols: {factor: Kош}}
  "6.9": {title: Constants of the VLSI model}
  "6.9-die": {title: Die rate λкр of VLSI, unit: 10⁻⁶/h}
  "6.10": {title: Constants of Kt for ICs, units: {Ea: eV, T0: K}, symbols: {scale: Kt₀, T0: T₀}}
  "6.10-arrhenius": {title: Constants of Arrhenius' law, basis: null}
  "6.11":
    title: Junction-to-case resistance of ICs
    unit: °C/W
    basis: null
    symbols: {small: R, large: R}
    columns: {small: small die, large: large die}
  "6.11-die": {title: Size of a large die, basis: null}
  "6.12": {title: Function factor Kф of GaAs ICs, band_unit: W}
  "6.13": {title: Package factor Kкорп of VLSI}
  "6.14": {title: Quality factor KQ of ICs}
  "6.15": {title: Quality factor KQ of SAW devices}
  "6.17": {title: Base rates λБ of discrete semiconductors, unit: 10⁻⁶/h}
  "6.18": {title: Constant B of Kt for discrete semiconductors, unit: K}
  "6.19":
    title: Constants of Kt for RF power transistors
    units: {B: K, T0: K}
    symbols: {low: Kt₀, slope: a, offset: u₀, T0: T₀}
  "6.20": {title: Contact factor Kк of diodes}
  "6.21": {title: Constants of the rating factor Kд, symbols: {low: Kд₀, power: m, slope: a, offset: b}}
  "6.22": {title: Function factor Kф of discrete semiconductors, band_unit: W}
  "6.22-pulsed": {title: Constants of Kф for pulsed RF power transistors}
  "6.23": {title: Constants of the voltage factor KS, symbols: {low: KS₀, power: m, scale: a, slope: b}}
  "6.24": {title: Matching factor KM}
  "6.25": {title: Quality factor KQ of low-frequency parts}
  "6.26":
    title: Quality factor KQ of microwave diodes
    note: the book has no unknown level; the row's worst is taken for it
  "6.27": {title: Quality factor KQ of RF transistors}
  "6.29":
    title: Base rates λБ of opto parts
    unit: 10⁻⁶/h
    symbols: {rate: λБ, dual: λБ}
    columns: {rate: single, dual: dual}
  "6.29-lasers": {title: Base rates λБ of laser diodes, unit: 10⁻⁶/h}
  "6.30": {title: Constants of the base rate of displays, unit: 10⁻⁶/h, symbols: {fixed: λ₀, character: λc, chip: λIC}}
  "6.31": {title: Constant B of Kt for opto parts, unit: K}
  "6.32": {title: Constants of tables 6.32 and 6.33 and formula 6.13 for laser diodes}
  "6.34": {title: Quality factor KQ of laser diodes}
  "6.35": {title: Quality factor KQ of opto parts}
  "6.36": {title: Base rates λБ of resistors, unit: 10⁻⁶/h}
  "6.37": {title: Activation energy of Kt for resistors, unit: eV}
  "6.38": {title: Constants of the load factor KS of resistors, symbols: {scale: a, slope: b}}
  "6.39": {title: Quality factor KQ of resistors}
  "6.40": {title: Base rates λБ and activation energies of capacitors, units: {rate: 10⁻⁶/h, Ea: eV}}
  "6.41": {title: Power of the capacitance in KC, symbols: {power: c}}
  "6.42": {title: Constants of the voltage factor KS of capacitors}
  "6.43": {title: Series resistance factor KSR, band_unit: Ω/V}
  "6.44": {title: Quality factor KQ of capacitors, columns: {Weibull-B: B}}
  "6.45": {title: Environment factor KE}
  "f6.4": {title: Process factor Kи of VLSI}
  "f6.5": {title: Base rate of SAW devices, unit: 10⁻⁶/h}
  "f6.7": {title: Learning factor KL}
  "f6.8": {title: Die complexity factor Kкр}
  "f6.9": {title: Base rate of RF power transistors}
  "f6.10": {title: Base rate of GaAs FETs}
  "f6.15": {title: Power factor KP of resistors}

errata:
  - cell: 6.5/sram.bipolar:16384..65536/C1
    printed: 0.11
    value: 0.011
    reason: ten times too high; it breaks the doubling that the other columns show, and the US handbook has 0.011
  - cell: 6.5/rom.bipolar:65536..262144/C1
    printed: 0.38
    value: 0.038
    reason: ten times too high; it breaks the doubling that the other columns show, and the US handbook has 0.038
  - cell: 6.5/sram.bipolar:65536..262144/C1
    printed: 0.21
    value: 0.021
    reason: ten times too high; it breaks the doubling that the other columns show, and the US handbook has 0.021
  - cell: 6.5/rom.bipolar:262144..1048576/C1
    printed: 0.75
    value: 0.075
    reason: ten times too high; it breaks the doubling that the other columns show, and the US handbook has 0.075
  - cell: 6.5/sram.bipolar:262144..1048576/C1
    printed: 0.42
    value: 0.042
    reason: ten times too high; it breaks the doubling that the other columns show, and the US handbook has 0.042
  - cell: 6.21/pin/slope
    printed: 0.362
    value: 0.326
    reason: two digits are swapped; the US handbook has 0.326, which gives its 2.0 at 1000 W
  - cell: 6.39/resistor/P
    printed: 0.1
    value: 0.3
    reason: the book swaps the letters P and R, against its own table 6.44 and the US handbook
  - cell: 6.39/resistor/R
    printed: 0.3
    value: 0.1
    reason: the book swaps the letters P and R, against its own table 6.44 and the US handbook

checks:
  - {name: values_are_positive, rule: positive, except: ["6.30/segment/fixed"]}
  - {name: bands_join_up, rule: bands}
  - {name: mildest_environment_is_1, rule: between, cells: ["6.45/*/ground_benign"], least: 1, most: 1}
  - name: level_5_is_1
    rule: between
    cells: ["6.14/*/B", "6.2[567]/*/JANTX", "6.35/*/JANTX", "6.39/*/M", "6.44/*/M"]
    least: 1
    most: 1
  - name: rate_grows_with_severity
    rule: never_falls
    table: "6.45"
    columns: [ground_benign, ground_partly_controlled, ground_fixed, ground_portable, ground_mobile, ground_vehicle]
  - {name: memory_rate_grows_with_size, rule: never_falls, table: "6.5"}
  - {name: memory_rates_are_plausible, rule: between, cells: ["6.5/*/*"], least: 0.0005, most: 0.1}
  - {name: series_resistance_protects, rule: never_rises, table: "6.43"}
  - {name: ic_quality_never_raises_the_rate, rule: never_rises, table: "6.14", columns: [unknown, "1", "3", B-1, B, S]}
  - name: discrete_quality_never_raises_the_rate
    rule: never_rises
    table: "6.25"
    columns: [unknown, plastic, lower, JAN, JANTX, JANTXV]
  - name: rf_diode_quality_never_raises_the_rate
    rule: never_rises
    table: "6.26"
    columns: [unknown, plastic, lower, JAN, JANTX, JANTXV]
  - name: rf_transistor_quality_never_raises_the_rate
    rule: never_rises
    table: "6.27"
    columns: [unknown, plastic, lower, JAN, JANTX, JANTXV]
  - name: opto_quality_never_raises_the_rate
    rule: never_rises
    table: "6.35"
    columns: [unknown, plastic, lower, JAN, JANTX, JANTXV]
  - name: resistor_quality_never_raises_the_rate
    rule: never_rises
    table: "6.39"
    columns: [lower, non-ER, M, P, R, S]
  - name: capacitor_quality_never_raises_the_rate
    rule: never_rises
    table: "6.44"
    columns: [lower, non-ER, L, M, P, R, Weibull-B, S, C, D]
