# Compares the derating tables of the PDF with the shipped rule set. Limits that stand in footnotes have no cell.
title: NASA EEE-INST-002, Instructions for EEE Parts Selection, Screening, Qualification, and Derating
edition: 5/03
citation: NASA Goddard Space Flight Center
sha256: 4bd84c11401d51613911a4cdfd4afaacefc113e7b538fd86b2a60f99afa1d3dd
tables:
  - page: 44
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      capacitor.ceramic/voltage: {row: Ceramic, column: Voltage Derating Factor}
      capacitor.ceramic/temperature: {row: Ceramic, column: Maximum Ambient Temperature}
      capacitor.glass/voltage: {row: Glass, column: Voltage Derating Factor}
      capacitor.glass/temperature: {row: Glass, column: Maximum Ambient Temperature}
      capacitor.film/voltage: {row: Plastic Film, column: Voltage Derating Factor}
      capacitor.film/temperature: {row: Plastic Film, column: Maximum Ambient Temperature}
      capacitor.tantalum_wet/voltage: {row: "Wet Slug | #1", column: Voltage Derating Factor}
      capacitor.tantalum_wet/knee: {row: "Wet Slug | #1", column: Maximum Ambient Temperature}
      capacitor.tantalum_wet/end: {row: "Wet Slug | #2", column: Maximum Ambient Temperature}
      capacitor.tantalum_wet/hot_limit: {row: "Wet Slug | #2", column: Voltage Derating Factor}
      capacitor.tantalum_wet/temperature: {row: "Wet Slug | #2", column: Maximum Ambient Temperature}
      capacitor.tantalum/voltage: {row: "Solid | #1", column: Voltage Derating Factor}
      capacitor.tantalum/knee: {row: "Solid | #1", column: Maximum Ambient Temperature}
      capacitor.tantalum/end: {row: "Solid | #2", column: Maximum Ambient Temperature}
      capacitor.tantalum/hot_limit: {row: "Solid | #2", column: Voltage Derating Factor}
      capacitor.tantalum/temperature: {row: "Solid | #2", column: Maximum Ambient Temperature}
  - page: 100
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      connector/voltage: {row: Operating Voltage, column: Derating Factor, number: 2}
      connector/temperature_margin: {row: Temperature, column: Derating Factor, number: 1}
  - page: 107
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      crystal/power: {row: Maximum Rated Power, column: Derating Factor}
  - page: 119
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      crystal.oscillator/voltage: {row: Maximum Supply Voltage, column: Digital Parts}
      crystal.oscillator/current: {row: Maximum Output Current, column: Digital Parts}
      crystal.oscillator/junction_ratio: {row: Junction Temperature, column: Digital Parts}
  - page: 142
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      filter/voltage: {row: Rated voltage, column: Derating Factor}
      filter/current: {row: Rated current, column: Derating Factor}
      filter/temperature: {row: Maximum ambient, column: Derating Factor, number: 1}
      filter/temperature_margin: {row: Maximum ambient, column: Derating Factor, number: 2}
  - page: 151
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      "fuse@rated_current:2..15/current": {row: "#1", column: Current Derating Factor}
      "fuse@rated_current:2..15/knee": {row: "#1", column: Temperature Derating Factor, number: 2}
      "fuse@rated_current:2..15/slope": {row: "#1", column: Temperature Derating Factor, number: 1}
      "fuse@rated_current:1..2/current": {row: "#2", column: Current Derating Factor}
      "fuse@rated_current:1..2/knee": {row: "#2", column: Temperature Derating Factor, number: 2}
      "fuse@rated_current:1..2/slope": {row: "#2", column: Temperature Derating Factor, number: 1}
      "fuse@rated_current:0.75..1/current": {row: "#3", column: Current Derating Factor}
      "fuse@rated_current:0.75..1/knee": {row: "#3", column: Temperature Derating Factor, number: 2}
      "fuse@rated_current:0.75..1/slope": {row: "#3", column: Temperature Derating Factor, number: 1}
      "fuse@rated_current:0.5..0.75/current": {row: "#4", column: Current Derating Factor}
      "fuse@rated_current:0.5..0.75/knee": {row: "#4", column: Temperature Derating Factor, number: 2}
      "fuse@rated_current:0.5..0.75/slope": {row: "#4", column: Temperature Derating Factor, number: 1}
      "fuse@rated_current:0.375..0.5/current": {row: "#5", column: Current Derating Factor}
      "fuse@rated_current:0.375..0.5/knee": {row: "#5", column: Temperature Derating Factor, number: 2}
      "fuse@rated_current:0.375..0.5/slope": {row: "#5", column: Temperature Derating Factor, number: 1}
      "fuse@rated_current:0.25..0.375/current": {row: "#6", column: Current Derating Factor}
      "fuse@rated_current:0.25..0.375/knee": {row: "#6", column: Temperature Derating Factor, number: 2}
      "fuse@rated_current:0.25..0.375/slope": {row: "#6", column: Temperature Derating Factor, number: 1}
      "fuse@rated_current:0.125..0.25/current": {row: "#7", column: Current Derating Factor}
      "fuse@rated_current:0.125..0.25/knee": {row: "#7", column: Temperature Derating Factor, number: 2}
      "fuse@rated_current:0.125..0.25/slope": {row: "#7", column: Temperature Derating Factor, number: 1}
  - page: 170
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      inductor/voltage: {row: All Part Types, column: Minimum Derating, number: 1}
      inductor/temperature_margin: {row: "#5", column: Minimum Derating, number: 1}
      transformer/voltage: {row: All Part Types, column: Minimum Derating, number: 1}
      transformer/temperature_margin: {row: "#5", column: Minimum Derating, number: 1}
  - page: 201
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      ic/voltage: {row: Maximum Supply Voltage, column: Digital}
      ic/current: {row: Maximum Output Current, column: Digital}
      ic/power: {row: Power Dissipation, column: Digital}
      ic/junction_ratio: {row: Junction Temperature, column: Digital}
      ic.analog/voltage: {row: Maximum Supply Voltage, column: Linear}
      ic.analog/current: {row: Maximum Output Current, column: Linear}
      ic.analog/power: {row: Power Dissipation, column: Linear}
      ic.analog/junction_ratio: {row: Junction Temperature, column: Linear}
  - page: 213
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      ic@package=plastic/current: {row: Maximum Output Current, column: Digital}
      ic@package=plastic/junction: {row: Junction Temperature, column: Digital, number: 2}
      ic@package=plastic/junction_ratio: {row: Junction Temperature, column: Digital, number: 1}
      ic.analog@package=plastic/current: {row: Maximum Output Current, column: Linear}
      ic.analog@package=plastic/junction: {row: Junction Temperature, column: Linear, number: 2}
      ic.analog@package=plastic/junction_ratio: {row: Junction Temperature, column: Linear, number: 1}
  - page: 230
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      relay.electromagnetic/current: {row: All other load conditions, column: Subtable L Factor}
  - page: 230
    use: reconcile
    table: nasa-eee-inst-002/derating_factors
    cells:
      "relay.electromagnetic@temperature:-65..-20/factor": {row: -65 °C, column: Subtable T Factor}
      "relay.electromagnetic@temperature:-20..40/factor": {row: -20 °C to +39 °C, column: Subtable T Factor}
      "relay.electromagnetic@temperature:40..85/factor": {row: +40 °C, column: Subtable T Factor}
      "relay.electromagnetic@temperature:85..125/factor": {row: +85 °C, column: Subtable T Factor}
      "relay.electromagnetic@operations_per_hour:0..1/factor": {row: <1, column: Subtable R Factor}
      "relay.electromagnetic@operations_per_hour:1..10/factor": {row: 1 to 10, column: Subtable R Factor}
      "relay.electromagnetic@operations_per_hour:10..inf/factor": {row: ">10", column: Subtable R Factor}
  - page: 256
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      resistor/power: {row: Others, column: Power}
      resistor/voltage: {row: Others, column: Voltage}
      resistor.film/power: {row: RLR 100ppm, column: Power}
      resistor.film/voltage: {row: RLR 100ppm, column: Voltage}
      resistor.film/knee: {row: RLR 100ppm, column: T1}
      resistor.film/end: {row: RLR 100ppm, column: T2}
      resistor.film/temperature: {row: RLR 100ppm, column: T3}
      resistor.metallised/power: {row: RLR 350ppm, column: Power}
      resistor.metallised/voltage: {row: RLR 350ppm, column: Voltage}
      resistor.metallised/knee: {row: RLR 350ppm, column: T1}
      resistor.metallised/end: {row: RLR 350ppm, column: T2}
      resistor.metallised/temperature: {row: RLR 350ppm, column: T3}
      resistor.chip/power: {row: RM, column: Power}
      resistor.chip/voltage: {row: RM, column: Voltage}
      resistor.chip/knee: {row: RM, column: T1}
      resistor.chip/end: {row: RM, column: T2}
      resistor.chip/temperature: {row: RM, column: T3}
      resistor.network/power: {row: RZ, column: Power}
      resistor.network/voltage: {row: RZ, column: Voltage}
      resistor.network/knee: {row: RZ, column: T1}
      resistor.network/end: {row: RZ, column: T2}
      resistor.network/temperature: {row: RZ, column: T3}
      resistor.composition/power: {row: RCR, column: Power}
      resistor.composition/voltage: {row: RCR, column: Voltage}
      "resistor.wirewound@tolerance:1..100/power": {row: "RBR 1%", column: Power}
      "resistor.wirewound@tolerance:1..100/voltage": {row: "RBR 1%", column: Voltage}
      "resistor.wirewound@tolerance:1..100/knee": {row: "RBR 1%", column: T1}
      "resistor.wirewound@tolerance:1..100/end": {row: "RBR 1%", column: T2}
      "resistor.wirewound@tolerance:1..100/temperature": {row: "RBR 1%", column: T3}
      "resistor.wirewound@tolerance:0.5..1/power": {row: "RBR 0.5%", column: Power}
      "resistor.wirewound@tolerance:0.5..1/voltage": {row: "RBR 0.5%", column: Voltage}
      "resistor.wirewound@tolerance:0.5..1/knee": {row: "RBR 0.5%", column: T1}
      "resistor.wirewound@tolerance:0.5..1/end": {row: "RBR 0.5%", column: T2}
      "resistor.wirewound@tolerance:0.5..1/temperature": {row: "RBR 0.5%", column: T3}
      "resistor.wirewound@tolerance:0..0.5/power": {row: "RBR 0.1%", column: Power}
      "resistor.wirewound@tolerance:0..0.5/voltage": {row: "RBR 0.1%", column: Voltage}
      "resistor.wirewound@tolerance:0..0.5/knee": {row: "RBR 0.1%", column: T1}
      "resistor.wirewound@tolerance:0..0.5/end": {row: "RBR 0.1%", column: T2}
      "resistor.wirewound@tolerance:0..0.5/temperature": {row: "RBR 0.1%", column: T3}
      resistor.wirewound_power/power: {row: RWR, column: Power}
      resistor.wirewound_power/voltage: {row: RWR, column: Voltage}
      resistor.wirewound_power/knee: {row: RWR, column: T1}
      resistor.wirewound_power/end: {row: RWR, column: T2}
      resistor.wirewound_power/temperature: {row: RWR, column: T3}
      resistor.variable_wirewound/power: {row: RTR, column: Power}
      resistor.variable_wirewound/voltage: {row: RTR, column: Voltage}
      resistor.variable_wirewound/knee: {row: RTR, column: T1}
      resistor.variable_wirewound/end: {row: RTR, column: T2}
      resistor.variable_wirewound/temperature: {row: RTR, column: T3}
  - page: 270
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      diode/voltage: {row: General Purpose | PIV, column: Derating Factor}
      diode/current: {row: General Purpose | Forward Current, column: Derating Factor}
      diode/junction_ratio: {row: General Purpose | Maximum Junction Temperature, column: Derating Factor}
      thyristor/voltage: {row: General Purpose | PIV, column: Derating Factor}
      thyristor/current: {row: General Purpose | Forward Current, column: Derating Factor}
      thyristor/junction_ratio: {row: General Purpose | Maximum Junction Temperature, column: Derating Factor}
      diode.varicap/voltage: {row: Varactor | Reverse Voltage, column: Derating Factor}
      diode.varicap/current: {row: Varactor | Forward Current, column: Derating Factor}
      diode.varicap/power: {row: Varactor | Power, column: Derating Factor}
      diode.varicap/junction_ratio: {row: Varactor | Maximum Junction Temperature, column: Derating Factor}
      diode.zener/current: {row: Voltage Regulator | Zener Current, column: Derating Factor}
      diode.zener/power: {row: Voltage Regulator | Power, column: Derating Factor}
      diode.zener/junction_ratio: {row: Voltage Regulator | Maximum Junction Temperature, column: Derating Factor}
      diode.suppressor/power: {row: Zener Voltage Suppressor | Power Dissipation, column: Derating Factor}
      diode.suppressor/junction_ratio: {row: Zener Voltage Suppressor | Maximum Junction Temperature, column: Derating Factor}
      diode.current_regulator/voltage: {row: FET Current Regulator | Peak Operating Voltage, column: Derating Factor}
      diode.current_regulator/junction_ratio: {row: FET Current Regulator | Maximum Junction Temperature, column: Derating Factor}
  - page: 271
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      transistor/voltage: {row: All | Voltage, column: Derating Factor}
      transistor/current: {row: All | Current, column: Derating Factor}
      transistor/power: {row: All | Power, column: Derating Factor}
      transistor/junction_ratio: {row: All | Junction Temperature, column: Derating Factor}
      transistor.mosfet/voltage: {row: Source to Drain Voltage, column: Derating Factor}
      transistor.mosfet/current: {row: All | Current, column: Derating Factor}
      transistor.mosfet/power: {row: All | Power, column: Derating Factor}
      transistor.mosfet/junction_ratio: {row: Power MOSFETs | Junction Temperature, column: Derating Factor}
  - page: 291
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      switch@load_type=resistive/current: {row: Resistive, column: "#4", number: 1}
      switch@load_type=resistive/hot_limit: {row: Resistive, column: "#5", number: 1}
      switch@load_type=inductive/current: {row: Inductive, column: "#4", number: 1}
      switch@load_type=inductive/hot_limit: {row: Inductive, column: "#5", number: 1}
      switch@load_type=lamp/current: {row: Lamp, column: "#4", number: 1}
      switch@load_type=lamp/hot_limit: {row: Lamp, column: "#5", number: 1}
  - page: 303
    use: reconcile
    table: nasa-eee-inst-002/derating
    cells:
      resistor.thermistor/power: {row: Positive Temperature Coefficient, column: Derating, number: 1}
