# The sentences that most reports hold.

# Frames, which hold other sentences
"{part}: {warning}": "{part}: {warning}"
"{part} is not rated: {reason}": "{part} — не рассчитано: {reason}"
"{class_rule}; {kind_rule}": "{class_rule}; {kind_rule}"

# Defaults and conditions
"{name} is not stated: {value} is assumed": "не задан параметр {name:attribute}: принято {value}"
? "{name} is not stated, and {method} has no default for it"
: не задан параметр {name:attribute}, а в методе {method} нет значения по умолчанию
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
some lines are not rated, so the result is only a bound: часть строк не рассчитана, поэтому оценка односторонняя
restoration_hours is not stated for every part: время восстановления (restoration_hours) задано не для всех элементов
life data cover {percent:.3g} % of the parts: данные о долговечности есть для {percent} % элементов
no part has a rate above zero: нет элементов с ненулевой интенсивностью отказов

# Improvements
halve the load of {parts}: вдвое снизить нагрузку {parts}
halve the voltage load of {parts}: вдвое снизить нагрузку по напряжению {parts}
cool the whole device by {degrees:g} °C: снизить температуру всего изделия на {degrees} °C
cool module {module} by {degrees:g} °C: снизить температуру модуля {module} на {degrees} °C
? buy parts of class {name} at acceptance level {level}, or its equal
: применить элементы класса {name:class} с приёмкой «{level}» или равноценные
add a spare module {module}: добавить резервный модуль {module}

# Classes that tables name by their keys
relay: реле
transistor: транзистор
fuse: предохранитель
# Why a file is not valid YAML, in the words of its parser
"did not find expected ',' or ']'": "ожидается «,» или «]»"
"did not find expected ',' or '}'": "ожидается «,» или «}»"
"did not find expected '-' indicator": ожидается «-» перед элементом списка; проверьте отступы
did not find expected key: ожидается ключ; проверьте отступы и кавычки
did not find expected node content: ожидается значение
did not find expected comment or line break: ожидается комментарий или конец строки
did not find expected alphabetic or numeric character: ожидается буква или цифра; возьмите значение в кавычки
did not find expected hexdecimal number: после «\» ожидается шестнадцатеричное число; используйте одинарные кавычки
did not find expected <document start>: ожидается начало документа; проверьте отступы
"could not find expected ':'": "после ключа ожидается «:»"
"found unexpected ':'": "лишнее двоеточие; возьмите значение в кавычки"
mapping values are not allowed in this context: двоеточие здесь недопустимо; проверьте отступы или возьмите значение в кавычки
mapping keys are not allowed in this context: ключ здесь недопустим
block sequence entries are not allowed in this context: элемент списка здесь недопустим
found character that cannot start any token: недопустимый знак, например табуляция или «@»
found a tab character that violates indentation: в отступе есть табуляция; замените её пробелами
found a tab character where an indentation space is expected: в отступе есть табуляция; замените её пробелами
found unexpected end of stream: файл кончился раньше времени; проверьте, закрыты ли кавычки
found unexpected document indicator: разделитель документов внутри значения; проверьте, закрыты ли кавычки
found unknown escape character: недопустимый знак после «\»; используйте одинарные кавычки
found undefined alias: значение, начатое с «*», считается ссылкой; возьмите его в кавычки
but found another document: в файле больше одного документа; уберите «---»
second occurrence: метка «&» повторяется
control characters are not allowed: управляющие знаки недопустимы
# Environments, as the textbook's table 5.21 describes them
fixed, conditioned rooms: стационарная аппаратура в помещениях с регулируемым климатом
fixed, irregular heating, shop floors, mines: стационарная аппаратура в цехах, шахтах и нерегулярно отапливаемых помещениях
fixed, unheated or under a roof: стационарная аппаратура в неотапливаемых помещениях или под навесом
carried, used at rest: переносная аппаратура, не работающая на ходу
worn or moving: носимая или подвижная аппаратура
on trains and road vehicles: аппаратура на железнодорожном и автомобильном транспорте
cabins of transport aircraft: аппаратура в кабинах транспортных самолётов
# Abbreviations
BiCMOS, LSTTL, LTTL, ALSTTL: БиКМОП, маломощные ТТЛ и ТТЛШ (LSTTL, LTTL, ALSTTL)
TTL, STTL, ASTTL, HTTL, FTTL, DTL, CML, ECL: ТТЛ и ТТЛШ (TTL, STTL, ASTTL, HTTL, FTTL), ДТЛ, ЭСЛ (CML, ECL)
I²L, ISL: И²Л, ИШЛ
# Codes of environments, quality levels, styles and cases, which Russian keeps
AIC: AIC
AIF: AIF
ARW: ARW
AUC: AUC
AUF: AUF
ECF: ECF
JAN: JAN
JANS: JANS
JANTX: JANTX
JANTXV: JANTXV
MIL-SPEC: MIL-SPEC
RC, RZ, RA, RK, RQ, RVC: RC, RZ, RA, RK, RQ, RVC
DIP: DIP
D-PAK: D-PAK
D2-PAK: D2-PAK
DD-PAK: DD-PAK
LFPAK: LFPAK
POWER-PAK: POWER-PAK
TDSON: TDSON
