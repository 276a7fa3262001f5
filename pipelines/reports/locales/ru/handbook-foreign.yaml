# The labels and notes of the handbook foreign. A label that several share is given once, in the file of the first.

Imported parts (the BSUIR textbook, chapter 6): Элементы зарубежного производства (учебное пособие БГУИР, глава 6)
? The same textbook as `cis`. Its chapter 6 adapts MIL-HDBK-217F Notice 2 to the seven equipment groups of its table 5.21. Table numbers are the book's; f6.7 holds the constants of its formula 6.7.
: То же учебное пособие, что и для `cis`. В его главе 6 модели MIL-HDBK-217F Notice 2 приведены к семи группам аппаратуры из таблицы 5.21. Номера таблиц даны по пособию; f6.7 содержит постоянные его формулы 6.7.
? Model-transcribed from OCR text, and read against that text a second time. Restored values were illegible there, and follow the US handbook. What the chapter lacks (thermal resistances of discrete parts, the spans of the tables, the counting of gates) is read from mil217f.
: Переписано языковой моделью с распознанного текста и повторно сверено с ним. Воссозданные значения в этом тексте неразборчивы и приняты по справочнику США. Данные, которых в главе нет (тепловые сопротивления дискретных приборов, границы таблиц, подсчёт вентилей), берутся из mil217f.
die rate: интенсивность отказов кристалла
package rate: интенсивность отказов корпуса
write cycling rate: интенсивность отказов от циклов записи
die base rate: базовая интенсивность отказов кристалла
package base rate: базовая интенсивность отказов корпуса
electrical overstress rate: интенсивность отказов от электрических перегрузок
manufacturing process: процесс изготовления
die complexity: сложность кристалла
package type: тип корпуса
years in production: продолжительность выпуска
application: применение
rated power or current: номинальная мощность или ток
electrical stress: электрическая нагрузка
contact construction: конструкция контактов
matching networks: цепи согласования
forward current: прямой ток
voltage stress: нагрузка по напряжению
series resistance: последовательное сопротивление
like elements in the part: число однотипных элементов в корпусе
Constants of the die rate λкр: Постоянные для интенсивности отказов кристалла λкр
bipolar digital, gates: биполярные цифровые, число вентилей
Nmax: Nmax
MOS digital, gates: цифровые МОП, число вентилей
bipolar analog, transistors: биполярные аналоговые, число транзисторов
MOS analog, transistors: аналоговые МОП, число транзисторов
bipolar programmable, gates: биполярные программируемые, число вентилей
MOS programmable, gates: программируемые МОП, число вентилей
Die rate λкр of microprocessors: Интенсивность отказов кристалла λкр микропроцессоров
bipolar microprocessor, bits: биполярные микропроцессоры, разрядность
MOS microprocessor, bits: микропроцессоры МОП, разрядность
Die rate λкр of memories: Интенсивность отказов кристалла λкр запоминающих устройств
MOS or BiCMOS SRAM: статические ОЗУ МОП или БиКМОП
bipolar ROM, PROM: биполярные ПЗУ, ППЗУ
? ten times too high; it breaks the doubling that the other columns show, and the US handbook has 0.038
: "завышено в десять раз: нарушается удвоение, которое видно в других столбцах, а в справочнике США — 0,038"
? ten times too high; it breaks the doubling that the other columns show, and the US handbook has 0.075
: "завышено в десять раз: нарушается удвоение, которое видно в других столбцах, а в справочнике США — 0,075"
bipolar SRAM: биполярные статические ОЗУ
? ten times too high; it breaks the doubling that the other columns show, and the US handbook has 0.011
: "завышено в десять раз: нарушается удвоение, которое видно в других столбцах, а в справочнике США — 0,011"
? ten times too high; it breaks the doubling that the other columns show, and the US handbook has 0.021
: "завышено в десять раз: нарушается удвоение, которое видно в других столбцах, а в справочнике США — 0,021"
? ten times too high; it breaks the doubling that the other columns show, and the US handbook has 0.042
: "завышено в десять раз: нарушается удвоение, которое видно в других столбцах, а в справочнике США — 0,042"
Die rate λкр of GaAs ICs: Интенсивность отказов кристалла λкр арсенидгаллиевых ИС
GaAs digital: арсенидгаллиевые цифровые
Constants of the package rate λкорп: Постоянные для интенсивности отказов корпуса λкорп
? hermetic DIP with a solder or weld seal, PGA, SMT
: герметичные DIP с паяным или сварным швом, PGA, для поверхностного монтажа
DIP with a glass seal: DIP с герметизацией стеклом
flat pack: плоский корпус
can: круглый металлический корпус
non-hermetic DIP, PGA, SMT: негерметичные DIP, PGA, для поверхностного монтажа
Constants of B1 of EEPROM cycling: Постоянные для B1 в модели циклов записи ЭСППЗУ
Constant of A1 of EEPROM cycling: Постоянная для A1 в модели циклов записи ЭСППЗУ
A1 for one cycle: A1 на один цикл
Error correction factor Kош: Коэффициент коррекции ошибок Kош
no error correction on the chip: без коррекции ошибок на кристалле
on-chip Hamming code: код Хэмминга на кристалле
two-needs-one cells: дублированные ячейки (одна из двух)
Constants of the VLSI model: Постоянные модели СБИС
gates past which CMOS takes this model: число вентилей, сверх которого для КМОП применяется эта модель
constant term of λкорп: постоянное слагаемое λкорп
λкорп for each pin: λкорп на один вывод
scale in λэл: множитель в λэл
slope of the ESD threshold: коэффициент при допустимом потенциале статического электричества
divisor of λэл: делитель в λэл
Die rate λкр of VLSI: Интенсивность отказов кристалла λкр СБИС
logic and custom: логические и заказные
rate: интенсивность отказов
gate array and memory: вентильные матрицы и ЗУ
Constants of Kt for ICs: Постоянные для Kt микросхем
bipolar digital: биполярные цифровые
MOS digital: цифровые МОП
analog: аналоговые
memories: запоминающие устройства
GaAs microwave: арсенидгаллиевые СВЧ
Constants of Arrhenius' law: Постоянные закона Аррениуса
Junction-to-case resistance of ICs: Тепловое сопротивление переход — корпус микросхем
ceramic DIP: керамический DIP
small die: малый кристалл
large die: большой кристалл
ceramic flat pack: керамический плоский корпус
ceramic chip carrier, PGA: керамический кристаллоноситель, PGA
organic: полимерный корпус
Size of a large die: Размер большого кристалла
area past which a die is large: площадь, сверх которой кристалл считается большим
Function factor Kф of GaAs ICs: Коэффициент функционального назначения Kф арсенидгаллиевых ИС
MMIC, by output power: монолитные СВЧ ИС, по выходной мощности
factor: коэффициент
MMIC of unknown use: монолитные СВЧ ИС неизвестного назначения
digital: цифровые
Package factor Kкорп of VLSI: Коэффициент типа корпуса Kкорп СБИС
hermetic: герметичный
nonhermetic: негерметичный
pin grid array: корпус с матрицей штыревых выводов
chip carrier, surface mount: кристаллоноситель, поверхностный монтаж
Quality factor KQ of ICs: Коэффициент качества KQ микросхем
Quality factor KQ of SAW devices: Коэффициент качества KQ приборов на ПАВ
surface acoustic wave device: прибор на поверхностных акустических волнах
lower: пониженный уровень
cycled: с термоциклированием
Base rates λБ of discrete semiconductors: Базовая интенсивность отказов λБ дискретных полупроводниковых приборов
general-purpose analog: аналоговые общего назначения
fast recovery power rectifier: мощные быстровосстанавливающиеся выпрямительные
power rectifier, Schottky power diode: мощные выпрямительные, мощные диоды Шоттки
transient suppressor, varistor: ограничители напряжения, варисторы
current regulator: стабилизаторы тока
voltage regulator or reference: стабилитроны и опорные диоды
Gunn: диоды Ганна
tunnel and back: туннельные и обращённые
Schottky barrier, point contact: с барьером Шоттки, точечные
varactor, step recovery: варакторы, диоды с накоплением заряда
bipolar transistor, under 200 MHz: биполярные транзисторы, ниже 200 МГц
unijunction: однопереходные
bipolar transistor, over 200 MHz, under 1 W: биполярные транзисторы, выше 200 МГц, менее 1 Вт
thyristors, triacs: тиристоры, симисторы
Constant B of Kt for discrete semiconductors: Постоянная B для Kt дискретных полупроводниковых приборов
low-frequency diodes: низкочастотные диоды
voltage and current regulators: стабилитроны и стабилизаторы тока
high-frequency diodes: высокочастотные диоды
bipolar: биполярные
RF bipolar: биполярные ВЧ
Constants of Kt for RF power transistors: Постоянные для Kt мощных ВЧ-транзисторов
gold metallisation: золотая металлизация
most: верхний предел
aluminium metallisation: алюминиевая металлизация
Contact factor Kк of diodes: Коэффициент конструкции контактов Kк диодов
metallurgically bonded: металлургическое соединение
not bonded, or spring-loaded: без металлургического соединения или прижимные
Constants of the rating factor Kд: Постоянные для коэффициента допустимой нагрузки Kд
PIN diodes, by watts: p-i-n-диоды, по мощности в ваттах
? two digits are swapped; the US handbook has 0.326, which gives its 2.0 at 1000 W
: переставлены две цифры; в справочнике США — 0,326, что и даёт приведённое в нём значение 2,0 при 1000 Вт
bipolar transistors, by watts: биполярные транзисторы, по мощности в ваттах
thyristors, by amperes: тиристоры, по току в амперах
? Function factor Kф of discrete semiconductors
: Коэффициент функционального назначения Kф дискретных полупроводниковых приборов
varactor for voltage control: варакторы для управления напряжением
varactor as a multiplier: умножительные варакторы
bipolar, linear: биполярные, линейный режим
bipolar, switching: биполярные, переключающий режим
small-signal FET, linear: малосигнальные полевые, линейный режим
small-signal FET, switching: малосигнальные полевые, переключающий режим
power FET: мощные полевые транзисторы
RF power bipolar, continuous: мощные биполярные ВЧ, непрерывный режим
GaAs FET, low power or pulsed: арсенидгаллиевые полевые, малая мощность или импульсный режим
GaAs power FET, continuous: мощные арсенидгаллиевые полевые, непрерывный режим
Constants of Kф for pulsed RF power transistors: Постоянные для Kф мощных импульсных ВЧ-транзисторов
duty up to which the factor is fixed: коэффициент заполнения, до которого значение постоянно
as in the US handbook: как в справочнике США
duty from which the factor is fixed: коэффициент заполнения, с которого значение постоянно
the book sets no limit: в пособии предел не установлен
Constants of the voltage factor KS: Постоянные для коэффициента нагрузки по напряжению KS
Matching factor KM: Коэффициент согласования KM
input and output matched: согласованы вход и выход
input matched: согласован вход
not matched: без согласования
Quality factor KQ of low-frequency parts: Коэффициент качества KQ низкочастотных приборов
low-frequency diodes and transistors, thyristors: низкочастотные диоды и транзисторы, тиристоры
plastic: пластмассовый корпус
Quality factor KQ of microwave diodes: Коэффициент качества KQ СВЧ-диодов
all but Schottky: все, кроме диодов Шоттки
? the book has no unknown level; the row's worst is taken for it
: для неизвестного уровня качества в пособии значения нет; принято худшее в строке
Schottky: диоды Шоттки
Quality factor KQ of RF transistors: Коэффициент качества KQ ВЧ-транзисторов
RF transistors: ВЧ-транзисторы
Base rates λБ of opto parts: Базовая интенсивность отказов λБ оптоэлектронных приборов
phototransistor: фототранзистор
single: один канал
photodiode: фотодиод
infrared emitter: излучающий ИК-диод
isolator with a diode output: оптопара с диодным выходом
dual: два канала
isolator with a transistor or Darlington output: оптопара с выходом на транзисторе или составном транзисторе
isolator with a resistor output: оптопара с резисторным выходом
Base rates λБ of laser diodes: Базовая интенсивность отказов λБ лазерных диодов
Constants of the base rate of displays: Постоянные для базовой интенсивности отказов индикаторов
segment display: сегментный индикатор
diode array display: диодный матричный индикатор
Constant B of Kt for opto parts: Постоянная B для Kt оптоэлектронных приборов
all but laser diodes: все, кроме лазерных диодов
laser diodes: лазерные диоды
? Constants of tables 6.32 and 6.33 and formula 6.13 for laser diodes
: Постоянные таблиц 6.32, 6.33 и формулы 6.13 для лазерных диодов
power of the peak current: показатель степени пикового тока
Kф in continuous use: Kф в непрерывном режиме
power of the duty: показатель степени коэффициента заполнения
scale of the divisor of KP: множитель в знаменателе KP
highest share of the rated optical power: наибольшая доля номинальной мощности излучения
Quality factor KQ of laser diodes: Коэффициент качества KQ лазерных диодов
non-hermetic, with facet coating: негерметичные, с покрытием граней
non-hermetic, without facet coating: негерметичные, без покрытия граней
Quality factor KQ of opto parts: Коэффициент качества KQ оптоэлектронных приборов
opto parts: оптоэлектронные приборы
Base rates λБ of resistors: Базовая интенсивность отказов λБ резисторов
"composition: RC, RCR": "композиционные: RC, RCR"
"film: RL, RLR, RN, RNR, RNC, RNN": "плёночные: RL, RLR, RN, RNR, RNC, RNN"
"film chip: RM": "плёночные чип-резисторы: RM"
"power film: RD": "мощные плёночные: RD"
"film network: RZ": "плёночные сборки: RZ"
"accurate wirewound: RB, RBR": "прецизионные проволочные: RB, RBR"
"power wirewound: RW, RWR, RE, RER": "мощные проволочные: RW, RWR, RE, RER"
"thermistor: RTH": "терморезисторы: RTH"
"variable wirewound: RT, RTR, RR, RA, RP": "переменные проволочные: RT, RTR, RR, RA, RP"
"variable wirewound, semi-precision: RK": "переменные проволочные полупрецизионные: RK"
"variable non-wirewound: RJ, RJR, RV": "переменные непроволочные: RJ, RJR, RV"
"variable non-wirewound, precision: RQ, RVC": "переменные непроволочные прецизионные: RQ, RVC"
Activation energy of Kt for resistors: Энергия активации для Kt резисторов
networks: сборки
variable wirewound, semi-precision: переменные проволочные полупрецизионные
variable non-wirewound, precision: переменные непроволочные прецизионные
film, wirewound and other variable resistors: плёночные, проволочные и прочие переменные резисторы
the book is silent: в пособии не указано
composition: композиционные
the book is silent; as in the US handbook: в пособии не указано; принято по справочнику США
Constants of the load factor KS of resistors: Постоянные для коэффициента KS, учитывающего нагрузку резисторов
film, accurate wirewound and variable: плёночные, прецизионные проволочные и переменные
power wirewound and networks: мощные проволочные и сборки
Quality factor KQ of resistors: Коэффициент качества KQ резисторов
resistors: резисторы
non-ER: без установленного уровня надёжности
? the book swaps the letters P and R, against its own table 6.44 and the US handbook
: в пособии переставлены буквы P и R, что противоречит его же таблице 6.44 и справочнику США
Base rates λБ and activation energies of capacitors: Базовая интенсивность отказов λБ и энергия активации конденсаторов
paper and plastic film: бумажные и плёночные
mica and glass: слюдяные и стеклянные
ceramic, leaded: керамические выводные
ceramic chip: керамические чип-конденсаторы
ceramic trimmer: керамические подстроечные
solid tantalum: танталовые оксидно-полупроводниковые
tantalum chip: танталовые чип-конденсаторы
wet tantalum: танталовые с жидким электролитом
aluminium electrolytic: алюминиевые оксидно-электролитические
piston trimmer: поршневые подстроечные
Power of the capacitance in KC: Показатель степени ёмкости в KC
all but electrolytics: все, кроме электролитических
tantalum and aluminium: танталовые и алюминиевые
Constants of the voltage factor KS of capacitors: Постоянные для коэффициента нагрузки по напряжению KS конденсаторов
paper, film, aluminium: бумажные, плёночные, алюминиевые
mica, glass: слюдяные, стеклянные
ceramic: керамические
tantalum: танталовые
trimmers: подстроечные
Series resistance factor KSR: Коэффициент последовательного сопротивления KSR
Quality factor KQ of capacitors: Коэффициент качества KQ конденсаторов
Environment factor KE: Коэффициент эксплуатации KE
ground_benign: наземная стационарная, регулируемый климат
ground_partly_controlled: наземная стационарная, частично регулируемый климат
ground_fixed: наземная стационарная, без отопления
ground_portable: наземная переносная
ground_mobile: наземная мобильная
ground_vehicle: наземная возимая
airborne_inhabited_cargo: бортовая, в кабине транспортного самолёта
RF diodes: ВЧ-диоды
low-frequency transistors: низкочастотные транзисторы
fixed resistors: постоянные резисторы
variable resistors: переменные резисторы
Process factor Kи of VLSI: Коэффициент процесса изготовления Kи СБИС
QML or QPL: из перечня QML или QPL
neither QML nor QPL: вне перечней QML и QPL
Base rate of SAW devices: Базовая интенсивность отказов приборов на ПАВ
Learning factor KL: Коэффициент освоенности производства KL
constant in the exponent: постоянная в показателе экспоненты
years from which the factor is fixed: число лет выпуска, с которого коэффициент постоянен
factor of a mature type: коэффициент для освоенного типа
Die complexity factor Kкр: Коэффициент сложности кристалла Kкр
reference area: опорная площадь
reference feature size: опорная топологическая норма
power of the feature size: показатель степени топологической нормы
Base rate of RF power transistors: Базовая интенсивность отказов мощных ВЧ-транзисторов
slope of the frequency: коэффициент при частоте
slope of the output power: коэффициент при выходной мощности
? our copy seems to put this term outside the exponent; the US handbook is followed
: в использованном экземпляре это слагаемое, по-видимому, вынесено из показателя экспоненты; принято по справочнику США
Base rate of GaAs FETs: Базовая интенсивность отказов арсенидгаллиевых полевых транзисторов
base rate of a low-power part: базовая интенсивность отказов маломощного прибора
output power from which the formula holds: выходная мощность, с которой действует формула
Power factor KP of resistors: Коэффициент рассеиваемой мощности KP резисторов
power of the dissipation: показатель степени рассеиваемой мощности
MOS ROM: ПЗУ МОП
MOS PROM, EPROM, EEPROM: ППЗУ, РПЗУ, ЭСППЗУ МОП
DRAM: динамические ОЗУ
MMIC: монолитные СВЧ ИС
IMPATT: лавинно-пролётные
Si IMPATT: кремниевые лавинно-пролётные
PIN: p-i-n-диоды
JFET: полевые транзисторы с p-n-переходом
RF JFET: полевые ВЧ-транзисторы с p-n-переходом
RF MOSFET: высокочастотные МОП-транзисторы
Si FET: кремниевые полевые транзисторы
RF Si FET: кремниевые полевые ВЧ-транзисторы
