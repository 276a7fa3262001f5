title: Ukraine's method for railway automation
edition: as described in a published comparison with MIL-HDBK-217F
citation: >-
  The method itself was not seen. Its formulas come from a paper that compares it with MIL-HDBK-217F. The tables keep the
  ids of the `cis` tables that they copy, and a reference document can replace any of their cells.
provenance: >-
  The method publishes no numbers but Ke. Its base rates are at 25 °C and rated load and its factors mean what those of
  cis do, so the tables of cis stand in, and every such value is assumed.
basis: rated_load
status: transcribed

method:
  package: railway
  rate_symbol: λe
  fallbacks: [cis, mil217f]
  environments:
    ground_benign: other
    ground_partly_controlled: other
    ground_fixed: other
    ground_portable: other
    ground_vehicle: rolling_stock
    GB: other
    GF: other
  nearest_environments: {ground_mobile: rolling_stock, GM: rolling_stock}
  # The method has no quality factor. It takes any level, for the lines that fall back on another method.
  qualities: [commercial, unknown, "1", "3", "5", "7", "9", S, B, B-1, K, H, Q, JANS, JANTXV, JANTX, JAN, lower, plastic,
    D, C, Weibull-B, R, P, X, U, M, L, non-ER, MIL-SPEC, cycled]
  factors:
    base: [λ₀, base rate]
    mode: [Kр, load and temperature]
    temperature: [Kt, temperature]
    load: [Kн, loaded outputs over the fan-out]
    function: [Kф, function]
    rating: [Kд, rated current or power]
    voltage: [Ks, voltage load]
    resistance: [KR, resistance]
    power: [KM, rated power]
    capacitance: [KC, capacitance]
    contacts: [Kк, contacts]
    environment: [Ke, environment]

tables:
  "Ke": {title: Environment factor Ke, columns: {rolling_stock: on rolling stock, other: elsewhere}}
  "Kn": {title: Load factor Kн of ICs}
  "Kt": {title: Temperature factor of transformers and chokes}
  "5.3":
    title: "Base rates λ₀ at acceptance «5», 25 °C and rated load"
    symbols: {rate: λ₀}
    units: {per_operation: 10⁻⁶ per operation, rate: 10⁻⁶/h}
    only: ["ic.*", "diode.*", "transistor.*", "thyristor", "capacitor.*", "resistor.film", "resistor.composition", "switch.*", "transformer.*", "choke", "coil", "fuse"]
    file: ../cis/tables/5.3.csv
    copied: &copied the railway method publishes no values; this is the value of cis
  "5.4": {title: Constants of Kис and Kt for ICs, units: {B: 1/°C}, file: ../cis/tables/5.4.csv, copied: *copied}
  "5.7":
    title: Constants of Kр for semiconductors
    symbols: {dt: Δt}
    units: {NT: K, TM: K, dt: °C}
    file: ../cis/tables/5.7.csv
    copied: *copied
  "5.8": {title: Function factor Kф, file: ../cis/tables/5.8.csv, copied: *copied}
  "5.9": {title: Rating factor Kд, symbols: {factor: Kд}, file: ../cis/tables/5.9.csv, copied: *copied}
  "5.10":
    title: Constants of the voltage factor KU for semiconductors
    symbols: {low: KU₀}
    file: ../cis/tables/5.10.csv
    copied: *copied
  "5.11": {title: Constants of Kр for capacitors, units: {NT: K}, file: ../cis/tables/5.11.csv, copied: *copied}
  "5.12":
    title: Constants of the capacitance factor KC
    symbols: {C0: C₀}
    units: {C0: F}
    file: ../cis/tables/5.12.csv
    copied: *copied
  "5.13": {title: Constants of Kр for resistors, units: {NT: K}, file: ../cis/tables/5.13.csv, copied: *copied}
  "5.14":
    title: Rated power factor KM
    symbols: {factor: KM}
    band_unit: W
    gaps: The book lists standard ratings only.
    file: ../cis/tables/5.14.csv
    copied: *copied
  "5.15":
    title: Resistance factor KR
    symbols: {factor: KR}
    band_unit: Ω
    file: ../cis/tables/5.15.csv
    copied: *copied
  "5.17": {title: Contact factor Kк for switches, symbols: {factor: Kк}, file: ../cis/tables/5.17.csv, copied: *copied}
  "5.18":
    title: Constants of Kр for transformers
    symbols: {TM: Tм}
    units: {TM: K, tmax: °C}
    file: ../cis/tables/5.18.csv
    copied: *copied
  "f5.4": {title: Temperature factor of ICs, file: ../cis/constants.csv, copied: *copied}
  "f5.13": {title: Kр for switches, file: ../cis/constants.csv, copied: *copied}
  "f5.23": {title: Overheat of transformers at mains frequency, file: ../cis/constants.csv, copied: *copied}
  "f5.24": {title: Overheat of transformers above mains frequency, file: ../cis/constants.csv, copied: *copied}
  "f5.25": {title: Kр for chokes, file: ../cis/constants.csv, copied: *copied}
  "f5.30": {title: "Kt for fuses, joints and boards", file: ../cis/constants.csv, copied: *copied}

checks:
  - {name: values_are_positive, rule: positive, except: ["5.7/*/NT"]}
  - {name: bands_join_up, rule: bands}
  - {name: rolling_stock_is_harsher, rule: never_falls, table: Ke, columns: [other, rolling_stock]}
  - name: mode_factor_is_1_at_rated_load
    rule: formula
    arguments: {t: 25, s: 1}
    least: 0.94
    most: 1.06
    rows:
      "5.7/*": cis.semiconductors.mode_factor
      "5.11/*": cis.passives.capacitor_mode
      "5.13/*": cis.passives.resistor_mode
