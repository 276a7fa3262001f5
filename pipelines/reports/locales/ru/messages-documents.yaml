# What is said of reference documents, overrides and the checks on them.

# pipelines/cli/extract.py
choose one of its {count} pages with --page: "выберите страницу параметром --page (всего страниц: {count})"

# sources/documents/document.py
Extracted from {file}.: Извлечено из файла {file}.

# sources/documents/load.py
? this is not the copy for which the shipped manifest was written, so its pages may differ
: это не тот экземпляр, для которого составлено встроенное описание, поэтому страницы могут не совпадать
? "listed more than once with different rates, of which the highest is taken: {parts}"
: "указаны несколько раз с разной интенсивностью отказов, принята наибольшая: {parts}"
? the folder has {count} PDF, XLSX or CSV files; name one with the key file
: число файлов PDF, XLSX и CSV в папке — {count}; укажите один файл в ключе file
? "there is no such shipped manifest; use one of: {names}"
: "такого встроенного описания нет; допустимые значения: {names}"
"the file has changed: its checksum is now {digest}": "файл изменился: теперь его контрольная сумма {digest}"
? list the tables to read under the key tables; relbase extract drafts an entry
: перечислите нужные таблицы в ключе tables; заготовку записи создаёт команда relbase extract
? a table's id is letters, digits, dots and hyphens, and not the name of a use
: id таблицы состоит из букв, цифр, точек и дефисов и не должен совпадать ни с одним из значений use
? "{name} is the name of a shipped handbook; rename the folder"
: имя {name} занято встроенным справочником; переименуйте папку
"{cell} is given twice, as {a:g} and as {b:g}": "значение {cell} задано дважды: {a:g} и {b:g}"
the file must lie in the document's own folder: файл должен находиться в папке самого документа
give either manifest or tables, not both: "задайте что-то одно: manifest или tables"
no cell is in row {row} and column {column}: на пересечении строки {row} и столбца {column} нет ячейки
the table gives no value that can be used: в таблице нет ни одного пригодного значения

# sources/documents/locate.py
? "{count} tables there have these columns; choose with index: 1, or take them all with index: all"
: "такие столбцы есть в нескольких таблицах ({count}); выберите одну, например index: 1, или все сразу: index: all"
"page {page}, {row}, {column}: {message}": "с. {page}, {row}, {column}: {message:text}"
"{row}: {message}": "{row}: {message:text}"
? "no table there has the columns {names}; found: {seen}"
: "в указанном месте нет таблицы со столбцами {names}; найдено: {seen}"
give the page on which the table starts: укажите страницу, на которой начинается таблица
relbase extract shows what a page holds: содержимое страницы показывает команда relbase extract
"page {page} has no table: {reason}": "на странице {page} нет таблицы: {reason}"
? page {page} has a table with the same columns, which was not read; last_page says where this one ends
: на странице {page} есть таблица с теми же столбцами, она не прочитана; конец нужной таблицы задаёт ключ last_page
only {count} tables there have these columns: таблиц с такими столбцами в указанном месте только {count}
"there is no table on such a sheet; the sheets are: {sheets}": "на таком листе нет таблицы; есть листы: {sheets}"
"there is no page {page}: the PDF has {count}": "страницы {page} нет: всего страниц в PDF — {count}"
"{name} fits several columns: {choices}": "названию {name} соответствуют несколько столбцов: {choices}"
the table does not go on to page {page}: таблица не продолжается до страницы {page}
no row has {text} under {name}: ни в одной строке нет значения {text} в столбце {name}

# sources/documents/manifest.py
"use: {use} needs the key table": "для use: {use} нужен ключ table"
"the key {key} does not go with use: {use}": "ключ {key} несовместим с use: {use}"
? name the printed columns that hold the values, under the key columns
: перечислите в ключе columns столбцы документа, содержащие значения
last_page cannot come before page: last_page не может быть меньше page

# sources/documents/part_lives.py
? part_lives needs the column part_number, and a column of life data
: для part_lives нужны столбец part_number и столбец с данными о долговечности
"{text} promises no life, and is left out": запись {text} не гарантирует никакого срока и пропущена

# sources/documents/part_rates.py
"unknown key {key}; use one of: {keys}": "неизвестный ключ {key}; допустимые ключи: {keys}"
? part_rates needs the column part_number, and either fit or mtbf
: для part_rates нужны столбец part_number и один из столбцов fit или mtbf
? "{heading} is a time, not a rate; give it as the column mtbf"
: "{heading} — это время, а не интенсивность отказов; укажите этот столбец как mtbf"
no rate is printed for {parts}: в документе нет интенсивности отказов для {parts}
"a failure rate cannot be negative: {text}": "интенсивность отказов не может быть отрицательной: {text}"
? "{text} sets no upper limit to the rate, and is left out"
: запись {text} не ограничивает интенсивность отказов сверху и пропущена
printed as {text}; the bound is taken as the value: напечатано {text}; за значение принята эта граница
state {name}, or name its column: задайте {name} или укажите соответствующий столбец
the heading {heading} gives another value: в заголовке {heading} указано другое значение
stated in document.yaml: задано в document.yaml
from the heading: из заголовка
the rate has no part number, and is left out: интенсивность отказов указана без обозначения типа и пропущена
from an MTBF of {hours:g} h: по средней наработке на отказ {hours:g} ч

# sources/documents/reading.py
read by the user; the scan was read as {text}: прочитано пользователем; на скане распознано {text}
? "{text} does not match the formula, which gives {expected:.4g}"
: значение {text} не согласуется с формулой, которая даёт {expected:.4g}
? "{text} is read from a scan and is withheld; check its row on the page, and list it under confirmed"
: значение {text} распознано со скана и пока не используется; сверьте его строку со страницей и внесите в список confirmed
? the erratum expects {printed}, but the cell now says {text}; review the erratum
: исправление относится к значению {printed}, а в ячейке теперь {text}; пересмотрите исправление
? the cell says {text}, not the confirmed {value:g}; a misprint needs an erratum
: в ячейке стоит {text}, а подтверждено {value:g}; опечатку нужно оформить как исправление
? "{text} may have a decimal or a thousands mark; state decimal: \".\" or decimal: \",\""
: "в записи {text} разделитель может отделять как дробную часть, так и тысячи; задайте decimal: \".\" или decimal: \",\""
? the unit of {heading} is unclear; state it with the key unit
: единица величины в столбце {heading} неясна; задайте её ключом unit
"{heading} names no unit: {unit} is assumed": "в заголовке {heading} нет единицы величины: принято {unit}"
printed with the footnote mark {marks}: напечатано со знаком сноски {marks}
"{text!r} is not a failure rate, and is left out": запись {text!r} не является интенсивностью отказов и пропущена
"{key} is not among the keys of columns": "{key} нет среди ключей columns"
? a formula may hold numbers, x, + - * / ^, exp, ln, log10 and sqrt
: формула может содержать числа, x, + - * / ^, exp, ln, log10 и sqrt
"{text!r} is not a number, and is left out": запись {text!r} не является числом и пропущена
confirmed by the user: подтверждено пользователем
? this is no unit of failure rate; use FIT, 1e-6/h, 1/h or %/1000h
: это не единица интенсивности отказов; используйте FIT, 1e-6/h, 1/h или %/1000h
the heading {heading} names another unit: в заголовке {heading} указана другая единица

# sources/documents/tables.py
? "table {table} has no cell {row}/{column}; it has {near}. use: extend adds cells"
: "в таблице {table} нет ячейки {row}/{column}; есть {near}. Новые ячейки добавляет use: extend"
"{text!r} is not a band": запись {text!r} не является интервалом
"there is no such table; the nearest are: {near}": "такой таблицы нет; ближайшие по названию: {near}"
? "basis is not stated: the values are taken to share the table's, which is {basis}"
: "не задано basis: для значений принята база отсчёта самой таблицы — {basis}"
? "{count} printed rows are labelled {label}, where one is needed"
: строк с названием {label} в документе — {count}, а нужна одна
? "these printed rows match none of ours, and are left out: {labels}; the key rows maps them"
: "эти строки документа не соответствуют строкам справочника и пропущены: {labels}; соответствие задаёт ключ rows"
"the table already has {cell}; use: replace changes it": "в таблице уже есть {cell}; для замены служит use: replace"
"{text} is a bound, not a value": "{text} — это граница, а не значение"
"{key} is no kind of part, nor the start of one": "{key} не является ни видом элемента, ни началом его имени"
? a row with bands names their attribute, as fuse@rated_current does; {key} does not fit
: в строке с интервалами указывается их параметр, например fuse@rated_current; запись {key} не подходит
? only one of the printed row and our row {row} has bands
: "интервалы есть только в одной из двух строк: в строке документа или в строке справочника {row}"
? the document gives {theirs:g}, but {cell} is {ours:g}, which stays in force
: в документе указано {theirs:g}, а {cell} = {ours:g}; продолжает действовать второе значение
? "the scan is too poor to confirm {cell}: it was read as {text}"
: "качество скана не позволяет подтвердить {cell}: распознано {text}"

# sources/extraction/engine.py
? the OCR engine is not installed; install relbase with its ocr extra
: модуль распознавания текста не установлен; установите relbase с дополнением ocr
? the OCR engine cannot start ({reason}); on Debian it needs the package libgl1
: модуль распознавания текста не запускается ({reason}); в Debian ему нужен пакет libgl1

# sources/extraction/pdf.py
? "the file is too large: {size:.0f} MB, where the limit is {limit} MB; save the pages you need apart"
: "файл слишком велик: {size:.0f} МБ при пределе {limit} МБ; сохраните нужные страницы отдельно"
the file is empty: файл пуст
the file is not a PDF: файл не является документом PDF
"the PDF is too large: it has over {limit} pages": "документ PDF слишком велик: число страниц превышает {limit}"
page {page} has too many objects to be read: на странице {page} слишком много объектов, прочитать её нельзя
"the file cannot be read: {reason}": "не удаётся прочитать файл: {reason}"
the PDF is encrypted; save a copy without a password: документ PDF зашифрован; сохраните копию без пароля
? the PDF is damaged or has no pages; download or export it again
: документ PDF повреждён или не содержит страниц; загрузите или экспортируйте его заново
page {page} is damaged and cannot be read: страница {page} повреждена и не читается

# sources/extraction/scan.py
the OCR engine is turned off: распознавание текста отключено
? the page holds a picture with no usable text layer, and {reason}
: на странице изображение без пригодного текстового слоя, а {reason}
? the scan is so poor that readings which agree may both be wrong, and none counts as verified
: качество скана настолько низкое, что даже совпавшие прочтения могут быть ошибочны, поэтому ни одно не считается проверенным

# sources/overrides.py
? there is no coefficient {name}; the view coefficients lists them
: коэффициента {name} нет; их список — в представлении coefficients
? the header must name the columns coefficient_id, value and reason
: в заголовке должны быть столбцы coefficient_id, value и reason
there is no coefficient {name}; did you mean {near}?: коэффициента {name} нет; возможно, имелось в виду {near}?
? "the row has more cells than the header: put quotes round a value or reason with a comma"
: "в строке больше ячеек, чем в заголовке: значение или причину с запятой заключите в кавычки"
"{name} is already set in row {row}": значение {name} уже задано в строке {row}
an override needs a reason, which the reports will show: "для замены значения нужна причина: она приводится в отчётах"

# warehouse/rules.py
"{cells} fails the check {check}: {reason}": "не пройдена проверка {check} для {cells}: {reason}"
it must be {value:g}: значение должно быть равно {value:g}
it must lie from {least:g} to {most:g}: значение должно быть в пределах от {least:g} до {most:g}
"{smaller} must not be above {larger}": значение {smaller} не должно превышать {larger}
it must be above zero: значение должно быть больше нуля
? the row's formula gives {found:.4g} at {at}, not {least:g} to {most:g}
: формула строки при {at} даёт {found:.4g}, а должна давать от {least:g} до {most:g}
the bands {low} and {high} overlap: интервалы {low} и {high} перекрываются
the bands {low} and {high} leave a gap: между интервалами {low} и {high} есть разрыв
"{heading} names no unit: the one in the page's text is taken, {size:g} FIT": "в заголовке {heading} нет единицы величины: принята единица из текста страницы, {size:g} FIT"
"nothing is drawn on it: it is blank, or the file is damaged": "на ней ничего нет: она пуста или файл повреждён"
