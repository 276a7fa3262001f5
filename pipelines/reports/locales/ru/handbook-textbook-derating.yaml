# The labels and notes of the handbook textbook-derating. A label that several share is given once, in the file of the first.

The BSUIR textbook's guideline for loads: Рекомендации учебного пособия БГУИР по нагрузке
? Belarusian State University of Informatics and Radioelectronics, teaching manual on calculating the reliability of electronic devices, chapter 3. The load is the ratio that its table 3.1 names for each class.
: Белорусский государственный университет информатики и радиоэлектроники, учебное пособие по расчёту надёжности электронных устройств, глава 3. Коэффициент нагрузки определяется по параметру, указанному для каждого класса в таблице 3.1.
Model-transcribed from OCR text.: Переписано языковой моделью с распознанного текста.
Highest recommended load: Наибольший рекомендуемый коэффициент нагрузки
all parts that have a load factor: все элементы, для которых определён коэффициент нагрузки
the top of the recommended range of 0.2 to 0.6: верхняя граница рекомендуемого диапазона от 0,2 до 0,6
