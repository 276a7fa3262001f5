# The labels and notes of the handbook evidence. A label that several share is given once, in the file of the first.

The user's own evidence: Собственные данные пользователя
Physical constants and conversions of units.: Физические постоянные и соотношения единиц.
known rate: известная интенсивность отказов
maker's rate: интенсивность отказов по данным изготовителя
upper confidence bound: верхняя доверительная граница
temperature acceleration: температурное ускорение
Arrhenius' law: Закон Аррениуса
Units: Единицы величин
one FIT: один FIT
one failure an hour: один отказ в час
