# What the readers of device files and other YAML say.

# sources/devices/joints.py
? joints are estimated from the pins of the fitted parts
: число паяных соединений оценено по числу выводов устанавливаемых элементов
? "{parts} parts state no pins: a usual number for their kind is taken"
: "для {parts} {parts:элемента|элементов|элементов} не задано число выводов: принято обычное для данного вида"
estimated: оценка

# sources/devices/loader.py
the environment follows from equipment group {group}: условия эксплуатации определены по группе аппаратуры {group}
? a device may have {modules} modules and {copies} copies of one
: число модулей в изделии не может превышать {modules}, а число экземпляров одного модуля — {copies}
? "this device has several BOMs: name each load sheet under its module's loads"
: "у изделия несколько перечней элементов: укажите каждую карту режимов в ключе loads её модуля"
modules nest deeper than the limit of {limit}: глубина вложенности модулей превышает предел {limit}
? need counts copies of the module, so its modules are in series; need_members makes them spares
: need относится к экземплярам модуля, поэтому вложенные модули соединены последовательно; резервирование между ними задаёт need_members
? the phases leave {name} as it is where a module or the command line sets it
: этапы не меняют значение {name} там, где оно задано для модуля или в командной строке
there is no file {name}: файла {name} нет
the device has more than {limit} lines: число строк в изделии превышает {limit}
? the list has joints or a board of its own, so none are estimated
: в перечне уже есть соединения или плата, поэтому их число не оценивалось
? "solder joints and the board are not counted; joints: estimate on the module adds them"
: "паяные соединения и плата не учтены; чтобы учесть их, задайте для модуля joints: estimate"

# sources/devices/settings.py
"unknown {name} {word}; use one of: {known}": "неизвестное значение {name} — {word}; допустимые значения: {known}"
unknown {name} {word}; did you mean {near}?: неизвестное значение {name} — {word}; возможно, имелось в виду {near}?

# sources/devices/spec.py
a number is wanted here: здесь требуется число
need_members is {need}, but there are only {members}: need_members = {need}, а составных частей только {members}
? "a temperature of {found:g} °C is impossible: it must lie from {least} to {most} °C"
: "температура {found:g} °C невозможна: она должна быть в пределах от {least} до {most} °C"
a bom or some modules are needed here: здесь требуется ключ bom или modules
? columns, sheet, encoding and loads belong beside the bom that they describe
: ключи columns, sheet, encoding и loads указываются рядом с ключом bom, к которому относятся
two modules are named {name}: имя {name} дано двум модулям
need_members takes at most {limit} members: при need_members число составных частей не может превышать {limit}
need is {need}, which is more than the count of {count}: need = {need}, что больше count = {count}
? state storage_rate_per_1e6h or storage_factor, not both
: "задайте что-то одно: storage_rate_per_1e6h или storage_factor"
? a storage phase has a stated rate, so it takes no environment, temperature or test_coverage
: для этапа хранения интенсивность отказов задаётся явно, поэтому environment, temperature и test_coverage в нём недопустимы
? purpose goes with use, and limit_state with degradation
: purpose задаётся вместе с use, а limit_state — вместе с degradation
the shares of the phases sum to {total:g}, not to 1: сумма долей этапов равна {total:g}, а должна быть равна 1
at least one phase must be in operation: хотя бы один этап должен быть этапом работы
two phases have the same name: у двух этапов одинаковые имена

# sources/yaml_files.py
the nesting is deeper than the limit of {limit} levels: глубина вложенности превышает предел {limit}
"{found} will not do: {wanted}": "значение {found} не подходит: {wanted}"
unknown key {key}: неизвестный ключ {key}
this key is required: этот ключ обязателен
? "the file must hold keys with values, one to a line, such as `name: My device`"
: "файл должен содержать ключи со значениями, по одному в строке, например `name: Моё изделие`"
the file unfolds into more than {limit} values: после раскрытия ссылок число значений в файле превышает {limit}
YAML tags such as {tag} are not allowed: теги YAML, такие как {tag}, недопустимы
the key {key} does not belong at this level: ключ {key} недопустим на этом уровне
unknown key {key}; did you mean {near}?: неизвестный ключ {key}; возможно, имелось в виду {near}?
"this is not valid YAML: {cause}": "ошибка в синтаксисе YAML: {cause}"
the file is larger than the limit of {limit} bytes: размер файла в байтах превышает предел {limit}
? "the file is not in UTF-8: save it in that encoding"
: "кодировка файла отличается от UTF-8: сохраните его в этой кодировке"
a key must be a plain word: ключ должен быть простым словом
the key is given twice: ключ указан дважды

# sources/yaml_files.py, which passes on these words of pydantic
input should be greater than {bound:g}: оно должно быть больше {bound:g}
input should be greater than or equal to {bound:g}: оно должно быть не меньше {bound:g}
input should be less than {bound:g}: оно должно быть меньше {bound:g}
input should be less than or equal to {bound:g}: оно должно быть не больше {bound:g}
input should be a finite number: требуется конечное число
input should be a valid number: требуется число
input should be a valid number, unable to parse string as a number: требуется число
input should be a valid integer: требуется целое число
input should be a valid integer, unable to parse string as an integer: требуется целое число
input should be a valid integer, got a number with a fractional part: требуется целое число
input should be a valid boolean: требуется true или false
input should be a valid boolean, unable to interpret input: требуется true или false
input should be a valid string: требуется текст
input should be a valid list: требуется список
input should be a valid tuple: требуется список
input should be a valid dictionary: требуются ключи со значениями
input should be '{choice}': допустимо только '{choice}'
input should be '{choices}' or '{last}': допустимо '{choices}' или '{last}'
