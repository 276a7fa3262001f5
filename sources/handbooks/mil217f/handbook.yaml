title: MIL-HDBK-217F, part stress
edition: F, Notice 2 (1995)
citation: >-
  US Department of Defense, MIL-HDBK-217F, Reliability Prediction of Electronic Equipment. A table's id starts with the
  handbook's section. Pages are those of the PDF scan of Notice 1.
provenance: >-
  Model-transcribed. No page of Notice 2 was seen. Transcribed values were read twice in a scan of Notice 1. Of its
  pages, Notice 2 reissued those of sections 5.1 and 5.5; Notice 2's parts count fits the same values of 5.1. Secondary
  values come from other people's transcriptions, and restored ones are recalled.
basis: floor
status: secondary

method:
  package: mil217f
  rate_symbol: λp
  fallbacks: [cis]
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
    base: [λb, base rate]
    die: [C1, die complexity rate]
    package: [C2, package rate]
    cycling: [λcyc, write cycling rate]
    die_base: [λBD, die base rate]
    package_base: [λBP, package base rate]
    overstress: [λEOS, electrical overstress rate]
    process: [πMFG, manufacturing process]
    complexity: [πCD, die complexity]
    package_type: [πPT, package type]
    temperature: [πT, temperature]
    environment: [πE, environment]
    quality: [πQ, quality]
    learning: [πL, years in production]
    function: [πF, function or construction]
    application: [πA, application]
    rating: [πR, rated power or current]
    stress: [πS, electrical stress]
    construction: [πC, contact construction]
    matching: [πM, matching networks]
    current: [πI, forward current]
    power: [πP, power]
    capacitance: [πC, capacitance]
    voltage: [πV, voltage stress]
    series: [πSR, series resistance]
    bearings: [λ₁, wear of the bearings]
    windings: [λ₂, wear of the windings]
    wear: [ECF, effective cumulative failures]
    size: [πS, size]
    brushes: [πN, brushes]
    load: [πL, load stress]
    contacts: [πC, contacts]
    operations: [πCYC, operations]
    use: [πU, use]
    matings: [πK, matings]
    share: [m, share of a mated pair]
    pins: [πP, active pins]
    layers: [πC, circuit planes]
    units: [n, like elements in the part]
    length: [L, length in km]

tables:
  "3.4-grades":
    title: "Order of the quality levels, after the BSUIR textbook's equivalences"
    basis: null
    status: assumed
    note: a family that lacks a level takes its own best level of no higher grade
  "3.4-ranges": {title: Spans of the printed tables, basis: null, symbols: {least: "", most: ""}}
  "3.4-units": {title: Units, basis: null, status: transcribed}
  "5.0": {title: Counting gates, basis: null}
  "5.1":
    title: "Die complexity rate C1 of logic, linear ICs and microprocessors"
    status: transcribed
    page: 4
    unit: 10⁻⁶/h
  "5.2": {title: Die complexity rate C1 of memories, status: transcribed, page: 5, unit: 10⁻⁶/h, band_unit: bits}
  "5.2-A1": {title: Factor A1 of EEPROM cycling, status: transcribed, page: 5, band_unit: cycles}
  "5.2-A2": {title: Factor A2 of EEPROM cycling, status: transcribed, page: 5, band_unit: cycles}
  "5.2-B":
    title: Constants of B1 and B2 of EEPROM cycling
    units: {bits: bits, Ea: eV, T0: K}
    symbols: {bits: N₀, power: m, T0: T₀}
  "5.2-piECC": {title: Error correction factor πECC, symbols: {factor: πECC}}
  "5.2-cycling": {title: Constants of EEPROM cycling}
  "5.3": {title: Constants of the VHSIC model, status: transcribed, page: 6}
  "5.3-BD": {title: Die base rate λBD, status: transcribed, page: 6, unit: 10⁻⁶/h}
  "5.3-piMFG": {title: Process factor πMFG, status: transcribed, page: 6}
  "5.3-piCD": {title: Constants of the die complexity factor πCD, status: transcribed, page: 6}
  "5.3-piPT": {title: Package type factor πPT, status: transcribed, page: 6}
  "5.4": {title: Die complexity rate C1 of GaAs ICs, status: transcribed, page: 7, unit: 10⁻⁶/h, band_unit: elements}
  "5.4-piA": {title: Application factor πA of GaAs ICs, status: transcribed, page: 7, band_unit: W}
  "5.5": {title: Constants of the hybrid model, status: transcribed, page: 8}
  "5.5-piF": {title: Circuit function factor πF of hybrids, status: transcribed, page: 8}
  "5.6": {title: Base rate of SAW devices, status: transcribed, page: 9, unit: 10⁻⁶/h}
  "5.6-piQ": {title: Quality factor πQ of SAW devices, status: transcribed, page: 9}
  "5.8":
    title: Constants of πT for ICs
    status: transcribed
    page: 12
    units: {Ea: eV, T0: K}
    symbols: {scale: πT₀, T0: T₀}
  "5.8-arrhenius": {title: Constants of Arrhenius' law, status: transcribed, page: 12, basis: null}
  "5.9":
    title: Constants of the package rate C2
    status: transcribed
    page: 13
    units: {scale: 10⁻⁶/h}
    symbols: {scale: a, power: b}
  "5.9-pins": {title: Most pins for which C2 is tabulated, status: transcribed, page: 13, basis: null}
  "5.10-piE": {title: Environment factor πE of ICs, status: transcribed, page: 9}
  "5.10-piQ":
    title: Quality factor πQ of ICs
    status: transcribed
    page: 25
    columns: {screened-25: "screened to 25 points", screened-80: "screened to 80 points"}
  "5.10-screening": {title: Constants of πQ for custom screening, status: transcribed, page: 25}
  "5.10-points": {title: Points of the screening groups, status: transcribed, page: 25}
  "5.10-piL": {title: Constants of the learning factor πL, status: transcribed, page: 25}
  "5.11":
    title: Junction-to-case resistance θJC of ICs
    unit: °C/W
    basis: null
    symbols: {small: θJC, large: θJC}
    columns: {small: small die, large: large die}
  "5.11-die": {title: Size of a large die, basis: null}
  "5.11-temperatures":
    title: Default temperatures
    unit: °C
    basis: null
    note: for reference; the models take the air temperature of the line
  "5.12":
    title: Thermal resistance of the layers of a hybrid
    status: transcribed
    page: 14
    unit: in²·°C/W
    basis: null
    symbols: {resistance: L/K}
  "5.12-area": {title: Constants of the estimated die area, status: transcribed, page: 14, basis: null}
  "5.12-rise":
    title: Rise of a junction whose dissipation or structure is unknown
    basis: null
    units: {rise: °C}
    symbols: {rise: Δt₀, load: s₀}
  "6.1": {title: Base rates of low-frequency diodes, unit: 10⁻⁶/h}
  "6.1-piC": {title: Contact construction factor πC of diodes}
  "6.2": {title: Base rates of high-frequency diodes, unit: 10⁻⁶/h, status: transcribed, page: 33}
  "6.3": {title: Base rate of low-frequency bipolar transistors, unit: 10⁻⁶/h, status: transcribed, page: 33}
  "6.4": {title: Base rates of low-frequency Si FETs, unit: 10⁻⁶/h}
  "6.5": {title: Base rate of unijunction transistors, unit: 10⁻⁶/h, status: transcribed, page: 33}
  "6.6": {title: Base rate of low-noise RF bipolar transistors, unit: 10⁻⁶/h, status: transcribed, page: 33}
  "6.7": {title: Constants of the base rate of RF power transistors}
  "6.7-piT":
    title: Constants of πT for RF power transistors
    units: {B: K, T0: K}
    symbols: {low: πT₀, slope: a, offset: u₀, T0: T₀}
  "6.7-piA": {title: Constants of πA for pulsed RF power transistors}
  "6.8": {title: Constants of the base rate of GaAs FETs}
  "6.8-piM": {title: "Matching factor πM, sections 6.7 and 6.8", status: transcribed, page: 16}
  "6.9": {title: Base rates of high-frequency Si FETs, unit: 10⁻⁶/h, status: transcribed, page: 17}
  "6.10": {title: Base rate of thyristors, unit: 10⁻⁶/h, status: transcribed, page: 33}
  "6.11":
    title: "Base rates of detectors, emitters and isolators"
    unit: 10⁻⁶/h
    symbols: {rate: λb, dual: λb}
    columns: {rate: single, dual: dual}
  "6.12": {title: Constants of the base rate of displays, unit: 10⁻⁶/h, symbols: {fixed: λ₀, character: λc, chip: λIC}}
  "6.13": {title: Base rates of laser diodes, unit: 10⁻⁶/h, status: transcribed, page: 34}
  "6.13-factors": {title: "Constants of πI, πA and πP for laser diodes"}
  "6.13-piQ": {title: Quality factor πQ of laser diodes, status: transcribed, page: 27}
  "6-piT": {title: Constant B of πT for discrete semiconductors, unit: K}
  "6-piS": {title: Constants of the voltage stress factor πS, symbols: {low: πS₀, power: m, scale: a, slope: b}}
  "6-piR": {title: Constants of the rating factor πR, symbols: {low: πR₀, power: m, slope: a, offset: b}}
  "6-piA": {title: Application factor πA of discrete semiconductors, band_unit: W}
  "6-piQ": {title: Quality factor πQ of discrete semiconductors, status: transcribed, page: 27}
  "6-piE": {title: Environment factor πE of discrete semiconductors}
  "6.14-theta":
    title: "Junction-to-case resistance θJC by case, and a usual rated power"
    basis: null
    units: {theta: °C/W, rating: W}
    symbols: {theta: θJC, rating: Pmax}
  "6.14-rating": {title: Rating of a semiconductor, basis: null}
  "9.1": {title: Base rates of resistors, unit: 10⁻⁶/h}
  "9.1-piT": {title: Activation energy of πT for resistors, unit: eV}
  "9.1-piP": {title: Constant of the power factor πP}
  "9.1-piS": {title: Constants of the power stress factor πS, symbols: {scale: a, slope: b}}
  "9.1-case": {title: Temperature of a resistor's body, basis: null, status: assumed}
  "9.1-idle": {title: Dissipation of an idle resistor, basis: null, status: assumed}
  "9.1-piQ": {title: Quality factor πQ of resistors}
  "10.1": {title: Base rates and activation energies of capacitors, units: {rate: 10⁻⁶/h, Ea: eV}}
  "10.1-piC": {title: Power of the capacitance in πC, symbols: {power: c}}
  "10.1-piV": {title: Constants of the voltage stress factor πV}
  "10.1-piSR": {title: Series resistance factor πSR, band_unit: Ω/V}
  "10.1-piQ": {title: Quality factor πQ of capacitors, columns: {Weibull-B: B}}
  "11.1": {title: Base rates of transformers, units: {rate: 10⁻⁶/h, Ea: eV, least: W}}
  "11.2": {title: Base rates of coils, units: {rate: 10⁻⁶/h, Ea: eV}}
  "11-piQ": {title: Quality factor πQ of transformers and coils}
  "11.3": {title: Constants of the hot spot, basis: null}
  "11.3-sheets": {title: Rise of MIL-C-39010 coils by slash sheet, basis: null, unit: °C, symbols: {rise: ΔT}}
  "11.3-cases":
    title: Radiating area of MIL-T-27 cases
    basis: null
    unit: in²
    symbols: {area: A}
    note: one transcription
  "12.1": {title: Constants A and B of motors, note: one transcription}
  "12.1-lives": {title: Constants of the lives of bearings and windings}
  "12.1-ECF":
    title: "Effective cumulative failures, sections 12.1 and 16.2"
    symbols: {factor: ECF}
    note: the ratio is rounded to two decimals first
  "12.2": {title: Constants of the base rate of synchros and resolvers}
  "12.2-piS": {title: Size factor πS, gaps: Frame sizes 9 and 17 are not made.}
  "12.2-piN": {title: Brush factor πN}
  "12.3": {title: Base rates of elapsed-time meters, unit: 10⁻⁶/h}
  "12.3-piT":
    title: Temperature factor πT of elapsed-time meters
    note: between the printed rows the next one up is taken
  "13.1":
    title: Constants of the base rate of mechanical relays
    units: {rate: 10⁻⁶/h, Ea: eV, tmax: °C}
    symbols: {rate: λ₀}
  "13.1-piL": {title: "Constants of the load stress factor πL, sections 13.1 and 14.1", symbols: {power: m}}
  "13.1-piC":
    title: Contact form factor πC of relays
    band_unit: poles
    gaps: The handbook lists no relay of five poles.
  "13.1-piCYC":
    title: Constants of the cycling factor πCYC
    symbols: {low: πCYC₀, divisor: F₁, fast_divisor: F₂, power: m}
  "13.1-piF": {title: Application and construction factor πF of relays}
  "13.1-ratings": {title: Contact ratings of the groups of relays, basis: null}
  "13.2": {title: Base rate of solid-state relays, unit: 10⁻⁶/h}
  "13-piQ": {title: Quality factor πQ of relays}
  "14.1":
    title: "Base rates of switches, and the power of the contacts in πC"
    units: {rate: 10⁻⁶/h}
    symbols: {contacts: m}
  "14.2": {title: Base rate of circuit breakers, unit: 10⁻⁶/h}
  "14.2-piC": {title: Configuration factor πC of circuit breakers}
  "14.2-piU": {title: Use factor πU of circuit breakers}
  "15.1": {title: Base rates of mated pairs of connectors, unit: 10⁻⁶/h}
  "15.1-piT": {title: Constants of πT for connectors}
  "15.1-gauge":
    title: "Scale g of a contact's rise, and the top tabulated current"
    band_unit: AWG
    units: {most: A}
    gaps: The handbook lists these gauges only; the next thinner one is taken.
  "15.1-piK": {title: Mating factor πK, band_unit: in 1000 h}
  "15.1-share": {title: Share of a mated pair's rate}
  "15.2": {title: Base rates of sockets, unit: 10⁻⁶/h}
  "15.2-piP": {title: Constants of the active pins factor πP}
  "16.1": {title: Base rates of plated holes, unit: 10⁻⁶/h}
  "16.1-piC": {title: Constants of the plated-hole model}
  "16.2": {title: Constants of the surface-mount model}
  "16.2-piLC": {title: Lead configuration factor πLC, symbols: {factor: πLC}}
  "16.2-package": {title: Expansion of packages, unit: ppm/°C, symbols: {expansion: αCC}}
  "16.2-substrate": {title: Expansion of substrates, unit: ppm/°C, symbols: {expansion: αS}}
  "16.2-CR": {title: Temperature cycles in a calendar hour, unit: 1/h, symbols: {rate: CR}}
  "16.2-swing":
    title: Default temperature swing ΔT
    unit: °C
    symbols: {GB: ΔT, GF: ΔT, GM: ΔT, NS: ΔT, NU: ΔT, AIC: ΔT, AIF: ΔT, AUC: ΔT, AUF: ΔT, ARW: ΔT, SF: ΔT}
    columns: {GB: GB, GF: GF, GM: GM, NS: NS, NU: NU, AIC: AIC, AIF: AIF, AUC: AUC, AUF: AUF, ARW: ARW, SF: SF}
  "17.1": {title: Base rates of connections, unit: 10⁻⁶/h}
  "18.1": {title: Base rate of panel meters, unit: 10⁻⁶/h}
  "18.1-factors": {title: Factors πA and πF of panel meters}
  "19.1": {title: Constants of the base rate of quartz crystals}
  "20.1": {title: Constants of the base rate of incandescent lamps}
  "20.1-factors": {title: Factors πU and πA of lamps, band_unit: "%"}
  "21.1": {title: Base rates of filters, unit: 10⁻⁶/h}
  "22.1": {title: Base rate of fuses, unit: 10⁻⁶/h}
  "23.1": {title: Rates of miscellaneous parts, unit: 10⁻⁶/h, gaps: Vibrators are listed at three frequencies only.}
  "14-21-piQ": {title: Quality factor πQ of sections 14 to 21}
  "9-23-piE": {title: Environment factor πE of sections 9 to 23}

checks:
  - name: values_are_positive
    rule: positive
    except: ["3.4-grades/*/*", "3.4-ranges/motor_temperature/least", "5.2-A2/*/*", "5.2-B/textured_poly_B2/Ea",
      "6.12/segment/fixed", "23.1/fixed_element/*"]
  - {name: bands_join_up, rule: bands}
  - {name: mildest_environment_is_1, rule: between, cells: ["6-piE/*/GB", "9-23-piE/*/GB"], least: 1, most: 1}
  - name: reference_quality_is_1
    rule: between
    cells: ["5.10-piQ/*/B", "6-piQ/*/JANTX", "9.1-piQ/*/M", "10.1-piQ/*/M", "11-piQ/*/MIL-SPEC", "13-piQ/*/M"]
    least: 1
    most: 1
  - name: activation_energies_are_plausible
    rule: between
    cells: ["5.8/*/Ea", "9.1-piT/*/Ea", "10.1/*/Ea", "11.?/*/Ea", "13.1/*/Ea"]
    least: 0.05
    most: 1.6
  - {name: logic_rate_grows_with_size, rule: never_falls, table: "5.1"}
  - {name: memory_rate_grows_with_size, rule: never_falls, table: "5.2"}
  - {name: cycling_rate_grows_with_writes, rule: never_falls, table: "5.2-A1"}
  - {name: gaas_rate_grows_with_size, rule: never_falls, table: "5.4"}
  - {name: series_resistance_protects, rule: never_rises, table: "10.1-piSR"}
  - {name: wear_accumulates, rule: never_falls, table: "12.1-ECF"}
  - {name: ic_rate_grows_with_severity, rule: never_falls, table: "5.10-piE", columns: [GB, GF, GM, NU, ML, CL]}
  - {name: discrete_rate_grows_with_severity, rule: never_falls, table: "6-piE", columns: [GB, GF, GM, NU, ML, CL]}
  - {name: passive_rate_grows_with_severity, rule: never_falls, table: "9-23-piE", columns: [GB, GF, NU, ML, CL]}
  - name: ic_quality_never_raises_the_rate
    rule: never_rises
    table: "5.10-piQ"
    columns: [commercial, screened-25, screened-80, B-1, B, S]
  - name: discrete_quality_never_raises_the_rate
    rule: never_rises
    table: "6-piQ"
    columns: [plastic, lower, JAN, JANTX, JANTXV]
  - name: resistor_quality_never_raises_the_rate
    rule: never_rises
    table: "9.1-piQ"
    columns: [commercial, non-ER, M, P, R, S]
  - name: capacitor_quality_never_raises_the_rate
    rule: never_rises
    table: "10.1-piQ"
    columns: [commercial, non-ER, L, M, P, R, Weibull-B, S, C, D]
  - {name: coil_quality_never_raises_the_rate, rule: never_rises, table: "11-piQ", columns: [lower, MIL-SPEC, M, P, R, S]}
  - name: relay_quality_never_raises_the_rate
    rule: never_rises
    table: "13-piQ"
    columns: [commercial, L, MIL-SPEC, M, U, X, P, R]
  - {name: other_quality_never_raises_the_rate, rule: never_rises, table: "14-21-piQ", columns: [lower, MIL-SPEC]}
  - name: resistor_stress_factor_is_1_at_three_tenths
    rule: formula
    arguments: {s: 0.3}
    least: 0.97
    most: 1.03
    rows:
      "9.1-piS/*": mil217f.passives.power_stress
