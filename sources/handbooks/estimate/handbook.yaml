title: Early estimate from group-mean rates (the BSUIR textbook, formula 4.4)
edition: undated
citation: The same textbook as `cis`, whose tables 4.1 and 5.3 this method reads.
provenance: The book names no table of group-mean rates; the base rates of its table 5.3 are used.

method:
  package: cis
  uses: [cis]
  kinds: [../cis/kinds.csv]
  every_kind: {model: estimate.estimate, by_group: ""}
  fallbacks: [mil217f-count]
  environments:
    laboratory: laboratory
    conditioned_room: conditioned_room
    orbit: orbit
    ground_fixed: ground_fixed
    ground_vehicle: ground_vehicle
    ground_portable: ground_portable
    naval_sheltered: naval_sheltered
    naval_unsheltered: naval_unsheltered
    aircraft: aircraft
    rocket_launch: rocket_launch
  nearest_environments:
    ground_benign: conditioned_room
    ground_partly_controlled: ground_fixed
    ground_mobile: ground_vehicle
    airborne_inhabited_cargo: aircraft
    GB: conditioned_room
    GF: ground_fixed
    GM: ground_vehicle
    NS: naval_sheltered
    NU: naval_unsheltered
    AIC: aircraft
    AIF: aircraft
    AUC: aircraft
    AUF: aircraft
    ARW: aircraft
    SF: orbit
    MF: rocket_launch
    ML: rocket_launch
    CL: rocket_launch
  factors:
    base: [λ₀, group-mean rate]
    units: [n, "holes, metres, digits or operations an hour"]
    environment: [Kэ.об, environment]
