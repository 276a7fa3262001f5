# The reports' own wording. Sentences from elsewhere and the shipped data's labels go in the other files.

# All pages
Reliability prediction: Расчёт надёжности
inputs {digest}: исходные данные {digest}
? "Stale: this is the last good result. The current files could not be rated, so do not sign it."
: "Отчёт устарел: это последний успешный расчёт. Текущие файлы рассчитать не удалось, подписывать его нельзя."
"Stale: do not sign": "Отчёт устарел: не подписывать"
"{n} {n:other|others}": ещё {n}
"{names} and {n} more {n:line|lines}": "{names} и ещё {n} {n:строка|строки|строк}"
"{rated} of {parts}": "{rated} из {parts}"
sheet {name}: лист {name}
line {n}: строка {n}
key {name}: ключ {name}
row {n}: строка {n}
column {name}: столбец {name}
page {n}: с. {n}
Filter: Поиск
Close: Закрыть
Share: Доля
Designators: Поз. обозн.
s: Kн
“{title}”: «{title}»
“{title}” ({key}): «{title}» ({key})
Part: Элемент
Kind: Вид
Qty: Кол.
Module: Модуль
Reason: Причина
Message: Сообщение
Result: Результат
Lines: Строк
Index: Показатель
none: нет
Signatures: Подписи
Role: Характер работы
Full name: Фамилия, инициалы
Signature: Подпись
Date: Дата
Prepared by: Разработал
Checked by: Проверил
Approved by: Утвердил

# Indices, in the terms of ГОСТ 27.002
Failure rate of all parts Λ: Суммарная интенсивность отказов Λ
failure rate: интенсивность отказов
MTBF of all parts T₀: Средняя наработка на отказ по всем элементам T₀
Mean life: Средняя наработка до отказа
Probability of failure-free operation P(t): Вероятность безотказной работы P(t)
γ-percent time to failure Tγ: Гамма-процентная наработка до отказа Tγ
γ-percent resource Tрγ: Гамма-процентный ресурс Tрγ
Availability Kг: Коэффициент готовности Kг
Operational availability Kг·P(t): Коэффициент оперативной готовности Kг·P(t)
Mean restoration time Tв: Среднее время восстановления Tв
Probability of restoration within {hours} h: Вероятность восстановления за {hours} ч
Service life: Срок службы
Storage life: Срок сохраняемости
t = {hours} h: t = {hours} ч
γ = {gamma} %: γ = {gamma} %
at least: не менее
at most: не более

# The verdict
Verdict: Заключение
All requirements are met: Все требования выполнены
The requirements are not met: Требования не выполнены
Whether the requirements are met is undetermined: Выполнение требований не подтверждено
No requirements are stated: Требования не заданы
met: выполнено
not met: не выполнено
undetermined: не подтверждено
none stated: не заданы
Requirement: Требование
Required: Норма
Margin: Запас
The margin of a probability compares the chances of failure.: Запас по вероятности вычислен по вероятностям отказа.
? The result reads {n} {n:value|values} that the user overrode.
: В расчёт входит {n} {n:значение, заменённое|значения, заменённых|значений, заменённых} пользователем.
"{n} {n:line is|lines are} past the derating limits.": Нормы нагрузки превышены в {n} {n:строке|строках|строках}.
"{share} of Λ rests on assumed inputs.": На строки с допущениями в исходных данных приходится {share} Λ.
? "Assumption A{n} alone could raise Λ by {effect}, and these would then not be met: {names}."
: "Одно только допущение Д{n} может увеличить Λ на {effect}, и тогда не будут выполнены требования: {names}."
? "{share} of Λ comes from lines with warnings: {names}."
: "На строки с предупреждениями приходится {share} Λ: {names}."
? Derating could not be fully checked on {n} {n:line|lines}.
: Нормы нагрузки проверены не полностью в {n} {n:строке|строках|строках}.
? The resource by formula 7, {resource}, is shorter than the mission's {worked} of operation.
: Ресурс по формуле 7 ({resource}) меньше наработки за заданное время ({worked}).
The section Problems has {n} more on the input.: Остальные замечания к исходным данным ({n}) приведены в разделе «Замечания».
the chance of failure is {n} times that allowed: вероятность отказа больше допустимой в {n} {n:раз|раза|раз}
ignores wear-out, which comes sooner: без учёта износа, который наступает раньше
Share of Λ on second-hand coefficients: Доля Λ с коэффициентами из вторичных источников
Probability γ: Вероятность γ
Share of time in use: Коэффициент интенсивности эксплуатации
Before you sign: Перед подписанием
"On the input: {warning}.": "К исходным данным: {warning}."
"Wear-out: {warning}.": "Износ: {warning}."
The result is incomplete: Расчёт неполный
? The true Λ is at least, and the times and probabilities are at most, what is shown.
: Действительная Λ не меньше, а наработки и вероятности не больше приведённых.
? "Not rated: {names}. The next section gives the reasons."
: "Не рассчитаны: {names}. Причины указаны в следующем разделе."
There is no fitted electrical part to rate.: В перечне нет ни одного устанавливаемого электрорадиоизделия.
The device itself, counting its redundancy: Изделие с учётом резервирования
"All parts, spare or not: the demand for repair": "Все элементы, включая резервные: потребность в ремонте"
What the result rests on: На чём основан результат
Parts rated: Рассчитано элементов
Share of Λ on assumed inputs: Доля Λ с допущениями в исходных данных
Share of Λ on restored or assumed coefficients: Доля Λ с воссозданными или принятыми коэффициентами
Parts with life data: Элементы с данными о долговечности
? "{e} {e:error|errors}, {w} {w:warning|warnings}, {r} {r:remark|remarks}"
: "{e} {e:ошибка|ошибки|ошибок}, {w} {w:предупреждение|предупреждения|предупреждений}, {r} {r:примечание|примечания|примечаний}"
? Conditions of the device; modules, lines and phases may have their own
: Условия для изделия; у модулей, строк и этапов могут быть свои
Method: Метод
Methods used: Применённые методы
Environment: Условия эксплуатации
Equipment group: Группа аппаратуры
Quality level: Уровень качества (приёмка)
Temperature: Температура
Mission: Заданное время работы
? "For a device of this classification, a specification should state: {x}."
: "Для изделия такого вида в технических условиях следует задавать: {x}."
Unrated lines: Нерассчитанные строки
? These lines add to the failure rate by an unknown amount. They are not counted as zero.
: Эти строки увеличивают интенсивность отказов на неизвестную величину. Их вклад не считается нулевым.

# Contributions and curves
Contributions: Вклад в интенсивность отказов
By part (Pareto chart): По элементам (диаграмма Парето)
running total, %: накопленная доля, %
By class: По классам
By module: По модулям
Class: Класс
Copies: Экз.
Structure: Схема соединения
in series: последовательное
"{need} of {count} must work": резервирование «{need} из {count}»
"members that must work: {n}": "резервирование: достаточно {n} {n:составной части|составных частей|составных частей}"
"Members of the device that must work: {n}.": "Для работы изделия достаточно {n} {n:составной части|составных частей|составных частей}."
Λ of one: Λ одного экз.
Λ of all: Λ всех экз.
A module's figures include the modules inside it.: Показатели модуля учитывают вложенные в него модули.
? "Redundancy is active: failures are independent, and nothing is repaired during the mission."
: "Резерв нагруженный: отказы независимы, восстановления за заданное время нет."
Shares are of the rated lines only.: Доли вычислены только по рассчитанным строкам.
Time and temperature: Время и температура
with redundancy: с резервированием
no part fails: без учёта резервирования
mission, {hours} h: заданное время, {hours} ч
"The true curve lies lower: the result is incomplete.": "Действительная кривая лежит ниже: расчёт неполный."
"The true curve lies higher: the result is incomplete.": "Действительная кривая лежит выше: расчёт неполный."
? It holds for Tλ = {hours} h of operation; then wear-out sets in.
: Кривая верна до наработки Tλ = {hours} ч; далее начинается износ.
Λ against temperature: Зависимость Λ от температуры
Change in every part's temperature: Изменение температуры всех элементов
as designed: по проекту
? "At {shift} °C there is no total: {n} {n:line is|lines are} past the limits."
: "При {shift} °C суммы нет: предельные режимы превышены в {n} {n:строке|строках|строках}."
Mission profile: Модель эксплуатации
Phase: Этап
Share of time: Доля времени
Conditions: Условия
Λ in the phase: Λ на этапе
The device's Λ is the mean of the phases, weighted by time.: Λ изделия — среднее по этапам, взвешенное по времени.
storage, at {factor} of the operating rate: хранение, {factor} от интенсивности отказов при работе
storage, at the lines' own rates: хранение, интенсивности отказов заданы в строках
storage, at a stated rate: хранение, интенсивность отказов задана

# Durability, maintainability and simulation
Durability: Долговечность
Life data are missing: Не хватает данных о долговечности
A resource is known for {share} of the parts.: Ресурс известен для {share} элементов.
? A part without data may wear out sooner, so a figure marked ≤ is an upper bound.
: Элемент без данных может износиться раньше, поэтому значение со знаком ≤ — оценка сверху.
"No resource for: {names}.": "Ресурс не определён: {names}."
? No resource, service life or storage life is given, nor how long the constant rate holds.
: Ресурс, срок службы, срок сохраняемости и период постоянной интенсивности отказов не определены.
? State min_life_hours, gamma_life_hours and storage_years from the data sheets.
: Задайте min_life_hours, gamma_life_hours и storage_years по ТУ на элементы.
Wear-out: Износ
γ-percent resource in the real conditions (formula 7): Гамма-процентный ресурс в условиях применения (формула 7)
γ-percent resource by the data sheets: Гамма-процентный ресурс по ТУ
Mean resource m: Средний ресурс m
Longest resource Tр.max: Наибольший ресурс Tр.max
The constant failure rate holds until Tλ: Период постоянной интенсивности отказов Tλ
Parts covered: Охват элементов
Limiting parts: Ограничивающие элементы
no data: нет данных
? Formula 7 can far exceed what a data sheet promises. Spare modules wear alongside and add nothing.
: Формула 7 может дать намного больше, чем гарантируют ТУ. Резервные модули изнашиваются вместе с основными и ресурса не добавляют.
? The service life takes the device to be in use for {share} of the time.
: Срок службы вычислен при использовании изделия в течение {share} календарного времени.
Life of the parts: Долговечность элементов
Resource of each part: Ресурс элементов
Minimum life: Минимальная наработка
Resource by the data sheet: Ресурс по ТУ
Resource by formula 7: Ресурс по формуле 7
Life model of each part: Модель отказов элементов
? The resource is normal, with mean m, deviation σ = v·m and upper end Tр.max. Tx.max and Tож.max are the longest storage and waiting times. At Tλ, which a share x₁ of parts reach, wear-out overtakes random failure; Tλ solves the paper's equation 11, which the paper's own example does not.
: Ресурс распределён нормально со средним m, отклонением σ = v·m и верхней границей Tр.max. Tx.max и Tож.max — наибольшие сроки хранения и ожидания. При наработке Tλ, которой достигает доля x₁ элементов, износовые отказы начинают преобладать над внезапными; Tλ — корень уравнения 11 статьи, которому пример в самой статье не удовлетворяет.
What the target allows: Что допускает заданный показатель
Target: Заданный показатель
Resource shortfall level V: Уровень недоиспользования ресурса V
Test coverage: Полнота контроля
Resource that the target allows: Допустимый ресурс
Test coverage that the required resource needs: Полнота контроля, нужная для требуемого ресурса
no limit: не ограничен
Maintainability: Ремонтопригодность
? Availability takes every part's failure as an outage.
: В коэффициенте готовности отказ любого элемента считается простоем.
These figures leave some parts out: Эти показатели учитывают не все элементы
Unrated lines are not counted in them.: Нерассчитанные строки в них не учтены.
Restoration times cover {share} of the rated Λ.: Время восстановления задано для {share} рассчитанной Λ.
Simulated life: Статистическое моделирование
? "{n} {n:trial|trials} through the device's structure, with seed {seed}."
: "{n} {n:испытание|испытания|испытаний} по структурной схеме надёжности, начальное число генератора {seed}."
Lives are plain exponential ones, with no wear-out.: Наработки распределены экспоненциально, без износа.
? Parts with life data follow the life model; the others have exponential lives.
: Для элементов с данными о долговечности учтён износ; наработки остальных распределены экспоненциально.
? Unrated lines never fail here, so the figures are upper bounds.
: Нерассчитанные строки здесь не отказывают, поэтому значения — оценки сверху.
Estimate: Оценка
From: Нижняя граница
To: Верхняя граница
? The {level} % confidence intervals cover the sampling error alone.
: Интервалы с доверительной вероятностью {level} % учитывают только погрешность выборки.
Life distribution: Распределение наработки до отказа
Share still working: Доля работоспособных
What ends the life: Причины отказа изделия
Cause: Причина
random failure: внезапный отказ
wear-out: износ
ageing in storage: старение при хранении

# Findings
Derating: Нормы нагрузки
? "Loads were not checked against derating rules: the device names no rule set."
: "Нагрузки не проверялись: для изделия не выбраны нормы."
? "Rule set {rules}. Lines past a limit: {over}; within all limits: {passed}; not fully checked: {open}."
: "Нормы {rules}. Строк с превышением: {over}; в пределах норм: {passed}; проверено не полностью: {open}."
Past a limit: Превышения
Not fully checked: Проверено не полностью
Quantity: Величина
Actual: Значение
Limit: Норма
Source cell: Ячейка источника
load factor: коэффициент нагрузки
voltage over its rating: нагрузка по напряжению
current over its rating: нагрузка по току
power over its rating: нагрузка по мощности
air temperature: температура воздуха
junction temperature: температура перехода
Best improvements: Повышение надёжности
Change: Мероприятие
Gain in mean life: Прирост наработки
? Each row is the result with that one change made. A spare raises Λ, since there is more to repair.
: В каждой строке — результат только этого мероприятия. Резерв увеличивает Λ, так как растёт объём ремонта.
The gains are of the rated lines only.: Прирост вычислен только по рассчитанным строкам.
What has changed: Изменения
This is the device's first result.: Это первый расчёт изделия.
Λ on {date} UTC: Λ на {date} UTC
Λ now: Λ сейчас
Difference: Разность
from the design: из-за конструкции
from the reference tables: из-за справочных таблиц
from relbase itself: из-за версии relbase
? An incomplete result is compared here, so the difference is of rated lines only.
: В сравнении участвует неполный расчёт, поэтому разность относится только к рассчитанным строкам.
Changed inputs: Изменённые исходные данные
The lines that moved most: Строки с наибольшими изменениями
Before: Было
After: Стало
? "Lines shown: {n} of {all}. A dash is an absent or unrated line."
: "Показано строк: {n} из {all}. Прочерк — строка отсутствует или не рассчитана."
Assumptions: Допущения
Assumption: Допущение
No.: №
A{n}: Д{n}
Effect on Λ: Влияние на Λ
About the whole device: Для изделия в целом
About the life data: Для данных о долговечности
No input was assumed.: Допущений в исходных данных нет.
? The effect is how far Λ moves if a default takes another likely value; for a stand-in or a guess, it is the share of Λ that rests on it. State the first ones first.
: Влияние — изменение Λ при другом правдоподобном значении; для замены или догадки — доля Λ, которая на ней основана. Уточняйте данные начиная с первых строк.
Problems: Замечания
All problems: Все замечания
Severity: Важность
Place: Место
error: ошибка
warning: предупреждение
remark: примечание

# Parts
Parts: Элементы
Factors: Коэффициенты
Inputs: Исходные данные
Source cells: Ячейки источников
Notes: Примечания
Formula: Формула
Total: Итого
λ in the phase: λ на этапе
computed: вычислено
"not stated: assumed": "не задано: принято"
"not rated: {reason}": "не рассчитано: {reason}"
non-electrical: неэлектрическое изделие
not fitted: не устанавливается
the device's settings: настройки изделия
the module's settings: настройки модуля
the phase's settings: настройки этапа
? Click a factor or a rate for its formula and its source cells.
: Нажмите на коэффициент или на λ, чтобы увидеть формулу и ячейки источников.
? t is the air temperature at the part, s its load factor, and n counts all copies of the module.
: t — температура воздуха у элемента, Kн — коэффициент нагрузки, n — количество во всех экземплярах модуля.
? The factors are those of each operating phase; λ is the mean over the mission.
: Коэффициенты даны для каждого этапа работы; λ — среднее за всё время.
? "A factor is marked if it reads a value that is: {marks}."
: "Знак у коэффициента указывает статус входящего в него значения: {marks}."
A1, A2 and so on are the numbers of the assumptions.: Д1, Д2 и т. д. — номера допущений.
Resistors: Резисторы
Capacitors: Конденсаторы
Inductors: Катушки и дроссели
Transformers: Трансформаторы
Diodes: Диоды
Transistors: Транзисторы
Opto parts and displays: Оптоэлектроника и индикаторы
Integrated circuits: Микросхемы
Crystals and resonators: Резонаторы
Connectors: Соединители
Switches: Переключатели
Relays: Реле
Fuses: Предохранители
Other electrical parts: Прочие элементы
Non-electrical items: Неэлектрические изделия

# Sources
Reference values: Справочные значения
Statuses: Статусы
Status: Статус
Meaning: Пояснение
Values: Значений
Value: Значение
Table: Таблица
Row and column: Строка и столбец
The values read: Использованные значения
The other values read: Остальные использованные значения
Overrides and errata: Замены и исправления
printed as {value}: напечатано {value}
replaces {value}: вместо {value}
overridden: заменено
set by the user, with a reason: задано пользователем с указанием причины
assumed: принято
the source is silent; relbase chose the value: в источнике значения нет; оно выбрано в relbase
restored: воссоздано
? illegible or unseen; inferred from a parent handbook or from memory
: неразборчиво или недоступно; взято из исходного справочника или по памяти
corrected: исправлено
? the source misprints it; the printed value and the reason are kept
: в источнике опечатка; напечатанное значение и причина сохранены
secondary: из вторичного источника
from others' transcriptions; the page itself was not seen: взято из чужих выписок; с самой страницей не сверено
extracted: извлечено
read by relbase from a cell of a document: прочитано программой relbase из ячейки документа
transcribed: переписано
? "copied from the source: by a model, or in a workspace's document by the user"
: переписано из источника языковой моделью, а в документах пользователя — им самим
Methods and inputs: Методы и исходные данные
? The shipped handbook tables were transcribed by a model, from OCR text, a scan and other people's transcriptions. Check the values that decide the result against your own copy. A prediction compares designs under a constant failure rate; it is no measurement of this device.
: Таблицы встроенных справочников переписаны языковой моделью с распознанного текста, скана и чужих выписок. Сверьте значения, определяющие результат, со своим экземпляром. Расчёт служит для сравнения вариантов при постоянной интенсивности отказов и не заменяет испытаний изделия.
Name: Имя
Document: Документ
Edition: Издание
How the values were obtained: Как получены значения
Fingerprints: Контрольные суммы
Computed on {date} UTC by relbase {version}.: Рассчитано {date} UTC программой relbase {version}.
Input: Данные
SHA-256, or its start: SHA-256 или её начало
Formulas: Формулы
Row: Строка
A value with no mark or note is transcribed.: Значение без знака и примечания переписано из источника.
All inputs: Все исходные данные
Design: Конструкция
Code and shipped data: Программа и встроенные данные

# The portfolio
Portfolio: Перечень изделий
Devices: Изделия
Device: Изделие
Requirements: Требования
Requirements met: Требования выполнены
Not met: Не выполнены
Undetermined: Не подтверждены
Incomplete: Расчёт неполный
Stale or failed: Устарел или с ошибкой
complete: полный
incomplete: неполный
stale: устарел
failed: ошибка
never rated: расчёта ещё не было
last good result: последний успешный расчёт
"{n} {n:line|lines} unrated": "{n} {n:строка не рассчитана|строки не рассчитаны|строк не рассчитано}"
of rated lines only: по рассчитанным строкам
On assumptions: На допущениях
Trend of Λ: Изменение Λ
? Λ and T₀ are of all parts, spare or not. The trend compares the last two results.
: Λ и T₀ даны по всем элементам, включая резервные. Изменение — между двумя последними расчётами.
? There is no device yet. Add devices/NAME/device.yaml, and run again.
: Изделий пока нет. Добавьте devices/ИМЯ/device.yaml и повторите запуск.
Devices that could not be rated: Изделия, которые не удалось рассчитать
The parts that cost the portfolio most: Элементы с наибольшим вкладом по всем изделиям
no part number: тип не указан
In devices: Изделий
Most in: Больше всего в
? Each device counts once. Parts without a number are grouped by kind.
: Каждое изделие учтено один раз. Элементы без обозначения типа объединены по видам.
? Unrated lines are left out, and a stale device counts with its last good result.
: Нерассчитанные строки не учтены; для устаревших изделий взят последний успешный расчёт.
Overrides: Замены значений

# The reference tables
Reference tables: Справочные таблицы
Documents: Документы
Tables: Таблицы
Errata: Исправленные опечатки
Coefficient: Коэффициент
? Click a value for its id, which overrides.csv takes, and for its status and source.
: Нажмите на значение, чтобы увидеть его идентификатор для overrides.csv, статус и источник.
Refused documents and overrides: Отклонённые документы и замены
Remarks on documents: Замечания к документам
Disagreements with your copies: Расхождения с вашими экземплярами
Shipped value: Встроенное значение
Read in your copy: В вашем экземпляре
Page: Страница
Earlier values: Прежние значения
Values that were replaced or withdrawn: Заменённые и отменённые значения
Then: Было
Now: Сейчас
In force, UTC: Действовало, UTC
The view coefficient_history has the rest.: Остальные — в представлении coefficient_history.
