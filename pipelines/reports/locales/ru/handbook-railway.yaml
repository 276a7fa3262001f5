# The labels and notes of the handbook railway. A label that several share is given once, in the file of the first.

Ukraine's method for railway automation: Методика Украины для железнодорожной автоматики
as described in a published comparison with MIL-HDBK-217F: по описанию в опубликованном сравнении с MIL-HDBK-217F
? The method itself was not seen. Its formulas come from a paper that compares it with MIL-HDBK-217F. The tables keep the ids of the `cis` tables that they copy, and a reference document can replace any of their cells.
: Сама методика не была доступна. Её формулы взяты из статьи, где она сравнивается с MIL-HDBK-217F. Таблицы сохраняют номера таблиц `cis`, с которых скопированы; любую их ячейку можно заменить справочным документом.
? The method publishes no numbers but Ke. Its base rates are at 25 °C and rated load and its factors mean what those of cis do, so the tables of cis stand in, and every such value is assumed.
: Из числовых значений методики опубликован только Ke. Её базовые интенсивности отказов относятся к 25 °C и номинальной нагрузке, а коэффициенты имеют тот же смысл, что и в cis, поэтому использованы таблицы cis, и каждое такое значение имеет статус «принято».
loaded outputs over the fan-out: отношение числа нагруженных выходов к коэффициенту разветвления
Environment factor Ke: Коэффициент эксплуатации Ke
on rolling stock: на подвижном составе
elsewhere: в прочих условиях
other parts: прочие элементы
the paper states Ke for ICs only: в статье Ke приведён только для ИС
Load factor Kн of ICs: Коэффициент нагрузки Kн микросхем
Temperature factor of transformers and chokes: Температурный коэффициент трансформаторов и дросселей
? Base rates λ₀ at acceptance «5», 25 °C and rated load
: Базовая интенсивность отказов λ₀ при приёмке «5», 25 °C и номинальной нагрузке
? the railway method publishes no values; this is the value of cis
: значения методики для железнодорожной автоматики не опубликованы; взято значение из cis
per_operation: на одно срабатывание
