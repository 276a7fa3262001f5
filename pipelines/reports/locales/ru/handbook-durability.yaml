# The labels and notes of the handbook durability. A label that several share is given once, in the file of the first.

? Durability (two papers on resource and on a component's life model)
: "Долговечность (две статьи: о ресурсе и о модели отказов элемента)"
? Karapuzov, Polesskiy, Ivanov and Korolev on durability indices, T-Comm 9(7), 2015; V. V. Zhadnov on a failure model of electronic components.
: Карапузов, Полесский, Иванов, Королёв — о показателях долговечности, T-Comm, т. 9, № 7, 2015; В. В. Жаднов — о модели отказов электронных компонентов.
? Model-transcribed from OCR text, and read against that text a second time.
: Переписано языковой моделью с распознанного текста и повторно сверено с ним.
Constants of the resource formulas and the life model: Постоянные формул ресурса и модели отказов
? share of parts that fail within the minimum operating time (formula 7)
: доля элементов, отказывающих за минимальную наработку (формула 7)
hours in a year (formula 8): число часов в году (формула 8)
? where the normal law of the resource is cut, in σ (formulas 5 to 8)
: граница усечения нормального распределения ресурса, в σ (формулы 5–8)
least load in formula 12: наименьший коэффициент нагрузки в формуле 12
the formula gives an endless resource at no load: без нагрузки формула даёт бесконечный ресурс
Normal quantiles −χ, as the paper rounds them: Квантили нормального распределения −χ с округлением, принятым в статье
? Environment factor Kэ of transformers by ГОСТ РВ 20.39.304 group (the resource paper's table 2)
: Коэффициент эксплуатации Kэ трансформаторов по группам ГОСТ РВ 20.39.304 (таблица 2 статьи о ресурсе)
group 1.1: группа 1.1
group 1.2: группа 1.2
group 1.3: группа 1.3
group 1.4: группа 1.4
group 1.5: группа 1.5
group 1.6: группа 1.6
group 1.7: группа 1.7
group 1.8: группа 1.8
group 1.9: группа 1.9
group 1.10: группа 1.10
group 2.1.1: группа 2.1.1
group 2.1.2: группа 2.1.2
group 2.3.1: группа 2.3.1
group 2.3.2: группа 2.3.2
group 2.1.3: группа 2.1.3
group 2.3.3: группа 2.3.3
group 2.1.5: группа 2.1.5
group 2.3.5: группа 2.3.5
group 2.2: группа 2.2
group 2.4: группа 2.4
group 2.1.4: группа 2.1.4
group 2.3.4: группа 2.3.4
group 3.1: группа 3.1
group 3.2: группа 3.2
group 3.3: группа 3.3
group 3.4: группа 3.4
group 4.1 at launch: группа 4.1, при запуске
group 4.2 at launch: группа 4.2, при запуске
group 4.3 at launch: группа 4.3, при запуске
group 4.4 at launch: группа 4.4, при запуске
group 4.5 at launch: группа 4.5, при запуске
group 4.6 at launch: группа 4.6, при запуске
group 4.7 at launch: группа 4.7, при запуске
group 4.8 at launch: группа 4.8, при запуске
group 4.9 at launch: группа 4.9, при запуске
group 4.1 in free flight: группа 4.1, в свободном полёте
group 4.2 in free flight: группа 4.2, в свободном полёте
group 4.3 in free flight: группа 4.3, в свободном полёте
group 4.4 in free flight: группа 4.4, в свободном полёте
group 4.5 in free flight: группа 4.5, в свободном полёте
group 4.6 in free flight: группа 4.6, в свободном полёте
group 4.7 in free flight: группа 4.7, в свободном полёте
group 4.8 in free flight: группа 4.8, в свободном полёте
group 4.9 in free flight: группа 4.9, в свободном полёте
group 4.6 in low-level flight: группа 4.6, в бреющем полёте
group 5.1: группа 5.1
group 5.2: группа 5.2
group 5.3: группа 5.3
group 5.4: группа 5.4
