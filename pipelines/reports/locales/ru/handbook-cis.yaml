# The labels and notes of the handbook cis. A label that several share is given once, in the file of the first.

? Parts made in the CIS (the BSUIR textbook, chapters 3 to 5)
: Элементы производства стран СНГ (учебное пособие БГУИР, главы 3–5)
undated: без даты
? Belarusian State University of Informatics and Radioelectronics, teaching manual on calculating the reliability of electronic devices. Our copy has no title page. Table numbers are the book's; f5.30 holds the constants of its formula 5.30.
: Белорусский государственный университет информатики и радиоэлектроники, учебное пособие по расчёту надёжности электронных устройств. В использованном экземпляре нет титульного листа. Номера таблиц даны по пособию; f5.30 содержит постоянные его формулы 5.30.
? Model-transcribed from OCR text, and read against that text a second time. Restored values were illegible there.
: Переписано языковой моделью с распознанного текста и повторно сверено с ним. Воссозданные значения в этом тексте неразборчивы.
base rate: базовая интенсивность отказов
rate per operation: интенсивность отказов на одно срабатывание
base rate of the coil: базовая интенсивность отказов обмотки
load and temperature: нагрузка и температура
load and temperature of the coil: нагрузка и температура обмотки
temperature: температура
complexity: сложность
package: корпус
supply voltage: напряжение питания
function: функциональное назначение
rated current or power: номинальный ток или мощность
voltage load: нагрузка по напряжению
capacitance: ёмкость
resistance: сопротивление
rated power: номинальная мощность
tolerance: допуск
contacts: число контактов
frequency: частота
matings: число сочленений
layers: число слоёв
length: длина
characters: число разрядов
environment: условия эксплуатации
quality: уровень качества (приёмка)
quality of the coil: приёмка обмотки
Guaranteed lives: Гарантируемые показатели долговечности
? γ of the minimum operating time, service life and storage life
: γ для минимальной наработки, срока службы и срока сохраняемости
value: значение
Recommended loads: Рекомендуемые коэффициенты нагрузки
lowest recommended load: наименьший рекомендуемый коэффициент нагрузки
highest recommended load: наибольший рекомендуемый коэффициент нагрузки
Generalised environment factor Kэ.об: Обобщённый коэффициент эксплуатации Kэ.об
laboratory: лабораторные условия
conditioned room: помещение с регулируемым климатом
orbit: на орбите
ground fixed: наземные стационарные условия
lowest: наименьшее
highest: наибольшее
ground vehicle: наземная возимая аппаратура
ground portable: наземная переносная аппаратура
naval sheltered: морские защищённые условия
naval unsheltered: морские незащищённые условия
aircraft: на борту самолёта
rocket launch: запуск ракеты
Constants of the board model: Постоянные модели печатной платы
extra weight of a hand-soldered hole: добавка для отверстия с ручной пайкой
layers up to which Kсл is constant: число слоёв, до которого Kсл постоянен
Kсл of such a board: Kсл такой платы
scale of Kсл: множитель в Kсл
? the book is silent above two layers; as in MIL-HDBK-217F
: для числа слоёв более двух в пособии данных нет; принято по MIL-HDBK-217F
power of Kсл: показатель степени в Kсл
? Base rates λБ at acceptance «5», 25 °C and rated load
: Базовая интенсивность отказов λБ при приёмке «5», 25 °C и номинальной нагрузке
digital logic ICs and microprocessors: цифровые логические ИС и микропроцессоры
analog ICs: аналоговые ИС
hybrid ICs: гибридные ИС
rectifier diodes: выпрямительные диоды
rectifier stacks and bridges: выпрямительные столбы и мосты
switching diodes: импульсные диоды
varicaps: варикапы
zeners: стабилитроны
silicon microwave diodes: кремниевые СВЧ-диоды
silicon multiplier and tuning diodes: кремниевые умножительные и настроечные диоды
GaAs microwave diodes: арсенидгаллиевые СВЧ-диоды
silicon bipolar transistors: кремниевые биполярные транзисторы
silicon field-effect transistors: кремниевые полевые транзисторы
GaAs field-effect transistors: арсенидгаллиевые полевые транзисторы
thyristors: тиристоры
microwave transistors of low and medium power: СВЧ-транзисторы малой и средней мощности
microwave transistors of high power: СВЧ-транзисторы большой мощности
silicon photodiodes: кремниевые фотодиоды
phototransistors: фототранзисторы
PbS photoresistors: фоторезисторы на основе PbS
LEDs and infrared emitters: светодиоды и излучающие ИК-диоды
diode and transistor optocouplers: диодные и транзисторные оптопары
thyristor and resistor optocouplers, optoelectronic ICs: тиристорные и резисторные оптопары, оптоэлектронные ИС
semiconductor alphanumeric displays: полупроводниковые буквенно-цифровые индикаторы
diode matrix displays: диодные матричные индикаторы
numeric fluorescent displays: цифровые люминесцентные индикаторы
alphanumeric fluorescent displays: буквенно-цифровые люминесцентные индикаторы
incandescent displays: накаливаемые индикаторы
numeric gas-discharge displays: цифровые газоразрядные индикаторы
alphanumeric gas-discharge displays: буквенно-цифровые газоразрядные индикаторы
mica capacitors: слюдяные конденсаторы
ceramic capacitors: керамические конденсаторы
paper capacitors: бумажные конденсаторы
organic film capacitors: плёночные конденсаторы с органическим диэлектриком
aluminium electrolytic capacitors: алюминиевые оксидно-электролитические конденсаторы
metal-film and metallised resistors: металлодиэлектрические и металлизированные резисторы
composition resistors: композиционные резисторы
variable non-wirewound resistors: переменные непроволочные резисторы
variable wirewound resistors: переменные проволочные резисторы
thermistors: терморезисторы
rotary switches: галетные переключатели
toggles: тумблеры
buttons: кнопки
microswitches: микропереключатели
reed switches: герконовые переключатели
make reed contacts: замыкающие герконы
changeover reed contacts: переключающие герконы
rectangular connectors for boards: прямоугольные соединители для печатного монтажа
connectors for wiring: соединители для объёмного монтажа
RF connectors: радиочастотные соединители
power transformers: трансформаторы питания
converter transformers: трансформаторы преобразователей
matching, pulse and other transformers: согласующие, импульсные и прочие трансформаторы
chokes: дроссели
coils: катушки индуктивности
electromagnetic relays: электромагнитные реле
oscilloscope and indicator CRTs: осциллографические и индикаторные ЭЛТ
monochrome picture tubes: монохромные кинескопы
colour picture tubes: цветные кинескопы
piezoelectric parts: пьезоэлектрические приборы
delay lines: линии задержки
fuses: предохранители
fuse holders: держатели предохранителей
AC lamps: лампы переменного тока
DC lamps: лампы постоянного тока
hand-soldered joints: соединения ручной пайкой
hand-soldered joints with a wrap: соединения ручной пайкой с накруткой
wave-soldered joints: соединения пайкой волной
crimps: соединения обжимкой
terminal blocks: клеммные колодки
plated holes in printed wiring: металлизированные отверстия при печатном монтаже
plated holes in discrete wiring: металлизированные отверстия при проводном монтаже
coaxial cables: коаксиальные кабели
hook-up wires: монтажные провода
power cords: шнуры питания
Constants of Kис and Kt for ICs: Постоянные для Kис и Kt микросхем
digital ICs: цифровые ИС
reprogrammable ROM: репрограммируемые ПЗУ
Package factor Kкорп: Коэффициент типа корпуса Kкорп
plastic packages: пластмассовые корпуса
all other packages: все прочие корпуса
Supply voltage factor Kv: Коэффициент напряжения питания Kv
other technologies: прочие технологии
Constants of Kр for semiconductors: Постоянные для Kр полупроводниковых приборов
diodes: диоды
? NT is illegible in our copy; it agrees with an independent database of these coefficients
: значение NT в использованном экземпляре неразборчиво; принятое совпадает с независимой базой этих коэффициентов
bipolar and field-effect transistors: биполярные и полевые транзисторы
Function factor Kф: Коэффициент функционального назначения Kф
linear: линейный режим
switching: переключающий режим
rectifying: выпрямительный режим
bipolar transistors: биполярные транзисторы
oscillator: генераторный режим
high_voltage: высоковольтные
agrees with an independent database of these coefficients: совпадает с независимой базой этих коэффициентов
microwave: СВЧ
Exponent m of formula 5.8: Показатель степени m в формуле 5.8
pulsed operation: импульсный режим
Rating factor Kд: Коэффициент допустимой нагрузки Kд
diodes, by rated current in A: диоды, по номинальному току в амперах
read from the worked example: взято из примера расчёта
? illegible in our copy, with no second source; upper bounds are taken as inclusive
: в использованном экземпляре неразборчиво, второго источника нет; верхние границы включены в интервалы
? bipolar transistors and varicaps, by rated power in W
: биполярные транзисторы и варикапы, по номинальной мощности в ваттах
thyristors, by rated current in A: тиристоры, по номинальному току в амперах
? Constants of the voltage factor KU for semiconductors
: Постоянные для коэффициента нагрузки по напряжению KU полупроводниковых приборов
knee: точка излома
Constants of Kр for capacitors: Постоянные для Kр конденсаторов
? ceramic, glass-ceramic and inorganic thin-film capacitors
: керамические, стеклокерамические и тонкоплёночные неорганические конденсаторы
? A is illegible in our copy; it agrees with an independent database of these coefficients
: значение A в использованном экземпляре неразборчиво; принятое совпадает с независимой базой этих коэффициентов
Constants of the capacitance factor KC: Постоянные для коэффициента ёмкости KC
inorganic thin-film capacitors: тонкоплёночные конденсаторы с неорганическим диэлектриком
ceramic and glass-ceramic capacitors, C in pF: керамические и стеклокерамические конденсаторы, C в пФ
the exponent is read from the worked example: показатель степени взят из примера расчёта
mica capacitors, C in pF: слюдяные конденсаторы, C в пФ
organic film capacitors, C in µF: плёночные конденсаторы с органическим диэлектриком, C в мкФ
paper capacitors, C in µF: бумажные конденсаторы, C в мкФ
aluminium electrolytic capacitors, C in µF: алюминиевые оксидно-электролитические конденсаторы, C в мкФ
Constants of Kр for resistors: Постоянные для Kр резисторов
composition film resistors: композиционные плёночные резисторы
solid composition resistors: композиционные объёмные резисторы
variable cermet resistors: переменные керметные резисторы
variable composition resistors: переменные композиционные резисторы
Rated power factor KM: Коэффициент номинальной мощности KM
metal-film resistors: металлодиэлектрические резисторы
Resistance factor KR: Коэффициент сопротивления KR
lower bounds are taken as inclusive: нижние границы включены в интервалы
? the book has no value from 1 MΩ; this one agrees with an independent database of these coefficients
: для 1 МОм и выше в пособии значения нет; принятое совпадает с независимой базой этих коэффициентов
carbon resistors: углеродистые резисторы
Voltage factor KU for variable resistors: Коэффициент нагрузки по напряжению KU переменных резисторов
? variable non-wirewound resistors, by working over rated voltage
: переменные непроволочные резисторы, по отношению рабочего напряжения к номинальному
Tolerance factor KΔ: Коэффициент допуска KΔ
the book stops at ±0.5 %: допусков точнее ±0,5 % в пособии нет
Contact factor Kк for switches: Коэффициент числа контактов Kк коммутационных изделий
toggles, by poles: тумблеры, по числу полюсов
buttons, by active contacts: кнопки, по числу задействованных контактов
microswitches and reed switches: микропереключатели и герконовые переключатели
the table has no row for them: в таблице для них нет строки
Constants of Kр for transformers: Постоянные для Kр трансформаторов
insulation class A (70–85 °C): класс изоляции A (70–85 °C)
tmax: tmax
insulation class B (95–105 °C): класс изоляции B (95–105 °C)
Constants of Kр for relays: Постоянные для Kр реле
rated to 85 °C, resistive load: предельная температура 85 °C, активная нагрузка
rated to 85 °C, inductive load: предельная температура 85 °C, индуктивная нагрузка
rated to 125 °C, resistive load: предельная температура 125 °C, активная нагрузка
rated to 125 °C, inductive load: предельная температура 125 °C, индуктивная нагрузка
Top temperatures of cables: Предельные температуры кабелей
wire in PVC: провод в изоляции из ПВХ
wire in textile and PVC: провод в изоляции из волокна и ПВХ
wire in polyethylene: провод в полиэтиленовой изоляции
wire in silk and polyethylene: провод в изоляции из шёлка и полиэтилена
PVC cords: шнуры в изоляции из ПВХ
silicone cords: шнуры в кремнийорганической изоляции
RF cables: радиочастотные кабели
Environment factor Kэ: Коэффициент эксплуатации Kэ
ICs: ИС
zeners, limiters: стабилитроны, ограничители напряжения
microwave diodes: СВЧ-диоды
bipolar microwave transistors: биполярные СВЧ-транзисторы
field-effect transistors, thyristors: полевые транзисторы, тиристоры
LEDs, optocouplers: светодиоды, оптопары
photodiodes, photoresistors, phototransistors: фотодиоды, фоторезисторы, фототранзисторы
displays: индикаторы
piezoelectric parts, mechanical filters: пьезоэлектрические приборы, электромеханические фильтры
? fixed non-wirewound resistors, networks, thermistors
: постоянные непроволочные резисторы, резисторные сборки, терморезисторы
fixed wirewound and foil resistors: постоянные проволочные и фольговые резисторы
ceramic, glass, mica, thin-film capacitors: керамические, стеклянные, слюдяные, тонкоплёночные конденсаторы
organic and paper capacitors: конденсаторы с органическим диэлектриком и бумажные
electrolytic and porous capacitors: оксидно-электролитические и объёмно-пористые конденсаторы
trimmer capacitors: подстроечные конденсаторы
transformers, chokes, coils: трансформаторы, дроссели, катушки индуктивности
toggles, buttons, rotary, slide and reed switches: тумблеры, кнопки, галетные, движковые и герконовые переключатели
reed contacts: герконы
connectors: соединители
protective relays, circuit breakers: реле защиты, автоматические выключатели
cables, cords, wires: кабели, шнуры, провода
joints, plated holes: соединения, металлизированные отверстия
fuses, holders: предохранители, держатели
lamps: лампы
Quality factor Kп by acceptance level: Коэффициент приёмки Kп
unknown: нет сведений
? low-frequency diodes, zeners; bipolar, Si field-effect, unijunction transistors
: низкочастотные диоды, стабилитроны; биполярные, кремниевые полевые, однопереходные транзисторы
1 plastic: «1», пластмассовый корпус
microwave Schottky diodes: СВЧ-диоды Шоттки
microwave, GaAs and low-noise RF transistors: СВЧ-транзисторы, арсенидгаллиевые и малошумящие ВЧ-транзисторы
opto parts, semiconductor displays: оптоэлектронные приборы, полупроводниковые индикаторы
fluorescent displays: люминесцентные индикаторы
gas-discharge displays: газоразрядные индикаторы
quartz resonators: кварцевые резонаторы
other piezoelectric parts: прочие пьезоэлектрические приборы
non-wirewound potentiometers: непроволочные потенциометры
other resistors: прочие резисторы
capacitors: конденсаторы
RF transformers, power chokes: ВЧ-трансформаторы, силовые дроссели
audio transformers: низкочастотные трансформаторы
pulse transformers: импульсные трансформаторы
other chokes, coils: прочие дроссели, катушки индуктивности
toggles, buttons, rotary switches: тумблеры, кнопки, галетные переключатели
circuit breakers: автоматические выключатели
relays: реле
soldered joints, plated holes: паяные соединения, металлизированные отверстия
welded joints: сварные соединения
oscilloscope CRTs without storage: осциллографические ЭЛТ без запоминания
Constant E of Kt for cables: Постоянная E для Kt кабелей
Complexity of ICs: Сложность ИС
elements to a gate: число элементов на вентиль
for an IC of which only the gates are stated: для ИС, у которой задано только число вентилей
elements or bits past which the formula is flagged: число элементов или бит, сверх которого выдаётся предупреждение
the book states no range: область применения в пособии не указана
Temperature factor of ICs: Температурный коэффициент ИС
reference temperature: опорная температура
Eased mode of ICs: Облегчённый режим ИС
scale: множитель
slope of the load: коэффициент при нагрузке
Kр for opto parts: Kр оптоэлектронных приборов
activation energy: энергия активации
Boltzmann's constant: постоянная Больцмана
least load: наименьший коэффициент нагрузки
? the formula gives 0 at no load, which no real part achieves
: без нагрузки формула даёт 0, что для реального элемента недостижимо
? Junction of an opto part from its thermal resistance
: Температура перехода оптоэлектронного прибора по тепловому сопротивлению
Junction of an opto part from its load: Температура перехода оптоэлектронного прибора по нагрузке
rise of the junction at rated load: перегрев перехода при номинальной нагрузке
junction temperature in the rated mode: температура перехода в номинальном режиме
Kр for switches: Kр коммутационных изделий
offset of the denominator: слагаемое в знаменателе
the denominator is illegible and has no second source: знаменатель неразборчив, второго источника нет
power of the temperature term: показатель степени температурного члена
scale of the load: множитель при нагрузке
the form of the load term has no second source: вид нагрузочного члена не подтверждён вторым источником
power of the load term: показатель степени нагрузочного члена
lowest temperature: наименьшая температура
KF for switches: KF коммутационных изделий
operations an hour from which the factor rises: число срабатываний в час, с которого коэффициент растёт
factor below the knee: коэффициент до точки излома
slope: коэффициент наклона
Kр for connectors: Kр соединителей
activation temperature: температура активации
least rated overheat: наименьший номинальный перегрев
greatest rated overheat: наибольший номинальный перегрев
Kк for connectors: Kк соединителей
power: силовые
contacts past which the formula is refused: число контактов, сверх которого формула не применяется
Kn for connectors: Kn соединителей
matings past which the formula is refused: число сочленений, сверх которого формула не применяется
Kt for RF connectors: Kt радиочастотных соединителей
Working temperature of RF connectors: Рабочая температура радиочастотных соединителей
overheat of an RF connector: перегрев радиочастотного соединителя
Kt for fluorescent displays: Kt люминесцентных индикаторов
slope for a green phosphor: коэффициент наклона для зелёного люминофора
factor for other colours: коэффициент для других цветов
Overheat of transformers at mains frequency: Перегрев трансформаторов на частоте сети
weight of the load: весовой коэффициент нагрузки
mains frequency: частота сети
rated overheat of power transformers: номинальный перегрев трансформаторов питания
Overheat of transformers above mains frequency: Перегрев трансформаторов на частоте выше сетевой
Kр for chokes: Kр дросселей
temperature from which the factor rises: температура, с которой коэффициент растёт
constant term: постоянное слагаемое
scale of the temperature term: множитель температурного члена
scale of the load term: множитель нагрузочного члена
power of the load: показатель степени нагрузки
scale of the exponent: множитель в показателе экспоненты
power in the exponent: степень в показателе экспоненты
KF for relays: KF реле
divisor: делитель
Kк for relays: Kк реле
stated for unsealed relays: приведено для негерметичных реле
Kt for piezoelectric parts: Kt пьезоэлектрических приборов
Kt for fuses, joints and boards: Kt предохранителей, соединений и плат
temperature below which the factor is held: температура, ниже которой коэффициент постоянен
factor below that temperature: коэффициент ниже этой температуры
the formula turns negative under 8.6 °C: ниже 8,6 °C формула даёт отрицательное значение
Kt for cables: Kt кабелей
Overheat of cables: Перегрев кабелей
Load of cables: Нагрузка кабелей
rated current density: номинальная плотность тока
RAM: ОЗУ
ROM, PROM, EPROM: ПЗУ, ППЗУ, РПЗУ
ROM, PROM: ПЗУ, ППЗУ
CMOS: КМОП
LCDs: жидкокристаллические индикаторы
CRTs: ЭЛТ
exponent: показатель степени
? Signs of a modern, large IC whose size is not stated
: Признаки современной большой ИС, степень интеграции которой не задана
pins from which it is flagged: число выводов, начиная с которого выдаётся предупреждение
usual pins today: обычное сегодня число выводов
widest word of a small processor: наибольшая разрядность небольшого процессора
? it decides a warning under every method, and never a rate
: определяет только предупреждение во всех методах и не влияет на интенсивность отказов
other ICs: прочие ИС
