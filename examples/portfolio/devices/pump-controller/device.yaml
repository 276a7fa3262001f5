# A made-up device that shows redundancy, mission phases, maintainability and simulation. Its life data are made up too.
name: Pump controller
description: Two of three voting channels, fed by a mains supply or a battery converter.
method: cis
environment: ground_fixed
quality: "5"
temperature: {ambient: 35, hot_zone: 15, air: 10}
mission_hours: 4380
gamma: 95
restoration_hours: 2
test_coverage: 0.5
classification: {purpose: special, use: continuous, repair: interchangeable, limit_state: ordinary, degradation: both}
requirements:
  mtbf_hours: 100000
  reliability: 0.99
  availability: 0.9999
  restoration_hours: 4
  resource_hours: 3500
phases:
  - {name: season, share: 0.6}
  - {name: summer peak, share: 0.15, temperature: {ambient: 50, hot_zone: 15, air: 10}}
  - {name: laid up, share: 0.25, storage_factor: 0.01}
simulate: {trials: 20000, seed: 1}
modules:
  - {name: channel, bom: channel.csv, count: 3, need: 2, restoration_hours: 0.5}
  - name: supply
    need_members: 1
    modules:
      - {name: mains, bom: mains.csv}
      - {name: battery, bom: battery.csv}
  - {name: voter, bom: voter.csv}
