# The labels and notes of the handbook nasa-eee-inst-002. A label that several share is given once, in the file of the first.

NASA EEE-INST-002, derating limits: NASA EEE-INST-002, нормы нагрузки
? NASA Goddard Space Flight Center, EEE-INST-002, Instructions for EEE Parts Selection, Screening, Qualification, and Derating. Pages are those of the PDF.
: Центр космических полётов имени Годдарда (NASA), EEE-INST-002 «Указания по выбору, отбраковке, квалификации и снижению нагрузки электрорадиоизделий». Страницы указаны по файлу PDF.
? Model-transcribed from the rendered pages. The document names military styles; matching them to kinds of parts is ours, and is given in each row's label.
: Переписано языковой моделью с изображений страниц. В документе указаны типы элементов по военным спецификациям; их соответствие видам элементов установлено в relbase и приведено в названии каждой строки.
Derating limits: Нормы нагрузки
ceramic capacitors (CCR, CKS, CKR, CDR): керамические конденсаторы (CCR, CKS, CKR, CDR)
voltage ratio: коэффициент нагрузки по напряжению
highest air temperature: наибольшая температура воздуха
glass capacitors (CYR): стеклянные конденсаторы (CYR)
plastic film capacitors (CRH, CHS): плёночные конденсаторы (CRH, CHS)
wet slug tantalum capacitors (CLR79, CLR81): танталовые объёмно-пористые конденсаторы (CLR79, CLR81)
full limit up to: температура начала снижения нормы
end of the fall: температура конца снижения нормы
limit when hot: норма при повышенной температуре
solid tantalum capacitors (CSR, CSS, CWR): танталовые оксидно-полупроводниковые конденсаторы (CSR, CSS, CWR)
? the straight line between the two temperatures is stated for wet slugs only
: линейная зависимость между двумя температурами указана только для объёмно-пористых конденсаторов
? of the rated working voltage; the limit of contact current goes by wire size, and is not checked
: от номинального рабочего напряжения; допустимый ток контакта зависит от сечения провода и не проверяется
margin below the top temperature: запас до предельной температуры
crystals: резонаторы
power ratio: коэффициент нагрузки по мощности
? the document lets either half the current or this share of the power be chosen
: документ допускает на выбор половину тока или эту долю мощности
crystal oscillators, as digital parts: кварцевые генераторы, по нормам для цифровых ИС
current ratio: коэффициент нагрузки по току
highest junction temperature: наибольшая температура перехода
margin below the top junction temperature: запас до предельной температуры перехода
share of the top junction temperature: доля предельной температуры перехода
filters: фильтры
cartridge fuses by rated current in A: трубчатые предохранители, по номинальному току в амперах
a rating between two listed ones takes the lower: для промежуточного номинала берётся ближайший меньший
fall of the limit: снижение нормы
inductors: катушки индуктивности
? voltage is a share of the dielectric withstanding voltage; the temperature is that of the winding's hot spot, held here against the air
: напряжение дано в долях испытательного напряжения изоляции; температура относится к наиболее нагретой точке обмотки, но здесь сравнивается с температурой воздуха
transformers: трансформаторы
digital ICs in sealed packages: цифровые ИС в герметичных корпусах
linear ICs in sealed packages: аналоговые ИС в герметичных корпусах
digital ICs in plastic: цифровые ИС в пластмассовых корпусах
linear and mixed-signal ICs in plastic: аналоговые и аналого-цифровые ИС в пластмассовых корпусах
electromagnetic relays, for loads that are not brief: электромагнитные реле, кроме кратковременных нагрузок
? multiplied by the factors for temperature and rate of operation
: умножается на коэффициенты, учитывающие температуру и частоту срабатываний
? the fall with temperature goes by the maker's curve, and is not checked
: снижение с ростом температуры определяется по кривой изготовителя и не проверяется
film resistors (RLR, 100 ppm): плёночные резисторы (RLR, ТКС 100·10⁻⁶/°C)
metallised resistors (RLR, 350 ppm): металлизированные резисторы (RLR, ТКС 350·10⁻⁶/°C)
film chip resistors (RM): плёночные чип-резисторы (RM)
film networks (RZ): плёночные резисторные сборки (RZ)
composition resistors (RCR): композиционные резисторы (RCR)
accurate wirewound resistors (RBR) by tolerance in %: прецизионные проволочные резисторы (RBR), по допуску в процентах
power wirewound resistors (RWR, RER): мощные проволочные резисторы (RWR, RER)
variable wirewound resistors (RTR): переменные проволочные резисторы (RTR)
? general-purpose, rectifier, switching, PIN and Schottky diodes
: диоды общего назначения, выпрямительные, импульсные, p-i-n и Шоттки
varactors: варакторы
voltage regulator diodes: стабилитроны
voltage suppressors: ограничители напряжения
current regulator diodes: диодные стабилизаторы тока
power MOSFETs: мощные МОП-транзисторы
? voltage is from source to drain; the gate's limit of 0.6 is not checked
: имеется в виду напряжение сток — исток; норма 0,6 для затвора не проверяется
commercial switches, resistive load: переключатели коммерческого уровня, активная нагрузка
a share of the rated resistive current: доля номинального тока для активной нагрузки
commercial switches, inductive load: переключатели коммерческого уровня, индуктивная нагрузка
commercial switches, lamp load: переключатели коммерческого уровня, ламповая нагрузка
thermistors, as PTC types: терморезисторы, по нормам для положительного ТКС
? the limit for NTC types goes by their dissipation constant, and is not checked
: норма для терморезисторов с отрицательным ТКС зависит от коэффициента рассеяния и не проверяется
Factors of a relay's contact current: Коэффициенты для тока контактов реле
relays by air temperature in °C: реле, по температуре воздуха в °C
relays by operations an hour: реле, по числу срабатываний в час
