# The labels and notes of the handbook estimate. A label that several share is given once, in the file of the first.

? Early estimate from group-mean rates (the BSUIR textbook, formula 4.4)
: Ориентировочный расчёт по среднегрупповым интенсивностям отказов (учебное пособие БГУИР, формула 4.4)
? The same textbook as `cis`, whose tables 4.1 and 5.3 this method reads.
: То же учебное пособие, что и для `cis`; метод использует его таблицы 4.1 и 5.3.
? The book names no table of group-mean rates; the base rates of its table 5.3 are used.
: Таблица среднегрупповых интенсивностей отказов в пособии не указана; использованы базовые значения из таблицы 5.3.
group-mean rate: среднегрупповая интенсивность отказов
holes, metres, digits or operations an hour: число отверстий, метров, разрядов или срабатываний в час
