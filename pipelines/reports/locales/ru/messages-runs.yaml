# What is said of a workspace and its runs.

# pipelines/refresh/devices.py
the device is new: новое изделие
? a page of the portfolio has this name; rename the folder
: так называется одна из страниц перечня изделий; переименуйте папку
the last attempt failed: предыдущая попытка расчёта не удалась
its report was missing or altered: отчёт отсутствовал или был изменён
a full recomputation was asked for: запрошен полный пересчёт

# pipelines/refresh/faults.py
? "relbase failed on this input, which is a fault of its own: {error}"
: "на этих данных произошёл сбой из-за ошибки в самой программе relbase: {error}"

# pipelines/refresh/references.py
the document is refused, and none of its values is in force: документ отклонён, ни одно из его значений не действует
? "the document is refused: edition {edition} stays in force"
: "документ отклонён: продолжает действовать редакция {edition}"
the overrides are refused, and none is in force: замены значений отклонены, ни одна из них не действует
The workspace's overrides: Замены значений в рабочей папке
"{cell} takes the place of the value from {other}": "{cell} заменяет значение из {other}"
? "the overrides are refused: the last good ones stay in force"
: "замены значений отклонены: продолжают действовать последние принятые"

# pipelines/refresh/staleness.py
"{file} changed": изменён файл {file}
the defaults in relbase.yaml changed: изменены значения по умолчанию в relbase.yaml
the reports' language or formats changed: изменены язык или форматы отчётов
relbase itself changed: изменилась сама программа relbase
parts.csv changed for {names}: в parts.csv изменены данные для {names}
the reference documents that list {names} changed: изменены справочные документы с данными для {names}
the edition of {names} changed: "изменилась редакция: {names}"
"coefficients changed: {names}": "изменены коэффициенты: {names}"
the rows of table {names} changed: "изменён состав строк в таблицах: {names}"

# sources/workspace.py
give either scheduler or workers: "задайте что-то одно: scheduler или workers"
? "{line} is no cron line, which has five fields, such as 0 2 * * *"
: "{line} не является расписанием cron: в нём должно быть пять полей, например 0 2 * * *"
the folder has no device.yaml, so it is not a device: в папке нет device.yaml, поэтому она не считается изделием
a reference document needs a folder of its own: справочному документу нужна отдельная папка
"the name is not in UTF-8, so the folder is not read; rename it": "имя записано не в кодировке UTF-8, поэтому папка не прочитана; переименуйте её"
