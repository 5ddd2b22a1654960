<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-written: a language model made these translations, and no native speaker has reviewed them. -->
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>WellGrid</name>
    <message>
      <source> An outline in POLYGONS keeps the volume near the wells.</source>
      <translation> Un límite en POLYGONS mantiene el volumen cerca de los pozos.</translation>
    </message>
    <message>
      <source> Each value is for the point at a cell's center, not for the cell's average.</source>
      <translation> Cada valor corresponde al punto central de una celda, no a su promedio.</translation>
    </message>
    <message>
      <source> If they are at different depths, give the Z field (Z_FIELD), or average them by zone (zoneaverage).</source>
      <translation> Si están a distintas profundidades, indique el campo Z (Z_FIELD), o promédielas por zona (zoneaverage).</translation>
    </message>
    <message>
      <source> Simulating {names} with a seismic surface as the guide (SECONDARY) would show where the trap closes.</source>
      <translation> Simular {names} con una superficie sísmica como guía (SECONDARY) mostraría dónde cierra la trampa.</translation>
    </message>
    <message>
      <source> The model links them, so a sum over slices varies too little.</source>
      <translation> El modelo los vincula, por lo que una suma de tramos varía menos de lo debido.</translation>
    </message>
    <message>
      <source> Where the secondary raster passes its range at the wells, the map can go farther.</source>
      <translation> Donde el ráster secundario sale de su rango en los pozos, el mapa puede ir más lejos.</translation>
    </message>
    <message>
      <source>10 % quantile</source>
      <translation>Cuantil 10 %</translation>
    </message>
    <message>
      <source>90 % quantile</source>
      <translation>Cuantil 90 %</translation>
    </message>
    <message>
      <source>A 3-D stack whose Z is a stratigraphic position.</source>
      <translation>Una pila 3D cuya Z es una posición estratigráfica.</translation>
    </message>
    <message>
      <source>A GRDECL grid is in meters or feet. Make the stack in such a CRS.</source>
      <translation>Una malla GRDECL está en metros o pies. Cree la pila en un SRC con esas unidades.</translation>
    </message>
    <message>
      <source>A JSON file that WellGrid wrote, in place of the text.</source>
      <translation>Un archivo JSON escrito por WellGrid, en lugar del texto.</translation>
    </message>
    <message>
      <source>A Z like the top's. Only rock above it counts.</source>
      <translation>Una Z como la del tope. Solo cuenta la roca por encima.</translation>
    </message>
    <message>
      <source>A band for each threshold, from 0 to 1.</source>
      <translation>Una banda por umbral, de 0 a 1.</translation>
    </message>
    <message>
      <source>A bandwidth must be above 0. Leave it empty for no limit.</source>
      <translation>Un ancho de banda debe ser mayor que 0. Déjelo vacío para no limitarlo.</translation>
    </message>
    <message>
      <source>A block needs a side above 0, none below 0, and 2 to 12 points along each.</source>
      <translation>Un bloque requiere un lado mayor que 0, ninguno menor que 0, y de 2 a 12 puntos por lado.</translation>
    </message>
    <message>
      <source>A block takes its commonest facies.</source>
      <translation>Cada bloque toma su facies más frecuente.</translation>
    </message>
    <message>
      <source>A boundary or a seismic surface would help.</source>
      <translation>Un límite o una superficie sísmica ayudaría.</translation>
    </message>
    <message>
      <source>A cell is {size} wide and holds the value at its center, typically {offset} from the well. The property changes over that distance, and less so with smaller cells.</source>
      <translation>Una celda mide {size} de ancho y tiene el valor de su centro, típicamente a {offset} del pozo. La propiedad cambia en esa distancia, y menos con celdas más pequeñas.</translation>
    </message>
    <message>
      <source>A cell that holds several samples of a well is tied to their mean.</source>
      <translation>Una celda con varias muestras de un pozo se amarra a su media.</translation>
    </message>
    <message>
      <source>A cell with under 30 pairs is noisy.</source>
      <translation>Una celda con menos de 30 pares es ruidosa.</translation>
    </message>
    <message>
      <source>A cutoff on porosity or saturation must be a fraction, or a percentage up to 100.</source>
      <translation>Un valor de corte de porosidad o saturación debe ser una fracción, o un porcentaje de hasta 100.</translation>
    </message>
    <message>
      <source>A depth or an elevation.</source>
      <translation>Una profundidad o una elevación.</translation>
    </message>
    <message>
      <source>A depth or an elevation. A contact needs it.</source>
      <translation>Una profundidad o una cota. Un contacto lo necesita.</translation>
    </message>
    <message>
      <source>A dipping model cannot be converted to another distance unit. Type it in the new unit.</source>
      <translation>Un modelo con buzamiento no se puede convertir a otra unidad de distancia. Escríbalo en la nueva unidad.</translation>
    </message>
    <message>
      <source>A factor of {factor} is too large a change for this correction, which holds from about 0.7 to 1.4. The true histogram changes shape too. Simulate and upscale instead.</source>
      <translation>Un factor de {factor} es un cambio demasiado grande para esta corrección, que vale de 0.7 a 1.4 aproximadamente. El histograma real también cambia de forma. En su lugar, simule y promedie en bloques.</translation>
    </message>
    <message>
      <source>A fault runs between a well and the center of its cell, so that cell alone is corrected: {where}.</source>
      <translation>Una falla pasa entre un pozo y el centro de su celda, por lo que solo se corrige esa celda: {where}.</translation>
    </message>
    <message>
      <source>A field of fractions or percentages. A well may lack it.</source>
      <translation>Un campo de fracciones o porcentajes. Puede faltar en un pozo.</translation>
    </message>
    <message>
      <source>A field of names or whole numbers.</source>
      <translation>Un campo de nombres o números enteros.</translation>
    </message>
    <message>
      <source>A field of the samples, such as measured depth. Empty: the Z field.</source>
      <translation>Un campo de las muestras, como la profundidad medida. Vacío: el campo Z.</translation>
    </message>
    <message>
      <source>A file for the geomechanics algorithms.</source>
      <translation>Un archivo para los algoritmos de geomecánica.</translation>
    </message>
    <message>
      <source>A first look at a property: its statistics as measured and declustered, its distribution with a test of normality, outliers by well, trends along X, Y and Z, and the well spacing. With a second field, their correlation and regression.</source>
      <translation>Un primer vistazo a una propiedad: sus estadísticas, tal como se midió y desagrupada, su distribución con una prueba de normalidad, valores atípicos por pozo, tendencias en X, Y y Z, y el espaciamiento entre pozos. Con un segundo campo, su correlación y regresión.</translation>
    </message>
    <message>
      <source>A fit takes no dip. Give Z relative to the layering instead.</source>
      <translation>Un ajuste no admite buzamiento. En su lugar, indique Z relativa a la estratificación.</translation>
    </message>
    <message>
      <source>A folder of 16 LAS files with density, sonic and gamma ray, and tops.csv.</source>
      <translation>Una carpeta de 16 archivos LAS con densidad, sónico y rayos gamma, y tops.csv.</translation>
    </message>
    <message>
      <source>A form takes 1 to 4 structures, as in ? nugget + ? spherical(?).</source>
      <translation>Una expresión admite de 1 a 4 estructuras, como en ? nugget + ? spherical(?).</translation>
    </message>
    <message>
      <source>A fraction, or percent.</source>
      <translation>Fracción o porcentaje.</translation>
    </message>
    <message>
      <source>A fraction, or percent. Empty: 1.</source>
      <translation>Fracción o porcentaje. Vacío: 1.</translation>
    </message>
    <message>
      <source>A grid needs at least one cell, and cell sizes above 0.</source>
      <translation>Una malla requiere al menos una celda y tamaños de celda mayores que 0.</translation>
    </message>
    <message>
      <source>A horizontal variogram needs at least 2 wells at different positions.</source>
      <translation>Un variograma horizontal requiere al menos 2 pozos en posiciones distintas.</translation>
    </message>
    <message>
      <source>A known mean and a trend contradict each other. Leave out one of them.</source>
      <translation>Una media conocida y una tendencia se contradicen. Omita una de las dos.</translation>
    </message>
    <message>
      <source>A layer is {thickness} thick, and has one value for all the samples in it.</source>
      <translation>Una capa tiene {thickness} de espesor, y un solo valor para todas sus muestras.</translation>
    </message>
    <message>
      <source>A major and a minor range</source>
      <translation>Un alcance mayor y uno menor</translation>
    </message>
    <message>
      <source>A margin of {margin} m would take more than {most:,} cells. Give a MARGIN of at most {widest} m, or upscale the compaction first.</source>
      <translation>Un margen de {margin} m requeriría más de {most:,} celdas. Indique un MARGIN de {widest} m como máximo, o escale primero la compactación a bloques.</translation>
    </message>
    <message>
      <source>A measurement error must be a standard deviation, 0 or greater. Check it at {where}.</source>
      <translation>Un error de medición debe ser una desviación estándar, 0 o mayor. Revíselo en {where}.</translation>
    </message>
    <message>
      <source>A million cubic meters are {barrels:.2f} million barrels.</source>
      <translation>Un millón de metros cúbicos son {barrels:.2f} millones de barriles.</translation>
    </message>
    <message>
      <source>A new core should fall between the dashed lines 8 times in 10.</source>
      <translation>Un núcleo nuevo debería caer entre las líneas discontinuas 8 de cada 10 veces.</translation>
    </message>
    <message>
      <source>A nugget has no range. Remove the parentheses.</source>
      <translation>Un efecto pepita no tiene alcance. Quite los paréntesis.</translation>
    </message>
    <message>
      <source>A number has the maps simulated. Empty: 100 to 2,000, by the size of the grid, where any are needed.</source>
      <translation>Con un número, los mapas se simulan. Vacío: de 100 a 2000, según el tamaño de la malla, si hacen falta.</translation>
    </message>
    <message>
      <source>A number, a field of the samples, or a column or a formation in the table of tops.</source>
      <translation>Un número, un campo de las muestras, o una columna o formación de la tabla de topes.</translation>
    </message>
    <message>
      <source>A number, or a name such as q10 or “q10, layer 3”. Empty: the first, in 3-D of the middle layer.</source>
      <translation>Un número, o un nombre como q10 o “q10, layer 3”. Vacío: la primera, en 3D de la capa central.</translation>
    </message>
    <message>
      <source>A perfect map would put every well on the dotted line.</source>
      <translation>Un mapa perfecto pondría todos los pozos sobre la línea punteada.</translation>
    </message>
    <message>
      <source>A point layer, or a table with coordinate columns, such as a CSV file or a spreadsheet.</source>
      <translation>Una capa de puntos, o una tabla con columnas de coordenadas, como un archivo CSV o una hoja de cálculo.</translation>
    </message>
    <message>
      <source>A polygon must be rows of X and Y, at least 3, or a list of such, or a Shapely geometry.</source>
      <translation>Un polígono debe ser filas de X e Y, al menos 3, o una lista de ellos, o una geometría de Shapely.</translation>
    </message>
    <message>
      <source>A polynomial that is taken out before modeling and put back after. Automatic uses a plane if the wells clearly support it, and leaves curves to the variogram. With a model given, it uses the trend that the model's file records, or none.</source>
      <translation>Un polinomio que se quita antes de modelar y se restituye después. Automático usa un plano si los pozos lo respaldan claramente, y deja las curvas al variograma. Si se indica un modelo, usa la tendencia guardada en su archivo, o ninguna.</translation>
    </message>
    <message>
      <source>A power structure has no sill to fit. Use an exponential one, whose range may be long.</source>
      <translation>Una estructura de potencia no tiene meseta que ajustar. Use una exponencial, cuyo alcance puede ser largo.</translation>
    </message>
    <message>
      <source>A power variogram has no sill, which simulation and simple kriging need. Use a spherical or exponential structure with a long range instead.</source>
      <translation>Un variograma de potencia no tiene meseta, y la simulación y el kriging simple la requieren. Use en su lugar una estructura esférica o exponencial de alcance largo.</translation>
    </message>
    <message>
      <source>A probability runs from 0 to 1, such as 0.8, not {value:g}.</source>
      <translation>Una probabilidad va de 0 a 1, como 0.8, no {value:g}.</translation>
    </message>
    <message>
      <source>A pure nugget averages to nothing over a block. Give the sample spacing.</source>
      <translation>Un efecto pepita puro se anula al promediar en un bloque. Indique el espaciamiento de muestras.</translation>
    </message>
    <message>
      <source>A quotation mark on line {line} is never closed. Remove it, or close it.</source>
      <translation>Una comilla de la línea {line} nunca se cierra. Quítela o ciérrela.</translation>
    </message>
    <message>
      <source>A range must be a distance greater than 0, or inf, not {value:g}.</source>
      <translation>Un alcance debe ser una distancia mayor que 0, o inf, no {value:g}.</translation>
    </message>
    <message>
      <source>A range must be greater than 0.</source>
      <translation>Un alcance debe ser mayor que 0.</translation>
    </message>
    <message>
      <source>A raster could not be written: {reason}. Check that the disk has room and the folder is writable.</source>
      <translation>No se pudo escribir un ráster: {reason}. Verifique que haya espacio en el disco y se pueda escribir en la carpeta.</translation>
    </message>
    <message>
      <source>A raster in any CRS and resolution that follows the property, such as a seismic surface or attribute.</source>
      <translation>Un ráster de cualquier SRC y resolución que siga a la propiedad, como una superficie o un atributo sísmico.</translation>
    </message>
    <message>
      <source>A raster in depth or time, in any CRS, that guides the top.</source>
      <translation>Un ráster en profundidad o en tiempo, en cualquier SRC, que guía el tope.</translation>
    </message>
    <message>
      <source>A raster is corrected into OUTPUT_RASTER. Give that a name.</source>
      <translation>El ráster corregido se escribe en OUTPUT_RASTER. Asígnele un nombre.</translation>
    </message>
    <message>
      <source>A raster or a realization stack.</source>
      <translation>Un ráster o una pila de realizaciones.</translation>
    </message>
    <message>
      <source>A raster or a stack of realizations, in meters.</source>
      <translation>Un ráster o una pila de realizaciones, en metros.</translation>
    </message>
    <message>
      <source>A raster or stack, such as permeability or facies.</source>
      <translation>Un ráster o una pila, como permeabilidad o facies.</translation>
    </message>
    <message>
      <source>A raster whose extent and cells are used, in place of the extent and the cell size.</source>
      <translation>Un ráster cuya extensión y celdas se usan en lugar de la extensión y el tamaño de celda.</translation>
    </message>
    <message>
      <source>A raster with the bands gamma and pairs.</source>
      <translation>Un ráster con las bandas gamma y pairs.</translation>
    </message>
    <message>
      <source>A raster, or a stack of realizations.</source>
      <translation>Un ráster o una pila de realizaciones.</translation>
    </message>
    <message>
      <source>A reference pressure of {value:g} MPa is higher than in most reservoirs. 1 MPa is 10 bar or 145 psi.</source>
      <translation>Una presión de referencia de {value:g} MPa supera la de casi todos los yacimientos. 1 MPa son 10 bar o 145 psi.</translation>
    </message>
    <message>
      <source>A row for each class: direction, distance, gamma, pairs, and reliable, which is 0 on too few pairs.</source>
      <translation>Una fila por clase: direction, distance, gamma, pairs y reliable, que es 0 si hay muy pocos pares.</translation>
    </message>
    <message>
      <source>A row for each polygon and realization.</source>
      <translation>Una fila por polígono y realización.</translation>
    </message>
    <message>
      <source>A row for each well, or a row for each well and formation.</source>
      <translation>Una fila por pozo, o una fila por pozo y formación.</translation>
    </message>
    <message>
      <source>A sample of the cells.</source>
      <translation>Una muestra de las celdas.</translation>
    </message>
    <message>
      <source>A sample spacing of 0 leaves no nugget to scale. Give one above 0, or none.</source>
      <translation>Un espaciamiento de muestras de 0 no deja efecto pepita que escalar. Indique uno mayor que 0, o ninguno.</translation>
    </message>
    <message>
      <source>A search ends at this misfit, as a share of the variance.</source>
      <translation>Una búsqueda termina con este desajuste, como proporción de la varianza.</translation>
    </message>
    <message>
      <source>A section needs two different places. Draw a longer line, or choose more wells.</source>
      <translation>Una sección necesita dos lugares distintos. Dibuje una línea más larga o elija más pozos.</translation>
    </message>
    <message>
      <source>A section takes one line, and {name} has {count}. Select one, and use the selected features only.</source>
      <translation>Una sección toma una sola línea, y {name} tiene {count}. Seleccione una y use solo los objetos seleccionados.</translation>
    </message>
    <message>
      <source>A sheet cannot be added to {path}, and its own would be lost. Give the output another name.</source>
      <translation>No se puede añadir una hoja a {path}, y se perderían las que tiene. Asigne otro nombre a la salida.</translation>
    </message>
    <message>
      <source>A sheet has a very long gap of empty rows. Any rows past it are read, and numbered, as if it were not there. Delete them if they are no part of the table.</source>
      <translation>Una hoja tiene un hueco muy largo de filas vacías. Las filas que haya después se leen, y se numeran, como si no existiera. Elimínelas si no forman parte de la tabla.</translation>
    </message>
    <message>
      <source>A sill must be a finite number, 0 or greater, not {value:g}.</source>
      <translation>Una meseta debe ser un número finito, 0 o mayor, no {value:g}.</translation>
    </message>
    <message>
      <source>A simulator does not take {names} in its GRID section. For a deck, export those apart, with PROPERTIES_ONLY.</source>
      <translation>Un simulador no acepta {names} en su sección GRID. Para un archivo de datos del simulador, expórtelas aparte, con PROPERTIES_ONLY.</translation>
    </message>
    <message>
      <source>A simulator needs true distances, and {crs} does not give them here. Make or warp the stack in a projected CRS that suits the place, such as its UTM zone.</source>
      <translation>Un simulador requiere distancias reales, y {crs} no las da aquí. Cree o reproyecte la pila en un SRC proyectado adecuado al lugar, como su zona UTM.</translation>
    </message>
    <message>
      <source>A size is one to three lengths: 0 is a point, 250 a square, and 250; 250; 30 a box.</source>
      <translation>Un tamaño consta de una a tres longitudes: 0 es un punto, 250 un cuadrado y 250; 250; 30 un prisma.</translation>
    </message>
    <message>
      <source>A solid modulus must be in GPa, above 0 and below 2000, with a factor above 0 and a decay under 60. These are {solid:g}, {factor:g} and {decay:g}.</source>
      <translation>Un módulo del sólido debe estar en GPa y ser mayor que 0 y menor que 2000, con un factor mayor que 0 y un decaimiento menor que 60. Estos son {solid:g}, {factor:g} y {decay:g}.</translation>
    </message>
    <message>
      <source>A stack from a simulation, or any raster with one realization in each band.</source>
      <translation>Una pila de una simulación, o cualquier ráster con una realización por banda.</translation>
    </message>
    <message>
      <source>A stack of Biot's coefficient must match that of Cm. Make both from one stack of porosity.</source>
      <translation>Una pila del coeficiente de Biot debe corresponder a la de Cm. Cree ambas a partir de una misma pila de porosidad.</translation>
    </message>
    <message>
      <source>A stack of Cm in 1/MPa.</source>
      <translation>Una pila de Cm en 1/MPa.</translation>
    </message>
    <message>
      <source>A stack of codes, with a band for each realization.</source>
      <translation>Una pila de códigos, con una banda por realización.</translation>
    </message>
    <message>
      <source>A stack of its statistics. P(&gt;0) is the chance of a closure.</source>
      <translation>Una pila de sus estadísticos. P(&gt;0) es la probabilidad de un cierre.</translation>
    </message>
    <message>
      <source>A stack of the median, quantiles, mean, stddev and probabilities.</source>
      <translation>Una pila con median, cuantiles, mean, stddev y probabilidades.</translation>
    </message>
    <message>
      <source>A stack of the same shape.</source>
      <translation>Una pila de las mismas dimensiones.</translation>
    </message>
    <message>
      <source>A stack on the same grid. Each facies takes its own rock from the rock file.</source>
      <translation>Una pila en la misma malla. Cada facies toma su propia roca del archivo de roca.</translation>
    </message>
    <message>
      <source>A stack with a band for each realization.</source>
      <translation>Una pila con una banda por realización.</translation>
    </message>
    <message>
      <source>A stack with level layers.</source>
      <translation>Una pila con capas horizontales.</translation>
    </message>
    <message>
      <source>A standard deviation cannot be negative.</source>
      <translation>Una desviación estándar no puede ser negativa.</translation>
    </message>
    <message>
      <source>A structure takes 1 to 3 ranges (major, minor, vertical), not {n}.</source>
      <translation>Una estructura admite de 1 a 3 alcances (mayor, menor, vertical), no {n}.</translation>
    </message>
    <message>
      <source>A survey needs measured depths, and the log's are vertical.</source>
      <translation>Un registro de desviación requiere profundidades medidas, y las del registro del pozo son verticales.</translation>
    </message>
    <message>
      <source>A table could not be written into {path}: {reason}. Check that the disk has room, and that no layer of that file is being edited.</source>
      <translation>No se pudo escribir una tabla en {path}: {reason}. Compruebe que el disco tenga espacio y que no se esté editando ninguna capa de ese archivo.</translation>
    </message>
    <message>
      <source>A table of tops is matched to the samples by name. Give the well name field.</source>
      <translation>Una tabla de topes se vincula a las muestras por nombre. Indique el campo de nombre del pozo.</translation>
    </message>
    <message>
      <source>A table of well, measured depth, inclination, and azimuth from grid north.</source>
      <translation>Una tabla de pozo, profundidad medida, inclinación y azimut desde el norte de cuadrícula.</translation>
    </message>
    <message>
      <source>A table with porosity, and UCS or Young's moduli. Empty: any such fields of the samples.</source>
      <translation>Una tabla con porosidad, y UCS o módulos de Young. Vacío: los campos de ese tipo que tengan las muestras.</translation>
    </message>
    <message>
      <source>A text file, except in Irap binary.</source>
      <translation>Un archivo de texto, salvo en Irap binario.</translation>
    </message>
    <message>
      <source>A thicker cell averages more of it away.</source>
      <translation>Cuanto más gruesa es la celda, más la atenúa el promedio.</translation>
    </message>
    <message>
      <source>A threshold must be a finite number below 1e38.</source>
      <translation>Un umbral debe ser un número finito menor que 1e38.</translation>
    </message>
    <message>
      <source>A trend ({form}) explains {share:.0f} % of the variance. It was taken out before modeling and put back after: {formula}</source>
      <translation>Una tendencia ({form}) explica el {share:.0f} % de la varianza. Se quitó antes de modelar y se restituyó después: {formula}</translation>
    </message>
    <message>
      <source>A trend in Z needs depths. Give the Z field.</source>
      <translation>Una tendencia en Z requiere profundidades. Indique el campo Z.</translation>
    </message>
    <message>
      <source>A trend was tried and left out, because the variogram explains the wells about as well.</source>
      <translation>Se probó una tendencia y se descartó, porque el variograma explica los pozos casi igual de bien.</translation>
    </message>
    <message>
      <source>A trend, a secondary raster, limits and slices need wells. Give the wells, or leave those out.</source>
      <translation>La tendencia, el ráster secundario, los límites y los tramos requieren pozos. Indique los pozos, u omita esas opciones.</translation>
    </message>
    <message>
      <source>A value is missing or extra among its wrapped lines, which shifts the curves. Mend the file.</source>
      <translation>Falta o sobra un valor entre sus líneas partidas, lo que desplaza las curvas. Corrija el archivo.</translation>
    </message>
    <message>
      <source>A variogram map needs both X and Y. For samples with one coordinate, use the variogram.</source>
      <translation>Un mapa variográfico necesita X e Y. Para muestras con una sola coordenada, use el variograma.</translation>
    </message>
    <message>
      <source>A variogram map takes {most} lags at most. Use a larger lag or fewer.</source>
      <translation>Un mapa variográfico admite {most} pasos como máximo. Use un paso mayor o menos pasos.</translation>
    </message>
    <message>
      <source>A variogram needs at least 2 samples at different positions.</source>
      <translation>Un variograma requiere al menos 2 muestras en posiciones distintas.</translation>
    </message>
    <message>
      <source>A vertical range needs depths. Give the Z field.</source>
      <translation>Un alcance vertical requiere profundidades. Indique el campo Z.</translation>
    </message>
    <message>
      <source>A vertical variogram needs depths. Give the Z field.</source>
      <translation>Un variograma vertical requiere profundidades. Indique el campo Z.</translation>
    </message>
    <message>
      <source>A worker computes with {theirs}, and this machine with {ours}. The result may differ from a local one in its last digits.</source>
      <translation>Un nodo de trabajo calcula con {theirs}, y este equipo con {ours}. El resultado puede diferir del local en los últimos dígitos.</translation>
    </message>
    <message>
      <source>A zone needs the samples' depths. Give the Z field.</source>
      <translation>Una zona necesita las profundidades de las muestras. Indique el campo Z.</translation>
    </message>
    <message>
      <source>About its relation, ln M has a standard deviation of {deviation:.2g}. Of that variance, {share:.0f} % is between wells.</source>
      <translation>En torno a su relación, ln M tiene una desviación estándar de {deviation:.2g}. De esa varianza, el {share:.0f} % se da entre pozos.</translation>
    </message>
    <message>
      <source>About {chance}, interpolated between {low} and {high}</source>
      <translation>Cerca de {chance}, interpolada entre {low} y {high}</translation>
    </message>
    <message>
      <source>About {share:.0f} % of the map has {field} {thresholds}. Today's map is expected to class {wrong} % of the area wrongly.</source>
      <translation>Cerca del {share:.0f} % del mapa tiene {field} {thresholds}. Se espera que el mapa actual clasifique mal el {wrong} % del área.</translation>
    </message>
    <message>
      <source>Above -1 and below 1. Empty: estimated from the wells.</source>
      <translation>Mayor que -1 y menor que 1. Vacío: se estima a partir de los pozos.</translation>
    </message>
    <message>
      <source>Acoustic impedance, low where porosity is high.</source>
      <translation>Impedancia acústica, baja donde la porosidad es alta.</translation>
    </message>
    <message>
      <source>Across the field</source>
      <translation>A través del yacimiento</translation>
    </message>
    <message>
      <source>Add coordinates</source>
      <translation>Agregar coordenadas</translation>
    </message>
    <message>
      <source>Add down the well</source>
      <translation>Agregar a lo largo del pozo</translation>
    </message>
    <message>
      <source>Add the example models to the toolbox</source>
      <translation>Agregar los modelos de ejemplo a la caja de herramientas</translation>
    </message>
    <message>
      <source>Add the vertical</source>
      <translation>Agregar la vertical</translation>
    </message>
    <message>
      <source>Adds a field, score, that ranks the values on a standard normal distribution, and saves the table that leads back. The report checks what Gaussian simulation assumes: that pairs of scores are Gaussian too.</source>
      <translation>Agrega un campo, score, que ubica los valores por su orden en una distribución normal estándar, y guarda la tabla para volver a ellos. El informe verifica lo que supone la simulación gaussiana: que los pares de puntuaciones también son gaussianos.</translation>
    </message>
    <message>
      <source>Adds a field, value, by reading a field of normal scores through their table. A median or a quantile comes back as one. A mean does not.</source>
      <translation>Agrega un campo, value, al convertir un campo de puntuaciones normales con su tabla. Una mediana o un cuantil siguen siéndolo. Una media no.</translation>
    </message>
    <message>
      <source>Advanced parameters</source>
      <translation>Parámetros avanzados</translation>
    </message>
    <message>
      <source>Affine</source>
      <translation>Afín</translation>
    </message>
    <message>
      <source>All but the arithmetic need values of 0 or more.</source>
      <translation>Todas, salvo la aritmética, requieren valores de 0 o más.</translation>
    </message>
    <message>
      <source>All depths are negative, so z lies above the datum. Check it.</source>
      <translation>Todas las profundidades son negativas, por lo que z queda sobre el datum. Verifíquelo.</translation>
    </message>
    <message>
      <source>All directions</source>
      <translation>Todas las direcciones</translation>
    </message>
    <message>
      <source>All directions are pooled, so the shortest class holds pairs within one well, and is no nugget. For a horizontal variogram, set the Z band or give azimuths.</source>
      <translation>Se combinan todas las direcciones, por lo que la clase más corta contiene pares de un mismo pozo y no es el efecto pepita. Para un variograma horizontal, defina la banda en Z o indique azimuts.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <source>All inputs</source>
      <translation>Todas las entradas</translation>
    </message>
    <message>
      <source>All samples have the same Z, so there is no vertical variogram. Check the Z field.</source>
      <translation>Todas las muestras tienen la misma Z, por lo que no hay variograma vertical. Revise el campo Z.</translation>
    </message>
    <message>
      <source>All the wells are on one side of {value}. Indicator kriging cannot see past them, and gives a certainty that is not real: use multi-Gaussian kriging.</source>
      <translation>Todos los pozos están de un mismo lado de {value}. El kriging de indicadores no ve más allá de ellos y da una certeza irreal: use kriging multigaussiano.</translation>
    </message>
    <message>
      <source>All {count} models</source>
      <translation>Los {count} modelos</translation>
    </message>
    <message>
      <source>Allow a nugget</source>
      <translation>Permitir efecto pepita</translation>
    </message>
    <message>
      <source>Along {axis}</source>
      <translation>A lo largo de {axis}</translation>
    </message>
    <message>
      <source>Also draw</source>
      <translation>Dibujar también</translation>
    </message>
    <message>
      <source>An FFT cannot make a field with faults, or with a range far longer than the grid. The sequential method drew those realizations, from the same distribution.</source>
      <translation>Una FFT no puede generar un campo con fallas, ni con un alcance mucho mayor que la malla. Esas realizaciones se generaron con el método secuencial, de la misma distribución.</translation>
    </message>
    <message>
      <source>An automatic model has no dip or power structure. Set “automatic” to false in its file.</source>
      <translation>Un modelo automático no tiene buzamiento ni estructura de potencia. Ponga “automatic” en false en su archivo.</translation>
    </message>
    <message>
      <source>An azimuth</source>
      <translation>Un azimut</translation>
    </message>
    <message>
      <source>An azimuth or a minor range contradicts a model that is the same in all directions.</source>
      <translation>Un azimut o un alcance menor contradicen un modelo igual en todas las direcciones.</translation>
    </message>
    <message>
      <source>An indicator variogram takes one threshold, with no second field and no normal scores.</source>
      <translation>Un variograma de indicador admite un solo umbral, sin segundo campo ni puntuaciones normales.</translation>
    </message>
    <message>
      <source>An interval of {interval:g} gives too many contours, since {band} runs from {low:g} to {high:g}. Try {usual:g}, or leave it empty.</source>
      <translation>Un intervalo de {interval:g} da demasiados contornos, pues {band} va de {low:g} a {high:g}. Pruebe {usual:g}, o déjelo vacío.</translation>
    </message>
    <message>
      <source>An outlier may be an error or the most telling well in the field. Check it before you drop it.</source>
      <translation>Un valor atípico puede ser un error o el pozo más revelador del yacimiento. Revíselo antes de descartarlo.</translation>
    </message>
    <message>
      <source>An output would replace the file of a layer that is being edited: {layers}. Stop editing it, or give the output another name.</source>
      <translation>Una salida reemplazaría el archivo de una capa que se está editando: {layers}. Termine la edición, o dé otro nombre a la salida.</translation>
    </message>
    <message>
      <source>Angle tolerance</source>
      <translation>Tolerancia angular</translation>
    </message>
    <message>
      <source>Anisotropy ellipses</source>
      <translation>Elipses de anisotropía</translation>
    </message>
    <message>
      <source>Anisotropy on the map</source>
      <translation>Anisotropía en planta</translation>
    </message>
    <message>
      <source>Another cutoff, on</source>
      <translation>Otro valor de corte, sobre</translation>
    </message>
    <message>
      <source>Another table begins on line {line}. It was not read.</source>
      <translation>En la línea {line} empieza otra tabla. No se leyó.</translation>
    </message>
    <message>
      <source>Any layer or table.</source>
      <translation>Cualquier capa o tabla.</translation>
    </message>
    <message>
      <source>Are pairs of scores Gaussian?</source>
      <translation>¿Son gaussianos los pares de puntuaciones?</translation>
    </message>
    <message>
      <source>Arithmetic</source>
      <translation>Aritmética</translation>
    </message>
    <message>
      <source>As Geo-EAS it should have {count} values in each record, and that on line {line} has not. Correct it.</source>
      <translation>Como Geo-EAS debería tener {count} valores en cada fila de datos, y la de la línea {line} no los tiene. Corríjala.</translation>
    </message>
    <message>
      <source>As QGIS and GDAL read them. Off: at the nodes.</source>
      <translation>Como los leen QGIS y GDAL. Desactivado: en los nodos.</translation>
    </message>
    <message>
      <source>As measured.</source>
      <translation>Tal como se midió.</translation>
    </message>
    <message>
      <source>As west, east, south, north. The grid starts at its top left corner. Empty: the boundary, or the wells with a margin.</source>
      <translation>Como oeste, este, sur, norte. La malla empieza en su esquina superior izquierda. Vacío: el límite, o los pozos con un margen.</translation>
    </message>
    <message>
      <source>At least one range of a structure must be finite, as in spherical(inf, inf, 30).</source>
      <translation>Al menos un alcance de una estructura debe ser finito, como en spherical(inf, inf, 30).</translation>
    </message>
    <message>
      <source>At most {count} are taken from each well.</source>
      <translation>Se toman como máximo {count} de cada pozo.</translation>
    </message>
    <message>
      <source>At the wells</source>
      <translation>En los pozos</translation>
    </message>
    <message>
      <source>At {share} of the samples, the cell has another category.</source>
      <translation>En {share} de las muestras, la celda tiene otra categoría.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <source>Automatic fit</source>
      <translation>Ajuste automático</translation>
    </message>
    <message>
      <source>Automatic gives the model a direction only if the wells support one.</source>
      <translation>Automático da una dirección al modelo solo si los pozos la respaldan.</translation>
    </message>
    <message>
      <source>Automatic is what other algorithms use when given no model.</source>
      <translation>Automático es el que usan los demás algoritmos si no se les da un modelo.</translation>
    </message>
    <message>
      <source>Automatic tries several.</source>
      <translation>Automático prueba varias.</translation>
    </message>
    <message>
      <source>Average logs over a zone</source>
      <translation>Promediar registros en una zona</translation>
    </message>
    <message>
      <source>Average over the samples only</source>
      <translation>Promediar solo sobre las muestras</translation>
    </message>
    <message>
      <source>Average the logs to the layers</source>
      <translation>Promediar los registros por capa</translation>
    </message>
    <message>
      <source>Average to blocks</source>
      <translation>Promediar en bloques</translation>
    </message>
    <message>
      <source>Average to square blocks of this side, in the layer's units. Empty: keep the cells.</source>
      <translation>Promediar en bloques cuadrados de este lado, en unidades de la capa. Vacío: conservar las celdas.</translation>
    </message>
    <message>
      <source>Average to this many layers, in each slice. Empty: keep the layers.</source>
      <translation>Promediar en esta cantidad de capas, en cada tramo. Vacío: conservar las capas.</translation>
    </message>
    <message>
      <source>Average variogram within the support wanted</source>
      <translation>Variograma promedio dentro del soporte deseado</translation>
    </message>
    <message>
      <source>Averages each realization over coarser blocks and layers. A cell counts by the volume that it shares with a block, and NoData does not count. Facies take the commonest.
Use the arithmetic mean for porosity. For permeability, it suits flow along the layers, the harmonic flow across them, and the geometric a random mix.</source>
      <translation>Promedia cada realización en bloques y capas más gruesos. Una celda cuenta según el volumen que comparte con un bloque, y NoData no cuenta. En facies se toma la más frecuente.
Use la media aritmética para la porosidad. En permeabilidad, esta sirve para el flujo a lo largo de las capas, la armónica para el flujo a través de ellas y la geométrica para una mezcla aleatoria.</translation>
    </message>
    <message>
      <source>Averages over blocks</source>
      <translation>Promedios por bloques</translation>
    </message>
    <message>
      <source>Averages over this much measured depth. Empty: every sample.</source>
      <translation>Promedia en este intervalo de profundidad medida. Vacío: todas las muestras.</translation>
    </message>
    <message>
      <source>Averaging to layers and a margin in Z need the samples' depths. Give the Z field.</source>
      <translation>El promedio por capa y el margen en Z requieren las profundidades de las muestras. Indique el campo Z.</translation>
    </message>
    <message>
      <source>Away from the wells, maps are flat and show only the spread of the well values.</source>
      <translation>Lejos de los pozos, los mapas son planos y solo muestran la dispersión de los valores de los pozos.</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimut</translation>
    </message>
    <message>
      <source>Azimuth of greatest continuity, in degrees</source>
      <translation>Azimut de mayor continuidad, en grados</translation>
    </message>
    <message>
      <source>Azimuths</source>
      <translation>Azimuts</translation>
    </message>
    <message>
      <source>Azimuths left out for having too few pairs: {names}.</source>
      <translation>Azimuts omitidos por tener muy pocos pares: {names}.</translation>
    </message>
    <message>
      <source>BEGIN HEADER on line {line} has no END HEADER. Add it under the last name.</source>
      <translation>BEGIN HEADER, en la línea {line}, no tiene END HEADER. Agréguelo debajo del último nombre.</translation>
    </message>
    <message>
      <source>BIOT_RASTER holds {field}. Choose a stack of Biot's coefficient.</source>
      <translation>BIOT_RASTER contiene {field}. Elija una pila del coeficiente de Biot.</translation>
    </message>
    <message>
      <source>Back to true depth</source>
      <translation>Volver a profundidad verdadera</translation>
    </message>
    <message>
      <source>Back-transformed</source>
      <translation>Retrotransformada</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <source>Bands such as {name} do not come back through a table. Transform the realizations, then summarize.</source>
      <translation>Las bandas como {name} no se pueden retrotransformar con una tabla. Transforme las realizaciones y luego resuma.</translation>
    </message>
    <message>
      <source>Bandwidth</source>
      <translation>Ancho de banda</translation>
    </message>
    <message>
      <source>Bars wider than the curve mean overconfidence. A lone far bar is a well to check.</source>
      <translation>Barras más dispersas que la curva indican exceso de confianza. Una barra aislada y lejana es un pozo por revisar.</translation>
    </message>
    <message>
      <source>Base</source>
      <translation>Base</translation>
    </message>
    <message>
      <source>Base as a number</source>
      <translation>Base como número</translation>
    </message>
    <message>
      <source>Base as a raster</source>
      <translation>Base como ráster</translation>
    </message>
    <message>
      <source>Base field</source>
      <translation>Campo de la base</translation>
    </message>
    <message>
      <source>Bend</source>
      <translation>Quiebre</translation>
    </message>
    <message>
      <source>Best for a skewed property. The maps are made under the same choice.</source>
      <translation>Lo mejor para una propiedad asimétrica. Los mapas se hacen con la misma opción.</translation>
    </message>
    <message>
      <source>Best individuals</source>
      <translation>Mejores individuos</translation>
    </message>
    <message>
      <source>Between near wells, no direction stands out. The azimuth is that of the longer distances, which may come from a trend or from chance. If there is a trend, map its residuals too.</source>
      <translation>Entre pozos cercanos no destaca ninguna dirección. El azimut es el de las distancias mayores, que puede deberse a una tendencia o al azar. Si hay una tendencia, mapee también sus residuos.</translation>
    </message>
    <message>
      <source>Between the samples that a block averages, such as 2, or 25; 25; 0.15. Their number divides the nugget. Empty: a block holds countless points, and their nugget averages away.</source>
      <translation>Entre las muestras que promedia un bloque, como 2, o 25; 25; 0.15. Su número divide el efecto pepita. Vacío: un bloque contiene infinitos puntos, y su efecto pepita se anula al promediar.</translation>
    </message>
    <message>
      <source>Beyond 2,000 wells, how many of the nearest give each cell its distribution. Empty: 48.</source>
      <translation>Con más de 2000 pozos, cuántos de los más cercanos dan a cada celda su distribución. Vacío: 48.</translation>
    </message>
    <message>
      <source>Biot's coefficient</source>
      <translation>Coeficiente de Biot</translation>
    </message>
    <message>
      <source>Biot's coefficient and Cm were made with different settings, so they may not agree.</source>
      <translation>El coeficiente de Biot y Cm se crearon con configuraciones distintas, por lo que pueden no concordar.</translation>
    </message>
    <message>
      <source>Biot's coefficient as a raster</source>
      <translation>Coeficiente de Biot como ráster</translation>
    </message>
    <message>
      <source>Biot's coefficient has no value on this grid. Check its extent and CRS.</source>
      <translation>El coeficiente de Biot no tiene valor en esta malla. Revise su extensión y su SRC.</translation>
    </message>
    <message>
      <source>Biot's coefficient is {biot:.3g}. The moduli behind this compaction are {kind}.</source>
      <translation>El coeficiente de Biot es {biot:.3g}. Los módulos en que se basa esta compactación son {kind}.</translation>
    </message>
    <message>
      <source>Biot's coefficient must be above 0 and at most 1, not {value:g}. Leave it at 1 for soft rock.</source>
      <translation>El coeficiente de Biot debe ser mayor que 0 y como máximo 1, no {value:g}. Déjelo en 1 para roca blanda.</translation>
    </message>
    <message>
      <source>Block layers</source>
      <translation>Capas de bloques</translation>
    </message>
    <message>
      <source>Block means</source>
      <translation>Medias de bloque</translation>
    </message>
    <message>
      <source>Block size</source>
      <translation>Tamaño de bloque</translation>
    </message>
    <message>
      <source>Blocks of {name} that count only as far as cells fill them: {count:,}.</source>
      <translation>Bloques de {name} que cuentan solo en la parte que llenan las celdas: {count:,}.</translation>
    </message>
    <message>
      <source>Blocks that cells fill only in part: {count:,}. Only GRDECL holds their share, so a volume from this file would be too large.</source>
      <translation>Bloques que las celdas llenan solo en parte: {count:,}. Solo GRDECL guarda esa fracción, por lo que un volumen calculado con este archivo sería excesivo.</translation>
    </message>
    <message>
      <source>Blocks were tied to the wells, although a block's mean need not equal a well in it. For volumes, use untied blocks.</source>
      <translation>Se amarraron bloques a los pozos, aunque la media de un bloque no tiene por qué igualar a un pozo en él. Para volúmenes, use bloques sin amarrar.</translation>
    </message>
    <message>
      <source>Both are means over the thresholds.</source>
      <translation>Ambos son medias sobre los umbrales.</translation>
    </message>
    <message>
      <source>Both draw from the same distribution. The second makes a field by FFT, which reproduces the model best.</source>
      <translation>Ambos muestrean la misma distribución. El segundo genera un campo por FFT, que reproduce mejor el modelo.</translation>
    </message>
    <message>
      <source>Boundary</source>
      <translation>Límite</translation>
    </message>
    <message>
      <source>Bulk modulus K, GPa</source>
      <translation>Módulo volumétrico K, GPa</translation>
    </message>
    <message>
      <source>By default it is found from the header.</source>
      <translation>Por defecto se deduce del encabezado.</translation>
    </message>
    <message>
      <source>By default, that of the first stack.</source>
      <translation>Por defecto, el de la primera pila.</translation>
    </message>
    <message>
      <source>By direction</source>
      <translation>Por dirección</translation>
    </message>
    <message>
      <source>By name or code, such as 1=sandstone; 2=carbonate; 3=shale.</source>
      <translation>Por nombre o código, como 1=sandstone; 2=carbonate; 3=shale.</translation>
    </message>
    <message>
      <source>By polygon</source>
      <translation>Por polígono</translation>
    </message>
    <message>
      <source>By polygon: {quantity}</source>
      <translation>Por polígono: {quantity}</translation>
    </message>
    <message>
      <source>By separation. Dark is alike. The line is the best direction found.</source>
      <translation>Por separación. Oscuro indica parecido. La línea es la mejor dirección encontrada.</translation>
    </message>
    <message>
      <source>COUNT must be from 1 to {most}, not {count}.</source>
      <translation>COUNT debe estar entre 1 y {most}, no {count}.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <source>CRS of the X and Y fields</source>
      <translation>SRC de los campos X e Y</translation>
    </message>
    <message>
      <source>CRS of the file</source>
      <translation>SRC del archivo</translation>
    </message>
    <message>
      <source>CUTOFF_RASTER goes with CUTOFF_RULE. Give both, or neither.</source>
      <translation>CUTOFF_RASTER va con CUTOFF_RULE. Indique ambos o ninguno.</translation>
    </message>
    <message>
      <source>Calibrate rock constants</source>
      <translation>Calibrar constantes de la roca</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Canceled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <source>Canceled. No output was written.</source>
      <translation>Cancelado. No se escribió ninguna salida.</translation>
    </message>
    <message>
      <source>Carbonate</source>
      <translation>Carbonato</translation>
    </message>
    <message>
      <source>Carries a variogram model from one scale to another, such as from logs to simulator cells, or from seismic bins to points. Larger supports have a lower sill and a longer range. It holds for properties that average arithmetically, as porosity does and permeability does not.</source>
      <translation>Lleva un modelo de variograma de una escala a otra, como de registros a celdas de simulador, o de bines sísmicos a puntos. Los soportes mayores tienen menor meseta y mayor alcance. Vale para propiedades que se promedian aritméticamente, como la porosidad, pero no la permeabilidad.</translation>
    </message>
    <message>
      <source>Carries realizations that were made in stratigraphic positions to level layers of true Z. Cells above the top or below the base are NoData. To get the two surfaces from wells, krige the top and the base that zone averages give.</source>
      <translation>Lleva realizaciones hechas en posiciones estratigráficas a capas horizontales de Z verdadera. Las celdas sobre el tope o bajo la base son NoData. Para obtener las dos superficies a partir de pozos, aplique kriging al tope y la base que dan los promedios por zona.</translation>
    </message>
    <message>
      <source>Categories have no order, so the thresholds were ignored.</source>
      <translation>Las categorías no tienen orden, por lo que se ignoraron los umbrales.</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>Categoría</translation>
    </message>
    <message>
      <source>Cell at X = {x}, Y = {y}</source>
      <translation>Celda en X = {x}, Y = {y}</translation>
    </message>
    <message>
      <source>Cell inspector</source>
      <translation>Inspector de celdas</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Celdas</translation>
    </message>
    <message>
      <source>Cells in blocks that faults seal on every side: {count:,}. Such a block has no spill point, so it is filled to the deepest point of its top.</source>
      <translation>Celdas en bloques que las fallas sellan por todos los lados: {count:,}. Un bloque así no tiene punto de derrame, por lo que se llena hasta el punto más profundo de su tope.</translation>
    </message>
    <message>
      <source>Cells left as NoData</source>
      <translation>Celdas que quedaron como NoData</translation>
    </message>
    <message>
      <source>Cells left as NoData because the trend or secondary raster has no value there: {count:,}.</source>
      <translation>Celdas que quedaron como NoData porque allí el ráster de tendencia o el secundario no tiene valor: {count:,}.</translation>
    </message>
    <message>
      <source>Cells left as NoData for having no pressure drop or thickness: {count:,}.</source>
      <translation>Celdas que quedaron como NoData por no tener caída de presión o espesor: {count:,}.</translation>
    </message>
    <message>
      <source>Cells left empty: {count} (lines {lines}). {reason}</source>
      <translation>Celdas que quedaron vacías: {count} (líneas {lines}). {reason}</translation>
    </message>
    <message>
      <source>Cells left inactive for lacking another input: {count:,}.</source>
      <translation>Celdas que quedaron inactivas por faltarles otra entrada: {count:,}.</translation>
    </message>
    <message>
      <source>Cells of NoData within the map: {count:,}. Fluid is taken to cross them freely, and they add nothing to a trap. If they are the gaps of faults that seal, give those (FAULTS).</source>
      <translation>Celdas NoData dentro del mapa: {count:,}. Se supone que el fluido las cruza libremente, y no aportan nada a una trampa. Si son los huecos de fallas que sellan, indique esas fallas (FAULTS).</translation>
    </message>
    <message>
      <source>Cells of {name} far from all its other values, such as {value}: {count:,}. The map follows them. If they mean no value, declare that number as NoData.</source>
      <translation>Celdas de {name} muy alejadas de todos sus demás valores, como {value}: {count:,}. El mapa las sigue. Si significan que no hay valor, declare ese número como NoData.</translation>
    </message>
    <message>
      <source>Cells of {name} taken as NoData for holding a marker such as -999.25: {count:,}.</source>
      <translation>Celdas de {name} tomadas como NoData por contener un marcador como -999.25: {count:,}.</translation>
    </message>
    <message>
      <source>Cells of {name} that add nothing, for lying outside the cells that its blocks were averaged from: {count:,}. If the stack was moved or resampled, do that first, and make the blocks after.</source>
      <translation>Celdas de {name} que no suman nada, por quedar fuera de las celdas con que se promediaron sus bloques: {count:,}. Si la pila se desplazó o se remuestreó, hágalo primero y cree los bloques después.</translation>
    </message>
    <message>
      <source>Cells that hold a marker such as -999.25 are taken as NoData.</source>
      <translation>Las celdas con un indicador como -999.25 se toman como NoData.</translation>
    </message>
    <message>
      <source>Cells tied to the wells: {count:,}. The largest correction is {largest}. What the map's slope does not explain, at most {spread}, spreads around the wells and fades to 0 within {reach}. The ranges move with the map, and keep their width.</source>
      <translation>Celdas amarradas a los pozos: {count:,}. La mayor corrección es {largest}. Lo que la pendiente del mapa no explica, a lo sumo {spread}, se extiende alrededor de los pozos y se reduce a 0 dentro de {reach}. Los rangos se mueven con el mapa y conservan su amplitud.</translation>
    </message>
    <message>
      <source>Cells where some layers are NoData, and add nothing: {count:,}.</source>
      <translation>Celdas donde algunas capas son NoData y no suman nada: {count:,}.</translation>
    </message>
    <message>
      <source>Cells whose pore compressibility was first cut to the range of {lowest:g} to {highest:g} per MPa: {count:,}. Larger values come of porosity near 0, and would upset a simulator.</source>
      <translation>Celdas cuya compresibilidad de poro se recortó antes al intervalo de {lowest:g} a {highest:g} por MPa: {count:,}. Los valores mayores vienen de una porosidad cercana a 0, y trastornarían un simulador.</translation>
    </message>
    <message>
      <source>Cells whose pore volume MULTPV brings to what the blocks hold: {count:,}.</source>
      <translation>Celdas cuyo volumen poroso MULTPV ajusta a lo que contienen los bloques: {count:,}.</translation>
    </message>
    <message>
      <source>Cells with NoData in some realizations: {count:,}. They are summarized over the others.</source>
      <translation>Celdas con NoData en algunas realizaciones: {count:,}. Se resumen con las demás.</translation>
    </message>
    <message>
      <source>Cells with a negative thickness, taken as 0: {count:,}.</source>
      <translation>Celdas con espesor negativo, tomado como 0: {count:,}.</translation>
    </message>
    <message>
      <source>Cells with no depth, which take that of the nearest cell: {count:,}.</source>
      <translation>Celdas sin profundidad, que toman la de la celda más cercana: {count:,}.</translation>
    </message>
    <message>
      <source>Cells: {columns} × {rows} × {layers}, of which {count:,} are active. The others hold 0.</source>
      <translation>Celdas: {columns} × {rows} × {layers}, de las que {count:,} están activas. Las demás contienen 0.</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>Probabilidad</translation>
    </message>
    <message>
      <source>Chance of any column</source>
      <translation>Probabilidad de que haya columna</translation>
    </message>
    <message>
      <source>Chance of more, %</source>
      <translation>Probabilidad de excedencia, %</translation>
    </message>
    <message>
      <source>Chance of passing, %</source>
      <translation>Probabilidad de superarlo, %</translation>
    </message>
    <message>
      <source>Change a variogram's support</source>
      <translation>Cambiar el soporte de un variograma</translation>
    </message>
    <message>
      <source>Change of support</source>
      <translation>Cambio de soporte</translation>
    </message>
    <message>
      <source>Check realizations</source>
      <translation>Verificar realizaciones</translation>
    </message>
    <message>
      <source>Check the CRS, and the unit of the coordinates.</source>
      <translation>Revise el SRC y la unidad de las coordenadas.</translation>
    </message>
    <message>
      <source>Choose at least one stack or raster for the section.</source>
      <translation>Elija al menos una pila o un ráster para la sección.</translation>
    </message>
    <message>
      <source>Choose at least two different fields. For one, use simulate.</source>
      <translation>Elija al menos dos campos distintos. Para uno solo, use simulate.</translation>
    </message>
    <message>
      <source>Choose the format, or end the file's name in .grdecl, .zmap, .gslib, .fgr or .gri.</source>
      <translation>Elija el formato, o termine el nombre del archivo en .grdecl, .zmap, .gslib, .fgr o .gri.</translation>
    </message>
    <message>
      <source>Choose the wells and a property.</source>
      <translation>Elija los pozos y una propiedad.</translation>
    </message>
    <message>
      <source>Choose {parameter} from: {names}.</source>
      <translation>Elija {parameter} entre: {names}.</translation>
    </message>
    <message>
      <source>Click a pair to see its wells on the map.</source>
      <translation>Haga clic en un par para ver sus pozos en el mapa.</translation>
    </message>
    <message>
      <source>Click the line's vertices on the map, and end with a right click. Escape starts again.</source>
      <translation>Haga clic en los vértices de la línea en el mapa y termine con un clic derecho. Escape empieza de nuevo.</translation>
    </message>
    <message>
      <source>Click the map again</source>
      <translation>Volver a hacer clic en el mapa</translation>
    </message>
    <message>
      <source>Click the map to see the distribution at a cell.</source>
      <translation>Haga clic en el mapa para ver la distribución en una celda.</translation>
    </message>
    <message>
      <source>Closer than {distance} the blocks overlap, and the model is not fitted there.</source>
      <translation>A menos de {distance} los bloques se superponen, y allí no se ajusta el modelo.</translation>
    </message>
    <message>
      <source>Closure and spill points</source>
      <translation>Cierre y puntos de derrame</translation>
    </message>
    <message>
      <source>Cokrige</source>
      <translation>Cokriging</translation>
    </message>
    <message>
      <source>Cokriging with a second field cannot use errors of measurement. They were ignored.</source>
      <translation>El cokriging con un segundo campo no puede usar errores de medición. Se ignoraron.</translation>
    </message>
    <message>
      <source>Column height</source>
      <translation>Altura de columna</translation>
    </message>
    <message>
      <source>Column heights</source>
      <translation>Alturas de columna</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Coma</translation>
    </message>
    <message>
      <source>Compaction</source>
      <translation>Compactación</translation>
    </message>
    <message>
      <source>Compaction coefficient</source>
      <translation>Coeficiente de compactación</translation>
    </message>
    <message>
      <source>Compaction coefficient Cm, 1/MPa</source>
      <translation>Coeficiente de compactación Cm, 1/MPa</translation>
    </message>
    <message>
      <source>Compaction is summed over {thickness} m of rock, under a pressure drop of {drop} MPa, on average.</source>
      <translation>La compactación se suma sobre {thickness} m de roca, con una caída de presión de {drop} MPa, en promedio.</translation>
    </message>
    <message>
      <source>Compaction, m</source>
      <translation>Compactación, m</translation>
    </message>
    <message>
      <source>Compiling for this machine. Only a first run has to wait for it.</source>
      <translation>Compilando para este equipo. Solo hay que esperar en la primera ejecución.</translation>
    </message>
    <message>
      <source>Computes the M modulus from density and sonic, and continues it to a porosity of 0, for each well and for all. With a shear sonic it does the same for K and G. Spikes and washouts are given no weight. It also measures how the logs scatter about these relations, and fits strength and static moduli to any tests on cores.
Select the samples of one rock type first, or give the facies field. Give the output file to the geomechanics algorithms.</source>
      <translation>Calcula el módulo M a partir de la densidad y el sónico, y lo extrapola a una porosidad de 0, para cada pozo y para todos. Con un sónico de corte hace lo mismo para K y G. Los picos y los derrumbes no reciben peso. También mide la dispersión de los registros en torno a estas relaciones, y ajusta la resistencia y los módulos estáticos a los ensayos en núcleos, si los hay.
Seleccione primero las muestras de un solo tipo de roca, o indique el campo de facies. Use el archivo de salida en los algoritmos de geomecánica.</translation>
    </message>
    <message>
      <source>Computing with NumPy, because numba is switched off.</source>
      <translation>Calculando con NumPy, porque numba está desactivado.</translation>
    </message>
    <message>
      <source>Computing with NumPy, which gives the same results more slowly. numba is not available ({reason}).</source>
      <translation>Calculando con NumPy, que da los mismos resultados más lentamente. numba no está disponible ({reason}).</translation>
    </message>
    <message>
      <source>Computing with numba where the work is large enough to gain from it, and otherwise with NumPy.</source>
      <translation>Calculando con numba donde el trabajo es lo bastante grande para aprovecharlo, y con NumPy en lo demás.</translation>
    </message>
    <message>
      <source>Conditioning by kriging</source>
      <translation>Condicionamiento por kriging</translation>
    </message>
    <message>
      <source>Constraint by the wells</source>
      <translation>Control de los pozos</translation>
    </message>
    <message>
      <source>Continuity is greatest along azimuth {azimuth:.0f}°, give or take {margin:.0f}°, and is about {ratio:.1f} times that across it.</source>
      <translation>La continuidad es máxima en el azimut {azimuth:.0f}°, con un margen de {margin:.0f}°, y es unas {ratio:.1f} veces la transversal.</translation>
    </message>
    <message>
      <source>Continuity is greatest along azimuth {azimuth:g}°, about {ratio:.1f} times that across it. A trend looks the same, along its contours.</source>
      <translation>La continuidad es máxima en el azimut {azimuth:g}°, unas {ratio:.1f} veces la transversal. Una tendencia se ve igual, a lo largo de sus isolíneas.</translation>
    </message>
    <message>
      <source>Contour interval</source>
      <translation>Intervalo entre contornos</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>Contornos</translation>
    </message>
    <message>
      <source>Contours of {band}: every {interval}.</source>
      <translation>Contornos de {band}: cada {interval}.</translation>
    </message>
    <message>
      <source>Contours stop at these lines, and do not crowd along them.</source>
      <translation>Los contornos se detienen en estas líneas y no se amontonan a lo largo de ellas.</translation>
    </message>
    <message>
      <source>Convergence</source>
      <translation>Convergencia</translation>
    </message>
    <message>
      <source>Coordinates could not be taken from {source} to {target}. Check the CRS of each input.</source>
      <translation>No se pudieron transformar las coordenadas de {source} a {target}. Revise el SRC de cada entrada.</translation>
    </message>
    <message>
      <source>Coordinates need a row for each sample, with 1, 2 or 3 columns.</source>
      <translation>Las coordenadas requieren una fila por muestra, con 1, 2 o 3 columnas.</translation>
    </message>
    <message>
      <source>Copy the grid of</source>
      <translation>Copiar la malla de</translation>
    </message>
    <message>
      <source>Correct a histogram for support</source>
      <translation>Corregir un histograma por soporte</translation>
    </message>
    <message>
      <source>Correct the maps so that the cell of each well equals it. The correction fades within the well spacing, and stops at faults.</source>
      <translation>Corrige los mapas para que la celda de cada pozo sea igual a él. La corrección se desvanece dentro del espaciamiento entre pozos y se detiene en las fallas.</translation>
    </message>
    <message>
      <source>Corrected raster</source>
      <translation>Ráster corregido</translation>
    </message>
    <message>
      <source>Corrected values outside the possible ones: {count:,}. They were left as they are, to keep the mean. The lognormal correction gives no negative value.</source>
      <translation>Valores corregidos fuera de los posibles: {count:,}. Se dejaron tal cual, para conservar la media. La corrección lognormal no da valores negativos.</translation>
    </message>
    <message>
      <source>Corrected wells</source>
      <translation>Pozos corregidos</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>Corrección</translation>
    </message>
    <message>
      <source>Correlation</source>
      <translation>Correlación</translation>
    </message>
    <message>
      <source>Correlation with it</source>
      <translation>Correlación con él</translation>
    </message>
    <message>
      <source>Correlation {value:.2f}. The ellipses should hold 50 % and 90 % of the pairs.</source>
      <translation>Correlación {value:.2f}. Las elipses deberían contener el 50 % y el 90 % de los pares.</translation>
    </message>
    <message>
      <source>Create a synthetic sample field</source>
      <translation>Crear un yacimiento sintético de ejemplo</translation>
    </message>
    <message>
      <source>Creep and the collapse of pores, which add to elastic compaction.</source>
      <translation>La fluencia lenta y el colapso de poros, que se suman a la compactación elástica.</translation>
    </message>
    <message>
      <source>Cressie-Hawkins and Dowd give nonsense on an indicator. Use Matheron or an integral estimator.</source>
      <translation>Cressie-Hawkins y Dowd dan resultados sin sentido con un indicador. Use Matheron o un estimador integral.</translation>
    </message>
    <message>
      <source>Cross sills</source>
      <translation>Mesetas cruzadas</translation>
    </message>
    <message>
      <source>Cross-validate a model</source>
      <translation>Validación cruzada de un modelo</translation>
    </message>
    <message>
      <source>Cross-validation</source>
      <translation>Validación cruzada</translation>
    </message>
    <message>
      <source>Cross-validation contradicts the model that was given. At {count} hidden wells its probabilities run from {low:.2f} to {high:.2f} and are typically off by {error:.2f}, against {baseline:.2f} for the plain proportion. Add a nugget, take a spherical or exponential shape, or leave it to be fitted.</source>
      <translation>La validación cruzada contradice el modelo dado. En {count} pozos ocultos sus probabilidades van de {low:.2f} a {high:.2f} con un error típico de {error:.2f}, frente a {baseline:.2f} de la proporción simple. Agregue efecto pepita, elija una forma esférica o exponencial, o deje que se ajuste.</translation>
    </message>
    <message>
      <source>Cross-validation contradicts the model that was given. At {count} hidden wells the errors are {ratio} times the size that it states, and {share:.0f} % fell between q10 and q90, where 80 % should. The typical error is {error}, against {baseline} for the plain average. {verdict}</source>
      <translation>La validación cruzada contradice el modelo dado. En {count} pozos ocultos los errores son {ratio} veces los que declara, y el {share:.0f} % cayó entre q10 y q90, cuando debería ser el 80 %. El error típico es {error}, frente a {baseline} del promedio simple. {verdict}</translation>
    </message>
    <message>
      <source>Cross-validation needs at least 2 wells.</source>
      <translation>La validación cruzada requiere al menos 2 pozos.</translation>
    </message>
    <message>
      <source>Cross-validation tests the map only near the wells, and cannot test the rest. {share:.0f} % of the map is extrapolated.</source>
      <translation>La validación cruzada prueba el mapa solo cerca de los pozos, y no puede probar el resto. El {share:.0f} % del mapa es extrapolado.</translation>
    </message>
    <message>
      <source>Cross-validation: RMSE {rmse}, against {baseline} for the plain average. Standardized error {ratio:.2f} (ideal: 1). Between q10 and q90: {share:.0f} % (ideal: 80).</source>
      <translation>Validación cruzada: RMSE {rmse}, frente a {baseline} del promedio simple. Error estandarizado {ratio:.2f} (ideal: 1). Entre q10 y q90: {share:.0f} % (ideal: 80).</translation>
    </message>
    <message>
      <source>Cross-variogram of {subject} and {second}</source>
      <translation>Variograma cruzado de {subject} y {second}</translation>
    </message>
    <message>
      <source>Crossover</source>
      <translation>Cruce</translation>
    </message>
    <message>
      <source>Crossover and mutation are percentages from 0 to 100, and the tolerance is 0 or more.</source>
      <translation>El cruce y la mutación son porcentajes de 0 a 100, y la tolerancia es 0 o más.</translation>
    </message>
    <message>
      <source>Crowded wells count for less. Declustering by cells of size {size} takes the mean from {raw} to {mean}.</source>
      <translation>Los pozos agrupados cuentan menos. El desagrupamiento por celdas de tamaño {size} lleva la media de {raw} a {mean}.</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Cúbica</translation>
    </message>
    <message>
      <source>Cubic polynomial</source>
      <translation>Polinomio cúbico</translation>
    </message>
    <message>
      <source>Cumulative distribution</source>
      <translation>Distribución acumulada</translation>
    </message>
    <message>
      <source>Cumulative histograms</source>
      <translation>Histogramas acumulados</translation>
    </message>
    <message>
      <source>Cumulative, %</source>
      <translation>Acumulado, %</translation>
    </message>
    <message>
      <source>Curves</source>
      <translation>Curvas</translation>
    </message>
    <message>
      <source>Curves of text were left out: {names}.</source>
      <translation>Se omitieron las curvas de texto: {names}.</translation>
    </message>
    <message>
      <source>Curves whose unit differs between files, and was not converted: {names}.</source>
      <translation>Curvas cuya unidad difiere entre archivos y no se convirtió: {names}.</translation>
    </message>
    <message>
      <source>Cutoff</source>
      <translation>Ley de corte</translation>
    </message>
    <message>
      <source>DEPTH_RASTER has no value under {percent:.0f} % of the compaction. Check its extent and CRS.</source>
      <translation>DEPTH_RASTER no tiene valor bajo el {percent:.0f} % de la compactación. Revise su extensión y su SRC.</translation>
    </message>
    <message>
      <source>DEPTH_RASTER is negative, so it is taken as an elevation, with the ground or the seabed at 0.</source>
      <translation>DEPTH_RASTER es negativo, por lo que se toma como elevación, con el terreno o el fondo marino en 0.</translation>
    </message>
    <message>
      <source>DEPTH_RASTER must be a 2-D map of depths, and {name} is not one.</source>
      <translation>DEPTH_RASTER debe ser un mapa 2D de profundidades, y {name} no lo es.</translation>
    </message>
    <message>
      <source>DISTRIBUTIONS names {name} twice. Give it one distribution.</source>
      <translation>DISTRIBUTIONS nombra {name} dos veces. Indique una sola distribución.</translation>
    </message>
    <message>
      <source>DISTRIBUTIONS names “{name}”, which is not an input that is one number. Choose from {names}.</source>
      <translation>DISTRIBUTIONS nombra “{name}”, que no es una entrada de un solo número. Elija entre {names}.</translation>
    </message>
    <message>
      <source>DISTRIBUTIONS needs realizations to draw for, and the input is one map. Simulate porosity.</source>
      <translation>DISTRIBUTIONS necesita realizaciones para las que sortear valores, y la entrada es un solo mapa. Simule la porosidad.</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Planificador de Dask</translation>
    </message>
    <message>
      <source>Datum elevation</source>
      <translation>Elevación del datum</translation>
    </message>
    <message>
      <source>Decay of M</source>
      <translation>Decaimiento de M</translation>
    </message>
    <message>
      <source>Decimal mark</source>
      <translation>Separador decimal</translation>
    </message>
    <message>
      <source>Decluster</source>
      <translation>Desagrupar</translation>
    </message>
    <message>
      <source>Decluster by cells</source>
      <translation>Desagrupar por celdas</translation>
    </message>
    <message>
      <source>Declustered</source>
      <translation>Con desagrupamiento</translation>
    </message>
    <message>
      <source>Declustered mean</source>
      <translation>Media desagrupada</translation>
    </message>
    <message>
      <source>Declustered median</source>
      <translation>Mediana desagrupada</translation>
    </message>
    <message>
      <source>Declustered standard deviation</source>
      <translation>Desviación estándar desagrupada</translation>
    </message>
    <message>
      <source>Declustered wells</source>
      <translation>Pozos desagrupados</translation>
    </message>
    <message>
      <source>Declustering by polygons needs at least 2 wells at different positions.</source>
      <translation>El desagrupamiento por polígonos requiere al menos 2 pozos en posiciones distintas.</translation>
    </message>
    <message>
      <source>Declustering by polygons needs both X and Y. For samples with one coordinate, use cells.</source>
      <translation>El desagrupamiento por polígonos necesita X e Y. Para muestras con una sola coordenada, use celdas.</translation>
    </message>
    <message>
      <source>Declustering gives crowded wells less weight.</source>
      <translation>El desagrupamiento da menos peso a los pozos agrupados.</translation>
    </message>
    <message>
      <source>Declustering takes the mean from {raw} to {mean}.</source>
      <translation>El desagrupamiento lleva la media de {raw} a {mean}.</translation>
    </message>
    <message>
      <source>Declustering weights of your own.</source>
      <translation>Sus propios pesos de desagrupamiento.</translation>
    </message>
    <message>
      <source>Deepest subsidence, m</source>
      <translation>Subsidencia máxima, m</translation>
    </message>
    <message>
      <source>Deepest subsidence, median, m</source>
      <translation>Subsidencia máxima, mediana, m</translation>
    </message>
    <message>
      <source>Deepest subsidence, q10, m</source>
      <translation>Subsidencia máxima, q10, m</translation>
    </message>
    <message>
      <source>Deepest subsidence, q90, m</source>
      <translation>Subsidencia máxima, q90, m</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>Valor predeterminado</translation>
    </message>
    <message>
      <source>Degree of the trend in X and Y</source>
      <translation>Grado de la tendencia en X e Y</translation>
    </message>
    <message>
      <source>Degree of the trend in Z</source>
      <translation>Grado de la tendencia en Z</translation>
    </message>
    <message>
      <source>Degrees clockwise from north, as in 0; 90. Empty: all directions.</source>
      <translation>Grados desde el norte, en sentido horario, como 0; 90. Vacío: todas las direcciones.</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Densidad</translation>
    </message>
    <message>
      <source>Density, g/cm³</source>
      <translation>Densidad, g/cm³</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Profundidad</translation>
    </message>
    <message>
      <source>Depth as a raster or stack</source>
      <translation>Profundidad como ráster o pila</translation>
    </message>
    <message>
      <source>Depth column of the tops</source>
      <translation>Columna de profundidad de los topes</translation>
    </message>
    <message>
      <source>Depth of the reservoir</source>
      <translation>Profundidad del yacimiento</translation>
    </message>
    <message>
      <source>Depth slices</source>
      <translation>Tramos de profundidad</translation>
    </message>
    <message>
      <source>Depth, elevation or stratigraphic position. It makes the job 3-D.</source>
      <translation>Profundidad, elevación o posición estratigráfica. Hace que el cálculo sea 3D.</translation>
    </message>
    <message>
      <source>Depths are taken to start at the header's elevation {name}.</source>
      <translation>Se supone que las profundidades parten de la elevación {name} del encabezado.</translation>
    </message>
    <message>
      <source>Depths were converted from {unit}.</source>
      <translation>Las profundidades se convirtieron desde {unit}.</translation>
    </message>
    <message>
      <source>Describe the wells</source>
      <translation>Describir los pozos</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Detect: by a field's name, such as thickness_ft, or meters on a map in meters.</source>
      <translation>Detectar: por el nombre de un campo, como thickness_ft, o metros en un mapa en metros.</translation>
    </message>
    <message>
      <source>Detect: by the field's name, or by the sign.</source>
      <translation>Detectar: por el nombre del campo o por el signo.</translation>
    </message>
    <message>
      <source>Detect: by the top against the base, by the field's name, or by the sign.</source>
      <translation>Detectar: comparando el tope con la base, por el nombre del campo o por el signo.</translation>
    </message>
    <message>
      <source>Detect: feet if the thickness raster's or Z field's name ends in _ft, else meters. The result is in meters.</source>
      <translation>Detectar: pies si el nombre del ráster de espesor o del campo Z termina en _ft; si no, metros. El resultado está en metros.</translation>
    </message>
    <message>
      <source>Detrended wells</source>
      <translation>Pozos sin tendencia</translation>
    </message>
    <message>
      <source>Deviation surveys</source>
      <translation>Registros de desviación</translation>
    </message>
    <message>
      <source>Difference in Z</source>
      <translation>Diferencia en Z</translation>
    </message>
    <message>
      <source>Different wells that share a name are kept apart: {count} ({names}).</source>
      <translation>Pozos distintos que comparten un nombre se mantienen separados: {count} ({names}).</translation>
    </message>
    <message>
      <source>Direct</source>
      <translation>Directo</translation>
    </message>
    <message>
      <source>Direct integrates any model. Indirect uses published regressions for one spherical structure.</source>
      <translation>Directo integra cualquier modelo. Indirecto usa regresiones publicadas para una sola estructura esférica.</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Dirección</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distancia</translation>
    </message>
    <message>
      <source>Distance along the line</source>
      <translation>Distancia a lo largo de la línea</translation>
    </message>
    <message>
      <source>Distance to the nearest well</source>
      <translation>Distancia al pozo más cercano</translation>
    </message>
    <message>
      <source>Distance, m</source>
      <translation>Distancia, m</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Distribución</translation>
    </message>
    <message>
      <source>Do the probabilities hold?</source>
      <translation>¿Se cumplen las probabilidades?</translation>
    </message>
    <message>
      <source>Dotted: each search's own curve. Solid: the joined model.</source>
      <translation>Punteada: la curva de cada búsqueda. Continua: el modelo unido.</translation>
    </message>
    <message>
      <source>Drag an end of the ellipse to set that range and the azimuth.</source>
      <translation>Arrastre un extremo de la elipse para fijar ese alcance y el azimut.</translation>
    </message>
    <message>
      <source>Drag the nugget, the range or the sill. Numbers count pairs; hollow points have too few.</source>
      <translation>Arrastre el efecto pepita, el alcance o la meseta. Los números cuentan pares; los puntos huecos tienen muy pocos.</translation>
    </message>
    <message>
      <source>Draw a line</source>
      <translation>Dibujar una línea</translation>
    </message>
    <message>
      <source>Draw a section</source>
      <translation>Dibujar una sección</translation>
    </message>
    <message>
      <source>Drawn for each realization, in place of a number. Such as CONTACT=uniform(1690, 1710); WATER_SATURATION=triangular(0.2, 0.25, 0.4). There are also normal(mean, standard deviation) and lognormal(q10, q90).</source>
      <translation>Se sortean en cada realización, en lugar de un número. Por ejemplo, CONTACT=uniform(1690, 1710); WATER_SATURATION=triangular(0.2, 0.25, 0.4). También existen normal(media, desviación estándar) y lognormal(q10, q90).</translation>
    </message>
    <message>
      <source>Drawn for each realization, in place of the numbers {names}. Such as {example}. The kinds are uniform(low, high), triangular(low, mode, high), normal(mean, standard deviation) and lognormal(q10, q90).</source>
      <translation>Se sortean en cada realización, en lugar de los números {names}. Por ejemplo, {example}. Los tipos son uniform(mínimo, máximo), triangular(mínimo, moda, máximo), normal(media, desviación estándar) y lognormal(q10, q90).</translation>
    </message>
    <message>
      <source>Draws equally likely maps of rock types that honor the wells, by sequential indicator simulation in 2-D or 3-D. The realizations differ in their proportions and variograms too, as far as the wells leave those in doubt. Proportions or a model that you give are taken as true.
Summarize the output to get each one's probability and the most likely, or give it to a simulation to model a property within each facies.</source>
      <translation>Genera mapas equiprobables de tipos de roca que respetan los pozos, por simulación secuencial de indicadores en 2D o 3D. Las realizaciones difieren también en sus proporciones y variogramas, en la medida en que los pozos los dejan en duda. Las proporciones o el modelo que usted indique se toman como verdaderos.
Resuma la salida para obtener la probabilidad de cada tipo y el más probable, o úsela en una simulación para modelar una propiedad dentro de cada facies.</translation>
    </message>
    <message>
      <source>Draws equally likely maps that honor the wells, their histogram and their variogram, by Gaussian simulation in 2-D or 3-D. With no model given, the automatic fit is used. A secondary raster, faults and facies can guide it. With no wells, it draws unconditional fields from a model.
The output has a band for each realization. Summarize it to get medians and probabilities.</source>
      <translation>Genera mapas equiprobables que respetan los pozos, su histograma y su variograma, por simulación gaussiana en 2D o 3D. Si no se indica un modelo, se usa el ajuste automático. Puede guiarse con un ráster secundario, fallas y facies. Sin pozos, genera campos no condicionales a partir de un modelo.
La salida tiene una banda por realización. Resúmala para obtener medianas y probabilidades.</translation>
    </message>
    <message>
      <source>Draws labeled contours of one band of any raster or stack, at a round interval unless you give one. Index contours are heavier.
The lines end at NoData, and at the faults that you give.</source>
      <translation>Traza contornos rotulados de una banda de cualquier ráster o pila, con un intervalo redondo salvo que indique uno. Los contornos maestros son más gruesos.
Las líneas terminan en NoData y en las fallas que indique.</translation>
    </message>
    <message>
      <source>Draws realizations of several fields together, in 2-D or 3-D. Each keeps its own histogram, limits and range, and together they keep the correlations that the wells show. A well may lack some of the fields.
Use it where properties are multiplied or cut off together, as in volumes: simulated apart, related properties give too narrow a range. The stacks stay in step through volumes, exports and geomechanics.</source>
      <translation>Genera realizaciones de varios campos a la vez, en 2D o 3D. Cada uno conserva su histograma, sus límites y su alcance, y juntos conservan las correlaciones que muestran los pozos. A un pozo pueden faltarle algunos campos.
Úselo cuando las propiedades se multiplican o se les aplican cortes en conjunto, como en los volúmenes: simuladas por separado, las propiedades relacionadas dan un rango demasiado estrecho. Las pilas siguen emparejadas en los volúmenes, las exportaciones y la geomecánica.</translation>
    </message>
    <message>
      <source>Dynamic</source>
      <translation>Dinámicos</translation>
    </message>
    <message>
      <source>Dynamic E, GPa</source>
      <translation>E dinámico, GPa</translation>
    </message>
    <message>
      <source>Each bar runs from P90 to P10 when only that input varies, and the others keep their median case.</source>
      <translation>Cada barra va de P90 a P10 cuando solo varía esa entrada y las demás se mantienen en su caso mediano.</translation>
    </message>
    <message>
      <source>Each block takes the commonest category of its cells.</source>
      <translation>Cada bloque toma la categoría más frecuente de sus celdas.</translation>
    </message>
    <message>
      <source>Each cell is drawn from up to this many earlier cells, and as many samples. Nested structures with different axes take twice the cells. Empty: 24, or 48 in 3-D.</source>
      <translation>Cada celda se simula con hasta esta cantidad de celdas previas, y otras tantas muestras. Las estructuras anidadas con ejes distintos usan el doble de celdas. Vacío: 24, o 48 en 3D.</translation>
    </message>
    <message>
      <source>Each elevation is {datum} less the top's depth, which is true only in vertical wells.</source>
      <translation>Cada elevación es {datum} menos la profundidad del tope, lo que solo vale en pozos verticales.</translation>
    </message>
    <message>
      <source>Each estimate uses all the samples.</source>
      <translation>Cada estimación usa todas las muestras.</translation>
    </message>
    <message>
      <source>Each estimate uses up to {count} of the nearest samples.</source>
      <translation>Cada estimación usa hasta {count} de las muestras más cercanas.</translation>
    </message>
    <message>
      <source>Each facies has its own model, so no model file was written. The log lists them.</source>
      <translation>Cada facies tiene su propio modelo, por lo que no se escribió un archivo de modelo. El registro de ejecución los enumera.</translation>
    </message>
    <message>
      <source>Each form was fitted, and scored by how much more likely than pure noise it makes the wells, less a price for each parameter. The wells hardly tell apart models within 2 points of each other.</source>
      <translation>Cada variante se ajustó y se calificó según cuánto más verosímiles hace a los pozos que el ruido puro, menos una penalización por parámetro. Los pozos apenas distinguen modelos que difieren en 2 puntos o menos.</translation>
    </message>
    <message>
      <source>Each gain allows for the wells before it, so the gains add up. The map shows the gain alone.</source>
      <translation>Cada ganancia tiene en cuenta los pozos anteriores, por lo que las ganancias se suman. El mapa muestra la de un pozo por sí solo.</translation>
    </message>
    <message>
      <source>Each is the most likely variogram of a field's normal scores. Where a field follows others, it is that of what they leave unexplained.</source>
      <translation>Cada uno es el variograma más probable de las puntuaciones normales de un campo. Si un campo sigue a otros, es el de lo que estos no explican.</translation>
    </message>
    <message>
      <source>Each property needs a field of its own, with one value for each well. Average logs by zone first.</source>
      <translation>Cada propiedad necesita su propio campo, con un valor por pozo. Promedie antes los registros por zona.</translation>
    </message>
    <message>
      <source>Each realization departs from the model by chance, more so where the range is long against the grid. Their mean follows the model at short distances, and is drawn toward the wells' own variogram at long ones.</source>
      <translation>Cada realización se aparta del modelo por azar, más aún si el alcance es largo respecto de la malla. Su media sigue al modelo a distancias cortas, y tiende al variograma de los propios pozos a distancias largas.</translation>
    </message>
    <message>
      <source>Each sample against the cell that holds it.</source>
      <translation>Cada muestra contra la celda que la contiene.</translation>
    </message>
    <message>
      <source>Each sample's standard deviation, in the property's unit. The map then need not pass through it.</source>
      <translation>La desviación estándar de cada muestra, en la unidad de la propiedad. Así el mapa no tiene que pasar por ella.</translation>
    </message>
    <message>
      <source>Each shape's four curves were joined into one model. They are ranked by the error at hidden wells.</source>
      <translation>Las cuatro curvas de cada forma se unieron en un modelo. Se ordenan por el error en los pozos ocultos.</translation>
    </message>
    <message>
      <source>Each shape's range in every direction.</source>
      <translation>El alcance de cada forma en todas las direcciones.</translation>
    </message>
    <message>
      <source>Each value is the average over a block of {sides}.</source>
      <translation>Cada valor es el promedio en un bloque de {sides}.</translation>
    </message>
    <message>
      <source>Each value is the mean over a block {size} wide, which varies less than a well does.</source>
      <translation>Cada valor es la media de un bloque de {size} de ancho, que varía menos que un pozo.</translation>
    </message>
    <message>
      <source>Each well was hidden and predicted from the others. The mean error, estimate less measured, is {error}. The standardized error is {standardized}, where 1 is ideal. The test is a little kind to a model that was fitted to these wells, and it says nothing of areas far from any well.</source>
      <translation>Cada pozo se ocultó y se predijo con los demás. El error medio, estimado menos medido, es {error}. El error estandarizado es {standardized}; lo ideal es 1. La prueba favorece un poco a un modelo ajustado a estos pozos, y no dice nada de las áreas alejadas de todo pozo.</translation>
    </message>
    <message>
      <source>Each well's mean.</source>
      <translation>La media de cada pozo.</translation>
    </message>
    <message>
      <source>Each well's value, the map's value in its cell, and the mistie: the map less the well.</source>
      <translation>El valor de cada pozo, el del mapa en su celda y el error de amarre: el mapa menos el pozo.</translation>
    </message>
    <message>
      <source>Each with its well, distance and offset.</source>
      <translation>Cada uno con su pozo, su distancia y su separación.</translation>
    </message>
    <message>
      <source>Each {kind} file holds one map. Choose the layer, from 1 to {count}.</source>
      <translation>Cada archivo {kind} contiene un solo mapa. Elija la capa, de 1 a {count}.</translation>
    </message>
    <message>
      <source>Each {kind} file holds one map. Export each property by itself.</source>
      <translation>Cada archivo {kind} contiene un solo mapa. Exporte cada propiedad por separado.</translation>
    </message>
    <message>
      <source>East; north; Z, between the two centers, for the estimation variance. Empty: none.</source>
      <translation>Este; norte; Z, entre los dos centros, para la varianza de estimación. Vacío: ninguno.</translation>
    </message>
    <message>
      <source>Eastward</source>
      <translation>Hacia el este</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Elevación</translation>
    </message>
    <message>
      <source>Elevation of the depth datum</source>
      <translation>Elevación del datum de profundidad</translation>
    </message>
    <message>
      <source>Elevation or depth. A vertical one gives true thicknesses.</source>
      <translation>Elevación o profundidad. Si es vertical, da espesores verdaderos.</translation>
    </message>
    <message>
      <source>Elevations are from the curve {name}.</source>
      <translation>Las elevaciones provienen de la curva {name}.</translation>
    </message>
    <message>
      <source>Empty: 1.5 times the spacing of sparse wells.</source>
      <translation>Vacío: 1.5 veces el espaciamiento de los pozos dispersos.</translation>
    </message>
    <message>
      <source>Empty: about as thick as the input's, up to 200.</source>
      <translation>Vacío: de espesor similar a las de entrada, hasta 200.</translation>
    </message>
    <message>
      <source>Empty: as many as reach half the extent of the wells.</source>
      <translation>Vacío: los necesarios para llegar a la mitad de la extensión de los pozos.</translation>
    </message>
    <message>
      <source>Empty: by the ending of the file's name.</source>
      <translation>Vacío: según la extensión del archivo.</translation>
    </message>
    <message>
      <source>Empty: found by its usual names.</source>
      <translation>Vacío: se busca por sus nombres habituales.</translation>
    </message>
    <message>
      <source>Empty: guessed from the header and the values.</source>
      <translation>Vacío: se deduce del encabezado y de los valores.</translation>
    </message>
    <message>
      <source>Empty: guessed from the header.</source>
      <translation>Vacío: se deduce del encabezado.</translation>
    </message>
    <message>
      <source>Empty: no limit.</source>
      <translation>Vacío: sin límite.</translation>
    </message>
    <message>
      <source>Empty: that of the two surfaces.</source>
      <translation>Vacío: la de las dos superficies.</translation>
    </message>
    <message>
      <source>Empty: the property itself.</source>
      <translation>Vacío: la propiedad misma.</translation>
    </message>
    <message>
      <source>Empty: to half the length of a log.</source>
      <translation>Vacío: hasta la mitad de la longitud de un registro.</translation>
    </message>
    <message>
      <source>Empty: what the model's file records, or a point.</source>
      <translation>Vacío: el guardado en el archivo del modelo, o un punto.</translation>
    </message>
    <message>
      <source>Enable Processing in Plugins &gt; Manage and Install Plugins.</source>
      <translation>Active Procesos en Complementos &gt; Administrar e instalar complementos.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Codificación</translation>
    </message>
    <message>
      <source>Ends of faults that lie within {cells:g} cells of a fault and do not touch it: {count}. Fluid passes any gap there. Extend those that should seal.</source>
      <translation>Extremos de fallas a menos de {cells:g} celdas de una falla, sin tocarla: {count}. El fluido pasa por cualquier hueco que quede. Prolongue las que deban sellar.</translation>
    </message>
    <message>
      <source>Error over its stated standard deviation</source>
      <translation>Error sobre su desviación estándar declarada</translation>
    </message>
    <message>
      <source>Error: {problem}</source>
      <translation>Error: {problem}</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Errores</translation>
    </message>
    <message>
      <source>Errors at the wells</source>
      <translation>Errores en los pozos</translation>
    </message>
    <message>
      <source>Errors on the map</source>
      <translation>Errores en el mapa</translation>
    </message>
    <message>
      <source>Estimate each cell's average, not its center.</source>
      <translation>Estimar el promedio de cada celda, no su centro.</translation>
    </message>
    <message>
      <source>Estimates a property with the help of a second one. Give either a second field, known at more rows than the first, or a raster such as a seismic attribute.
For a field, a linear model of coregionalization is fitted, and is always valid. For a raster, the correlation is estimated from the wells.</source>
      <translation>Estima una propiedad con ayuda de otra. Indique un segundo campo, conocido en más filas que el primero, o bien un ráster, como un atributo sísmico.
Con un campo, se ajusta un modelo lineal de corregionalización, siempre válido. Con un ráster, la correlación se estima a partir de los pozos.</translation>
    </message>
    <message>
      <source>Estimates at points have no grid. Write them as a table.</source>
      <translation>Las estimaciones en puntos no tienen malla. Escríbalas como tabla.</translation>
    </message>
    <message>
      <source>Estimates at the targets</source>
      <translation>Estimaciones en los objetivos</translation>
    </message>
    <message>
      <source>Estimates far outside the range of the wells: {count:,}. A drift or a smooth model is being extrapolated: see stddev there, and use more neighbors, a simpler trend or a boundary.</source>
      <translation>Estimaciones muy fuera del rango de los pozos: {count:,}. Se está extrapolando una deriva o un modelo suave: vea allí stddev, y use más vecinos, una tendencia más simple o un límite.</translation>
    </message>
    <message>
      <source>Estimates held at MINIMUM or MAXIMUM: {count:,} of {total:,}. Their stddev takes no account of that. Multi-Gaussian kriging follows the wells' histogram, and needs neither limit.</source>
      <translation>Estimaciones retenidas en MINIMUM o MAXIMUM: {count:,} de {total:,}. Su stddev no lo tiene en cuenta. El kriging multigaussiano sigue el histograma de los pozos y no necesita ninguno de los dos límites.</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>Estimador</translation>
    </message>
    <message>
      <source>Every file in it and below it that ends in .las.</source>
      <translation>Todos los archivos terminados en .las de la carpeta y sus subcarpetas.</translation>
    </message>
    <message>
      <source>Every line, with its name or id.</source>
      <translation>Todas las líneas, con su nombre o id.</translation>
    </message>
    <message>
      <source>Every sample is {name}, so there is nothing to simulate.</source>
      <translation>Todas las muestras son {name}, por lo que no hay nada que simular.</translation>
    </message>
    <message>
      <source>Every sample needs a weight of 0 or more, and some above 0. Check the weights at {where}.</source>
      <translation>Toda muestra requiere un peso de 0 o más, y alguna, mayor que 0. Revise los pesos en {where}.</translation>
    </message>
    <message>
      <source>Every sample on a cell's center is honored exactly.</source>
      <translation>Toda muestra en el centro de una celda se respeta exactamente.</translation>
    </message>
    <message>
      <source>Every second realization is high where the one before is low. The median then has no sampling noise. Switch it off where realizations must be independent.</source>
      <translation>Una de cada dos realizaciones es alta donde la anterior es baja. Así la mediana no tiene ruido de muestreo. Desactívelo si las realizaciones deben ser independientes.</translation>
    </message>
    <message>
      <source>Every well has the same value, so all variation in the result comes from the model.</source>
      <translation>Todos los pozos tienen el mismo valor, por lo que toda la variación del resultado proviene del modelo.</translation>
    </message>
    <message>
      <source>Every well has the same value, {value:g}, so there is no variation to work on. Check the field.</source>
      <translation>Todos los pozos tienen el mismo valor, {value:g}, por lo que no hay variación con que trabajar. Revise el campo.</translation>
    </message>
    <message>
      <source>Every well has the same value, {value:g}.</source>
      <translation>Todos los pozos tienen el mismo valor, {value:g}.</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Exacto</translation>
    </message>
    <message>
      <source>Exact maps are quick and smooth. Automatic is exact, unless realizations are counted or kept, or blocks or sums need them.</source>
      <translation>Los mapas exactos son rápidos y suaves. El automático es exacto, salvo que se indique un número de realizaciones, se guarden, o los bloques o las sumas las necesiten.</translation>
    </message>
    <message>
      <source>Exceedance curve</source>
      <translation>Curva de excedencia</translation>
    </message>
    <message>
      <source>Excess kurtosis</source>
      <translation>Exceso de curtosis</translation>
    </message>
    <message>
      <source>Expected ( and a range, as in spherical(1500).</source>
      <translation>Se esperaba ( y un alcance, como en spherical(1500).</translation>
    </message>
    <message>
      <source>Expected + or the end of the model.</source>
      <translation>Se esperaba + o el final del modelo.</translation>
    </message>
    <message>
      <source>Expected = and a number.</source>
      <translation>Se esperaba = y un número.</translation>
    </message>
    <message>
      <source>Expected a comma or ).</source>
      <translation>Se esperaba una coma o ).</translation>
    </message>
    <message>
      <source>Expected a number.</source>
      <translation>Se esperaba un número.</translation>
    </message>
    <message>
      <source>Expected a range: a distance, or inf.</source>
      <translation>Se esperaba un alcance: una distancia, o inf.</translation>
    </message>
    <message>
      <source>Expected a shape: {shapes}.</source>
      <translation>Se esperaba una forma: {shapes}.</translation>
    </message>
    <message>
      <source>Expected a sill, as in 0.8 spherical(1500).</source>
      <translation>Se esperaba una meseta, como en 0.8 spherical(1500).</translation>
    </message>
    <message>
      <source>Expected before drilling.</source>
      <translation>Lo esperado antes de perforar.</translation>
    </message>
    <message>
      <source>Expected one of {names}.</source>
      <translation>Se esperaba uno de estos: {names}.</translation>
    </message>
    <message>
      <source>Experimental variogram</source>
      <translation>Variograma experimental</translation>
    </message>
    <message>
      <source>Explore and transform</source>
      <translation>Explorar y transformar</translation>
    </message>
    <message>
      <source>Exponential</source>
      <translation>Exponencial</translation>
    </message>
    <message>
      <source>Export a grid</source>
      <translation>Exportar una malla</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <source>External drift</source>
      <translation>Deriva externa</translation>
    </message>
    <message>
      <source>FACIES_STRENGTH names “{name}”, and the facies are {known}. Write it like 1=sandstone; 2=shale.</source>
      <translation>FACIES_STRENGTH nombra “{name}”, y las facies son {known}. Escríbalo como 1=sandstone; 2=shale.</translation>
    </message>
    <message>
      <source>FACIES_STRENGTH needs the facies. Give their stack as FACIES.</source>
      <translation>FACIES_STRENGTH necesita las facies. Indique su pila en FACIES.</translation>
    </message>
    <message>
      <source>FIELD, with psi</source>
      <translation>FIELD, con psi</translation>
    </message>
    <message>
      <source>Facies</source>
      <translation>Facies</translation>
    </message>
    <message>
      <source>Facies by facies</source>
      <translation>Facies por facies</translation>
    </message>
    <message>
      <source>Facies field</source>
      <translation>Campo de facies</translation>
    </message>
    <message>
      <source>Facies have no order, and so no quantiles or thresholds. Use their shares.</source>
      <translation>Las facies no tienen orden, así que no tienen cuantiles ni umbrales. Use sus proporciones.</translation>
    </message>
    <message>
      <source>Facies of the samples</source>
      <translation>Facies de las muestras</translation>
    </message>
    <message>
      <source>Facies realizations</source>
      <translation>Realizaciones de facies</translation>
    </message>
    <message>
      <source>Facies that take the rock of all the samples: {names}.</source>
      <translation>Facies que toman la roca de todas las muestras: {names}.</translation>
    </message>
    <message>
      <source>Facies {name}</source>
      <translation>Facies {name}</translation>
    </message>
    <message>
      <source>Fault features left out for having no line: {count}.</source>
      <translation>Objetos de falla omitidos por no tener línea: {count}.</translation>
    </message>
    <message>
      <source>Faults</source>
      <translation>Fallas</translation>
    </message>
    <message>
      <source>Faults taken as vertical barriers, which taper toward their tips: {count}.</source>
      <translation>Fallas tomadas como barreras verticales, que se atenúan hacia sus extremos: {count}.</translation>
    </message>
    <message>
      <source>Features could not be written to {path}: {reason}. Check the disk, or try a GeoPackage.</source>
      <translation>No se pudieron escribir los objetos en {path}: {reason}. Revise el disco, o pruebe con un GeoPackage.</translation>
    </message>
    <message>
      <source>Features left out for having no point: {count} ({rows}).</source>
      <translation>Objetos omitidos por no tener punto: {count} ({rows}).</translation>
    </message>
    <message>
      <source>Features of {name} left out for having no polygon: {count}.</source>
      <translation>Objetos de {name} omitidos por no tener polígono: {count}.</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <source>Field of the cutoff</source>
      <translation>Campo del valor de corte</translation>
    </message>
    <message>
      <source>Field or distribution</source>
      <translation>Campo o distribución</translation>
    </message>
    <message>
      <source>Field {field} mixes decimal points and commas, as in “{point}” and “{comma}”. Make them the same.</source>
      <translation>El campo {field} mezcla puntos y comas decimales, como en “{point}” y “{comma}”. Unifíquelos.</translation>
    </message>
    <message>
      <source>Fields</source>
      <translation>Campos</translation>
    </message>
    <message>
      <source>Fields of picks</source>
      <translation>Campos de marcadores</translation>
    </message>
    <message>
      <source>Fields: {names}.</source>
      <translation>Campos: {names}.</translation>
    </message>
    <message>
      <source>File of lines</source>
      <translation>Archivo de líneas</translation>
    </message>
    <message>
      <source>Fills every trap of a top to its spill point, in each realization, with faults as seals. It maps the column height and the chance of a closure, and lists each trap's chance and the range of its crest, spill depth, column and area. A trap that spills over the edge of the map is marked as open.
Give the spill levels to Volumes in place as the fluid contact, with the same top.</source>
      <translation>Llena cada trampa de un tope hasta su punto de derrame, en cada realización, con las fallas como sellos. Mapea la altura de columna y la probabilidad de un cierre, y lista la probabilidad de cada trampa y el intervalo de su cresta, profundidad de derrame, columna y área. Una trampa que derrama por el borde del mapa se marca como abierta.
Indique los niveles de derrame como contacto de fluidos en Volúmenes in situ, con el mismo tope.</translation>
    </message>
    <message>
      <source>Find the highest value</source>
      <translation>Encontrar el valor más alto</translation>
    </message>
    <message>
      <source>Fit a variogram</source>
      <translation>Ajustar un variograma</translation>
    </message>
    <message>
      <source>Fit a variogram by genetic search</source>
      <translation>Ajustar un variograma por búsqueda genética</translation>
    </message>
    <message>
      <source>Fits a polynomial in X, Y and Z, a regression on a raster, or both, and adds the fields trend and residual. The variogram of the residuals shows the continuity that a trend would hide.
The mapping algorithms take a trend out and put it back by themselves.</source>
      <translation>Ajusta un polinomio en X, Y y Z, una regresión sobre un ráster, o ambos, y agrega los campos trend y residual. El variograma de los residuos muestra la continuidad que una tendencia ocultaría.
Los algoritmos de mapeo quitan y restituyen la tendencia por sí solos.</translation>
    </message>
    <message>
      <source>Fits a variogram model, and reports how sure it is. The automatic method weighs shapes, nugget, anisotropy and trend. With few wells its file holds several models, which keeps probabilities honest: pass on the file, not the text.
The other methods give one model. Any parameter can be fixed. For a model to simulate with, use normal scores.</source>
      <translation>Ajusta un modelo de variograma e informa qué tan seguro es. El método automático sopesa formas, efecto pepita, anisotropía y tendencia. Con pocos pozos su archivo contiene varios modelos, lo que mantiene realistas las probabilidades: use después el archivo, no el texto.
Los otros métodos dan un solo modelo. Se puede fijar cualquier parámetro. Si el modelo es para simular, use puntuaciones normales.</translation>
    </message>
    <message>
      <source>Fitted curves</source>
      <translation>Curvas ajustadas</translation>
    </message>
    <message>
      <source>Fitting a variogram</source>
      <translation>Ajustando un variograma</translation>
    </message>
    <message>
      <source>Fitting a variogram needs at least {fewest} wells at different positions, and there are {count}. Add wells, or type a model such as 0.1 nugget + 0.9 spherical({ranges}).</source>
      <translation>Ajustar un variograma requiere al menos {fewest} pozos en posiciones distintas, y hay {count}. Agregue pozos, o escriba un modelo como 0.1 nugget + 0.9 spherical({ranges}).</translation>
    </message>
    <message>
      <source>Fitting the link between two properties needs {fewest} wells of each. Give a model with the second and the cross sills.</source>
      <translation>Ajustar la relación entre dos propiedades requiere {fewest} pozos de cada una. Indique un modelo con las mesetas del segundo campo y las cruzadas.</translation>
    </message>
    <message>
      <source>Fix the azimuth at</source>
      <translation>Fijar el azimut en</translation>
    </message>
    <message>
      <source>Fix the minor range at</source>
      <translation>Fijar el alcance menor en</translation>
    </message>
    <message>
      <source>Fix the nugget at</source>
      <translation>Fijar el efecto pepita en</translation>
    </message>
    <message>
      <source>Fix the range, or the major range, at</source>
      <translation>Fijar el alcance, o el alcance mayor, en</translation>
    </message>
    <message>
      <source>Fix the total sill at</source>
      <translation>Fijar la meseta total en</translation>
    </message>
    <message>
      <source>Fix the vertical range at</source>
      <translation>Fijar el alcance vertical en</translation>
    </message>
    <message>
      <source>Fluid contact</source>
      <translation>Contacto de fluidos</translation>
    </message>
    <message>
      <source>Fluid density</source>
      <translation>Densidad del fluido</translation>
    </message>
    <message>
      <source>Folder of LAS files</source>
      <translation>Carpeta de archivos LAS</translation>
    </message>
    <message>
      <source>Folder of realizations</source>
      <translation>Carpeta de realizaciones</translation>
    </message>
    <message>
      <source>Folds</source>
      <translation>Particiones</translation>
    </message>
    <message>
      <source>Follows</source>
      <translation>Sigue a</translation>
    </message>
    <message>
      <source>For 2-D wells only.</source>
      <translation>Solo para pozos en 2D.</translation>
    </message>
    <message>
      <source>For GRDECL: an include file with no geometry.</source>
      <translation>Para GRDECL: un archivo de inclusión sin geometría.</translation>
    </message>
    <message>
      <source>For Geo-EAS: columns x, y and z after the properties.</source>
      <translation>Para Geo-EAS: columnas x, y, z después de las propiedades.</translation>
    </message>
    <message>
      <source>For ROCK, in MPa: that at which the porosity holds, usually the initial one. Empty: 1 atmosphere.</source>
      <translation>Para ROCK, en MPa: aquella a la que vale la porosidad, por lo general la inicial. Vacío: 1 atmósfera.</translation>
    </message>
    <message>
      <source>For ROCK: bar or psi. Empty: FIELD for a map in feet, and otherwise METRIC.</source>
      <translation>Para ROCK: bar o psi. Vacío: FIELD para un mapa en pies, y si no, METRIC.</translation>
    </message>
    <message>
      <source>For ZMAP+ or Irap from a 3-D stack, from 1.</source>
      <translation>Para ZMAP+ o Irap a partir de una pila 3D, desde 1.</translation>
    </message>
    <message>
      <source>For a nugget that is an error of each value, whatever its support.</source>
      <translation>Para un efecto pepita que es un error de cada valor, sea cual sea su soporte.</translation>
    </message>
    <message>
      <source>For a row for each formation. Empty: guessed.</source>
      <translation>Si hay una fila por formación. Vacío: se deduce.</translation>
    </message>
    <message>
      <source>For a table with no geometry. By default it is found from the header.</source>
      <translation>Para una tabla sin geometría. Por defecto se deduce del encabezado.</translation>
    </message>
    <message>
      <source>For a table, or a layer that has none. Empty: coordinates are planar and outputs have no CRS.</source>
      <translation>Para una tabla, o una capa que no lo tenga. Vacío: las coordenadas son planas y las salidas no tienen SRC.</translation>
    </message>
    <message>
      <source>For a table: easting or longitude. Empty: guessed from the header.</source>
      <translation>Para una tabla: coordenada este o longitud. Vacío: se deduce del encabezado.</translation>
    </message>
    <message>
      <source>For a table: northing or latitude. Empty: guessed from the header.</source>
      <translation>Para una tabla: coordenada norte o latitud. Vacío: se deduce del encabezado.</translation>
    </message>
    <message>
      <source>For inputs with no CRS. Detect takes those as meters.</source>
      <translation>Para entradas sin SRC. Detectar las toma como metros.</translation>
    </message>
    <message>
      <source>For numbers stored as text. Needed only where 1,234 could mean two things.</source>
      <translation>Para números guardados como texto. Solo hace falta si 1,234 puede significar dos cosas.</translation>
    </message>
    <message>
      <source>For polygons: where they stop. Empty: just beyond the outermost wells.</source>
      <translation>Para los polígonos: dónde terminan. Vacío: poco más allá de los pozos exteriores.</translation>
    </message>
    <message>
      <source>For samples in a layered stack. By default, the one that it records.</source>
      <translation>Para muestras en una pila por capas. Por defecto, el que ella registra.</translation>
    </message>
    <message>
      <source>For simple kriging, in the property's unit. Empty: the declustered mean.</source>
      <translation>Para kriging simple, en la unidad de la propiedad. Vacío: la media desagrupada.</translation>
    </message>
    <message>
      <source>For the power mean: 1 is arithmetic, 0 geometric and -1 harmonic.</source>
      <translation>Para la media de potencia: 1 es aritmética, 0 geométrica y -1 armónica.</translation>
    </message>
    <message>
      <source>For the second goal, in the property's unit, such as &gt;0.12. Empty: above a round number near the median.</source>
      <translation>Para el segundo objetivo, en la unidad de la propiedad, como &gt;0.12. Vacío: por encima de un número redondo cercano a la mediana.</translation>
    </message>
    <message>
      <source>For the wells' mean. Empty: declustered by cells.</source>
      <translation>Para la media de los pozos. Vacío: desagrupamiento por celdas.</translation>
    </message>
    <message>
      <source>Form of the model</source>
      <translation>Expresión del modelo</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Formato</translation>
    </message>
    <message>
      <source>Formation column of the tops</source>
      <translation>Columna de formación de los topes</translation>
    </message>
    <message>
      <source>Formation volume factor</source>
      <translation>Factor volumétrico de formación</translation>
    </message>
    <message>
      <source>Formations</source>
      <translation>Formaciones</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Fórmula</translation>
    </message>
    <message>
      <source>Fraction</source>
      <translation>Fracción</translation>
    </message>
    <message>
      <source>From 0 at the top to 1 at the base; the distance below the top; or the distance above the base.</source>
      <translation>De 0 en el tope a 1 en la base; la distancia bajo el tope; o la distancia sobre la base.</translation>
    </message>
    <message>
      <source>From 0, extrapolated, to 1, at a well.</source>
      <translation>De 0, extrapolado, a 1, en un pozo.</translation>
    </message>
    <message>
      <source>From 0, never, to 1, certain. Dots are wells.</source>
      <translation>De 0, nunca, a 1, seguro. Los puntos son pozos.</translation>
    </message>
    <message>
      <source>From 0, none, to 3. Empty: 1, a plane, or 0 if a raster or a degree in Z is given.</source>
      <translation>De 0, ninguna, a 3. Vacío: 1, un plano, o 0 si se indica un ráster o un grado en Z.</translation>
    </message>
    <message>
      <source>From 0, none, to 3. It needs the Z field.</source>
      <translation>De 0, ninguna, a 3. Requiere el campo Z.</translation>
    </message>
    <message>
      <source>From 0, where the map is extrapolated, to 1, at a well.</source>
      <translation>De 0, donde el mapa es extrapolado, a 1, en un pozo.</translation>
    </message>
    <message>
      <source>From 1 to 3. Empty: 1, and from 100 samples also 2.</source>
      <translation>De 1 a 3. Vacío: 1 y, a partir de 100 muestras, también 2.</translation>
    </message>
    <message>
      <source>From 1. Empty: the first, or all of them in Geo-EAS.</source>
      <translation>Desde 1. Vacío: la primera, o todas en Geo-EAS.</translation>
    </message>
    <message>
      <source>From 2 to 12, evenly spaced.</source>
      <translation>De 2 a 12, a intervalos iguales.</translation>
    </message>
    <message>
      <source>From A to B: {length} · {crs}</source>
      <translation>De A a B: {length} · {crs}</translation>
    </message>
    <message>
      <source>From a new well to any other, in the layer's units, or meters for a layer in degrees. Empty: none, but for the highest value the new wells keep half the old wells' spacing from each other.</source>
      <translation>De un pozo nuevo a cualquier otro, en las unidades de la capa, o en metros si está en grados. Vacío: ninguno, pero para el valor más alto los pozos nuevos guardan entre sí la mitad del espaciamiento de los existentes.</translation>
    </message>
    <message>
      <source>From porosity. The log gives its source and its range.</source>
      <translation>A partir de la porosidad. El registro de ejecución indica su fuente y su rango de validez.</translation>
    </message>
    <message>
      <source>From realizations</source>
      <translation>A partir de realizaciones</translation>
    </message>
    <message>
      <source>From {count:,} realizations.</source>
      <translation>A partir de {count:,} realizaciones.</translation>
    </message>
    <message>
      <source>From {source} to {target} · {method}</source>
      <translation>De {source} a {target} · {method}</translation>
    </message>
    <message>
      <source>Further stacks or rasters, in any CRS, for GRDECL and Geo-EAS.</source>
      <translation>Otras pilas o rásteres, en cualquier SRC, para GRDECL y Geo-EAS.</translation>
    </message>
    <message>
      <source>GDAL could not trace the contours: {reason}</source>
      <translation>GDAL no pudo trazar los contornos: {reason}</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Ganancia</translation>
    </message>
    <message>
      <source>Gain alone</source>
      <translation>Ganancia por sí solo</translation>
    </message>
    <message>
      <source>Gain in {field}</source>
      <translation>Ganancia en {field}</translation>
    </message>
    <message>
      <source>Gain, % of today's doubt</source>
      <translation>Ganancia, % de la incertidumbre actual</translation>
    </message>
    <message>
      <source>Gaps in the position curves were bridged, and their ends continued vertically.</source>
      <translation>Los huecos de las curvas de posición se interpolaron, y sus extremos se prolongaron en vertical.</translation>
    </message>
    <message>
      <source>Gas in place</source>
      <translation>Gas in situ</translation>
    </message>
    <message>
      <source>Gaussian</source>
      <translation>Gaussiana</translation>
    </message>
    <message>
      <source>Gaussian simulation by FFT and kriging. Realizations: {count}. Seed: {seed}.</source>
      <translation>Simulación gaussiana por FFT y kriging. Realizaciones: {count}. Semilla: {seed}.</translation>
    </message>
    <message>
      <source>Gaussian values follow the line.</source>
      <translation>Los valores gaussianos siguen la recta.</translation>
    </message>
    <message>
      <source>Gene</source>
      <translation>Gen</translation>
    </message>
    <message>
      <source>Generation</source>
      <translation>Generación</translation>
    </message>
    <message>
      <source>Generations</source>
      <translation>Generaciones</translation>
    </message>
    <message>
      <source>Genetic fit</source>
      <translation>Ajuste genético</translation>
    </message>
    <message>
      <source>Geomechanics</source>
      <translation>Geomecánica</translation>
    </message>
    <message>
      <source>Geometric</source>
      <translation>Geométrica</translation>
    </message>
    <message>
      <source>Give THICKNESS_FIELD, alone or with TOP_FIELD, or else TOP_FIELD and BASE_FIELD.</source>
      <translation>Indique THICKNESS_FIELD, solo o con TOP_FIELD, o bien TOP_FIELD y BASE_FIELD.</translation>
    </message>
    <message>
      <source>Give a LAS file, or a folder of them.</source>
      <translation>Indique un archivo LAS o una carpeta que los contenga.</translation>
    </message>
    <message>
      <source>Give a column's name, or an array with a number for each of the {count} samples.</source>
      <translation>Indique el nombre de una columna, o un arreglo con un número para cada una de las {count} muestras.</translation>
    </message>
    <message>
      <source>Give a different keyword of up to 8 letters and digits for each of the {count} properties, such as PORO; PERMX. These will not do: {names}.</source>
      <translation>Indique una palabra clave distinta, de hasta 8 letras y dígitos, para cada una de las {count} propiedades, como PORO; PERMX. Estas no sirven: {names}.</translation>
    </message>
    <message>
      <source>Give a layer from 1 to {layers}.</source>
      <translation>Indique una capa de 1 a {layers}.</translation>
    </message>
    <message>
      <source>Give a line, or the wells to pass through: name them (THROUGH), or use a selection of at most {most}. There are {count:,}.</source>
      <translation>Indique una línea o los pozos por los que pasar: nómbrelos (THROUGH) o use una selección de {most} como máximo. Hay {count:,}.</translation>
    </message>
    <message>
      <source>Give a stack that simulatefacies wrote as FACIES, and the samples' facies as FACIES_FIELD.</source>
      <translation>Indique como FACIES una pila escrita por simulatefacies, y como FACIES_FIELD las facies de las muestras.</translation>
    </message>
    <message>
      <source>Give either a line, or wells with the names of those to pass through.</source>
      <translation>Indique una línea, o bien pozos con los nombres de aquellos por los que pasar.</translation>
    </message>
    <message>
      <source>Give either the wells and their field (INPUT, FIELD), or a raster (RASTER).</source>
      <translation>Indique los pozos y su campo (INPUT, FIELD), o bien un ráster (RASTER).</translation>
    </message>
    <message>
      <source>Give its numbers from the lowest to the highest.</source>
      <translation>Indique sus números de menor a mayor.</translation>
    </message>
    <message>
      <source>Give one guide: a second field (SECOND_FIELD), or a secondary raster (SECONDARY).</source>
      <translation>Indique una sola guía: un segundo campo (SECOND_FIELD) o un ráster secundario (SECONDARY).</translation>
    </message>
    <message>
      <source>Give one of {name} and {name}_RASTER.</source>
      <translation>Indique {name} o {name}_RASTER, solo uno.</translation>
    </message>
    <message>
      <source>Give one proportion above 0 for each category, in this order: {names}.</source>
      <translation>Indique una proporción mayor que 0 por categoría, en este orden: {names}.</translation>
    </message>
    <message>
      <source>Give one threshold, such as &gt;0.12, &lt;=0.06 or 0.02..0.06.</source>
      <translation>Indique un solo umbral, como &gt;0.12, &lt;=0.06 o 0.02..0.06.</translation>
    </message>
    <message>
      <source>Give rasters that reach farther.</source>
      <translation>Indique rásteres que lleguen más lejos.</translation>
    </message>
    <message>
      <source>Give the block size, the block layers, or both.</source>
      <translation>Indique el tamaño de bloque, las capas de bloques o ambos.</translation>
    </message>
    <message>
      <source>Give the block's size as one side, or as one for each of the {count} coordinates.</source>
      <translation>Indique el tamaño de bloque como un solo lado, o uno por cada una de las {count} coordenadas.</translation>
    </message>
    <message>
      <source>Give the distributions as text, or as a mapping from each input's name to its distribution.</source>
      <translation>Indique las distribuciones como texto, o como un diccionario del nombre de cada entrada a su distribución.</translation>
    </message>
    <message>
      <source>Give the line as a layer (LINE) or as text (VERTICES), and not both.</source>
      <translation>Indique la línea como capa (LINE) o como texto (VERTICES), pero no ambos.</translation>
    </message>
    <message>
      <source>Give the matrix and fluid densities in g/cm³, the matrix above the fluid, such as 2.65 and 1.</source>
      <translation>Indique las densidades de la matriz y del fluido en g/cm³, la de la matriz mayor que la del fluido, como 2.65 y 1.</translation>
    </message>
    <message>
      <source>Give the pressure drop, as a number or a raster.</source>
      <translation>Indique la caída de presión, como número o ráster.</translation>
    </message>
    <message>
      <source>Give the second and the cross sills as {count} numbers each, the nugget first.</source>
      <translation>Indique las mesetas del segundo campo y las cruzadas con {count} números en cada caso, primero el efecto pepita.</translation>
    </message>
    <message>
      <source>Give the thickness, or the top and the base, each as a number or a raster.</source>
      <translation>Indique el espesor, o el tope y la base, cada uno como número o ráster.</translation>
    </message>
    <message>
      <source>Give the top and the base, each as a raster or a number.</source>
      <translation>Indique el tope y la base, cada uno como ráster o número.</translation>
    </message>
    <message>
      <source>Give the variogram model, as text or as a file.</source>
      <translation>Indique el modelo de variograma, como texto o como archivo.</translation>
    </message>
    <message>
      <source>Give two of the top, the base and the thickness. The third follows from them.</source>
      <translation>Indique dos de estos: tope, base y espesor. El tercero se deduce de ellos.</translation>
    </message>
    <message>
      <source>Give {most} azimuths at most. For more, use the variogram map.</source>
      <translation>Indique {most} azimuts como máximo. Para más, use el mapa variográfico.</translation>
    </message>
    <message>
      <source>Give {name}: 0 is a point, 250 a square, and 250; 250; 30 a box.</source>
      <translation>Indique {name}: 0 es un punto, 250 un cuadrado y 250; 250; 30 un prisma.</translation>
    </message>
    <message>
      <source>Gives P90, P50 and P10 in place from one row for each well. It simulates the thickness and the properties together, so that they keep their correlations, and the top along any seismic surface.
Choose the thickness, or the top and the base, and the fields that you have. Give a number or a distribution for the rest, and a boundary or polygons for the area. The chain goes as far as the inputs allow.</source>
      <translation>Da el P90, el P50 y el P10 in situ a partir de una fila por pozo. Simula juntos el espesor y las propiedades, para que conserven sus correlaciones, y el tope según la superficie sísmica, si la hay.
Elija el espesor, o el tope y la base, y los campos que tenga. Indique un número o una distribución para el resto, y un límite o polígonos para el área. La cadena llega hasta donde lo permiten las entradas.</translation>
    </message>
    <message>
      <source>Gives each cell's exact median, quantiles, mean and standard deviation over the realizations, and the share of them above, below or between values, as a probability from 0 to 1.
For facies it gives the most likely one, and the probability of each.</source>
      <translation>Da para cada celda la mediana, los cuantiles, la media y la desviación estándar exactos de las realizaciones, y la proporción de ellas por encima, por debajo o entre ciertos valores, como probabilidad de 0 a 1.
Para facies da la más probable y la probabilidad de cada una.</translation>
    </message>
    <message>
      <source>Gives each sample its position between a top and a base, so that a 3-D model follows the layering and not the folds. Use the new field, position, as Z. Samples outside the zone get none.
Go back to true depth with the inverse here, for points, or with the algorithm for stacks.</source>
      <translation>Da a cada muestra su posición entre un tope y una base, para que un modelo 3D siga la estratificación y no los pliegues. Use el nuevo campo, position, como Z. Las muestras fuera de la zona quedan sin posición.
Vuelva a la profundidad verdadera con la operación inversa de aquí, para puntos, o con el algoritmo para pilas.</translation>
    </message>
    <message>
      <source>Gives one point for each well, with the zone's thickness, the thickness-weighted mean of a property, and its net-to-gross under a cutoff. The result is ready to map.
The top and the base are depths, fields, picks from a table of tops, or rasters.</source>
      <translation>Da un punto por pozo, con el espesor de la zona, la media de una propiedad ponderada por espesor y su relación neto/bruto según un valor de corte. El resultado queda listo para mapear.
El tope y la base son profundidades, campos, marcas de una tabla de topes o rásteres.</translation>
    </message>
    <message>
      <source>Gives the best estimate and its standard deviation, on a grid or at planned wells. With no model given, the automatic fit is used.
Multi-Gaussian kriging gives what simulation would at each point, the median, quantiles and probabilities, with no sampling noise. It never goes below zero for data that do not.</source>
      <translation>Da la mejor estimación y su desviación estándar, en una malla o en pozos planificados. Si no se indica un modelo, se usa el ajuste automático.
El kriging multigaussiano da en cada punto lo que daría la simulación, la mediana, los cuantiles y las probabilidades, sin ruido de muestreo. Nunca baja de cero si los datos no lo hacen.</translation>
    </message>
    <message>
      <source>Gives the cross-variogram of the two fields.</source>
      <translation>Da el variograma cruzado de los dos campos.</translation>
    </message>
    <message>
      <source>Gives wells or a raster the spread that blocks of another size would have, about the same mean. Use it for the share of blocks above a cutoff. A corrected value is no estimate of the block at its place: krige or upscale for that.</source>
      <translation>Da a los pozos o a un ráster la dispersión que tendrían bloques de otro tamaño, en torno a la misma media. Úselo para la proporción de bloques sobre un valor de corte. Un valor corregido no es una estimación del bloque en ese lugar: para eso use kriging o promedie en bloques.</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Meta</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Ley</translation>
    </message>
    <message>
      <source>Grade cutoffs</source>
      <translation>Leyes de corte</translation>
    </message>
    <message>
      <source>Grid file</source>
      <translation>Archivo de malla</translation>
    </message>
    <message>
      <source>Gross and vertical, of all the layers together.</source>
      <translation>Bruto y vertical, de todas las capas juntas.</translation>
    </message>
    <message>
      <source>Gross and vertical. Leave it empty to use the base.</source>
      <translation>Bruto y vertical. Déjelo vacío para usar la base.</translation>
    </message>
    <message>
      <source>Gross rock</source>
      <translation>Roca bruta</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>Archivos HTML</translation>
    </message>
    <message>
      <source>Half the width of a class, in the lag's unit. Empty: half a lag.</source>
      <translation>La mitad del ancho de una clase, en la unidad del paso. Vacío: medio paso.</translation>
    </message>
    <message>
      <source>Harmonic</source>
      <translation>Armónica</translation>
    </message>
    <message>
      <source>Here “probably” means odds of 4 to 1.</source>
      <translation>Aquí “probablemente” significa 4 a 1 a favor.</translation>
    </message>
    <message>
      <source>Hidden values inside it (%)</source>
      <translation>Valores ocultos dentro de él (%)</translation>
    </message>
    <message>
      <source>Hide the wells in so many random groups. Empty: one well at a time.</source>
      <translation>Ocultar los pozos en esta cantidad de grupos aleatorios. Vacío: un pozo a la vez.</translation>
    </message>
    <message>
      <source>Hides each well in turn and predicts it from the others by ordinary kriging. That shows how large the errors are, where they are, and whether the stated uncertainty holds. In 3-D a whole well is hidden at a time.
With no model given, the automatic fit is tested. Switch on normal scores to test what simulation does.</source>
      <translation>Oculta cada pozo por turno y lo predice con los demás por kriging ordinario. Así se ve qué tan grandes son los errores, dónde están y si se cumple la incertidumbre declarada. En 3D se oculta un pozo entero cada vez.
Si no se indica un modelo, se prueba el ajuste automático. Active las puntuaciones normales para probar lo que hace la simulación.</translation>
    </message>
    <message>
      <source>High case (q90) of the last volume in m³, or of the tonnage</source>
      <translation>Caso alto (q90) del último volumen en m³, o del tonelaje</translation>
    </message>
    <message>
      <source>Highest</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <source>Highest Z</source>
      <translation>Z máxima</translation>
    </message>
    <message>
      <source>Highest net water saturation</source>
      <translation>Saturación de agua máxima de la roca neta</translation>
    </message>
    <message>
      <source>Highest possible value</source>
      <translation>Valor máximo posible</translation>
    </message>
    <message>
      <source>Highest uplift, median, m</source>
      <translation>Levantamiento máximo, mediana, m</translation>
    </message>
    <message>
      <source>Highest {field} in a well</source>
      <translation>Valor más alto de {field} en un pozo</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>Histograma</translation>
    </message>
    <message>
      <source>Hole effect</source>
      <translation>Efecto agujero</translation>
    </message>
    <message>
      <source>Hollow points rest on too few pairs.</source>
      <translation>Los puntos huecos se basan en muy pocos pares.</translation>
    </message>
    <message>
      <source>How far its grid reaches past that of the compaction, in meters. Empty: 3 times the depth.</source>
      <translation>Cuánto se extiende su malla más allá de la de la compactación, en metros. Vacío: 3 veces la profundidad.</translation>
    </message>
    <message>
      <source>How far to trust the maps</source>
      <translation>Cuánto confiar en los mapas</translation>
    </message>
    <message>
      <source>How many different paths the realizations share, up to one for each. One is fastest.</source>
      <translation>Cuántos recorridos distintos comparten las realizaciones, hasta uno por cada una. Uno solo es lo más rápido.</translation>
    </message>
    <message>
      <source>How many maps to draw.</source>
      <translation>Cuántos mapas generar.</translation>
    </message>
    <message>
      <source>How many, evenly spaced. Empty: 10 to 20.</source>
      <translation>Cuántos, a intervalos iguales. Vacío: de 10 a 20.</translation>
    </message>
    <message>
      <source>How the properties go together</source>
      <translation>Cómo se relacionan las propiedades</translation>
    </message>
    <message>
      <source>How to use it</source>
      <translation>Cómo se usa (en inglés)</translation>
    </message>
    <message>
      <source>Hydrocarbon column</source>
      <translation>Columna de hidrocarburo</translation>
    </message>
    <message>
      <source>Hydrocarbon in place, at surface</source>
      <translation>Hidrocarburos in situ, a condiciones de superficie</translation>
    </message>
    <message>
      <source>Hydrocarbon pore volume</source>
      <translation>Volumen poroso de hidrocarburos</translation>
    </message>
    <message>
      <source>INPUT goes with FIELD, and FACIES with FACIES_FIELD. Give both of a pair, or neither.</source>
      <translation>INPUT va con FIELD, y FACIES con FACIES_FIELD. Indique los dos de cada par, o ninguno.</translation>
    </message>
    <message>
      <source>If the box lacks a column of numbers, import the table first (importwells).</source>
      <translation>Si en la lista falta una columna de números, importe antes la tabla (importwells).</translation>
    </message>
    <message>
      <source>Import LAS logs</source>
      <translation>Importar registros LAS</translation>
    </message>
    <message>
      <source>Import a surface</source>
      <translation>Importar una superficie</translation>
    </message>
    <message>
      <source>Import a table of wells</source>
      <translation>Importar una tabla de pozos</translation>
    </message>
    <message>
      <source>Import faults and outlines</source>
      <translation>Importar fallas y límites</translation>
    </message>
    <message>
      <source>Impossible values of {keyword}, cut to its limits: {count:,}.</source>
      <translation>Valores imposibles de {keyword}, recortados a sus límites: {count:,}.</translation>
    </message>
    <message>
      <source>Impossible values of {name} were left out of {kind}.</source>
      <translation>Los valores imposibles de {name} se omitieron de {kind}.</translation>
    </message>
    <message>
      <source>In 3-D, or 0 for no limit. Empty: a sixth of the neighbors, if one well would crowd out the others.</source>
      <translation>En 3D, o 0 para no limitar. Vacío: un sexto de los vecinos, si un pozo fuera a desplazar a los demás.</translation>
    </message>
    <message>
      <source>In 3-D, the largest difference in Z within a horizontal pair. Empty: about one log step, or no limit for an omnidirectional variogram.</source>
      <translation>En 3D, la diferencia máxima en Z de un par horizontal. Vacío: cerca de un intervalo de muestreo del registro, o sin límite en un variograma omnidireccional.</translation>
    </message>
    <message>
      <source>In 3-D, the number of equal layers. Empty: up to 20.</source>
      <translation>En 3D, el número de capas iguales. Vacío: hasta 20.</translation>
    </message>
    <message>
      <source>In 3-D, where layer 1 starts. Empty: the lowest sample.</source>
      <translation>En 3D, donde empieza la capa 1. Vacío: la muestra de menor Z.</translation>
    </message>
    <message>
      <source>In 3-D, where the last layer ends. Empty: the highest sample.</source>
      <translation>En 3D, donde termina la última capa. Vacío: la muestra de mayor Z.</translation>
    </message>
    <message>
      <source>In 3-D. Empty: the field named like that of the wells, or the points' own Z.</source>
      <translation>En 3D. Vacío: el campo llamado como el de los pozos, o la Z de los propios puntos.</translation>
    </message>
    <message>
      <source>In GPa. Empty: the file's, or 110.</source>
      <translation>En GPa. Vacío: el del archivo, o 110.</translation>
    </message>
    <message>
      <source>In GPa. Empty: the file's, or 35.</source>
      <translation>En GPa. Vacío: el del archivo, o 35.</translation>
    </message>
    <message>
      <source>In GPa. Empty: the file's, or 65.</source>
      <translation>En GPa. Vacío: el del archivo, o 65.</translation>
    </message>
    <message>
      <source>In MPa, in any CRS.</source>
      <translation>En MPa, en cualquier SRC.</translation>
    </message>
    <message>
      <source>In MPa. 1 MPa is 10 bar, 10.2 kg/cm² or 145 psi.</source>
      <translation>En MPa. 1 MPa equivale a 10 bar, 10.2 kg/cm² o 145 psi.</translation>
    </message>
    <message>
      <source>In any CRS, with values like those of Z.</source>
      <translation>En cualquier SRC, con valores como los de Z.</translation>
    </message>
    <message>
      <source>In any CRS.</source>
      <translation>En cualquier SRC.</translation>
    </message>
    <message>
      <source>In any CRS. Cells count by their area inside. Empty: all cells with values.</source>
      <translation>En cualquier SRC. Las celdas cuentan según el área que queda dentro. Vacío: todas las celdas con valores.</translation>
    </message>
    <message>
      <source>In any CRS. For compaction alone, also a stack like that of Cm.</source>
      <translation>En cualquier SRC. Si solo se calcula la compactación, también una pila como la de Cm.</translation>
    </message>
    <message>
      <source>In any CRS. In meters, or in feet if its name ends in _ft. Negative values are elevations.</source>
      <translation>En cualquier SRC. En metros, o en pies si su nombre termina en _ft. Los valores negativos son elevaciones.</translation>
    </message>
    <message>
      <source>In any unit, for tonnage and grade.</source>
      <translation>En cualquier unidad, para tonelaje y ley.</translation>
    </message>
    <message>
      <source>In degrees clockwise from north. Empty: fitted.</source>
      <translation>En grados desde el norte, en sentido horario. Vacío: se ajusta.</translation>
    </message>
    <message>
      <source>In degrees to each side. Empty: 22.5.</source>
      <translation>En grados a cada lado. Vacío: 22.5.</translation>
    </message>
    <message>
      <source>In degrees. Empty: 15 to 35.</source>
      <translation>En grados. Vacío: de 15 a 35.</translation>
    </message>
    <message>
      <source>In each of the 16 searches.</source>
      <translation>En cada una de las 16 búsquedas.</translation>
    </message>
    <message>
      <source>In field {field}, “{text}” could hold a decimal mark or a thousands separator. Choose the decimal mark under the advanced parameters (DECIMAL_MARK).</source>
      <translation>En el campo {field}, “{text}” puede tener un separador decimal o de miles. Elija el separador decimal en los parámetros avanzados (DECIMAL_MARK).</translation>
    </message>
    <message>
      <source>In g/cm³, for porosity where a file has none: 2.65 for sandstone, 2.71 for limestone.</source>
      <translation>En g/cm³, para la porosidad si un archivo no la tiene: 2.65 para arenisca, 2.71 para caliza.</translation>
    </message>
    <message>
      <source>In g/cm³.</source>
      <translation>En g/cm³.</translation>
    </message>
    <message>
      <source>In its unit, such as &lt;180; 200..250. Empty: above a round number near its median.</source>
      <translation>En su unidad, como &lt;180; 200..250. Vacío: por encima de un número redondo cercano a su mediana.</translation>
    </message>
    <message>
      <source>In meters, positive down, with a band for each realization.</source>
      <translation>En metros, positiva hacia abajo, con una banda por realización.</translation>
    </message>
    <message>
      <source>In meters, with a band for each realization.</source>
      <translation>En metros, con una banda por realización.</translation>
    </message>
    <message>
      <source>In percent of the lag. Empty: 35 to 60.</source>
      <translation>En porcentaje del paso. Vacío: de 35 a 60.</translation>
    </message>
    <message>
      <source>In percent, separated by semicolons. q10 is the low value.</source>
      <translation>En porcentaje, separados por punto y coma. q10 es el valor bajo.</translation>
    </message>
    <message>
      <source>In percent. A block that values fill less of is NoData.</source>
      <translation>En porcentaje. Un bloque menos cubierto por valores es NoData.</translation>
    </message>
    <message>
      <source>In place of a line: their names in order, as A-1; B-7.</source>
      <translation>En lugar de una línea: sus nombres en orden, como A-1; B-7.</translation>
    </message>
    <message>
      <source>In place of its raster.</source>
      <translation>En lugar de su ráster.</translation>
    </message>
    <message>
      <source>In place of the choices above: a model with ? for each number to fit, such as ? nugget + 0.4 spherical(800) + ? exponential(?, ?, azimuth=135).</source>
      <translation>En lugar de las opciones anteriores: un modelo con ? en cada número por ajustar, como ? nugget + 0.4 spherical(800) + ? exponential(?, ?, azimuth=135).</translation>
    </message>
    <message>
      <source>In place of the model and the sizes.</source>
      <translation>En lugar del modelo y los tamaños.</translation>
    </message>
    <message>
      <source>In place of the wells. Each realization keeps its own mean.</source>
      <translation>En lugar de los pozos. Cada realización conserva su media.</translation>
    </message>
    <message>
      <source>In t/m³, which is g/cm³.</source>
      <translation>En t/m³, que equivale a g/cm³.</translation>
    </message>
    <message>
      <source>In the band's unit. Empty: round, for about 12 levels.</source>
      <translation>En la unidad de la banda. Vacío: redondo, para unos 12 niveles.</translation>
    </message>
    <message>
      <source>In the file's units. Empty: a cell on each node, or cells of the nodes' spacing if it is rotated.</source>
      <translation>En las unidades del archivo. Vacío: una celda en cada nodo, o celdas del espaciado de los nodos si está rotada.</translation>
    </message>
    <message>
      <source>In the layer's units, along the direction of greatest continuity. Empty: no limit.</source>
      <translation>En unidades de la capa, en la dirección de mayor continuidad. Vacío: sin límite.</translation>
    </message>
    <message>
      <source>In the layer's units, or meters for a layer in degrees. Empty: based on the well spacing.</source>
      <translation>En unidades de la capa, o en metros si está en grados. Vacío: según el espaciamiento entre pozos.</translation>
    </message>
    <message>
      <source>In the layer's units, or meters for a layer in degrees. Empty: fitted.</source>
      <translation>En unidades de la capa, o en metros si está en grados. Vacío: se ajusta.</translation>
    </message>
    <message>
      <source>In the layer's units, or meters for a layer in degrees. Empty: up to 300 cells across, 120 in 3-D.</source>
      <translation>En unidades de la capa, o en metros si está en grados. Vacío: hasta 300 celdas por lado, 120 en 3D.</translation>
    </message>
    <message>
      <source>In the layer's units. Empty: 0.94 to 1.4 times the well spacing.</source>
      <translation>En unidades de la capa. Vacío: de 0.94 a 1.4 veces el espaciamiento entre pozos.</translation>
    </message>
    <message>
      <source>In the layer's units. Empty: chosen from the curve of the mean.</source>
      <translation>En unidades de la capa. Vacío: se elige según la curva de la media.</translation>
    </message>
    <message>
      <source>In the layer's units. Empty: near 0.</source>
      <translation>En unidades de la capa. Vacío: cerca de 0.</translation>
    </message>
    <message>
      <source>In the layer's units. Empty: the well spacing to a third of the field.</source>
      <translation>En unidades de la capa. Vacío: del espaciamiento entre pozos a un tercio del yacimiento.</translation>
    </message>
    <message>
      <source>In the layer's units. Empty: the well spacing to half the field.</source>
      <translation>En unidades de la capa. Vacío: del espaciamiento entre pozos a la mitad del yacimiento.</translation>
    </message>
    <message>
      <source>In the model's units, to the east, the north and in Z. 0 is a point, 250 a square, 250; 250; 30 a box and 0; 0; 2 a vertical segment.</source>
      <translation>En unidades del modelo, al este, al norte y en Z. 0 es un punto, 250 un cuadrado, 250; 250; 30 un prisma y 0; 0; 2 un segmento vertical.</translation>
    </message>
    <message>
      <source>In the property's unit, for simple kriging. Empty: ordinary kriging.</source>
      <translation>En la unidad de la propiedad, para kriging simple. Vacío: kriging ordinario.</translation>
    </message>
    <message>
      <source>In the property's unit, squared, or as a share of 1 for normal scores. Empty: fitted.</source>
      <translation>En la unidad de la propiedad, al cuadrado, o como fracción de 1 para puntuaciones normales. Vacío: se ajusta.</translation>
    </message>
    <message>
      <source>In the property's unit, squared. Empty: 0 to the variance.</source>
      <translation>En la unidad de la propiedad, al cuadrado. Vacío: de 0 a la varianza.</translation>
    </message>
    <message>
      <source>In the property's unit, squared. Empty: 0.001 to 1.5 times the variance.</source>
      <translation>En la unidad de la propiedad, al cuadrado. Vacío: de 0.001 a 1.5 veces la varianza.</translation>
    </message>
    <message>
      <source>In the property's unit, such as 1 for a saturation. Empty: no limit.</source>
      <translation>En la unidad de la propiedad, como 1 para una saturación. Vacío: sin límite.</translation>
    </message>
    <message>
      <source>In the property's unit, such as &gt;0.12; &lt;=0.06; 0.02..0.06. A bare number means above. Empty: above a round number near the median of the wells.</source>
      <translation>En la unidad de la propiedad, como &gt;0.12; &lt;=0.06; 0.02..0.06. Un número solo significa por encima. Vacío: por encima de un número redondo cercano a la mediana de los pozos.</translation>
    </message>
    <message>
      <source>In the property's unit. Corrected values beyond either limit are counted in a warning, and kept. Empty: 0 if no value is negative.</source>
      <translation>En la unidad de la propiedad. Los valores corregidos fuera de los límites se cuentan en una advertencia y se conservan. Vacío: 0 si ningún valor es negativo.</translation>
    </message>
    <message>
      <source>In the property's unit. Empty: 0 if no well is negative, except for a depth or an elevation.</source>
      <translation>En la unidad de la propiedad. Vacío: 0 si ningún pozo tiene un valor negativo, salvo para una profundidad o una cota.</translation>
    </message>
    <message>
      <source>In the property's unit. Empty: no limit, or in multi-Gaussian kriging 0 if no well is negative.</source>
      <translation>En la unidad de la propiedad. Vacío: sin límite, o en el kriging multigaussiano 0 si ningún pozo tiene un valor negativo.</translation>
    </message>
    <message>
      <source>In the unit of Z. Each is divided into the layers.</source>
      <translation>En la unidad de Z. Cada uno se divide en las capas.</translation>
    </message>
    <message>
      <source>In the unit of Z. Empty: fitted.</source>
      <translation>En la unidad de Z. Vacío: se ajusta.</translation>
    </message>
    <message>
      <source>In the unit of Z. Empty: whole log steps.</source>
      <translation>En la unidad de Z. Vacío: un múltiplo del intervalo de muestreo del registro.</translation>
    </message>
    <message>
      <source>In the unit of the map. By default half the wells' spacing, within 2 % to 10 % of the length.</source>
      <translation>En la unidad del mapa. Por defecto, la mitad del espaciamiento de los pozos, entre el 2 % y el 10 % de la longitud.</translation>
    </message>
    <message>
      <source>In these logs the rock grows stiffer with porosity. Check the fields, or select one rock type.</source>
      <translation>En estos registros la roca se hace más rígida con la porosidad. Revise los campos, o seleccione un solo tipo de roca.</translation>
    </message>
    <message>
      <source>In this CRS, the header's X and Y are far from its longitude and latitude. Check the CRS.</source>
      <translation>En este SRC, X e Y del encabezado quedan lejos de su longitud y latitud. Revise el SRC.</translation>
    </message>
    <message>
      <source>In total</source>
      <translation>En total</translation>
    </message>
    <message>
      <source>Inclination</source>
      <translation>Inclinación</translation>
    </message>
    <message>
      <source>Include {table} in PROPS, in place of the deck's ROCK, and {regions} in REGIONS. Set item 13 of TABDIMS to {count}.</source>
      <translation>Incluya {table} en PROPS, en lugar del ROCK que haya, y {regions} en REGIONS. Ponga {count} en el elemento 13 de TABDIMS.</translation>
    </message>
    <message>
      <source>Indicator kriging</source>
      <translation>Kriging de indicadores</translation>
    </message>
    <message>
      <source>Indicator kriging cannot use errors of measurement. They were ignored.</source>
      <translation>El kriging de indicadores no puede usar errores de medición. Se ignoraron.</translation>
    </message>
    <message>
      <source>Indicator threshold</source>
      <translation>Umbral del indicador</translation>
    </message>
    <message>
      <source>Indicator variogram of {field} {event}</source>
      <translation>Variograma del indicador de {field} {event}</translation>
    </message>
    <message>
      <source>Indicator variograms</source>
      <translation>Variogramas de indicadores</translation>
    </message>
    <message>
      <source>Indirect</source>
      <translation>Indirecto</translation>
    </message>
    <message>
      <source>Indirect lognormal</source>
      <translation>Lognormal indirecta</translation>
    </message>
    <message>
      <source>Individuals</source>
      <translation>Individuos</translation>
    </message>
    <message>
      <source>Input</source>
      <translation>Entrada</translation>
    </message>
    <message>
      <source>Inputs</source>
      <translation>Entradas</translation>
    </message>
    <message>
      <source>Inspect a cell</source>
      <translation>Inspeccionar una celda</translation>
    </message>
    <message>
      <source>Intercept</source>
      <translation>Ordenada al origen</translation>
    </message>
    <message>
      <source>Irap binary holds its origin in single precision, which moves the map by {shift:.2g}. Irap ASCII does not.</source>
      <translation>Irap binario guarda su origen en precisión simple, lo que desplaza el mapa {shift:.2g}. Irap ASCII no lo desplaza.</translation>
    </message>
    <message>
      <source>Irap polygons, ZMAP+ lines, or a table with X, Y and an id or a name for each line.</source>
      <translation>Polígonos Irap, líneas ZMAP+, o una tabla con X, Y y un id o un nombre para cada línea.</translation>
    </message>
    <message>
      <source>Irap, ZMAP+, CPS-3 or XYZ. The content tells which, whatever the file's name.</source>
      <translation>Irap, ZMAP+, CPS-3 o XYZ. El contenido indica cuál, sea cual sea el nombre del archivo.</translation>
    </message>
    <message>
      <source>It could be one number or two. Use a decimal point, or a semicolon.</source>
      <translation>Puede ser un número o dos. Use punto decimal, o punto y coma.</translation>
    </message>
    <message>
      <source>It could not be opened: {reason}.</source>
      <translation>No se pudo abrir: {reason}.</translation>
    </message>
    <message>
      <source>It counts this property alone. It knows nothing of costs, access, the contact or the chance of a dry hole, nor of faults and bodies that no input shows.</source>
      <translation>Solo cuenta esta propiedad. No sabe de costos, de accesos, del contacto ni del riesgo de un pozo seco, ni de fallas y cuerpos que ninguna entrada muestra.</translation>
    </message>
    <message>
      <source>It describes the residuals from the trend.</source>
      <translation>Describe los residuos de la tendencia.</translation>
    </message>
    <message>
      <source>It describes what the secondary raster leaves unexplained.</source>
      <translation>Describe lo que el ráster secundario deja sin explicar.</translation>
    </message>
    <message>
      <source>It follows {others}, and so gets no trend of its own.</source>
      <translation>Sigue a {others}, por lo que no tiene tendencia propia.</translation>
    </message>
    <message>
      <source>It gets a stack for each field, named after it.</source>
      <translation>Recibe una pila por campo, con el nombre de este.</translation>
    </message>
    <message>
      <source>It gets the rock of all the samples. {reason}</source>
      <translation>Toma la roca de todas las muestras. {reason}</translation>
    </message>
    <message>
      <source>It has an XML DOCTYPE, which no spreadsheet writes. Save it again.</source>
      <translation>Tiene un DOCTYPE de XML, que ninguna hoja de cálculo escribe. Guárdelo de nuevo.</translation>
    </message>
    <message>
      <source>It has an unknown entry, “{key}”. Correct its spelling or remove it.</source>
      <translation>Tiene una entrada desconocida, “{key}”. Corrija su escritura o quítela.</translation>
    </message>
    <message>
      <source>It has format {found:g}, and this version reads format {known}. Update WellGrid.</source>
      <translation>Tiene el formato {found:g}, y esta versión lee el formato {known}. Actualice WellGrid.</translation>
    </message>
    <message>
      <source>It has no line of two or more vertices. Give the vertices of each line one id.</source>
      <translation>No tiene ninguna línea de dos o más vértices. Dé un mismo id a los vértices de cada línea.</translation>
    </message>
    <message>
      <source>It has no rows of data under its header.</source>
      <translation>No tiene filas de datos bajo su encabezado.</translation>
    </message>
    <message>
      <source>It has no sheet called {name}. Choose from: {names}.</source>
      <translation>No tiene ninguna hoja llamada {name}. Elija entre: {names}.</translation>
    </message>
    <message>
      <source>It has no sheet with anything on it. Save it as xlsx or ods, under that ending.</source>
      <translation>El archivo no tiene ninguna hoja con contenido. Guárdelo como xlsx u ods, con esa extensión.</translation>
    </message>
    <message>
      <source>It has no ~Curve or no ~ASCII section, nor ~Log_Definition and ~Log_Data, so it holds no log.</source>
      <translation>Le falta la sección ~Curve o ~ASCII, y tampoco tiene ~Log_Definition y ~Log_Data, por lo que no contiene un registro.</translation>
    </message>
    <message>
      <source>It has several values at X = {x:.10g}, Y = {y:.10g}. Export one surface to each file.</source>
      <translation>Tiene varios valores en X = {x:.10g}, Y = {y:.10g}. Exporte una superficie por archivo.</translation>
    </message>
    <message>
      <source>It has {count:,} lines, and the limit is {most:,}.</source>
      <translation>Tiene {count:,} líneas, y el límite es {most:,}.</translation>
    </message>
    <message>
      <source>It has “{text}” where a number belongs. Correct that, or export it again.</source>
      <translation>Tiene “{text}” donde debe ir un número. Corríjalo, o expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>It holds no samples.</source>
      <translation>No contiene muestras.</translation>
    </message>
    <message>
      <source>It is a LAS file. Import it with importlas.</source>
      <translation>Es un archivo LAS. Impórtelo con importlas.</translation>
    </message>
    <message>
      <source>It is a first guess, not a fit, and is taken as true.</source>
      <translation>Es un punto de partida, no un ajuste, y se toma como verdadero.</translation>
    </message>
    <message>
      <source>It is a lidar point cloud, which shares the name LAS with well logs.</source>
      <translation>Es una nube de puntos lidar, que comparte el nombre LAS con los registros de pozo.</translation>
    </message>
    <message>
      <source>It is a surface. Import it with importsurface.</source>
      <translation>Es una superficie. Impórtela con importsurface.</translation>
    </message>
    <message>
      <source>It is an old Excel file, or has a password. Save it as xlsx or CSV, with none.</source>
      <translation>Es un archivo de Excel antiguo, o tiene contraseña. Guárdelo como xlsx o CSV, sin contraseña.</translation>
    </message>
    <message>
      <source>It is empty.</source>
      <translation>No tiene contenido.</translation>
    </message>
    <message>
      <source>It is far too large to be a variogram model.</source>
      <translation>Es demasiado grande para ser un modelo de variograma.</translation>
    </message>
    <message>
      <source>It is no Irap or ZMAP+ file of lines, and has no columns of X and Y.</source>
      <translation>No es un archivo de líneas Irap ni ZMAP+, y no tiene columnas de X e Y.</translation>
    </message>
    <message>
      <source>It is no Irap, ZMAP+ or CPS-3 surface, and has no columns of X, Y and a value.</source>
      <translation>No es una superficie Irap, ZMAP+ ni CPS-3, y no tiene columnas de X, Y y un valor.</translation>
    </message>
    <message>
      <source>It is no Irap, ZMAP+, CPS-3 or XYZ surface. Export it as one of those. A raster that QGIS opens needs no import.</source>
      <translation>No es una superficie Irap, ZMAP+, CPS-3 ni XYZ. Expórtela en uno de esos formatos. Un ráster que QGIS abre no necesita importarse.</translation>
    </message>
    <message>
      <source>It is no whole xlsx or ods workbook ({reason}). Save it again, with no password.</source>
      <translation>No es un libro xlsx u ods completo ({reason}). Guárdelo de nuevo, sin contraseña.</translation>
    </message>
    <message>
      <source>It is not JSON text. If you edited it, save it as UTF-8.</source>
      <translation>No es texto JSON. Si lo editó, guárdelo como UTF-8.</translation>
    </message>
    <message>
      <source>It is not text. Save it as CSV, xlsx or ods.</source>
      <translation>El archivo no es de texto. Guárdelo como CSV, xlsx u ods.</translation>
    </message>
    <message>
      <source>It is not valid JSON at line {line}, column {column}. A typed model goes in the model text instead.</source>
      <translation>No es JSON válido en la línea {line}, columna {column}. Un modelo escrito va en el parámetro de texto del modelo.</translation>
    </message>
    <message>
      <source>It is not valid {name} throughout. Save it again as UTF-8.</source>
      <translation>No todo el archivo es {name} válido. Guárdelo de nuevo como UTF-8.</translation>
    </message>
    <message>
      <source>It is only as good as the raster that guided them.</source>
      <translation>Solo es tan fiable como el ráster que los guió.</translation>
    </message>
    <message>
      <source>It is overconfident. Add a nugget, raise the sill or take a less smooth shape, or leave it to be fitted.</source>
      <translation>Tiene exceso de confianza. Agregue efecto pepita, aumente la meseta o elija una forma menos suave, o deje que se ajuste.</translation>
    </message>
    <message>
      <source>It is plotted against the property and regressed on it.</source>
      <translation>Se grafica contra la propiedad y se calcula su regresión sobre ella.</translation>
    </message>
    <message>
      <source>It is the automatic fit.</source>
      <translation>Es el ajuste automático.</translation>
    </message>
    <message>
      <source>It is the genetic fit, and is taken as true.</source>
      <translation>Es el ajuste genético, y se toma como verdadero.</translation>
    </message>
    <message>
      <source>It is the likeliest of {count} fitted models. All are kept until you edit.</source>
      <translation>Es el más probable de {count} modelos ajustados. Todos se conservan mientras no lo edite.</translation>
    </message>
    <message>
      <source>It must be a whole number from {low:.0f} to {high:.0f}, not {text}.</source>
      <translation>Debe ser un número entero de {low:.0f} a {high:.0f}, no {text}.</translation>
    </message>
    <message>
      <source>It passes the limit of {rows:,} rows and {columns:,} columns. Keep only the wells and fields that you need.</source>
      <translation>Supera el límite de {rows:,} filas y {columns:,} columnas. Conserve solo los pozos y campos que necesite.</translation>
    </message>
    <message>
      <source>It passes the limit of {size:.0f} MB. Keep only what you need.</source>
      <translation>Supera el límite de {size:.0f} MB. Conserve solo lo necesario.</translation>
    </message>
    <message>
      <source>It spans {columns:g} × {rows:g} nodes, and the limit is {most:,}. Export a coarser or a smaller grid.</source>
      <translation>Abarca {columns:g} × {rows:g} nodos, y el límite es {most:,}. Exporte una malla más gruesa o más pequeña.</translation>
    </message>
    <message>
      <source>It takes a number. A raster goes in the parameter that ends in _RASTER, if there is one.</source>
      <translation>Requiere un número. Un ráster va en el parámetro terminado en _RASTER, si existe.</translation>
    </message>
    <message>
      <source>It takes the variogram and the histogram as the wells show them today. New wells also improve those, and may show that the doubt was greater. With few wells, trust the places more than the figures.</source>
      <translation>Toma el variograma y el histograma tal como los pozos los muestran hoy. Los pozos nuevos también los mejoran, y pueden mostrar que la incertidumbre era mayor. Con pocos pozos, confíe más en los lugares que en las cifras.</translation>
    </message>
    <message>
      <source>It was edited, and is taken as true: maps will not allow for doubt about it.</source>
      <translation>Se editó y se toma como verdadero: los mapas no incluirán su incertidumbre.</translation>
    </message>
    <message>
      <source>It was resampled once, bilinearly, to cells of {size}.</source>
      <translation>Se remuestreó una vez, de forma bilineal, a celdas de {size}.</translation>
    </message>
    <message>
      <source>Its ZMAP+ header does not end in a line with @. Export it again.</source>
      <translation>Su encabezado ZMAP+ no termina en una línea con @. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>Its entry “{key}” is missing or not valid. Compare it with a file that WellGrid wrote.</source>
      <translation>Su entrada “{key}” falta o no es válida. Compárelo con un archivo escrito por WellGrid.</translation>
    </message>
    <message>
      <source>Its header could not be read ({reason}).</source>
      <translation>No se pudo leer su encabezado ({reason}).</translation>
    </message>
    <message>
      <source>Its header gives {columns:g} × {rows:g} nodes, which is no grid. Export it again.</source>
      <translation>Su encabezado indica {columns:g} × {rows:g} nodos, lo que no es una malla. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>Its header gives {columns} × {rows} nodes, but it holds {found:,} values. It may be cut short: export or copy it again.</source>
      <translation>Su encabezado indica {columns} × {rows} nodos, pero contiene {found:,} valores. Puede estar truncado: expórtelo o cópielo de nuevo.</translation>
    </message>
    <message>
      <source>Its header has a lower limit above an upper one. Export it again.</source>
      <translation>Su encabezado tiene un límite inferior mayor que el superior. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>Its header puts the first node at X = {x:g}, Y = {y:g}, with nodes {first:g} and {second:g} apart, which is no grid. Export it again.</source>
      <translation>Su encabezado sitúa el primer nodo en X = {x:g}, Y = {y:g}, con nodos separados {first:g} y {second:g}, lo que no es una malla. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>Its index, {name}, has the unit “{unit}”, which is no depth. It must be in meters or feet.</source>
      <translation>Su índice, {name}, tiene la unidad “{unit}”, que no es de profundidad. Debe estar en metros o pies.</translation>
    </message>
    <message>
      <source>Its p-value, after Lilliefors</source>
      <translation>Su valor p, según Lilliefors</translation>
    </message>
    <message>
      <source>Its points do not lie on a regular lattice, so it is no surface yet. Map scattered points with krige.</source>
      <translation>Sus puntos no están en una malla regular, así que aún no es una superficie. Mapee los puntos dispersos con krige.</translation>
    </message>
    <message>
      <source>Its ranges of values are too wide. Lower the nugget or the sill, or leave it to be fitted.</source>
      <translation>Sus rangos de valores son demasiado amplios. Reduzca el efecto pepita o la meseta, o deje que se ajuste.</translation>
    </message>
    <message>
      <source>Its rows have no id, and joined in order they cross themselves. Add a column named id, with one value for the vertices of each line.</source>
      <translation>Sus filas no tienen id, y unidas en orden se cruzan. Añada una columna llamada id, con un mismo valor para los vértices de cada línea.</translation>
    </message>
    <message>
      <source>Its rule</source>
      <translation>Su regla</translation>
    </message>
    <message>
      <source>Its samples show one value only, {value}, which it takes everywhere.</source>
      <translation>Sus muestras tienen un solo valor, {value}, que toma en todas partes.</translation>
    </message>
    <message>
      <source>Its survey needs depths from 0, inclinations from 0 to 180° and azimuths up to 360°.</source>
      <translation>Su registro de desviación requiere profundidades desde 0, inclinaciones de 0 a 180° y azimuts de hasta 360°.</translation>
    </message>
    <message>
      <source>Its unit is in the bands' metadata.</source>
      <translation>Su unidad está en los metadatos de las bandas.</translation>
    </message>
    <message>
      <source>Its values must be {limits}. Check its numbers and their unit.</source>
      <translation>Sus valores deben ser de {limits}. Revise sus números y su unidad.</translation>
    </message>
    <message>
      <source>Its {count:,} points spread over {columns} × {rows} nodes. Look for a wrong coordinate.</source>
      <translation>Sus {count:,} puntos se extienden sobre {columns} × {rows} nodos. Busque una coordenada errónea.</translation>
    </message>
    <message>
      <source>Its {kind} header is damaged or incomplete. Export it again.</source>
      <translation>Su encabezado {kind} está dañado o incompleto. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>JSON files</source>
      <translation>Archivos JSON</translation>
    </message>
    <message>
      <source>Keep realizations in step</source>
      <translation>Mantener las realizaciones en fase</translation>
    </message>
    <message>
      <source>Keep the nugget as it is</source>
      <translation>Conservar el efecto pepita</translation>
    </message>
    <message>
      <source>Keywords</source>
      <translation>Palabras clave</translation>
    </message>
    <message>
      <source>Kind of mean</source>
      <translation>Tipo de media</translation>
    </message>
    <message>
      <source>Kolmogorov-Smirnov statistic</source>
      <translation>Estadístico de Kolmogorov-Smirnov</translation>
    </message>
    <message>
      <source>Kolmogorov-Smirnov statistic {statistic:.3f}, p-value {p}, allowing for the estimated mean and variance. The test takes samples as independent, so it is too strict on close wells and on logs.</source>
      <translation>Estadístico de Kolmogorov-Smirnov {statistic:.3f}, valor p {p}, considerando que la media y la varianza son estimadas. La prueba supone muestras independientes, por lo que es demasiado estricta con pozos cercanos y con registros.</translation>
    </message>
    <message>
      <source>Krige</source>
      <translation>Estimar por kriging</translation>
    </message>
    <message>
      <source>Krige the normal scores, and transform them back.</source>
      <translation>Aplicar kriging a las puntuaciones normales y retrotransformarlas.</translation>
    </message>
    <message>
      <source>Kriged preview</source>
      <translation>Vista previa del kriging</translation>
    </message>
    <message>
      <source>Kriged preview at Z = {z}</source>
      <translation>Vista previa del kriging en Z = {z}</translation>
    </message>
    <message>
      <source>Kriging</source>
      <translation>Kriging</translation>
    </message>
    <message>
      <source>Kriging with an external drift needs that raster. Give it as the trend raster, TREND_RASTER.</source>
      <translation>El kriging con deriva externa requiere ese ráster. Indíquelo como ráster de tendencia, TREND_RASTER.</translation>
    </message>
    <message>
      <source>LAS file</source>
      <translation>Archivo LAS</translation>
    </message>
    <message>
      <source>LAS files</source>
      <translation>Archivos LAS</translation>
    </message>
    <message>
      <source>Laboratory UCS, MPa</source>
      <translation>UCS de laboratorio, MPa</translation>
    </message>
    <message>
      <source>Laboratory dynamic E, GPa</source>
      <translation>E dinámico de laboratorio, GPa</translation>
    </message>
    <message>
      <source>Laboratory static E, GPa</source>
      <translation>E estático de laboratorio, GPa</translation>
    </message>
    <message>
      <source>Laboratory values of {name} left out for lying far from the rest: {values}. Check them.</source>
      <translation>Valores de laboratorio de {name} omitidos por estar muy lejos del resto: {values}. Revíselos.</translation>
    </message>
    <message>
      <source>Lag</source>
      <translation>Paso</translation>
    </message>
    <message>
      <source>Lag tolerance</source>
      <translation>Tolerancia del paso</translation>
    </message>
    <message>
      <source>Lags: {count} of {size}.</source>
      <translation>Pasos: {count} de tamaño {size}.</translation>
    </message>
    <message>
      <source>Largest gap in cumulative probability</source>
      <translation>Mayor diferencia en probabilidad acumulada</translation>
    </message>
    <message>
      <source>Largest gap to the model, as a share of the sill</source>
      <translation>Mayor diferencia con el modelo, como proporción de la meseta</translation>
    </message>
    <message>
      <source>Largest offset</source>
      <translation>Separación máxima</translation>
    </message>
    <message>
      <source>Largest offset of a well</source>
      <translation>Separación máxima de un pozo</translation>
    </message>
    <message>
      <source>Largest size to try</source>
      <translation>Mayor tamaño a probar</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Capa</translation>
    </message>
    <message>
      <source>Layer {layer} of {layers}, at Z = {z}.</source>
      <translation>Capa {layer} de {layers}, en Z = {z}.</translation>
    </message>
    <message>
      <source>Layer {layer}, Z = {z}</source>
      <translation>Capa {layer}, Z = {z}</translation>
    </message>
    <message>
      <source>Layer: {layer} · Samples: {count} · {crs}</source>
      <translation>Capa: {layer} · Muestras: {count} · {crs}</translation>
    </message>
    <message>
      <source>Layering</source>
      <translation>Estratificación</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Capas</translation>
    </message>
    <message>
      <source>Layers and Z limits need the samples' depths. Give the Z field, or leave them empty.</source>
      <translation>Las capas y los límites de Z requieren las profundidades de las muestras. Indique el campo Z, o déjelos vacíos.</translation>
    </message>
    <message>
      <source>Least coverage</source>
      <translation>Cobertura mínima</translation>
    </message>
    <message>
      <source>Least spacing</source>
      <translation>Espaciamiento mínimo</translation>
    </message>
    <message>
      <source>Leave out the %, and use the property's own unit: 15 for percent, or 0.15 for a fraction.</source>
      <translation>Omita el % y use la unidad de la propiedad: 15 si está en porcentaje, o 0.15 si es una fracción.</translation>
    </message>
    <message>
      <source>Left out for being a single point: {count} (lines {lines}).</source>
      <translation>Omitidas por ser un solo punto: {count} (líneas {lines}).</translation>
    </message>
    <message>
      <source>Left out for having no value along the line: {names}.</source>
      <translation>Se omiten por no tener valores a lo largo de la línea: {names}.</translation>
    </message>
    <message>
      <source>Left out {count} of {total} rows ({rows}): {reason}</source>
      <translation>Se omitieron {count} de {total} filas ({rows}): {reason}</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Línea</translation>
    </message>
    <message>
      <source>Line {line} does not have the fields that the header lists. Correct it, or remove it.</source>
      <translation>La línea {line} no tiene los campos que enumera el encabezado. Corríjala, o elimínela.</translation>
    </message>
    <message>
      <source>Line {line} has {found} cells, and the header has {count}. Give each column a name and each cell a value, and put quotes around any that holds the delimiter.</source>
      <translation>La línea {line} tiene {found} celdas, y el encabezado tiene {count}. Asigne un nombre a cada columna y un valor a cada celda, y ponga entre comillas las que contengan el delimitador.</translation>
    </message>
    <message>
      <source>Line {line} has {found} values, which does not suit its {count} curves. Mend or remove that line.</source>
      <translation>La línea {line} tiene {found} valores, lo que no corresponde a sus {count} curvas. Corrija o quite esa línea.</translation>
    </message>
    <message>
      <source>Line {line} has “{x}” and “{y}” as X and Y. Correct it, or remove it.</source>
      <translation>La línea {line} tiene “{x}” y “{y}” como X e Y. Corríjala, o elimínela.</translation>
    </message>
    <message>
      <source>Line {line} was left out as a title, a note or a total.</source>
      <translation>Se omitió la línea {line} por ser un título, una nota o un total.</translation>
    </message>
    <message>
      <source>Linear</source>
      <translation>Lineal</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <source>Lines are medians, and bands run from q10 to q90.</source>
      <translation>Las líneas son medianas, y las bandas van de q10 a q90.</translation>
    </message>
    <message>
      <source>Lines are simplified.</source>
      <translation>Las líneas están simplificadas.</translation>
    </message>
    <message>
      <source>Lines found</source>
      <translation>Líneas encontradas</translation>
    </message>
    <message>
      <source>Lines left out for not holding a value for each curve: {count}. Line numbers: {lines}.</source>
      <translation>Líneas omitidas por no tener un valor para cada curva: {count}. Números de línea: {lines}.</translation>
    </message>
    <message>
      <source>Lines or fault polygons, as vertical barriers. Influence passes around their tips. A layer in any CRS, or an Irap, ZMAP+ or CSV file of vertices.</source>
      <translation>Líneas o polígonos de falla, como barreras verticales. La influencia rodea sus extremos. Una capa en cualquier SRC, o un archivo de vértices Irap, ZMAP+ o CSV.</translation>
    </message>
    <message>
      <source>Lines or fault polygons, which all seal. Fluid passes around their tips. A layer in any CRS, or an Irap, ZMAP+ or CSV file of vertices.</source>
      <translation>Líneas o polígonos de falla; todas sellan. El fluido rodea sus extremos. Una capa en cualquier SRC, o un archivo de vértices Irap, ZMAP+ o CSV.</translation>
    </message>
    <message>
      <source>Lines that enclose no area, and so give no polygon: {count}.</source>
      <translation>Líneas que no encierran un área, y por eso no dan un polígono: {count}.</translation>
    </message>
    <message>
      <source>Lines with fewer cells than the header, taken to lack their last ones: {count} ({lines}).</source>
      <translation>Líneas con menos celdas que el encabezado, a las que se supone que les faltan las últimas: {count} ({lines}).</translation>
    </message>
    <message>
      <source>Lines with no points are the model. {more}</source>
      <translation>Las líneas sin puntos son el modelo. {more}</translation>
    </message>
    <message>
      <source>Lines with the field level, styled and labeled, with heavier index contours.</source>
      <translation>Líneas con el campo level, con estilo y rótulos, y contornos maestros más gruesos.</translation>
    </message>
    <message>
      <source>Load the sample field</source>
      <translation>Cargar el yacimiento de ejemplo</translation>
    </message>
    <message>
      <source>Local variance</source>
      <translation>Varianza local</translation>
    </message>
    <message>
      <source>Log samples</source>
      <translation>Muestras de registros</translation>
    </message>
    <message>
      <source>Log samples, such as those from importing LAS files.</source>
      <translation>Muestras de registros, como las obtenidas al importar archivos LAS.</translation>
    </message>
    <message>
      <source>Logs give dynamic ones. Compaction follows static ones, which are lower.</source>
      <translation>Los registros dan los dinámicos. La compactación depende de los estáticos, que son menores.</translation>
    </message>
    <message>
      <source>Low case (q10) of the last volume in m³, or of the tonnage</source>
      <translation>Caso bajo (q10) del último volumen en m³, o del tonelaje</translation>
    </message>
    <message>
      <source>Low or high values are more connected, or less, than Gaussian simulation assumes. Look for a trend or for distinct rock types, and model those apart.</source>
      <translation>Los valores bajos o altos están más, o menos, conectados de lo que supone la simulación gaussiana. Busque una tendencia o tipos de roca distintos, y modélelos por separado.</translation>
    </message>
    <message>
      <source>Low, middle and high values are as connected as Gaussian simulation assumes, within chance.</source>
      <translation>Los valores bajos, medios y altos están tan conectados como supone la simulación gaussiana, salvo por el azar.</translation>
    </message>
    <message>
      <source>Lowest</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <source>Lowest Z</source>
      <translation>Z mínima</translation>
    </message>
    <message>
      <source>Lowest net porosity</source>
      <translation>Porosidad mínima de la roca neta</translation>
    </message>
    <message>
      <source>Lowest possible value</source>
      <translation>Valor mínimo posible</translation>
    </message>
    <message>
      <source>M modulus, GPa</source>
      <translation>Módulo M, GPa</translation>
    </message>
    <message>
      <source>METRIC, with bar</source>
      <translation>METRIC, con bar</translation>
    </message>
    <message>
      <source>MW1 and LV average the variogram over a window, so they lie below it while it rises.</source>
      <translation>MW1 y LV promedian el variograma en una ventana, por lo que quedan por debajo de él mientras sube.</translation>
    </message>
    <message>
      <source>Made with WellGrid {version}.</source>
      <translation>Hecho con WellGrid {version}.</translation>
    </message>
    <message>
      <source>Major axis</source>
      <translation>Eje mayor</translation>
    </message>
    <message>
      <source>Major range</source>
      <translation>Alcance mayor</translation>
    </message>
    <message>
      <source>Make maps with it…</source>
      <translation>Hacer mapas con él…</translation>
    </message>
    <message>
      <source>Makes a median map, probability maps and a report that says how far to trust them. Choose the wells and a property: everything else has a default, and the report lists each assumption.
The wells are declustered, a trend is taken out if that helps, and the rest becomes normal scores. A variogram is fitted unless you give one. The maps are computed exactly, or from conditional realizations if you ask for those. Each well is also hidden in turn, to test the maps.</source>
      <translation>Crea un mapa de mediana, mapas de probabilidad y un informe que dice cuánto confiar en ellos. Elija los pozos y una propiedad: todo lo demás tiene un valor predeterminado, y el informe enumera cada supuesto.
Los pozos se desagrupan, se quita una tendencia si eso ayuda y el resto se convierte en puntuaciones normales. Se ajusta un variograma, salvo que usted indique uno. Los mapas se calculan de forma exacta, o a partir de realizaciones condicionales si usted las pide. Además, cada pozo se oculta por turno para probar los mapas.</translation>
    </message>
    <message>
      <source>Makes a point layer from delimited text, a spreadsheet or a Geo-EAS file, in any locale and with titles, units and notes. The log says what was left out. A table of formation tops adds a field for each formation.</source>
      <translation>Crea una capa de puntos a partir de texto delimitado, una hoja de cálculo o un archivo Geo-EAS, en cualquier configuración regional y con títulos, unidades y notas. El registro de ejecución indica qué se omitió. Una tabla de topes de formación agrega un campo por formación.</translation>
    </message>
    <message>
      <source>Makes a raster from an Irap classic (ASCII or binary), ZMAP+ or CPS-3 surface, or from XYZ points on a lattice. A rotated surface is resampled to north up. Every raster input also takes these files directly.</source>
      <translation>Crea un ráster a partir de una superficie Irap classic (ASCII o binaria), ZMAP+ o CPS-3, o de puntos XYZ en una malla regular. Una superficie rotada se remuestrea con el norte arriba. Toda entrada ráster acepta también estos archivos directamente.</translation>
    </message>
    <message>
      <source>Makes a synthetic oil field to try WellGrid on: 70 wells, a boundary, two faults and a seismic attribute in UTM zone 31 north. The values are simulated, and none was measured. Each seed gives another field.</source>
      <translation>Crea un yacimiento petrolero sintético para probar WellGrid: 70 pozos, un límite, dos fallas y un atributo sísmico en la zona UTM 31 norte. Los valores son simulados; ninguno se midió. Cada semilla da otro yacimiento.</translation>
    </message>
    <message>
      <source>Makes lines from Irap polygons, ZMAP+ lines or a table of vertices with an id, and polygons from those that are closed. Faults, boundaries and the polygons of volumes also take these files directly.</source>
      <translation>Crea líneas a partir de polígonos Irap, líneas ZMAP+ o una tabla de vértices con un id, y polígonos a partir de las cerradas. Las fallas, los límites y los polígonos de los volúmenes aceptan también estos archivos directamente.</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Many values are 0, and became {value}, which no barren block can hold. The lognormal correction keeps them at 0.</source>
      <translation>Muchos valores son 0 y pasaron a {value}, algo imposible en un bloque estéril. La corrección lognormal los mantiene en 0.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map before tying</source>
      <translation>Mapa antes del amarre</translation>
    </message>
    <message>
      <source>Maps</source>
      <translation>Mapas</translation>
    </message>
    <message>
      <source>Maps how much one more well would be expected to gain, and lists the best places in order, each allowing for those before it. It can also rank your own planned wells.
The gain is the share of today's doubt that the well removes, in percent: the doubt about the total over the map, or about which cells pass a threshold. In seeking the highest value, it is the expected rise over the best well. Give a boundary, since the answer depends on the area that matters.</source>
      <translation>Mapea cuánto se espera ganar con un pozo más, y enumera los mejores lugares en orden, cada uno teniendo en cuenta los anteriores. También puede ordenar sus propios pozos planificados.
La ganancia es la parte de la incertidumbre actual que el pozo elimina, en porcentaje: la del total sobre el mapa, o la de qué celdas cumplen un umbral. Al buscar el valor más alto, es el aumento esperado sobre el mejor pozo. Indique un límite, pues la respuesta depende del área que importa.</translation>
    </message>
    <message>
      <source>Maps porosity, and the rock strength, elastic moduli and compaction that follow from it, and with a depth the subsidence. It gives each its median and the probability of passing your limits, with one report.
For logs, give the Z and the well name fields. The default rock constants are from one tight reservoir in Mexico: calibrate your own first.</source>
      <translation>Mapea la porosidad, y la resistencia de la roca, los módulos elásticos y la compactación que se derivan de ella y, con una profundidad, la subsidencia. De cada propiedad da la mediana y la probabilidad de superar los límites que indique, en un solo informe.
Para registros, indique los campos Z y de nombre del pozo. Las constantes de la roca predeterminadas son de un solo yacimiento de baja permeabilidad de México: calibre primero las suyas.</translation>
    </message>
    <message>
      <source>Maps the probability of each threshold by kriging whether each well passes it. Probabilities are then corrected to lie from 0 to 1 and to agree with each other.
Each threshold gets its own model, or all take the one that you give. It assumes nothing of the histogram, but ignores how far a well is from a threshold: with few wells, multi-Gaussian kriging is better.</source>
      <translation>Mapea la probabilidad de cada umbral aplicando kriging al indicador de si cada pozo lo cumple. Luego las probabilidades se corrigen para que estén entre 0 y 1 y sean coherentes entre sí.
Cada umbral recibe su propio modelo, o todos usan el que usted indique. No supone nada del histograma, pero ignora qué tan lejos está un pozo de un umbral: con pocos pozos, es mejor el kriging multigaussiano.</translation>
    </message>
    <message>
      <source>Maps the variogram for every direction and distance. The middle of the raster, which lies over the middle of the wells, is no separation. A dark ellipse around it points along the direction of greatest continuity, whose azimuth is an output.</source>
      <translation>Mapea el variograma para cada dirección y distancia. El centro del ráster, situado sobre el centro de los pozos, es la separación nula. Una elipse oscura a su alrededor señala la dirección de mayor continuidad, cuyo azimut es una salida.</translation>
    </message>
    <message>
      <source>Margin of the bowl</source>
      <translation>Margen de la cubeta</translation>
    </message>
    <message>
      <source>Matrix density</source>
      <translation>Densidad de la matriz</translation>
    </message>
    <message>
      <source>Matérn</source>
      <translation>Matérn</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>Media</translation>
    </message>
    <message>
      <source>Mean by cell size</source>
      <translation>Media según el tamaño de celda</translation>
    </message>
    <message>
      <source>Mean distance to the nearest well</source>
      <translation>Distancia media al pozo más cercano</translation>
    </message>
    <message>
      <source>Mean of estimate less measured</source>
      <translation>Media de estimado menos medido</translation>
    </message>
    <message>
      <source>Mean of the last volume in m³, or of the tonnage</source>
      <translation>Media del último volumen en m³, o del tonelaje</translation>
    </message>
    <message>
      <source>Mean residual of ln M</source>
      <translation>Residuo medio de ln M</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Significado</translation>
    </message>
    <message>
      <source>Means add up to the total. P90s and P10s do not, since polygons are not all low at once.</source>
      <translation>Las medias suman el total. Los P90 y P10 no, pues los polígonos no son todos bajos a la vez.</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Medido</translation>
    </message>
    <message>
      <source>Measured against the trend</source>
      <translation>Medido contra la tendencia</translation>
    </message>
    <message>
      <source>Measured depth of the surveys</source>
      <translation>Profundidad medida de los registros de desviación</translation>
    </message>
    <message>
      <source>Measured {field}</source>
      <translation>Valor medido de {field}</translation>
    </message>
    <message>
      <source>Measurement error</source>
      <translation>Error de medición</translation>
    </message>
    <message>
      <source>Measures how values differ with distance, in all directions, by azimuth, vertically or down the well.
Matheron's is the classical estimator. Cressie-Hawkins and Dowd resist outliers. MW1 and LV average over a window, and stay smooth on few wells; MW2 and SLV turn them back into variograms. SLV holds on a line only.</source>
      <translation>Mide cómo difieren los valores con la distancia, en todas las direcciones, por azimut, en vertical o a lo largo del pozo.
El estimador clásico es el de Matheron. Cressie-Hawkins y Dowd resisten los valores atípicos. MW1 y LV promedian en una ventana y se mantienen suaves con pocos pozos; MW2 y SLV los reconvierten en variogramas. SLV solo vale sobre una línea.</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <source>Median column</source>
      <translation>Mediana de la columna</translation>
    </message>
    <message>
      <source>Median from the other wells</source>
      <translation>Mediana según los demás pozos</translation>
    </message>
    <message>
      <source>Median map</source>
      <translation>Mapa de mediana</translation>
    </message>
    <message>
      <source>Median of the last volume in m³, or of the tonnage</source>
      <translation>Mediana del último volumen en m³, o del tonelaje</translation>
    </message>
    <message>
      <source>Median of {field}</source>
      <translation>Mediana de {field}</translation>
    </message>
    <message>
      <source>Median on the line</source>
      <translation>Mediana en la línea</translation>
    </message>
    <message>
      <source>Median subsidence, m</source>
      <translation>Subsidencia mediana, m</translation>
    </message>
    <message>
      <source>Memory budget in GiB (empty: taken from the machine)</source>
      <translation>Límite de memoria en GiB (vacío: según el equipo)</translation>
    </message>
    <message>
      <source>Meters</source>
      <translation>Metros</translation>
    </message>
    <message>
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <source>Minor axis</source>
      <translation>Eje menor</translation>
    </message>
    <message>
      <source>Minor range</source>
      <translation>Alcance menor</translation>
    </message>
    <message>
      <source>Mirrored pairs of realizations</source>
      <translation>Pares de realizaciones en espejo</translation>
    </message>
    <message>
      <source>Misfit</source>
      <translation>Desajuste</translation>
    </message>
    <message>
      <source>Missing-value markers</source>
      <translation>Marcadores de valor faltante</translation>
    </message>
    <message>
      <source>Mistie</source>
      <translation>Error de amarre</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Model files</source>
      <translation>Archivos de modelo</translation>
    </message>
    <message>
      <source>Model of the normal scores</source>
      <translation>Modelo de las puntuaciones normales</translation>
    </message>
    <message>
      <source>Models</source>
      <translation>Modelos</translation>
    </message>
    <message>
      <source>Moduli</source>
      <translation>Módulos</translation>
    </message>
    <message>
      <source>More properties</source>
      <translation>Más propiedades</translation>
    </message>
    <message>
      <source>Most of the input lies beyond the table, so it is not normal scores. Choose the scores.</source>
      <translation>La mayor parte de la entrada queda fuera de la tabla, por lo que no son puntuaciones normales. Elija las puntuaciones.</translation>
    </message>
    <message>
      <source>Most of the new sill is variation inside the given support, which its data never saw. It rests on the model's shape alone.</source>
      <translation>La mayor parte de la nueva meseta es variación dentro del soporte dado, que sus datos nunca captaron. Se basa solo en la forma del modelo.</translation>
    </message>
    <message>
      <source>Most samples from one well</source>
      <translation>Máximo de muestras por pozo</translation>
    </message>
    <message>
      <source>Multi-Gaussian</source>
      <translation>Multigaussiano</translation>
    </message>
    <message>
      <source>Multi-Gaussian kriging is for points: a block's distribution is not that of a point. Use ordinary kriging for blocks, or simulate and average.</source>
      <translation>El kriging multigaussiano es para puntos: la distribución de un bloque no es la de un punto. Use kriging ordinario para bloques, o simule y promedie.</translation>
    </message>
    <message>
      <source>Multipoints: {count}. Each of their points is a sample of the same value.</source>
      <translation>Multipuntos: {count}. Cada uno de sus puntos es una muestra del mismo valor.</translation>
    </message>
    <message>
      <source>Mutation</source>
      <translation>Mutación</translation>
    </message>
    <message>
      <source>NEIGHBORS and RADIUS apply beyond {most:,} wells. All were used.</source>
      <translation>NEIGHBORS y RADIUS se aplican con más de {most:,} pozos. Se usaron todos.</translation>
    </message>
    <message>
      <source>NEIGHBORS and RADIUS apply to realizations. Exact maps use all the samples.</source>
      <translation>NEIGHBORS y RADIUS se aplican a las realizaciones. Los mapas exactos usan todas las muestras.</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Campo de nombre</translation>
    </message>
    <message>
      <source>Names the wells in messages and reports. In 3-D it tells which samples are from one well.</source>
      <translation>Nombra los pozos en mensajes e informes. En 3D indica qué muestras son de un mismo pozo.</translation>
    </message>
    <message>
      <source>Narrow fault polygons, each a barrier along its middle: {count}.</source>
      <translation>Polígonos de falla estrechos, cada uno una barrera a lo largo de su eje: {count}.</translation>
    </message>
    <message>
      <source>Narrow the total</source>
      <translation>Acotar el total</translation>
    </message>
    <message>
      <source>Near wells are more alike than far ones: the chance of that is {chance}.</source>
      <translation>Los pozos cercanos se parecen más que los lejanos: la probabilidad de ello es de {chance}.</translation>
    </message>
    <message>
      <source>Near wells may be more alike than far ones, but the chance is only {chance}.</source>
      <translation>Los pozos cercanos podrían parecerse más que los lejanos, pero la probabilidad es de solo {chance}.</translation>
    </message>
    <message>
      <source>Needed to match a table of tops.</source>
      <translation>Necesario para vincular una tabla de topes.</translation>
    </message>
    <message>
      <source>Negative compaction lifts the surface, by up to {value} m. Uplift is negative in the output.</source>
      <translation>La compactación negativa levanta la superficie, hasta {value} m. El levantamiento es negativo en la salida.</translation>
    </message>
    <message>
      <source>Neighbors</source>
      <translation>Vecinos</translation>
    </message>
    <message>
      <source>Neither</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <source>Neither: the maps are of a property</source>
      <translation>Ninguna: los mapas son de una propiedad</translation>
    </message>
    <message>
      <source>Nested structures</source>
      <translation>Estructuras anidadas</translation>
    </message>
    <message>
      <source>Net rock</source>
      <translation>Roca neta</translation>
    </message>
    <message>
      <source>Net rock has {name} {rule}.</source>
      <translation>La roca neta tiene {name} {rule}.</translation>
    </message>
    <message>
      <source>Net rock is</source>
      <translation>La roca neta es</translation>
    </message>
    <message>
      <source>Net thickness × porosity × (1 − Sw) above the contact, as far as given, in the unit of thickness.</source>
      <translation>Espesor neto × porosidad × (1 − Sw) sobre el contacto, hasta donde se indiquen, en la unidad del espesor.</translation>
    </message>
    <message>
      <source>Net thickness × porosity × (1 − Sw) above the contact, as far as those are given: its median, quantiles, mean and stddev, and the chance that there is any.</source>
      <translation>Espesor neto × porosidad × (1 − Sw) sobre el contacto, hasta donde se indiquen: su mediana, cuantiles, media y stddev, y la probabilidad de que exista.</translation>
    </message>
    <message>
      <source>Net-to-gross</source>
      <translation>Relación neto/bruto</translation>
    </message>
    <message>
      <source>Net-to-gross field</source>
      <translation>Campo de la relación neto/bruto</translation>
    </message>
    <message>
      <source>New wells</source>
      <translation>Pozos nuevos</translation>
    </message>
    <message>
      <source>New wells: {count}. They are expected to raise that to {value}.</source>
      <translation>Pozos nuevos: {count}. Se espera que lo eleven a {value}.</translation>
    </message>
    <message>
      <source>New wells: {count}. They are expected to remove {gain} % of that doubt, and leave {value}.</source>
      <translation>Pozos nuevos: {count}. Se espera que eliminen el {gain} % de esa incertidumbre y dejen {value}.</translation>
    </message>
    <message>
      <source>Next band</source>
      <translation>Banda siguiente</translation>
    </message>
    <message>
      <source>Next wells</source>
      <translation>Próximos pozos</translation>
    </message>
    <message>
      <source>No CRS was given. Map coordinates are taken to be in {unit}.</source>
      <translation>No se indicó un SRC. Se supone que las coordenadas del mapa están en {unit}.</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {address} ({reason}). Check the address, and that the scheduler runs with the same version of Dask as QGIS, {version}.</source>
      <translation>Ningún planificador de Dask responde en {address} ({reason}). Revise la dirección y que el planificador use la misma versión de Dask que QGIS, {version}.</translation>
    </message>
    <message>
      <source>No area was given, so the volume is that in a box around the wells, which is not the field's outline. Give a boundary, polygons or an extent.</source>
      <translation>No se indicó un área, por lo que el volumen es el de un rectángulo alrededor de los pozos, que no es el límite del yacimiento. Indique un límite, polígonos o una extensión.</translation>
    </message>
    <message>
      <source>No boundary was given, so every cell of the grid counts, even those outside the field.</source>
      <translation>No se indicó un límite, por lo que cuentan todas las celdas de la malla, incluso las de fuera del campo.</translation>
    </message>
    <message>
      <source>No cell has every property and some thickness. Check the extents and CRSs.</source>
      <translation>Ninguna celda tiene todas las propiedades y algo de espesor. Revise las extensiones y los SRC.</translation>
    </message>
    <message>
      <source>No cell of the map has a value. Check the extent, the boundary and any raster.</source>
      <translation>Ninguna celda del mapa tiene valor. Revise la extensión, el límite y los rásteres.</translation>
    </message>
    <message>
      <source>No cell of {size:g} has its center on the surface. Use smaller cells.</source>
      <translation>Ninguna celda de {size:g} tiene su centro sobre la superficie. Use celdas más pequeñas.</translation>
    </message>
    <message>
      <source>No contact is given, so all the rock counts as holding hydrocarbons, down to its base.</source>
      <translation>No se indicó un contacto, así que se considera que toda la roca contiene hidrocarburos, hasta su base.</translation>
    </message>
    <message>
      <source>No direction can be told from under 20 wells, or from wells along one line.</source>
      <translation>No se puede determinar una dirección con menos de 20 pozos, ni con pozos alineados.</translation>
    </message>
    <message>
      <source>No direction has enough pairs of wells in 4 classes. Lower the bounds of the lag, or raise those of the tolerances.</source>
      <translation>Ninguna dirección tiene suficientes pares de pozos en 4 clases. Reduzca los límites del paso, o aumente los de las tolerancias.</translation>
    </message>
    <message>
      <source>No direction of greater continuity stands out.</source>
      <translation>No destaca ninguna dirección de mayor continuidad.</translation>
    </message>
    <message>
      <source>No elevation of the depth datum was found, so z is the negative of the depth.</source>
      <translation>No se encontró la elevación del datum de profundidad, por lo que z es la profundidad con signo opuesto.</translation>
    </message>
    <message>
      <source>No facies were given, so every cell takes the rock of all the samples.</source>
      <translation>No se indicaron facies, por lo que cada celda toma la roca de todas las muestras.</translation>
    </message>
    <message>
      <source>No fault comes near the wells. Check the CRS of the faults.</source>
      <translation>Ninguna falla pasa cerca de los pozos. Revise el SRC de las fallas.</translation>
    </message>
    <message>
      <source>No fault crosses the map. Check the CRS of the faults.</source>
      <translation>Ninguna falla cruza el mapa. Revise el SRC de las fallas.</translation>
    </message>
    <message>
      <source>No input has several realizations, so the volumes have no range. Give a stack or DISTRIBUTIONS.</source>
      <translation>Ninguna entrada tiene varias realizaciones, por lo que los volúmenes no tienen rango. Indique una pila o DISTRIBUTIONS.</translation>
    </message>
    <message>
      <source>No layer lies between the top and the base. If the stack's Z is a stratigraphic position, bring it to true depth first (truedepth). Otherwise check the signs and units.</source>
      <translation>No hay ninguna capa entre el tope y la base. Si la Z de la pila es una posición estratigráfica, llévela primero a profundidad verdadera (truedepth). Si no, revise los signos y las unidades.</translation>
    </message>
    <message>
      <source>No lognormal correction of these values reaches a factor of {factor:.3g}: too many are 0, or the change is too large. Use the affine one, or simulate and upscale.</source>
      <translation>Ninguna corrección lognormal de estos valores llega a un factor de {factor:.3g}: demasiados son 0, o el cambio es demasiado grande. Use la afín, o simule y promedie en bloques.</translation>
    </message>
    <message>
      <source>No logs were written. {problem}</source>
      <translation>No se escribieron registros. {problem}</translation>
    </message>
    <message>
      <source>No mean was given, so the declustered one is used: {mean}.</source>
      <translation>No se indicó la media, por lo que se usa la desagrupada: {mean}.</translation>
    </message>
    <message>
      <source>No mineral is as soft as this solid M. Check that the sonic is in µs/ft, not µs/m.</source>
      <translation>Ningún mineral es tan blando como este M del sólido. Verifique que el sónico esté en µs/ft, no en µs/m.</translation>
    </message>
    <message>
      <source>No one model fits beyond doubt, so {count} are used together. The one below is the most likely.</source>
      <translation>Ningún modelo se ajusta sin lugar a dudas, por lo que se usan {count} juntos. El de abajo es el más probable.</translation>
    </message>
    <message>
      <source>No pair of samples falls in any class. Use a larger lag, more lags or wider tolerances. A variogram takes about 15 wells.</source>
      <translation>Ningún par de muestras cae en ninguna clase. Use un paso mayor, más pasos o tolerancias más amplias. Un variograma requiere unos 15 pozos.</translation>
    </message>
    <message>
      <source>No pattern of categories has a smooth variogram. Use a spherical or exponential one.</source>
      <translation>Ningún patrón de categorías tiene un variograma suave. Use uno esférico o exponencial.</translation>
    </message>
    <message>
      <source>No position was found, so the samples have no geometry. Give well heads.</source>
      <translation>No se encontró la posición, por lo que las muestras no tienen geometría. Indique las bocas de pozo.</translation>
    </message>
    <message>
      <source>No pressure drop was given, so compaction is for the default {drop:g} MPa. It scales in proportion.</source>
      <translation>No se indicó la caída de presión, por lo que la compactación corresponde a los {drop:g} MPa predeterminados. Varía en proporción.</translation>
    </message>
    <message>
      <source>No property is clearly related to the top at the wells, so it is simulated by itself.</source>
      <translation>Ninguna propiedad se relaciona claramente con el tope en los pozos, por lo que este se simula por separado.</translation>
    </message>
    <message>
      <source>No rock passes the cutoffs. Check their units.</source>
      <translation>Ninguna roca cumple los valores de corte. Revise sus unidades.</translation>
    </message>
    <message>
      <source>No row has a number in both {x} and {y}. Choose the X and Y fields.</source>
      <translation>Ninguna fila tiene un número tanto en {x} como en {y}. Elija los campos X e Y.</translation>
    </message>
    <message>
      <source>No row has a usable number in {field}. Check that it is the right field.</source>
      <translation>Ninguna fila tiene un número utilizable en {field}. Verifique que sea el campo correcto.</translation>
    </message>
    <message>
      <source>No sample can be predicted from the others. Use a larger search radius, or a simpler trend.</source>
      <translation>Ninguna muestra se puede predecir con las demás. Use un radio de búsqueda mayor, o una tendencia más simple.</translation>
    </message>
    <message>
      <source>No sample has porosity, density and sonic together. Check the fields and the limits.</source>
      <translation>Ninguna muestra tiene a la vez porosidad, densidad y sónico. Revise los campos y los límites.</translation>
    </message>
    <message>
      <source>No sample is tighter than {low:g}, so the solid moduli are extrapolated. They set the level of UCS.</source>
      <translation>Ninguna muestra tiene porosidad menor que {low:g}, por lo que los módulos del sólido se extrapolan. Estos fijan el nivel de UCS.</translation>
    </message>
    <message>
      <source>No sample lies between the top and the base. The samples' Z runs from {low} to {high}, and the top is at a Z of about {top}: check that the picks have the same unit, datum and sign as the samples.</source>
      <translation>No hay ninguna muestra entre el tope y la base. La Z de las muestras va de {low} a {high}, y el tope está en una Z cercana a {top}: verifique que las marcas tengan la misma unidad, datum y signo que las muestras.</translation>
    </message>
    <message>
      <source>No sample lies in a cell that has a value.</source>
      <translation>Ninguna muestra está en una celda con valor.</translation>
    </message>
    <message>
      <source>No sample lies within the margin of the layers. Check the Z limits, and that it is 0 or more.</source>
      <translation>Ninguna muestra está dentro del margen de las capas. Revise los límites de Z, y que el margen sea 0 o más.</translation>
    </message>
    <message>
      <source>No sample of the property is in the facies {name}. Check the facies field.</source>
      <translation>Ninguna muestra de la propiedad está en la facies {name}. Revise el campo de facies.</translation>
    </message>
    <message>
      <source>No sample passes the cutoff, so no rock is net. Check its unit: 15 % may be 0.15.</source>
      <translation>Ninguna muestra cumple el valor de corte, por lo que no hay roca neta. Revise su unidad: 15 % puede ser 0.15.</translation>
    </message>
    <message>
      <source>No sample stands apart from the rest or from its neighbors.</source>
      <translation>Ninguna muestra se aparta del resto ni de sus vecinos.</translation>
    </message>
    <message>
      <source>No samples lie above one another at these lags. Use a larger lag, or check the Z field.</source>
      <translation>No hay muestras una sobre otra con estos pasos. Use un paso mayor o revise el campo Z.</translation>
    </message>
    <message>
      <source>No samples lie above one another, so a vertical range cannot be fitted. Fix it.</source>
      <translation>No hay muestras una sobre otra, por lo que no se puede ajustar un alcance vertical. Fíjelo.</translation>
    </message>
    <message>
      <source>No samples lie above one another, so the vertical range is little more than a guess. Fix it in a fit, or type a model with a vertical range, in an algorithm for one field.</source>
      <translation>No hay muestras una sobre otra, por lo que el alcance vertical es poco más que una conjetura. Fíjelo en un ajuste, o escriba un modelo con alcance vertical, en un algoritmo para un solo campo.</translation>
    </message>
    <message>
      <source>No spatial structure was found beyond doubt: these wells could show the same pattern by chance.</source>
      <translation>No se encontró una estructura espacial concluyente: estos pozos podrían mostrar el mismo patrón por azar.</translation>
    </message>
    <message>
      <source>No spatial structure was found beyond doubt: this model explains the wells no better than pure noise does.</source>
      <translation>No se encontró una estructura espacial concluyente: este modelo no explica los pozos mejor que el ruido puro.</translation>
    </message>
    <message>
      <source>No spatial structure was found in either property, so the map is flat.</source>
      <translation>No se encontró estructura espacial en ninguna de las dos propiedades, por lo que el mapa es plano.</translation>
    </message>
    <message>
      <source>No spatial structure was found in the indicator of {event}.</source>
      <translation>No se encontró estructura espacial en el indicador de {event}.</translation>
    </message>
    <message>
      <source>No spatial structure was found in what the trend, the raster or the other fields leave, so those alone shape the maps.</source>
      <translation>No se halló estructura espacial en lo que dejan la tendencia, el ráster o los otros campos, por lo que solo estos dan forma a los mapas.</translation>
    </message>
    <message>
      <source>No spatial structure was found. The chance that near wells are more alike is {chance}.</source>
      <translation>No se encontró estructura espacial. La probabilidad de que los pozos cercanos se parezcan más es de {chance}.</translation>
    </message>
    <message>
      <source>No spatial structure was found: near wells are no more alike than far ones. {consequence} If you know the continuity from geology, type a model or fix its range, in an algorithm for one field.</source>
      <translation>No se encontró estructura espacial: los pozos cercanos no se parecen más que los lejanos. {consequence} Si conoce la continuidad por la geología, escriba un modelo o fije su alcance, en un algoritmo para un solo campo.</translation>
    </message>
    <message>
      <source>No spatial structure was found: the fitted curves could come from pure noise. The model is a pure nugget. The report shows the curves, should geology support one of them.</source>
      <translation>No se encontró estructura espacial: las curvas ajustadas podrían provenir de ruido puro. El modelo es un efecto pepita puro. El informe muestra las curvas, por si la geología respalda alguna.</translation>
    </message>
    <message>
      <source>No style was saved for {output}, since another layer of that name would take it too.</source>
      <translation>No se guardó un estilo para {output}, porque otra capa con ese nombre también lo tomaría.</translation>
    </message>
    <message>
      <source>No target lies near the wells. Check the CRS of the targets.</source>
      <translation>Ningún objetivo está cerca de los pozos. Revise el SRC de los objetivos.</translation>
    </message>
    <message>
      <source>No threshold was given, so a round number near the median of the wells is used: {value}.</source>
      <translation>No se indicó un umbral, por lo que se usa un número redondo cercano a la mediana de los pozos: {value}.</translation>
    </message>
    <message>
      <source>No threshold was given, so a round number near the stack's overall median is used: {value}.</source>
      <translation>No se indicó un umbral, por lo que se usa un número redondo cercano a la mediana global de la pila: {value}.</translation>
    </message>
    <message>
      <source>No threshold was given, so {threshold} is used.</source>
      <translation>No se indicó un umbral, por lo que se usa {threshold}.</translation>
    </message>
    <message>
      <source>No trend that so many wells can test stands out. The variogram stands in for any that there is.</source>
      <translation>No destaca ninguna tendencia que pueda probarse con esta cantidad de pozos. Si la hay, el variograma la representa.</translation>
    </message>
    <message>
      <source>No trend was taken out: the average is assumed the same everywhere.</source>
      <translation>No se quitó ninguna tendencia: el promedio se supone igual en todas partes.</translation>
    </message>
    <message>
      <source>No trend was tried, because it would blur the many values that equal the lowest or highest.</source>
      <translation>No se probó ninguna tendencia, porque difuminaría los muchos valores iguales al mínimo o al máximo.</translation>
    </message>
    <message>
      <source>No warnings.</source>
      <translation>Sin advertencias.</translation>
    </message>
    <message>
      <source>No well has a position. Check the layer, or its X and Y fields.</source>
      <translation>Ningún pozo tiene posición. Revise la capa o sus campos X e Y.</translation>
    </message>
    <message>
      <source>No well has a sample in the zone. Check the top, the base and their unit.</source>
      <translation>Ningún pozo tiene muestras en la zona. Revise el tope, la base y su unidad.</translation>
    </message>
    <message>
      <source>No well has both {base} and {top}. Check the two fields.</source>
      <translation>Ningún pozo tiene a la vez {base} y {top}. Revise los dos campos.</translation>
    </message>
    <message>
      <source>No well is near enough to be shown. The nearest is {offset:,.0f} {unit} from the line: raise Largest offset (MAX_OFFSET).</source>
      <translation>Ningún pozo está lo bastante cerca para mostrarse. El más cercano está a {offset:,.0f} {unit} de la línea: aumente Separación máxima (MAX_OFFSET).</translation>
    </message>
    <message>
      <source>No well is negative, but a quantile is in {count:,} cells. Normal scores would prevent that.</source>
      <translation>Ningún valor de los pozos es negativo, pero un cuantil lo es en {count:,} celdas. Las puntuaciones normales lo evitarían.</translation>
    </message>
    <message>
      <source>No well is negative, but {count:,} estimates are. If the property cannot be, use multi-Gaussian kriging, which needs no limit, or set MINIMUM to 0 in krige.</source>
      <translation>Ningún valor de los pozos es negativo, pero {count:,} estimaciones sí. Si la propiedad no puede serlo, use el kriging multigaussiano, que no necesita límite, o ponga MINIMUM en 0 en krige.</translation>
    </message>
    <message>
      <source>No well is negative, but {count:,} simulated values are. Normal scores would prevent that.</source>
      <translation>Ningún valor de los pozos es negativo, pero {count:,} valores simulados sí. Las puntuaciones normales lo evitarían.</translation>
    </message>
    <message>
      <source>No well is negative, so no mapped value is. If it can be, {remedy}.</source>
      <translation>Ningún valor de los pozos es negativo, por lo que ningún valor del mapa lo es. Si puede serlo, {remedy}.</translation>
    </message>
    <message>
      <source>No well lies in a cell that has a value.</source>
      <translation>Ningún pozo está en una celda con valor.</translation>
    </message>
    <message>
      <source>No well lies within the grid. Check the extent, the Z limits and the CRS.</source>
      <translation>Ningún pozo está dentro de la malla. Revise la extensión, los límites de Z y el SRC.</translation>
    </message>
    <message>
      <source>Nodes above 9999900, which in Irap ASCII means no value: {count:,}.</source>
      <translation>Nodos por encima de 9999900, que en Irap ASCII significa sin valor: {count:,}.</translation>
    </message>
    <message>
      <source>Nodes taken to have no value for holding {marker}: {count:,}.</source>
      <translation>Nodos tomados como sin valor por contener {marker}: {count:,}.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Ninguna</translation>
    </message>
    <message>
      <source>None of its nodes has a value. Export it again.</source>
      <translation>Ninguno de sus nodos tiene valor. Expórtelo de nuevo.</translation>
    </message>
    <message>
      <source>None of the lines is closed. End each outline with its first vertex.</source>
      <translation>Ninguna de las líneas está cerrada. Termine cada límite con su primer vértice.</translation>
    </message>
    <message>
      <source>None of the {count} files could be read. The warnings say why.</source>
      <translation>No se pudo leer ninguno de los {count} archivos. Las advertencias indican por qué.</translation>
    </message>
    <message>
      <source>Normal probability plot</source>
      <translation>Gráfico de probabilidad normal</translation>
    </message>
    <message>
      <source>Normal quantile</source>
      <translation>Cuantil normal</translation>
    </message>
    <message>
      <source>Normal score</source>
      <translation>Puntuación normal</translation>
    </message>
    <message>
      <source>Normal scores</source>
      <translation>Puntuaciones normales</translation>
    </message>
    <message>
      <source>Normal scores back to values (field)</source>
      <translation>De puntuaciones normales a valores (campo)</translation>
    </message>
    <message>
      <source>Normal scores back to values (raster)</source>
      <translation>De puntuaciones normales a valores (ráster)</translation>
    </message>
    <message>
      <source>Normal scores have a variance of 1, so the sill was rescaled. To set it, switch them off.</source>
      <translation>Las puntuaciones normales tienen varianza 1, por lo que se reescaló la meseta. Para fijarla, desactívelas.</translation>
    </message>
    <message>
      <source>Normal scores reproduce the wells' histogram. With none, the values are taken as Gaussian.</source>
      <translation>Las puntuaciones normales reproducen el histograma de los pozos. Con Ninguna, los valores se toman como gaussianos.</translation>
    </message>
    <message>
      <source>Normal-score table</source>
      <translation>Tabla de puntuaciones normales</translation>
    </message>
    <message>
      <source>North up, with the values as they are in the file.</source>
      <translation>Con el norte arriba, y los valores tal como están en el archivo.</translation>
    </message>
    <message>
      <source>Northward</source>
      <translation>Hacia el norte</translation>
    </message>
    <message>
      <source>Not every raster has a CRS, so their coordinates are used as they are.</source>
      <translation>No todos los rásteres tienen SRC, por lo que sus coordenadas se usan tal cual.</translation>
    </message>
    <message>
      <source>Not known: from {low} to {high}</source>
      <translation>No se conoce: de {low} a {high}</translation>
    </message>
    <message>
      <source>Nothing but the wells tells of {names}.</source>
      <translation>Solo los pozos informan sobre {names}.</translation>
    </message>
    <message>
      <source>Nothing was asked for. Give OUTPUT, or TARGETS with OUTPUT_POINTS.</source>
      <translation>No se pidió ninguna salida. Indique OUTPUT, o TARGETS con OUTPUT_POINTS.</translation>
    </message>
    <message>
      <source>Nowhere do all the inputs have a value, within any polygons given. Check extents and CRSs.</source>
      <translation>En ningún lugar tienen valor todas las entradas, dentro de los polígonos que se hayan indicado. Revise las extensiones y los SRC.</translation>
    </message>
    <message>
      <source>Nugget</source>
      <translation>Efecto pepita</translation>
    </message>
    <message>
      <source>Number of lags</source>
      <translation>Número de pasos</translation>
    </message>
    <message>
      <source>Number of new wells</source>
      <translation>Número de pozos nuevos</translation>
    </message>
    <message>
      <source>Number of vertical lags</source>
      <translation>Número de pasos verticales</translation>
    </message>
    <message>
      <source>Numbers that stand for no value, separated by semicolons. Type none to use every number.</source>
      <translation>Números que indican falta de valor, separados por punto y coma. Escriba none para usar todos los números.</translation>
    </message>
    <message>
      <source>Of a spreadsheet. Empty: the first that has coordinates.</source>
      <translation>De un libro de cálculo. Vacío: la primera que tenga coordenadas.</translation>
    </message>
    <message>
      <source>Of all the layers together. Empty: what they span in Z.</source>
      <translation>De todas las capas juntas. Vacío: lo que abarcan en Z.</translation>
    </message>
    <message>
      <source>Of fields with equally many samples, list first the one whose trend matters most.</source>
      <translation>Entre campos con igual número de muestras, ponga primero aquel cuya tendencia importe más.</translation>
    </message>
    <message>
      <source>Of finished maps, such as mean or q10. Empty: the first band's.</source>
      <translation>De mapas finales, como mean o q10. Vacío: el de la primera banda.</translation>
    </message>
    <message>
      <source>Of its middle, in meters below the ground or the seabed.</source>
      <translation>De su parte media, en metros bajo el terreno o el fondo marino.</translation>
    </message>
    <message>
      <source>Of one well, were it the only new one. White dots are the old wells, and blue ones the new.</source>
      <translation>De un pozo, si fuera el único nuevo. Los puntos blancos son los pozos existentes, y los azules los nuevos.</translation>
    </message>
    <message>
      <source>Of the draws of the uncertain numbers. Empty: 1.</source>
      <translation>De los sorteos de los números inciertos. Vacío: 1.</translation>
    </message>
    <message>
      <source>Of the lag classes, in least squares.</source>
      <translation>De las clases de distancia, en mínimos cuadrados.</translation>
    </message>
    <message>
      <source>Of the output. Files in another are converted.</source>
      <translation>De la salida. Los archivos en otra unidad se convierten.</translation>
    </message>
    <message>
      <source>Of the positions in the files, and of the output. Empty: that of the well heads.</source>
      <translation>De las posiciones en los archivos y de la salida. Vacío: el de las bocas de pozo.</translation>
    </message>
    <message>
      <source>Of the rock around the reservoir, from 0 to 0.5.</source>
      <translation>De la roca que rodea el yacimiento, de 0 a 0.5.</translation>
    </message>
    <message>
      <source>Of the scatter and the uncertain numbers. Keep it for properties that are to go together.</source>
      <translation>De la dispersión y de los números inciertos. Use la misma para las propiedades que deban ir juntas.</translation>
    </message>
    <message>
      <source>Of the sheets {names}, only {name} was read.</source>
      <translation>De las hojas {names}, solo se leyó {name}.</translation>
    </message>
    <message>
      <source>Off: every curve starts at 0, as in the original method.</source>
      <translation>Desactivado: toda curva parte de 0, como en el método original.</translation>
    </message>
    <message>
      <source>Off: only the solid moduli are yours, and their fall with porosity is the default one.</source>
      <translation>Desactivado: solo los módulos del sólido son suyos, y su caída con la porosidad es la predeterminada.</translation>
    </message>
    <message>
      <source>Off: stacks that were simulated with one seed are paired out of step, to keep them independent.</source>
      <translation>Desactivado: las pilas simuladas con la misma semilla se emparejan desfasadas, para que sean independientes.</translation>
    </message>
    <message>
      <source>Off: the structures are integrated over the whole block, and the spacing only divides the nugget.</source>
      <translation>Desactivado: las estructuras se integran en todo el bloque, y el espaciamiento solo divide el efecto pepita.</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Desplazamiento</translation>
    </message>
    <message>
      <source>Offset to the left</source>
      <translation>Separación a la izquierda</translation>
    </message>
    <message>
      <source>Oil in place</source>
      <translation>Petróleo in situ</translation>
    </message>
    <message>
      <source>On a chart, point to read a value, drag to zoom, drag with Shift to pan, and double-click to reset. Click an entry of the legend to hide it.</source>
      <translation>En un gráfico, apunte para leer un valor, arrastre para acercar, arrastre con Mayús para desplazar y haga doble clic para restablecer. Haga clic en una entrada de la leyenda para ocultarla.</translation>
    </message>
    <message>
      <source>On a map of depths, the highest value is the deepest place. To seek the crest, use elevations.</source>
      <translation>En un mapa de profundidades, el valor más alto es el lugar más profundo. Para buscar la cresta, use cotas.</translation>
    </message>
    <message>
      <source>On the way back, the top and the base must be true Z. Use the fields zone_top and zone_base.</source>
      <translation>Para volver, el tope y la base deben estar en Z verdadera. Use los campos zone_top y zone_base.</translation>
    </message>
    <message>
      <source>One file. The path of a folder will do too.</source>
      <translation>Un archivo. También sirve la ruta de una carpeta.</translation>
    </message>
    <message>
      <source>One for each category, in order of name or number. Empty: each realization draws its own.</source>
      <translation>Una por categoría, en orden de nombre o número. Vacío: cada realización sortea las suyas.</translation>
    </message>
    <message>
      <source>One for each property, such as PORO; PERMX. Empty: from their fields, where that is certain.</source>
      <translation>Una por propiedad, como PORO; PERMX. Vacío: según sus campos, cuando no hay duda.</translation>
    </message>
    <message>
      <source>One for each realization, to use as the fluid contact. Outside closures it is the top.</source>
      <translation>Uno por realización, para usar como contacto de fluidos. Fuera de los cierres es el tope.</translation>
    </message>
    <message>
      <source>One for each stack, in order. By default, the field that it records.</source>
      <translation>Uno para cada pila, en orden. Por defecto, el campo que ella registra.</translation>
    </message>
    <message>
      <source>One for each term of the model, the nugget first, separated by semicolons. Empty: fitted.</source>
      <translation>Una por término del modelo, primero el efecto pepita, separadas por punto y coma. Vacío: se ajustan.</translation>
    </message>
    <message>
      <source>One line in any CRS, or a file of its vertices.</source>
      <translation>Una línea en cualquier SRC, o un archivo de sus vértices.</translation>
    </message>
    <message>
      <source>One realization is too few for probabilities or quantiles. Simulate 100 or more.</source>
      <translation>Una realización no basta para probabilidades ni cuantiles. Simule 100 o más.</translation>
    </message>
    <message>
      <source>One sample for each well and layer thickness.</source>
      <translation>Una muestra por pozo y espesor de capa.</translation>
    </message>
    <message>
      <source>One sample has no histogram, so no transform is used: the model's sill is taken as the variance.</source>
      <translation>Una sola muestra no tiene histograma, por lo que no se usa transformación: la meseta del modelo se toma como varianza.</translation>
    </message>
    <message>
      <source>One side for a square, or width; height; thickness. Empty: points, or each cell's own size.</source>
      <translation>Un lado para un cuadrado, o ancho; alto; espesor. Vacío: puntos, o el tamaño de cada celda.</translation>
    </message>
    <message>
      <source>One system of all {count:,} samples is too large: the limit is {most:,}. Give a number of neighbors.</source>
      <translation>Un solo sistema con las {count:,} muestras es demasiado grande: el límite es {most:,}. Indique un número de vecinos.</translation>
    </message>
    <message>
      <source>One-step maps</source>
      <translation>Mapas en un paso</translation>
    </message>
    <message>
      <source>Only GRDECL holds a top, a base or a thickness. They were ignored.</source>
      <translation>Solo GRDECL admite tope, base o espesor. Se ignoraron.</translation>
    </message>
    <message>
      <source>Only maps are tied to the wells. Estimates at points are left as kriged.</source>
      <translation>Solo los mapas se amarran a los pozos. Las estimaciones en puntos quedan como las da el kriging.</translation>
    </message>
    <message>
      <source>Only the arithmetic mean takes negative values. Choose it, or another input.</source>
      <translation>Solo la media aritmética admite valores negativos. Elíjala, o elija otra entrada.</translation>
    </message>
    <message>
      <source>Only the ground's elevation is known, so z is too low by the height of the rig.</source>
      <translation>Solo se conoce la elevación del terreno, por lo que a z le falta la altura del equipo de perforación.</translation>
    </message>
    <message>
      <source>Only {count} wells have {field}, and it takes {fewest} to model it. Add wells, or do without its map, as by giving volumes a distribution.</source>
      <translation>Solo {count} pozos tienen {field}, y hacen falta {fewest} para modelarlo. Añada pozos, o prescinda de su mapa, por ejemplo dando una distribución a los volúmenes.</translation>
    </message>
    <message>
      <source>Or close the trap with an outline in POLYGONS.</source>
      <translation>O cierre la trampa con un límite en POLYGONS.</translation>
    </message>
    <message>
      <source>Or end the polygons within the map.</source>
      <translation>O haga que los polígonos terminen dentro del mapa.</translation>
    </message>
    <message>
      <source>Or its vertices</source>
      <translation>O sus vértices</translation>
    </message>
    <message>
      <source>Ordinary</source>
      <translation>Ordinario</translation>
    </message>
    <message>
      <source>Origin offsets</source>
      <translation>Desplazamientos del origen</translation>
    </message>
    <message>
      <source>Other estimators to overlay in the report.</source>
      <translation>Otros estimadores para superponer en el informe.</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Valores atípicos</translation>
    </message>
    <message>
      <source>Outliers: {count}, at {where}. They were kept.</source>
      <translation>Valores atípicos: {count}, en {where}. Se conservaron.</translation>
    </message>
    <message>
      <source>Outputs</source>
      <translation>Salidas</translation>
    </message>
    <message>
      <source>Outside the wells</source>
      <translation>Fuera de los pozos</translation>
    </message>
    <message>
      <source>P10, high (q90)</source>
      <translation>P10, alto (q90)</translation>
    </message>
    <message>
      <source>P50, median</source>
      <translation>P50, mediana</translation>
    </message>
    <message>
      <source>P90 is the low case, which 90 % of them pass. On the maps it is called q10.</source>
      <translation>P90 es el caso bajo, superado por el 90 % de ellas. En los mapas se llama q10.</translation>
    </message>
    <message>
      <source>P90, P50, P10 and the mean, for each polygon and in total.</source>
      <translation>P90, P50, P10 y la media, por polígono y en total.</translation>
    </message>
    <message>
      <source>P90, low (q10)</source>
      <translation>P90, bajo (q10)</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <source>Pairs along an azimuth differ in Z by {band} at most.</source>
      <translation>Los pares a lo largo de un azimut difieren en Z como máximo {band}.</translation>
    </message>
    <message>
      <source>Pairs over distance squared</source>
      <translation>Pares sobre la distancia al cuadrado</translation>
    </message>
    <message>
      <source>Pairs over the model squared (Cressie)</source>
      <translation>Pares sobre el modelo al cuadrado (Cressie)</translation>
    </message>
    <message>
      <source>Pairs within one well, by their difference in Z.</source>
      <translation>Pares de un mismo pozo, según su diferencia en Z.</translation>
    </message>
    <message>
      <source>Pairs within the angle tolerance of the Z axis.</source>
      <translation>Pares dentro de la tolerancia angular del eje Z.</translation>
    </message>
    <message>
      <source>Pairs: {count}</source>
      <translation>Pares: {count}</translation>
    </message>
    <message>
      <source>Parallel to the base</source>
      <translation>Paralela a la base</translation>
    </message>
    <message>
      <source>Parallel to the top</source>
      <translation>Paralela al tope</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parámetro</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parámetros</translation>
    </message>
    <message>
      <source>Part of these polygons lacks an input, and adds no volume: {names}.</source>
      <translation>A una parte de estos polígonos le falta una entrada, y no suma volumen: {names}.</translation>
    </message>
    <message>
      <source>Pearson correlation</source>
      <translation>Correlación de Pearson</translation>
    </message>
    <message>
      <source>Percent</source>
      <translation>Porcentaje</translation>
    </message>
    <message>
      <source>Pick</source>
      <translation>Marcador</translation>
    </message>
    <message>
      <source>Picks</source>
      <translation>Marcadores</translation>
    </message>
    <message>
      <source>Picks of 0, far from the formation's other picks, which are taken as not recorded: {count} ({names}).</source>
      <translation>Topes de 0, lejos de los demás de la formación, que se toman como no registrados: {count} ({names}).</translation>
    </message>
    <message>
      <source>Plain curve through LV, which is no variogram</source>
      <translation>Curva simple ajustada a LV, que no es un variograma</translation>
    </message>
    <message>
      <source>Planned wells</source>
      <translation>Pozos planificados</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <source>Points along a block</source>
      <translation>Puntos por lado del bloque</translation>
    </message>
    <message>
      <source>Points are the wells. Lines are the Gaussian values, alike for q10 and q90, and for q25 and q75.</source>
      <translation>Los puntos son los pozos. Las líneas son los valores gaussianos, iguales para q10 y q90, y para q25 y q75.</translation>
    </message>
    <message>
      <source>Points below the gray band mean overconfidence.</source>
      <translation>Los puntos bajo la banda gris indican exceso de confianza.</translation>
    </message>
    <message>
      <source>Points in any CRS at which to estimate, such as planned wells, or a table of X and Y.</source>
      <translation>Puntos en cualquier SRC en los que estimar, como pozos planificados, o una tabla de X e Y.</translation>
    </message>
    <message>
      <source>Points in any CRS, or a table of X and Y, to rank in place of the cells of the map.</source>
      <translation>Puntos en cualquier SRC, o una tabla de X e Y, que se ordenan en lugar de las celdas del mapa.</translation>
    </message>
    <message>
      <source>Points left out for having no position: {count:,}.</source>
      <translation>Puntos omitidos por no tener posición: {count:,}.</translation>
    </message>
    <message>
      <source>Points or a table, to project onto the section.</source>
      <translation>Puntos o una tabla, para proyectar sobre la sección.</translation>
    </message>
    <message>
      <source>Points were moved to their nodes, by up to {share:.0%} of the spacing.</source>
      <translation>Los puntos se movieron a sus nodos, hasta un {share:.0%} del espaciado.</translation>
    </message>
    <message>
      <source>Points with porosity as a fraction, permeability in mD, thickness in meters and facies.</source>
      <translation>Puntos con porosidad en fracción, permeabilidad en mD, espesor en metros y facies.</translation>
    </message>
    <message>
      <source>Points with well, md, x, y, z as elevation, and the curves.</source>
      <translation>Puntos con well, md, x, y, z como elevación, y las curvas.</translation>
    </message>
    <message>
      <source>Points written</source>
      <translation>Puntos escritos</translation>
    </message>
    <message>
      <source>Points, or a table of X and Y, with the wells' names in any column.</source>
      <translation>Puntos, o una tabla de X e Y, con los nombres de los pozos en cualquier columna.</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Relación de Poisson</translation>
    </message>
    <message>
      <source>Poisson's ratio for subsidence</source>
      <translation>Relación de Poisson para la subsidencia</translation>
    </message>
    <message>
      <source>Poisson's ratio must be from 0 to 0.5, not {value:g}.</source>
      <translation>La relación de Poisson debe estar entre 0 y 0.5, no {value:g}.</translation>
    </message>
    <message>
      <source>Polygons</source>
      <translation>Polígonos</translation>
    </message>
    <message>
      <source>Polygons closed from their last vertex to their first: {count}.</source>
      <translation>Polígonos cerrados de su último vértice al primero: {count}.</translation>
    </message>
    <message>
      <source>Polygons found</source>
      <translation>Polígonos encontrados</translation>
    </message>
    <message>
      <source>Polygons in any CRS. Cells outside get NoData. Wells outside still inform the inside.</source>
      <translation>Polígonos en cualquier SRC. Las celdas de fuera quedan como NoData. Los pozos de fuera siguen informando el interior.</translation>
    </message>
    <message>
      <source>Polygons of one name are summed.</source>
      <translation>Los polígonos del mismo nombre se suman.</translation>
    </message>
    <message>
      <source>Polygons suit a field whose boundary is well known.</source>
      <translation>Los polígonos convienen si el límite del yacimiento se conoce bien.</translation>
    </message>
    <message>
      <source>Pore compressibility Cp, 1/MPa</source>
      <translation>Compresibilidad de poro Cp, 1/MPa</translation>
    </message>
    <message>
      <source>Pore compressibility is written as both ROCKNUM and ROCK. Give only one of them.</source>
      <translation>La compresibilidad de poro se escribe como ROCKNUM y ROCK a la vez. Indique solo una de las dos.</translation>
    </message>
    <message>
      <source>Pore volume</source>
      <translation>Volumen poroso</translation>
    </message>
    <message>
      <source>Porosity</source>
      <translation>Porosidad</translation>
    </message>
    <message>
      <source>Porosity field</source>
      <translation>Campo de porosidad</translation>
    </message>
    <message>
      <source>Porosity maps</source>
      <translation>Mapas de porosidad</translation>
    </message>
    <message>
      <source>Porosity to geomechanical maps</source>
      <translation>De porosidad a mapas geomecánicos</translation>
    </message>
    <message>
      <source>Positions are from the curves {x} and {y}.</source>
      <translation>Las posiciones provienen de las curvas {x} y {y}.</translation>
    </message>
    <message>
      <source>Positive is down.</source>
      <translation>Positivo es hacia abajo.</translation>
    </message>
    <message>
      <source>Possible values</source>
      <translation>Valores posibles</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Potencia</translation>
    </message>
    <message>
      <source>Predicted against measured</source>
      <translation>Predicho contra medido</translation>
    </message>
    <message>
      <source>Pressure drop</source>
      <translation>Caída de presión</translation>
    </message>
    <message>
      <source>Pressure drop as a raster</source>
      <translation>Caída de presión como ráster</translation>
    </message>
    <message>
      <source>Previous band</source>
      <translation>Banda anterior</translation>
    </message>
    <message>
      <source>Probabilities were out of order, or outside 0 to 1, at {count:,} of {total:,} places, and were corrected.</source>
      <translation>Las probabilidades estaban desordenadas, o fuera de 0 a 1, en {count:,} de {total:,} lugares, y se corrigieron.</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Probabilidad</translation>
    </message>
    <message>
      <source>Probability of {field} {event}</source>
      <translation>Probabilidad de {field} {event}</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>Propiedades</translation>
    </message>
    <message>
      <source>Properties only</source>
      <translation>Solo propiedades</translation>
    </message>
    <message>
      <source>Property</source>
      <translation>Propiedad</translation>
    </message>
    <message>
      <source>Proportional</source>
      <translation>Proporcional</translation>
    </message>
    <message>
      <source>Proportions</source>
      <translation>Proporciones</translation>
    </message>
    <message>
      <source>Proportions left out for facies that no well has: {names}.</source>
      <translation>Proporciones omitidas por ser de facies que ningún pozo tiene: {names}.</translation>
    </message>
    <message>
      <source>Quadratic</source>
      <translation>Cuadrática</translation>
    </message>
    <message>
      <source>Quantiles</source>
      <translation>Cuantiles</translation>
    </message>
    <message>
      <source>Quantiles are percentages from 0 to 100, not {value:g}.</source>
      <translation>Los cuantiles son porcentajes de 0 a 100, no {value:g}.</translation>
    </message>
    <message>
      <source>Quantiles are percentages, and all of these are below 1. For q90, write 90.</source>
      <translation>Los cuantiles son porcentajes, y todos estos son menores que 1. Para q90, escriba 90.</translation>
    </message>
    <message>
      <source>Quantiles need multi-Gaussian kriging. They were ignored.</source>
      <translation>Los cuantiles necesitan kriging multigaussiano. Se ignoraron.</translation>
    </message>
    <message>
      <source>REFERENCE_PRESSURE and DECK_UNITS are for pore compressibility in GRDECL. They were ignored.</source>
      <translation>REFERENCE_PRESSURE y DECK_UNITS son para la compresibilidad de poro en GRDECL. Se ignoraron.</translation>
    </message>
    <message>
      <source>RMSE</source>
      <translation>RMSE</translation>
    </message>
    <message>
      <source>RMSE at the wells, or the share of facies that differ</source>
      <translation>RMSE en los pozos, o proporción de facies que difieren</translation>
    </message>
    <message>
      <source>ROCK is for a {system} deck (DECK_UNITS): in 1/{unit}, with a reference pressure of {pressure:.5g} {unit}.</source>
      <translation>ROCK es para un archivo de datos {system} (DECK_UNITS): en 1/{unit}, con una presión de referencia de {pressure:.5g} {unit}.</translation>
    </message>
    <message>
      <source>ROCK takes pore compressibility in 1/MPa, and {field} is not that. Make a stack of Cp, which is Cm over porosity, with geomechanics.</source>
      <translation>ROCK toma la compresibilidad de poro en 1/MPa, y {field} no lo es. Cree con geomechanics una pila de Cp, que es Cm entre la porosidad.</translation>
    </message>
    <message>
      <source>ROCKNUM takes whole numbers, or pore compressibility in 1/MPa, and the median of {field} is {value:.3g}. Multiply values in 1/bar by 10, and in 1/psi by 145.</source>
      <translation>ROCKNUM toma números enteros, o la compresibilidad de poro en 1/MPa, y la mediana de {field} es {value:.3g}. Multiplique los valores en 1/bar por 10, y en 1/psi por 145.</translation>
    </message>
    <message>
      <source>Random paths</source>
      <translation>Recorridos aleatorios</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Puesto</translation>
    </message>
    <message>
      <source>Rank correlation</source>
      <translation>Correlación de rangos</translation>
    </message>
    <message>
      <source>Raster of the other cutoff</source>
      <translation>Ráster del otro valor de corte</translation>
    </message>
    <message>
      <source>Raster or stack</source>
      <translation>Ráster o pila</translation>
    </message>
    <message>
      <source>Ratio of the longest range to the shortest</source>
      <translation>Razón entre el alcance mayor y el menor</translation>
    </message>
    <message>
      <source>Read between the cells, at the wells' own places, the map is typically off by {typical}.</source>
      <translation>Leído entre las celdas, en el lugar de cada pozo, el mapa suele diferir en {typical}.</translation>
    </message>
    <message>
      <source>Reading the cell…</source>
      <translation>Leyendo la celda…</translation>
    </message>
    <message>
      <source>Reading the wells</source>
      <translation>Leyendo los pozos</translation>
    </message>
    <message>
      <source>Reads LAS 1.2, 2.0 and 3.0 files into points, one for each depth, with a field for each curve. Porosity, density and sonic are recognized by their usual names and brought to standard units; the log says how.
Positions come from a survey with a well head, from position curves, or from the header. A file that cannot be read is named, and the others are kept.</source>
      <translation>Lee archivos LAS 1.2, 2.0 y 3.0 como puntos, uno por profundidad, con un campo por curva. La porosidad, la densidad y el sónico se reconocen por sus nombres habituales y se llevan a unidades estándar; el registro de ejecución indica cómo.
Las posiciones provienen de un registro de desviación con una boca de pozo, de curvas de posición o del encabezado. Si un archivo no se puede leer, se indica cuál y se conservan los demás.</translation>
    </message>
    <message>
      <source>Reads every band of a raster of normal scores through their table. Realizations, medians and quantiles come back as such. A mean does not.</source>
      <translation>Convierte cada banda de un ráster de puntuaciones normales con su tabla. Las realizaciones, las medianas y los cuantiles siguen siéndolo. Una media no.</translation>
    </message>
    <message>
      <source>Realization</source>
      <translation>Realización</translation>
    </message>
    <message>
      <source>Realizations</source>
      <translation>Realizaciones</translation>
    </message>
    <message>
      <source>Realizations are drawn as well, because {reason}.</source>
      <translation>También se generan realizaciones, porque {reason}.</translation>
    </message>
    <message>
      <source>Realizations are drawn on a cluster. Workers: {workers}. Threads: {threads}.</source>
      <translation>Las realizaciones se generan en un clúster. Nodos de trabajo: {workers}. Hilos: {threads}.</translation>
    </message>
    <message>
      <source>Realizations checked: {count}.</source>
      <translation>Realizaciones verificadas: {count}.</translation>
    </message>
    <message>
      <source>Realizations come in mirrored pairs, which keeps sampling noise out of the median.</source>
      <translation>Las realizaciones van en pares en espejo, lo que evita el ruido de muestreo en la mediana.</translation>
    </message>
    <message>
      <source>Realizations in true depth</source>
      <translation>Realizaciones en profundidad verdadera</translation>
    </message>
    <message>
      <source>Realizations or one map, of depths or elevations.</source>
      <translation>Realizaciones o un solo mapa, de profundidades o elevaciones.</translation>
    </message>
    <message>
      <source>Realizations with NoData here, which are left out: {count:,}.</source>
      <translation>Realizaciones con NoData aquí, que se omiten: {count:,}.</translation>
    </message>
    <message>
      <source>Realizations written: {count}. NoData is {null:g}.</source>
      <translation>Realizaciones escritas: {count}. NoData es {null:g}.</translation>
    </message>
    <message>
      <source>Realizations, finished maps or any raster. Its grid is the one written.</source>
      <translation>Realizaciones, mapas finales o cualquier ráster. Su malla es la que se escribe.</translation>
    </message>
    <message>
      <source>Realizations: q10</source>
      <translation>Realizaciones: q10</translation>
    </message>
    <message>
      <source>Realizations: {count}</source>
      <translation>Realizaciones: {count}</translation>
    </message>
    <message>
      <source>Realizations: {second} against {first}</source>
      <translation>Realizaciones: {second} frente a {first}</translation>
    </message>
    <message>
      <source>Red is an overestimate (for a depth, too deep) and blue an underestimate. A patch of one color points to a trend or a fault.</source>
      <translation>El rojo es sobrestimación (en una profundidad, demasiado profundo) y el azul, subestimación. Una mancha de un solo color sugiere una tendencia o una falla.</translation>
    </message>
    <message>
      <source>Reference pressure</source>
      <translation>Presión de referencia</translation>
    </message>
    <message>
      <source>Refit the coefficients</source>
      <translation>Reajustar los coeficientes</translation>
    </message>
    <message>
      <source>Regions of pore compressibility, the same for every realization: {count}. Each cell is within {percent:g} % of its own value, and one with no value is in region {typical}, that of the median.</source>
      <translation>Regiones de compresibilidad de poro, las mismas para cada realización: {count}. Cada celda queda a no más de {percent:g} % de su propio valor, y una sin valor está en la región {typical}, la de la mediana.</translation>
    </message>
    <message>
      <source>Relation for strength</source>
      <translation>Relación para la resistencia</translation>
    </message>
    <message>
      <source>Relation for strength, by facies</source>
      <translation>Relación para la resistencia, por facies</translation>
    </message>
    <message>
      <source>Remove a trend</source>
      <translation>Quitar una tendencia</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <source>Report and table…</source>
      <translation>Informe y tabla…</translation>
    </message>
    <message>
      <source>Reports whether realizations reproduce the wells' histogram, the variogram in each direction, and the wells themselves. With no model given, it takes the one that the stack records.</source>
      <translation>Informa si las realizaciones reproducen el histograma de los pozos, el variograma en cada dirección y los pozos mismos. Si no se indica un modelo, usa el que guarda la pila.</translation>
    </message>
    <message>
      <source>Resample to a step of</source>
      <translation>Remuestrear a un intervalo de</translation>
    </message>
    <message>
      <source>Reservoir compaction</source>
      <translation>Compactación del yacimiento</translation>
    </message>
    <message>
      <source>Reservoir over surface volume, such as 1.25 for oil or 0.005 for gas.</source>
      <translation>Volumen en yacimiento sobre volumen en superficie, como 1.25 para petróleo o 0.005 para gas.</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Residuo</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Residuos</translation>
    </message>
    <message>
      <source>Restricted likelihood</source>
      <translation>Verosimilitud restringida</translation>
    </message>
    <message>
      <source>Rings taken as holes, for lying within another of their name: {count}.</source>
      <translation>Anillos tomados como huecos, por estar dentro de otro del mismo nombre: {count}.</translation>
    </message>
    <message>
      <source>Rock constants</source>
      <translation>Constantes de la roca</translation>
    </message>
    <message>
      <source>Rock constants from logs</source>
      <translation>Constantes de la roca a partir de registros</translation>
    </message>
    <message>
      <source>Rock properties</source>
      <translation>Propiedades de la roca</translation>
    </message>
    <message>
      <source>Rock properties from porosity</source>
      <translation>Propiedades de la roca a partir de la porosidad</translation>
    </message>
    <message>
      <source>Rock property</source>
      <translation>Propiedad de la roca</translation>
    </message>
    <message>
      <source>Root mean square error</source>
      <translation>Raíz del error cuadrático medio</translation>
    </message>
    <message>
      <source>Root mean square standardized error (ideal: 1)</source>
      <translation>Raíz del error estandarizado cuadrático medio (ideal: 1)</translation>
    </message>
    <message>
      <source>Rows in which {field} is negative and {side} says north or east: {count}. They stay negative. Check them.</source>
      <translation>Filas en las que {field} es negativo y {side} indica norte o este: {count}. Siguen siendo negativas. Revíselas.</translation>
    </message>
    <message>
      <source>Rows left out for having no position: {count} of {total} (lines {lines}).</source>
      <translation>Filas omitidas por no tener posición: {count} de {total} (líneas {lines}).</translation>
    </message>
    <message>
      <source>Rows that have it count, even with no value of the property.</source>
      <translation>Las filas que lo tienen cuentan, aun sin valor de la propiedad.</translation>
    </message>
    <message>
      <source>Rows that repeat a well's name, and get the same tops: {count}.</source>
      <translation>Filas que repiten el nombre de un pozo y reciben los mismos topes: {count}.</translation>
    </message>
    <message>
      <source>Rows with no depth were left out.</source>
      <translation>Se omitieron las filas sin profundidad.</translation>
    </message>
    <message>
      <source>SCATTER is the standard deviation of the logarithm, from 0 to {most:g}, not {value:g}. For about 25 %, give 0.25.</source>
      <translation>SCATTER es la desviación estándar del logaritmo, de 0 a {most:g}, no {value:g}. Para cerca del 25 %, indique 0.25.</translation>
    </message>
    <message>
      <source>SLV holds on a line only, so it has no omnidirectional curve. Use MW2 or LV.</source>
      <translation>SLV solo vale sobre una línea, por lo que no tiene curva omnidireccional. Use MW2 o LV.</translation>
    </message>
    <message>
      <source>SLV holds on a line only. Compute it down the well, or in corridors by giving azimuths. For all directions at once, use MW2 or LV.</source>
      <translation>SLV solo vale sobre una línea. Calcúlelo a lo largo del pozo, o en corredores indicando azimuts. Para todas las direcciones a la vez, use MW2 o LV.</translation>
    </message>
    <message>
      <source>SLV uses corridors that reach {width} to each side.</source>
      <translation>SLV usa corredores que abarcan {width} a cada lado.</translation>
    </message>
    <message>
      <source>SPACING must be a distance of 0 or more, not {value:g}.</source>
      <translation>SPACING debe ser una distancia de 0 o más, no {value:g}.</translation>
    </message>
    <message>
      <source>Sample spacing</source>
      <translation>Espaciamiento de muestras</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>Muestras</translation>
    </message>
    <message>
      <source>Samples across a fault from their cell's center: {count}.</source>
      <translation>Muestras separadas del centro de su celda por una falla: {count}.</translation>
    </message>
    <message>
      <source>Samples differ from their cells by {rmse} (RMSE), where the wells vary by {deviation}. A cell's value is that of its center, so a nugget and the distance to the sample both add to this.</source>
      <translation>Las muestras difieren de sus celdas en {rmse} (RMSE), mientras que los pozos varían en {deviation}. El valor de una celda es el de su centro, por lo que contribuyen tanto el efecto pepita como la distancia a la muestra.</translation>
    </message>
    <message>
      <source>Samples in the zone: {count:,} of {total:,}. The others have no position.</source>
      <translation>Muestras en la zona: {count:,} de {total:,}. Las demás no tienen posición.</translation>
    </message>
    <message>
      <source>Samples left out because the secondary raster has no value there: {count} ({where}).</source>
      <translation>Muestras omitidas porque allí el ráster secundario no tiene valor: {count} ({where}).</translation>
    </message>
    <message>
      <source>Samples left out for an impossible porosity, density or sonic: {count:,}.</source>
      <translation>Muestras omitidas por un valor imposible de porosidad, densidad o sónico: {count:,}.</translation>
    </message>
    <message>
      <source>Samples left untested, because the others are out of reach or cannot fix the trend: {count}.</source>
      <translation>Muestras sin probar, porque las demás están fuera del radio de búsqueda o no pueden determinar la tendencia: {count}.</translation>
    </message>
    <message>
      <source>Samples not tied, because they lie off the grid or in a cell with no value: {count:,} ({where}).</source>
      <translation>Muestras sin amarrar, por estar fuera de la malla o en una celda sin valor: {count:,} ({where}).</translation>
    </message>
    <message>
      <source>Samples off the grid or in a cell with no value, which have no mistie: {count}.</source>
      <translation>Muestras fuera de la malla o en una celda sin valor, que no tienen error de amarre: {count}.</translation>
    </message>
    <message>
      <source>Samples on cell centers should be honored exactly, and differ by {rmse}.</source>
      <translation>Las muestras en centros de celda deberían respetarse exactamente, y difieren en {rmse}.</translation>
    </message>
    <message>
      <source>Samples on the rare side of {value}: only {count}. That probability is rough.</source>
      <translation>Muestras del lado poco frecuente de {value}: solo {count}. Esa probabilidad es aproximada.</translation>
    </message>
    <message>
      <source>Samples read from {field}: {count}.</source>
      <translation>Muestras leídas de {field}: {count}.</translation>
    </message>
    <message>
      <source>Samples that lack it, where each realization draws a value: {count:,}.</source>
      <translation>Muestras en las que falta, donde cada realización sortea un valor: {count:,}.</translation>
    </message>
    <message>
      <source>Samples that share a cell with a different value, so that it cannot equal both: {count}.</source>
      <translation>Muestras que comparten celda con un valor distinto, de modo que esta no puede igualar a ambos: {count}.</translation>
    </message>
    <message>
      <source>Samples used, for lying in or near the layers: {count:,} of {total:,}.</source>
      <translation>Muestras usadas, por estar en las capas o cerca de ellas: {count:,} de {total:,}.</translation>
    </message>
    <message>
      <source>Samples whose cell took the category of another, nearer its center: {count:,} of {total:,}. Smaller cells or thinner layers would keep more.</source>
      <translation>Muestras cuya celda tomó la categoría de otra, más cercana a su centro: {count:,} de {total:,}. Con celdas más pequeñas o capas más delgadas se conservarían más.</translation>
    </message>
    <message>
      <source>Samples with a shear sonic, which give K and G as shares of M: {count:,}.</source>
      <translation>Muestras con sónico de corte, que dan K y G como proporciones de M: {count:,}.</translation>
    </message>
    <message>
      <source>Samples with both</source>
      <translation>Muestras con ambos</translation>
    </message>
    <message>
      <source>Samples with positions</source>
      <translation>Muestras con posiciones</translation>
    </message>
    <message>
      <source>Samples {rows} have a value or a coordinate that is missing or impossibly large. Remove them, or declare that number as a missing-value marker.</source>
      <translation>Las muestras {rows} tienen un valor o una coordenada faltante o de magnitud imposible. Quítelas, o declare ese número como marcador de valor faltante.</translation>
    </message>
    <message>
      <source>Samples: {count:,}</source>
      <translation>Muestras: {count:,}</translation>
    </message>
    <message>
      <source>Sandstone</source>
      <translation>Arenisca</translation>
    </message>
    <message>
      <source>Save the model…</source>
      <translation>Guardar el modelo…</translation>
    </message>
    <message>
      <source>Scatter about the relations</source>
      <translation>Dispersión en torno a las relaciones</translation>
    </message>
    <message>
      <source>Scatter at the scale of the cells</source>
      <translation>Dispersión a la escala de las celdas</translation>
    </message>
    <message>
      <source>Scatter is added to each realization. In a cell, the standard deviation of the logarithm is {moduli:.2g} for M and {strength:.2g} for UCS. Its range on the map is {reach}, {origin}.</source>
      <translation>Se añade dispersión a cada realización. En una celda, la desviación estándar del logaritmo es {moduli:.2g} para M y {strength:.2g} para UCS. Su alcance en el mapa es {reach}, {origin}.</translation>
    </message>
    <message>
      <source>Scatter of the log samples</source>
      <translation>Dispersión de las muestras de los registros</translation>
    </message>
    <message>
      <source>Scatter plot</source>
      <translation>Diagrama de dispersión</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Puntaje</translation>
    </message>
    <message>
      <source>Score at one end</source>
      <translation>Puntuación en un extremo</translation>
    </message>
    <message>
      <source>Score at the other</source>
      <translation>Puntuación en el otro</translation>
    </message>
    <message>
      <source>Scores</source>
      <translation>Puntuaciones</translation>
    </message>
    <message>
      <source>Scores against values, tails included, for the back-transform algorithms.</source>
      <translation>Puntuaciones contra valores, con las colas, para los algoritmos de retrotransformación.</translation>
    </message>
    <message>
      <source>Scores beyond the table's ends, given its last value: {count:,}.</source>
      <translation>Puntuaciones más allá de los extremos de la tabla, que reciben su último valor: {count:,}.</translation>
    </message>
    <message>
      <source>Search radius</source>
      <translation>Radio de búsqueda</translation>
    </message>
    <message>
      <source>Searches for the lag, tolerances, bandwidth, sill, range and nugget that fit best, for four shapes along four azimuths, after Portilla and others. Each shape's results are joined into one anisotropic model, and the one that predicts hidden wells best is the output.</source>
      <translation>Busca el paso, las tolerancias, el ancho de banda, la meseta, el alcance y el efecto pepita de mejor ajuste, para cuatro formas en cuatro azimuts, según Portilla y otros. Los resultados de cada forma se unen en un modelo anisótropo, y la salida es el que mejor predice los pozos ocultos.</translation>
    </message>
    <message>
      <source>Second field</source>
      <translation>Segundo campo</translation>
    </message>
    <message>
      <source>Secondary raster</source>
      <translation>Ráster secundario</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Sección</translation>
    </message>
    <message>
      <source>Section of {names}</source>
      <translation>Sección de {names}</translation>
    </message>
    <message>
      <source>Sections that hold no log were passed over: {names}.</source>
      <translation>Se pasaron por alto las secciones que no contienen un registro: {names}.</translation>
    </message>
    <message>
      <source>Sectors</source>
      <translation>Sectores</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <source>Seismic surface</source>
      <translation>Superficie sísmica</translation>
    </message>
    <message>
      <source>Select or show a WellGrid map, and then click on it.</source>
      <translation>Seleccione o muestre un mapa de WellGrid, y luego haga clic en él.</translation>
    </message>
    <message>
      <source>Select the stacks or rasters in the Layers panel, or make them visible.</source>
      <translation>Seleccione las pilas o los rásteres en el panel Capas, o hágalos visibles.</translation>
    </message>
    <message>
      <source>Semivariance</source>
      <translation>Semivarianza</translation>
    </message>
    <message>
      <source>Semivariance of residuals</source>
      <translation>Semivarianza (residuos)</translation>
    </message>
    <message>
      <source>Semivariance of scores</source>
      <translation>Semivarianza (puntuaciones)</translation>
    </message>
    <message>
      <source>Semivariance over its sill</source>
      <translation>Semivarianza sobre su meseta</translation>
    </message>
    <message>
      <source>Separations must be vectors of 1, 2 or 3 components, one vector in each row.</source>
      <translation>Las separaciones deben ser vectores de 1, 2 o 3 componentes, un vector por fila.</translation>
    </message>
    <message>
      <source>Sequential Gaussian</source>
      <translation>Gaussiano secuencial</translation>
    </message>
    <message>
      <source>Sequential Gaussian simulation. Realizations: {count}. Seed: {seed}. Neighbors: {neighbors}. Random paths: {paths}.</source>
      <translation>Simulación gaussiana secuencial. Realizaciones: {count}. Semilla: {seed}. Vecinos: {neighbors}. Recorridos aleatorios: {paths}.</translation>
    </message>
    <message>
      <source>Shale</source>
      <translation>Lutita</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <source>Share below (%)</source>
      <translation>Proporción por debajo (%)</translation>
    </message>
    <message>
      <source>Share between q10 and q90 (ideal: 0.8)</source>
      <translation>Proporción entre q10 y q90 (ideal: 0.8)</translation>
    </message>
    <message>
      <source>Share of samples (%)</source>
      <translation>Proporción de muestras (%)</translation>
    </message>
    <message>
      <source>Share of that volume on the grid</source>
      <translation>Fracción de ese volumen en la malla</translation>
    </message>
    <message>
      <source>Share of that volume outside the wells, from 0 to 1</source>
      <translation>Fracción de ese volumen fuera de los pozos, de 0 a 1</translation>
    </message>
    <message>
      <source>Share of the variance explained</source>
      <translation>Proporción de la varianza explicada</translation>
    </message>
    <message>
      <source>Share of wells (%)</source>
      <translation>Proporción de pozos (%)</translation>
    </message>
    <message>
      <source>Shear modulus G, GPa</source>
      <translation>Módulo de corte G, GPa</translation>
    </message>
    <message>
      <source>Shear sonic, µs/ft</source>
      <translation>Sónico de corte, µs/ft</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Hoja</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Ver todo</translation>
    </message>
    <message>
      <source>Show how the layer is read</source>
      <translation>Mostrar cómo se lee la capa</translation>
    </message>
    <message>
      <source>Shown: 1 in {step} rows and columns of the grid.</source>
      <translation>Se muestra 1 de cada {step} filas y columnas de la malla.</translation>
    </message>
    <message>
      <source>Shown: the first {shown:,} of {total:,} rows.</source>
      <translation>Se muestran las primeras {shown:,} de {total:,} filas.</translation>
    </message>
    <message>
      <source>Shown: the first {shown} of {total:,} charts.</source>
      <translation>Se muestran los primeros {shown} de {total:,} gráficos.</translation>
    </message>
    <message>
      <source>Shown: the {shown} largest of {count:,}.</source>
      <translation>Se muestran los {shown} mayores de {count:,}.</translation>
    </message>
    <message>
      <source>Shown: {shown:,} of {total:,} points.</source>
      <translation>Se muestran {shown:,} de {total:,} puntos.</translation>
    </message>
    <message>
      <source>Shows surfaces with their q10 to q90 bands, or a layered property in color, along a line or through wells. Nearby wells are projected onto it with their picks.
With no line, it passes through the wells that you name, or else through the selected ones. To draw the line on the map, use Plugins &gt; WellGrid &gt; Draw a section.</source>
      <translation>Muestra superficies con sus bandas de q10 a q90, o una propiedad por capas en color, a lo largo de una línea o a través de pozos. Los pozos cercanos se proyectan sobre ella con sus marcadores.
Sin línea, pasa por los pozos que usted nombre o, si no, por los seleccionados. Para dibujar la línea en el mapa, use Complementos &gt; WellGrid &gt; Dibujar una sección.</translation>
    </message>
    <message>
      <source>Sill</source>
      <translation>Meseta</translation>
    </message>
    <message>
      <source>Sills of the second field</source>
      <translation>Mesetas del segundo campo</translation>
    </message>
    <message>
      <source>Simple</source>
      <translation>Simple</translation>
    </message>
    <message>
      <source>Simple takes the mean as known. Universal takes a linear trend unless you choose another. External drift needs the trend raster. Multi-Gaussian takes quantiles and thresholds.</source>
      <translation>Simple toma la media como conocida. Universal usa una tendencia lineal, salvo que elija otra. Deriva externa requiere el ráster de tendencia. Multigaussiano admite cuantiles y umbrales.</translation>
    </message>
    <message>
      <source>Simulate a wider map, with a larger EXTENT or with the seismic surface as TEMPLATE (“Copy the grid of”). It cannot reach past that surface.</source>
      <translation>Simule un mapa más amplio, con un EXTENT mayor o con la superficie sísmica como TEMPLATE (“Copiar la malla de”). No puede ir más allá de esa superficie.</translation>
    </message>
    <message>
      <source>Simulate a wider map, with a larger EXTENT.</source>
      <translation>Simule un mapa más amplio, con un EXTENT mayor.</translation>
    </message>
    <message>
      <source>Simulate facies</source>
      <translation>Simular facies</translation>
    </message>
    <message>
      <source>Simulate realizations</source>
      <translation>Simular realizaciones</translation>
    </message>
    <message>
      <source>Simulate related properties</source>
      <translation>Simular propiedades relacionadas</translation>
    </message>
    <message>
      <source>Simulate {names} with a seismic surface or attribute as the guide (SECONDARY).</source>
      <translation>Simule {names} con una superficie o un atributo sísmico como guía (SECONDARY).</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>Simulado</translation>
    </message>
    <message>
      <source>Simulated values can exceed 1. If this property is a fraction, {remedy}.</source>
      <translation>Los valores simulados pueden superar 1. Si esta propiedad es una fracción, {remedy}.</translation>
    </message>
    <message>
      <source>Simulation</source>
      <translation>Simulación</translation>
    </message>
    <message>
      <source>Simulation within facies needs wells, so only the grid of the facies is used.</source>
      <translation>La simulación dentro de las facies requiere pozos, así que solo se usa la malla de las facies.</translation>
    </message>
    <message>
      <source>Simulators number regions from 1, and {keyword} holds a lower one.</source>
      <translation>Los simuladores numeran las regiones desde 1, y {keyword} contiene un número menor.</translation>
    </message>
    <message>
      <source>Sizes and spacings must be lengths of 0 or more, below 1e12.</source>
      <translation>Los tamaños y espaciamientos deben ser longitudes de 0 o más, menores que 1e12.</translation>
    </message>
    <message>
      <source>Sizes to try</source>
      <translation>Tamaños a probar</translation>
    </message>
    <message>
      <source>Skewness</source>
      <translation>Asimetría</translation>
    </message>
    <message>
      <source>Slices need the Z field, their lowest Z's and their thickness, in place of Z_MIN and Z_MAX.</source>
      <translation>Los tramos requieren el campo Z, sus Z mínimas y su espesor, en lugar de Z_MIN y Z_MAX.</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Pendiente</translation>
    </message>
    <message>
      <source>Smallest size to try</source>
      <translation>Menor tamaño a probar</translation>
    </message>
    <message>
      <source>Solid M modulus</source>
      <translation>Módulo M del sólido</translation>
    </message>
    <message>
      <source>Solid bulk modulus</source>
      <translation>Módulo volumétrico del sólido</translation>
    </message>
    <message>
      <source>Solid shear modulus</source>
      <translation>Módulo de corte del sólido</translation>
    </message>
    <message>
      <source>Some polygons overlap. The total counts that rock once, so it is less than their sum.</source>
      <translation>Algunos polígonos se superponen. El total cuenta esa roca una vez, por lo que es menor que su suma.</translation>
    </message>
    <message>
      <source>Sonic, µs/ft</source>
      <translation>Sónico, µs/ft</translation>
    </message>
    <message>
      <source>Spherical</source>
      <translation>Esférica</translation>
    </message>
    <message>
      <source>Spill levels</source>
      <translation>Niveles de derrame</translation>
    </message>
    <message>
      <source>Stack</source>
      <translation>Pila</translation>
    </message>
    <message>
      <source>Stack back to true depth</source>
      <translation>Devolver una pila a profundidad verdadera</translation>
    </message>
    <message>
      <source>Stacks</source>
      <translation>Pilas</translation>
    </message>
    <message>
      <source>Stacks that were simulated apart are taken as unrelated between the wells.</source>
      <translation>Las pilas simuladas por separado se suponen no relacionadas en el espacio entre pozos.</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Desviación estándar</translation>
    </message>
    <message>
      <source>Standard deviation of the total</source>
      <translation>Desviación estándar del total</translation>
    </message>
    <message>
      <source>Standardized errors</source>
      <translation>Errores estandarizados</translation>
    </message>
    <message>
      <source>Stands apart from</source>
      <translation>Se aparta de</translation>
    </message>
    <message>
      <source>Stated probability of the interval (%)</source>
      <translation>Probabilidad declarada del intervalo (%)</translation>
    </message>
    <message>
      <source>Static E, GPa</source>
      <translation>E estático, GPa</translation>
    </message>
    <message>
      <source>Static against dynamic Young's modulus</source>
      <translation>Módulo de Young estático frente al dinámico</translation>
    </message>
    <message>
      <source>Static moduli are {ratio:.3g} times the dynamic ones.</source>
      <translation>Los módulos estáticos son {ratio:.3g} veces los dinámicos.</translation>
    </message>
    <message>
      <source>Static moduli are {ratio:.3g} times the dynamic ones. To use that, set STATIC to the rock file's.</source>
      <translation>Los módulos estáticos son {ratio:.3g} veces los dinámicos. Para usar esa razón, elija en STATIC la del archivo de roca.</translation>
    </message>
    <message>
      <source>Static: Lacy's for sand</source>
      <translation>Estáticos: relación de Lacy para arena</translation>
    </message>
    <message>
      <source>Static: Lacy's for shale</source>
      <translation>Estáticos: relación de Lacy para lutita</translation>
    </message>
    <message>
      <source>Static: Lacy's general relation</source>
      <translation>Estáticos: relación general de Lacy</translation>
    </message>
    <message>
      <source>Static: the rock file's ratio</source>
      <translation>Estáticos: razón del archivo de roca</translation>
    </message>
    <message>
      <source>Statistic</source>
      <translation>Estadístico</translation>
    </message>
    <message>
      <source>Std. dev.</source>
      <translation>Desv. est.</translation>
    </message>
    <message>
      <source>Stop at</source>
      <translation>Detener en</translation>
    </message>
    <message>
      <source>Stratigraphic position</source>
      <translation>Posición estratigráfica</translation>
    </message>
    <message>
      <source>Stratigraphic positions</source>
      <translation>Posiciones estratigráficas</translation>
    </message>
    <message>
      <source>Strength (UCS), MPa</source>
      <translation>Resistencia (UCS), MPa</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>Estructura</translation>
    </message>
    <message>
      <source>Subsidence</source>
      <translation>Subsidencia</translation>
    </message>
    <message>
      <source>Subsidence needs the depth of the reservoir. Give it in meters, as a number or a raster.</source>
      <translation>La subsidencia requiere la profundidad del yacimiento. Indíquela en metros, como número o ráster.</translation>
    </message>
    <message>
      <source>Subsidence, m</source>
      <translation>Subsidencia, m</translation>
    </message>
    <message>
      <source>Such as 0.2 nugget + 0.8 spherical(1600, 800, 30, azimuth=135). The ranges are major, minor and vertical, and the azimuth is in degrees clockwise from north.</source>
      <translation>Por ejemplo, 0.2 nugget + 0.8 spherical(1600, 800, 30, azimuth=135). Los alcances son el mayor, el menor y el vertical, y el azimut está en grados desde el norte, en sentido horario.</translation>
    </message>
    <message>
      <source>Such as 0.5; 1; 2. Empty: all the rock.</source>
      <translation>Por ejemplo, 0.5; 1; 2. Vacío: toda la roca.</translation>
    </message>
    <message>
      <source>Such as 10; 25, for maps of the chance of a taller column.</source>
      <translation>Por ejemplo 10; 25, para mapas de la probabilidad de una columna más alta.</translation>
    </message>
    <message>
      <source>Such as &gt;0.08, or &lt;=0.3 for a shale volume. Empty: no net-to-gross.</source>
      <translation>Por ejemplo, &gt;0.08, o &lt;=0.3 para un volumen de arcilla. Vacío: sin relación neto/bruto.</translation>
    </message>
    <message>
      <source>Such as &gt;0.12. Gives the variogram of that event.</source>
      <translation>Por ejemplo, &gt;0.12. Da el variograma de ese evento.</translation>
    </message>
    <message>
      <source>Such as &gt;=10, or 1..1 for the facies of code 1. Net rock meets one of the rules.</source>
      <translation>Por ejemplo, &gt;=10, o 1..1 para la facies de código 1. La roca neta cumple una de las reglas.</translation>
    </message>
    <message>
      <source>Such as cp1251. Empty: UTF-8, UTF-16 or Western Windows.</source>
      <translation>Por ejemplo, cp1251. Vacío: UTF-8, UTF-16 o Windows occidental.</translation>
    </message>
    <message>
      <source>Such as sw=0.1..1; top=1500.. Empty: amounts are not negative, and fractions do not pass 1.</source>
      <translation>Por ejemplo, sw=0.1..1; top=1500.. Vacío: las cantidades no son negativas y las fracciones no pasan de 1.</translation>
    </message>
    <message>
      <source>Such as tcp://host:8786, to draw the realizations on a cluster that you trust. Empty: on this machine.</source>
      <translation>Por ejemplo, tcp://host:8786, para generar las realizaciones en un clúster de su confianza. Vacío: en este equipo.</translation>
    </message>
    <message>
      <source>Summarize realizations</source>
      <translation>Resumir realizaciones</translation>
    </message>
    <message>
      <source>Summary stacks, realizations, kriged maps or plain rasters, on any grids and in any CRSs.</source>
      <translation>Pilas de resumen, realizaciones, mapas de kriging o rásteres simples, en cualquier malla y cualquier SRC.</translation>
    </message>
    <message>
      <source>Sums gross rock, net, pore and hydrocarbon volume for each realization and each polygon, and gives P90 (the low case), P50, P10 and the mean. Each input is a realization stack, a raster, a number or a distribution. The chain goes as far as the inputs allow, and the report shows what each adds to the range. With a grade and a density it gives tonnage and grade above cutoffs.</source>
      <translation>Suma los volúmenes de roca bruta, neto, poroso y de hidrocarburos para cada realización y cada polígono, y da P90 (el caso bajo), P50, P10 y la media. Cada entrada es una pila de realizaciones, un ráster, un número o una distribución. El cálculo llega hasta donde lo permitan las entradas, y el informe muestra lo que cada una aporta al rango. Con una ley y una densidad, da el tonelaje y la ley sobre las leyes de corte.</translation>
    </message>
    <message>
      <source>Sums the compaction coefficient times Biot's coefficient, the pressure drop and the thickness over the layers, for each realization, in meters. The log says whether the moduli were static or dynamic.
It is the reservoir's own elastic shortening. Give it to Surface subsidence for that of the ground.</source>
      <translation>Suma sobre las capas el producto del coeficiente de compactación, el coeficiente de Biot, la caída de presión y el espesor, para cada realización, en metros. El registro de ejecución indica si los módulos eran estáticos o dinámicos.
Es el acortamiento elástico del propio yacimiento. Úselo en Subsidencia en superficie para obtener el descenso del terreno.</translation>
    </message>
    <message>
      <source>Support of the model</source>
      <translation>Soporte del modelo</translation>
    </message>
    <message>
      <source>Support of the values and the model</source>
      <translation>Soporte de los valores y del modelo</translation>
    </message>
    <message>
      <source>Support wanted</source>
      <translation>Soporte deseado</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <source>Surface file</source>
      <translation>Archivo de superficie</translation>
    </message>
    <message>
      <source>Surface subsidence</source>
      <translation>Subsidencia en superficie</translation>
    </message>
    <message>
      <source>Survey stations</source>
      <translation>Estaciones de desviación</translation>
    </message>
    <message>
      <source>Synthetic boundary</source>
      <translation>Límite sintético</translation>
    </message>
    <message>
      <source>Synthetic faults</source>
      <translation>Fallas sintéticas</translation>
    </message>
    <message>
      <source>Synthetic logs</source>
      <translation>Registros sintéticos</translation>
    </message>
    <message>
      <source>Synthetic seismic</source>
      <translation>Sísmica sintética</translation>
    </message>
    <message>
      <source>Synthetic wells</source>
      <translation>Pozos sintéticos</translation>
    </message>
    <message>
      <source>Table of tops</source>
      <translation>Tabla de topes</translation>
    </message>
    <message>
      <source>Table of wells</source>
      <translation>Tabla de pozos</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tablas</translation>
    </message>
    <message>
      <source>Take equally many neighbors from each of so many directions. 4 and 8 are usual.</source>
      <translation>Tomar igual número de vecinos de cada una de esta cantidad de direcciones. Lo habitual es 4 u 8.</translation>
    </message>
    <message>
      <source>Taken as Gaussian, with the kriged estimate and standard deviation. That ignores any skew, and any limit such as 0. Multi-Gaussian kriging allows for both.</source>
      <translation>Se toma como gaussiana, con la estimación y la desviación estándar del kriging. Eso ignora toda asimetría y todo límite, como 0. El kriging multigaussiano tiene en cuenta ambos.</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Objetivo</translation>
    </message>
    <message>
      <source>Targets</source>
      <translation>Objetivos</translation>
    </message>
    <message>
      <source>Targets left with no estimate</source>
      <translation>Objetivos que quedaron sin estimación</translation>
    </message>
    <message>
      <source>Targets not ranked, because the trend or secondary raster has no value: {count}.</source>
      <translation>Objetivos sin puesto, porque el ráster de tendencia o el secundario no tiene valor: {count}.</translation>
    </message>
    <message>
      <source>Targets outside the map or its boundary, ranked all the same: {count}.</source>
      <translation>Objetivos fuera del mapa o de su límite, ordenados de todos modos: {count}.</translation>
    </message>
    <message>
      <source>Tell which cells pass the thresholds</source>
      <translation>Saber qué celdas cumplen los umbrales</translation>
    </message>
    <message>
      <source>Term {term} is not valid: its cross sill, {cross:g}, may be no larger in size than the root of the product of the other two, {first:g} and {second:g}, which must not be negative.</source>
      <translation>El término {term} no es válido: su meseta cruzada, {cross:g}, no puede superar en valor absoluto la raíz del producto de las otras dos, {first:g} y {second:g}, que no deben ser negativas.</translation>
    </message>
    <message>
      <source>Tests on cores</source>
      <translation>Ensayos en núcleos</translation>
    </message>
    <message>
      <source>Texts given a leading ' so that a spreadsheet does not run them: {count}.</source>
      <translation>Textos a los que se antepuso ' para que una hoja de cálculo no los ejecute: {count}.</translation>
    </message>
    <message>
      <source>The 300 largest misties</source>
      <translation>Los 300 mayores errores de amarre</translation>
    </message>
    <message>
      <source>The 300 most surprising samples</source>
      <translation>Las 300 muestras más inesperadas</translation>
    </message>
    <message>
      <source>The CRS {crs} is in degrees, but the coordinates reach X = {x:g} and Y = {y:g}. Set the right CRS, or check that X is longitude and Y is latitude.</source>
      <translation>El SRC {crs} está en grados, pero las coordenadas llegan a X = {x:g} e Y = {y:g}. Asigne el SRC correcto, o verifique que X sea la longitud e Y la latitud.</translation>
    </message>
    <message>
      <source>The CRS {crs} is not known. Give one such as EPSG:32631.</source>
      <translation>No se reconoce el SRC {crs}. Indique uno como EPSG:32631.</translation>
    </message>
    <message>
      <source>The Voronoi polygons.</source>
      <translation>Los polígonos de Voronoi.</translation>
    </message>
    <message>
      <source>The X and Y fields are both {field}. Choose a different field for each.</source>
      <translation>Los campos X e Y son ambos {field}. Elija un campo distinto para cada uno.</translation>
    </message>
    <message>
      <source>The Z band must be 0 or more, not {value:g}.</source>
      <translation>La banda en Z debe ser 0 o más, no {value:g}.</translation>
    </message>
    <message>
      <source>The Z field holds positions, and the output gets true_z.</source>
      <translation>El campo Z contiene posiciones, y la salida recibe true_z.</translation>
    </message>
    <message>
      <source>The angle tolerance and the bandwidth need azimuths. They were ignored.</source>
      <translation>La tolerancia angular y el ancho de banda requieren azimuts. Se ignoraron.</translation>
    </message>
    <message>
      <source>The angle tolerance must be above 0 and at most 90 degrees, not {value:g}.</source>
      <translation>La tolerancia angular debe ser mayor que 0 y como máximo de 90 grados, no {value:g}.</translation>
    </message>
    <message>
      <source>The areas that closed lines enclose.</source>
      <translation>Las áreas que encierran las líneas cerradas.</translation>
    </message>
    <message>
      <source>The azimuth must be from -360 to 360 degrees, not {value:g}.</source>
      <translation>El azimut debe ser de -360 a 360 grados, no {value:g}.</translation>
    </message>
    <message>
      <source>The bands estimate and stddev, or for multi-Gaussian kriging a summary.</source>
      <translation>Las bandas estimate y stddev o, con kriging multigaussiano, un resumen.</translation>
    </message>
    <message>
      <source>The bands estimate and stddev.</source>
      <translation>Las bandas estimate y stddev.</translation>
    </message>
    <message>
      <source>The bands of {path} no longer follow its {layers} layers. Use the stack as it was written.</source>
      <translation>Las bandas de {path} ya no corresponden a sus {layers} capas. Use la pila tal como se escribió.</translation>
    </message>
    <message>
      <source>The base is above the top in {count} of {total} wells ({where}), with Z taken as {kind}. Check the picks, whether the two are swapped, and the direction of Z (Z_DIRECTION).</source>
      <translation>La base está por encima del tope en {count} de {total} pozos ({where}), tomando Z como {kind}. Revise los valores, si los dos están intercambiados y el sentido de Z (Z_DIRECTION).</translation>
    </message>
    <message>
      <source>The base is above the top in {count} of {total} wells, as at ({place}). Check the picks, whether the two are swapped, and the direction of Z (Z_DIRECTION).</source>
      <translation>La base está por encima del tope en {count} de {total} pozos, como en ({place}). Revise los marcadores, si están intercambiados y el sentido de Z (Z_DIRECTION).</translation>
    </message>
    <message>
      <source>The base is above the top in {share:.0f} % of the cells, with Z as {direction}. Check whether the two are swapped, and the direction of Z (Z_DIRECTION).</source>
      <translation>La base está por encima del tope en el {share:.0f} % de las celdas, con Z como {direction}. Revise si están intercambiados y el sentido de Z (Z_DIRECTION).</translation>
    </message>
    <message>
      <source>The base is drawn above the top in {share:.2g} % of the realizations, which then hold no rock. Give the top and the thickness.</source>
      <translation>La base sorteada queda por encima del tope en el {share:.2g} % de las realizaciones, que entonces no tienen roca. Indique el tope y el espesor.</translation>
    </message>
    <message>
      <source>The best 25 of each search, with their genes.</source>
      <translation>Los 25 mejores de cada búsqueda, con sus genes.</translation>
    </message>
    <message>
      <source>The best misfit in each search. Lines that still fall call for more generations.</source>
      <translation>El menor desajuste de cada búsqueda. Si las líneas aún bajan, hacen falta más generaciones.</translation>
    </message>
    <message>
      <source>The best of each search</source>
      <translation>El mejor de cada búsqueda</translation>
    </message>
    <message>
      <source>The best places, the doubt that they leave, and what the gain leaves out.</source>
      <translation>Los mejores lugares, la incertidumbre que dejan y lo que la ganancia no considera.</translation>
    </message>
    <message>
      <source>The block layers must be from 1 to the {count} layers that there are.</source>
      <translation>Las capas de bloques deben ser de 1 a las {count} capas existentes.</translation>
    </message>
    <message>
      <source>The block size, {size:g}, must be at least the cell size, {cell:g}.</source>
      <translation>El tamaño de bloque, {size:g}, debe ser al menos el tamaño de celda, {cell:g}.</translation>
    </message>
    <message>
      <source>The boundary and the polygon output belong to the Voronoi method. They were ignored.</source>
      <translation>El límite y la salida de polígonos son del método de Voronoi. Se ignoraron.</translation>
    </message>
    <message>
      <source>The boundary does not overlap the grid. Check the CRS of both, and the extent.</source>
      <translation>El límite no se superpone con la malla. Revise el SRC de ambos y la extensión.</translation>
    </message>
    <message>
      <source>The boundary lies apart from the wells. Check the CRS of both.</source>
      <translation>El límite está alejado de los pozos. Revise el SRC de ambos.</translation>
    </message>
    <message>
      <source>The bounds of the genes</source>
      <translation>Los límites de los genes</translation>
    </message>
    <message>
      <source>The bounds of {gene} are {lower:g} to {upper:g}. They must be above 0 and in order, with an angle of at most 90 degrees and a lag tolerance of at most 100 %.</source>
      <translation>Los límites de {gene} son {lower:g} y {upper:g}. Deben ser mayores que 0 y estar en orden, con un ángulo de hasta 90 grados y una tolerancia del paso de hasta 100 %.</translation>
    </message>
    <message>
      <source>The bowl is smooth at this depth, so its cells are {step} times as wide as the input's, to keep the output small.</source>
      <translation>La cubeta es suave a esta profundidad, por lo que sus celdas son {step} veces más anchas que las de la entrada, para reducir la salida.</translation>
    </message>
    <message>
      <source>The categories and their codes are: {names}.</source>
      <translation>Las categorías y sus códigos son: {names}.</translation>
    </message>
    <message>
      <source>The cell is over half the extent of the wells. Check that it is in the layer's unit.</source>
      <translation>La celda supera la mitad de la extensión de los pozos. Verifique que esté en la unidad de la capa.</translation>
    </message>
    <message>
      <source>The cell size must be above 0, and the number of offsets from 1 to 1,000.</source>
      <translation>El tamaño de celda debe ser mayor que 0, y el número de desplazamientos, de 1 a 1000.</translation>
    </message>
    <message>
      <source>The cell size must be above 0, not {value:g}.</source>
      <translation>El tamaño de celda debe ser mayor que 0, no {value:g}.</translation>
    </message>
    <message>
      <source>The cells are measured on the ground, at the middle of the map: {width} by {height} m.</source>
      <translation>Las celdas se miden sobre el terreno, en el centro del mapa: {width} por {height} m.</translation>
    </message>
    <message>
      <source>The cells differ in area by up to {percent:.1f} % from the middle one, and the bowl may be off by as much. Reproject to a CRS that suits the place, such as its UTM zone.</source>
      <translation>El área de las celdas difiere hasta un {percent:.1f} % de la central, y la cubeta puede errar otro tanto. Reproyecte a un SRC adecuado al lugar, como su zona UTM.</translation>
    </message>
    <message>
      <source>The cells' thickness is not known, so the scatter is that of single log samples. That is too wide for the average of a zone. Give the thickness.</source>
      <translation>No se conoce el espesor de las celdas, por lo que la dispersión es la de muestras individuales de los registros. Es demasiado amplia para el promedio de una zona. Indique el espesor.</translation>
    </message>
    <message>
      <source>The chance of each shape: {shapes}.</source>
      <translation>La probabilidad de cada forma: {shapes}.</translation>
    </message>
    <message>
      <source>The chance that there is such a direction is {chance}.</source>
      <translation>La probabilidad de que exista tal dirección es de {chance}.</translation>
    </message>
    <message>
      <source>The cluster at {address} failed ({reason}). Look in the logs of the scheduler and the workers, or leave the scheduler empty to run here.</source>
      <translation>El clúster en {address} falló ({reason}). Consulte los registros del planificador y de los nodos de trabajo, o deje vacío el planificador para ejecutar aquí.</translation>
    </message>
    <message>
      <source>The column {name} is read in {unit}, going by {source}.</source>
      <translation>La columna {name} se lee en {unit}, según {source}.</translation>
    </message>
    <message>
      <source>The column {side} beside {field} seems to say west, and was not applied. If it is the hemisphere, name it EW.</source>
      <translation>La columna {side}, junto a {field}, parece indicar oeste, y no se aplicó. Si es el hemisferio, llámela EW.</translation>
    </message>
    <message>
      <source>The columns of a table must all have one length.</source>
      <translation>Todas las columnas de una tabla deben tener la misma longitud.</translation>
    </message>
    <message>
      <source>The comma in “{text}” is taken as a decimal mark. If it is not, set DECIMAL_MARK.</source>
      <translation>La coma de “{text}” se toma como separador decimal. Si no lo es, defina DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>The comma in “{text}” is taken to mark thousands. If it does not, set DECIMAL_MARK.</source>
      <translation>La coma de “{text}” se toma como separador de miles. Si no lo es, defina DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>The contact lies {side} all the rock. Check its sign and unit, and the direction of Z.</source>
      <translation>El contacto está {side} toda la roca. Revise su signo y su unidad, y el sentido de Z.</translation>
    </message>
    <message>
      <source>The contour interval must be above 0, not {value:g}. Or leave it empty.</source>
      <translation>El intervalo entre contornos debe ser mayor que 0, no {value:g}. O déjelo vacío.</translation>
    </message>
    <message>
      <source>The coordinates cannot be in the layer's CRS, {crs}, so the one given is used.</source>
      <translation>Las coordenadas no pueden estar en el SRC de la capa, {crs}, por lo que se usa el indicado.</translation>
    </message>
    <message>
      <source>The coordinates look like degrees, which distort distances when taken as planar. If they are, give their CRS, such as EPSG:4326.</source>
      <translation>Las coordenadas parecen grados, que distorsionan las distancias si se toman como planas. Si lo son, indique su SRC, como EPSG:4326.</translation>
    </message>
    <message>
      <source>The correlation given, {given:g}, is used, but the wells show {value:.2f}.</source>
      <translation>Se usa la correlación indicada, {given:g}, pero los pozos muestran {value:.2f}.</translation>
    </message>
    <message>
      <source>The correlation must be above -1 and below 1, not {value:g}.</source>
      <translation>La correlación debe ser mayor que -1 y menor que 1, no {value:g}.</translation>
    </message>
    <message>
      <source>The correlation needs a secondary raster. It was ignored.</source>
      <translation>La correlación requiere un ráster secundario. Se ignoró.</translation>
    </message>
    <message>
      <source>The correlation with the secondary raster needs {fewest} wells, with values that vary in both. Give the correlation.</source>
      <translation>La correlación con el ráster secundario requiere {fewest} pozos, con valores que varíen en ambos. Indique la correlación.</translation>
    </message>
    <message>
      <source>The correlation with the secondary raster, {value:.2f}, could be chance with so few wells.</source>
      <translation>La correlación con el ráster secundario, {value:.2f}, podría deberse al azar con tan pocos pozos.</translation>
    </message>
    <message>
      <source>The coverage must be from 0 to 100 %, and the power from -10 to 10.</source>
      <translation>La cobertura debe ser de 0 a 100 %, y la potencia, de -10 a 10.</translation>
    </message>
    <message>
      <source>The cross-plots, and each well's constants.</source>
      <translation>Los gráficos cruzados y las constantes de cada pozo.</translation>
    </message>
    <message>
      <source>The curve of the mean, the weights and their effect on the histogram.</source>
      <translation>La curva de la media, los pesos y su efecto en el histograma.</translation>
    </message>
    <message>
      <source>The curves of both supports, overlaid.</source>
      <translation>Las curvas de ambos soportes, superpuestas.</translation>
    </message>
    <message>
      <source>The curves, with the other estimators and the model if they are given.</source>
      <translation>Las curvas, con los otros estimadores y el modelo si se indican.</translation>
    </message>
    <message>
      <source>The data run from {lowest:g} to {highest:g}, outside the possible values given, {minimum:g} to {maximum:g}. Widen those limits or correct the data.</source>
      <translation>Los datos van de {lowest:g} a {highest:g}, fuera de los valores posibles indicados, de {minimum:g} a {maximum:g}. Amplíe esos límites o corrija los datos.</translation>
    </message>
    <message>
      <source>The datum and the tops are taken to have one unit.</source>
      <translation>Se supone que el datum y los topes tienen la misma unidad.</translation>
    </message>
    <message>
      <source>The deepest point</source>
      <translation>El punto más profundo</translation>
    </message>
    <message>
      <source>The deepest point subsides by {median} m, and by {low} to {high} m in 80 % of the realizations.</source>
      <translation>El punto más profundo se hunde {median} m, y de {low} a {high} m en el 80 % de las realizaciones.</translation>
    </message>
    <message>
      <source>The deepest point subsides by {value} m. One map gives it no range.</source>
      <translation>El punto más profundo se hunde {value} m. Un solo mapa no le da un intervalo.</translation>
    </message>
    <message>
      <source>The default coefficients miss these logs by {share:.0f} %. Refit them.</source>
      <translation>Los coeficientes predeterminados se desvían {share:.0f} % de estos registros. Reajústelos.</translation>
    </message>
    <message>
      <source>The degree of a trend must be 0, 1, 2 or 3.</source>
      <translation>El grado de una tendencia debe ser 0, 1, 2 o 3.</translation>
    </message>
    <message>
      <source>The depth must be in meters below the ground or the seabed, above 0 and at most {most:,.0f}, not {value:g}. In a raster, declare any value that means no depth as NoData.</source>
      <translation>La profundidad debe estar en metros bajo el terreno o el fondo marino, ser mayor que 0 y como máximo {most:,.0f}, no {value:g}. En un ráster, declare como NoData todo valor que signifique sin profundidad.</translation>
    </message>
    <message>
      <source>The depths of the tops are read from {name}.</source>
      <translation>Las profundidades de los topes se leen de {name}.</translation>
    </message>
    <message>
      <source>The dialog does not offer the field {field}. Convert it to numbers with Import wells.</source>
      <translation>El diálogo no ofrece el campo {field}. Conviértalo a números importando los pozos.</translation>
    </message>
    <message>
      <source>The difference between static and dynamic moduli. Set STATIC for compaction.</source>
      <translation>La diferencia entre módulos estáticos y dinámicos. Defina STATIC para la compactación.</translation>
    </message>
    <message>
      <source>The dip must be from -90 to 90 degrees, not {value:g}.</source>
      <translation>El buzamiento debe ser de -90 a 90 grados, no {value:g}.</translation>
    </message>
    <message>
      <source>The distribution departs from the wells' by up to {gap}. That is expected with few wells, or where the grid covers only part of them. Otherwise check the transform and the model.</source>
      <translation>La distribución se aparta de la de los pozos hasta en {gap}. Es de esperar con pocos pozos, o si la malla cubre solo parte de ellos. Si no, revise la transformación y el modelo.</translation>
    </message>
    <message>
      <source>The elevations are from the tops' column {name}.</source>
      <translation>Las elevaciones provienen de la columna {name} de los topes.</translation>
    </message>
    <message>
      <source>The ellipses, the fitted curves and the convergence.</source>
      <translation>Las elipses, las curvas ajustadas y la convergencia.</translation>
    </message>
    <message>
      <source>The encoding {name} is not known. Give one such as cp1252.</source>
      <translation>No se reconoce la codificación {name}. Indique una como cp1252.</translation>
    </message>
    <message>
      <source>The error of the ratio of static to dynamic moduli.</source>
      <translation>El error de la razón entre módulos estáticos y dinámicos.</translation>
    </message>
    <message>
      <source>The error of the relation for UCS in this rock, which only tests on cores can show.</source>
      <translation>El error de la relación para UCS en esta roca, que solo los ensayos en núcleos pueden mostrar.</translation>
    </message>
    <message>
      <source>The errors on a map and against the values, and the accuracy plot.</source>
      <translation>Los errores en un mapa y contra los valores, y el gráfico de exactitud.</translation>
    </message>
    <message>
      <source>The estimators side by side</source>
      <translation>Los estimadores lado a lado</translation>
    </message>
    <message>
      <source>The exponent must be above 0 and below 2, not {value:g}.</source>
      <translation>El exponente debe ser mayor que 0 y menor que 2, no {value:g}.</translation>
    </message>
    <message>
      <source>The extent has no area. Give one that has both a width and a height.</source>
      <translation>La extensión no tiene área. Indique una con ancho y alto.</translation>
    </message>
    <message>
      <source>The external drift of kriging: a raster in any CRS, on whose first band the values are regressed. If the dialog has “Secondary raster”, use that to guide the map, and leave this empty.</source>
      <translation>La deriva externa del kriging: un ráster en cualquier SRC, sobre cuya primera banda se hace la regresión de los valores. Si el diálogo tiene “Ráster secundario”, úselo para guiar el mapa y deje este vacío.</translation>
    </message>
    <message>
      <source>The facies and the porosity are on different grids. Simulate the porosity within the facies.</source>
      <translation>Las facies y la porosidad están en mallas distintas. Simule la porosidad dentro de las facies.</translation>
    </message>
    <message>
      <source>The facies raster holds no categories. Choose a stack that simulatefacies wrote.</source>
      <translation>El ráster de facies no contiene categorías. Elija una pila escrita por simulatefacies.</translation>
    </message>
    <message>
      <source>The fault layer has no lines. Choose a line layer, or give a table of vertices as its file.</source>
      <translation>La capa de fallas no tiene líneas. Elija una capa de líneas, o indique una tabla de vértices por su archivo.</translation>
    </message>
    <message>
      <source>The field has only {count} distinct whole numbers. If they are categories, such as facies, values between them mean nothing.</source>
      <translation>El campo solo tiene {count} números enteros distintos. Si son categorías, como facies, los valores intermedios no significan nada.</translation>
    </message>
    <message>
      <source>The field has {count} different values ({names}), and the limit is {most} categories. Choose a field of rock types, or group them.</source>
      <translation>El campo tiene {count} valores distintos ({names}), y el límite es de {most} categorías. Elija un campo de tipos de roca, o agrúpelos.</translation>
    </message>
    <message>
      <source>The field of normal scores.</source>
      <translation>El campo de puntuaciones normales.</translation>
    </message>
    <message>
      <source>The field of values, such as porosity, in any unit.</source>
      <translation>El campo de valores, como la porosidad, en cualquier unidad.</translation>
    </message>
    <message>
      <source>The field that the facies were simulated from.</source>
      <translation>El campo a partir del cual se simularon las facies.</translation>
    </message>
    <message>
      <source>The field {field} holds {names}, and the facies are {known}. Choose the field that they were simulated from.</source>
      <translation>El campo {field} contiene {names}, y las facies son {known}. Elija el campo a partir del cual se simularon.</translation>
    </message>
    <message>
      <source>The fields must share one CRS, and have a Z all or none. Read them from one table.</source>
      <translation>Los campos deben compartir un SRC, y tener Z todos o ninguno. Léalos de una misma tabla.</translation>
    </message>
    <message>
      <source>The fields well, top, base, thickness, logged and mean; with a cutoff also net, ntg and net_mean.</source>
      <translation>Los campos well, top, base, thickness, logged y mean; con un valor de corte, también net, ntg y net_mean.</translation>
    </message>
    <message>
      <source>The fields {fields} cannot be matched to the stacks {names}. Name one field for each stack, in order.</source>
      <translation>Los campos {fields} no se pueden asociar a las pilas {names}. Indique un campo para cada pila, en orden.</translation>
    </message>
    <message>
      <source>The fields {names} are in different units. Bring them to one.</source>
      <translation>Los campos {names} están en unidades distintas. Llévelos a una sola.</translation>
    </message>
    <message>
      <source>The file from calibrating on your logs. Empty: those of one tight reservoir in Mexico.</source>
      <translation>El archivo de la calibración con sus registros. Vacío: las de un yacimiento de baja permeabilidad de México.</translation>
    </message>
    <message>
      <source>The file holds {count} logs, and only the first was read.</source>
      <translation>El archivo contiene {count} registros, y solo se leyó el primero.</translation>
    </message>
    <message>
      <source>The file is not UTF-8, so it was read in the Western Windows code page. Numbers are not affected. If names look wrong, import it with its ENCODING.</source>
      <translation>El archivo no es UTF-8, por lo que se leyó con la página de códigos de Windows occidental. Los números no se ven afectados. Si los nombres se ven mal, impórtelo con su ENCODING.</translation>
    </message>
    <message>
      <source>The file is read as Geo-EAS.</source>
      <translation>El archivo se lee como Geo-EAS.</translation>
    </message>
    <message>
      <source>The file is read as an export from Petrel.</source>
      <translation>El archivo se lee como una exportación de Petrel.</translation>
    </message>
    <message>
      <source>The file is read as {kind}.</source>
      <translation>El archivo se lee como {kind}.</translation>
    </message>
    <message>
      <source>The file {path} cannot be read. {problem}</source>
      <translation>No se puede leer el archivo {path}. {problem}</translation>
    </message>
    <message>
      <source>The file's limits are the outer cells' centers, as ZMAP+ defines them. QGIS and GDAL take them as edges, unless ZMAP_PIXEL_IS_POINT is TRUE. For those, choose the limits at the edges.</source>
      <translation>Los límites del archivo son los centros de las celdas exteriores, como los define ZMAP+. QGIS y GDAL los toman como bordes, salvo que ZMAP_PIXEL_IS_POINT sea TRUE. Para ellos, elija los límites en los bordes.</translation>
    </message>
    <message>
      <source>The first {count} outliers</source>
      <translation>Los primeros {count} valores atípicos</translation>
    </message>
    <message>
      <source>The fit needs {fewest} samples with porosity, density and sonic, over a range of porosities. There are {count}.</source>
      <translation>El ajuste requiere {fewest} muestras con porosidad, densidad y sónico, en un rango de porosidades. Hay {count}.</translation>
    </message>
    <message>
      <source>The folder {path} holds no file that ends in .las.</source>
      <translation>La carpeta {path} no contiene archivos terminados en .las.</translation>
    </message>
    <message>
      <source>The formations are read from {name}.</source>
      <translation>Las formaciones se leen de {name}.</translation>
    </message>
    <message>
      <source>The gain is a mean over all that a well could find, so the real one will differ. The wells are chosen one at a time, before any is drilled: run this again after each.</source>
      <translation>La ganancia es una media de todo lo que un pozo podría encontrar, por lo que la real será distinta. Los pozos se eligen de uno en uno, antes de perforar ninguno: repita el cálculo después de cada uno.</translation>
    </message>
    <message>
      <source>The gain is computed at one row and column in {step}, and interpolated between.</source>
      <translation>La ganancia se calcula en una de cada {step} filas y columnas, y se interpola entre ellas.</translation>
    </message>
    <message>
      <source>The gain of one well in each cell: in percent of the doubt, or in the property's unit for the highest.</source>
      <translation>La ganancia de un pozo en cada celda: en porcentaje de la incertidumbre, o en la unidad de la propiedad para el valor más alto.</translation>
    </message>
    <message>
      <source>The gap to the dotted line is what differs from well to well.</source>
      <translation>La distancia a la línea punteada es lo que varía de un pozo a otro.</translation>
    </message>
    <message>
      <source>The genetic search needs at least {fewest} wells at different positions, and there are {count}.</source>
      <translation>La búsqueda genética requiere al menos {fewest} pozos en posiciones distintas, y hay {count}.</translation>
    </message>
    <message>
      <source>The genetic search works on the map, with one value for each well. Leave the Z field empty.</source>
      <translation>La búsqueda genética trabaja en planta, con un valor por pozo. Deje vacío el campo Z.</translation>
    </message>
    <message>
      <source>The given model, the regularized curve, the new model and the band, by distance.</source>
      <translation>El modelo dado, la curva regularizada, el nuevo modelo y la banda, por distancia.</translation>
    </message>
    <message>
      <source>The grid covers the wells with a margin of {margin}.</source>
      <translation>La malla cubre los pozos con un margen de {margin}.</translation>
    </message>
    <message>
      <source>The grid has {columns} × {rows} cells of {width} × {height}.{points}</source>
      <translation>La malla tiene {columns} × {rows} celdas de {width} × {height}.{points}</translation>
    </message>
    <message>
      <source>The grid is copied from the template, so the extent and the cell size were ignored.</source>
      <translation>La malla se copia de la plantilla, por lo que se ignoraron la extensión y el tamaño de celda.</translation>
    </message>
    <message>
      <source>The grid is in {unit}, and so are its depths.</source>
      <translation>La malla está en {unit}, al igual que sus profundidades.</translation>
    </message>
    <message>
      <source>The grid is that of the facies, so the other grid parameters were ignored.</source>
      <translation>La malla es la de las facies, por lo que se ignoraron los demás parámetros de malla.</translation>
    </message>
    <message>
      <source>The grid would have {cells:,} cells ({columns} × {rows} × {layers}), and the limit is {most:,}. A cell size of {size} would do. Or check the layers, and the extent, which spans {width} × {height}.</source>
      <translation>La malla tendría {cells:,} celdas ({columns} × {rows} × {layers}), y el límite es {most:,}. Serviría un tamaño de celda de {size}. O revise las capas y la extensión, que abarca {width} × {height}.</translation>
    </message>
    <message>
      <source>The header has more cells than any row. Check that the names are over their columns.</source>
      <translation>El encabezado tiene más celdas que cualquier fila. Verifique que los nombres estén sobre sus columnas.</translation>
    </message>
    <message>
      <source>The header rotates the surface about a point other than its origin, which some programs ignore. Check the surface against a well.</source>
      <translation>El encabezado rota la superficie alrededor de un punto distinto de su origen, lo que algunos programas ignoran. Compruebe la superficie con un pozo.</translation>
    </message>
    <message>
      <source>The header's X and Y are in {unit}, and the CRS is not. Check the CRS.</source>
      <translation>X e Y del encabezado están en {unit}, y el SRC no. Revise el SRC.</translation>
    </message>
    <message>
      <source>The header's elevations {names} disagree. {name} is used.</source>
      <translation>Las elevaciones {names} del encabezado no coinciden. Se usa {name}.</translation>
    </message>
    <message>
      <source>The header's last line starts with {angle:g}, which some programs mean as a rotation. The grid was read as north up. If it is rotated, export it as Irap.</source>
      <translation>La última línea del encabezado empieza con {angle:g}, que para algunos programas es una rotación. La malla se leyó con el norte arriba. Si está rotada, expórtela como Irap.</translation>
    </message>
    <message>
      <source>The header's limits span {span:g}, but {count} nodes {step:g} apart span {expected:g}. The lower limit and the increment were used. Check the surface against a well.</source>
      <translation>Los límites del encabezado abarcan {span:g}, pero {count} nodos separados {step:g} abarcan {expected:g}. Se usaron el límite inferior y el incremento. Compruebe la superficie con un pozo.</translation>
    </message>
    <message>
      <source>The header's {names} would be below the ground. A 0 is taken as not recorded, and any other value as a height above the ground.</source>
      <translation>{names} del encabezado quedaría bajo el terreno. Un 0 se toma como no registrado, y cualquier otro valor como altura sobre el terreno.</translation>
    </message>
    <message>
      <source>The highest Z ({high:g}) must be greater than the lowest Z ({low:g}).</source>
      <translation>La Z máxima ({high:g}) debe ser mayor que la Z mínima ({low:g}).</translation>
    </message>
    <message>
      <source>The highest value is that in a well, and says nothing of the size of the body around it. It rests on the tail of the histogram, beyond every well.</source>
      <translation>El valor más alto es el de un pozo, y no dice nada del tamaño del cuerpo que lo rodea. Depende de la cola del histograma, más allá de todos los pozos.</translation>
    </message>
    <message>
      <source>The highest {field} in a well so far is {value}.</source>
      <translation>El valor más alto de {field} en un pozo es hasta ahora {value}.</translation>
    </message>
    <message>
      <source>The histograms, the variograms and the mismatch at the wells.</source>
      <translation>Los histogramas, los variogramas y la discrepancia en los pozos.</translation>
    </message>
    <message>
      <source>The horizontal points and the variogram map are of {count:,} of the {total:,} samples.</source>
      <translation>Los puntos horizontales y el mapa variográfico usan {count:,} de las {total:,} muestras.</translation>
    </message>
    <message>
      <source>The index is {name}, so md holds vertical depths.</source>
      <translation>El índice es {name}, por lo que md contiene profundidades verticales.</translation>
    </message>
    <message>
      <source>The indicator is 1 at {share:.0f} % of the samples.</source>
      <translation>El indicador es 1 en el {share:.0f} % de las muestras.</translation>
    </message>
    <message>
      <source>The indicator of {event} has the model {model}</source>
      <translation>El indicador de {event} tiene el modelo {model}</translation>
    </message>
    <message>
      <source>The indirect method takes one isotropic spherical structure, and points or rectangles on the map. Use the direct method, which takes any.</source>
      <translation>El método indirecto admite una sola estructura esférica isótropa, y puntos o rectángulos en planta. Use el método directo, que admite cualquiera.</translation>
    </message>
    <message>
      <source>The indirect method used only the most likely of the file's models.</source>
      <translation>El método indirecto usó solo el más probable de los modelos del archivo.</translation>
    </message>
    <message>
      <source>The input has one sign throughout, which is odd for normal scores. Check that it is.</source>
      <translation>Toda la entrada tiene el mismo signo, algo raro en puntuaciones normales. Verifique que lo sean.</translation>
    </message>
    <message>
      <source>The input has {layers} layers, and a top is a map. Simulate the top's depth with no Z field.</source>
      <translation>La entrada tiene {layers} capas, y un tope es un mapa. Simule la profundidad del tope sin campo Z.</translation>
    </message>
    <message>
      <source>The input has {layers} layers. Their compaction is summed, at one depth.</source>
      <translation>La entrada tiene {layers} capas. Su compactación se suma, a una sola profundidad.</translation>
    </message>
    <message>
      <source>The input holds facies, not a top. Choose a raster or a stack of depths or elevations.</source>
      <translation>La entrada contiene facies, no un tope. Elija un ráster o una pila de profundidades o elevaciones.</translation>
    </message>
    <message>
      <source>The input holds facies, not porosity. Choose a porosity raster or stack.</source>
      <translation>La entrada contiene facies, no porosidad. Elija un ráster o una pila de porosidad.</translation>
    </message>
    <message>
      <source>The input holds facies, which have no variance to correct. Choose a property.</source>
      <translation>La entrada contiene facies, que no tienen varianza que corregir. Elija una propiedad.</translation>
    </message>
    <message>
      <source>The input holds finished maps, so only its {band} is used, and the result has no uncertainty. Give the realizations for that.</source>
      <translation>La entrada contiene mapas finales, por lo que solo se usa su {band} y el resultado no tiene incertidumbre. Para obtenerla, indique las realizaciones.</translation>
    </message>
    <message>
      <source>The input holds finished maps, so only its {band} is used. That does not give the median bowl, nor the range of the deepest point. Give the realizations for those.</source>
      <translation>La entrada contiene mapas finales, por lo que solo se usa su {band}. Eso no da la cubeta mediana ni el intervalo del punto más profundo. Indique las realizaciones para obtenerlos.</translation>
    </message>
    <message>
      <source>The input holds {field}, not Cm. Choose a Cm stack.</source>
      <translation>La entrada contiene {field}, no Cm. Elija una pila de Cm.</translation>
    </message>
    <message>
      <source>The input holds {field}, not compaction. Choose a stack in meters, which the algorithm compaction makes.</source>
      <translation>La entrada contiene {field}, no compactación. Elija una pila en metros, como la que crea el algoritmo compaction.</translation>
    </message>
    <message>
      <source>The input holds {field}, not porosity. Choose a porosity stack.</source>
      <translation>La entrada contiene {field}, no porosidad. Elija una pila de porosidad.</translation>
    </message>
    <message>
      <source>The input is named {name}, and is taken as compaction. Check that it is.</source>
      <translation>La entrada se llama {name} y se toma como compactación. Compruebe que lo sea.</translation>
    </message>
    <message>
      <source>The input is not a compressibility in 1/MPa. Choose a Cm stack, which geomechanics makes.</source>
      <translation>La entrada no es una compresibilidad en 1/MPa. Elija una pila de Cm, como las que crea geomechanics.</translation>
    </message>
    <message>
      <source>The input is one map, so the result holds one random draw of the scatter.</source>
      <translation>La entrada es un solo mapa, por lo que el resultado contiene un solo sorteo de la dispersión.</translation>
    </message>
    <message>
      <source>The input is one map, so the rock's scatter is left out. Give the realizations for it.</source>
      <translation>La entrada es un solo mapa, por lo que se omite la dispersión de la roca. Indique las realizaciones para incluirla.</translation>
    </message>
    <message>
      <source>The input reaches {value}, which cannot be compaction in meters. Check what it holds, its unit and its NoData.</source>
      <translation>La entrada llega a {value}, que no puede ser compactación en metros. Revise su contenido, su unidad y su NoData.</translation>
    </message>
    <message>
      <source>The input reaches {value}, which is unusual for compaction in meters. Check what it holds, and its unit.</source>
      <translation>La entrada llega a {value}, algo inusual para una compactación en metros. Revise su contenido y su unidad.</translation>
    </message>
    <message>
      <source>The interval {text} runs backward. Put the lower value first.</source>
      <translation>El intervalo {text} está invertido. Ponga primero el valor menor.</translation>
    </message>
    <message>
      <source>The job is 3-D, so the targets need a Z. Choose their Z field, TARGET_Z_FIELD.</source>
      <translation>El cálculo es 3D, por lo que los objetivos requieren una Z. Elija su campo Z, TARGET_Z_FIELD.</translation>
    </message>
    <message>
      <source>The keyword of {names} is not certain. Give KEYWORDS, one for each property, such as PORO; PERMX. A simulator takes permeability in mD, and the values are not converted.</source>
      <translation>La palabra clave de {names} no es segura. Indique KEYWORDS, una por propiedad, como PORO; PERMX. Un simulador toma la permeabilidad en mD, y los valores no se convierten.</translation>
    </message>
    <message>
      <source>The kriging system cannot be solved. Add a nugget, or take a less smooth shape.</source>
      <translation>No se puede resolver el sistema de kriging. Añada un efecto pepita o elija una forma menos suave.</translation>
    </message>
    <message>
      <source>The kriging system is singular under this model. Add a small nugget, such as 1 % of the sill.</source>
      <translation>El sistema de kriging es singular con este modelo. Agregue un efecto pepita pequeño, como el 1 % de la meseta.</translation>
    </message>
    <message>
      <source>The kriging system was nearly singular, because the model has almost no nugget for points this close. It was regularized by adding a nugget of {share:g} % of the sill.</source>
      <translation>El sistema de kriging era casi singular, porque el modelo casi no tiene efecto pepita para puntos tan cercanos. Se regularizó agregando un efecto pepita del {share:g} % de la meseta.</translation>
    </message>
    <message>
      <source>The laboratory values cannot show how UCS falls with porosity, so it is taken to fall as M does.</source>
      <translation>Los valores de laboratorio no permiten ver cómo cae la UCS con la porosidad, por lo que se supone que cae como M.</translation>
    </message>
    <message>
      <source>The laboratory values have no field {name}, so all facies share their fits.</source>
      <translation>Los valores de laboratorio no tienen el campo {name}, por lo que todas las facies comparten sus ajustes.</translation>
    </message>
    <message>
      <source>The laboratory values need a column named porosity. They have: {names}.</source>
      <translation>Los valores de laboratorio necesitan una columna llamada porosity. Tienen: {names}.</translation>
    </message>
    <message>
      <source>The lag is over half the extent of the wells. Check that it is in the layer's unit.</source>
      <translation>El paso supera la mitad de la extensión de los pozos. Verifique que esté en la unidad de la capa.</translation>
    </message>
    <message>
      <source>The lag must be a distance above 0, not {value:g}.</source>
      <translation>El paso debe ser una distancia mayor que 0, no {value:g}.</translation>
    </message>
    <message>
      <source>The lag tolerance must be a distance above 0, not {value:g}.</source>
      <translation>La tolerancia del paso debe ser una distancia mayor que 0, no {value:g}.</translation>
    </message>
    <message>
      <source>The largest distance from the axis, in the layer's units.</source>
      <translation>La distancia máxima al eje, en unidades de la capa.</translation>
    </message>
    <message>
      <source>The largest offset must be 0 or more, not {value:g}.</source>
      <translation>La separación máxima debe ser 0 o más, no {value:g}.</translation>
    </message>
    <message>
      <source>The layer has its own CRS, {crs}, so the one given was ignored.</source>
      <translation>La capa tiene su propio SRC, {crs}, por lo que se ignoró el indicado.</translation>
    </message>
    <message>
      <source>The layer of {name} has no polygons. Choose a polygon layer, or leave it empty.</source>
      <translation>La capa de {name} no tiene polígonos. Elija una capa de polígonos, o no indique ninguna.</translation>
    </message>
    <message>
      <source>The layer to show of the selected WellGrid stack, with the Z of its center</source>
      <translation>La capa que se muestra de la pila de WellGrid seleccionada, con la Z de su centro</translation>
    </message>
    <message>
      <source>The layer with the field value.</source>
      <translation>La capa con el campo value.</translation>
    </message>
    <message>
      <source>The layer {name} has no usable features. Check its filter and its selection.</source>
      <translation>La capa {name} no tiene objetos utilizables. Revise su filtro y su selección.</translation>
    </message>
    <message>
      <source>The layer {name} passes the limit of {most:,} samples. Select some, or average the logs by zone.</source>
      <translation>La capa {name} supera el límite de {most:,} muestras. Seleccione algunas, o promedie los registros por zona.</translation>
    </message>
    <message>
      <source>The layers hold {share:.0f} % of the rock between the top and the base.</source>
      <translation>Las capas contienen el {share:.0f} % de la roca entre el tope y la base.</translation>
    </message>
    <message>
      <source>The layers keep their Z, and the top and the base cut them.</source>
      <translation>Las capas conservan su Z, y el tope y la base las cortan.</translation>
    </message>
    <message>
      <source>The layers span {span} of the zone, and are stretched over all of it. Simulate from Z 0 to 1.</source>
      <translation>Las capas abarcan {span} de la zona, y se estiran a toda ella. Simule con Z de 0 a 1.</translation>
    </message>
    <message>
      <source>The limits need the samples' depths. Give the Z field.</source>
      <translation>Los límites requieren las profundidades de las muestras. Indique el campo Z.</translation>
    </message>
    <message>
      <source>The line cannot be read. Give the X and Y of each vertex, as in 100.5 200; 900 750.</source>
      <translation>No se puede leer la línea. Indique X e Y de cada vértice, como en 100.5 200; 900 750.</translation>
    </message>
    <message>
      <source>The line crosses no cell that has a value. It starts at {start}, and {name} spans {extent}. Draw it across the grid, or check its CRS.</source>
      <translation>La línea no cruza ninguna celda con valor. Empieza en {start}, y {name} abarca {extent}. Dibújela sobre la malla o revise su SRC.</translation>
    </message>
    <message>
      <source>The line explains {share:.0f} % of the variance.</source>
      <translation>La recta explica el {share:.0f} % de la varianza.</translation>
    </message>
    <message>
      <source>The line goes on past the wells' extremes.</source>
      <translation>La línea continúa más allá de los extremos de los pozos.</translation>
    </message>
    <message>
      <source>The line has no place in the CRS of the stacks. Check its coordinates and its CRS.</source>
      <translation>La línea no tiene lugar en el SRC de las pilas. Revise sus coordenadas y su SRC.</translation>
    </message>
    <message>
      <source>The line is {cells:,.0f} cells long. Draw a shorter one, or check its CRS.</source>
      <translation>La línea mide {cells:,.0f} celdas. Dibuje una más corta o revise su SRC.</translation>
    </message>
    <message>
      <source>The line on the map</source>
      <translation>La línea en el mapa</translation>
    </message>
    <message>
      <source>The lines are told apart by {names}.</source>
      <translation>Las líneas se distinguen por {names}.</translation>
    </message>
    <message>
      <source>The log does not show whether {name} counts up or down. Check the sign of z.</source>
      <translation>El registro no muestra si {name} crece hacia arriba o hacia abajo. Revise el signo de z.</translation>
    </message>
    <message>
      <source>The log's X and Y cannot be degrees, so they are not used. Give the CRS that they are in.</source>
      <translation>X e Y del registro no pueden ser grados, por lo que no se usan. Indique el SRC en que están.</translation>
    </message>
    <message>
      <source>The lognormal correction takes no negative value. Use the affine one.</source>
      <translation>La corrección lognormal no admite valores negativos. Use la afín.</translation>
    </message>
    <message>
      <source>The lognormal one suits skewed data, and keeps 0 at 0.</source>
      <translation>La lognormal conviene para datos asimétricos y mantiene el 0 en 0.</translation>
    </message>
    <message>
      <source>The logs are so dense that the nearest samples would all come from one or two wells. At most {count} are taken from each.</source>
      <translation>Los registros son tan densos que las muestras más cercanas serían todas de uno o dos pozos. Se toman como máximo {count} de cada uno.</translation>
    </message>
    <message>
      <source>The longest range stopped at its upper bound. Raise that bound, or look for a trend along it.</source>
      <translation>El alcance mayor se detuvo en su límite superior. Aumente ese límite, o busque una tendencia en esa dirección.</translation>
    </message>
    <message>
      <source>The lowest Z of each, such as 2200; 2300; 2400, in place of the Z limits.</source>
      <translation>La Z mínima de cada uno, como 2200; 2300; 2400, en lugar de los límites de Z.</translation>
    </message>
    <message>
      <source>The lowest and highest possible values need normal scores. They were ignored.</source>
      <translation>Los valores mínimo y máximo posibles requieren puntuaciones normales. Se ignoraron.</translation>
    </message>
    <message>
      <source>The main range is probably between {low} and {high}.</source>
      <translation>El alcance principal está probablemente entre {low} y {high}.</translation>
    </message>
    <message>
      <source>The main vertical range is probably between {low} and {high}.</source>
      <translation>El alcance vertical principal está probablemente entre {low} y {high}.</translation>
    </message>
    <message>
      <source>The map has no CRS, and its coordinates look like degrees. Set its CRS.</source>
      <translation>El mapa no tiene SRC y sus coordenadas parecen grados. Asígnele su SRC.</translation>
    </message>
    <message>
      <source>The map has no CRS, so X and Y are taken as meters. If they are feet, say so (MAP_UNIT).</source>
      <translation>El mapa no tiene SRC, por lo que X e Y se toman como metros. Si son pies, indíquelo (MAP_UNIT).</translation>
    </message>
    <message>
      <source>The map has no CRS, so X and Y are taken as meters. If they are not, set its CRS.</source>
      <translation>El mapa no tiene SRC, por lo que X e Y se toman como metros. Si no lo son, asígnele su SRC.</translation>
    </message>
    <message>
      <source>The map is in feet, but DEPTH_RASTER is taken as meters. If it is in feet, end its name in _ft.</source>
      <translation>El mapa está en pies, pero DEPTH_RASTER se toma en metros. Si está en pies, termine su nombre en _ft.</translation>
    </message>
    <message>
      <source>The map is not in meters, so choose the unit of thickness and Z (THICKNESS_UNIT).</source>
      <translation>El mapa no está en metros; elija la unidad del espesor y de Z (THICKNESS_UNIT).</translation>
    </message>
    <message>
      <source>The map reaches {value:g}, and Irap ASCII takes 9999900 or more as no value. Use Irap binary.</source>
      <translation>El mapa llega a {value:g}, e Irap ASCII toma 9999900 o más como sin valor. Use Irap binario.</translation>
    </message>
    <message>
      <source>The map to contour.</source>
      <translation>El mapa del que se trazan los contornos.</translation>
    </message>
    <message>
      <source>The map's CRS is in {unit}, which is not the unit chosen. Leave MAP_UNIT to detect.</source>
      <translation>El SRC del mapa está en {unit}, que no es la unidad elegida. Deje MAP_UNIT en Detectar.</translation>
    </message>
    <message>
      <source>The map, with the direction of greatest continuity.</source>
      <translation>El mapa, con la dirección de mayor continuidad.</translation>
    </message>
    <message>
      <source>The mapped area is that of all cells with values, within any polygons. No contact or cutoff reduces it.</source>
      <translation>El área mapeada es la de todas las celdas con valores, dentro de los polígonos si los hay. Ningún contacto ni valor de corte la reduce.</translation>
    </message>
    <message>
      <source>The maps are exact: they come from the kriged distribution at each cell, with no sampling noise.</source>
      <translation>Los mapas son exactos: salen de la distribución krigeada en cada celda, sin ruido de muestreo.</translation>
    </message>
    <message>
      <source>The maps are of {count:,} of the draws, spread evenly from low to high.</source>
      <translation>Los mapas son de {count:,} de los sorteos, repartidos por igual de menor a mayor.</translation>
    </message>
    <message>
      <source>The maps are summarized from realizations, because {reason}.</source>
      <translation>Los mapas resumen realizaciones, porque {reason}.</translation>
    </message>
    <message>
      <source>The maps lack q10 or q90, so no range is drawn. Make them with QUANTILES 10; 90.</source>
      <translation>A los mapas les falta q10 o q90, así que no se dibuja el intervalo. Créelos con QUANTILES 10; 90.</translation>
    </message>
    <message>
      <source>The maps were tied to the wells. Before that the mistie, the median in a well's cell less the well, was typically {typical}, and at most {largest}.</source>
      <translation>Los mapas se amarraron a los pozos. Antes, el error de amarre, la mediana en la celda de un pozo menos el pozo, tenía un valor típico de {typical} y un máximo de {largest}.</translation>
    </message>
    <message>
      <source>The maps, the wells, the variogram, cross-validation and every assumption.</source>
      <translation>Los mapas, los pozos, el variograma, la validación cruzada y todos los supuestos.</translation>
    </message>
    <message>
      <source>The margin must be from 0 to {most:,.0f} m, not {value:g}.</source>
      <translation>El margen debe estar entre 0 y {most:,.0f} m, no {value:g}.</translation>
    </message>
    <message>
      <source>The mean is used by simple kriging only. It was ignored.</source>
      <translation>La media solo se usa en el kriging simple. Se ignoró.</translation>
    </message>
    <message>
      <source>The mean is used only when the transform is none. It was ignored.</source>
      <translation>La media solo se usa si la transformación es Ninguna. Se ignoró.</translation>
    </message>
    <message>
      <source>The mean is {mean}. Wells: {count}.</source>
      <translation>La media es {mean}. Pozos: {count}.</translation>
    </message>
    <message>
      <source>The median bowl, and the distribution of its deepest point.</source>
      <translation>La cubeta mediana y la distribución de su punto más profundo.</translation>
    </message>
    <message>
      <source>The median, q10 and q90 of each stack and layer along the line.</source>
      <translation>La mediana, q10 y q90 de cada pila y capa a lo largo de la línea.</translation>
    </message>
    <message>
      <source>The memory budget must be a number of GiB, {least:g} or more, not “{value}”. Correct WELLGRID_MEMORY, or the setting in the Processing options.</source>
      <translation>El límite de memoria debe ser un número de GiB, {least:g} o más, no “{value}”. Corrija WELLGRID_MEMORY o el valor en las opciones de Procesos.</translation>
    </message>
    <message>
      <source>The metadata of {path} is damaged. Simulate it again.</source>
      <translation>Los metadatos de {path} están dañados. Repita la simulación.</translation>
    </message>
    <message>
      <source>The middle of the map has no place on the globe. Check its CRS.</source>
      <translation>El centro del mapa no tiene lugar en el globo. Revise su SRC.</translation>
    </message>
    <message>
      <source>The mistie is the median in a well's cell less the well, so above 0 the map's value is too great: for a depth, too deep. It is typically {typical}, and at most {largest}. TIE_WELLS removes it.</source>
      <translation>El error de amarre es la mediana en la celda de un pozo menos el pozo: sobre 0, el valor del mapa es demasiado grande, y una profundidad, demasiado profunda. Su valor típico es {typical}, y el máximo {largest}. TIE_WELLS lo elimina.</translation>
    </message>
    <message>
      <source>The model above is the variogram whose expected local variance, on these wells, best fits the measured one. The plain curve below was fitted to the local variance itself. It rises more slowly than the variogram, and must not be used for kriging or simulation.</source>
      <translation>El modelo de arriba es el variograma cuya varianza local esperada, en estos pozos, se ajusta mejor a la medida. La curva simple de abajo se ajustó a la varianza local misma. Sube más lentamente que el variograma y no debe usarse para kriging ni simulación.</translation>
    </message>
    <message>
      <source>The model describes normal scores, and these wells have no variance to scale it to.</source>
      <translation>El modelo describe puntuaciones normales, y estos pozos no tienen varianza a la cual escalarlo.</translation>
    </message>
    <message>
      <source>The model describes normal scores, so for skewed data the factor is approximate.</source>
      <translation>El modelo describe puntuaciones normales, por lo que con datos asimétricos el factor es aproximado.</translation>
    </message>
    <message>
      <source>The model describes normal scores, so the new sill is a share of the variance, and approximate for skewed data. Fit the raw values for a sill in the property's unit.</source>
      <translation>El modelo describe puntuaciones normales, por lo que la nueva meseta es una proporción de la varianza, y aproximada para datos asimétricos. Ajuste los valores originales para obtener una meseta en la unidad de la propiedad.</translation>
    </message>
    <message>
      <source>The model describes normal scores, so those are kriged and transformed back.</source>
      <translation>El modelo describe puntuaciones normales, por lo que estas se estiman por kriging y se retrotransforman.</translation>
    </message>
    <message>
      <source>The model describes normal scores. It was rescaled to the variance of the values, {variance}.</source>
      <translation>El modelo describe puntuaciones normales. Se reescaló a la varianza de los valores, {variance}.</translation>
    </message>
    <message>
      <source>The model describes the residuals from a trend ({form}). Its file records that. With its text, choose the trend again.</source>
      <translation>El modelo describe los residuos de una tendencia ({form}). Su archivo la guarda. Si usa su texto, elija de nuevo la tendencia.</translation>
    </message>
    <message>
      <source>The model describes the residuals from a trend. Compare it with their variogram.</source>
      <translation>El modelo describe los residuos de una tendencia. Compárelo con el variograma de estos.</translation>
    </message>
    <message>
      <source>The model describes what a secondary raster leaves unexplained. Give that raster too.</source>
      <translation>El modelo describe lo que un ráster secundario deja sin explicar. Indique también ese ráster.</translation>
    </message>
    <message>
      <source>The model describes what a trend or a raster leaves, which averages away faster than the values do. The factor is likely too low. Give a model of the values themselves.</source>
      <translation>El modelo describe lo que deja una tendencia o un ráster, que al promediar se atenúa más rápido que los valores. El factor probablemente sea demasiado bajo. Indique un modelo de los valores mismos.</translation>
    </message>
    <message>
      <source>The model describes what is left after a trend on a raster. Give that raster too.</source>
      <translation>El modelo describe lo que queda tras una tendencia sobre un ráster. Indique también ese ráster.</translation>
    </message>
    <message>
      <source>The model describes {subject}.</source>
      <translation>El modelo describe {subject}.</translation>
    </message>
    <message>
      <source>The model file {path} cannot be used. {problem}</source>
      <translation>No se puede usar el archivo de modelo {path}. {problem}</translation>
    </message>
    <message>
      <source>The model for {support}</source>
      <translation>El modelo para {support}</translation>
    </message>
    <message>
      <source>The model has no nugget, so a fine enough map would pass through the wells.</source>
      <translation>El modelo no tiene efecto pepita, así que un mapa suficientemente fino pasaría por los pozos.</translation>
    </message>
    <message>
      <source>The model holds between faults. The points below include pairs across them.</source>
      <translation>El modelo vale entre fallas. Los puntos de abajo incluyen pares que las cruzan.</translation>
    </message>
    <message>
      <source>The model is given both as text and as a file. Leave one of them empty.</source>
      <translation>El modelo se indicó como texto y como archivo. Deje vacío uno de los dos.</translation>
    </message>
    <message>
      <source>The model is reproduced: the largest gap is {gap} of the sill.</source>
      <translation>Se reproduce el modelo: la mayor diferencia es {gap} de la meseta.</translation>
    </message>
    <message>
      <source>The model is the one that the stack was simulated with: {model}</source>
      <translation>El modelo es aquel con que se simuló la pila: {model}</translation>
    </message>
    <message>
      <source>The model is {model}. Term by term, the second field's sills are {second} and the cross sills {cross}. The correlation is {correlation:.2f}.</source>
      <translation>El modelo es {model}. Término a término, las mesetas del segundo campo son {second} y las cruzadas, {cross}. La correlación es {correlation:.2f}.</translation>
    </message>
    <message>
      <source>The model or the wells have no stated distance unit. Their units are assumed to agree.</source>
      <translation>El modelo o los pozos no declaran una unidad de distancia. Se supone que sus unidades coinciden.</translation>
    </message>
    <message>
      <source>The model text has a mistake at character {position}, marked ▶ in “{excerpt}”. {problem}</source>
      <translation>El texto del modelo tiene un error en el carácter {position}, marcado con ▶ en “{excerpt}”. {problem}</translation>
    </message>
    <message>
      <source>The model text is longer than {most} characters. Shorten it.</source>
      <translation>El texto del modelo tiene más de {most} caracteres. Acórtelo.</translation>
    </message>
    <message>
      <source>The model that was used, as a file that other algorithms take.</source>
      <translation>El modelo usado, como archivo que aceptan otros algoritmos.</translation>
    </message>
    <message>
      <source>The model was made for {made}, and is used here for {used}.</source>
      <translation>El modelo se hizo para {made}, y aquí se usa para {used}.</translation>
    </message>
    <message>
      <source>The model was made for {size}, which is not FROM_SIZE.</source>
      <translation>El modelo se hizo para {size}, que no coincide con FROM_SIZE.</translation>
    </message>
    <message>
      <source>The model was made with another trend than this run's, and may not suit it.</source>
      <translation>El modelo se hizo con una tendencia distinta de la de esta ejecución, y puede no ser adecuado.</translation>
    </message>
    <message>
      <source>The model was rescaled to the variance of these values, as it describes another transform.</source>
      <translation>El modelo se reescaló a la varianza de estos valores, pues describe otra transformación.</translation>
    </message>
    <message>
      <source>The model was saved as {path}.</source>
      <translation>El modelo se guardó como {path}.</translation>
    </message>
    <message>
      <source>The model's file gives its support: {size}.</source>
      <translation>El archivo del modelo indica su soporte: {size}.</translation>
    </message>
    <message>
      <source>The model's form says what is fixed. Leave the shape and the other numbers empty.</source>
      <translation>La expresión del modelo indica qué está fijo. Deje vacíos la forma y los demás números.</translation>
    </message>
    <message>
      <source>The model's horizontal ranges were converted from {made} to {used}. Vertical ranges follow the Z field and were left as they are.</source>
      <translation>Los alcances horizontales del modelo se convirtieron de {made} a {used}. Los verticales siguen al campo Z y se dejaron tal cual.</translation>
    </message>
    <message>
      <source>The model's range, {range}, is far below the well spacing, {spacing}. Check its unit.</source>
      <translation>El alcance del modelo, {range}, es mucho menor que el espaciamiento entre pozos, {spacing}. Revise su unidad.</translation>
    </message>
    <message>
      <source>The model's ranges are in {made} and the wells in {used}, which cannot be converted. Fit the model again on these wells.</source>
      <translation>Los alcances del modelo están en {made} y los pozos en {used}, y no es posible la conversión. Ajuste de nuevo el modelo con estos pozos.</translation>
    </message>
    <message>
      <source>The model's sill, {sill}, is far from the variance of the values, {variance}. Check it.</source>
      <translation>La meseta del modelo, {sill}, está lejos de la varianza de los valores, {variance}. Revísela.</translation>
    </message>
    <message>
      <source>The model, with its total sill of {sill}, was rescaled to describe normal scores, whose variance is 1. To use it as it is, set the transform to none.</source>
      <translation>El modelo, con su meseta total de {sill}, se reescaló para describir puntuaciones normales, cuya varianza es 1. Para usarlo tal cual, elija Ninguna como transformación.</translation>
    </message>
    <message>
      <source>The models are in the Processing Toolbox, under Models &gt; WellGrid.</source>
      <translation>Los modelos están en la caja de herramientas de Procesos, en Modelos &gt; WellGrid.</translation>
    </message>
    <message>
      <source>The moduli in these maps are {kind}.</source>
      <translation>Los módulos de estos mapas son {kind}.</translation>
    </message>
    <message>
      <source>The most samples from one well must be 0 or more, not {value}.</source>
      <translation>El máximo de muestras de un pozo debe ser 0 o más, no {value}.</translation>
    </message>
    <message>
      <source>The most that a search runs for.</source>
      <translation>El máximo que dura una búsqueda.</translation>
    </message>
    <message>
      <source>The name {name} suggests another unit than the one chosen.</source>
      <translation>El nombre {name} sugiere una unidad distinta de la elegida.</translation>
    </message>
    <message>
      <source>The name {name} tells its unit, and nothing tells that of {others}. They must all be in one unit: choose it (THICKNESS_UNIT).</source>
      <translation>El nombre {name} indica su unidad, y nada indica la de {others}. Todos deben estar en una misma unidad: elíjala (THICKNESS_UNIT).</translation>
    </message>
    <message>
      <source>The nearest samples behind each estimate, or 0 for all. Empty: all up to 2,000, and 48 beyond. A radius, sectors or a limit for each well make the search local sooner.</source>
      <translation>Las muestras más cercanas en que se basa cada estimación, o 0 para todas. Vacío: todas hasta 2000, y 48 si hay más. Un radio, los sectores o un límite por pozo hacen local la búsqueda antes.</translation>
    </message>
    <message>
      <source>The new model strays from the regularized curve by up to {share:.0f} % of the sill. The report and the table of curves show where.</source>
      <translation>El nuevo modelo se aparta de la curva regularizada hasta en {share:.0f} % de la meseta. El informe y la tabla de curvas muestran dónde.</translation>
    </message>
    <message>
      <source>The next well is chosen on a map, from one value for each well. Average the samples over the zone (zoneaverage), and leave the Z field empty.</source>
      <translation>El próximo pozo se elige en un mapa, con un valor por pozo. Promedie las muestras en la zona (zoneaverage) y deje vacío el campo Z.</translation>
    </message>
    <message>
      <source>The normal scores of {what} are taken as one Gaussian field. Its range is so long that beyond the wells it can go far past their extremes.</source>
      <translation>Las puntuaciones normales de {what} se toman como un solo campo gaussiano. Su alcance es tan largo que más allá de los pozos puede superar con mucho sus extremos.</translation>
    </message>
    <message>
      <source>The normal scores of {what} are taken as one Gaussian field. Their histogram is extended past the wells' extremes: away from wells, about 1 in 100 is below {low} and 1 above {high}.{guided}</source>
      <translation>Las puntuaciones normales de {what} se toman como un solo campo gaussiano. Su histograma se extiende más allá de los extremos de los pozos: lejos de ellos, cerca de 1 de cada 100 es menor que {low} y 1 mayor que {high}.{guided}</translation>
    </message>
    <message>
      <source>The nugget averages away, since a block holds countless points. Give the sample spacing to divide it by the number of samples instead.</source>
      <translation>El efecto pepita se anula al promediar, pues un bloque contiene infinitos puntos. Indique el espaciamiento de muestras para que, en cambio, se divida entre el número de muestras.</translation>
    </message>
    <message>
      <source>The nugget goes from {old} to {new}, in inverse proportion to the samples in each support.</source>
      <translation>El efecto pepita pasa de {old} a {new}, en proporción inversa a las muestras de cada soporte.</translation>
    </message>
    <message>
      <source>The nugget grew past the whole sill that was given. If it is an error of measurement or of the fit, keep it as it is (KEEP_NUGGET).</source>
      <translation>El efecto pepita superó toda la meseta indicada. Si es un error de medición o del ajuste, consérvelo tal cual (KEEP_NUGGET).</translation>
    </message>
    <message>
      <source>The nugget is probably between {least:.0f} and {most:.0f} % of the sill.</source>
      <translation>El efecto pepita está probablemente entre {least:.0f} y {most:.0f} % de la meseta.</translation>
    </message>
    <message>
      <source>The nugget stays as it was. Give the sample spacing to scale it.</source>
      <translation>El efecto pepita queda como estaba. Indique el espaciamiento de muestras para escalarlo.</translation>
    </message>
    <message>
      <source>The nugget, {share:.0f} % of the sill, is what changes over distances too short for the wells to see. Beyond the range, a well says nothing about a cell.</source>
      <translation>El efecto pepita, {share:.0f} % de la meseta, es lo que cambia en distancias demasiado cortas para que los pozos lo detecten. Más allá del alcance, un pozo no dice nada de una celda.</translation>
    </message>
    <message>
      <source>The nugget, {share} % of the sill, is the part of a well's value that the rock beside it does not share, so the map is drawn toward the neighbors however small the cells.</source>
      <translation>El efecto pepita, el {share} % de la meseta, es la parte del valor de un pozo que la roca contigua no comparte, así que el mapa tiende hacia los vecinos por pequeñas que sean las celdas.</translation>
    </message>
    <message>
      <source>The number of folds must be from 2 to the number of wells, {wells}, not {count}. Leave it empty to hide one well at a time.</source>
      <translation>El número de particiones debe estar entre 2 y el número de pozos, {wells}, y es {count}. Déjelo vacío para ocultar un pozo a la vez.</translation>
    </message>
    <message>
      <source>The number of lags must be from 1 to {most}, not {value}.</source>
      <translation>El número de pasos debe ser de 1 a {most}, no {value}.</translation>
    </message>
    <message>
      <source>The number of neighbors must be from 1 to {most}, not {value}.</source>
      <translation>El número de vecinos debe ser de 1 a {most}, no {value}.</translation>
    </message>
    <message>
      <source>The number of paths and the batch size must be at least 1.</source>
      <translation>El número de recorridos y el tamaño de lote deben ser al menos 1.</translation>
    </message>
    <message>
      <source>The number of realizations must be from 1 to {most}, not {value}.</source>
      <translation>El número de realizaciones debe ser de 1 a {most}, no {value}.</translation>
    </message>
    <message>
      <source>The number of sectors must be from 1 to 16, not {value}.</source>
      <translation>El número de sectores debe ser de 1 a 16, no {value}.</translation>
    </message>
    <message>
      <source>The number of structures must be from 1 to 3, not {value}.</source>
      <translation>El número de estructuras debe ser de 1 a 3, no {value}.</translation>
    </message>
    <message>
      <source>The numbers</source>
      <translation>Las cifras</translation>
    </message>
    <message>
      <source>The offset has at most three lengths: east; north; Z.</source>
      <translation>El desplazamiento tiene como máximo tres longitudes: este; norte; Z.</translation>
    </message>
    <message>
      <source>The one whose values go into the table.</source>
      <translation>Aquel cuyos valores van a la tabla.</translation>
    </message>
    <message>
      <source>The other inputs have no CRS, so the coordinates of {name} are used as they are.</source>
      <translation>Las demás entradas no tienen SRC, por lo que las coordenadas de {name} se usan tal cual.</translation>
    </message>
    <message>
      <source>The outline of the field.</source>
      <translation>El perímetro del yacimiento.</translation>
    </message>
    <message>
      <source>The path follows the survey, by minimum curvature.</source>
      <translation>La trayectoria sigue el registro de desviación, por mínima curvatura.</translation>
    </message>
    <message>
      <source>The pattern is partly supported: it explains {share} of the variation at hidden wells.</source>
      <translation>El patrón está respaldado en parte: explica {share} de la variación en los pozos ocultos.</translation>
    </message>
    <message>
      <source>The pattern is weak: it explains {share} of the variation at hidden wells, so the median map is little better than the field's average. Decide on the probabilities, not on the median.</source>
      <translation>El patrón es débil: explica {share} de la variación en los pozos ocultos, por lo que el mapa de mediana es poco mejor que el promedio del yacimiento. Decida según las probabilidades, no según la mediana.</translation>
    </message>
    <message>
      <source>The pattern is well supported: it explains {share} of the variation at hidden wells.</source>
      <translation>El patrón está bien respaldado: explica {share} de la variación en los pozos ocultos.</translation>
    </message>
    <message>
      <source>The percentage crossed with the best in a generation.</source>
      <translation>El porcentaje que se cruza con el mejor en una generación.</translation>
    </message>
    <message>
      <source>The percentage that has one bit flipped in a generation.</source>
      <translation>El porcentaje al que se le invierte un bit en una generación.</translation>
    </message>
    <message>
      <source>The point ({x}, {y}) is outside the raster. Choose a point within it.</source>
      <translation>El punto ({x}, {y}) está fuera del ráster. Elija un punto dentro de él.</translation>
    </message>
    <message>
      <source>The point cannot be placed in the CRS of the raster. Click within the map.</source>
      <translation>El punto no se puede situar en el SRC del ráster. Haga clic dentro del mapa.</translation>
    </message>
    <message>
      <source>The points are where the wells meet {name}, as the tops give it.</source>
      <translation>Los puntos están donde los pozos cortan {name}, según los topes.</translation>
    </message>
    <message>
      <source>The polygons are damaged: {reason}. Export them again.</source>
      <translation>Los polígonos están dañados: {reason}. Expórtelos de nuevo.</translation>
    </message>
    <message>
      <source>The polygons are too many to draw.</source>
      <translation>Los polígonos son demasiados para dibujarlos.</translation>
    </message>
    <message>
      <source>The porosity</source>
      <translation>La porosidad</translation>
    </message>
    <message>
      <source>The porosity is about {value:.0f} %. Check the input.</source>
      <translation>La porosidad es de cerca de {value:.0f} %. Revise la entrada.</translation>
    </message>
    <message>
      <source>The porosity was not simulated within facies, so a cell's porosity may not suit its facies.</source>
      <translation>La porosidad no se simuló dentro de las facies, por lo que la de una celda puede no corresponder a su facies.</translation>
    </message>
    <message>
      <source>The position curves are taken as offsets from the well head.</source>
      <translation>Las curvas de posición se toman como desplazamientos desde la boca de pozo.</translation>
    </message>
    <message>
      <source>The position is from the header, and is taken to be in the output's CRS.</source>
      <translation>La posición proviene del encabezado, y se supone en el SRC de la salida.</translation>
    </message>
    <message>
      <source>The position is from the well heads.</source>
      <translation>La posición proviene de las bocas de pozo.</translation>
    </message>
    <message>
      <source>The position is the header's longitude and latitude, taken as WGS 84.</source>
      <translation>La posición es la longitud y la latitud del encabezado, tomadas como WGS 84.</translation>
    </message>
    <message>
      <source>The power goes with the power mean. Give both, or neither.</source>
      <translation>La potencia va con la media de potencia. Indique ambas o ninguna.</translation>
    </message>
    <message>
      <source>The pressure drop is negative in places, which is a rise and gives uplift.</source>
      <translation>La caída de presión es negativa en algunos lugares, lo que es un aumento y produce levantamiento.</translation>
    </message>
    <message>
      <source>The pressure drop or the thickness has no value on this grid. Check its extent and CRS.</source>
      <translation>La caída de presión o el espesor no tienen valores en esta malla. Revise su extensión y su SRC.</translation>
    </message>
    <message>
      <source>The probabilities are cautious: the true uncertainty may be narrower than the maps show.</source>
      <translation>Las probabilidades son conservadoras: la incertidumbre real puede ser menor que la que muestran los mapas.</translation>
    </message>
    <message>
      <source>The probabilities are overconfident: a few hidden values fell far outside their ranges, so the errors are {ratio} times the size that is stated. Check the wells with the largest errors.</source>
      <translation>Las probabilidades tienen exceso de confianza: unos pocos valores ocultos cayeron muy fuera de sus intervalos, por lo que los errores son {ratio} veces el tamaño indicado. Revise los pozos con los mayores errores.</translation>
    </message>
    <message>
      <source>The probabilities are overconfident: only {share:.0f} % of hidden values fell between q10 and q90, where 80 % should. If you gave the model, check its nugget, range and sill, or leave it to be fitted.</source>
      <translation>Las probabilidades tienen exceso de confianza: solo el {share:.0f} % de los valores ocultos cayó entre q10 y q90, y debería ser el 80 %. Si usted indicó el modelo, revise su efecto pepita, alcance y meseta, o deje que se ajuste.</translation>
    </message>
    <message>
      <source>The probabilities are overconfident: the true uncertainty is wider than the maps show.</source>
      <translation>Las probabilidades tienen exceso de confianza: la incertidumbre real es mayor que la que muestran los mapas.</translation>
    </message>
    <message>
      <source>The probabilities leave out:</source>
      <translation>Las probabilidades no incluyen:</translation>
    </message>
    <message>
      <source>The probabilities passed the test: hidden wells fell within their ranges about as often as stated.</source>
      <translation>Las probabilidades pasaron la prueba: los pozos ocultos cayeron en sus intervalos con una frecuencia cercana a la declarada.</translation>
    </message>
    <message>
      <source>The probability of each facies, as the summary holds it.</source>
      <translation>La probabilidad de cada facies, tal como está en el resumen.</translation>
    </message>
    <message>
      <source>The property is taken as a depth or an elevation, which may pass 0. If it cannot, {remedy}.</source>
      <translation>La propiedad se toma como una profundidad o una cota, que puede cruzar el 0. Si no puede, {remedy}.</translation>
    </message>
    <message>
      <source>The property is then modeled within each facies, on the grid of this stack.</source>
      <translation>La propiedad se modela entonces dentro de cada facies, en la malla de esta pila.</translation>
    </message>
    <message>
      <source>The property {field} is one of the coordinates. Check that it is the right field.</source>
      <translation>La propiedad {field} es una de las coordenadas. Compruebe que sea el campo correcto.</translation>
    </message>
    <message>
      <source>The proportions add up to {total:g}. They must add up to 1, or to 100.</source>
      <translation>Las proporciones suman {total:g}. Deben sumar 1 o 100.</translation>
    </message>
    <message>
      <source>The q10 of a lognormal must be above 0.</source>
      <translation>El q10 de una lognormal debe ser mayor que 0.</translation>
    </message>
    <message>
      <source>The range across the azimuth came out longer than the range along it. Check both.</source>
      <translation>El alcance transversal al azimut resultó mayor que el longitudinal. Revise ambos.</translation>
    </message>
    <message>
      <source>The range is beyond the extent of the wells, {extent}: the variogram is still rising there. Its slope is known, but its sill and range apart are not.</source>
      <translation>El alcance supera la extensión de los pozos, {extent}: allí el variograma sigue subiendo. Se conoce su pendiente, pero no su meseta y su alcance por separado.</translation>
    </message>
    <message>
      <source>The ranges of each shape.</source>
      <translation>Los alcances de cada forma.</translation>
    </message>
    <message>
      <source>The ranges of {structure} are too short for supports of {size} to say anything of smaller ones. Check the size and its unit, or type that structure as a nugget.</source>
      <translation>Los alcances de {structure} son demasiado cortos para que soportes de {size} digan algo de otros menores. Revise el tamaño y su unidad, o escriba esa estructura como efecto pepita (nugget).</translation>
    </message>
    <message>
      <source>The raster is in degrees. Warp it to a projected CRS, or give the variance factor.</source>
      <translation>El ráster está en grados. Reproyéctelo a un SRC proyectado, o indique el factor de varianza.</translation>
    </message>
    <message>
      <source>The raster {path} could not be read: {reason}</source>
      <translation>No se pudo leer el ráster {path}: {reason}</translation>
    </message>
    <message>
      <source>The realization must be from 1 to {count}, not {value}.</source>
      <translation>La realización debe ser de 1 a {count}, no {value}.</translation>
    </message>
    <message>
      <source>The realization to show of the selected WellGrid stack</source>
      <translation>La realización que se muestra de la pila de WellGrid seleccionada</translation>
    </message>
    <message>
      <source>The realizations are unconditional: they do not pass through any well.</source>
      <translation>Las realizaciones son no condicionales: no pasan por ningún pozo.</translation>
    </message>
    <message>
      <source>The realizations depart from the histogram or the model. The report shows where.</source>
      <translation>Las realizaciones se apartan del histograma o del modelo. El informe muestra dónde.</translation>
    </message>
    <message>
      <source>The realizations exceed the memory budget, so they pass through a file.</source>
      <translation>Las realizaciones superan el presupuesto de memoria, por lo que pasan por un archivo.</translation>
    </message>
    <message>
      <source>The realizations hold {found}, against the target of {target}. The wells pull them from it where the grid is near many of one kind.</source>
      <translation>Las realizaciones contienen {found}, frente al objetivo de {target}. Los pozos las alejan de él donde la malla está cerca de muchos de un mismo tipo.</translation>
    </message>
    <message>
      <source>The realizations were not kept. Run it with output_realizations too, or with no output.</source>
      <translation>Las realizaciones no se conservaron. Ejecútelo también con output_realizations, o sin output.</translation>
    </message>
    <message>
      <source>The realizations will take {size:,.1f} GB on the disk. Fewer of them, larger cells or blocks would take less.</source>
      <translation>Las realizaciones ocuparán {size:,.1f} GB en el disco. Con menos realizaciones, celdas más grandes o bloques ocuparían menos.</translation>
    </message>
    <message>
      <source>The reference pressure must be above 0, in MPa.</source>
      <translation>La presión de referencia debe ser mayor que 0, en MPa.</translation>
    </message>
    <message>
      <source>The relation for UCS needs a solid M above {least:.3g} GPa.</source>
      <translation>La relación para UCS requiere un M del sólido mayor que {least:.3g} GPa.</translation>
    </message>
    <message>
      <source>The report is empty, for want of Jinja2. {problem}</source>
      <translation>El informe está vacío porque falta Jinja2. {problem}</translation>
    </message>
    <message>
      <source>The reservoir lies only {depth} m deep. Check that the depth is in meters, not kilometers.</source>
      <translation>El yacimiento está a solo {depth} m de profundidad. Compruebe que la profundidad esté en metros, no en kilómetros.</translation>
    </message>
    <message>
      <source>The reservoir lies {depth} m below the ground or the seabed, in uniform elastic rock with a Poisson's ratio of {poisson:g}. The bowl's grid reaches {margin} m past that of the compaction.</source>
      <translation>El yacimiento está a {depth} m bajo el terreno o el fondo marino, en roca elástica uniforme con una relación de Poisson de {poisson:g}. La malla de la cubeta se extiende {margin} m más allá de la de la compactación.</translation>
    </message>
    <message>
      <source>The rock file carries this scatter, and the geomechanics algorithms add it to each realization, averaged over the thickness of their cells. The wells' means give only a rough range on the map.</source>
      <translation>El archivo de roca guarda esta dispersión, y los algoritmos de geomecánica la añaden a cada realización, promediada en el espesor de sus celdas. Las medias de los pozos solo dan un alcance aproximado en el mapa.</translation>
    </message>
    <message>
      <source>The rock file's, or the thesis's</source>
      <translation>La del archivo de roca, o la de la tesis</translation>
    </message>
    <message>
      <source>The rock has no entry for any of the facies {names}. Calibrate it with their FACIES_FIELD, or give FACIES_STRENGTH.</source>
      <translation>La roca no tiene datos para ninguna de las facies {names}. Calíbrela con el FACIES_FIELD de estas, o indique FACIES_STRENGTH.</translation>
    </message>
    <message>
      <source>The rock has no ratio of static to dynamic moduli. Calibrate it with laboratory values, or choose one of Lacy's relations for STATIC.</source>
      <translation>La roca no tiene una razón entre módulos estáticos y dinámicos. Calíbrela con valores de laboratorio, o elija en STATIC una de las relaciones de Lacy.</translation>
    </message>
    <message>
      <source>The rock is taken as uniform and elastic. A stiff basement deepens the bowl, and creep, salt and a depleting aquifer add to it. The range holds none of these.</source>
      <translation>La roca se toma como uniforme y elástica. Un basamento rígido profundiza la cubeta, y la fluencia, la sal y un acuífero que se agota la aumentan. El intervalo no incluye nada de esto.</translation>
    </message>
    <message>
      <source>The rows have no id, so all {count} were joined into one line.</source>
      <translation>Las filas no tienen id, así que las {count} se unieron en una sola línea.</translation>
    </message>
    <message>
      <source>The rows have no id, so empty rows were taken to part them into {count} lines.</source>
      <translation>Las filas no tienen id, así que se tomó que las filas vacías las separan en {count} líneas.</translation>
    </message>
    <message>
      <source>The rows of the lines are mixed. Those of each id were joined in the file's order.</source>
      <translation>Las filas de las líneas están mezcladas. Las de cada id se unieron en el orden del archivo.</translation>
    </message>
    <message>
      <source>The same bands, in the property's unit.</source>
      <translation>Las mismas bandas, en la unidad de la propiedad.</translation>
    </message>
    <message>
      <source>The same range in all directions</source>
      <translation>El mismo alcance en todas las direcciones</translation>
    </message>
    <message>
      <source>The same seed and inputs give the same result.</source>
      <translation>La misma semilla y las mismas entradas dan el mismo resultado.</translation>
    </message>
    <message>
      <source>The samples have no depths down wells, so the scatter is taken to be the same all through a column. That widens the range of thick cells and of compaction. Give the Z field and the well name field.</source>
      <translation>Las muestras no tienen profundidades a lo largo de pozos, por lo que se supone la misma dispersión en toda una columna. Eso amplía el intervalo de las celdas gruesas y de la compactación. Indique el campo Z y el campo de nombre del pozo.</translation>
    </message>
    <message>
      <source>The samples of {name} are not drawn. Name their Z (Z_FIELD).</source>
      <translation>Las muestras de {name} no se dibujan. Indique su Z (Z_FIELD).</translation>
    </message>
    <message>
      <source>The samples seem to follow deviated wells, and were grouped into {count} by their paths on the map. Give the well name field to be sure.</source>
      <translation>Las muestras parecen seguir pozos desviados, y se agruparon en {count} según sus trayectorias en planta. Para mayor certeza, indique el campo de nombre del pozo.</translation>
    </message>
    <message>
      <source>The scatter is measured along {name}, in {unit}.</source>
      <translation>La dispersión se mide a lo largo de {name}, en {unit}.</translation>
    </message>
    <message>
      <source>The scatter of Poisson's ratio, which takes a shear sonic to measure.</source>
      <translation>La dispersión de la relación de Poisson, que solo se puede medir con un sónico de corte.</translation>
    </message>
    <message>
      <source>The scatter of real rock about the relations is left out, so probabilities will be too sure. Calibrate the rock on logs, or set SCATTER.</source>
      <translation>Se omite la dispersión de la roca real en torno a las relaciones, por lo que las probabilidades mostrarán demasiada certeza. Calibre la roca con registros, o defina SCATTER.</translation>
    </message>
    <message>
      <source>The scatter of real rock about the relations of porosity, which is often larger than all the rest. A probability of 0 or 1 is therefore not sure. Calibrate the rock on logs, or set SCATTER.</source>
      <translation>La dispersión de la roca real en torno a las relaciones con la porosidad, que a menudo supera a todo lo demás. Por eso, una probabilidad de 0 o 1 no es una certeza. Calibre la roca con registros, o defina SCATTER.</translation>
    </message>
    <message>
      <source>The scheduler at {address} has no workers. Start some with: dask worker {address}</source>
      <translation>El planificador en {address} no tiene nodos de trabajo. Inicie algunos con: dask worker {address}</translation>
    </message>
    <message>
      <source>The scheduler must be an address such as tcp://host:8786, not “{text}”.</source>
      <translation>El planificador debe ser una dirección como tcp://host:8786, no “{text}”.</translation>
    </message>
    <message>
      <source>The score is of {count:,} of the {total:,} samples, in patches of neighboring wells.</source>
      <translation>La validación usa {count:,} de las {total:,} muestras, en grupos de pozos vecinos.</translation>
    </message>
    <message>
      <source>The search radius ({radius}) is shorter than the model's range ({range}), so the realizations may be less continuous than the model. Leave the radius empty to avoid that.</source>
      <translation>El radio de búsqueda ({radius}) es menor que el alcance del modelo ({range}), por lo que las realizaciones pueden ser menos continuas que el modelo. Deje vacío el radio para evitarlo.</translation>
    </message>
    <message>
      <source>The search radius must be above 0, not {value:g}.</source>
      <translation>El radio de búsqueda debe ser mayor que 0, no {value:g}.</translation>
    </message>
    <message>
      <source>The search uses {used} of the {count} wells.</source>
      <translation>La búsqueda usa {used} de los {count} pozos.</translation>
    </message>
    <message>
      <source>The second and the cross sills are for a second field. They were ignored.</source>
      <translation>Las mesetas del segundo campo y las cruzadas requieren un segundo campo. Se ignoraron.</translation>
    </message>
    <message>
      <source>The second and the cross sills go together, with the model that they follow. Give all three.</source>
      <translation>Las mesetas del segundo campo y las cruzadas van juntas, con el modelo al que corresponden. Indique los tres.</translation>
    </message>
    <message>
      <source>The second field is known only where the first is, so it adds little to ordinary kriging.</source>
      <translation>El segundo campo solo se conoce donde se conoce el primero, por lo que aporta poco al kriging ordinario.</translation>
    </message>
    <message>
      <source>The second field is the property itself, {field}. Choose another.</source>
      <translation>El segundo campo es la propiedad misma, {field}. Elija otro.</translation>
    </message>
    <message>
      <source>The secondary raster guides the top. Give TOP_FIELD too, or leave the raster out.</source>
      <translation>El ráster secundario guía el tope. Indique también TOP_FIELD, u omita el ráster.</translation>
    </message>
    <message>
      <source>The secondary raster has no value at any well. Check its extent and its CRS.</source>
      <translation>El ráster secundario no tiene valor en ningún pozo. Revise su extensión y su SRC.</translation>
    </message>
    <message>
      <source>The secondary raster has one value all around the wells, so it can guide nothing.</source>
      <translation>El ráster secundario tiene un mismo valor en todo el entorno de los pozos, por lo que no sirve de guía.</translation>
    </message>
    <message>
      <source>The section was not finished. Draw the line again.</source>
      <translation>La sección no se terminó. Dibuje la línea de nuevo.</translation>
    </message>
    <message>
      <source>The section's charts, with the wells and their picks.</source>
      <translation>Los gráficos de la sección, con los pozos y sus marcadores.</translation>
    </message>
    <message>
      <source>The seed must be 0 or greater.</source>
      <translation>La semilla debe ser 0 o mayor.</translation>
    </message>
    <message>
      <source>The seed must be a whole number, 0 or greater, not {value}.</source>
      <translation>La semilla debe ser un número entero, 0 o mayor, no {value}.</translation>
    </message>
    <message>
      <source>The share of samples at or below a value.</source>
      <translation>La proporción de muestras menores o iguales a un valor.</translation>
    </message>
    <message>
      <source>The share of the pressure drop that loads the rock. Near 1 in soft rock.</source>
      <translation>La fracción de la caída de presión que carga la roca. Cerca de 1 en roca blanda.</translation>
    </message>
    <message>
      <source>The share of the realizations whose deepest point passes each value, wherever that point lies.</source>
      <translation>La fracción de las realizaciones cuyo punto más profundo supera cada valor, dondequiera que esté ese punto.</translation>
    </message>
    <message>
      <source>The share outside the wells is unknown for {names}, for want of a record of where they are. Stacks from release 0.1.0, from other programs or with no wells have none.</source>
      <translation>Se desconoce la fracción fuera de los pozos para {names}, por falta de un registro de dónde están. No lo tienen las pilas de la versión 0.1.0, de otros programas o sin pozos.</translation>
    </message>
    <message>
      <source>The share outside the wells is unknown, since the rasters have no record of where the wells are.</source>
      <translation>Se desconoce la fracción fuera de los pozos, porque los rásteres no registran dónde están los pozos.</translation>
    </message>
    <message>
      <source>The shear sonic is {ratio:.3g} times the sonic, and in rock it is 1.4 to 4 times. Check the fields and their units.</source>
      <translation>El sónico de cizalla es {ratio:.3g} veces el sónico, y en la roca es de 1.4 a 4 veces. Revise los campos y sus unidades.</translation>
    </message>
    <message>
      <source>The size used is {size}.</source>
      <translation>El tamaño usado es {size}.</translation>
    </message>
    <message>
      <source>The slices overlap. Make them thinner, or start them farther apart.</source>
      <translation>Los tramos se superponen. Hágalos más delgados, o separe más sus inicios.</translation>
    </message>
    <message>
      <source>The smoothness must be from 0.05 to 20, not {value:g}.</source>
      <translation>La suavidad debe ser de 0.05 a 20, no {value:g}.</translation>
    </message>
    <message>
      <source>The solid K and G imply an M of {implied:.3g} GPa, and the solid M is {given:.3g}. UCS and M follow the one, and the other properties the other. Check all three.</source>
      <translation>K y G del sólido implican un M de {implied:.3g} GPa, y el M del sólido es {given:.3g}. UCS y M siguen a uno, y las demás propiedades al otro. Revise los tres.</translation>
    </message>
    <message>
      <source>The solid moduli are M {m:.4g}, K {k:.4g} and G {g:.4g} GPa. The rock's moduli are {kind}.</source>
      <translation>Los módulos del sólido son M {m:.4g}, K {k:.4g} y G {g:.4g} GPa. Los módulos de la roca son {kind}.</translation>
    </message>
    <message>
      <source>The solid modulus is where the curve meets a porosity of 0.</source>
      <translation>El módulo del sólido es el valor de la curva a porosidad 0.</translation>
    </message>
    <message>
      <source>The spill levels in CONTACT were made from another top, so the volume is not that of this top's closures. Run closure on this top again.</source>
      <translation>Los niveles de derrame de CONTACT se obtuvieron de otro tope, por lo que el volumen no es el de los cierres de este. Ejecute closure de nuevo con este tope.</translation>
    </message>
    <message>
      <source>The spread of the possible values.</source>
      <translation>La dispersión de los valores posibles.</translation>
    </message>
    <message>
      <source>The stack has no layers. Choose one that was made with a stratigraphic position as Z.</source>
      <translation>La pila no tiene capas. Elija una hecha con una posición estratigráfica como Z.</translation>
    </message>
    <message>
      <source>The stack holds block means, which rightly vary less than the wells and their model.</source>
      <translation>La pila contiene medias de bloque, que, como corresponde, varían menos que los pozos y su modelo.</translation>
    </message>
    <message>
      <source>The stack holds no values, only NoData. Check that it is the right file.</source>
      <translation>La pila no contiene valores, solo NoData. Verifique que sea el archivo correcto.</translation>
    </message>
    <message>
      <source>The stack holds only some quantiles and probabilities. The curve between them is interpolated, and the tails beyond them are not known. For more, map more quantiles or keep the realizations.</source>
      <translation>La pila solo contiene algunos cuantiles y probabilidades. La curva entre ellos se interpola, y las colas más allá no se conocen. Para saber más, calcule más cuantiles o conserve las realizaciones.</translation>
    </message>
    <message>
      <source>The stack records no model, and none was given. Its variograms are shown against the wells' alone.</source>
      <translation>La pila no guarda un modelo, y no se indicó ninguno. Sus variogramas se comparan solo con los de los pozos.</translation>
    </message>
    <message>
      <source>The stack spans {span} of a zone about {thickness} thick, and the rest is NoData. Check that the layering is the one that its positions were made with.</source>
      <translation>La pila abarca {span} de una zona de cerca de {thickness} de espesor, y el resto es NoData. Verifique que la estratificación sea aquella con que se calcularon sus posiciones.</translation>
    </message>
    <message>
      <source>The stack was simulated from {made}, not {used}.</source>
      <translation>La pila se simuló a partir de {made}, no de {used}.</translation>
    </message>
    <message>
      <source>The stack would have {count:,} bands, and a GeoTIFF holds {most:,}. Use fewer realizations or layers.</source>
      <translation>La pila tendría {count:,} bandas, y un GeoTIFF admite {most:,}. Use menos realizaciones o capas.</translation>
    </message>
    <message>
      <source>The stack's Z does not run from 0 to 1. Choose the layering that its positions were made with.</source>
      <translation>La Z de la pila no va de 0 a 1. Elija la estratificación con que se calcularon sus posiciones.</translation>
    </message>
    <message>
      <source>The stacks are in degrees. The section is worked in {crs}, in meters.</source>
      <translation>Las pilas están en grados. La sección se calcula en {crs}, en metros.</translation>
    </message>
    <message>
      <source>The stacks hold different numbers of realizations ({counts}), so {count} of each are used.</source>
      <translation>Las pilas tienen distinto número de realizaciones ({counts}), por lo que se usan {count} de cada una.</translation>
    </message>
    <message>
      <source>The standard deviation is 0 here, so the stack gives one value only.</source>
      <translation>Aquí la desviación estándar es 0, así que la pila da un solo valor.</translation>
    </message>
    <message>
      <source>The standard deviation of the logarithm in a cell, such as 0.25. Empty: the rock file's. 0: none.</source>
      <translation>La desviación estándar del logaritmo en una celda, como 0.25. Vacío: la del archivo de roca. 0: ninguna.</translation>
    </message>
    <message>
      <source>The static moduli are {ratio:.3g} times the dynamic ones, and should be somewhat lower. Check the fields and their units.</source>
      <translation>Los módulos estáticos son {ratio:.3g} veces los dinámicos, y deberían ser algo menores que estos. Revise los campos y sus unidades.</translation>
    </message>
    <message>
      <source>The static moduli are {ratio:.3g} times the dynamic ones. The ratio is kept at 1.</source>
      <translation>Los módulos estáticos son {ratio:.3g} veces los dinámicos. La razón se limita a 1.</translation>
    </message>
    <message>
      <source>The static ratio</source>
      <translation>La razón estático/dinámico</translation>
    </message>
    <message>
      <source>The statistic to show of the selected WellGrid stack</source>
      <translation>El estadístico que se muestra de la pila de WellGrid seleccionada</translation>
    </message>
    <message>
      <source>The statistics, plots and outliers.</source>
      <translation>Las estadísticas, los gráficos y los valores atípicos.</translation>
    </message>
    <message>
      <source>The step must be above 0. Leave it empty to keep every sample.</source>
      <translation>El intervalo debe ser mayor que 0. Déjelo vacío para conservar todas las muestras.</translation>
    </message>
    <message>
      <source>The surface is rotated by {angle}°, and the raster is north up.</source>
      <translation>La superficie está rotada {angle}°, y el ráster tiene el norte arriba.</translation>
    </message>
    <message>
      <source>The survey ends well above the log's end. Check its unit of depth.</source>
      <translation>El registro de desviación termina muy por encima del final del registro del pozo. Revise su unidad de profundidad.</translation>
    </message>
    <message>
      <source>The table gives {field} in another unit than that of {crs}. Check the CRS.</source>
      <translation>La tabla da {field} en una unidad distinta de la de {crs}. Revise el SRC.</translation>
    </message>
    <message>
      <source>The table has decimal commas, so the point in “{text}” is taken to mark thousands.</source>
      <translation>La tabla tiene comas decimales, por lo que el punto de “{text}” se toma como separador de miles.</translation>
    </message>
    <message>
      <source>The table has no geometry, and its {axis} column cannot be told from the header. Choose it as the {axis} field ({axis}_FIELD), from: {names}.</source>
      <translation>La tabla no tiene geometría, y su columna {axis} no se deduce del encabezado. Elíjala como campo {axis} ({axis}_FIELD), entre: {names}.</translation>
    </message>
    <message>
      <source>The table has no header, so its fields are called field_1, field_2 and so on.</source>
      <translation>La tabla no tiene encabezado, por lo que sus campos se llaman field_1, field_2, etc.</translation>
    </message>
    <message>
      <source>The table that the normal-score algorithm wrote, with the fields score and value.</source>
      <translation>La tabla escrita por el algoritmo Puntuaciones normales, con los campos score y value.</translation>
    </message>
    <message>
      <source>The table {path} cannot be read. {problem}</source>
      <translation>No se puede leer la tabla {path}. {problem}</translation>
    </message>
    <message>
      <source>The table {table} of {path} is an input of this run. Give the output's table another name.</source>
      <translation>La tabla {table} de {path} es una entrada de esta ejecución. Asigne otro nombre a la tabla de salida.</translation>
    </message>
    <message>
      <source>The tables, the exceedance curve and the tornado chart.</source>
      <translation>Las tablas, la curva de excedencia y el diagrama de tornado.</translation>
    </message>
    <message>
      <source>The target proportions are {shares}, as kriging weighs the wells. They are uncertain, so each realization draws its own.</source>
      <translation>Las proporciones objetivo son {shares}, según el peso que el kriging da a los pozos. Son inciertas, por lo que cada realización sortea las suyas.</translation>
    </message>
    <message>
      <source>The target proportions are {shares}. They are taken as true.</source>
      <translation>Las proporciones objetivo son {shares}. Se toman como verdaderas.</translation>
    </message>
    <message>
      <source>The targets are a table with no clear {axis} column. Name it {axis}.</source>
      <translation>Los objetivos son una tabla sin una columna {axis} clara. Llámela {axis}.</translation>
    </message>
    <message>
      <source>The targets are points already, so the other points were ignored.</source>
      <translation>Los objetivos ya son puntos, así que se ignoraron los otros puntos.</translation>
    </message>
    <message>
      <source>The targets look like degrees, but the wells are worked in {crs}. Give the targets in that CRS.</source>
      <translation>Los objetivos parecen estar en grados, pero los pozos se procesan en {crs}. Indique los objetivos en ese SRC.</translation>
    </message>
    <message>
      <source>The targets must be points, and this layer has lines or polygons. Choose a point layer.</source>
      <translation>Los objetivos deben ser puntos, y esta capa tiene líneas o polígonos. Elija una capa de puntos.</translation>
    </message>
    <message>
      <source>The targets need a row for each planned well, with its X and Y.</source>
      <translation>Los objetivos requieren una fila por pozo planificado, con su X y su Y.</translation>
    </message>
    <message>
      <source>The targets need as many coordinates as the wells, {count}.</source>
      <translation>Los objetivos requieren tantas coordenadas como los pozos, {count}.</translation>
    </message>
    <message>
      <source>The targets were ignored, because their output, OUTPUT_POINTS, was not asked for.</source>
      <translation>Se ignoraron los objetivos porque no se pidió su salida, OUTPUT_POINTS.</translation>
    </message>
    <message>
      <source>The targets' Z is read from their points.</source>
      <translation>La Z de los objetivos se lee de sus puntos.</translation>
    </message>
    <message>
      <source>The targets, with a field for each band.</source>
      <translation>Los objetivos, con un campo por banda.</translation>
    </message>
    <message>
      <source>The template is in another CRS. The grid covers the same area with cells of about its size.</source>
      <translation>La plantilla está en otro SRC. La malla cubre la misma área con celdas de tamaño similar.</translation>
    </message>
    <message>
      <source>The tests found no clustering of the wells on high or low values. They can miss some, such as a few infill wells among many.</source>
      <translation>Las pruebas no hallaron agrupamiento de los pozos en valores altos ni bajos. Pueden pasar por alto alguno, como unos pocos pozos de relleno entre muchos.</translation>
    </message>
    <message>
      <source>The thickness is in the unit of Z.</source>
      <translation>El espesor va en la unidad de Z.</translation>
    </message>
    <message>
      <source>The thickness is negative in {where}. Correct it, or leave it empty there.</source>
      <translation>El espesor es negativo en {where}. Corríjalo, o déjelo vacío allí.</translation>
    </message>
    <message>
      <source>The thickness is nowhere above 0. Check it, or the top, the base and the direction of Z.</source>
      <translation>El espesor no es mayor que 0 en ningún lugar. Revíselo, o revise el tope, la base y el sentido de Z.</translation>
    </message>
    <message>
      <source>The thickness must not be negative, and the pressure drop must be in MPa, at most 300.</source>
      <translation>El espesor no debe ser negativo, y la caída de presión debe estar en MPa, hasta 300.</translation>
    </message>
    <message>
      <source>The thickness steps across them.</source>
      <translation>El espesor da un salto al cruzarlas.</translation>
    </message>
    <message>
      <source>The thicknesses are in feet, like Z, though their names do not say so. Choose feet as their unit in volumes and compaction.</source>
      <translation>Los espesores están en pies, como Z, aunque sus nombres no lo dicen. Elija pies como su unidad en volúmenes y compactación.</translation>
    </message>
    <message>
      <source>The threshold {threshold} does not split the values. Choose one between {low:g} and {high:g}.</source>
      <translation>El umbral {threshold} no divide los valores. Elija uno entre {low:g} y {high:g}.</translation>
    </message>
    <message>
      <source>The threshold “{text}” cannot be read. {problem} Examples: &gt;0.12; &lt;=0.06; 0.02..0.06</source>
      <translation>No se puede leer el umbral “{text}”. {problem} Ejemplos: &gt;0.12; &lt;=0.06; 0.02..0.06</translation>
    </message>
    <message>
      <source>The thresholds were ignored. To use them, set GOAL to the cells that pass.</source>
      <translation>Se ignoraron los umbrales. Para usarlos, elija en GOAL las celdas que los cumplen.</translation>
    </message>
    <message>
      <source>The tied map passes through the samples, whatever their errors of measurement.</source>
      <translation>El mapa amarrado pasa por las muestras, sean cuales sean sus errores de medición.</translation>
    </message>
    <message>
      <source>The top and the base enclose no rock on this grid. Check their extent and CRS.</source>
      <translation>El tope y la base no encierran roca en esta malla. Revise su extensión y su SRC.</translation>
    </message>
    <message>
      <source>The top and the base have opposite signs. Check that both are depths, or both elevations.</source>
      <translation>El tope y la base tienen signos opuestos. Verifique que ambos sean profundidades, o ambos elevaciones.</translation>
    </message>
    <message>
      <source>The top and the base were simulated apart, so they cross between the wells and the thickness varies far too much. Simulate the top and the thickness, or use wellstovolumes.</source>
      <translation>El tope y la base se simularon por separado, por lo que se cruzan entre los pozos y el espesor varía demasiado. Simule el tope y el espesor, o use wellstovolumes.</translation>
    </message>
    <message>
      <source>The top has no closure: from every cell, fluid rises off the map. Check the direction of Z, widen the map, or give the faults that seal.</source>
      <translation>El tope no tiene cierre: desde cada celda, el fluido sube hasta salir del mapa. Revise la dirección de Z, amplíe el mapa o indique las fallas que sellan.</translation>
    </message>
    <message>
      <source>The top is one map, so each chance is 0 or 1. Give realizations for a range.</source>
      <translation>El tope es un solo mapa, por lo que cada probabilidad es 0 o 1. Indique realizaciones para obtener un intervalo.</translation>
    </message>
    <message>
      <source>The top's Z is the greater, so both are taken as elevations. If not, they are swapped.</source>
      <translation>La Z del tope es la mayor, por lo que ambos se toman como elevaciones. Si no lo son, están intercambiados.</translation>
    </message>
    <message>
      <source>The tops are given as they are. For their elevations, name DATUM_FIELD.</source>
      <translation>Los topes se dan tal cual. Para obtener sus elevaciones, indique DATUM_FIELD.</translation>
    </message>
    <message>
      <source>The tops are values of</source>
      <translation>Los topes son valores de</translation>
    </message>
    <message>
      <source>The tops name more than {most} formations. Keep those that you need.</source>
      <translation>Los topes nombran más de {most} formaciones. Conserve las que necesite.</translation>
    </message>
    <message>
      <source>The tops show that wells are deviated, and the points are their heads. To map a formation where it was picked, name it alone in FORMATIONS, or take its own fields, such as {name}_x and {name}_y.</source>
      <translation>Los topes muestran que hay pozos desviados, y los puntos son sus bocas. Para mapear una formación donde fue marcada, indíquela sola en FORMATIONS o use sus propios campos, como {name}_x y {name}_y.</translation>
    </message>
    <message>
      <source>The total is the property summed over the map: of a thickness, it is the volume.</source>
      <translation>El total es la propiedad sumada sobre el mapa: el de un espesor es el volumen.</translation>
    </message>
    <message>
      <source>The total of {field} over the map is about {total}, in its unit times {area}, with a standard deviation of {doubt}. That is a mean of {mean}, give or take {spread}.</source>
      <translation>El total de {field} sobre el mapa es de cerca de {total}, en su unidad por {area}, con una desviación estándar de {doubt}. Equivale a una media de {mean}, más o menos {spread}.</translation>
    </message>
    <message>
      <source>The total sill is 0. Give a term a sill above 0.</source>
      <translation>La meseta total es 0. Asigne a algún término una meseta mayor que 0.</translation>
    </message>
    <message>
      <source>The total sill must be above 0, not {value:g}.</source>
      <translation>La meseta total debe ser mayor que 0, no {value:g}.</translation>
    </message>
    <message>
      <source>The total sill, 1 for normal scores, must be above the nugget. Give the nugget as a share of it.</source>
      <translation>La meseta total, 1 para puntuaciones normales, debe superar el efecto pepita. Indique este como proporción de ella.</translation>
    </message>
    <message>
      <source>The total sill, {sill:g}, must be above the nugget and sills that are fixed, {fixed:g}.</source>
      <translation>La meseta total, {sill:g}, debe superar el efecto pepita y las mesetas fijados, {fixed:g}.</translation>
    </message>
    <message>
      <source>The transform</source>
      <translation>La transformación</translation>
    </message>
    <message>
      <source>The transform, h-scatterplots and indicator variograms.</source>
      <translation>La transformación, los diagramas de dispersión h y los variogramas de indicadores.</translation>
    </message>
    <message>
      <source>The trap reaches the edge of the map, so the volume depends on where the map ends. {widening} {remedy}{guide}</source>
      <translation>La trampa llega al borde del mapa, por lo que el volumen depende de dónde termina el mapa. {widening} {remedy}{guide}</translation>
    </message>
    <message>
      <source>The trap reaches the map's boundary, which is taken to close it.</source>
      <translation>La trampa llega al límite del mapa, que se toma como su cierre.</translation>
    </message>
    <message>
      <source>The trend ({form}) explains {share:.0f} % of the variance at the wells.</source>
      <translation>La tendencia ({form}) explica el {share:.0f} % de la varianza en los pozos.</translation>
    </message>
    <message>
      <source>The trend or secondary raster has no value at any target. Check the CRS of the targets.</source>
      <translation>El ráster de tendencia o el secundario no tiene valor en ningún objetivo. Revise el SRC de los objetivos.</translation>
    </message>
    <message>
      <source>The trend passes through every well, and leaves nothing to fit a variogram to. Choose a simpler trend, or give a model.</source>
      <translation>La tendencia pasa por todos los pozos y no deja nada a lo que ajustar un variograma. Elija una tendencia más simple, o indique un modelo.</translation>
    </message>
    <message>
      <source>The trend raster has no value at {count} samples: {where}. Use a raster that covers all the wells, or leave those out, and check its CRS.</source>
      <translation>El ráster de tendencia no tiene valor en {count} muestras: {where}. Use un ráster que cubra todos los pozos, u omita esas muestras, y revise su SRC.</translation>
    </message>
    <message>
      <source>The trend, its residuals, and the variogram before and after.</source>
      <translation>La tendencia, sus residuos y el variograma antes y después.</translation>
    </message>
    <message>
      <source>The true value has a {chance} % chance of being lower.</source>
      <translation>El valor real tiene {chance} % de probabilidad de ser menor.</translation>
    </message>
    <message>
      <source>The true value is as likely above as below.</source>
      <translation>Es tan probable que el valor real sea mayor como menor.</translation>
    </message>
    <message>
      <source>The two fields have no correlation: one is constant, or under 3 samples have both.</source>
      <translation>No se puede calcular la correlación de los dos campos: uno es constante, o menos de 3 muestras tienen ambos.</translation>
    </message>
    <message>
      <source>The two limits need it. For the continuity of the scatter, it is otherwise found by its name.</source>
      <translation>Los dos límites lo requieren. Para la continuidad de la dispersión, si falta se busca por su nombre.</translation>
    </message>
    <message>
      <source>The typical variance of measurement, {value}, was taken off the fitted nugget.</source>
      <translation>La varianza típica de medición, {value}, se restó del efecto pepita ajustado.</translation>
    </message>
    <message>
      <source>The uncertainty of the mean and the sill is included.</source>
      <translation>Se incluye la incertidumbre de la media y la meseta.</translation>
    </message>
    <message>
      <source>The uncertainty of the mean, the sill and the histogram is included.</source>
      <translation>Se incluye la incertidumbre de la media, la meseta y el histograma.</translation>
    </message>
    <message>
      <source>The uncertainty of {names}. DISTRIBUTIONS can draw a number.</source>
      <translation>La incertidumbre de {names}. DISTRIBUTIONS puede sortear un número.</translation>
    </message>
    <message>
      <source>The unit of DEPTH_RASTER is {meters:g} m, by its name or record. It is converted.</source>
      <translation>La unidad de DEPTH_RASTER es {meters:g} m, según su nombre o registro. Se convierte.</translation>
    </message>
    <message>
      <source>The unit of the input is {meters:g} m, by its name or record. It is converted.</source>
      <translation>La unidad de la entrada es {meters:g} m, según su nombre o registro. Se convierte.</translation>
    </message>
    <message>
      <source>The unit of {name}, “{stated}”, is unknown or does not suit its values. They were multiplied by {factor:g} to give {unit}: check that.</source>
      <translation>La unidad de {name}, “{stated}”, es desconocida o no corresponde a sus valores. Se multiplicaron por {factor:g} para obtener {unit}: verifíquelo.</translation>
    </message>
    <message>
      <source>The values are not Gaussian, but their logarithms could be. Use normal scores.</source>
      <translation>Los valores no son gaussianos, pero sus logaritmos podrían serlo. Use puntuaciones normales.</translation>
    </message>
    <message>
      <source>The values are not Gaussian. Use normal scores.</source>
      <translation>Los valores no son gaussianos. Use puntuaciones normales.</translation>
    </message>
    <message>
      <source>The values are those of a whole block, and vary less than those at a well.</source>
      <translation>Los valores son los de un bloque entero, y varían menos que los de un pozo.</translation>
    </message>
    <message>
      <source>The values could be Gaussian.</source>
      <translation>Los valores podrían ser gaussianos.</translation>
    </message>
    <message>
      <source>The values count 1, 2, 3… like row numbers. Check that this is the right field.</source>
      <translation>Los valores van 1, 2, 3… como números de fila. Verifique que sea el campo correcto.</translation>
    </message>
    <message>
      <source>The values do not settle it, so ~Curve is used. Check the curves.</source>
      <translation>Los valores no lo deciden, por lo que se usa ~Curve. Revise las curvas.</translation>
    </message>
    <message>
      <source>The values have no decimal point, so their last {count:g} digits are decimals, as the header says.</source>
      <translation>Los valores no tienen punto decimal, así que sus últimos {count:g} dígitos son decimales, como indica el encabezado.</translation>
    </message>
    <message>
      <source>The values suit the labels, which are used.</source>
      <translation>Los valores concuerdan con los rótulos, que son los que se usan.</translation>
    </message>
    <message>
      <source>The values suit ~Curve, which is used.</source>
      <translation>Los valores concuerdan con ~Curve, que es lo que se usa.</translation>
    </message>
    <message>
      <source>The variance factor must be above 0, not {value:g}.</source>
      <translation>El factor de varianza debe ser mayor que 0, no {value:g}.</translation>
    </message>
    <message>
      <source>The variance factor takes the place of the model and the block size. Leave those empty.</source>
      <translation>El factor de varianza reemplaza al modelo y al tamaño de bloque. Déjelos vacíos.</translation>
    </message>
    <message>
      <source>The variance is multiplied by {factor}.</source>
      <translation>La varianza se multiplica por {factor}.</translation>
    </message>
    <message>
      <source>The variogram departs from the model by up to {gap} of the sill. If it follows the wells' points instead, the model does not suit them. Otherwise use more neighbors or more realizations.</source>
      <translation>El variograma se aparta del modelo hasta en {gap} de la meseta. Si en cambio sigue los puntos de los pozos, el modelo no es adecuado para ellos. Si no, use más vecinos o más realizaciones.</translation>
    </message>
    <message>
      <source>The variogram departs from the model by up to {gap} of the sill. Indicator simulation is rougher than its model at short distances, and follows the wells at long ones.</source>
      <translation>El variograma se aparta del modelo hasta en {gap} de la meseta. La simulación de indicadores es más irregular que su modelo a distancias cortas, y sigue a los pozos a distancias largas.</translation>
    </message>
    <message>
      <source>The variogram model was fitted to the wells. They leave room for doubt, so {count} models are used together. The most likely is: {model}</source>
      <translation>El modelo de variograma se ajustó a los pozos. Estos dejan lugar a dudas, por lo que se usan {count} modelos juntos. El más probable es: {model}</translation>
    </message>
    <message>
      <source>The variogram model was fitted to the wells: {model}</source>
      <translation>El modelo de variograma se ajustó a los pozos: {model}</translation>
    </message>
    <message>
      <source>The variogram model was given, and is taken as true: {model}</source>
      <translation>Se indicó el modelo de variograma, y se toma como verdadero: {model}</translation>
    </message>
    <message>
      <source>The variogram model was given: {model}</source>
      <translation>Se indicó el modelo de variograma: {model}</translation>
    </message>
    <message>
      <source>The variogram of {event} is uncertain, so {count} equally likely models are used, with ranges from {shortest} to {longest}. One is {model}</source>
      <translation>El variograma de {event} es incierto, por lo que se usan {count} modelos equiprobables, con alcances de {shortest} a {longest}. Uno es {model}</translation>
    </message>
    <message>
      <source>The volume covers {share:.3g} % of the area of {name}. The rest lacks another input.</source>
      <translation>El volumen cubre el {share:.3g} % del área de {name}. Al resto le falta otra entrada.</translation>
    </message>
    <message>
      <source>The volume would be wrong. {problem}</source>
      <translation>El volumen sería erróneo. {problem}</translation>
    </message>
    <message>
      <source>The way back</source>
      <translation>La retrotransformación</translation>
    </message>
    <message>
      <source>The weights are averaged over so many shifted grids.</source>
      <translation>Los pesos se promedian sobre esta cantidad de mallas desplazadas.</translation>
    </message>
    <message>
      <source>The well head's elevation is 0 and the header's is not, so it is taken as not recorded.</source>
      <translation>La elevación de la boca de pozo es 0 y la del encabezado no, por lo que se toma como no registrada.</translation>
    </message>
    <message>
      <source>The well heads and the header's {name} disagree. The heads are used.</source>
      <translation>Las bocas de pozo y {name} del encabezado no coinciden. Se usan las bocas de pozo.</translation>
    </message>
    <message>
      <source>The well heads are in degrees, which are taken as WGS 84.</source>
      <translation>Las bocas de pozo están en grados, que se toman como WGS 84.</translation>
    </message>
    <message>
      <source>The well heads put {name} in two places. Remove one, or give each well's UWI on both sides.</source>
      <translation>Las bocas de pozo sitúan a {name} en dos lugares. Quite uno, o indique el UWI de cada pozo en ambos lados.</translation>
    </message>
    <message>
      <source>The well heads' coordinates cannot be told from their header: {names}. Rename the two columns X and Y, or Longitude and Latitude, or give the heads as a layer of points.</source>
      <translation>Las coordenadas de las bocas de pozo no se reconocen por su encabezado: {names}. Renombre las dos columnas como X e Y, o Longitude y Latitude, o indique las bocas como capa de puntos.</translation>
    </message>
    <message>
      <source>The wells are clustered on high or on low values, so the rest of the map may differ from them by more than the doubt allows. A well far from them may gain more than is shown.</source>
      <translation>Los pozos se agrupan en valores altos o bajos, por lo que el resto del mapa puede diferir de ellos más de lo que indica la incertidumbre. Un pozo lejos de ellos puede ganar más de lo que se muestra.</translation>
    </message>
    <message>
      <source>The wells are clustered on large values, so elsewhere the true values may be smaller than the map shows. For a depth, that is shallower.</source>
      <translation>Los pozos se agrupan en valores grandes, así que en el resto los valores reales pueden ser menores de lo que muestra el mapa. En una profundidad, eso es más somero.</translation>
    </message>
    <message>
      <source>The wells are clustered on small values, so elsewhere the true values may be greater than the map shows. For a depth, the wells are on the crest and the flanks may be deeper.</source>
      <translation>Los pozos se agrupan en valores pequeños, así que en el resto los valores reales pueden ser mayores de lo que muestra el mapa. En una profundidad, los pozos están en la cresta y los flancos pueden ser más profundos.</translation>
    </message>
    <message>
      <source>The wells are clustered on {side}: {evidence}. Cross-validation cannot test the rest of the map, where the true values may be {way} than it shows.</source>
      <translation>Los pozos se agrupan en {side}: {evidence}. La validación cruzada no puede probar el resto del mapa, donde los valores reales pueden ser {way} de lo que muestra.</translation>
    </message>
    <message>
      <source>The wells are in degrees. They are worked in {crs}, so distances are in meters.</source>
      <translation>Los pozos están en grados. Se procesan en {crs}, por lo que las distancias están en metros.</translation>
    </message>
    <message>
      <source>The wells are too few for a real test of the probabilities. Treat them as rough.</source>
      <translation>Hay muy pocos pozos para una prueba real de las probabilidades. Tómelas como aproximadas.</translation>
    </message>
    <message>
      <source>The wells are too few to rule it out, so any pattern in the maps is faint and unproven.</source>
      <translation>Hay muy pocos pozos para descartarla, por lo que cualquier patrón en los mapas es tenue y no está comprobado.</translation>
    </message>
    <message>
      <source>The wells are too few to test a trend. The variogram stands in for any that there is.</source>
      <translation>Hay muy pocos pozos para probar una tendencia. Si la hay, el variograma la representa.</translation>
    </message>
    <message>
      <source>The wells are {odds} times as probable with a trend as without one.</source>
      <translation>La probabilidad de los datos de los pozos con tendencia es {odds} veces la que tienen sin ella.</translation>
    </message>
    <message>
      <source>The wells cover only part of the map, and cannot show whether that part is the best.</source>
      <translation>Los pozos cubren solo parte del mapa, y no pueden mostrar si esa parte es la mejor.</translation>
    </message>
    <message>
      <source>The wells cover too few directions to show anisotropy, so the model is the same in all.</source>
      <translation>Los pozos cubren muy pocas direcciones para mostrar anisotropía, por lo que el modelo es igual en todas.</translation>
    </message>
    <message>
      <source>The wells give the histogram and the model, and are not honored.</source>
      <translation>Los pozos aportan el histograma y el modelo, pero no se respetan sus valores.</translation>
    </message>
    <message>
      <source>The wells have no CRS. Their coordinates are taken as planar, and the outputs have none.</source>
      <translation>Los pozos no tienen SRC. Sus coordenadas se toman como planas, y las salidas quedan sin SRC.</translation>
    </message>
    <message>
      <source>The wells have no field like {names}. To draw picks, name it (FIELD).</source>
      <translation>Los pozos no tienen un campo como {names}. Para dibujar los marcadores, indíquelo (FIELD).</translation>
    </message>
    <message>
      <source>The wells have {wells} coordinates and the grid has {grid}. Give both a Z, or neither.</source>
      <translation>Los pozos tienen {wells} coordenadas y la malla tiene {grid}. Indique una Z para ambos, o para ninguno.</translation>
    </message>
    <message>
      <source>The wells leave no doubt about this map. Use smaller cells, or a wider extent.</source>
      <translation>Los pozos no dejan incertidumbre sobre este mapa. Use celdas más pequeñas o una extensión mayor.</translation>
    </message>
    <message>
      <source>The wells lie along one line. Continuity across it is assumed equal to that along it, with no trend across it.</source>
      <translation>Los pozos están alineados. La continuidad transversal a la línea se supone igual a la longitudinal, sin tendencia transversal.</translation>
    </message>
    <message>
      <source>The wells must be points, and this layer has lines or polygons. Choose a point layer.</source>
      <translation>Los pozos deben ser puntos, y esta capa tiene líneas o polígonos. Elija una capa de puntos.</translation>
    </message>
    <message>
      <source>The wells on the map are too few to tell whether they favor high or low values.</source>
      <translation>Hay muy pocos pozos en el mapa para saber si favorecen valores altos o bajos.</translation>
    </message>
    <message>
      <source>The wells range from {low:g} to {high:g}, so {threshold} may mix up percent and fractions.</source>
      <translation>Los pozos van de {low:g} a {high:g}, por lo que {threshold} podría confundir porcentaje y fracción.</translation>
    </message>
    <message>
      <source>The wells surround the trap. The {share:.0f} % of the volume outside them is in highs that only some realizations have. Polygons around the trap alone leave those out.</source>
      <translation>Los pozos rodean la trampa. El {share:.0f} % del volumen que queda fuera de ellos está en altos que solo tienen algunas realizaciones. Unos polígonos que rodeen solo la trampa los excluyen.</translation>
    </message>
    <message>
      <source>The wells were hidden in {count} random folds.</source>
      <translation>Los pozos se ocultaron en {count} particiones aleatorias.</translation>
    </message>
    <message>
      <source>The wells with the field score.</source>
      <translation>Los pozos con el campo score.</translation>
    </message>
    <message>
      <source>The wells with the field weight.</source>
      <translation>Los pozos con el campo weight.</translation>
    </message>
    <message>
      <source>The wells with the fields trend and residual.</source>
      <translation>Los pozos con los campos trend y residual.</translation>
    </message>
    <message>
      <source>The wells' column from which the tops are measured. Empty: guessed from the header.</source>
      <translation>La columna de los pozos desde la que se miden los topes. Vacío: se deduce del encabezado.</translation>
    </message>
    <message>
      <source>The wells' correlation with the secondary raster is {value:.2f}, after any declustering and transform.</source>
      <translation>La correlación de los pozos con el ráster secundario es {value:.2f}, tras el desagrupamiento y la transformación, si los hay.</translation>
    </message>
    <message>
      <source>The wells' cross plots beside those of the realizations, and each field's model.</source>
      <translation>Los diagramas de dispersión de los pozos junto a los de las realizaciones, y el modelo de cada campo.</translation>
    </message>
    <message>
      <source>The wells' distribution is reproduced: the largest gap is {gap}.</source>
      <translation>Se reproduce la distribución de los pozos: la mayor diferencia es {gap}.</translation>
    </message>
    <message>
      <source>The wells' line should run through the middle of the others.</source>
      <translation>La línea de los pozos debería pasar por el medio de las demás.</translation>
    </message>
    <message>
      <source>The wells' names are read from {field}.</source>
      <translation>Los nombres de los pozos se leen de {field}.</translation>
    </message>
    <message>
      <source>The wells, with each one's estimate and error.</source>
      <translation>Los pozos, con la estimación y el error de cada uno.</translation>
    </message>
    <message>
      <source>The whole bowl holds {volume:,.0f} m³, and {percent:.1f} % of that lies on the grid. The rest is spread thinly beyond it: a wider MARGIN holds more.</source>
      <translation>La cubeta completa contiene {volume:,.0f} m³, y el {percent:.1f} % está en la malla. El resto se reparte tenuemente fuera de ella: un MARGIN más ancho abarca más.</translation>
    </message>
    <message>
      <source>The widths do not add up, since inputs are seldom all low at once. Stacks that were simulated together vary in step in the bar of all inputs, and in a joint bar if other inputs vary too. A stack that was computed from another shares its bar.</source>
      <translation>Los anchos no se suman, ya que rara vez todas las entradas son bajas a la vez. Las pilas simuladas juntas varían a la par en la barra de todas las entradas, y en una barra conjunta si también varían otras entradas. Una pila calculada a partir de otra comparte su barra.</translation>
    </message>
    <message>
      <source>The worker {name} cannot run WellGrid ({reason}). Install there {wanted}.</source>
      <translation>El nodo de trabajo {name} no puede ejecutar WellGrid ({reason}). Instale allí {wanted}.</translation>
    </message>
    <message>
      <source>The worker {name} has {found}, and this run needs {wanted}. Install the same versions there, and restart it.</source>
      <translation>El nodo de trabajo {name} tiene {found}, y esta ejecución requiere {wanted}. Instale allí las mismas versiones y reinícielo.</translation>
    </message>
    <message>
      <source>The {count} facies realizations are used in turn, and over again.</source>
      <translation>Las {count} realizaciones de facies se usan por turno, y se repiten.</translation>
    </message>
    <message>
      <source>The {count} slices are drawn independently of each other.{doubt}</source>
      <translation>Los {count} tramos se simulan de forma independiente.{doubt}</translation>
    </message>
    <message>
      <source>The {kind} is not plausible: its median is {value:g}. Give it in {unit}.</source>
      <translation>La curva {kind} no es plausible: su mediana es {value:g}. Indíquela en {unit}.</translation>
    </message>
    <message>
      <source>The {kind} is too large for {unit}, and was multiplied by {factor:g}.</source>
      <translation>La curva {kind} tiene valores demasiado altos para {unit}, y se multiplicó por {factor:g}.</translation>
    </message>
    <message>
      <source>Their outlines, with their chances and ranges.</source>
      <translation>Sus perímetros, con sus probabilidades e intervalos.</translation>
    </message>
    <message>
      <source>There are 3 ranges at most. Name an angle, as in azimuth=45.</source>
      <translation>Hay 3 alcances como máximo. Un ángulo lleva nombre, como en azimuth=45.</translation>
    </message>
    <message>
      <source>There are no samples. Give at least one.</source>
      <translation>No hay muestras. Indique al menos una.</translation>
    </message>
    <message>
      <source>There are too few pairs of samples to tell.</source>
      <translation>Hay muy pocos pares de muestras para saberlo.</translation>
    </message>
    <message>
      <source>There are too few pairs of wells to fit a curve to. Use more lags or the automatic method, or type a model such as 0.1 nugget + 0.9 spherical(2000).</source>
      <translation>Hay muy pocos pares de pozos para ajustar una curva. Use más pasos o el método automático, o escriba un modelo como 0.1 nugget + 0.9 spherical(2000).</translation>
    </message>
    <message>
      <source>There are too few wells to test the maps. They rest on the model that was given.</source>
      <translation>Hay muy pocos pozos para probar los mapas. Se basan en el modelo dado.</translation>
    </message>
    <message>
      <source>There are two nuggets. Remove one.</source>
      <translation>Hay dos efectos pepita. Quite uno.</translation>
    </message>
    <message>
      <source>There are {count:,} faults, and the limit is {most}. Select those that seal.</source>
      <translation>Hay {count:,} fallas, y el límite es {most}. Seleccione las sellantes.</translation>
    </message>
    <message>
      <source>There is already a field {wanted}, so the new one is {name}.</source>
      <translation>Ya existe un campo {wanted}, por lo que el nuevo es {name}.</translation>
    </message>
    <message>
      <source>There is no band {band}. Give a number from 1 to {count}, or one of: {names}.</source>
      <translation>No existe la banda {band}. Indique un número de 1 a {count}, o una de estas: {names}.</translation>
    </message>
    <message>
      <source>There is no compaction map, because these layers have no true thickness. Give the thickness.</source>
      <translation>No hay mapa de compactación porque estas capas no tienen espesor verdadero. Indique el espesor.</translation>
    </message>
    <message>
      <source>There is no doubt about which cells pass {thresholds}. Choose a threshold nearer the wells' values.</source>
      <translation>No hay duda sobre qué celdas cumplen {thresholds}. Elija un umbral más cercano a los valores de los pozos.</translation>
    </message>
    <message>
      <source>There is no field named {field}. The fields are: {names}.</source>
      <translation>No hay ningún campo llamado {field}. Los campos son: {names}.</translation>
    </message>
    <message>
      <source>There is no parameter {name}, so it was ignored. The nearest is {nearest}.</source>
      <translation>No existe el parámetro {name}, por lo que se ignoró. El más parecido es {nearest}.</translation>
    </message>
    <message>
      <source>There is no such file.</source>
      <translation>El archivo no existe.</translation>
    </message>
    <message>
      <source>There is no well named {name}. The wells are: {names}. Check the field of names (WELL_FIELD).</source>
      <translation>No hay ningún pozo llamado {name}. Los pozos son: {names}. Revise el campo de nombres (WELL_FIELD).</translation>
    </message>
    <message>
      <source>There is not enough memory for this run. Use larger cells or a smaller extent.</source>
      <translation>No hay memoria suficiente para esta ejecución. Use celdas más grandes o una extensión menor.</translation>
    </message>
    <message>
      <source>There is not enough memory. Filter the layer to fewer samples.</source>
      <translation>No hay memoria suficiente. Filtre la capa para dejar menos muestras.</translation>
    </message>
    <message>
      <source>There is room for {found} of the {wanted} wells. Every other place is on an old or a better well, or nearer to one than SPACING, which is {spacing}.</source>
      <translation>Hay lugar para {found} de los {wanted} pozos. Cualquier otro lugar está sobre un pozo existente o uno mejor, o más cerca de uno que SPACING, que es {spacing}.</translation>
    </message>
    <message>
      <source>There may be a direction of greater continuity, but the wells do not show which.</source>
      <translation>Puede haber una dirección de mayor continuidad, pero los pozos no muestran cuál.</translation>
    </message>
    <message>
      <source>There must be one value, and one name and error if any, for each row of coordinates.</source>
      <translation>Debe haber un valor, y un nombre y un error si los hay, por cada fila de coordenadas.</translation>
    </message>
    <message>
      <source>There the map is only as good as the raster that guides it.</source>
      <translation>Allí el mapa solo es tan bueno como el ráster que lo guía.</translation>
    </message>
    <message>
      <source>These are drawn {count:,} times, each independently of all else: {names}.</source>
      <translation>Se sortean {count:,} veces, cada una con independencia de todo lo demás: {names}.</translation>
    </message>
    <message>
      <source>These are dynamic moduli, and hold for porosities φ from {low:g} to {high:g}.</source>
      <translation>Estos módulos son dinámicos, y valen para porosidades φ de {low:g} a {high:g}.</translation>
    </message>
    <message>
      <source>These are not porosities {unit}: they run from {low:g} to {high:g}. Check the input and its unit.</source>
      <translation>Estas no son porosidades {unit}: van de {low:g} a {high:g}. Revise la entrada y su unidad.</translation>
    </message>
    <message>
      <source>These are rank correlations. The wells fix a correlation only roughly, so each realization has its own, and 8 in 10 lie between q10 and q90.</source>
      <translation>Son correlaciones de rangos. Los pozos solo fijan una correlación de forma aproximada, por lo que cada realización tiene la suya, y 8 de cada 10 quedan entre q10 y q90.</translation>
    </message>
    <message>
      <source>These are samples down wells (samples: {samples:,}, wells: {wells:,}), and a 2-D job would take each for a well. For a map, first average each well over a zone (zoneaverage). For 3-D, give the Z field (Z_FIELD).</source>
      <translation>Son muestras a lo largo de pozos (muestras: {samples:,}, pozos: {wells:,}), y un trabajo en 2D tomaría cada una por un pozo. Para un mapa, promedie antes cada pozo en una zona (zoneaverage). Para 3D, indique el campo Z (Z_FIELD).</translation>
    </message>
    <message>
      <source>These are samples down wells (samples: {samples:,}, wells: {wells:,}), and their depths are ignored. Give the Z field (Z_FIELD), or first average each well over a zone (zoneaverage).</source>
      <translation>Son muestras a lo largo de pozos (muestras: {samples:,}, pozos: {wells:,}), y se ignoran sus profundidades. Indique el campo Z (Z_FIELD), o promedie antes cada pozo en una zona (zoneaverage).</translation>
    </message>
    <message>
      <source>These are taken as certain, and add nothing to the range: {names}.</source>
      <translation>Estas entradas se toman como ciertas y no aportan al rango: {names}.</translation>
    </message>
    <message>
      <source>These directions hold no pairs: {names}. Widen the tolerances.</source>
      <translation>Estas direcciones no tienen pares: {names}. Amplíe las tolerancias.</translation>
    </message>
    <message>
      <source>These formats state none. Empty: coordinates are planar and outputs have no CRS.</source>
      <translation>Estos formatos no lo indican. Vacío: las coordenadas son planas y las salidas no tienen SRC.</translation>
    </message>
    <message>
      <source>These layers have no true thickness, so the scatter is for the {thickness} m that the calibrated logs span. Give the thickness.</source>
      <translation>Estas capas no tienen espesor verdadero, por lo que la dispersión corresponde a los {thickness} m que abarcan los registros calibrados. Indique el espesor.</translation>
    </message>
    <message>
      <source>These layers have no true thickness. Give the thickness, as a number or a raster.</source>
      <translation>Estas capas no tienen espesor verdadero. Indique el espesor, como número o ráster.</translation>
    </message>
    <message>
      <source>These maps need realizations, because {reason}. Set METHOD to automatic, or leave that out.</source>
      <translation>Estos mapas necesitan realizaciones, porque {reason}. Ponga METHOD en automático, o prescinda de eso.</translation>
    </message>
    <message>
      <source>These samples give the share of M. The curve's level is that of all the samples.</source>
      <translation>Estas muestras dan la proporción de M. El nivel de la curva es el de todas las muestras.</translation>
    </message>
    <message>
      <source>These traps are open: {numbers}. They spill over the edge of the map, and may be larger than it shows. To find where they close, give a wider top, such as one simulated with a larger EXTENT.</source>
      <translation>Estas trampas están abiertas: {numbers}. Derraman por el borde del mapa, y pueden ser mayores de lo que este muestra. Para ver dónde cierran, indique un tope más amplio, como uno simulado con un EXTENT mayor.</translation>
    </message>
    <message>
      <source>These traps spill outside the wells, where the top is extrapolated: {numbers}. Their ranges may miss the truth. Simulate the top with a seismic surface as its guide (SECONDARY).</source>
      <translation>Estas trampas derraman fuera de los pozos, donde el tope está extrapolado: {numbers}. Sus intervalos pueden no contener el valor real. Simule el tope con una superficie sísmica como guía (SECONDARY).</translation>
    </message>
    <message>
      <source>These wells cannot fix the {count} coefficients of this trend: they are under {least} wells, or lie too regularly, or the raster is the same at all of them. Choose a simpler trend.</source>
      <translation>Estos pozos no pueden determinar los {count} coeficientes de esta tendencia: son menos de {least}, su disposición es demasiado regular, o el ráster es igual en todos. Elija una tendencia más simple.</translation>
    </message>
    <message>
      <source>These wells cannot rule out values far greater than their greatest, {highest}, so some realizations have such values away from the wells.</source>
      <translation>Estos pozos no permiten descartar valores mucho mayores que su máximo, {highest}, por lo que algunas realizaciones los tienen lejos de los pozos.</translation>
    </message>
    <message>
      <source>These wells cannot rule out values far greater than their greatest, {highest}, which dominate the mean and the standard deviation. Use the median and the probabilities, or {remedy}.</source>
      <translation>Estos pozos no permiten descartar valores mucho mayores que su máximo, {highest}, que dominan la media y la desviación estándar. Use la mediana y las probabilidades, o {remedy}.</translation>
    </message>
    <message>
      <source>They are shared equally among {count} sectors.</source>
      <translation>Se reparten por igual entre {count} sectores.</translation>
    </message>
    <message>
      <source>They average 1.</source>
      <translation>Su promedio es 1.</translation>
    </message>
    <message>
      <source>They fit it with X and Y exchanged: X must be the easting or the longitude, though some tables call the northing X. Exchange the two columns.</source>
      <translation>Caben en ella si se intercambian X e Y: X debe ser el este o la longitud, aunque algunas tablas llaman X al norte. Intercambie las dos columnas.</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Espesor</translation>
    </message>
    <message>
      <source>Thickness and Z are in {unit}.</source>
      <translation>El espesor y Z están en {unit}.</translation>
    </message>
    <message>
      <source>Thickness and Z are taken as meters, though the map's unit is another. Set their unit.</source>
      <translation>El espesor y Z se toman como metros, aunque la unidad del mapa es otra. Defina su unidad.</translation>
    </message>
    <message>
      <source>Thickness as a raster</source>
      <translation>Espesor como ráster</translation>
    </message>
    <message>
      <source>Thickness field</source>
      <translation>Campo de espesor</translation>
    </message>
    <message>
      <source>Thickness of a cell, m</source>
      <translation>Espesor de una celda, m</translation>
    </message>
    <message>
      <source>Thickness of a slice</source>
      <translation>Espesor de un tramo</translation>
    </message>
    <message>
      <source>Thinned to {count:,} pairs.</source>
      <translation>Reducida a {count:,} pares.</translation>
    </message>
    <message>
      <source>This cell is NoData, so it has no distribution.</source>
      <translation>Esta celda es NoData, así que no tiene distribución.</translation>
    </message>
    <message>
      <source>This could be one number or two. Put a space after a comma that separates ranges.</source>
      <translation>Esto puede ser un número o dos. Ponga un espacio tras la coma que separa alcances.</translation>
    </message>
    <message>
      <source>This curve describes the local variance, and is no variogram. Use the fitted model.</source>
      <translation>Esta curva describe la varianza local, y no es un variograma. Use el modelo ajustado.</translation>
    </message>
    <message>
      <source>This distance in Z of the layers, so that other formations stay out. Empty: all.</source>
      <translation>Esta distancia en Z de las capas, para excluir otras formaciones. Vacío: todas.</translation>
    </message>
    <message>
      <source>This field is synthetic. None of its values was measured.</source>
      <translation>Este yacimiento es sintético. Ninguno de sus valores se midió.</translation>
    </message>
    <message>
      <source>This is not a normal-score table: it needs 2 rows or more, with values that rise with the scores. Choose the table that the normal-score algorithm wrote.</source>
      <translation>Esta no es una tabla de puntuaciones normales: requiere 2 filas o más, con valores que crezcan con las puntuaciones. Elija la tabla escrita por el algoritmo Puntuaciones normales.</translation>
    </message>
    <message>
      <source>This method counts pairs across faults too. The automatic one and likelihood do not.</source>
      <translation>Este método cuenta también los pares que cruzan fallas. El automático y el de verosimilitud no.</translation>
    </message>
    <message>
      <source>This method uses every pair at its own distance. The lags change the charts only.</source>
      <translation>Este método usa cada par a su propia distancia. Los pasos solo cambian los gráficos.</translation>
    </message>
    <message>
      <source>This needs GDAL's Python bindings, which could not be loaded ({reason}). Install the package gdal from conda-forge, or python3-gdal on Linux.</source>
      <translation>Esto necesita los enlaces de GDAL para Python, que no se pudieron cargar ({reason}). Instale el paquete gdal de conda-forge, o python3-gdal en Linux.</translation>
    </message>
    <message>
      <source>This needs the Python package {name}, which could not be loaded ({reason}). Install it for the Python that QGIS uses: on Windows, type “python -m pip install {name}” in the OSGeo4W Shell; on Linux, use the system's package python3-{name}.</source>
      <translation>Esto requiere el paquete de Python {name}, que no se pudo cargar ({reason}). Instálelo para el Python que usa QGIS: en Windows, escriba “python -m pip install {name}” en OSGeo4W Shell; en Linux, use el paquete del sistema python3-{name}.</translation>
    </message>
    <message>
      <source>This needs to know how deep the rock lies. Give the top, as a number or a raster.</source>
      <translation>Hace falta saber a qué profundidad está la roca. Indique el tope, como número o ráster.</translation>
    </message>
    <message>
      <source>This needs {name} {oldest} or newer, and {found} is installed. Install a newer QGIS, or update {name} for the Python that runs WellGrid.</source>
      <translation>Esto necesita {name} {oldest} o posterior, y la versión instalada es {found}. Instale un QGIS más reciente, o actualice {name} en el Python que ejecuta WellGrid.</translation>
    </message>
    <message>
      <source>This raster is a single map, so it has no distribution. Choose realizations, a summary or a kriged map.</source>
      <translation>Este ráster es un solo mapa, así que no tiene distribución. Elija realizaciones, un resumen o un mapa de kriging.</translation>
    </message>
    <message>
      <source>This raster records no variogram model of its own values. Give one, as text or as a file.</source>
      <translation>Este ráster no guarda un modelo de variograma de sus propios valores. Indique uno, como texto o como archivo.</translation>
    </message>
    <message>
      <source>This run needs about {size} GiB of memory, and the budget is {limit}. Raise WELLGRID_MEMORY or the setting in the Processing options, or use larger cells or fewer neighbors.</source>
      <translation>Esta ejecución requiere unos {size} GiB de memoria, y el límite es {limit}. Aumente WELLGRID_MEMORY o el valor en las opciones de Procesos, o use celdas más grandes o menos vecinos.</translation>
    </message>
    <message>
      <source>This run needs about {size} GiB of memory, and the machine has {limit}. Use larger cells, a smaller extent or fewer neighbors.</source>
      <translation>Esta ejecución requiere unos {size} GiB de memoria, y el equipo tiene {limit}. Use celdas más grandes, una extensión menor o menos vecinos.</translation>
    </message>
    <message>
      <source>This run needs {needed:,.0f} MB on the disk that holds {name}, and {free:,.0f} MB are free. Choose another disk, larger cells or fewer realizations.</source>
      <translation>Esta ejecución requiere {needed:,.0f} MB en el disco que contiene {name}, y hay {free:,.0f} MB libres. Elija otro disco, celdas más grandes o menos realizaciones.</translation>
    </message>
    <message>
      <source>This takes one unbroken stack of layers, not several slices. Simulate one slice.</source>
      <translation>Esto requiere una pila continua de capas, no varios tramos. Simule un solo tramo.</translation>
    </message>
    <message>
      <source>Those to take, separated by semicolons. Empty: all.</source>
      <translation>Las que se toman, separadas por punto y coma. Vacío: todas.</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <source>Thresholds</source>
      <translation>Umbrales</translation>
    </message>
    <message>
      <source>Thresholds for probability maps</source>
      <translation>Umbrales para los mapas de probabilidad</translation>
    </message>
    <message>
      <source>Thresholds need multi-Gaussian or indicator kriging. They were ignored.</source>
      <translation>Los umbrales requieren kriging multigaussiano o de indicadores. Se ignoraron.</translation>
    </message>
    <message>
      <source>Thresholds: {name}</source>
      <translation>Umbrales: {name}</translation>
    </message>
    <message>
      <source>Tie the maps to the wells</source>
      <translation>Amarrar los mapas a los pozos</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Tiempo</translation>
    </message>
    <message>
      <source>To fix a range of nested structures, type the model's form, such as ? nugget + ? spherical(400) + ? spherical(?).</source>
      <translation>Para fijar un alcance de estructuras anidadas, escriba la expresión del modelo, como ? nugget + ? spherical(400) + ? spherical(?).</translation>
    </message>
    <message>
      <source>To give each rock type its own rock as well.</source>
      <translation>Para dar además a cada tipo de roca sus propias constantes.</translation>
    </message>
    <message>
      <source>Together: {names}</source>
      <translation>En conjunto: {names}</translation>
    </message>
    <message>
      <source>Tonnage</source>
      <translation>Tonelaje</translation>
    </message>
    <message>
      <source>Tonnage × grade</source>
      <translation>Tonelaje × ley</translation>
    </message>
    <message>
      <source>Tonnage, t</source>
      <translation>Tonelaje, t</translation>
    </message>
    <message>
      <source>Too few directions hold pairs to fit anisotropy to. Use the automatic method or likelihood.</source>
      <translation>Muy pocas direcciones tienen pares para ajustar la anisotropía. Use el método automático o el de verosimilitud.</translation>
    </message>
    <message>
      <source>Too few wells have both {field} and {others} to measure their relation. It is kept only as far as the other fields carry it.</source>
      <translation>Muy pocos pozos tienen a la vez {field} y {others} para medir su relación. Solo se conserva en la medida en que la transmiten los otros campos.</translation>
    </message>
    <message>
      <source>Too few wells meet it to fit a model, so it takes that of all the samples.</source>
      <translation>La atraviesan muy pocos pozos para ajustar un modelo, por lo que usa el de todas las muestras.</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>Tope</translation>
    </message>
    <message>
      <source>Top as a number</source>
      <translation>Tope como número</translation>
    </message>
    <message>
      <source>Top as a raster</source>
      <translation>Tope como ráster</translation>
    </message>
    <message>
      <source>Top field</source>
      <translation>Campo del tope</translation>
    </message>
    <message>
      <source>Tops</source>
      <translation>Topes</translation>
    </message>
    <message>
      <source>Tops left out for having no depth or no formation: {count}.</source>
      <translation>Topes omitidos por no tener profundidad o formación: {count}.</translation>
    </message>
    <message>
      <source>Tops that repeat a well and formation, of which the highest is kept: {count}. Tops: {names}.</source>
      <translation>Topes que repiten pozo y formación, de los que se conserva el más somero: {count}. Topes: {names}.</translation>
    </message>
    <message>
      <source>Tops whose measured depth far exceeds the vertical, and which have no position of their own: {count}. Their wells are deviated, and the points are the heads. Give the tops X and Y, or DX and DY.</source>
      <translation>Topes cuya profundidad medida supera con mucho la vertical y que no tienen posición propia: {count}. Sus pozos están desviados, y los puntos son las bocas. Dé a los topes X e Y, o DX y DY.</translation>
    </message>
    <message>
      <source>Tops whose {names} are too far from their well to be in its CRS, and were not used: {count}.</source>
      <translation>Topes cuyas {names} quedan demasiado lejos de su pozo para estar en su SRC, y no se usaron: {count}.</translation>
    </message>
    <message>
      <source>Tops with no {name}, whose elevation is that in a vertical well: {count}.</source>
      <translation>Topes sin {name}, cuya elevación es la de un pozo vertical: {count}.</translation>
    </message>
    <message>
      <source>Tornado chart</source>
      <translation>Diagrama de tornado</translation>
    </message>
    <message>
      <source>Total sill</source>
      <translation>Meseta total</translation>
    </message>
    <message>
      <source>Transform</source>
      <translation>Transformación</translation>
    </message>
    <message>
      <source>Traps</source>
      <translation>Trampas</translation>
    </message>
    <message>
      <source>Traps listed: {count}, with {share:.0f} % of the closed volume. Closures too small or too rare to list still count in the maps and the contact.</source>
      <translation>Trampas listadas: {count}, con el {share:.0f} % del volumen cerrado. Los cierres demasiado pequeños o infrecuentes para listarse sí cuentan en los mapas y en el contacto.</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Tendencia</translation>
    </message>
    <message>
      <source>Trend in X and Y</source>
      <translation>Tendencia en X e Y</translation>
    </message>
    <message>
      <source>Trend raster</source>
      <translation>Ráster de tendencia</translation>
    </message>
    <message>
      <source>Trends and spacing</source>
      <translation>Tendencias y espaciamiento</translation>
    </message>
    <message>
      <source>Try 1 to 1,000 cell sizes, from a smallest above 0 to a largest that is no smaller.</source>
      <translation>Pruebe de 1 a 1000 tamaños de celda, desde un mínimo mayor que 0 hasta un máximo que no sea menor que él.</translation>
    </message>
    <message>
      <source>Turns each porosity realization into rock strength, an elastic modulus, Biot's coefficient or a compressibility. Summarize afterward: the relations are not linear.
The default constants are from one tight reservoir in Mexico, and give dynamic moduli. Calibrate on your own logs: the rock file then also adds the scatter of real rock, without which probabilities are too sure.</source>
      <translation>Convierte cada realización de porosidad en resistencia de la roca, un módulo elástico, el coeficiente de Biot o una compresibilidad. Resuma después: las relaciones no son lineales.
Las constantes predeterminadas son de un solo yacimiento de baja permeabilidad de México, y dan módulos dinámicos. Calibre con sus propios registros: así el archivo de roca añade también la dispersión de la roca real, sin la cual las probabilidades muestran demasiada certeza.</translation>
    </message>
    <message>
      <source>Turns each realization of compaction into the subsidence of the ground or the seabed, by Geertsma's nucleus of strain in uniform elastic rock. It gives the bowl, on a grid that reaches past the reservoir, and the range of its deepest point.
Give the depth as a number or a raster. Summarize the output for the chance of passing a limit.</source>
      <translation>Convierte cada realización de compactación en la subsidencia del terreno o del fondo marino, con el núcleo de deformación de Geertsma en roca elástica uniforme. Da la cubeta, en una malla que se extiende más allá del yacimiento, y el intervalo de su punto más profundo.
Indique la profundidad como número o ráster. Resuma la salida para obtener la probabilidad de superar un límite.</translation>
    </message>
    <message>
      <source>Two columns are called {name}, so the later one is {own}.</source>
      <translation>Dos columnas se llaman {name}, por lo que la segunda es {own}.</translation>
    </message>
    <message>
      <source>Two or more fields of values, such as thickness, porosity and saturation.</source>
      <translation>Dos o más campos de valores, como espesor, porosidad y saturación.</translation>
    </message>
    <message>
      <source>Two outputs are both named {path}. Give each its own name.</source>
      <translation>Dos salidas se llaman {path}. Asigne a cada una su propio nombre.</translation>
    </message>
    <message>
      <source>Two relations to the secondary raster are weighed: linear in its values, {linear:.0f} %, and through normal scores, {curved:.0f} %.</source>
      <translation>Se ponderan dos relaciones con el ráster secundario: lineal en sus valores, {linear:.0f} %, y mediante puntuaciones normales, {curved:.0f} %.</translation>
    </message>
    <message>
      <source>Type a threshold, such as &gt;0.12, &lt;=0.06 or 0.02..0.06, or drag it in the plot.</source>
      <translation>Escriba un umbral, como &gt;0.12, &lt;=0.06 o 0.02..0.06, o arrástrelo en el gráfico.</translation>
    </message>
    <message>
      <source>Typical</source>
      <translation>Típico</translation>
    </message>
    <message>
      <source>UCS follows from M, by a relation that was made for one tight reservoir in Mexico.</source>
      <translation>La UCS se deriva de M, por una relación creada para un solo yacimiento de baja permeabilidad de México.</translation>
    </message>
    <message>
      <source>UCS follows {source}.</source>
      <translation>La UCS sigue {source}.</translation>
    </message>
    <message>
      <source>Uncertain numbers</source>
      <translation>Números inciertos</translation>
    </message>
    <message>
      <source>Unconditional</source>
      <translation>No condicional</translation>
    </message>
    <message>
      <source>Under this model, blocks of {size} do not vary within the field. Check the size and its unit, or give the sample spacing.</source>
      <translation>Con este modelo, los bloques de {size} no varían dentro del yacimiento. Revise el tamaño y su unidad, o indique el espaciamiento de muestras.</translation>
    </message>
    <message>
      <source>Under this range the regressions hold for sides from {low} to {high}. Beyond those they are extrapolated: use the direct method.</source>
      <translation>Con este alcance, las regresiones valen para lados de {low} a {high}. Fuera de ellos se extrapolan: use el método directo.</translation>
    </message>
    <message>
      <source>Unit of X and Y</source>
      <translation>Unidad de X e Y</translation>
    </message>
    <message>
      <source>Unit of depth</source>
      <translation>Unidad de profundidad</translation>
    </message>
    <message>
      <source>Unit of porosity</source>
      <translation>Unidad de porosidad</translation>
    </message>
    <message>
      <source>Unit of thickness and Z</source>
      <translation>Unidad del espesor y de Z</translation>
    </message>
    <message>
      <source>Units of the deck</source>
      <translation>Unidades del simulador</translation>
    </message>
    <message>
      <source>Universal</source>
      <translation>Universal</translation>
    </message>
    <message>
      <source>Universal kriging needs a trend. Choose one, or use ordinary kriging.</source>
      <translation>El kriging universal requiere una tendencia. Elija una, o use kriging ordinario.</translation>
    </message>
    <message>
      <source>Unpacked, it passes the limit of {size:.0f} MB. Save the wells as CSV.</source>
      <translation>Al descomprimirse, supera el límite de {size:.0f} MB. Guarde los pozos como CSV.</translation>
    </message>
    <message>
      <source>Unweighted</source>
      <translation>Sin ponderar</translation>
    </message>
    <message>
      <source>Up to 200. Empty: 5, or all the planned wells.</source>
      <translation>Hasta 200. Vacío: 5, o todos los pozos planificados.</translation>
    </message>
    <message>
      <source>Use 4 to 2,000 individuals, and 1 to 10,000 generations.</source>
      <translation>Use de 4 a 2000 individuos y de 1 a 10 000 generaciones.</translation>
    </message>
    <message>
      <source>Use normal scores</source>
      <translation>Usar puntuaciones normales</translation>
    </message>
    <message>
      <source>Use numba where it is installed (switch off if QGIS crashes)</source>
      <translation>Usar numba si está instalado (desactívelo si QGIS se cierra inesperadamente)</translation>
    </message>
    <message>
      <source>Use samples within</source>
      <translation>Usar muestras hasta</translation>
    </message>
    <message>
      <source>Used for {field} alone: {count} of {total} rows ({rows}). {reason}</source>
      <translation>Filas usadas solo para {field}: {count} de {total} ({rows}). {reason}</translation>
    </message>
    <message>
      <source>Usual value</source>
      <translation>Valor habitual</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Valores</translation>
    </message>
    <message>
      <source>Values above 1 are detected as percent.</source>
      <translation>Los valores mayores que 1 se detectan como porcentaje.</translation>
    </message>
    <message>
      <source>Values are means over blocks of {size}: {columns} × {rows} × {layers} of them. They vary less than points.</source>
      <translation>Los valores son medias en bloques de {size}: {columns} × {rows} × {layers} bloques. Varían menos que los puntos.</translation>
    </message>
    <message>
      <source>Values are taken as Gaussian around {center}, with no transform.</source>
      <translation>Los valores se toman como gaussianos en torno a {center}, sin transformación.</translation>
    </message>
    <message>
      <source>Values beyond 0 to 100 % were cut to those, in {names}.</source>
      <translation>Los valores fuera de 0 a 100 % se recortaron a esos límites, en {names}.</translation>
    </message>
    <message>
      <source>Values of {name} left out for being 0 or less: {count:,}.</source>
      <translation>Valores de {name} omitidos por ser 0 o menos: {count:,}.</translation>
    </message>
    <message>
      <source>Values of {name} left out for being no porosity: {count:,}.</source>
      <translation>Valores de {name} omitidos por no ser una porosidad: {count:,}.</translation>
    </message>
    <message>
      <source>Values of {name} that were converted to {unit}: {count}.</source>
      <translation>Valores de {name} convertidos a {unit}: {count}.</translation>
    </message>
    <message>
      <source>Values on the new support have {share:.3g} % of the variance of those on the given one.</source>
      <translation>Los valores en el nuevo soporte tienen el {share:.3g} % de la varianza de los del soporte dado.</translation>
    </message>
    <message>
      <source>Values that are exactly {value}, far {side} all others: {count}, at {where}. They are kept, but may be missing. If {value} means not measured, add it to the markers, as in MISSING_VALUES={value};-999.</source>
      <translation>Valores que son exactamente {value}, muy {side} todos los demás: {count}, en {where}. Se conservan, pero pueden ser faltantes. Si {value} significa no medido, agréguelo a los marcadores, como en MISSING_VALUES={value};-999.</translation>
    </message>
    <message>
      <source>Values that are no numbers were left empty.</source>
      <translation>Los valores no numéricos se dejaron vacíos.</translation>
    </message>
    <message>
      <source>Values very far from the rest: {count}, such as {examples}. They are kept, and may dominate the result. Check their unit, or declare them as missing-value markers.</source>
      <translation>Valores muy alejados del resto: {count}, como {examples}. Se conservan y pueden dominar el resultado. Revise su unidad, o declárelos como marcadores de valor faltante.</translation>
    </message>
    <message>
      <source>Variance factor</source>
      <translation>Factor de varianza</translation>
    </message>
    <message>
      <source>Variance of estimating the one by the other</source>
      <translation>Varianza de estimar uno con el otro</translation>
    </message>
    <message>
      <source>Variance of the smaller support in the larger</source>
      <translation>Varianza del soporte menor en el mayor</translation>
    </message>
    <message>
      <source>Variogram</source>
      <translation>Variograma</translation>
    </message>
    <message>
      <source>Variogram cloud</source>
      <translation>Nube variográfica</translation>
    </message>
    <message>
      <source>Variogram map</source>
      <translation>Mapa variográfico</translation>
    </message>
    <message>
      <source>Variogram map of {subject}</source>
      <translation>Mapa variográfico de {subject}</translation>
    </message>
    <message>
      <source>Variogram model</source>
      <translation>Modelo de variograma</translation>
    </message>
    <message>
      <source>Variogram model as text</source>
      <translation>Modelo de variograma como texto</translation>
    </message>
    <message>
      <source>Variogram model file</source>
      <translation>Archivo del modelo de variograma</translation>
    </message>
    <message>
      <source>Variogram of the commonest category</source>
      <translation>Variograma de la categoría más frecuente</translation>
    </message>
    <message>
      <source>Variogram of the normal scores</source>
      <translation>Variograma de las puntuaciones normales</translation>
    </message>
    <message>
      <source>Variogram of the residuals</source>
      <translation>Variograma de los residuos</translation>
    </message>
    <message>
      <source>Variogram of the residuals down the wells</source>
      <translation>Variograma de los residuos a lo largo de los pozos</translation>
    </message>
    <message>
      <source>Variogram of the values</source>
      <translation>Variograma de los valores</translation>
    </message>
    <message>
      <source>Variogram of {subject}</source>
      <translation>Variograma de {subject}</translation>
    </message>
    <message>
      <source>Variogram window</source>
      <translation>Ventana del variograma</translation>
    </message>
    <message>
      <source>Variograms</source>
      <translation>Variogramas</translation>
    </message>
    <message>
      <source>Vertical</source>
      <translation>Vertical</translation>
    </message>
    <message>
      <source>Vertical exaggeration ×#</source>
      <translation>Exageración vertical ×#</translation>
    </message>
    <message>
      <source>Vertical exaggeration ×#, if Z is in the map's unit</source>
      <translation>Exageración vertical ×#, si Z está en la unidad del mapa</translation>
    </message>
    <message>
      <source>Vertical lag</source>
      <translation>Paso vertical</translation>
    </message>
    <message>
      <source>Vertical lag tolerance</source>
      <translation>Tolerancia del paso vertical</translation>
    </message>
    <message>
      <source>Vertical lags for {name}: {count} of {size}.</source>
      <translation>Pasos verticales ({name}): {count} de tamaño {size}.</translation>
    </message>
    <message>
      <source>Vertical range</source>
      <translation>Alcance vertical</translation>
    </message>
    <message>
      <source>Volume of the whole bowl, median, m³</source>
      <translation>Volumen de la cubeta completa, mediana, m³</translation>
    </message>
    <message>
      <source>Volumes</source>
      <translation>Volúmenes</translation>
    </message>
    <message>
      <source>Volumes and exports</source>
      <translation>Volúmenes y exportación</translation>
    </message>
    <message>
      <source>Volumes in place</source>
      <translation>Volúmenes in situ</translation>
    </message>
    <message>
      <source>Volumes of each realization</source>
      <translation>Volúmenes de cada realización</translation>
    </message>
    <message>
      <source>Voronoi polygons</source>
      <translation>Polígonos de Voronoi</translation>
    </message>
    <message>
      <source>WKT, or such as 100 200; 900 750. In the first stack's CRS, unless one follows as [EPSG:4326].</source>
      <translation>WKT, o como 100 200; 900 750. En el SRC de la primera pila, salvo que siga otro como [EPSG:4326].</translation>
    </message>
    <message>
      <source>Water saturation</source>
      <translation>Saturación de agua</translation>
    </message>
    <message>
      <source>Water saturation field</source>
      <translation>Campo de saturación de agua</translation>
    </message>
    <message>
      <source>Weight</source>
      <translation>Peso</translation>
    </message>
    <message>
      <source>Weight against value</source>
      <translation>Peso contra valor</translation>
    </message>
    <message>
      <source>Weight field</source>
      <translation>Campo de pesos</translation>
    </message>
    <message>
      <source>Weighted least squares</source>
      <translation>Mínimos cuadrados ponderados</translation>
    </message>
    <message>
      <source>Weights</source>
      <translation>Pesos</translation>
    </message>
    <message>
      <source>Weights apply to Matheron's estimator only.</source>
      <translation>Los pesos solo se aplican al estimador de Matheron.</translation>
    </message>
    <message>
      <source>Well</source>
      <translation>Pozo</translation>
    </message>
    <message>
      <source>Well by well</source>
      <translation>Pozo por pozo</translation>
    </message>
    <message>
      <source>Well heads</source>
      <translation>Bocas de pozo</translation>
    </message>
    <message>
      <source>Well name field</source>
      <translation>Campo de nombre del pozo</translation>
    </message>
    <message>
      <source>Well spacing</source>
      <translation>Espaciamiento entre pozos</translation>
    </message>
    <message>
      <source>Well ties</source>
      <translation>Amarre de pozos</translation>
    </message>
    <message>
      <source>Well, formation and depth, or a column for each formation.</source>
      <translation>Pozo, formación y profundidad, o una columna por formación.</translation>
    </message>
    <message>
      <source>WellGrid bands</source>
      <translation>Bandas de WellGrid</translation>
    </message>
    <message>
      <source>WellGrid did not write this raster, so each band is taken as a realization.</source>
      <translation>WellGrid no escribió este ráster, así que cada banda se toma como una realización.</translation>
    </message>
    <message>
      <source>Wells</source>
      <translation>Pozos</translation>
    </message>
    <message>
      <source>Wells (offset)</source>
      <translation>Pozos (separación)</translation>
    </message>
    <message>
      <source>Wells along one line cannot show anisotropy. Fit the same range in all directions, or fix the azimuth and the range across the line.</source>
      <translation>Los pozos alineados no pueden mostrar anisotropía. Ajuste el mismo alcance en todas las direcciones, o fije el azimut y el alcance transversal a la línea.</translation>
    </message>
    <message>
      <source>Wells at {count} places are named {name}. Choose a field that tells them apart (WELL_FIELD).</source>
      <translation>Hay pozos llamados {name} en {count} lugares. Elija un campo que los distinga (WELL_FIELD).</translation>
    </message>
    <message>
      <source>Wells crowd in the best rock, so their plain average is too good. This adds a field, weight, that is small for crowded wells and averages 1.
By cells, each occupied square weighs the same, and the size that moves the mean most is taken. By polygons, a well weighs as much as the area that is nearest to it.</source>
      <translation>Los pozos se concentran en la mejor roca, por lo que su promedio simple es optimista. Esto agrega un campo, weight, que es pequeño en pozos agrupados y promedia 1.
Por celdas, cada cuadrado ocupado pesa lo mismo, y se toma el tamaño que más desplaza la media. Por polígonos, un pozo pesa tanto como el área más cercana a él.</translation>
    </message>
    <message>
      <source>Wells in more than one file, whose samples are all kept: {names}.</source>
      <translation>Pozos presentes en más de un archivo, de los que se conservan todas las muestras: {names}.</translation>
    </message>
    <message>
      <source>Wells in the fit: {count}. So few cannot show how far the rock differs from well to well, and the scatter may be too small. Add wells, or check the well name field.</source>
      <translation>Pozos en el ajuste: {count}. Tan pocos no permiten ver cuánto varía la roca de un pozo a otro, y la dispersión puede ser demasiado pequeña. Añada pozos, o revise el campo de nombre del pozo.</translation>
    </message>
    <message>
      <source>Wells left out where they {problem}: {count} ({names}).</source>
      <translation>Pozos omitidos donde {problem}: {count} ({names}).</translation>
    </message>
    <message>
      <source>Wells near the line with no pick of {field}: {count:,} ({names}).</source>
      <translation>Pozos cercanos a la línea sin marcador de {field}: {count:,} ({names}).</translation>
    </message>
    <message>
      <source>Wells read: {wells}, with {count:,} samples.</source>
      <translation>Pozos leídos: {wells}, con {count:,} muestras.</translation>
    </message>
    <message>
      <source>Wells that share a cell with another: {count:,} ({where}). The cell is tied to their mean. Smaller cells would part those that are not at one spot.</source>
      <translation>Pozos que comparten celda con otro: {count:,} ({where}). La celda se amarra a su media. Celdas más pequeñas separarían los que no están en un mismo punto.</translation>
    </message>
    <message>
      <source>Wells that would gain nothing, so that their order means nothing: {count}.</source>
      <translation>Pozos que no ganarían nada, por lo que su orden no significa nada: {count}.</translation>
    </message>
    <message>
      <source>Wells to median and probability maps</source>
      <translation>De pozos a mapas de mediana y probabilidad</translation>
    </message>
    <message>
      <source>Wells to pass through</source>
      <translation>Pozos por los que pasar</translation>
    </message>
    <message>
      <source>Wells to volumes in place</source>
      <translation>De pozos a volúmenes in situ</translation>
    </message>
    <message>
      <source>Wells very far from the rest: {count}, at {where}. They are kept, but do not stretch the default grid or lags. Check their coordinates.</source>
      <translation>Pozos muy alejados del resto: {count}, en {where}. Se conservan, pero no amplían la malla ni los pasos predeterminados. Revise sus coordenadas.</translation>
    </message>
    <message>
      <source>Wells whose polygon lies outside the boundary, and which weigh 0: {count}.</source>
      <translation>Pozos cuyo polígono queda fuera del límite, y que pesan 0: {count}.</translation>
    </message>
    <message>
      <source>Wells whose samples cover under {share:.0f} % of the zone, and stand for all of it: {count} ({names}).</source>
      <translation>Pozos cuyas muestras cubren menos del {share:.0f} % de la zona y la representan toda: {count} ({names}).</translation>
    </message>
    <message>
      <source>Wells whose solid M is far from that of all: {count} ({names}).</source>
      <translation>Pozos cuyo M del sólido está lejos del general: {count} ({names}).</translation>
    </message>
    <message>
      <source>Wells whose {name} is 0, far below the ground or the other wells, and is taken as not recorded: {count}.</source>
      <translation>Pozos cuyo {name} es 0, muy por debajo del terreno o de los demás pozos, y se toma como no registrado: {count}.</translation>
    </message>
    <message>
      <source>Wells whose {name} is taken as a height above the ground, and added to {ground}: {count}.</source>
      <translation>Pozos cuyo {name} se toma como altura sobre el terreno y se suma a {ground}: {count}.</translation>
    </message>
    <message>
      <source>Wells with a base and no top, which give no thickness: {where}.</source>
      <translation>Pozos con base y sin tope, que no dan espesor: {where}.</translation>
    </message>
    <message>
      <source>Wells with no pick</source>
      <translation>Pozos sin marcador</translation>
    </message>
    <message>
      <source>Wells with no sample in the zone: {count} ({names}).</source>
      <translation>Pozos sin muestras en la zona: {count} ({names}).</translation>
    </message>
    <message>
      <source>Wells with no {name}, for which {other} is used: {count}.</source>
      <translation>Pozos sin {name}, para los que se usa {other}: {count}.</translation>
    </message>
    <message>
      <source>Wells with scores</source>
      <translation>Pozos con puntuaciones</translation>
    </message>
    <message>
      <source>Wells within {offset} are projected onto the line. Where the rock dips or varies, the pick of a well that is off the line need not lie on the section.</source>
      <translation>Los pozos a menos de {offset} se proyectan sobre la línea. Donde la roca buza o varía, el marcador de un pozo fuera de la línea puede no caer sobre la sección.</translation>
    </message>
    <message>
      <source>Wells, logs and zones</source>
      <translation>Pozos, registros y zonas</translation>
    </message>
    <message>
      <source>Wells: {second} against {first}</source>
      <translation>Pozos: {second} frente a {first}</translation>
    </message>
    <message>
      <source>What each input adds to the range</source>
      <translation>Lo que cada entrada aporta al rango</translation>
    </message>
    <message>
      <source>What is left</source>
      <translation>Lo que queda</translation>
    </message>
    <message>
      <source>What the gain leaves out</source>
      <translation>Lo que la ganancia no considera</translation>
    </message>
    <message>
      <source>What the trend leaves.</source>
      <translation>Lo que deja la tendencia.</translation>
    </message>
    <message>
      <source>What was assumed</source>
      <translation>Supuestos</translation>
    </message>
    <message>
      <source>What was chosen and how sure it is, the curves, and cross-validation.</source>
      <translation>Qué se eligió y qué tan seguro es, las curvas y la validación cruzada.</translation>
    </message>
    <message>
      <source>Where a core has no dynamic modulus, that of the logs at its porosity is used.</source>
      <translation>Si un núcleo no tiene módulo dinámico, se usa el de los registros para su porosidad.</translation>
    </message>
    <message>
      <source>Where to drill next</source>
      <translation>Dónde perforar el próximo pozo</translation>
    </message>
    <message>
      <source>Whole mapped area</source>
      <translation>Toda el área mapeada</translation>
    </message>
    <message>
      <source>Whole wells were hidden, {count} in all, since the next sample down would flatter any model.</source>
      <translation>Se ocultaron pozos enteros, {count} en total, pues la muestra contigua del pozo favorecería a cualquier modelo.</translation>
    </message>
    <message>
      <source>Wide fault polygons, each a block that is sealed from all around it: {count}.</source>
      <translation>Polígonos de falla anchos, cada uno un bloque aislado de todo su entorno: {count}.</translation>
    </message>
    <message>
      <source>Width, against that of all inputs</source>
      <translation>Ancho, frente al de todas las entradas</translation>
    </message>
    <message>
      <source>With a correlation or a model given, the raster guides only within the wells' histogram. For one this close, such as a seismic depth surface, leave both empty: the map then follows it beyond the wells.</source>
      <translation>Si se indica una correlación o un modelo, el ráster solo guía dentro del histograma de los pozos. Para uno tan cercano, como una superficie sísmica en profundidad, deje ambos vacíos: el mapa lo sigue entonces más allá de los pozos.</translation>
    </message>
    <message>
      <source>With a degree in Z or a trend raster, Automatic means none in X and Y.</source>
      <translation>Con un grado en Z o un ráster de tendencia, Automático significa ninguna en X e Y.</translation>
    </message>
    <message>
      <source>With a row for each well or sample, and columns of coordinates.</source>
      <translation>Con una fila por pozo o muestra, y columnas de coordenadas.</translation>
    </message>
    <message>
      <source>With a second field, a local search takes 16 samples of each field by default.</source>
      <translation>Con un segundo campo, una búsqueda local toma por defecto 16 muestras de cada campo.</translation>
    </message>
    <message>
      <source>With a trend, a secondary raster or facies, no one model describes the whole property. The realizations' variograms are shown against the wells' alone.</source>
      <translation>Con una tendencia, un ráster secundario o facies, ningún modelo describe por sí solo toda la propiedad. Los variogramas de las realizaciones se comparan solo con los de los pozos.</translation>
    </message>
    <message>
      <source>With constants alone there is no area. Give polygons, or a raster.</source>
      <translation>Solo con constantes no hay área. Indique polígonos o un ráster.</translation>
    </message>
    <message>
      <source>With no CRS, these are taken to be in {crs}: {names}.</source>
      <translation>Al no tener SRC, se toman en {crs}: {names}.</translation>
    </message>
    <message>
      <source>With no REFERENCE_PRESSURE, ROCK has the format's default of 1 atmosphere. A simulator then adds about {percent:.2g} % to the pore volume for each 10 MPa in the reservoir. Give the pressure at which the porosity holds, which is usually the initial one.</source>
      <translation>Sin REFERENCE_PRESSURE, ROCK lleva el valor predeterminado del formato, 1 atmósfera. Un simulador añade entonces cerca de {percent:.2g} % al volumen poroso por cada 10 MPa en el yacimiento. Indique la presión a la que vale la porosidad, que suele ser la inicial.</translation>
    </message>
    <message>
      <source>With no SPACING, the new wells keep {distance} from each other: half the spacing of the old ones.</source>
      <translation>Sin SPACING, los pozos nuevos guardan {distance} entre sí: la mitad del espaciamiento de los existentes.</translation>
    </message>
    <message>
      <source>With no boundary, the polygons stop {margin} beyond the outermost wells. The weights of those wells depend on that, so give the field's boundary if you have it.</source>
      <translation>Sin límite, los polígonos terminan {margin} más allá de los pozos exteriores. Los pesos de esos pozos dependen de ello; indique el límite del yacimiento si lo tiene.</translation>
    </message>
    <message>
      <source>With no polygons, every cell that has values counts whole, also across a boundary.</source>
      <translation>Sin polígonos, toda celda con valores cuenta entera, aunque cruce un límite.</translation>
    </message>
    <message>
      <source>With no polygons, the volume is summed over every cell that has values.</source>
      <translation>Sin polígonos, el volumen se suma en todas las celdas con valores.</translation>
    </message>
    <message>
      <source>With no shear sonic, K and G are the defaults, scaled to this M. That keeps their Poisson's ratio, which may not be this rock's.</source>
      <translation>Sin sónico de corte, K y G son los predeterminados, escalados a este M. Eso conserva su relación de Poisson, que puede no ser la de esta roca.</translation>
    </message>
    <message>
      <source>With no survey, the well is taken as vertical on the map.</source>
      <translation>Sin registro de desviación, el pozo se toma como vertical en el mapa.</translation>
    </message>
    <message>
      <source>With no top or base, the layers are stretched or squeezed to fill the thickness.</source>
      <translation>Sin tope ni base, las capas se estiran o comprimen para llenar el espesor.</translation>
    </message>
    <message>
      <source>With no transform, in the property's unit. Empty: the declustered mean.</source>
      <translation>Sin transformación, en la unidad de la propiedad. Vacío: la media desagrupada.</translation>
    </message>
    <message>
      <source>With no trend, a variogram levels off near the variance, which is {value}.</source>
      <translation>Sin tendencia, un variograma se estabiliza cerca de la varianza, que es {value}.</translation>
    </message>
    <message>
      <source>With no weight field. Off: all weigh the same.</source>
      <translation>Si no hay campo de pesos. Desactivado: todos pesan lo mismo.</translation>
    </message>
    <message>
      <source>With no wells, a 3-D grid needs all of Z_MIN, Z_MAX and LAYERS.</source>
      <translation>Sin pozos, una malla 3D requiere Z_MIN, Z_MAX y LAYERS.</translation>
    </message>
    <message>
      <source>With no wells, give a variogram model.</source>
      <translation>Sin pozos, indique un modelo de variograma.</translation>
    </message>
    <message>
      <source>With no wells, give an extent, a template or a boundary.</source>
      <translation>Sin pozos, indique una extensión, una plantilla o un límite.</translation>
    </message>
    <message>
      <source>With no wells, the grid needs a projected CRS. Give one as CRS.</source>
      <translation>Sin pozos, la malla requiere un SRC proyectado. Indique uno en CRS.</translation>
    </message>
    <message>
      <source>With no wells, values are Gaussian, with a mean of {mean:g} and the model's sill.</source>
      <translation>Sin pozos, los valores son gaussianos, con media {mean:g} y la meseta del modelo.</translation>
    </message>
    <message>
      <source>With numbers as numbers, and no value as NULL.</source>
      <translation>Con los números como números y los valores faltantes como NULL.</translation>
    </message>
    <message>
      <source>With over {most:,} wells, those in a square of {side} count as one in the correlations, which leaves {count:,}. The gains are rough where wells are that close.</source>
      <translation>Con más de {most:,} pozos, los de un cuadrado de {side} cuentan como uno en las correlaciones, y quedan {count:,}. Las ganancias son aproximadas donde los pozos están tan cerca.</translation>
    </message>
    <message>
      <source>With rank, x, y, the gain after the wells before, and gain_alone, as if it were the only new one.</source>
      <translation>Con rank, x, y, la ganancia tras los pozos anteriores (gain) y gain_alone, como si fuera el único nuevo.</translation>
    </message>
    <message>
      <source>With so few wells ({count}) the mean, the histogram and the variogram are themselves uncertain. A given model is taken as true, so the ranges of values are likely too narrow. The automatic fit allows for that.</source>
      <translation>Con tan pocos pozos ({count}), la media, el histograma y el variograma son en sí inciertos. Un modelo dado se toma como verdadero, por lo que los rangos de valores probablemente sean demasiado estrechos. El ajuste automático lo tiene en cuenta.</translation>
    </message>
    <message>
      <source>With so few wells ({count}), the probabilities of indicator kriging near 0 and 1 are too sure. Those of multi-Gaussian kriging hold better.</source>
      <translation>Con tan pocos pozos ({count}), las probabilidades del kriging de indicadores cercanas a 0 y a 1 dan demasiada certeza. Las del kriging multigaussiano se cumplen mejor.</translation>
    </message>
    <message>
      <source>With so long a range, the curve can end above the points. It is fitted to predict each well from its neighbors, and its height is the doubt far from the wells, which may not have met the extremes.</source>
      <translation>Con un alcance tan largo, la curva puede terminar por encima de los puntos. Se ajusta para predecir cada pozo a partir de sus vecinos, y su altura es la incertidumbre lejos de los pozos, que quizá no hayan encontrado los extremos.</translation>
    </message>
    <message>
      <source>With the bands of the input.</source>
      <translation>Con las bandas de la entrada.</translation>
    </message>
    <message>
      <source>With the field corrected.</source>
      <translation>Con el campo corrected.</translation>
    </message>
    <message>
      <source>With the fields position, zone_top and zone_base.</source>
      <translation>Con los campos position, zone_top y zone_base.</translation>
    </message>
    <message>
      <source>With the top, it gives the thickness at each well.</source>
      <translation>Con el tope, da el espesor en cada pozo.</translation>
    </message>
    <message>
      <source>With the trend gone, residuals should show no slope or bend, and their variogram should level off.</source>
      <translation>Sin la tendencia, los residuos no deberían mostrar pendiente ni curvatura, y su variograma debería estabilizarse.</translation>
    </message>
    <message>
      <source>With {count} realizations, P90 and P10 are rough. Simulate 100 or more.</source>
      <translation>Con {count} realizaciones, P90 y P10 son aproximados. Simule 100 o más.</translation>
    </message>
    <message>
      <source>Within facies, each one's histogram comes from its normal scores. Leave the transform on.</source>
      <translation>Al modelar por facies, el histograma de cada una proviene de sus puntuaciones normales. Deje activada la transformación.</translation>
    </message>
    <message>
      <source>Within facies, simulate the realizations first, and then summarize them.</source>
      <translation>Dentro de facies, simule primero las realizaciones y luego resúmalas.</translation>
    </message>
    <message>
      <source>Work on the declustered normal scores of the values, as simulation does.</source>
      <translation>Trabajar con las puntuaciones normales desagrupadas de los valores, como hace la simulación.</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <source>Write an interval with two dots, as in 0.02..0.06.</source>
      <translation>Escriba un intervalo con dos puntos seguidos, como en 0.02..0.06.</translation>
    </message>
    <message>
      <source>Write decimals with a point: commas separate ranges.</source>
      <translation>Escriba los decimales con punto: las comas separan alcances.</translation>
    </message>
    <message>
      <source>Write true or false, not “{text}”.</source>
      <translation>Escriba true o false, no “{text}”.</translation>
    </message>
    <message>
      <source>Write “{text}” without the percent sign, in the unit that the help gives.</source>
      <translation>Escriba “{text}” sin el signo de porcentaje, en la unidad que indica la ayuda.</translation>
    </message>
    <message>
      <source>Writes a stack as an Eclipse corner-point grid with its properties (GRDECL), as a ZMAP+ or Irap map, or as a Geo-EAS grid for GSLIB. GRDECL needs the top and the base or thickness, unless the stack's layers are in true depth. Pore compressibility becomes ROCKNUM regions and their ROCK table, in files beside the grid's.</source>
      <translation>Escribe una pila como malla de puntos de esquina de Eclipse con sus propiedades (GRDECL), como mapa ZMAP+ o Irap o como malla Geo-EAS para GSLIB. GRDECL requiere el tope y la base o el espesor, salvo que las capas de la pila estén en profundidad verdadera. La compresibilidad de poro se escribe como regiones ROCKNUM y su tabla ROCK, en archivos junto al de la malla.</translation>
    </message>
    <message>
      <source>Wrongly classed, % of the map</source>
      <translation>Mal clasificado, % del mapa</translation>
    </message>
    <message>
      <source>X field</source>
      <translation>Campo X</translation>
    </message>
    <message>
      <source>X is read from {x}, Y from {y}, and the value from {value}.</source>
      <translation>X se lee de {x}, Y de {y} y el valor de {value}.</translation>
    </message>
    <message>
      <source>X is read from {x}, and Y from {y}.</source>
      <translation>X se lee de {x}, e Y de {y}.</translation>
    </message>
    <message>
      <source>Y field</source>
      <translation>Campo Y</translation>
    </message>
    <message>
      <source>Young's modulus E, GPa</source>
      <translation>Módulo de Young E, GPa</translation>
    </message>
    <message>
      <source>Z band</source>
      <translation>Banda en Z</translation>
    </message>
    <message>
      <source>Z field</source>
      <translation>Campo Z</translation>
    </message>
    <message>
      <source>Z field of the targets</source>
      <translation>Campo Z de los objetivos</translation>
    </message>
    <message>
      <source>Z field, for 3-D</source>
      <translation>Campo Z, para 3D</translation>
    </message>
    <message>
      <source>Z is</source>
      <translation>Z es</translation>
    </message>
    <message>
      <source>Z is a depth.</source>
      <translation>Z es una profundidad.</translation>
    </message>
    <message>
      <source>Z is an elevation.</source>
      <translation>Z es una elevación.</translation>
    </message>
    <message>
      <source>Z is taken as a depth. If it is an elevation, say so (Z_DIRECTION).</source>
      <translation>Z se toma como profundidad. Si es una elevación, indíquelo (Z_DIRECTION).</translation>
    </message>
    <message>
      <source>ZMAP+ limits at the cells' edges</source>
      <translation>Límites de ZMAP+ en los bordes de las celdas</translation>
    </message>
    <message>
      <source>ZMAP+ needs at least 2 rows and 2 columns. Use Geo-EAS, or smaller cells.</source>
      <translation>ZMAP+ requiere al menos 2 filas y 2 columnas. Use Geo-EAS, o celdas más pequeñas.</translation>
    </message>
    <message>
      <source>Zone averages</source>
      <translation>Promedios por zona</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Acercar</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Alejar</translation>
    </message>
    <message>
      <source>a depth</source>
      <translation>profundidad</translation>
    </message>
    <message>
      <source>a mean of {mean}</source>
      <translation>una media de {mean}</translation>
    </message>
    <message>
      <source>a mean that kriging estimates</source>
      <translation>una media estimada por kriging</translation>
    </message>
    <message>
      <source>above</source>
      <translation>por encima de</translation>
    </message>
    <message>
      <source>affine, indirect lognormal, variance reduction, volume variance, block, smu</source>
      <translation>afín, lognormal indirecta, reducción de varianza, volumen-varianza, bloque, smu</translation>
    </message>
    <message>
      <source>all</source>
      <translation>todos</translation>
    </message>
    <message>
      <source>all directions</source>
      <translation>todas las direcciones</translation>
    </message>
    <message>
      <source>all samples</source>
      <translation>todas las muestras</translation>
    </message>
    <message>
      <source>an elevation</source>
      <translation>elevación</translation>
    </message>
    <message>
      <source>anisotropy, variogram surface, direction, continuity, varmap</source>
      <translation>anisotropía, superficie variográfica, dirección, continuidad, varmap</translation>
    </message>
    <message>
      <source>area</source>
      <translation>área</translation>
    </message>
    <message>
      <source>as fractions</source>
      <translation>en fracción</translation>
    </message>
    <message>
      <source>at the nodes</source>
      <translation>en los nodos</translation>
    </message>
    <message>
      <source>automatic, model, least squares, likelihood, reml, local variance, bayesian, anisotropy</source>
      <translation>automático, modelo, mínimos cuadrados, verosimilitud, reml, varianza local, bayesiano, anisotropía</translation>
    </message>
    <message>
      <source>average variogram within the new support</source>
      <translation>variograma promedio dentro del nuevo soporte</translation>
    </message>
    <message>
      <source>azimuth of least change</source>
      <translation>azimut de menor cambio</translation>
    </message>
    <message>
      <source>azimuth {azimuth:g}</source>
      <translation>azimut {azimuth:g}</translation>
    </message>
    <message>
      <source>azimuth {azimuth}°</source>
      <translation>azimut {azimuth}°</translation>
    </message>
    <message>
      <source>below</source>
      <translation>por debajo de</translation>
    </message>
    <message>
      <source>between q10 and q90</source>
      <translation>entre q10 y q90</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>cerrada</translation>
    </message>
    <message>
      <source>column</source>
      <translation>columna</translation>
    </message>
    <message>
      <source>compaction</source>
      <translation>compactación</translation>
    </message>
    <message>
      <source>compaction is a sum over layers</source>
      <translation>la compactación es una suma sobre las capas</translation>
    </message>
    <message>
      <source>constant</source>
      <translation>constante</translation>
    </message>
    <message>
      <source>contour, isoline, isopach, structure map, index contour</source>
      <translation>contorno, curva de nivel, isolínea, isopaca, mapa estructural, curva maestra</translation>
    </message>
    <message>
      <source>coregionalization, collocated, secondary, seismic, covariate, interpolate</source>
      <translation>corregionalización, colocalizado, secundaria, sísmica, covariable, interpolar</translation>
    </message>
    <message>
      <source>correlation between those two</source>
      <translation>correlación entre esas dos</translation>
    </message>
    <message>
      <source>cosimulation, joint, correlation, multivariate, porosity, saturation, thickness, realizations</source>
      <translation>cosimulación, conjunta, correlación, multivariada, porosidad, saturación, espesor, realizaciones</translation>
    </message>
    <message>
      <source>cross section, profile, transect, fence, well section, picks, tops, layers</source>
      <translation>sección transversal, corte, perfil, transecto, sección de pozos, marcadores, topes, capas</translation>
    </message>
    <message>
      <source>csv, excel, xlsx, ods, spreadsheet, text, gslib, geo-eas, tops, headers, load, open</source>
      <translation>csv, excel, xlsx, ods, hoja de cálculo, texto, gslib, geo-eas, topes, cimas, encabezados, cargar, abrir</translation>
    </message>
    <message>
      <source>declustered</source>
      <translation>con desagrupamiento</translation>
    </message>
    <message>
      <source>degree {degree} in X and Y</source>
      <translation>grado {degree} en X e Y</translation>
    </message>
    <message>
      <source>degree {degree} in Z</source>
      <translation>grado {degree} en Z</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>grados</translation>
    </message>
    <message>
      <source>direct method</source>
      <translation>método directo</translation>
    </message>
    <message>
      <source>dispersion variance of the smaller in the larger</source>
      <translation>varianza de dispersión del menor en el mayor</translation>
    </message>
    <message>
      <source>down the well</source>
      <translation>a lo largo del pozo</translation>
    </message>
    <message>
      <source>dynamic, from sonic waves. Static moduli are lower, so real compaction is larger</source>
      <translation>dinámicos, de ondas sónicas. Los módulos estáticos son menores, por lo que la compactación real es mayor</translation>
    </message>
    <message>
      <source>eclipse, grdecl, corner point, opm flow, petrel, zmap, gslib, geo-eas, simulator</source>
      <translation>eclipse, grdecl, puntos de esquina, corner point, opm flow, petrel, zmap, gslib, geo-eas, simulador</translation>
    </message>
    <message>
      <source>elongation</source>
      <translation>elongación</translation>
    </message>
    <message>
      <source>every {interval}</source>
      <translation>cada {interval}</translation>
    </message>
    <message>
      <source>example, demo, tutorial, synthetic, wells</source>
      <translation>ejemplo, demostración, tutorial, sintético, pozos</translation>
    </message>
    <message>
      <source>expected by chance</source>
      <translation>esperado por azar</translation>
    </message>
    <message>
      <source>expected under the model</source>
      <translation>esperada según el modelo</translation>
    </message>
    <message>
      <source>extrapolated</source>
      <translation>extrapolado</translation>
    </message>
    <message>
      <source>facies</source>
      <translation>facies</translation>
    </message>
    <message>
      <source>far</source>
      <translation>muy</translation>
    </message>
    <message>
      <source>far overestimated</source>
      <translation>muy sobreestimado</translation>
    </message>
    <message>
      <source>far underestimated</source>
      <translation>muy subestimado</translation>
    </message>
    <message>
      <source>feet</source>
      <translation>pies</translation>
    </message>
    <message>
      <source>fell within q10 to q90 (ideal: 80 %)</source>
      <translation>cayeron entre q10 y q90 (ideal: 80 %)</translation>
    </message>
    <message>
      <source>flatten, unfold, proportional, layering, relative depth, coordinates</source>
      <translation>aplanar, horizontalizar, desplegar, proporcional, estratificación, profundidad relativa, coordenadas</translation>
    </message>
    <message>
      <source>found</source>
      <translation>observado</translation>
    </message>
    <message>
      <source>from the logs</source>
      <translation>obtenido de los registros</translation>
    </message>
    <message>
      <source>gaussian anamorphosis, transform, nscore, bivariate normality, h-scatterplot</source>
      <translation>anamorfosis gaussiana, transformación, nscore, normalidad bivariada, diagrama de dispersión h</translation>
    </message>
    <message>
      <source>geertsma, nucleus of strain, bowl, seabed, uplift, depletion</source>
      <translation>geertsma, núcleo de deformación, cubeta, hundimiento, fondo marino, levantamiento, agotamiento</translation>
    </message>
    <message>
      <source>genetic algorithm, automatic, model, anisotropy, ellipse</source>
      <translation>algoritmo genético, automático, modelo, anisotropía, elipse</translation>
    </message>
    <message>
      <source>give its highest possible value in LIMITS</source>
      <translation>indique su valor máximo posible en LIMITS</translation>
    </message>
    <message>
      <source>give its lowest possible value in LIMITS</source>
      <translation>indique su valor mínimo posible en LIMITS</translation>
    </message>
    <message>
      <source>given model</source>
      <translation>modelo dado</translation>
    </message>
    <message>
      <source>grads, of which a right angle has 100</source>
      <translation>gonios, de los que un ángulo recto tiene 100</translation>
    </message>
    <message>
      <source>greater</source>
      <translation>mayores</translation>
    </message>
    <message>
      <source>h-scatterplot at {distance}</source>
      <translation>Diagrama de dispersión h a {distance}</translation>
    </message>
    <message>
      <source>half a cell beyond</source>
      <translation>media celda más allá</translation>
    </message>
    <message>
      <source>have no top or no base</source>
      <translation>no tienen tope o base</translation>
    </message>
    <message>
      <source>have their base above their top</source>
      <translation>tienen la base por encima del tope</translation>
    </message>
    <message>
      <source>horizontal</source>
      <translation>horizontal</translation>
    </message>
    <message>
      <source>ideal</source>
      <translation>ideal</translation>
    </message>
    <message>
      <source>in a new well</source>
      <translation>en un pozo nuevo</translation>
    </message>
    <message>
      <source>in percent</source>
      <translation>en porcentaje</translation>
    </message>
    <message>
      <source>index contour</source>
      <translation>contorno maestro</translation>
    </message>
    <message>
      <source>indirect method</source>
      <translation>método indirecto</translation>
    </message>
    <message>
      <source>indirect, 90 % band</source>
      <translation>indirecto, banda del 90 %</translation>
    </message>
    <message>
      <source>indirect, mean</source>
      <translation>indirecto, media</translation>
    </message>
    <message>
      <source>interpolate, ordinary, simple, universal, external drift, multi-gaussian, block, estimate</source>
      <translation>interpolar, krigeado, ordinario, simple, universal, deriva externa, multigaussiano, bloque, estimación</translation>
    </message>
    <message>
      <source>interpolate, simulation, kriging, porosity, exceedance, uncertainty, geostatistics</source>
      <translation>interpolar, simulación, kriging, porosidad, excedencia, incertidumbre, geoestadística</translation>
    </message>
    <message>
      <source>inverse, gaussian anamorphosis, backtr</source>
      <translation>inversa, anamorfosis gaussiana, backtr</translation>
    </message>
    <message>
      <source>irap, zmap, cps-3, xyz, petrel, rms, kingdom, horizon, grid, load, open</source>
      <translation>irap, zmap, cps-3, xyz, petrel, rms, kingdom, horizonte, malla, cargar, abrir</translation>
    </message>
    <message>
      <source>irap, zmap, petrel, rms, kingdom, fault polygons, boundary, lease, vertices, load, open</source>
      <translation>irap, zmap, petrel, rms, kingdom, polígonos de falla, límite, concesión, vértices, cargar, abrir</translation>
    </message>
    <message>
      <source>it is not installed</source>
      <translation>no está instalado</translation>
    </message>
    <message>
      <source>it is version {found}, and {oldest} or newer is needed</source>
      <translation>es la versión {found}, y se necesita la {oldest} o posterior</translation>
    </message>
    <message>
      <source>its name</source>
      <translation>su nombre</translation>
    </message>
    <message>
      <source>its neighbors</source>
      <translation>sus vecinos</translation>
    </message>
    <message>
      <source>its own unit</source>
      <translation>su propia unidad</translation>
    </message>
    <message>
      <source>its range on the map</source>
      <translation>su alcance en el mapa</translation>
    </message>
    <message>
      <source>large values</source>
      <translation>valores grandes</translation>
    </message>
    <message>
      <source>las, well log, petrophysics, deviation survey, minimum curvature, density porosity</source>
      <translation>las, registro de pozo, perfil, petrofísica, registro de desviación, mínima curvatura, porosidad por densidad</translation>
    </message>
    <message>
      <source>leave one out, k-fold, jackknife, residuals, error, rmse, accuracy plot, kriging</source>
      <translation>dejar uno fuera, k-fold, jackknife, residuos, error, rmse, gráfico de exactitud, kriging</translation>
    </message>
    <message>
      <source>line {line} is not valid JSON</source>
      <translation>la línea {line} no es JSON válido</translation>
    </message>
    <message>
      <source>linear in the raster</source>
      <translation>lineal en el ráster</translation>
    </message>
    <message>
      <source>map units</source>
      <translation>unidades del mapa</translation>
    </message>
    <message>
      <source>measured</source>
      <translation>medida</translation>
    </message>
    <message>
      <source>median</source>
      <translation>mediana</translation>
    </message>
    <message>
      <source>median, quantile, percentile, probability, exceedance, e-type, ensemble</source>
      <translation>mediana, cuantil, percentil, probabilidad, excedencia, e-type, ensamble</translation>
    </message>
    <message>
      <source>meters</source>
      <translation>metros</translation>
    </message>
    <message>
      <source>model</source>
      <translation>modelo</translation>
    </message>
    <message>
      <source>name</source>
      <translation>nombre</translation>
    </message>
    <message>
      <source>name and value</source>
      <translation>nombre y valor</translation>
    </message>
    <message>
      <source>new model</source>
      <translation>nuevo modelo</translation>
    </message>
    <message>
      <source>next well, appraisal, infill, planning, rank, sampling design, uncertainty</source>
      <translation>próximo pozo, delimitación, relleno, planificación, orden, diseño de muestreo, incertidumbre</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>sin SRC</translation>
    </message>
    <message>
      <source>no well constrains it</source>
      <translation>sin control de pozos</translation>
    </message>
    <message>
      <source>none</source>
      <translation>ninguna</translation>
    </message>
    <message>
      <source>not recorded: they may be static or dynamic</source>
      <translation>de tipo no registrado: pueden ser estáticos o dinámicos</translation>
    </message>
    <message>
      <source>of the variance is between wells</source>
      <translation>de la varianza se da entre pozos</translation>
    </message>
    <message>
      <source>one realization</source>
      <translation>una realización</translation>
    </message>
    <message>
      <source>open at the edge of the map</source>
      <translation>abierta en el borde del mapa</translation>
    </message>
    <message>
      <source>other plausible models</source>
      <translation>otros modelos plausibles</translation>
    </message>
    <message>
      <source>outside</source>
      <translation>fuera</translation>
    </message>
    <message>
      <source>over 1,000</source>
      <translation>más de 1000</translation>
    </message>
    <message>
      <source>over 99 %</source>
      <translation>más de 99 %</translation>
    </message>
    <message>
      <source>overestimated</source>
      <translation>sobreestimado</translation>
    </message>
    <message>
      <source>plain curve</source>
      <translation>curva simple</translation>
    </message>
    <message>
      <source>points</source>
      <translation>puntos</translation>
    </message>
    <message>
      <source>polynomial, drift, residuals, regression, trend surface</source>
      <translation>polinomio, deriva, residuos, regresión, superficie de tendencia</translation>
    </message>
    <message>
      <source>porosity is from the density, with a matrix of {matrix:g} and a fluid of {fluid:g} g/cm³, and 0 in denser rock.</source>
      <translation>porosity proviene de la densidad, con una matriz de {matrix:g} y un fluido de {fluid:g} g/cm³, y es 0 en roca más densa.</translation>
    </message>
    <message>
      <source>probability, threshold, cutoff, exceedance, order relations</source>
      <translation>probabilidad, umbral, valor de corte, excedencia, relaciones de orden</translation>
    </message>
    <message>
      <source>q10 and q90 are the estimate ± 1.28 standard deviations, as for Gaussian errors.</source>
      <translation>q10 y q90 son la estimación ± 1.28 desviaciones estándar, como para errores gaussianos.</translation>
    </message>
    <message>
      <source>quality control, histogram reproduction, variogram reproduction, ergodic, validation</source>
      <translation>control de calidad, reproducción del histograma, reproducción del variograma, ergódico, validación</translation>
    </message>
    <message>
      <source>radians</source>
      <translation>radianes</translation>
    </message>
    <message>
      <source>range on the map, m</source>
      <translation>alcance en el mapa, m</translation>
    </message>
    <message>
      <source>realizations</source>
      <translation>realizaciones</translation>
    </message>
    <message>
      <source>regularized curve</source>
      <translation>curva regularizada</translation>
    </message>
    <message>
      <source>samples</source>
      <translation>muestras</translation>
    </message>
    <message>
      <source>samples with both</source>
      <translation>muestras con ambos</translation>
    </message>
    <message>
      <source>scatter of ln {name}</source>
      <translation>dispersión de ln {name}</translation>
    </message>
    <message>
      <source>scatter of ln {name} in a cell</source>
      <translation>dispersión de ln {name} en una celda</translation>
    </message>
    <message>
      <source>semivariogram, continuity, robust, local variance, cross-variogram, indicator, gamv</source>
      <translation>semivariograma, continuidad, robusto, varianza local, variograma cruzado, indicador, gamv</translation>
    </message>
    <message>
      <source>sequential indicator, sis, categories, lithology, rock type, stochastic</source>
      <translation>secuencial de indicadores, sis, categorías, litología, tipo de roca, estocástica</translation>
    </message>
    <message>
      <source>sequential, gaussian, sgs, fft, cosimulation, unconditional, conditional, stochastic, ensemble, geostatistics</source>
      <translation>secuencial, gaussiana, sgs, fft, cosimulación, no condicional, condicional, estocástica, ensamble, geoestadística</translation>
    </message>
    <message>
      <source>set the highest possible value</source>
      <translation>indique el valor máximo posible</translation>
    </message>
    <message>
      <source>set the lowest possible value</source>
      <translation>indique el valor mínimo posible</translation>
    </message>
    <message>
      <source>small values</source>
      <translation>valores pequeños</translation>
    </message>
    <message>
      <source>smaller</source>
      <translation>menores</translation>
    </message>
    <message>
      <source>solid modulus, sonic, density, cross-plot, robust, logs</source>
      <translation>módulo del sólido, sónico, densidad, gráfico cruzado, robusto, registros</translation>
    </message>
    <message>
      <source>solid {name}, GPa</source>
      <translation>{name} del sólido, GPa</translation>
    </message>
    <message>
      <source>some numbers are drawn from distributions</source>
      <translation>algunos números se sortean de distribuciones</translation>
    </message>
    <message>
      <source>static, by Lacy's general relation</source>
      <translation>estáticos, según la relación general de Lacy</translation>
    </message>
    <message>
      <source>static, by Lacy's relation for sand</source>
      <translation>estáticos, según la relación de Lacy para arena</translation>
    </message>
    <message>
      <source>static, by Lacy's relation for shale</source>
      <translation>estáticos, según la relación de Lacy para lutita</translation>
    </message>
    <message>
      <source>static, by the rock file's ratio to the dynamic ones</source>
      <translation>estáticos, según la razón del archivo de roca respecto a los dinámicos</translation>
    </message>
    <message>
      <source>statistics, histogram, normality, outliers, correlation, regression, exploratory</source>
      <translation>estadísticas, histograma, normalidad, valores atípicos, correlación, regresión, exploratorio</translation>
    </message>
    <message>
      <source>stoiip, ooip, giip, grv, reserves, resources, volumetrics, p90, p50, p10, tonnage, grade</source>
      <translation>stoiip, ooip, giip, grv, poes, goes, reservas, recursos, volumetría, p90, p50, p10, tonelaje, ley</translation>
    </message>
    <message>
      <source>stoiip, ooip, giip, grv, reserves, volumetrics, p90, p50, p10, cosimulation, hydrocarbon column</source>
      <translation>poes, goes, stoiip, reservas, volumetría, p90, p50, p10, cosimulación, columna de hidrocarburo</translation>
    </message>
    <message>
      <source>stratigraphic, restore, fold, structure, depth slice</source>
      <translation>estratigráfico, restaurar, pliegue, estructura, corte de profundidad</translation>
    </message>
    <message>
      <source>strength, ucs, moduli, compaction, subsidence, logs, probability</source>
      <translation>resistencia, ucs, módulos, compactación, subsidencia, registros, probabilidad</translation>
    </message>
    <message>
      <source>subsidence</source>
      <translation>subsidencia</translation>
    </message>
    <message>
      <source>subsidence is a sum over the map</source>
      <translation>la subsidencia es una suma sobre el mapa</translation>
    </message>
    <message>
      <source>subsidence, depletion, pressure drop, uniaxial</source>
      <translation>subsidencia, agotamiento, caída de presión, uniaxial</translation>
    </message>
    <message>
      <source>synthetic</source>
      <translation>sintético</translation>
    </message>
    <message>
      <source>taken from the porosity</source>
      <translation>tomado de la porosidad</translation>
    </message>
    <message>
      <source>the CRS</source>
      <translation>el SRC</translation>
    </message>
    <message>
      <source>the column {name}</source>
      <translation>la columna {name}</translation>
    </message>
    <message>
      <source>the default rock</source>
      <translation>la roca predeterminada</translation>
    </message>
    <message>
      <source>the elevations in the logs' headers</source>
      <translation>las elevaciones de los encabezados de los registros</translation>
    </message>
    <message>
      <source>the entry “{name}” is unknown, missing or not of the right form</source>
      <translation>la entrada “{name}” es desconocida, falta o no tiene la forma correcta</translation>
    </message>
    <message>
      <source>the file was cut short</source>
      <translation>el archivo quedó truncado</translation>
    </message>
    <message>
      <source>the fit to laboratory values, {intercept:.4g} exp(−{decay:.4g} φ)</source>
      <translation>el ajuste a los valores de laboratorio, {intercept:.4g} exp(−{decay:.4g} φ)</translation>
    </message>
    <message>
      <source>the header's {name}</source>
      <translation>{name} del encabezado</translation>
    </message>
    <message>
      <source>the inner half of them average {inner} and the outer half {outer}, and the map reaches far past them</source>
      <translation>la mitad interior promedia {inner} y la exterior {outer}, y el mapa llega mucho más allá de ellos</translation>
    </message>
    <message>
      <source>the lengths of the logs</source>
      <translation>las longitudes de los registros</translation>
    </message>
    <message>
      <source>the logs' unit of depth</source>
      <translation>la unidad de profundidad de los registros</translation>
    </message>
    <message>
      <source>the mean of a block needs them</source>
      <translation>la media de un bloque las necesita</translation>
    </message>
    <message>
      <source>the normal scores of {field}</source>
      <translation>las puntuaciones normales de {field}</translation>
    </message>
    <message>
      <source>the normal scores of {subject}</source>
      <translation>las puntuaciones normales de {subject}</translation>
    </message>
    <message>
      <source>the other fields</source>
      <translation>los otros campos</translation>
    </message>
    <message>
      <source>the output's unit of depth</source>
      <translation>la unidad de profundidad de la salida</translation>
    </message>
    <message>
      <source>the raster's value at the average well is greater than on {share:.0f} % of the map, where 50 % would be fair, and the maps allow only for what the raster explains</source>
      <translation>el valor del ráster en el pozo promedio es mayor que en el {share:.0f} % del mapa, cuando lo imparcial sería el 50 %, y los mapas solo corrigen lo que el ráster explica</translation>
    </message>
    <message>
      <source>the relation for carbonate that Chang and others list, 143.8 exp(−6.95 φ)</source>
      <translation>la relación para carbonato que recopilan Chang y otros, 143.8 exp(−6.95 φ)</translation>
    </message>
    <message>
      <source>the relation of Horsrud for porous shale, 2.922 φ^−0.96</source>
      <translation>la relación de Horsrud para lutita porosa, 2.922 φ^−0.96</translation>
    </message>
    <message>
      <source>the relation of Lashkaripour and Dusseault for tight shale, 1.001 φ^−1.143</source>
      <translation>la relación de Lashkaripour y Dusseault para lutita compacta, 1.001 φ^−1.143</translation>
    </message>
    <message>
      <source>the relation of Vernik and others for sandstone, 254 (1 − 2.7 φ)²</source>
      <translation>la relación de Vernik y otros para arenisca, 254 (1 − 2.7 φ)²</translation>
    </message>
    <message>
      <source>the residuals</source>
      <translation>los residuos</translation>
    </message>
    <message>
      <source>the rock scatters about its relations</source>
      <translation>la roca presenta dispersión en torno a sus relaciones</translation>
    </message>
    <message>
      <source>the row of units</source>
      <translation>la fila de unidades</translation>
    </message>
    <message>
      <source>the shares of “scatter” must sum to 1, not {total:.3g}</source>
      <translation>las fracciones de “scatter” deben sumar 1, no {total:.3g}</translation>
    </message>
    <message>
      <source>the trend</source>
      <translation>la tendencia</translation>
    </message>
    <message>
      <source>the values</source>
      <translation>los valores</translation>
    </message>
    <message>
      <source>their commonest category</source>
      <translation>su categoría más frecuente</translation>
    </message>
    <message>
      <source>their mean</source>
      <translation>su media</translation>
    </message>
    <message>
      <source>they are unconditional</source>
      <translation>son no condicionales</translation>
    </message>
    <message>
      <source>they average {plain}, but {by_area} when each counts by the area around it</source>
      <translation>su promedio es {plain}, pero {by_area} si cada uno pesa según el área que lo rodea</translation>
    </message>
    <message>
      <source>tops, thickness, net to gross, net pay, interval, formation</source>
      <translation>topes, cimas, espesor, neto/bruto, espesor neto productivo, intervalo, formación</translation>
    </message>
    <message>
      <source>total sill</source>
      <translation>meseta total</translation>
    </message>
    <message>
      <source>trap, spill point, closure, column height, crest, prospect, fill to spill, contact, fault seal</source>
      <translation>trampa, punto de derrame, cierre, altura de columna, cresta, prospecto, llenado hasta el derrame, contacto, sello de falla</translation>
    </message>
    <message>
      <source>typical error of the median (RMSE)</source>
      <translation>error típico de la mediana (RMSE)</translation>
    </message>
    <message>
      <source>typical error of the plain average</source>
      <translation>error típico del promedio simple</translation>
    </message>
    <message>
      <source>ucs, strength, young, poisson, bulk, shear, modulus, compressibility, biot, static, scatter</source>
      <translation>ucs, resistencia, young, poisson, volumétrico, corte, módulo, compresibilidad, biot, estático, dispersión</translation>
    </message>
    <message>
      <source>unconditional</source>
      <translation>no condicional</translation>
    </message>
    <message>
      <source>under 1 %</source>
      <translation>menos de 1 %</translation>
    </message>
    <message>
      <source>underestimated</source>
      <translation>subestimado</translation>
    </message>
    <message>
      <source>unweighted</source>
      <translation>sin ponderar</translation>
    </message>
    <message>
      <source>up to {number:,.0f} km</source>
      <translation>hasta {number:,.0f} km</translation>
    </message>
    <message>
      <source>upscale, coarsen, aggregate, geometric mean, harmonic mean, power mean</source>
      <translation>escalamiento, upscaling, engrosar, agregar, media geométrica, media armónica, media de potencia</translation>
    </message>
    <message>
      <source>upscale, downscale, regularization, deconvolution, gammabar, dispersion variance, scale, block</source>
      <translation>escalamiento, reducción de escala, regularización, deconvolución, gamma barra, varianza de dispersión, escala, bloque</translation>
    </message>
    <message>
      <source>used</source>
      <translation>en uso</translation>
    </message>
    <message>
      <source>value</source>
      <translation>valor</translation>
    </message>
    <message>
      <source>variance of estimating the one by the other</source>
      <translation>varianza de estimar uno con el otro</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>vertical</translation>
    </message>
    <message>
      <source>weights, cell, voronoi, thiessen, polygons, sampling bias</source>
      <translation>desagrupamiento, pesos, celda, voronoi, thiessen, polígonos, sesgo de muestreo</translation>
    </message>
    <message>
      <source>wells</source>
      <translation>pozos</translation>
    </message>
    <message>
      <source>wells hidden and predicted</source>
      <translation>pozos ocultados y predichos</translation>
    </message>
    <message>
      <source>wells, declustered</source>
      <translation>pozos, desagrupados</translation>
    </message>
    <message>
      <source>you asked for them</source>
      <translation>usted las pidió</translation>
    </message>
    <message>
      <source>{band} has no contours: it holds only NoData.</source>
      <translation>{band} no tiene contornos: solo contiene NoData.</translation>
    </message>
    <message>
      <source>{band} has no contours: it runs only from {low:g} to {high:g}.</source>
      <translation>{band} no tiene contornos: solo va de {low:g} a {high:g}.</translation>
    </message>
    <message>
      <source>{band} holds facies, whose codes have no order to contour. Choose the probability of one in a summary.</source>
      <translation>{band} contiene facies, cuyos códigos no tienen un orden para trazar contornos. Elija la probabilidad de una en un resumen.</translation>
    </message>
    <message>
      <source>{band} is {value} in every cell. Check that the threshold is in the property's unit.</source>
      <translation>{band} es {value} en todas las celdas. Verifique que el umbral esté en la unidad de la propiedad.</translation>
    </message>
    <message>
      <source>{choice} Left out: {names}.</source>
      <translation>{choice} Se omitió: {names}.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} wells lie {distance} outside the area that {crs} is meant for. {remedy}</source>
      <translation>{count:,} de {total:,} pozos quedan {distance} fuera del área de uso de {crs}. {remedy}</translation>
    </message>
    <message>
      <source>{count} Without: {names}.</source>
      <translation>{count} Sin datos: {names}.</translation>
    </message>
    <message>
      <source>{count} lines were left out as titles, notes or totals: lines {lines}.</source>
      <translation>Se omitieron {count} líneas por ser títulos, notas o totales: las líneas {lines}.</translation>
    </message>
    <message>
      <source>{count} of {total} classes rest on under {fewest} pairs, or outrun the wells, and are marked as unreliable.</source>
      <translation>{count} de {total} clases se basan en menos de {fewest} pares, o exceden la extensión de los pozos, y se marcan como no confiables.</translation>
    </message>
    <message>
      <source>{count} realizations are too few for reliable probabilities. Simulate 100 or more.</source>
      <translation>{count} realizaciones no bastan para probabilidades confiables. Simule 100 o más.</translation>
    </message>
    <message>
      <source>{count} variogram models were given. The most likely is: {model}</source>
      <translation>Se indicaron {count} modelos de variograma. El más probable es: {model}</translation>
    </message>
    <message>
      <source>{crs} gives no true areas here, so each cell counts by its area on the ground.</source>
      <translation>{crs} no da áreas reales aquí, por lo que cada celda cuenta por su área en el terreno.</translation>
    </message>
    <message>
      <source>{crs} stretches areas here by up to {percent:+.1f} %, and so will the simulator its volumes.</source>
      <translation>{crs} deforma aquí las áreas hasta un {percent:+.1f} %, y el simulador deformará igual sus volúmenes.</translation>
    </message>
    <message>
      <source>{crs} stretches distances here by up to {percent:+.1f} %, so ranges and cell sizes are not true lengths. Reproject to a CRS that suits the place, such as its UTM zone.</source>
      <translation>{crs} deforma aquí las distancias hasta un {percent:+.1f} %, por lo que los alcances y los tamaños de celda no son longitudes reales. Reproyecte a un SRC adecuado al lugar, como su zona UTM.</translation>
    </message>
    <message>
      <source>{decision} Going by {source} it would be in {unit}. Check it, and state the right unit: in a LAS header, or at the end of a column's name, as in _m or _ft.</source>
      <translation>{decision} Según {source}, estaría en {unit}. Revísela e indique la unidad correcta: en el encabezado LAS, o al final del nombre de la columna, como en _m o _ft.</translation>
    </message>
    <message>
      <source>{fields}: simulated together</source>
      <translation>{fields}: simulados en conjunto</translation>
    </message>
    <message>
      <source>{field} has no value.</source>
      <translation>{field} no tiene valor.</translation>
    </message>
    <message>
      <source>{field} is not a number, as in {examples}.</source>
      <translation>{field} no es un número, como en {examples}.</translation>
    </message>
    <message>
      <source>{field} is not used in the wells that have no thickness: {where}.</source>
      <translation>{field} no se usa en los pozos que no tienen espesor: {where}.</translation>
    </message>
    <message>
      <source>{field} is read as signed degrees, from {names}.</source>
      <translation>{field} se lee como grados con signo, a partir de {names}.</translation>
    </message>
    <message>
      <source>{field} is taken as a share of the rock, at most {most:g}.</source>
      <translation>{field} se toma como una proporción de la roca, como máximo {most:g}.</translation>
    </message>
    <message>
      <source>{field} is taken as pore compressibility in 1/MPa. If it is in 1/bar or 1/psi, convert it first.</source>
      <translation>{field} se toma como compresibilidad de poro en 1/MPa. Si está en 1/bar o 1/psi, conviértala antes.</translation>
    </message>
    <message>
      <source>{field} is {marker}, which is taken to mean missing. If it is a real value, change the missing-value markers.</source>
      <translation>{field} es {marker}, que se toma como faltante. Si es un valor real, cambie los marcadores de valor faltante.</translation>
    </message>
    <message>
      <source>{field} is {marker}, which looks like a missing-value marker and lies far from all other values. If it is a real value, set the markers (MISSING_VALUES) to none.</source>
      <translation>{field} es {marker}, que parece un marcador de valor faltante y está lejos de todos los demás valores. Si es un valor real, escriba none en los marcadores (MISSING_VALUES).</translation>
    </message>
    <message>
      <source>{field} is {value:g} in every well, so there is nothing to simulate. Leave it out, or give it as a number or a distribution.</source>
      <translation>{field} vale {value:g} en todos los pozos, por lo que no hay nada que simular. Omítalo, o indíquelo como número o distribución.</translation>
    </message>
    <message>
      <source>{field} less a trend ({form})</source>
      <translation>{field} menos una tendencia ({form})</translation>
    </message>
    <message>
      <source>{field} seems to mix percent and fractions. These values are 1 or less: {count} of {total} ({where}). Bring them all to one unit.</source>
      <translation>{field} parece mezclar porcentajes y fracciones. Estos valores son 1 o menos: {count} de {total} ({where}). Llévelos todos a una misma unidad.</translation>
    </message>
    <message>
      <source>{field}: automatic variogram fit</source>
      <translation>{field}: ajuste automático del variograma</translation>
    </message>
    <message>
      <source>{field}: check of the realizations</source>
      <translation>{field}: verificación de las realizaciones</translation>
    </message>
    <message>
      <source>{field}: cross-validation</source>
      <translation>{field}: validación cruzada</translation>
    </message>
    <message>
      <source>{field}: declustering</source>
      <translation>{field}: desagrupamiento</translation>
    </message>
    <message>
      <source>{field}: median and probability maps</source>
      <translation>{field}: mapas de mediana y probabilidad</translation>
    </message>
    <message>
      <source>{field}: normal scores</source>
      <translation>{field}: puntuaciones normales</translation>
    </message>
    <message>
      <source>{field}: trend and residuals</source>
      <translation>{field}: tendencia y residuos</translation>
    </message>
    <message>
      <source>{field}: variogram by genetic search</source>
      <translation>{field}: variograma por búsqueda genética</translation>
    </message>
    <message>
      <source>{field}: variogram by restricted likelihood</source>
      <translation>{field}: variograma por verosimilitud restringida</translation>
    </message>
    <message>
      <source>{field}: variogram by weighted least squares</source>
      <translation>{field}: variograma por mínimos cuadrados ponderados</translation>
    </message>
    <message>
      <source>{field}: variogram through the local variance</source>
      <translation>{field}: variograma mediante la varianza local</translation>
    </message>
    <message>
      <source>{field}: what the wells say</source>
      <translation>{field}: lo que dicen los pozos</translation>
    </message>
    <message>
      <source>{field}: where to drill next</source>
      <translation>{field}: dónde perforar el próximo pozo</translation>
    </message>
    <message>
      <source>{field}: {problem}</source>
      <translation>{field}: {problem}</translation>
    </message>
    <message>
      <source>{file} With neither, the model is fitted.</source>
      <translation>{file} Sin ninguno de los dos, el modelo se ajusta.</translation>
    </message>
    <message>
      <source>{first} and {second} have different layers. Simulate both with the same Z limits and layers.</source>
      <translation>{first} y {second} tienen capas distintas. Simule ambos con los mismos límites de Z y capas.</translation>
    </message>
    <message>
      <source>{first} and {second} were simulated apart, but their fields have a correlation of {correlation:.2f} in {wells} wells. P50 may be biased and the range wrong. Simulate them together with cosimulate.</source>
      <translation>{first} y {second} se simularon por separado, pero sus campos tienen una correlación de {correlation:.2f} en {wells} pozos. P50 puede estar sesgado y el rango ser erróneo. Simúlelos juntos con cosimulate.</translation>
    </message>
    <message>
      <source>{first}, {second}</source>
      <translation>{first}, {second}</translation>
    </message>
    <message>
      <source>{gene}: highest</source>
      <translation>{gene}: máximo</translation>
    </message>
    <message>
      <source>{gene}: lowest</source>
      <translation>{gene}: mínimo</translation>
    </message>
    <message>
      <source>{keyword} holds {field}.</source>
      <translation>{keyword} contiene {field}.</translation>
    </message>
    <message>
      <source>{keyword} takes whole numbers. Choose a stack of facies or regions.</source>
      <translation>{keyword} requiere números enteros. Elija una pila de facies o regiones.</translation>
    </message>
    <message>
      <source>{kind} is the curve {name}, in {unit}.</source>
      <translation>{kind} es la curva {name}, en {unit}.</translation>
    </message>
    <message>
      <source>{kind} is the field {name}.</source>
      <translation>{kind} es el campo {name}.</translation>
    </message>
    <message>
      <source>{kind} takes {count} numbers, and {name} has “{text}”. Put a comma and a space between them.</source>
      <translation>{kind} lleva {count} números, y {name} tiene “{text}”. Sepárelos con una coma y un espacio.</translation>
    </message>
    <message>
      <source>{label} (layer units; meters for a layer in degrees)</source>
      <translation>{label} (unidades de la capa; metros si está en grados)</translation>
    </message>
    <message>
      <source>{label} (meters)</source>
      <translation>{label} (metros)</translation>
    </message>
    <message>
      <source>{label} (units of Z)</source>
      <translation>{label} (unidades de Z)</translation>
    </message>
    <message>
      <source>{label} (units of the input)</source>
      <translation>{label} (unidades de la entrada)</translation>
    </message>
    <message>
      <source>{label} (units of the model)</source>
      <translation>{label} (unidades del modelo)</translation>
    </message>
    <message>
      <source>{label} as a raster or stack</source>
      <translation>{label} como ráster o pila</translation>
    </message>
    <message>
      <source>{layer} has no map called {name}. It holds: {names}.</source>
      <translation>{layer} no tiene ningún mapa llamado {name}. Contiene: {names}.</translation>
    </message>
    <message>
      <source>{left_out}: {count:,} of {total:,}. They have no neighbor in reach or on their side of the faults, too few to fix the trend, or no value in a raster that was given.</source>
      <translation>{left_out}: {count:,} de {total:,}. No tienen vecinos en el radio de búsqueda o de su lado de las fallas, tienen muy pocos para determinar la tendencia, o no tienen valor en un ráster indicado.</translation>
    </message>
    <message>
      <source>{low:g} or more</source>
      <translation>{low:g} o más</translation>
    </message>
    <message>
      <source>{low:g} to {high:g}</source>
      <translation>{low:g} a {high:g}</translation>
    </message>
    <message>
      <source>{marker} is not the declared null, and was taken as one.</source>
      <translation>{marker} no es el valor nulo declarado, pero se tomó como nulo.</translation>
    </message>
    <message>
      <source>{message} Wells: {count} ({names}).</source>
      <translation>{message} Pozos: {count} ({names}).</translation>
    </message>
    <message>
      <source>{more} In any CRS.</source>
      <translation>{more} En cualquier SRC.</translation>
    </message>
    <message>
      <source>{names} are taken as offsets from the well heads.</source>
      <translation>{names} se toman como desplazamientos desde las bocas de pozo.</translation>
    </message>
    <message>
      <source>{names} is taken as depth below sea level, though it would fit above it too. If it counts upward, call it elevation.</source>
      <translation>{names} se toma como profundidad bajo el nivel del mar, aunque también cabría por encima. Si crece hacia arriba, llámela elevación.</translation>
    </message>
    <message>
      <source>{names} were simulated with one seed, so they share their random numbers. That fakes a correlation, and the range of their product is too wide. Give each its own seed.</source>
      <translation>{names} se simularon con la misma semilla, por lo que comparten sus números aleatorios. Eso crea una correlación falsa, y el rango de su producto es demasiado amplio. Use una semilla distinta para cada pila.</translation>
    </message>
    <message>
      <source>{names} were simulated with one seed. Their realizations are paired out of step, so that they share no random numbers.</source>
      <translation>{names} se simularon con la misma semilla. Sus realizaciones se emparejan desfasadas, para que no compartan números aleatorios.</translation>
    </message>
    <message>
      <source>{name} against porosity</source>
      <translation>{name} contra porosidad</translation>
    </message>
    <message>
      <source>{name} at or above {cutoff}</source>
      <translation>{name} con {cutoff} o más</translation>
    </message>
    <message>
      <source>{name} averages over a window, and rises more slowly than the variogram. Do not match the curve to it.</source>
      <translation>{name} promedia sobre una ventana y sube más despacio que el variograma. No ajuste la curva a sus puntos.</translation>
    </message>
    <message>
      <source>{name} both rises and falls with porosity</source>
      <translation>{name} sube y también baja con la porosidad</translation>
    </message>
    <message>
      <source>{name} cannot be of type {kind}. Did you mean its attribute {part}?</source>
      <translation>{name} no puede ser de tipo {kind}. ¿Quiso decir su atributo {part}?</translation>
    </message>
    <message>
      <source>{name} cannot be of type {kind}. The function's help says what it takes.</source>
      <translation>{name} no puede ser de tipo {kind}. La ayuda de la función dice qué admite.</translation>
    </message>
    <message>
      <source>{name} cannot be read. {problem}</source>
      <translation>No se puede leer {name}. {problem}</translation>
    </message>
    <message>
      <source>{name} could not be opened: {value}. Check the path, and that QGIS can open it as a layer.</source>
      <translation>No se pudo abrir {name}: {value}. Revise la ruta y que QGIS pueda abrirla como capa.</translation>
    </message>
    <message>
      <source>{name} has no value on the grid of the others. Check its extent and CRS.</source>
      <translation>{name} no tiene valores en la malla de los demás. Revise su extensión y su SRC.</translation>
    </message>
    <message>
      <source>{name} has other bands than before. Choose again.</source>
      <translation>{name} tiene otras bandas que antes. Elija de nuevo.</translation>
    </message>
    <message>
      <source>{name} holds a marker such as -999.25, which is taken as NoData.</source>
      <translation>{name} contiene un marcador como -999.25, que se toma como NoData.</translation>
    </message>
    <message>
      <source>{name} holds blocks and no record of how much of each is filled, so those at its edge count whole. Make the blocks again.</source>
      <translation>{name} contiene bloques sin registro de cuánto se llena cada uno, por lo que los del borde cuentan enteros. Vuelva a crear los bloques.</translation>
    </message>
    <message>
      <source>{name} holds facies. To count some facies only, give them as CUTOFF_RASTER.</source>
      <translation>{name} contiene facies. Para contar solo algunas facies, indíquelas como CUTOFF_RASTER.</translation>
    </message>
    <message>
      <source>{name} holds finished maps, so only its {band} is used, with no uncertainty.</source>
      <translation>{name} contiene mapas finales, por lo que solo se usa su {band}, sin incertidumbre.</translation>
    </message>
    <message>
      <source>{name} holds several maps, and only the first is used. Give one map, such as a median.</source>
      <translation>{name} contiene varios mapas, y solo se usa el primero. Indique un solo mapa, como una mediana.</translation>
    </message>
    <message>
      <source>{name} is about {median:.3g} in the wells, so it is taken as percent and divided by 100.</source>
      <translation>{name} ronda {median:.3g} en los pozos, por lo que se toma como porcentaje y se divide entre 100.</translation>
    </message>
    <message>
      <source>{name} is converted to {unit}, times {factor:.6g}.</source>
      <translation>{name} se convierte a {unit}, multiplicando por {factor:.6g}.</translation>
    </message>
    <message>
      <source>{name} is drawn from its distribution, so {value:g} is not used.</source>
      <translation>{name} se sortea de su distribución, por lo que no se usa {value:g}.</translation>
    </message>
    <message>
      <source>{name} is drawn, but changes none of these results. SOLID_M sets M and the default UCS, and SOLID_K and SOLID_G set the rest.</source>
      <translation>{name} se sortea, pero no cambia ninguno de estos resultados. SOLID_M fija M y la UCS predeterminada, y SOLID_K y SOLID_G fijan el resto.</translation>
    </message>
    <message>
      <source>{name} is given both as a field and as a number. Leave one of them empty.</source>
      <translation>{name} se indicó como campo y como número. Deje uno de los dos vacío.</translation>
    </message>
    <message>
      <source>{name} is given both as a map and as a distribution. Only a number can be drawn, so leave one out.</source>
      <translation>{name} se indicó como mapa y como distribución. Solo se puede sortear un número, así que omita uno de los dos.</translation>
    </message>
    <message>
      <source>{name} is given both as a number and as a raster. Leave one of them empty.</source>
      <translation>{name} se indicó como número y como ráster. Deje vacío uno de los dos.</translation>
    </message>
    <message>
      <source>{name} is given twice.</source>
      <translation>{name} se indicó dos veces.</translation>
    </message>
    <message>
      <source>{name} is in percent, and is divided by 100.</source>
      <translation>{name} está en porcentaje, y se divide entre 100.</translation>
    </message>
    <message>
      <source>{name} is not fitted: that takes {fewest} laboratory values, and there are {count}.</source>
      <translation>{name} no se ajusta: se requieren {fewest} valores de laboratorio, y hay {count}.</translation>
    </message>
    <message>
      <source>{name} is not plausible in any known unit. It is kept in its own field only.</source>
      <translation>{name} no es plausible en ninguna unidad conocida. Solo se conserva en su propio campo.</translation>
    </message>
    <message>
      <source>{name} is not plausible in {unit}: its median is {value:g}. Convert it, or end the field's name in its unit, such as _psi.</source>
      <translation>{name} no es plausible en {unit}: su mediana es {value:g}. Convierta los valores, o termine el nombre del campo con su unidad, como _psi.</translation>
    </message>
    <message>
      <source>{name} is read in {unit}. If it is in degrees, put (deg) as its unit.</source>
      <translation>{name} se lee en {unit}. Si está en grados, ponga (deg) como su unidad.</translation>
    </message>
    <message>
      <source>{name} is “{text}”, which is no number, no field of the samples, and no column or formation in a table of tops.</source>
      <translation>{name} es “{text}”, que no es un número, un campo de las muestras, ni una columna o formación de una tabla de topes.</translation>
    </message>
    <message>
      <source>{name} may be a height above the ground or above the sea. Check the elevations, and name a column of elevations as {parameter}.</source>
      <translation>{name} puede ser una altura sobre el terreno o sobre el mar. Revise las elevaciones e indique una columna de elevaciones en {parameter}.</translation>
    </message>
    <message>
      <source>{name} must be a finite number, of a size between 1e-30 and 1e30. Leave it empty for the default.</source>
      <translation>{name} debe ser un número finito, de magnitud entre 1e-30 y 1e30. Déjelo vacío para usar el valor predeterminado.</translation>
    </message>
    <message>
      <source>{name} must be a map, and it has layers. Choose a 2-D raster or stack.</source>
      <translation>{name} debe ser un mapa, y tiene capas. Elija un ráster o una pila 2D.</translation>
    </message>
    <message>
      <source>{name} must be above 0 and at most 25, and it runs from {low:g} to {high:g}. Check its unit: the volume factor is reservoir over surface volume, and density is in t/m³.</source>
      <translation>{name} debe ser mayor que 0 y como máximo 25, y va de {low:g} a {high:g}. Revise su unidad: el factor volumétrico es volumen en yacimiento sobre volumen en superficie, y la densidad está en t/m³.</translation>
    </message>
    <message>
      <source>{name} must be the path of a file, and cannot be {path}.</source>
      <translation>{name} debe ser la ruta de un archivo, y no puede ser {path}.</translation>
    </message>
    <message>
      <source>{name} needs {needed}. Give that too, as a number or a raster.</source>
      <translation>{name} requiere {needed}. Indíquelo también, como número o ráster.</translation>
    </message>
    <message>
      <source>{name} of “{entry}” must be from {low:g} to {high:g}, not {value:g}</source>
      <translation>{name} de “{entry}” debe estar entre {low:g} y {high:g}, no {value:g}</translation>
    </message>
    <message>
      <source>{name} reaches {high:.3g}, so it is taken as percent and divided by 100.</source>
      <translation>{name} llega a {high:.3g}, por lo que se toma como porcentaje y se divide entre 100.</translation>
    </message>
    <message>
      <source>{name} runs from {low:g} to {high:g}, which is neither a fraction nor a percentage. Check the input.</source>
      <translation>{name} va de {low:g} a {high:g}, lo que no es fracción ni porcentaje. Revise la entrada.</translation>
    </message>
    <message>
      <source>{name} seems to hold elevations above the sea. Subtract it from the ground's elevation to get depths.</source>
      <translation>{name} parece contener elevaciones sobre el mar. Réstelo de la elevación del terreno para obtener profundidades.</translation>
    </message>
    <message>
      <source>{name} was converted from {stated} to {unit}.</source>
      <translation>{name} se convirtió de {stated} a {unit}.</translation>
    </message>
    <message>
      <source>{name} was kept, since it is your own or belongs to another file. QGIS may apply it to {output} too. If that is wrong, give the output another name.</source>
      <translation>Se conservó {name}, porque es suyo o pertenece a otro archivo. QGIS puede aplicarlo también a {output}. Si no corresponde, asigne otro nombre a la salida.</translation>
    </message>
    <message>
      <source>{name} was left out. {problem}</source>
      <translation>Se omitió {name}. {problem}</translation>
    </message>
    <message>
      <source>{name}, layer {number}</source>
      <translation>{name}, capa {number}</translation>
    </message>
    <message>
      <source>{name}: realization {number}.</source>
      <translation>{name}: realización {number}.</translation>
    </message>
    <message>
      <source>{other} and {own} may not name wells, but no other columns match. Check that each well got its own rows, and call both columns well.</source>
      <translation>Puede que {other} y {own} no nombren pozos, pero no coinciden otras columnas. Compruebe que cada pozo recibió sus propias filas, y llame well a ambas columnas.</translation>
    </message>
    <message>
      <source>{path} cannot be replaced while it is open. Close it, in QGIS or in another program, or give the output another name.</source>
      <translation>{path} no se puede reemplazar mientras esté abierto. Ciérrelo, en QGIS o en otro programa, o dé otro nombre a la salida.</translation>
    </message>
    <message>
      <source>{path} cannot be replaced while it is open. Remove these layers from the project: {layers}. Close it in any other program too, or give the output another name.</source>
      <translation>{path} no se puede reemplazar mientras esté abierto. Quite estas capas del proyecto: {layers}. Ciérrelo también en cualquier otro programa, o dé otro nombre a la salida.</translation>
    </message>
    <message>
      <source>{path} cannot be used. {problem}</source>
      <translation>No se puede usar {path}. {problem}</translation>
    </message>
    <message>
      <source>{path} could not be opened: {reason}.</source>
      <translation>No se pudo abrir {path}: {reason}.</translation>
    </message>
    <message>
      <source>{path} could not be written: {reason}. Check that the disk has room, that the folder is writable, and that no other program has the file open.</source>
      <translation>No se pudo escribir {path}: {reason}. Verifique que haya espacio en el disco, que se pueda escribir en la carpeta y que ningún otro programa tenga abierto el archivo.</translation>
    </message>
    <message>
      <source>{path} has been deleted or moved. Make it again, or repair the layer's source.</source>
      <translation>{path} se ha borrado o movido. Vuelva a crearlo, o repare la fuente de la capa.</translation>
    </message>
    <message>
      <source>{path} has been replaced since it was loaded. Remove the layer and add it again.</source>
      <translation>{path} se ha reemplazado desde que se cargó. Quite la capa y vuelva a añadirla.</translation>
    </message>
    <message>
      <source>{path} has changed since this result was written to it. Read it again.</source>
      <translation>{path} cambió después de que se escribió este resultado. Vuelva a leerlo.</translation>
    </message>
    <message>
      <source>{path} has format {found}, and this version reads format {known}. Update WellGrid.</source>
      <translation>{path} tiene el formato {found}, y esta versión lee el formato {known}. Actualice WellGrid.</translation>
    </message>
    <message>
      <source>{path} has no raster bands. Choose a GeoTIFF or another plain raster.</source>
      <translation>{path} no tiene bandas ráster. Elija un GeoTIFF u otro ráster simple.</translation>
    </message>
    <message>
      <source>{path} holds finished maps, not realizations. Choose a realization stack.</source>
      <translation>{path} contiene mapas finales, no realizaciones. Elija una pila de realizaciones.</translation>
    </message>
    <message>
      <source>{path} holds other layers, so the output is its table {table}. Layers kept: {count}.</source>
      <translation>{path} contiene otras capas, así que la salida es su tabla {table}. Capas conservadas: {count}.</translation>
    </message>
    <message>
      <source>{path} is a folder or a device. Give the name of a file.</source>
      <translation>{path} es una carpeta o un dispositivo. Indique el nombre de un archivo.</translation>
    </message>
    <message>
      <source>{path} is an input of this run. Give the output another name.</source>
      <translation>{path} es una entrada de esta ejecución. Asigne otro nombre a la salida.</translation>
    </message>
    <message>
      <source>{path} is not a file of rock constants. Compare it with one that calibraterock wrote.</source>
      <translation>{path} no es un archivo de constantes de la roca. Compárelo con uno escrito por calibraterock.</translation>
    </message>
    <message>
      <source>{path} is not a file of rock constants: {reason}. Compare it with one that calibraterock wrote.</source>
      <translation>{path} no es un archivo de constantes de roca: {reason}. Compárelo con uno escrito por calibraterock.</translation>
    </message>
    <message>
      <source>{path} is rotated or mirrored. Warp it to a north-up grid first.</source>
      <translation>{path} está rotado o reflejado. Reproyéctelo primero a una malla con el norte arriba.</translation>
    </message>
    <message>
      <source>{path} needs a file {name}, and the one that is there is not its own. Give the output another name.</source>
      <translation>{path} necesita un archivo {name}, y el que existe no le pertenece. Asigne otro nombre a la salida.</translation>
    </message>
    <message>
      <source>{path} would be a CSV file. Give it a name that ends in .csv.</source>
      <translation>{path} sería un archivo CSV. Dele un nombre que termine en .csv.</translation>
    </message>
    <message>
      <source>{path} would be a GeoTIFF. Give it a name that ends in .tif.</source>
      <translation>{path} sería un GeoTIFF. Asígnele un nombre terminado en .tif.</translation>
    </message>
    <message>
      <source>{path} would be a table, which a shapefile cannot be. Use .csv or .gpkg.</source>
      <translation>{path} sería una tabla, y un shapefile no puede serlo. Use .csv o .gpkg.</translation>
    </message>
    <message>
      <source>{path} would be replaced, and may be your own. Choose an empty folder for {name}.</source>
      <translation>Se reemplazaría {path}, que puede ser suyo. Elija una carpeta vacía para {name}.</translation>
    </message>
    <message>
      <source>{percent:.1f} % of the rock lies in blocks that are left inactive. Smaller blocks would keep more.</source>
      <translation>El {percent:.1f} % de la roca está en bloques que quedan inactivos. Bloques más pequeños conservarían más.</translation>
    </message>
    <message>
      <source>{picks} and {samples} are taken to have the same unit, though only one names it. To have the picks converted, end both names in their units, as in _ft and _m.</source>
      <translation>Se supone que {picks} y {samples} tienen la misma unidad, aunque solo uno la indica. Para convertir las marcas, termine ambos nombres con su unidad, como _ft y _m.</translation>
    </message>
    <message>
      <source>{picks} counts from sea level, and {samples} seems not to. Name the samples' elevation or depth below sea level as PICKED_IN.</source>
      <translation>{picks} se mide desde el nivel del mar, y {samples} parece que no. Indique en PICKED_IN la elevación de las muestras o su profundidad bajo el nivel del mar.</translation>
    </message>
    <message>
      <source>{picks} is given the sign of {samples}, which is the opposite.</source>
      <translation>A {picks} se le da el signo de {samples}, que es el opuesto.</translation>
    </message>
    <message>
      <source>{plan} Layers: {layers}, each {thickness} thick, with the first starting at Z = {z}.</source>
      <translation>{plan} Capas: {layers}, cada una de {thickness} de espesor; la primera empieza en Z = {z}.</translation>
    </message>
    <message>
      <source>{problem} The samples are kept with no position.</source>
      <translation>{problem} Las muestras se conservan sin posición.</translation>
    </message>
    <message>
      <source>{program} writes the limits of ZMAP+ either at the outer nodes or half a cell beyond them. They were taken to be {place}.</source>
      <translation>{program} escribe los límites de ZMAP+ en los nodos exteriores o media celda más allá. Se tomaron {place}.</translation>
    </message>
    <message>
      <source>{quantile} of {field}</source>
      <translation>{quantile} de {field}</translation>
    </message>
    <message>
      <source>{quantity}, by cutoff</source>
      <translation>{quantity}, por ley de corte</translation>
    </message>
    <message>
      <source>{quantity}: 80 % of the realizations lie between {low} and {high}.</source>
      <translation>{quantity}: el 80 % de las realizaciones está entre {low} y {high}.</translation>
    </message>
    <message>
      <source>{samples} samples share a position with another and were merged to {what}, leaving {merged} in their place: {where}.{hint}</source>
      <translation>{samples} muestras comparten posición con otra y se fusionaron en {what}, dejando {merged} en su lugar: {where}.{hint}</translation>
    </message>
    <message>
      <source>{second} against {field}</source>
      <translation>{second} contra {field}</translation>
    </message>
    <message>
      <source>{shape} needs {name}= after its ranges.</source>
      <translation>{shape} requiere {name}= después de sus alcances.</translation>
    </message>
    <message>
      <source>{share:.0f} % of Gaussian fields at these wells depart as far or further.</source>
      <translation>El {share:.0f} % de los campos gaussianos en estos pozos se aparta tanto o más.</translation>
    </message>
    <message>
      <source>{share:.0f} % of the map is extrapolated, far outside the wells or cut off from them. Cross-validation cannot test that part, and if the wells were drilled on the best ground it is too optimistic. OUTPUT_CONSTRAINT shows where. {remedy}</source>
      <translation>El {share:.0f} % del mapa es extrapolado, muy fuera de los pozos o aislado de ellos. La validación cruzada no puede probar esa parte, y si los pozos se perforaron en la mejor zona es demasiado optimista. OUTPUT_CONSTRAINT muestra dónde. {remedy}</translation>
    </message>
    <message>
      <source>{share:.0f} % of the map is extrapolated, which draws the new wells there. If not all of it matters, give a boundary.</source>
      <translation>El {share:.0f} % del mapa es extrapolado, lo que atrae allí los pozos nuevos. Si no todo importa, indique un límite.</translation>
    </message>
    <message>
      <source>{share:.0f} % of the map lies outside the wells, where the trend is extrapolated and cannot be tested. A boundary would keep the map to the drilled area.</source>
      <translation>El {share:.0f} % del mapa queda fuera del área de los pozos, donde la tendencia se extrapola y no se puede probar. Un límite restringiría el mapa al área perforada.</translation>
    </message>
    <message>
      <source>{share:.0f} % of the volume lies outside the wells, where the maps are extrapolated and P90 to P10 may miss the truth. {advice}{limit}</source>
      <translation>El {share:.0f} % del volumen queda fuera de los pozos, donde los mapas se extrapolan y el intervalo de P90 a P10 puede no contener el valor real. {advice}{limit}</translation>
    </message>
    <message>
      <source>{share:.3g} % of the cells have no facies, and are NoData.</source>
      <translation>El {share:.3g} % de las celdas no tiene facies, y queda como NoData.</translation>
    </message>
    <message>
      <source>{share:.3g} % of the cells have no pores, so their Cp is NoData.</source>
      <translation>El {share:.3g} % de las celdas no tiene poros, por lo que su Cp es NoData.</translation>
    </message>
    <message>
      <source>{share:.3g} % of the cells hold a marker such as -999.25, and are NoData.</source>
      <translation>El {share:.3g} % de las celdas contiene un marcador como -999.25 y queda como NoData.</translation>
    </message>
    <message>
      <source>{share:.3g} % of the porosities lie outside {low:g} to {high:g}, on which the rock constants were calibrated. There the results are extrapolated. Calibrate on logs that cover them.</source>
      <translation>El {share:.3g} % de las porosidades queda fuera de {low:g} a {high:g}, donde se calibraron las constantes de roca. Allí los resultados se extrapolan. Calibre con registros que las abarquen.</translation>
    </message>
    <message>
      <source>{share:.3g} % of the porosities lie outside {low:g} to {high:g}, the range of {source}. There UCS is extrapolated.</source>
      <translation>El {share:.3g} % de las porosidades está fuera del rango de {low:g} a {high:g}, en el que vale {source}. Allí la UCS se extrapola.</translation>
    </message>
    <message>
      <source>{share} of the volume lies outside the outline of the wells.</source>
      <translation>El {share} del volumen queda fuera de la envolvente de los pozos.</translation>
    </message>
    <message>
      <source>{shown} of {count} realizations</source>
      <translation>{shown} de {count} realizaciones</translation>
    </message>
    <message>
      <source>{size}</source>
      <translation>{size}</translation>
    </message>
    <message>
      <source>{subject}: contours of {band}</source>
      <translation>{subject}: contornos de {band}</translation>
    </message>
    <message>
      <source>{subject}: save as</source>
      <translation>{subject}: guardar como</translation>
    </message>
    <message>
      <source>{subject}: {message}</source>
      <translation>{subject}: {message}</translation>
    </message>
    <message>
      <source>{table} are matched to wells where {other} equals {own}.</source>
      <translation>{table}: se vinculan a los pozos donde {other} es igual a {own}.</translation>
    </message>
    <message>
      <source>{table} have no column that holds the wells' names, such as {names}. Add one, or check that they are spelled alike.</source>
      <translation>{table}: ninguna columna contiene los nombres de los pozos, como {names}. Agregue una, o compruebe que estén escritos igual.</translation>
    </message>
    <message>
      <source>{table} left out because several wells share their name: {names}. Give each well's UWI or API number on both sides.</source>
      <translation>{table} que se omiten porque varios pozos comparten su nombre: {names}. Indique el UWI o el número API de cada pozo en ambos lados.</translation>
    </message>
    <message>
      <source>{table} left out for matching no well: {count}, in {wells} wells ({names}).</source>
      <translation>{table} que se omiten por no corresponder a ningún pozo: {count}, en {wells} pozos ({names}).</translation>
    </message>
    <message>
      <source>{table} name no well, and are taken to be of {name}.</source>
      <translation>{table}: no nombran ningún pozo, y se supone que son de {name}.</translation>
    </message>
    <message>
      <source>{table} were found for {count} of {total} wells.</source>
      <translation>{table}: se encontraron para {count} de {total} pozos.</translation>
    </message>
    <message>
      <source>{text} is impossible. {reason}</source>
      <translation>{text} es imposible. {reason}</translation>
    </message>
    <message>
      <source>{text} is in percent, but one of its numbers looks like a fraction.</source>
      <translation>{text} está en porcentaje, pero uno de sus números parece una fracción.</translation>
    </message>
    <message>
      <source>{text} is truncated to {limits}, which leaves out {share:.2g} % of it.</source>
      <translation>{text} se trunca a valores de {limits}, lo que deja fuera el {share:.2g} %.</translation>
    </message>
    <message>
      <source>{times:.0f}</source>
      <translation>{times:.0f}</translation>
    </message>
    <message>
      <source>{top} and {base} are taken as each formation's top and base. If they are not, choose TOPS_DEPTH_FIELD.</source>
      <translation>{top} y {base} se toman como el tope y la base de cada formación. Si no lo son, elija TOPS_DEPTH_FIELD.</translation>
    </message>
    <message>
      <source>{total:,} samples were averaged to {count:,}, one for each well and {thickness} of Z. The results are for that thickness, and vary less than the logs.</source>
      <translation>{total:,} muestras se promediaron en {count:,}, una por pozo y por cada {thickness} de Z. Los resultados corresponden a ese espesor y varían menos que los registros.</translation>
    </message>
    <message>
      <source>~Curve and the labels on the ~A line, {labels}, give the curves in different orders. {verdict}</source>
      <translation>~Curve y los rótulos de la línea ~A, {labels}, dan las curvas en distinto orden. {verdict}</translation>
    </message>
    <message>
      <source>“{name}” is no relation for UCS. Choose from {names}.</source>
      <translation>“{name}” no es una relación para UCS. Elija entre {names}.</translation>
    </message>
    <message>
      <source>“{text}” could be one number or several. Separate numbers with semicolons.</source>
      <translation>“{text}” puede ser un número o varios. Separe los números con punto y coma.</translation>
    </message>
    <message>
      <source>“{text}” could mean {whole:g} or {fraction:g}. Write it with a decimal point and no separators.</source>
      <translation>“{text}” puede significar {whole:g} o {fraction:g}. Escríbalo con punto decimal y sin separadores.</translation>
    </message>
    <message>
      <source>“{text}” in DISTRIBUTIONS names no input. Write it like CONTACT=uniform(1690, 1710).</source>
      <translation>“{text}” en DISTRIBUTIONS no nombra ninguna entrada. Escríbalo como CONTACT=uniform(1690, 1710).</translation>
    </message>
    <message>
      <source>“{text}” is not a distribution for {name}. Write one of {forms}, with a semicolon before the next input.</source>
      <translation>“{text}” no es una distribución para {name}. Escriba una de {forms}, con punto y coma antes de la siguiente entrada.</translation>
    </message>
    <message>
      <source>“{text}” is not a field's limits. Write them as in sw=0..1; top=1500..</source>
      <translation>“{text}” no son los límites de un campo. Escríbalos como en sw=0..1; top=1500..</translation>
    </message>
    <message>
      <source>“{text}” is not a number. Separate several with semicolons.</source>
      <translation>“{text}” no es un número. Si son varios, sepárelos con punto y coma.</translation>
    </message>
    <message>
      <source>“{text}” is not one of the choices: {names}.</source>
      <translation>“{text}” no es una de las opciones: {names}.</translation>
    </message>
  </context>
</TS>
