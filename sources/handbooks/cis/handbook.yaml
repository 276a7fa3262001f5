title: Parts made in the CIS (the BSUIR textbook, chapters 3 to 5)
edition: undated
citation: >-
  Belarusian State University of Informatics and Radioelectronics, teaching manual on calculating the reliability of
  electronic devices. Our copy has no title page. Table numbers are the book's; f5.30 holds the constants of its formula 5.30.
provenance: >-
  Model-transcribed from OCR text, and read against that text a second time. Restored values were illegible there.
basis: rated_load
status: transcribed

method:
  package: cis
  fallbacks: [mil217f]
  uses: [durability]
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
  qualities: [commercial, unknown, "1", "3", "5", "7", "9"]
  factors:
    base: [λБ, base rate]
    operation: [λБ.вкл, rate per operation]
    coil_base: [λБ.L, base rate of the coil]
    mode: [Kр, load and temperature]
    coil_mode: [Kр.L, load and temperature of the coil]
    temperature: [Kt, temperature]
    complexity: [Kис, complexity]
    package: [Kкорп, package]
    supply: [Kv, supply voltage]
    function: [Kф, function]
    rating: [Kд, rated current or power]
    voltage: [KU, voltage load]
    capacitance: [KC, capacitance]
    resistance: [KR, resistance]
    power: [KM, rated power]
    tolerance: [KΔ, tolerance]
    contacts: [Kк, contacts]
    frequency: [KF, frequency]
    matings: [Kn, matings]
    layers: [Kсл, layers]
    length: [L, length]
    characters: [C, characters]
    environment: [Kэ, environment]
    quality: [Kп, quality]
    coil_quality: [Kп.L, quality of the coil]

tables:
  "2.1": {title: Guaranteed lives, basis: null}
  "3.1": {title: Recommended loads, basis: null}
  "4.1":
    title: Generalised environment factor Kэ.об
    columns: {recommended: Kэ.об}
  "5.1": {title: Constants of the board model}
  "5.3":
    title: Base rates λБ at acceptance «5», 25 °C and rated load
    symbols: {rate: λБ, per_operation: λБ.вкл}
    units: {rate: 10⁻⁶/h, per_operation: 10⁻⁶ per operation}
    band_unit: V
    gaps: The book gives AC lamps up to 12 V and for the mains only.
  "5.4": {title: Constants of Kис and Kt for ICs, units: {B: 1/°C}}
  "5.5": {title: Package factor Kкорп, symbols: {factor: Kкорп}}
  "5.6": {title: Supply voltage factor Kv, symbols: {factor: Kv}, band_unit: V}
  "5.7": {title: Constants of Kр for semiconductors, symbols: {dt: Δt}, units: {NT: K, TM: K, dt: °C}}
  "5.8": {title: Function factor Kф}
  "5.8-m": {title: Exponent m of formula 5.8}
  "5.9":
    title: Rating factor Kд
    symbols: {factor: Kд}
    note: illegible in our copy, with no second source; upper bounds are taken as inclusive
  "5.10": {title: Constants of the voltage factor KU for semiconductors, symbols: {low: KU₀}}
  "5.11": {title: Constants of Kр for capacitors, units: {NT: K}}
  "5.12": {title: Constants of the capacitance factor KC, symbols: {C0: C₀}, units: {C0: F}}
  "5.13": {title: Constants of Kр for resistors, units: {NT: K}}
  "5.14":
    title: Rated power factor KM
    symbols: {factor: KM}
    band_unit: W
    gaps: The book lists standard ratings only.
  "5.15":
    title: Resistance factor KR
    symbols: {factor: KR}
    band_unit: Ω
    note: lower bounds are taken as inclusive
  "5.16": {title: Voltage factor KU for variable resistors, symbols: {factor: KU}}
  "5.16-tolerance":
    title: Tolerance factor KΔ
    symbols: {factor: KΔ}
    band_unit: "%"
    gaps: The book lists standard tolerances only.
  "5.17": {title: Contact factor Kк for switches, symbols: {factor: Kк}}
  "5.18": {title: Constants of Kр for transformers, symbols: {TM: Tм}, units: {TM: K, tmax: °C}}
  "5.19": {title: Constants of Kр for relays, units: {NT: K, tmax: °C}}
  "5.20": {title: Top temperatures of cables, unit: °C}
  "5.22":
    title: Environment factor Kэ
    columns:
      ground_benign: Зр (ground_benign)
      ground_partly_controlled: Зчр (ground_partly_controlled)
      ground_fixed: Зов (ground_fixed)
      ground_portable: Зпн (ground_portable)
      ground_mobile: Зм (ground_mobile)
      ground_vehicle: Змд (ground_vehicle)
      airborne_inhabited_cargo: Бск (airborne_inhabited_cargo)
  "5.23": {title: Quality factor Kп by acceptance level, columns: {1_plastic: 1 plastic}}
  "5.31": {title: Constant E of Kt for cables, unit: K}
  modern:
    title: "Signs of a modern, large IC whose size is not stated"
    basis: null
    status: assumed
    columns: {pins: pins from which it is flagged, usual: usual pins today, word_bits: widest word of a small processor}
    note: it decides a warning under every method, and never a rate
  f5.3: {title: Complexity of ICs}
  f5.4: {title: Temperature factor of ICs}
  f5.5: {title: Eased mode of ICs}
  f5.8: {title: Kр for opto parts}
  f5.9: {title: Junction of an opto part from its thermal resistance}
  f5.10: {title: Junction of an opto part from its load}
  f5.13: {title: Kр for switches}
  f5.14: {title: KF for switches}
  f5.15: {title: Kр for connectors}
  f5.16: {title: Kк for connectors}
  f5.17: {title: Kn for connectors}
  f5.18: {title: Kt for RF connectors}
  f5.19: {title: Working temperature of RF connectors}
  f5.20: {title: Kt for fluorescent displays}
  f5.23: {title: Overheat of transformers at mains frequency}
  f5.24: {title: Overheat of transformers above mains frequency}
  f5.25: {title: Kр for chokes}
  f5.27: {title: KF for relays}
  f5.28: {title: Kк for relays}
  f5.29: {title: Kt for piezoelectric parts}
  f5.30: {title: "Kt for fuses, joints and boards"}
  f5.31: {title: Kt for cables}
  f5.33: {title: Overheat of cables}
  f5.34: {title: Load of cables}

checks:
  - {name: values_are_positive, rule: positive, except: ["5.7/*/NT"]}
  - {name: bands_join_up, rule: bands}
  - {name: mildest_environment_is_1, rule: between, cells: ["5.22/*/ground_benign"], least: 1, most: 1}
  - {name: level_5_is_1, rule: between, cells: ["5.23/*/5"], least: 1, most: 1}
  - name: quality_never_raises_the_rate
    rule: never_rises
    table: "5.23"
    columns: [unknown, 1_plastic, "1", "3", "5", "7", "9"]
  - name: mode_factor_is_1_at_rated_load
    rule: formula
    arguments: {t: 25, s: 1}
    least: 0.94
    most: 1.06
    rows:
      "5.7/*": cis.semiconductors.mode_factor
      "5.11/*": cis.passives.capacitor_mode
      "5.13/*": cis.passives.resistor_mode
      "5.19/*.resistive": cis.contacts.relay_mode
