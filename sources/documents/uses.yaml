# What goes with the tables that a document adds.

any:
  checks:
    - {name: bands_join_up, rule: bands}

part_rates:
  symbols: {fit: FIT, reference_temperature: tref, activation_energy: Ea}
  checks:
    # 10⁶ FIT is one failure in 1000 hours: a larger value is an MTBF or a count of hours in the wrong column.
    - {name: rates_are_plausible, rule: between, cells: ["part_rates/*/fit"], least: 0.000001, most: 1000000}
    - {name: temperatures_are_plausible, rule: between, cells: ["part_rates/*/reference_temperature"], least: -100, most: 300}
    - {name: energies_are_plausible, rule: between, cells: ["part_rates/*/activation_energy"], least: 0, most: 3}
  # Headings by which `relbase extract` drafts an entry: regular expressions, the best first.
  headings:
    part_number:
      - 'part ?(?:no|num|#)|\b[mc]?p/?n\b|order(?:ing|able)|типономинал|обозначение|артикул'
      - '^(?:device|part|product|type|model|component|тип|изделие|наименование)s?(?: name| type)?$'
      - 'device(?!.*hours)|part|product|type|model|component|family|series|тип|издели|наименование|элемент'
    fit: ['\bfits?\b', 'failure rate|λ|lambda|интенсивность|ausfallrate']
    mtbf: ['mt[bt]f|наработка']
    reference_temperature: ['(?:use|usage|ref\w*|operating)\.? ?temp|\bt ?(?:ref|use)\b']
    activation_energy: ['activation|\bea\b|\bev\b|энергия']

part_lives:
  symbols: {min_life_hours: Tн.м, gamma_life_hours: Tрγ, life_gamma: γ, storage_years: Tх}
  checks:
    - {name: lives_are_plausible, rule: between, cells: ["part_lives/*/*_life_hours"], least: 1, most: 100000000}
    - {name: gammas_are_percentages, rule: between, cells: ["part_lives/*/life_gamma"], least: 50.001, most: 99.9}
    - {name: storage_is_plausible, rule: between, cells: ["part_lives/*/storage_years"], least: 0.01, most: 200}
    - {name: resource_reaches_minimum_life, rule: never_falls, table: part_lives, columns: [min_life_hours, gamma_life_hours]}

derating:
  checks:
    - name: limits_are_ratios
      rule: between
      cells: ["derating/*/load", "derating/*/voltage", "derating/*/current", "derating/*/power", "derating/*/hot_limit", "derating/*/junction_ratio"]
      least: 0.01
      most: 1
    - name: temperatures_are_plausible
      rule: between
      cells: ["derating/*/temperature", "derating/*/junction", "derating/*/knee", "derating/*/end"]
      least: 0
      most: 500
  headings:
    voltage: ['voltage|напряжени']
    current: ['current|\bток']
    power: ['power(?!.*temp)|мощност']
    temperature: ['ambient|max\w*\.? temp|температур']
