title: MIL-HDBK-217F, parts count (appendix A)
edition: F, Notice 2 (1995)
citation: >-
  The same handbook as `mil217f`, whose quality and learning factors this method reads. A table's id is the page of
  appendix A; pages are those of the PDF scan of Notice 1.
provenance: >-
  Model-transcribed. The rows of semiconductors, crystals and lamps were read in a scan of Notice 1, whose models for them
  Notice 2 left alone; those of machines and boards come from one transcription of Notice 2. Its rows for the other parts
  were not seen: table A-derived holds the part-stress rates at πQ = 1, at the appendix's ambient temperatures, and at the
  defaults that each row's note states.
basis: floor
status: transcribed

method:
  package: mil217f
  rate_symbol: λp
  uses: [mil217f]
  fallbacks: [mil217f, cis]
  environments:
    GB: GB
    GF: GF
    GM: GM
    NS: NS
    NU: NU
    AIC: AIC
    AIF: AIF
    AUC: AUC
    AUF: AUF
    ARW: ARW
    SF: SF
    MF: MF
    ML: ML
    CL: CL
    # By the BSUIR textbook's table 5.21.
    ground_benign: GB
    ground_partly_controlled: GB
    ground_fixed: GF
    ground_portable: GF
    ground_mobile: GM
    ground_vehicle: GM
    airborne_inhabited_cargo: AIC
  nearest_environments:
    laboratory: GB
    conditioned_room: GB
    orbit: SF
    naval_sheltered: NS
    naval_unsheltered: NU
    aircraft: AIC
    rocket_launch: ML
  qualities: [commercial, unknown, "1", "3", "5", "7", "9", S, B, B-1, K, H, Q, JANS, JANTXV, JANTX, JAN, lower, plastic,
    D, C, Weibull-B, R, P, X, U, M, L, non-ER, MIL-SPEC, cycled]
  factors:
    base: [λg, generic rate]
    quality: [πQ, quality]
    learning: [πL, years in production]
    share: [m, share of a mated pair]
    units: [n, like elements in the part]
    length: [L, length in km]

tables:
  "A-2": {title: "Generic rates of logic, linear ICs and microprocessors", unit: 10⁻⁶/h, page: 23}
  "A-3": {title: Generic rates of memories and GaAs ICs, unit: 10⁻⁶/h, page: 24}
  "A-5": {title: Generic rates of discrete semiconductors, unit: 10⁻⁶/h}
  "A-6": {title: Generic rates of opto parts, unit: 10⁻⁶/h}
  "A-9": {title: Generic rates of rotating machines, unit: 10⁻⁶/h}
  "A-10": {title: "Generic rates of boards, crystals and lamps", unit: 10⁻⁶/h}
  "A-derived": {title: Generic rates derived from part stress, unit: 10⁻⁶/h, status: assumed}
  "A-limits": {title: Limits between rows, basis: null, status: assumed}

checks:
  - {name: values_are_positive, rule: positive}
  - {name: bands_join_up, rule: bands}
  - {name: logic_rate_grows_with_size, rule: never_falls, table: A-2}
  - {name: memory_rate_grows_with_size, rule: never_falls, table: A-3}
  - {name: logic_rate_grows_with_severity, rule: never_falls, table: A-2, columns: [GB, GF, GM, NU, ML, CL]}
  - {name: memory_rate_grows_with_severity, rule: never_falls, table: A-3, columns: [GB, GF, GM, NU, ML, CL]}
  - {name: discrete_rate_grows_with_severity, rule: never_falls, table: A-5, columns: [GB, GF, GM, NU, ML, CL]}
  - {name: opto_rate_grows_with_severity, rule: never_falls, table: A-6, columns: [GB, GF, GM, NU, ML, CL]}
