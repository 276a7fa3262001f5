# Its ICs take their rates from the made-up maker's report in references/kestrel-fit, by part number.
# C7 and R9 are loaded past NASA's limits on purpose, to show derating findings.
name: Telemetry unit
method: mil217f
environment: GF
temperature: 45
mission_hours: 8760
derating: nasa-eee-inst-002
requirements: {mtbf_hours: 100000}
modules:
  - {name: board, bom: parts.csv}
