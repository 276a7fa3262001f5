name: Блок питания 12 В
method: cis
environment: ground_fixed
quality: "1"
temperature: {ambient: 35, solar: 0, hot_zone: 20, air: 10}
mission_hours: 2000
gamma: 95
requirements: {mtbf_hours: 20000}
modules:
  - {name: unit, bom: pe3.csv}
