# The titles of the kinds of parts and of their attributes.

# kinds
Digital logic IC: Цифровая логическая ИС
Analog or mixed-signal IC: Аналоговая или аналого-цифровая ИС
Microprocessor or microcontroller: Микропроцессор или микроконтроллер
Programmable logic: Программируемая логическая ИС
Static RAM: Статическое ОЗУ
Dynamic RAM: Динамическое ОЗУ
Mask ROM: Масочное ПЗУ
One-time programmable ROM: Однократно программируемое ПЗУ
UV-erasable ROM: РПЗУ с ультрафиолетовым стиранием
EEPROM: ЭСППЗУ
Flash memory: Флеш-память
VHSIC or VLSI CMOS IC: Сверхскоростная ИС или СБИС КМОП
GaAs microwave IC: Арсенидгаллиевая СВЧ ИС
GaAs digital IC: Арсенидгаллиевая цифровая ИС
Hybrid IC: Гибридная ИС
Surface acoustic wave device: Прибор на поверхностных акустических волнах
General-purpose diode: Диод общего назначения
Switching diode: Импульсный диод
Rectifier diode: Выпрямительный диод
Fast recovery rectifier: Быстровосстанавливающийся выпрямительный диод
Schottky diode: Диод Шоттки
Rectifier bridge: Выпрямительный мост
High-voltage diode stack: Высоковольтный выпрямительный столб
Diode array: Диодная сборка
Zener or reference diode: Стабилитрон или опорный диод
Transient suppressor or ESD array: Ограничитель напряжения или сборка защиты от электростатических разрядов
Current regulator diode: Диодный стабилизатор тока
Varicap: Варикап
Silicon microwave diode: Кремниевый СВЧ-диод
Microwave Schottky or point-contact diode: СВЧ-диод Шоттки или точечный
Microwave multiplier or tuning diode: Умножительный или настроечный СВЧ-диод
GaAs microwave diode: Арсенидгаллиевый СВЧ-диод
PIN diode: p-i-n-диод
Gunn diode: Диод Ганна
Tunnel or back diode: Туннельный или обращённый диод
IMPATT diode: Лавинно-пролётный диод
Bipolar transistor: Биполярный транзистор
Bipolar transistor array: Сборка биполярных транзисторов
MOSFET: МОП-транзистор
Junction FET: Полевой транзистор с p-n-переходом
IGBT: Биполярный транзистор с изолированным затвором
Unijunction transistor: Однопереходный транзистор
Low-noise RF bipolar transistor: Малошумящий биполярный ВЧ-транзистор
RF bipolar power transistor: Мощный биполярный ВЧ-транзистор
Silicon RF FET: Кремниевый полевой ВЧ-транзистор
GaAs FET: Арсенидгаллиевый полевой транзистор
Thyristor or triac: Тиристор или симистор
LED: Светодиод
Infrared emitter: Излучающий ИК-диод
Laser diode: Лазерный диод
Photodiode: Фотодиод
Phototransistor: Фототранзистор
Photoresistor: Фоторезистор
Transistor optocoupler: Транзисторная оптопара
Diode optocoupler: Диодная оптопара
Thyristor optocoupler: Тиристорная оптопара
Resistor optocoupler: Резисторная оптопара
Optoelectronic IC: Оптоэлектронная ИС
LED segment display: Светодиодный сегментный индикатор
LED matrix display: Светодиодный матричный индикатор
Numeric vacuum fluorescent display: Цифровой вакуумный люминесцентный индикатор
Alphanumeric vacuum fluorescent display: Буквенно-цифровой вакуумный люминесцентный индикатор
Incandescent display: Накаливаемый индикатор
Numeric gas-discharge display: Цифровой газоразрядный индикатор
Alphanumeric gas-discharge display: Буквенно-цифровой газоразрядный индикатор
Liquid crystal display: Жидкокристаллический индикатор
Indicator or storage CRT: Индикаторная или запоминающая ЭЛТ
Oscilloscope CRT without storage: Осциллографическая ЭЛТ без запоминания
Monochrome picture tube: Монохромный кинескоп
Colour picture tube: Цветной кинескоп
Ceramic capacitor: Керамический конденсатор
Ceramic chip capacitor: Керамический чип-конденсатор
Inorganic thin-film capacitor: Тонкоплёночный конденсатор с неорганическим диэлектриком
Glass or glass-ceramic capacitor: Стеклянный или стеклокерамический конденсатор
Mica capacitor: Слюдяной конденсатор
Plastic film capacitor: Плёночный конденсатор с органическим диэлектриком
Paper capacitor: Бумажный конденсатор
Aluminium electrolytic capacitor: Алюминиевый оксидно-электролитический конденсатор
Pulse electrolytic capacitor: Импульсный оксидно-электролитический конденсатор
Solid tantalum capacitor: Танталовый оксидно-полупроводниковый конденсатор
Tantalum chip capacitor: Танталовый чип-конденсатор
Wet tantalum capacitor: Танталовый конденсатор с жидким электролитом
Ceramic trimmer capacitor: Керамический подстроечный конденсатор
Piston trimmer capacitor: Поршневой подстроечный конденсатор
Air trimmer capacitor: Воздушный подстроечный конденсатор
Vacuum capacitor: Вакуумный конденсатор
Metal-film resistor: Металлодиэлектрический резистор
Chip resistor: Чип-резистор
Metallised resistor: Металлизированный резистор
Power film resistor: Мощный плёночный резистор
Carbon or composition film resistor: Углеродистый или композиционный плёночный резистор
Solid composition resistor: Композиционный объёмный резистор
Resistor network: Резисторная сборка
Accurate wirewound or foil resistor: Прецизионный проволочный или фольговый резистор
Power wirewound resistor: Мощный проволочный резистор
Thermistor: Терморезистор
Varistor: Варистор
Cermet trimmer or variable resistor: Керметный подстроечный или переменный резистор
Variable composition resistor: Переменный композиционный резистор
Precision non-wirewound potentiometer: Прецизионный непроволочный потенциометр
Variable wirewound resistor: Переменный проволочный резистор
Semi-precision variable wirewound resistor: Полупрецизионный переменный проволочный резистор
Choke or fixed inductor: Дроссель или катушка постоянной индуктивности
Power choke: Силовой дроссель
RF coil: ВЧ-катушка индуктивности
Variable coil: Катушка переменной индуктивности
Ferrite bead: Ферритовая бусина
Power transformer: Трансформатор питания
Converter transformer: Трансформатор преобразователя
Low-voltage flyback transformer: Низковольтный обратноходовой трансформатор
Audio or matching transformer: Низкочастотный или согласующий трансформатор
Pulse transformer: Импульсный трансформатор
RF transformer: ВЧ-трансформатор
Rectangular board connector: Прямоугольный соединитель для печатного монтажа
Rectangular connector for wiring: Прямоугольный соединитель для объёмного монтажа
Circular connector: Цилиндрический соединитель
Card edge connector: Краевой соединитель печатной платы
Hexagonal connector: Шестигранный соединитель
Rack and panel connector: Врубной соединитель
Telephone or modular jack: Телефонное или модульное гнездо
Power connector: Силовой соединитель
Terminal block: Клеммная колодка
RF coaxial connector: Радиочастотный коаксиальный соединитель
Triaxial connector: Триаксиальный соединитель
Single-fibre optical connector: Одноволоконный оптический соединитель
IC socket: Панелька для ИС
Relay socket: Колодка для реле
Transistor socket: Панелька для транзистора
Tube or CRT socket: Панель для лампы или ЭЛТ
Fuse holder: Держатель предохранителя
Toggle switch: Тумблер
Push button: Кнопка
Rotary switch or encoder: Галетный переключатель или энкодер
Slide switch: Движковый переключатель
Microswitch: Микропереключатель
Reed switch: Герконовый переключатель
Make reed contact: Замыкающий геркон
Changeover reed contact: Переключающий геркон
DIP switch: DIP-переключатель
Rocker switch: Клавишный переключатель
Thumbwheel switch: Дисковый кодовый переключатель
Limit switch: Концевой выключатель
Thermal switch: Термовыключатель
Pressure switch: Реле давления
Liquid level switch: Реле уровня жидкости
Centrifugal switch: Центробежный выключатель
Waveguide switch: Волноводный переключатель
Circuit breaker: Автоматический выключатель
Electromagnetic relay: Электромагнитное реле
Protective relay: Реле защиты
Solid-state relay: Твердотельное реле
Quartz resonator: Кварцевый резонатор
Crystal oscillator: Кварцевый генератор
Ceramic resonator or piezoelectric filter: Керамический резонатор или пьезоэлектрический фильтр
Fuse: Плавкий предохранитель
Resettable fuse: Самовосстанавливающийся предохранитель
Ceramic-ferrite filter: Ферритокерамический фильтр
Discrete LC filter: LC-фильтр на дискретных элементах
LC filter with crystals: LC-фильтр с кварцевыми резонаторами
Delay line: Линия задержки
Incandescent lamp: Лампа накаливания
Neon lamp: Неоновая лампа
Electric motor or fan: Электродвигатель или вентилятор
Sensor motor: Электродвигатель датчика
Servo motor: Серводвигатель
Stepper motor: Шаговый двигатель
Synchro: Сельсин
Resolver: Вращающийся трансформатор
Panel meter: Щитовой измерительный прибор
Elapsed-time meter: Счётчик времени наработки
Vibrator: Вибропреобразователь
Fixed microwave element: Нерегулируемый СВЧ-элемент
Tuned stub or cavity: Настраиваемый шлейф или объёмный резонатор
Attenuator: Аттенюатор
Ferrite isolator or circulator: Ферритовый вентиль или циркулятор
Latching phase shifter: Фазовращатель с магнитной памятью
Dummy load: Эквивалент нагрузки
Film termination: Плёночная согласованная нагрузка
Printed board with plated holes: Печатная плата с металлизированными отверстиями
Discrete-wiring board with plated holes: Плата проводного монтажа с металлизированными отверстиями
Surface-mount assembly: Узел поверхностного монтажа
Wave-soldered joint: Соединение пайкой волной
Reflow-soldered joint: Соединение пайкой оплавлением
Hand-soldered joint: Соединение ручной пайкой
Hand-soldered joint with a wrap: Соединение ручной пайкой с накруткой
Crimp: Соединение обжимкой
Welded joint: Сварное соединение
Solderless wrap: Соединение накруткой без пайки
Clip termination: Соединение зажимом
Spring contact: Пружинный контакт
Terminal block connection: Соединение в клеммной колодке
Hook-up wire: Монтажный провод
Coaxial cable: Коаксиальный кабель
Power cord: Шнур питания
Single-fibre optical cable: Одноволоконный оптический кабель
Power supply or DC-DC module: Источник питания или модуль преобразователя напряжения
Bought-in module: Покупной модуль
Battery: Химический источник тока
Buzzer or loudspeaker or microphone: Зуммер, громкоговоритель или микрофон
Antenna: Антенна
Gas discharge arrester: Газовый разрядник
Vacuum tube: Электронная лампа

# attributes
Material of a light emitter: Материал излучателя
Colour of a fluorescent display: Цвет свечения люминесцентного индикатора
Insulation class of a transformer: Класс изоляции трансформатора
Overheat of a transformer at rated load: Перегрев трансформатора при номинальной нагрузке
Insulation of a cable: Изоляция кабеля
Cross-section of a cable's conductors: Сечение жил кабеля
Load factor of a relay's coil: Коэффициент нагрузки обмотки реле
Acceptance level of a relay's coil where it differs: Приёмка обмотки реле, если она отличается
Kt of a microwave power transistor; the textbook gives none: Kt мощного СВЧ-транзистора; в учебном пособии не приведён
KF of a microwave power transistor; the textbook gives none: KF мощного СВЧ-транзистора; в учебном пособии не приведён
Kф of a microwave power transistor; the textbook gives none: Kф мощного СВЧ-транзистора; в учебном пособии не приведён
Prediction method: Метод расчёта
? Where the type was made; the auto method rates CIS types by cis
: Где выпускается элемент; метод auto рассчитывает элементы стран СНГ по cis
Temperature of the air at the part: Температура воздуха у элемента
? Top temperature of the part; for semiconductors at the junction
: Предельная температура элемента; для полупроводниковых приборов — перехода
"Load factor: operating over rated value": "Коэффициент нагрузки: отношение рабочего значения к номинальному"
Operating over rated voltage: Отношение рабочего напряжения к номинальному
Nominal value in the unit of the kind: Номинал в единицах, принятых для данного вида
Tolerance: Допуск
Dissipated power: Рассеиваемая мощность
Operating current: Рабочий ток
? Operating voltage; for capacitors DC plus peak AC
: Рабочее напряжение; для конденсаторов — сумма постоянного и амплитуды переменного
Rated power: Номинальная мощность
Rated current: Номинальный ток
Rated voltage: Номинальное напряжение
Supply voltage of an IC: Напряжение питания ИС
Operating frequency: Рабочая частота
Thermal resistance from the junction: Тепловое сопротивление от перехода
How a semiconductor is used: Режим работы полупроводникового прибора
Material and seal of the package: Материал и герметичность корпуса
Case or footprint such as 0603 or TO-220: Корпус или посадочное место, например 0603 или TO-220
How the part is mounted: Способ монтажа
Dielectric code such as X7R: Группа диэлектрика, например X7R
Process of an IC: Технология ИС
? Transistors and other elements of an IC; bits for a memory
: Число транзисторов и других элементов ИС; для ЗУ — число бит
Gates of a digital IC: Число вентилей цифровой ИС
Data width of a microprocessor: Разрядность микропроцессора
Pins: Число выводов
Like elements in one package: Число однотипных элементов в корпусе
Characters of a display: Число разрядов индикатора
Active contacts: Число задействованных контактов
Poles of a switch or relay: Число полюсов переключателя или реле
Throws of a switch or relay: Число направлений переключателя или реле
What the contacts switch: Характер коммутируемой нагрузки
Operations of a switch or relay in an hour: Число срабатываний переключателя или реле в час
Matings of a connector in its life: Число сочленений соединителя за срок службы
Rated overheat of a connector's contacts: Перегрев контактов соединителя при номинальной нагрузке
Layers of a board: Число слоёв платы
Machine-soldered plated holes: Число металлизированных отверстий с автоматической пайкой
Hand-soldered plated holes: Число металлизированных отверстий с ручной пайкой
Length of a cable: Длина кабеля
Kind of current: Род тока
Known rate of one part; used as it is: Известная интенсивность отказов одного элемента; не пересчитывается
Maker's rate at the reference temperature: Интенсивность отказов по данным изготовителя при опорной температуре
? Temperature at which the maker's rate or the test holds
: Температура, к которой относятся данные изготовителя или испытаний
? Activation energy for scaling the maker's rate or the test
: Энергия активации для пересчёта данных изготовителя или испытаний
Rise of the part's temperature over the air: Перегрев элемента относительно воздуха
Failures seen in a test or in the field: Число отказов на испытаниях или в эксплуатации
Device-hours in which they were seen: Суммарная наработка, за которую они наблюдались, приборо-часы
Confidence of the upper bound on the rate: Доверительная вероятность верхней границы интенсивности отказов
Minimum operating time from the data sheet: Минимальная наработка по ТУ
γ-percent resource from the data sheet: Гамма-процентный ресурс по ТУ
γ of the data sheet's resource: Значение γ для ресурса по ТУ
Minimum storage life from the data sheet: Минимальный срок сохраняемости по ТУ
? How much the storage temperature shortens the storage life
: Коэффициент сокращения срока сохраняемости из-за температуры хранения
? How much the storage conditions shorten the storage life
: Коэффициент сокращения срока сохраняемости из-за условий хранения
Rate of one part in storage: Интенсивность отказов одного элемента при хранении
Mean time to restore the device when this part fails: Среднее время восстановления изделия при отказе этого элемента
? Equipment group of ГОСТ РВ 20.39.304; it gives transformers their Kэ under cis
: Группа аппаратуры по ГОСТ РВ 20.39.304; в методе cis определяет Kэ трансформаторов
? Years for which the type of IC or hybrid has been made
: Продолжительность выпуска ИС или гибридной ИС данного типа в годах
? Points of an IC's custom screening; they replace its quality level
: Баллы за отбраковочные испытания ИС по особой программе; заменяют уровень качества
? Groups of an IC's custom screening in section 5.10; such as 1 3B
: Группы отбраковочных испытаний ИС по разделу 5.10, например 1 3B
Write cycles of an EEPROM or flash memory in its life: Число циклов записи ЭСППЗУ или флеш-памяти за срок службы
Cell of an EEPROM: Тип ячейки ЭСППЗУ
Error correction on an EEPROM's chip: Коррекция ошибок на кристалле ЭСППЗУ
Design life or time between overhauls: Расчётный или межремонтный ресурс
? Die of a VHSIC; a memory counts as a gate array
: Тип кристалла сверхскоростной ИС; ЗУ приравнивается к вентильной матрице
Area of a die: Площадь кристалла
Feature size of a die: Топологическая норма кристалла
ESD threshold of a VHSIC: Допустимый потенциал статического электричества для сверхскоростной ИС
Form of an IC's package: Тип корпуса ИС
? Function of the hybrid of which this line is a die or a part
: Назначение гибридной ИС, в которую входит этот кристалл или компонент
? Layers of section 5.12 between a die and the hybrid's case; such as silicon solder alumina kovar
: Слои между кристаллом и корпусом гибридной ИС по разделу 5.12, например silicon solder alumina kovar
Sum of those layers' thickness over conductivity: Сумма отношений толщины этих слоёв к их теплопроводности
Junctions of a rectifier bridge or stack: Число переходов выпрямительного моста или столба
Contacts of a diode: Конструкция контактов диода
Mean RF output power: Средняя выходная ВЧ-мощность
? Share of the time for which a pulsed part or a lamp is on
: Доля времени, в течение которой включён импульсный прибор или лампа
Metallisation of an RF power transistor: Металлизация мощного ВЧ-транзистора
Matched ports of an RF transistor: Согласование входа и выхода ВЧ-транзистора
Gate of a silicon RF FET: Тип затвора кремниевого полевого ВЧ-транзистора
Whether a display holds a logic chip: Наличие схемы управления в индикаторе
Material of a laser diode: Материал лазерного диода
? Required over rated optical power of a laser diode
: Отношение требуемой мощности излучения лазерного диода к номинальной
Whether a laser diode's facets are coated: Наличие покрытия на гранях лазерного диода
? Resistance between a tantalum capacitor and its supply over the applied voltage
: Отношение сопротивления между танталовым конденсатором и источником питания к приложенному напряжению
Mean rise of a winding over the air: Средний перегрев обмотки относительно воздуха
Slash sheet of a MIL-C-39010 coil; such as 4C: Номер частной спецификации катушки по MIL-C-39010, например 4C
Radiating area of a transformer's case: Площадь теплоотдающей поверхности корпуса трансформатора
Weight of a transformer or coil: Масса трансформатора или катушки
Power lost in a transformer or coil: Мощность потерь в трансформаторе или катушке
Input power of a transformer: Входная мощность трансформатора
? Hours at each temperature of a motor's cycle; such as 8h@30 16h@60
: Часы работы двигателя при каждой температуре цикла, например 8h@30 16h@60
Size of a synchro or resolver: Типоразмер сельсина или вращающегося трансформатора
Brushes of a synchro or resolver: Число щёток сельсина или вращающегося трансформатора
Drive of an elapsed-time meter: Привод счётчика времени наработки
What a panel meter measures: Величина, измеряемая щитовым прибором
Application of a relay: Назначение реле
Construction of a relay: Конструкция реле
? Whether a switch's rated current is for an inductive load
: Задан ли номинальный ток переключателя для индуктивной нагрузки
Whether a circuit breaker is also the power switch: Служит ли автоматический выключатель также выключателем питания
Whether the line is one connector or a mated pair: "Что учитывает строка: одну часть соединителя или сочленённую пару"
Gauge of a connector's contacts: Калибр контактов соединителя
Matings of a connector in 1000 hours: Число сочленений соединителя за 1000 ч
Whether an RF connector carries high power: Работает ли радиочастотный соединитель при большой мощности
? From the centre of a board's worst surface-mount part to its farthest joint
: Расстояние от центра наиболее уязвимого элемента поверхностного монтажа до его самого дальнего паяного соединения
Height of that part's joints if it is leadless: Высота паяных соединений этого элемента, если он безвыводной
Leads of that part: Форма выводов этого элемента
Material of a board: Материал платы
Kind of equipment; it sets the rate of temperature cycles: Вид аппаратуры; определяет частоту термоциклов
Temperature cycles of a board in a calendar hour: Число термоциклов платы за календарный час
Swing of those cycles: Размах температуры в этих циклах
