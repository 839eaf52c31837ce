<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="uk" sourcelanguage="en">
<context>
<name>GearTools</name>
<message>
  <source>Wheel</source>
  <translation>Колесо</translation>
</message>
<message>
  <source>Model a spur, helical, herringbone or internal wheel as it is really cut</source>
  <translation>Побудувати прямозубе, косозубе, шевронне або внутрішнє колесо таким, яким його справді нарізають</translation>
</message>
<message>
  <source>Pair</source>
  <translation>Передача</translation>
</message>
<message>
  <source>The pair that shapes and places this wheel's teeth.</source>
  <translation>Передача, що задає форму й положення зубів цього колеса.</translation>
</message>
<message>
  <source>Thin for usual backlash</source>
  <translation>Стоншити під звичайний зазор</translation>
</message>
<message>
  <source>Set the thickness allowance to the suggested one, a rule of thumb for industrial drives.</source>
  <translation>Прийняти рекомендоване стоншення зуба: емпіричне правило для промислових приводів.</translation>
</message>
<message>
  <source>Main</source>
  <translation>Основне</translation>
</message>
<message>
  <source>Normal module</source>
  <translation>Модуль нормальний</translation>
</message>
<message>
  <source>Tooth size: the pitch square to the teeth, divided by pi.</source>
  <translation>Розмір зуба: нормальний крок, поділений на пі.</translation>
</message>
<message>
  <source>mm</source>
  <translation>мм</translation>
</message>
<message>
  <source>Helix angle</source>
  <translation>Кут нахилу зуба</translation>
</message>
<message>
  <source>On the reference cylinder. Positive is right-hand, 0 gives spur teeth.</source>
  <translation>На ділильному циліндрі. Додатний — правий напрям, 0 — прямі зуби.</translation>
</message>
<message>
  <source>Face width</source>
  <translation>Ширина вінця</translation>
</message>
<message>
  <source>Length of the teeth along the axis. Automatic: 10 modules.</source>
  <translation>Довжина зубів уздовж осі. Автоматично: 10 модулів.</translation>
</message>
<message>
  <source>Basic rack</source>
  <translation>Вихідний контур</translation>
</message>
<message>
  <source>Preset</source>
  <translation>Стандарт</translation>
</message>
<message>
  <source>A standard rack; it sets the pressure angle and the three factors.</source>
  <translation>Стандартний вихідний контур; задає кут профілю і три коефіцієнти.</translation>
</message>
<message>
  <source>iso 53 a</source>
  <translation>iso 53 a</translation>
</message>
<message>
  <source>iso 53 b</source>
  <translation>iso 53 b</translation>
</message>
<message>
  <source>iso 53 c</source>
  <translation>iso 53 c</translation>
</message>
<message>
  <source>iso 53 d</source>
  <translation>iso 53 d</translation>
</message>
<message>
  <source>14.5 full depth</source>
  <translation>14,5°, повна висота</translation>
</message>
<message>
  <source>20 full depth</source>
  <translation>20°, повна висота</translation>
</message>
<message>
  <source>25 full depth</source>
  <translation>25°, повна висота</translation>
</message>
<message>
  <source>custom</source>
  <translation>власний</translation>
</message>
<message>
  <source>Pressure angle</source>
  <translation>Кут профілю</translation>
</message>
<message>
  <source>Flank angle of the basic rack, in the normal section.</source>
  <translation>Кут профілю вихідного контуру в нормальному перерізі.</translation>
</message>
<message>
  <source>Addendum factor</source>
  <translation>Коеф. висоти головки</translation>
</message>
<message>
  <source>Height of the basic rack above its datum line, in modules.</source>
  <translation>Висота вихідного контуру над ділильною прямою, у модулях.</translation>
</message>
<message>
  <source>Dedendum factor</source>
  <translation>Коеф. висоти ніжки</translation>
</message>
<message>
  <source>Depth of the basic rack below its datum line, in modules.</source>
  <translation>Глибина вихідного контуру під ділильною прямою, у модулях.</translation>
</message>
<message>
  <source>Root radius factor</source>
  <translation>Коеф. радіуса западини</translation>
</message>
<message>
  <source>Tip radius of the generating tool, in modules. Automatic: 0.38, or less where the tool's tip or the clearance has no room.</source>
  <translation>Радіус заокруглення вершини інструмента, у модулях. Автоматично: 0,38 або менше, якщо бракує місця на вершині інструмента чи в радіальному зазорі.</translation>
</message>
<message>
  <source>Inch and transverse input</source>
  <translation>Дюймові й торцеві величини</translation>
</message>
<message>
  <source>Diametral pitch</source>
  <translation>Діаметральний пітч</translation>
</message>
<message>
  <source>Teeth per inch of reference diameter, in the normal section. It sets the module.</source>
  <translation>Число зубів на дюйм ділильного діаметра в нормальному перерізі. Задає модуль.</translation>
</message>
<message>
  <source>Circular pitch</source>
  <translation>Коловий крок</translation>
</message>
<message>
  <source>From tooth to tooth, in the normal section. It sets the module.</source>
  <translation>Від зуба до зуба в нормальному перерізі. Задає модуль.</translation>
</message>
<message>
  <source>Depth pitch</source>
  <translation>Пітч висоти</translation>
</message>
<message>
  <source>The second pitch of a stub tooth: 8 for 6/8. It sets addendum and dedendum to 1 and 1.25 inches over it.</source>
  <translation>Другий пітч укороченого зуба: 8 для 6/8. Висота головки й ніжки дорівнює 1 і 1,25 дюйма, поділеним на нього.</translation>
</message>
<message>
  <source>Transverse module</source>
  <translation>Модуль торцевий</translation>
</message>
<message>
  <source>The module in the plane of rotation. It sets the normal module.</source>
  <translation>Модуль у площині обертання. Задає нормальний модуль.</translation>
</message>
<message>
  <source>Transverse pressure angle</source>
  <translation>Кут профілю торцевий</translation>
</message>
<message>
  <source>The pressure angle in the plane of rotation. It sets the normal one.</source>
  <translation>Кут профілю в площині обертання. Задає нормальний кут.</translation>
</message>
<message>
  <source>Tooth form</source>
  <translation>Форма зуба</translation>
</message>
<message>
  <source>Internal teeth</source>
  <translation>Внутрішні зуби</translation>
</message>
<message>
  <source>A ring with its teeth inside.</source>
  <translation>Кільце із зубами всередині.</translation>
</message>
<message>
  <source>Herringbone</source>
  <translation>Шевронне</translation>
</message>
<message>
  <source>Two helices of opposite hand. The helix angle is that of the half at z = 0.</source>
  <translation>Два півшеврони протилежного напряму. Кут нахилу задано для половини при z = 0.</translation>
</message>
<message>
  <source>Center groove width</source>
  <translation>Ширина проточки</translation>
</message>
<message>
  <source>Tool run-out between the halves of a herringbone, within the face width. 0: none.</source>
  <translation>Для виходу інструмента між півшевронами, у межах ширини вінця. 0: немає.</translation>
</message>
<message>
  <source>Thickness allowance</source>
  <translation>Стоншення зубів</translation>
</message>
<message>
  <source>Normal thinning of each tooth, for backlash. Tip and root stay as they are.</source>
  <translation>Зменшення нормальної товщини кожного зуба для бічного зазору. Вершини й западини не змінюються.</translation>
</message>
<message>
  <source>Thickness fit</source>
  <translation>Посадка за товщиною</translation>
</message>
<message>
  <source>It sets the allowance and the tolerance: after DIN 3967 like cd25, a kind of GOST 1643 like gost b, or printed or laser cut. Automatic: none.</source>
  <translation>Задає стоншення й допуск: за DIN 3967, наприклад cd25, вид спряження за ГОСТ 1643, наприклад gost b, або printed (друк) чи laser cut (лазер). Автоматично: немає.</translation>
</message>
<message>
  <source>End chamfer</source>
  <translation>Торцева фаска</translation>
</message>
<message>
  <source>At 45 degrees all round the ends of the teeth, on both faces: as much along the axis as within the face. 0: none.</source>
  <translation>Під 45 градусів по всьому контуру торців зубів, з обох боків: однакова вздовж осі й у площині торця. 0: немає.</translation>
</message>
<message>
  <source>Teeth</source>
  <translation>Число зубів</translation>
</message>
<message>
  <source>Number of teeth.</source>
  <translation>Число зубів.</translation>
</message>
<message>
  <source>Profile shift</source>
  <translation>Коефіцієнт зміщення</translation>
</message>
<message>
  <source>Shift of the rack away from the axis, in normal modules.</source>
  <translation>Зміщення вихідного контуру від осі, у нормальних модулях.</translation>
</message>
<message>
  <source>Transverse profile shift</source>
  <translation>Коеф. зміщення торцевий</translation>
</message>
<message>
  <source>The shift in transverse modules. It sets the normal shift.</source>
  <translation>Зміщення в торцевих модулях. Задає нормальне зміщення.</translation>
</message>
<message>
  <source>Tip diameter</source>
  <translation>Діаметр вершин</translation>
</message>
<message>
  <source>Diameter of the turned blank. Automatic: full addendum, shortened where it must be.</source>
  <translation>Діаметр обточеної заготовки. Автоматично: повна висота головки, вкорочена за потреби.</translation>
</message>
<message>
  <source>Teeth of the generating cutter</source>
  <translation>Число зубів довбача</translation>
</message>
<message>
  <source>The pinion-type cutter whose tips leave the ring's root fillet.</source>
  <translation>Довбач, вершини якого утворюють перехідну криву внутрішнього колеса.</translation>
</message>
<message>
  <source>Flank modifications</source>
  <translation>Модифікації бічної поверхні</translation>
</message>
<message>
  <source>Tip chamfer</source>
  <translation>Фаска вершини</translation>
</message>
<message>
  <source>Radial height of a chamfer along the tip edges, at 45 degrees to the tooth's center line or 15 degrees past the flank, whichever is flatter.</source>
  <translation>Радіальна висота фаски вздовж кромок вершини: під 45 градусів до осі зуба або на 15 градусів більше за нахил профілю, що пологіше.</translation>
</message>
<message>
  <source>Tip relief</source>
  <translation>Зріз головки</translation>
</message>
<message>
  <source>Taken off the flank at its top, along the transverse normal. It fades as a parabola.</source>
  <translation>Знімається з профілю біля вершини, по торцевій нормалі. Спадає за параболою.</translation>
</message>
<message>
  <source>Tip relief length</source>
  <translation>Довжина зрізу головки</translation>
</message>
<message>
  <source>Length of the relief along the line of action. Automatic: 0.3 base pitches.</source>
  <translation>Довжина зрізу вздовж лінії зачеплення. Автоматично: 0,3 основного кроку.</translation>
</message>
<message>
  <source>Lead crowning</source>
  <translation>Бочкоподібність</translation>
</message>
<message>
  <source>Taken off each flank at both ends of the face (of each half, on a herringbone), along the transverse normal. It fades as a parabola.</source>
  <translation>Знімається з кожного боку зуба біля обох торців вінця (у шевронного — кожної половини), по торцевій нормалі. Спадає за параболою.</translation>
</message>
<message>
  <source>Bore and hub</source>
  <translation>Отвір і маточина</translation>
</message>
<message>
  <source>Bore</source>
  <translation>Отвір</translation>
</message>
<message>
  <source>The kind of hole for the shaft.</source>
  <translation>Вид посадкового отвору під вал.</translation>
</message>
<message>
  <source>none</source>
  <translation>немає</translation>
</message>
<message>
  <source>round</source>
  <translation>круглий</translation>
</message>
<message>
  <source>keyway</source>
  <translation>зі шпонковим пазом</translation>
</message>
<message>
  <source>straight spline</source>
  <translation>шліцьовий прямобічний</translation>
</message>
<message>
  <source>involute spline</source>
  <translation>шліцьовий евольвентний</translation>
</message>
<message>
  <source>flat</source>
  <translation>з лискою</translation>
</message>
<message>
  <source>double flat</source>
  <translation>з двома лисками</translation>
</message>
<message>
  <source>square</source>
  <translation>квадратний</translation>
</message>
<message>
  <source>hexagon</source>
  <translation>шестигранний</translation>
</message>
<message>
  <source>Spline standard</source>
  <translation>Стандарт шліців</translation>
</message>
<message>
  <source>The profile of the involute spline. Automatic: that of the designation, else ISO 4156.</source>
  <translation>Профіль евольвентних шліців. Автоматично: за позначенням, інакше ISO 4156.</translation>
</message>
<message>
  <source>iso 4156 30 flat root</source>
  <translation>iso 4156 30°, плоска западина</translation>
</message>
<message>
  <source>iso 4156 30 fillet root</source>
  <translation>iso 4156 30°, заокруглена западина</translation>
</message>
<message>
  <source>iso 4156 37.5</source>
  <translation>iso 4156 37,5°</translation>
</message>
<message>
  <source>iso 4156 45</source>
  <translation>iso 4156 45°</translation>
</message>
<message>
  <source>din 5480</source>
  <translation>din 5480</translation>
</message>
<message>
  <source>ansi b92.1 flat root</source>
  <translation>ANSI B92.1, плоска западина</translation>
</message>
<message>
  <source>ansi b92.1 fillet root</source>
  <translation>ANSI B92.1, заокруглена западина</translation>
</message>
<message>
  <source>ansi b92.1 major diameter fit</source>
  <translation>ANSI B92.1, за зовнішнім діаметром</translation>
</message>
<message>
  <source>ansi b92.1 37.5</source>
  <translation>ANSI B92.1, 37,5°</translation>
</message>
<message>
  <source>ansi b92.1 45</source>
  <translation>ANSI B92.1, 45°</translation>
</message>
<message>
  <source>Bore diameter</source>
  <translation>Діаметр отвору</translation>
</message>
<message>
  <source>Of a square or a hexagon, across the flats; for DIN 5480, the diameter after which the spline is named. Automatic: about a third of the root diameter.</source>
  <translation>Для квадрата чи шестигранника — розмір під ключ; для DIN 5480 — номінальний діаметр шліців. Автоматично: близько третини діаметра западин.</translation>
</message>
<message>
  <source>Across the flat</source>
  <translation>Розмір по лисці</translation>
</message>
<message>
  <source>From the flat to the far side, or to the other flat. Automatic: each flat takes a tenth of the diameter.</source>
  <translation>Від лиски до протилежного боку або до другої лиски. Автоматично: кожна лиска знімає десяту частину діаметра.</translation>
</message>
<message>
  <source>Keys</source>
  <translation>Шпонки</translation>
</message>
<message>
  <source>After ISO R773 or ANSI B17.1. Automatic: inch keys for a bore of an inch size.</source>
  <translation>За ISO R773 або ANSI B17.1. Автоматично: дюймові шпонки для отвору дюймового розміру.</translation>
</message>
<message>
  <source>metric</source>
  <translation>метричні</translation>
</message>
<message>
  <source>inch</source>
  <translation>дюймові</translation>
</message>
<message>
  <source>Keyway width</source>
  <translation>Ширина шпонкового паза</translation>
</message>
<message>
  <source>Automatic: the standard key's.</source>
  <translation>Автоматично: як у стандартної шпонки.</translation>
</message>
<message>
  <source>Keyway depth</source>
  <translation>Глибина шпонкового паза</translation>
</message>
<message>
  <source>Past the bore, on the keyway's center line. Automatic: the standard's.</source>
  <translation>Від отвору, по осі паза. Автоматично: за стандартом.</translation>
</message>
<message>
  <source>Spline size</source>
  <translation>Розмір шліців</translation>
</message>
<message>
  <source>As on the drawing. Straight-sided: count x minor x major diameter, like 6x21x25, and the slot width of a special size. Involute: like N 32x2x30x14x9H, 24z x 2.5m x 30R x 5H or 16/32 13T.</source>
  <translation>Як на кресленні. Прямобічні: кількість x внутрішній x зовнішній діаметр, наприклад 6x21x25, і ширина паза для спеціального розміру. Евольвентні: наприклад N 32x2x30x14x9H, 24z x 2.5m x 30R x 5H або 16/32 13T.</translation>
</message>
<message>
  <source>Slot width</source>
  <translation>Ширина паза</translation>
</message>
<message>
  <source>Automatic: the standard's.</source>
  <translation>Автоматично: за стандартом.</translation>
</message>
<message>
  <source>Slot chamfer</source>
  <translation>Фаска паза</translation>
</message>
<message>
  <source>At 45 degrees, where the slots meet the minor diameter. Automatic: the standard's.</source>
  <translation>Під 45 градусів, де пази виходять на внутрішній діаметр. Автоматично: за стандартом.</translation>
</message>
<message>
  <source>Spline module</source>
  <translation>Модуль шліців</translation>
</message>
<message>
  <source>Automatic: a standard module that gives about 20 teeth.</source>
  <translation>Автоматично: стандартний модуль, що дає близько 20 зубів.</translation>
</message>
<message>
  <source>Spline pitch</source>
  <translation>Пітч шліців</translation>
</message>
<message>
  <source>Of an inch spline, the first of its two figures: 16 for 16/32. It sets the module.</source>
  <translation>Для дюймових шліців — перше з двох чисел: 16 для 16/32. Задає модуль.</translation>
</message>
<message>
  <source>Spline teeth</source>
  <translation>Число шліців</translation>
</message>
<message>
  <source>Automatic: as many as the diameter takes; for DIN 5480, from its table.</source>
  <translation>Автоматично: скільки вміщує діаметр; для DIN 5480 — за його таблицею.</translation>
</message>
<message>
  <source>Spline fit</source>
  <translation>Посадка шліців</translation>
</message>
<message>
  <source>Of the space width: like 9H for DIN 5480, else a class from 4 to 7. Automatic: 9H, or 5.</source>
  <translation>Для ширини западини: наприклад 9H для DIN 5480, інакше клас від 4 до 7. Автоматично: 9H або 5.</translation>
</message>
<message>
  <source>Pin diameter</source>
  <translation>Діаметр ролика</translation>
</message>
<message>
  <source>For the size between pins. Automatic: the standard's, or one that touches in mid-flank.</source>
  <translation>Для розміру між роликами. Автоматично: стандартний або такий, що торкається середини профілю.</translation>
</message>
<message>
  <source>Bottom hub length</source>
  <translation>Виступ маточини знизу</translation>
</message>
<message>
  <source>How far a hub stands out below z = 0. 0: none.</source>
  <translation>Наскільки маточина виступає нижче z = 0. 0: немає.</translation>
</message>
<message>
  <source>Top hub length</source>
  <translation>Виступ маточини зверху</translation>
</message>
<message>
  <source>How far a hub stands out past the other face. 0: none.</source>
  <translation>Наскільки маточина виступає за другий торець. 0: немає.</translation>
</message>
<message>
  <source>Hub diameter</source>
  <translation>Діаметр маточини (буртика)</translation>
</message>
<message>
  <source>Automatic: 1.6 bore diameters, within the root circle.</source>
  <translation>Автоматично: 1,6 діаметра отвору, у межах кола западин.</translation>
</message>
<message>
  <source>Bore chamfer</source>
  <translation>Фаска отвору</translation>
</message>
<message>
  <source>Turned at 45 degrees on both mouths of the bore. Automatic: the chamfer of the tooth ends, as far as there is room.</source>
  <translation>Під 45 градусів з обох боків отвору. Автоматично: як торцева фаска зубів, наскільки є місце.</translation>
</message>
<message>
  <source>Set screw</source>
  <translation>Установний гвинт</translation>
</message>
<message>
  <source>A radial hole of the tap drill's size in the middle of the hub, onto the flat or the key where it fits.</source>
  <translation>Радіальний отвір під різьбу посередині маточини, на лиску чи шпонку, якщо він там уміщується.</translation>
</message>
<message>
  <source>m2</source>
  <translation>М2</translation>
</message>
<message>
  <source>m2.5</source>
  <translation>М2,5</translation>
</message>
<message>
  <source>m3</source>
  <translation>М3</translation>
</message>
<message>
  <source>m4</source>
  <translation>М4</translation>
</message>
<message>
  <source>m5</source>
  <translation>М5</translation>
</message>
<message>
  <source>m6</source>
  <translation>М6</translation>
</message>
<message>
  <source>m8</source>
  <translation>М8</translation>
</message>
<message>
  <source>m10</source>
  <translation>М10</translation>
</message>
<message>
  <source>m12</source>
  <translation>М12</translation>
</message>
<message>
  <source>m16</source>
  <translation>М16</translation>
</message>
<message>
  <source>unc 4-40</source>
  <translation>UNC 4-40</translation>
</message>
<message>
  <source>unc 6-32</source>
  <translation>UNC 6-32</translation>
</message>
<message>
  <source>unc 8-32</source>
  <translation>UNC 8-32</translation>
</message>
<message>
  <source>unc 10-24</source>
  <translation>UNC 10-24</translation>
</message>
<message>
  <source>unf 10-32</source>
  <translation>UNF 10-32</translation>
</message>
<message>
  <source>unc 1/4-20</source>
  <translation>UNC 1/4-20</translation>
</message>
<message>
  <source>unc 5/16-18</source>
  <translation>UNC 5/16-18</translation>
</message>
<message>
  <source>unc 3/8-16</source>
  <translation>UNC 3/8-16</translation>
</message>
<message>
  <source>unc 1/2-13</source>
  <translation>UNC 1/2-13</translation>
</message>
<message>
  <source>Tolerances and inspection</source>
  <translation>Допуски й контроль</translation>
</message>
<message>
  <source>Accuracy class</source>
  <translation>Клас точності</translation>
</message>
<message>
  <source>Of ISO 1328-1; 1 is the finest. Grinding usually gives 4 to 6, hobbing 7 to 9.</source>
  <translation>За ISO 1328-1; 1 — найточніший. Шліфування зазвичай дає від 4 до 6, зубофрезерування — від 7 до 9.</translation>
</message>
<message>
  <source>Thickness tolerance</source>
  <translation>Допуск на товщину</translation>
</message>
<message>
  <source>How much thinner than modeled a tooth may be, in the normal section. Automatic: as much as the runout of the class changes it.</source>
  <translation>Наскільки зуб може бути тоншим за модель у нормальному перерізі. Автоматично: настільки, наскільки товщину змінює радіальне биття цього класу.</translation>
</message>
<message>
  <source>Teeth spanned</source>
  <translation>Зубів в обхваті</translation>
</message>
<message>
  <source>Teeth between the jaws; in a ring, tooth spaces. Automatic: the jaws touch near the middle of the flank, and fit on the face.</source>
  <translation>Число зубів між губками; у внутрішнього колеса — западин. Автоматично: губки торкаються біля середини профілю і вміщуються на вінці.</translation>
</message>
<message>
  <source>Ball or pin diameter</source>
  <translation>Діаметр кульки або ролика</translation>
</message>
<message>
  <source>Automatic: the stock size that touches nearest the middle of the flank and stands clear of the tips.</source>
  <translation>Автоматично: стандартний розмір, що торкається найближче до середини профілю і виступає над вершинами.</translation>
</message>
<message>
  <source>Diameter of the chord</source>
  <translation>Діаметр кола хорди</translation>
</message>
<message>
  <source>The circle on which the chordal thickness is taken. Automatic: the reference circle, or the middle of the flank where that circle misses the involute.</source>
  <translation>Коло, на якому вимірюють товщину по хорді. Автоматично: ділильне коло або середина профілю, якщо це коло не перетинає евольвенти.</translation>
</message>
<message>
  <source>Mate</source>
  <translation>Спряжене колесо</translation>
</message>
<message>
  <source>Teeth of the mate</source>
  <translation>Зубів спряженого колеса</translation>
</message>
<message>
  <source>The wheel and its tools are then fitted to that mate, as in a pair. 0: none is known.</source>
  <translation>Колесо та його інструменти тоді узгоджуються з ним, як у парі. 0: невідоме.</translation>
</message>
<message>
  <source>Shift of the mate</source>
  <translation>Зміщення спряженого колеса</translation>
</message>
<message>
  <source>In normal modules. The two mesh without backlash, before any allowance.</source>
  <translation>У нормальних модулях. Обидва зачіплюються без зазору, без урахування стоншення.</translation>
</message>
<message>
  <source>The mate is a ring</source>
  <translation>Спряжене колесо — вінець</translation>
</message>
<message>
  <source>This wheel runs inside it.</source>
  <translation>Це колесо працює всередині нього.</translation>
</message>
<message>
  <source>Rim diameter</source>
  <translation>Діаметр обода</translation>
</message>
<message>
  <source>Outside diameter of a ring. Automatic: 3 modules past the root.</source>
  <translation>Зовнішній діаметр внутрішнього колеса. Автоматично: 3 модулі за западинами.</translation>
</message>
<message>
  <source>Teeth of a sector</source>
  <translation>Зубів у секторі</translation>
</message>
<message>
  <source>Keep only so many of the teeth, about +X. 0: the whole wheel.</source>
  <translation>Залишити лише стільки зубів, навколо +X. 0: усе колесо.</translation>
</message>
<message>
  <source>Boss diameter</source>
  <translation>Діаметр бобишки</translation>
</message>
<message>
  <source>What a sector keeps all round its axis. Automatic: enough for the bore and the hub.</source>
  <translation>Що залишається в сектора навколо осі. Автоматично: досить для отвору й маточини.</translation>
</message>
<message>
  <source>Output</source>
  <translation>Побудова</translation>
</message>
<message>
  <source>A solid, or only the wires of the section at z = 0, for sketches, laser and wire cutting.</source>
  <translation>Тіло або лише контури перерізу при z = 0: для ескізів, лазерного й дротового різання.</translation>
</message>
<message>
  <source>solid</source>
  <translation>тіло</translation>
</message>
<message>
  <source>outline</source>
  <translation>контур</translation>
</message>
<message>
  <source>Pitches and angles</source>
  <translation>Кроки й кути</translation>
</message>
<message>
  <source>Normal pitch</source>
  <translation>Нормальний крок</translation>
</message>
<message>
  <source>From tooth to tooth on the reference cylinder, square to the teeth.</source>
  <translation>Від зуба до зуба на ділильному циліндрі, по нормалі до зубів.</translation>
</message>
<message>
  <source>Transverse pitch</source>
  <translation>Торцевий крок</translation>
</message>
<message>
  <source>From tooth to tooth on the reference cylinder, in the plane of rotation.</source>
  <translation>Від зуба до зуба на ділильному циліндрі, у площині обертання.</translation>
</message>
<message>
  <source>Transverse base pitch</source>
  <translation>Основний торцевий крок</translation>
</message>
<message>
  <source>From flank to flank along the line of action.</source>
  <translation>Від профілю до профілю вздовж лінії зачеплення.</translation>
</message>
<message>
  <source>Normal base pitch</source>
  <translation>Основний нормальний крок</translation>
</message>
<message>
  <source>From flank to flank along their common normal. Meshing teeth must agree in it.</source>
  <translation>Від профілю до профілю вздовж загальної нормалі. У спряжених коліс він має бути однаковим.</translation>
</message>
<message>
  <source>Axial pitch</source>
  <translation>Осьовий крок</translation>
</message>
<message>
  <source>From tooth to tooth along the axis of a helical wheel.</source>
  <translation>Від зуба до зуба вздовж осі косозубого колеса.</translation>
</message>
<message>
  <source>Base helix angle</source>
  <translation>Основний кут нахилу</translation>
</message>
<message>
  <source>The helix angle on the base cylinder.</source>
  <translation>Кут нахилу зуба на основному циліндрі.</translation>
</message>
<message>
  <source>Diameters</source>
  <translation>Діаметри</translation>
</message>
<message>
  <source>Reference diameter</source>
  <translation>Ділильний діаметр</translation>
</message>
<message>
  <source>The circle on which the generating rack rolls.</source>
  <translation>Коло, яким обкочується інструментальна рейка.</translation>
</message>
<message>
  <source>Base diameter</source>
  <translation>Основний діаметр</translation>
</message>
<message>
  <source>The circle from which the involute unwinds.</source>
  <translation>Коло, розгорткою якого є евольвента.</translation>
</message>
<message>
  <source>Root diameter</source>
  <translation>Діаметр западин</translation>
</message>
<message>
  <source>The bottom of the tooth spaces.</source>
  <translation>Дно западин між зубами.</translation>
</message>
<message>
  <source>Root form diameter</source>
  <translation>Діаметр граничних точок</translation>
</message>
<message>
  <source>Where the involute meets the fillet, or the undercut.</source>
  <translation>Де евольвента переходить у перехідну криву або в підріз.</translation>
</message>
<message>
  <source>Tip form diameter</source>
  <translation>Діаметр кінця евольвенти</translation>
</message>
<message>
  <source>Where the flank ends, at the tip or at its chamfer.</source>
  <translation>Де закінчується профіль: на вершині або на її фасці.</translation>
</message>
<message>
  <source>Start of active profile</source>
  <translation>Нижня точка активного профілю</translation>
</message>
<message>
  <source>How far toward the root the mate touches the involute.</source>
  <translation>Як близько до западини спряжене колесо торкається евольвенти.</translation>
</message>
<message>
  <source>Tooth</source>
  <translation>Зуб</translation>
</message>
<message>
  <source>Addendum</source>
  <translation>Висота головки</translation>
</message>
<message>
  <source>From the reference circle to the tip.</source>
  <translation>Від ділильного кола до вершини.</translation>
</message>
<message>
  <source>Dedendum</source>
  <translation>Висота ніжки</translation>
</message>
<message>
  <source>From the reference circle to the root.</source>
  <translation>Від ділильного кола до западини.</translation>
</message>
<message>
  <source>Tooth depth</source>
  <translation>Висота зуба</translation>
</message>
<message>
  <source>From tip to root.</source>
  <translation>Від вершини до западини.</translation>
</message>
<message>
  <source>Normal tooth thickness</source>
  <translation>Нормальна товщина зуба</translation>
</message>
<message>
  <source>Along the reference cylinder, square to the teeth, less the allowance.</source>
  <translation>По ділильному циліндру, по нормалі до зубів, з урахуванням стоншення.</translation>
</message>
<message>
  <source>Transverse tooth thickness</source>
  <translation>Торцева товщина зуба</translation>
</message>
<message>
  <source>Along the reference circle, less the allowance.</source>
  <translation>По ділильному колу, з урахуванням стоншення.</translation>
</message>
<message>
  <source>Normal space width</source>
  <translation>Нормальна ширина западини</translation>
</message>
<message>
  <source>Between two teeth along the reference cylinder, square to the teeth.</source>
  <translation>Між двома зубами по ділильному циліндру, по нормалі до зубів.</translation>
</message>
<message>
  <source>Normal tip thickness</source>
  <translation>Нормальна товщина на вершині</translation>
</message>
<message>
  <source>Width of the tip land at mid-face, square to the teeth, after chamfer and relief.</source>
  <translation>Ширина вершини посередині вінця, по нормалі до зубів, після фаски та зрізу.</translation>
</message>
<message>
  <source>Least shift without undercut</source>
  <translation>Найменше зміщення без підрізання</translation>
</message>
<message>
  <source>Below this shift the rack cuts into the involute.</source>
  <translation>За меншого зміщення рейка підрізає евольвенту.</translation>
</message>
<message>
  <source>Least teeth without undercut</source>
  <translation>Найменше число зубів без підрізання</translation>
</message>
<message>
  <source>With fewer teeth than this, at this shift, the rack cuts into the involute.</source>
  <translation>За меншого числа зубів при цьому зміщенні рейка підрізає евольвенту.</translation>
</message>
<message>
  <source>Virtual tooth count</source>
  <translation>Еквівалентне число зубів</translation>
</message>
<message>
  <source>Teeth of the spur wheel that matches the normal section: z / cos³ β.</source>
  <translation>Число зубів прямозубого колеса, що відповідає нормальному перерізу: z / cos³ β.</translation>
</message>
<message>
  <source>Tip pressure angle</source>
  <translation>Кут профілю на колі вершин</translation>
</message>
<message>
  <source>The transverse pressure angle on the tip circle.</source>
  <translation>Торцевий кут профілю на колі вершин.</translation>
</message>
<message>
  <source>Lead</source>
  <translation>Хід</translation>
</message>
<message>
  <source>Axial advance of a helical tooth in one turn.</source>
  <translation>Осьове переміщення косого зуба за один оберт.</translation>
</message>
<message>
  <source>Thickness limits</source>
  <translation>Межі товщини</translation>
</message>
<message>
  <source>Least normal tooth thickness</source>
  <translation>Найменша нормальна товщина зуба</translation>
</message>
<message>
  <source>The tooth thickness less its tolerance.</source>
  <translation>Товщина зуба мінус допуск на неї.</translation>
</message>
<message>
  <source>Suggested thickness allowance</source>
  <translation>Рекомендоване стоншення зуба</translation>
</message>
<message>
  <source>This wheel's half of the usual least backlash, with a mate of its own size.</source>
  <translation>Половина звичайного найменшого бічного зазору, якщо спряжене колесо такого самого розміру.</translation>
</message>
<message>
  <source>Tolerances of ISO 1328-1</source>
  <translation>Допуски за ISO 1328-1</translation>
</message>
<message>
  <source>Single pitch tolerance</source>
  <translation>Допуск на похибку кроку</translation>
</message>
<message>
  <source>How far any one pitch may be from the mean, either way.</source>
  <translation>Наскільки будь-який крок може відрізнятися від середнього в обидва боки.</translation>
</message>
<message>
  <source>µm</source>
  <translation>мкм</translation>
</message>
<message>
  <source>Cumulative pitch tolerance</source>
  <translation>Допуск на накопичену похибку кроку</translation>
</message>
<message>
  <source>The allowed range of the teeth's position errors around the wheel.</source>
  <translation>Допустимий розмах похибок положення зубів по всьому колесу.</translation>
</message>
<message>
  <source>Runout tolerance</source>
  <translation>Допуск на радіальне биття</translation>
</message>
<message>
  <source>The allowed range of a ball's distance from the axis, over all tooth spaces.</source>
  <translation>Допустимий розмах відстані кульки від осі по всіх западинах.</translation>
</message>
<message>
  <source>Total profile tolerance</source>
  <translation>Допуск на похибку профілю</translation>
</message>
<message>
  <source>The width of the band in which the profile must lie.</source>
  <translation>Ширина смуги, в якій має лежати профіль.</translation>
</message>
<message>
  <source>Profile form tolerance</source>
  <translation>Допуск форми профілю</translation>
</message>
<message>
  <source>The allowed waviness of the profile about its mean line.</source>
  <translation>Допустима хвилястість профілю відносно його середньої лінії.</translation>
</message>
<message>
  <source>Profile slope tolerance</source>
  <translation>Допуск нахилу профілю</translation>
</message>
<message>
  <source>The allowed tilt of the profile's mean line, either way.</source>
  <translation>Допустимий нахил середньої лінії профілю в обидва боки.</translation>
</message>
<message>
  <source>Total helix tolerance</source>
  <translation>Допуск на напрям зуба</translation>
</message>
<message>
  <source>The width of the band in which the tooth trace must lie.</source>
  <translation>Ширина смуги, в якій має лежати лінія зуба.</translation>
</message>
<message>
  <source>Helix form tolerance</source>
  <translation>Допуск форми лінії зуба</translation>
</message>
<message>
  <source>The allowed waviness of the tooth trace about its mean line.</source>
  <translation>Допустима хвилястість лінії зуба відносно її середньої лінії.</translation>
</message>
<message>
  <source>Helix slope tolerance</source>
  <translation>Допуск нахилу лінії зуба</translation>
</message>
<message>
  <source>The allowed tilt of the tooth trace's mean line, either way.</source>
  <translation>Допустимий нахил середньої лінії зуба в обидва боки.</translation>
</message>
<message>
  <source>Span</source>
  <translation>Довжина загальної нормалі</translation>
</message>
<message>
  <source>Between flat jaws over k teeth, as modeled. In a spur ring: across k spaces, between ball anvils.</source>
  <translation>Між плоскими губками на k зубах, як у моделі. У прямозубого внутрішнього колеса — на k западинах, між кульковими наконечниками.</translation>
</message>
<message>
  <source>Span, upper limit</source>
  <translation>Загальна нормаль, верхня межа</translation>
</message>
<message>
  <source>The greatest span allowed.</source>
  <translation>Найбільша допустима довжина загальної нормалі.</translation>
</message>
<message>
  <source>Span, lower limit</source>
  <translation>Загальна нормаль, нижня межа</translation>
</message>
<message>
  <source>The least span allowed.</source>
  <translation>Найменша допустима довжина загальної нормалі.</translation>
</message>
<message>
  <source>Diameter where the jaws touch</source>
  <translation>Діаметр дотику губок</translation>
</message>
<message>
  <source>With both jaws equally deep in the teeth.</source>
  <translation>Коли обидві губки введено між зуби на однакову глибину.</translation>
</message>
<message>
  <source>Balls and pins</source>
  <translation>Кульки й ролики</translation>
</message>
<message>
  <source>Size over two balls</source>
  <translation>Розмір по двох кульках</translation>
</message>
<message>
  <source>In one transverse plane, as nearly opposite as the tooth count allows, as modeled. In a ring: between the balls.</source>
  <translation>В одній торцевій площині, якомога навпроти одна одної, як у моделі. У внутрішнього колеса — між кульками.</translation>
</message>
<message>
  <source>Over balls, upper limit</source>
  <translation>По кульках, верхня межа</translation>
</message>
<message>
  <source>The greatest size allowed over or between two balls.</source>
  <translation>Найбільший допустимий розмір по двох кульках або між ними.</translation>
</message>
<message>
  <source>Over balls, lower limit</source>
  <translation>По кульках, нижня межа</translation>
</message>
<message>
  <source>The least size allowed over or between two balls.</source>
  <translation>Найменший допустимий розмір по двох кульках або між ними.</translation>
</message>
<message>
  <source>Size over two pins</source>
  <translation>Розмір по двох роликах</translation>
</message>
<message>
  <source>As over balls, except on odd helical teeth: there pins settle exactly opposite, half an axial pitch apart. Pins do not fit a helical ring.</source>
  <translation>Як по кульках, крім косозубих коліс з непарним числом зубів: там ролики стають точно навпроти, зі зсувом на пів осьового кроку. У косозубе внутрішнє колесо ролики не лягають.</translation>
</message>
<message>
  <source>Over pins, upper limit</source>
  <translation>По роликах, верхня межа</translation>
</message>
<message>
  <source>The greatest size allowed over or between two pins.</source>
  <translation>Найбільший допустимий розмір по двох роликах або між ними.</translation>
</message>
<message>
  <source>Over pins, lower limit</source>
  <translation>По роликах, нижня межа</translation>
</message>
<message>
  <source>The least size allowed over or between two pins.</source>
  <translation>Найменший допустимий розмір по двох роликах або між ними.</translation>
</message>
<message>
  <source>Radial size over one ball</source>
  <translation>Радіальний розмір по одній кульці</translation>
</message>
<message>
  <source>From the axis to the ball's far side; in a ring, to its near side.</source>
  <translation>Від осі до дальнього боку кульки; у внутрішнього колеса — до ближнього.</translation>
</message>
<message>
  <source>Diameter where the balls touch</source>
  <translation>Діаметр дотику кульок</translation>
</message>
<message>
  <source>The circle of a ball's two points of contact.</source>
  <translation>Коло, на якому лежать дві точки дотику кульки.</translation>
</message>
<message>
  <source>Chords</source>
  <translation>Хорди</translation>
</message>
<message>
  <source>Chordal thickness</source>
  <translation>Товщина по хорді</translation>
</message>
<message>
  <source>Straight across one tooth and square to it, as modeled. This is its upper limit.</source>
  <translation>По прямій упоперек зуба, по нормалі до нього, як у моделі. Це її верхня межа.</translation>
</message>
<message>
  <source>Chordal thickness, lower limit</source>
  <translation>Товщина по хорді, нижня межа</translation>
</message>
<message>
  <source>The least allowed, at the same chordal height.</source>
  <translation>Найменша допустима, на тій самій висоті до хорди.</translation>
</message>
<message>
  <source>Chordal height</source>
  <translation>Висота до хорди</translation>
</message>
<message>
  <source>From the middle of the tip land to that chord: the depth to set on a tooth caliper.</source>
  <translation>Від середини вершини до цієї хорди: глибина, яку встановлюють на штангензубомірі.</translation>
</message>
<message>
  <source>Constant chord</source>
  <translation>Постійна хорда</translation>
</message>
<message>
  <source>Between the points where the basic rack touches a tooth, as modeled. This is its upper limit.</source>
  <translation>Між точками дотику вихідного контуру до зуба, як у моделі. Це її верхня межа.</translation>
</message>
<message>
  <source>Constant chord, lower limit</source>
  <translation>Постійна хорда, нижня межа</translation>
</message>
<message>
  <source>The least allowed, at the same height.</source>
  <translation>Найменша допустима, на тій самій висоті.</translation>
</message>
<message>
  <source>Height of the constant chord</source>
  <translation>Висота до постійної хорди</translation>
</message>
<message>
  <source>From the middle of the tip land to the constant chord.</source>
  <translation>Від середини вершини до постійної хорди.</translation>
</message>
<message>
  <source>Size between pins</source>
  <translation>Розмір між роликами</translation>
</message>
<message>
  <source>Of the involute spline, at its nominal space width.</source>
  <translation>Для евольвентних шліців, за номінальної ширини западини.</translation>
</message>
<message>
  <source>Least size between pins</source>
  <translation>Найменший розмір між роликами</translation>
</message>
<message>
  <source>At the least actual space width of the fit.</source>
  <translation>За найменшої дійсної ширини западини для цієї посадки.</translation>
</message>
<message>
  <source>Largest size between pins</source>
  <translation>Найбільший розмір між роликами</translation>
</message>
<message>
  <source>At the largest actual space width of the fit.</source>
  <translation>За найбільшої дійсної ширини западини для цієї посадки.</translation>
</message>
<message>
  <source>Bore's minor diameter</source>
  <translation>Внутрішній діаметр отвору</translation>
</message>
<message>
  <source>The largest plug that passes through the bore on its axis.</source>
  <translation>Найбільша пробка, що проходить крізь отвір уздовж його осі.</translation>
</message>
<message>
  <source>Bore's major diameter</source>
  <translation>Зовнішній діаметр отвору</translation>
</message>
<message>
  <source>The circle that holds the bore with its keyway, its corners or its slots.</source>
  <translation>Коло, що охоплює отвір разом із пазом, кутами чи шліцами.</translation>
</message>
<message>
  <source>Bore length</source>
  <translation>Довжина отвору</translation>
</message>
<message>
  <source>Through the face and both hubs.</source>
  <translation>Крізь вінець і обидва виступи маточини.</translation>
</message>
<message>
  <source>Set screw's position</source>
  <translation>Положення установного гвинта</translation>
</message>
<message>
  <source>Along the axis, from z = 0.</source>
  <translation>Уздовж осі, від z = 0.</translation>
</message>
<message>
  <source>Whole wheel</source>
  <translation>Усе колесо</translation>
</message>
<message>
  <source>Over balls</source>
  <translation>По кульках</translation>
</message>
<message>
  <source>Inspection limits</source>
  <translation>Межі контрольних розмірів</translation>
</message>
<message>
  <source>Model two wheels in mesh, external or internal</source>
  <translation>Побудувати два колеса в зовнішньому або внутрішньому зачепленні</translation>
</message>
<message>
  <source>Pinion</source>
  <translation>Шестірня</translation>
</message>
<message>
  <source>Split for equal sliding</source>
  <translation>Вирівняти ковзання</translation>
</message>
<message>
  <source>Share the shift sum so that both roots have the same specific sliding.</source>
  <translation>Розподілити суму зміщень так, щоб питоме ковзання на обох ніжках було однаковим.</translation>
</message>
<message>
  <source>Pinion teeth</source>
  <translation>Зубів шестірні</translation>
</message>
<message>
  <source>Wheel teeth</source>
  <translation>Зубів колеса</translation>
</message>
<message>
  <source>Pinion shift</source>
  <translation>Зміщення шестірні</translation>
</message>
<message>
  <source>Wheel shift</source>
  <translation>Зміщення колеса</translation>
</message>
<message>
  <source>In normal modules. Automatic: 0, or what a pinned center distance needs.</source>
  <translation>У нормальних модулях. Автоматично: 0 або скільки потребує закріплена міжосьова відстань.</translation>
</message>
<message>
  <source>Center distance</source>
  <translation>Міжосьова відстань</translation>
</message>
<message>
  <source>Automatic: where the shifts mesh without backlash, before the thickness allowances.</source>
  <translation>Автоматично: за якої колеса з цими зміщеннями зачіпляються без бічного зазору, до стоншення зубів.</translation>
</message>
<message>
  <source>Tip shortening</source>
  <translation>Зрівнювальне зміщення</translation>
</message>
<message>
  <source>Shorten the tips of an external pair to keep the clearance of the basic rack.</source>
  <translation>Вкоротити головки зубів зовнішньої передачі, щоб зберегти радіальний зазор вихідного контуру.</translation>
</message>
<message>
  <source>Rotation</source>
  <translation>Поворот</translation>
</message>
<message>
  <source>How far the pinion is turned; the wheel follows in ratio.</source>
  <translation>Кут повороту шестірні; колесо повертається за передатним числом.</translation>
</message>
<message>
  <source>Center distance tolerance</source>
  <translation>Допуск міжосьової відстані</translation>
</message>
<message>
  <source>How far the housing's center distance may be off, either way.</source>
  <translation>Наскільки міжосьова відстань корпусу може відхилятися в обидва боки.</translation>
</message>
<message>
  <source>Center distance field</source>
  <translation>Поле міжосьової відстані</translation>
</message>
<message>
  <source>After DIN 3964; it sets that tolerance. js7 is usual for machined housings.</source>
  <translation>За DIN 3964; задає цей допуск. Для оброблених корпусів звичайне js7.</translation>
</message>
<message>
  <source>js5</source>
  <translation>поле js5</translation>
</message>
<message>
  <source>js6</source>
  <translation>поле js6</translation>
</message>
<message>
  <source>js7</source>
  <translation>поле js7</translation>
</message>
<message>
  <source>js8</source>
  <translation>поле js8</translation>
</message>
<message>
  <source>js9</source>
  <translation>поле js9</translation>
</message>
<message>
  <source>js10</source>
  <translation>поле js10</translation>
</message>
<message>
  <source>js11</source>
  <translation>поле js11</translation>
</message>
<message>
  <source>Pinion's teeth</source>
  <translation>Зуби шестірні</translation>
</message>
<message>
  <source>Normal thinning of this wheel's teeth. Automatic: the pair's allowance or fit.</source>
  <translation>Нормальне стоншення зубів цього колеса. Автоматично: стоншення або посадка пари.</translation>
</message>
<message>
  <source>For this wheel alone. Automatic: the pair's.</source>
  <translation>Лише для цього колеса. Автоматично: як задано для передачі.</translation>
</message>
<message>
  <source>Wheel's teeth</source>
  <translation>Зуби колеса</translation>
</message>
<message>
  <source>Mesh</source>
  <translation>Зачеплення</translation>
</message>
<message>
  <source>Gear ratio</source>
  <translation>Передатне число</translation>
</message>
<message>
  <source>Turns of the pinion for one of the wheel.</source>
  <translation>Обертів шестірні на один оберт колеса.</translation>
</message>
<message>
  <source>Reference center distance</source>
  <translation>Ділильна міжосьова відстань</translation>
</message>
<message>
  <source>Where the reference circles touch.</source>
  <translation>За якої ділильні кола дотикаються.</translation>
</message>
<message>
  <source>Shift sum</source>
  <translation>Сума зміщень</translation>
</message>
<message>
  <source>x2 + x1; for an internal pair, x2 - x1.</source>
  <translation>x2 + x1; для внутрішньої передачі x2 - x1.</translation>
</message>
<message>
  <source>Working pressure angle</source>
  <translation>Кут зачеплення</translation>
</message>
<message>
  <source>The slope of the line of action, in the transverse section.</source>
  <translation>Нахил лінії зачеплення в торцевому перерізі.</translation>
</message>
<message>
  <source>Pinion's working diameter</source>
  <translation>Початковий діаметр шестірні</translation>
</message>
<message>
  <source>The circle of the pinion that rolls on the wheel's without slip.</source>
  <translation>Коло шестірні, що котиться по колу колеса без ковзання.</translation>
</message>
<message>
  <source>Wheel's working diameter</source>
  <translation>Початковий діаметр колеса</translation>
</message>
<message>
  <source>The circle of the wheel that rolls on the pinion's without slip.</source>
  <translation>Коло колеса, що котиться по колу шестірні без ковзання.</translation>
</message>
<message>
  <source>Center distance factor</source>
  <translation>Коефіцієнт сприйманого зміщення</translation>
</message>
<message>
  <source>How far the center distance exceeds the reference one, in modules.</source>
  <translation>Наскільки міжосьова відстань більша за ділильну, у модулях.</translation>
</message>
<message>
  <source>Tip shortening factor</source>
  <translation>Коефіцієнт зрівнювального зміщення</translation>
</message>
<message>
  <source>Taken off both addenda, in modules, to keep the clearance.</source>
  <translation>Знімається з обох головок, у модулях, щоб зберегти радіальний зазор.</translation>
</message>
<message>
  <source>Normal backlash</source>
  <translation>Нормальний бічний зазор</translation>
</message>
<message>
  <source>The gap behind the teeth, square to the flanks, as a feeler gauge finds it.</source>
  <translation>Зазор між неробочими профілями по нормалі, як його вимірює щуп.</translation>
</message>
<message>
  <source>Circumferential backlash</source>
  <translation>Коловий бічний зазор</translation>
</message>
<message>
  <source>The free travel along the working circles.</source>
  <translation>Вільний хід по початкових колах.</translation>
</message>
<message>
  <source>Clearance at the pinion's root</source>
  <translation>Радіальний зазор у западині шестірні</translation>
</message>
<message>
  <source>Between the wheel's tips and the pinion's root circle.</source>
  <translation>Між вершинами колеса й колом западин шестірні.</translation>
</message>
<message>
  <source>Clearance at the wheel's root</source>
  <translation>Радіальний зазор у западині колеса</translation>
</message>
<message>
  <source>Between the pinion's tips and the wheel's root circle.</source>
  <translation>Між вершинами шестірні й колом западин колеса.</translation>
</message>
<message>
  <source>Contact</source>
  <translation>Контакт</translation>
</message>
<message>
  <source>Theoretical line of action</source>
  <translation>Теоретична лінія зачеплення</translation>
</message>
<message>
  <source>Between the points where the line of action touches the two base circles.</source>
  <translation>Між точками дотику лінії зачеплення до двох основних кіл.</translation>
</message>
<message>
  <source>Pinion's curvature at the mate's tip</source>
  <translation>Радіус кривини шестірні в нижній точці</translation>
</message>
<message>
  <source>Radius of curvature of the pinion's flank at its lowest active point.</source>
  <translation>Радіус кривини активного профілю шестірні в нижній точці.</translation>
</message>
<message>
  <source>Wheel's curvature at the mate's tip</source>
  <translation>Радіус кривини колеса в нижній точці</translation>
</message>
<message>
  <source>Radius of curvature of the wheel's flank at its lowest active point.</source>
  <translation>Радіус кривини активного профілю колеса в нижній точці.</translation>
</message>
<message>
  <source>Pinion's start of active profile</source>
  <translation>Нижня точка активного профілю шестірні</translation>
</message>
<message>
  <source>The diameter nearest the pinion's root at which the involutes touch.</source>
  <translation>Найближчий до западини шестірні діаметр, на якому дотикаються евольвенти.</translation>
</message>
<message>
  <source>Wheel's start of active profile</source>
  <translation>Нижня точка активного профілю колеса</translation>
</message>
<message>
  <source>The diameter nearest the wheel's root at which the involutes touch.</source>
  <translation>Найближчий до западини колеса діаметр, на якому дотикаються евольвенти.</translation>
</message>
<message>
  <source>Active line of action</source>
  <translation>Активна лінія зачеплення</translation>
</message>
<message>
  <source>The path along which the involutes of one pair of teeth touch.</source>
  <translation>Шлях, уздовж якого дотикаються евольвенти однієї пари зубів.</translation>
</message>
<message>
  <source>Transverse contact ratio</source>
  <translation>Коефіцієнт торцевого перекриття</translation>
</message>
<message>
  <source>The mean number of tooth pairs in contact in one section, from tip to tip.</source>
  <translation>Середнє число пар зубів у зачепленні в одному перерізі, від вершини до вершини.</translation>
</message>
<message>
  <source>Contact ratio that the roots leave</source>
  <translation>Коефіцієнт перекриття з урахуванням ніжок</translation>
</message>
<message>
  <source>The true one, where an undercut or a fillet ends the contact before a tip does.</source>
  <translation>Дійсний, коли підріз або перехідна крива обриває контакт раніше за вершину.</translation>
</message>
<message>
  <source>Overlap ratio</source>
  <translation>Коефіцієнт осьового перекриття</translation>
</message>
<message>
  <source>Axial pitches within the face width; for a herringbone, within one half.</source>
  <translation>Число осьових кроків на ширині вінця; у шевронного — на одній половині.</translation>
</message>
<message>
  <source>Specific sliding at the pinion's root</source>
  <translation>Питоме ковзання на ніжці шестірні</translation>
</message>
<message>
  <source>Sliding speed over rolling speed at the pinion's lowest active point.</source>
  <translation>Відношення швидкості ковзання до швидкості кочення в нижній активній точці шестірні.</translation>
</message>
<message>
  <source>Specific sliding at the wheel's root</source>
  <translation>Питоме ковзання на ніжці колеса</translation>
</message>
<message>
  <source>Sliding speed over rolling speed at the wheel's lowest active point.</source>
  <translation>Відношення швидкості ковзання до швидкості кочення в нижній активній точці колеса.</translation>
</message>
<message>
  <source>Backlash limits</source>
  <translation>Межі бічного зазору</translation>
</message>
<message>
  <source>Least normal backlash</source>
  <translation>Найменший нормальний бічний зазор</translation>
</message>
<message>
  <source>With the thickest teeth, at the tightest center distance.</source>
  <translation>За найтовщих зубів і найменшої міжосьової відстані.</translation>
</message>
<message>
  <source>Greatest normal backlash</source>
  <translation>Найбільший нормальний бічний зазор</translation>
</message>
<message>
  <source>With the thinnest teeth, at the loosest center distance.</source>
  <translation>За найтонших зубів і найбільшої міжосьової відстані.</translation>
</message>
<message>
  <source>Suggested least backlash</source>
  <translation>Рекомендований найменший бічний зазор</translation>
</message>
<message>
  <source>A rule of thumb for industrial drives of steel; it leaves room for runout and heat.</source>
  <translation>Емпіричне правило для сталевих промислових приводів; лишає запас на биття й нагрівання.</translation>
</message>
<message>
  <source>The thinning of each wheel that makes the least backlash the suggested one.</source>
  <translation>Стоншення зубів кожного колеса, за якого найменший бічний зазор дорівнює рекомендованому.</translation>
</message>
<message>
  <source>Shift chart</source>
  <translation>Блокувальний контур</translation>
</message>
<message>
  <source>Crossed Pair</source>
  <translation>Гвинтова пара</translation>
</message>
<message>
  <source>Model two helical wheels in mesh on crossed axes, at any shaft angle</source>
  <translation>Змоделювати два косозубі колеса в зачепленні на перехресних осях, під будь-яким кутом</translation>
</message>
<message>
  <source>Shaft angle</source>
  <translation>Міжосьовий кут</translation>
</message>
<message>
  <source>Between the axes: the sum of the helix angles.</source>
  <translation>Між осями: сума кутів нахилу зубів.</translation>
</message>
<message>
  <source>Pinion's helix angle</source>
  <translation>Кут нахилу шестерні</translation>
</message>
<message>
  <source>Positive is right-hand. The wheel takes the rest of the shaft angle, in the same hand. Automatic: half, or what a pinned center distance and wheel shift need.</source>
  <translation>Додатний — правий. Колесо отримує решту міжосьового кута того самого напряму. Автоматично: половина або стільки, скільки вимагають закріплені міжосьова відстань і зміщення колеса.</translation>
</message>
<message>
  <source>The slope of the line of action, in the normal section.</source>
  <translation>Нахил лінії зачеплення в нормальному перерізі.</translation>
</message>
<message>
  <source>Wheel's helix angle</source>
  <translation>Кут нахилу колеса</translation>
</message>
<message>
  <source>Positive is right-hand. Unless the shifts cancel, it is not quite the rest of the shaft angle.</source>
  <translation>Додатний — правий. Якщо зміщення не компенсуються, він не зовсім дорівнює решті міжосьового кута.</translation>
</message>
<message>
  <source>x1 + x2.</source>
  <translation>Сума x1 + x2.</translation>
</message>
<message>
  <source>The cylinder through the pitch point.</source>
  <translation>Циліндр, що проходить через полюс зачеплення.</translation>
</message>
<message>
  <source>Sliding along the teeth</source>
  <translation>Ковзання вздовж зубів</translation>
</message>
<message>
  <source>At the pitch point, over the pinion's speed there.</source>
  <translation>У полюсі зачеплення, відносно швидкості шестерні в ньому.</translation>
</message>
<message>
  <source>The path of the point in which one pair of teeth touches.</source>
  <translation>Шлях точки, в якій торкається одна пара зубів.</translation>
</message>
<message>
  <source>Contact ratio</source>
  <translation>Коефіцієнт перекриття</translation>
</message>
<message>
  <source>The mean number of tooth pairs in contact.</source>
  <translation>Середня кількість пар зубів у контакті.</translation>
</message>
<message>
  <source>Axes</source>
  <translation>Осі</translation>
</message>
<message>
  <source>Rack</source>
  <translation>Рейка</translation>
</message>
<message>
  <source>Model a spur, helical or herringbone rack</source>
  <translation>Змоделювати прямозубу, косозубу або шевронну рейку</translation>
</message>
<message>
  <source>Whole teeth; both ends lie in mid-space.</source>
  <translation>Цілі зуби; обидва кінці припадають на середину западини.</translation>
</message>
<message>
  <source>Height</source>
  <translation>Висота</translation>
</message>
<message>
  <source>From the datum line to the back. Automatic: 9 modules, which makes a square bar.</source>
  <translation>Від ділильної прямої до основи. Автоматично: 9 модулів, що дає квадратний брус.</translation>
</message>
<message>
  <source>A solid, or only the wire of the section at z = 0.</source>
  <translation>Тіло або лише контур перерізу при z = 0.</translation>
</message>
<message>
  <source>With a pinion</source>
  <translation>Із шестірнею</translation>
</message>
<message>
  <source>For the mounting distance, the travel and a thickness fit.</source>
  <translation>Для монтажної відстані, ходу та посадки за товщиною.</translation>
</message>
<message>
  <source>For the mounting distance only.</source>
  <translation>Лише для монтажної відстані.</translation>
</message>
<message>
  <source>Results</source>
  <translation>Результати</translation>
</message>
<message>
  <source>Length</source>
  <translation>Довжина</translation>
</message>
<message>
  <source>Whole pitches, so that racks butt together. A helical rack's ends follow its teeth.</source>
  <translation>Ціле число кроків, щоб рейки стикувалися. Торці косозубої рейки йдуть уздовж зубів.</translation>
</message>
<message>
  <source>Overall height</source>
  <translation>Загальна висота</translation>
</message>
<message>
  <source>From the back to the tips.</source>
  <translation>Від основи до вершин.</translation>
</message>
<message>
  <source>From the datum line to the tips; also the chordal height.</source>
  <translation>Від ділильної прямої до вершин; це також висота до хорди.</translation>
</message>
<message>
  <source>From the datum line to the root.</source>
  <translation>Від ділильної прямої до западини.</translation>
</message>
<message>
  <source>On the datum line, less the allowance; also the chordal thickness.</source>
  <translation>На ділильній прямій, з урахуванням стоншення; це також товщина по хорді.</translation>
</message>
<message>
  <source>Width of the tip land, square to the teeth.</source>
  <translation>Ширина вершини по нормалі до зубів.</translation>
</message>
<message>
  <source>Mounting distance</source>
  <translation>Монтажна відстань</translation>
</message>
<message>
  <source>From the rack's back to the pinion's axis.</source>
  <translation>Від основи рейки до осі шестірні.</translation>
</message>
<message>
  <source>Travel per turn</source>
  <translation>Переміщення за оберт</translation>
</message>
<message>
  <source>Of the pinion.</source>
  <translation>За один оберт шестірні.</translation>
</message>
<message>
  <source>Arched Wheel</source>
  <translation>Арочне колесо</translation>
</message>
<message>
  <source>Model a wheel with circular-arc teeth, as a face cutter head leaves them</source>
  <translation>Побудувати колесо з арочними зубами, якими їх лишає торцева різцева головка</translation>
</message>
<message>
  <source>Method</source>
  <translation>Метод</translation>
</message>
<message>
  <source>Form: the blade copies the mid-plane space into a blank at rest. Form corrected: the blank rolls with the blade as it crosses the face. Generated: the blank rolls on a head with straight blades. True involute: the same involute in every section.</source>
  <translation>Копіювання: різець переносить западину середнього перерізу на нерухому заготовку. Копіювання з доворотом: заготовка повертається слідом за різцем, поки він проходить вінець. Обкатка: заготовка обкочується по головці з прямолінійними різцями. Точна евольвента: та сама евольвента в кожному перерізі.</translation>
</message>
<message>
  <source>form</source>
  <translation>копіювання</translation>
</message>
<message>
  <source>form corrected</source>
  <translation>копіювання з доворотом</translation>
</message>
<message>
  <source>generated</source>
  <translation>обкатка</translation>
</message>
<message>
  <source>true involute</source>
  <translation>точна евольвента</translation>
</message>
<message>
  <source>Head radius</source>
  <translation>Радіус головки</translation>
</message>
<message>
  <source>From the cutter head's axis to the middle of its blades. Automatic: the least that keeps the allowed error; without one, 5 face widths, or up to 40 to keep the accuracy class.</source>
  <translation>Від осі різцевої головки до середини її різців. Автоматично: найменший, що забезпечує допустиму похибку; без неї — 5 ширин вінця або до 40, щоб витримати клас точності.</translation>
</message>
<message>
  <source>Arch direction</source>
  <translation>Напрям арки</translation>
</message>
<message>
  <source>The way in which the ends of a tooth lie from its middle, seen from +Z. Meshing wheels have opposite directions.</source>
  <translation>Куди відхилені кінці зуба від його середини, якщо дивитися з +Z. У спряжених коліс напрями протилежні.</translation>
</message>
<message>
  <source>counterclockwise</source>
  <translation>проти стрілки</translation>
</message>
<message>
  <source>clockwise</source>
  <translation>за стрілкою</translation>
</message>
<message>
  <source>Profile accuracy</source>
  <translation>Точність профілю</translation>
</message>
<message>
  <source>Allowed error</source>
  <translation>Допустима похибка</translation>
</message>
<message>
  <source>The most that the flanks may be off at the end faces. An automatic head radius is the least that keeps it. 0: no limit.</source>
  <translation>Найбільше допустиме відхилення профілів на торцях. Автоматичний радіус головки — найменший, що його забезпечує. 0: без обмеження.</translation>
</message>
<message>
  <source>Allowed error limits the</source>
  <translation>Допуск обмежує</translation>
</message>
<message>
  <source>The profile deviation is what a gear tester finds. The profile error leaves out that the sections are eccentric.</source>
  <translation>Відхилення профілю показує евольвентомір. Похибка профілю не враховує ексцентриситету перерізів.</translation>
</message>
<message>
  <source>profile deviation</source>
  <translation>відхилення профілю</translation>
</message>
<message>
  <source>profile error</source>
  <translation>похибка профілю</translation>
</message>
<message>
  <source>Section shown</source>
  <translation>Показаний переріз</translation>
</message>
<message>
  <source>Distance from the mid-plane of the section in the picture and the table. Automatic: the end face.</source>
  <translation>Відстань від середньої площини до перерізу на рисунку й у таблиці. Автоматично: торець.</translation>
</message>
<message>
  <source>Span, ball anvils</source>
  <translation>Загальна нормаль, кулькові наконечники</translation>
</message>
<message>
  <source>Over k teeth in the mid-plane. A flat jaw would bridge the concave flank.</source>
  <translation>На k зубах у середній площині. Плоска губка не торкнулася б середини увігнутої сторони.</translation>
</message>
<message>
  <source>Arch</source>
  <translation>Арка</translation>
</message>
<message>
  <source>Arch height</source>
  <translation>Висота арки</translation>
</message>
<message>
  <source>How far the blades have moved sideways at the end faces.</source>
  <translation>Наскільки різці зміщуються вбік на торцях.</translation>
</message>
<message>
  <source>Arch turn</source>
  <translation>Кут довороту</translation>
</message>
<message>
  <source>About the axis, from mid-plane to end face: the form methods' corrective angle.</source>
  <translation>Навколо осі, від середньої площини до торця: коригувальний кут методів копіювання.</translation>
</message>
<message>
  <source>Tooth angle at the ends</source>
  <translation>Кут нахилу зуба на торцях</translation>
</message>
<message>
  <source>Between the arc and the wheel's axis, at the end faces.</source>
  <translation>Між дугою й віссю колеса, на торцях.</translation>
</message>
<message>
  <source>Tip thickness at the ends</source>
  <translation>Товщина вершини на торцях</translation>
</message>
<message>
  <source>Along the tip circle in the end faces.</source>
  <translation>По колу вершин на торцях.</translation>
</message>
<message>
  <source>Root diameter at the ends</source>
  <translation>Діаметр западин на торцях</translation>
</message>
<message>
  <source>Under the middle of a space in the end faces. A blank at rest is cut less deep there.</source>
  <translation>Під серединою западини на торцях. Нерухому заготовку там прорізано мілкіше.</translation>
</message>
<message>
  <source>Profile error, arch taken out</source>
  <translation>Похибка профілю без урахування арки</translation>
</message>
<message>
  <source>The published measure: how much wider one side of the space is in the end faces than in the mid-plane. It ignores where the section's center lies, so it sets no accuracy class.</source>
  <translation>Опублікована міра: наскільки один бік западини на торцях ширший, ніж у середній площині. Вона не враховує положення центра перерізу, тому не визначає класу точності.</translation>
</message>
<message>
  <source>Profile deviation about the axis</source>
  <translation>Відхилення профілю відносно осі</translation>
</message>
<message>
  <source>What a gear tester finds on the worse flank in the end faces: peak to valley from the form circle to the tip, against an involute about the wheel's own axis.</source>
  <translation>Що покаже евольвентомір на гіршій стороні зуба на торцях: розмах від кола граничних точок до вершини відносно евольвенти навколо осі колеса.</translation>
</message>
<message>
  <source>Deviation of the convex flank</source>
  <translation>Відхилення опуклої сторони</translation>
</message>
<message>
  <source>Of the flank that the inner edges of the blades cut.</source>
  <translation>Сторони, яку ріжуть внутрішні кромки різців.</translation>
</message>
<message>
  <source>Deviation of the concave flank</source>
  <translation>Відхилення увігнутої сторони</translation>
</message>
<message>
  <source>Of the flank that the outer edges of the blades cut.</source>
  <translation>Сторони, яку ріжуть зовнішні кромки різців.</translation>
</message>
<message>
  <source>Finest ISO 1328 class allowed</source>
  <translation>Найвищий досяжний клас ISO 1328</translation>
</message>
<message>
  <source>The finest class whose total profile tolerance holds the profile deviation. The errors of the machine and the tool come on top.</source>
  <translation>Найточніший клас, у допуск профілю якого вкладається відхилення профілю. Похибки верстата й інструмента додаються.</translation>
</message>
<message>
  <source>Least head radius</source>
  <translation>Найменший радіус головки</translation>
</message>
<message>
  <source>The least that keeps the allowed error.</source>
  <translation>Найменший, що забезпечує допустиму похибку.</translation>
</message>
<message>
  <source>Points and errors</source>
  <translation>Точки й похибки</translation>
</message>
<message>
  <source>Deviation map</source>
  <translation>Карта відхилень</translation>
</message>
<message>
  <source>Profile trace</source>
  <translation>Профілограма</translation>
</message>
<message>
  <source>Arched Pair</source>
  <translation>Арочна передача</translation>
</message>
<message>
  <source>Model two arched wheels in mesh, with their gap along the face and their contact</source>
  <translation>Побудувати два арочні колеса в зачепленні, із зазором уздовж вінця та плямою контакту</translation>
</message>
<message>
  <source>Pinion's arch direction</source>
  <translation>Напрям арки шестірні</translation>
</message>
<message>
  <source>The way in which the ends of a pinion tooth lie from its middle, seen from +Z. The wheel's is the opposite.</source>
  <translation>Куди відхилені кінці зуба шестірні від його середини, якщо дивитися з +Z. У колеса — навпаки.</translation>
</message>
<message>
  <source>Marking film</source>
  <translation>Шар фарби</translation>
</message>
<message>
  <source>Flanks that come this close take the color in the contact pattern.</source>
  <translation>Поверхні, що зближуються на цю відстань, забарвлюються в плямі контакту.</translation>
</message>
<message>
  <source>The arch height in pitches. It counts only where the ends of the teeth bear.</source>
  <translation>Висота арки в кроках. Враховується лише тоді, коли кінці зубів несуть навантаження.</translation>
</message>
<message>
  <source>Along the face</source>
  <translation>Уздовж вінця</translation>
</message>
<message>
  <source>Gap at the end faces</source>
  <translation>Зазор на торцях</translation>
</message>
<message>
  <source>The least gap there through a whole mesh, on either flank, when the wheels turn in true ratio with their mid-plane flanks touching. Negative: the teeth overlap.</source>
  <translation>Найменший зазор там за все зачеплення, на будь-якій стороні, коли колеса обертаються з точним передатним числом і дотикаються в середній площині. Від'ємний: зуби перетинаються.</translation>
</message>
<message>
  <source>Greatest overlap</source>
  <translation>Найбільше взаємне проникнення</translation>
</message>
<message>
  <source>The same anywhere along the face, as a depth. 0: the teeth do not interfere.</source>
  <translation>Те саме будь-де вздовж вінця, як глибина. 0: інтерференції зубів немає.</translation>
</message>
<message>
  <source>Transmission error</source>
  <translation>Кінематична похибка</translation>
</message>
<message>
  <source>Peak to valley along the line of action, for rigid teeth without load, driving on the worse flank.</source>
  <translation>Розмах уздовж лінії зачеплення для жорстких зубів без навантаження, на гіршій робочій стороні.</translation>
</message>
<message>
  <source>Running backlash</source>
  <translation>Робочий бічний зазор</translation>
</message>
<message>
  <source>The least free play over the whole face and a whole mesh. Negative: the pair jams.</source>
  <translation>Найменший вільний хід по всьому вінцю за все зачеплення. Від'ємний: передача заклинює.</translation>
</message>
<message>
  <source>Mesh in the mid-plane</source>
  <translation>Зачеплення в середній площині</translation>
</message>
<message>
  <source>Gap along the face</source>
  <translation>Зазор уздовж вінця</translation>
</message>
<message>
  <source>Table of gaps</source>
  <translation>Таблиця зазорів</translation>
</message>
<message>
  <source>Contact pattern</source>
  <translation>Пляма контакту</translation>
</message>
<message>
  <source>Bevel Pair</source>
  <translation>Конічна передача</translation>
</message>
<message>
  <source>Model two straight bevel wheels in mesh, at any shaft angle</source>
  <translation>Побудувати два прямозубі конічні колеса в зачепленні, з будь-яким міжосьовим кутом</translation>
</message>
<message>
  <source>Outer module</source>
  <translation>Зовнішній модуль</translation>
</message>
<message>
  <source>The pitch at the large end of the teeth, divided by pi.</source>
  <translation>Крок на більшому торці зубів, поділений на пі.</translation>
</message>
<message>
  <source>Between the two axes. A wide angle makes the larger wheel a crown gear, and then an internal one.</source>
  <translation>Між двома осями. За великого кута більше колесо стає плоским, а далі — внутрішнім.</translation>
</message>
<message>
  <source>Along the pitch cone. Automatic: 0.3 of the cone distance, at most 10 modules.</source>
  <translation>Уздовж ділильного конуса. Автоматично: 0,3 конусної відстані, не більше 10 модулів.</translation>
</message>
<message>
  <source>Tooth system</source>
  <translation>Система зубів</translation>
</message>
<message>
  <source>It sets the automatic shift, dedendum and tip taper.</source>
  <translation>Задає автоматичні зміщення, висоту ніжки й конус вершин.</translation>
</message>
<message>
  <source>standard</source>
  <translation>стандартна</translation>
</message>
<message>
  <source>gleason</source>
  <translation>Gleason</translation>
</message>
<message>
  <source>gost 19624</source>
  <translation>ГОСТ 19624</translation>
</message>
<message>
  <source>In outer modules; the wheel has the opposite. Automatic: 0, or Gleason's long addendum.</source>
  <translation>У зовнішніх модулях; у колеса протилежне. Автоматично: 0 або подовжена головка за Gleason.</translation>
</message>
<message>
  <source>On the pitch cone.</source>
  <translation>На ділильному конусі.</translation>
</message>
<message>
  <source>Half the working depth, in outer modules.</source>
  <translation>Половина робочої висоти зуба, у зовнішніх модулях.</translation>
</message>
<message>
  <source>In outer modules. Automatic: the addendum and the system's clearance.</source>
  <translation>У зовнішніх модулях. Автоматично: висота головки й радіальний зазор системи.</translation>
</message>
<message>
  <source>Tip radius of the generating tool, in outer modules. Automatic: 0.3, or less where the tool's tip or the clearance has no room.</source>
  <translation>Радіус заокруглення вершини інструмента, у зовнішніх модулях. Автоматично: 0,3 або менше, якщо бракує місця на вершині інструмента чи в радіальному зазорі.</translation>
</message>
<message>
  <source>Tip taper</source>
  <translation>Конус вершин</translation>
</message>
<message>
  <source>Tips run to the apex, or parallel to the mate's root. Automatic: by the system.</source>
  <translation>Вершини сходяться до вершини конуса або паралельні западинам спряженого колеса. Автоматично: за системою.</translation>
</message>
<message>
  <source>to the apex</source>
  <translation>до вершини конуса</translation>
</message>
<message>
  <source>uniform clearance</source>
  <translation>сталий зазор</translation>
</message>
<message>
  <source>Thickness shift</source>
  <translation>Коеф. зміни товщини</translation>
</message>
<message>
  <source>Outer modules of tooth thickness that the pinion takes from the wheel.</source>
  <translation>Товщина зуба в зовнішніх модулях, яку шестірня забирає в колеса.</translation>
</message>
<message>
  <source>Thinning of each tooth of both wheels at the outer end, for backlash.</source>
  <translation>Стоншення кожного зуба обох коліс на зовнішньому торці, для бічного зазору.</translation>
</message>
<message>
  <source>Teeth per inch of outer pitch diameter. It sets the module.</source>
  <translation>Число зубів на дюйм зовнішнього ділильного діаметра. Задає модуль.</translation>
</message>
<message>
  <source>Ratio</source>
  <translation>Передатне число</translation>
</message>
<message>
  <source>Cone distance</source>
  <translation>Зовнішня конусна відстань</translation>
</message>
<message>
  <source>From the apex to the outer end of the teeth, along the pitch cones.</source>
  <translation>Від вершини конуса до зовнішнього торця зубів, уздовж ділильних конусів.</translation>
</message>
<message>
  <source>Pinion cone angle</source>
  <translation>Кут ділильного конуса шестірні</translation>
</message>
<message>
  <source>Between the pinion's axis and its pitch cone.</source>
  <translation>Між віссю шестірні та її ділильним конусом.</translation>
</message>
<message>
  <source>Wheel cone angle</source>
  <translation>Кут ділильного конуса колеса</translation>
</message>
<message>
  <source>Between the wheel's axis and its pitch cone. Over 90 degrees the wheel is internal.</source>
  <translation>Між віссю колеса та його ділильним конусом. Понад 90 градусів колесо внутрішнє.</translation>
</message>
<message>
  <source>Mean cone distance</source>
  <translation>Середня конусна відстань</translation>
</message>
<message>
  <source>From the apex to the middle of the face.</source>
  <translation>Від вершини конуса до середини вінця.</translation>
</message>
<message>
  <source>Mean module</source>
  <translation>Середній модуль</translation>
</message>
<message>
  <source>In the middle of the face.</source>
  <translation>Посередині вінця.</translation>
</message>
<message>
  <source>Face width ratio</source>
  <translation>Коефіцієнт ширини вінця</translation>
</message>
<message>
  <source>The face width over the cone distance.</source>
  <translation>Відношення ширини вінця до конусної відстані.</translation>
</message>
<message>
  <source>In the middle of the face, on the sphere, without what an undercut takes.</source>
  <translation>Посередині вінця, на сфері, без частини, яку забирає підрізання.</translation>
</message>
<message>
  <source>Backlash</source>
  <translation>Бічний зазор</translation>
</message>
<message>
  <source>Along the outer pitch circles.</source>
  <translation>По зовнішніх ділильних колах.</translation>
</message>
<message>
  <source>Tip clearance</source>
  <translation>Зазор на вершинах</translation>
</message>
<message>
  <source>At the outer end.</source>
  <translation>На зовнішньому торці.</translation>
</message>
<message>
  <source>Axial section</source>
  <translation>Осьовий переріз</translation>
</message>
<message>
  <source>Mesh at the outer end</source>
  <translation>Зачеплення на зовнішньому торці</translation>
</message>
<message>
  <source>Sizes of both wheels</source>
  <translation>Розміри обох коліс</translation>
</message>
<message>
  <source>Bevel Wheel</source>
  <translation>Конічне колесо</translation>
</message>
<message>
  <source>One wheel of a bevel pair, with its own bore and hub</source>
  <translation>Одне колесо конічної передачі, з власними отвором і маточиною</translation>
</message>
<message>
  <source>Role</source>
  <translation>Роль</translation>
</message>
<message>
  <source>Its place in the pair.</source>
  <translation>Його місце в передачі.</translation>
</message>
<message>
  <source>pinion</source>
  <translation>шестірня</translation>
</message>
<message>
  <source>wheel</source>
  <translation>колесо</translation>
</message>
<message>
  <source>From the apex to the rearmost face. Automatic: a rim of two modules, and the hub.</source>
  <translation>Від вершини конуса до базового торця. Автоматично: обід у два модулі й маточина.</translation>
</message>
<message>
  <source>Hub length</source>
  <translation>Довжина буртика</translation>
</message>
<message>
  <source>How far a hub stands out at the back. 0: none.</source>
  <translation>Наскільки маточина виступає ззаду. 0: немає.</translation>
</message>
<message>
  <source>Cones</source>
  <translation>Конуси</translation>
</message>
<message>
  <source>Set in the pair.</source>
  <translation>Задається в передачі.</translation>
</message>
<message>
  <source>Of the spur wheel on the back cone. It is negative for an internal wheel.</source>
  <translation>Прямозубого колеса на додатковому конусі. Для внутрішнього колеса від'ємне.</translation>
</message>
<message>
  <source>Pitch cone angle</source>
  <translation>Кут ділильного конуса</translation>
</message>
<message>
  <source>Between the axis and the pitch cone.</source>
  <translation>Між віссю і ділильним конусом.</translation>
</message>
<message>
  <source>Tip cone angle</source>
  <translation>Кут конуса вершин</translation>
</message>
<message>
  <source>To which the blank's face is turned.</source>
  <translation>Під яким обточують заготовку.</translation>
</message>
<message>
  <source>Root cone angle</source>
  <translation>Кут конуса западин</translation>
</message>
<message>
  <source>To which the blank is set for cutting.</source>
  <translation>Під яким заготовку встановлюють для нарізання.</translation>
</message>
<message>
  <source>Base cone angle</source>
  <translation>Кут основного конуса</translation>
</message>
<message>
  <source>The cone from which the spherical involute unwinds.</source>
  <translation>Конус, розгорткою якого є сферична евольвента.</translation>
</message>
<message>
  <source>Addendum angle</source>
  <translation>Кут головки зуба</translation>
</message>
<message>
  <source>Between the pitch cone and the tip cone.</source>
  <translation>Між ділильним конусом і конусом вершин.</translation>
</message>
<message>
  <source>Dedendum angle</source>
  <translation>Кут ніжки зуба</translation>
</message>
<message>
  <source>Between the pitch cone and the root cone.</source>
  <translation>Між ділильним конусом і конусом западин.</translation>
</message>
<message>
  <source>Blank</source>
  <translation>Заготовка</translation>
</message>
<message>
  <source>Outer pitch diameter</source>
  <translation>Зовнішній ділильний діаметр</translation>
</message>
<message>
  <source>The outer module times the teeth.</source>
  <translation>Добуток зовнішнього модуля на число зубів.</translation>
</message>
<message>
  <source>Outer tip diameter</source>
  <translation>Зовнішній діаметр вершин</translation>
</message>
<message>
  <source>Of the crown, where the tip cone meets the back cone.</source>
  <translation>Де конус вершин перетинає додатковий конус.</translation>
</message>
<message>
  <source>Inner tip diameter</source>
  <translation>Внутрішній діаметр вершин</translation>
</message>
<message>
  <source>At the small end of the teeth.</source>
  <translation>На меншому торці зубів.</translation>
</message>
<message>
  <source>Outer root diameter</source>
  <translation>Зовнішній діаметр западин</translation>
</message>
<message>
  <source>Where the root cone meets the back cone.</source>
  <translation>Де конус западин перетинає додатковий конус.</translation>
</message>
<message>
  <source>Apex to crown</source>
  <translation>Від вершини конуса до кола вершин</translation>
</message>
<message>
  <source>Along the axis, to the outer tip circle.</source>
  <translation>Уздовж осі, до зовнішнього кола вершин.</translation>
</message>
<message>
  <source>Axial face width</source>
  <translation>Ширина вінця вздовж осі</translation>
</message>
<message>
  <source>Between the outer and the inner tip circle.</source>
  <translation>Між зовнішнім і внутрішнім колами вершин.</translation>
</message>
<message>
  <source>Tooth at the outer end</source>
  <translation>Зуб на зовнішньому торці</translation>
</message>
<message>
  <source>Along the back cone, from the pitch circle to the tip.</source>
  <translation>Уздовж додаткового конуса, від ділильного кола до вершини.</translation>
</message>
<message>
  <source>Along the back cone, from the pitch circle to the root.</source>
  <translation>Уздовж додаткового конуса, від ділильного кола до западини.</translation>
</message>
<message>
  <source>Tooth thickness</source>
  <translation>Товщина зуба</translation>
</message>
<message>
  <source>Along the outer pitch circle, less the allowance.</source>
  <translation>По зовнішньому ділильному колу, з урахуванням стоншення.</translation>
</message>
<message>
  <source>For a gear tooth caliper held on the back cone.</source>
  <translation>Для штангензубоміра, прикладеного до додаткового конуса.</translation>
</message>
<message>
  <source>The depth to which that caliper is set.</source>
  <translation>Глибина, яку встановлюють на цьому зубомірі.</translation>
</message>
<message>
  <source>Tip thickness</source>
  <translation>Товщина на вершині</translation>
</message>
<message>
  <source>Width of the tip land.</source>
  <translation>Ширина вершини зуба.</translation>
</message>
<message>
  <source>From the mounting face to the front face.</source>
  <translation>Від базового торця до переднього.</translation>
</message>
<message>
  <source>Crown to back</source>
  <translation>Від кола вершин до базового торця</translation>
</message>
<message>
  <source>From the outer tip circle to the mounting face.</source>
  <translation>Від зовнішнього кола вершин до базового торця.</translation>
</message>
<message>
  <source>Hob</source>
  <translation>Черв'ячна фреза</translation>
</message>
<message>
  <source>Design the hob that cuts the selected wheel</source>
  <translation>Спроєктувати черв'ячну фрезу для вибраного колеса</translation>
</message>
<message>
  <source>The wheel that this tool cuts.</source>
  <translation>Колесо, яке обробляє цей інструмент.</translation>
</message>
<message>
  <source>Purpose</source>
  <translation>Призначення</translation>
</message>
<message>
  <source>A roughing hob leaves stock, has a rake angle, and is designed for a later point of its life.</source>
  <translation>Чорнова фреза залишає припуск, має передній кут і розрахована на пізніший стан переточування.</translation>
</message>
<message>
  <source>finishing</source>
  <translation>чистове</translation>
</message>
<message>
  <source>roughing</source>
  <translation>чорнове</translation>
</message>
<message>
  <source>Starts</source>
  <translation>Число заходів</translation>
</message>
<message>
  <source>Number of threads. Finishing hobs have one.</source>
  <translation>Число витків черв'яка. Чистові фрези мають один.</translation>
</message>
<message>
  <source>Outside diameter. Automatic: that of the standard general-purpose hob.</source>
  <translation>Зовнішній діаметр. Автоматично: як у стандартної фрези загального призначення.</translation>
</message>
<message>
  <source>Gashes</source>
  <translation>Стружкових канавок</translation>
</message>
<message>
  <source>Automatic: the standard's count for a standard size, else by the depth of the cut.</source>
  <translation>Автоматично: за стандартом для стандартного розміру, інакше за глибиною різання.</translation>
</message>
<message>
  <source>Worm</source>
  <translation>Черв'як</translation>
</message>
<message>
  <source>Hand</source>
  <translation>Напрям</translation>
</message>
<message>
  <source>Automatic: the hand of the wheel's helix; right for a spur wheel.</source>
  <translation>Автоматично: напрям зубів колеса; для прямозубого — правий.</translation>
</message>
<message>
  <source>right</source>
  <translation>правий</translation>
</message>
<message>
  <source>left</source>
  <translation>лівий</translation>
</message>
<message>
  <source>The involute worm is exact. The Archimedean has straight axial flanks.</source>
  <translation>Евольвентний черв'як точний. Архімедів має прямолінійний осьовий профіль.</translation>
</message>
<message>
  <source>involute</source>
  <translation>евольвентний</translation>
</message>
<message>
  <source>archimedean</source>
  <translation>архімедів</translation>
</message>
<message>
  <source>Tip radius</source>
  <translation>Радіус заокруглення вершини</translation>
</message>
<message>
  <source>Automatic: the root radius of the wheel's basic rack; with stock or a protuberance, 0.2 modules.</source>
  <translation>Автоматично: радіус западини вихідного контуру колеса; з припуском або протуберанцем — 0,2 модуля.</translation>
</message>
<message>
  <source>Root radius</source>
  <translation>Радіус заокруглення ніжки</translation>
</message>
<message>
  <source>Automatic: 0.3 modules, or what clears the wheel's tips.</source>
  <translation>Автоматично: 0,3 модуля або такий, що не зачіпає вершин колеса.</translation>
</message>
<message>
  <source>Stock, protuberance and semi-topping</source>
  <translation>Припуск, протуберанець і фаска</translation>
</message>
<message>
  <source>Pre-finishing profile</source>
  <translation>Профіль під чистову обробку</translation>
</message>
<message>
  <source>Profile III leaves stock for grinding or shaving, profile IV for a finishing cut. Automatic: none for finishing; for roughing IV, or III where the tips have no room.</source>
  <translation>Профіль III залишає припуск під шліфування або шевінгування, профіль IV — під чистове нарізання. Автоматично: для чистової — немає; для чорнової — IV, або III, де на вершинах бракує місця.</translation>
</message>
<message>
  <source>din 3972 iii</source>
  <translation>DIN 3972 III</translation>
</message>
<message>
  <source>din 3972 iv</source>
  <translation>DIN 3972 IV</translation>
</message>
<message>
  <source>Stock per flank</source>
  <translation>Припуск на сторону</translation>
</message>
<message>
  <source>Left for finishing, square to the flank. Automatic: that of the pre-finishing profile.</source>
  <translation>Лишається на чистову обробку, по нормалі до профілю. Автоматично: за вибраним профілем.</translation>
</message>
<message>
  <source>Protuberance</source>
  <translation>Протуберанець</translation>
</message>
<message>
  <source>By which the tip stands out of the flank. A little more than the stock undercuts the root, so that the finishing tool runs out freely.</source>
  <translation>Наскільки вершина виступає за профіль. Трохи більший за припуск, він підрізає ніжку, щоб чистовий інструмент мав вільний вихід.</translation>
</message>
<message>
  <source>Protuberance angle</source>
  <translation>Кут протуберанця</translation>
</message>
<message>
  <source>The pressure angle of the edge from the tip back to the flank. Automatic: half the flank's.</source>
  <translation>Кут профілю кромки від вершини назад до основного профілю. Автоматично: половина кута профілю.</translation>
</message>
<message>
  <source>Semi-topping</source>
  <translation>Зрізання фаски</translation>
</message>
<message>
  <source>Radial height of the chamfer that a ramp in the hob's root cuts on the wheel's tips. Automatic: the wheel's tip chamfer.</source>
  <translation>Радіальна висота фаски, яку скіс у западині фрези знімає на вершинах колеса. Автоматично: фаска вершини колеса.</translation>
</message>
<message>
  <source>Ramp angle</source>
  <translation>Кут скосу</translation>
</message>
<message>
  <source>The pressure angle of the semi-topping ramp. Automatic: 20 degrees more than the flank's, or less where the root has no room.</source>
  <translation>Кут профілю скосу, що знімає фаску. Автоматично: на 20 градусів більший за кут профілю або менший, якщо в западині бракує місця.</translation>
</message>
<message>
  <source>Depth to the ramp</source>
  <translation>Висота до скосу</translation>
</message>
<message>
  <source>From the hob's tip to where the ramp starts. Automatic: what cuts the chamfer.</source>
  <translation>Від вершини фрези до початку скосу. Автоматично: така, що дає задану фаску.</translation>
</message>
<message>
  <source>Gashes and relief</source>
  <translation>Канавки й затилування</translation>
</message>
<message>
  <source>Gash form</source>
  <translation>Форма канавок</translation>
</message>
<message>
  <source>Helical gashes run square to the thread, straight ones along the axis.</source>
  <translation>Гвинтові канавки перпендикулярні до витка, прямі йдуть уздовж осі.</translation>
</message>
<message>
  <source>helical</source>
  <translation>гвинтові</translation>
</message>
<message>
  <source>straight</source>
  <translation>прямі</translation>
</message>
<message>
  <source>Tip relief angle</source>
  <translation>Задній кут на вершині</translation>
</message>
<message>
  <source>Usually 9 to 12 degrees. Automatic: 10, or more where the flanks need it.</source>
  <translation>Зазвичай від 9 до 12 градусів. Автоматично: 10 або більше, якщо цього потребують бічні сторони.</translation>
</message>
<message>
  <source>Rake angle</source>
  <translation>Передній кут</translation>
</message>
<message>
  <source>At the tip. The edges stay on the worm. Automatic: 0 for finishing, 8 for roughing.</source>
  <translation>На вершині. Кромки лишаються на черв'яку. Автоматично: 0 для чистових фрез, 8 для чорнових.</translation>
</message>
<message>
  <source>Cam drop</source>
  <translation>Величина затилування</translation>
</message>
<message>
  <source>Fall of the relieving cam over one gash. Automatic: from the relief angle, rounded to a stock cam.</source>
  <translation>Спад кулачка на один зуб. Автоматично: за заднім кутом, з округленням до стандартного кулачка.</translation>
</message>
<message>
  <source>Second cam drop</source>
  <translation>Друге затилування</translation>
</message>
<message>
  <source>For the unground heel of each tooth. Automatic: 1.5 times the first; the same over module 20.</source>
  <translation>Для нешліфованої частини кожного зуба. Автоматично: у 1,5 раза більше за першу; понад модуль 20 — така сама.</translation>
</message>
<message>
  <source>Gash root radius</source>
  <translation>Радіус дна канавки</translation>
</message>
<message>
  <source>Automatic: up to 5 mm, by the hob's size.</source>
  <translation>Автоматично: до 5 мм, за розміром фрези.</translation>
</message>
<message>
  <source>Gash depth</source>
  <translation>Глибина стружкової канавки</translation>
</message>
<message>
  <source>Automatic: tooth depth, gash root radius and the mean of the cam drops.</source>
  <translation>Автоматично: висота зуба, радіус дна канавки й середня величина затилування.</translation>
</message>
<message>
  <source>Gash angle</source>
  <translation>Кут стружкової канавки</translation>
</message>
<message>
  <source>Between the rake face and the back of the tooth ahead. Automatic: 18 for finishing, 25 for roughing.</source>
  <translation>Між передньою поверхнею і спинкою попереднього зуба. Автоматично: 18 для чистових фрез, 25 для чорнових.</translation>
</message>
<message>
  <source>Body</source>
  <translation>Корпус</translation>
</message>
<message>
  <source>Automatic: the standard hob's, else the largest arbor that leaves a wall of 3 modules.</source>
  <translation>Автоматично: як у стандартної фрези, інакше найбільша оправка, що лишає стінку в 3 модулі.</translation>
</message>
<message>
  <source>Automatic: that of the standard arbor.</source>
  <translation>Автоматично: як у стандартної оправки.</translation>
</message>
<message>
  <source>Past the bore. Automatic: that of the standard arbor.</source>
  <translation>Від поверхні отвору. Автоматично: як у стандартної оправки.</translation>
</message>
<message>
  <source>The hubs are the proof bands for run-out. Automatic: just under the gashes.</source>
  <translation>По буртиках перевіряють биття. Автоматично: трохи нижче дна канавок.</translation>
</message>
<message>
  <source>Of each hub. Automatic: the standard hob's.</source>
  <translation>Кожного буртика. Автоматично: як у стандартної фрези.</translation>
</message>
<message>
  <source>Hob shifts</source>
  <translation>Пересувань фрези</translation>
</message>
<message>
  <source>How often the hob can be moved on by one pitch to fresh teeth.</source>
  <translation>Скільки разів фрезу можна пересунути на один крок на незношені зуби.</translation>
</message>
<message>
  <source>Cutting length</source>
  <translation>Довжина різальної частини</translation>
</message>
<message>
  <source>Between the hubs. Automatic: the standard hob's, or what the flanks and the shifts need.</source>
  <translation>Між буртиками. Автоматично: як у стандартної фрези або скільки потребують боки зубів і пересування.</translation>
</message>
<message>
  <source>Normal pressure angle</source>
  <translation>Нормальний кут профілю</translation>
</message>
<message>
  <source>That of the wheel's basic rack.</source>
  <translation>Як у вихідного контуру колеса.</translation>
</message>
<message>
  <source>The dedendum of the wheel's basic rack, and more to leave the stock at full depth.</source>
  <translation>Висота ніжки вихідного контуру колеса, і більше, щоб лишити припуск на повній глибині.</translation>
</message>
<message>
  <source>Twice the wheel's dedendum, or more where its tips need it to pass.</source>
  <translation>Подвоєна висота ніжки колеса або більше, якщо інакше не проходять його вершини.</translation>
</message>
<message>
  <source>From thread to thread, square to them.</source>
  <translation>Від витка до витка, по нормалі до них.</translation>
</message>
<message>
  <source>Half the pitch, plus the wheel's thickness allowance.</source>
  <translation>Половина кроку плюс стоншення зуба колеса.</translation>
</message>
<message>
  <source>Preliminary lead angle</source>
  <translation>Кут підйому витків попередній</translation>
</message>
<message>
  <source>The standard hob's; 1.9 times that for two starts, and z0 - 1 times for more.</source>
  <translation>Як у стандартної фрези; для двох заходів у 1,9 раза більший, для більшого числа — у z0 - 1 разів.</translation>
</message>
<message>
  <source>Preliminary reference diameter</source>
  <translation>Ділильний діаметр попередній</translation>
</message>
<message>
  <source>From the preliminary lead angle.</source>
  <translation>За попереднім кутом підйому витків.</translation>
</message>
<message>
  <source>Of the new hob's worm.</source>
  <translation>Черв'яка нової фрези.</translation>
</message>
<message>
  <source>Lead angle</source>
  <translation>Кут підйому витків</translation>
</message>
<message>
  <source>Of the thread on the reference cylinder.</source>
  <translation>На ділильному циліндрі черв'яка.</translation>
</message>
<message>
  <source>From thread to thread along the axis.</source>
  <translation>Від витка до витка вздовж осі.</translation>
</message>
<message>
  <source>Axial advance of a thread in one turn.</source>
  <translation>Осьове переміщення витка за один оберт.</translation>
</message>
<message>
  <source>Axial tooth thickness</source>
  <translation>Осьова товщина зуба</translation>
</message>
<message>
  <source>On the reference cylinder.</source>
  <translation>На ділильному циліндрі.</translation>
</message>
<message>
  <source>Axial pressure angle</source>
  <translation>Осьовий кут профілю</translation>
</message>
<message>
  <source>Of the worm's flank on the reference cylinder.</source>
  <translation>Бічної поверхні черв'яка на ділильному циліндрі.</translation>
</message>
<message>
  <source>Worm form error</source>
  <translation>Похибка форми черв'яка</translation>
</message>
<message>
  <source>Of the flank against the exact involute worm, within one module of the reference.</source>
  <translation>Відхилення профілю від точного евольвентного черв'яка в межах одного модуля від ділильного циліндра.</translation>
</message>
<message>
  <source>Swivel angle</source>
  <translation>Кут установлення</translation>
</message>
<message>
  <source>Of the hob's axis from the wheel's plane: helix less lead angle, with their hands.</source>
  <translation>Між віссю фрези й площиною колеса: кут нахилу зуба мінус кут підйому витків, з урахуванням напрямів.</translation>
</message>
<message>
  <source>Length in the cut</source>
  <translation>Робоча довжина</translation>
</message>
<message>
  <source>What enters the blank at full depth and what generates the flanks, along the axis.</source>
  <translation>Частина вздовж осі, що врізається в заготовку на повну глибину і профілює зуби.</translation>
</message>
<message>
  <source>Cutting arc</source>
  <translation>Кут контакту</translation>
</message>
<message>
  <source>The angle through which a tooth stays in a cut of the wheel's full depth.</source>
  <translation>Кут, упродовж якого зуб ріже при повній глибині западини колеса.</translation>
</message>
<message>
  <source>Tip relief angle with this cam</source>
  <translation>Задній кут на вершині з цим кулачком</translation>
</message>
<message>
  <source>What the cam drop in force gives.</source>
  <translation>Який дає прийнята величина затилування.</translation>
</message>
<message>
  <source>Side relief angle</source>
  <translation>Бічний задній кут</translation>
</message>
<message>
  <source>Square to the flank's edge near the tip, where it is least.</source>
  <translation>По нормалі до бічної кромки біля вершини, де він найменший.</translation>
</message>
<message>
  <source>Design diameter</source>
  <translation>Розрахунковий діаметр</translation>
</message>
<message>
  <source>The reference diameter of the partly reground hob, for which the gashes are laid out.</source>
  <translation>Ділильний діаметр частково сточеної фрези, для якого розраховано канавки.</translation>
</message>
<message>
  <source>Gash helix angle</source>
  <translation>Кут нахилу стружкової канавки</translation>
</message>
<message>
  <source>On the design diameter. Its hand is opposite to the thread's.</source>
  <translation>На розрахунковому діаметрі. Напрям протилежний напряму витка.</translation>
</message>
<message>
  <source>Gash lead</source>
  <translation>Крок стружкових канавок</translation>
</message>
<message>
  <source>Axial advance of a helical gash in one turn.</source>
  <translation>Осьове переміщення гвинтової канавки за один оберт.</translation>
</message>
<message>
  <source>Relieved flank angle, upper</source>
  <translation>Кут затилованого профілю, верхній</translation>
</message>
<message>
  <source>Of the flank that faces +Z, in the axial section through its edge's reference point.</source>
  <translation>Сторони, зверненої до +Z, в осьовому перерізі через ділильну точку її кромки.</translation>
</message>
<message>
  <source>Relieved flank angle, lower</source>
  <translation>Кут затилованого профілю, нижній</translation>
</message>
<message>
  <source>Of the flank that faces -Z, in the axial section through its edge's reference point.</source>
  <translation>Сторони, зверненої до -Z, в осьовому перерізі через ділильну точку її кромки.</translation>
</message>
<message>
  <source>Rake face offset</source>
  <translation>Зміщення передньої поверхні</translation>
</message>
<message>
  <source>By which the rake face passes the axis; set it when sharpening.</source>
  <translation>Відстань передньої поверхні від осі; її встановлюють під час заточування.</translation>
</message>
<message>
  <source>Relieved tooth depth</source>
  <translation>Висота затилованого профілю</translation>
</message>
<message>
  <source>The depth of the relieving tool's profile, corrected for the rake angle.</source>
  <translation>Висота профілю затилувального різця, скоригована на передній кут.</translation>
</message>
<message>
  <source>Diameter under the gashes</source>
  <translation>Діаметр по дну канавок</translation>
</message>
<message>
  <source>The solid core of the hob.</source>
  <translation>Суцільна серцевина фрези.</translation>
</message>
<message>
  <source>Standard size</source>
  <translation>Стандартний розмір</translation>
</message>
<message>
  <source>Diameter and bore are those of the general-purpose hob of GOST 9324, or over module 20 of a maker's catalog.</source>
  <translation>Діаметр і отвір такі, як у фрези загального призначення за ГОСТ 9324, а понад модуль 20 — за каталогом виробника.</translation>
</message>
<message>
  <source>Wall thickness</source>
  <translation>Товщина стінки</translation>
</message>
<message>
  <source>From the bore to the bottom of the gashes.</source>
  <translation>Від отвору до дна канавок.</translation>
</message>
<message>
  <source>Overall length</source>
  <translation>Загальна довжина</translation>
</message>
<message>
  <source>With both hubs.</source>
  <translation>З обома буртиками.</translation>
</message>
<message>
  <source>Tooth, axial section</source>
  <translation>Зуб, осьовий переріз</translation>
</message>
<message>
  <source>End view</source>
  <translation>Вигляд з торця</translation>
</message>
<message>
  <source>Shaper Cutter</source>
  <translation>Довбач</translation>
</message>
<message>
  <source>Design the shaper cutter that cuts the selected wheel, from new to its last regrind</source>
  <translation>Спроєктувати довбач для вибраного колеса, від нового до сточеного</translation>
</message>
<message>
  <source>A cup hides the clamping nut; hub and shank cutters are small enough for small rings. Automatic: that of the standard cutter.</source>
  <translation>Чашковий ховає затискну гайку; втулкові та хвостові досить малі для малих вінців. Автоматично: як у стандартного довбача.</translation>
</message>
<message>
  <source>disc</source>
  <translation>дисковий</translation>
</message>
<message>
  <source>cup</source>
  <translation>чашковий</translation>
</message>
<message>
  <source>hub</source>
  <translation>втулковий</translation>
</message>
<message>
  <source>shank</source>
  <translation>хвостовий</translation>
</message>
<message>
  <source>Regrind</source>
  <translation>Сточування</translation>
</message>
<message>
  <source>The point of the cutter's life that is shown: 0 is new, 1 is after the last regrind.</source>
  <translation>Показаний стан довбача: 0 — новий, 1 — після останнього переточування.</translation>
</message>
<message>
  <source>Rake and relief</source>
  <translation>Передній і задній кути</translation>
</message>
<message>
  <source>Automatic: 5 for finishing, 10 for roughing.</source>
  <translation>Автоматично: 5 для чистових, 10 для чорнових.</translation>
</message>
<message>
  <source>Of the tip cone, in the axial section. The side relief follows from it.</source>
  <translation>Конуса вершин, в осьовому перерізі. Бічний задній кут випливає з нього.</translation>
</message>
<message>
  <source>Ground pressure angle</source>
  <translation>Кут профілю при шліфуванні</translation>
</message>
<message>
  <source>To which the flanks are ground, in the normal section. Automatic: corrected so that the raked edge cuts the right pressure angle.</source>
  <translation>З яким шліфують бічні поверхні, у нормальному перерізі. Автоматично: скоригований так, щоб кромка з переднім кутом нарізала потрібний кут профілю.</translation>
</message>
<message>
  <source>Flank profile</source>
  <translation>Профіль бічної поверхні</translation>
</message>
<message>
  <source>A corrected flank departs from the involute so that the edge projects onto the true one. Automatic: corrected on a helical cutter, and where the wheel's class needs it.</source>
  <translation>Скоригована поверхня відхиляється від евольвенти так, щоб кромка проєктувалася на точну. Автоматично: скоригована в косозубого довбача і там, де цього потребує клас колеса.</translation>
</message>
<message>
  <source>corrected</source>
  <translation>скоригований</translation>
</message>
<message>
  <source>Sharpening</source>
  <translation>Заточування</translation>
</message>
<message>
  <source>One cone over all teeth, or a flat on each, normal (square) to its helix. Automatic: normal for a helical cutter.</source>
  <translation>Один конус на всі зуби або площина на кожному, нормальна до його гвинтової лінії. Автоматично: нормальне для косозубого довбача.</translation>
</message>
<message>
  <source>conical</source>
  <translation>конічне</translation>
</message>
<message>
  <source>normal</source>
  <translation>нормальне</translation>
</message>
<message>
  <source>Of the cutting edge. Automatic: twice the rack's addendum, or what clears the wheel's tips.</source>
  <translation>По різальній кромці. Автоматично: подвоєна висота головки вихідного контуру або така, щоб не зачіпати вершин колеса.</translation>
</message>
<message>
  <source>Tooth length left</source>
  <translation>Залишкова ширина вінця</translation>
</message>
<message>
  <source>Behind the tips after the last regrind. Automatic: 3 to 7.5 mm by the module, and more behind a stepped or steep rake face.</source>
  <translation>За вершинами після останнього переточування. Автоматично: від 3 до 7,5 мм за модулем, і більше за східчастої чи крутої передньої поверхні.</translation>
</message>
<message>
  <source>Of the new cutter, from its tips to the mounting face or the end of the shank.</source>
  <translation>Нового довбача, від вершин до опорного торця або кінця хвостовика.</translation>
</message>
<message>
  <source>Automatic: that of the standard cutter, or the largest that fits.</source>
  <translation>Автоматично: як у стандартного довбача або найбільший, що вміщується.</translation>
</message>
<message>
  <source>Recess diameter</source>
  <translation>Діаметр виточки</translation>
</message>
<message>
  <source>In the front: it takes the clamping nut, and lets the grinding wheel run out.</source>
  <translation>Спереду: у ній розміщується затискна гайка, і в неї виходить шліфувальний круг.</translation>
</message>
<message>
  <source>Recess depth</source>
  <translation>Глибина виточки</translation>
</message>
<message>
  <source>From the tips of the new cutter. Automatic: past the last regrind; in a cup, by the height of the nut.</source>
  <translation>Від вершин нового довбача. Автоматично: глибше за останнє переточування; у чашкового — на висоту гайки.</translation>
</message>
<message>
  <source>Hub or neck diameter</source>
  <translation>Діаметр маточини або шийки</translation>
</message>
<message>
  <source>Of the body behind the teeth. Automatic: under their roots.</source>
  <translation>Тіла за зубами. Автоматично: нижче їхніх западин.</translation>
</message>
<message>
  <source>Taper</source>
  <translation>Конус</translation>
</message>
<message>
  <source>Of the shank. Automatic: by the cutter's diameter.</source>
  <translation>Хвостовика. Автоматично: за діаметром довбача.</translation>
</message>
<message>
  <source>morse 1</source>
  <translation>Морзе 1</translation>
</message>
<message>
  <source>morse 2</source>
  <translation>Морзе 2</translation>
</message>
<message>
  <source>morse 3</source>
  <translation>Морзе 3</translation>
</message>
<message>
  <source>morse 4</source>
  <translation>Морзе 4</translation>
</message>
<message>
  <source>morse 5</source>
  <translation>Морзе 5</translation>
</message>
<message>
  <source>A roughing cutter has more rake, and thinner teeth that leave stock.</source>
  <translation>Чорновий довбач має більший передній кут і тонші зуби, що лишають припуск.</translation>
</message>
<message>
  <source>Nominal diameter</source>
  <translation>Номінальний діаметр</translation>
</message>
<message>
  <source>It sets the tooth count. Automatic: a standard size, wherever one serves.</source>
  <translation>Визначає число зубів. Автоматично: стандартний розмір скрізь, де він придатний.</translation>
</message>
<message>
  <source>Automatic: from the nominal diameter.</source>
  <translation>Автоматично: за номінальним діаметром.</translation>
</message>
<message>
  <source>Shift when new</source>
  <translation>Зміщення нового</translation>
</message>
<message>
  <source>Profile shift at the tips of the new cutter. Automatic: the highest that is sound; with no mate, one that leaves room for a rack's tips if the life allows.</source>
  <translation>Коефіцієнт зміщення на вершинах нового довбача. Автоматично: найбільший придатний; без спряженого колеса — такий, що лишає місце для вершин рейки, якщо дозволяє ресурс.</translation>
</message>
<message>
  <source>Shift when worn</source>
  <translation>Зміщення сточеного</translation>
</message>
<message>
  <source>After the last regrind. Automatic: the lowest that is sound, within the longest regrind length.</source>
  <translation>Після останнього переточування. Автоматично: найменший допустимий у межах найбільшої висоти сточування.</translation>
</message>
<message>
  <source>Of the cutter's rack, in modules. Automatic: the wheel's dedendum factor.</source>
  <translation>Вихідного контуру довбача, у модулях. Автоматично: коефіцієнт висоти ніжки колеса.</translation>
</message>
<message>
  <source>Added to the normal thickness of the cutter's teeth. Automatic: the wheel's allowance; negative for roughing.</source>
  <translation>Додається до нормальної товщини зубів довбача. Автоматично: стоншення зуба колеса; для чорнового від'ємне.</translation>
</message>
<message>
  <source>Limits of shift</source>
  <translation>Межі зміщення</translation>
</message>
<message>
  <source>Least tip land</source>
  <translation>Найменша товщина на вершині</translation>
</message>
<message>
  <source>That the edge needs for its strength. Automatic: by module, diameter and pressure angle.</source>
  <translation>Потрібна для міцності кромки. Автоматично: за модулем, діаметром і кутом профілю.</translation>
</message>
<message>
  <source>Reserve against tip trimming</source>
  <translation>Запас проти зрізання вершин</translation>
</message>
<message>
  <source>The least radius of curvature of the cutter's involute that may cut the wheel's tips; below 0 they are trimmed. Automatic: 1, 3 or 5 mm by the diameter, or 0 if need be.</source>
  <translation>Найменший радіус кривини евольвенти довбача, яким можна різати вершини колеса; нижче 0 їх буде зрізано. Автоматично: 1, 3 або 5 мм за діаметром, а за потреби 0.</translation>
</message>
<message>
  <source>Least root thickness</source>
  <translation>Найменша товщина ніжки</translation>
</message>
<message>
  <source>That the worn tooth needs for its strength. Automatic: one module.</source>
  <translation>Допустима міцністю сточеного зуба. Автоматично: один модуль.</translation>
</message>
<message>
  <source>Longest regrind length</source>
  <translation>Найбільша висота сточування</translation>
</message>
<message>
  <source>That can be ground and stays stiff. Automatic: by the cutter's size.</source>
  <translation>Яку можна прошліфувати без втрати жорсткості. Автоматично: за розміром довбача.</translation>
</message>
<message>
  <source>The same at every regrind.</source>
  <translation>Однакове за кожного переточування.</translation>
</message>
<message>
  <source>Of the projected edge, on the reference circle.</source>
  <translation>Проєкції кромки, на ділильному колі.</translation>
</message>
<message>
  <source>Of the projected edge; the flanks are ground from another.</source>
  <translation>Проєкції кромки; бічні поверхні шліфують за іншим.</translation>
</message>
<message>
  <source>Tip diameter when new</source>
  <translation>Діаметр вершин нового</translation>
</message>
<message>
  <source>For the drawing.</source>
  <translation>Проставляється на кресленні.</translation>
</message>
<message>
  <source>Regrind length</source>
  <translation>Висота сточування</translation>
</message>
<message>
  <source>What can be ground off the tips, along the axis.</source>
  <translation>Скільки можна сточити з вершин уздовж осі.</translation>
</message>
<message>
  <source>Tip land when new</source>
  <translation>Товщина на вершині нового</translation>
</message>
<message>
  <source>Transverse, between the true involutes.</source>
  <translation>Торцева, між точними евольвентами.</translation>
</message>
<message>
  <source>Tip diameter when worn</source>
  <translation>Діаметр вершин сточеного</translation>
</message>
<message>
  <source>Scrap the cutter below this.</source>
  <translation>За меншого довбач списують.</translation>
</message>
<message>
  <source>Tooth thickness when new</source>
  <translation>Ділильна товщина зуба нового</translation>
</message>
<message>
  <source>Normal, between the edges on the reference cylinder, with the allowance.</source>
  <translation>Нормальна, між кромками на ділильному циліндрі, з потовщенням.</translation>
</message>
<message>
  <source>Addendum when new</source>
  <translation>Висота головки нового</translation>
</message>
<message>
  <source>From the reference circle to the tips.</source>
  <translation>Від ділильного кола до вершин.</translation>
</message>
<message>
  <source>Shift as shown</source>
  <translation>Зміщення в показаному стані</translation>
</message>
<message>
  <source>At the regrind state that the solid shows.</source>
  <translation>За того сточування, яке показує модель.</translation>
</message>
<message>
  <source>Tip diameter as shown</source>
  <translation>Діаметр вершин у показаному стані</translation>
</message>
<message>
  <source>On the machine</source>
  <translation>На верстаті</translation>
</message>
<message>
  <source>Of the cutter and its guide: opposite to an external wheel's, the same as a ring's.</source>
  <translation>Довбача та його копіра: протилежний до зовнішнього колеса, однаковий із внутрішнім.</translation>
</message>
<message>
  <source>Lead of the guide</source>
  <translation>Хід гвинтового копіра</translation>
</message>
<message>
  <source>The machine's helical guide must turn the cutter once in this length of stroke.</source>
  <translation>На цій довжині ходу гвинтовий копір верстата має повернути довбач на один оберт.</translation>
</message>
<message>
  <source>Side relief on the base cylinder</source>
  <translation>Кут нахилу задньої поверхні на основному циліндрі</translation>
</message>
<message>
  <source>Between the flank's helix and the stroke.</source>
  <translation>Між гвинтовою лінією бічної поверхні й напрямом ходу.</translation>
</message>
<message>
  <source>Screw parameter of the relief</source>
  <translation>Гвинтовий параметр задньої поверхні</translation>
</message>
<message>
  <source>The length over which a flank falls back by one radian.</source>
  <translation>Довжина, на якій бічна поверхня відходить на один радіан.</translation>
</message>
<message>
  <source>On the reference cylinder: tan δs = tan δa tan αt. Grind to the flank helix angles.</source>
  <translation>На ділильному циліндрі: tan δs = tan δa tan αt. Шліфуйте за кутами нахилу бічних поверхонь.</translation>
</message>
<message>
  <source>Side relief square to the edge</source>
  <translation>Бічний задній кут по нормалі до кромки</translation>
</message>
<message>
  <source>On the reference cylinder. This keeps the flank from rubbing.</source>
  <translation>На ділильному циліндрі. Він не дає бічній поверхні тертися.</translation>
</message>
<message>
  <source>Tooth length when new</source>
  <translation>Ширина вінця нового</translation>
</message>
<message>
  <source>The regrind length, and what is left after it.</source>
  <translation>Висота сточування й те, що після нього лишається.</translation>
</message>
<message>
  <source>Largest profile correction</source>
  <translation>Найбільша корекція профілю</translation>
</message>
<message>
  <source>By which a corrected flank departs from the involute of its ground base diameter.</source>
  <translation>На скільки скоригована поверхня відхиляється від евольвенти свого основного діаметра для шліфування.</translation>
</message>
<message>
  <source>Ground base diameter</source>
  <translation>Основний діаметр при шліфуванні</translation>
</message>
<message>
  <source>From which the flanks are ground; on a helical cutter, the flank toward +Y.</source>
  <translation>За яким шліфують бічні поверхні; у косозубого довбача — сторону, звернену до +Y.</translation>
</message>
<message>
  <source>Ground base diameter, other flank</source>
  <translation>Основний діаметр при шліфуванні, друга сторона</translation>
</message>
<message>
  <source>Of a helical cutter's flank toward -Y.</source>
  <translation>Сторони косозубого довбача, зверненої до -Y.</translation>
</message>
<message>
  <source>Flank helix angle</source>
  <translation>Кут нахилу бічної поверхні</translation>
</message>
<message>
  <source>As ground, on the reference cylinder, of the flank toward +Y. Positive is right-hand.</source>
  <translation>При шліфуванні, на ділильному циліндрі, сторони, зверненої до +Y. Додатний — правий.</translation>
</message>
<message>
  <source>Flank helix angle, other flank</source>
  <translation>Кут нахилу бічної поверхні, друга сторона</translation>
</message>
<message>
  <source>As ground, on the reference cylinder, of the flank toward -Y.</source>
  <translation>При шліфуванні, на ділильному циліндрі, сторони, зверненої до -Y.</translation>
</message>
<message>
  <source>Edge error when new</source>
  <translation>Похибка кромки нового</translation>
</message>
<message>
  <source>Of the projected edge against the involute: peak to valley, where it cuts the flank.</source>
  <translation>Розмах відхилень проєкції кромки від евольвенти там, де вона ріже профіль.</translation>
</message>
<message>
  <source>Edge error when worn</source>
  <translation>Похибка кромки сточеного</translation>
</message>
<message>
  <source>The same after the last regrind.</source>
  <translation>Те саме після останнього переточування.</translation>
</message>
<message>
  <source>Edge error without correction</source>
  <translation>Похибка кромки без коригування</translation>
</message>
<message>
  <source>Of the new cutter, were it ground to the nominal pressure angle.</source>
  <translation>Нового довбача, якби його шліфували з номінальним кутом профілю.</translation>
</message>
<message>
  <source>Tip land as ground</source>
  <translation>Товщина на вершині після шліфування</translation>
</message>
<message>
  <source>Of the new cutter's real edge, whose error adds to it.</source>
  <translation>Дійсної кромки нового довбача, похибка якої додається.</translation>
</message>
<message>
  <source>Diameter under the teeth</source>
  <translation>Діаметр під зубами</translation>
</message>
<message>
  <source>The root cone at the back of the teeth.</source>
  <translation>Конус западин біля заднього торця зубів.</translation>
</message>
<message>
  <source>Web thickness</source>
  <translation>Товщина маточини</translation>
</message>
<message>
  <source>What the nut clamps, from the recess to the mounting face.</source>
  <translation>Що затискає гайка: від виточки до опорного торця.</translation>
</message>
<message>
  <source>Taper diameter</source>
  <translation>Діаметр конуса</translation>
</message>
<message>
  <source>At the large end.</source>
  <translation>На більшому кінці.</translation>
</message>
<message>
  <source>Taper length</source>
  <translation>Довжина конуса</translation>
</message>
<message>
  <source>To the end of the shank.</source>
  <translation>До кінця хвостовика.</translation>
</message>
<message>
  <source>Standard cutter</source>
  <translation>Стандартний довбач</translation>
</message>
<message>
  <source>Its nominal diameter and teeth, with the standard's name if that lists this very one.</source>
  <translation>Його номінальний діаметр і число зубів, з назвою стандарту, якщо той містить саме цей довбач.</translation>
</message>
<message>
  <source>Fewest teeth of a mate</source>
  <translation>Найменше зубів спряженого колеса</translation>
</message>
<message>
  <source>On a smaller one the wheel's tips would pass the base circle.</source>
  <translation>На меншому вершини колеса зайшли б за основне коло.</translation>
</message>
<message>
  <source>Most teeth of a mate</source>
  <translation>Найбільше зубів спряженого колеса</translation>
</message>
<message>
  <source>A larger one would not clear the fillet that is cut. None where a rack does.</source>
  <translation>Більше зачепило б нарізану перехідну криву. Немає, якщо рейка її не зачіпає.</translation>
</message>
<message>
  <source>Runs with mates of</source>
  <translation>Працює з колесами</translation>
</message>
<message>
  <source>The tooth counts of unshifted mates that run with the wheel, cut new or worn.</source>
  <translation>Числа зубів коліс без зміщення, що працюють із колесом, нарізаним новим чи сточеним довбачем.</translation>
</message>
<message>
  <source>Pressure angle at the point</source>
  <translation>Кут профілю в точці загострення</translation>
</message>
<message>
  <source>Where the flanks of an unshifted tooth would meet.</source>
  <translation>Де зійшлися б профілі зуба без зміщення.</translation>
</message>
<message>
  <source>Diameter of the point</source>
  <translation>Діаметр загострення</translation>
</message>
<message>
  <source>First guess of the shift</source>
  <translation>Зміщення, перше наближення</translation>
</message>
<message>
  <source>The estimate z sa / (2 dp tan αp). It misses the least tip land, and is not used.</source>
  <translation>Оцінка z sa / (2 dp tg αp). Вона не дає найменшої товщини вершини й не використовується.</translation>
</message>
<message>
  <source>Shift at the least tip land</source>
  <translation>Зміщення за найменшої товщини на вершині</translation>
</message>
<message>
  <source>Above it the tips are too thin.</source>
  <translation>За більшого вершини затонкі.</translation>
</message>
<message>
  <source>Working pressure angle when new</source>
  <translation>Кут зачеплення нового з колесом</translation>
</message>
<message>
  <source>Transverse, between cutter and wheel.</source>
  <translation>Торцевий, між довбачем і колесом.</translation>
</message>
<message>
  <source>Center distance when new</source>
  <translation>Верстатна міжосьова відстань нового</translation>
</message>
<message>
  <source>Between cutter and wheel at full depth.</source>
  <translation>Між довбачем і колесом на повній глибині.</translation>
</message>
<message>
  <source>Curvature at the new tips</source>
  <translation>Радіус кривини на вершинах нового</translation>
</message>
<message>
  <source>The radius of curvature of the cutter's involute.</source>
  <translation>Радіус кривини евольвенти довбача.</translation>
</message>
<message>
  <source>Curvature at the fillet when new</source>
  <translation>Радіус кривини в граничній точці, новий</translation>
</message>
<message>
  <source>Of the wheel's flank where its involute ends. Negative is undercut.</source>
  <translation>Профілю колеса там, де закінчується евольвента. Від'ємний означає підрізання.</translation>
</message>
<message>
  <source>Curvature that the mate reaches</source>
  <translation>Радіус кривини в нижній активній точці</translation>
</message>
<message>
  <source>Of the wheel's flank. With none: a rack, or in a ring a pinion of the cutter's size.</source>
  <translation>Профілю колеса. Без спряженого колеса взято рейку, а для внутрішнього — шестірню розміром із довбач.</translation>
</message>
<message>
  <source>Shift at fillet interference</source>
  <translation>Зміщення за інтерференції з перехідною кривою</translation>
</message>
<message>
  <source>Above it the mate's tips run into the fillet that is cut; with no mate, a rack's.</source>
  <translation>Вище за нього вершини спряженого колеса, а без нього — рейки, врізаються в нарізану перехідну криву.</translation>
</message>
<message>
  <source>Working angle at tip trimming</source>
  <translation>Кут зачеплення за зрізання вершин</translation>
</message>
<message>
  <source>At which the reserve against tip trimming is just kept.</source>
  <translation>За якого запас проти зрізання вершин ще витримано.</translation>
</message>
<message>
  <source>Shift at tip trimming</source>
  <translation>Зміщення за зрізання вершин</translation>
</message>
<message>
  <source>Below it the reserve against trimming the wheel's tips is used up.</source>
  <translation>За меншого запас проти зрізання вершин колеса вичерпано.</translation>
</message>
<message>
  <source>Tip diameter at tip trimming</source>
  <translation>Діаметр вершин за зрізання вершин</translation>
</message>
<message>
  <source>Of the cutter.</source>
  <translation>Довбача.</translation>
</message>
<message>
  <source>Working pressure angle when worn</source>
  <translation>Кут зачеплення сточеного з колесом</translation>
</message>
<message>
  <source>Center distance when worn</source>
  <translation>Верстатна міжосьова відстань сточеного</translation>
</message>
<message>
  <source>Center distance as shown</source>
  <translation>Міжосьова відстань у показаному стані</translation>
</message>
<message>
  <source>Curvature at the worn tips</source>
  <translation>Радіус кривини на вершинах сточеного</translation>
</message>
<message>
  <source>Curvature at the fillet when worn</source>
  <translation>Радіус кривини в граничній точці, сточений</translation>
</message>
<message>
  <source>Curvature that cuts the tips when worn</source>
  <translation>Радіус кривини сточеного, що ріже вершини</translation>
</message>
<message>
  <source>Of the cutter's involute. Where it is negative the wheel's tips are trimmed.</source>
  <translation>Евольвенти довбача. Якщо він від'ємний, вершини колеса буде зрізано.</translation>
</message>
<message>
  <source>Shift at undercut</source>
  <translation>Зміщення за підрізання</translation>
</message>
<message>
  <source>Below it the cutter's tips undercut the wheel.</source>
  <translation>За меншого вершини довбача підрізають колесо.</translation>
</message>
<message>
  <source>Highest usable shift</source>
  <translation>Найбільше можливе зміщення</translation>
</message>
<message>
  <source>Within every limit.</source>
  <translation>У межах усіх обмежень.</translation>
</message>
<message>
  <source>Limited from above by</source>
  <translation>Обмеження зверху</translation>
</message>
<message>
  <source>The limit that sets the highest usable shift.</source>
  <translation>Обмеження, що визначає найбільше можливе зміщення.</translation>
</message>
<message>
  <source>Lowest usable shift</source>
  <translation>Найменше можливе зміщення</translation>
</message>
<message>
  <source>Limited from below by</source>
  <translation>Обмеження знизу</translation>
</message>
<message>
  <source>The limit that sets the lowest usable shift.</source>
  <translation>Обмеження, що визначає найменше можливе зміщення.</translation>
</message>
<message>
  <source>Highest usable offset</source>
  <translation>Найбільша можлива вихідна відстань</translation>
</message>
<message>
  <source>From the unshifted section forward to that of the highest usable shift.</source>
  <translation>Від вихідного перерізу вперед до перерізу з найбільшим можливим зміщенням.</translation>
</message>
<message>
  <source>Lowest usable offset</source>
  <translation>Найменша можлива вихідна відстань</translation>
</message>
<message>
  <source>From the unshifted section forward to that of the lowest usable shift.</source>
  <translation>Від вихідного перерізу вперед до перерізу з найменшим можливим зміщенням.</translation>
</message>
<message>
  <source>Usable regrind length</source>
  <translation>Можлива висота сточування</translation>
</message>
<message>
  <source>Over the whole usable range of shift.</source>
  <translation>На всьому можливому діапазоні зміщень.</translation>
</message>
<message>
  <source>Offset when new</source>
  <translation>Вихідна відстань нового</translation>
</message>
<message>
  <source>From the unshifted section forward to the tips.</source>
  <translation>Від вихідного перерізу вперед до вершин.</translation>
</message>
<message>
  <source>Offset when worn</source>
  <translation>Вихідна відстань сточеного</translation>
</message>
<message>
  <source>Root diameter cut when new</source>
  <translation>Діаметр западин після нового</translation>
</message>
<message>
  <source>Of the wheel. It changes as the cutter is reground.</source>
  <translation>Колеса. Він змінюється зі сточуванням довбача.</translation>
</message>
<message>
  <source>Root diameter cut when worn</source>
  <translation>Діаметр западин після сточеного</translation>
</message>
<message>
  <source>Of the wheel.</source>
  <translation>Колеса.</translation>
</message>
<message>
  <source>Stock left on each flank</source>
  <translation>Припуск на кожній стороні</translation>
</message>
<message>
  <source>Along the flank's normal, at these center distances. Negative: the teeth are cut thin.</source>
  <translation>По нормалі до профілю, за цих міжосьових відстаней. Від'ємний: зуби виходять тоншими.</translation>
</message>
<message>
  <source>Limits</source>
  <translation>Обмеження</translation>
</message>
<message>
  <source>Edge error</source>
  <translation>Похибка кромки</translation>
</message>
<message>
  <source>Profile to grind</source>
  <translation>Профіль для шліфування</translation>
</message>
<message>
  <source>Catalog Shaper Cutter</source>
  <translation>Довбач із каталогу</translation>
</message>
<message>
  <source>Enter a shaper cutter from its catalog figures, to try it on any wheel</source>
  <translation>Ввести довбач за даними каталогу, щоб випробувати його на будь-якому колесі</translation>
</message>
<message>
  <source>At the tips.</source>
  <translation>На вершинах.</translation>
</message>
<message>
  <source>That the cutter is marked with and cuts.</source>
  <translation>Яким довбач марковано і який він нарізає.</translation>
</message>
<message>
  <source>The cutter's own; positive is right-hand, which cuts a left-hand external wheel.</source>
  <translation>Власний кут довбача; додатний — правий, такий довбач нарізає ліве зовнішнє колесо.</translation>
</message>
<message>
  <source>When new, or as measured now. Automatic: from the shift and the addendum factor.</source>
  <translation>Нового або виміряний зараз. Автоматично: за зміщенням і коефіцієнтом висоти головки.</translation>
</message>
<message>
  <source>Automatic: what the tip diameter implies, else 0.</source>
  <translation>Автоматично: як випливає з діаметра вершин, інакше 0.</translation>
</message>
<message>
  <source>What may be ground off. Automatic: as usual for the size, up to 0.6 of shift.</source>
  <translation>Скільки можна сточити. Автоматично: як зазвичай для цього розміру, до 0,6 зміщення.</translation>
</message>
<message>
  <source>Automatic: 1.25, or what a given tip diameter and shift imply.</source>
  <translation>Автоматично: 1,25 або як випливає із заданих діаметра вершин і зміщення.</translation>
</message>
<message>
  <source>By which the teeth are thicker than their shift makes them, in the normal section.</source>
  <translation>Наскільки зуби товщі, ніж випливає зі зміщення, у нормальному перерізі.</translation>
</message>
<message>
  <source>After the last regrind.</source>
  <translation>Після останнього переточування.</translation>
</message>
<message>
  <source>Broach</source>
  <translation>Протяжка</translation>
</message>
<message>
  <source>Design the broach for the selected wheel's bore, or for any round, keyed or splined hole</source>
  <translation>Спроєктувати протяжку для отвору вибраного колеса або будь-якого круглого, шпонкового чи шліцьового отвору</translation>
</message>
<message>
  <source>The wheel whose bore is broached. None: describe the hole here.</source>
  <translation>Колесо, отвір якого протягують. Немає: опишіть отвір тут.</translation>
</message>
<message>
  <source>For DIN 5480, the diameter after which the spline is named.</source>
  <translation>Для DIN 5480 — номінальний діаметр з'єднання.</translation>
</message>
<message>
  <source>Hole</source>
  <translation>Отвір</translation>
</message>
<message>
  <source>Hole length</source>
  <translation>Довжина протягування</translation>
</message>
<message>
  <source>Of all parts that are broached together. Automatic: the wheel's bore length.</source>
  <translation>Усіх деталей, які протягують разом. Автоматично: довжина отвору колеса.</translation>
</message>
<message>
  <source>Pilot hole</source>
  <translation>Попередній отвір</translation>
</message>
<message>
  <source>The least diameter before broaching. Automatic: the usual allowance for a drilled hole.</source>
  <translation>Найменший діаметр до протягування. Автоматично: звичайний припуск для свердленого отвору.</translation>
</message>
<message>
  <source>Centered on</source>
  <translation>Центрування</translation>
</message>
<message>
  <source>The diameter that centers the hub, and so gets the fine fit.</source>
  <translation>Діаметр, що центрує маточину і тому має точну посадку.</translation>
</message>
<message>
  <source>major diameter</source>
  <translation>зовнішній діаметр</translation>
</message>
<message>
  <source>minor diameter</source>
  <translation>внутрішній діаметр</translation>
</message>
<message>
  <source>Fit of the bore</source>
  <translation>Поле допуску отвору</translation>
</message>
<message>
  <source>ISO 286 fit of a round hole, or of the minor diameter.</source>
  <translation>Поле допуску круглого отвору або внутрішнього діаметра за ISO 286.</translation>
</message>
<message>
  <source>Fit of the major diameter</source>
  <translation>Поле допуску зовнішнього діаметра</translation>
</message>
<message>
  <source>After ISO 286.</source>
  <translation>За ISO 286.</translation>
</message>
<message>
  <source>Fit of the width</source>
  <translation>Поле допуску ширини</translation>
</message>
<message>
  <source>ISO 286 fit of a slot or of the keyway.</source>
  <translation>Поле допуску шліцьового або шпонкового паза за ISO 286.</translation>
</message>
<message>
  <source>Tolerance class</source>
  <translation>Клас допуску</translation>
</message>
<message>
  <source>Of the space width, from 4 to 7, in place of the spline's fit. 0: as that says.</source>
  <translation>Для ширини западини, від 4 до 7, замість посадки шліців. 0: за посадкою.</translation>
</message>
<message>
  <source>As the spline's fit</source>
  <translation>За посадкою шліців</translation>
</message>
<message>
  <source>Oversize of the hole</source>
  <translation>Розбивання отвору</translation>
</message>
<message>
  <source>The sizing teeth lie this far under each upper limit. Automatic: for each size by its tolerance; shown for the largest diameter.</source>
  <translation>На стільки калібрувальні зубці менші за кожну верхню межу. Автоматично: для кожного розміру за його допуском; показано для найбільшого діаметра.</translation>
</message>
<message>
  <source>Cutting teeth</source>
  <translation>Зубці</translation>
</message>
<message>
  <source>Rise</source>
  <translation>Підйом на зуб</translation>
</message>
<message>
  <source>Per side, from one roughing tooth or group to the next.</source>
  <translation>На сторону, від одного чорнового зубця чи секції до наступних.</translation>
</message>
<message>
  <source>Teeth in a group</source>
  <translation>Зубців у секції</translation>
</message>
<message>
  <source>Teeth of one diameter that share a layer; 1 is single-tooth cutting.</source>
  <translation>Зубці одного діаметра, що разом зрізають шар; 1 — одинарне різання.</translation>
</message>
<message>
  <source>Pitch</source>
  <translation>Крок</translation>
</message>
<message>
  <source>Of the roughing and transition teeth.</source>
  <translation>Чорнових і перехідних зубців.</translation>
</message>
<message>
  <source>Gullet depth</source>
  <translation>Глибина стружкової канавки</translation>
</message>
<message>
  <source>Transition rise</source>
  <translation>Підйом перехідних зубців</translation>
</message>
<message>
  <source>Of the first transition step; the second has half. A step that is not under the roughing rise is left out.</source>
  <translation>Першої перехідної секції; у другої вдвічі менший. Секцію, підйом якої не менший за чорновий, пропускають.</translation>
</message>
<message>
  <source>Finishing pitch</source>
  <translation>Крок чистових зубців</translation>
</message>
<message>
  <source>Mean pitch of the finishing and sizing teeth.</source>
  <translation>Середній крок чистових і калібрувальних зубців.</translation>
</message>
<message>
  <source>Finishing steps</source>
  <translation>Чистових секцій</translation>
</message>
<message>
  <source>Each rises by 0.02 or 0.01 mm. Automatic: by the finest fit.</source>
  <translation>Кожна з підйомом 0,02 або 0,01 мм. Автоматично: за найточнішим полем допуску.</translation>
</message>
<message>
  <source>Sizing teeth</source>
  <translation>Калібрувальних зубців</translation>
</message>
<message>
  <source>They have the finished size, and take over as the broach is reground.</source>
  <translation>Мають остаточний розмір і стають різальними після переточувань протяжки.</translation>
</message>
<message>
  <source>Work material</source>
  <translation>Матеріал деталі</translation>
</message>
<message>
  <source>What is broached.</source>
  <translation>Матеріал, який протягують.</translation>
</message>
<message>
  <source>carbon steel</source>
  <translation>вуглецева сталь</translation>
</message>
<message>
  <source>alloy steel</source>
  <translation>легована сталь</translation>
</message>
<message>
  <source>stainless steel</source>
  <translation>нержавіюча сталь</translation>
</message>
<message>
  <source>gray iron</source>
  <translation>сірий чавун</translation>
</message>
<message>
  <source>malleable iron</source>
  <translation>ковкий чавун</translation>
</message>
<message>
  <source>aluminum</source>
  <translation>алюміній</translation>
</message>
<message>
  <source>Hardness, HB</source>
  <translation>Твердість, HB</translation>
</message>
<message>
  <source>Of the work.</source>
  <translation>Матеріалу деталі.</translation>
</message>
<message>
  <source>Action</source>
  <translation>Тип</translation>
</message>
<message>
  <source>A push broach has no shank, and is checked for buckling.</source>
  <translation>Прошивка не має хвостовика, і її перевіряють на поздовжній згин.</translation>
</message>
<message>
  <source>pull</source>
  <translation>протяжка</translation>
</message>
<message>
  <source>push</source>
  <translation>прошивка</translation>
</message>
<message>
  <source>Variant</source>
  <translation>Варіант</translation>
</message>
<message>
  <source>The shortest sound broach, or one of three usual ways to keep the force down.</source>
  <translation>Найкоротша придатна протяжка або один із трьох звичних способів зменшити силу.</translation>
</message>
<message>
  <source>shortest</source>
  <translation>найкоротша</translation>
</message>
<message>
  <source>smaller rise</source>
  <translation>менший підйом</translation>
</message>
<message>
  <source>longer pitch</source>
  <translation>більший крок</translation>
</message>
<message>
  <source>larger groups</source>
  <translation>більші секції</translation>
</message>
<message>
  <source>Machine</source>
  <translation>Верстат</translation>
</message>
<message>
  <source>A machine from the list sets force and stroke.</source>
  <translation>Верстат зі списку задає силу й хід.</translation>
</message>
<message>
  <source>model 7523</source>
  <translation>модель 7523</translation>
</message>
<message>
  <source>model 7534</source>
  <translation>модель 7534</translation>
</message>
<message>
  <source>model 7a510</source>
  <translation>модель 7А510</translation>
</message>
<message>
  <source>model 7a534</source>
  <translation>модель 7А534</translation>
</message>
<message>
  <source>model 7b510</source>
  <translation>модель 7Б510</translation>
</message>
<message>
  <source>model 7b55</source>
  <translation>модель 7Б55</translation>
</message>
<message>
  <source>model 7b56</source>
  <translation>модель 7Б56</translation>
</message>
<message>
  <source>Rated force</source>
  <translation>Номінальна тягова сила</translation>
</message>
<message>
  <source>Nine tenths of it are used.</source>
  <translation>Використовують дев'ять десятих її.</translation>
</message>
<message>
  <source>N</source>
  <translation>Н</translation>
</message>
<message>
  <source>Stroke</source>
  <translation>Хід верстата</translation>
</message>
<message>
  <source>No broach may be longer.</source>
  <translation>Жодна протяжка не може бути довшою.</translation>
</message>
<message>
  <source>Cutting speed, m/min</source>
  <translation>Швидкість різання, м/хв</translation>
</message>
<message>
  <source>For the process sheet; it does not change the tool.</source>
  <translation>Для технологічної карти; на інструмент не впливає.</translation>
</message>
<message>
  <source>Passes</source>
  <translation>Проходів</translation>
</message>
<message>
  <source>Broaches in the set; for a keyway, strokes of one broach over shims.</source>
  <translation>Протяжок у комплекті; для шпонкового паза — ходів однієї протяжки з підкладками.</translation>
</message>
<message>
  <source>Material and force</source>
  <translation>Матеріал і сила</translation>
</message>
<message>
  <source>Tool steel</source>
  <translation>Інструментальна сталь</translation>
</message>
<message>
  <source>Of the toothed part.</source>
  <translation>Різальної частини.</translation>
</message>
<message>
  <source>high-speed steel</source>
  <translation>швидкорізальна сталь</translation>
</message>
<message>
  <source>alloy tool steel</source>
  <translation>легована інструментальна сталь</translation>
</message>
<message>
  <source>Allowed stress, MPa</source>
  <translation>Допустиме напруження, МПа</translation>
</message>
<message>
  <source>Under the gullets. Automatic: by the tool steel.</source>
  <translation>У перерізі по канавках. Автоматично: за інструментальною сталлю.</translation>
</message>
<message>
  <source>Least fill factor</source>
  <translation>Найменший коеф. заповнення</translation>
</message>
<message>
  <source>The gullet's room over the chip's section. Automatic: by the work.</source>
  <translation>Відношення площі канавки до площі зрізаного шару. Автоматично: за матеріалом деталі.</translation>
</message>
<message>
  <source>Force factor, material</source>
  <translation>Коеф. сили: матеріал</translation>
</message>
<message>
  <source>Corrects the force for the state of the work material.</source>
  <translation>Поправка сили на стан оброблюваного матеріалу.</translation>
</message>
<message>
  <source>Force factor, coolant</source>
  <translation>Коеф. сили: МОР</translation>
</message>
<message>
  <source>Corrects the force for the cutting fluid.</source>
  <translation>Поправка сили на мастильно-охолоджувальну рідину.</translation>
</message>
<message>
  <source>Force factor, chip division</source>
  <translation>Коеф. сили: поділ стружки</translation>
</message>
<message>
  <source>Corrects the force for the way chips are divided.</source>
  <translation>Поправка сили на спосіб поділу стружки.</translation>
</message>
<message>
  <source>Force factor, quality</source>
  <translation>Коеф. сили: якість</translation>
</message>
<message>
  <source>Corrects the force for the wear that the finish allows.</source>
  <translation>Поправка сили на знос, який допускає якість поверхні.</translation>
</message>
<message>
  <source>Order of sections</source>
  <translation>Порядок частин</translation>
</message>
<message>
  <source>Automatic: the shortest in which the work cannot turn between chamfer and spline teeth.</source>
  <translation>Автоматично: найкоротший, за якого деталь не може повернутися між фасочними й шліцьовими зубцями.</translation>
</message>
<message>
  <source>round chamfer spline</source>
  <translation>кругла, фасочна, шліцьова</translation>
</message>
<message>
  <source>round chamfer round spline</source>
  <translation>кругла, фасочна, кругла, шліцьова</translation>
</message>
<message>
  <source>chamfer round spline</source>
  <translation>фасочна, кругла, шліцьова</translation>
</message>
<message>
  <source>Automatic: by the work.</source>
  <translation>Автоматично: за матеріалом деталі.</translation>
</message>
<message>
  <source>Relief angle</source>
  <translation>Задній кут</translation>
</message>
<message>
  <source>Of the roughing and transition teeth. Finishing teeth have two thirds of it, and sizing teeth one third.</source>
  <translation>Чорнових і перехідних зубців. У чистових — дві третини його, у калібрувальних — третина.</translation>
</message>
<message>
  <source>Pitch variation</source>
  <translation>Нерівномірність кроку</translation>
</message>
<message>
  <source>Finishing pitches are in turn this much shorter and longer, against chatter marks.</source>
  <translation>Чистові кроки по черзі на стільки коротші й довші, щоб не було слідів вібрації.</translation>
</message>
<message>
  <source>Model the scallops</source>
  <translation>Моделювати викружки</translation>
</message>
<message>
  <source>Off gives a lighter solid. The design still counts on them.</source>
  <translation>Без них тіло легше. Розрахунок однаково їх враховує.</translation>
</message>
<message>
  <source>Chamfer section</source>
  <translation>Фасочна частина</translation>
</message>
<message>
  <source>Round section</source>
  <translation>Кругла частина</translation>
</message>
<message>
  <source>Spline section</source>
  <translation>Шліцьова частина</translation>
</message>
<message>
  <source>Shank diameter</source>
  <translation>Діаметр хвостовика</translation>
</message>
<message>
  <source>Automatic: the largest standard shank that passes the hole.</source>
  <translation>Автоматично: найбільший стандартний хвостовик, що проходить в отвір.</translation>
</message>
<message>
  <source>Shank groove diameter</source>
  <translation>Діаметр виточки хвостовика</translation>
</message>
<message>
  <source>Where the puller grips. Automatic: the standard shank's.</source>
  <translation>Де затискає патрон. Автоматично: як у стандартного хвостовика.</translation>
</message>
<message>
  <source>Bar height</source>
  <translation>Висота тіла</translation>
</message>
<message>
  <source>Of a keyway broach, at its front pilot.</source>
  <translation>Шпонкової протяжки, на передній напрямній.</translation>
</message>
<message>
  <source>Shoulder width</source>
  <translation>Ширина уступу</translation>
</message>
<message>
  <source>By which a pushed keyway broach's bar is wider than its teeth on each side, against buckling. Automatic: a quarter of the keyway up to 6 mm; else none.</source>
  <translation>На скільки тіло шпонкової прошивки ширше за зуби з кожного боку, проти втрати стійкості. Автоматично: чверть ширини паза до 6 мм; інакше немає.</translation>
</message>
<message>
  <source>Length to the first tooth</source>
  <translation>Довжина до першого зубця</translation>
</message>
<message>
  <source>Take it from the machine's manual. Automatic: shank, 60 mm of faceplate, and the work.</source>
  <translation>Візьміть із паспорта верстата. Автоматично: хвостовик, 60 мм опорної плити й деталь.</translation>
</message>
<message>
  <source>Cone length</source>
  <translation>Довжина перехідного конуса</translation>
</message>
<message>
  <source>It leads into the front pilot.</source>
  <translation>Він веде до передньої напрямної.</translation>
</message>
<message>
  <source>Front pilot length</source>
  <translation>Довжина передньої напрямної</translation>
</message>
<message>
  <source>Up to the first cutting edge.</source>
  <translation>До першої різальної кромки.</translation>
</message>
<message>
  <source>Rear pilot length</source>
  <translation>Довжина задньої напрямної</translation>
</message>
<message>
  <source>Automatic: by the hole's length.</source>
  <translation>Автоматично: за довжиною отвору.</translation>
</message>
<message>
  <source>Rear shank</source>
  <translation>Задній хвостовик</translation>
</message>
<message>
  <source>For the machine's retriever. Automatic: fitted for holes over 20 mm.</source>
  <translation>Для допоміжного патрона верстата. Автоматично: є для отворів понад 20 мм.</translation>
</message>
<message>
  <source>fitted</source>
  <translation>є</translation>
</message>
<message>
  <source>Tail length</source>
  <translation>Довжина задньої частини</translation>
</message>
<message>
  <source>What the overall length has beyond the length to the first tooth, the cutting length and the rear pilot: the rear shank, the last tooth, and the pitch between two sections.</source>
  <translation>Що має загальна довжина понад довжину до першого зубця, різальну частину й задню напрямну: задній хвостовик, останній зубець і крок між двома частинами.</translation>
</message>
<message>
  <source>Sizing diameter</source>
  <translation>Діаметр калібрувальних зубців</translation>
</message>
<message>
  <source>Of the last teeth. For a keyway: from the far side of the bore to their edge.</source>
  <translation>Останніх зубців. Для шпонкового паза — від протилежного боку отвору до їхньої кромки.</translation>
</message>
<message>
  <source>Sizing diameter, round teeth</source>
  <translation>Діаметр круглих калібрувальних зубців</translation>
</message>
<message>
  <source>Of the teeth that finish a spline's minor diameter.</source>
  <translation>Зубців, що остаточно обробляють внутрішній діаметр шліців.</translation>
</message>
<message>
  <source>Tooth width</source>
  <translation>Ширина зубця</translation>
</message>
<message>
  <source>Of a rib or of a keyway broach; of an involute rib, along the pitch circle.</source>
  <translation>Шліцьового виступу або шпонкової протяжки; евольвентного виступу — по ділильному колу.</translation>
</message>
<message>
  <source>Last chamfer tooth</source>
  <translation>Останній фасочний зубець</translation>
</message>
<message>
  <source>It runs a little past the place where the chamfer meets the slot's side.</source>
  <translation>Він трохи заходить за місце, де фаска переходить у бік паза.</translation>
</message>
<message>
  <source>Machinability group</source>
  <translation>Група оброблюваності</translation>
</message>
<message>
  <source>From 1, the easiest to broach, to 5.</source>
  <translation>Від 1, найлегшої для протягування, до 5.</translation>
</message>
<message>
  <source>Quality group</source>
  <translation>Група якості</translation>
</message>
<message>
  <source>By the finest tolerance: 1 for grade 6, 2 for 7 and 8, 3 for 9 and 10, else 4.</source>
  <translation>За найточнішим допуском: 1 для квалітету 6, 2 для 7 і 8, 3 для 9 і 10, інакше 4.</translation>
</message>
<message>
  <source>Force that the machine allows</source>
  <translation>Сила, допустима верстатом</translation>
</message>
<message>
  <source>Nine tenths of its rated force.</source>
  <translation>Дев'ять десятих його номінальної сили.</translation>
</message>
<message>
  <source>Of the longest pass.</source>
  <translation>Найдовшого проходу.</translation>
</message>
<message>
  <source>Largest force</source>
  <translation>Найбільша сила різання</translation>
</message>
<message>
  <source>From the teeth that are in the cut together, in the pass nearest its limit.</source>
  <translation>Від зубців, що працюють одночасно, у проході, найближчому до своєї межі.</translation>
</message>
<message>
  <source>Allowed force</source>
  <translation>Допустима сила</translation>
</message>
<message>
  <source>The least that shank, weakest gullet, buckling and machine allow in that pass.</source>
  <translation>Найменша з допустимих хвостовиком, небезпечним перерізом, стійкістю і верстатом у цьому проході.</translation>
</message>
<message>
  <source>Force that the shank allows</source>
  <translation>Сила, допустима хвостовиком</translation>
</message>
<message>
  <source>In its groove.</source>
  <translation>У його виточці.</translation>
</message>
<message>
  <source>Force that the weakest gullet allows</source>
  <translation>Сила, допустима небезпечним перерізом</translation>
</message>
<message>
  <source>The section at its bottom, at the allowed stress.</source>
  <translation>Переріз по дну найслабшої канавки за допустимого напруження.</translation>
</message>
<message>
  <source>Force that buckling allows</source>
  <translation>Сила, допустима стійкістю</translation>
</message>
<message>
  <source>A third of the load at which a push broach buckles.</source>
  <translation>Третина навантаження, за якого прошивка втрачає стійкість.</translation>
</message>
<message>
  <source>Core at the weakest gullet</source>
  <translation>Серцевина в небезпечному перерізі</translation>
</message>
<message>
  <source>The diameter at its bottom; of a keyway broach, the height.</source>
  <translation>Діаметр по дну канавки; у шпонкової протяжки — висота.</translation>
</message>
<message>
  <source>Shoulder height</source>
  <translation>Висота уступу</translation>
</message>
<message>
  <source>Of the wider part of a keyway broach's bar, from its back.</source>
  <translation>Ширшої частини тіла шпонкової протяжки, від її спинки.</translation>
</message>
<message>
  <source>Section at the weakest gullet</source>
  <translation>Переріз по найслабшій канавці</translation>
</message>
<message>
  <source>With what is left of the ribs there.</source>
  <translation>Разом із залишками шліцьових виступів.</translation>
</message>
<message>
  <source>mm²</source>
  <translation>мм²</translation>
</message>
<message>
  <source>Position of the weakest gullet</source>
  <translation>Положення небезпечного перерізу</translation>
</message>
<message>
  <source>From the front end to its bottom.</source>
  <translation>Від переднього торця до дна канавки.</translation>
</message>
<message>
  <source>Fill factor</source>
  <translation>Коефіцієнт заповнення</translation>
</message>
<message>
  <source>The room in the fullest gullet over the section of its chip.</source>
  <translation>Відношення площі найзаповненішої канавки до площі зрізаного шару.</translation>
</message>
<message>
  <source>Roughing teeth in the cut</source>
  <translation>Одночасно працює чорнових зубців</translation>
</message>
<message>
  <source>The most at one time, at the roughing pitch of the last section.</source>
  <translation>Найбільше число за чорнового кроку останньої частини.</translation>
</message>
<message>
  <source>Of all broaches in the set.</source>
  <translation>Усіх протяжок комплекту.</translation>
</message>
<message>
  <source>Roughing steps</source>
  <translation>Чорнових секцій</translation>
</message>
<message>
  <source>Single teeth or groups, in all sections and passes.</source>
  <translation>Окремих зубців або секцій в усіх частинах і проходах.</translation>
</message>
<message>
  <source>Tooth diameters</source>
  <translation>Діаметри зубців</translation>
</message>
<message>
  <source>Pass after pass. For a keyway: the size over the bore that each tooth leaves.</source>
  <translation>Прохід за проходом. Для шпонкового паза — розмір через отвір, який лишає кожен зубець.</translation>
</message>
<message>
  <source>The sum of the sections of the longest pass, each up to its last sizing edge.</source>
  <translation>Сума частин найдовшого проходу, кожної до її останньої калібрувальної кромки.</translation>
</message>
<message>
  <source>First to last edge</source>
  <translation>Від першої до останньої кромки</translation>
</message>
<message>
  <source>The cutting length, and the pitch between two sections.</source>
  <translation>Довжина різальної частини та крок між двома частинами.</translation>
</message>
<message>
  <source>Front pilot diameter</source>
  <translation>Діаметр передньої напрямної</translation>
</message>
<message>
  <source>Of the first pass: the upper limit of the fit e8 in the pilot hole.</source>
  <translation>Першого проходу: верхня межа поля e8 у попередньому отворі.</translation>
</message>
<message>
  <source>Rear pilot diameter</source>
  <translation>Діаметр задньої напрямної</translation>
</message>
<message>
  <source>Of the last pass: the upper limit of d11 in a spline's bore, or of f7 in a round one.</source>
  <translation>Останнього проходу: верхня межа поля d11 у шліцьовому отворі або f7 у круглому.</translation>
</message>
<message>
  <source>Scallops on a round tooth</source>
  <translation>Викружок на круглому зубці</translation>
</message>
<message>
  <source>On the first one. Single teeth have narrow nicks instead.</source>
  <translation>На першому. Одинарні зубці натомість мають вузькі стружкоподільні канавки.</translation>
</message>
<message>
  <source>Scallop width</source>
  <translation>Ширина викружки</translation>
</message>
<message>
  <source>On the first round tooth, from corner to corner.</source>
  <translation>На першому круглому зубці, від кута до кута.</translation>
</message>
<message>
  <source>Tolerance of roughing teeth</source>
  <translation>Допуск чорнових зубців</translation>
</message>
<message>
  <source>Under the diameter. A rule of thumb: a fifth of the least rise, up to 0.02 mm, and never less than the finishing teeth have.</source>
  <translation>У мінус від діаметра. Практичне правило: п'ята частина найменшого підйому, до 0,02 мм, і не менше, ніж у чистових зубів.</translation>
</message>
<message>
  <source>Tolerance of finishing teeth</source>
  <translation>Допуск чистових зубців</translation>
</message>
<message>
  <source>Under the diameter: a third of the finest one of the hole, and 0.01 mm at most.</source>
  <translation>У мінус від діаметра: третина найменшого допуску отвору, не більше 0,01 мм.</translation>
</message>
<message>
  <source>Guide bushing</source>
  <translation>Напрямна втулка</translation>
</message>
<message>
  <source>Bushing diameter</source>
  <translation>Діаметр втулки</translation>
</message>
<message>
  <source>The upper limit of the fit g6 in the bore.</source>
  <translation>Верхня межа поля g6 в отворі.</translation>
</message>
<message>
  <source>Bushing length</source>
  <translation>Довжина втулки</translation>
</message>
<message>
  <source>From its collar: the hole and one pitch.</source>
  <translation>Від її бурта: отвір і один крок.</translation>
</message>
<message>
  <source>Bushing collar diameter</source>
  <translation>Діаметр бурта втулки</translation>
</message>
<message>
  <source>It bears the work beyond the keyway.</source>
  <translation>На нього деталь спирається за межами шпонкового паза.</translation>
</message>
<message>
  <source>Bushing slot width</source>
  <translation>Ширина паза втулки</translation>
</message>
<message>
  <source>The lower limit of the fit F8 on the bar.</source>
  <translation>Нижня межа поля F8 по тілу протяжки.</translation>
</message>
<message>
  <source>Bushing under the slot</source>
  <translation>Товщина втулки під пазом</translation>
</message>
<message>
  <source>From the slot's bottom to the far side of the bushing, which the cut presses home.</source>
  <translation>Від дна паза до протилежного боку втулки, який притискає сила різання.</translation>
</message>
<message>
  <source>Shims</source>
  <translation>Підкладки</translation>
</message>
<message>
  <source>The whole thickness under the broach in each pass.</source>
  <translation>Повна товщина під протяжкою в кожному проході.</translation>
</message>
<message>
  <source>Force along the stroke</source>
  <translation>Сила вздовж ходу</translation>
</message>
<message>
  <source>Tooth table</source>
  <translation>Таблиця зубців</translation>
</message>
<message>
  <source>Variants</source>
  <translation>Варіанти</translation>
</message>
<message>
  <source>Teeth, axial section</source>
  <translation>Зубці, осьовий переріз</translation>
</message>
<message>
  <source>Cutting edges, along the axis</source>
  <translation>Різальні кромки, уздовж осі</translation>
</message>
<message>
  <source>Form Cutter</source>
  <translation>Модульна фреза</translation>
</message>
<message>
  <source>Design the disc cutter or end mill that copies the selected wheel's tooth space</source>
  <translation>Спроєктувати дискову або пальцеву фрезу, що копіює западину вибраного колеса</translation>
</message>
<message>
  <source>Type</source>
  <translation>Тип</translation>
</message>
<message>
  <source>A disc runs on an arbor. An end mill is weaker, and serves where a disc has no room.</source>
  <translation>Дискова працює на оправці. Пальцева слабша; її беруть, коли для дискової немає місця.</translation>
</message>
<message>
  <source>end mill</source>
  <translation>пальцевий</translation>
</message>
<message>
  <source>Cutters in the set</source>
  <translation>Фрез у наборі</translation>
</message>
<message>
  <source>0 makes a cutter for this wheel alone; 8, 15 or 26 takes the right member of that set.</source>
  <translation>0 дає фрезу саме для цього колеса; 8, 15 або 26 — потрібний номер із такого набору.</translation>
</message>
<message>
  <source>For this wheel alone</source>
  <translation>Лише для цього колеса</translation>
</message>
<message>
  <source>Set of 8</source>
  <translation>Набір з 8</translation>
</message>
<message>
  <source>Set of 15</source>
  <translation>Набір з 15</translation>
</message>
<message>
  <source>Set of 26</source>
  <translation>Набір з 26</translation>
</message>
<message>
  <source>Profile for the helix</source>
  <translation>Профіль для косих зубів</translation>
</message>
<message>
  <source>A conjugate one cuts the helical space exactly; a virtual one copies the spur wheel of z / cos³ β teeth, as a bought cutter does. Automatic: conjugate, if one exists.</source>
  <translation>Спряжений нарізає гвинтову западину точно; еквівалентний копіює прямозубе колесо з z / cos³ β зубами, як покупна фреза. Автоматично: спряжений, якщо він існує.</translation>
</message>
<message>
  <source>conjugate</source>
  <translation>спряжений</translation>
</message>
<message>
  <source>virtual</source>
  <translation>еквівалентний</translation>
</message>
<message>
  <source>Between the disc's plane and the wheel's axis; positive for a right-hand helix. A conjugate profile is made for it. Automatic: the helix angle.</source>
  <translation>Між площиною фрези та віссю колеса; додатний для правого нахилу. Спряжений профіль розраховано для нього. Автоматично: кут нахилу зубів.</translation>
</message>
<message>
  <source>Depth of cut</source>
  <translation>Глибина різання</translation>
</message>
<message>
  <source>From the wheel's tip circle. Automatic: the tooth depth; a set cutter goes deeper to take the thickness allowance.</source>
  <translation>Від кола вершин колеса. Автоматично: висота зуба; фреза з набору йде глибше, щоб дати стоншення зуба.</translation>
</message>
<message>
  <source>Outside diameter of the disc. Automatic: the least that leaves a sound body.</source>
  <translation>Зовнішній діаметр дискової фрези. Автоматично: найменший, що лишає міцне тіло.</translation>
</message>
<message>
  <source>Number of teeth. Automatic: 14 to 10 on a disc, by the module; 4 on an end mill.</source>
  <translation>Число зубів. Автоматично: від 14 до 10 у дискової, за модулем; 4 у пальцевої.</translation>
</message>
<message>
  <source>At the largest diameter; 0 for finishing, 8 to 12 for roughing. The profile is corrected for it.</source>
  <translation>На найбільшому діаметрі; 0 для чистової обробки, від 8 до 12 для чорнової. Профіль на нього скориговано.</translation>
</message>
<message>
  <source>Automatic: 12 degrees, or more where the flanks need it.</source>
  <translation>Автоматично: 12 градусів або більше, якщо цього потребують бічні сторони.</translation>
</message>
<message>
  <source>Fall of the relieving cam over one gash: radial on a disc, axial on an end mill. Automatic: a stock cam for the relief.</source>
  <translation>Спад кулачка на один зуб: радіальний у дискової фрези, осьовий у пальцевої. Автоматично: стандартний кулачок для цього заднього кута.</translation>
</message>
<message>
  <source>Least flank angle</source>
  <translation>Найменший кут профілю</translation>
</message>
<message>
  <source>Where the space's side is steeper than this, or undercut, the cutter is straight at this angle, so that it has side relief.</source>
  <translation>Де бік западини крутіший за цей кут або підрізаний, профіль фрези прямолінійний під цим кутом, щоб був бічний задній кут.</translation>
</message>
<message>
  <source>Automatic: by the disc's size.</source>
  <translation>Автоматично: за розміром фрези.</translation>
</message>
<message>
  <source>Automatic: the profile's height, the cam drop and the gash root radius.</source>
  <translation>Автоматично: висота профілю, величина затилування й радіус дна канавки.</translation>
</message>
<message>
  <source>Between the rake face and the back of the tooth ahead.</source>
  <translation>Між передньою поверхнею і спинкою попереднього зуба.</translation>
</message>
<message>
  <source>Automatic: a standard arbor, by the module.</source>
  <translation>Автоматично: стандартна оправка, за модулем.</translation>
</message>
<message>
  <source>Automatic: the next usual size above the teeth.</source>
  <translation>Автоматично: найближчий звичайний розмір, більший за зуби.</translation>
</message>
<message>
  <source>Shank length</source>
  <translation>Довжина хвостовика</translation>
</message>
<message>
  <source>Automatic: 20 mm more than its diameter.</source>
  <translation>Автоматично: на 20 мм більша за його діаметр.</translation>
</message>
<message>
  <source>Profile</source>
  <translation>Профіль</translation>
</message>
<message>
  <source>Cutter number, metric</source>
  <translation>Номер фрези, метричний</translation>
</message>
<message>
  <source>In the module series, where 1 is for the fewest teeth.</source>
  <translation>У модульному ряду, де 1 — для найменшого числа зубів.</translation>
</message>
<message>
  <source>Cutter number, Brown &amp; Sharpe</source>
  <translation>Номер фрези за Brown &amp; Sharpe</translation>
</message>
<message>
  <source>In the inch series, where 8 is for the fewest teeth. It has no quarter numbers.</source>
  <translation>У дюймовому ряду, де 8 — для найменшого числа зубів. Чвертей у ньому немає.</translation>
</message>
<message>
  <source>Range of teeth</source>
  <translation>Діапазон чисел зубів</translation>
</message>
<message>
  <source>The tooth counts that this member of the set cuts.</source>
  <translation>Числа зубів, які нарізає цей номер набору.</translation>
</message>
<message>
  <source>Stock cutter</source>
  <translation>Стандартна фреза</translation>
</message>
<message>
  <source>The bought cutter that would serve: metric number / set, and its range of teeth.</source>
  <translation>Покупна фреза, яка підійде: метричний номер / набір і її діапазон чисел зубців.</translation>
</message>
<message>
  <source>The wheel's z / cos³ β, by which a cutter is chosen from a set.</source>
  <translation>z / cos³ β колеса, за яким вибирають фрезу з набору.</translation>
</message>
<message>
  <source>Teeth of the profile</source>
  <translation>Число зубів профілю</translation>
</message>
<message>
  <source>The tooth count of the spur wheel whose space the cutter copies, if it copies one.</source>
  <translation>Число зубів прямозубого колеса, западину якого копіює фреза, якщо вона її копіює.</translation>
</message>
<message>
  <source>Least side relief angle</source>
  <translation>Найменший бічний задній кут</translation>
</message>
<message>
  <source>Square to the edge, where the flank is steepest.</source>
  <translation>По нормалі до кромки, де профіль найкрутіший.</translation>
</message>
<message>
  <source>Width</source>
  <translation>Ширина</translation>
</message>
<message>
  <source>Across the profile's top: a disc's thickness, or an end mill's cutting diameter.</source>
  <translation>По верху профілю: товщина дискової фрези або різальний діаметр пальцевої.</translation>
</message>
<message>
  <source>Profile height</source>
  <translation>Висота профілю</translation>
</message>
<message>
  <source>From the cutter's tip to the end of its edges, which clear the wheel's tips.</source>
  <translation>Від вершини фрези до кінця її кромок, які виходять за вершини колеса.</translation>
</message>
<message>
  <source>Relieved profile height</source>
  <translation>Висота затилованого профілю</translation>
</message>
<message>
  <source>The same on the relieving tool, corrected for the rake angle.</source>
  <translation>Те саме на затилувальному різці, скориговане на передній кут.</translation>
</message>
<message>
  <source>By which the rake face passes the axis at the largest diameter; set it to sharpen.</source>
  <translation>Відстань передньої поверхні від осі на найбільшому діаметрі; її встановлюють для заточування.</translation>
</message>
<message>
  <source>Of an end mill, with its shank.</source>
  <translation>Пальцевої фрези, з хвостовиком.</translation>
</message>
<message>
  <source>On this wheel</source>
  <translation>На цьому колесі</translation>
</message>
<message>
  <source>Root diameter as cut</source>
  <translation>Нарізаний діаметр западин</translation>
</message>
<message>
  <source>At the depth of cut.</source>
  <translation>За цієї глибини різання.</translation>
</message>
<message>
  <source>Root form diameter as cut</source>
  <translation>Нарізаний діаметр граничних точок</translation>
</message>
<message>
  <source>The wheel's own, or where the cutter's involute begins, if that is higher.</source>
  <translation>Власний діаметр колеса або той, де починається евольвента фрези, якщо він більший.</translation>
</message>
<message>
  <source>Profile error</source>
  <translation>Похибка профілю</translation>
</message>
<message>
  <source>Left on this wheel: peak to valley along the normal, from the form circle to the tip.</source>
  <translation>Лишається на цьому колесі: розмах по нормалі від кола граничних точок до вершини.</translation>
</message>
<message>
  <source>Tooth thickness error</source>
  <translation>Похибка товщини зуба</translation>
</message>
<message>
  <source>Normal, on the reference circle or the flank's nearest end. Positive is too thick.</source>
  <translation>Нормальна, на ділильному колі або найближчому кінці профілю. Додатна — зуб затовстий.</translation>
</message>
<message>
  <source>Cutter in the space</source>
  <translation>Фреза в западині</translation>
</message>
<message>
  <source>Blade outline</source>
  <translation>Профіль зуба фрези</translation>
</message>
<message>
  <source>Side view</source>
  <translation>Вигляд збоку</translation>
</message>
<message>
  <source>Cutter Head</source>
  <translation>Різцева головка</translation>
</message>
<message>
  <source>Design the face cutter head that cuts the selected arched wheel</source>
  <translation>Спроєктувати торцеву різцеву головку для вибраного арочного колеса</translation>
</message>
<message>
  <source>Blades</source>
  <translation>Різців</translation>
</message>
<message>
  <source>Automatic: one for every three blade lengths, at most 32. For the form corrected method, so few that only one is in the cut.</source>
  <translation>Автоматично: один на три довжини різця, не більше 32. Для копіювання з доворотом — стільки, щоб різав лише один.</translation>
</message>
<message>
  <source>Along the head's axis, so that a reground blade keeps its profile and radius. Automatic: 12, or up to 25 where the flanks need it.</source>
  <translation>Уздовж осі головки, щоб переточений різець зберігав профіль і радіус. Автоматично: 12 або до 25, якщо цього потребують бічні сторони.</translation>
</message>
<message>
  <source>Blade length</source>
  <translation>Довжина різця</translation>
</message>
<message>
  <source>From the rake face to the heel, on the head radius. Automatic: 5 modules, where there is room.</source>
  <translation>Від передньої поверхні до спинки, на радіусі головки. Автоматично: 5 модулів, якщо є місце.</translation>
</message>
<message>
  <source>Blade height</source>
  <translation>Висота різця</translation>
</message>
<message>
  <source>From the body to the tips. Automatic: the profile, the relief and one module.</source>
  <translation>Від корпусу до вершин. Автоматично: профіль, затилування й один модуль.</translation>
</message>
<message>
  <source>Body diameter</source>
  <translation>Діаметр корпусу</translation>
</message>
<message>
  <source>Automatic: 2 modules past the blades.</source>
  <translation>Автоматично: 2 модулі за різцями.</translation>
</message>
<message>
  <source>Body thickness</source>
  <translation>Товщина корпусу</translation>
</message>
<message>
  <source>Automatic: a tenth of the diameter, and at least 5 modules.</source>
  <translation>Автоматично: десята частина діаметра, не менше 5 модулів.</translation>
</message>
<message>
  <source>Automatic: the largest arbor within a third of the circle inside the blades.</source>
  <translation>Автоматично: найбільша оправка в межах третини кола всередині різців.</translation>
</message>
<message>
  <source>Program</source>
  <translation>Програма</translation>
</message>
<message>
  <source>Infeed per blade</source>
  <translation>Подача на різець</translation>
</message>
<message>
  <source>The most that one blade cuts deeper than the one before. Automatic: 0.05 modules, from 0.02 to 0.25 mm.</source>
  <translation>Найбільше заглиблення різця відносно попереднього. Автоматично: 0,05 модуля, від 0,02 до 0,25 мм.</translation>
</message>
<message>
  <source>Of the blades. The axes of the blank must keep up with it.</source>
  <translation>Швидкість різців. Осі заготовки мають за нею встигати.</translation>
</message>
<message>
  <source>Spaces to cut</source>
  <translation>Западин до нарізання</translation>
</message>
<message>
  <source>Automatic: all. Take 1 for a trial, or to index with a loop of your own.</source>
  <translation>Автоматично: усі. Задайте 1 для проби або для ділення власним циклом.</translation>
</message>
<message>
  <source>Axis that turns the head</source>
  <translation>Вісь обертання головки</translation>
</message>
<message>
  <source>0 with the first rake face in the mid-plane; positive in the cutting direction.</source>
  <translation>0, коли перша передня поверхня в середній площині; додатний напрям — напрям різання.</translation>
</message>
<message>
  <source>a</source>
  <translation>a</translation>
</message>
<message>
  <source>b</source>
  <translation>b</translation>
</message>
<message>
  <source>c</source>
  <translation>c</translation>
</message>
<message>
  <source>Axis that turns the blank</source>
  <translation>Вісь обертання заготовки</translation>
</message>
<message>
  <source>Positive counterclockwise, seen from the wheel's +Z.</source>
  <translation>Додатний напрям — проти годинникової стрілки, якщо дивитися з +Z колеса.</translation>
</message>
<message>
  <source>Axis of the blank's travel</source>
  <translation>Вісь переміщення заготовки</translation>
</message>
<message>
  <source>The blank's movement past the head, square to both axes. Positive the way that a positive turn moves the teeth in the cut.</source>
  <translation>Рух заготовки повз головку, перпендикулярно до обох осей. Додатний у той бік, куди додатний поворот рухає зуби в зоні різання.</translation>
</message>
<message>
  <source>x</source>
  <translation>x</translation>
</message>
<message>
  <source>y</source>
  <translation>y</translation>
</message>
<message>
  <source>z</source>
  <translation>z</translation>
</message>
<message>
  <source>u</source>
  <translation>u</translation>
</message>
<message>
  <source>v</source>
  <translation>v</translation>
</message>
<message>
  <source>w</source>
  <translation>w</translation>
</message>
<message>
  <source>Axis of the infeed</source>
  <translation>Вісь врізання</translation>
</message>
<message>
  <source>Along the head's axis: 0 at full depth, positive away from the blank.</source>
  <translation>Уздовж осі головки: 0 на повній глибині, додатний напрям — від заготовки.</translation>
</message>
<message>
  <source>Reversed axes</source>
  <translation>Обернені осі</translation>
</message>
<message>
  <source>Letters of the axes that count the other way on your machine, such as: y a.</source>
  <translation>Літери осей, що на вашому верстаті мають протилежний напрям, наприклад: y a.</translation>
</message>
<message>
  <source>From the axis to the middle of the blades, as the wheel sets it.</source>
  <translation>Від осі до середини різців, як задано в колесі.</translation>
</message>
<message>
  <source>Blade width</source>
  <translation>Ширина різця</translation>
</message>
<message>
  <source>Across the shank, where the profile ends.</source>
  <translation>Упоперек державки, де закінчується профіль.</translation>
</message>
<message>
  <source>From the tips to where the profile ends, clear of the wheel.</source>
  <translation>Від вершин до кінця профілю, поза колесом.</translation>
</message>
<message>
  <source>Width on the reference line</source>
  <translation>Ширина на ділильній прямій</translation>
</message>
<message>
  <source>Of the blade, where it meets the wheel's reference circle at full depth.</source>
  <translation>Різця там, де він перетинає ділильне коло колеса на повній глибині.</translation>
</message>
<message>
  <source>Height of the reference line</source>
  <translation>Висота до ділильної прямої</translation>
</message>
<message>
  <source>From the tips to where that width is measured.</source>
  <translation>Від вершин до місця, де вимірюють цю ширину.</translation>
</message>
<message>
  <source>Flank angle</source>
  <translation>Кут профілю різця</translation>
</message>
<message>
  <source>Of straight blades, from the head's axis.</source>
  <translation>Прямолінійних різців, від осі головки.</translation>
</message>
<message>
  <source>At the corners of straight blades.</source>
  <translation>На кутах прямолінійних різців.</translation>
</message>
<message>
  <source>Tips to the wheel's axis</source>
  <translation>Від вершин до осі колеса</translation>
</message>
<message>
  <source>The setting at full depth, along the head's axis.</source>
  <translation>Установлення на повній глибині, уздовж осі головки.</translation>
</message>
<message>
  <source>From touching the blank's tip circle to full depth.</source>
  <translation>Від дотику до кола вершин заготовки до повної глибини.</translation>
</message>
<message>
  <source>Arc of the cut</source>
  <translation>Дуга різання</translation>
</message>
<message>
  <source>The angle that the head turns while one edge crosses the face.</source>
  <translation>Кут повороту головки, поки одна кромка проходить вінець.</translation>
</message>
<message>
  <source>Least side relief</source>
  <translation>Найменший бічний задній кут</translation>
</message>
<message>
  <source>On the flanks, square to the edge, in the cut. It is least where they are steepest.</source>
  <translation>На бічних сторонах, по нормалі до кромки, під час різання. Найменший там, де вони найкрутіші.</translation>
</message>
<message>
  <source>Relief drop</source>
  <translation>Спад затилування</translation>
</message>
<message>
  <source>Along the axis, from the rake face to the heel.</source>
  <translation>Уздовж осі, від передньої поверхні до спинки.</translation>
</message>
<message>
  <source>Blade pitch</source>
  <translation>Крок різців</translation>
</message>
<message>
  <source>From one rake face to the next.</source>
  <translation>Від однієї передньої поверхні до наступної.</translation>
</message>
<message>
  <source>For the arbor's key.</source>
  <translation>Під шпонку оправки.</translation>
</message>
<message>
  <source>Past the bore.</source>
  <translation>Від поверхні отвору.</translation>
</message>
<message>
  <source>From the tips to the back of the body.</source>
  <translation>Від вершин до заднього торця корпусу.</translation>
</message>
<message>
  <source>Passes per space</source>
  <translation>Проходів на западину</translation>
</message>
<message>
  <source>Blades that cross the face until the space has its full depth.</source>
  <translation>Різців, що проходять вінець, доки западина не матиме повної глибини.</translation>
</message>
<message>
  <source>Cutting speed in the program, m/min</source>
  <translation>Швидкість різання в програмі, м/хв</translation>
</message>
<message>
  <source>The cutting speed, or the highest that an inverse time feed of 9999.999 gives.</source>
  <translation>Швидкість різання або найбільша, яку дає подача в оберненому часі 9999.999.</translation>
</message>
<message>
  <source>Blade</source>
  <translation>Різець</translation>
</message>
<message>
  <source>Face view</source>
  <translation>Вигляд з торця</translation>
</message>
<message>
  <source>Motion of the blank</source>
  <translation>Рух заготовки</translation>
</message>
<message>
  <source>Catalog Hob</source>
  <translation>Черв'ячна фреза з каталогу</translation>
</message>
<message>
  <source>Enter a hob from its catalog figures, to try it on any wheel</source>
  <translation>Ввести черв'ячну фрезу за даними каталогу, щоб випробувати її на будь-якому колесі</translation>
</message>
<message>
  <source>Of the thread.</source>
  <translation>Витка.</translation>
</message>
<message>
  <source>Automatic: as much of 0.38 modules as the clearance allows; with stock or a protuberance, 0.2 modules.</source>
  <translation>Автоматично: до 0,38 модуля, скільки дозволяє радіальний зазор; з припуском або протуберанцем — 0,2 модуля.</translation>
</message>
<message>
  <source>Profile III leaves stock for grinding or shaving, profile IV for a finishing cut.</source>
  <translation>Профіль III лишає припуск на шліфування чи шевінгування, профіль IV — на чистове нарізання.</translation>
</message>
<message>
  <source>Radial height of the chamfer that a ramp cuts on an unshifted wheel of 40 teeth.</source>
  <translation>Радіальна висота фаски, яку скіс знімає на колесі з 40 зубами без зміщення.</translation>
</message>
<message>
  <source>The hob's addendum in modules, without stock: 1.167 for DIN 3972 profile I, 1.25 for II to IV and ISO 53, 1.157 for older inch hobs.</source>
  <translation>Висота головки фрези в модулях, без припуску: 1,167 для профілю I за DIN 3972, 1,25 для II–IV та ISO 53, 1,157 для старих дюймових фрез.</translation>
</message>
<message>
  <source>Whole depth</source>
  <translation>Повна висота зуба</translation>
</message>
<message>
  <source>From the thread's tip to its root. Automatic: what clears a full addendum. A topping hob has the wheel's tooth depth.</source>
  <translation>Від вершини витка до його западини. Автоматично: така, що не зачіпає повної головки. Фреза, що обробляє й вершини, має висоту зуба колеса.</translation>
</message>
<message>
  <source>By which the hob's teeth are thicker than half the pitch, for backlash.</source>
  <translation>Наскільки зуби фрези товщі за половину кроку, для бічного зазору.</translation>
</message>
<message>
  <source>Swivel angle for spur wheels</source>
  <translation>Кут установлення для прямозубих коліс</translation>
</message>
<message>
  <source>Of the hob's axis from the wheel's plane.</source>
  <translation>Між віссю фрези й площиною колеса.</translation>
</message>
<message>
  <source>On a spur wheel of 40 teeth. The trial cut gives it for any other.</source>
  <translation>На прямозубому колесі з 40 зубами. Для будь-якого іншого дає пробне нарізання.</translation>
</message>
<message>
  <source>Trial Cut</source>
  <translation>Пробне нарізання</translation>
</message>
<message>
  <source>Cut a wheel with the selected tool's own edges, and measure it</source>
  <translation>Нарізати колесо власними кромками вибраного інструмента й виміряти його</translation>
</message>
<message>
  <source>Tool</source>
  <translation>Інструмент</translation>
</message>
<message>
  <source>The tool whose edges cut.</source>
  <translation>Інструмент, кромки якого ріжуть.</translation>
</message>
<message>
  <source>Other wheel</source>
  <translation>Інше колесо</translation>
</message>
<message>
  <source>The wheel that is wanted. None: the tool's own.</source>
  <translation>Колесо, яке треба отримати. Немає: власне колесо інструмента.</translation>
</message>
<message>
  <source>Correct the infeed</source>
  <translation>Скоригувати врізання</translation>
</message>
<message>
  <source>Cut to the wanted tooth thickness.</source>
  <translation>Різати до потрібної товщини зуба.</translation>
</message>
<message>
  <source>Regrind state</source>
  <translation>Стан сточування</translation>
</message>
<message>
  <source>0 is the new tool, 1 the tool after its last regrind.</source>
  <translation>0 — новий інструмент, 1 — після останнього переточування.</translation>
</message>
<message>
  <source>Extra infeed</source>
  <translation>Додаткове врізання</translation>
</message>
<message>
  <source>Past the nominal depth; positive cuts deeper and leaves thinner teeth.</source>
  <translation>Понад номінальну глибину; додатне ріже глибше й лишає тонші зуби.</translation>
</message>
<message>
  <source>Feed</source>
  <translation>Подача</translation>
</message>
<message>
  <source>A hob's along the wheel's axis per turn of the wheel; a shaper's along the reference circle per stroke; a milling cutter's per tooth. Automatic: a finishing feed.</source>
  <translation>Черв'ячної фрези — уздовж осі колеса на його оберт; довбача — по ділильному колу на подвійний хід; модульної фрези — на зуб. Автоматично: чистова подача.</translation>
</message>
<message>
  <source>After tooth</source>
  <translation>Після зубця</translation>
</message>
<message>
  <source>The hole is shown as this tooth leaves it, counted through all passes. Automatic: the last.</source>
  <translation>Отвір показано таким, яким його лишає цей зубець, рахуючи через усі проходи. Автоматично: останній.</translation>
</message>
<message>
  <source>Return stroke</source>
  <translation>Зворотний хід</translation>
</message>
<message>
  <source>Cuts</source>
  <translation>Проходів</translation>
</message>
<message>
  <source>Turns of the wheel in which a shaper reaches full depth, by equal steps. Automatic: the fewest with which the cutter returns without rubbing.</source>
  <translation>Оберти колеса, за які довбач рівними кроками досягає повної глибини. Автоматично: найменше число, за якого він повертається без затирання.</translation>
</message>
<message>
  <source>Back-off</source>
  <translation>Відведення</translation>
</message>
<message>
  <source>By which the machine draws the cutter back for the return stroke. Automatic: 0.5 to 1.5 mm by the feed; less for fine teeth, and where a ring has no room.</source>
  <translation>На скільки верстат відводить довбач для зворотного ходу. Автоматично: від 0,5 до 1,5 мм за подачею; менше для дрібних зубів і там, де у вінці бракує місця.</translation>
</message>
<message>
  <source>Back-off angle</source>
  <translation>Кут відведення</translation>
</message>
<message>
  <source>From the line of centers, toward the side where the teeth leave the cut; set it by offsetting the cutter. Automatic: each cut has one that avoids rubbing, and this is the last cut's.</source>
  <translation>Від лінії центрів у бік, де зуби виходять із різання; задається зміщенням довбача. Автоматично: кожен прохід має свій, без затирання, а це кут останнього.</translation>
</message>
<message>
  <source>Set-up errors</source>
  <translation>Похибки налагодження</translation>
</message>
<message>
  <source>Swivel error</source>
  <translation>Похибка кута установлення</translation>
</message>
<message>
  <source>Of the tool's axis, in the sense of a right-hand helix. Automatic: none.</source>
  <translation>Осі інструмента, у напрямі правої гвинтової лінії. Автоматично: немає.</translation>
</message>
<message>
  <source>Tool runout</source>
  <translation>Биття інструмента</translation>
</message>
<message>
  <source>Radial, as a dial shows it: twice the tool's eccentricity on its spindle.</source>
  <translation>Радіальне, як показує індикатор: подвоєний ексцентриситет інструмента на шпинделі.</translation>
</message>
<message>
  <source>Tolerance and time</source>
  <translation>Допуск і час</translation>
</message>
<message>
  <source>Class wanted</source>
  <translation>Потрібний клас</translation>
</message>
<message>
  <source>The ISO 1328 class whose tolerances the charts show. Automatic: the wheel's.</source>
  <translation>Клас ISO 1328, допуски якого показано на графіках. Автоматично: клас колеса.</translation>
</message>
<message>
  <source>Cutting speed</source>
  <translation>Швидкість різання</translation>
</message>
<message>
  <source>For the cutting time only. Automatic: a cautious one for high-speed steel in mild steel.</source>
  <translation>Лише для часу різання. Автоматично: обережна для швидкорізальної сталі по м'якій сталі.</translation>
</message>
<message>
  <source>m/min</source>
  <translation>м/хв</translation>
</message>
<message>
  <source>Your machine</source>
  <translation>Ваш верстат</translation>
</message>
<message>
  <source>Change gears</source>
  <translation>Змінні колеса</translation>
</message>
<message>
  <source>The teeth of each that you have, parted by spaces. Automatic: a usual set.</source>
  <translation>Кількості зубів усіх наявних коліс, через пробіл. Автоматично: звичайний набір.</translation>
</message>
<message>
  <source>Index constant</source>
  <translation>Стала гітари ділення</translation>
</message>
<message>
  <source>The index gears are this × starts / teeth. Automatic: 24, and 48 from 162 teeth.</source>
  <translation>Гітара ділення: ця стала × заходи / зуби. Автоматично: 24, а від 162 зубів — 48.</translation>
</message>
<message>
  <source>Differential constant</source>
  <translation>Стала диференціала</translation>
</message>
<message>
  <source>The differential gears are this × sin β / (module × starts). 0: the machine has no differential. Automatic: 7.95775.</source>
  <translation>Гітара диференціала: ця стала × sin β / (модуль × заходи). 0: верстат не має диференціала. Автоматично: 7,95775.</translation>
</message>
<message>
  <source>Feed constant</source>
  <translation>Стала подачі</translation>
</message>
<message>
  <source>The feed for each turn of the wheel, with feed gears of 1 to 1. Automatic: 0, for a feed box.</source>
  <translation>Подача на оберт колеса за гітари подач 1 до 1. Автоматично: 0, для коробки подач.</translation>
</message>
<message>
  <source>Dividing head</source>
  <translation>Ділильна головка</translation>
</message>
<message>
  <source>It gives the plates and the gears. Automatic: one that has a plate for these teeth.</source>
  <translation>Визначає диски й колеса. Автоматично: та, що має диск для цієї кількості зубів.</translation>
</message>
<message>
  <source>brown &amp; sharpe</source>
  <translation>Brown &amp; Sharpe</translation>
</message>
<message>
  <source>cincinnati</source>
  <translation>Cincinnati</translation>
</message>
<message>
  <source>Worm ratio</source>
  <translation>Характеристика головки</translation>
</message>
<message>
  <source>Turns of the crank for one of the spindle.</source>
  <translation>Обертів рукоятки на один оберт шпинделя.</translation>
</message>
<message>
  <source>Hole circles</source>
  <translation>Кола отворів</translation>
</message>
<message>
  <source>The holes of each circle on your plates, parted by spaces.</source>
  <translation>Кількості отворів у колах ваших дисків, через пробіл.</translation>
</message>
<message>
  <source>Lead of the table's screw</source>
  <translation>Хід гвинта стола</translation>
</message>
<message>
  <source>For the gears that turn the head along a helix. Automatic: a quarter inch.</source>
  <translation>Для коліс, що обертають головку вздовж гвинтової лінії. Автоматично: чверть дюйма.</translation>
</message>
<message>
  <source>ISO 1328 class reached</source>
  <translation>Досягнутий клас ISO 1328</translation>
</message>
<message>
  <source>The finest whose tolerances hold, on a faultless machine. None beyond class 11.</source>
  <translation>Найточніший, допуски якого витримано на бездоганному верстаті. За класом 11 — жодного.</translation>
</message>
<message>
  <source>Profile deviation of the envelope</source>
  <translation>Відхилення профілю обвідної</translation>
</message>
<message>
  <source>Peak to valley from the form circle to the tip, without flats and feed marks. For a broach: of a slot's sides, or of a round hole.</source>
  <translation>Розмах від кола граничних точок до вершини, без огранки й слідів подачі. Для протяжки — боків паза або круглого отвору.</translation>
</message>
<message>
  <source>Flanks</source>
  <translation>Бічні поверхні</translation>
</message>
<message>
  <source>Total profile deviation</source>
  <translation>Похибка профілю зуба</translation>
</message>
<message>
  <source>With the flats, on the worst flank.</source>
  <translation>З огранкою, на найгіршій стороні.</translation>
</message>
<message>
  <source>Profile slope deviation</source>
  <translation>Похибка нахилу профілю</translation>
</message>
<message>
  <source>Of the mean line. Positive leaves more metal toward the tip.</source>
  <translation>Середньої лінії. Додатна лишає більше металу біля вершини.</translation>
</message>
<message>
  <source>Profile form deviation</source>
  <translation>Похибка форми профілю</translation>
</message>
<message>
  <source>About the mean line.</source>
  <translation>Відносно середньої лінії.</translation>
</message>
<message>
  <source>Total helix deviation</source>
  <translation>Похибка напряму зуба</translation>
</message>
<message>
  <source>With the feed marks, on the worse flank.</source>
  <translation>Зі слідами подачі, на гіршій стороні.</translation>
</message>
<message>
  <source>Helix slope deviation</source>
  <translation>Похибка нахилу лінії зуба</translation>
</message>
<message>
  <source>Of the mean line. Positive leaves more metal toward +Z.</source>
  <translation>Середньої лінії. Додатна лишає більше металу в бік +Z.</translation>
</message>
<message>
  <source>Helix form deviation</source>
  <translation>Похибка форми лінії зуба</translation>
</message>
<message>
  <source>Single pitch deviation</source>
  <translation>Похибка кроку</translation>
</message>
<message>
  <source>From the tool's runout.</source>
  <translation>Від биття інструмента.</translation>
</message>
<message>
  <source>Cumulative pitch deviation</source>
  <translation>Накопичена похибка кроку</translation>
</message>
<message>
  <source>Feed mark depth</source>
  <translation>Глибина слідів подачі</translation>
</message>
<message>
  <source>Square to the flank, on the gauge circle.</source>
  <translation>По нормалі до профілю, на вимірювальному колі.</translation>
</message>
<message>
  <source>Generating flat depth</source>
  <translation>Висота огранки</translation>
</message>
<message>
  <source>Square to the flank, next to the gauge circle. Flats deepen toward the tip.</source>
  <translation>По нормалі до профілю, біля вимірювального кола. До вершини огранка зростає.</translation>
</message>
<message>
  <source>Gauge diameter</source>
  <translation>Вимірювальний діаметр</translation>
</message>
<message>
  <source>Where helix and thickness are measured: on the flank, nearest the reference circle.</source>
  <translation>Де вимірюють напрям і товщину зуба: на профілі, найближче до ділильного кола.</translation>
</message>
<message>
  <source>Sizes as cut</source>
  <translation>Отримані розміри</translation>
</message>
<message>
  <source>Thickness deviation</source>
  <translation>Відхилення товщини</translation>
</message>
<message>
  <source>Normal, against the finished tooth with its allowance. Positive is too thick.</source>
  <translation>Нормальне, відносно готового зуба зі стоншенням. Додатне — зуб затовстий.</translation>
</message>
<message>
  <source>Correcting infeed</source>
  <translation>Коригувальне врізання</translation>
</message>
<message>
  <source>So much deeper gives the wanted thickness, with the stock that the tool is to leave.</source>
  <translation>На стільки глибше треба різати для потрібної товщини, з припуском, який має лишити інструмент.</translation>
</message>
<message>
  <source>In mid-face.</source>
  <translation>Посередині вінця.</translation>
</message>
<message>
  <source>Where the flank meets the fillet or the undercut, in mid-face.</source>
  <translation>Де профіль переходить у перехідну криву або в підріз, посередині вінця.</translation>
</message>
<message>
  <source>Where the flank ends: at the tip, at a chamfer, or where the tool trims it.</source>
  <translation>Де закінчується профіль: на вершині, на фасці або там, де його зрізає інструмент.</translation>
</message>
<message>
  <source>The blank's, unless the tool cuts the tips.</source>
  <translation>Заготовки, якщо інструмент не зрізає вершин.</translation>
</message>
<message>
  <source>Mate's tip into the fillet</source>
  <translation>Захід спряженої вершини на перехідну криву</translation>
</message>
<message>
  <source>How far the corner of the mate's tip runs into the root as cut. Only in a pair.</source>
  <translation>Наскільки кут вершини спряженого колеса заходить у нарізану ніжку. Лише в передачі.</translation>
</message>
<message>
  <source>Mate's tip clears the fillet</source>
  <translation>Спряжена вершина не зачіпає перехідної кривої</translation>
</message>
<message>
  <source>Only for a wheel of a pair.</source>
  <translation>Лише для колеса передачі.</translation>
</message>
<message>
  <source>Stock</source>
  <translation>Припуск</translation>
</message>
<message>
  <source>Least stock left</source>
  <translation>Найменший припуск</translation>
</message>
<message>
  <source>On each flank, square to it.</source>
  <translation>На кожній стороні, по нормалі до неї.</translation>
</message>
<message>
  <source>Undercut</source>
  <translation>Підрізання</translation>
</message>
<message>
  <source>How deep the root lies under the finished involute, where the finishing tool runs out.</source>
  <translation>Наскільки ніжка лежить нижче готової евольвенти там, де виходить чистовий інструмент.</translation>
</message>
<message>
  <source>Form diameter after finishing</source>
  <translation>Діаметр граничних точок після чистової обробки</translation>
</message>
<message>
  <source>Where the finished flank runs out into the undercut.</source>
  <translation>Де готовий профіль виходить у підріз.</translation>
</message>
<message>
  <source>Hole as cut</source>
  <translation>Отриманий отвір</translation>
</message>
<message>
  <source>Minor diameter</source>
  <translation>Внутрішній діаметр</translation>
</message>
<message>
  <source>Of the hole after the chosen tooth.</source>
  <translation>Отвору після вибраного зубця.</translation>
</message>
<message>
  <source>Major diameter</source>
  <translation>Зовнішній діаметр</translation>
</message>
<message>
  <source>Of the hole after the chosen tooth. For a keyway: the size over the bore.</source>
  <translation>Отвору після вибраного зубця. Для шпонкового паза — розмір через отвір.</translation>
</message>
<message>
  <source>Once the slots are deep enough to measure. Of involute ones, along the pitch circle.</source>
  <translation>Коли пази вже досить глибокі для вимірювання. Евольвентних — по ділильному колу.</translation>
</message>
<message>
  <source>Set-up</source>
  <translation>Налагодження</translation>
</message>
<message>
  <source>Of the tool's axis from the wheel's plane, in the sense of a right-hand helix.</source>
  <translation>Між віссю інструмента й площиною колеса, у напрямі правої гвинтової лінії.</translation>
</message>
<message>
  <source>Swivel direction</source>
  <translation>Напрям нахилу</translation>
</message>
<message>
  <source>As seen from behind the tool, with the wheel's axis upright.</source>
  <translation>Якщо дивитися з-за інструмента, коли вісь колеса вертикальна.</translation>
</message>
<message>
  <source>From the wheel's axis to the tool's, or a cutter head's tips, with the extra infeed.</source>
  <translation>Від осі колеса до осі інструмента або до вершин різців головки, з додатковим врізанням.</translation>
</message>
<message>
  <source>From touching the blank to full depth.</source>
  <translation>Від дотику до заготовки до повної глибини.</translation>
</message>
<message>
  <source>Index ratio</source>
  <translation>Передатне відношення ділення</translation>
</message>
<message>
  <source>Turns of the tool for one of the wheel.</source>
  <translation>Обертів інструмента на один оберт колеса.</translation>
</message>
<message>
  <source>Index angle</source>
  <translation>Кут ділення</translation>
</message>
<message>
  <source>From one space to the next.</source>
  <translation>Від однієї западини до наступної.</translation>
</message>
<message>
  <source>Of the helix, for the differential or the dividing head; on a shaper, of the guide.</source>
  <translation>Гвинтової лінії, для диференціала чи ділильної головки; на зубодовбальному верстаті — копіра.</translation>
</message>
<message>
  <source>Differential</source>
  <translation>Диференціал</translation>
</message>
<message>
  <source>What the wheel turns on top of each turn, for the feed to follow the helix.</source>
  <translation>Додатковий поворот колеса за кожен оберт, щоб подача йшла по гвинтовій лінії.</translation>
</message>
<message>
  <source>Approach</source>
  <translation>Шлях врізання</translation>
</message>
<message>
  <source>From the tool's first touch to its middle at the face.</source>
  <translation>Від першого дотику інструмента до положення його середини на торці.</translation>
</message>
<message>
  <source>Overrun</source>
  <translation>Перебіг</translation>
</message>
<message>
  <source>Past the other face, until the flanks are finished.</source>
  <translation>За другим торцем, доки не буде завершено бічні поверхні.</translation>
</message>
<message>
  <source>With approach and overrun. A broach's: from its first edge in to its last edge out.</source>
  <translation>З врізанням і перебігом. Протяжки — від входу першої кромки до виходу останньої.</translation>
</message>
<message>
  <source>Hob shift step</source>
  <translation>Крок пересування фрези</translation>
</message>
<message>
  <source>One axial pitch moves the cut on to fresh teeth.</source>
  <translation>Один осьовий крок переносить різання на незношені зуби.</translation>
</message>
<message>
  <source>Hob shift steps</source>
  <translation>Число пересувань фрези</translation>
</message>
<message>
  <source>How many of them the hob's length allows on this wheel.</source>
  <translation>Скільки їх дозволяє довжина фрези на цьому колесі.</translation>
</message>
<message>
  <source>Spindle speed</source>
  <translation>Частота обертання шпинделя</translation>
</message>
<message>
  <source>For the cutting speed at the tool's tips.</source>
  <translation>Для швидкості різання на вершинах інструмента.</translation>
</message>
<message>
  <source>1/min</source>
  <translation>1/хв</translation>
</message>
<message>
  <source>Strokes</source>
  <translation>Подвійних ходів</translation>
</message>
<message>
  <source>For the cutting speed in the middle of the stroke.</source>
  <translation>Для швидкості різання посередині ходу.</translation>
</message>
<message>
  <source>Feed rate</source>
  <translation>Хвилинна подача</translation>
</message>
<message>
  <source>Along the wheel's axis; under a cutter head, of the blank's roll or of the infeed.</source>
  <translation>Уздовж осі колеса; для різцевої головки це швидкість обкочування заготовки або врізання.</translation>
</message>
<message>
  <source>mm/min</source>
  <translation>мм/хв</translation>
</message>
<message>
  <source>Cutting time</source>
  <translation>Час різання</translation>
</message>
<message>
  <source>For one cut at this speed and feed, without loading.</source>
  <translation>На один прохід за цих швидкості й подачі, без установлення.</translation>
</message>
<message>
  <source>min</source>
  <translation>хв</translation>
</message>
<message>
  <source>Index gears</source>
  <translation>Гітара ділення</translation>
</message>
<message>
  <source>Drivers over driven, on the machine that is described.</source>
  <translation>Ведучі над веденими, на описаному верстаті.</translation>
</message>
<message>
  <source>Differential gears</source>
  <translation>Гітара диференціала</translation>
</message>
<message>
  <source>For the helix, and for a count that the index gears alone cannot give.</source>
  <translation>Для нахилу зубів і для кількості, якої сама гітара ділення не дає.</translation>
</message>
<message>
  <source>The differential</source>
  <translation>Диференціал</translation>
</message>
<message>
  <source>In conventional hobbing; climbing reverses the helix's share. Check it by a scratch.</source>
  <translation>За зустрічного фрезерування; попутне змінює знак частки від нахилу. Перевірте за рисками.</translation>
</message>
<message>
  <source>Feed gears</source>
  <translation>Гітара подач</translation>
</message>
<message>
  <source>Where the machine has a feed constant.</source>
  <translation>Якщо верстат має сталу подачі.</translation>
</message>
<message>
  <source>Feed that must be kept</source>
  <translation>Обов'язкова подача</translation>
</message>
<message>
  <source>The gears hold for this feed alone, and it must stay engaged between cuts.</source>
  <translation>Колеса дійсні лише для цієї подачі, і між проходами її не можна вимикати.</translation>
</message>
<message>
  <source>Helix error of the gears</source>
  <translation>Похибка нахилу від гітари</translation>
</message>
<message>
  <source>Over the face, on the reference circle. The charts leave it out.</source>
  <translation>На ширині вінця, на ділильному колі. Діаграми її не враховують.</translation>
</message>
<message>
  <source>Turns of the crank</source>
  <translation>Обертів рукоятки</translation>
</message>
<message>
  <source>Crank: turns + holes / circle</source>
  <translation>Рукоятка: оберти + отвори / коло</translation>
</message>
<message>
  <source>On the dividing head that is described.</source>
  <translation>На описаній ділильній головці.</translation>
</message>
<message>
  <source>Index plate</source>
  <translation>Ділильний диск</translation>
</message>
<message>
  <source>That has this circle.</source>
  <translation>Який має це коло.</translation>
</message>
<message>
  <source>Gears from spindle to plate</source>
  <translation>Колеса від шпинделя до диска</translation>
</message>
<message>
  <source>Drivers over driven, for differential indexing.</source>
  <translation>Ведучі над веденими, для диференціального ділення.</translation>
</message>
<message>
  <source>The plate turns</source>
  <translation>Диск обертається</translation>
</message>
<message>
  <source>Add or take away an idler until it does.</source>
  <translation>Додайте або зніміть паразитне колесо, щоб було саме так.</translation>
</message>
<message>
  <source>Gears from screw to head</source>
  <translation>Колеса від гвинта до головки</translation>
</message>
<message>
  <source>Drivers over driven, for the helix. An idler changes its hand.</source>
  <translation>Ведучі над веденими, для гвинтової лінії. Паразитне колесо змінює її напрям.</translation>
</message>
<message>
  <source>Trimmed during infeed</source>
  <translation>Зрізано під час врізання</translation>
</message>
<message>
  <source>What the cutter's tips take off a ring's teeth on their way in, beyond the final cut.</source>
  <translation>Що вершини довбача зрізають із зубів вінця на шляху вглиб, понад остаточний прохід.</translation>
</message>
<message>
  <source>Rubbing on the return stroke</source>
  <translation>Затирання на зворотному ході</translation>
</message>
<message>
  <source>How far the returning cutter's teeth reach into metal that is still to be cut.</source>
  <translation>Наскільки зуби довбача на зворотному ході заходять у ще не зрізаний метал.</translation>
</message>
<message>
  <source>Trial passed</source>
  <translation>Пробу пройдено</translation>
</message>
<message>
  <source>The flanks meet the class wanted, the teeth have their thickness and their tips, and the mate clears the fillet. A roughing tool leaves its stock. A broached hole meets its fits.</source>
  <translation>Боки зубів відповідають потрібному класу, зуби мають свою товщину й вершини, а спряжене колесо не зачіпає перехідну криву. Чорновий інструмент залишає свій припуск. Протягнутий отвір відповідає своїм посадкам.</translation>
</message>
<message>
  <source>Profile chart</source>
  <translation>Графік профілю</translation>
</message>
<message>
  <source>Helix chart</source>
  <translation>Графік лінії зуба</translation>
</message>
<message>
  <source>Stock and undercut</source>
  <translation>Припуск і підріз</translation>
</message>
<message>
  <source>Tooth space</source>
  <translation>Западина</translation>
</message>
<message>
  <source>Deviations and classes</source>
  <translation>Похибки й класи</translation>
</message>
<message>
  <source>Hole after each tooth</source>
  <translation>Отвір після кожного зубця</translation>
</message>
<message>
  <source>Infeed</source>
  <translation>Врізання</translation>
</message>
<message>
  <source>Rack-Cut Profile</source>
  <translation>Обкатка рейкою</translation>
</message>
<message>
  <source>Roll a rack on the selected wheel's blank and watch its traces form the tooth</source>
  <translation>Обкотити рейку по заготовці вибраного колеса й побачити, як її сліди утворюють зуб</translation>
</message>
<message>
  <source>The wheel whose rack and blank are used.</source>
  <translation>Колесо, рейку й заготовку якого взято.</translation>
</message>
<message>
  <source>Try another shift here without changing the wheel. Automatic: the wheel's.</source>
  <translation>Спробуйте тут інше зміщення, не змінюючи колеса. Автоматично: як у колеса.</translation>
</message>
<message>
  <source>Steps</source>
  <translation>Кроків</translation>
</message>
<message>
  <source>Positions of the rack over the roll that cuts one tooth.</source>
  <translation>Число положень рейки за обкатку одного зуба.</translation>
</message>
<message>
  <source>Steps made</source>
  <translation>Зроблено кроків</translation>
</message>
<message>
  <source>How far the rack has rolled. Automatic: to the end.</source>
  <translation>Наскільки обкотилася рейка. Автоматично: до кінця.</translation>
</message>
<message>
  <source>Three-sector sheet</source>
  <translation>Аркуш із трьома секторами</translation>
</message>
<message>
  <source>Shift of the sectors</source>
  <translation>Зміщення в секторах</translation>
</message>
<message>
  <source>The sheet shows no shift, plus this and minus this. Automatic: the least shift.</source>
  <translation>На аркуші показано нульове зміщення, плюс це і мінус це. Автоматично: найменше зміщення.</translation>
</message>
<message>
  <source>Exact, for this rack and this helix angle.</source>
  <translation>Точне, для цієї рейки й цього кута нахилу.</translation>
</message>
<message>
  <source>Least shift by rule of thumb</source>
  <translation>Найменше зміщення за наближеною формулою</translation>
</message>
<message>
  <source>(17 - z) / 17, meant for spur wheels of the standard 20 degree rack.</source>
  <translation>(17 - z) / 17, для прямозубих коліс зі стандартним вихідним контуром 20 градусів.</translation>
</message>
<message>
  <source>Traced tooth thickness</source>
  <translation>Товщина зуба за слідами</translation>
</message>
<message>
  <source>Measured between the traces of all steps, along the reference circle.</source>
  <translation>Виміряно між слідами всіх кроків по ділильному колу.</translation>
</message>
<message>
  <source>Traced tip thickness</source>
  <translation>Товщина на вершині за слідами</translation>
</message>
<message>
  <source>Measured between the traces of all steps, along the tip circle.</source>
  <translation>Виміряно між слідами всіх кроків по колу вершин.</translation>
</message>
<message>
  <source>Traced root diameter</source>
  <translation>Діаметр западин за слідами</translation>
</message>
<message>
  <source>The circle that touches the deepest trace.</source>
  <translation>Коло, що торкається найглибшого сліду.</translation>
</message>
<message>
  <source>Height of the flats</source>
  <translation>Висота огранки</translation>
</message>
<message>
  <source>How far the corners between the traces stand above the involute.</source>
  <translation>Наскільки кути між слідами виступають над евольвентою.</translation>
</message>
<message>
  <source>Cutting</source>
  <translation>Нарізання</translation>
</message>
<message>
  <source>Table</source>
  <translation>Таблиця</translation>
</message>
<message>
  <source>Inspection Record</source>
  <translation>Протокол контролю</translation>
</message>
<message>
  <source>Keep the readings taken on the selected wheel, and find its errors, class and backlash</source>
  <translation>Зберегти виміри вибраного колеса й визначити його похибки, клас і бічний зазор</translation>
</message>
<message>
  <source>The wheel that was measured.</source>
  <translation>Колесо, яке виміряно.</translation>
</message>
<message>
  <source>Mate's record</source>
  <translation>Протокол спряженого</translation>
</message>
<message>
  <source>The record of the wheel it meshes with, for the backlash.</source>
  <translation>Протокол колеса, з яким це перебуває в зачепленні, для бічного зазору.</translation>
</message>
<message>
  <source>Pitches are in</source>
  <translation>Одиниця кроків</translation>
</message>
<message>
  <source>The unit of the pitch readings.</source>
  <translation>Одиниця відліків кроку.</translation>
</message>
<message>
  <source>micrometers</source>
  <translation>мікрометри</translation>
</message>
<message>
  <source>millimeters</source>
  <translation>міліметри</translation>
</message>
<message>
  <source>inches</source>
  <translation>дюйми</translation>
</message>
<message>
  <source>thousandths of an inch</source>
  <translation>тисячні частки дюйма</translation>
</message>
<message>
  <source>Pitch readings</source>
  <translation>Відліки кроків</translation>
</message>
<message>
  <source>One for each pitch, in order around the wheel: whole pitches, or an indicator's readings against any zero. One a row, after its tooth number or alone; or all in one row.</source>
  <translation>По одному для кожного кроку, підряд навколо колеса: повні кроки або покази індикатора від довільного нуля. По одному в рядку, після номера зуба чи без нього; або всі в одному рядку.</translation>
</message>
<message>
  <source>Spans and chords</source>
  <translation>Загальні нормалі й хорди</translation>
</message>
<message>
  <source>Sizes are in</source>
  <translation>Одиниця розмірів</translation>
</message>
<message>
  <source>The unit of the span and chord readings.</source>
  <translation>Одиниця відліків загальної нормалі й хорди.</translation>
</message>
<message>
  <source>Teeth between the jaws. Automatic: as on the wheel.</source>
  <translation>Число зубів між губками. Автоматично: як у колеса.</translation>
</message>
<message>
  <source>Span readings</source>
  <translation>Відліки загальної нормалі</translation>
</message>
<message>
  <source>Any number of spans, taken around the wheel.</source>
  <translation>Будь-яка кількість вимірів навколо колеса.</translation>
</message>
<message>
  <source>Caliper's depth</source>
  <translation>Глибина на зубомірі</translation>
</message>
<message>
  <source>From the tip to the measured chord. Automatic: the wheel's chordal height.</source>
  <translation>Від вершини до виміряної хорди. Автоматично: висота до хорди колеса.</translation>
</message>
<message>
  <source>Chord readings</source>
  <translation>Відліки хорди</translation>
</message>
<message>
  <source>Any number of chordal thicknesses, taken at that depth.</source>
  <translation>Будь-яка кількість вимірів товщини по хорді на цій глибині.</translation>
</message>
<message>
  <source>Of the housing, for the backlash. Automatic: as designed.</source>
  <translation>Корпусу, для бічного зазору. Автоматично: за розрахунком.</translation>
</message>
<message>
  <source>The farthest that any one pitch is from the mean pitch.</source>
  <translation>Найбільше відхилення одного кроку від середнього.</translation>
</message>
<message>
  <source>The range of the teeth's position errors around the wheel.</source>
  <translation>Розмах похибок положення зубів по всьому колесу.</translation>
</message>
<message>
  <source>Adjacent pitch difference</source>
  <translation>Різниця сусідніх кроків</translation>
</message>
<message>
  <source>The largest step between two neighboring pitches.</source>
  <translation>Найбільша різниця між двома сусідніми кроками.</translation>
</message>
<message>
  <source>Class met by the pitches</source>
  <translation>Клас за кроками</translation>
</message>
<message>
  <source>The finest class of ISO 1328-1 that allows both pitch deviations. A wheel has that class only if its profile and helix meet it too.</source>
  <translation>Найточніший клас ISO 1328-1, що допускає обидві похибки кроку. Колесо має цей клас, лише якщо йому відповідають також профіль і напрям зуба.</translation>
</message>
<message>
  <source>Thickness</source>
  <translation>Товщина</translation>
</message>
<message>
  <source>Mean span</source>
  <translation>Середня загальна нормаль</translation>
</message>
<message>
  <source>The mean of the span readings.</source>
  <translation>Середнє з відліків загальної нормалі.</translation>
</message>
<message>
  <source>Span variation</source>
  <translation>Коливання загальної нормалі</translation>
</message>
<message>
  <source>The greatest span less the least.</source>
  <translation>Найбільша загальна нормаль мінус найменша.</translation>
</message>
<message>
  <source>Mean chordal thickness</source>
  <translation>Середня товщина по хорді</translation>
</message>
<message>
  <source>The mean of the chord readings.</source>
  <translation>Середнє з відліків хорди.</translation>
</message>
<message>
  <source>Chordal thickness variation</source>
  <translation>Коливання товщини по хорді</translation>
</message>
<message>
  <source>The greatest chord less the least.</source>
  <translation>Найбільша хорда мінус найменша.</translation>
</message>
<message>
  <source>Mean thinning</source>
  <translation>Середнє стоншення</translation>
</message>
<message>
  <source>How much thinner than nominal the teeth are, in the normal section. It comes from the spans, or without those from the chords.</source>
  <translation>Наскільки зуби тонші за номінальні в нормальному перерізі. Визначається за загальними нормалями, а без них — за хордами.</translation>
</message>
<message>
  <source>This wheel's share of the backlash</source>
  <translation>Частка цього колеса в бічному зазорі</translation>
</message>
<message>
  <source>The normal backlash that its thinning alone gives.</source>
  <translation>Нормальний бічний зазор, який дає лише його стоншення.</translation>
</message>
<message>
  <source>From the mean thinnings. A mate without readings counts as modeled, at its thickest.</source>
  <translation>За середніми стоншеннями. Спряжене колесо без вимірів узято як у моделі, з найтовщими зубами.</translation>
</message>
<message>
  <source>Where the thickest measured teeth meet.</source>
  <translation>Де зустрічаються найтовщі виміряні зуби.</translation>
</message>
<message>
  <source>Where the thinnest measured teeth meet.</source>
  <translation>Де зустрічаються найтонші виміряні зуби.</translation>
</message>
<message>
  <source>Pitch chart</source>
  <translation>Графік кроків</translation>
</message>
<message>
  <source>Thickness chart</source>
  <translation>Графік товщини</translation>
</message>
<message>
  <source>Pitch table</source>
  <translation>Таблиця кроків</translation>
</message>
<message>
  <source>Bevel Stage</source>
  <translation>Конічний ступінь</translation>
</message>
<message>
  <source>Recover a bevel stage with straight or circular teeth from measurements</source>
  <translation>Відновити за вимірами конічний ступінь із прямими або круговими зубами</translation>
</message>
<message>
  <source>Along the face.</source>
  <translation>Уздовж вінця.</translation>
</message>
<message>
  <source>circular</source>
  <translation>кругові</translation>
</message>
<message>
  <source>Between the two axes.</source>
  <translation>Між двома осями.</translation>
</message>
<message>
  <source>Of the wheel, along its pitch cone.</source>
  <translation>Колеса, уздовж його ділильного конуса.</translation>
</message>
<message>
  <source>Pinion tip diameter</source>
  <translation>Діаметр вершин шестірні</translation>
</message>
<message>
  <source>At the large end. With an odd tooth count, measure from the bore. 0: not measured.</source>
  <translation>На більшому торці. За непарного числа зубів вимірюйте від отвору. 0: не виміряно.</translation>
</message>
<message>
  <source>Wheel tip diameter</source>
  <translation>Діаметр вершин колеса</translation>
</message>
<message>
  <source>Outer tooth depth</source>
  <translation>Зовнішня висота зуба</translation>
</message>
<message>
  <source>At the large end, along the back cone. 0: not measured.</source>
  <translation>На більшому торці, уздовж додаткового конуса. 0: не виміряно.</translation>
</message>
<message>
  <source>Measured cone distance</source>
  <translation>Виміряна конусна відстань</translation>
</message>
<message>
  <source>From where the axes cross to the large end of the teeth. 0: not measured.</source>
  <translation>Від точки перетину осей до більшого торця зубів. 0: не виміряно.</translation>
</message>
<message>
  <source>Circular teeth</source>
  <translation>Кругові зуби</translation>
</message>
<message>
  <source>Mean spiral angle</source>
  <translation>Середній кут нахилу зуба</translation>
</message>
<message>
  <source>In the middle of the face; nearly always 35 degrees.</source>
  <translation>Посередині вінця; майже завжди 35 градусів.</translation>
</message>
<message>
  <source>Pinion's hand</source>
  <translation>Напрям зубів шестірні</translation>
</message>
<message>
  <source>Right-hand teeth turn clockwise as they run outward, seen from the apex.</source>
  <translation>Праві зуби, йдучи назовні, відхиляються за годинниковою стрілкою, якщо дивитися з вершини конуса.</translation>
</message>
<message>
  <source>Cutter radius</source>
  <translation>Радіус різцевої головки</translation>
</message>
<message>
  <source>The radius of the teeth's arc. 0: unknown, and a rule of thumb gives the outer angle.</source>
  <translation>Радіус дуги зубів. 0: невідомий, і зовнішній кут визначається за емпіричним правилом.</translation>
</message>
<message>
  <source>Rounding to a standard</source>
  <translation>Округлення до стандарту</translation>
</message>
<message>
  <source>Series</source>
  <translation>Ряд</translation>
</message>
<message>
  <source>What the maker took from a standard. With circular teeth, any means the outer diameter.</source>
  <translation>Що виробник узяв зі стандарту. Для кругових зубів «будь-який» означає зовнішній діаметр.</translation>
</message>
<message>
  <source>any</source>
  <translation>будь-який</translation>
</message>
<message>
  <source>outer diameter</source>
  <translation>зовнішній діаметр</translation>
</message>
<message>
  <source>module</source>
  <translation>модуль</translation>
</message>
<message>
  <source>diametral pitch</source>
  <translation>діаметральний пітч</translation>
</message>
<message>
  <source>Transverse, at the large end. Automatic: the likeliest standard that the measurements allow, else as measured.</source>
  <translation>Торцевий, на більшому торці. Автоматично: найімовірніший стандартний, який допускають виміри, інакше як виміряно.</translation>
</message>
<message>
  <source>From the tooth counts and the shaft angle.</source>
  <translation>За числами зубів і міжосьовим кутом.</translation>
</message>
<message>
  <source>The rest of the shaft angle.</source>
  <translation>Решта міжосьового кута.</translation>
</message>
<message>
  <source>Modules</source>
  <translation>Модулі</translation>
</message>
<message>
  <source>Outer module as measured</source>
  <translation>Зовнішній модуль за вимірами</translation>
</message>
<message>
  <source>The mean of all routes, each weighted by how far it can be trusted.</source>
  <translation>Середнє з усіх способів, зважене за їхньою надійністю.</translation>
</message>
<message>
  <source>Its uncertainty</source>
  <translation>Його невизначеність</translation>
</message>
<message>
  <source>An estimate of one standard deviation.</source>
  <translation>Оцінка одного стандартного відхилення.</translation>
</message>
<message>
  <source>Outer module taken</source>
  <translation>Прийнятий зовнішній модуль</translation>
</message>
<message>
  <source>The outer transverse module from which the other figures follow.</source>
  <translation>Зовнішній торцевий модуль, з якого випливають інші величини.</translation>
</message>
<message>
  <source>Outer normal module</source>
  <translation>Зовнішній нормальний модуль</translation>
</message>
<message>
  <source>Square to the teeth, at the large end.</source>
  <translation>По нормалі до зубів, на більшому торці.</translation>
</message>
<message>
  <source>Transverse, in the middle of the face.</source>
  <translation>Торцевий, посередині вінця.</translation>
</message>
<message>
  <source>Mean normal module</source>
  <translation>Середній нормальний модуль</translation>
</message>
<message>
  <source>Square to the teeth, in the middle of the face.</source>
  <translation>По нормалі до зубів, посередині вінця.</translation>
</message>
<message>
  <source>From the apex to the outer end of the teeth.</source>
  <translation>Від вершини конуса до зовнішнього торця зубів.</translation>
</message>
<message>
  <source>Wheel's outer pitch diameter</source>
  <translation>Зовнішній ділильний діаметр колеса</translation>
</message>
<message>
  <source>The main size of a bevel stage.</source>
  <translation>Головний параметр конічного ступеня.</translation>
</message>
<message>
  <source>Nearest standard diameter</source>
  <translation>Найближчий стандартний діаметр</translation>
</message>
<message>
  <source>In GOST 12289.</source>
  <translation>За ГОСТ 12289.</translation>
</message>
<message>
  <source>Outer spiral angle</source>
  <translation>Зовнішній кут нахилу зуба</translation>
</message>
<message>
  <source>At the large end. Without the cutter's radius it is a rule of thumb.</source>
  <translation>На більшому торці. Без радіуса головки це наближена оцінка.</translation>
</message>
<message>
  <source>From its tip diameter, if it has straight teeth; the wheel has the opposite.</source>
  <translation>За її діаметром вершин, якщо зуби прямі; у колеса протилежне.</translation>
</message>
<message>
  <source>Routes to the outer module</source>
  <translation>Способи визначення зовнішнього модуля</translation>
</message>
<message>
  <source>Reducer</source>
  <translation>Редуктор</translation>
</message>
<message>
  <source>Collect the selected stages, from the input on, into a table and a type designation</source>
  <translation>Зібрати вибрані ступені, починаючи від входу, у таблицю й умовне позначення</translation>
</message>
<message>
  <source>First stage</source>
  <translation>Перший ступінь</translation>
</message>
<message>
  <source>A pair or a bevel stage. Give other stages in the group of this name.</source>
  <translation>Передача або конічний ступінь. Інші ступені задавайте в групі з цією назвою.</translation>
</message>
<message>
  <source>Second stage</source>
  <translation>Другий ступінь</translation>
</message>
<message>
  <source>Third stage</source>
  <translation>Третій ступінь</translation>
</message>
<message>
  <source>Fourth stage</source>
  <translation>Четвертий ступінь</translation>
</message>
<message>
  <source>Shafts</source>
  <translation>Вали</translation>
</message>
<message>
  <source>The plane in which all shafts lie, or the one shaft that stands upright.</source>
  <translation>Площина, у якій лежать усі вали, або той вал, що стоїть вертикально.</translation>
</message>
<message>
  <source>horizontal plane</source>
  <translation>горизонтальна площина</translation>
</message>
<message>
  <source>vertical plane</source>
  <translation>вертикальна площина</translation>
</message>
<message>
  <source>vertical output</source>
  <translation>вертикальний вихідний</translation>
</message>
<message>
  <source>vertical input</source>
  <translation>вертикальний вхідний</translation>
</message>
<message>
  <source>Geared motor</source>
  <translation>Мотор-редуктор</translation>
</message>
<message>
  <source>Built as one with its motor.</source>
  <translation>Виконаний як одне ціле з двигуном.</translation>
</message>
<message>
  <source>For a stage that is not in the document, and is given by its ratio and main size.</source>
  <translation>Для ступеня, якого немає в документі і який задано передатним числом і головним параметром.</translation>
</message>
<message>
  <source>linked or none</source>
  <translation>за зв'язком або немає</translation>
</message>
<message>
  <source>cylindrical</source>
  <translation>циліндричний</translation>
</message>
<message>
  <source>bevel</source>
  <translation>конічний</translation>
</message>
<message>
  <source>worm</source>
  <translation>черв'ячний</translation>
</message>
<message>
  <source>planetary</source>
  <translation>планетарний</translation>
</message>
<message>
  <source>globoid</source>
  <translation>глобоїдний</translation>
</message>
<message>
  <source>wave</source>
  <translation>хвильовий</translation>
</message>
<message>
  <source>Turns of this stage's input for one of its output.</source>
  <translation>Обертів вхідної ланки цього ступеня на один оберт вихідної.</translation>
</message>
<message>
  <source>Main size</source>
  <translation>Головний параметр</translation>
</message>
<message>
  <source>The center distance; of a planetary stage, the carrier's radius; of a bevel stage, the wheel's outer pitch diameter; of a wave stage, the flexible wheel's inner diameter.</source>
  <translation>Міжосьова відстань; у планетарного ступеня — радіус водила; у конічного — зовнішній ділильний діаметр колеса; у хвильового — внутрішній діаметр гнучкого колеса.</translation>
</message>
<message>
  <source>For the table. 0: the linked pair's own, if it has one.</source>
  <translation>Для таблиці. 0: власний клас пов'язаної передачі, якщо він є.</translation>
</message>
<message>
  <source>Designation</source>
  <translation>Позначення</translation>
</message>
<message>
  <source>The stages' letters, the layout, the last stage's main size and the ratio.</source>
  <translation>Літери ступенів, розташування валів, головний параметр останнього ступеня й передатне число.</translation>
</message>
<message>
  <source>In words</source>
  <translation>Словами</translation>
</message>
<message>
  <source>What the designation says.</source>
  <translation>Що означає позначення.</translation>
</message>
<message>
  <source>Total ratio</source>
  <translation>Загальне передатне число</translation>
</message>
<message>
  <source>The product of the stages' ratios.</source>
  <translation>Добуток передатних чисел ступенів.</translation>
</message>
<message>
  <source>Nearest standard ratio</source>
  <translation>Найближче стандартне передатне число</translation>
</message>
<message>
  <source>In the series R20.</source>
  <translation>У ряду R20.</translation>
</message>
<message>
  <source>Deviation from it</source>
  <translation>Відхилення від нього</translation>
</message>
<message>
  <source>Of the total ratio from the nearest standard one.</source>
  <translation>Загального передатного числа від найближчого стандартного.</translation>
</message>
<message>
  <source>Standard ratios of the stages</source>
  <translation>Стандартні передатні числа ступенів</translation>
</message>
<message>
  <source>The nearest for each stage, from the input.</source>
  <translation>Найближче для кожного ступеня, від входу.</translation>
</message>
<message>
  <source>Standard sizes of the stages</source>
  <translation>Стандартні розміри ступенів</translation>
</message>
<message>
  <source>The nearest center distance or bevel wheel diameter of each; 0 where there is none.</source>
  <translation>Найближча міжосьова відстань або діаметр конічного колеса кожного; 0, якщо такого немає.</translation>
</message>
<message>
  <source>Summary</source>
  <translation>Зведення</translation>
</message>
<message>
  <source>Kinematic scheme</source>
  <translation>Кінематична схема</translation>
</message>
<message>
  <source>Drawing</source>
  <translation>Креслення</translation>
</message>
<message>
  <source>Draw the selected gear or tool on a TechDraw page that follows its edits</source>
  <translation>Накреслити вибране колесо чи інструмент на сторінці TechDraw, що оновлюється після редагування</translation>
</message>
<message>
  <source>Part</source>
  <translation>Деталь</translation>
</message>
<message>
  <source>The gear or tool that is drawn.</source>
  <translation>Колесо або інструмент на кресленні.</translation>
</message>
<message>
  <source>Sheet size</source>
  <translation>Формат аркуша</translation>
</message>
<message>
  <source>Automatic: the smallest on which the part reads well.</source>
  <translation>Автоматично: найменший, на якому деталь добре читається.</translation>
</message>
<message>
  <source>a4</source>
  <translation>A4</translation>
</message>
<message>
  <source>a3</source>
  <translation>A3</translation>
</message>
<message>
  <source>a2</source>
  <translation>A2</translation>
</message>
<message>
  <source>a1</source>
  <translation>A1</translation>
</message>
<message>
  <source>a0</source>
  <translation>A0</translation>
</message>
<message>
  <source>Scale</source>
  <translation>Масштаб</translation>
</message>
<message>
  <source>Of the main views, like 1:2. Automatic: the largest standard scale that fits.</source>
  <translation>Головних виглядів, як-от 1:2. Автоматично: найбільший стандартний масштаб, що вміщується.</translation>
</message>
<message>
  <source>Units</source>
  <translation>Одиниці</translation>
</message>
<message>
  <source>Of the lengths. Automatic: as FreeCAD shows them.</source>
  <translation>Довжин. Автоматично: як їх показує FreeCAD.</translation>
</message>
<message>
  <source>Sheet shown</source>
  <translation>Показаний аркуш</translation>
</message>
<message>
  <source>A set of broaches has a sheet for each. The page shows one; the PDF has them all.</source>
  <translation>Кожна протяжка комплекту має свій аркуш. Сторінка показує один; у PDF є всі.</translation>
</message>
<message>
  <source>Material</source>
  <translation>Матеріал</translation>
</message>
<message>
  <source>Automatic: high-speed steel for a tool; left open for a gear.</source>
  <translation>Автоматично: швидкорізальна сталь для інструмента; для колеса не заповнюється.</translation>
</message>
<message>
  <source>Hardness</source>
  <translation>Твердість</translation>
</message>
<message>
  <source>Of the teeth. Automatic: the usual one of a listed tool steel; else left open.</source>
  <translation>Зубів. Автоматично: звичайна для інструментальної сталі зі списку; інакше не заповнюється.</translation>
</message>
<message>
  <source>Roughness</source>
  <translation>Шорсткість</translation>
</message>
<message>
  <source>Of the teeth. Automatic: Ra 0.4 for a tool; for a gear, by its accuracy class.</source>
  <translation>Зубців. Автоматично: Ra 0.4 для інструмента; для колеса — за його ступенем точності.</translation>
</message>
<message>
  <source>Tool's accuracy class</source>
  <translation>Клас точності інструмента</translation>
</message>
<message>
  <source>Of a hob or a shaper cutter. Automatic: the coarsest that cuts the wheel's class.</source>
  <translation>Черв'ячної фрези або довбача. Автоматично: найгрубший, що забезпечує клас колеса.</translation>
</message>
<message>
  <source>Title block</source>
  <translation>Основний напис</translation>
</message>
<message>
  <source>Title</source>
  <translation>Назва</translation>
</message>
<message>
  <source>Automatic: the kind of part and its size.</source>
  <translation>Автоматично: вид деталі та її розмір.</translation>
</message>
<message>
  <source>Drawing number</source>
  <translation>Позначення</translation>
</message>
<message>
  <source>Your number for this drawing.</source>
  <translation>Ваше позначення цього креслення.</translation>
</message>
<message>
  <source>Organization</source>
  <translation>Організація</translation>
</message>
<message>
  <source>Who owns the drawing.</source>
  <translation>Кому належить креслення.</translation>
</message>
<message>
  <source>Drawn by</source>
  <translation>Розробив</translation>
</message>
<message>
  <source>Who made the drawing.</source>
  <translation>Хто виконав креслення.</translation>
</message>
<message>
  <source>Approved by</source>
  <translation>Затвердив</translation>
</message>
<message>
  <source>Who approved the drawing.</source>
  <translation>Хто затвердив креслення.</translation>
</message>
<message>
  <source>Date</source>
  <translation>Дата</translation>
</message>
<message>
  <source>The date of issue, as it is to be printed.</source>
  <translation>Дата випуску, як її треба надрукувати.</translation>
</message>
<message>
  <source>Further notes</source>
  <translation>Додаткові вимоги</translation>
</message>
<message>
  <source>Added to the numbered notes. A | starts another.</source>
  <translation>Додаються до нумерованих технічних вимог. Знак | починає наступну.</translation>
</message>
<message>
  <source>Sheets</source>
  <translation>Аркушів</translation>
</message>
<message>
  <source>One for each tool of a set.</source>
  <translation>По одному на кожен інструмент комплекту.</translation>
</message>
<message>
  <source>Sheet width</source>
  <translation>Ширина аркуша</translation>
</message>
<message>
  <source>Of the trimmed sheet.</source>
  <translation>Обрізаного аркуша.</translation>
</message>
<message>
  <source>Sheet height</source>
  <translation>Висота аркуша</translation>
</message>
<message>
  <source>Kerf</source>
  <translation>Ширина різу</translation>
</message>
<message>
  <source>The width of the cut of a laser or a wire. The profile moves out of the metal by half of it. 0: the part's own outline.</source>
  <translation>Ширина різу лазера чи дроту. Профіль зміщується з металу на її половину. 0: власний контур деталі.</translation>
</message>
<message>
  <source>Unit</source>
  <translation>Од.</translation>
</message>
<message>
  <source>The unit of every length that you enter.</source>
  <translation>Одиниця всіх довжин, які ви вводите.</translation>
</message>
<message>
  <source>Count broken teeth too.</source>
  <translation>Рахуйте й зламані зуби.</translation>
</message>
<message>
  <source>Teeth run</source>
  <translation>Напрям зубів</translation>
</message>
<message>
  <source>With the axis upright, right-hand teeth rise to the right.</source>
  <translation>Якщо вісь вертикальна, праві зуби піднімаються праворуч.</translation>
</message>
<message>
  <source>spur</source>
  <translation>прямі</translation>
</message>
<message>
  <source>right-hand</source>
  <translation>праві</translation>
</message>
<message>
  <source>left-hand</source>
  <translation>ліві</translation>
</message>
<message>
  <source>unsure</source>
  <translation>невідомо</translation>
</message>
<message>
  <source>A ring: its spans are taken across tooth spaces, and its size between the pins.</source>
  <translation>Внутрішнє колесо: загальну нормаль вимірюють по западинах, а розмір — між роликами.</translation>
</message>
<message>
  <source>Over the tips, as read.</source>
  <translation>По вершинах, як виміряно.</translation>
</message>
<message>
  <source>Tips were read</source>
  <translation>Вершини виміряно</translation>
</message>
<message>
  <source>With an odd tooth count no two teeth are opposite, so a caliper across the tips, or the roots, reads short. A true diameter comes from the bore or from a lathe.</source>
  <translation>За непарного числа зубів жодні два зуби не стоять навпроти, тому штангенциркуль по вершинах чи западинах показує менше. Дійсний діаметр визначають від отвору або на токарному верстаті.</translation>
</message>
<message>
  <source>across the tips</source>
  <translation>по вершинах</translation>
</message>
<message>
  <source>true diameter</source>
  <translation>дійсний діаметр</translation>
</message>
<message>
  <source>Across the roots, as read.</source>
  <translation>По западинах, як виміряно.</translation>
</message>
<message>
  <source>From a tip down to the root.</source>
  <translation>Від вершини до дна западини.</translation>
</message>
<message>
  <source>Size over pins</source>
  <translation>Розмір по роликах</translation>
</message>
<message>
  <source>Over two pins in opposite spaces. On helical teeth use balls.</source>
  <translation>По двох роликах у протилежних западинах. Для косих зубів беріть кульки.</translation>
</message>
<message>
  <source>About 1.75 modules suits.</source>
  <translation>Підходить близько 1,75 модуля.</translation>
</message>
<message>
  <source>Length of the teeth along the axis.</source>
  <translation>Довжина зубів уздовж осі.</translation>
</message>
<message>
  <source>Tooth length</source>
  <translation>Довжина зуба</translation>
</message>
<message>
  <source>Along the tip of one helical tooth, from face to face.</source>
  <translation>По вершині одного косого зуба, від торця до торця.</translation>
</message>
<message>
  <source>Helix angle at the tip</source>
  <translation>Кут нахилу на вершинах</translation>
</message>
<message>
  <source>Roll the inked tips over paper, and measure the marks against the axis.</source>
  <translation>Прокотіть змащені фарбою вершини по паперу й виміряйте кут між відбитками та віссю.</translation>
</message>
<message>
  <source>The advance of a tooth in one turn, traced on a dividing head to about a thousandth.</source>
  <translation>Осьове переміщення зуба за один оберт, виміряне на ділильній головці приблизно до тисячної частки.</translation>
</message>
<message>
  <source>Mate's teeth</source>
  <translation>Зубів спряженого колеса</translation>
</message>
<message>
  <source>Of the wheel that this one meshes with.</source>
  <translation>Колеса, з яким це перебуває в зачепленні.</translation>
</message>
<message>
  <source>Between the housing's bores.</source>
  <translation>Між отворами корпусу.</translation>
</message>
<message>
  <source>Mate's tip diameter</source>
  <translation>Діаметр вершин спряженого</translation>
</message>
<message>
  <source>Read in the same way as this wheel's.</source>
  <translation>Виміряний так само, як у цього колеса.</translation>
</message>
<message>
  <source>Error of a reading</source>
  <translation>Похибка вимірювання</translation>
</message>
<message>
  <source>The usual error of one reading: 0.02 mm for a caliper, 0.003 mm for a micrometer.</source>
  <translation>Звичайна похибка одного відліку: 0,02 мм для штангенциркуля, 0,003 мм для мікрометра.</translation>
</message>
<message>
  <source>Wear of a tooth</source>
  <translation>Знос зуба</translation>
</message>
<message>
  <source>Thickness lost, as the step beside an unworn edge shows it. Left out, some wear is allowed for.</source>
  <translation>Втрата товщини, яку показує уступ біля незношеного краю. Якщо не задано, враховується невеликий знос.</translation>
</message>
<message>
  <source>I suspect</source>
  <translation>Припущення</translation>
</message>
<message>
  <source>A size or an angle, like 26 DP, module 1.3 20°, CP 1/4 in, 6/8 or spline. It is tried and favored, but the readings decide.</source>
  <translation>Розмір або кут, наприклад 26 DP, модуль 1.3 20°, CP 1/4 in, 6/8 або шліци. Його буде перевірено з перевагою, але вирішують виміри.</translation>
</message>
<message>
  <source>Cutter number</source>
  <translation>Номер фрези</translation>
</message>
<message>
  <source>Metric; for a diametral pitch, that of Brown &amp; Sharpe. Left out: the whole set.</source>
  <translation>Метричний; для діаметрального пітча — за Brown &amp; Sharpe. Якщо не вказано: весь набір.</translation>
</message>
<message>
  <source>Divisions</source>
  <translation>Поділок</translation>
</message>
<message>
  <source>Of one turn.</source>
  <translation>На один оберт.</translation>
</message>
<message>
  <source>It gives the plates and the gears.</source>
  <translation>Визначає диски й колеса.</translation>
</message>
<message>
  <source>Of the drivers' teeth to those of the driven gears.</source>
  <translation>Зубів ведучих коліс до зубів ведених.</translation>
</message>
<message>
  <source>Pairs of gears</source>
  <translation>Пар коліс</translation>
</message>
<message>
  <source>In the train.</source>
  <translation>У гітарі.</translation>
</message>
<message>
  <source>Clearance</source>
  <translation>Запас зчіплюваності</translation>
</message>
<message>
  <source>In teeth: by how much a pair must outreach the next gear on its stud.</source>
  <translation>У зубах: на скільки пара має перевищувати сусіднє колесо на своєму пальці.</translation>
</message>
<message>
  <source>Trains</source>
  <translation>Варіантів</translation>
</message>
<message>
  <source>Tolerance</source>
  <translation>Допуск</translation>
</message>
<message>
  <source>How far the exported curve may be from the exact one.</source>
  <translation>Наскільки експортована крива може відхилятися від точної.</translation>
</message>
<message>
  <source>thin-tip</source>
  <translation>загострення вершин</translation>
</message>
<message>
  <source>fillet-interference</source>
  <translation>інтерференція ніжки</translation>
</message>
<message>
  <source>tip-trimming</source>
  <translation>зрізання вершин</translation>
</message>
<message>
  <source>undercut</source>
  <translation>підрізання</translation>
</message>
<message>
  <source>weak-tooth</source>
  <translation>міцність зуба</translation>
</message>
<message>
  <source>trochoid-interference</source>
  <translation>інтерференція вершин</translation>
</message>
<message>
  <source>infeed-trimming</source>
  <translation>зрізання при врізанні</translation>
</message>
<message>
  <source>low-clearance</source>
  <translation>зазор у западині</translation>
</message>
<message>
  <source>topping</source>
  <translation>зазор на вершинах</translation>
</message>
<message>
  <source>in</source>
  <translation>дюйм</translation>
</message>
<message>
  <source>thou</source>
  <translation>міл</translation>
</message>
<message>
  <source>in²</source>
  <translation>дюйм²</translation>
</message>
<message>
  <source>in/min</source>
  <translation>дюйм/хв</translation>
</message>
<message>
  <source>Wheel into Body</source>
  <translation>Колесо в тіло</translation>
</message>
<message>
  <source>Start a PartDesign Body from the selected wheel, for pockets; it stays in mesh</source>
  <translation>Почати тіло PartDesign з вибраного колеса, для кишень; воно лишається в зачепленні</translation>
</message>
<message>
  <source>Assemble Pair</source>
  <translation>Скласти пару</translation>
</message>
<message>
  <source>Put the selected pair into an assembly, with its revolute and gear joints</source>
  <translation>Помістити вибрану пару у збірку з її обертальними та зубчастим з'єднаннями</translation>
</message>
<message>
  <source>Examples</source>
  <translation>Приклади</translation>
</message>
<message>
  <source>Open a ready-made job</source>
  <translation>Відкрити готовий приклад</translation>
</message>
<message>
  <source>Find Tools</source>
  <translation>Знайти інструменти</translation>
</message>
<message>
  <source>Try the tools that you own, listed in a CSV file, on the selected wheel</source>
  <translation>Випробувати на вибраному колесі ваші інструменти, перелічені у файлі CSV</translation>
</message>
<message>
  <source>Identify</source>
  <translation>Розшифрувати колесо</translation>
</message>
<message>
  <source>Find the module, pressure angle and shift of an unknown gear from caliper readings</source>
  <translation>Визначити модуль, кут профілю і зміщення невідомого колеса за вимірами штангенциркулем</translation>
</message>
<message>
  <source>Export Profile</source>
  <translation>Експорт профілю</translation>
</message>
<message>
  <source>Save the profile of the selected gear or tool as DXF, SVG or a list of points</source>
  <translation>Зберегти профіль вибраного колеса чи інструмента як DXF, SVG або список точок</translation>
</message>
<message>
  <source>Report</source>
  <translation>Звіт</translation>
</message>
<message>
  <source>Save the calculation of the selected objects, or of all, as a page to print or as CSV</source>
  <translation>Зберегти розрахунок вибраних або всіх об'єктів як сторінку для друку чи CSV</translation>
</message>
<message>
  <source>Tables to Spreadsheet</source>
  <translation>В електронну таблицю</translation>
</message>
<message>
  <source>Copy the calculation of the selected objects, or of all, into a spreadsheet</source>
  <translation>Скопіювати розрахунок вибраних або всіх об'єктів в електронну таблицю</translation>
</message>
<message>
  <source>Parts</source>
  <translation>Деталі</translation>
</message>
<message>
  <source>Wheels, pairs and racks</source>
  <translation>Колеса, пари та рейки</translation>
</message>
<message>
  <source>Tools</source>
  <translation>Інструменти</translation>
</message>
<message>
  <source>The tools that cut them</source>
  <translation>Інструменти, що їх нарізають</translation>
</message>
<message>
  <source>Cut a part with its tool</source>
  <translation>Нарізати деталь її інструментом</translation>
</message>
<message>
  <source>Measuring</source>
  <translation>Вимірювання</translation>
</message>
<message>
  <source>From a real gear back to its design</source>
  <translation>Від справжнього колеса до його параметрів</translation>
</message>
<message>
  <source>Papers</source>
  <translation>Документи</translation>
</message>
<message>
  <source>Drawings, reports and profiles</source>
  <translation>Кресленики, звіти та профілі</translation>
</message>
<message>
  <source>Design the tool set for each wheel in a table</source>
  <translation>Спроєктувати комплект інструментів для кожного колеса в таблиці</translation>
</message>
<message>
  <source>One wheel a row, under the keywords: name, module, teeth, hob_starts…</source>
  <translation>Одне колесо в рядку, під ключовими словами: name, module, teeth, hob_starts…</translation>
</message>
<message>
  <source>The folder for the results.</source>
  <translation>Тека для результатів.</translation>
</message>
<message>
  <source>Design these instead of the usual set. The tools are: {tools}.</source>
  <translation>Спроєктувати ці замість звичайного комплекту. Інструменти: {tools}.</translation>
</message>
<message>
  <source>Write the calculation as a page to print.</source>
  <translation>Записати розрахунок як сторінку для друку.</translation>
</message>
<message>
  <source>Write the drawing.</source>
  <translation>Записати креслення.</translation>
</message>
<message>
  <source>Write each wheel's profile as DXF, in tangent arcs.</source>
  <translation>Записати профіль кожного колеса у DXF, дотичними дугами.</translation>
</message>
<message>
  <source>Write the solid; this needs FreeCAD.</source>
  <translation>Записати тіло; потрібен FreeCAD.</translation>
</message>
<message>
  <source>Write a FreeCAD document; this needs FreeCAD.</source>
  <translation>Записати документ FreeCAD; потрібен FreeCAD.</translation>
</message>
<message>
  <source>Print JSON instead of tables.</source>
  <translation>Вивести JSON замість таблиць.</translation>
</message>
<message>
  <source>End with code 1 if there is a warning.</source>
  <translation>Завершитися з кодом 1, якщо є попередження.</translation>
</message>
<message>
  <source>Overwrite files.</source>
  <translation>Перезаписувати файли.</translation>
</message>
<message>
  <source>Write tables with decimal commas and semicolons.</source>
  <translation>Записувати таблиці з десятковою комою та крапкою з комою.</translation>
</message>
<message>
  <source>Pass over this column.</source>
  <translation>Пропустити цей стовпець.</translation>
</message>
<message>
  <source>The file's code page, if it is misread.</source>
  <translation>Кодова сторінка файлу, якщо його прочитано неправильно.</translation>
</message>
<message>
  <source>How many cores to use; all by default.</source>
  <translation>Скільки ядер використати; типово всі.</translation>
</message>
<message>
  <source>It must be at least 1.</source>
  <translation>Має бути щонайменше 1.</translation>
</message>
<message>
  <source>Give each file a name of its own.</source>
  <translation>Дайте кожному файлу окрему назву.</translation>
</message>
<message>
  <source>These columns are not used: {names}.</source>
  <translation>Ці стовпці не використано: {names}.</translation>
</message>
<message>
  <source>Rows: {rows}. Sound: {ok}, with warnings: {warning}, bad: {error}. See {path}</source>
  <translation>Рядків: {rows}. Без зауважень: {ok}, з попередженнями: {warning}, хибних: {error}. Див. {path}</translation>
</message>
<message>
  <source>en</source>
  <translation>uk</translation>
</message>
<message>
  <source>Row {row}: {text}</source>
  <translation>Рядок {row}: {text}</translation>
</message>
<message>
  <source>This object has no solid.</source>
  <translation>Цей об'єкт не має тіла.</translation>
</message>
<message>
  <source>{flag} is not used without {other}.</source>
  <translation>{flag} не використовується без {other}.</translation>
</message>
<message>
  <source>The part's name in the report.</source>
  <translation>Назва деталі у звіті.</translation>
</message>
<message>
  <source>Write the report's tables.</source>
  <translation>Записати таблиці звіту.</translation>
</message>
<message>
  <source>Write the profile as .dxf, .svg, .csv or .txt.</source>
  <translation>Записати профіль як .dxf, .svg, .csv або .txt.</translation>
</message>
<message>
  <source>Which of the part's profiles.</source>
  <translation>Котрий із профілів деталі.</translation>
</message>
<message>
  <source>Tangent arcs and lines, for wire cutting</source>
  <translation>Спряжені дуги й відрізки, для дротового різання</translation>
</message>
<message>
  <source>Design these for both wheels. The tools are: {tools}.</source>
  <translation>Спроєктувати їх для обох коліс. Інструменти: {tools}.</translation>
</message>
<message>
  <source>The file's name must end in one of: {endings}.</source>
  <translation>Назва файлу має закінчуватися на одне з: {endings}.</translation>
</message>
<message>
  <source>There is no folder {path}.</source>
  <translation>Теки {path} немає.</translation>
</message>
<message>
  <source>FreeCAD was not found. Install it from https://www.freecad.org/downloads.php or with your package manager. If it is installed, set FREECAD to its executable.</source>
  <translation>FreeCAD не знайдено. Встановіть його з https://www.freecad.org/downloads.php або менеджером пакунків. Якщо його встановлено, вкажіть виконуваний файл у змінній FREECAD.</translation>
</message>
<message>
  <source>FREECAD is set to {path}, but there is no FreeCAD there. Correct it, or install FreeCAD from https://www.freecad.org/downloads.php</source>
  <translation>Змінна FREECAD вказує на {path}, але FreeCAD там немає. Виправте її або встановіть FreeCAD з https://www.freecad.org/downloads.php</translation>
</message>
<message>
  <source>{path} could not be written: {reason}</source>
  <translation>Не вдалося записати {path}: {reason}</translation>
</message>
<message>
  <source>error</source>
  <translation>помилка</translation>
</message>
<message>
  <source>Gears as they are really cut, and the tools that cut them</source>
  <translation>Зубчасті колеса, якими їх справді нарізають, та інструменти для цього (машинний переклад)</translation>
</message>
<message>
  <source>Commands</source>
  <translation>Команди</translation>
</message>
<message>
  <source>geartools COMMAND --help lists a command's flags.</source>
  <translation>geartools КОМАНДА --help перелічує ключі команди.</translation>
</message>
<message>
  <source>There is no command {word}.</source>
  <translation>Команди {word} немає.</translation>
</message>
<message>
  <source>Find the module, pressure angle and shift of a measured gear</source>
  <translation>Визначити модуль, кут профілю і зміщення виміряного колеса</translation>
</message>
<message>
  <source>Work out single and cumulative pitch errors from a file of readings</source>
  <translation>Обчислити похибку кроку й накопичену похибку за файлом відліків</translation>
</message>
<message>
  <source>Measured</source>
  <translation>Виміряно</translation>
</message>
<message>
  <source>Teeth spanned and the reading, such as 4=43.6. Give it for each reading.</source>
  <translation>Число зубів в обхваті й відлік, як-от 4=43.6. Задайте для кожного відліку.</translation>
</message>
<message>
  <source>Write the teeth spanned and the reading like 4=43.6; not {given!r}.</source>
  <translation>Запишіть число зубів в обхваті й відлік як 4=43.6; а не {given!r}.</translation>
</message>
<message>
  <source>Candidates</source>
  <translation>Варіанти</translation>
</message>
<message>
  <source>New wheel</source>
  <translation>Нове колесо</translation>
</message>
<message>
  <source>Identification</source>
  <translation>Розшифрування колеса</translation>
</message>
<message>
  <source>One reading a row, after an optional tooth number.</source>
  <translation>Один відлік у рядку, після необов'язкового номера зуба.</translation>
</message>
<message>
  <source>The wheel's tooth count, to check the number of readings.</source>
  <translation>Число зубців колеса, щоб перевірити кількість відліків.</translation>
</message>
<message>
  <source>Row {row} holds no reading. Fill it in; or, if none is missing, delete the row or give --teeth {count}.</source>
  <translation>У рядку {row} немає відліку. Впишіть його; якщо ж нічого не пропущено, видаліть рядок або вкажіть --teeth {count}.</translation>
</message>
<message>
  <source>Row {row} is taken for a heading, not a reading: {cells}</source>
  <translation>Рядок {row} вважається заголовком, а не відліком: {cells}</translation>
</message>
<message>
  <source>Row {row} is empty. If its reading is missing, these figures are wrong: they are for {count} teeth.</source>
  <translation>Рядок {row} порожній. Якщо його відлік пропущено, ці результати хибні: вони для числа зубців {count}.</translation>
</message>
<message>
  <source>There are {count} readings for {teeth} teeth.</source>
  <translation>Відліків: {count}, а зубців: {teeth}.</translation>
</message>
<message>
  <source>Reading</source>
  <translation>Відлік</translation>
</message>
<message>
  <source>Name</source>
  <translation>Назва</translation>
</message>
<message>
  <source>Value</source>
  <translation>Значення</translation>
</message>
<message>
  <source>Readings</source>
  <translation>Відліки</translation>
</message>
<message>
  <source>Pitch errors, in the unit of the readings</source>
  <translation>Похибки кроку, в одиницях відліків</translation>
</message>
<message>
  <source>flags</source>
  <translation>ключі</translation>
</message>
<message>
  <source>General</source>
  <translation>Загальне</translation>
</message>
<message>
  <source>Show this help.</source>
  <translation>Показати цю довідку.</translation>
</message>
<message>
  <source>Language of tables and messages.</source>
  <translation>Мова таблиць і повідомлень.</translation>
</message>
<message>
  <source>Of lengths: those that are shown, and those given without a unit.</source>
  <translation>Довжин: тих, що показуються, і тих, що задані без одиниці.</translation>
</message>
<message>
  <source>There is no flag {word}.</source>
  <translation>Ключа {word} немає.</translation>
</message>
<message>
  <source>Did you mean {nearest}?</source>
  <translation>Можливо, {nearest}?</translation>
</message>
<message>
  <source>--help lists them.</source>
  <translation>Перелік дає --help.</translation>
</message>
<message>
  <source>automatic</source>
  <translation>автоматично</translation>
</message>
<message>
  <source>default</source>
  <translation>типово</translation>
</message>
<message>
  <source>{path} exists. Give another name, or --force to overwrite.</source>
  <translation>{path} уже існує. Дайте іншу назву або --force, щоб перезаписати.</translation>
</message>
<message>
  <source>There is no input {name}. Rename the column, or give --ignore {name}.</source>
  <translation>Параметра {name} немає. Перейменуйте стовпець або додайте --ignore {name}.</translation>
</message>
<message>
  <source>There is no input {name}. Did you mean {nearest}? Rename the column, or give --ignore {name}.</source>
  <translation>Параметра {name} немає. Можливо, {nearest}? Перейменуйте стовпець або додайте --ignore {name}.</translation>
</message>
<message>
  <source>Two columns are headed {name}.</source>
  <translation>Два стовпці мають заголовок {name}.</translation>
</message>
<message>
  <source>There is no row under the header.</source>
  <translation>Під заголовком немає жодного рядка.</translation>
</message>
<message>
  <source>This cell must not be empty.</source>
  <translation>Ця клітинка не може бути порожньою.</translation>
</message>
<message>
  <source>{kind} has no such input.</source>
  <translation>{kind} не має такого параметра.</translation>
</message>
<message>
  <source>The file needs a header with the columns module and teeth, or pinion_teeth and wheel_teeth, and a wheel or a pair in each row.</source>
  <translation>У файлі має бути заголовок зі стовпцями module і teeth або pinion_teeth і wheel_teeth, а в кожному рядку — колесо чи пара.</translation>
</message>
<message>
  <source>calculated</source>
  <translation>розраховано</translation>
</message>
<message>
  <source>Inputs</source>
  <translation>Вихідні дані</translation>
</message>
<message>
  <source>Checks</source>
  <translation>Перевірки</translation>
</message>
<message>
  <source>Findings</source>
  <translation>Зауваження</translation>
</message>
<message>
  <source>Find the change gears for a ratio</source>
  <translation>Підібрати змінні колеса для передавального відношення</translation>
</message>
<message>
  <source>Find the settings of a dividing head</source>
  <translation>Знайти налаштування ділильної головки</translation>
</message>
<message>
  <source>Try the tools that you own on a wheel</source>
  <translation>Випробувати ваші інструменти на колесі</translation>
</message>
<message>
  <source>Those that you have, parted by spaces or commas.</source>
  <translation>Ті, що у вас є, через пробіли або коми.</translation>
</message>
<message>
  <source>Best first</source>
  <translation>Спершу найкращі</translation>
</message>
<message>
  <source>The list of your tools</source>
  <translation>Перелік ваших інструментів</translation>
</message>
<message>
  <source>End with code 1 if no tool passes.</source>
  <translation>Завершити з кодом 1, якщо жоден інструмент не підходить.</translation>
</message>
<message>
  <source>FreeCAD could not build this: {reason}</source>
  <translation>FreeCAD не зміг цього побудувати: {reason}</translation>
</message>
<message>
  <source>GearTools failed on this row; please report it: {fault}</source>
  <translation>У цьому рядку стався збій GearTools; повідомте про нього: {fault}</translation>
</message>
<message>
  <source>It is not used: no tool that has this input was designed.</source>
  <translation>Не використано: жоден інструмент із цим параметром не проєктувався.</translation>
</message>
<message>
  <source>This tool does not cut such a wheel.</source>
  <translation>Цей інструмент не нарізає таких коліс.</translation>
</message>
<message>
  <source>There is no tool {given}. The tools are: {tools}.</source>
  <translation>Інструмента {given} немає. Є такі: {tools}.</translation>
</message>
<message>
  <source>A set has 8, 15 or 26 cutters.</source>
  <translation>Набір має 8, 15 або 26 фрез.</translation>
</message>
<message>
  <source>A form cutter copies its own module and pressure angle alone.</source>
  <translation>Фасонна фреза копіює лише власні модуль і кут профілю.</translation>
</message>
<message>
  <source>No stock cutter serves: {obstacle}.</source>
  <translation>Жодна готова фреза не підходить: {obstacle}.</translation>
</message>
<message>
  <source>No stock cutter serves: the sets begin at 12 teeth.</source>
  <translation>Стандартної фрези немає: набори починаються з 12 зубців.</translation>
</message>
<message>
  <source>This wheel takes No. {number:g} of that set.</source>
  <translation>Цьому колесу потрібна фреза № {number:g} із цього набору.</translation>
</message>
<message>
  <source>There is no input {name}. Did you mean {nearest}?</source>
  <translation>Параметра {name} немає. Можливо, ви мали на увазі {nearest}?</translation>
</message>
<message>
  <source>The file needs the columns name, kind and module, and 1 to {most} tools.</source>
  <translation>Файл повинен мати стовпці name, kind і module та від 1 до {most} інструментів.</translation>
</message>
<message>
  <source>Write hob, shaper or form cutter.</source>
  <translation>Напишіть hob, shaper або form cutter.</translation>
</message>
<message>
  <source>This head cannot divide by {divisions}: it needs a circle of {holes} holes or a multiple, or other change gears.</source>
  <translation>Ця головка не ділить на {divisions}: потрібне коло з кількістю отворів {holes} чи кратною, або інші змінні колеса.</translation>
</message>
<message>
  <source>List up to {most} whole numbers from 6 to 1000, parted by spaces.</source>
  <translation>Перелічіть до {most} цілих чисел від 6 до 1000, через пробіл.</translation>
</message>
<message>
  <source>This train needs {count} gears at least.</source>
  <translation>Для цієї гітари потрібно коліс щонайменше: {count}.</translation>
</message>
<message>
  <source>The head is too small for this face width.</source>
  <translation>Головка замала для цієї ширини вінця.</translation>
</message>
<message>
  <source>Make the roll per blade from {least:.3g} to {most:g} mm.</source>
  <translation>Зробіть обкатку на різець від {least:.3g} до {most:g} мм.</translation>
</message>
<message>
  <source>The head's radius is {own:g} mm, and the wheel's arch has {wanted:g} mm.</source>
  <translation>Радіус головки {own:g} мм, а радіус арки колеса {wanted:g} мм.</translation>
</message>
<message>
  <source>The wheel has no bore to broach.</source>
  <translation>Колесо не має отвору для протягування.</translation>
</message>
<message>
  <source>The broach is made for another kind of bore, or another number of splines.</source>
  <translation>Протяжку призначено для іншого виду отвору або іншого числа шліців.</translation>
</message>
<message>
  <source>The broach cuts a diameter of {own:.2f} mm; the bore has {wanted:.2f} mm.</source>
  <translation>Протяжка дає діаметр {own:.2f} мм; отвір має {wanted:.2f} мм.</translation>
</message>
<message>
  <source>Major size as cut</source>
  <translation>Отриманий зовнішній розмір</translation>
</message>
<message>
  <source>Minor diameter as cut</source>
  <translation>Отриманий внутрішній діаметр</translation>
</message>
<message>
  <source>Slot width as cut</source>
  <translation>Отримана ширина паза</translation>
</message>
<message>
  <source>{label} is {value:.3f} mm, past its limit of {limit:.3f} mm.</source>
  <translation>{label} становить {value:.3f} мм, за межею {limit:.3f} мм.</translation>
</message>
<message>
  <source>The best change gears put the helix off by {error:.1f} µm over the face; its class allows {allowed:.1f} µm. Add gears to the set.</source>
  <translation>Найкращі змінні колеса дають похибку нахилу {error:.1f} мкм на ширині вінця; клас допускає {allowed:.1f} мкм. Додайте коліс до набору.</translation>
</message>
<message>
  <source>Index</source>
  <translation>Ділення</translation>
</message>
<message>
  <source>speeds the table up</source>
  <translation>прискорює стіл</translation>
</message>
<message>
  <source>slows the table</source>
  <translation>сповільнює стіл</translation>
</message>
<message>
  <source>These change gears cannot index {teeth} teeth.</source>
  <translation>Ці змінні колеса не дають кількості зубів {teeth}.</translation>
</message>
<message>
  <source>front</source>
  <translation>лицьовий бік</translation>
</message>
<message>
  <source>back</source>
  <translation>зворотний бік</translation>
</message>
<message>
  <source>No train of these change gears fits on the banjo.</source>
  <translation>Жодна комбінація цих змінних коліс не стає на гітару.</translation>
</message>
<message>
  <source>with the crank</source>
  <translation>у бік рукоятки</translation>
</message>
<message>
  <source>against the crank</source>
  <translation>проти рукоятки</translation>
</message>
<message>
  <source>A hob cannot reach the teeth of a ring. Use a shaper cutter.</source>
  <translation>Черв'ячна фреза не дістане внутрішніх зубів. Візьміть довбач.</translation>
</message>
<message>
  <source>No swivel lets this hob roll on so steep a helix.</source>
  <translation>За жодного кута установлення ця фреза не обкатає таких крутих зубів.</translation>
</message>
<message>
  <source>With this hob the feed may be {most:.3g} mm at most.</source>
  <translation>З цією фрезою подача може бути не більше {most:.3g} мм.</translation>
</message>
<message>
  <source>The tool's base pitch is {tool:.4f} mm and the wheel's {wheel:.4f} mm, {off:.2g}% apart, so it cuts another involute.</source>
  <translation>Основний крок інструмента {tool:.4f} мм, а колеса {wheel:.4f} мм, різниця {off:.2g}%, тому він нарізає іншу евольвенту.</translation>
</message>
<message>
  <source>Only a cutter head cuts arched teeth, and it cuts no others.</source>
  <translation>Арочні зуби нарізає лише різцева головка, і жодних інших вона не нарізає.</translation>
</message>
<message>
  <source>The tool cannot mesh with this wheel: its base pitch is {tool:.4f} mm and the wheel's {wheel:.4f} mm, {off:.1f}% apart. Choose a tool of the wheel's module and pressure angle.</source>
  <translation>Інструмент не може зачепитися з цим колесом: його основний крок {tool:.4f} мм, а колеса {wheel:.4f} мм, різниця {off:.1f}%. Виберіть інструмент із модулем і кутом профілю колеса.</translation>
</message>
<message>
  <source>On teeth of this size it may be {most:.3g} mm at most.</source>
  <translation>На зубах такого розміру допустимо не більше {most:.3g} мм.</translation>
</message>
<message>
  <source>One half is cut and measured; the other is its mirror image.</source>
  <translation>Нарізано й виміряно один півшеврон; другий дзеркальний.</translation>
</message>
<message>
  <source>This form cutter copies the space of an external wheel. Use a shaper cutter.</source>
  <translation>Ця модульна фреза копіює западину зовнішнього колеса. Візьміть довбач.</translation>
</message>
<message>
  <source>With this cutter the feed may be {most:.3g} mm a tooth at most.</source>
  <translation>З цією фрезою подача може бути не більше {most:.3g} мм на зуб.</translation>
</message>
<message>
  <source>right end down</source>
  <translation>правим кінцем униз</translation>
</message>
<message>
  <source>right end up</source>
  <translation>правим кінцем угору</translation>
</message>
<message>
  <source>Cutter and wheel have no center distance at which they mesh. Try another cutter.</source>
  <translation>Довбач і колесо не зачіпляються за жодної міжосьової відстані. Спробуйте інший довбач.</translation>
</message>
<message>
  <source>The feed is too fine for teeth of this size.</source>
  <translation>Подача замала для зубів такого розміру.</translation>
</message>
<message>
  <source>The cutter must have fewer teeth than the ring: at most {most}.</source>
  <translation>Довбач повинен мати менше зубів, ніж внутрішнє колесо: не більше {most}.</translation>
</message>
<message>
  <source>The cutter's helix angle is {own:g}°, and this wheel needs one of {needed:.4g}°. A shaper cutter cuts only its own helix.</source>
  <translation>Кут нахилу зубів довбача {own:g}°, а цьому колесу потрібен {needed:.4g}°. Довбач нарізає лише зуби зі своїм нахилом.</translation>
</message>
<message>
  <source>At this infeed the cutter stands on the ring's axis.</source>
  <translation>За такого врізання довбач опиняється на осі внутрішнього колеса.</translation>
</message>
<message>
  <source>The feed may be one module a stroke at most: {most:g} mm.</source>
  <translation>Подача може бути не більше одного модуля на подвійний хід: {most:g} мм.</translation>
</message>
<message>
  <source>The cutter's helix angle is {own:g}°, and this wheel needs {needed:.4f}°.</source>
  <translation>Кут нахилу зубів довбача {own:g}°, а цьому колесу потрібно {needed:.4f}°.</translation>
</message>
<message>
  <source>One half is cut and measured; the other needs a cutter of the other hand.</source>
  <translation>Нарізано й виміряно один півшеврон; для другого потрібен довбач протилежного напряму.</translation>
</message>
<message>
  <source>Shift of the rack</source>
  <translation>Зміщення рейки</translation>
</message>
<message>
  <source>Angular pitch</source>
  <translation>Кутовий крок</translation>
</message>
<message>
  <source>Space width</source>
  <translation>Ширина западини</translation>
</message>
<message>
  <source>A rack cannot roll inside a ring.</source>
  <translation>Рейка не може обкочуватися всередині внутрішнього колеса.</translation>
</message>
<message>
  <source>At minus this shift the rack passes the blank's center. Reduce it.</source>
  <translation>За такого від'ємного зміщення рейка проходить центр заготовки. Зменште його.</translation>
</message>
<message>
  <source>This wheel needs next to no shift, so the sheet's sectors use ±0.5.</source>
  <translation>Це колесо майже не потребує зміщення, тому в секторах аркуша взято ±0,5.</translation>
</message>
<message>
  <source>This tool belongs to no wheel. Choose the wheel to try it on.</source>
  <translation>Цей інструмент не належить жодному колесу. Виберіть колесо для проби.</translation>
</message>
<message>
  <source>The broach has {count} teeth in all.</source>
  <translation>Усього зубців у протяжки: {count}.</translation>
</message>
<message>
  <source>Flank deviation</source>
  <translation>Відхилення бічної поверхні</translation>
</message>
<message>
  <source>Still to be cut</source>
  <translation>Ще не зрізано</translation>
</message>
<message>
  <source>As it feeds in, the cutter takes {value:.3f} mm off the ring's tips. Use a cutter with fewer teeth or less shift, or shorten the tips.</source>
  <translation>Під час врізання довбач зрізає з вершин вінця {value:.3f} мм. Візьміть довбач із меншим числом зубів чи зміщенням або вкоротіть вершини.</translation>
</message>
<message>
  <source>The cut breaks into the wheel's bore, hub or rim at {body:.2f} mm. Cut less deep.</source>
  <translation>Різання виходить в отвір, маточину чи обід колеса на {body:.2f} мм. Ріжте мілкіше.</translation>
</message>
<message>
  <source>{label} is {size:.1f} µm; class {wanted} allows {allowed:g} µm.</source>
  <translation>{label} становить {size:.1f} мкм; клас {wanted} допускає {allowed:g} мкм.</translation>
</message>
<message>
  <source>If the new tool meets the class, retire it sooner.</source>
  <translation>Якщо новий інструмент забезпечує клас, списуйте його раніше.</translation>
</message>
<message>
  <source>This wheel lies outside the sizes of ISO 1328; its tolerances are extrapolated.</source>
  <translation>Це колесо виходить за розміри ISO 1328; його допуски екстрапольовано.</translation>
</message>
<message>
  <source>Thickness off its aim</source>
  <translation>Відхилення товщини від заданої</translation>
</message>
<message>
  <source>The tooth thickness is off by {surplus:+.3f} mm. Set the extra infeed to {infeed:.3f} mm.</source>
  <translation>Товщина зуба відхиляється на {surplus:+.3f} мм. Задайте додаткове врізання {infeed:.3f} мм.</translation>
</message>
<message>
  <source>Root off its diameter</source>
  <translation>Відхилення діаметра западин</translation>
</message>
<message>
  <source>The root diameter is {cut:.3f} mm; the wheel is drawn with {drawn:.3f} mm.</source>
  <translation>Діаметр западин {cut:.3f} мм; на кресленні колеса {drawn:.3f} мм.</translation>
</message>
<message>
  <source>The tool takes the tips down to a diameter of {cut:.3f} mm.</source>
  <translation>Інструмент зрізає вершини до діаметра {cut:.3f} мм.</translation>
</message>
<message>
  <source>The tool trims the tips: its flank generates only up to a diameter of {cut:.3f} mm.</source>
  <translation>Інструмент зрізає головки: його профіль обкатує лише до діаметра {cut:.3f} мм.</translation>
</message>
<message>
  <source>The mate's tips run {depth:.3f} mm into the root. Use a deeper or sharper tool.</source>
  <translation>Вершини спряженого колеса заходять у ніжку на {depth:.3f} мм. Візьміть інструмент із вищою або гострішою головкою.</translation>
</message>
<message>
  <source>The flank starts at a diameter of {cut:.3f} mm, and the mate would touch it from {needed:.3f} mm.</source>
  <translation>Профіль починається на діаметрі {cut:.3f} мм, а спряжене колесо торкалося б його від {needed:.3f} мм.</translation>
</message>
<message>
  <source>The flank starts at a diameter of {cut:.3f} mm; it is drawn from {drawn:.3f} mm.</source>
  <translation>Профіль починається на діаметрі {cut:.3f} мм; на кресленні — від {drawn:.3f} мм.</translation>
</message>
<message>
  <source>No stock is left for finishing. Cut less deep.</source>
  <translation>На чистову обробку не лишається припуску. Ріжте мілкіше.</translation>
</message>
<message>
  <source>At this feed the strokes leave parts of the flank uncut. Reduce it.</source>
  <translation>За такої подачі ходи лишають частини профілю непрорізаними. Зменште її.</translation>
</message>
<message>
  <source>The trial cut</source>
  <translation>Пробне нарізання</translation>
</message>
<message>
  <source>Make this setting automatic.</source>
  <translation>Зробіть цей параметр автоматичним.</translation>
</message>
<message>
  <source>Use a cutter with fewer teeth, or give the ring more teeth.</source>
  <translation>Візьміть довбач із меншим числом зубів або збільште число зубів вінця.</translation>
</message>
<message>
  <source>The returning cutter rubs {value:.3f} mm into uncut metal, which blunts it. {remedy}</source>
  <translation>На зворотному ході довбач затирає незрізаний метал на {value:.3f} мм, що його затуплює. {remedy}</translation>
</message>
<message>
  <source>The cutter returns without rubbing if it backs off {length:g} mm, at these angles to the line of centers, one for each cut: {angles}.</source>
  <translation>Довбач повертається без затирання, якщо відводиться на {length:g} мм під такими кутами до лінії центрів, по одному на прохід: {angles}.</translation>
</message>
<message>
  <source>At this setting the tool leaves no flank on the wheel. Check the tool and the infeed.</source>
  <translation>За такого налагодження інструмент не лишає на колесі профілю. Перевірте інструмент і врізання.</translation>
</message>
<message>
  <source>The tool's edges end below the wheel's tips, so its body would rub.</source>
  <translation>Кромки інструмента закінчуються нижче вершин колеса, тому його тіло тертиметься.</translation>
</message>
<message>
  <source>An arc this small does not reach the outer end. Check the radius.</source>
  <translation>Така мала дуга не досягає зовнішнього торця. Перевірте радіус.</translation>
</message>
<message>
  <source>Both tip diameters</source>
  <translation>Обидва діаметри вершин</translation>
</message>
<message>
  <source>module {size:g}</source>
  <translation>модуль {size:g}</translation>
</message>
<message>
  <source>outer diameter {size:g} mm</source>
  <translation>зовнішній діаметр {size:g} мм</translation>
</message>
<message>
  <source>diametral pitch {size:g}</source>
  <translation>діаметральний пітч {size:g}</translation>
</message>
<message>
  <source>This gives a module of {module:.3g} mm. Check the value and its unit.</source>
  <translation>Це дає модуль {module:.3g} мм. Перевірте значення та його одиницю.</translation>
</message>
<message>
  <source>The face is longer than the cone distance of {distance:.1f} mm. Check it.</source>
  <translation>Вінець довший за конусну відстань {distance:.1f} мм. Перевірте його.</translation>
</message>
<message>
  <source>{route}: this gives a module of {own:.3f}, not {taken:.3f}. Check it.</source>
  <translation>{route}: це дає модуль {own:.3f}, а не {taken:.3f}. Перевірте вимір.</translation>
</message>
<message>
  <source>The tip diameters give an unlikely shift. Check them and the counts.</source>
  <translation>Діаметри вершин дають малоймовірне зміщення. Перевірте їх і числа зубів.</translation>
</message>
<message>
  <source>The module is known only to {share:.0%}. Measure both tip diameters.</source>
  <translation>Модуль відомий лише з точністю {share:.0%}. Виміряйте обидва діаметри вершин.</translation>
</message>
<message>
  <source>No standard size fits, so the module is left as measured.</source>
  <translation>Жоден стандартний розмір не підходить, тому модуль лишено як виміряно.</translation>
</message>
<message>
  <source>Taken: {first}, but {second} fits too. Measure more, or choose the series.</source>
  <translation>Прийнято: {first}, але підходить і {second}. Виміряйте більше або виберіть ряд.</translation>
</message>
<message>
  <source>{size}, {angle:g}°, helical</source>
  <translation>{size}, {angle:g}°, косозубе</translation>
</message>
<message>
  <source>{size}, {angle:g}°, spline</source>
  <translation>{size}, {angle:g}°, шліци</translation>
</message>
<message>
  <source>Special: {gear}</source>
  <translation>Особливе: {gear}</translation>
</message>
<message>
  <source>{pitch:g}/{depth:g} DP stub</source>
  <translation>{pitch:g}/{depth:g} DP, укорочений зуб</translation>
</message>
<message>
  <source>{pitch:g} DP</source>
  <translation>пітч {pitch:g}</translation>
</message>
<message>
  <source>circular pitch {pitch}</source>
  <translation>коловий крок {pitch}</translation>
</message>
<message>
  <source>transverse module {module:g}</source>
  <translation>торцевий модуль {module:g}</translation>
</message>
<message>
  <source>transverse {pitch:g} DP</source>
  <translation>торцевий {pitch:g} DP</translation>
</message>
<message>
  <source>module {module:g}</source>
  <translation>модуль {module:g}</translation>
</message>
<message>
  <source>Give at least one size: two spans and the tip diameter are best.</source>
  <translation>Задайте хоча б один розмір: найкраще дві загальні нормалі й діаметр вершин.</translation>
</message>
<message>
  <source>No standard gear fits these readings, so do not trust the ranking. Check the tooth count, the teeth spanned, the unit and the helix; or the gear is special.</source>
  <translation>Жодне стандартне колесо не відповідає цим вимірам, тому не довіряйте списку. Перевірте число зубів, число зубів в обхваті, одиницю й нахил; або ж колесо спеціальне.</translation>
</message>
<message>
  <source>These readings cannot tell {first} from {second}. {remedy}</source>
  <translation>Ці виміри не дають розрізнити варіанти «{first}» і «{second}». {remedy}</translation>
</message>
<message>
  <source>The likeliest is {first}, but {second} is not ruled out. {remedy}</source>
  <translation>Найімовірніше — {first}, але не виключено й варіант «{second}». {remedy}</translation>
</message>
<message>
  <source>The odds are {odds:.0f}% that it is on no list, or that a reading is wrong. To confirm {first}: {remedy}</source>
  <translation>З імовірністю {odds:.0f}% колеса немає в жодному ряду або якийсь вимір хибний. Щоб підтвердити {first}: {remedy}</translation>
</message>
<message>
  <source>The readings speak against {gear}; see its residuals.</source>
  <translation>Виміри свідчать проти {gear}; дивіться його відхилення.</translation>
</message>
<message>
  <source>Over {count} teeth the jaws may have missed the involute. Span {best} teeth.</source>
  <translation>Коли зубів в обхваті {count}, губки могли не торкнутися евольвенти. Візьміть в обхват {best}.</translation>
</message>
<message>
  <source>Trace the lead, or replace both wheels.</source>
  <translation>Виміряйте хід зуба або замініть обидва колеса.</translation>
</message>
<message>
  <source>Have it traced on a gear tester, or replace both wheels.</source>
  <translation>Виміряйте його на зубовимірювальній машині або замініть обидва колеса.</translation>
</message>
<message>
  <source>Another helix with other shifts gives the same center distance. {remedy}</source>
  <translation>Інший нахил з іншими зміщеннями дає ту саму міжосьову відстань. {remedy}</translation>
</message>
<message>
  <source>The center distance does not fix it more closely. {remedy}</source>
  <translation>Міжосьова відстань не визначає його точніше. {remedy}</translation>
</message>
<message>
  <source>The helix angle is known only to ±{error:.2f}°, too roughly to run with the old mate. {remedy}</source>
  <translation>Кут нахилу відомий лише до ±{error:.2f}°, надто грубо для роботи зі старим спряженим колесом. {remedy}</translation>
</message>
<message>
  <source>The helix angle assumes the usual shifts: none, or two that cancel. Check the lead on the old wheel before you cut.</source>
  <translation>Кут нахилу визначено за звичайних зміщень: нульових або рівних і протилежних. Перед нарізанням перевірте хід на старому колесі.</translation>
</message>
<message>
  <source>Without standard tips to go by, the shift cannot be told from backlash and wear; the usual thinning is assumed. Check the backlash with the mate.</source>
  <translation>Без стандартних вершин зміщення не відрізнити від бічного зазору та зносу; прийнято звичайне стоншення. Перевірте бічний зазор зі спряженим колесом.</translation>
</message>
<message>
  <source>The teeth are {thinning} thinner than nominal: they are worn, or the tips are not standard. The new wheel gets the usual allowance.</source>
  <translation>Зуби на {thinning} тонші за номінальні: вони зношені, або вершини нестандартні. Нове колесо матиме звичайне стоншення.</translation>
</message>
<message>
  <source>Count the teeth first.</source>
  <translation>Спершу порахуйте зуби.</translation>
</message>
<message>
  <source>{given} tells nothing alone. Give this too: {needed}.</source>
  <translation>Параметр «{given}» сам нічого не дає. Задайте також: {needed}.</translation>
</message>
<message>
  <source>The root must lie inside the tips, or outside them in a ring.</source>
  <translation>Коло западин має бути всередині кола вершин, а у внутрішнього колеса — зовні.</translation>
</message>
<message>
  <source>A tooth cannot be shorter than the face is wide.</source>
  <translation>Зуб не може бути коротшим за ширину вінця.</translation>
</message>
<message>
  <source>A ring's mate has fewer teeth than the ring.</source>
  <translation>Шестірня має менше зубів, ніж внутрішнє колесо.</translation>
</message>
<message>
  <source>Spur teeth have no helix angle. Choose the hand, or leave the angle out.</source>
  <translation>Прямі зуби не мають кута нахилу. Виберіть напрям або не задавайте кута.</translation>
</message>
<message>
  <source>Give up to {limit} spans, each by its number of teeth.</source>
  <translation>Задайте до {limit} загальних нормалей, кожну з її числом зубів.</translation>
</message>
<message>
  <source>{label}: a reading is missing.</source>
  <translation>{label}: бракує виміру.</translation>
</message>
<message>
  <source>Jaws cannot span {count} of {teeth} teeth.</source>
  <translation>Губки не можуть охопити {count} із {teeth} зубів.</translation>
</message>
<message>
  <source>The span over {count} teeth must be longer than one over fewer.</source>
  <translation>Загальна нормаль, коли зубів в обхваті {count}, має бути довшою, ніж за меншого їх числа.</translation>
</message>
<message>
  <source>Span over {count}</source>
  <translation>Загальна нормаль, зубів: {count}</translation>
</message>
<message>
  <source>Base pitch</source>
  <translation>Основний крок</translation>
</message>
<message>
  <source>Mean diameter</source>
  <translation>Середній діаметр</translation>
</message>
<message>
  <source>Say whether the teeth are spur or helical.</source>
  <translation>Укажіть, прямі зуби чи косі.</translation>
</message>
<message>
  <source>Measure {what}: the first gives {first}, the second {second}.</source>
  <translation>Виміряйте {what}: перший варіант дає {first}, другий — {second}.</translation>
</message>
<message>
  <source>With a micrometer, measure {what}: the first gives {first}, the second {second}.</source>
  <translation>Виміряйте мікрометром {what}: перший варіант дає {first}, другий — {second}.</translation>
</message>
<message>
  <source>Measure {what}: it should be {value}.</source>
  <translation>Виміряйте {what}: має бути {value}.</translation>
</message>
<message>
  <source>With a micrometer, measure {what}: it should be {value}.</source>
  <translation>Мікрометром виміряйте {what}: має бути {value}.</translation>
</message>
<message>
  <source>Give the center distance, or identify the mate too.</source>
  <translation>Укажіть міжосьову відстань або визначте також спряжене колесо.</translation>
</message>
<message>
  <source>Give the mate's teeth and the center distance, or identify the mate too.</source>
  <translation>Задайте число зубів спряженого колеса й міжосьову відстань або розшифруйте і його.</translation>
</message>
<message>
  <source>Measure the mate in the same way, since both share one tooth system; or have the profile traced on a gear tester.</source>
  <translation>Виміряйте так само спряжене колесо, бо вихідний контур у них спільний; або запишіть профіль на евольвентомірі.</translation>
</message>
<message>
  <source>the helix angle at the tip</source>
  <translation>кут нахилу на вершинах</translation>
</message>
<message>
  <source>the lead</source>
  <translation>хід зуба</translation>
</message>
<message>
  <source>the tip diameter</source>
  <translation>діаметр вершин</translation>
</message>
<message>
  <source>the root diameter</source>
  <translation>діаметр западин</translation>
</message>
<message>
  <source>the tooth depth</source>
  <translation>висоту зуба</translation>
</message>
<message>
  <source>the size over balls of {size}</source>
  <translation>розмір по кульках {size}</translation>
</message>
<message>
  <source>the size between balls of {size}</source>
  <translation>розмір між кульками {size}</translation>
</message>
<message>
  <source>the span over {many} teeth less that over {few}</source>
  <translation>різницю загальних нормалей на {many} і {few} зубах</translation>
</message>
<message>
  <source>Write a size, an angle or both, like 26 DP, module 1.3 20°, CP 1/4 in, 6/8, mt 3 or spline; not {given!r}.</source>
  <translation>Напишіть розмір, кут або обидва, наприклад 26 DP, модуль 1.3 20°, CP 1/4 in, 6/8, mt 3 або шліци; а не {given!r}.</translation>
</message>
<message>
  <source>Give the readings as a list of numbers.</source>
  <translation>Задайте відліки списком чисел.</translation>
</message>
<message>
  <source>There are {count} readings. Give one for each pitch around the wheel.</source>
  <translation>Відліків: {count}. Задайте по одному для кожного кроку колеса.</translation>
</message>
<message>
  <source>Row {row}: {cell} is not a reading.</source>
  <translation>Рядок {row}: {cell} не є відліком.</translation>
</message>
<message>
  <source>At most {limit} readings are taken.</source>
  <translation>Приймається не більше {limit} відліків.</translation>
</message>
<message>
  <source>These are tooth numbers; their readings are missing.</source>
  <translation>Це номери зубів; їхніх відліків бракує.</translation>
</message>
<message>
  <source>{cell!r} is not a number.</source>
  <translation>{cell!r} не є числом.</translation>
</message>
<message>
  <source>A tooth number and a reading are needed; one is missing.</source>
  <translation>Потрібні номер зуба й відлік; одного з них бракує.</translation>
</message>
<message>
  <source>There are too many numbers. Give one reading a row, after its tooth or alone.</source>
  <translation>Забагато чисел. Задайте один відлік у рядку, після номера зуба або сам.</translation>
</message>
<message>
  <source>{value:g} is too large for a reading.</source>
  <translation>{value:g} завелике для відліку.</translation>
</message>
<message>
  <source>{cell!r} is not a tooth number. Give one reading a row, after its tooth or alone.</source>
  <translation>{cell!r} не є номером зуба. Задайте один відлік у рядку, після номера зуба або сам.</translation>
</message>
<message>
  <source>Tooth {number} is listed twice.</source>
  <translation>Зуб {number} зазначено двічі.</translation>
</message>
<message>
  <source>Tooth {number} is missing before it.</source>
  <translation>Перед ним бракує зуба {number}.</translation>
</message>
<message>
  <source>There are too many readings in one field.</source>
  <translation>В одному полі забагато відліків.</translation>
</message>
<message>
  <source>{cell!r} is not a number. Part readings by spaces.</source>
  <translation>{cell!r} не є числом. Розділяйте відліки пробілами.</translation>
</message>
<message>
  <source>Use one decimal mark throughout, and part readings by spaces.</source>
  <translation>Уживайте всюди один десятковий знак і розділяйте відліки пробілами.</translation>
</message>
<message>
  <source>The list ends here, after {count} readings; the wheel has {teeth} pitches.</source>
  <translation>Список закінчується тут; відліків {count}, а кроків у колеса {teeth}.</translation>
</message>
<message>
  <source>The wheel has {teeth} pitches, but the list goes on to {count}.</source>
  <translation>Кроків у колеса {teeth}, а список триває до {count}.</translation>
</message>
<message>
  <source>Row {row} holds no reading; there are {count} for {teeth} teeth.</source>
  <translation>У рядку {row} немає відліку; відліків: {count}, а зубців: {teeth}.</translation>
</message>
<message>
  <source>each reading less their mean</source>
  <translation>кожен відлік мінус їхнє середнє</translation>
</message>
<message>
  <source>running sum of the pitch deviations</source>
  <translation>накопичена сума відхилень кроку</translation>
</message>
<message>
  <source>{value:g} is far from this wheel's {size:.4f}. Check the reading, its unit and where it was taken.</source>
  <translation>{value:g} дуже відрізняється від {size:.4f} цього колеса. Перевірте відлік, його одиницю і місце вимірювання.</translation>
</message>
<message>
  <source>Over this many teeth the jaws miss the involute, so a span tells nothing.</source>
  <translation>За такого числа зубів в обхваті губки не торкаються евольвенти, тому загальна нормаль нічого не дає.</translation>
</message>
<message>
  <source>At this depth the caliper misses the involute. Make the depth automatic.</source>
  <translation>На цій глибині зубомір не торкається евольвенти. Зробіть глибину автоматичною.</translation>
</message>
<message>
  <source>the readings</source>
  <translation>відліки</translation>
</message>
<message>
  <source>size as drawn</source>
  <translation>розмір за креслеником</translation>
</message>
<message>
  <source>change of the chord with the thickness</source>
  <translation>зміна хорди зі зміною товщини</translation>
</message>
<message>
  <source>A ring meshes only with an external wheel of fewer teeth.</source>
  <translation>Внутрішнє колесо зачіпляється лише із зовнішнім колесом із меншим числом зубів.</translation>
</message>
<message>
  <source>These wheels do not mesh at this center distance. Make it automatic.</source>
  <translation>Ці колеса не зачіпляються за такої міжосьової відстані. Зробіть її автоматичною.</translation>
</message>
<message>
  <source>backlash of teeth that are not thinned</source>
  <translation>бічний зазор нестоншених зубців</translation>
</message>
<message>
  <source>thinning at each reading</source>
  <translation>стоншення за кожним відліком</translation>
</message>
<message>
  <source>thinning of the mate</source>
  <translation>стоншення спряженого колеса</translation>
</message>
<message>
  <source>The wheels of these two records do not mesh: they differ in module, pressure angle or helix. Choose another record, or none.</source>
  <translation>Колеса цих двох протоколів не зачіпляються: у них різні модулі, кути профілю або нахил зубів. Виберіть інший протокол або жодного.</translation>
</message>
<message>
  <source>Type, paste or load the readings: {teeth} pitches, and any spans or chords.</source>
  <translation>Введіть, вставте або завантажте відліки: усі кроки ({teeth}) і будь-які загальні нормалі чи хорди.</translation>
</message>
<message>
  <source>span</source>
  <translation>загальна нормаль</translation>
</message>
<message>
  <source>chord</source>
  <translation>хорда</translation>
</message>
<message>
  <source>The thickest teeth jam by {overlap:.4f} mm. Thin them.</source>
  <translation>Найтовщі зуби заклинюють на {overlap:.4f} мм. Стоншіть їх.</translation>
</message>
<message>
  <source>The least backlash is {least:.3f} mm; industrial drives usually get {usual:.3f}.</source>
  <translation>Найменший бічний зазор {least:.3f} мм; у промислових приводах зазвичай {usual:.3f}.</translation>
</message>
<message>
  <source>{label} is {found:.1f} µm; the wheel's class {grade} allows {allowed:g} µm.</source>
  <translation>{label} становить {found:.1f} мкм; клас колеса {grade} допускає {allowed:g} мкм.</translation>
</message>
<message>
  <source>Greatest {size}</source>
  <translation>Найбільша {size}</translation>
</message>
<message>
  <source>The greatest {size} is {value:.3f} mm, over its limit of {limit:.3f} mm.</source>
  <translation>Найбільша {size} становить {value:.3f} мм, понад межу {limit:.3f} мм.</translation>
</message>
<message>
  <source>Least {size}</source>
  <translation>Найменша {size}</translation>
</message>
<message>
  <source>The least {size} is {value:.3f} mm, under its limit of {limit:.3f} mm.</source>
  <translation>Найменша {size} становить {value:.3f} мм, менше за межу {limit:.3f} мм.</translation>
</message>
<message>
  <source>The shafts lie in a horizontal plane.</source>
  <translation>Вали лежать у горизонтальній площині.</translation>
</message>
<message>
  <source>All shafts lie in one vertical plane.</source>
  <translation>Усі вали лежать в одній вертикальній площині.</translation>
</message>
<message>
  <source>The output shaft is vertical.</source>
  <translation>Вихідний вал вертикальний.</translation>
</message>
<message>
  <source>The input shaft is vertical.</source>
  <translation>Вхідний вал вертикальний.</translation>
</message>
<message>
  <source>One stage</source>
  <translation>Один ступінь</translation>
</message>
<message>
  <source>Two stages</source>
  <translation>Два ступені</translation>
</message>
<message>
  <source>Three stages</source>
  <translation>Три ступені</translation>
</message>
<message>
  <source>Four stages</source>
  <translation>Чотири ступені</translation>
</message>
<message>
  <source>This stage is both linked and given by its type. Clear one of them.</source>
  <translation>Цей ступінь водночас пов'язано й задано типом. Приберіть одне з двох.</translation>
</message>
<message>
  <source>Give this stage's ratio.</source>
  <translation>Задайте передатне число цього ступеня.</translation>
</message>
<message>
  <source>Give this stage's main size: the {size}.</source>
  <translation>Задайте головний параметр цього ступеня: {size}.</translation>
</message>
<message>
  <source>{machine}. {count}, from the input: {stages}. {layout} The last stage's {size} is {value:.12g} mm, and the total ratio is {ratio:.12g}.</source>
  <translation>{machine}. {count}, від входу: {stages}. {layout} В останнього ступеня {size} {value:.12g} мм, загальне передатне число {ratio:.12g}.</translation>
</message>
<message>
  <source>ratios of the stages</source>
  <translation>передавальні числа ступенів</translation>
</message>
<message>
  <source>This stage has a ratio but no type, so it is left out.</source>
  <translation>Цей ступінь має передатне число, але не має типу, тому його пропущено.</translation>
</message>
<message>
  <source>Link the pairs from the input on, or give a stage's type in its group.</source>
  <translation>Пов'яжіть передачі, починаючи від входу, або задайте тип ступеня в його групі.</translation>
</message>
<message>
  <source>The ratio is over 4% from a standard one, so the designation gives it.</source>
  <translation>Передатне число відрізняється від стандартного більш ніж на 4%, тому в позначенні наведено саме його.</translation>
</message>
<message>
  <source>This stage raises the speed. Its pinion should be the driving wheel.</source>
  <translation>Цей ступінь підвищує швидкість. Ведучою має бути його шестірня.</translation>
</message>
<message>
  <source>center distance</source>
  <translation>міжосьова відстань</translation>
</message>
<message>
  <source>wheel's outer pitch diameter</source>
  <translation>зовнішній ділильний діаметр колеса</translation>
</message>
<message>
  <source>carrier radius</source>
  <translation>радіус водила</translation>
</message>
<message>
  <source>flexible wheel's inner diameter</source>
  <translation>внутрішній діаметр гнучкого колеса</translation>
</message>
<message>
  <source>arched</source>
  <translation>арочні</translation>
</message>
<message>
  <source>herringbone</source>
  <translation>шевронні</translation>
</message>
<message>
  <source>{form}, internal</source>
  <translation>{form}, внутрішні</translation>
</message>
<message>
  <source>Row {row} stands above the header, and is not read.</source>
  <translation>Рядок {row} стоїть над заголовком і не читається.</translation>
</message>
<message>
  <source>Row {row} is taken for a total.</source>
  <translation>Рядок {row} вважається підсумком.</translation>
</message>
<message>
  <source>The column {name} must be in {unit}, not {given!r}.</source>
  <translation>Одиниця стовпця {name} має бути {unit}, а не {given!r}.</translation>
</message>
<message>
  <source>{label} is given, but is not used with the other inputs as they are.</source>
  <translation>Параметр «{label}» задано, але за інших наявних параметрів він не використовується.</translation>
</message>
<message>
  <source>{label} is given, but is not used: {rival} is pinned.</source>
  <translation>Параметр «{label}» задано, але не використано: закріплено «{rival}».</translation>
</message>
<message>
  <source>A calculation does not settle with these inputs: {residual:.2g} is left. Bring this one, or another that you have set, nearer to its default.</source>
  <translation>За цих даних розрахунок не збігається: залишається {residual:.2g}. Наблизьте це значення або інше задане вами до типового.</translation>
</message>
<message>
  <source>There is no such translation. The languages are: {languages}.</source>
  <translation>Такого перекладу немає. Є мови: {languages}.</translation>
</message>
<message>
  <source>{label} must be true or false, not {given!r}.</source>
  <translation>{label}: має бути true або false, а не {given!r}.</translation>
</message>
<message>
  <source>{label} must be text, not {given!r}.</source>
  <translation>{label}: має бути текст, а не {given!r}.</translation>
</message>
<message>
  <source>{label} must be one of: {choices}; not {given!r}.</source>
  <translation>{label}: має бути одне з: {choices}; а не {given!r}.</translation>
</message>
<message>
  <source>{label} must be a number, not {given!r}.</source>
  <translation>{label}: має бути число, а не {given!r}.</translation>
</message>
<message>
  <source>{label} must be from {low:g} to {high:g}{unit}, not {given}.</source>
  <translation>{label}: має бути від {low:g} до {high:g}{unit}, а не {given}.</translation>
</message>
<message>
  <source>{label} must be from {low:g} to {high:g} mm, not {given} mm.</source>
  <translation>{label}: має бути від {low:g} до {high:g} мм, а не {given} мм.</translation>
</message>
<message>
  <source>{label} must be a whole number, not {given}.</source>
  <translation>{label}: має бути ціле число, а не {given}.</translation>
</message>
<message>
  <source>There is no such parameter. Did you mean: {nearest}?</source>
  <translation>Такого параметра немає. Можливо: {nearest}?</translation>
</message>
<message>
  <source>Give either {first} or {second}, not both.</source>
  <translation>Задайте або {first}, або {second}, але не обидва.</translation>
</message>
<message>
  <source>{title} was cancelled. Change an input, or recompute, to run it again.</source>
  <translation>{title}: скасовано. Щоб запустити знову, змініть параметр або переобчисліть.</translation>
</message>
<message>
  <source>{cell!r} stands under no heading. Check the row's separators.</source>
  <translation>{cell!r} стоїть у стовпці без заголовка. Перевірте роздільники в рядку.</translation>
</message>
<message>
  <source>{cell!r} could be a decimal or thousands. Use one decimal mark throughout, and no mark for thousands.</source>
  <translation>{cell!r} може означати дріб або тисячі. Уживайте скрізь один десятковий знак і не відокремлюйте тисяч.</translation>
</message>
<message>
  <source>{path} could not be read: {reason}</source>
  <translation>Не вдалося прочитати {path}: {reason}</translation>
</message>
<message>
  <source>This is a workbook or an archive. Save the sheet as CSV, or paste its cells.</source>
  <translation>Це книга або архів. Збережіть аркуш як CSV або вставте його клітинки.</translation>
</message>
<message>
  <source>This could not be read as text. Save it as CSV in UTF-8.</source>
  <translation>Це не вдалося прочитати як текст. Збережіть як CSV у кодуванні UTF-8.</translation>
</message>
<message>
  <source>This is too large: at most {limit:g} MB are read.</source>
  <translation>Завеликий обсяг: читається не більше {limit:g} МБ.</translation>
</message>
<message>
  <source>This is too long: at most {limit} rows are read.</source>
  <translation>Завеликий обсяг: читається не більше {limit} рядків.</translation>
</message>
<message>
  <source>A row may have {limit} characters at most.</source>
  <translation>Найбільша кількість знаків у рядку — {limit}.</translation>
</message>
<message>
  <source>No row names the columns. Add a header with keywords such as: {some}.</source>
  <translation>Жоден рядок не називає стовпців. Додайте заголовок із ключовими словами, наприклад: {some}.</translation>
</message>
<message>
  <source>At most {limit} columns are read.</source>
  <translation>Читається щонайбільше {limit} стовпців.</translation>
</message>
<message>
  <source>A cell is too long, or a quotation mark is not closed.</source>
  <translation>Клітинка задовга, або не закрито лапки.</translation>
</message>
<message>
  <source>This text is machine-translated.</source>
  <translation>Цей текст перекладено машинним способом.</translation>
</message>
<message>
  <source>No head keeps so small an error. Allow more, or choose another method.</source>
  <translation>Жодна головка не забезпечить такої малої похибки. Збільште допуск або виберіть інший метод.</translation>
</message>
<message>
  <source>At the end faces the tip is {value:.3f} mm thick, under the least of {limit:.3f} mm. Use a larger head.</source>
  <translation>На торцях товщина вершини {value:.3f} мм, менша за допустиму {limit:.3f} мм. Візьміть більшу головку.</translation>
</message>
<message>
  <source>The flanks are off by {value:.4f} mm, over the allowed {limit:.4f} mm. Make the head radius at least {least:g} mm, or automatic.</source>
  <translation>Профілі відхиляються на {value:.4f} мм, понад допустимі {limit:.4f} мм. Зробіть радіус головки не менше {least:g} мм або автоматичним.</translation>
</message>
<message>
  <source>Error at the end faces</source>
  <translation>Похибка на торцях</translation>
</message>
<message>
  <source>The end sections are {arch:.3f} mm off center, so a gear tester finds {deviation:.1f} µm, not the profile error of {error:.1f} µm. The form corrected method centers them.</source>
  <translation>Торцеві перерізи зміщені від центра на {arch:.3f} мм, тому евольвентомір покаже {deviation:.1f} мкм, а не похибку профілю {error:.1f} мкм. Копіювання з доворотом центрує їх.</translation>
</message>
<message>
  <source>The profile deviation of {value:.4f} mm is over the {limit:.4f} mm that class {grade} allows. {remedy}</source>
  <translation>Відхилення профілю {value:.4f} мм перевищує {limit:.4f} мм, які допускає клас {grade}. {remedy}</translation>
</message>
<message>
  <source>A mate generated by the same head still runs true with it.</source>
  <translation>Зі спряженим колесом, обкатаним тією самою головкою, воно однаково працює правильно.</translation>
</message>
<message>
  <source>Use a larger head, a narrower face or another method.</source>
  <translation>Візьміть більшу головку, вужчий вінець або інший метод.</translation>
</message>
<message>
  <source>Profile deviation against the class</source>
  <translation>Відхилення профілю відносно класу</translation>
</message>
<message>
  <source>The arch is too high for a wheel of this diameter.</source>
  <translation>Арка зависока для колеса такого діаметра.</translation>
</message>
<message>
  <source>The blades on the head's far side would cut into the blank.</source>
  <translation>Різці з протилежного боку головки врізалися б у заготовку.</translation>
</message>
<message>
  <source>The arch leaves no whole flank at the ends of the teeth.</source>
  <translation>Арка не лишає цілого профілю на кінцях зубів.</translation>
</message>
<message>
  <source>The blade's ramp leaves no whole chamfer along these tips.</source>
  <translation>Скіс різця не залишає суцільної фаски вздовж цих вершин.</translation>
</message>
<message>
  <source>The arch thins the teeth to nothing at their ends.</source>
  <translation>Арка стоншує зуби на кінцях до нуля.</translation>
</message>
<message>
  <source>The teeth are pointed in the mid-plane, and any arch thins them further. Make the tip diameter at most {limit:.3f} mm, or reduce the profile shift.</source>
  <translation>Зуби загострені в середній площині, і будь-яка арка стоншує їх ще більше. Зробіть діаметр вершин не більше {limit:.3f} мм або зменште коефіцієнт зміщення.</translation>
</message>
<message>
  <source>{fault} No head radius cures that: reduce the tip chamfer or the relief.</source>
  <translation>{fault} Жоден радіус головки цього не виправить: зменште фаску або зріз вершини.</translation>
</message>
<message>
  <source>{fault} No head radius cures that: narrow the face, or shorten the tips.</source>
  <translation>{fault} Жоден радіус головки цього не виправить: звузьте вінець або вкоротіть головки зубів.</translation>
</message>
<message>
  <source>{fault} Make the head radius at least {limit:g} mm, or narrow the face.</source>
  <translation>{fault} Зробіть радіус головки не менше {limit:g} мм або звузьте вінець.</translation>
</message>
<message>
  <source>Overlap along the face</source>
  <translation>Проникнення вздовж вінця</translation>
</message>
<message>
  <source>The flanks overlap by up to {value:.4f} mm, so the pair runs unevenly on the edges of its teeth, or jams without backlash. Choose another method, or a larger head.</source>
  <translation>Бічні поверхні перетинаються на глибину до {value:.4f} мм, тому передача працює нерівномірно на кромках зубів, а без бічного зазору заклинює. Виберіть інший метод або більшу головку.</translation>
</message>
<message>
  <source>Root clearance at the ends</source>
  <translation>Радіальний зазор на торцях</translation>
</message>
<message>
  <source>At the end faces the tips clear the roots by {value:.3f} mm, under the least of {limit:.3f} mm. Use a larger head.</source>
  <translation>На торцях радіальний зазор {value:.3f} мм, менший за допустимий {limit:.3f} мм. Візьміть більшу головку.</translation>
</message>
<message>
  <source>A rack would undercut these teeth, and a form blade cannot copy that. The flanks run on radially below the base circle, where a mate's tips may hit them. Raise the profile shift to {least:.4f}, or generate the wheel.</source>
  <translation>Рейка підрізала б ці зуби, а фасонний різець цього не відтворить. Нижче основного кола профілі йдуть радіально, і вершини спряженого колеса можуть їх зачепити. Збільште коефіцієнт зміщення до {least:.4f} або нарізайте колесо обкаткою.</translation>
</message>
<message>
  <source>That section lies outside the wheel; the end face is shown.</source>
  <translation>Цей переріз лежить поза колесом; показано торець.</translation>
</message>
<message>
  <source>The bore breaks into the roots at the small end. With its keyway or slots it must stay within {most:.2f} mm.</source>
  <translation>Отвір виходить у западини на меншому торці. Разом зі шпонковим пазом чи шліцами він має бути в межах {most:.2f} мм.</translation>
</message>
<message>
  <source>The back face cuts into the teeth. Make it at least {least:.2f} mm.</source>
  <translation>Базовий торець зрізає зуби. Зробіть відстань не менше {least:.2f} мм.</translation>
</message>
<message>
  <source>The tips would run into the roots. Make the dedendum at least the addendum.</source>
  <translation>Вершини впиралися б у западини. Зробіть висоту ніжки не меншою за висоту головки.</translation>
</message>
<message>
  <source>On these cones the face width must be from {least:.2f} to {most:.2f} mm.</source>
  <translation>На цих конусах ширина вінця має бути від {least:.2f} до {most:.2f} мм.</translation>
</message>
<message>
  <source>The tool's tip has room for a root radius factor of {most:g} at most.</source>
  <translation>На вершині інструмента вміщується коефіцієнт радіуса западини не більше {most:g}.</translation>
</message>
<message>
  <source>{member}: the root is too near the pitch cone. Use less shift or root radius.</source>
  <translation>{member}: западина надто близько до ділильного конуса. Зменште зміщення або радіус западини.</translation>
</message>
<message>
  <source>{member}: the spaces are too deep for so small a cone. Use more teeth, a larger pressure angle or a smaller dedendum.</source>
  <translation>{member}: западини заглибокі для такого малого конуса. Візьміть більше зубів, більший кут профілю або нижчу ніжку.</translation>
</message>
<message>
  <source>{member}: the spaces close above the root. Use a smaller pressure angle, dedendum or thickness shift.</source>
  <translation>{member}: западини змикаються вище дна. Зменште кут профілю, висоту ніжки або коефіцієнт зміни товщини.</translation>
</message>
<message>
  <source>{member}: the teeth come to a point. Use more teeth, or less shift, addendum or allowance.</source>
  <translation>{member}: зуби загострюються. Візьміть більше зубів або зменште зміщення, висоту головки чи стоншення.</translation>
</message>
<message>
  <source>{member}: the undercut leaves no tooth. Give it more teeth or more shift.</source>
  <translation>{member}: підрізання не лишає зуба. Збільште число зубів або зміщення.</translation>
</message>
<message>
  <source>A face over {limit:.1f} mm wide adds little strength, and is hard to cut.</source>
  <translation>Вінець, ширший за {limit:.1f} мм, мало додає міцності, і його важко нарізати.</translation>
</message>
<message>
  <source>The contact ratio is {value:.2f}; smooth running needs {limit:g}. Use more teeth.</source>
  <translation>Коефіцієнт перекриття {value:.2f}; для плавної роботи потрібно {limit:g}. Візьміть більше зубів.</translation>
</message>
<message>
  <source>The larger wheel is internal, and no crown gear can generate it. Its fillets are plain radii, and its addendum is {addendum:.3f} mm, to clear the mate's fillets.</source>
  <translation>Більше колесо внутрішнє, і жодне плоске виробне колесо його не обкатає. Його перехідні криві — прості дуги, а висота головки {addendum:.3f} мм, щоб не зачіпати перехідних кривих шестірні.</translation>
</message>
<message>
  <source>The tips collide as they leave the mesh. Use a smaller shaft angle, or tooth counts that differ more.</source>
  <translation>Вершини стикаються на виході із зачеплення. Зменште міжосьовий кут або збільште різницю чисел зубів.</translation>
</message>
<message>
  <source>{member}: tip thickness</source>
  <translation>{member}: товщина на вершині</translation>
</message>
<message>
  <source>{member}: the tips are {value:.2f} mm thick; {limit:.2f} mm is the usual least. Give it less shift, or more teeth.</source>
  <translation>{member}: товщина вершин {value:.2f} мм; зазвичай потрібно не менше {limit:.2f} мм. Зменште зміщення або візьміть більше зубів.</translation>
</message>
<message>
  <source>{member}: the teeth are undercut. Give it more shift, or more teeth.</source>
  <translation>{member}: зуби підрізано. Збільште зміщення або число зубів.</translation>
</message>
<message>
  <source>{member}: the mate's tips run into its fillets. Use a smaller root radius.</source>
  <translation>{member}: вершини спряженого колеса заходять на перехідні криві. Зменште радіус западини.</translation>
</message>
<message>
  <source>Make the hub length 0, or at least 0.01 mm.</source>
  <translation>Зробіть виступ маточини 0 або не менше 0,01 мм.</translation>
</message>
<message>
  <source>The hub must lie between the bore and the root circle. Make its diameter from {least:.2f} to {most:.2f} mm.</source>
  <translation>Маточина має бути між отвором і колом западин. Зробіть її діаметр від {least:.2f} до {most:.2f} мм.</translation>
</message>
<message>
  <source>Wall between bore and root</source>
  <translation>Стінка між отвором і западинами</translation>
</message>
<message>
  <source>Only {value:.2f} mm are left between the bore and the root; {limit:.2f} mm is the usual least. Use a smaller bore, or cut the teeth on the shaft.</source>
  <translation>Між отвором і западинами лишається тільки {value:.2f} мм; зазвичай потрібно не менше {limit:.2f} мм. Зменште отвір або наріжте зуби на валу.</translation>
</message>
<message>
  <source>Make the chamfer 0, or from {least:g} to {most:g} mm.</source>
  <translation>Задайте фаску 0 або від {least:g} до {most:g} мм.</translation>
</message>
<message>
  <source>This set screw needs a hub. Make it at least {least:g} mm long.</source>
  <translation>Цьому гвинту потрібна маточина. Зробіть її завдовжки щонайменше {least:g} мм.</translation>
</message>
<message>
  <source>The boss must lie between the bore and the root circle. Make its diameter from {least:.2f} to {most:.2f} mm.</source>
  <translation>Бобишка має лежати між отвором і колом западин. Задайте її діаметр від {least:.2f} до {most:.2f} мм.</translation>
</message>
<message>
  <source>The bore reaches a diameter of {outer:.2f} mm and breaks into the root. With its keyway or slots it must stay within {limit:.2f} mm.</source>
  <translation>Отвір сягає діаметра {outer:.2f} мм і виходить у западини. Разом зі шпонковим пазом чи шліцами він має бути в межах {limit:.2f} мм.</translation>
</message>
<message>
  <source>The teeth break through the rim. Make it at least {limit:.2f} mm across.</source>
  <translation>Западини прорізають обід. Зробіть його діаметр не менше {limit:.2f} мм.</translation>
</message>
<message>
  <source>Thread of the set screw</source>
  <translation>Різьба установного гвинта</translation>
</message>
<message>
  <source>The hub has {value:.1f} mm of thread, which may strip under {limit:.1f} mm. Enlarge it.</source>
  <translation>У маточині {value:.1f} мм різьби; коротшу за {limit:.1f} мм може зірвати. Збільште маточину.</translation>
</message>
<message>
  <source>A ring has a rim; its bore and hubs are unused.</source>
  <translation>Внутрішнє колесо має обід; отвір і маточину не використано.</translation>
</message>
<message>
  <source>Rim past the root</source>
  <translation>Обід за западинами</translation>
</message>
<message>
  <source>The rim is {value:.2f} mm thick; {limit:.2f} mm is the usual least. Enlarge it.</source>
  <translation>Товщина обода {value:.2f} мм; зазвичай потрібно не менше {limit:.2f} мм. Збільште його.</translation>
</message>
<message>
  <source>Standard keys cover bores over {least:g} and up to {most:g} mm. Change the bore diameter, or give the keyway's width and depth.</source>
  <translation>Стандартні шпонки є для отворів понад {least:g} і до {most:g} мм. Змініть діаметр отвору або задайте ширину й глибину паза.</translation>
</message>
<message>
  <source>{size} is an involute spline. Choose that kind of bore.</source>
  <translation>{size} — це евольвентні шліци. Виберіть такий вид отвору.</translation>
</message>
<message>
  <source>Write the spline like 6x21x25 (straight-sided), N 32x2x30x14x9H (DIN 5480), 24z x 2.5m x 30R x 5H (ISO 4156) or 16/32 13T (ANSI B92.1); not {size!r}.</source>
  <translation>Запишіть шліци так: 6x21x25 (прямобічні), N 32x2x30x14x9H (DIN 5480), 24z x 2.5m x 30R x 5H (ISO 4156) або 16/32 13T (ANSI B92.1); а не {size!r}.</translation>
</message>
<message>
  <source>The keyway is too wide for the bore. Make it at most {limit:.2f} mm.</source>
  <translation>Шпонковий паз заширокий для отвору. Зробіть його не більше {limit:.2f} мм.</translation>
</message>
<message>
  <source>For this bore, make the size across the flats from {least:g} to {most:g} mm.</source>
  <translation>Для цього отвору задайте розмір по лисках від {least:g} до {most:g} мм.</translation>
</message>
<message>
  <source>The slots run into each other. Make them at most {limit:.2f} mm wide.</source>
  <translation>Пази зливаються. Зробіть їхню ширину не більше {limit:.2f} мм.</translation>
</message>
<message>
  <source>The chamfer must leave some of each slot's side and of each land.</source>
  <translation>Фаска має лишати частину боку кожного паза й кожного виступу.</translation>
</message>
<message>
  <source>{size} is not a standard spline; the nearest are {nearest}. For a special one, add the slot width, like 6x21x25x5.</source>
  <translation>{size} — нестандартні шліци; найближчі: {nearest}. Для спеціальних додайте ширину паза, як-от 6x21x25x5.</translation>
</message>
<message>
  <source>A spline has 2 to 100 slots, and a major diameter over its minor one.</source>
  <translation>Шліцьовий отвір має від 2 до 100 пазів, а його зовнішній діаметр більший за внутрішній.</translation>
</message>
<message>
  <source>This diameter and module take {low} or {high} spline teeth.</source>
  <translation>За цього діаметра й модуля число шліців — {low} або {high}.</translation>
</message>
<message>
  <source>The spline has too few teeth for this profile. Use a smaller module.</source>
  <translation>Шліців замало для цього профілю. Візьміть менший модуль.</translation>
</message>
<message>
  <source>This bore has no face wide enough for a set screw.</source>
  <translation>У цьому отворі немає поверхні, досить широкої для установного гвинта.</translation>
</message>
<message>
  <source>The screw is too large for this bore. Use {thread} at most.</source>
  <translation>Гвинт завеликий для цього отвору. Візьміть щонайбільше {thread}.</translation>
</message>
<message>
  <source>The spline would have over 200 teeth. Use a larger module.</source>
  <translation>Шліців було б понад 200. Візьміть більший модуль.</translation>
</message>
<message>
  <source>Write a grade from 5 to 12 and one of F, G, H, J, K and M, like 9H.</source>
  <translation>Напишіть квалітет від 5 до 12 і одну з літер F, G, H, J, K та M, наприклад 9H.</translation>
</message>
<message>
  <source>Write a tolerance class from 4 to 7, like 5.</source>
  <translation>Напишіть клас допуску від 4 до 7, наприклад 5.</translation>
</message>
<message>
  <source>The pins must lie on the flanks. Make them from {least:g} to {most:g} mm.</source>
  <translation>Ролики мають лежати на бічних поверхнях. Візьміть їх від {least:g} до {most:g} мм.</translation>
</message>
<message>
  <source>DIN 5480 gives the size {size} {listed} teeth, not {teeth}; a standard shaft will not go in.</source>
  <translation>DIN 5480 дає розміру {size} кількість зубів {listed}, а не {teeth}; стандартний вал не ввійде.</translation>
</message>
<message>
  <source>DIN 5480 does not list the size {size}. Check its teeth against the shaft.</source>
  <translation>У DIN 5480 немає розміру {size}. Звірте кількість зубів із валом.</translation>
</message>
<message>
  <source>DIN 5480 also lists the size {size} with {other} teeth. Check the shaft.</source>
  <translation>У DIN 5480 розмір {size} є також із кількістю зубів {other}. Перевірте вал.</translation>
</message>
<message>
  <source>{size} is a straight-sided spline, and is not used for an involute one.</source>
  <translation>{size} — це прямобічні шліци; для евольвентних це не використовується.</translation>
</message>
<message>
  <source>The bore is {size}, not as designated: another of its inputs is pinned.</source>
  <translation>Отвір має розмір {size}, не за позначенням: закріплено інший його параметр.</translation>
</message>
<message>
  <source>At the tightest center distance the thickest teeth jam by {overlap:.4f} mm. Raise the thickness allowance; {allowance:g} mm is suggested.</source>
  <translation>За найменшої міжосьової відстані найтовщі зуби заклинюють на {overlap:.4f} мм. Збільште стоншення; рекомендовано {allowance:g} мм.</translation>
</message>
<message>
  <source>The pair has no backlash, so wheels made as drawn would jam. Choose a thickness fit, such as {fit}, or give a thickness allowance.</source>
  <translation>Пара не має бічного зазору, тож колеса, виготовлені за кресленням, заклинить. Виберіть посадку за товщиною, наприклад {fit}, або задайте стоншення.</translation>
</message>
<message>
  <source>The wheel's helix angle would be over {most:g} degrees. Make the pinion's more than {least:g}, or the shaft angle smaller.</source>
  <translation>Кут нахилу колеса перевищив би {most:g} градусів. Зробіть кут шестерні більшим за {least:g} або зменште міжосьовий кут.</translation>
</message>
<message>
  <source>Face width of the {name}</source>
  <translation>Ширина вінця: {name}</translation>
</message>
<message>
  <source>The contact runs off the tooth ends. Make the face {limit:.2f} mm wide.</source>
  <translation>Контакт виходить за торці зубів. Зробіть вінець завширшки {limit:.2f} мм.</translation>
</message>
<message>
  <source>These shifts mesh at no center distance. Bring their sum nearer to 0.</source>
  <translation>Із такими зміщеннями зачеплення неможливе на жодній відстані. Наблизьте їхню суму до 0.</translation>
</message>
<message>
  <source>With its mate: {text}</source>
  <translation>Зі спряженим колесом: {text}</translation>
</message>
<message>
  <source>Pinion: {text}</source>
  <translation>Шестірня: {text}</translation>
</message>
<message>
  <source>Wheel: {text}</source>
  <translation>Колесо: {text}</translation>
</message>
<message>
  <source>A ring needs more teeth than its pinion: at least {least} to clear its tips.</source>
  <translation>Внутрішнє колесо повинно мати більше зубів, ніж шестірня: не менше {least}, щоб проходили її вершини.</translation>
</message>
<message>
  <source>These shifts mesh at no center distance. Make the wheel's shift more than {limit:.3f}.</source>
  <translation>З такими зміщеннями зачеплення неможливе за жодної міжосьової відстані. Зробіть зміщення колеса більшим за {limit:.3f}.</translation>
</message>
<message>
  <source>The two wheels of a herringbone pair need the same face width.</source>
  <translation>Обидва колеса шевронної пари повинні мати однакову ширину вінця.</translation>
</message>
<message>
  <source>The center distance must be over {least:.3f} mm.</source>
  <translation>Міжосьова відстань має бути більшою за {least:.3f} мм.</translation>
</message>
<message>
  <source>These wheels cannot reach that center distance. Make it from {least:.2f} to {most:.2f} mm, or change the tooth counts.</source>
  <translation>Ці колеса не дають такої міжосьової відстані. Зробіть її від {least:.2f} до {most:.2f} мм або змініть числа зубів.</translation>
</message>
<message>
  <source>The teeth overlap by {overlap:.4f} mm and jam. Release the center distance or the wheel's shift, or thin the teeth.</source>
  <translation>Зуби перекриваються на {overlap:.4f} мм і заклинюють. Відкріпіть міжосьову відстань чи зміщення колеса або стоншіть зуби.</translation>
</message>
<message>
  <source>The contact ratio is {value:.3f}, under the least of {limit:.1f}. Use more teeth, a smaller shift sum or longer tips.</source>
  <translation>Коефіцієнт перекриття {value:.3f}, менший за допустимий {limit:.1f}. Візьміть більше зубів, меншу суму зміщень або вищі головки.</translation>
</message>
<message>
  <source>Fillet margin of the {name}</source>
  <translation>Запас до перехідної кривої ({name})</translation>
</message>
<message>
  <source>The mate's tips run into the root fillet of the {name}. Shorten those tips, or use a smaller root radius.</source>
  <translation>Вершини спряженого колеса заходять на перехідну криву ({name}). Вкоротіть ці вершини або зменште радіус западини.</translation>
</message>
<message>
  <source>Clearance at the root of the {name}</source>
  <translation>Радіальний зазор у западині ({name})</translation>
</message>
<message>
  <source>The mate's tips clear the root of the {name} by {value:.3f} mm, under the least of {limit:.3f} mm. Shorten those tips.</source>
  <translation>Радіальний зазор у западині ({name}) становить {value:.3f} мм, менше за допустимі {limit:.3f} мм. Вкоротіть вершини спряженого колеса.</translation>
</message>
<message>
  <source>Trochoid margin</source>
  <translation>Запас до інтерференції вершин</translation>
</message>
<message>
  <source>The pinion's tips strike the ring's as they leave the mesh. Give the ring at least {least} teeth, or more shift.</source>
  <translation>Вершини шестірні зачіпають вершини внутрішнього колеса на виході із зачеплення. Збільште число зубів колеса щонайменше до {least} або збільште зміщення.</translation>
</message>
<message>
  <source>The ring's tips are shortened from {nominal:.3f} to {tip:.3f} mm, to be generated whole and to clear the pinion's fillet.</source>
  <translation>Вершини внутрішнього колеса вкорочено з {nominal:.3f} до {tip:.3f} мм, щоб вони нарізалися повністю й не зачіпали перехідної кривої шестірні.</translation>
</message>
<message>
  <source>The teeth come to a point. Make the addendum factor under {limit:.2f}, or reduce the thickness allowance.</source>
  <translation>Зуби загострюються. Зробіть коефіцієнт висоти головки меншим за {limit:.2f} або зменште стоншення.</translation>
</message>
<message>
  <source>The root radius leaves no straight flank. Reduce it.</source>
  <translation>Радіус западини не лишає прямолінійного профілю. Зменште його.</translation>
</message>
<message>
  <source>The spaces break through the back. Make the height at least {limit:.2f} mm.</source>
  <translation>Западини прорізають основу. Зробіть висоту не менше {limit:.2f} мм.</translation>
</message>
<message>
  <source>The tip is {value:.3f} mm thick, under the least of {limit:.3f} mm. Shorten it.</source>
  <translation>Товщина вершини {value:.3f} мм, менша за допустиму {limit:.3f} мм. Вкоротіть її.</translation>
</message>
<message>
  <source>No split of this shift sum gives equal sliding. Change the center distance.</source>
  <translation>Жоден розподіл цієї суми зміщень не вирівнює ковзання. Змініть міжосьову відстань.</translation>
</message>
<message>
  <source>A sector of this wheel has from 1 to {most} teeth; 0 gives them all.</source>
  <translation>Сектор цього колеса має від 1 до {most} зубів; 0 дає всі.</translation>
</message>
<message>
  <source>A sector has no center groove. Make it 0.</source>
  <translation>Сектор не має середньої канавки. Задайте 0.</translation>
</message>
<message>
  <source>A thickness tolerance of more than one module leaves no tooth to measure. Make it a few hundredths of a millimeter, or automatic.</source>
  <translation>Допуск на товщину понад один модуль не лишає зуба для вимірювання. Задайте кілька сотих міліметра або зробіть його автоматичним.</translation>
</message>
<message>
  <source>A helical ring has no span that can be measured. Measure between balls.</source>
  <translation>У косозубого внутрішнього колеса загальну нормаль виміряти неможливо. Вимірюйте між кульками.</translation>
</message>
<message>
  <source>Over {count} teeth the jaws miss the involute, so they will not read this span. Span {best} teeth.</source>
  <translation>Коли зубів в обхваті {count}, губки не торкаються евольвенти й не покажуть цієї довжини. Візьміть в обхват {best}.</translation>
</message>
<message>
  <source>Over no number of teeth do the jaws touch the involute. Use balls.</source>
  <translation>За жодного числа зубів губки не торкаються евольвенти. Вимірюйте по кульках.</translation>
</message>
<message>
  <source>The face is too narrow for the span over {count} teeth: the jaws need {limit:.1f} mm of one helix, and have {value:.1f} mm. Measure over balls.</source>
  <translation>Вінець завузький для загальної нормалі, коли зубів в обхваті {count}: губкам потрібно {limit:.1f} мм одного напряму зубів, а є {value:.1f} мм. Вимірюйте по кульках.</translation>
</message>
<message>
  <source>Balls of this size miss the involute, so they will not read this size.</source>
  <translation>Кульки такого розміру не торкаються евольвенти й не покажуть цього розміру.</translation>
</message>
<message>
  <source>Balls of this size rest on the root, not on the flanks.</source>
  <translation>Кульки такого розміру лягають на дно западини, а не на профілі.</translation>
</message>
<message>
  <source>No ball rests on the involute of these teeth. Measure the span or a chord.</source>
  <translation>Жодна кулька не лягає на евольвенту цих зубів. Вимірюйте загальну нормаль або хорду.</translation>
</message>
<message>
  <source>{trouble} Make their diameter automatic.</source>
  <translation>{trouble} Зробіть їхній діаметр автоматичним.</translation>
</message>
<message>
  <source>The balls sink below the tips, where flat anvils cannot reach them. Use larger balls, or anvils that enter the tooth spaces.</source>
  <translation>Кульки опускаються нижче вершин, де плоскі наконечники їх не дістануть. Візьміть більші кульки або наконечники, що входять у западини.</translation>
</message>
<message>
  <source>The chord misses the involute. Take it on a diameter from {low} to {high} mm.</source>
  <translation>Хорда не потрапляє на евольвенту. Беріть її на діаметрі від {low} до {high} мм.</translation>
</message>
<message>
  <source>ISO 1328-1 covers modules 0.5 to 70, diameters 5 to 15,000 mm and faces 4 to 1,200 mm. This wheel's tolerances are extrapolated.</source>
  <translation>ISO 1328-1 охоплює модулі від 0,5 до 70, діаметри від 5 до 15 000 мм і вінці від 4 до 1200 мм. Допуски цього колеса екстрапольовано.</translation>
</message>
<message>
  <source>These teeth have no room for a chamfer at their ends. Make it 0.</source>
  <translation>На торцях цих зубів немає місця для фаски. Задайте 0.</translation>
</message>
<message>
  <source>A herringbone needs a helix angle; 30 degrees is usual.</source>
  <translation>Шевронному колесу потрібен кут нахилу; зазвичай 30 градусів.</translation>
</message>
<message>
  <source>The teeth may wind {turns} times around the wheel at most. Make the face width at most {limit:.1f} mm.</source>
  <translation>Найбільше число обертів зуба навколо колеса — {turns}. Зробіть ширину вінця не більше {limit:.1f} мм.</translation>
</message>
<message>
  <source>Make the groove width 0, or from 0.01 to {limit:.2f} mm, to leave teeth.</source>
  <translation>Зробіть ширину проточки 0 або від 0,01 до {limit:.2f} мм, щоб лишилися зуби.</translation>
</message>
<message>
  <source>The cutter severs the teeth at their roots.</source>
  <translation>Інструмент відрізає зуби біля основи.</translation>
</message>
<message>
  <source>No involute is left between the root fillet and the tip.</source>
  <translation>Між перехідною кривою і вершиною не лишається евольвенти.</translation>
</message>
<message>
  <source>{fault} Bring the tip diameter past {limit:.3f} mm, or make it automatic.</source>
  <translation>{fault} Виведіть діаметр вершин за {limit:.3f} мм або зробіть його автоматичним.</translation>
</message>
<message>
  <source>{fault} Make the thickness allowance at most {limit:.3f} mm.</source>
  <translation>{fault} Зробіть стоншення зуба не більше {limit:.3f} мм.</translation>
</message>
<message>
  <source>{fault} Make the profile shift at least {limit:.3f}.</source>
  <translation>{fault} Зробіть коефіцієнт зміщення не менше {limit:.3f}.</translation>
</message>
<message>
  <source>{fault} Make the profile shift at most {limit:.3f}.</source>
  <translation>{fault} Зробіть коефіцієнт зміщення не більше {limit:.3f}.</translation>
</message>
<message>
  <source>{fault} Use more teeth, or a shallower basic rack.</source>
  <translation>{fault} Візьміть більше зубів або нижчий вихідний контур.</translation>
</message>
<message>
  <source>The chamfer leaves no tip land or no flank. Make it at most {limit:.3f} mm.</source>
  <translation>Фаска не лишає вершини або профілю. Зробіть її не більше {limit:.3f} мм.</translation>
</message>
<message>
  <source>Make the tip relief length from {least:.3f} to {most:.3f} mm.</source>
  <translation>Зробіть довжину зрізу головки від {least:.3f} до {most:.3f} мм.</translation>
</message>
<message>
  <source>The tip relief is too deep for this tooth. Reduce it, or lengthen it.</source>
  <translation>Зріз головки заглибокий для цього зуба. Зменште або подовжте його.</translation>
</message>
<message>
  <source>These teeth have room for {limit:.3f} mm of crowning at most.</source>
  <translation>Ці зуби допускають бочкоподібність не більше {limit:.3f} мм.</translation>
</message>
<message>
  <source>Profile shift against undercut</source>
  <translation>Зміщення проти підрізання</translation>
</message>
<message>
  <source>The tool undercuts the teeth; the involute starts at a diameter of {form:.3f} mm. Raise the profile shift to {least:.4f}, or use more teeth.</source>
  <translation>Інструмент підрізає зуби; евольвента починається на діаметрі {form:.3f} мм. Збільште коефіцієнт зміщення до {least:.4f} або візьміть більше зубів.</translation>
</message>
<message>
  <source>The tips are shortened from {nominal:.3f} to {least:.3f} mm, so that a shaper cutter of {cutter} teeth leaves them whole.</source>
  <translation>Вершини вкорочено з {nominal:.3f} до {least:.3f} мм, щоб довбач із {cutter} зубами їх не зрізав.</translation>
</message>
<message>
  <source>A cutter of {cutter} teeth would trim the tips inside {least:.3f} mm; the model shows them whole. Enlarge the tip diameter, or give the cutter more teeth.</source>
  <translation>Довбач із числом зубів {cutter} зрізав би вершини всередині {least:.3f} мм; у моделі вони цілі. Збільште діаметр вершин або число зубів довбача.</translation>
</message>
<message>
  <source>The teeth come to a point at a diameter of {diameter:.3f} mm. Reduce the size of the profile shift, or shorten the tips.</source>
  <translation>Зуби загострюються на діаметрі {diameter:.3f} мм. Зменште величину зміщення або вкоротіть головки.</translation>
</message>
<message>
  <source>The tip is {value:.3f} mm thick, under the least of {limit:.3f} mm. Reduce the size of the profile shift, or shorten the tips.</source>
  <translation>Товщина вершини {value:.3f} мм, менша за допустиму {limit:.3f} мм. Зменште величину зміщення або вкоротіть головки.</translation>
</message>
<message>
  <source>The thickness allowance leaves nothing of the teeth. Reduce it.</source>
  <translation>Стоншення нічого не залишає від зубців. Зменште його.</translation>
</message>
<message>
  <source>The ring's root lies inside its base circle. Raise the profile shift.</source>
  <translation>Западини внутрішнього колеса лежать усередині основного кола. Збільште коефіцієнт зміщення.</translation>
</message>
<message>
  <source>A cutter of {teeth} teeth comes to a point before it reaches the root. Give the cutter more teeth, or lower the dedendum factor or the pressure angle.</source>
  <translation>Довбач із числом зубів {teeth} загострюється, не досягнувши западини. Збільште число його зубів або зменште коефіцієнт висоти ніжки чи кут профілю.</translation>
</message>
<message>
  <source>A ring's involute ends at its base circle. Make the tip diameter at least {limit:.2f} mm.</source>
  <translation>Евольвента внутрішнього колеса закінчується на основному колі. Зробіть діаметр вершин не менше {limit:.2f} мм.</translation>
</message>
<message>
  <source>For this tooth size, make the depth pitch from {least:g} to {most:g}.</source>
  <translation>Для цього розміру зуба задайте пітч висоти від {least:g} до {most:g}.</translation>
</message>
<message>
  <source>The generating tool's tip has no room for this radius. Make the root radius factor at most {limit:.3f}, or automatic.</source>
  <translation>На вершині інструмента немає місця для такого радіуса. Зробіть коефіцієнт радіуса западини не більше {limit:.3f} або автоматичним.</translation>
</message>
<message>
  <source>Clearance of the basic rack</source>
  <translation>Радіальний зазор вихідного контуру</translation>
</message>
<message>
  <source>The dedendum is smaller than the addendum, so a mate's tips hit the root. Raise the dedendum factor.</source>
  <translation>Ніжка нижча за головку, тому вершини спряженого колеса впираються в западину. Збільште коефіцієнт висоти ніжки.</translation>
</message>
<message>
  <source>The tooth spaces close before the root circle. Make the dedendum factor at most {limit:.2f}, or use a smaller pressure angle.</source>
  <translation>Западини змикаються, не досягнувши кола западин. Зробіть коефіцієнт висоти ніжки не більше {limit:.2f} або зменште кут профілю.</translation>
</message>
<message>
  <source>Write the fit like H7: D, E, F, G, H, JS, N or P with a grade from 6 to 12, or K or M with one up to 8; not {fit!r}.</source>
  <translation>Запишіть поле допуску як H7: D, E, F, G, H, JS, N чи P з квалітетом від 6 до 12 або K чи M з квалітетом до 8; а не {fit!r}.</translation>
</message>
<message>
  <source>The table of fits ends at 500 mm.</source>
  <translation>Таблиця допусків закінчується на 500 мм.</translation>
</message>
<message>
  <source>The standard's table ends at {most:g} mm. Enter the figure itself instead.</source>
  <translation>Таблиця стандарту закінчується на {most:g} мм. Введіть натомість саме значення.</translation>
</message>
<message>
  <source>Write a fit of DIN 3967 like cd25, a kind of GOST 1643 like gost b, printed or laser cut; not {given!r}.</source>
  <translation>Напишіть посадку за DIN 3967, як cd25, вид спряження за ГОСТ 1643, як gost b, printed або laser cut; а не {given!r}.</translation>
</message>
<message>
  <source>stress allowed in the shank</source>
  <translation>допустиме напруження у хвостовику</translation>
</message>
<message>
  <source>least size of the shank</source>
  <translation>найменший розмір хвостовика</translation>
</message>
<message>
  <source>least section</source>
  <translation>найменший переріз</translation>
</message>
<message>
  <source>its radius of gyration</source>
  <translation>його радіус інерції</translation>
</message>
<message>
  <source>buckling length</source>
  <translation>зведена довжина</translation>
</message>
<message>
  <source>depth of the fullest gullet</source>
  <translation>глибина найзаповненішої канавки</translation>
</message>
<message>
  <source>thickness of its chip</source>
  <translation>товщина її стружки</translation>
</message>
<message>
  <source>The wheel has no bore. Give it one, or describe the hole without a wheel.</source>
  <translation>Колесо не має отвору. Задайте його або опишіть отвір без колеса.</translation>
</message>
<message>
  <source>These broaches cut round, keyed and splined holes, and no flats.</source>
  <translation>Ці протяжки обробляють круглі, шпонкові та шліцьові отвори, але не грані.</translation>
</message>
<message>
  <source>largest size allowed</source>
  <translation>найбільший допустимий розмір</translation>
</message>
<message>
  <source>oversize, from a table</source>
  <translation>розбивання, з таблиці</translation>
</message>
<message>
  <source>Force on the weakest gullet</source>
  <translation>Сила в небезпечному перерізі</translation>
</message>
<message>
  <source>The broach would break: it takes {force:.1f} kN, and the {core:.2f} mm left under its weakest gullet bear {bears:.1f} kN. Use shallower gullets, a smaller rise or a larger pilot hole.</source>
  <translation>Протяжка розірветься: потрібно {force:.1f} кН, а {core:.2f} мм під найслабшою канавкою витримують {bears:.1f} кН. Візьміть мілкіші канавки, менший підйом або більший попередній отвір.</translation>
</message>
<message>
  <source>Force against buckling</source>
  <translation>Сила проти втрати стійкості</translation>
</message>
<message>
  <source>The broach would buckle: it takes {force:.1f} kN, and {bears:.1f} kN are safe. Use more passes, or pull it.</source>
  <translation>Прошивка втратить стійкість: потрібно {force:.1f} кН, а допустимо {bears:.1f} кН. Збільште число проходів або візьміть протяжку.</translation>
</message>
<message>
  <source>Force on the shank</source>
  <translation>Сила на хвостовику</translation>
</message>
<message>
  <source>The shank would break: it takes {force:.1f} kN and bears {bears:.1f} kN. Use a smaller rise, larger groups or a longer pitch.</source>
  <translation>Хвостовик розірветься: потрібно {force:.1f} кН, а він витримує {bears:.1f} кН. Візьміть менший підйом, більші секції або більший крок.</translation>
</message>
<message>
  <source>Force on the machine</source>
  <translation>Сила на верстаті</translation>
</message>
<message>
  <source>The cut takes {force:.1f} kN, and the machine may give {bears:.1f} kN. Use a stronger machine, a smaller rise or larger groups.</source>
  <translation>Різання потребує {force:.1f} кН, а верстат може дати {bears:.1f} кН. Візьміть потужніший верстат, менший підйом або більші секції.</translation>
</message>
<message>
  <source>The {section} teeth pull {force:.1f} kN with {teeth} of them in the cut, and {bears:.1f} kN are allowed. Give them a smaller rise, larger groups or a longer pitch.</source>
  <translation>Зубці частини «{section}» потребують {force:.1f} кН, коли одночасно працює {teeth}, а допустимо {bears:.1f} кН. Задайте їм менший підйом, більші секції або більший крок.</translation>
</message>
<message>
  <source>Round teeth ahead of the chamfer teeth cut the whole circumference, {whole:.1f} mm, and not only the lands. Put the chamfer teeth first, or lighten the cut.</source>
  <translation>Круглі зубці перед фасочними ріжуть по всьому колу, {whole:.1f} мм, а не лише по виступах. Поставте фасочні зубці першими або полегшіть різання.</translation>
</message>
<message>
  <source>Fill factor of the fullest gullet</source>
  <translation>Коефіцієнт заповнення найповнішої канавки</translation>
</message>
<message>
  <source>The chips would jam: a gullet has {value:.2f} times their section, and needs {limit:g}. Use a smaller rise, deeper gullets or a shorter hole.</source>
  <translation>Стружка заклинить: коефіцієнт заповнення канавки {value:.2f}, а потрібно {limit:g}. Візьміть менший підйом, глибші канавки або коротший отвір.</translation>
</message>
<message>
  <source>Teeth in the cut at the longest pitch</source>
  <translation>Одночасно працює зубців за найбільшого кроку</translation>
</message>
<message>
  <source>Only {value:g} teeth are in the hole at a time, and the work can drop between them. Make the pitch at most {pitch:g} mm, or stack parts.</source>
  <translation>Зубців в отворі одночасно лише {value:g}, і деталь може провалитися між ними. Зробіть крок не більше {pitch:g} мм або протягуйте пакетом.</translation>
</message>
<message>
  <source>Gullet depth for stiffness</source>
  <translation>Глибина канавки за жорсткістю</translation>
</message>
<message>
  <source>Gullets {value:g} mm deep leave the broach limp. Make them at most {limit:.1f} mm.</source>
  <translation>З канавками глибиною {value:g} мм протяжка нежорстка. Зробіть їх не більше {limit:.1f} мм.</translation>
</message>
<message>
  <source>Rise of single teeth</source>
  <translation>Підйом одинарних зубців</translation>
</message>
<message>
  <source>A chip this wide and {value:g} mm thick does not curl. Cut in groups.</source>
  <translation>Стружка такої ширини й товщиною {value:g} мм не завивається. Застосуйте групове різання.</translation>
</message>
<message>
  <source>Length against the stroke</source>
  <translation>Довжина відносно ходу</translation>
</message>
<message>
  <source>The broach is {value:.0f} mm long, and the stroke {limit:.0f} mm. Use more passes, or a machine with a longer stroke.</source>
  <translation>Довжина протяжки {value:.0f} мм, а хід {limit:.0f} мм. Збільште число проходів або візьміть верстат із більшим ходом.</translation>
</message>
<message>
  <source>Length against the diameter</source>
  <translation>Довжина відносно діаметра</translation>
</message>
<message>
  <source>The broach is {value:.0f} mm long; at this diameter, {limit:.0f} mm can be made straight. Use more passes or a shorter hole.</source>
  <translation>Довжина протяжки {value:.0f} мм; за цього діаметра прямою можна виготовити {limit:.0f} мм. Збільште число проходів або вкоротіть отвір.</translation>
</message>
<message>
  <source>A shank of {value:g} mm does not pass the pilot hole freely. Make it at most {limit:g} mm.</source>
  <translation>Хвостовик {value:g} мм не проходить вільно в попередній отвір. Зробіть його не більше {limit:g} мм.</translation>
</message>
<message>
  <source>Diameter against the faceplate</source>
  <translation>Діаметр відносно опорної плити</translation>
</message>
<message>
  <source>The faceplate's bore is only {limit:g} mm. Use another machine.</source>
  <translation>Отвір опорної плити лише {limit:g} мм. Візьміть інший верстат.</translation>
</message>
<message>
  <source>Hardness of the work, HB</source>
  <translation>Твердість деталі, HB</translation>
</message>
<message>
  <source>Over {limit:g} HB the force is above the table's. Broach before hardening.</source>
  <translation>Понад {limit:g} HB сила більша за табличну. Протягуйте до гартування.</translation>
</message>
<message>
  <source>The force for this material is estimated from turning data. Allow a margin.</source>
  <translation>Силу для цього матеріалу оцінено за даними точіння. Передбачте запас.</translation>
</message>
<message>
  <source>The force table ends at a rise of 0.2 mm, and is extended in proportion.</source>
  <translation>Таблиця сил закінчується на підйомі 0,2 мм, і її продовжено пропорційно.</translation>
</message>
<message>
  <source>The work is split into {count} passes.</source>
  <translation>Роботу поділено на проходи: {count}.</translation>
</message>
<message>
  <source>Round teeth between chamfer and spline</source>
  <translation>Круглі зубці між фасочними й шліцьовими</translation>
</message>
<message>
  <source>For {value:.0f} mm of round teeth no rib is in the hole, and the work can turn. Hold it, or put the round teeth first.</source>
  <translation>Упродовж {value:.0f} мм круглих зубців в отворі немає жодного виступу, і деталь може повернутися. Закріпіть її або поставте круглі зубці першими.</translation>
</message>
<message>
  <source>Broaches are designed for holes from {least:g} to {most:g} mm across.</source>
  <translation>Протяжки проєктуються для отворів діаметром від {least:g} до {most:g} мм.</translation>
</message>
<message>
  <source>The hole is too short for three teeth at a time. Stack parts, and make the hole length at least {limit:g} mm.</source>
  <translation>Отвір закороткий, щоб одночасно працювали три зубці. Протягуйте деталі пакетом і зробіть довжину протягування не менше {limit:g} мм.</translation>
</message>
<message>
  <source>Make the hole length at most 1000 mm.</source>
  <translation>Зробіть довжину протягування не більше 1000 мм.</translation>
</message>
<message>
  <source>The oversize must lie within each tolerance: at most {limit:.3f} mm.</source>
  <translation>Розбивання має бути в межах кожного допуску: не більше {limit:.3f} мм.</translation>
</message>
<message>
  <source>The pilot hole must be smaller than the finished hole, and over half its size. Make it from {least:.2f} to {most:.2f} mm.</source>
  <translation>Попередній отвір має бути меншим за готовий і більшим за його половину. Зробіть його від {least:.2f} до {most:.2f} мм.</translation>
</message>
<message>
  <source>The bar must be at least 3 mm high, and the bore takes {limit:.1f} mm.</source>
  <translation>Висота тіла має бути не менше 3 мм, а в отвір вміщується {limit:.1f} мм.</translation>
</message>
<message>
  <source>The bar must pass the bore. Make it 0, or from 0.05 to {limit:g} mm.</source>
  <translation>Тіло має проходити крізь отвір. Задайте 0 або від 0,05 до {limit:g} мм.</translation>
</message>
<message>
  <source>The slots are too shallow for these fits and this chamfer.</source>
  <translation>Пази замілкі для цих полів допусків і цієї фаски.</translation>
</message>
<message>
  <source>The slots would run into each other. Use a finer tolerance for their width.</source>
  <translation>Пази злилися б. Візьміть точніший допуск на їхню ширину.</translation>
</message>
<message>
  <source>Involute ribs cut singly. Pin the group size of the round section only.</source>
  <translation>Евольвентні зубці ріжуть поодинці. Закріпіть число зубців у секції лише для круглої частини.</translation>
</message>
<message>
  <source>The machine is too weak: even a light cut pulls {force:.1f} kN. Use a machine rated for {needed:.0f} kN or more, or a shorter hole.</source>
  <translation>Верстат заслабкий: навіть легке різання потребує {force:.1f} кН. Візьміть верстат із силою не менше {needed:.0f} кН або коротший отвір.</translation>
</message>
<message>
  <source>This work can be split into {limit} passes at most.</source>
  <translation>Найбільше число проходів для цієї роботи — {limit}.</translation>
</message>
<message>
  <source>The gullets would cut through the broach. Make them shallower.</source>
  <translation>Стружкові канавки перерізали б протяжку. Зробіть їх мілкішими.</translation>
</message>
<message>
  <source>A gullet {depth:g} mm deep leaves no tooth at a pitch of {pitch:g} mm. Use a longer pitch or a shallower gullet.</source>
  <translation>Канавка глибиною {depth:g} мм не лишає зубця за кроку {pitch:g} мм. Візьміть більший крок або мілкішу канавку.</translation>
</message>
<message>
  <source>The rise must be under a quarter of the gullet's depth.</source>
  <translation>Підйом на зуб має бути меншим за чверть глибини канавки.</translation>
</message>
<message>
  <source>The groove must be smaller than the shank, which is {limit:g} mm.</source>
  <translation>Виточка має бути меншою за хвостовик, діаметр якого {limit:g} мм.</translation>
</message>
<message>
  <source>This is too short for what it holds. Make it at least {limit:g} mm.</source>
  <translation>Цієї довжини замало для її складових. Зробіть її не менше {limit:g} мм.</translation>
</message>
<message>
  <source>The broach would have over {limit} teeth. Use a larger rise, a larger pilot hole or a stronger machine.</source>
  <translation>Протяжка мала б понад {limit} зубців. Візьміть більший підйом, більший попередній отвір або потужніший верстат.</translation>
</message>
<message>
  <source>chamfer</source>
  <translation>фасочний</translation>
</message>
<message>
  <source>spline</source>
  <translation>шліцьовий</translation>
</message>
<message>
  <source>transition</source>
  <translation>перехідне</translation>
</message>
<message>
  <source>sizing</source>
  <translation>калібрувальне</translation>
</message>
<message>
  <source>Make the blade length at most {limit:.2f} mm, half the head radius.</source>
  <translation>Зробіть довжину різця не більше {limit:.2f} мм, половини радіуса головки.</translation>
</message>
<message>
  <source>The blank can follow only one blade at a time. Use at most {limit} blades, or shorter ones.</source>
  <translation>Заготовка може повертатися лише за одним різцем водночас. Візьміть різців не більше ніж {limit} або коротші.</translation>
</message>
<message>
  <source>There is room for {limit} blades of this length. Use fewer, or shorter ones.</source>
  <translation>Різців такої довжини вміщується {limit}. Візьміть менше або коротші.</translation>
</message>
<message>
  <source>The profile and its relief need a blade height of at least {limit:.2f} mm.</source>
  <translation>Для профілю і затилування висота різця має бути не менше {limit:.2f} мм.</translation>
</message>
<message>
  <source>The body must carry the blades. Make it at least {limit:.2f} mm across.</source>
  <translation>Корпус має нести різці. Зробіть його діаметр не менше {limit:.2f} мм.</translation>
</message>
<message>
  <source>The bore and its keyway must stay inside the blades, within {limit:.2f} mm.</source>
  <translation>Отвір зі шпонковим пазом має лишатися всередині різців, у межах {limit:.2f} мм.</translation>
</message>
<message>
  <source>So small a head has no room for its blades and the blank. Make the wheel's head radius at least {limit:g} mm.</source>
  <translation>У такій малій головці немає місця для різців і заготовки. Зробіть радіус головки в колесі не менше {limit:g} мм.</translation>
</message>
<message>
  <source>Two axes have the letter {letter}. Give each its own.</source>
  <translation>Дві осі мають літеру {letter}. Дайте кожній свою.</translation>
</message>
<message>
  <source>Reversed axes may list only these letters: {letters}.</source>
  <translation>Серед обернених осей можуть бути лише ці літери: {letters}.</translation>
</message>
<message>
  <source>The flanks have {value:.2f} degrees of side relief in the cut, under the least of {limit:.1f}. Raise the relief angle, or the wheel's head radius or pressure angle.</source>
  <translation>Бічний задній кут під час різання {value:.2f}°, менший за допустимий {limit:.1f}°. Збільште задній кут або, в колесі, радіус головки чи кут профілю.</translation>
</message>
<message>
  <source>The program cuts at {speed:.2f} m/min: its blocks are short, and controls take no inverse time feed over 9999.999.</source>
  <translation>Програма ріже зі швидкістю {speed:.2f} м/хв: її кадри короткі, а системи ЧПК не приймають подачі в оберненому часі понад 9999.999.</translation>
</message>
<message>
  <source>A true involute needs a planetary head, which keeps its blades parallel as they go round. The model has the blades and their carrier, but not the gearing. Blades fixed to the carrier would not cut this wheel.</source>
  <translation>Для точної евольвенти потрібна планетарна головка, різці якої під час обертання лишаються паралельними. У моделі є різці й водило, але немає передачі. Різці, закріплені на водилі нерухомо, не наріжуть цього колеса.</translation>
</message>
<message>
  <source>they are made in standard modules and diametral pitches</source>
  <translation>їх виготовляють для стандартних модулів і пітчів</translation>
</message>
<message>
  <source>they are made for full-depth teeth of 14.5 and 20 degrees</source>
  <translation>їх виготовляють для зубців повної висоти з кутом 14,5 і 20 градусів</translation>
</message>
<message>
  <source>they are made for wheels without shift</source>
  <translation>їх виготовляють для коліс без зміщення</translation>
</message>
<message>
  <source>No stock cutter serves: {obstacle}. By its teeth alone the wheel would take No. {number:g} of the metric set of {size}.</source>
  <translation>Стандартної фрези немає: {obstacle}. Лише за числом зубців колесу відповідала б фреза № {number:g} метричного набору з {size}.</translation>
</message>
<message>
  <source>Stock cutter: No. {number:g} of the metric set of {size}, or Brown &amp; Sharpe No. {inch:g}, for {teeth} teeth.</source>
  <translation>Стандартна фреза: № {number:g} метричного набору з {size} або Brown &amp; Sharpe № {inch:g}, для чисел зубців {teeth}.</translation>
</message>
<message>
  <source>Stock cutter: No. {number:g} of the metric set of {size}, for {teeth} teeth.</source>
  <translation>Стандартна фреза: № {number:g} метричного набору з {size}, для чисел зубців {teeth}.</translation>
</message>
<message>
  <source>A disc needs at least 6 gashes.</source>
  <translation>Дисковій фрезі потрібно не менше 6 канавок.</translation>
</message>
<message>
  <source>Gashes {depth:.1f} mm deep leave no body around the keyway. Use a larger tip diameter, a smaller bore or less relief.</source>
  <translation>Канавки глибиною {depth:.1f} мм не лишають тіла навколо шпонкового паза. Візьміть більший діаметр вершин, менший отвір або менше затилування.</translation>
</message>
<message>
  <source>The rake face must reach below the profile. Deepen the gash, or reduce its root radius or the rake angle.</source>
  <translation>Передня поверхня має сягати нижче профілю. Поглибте канавку або зменште радіус її дна чи передній кут.</translation>
</message>
<message>
  <source>The gashes leave no teeth between them. Use fewer gashes, a smaller gash angle or root radius, or a larger disc.</source>
  <translation>Канавки не лишають зубів між собою. Зменште число канавок, їхній кут чи радіус дна або візьміть більшу фрезу.</translation>
</message>
<message>
  <source>The relief runs into the gash's bottom. Deepen the gash, or reduce the cam.</source>
  <translation>Затилування виходить на дно канавки. Поглибте канавку або зменште затилування.</translation>
</message>
<message>
  <source>This relief leaves only needles of the teeth. Reduce it below {most:.2f} mm.</source>
  <translation>Таке затилування лишає від зубів тільки голки. Зробіть його меншим за {most:.2f} мм.</translation>
</message>
<message>
  <source>The rake faces run into the next teeth. Use less rake or fewer gashes.</source>
  <translation>Передні поверхні врізаються в сусідні зуби. Зменште передній кут або число канавок.</translation>
</message>
<message>
  <source>The gashes end against the shank. Make it at least {least:g} mm across.</source>
  <translation>Канавки впираються у хвостовик. Зробіть його діаметр не менше {least:g} мм.</translation>
</message>
<message>
  <source>These form cutters are for external teeth. Use a shaper cutter for a ring.</source>
  <translation>Ці модульні фрези — для зовнішніх зубів. Для внутрішнього колеса візьміть довбач.</translation>
</message>
<message>
  <source>A set has 8, 15 or 26 cutters, not {given}; 0 makes one for this wheel alone.</source>
  <translation>Набір має 8, 15 або 26 фрез, а не {given}; 0 дає фрезу саме для цього колеса.</translation>
</message>
<message>
  <source>The sets begin at 12 teeth. Make the set size 0, for this wheel's own cutter.</source>
  <translation>Набори починаються з 12 зубів. Задайте розмір набору 0, щоб отримати фрезу саме для цього колеса.</translation>
</message>
<message>
  <source>Make the depth of cut from {least:.2f} to {most:.2f} mm, or automatic.</source>
  <translation>Зробіть глибину різання від {least:.2f} до {most:.2f} мм або автоматичною.</translation>
</message>
<message>
  <source>Keep the swivel angle within {most:g} degrees of the helix angle, {helix:g}°.</source>
  <translation>Кут установлення має бути в межах {most:g} градусів від кута нахилу зубів, {helix:g}°.</translation>
</message>
<message>
  <source>The flanks have {value:.2f} degrees of relief and will rub; they need {limit:g}. Raise the relief or the least flank angle.</source>
  <translation>Бічний задній кут {value:.2f}°, і бічні сторони тертимуться; потрібно {limit:g}°. Збільште задній кут або найменший кут профілю.</translation>
</message>
<message>
  <source>The body is {value:.1f} mm across under the gashes; this bore needs {limit:.1f} mm. Use a smaller bore or a larger tip diameter.</source>
  <translation>Діаметр тіла під канавками {value:.1f} мм; для цього отвору потрібно {limit:.1f} мм. Візьміть менший отвір або більший діаметр вершин.</translation>
</message>
<message>
  <source>A disc needs room to run out between a herringbone's halves. An end mill needs none.</source>
  <translation>Дисковій фрезі потрібне місце для виходу між половинами шевронного колеса. Пальцевій фрезі воно не потрібне.</translation>
</message>
<message>
  <source>A straight feed does not cut the wheel's crowning.</source>
  <translation>Прямолінійна подача не дає бочкоподібності зубів колеса.</translation>
</message>
<message>
  <source>A set cutter cuts neither the wheel's tip chamfer nor its tip relief.</source>
  <translation>Фреза з набору не нарізає ні фаски вершини, ні зрізу головки.</translation>
</message>
<message>
  <source>Make the set size 0, for this wheel's own cutter.</source>
  <translation>Задайте 0 фрез у наборі, щоб отримати фрезу саме для цього колеса.</translation>
</message>
<message>
  <source>Make the profile for the helix conjugate.</source>
  <translation>Виберіть спряжений профіль для косих зубів.</translation>
</message>
<message>
  <source>Make the depth of cut automatic.</source>
  <translation>Зробіть глибину різання автоматичною.</translation>
</message>
<message>
  <source>Bring the swivel angle nearer to the helix angle.</source>
  <translation>Наблизьте кут установлення до кута нахилу зубів.</translation>
</message>
<message>
  <source>Give the wheel more teeth or shift, or hob it.</source>
  <translation>Збільште число зубів чи зміщення колеса або нарізайте його черв'ячною фрезою.</translation>
</message>
<message>
  <source>Set cutters are made for wheels without shift; this one leaves a profile error of {error:.0f} µm. Make the set size 0.</source>
  <translation>Фрези з набору призначені для коліс без зміщення; ця лишає похибку профілю {error:.0f} мкм. Задайте розмір набору 0.</translation>
</message>
<message>
  <source>The virtual tooth count only approximates a helical space; the profile error is {error:.0f} µm. Feed along a helix with a lead of {lead:.1f} mm.</source>
  <translation>Еквівалентне число зубів лише наближує западину косозубого колеса; похибка профілю {error:.0f} мкм. Подавайте по гвинтовій лінії з ходом {lead:.1f} мм.</translation>
</message>
<message>
  <source>A form cutter cannot undercut. Its flank is straight near the root, so the involute begins at a diameter of {cut:.2f} mm instead of {own:.2f} mm.</source>
  <translation>Модульна фреза не може підрізати. Біля западини її профіль прямолінійний, тому евольвента починається на діаметрі {cut:.2f} мм замість {own:.2f} мм.</translation>
</message>
<message>
  <source>The teeth are left too thick and too low; the full depth is {limit:.3f} mm.</source>
  <translation>Зуби лишаються затовстими й занизькими; повна глибина {limit:.3f} мм.</translation>
</message>
<message>
  <source>Make the profile for the helix virtual.</source>
  <translation>Виберіть еквівалентний профіль для косих зубів.</translation>
</message>
<message>
  <source>No cutter fits this space: its tip would cut the flanks away. {remedy}</source>
  <translation>Жодна фреза не підходить до цієї западини: її вершина зрізала б боки зубів. {remedy}</translation>
</message>
<message>
  <source>The tips overhang the tooth space, so no form cutter can copy it. Give the wheel more teeth, less shift or a smaller tip diameter.</source>
  <translation>Вершини нависають над западиною, тому жодна модульна фреза її не скопіює. Збільште число зубів колеса або зменште зміщення чи діаметр вершин.</translation>
</message>
<message>
  <source>Without the allowance this rack's spaces close. Make the set size 0.</source>
  <translation>Без стоншення западини цього вихідного контуру змикаються. Задайте розмір набору 0.</translation>
</message>
<message>
  <source>The space has no involute left to copy. Give the wheel more teeth or shift.</source>
  <translation>У западині не лишилося евольвенти для копіювання. Збільште число зубів колеса або зміщення.</translation>
</message>
<message>
  <source>The space is undercut so far that a cutter with this flank angle leaves no involute. Reduce the angle, or give the wheel more teeth or shift.</source>
  <translation>Западину підрізано так сильно, що фреза з цим кутом профілю не лишає евольвенти. Зменште кут або збільште число зубів колеса чи зміщення.</translation>
</message>
<message>
  <source>The thread comes to a point. Reduce the addendum or the pressure angle.</source>
  <translation>Виток загострюється. Зменште висоту головки або кут профілю.</translation>
</message>
<message>
  <source>Make it half a module at most.</source>
  <translation>Зробіть не більше половини модуля.</translation>
</message>
<message>
  <source>Make the whole depth from {least:.2f} to {most:.2f} mm.</source>
  <translation>Зробіть повну висоту зуба від {least:.2f} до {most:.2f} мм.</translation>
</message>
<message>
  <source>A hob needs a whole tooth in every gash, and may have {teeth} teeth at most. Make the cutting length from {least:.1f} to {most:.1f} mm.</source>
  <translation>Фреза повинна мати цілий зуб у кожній рейці й не більше {teeth} зубів загалом. Зробіть довжину різальної частини від {least:.1f} до {most:.1f} мм.</translation>
</message>
<message>
  <source>The hubs must lie between the keyway and the gashes. Make their diameter from {least:.2f} to {most:.2f} mm.</source>
  <translation>Буртики мають бути між шпонковим пазом і канавками. Зробіть їхній діаметр від {least:.2f} до {most:.2f} мм.</translation>
</message>
<message>
  <source>Make it 0, or from {least:g} mm to half a module.</source>
  <translation>Зробіть 0 або від {least:g} мм до половини модуля.</translation>
</message>
<message>
  <source>The protuberance must run back into the flank: make it {most:g}° at most.</source>
  <translation>Протуберанець має повернутися до профілю: зробіть кут не більше {most:g}°.</translation>
</message>
<message>
  <source>The chamfer may take a third of the tooth depth at most: {most:.2f} mm.</source>
  <translation>Фаска може займати не більше третини висоти зуба: {most:.2f} мм.</translation>
</message>
<message>
  <source>The ramp must be flatter than the flank: make it at least {least:g}°.</source>
  <translation>Скіс має бути пологішим за профіль: зробіть кут не менше {least:g}°.</translation>
</message>
<message>
  <source>The ramp must start in the lower flank, above the thread's root.</source>
  <translation>Скіс має починатися в нижній частині профілю, вище западини витка.</translation>
</message>
<message>
  <source>With this much stock the thread comes to a point. Reduce it.</source>
  <translation>З таким припуском виток загострюється. Зменште його.</translation>
</message>
<message>
  <source>The second cam must drop at least as far as the first: {least:g} mm.</source>
  <translation>Друге затилування має бути не меншим за перше: {least:g} мм.</translation>
</message>
<message>
  <source>Gashes {depth:.1f} mm deep leave no body. Use a larger tip diameter, more gashes or less relief.</source>
  <translation>Канавки глибиною {depth:.1f} мм не лишають тіла. Візьміть більший діаметр вершин, більше канавок або менше затилування.</translation>
</message>
<message>
  <source>The keyway reaches a diameter of {outer:.1f} mm and breaks into the gashes at {body:.1f} mm. Use a smaller bore, a larger tip diameter or shallower gashes.</source>
  <translation>Шпонковий паз сягає діаметра {outer:.1f} мм і виходить у канавки на {body:.1f} мм. Візьміть менший отвір, більший діаметр вершин або мілкіші канавки.</translation>
</message>
<message>
  <source>The hob is too small for its thread. Use fewer starts, or a tip diameter near {usual:g} mm.</source>
  <translation>Фреза замала для свого витка. Зменште число заходів або візьміть діаметр вершин близько {usual:g} мм.</translation>
</message>
<message>
  <source>The thread comes to a point. Use fewer starts or a larger hob, or give the wheel a smaller dedendum or pressure angle.</source>
  <translation>Виток загострюється. Зменште число заходів, візьміть більшу фрезу або зменште висоту ніжки чи кут профілю колеса.</translation>
</message>
<message>
  <source>The thread has room for a radius of {limit:.3f} mm at most.</source>
  <translation>На витку вміщується радіус не більше {limit:.3f} мм.</translation>
</message>
<message>
  <source>The tip and root radii leave no flank between them. Reduce them.</source>
  <translation>Радіуси вершини й ніжки не лишають профілю між собою. Зменште їх.</translation>
</message>
<message>
  <source>The protuberance leaves no flank. Reduce it, or its angle.</source>
  <translation>Протуберанець не лишає профілю. Зменште його або його кут.</translation>
</message>
<message>
  <source>The radii leave no flank or no ramp between them. Reduce them.</source>
  <translation>Радіуси не лишають між собою профілю або скосу. Зменште їх.</translation>
</message>
<message>
  <source>The rake face must reach below the thread's root. Deepen the gash, or reduce its root radius or the rake angle.</source>
  <translation>Передня поверхня має сягати нижче западини витка. Поглибте канавку або зменште радіус її дна чи передній кут.</translation>
</message>
<message>
  <source>The gashes leave no teeth between them. Use fewer gashes, a smaller gash angle or root radius, or a larger hob.</source>
  <translation>Канавки не лишають зубів між собою. Зменште число канавок, їхній кут чи радіус дна або візьміть більшу фрезу.</translation>
</message>
<message>
  <source>The relief runs into the bottom of the gash. Deepen the gash, or reduce the cam drops.</source>
  <translation>Затилування виходить на дно канавки. Поглибте канавку або зменште величини затилування.</translation>
</message>
<message>
  <source>Wall under the gashes</source>
  <translation>Стінка під канавками</translation>
</message>
<message>
  <source>The wall under the gashes is {value:.2f} mm, under the least of {limit:.2f} mm. Use a smaller bore or a larger tip diameter.</source>
  <translation>Стінка під канавками {value:.2f} мм, менша за допустиму {limit:.2f} мм. Візьміть менший отвір або більший діаметр вершин.</translation>
</message>
<message>
  <source>The flanks have {value:.2f} degrees of relief and will rub; they need {limit:g}. Raise the tip relief.</source>
  <translation>Бічний задній кут {value:.2f}°, і бічні сторони тертимуться; потрібно {limit:g}°. Збільште задній кут на вершині.</translation>
</message>
<message>
  <source>Gash pitch at the bottom</source>
  <translation>Крок канавок по дну</translation>
</message>
<message>
  <source>The teeth stand {value:.1f} mm apart at their roots and may break; they need {limit:.1f} mm. Use fewer or shallower gashes, or a larger hob.</source>
  <translation>Крок зубців біля основи — {value:.1f} мм, вони можуть зламатися; потрібно {limit:.1f} мм. Зменште кількість або глибину канавок чи збільште фрезу.</translation>
</message>
<message>
  <source>Protuberance past the stock</source>
  <translation>Протуберанець понад припуск</translation>
</message>
<message>
  <source>The protuberance is under the stock, so finishing will leave a step in the root. Make it more than {stock:.3f} mm.</source>
  <translation>Протуберанець менший за припуск, тому після чистової обробки на ніжці лишиться уступ. Зробіть його більшим за {stock:.3f} мм.</translation>
</message>
<message>
  <source>Common factor of starts and teeth</source>
  <translation>Спільний дільник чисел заходів і зубів</translation>
</message>
<message>
  <source>The starts and the wheel's {teeth} teeth share the factor {value}, so each space copies the errors of the same threads. Use another number of starts.</source>
  <translation>Число заходів і число зубів колеса {teeth} мають спільний дільник {value}, тому кожна западина копіює похибки тих самих витків. Візьміть інше число заходів.</translation>
</message>
<message>
  <source>This roughing hob leaves no stock. Give it a pre-finishing profile, or stock.</source>
  <translation>Ця чорнова фреза не залишає припуску. Задайте їй профіль під чистову обробку або припуск.</translation>
</message>
<message>
  <source>The hob's root will cut the wheel's tips. Reduce its radius, or shorten them.</source>
  <translation>Западина фрези зрізатиме вершини колеса. Зменште її радіус або вкоротіть їх.</translation>
</message>
<message>
  <source>The wheel is modeled with a tool tip radius of {radius:.3f} mm, so this hob leaves another fillet. Change the wheel's root radius factor to match.</source>
  <translation>Колесо побудовано з радіусом вершини інструмента {radius:.3f} мм, тому ця фреза лишить іншу перехідну криву. Змініть відповідно коефіцієнт радіуса западини колеса.</translation>
</message>
<message>
  <source>Each half of a herringbone is hobbed apart, and the hob needs room to run out.</source>
  <translation>Кожен півшеврон фрезерують окремо, і фрезі потрібне місце для виходу.</translation>
</message>
<message>
  <source>This hob cuts a plain involute, without the wheel's tip relief.</source>
  <translation>Ця фреза нарізає чисту евольвенту, без зрізу головки.</translation>
</message>
<message>
  <source>tip diameter of the standard hob</source>
  <translation>діаметр вершин стандартної фрези</translation>
</message>
<message>
  <source>The hob is too short for this wheel in one pass: its end teeth would take the whole cut. Rough the teeth first, or make the cutting length at least {least:g} mm.</source>
  <translation>Фреза закоротка для цього колеса за один прохід: її крайні зуби зрізали б увесь шар. Спершу проріжте зуби начорно або зробіть робочу довжину щонайменше {least:g} мм.</translation>
</message>
<message>
  <source>bore diameter</source>
  <translation>діаметр отвору</translation>
</message>
<message>
  <source>hub or neck diameter</source>
  <translation>діаметр маточини або шийки</translation>
</message>
<message>
  <source>recess diameter</source>
  <translation>діаметр виточки</translation>
</message>
<message>
  <source>The last regrind reaches the recess's floor. Make it {least:g} mm deep or more.</source>
  <translation>Останнє переточування досягає дна виточки. Зробіть її глибину не менше {least:g} мм.</translation>
</message>
<message>
  <source>The teeth, the recess and the mounting need a height of at least {least:g} mm.</source>
  <translation>Для зубів, виточки й кріплення потрібна висота не менше {least:g} мм.</translation>
</message>
<message>
  <source>Bore, recess, hub and the roots of the teeth must each be wider than the one before. Make the {label} from {least:g} to {most:g} mm.</source>
  <translation>Отвір, виточка, маточина й западини зубів мають бути кожне ширшим за попереднє. Зробіть {label} від {least:g} до {most:g} мм.</translation>
</message>
<message>
  <source>This module, tooth count and shift belong to a tip diameter near {usual:.1f} mm. Check them.</source>
  <translation>Цим модулю, числу зубів і зміщенню відповідає діаметр вершин близько {usual:.1f} мм. Перевірте їх.</translation>
</message>
<message>
  <source>The shift and the addendum factor give a tip diameter of {diameter:.3f} mm. Make one of the three automatic.</source>
  <translation>Зміщення й коефіцієнт висоти головки дають діаметр вершин {diameter:.3f} мм. Зробіть одне з трьох автоматичним.</translation>
</message>
<message>
  <source>Tip land</source>
  <translation>Товщина на вершині</translation>
</message>
<message>
  <source>The tip land is {value:.2f} mm, under the usual {limit:.2f} mm.</source>
  <translation>Товщина на вершині {value:.2f} мм, менша за звичайні {limit:.2f} мм.</translation>
</message>
<message>
  <source>The smallest cutter has {fewest} teeth and does not go into this ring. Give the ring more teeth, or broach it.</source>
  <translation>Найменший довбач із числом зубів {fewest} не входить у це внутрішнє колесо. Збільште число зубів колеса або протягніть його.</translation>
</message>
<message>
  <source>At every shift that meshes with this wheel the cutter's teeth come to a point or lose their involute. Use more teeth, less addendum, or a smaller pressure angle.</source>
  <translation>За будь-якого зміщення, можливого з цим колесом, зуби довбача загострюються або втрачають евольвенту. Візьміть більше зубів, нижчу головку або менший кут профілю.</translation>
</message>
<message>
  <source>A cutter of {teeth} teeth does not go into a ring of {ring}. Use a smaller one, or make its size automatic.</source>
  <translation>Довбач із числом зубів {teeth} не входить у внутрішнє колесо з числом зубів {ring}. Візьміть менший або зробіть його розмір автоматичним.</translation>
</message>
<message>
  <source>That diameter gives {teeth} teeth. Make it from {least:g} to {most:g} mm.</source>
  <translation>Цей діаметр дає число зубів {teeth}. Зробіть його від {least:g} до {most:g} мм.</translation>
</message>
<message>
  <source>Normal sharpening needs a helix angle of {least:g} degrees. Make it conical.</source>
  <translation>Для нормального заточування потрібен кут нахилу від {least:g}°. Виберіть конічне.</translation>
</message>
<message>
  <source>So flat a cone cannot be ground. Make the rake 0, or {least:g} or more.</source>
  <translation>Такий пологий конус неможливо заточити. Зробіть передній кут 0 або не менше {least:g}.</translation>
</message>
<message>
  <source>The ground pressure angle must be within 5 degrees of {angle:.3f}.</source>
  <translation>Кут профілю при шліфуванні має відрізнятися від {angle:.3f} не більш ніж на 5 градусів.</translation>
</message>
<message>
  <source>The teeth are too shallow. Deepen them, or reduce the thickness allowance.</source>
  <translation>Зуби занизькі. Збільште їхню висоту або зменште стоншення.</translation>
</message>
<message>
  <source>The rake face does not cut these teeth in one clean edge. Use less rake or relief, more teeth, or conical sharpening.</source>
  <translation>Передня поверхня не перетинає цих зубів по одній чистій кромці. Зменште передній чи задній кут, візьміть більше зубів або конічне заточування.</translation>
</message>
<message>
  <source>The teeth come to a point. Use less shift or addendum, or more teeth.</source>
  <translation>Зуби загострюються. Зменште зміщення чи висоту головки або візьміть більше зубів.</translation>
</message>
<message>
  <source>The roots leave no body. Use more teeth, more shift, or shorter teeth.</source>
  <translation>Западини не лишають тіла. Візьміть більше зубів, більше зміщення або нижчі зуби.</translation>
</message>
<message>
  <source>The relief leaves no involute at the back of the teeth. Use more shift, a shorter regrind length or less relief.</source>
  <translation>Задній кут не лишає евольвенти біля заднього торця зубів. Збільште зміщення або зменште висоту сточування чи задній кут.</translation>
</message>
<message>
  <source>The spaces close above the root. Make the tooth depth at most {most:g} mm.</source>
  <translation>Западини змикаються вище дна. Зробіть висоту зуба не більше {most:g} мм.</translation>
</message>
<message>
  <source>The last regrind breaks through the teeth. Leave at least {least:g} mm.</source>
  <translation>Останнє переточування прорізає зуби наскрізь. Лишіть не менше {least:g} мм.</translation>
</message>
<message>
  <source>The ground pressure angle is given, but a corrected flank has its own.</source>
  <translation>Кут профілю для шліфування задано, але скоригована поверхня має власний.</translation>
</message>
<message>
  <source>The flanks have {value:.2f} degrees of relief and will wear fast; {limit:g} is the usual least. Raise the tip relief.</source>
  <translation>Бічний задній кут {value:.2f}°, і бічні сторони швидко зношуватимуться; зазвичай потрібно не менше {limit:g}°. Збільште задній кут на вершині.</translation>
</message>
<message>
  <source>The nut clamps {value:.1f} mm, under {limit:.1f} mm. Raise the height.</source>
  <translation>Гайка затискає {value:.1f} мм, менше за {limit:.1f} мм. Збільште висоту.</translation>
</message>
<message>
  <source>Fillet interference</source>
  <translation>Інтерференція ніжки</translation>
</message>
<message>
  <source>Tip trimming</source>
  <translation>Зрізання вершин</translation>
</message>
<message>
  <source>Tooth strength</source>
  <translation>Міцність зуба</translation>
</message>
<message>
  <source>Trochoid interference</source>
  <translation>Інтерференція вершин</translation>
</message>
<message>
  <source>Infeed trimming</source>
  <translation>Зрізання при врізанні</translation>
</message>
<message>
  <source>Root clearance</source>
  <translation>Зазор у западині</translation>
</message>
<message>
  <source>The tip land is {lack:.3f} mm under its least, and the tips will chip.</source>
  <translation>Товщина на вершині на {lack:.3f} мм менша за допустиму, і вершини викришуватимуться.</translation>
</message>
<message>
  <source>The mate's tips run {lack:.3f} mm, along the line of action, into the fillet that is cut.</source>
  <translation>Вершини спряженого колеса заходять на нарізану перехідну криву на {lack:.3f} мм по лінії зачеплення.</translation>
</message>
<message>
  <source>The wheel's tips meet the cutter where its radius of curvature is {curvature:.2f} mm, under the reserve of {reserve:.3g} mm. Below 0 they are trimmed.</source>
  <translation>Вершини колеса торкаються довбача там, де його радіус кривини {curvature:.2f} мм, менше за запас {reserve:.3g} мм. Нижче 0 вони зрізаються.</translation>
</message>
<message>
  <source>The cutter's tips undercut the wheel: they pass its base circle by {lack:.3f} mm along the line of action.</source>
  <translation>Вершини довбача підрізають колесо: вони заходять за його основне коло на {lack:.3f} мм по лінії зачеплення.</translation>
</message>
<message>
  <source>The cutter's teeth are {lack:.3f} mm too thin at their root.</source>
  <translation>Зуби довбача біля основи на {lack:.3f} мм тонші, ніж потрібно.</translation>
</message>
<message>
  <source>The cutter's tips cut the ring's tips away as they roll out of mesh.</source>
  <translation>Виходячи із зачеплення, вершини довбача зрізають вершини внутрішнього колеса.</translation>
</message>
<message>
  <source>The cutter's tips cut {lack:.3f} mm into the ring's tips as it feeds in.</source>
  <translation>Під час врізання вершини довбача зрізають вершини внутрішнього колеса на {lack:.3f} мм.</translation>
</message>
<message>
  <source>The root is cut {lack:.3f} mm too shallow for the mate's tips.</source>
  <translation>Западину прорізано на {lack:.3f} мм мілкіше, ніж потрібно для вершин спряженого колеса.</translation>
</message>
<message>
  <source>The cutter's teeth are {lack:.3f} mm too shallow to clear the wheel's tips.</source>
  <translation>Зуби довбача на {lack:.3f} мм нижчі, ніж потрібно, щоб не зачіпати вершин колеса.</translation>
</message>
<message>
  <source>Use more teeth, less addendum, or a smaller pressure angle.</source>
  <translation>Візьміть більше зубів, нижчу головку або менший кут профілю.</translation>
</message>
<message>
  <source>Use more teeth or more addendum, or shorten the mate's tips.</source>
  <translation>Візьміть більше зубів чи вищу головку або вкоротіть вершини спряженого колеса.</translation>
</message>
<message>
  <source>Use fewer teeth, or give the wheel more shift or more teeth.</source>
  <translation>Візьміть менше зубів або збільште зміщення чи число зубів колеса.</translation>
</message>
<message>
  <source>Use more teeth, or less tooth depth.</source>
  <translation>Візьміть більше зубів або меншу висоту зуба.</translation>
</message>
<message>
  <source>Use fewer teeth, or give the ring more teeth, more shift or shorter tips.</source>
  <translation>Візьміть менше зубів або дайте внутрішньому колесу більше зубів, більше зміщення чи коротші вершини.</translation>
</message>
<message>
  <source>Use more addendum or fewer teeth, or shorten the mate's tips.</source>
  <translation>Візьміть вищу головку чи менше зубів або вкоротіть вершини спряженого колеса.</translation>
</message>
<message>
  <source>Use more tooth depth, or shorten the wheel's tips.</source>
  <translation>Збільште висоту зуба або вкоротіть вершини колеса.</translation>
</message>
<message>
  <source>Regrinding lowers the shift. Make the worn shift at most {most:g}.</source>
  <translation>Переточування зменшує зміщення. Зробіть зміщення сточеного довбача не більше {most:g}.</translation>
</message>
<message>
  <source>At this shift the cutter meshes with the wheel at no center distance. Keep it from {least:.2f} to {most:.2f}.</source>
  <translation>З таким зміщенням довбач не зачіпляється з колесом за жодної міжосьової відстані. Тримайте його від {least:.2f} до {most:.2f}.</translation>
</message>
<message>
  <source>Give the ring less shift or more teeth.</source>
  <translation>Зменште зміщення вінця або збільште число його зубів.</translation>
</message>
<message>
  <source>Use more teeth or more addendum, or give the wheel its mate.</source>
  <translation>Збільште число зубів чи висоту головки або задайте колесу спряжене.</translation>
</message>
<message>
  <source>Shorten the wheel's tips to a diameter of {diameter:g} mm, or give it more teeth.</source>
  <translation>Вкоротіть вершини колеса до діаметра {diameter:g} мм або збільште число його зубів.</translation>
</message>
<message>
  <source>Make the tooth depth at least {least:g} mm.</source>
  <translation>Зробіть висоту зуба не менше {least:g} мм.</translation>
</message>
<message>
  <source>Keep the shift from {least:.3f} to {most:.3f}.</source>
  <translation>Тримайте зміщення від {least:.3f} до {most:.3f}.</translation>
</message>
<message>
  <source>The fillet that is cut is in the way of every unshifted mate.</source>
  <translation>Нарізана перехідна крива заважає кожному спряженому колесу без зміщення.</translation>
</message>
<message>
  <source>{limit}, margin</source>
  <translation>{limit}, запас</translation>
</message>
<message>
  <source>No shift makes a cutter of {teeth} teeth sound for this wheel.</source>
  <translation>За жодного зміщення довбач із числом зубів {teeth} не придатний для цього колеса.</translation>
</message>
<message>
  <source>No cutter is sound for this wheel; this one, of {teeth} teeth, does least harm.</source>
  <translation>Жоден довбач не придатний для цього колеса; цей, із числом зубів {teeth}, шкодить найменше.</translation>
</message>
<message>
  <source>The regrind length is {value:.1f} mm; teeth over {longest:g} mm are hard to grind and not stiff. Bring the shifts closer, or raise the tip relief.</source>
  <translation>Висота сточування {value:.1f} мм; зуби, довші за {longest:g} мм, важко шліфувати, і вони нежорсткі. Зблизьте зміщення або збільште задній кут на вершині.</translation>
</message>
<message>
  <source>Root diameter, change from the drawn one</source>
  <translation>Діаметр западин, відхилення від креслення</translation>
</message>
<message>
  <source>The root diameter that is cut differs from the wheel's by up to {value:.3f} mm.</source>
  <translation>Нарізаний діаметр западин відрізняється від заданого в колесі щонайбільше на {value:.3f} мм.</translation>
</message>
<message>
  <source>Edge error against the profile tolerance</source>
  <translation>Похибка кромки відносно допуску профілю</translation>
</message>
<message>
  <source>The edge's own error is more than the wheel's accuracy class allows. Correct the flank profile, or reduce the rake angle; a trial cut shows the result.</source>
  <translation>Власна похибка кромки більша, ніж дозволяє клас точності колеса. Скоригуйте профіль бічної поверхні або зменште передній кут; результат покаже пробне нарізання.</translation>
</message>
<message>
  <source>Reach of the worn cutter</source>
  <translation>Виліт сточеного довбача</translation>
</message>
<message>
  <source>The worn cutter reaches {value:.1f} mm before its taper strikes the wheel; it needs {limit:.1f} mm. Raise the height.</source>
  <translation>Сточений довбач проходить {value:.1f} мм, доки його конус не впреться в колесо; потрібно {limit:.1f} мм. Збільште висоту.</translation>
</message>
<message>
  <source>Set the shifts further apart.</source>
  <translation>Збільште різницю між зміщеннями.</translation>
</message>
<message>
  <source>Raise the longest regrind length.</source>
  <translation>Збільште найбільшу висоту сточування.</translation>
</message>
<message>
  <source>Make its size automatic.</source>
  <translation>Зробіть його розмір автоматичним.</translation>
</message>
<message>
  <source>Only {value:.2f} mm can be ground off this cutter, under the least of {limit:.2f} mm. {remedy}</source>
  <translation>З цього довбача можна сточити лише {value:.2f} мм, менше за найменші {limit:.2f} мм. {remedy}</translation>
</message>
<message>
  <source>Life</source>
  <translation>Ресурс</translation>
</message>
<message>
  <source>Only {length:.1f} mm can be ground off this cutter.</source>
  <translation>З цього довбача можна сточити лише {length:.1f} мм.</translation>
</message>
<message>
  <source>the ring is drawn with a cutter of {teeth} teeth</source>
  <translation>вінець побудовано довбачем із {teeth} зубами</translation>
</message>
<message>
  <source>none with this body is made in this module</source>
  <translation>з таким корпусом у цьому модулі їх не виготовляють</translation>
</message>
<message>
  <source>none is made in this module</source>
  <translation>у цьому модулі їх не виготовляють</translation>
</message>
<message>
  <source>none is small enough for this ring</source>
  <translation>усі завеликі для цього вінця</translation>
</message>
<message>
  <source>the best, of {diameter:g} mm and {teeth} teeth, has too short a life</source>
  <translation>найкращий, діаметром {diameter:g} мм із {teeth} зубами, має замалий ресурс</translation>
</message>
<message>
  <source>their teeth would come to a point</source>
  <translation>їхні зуби загострилися б</translation>
</message>
<message>
  <source>the best, of {diameter:g} mm and {teeth} teeth, fails the check '{limit}'</source>
  <translation>найкращий, діаметром {diameter:g} мм із {teeth} зубами, не проходить перевірку «{limit}»</translation>
</message>
<message>
  <source>This is a special cutter. No standard one serves: {why}.</source>
  <translation>Це спеціальний довбач. Стандартні непридатні: {why}.</translation>
</message>
<message>
  <source>As cut, the wheel runs with unshifted mates of {fewest} to {most} teeth; a larger one meets its fillet. Give the wheel its mate to have the cutter designed for that.</source>
  <translation>Нарізане колесо працює з колесами без зміщення від {fewest} до {most} зубів; більше зачіпає його перехідну криву. Задайте колесу спряжене, щоб довбач було спроєктовано для нього.</translation>
</message>
<message>
  <source>The usual reserve against tip trimming leaves too little life, so there is none: grind the involute true down to its base circle, or shorten the wheel's tips.</source>
  <translation>Звичайний запас проти зрізання вершин лишає замалий ресурс, тому його немає: шліфуйте евольвенту точно аж до основного кола або вкоротіть вершини колеса.</translation>
</message>
<message>
  <source>At these center distances the wheel's teeth are thinned by {cut:.3f} mm, not by its own allowance of {wanted:.3f} mm.</source>
  <translation>За цих міжосьових відстаней зуби колеса стоншуються на {cut:.3f} мм, а не на задані {wanted:.3f} мм.</translation>
</message>
<message>
  <source>This roughing cutter leaves no stock. Lower its thickness allowance.</source>
  <translation>Цей чорновий довбач не лишає припуску. Зменште в ньому стоншення зубів.</translation>
</message>
<message>
  <source>The tooth count gives a diameter of {diameter:.1f} mm; the nominal one is unused.</source>
  <translation>Число зубів дає діаметр {diameter:.1f} мм; номінальний не використано.</translation>
</message>
<message>
  <source>This cutter shapes the half at z = 0. The other half needs its mirror image, and both need a center groove to run out in.</source>
  <translation>Цей довбач нарізає півшеврон при z = 0. Для другого потрібен дзеркальний, і обом потрібна проточка для виходу.</translation>
</message>
<message>
  <source>This cutter cuts a plain involute, without the wheel's tip chamfer or tip relief.</source>
  <translation>Цей довбач нарізає чисту евольвенту, без фаски вершини та зрізу головки.</translation>
</message>
<message>
  <source>Select a wheel first.</source>
  <translation>Спершу виберіть колесо.</translation>
</message>
<message>
  <source>Make tool and trial</source>
  <translation>Створити інструмент і пробне нарізання</translation>
</message>
<message>
  <source>For DXF and SVG. Otherwise curves become short chords.</source>
  <translation>Для DXF і SVG. Інакше криві замінюються короткими хордами.</translation>
</message>
<message>
  <source>Points with a header</source>
  <translation>Точки із заголовком</translation>
</message>
<message>
  <source>Bare points</source>
  <translation>Лише точки</translation>
</message>
<message>
  <source>This object has no plane profile.</source>
  <translation>Цей об'єкт не має плоского профілю.</translation>
</message>
<message>
  <source>Tables</source>
  <translation>Таблиці</translation>
</message>
<message>
  <source>Save the report</source>
  <translation>Зберегти звіт</translation>
</message>
<message>
  <source>Make this pair</source>
  <translation>Створити цю передачу</translation>
</message>
<message>
  <source>Keep this stage, and model its two wheels.</source>
  <translation>Зберегти цей ступінь і побудувати обидва його колеса.</translation>
</message>
<message>
  <source>Only straight bevel teeth can be modeled.</source>
  <translation>Побудувати можна лише прямі конічні зуби.</translation>
</message>
<message>
  <source>Like OK, and copies the tooth table into a spreadsheet</source>
  <translation>Підтверджує панель і копіює таблицю зубців в електронну таблицю</translation>
</message>
<message>
  <source>Finish, with a tooth table</source>
  <translation>Завершити з таблицею зубців</translation>
</message>
<message>
  <source>G-code…</source>
  <translation>G-код…</translation>
</message>
<message>
  <source>Motion table…</source>
  <translation>Таблиця руху…</translation>
</message>
<message>
  <source>Save as PDF or DXF…</source>
  <translation>Зберегти як PDF або DXF…</translation>
</message>
<message>
  <source>The machine's motions, with the feed exaggerated</source>
  <translation>Рухи верстата, з перебільшеною подачею</translation>
</message>
<message>
  <source>Show tool</source>
  <translation>Показати інструмент</translation>
</message>
<message>
  <source>Text</source>
  <translation>Текст</translation>
</message>
<message>
  <source>All files</source>
  <translation>Усі файли</translation>
</message>
<message>
  <source>Gear Tools</source>
  <translation>Зуборізні інструменти</translation>
</message>
<message>
  <source>Mate and housing</source>
  <translation>Спряжене колесо й корпус</translation>
</message>
<message>
  <source>More measurements</source>
  <translation>Інші виміри</translation>
</message>
<message>
  <source>Span over</source>
  <translation>В обхваті</translation>
</message>
<message>
  <source>Teeth between the jaws.</source>
  <translation>Число зубів між губками.</translation>
</message>
<message>
  <source>readings</source>
  <translation>відліки</translation>
</message>
<message>
  <source>Measure at three places or more, and part the readings by spaces.</source>
  <translation>Виміряйте щонайменше в трьох місцях і розділіть відліки пробілами.</translation>
</message>
<message>
  <source>Make wheel</source>
  <translation>Створити колесо</translation>
</message>
<message>
  <source>Needs the mate's teeth, and best the center distance.</source>
  <translation>Потрібне число зубів спряженого колеса, а краще й міжосьова відстань.</translation>
</message>
<message>
  <source>Make pair</source>
  <translation>Створити передачу</translation>
</message>
<message>
  <source>Residuals</source>
  <translation>Розбіжності</translation>
</message>
<message>
  <source>Routes to the module</source>
  <translation>Способи визначення модуля</translation>
</message>
<message>
  <source>Clear the readings</source>
  <translation>Очистити виміри</translation>
</message>
<message>
  <source>Guide</source>
  <translation>Посібник</translation>
</message>
<message>
  <source>{next} needs this first. Its own panel opens when you press OK.</source>
  <translation>{next}: спершу потрібен цей об'єкт. Наступна панель відкриється, коли ви підтвердите цю.</translation>
</message>
<message>
  <source>New {kind}</source>
  <translation>Створення: {kind}</translation>
</message>
<message>
  <source>Automatic</source>
  <translation>Автоматично</translation>
</message>
<message>
  <source>Pinned</source>
  <translation>Закріплено</translation>
</message>
<message>
  <source>Automatic. Type a value, or click, to pin it.</source>
  <translation>Автоматично. Введіть значення або клацніть, щоб закріпити.</translation>
</message>
<message>
  <source>Pinned. Click to make it automatic again.</source>
  <translation>Закріплено. Клацніть, щоб знову зробити автоматичним.</translation>
</message>
<message>
  <source>Take the better choice</source>
  <translation>Узяти кращий варіант</translation>
</message>
<message>
  <source>Make automatic again what an earlier release chose. The sizes will change.</source>
  <translation>Знову зробити автоматичним те, що вибрав попередній випуск. Розміри зміняться.</translation>
</message>
<message>
  <source>All results</source>
  <translation>Усі результати</translation>
</message>
<message>
  <source>None</source>
  <translation>Немає</translation>
</message>
<message>
  <source>Play</source>
  <translation>Відтворити</translation>
</message>
<message>
  <source>Edit {label}</source>
  <translation>Редагування: {label}</translation>
</message>
<message>
  <source>Type or paste here</source>
  <translation>Введіть або вставте тут</translation>
</message>
<message>
  <source>Load a file…</source>
  <translation>Завантажити файл…</translation>
</message>
<message>
  <source>Load readings</source>
  <translation>Завантажити відліки</translation>
</message>
<message>
  <source>Show in a large window</source>
  <translation>Показати у великому вікні</translation>
</message>
<message>
  <source>Save as SVG or PDF; pictures at 1:1</source>
  <translation>Зберегти як SVG або PDF; рисунки в масштабі 1:1</translation>
</message>
<message>
  <source>Save picture</source>
  <translation>Зберегти рисунок</translation>
</message>
<message>
  <source>Cancel</source>
  <translation>Скасувати</translation>
</message>
<message>
  <source>less metal</source>
  <translation>менше металу</translation>
</message>
<message>
  <source>more metal</source>
  <translation>більше металу</translation>
</message>
<message>
  <source>Choose a GearTools pair.</source>
  <translation>Виберіть пару GearTools.</translation>
</message>
<message>
  <source>This FreeCAD has no Assembly workbench; that came with version 1.0.</source>
  <translation>У цьому FreeCAD немає середовища Assembly; воно з'явилося у версії 1.0.</translation>
</message>
<message>
  <source>The pair must have its two wheels.</source>
  <translation>Пара повинна мати обидва свої колеса.</translation>
</message>
<message>
  <source>This is not an Assembly.</source>
  <translation>Це не збірка.</translation>
</message>
<message>
  <source>It belongs to another document.</source>
  <translation>Об'єкт належить іншому документу.</translation>
</message>
<message>
  <source>Bearing of {part}</source>
  <translation>Опора: {part}</translation>
</message>
<message>
  <source>{part} in assembly</source>
  <translation>{part} у збірці</translation>
</message>
<message>
  <source>A feature of a Body must be a solid. Make the outline outside the Body.</source>
  <translation>Елемент тіла PartDesign має бути об'ємним. Створіть контур поза тілом.</translation>
</message>
<message>
  <source>It does not touch the rest of the Body. Move it.</source>
  <translation>Елемент не торкається решти тіла. Перемістіть його.</translation>
</message>
<message>
  <source>Choose a GearTools wheel, rack or tool.</source>
  <translation>Виберіть колесо, рейку або інструмент GearTools.</translation>
</message>
<message>
  <source>It is in a Body already.</source>
  <translation>Цей об'єкт уже в тілі.</translation>
</message>
<message>
  <source>Body of {part}</source>
  <translation>Тіло: {part}</translation>
</message>
<message>
  <source>Tool up a gearbox pair</source>
  <translation>Інструменти для передачі редуктора</translation>
</message>
<message>
  <source>A pair with its hob, shaper cutter and broach, a trial cut and a drawing.</source>
  <translation>Передача з черв'ячною фрезою, довбачем і протяжкою, пробним нарізанням і кресленням.</translation>
</message>
<message>
  <source>Replace a broken gear</source>
  <translation>Заміна зламаного колеса</translation>
</message>
<message>
  <source>A pinion identified from caliper readings, with its form cutter and its drawing.</source>
  <translation>Шестірня, розшифрована за вимірами штангенциркулем, з модульною фрезою і кресленням.</translation>
</message>
<message>
  <source>The rack-cutting experiment</source>
  <translation>Дослід з обкатки рейкою</translation>
</message>
<message>
  <source>A rack rolls on a blank of nine teeth. Double-click the profile to play it.</source>
  <translation>Рейка обкочується по заготовці з дев'ятьма зубами. Двічі клацніть профіль, щоб відтворити.</translation>
</message>
<message>
  <source>The examples are: {names}.</source>
  <translation>Є такі приклади: {names}.</translation>
</message>
<message>
  <source>The file's name must end in .html.</source>
  <translation>Назва файлу має закінчуватися на .html.</translation>
</message>
<message>
  <source>A copy: these figures do not follow later edits.</source>
  <translation>Копія: ці числа не оновлюються після редагування.</translation>
</message>
<message>
  <source>Tables of {part}</source>
  <translation>Таблиці: {part}</translation>
</message>
<message>
  <source>Choose a GearTools wheel, pair or tool.</source>
  <translation>Виберіть колесо, передачу або інструмент GearTools.</translation>
</message>
<message>
  <source>The file's name must end in .svg or .pdf.</source>
  <translation>Назва файлу має закінчуватися на .svg або .pdf.</translation>
</message>
<message>
  <source>There is no such picture. This object's views are: {views}.</source>
  <translation>Такого рисунка немає. Цей об'єкт має такі: {views}.</translation>
</message>
<message>
  <source>The expression for {name} depends on its own result and does not settle. Base it on other values.</source>
  <translation>Вираз для {name} залежить від власного результату й не збігається. Побудуйте його на інших величинах.</translation>
</message>
<message>
  <source>The teeth belong to the pair: double-click it in the tree to change them.</source>
  <translation>Зуби задає передача: щоб змінити їх, двічі клацніть її в дереві.</translation>
</message>
<message>
  <source>{label}: nothing is linked; it may have been deleted. Choose another.</source>
  <translation>{label}: нічого не пов'язано; можливо, об'єкт видалено. Виберіть інший.</translation>
</message>
<message>
  <source>{label}: {given} is not a GearTools object of the right kind ({kinds}).</source>
  <translation>{label}: {given} не є об'єктом GearTools потрібного виду ({kinds}).</translation>
</message>
<message>
  <source>Correct {given} first. {fault}</source>
  <translation>Спершу виправте {given}. {fault}</translation>
</message>
<message>
  <source>The hole is the wheel's bore: double-click the wheel to change it.</source>
  <translation>Це отвір колеса: щоб змінити його, двічі клацніть колесо.</translation>
</message>
<message>
  <source>The wheel sets the hole. Change its bore, or leave the wheel out.</source>
  <translation>Отвір задає колесо. Змініть його отвір або не вказуйте колеса.</translation>
</message>
<message>
  <source>Choose a GearTools broach.</source>
  <translation>Виберіть протяжку GearTools.</translation>
</message>
<message>
  <source>Teeth of {broach}</source>
  <translation>Зубці: {broach}</translation>
</message>
<message>
  <source>Choose a cutter head.</source>
  <translation>Виберіть різцеву головку.</translation>
</message>
<message>
  <source>This object has no drawing.</source>
  <translation>Цей об'єкт не має креслення.</translation>
</message>
<message>
  <source>Drawing of {part}</source>
  <translation>Креслення: {part}</translation>
</message>
<message>
  <source>Page of {part}</source>
  <translation>Сторінка: {part}</translation>
</message>
<message>
  <source>This is not a GearTools drawing.</source>
  <translation>Це не креслення GearTools.</translation>
</message>
<message>
  <source>This is not a PartDesign Body.</source>
  <translation>Це не тіло PartDesign.</translation>
</message>
<message>
  <source>It could not be computed: {reason}</source>
  <translation>Не вдалося обчислити: {reason}</translation>
</message>
<message>
  <source>{given} has the wrong unit for this value.</source>
  <translation>{given} має хибну одиницю для цієї величини.</translation>
</message>
<message>
  <source>{label} was saved by a newer GearTools. It keeps its shape; update the add-on to edit it.</source>
  <translation>{label} збережено новішою версією GearTools. Форму збережено; щоб редагувати, оновіть доповнення.</translation>
</message>
<message>
  <source>{name} is set by the linked object; edit it there.</source>
  <translation>{name} задає пов'язаний об'єкт; редагуйте там.</translation>
</message>
<message>
  <source>{user} refers to {element} of {owner}, which is gone. Select it again.</source>
  <translation>{user} посилається на {element} об'єкта {owner}, якого вже немає. Виберіть елемент знову.</translation>
</message>
<message>
  <source>{name} was missing from the saved document, as after deleting or renaming it, and has its default now. Enter the right value, or take it out of the list Lost.</source>
  <translation>Властивості {name} не було у збереженому документі, як буває після її видалення чи перейменування, і тепер вона має типове значення. Введіть правильне значення або приберіть її зі списку Lost.</translation>
</message>
<message>
  <source>{names}: pinned as an earlier release chose, so that the sizes stay as saved. A better choice exists. To take it, press 'Take the better choice' in the panel, or take these out of the list Pinned.</source>
  <translation>{names}: закріплено так, як вибрав попередній випуск, щоб розміри лишилися збереженими. Є кращий варіант. Щоб узяти його, натисніть «Узяти кращий варіант» на панелі або вилучіть їх зі списку Pinned.</translation>
</message>
<message>
  <source>The automatic bore has changed with the teeth, from {old} to {new}. It is a shaft size: pin the one that the shaft has.</source>
  <translation>Автоматичний отвір змінився разом із зубцями: з {old} на {new}. Це розмір вала: закріпіть той, який має вал.</translation>
</message>
<message>
  <source>linked</source>
  <translation>за зв'язком</translation>
</message>
<message>
  <source>given</source>
  <translation>задано</translation>
</message>
<message>
  <source>pinned</source>
  <translation>закріплено</translation>
</message>
<message>
  <source>Level</source>
  <translation>Рівень</translation>
</message>
<message>
  <source>Code</source>
  <translation>Код</translation>
</message>
<message>
  <source>Finding</source>
  <translation>Зауваження</translation>
</message>
<message>
  <source>Calculation</source>
  <translation>Розрахунок</translation>
</message>
<message>
  <source>Keyword</source>
  <translation>Ключове слово</translation>
</message>
<message>
  <source>warning</source>
  <translation>попередження</translation>
</message>
<message>
  <source>note</source>
  <translation>примітка</translation>
</message>
<message>
  <source>Check</source>
  <translation>Перевірка</translation>
</message>
<message>
  <source>At least</source>
  <translation>Не менше</translation>
</message>
<message>
  <source>At most</source>
  <translation>Не більше</translation>
</message>
<message>
  <source>Verdict</source>
  <translation>Висновок</translation>
</message>
<message>
  <source>passed</source>
  <translation>виконано</translation>
</message>
<message>
  <source>Step</source>
  <translation>№</translation>
</message>
<message>
  <source>Symbol</source>
  <translation>Позн.</translation>
</message>
<message>
  <source>Origin</source>
  <translation>Джерело</translation>
</message>
<message>
  <source>Formula</source>
  <translation>Формула</translation>
</message>
<message>
  <source>No tool in this file is near the wheel's size.</source>
  <translation>У цьому файлі немає інструмента, близького до розміру колеса.</translation>
</message>
<message>
  <source>Row {row}</source>
  <translation>Рядок {row}</translation>
</message>
<message>
  <source>Depth</source>
  <translation>Глибина</translation>
</message>
<message>
  <source>Root</source>
  <translation>Западин</translation>
</message>
<message>
  <source>Class</source>
  <translation>Клас</translation>
</message>
<message>
  <source>Drivers / driven</source>
  <translation>Ведучі / ведені</translation>
</message>
<message>
  <source>Error, ppm</source>
  <translation>Похибка, млн⁻¹</translation>
</message>
<message>
  <source>Fits the banjo</source>
  <translation>Стає на гітару</translation>
</message>
<message>
  <source>Turns</source>
  <translation>Обертів</translation>
</message>
<message>
  <source>Holes</source>
  <translation>Отворів</translation>
</message>
<message>
  <source>Circle</source>
  <translation>Коло</translation>
</message>
<message>
  <source>For</source>
  <translation>Для</translation>
</message>
<message>
  <source>Helix</source>
  <translation>Лінія зуба</translation>
</message>
<message>
  <source>Tip</source>
  <translation>Вершин</translation>
</message>
<message>
  <source>Reference</source>
  <translation>Ділильне</translation>
</message>
<message>
  <source>Base</source>
  <translation>Основне</translation>
</message>
<message>
  <source>x = {shift:+.4f}</source>
  <translation>x = {shift:+.4f}</translation>
</message>
<message>
  <source>Calculated</source>
  <translation>Розраховано</translation>
</message>
<message>
  <source>m = {module:g} mm, z = {teeth}. Least shift {exact:.4f}; (17 - z) / 17 = {rule:.4f}. Scale 1:1.</source>
  <translation>m = {module:g} мм, z = {teeth}. Найменше зміщення {exact:.4f}; (17 - z) / 17 = {rule:.4f}. Масштаб 1:1.</translation>
</message>
<message>
  <source>Tip corners, feeding in</source>
  <translation>Кути вершин під час врізання</translation>
</message>
<message>
  <source>Returning tooth</source>
  <translation>Зуб на зворотному ході</translation>
</message>
<message>
  <source>Right flank</source>
  <translation>Права сторона</translation>
</message>
<message>
  <source>Left flank</source>
  <translation>Ліва сторона</translation>
</message>
<message>
  <source>{along}. Band: class {wanted}, {allowed:g} µm</source>
  <translation>{along}. Смуга: клас {wanted}, {allowed:g} мкм</translation>
</message>
<message>
  <source>Diameter</source>
  <translation>Діаметр</translation>
</message>
<message>
  <source>Under the finished flank</source>
  <translation>Нижче готового профілю</translation>
</message>
<message>
  <source>Square to the flank</source>
  <translation>По нормалі до бічної поверхні</translation>
</message>
<message>
  <source>As cut</source>
  <translation>Отримано</translation>
</message>
<message>
  <source>Wanted</source>
  <translation>Потрібно</translation>
</message>
<message>
  <source>Mate's tip</source>
  <translation>Спряжена вершина</translation>
</message>
<message>
  <source>This tooth's cut</source>
  <translation>Шар цього зубця</translation>
</message>
<message>
  <source>Minor</source>
  <translation>Внутрішній</translation>
</message>
<message>
  <source>Major</source>
  <translation>Зовнішній</translation>
</message>
<message>
  <source>Cut away</source>
  <translation>Зрізано</translation>
</message>
<message>
  <source>Allowed</source>
  <translation>Допустимо</translation>
</message>
<message>
  <source>Deviation</source>
  <translation>Відхилення</translation>
</message>
<message>
  <source>Setting</source>
  <translation>Налагодження</translation>
</message>
<message>
  <source>At this scale the part is too small to read. Use {scale} or more.</source>
  <translation>У цьому масштабі деталь замала для читання. Візьміть {scale} або більший.</translation>
</message>
<message>
  <source>At this scale the views do not fit on sheet {sheet}. Use {scale} or less.</source>
  <translation>У цьому масштабі вигляди не вміщуються на аркуші {sheet}. Візьміть {scale} або менший.</translation>
</message>
<message>
  <source>The views and tables do not fit on this sheet. Use {sheet} or larger.</source>
  <translation>Вигляди й таблиці не вміщуються на цьому аркуші. Візьміть {sheet} або більший.</translation>
</message>
<message>
  <source>This part does not fit on the largest sheet.</source>
  <translation>Ця деталь не вміщується на найбільшому аркуші.</translation>
</message>
<message>
  <source>{count} slots</source>
  <translation>пазів: {count}</translation>
</message>
<message>
  <source>Actual space width</source>
  <translation>Дійсна ширина западини</translation>
</message>
<message>
  <source>Spline</source>
  <translation>Шліци</translation>
</message>
<message>
  <source>This tool's accuracy class must be one of: {choices}.</source>
  <translation>Клас точності цього інструмента має бути одним із: {choices}.</translation>
</message>
<message>
  <source>Sizes are in millimeters. General tolerances, not for teeth: ISO 2768-m.</source>
  <translation>Розміри в міліметрах. Загальні допуски, крім зубів: ISO 2768-m.</translation>
</message>
<message>
  <source>Sizes are in inches. General tolerances, not for teeth: {listed}.</source>
  <translation>Розміри в дюймах. Загальні допуски, крім зубців: {listed}.</translation>
</message>
<message>
  <source>Hardness of the teeth: {value}.</source>
  <translation>Твердість зубів: {value}.</translation>
</message>
<message>
  <source>Roughness where none is shown: {value}.</source>
  <translation>Шорсткість, де її не вказано: {value}.</translation>
</message>
<message>
  <source>Roughness of the teeth: {value}.</source>
  <translation>Шорсткість зубів: {value}.</translation>
</message>
<message>
  <source>Figures with * are rules of thumb, not from a standard.</source>
  <translation>Значення з * — емпіричні, не зі стандарту.</translation>
</message>
<message>
  <source>The design has open warnings: {codes}. See its report before making it.</source>
  <translation>Розрахунок має попередження: {codes}. Перед виготовленням перегляньте звіт.</translation>
</message>
<message>
  <source>Not drawn are the Body's other features: {features}.</source>
  <translation>Не показано інші елементи тіла: {features}.</translation>
</message>
<message>
  <source>This text has no room. Shorten it to {most} characters.</source>
  <translation>Для цього тексту немає місця. Найбільша кількість знаків — {most}.</translation>
</message>
<message>
  <source>There is room for {most} further notes at most.</source>
  <translation>Додаткових вимог вміщується не більше ніж {most}.</translation>
</message>
<message>
  <source>A tool of class {given} cuts wheels of class {reached} at best, and this wheel is of class {wanted}. Use a finer class, or finish the wheel by grinding.</source>
  <translation>Інструмент класу {given} нарізає колеса щонайкраще класу {reached}, а це колесо має клас {wanted}. Візьміть точніший клас або шліфуйте колесо.</translation>
</message>
<message>
  <source>Only hobs and shaper cutters have this class. A wheel has its own.</source>
  <translation>Цей клас мають лише черв'ячні фрези й довбачі. Колесо має власний.</translation>
</message>
<message>
  <source>This fit is for a wheel whose bore has that size.</source>
  <translation>Це поле допуску — для колеса, отвір якого має такий розмір.</translation>
</message>
<message>
  <source>No font here has the letters {letters}, so a PDF shows boxes. Install one.</source>
  <translation>Жоден наявний шрифт не має літер {letters}, тому в PDF будуть прямокутники. Встановіть такий шрифт.</translation>
</message>
<message>
  <source>The page shows sheet {shown} of {count}. The PDF has them all.</source>
  <translation>Сторінка показує аркуш {shown} з {count}. У PDF є всі.</translation>
</message>
<message>
  <source>The part has warnings, and the drawing says so. See the part's findings.</source>
  <translation>Деталь має попередження, і креслення про це повідомляє. Див. зауваження до деталі.</translation>
</message>
<message>
  <source>Size</source>
  <translation>Розмір</translation>
</message>
<message>
  <source>Sheet</source>
  <translation>Аркуш</translation>
</message>
<message>
  <source>{thread}, {distance} from the end</source>
  <translation>{thread}, {distance} від торця</translation>
</message>
<message>
  <source>End of the involute {diameter}</source>
  <translation>Кінець евольвенти {diameter}</translation>
</message>
<message>
  <source>Right</source>
  <translation>Правий</translation>
</message>
<message>
  <source>Left</source>
  <translation>Лівий</translation>
</message>
<message>
  <source>Right, then left</source>
  <translation>Правий, потім лівий</translation>
</message>
<message>
  <source>Left, then right</source>
  <translation>Лівий, потім правий</translation>
</message>
<message>
  <source>Size between two balls</source>
  <translation>Розмір між двома кульками</translation>
</message>
<message>
  <source>Inspection</source>
  <translation>Контроль</translation>
</message>
<message>
  <source>Mating wheel</source>
  <translation>Спряжене колесо</translation>
</message>
<message>
  <source>Arc of the teeth</source>
  <translation>Дуга зубів</translation>
</message>
<message>
  <source>Arched wheel {size}, z{teeth}</source>
  <translation>Аркове колесо {size}, z{teeth}</translation>
</message>
<message>
  <source>Section in the mid-plane</source>
  <translation>Переріз у середній площині</translation>
</message>
<message>
  <source>The sizes of the teeth are those of the mid-plane.</source>
  <translation>Розміри зубів наведено для середньої площини.</translation>
</message>
<message>
  <source>The arch direction leads from a tooth's middle to its ends, seen from the right.</source>
  <translation>Напрям арки — від середини зуба до його кінців, якщо дивитися справа.</translation>
</message>
<message>
  <source>Tip cone {angle}</source>
  <translation>Конус вершин {angle}</translation>
</message>
<message>
  <source>Bevel wheel {size}, z{teeth}</source>
  <translation>Конічне колесо {size}, z{teeth}</translation>
</message>
<message>
  <source>Cone angles are from the axis. The teeth end square to the pitch cone.</source>
  <translation>Кути конусів — від осі. Торці зубів перпендикулярні до ділильного конуса.</translation>
</message>
<message>
  <source>Bevel pair {size}, z{pinion}/{wheel}</source>
  <translation>Конічна пара {size}, z{pinion}/{wheel}</translation>
</message>
<message>
  <source>The blanks are shown plain. Each wheel has its own drawing.</source>
  <translation>Заготовки показано спрощено. Кожне колесо має власне креслення.</translation>
</message>
<message>
  <source>Crossed pair {size}, z{pinion}/{wheel}</source>
  <translation>Гвинтова пара {size}, z{pinion}/{wheel}</translation>
</message>
<message>
  <source>The common normal of the axes runs through the middle of both faces.</source>
  <translation>Спільна нормаль осей проходить через середини обох вінців.</translation>
</message>
<message>
  <source>Line of action</source>
  <translation>Лінія зачеплення</translation>
</message>
<message>
  <source>{name}: active from {diameter}</source>
  <translation>{name}: активний профіль від {diameter}</translation>
</message>
<message>
  <source>Path of contact {length}</source>
  <translation>Довжина зачеплення {length}</translation>
</message>
<message>
  <source>Out of their common plane</source>
  <translation>Поза спільною площиною</translation>
</message>
<message>
  <source>In their common plane</source>
  <translation>У спільній площині</translation>
</message>
<message>
  <source>Parallelism of the axes, over the face</source>
  <translation>Паралельність осей на ширині вінця</translation>
</message>
<message>
  <source>Pair {size}, z{pinion}/{wheel}</source>
  <translation>Пара {size}, z{pinion}/{wheel}</translation>
</message>
<message>
  <source>The chain lines are the working circles. Each wheel has its own drawing.</source>
  <translation>Штрихпунктиром показано початкові кола. Кожне колесо має власне креслення.</translation>
</message>
<message>
  <source>The heavy lines are the active profiles of the teeth in contact.</source>
  <translation>Товсті лінії — активні профілі зубців у зачепленні.</translation>
</message>
<message>
  <source>Seen from the teeth</source>
  <translation>Вигляд з боку зубів</translation>
</message>
<message>
  <source>Rack {size}, z{teeth}</source>
  <translation>Рейка {size}, z{teeth}</translation>
</message>
<message>
  <source>Normal section</source>
  <translation>Нормальний переріз</translation>
</message>
<message>
  <source>Both ends lie in the middle of a space, so that racks butt together.</source>
  <translation>Обидва кінці припадають на середину западини, щоб рейки стикувалися.</translation>
</message>
<message>
  <source>Give the reducer a stage first.</source>
  <translation>Спершу задайте редуктору ступінь.</translation>
</message>
<message>
  <source>Reducer {designation}</source>
  <translation>Редуктор {designation}</translation>
</message>
<message>
  <source>The scheme is not to scale, and its shafts are laid into one plane.</source>
  <translation>Схему виконано без масштабу, вали розгорнуто в одну площину.</translation>
</message>
<message>
  <source>A worm wheel's shaft stands square to the wheel as drawn.</source>
  <translation>Вал черв'ячного колеса перпендикулярний до зображеного колеса.</translation>
</message>
<message>
  <source>Internal wheel {size}, z{teeth}</source>
  <translation>Колесо внутрішнього зачеплення {size}, z{teeth}</translation>
</message>
<message>
  <source>Spur wheel {size}, z{teeth}</source>
  <translation>Прямозубе колесо {size}, z{teeth}</translation>
</message>
<message>
  <source>Herringbone wheel {size}, z{teeth}</source>
  <translation>Шевронне колесо {size}, z{teeth}</translation>
</message>
<message>
  <source>Helical wheel {size}, z{teeth}</source>
  <translation>Косозубе колесо {size}, z{teeth}</translation>
</message>
<message>
  <source>Sector of {count} teeth</source>
  <translation>Сектор, зубів: {count}</translation>
</message>
<message>
  <source>Transverse section</source>
  <translation>Торцевий переріз</translation>
</message>
<message>
  <source>The section shows the whole blank. Part the sector off in mid-space.</source>
  <translation>У розрізі показано всю заготовку. Відріжте сектор по серединах западин.</translation>
</message>
<message>
  <source>Write the scale like 1:2 or 5:1, not {given!r}.</source>
  <translation>Запишіть масштаб як 1:2 або 5:1, а не {given!r}.</translation>
</message>
<message>
  <source>Point</source>
  <translation>Точка</translation>
</message>
<message>
  <source>Shank</source>
  <translation>Хвостовик</translation>
</message>
<message>
  <source>Hole to be cut</source>
  <translation>Оброблюваний отвір</translation>
</message>
<message>
  <source>Shims under the broach</source>
  <translation>Підкладки під протяжку</translation>
</message>
<message>
  <source>Pass {number}</source>
  <translation>Прохід {number}</translation>
</message>
<message>
  <source>Keyway broach {size}</source>
  <translation>Протяжка шпонкова {size}</translation>
</message>
<message>
  <source>Spline broach {size}</source>
  <translation>Протяжка шліцьова {size}</translation>
</message>
<message>
  <source>Round broach {size}</source>
  <translation>Протяжка кругла {size}</translation>
</message>
<message>
  <source>{title}, pass {number} of {count}</source>
  <translation>{title}, прохід {number} з {count}</translation>
</message>
<message>
  <source>The rear shank has the head and groove of the front one.</source>
  <translation>Задній хвостовик має такі самі головку й виточку, як передній.</translation>
</message>
<message>
  <source>Grooves: {count}; width {width}; depth {depth}</source>
  <translation>Канавок: {count}; ширина {width}; глибина {depth}</translation>
</message>
<message>
  <source>Gullet {number}, before tooth {tooth}</source>
  <translation>Канавка {number}, перед зубцем {tooth}</translation>
</message>
<message>
  <source>Edge {letter}, tooth {tooth}</source>
  <translation>Кромка {letter}, зубець {tooth}</translation>
</message>
<message>
  <source>{floor}, flanks at 45°</source>
  <translation>{floor}, боки під 45°</translation>
</message>
<message>
  <source>Section</source>
  <translation>Частина</translation>
</message>
<message>
  <source>Work</source>
  <translation>Призначення</translation>
</message>
<message>
  <source>Pitch before it</source>
  <translation>Крок перед ним</translation>
</message>
<message>
  <source>Land</source>
  <translation>Спинка</translation>
</message>
<message>
  <source>Gullet</source>
  <translation>Канавка</translation>
</message>
<message>
  <source>Edge</source>
  <translation>Кромка</translation>
</message>
<message>
  <source>Each enlarged view shows one tooth; the tooth table has all the sizes.</source>
  <translation>Кожен виносний елемент показує один зубець; усі розміри — у таблиці зубців.</translation>
</message>
<message>
  <source>Stagger the grooves within a group of teeth, as the edges show.</source>
  <translation>Викружки в секції розташувати в шаховому порядку, як показано на кромках.</translation>
</message>
<message>
  <source>Stagger the nicks of single teeth from each tooth to the next.</source>
  <translation>Стружкоподільні канавки сусідніх одинарних зубців розташувати в шаховому порядку.</translation>
</message>
<message>
  <source>Rake face</source>
  <translation>Передня поверхня</translation>
</message>
<message>
  <source>Blade, unrolled</source>
  <translation>Різець, розгортка</translation>
</message>
<message>
  <source>Profile of the edge</source>
  <translation>Профіль кромки</translation>
</message>
<message>
  <source>Radial run-out of the edges</source>
  <translation>Радіальне биття кромок</translation>
</message>
<message>
  <source>Tolerances</source>
  <translation>Допуски</translation>
</message>
<message>
  <source>The blades must go round without turning; their drive is not shown.</source>
  <translation>Різці мають рухатися по колу, не повертаючись; їхній привод не показано.</translation>
</message>
<message>
  <source>The rake faces are axial planes. The seats of the blades are not shown.</source>
  <translation>Передні поверхні — осьові площини. Гнізда різців не показано.</translation>
</message>
<message>
  <source>Cutter head {size}</source>
  <translation>Головка різцева {size}</translation>
</message>
<message>
  <source>{cam} from {angle}</source>
  <translation>{cam} від {angle}</translation>
</message>
<message>
  <source>Cutting angles</source>
  <translation>Кути різання</translation>
</message>
<message>
  <source>Gash spacing</source>
  <translation>Крок канавок</translation>
</message>
<message>
  <source>From one gash spacing to the next</source>
  <translation>Різниця сусідніх кроків канавок</translation>
</message>
<message>
  <source>Rake face, over the tooth's depth</source>
  <translation>Передня поверхня, на висоті зуба</translation>
</message>
<message>
  <source>Half width</source>
  <translation>Півширина</translation>
</message>
<message>
  <source>Points</source>
  <translation>Точки</translation>
</message>
<message>
  <source>Wheel to be cut</source>
  <translation>Нарізуване колесо</translation>
</message>
<message>
  <source>Mark at M: {marking}, and the material.</source>
  <translation>Маркувати в місці M: {marking} і матеріал.</translation>
</message>
<message>
  <source>On the rake face</source>
  <translation>На передній поверхні</translation>
</message>
<message>
  <source>Relieving tool</source>
  <translation>Затилувальний різець</translation>
</message>
<message>
  <source>No. {number:g}</source>
  <translation>№ {number:g}</translation>
</message>
<message>
  <source>Disc cutter {size}</source>
  <translation>Фреза дискова {size}</translation>
</message>
<message>
  <source>Gear end mill {size}</source>
  <translation>Фреза пальцева {size}</translation>
</message>
<message>
  <source>The teeth are relieved along the radius.</source>
  <translation>Затилування зубів радіальне.</translation>
</message>
<message>
  <source>The teeth are relieved along the axis.</source>
  <translation>Затилування зубів осьове.</translation>
</message>
<message>
  <source>{size} × 45°, 4 places</source>
  <translation>{size} × 45°, 4 фаски</translation>
</message>
<message>
  <source>Gash lead, over {length:g} mm</source>
  <translation>Напрям канавок, на {length:g} мм</translation>
</message>
<message>
  <source>Run-out of the hubs</source>
  <translation>Биття буртиків</translation>
</message>
<message>
  <source>Run-out of the faces</source>
  <translation>Биття торців</translation>
</message>
<message>
  <source>Run-out of the tips</source>
  <translation>Биття вершин</translation>
</message>
<message>
  <source>Thread lead, edge to edge</source>
  <translation>Гвинтова лінія, від зуба до зуба</translation>
</message>
<message>
  <source>Class {name} of DIN 3968</source>
  <translation>Клас {name} за DIN 3968</translation>
</message>
<message>
  <source>Tolerances of class {name}</source>
  <translation>Допуски класу {name}</translation>
</message>
<message>
  <source>Seen from the left</source>
  <translation>Вигляд зліва</translation>
</message>
<message>
  <source>Axial section of the worm</source>
  <translation>Осьовий переріз черв'яка</translation>
</message>
<message>
  <source>Relieved flank angle, left</source>
  <translation>Кут затилованого профілю, лівий</translation>
</message>
<message>
  <source>Relieved flank angle, right</source>
  <translation>Кут затилованого профілю, правий</translation>
</message>
<message>
  <source>The normal section is the rack that the hob generates; grind to the worm.</source>
  <translation>Нормальний переріз — це рейка, яку відтворює фреза; шліфувати за черв'яком.</translation>
</message>
<message>
  <source>Mill away the incomplete teeth at both ends.</source>
  <translation>Неповні зуби на обох кінцях видалити.</translation>
</message>
<message>
  <source>The model leaves out the chamfers and the relief of the bore.</source>
  <translation>У моделі немає фасок і виточки в отворі.</translation>
</message>
<message>
  <source>Left and right flanks are as in the side view, in the axial section.</source>
  <translation>Ліва і права сторони — як на вигляді збоку, в осьовому перерізі.</translation>
</message>
<message>
  <source>The gashes have the opposite hand to the thread.</source>
  <translation>Напрям стружкових канавок протилежний напряму витка.</translation>
</message>
<message>
  <source>Hob {size}</source>
  <translation>Черв'ячна фреза {size}</translation>
</message>
<message>
  <source>Tooth and regrind length</source>
  <translation>Зуб і висота сточування</translation>
</message>
<message>
  <source>Flank {number}</source>
  <translation>Сторона {number}</translation>
</message>
<message>
  <source>Edge, seen along the stroke</source>
  <translation>Кромка, вигляд уздовж ходу</translation>
</message>
<message>
  <source>Sharpen each tooth in a plane of its own, square to its helix.</source>
  <translation>Кожен зуб заточити по окремій площині, нормальній до його гвинтової лінії.</translation>
</message>
<message>
  <source>Drawn as new. The dashed line is the face after the last regrind.</source>
  <translation>Показано новим. Штрихова лінія — передня поверхня після останнього переточування.</translation>
</message>
<message>
  <source>The profile to grind lies in the section through the new tips, and departs from the involute of the ground base diameter along its normal.</source>
  <translation>Профіль для шліфування лежить у перерізі через вершини нового довбача й відхиляється від евольвенти основного діаметра для шліфування вздовж її нормалі.</translation>
</message>
<message>
  <source>Shaper cutter {size}</source>
  <translation>Довбач {size}</translation>
</message>
<message>
  <source>This profile is open, so it has no inside. Choose a closed one, or no kerf.</source>
  <translation>Цей профіль незамкнений, тож не має внутрішнього боку. Виберіть замкнений або приберіть ширину різу.</translation>
</message>
<message>
  <source>A kerf takes {most} segments at most. Raise the tolerance.</source>
  <translation>Ширина різу допускає щонайбільше {most} сегментів. Збільште допуск.</translation>
</message>
<message>
  <source>A cut so wide does not fit into this profile. Make it at most {most:g} mm.</source>
  <translation>Такий широкий різ не вміщується в цей профіль. Задайте щонайбільше {most:g} мм.</translation>
</message>
<message>
  <source>Gear</source>
  <translation>Колесо</translation>
</message>
<message>
  <source>Odds, %</source>
  <translation>Імовірність, %</translation>
</message>
<message>
  <source>Read</source>
  <translation>Виміряно</translation>
</message>
<message>
  <source>Expected</source>
  <translation>Очікується</translation>
</message>
<message>
  <source>Residual</source>
  <translation>Розбіжність</translation>
</message>
<message>
  <source>From</source>
  <translation>За виміром</translation>
</message>
<message>
  <source>Module</source>
  <translation>Модуль</translation>
</message>
<message>
  <source>Shift {shift:.3f} ± {error:.3f}.</source>
  <translation>Зміщення {shift:.3f} ± {error:.3f}.</translation>
</message>
<message>
  <source>No profile shift.</source>
  <translation>Без зміщення.</translation>
</message>
<message>
  <source>Neither wheel is shifted.</source>
  <translation>Обидва колеса без зміщення.</translation>
</message>
<message>
  <source>Height correction: shift {shift:.3f} ± {error:.3f}, the mate's {mate:.3f}.</source>
  <translation>Висотна корекція: зміщення {shift:.3f} ± {error:.3f}, у спряженого {mate:.3f}.</translation>
</message>
<message>
  <source>Angle correction: shift {shift:.3f} ± {error:.3f}, the mate's {mate:.3f}.</source>
  <translation>Кутова корекція: зміщення {shift:.3f} ± {error:.3f}, у спряженого {mate:.3f}.</translation>
</message>
<message>
  <source>{shifts} The teeth are {thinning} thinner than nominal.</source>
  <translation>{shifts} Зуби на {thinning} тонші за номінальні.</translation>
</message>
<message>
  <source>Count the teeth, broken ones too. Then enter whatever you can measure.</source>
  <translation>Порахуйте зуби, зокрема зламані. Потім введіть усе, що можете виміряти.</translation>
</message>
<message>
  <source>Roll the inked tips over paper, and measure the marks' angle to the axis.</source>
  <translation>Прокотіть змащені фарбою вершини по паперу й виміряйте кут між відбитками та віссю.</translation>
</message>
<message>
  <source>Close a caliper over the teeth so that its flat jaws touch the flanks, not the tips. Measure at three places, on the least worn teeth.</source>
  <translation>Охопіть зуби штангенциркулем так, щоб плоскі губки торкалися бічних поверхонь, а не вершин. Виміряйте в трьох місцях, на найменш зношених зубах.</translation>
</message>
<message>
  <source>Now span one tooth more. The difference is the base pitch, whatever the backlash.</source>
  <translation>Тепер охопіть на один зуб більше. Різниця дорівнює основному кроку, хоч би яким був бічний зазор.</translation>
</message>
<message>
  <source>Measure across the tips. That tells a profile shift from wear and backlash.</source>
  <translation>Виміряйте діаметр по вершинах. Це дає змогу відрізнити зміщення від зносу й бічного зазору.</translation>
</message>
<message>
  <source>Chord</source>
  <translation>Хорда</translation>
</message>
<message>
  <source>Single</source>
  <translation>Окреме</translation>
</message>
<message>
  <source>Cumulative</source>
  <translation>Накопичене</translation>
</message>
<message>
  <source>Standard ratio</source>
  <translation>Стандартне передатне число</translation>
</message>
<message>
  <source>Normal module, mm</source>
  <translation>Модуль нормальний, мм</translation>
</message>
<message>
  <source>Helix angle, °</source>
  <translation>Кут нахилу зуба, °</translation>
</message>
<message>
  <source>Stage {number}</source>
  <translation>Ступінь {number}</translation>
</message>
<message>
  <source>Weighted mean</source>
  <translation>Зважене середнє</translation>
</message>
<message>
  <source>Fits: {standard}</source>
  <translation>Підходить: {standard}</translation>
</message>
<message>
  <source>Route</source>
  <translation>Спосіб</translation>
</message>
<message>
  <source>Module, mm</source>
  <translation>Модуль, мм</translation>
</message>
<message>
  <source>Input shaft</source>
  <translation>Вхідний вал</translation>
</message>
<message>
  <source>Output shaft</source>
  <translation>Вихідний вал</translation>
</message>
<message>
  <source>yes</source>
  <translation>так</translation>
</message>
<message>
  <source>no</source>
  <translation>ні</translation>
</message>
<message>
  <source>Pinion's convex flank</source>
  <translation>Опукла сторона шестірні</translation>
</message>
<message>
  <source>Pinion's concave flank</source>
  <translation>Увігнута сторона шестірні</translation>
</message>
<message>
  <source>Through a mesh</source>
  <translation>За зачеплення</translation>
</message>
<message>
  <source>From the mid-plane</source>
  <translation>Від середньої площини</translation>
</message>
<message>
  <source>Gap; overlap below 0</source>
  <translation>Зазор; нижче 0 — перекриття</translation>
</message>
<message>
  <source>Convex</source>
  <translation>Опукла</translation>
</message>
<message>
  <source>Concave</source>
  <translation>Увігнута</translation>
</message>
<message>
  <source>Marked by a film of {film:.3g} µm, without load</source>
  <translation>Із шаром фарби {film:.3g} мкм, без навантаження</translation>
</message>
<message>
  <source>Convex flank</source>
  <translation>Опукла сторона</translation>
</message>
<message>
  <source>Concave flank</source>
  <translation>Увігнута сторона</translation>
</message>
<message>
  <source>Section at {offset:.4g} mm</source>
  <translation>Переріз на {offset:.4g} мм</translation>
</message>
<message>
  <source>Mid-plane</source>
  <translation>Середня площина</translation>
</message>
<message>
  <source>convex</source>
  <translation>опукла</translation>
</message>
<message>
  <source>concave</source>
  <translation>увігнута</translation>
</message>
<message>
  <source>Error</source>
  <translation>Похибка</translation>
</message>
<message>
  <source>Section's x</source>
  <translation>x перерізу</translation>
</message>
<message>
  <source>Section's y</source>
  <translation>y перерізу</translation>
</message>
<message>
  <source>Fα {deviation:.1f} µm: no class of ISO 1328</source>
  <translation>Fα {deviation:.1f} мкм: поза класами ISO 1328</translation>
</message>
<message>
  <source>Fα {deviation:.1f} µm: ISO 1328 class {grade} at best</source>
  <translation>Fα {deviation:.1f} мкм: не вище класу {grade} ISO 1328</translation>
</message>
<message>
  <source>Excess material</source>
  <translation>Зайвий матеріал</translation>
</message>
<message>
  <source>Arch taken out</source>
  <translation>Без урахування арки</translation>
</message>
<message>
  <source>Mid-plane section</source>
  <translation>Переріз у середній площині</translation>
</message>
<message>
  <source>Pitch cone</source>
  <translation>Ділильний конус</translation>
</message>
<message>
  <source>Teeth in mesh</source>
  <translation>Зуби в зачепленні</translation>
</message>
<message>
  <source>Anvil</source>
  <translation>Наконечник</translation>
</message>
<message>
  <source>Jaw</source>
  <translation>Губка</translation>
</message>
<message>
  <source>Ball</source>
  <translation>Кулька</translation>
</message>
<message>
  <source>Chordal</source>
  <translation>По хорді</translation>
</message>
<message>
  <source>Constant</source>
  <translation>Постійна</translation>
</message>
<message>
  <source>Between balls ⌀{ball}</source>
  <translation>Між кульками ⌀{ball}</translation>
</message>
<message>
  <source>Between pins ⌀{ball}</source>
  <translation>Між роликами ⌀{ball}</translation>
</message>
<message>
  <source>Over balls ⌀{ball}</source>
  <translation>По кульках ⌀{ball}</translation>
</message>
<message>
  <source>Over pins ⌀{ball}</source>
  <translation>По роликах ⌀{ball}</translation>
</message>
<message>
  <source>Chord at height {height}</source>
  <translation>Хорда на висоті {height}</translation>
</message>
<message>
  <source>Constant chord at {height}</source>
  <translation>Постійна хорда на висоті {height}</translation>
</message>
<message>
  <source>Normal arc thickness</source>
  <translation>Нормальна товщина по дузі</translation>
</message>
<message>
  <source>Lower</source>
  <translation>Нижня межа</translation>
</message>
<message>
  <source>Upper</source>
  <translation>Верхня межа</translation>
</message>
<message>
  <source>Working</source>
  <translation>Початкове</translation>
</message>
<message>
  <source>Tip, root</source>
  <translation>Вершин, западин</translation>
</message>
<message>
  <source>Active part</source>
  <translation>Активна частина</translation>
</message>
<message>
  <source>Sound</source>
  <translation>Допустимо</translation>
</message>
<message>
  <source>Thin tip</source>
  <translation>Загострення</translation>
</message>
<message>
  <source>Interference</source>
  <translation>Інтерференція</translation>
</message>
<message>
  <source>Datum line</source>
  <translation>Ділильна пряма</translation>
</message>
<message>
  <source>Whole section</source>
  <translation>Увесь переріз</translation>
</message>
<message>
  <source>One tooth</source>
  <translation>Один зуб</translation>
</message>
<message>
  <source>Form</source>
  <translation>Граничних точок</translation>
</message>
<message>
  <source>One pitch</source>
  <translation>Один крок</translation>
</message>
<message>
  <source>The file's name must end in .dxf, .svg, .csv or .txt.</source>
  <translation>Назва файлу має закінчуватися на .dxf, .svg, .csv або .txt.</translation>
</message>
<message>
  <source>The profile would have {count} segments; {most} is the limit. Raise the tolerance, or use tangent arcs.</source>
  <translation>Профіль мав би відрізків: {count}; межа становить {most}. Збільште допуск або скористайтеся дотичними дугами.</translation>
</message>
<message>
  <source>There is no such profile. This object has: {profiles}.</source>
  <translation>Такого профілю немає. Цей об'єкт має: {profiles}.</translation>
</message>
<message>
  <source>In the formulas, inv α = tan α − α in radians, and arcinv is its inverse; ⌈ ⌉ rounds up and ⌊ ⌋ down. A formula whose constants hold for millimeters is worked in millimeters.</source>
  <translation>У формулах inv α = tan α − α у радіанах, arcinv — обернена до неї функція; ⌈ ⌉ округлює вгору, ⌊ ⌋ — вниз. Формулу, сталі якої дійсні для міліметрів, обчислено в міліметрах.</translation>
</message>
<message>
  <source>Calculation report</source>
  <translation>Розрахункова записка</translation>
</message>
<message>
  <source>Designed</source>
  <translation>Розробив</translation>
</message>
<message>
  <source>Checked</source>
  <translation>Перевірив</translation>
</message>
<message>
  <source>Approved</source>
  <translation>Затвердив</translation>
</message>
<message>
  <source>{passed} of {count}</source>
  <translation>{passed} з {count}</translation>
</message>
<message>
  <source>Contents</source>
  <translation>Зміст</translation>
</message>
<message>
  <source>Checks passed</source>
  <translation>Виконано перевірок</translation>
</message>
<message>
  <source>Warnings</source>
  <translation>Попереджень</translation>
</message>
<message>
  <source>In brief</source>
  <translation>Коротко</translation>
</message>
<message>
  <source>Buckling</source>
  <translation>Стійкість</translation>
</message>
<message>
  <source>Travel in the cut, pass after pass</source>
  <translation>Шлях різання, прохід за проходом</translation>
</message>
<message>
  <source>Travel in the cut</source>
  <translation>Шлях різання</translation>
</message>
<message>
  <source>Force, kN</source>
  <translation>Сила, кН</translation>
</message>
<message>
  <source>Over the bore</source>
  <translation>Через отвір</translation>
</message>
<message>
  <source>Pass</source>
  <translation>Прохід</translation>
</message>
<message>
  <source>No.</source>
  <translation>№</translation>
</message>
<message>
  <source>Position</source>
  <translation>Положення</translation>
</message>
<message>
  <source>impossible</source>
  <translation>неможливо</translation>
</message>
<message>
  <source>Allowed, kN</source>
  <translation>Допустимо, кН</translation>
</message>
<message>
  <source>Group</source>
  <translation>Секція</translation>
</message>
<message>
  <source>Weakest section</source>
  <translation>Небезпечний переріз</translation>
</message>
<message>
  <source>Bushing</source>
  <translation>Втулка</translation>
</message>
<message>
  <source>Last tooth</source>
  <translation>Останній зубець</translation>
</message>
<message>
  <source>Axial section, pass {number}</source>
  <translation>Осьовий переріз, прохід {number}</translation>
</message>
<message>
  <source>Last cutting edge</source>
  <translation>Остання різальна кромка</translation>
</message>
<message>
  <source>Heel</source>
  <translation>Спинка</translation>
</message>
<message>
  <source>Swept profile</source>
  <translation>Профіль обертання</translation>
</message>
<message>
  <source>Shaping blade</source>
  <translation>Стругальний різець</translation>
</message>
<message>
  <source>Cut</source>
  <translation>Нарізано</translation>
</message>
<message>
  <source>Metal left on the flank</source>
  <translation>Метал, що лишився на бічній поверхні</translation>
</message>
<message>
  <source>Only the form corrected method moves the blank with the head's angle. This wheel's method is {method}.</source>
  <translation>Лише копіювання з доворотом рухає заготовку за кутом головки. Метод цього колеса — {method}.</translation>
</message>
<message>
  <source>Head angle, °</source>
  <translation>Кут головки, °</translation>
</message>
<message>
  <source>Blank's angle, °</source>
  <translation>Кут заготовки, °</translation>
</message>
<message>
  <source>Blank's travel</source>
  <translation>Переміщення заготовки</translation>
</message>
<message>
  <source>The program would have {blocks} blocks; {most} is the limit. Cut fewer spaces in one program, or raise the infeed.</source>
  <translation>Кадрів у програмі було б {blocks}; межа — {most}. Нарізайте менше западин однією програмою або збільште подачу.</translation>
</message>
<message>
  <source>Margin</source>
  <translation>Запас</translation>
</message>
<message>
  <source>Root ⌀</source>
  <translation>⌀ западин</translation>
</message>
<message>
  <source>Ground off (shaded: the life)</source>
  <translation>Сточено (затінено: ресурс)</translation>
</message>
<message>
  <source>Flank toward -Y</source>
  <translation>Сторона до -Y</translation>
</message>
<message>
  <source>Flank toward +Y</source>
  <translation>Сторона до +Y</translation>
</message>
<message>
  <source>As ground</source>
  <translation>Після шліфування</translation>
</message>
<message>
  <source>Uncorrected</source>
  <translation>Без коригування</translation>
</message>
<message>
  <source>Diameter on the cutter</source>
  <translation>Діаметр на довбачі</translation>
</message>
<message>
  <source>Edge outside the involute</source>
  <translation>Кромка поза евольвентою</translation>
</message>
<message>
  <source>Last regrind</source>
  <translation>Останнє переточування</translation>
</message>
<message>
  <source>New</source>
  <translation>Новий</translation>
</message>
<message>
  <source>Worn</source>
  <translation>Сточений</translation>
</message>
<message>
  <source>Half thickness {number}</source>
  <translation>Півтовщина {number}</translation>
</message>
<message>
  <source>Over the involute {number}</source>
  <translation>Понад евольвенту {number}</translation>
</message>
<message>
  <source>Projected edges, new</source>
  <translation>Проєкція кромок нового</translation>
</message>
<message>
  <source>Projected edges, worn</source>
  <translation>Проєкція кромок сточеного</translation>
</message>
<message>
  <source>From a table.</source>
  <translation>З таблиці.</translation>
</message>
<message>
  <source>Found by a search, not by a formula.</source>
  <translation>Знайдено пошуком, а не за формулою.</translation>
</message>
<message>
  <source>Measured on the computed outline.</source>
  <translation>Виміряно на обчисленому контурі.</translation>
</message>
<message>
  <source>Chosen by a rule of thumb.</source>
  <translation>Вибрано за емпіричним правилом.</translation>
</message>
<message>
  <source>Fitted to the mate.</source>
  <translation>Узгоджено зі спряженим колесом.</translation>
</message>
<message>
  <source>From the readings.</source>
  <translation>За відліками.</translation>
</message>
<message>
  <source>From the table of teeth.</source>
  <translation>З таблиці зубців.</translation>
</message>
</context>
</TS>
