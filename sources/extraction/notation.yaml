# How tables write things. Patterns are regular expressions, matched without regard to case.

# Cells that say "no value".
blank: '[-–—−‒]+|n\.?/?a\.?|n\.?d\.?|tbd|none|нет|н/д|\*+|…|\.\.\.|\(?notes? ?\d+\)?'

# Results of tests, which mark a row as numbers do.
tally: '\d[\d,]* ?/ ?\d[\d,]*|pass(?:ed)?|fail(?:ed)?'

# What may follow a number in a cell.
units: '%|[°º˚] ?[CСFK]?|℃|K|eV|эВ|FITs?|ppm(?:/°C)?|dppm|fpmh|h|hrs?\.?|hours?|ч|час(?:а|ов)?|years?|yrs?|лет|года?|cycles?|pcs\.?|шт\.?|[kMGmµμunp]?(?:V(?:dc|ac)?|A|W|Hz|F|H|Ω|ohms?|s)|[кМм]?(?:В|А|Вт|Гц|Ом)|1?/ ?(?:h|hr|ч)|(?:h|ч)⁻¹|[kMB]'

# Failure-rate units, each with its size in FIT. The first that matches counts.
# A power of ten in the same heading multiplies a rate per hour.
rate_units:
  - ['% ?(?:/|per) ?(?:1[ ,]?000 ?|k)(?:h|ч)', 10000]
  - ['(?:/|per|на) ?\(?(?:10⁹|10\^9|1e\+?0?9|billion)', 1]
  - ['(?:/|per|на) ?\(?(?:10⁶|10\^6|1e\+?0?6|million|mio|млн|M ?h)|\bfpmh\b|\bppm ?/ ?h', 1000]
  - ['(?:/|per) ?(?:1[ ,]?000 ?|k)h', 1000000]
  - ['\bFITs?\b|\bфит\b|failures? in time', 1]
# A failure-rate unit in running text, and a confidence level in a heading.
named_rate: '(?-i:\bFITs?\b)|\bfpmh\b|(?:% ?)?(?:/|\bper|\bна) ?(?:10[⁶⁹]|10\^[69]|1e\+?0?[69]|[mb]illion|млн\.?|1[ ,]?000) ?(?:device[- ])?(?:h|ч)|10⁻[⁶⁹] ?(?:1?/ ?[hч]|per h)\w*'
confidence: '\b(?:60|90|95) ?%'
per_hour: '(?:/|per) ?(?:h|hr|hour|ч|час)\b|(?:h|ч|час)(?:⁻¹|\^?-1)'

# The words of bands such as "up to 100" or "св. 1 до 5".
above: '>|over|above|more than|greater than|свыше|св\.?|более|больше|понад'
from: '≥|>=|from|at least|от|від|не менее'
below: '<|under|below|less than|менее|меньше'
up_to: '≤|<=|up ?to|to|through|до|не более|\.\.\.?|…|÷|[-–—]'
or_more: '\+|(?:or|and) (?:more|over|above|greater|up)|и (?:более|выше)'
or_less: '(?:or|and) (?:less|under|below)|и (?:менее|ниже)'

caption: '(?:table|tab\.|tabelle|tableau|таблица|табл\.|таблиця) ?[A-ZА-Я]?[-.]?[\dIVX]'
continued: 'continued|cont[’'']?d|cont\.|продолжение|окончание|продовження|fortsetzung'
total: '(?:grand |sub-? ?)?totals?\b|sum\b|итого|всего|разом|summe'
note: '(?:notes?|source|примечани[ея]|примітка)\b|[*†‡]'
page_number: '(?:page|стр\.?|лист|seite) ?\d+(?: ?(?:of|/|из|von) ?\d+)?'
# A line that ends so goes on in the next one.
unfinished: '.*(?:[,;/&(+-]|\b(?:and|or|of|for|with|to|the|in|и|или|для|с))'

# Adobe's Symbol encoding: each string gives the characters from that code up.
symbol_font:
  32: ' !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼'
  160: '€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑'
