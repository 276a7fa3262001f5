# What the models say: assumptions, warnings and refusals.

# models/assessment.py
there is no fitted electrical part to rate: нет ни одного устанавливаемого электрорадиоизделия для расчёта

# models/batch.py
? no storage rate is stated for the line, nor for the phase {phase}
: интенсивность отказов при хранении не задана ни для строки, ни для этапа {phase}

# models/cis/common.py
? "{given} is not an acceptance level: the quality is taken as unknown"
: "{given} не является видом приёмки: уровень качества принят неизвестным"
? "table 5.23 gives no value for an unknown quality here: the row's worst is taken"
: "в таблице 5.23 для этих элементов нет значения при неизвестном качестве: принято худшее в строке"
? "table 5.23 gives no value for level {level} here: that of level 5 is taken"
: "в таблице 5.23 для этих элементов нет значения при приёмке «{level}»: принято значение для приёмки «5»"
? "table 5.1 has no model for this kind: load and temperature are left out"
: "в таблице 5.1 нет модели для этого вида элементов: нагрузка и температура не учтены"

# models/cis/contacts.py
? "the rate of this kind is per operation: state operations_per_hour above zero"
: "интенсивность отказов элементов этого вида дана на одно срабатывание: задайте operations_per_hour больше нуля"
table 5.19 stops at {top:g} °C: таблица 5.19 составлена для температур до {top:g} °C
? "table 5.19 has no lamp load: the inductive one stands in"
: "в таблице 5.19 нет ламповой нагрузки: вместо неё принята индуктивная"
? "{name} is {found:g}, but the textbook's formula is used only up to {most:g}"
: "{name} = {found:g}, а формула учебного пособия применяется только до {most:g}"
? contact_overheat is {found:g} °C, outside the {least:g} to {most:g} °C of formula 5.15
: contact_overheat = {found:g} °C, а формула 5.15 действует от {least:g} до {most:g} °C
? "formula 5.13 starts at {t:g} °C: that temperature is taken"
: "формула 5.13 действует начиная с {t:g} °C: принята эта температура"
? "the book's model for this kind is illegible: the relay's is used, without Kк"
: "модель для этого вида элементов в пособии неразборчива: применена модель реле без Kк"
every pin is taken as an active contact: все выводы приняты за задействованные контакты

# models/cis/ics.py
? "the size of this IC is not stated, and today's parts of its kind and package are mostly beyond the handbook's data, so the rate is only a guess: state the maker's fit, a known rate_per_1e6h, or failures and device_hours; for a small part, state its elements"
: "степень интеграции ИС не задана, а современные ИС этого вида в таком корпусе обычно выходят за пределы данных справочника, поэтому интенсивность отказов лишь ориентировочная: задайте fit по данным изготовителя, известное значение rate_per_1e6h или failures и device_hours; для небольшой ИС задайте elements"
? "an IC of {count:g} elements is far outside the handbook's data: state the maker's fit, or a known rate_per_1e6h"
: "число элементов ИС ({count:g}) далеко за пределами данных справочника: задайте fit по данным изготовителя или известное значение rate_per_1e6h"
elements are counted from the gates: число элементов вычислено по числу вентилей

# models/cis/opto.py
? "formula 5.8 falls to zero with the load: the load is held at {least:g}"
: "по формуле 5.8 результат убывает до нуля вместе с нагрузкой: коэффициент нагрузки принят равным {least:g}"

# models/cis/passives.py
a capacitance must be above zero: ёмкость должна быть больше нуля

# models/cis/semiconductors.py
? "the textbook gives no factors for microwave power transistors: state them, or pick method mil217f"
: "в учебном пособии нет коэффициентов для мощных СВЧ-транзисторов: задайте их или выберите метод mil217f"

# models/cis/wiring.py
? "a board is rated by its plated holes: state holes_wave or holes_hand"
: "плата рассчитывается по числу металлизированных отверстий: задайте holes_wave или holes_hand"
the current density is {load:.3g} times the rated one: отношение плотности тока к номинальной равно {load:.3g}

# models/cis/wound.py
? "insulation_class is not stated: {taken} is assumed from max_temperature"
: "не задано insulation_class: по max_temperature принят класс {taken}"
? the winding reaches {found:.4g} °C, past its insulation class's {top:g} °C, where formula 5.21 explodes
: обмотка нагревается до {found:.4g} °C при допустимых для её класса изоляции {top:g} °C; в этой области результат формулы 5.21 резко возрастает

# models/derating.py
? the load is {actual:.3g} of the rating, where {rules} allows {limit:.3g}
: коэффициент нагрузки равен {actual:.3g}, а нормы {rules} допускают {limit:.3g}
"not checked; not stated: {names}": "не проверено: не заданы параметры {names}"
? the air is at {actual:.4g} °C, where {rules} allows {limit:.4g} °C
: температура воздуха равна {actual:.4g} °C, а нормы {rules} допускают {limit:.4g} °C
? the junction reaches {actual:.4g} °C, where {rules} allows {limit:.4g} °C
: температура перехода достигает {actual:.4g} °C, а нормы {rules} допускают {limit:.4g} °C
? the voltage is {actual:.3g} of the rating, where {rules} allows {limit:.3g}
: напряжение составляет {actual:.3g} от номинального, а нормы {rules} допускают {limit:.3g}
? the current is {actual:.3g} of the rating, where {rules} allows {limit:.3g}
: ток составляет {actual:.3g} от номинального, а нормы {rules} допускают {limit:.3g}
? the power is {actual:.3g} of the rating, where {rules} allows {limit:.3g}
: мощность составляет {actual:.3g} от номинальной, а нормы {rules} допускают {limit:.3g}
the rule set has no limit for {kind}: "в нормах нет ограничений для вида {kind:kind}"
"checked in part; not stated: {names}": "проверено частично: не заданы параметры {names}"
"there is no derating rule set {name}; use one of: {names}": "норм нагрузки {name} нет; допустимые значения: {names}"

# models/durability/device.py
? the required resource is met by formula 7, but is past the {hours:.0f} h that a data sheet promises
: по формуле 7 требуемый ресурс обеспечен, но он превышает {hours:.0f} ч, гарантируемые ТУ
? "the mission runs past Tλ = {horizon:.0f} h, where {part} begins to wear out: P(t) is too high"
: "заданное время работы превышает Tλ = {horizon:rounded} ч, когда начинается износ {part}: значение P(t) завышено"
? "the MTBF is longer than Tλ = {horizon:.0f} h, where {part} begins to wear out: it gives the rate until then, and is no lifetime"
: "средняя наработка на отказ превышает Tλ = {horizon:rounded} ч, когда начинается износ {part}: она характеризует интенсивность отказов до этого момента, а не долговечность"

# models/durability/parts.py
? "several documents give life data for this part: those of {first} are taken"
: "данные о долговечности этого элемента есть в нескольких документах: приняты данные из {first}"
? the data sheet's resource of {resource:g} h (from {origin}) is under its minimum life of {least:g} h
: "ресурс по ТУ {resource:g} ч (источник: {origin}) меньше минимальной наработки {least:g} ч"
? the resource needs both min_life_hours and gamma_life_hours
: "для расчёта ресурса нужны оба значения: min_life_hours и gamma_life_hours"
the life model needs a life_gamma under {top:g} %: для модели отказов значение life_gamma должно быть меньше {top:g} %
? "no load is stated: the life model takes the data sheet's resource as it is"
: "нагрузка не задана: в модели отказов ресурс по ТУ принят без пересчёта"
the life model holds the load at {least:g}: в модели отказов коэффициент нагрузки принят равным {least:g}

# models/durability/simulation.py
? one trial would need {draws} draws, past the limit of {limit}
: число случайных величин на одно испытание ({draws}) превышает предел {limit}
? "the life cannot be simulated: the device can work with no rated part"
: "моделировать наработку нельзя: изделие может работать без единого рассчитанного элемента"

# models/evidence.py
? "reference_temperature is not stated: the observed rate is taken to hold at the part's temperature"
: "не задано reference_temperature: наблюдавшаяся интенсивность отказов отнесена к температуре элемента"
? "more than one reference document gives a rate for this part: the highest is taken"
: "интенсивность отказов этого элемента есть в нескольких справочных документах: принята наибольшая"
"no self-heating is stated: none is added": собственный перегрев не задан и не учтён

# models/foreign/ics.py
? "{name} is past the end of table {table}: its last band is taken"
: "значение {name} выходит за верхнюю границу таблицы {table}: принят её последний интервал"

# models/lookup.py
? table {table} of {handbook} has no value for {row}, {column}
: в таблице {table} справочника {handbook} нет значения для {row}, {column}
? "{name} = {x:g} lies between the bands of table {table}: the next band up is taken"
: "{name} = {x:g} попадает между интервалами таблицы {table}: принят ближайший больший интервал"
? "{name} = {x:g} is outside the range of table {table}: the nearest band is taken"
: "{name} = {x:g} выходит за пределы таблицы {table}: принят ближайший интервал"
"{name} = {x:g} is outside the range of table {table}": "{name} = {x:g} выходит за пределы таблицы {table}"

# models/mil217f/boards.py
? the model of discrete wiring is meant for up to {most:g} levels
: модель проводного монтажа рассчитана на число слоёв не более {most:g}
? "temperature_swing is not stated: the handbook's default for the environment is taken"
: "не задано temperature_swing: принято значение справочника для данных условий эксплуатации"
? the board and the package expand alike, so the model finds no fatigue
: тепловое расширение платы и корпуса одинаково, поэтому усталостных отказов модель не даёт

# models/mil217f/common.py
? "{name} is above {most:g}, the most that this kind's model is meant for: check the kind"
: "значение {name} больше {most:g} — предела модели для этого вида элементов: проверьте вид"
? "{name} cannot be {value!r}; list some of: {choices}"
: "{name} не может иметь значение {value!r}; перечислите нужные из списка: {choices}"
"overstressed: {actual} is above {rating}": "перегрузка: {actual} превышает {rating}"
? "{name} is under {limit}, where the handbook's table starts: that edge is taken"
: "значение {name} меньше {limit:quantity} — нижней границы таблицы справочника: принята эта граница"
? "{name} is over {limit}, where the handbook's table ends: that edge is taken"
: "значение {name} больше {limit:quantity} — верхней границы таблицы справочника: принята эта граница"
? "{name} is under {limit}, where the handbook's table starts: its formula is extended"
: "значение {name} меньше {limit:quantity} — нижней границы таблицы справочника: применена экстраполяция по формуле"
? "{name} is over {limit}, where the handbook's table ends: its formula is extended"
: "значение {name} больше {limit:quantity} — верхней границы таблицы справочника: применена экстраполяция по формуле"

# models/mil217f/contacts.py
? "poles and throws are not stated: an even count of contacts is read as changeovers, an odd one as makes"
: "не заданы poles и throws: при чётном числе контакты приняты переключающими, при нечётном — замыкающими"
? "the handbook has no relay of this max_temperature: that rated for {taken} °C stands in"
: "в справочнике нет реле с таким max_temperature: принято реле с предельной температурой {taken} °C"
? "the handbook does not tabulate πL for so high a {load} load: its formula, which is steep, is extended"
: "в таблице справочника нет πL для столь большой нагрузки типа {load}: применена экстраполяция по формуле, результат которой быстро растёт"
? "relay_application is not stated: {taken} is assumed from the rated current"
: "не задано relay_application: по номинальному току принято {taken}"
? "the current is more than the handbook tabulates for contacts of this gauge: check contact_gauge"
: "ток больше приведённого в справочнике для контактов этого калибра: проверьте contact_gauge"

# models/mil217f/count.py
? the generic rate is for a whole board of 1000 machine-soldered holes, whatever this one has
: обобщённая интенсивность отказов дана для целой платы с 1000 отверстий автоматической пайки и не зависит от их действительного числа
? the generic rate of surface mount in ML and CL rests on one transcription, and looks too low
: обобщённая интенсивность отказов поверхностного монтажа для условий ML и CL взята из единственной выписки и, по-видимому, занижена
? "Notice 2's generic rate for this kind was not seen: it is derived from the part-stress model"
: "обобщённая интенсивность отказов этого вида элементов по Notice 2 недоступна: она получена из модели расчёта по нагрузкам"

# models/mil217f/discretes.py
? "the handbook has no mode {given} for this kind: {taken} stands in"
: "в справочнике нет режима {given} для этого вида элементов: вместо него принят {taken}"
"output_power is not stated: the rated power is taken for it": "не задано output_power: принята номинальная мощность"
? "overstressed: the model of RF power transistors ends at a voltage_stress of {most:g}"
: "перегрузка: модель мощных ВЧ-транзисторов действует при voltage_stress не более {most:g}"

# models/mil217f/ics.py
? "by its {name} this IC is beyond the handbook's data, so the rate is only a guess: state the maker's fit, a known rate_per_1e6h, or failures and device_hours"
: "по параметру {name} эта ИС выходит за пределы данных справочника, поэтому интенсивность отказов лишь ориентировочная: задайте fit по данным изготовителя, известное значение rate_per_1e6h либо failures и device_hours"
? "C2 is not tabulated for so many pins in this package: its formula is extended"
: "в таблице нет C2 для такого числа выводов в этом корпусе: применена экстраполяция по формуле"
? the handbook means non-hermetic ICs for controlled environments only; its model is used all the same
: справочник допускает негерметичные ИС только в регулируемых условиях; его модель всё же применена
? CMOS logic of more than {most:g} gates is rated as a VHSIC
: логические КМОП ИС с числом вентилей более {most:g} рассчитываются по модели сверхскоростных ИС (VHSIC)
? "a hybrid is rated by its contents, here taken as one linear die: list each die with hybrid_function"
: "гибридная ИС рассчитывается по составу, за который здесь принят один аналоговый кристалл: перечислите кристаллы, указав для каждого hybrid_function"
"the package's seal is not stated: it is taken as {row}": "герметичность корпуса не задана: принято {row}"
? "output_power is not stated: the MMIC is taken as a driver or a power stage"
: "не задано output_power: монолитная СВЧ ИС принята за предусилитель или усилитель мощности"
? "the handbook has no bipolar memory of this kind: the MOS one stands in"
: "в справочнике нет биполярных ЗУ этого вида: использованы данные для МОП ЗУ"

# models/mil217f/machines.py
? "self_heating is not stated: the frame is taken {rise:g} °C above the air"
: "не задано self_heating: перегрев корпуса относительно воздуха принят равным {rise:g} °C"
? temperature_cycle cannot be {value!r}; write hours at degrees, such as 8h@30 2h@30..60 14h@60
: temperature_cycle не может иметь значение {value!r}; укажите часы и градусы, например 8h@30 2h@30..60 14h@60

# models/mil217f/opto.py
? "the handbook stops at dual couplers: each two channels count as one"
: "в справочнике есть только одно- и двухканальные оптопары: каждые два канала считаются одной оптопарой"
? "facet_coating is not stated: the laser is taken to have none"
: "не задано facet_coating: принято, что грани лазера не имеют покрытия"
? "overstressed: the model of laser diodes ends at an optical_stress of {most:g}"
: "перегрузка: модель лазерных диодов действует при optical_stress не более {most:g}"
? "a laser diode is rated by its current: state it above zero"
: "лазерный диод рассчитывается по току: задайте ток больше нуля"

# models/mil217f/passives.py
? "the formula falls to zero with the power: the power is held at {least:g} W"
: "по формуле результат убывает до нуля вместе с мощностью: мощность принята равной {least:g} Вт"
? "self_heating is not stated: a resistor of {knee:g} W or more is taken {rise:g} °C warmer at rated load"
: "не задано self_heating: для резистора мощностью от {knee:g} Вт принят перегрев {rise:g} °C при номинальной нагрузке"

# models/mil217f/quality.py
? quality {given} is taken as this family's level {taken}
: уровень качества {given} приравнен к уровню {taken} этой группы элементов
? screening groups 1, 2, 4 and 7 do not suit plastic parts
: группы отбраковочных испытаний 1, 2, 4 и 7 неприменимы к элементам в пластмассовых корпусах

# models/mil217f/service.py
? "{method} has no model for the parts of a hybrid: rate this line by mil217f"
: "в методе {method} нет модели для компонентов гибридной ИС: рассчитайте эту строку методом mil217f"

# models/mil217f/simple.py
? "only the oscillator's crystal is rated, not its circuit: state the maker's fit for the whole"
: "рассчитан только резонатор генератора, без его схемы: задайте fit всего генератора по данным изготовителя"
a frequency must be above zero: частота должна быть больше нуля
a lamp's rated voltage must be above zero: номинальное напряжение лампы должно быть больше нуля
? the handbook counts the rate of this kind as negligible
: по справочнику интенсивность отказов элементов этого вида пренебрежимо мала

# models/mil217f/thermal.py
? "the tabulated θJC is too high for a part of this rated power: the junction is taken at its top temperature, which overstates the rate; state thermal_resistance or self_heating"
: "табличное θJC слишком велико для элемента такой номинальной мощности: температура перехода принята предельной, что завышает интенсивность отказов; задайте thermal_resistance или self_heating"
? "thermal_resistance is not used without {name}: state that too"
: "thermal_resistance не учитывается без {name}: задайте и это значение"
? "power is not stated: the junction is taken {rise:g} °C above the air at a load of {load:g}"
: "не задано power: перегрев перехода относительно воздуха принят равным {rise:g} °C при коэффициенте нагрузки {load:g}"
? "the die's power or hybrid_layers is not stated: its junction is taken {rise:g} °C above the case"
: "для кристалла не задано power или hybrid_layers: перегрев перехода относительно корпуса принят равным {rise:g} °C"
? "thermal_resistance is not stated: a tabulated θJC is taken, with the case at the air's temperature"
: "не задано thermal_resistance: принято табличное θJC, а температура корпуса приравнена к температуре воздуха"
? "rated_power is not stated: the usual rating of a {case} case is assumed"
: "не задано rated_power: принята номинальная мощность, обычная для корпуса {case}"

# models/parts.py
? "{method} has no environment {given}: {taken} stands in"
: "в методе {method} нет условий эксплуатации {given}: вместо них приняты {taken}"
? "overstressed: the part reaches {found:.4g} °C, past its top temperature of {limit:g} °C; lower the load or the temperature, or state the part's own max_temperature"
: "перегрузка: элемент нагревается до {found:.4g} °C при предельной температуре {limit:g} °C; снизьте нагрузку или температуру либо задайте max_temperature этого элемента"

# models/railway/parts.py
? "the railway method has no quality factor: the base rate, which is for acceptance «5», is taken as it is"
: "в методике для железнодорожной автоматики нет коэффициента приёмки: базовая интенсивность отказов, данная для приёмки «5», принята без пересчёта"
? "the rate of an IC falls to zero with its load: the load is held at {least:g}"
: "интенсивность отказов ИС убывает до нуля вместе с нагрузкой: коэффициент нагрузки принят равным {least:g}"
? "the tables give no Kф, Kд or Ks for zeners: each is taken as 1"
: "в таблицах нет Kф, Kд и Ks для стабилитронов: каждый принят равным 1"

# models/rating.py
? "the line would mix two bases: {floor} is of basis floor and {rated} of basis rated_load, which puts the rate out by orders of magnitude"
: "в строке смешались бы две базы отсчёта: у {floor} база floor, а у {rated} — rated_load, что исказило бы интенсивность отказов на порядки"
? the formula gives no finite, positive rate for these inputs
: при этих исходных данных формула не даёт конечной положительной интенсивности отказов

# models/recommendation.py
availability Kг and MTBF T₀: коэффициент готовности Kг и среднюю наработку на отказ T₀
? probability of failure-free operation P(t), or mean life
: вероятность безотказной работы P(t) или среднюю наработку до отказа
? operational availability Kг·P(t) and mean restoration time Tв
: коэффициент оперативной готовности Kг·P(t) и среднее время восстановления Tв
probability of switching on, and mean life: вероятность безотказного включения и среднюю наработку до отказа
P(t), and mean restoration time Tв while waiting: P(t) и среднее время восстановления Tв в режиме ожидания
probability of failure-free waiting, and P(t): вероятность безотказного ожидания и P(t)
MTBF T₀ and mean restoration time Tв: среднюю наработку на отказ T₀ и среднее время восстановления Tв
γ-percent time to failure Tγ, or mean life: гамма-процентную наработку до отказа Tγ или среднюю наработку до отказа
probability of switching on: вероятность безотказного включения
γ-percent resource to write-off: гамма-процентный ресурс до списания
γ-percent resource to overhaul: гамма-процентный ресурс до капитального ремонта
γ-percent service life to write-off: гамма-процентный срок службы до списания
γ-percent service life to overhaul: гамма-процентный срок службы до капитального ремонта
mean resource to write-off: средний ресурс до списания
mean resource to overhaul: средний ресурс до капитального ремонта
mean service life to write-off: средний срок службы до списания
mean service life to overhaul: средний срок службы до капитального ремонта

# models/selection.py
? "method {method} has no environment {environment}; pick another method, or one of: {known}"
: "в методе {method} нет условий эксплуатации {environment}; выберите другой метод или условия из списка: {known}"
? "the kind of part is not known: state its kind, or a known rate_per_1e6h"
: "вид элемента неизвестен: задайте kind или известное значение rate_per_1e6h"
? "there is no model for {kind}: state a known rate_per_1e6h, or the maker's fit"
: "для вида {kind:kind} нет модели: задайте известную интенсивность отказов (rate_per_1e6h) или данные изготовителя (fit)"
? "{method} has no environment {environment}: the line is rated by {other}"
: "в методе {method} нет условий эксплуатации {environment}: строка рассчитана методом {other}"
? "{method} has no row for {kind}: that of {other} stands in"
: "в таблицах метода {method} нет строки для вида {kind:kind}: использована строка для вида {other:kind}"
? "{method} has no model for {kind}: the line is rated by {other}"
: "в методе {method} нет модели для вида {kind:kind}: строка рассчитана методом {other}"

# models/vocabulary.py
"{name} must be a number, not {value!r}": значение {name} должно быть числом, а задано {value!r}
"{name} is {found}, but cannot be above {limit:g}": "{name} = {found:quantity}, а должно быть не больше {limit:g}"
"{name} is {found}, but cannot be below {limit:g}": "{name} = {found:quantity}, а должно быть не меньше {limit:g}"
"{name} is {found}, but must be above {limit:g}": "{name} = {found:quantity}, а должно быть больше {limit:g}"
"{name} is {found}, but must be a whole number": "{name} = {found:quantity}, а должно быть целым числом"
? "{name} cannot be {value!r}; use one of: {choices}"
: "{name} не может иметь значение {value!r}; допустимые значения: {choices}"
