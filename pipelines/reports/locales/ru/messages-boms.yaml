# What the readers of BOMs and load sheets say.

# sources/bom/classify.py
designator prefix {text}: буквенный код позиционного обозначения {text}
part number {text}: обозначение типа {text}
the word “{text}”: слово «{text}»
footprint {text}: посадочное место {text}
the value {text}: номинал {text}
a value in {text}: единица номинала {text:unit}

# sources/bom/columns.py
? the column is not known and was not used; did you mean {name}?
: столбец не распознан и не использован; возможно, имелось в виду {name}?
? the column seems to hold ratings and was not used; map it in device.yaml if it does not
: столбец, по-видимому, содержит номинальные значения и не использован; если это не так, назначьте его в device.yaml
? the column was not used; name it {name} if it holds that attribute
: столбец не использован; назовите его {name}, если он содержит этот параметр
? the columns {columns} mark parts as not fitted, perhaps for different variants, and were not used; map one of them to not_fitted in device.yaml
: столбцы {columns} отмечают неустанавливаемые элементы, возможно для разных исполнений, и не использованы; назначьте один из них как not_fitted в device.yaml
? the column {column} was read as the part's rating, not as its operating value
: столбец {column} прочитан как номинальное, а не рабочее значение
the column is not known and was not used: столбец не распознан и не использован

# sources/bom/containers/__init__.py
? a PDF or RTF file cannot be read as a list; save it as CSV, XLSX or DOCX
: файл PDF или RTF нельзя прочитать как перечень; сохраните его в формате CSV, XLSX или DOCX
the file is empty, or holds no table: файл пуст или не содержит таблицы
the file is larger than {limit} MB, which is the limit: размер файла превышает предел {limit} МБ
"the file cannot be read: {cause}": "не удаётся прочитать файл: {cause}"
this is not a file: это не файл
there is no such file: такого файла нет

# sources/bom/containers/delimited.py
? "the file ends in the middle of a row: it is cut short; if it is whole, end the row with Enter"
: файл обрывается посреди строки; если он полный, завершите строку клавишей Enter
? a cell is too long to be part of a table; a quotation mark may be left open
: ячейка слишком длинна для таблицы; возможно, не закрыта кавычка
"a quotation mark is never closed: the file is cut short or damaged": "не закрыта кавычка: файл оборван или повреждён"

# sources/bom/containers/encoding.py
? the file does not mark its encoding and was read as {encoding}; if its letters look wrong, save it as UTF-8 or state `encoding` in device.yaml
: кодировка в файле не указана, он прочитан как {encoding}; если буквы искажены, сохраните его в UTF-8 или задайте `encoding` в device.yaml
? the file is neither text nor a workbook or document that relbase reads
: файл не является ни текстом, ни книгой или документом в формате, который читает relbase
the text is not in the encoding {encoding}: кодировка текста отличается от {encoding}
there is no encoding {encoding!r}; try utf-8 or cp1251: кодировки {encoding!r} нет; попробуйте utf-8 или cp1251

# sources/bom/containers/markup.py
? the file declares XML entities, which relbase does not expand; export it again
: в файле объявлены сущности XML, которые relbase не раскрывает; экспортируйте его заново
? the file is XML, but neither a KiCad export nor a spreadsheet
: файл имеет формат XML, но это не экспорт из KiCad и не электронная таблица
the file has more than {limit} XML tags, which is the limit: число тегов XML в файле превышает предел {limit}

# sources/bom/containers/sheet.py
? the file is damaged or cut short; save or export it again
: файл повреждён или оборван; сохраните или экспортируйте его заново
the file is encrypted; save a copy without a password: файл зашифрован; сохраните копию без пароля
the file has more than {limit} rows, which is the limit: число строк в файле превышает предел {limit}
the file has more than {limit} columns, which is the limit: число столбцов в файле превышает предел {limit}
the file has more than {limit} cells, which is the limit: число ячеек в файле превышает предел {limit}
the sheet is hidden and was not read: лист скрыт и не прочитан

# sources/bom/containers/xls.py
? an old Word file (.doc) cannot be read; save it as DOCX
: файл Word старого формата (.doc) прочитать нельзя; сохраните его как DOCX

# sources/bom/containers/zipped.py
? the file is an archive, but no XLSX, ODS or DOCX file; unpack it or save it as one of these
: файл является архивом, но не XLSX, ODS или DOCX; распакуйте его или сохраните в одном из этих форматов
the file unpacks to more than {limit} MB, which is the limit: размер файла после распаковки превышает предел {limit} МБ

# sources/bom/designators.py
? the range {text} has more than {limit} designators, which is the limit
: число позиционных обозначений в диапазоне {text} превышает предел {limit}
? the file has more than {limit} designators, which is the limit
: число позиционных обозначений в файле превышает предел {limit}
the range {text} runs backwards: диапазон {text} записан в обратном порядке
? "{text} is no range and was read as one designator"
: запись {text} не является диапазоном и прочитана как одно позиционное обозначение

# sources/bom/lines.py
? there is no kind {text!r}; use one such as resistor.chip or ic.logic
: вида {text!r} нет; укажите существующий, например resistor.chip или ic.logic
there is no kind {text!r}; did you mean {kind}?: вида {text!r} нет; возможно, имелось в виду {kind}?
kind from {origin}: "источник вида: {origin}"
? the quantity {text} can be {qty} or {qty}000; write it without the comma
: количество {text} может означать {qty} или {qty}000; запишите его без запятой
? the kind of this part cannot be told from its row; state its kind or its rate
: по строке нельзя определить вид элемента; задайте его вид или интенсивность отказов
? "{name} must be a number in {unit}, not {value!r}"
: "значение {name} должно быть числом (единица: {unit}), а задано {value!r}"
? the quantity is {qty}, but the number of designators is {count}; the quantity is used
: количество равно {qty}, а позиционных обозначений — {count}; принято указанное количество
? the quantity must be a whole number from 0 to a billion, not {text!r}
: количество должно быть целым числом от 0 до миллиарда, а задано {text!r}
? excluded from the BOM but not marked as not fitted, so it is counted
: элемент исключён из перечня, но не отмечен как неустанавливаемый, поэтому учтён
? the row has no quantity and no designator; counted as one part
: в строке нет ни количества, ни позиционного обозначения; учтён один элемент

# sources/bom/loading.py
? "{name} is {found:g} {unit}, above the rated {rated:g} {unit}: the load {load:.3g} cannot be above 1"
: "{name} = {found:g} {unit} при номинальном значении {rated:g} {unit}: коэффициент нагрузки {load:.3g} недопустим, так как больше 1"
? "{name} gives no load without rated_{name}; state that too"
: по {name} нельзя найти нагрузку без rated_{name}; задайте и это значение
power {power:.3g} W, from the {name} and the resistance: мощность {power:.3g} Вт вычислена по {name} и сопротивлению

# sources/bom/matching.py
"{bom} has no designator {refs}": "в {bom} нет позиционных обозначений: {refs}"
the row matches no line of {bom} and was not used: строка не соответствует ни одной строке {bom} и не использована

# sources/bom/parts.py
stated class: класс задан явно
stated kind: вид задан явно
? rated power {power:g} W, as usual for the case {case}
: принята номинальная мощность {power:g} Вт, обычная для корпуса {case}
the exact kind is not stated; taken as {kind}: "точный вид не задан; принят вид {kind:kind}"

# sources/bom/reader.py
"there is no sheet {sheet!r} with any rows; there are: {names}": "непустого листа {sheet!r} нет; есть листы: {names}"
? this table does not seem to list electronic parts and was not counted
: таблица не похожа на перечень электрорадиоизделий и не учтена
? "the file is no parts list: no row of it names an electronic part"
: "файл не является перечнем элементов: ни в одной строке нет электрорадиоизделия"
a sheet is asked for, but the file has no sheets: указан лист, но в файле нет листов
? "the file is no parts list: it has no rows under a header with designators, quantities or part numbers"
: "файл не является перечнем элементов: в нём нет строк под заголовком с позиционными обозначениями, количеством или типами элементов"
the sheet holds no parts list and was passed over: лист не содержит перечня элементов и пропущен

# sources/bom/records.py
"the row was not read as a part and is not counted: {text!r}": "строка не распознана как элемент и не учтена: {text!r}"
"rows that are no parts were passed over: {rows}": "пропущены строки, не содержащие элементов: {rows}"
"the row was read as a heading and is not counted: {text!r}": "строка прочитана как заголовок и не учтена: {text!r}"
the parts below this row are taken as not fitted: элементы ниже этой строки считаются неустанавливаемыми

# sources/bom/repeats.py
? from this row on the list repeats itself; the repeat was not counted
: с этой строки перечень повторяется; повтор не учтён
? this table has neither designators nor quantities and was not counted
: в таблице нет ни позиционных обозначений, ни количества, поэтому она не учтена
? this table lists the same parts as another one in the file and was not counted again
: таблица содержит те же элементы, что и другая таблица файла, и повторно не учтена
? "{refs} is listed more than once, and counted each time"
: повторяются позиционные обозначения {refs}; учтено каждое вхождение

# sources/bom/sheets.py
? "{text!r} does not say whether the part is fitted; write yes or no"
: из записи {text!r} неясно, устанавливается ли элемент; напишите yes или no
? no header with a `ref` column was found, or no rows under it
: не найден заголовок со столбцом `ref` или под ним нет строк
? no column of the sheet is known; name them like stress, power or temperature
: ни один столбец листа не распознан; используйте такие названия, как stress, power или temperature
no header with a `part_number` column was found: не найден заголовок со столбцом `part_number`
the row has no part number and was not used: в строке нет обозначения типа, поэтому она не использована
? the part is also in row {row}, which this row replaces
: элемент указан также в строке {row}; вместо неё действует эта строка

# sources/bom/stated.py
? "{text} can be {small:g} or {large}; write it without a thousands mark, or with more or fewer decimals"
: запись {text} может означать {small:g} или {large}; уберите разделитель тысяч либо измените число знаков в дробной части

# sources/bom/tables.py
? no known header was found, so the columns were told from their content
: известный заголовок не найден, поэтому столбцы определены по содержимому
? "`columns` names {name!r}, which is not one of relbase's columns"
: в `columns` указано {name!r}, но такого столбца в relbase нет
? "`columns` maps {name} to {header!r}, but no column has that header"
: в `columns` для {name} указан заголовок {header!r}, но столбца с таким заголовком нет

# sources/bom/values.py
the value {text} has no unit and was read as pF: номинал {text} указан без единицы и прочитан в пикофарадах
the value {text} was read as the code for {pf:g} pF: номинал {text} прочитан как код ёмкости {pf:g} пФ
the value {text} has no unit and was read as F: номинал {text} указан без единицы и прочитан в фарадах
the value {text} has no unit and was read as µF: номинал {text} указан без единицы и прочитан в микрофарадах

# sources/bom: the operating system's reasons why a file cannot be read
Permission denied: нет прав доступа
No such file or directory: нет такого файла или папки
Is a directory: это папка

# sources/bom/groups.py
? "{name!r} was read as a functional group: its parts, up to {last}, are multiplied by {count}"
: "строка {name!r} принята за заголовок функциональной группы: количество элементов группы, по {last} включительно, умножено на {count}"
? "{name!r} was read as a bought unit; if it is a functional group of the parts below it, make them a module with count {count}"
: "строка {name!r} принята за покупное изделие; если это функциональная группа из элементов под ней, вынесите их в модуль с count {count}"

# Doubts about a table or a value.
? "every quantity is {count} times the number of designators, as if for {count} boards, and is used as it is; to rate one board, map this column to `ignored` in device.yaml"
: "во всех строках количество равно числу позиционных обозначений, умноженному на {count}, как для партии плат, и принято как есть; для расчёта одной платы укажите этот столбец как `ignored` в device.yaml"
? the table that starts in row {row} does not seem to list parts and was not counted
: таблица, которая начинается в строке {row}, не похожа на перечень элементов и не учтена
? the part number n/a was read as “none”, not as “not fitted”
: обозначение типа n/a понято как «не указано», а не как «не устанавливается»
? the value {text} is ambiguous and was read as {number:g} {unit}
: номинал {text} неоднозначен и принят равным {number:g} {unit:unit}
? the list has variants, and the basic one is counted; for another, map qty to one of {names} in device.yaml
: в документе несколько исполнений, учтено основное; для другого укажите в device.yaml как qty один из столбцов {names}
? the file gives its quantities for {count} boards; one board is counted
: количества в файле даны на партию плат ({count} шт.); учтена одна плата
? every quantity is 0, so the designators were counted instead
: все количества равны 0, поэтому подсчитаны позиционные обозначения
? no box of the column is ticked, so it was taken for a checklist and not used
: в столбце нет ни одной отметки, поэтому он принят за контрольный список и не использован
