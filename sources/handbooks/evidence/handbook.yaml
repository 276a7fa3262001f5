title: The user's own evidence
edition: "1"
provenance: Physical constants and conversions of units.
status: transcribed

method:
  package: evidence
  kinds: []
  factors:
    known: [λ, known rate]
    maker: [λref, maker's rate]
    bound: [λCL, upper confidence bound]
    acceleration: [AF, temperature acceleration]

tables:
  arrhenius: {title: Arrhenius' law}
  units: {title: Units}

checks:
  - {name: values_are_positive, rule: positive}
