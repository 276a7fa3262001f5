# The labels and notes of the handbook mil217f. A label that several share is given once, in the file of the first.

MIL-HDBK-217F, part stress: MIL-HDBK-217F, расчёт по нагрузкам
F, Notice 2 (1995): F, Notice 2 (1995)
? US Department of Defense, MIL-HDBK-217F, Reliability Prediction of Electronic Equipment. A table's id starts with the handbook's section. Pages are those of the PDF scan of Notice 1.
: Министерство обороны США, MIL-HDBK-217F «Прогнозирование надёжности электронной аппаратуры». Номер таблицы начинается с номера раздела справочника. Страницы указаны по скану Notice 1 в формате PDF.
? Model-transcribed. No page of Notice 2 was seen. Transcribed values were read twice in a scan of Notice 1. Of its pages, Notice 2 reissued those of sections 5.1 and 5.5; Notice 2's parts count fits the same values of 5.1. Secondary values come from other people's transcriptions, and restored ones are recalled.
: Переписано языковой моделью. Ни одна страница Notice 2 не была доступна. Переписанные значения дважды прочитаны по скану Notice 1. Из этих страниц в Notice 2 переизданы страницы разделов 5.1 и 5.5; таблицы Notice 2 для расчёта по числу элементов согласуются с прежними значениями раздела 5.1. Значения из вторичных источников взяты из чужих выписок, воссозданные приведены по памяти.
die complexity rate: интенсивность отказов, зависящая от сложности кристалла
function or construction: назначение или конструкция
wear of the bearings: износ подшипников
wear of the windings: износ обмоток
effective cumulative failures: эффективное накопленное число отказов
size: типоразмер
brushes: число щёток
load stress: нагрузка
operations: частота срабатываний
use: использование
share of a mated pair: доля от сочленённой пары
active pins: число задействованных контактов
circuit planes: число проводящих слоёв
length in km: длина в километрах
? Order of the quality levels, after the BSUIR textbook's equivalences
: Порядок уровней качества по соответствиям из учебного пособия БГУИР
commercial: коммерческий уровень
grade: ранг
? a family that lacks a level takes its own best level of no higher grade
: если в группе элементов нет такого уровня, принимается её лучший уровень не выше по рангу
plastic semiconductors: полупроводниковые приборы в пластмассовых корпусах
below the military specification: ниже требований военной спецификации
acceptance «1»: приёмка «1»
ICs screened to 25 points: ИС с отбраковочными испытаниями на 25 баллов
acceptance «3»: приёмка «3»
ICs screened to 80 points: ИС с отбраковочными испытаниями на 80 баллов
military, without established reliability: военного назначения, без установленного уровня надёжности
IC class B-1: ИС класса B-1
acceptance «5»: приёмка «5»
IC class B: ИС класса B
QML class Q: класс Q по QML
hybrid class H: гибридные ИС класса H
temperature-cycled SAW devices: приборы на ПАВ, прошедшие термоциклирование
acceptance «7»: приёмка «7»
acceptance «9»: приёмка «9»
hybrid class K: гибридные ИС класса K
level B of capacitors: конденсаторы уровня B
Spans of the printed tables: Границы таблиц справочника
junction temperature, sections 5.8 and 6: температура перехода, разделы 5.8 и 6
least: нижний предел
junction temperature, section 6.7: температура перехода, раздел 6.7
junction temperature, sections 6.11 and 6.12: температура перехода, разделы 6.11 и 6.12
junction temperature, section 6.13: температура перехода, раздел 6.13
feature size, section 5.3: топологическая норма, раздел 5.3
die area, section 5.3: площадь кристалла, раздел 5.3
rated power of PIN diodes: номинальная мощность p-i-n-диодов
frequency, section 6.2: частота, раздел 6.2
frequency, section 6.3: частота, раздел 6.3
frequency, section 6.4: частота, раздел 6.4
rated power, section 6.6: номинальная мощность, раздел 6.6
frequency, section 6.7: частота, раздел 6.7
output power, section 6.7: выходная мощность, раздел 6.7
frequency of low-power parts, section 6.8: частота маломощных приборов, раздел 6.8
frequency of power parts, section 6.8: частота мощных приборов, раздел 6.8
output power, section 6.8: выходная мощность, раздел 6.8
mean power, section 6.9: средняя мощность, раздел 6.9
rated current, section 6.10: номинальный ток, раздел 6.10
peak current, section 6.13: пиковый ток, раздел 6.13
dissipation, section 9.1: рассеиваемая мощность, раздел 9.1
capacitance, section 10.1: ёмкость, раздел 10.1
hot spot, section 11: температура наиболее нагретой точки, раздел 11
area of a case, section 11.3: площадь корпуса, раздел 11.3
ambient temperature, section 12.1: температура окружающей среды, раздел 12.1
active contacts, section 15.2: число задействованных контактов, раздел 15.2
circuit planes, section 16.1: число проводящих слоёв, раздел 16.1
frequency, section 19.1: частота, раздел 19.1
rated voltage, section 20.1: номинальное напряжение, раздел 20.1
one gigahertz: один гигагерц
one megahertz: один мегагерц
one microfarad: один микрофарад
one kilometre: один километр
one thousandth of an inch: одна тысячная дюйма
one square inch: один квадратный дюйм
one pound: один фунт
Counting gates: Подсчёт вентилей
transistors to a CMOS gate: число транзисторов на вентиль КМОП
transistors to any other gate: число транзисторов на вентиль других типов
gates to a flip-flop: число вентилей на триггер
? Die complexity rate C1 of logic, linear ICs and microprocessors
: Интенсивность отказов кристалла C1 логических и аналоговых ИС и микропроцессоров
bipolar linear, transistors: биполярные аналоговые, число транзисторов
MOS linear, transistors: аналоговые МОП, число транзисторов
bipolar PLA or PAL, gates: биполярные ПЛМ или ПМЛ, число вентилей
MOS PLA or PAL, gates: ПЛМ или ПМЛ МОП, число вентилей
Die complexity rate C1 of memories: Интенсивность отказов кристалла C1 запоминающих устройств
Factor A1 of EEPROM cycling: Коэффициент A1 в модели циклов записи ЭСППЗУ
Flotox: ячейка Flotox
textured poly: текстурированный поликремний
Factor A2 of EEPROM cycling: Коэффициент A2 в модели циклов записи ЭСППЗУ
Constants of B1 and B2 of EEPROM cycling: Постоянные для B1 и B2 в модели циклов записи ЭСППЗУ
B1, Flotox: B1, ячейка Flotox
B1, textured poly: B1, текстурированный поликремний
one transcription, which swaps B1 and B2: единственная выписка, в которой B1 и B2 переставлены
B2, textured poly: B2, текстурированный поликремний
Error correction factor πECC: Коэффициент коррекции ошибок πECC
Constants of EEPROM cycling: Постоянные модели циклов записи ЭСППЗУ
operating life that A1 and A2 assume: наработка, для которой даны A1 и A2
A1 of Flotox for one cycle: A1 ячейки Flotox на один цикл
the models read the table of A1, as example 5.13-2 does: в моделях A1 берётся из таблицы, как в примере 5.13-2
Constants of the VHSIC model: Постоянные модели сверхскоростных ИС
constant term of λBP: постоянное слагаемое λBP
λBP for each pin: λBP на один вывод
scale in λEOS: множитель в λEOS
divisor of λEOS: делитель в λEOS
Die base rate λBD: Базовая интенсивность отказов кристалла λBD
Process factor πMFG: Коэффициент процесса изготовления πMFG
Constants of the die complexity factor πCD: Постоянные для коэффициента сложности кристалла πCD
Package type factor πPT: Коэффициент типа корпуса πPT
Die complexity rate C1 of GaAs ICs: Интенсивность отказов кристалла C1 арсенидгаллиевых ИС
Application factor πA of GaAs ICs: Коэффициент применения πA арсенидгаллиевых ИС
Constants of the hybrid model: Постоянные модели гибридных ИС
weight of πE: весовой коэффициент при πE
πA of a discrete die: πA кристалла дискретного прибора
Notice 2 is recalled to set it: "по памяти: значение установлено в Notice 2"
Circuit function factor πF of hybrids: Коэффициент функционального назначения πF гибридных ИС
video, 10 MHz to 1 GHz: видеочастотные, от 10 МГц до 1 ГГц
microwave, over 1 GHz: СВЧ, выше 1 ГГц
linear, under 10 MHz: аналоговые, ниже 10 МГц
Quality factor πQ of SAW devices: Коэффициент качества πQ приборов на ПАВ
Constants of πT for ICs: Постоянные для πT микросхем
digital MOS, VHSIC CMOS: цифровые МОП, сверхскоростные КМОП
linear, bipolar and MOS: аналоговые, биполярные и МОП
memories, bipolar and MOS; MNOS: ЗУ, биполярные и МОП; МНОП
Constants of the package rate C2: Постоянные для интенсивности отказов корпуса C2
Most pins for which C2 is tabulated: Наибольшее число выводов в таблице C2
Environment factor πE of ICs: Коэффициент эксплуатации πE микросхем
microcircuits: микросхемы
Quality factor πQ of ICs: Коэффициент качества πQ микросхем
screened to 25 points: отбраковочные испытания на 25 баллов
screened to 80 points: отбраковочные испытания на 80 баллов
Constants of πQ for custom screening: Постоянные для πQ при отбраковочных испытаниях по особой программе
Points of the screening groups: Баллы групп отбраковочных испытаний
? temperature cycling, acceleration, final electricals, seal and external visual
: термоциклирование, линейное ускорение, заключительный контроль электрических параметров, проверка герметичности и внешнего вида
points: баллы
as group 1, with cycling or acceleration only: как группа 1, но только с термоциклированием или линейным ускорением
burn-in with electricals, level B: электротермотренировка с контролем параметров, уровень B
burn-in with electricals, level S: электротермотренировка с контролем параметров, уровень S
particle noise: акустический контроль свободных частиц в корпусе
final electricals: заключительный контроль электрических параметров
internal visual: визуальный контроль перед герметизацией
seal: проверка герметичности
radiography: рентгеновский контроль
external visual: проверка внешнего вида
wafer acceptance: приёмка пластин
bond pull: испытание внутренних выводов на отрыв
Constants of the learning factor πL: Постоянные для коэффициента освоенности производства πL
years up to which the factor is fixed: число лет выпуска, до которого коэффициент постоянен
factor of a new type: коэффициент для нового типа
Junction-to-case resistance θJC of ICs: Тепловое сопротивление переход — корпус θJC микросхем
? the handbook gives none; this is the BSUIR textbook's, table 6.11
: в справочнике значения нет; взято из таблицы 6.11 учебного пособия БГУИР
14 400 mil²: 14 400 мил²
Default temperatures: Температуры по умолчанию
case, section 5.11: корпус, раздел 5.11
? for reference; the models take the air temperature of the line
: для справки; в моделях используется температура воздуха, заданная для строки
junction, appendix A: переход, приложение A
ambient, appendix A: окружающая среда, приложение A
Thermal resistance of the layers of a hybrid: Тепловое сопротивление слоёв гибридной ИС
silicon: кремний
gold eutectic: эвтектика на основе золота
solder: припой
dielectric epoxy: диэлектрический эпоксидный клей
conductive epoxy: токопроводящий эпоксидный клей
thick-film dielectric: толстоплёночный диэлектрик
alumina: оксид алюминия
beryllia: оксид бериллия
Kovar: ковар
aluminium: алюминий
copper: медь
Constants of the estimated die area: Постоянные для оценки площади кристалла
side of the die for each wire terminal: длина стороны кристалла на один проволочный вывод
constant part of the side: постоянная часть длины стороны
? Rise of a junction whose dissipation or structure is unknown
: Перегрев перехода при неизвестной рассеиваемой мощности или конструкции
? given for dice in hybrids; relbase also takes it for packaged parts, at this load
: приведено для кристаллов гибридных ИС; в relbase принято и для корпусных приборов при этой нагрузке
transistors: транзисторы
the handbook gives none; as for ICs: в справочнике значения нет; принято как для ИС
Base rates of low-frequency diodes: Базовая интенсивность отказов низкочастотных диодов
0.069 before Notice 2: до Notice 2 было 0,069
high-voltage stack, for each junction: высоковольтные столбы, на один переход
from the base edition: из исходной редакции
? Notice 1's list of defaults prints 0.0031, but its parts count fits 0.0013
: в списке значений по умолчанию Notice 1 напечатано 0,0031, но таблицам расчёта по числу элементов соответствует 0,0013
Contact construction factor πC of diodes: Коэффициент конструкции контактов πC диодов
Base rates of high-frequency diodes: Базовая интенсивность отказов высокочастотных диодов
Base rate of low-frequency bipolar transistors: Базовая интенсивность отказов низкочастотных биполярных транзисторов
NPN and PNP, under 200 MHz: n-p-n и p-n-p, ниже 200 МГц
Base rates of low-frequency Si FETs: Базовая интенсивность отказов низкочастотных кремниевых полевых транзисторов
Base rate of unijunction transistors: Базовая интенсивность отказов однопереходных транзисторов
Base rate of low-noise RF bipolar transistors: Базовая интенсивность отказов малошумящих биполярных ВЧ-транзисторов
over 200 MHz, under 1 W: выше 200 МГц, менее 1 Вт
Constants of the base rate of RF power transistors: Постоянные для базовой интенсивности отказов мощных ВЧ-транзисторов
Constants of πT for RF power transistors: Постоянные для πT мощных ВЧ-транзисторов
Constants of πA for pulsed RF power transistors: Постоянные для πA мощных импульсных ВЧ-транзисторов
? Constants of the base rate of GaAs FETs
: Постоянные для базовой интенсивности отказов арсенидгаллиевых полевых транзисторов
Matching factor πM, sections 6.7 and 6.8: Коэффициент согласования πM, разделы 6.7 и 6.8
Base rates of high-frequency Si FETs: Базовая интенсивность отказов высокочастотных кремниевых полевых транзисторов
Base rate of thyristors: Базовая интенсивность отказов тиристоров
Base rates of detectors, emitters and isolators: Базовая интенсивность отказов фотоприёмников, излучателей и оптопар
Base rates of laser diodes: Базовая интенсивность отказов лазерных диодов
Constants of πI, πA and πP for laser diodes: Постоянные для πI, πA и πP лазерных диодов
πA in continuous use: πA в непрерывном режиме
scale of the divisor of πP: множитель в знаменателе πP
Quality factor πQ of laser diodes: Коэффициент качества πQ лазерных диодов
Constant B of πT for discrete semiconductors: Постоянная B для πT дискретных полупроводниковых приборов
6.1, all but regulators: 6.1, все, кроме стабилитронов и стабилизаторов тока
6.1, voltage and current regulators: 6.1, стабилитроны и стабилизаторы тока
6.2, all but IMPATT: 6.2, все, кроме лавинно-пролётных
6.3, bipolar: 6.3, биполярные
6.5, unijunction: 6.5, однопереходные
6.6, RF bipolar: 6.6, биполярные ВЧ
6.10, thyristors: 6.10, тиристоры
6.11 and 6.12, opto parts: 6.11 и 6.12, оптоэлектронные приборы
6.13, laser diodes: 6.13, лазерные диоды
Constants of the voltage stress factor πS: Постоянные для коэффициента нагрузки по напряжению πS
6.1, diodes: 6.1, диоды
6.3 and 6.6, bipolar transistors: 6.3 и 6.6, биполярные транзисторы
Constants of the rating factor πR: Постоянные для коэффициента допустимой нагрузки πR
6.2, PIN diodes, by watts: 6.2, p-i-n-диоды, по мощности в ваттах
6.3 and 6.6, bipolar transistors, by watts: 6.3 и 6.6, биполярные транзисторы, по мощности в ваттах
6.10, thyristors, by amperes: 6.10, тиристоры, по току в амперах
Application factor πA of discrete semiconductors: Коэффициент применения πA дискретных полупроводниковых приборов
Quality factor πQ of discrete semiconductors: Коэффициент качества πQ дискретных полупроводниковых приборов
6.1, 6.3 to 6.5, 6.10 to 6.12: 6.1, 6.3–6.5, 6.10–6.12
6.2, all but Schottky: 6.2, все, кроме диодов Шоттки
6.2, Schottky: 6.2, диоды Шоттки
6.6 to 6.9: 6.6–6.9
Environment factor πE of discrete semiconductors: Коэффициент эксплуатации πE дискретных полупроводниковых приборов
6.1, 6.3 to 6.5, 6.10: 6.1, 6.3–6.5, 6.10
6.2, 6.6 to 6.9: 6.2, 6.6–6.9
6.11 to 6.13: 6.11–6.13
? Junction-to-case resistance θJC by case, and a usual rated power
: Тепловое сопротивление переход — корпус θJC и обычная номинальная мощность по типам корпусов
also the PA, PD, PH, PT and PY cases: также корпуса PA, PD, PH, PT и PY
Pmax: Pmax
transcribed as 1, probably for 10: в выписке стоит 1, вероятно вместо 10
not in the handbook; as TO-220: в справочнике нет; принято как для TO-220
not in the handbook; as TO-89: в справочнике нет; принято как для TO-89
Rating of a semiconductor: Номинальный режим полупроводникового прибора
case temperature at which power is rated: температура корпуса, для которой задана номинальная мощность
the makers' custom: обычная практика изготовителей
Base rates of resistors: Базовая интенсивность отказов резисторов
"variable wirewound: RT, RTR, RR, RP": "переменные проволочные: RT, RTR, RR, RP"
"variable wirewound, semi-precision: RA, RK": "переменные проволочные полупрецизионные: RA, RK"
Activation energy of πT for resistors: Энергия активации для πT резисторов
the other styles but RD and RTH: прочие типы, кроме RD и RTH
Constant of the power factor πP: Постоянная для коэффициента рассеиваемой мощности πP
Constants of the power stress factor πS: Постоянные для коэффициента нагрузки по мощности πS
form 1: вариант 1
form 2: вариант 2
Temperature of a resistor's body: Температура корпуса резистора
rated power from which the body is warmer than the air: номинальная мощность, с которой учитывается перегрев корпуса
the BSUIR textbook's table 6.37: таблица 6.37 учебного пособия БГУИР
rise of such a body at rated load: перегрев такого корпуса при номинальной нагрузке
the handbook gives none: в справочнике значения нет
Quality factor πQ of resistors: Коэффициент качества πQ резисторов
Base rates and activation energies of capacitors: Базовая интенсивность отказов и энергия активации конденсаторов
"paper: CP, CA, CZ, CZR, CH": "бумажные: CP, CA, CZ, CZR, CH"
"plastic film: CQ, CQR, CHR, CFR, CRH": "плёночные: CQ, CQR, CHR, CFR, CRH"
"mica and glass: CM, CMR, CB, CY, CYR": "слюдяные и стеклянные: CM, CMR, CB, CY, CYR"
"ceramic: CK, CKR, CC, CCR": "керамические: CK, CKR, CC, CCR"
"ceramic chip: CDR": "керамические чип-конденсаторы: CDR"
"solid tantalum: CSR": "танталовые оксидно-полупроводниковые: CSR"
"tantalum chip: CWR": "танталовые чип-конденсаторы: CWR"
"wet tantalum: CL, CLR, CRL": "танталовые с жидким электролитом: CL, CLR, CRL"
"aluminium electrolytic: CU, CUR, CE": "алюминиевые оксидно-электролитические: CU, CUR, CE"
"ceramic trimmer: CV": "керамические подстроечные: CV"
"piston trimmer: PC": "поршневые подстроечные: PC"
"air trimmer: CT": "воздушные подстроечные: CT"
"vacuum: CG": "вакуумные: CG"
Power of the capacitance in πC: Показатель степени ёмкости в πC
Constants of the voltage stress factor πV: Постоянные для коэффициента нагрузки по напряжению πV
trimmers, vacuum: подстроечные, вакуумные
Series resistance factor πSR: Коэффициент последовательного сопротивления πSR
Quality factor πQ of capacitors: Коэффициент качества πQ конденсаторов
Base rates of transformers: Базовая интенсивность отказов трансформаторов
flyback, under 20 V: обратноходовые, ниже 20 В
audio, 15 Hz to 20 kHz: низкочастотные, от 15 Гц до 20 кГц
low-power pulse: маломощные импульсные
high power and high-power pulse: мощные и мощные импульсные
RF, 10 kHz to 10 MHz: высокочастотные, от 10 кГц до 10 МГц
Base rates of coils: Базовая интенсивность отказов катушек индуктивности
fixed inductor or choke: катушка постоянной индуктивности или дроссель
variable inductor: катушка переменной индуктивности
Quality factor πQ of transformers and coils: Коэффициент качества πQ трансформаторов и катушек индуктивности
11.1, transformers: 11.1, трансформаторы
11.2, coils: 11.2, катушки индуктивности
Constants of the hot spot: Постоянные для температуры наиболее нагретой точки
hot spot's rise over the mean rise: отношение перегрева наиболее нагретой точки к среднему
scale of the rise from loss and area: множитель для перегрева по потерям и площади
scale of the rise from loss and weight: множитель для перегрева по потерям и массе
scale of the rise from input power and weight: множитель для перегрева по входной мощности и массе
at 80 % efficiency: при КПД 80 %
power of the weight in pounds: показатель степени массы в фунтах
Rise of MIL-C-39010 coils by slash sheet: Перегрев катушек MIL-C-39010 по частным спецификациям
Radiating area of MIL-T-27 cases: Площадь теплоотдающей поверхности корпусов MIL-T-27
one transcription: единственная выписка
Constants A and B of motors: Постоянные A и B электродвигателей
general electrical: общего назначения
sensor: для датчиков
servo: серводвигатели
stepper: шаговые
Constants of the lives of bearings and windings: Постоянные для ресурса подшипников и обмоток
temperature constant: температурная постоянная
constant of the bearing's hot term: постоянная высокотемпературного члена для подшипника
constant of the bearing's cold term: постоянная низкотемпературного члена для подшипника
temperature constant of the cold term: температурная постоянная низкотемпературного члена
least life of the cold term: наименьший ресурс в низкотемпературном члене
? the transcription puts it inside the exponent; the recalled form fits the table of lives
: в выписке стоит в показателе степени; запись, воссозданная по памяти, согласуется с таблицей ресурсов
constant of the winding: постоянная для обмотки
Effective cumulative failures, sections 12.1 and 16.2: Эффективное накопленное число отказов, разделы 12.1 и 16.2
design life over characteristic life: отношение расчётного ресурса к характеристическому
the ratio is rounded to two decimals first: отношение предварительно округляется до сотых
? Constants of the base rate of synchros and resolvers
: Постоянные для базовой интенсивности отказов сельсинов и вращающихся трансформаторов
rise of the frame where it is unknown: перегрев корпуса, если он неизвестен
Size factor πS: Коэффициент типоразмера πS
synchro, size: сельсин, типоразмер
resolver, size: вращающийся трансформатор, типоразмер
Brush factor πN: Коэффициент числа щёток πN
Base rates of elapsed-time meters: Базовая интенсивность отказов счётчиков времени наработки
inverter driven: с питанием от инвертора
commutator DC: коллекторные постоянного тока
Temperature factor πT of elapsed-time meters: Температурный коэффициент πT счётчиков времени наработки
operating over rated °C: отношение рабочей температуры к предельной, в °C
between the printed rows the next one up is taken: для промежуточных значений берётся ближайшая бо́льшая строка таблицы
Constants of the base rate of mechanical relays: Постоянные для базовой интенсивности отказов электромеханических реле
rated to 85 °C: предельная температура 85 °C
rated to 125 °C: предельная температура 125 °C
? Constants of the load stress factor πL, sections 13.1 and 14.1
: Постоянные для коэффициента πL, учитывающего нагрузку, разделы 13.1 и 14.1
resistive load: активная нагрузка
inductive load: индуктивная нагрузка
lamp load: ламповая нагрузка
Contact form factor πC of relays: Коэффициент контактной группы πC реле
single throw: на одно направление
double throw: на два направления
Constants of the cycling factor πCYC: Постоянные для коэффициента частоты срабатываний πCYC
every level but commercial: все уровни, кроме коммерческого
fast: порог высокой частоты
Application and construction factor πF of relays: Коэффициент назначения и конструкции πF реле
signal current, dry circuit: сигнальные токи, «сухие» цепи
long_armature: с длинным якорем
balanced_armature: с уравновешенным якорем
solenoid: соленоидные
dry_reed: на сухих герконах
mercury_wetted: со смачиваемыми ртутью контактами
magnetic_latching: с магнитной блокировкой
0 to 5 A, general purpose: до 5 А, общего назначения
0 to 5 A, sensitive: до 5 А, чувствительные
short_armature: с коротким якорем
meter_movement: с измерительным механизмом
0 to 5 A, polarized: до 5 А, поляризованные
0 to 5 A, vibrating reed: до 5 А, вибрационные язычковые
0 to 5 A, high speed: до 5 А, быстродействующие
0 to 5 A, time delay: до 5 А, с выдержкой времени
bimetal: биметаллические
electronic: электронные
0 to 5 A, magnetic latching: до 5 А, с магнитной блокировкой
5 to 20 A, high voltage: от 5 до 20 А, высоковольтные
vacuum_glass: вакуумные стеклянные
vacuum_ceramic: вакуумные керамические
5 to 20 A, medium power: от 5 до 20 А, средней мощности
mechanical_latching: с механической блокировкой
25 to 600 A, contactor: от 25 до 600 А, контакторы
Contact ratings of the groups of relays: Номинальные токи контактов по группам реле
top rating of general-purpose relays: наибольший номинальный ток реле общего назначения
top rating of medium-power relays: наибольший номинальный ток реле средней мощности
Base rate of solid-state relays: Базовая интенсивность отказов твердотельных реле
solid state, solid-state time delay, hybrid: твердотельные, твердотельные с выдержкой времени, гибридные
Quality factor πQ of relays: Коэффициент качества πQ реле
13.1, mechanical: 13.1, электромеханические
13.2, solid state: 13.2, твердотельные
? Base rates of switches, and the power of the contacts in πC
: Базовая интенсивность отказов переключателей и показатель степени числа контактов в πC
centrifugal: центробежные
limit: концевые
liquid level: реле уровня жидкости
waveguide: волноводные
pressure: реле давления
pushbutton: кнопочные
reed: герконовые
rocker: клавишные
rotary: галетные
sensitive: микропереключатели
thermal: термовыключатели
thumbwheel: дисковые кодовые
toggle: тумблеры
Base rate of circuit breakers: Базовая интенсивность отказов автоматических выключателей
magnetic, thermal or both: с электромагнитным, тепловым или комбинированным расцепителем
Configuration factor πC of circuit breakers: Коэффициент числа полюсов πC автоматических выключателей
poles: число полюсов
Use factor πU of circuit breakers: Коэффициент использования πU автоматических выключателей
not a power switch: не служит выключателем питания
also the power switch: служит также выключателем питания
Base rates of mated pairs of connectors: Базовая интенсивность отказов сочленённых пар соединителей
circular: цилиндрические
card edge: краевые
hexagonal: шестигранные
rack and panel: врубные
rectangular: прямоугольные
RF coaxial: радиочастотные коаксиальные
telephone: телефонные
triaxial: триаксиальные
Constants of πT for connectors: Постоянные для πT соединителей
power of the current in the rise: показатель степени тока в формуле перегрева
rise of an RF connector: перегрев радиочастотного соединителя
rise of an RF connector at high power: перегрев радиочастотного соединителя при большой мощности
? Scale g of a contact's rise, and the top tabulated current
: Множитель g для перегрева контакта и наибольший табличный ток
gauge: калибр
Mating factor πK: Коэффициент частоты сочленений πK
Share of a mated pair's rate: Доля интенсивности отказов сочленённой пары
one connector: одна часть соединителя
a mated pair: сочленённая пара
Base rates of sockets: Базовая интенсивность отказов панелек и колодок
DIP, SIP, chip carrier, PGA: DIP, SIP, кристаллоноситель, PGA
tube or CRT: лампа или ЭЛТ
Constants of the active pins factor πP: Постоянные для коэффициента числа задействованных контактов πP
Base rates of plated holes: Базовая интенсивность отказов металлизированных отверстий
printed board: печатная плата
discrete wiring with electroless holes: проводной монтаж с химически металлизированными отверстиями
Constants of the plated-hole model: Постоянные модели металлизированных отверстий
planes up to which πC is constant: число слоёв, до которого πC постоянен
πC of such a board, and of discrete wiring: πC такой платы и проводного монтажа
scale of πC: множитель в πC
power of the planes: показатель степени числа слоёв
Constants of the surface-mount model: Постоянные модели поверхностного монтажа
scale of the cycles to failure: множитель числа циклов до отказа
weight of the joint's height: весовой коэффициент высоты паяного соединения
power of the strain, with a minus sign: показатель степени деформации, со знаком минус
height of the joint of a leaded package: высота паяного соединения для корпуса с выводами
Lead configuration factor πLC: Коэффициент формы выводов πLC
leadless: без выводов
J or S lead: J- или S-образные выводы
gull wing: выводы «крыло чайки»
Expansion of packages: Температурный коэффициент линейного расширения корпусов
Expansion of substrates: Температурный коэффициент линейного расширения оснований плат
FR-4 laminate: стеклотекстолит FR-4
FR-4 multilayer: многослойная плата из FR-4
FR-4 multilayer with copper-clad Invar: многослойная плата из FR-4 с плакированным медью инваром
ceramic multilayer: многослойная керамика
copper-clad Invar: плакированный медью инвар
porcelainized copper-clad Invar: эмалированный плакированный медью инвар
copper-clad molybdenum: плакированный медью молибден
carbon fibre and epoxy: эпоксидный углепластик
Kevlar fibre: кевларовое волокно
quartz fibre: кварцевое волокно
glass fibre: стекловолокно
epoxy and glass: эпоксидная смола со стекловолокном
epoxy and Kevlar: эпоксидная смола с кевларом
epoxy and aramid: эпоксидная смола с арамидным волокном
epoxy and quartz: эпоксидная смола с кварцевым волокном
polyamide and glass: полиамид со стекловолокном
polyamide and Kevlar: полиамид с кевларом
polyamide and aramid: полиамид с арамидным волокном
polyamide and quartz: полиамид с кварцевым волокном
fibreglass and Teflon: стекловолокно с фторопластом
fibreglass and ceramic: стекловолокно с керамикой
Temperature cycles in a calendar hour: Число термоциклов за календарный час
automotive: автомобильная аппаратура
consumer: бытовая аппаратура
computer: вычислительная техника
telecommunications: аппаратура связи
commercial aircraft: гражданские самолёты
industrial: промышленная аппаратура
military ground: наземная военная аппаратура
military cargo aircraft: военно-транспортные самолёты
fighter: истребители
Default temperature swing ΔT: Размах температуры ΔT по умолчанию
temperature swing: размах температуры
Base rates of connections: Базовая интенсивность отказов соединений
hand solder: ручная пайка
hand solder with wrapping: ручная пайка с накруткой
crimp: обжимка
weld: сварка
solderless wrap: накрутка без пайки
clip termination: соединение зажимом
reflow solder: пайка оплавлением
spring contact: пружинный контакт
terminal block: клеммная колодка
Base rate of panel meters: Базовая интенсивность отказов щитовых измерительных приборов
panel meter: щитовой измерительный прибор
Factors πA and πF of panel meters: Коэффициенты πA и πF щитовых измерительных приборов
πA, direct current: πA, постоянный ток
πA, alternating current: πA, переменный ток
πF, ammeter: πF, амперметр
πF, voltmeter: πF, вольтметр
πF, other: πF, прочие приборы
Constants of the base rate of quartz crystals: Постоянные для базовой интенсивности отказов кварцевых резонаторов
power of the frequency: показатель степени частоты
Constants of the base rate of incandescent lamps: Постоянные для базовой интенсивности отказов ламп накаливания
power of the rated voltage: показатель степени номинального напряжения
Factors πU and πA of lamps: Коэффициенты πU и πA ламп
πU, lit share of the operating time: πU, доля времени горения в наработке
Base rates of filters: Базовая интенсивность отказов фильтров
ceramic-ferrite: ферритокерамические
discrete LC: LC на дискретных элементах
LC with crystals: LC с кварцевыми резонаторами
Base rate of fuses: Базовая интенсивность отказов предохранителей
Rates of miscellaneous parts: Интенсивность отказов прочих элементов
vibrator, Hz: вибропреобразователь, Гц
neon lamp: неоновая лампа
single-fibre cable, for each km: одноволоконный кабель, на 1 км
single-fibre connector: одноволоконный соединитель
tuned stub or cavity: настраиваемый шлейф или объёмный резонатор
coupler, fixed stub or cavity: ответвитель, нерегулируемый шлейф или объёмный резонатор
negligible: пренебрежимо мала
isolator or circulator, W: вентиль или циркулятор, Вт
latching phase shifter: фазовращатель с магнитной памятью
dummy load, W: эквивалент нагрузки, Вт
film termination: плёночная согласованная нагрузка
Quality factor πQ of sections 14 to 21: Коэффициент качества πQ для разделов 14–21
14.1, switches: 14.1, переключатели
14.2, circuit breakers: 14.2, автоматические выключатели
15.1, connectors: 15.1, соединители
15.2, sockets: 15.2, панельки и колодки
16.1, plated holes: 16.1, металлизированные отверстия
18.1, panel meters: 18.1, щитовые приборы
19.1, quartz crystals: 19.1, кварцевые резонаторы
21.1, filters: 21.1, фильтры
Environment factor πE of sections 9 to 23: Коэффициент эксплуатации πE для разделов 9–23
9.1 resistors: 9.1 резисторы
10.1 capacitors: 10.1 конденсаторы
11.1, 11.2 inductive: 11.1, 11.2 трансформаторы и катушки индуктивности
12.2 synchros: 12.2 сельсины
12.3 time meters: 12.3 счётчики времени наработки
13.1 relays, 14.2 breakers: 13.1 реле, 14.2 автоматические выключатели
13.2 solid-state relays: 13.2 твердотельные реле
14.1 switches: 14.1 переключатели
15.1 connectors: 15.1 соединители
15.2 sockets: 15.2 панельки и колодки
16.1 plated holes: 16.1 металлизированные отверстия
17.1 connections: 17.1 соединения
18.1 panel meters: 18.1 щитовые приборы
19.1 crystals: 19.1 резонаторы
20.1 lamps: 20.1 лампы
21.1 filters: 21.1 фильтры
22.1 fuses: 22.1 предохранители
23.1 ferrite devices: 23.1 ферритовые приборы
23.1 dummy loads: 23.1 эквиваленты нагрузки
23.1 film terminations: 23.1 плёночные согласованные нагрузки
? the transcriptions disagree on which row applies; that of dummy loads, the larger, is taken
: выписки расходятся в том, какую строку применять; принята строка эквивалентов нагрузки, где значения больше
GaAs MMIC: арсенидгаллиевые монолитные СВЧ ИС
6.2, IMPATT: 6.2, лавинно-пролётные
6.4, Si FET: 6.4, кремниевые полевые
6.8, GaAs FET: 6.8, арсенидгаллиевые полевые
6.9, RF Si FET: 6.9, кремниевые полевые ВЧ
Dissipation of an idle resistor: Мощность рассеяния ненагруженного резистора
least dissipation: наименьшая мощность рассеяния
the formula gives 0 at no power: при нулевой мощности формула даёт 0
