# The labels and notes of the handbook mil217f-count. A label that several share is given once, in the file of the first.

MIL-HDBK-217F, parts count (appendix A): MIL-HDBK-217F, расчёт по числу элементов (приложение A)
? The same handbook as `mil217f`, whose quality and learning factors this method reads. A table's id is the page of appendix A; pages are those of the PDF scan of Notice 1.
: Тот же справочник, что и для `mil217f`; метод использует его коэффициенты качества и освоенности производства. Номер таблицы — это номер страницы приложения A; страницы указаны по скану Notice 1 в формате PDF.
? "Model-transcribed. The rows of semiconductors, crystals and lamps were read in a scan of Notice 1, whose models for them Notice 2 left alone; those of machines and boards come from one transcription of Notice 2. Its rows for the other parts were not seen: table A-derived holds the part-stress rates at πQ = 1, at the appendix's ambient temperatures, and at the defaults that each row's note states."
: "Переписано языковой моделью. Строки полупроводниковых приборов, резонаторов и ламп прочитаны по скану Notice 1: их модели в Notice 2 не менялись. Строки электрических машин и плат взяты из единственной выписки из Notice 2. Строки Notice 2 для остальных элементов не были доступны: таблица A-derived содержит результаты расчёта по нагрузкам при πQ = 1, температурах окружающей среды из приложения и значениях по умолчанию, указанных в примечании к каждой строке."
generic rate: обобщённая интенсивность отказов
? Generic rates of logic, linear ICs and microprocessors
: Обобщённая интенсивность отказов логических и аналоговых ИС и микропроцессоров
bipolar digital, 16-pin DIP, gates: биполярные цифровые, корпус DIP-16, число вентилей
bipolar digital, 24-pin DIP, gates: биполярные цифровые, корпус DIP-24, число вентилей
bipolar digital, 40-pin DIP, gates: биполярные цифровые, корпус DIP-40, число вентилей
bipolar digital, 128-pin PGA, gates: биполярные цифровые, корпус PGA-128, число вентилей
bipolar digital, 180-pin PGA, gates: биполярные цифровые, корпус PGA-180, число вентилей
bipolar digital, 224-pin PGA, gates: биполярные цифровые, корпус PGA-224, число вентилей
bipolar linear, 14-pin DIP, transistors: биполярные аналоговые, корпус DIP-14, число транзисторов
bipolar linear, 18-pin DIP, transistors: биполярные аналоговые, корпус DIP-18, число транзисторов
bipolar linear, 24-pin DIP, transistors: биполярные аналоговые, корпус DIP-24, число транзисторов
bipolar linear, 40-pin DIP, transistors: биполярные аналоговые, корпус DIP-40, число транзисторов
bipolar PLA, 16-pin DIP, gates: биполярные ПЛМ, корпус DIP-16, число вентилей
bipolar PLA, 24-pin DIP, gates: биполярные ПЛМ, корпус DIP-24, число вентилей
bipolar PLA, 40-pin DIP, gates: биполярные ПЛМ, корпус DIP-40, число вентилей
MOS digital, 16-pin DIP, gates: цифровые МОП, корпус DIP-16, число вентилей
MOS digital, 24-pin DIP, gates: цифровые МОП, корпус DIP-24, число вентилей
MOS digital, 40-pin DIP, gates: цифровые МОП, корпус DIP-40, число вентилей
MOS digital, 128-pin PGA, gates: цифровые МОП, корпус PGA-128, число вентилей
MOS digital, 180-pin PGA, gates: цифровые МОП, корпус PGA-180, число вентилей
MOS digital, 224-pin PGA, gates: цифровые МОП, корпус PGA-224, число вентилей
MOS linear, 14-pin DIP, transistors: аналоговые МОП, корпус DIP-14, число транзисторов
MOS linear, 18-pin DIP, transistors: аналоговые МОП, корпус DIP-18, число транзисторов
MOS linear, 24-pin DIP, transistors: аналоговые МОП, корпус DIP-24, число транзисторов
MOS linear, 40-pin DIP, transistors: аналоговые МОП, корпус DIP-40, число транзисторов
MOS PLA, 24-pin DIP, gates: ПЛМ МОП, корпус DIP-24, число вентилей
? the scan of Notice 1 has these rates under other bands, of 16K to 1M gates
: "в скане Notice 1 эти значения отнесены к другим интервалам: от 16K до 1M вентилей"
MOS PLA, 28-pin DIP, gates: ПЛМ МОП, корпус DIP-28, число вентилей
MOS PLA, 40-pin DIP, gates: ПЛМ МОП, корпус DIP-40, число вентилей
bipolar microprocessor, 40-pin DIP, bits: биполярные микропроцессоры, корпус DIP-40, разрядность
bipolar microprocessor, 64-pin PGA, bits: биполярные микропроцессоры, корпус PGA-64, разрядность
bipolar microprocessor, 128-pin PGA, bits: биполярные микропроцессоры, корпус PGA-128, разрядность
MOS microprocessor, 40-pin DIP, bits: микропроцессоры МОП, корпус DIP-40, разрядность
MOS microprocessor, 64-pin PGA, bits: микропроцессоры МОП, корпус PGA-64, разрядность
MOS microprocessor, 128-pin PGA, bits: микропроцессоры МОП, корпус PGA-128, разрядность
Generic rates of memories and GaAs ICs: Обобщённая интенсивность отказов запоминающих устройств и арсенидгаллиевых ИС
MOS ROM, 24-pin DIP, bits: ПЗУ МОП, корпус DIP-24, число бит
MOS ROM, 28-pin DIP, bits: ПЗУ МОП, корпус DIP-28, число бит
MOS ROM, 40-pin DIP, bits: ПЗУ МОП, корпус DIP-40, число бит
MOS PROM/UVEPROM/EEPROM/EAPROM, 24-pin DIP, bits: ППЗУ и РПЗУ МОП с любым способом стирания, корпус DIP-24, число бит
MOS PROM/UVEPROM/EEPROM/EAPROM, 28-pin DIP, bits: ППЗУ и РПЗУ МОП с любым способом стирания, корпус DIP-28, число бит
MOS PROM/UVEPROM/EEPROM/EAPROM, 40-pin DIP, bits: ППЗУ и РПЗУ МОП с любым способом стирания, корпус DIP-40, число бит
MOS DRAM, 18-pin DIP, bits: динамические ОЗУ МОП, корпус DIP-18, число бит
MOS DRAM, 22-pin DIP, bits: динамические ОЗУ МОП, корпус DIP-22, число бит
MOS DRAM, 24-pin DIP, bits: динамические ОЗУ МОП, корпус DIP-24, число бит
MOS DRAM, 28-pin DIP, bits: динамические ОЗУ МОП, корпус DIP-28, число бит
MOS/BiCMOS SRAM, 18-pin DIP, bits: статические ОЗУ МОП и БиКМОП, корпус DIP-18, число бит
MOS/BiCMOS SRAM, 22-pin DIP, bits: статические ОЗУ МОП и БиКМОП, корпус DIP-22, число бит
MOS/BiCMOS SRAM, 24-pin DIP, bits: статические ОЗУ МОП и БиКМОП, корпус DIP-24, число бит
MOS/BiCMOS SRAM, 28-pin DIP, bits: статические ОЗУ МОП и БиКМОП, корпус DIP-28, число бит
bipolar ROM/PROM, 24-pin DIP, bits: биполярные ПЗУ и ППЗУ, корпус DIP-24, число бит
bipolar ROM/PROM, 28-pin DIP, bits: биполярные ПЗУ и ППЗУ, корпус DIP-28, число бит
bipolar ROM/PROM, 40-pin DIP, bits: биполярные ПЗУ и ППЗУ, корпус DIP-40, число бит
bipolar SRAM, 24-pin DIP, bits: биполярные статические ОЗУ, корпус DIP-24, число бит
bipolar SRAM, 28-pin DIP, bits: биполярные статические ОЗУ, корпус DIP-28, число бит
bipolar SRAM, 40-pin DIP, bits: биполярные статические ОЗУ, корпус DIP-40, число бит
GaAs MMIC, 8-pin DIP, active elements: арсенидгаллиевые монолитные СВЧ ИС, корпус DIP-8, число активных элементов
GaAs MMIC, 16-pin DIP, active elements: арсенидгаллиевые монолитные СВЧ ИС, корпус DIP-16, число активных элементов
GaAs digital, 36-pin DIP, active elements: арсенидгаллиевые цифровые, корпус DIP-36, число активных элементов
GaAs digital, 64-pin PGA, active elements: арсенидгаллиевые цифровые, корпус PGA-64, число активных элементов
Generic rates of discrete semiconductors: Обобщённая интенсивность отказов дискретных полупроводниковых приборов
diode, general purpose analog: диод аналоговый общего назначения
diode, switching: диод импульсный
diode, fast recovery power rectifier: диод мощный выпрямительный быстровосстанавливающийся
? "not a printed row: section 6.1 at the defaults, with Notice 2's base rate of 0.025"
: "такой строки в справочнике нет: расчёт по разделу 6.1 при значениях по умолчанию и базовой интенсивности отказов 0,025 из Notice 2"
diode, power rectifier/Schottky power: диод мощный выпрямительный или мощный диод Шоттки
diode, transient suppressor/varistor: ограничитель напряжения или варистор
diode, voltage reference/regulator: опорный диод или стабилитрон
diode, current regulator: диодный стабилизатор тока
RF diode, Si IMPATT: ВЧ-диод кремниевый лавинно-пролётный
RF diode, Gunn/bulk effect: ВЧ-диод Ганна или на объёмном эффекте
RF diode, tunnel and back: ВЧ-диод туннельный или обращённый
RF diode, PIN: ВЧ-диод со структурой p-i-n
RF diode, Schottky barrier and point contact: ВЧ-диод с барьером Шоттки или точечный
RF diode, varactor: ВЧ-диод варакторный
? the row fits πA = 1, not the stated default of 2.5
: строка соответствует πA = 1, а не указанному значению по умолчанию 2,5
bipolar power transistor, under 200 MHz: мощный биполярный транзистор, ниже 200 МГц
Si FET, to 400 MHz: кремниевый полевой транзистор, до 400 МГц
unijunction transistor: однопереходный транзистор
RF bipolar transistor, low noise, under 1 W: малошумящий биполярный ВЧ-транзистор, менее 1 Вт
RF bipolar transistor, 1 W and over: биполярный ВЧ-транзистор, 1 Вт и более
GaAs FET, under 100 mW: арсенидгаллиевый полевой транзистор, менее 100 мВт
GaAs FET, 100 mW and over: арсенидгаллиевый полевой транзистор, 100 мВт и более
Si FET, over 400 MHz: кремниевый полевой транзистор, выше 400 МГц
thyristor/SCR: тиристор
Generic rates of opto parts: Обобщённая интенсивность отказов оптоэлектронных приборов
photodetector: фотоприёмник
opto-isolator: оптопара
emitter: излучатель
alphanumeric display: буквенно-цифровой индикатор
laser diode, GaAs/AlGaAs: лазерный диод, GaAs/AlGaAs
laser diode, InGaAs/InGaAsP: лазерный диод, InGaAs/InGaAsP
Generic rates of rotating machines: Обобщённая интенсивность отказов электрических машин
motor, general: электродвигатель общего назначения
motor, sensor: электродвигатель датчика
motor, servo: серводвигатель
motor, stepper: шаговый двигатель
synchro: сельсин
resolver: вращающийся трансформатор
Generic rates of boards, crystals and lamps: Обобщённая интенсивность отказов плат, резонаторов и ламп
circuit board, plated through holes: плата со сквозными металлизированными отверстиями
circuit board, surface mount: плата с поверхностным монтажом
quartz crystal: кварцевый резонатор
incandescent lamp, AC: лампа накаливания, переменный ток
incandescent lamp, DC: лампа накаливания, постоянный ток
Generic rates derived from part stress: Обобщённая интенсивность отказов, полученная расчётом по нагрузкам
high-voltage diode stack: высоковольтный выпрямительный столб
solid composition resistor: композиционный объёмный резистор
metal-film resistor: металлодиэлектрический резистор
chip resistor: чип-резистор
power film resistor: мощный плёночный резистор
resistor network: резисторная сборка
accurate wirewound or foil resistor: прецизионный проволочный или фольговый резистор
power wirewound resistor: мощный проволочный резистор
thermistor: терморезистор
variable wirewound resistor: переменный проволочный резистор
semi-precision variable wirewound resistor: полупрецизионный переменный проволочный резистор
cermet trimmer or variable resistor: керметный подстроечный или переменный резистор
precision non-wirewound potentiometer: прецизионный непроволочный потенциометр
paper capacitor: бумажный конденсатор
plastic film capacitor: плёночный конденсатор с органическим диэлектриком
mica capacitor: слюдяной конденсатор
ceramic capacitor: керамический конденсатор
ceramic chip capacitor: керамический чип-конденсатор
solid tantalum capacitor: танталовый оксидно-полупроводниковый конденсатор
tantalum chip capacitor: танталовый чип-конденсатор
wet tantalum capacitor: танталовый конденсатор с жидким электролитом
aluminium electrolytic capacitor: алюминиевый оксидно-электролитический конденсатор
ceramic trimmer capacitor: керамический подстроечный конденсатор
piston trimmer capacitor: поршневой подстроечный конденсатор
air trimmer capacitor: воздушный подстроечный конденсатор
vacuum capacitor: вакуумный конденсатор
low-voltage flyback transformer: низковольтный обратноходовой трансформатор
audio or matching transformer: низкочастотный или согласующий трансформатор
pulse transformer: импульсный трансформатор
power transformer: трансформатор питания
choke or fixed inductor: дроссель или катушка постоянной индуктивности
variable coil: катушка переменной индуктивности
elapsed-time meter: счётчик времени наработки
electromagnetic relay: электромагнитное реле
solid-state relay: твердотельное реле
centrifugal switch: центробежный выключатель
limit switch: концевой выключатель
liquid level switch: реле уровня жидкости
waveguide switch: волноводный переключатель
pressure switch: реле давления
rocker switch: клавишный переключатель
rotary switch or encoder: галетный переключатель или энкодер
thermal switch: термовыключатель
thumbwheel switch: дисковый кодовый переключатель
toggle switch: тумблер
push button: кнопка
microswitch: микропереключатель
reed switch: герконовый переключатель
circuit breaker: автоматический выключатель
circular connector: цилиндрический соединитель
card edge connector: краевой соединитель печатной платы
hexagonal connector: шестигранный соединитель
rack and panel connector: врубной соединитель
telephone or modular jack: телефонное или модульное гнездо
power connector: силовой соединитель
rectangular board connector: прямоугольный соединитель для печатного монтажа
triaxial connector: триаксиальный соединитель
relay socket: колодка для реле
fuse holder: держатель предохранителя
transistor socket: панелька для транзистора
tube or CRT socket: панель для лампы или ЭЛТ
discrete-wiring board with plated holes: плата проводного монтажа с металлизированными отверстиями
hand-soldered joint: соединение ручной пайкой
hand-soldered joint with a wrap: соединение ручной пайкой с накруткой
welded joint: сварное соединение
reflow-soldered joint: соединение пайкой оплавлением
terminal block connection: соединение в клеммной колодке
panel meter, DC: щитовой прибор постоянного тока
panel meter, AC: щитовой прибор переменного тока
ceramic-ferrite filter: ферритокерамический фильтр
discrete LC filter: LC-фильтр на дискретных элементах
vibrator: вибропреобразователь
single-fibre optical cable: одноволоконный оптический кабель
single-fibre optical connector: одноволоконный оптический соединитель
ferrite isolator or circulator: ферритовый вентиль или циркулятор
dummy load: эквивалент нагрузки
Limits between rows: Границы между строками
? rated power from which a bipolar transistor takes the power row
: номинальная мощность, с которой биполярный транзистор считается мощным
the handbook's limit for power FETs: граница, установленная в справочнике для мощных полевых транзисторов
