# The sentences that most reports hold.

# Frames, which hold other sentences
"{part}: {warning}": "{part}: {warning}"
"{part} is not rated: {reason}": "{part} — не рассчитано: {reason}"
"{class_rule}; {kind_rule}": "{class_rule}; {kind_rule}"

# Defaults and conditions
"{name} is not stated: {value} is assumed": "не задано {name}: принято {value}"
? "{name} is not stated, and {method} has no default for it"
: не задано {name}, а в методе {method} нет значения по умолчанию
"{air:g} °C in the air, {hot:g} °C in the hot zone": воздух {air} °C, нагретая зона {hot} °C
part stress at {settings}: расчёт по нагрузкам при {settings}

# Origins of attributes
BOM: перечень элементов
decoded: по обозначению элемента
command line: командная строка
"{file}, row {row}": "{file}, строка {row}"
"{name} and value": по {name} и номиналу
"{name} over rated_{name}": отношение {name} к rated_{name}

# Requirements
some lines are not rated, so the result is only a bound: часть строк не рассчитана, поэтому результат — лишь граница
restoration_hours is not stated for every part: restoration_hours задано не для всех элементов
life data cover {percent:.3g} % of the parts: данные о долговечности есть для {percent} % элементов
no part has a rate above zero: нет элементов с ненулевой интенсивностью отказов

# Improvements
halve the load of {parts}: вдвое снизить нагрузку {parts}
halve the voltage load of {parts}: вдвое снизить нагрузку по напряжению {parts}
cool the whole device by {degrees:g} °C: снизить температуру всего изделия на {degrees} °C
cool module {module} by {degrees:g} °C: снизить температуру модуля {module} на {degrees} °C
? buy parts of class {name} at acceptance level {level}, or its equal
: применить элементы класса «{name:text}» с приёмкой «{level}» или равноценные
add a spare module {module}: добавить резервный модуль {module}

# Classes of parts, as sentences name them
resistor: резистор
capacitor: конденсатор
inductor: катушка индуктивности
transformer: трансформатор
diode: диод
transistor: транзистор
led_opto: оптоэлектронный прибор
ic: микросхема
crystal: резонатор
connector: соединитель
switch: переключатель
relay: реле
fuse: предохранитель
other_electrical: прочие элементы
