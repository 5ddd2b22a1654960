<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-written: a language model made these translations, and no native speaker has reviewed them. -->
<TS version="2.1" language="pt_BR" sourcelanguage="en">
  <context>
    <name>WellGrid</name>
    <message>
      <source> An outline in POLYGONS keeps the volume near the wells.</source>
      <translation> Um limite em POLYGONS mantém o volume perto dos poços.</translation>
    </message>
    <message>
      <source> Each value is for the point at a cell's center, not for the cell's average.</source>
      <translation> Cada valor se refere ao ponto no centro da célula, não à média da célula.</translation>
    </message>
    <message>
      <source> If they are at different depths, give the Z field (Z_FIELD), or average them by zone (zoneaverage).</source>
      <translation> Se estão em profundidades diferentes, informe o campo Z (Z_FIELD), ou calcule a média por zona (zoneaverage).</translation>
    </message>
    <message>
      <source> Simulating {names} with a seismic surface as the guide (SECONDARY) would show where the trap closes.</source>
      <translation> Simular {names} com uma superfície sísmica como guia (SECONDARY) mostraria onde a trapa fecha.</translation>
    </message>
    <message>
      <source> The model links them, so a sum over slices varies too little.</source>
      <translation> O modelo as correlaciona, e por isso uma soma das fatias varia menos do que deveria.</translation>
    </message>
    <message>
      <source> Where the secondary raster passes its range at the wells, the map can go farther.</source>
      <translation> Onde o raster secundário sai de sua faixa nos poços, o mapa pode ir mais longe.</translation>
    </message>
    <message>
      <source>10 % quantile</source>
      <translation>Quantil de 10 %</translation>
    </message>
    <message>
      <source>90 % quantile</source>
      <translation>Quantil de 90 %</translation>
    </message>
    <message>
      <source>A 3-D stack whose Z is a stratigraphic position.</source>
      <translation>Uma pilha 3D cujo Z é uma posição estratigráfica.</translation>
    </message>
    <message>
      <source>A GRDECL grid is in meters or feet. Make the stack in such a CRS.</source>
      <translation>Uma grade GRDECL é em metros ou pés. Crie a pilha em um SRC com uma dessas unidades.</translation>
    </message>
    <message>
      <source>A JSON file that WellGrid wrote, in place of the text.</source>
      <translation>Um arquivo JSON gravado pelo WellGrid, no lugar do texto.</translation>
    </message>
    <message>
      <source>A Z like the top's. Only rock above it counts.</source>
      <translation>Um Z como o do topo. Só conta a rocha acima dele.</translation>
    </message>
    <message>
      <source>A band for each threshold, from 0 to 1.</source>
      <translation>Uma banda por limiar, de 0 a 1.</translation>
    </message>
    <message>
      <source>A bandwidth must be above 0. Leave it empty for no limit.</source>
      <translation>A largura de banda deve ser maior que 0. Deixe vazio para não limitar.</translation>
    </message>
    <message>
      <source>A block needs a side above 0, none below 0, and 2 to 12 points along each.</source>
      <translation>Um bloco exige um lado acima de 0, nenhum abaixo de 0, e de 2 a 12 pontos ao longo de cada um.</translation>
    </message>
    <message>
      <source>A block takes its commonest facies.</source>
      <translation>Cada bloco recebe a sua fácies mais frequente.</translation>
    </message>
    <message>
      <source>A boundary or a seismic surface would help.</source>
      <translation>Um limite ou uma superfície sísmica ajudaria.</translation>
    </message>
    <message>
      <source>A cell is {size} wide and holds the value at its center, typically {offset} from the well. The property changes over that distance, and less so with smaller cells.</source>
      <translation>Uma célula tem {size} de largura e guarda o valor do seu centro, tipicamente a {offset} do poço. A propriedade muda nessa distância, e menos com células menores.</translation>
    </message>
    <message>
      <source>A cell that holds several samples of a well is tied to their mean.</source>
      <translation>Uma célula com várias amostras de um poço é amarrada à média delas.</translation>
    </message>
    <message>
      <source>A cell with under 30 pairs is noisy.</source>
      <translation>Uma célula com menos de 30 pares é ruidosa.</translation>
    </message>
    <message>
      <source>A cutoff on porosity or saturation must be a fraction, or a percentage up to 100.</source>
      <translation>Um corte de porosidade ou saturação deve ser uma fração, ou uma porcentagem até 100.</translation>
    </message>
    <message>
      <source>A depth or an elevation.</source>
      <translation>Uma profundidade ou uma cota.</translation>
    </message>
    <message>
      <source>A depth or an elevation. A contact needs it.</source>
      <translation>Uma profundidade ou uma cota. Um contato precisa dele.</translation>
    </message>
    <message>
      <source>A dipping model cannot be converted to another distance unit. Type it in the new unit.</source>
      <translation>Um modelo com mergulho não pode ser convertido para outra unidade de distância. Digite-o na nova unidade.</translation>
    </message>
    <message>
      <source>A factor of {factor} is too large a change for this correction, which holds from about 0.7 to 1.4. The true histogram changes shape too. Simulate and upscale instead.</source>
      <translation>Um fator de {factor} é uma mudança grande demais para esta correção, que vale de cerca de 0.7 a 1.4. O histograma real também muda de forma. Em vez disso, simule e faça a média em blocos.</translation>
    </message>
    <message>
      <source>A fault runs between a well and the center of its cell, so that cell alone is corrected: {where}.</source>
      <translation>Uma falha passa entre um poço e o centro de sua célula, e por isso só essa célula é corrigida: {where}.</translation>
    </message>
    <message>
      <source>A field of fractions or percentages. A well may lack it.</source>
      <translation>Um campo de frações ou porcentagens. Pode faltar em um poço.</translation>
    </message>
    <message>
      <source>A field of names or whole numbers.</source>
      <translation>Um campo de nomes ou números inteiros.</translation>
    </message>
    <message>
      <source>A field of the samples, such as measured depth. Empty: the Z field.</source>
      <translation>Um campo das amostras, como a profundidade medida. Vazio: o campo Z.</translation>
    </message>
    <message>
      <source>A file for the geomechanics algorithms.</source>
      <translation>Um arquivo para os algoritmos de geomecânica.</translation>
    </message>
    <message>
      <source>A first look at a property: its statistics as measured and declustered, its distribution with a test of normality, outliers by well, trends along X, Y and Z, and the well spacing. With a second field, their correlation and regression.</source>
      <translation>Um primeiro exame de uma propriedade: estatísticas medidas e desagrupadas, distribuição com teste de normalidade, valores atípicos por poço, tendências em X, Y e Z e o espaçamento dos poços. Com um segundo campo, a correlação e a regressão entre eles.</translation>
    </message>
    <message>
      <source>A fit takes no dip. Give Z relative to the layering instead.</source>
      <translation>Um ajuste não aceita mergulho. Informe Z relativo ao acamamento.</translation>
    </message>
    <message>
      <source>A folder of 16 LAS files with density, sonic and gamma ray, and tops.csv.</source>
      <translation>Uma pasta de 16 arquivos LAS com densidade, sônico e raios gama, e tops.csv.</translation>
    </message>
    <message>
      <source>A form takes 1 to 4 structures, as in ? nugget + ? spherical(?).</source>
      <translation>Uma formulação aceita de 1 a 4 estruturas, como em ? nugget + ? spherical(?).</translation>
    </message>
    <message>
      <source>A fraction, or percent.</source>
      <translation>Fração ou porcentagem.</translation>
    </message>
    <message>
      <source>A fraction, or percent. Empty: 1.</source>
      <translation>Fração ou porcentagem. Vazio: 1.</translation>
    </message>
    <message>
      <source>A grid needs at least one cell, and cell sizes above 0.</source>
      <translation>Uma grade exige pelo menos uma célula, e tamanhos de célula acima de 0.</translation>
    </message>
    <message>
      <source>A horizontal variogram needs at least 2 wells at different positions.</source>
      <translation>Um variograma horizontal exige pelo menos 2 poços em posições diferentes.</translation>
    </message>
    <message>
      <source>A known mean and a trend contradict each other. Leave out one of them.</source>
      <translation>Uma média conhecida e uma tendência se contradizem. Omita uma delas.</translation>
    </message>
    <message>
      <source>A layer is {thickness} thick, and has one value for all the samples in it.</source>
      <translation>Uma camada tem {thickness} de espessura, e um só valor para todas as suas amostras.</translation>
    </message>
    <message>
      <source>A major and a minor range</source>
      <translation>Um alcance maior e um menor</translation>
    </message>
    <message>
      <source>A margin of {margin} m would take more than {most:,} cells. Give a MARGIN of at most {widest} m, or upscale the compaction first.</source>
      <translation>Uma margem de {margin} m exigiria mais de {most:,} células. Informe uma MARGIN de no máximo {widest} m, ou faça antes o upscaling da compactação.</translation>
    </message>
    <message>
      <source>A measurement error must be a standard deviation, 0 or greater. Check it at {where}.</source>
      <translation>Um erro de medição deve ser um desvio padrão, 0 ou maior. Verifique-o em {where}.</translation>
    </message>
    <message>
      <source>A million cubic meters are {barrels:.2f} million barrels.</source>
      <translation>Um milhão de metros cúbicos são {barrels:.2f} milhões de barris.</translation>
    </message>
    <message>
      <source>A new core should fall between the dashed lines 8 times in 10.</source>
      <translation>Um novo testemunho deve ficar entre as linhas tracejadas 8 em cada 10 vezes.</translation>
    </message>
    <message>
      <source>A nugget has no range. Remove the parentheses.</source>
      <translation>O efeito pepita não tem alcance. Remova os parênteses.</translation>
    </message>
    <message>
      <source>A number has the maps simulated. Empty: 100 to 2,000, by the size of the grid, where any are needed.</source>
      <translation>Com um número, os mapas são simulados. Vazio: de 100 a 2000, conforme o tamanho da malha, se forem necessárias.</translation>
    </message>
    <message>
      <source>A number, a field of the samples, or a column or a formation in the table of tops.</source>
      <translation>Um número, um campo das amostras, ou uma coluna ou formação da tabela de topos.</translation>
    </message>
    <message>
      <source>A number, or a name such as q10 or “q10, layer 3”. Empty: the first, in 3-D of the middle layer.</source>
      <translation>Um número, ou um nome como q10 ou “q10, layer 3”. Vazio: a primeira, em 3D da camada central.</translation>
    </message>
    <message>
      <source>A perfect map would put every well on the dotted line.</source>
      <translation>Um mapa perfeito poria todos os poços na linha pontilhada.</translation>
    </message>
    <message>
      <source>A point layer, or a table with coordinate columns, such as a CSV file or a spreadsheet.</source>
      <translation>Uma camada de pontos, ou uma tabela com colunas de coordenadas, como um arquivo CSV ou uma planilha.</translation>
    </message>
    <message>
      <source>A polygon must be rows of X and Y, at least 3, or a list of such, or a Shapely geometry.</source>
      <translation>Um polígono deve ser linhas de X e Y, pelo menos 3, ou uma lista deles, ou uma geometria do Shapely.</translation>
    </message>
    <message>
      <source>A polynomial that is taken out before modeling and put back after. Automatic uses a plane if the wells clearly support it, and leaves curves to the variogram. With a model given, it uses the trend that the model's file records, or none.</source>
      <translation>Um polinômio removido antes da modelagem e reposto depois. Automático usa um plano se os poços o sustentarem claramente, e deixa as curvas ao variograma. Com um modelo informado, usa a tendência registrada no arquivo do modelo, ou nenhuma.</translation>
    </message>
    <message>
      <source>A power structure has no sill to fit. Use an exponential one, whose range may be long.</source>
      <translation>Uma estrutura de potência não tem patamar a ajustar. Use uma exponencial, cujo alcance pode ser longo.</translation>
    </message>
    <message>
      <source>A power variogram has no sill, which simulation and simple kriging need. Use a spherical or exponential structure with a long range instead.</source>
      <translation>Um variograma de potência não tem patamar, exigido pela simulação e pela krigagem simples. Use uma estrutura esférica ou exponencial de alcance longo.</translation>
    </message>
    <message>
      <source>A probability runs from 0 to 1, such as 0.8, not {value:g}.</source>
      <translation>Uma probabilidade vai de 0 a 1, como 0.8, não {value:g}.</translation>
    </message>
    <message>
      <source>A pure nugget averages to nothing over a block. Give the sample spacing.</source>
      <translation>Um efeito pepita puro se anula na média de um bloco. Informe o espaçamento das amostras.</translation>
    </message>
    <message>
      <source>A quotation mark on line {line} is never closed. Remove it, or close it.</source>
      <translation>As aspas abertas na linha {line} nunca são fechadas. Remova-as ou feche-as.</translation>
    </message>
    <message>
      <source>A range must be a distance greater than 0, or inf, not {value:g}.</source>
      <translation>Um alcance deve ser uma distância maior que 0, ou inf, não {value:g}.</translation>
    </message>
    <message>
      <source>A range must be greater than 0.</source>
      <translation>Um alcance deve ser maior que 0.</translation>
    </message>
    <message>
      <source>A raster could not be written: {reason}. Check that the disk has room and the folder is writable.</source>
      <translation>Não foi possível gravar um raster: {reason}. Verifique se há espaço em disco e se a pasta permite gravação.</translation>
    </message>
    <message>
      <source>A raster in any CRS and resolution that follows the property, such as a seismic surface or attribute.</source>
      <translation>Um raster, em qualquer SRC e resolução, que acompanha a propriedade, como uma superfície ou um atributo sísmico.</translation>
    </message>
    <message>
      <source>A raster in depth or time, in any CRS, that guides the top.</source>
      <translation>Um raster em profundidade ou em tempo, em qualquer SRC, que guia o topo.</translation>
    </message>
    <message>
      <source>A raster is corrected into OUTPUT_RASTER. Give that a name.</source>
      <translation>Um raster é corrigido em OUTPUT_RASTER. Dê um nome a essa saída.</translation>
    </message>
    <message>
      <source>A raster or a realization stack.</source>
      <translation>Um raster ou uma pilha de realizações.</translation>
    </message>
    <message>
      <source>A raster or a stack of realizations, in meters.</source>
      <translation>Um raster ou uma pilha de realizações, em metros.</translation>
    </message>
    <message>
      <source>A raster or stack, such as permeability or facies.</source>
      <translation>Um raster ou pilha, como permeabilidade ou fácies.</translation>
    </message>
    <message>
      <source>A raster whose extent and cells are used, in place of the extent and the cell size.</source>
      <translation>Um raster de referência, cuja extensão e células são usadas no lugar da extensão e do tamanho da célula.</translation>
    </message>
    <message>
      <source>A raster with the bands gamma and pairs.</source>
      <translation>Um raster com as bandas gamma e pairs.</translation>
    </message>
    <message>
      <source>A raster, or a stack of realizations.</source>
      <translation>Um raster ou uma pilha de realizações.</translation>
    </message>
    <message>
      <source>A reference pressure of {value:g} MPa is higher than in most reservoirs. 1 MPa is 10 bar or 145 psi.</source>
      <translation>Uma pressão de referência de {value:g} MPa supera a de quase todos os reservatórios. 1 MPa são 10 bar ou 145 psi.</translation>
    </message>
    <message>
      <source>A row for each class: direction, distance, gamma, pairs, and reliable, which is 0 on too few pairs.</source>
      <translation>Uma linha por classe: direction, distance, gamma, pairs e reliable, que é 0 se os pares forem insuficientes.</translation>
    </message>
    <message>
      <source>A row for each polygon and realization.</source>
      <translation>Uma linha por polígono e realização.</translation>
    </message>
    <message>
      <source>A row for each well, or a row for each well and formation.</source>
      <translation>Uma linha por poço, ou uma linha por poço e formação.</translation>
    </message>
    <message>
      <source>A sample of the cells.</source>
      <translation>Uma amostra das células.</translation>
    </message>
    <message>
      <source>A sample spacing of 0 leaves no nugget to scale. Give one above 0, or none.</source>
      <translation>Um espaçamento das amostras de 0 não deixa efeito pepita a reescalonar. Informe um acima de 0, ou nenhum.</translation>
    </message>
    <message>
      <source>A search ends at this misfit, as a share of the variance.</source>
      <translation>Uma busca termina com este desajuste, como fração da variância.</translation>
    </message>
    <message>
      <source>A section needs two different places. Draw a longer line, or choose more wells.</source>
      <translation>Uma seção precisa de dois lugares diferentes. Desenhe uma linha mais longa ou escolha mais poços.</translation>
    </message>
    <message>
      <source>A section takes one line, and {name} has {count}. Select one, and use the selected features only.</source>
      <translation>Uma seção usa uma só linha, e {name} tem {count}. Selecione uma e use apenas as feições selecionadas.</translation>
    </message>
    <message>
      <source>A sheet cannot be added to {path}, and its own would be lost. Give the output another name.</source>
      <translation>Não é possível adicionar uma planilha a {path}, e as que ele tem seriam perdidas. Dê outro nome à saída.</translation>
    </message>
    <message>
      <source>A sheet has a very long gap of empty rows. Any rows past it are read, and numbered, as if it were not there. Delete them if they are no part of the table.</source>
      <translation>Uma aba tem uma lacuna muito longa de linhas vazias. As linhas que houver depois dela são lidas, e numeradas, como se ela não existisse. Exclua-as se não fizerem parte da tabela.</translation>
    </message>
    <message>
      <source>A sill must be a finite number, 0 or greater, not {value:g}.</source>
      <translation>Um patamar deve ser um número finito, 0 ou maior, não {value:g}.</translation>
    </message>
    <message>
      <source>A simulator does not take {names} in its GRID section. For a deck, export those apart, with PROPERTIES_ONLY.</source>
      <translation>Um simulador não aceita {names} na seção GRID. Para um deck, exporte-as à parte, com PROPERTIES_ONLY.</translation>
    </message>
    <message>
      <source>A simulator needs true distances, and {crs} does not give them here. Make or warp the stack in a projected CRS that suits the place, such as its UTM zone.</source>
      <translation>Um simulador exige distâncias reais, e {crs} não as dá aqui. Crie ou reprojete a pilha em um SRC projetado adequado ao local, como a sua zona UTM.</translation>
    </message>
    <message>
      <source>A size is one to three lengths: 0 is a point, 250 a square, and 250; 250; 30 a box.</source>
      <translation>Um tamanho tem de um a três comprimentos: 0 é um ponto, 250 um quadrado, e 250; 250; 30 uma caixa.</translation>
    </message>
    <message>
      <source>A solid modulus must be in GPa, above 0 and below 2000, with a factor above 0 and a decay under 60. These are {solid:g}, {factor:g} and {decay:g}.</source>
      <translation>Um módulo do sólido deve estar em GPa, acima de 0 e abaixo de 2000, com fator acima de 0 e decaimento abaixo de 60. Estes são {solid:g}, {factor:g} e {decay:g}.</translation>
    </message>
    <message>
      <source>A stack from a simulation, or any raster with one realization in each band.</source>
      <translation>Uma pilha de uma simulação, ou qualquer raster com uma realização por banda.</translation>
    </message>
    <message>
      <source>A stack of Biot's coefficient must match that of Cm. Make both from one stack of porosity.</source>
      <translation>Uma pilha do coeficiente de Biot deve corresponder à de Cm. Crie ambas a partir de uma mesma pilha de porosidade.</translation>
    </message>
    <message>
      <source>A stack of Cm in 1/MPa.</source>
      <translation>Uma pilha de Cm em 1/MPa.</translation>
    </message>
    <message>
      <source>A stack of codes, with a band for each realization.</source>
      <translation>Uma pilha de códigos, com uma banda por realização.</translation>
    </message>
    <message>
      <source>A stack of its statistics. P(&gt;0) is the chance of a closure.</source>
      <translation>Uma pilha das suas estatísticas. P(&gt;0) é a probabilidade de um fechamento.</translation>
    </message>
    <message>
      <source>A stack of the median, quantiles, mean, stddev and probabilities.</source>
      <translation>Uma pilha com median, quantis, mean, stddev e probabilidades.</translation>
    </message>
    <message>
      <source>A stack of the same shape.</source>
      <translation>Uma pilha de mesmas dimensões.</translation>
    </message>
    <message>
      <source>A stack on the same grid. Each facies takes its own rock from the rock file.</source>
      <translation>Uma pilha na mesma grade. Cada fácies recebe sua própria rocha do arquivo de rocha.</translation>
    </message>
    <message>
      <source>A stack with a band for each realization.</source>
      <translation>Uma pilha com uma banda por realização.</translation>
    </message>
    <message>
      <source>A stack with level layers.</source>
      <translation>Uma pilha com camadas horizontais.</translation>
    </message>
    <message>
      <source>A standard deviation cannot be negative.</source>
      <translation>Um desvio padrão não pode ser negativo.</translation>
    </message>
    <message>
      <source>A structure takes 1 to 3 ranges (major, minor, vertical), not {n}.</source>
      <translation>Uma estrutura aceita de 1 a 3 alcances (maior, menor, vertical), não {n}.</translation>
    </message>
    <message>
      <source>A survey needs measured depths, and the log's are vertical.</source>
      <translation>Um levantamento exige profundidades medidas, e as do perfil são verticais.</translation>
    </message>
    <message>
      <source>A table could not be written into {path}: {reason}. Check that the disk has room, and that no layer of that file is being edited.</source>
      <translation>Não foi possível gravar uma tabela em {path}: {reason}. Verifique se o disco tem espaço e se nenhuma camada desse arquivo está em edição.</translation>
    </message>
    <message>
      <source>A table of tops is matched to the samples by name. Give the well name field.</source>
      <translation>Uma tabela de topos é associada às amostras pelo nome. Informe o campo do nome do poço.</translation>
    </message>
    <message>
      <source>A table of well, measured depth, inclination, and azimuth from grid north.</source>
      <translation>Uma tabela de poço, profundidade medida, inclinação e azimute a partir do norte de quadrícula.</translation>
    </message>
    <message>
      <source>A table with porosity, and UCS or Young's moduli. Empty: any such fields of the samples.</source>
      <translation>Uma tabela com porosidade, e UCS ou módulos de Young. Vazio: os campos desse tipo que as amostras tiverem.</translation>
    </message>
    <message>
      <source>A text file, except in Irap binary.</source>
      <translation>Um arquivo de texto, exceto em Irap binário.</translation>
    </message>
    <message>
      <source>A thicker cell averages more of it away.</source>
      <translation>Quanto mais espessa a célula, mais a média a atenua.</translation>
    </message>
    <message>
      <source>A threshold must be a finite number below 1e38.</source>
      <translation>Um limiar deve ser um número finito abaixo de 1e38.</translation>
    </message>
    <message>
      <source>A trend ({form}) explains {share:.0f} % of the variance. It was taken out before modeling and put back after: {formula}</source>
      <translation>Uma tendência ({form}) explica {share:.0f} % da variância. Foi removida antes da modelagem e reposta depois: {formula}</translation>
    </message>
    <message>
      <source>A trend in Z needs depths. Give the Z field.</source>
      <translation>Uma tendência em Z exige profundidades. Informe o campo Z.</translation>
    </message>
    <message>
      <source>A trend was tried and left out, because the variogram explains the wells about as well.</source>
      <translation>Uma tendência foi testada e descartada, pois o variograma explica os poços praticamente tão bem quanto ela.</translation>
    </message>
    <message>
      <source>A trend, a secondary raster, limits and slices need wells. Give the wells, or leave those out.</source>
      <translation>Tendência, raster secundário, limites e fatias exigem poços. Informe os poços ou omita essas opções.</translation>
    </message>
    <message>
      <source>A value is missing or extra among its wrapped lines, which shifts the curves. Mend the file.</source>
      <translation>Falta ou sobra um valor entre suas linhas quebradas, o que desloca as curvas. Corrija o arquivo.</translation>
    </message>
    <message>
      <source>A variogram map needs both X and Y. For samples with one coordinate, use the variogram.</source>
      <translation>Um mapa variográfico exige X e Y. Para amostras com uma só coordenada, use o variograma.</translation>
    </message>
    <message>
      <source>A variogram map takes {most} lags at most. Use a larger lag or fewer.</source>
      <translation>Um mapa variográfico aceita no máximo {most} passos. Use um passo maior ou menos passos.</translation>
    </message>
    <message>
      <source>A variogram needs at least 2 samples at different positions.</source>
      <translation>Um variograma exige pelo menos 2 amostras em posições diferentes.</translation>
    </message>
    <message>
      <source>A vertical range needs depths. Give the Z field.</source>
      <translation>Um alcance vertical exige profundidades. Informe o campo Z.</translation>
    </message>
    <message>
      <source>A vertical variogram needs depths. Give the Z field.</source>
      <translation>Um variograma vertical exige profundidades. Informe o campo Z.</translation>
    </message>
    <message>
      <source>A worker computes with {theirs}, and this machine with {ours}. The result may differ from a local one in its last digits.</source>
      <translation>Um worker calcula com {theirs}, e esta máquina com {ours}. O resultado pode diferir do local nos últimos dígitos.</translation>
    </message>
    <message>
      <source>A zone needs the samples' depths. Give the Z field.</source>
      <translation>Uma zona precisa das profundidades das amostras. Informe o campo Z.</translation>
    </message>
    <message>
      <source>About its relation, ln M has a standard deviation of {deviation:.2g}. Of that variance, {share:.0f} % is between wells.</source>
      <translation>Em torno de sua relação, ln M tem desvio padrão de {deviation:.2g}. Dessa variância, {share:.0f} % ocorre entre poços.</translation>
    </message>
    <message>
      <source>About {chance}, interpolated between {low} and {high}</source>
      <translation>Cerca de {chance}, interpolada entre {low} e {high}</translation>
    </message>
    <message>
      <source>About {share:.0f} % of the map has {field} {thresholds}. Today's map is expected to class {wrong} % of the area wrongly.</source>
      <translation>Cerca de {share:.0f} % do mapa tem {field} {thresholds}. Espera-se que o mapa atual classifique errado {wrong} % da área.</translation>
    </message>
    <message>
      <source>Above -1 and below 1. Empty: estimated from the wells.</source>
      <translation>Acima de -1 e abaixo de 1. Vazio: estimada a partir dos poços.</translation>
    </message>
    <message>
      <source>Acoustic impedance, low where porosity is high.</source>
      <translation>Impedância acústica, baixa onde a porosidade é alta.</translation>
    </message>
    <message>
      <source>Across the field</source>
      <translation>Através do campo</translation>
    </message>
    <message>
      <source>Add coordinates</source>
      <translation>Adicionar coordenadas</translation>
    </message>
    <message>
      <source>Add down the well</source>
      <translation>Adicionar ao longo do poço</translation>
    </message>
    <message>
      <source>Add the example models to the toolbox</source>
      <translation>Adicionar os modelos de exemplo à caixa de ferramentas</translation>
    </message>
    <message>
      <source>Add the vertical</source>
      <translation>Adicionar a vertical</translation>
    </message>
    <message>
      <source>Adds a field, score, that ranks the values on a standard normal distribution, and saves the table that leads back. The report checks what Gaussian simulation assumes: that pairs of scores are Gaussian too.</source>
      <translation>Adiciona um campo, score, que ordena os valores em uma distribuição normal padrão, e salva a tabela que permite voltar. O relatório verifica o que a simulação gaussiana supõe: que os pares de escores também são gaussianos.</translation>
    </message>
    <message>
      <source>Adds a field, value, by reading a field of normal scores through their table. A median or a quantile comes back as one. A mean does not.</source>
      <translation>Adiciona um campo, value, convertendo um campo de escores normais pela sua tabela. Uma mediana ou um quantil volta como tal. Uma média, não.</translation>
    </message>
    <message>
      <source>Advanced parameters</source>
      <translation>Parâmetros avançados</translation>
    </message>
    <message>
      <source>Affine</source>
      <translation>Afim</translation>
    </message>
    <message>
      <source>All but the arithmetic need values of 0 or more.</source>
      <translation>Todas, exceto a aritmética, exigem valores de 0 ou mais.</translation>
    </message>
    <message>
      <source>All depths are negative, so z lies above the datum. Check it.</source>
      <translation>Todas as profundidades são negativas; z fica acima do datum. Verifique.</translation>
    </message>
    <message>
      <source>All directions</source>
      <translation>Todas as direções</translation>
    </message>
    <message>
      <source>All directions are pooled, so the shortest class holds pairs within one well, and is no nugget. For a horizontal variogram, set the Z band or give azimuths.</source>
      <translation>Todas as direções são reunidas; a classe mais curta contém pares de um mesmo poço e não é o efeito pepita. Para um variograma horizontal, defina a faixa em Z ou informe azimutes.</translation>
    </message>
    <message>
      <source>All files</source>
      <translation>Todos os arquivos</translation>
    </message>
    <message>
      <source>All inputs</source>
      <translation>Todas as entradas</translation>
    </message>
    <message>
      <source>All samples have the same Z, so there is no vertical variogram. Check the Z field.</source>
      <translation>Todas as amostras têm o mesmo Z; não há variograma vertical. Verifique o campo Z.</translation>
    </message>
    <message>
      <source>All the wells are on one side of {value}. Indicator kriging cannot see past them, and gives a certainty that is not real: use multi-Gaussian kriging.</source>
      <translation>Todos os poços estão do mesmo lado de {value}. A krigagem de indicadores não enxerga além deles e dá uma certeza irreal: use a krigagem multigaussiana.</translation>
    </message>
    <message>
      <source>All {count} models</source>
      <translation>Todos os {count} modelos</translation>
    </message>
    <message>
      <source>Allow a nugget</source>
      <translation>Permitir efeito pepita</translation>
    </message>
    <message>
      <source>Along {axis}</source>
      <translation>Ao longo de {axis}</translation>
    </message>
    <message>
      <source>Also draw</source>
      <translation>Traçar também</translation>
    </message>
    <message>
      <source>An FFT cannot make a field with faults, or with a range far longer than the grid. The sequential method drew those realizations, from the same distribution.</source>
      <translation>Uma FFT não gera campo com falhas, nem com alcance muito maior que a grade. O método sequencial gerou essas realizações, a partir da mesma distribuição.</translation>
    </message>
    <message>
      <source>An automatic model has no dip or power structure. Set “automatic” to false in its file.</source>
      <translation>Um modelo automático não tem mergulho nem estrutura de potência. Defina “automatic” como false no arquivo dele.</translation>
    </message>
    <message>
      <source>An azimuth</source>
      <translation>Um azimute</translation>
    </message>
    <message>
      <source>An azimuth or a minor range contradicts a model that is the same in all directions.</source>
      <translation>Um azimute ou um alcance menor contradiz um modelo igual em todas as direções.</translation>
    </message>
    <message>
      <source>An indicator variogram takes one threshold, with no second field and no normal scores.</source>
      <translation>Um variograma de indicador aceita um só limiar, sem segundo campo e sem escores normais.</translation>
    </message>
    <message>
      <source>An interval of {interval:g} gives too many contours, since {band} runs from {low:g} to {high:g}. Try {usual:g}, or leave it empty.</source>
      <translation>Um intervalo de {interval:g} gera curvas demais, pois {band} vai de {low:g} a {high:g}. Tente {usual:g}, ou deixe-o vazio.</translation>
    </message>
    <message>
      <source>An outlier may be an error or the most telling well in the field. Check it before you drop it.</source>
      <translation>Um valor atípico pode ser um erro ou o poço mais revelador do campo. Verifique-o antes de descartá-lo.</translation>
    </message>
    <message>
      <source>An output would replace the file of a layer that is being edited: {layers}. Stop editing it, or give the output another name.</source>
      <translation>Uma saída substituiria o arquivo de uma camada em edição: {layers}. Encerre a edição, ou dê outro nome à saída.</translation>
    </message>
    <message>
      <source>Angle tolerance</source>
      <translation>Tolerância angular</translation>
    </message>
    <message>
      <source>Anisotropy ellipses</source>
      <translation>Elipses de anisotropia</translation>
    </message>
    <message>
      <source>Anisotropy on the map</source>
      <translation>Anisotropia em mapa</translation>
    </message>
    <message>
      <source>Another cutoff, on</source>
      <translation>Outro corte, sobre</translation>
    </message>
    <message>
      <source>Another table begins on line {line}. It was not read.</source>
      <translation>Outra tabela começa na linha {line}. Ela não foi lida.</translation>
    </message>
    <message>
      <source>Any layer or table.</source>
      <translation>Qualquer camada ou tabela.</translation>
    </message>
    <message>
      <source>Are pairs of scores Gaussian?</source>
      <translation>Os pares de escores são gaussianos?</translation>
    </message>
    <message>
      <source>Arithmetic</source>
      <translation>Aritmética</translation>
    </message>
    <message>
      <source>As Geo-EAS it should have {count} values in each record, and that on line {line} has not. Correct it.</source>
      <translation>Como Geo-EAS, deveria ter {count} valores em cada registro, e o da linha {line} não tem. Corrija-o.</translation>
    </message>
    <message>
      <source>As QGIS and GDAL read them. Off: at the nodes.</source>
      <translation>Como o QGIS e o GDAL os leem. Desativado: nos nós.</translation>
    </message>
    <message>
      <source>As measured.</source>
      <translation>Conforme medido.</translation>
    </message>
    <message>
      <source>As west, east, south, north. The grid starts at its top left corner. Empty: the boundary, or the wells with a margin.</source>
      <translation>Como oeste, leste, sul, norte. A grade começa no canto superior esquerdo. Vazio: o limite, ou os poços com uma margem.</translation>
    </message>
    <message>
      <source>At least one range of a structure must be finite, as in spherical(inf, inf, 30).</source>
      <translation>Pelo menos um alcance da estrutura deve ser finito, como em spherical(inf, inf, 30).</translation>
    </message>
    <message>
      <source>At most {count} are taken from each well.</source>
      <translation>Usam-se no máximo {count} de cada poço.</translation>
    </message>
    <message>
      <source>At the wells</source>
      <translation>Nos poços</translation>
    </message>
    <message>
      <source>At {share} of the samples, the cell has another category.</source>
      <translation>Em {share} das amostras, a célula tem outra categoria.</translation>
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
      <translation>Automático só dá uma direção ao modelo se os poços a sustentarem.</translation>
    </message>
    <message>
      <source>Automatic is what other algorithms use when given no model.</source>
      <translation>Automático é o que os outros algoritmos usam quando não recebem um modelo.</translation>
    </message>
    <message>
      <source>Automatic tries several.</source>
      <translation>Automático testa várias.</translation>
    </message>
    <message>
      <source>Average logs over a zone</source>
      <translation>Média dos perfis em uma zona</translation>
    </message>
    <message>
      <source>Average over the samples only</source>
      <translation>Calcular a média só nas amostras</translation>
    </message>
    <message>
      <source>Average the logs to the layers</source>
      <translation>Calcular a média dos perfis nas camadas</translation>
    </message>
    <message>
      <source>Average to blocks</source>
      <translation>Calcular médias em blocos</translation>
    </message>
    <message>
      <source>Average to square blocks of this side, in the layer's units. Empty: keep the cells.</source>
      <translation>Calcular médias em blocos quadrados deste lado, nas unidades da camada. Vazio: manter as células.</translation>
    </message>
    <message>
      <source>Average to this many layers, in each slice. Empty: keep the layers.</source>
      <translation>Calcular médias neste número de camadas, em cada fatia. Vazio: manter as camadas.</translation>
    </message>
    <message>
      <source>Average variogram within the support wanted</source>
      <translation>Variograma médio no suporte desejado</translation>
    </message>
    <message>
      <source>Averages each realization over coarser blocks and layers. A cell counts by the volume that it shares with a block, and NoData does not count. Facies take the commonest.
Use the arithmetic mean for porosity. For permeability, it suits flow along the layers, the harmonic flow across them, and the geometric a random mix.</source>
      <translation>Calcula a média de cada realização em blocos e camadas mais grossos. Uma célula conta pelo volume que tem em comum com o bloco, e NoData não conta. Para fácies, vale a mais frequente.
Use a média aritmética para porosidade. Para permeabilidade, ela convém ao fluxo ao longo das camadas; a harmônica, ao fluxo através delas; e a geométrica, a uma mistura aleatória.</translation>
    </message>
    <message>
      <source>Averages over blocks</source>
      <translation>Médias em blocos</translation>
    </message>
    <message>
      <source>Averages over this much measured depth. Empty: every sample.</source>
      <translation>Calcula médias neste intervalo de profundidade medida. Vazio: todas as amostras.</translation>
    </message>
    <message>
      <source>Averaging to layers and a margin in Z need the samples' depths. Give the Z field.</source>
      <translation>A média nas camadas e a margem em Z exigem as profundidades das amostras. Informe o campo Z.</translation>
    </message>
    <message>
      <source>Away from the wells, maps are flat and show only the spread of the well values.</source>
      <translation>Longe dos poços, os mapas são uniformes e só mostram a dispersão dos valores dos poços.</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>Azimute</translation>
    </message>
    <message>
      <source>Azimuth of greatest continuity, in degrees</source>
      <translation>Azimute de maior continuidade, em graus</translation>
    </message>
    <message>
      <source>Azimuths</source>
      <translation>Azimutes</translation>
    </message>
    <message>
      <source>Azimuths left out for having too few pairs: {names}.</source>
      <translation>Azimutes descartados por falta de pares: {names}.</translation>
    </message>
    <message>
      <source>BEGIN HEADER on line {line} has no END HEADER. Add it under the last name.</source>
      <translation>BEGIN HEADER, na linha {line}, não tem END HEADER. Acrescente-o abaixo do último nome.</translation>
    </message>
    <message>
      <source>BIOT_RASTER holds {field}. Choose a stack of Biot's coefficient.</source>
      <translation>BIOT_RASTER contém {field}. Escolha uma pilha do coeficiente de Biot.</translation>
    </message>
    <message>
      <source>Back to true depth</source>
      <translation>Voltar à profundidade real</translation>
    </message>
    <message>
      <source>Back-transformed</source>
      <translation>Retrotransformado</translation>
    </message>
    <message>
      <source>Band</source>
      <translation>Banda</translation>
    </message>
    <message>
      <source>Bands such as {name} do not come back through a table. Transform the realizations, then summarize.</source>
      <translation>Bandas como {name} não podem ser retrotransformadas por uma tabela. Transforme as realizações e depois resuma.</translation>
    </message>
    <message>
      <source>Bandwidth</source>
      <translation>Largura de banda</translation>
    </message>
    <message>
      <source>Bars wider than the curve mean overconfidence. A lone far bar is a well to check.</source>
      <translation>Barras mais espalhadas que a curva indicam excesso de confiança. Uma barra isolada e distante é um poço a verificar.</translation>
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
      <translation>Base como raster</translation>
    </message>
    <message>
      <source>Base field</source>
      <translation>Campo da base</translation>
    </message>
    <message>
      <source>Bend</source>
      <translation>Inflexão</translation>
    </message>
    <message>
      <source>Best for a skewed property. The maps are made under the same choice.</source>
      <translation>O melhor para uma propriedade assimétrica. Os mapas são feitos com a mesma opção.</translation>
    </message>
    <message>
      <source>Best individuals</source>
      <translation>Melhores indivíduos</translation>
    </message>
    <message>
      <source>Between near wells, no direction stands out. The azimuth is that of the longer distances, which may come from a trend or from chance. If there is a trend, map its residuals too.</source>
      <translation>Entre poços próximos, nenhuma direção se destaca. O azimute é o das distâncias maiores, e pode vir de uma tendência ou do acaso. Se houver tendência, mapeie também seus resíduos.</translation>
    </message>
    <message>
      <source>Between the samples that a block averages, such as 2, or 25; 25; 0.15. Their number divides the nugget. Empty: a block holds countless points, and their nugget averages away.</source>
      <translation>Entre as amostras que compõem a média de um bloco, como 2, ou 25; 25; 0.15. O número delas divide o efeito pepita. Vazio: um bloco contém infinitos pontos, e o efeito pepita se anula na média.</translation>
    </message>
    <message>
      <source>Beyond 2,000 wells, how many of the nearest give each cell its distribution. Empty: 48.</source>
      <translation>Acima de 2000 poços, quantos dos mais próximos dão a cada célula sua distribuição. Vazio: 48.</translation>
    </message>
    <message>
      <source>Biot's coefficient</source>
      <translation>Coeficiente de Biot</translation>
    </message>
    <message>
      <source>Biot's coefficient and Cm were made with different settings, so they may not agree.</source>
      <translation>O coeficiente de Biot e Cm foram gerados com configurações diferentes e podem não ser coerentes entre si.</translation>
    </message>
    <message>
      <source>Biot's coefficient as a raster</source>
      <translation>Coeficiente de Biot como raster</translation>
    </message>
    <message>
      <source>Biot's coefficient has no value on this grid. Check its extent and CRS.</source>
      <translation>O coeficiente de Biot não tem valor nesta grade. Verifique sua extensão e seu SRC.</translation>
    </message>
    <message>
      <source>Biot's coefficient is {biot:.3g}. The moduli behind this compaction are {kind}.</source>
      <translation>O coeficiente de Biot é {biot:.3g}. Os módulos em que se baseia esta compactação são {kind}.</translation>
    </message>
    <message>
      <source>Biot's coefficient must be above 0 and at most 1, not {value:g}. Leave it at 1 for soft rock.</source>
      <translation>O coeficiente de Biot deve ser maior que 0 e no máximo 1, e não {value:g}. Deixe-o em 1 para rocha branda.</translation>
    </message>
    <message>
      <source>Block layers</source>
      <translation>Camadas de blocos</translation>
    </message>
    <message>
      <source>Block means</source>
      <translation>Médias dos blocos</translation>
    </message>
    <message>
      <source>Block size</source>
      <translation>Tamanho do bloco</translation>
    </message>
    <message>
      <source>Blocks of {name} that count only as far as cells fill them: {count:,}.</source>
      <translation>Blocos de {name} que contam só na parte que as células preenchem: {count:,}.</translation>
    </message>
    <message>
      <source>Blocks that cells fill only in part: {count:,}. Only GRDECL holds their share, so a volume from this file would be too large.</source>
      <translation>Blocos que as células preenchem só em parte: {count:,}. Só o GRDECL guarda essa fração, então um volume calculado com este arquivo seria excessivo.</translation>
    </message>
    <message>
      <source>Blocks were tied to the wells, although a block's mean need not equal a well in it. For volumes, use untied blocks.</source>
      <translation>Blocos foram amarrados aos poços, embora a média de um bloco não precise ser igual a um poço nele. Para volumes, use blocos não amarrados.</translation>
    </message>
    <message>
      <source>Both are means over the thresholds.</source>
      <translation>Ambos são médias sobre os limiares.</translation>
    </message>
    <message>
      <source>Both draw from the same distribution. The second makes a field by FFT, which reproduces the model best.</source>
      <translation>Ambos amostram a mesma distribuição. O segundo gera um campo por FFT, que reproduz melhor o modelo.</translation>
    </message>
    <message>
      <source>Boundary</source>
      <translation>Limite</translation>
    </message>
    <message>
      <source>Bulk modulus K, GPa</source>
      <translation>Módulo volumétrico K, GPa</translation>
    </message>
    <message>
      <source>By default it is found from the header.</source>
      <translation>Por padrão, é deduzido do cabeçalho.</translation>
    </message>
    <message>
      <source>By default, that of the first stack.</source>
      <translation>Por padrão, o da primeira pilha.</translation>
    </message>
    <message>
      <source>By direction</source>
      <translation>Por direção</translation>
    </message>
    <message>
      <source>By name or code, such as 1=sandstone; 2=carbonate; 3=shale.</source>
      <translation>Por nome ou código, como 1=sandstone; 2=carbonate; 3=shale.</translation>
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
      <translation>Por separação. Escuro é parecido. A linha é a melhor direção encontrada.</translation>
    </message>
    <message>
      <source>COUNT must be from 1 to {most}, not {count}.</source>
      <translation>COUNT deve estar entre 1 e {most}, e não {count}.</translation>
    </message>
    <message>
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <source>CRS of the X and Y fields</source>
      <translation>SRC dos campos X e Y</translation>
    </message>
    <message>
      <source>CRS of the file</source>
      <translation>SRC do arquivo</translation>
    </message>
    <message>
      <source>CUTOFF_RASTER goes with CUTOFF_RULE. Give both, or neither.</source>
      <translation>CUTOFF_RASTER acompanha CUTOFF_RULE. Informe ambos, ou nenhum.</translation>
    </message>
    <message>
      <source>Calibrate rock constants</source>
      <translation>Calibrar constantes da rocha</translation>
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
      <translation>Cancelado. Nenhuma saída foi gravada.</translation>
    </message>
    <message>
      <source>Carbonate</source>
      <translation>Carbonato</translation>
    </message>
    <message>
      <source>Carries a variogram model from one scale to another, such as from logs to simulator cells, or from seismic bins to points. Larger supports have a lower sill and a longer range. It holds for properties that average arithmetically, as porosity does and permeability does not.</source>
      <translation>Leva um modelo de variograma de uma escala a outra, como de perfis a células de simulador, ou de celas sísmicas a pontos. Suportes maiores têm patamar menor e alcance maior. Vale para propriedades de média aritmética, como a porosidade, mas não a permeabilidade.</translation>
    </message>
    <message>
      <source>Carries realizations that were made in stratigraphic positions to level layers of true Z. Cells above the top or below the base are NoData. To get the two surfaces from wells, krige the top and the base that zone averages give.</source>
      <translation>Leva realizações feitas em posições estratigráficas a camadas horizontais de Z real. Células acima do topo ou abaixo da base são NoData. Para obter as duas superfícies a partir dos poços, faça a krigagem do topo e da base dados pelas médias por zona.</translation>
    </message>
    <message>
      <source>Categories have no order, so the thresholds were ignored.</source>
      <translation>Categorias não têm ordem; os limiares foram ignorados.</translation>
    </message>
    <message>
      <source>Category</source>
      <translation>Categoria</translation>
    </message>
    <message>
      <source>Cell at X = {x}, Y = {y}</source>
      <translation>Célula em X = {x}, Y = {y}</translation>
    </message>
    <message>
      <source>Cell inspector</source>
      <translation>Inspetor de células</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>Tamanho da célula</translation>
    </message>
    <message>
      <source>Cells</source>
      <translation>Células</translation>
    </message>
    <message>
      <source>Cells in blocks that faults seal on every side: {count:,}. Such a block has no spill point, so it is filled to the deepest point of its top.</source>
      <translation>Células em blocos que as falhas selam por todos os lados: {count:,}. Um bloco assim não tem ponto de derrame, por isso é preenchido até o ponto mais profundo do seu topo.</translation>
    </message>
    <message>
      <source>Cells left as NoData</source>
      <translation>Células deixadas como NoData</translation>
    </message>
    <message>
      <source>Cells left as NoData because the trend or secondary raster has no value there: {count:,}.</source>
      <translation>Células deixadas como NoData porque o raster de tendência ou o secundário não tem valor ali: {count:,}.</translation>
    </message>
    <message>
      <source>Cells left as NoData for having no pressure drop or thickness: {count:,}.</source>
      <translation>Células deixadas como NoData por não terem queda de pressão ou espessura: {count:,}.</translation>
    </message>
    <message>
      <source>Cells left empty: {count} (lines {lines}). {reason}</source>
      <translation>Células deixadas vazias: {count} (linhas {lines}). {reason}</translation>
    </message>
    <message>
      <source>Cells left inactive for lacking another input: {count:,}.</source>
      <translation>Células deixadas inativas por falta de outra entrada: {count:,}.</translation>
    </message>
    <message>
      <source>Cells of NoData within the map: {count:,}. Fluid is taken to cross them freely, and they add nothing to a trap. If they are the gaps of faults that seal, give those (FAULTS).</source>
      <translation>Células NoData dentro do mapa: {count:,}. Supõe-se que o fluido as atravessa livremente, e elas nada somam a uma trapa. Se forem as lacunas de falhas selantes, informe essas falhas (FAULTS).</translation>
    </message>
    <message>
      <source>Cells of {name} far from all its other values, such as {value}: {count:,}. The map follows them. If they mean no value, declare that number as NoData.</source>
      <translation>Células de {name} muito distantes de todos os seus outros valores, como {value}: {count:,}. O mapa as acompanha. Se significam ausência de valor, declare esse número como NoData.</translation>
    </message>
    <message>
      <source>Cells of {name} taken as NoData for holding a marker such as -999.25: {count:,}.</source>
      <translation>Células de {name} consideradas NoData por conterem um marcador como -999.25: {count:,}.</translation>
    </message>
    <message>
      <source>Cells of {name} that add nothing, for lying outside the cells that its blocks were averaged from: {count:,}. If the stack was moved or resampled, do that first, and make the blocks after.</source>
      <translation>Células de {name} que nada somam, por ficarem fora das células que deram a média dos seus blocos: {count:,}. Se a pilha foi deslocada ou reamostrada, faça isso primeiro e crie os blocos depois.</translation>
    </message>
    <message>
      <source>Cells that hold a marker such as -999.25 are taken as NoData.</source>
      <translation>As células com um indicador como -999.25 são tomadas como NoData.</translation>
    </message>
    <message>
      <source>Cells tied to the wells: {count:,}. The largest correction is {largest}. What the map's slope does not explain, at most {spread}, spreads around the wells and fades to 0 within {reach}. The ranges move with the map, and keep their width.</source>
      <translation>Células amarradas aos poços: {count:,}. A maior correção é {largest}. O que a inclinação do mapa não explica, no máximo {spread}, se espalha ao redor dos poços e cai a 0 dentro de {reach}. As faixas se movem com o mapa e mantêm sua largura.</translation>
    </message>
    <message>
      <source>Cells where some layers are NoData, and add nothing: {count:,}.</source>
      <translation>Células em que algumas camadas são NoData e nada somam: {count:,}.</translation>
    </message>
    <message>
      <source>Cells whose pore compressibility was first cut to the range of {lowest:g} to {highest:g} per MPa: {count:,}. Larger values come of porosity near 0, and would upset a simulator.</source>
      <translation>Células cuja compressibilidade de poros foi antes limitada ao intervalo de {lowest:g} a {highest:g} por MPa: {count:,}. Valores maiores vêm de porosidade próxima de 0, e perturbariam um simulador.</translation>
    </message>
    <message>
      <source>Cells whose pore volume MULTPV brings to what the blocks hold: {count:,}.</source>
      <translation>Células cujo volume poroso o MULTPV ajusta ao que os blocos contêm: {count:,}.</translation>
    </message>
    <message>
      <source>Cells with NoData in some realizations: {count:,}. They are summarized over the others.</source>
      <translation>Células com NoData em algumas realizações: {count:,}. São resumidas com as demais realizações.</translation>
    </message>
    <message>
      <source>Cells with a negative thickness, taken as 0: {count:,}.</source>
      <translation>Células com espessura negativa, considerada 0: {count:,}.</translation>
    </message>
    <message>
      <source>Cells with no depth, which take that of the nearest cell: {count:,}.</source>
      <translation>Células sem profundidade, que recebem a da célula mais próxima: {count:,}.</translation>
    </message>
    <message>
      <source>Cells: {columns} × {rows} × {layers}, of which {count:,} are active. The others hold 0.</source>
      <translation>Células: {columns} × {rows} × {layers}, das quais {count:,} são ativas. As demais contêm 0.</translation>
    </message>
    <message>
      <source>Chance</source>
      <translation>Probabilidade</translation>
    </message>
    <message>
      <source>Chance of any column</source>
      <translation>Probabilidade de haver coluna</translation>
    </message>
    <message>
      <source>Chance of more, %</source>
      <translation>Chance de exceder, %</translation>
    </message>
    <message>
      <source>Chance of passing, %</source>
      <translation>Probabilidade de ultrapassar, %</translation>
    </message>
    <message>
      <source>Change a variogram's support</source>
      <translation>Mudar o suporte de um variograma</translation>
    </message>
    <message>
      <source>Change of support</source>
      <translation>Mudança de suporte</translation>
    </message>
    <message>
      <source>Check realizations</source>
      <translation>Verificar realizações</translation>
    </message>
    <message>
      <source>Check the CRS, and the unit of the coordinates.</source>
      <translation>Verifique o SRC e a unidade das coordenadas.</translation>
    </message>
    <message>
      <source>Choose at least one stack or raster for the section.</source>
      <translation>Escolha ao menos uma pilha ou um raster para a seção.</translation>
    </message>
    <message>
      <source>Choose at least two different fields. For one, use simulate.</source>
      <translation>Escolha pelo menos dois campos diferentes. Para um só, use simulate.</translation>
    </message>
    <message>
      <source>Choose the format, or end the file's name in .grdecl, .zmap, .gslib, .fgr or .gri.</source>
      <translation>Escolha o formato ou termine o nome do arquivo em .grdecl, .zmap, .gslib, .fgr ou .gri.</translation>
    </message>
    <message>
      <source>Choose the wells and a property.</source>
      <translation>Escolha os poços e uma propriedade.</translation>
    </message>
    <message>
      <source>Choose {parameter} from: {names}.</source>
      <translation>Escolha {parameter} entre: {names}.</translation>
    </message>
    <message>
      <source>Click a pair to see its wells on the map.</source>
      <translation>Clique em um par para ver seus poços no mapa.</translation>
    </message>
    <message>
      <source>Click the line's vertices on the map, and end with a right click. Escape starts again.</source>
      <translation>Clique nos vértices da linha no mapa e termine com o botão direito. Escape recomeça.</translation>
    </message>
    <message>
      <source>Click the map again</source>
      <translation>Voltar a clicar no mapa</translation>
    </message>
    <message>
      <source>Click the map to see the distribution at a cell.</source>
      <translation>Clique no mapa para ver a distribuição em uma célula.</translation>
    </message>
    <message>
      <source>Closer than {distance} the blocks overlap, and the model is not fitted there.</source>
      <translation>A menos de {distance}, os blocos se sobrepõem, e ali o modelo não é ajustado.</translation>
    </message>
    <message>
      <source>Closure and spill points</source>
      <translation>Fechamento e pontos de derrame</translation>
    </message>
    <message>
      <source>Cokrige</source>
      <translation>Cokrigagem</translation>
    </message>
    <message>
      <source>Cokriging with a second field cannot use errors of measurement. They were ignored.</source>
      <translation>A cokrigagem com um segundo campo não pode usar erros de medição. Eles foram ignorados.</translation>
    </message>
    <message>
      <source>Column height</source>
      <translation>Altura da coluna</translation>
    </message>
    <message>
      <source>Column heights</source>
      <translation>Alturas de coluna</translation>
    </message>
    <message>
      <source>Comma</source>
      <translation>Vírgula</translation>
    </message>
    <message>
      <source>Compaction</source>
      <translation>Compactação</translation>
    </message>
    <message>
      <source>Compaction coefficient</source>
      <translation>Coeficiente de compactação</translation>
    </message>
    <message>
      <source>Compaction coefficient Cm, 1/MPa</source>
      <translation>Coeficiente de compactação Cm, 1/MPa</translation>
    </message>
    <message>
      <source>Compaction is summed over {thickness} m of rock, under a pressure drop of {drop} MPa, on average.</source>
      <translation>A compactação é somada em {thickness} m de rocha, sob queda de pressão de {drop} MPa, em média.</translation>
    </message>
    <message>
      <source>Compaction, m</source>
      <translation>Compactação, m</translation>
    </message>
    <message>
      <source>Compiling for this machine. Only a first run has to wait for it.</source>
      <translation>Compilando para esta máquina. Só a primeira execução precisa esperar por isso.</translation>
    </message>
    <message>
      <source>Computes the M modulus from density and sonic, and continues it to a porosity of 0, for each well and for all. With a shear sonic it does the same for K and G. Spikes and washouts are given no weight. It also measures how the logs scatter about these relations, and fits strength and static moduli to any tests on cores.
Select the samples of one rock type first, or give the facies field. Give the output file to the geomechanics algorithms.</source>
      <translation>Calcula o módulo M a partir da densidade e do sônico e o extrapola até a porosidade 0, para cada poço e para todos. Com um sônico cisalhante, faz o mesmo para K e G. Picos e arrombamentos não recebem peso. Também mede a dispersão dos perfis em torno dessas relações e ajusta a resistência e os módulos estáticos aos ensaios em testemunhos, se houver.
Selecione antes as amostras de um só tipo de rocha, ou informe o campo de fácies. Use o arquivo de saída nos algoritmos de geomecânica.</translation>
    </message>
    <message>
      <source>Computing with NumPy, because numba is switched off.</source>
      <translation>Calculando com o NumPy, pois o numba está desativado.</translation>
    </message>
    <message>
      <source>Computing with NumPy, which gives the same results more slowly. numba is not available ({reason}).</source>
      <translation>Calculando com o NumPy, que dá os mesmos resultados mais devagar. O numba não está disponível ({reason}).</translation>
    </message>
    <message>
      <source>Computing with numba where the work is large enough to gain from it, and otherwise with NumPy.</source>
      <translation>Calculando com o numba onde o trabalho é grande o bastante para aproveitá-lo, e com o NumPy no restante.</translation>
    </message>
    <message>
      <source>Conditioning by kriging</source>
      <translation>Condicionamento por krigagem</translation>
    </message>
    <message>
      <source>Constraint by the wells</source>
      <translation>Controle dos poços</translation>
    </message>
    <message>
      <source>Continuity is greatest along azimuth {azimuth:.0f}°, give or take {margin:.0f}°, and is about {ratio:.1f} times that across it.</source>
      <translation>A continuidade é máxima no azimute {azimuth:.0f}°, mais ou menos {margin:.0f}°, e é cerca de {ratio:.1f} vezes a transversal.</translation>
    </message>
    <message>
      <source>Continuity is greatest along azimuth {azimuth:g}°, about {ratio:.1f} times that across it. A trend looks the same, along its contours.</source>
      <translation>A continuidade é máxima no azimute {azimuth:g}°, cerca de {ratio:.1f} vezes a transversal. Uma tendência tem o mesmo aspecto, ao longo de suas isolinhas.</translation>
    </message>
    <message>
      <source>Contour interval</source>
      <translation>Intervalo entre curvas</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>Curvas de contorno</translation>
    </message>
    <message>
      <source>Contours of {band}: every {interval}.</source>
      <translation>Curvas de contorno de {band}: a cada {interval}.</translation>
    </message>
    <message>
      <source>Contours stop at these lines, and do not crowd along them.</source>
      <translation>As curvas param nestas linhas e não se acumulam ao longo delas.</translation>
    </message>
    <message>
      <source>Convergence</source>
      <translation>Convergência</translation>
    </message>
    <message>
      <source>Coordinates could not be taken from {source} to {target}. Check the CRS of each input.</source>
      <translation>Não foi possível converter as coordenadas de {source} para {target}. Verifique o SRC de cada entrada.</translation>
    </message>
    <message>
      <source>Coordinates need a row for each sample, with 1, 2 or 3 columns.</source>
      <translation>As coordenadas exigem uma linha por amostra, com 1, 2 ou 3 colunas.</translation>
    </message>
    <message>
      <source>Copy the grid of</source>
      <translation>Copiar a grade de</translation>
    </message>
    <message>
      <source>Correct a histogram for support</source>
      <translation>Corrigir o suporte de um histograma</translation>
    </message>
    <message>
      <source>Correct the maps so that the cell of each well equals it. The correction fades within the well spacing, and stops at faults.</source>
      <translation>Corrige os mapas para que a célula de cada poço seja igual a ele. A correção se dissipa dentro do espaçamento entre poços e para nas falhas.</translation>
    </message>
    <message>
      <source>Corrected raster</source>
      <translation>Raster corrigido</translation>
    </message>
    <message>
      <source>Corrected values outside the possible ones: {count:,}. They were left as they are, to keep the mean. The lognormal correction gives no negative value.</source>
      <translation>Valores corrigidos fora dos possíveis: {count:,}. Foram deixados como estão, para manter a média. A correção lognormal não dá valor negativo.</translation>
    </message>
    <message>
      <source>Corrected wells</source>
      <translation>Poços corrigidos</translation>
    </message>
    <message>
      <source>Correction</source>
      <translation>Correção</translation>
    </message>
    <message>
      <source>Correlation</source>
      <translation>Correlação</translation>
    </message>
    <message>
      <source>Correlation with it</source>
      <translation>Correlação com ele</translation>
    </message>
    <message>
      <source>Correlation {value:.2f}. The ellipses should hold 50 % and 90 % of the pairs.</source>
      <translation>Correlação {value:.2f}. As elipses devem conter 50 % e 90 % dos pares.</translation>
    </message>
    <message>
      <source>Create a synthetic sample field</source>
      <translation>Criar campo sintético de exemplo</translation>
    </message>
    <message>
      <source>Creep and the collapse of pores, which add to elastic compaction.</source>
      <translation>A fluência e o colapso de poros, que se somam à compactação elástica.</translation>
    </message>
    <message>
      <source>Cressie-Hawkins and Dowd give nonsense on an indicator. Use Matheron or an integral estimator.</source>
      <translation>Cressie-Hawkins e Dowd dão resultados sem sentido com um indicador. Use Matheron ou um estimador integral.</translation>
    </message>
    <message>
      <source>Cross sills</source>
      <translation>Patamares cruzados</translation>
    </message>
    <message>
      <source>Cross-validate a model</source>
      <translation>Validação cruzada de um modelo</translation>
    </message>
    <message>
      <source>Cross-validation</source>
      <translation>Validação cruzada</translation>
    </message>
    <message>
      <source>Cross-validation contradicts the model that was given. At {count} hidden wells its probabilities run from {low:.2f} to {high:.2f} and are typically off by {error:.2f}, against {baseline:.2f} for the plain proportion. Add a nugget, take a spherical or exponential shape, or leave it to be fitted.</source>
      <translation>A validação cruzada contradiz o modelo informado. Em {count} poços ocultos suas probabilidades vão de {low:.2f} a {high:.2f} com erro típico de {error:.2f}, contra {baseline:.2f} da proporção simples. Acrescente efeito pepita, escolha uma forma esférica ou exponencial, ou deixe que seja ajustado.</translation>
    </message>
    <message>
      <source>Cross-validation contradicts the model that was given. At {count} hidden wells the errors are {ratio} times the size that it states, and {share:.0f} % fell between q10 and q90, where 80 % should. The typical error is {error}, against {baseline} for the plain average. {verdict}</source>
      <translation>A validação cruzada contradiz o modelo informado. Em {count} poços ocultos os erros são {ratio} vezes os que ele declara, e {share:.0f} % ficaram entre q10 e q90, quando deveriam ser 80 %. O erro típico é {error}, contra {baseline} da média simples. {verdict}</translation>
    </message>
    <message>
      <source>Cross-validation needs at least 2 wells.</source>
      <translation>A validação cruzada exige pelo menos 2 poços.</translation>
    </message>
    <message>
      <source>Cross-validation tests the map only near the wells, and cannot test the rest. {share:.0f} % of the map is extrapolated.</source>
      <translation>A validação cruzada testa o mapa só perto dos poços, e não pode testar o resto. {share:.0f} % do mapa é extrapolado.</translation>
    </message>
    <message>
      <source>Cross-validation: RMSE {rmse}, against {baseline} for the plain average. Standardized error {ratio:.2f} (ideal: 1). Between q10 and q90: {share:.0f} % (ideal: 80).</source>
      <translation>Validação cruzada: RMSE {rmse}, contra {baseline} da média simples. Erro padronizado {ratio:.2f} (ideal: 1). Entre q10 e q90: {share:.0f} % (ideal: 80).</translation>
    </message>
    <message>
      <source>Cross-variogram of {subject} and {second}</source>
      <translation>Variograma cruzado de {subject} e {second}</translation>
    </message>
    <message>
      <source>Crossover</source>
      <translation>Cruzamento</translation>
    </message>
    <message>
      <source>Crossover and mutation are percentages from 0 to 100, and the tolerance is 0 or more.</source>
      <translation>Cruzamento e mutação são porcentagens de 0 a 100, e a tolerância é 0 ou mais.</translation>
    </message>
    <message>
      <source>Crowded wells count for less. Declustering by cells of size {size} takes the mean from {raw} to {mean}.</source>
      <translation>Poços agrupados contam menos. O desagrupamento por células de tamanho {size} leva a média de {raw} para {mean}.</translation>
    </message>
    <message>
      <source>Cubic</source>
      <translation>Cúbico</translation>
    </message>
    <message>
      <source>Cubic polynomial</source>
      <translation>Polinômio cúbico</translation>
    </message>
    <message>
      <source>Cumulative distribution</source>
      <translation>Distribuição acumulada</translation>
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
      <translation>As curvas de texto foram omitidas: {names}.</translation>
    </message>
    <message>
      <source>Curves whose unit differs between files, and was not converted: {names}.</source>
      <translation>Curvas cuja unidade difere entre arquivos e não foi convertida: {names}.</translation>
    </message>
    <message>
      <source>Cutoff</source>
      <translation>Corte</translation>
    </message>
    <message>
      <source>DEPTH_RASTER has no value under {percent:.0f} % of the compaction. Check its extent and CRS.</source>
      <translation>DEPTH_RASTER não tem valor sob {percent:.0f} % da compactação. Verifique sua extensão e seu SRC.</translation>
    </message>
    <message>
      <source>DEPTH_RASTER is negative, so it is taken as an elevation, with the ground or the seabed at 0.</source>
      <translation>DEPTH_RASTER é negativo, por isso é tomado como elevação, com o terreno ou o fundo do mar em 0.</translation>
    </message>
    <message>
      <source>DEPTH_RASTER must be a 2-D map of depths, and {name} is not one.</source>
      <translation>DEPTH_RASTER deve ser um mapa 2D de profundidades, e {name} não é.</translation>
    </message>
    <message>
      <source>DISTRIBUTIONS names {name} twice. Give it one distribution.</source>
      <translation>DISTRIBUTIONS cita {name} duas vezes. Informe uma só distribuição.</translation>
    </message>
    <message>
      <source>DISTRIBUTIONS names “{name}”, which is not an input that is one number. Choose from {names}.</source>
      <translation>DISTRIBUTIONS cita “{name}”, que não é uma entrada de um só número. Escolha entre {names}.</translation>
    </message>
    <message>
      <source>DISTRIBUTIONS needs realizations to draw for, and the input is one map. Simulate porosity.</source>
      <translation>DISTRIBUTIONS precisa de realizações para as quais sortear valores, e a entrada é um só mapa. Simule a porosidade.</translation>
    </message>
    <message>
      <source>Dask scheduler</source>
      <translation>Agendador Dask</translation>
    </message>
    <message>
      <source>Datum elevation</source>
      <translation>Cota do datum</translation>
    </message>
    <message>
      <source>Decay of M</source>
      <translation>Decaimento de M</translation>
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
      <translation>Desagrupar por células</translation>
    </message>
    <message>
      <source>Declustered</source>
      <translation>Desagrupado</translation>
    </message>
    <message>
      <source>Declustered mean</source>
      <translation>Média desagrupada</translation>
    </message>
    <message>
      <source>Declustered median</source>
      <translation>Mediana desagrupada</translation>
    </message>
    <message>
      <source>Declustered standard deviation</source>
      <translation>Desvio padrão desagrupado</translation>
    </message>
    <message>
      <source>Declustered wells</source>
      <translation>Poços desagrupados</translation>
    </message>
    <message>
      <source>Declustering by polygons needs at least 2 wells at different positions.</source>
      <translation>O desagrupamento por polígonos exige pelo menos 2 poços em posições diferentes.</translation>
    </message>
    <message>
      <source>Declustering by polygons needs both X and Y. For samples with one coordinate, use cells.</source>
      <translation>O desagrupamento por polígonos exige X e Y. Para amostras com uma só coordenada, use células.</translation>
    </message>
    <message>
      <source>Declustering gives crowded wells less weight.</source>
      <translation>O desagrupamento dá menos peso aos poços agrupados.</translation>
    </message>
    <message>
      <source>Declustering takes the mean from {raw} to {mean}.</source>
      <translation>O desagrupamento leva a média de {raw} para {mean}.</translation>
    </message>
    <message>
      <source>Declustering weights of your own.</source>
      <translation>Seus próprios pesos de desagrupamento.</translation>
    </message>
    <message>
      <source>Deepest subsidence, m</source>
      <translation>Subsidência máxima, m</translation>
    </message>
    <message>
      <source>Deepest subsidence, median, m</source>
      <translation>Subsidência máxima, mediana, m</translation>
    </message>
    <message>
      <source>Deepest subsidence, q10, m</source>
      <translation>Subsidência máxima, q10, m</translation>
    </message>
    <message>
      <source>Deepest subsidence, q90, m</source>
      <translation>Subsidência máxima, q90, m</translation>
    </message>
    <message>
      <source>Default</source>
      <translation>Valor padrão</translation>
    </message>
    <message>
      <source>Degree of the trend in X and Y</source>
      <translation>Grau da tendência em X e Y</translation>
    </message>
    <message>
      <source>Degree of the trend in Z</source>
      <translation>Grau da tendência em Z</translation>
    </message>
    <message>
      <source>Degrees clockwise from north, as in 0; 90. Empty: all directions.</source>
      <translation>Graus no sentido horário a partir do norte, como 0; 90. Vazio: todas as direções.</translation>
    </message>
    <message>
      <source>Density</source>
      <translation>Densidade</translation>
    </message>
    <message>
      <source>Density, g/cm³</source>
      <translation>Densidade, g/cm³</translation>
    </message>
    <message>
      <source>Depth</source>
      <translation>Profundidade</translation>
    </message>
    <message>
      <source>Depth as a raster or stack</source>
      <translation>Profundidade como raster ou pilha</translation>
    </message>
    <message>
      <source>Depth column of the tops</source>
      <translation>Coluna de profundidade dos topos</translation>
    </message>
    <message>
      <source>Depth of the reservoir</source>
      <translation>Profundidade do reservatório</translation>
    </message>
    <message>
      <source>Depth slices</source>
      <translation>Fatias de profundidade</translation>
    </message>
    <message>
      <source>Depth, elevation or stratigraphic position. It makes the job 3-D.</source>
      <translation>Profundidade, cota ou posição estratigráfica. Torna a tarefa 3D.</translation>
    </message>
    <message>
      <source>Depths are taken to start at the header's elevation {name}.</source>
      <translation>Considera-se que as profundidades partem da cota {name} do cabeçalho.</translation>
    </message>
    <message>
      <source>Depths were converted from {unit}.</source>
      <translation>As profundidades foram convertidas de {unit}.</translation>
    </message>
    <message>
      <source>Describe the wells</source>
      <translation>Descrever os poços</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Detect: by a field's name, such as thickness_ft, or meters on a map in meters.</source>
      <translation>Detectar: pelo nome de um campo, como thickness_ft, ou metros em um mapa em metros.</translation>
    </message>
    <message>
      <source>Detect: by the field's name, or by the sign.</source>
      <translation>Detectar: pelo nome do campo ou pelo sinal.</translation>
    </message>
    <message>
      <source>Detect: by the top against the base, by the field's name, or by the sign.</source>
      <translation>Detectar: pelo topo em relação à base, pelo nome do campo ou pelo sinal.</translation>
    </message>
    <message>
      <source>Detect: feet if the thickness raster's or Z field's name ends in _ft, else meters. The result is in meters.</source>
      <translation>Detectar: pés se o nome do raster de espessura ou do campo Z terminar em _ft; senão, metros. O resultado é em metros.</translation>
    </message>
    <message>
      <source>Detrended wells</source>
      <translation>Poços sem tendência</translation>
    </message>
    <message>
      <source>Deviation surveys</source>
      <translation>Levantamentos direcionais</translation>
    </message>
    <message>
      <source>Difference in Z</source>
      <translation>Diferença em Z</translation>
    </message>
    <message>
      <source>Different wells that share a name are kept apart: {count} ({names}).</source>
      <translation>Poços diferentes que compartilham um nome são mantidos separados: {count} ({names}).</translation>
    </message>
    <message>
      <source>Direct</source>
      <translation>Direto</translation>
    </message>
    <message>
      <source>Direct integrates any model. Indirect uses published regressions for one spherical structure.</source>
      <translation>O direto integra qualquer modelo. O indireto usa regressões publicadas para uma estrutura esférica.</translation>
    </message>
    <message>
      <source>Direction</source>
      <translation>Direção</translation>
    </message>
    <message>
      <source>Distance</source>
      <translation>Distância</translation>
    </message>
    <message>
      <source>Distance along the line</source>
      <translation>Distância ao longo da linha</translation>
    </message>
    <message>
      <source>Distance to the nearest well</source>
      <translation>Distância ao poço mais próximo</translation>
    </message>
    <message>
      <source>Distance, m</source>
      <translation>Distância, m</translation>
    </message>
    <message>
      <source>Distribution</source>
      <translation>Distribuição</translation>
    </message>
    <message>
      <source>Do the probabilities hold?</source>
      <translation>As probabilidades se confirmam?</translation>
    </message>
    <message>
      <source>Dotted: each search's own curve. Solid: the joined model.</source>
      <translation>Pontilhada: a curva de cada busca. Contínua: o modelo unido.</translation>
    </message>
    <message>
      <source>Drag an end of the ellipse to set that range and the azimuth.</source>
      <translation>Arraste uma ponta da elipse para definir esse alcance e o azimute.</translation>
    </message>
    <message>
      <source>Drag the nugget, the range or the sill. Numbers count pairs; hollow points have too few.</source>
      <translation>Arraste o efeito pepita, o alcance ou o patamar. Os números contam pares; os pontos vazados têm poucos demais.</translation>
    </message>
    <message>
      <source>Draw a line</source>
      <translation>Desenhar uma linha</translation>
    </message>
    <message>
      <source>Draw a section</source>
      <translation>Desenhar uma seção</translation>
    </message>
    <message>
      <source>Drawn for each realization, in place of a number. Such as CONTACT=uniform(1690, 1710); WATER_SATURATION=triangular(0.2, 0.25, 0.4). There are also normal(mean, standard deviation) and lognormal(q10, q90).</source>
      <translation>Sorteados em cada realização, no lugar de um número. Por exemplo, CONTACT=uniform(1690, 1710); WATER_SATURATION=triangular(0.2, 0.25, 0.4). Há também normal(média, desvio padrão) e lognormal(q10, q90).</translation>
    </message>
    <message>
      <source>Drawn for each realization, in place of the numbers {names}. Such as {example}. The kinds are uniform(low, high), triangular(low, mode, high), normal(mean, standard deviation) and lognormal(q10, q90).</source>
      <translation>Sorteados em cada realização, no lugar dos números {names}. Por exemplo, {example}. Os tipos são uniform(mínimo, máximo), triangular(mínimo, moda, máximo), normal(média, desvio padrão) e lognormal(q10, q90).</translation>
    </message>
    <message>
      <source>Draws equally likely maps of rock types that honor the wells, by sequential indicator simulation in 2-D or 3-D. The realizations differ in their proportions and variograms too, as far as the wells leave those in doubt. Proportions or a model that you give are taken as true.
Summarize the output to get each one's probability and the most likely, or give it to a simulation to model a property within each facies.</source>
      <translation>Gera mapas equiprováveis de tipos de rocha que honram os poços, por simulação sequencial de indicadores em 2D ou 3D. As realizações diferem também nas proporções e nos variogramas, na medida em que os poços os deixam em dúvida. As proporções ou o modelo que você informar são considerados verdadeiros.
Resuma a saída para obter a probabilidade de cada tipo e o mais provável, ou passe-a a uma simulação para modelar uma propriedade dentro de cada fácies.</translation>
    </message>
    <message>
      <source>Draws equally likely maps that honor the wells, their histogram and their variogram, by Gaussian simulation in 2-D or 3-D. With no model given, the automatic fit is used. A secondary raster, faults and facies can guide it. With no wells, it draws unconditional fields from a model.
The output has a band for each realization. Summarize it to get medians and probabilities.</source>
      <translation>Gera mapas equiprováveis que honram os poços, seu histograma e seu variograma, por simulação gaussiana em 2D ou 3D. Sem modelo informado, usa-se o ajuste automático. Um raster secundário, falhas e fácies podem guiá-la. Sem poços, gera campos não condicionais a partir de um modelo.
A saída tem uma banda por realização. Resuma-a para obter medianas e probabilidades.</translation>
    </message>
    <message>
      <source>Draws labeled contours of one band of any raster or stack, at a round interval unless you give one. Index contours are heavier.
The lines end at NoData, and at the faults that you give.</source>
      <translation>Traça curvas de contorno rotuladas de uma banda de qualquer raster ou pilha, com intervalo redondo, a menos que você informe um. As curvas mestras são mais grossas.
As linhas terminam em NoData e nas falhas que você informar.</translation>
    </message>
    <message>
      <source>Draws realizations of several fields together, in 2-D or 3-D. Each keeps its own histogram, limits and range, and together they keep the correlations that the wells show. A well may lack some of the fields.
Use it where properties are multiplied or cut off together, as in volumes: simulated apart, related properties give too narrow a range. The stacks stay in step through volumes, exports and geomechanics.</source>
      <translation>Gera realizações de vários campos em conjunto, em 2D ou 3D. Cada um mantém seu histograma, seus limites e seu alcance, e juntos mantêm as correlações que os poços mostram. Alguns campos podem faltar em um poço.
Use quando as propriedades são multiplicadas ou recebem cortes em conjunto, como nos volumes: simuladas em separado, propriedades relacionadas dão uma faixa estreita demais. As pilhas continuam pareadas nos volumes, nas exportações e na geomecânica.</translation>
    </message>
    <message>
      <source>Dynamic</source>
      <translation>Dinâmicos</translation>
    </message>
    <message>
      <source>Dynamic E, GPa</source>
      <translation>E dinâmico, GPa</translation>
    </message>
    <message>
      <source>Each bar runs from P90 to P10 when only that input varies, and the others keep their median case.</source>
      <translation>Cada barra vai de P90 a P10 quando só essa entrada varia e as demais ficam em seu caso mediano.</translation>
    </message>
    <message>
      <source>Each block takes the commonest category of its cells.</source>
      <translation>Cada bloco recebe a categoria mais frequente de suas células.</translation>
    </message>
    <message>
      <source>Each cell is drawn from up to this many earlier cells, and as many samples. Nested structures with different axes take twice the cells. Empty: 24, or 48 in 3-D.</source>
      <translation>Cada célula é simulada a partir de até este número de células anteriores, e outras tantas amostras. Estruturas imbricadas com eixos diferentes usam o dobro de células. Vazio: 24, ou 48 em 3D.</translation>
    </message>
    <message>
      <source>Each elevation is {datum} less the top's depth, which is true only in vertical wells.</source>
      <translation>Cada cota é {datum} menos a profundidade do topo, o que só vale em poços verticais.</translation>
    </message>
    <message>
      <source>Each estimate uses all the samples.</source>
      <translation>Cada estimativa usa todas as amostras.</translation>
    </message>
    <message>
      <source>Each estimate uses up to {count} of the nearest samples.</source>
      <translation>Cada estimativa usa até {count} das amostras mais próximas.</translation>
    </message>
    <message>
      <source>Each facies has its own model, so no model file was written. The log lists them.</source>
      <translation>Cada fácies tem seu modelo; nenhum arquivo de modelo foi gravado. O log os lista.</translation>
    </message>
    <message>
      <source>Each form was fitted, and scored by how much more likely than pure noise it makes the wells, less a price for each parameter. The wells hardly tell apart models within 2 points of each other.</source>
      <translation>Cada formulação foi ajustada e pontuada por quanto torna os poços mais prováveis do que o ruído puro, menos uma penalidade por parâmetro. Os poços mal distinguem modelos a até 2 pontos um do outro.</translation>
    </message>
    <message>
      <source>Each gain allows for the wells before it, so the gains add up. The map shows the gain alone.</source>
      <translation>Cada ganho leva em conta os poços anteriores, e os ganhos se somam. O mapa mostra o ganho isolado.</translation>
    </message>
    <message>
      <source>Each is the most likely variogram of a field's normal scores. Where a field follows others, it is that of what they leave unexplained.</source>
      <translation>Cada um é o variograma mais provável dos escores normais de um campo. Se um campo segue outros, é o do que eles não explicam.</translation>
    </message>
    <message>
      <source>Each property needs a field of its own, with one value for each well. Average logs by zone first.</source>
      <translation>Cada propriedade precisa de um campo próprio, com um valor por poço. Calcule antes a média dos perfis por zona.</translation>
    </message>
    <message>
      <source>Each realization departs from the model by chance, more so where the range is long against the grid. Their mean follows the model at short distances, and is drawn toward the wells' own variogram at long ones.</source>
      <translation>Cada realização se afasta do modelo por acaso, sobretudo se o alcance é longo em relação à grade. A média delas segue o modelo a curtas distâncias e tende ao variograma dos próprios poços nas longas.</translation>
    </message>
    <message>
      <source>Each sample against the cell that holds it.</source>
      <translation>Cada amostra contra a célula que a contém.</translation>
    </message>
    <message>
      <source>Each sample's standard deviation, in the property's unit. The map then need not pass through it.</source>
      <translation>O desvio padrão de cada amostra, na unidade da propriedade. O mapa então não precisa passar por ela.</translation>
    </message>
    <message>
      <source>Each shape's four curves were joined into one model. They are ranked by the error at hidden wells.</source>
      <translation>As quatro curvas de cada forma foram unidas em um modelo. Eles são ordenados pelo erro nos poços ocultos.</translation>
    </message>
    <message>
      <source>Each shape's range in every direction.</source>
      <translation>O alcance de cada forma em todas as direções.</translation>
    </message>
    <message>
      <source>Each value is the average over a block of {sides}.</source>
      <translation>Cada valor é a média em um bloco de {sides}.</translation>
    </message>
    <message>
      <source>Each value is the mean over a block {size} wide, which varies less than a well does.</source>
      <translation>Cada valor é a média de um bloco de {size} de largura, que varia menos que um poço.</translation>
    </message>
    <message>
      <source>Each well was hidden and predicted from the others. The mean error, estimate less measured, is {error}. The standardized error is {standardized}, where 1 is ideal. The test is a little kind to a model that was fitted to these wells, and it says nothing of areas far from any well.</source>
      <translation>Cada poço foi ocultado e previsto a partir dos demais. O erro médio, estimado menos medido, é {error}. O erro padronizado é {standardized}, sendo 1 o ideal. O teste favorece um pouco um modelo ajustado a estes poços, e nada diz sobre áreas distantes de qualquer poço.</translation>
    </message>
    <message>
      <source>Each well's mean.</source>
      <translation>A média de cada poço.</translation>
    </message>
    <message>
      <source>Each well's value, the map's value in its cell, and the mistie: the map less the well.</source>
      <translation>O valor de cada poço, o do mapa em sua célula e o erro de amarração: o mapa menos o poço.</translation>
    </message>
    <message>
      <source>Each with its well, distance and offset.</source>
      <translation>Cada um com seu poço, sua distância e seu afastamento.</translation>
    </message>
    <message>
      <source>Each {kind} file holds one map. Choose the layer, from 1 to {count}.</source>
      <translation>Cada arquivo {kind} contém um só mapa. Escolha a camada, de 1 a {count}.</translation>
    </message>
    <message>
      <source>Each {kind} file holds one map. Export each property by itself.</source>
      <translation>Cada arquivo {kind} contém um só mapa. Exporte cada propriedade separadamente.</translation>
    </message>
    <message>
      <source>East; north; Z, between the two centers, for the estimation variance. Empty: none.</source>
      <translation>Leste; norte; Z, entre os dois centros, para a variância de estimação. Vazio: nenhum.</translation>
    </message>
    <message>
      <source>Eastward</source>
      <translation>Para leste</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>Cota</translation>
    </message>
    <message>
      <source>Elevation of the depth datum</source>
      <translation>Cota do datum de profundidade</translation>
    </message>
    <message>
      <source>Elevation or depth. A vertical one gives true thicknesses.</source>
      <translation>Cota ou profundidade. Se for vertical, dá espessuras reais.</translation>
    </message>
    <message>
      <source>Elevations are from the curve {name}.</source>
      <translation>As cotas vêm da curva {name}.</translation>
    </message>
    <message>
      <source>Empty: 1.5 times the spacing of sparse wells.</source>
      <translation>Vazio: 1.5 vez o espaçamento dos poços esparsos.</translation>
    </message>
    <message>
      <source>Empty: about as thick as the input's, up to 200.</source>
      <translation>Vazio: de espessura próxima à das de entrada, até 200.</translation>
    </message>
    <message>
      <source>Empty: as many as reach half the extent of the wells.</source>
      <translation>Vazio: quantos cobrirem metade da extensão dos poços.</translation>
    </message>
    <message>
      <source>Empty: by the ending of the file's name.</source>
      <translation>Vazio: pela extensão do nome do arquivo.</translation>
    </message>
    <message>
      <source>Empty: found by its usual names.</source>
      <translation>Vazio: encontrado pelos nomes usuais.</translation>
    </message>
    <message>
      <source>Empty: guessed from the header and the values.</source>
      <translation>Vazio: deduzido do cabeçalho e dos valores.</translation>
    </message>
    <message>
      <source>Empty: guessed from the header.</source>
      <translation>Vazio: deduzido do cabeçalho.</translation>
    </message>
    <message>
      <source>Empty: no limit.</source>
      <translation>Vazio: sem limite.</translation>
    </message>
    <message>
      <source>Empty: that of the two surfaces.</source>
      <translation>Vazio: o das duas superfícies.</translation>
    </message>
    <message>
      <source>Empty: the property itself.</source>
      <translation>Vazio: a própria propriedade.</translation>
    </message>
    <message>
      <source>Empty: to half the length of a log.</source>
      <translation>Vazio: até metade do comprimento de um perfil.</translation>
    </message>
    <message>
      <source>Empty: what the model's file records, or a point.</source>
      <translation>Vazio: o registrado no arquivo do modelo, ou um ponto.</translation>
    </message>
    <message>
      <source>Enable Processing in Plugins &gt; Manage and Install Plugins.</source>
      <translation>Ative o Processamento em Complementos &gt; Gerenciar e Instalar Complementos.</translation>
    </message>
    <message>
      <source>Encoding</source>
      <translation>Codificação</translation>
    </message>
    <message>
      <source>Ends of faults that lie within {cells:g} cells of a fault and do not touch it: {count}. Fluid passes any gap there. Extend those that should seal.</source>
      <translation>Extremidades de falhas a menos de {cells:g} células de uma falha, sem tocá-la: {count}. O fluido passa por qualquer lacuna ali. Prolongue as que devem selar.</translation>
    </message>
    <message>
      <source>Error over its stated standard deviation</source>
      <translation>Erro sobre seu desvio padrão declarado</translation>
    </message>
    <message>
      <source>Error: {problem}</source>
      <translation>Erro: {problem}</translation>
    </message>
    <message>
      <source>Errors</source>
      <translation>Erros</translation>
    </message>
    <message>
      <source>Errors at the wells</source>
      <translation>Erros nos poços</translation>
    </message>
    <message>
      <source>Errors on the map</source>
      <translation>Erros no mapa</translation>
    </message>
    <message>
      <source>Estimate each cell's average, not its center.</source>
      <translation>Estimar a média de cada célula, não o seu centro.</translation>
    </message>
    <message>
      <source>Estimates a property with the help of a second one. Give either a second field, known at more rows than the first, or a raster such as a seismic attribute.
For a field, a linear model of coregionalization is fitted, and is always valid. For a raster, the correlation is estimated from the wells.</source>
      <translation>Estima uma propriedade com a ajuda de uma segunda. Informe um segundo campo, conhecido em mais linhas que o primeiro, ou um raster, como um atributo sísmico.
Para um campo, ajusta-se um modelo linear de corregionalização, sempre válido. Para um raster, a correlação é estimada a partir dos poços.</translation>
    </message>
    <message>
      <source>Estimates at points have no grid. Write them as a table.</source>
      <translation>As estimativas em pontos não têm grade. Grave-as como tabela.</translation>
    </message>
    <message>
      <source>Estimates at the targets</source>
      <translation>Estimativas nos alvos</translation>
    </message>
    <message>
      <source>Estimates far outside the range of the wells: {count:,}. A drift or a smooth model is being extrapolated: see stddev there, and use more neighbors, a simpler trend or a boundary.</source>
      <translation>Estimativas muito fora da faixa de valores dos poços: {count:,}. Uma deriva ou um modelo suave está sendo extrapolado: veja stddev nesses locais e use mais vizinhos, uma tendência mais simples ou um limite.</translation>
    </message>
    <message>
      <source>Estimates held at MINIMUM or MAXIMUM: {count:,} of {total:,}. Their stddev takes no account of that. Multi-Gaussian kriging follows the wells' histogram, and needs neither limit.</source>
      <translation>Estimativas retidas em MINIMUM ou MAXIMUM: {count:,} de {total:,}. Seu stddev não leva isso em conta. A krigagem multigaussiana segue o histograma dos poços e dispensa os dois limites.</translation>
    </message>
    <message>
      <source>Estimator</source>
      <translation>Estimador</translation>
    </message>
    <message>
      <source>Every file in it and below it that ends in .las.</source>
      <translation>Todo arquivo terminado em .las nela e nas subpastas.</translation>
    </message>
    <message>
      <source>Every line, with its name or id.</source>
      <translation>Todas as linhas, com seu nome ou id.</translation>
    </message>
    <message>
      <source>Every sample is {name}, so there is nothing to simulate.</source>
      <translation>Todas as amostras são {name}; não há o que simular.</translation>
    </message>
    <message>
      <source>Every sample needs a weight of 0 or more, and some above 0. Check the weights at {where}.</source>
      <translation>Toda amostra precisa de peso 0 ou mais, e algumas, acima de 0. Verifique os pesos em {where}.</translation>
    </message>
    <message>
      <source>Every sample on a cell's center is honored exactly.</source>
      <translation>Toda amostra no centro de uma célula é honrada exatamente.</translation>
    </message>
    <message>
      <source>Every second realization is high where the one before is low. The median then has no sampling noise. Switch it off where realizations must be independent.</source>
      <translation>Em cada par, a segunda realização é alta onde a primeira é baixa. Assim, a mediana não tem ruído amostral. Desative se as realizações tiverem de ser independentes.</translation>
    </message>
    <message>
      <source>Every well has the same value, so all variation in the result comes from the model.</source>
      <translation>Todos os poços têm o mesmo valor; toda a variação do resultado vem do modelo.</translation>
    </message>
    <message>
      <source>Every well has the same value, {value:g}, so there is no variation to work on. Check the field.</source>
      <translation>Todos os poços têm o mesmo valor, {value:g}; não há variação com que trabalhar. Verifique o campo.</translation>
    </message>
    <message>
      <source>Every well has the same value, {value:g}.</source>
      <translation>Todos os poços têm o mesmo valor, {value:g}.</translation>
    </message>
    <message>
      <source>Exact</source>
      <translation>Exato</translation>
    </message>
    <message>
      <source>Exact maps are quick and smooth. Automatic is exact, unless realizations are counted or kept, or blocks or sums need them.</source>
      <translation>Os mapas exatos são rápidos e suaves. O automático é exato, a menos que se informe um número de realizações, elas sejam guardadas, ou blocos ou somas precisem delas.</translation>
    </message>
    <message>
      <source>Exceedance curve</source>
      <translation>Curva de excedência</translation>
    </message>
    <message>
      <source>Excess kurtosis</source>
      <translation>Excesso de curtose</translation>
    </message>
    <message>
      <source>Expected ( and a range, as in spherical(1500).</source>
      <translation>Esperava-se ( e um alcance, como em spherical(1500).</translation>
    </message>
    <message>
      <source>Expected + or the end of the model.</source>
      <translation>Esperava-se + ou o fim do modelo.</translation>
    </message>
    <message>
      <source>Expected = and a number.</source>
      <translation>Esperava-se = e um número.</translation>
    </message>
    <message>
      <source>Expected a comma or ).</source>
      <translation>Esperava-se uma vírgula ou ).</translation>
    </message>
    <message>
      <source>Expected a number.</source>
      <translation>Esperava-se um número.</translation>
    </message>
    <message>
      <source>Expected a range: a distance, or inf.</source>
      <translation>Esperava-se um alcance: uma distância, ou inf.</translation>
    </message>
    <message>
      <source>Expected a shape: {shapes}.</source>
      <translation>Esperava-se uma forma: {shapes}.</translation>
    </message>
    <message>
      <source>Expected a sill, as in 0.8 spherical(1500).</source>
      <translation>Esperava-se um patamar, como em 0.8 spherical(1500).</translation>
    </message>
    <message>
      <source>Expected before drilling.</source>
      <translation>O esperado antes de perfurar.</translation>
    </message>
    <message>
      <source>Expected one of {names}.</source>
      <translation>Esperava-se um destes: {names}.</translation>
    </message>
    <message>
      <source>Experimental variogram</source>
      <translation>Variograma experimental</translation>
    </message>
    <message>
      <source>Explore and transform</source>
      <translation>Explorar e transformar</translation>
    </message>
    <message>
      <source>Exponential</source>
      <translation>Exponencial</translation>
    </message>
    <message>
      <source>Export a grid</source>
      <translation>Exportar grade</translation>
    </message>
    <message>
      <source>Extent</source>
      <translation>Extensão</translation>
    </message>
    <message>
      <source>External drift</source>
      <translation>Deriva externa</translation>
    </message>
    <message>
      <source>FACIES_STRENGTH names “{name}”, and the facies are {known}. Write it like 1=sandstone; 2=shale.</source>
      <translation>FACIES_STRENGTH cita “{name}”, e as fácies são {known}. Escreva como 1=sandstone; 2=shale.</translation>
    </message>
    <message>
      <source>FACIES_STRENGTH needs the facies. Give their stack as FACIES.</source>
      <translation>FACIES_STRENGTH precisa das fácies. Informe a pilha delas em FACIES.</translation>
    </message>
    <message>
      <source>FIELD, with psi</source>
      <translation>FIELD, com psi</translation>
    </message>
    <message>
      <source>Facies</source>
      <translation>Fácies</translation>
    </message>
    <message>
      <source>Facies by facies</source>
      <translation>Fácies por fácies</translation>
    </message>
    <message>
      <source>Facies field</source>
      <translation>Campo de fácies</translation>
    </message>
    <message>
      <source>Facies have no order, and so no quantiles or thresholds. Use their shares.</source>
      <translation>As fácies não têm ordem, portanto não têm quantis nem limiares. Use as suas proporções.</translation>
    </message>
    <message>
      <source>Facies of the samples</source>
      <translation>Fácies das amostras</translation>
    </message>
    <message>
      <source>Facies realizations</source>
      <translation>Realizações de fácies</translation>
    </message>
    <message>
      <source>Facies that take the rock of all the samples: {names}.</source>
      <translation>Fácies que recebem a rocha de todas as amostras: {names}.</translation>
    </message>
    <message>
      <source>Facies {name}</source>
      <translation>Fácies {name}</translation>
    </message>
    <message>
      <source>Fault features left out for having no line: {count}.</source>
      <translation>Feições de falha descartadas por não terem linha: {count}.</translation>
    </message>
    <message>
      <source>Faults</source>
      <translation>Falhas</translation>
    </message>
    <message>
      <source>Faults taken as vertical barriers, which taper toward their tips: {count}.</source>
      <translation>Falhas consideradas barreiras verticais, que se atenuam rumo às extremidades: {count}.</translation>
    </message>
    <message>
      <source>Features could not be written to {path}: {reason}. Check the disk, or try a GeoPackage.</source>
      <translation>Não foi possível gravar as feições em {path}: {reason}. Verifique o disco ou tente um GeoPackage.</translation>
    </message>
    <message>
      <source>Features left out for having no point: {count} ({rows}).</source>
      <translation>Feições descartadas por não terem ponto: {count} ({rows}).</translation>
    </message>
    <message>
      <source>Features of {name} left out for having no polygon: {count}.</source>
      <translation>Feições de {name} descartadas por não terem polígono: {count}.</translation>
    </message>
    <message>
      <source>Feet</source>
      <translation>Pés</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>Campo</translation>
    </message>
    <message>
      <source>Field of the cutoff</source>
      <translation>Campo do corte</translation>
    </message>
    <message>
      <source>Field or distribution</source>
      <translation>Campo ou distribuição</translation>
    </message>
    <message>
      <source>Field {field} mixes decimal points and commas, as in “{point}” and “{comma}”. Make them the same.</source>
      <translation>O campo {field} mistura pontos e vírgulas decimais, como em “{point}” e “{comma}”. Uniformize-os.</translation>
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
      <translation>Arquivo de linhas</translation>
    </message>
    <message>
      <source>Fills every trap of a top to its spill point, in each realization, with faults as seals. It maps the column height and the chance of a closure, and lists each trap's chance and the range of its crest, spill depth, column and area. A trap that spills over the edge of the map is marked as open.
Give the spill levels to Volumes in place as the fluid contact, with the same top.</source>
      <translation>Preenche cada trapa de um topo até o seu ponto de derrame, em cada realização, com as falhas como selos. Mapeia a altura da coluna e a probabilidade de um fechamento, e lista a probabilidade de cada trapa e o intervalo da sua crista, profundidade de derrame, coluna e área. Uma trapa que derrama pela borda do mapa é marcada como aberta.
Informe os níveis de derrame como contato de fluidos em Volumes in situ, com o mesmo topo.</translation>
    </message>
    <message>
      <source>Find the highest value</source>
      <translation>Encontrar o valor mais alto</translation>
    </message>
    <message>
      <source>Fit a variogram</source>
      <translation>Ajustar variograma</translation>
    </message>
    <message>
      <source>Fit a variogram by genetic search</source>
      <translation>Ajustar variograma por busca genética</translation>
    </message>
    <message>
      <source>Fits a polynomial in X, Y and Z, a regression on a raster, or both, and adds the fields trend and residual. The variogram of the residuals shows the continuity that a trend would hide.
The mapping algorithms take a trend out and put it back by themselves.</source>
      <translation>Ajusta um polinômio em X, Y e Z, uma regressão sobre um raster, ou ambos, e adiciona os campos trend e residual. O variograma dos resíduos mostra a continuidade que uma tendência esconderia.
Os algoritmos de mapeamento removem e repõem a tendência por conta própria.</translation>
    </message>
    <message>
      <source>Fits a variogram model, and reports how sure it is. The automatic method weighs shapes, nugget, anisotropy and trend. With few wells its file holds several models, which keeps probabilities honest: pass on the file, not the text.
The other methods give one model. Any parameter can be fixed. For a model to simulate with, use normal scores.</source>
      <translation>Ajusta um modelo de variograma e informa seu grau de certeza. O método automático pondera formas, efeito pepita, anisotropia e tendência. Com poucos poços, seu arquivo contém vários modelos, o que mantém as probabilidades realistas: passe adiante o arquivo, não o texto.
Os outros métodos dão um só modelo. Qualquer parâmetro pode ser fixado. Para um modelo destinado à simulação, use escores normais.</translation>
    </message>
    <message>
      <source>Fitted curves</source>
      <translation>Curvas ajustadas</translation>
    </message>
    <message>
      <source>Fitting a variogram</source>
      <translation>Ajustando um variograma</translation>
    </message>
    <message>
      <source>Fitting a variogram needs at least {fewest} wells at different positions, and there are {count}. Add wells, or type a model such as 0.1 nugget + 0.9 spherical({ranges}).</source>
      <translation>Ajustar um variograma exige pelo menos {fewest} poços em posições diferentes, e há {count}. Adicione poços ou digite um modelo como 0.1 nugget + 0.9 spherical({ranges}).</translation>
    </message>
    <message>
      <source>Fitting the link between two properties needs {fewest} wells of each. Give a model with the second and the cross sills.</source>
      <translation>Ajustar a relação entre duas propriedades exige {fewest} poços de cada. Informe um modelo com os patamares do segundo campo e os cruzados.</translation>
    </message>
    <message>
      <source>Fix the azimuth at</source>
      <translation>Fixar o azimute em</translation>
    </message>
    <message>
      <source>Fix the minor range at</source>
      <translation>Fixar o alcance menor em</translation>
    </message>
    <message>
      <source>Fix the nugget at</source>
      <translation>Fixar o efeito pepita em</translation>
    </message>
    <message>
      <source>Fix the range, or the major range, at</source>
      <translation>Fixar o alcance, ou o alcance maior, em</translation>
    </message>
    <message>
      <source>Fix the total sill at</source>
      <translation>Fixar o patamar total em</translation>
    </message>
    <message>
      <source>Fix the vertical range at</source>
      <translation>Fixar o alcance vertical em</translation>
    </message>
    <message>
      <source>Fluid contact</source>
      <translation>Contato de fluidos</translation>
    </message>
    <message>
      <source>Fluid density</source>
      <translation>Densidade do fluido</translation>
    </message>
    <message>
      <source>Folder of LAS files</source>
      <translation>Pasta de arquivos LAS</translation>
    </message>
    <message>
      <source>Folder of realizations</source>
      <translation>Pasta de realizações</translation>
    </message>
    <message>
      <source>Folds</source>
      <translation>Partições</translation>
    </message>
    <message>
      <source>Follows</source>
      <translation>Segue</translation>
    </message>
    <message>
      <source>For 2-D wells only.</source>
      <translation>Somente para poços em 2D.</translation>
    </message>
    <message>
      <source>For GRDECL: an include file with no geometry.</source>
      <translation>Para GRDECL: um arquivo de inclusão sem geometria.</translation>
    </message>
    <message>
      <source>For Geo-EAS: columns x, y and z after the properties.</source>
      <translation>Para Geo-EAS: colunas x, y e z após as propriedades.</translation>
    </message>
    <message>
      <source>For ROCK, in MPa: that at which the porosity holds, usually the initial one. Empty: 1 atmosphere.</source>
      <translation>Para ROCK, em MPa: aquela em que vale a porosidade, em geral a inicial. Vazio: 1 atmosfera.</translation>
    </message>
    <message>
      <source>For ROCK: bar or psi. Empty: FIELD for a map in feet, and otherwise METRIC.</source>
      <translation>Para ROCK: bar ou psi. Vazio: FIELD para um mapa em pés, e METRIC nos demais casos.</translation>
    </message>
    <message>
      <source>For ZMAP+ or Irap from a 3-D stack, from 1.</source>
      <translation>Para ZMAP+ ou Irap de uma pilha 3D, a partir de 1.</translation>
    </message>
    <message>
      <source>For a nugget that is an error of each value, whatever its support.</source>
      <translation>Para um efeito pepita que é um erro de cada valor, qualquer que seja o suporte.</translation>
    </message>
    <message>
      <source>For a row for each formation. Empty: guessed.</source>
      <translation>Quando há uma linha por formação. Vazio: deduzida.</translation>
    </message>
    <message>
      <source>For a table with no geometry. By default it is found from the header.</source>
      <translation>Para uma tabela sem geometria. Por padrão, é deduzido do cabeçalho.</translation>
    </message>
    <message>
      <source>For a table, or a layer that has none. Empty: coordinates are planar and outputs have no CRS.</source>
      <translation>Para uma tabela, ou camada sem SRC. Vazio: as coordenadas são planas e as saídas não têm SRC.</translation>
    </message>
    <message>
      <source>For a table: easting or longitude. Empty: guessed from the header.</source>
      <translation>Para uma tabela: coordenada leste ou longitude. Vazio: deduzido do cabeçalho.</translation>
    </message>
    <message>
      <source>For a table: northing or latitude. Empty: guessed from the header.</source>
      <translation>Para uma tabela: coordenada norte ou latitude. Vazio: deduzido do cabeçalho.</translation>
    </message>
    <message>
      <source>For inputs with no CRS. Detect takes those as meters.</source>
      <translation>Para entradas sem SRC. Detectar as considera em metros.</translation>
    </message>
    <message>
      <source>For numbers stored as text. Needed only where 1,234 could mean two things.</source>
      <translation>Para números armazenados como texto. Só é necessário onde 1,234 pode ter dois sentidos.</translation>
    </message>
    <message>
      <source>For polygons: where they stop. Empty: just beyond the outermost wells.</source>
      <translation>Para polígonos: onde terminam. Vazio: logo além dos poços mais externos.</translation>
    </message>
    <message>
      <source>For samples in a layered stack. By default, the one that it records.</source>
      <translation>Para amostras em uma pilha em camadas. Por padrão, o que ela registra.</translation>
    </message>
    <message>
      <source>For simple kriging, in the property's unit. Empty: the declustered mean.</source>
      <translation>Para krigagem simples, na unidade da propriedade. Vazio: a média desagrupada.</translation>
    </message>
    <message>
      <source>For the power mean: 1 is arithmetic, 0 geometric and -1 harmonic.</source>
      <translation>Para a média de potência: 1 é aritmética, 0 geométrica e -1 harmônica.</translation>
    </message>
    <message>
      <source>For the second goal, in the property's unit, such as &gt;0.12. Empty: above a round number near the median.</source>
      <translation>Para o segundo objetivo, na unidade da propriedade, como &gt;0.12. Vazio: acima de um número redondo próximo da mediana.</translation>
    </message>
    <message>
      <source>For the wells' mean. Empty: declustered by cells.</source>
      <translation>Para a média dos poços. Vazio: desagrupada por células.</translation>
    </message>
    <message>
      <source>Form of the model</source>
      <translation>Formulação do modelo</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>Formato</translation>
    </message>
    <message>
      <source>Formation column of the tops</source>
      <translation>Coluna de formação dos topos</translation>
    </message>
    <message>
      <source>Formation volume factor</source>
      <translation>Fator volume de formação</translation>
    </message>
    <message>
      <source>Formations</source>
      <translation>Formações</translation>
    </message>
    <message>
      <source>Formula</source>
      <translation>Fórmula</translation>
    </message>
    <message>
      <source>Fraction</source>
      <translation>Fração</translation>
    </message>
    <message>
      <source>From 0 at the top to 1 at the base; the distance below the top; or the distance above the base.</source>
      <translation>De 0 no topo a 1 na base; a distância abaixo do topo; ou a distância acima da base.</translation>
    </message>
    <message>
      <source>From 0, extrapolated, to 1, at a well.</source>
      <translation>De 0, extrapolado, a 1, em um poço.</translation>
    </message>
    <message>
      <source>From 0, never, to 1, certain. Dots are wells.</source>
      <translation>De 0, nunca, a 1, certo. Os pontos são poços.</translation>
    </message>
    <message>
      <source>From 0, none, to 3. Empty: 1, a plane, or 0 if a raster or a degree in Z is given.</source>
      <translation>De 0, nenhuma, a 3. Vazio: 1, um plano, ou 0 se for informado um raster ou um grau em Z.</translation>
    </message>
    <message>
      <source>From 0, none, to 3. It needs the Z field.</source>
      <translation>De 0, nenhuma, a 3. Exige o campo Z.</translation>
    </message>
    <message>
      <source>From 0, where the map is extrapolated, to 1, at a well.</source>
      <translation>De 0, onde o mapa é extrapolado, a 1, em um poço.</translation>
    </message>
    <message>
      <source>From 1 to 3. Empty: 1, and from 100 samples also 2.</source>
      <translation>De 1 a 3. Vazio: 1 e, a partir de 100 amostras, também 2.</translation>
    </message>
    <message>
      <source>From 1. Empty: the first, or all of them in Geo-EAS.</source>
      <translation>A partir de 1. Vazio: a primeira, ou todas em Geo-EAS.</translation>
    </message>
    <message>
      <source>From 2 to 12, evenly spaced.</source>
      <translation>De 2 a 12, igualmente espaçados.</translation>
    </message>
    <message>
      <source>From A to B: {length} · {crs}</source>
      <translation>De A a B: {length} · {crs}</translation>
    </message>
    <message>
      <source>From a new well to any other, in the layer's units, or meters for a layer in degrees. Empty: none, but for the highest value the new wells keep half the old wells' spacing from each other.</source>
      <translation>De um poço novo a qualquer outro, nas unidades da camada, ou em metros se ela estiver em graus. Vazio: nenhum, mas para o valor mais alto os poços novos mantêm entre si metade do espaçamento dos existentes.</translation>
    </message>
    <message>
      <source>From porosity. The log gives its source and its range.</source>
      <translation>A partir da porosidade. O log informa sua fonte e sua faixa de validade.</translation>
    </message>
    <message>
      <source>From realizations</source>
      <translation>A partir de realizações</translation>
    </message>
    <message>
      <source>From {count:,} realizations.</source>
      <translation>A partir de {count:,} realizações.</translation>
    </message>
    <message>
      <source>From {source} to {target} · {method}</source>
      <translation>De {source} para {target} · {method}</translation>
    </message>
    <message>
      <source>Further stacks or rasters, in any CRS, for GRDECL and Geo-EAS.</source>
      <translation>Outras pilhas ou rasters, em qualquer SRC, para GRDECL e Geo-EAS.</translation>
    </message>
    <message>
      <source>GDAL could not trace the contours: {reason}</source>
      <translation>O GDAL não conseguiu traçar as curvas de contorno: {reason}</translation>
    </message>
    <message>
      <source>Gain</source>
      <translation>Ganho</translation>
    </message>
    <message>
      <source>Gain alone</source>
      <translation>Ganho isolado</translation>
    </message>
    <message>
      <source>Gain in {field}</source>
      <translation>Ganho em {field}</translation>
    </message>
    <message>
      <source>Gain, % of today's doubt</source>
      <translation>Ganho, % da incerteza atual</translation>
    </message>
    <message>
      <source>Gaps in the position curves were bridged, and their ends continued vertically.</source>
      <translation>As lacunas nas curvas de posição foram preenchidas, e suas pontas, prolongadas na vertical.</translation>
    </message>
    <message>
      <source>Gas in place</source>
      <translation>Gás in situ</translation>
    </message>
    <message>
      <source>Gaussian</source>
      <translation>Gaussiano</translation>
    </message>
    <message>
      <source>Gaussian simulation by FFT and kriging. Realizations: {count}. Seed: {seed}.</source>
      <translation>Simulação gaussiana por FFT e krigagem. Realizações: {count}. Semente: {seed}.</translation>
    </message>
    <message>
      <source>Gaussian values follow the line.</source>
      <translation>Valores gaussianos seguem a reta.</translation>
    </message>
    <message>
      <source>Gene</source>
      <translation>Gene</translation>
    </message>
    <message>
      <source>Generation</source>
      <translation>Geração</translation>
    </message>
    <message>
      <source>Generations</source>
      <translation>Gerações</translation>
    </message>
    <message>
      <source>Genetic fit</source>
      <translation>Ajuste genético</translation>
    </message>
    <message>
      <source>Geomechanics</source>
      <translation>Geomecânica</translation>
    </message>
    <message>
      <source>Geometric</source>
      <translation>Geométrica</translation>
    </message>
    <message>
      <source>Give THICKNESS_FIELD, alone or with TOP_FIELD, or else TOP_FIELD and BASE_FIELD.</source>
      <translation>Informe THICKNESS_FIELD, sozinho ou com TOP_FIELD, ou então TOP_FIELD e BASE_FIELD.</translation>
    </message>
    <message>
      <source>Give a LAS file, or a folder of them.</source>
      <translation>Informe um arquivo LAS ou uma pasta deles.</translation>
    </message>
    <message>
      <source>Give a column's name, or an array with a number for each of the {count} samples.</source>
      <translation>Informe o nome de uma coluna, ou um vetor com um número para cada uma das {count} amostras.</translation>
    </message>
    <message>
      <source>Give a different keyword of up to 8 letters and digits for each of the {count} properties, such as PORO; PERMX. These will not do: {names}.</source>
      <translation>Informe uma palavra-chave diferente, de até 8 letras e dígitos, para cada uma das {count} propriedades, como PORO; PERMX. Estas não servem: {names}.</translation>
    </message>
    <message>
      <source>Give a layer from 1 to {layers}.</source>
      <translation>Informe uma camada de 1 a {layers}.</translation>
    </message>
    <message>
      <source>Give a line, or the wells to pass through: name them (THROUGH), or use a selection of at most {most}. There are {count:,}.</source>
      <translation>Informe uma linha ou os poços pelos quais passar: nomeie-os (THROUGH) ou use uma seleção de no máximo {most}. Há {count:,}.</translation>
    </message>
    <message>
      <source>Give a stack that simulatefacies wrote as FACIES, and the samples' facies as FACIES_FIELD.</source>
      <translation>Informe em FACIES uma pilha gravada por simulatefacies, e em FACIES_FIELD as fácies das amostras.</translation>
    </message>
    <message>
      <source>Give either a line, or wells with the names of those to pass through.</source>
      <translation>Informe uma linha, ou então poços com os nomes daqueles pelos quais passar.</translation>
    </message>
    <message>
      <source>Give either the wells and their field (INPUT, FIELD), or a raster (RASTER).</source>
      <translation>Informe os poços e seu campo (INPUT, FIELD) ou um raster (RASTER).</translation>
    </message>
    <message>
      <source>Give its numbers from the lowest to the highest.</source>
      <translation>Informe seus números do menor para o maior.</translation>
    </message>
    <message>
      <source>Give one guide: a second field (SECOND_FIELD), or a secondary raster (SECONDARY).</source>
      <translation>Informe um só guia: um segundo campo (SECOND_FIELD) ou um raster secundário (SECONDARY).</translation>
    </message>
    <message>
      <source>Give one of {name} and {name}_RASTER.</source>
      <translation>Informe {name} ou {name}_RASTER, apenas um.</translation>
    </message>
    <message>
      <source>Give one proportion above 0 for each category, in this order: {names}.</source>
      <translation>Informe uma proporção acima de 0 para cada categoria, nesta ordem: {names}.</translation>
    </message>
    <message>
      <source>Give one threshold, such as &gt;0.12, &lt;=0.06 or 0.02..0.06.</source>
      <translation>Informe um único limiar, como &gt;0.12, &lt;=0.06 ou 0.02..0.06.</translation>
    </message>
    <message>
      <source>Give rasters that reach farther.</source>
      <translation>Informe rasters que cheguem mais longe.</translation>
    </message>
    <message>
      <source>Give the block size, the block layers, or both.</source>
      <translation>Informe o tamanho do bloco, as camadas de blocos, ou ambos.</translation>
    </message>
    <message>
      <source>Give the block's size as one side, or as one for each of the {count} coordinates.</source>
      <translation>Informe o tamanho do bloco como um só lado, ou um para cada uma das {count} coordenadas.</translation>
    </message>
    <message>
      <source>Give the distributions as text, or as a mapping from each input's name to its distribution.</source>
      <translation>Informe as distribuições como texto, ou como um dicionário do nome de cada entrada para sua distribuição.</translation>
    </message>
    <message>
      <source>Give the line as a layer (LINE) or as text (VERTICES), and not both.</source>
      <translation>Informe a linha como camada (LINE) ou como texto (VERTICES), mas não ambos.</translation>
    </message>
    <message>
      <source>Give the matrix and fluid densities in g/cm³, the matrix above the fluid, such as 2.65 and 1.</source>
      <translation>Informe as densidades da matriz e do fluido em g/cm³, a da matriz maior que a do fluido, como 2.65 e 1.</translation>
    </message>
    <message>
      <source>Give the pressure drop, as a number or a raster.</source>
      <translation>Informe a queda de pressão, como número ou raster.</translation>
    </message>
    <message>
      <source>Give the second and the cross sills as {count} numbers each, the nugget first.</source>
      <translation>Informe os patamares do segundo campo e os cruzados com {count} números cada, o efeito pepita primeiro.</translation>
    </message>
    <message>
      <source>Give the thickness, or the top and the base, each as a number or a raster.</source>
      <translation>Informe a espessura, ou o topo e a base, cada um como número ou raster.</translation>
    </message>
    <message>
      <source>Give the top and the base, each as a raster or a number.</source>
      <translation>Informe o topo e a base, cada um como raster ou número.</translation>
    </message>
    <message>
      <source>Give the variogram model, as text or as a file.</source>
      <translation>Informe o modelo de variograma, como texto ou arquivo.</translation>
    </message>
    <message>
      <source>Give two of the top, the base and the thickness. The third follows from them.</source>
      <translation>Informe dois entre topo, base e espessura. O terceiro decorre deles.</translation>
    </message>
    <message>
      <source>Give {most} azimuths at most. For more, use the variogram map.</source>
      <translation>Informe no máximo {most} azimutes. Para mais, use o mapa variográfico.</translation>
    </message>
    <message>
      <source>Give {name}: 0 is a point, 250 a square, and 250; 250; 30 a box.</source>
      <translation>Informe {name}: 0 é um ponto, 250 um quadrado, e 250; 250; 30 uma caixa.</translation>
    </message>
    <message>
      <source>Gives P90, P50 and P10 in place from one row for each well. It simulates the thickness and the properties together, so that they keep their correlations, and the top along any seismic surface.
Choose the thickness, or the top and the base, and the fields that you have. Give a number or a distribution for the rest, and a boundary or polygons for the area. The chain goes as far as the inputs allow.</source>
      <translation>Dá o P90, o P50 e o P10 in situ a partir de uma linha por poço. Simula em conjunto a espessura e as propriedades, para que mantenham suas correlações, e o topo conforme a superfície sísmica, se houver.
Escolha a espessura, ou o topo e a base, e os campos que tiver. Informe um número ou uma distribuição para o restante, e um limite ou polígonos para a área. A cadeia vai até onde as entradas permitem.</translation>
    </message>
    <message>
      <source>Gives each cell's exact median, quantiles, mean and standard deviation over the realizations, and the share of them above, below or between values, as a probability from 0 to 1.
For facies it gives the most likely one, and the probability of each.</source>
      <translation>Dá, para cada célula, os valores exatos de mediana, quantis, média e desvio padrão das realizações, e a fração delas acima, abaixo ou entre valores, como probabilidade de 0 a 1.
Para fácies, dá a mais provável e a probabilidade de cada uma.</translation>
    </message>
    <message>
      <source>Gives each sample its position between a top and a base, so that a 3-D model follows the layering and not the folds. Use the new field, position, as Z. Samples outside the zone get none.
Go back to true depth with the inverse here, for points, or with the algorithm for stacks.</source>
      <translation>Dá a cada amostra sua posição entre um topo e uma base, para que um modelo 3D siga o acamamento, e não as dobras. Use o novo campo, position, como Z. Amostras fora da zona ficam sem posição.
Volte à profundidade real com a inversa deste algoritmo, para pontos, ou com o algoritmo para pilhas.</translation>
    </message>
    <message>
      <source>Gives one point for each well, with the zone's thickness, the thickness-weighted mean of a property, and its net-to-gross under a cutoff. The result is ready to map.
The top and the base are depths, fields, picks from a table of tops, or rasters.</source>
      <translation>Gera um ponto por poço, com a espessura da zona, a média de uma propriedade ponderada pela espessura e sua razão net/gross segundo um corte. O resultado está pronto para mapear.
O topo e a base são profundidades, campos, marcações de uma tabela de topos ou rasters.</translation>
    </message>
    <message>
      <source>Gives the best estimate and its standard deviation, on a grid or at planned wells. With no model given, the automatic fit is used.
Multi-Gaussian kriging gives what simulation would at each point, the median, quantiles and probabilities, with no sampling noise. It never goes below zero for data that do not.</source>
      <translation>Dá a melhor estimativa e seu desvio padrão, em uma grade ou em poços planejados. Sem modelo informado, usa-se o ajuste automático.
A krigagem multigaussiana dá o que a simulação daria em cada ponto (mediana, quantis e probabilidades), sem ruído amostral. Nunca fica abaixo de zero se os dados não ficam.</translation>
    </message>
    <message>
      <source>Gives the cross-variogram of the two fields.</source>
      <translation>Dá o variograma cruzado dos dois campos.</translation>
    </message>
    <message>
      <source>Gives wells or a raster the spread that blocks of another size would have, about the same mean. Use it for the share of blocks above a cutoff. A corrected value is no estimate of the block at its place: krige or upscale for that.</source>
      <translation>Dá a poços ou a um raster a dispersão que blocos de outro tamanho teriam, em torno da mesma média. Use para obter a fração de blocos acima de um corte. Um valor corrigido não é uma estimativa do bloco naquele local: para isso, use krigagem ou médias em blocos.</translation>
    </message>
    <message>
      <source>Goal</source>
      <translation>Meta</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Teor</translation>
    </message>
    <message>
      <source>Grade cutoffs</source>
      <translation>Teores de corte</translation>
    </message>
    <message>
      <source>Grid file</source>
      <translation>Arquivo de grade</translation>
    </message>
    <message>
      <source>Gross and vertical, of all the layers together.</source>
      <translation>Bruta e vertical, de todas as camadas juntas.</translation>
    </message>
    <message>
      <source>Gross and vertical. Leave it empty to use the base.</source>
      <translation>Bruta e vertical. Deixe vazio para usar a base.</translation>
    </message>
    <message>
      <source>Gross rock</source>
      <translation>Rocha bruta</translation>
    </message>
    <message>
      <source>HTML files</source>
      <translation>Arquivos HTML</translation>
    </message>
    <message>
      <source>Half the width of a class, in the lag's unit. Empty: half a lag.</source>
      <translation>Metade da largura de uma classe, na unidade do passo. Vazio: meio passo.</translation>
    </message>
    <message>
      <source>Harmonic</source>
      <translation>Harmônica</translation>
    </message>
    <message>
      <source>Here “probably” means odds of 4 to 1.</source>
      <translation>Aqui, “provavelmente” significa chances de 4 para 1.</translation>
    </message>
    <message>
      <source>Hidden values inside it (%)</source>
      <translation>Valores ocultos dentro dele (%)</translation>
    </message>
    <message>
      <source>Hide the wells in so many random groups. Empty: one well at a time.</source>
      <translation>Ocultar os poços neste número de grupos aleatórios. Vazio: um poço por vez.</translation>
    </message>
    <message>
      <source>Hides each well in turn and predicts it from the others by ordinary kriging. That shows how large the errors are, where they are, and whether the stated uncertainty holds. In 3-D a whole well is hidden at a time.
With no model given, the automatic fit is tested. Switch on normal scores to test what simulation does.</source>
      <translation>Oculta um poço por vez e o prevê a partir dos demais por krigagem ordinária. Isso mostra o tamanho dos erros, onde estão e se a incerteza declarada se confirma. Em 3D, oculta-se um poço inteiro por vez.
Sem modelo informado, testa-se o ajuste automático. Ative os escores normais para testar o que a simulação faz.</translation>
    </message>
    <message>
      <source>High case (q90) of the last volume in m³, or of the tonnage</source>
      <translation>Caso otimista (q90) do último volume em m³, ou da tonelagem</translation>
    </message>
    <message>
      <source>Highest</source>
      <translation>Máximo</translation>
    </message>
    <message>
      <source>Highest Z</source>
      <translation>Z máximo</translation>
    </message>
    <message>
      <source>Highest net water saturation</source>
      <translation>Saturação de água máxima da rocha líquida</translation>
    </message>
    <message>
      <source>Highest possible value</source>
      <translation>Maior valor possível</translation>
    </message>
    <message>
      <source>Highest uplift, median, m</source>
      <translation>Soerguimento máximo, mediana, m</translation>
    </message>
    <message>
      <source>Highest {field} in a well</source>
      <translation>Valor mais alto de {field} em um poço</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>Histograma</translation>
    </message>
    <message>
      <source>Hole effect</source>
      <translation>Efeito buraco</translation>
    </message>
    <message>
      <source>Hollow points rest on too few pairs.</source>
      <translation>Pontos vazados se apoiam em pares insuficientes.</translation>
    </message>
    <message>
      <source>How far its grid reaches past that of the compaction, in meters. Empty: 3 times the depth.</source>
      <translation>Quanto sua grade se estende além da grade da compactação, em metros. Vazio: 3 vezes a profundidade.</translation>
    </message>
    <message>
      <source>How far to trust the maps</source>
      <translation>Até onde confiar nos mapas</translation>
    </message>
    <message>
      <source>How many different paths the realizations share, up to one for each. One is fastest.</source>
      <translation>Quantos caminhos diferentes as realizações compartilham, até um para cada. Um só é o mais rápido.</translation>
    </message>
    <message>
      <source>How many maps to draw.</source>
      <translation>Quantos mapas gerar.</translation>
    </message>
    <message>
      <source>How many, evenly spaced. Empty: 10 to 20.</source>
      <translation>Quantos, igualmente espaçados. Vazio: 10 a 20.</translation>
    </message>
    <message>
      <source>How the properties go together</source>
      <translation>Como as propriedades se relacionam</translation>
    </message>
    <message>
      <source>How to use it</source>
      <translation>Como usar (em inglês)</translation>
    </message>
    <message>
      <source>Hydrocarbon column</source>
      <translation>Coluna de hidrocarboneto</translation>
    </message>
    <message>
      <source>Hydrocarbon in place, at surface</source>
      <translation>Hidrocarbonetos in situ, em condições de superfície</translation>
    </message>
    <message>
      <source>Hydrocarbon pore volume</source>
      <translation>Volume poroso de hidrocarbonetos</translation>
    </message>
    <message>
      <source>INPUT goes with FIELD, and FACIES with FACIES_FIELD. Give both of a pair, or neither.</source>
      <translation>INPUT acompanha FIELD, e FACIES acompanha FACIES_FIELD. Informe os dois de cada par, ou nenhum.</translation>
    </message>
    <message>
      <source>If the box lacks a column of numbers, import the table first (importwells).</source>
      <translation>Se faltar na lista uma coluna de números, importe antes a tabela (importwells).</translation>
    </message>
    <message>
      <source>Import LAS logs</source>
      <translation>Importar perfis LAS</translation>
    </message>
    <message>
      <source>Import a surface</source>
      <translation>Importar superfície</translation>
    </message>
    <message>
      <source>Import a table of wells</source>
      <translation>Importar tabela de poços</translation>
    </message>
    <message>
      <source>Import faults and outlines</source>
      <translation>Importar falhas e limites</translation>
    </message>
    <message>
      <source>Impossible values of {keyword}, cut to its limits: {count:,}.</source>
      <translation>Valores impossíveis de {keyword}, truncados nos seus limites: {count:,}.</translation>
    </message>
    <message>
      <source>Impossible values of {name} were left out of {kind}.</source>
      <translation>Valores impossíveis de {name} foram excluídos de {kind}.</translation>
    </message>
    <message>
      <source>In 3-D, or 0 for no limit. Empty: a sixth of the neighbors, if one well would crowd out the others.</source>
      <translation>Em 3D, ou 0 para não limitar. Vazio: um sexto dos vizinhos, se um poço fosse tomar o lugar dos demais.</translation>
    </message>
    <message>
      <source>In 3-D, the largest difference in Z within a horizontal pair. Empty: about one log step, or no limit for an omnidirectional variogram.</source>
      <translation>Em 3D, a maior diferença em Z em um par horizontal. Vazio: cerca de um passo do perfil, ou sem limite para um variograma omnidirecional.</translation>
    </message>
    <message>
      <source>In 3-D, the number of equal layers. Empty: up to 20.</source>
      <translation>Em 3D, o número de camadas iguais. Vazio: até 20.</translation>
    </message>
    <message>
      <source>In 3-D, where layer 1 starts. Empty: the lowest sample.</source>
      <translation>Em 3D, onde começa a camada 1. Vazio: a amostra de menor Z.</translation>
    </message>
    <message>
      <source>In 3-D, where the last layer ends. Empty: the highest sample.</source>
      <translation>Em 3D, onde termina a última camada. Vazio: a amostra de maior Z.</translation>
    </message>
    <message>
      <source>In 3-D. Empty: the field named like that of the wells, or the points' own Z.</source>
      <translation>Em 3D. Vazio: o campo de mesmo nome que o dos poços, ou o Z dos próprios pontos.</translation>
    </message>
    <message>
      <source>In GPa. Empty: the file's, or 110.</source>
      <translation>Em GPa. Vazio: o do arquivo, ou 110.</translation>
    </message>
    <message>
      <source>In GPa. Empty: the file's, or 35.</source>
      <translation>Em GPa. Vazio: o do arquivo, ou 35.</translation>
    </message>
    <message>
      <source>In GPa. Empty: the file's, or 65.</source>
      <translation>Em GPa. Vazio: o do arquivo, ou 65.</translation>
    </message>
    <message>
      <source>In MPa, in any CRS.</source>
      <translation>Em MPa, em qualquer SRC.</translation>
    </message>
    <message>
      <source>In MPa. 1 MPa is 10 bar, 10.2 kg/cm² or 145 psi.</source>
      <translation>Em MPa. 1 MPa equivale a 10 bar, 10.2 kg/cm² ou 145 psi.</translation>
    </message>
    <message>
      <source>In any CRS, with values like those of Z.</source>
      <translation>Em qualquer SRC, com valores como os de Z.</translation>
    </message>
    <message>
      <source>In any CRS.</source>
      <translation>Em qualquer SRC.</translation>
    </message>
    <message>
      <source>In any CRS. Cells count by their area inside. Empty: all cells with values.</source>
      <translation>Em qualquer SRC. As células contam pela área que fica dentro. Vazio: todas as células com valores.</translation>
    </message>
    <message>
      <source>In any CRS. For compaction alone, also a stack like that of Cm.</source>
      <translation>Em qualquer SRC. Se só a compactação for calculada, também uma pilha como a de Cm.</translation>
    </message>
    <message>
      <source>In any CRS. In meters, or in feet if its name ends in _ft. Negative values are elevations.</source>
      <translation>Em qualquer SRC. Em metros, ou em pés se o nome terminar em _ft. Valores negativos são elevações.</translation>
    </message>
    <message>
      <source>In any unit, for tonnage and grade.</source>
      <translation>Em qualquer unidade, para tonelagem e teor.</translation>
    </message>
    <message>
      <source>In degrees clockwise from north. Empty: fitted.</source>
      <translation>Em graus, no sentido horário a partir do norte. Vazio: ajustado.</translation>
    </message>
    <message>
      <source>In degrees to each side. Empty: 22.5.</source>
      <translation>Em graus para cada lado. Vazio: 22.5.</translation>
    </message>
    <message>
      <source>In degrees. Empty: 15 to 35.</source>
      <translation>Em graus. Vazio: 15 a 35.</translation>
    </message>
    <message>
      <source>In each of the 16 searches.</source>
      <translation>Em cada uma das 16 buscas.</translation>
    </message>
    <message>
      <source>In field {field}, “{text}” could hold a decimal mark or a thousands separator. Choose the decimal mark under the advanced parameters (DECIMAL_MARK).</source>
      <translation>No campo {field}, “{text}” pode conter um separador decimal ou de milhar. Escolha o separador decimal nos parâmetros avançados (DECIMAL_MARK).</translation>
    </message>
    <message>
      <source>In g/cm³, for porosity where a file has none: 2.65 for sandstone, 2.71 for limestone.</source>
      <translation>Em g/cm³, para a porosidade quando o arquivo não a tem: 2.65 para arenito, 2.71 para calcário.</translation>
    </message>
    <message>
      <source>In g/cm³.</source>
      <translation>Em g/cm³.</translation>
    </message>
    <message>
      <source>In its unit, such as &lt;180; 200..250. Empty: above a round number near its median.</source>
      <translation>Na sua unidade, como &lt;180; 200..250. Vazio: acima de um número redondo próximo da sua mediana.</translation>
    </message>
    <message>
      <source>In meters, positive down, with a band for each realization.</source>
      <translation>Em metros, positiva para baixo, com uma banda por realização.</translation>
    </message>
    <message>
      <source>In meters, with a band for each realization.</source>
      <translation>Em metros, com uma banda por realização.</translation>
    </message>
    <message>
      <source>In percent of the lag. Empty: 35 to 60.</source>
      <translation>Em porcentagem do passo. Vazio: 35 a 60.</translation>
    </message>
    <message>
      <source>In percent, separated by semicolons. q10 is the low value.</source>
      <translation>Em porcentagem, separados por ponto e vírgula. q10 é o valor baixo.</translation>
    </message>
    <message>
      <source>In percent. A block that values fill less of is NoData.</source>
      <translation>Em porcentagem. Um bloco menos preenchido que isso por valores é NoData.</translation>
    </message>
    <message>
      <source>In place of a line: their names in order, as A-1; B-7.</source>
      <translation>Em vez de uma linha: seus nomes em ordem, como A-1; B-7.</translation>
    </message>
    <message>
      <source>In place of its raster.</source>
      <translation>No lugar do seu raster.</translation>
    </message>
    <message>
      <source>In place of the choices above: a model with ? for each number to fit, such as ? nugget + 0.4 spherical(800) + ? exponential(?, ?, azimuth=135).</source>
      <translation>No lugar das opções acima: um modelo com ? em cada número a ajustar, como ? nugget + 0.4 spherical(800) + ? exponential(?, ?, azimuth=135).</translation>
    </message>
    <message>
      <source>In place of the model and the sizes.</source>
      <translation>No lugar do modelo e dos tamanhos.</translation>
    </message>
    <message>
      <source>In place of the wells. Each realization keeps its own mean.</source>
      <translation>No lugar dos poços. Cada realização mantém sua média.</translation>
    </message>
    <message>
      <source>In t/m³, which is g/cm³.</source>
      <translation>Em t/m³, o mesmo que g/cm³.</translation>
    </message>
    <message>
      <source>In the band's unit. Empty: round, for about 12 levels.</source>
      <translation>Na unidade da banda. Vazio: redondo, para cerca de 12 níveis.</translation>
    </message>
    <message>
      <source>In the file's units. Empty: a cell on each node, or cells of the nodes' spacing if it is rotated.</source>
      <translation>Nas unidades do arquivo. Vazio: uma célula em cada nó, ou células do espaçamento dos nós se estiver rotacionada.</translation>
    </message>
    <message>
      <source>In the layer's units, along the direction of greatest continuity. Empty: no limit.</source>
      <translation>Nas unidades da camada, na direção de maior continuidade. Vazio: sem limite.</translation>
    </message>
    <message>
      <source>In the layer's units, or meters for a layer in degrees. Empty: based on the well spacing.</source>
      <translation>Nas unidades da camada, ou em metros para uma camada em graus. Vazio: conforme o espaçamento dos poços.</translation>
    </message>
    <message>
      <source>In the layer's units, or meters for a layer in degrees. Empty: fitted.</source>
      <translation>Nas unidades da camada, ou em metros para uma camada em graus. Vazio: ajustado.</translation>
    </message>
    <message>
      <source>In the layer's units, or meters for a layer in degrees. Empty: up to 300 cells across, 120 in 3-D.</source>
      <translation>Nas unidades da camada, ou em metros para uma camada em graus. Vazio: até 300 células de lado, 120 em 3D.</translation>
    </message>
    <message>
      <source>In the layer's units. Empty: 0.94 to 1.4 times the well spacing.</source>
      <translation>Nas unidades da camada. Vazio: 0.94 a 1.4 vez o espaçamento dos poços.</translation>
    </message>
    <message>
      <source>In the layer's units. Empty: chosen from the curve of the mean.</source>
      <translation>Nas unidades da camada. Vazio: escolhido pela curva da média.</translation>
    </message>
    <message>
      <source>In the layer's units. Empty: near 0.</source>
      <translation>Nas unidades da camada. Vazio: perto de 0.</translation>
    </message>
    <message>
      <source>In the layer's units. Empty: the well spacing to a third of the field.</source>
      <translation>Nas unidades da camada. Vazio: do espaçamento dos poços a um terço do campo.</translation>
    </message>
    <message>
      <source>In the layer's units. Empty: the well spacing to half the field.</source>
      <translation>Nas unidades da camada. Vazio: do espaçamento dos poços à metade do campo.</translation>
    </message>
    <message>
      <source>In the model's units, to the east, the north and in Z. 0 is a point, 250 a square, 250; 250; 30 a box and 0; 0; 2 a vertical segment.</source>
      <translation>Nas unidades do modelo, para leste, para norte e em Z. 0 é um ponto, 250 um quadrado, 250; 250; 30 uma caixa e 0; 0; 2 um segmento vertical.</translation>
    </message>
    <message>
      <source>In the property's unit, for simple kriging. Empty: ordinary kriging.</source>
      <translation>Na unidade da propriedade, para krigagem simples. Vazio: krigagem ordinária.</translation>
    </message>
    <message>
      <source>In the property's unit, squared, or as a share of 1 for normal scores. Empty: fitted.</source>
      <translation>Na unidade da propriedade, ao quadrado, ou como fração de 1 para escores normais. Vazio: ajustado.</translation>
    </message>
    <message>
      <source>In the property's unit, squared. Empty: 0 to the variance.</source>
      <translation>Na unidade da propriedade, ao quadrado. Vazio: de 0 à variância.</translation>
    </message>
    <message>
      <source>In the property's unit, squared. Empty: 0.001 to 1.5 times the variance.</source>
      <translation>Na unidade da propriedade, ao quadrado. Vazio: 0.001 a 1.5 vez a variância.</translation>
    </message>
    <message>
      <source>In the property's unit, such as 1 for a saturation. Empty: no limit.</source>
      <translation>Na unidade da propriedade, como 1 para uma saturação. Vazio: sem limite.</translation>
    </message>
    <message>
      <source>In the property's unit, such as &gt;0.12; &lt;=0.06; 0.02..0.06. A bare number means above. Empty: above a round number near the median of the wells.</source>
      <translation>Na unidade da propriedade, como &gt;0.12; &lt;=0.06; 0.02..0.06. Um número sozinho significa acima. Vazio: acima de um número redondo próximo da mediana dos poços.</translation>
    </message>
    <message>
      <source>In the property's unit. Corrected values beyond either limit are counted in a warning, and kept. Empty: 0 if no value is negative.</source>
      <translation>Na unidade da propriedade. Os valores corrigidos fora dos limites são contados em um aviso e mantidos. Vazio: 0 se nenhum valor for negativo.</translation>
    </message>
    <message>
      <source>In the property's unit. Empty: 0 if no well is negative, except for a depth or an elevation.</source>
      <translation>Na unidade da propriedade. Vazio: 0 se nenhum poço for negativo, exceto para uma profundidade ou uma cota.</translation>
    </message>
    <message>
      <source>In the property's unit. Empty: no limit, or in multi-Gaussian kriging 0 if no well is negative.</source>
      <translation>Na unidade da propriedade. Vazio: sem limite, ou na krigagem multigaussiana 0 se nenhum poço for negativo.</translation>
    </message>
    <message>
      <source>In the unit of Z. Each is divided into the layers.</source>
      <translation>Na unidade de Z. Cada uma é dividida nas camadas.</translation>
    </message>
    <message>
      <source>In the unit of Z. Empty: fitted.</source>
      <translation>Na unidade de Z. Vazio: ajustado.</translation>
    </message>
    <message>
      <source>In the unit of Z. Empty: whole log steps.</source>
      <translation>Na unidade de Z. Vazio: múltiplos inteiros do passo do perfil.</translation>
    </message>
    <message>
      <source>In the unit of the map. By default half the wells' spacing, within 2 % to 10 % of the length.</source>
      <translation>Na unidade do mapa. Por padrão, metade do espaçamento dos poços, entre 2 % e 10 % do comprimento.</translation>
    </message>
    <message>
      <source>In these logs the rock grows stiffer with porosity. Check the fields, or select one rock type.</source>
      <translation>Nestes perfis, a rocha fica mais rígida com a porosidade. Verifique os campos ou selecione um só tipo de rocha.</translation>
    </message>
    <message>
      <source>In this CRS, the header's X and Y are far from its longitude and latitude. Check the CRS.</source>
      <translation>Neste SRC, X e Y do cabeçalho ficam longe de sua longitude e latitude. Verifique o SRC.</translation>
    </message>
    <message>
      <source>In total</source>
      <translation>No total</translation>
    </message>
    <message>
      <source>Inclination</source>
      <translation>Inclinação</translation>
    </message>
    <message>
      <source>Include {table} in PROPS, in place of the deck's ROCK, and {regions} in REGIONS. Set item 13 of TABDIMS to {count}.</source>
      <translation>Inclua {table} em PROPS, no lugar do ROCK do deck, e {regions} em REGIONS. Defina o item 13 de TABDIMS como {count}.</translation>
    </message>
    <message>
      <source>Indicator kriging</source>
      <translation>Krigagem de indicadores</translation>
    </message>
    <message>
      <source>Indicator kriging cannot use errors of measurement. They were ignored.</source>
      <translation>A krigagem de indicadores não pode usar erros de medição. Foram ignorados.</translation>
    </message>
    <message>
      <source>Indicator threshold</source>
      <translation>Limiar do indicador</translation>
    </message>
    <message>
      <source>Indicator variogram of {field} {event}</source>
      <translation>Variograma do indicador de {field} {event}</translation>
    </message>
    <message>
      <source>Indicator variograms</source>
      <translation>Variogramas de indicadores</translation>
    </message>
    <message>
      <source>Indirect</source>
      <translation>Indireto</translation>
    </message>
    <message>
      <source>Indirect lognormal</source>
      <translation>Lognormal indireta</translation>
    </message>
    <message>
      <source>Individuals</source>
      <translation>Indivíduos</translation>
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
      <translation>Inspecionar uma célula</translation>
    </message>
    <message>
      <source>Intercept</source>
      <translation>Intercepto</translation>
    </message>
    <message>
      <source>Irap binary holds its origin in single precision, which moves the map by {shift:.2g}. Irap ASCII does not.</source>
      <translation>O Irap binário guarda a origem em precisão simples, o que desloca o mapa em {shift:.2g}. O Irap ASCII não o desloca.</translation>
    </message>
    <message>
      <source>Irap polygons, ZMAP+ lines, or a table with X, Y and an id or a name for each line.</source>
      <translation>Polígonos Irap, linhas ZMAP+ ou uma tabela com X, Y e um id ou nome para cada linha.</translation>
    </message>
    <message>
      <source>Irap, ZMAP+, CPS-3 or XYZ. The content tells which, whatever the file's name.</source>
      <translation>Irap, ZMAP+, CPS-3 ou XYZ. O conteúdo indica qual, seja qual for o nome do arquivo.</translation>
    </message>
    <message>
      <source>It could be one number or two. Use a decimal point, or a semicolon.</source>
      <translation>Pode ser um número ou dois. Use ponto decimal, ou ponto e vírgula.</translation>
    </message>
    <message>
      <source>It could not be opened: {reason}.</source>
      <translation>Não foi possível abri-lo: {reason}.</translation>
    </message>
    <message>
      <source>It counts this property alone. It knows nothing of costs, access, the contact or the chance of a dry hole, nor of faults and bodies that no input shows.</source>
      <translation>Conta apenas esta propriedade. Nada sabe de custos, de acessos, do contato ou do risco de um poço seco, nem de falhas e corpos que nenhuma entrada mostra.</translation>
    </message>
    <message>
      <source>It describes the residuals from the trend.</source>
      <translation>Ele descreve os resíduos da tendência.</translation>
    </message>
    <message>
      <source>It describes what the secondary raster leaves unexplained.</source>
      <translation>Ele descreve o que o raster secundário não explica.</translation>
    </message>
    <message>
      <source>It follows {others}, and so gets no trend of its own.</source>
      <translation>Segue {others} e, por isso, não tem tendência própria.</translation>
    </message>
    <message>
      <source>It gets a stack for each field, named after it.</source>
      <translation>Recebe uma pilha por campo, com o nome dele.</translation>
    </message>
    <message>
      <source>It gets the rock of all the samples. {reason}</source>
      <translation>Ela recebe a rocha de todas as amostras. {reason}</translation>
    </message>
    <message>
      <source>It has an XML DOCTYPE, which no spreadsheet writes. Save it again.</source>
      <translation>Tem um DOCTYPE de XML, que nenhum programa de planilhas grava. Salve novamente.</translation>
    </message>
    <message>
      <source>It has an unknown entry, “{key}”. Correct its spelling or remove it.</source>
      <translation>Tem uma entrada desconhecida, “{key}”. Corrija a grafia ou remova-a.</translation>
    </message>
    <message>
      <source>It has format {found:g}, and this version reads format {known}. Update WellGrid.</source>
      <translation>Tem o formato {found:g}, e esta versão lê o formato {known}. Atualize o WellGrid.</translation>
    </message>
    <message>
      <source>It has no line of two or more vertices. Give the vertices of each line one id.</source>
      <translation>Não tem nenhuma linha de dois ou mais vértices. Dê um mesmo id aos vértices de cada linha.</translation>
    </message>
    <message>
      <source>It has no rows of data under its header.</source>
      <translation>Não tem linhas de dados sob o cabeçalho.</translation>
    </message>
    <message>
      <source>It has no sheet called {name}. Choose from: {names}.</source>
      <translation>Não tem aba chamada {name}. Escolha entre: {names}.</translation>
    </message>
    <message>
      <source>It has no sheet with anything on it. Save it as xlsx or ods, under that ending.</source>
      <translation>Não tem nenhuma aba com conteúdo. Salve como xlsx ou ods, com essa extensão.</translation>
    </message>
    <message>
      <source>It has no ~Curve or no ~ASCII section, nor ~Log_Definition and ~Log_Data, so it holds no log.</source>
      <translation>Falta a seção ~Curve ou a ~ASCII, e também não há ~Log_Definition e ~Log_Data; não contém um perfil.</translation>
    </message>
    <message>
      <source>It has several values at X = {x:.10g}, Y = {y:.10g}. Export one surface to each file.</source>
      <translation>Tem vários valores em X = {x:.10g}, Y = {y:.10g}. Exporte uma superfície por arquivo.</translation>
    </message>
    <message>
      <source>It has {count:,} lines, and the limit is {most:,}.</source>
      <translation>Tem {count:,} linhas, e o limite é {most:,}.</translation>
    </message>
    <message>
      <source>It has “{text}” where a number belongs. Correct that, or export it again.</source>
      <translation>Tem “{text}” onde deveria haver um número. Corrija ou exporte-o de novo.</translation>
    </message>
    <message>
      <source>It holds no samples.</source>
      <translation>Não contém amostras.</translation>
    </message>
    <message>
      <source>It is a LAS file. Import it with importlas.</source>
      <translation>É um arquivo LAS. Importe-o com importlas.</translation>
    </message>
    <message>
      <source>It is a first guess, not a fit, and is taken as true.</source>
      <translation>É um ponto de partida, não um ajuste, e é tomado como verdadeiro.</translation>
    </message>
    <message>
      <source>It is a lidar point cloud, which shares the name LAS with well logs.</source>
      <translation>É uma nuvem de pontos lidar, que tem o mesmo nome LAS dos perfis de poço.</translation>
    </message>
    <message>
      <source>It is a surface. Import it with importsurface.</source>
      <translation>É uma superfície. Importe-a com importsurface.</translation>
    </message>
    <message>
      <source>It is an old Excel file, or has a password. Save it as xlsx or CSV, with none.</source>
      <translation>É um arquivo antigo do Excel, ou tem senha. Salve-o como xlsx ou CSV, sem senha.</translation>
    </message>
    <message>
      <source>It is empty.</source>
      <translation>Está vazia.</translation>
    </message>
    <message>
      <source>It is far too large to be a variogram model.</source>
      <translation>É grande demais para ser um modelo de variograma.</translation>
    </message>
    <message>
      <source>It is no Irap or ZMAP+ file of lines, and has no columns of X and Y.</source>
      <translation>Não é um arquivo de linhas Irap nem ZMAP+, e não tem colunas de X e Y.</translation>
    </message>
    <message>
      <source>It is no Irap, ZMAP+ or CPS-3 surface, and has no columns of X, Y and a value.</source>
      <translation>Não é uma superfície Irap, ZMAP+ nem CPS-3, e não tem colunas de X, Y e um valor.</translation>
    </message>
    <message>
      <source>It is no Irap, ZMAP+, CPS-3 or XYZ surface. Export it as one of those. A raster that QGIS opens needs no import.</source>
      <translation>Não é uma superfície Irap, ZMAP+, CPS-3 nem XYZ. Exporte-a em um desses formatos. Um raster que o QGIS abre não precisa ser importado.</translation>
    </message>
    <message>
      <source>It is no whole xlsx or ods workbook ({reason}). Save it again, with no password.</source>
      <translation>Não é uma pasta de trabalho xlsx ou ods íntegra ({reason}). Salve-a novamente, sem senha.</translation>
    </message>
    <message>
      <source>It is not JSON text. If you edited it, save it as UTF-8.</source>
      <translation>Não é texto JSON. Se você o editou, salve-o como UTF-8.</translation>
    </message>
    <message>
      <source>It is not text. Save it as CSV, xlsx or ods.</source>
      <translation>Não é texto. Salve como CSV, xlsx ou ods.</translation>
    </message>
    <message>
      <source>It is not valid JSON at line {line}, column {column}. A typed model goes in the model text instead.</source>
      <translation>Não é JSON válido na linha {line}, coluna {column}. Um modelo digitado vai no texto do modelo.</translation>
    </message>
    <message>
      <source>It is not valid {name} throughout. Save it again as UTF-8.</source>
      <translation>Não é {name} válido em todo o conteúdo. Salve novamente como UTF-8.</translation>
    </message>
    <message>
      <source>It is only as good as the raster that guided them.</source>
      <translation>Ele só é tão confiável quanto o raster que os guiou.</translation>
    </message>
    <message>
      <source>It is overconfident. Add a nugget, raise the sill or take a less smooth shape, or leave it to be fitted.</source>
      <translation>Ele tem excesso de confiança. Acrescente efeito pepita, aumente o patamar ou escolha uma forma menos suave, ou deixe que seja ajustado.</translation>
    </message>
    <message>
      <source>It is plotted against the property and regressed on it.</source>
      <translation>É plotado contra a propriedade, com regressão sobre ela.</translation>
    </message>
    <message>
      <source>It is the automatic fit.</source>
      <translation>É o ajuste automático.</translation>
    </message>
    <message>
      <source>It is the genetic fit, and is taken as true.</source>
      <translation>É o ajuste genético, e é tomado como verdadeiro.</translation>
    </message>
    <message>
      <source>It is the likeliest of {count} fitted models. All are kept until you edit.</source>
      <translation>É o mais provável de {count} modelos ajustados. Todos são mantidos enquanto você não o editar.</translation>
    </message>
    <message>
      <source>It must be a whole number from {low:.0f} to {high:.0f}, not {text}.</source>
      <translation>Deve ser um número inteiro de {low:.0f} a {high:.0f}, não {text}.</translation>
    </message>
    <message>
      <source>It passes the limit of {rows:,} rows and {columns:,} columns. Keep only the wells and fields that you need.</source>
      <translation>Excede o limite de {rows:,} linhas e {columns:,} colunas. Mantenha só os poços e campos necessários.</translation>
    </message>
    <message>
      <source>It passes the limit of {size:.0f} MB. Keep only what you need.</source>
      <translation>Excede o limite de {size:.0f} MB. Mantenha só o necessário.</translation>
    </message>
    <message>
      <source>It spans {columns:g} × {rows:g} nodes, and the limit is {most:,}. Export a coarser or a smaller grid.</source>
      <translation>Abrange {columns:g} × {rows:g} nós, e o limite é {most:,}. Exporte uma grade mais grossa ou menor.</translation>
    </message>
    <message>
      <source>It takes a number. A raster goes in the parameter that ends in _RASTER, if there is one.</source>
      <translation>Aceita um número. Um raster vai no parâmetro terminado em _RASTER, se houver.</translation>
    </message>
    <message>
      <source>It takes the variogram and the histogram as the wells show them today. New wells also improve those, and may show that the doubt was greater. With few wells, trust the places more than the figures.</source>
      <translation>Toma o variograma e o histograma como os poços os mostram hoje. Os poços novos também os melhoram, e podem mostrar que a incerteza era maior. Com poucos poços, confie mais nos lugares do que nos números.</translation>
    </message>
    <message>
      <source>It was edited, and is taken as true: maps will not allow for doubt about it.</source>
      <translation>Foi editado e é tomado como verdadeiro: os mapas não incluirão sua incerteza.</translation>
    </message>
    <message>
      <source>It was resampled once, bilinearly, to cells of {size}.</source>
      <translation>Foi reamostrada uma vez, de forma bilinear, para células de {size}.</translation>
    </message>
    <message>
      <source>Its ZMAP+ header does not end in a line with @. Export it again.</source>
      <translation>Seu cabeçalho ZMAP+ não termina em uma linha com @. Exporte-o de novo.</translation>
    </message>
    <message>
      <source>Its entry “{key}” is missing or not valid. Compare it with a file that WellGrid wrote.</source>
      <translation>A entrada “{key}” está ausente ou é inválida. Compare com um arquivo gravado pelo WellGrid.</translation>
    </message>
    <message>
      <source>Its header could not be read ({reason}).</source>
      <translation>Não foi possível ler seu cabeçalho ({reason}).</translation>
    </message>
    <message>
      <source>Its header gives {columns:g} × {rows:g} nodes, which is no grid. Export it again.</source>
      <translation>Seu cabeçalho indica {columns:g} × {rows:g} nós, o que não é uma grade. Exporte-o de novo.</translation>
    </message>
    <message>
      <source>Its header gives {columns} × {rows} nodes, but it holds {found:,} values. It may be cut short: export or copy it again.</source>
      <translation>Seu cabeçalho indica {columns} × {rows} nós, mas ele contém {found:,} valores. Pode estar truncado: exporte-o ou copie-o de novo.</translation>
    </message>
    <message>
      <source>Its header has a lower limit above an upper one. Export it again.</source>
      <translation>Seu cabeçalho tem um limite inferior maior que o superior. Exporte-o de novo.</translation>
    </message>
    <message>
      <source>Its header puts the first node at X = {x:g}, Y = {y:g}, with nodes {first:g} and {second:g} apart, which is no grid. Export it again.</source>
      <translation>Seu cabeçalho põe o primeiro nó em X = {x:g}, Y = {y:g}, com nós espaçados de {first:g} e {second:g}, o que não é uma grade. Exporte-o de novo.</translation>
    </message>
    <message>
      <source>Its index, {name}, has the unit “{unit}”, which is no depth. It must be in meters or feet.</source>
      <translation>Seu índice, {name}, tem a unidade “{unit}”, que não é de profundidade. Deve estar em metros ou pés.</translation>
    </message>
    <message>
      <source>Its p-value, after Lilliefors</source>
      <translation>Seu valor-p, segundo Lilliefors</translation>
    </message>
    <message>
      <source>Its points do not lie on a regular lattice, so it is no surface yet. Map scattered points with krige.</source>
      <translation>Seus pontos não estão em uma grade regular, então ainda não é uma superfície. Mapeie pontos dispersos com krige.</translation>
    </message>
    <message>
      <source>Its ranges of values are too wide. Lower the nugget or the sill, or leave it to be fitted.</source>
      <translation>Suas faixas de valores são largas demais. Reduza o efeito pepita ou o patamar, ou deixe que seja ajustado.</translation>
    </message>
    <message>
      <source>Its rows have no id, and joined in order they cross themselves. Add a column named id, with one value for the vertices of each line.</source>
      <translation>Seus registros não têm id e, unidos em ordem, se cruzam. Adicione uma coluna chamada id, com um mesmo valor para os vértices de cada linha.</translation>
    </message>
    <message>
      <source>Its rule</source>
      <translation>Sua regra</translation>
    </message>
    <message>
      <source>Its samples show one value only, {value}, which it takes everywhere.</source>
      <translation>Suas amostras mostram um só valor, {value}, que ela assume em toda parte.</translation>
    </message>
    <message>
      <source>Its survey needs depths from 0, inclinations from 0 to 180° and azimuths up to 360°.</source>
      <translation>Seu levantamento exige profundidades a partir de 0, inclinações de 0 a 180° e azimutes até 360°.</translation>
    </message>
    <message>
      <source>Its unit is in the bands' metadata.</source>
      <translation>Sua unidade está nos metadados das bandas.</translation>
    </message>
    <message>
      <source>Its values must be {limits}. Check its numbers and their unit.</source>
      <translation>Seus valores devem ser de {limits}. Verifique seus números e a unidade.</translation>
    </message>
    <message>
      <source>Its {count:,} points spread over {columns} × {rows} nodes. Look for a wrong coordinate.</source>
      <translation>Seus {count:,} pontos se espalham por {columns} × {rows} nós. Procure uma coordenada errada.</translation>
    </message>
    <message>
      <source>Its {kind} header is damaged or incomplete. Export it again.</source>
      <translation>Seu cabeçalho {kind} está danificado ou incompleto. Exporte-o de novo.</translation>
    </message>
    <message>
      <source>JSON files</source>
      <translation>Arquivos JSON</translation>
    </message>
    <message>
      <source>Keep realizations in step</source>
      <translation>Manter as realizações em fase</translation>
    </message>
    <message>
      <source>Keep the nugget as it is</source>
      <translation>Manter o efeito pepita como está</translation>
    </message>
    <message>
      <source>Keywords</source>
      <translation>Palavras-chave</translation>
    </message>
    <message>
      <source>Kind of mean</source>
      <translation>Tipo de média</translation>
    </message>
    <message>
      <source>Kolmogorov-Smirnov statistic</source>
      <translation>Estatística de Kolmogorov-Smirnov</translation>
    </message>
    <message>
      <source>Kolmogorov-Smirnov statistic {statistic:.3f}, p-value {p}, allowing for the estimated mean and variance. The test takes samples as independent, so it is too strict on close wells and on logs.</source>
      <translation>Estatística de Kolmogorov-Smirnov {statistic:.3f}, valor-p {p}, levando em conta que a média e a variância são estimadas. O teste supõe amostras independentes, e por isso é rigoroso demais com poços próximos e com perfis.</translation>
    </message>
    <message>
      <source>Krige</source>
      <translation>Krigar</translation>
    </message>
    <message>
      <source>Krige the normal scores, and transform them back.</source>
      <translation>Krigar os escores normais e retrotransformá-los.</translation>
    </message>
    <message>
      <source>Kriged preview</source>
      <translation>Prévia da krigagem</translation>
    </message>
    <message>
      <source>Kriged preview at Z = {z}</source>
      <translation>Prévia da krigagem em Z = {z}</translation>
    </message>
    <message>
      <source>Kriging</source>
      <translation>Krigagem</translation>
    </message>
    <message>
      <source>Kriging with an external drift needs that raster. Give it as the trend raster, TREND_RASTER.</source>
      <translation>A krigagem com deriva externa exige esse raster. Informe-o como raster de tendência, TREND_RASTER.</translation>
    </message>
    <message>
      <source>LAS file</source>
      <translation>Arquivo LAS</translation>
    </message>
    <message>
      <source>LAS files</source>
      <translation>Arquivos LAS</translation>
    </message>
    <message>
      <source>Laboratory UCS, MPa</source>
      <translation>UCS de laboratório, MPa</translation>
    </message>
    <message>
      <source>Laboratory dynamic E, GPa</source>
      <translation>E dinâmico de laboratório, GPa</translation>
    </message>
    <message>
      <source>Laboratory static E, GPa</source>
      <translation>E estático de laboratório, GPa</translation>
    </message>
    <message>
      <source>Laboratory values of {name} left out for lying far from the rest: {values}. Check them.</source>
      <translation>Valores de laboratório de {name} deixados de fora por estarem muito longe dos demais: {values}. Verifique-os.</translation>
    </message>
    <message>
      <source>Lag</source>
      <translation>Passo</translation>
    </message>
    <message>
      <source>Lag tolerance</source>
      <translation>Tolerância do passo</translation>
    </message>
    <message>
      <source>Lags: {count} of {size}.</source>
      <translation>Passos: {count} de {size}.</translation>
    </message>
    <message>
      <source>Largest gap in cumulative probability</source>
      <translation>Maior diferença na probabilidade acumulada</translation>
    </message>
    <message>
      <source>Largest gap to the model, as a share of the sill</source>
      <translation>Maior diferença para o modelo, como fração do patamar</translation>
    </message>
    <message>
      <source>Largest offset</source>
      <translation>Afastamento máximo</translation>
    </message>
    <message>
      <source>Largest offset of a well</source>
      <translation>Afastamento máximo de um poço</translation>
    </message>
    <message>
      <source>Largest size to try</source>
      <translation>Maior tamanho a testar</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Camada</translation>
    </message>
    <message>
      <source>Layer {layer} of {layers}, at Z = {z}.</source>
      <translation>Camada {layer} de {layers}, em Z = {z}.</translation>
    </message>
    <message>
      <source>Layer {layer}, Z = {z}</source>
      <translation>Camada {layer}, Z = {z}</translation>
    </message>
    <message>
      <source>Layer: {layer} · Samples: {count} · {crs}</source>
      <translation>Camada: {layer} · Amostras: {count} · {crs}</translation>
    </message>
    <message>
      <source>Layering</source>
      <translation>Acamamento</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Camadas</translation>
    </message>
    <message>
      <source>Layers and Z limits need the samples' depths. Give the Z field, or leave them empty.</source>
      <translation>Camadas e limites de Z exigem as profundidades das amostras. Informe o campo Z ou deixe-os vazios.</translation>
    </message>
    <message>
      <source>Least coverage</source>
      <translation>Cobertura mínima</translation>
    </message>
    <message>
      <source>Least spacing</source>
      <translation>Espaçamento mínimo</translation>
    </message>
    <message>
      <source>Leave out the %, and use the property's own unit: 15 for percent, or 0.15 for a fraction.</source>
      <translation>Omita o % e use a unidade da propriedade: 15 se for porcentagem, ou 0.15 se for fração.</translation>
    </message>
    <message>
      <source>Left out for being a single point: {count} (lines {lines}).</source>
      <translation>Descartadas por serem um único ponto: {count} (linhas {lines}).</translation>
    </message>
    <message>
      <source>Left out for having no value along the line: {names}.</source>
      <translation>Deixadas de fora por não terem valores ao longo da linha: {names}.</translation>
    </message>
    <message>
      <source>Left out {count} of {total} rows ({rows}): {reason}</source>
      <translation>Linhas descartadas: {count} de {total} ({rows}). {reason}</translation>
    </message>
    <message>
      <source>Line</source>
      <translation>Linha</translation>
    </message>
    <message>
      <source>Line {line} does not have the fields that the header lists. Correct it, or remove it.</source>
      <translation>A linha {line} não tem os campos que o cabeçalho lista. Corrija-a ou remova-a.</translation>
    </message>
    <message>
      <source>Line {line} has {found} cells, and the header has {count}. Give each column a name and each cell a value, and put quotes around any that holds the delimiter.</source>
      <translation>A linha {line} tem {found} células, e o cabeçalho tem {count}. Dê um nome a cada coluna e um valor a cada célula, e ponha entre aspas o que contiver o delimitador.</translation>
    </message>
    <message>
      <source>Line {line} has {found} values, which does not suit its {count} curves. Mend or remove that line.</source>
      <translation>A linha {line} tem {found} valores, o que não condiz com as {count} curvas. Corrija ou remova essa linha.</translation>
    </message>
    <message>
      <source>Line {line} has “{x}” and “{y}” as X and Y. Correct it, or remove it.</source>
      <translation>A linha {line} tem “{x}” e “{y}” como X e Y. Corrija-a ou remova-a.</translation>
    </message>
    <message>
      <source>Line {line} was left out as a title, a note or a total.</source>
      <translation>A linha {line} foi descartada como título, nota ou total.</translation>
    </message>
    <message>
      <source>Linear</source>
      <translation>Linear</translation>
    </message>
    <message>
      <source>Lines</source>
      <translation>Linhas</translation>
    </message>
    <message>
      <source>Lines are medians, and bands run from q10 to q90.</source>
      <translation>As linhas são medianas, e as faixas vão de q10 a q90.</translation>
    </message>
    <message>
      <source>Lines are simplified.</source>
      <translation>As linhas estão simplificadas.</translation>
    </message>
    <message>
      <source>Lines found</source>
      <translation>Linhas encontradas</translation>
    </message>
    <message>
      <source>Lines left out for not holding a value for each curve: {count}. Line numbers: {lines}.</source>
      <translation>Linhas omitidas por não terem um valor para cada curva: {count}. Números das linhas: {lines}.</translation>
    </message>
    <message>
      <source>Lines or fault polygons, as vertical barriers. Influence passes around their tips. A layer in any CRS, or an Irap, ZMAP+ or CSV file of vertices.</source>
      <translation>Linhas ou polígonos de falha, como barreiras verticais. A influência contorna suas extremidades. Uma camada em qualquer SRC, ou um arquivo de vértices Irap, ZMAP+ ou CSV.</translation>
    </message>
    <message>
      <source>Lines or fault polygons, which all seal. Fluid passes around their tips. A layer in any CRS, or an Irap, ZMAP+ or CSV file of vertices.</source>
      <translation>Linhas ou polígonos de falha; todas selam. O fluido contorna suas extremidades. Uma camada em qualquer SRC, ou um arquivo de vértices Irap, ZMAP+ ou CSV.</translation>
    </message>
    <message>
      <source>Lines that enclose no area, and so give no polygon: {count}.</source>
      <translation>Linhas que não cercam uma área, e por isso não geram polígono: {count}.</translation>
    </message>
    <message>
      <source>Lines with fewer cells than the header, taken to lack their last ones: {count} ({lines}).</source>
      <translation>Linhas com menos células que o cabeçalho, supondo-se que faltam as últimas: {count} ({lines}).</translation>
    </message>
    <message>
      <source>Lines with no points are the model. {more}</source>
      <translation>Linhas sem pontos são o modelo. {more}</translation>
    </message>
    <message>
      <source>Lines with the field level, styled and labeled, with heavier index contours.</source>
      <translation>Linhas com o campo level, com estilo e rótulos, e curvas mestras mais grossas.</translation>
    </message>
    <message>
      <source>Load the sample field</source>
      <translation>Carregar o campo de exemplo</translation>
    </message>
    <message>
      <source>Local variance</source>
      <translation>Variância local</translation>
    </message>
    <message>
      <source>Log samples</source>
      <translation>Amostras de perfil</translation>
    </message>
    <message>
      <source>Log samples, such as those from importing LAS files.</source>
      <translation>Amostras de perfil, como as da importação de arquivos LAS.</translation>
    </message>
    <message>
      <source>Logs give dynamic ones. Compaction follows static ones, which are lower.</source>
      <translation>Os perfis dão os dinâmicos. A compactação depende dos estáticos, que são menores.</translation>
    </message>
    <message>
      <source>Low case (q10) of the last volume in m³, or of the tonnage</source>
      <translation>Caso pessimista (q10) do último volume em m³, ou da tonelagem</translation>
    </message>
    <message>
      <source>Low or high values are more connected, or less, than Gaussian simulation assumes. Look for a trend or for distinct rock types, and model those apart.</source>
      <translation>Valores baixos ou altos são mais, ou menos, conectados do que a simulação gaussiana supõe. Procure uma tendência ou tipos de rocha distintos e modele-os à parte.</translation>
    </message>
    <message>
      <source>Low, middle and high values are as connected as Gaussian simulation assumes, within chance.</source>
      <translation>Valores baixos, médios e altos são tão conectados quanto a simulação gaussiana supõe, dentro da margem do acaso.</translation>
    </message>
    <message>
      <source>Lowest</source>
      <translation>Mínimo</translation>
    </message>
    <message>
      <source>Lowest Z</source>
      <translation>Z mínimo</translation>
    </message>
    <message>
      <source>Lowest net porosity</source>
      <translation>Porosidade mínima da rocha líquida</translation>
    </message>
    <message>
      <source>Lowest possible value</source>
      <translation>Menor valor possível</translation>
    </message>
    <message>
      <source>M modulus, GPa</source>
      <translation>Módulo M, GPa</translation>
    </message>
    <message>
      <source>METRIC, with bar</source>
      <translation>METRIC, com bar</translation>
    </message>
    <message>
      <source>MW1 and LV average the variogram over a window, so they lie below it while it rises.</source>
      <translation>MW1 e LV fazem a média do variograma em uma janela, e por isso ficam abaixo dele enquanto ele sobe.</translation>
    </message>
    <message>
      <source>Made with WellGrid {version}.</source>
      <translation>Feito com o WellGrid {version}.</translation>
    </message>
    <message>
      <source>Major axis</source>
      <translation>Eixo maior</translation>
    </message>
    <message>
      <source>Major range</source>
      <translation>Alcance maior</translation>
    </message>
    <message>
      <source>Make maps with it…</source>
      <translation>Fazer mapas com ele…</translation>
    </message>
    <message>
      <source>Makes a median map, probability maps and a report that says how far to trust them. Choose the wells and a property: everything else has a default, and the report lists each assumption.
The wells are declustered, a trend is taken out if that helps, and the rest becomes normal scores. A variogram is fitted unless you give one. The maps are computed exactly, or from conditional realizations if you ask for those. Each well is also hidden in turn, to test the maps.</source>
      <translation>Gera um mapa da mediana, mapas de probabilidade e um relatório que diz até onde confiar neles. Escolha os poços e uma propriedade: todo o resto tem um padrão, e o relatório lista cada premissa.
Os poços são desagrupados, uma tendência é removida se isso ajudar, e o restante é convertido em escores normais. Um variograma é ajustado, a menos que você informe um. Os mapas são calculados de forma exata, ou a partir de realizações condicionais se você as pedir. Cada poço também é ocultado, um por vez, para testar os mapas.</translation>
    </message>
    <message>
      <source>Makes a point layer from delimited text, a spreadsheet or a Geo-EAS file, in any locale and with titles, units and notes. The log says what was left out. A table of formation tops adds a field for each formation.</source>
      <translation>Cria uma camada de pontos a partir de texto delimitado, planilha ou arquivo Geo-EAS, em qualquer formato regional e com títulos, unidades e notas. O log diz o que foi descartado. Uma tabela de topos de formação adiciona um campo por formação.</translation>
    </message>
    <message>
      <source>Makes a raster from an Irap classic (ASCII or binary), ZMAP+ or CPS-3 surface, or from XYZ points on a lattice. A rotated surface is resampled to north up. Every raster input also takes these files directly.</source>
      <translation>Cria um raster a partir de uma superfície Irap classic (ASCII ou binária), ZMAP+ ou CPS-3, ou de pontos XYZ em grade regular. Uma superfície rotacionada é reamostrada com o norte para cima. Toda entrada raster também aceita esses arquivos diretamente.</translation>
    </message>
    <message>
      <source>Makes a synthetic oil field to try WellGrid on: 70 wells, a boundary, two faults and a seismic attribute in UTM zone 31 north. The values are simulated, and none was measured. Each seed gives another field.</source>
      <translation>Cria um campo de petróleo sintético para experimentar o WellGrid: 70 poços, um limite, duas falhas e um atributo sísmico na zona UTM 31 norte. Os valores são simulados, e nenhum foi medido. Cada semente gera outro campo.</translation>
    </message>
    <message>
      <source>Makes lines from Irap polygons, ZMAP+ lines or a table of vertices with an id, and polygons from those that are closed. Faults, boundaries and the polygons of volumes also take these files directly.</source>
      <translation>Cria linhas a partir de polígonos Irap, linhas ZMAP+ ou uma tabela de vértices com id, e polígonos a partir das fechadas. Falhas, limites e os polígonos dos volumes também aceitam esses arquivos diretamente.</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>Manual</translation>
    </message>
    <message>
      <source>Many values are 0, and became {value}, which no barren block can hold. The lognormal correction keeps them at 0.</source>
      <translation>Muitos valores são 0 e passaram a {value}, o que nenhum bloco estéril pode conter. A correção lognormal os mantém em 0.</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>Mapa</translation>
    </message>
    <message>
      <source>Map before tying</source>
      <translation>Mapa antes da amarração</translation>
    </message>
    <message>
      <source>Maps</source>
      <translation>Mapas</translation>
    </message>
    <message>
      <source>Maps how much one more well would be expected to gain, and lists the best places in order, each allowing for those before it. It can also rank your own planned wells.
The gain is the share of today's doubt that the well removes, in percent: the doubt about the total over the map, or about which cells pass a threshold. In seeking the highest value, it is the expected rise over the best well. Give a boundary, since the answer depends on the area that matters.</source>
      <translation>Mapeia quanto se espera ganhar com mais um poço, e lista os melhores lugares em ordem, cada um levando em conta os anteriores. Também pode ordenar seus próprios poços planejados.
O ganho é a parte da incerteza atual que o poço elimina, em porcentagem: a do total sobre o mapa, ou a de quais células atendem a um limiar. Na busca do valor mais alto, é o aumento esperado sobre o melhor poço. Informe um limite, pois a resposta depende da área que importa.</translation>
    </message>
    <message>
      <source>Maps porosity, and the rock strength, elastic moduli and compaction that follow from it, and with a depth the subsidence. It gives each its median and the probability of passing your limits, with one report.
For logs, give the Z and the well name fields. The default rock constants are from one tight reservoir in Mexico: calibrate your own first.</source>
      <translation>Mapeia a porosidade, e a resistência da rocha, os módulos elásticos e a compactação que dela decorrem e, com uma profundidade, a subsidência. Para cada propriedade, dá a mediana e a probabilidade de ultrapassar os limites informados, em um só relatório.
Para perfis, informe os campos Z e do nome do poço. As constantes padrão da rocha são de um único reservatório fechado do México: calibre antes as suas.</translation>
    </message>
    <message>
      <source>Maps the probability of each threshold by kriging whether each well passes it. Probabilities are then corrected to lie from 0 to 1 and to agree with each other.
Each threshold gets its own model, or all take the one that you give. It assumes nothing of the histogram, but ignores how far a well is from a threshold: with few wells, multi-Gaussian kriging is better.</source>
      <translation>Mapeia a probabilidade de cada limiar pela krigagem de um indicador: se cada poço o ultrapassa. As probabilidades são então corrigidas para ficar entre 0 e 1 e ser coerentes entre si.
Cada limiar tem seu modelo, ou todos usam o que você informar. Nada supõe sobre o histograma, mas ignora quão longe um poço está do limiar: com poucos poços, a krigagem multigaussiana é melhor.</translation>
    </message>
    <message>
      <source>Maps the variogram for every direction and distance. The middle of the raster, which lies over the middle of the wells, is no separation. A dark ellipse around it points along the direction of greatest continuity, whose azimuth is an output.</source>
      <translation>Mapeia o variograma em todas as direções e distâncias. O centro do raster, situado sobre o centro dos poços, é a separação nula. Uma elipse escura ao seu redor aponta na direção de maior continuidade, cujo azimute é uma das saídas.</translation>
    </message>
    <message>
      <source>Margin of the bowl</source>
      <translation>Margem da bacia</translation>
    </message>
    <message>
      <source>Matrix density</source>
      <translation>Densidade da matriz</translation>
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
      <translation>Média</translation>
    </message>
    <message>
      <source>Mean by cell size</source>
      <translation>Média por tamanho de célula</translation>
    </message>
    <message>
      <source>Mean distance to the nearest well</source>
      <translation>Distância média ao poço mais próximo</translation>
    </message>
    <message>
      <source>Mean of estimate less measured</source>
      <translation>Média de estimado menos medido</translation>
    </message>
    <message>
      <source>Mean of the last volume in m³, or of the tonnage</source>
      <translation>Média do último volume em m³, ou da tonelagem</translation>
    </message>
    <message>
      <source>Mean residual of ln M</source>
      <translation>Resíduo médio de ln M</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>Significado</translation>
    </message>
    <message>
      <source>Means add up to the total. P90s and P10s do not, since polygons are not all low at once.</source>
      <translation>As médias somam o total. Os P90 e P10 não, pois os polígonos não são todos baixos ao mesmo tempo.</translation>
    </message>
    <message>
      <source>Measured</source>
      <translation>Medido</translation>
    </message>
    <message>
      <source>Measured against the trend</source>
      <translation>Medido contra a tendência</translation>
    </message>
    <message>
      <source>Measured depth of the surveys</source>
      <translation>Profundidade medida dos levantamentos</translation>
    </message>
    <message>
      <source>Measured {field}</source>
      <translation>Valor medido de {field}</translation>
    </message>
    <message>
      <source>Measurement error</source>
      <translation>Erro de medição</translation>
    </message>
    <message>
      <source>Measures how values differ with distance, in all directions, by azimuth, vertically or down the well.
Matheron's is the classical estimator. Cressie-Hawkins and Dowd resist outliers. MW1 and LV average over a window, and stay smooth on few wells; MW2 and SLV turn them back into variograms. SLV holds on a line only.</source>
      <translation>Mede como os valores diferem com a distância, em todas as direções, por azimute, na vertical ou ao longo do poço.
O estimador clássico é o de Matheron. Cressie-Hawkins e Dowd resistem a valores atípicos. MW1 e LV fazem a média em uma janela e se mantêm suaves com poucos poços; MW2 e SLV os reconvertem em variogramas. SLV só vale em uma linha.</translation>
    </message>
    <message>
      <source>Median</source>
      <translation>Mediana</translation>
    </message>
    <message>
      <source>Median column</source>
      <translation>Mediana da coluna</translation>
    </message>
    <message>
      <source>Median from the other wells</source>
      <translation>Mediana a partir dos outros poços</translation>
    </message>
    <message>
      <source>Median map</source>
      <translation>Mapa da mediana</translation>
    </message>
    <message>
      <source>Median of the last volume in m³, or of the tonnage</source>
      <translation>Mediana do último volume em m³, ou da tonelagem</translation>
    </message>
    <message>
      <source>Median of {field}</source>
      <translation>Mediana de {field}</translation>
    </message>
    <message>
      <source>Median on the line</source>
      <translation>Mediana na linha</translation>
    </message>
    <message>
      <source>Median subsidence, m</source>
      <translation>Subsidência mediana, m</translation>
    </message>
    <message>
      <source>Memory budget in GiB (empty: taken from the machine)</source>
      <translation>Limite de memória em GiB (vazio: conforme a máquina)</translation>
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
      <translation>Eixo menor</translation>
    </message>
    <message>
      <source>Minor range</source>
      <translation>Alcance menor</translation>
    </message>
    <message>
      <source>Mirrored pairs of realizations</source>
      <translation>Pares espelhados de realizações</translation>
    </message>
    <message>
      <source>Misfit</source>
      <translation>Desajuste</translation>
    </message>
    <message>
      <source>Missing-value markers</source>
      <translation>Marcadores de valor ausente</translation>
    </message>
    <message>
      <source>Mistie</source>
      <translation>Erro de amarração</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Model files</source>
      <translation>Arquivos de modelo</translation>
    </message>
    <message>
      <source>Model of the normal scores</source>
      <translation>Modelo dos escores normais</translation>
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
      <translation>Mais propriedades</translation>
    </message>
    <message>
      <source>Most of the input lies beyond the table, so it is not normal scores. Choose the scores.</source>
      <translation>A maior parte da entrada está além da tabela; não são escores normais. Escolha os escores.</translation>
    </message>
    <message>
      <source>Most of the new sill is variation inside the given support, which its data never saw. It rests on the model's shape alone.</source>
      <translation>A maior parte do novo patamar é variação interna ao suporte informado, que seus dados nunca captaram. Ela se apoia apenas na forma do modelo.</translation>
    </message>
    <message>
      <source>Most samples from one well</source>
      <translation>Máximo de amostras por poço</translation>
    </message>
    <message>
      <source>Multi-Gaussian</source>
      <translation>Multigaussiana</translation>
    </message>
    <message>
      <source>Multi-Gaussian kriging is for points: a block's distribution is not that of a point. Use ordinary kriging for blocks, or simulate and average.</source>
      <translation>A krigagem multigaussiana é para pontos: a distribuição de um bloco não é a de um ponto. Use krigagem ordinária para blocos, ou simule e calcule as médias.</translation>
    </message>
    <message>
      <source>Multipoints: {count}. Each of their points is a sample of the same value.</source>
      <translation>Multipontos: {count}. Cada um de seus pontos é uma amostra de mesmo valor.</translation>
    </message>
    <message>
      <source>Mutation</source>
      <translation>Mutação</translation>
    </message>
    <message>
      <source>NEIGHBORS and RADIUS apply beyond {most:,} wells. All were used.</source>
      <translation>NEIGHBORS e RADIUS valem acima de {most:,} poços. Todos foram usados.</translation>
    </message>
    <message>
      <source>NEIGHBORS and RADIUS apply to realizations. Exact maps use all the samples.</source>
      <translation>NEIGHBORS e RADIUS valem para as realizações. Os mapas exatos usam todas as amostras.</translation>
    </message>
    <message>
      <source>Name field</source>
      <translation>Campo do nome</translation>
    </message>
    <message>
      <source>Names the wells in messages and reports. In 3-D it tells which samples are from one well.</source>
      <translation>Identifica os poços em mensagens e relatórios. Em 3D, indica quais amostras são do mesmo poço.</translation>
    </message>
    <message>
      <source>Narrow fault polygons, each a barrier along its middle: {count}.</source>
      <translation>Polígonos de falha estreitos, cada um uma barreira ao longo de seu eixo: {count}.</translation>
    </message>
    <message>
      <source>Narrow the total</source>
      <translation>Estreitar a faixa do total</translation>
    </message>
    <message>
      <source>Near wells are more alike than far ones: the chance of that is {chance}.</source>
      <translation>Poços próximos são mais parecidos que os distantes: a chance disso é de {chance}.</translation>
    </message>
    <message>
      <source>Near wells may be more alike than far ones, but the chance is only {chance}.</source>
      <translation>Poços próximos podem ser mais parecidos que os distantes, mas a chance é de apenas {chance}.</translation>
    </message>
    <message>
      <source>Needed to match a table of tops.</source>
      <translation>Necessário para associar uma tabela de topos.</translation>
    </message>
    <message>
      <source>Negative compaction lifts the surface, by up to {value} m. Uplift is negative in the output.</source>
      <translation>A compactação negativa ergue a superfície em até {value} m. O soerguimento é negativo na saída.</translation>
    </message>
    <message>
      <source>Neighbors</source>
      <translation>Vizinhos</translation>
    </message>
    <message>
      <source>Neither</source>
      <translation>Nenhuma</translation>
    </message>
    <message>
      <source>Neither: the maps are of a property</source>
      <translation>Nenhuma: os mapas são de uma propriedade</translation>
    </message>
    <message>
      <source>Nested structures</source>
      <translation>Estruturas imbricadas</translation>
    </message>
    <message>
      <source>Net rock</source>
      <translation>Rocha líquida</translation>
    </message>
    <message>
      <source>Net rock has {name} {rule}.</source>
      <translation>A rocha líquida tem {name} {rule}.</translation>
    </message>
    <message>
      <source>Net rock is</source>
      <translation>Rocha líquida é</translation>
    </message>
    <message>
      <source>Net thickness × porosity × (1 − Sw) above the contact, as far as given, in the unit of thickness.</source>
      <translation>Espessura líquida × porosidade × (1 − Sw) acima do contato, até onde forem informadas, na unidade da espessura.</translation>
    </message>
    <message>
      <source>Net thickness × porosity × (1 − Sw) above the contact, as far as those are given: its median, quantiles, mean and stddev, and the chance that there is any.</source>
      <translation>Espessura líquida × porosidade × (1 − Sw) acima do contato, até onde forem informadas: sua mediana, quantis, média e stddev, e a probabilidade de que exista.</translation>
    </message>
    <message>
      <source>Net-to-gross</source>
      <translation>Razão net/gross</translation>
    </message>
    <message>
      <source>Net-to-gross field</source>
      <translation>Campo da razão net/gross</translation>
    </message>
    <message>
      <source>New wells</source>
      <translation>Poços novos</translation>
    </message>
    <message>
      <source>New wells: {count}. They are expected to raise that to {value}.</source>
      <translation>Poços novos: {count}. Espera-se que o elevem a {value}.</translation>
    </message>
    <message>
      <source>New wells: {count}. They are expected to remove {gain} % of that doubt, and leave {value}.</source>
      <translation>Poços novos: {count}. Espera-se que eliminem {gain} % dessa incerteza e deixem {value}.</translation>
    </message>
    <message>
      <source>Next band</source>
      <translation>Próxima banda</translation>
    </message>
    <message>
      <source>Next wells</source>
      <translation>Próximos poços</translation>
    </message>
    <message>
      <source>No CRS was given. Map coordinates are taken to be in {unit}.</source>
      <translation>Nenhum SRC foi informado. As coordenadas de mapa são consideradas em {unit}.</translation>
    </message>
    <message>
      <source>No Dask scheduler answers at {address} ({reason}). Check the address, and that the scheduler runs with the same version of Dask as QGIS, {version}.</source>
      <translation>Nenhum agendador Dask responde em {address} ({reason}). Verifique o endereço e se o agendador usa a mesma versão do Dask que o QGIS, {version}.</translation>
    </message>
    <message>
      <source>No area was given, so the volume is that in a box around the wells, which is not the field's outline. Give a boundary, polygons or an extent.</source>
      <translation>Nenhuma área foi informada; por isso, o volume é o de um retângulo ao redor dos poços, que não é o limite do reservatório. Informe um limite, polígonos ou uma extensão.</translation>
    </message>
    <message>
      <source>No boundary was given, so every cell of the grid counts, even those outside the field.</source>
      <translation>Nenhum limite foi informado, e todas as células da grade contam, mesmo as de fora do campo.</translation>
    </message>
    <message>
      <source>No cell has every property and some thickness. Check the extents and CRSs.</source>
      <translation>Nenhuma célula tem todas as propriedades e alguma espessura. Verifique as extensões e os SRCs.</translation>
    </message>
    <message>
      <source>No cell of the map has a value. Check the extent, the boundary and any raster.</source>
      <translation>Nenhuma célula do mapa tem valor. Verifique a extensão, o limite e os rasters.</translation>
    </message>
    <message>
      <source>No cell of {size:g} has its center on the surface. Use smaller cells.</source>
      <translation>Nenhuma célula de {size:g} tem o centro sobre a superfície. Use células menores.</translation>
    </message>
    <message>
      <source>No contact is given, so all the rock counts as holding hydrocarbons, down to its base.</source>
      <translation>Nenhum contato foi informado, então considera-se que toda a rocha contém hidrocarbonetos, até a base.</translation>
    </message>
    <message>
      <source>No direction can be told from under 20 wells, or from wells along one line.</source>
      <translation>Não é possível identificar uma direção com menos de 20 poços, ou com poços alinhados.</translation>
    </message>
    <message>
      <source>No direction has enough pairs of wells in 4 classes. Lower the bounds of the lag, or raise those of the tolerances.</source>
      <translation>Nenhuma direção tem pares de poços suficientes em 4 classes. Reduza os limites do passo ou aumente os das tolerâncias.</translation>
    </message>
    <message>
      <source>No direction of greater continuity stands out.</source>
      <translation>Nenhuma direção de maior continuidade se destaca.</translation>
    </message>
    <message>
      <source>No elevation of the depth datum was found, so z is the negative of the depth.</source>
      <translation>Não foi encontrada a cota do datum de profundidade; z é a profundidade com sinal trocado.</translation>
    </message>
    <message>
      <source>No facies were given, so every cell takes the rock of all the samples.</source>
      <translation>Nenhuma fácies foi informada; cada célula recebe a rocha de todas as amostras.</translation>
    </message>
    <message>
      <source>No fault comes near the wells. Check the CRS of the faults.</source>
      <translation>Nenhuma falha passa perto dos poços. Verifique o SRC das falhas.</translation>
    </message>
    <message>
      <source>No fault crosses the map. Check the CRS of the faults.</source>
      <translation>Nenhuma falha cruza o mapa. Verifique o SRC das falhas.</translation>
    </message>
    <message>
      <source>No input has several realizations, so the volumes have no range. Give a stack or DISTRIBUTIONS.</source>
      <translation>Nenhuma entrada tem várias realizações; os volumes não têm faixa de variação. Informe uma pilha ou DISTRIBUTIONS.</translation>
    </message>
    <message>
      <source>No layer lies between the top and the base. If the stack's Z is a stratigraphic position, bring it to true depth first (truedepth). Otherwise check the signs and units.</source>
      <translation>Nenhuma camada está entre o topo e a base. Se o Z da pilha for uma posição estratigráfica, leve-a antes à profundidade real (truedepth). Caso contrário, verifique os sinais e as unidades.</translation>
    </message>
    <message>
      <source>No lognormal correction of these values reaches a factor of {factor:.3g}: too many are 0, or the change is too large. Use the affine one, or simulate and upscale.</source>
      <translation>Nenhuma correção lognormal destes valores atinge um fator de {factor:.3g}: há zeros demais, ou a mudança é grande demais. Use a afim, ou simule e calcule médias em blocos.</translation>
    </message>
    <message>
      <source>No logs were written. {problem}</source>
      <translation>Nenhum perfil foi gravado. {problem}</translation>
    </message>
    <message>
      <source>No mean was given, so the declustered one is used: {mean}.</source>
      <translation>Nenhuma média foi informada; usa-se a desagrupada: {mean}.</translation>
    </message>
    <message>
      <source>No mineral is as soft as this solid M. Check that the sonic is in µs/ft, not µs/m.</source>
      <translation>Nenhum mineral é tão pouco rígido quanto este M do sólido. Verifique se o sônico está em µs/ft, não em µs/m.</translation>
    </message>
    <message>
      <source>No one model fits beyond doubt, so {count} are used together. The one below is the most likely.</source>
      <translation>Nenhum modelo se ajusta de forma inequívoca; {count} são usados em conjunto. O modelo abaixo é o mais provável.</translation>
    </message>
    <message>
      <source>No pair of samples falls in any class. Use a larger lag, more lags or wider tolerances. A variogram takes about 15 wells.</source>
      <translation>Nenhum par de amostras cai em alguma classe. Use um passo maior, mais passos ou tolerâncias maiores. Um variograma exige cerca de 15 poços.</translation>
    </message>
    <message>
      <source>No pattern of categories has a smooth variogram. Use a spherical or exponential one.</source>
      <translation>Nenhum padrão de categorias tem variograma suave. Use um esférico ou exponencial.</translation>
    </message>
    <message>
      <source>No position was found, so the samples have no geometry. Give well heads.</source>
      <translation>Nenhuma posição foi encontrada; as amostras ficam sem geometria. Informe as cabeças de poço.</translation>
    </message>
    <message>
      <source>No pressure drop was given, so compaction is for the default {drop:g} MPa. It scales in proportion.</source>
      <translation>Nenhuma queda de pressão foi informada; a compactação é para o padrão de {drop:g} MPa. Ela varia proporcionalmente.</translation>
    </message>
    <message>
      <source>No property is clearly related to the top at the wells, so it is simulated by itself.</source>
      <translation>Nenhuma propriedade se relaciona claramente com o topo nos poços; por isso, ele é simulado em separado.</translation>
    </message>
    <message>
      <source>No rock passes the cutoffs. Check their units.</source>
      <translation>Nenhuma rocha passa pelos cortes. Verifique suas unidades.</translation>
    </message>
    <message>
      <source>No row has a number in both {x} and {y}. Choose the X and Y fields.</source>
      <translation>Nenhuma linha tem número tanto em {x} quanto em {y}. Escolha os campos X e Y.</translation>
    </message>
    <message>
      <source>No row has a usable number in {field}. Check that it is the right field.</source>
      <translation>Nenhuma linha tem número utilizável em {field}. Verifique se é o campo certo.</translation>
    </message>
    <message>
      <source>No sample can be predicted from the others. Use a larger search radius, or a simpler trend.</source>
      <translation>Nenhuma amostra pode ser prevista a partir das demais. Use um raio de busca maior ou uma tendência mais simples.</translation>
    </message>
    <message>
      <source>No sample has porosity, density and sonic together. Check the fields and the limits.</source>
      <translation>Nenhuma amostra tem porosidade, densidade e sônico juntos. Verifique os campos e os limites.</translation>
    </message>
    <message>
      <source>No sample is tighter than {low:g}, so the solid moduli are extrapolated. They set the level of UCS.</source>
      <translation>Nenhuma amostra tem porosidade menor que {low:g}; os módulos do sólido são extrapolados. Eles definem o nível da UCS.</translation>
    </message>
    <message>
      <source>No sample lies between the top and the base. The samples' Z runs from {low} to {high}, and the top is at a Z of about {top}: check that the picks have the same unit, datum and sign as the samples.</source>
      <translation>Nenhuma amostra está entre o topo e a base. O Z das amostras vai de {low} a {high}, e o topo está em um Z de cerca de {top}: verifique se as marcações têm a mesma unidade, datum e sinal que as amostras.</translation>
    </message>
    <message>
      <source>No sample lies in a cell that has a value.</source>
      <translation>Nenhuma amostra está em uma célula com valor.</translation>
    </message>
    <message>
      <source>No sample lies within the margin of the layers. Check the Z limits, and that it is 0 or more.</source>
      <translation>Nenhuma amostra está dentro da margem das camadas. Verifique os limites de Z e se a margem é 0 ou mais.</translation>
    </message>
    <message>
      <source>No sample of the property is in the facies {name}. Check the facies field.</source>
      <translation>Nenhuma amostra da propriedade está na fácies {name}. Verifique o campo de fácies.</translation>
    </message>
    <message>
      <source>No sample passes the cutoff, so no rock is net. Check its unit: 15 % may be 0.15.</source>
      <translation>Nenhuma amostra passa pelo corte; não há rocha líquida. Verifique sua unidade: 15 % pode ser 0.15.</translation>
    </message>
    <message>
      <source>No sample stands apart from the rest or from its neighbors.</source>
      <translation>Nenhuma amostra destoa das demais ou de suas vizinhas.</translation>
    </message>
    <message>
      <source>No samples lie above one another at these lags. Use a larger lag, or check the Z field.</source>
      <translation>Não há amostras uma sobre a outra com estes passos. Use um passo maior ou confira o campo Z.</translation>
    </message>
    <message>
      <source>No samples lie above one another, so a vertical range cannot be fitted. Fix it.</source>
      <translation>Não há amostras umas sobre as outras; não é possível ajustar um alcance vertical. Fixe-o.</translation>
    </message>
    <message>
      <source>No samples lie above one another, so the vertical range is little more than a guess. Fix it in a fit, or type a model with a vertical range, in an algorithm for one field.</source>
      <translation>Não há amostras umas sobre as outras; o alcance vertical é pouco mais que um palpite. Fixe-o em um ajuste ou digite um modelo com alcance vertical, em um algoritmo para um só campo.</translation>
    </message>
    <message>
      <source>No spatial structure was found beyond doubt: these wells could show the same pattern by chance.</source>
      <translation>Não foi encontrada estrutura espacial inequívoca: estes poços poderiam mostrar o mesmo padrão por acaso.</translation>
    </message>
    <message>
      <source>No spatial structure was found beyond doubt: this model explains the wells no better than pure noise does.</source>
      <translation>Não foi encontrada estrutura espacial inequívoca: este modelo não explica os poços melhor que o ruído puro.</translation>
    </message>
    <message>
      <source>No spatial structure was found in either property, so the map is flat.</source>
      <translation>Não foi encontrada estrutura espacial em nenhuma das propriedades; o mapa é uniforme.</translation>
    </message>
    <message>
      <source>No spatial structure was found in the indicator of {event}.</source>
      <translation>Não foi encontrada estrutura espacial no indicador de {event}.</translation>
    </message>
    <message>
      <source>No spatial structure was found in what the trend, the raster or the other fields leave, so those alone shape the maps.</source>
      <translation>Não foi encontrada estrutura espacial no que a tendência, o raster ou os outros campos deixam; por isso, só eles dão forma aos mapas.</translation>
    </message>
    <message>
      <source>No spatial structure was found. The chance that near wells are more alike is {chance}.</source>
      <translation>Não foi encontrada estrutura espacial. A chance de poços próximos serem mais parecidos é de {chance}.</translation>
    </message>
    <message>
      <source>No spatial structure was found: near wells are no more alike than far ones. {consequence} If you know the continuity from geology, type a model or fix its range, in an algorithm for one field.</source>
      <translation>Não foi encontrada estrutura espacial: poços próximos não são mais parecidos que os distantes. {consequence} Se você conhece a continuidade pela geologia, digite um modelo ou fixe seu alcance, em um algoritmo para um só campo.</translation>
    </message>
    <message>
      <source>No spatial structure was found: the fitted curves could come from pure noise. The model is a pure nugget. The report shows the curves, should geology support one of them.</source>
      <translation>Não foi encontrada estrutura espacial: as curvas ajustadas poderiam vir de ruído puro. O modelo é um efeito pepita puro. O relatório mostra as curvas, caso a geologia sustente alguma.</translation>
    </message>
    <message>
      <source>No style was saved for {output}, since another layer of that name would take it too.</source>
      <translation>Nenhum estilo foi salvo para {output}, pois outra camada com esse nome também o usaria.</translation>
    </message>
    <message>
      <source>No target lies near the wells. Check the CRS of the targets.</source>
      <translation>Nenhum alvo fica perto dos poços. Verifique o SRC dos alvos.</translation>
    </message>
    <message>
      <source>No threshold was given, so a round number near the median of the wells is used: {value}.</source>
      <translation>Nenhum limiar foi informado; usa-se um número redondo próximo da mediana dos poços: {value}.</translation>
    </message>
    <message>
      <source>No threshold was given, so a round number near the stack's overall median is used: {value}.</source>
      <translation>Nenhum limiar foi informado; usa-se um número redondo próximo da mediana global da pilha: {value}.</translation>
    </message>
    <message>
      <source>No threshold was given, so {threshold} is used.</source>
      <translation>Nenhum limiar foi informado, por isso se usa {threshold}.</translation>
    </message>
    <message>
      <source>No trend that so many wells can test stands out. The variogram stands in for any that there is.</source>
      <translation>Não se destaca nenhuma tendência que este número de poços permita testar. Se houver alguma, o variograma a representa.</translation>
    </message>
    <message>
      <source>No trend was taken out: the average is assumed the same everywhere.</source>
      <translation>Nenhuma tendência foi removida: supõe-se a mesma média em toda parte.</translation>
    </message>
    <message>
      <source>No trend was tried, because it would blur the many values that equal the lowest or highest.</source>
      <translation>Nenhuma tendência foi testada, pois ela dispersaria os muitos valores iguais ao mínimo ou ao máximo.</translation>
    </message>
    <message>
      <source>No warnings.</source>
      <translation>Sem avisos.</translation>
    </message>
    <message>
      <source>No well has a position. Check the layer, or its X and Y fields.</source>
      <translation>Nenhum poço tem posição. Verifique a camada ou os campos X e Y dela.</translation>
    </message>
    <message>
      <source>No well has a sample in the zone. Check the top, the base and their unit.</source>
      <translation>Nenhum poço tem amostra na zona. Verifique o topo, a base e sua unidade.</translation>
    </message>
    <message>
      <source>No well has both {base} and {top}. Check the two fields.</source>
      <translation>Nenhum poço tem ao mesmo tempo {base} e {top}. Verifique os dois campos.</translation>
    </message>
    <message>
      <source>No well is near enough to be shown. The nearest is {offset:,.0f} {unit} from the line: raise Largest offset (MAX_OFFSET).</source>
      <translation>Nenhum poço está perto o bastante para ser mostrado. O mais próximo está a {offset:,.0f} {unit} da linha: aumente Afastamento máximo (MAX_OFFSET).</translation>
    </message>
    <message>
      <source>No well is negative, but a quantile is in {count:,} cells. Normal scores would prevent that.</source>
      <translation>Nenhum valor dos poços é negativo, mas um quantil é em {count:,} células. Os escores normais evitariam isso.</translation>
    </message>
    <message>
      <source>No well is negative, but {count:,} estimates are. If the property cannot be, use multi-Gaussian kriging, which needs no limit, or set MINIMUM to 0 in krige.</source>
      <translation>Nenhum valor dos poços é negativo, mas {count:,} estimativas são. Se a propriedade não pode ser, use a krigagem multigaussiana, que dispensa o limite, ou defina MINIMUM como 0 em krige.</translation>
    </message>
    <message>
      <source>No well is negative, but {count:,} simulated values are. Normal scores would prevent that.</source>
      <translation>Nenhum valor dos poços é negativo, mas {count:,} valores simulados são. Os escores normais evitariam isso.</translation>
    </message>
    <message>
      <source>No well is negative, so no mapped value is. If it can be, {remedy}.</source>
      <translation>Nenhum valor dos poços é negativo; logo, nenhum valor do mapa é. Se puder ser, {remedy}.</translation>
    </message>
    <message>
      <source>No well lies in a cell that has a value.</source>
      <translation>Nenhum poço está em uma célula com valor.</translation>
    </message>
    <message>
      <source>No well lies within the grid. Check the extent, the Z limits and the CRS.</source>
      <translation>Nenhum poço está dentro da grade. Verifique a extensão, os limites de Z e o SRC.</translation>
    </message>
    <message>
      <source>Nodes above 9999900, which in Irap ASCII means no value: {count:,}.</source>
      <translation>Nós acima de 9999900, que no Irap ASCII significa sem valor: {count:,}.</translation>
    </message>
    <message>
      <source>Nodes taken to have no value for holding {marker}: {count:,}.</source>
      <translation>Nós tomados como sem valor por conterem {marker}: {count:,}.</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Nenhuma</translation>
    </message>
    <message>
      <source>None of its nodes has a value. Export it again.</source>
      <translation>Nenhum de seus nós tem valor. Exporte-o de novo.</translation>
    </message>
    <message>
      <source>None of the lines is closed. End each outline with its first vertex.</source>
      <translation>Nenhuma das linhas é fechada. Termine cada limite com seu primeiro vértice.</translation>
    </message>
    <message>
      <source>None of the {count} files could be read. The warnings say why.</source>
      <translation>Nenhum dos {count} arquivos pôde ser lido. Os avisos dizem por quê.</translation>
    </message>
    <message>
      <source>Normal probability plot</source>
      <translation>Gráfico de probabilidade normal</translation>
    </message>
    <message>
      <source>Normal quantile</source>
      <translation>Quantil normal</translation>
    </message>
    <message>
      <source>Normal score</source>
      <translation>Escore normal</translation>
    </message>
    <message>
      <source>Normal scores</source>
      <translation>Escores normais</translation>
    </message>
    <message>
      <source>Normal scores back to values (field)</source>
      <translation>Voltar de escores normais a valores (campo)</translation>
    </message>
    <message>
      <source>Normal scores back to values (raster)</source>
      <translation>Voltar de escores normais a valores (raster)</translation>
    </message>
    <message>
      <source>Normal scores have a variance of 1, so the sill was rescaled. To set it, switch them off.</source>
      <translation>Os escores normais têm variância 1, por isso o patamar foi reescalado. Para defini-lo, desative-os.</translation>
    </message>
    <message>
      <source>Normal scores reproduce the wells' histogram. With none, the values are taken as Gaussian.</source>
      <translation>Os escores normais reproduzem o histograma dos poços. Com Nenhuma, os valores são considerados gaussianos.</translation>
    </message>
    <message>
      <source>Normal-score table</source>
      <translation>Tabela de escores normais</translation>
    </message>
    <message>
      <source>North up, with the values as they are in the file.</source>
      <translation>Com o norte para cima, e os valores como estão no arquivo.</translation>
    </message>
    <message>
      <source>Northward</source>
      <translation>Para norte</translation>
    </message>
    <message>
      <source>Not every raster has a CRS, so their coordinates are used as they are.</source>
      <translation>Nem todo raster tem SRC; suas coordenadas são usadas como estão.</translation>
    </message>
    <message>
      <source>Not known: from {low} to {high}</source>
      <translation>Desconhecida: de {low} a {high}</translation>
    </message>
    <message>
      <source>Nothing but the wells tells of {names}.</source>
      <translation>Só os poços informam sobre {names}.</translation>
    </message>
    <message>
      <source>Nothing was asked for. Give OUTPUT, or TARGETS with OUTPUT_POINTS.</source>
      <translation>Nada foi solicitado. Informe OUTPUT, ou TARGETS com OUTPUT_POINTS.</translation>
    </message>
    <message>
      <source>Nowhere do all the inputs have a value, within any polygons given. Check extents and CRSs.</source>
      <translation>Em nenhum lugar todas as entradas têm valor, dentro dos polígonos informados, se houver. Verifique as extensões e os SRCs.</translation>
    </message>
    <message>
      <source>Nugget</source>
      <translation>Efeito pepita</translation>
    </message>
    <message>
      <source>Number of lags</source>
      <translation>Número de passos</translation>
    </message>
    <message>
      <source>Number of new wells</source>
      <translation>Número de poços novos</translation>
    </message>
    <message>
      <source>Number of vertical lags</source>
      <translation>Número de passos verticais</translation>
    </message>
    <message>
      <source>Numbers that stand for no value, separated by semicolons. Type none to use every number.</source>
      <translation>Números que indicam ausência de valor, separados por ponto e vírgula. Digite none para usar todos os números.</translation>
    </message>
    <message>
      <source>Of a spreadsheet. Empty: the first that has coordinates.</source>
      <translation>De uma planilha. Vazio: a primeira que tiver coordenadas.</translation>
    </message>
    <message>
      <source>Of all the layers together. Empty: what they span in Z.</source>
      <translation>De todas as camadas juntas. Vazio: o que abrangem em Z.</translation>
    </message>
    <message>
      <source>Of fields with equally many samples, list first the one whose trend matters most.</source>
      <translation>Entre campos com o mesmo número de amostras, liste primeiro aquele cuja tendência mais importa.</translation>
    </message>
    <message>
      <source>Of finished maps, such as mean or q10. Empty: the first band's.</source>
      <translation>De mapas finais, como mean ou q10. Vazio: a da primeira banda.</translation>
    </message>
    <message>
      <source>Of its middle, in meters below the ground or the seabed.</source>
      <translation>Do seu meio, em metros abaixo do terreno ou do fundo do mar.</translation>
    </message>
    <message>
      <source>Of one well, were it the only new one. White dots are the old wells, and blue ones the new.</source>
      <translation>De um poço, se fosse o único novo. Os pontos brancos são os poços existentes, e os azuis, os novos.</translation>
    </message>
    <message>
      <source>Of the draws of the uncertain numbers. Empty: 1.</source>
      <translation>Dos sorteios dos números incertos. Vazio: 1.</translation>
    </message>
    <message>
      <source>Of the lag classes, in least squares.</source>
      <translation>Das classes de distância, nos mínimos quadrados.</translation>
    </message>
    <message>
      <source>Of the output. Files in another are converted.</source>
      <translation>Da saída. Arquivos em outra são convertidos.</translation>
    </message>
    <message>
      <source>Of the positions in the files, and of the output. Empty: that of the well heads.</source>
      <translation>Das posições nos arquivos e da saída. Vazio: o das cabeças de poço.</translation>
    </message>
    <message>
      <source>Of the rock around the reservoir, from 0 to 0.5.</source>
      <translation>Da rocha ao redor do reservatório, de 0 a 0.5.</translation>
    </message>
    <message>
      <source>Of the scatter and the uncertain numbers. Keep it for properties that are to go together.</source>
      <translation>Da dispersão e dos números incertos. Use a mesma para as propriedades que devem ser usadas juntas.</translation>
    </message>
    <message>
      <source>Of the sheets {names}, only {name} was read.</source>
      <translation>Das abas {names}, só {name} foi lida.</translation>
    </message>
    <message>
      <source>Off: every curve starts at 0, as in the original method.</source>
      <translation>Desativado: toda curva começa em 0, como no método original.</translation>
    </message>
    <message>
      <source>Off: only the solid moduli are yours, and their fall with porosity is the default one.</source>
      <translation>Desativado: só os módulos do sólido são os seus, e a queda deles com a porosidade é a padrão.</translation>
    </message>
    <message>
      <source>Off: stacks that were simulated with one seed are paired out of step, to keep them independent.</source>
      <translation>Desativado: pilhas simuladas com a mesma semente são pareadas com defasagem, para mantê-las independentes.</translation>
    </message>
    <message>
      <source>Off: the structures are integrated over the whole block, and the spacing only divides the nugget.</source>
      <translation>Desativado: as estruturas são integradas em todo o bloco, e o espaçamento só divide o efeito pepita.</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>Deslocamento</translation>
    </message>
    <message>
      <source>Offset to the left</source>
      <translation>Afastamento à esquerda</translation>
    </message>
    <message>
      <source>Oil in place</source>
      <translation>Óleo in situ</translation>
    </message>
    <message>
      <source>On a chart, point to read a value, drag to zoom, drag with Shift to pan, and double-click to reset. Click an entry of the legend to hide it.</source>
      <translation>Em um gráfico, aponte para ler um valor, arraste para aproximar, arraste com Shift para deslocar e clique duas vezes para restaurar. Clique em um item da legenda para ocultá-lo.</translation>
    </message>
    <message>
      <source>On a map of depths, the highest value is the deepest place. To seek the crest, use elevations.</source>
      <translation>Em um mapa de profundidades, o valor mais alto é o lugar mais profundo. Para buscar a crista, use cotas.</translation>
    </message>
    <message>
      <source>On the way back, the top and the base must be true Z. Use the fields zone_top and zone_base.</source>
      <translation>Na volta, o topo e a base devem estar em Z real. Use os campos zone_top e zone_base.</translation>
    </message>
    <message>
      <source>One file. The path of a folder will do too.</source>
      <translation>Um arquivo. O caminho de uma pasta também serve.</translation>
    </message>
    <message>
      <source>One for each category, in order of name or number. Empty: each realization draws its own.</source>
      <translation>Uma por categoria, em ordem de nome ou número. Vazio: cada realização sorteia as suas.</translation>
    </message>
    <message>
      <source>One for each property, such as PORO; PERMX. Empty: from their fields, where that is certain.</source>
      <translation>Uma para cada propriedade, como PORO; PERMX. Vazio: pelos seus campos, quando não há dúvida.</translation>
    </message>
    <message>
      <source>One for each realization, to use as the fluid contact. Outside closures it is the top.</source>
      <translation>Um por realização, para usar como contato de fluidos. Fora dos fechamentos, é o topo.</translation>
    </message>
    <message>
      <source>One for each stack, in order. By default, the field that it records.</source>
      <translation>Um para cada pilha, em ordem. Por padrão, o campo que ela registra.</translation>
    </message>
    <message>
      <source>One for each term of the model, the nugget first, separated by semicolons. Empty: fitted.</source>
      <translation>Um por termo do modelo, o efeito pepita primeiro, separados por ponto e vírgula. Vazio: ajustados.</translation>
    </message>
    <message>
      <source>One line in any CRS, or a file of its vertices.</source>
      <translation>Uma linha em qualquer SRC, ou um arquivo dos seus vértices.</translation>
    </message>
    <message>
      <source>One realization is too few for probabilities or quantiles. Simulate 100 or more.</source>
      <translation>Uma realização não basta para probabilidades ou quantis. Simule 100 ou mais.</translation>
    </message>
    <message>
      <source>One sample for each well and layer thickness.</source>
      <translation>Uma amostra por poço e espessura de camada.</translation>
    </message>
    <message>
      <source>One sample has no histogram, so no transform is used: the model's sill is taken as the variance.</source>
      <translation>Uma só amostra não tem histograma, e por isso não se usa transformação: o patamar do modelo é adotado como variância.</translation>
    </message>
    <message>
      <source>One side for a square, or width; height; thickness. Empty: points, or each cell's own size.</source>
      <translation>Um lado para um quadrado, ou largura; altura; espessura. Vazio: pontos, ou o tamanho de cada célula.</translation>
    </message>
    <message>
      <source>One system of all {count:,} samples is too large: the limit is {most:,}. Give a number of neighbors.</source>
      <translation>Um sistema único com todas as {count:,} amostras é grande demais: o limite é {most:,}. Informe um número de vizinhos.</translation>
    </message>
    <message>
      <source>One-step maps</source>
      <translation>Mapas em uma etapa</translation>
    </message>
    <message>
      <source>Only GRDECL holds a top, a base or a thickness. They were ignored.</source>
      <translation>Só o GRDECL contém topo, base ou espessura. Foram ignorados.</translation>
    </message>
    <message>
      <source>Only maps are tied to the wells. Estimates at points are left as kriged.</source>
      <translation>Só os mapas são amarrados aos poços. As estimativas em pontos ficam como a krigagem as dá.</translation>
    </message>
    <message>
      <source>Only the arithmetic mean takes negative values. Choose it, or another input.</source>
      <translation>Só a média aritmética aceita valores negativos. Escolha essa média ou outra entrada.</translation>
    </message>
    <message>
      <source>Only the ground's elevation is known, so z is too low by the height of the rig.</source>
      <translation>Só se conhece a cota do terreno; falta a z a altura da sonda.</translation>
    </message>
    <message>
      <source>Only {count} wells have {field}, and it takes {fewest} to model it. Add wells, or do without its map, as by giving volumes a distribution.</source>
      <translation>Só {count} poços têm {field}, e são necessários {fewest} para modelá-lo. Acrescente poços, ou dispense o mapa, por exemplo dando uma distribuição aos volumes.</translation>
    </message>
    <message>
      <source>Or close the trap with an outline in POLYGONS.</source>
      <translation>Ou feche a trapa com um limite em POLYGONS.</translation>
    </message>
    <message>
      <source>Or end the polygons within the map.</source>
      <translation>Ou faça os polígonos terminarem dentro do mapa.</translation>
    </message>
    <message>
      <source>Or its vertices</source>
      <translation>Ou seus vértices</translation>
    </message>
    <message>
      <source>Ordinary</source>
      <translation>Ordinária</translation>
    </message>
    <message>
      <source>Origin offsets</source>
      <translation>Deslocamentos da origem</translation>
    </message>
    <message>
      <source>Other estimators to overlay in the report.</source>
      <translation>Outros estimadores a sobrepor no relatório.</translation>
    </message>
    <message>
      <source>Outliers</source>
      <translation>Valores atípicos</translation>
    </message>
    <message>
      <source>Outliers: {count}, at {where}. They were kept.</source>
      <translation>Valores atípicos: {count}, em {where}. Foram mantidos.</translation>
    </message>
    <message>
      <source>Outputs</source>
      <translation>Saídas</translation>
    </message>
    <message>
      <source>Outside the wells</source>
      <translation>Fora dos poços</translation>
    </message>
    <message>
      <source>P10, high (q90)</source>
      <translation>P10, otimista (q90)</translation>
    </message>
    <message>
      <source>P50, median</source>
      <translation>P50, mediana</translation>
    </message>
    <message>
      <source>P90 is the low case, which 90 % of them pass. On the maps it is called q10.</source>
      <translation>P90 é o caso pessimista, superado por 90 % delas. Nos mapas, chama-se q10.</translation>
    </message>
    <message>
      <source>P90, P50, P10 and the mean, for each polygon and in total.</source>
      <translation>P90, P50, P10 e a média, por polígono e no total.</translation>
    </message>
    <message>
      <source>P90, low (q10)</source>
      <translation>P90, pessimista (q10)</translation>
    </message>
    <message>
      <source>Pairs</source>
      <translation>Pares</translation>
    </message>
    <message>
      <source>Pairs along an azimuth differ in Z by {band} at most.</source>
      <translation>Os pares ao longo de um azimute diferem em Z no máximo {band}.</translation>
    </message>
    <message>
      <source>Pairs over distance squared</source>
      <translation>Pares sobre a distância ao quadrado</translation>
    </message>
    <message>
      <source>Pairs over the model squared (Cressie)</source>
      <translation>Pares sobre o modelo ao quadrado (Cressie)</translation>
    </message>
    <message>
      <source>Pairs within one well, by their difference in Z.</source>
      <translation>Pares de um mesmo poço, pela diferença em Z.</translation>
    </message>
    <message>
      <source>Pairs within the angle tolerance of the Z axis.</source>
      <translation>Pares dentro da tolerância angular do eixo Z.</translation>
    </message>
    <message>
      <source>Pairs: {count}</source>
      <translation>Pares: {count}</translation>
    </message>
    <message>
      <source>Parallel to the base</source>
      <translation>Paralelo à base</translation>
    </message>
    <message>
      <source>Parallel to the top</source>
      <translation>Paralelo ao topo</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parâmetro</translation>
    </message>
    <message>
      <source>Parameters</source>
      <translation>Parâmetros</translation>
    </message>
    <message>
      <source>Part of these polygons lacks an input, and adds no volume: {names}.</source>
      <translation>Parte destes polígonos carece de uma entrada e não soma volume: {names}.</translation>
    </message>
    <message>
      <source>Pearson correlation</source>
      <translation>Correlação de Pearson</translation>
    </message>
    <message>
      <source>Percent</source>
      <translation>Porcentagem</translation>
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
      <translation>Topos de 0, longe dos demais da formação, tomados como não registrados: {count} ({names}).</translation>
    </message>
    <message>
      <source>Plain curve through LV, which is no variogram</source>
      <translation>Curva simples ajustada à LV, que não é um variograma</translation>
    </message>
    <message>
      <source>Planned wells</source>
      <translation>Poços planejados</translation>
    </message>
    <message>
      <source>Point</source>
      <translation>Ponto</translation>
    </message>
    <message>
      <source>Points along a block</source>
      <translation>Pontos ao longo de um bloco</translation>
    </message>
    <message>
      <source>Points are the wells. Lines are the Gaussian values, alike for q10 and q90, and for q25 and q75.</source>
      <translation>Os pontos são os poços. As linhas são os valores gaussianos, iguais para q10 e q90, e para q25 e q75.</translation>
    </message>
    <message>
      <source>Points below the gray band mean overconfidence.</source>
      <translation>Pontos abaixo da faixa cinza indicam excesso de confiança.</translation>
    </message>
    <message>
      <source>Points in any CRS at which to estimate, such as planned wells, or a table of X and Y.</source>
      <translation>Pontos em qualquer SRC onde estimar, como poços planejados, ou uma tabela de X e Y.</translation>
    </message>
    <message>
      <source>Points in any CRS, or a table of X and Y, to rank in place of the cells of the map.</source>
      <translation>Pontos em qualquer SRC, ou uma tabela de X e Y, a ordenar no lugar das células do mapa.</translation>
    </message>
    <message>
      <source>Points left out for having no position: {count:,}.</source>
      <translation>Pontos descartados por não terem posição: {count:,}.</translation>
    </message>
    <message>
      <source>Points or a table, to project onto the section.</source>
      <translation>Pontos ou uma tabela, para projetar na seção.</translation>
    </message>
    <message>
      <source>Points were moved to their nodes, by up to {share:.0%} of the spacing.</source>
      <translation>Os pontos foram movidos para seus nós, em até {share:.0%} do espaçamento.</translation>
    </message>
    <message>
      <source>Points with porosity as a fraction, permeability in mD, thickness in meters and facies.</source>
      <translation>Pontos com porosidade em fração, permeabilidade em mD, espessura em metros e fácies.</translation>
    </message>
    <message>
      <source>Points with well, md, x, y, z as elevation, and the curves.</source>
      <translation>Pontos com well, md, x, y, z como cota, e as curvas.</translation>
    </message>
    <message>
      <source>Points written</source>
      <translation>Pontos gravados</translation>
    </message>
    <message>
      <source>Points, or a table of X and Y, with the wells' names in any column.</source>
      <translation>Pontos, ou uma tabela de X e Y, com os nomes dos poços em qualquer coluna.</translation>
    </message>
    <message>
      <source>Poisson's ratio</source>
      <translation>Coeficiente de Poisson</translation>
    </message>
    <message>
      <source>Poisson's ratio for subsidence</source>
      <translation>Coeficiente de Poisson para a subsidência</translation>
    </message>
    <message>
      <source>Poisson's ratio must be from 0 to 0.5, not {value:g}.</source>
      <translation>O coeficiente de Poisson deve estar entre 0 e 0.5, e não {value:g}.</translation>
    </message>
    <message>
      <source>Polygons</source>
      <translation>Polígonos</translation>
    </message>
    <message>
      <source>Polygons closed from their last vertex to their first: {count}.</source>
      <translation>Polígonos fechados do último vértice ao primeiro: {count}.</translation>
    </message>
    <message>
      <source>Polygons found</source>
      <translation>Polígonos encontrados</translation>
    </message>
    <message>
      <source>Polygons in any CRS. Cells outside get NoData. Wells outside still inform the inside.</source>
      <translation>Polígonos em qualquer SRC. Células de fora recebem NoData. Poços de fora ainda informam o interior.</translation>
    </message>
    <message>
      <source>Polygons of one name are summed.</source>
      <translation>Polígonos de mesmo nome são somados.</translation>
    </message>
    <message>
      <source>Polygons suit a field whose boundary is well known.</source>
      <translation>Polígonos convêm a um campo de limite bem conhecido.</translation>
    </message>
    <message>
      <source>Pore compressibility Cp, 1/MPa</source>
      <translation>Compressibilidade de poros Cp, 1/MPa</translation>
    </message>
    <message>
      <source>Pore compressibility is written as both ROCKNUM and ROCK. Give only one of them.</source>
      <translation>A compressibilidade de poros é gravada como ROCKNUM e ROCK ao mesmo tempo. Informe apenas uma das duas.</translation>
    </message>
    <message>
      <source>Pore volume</source>
      <translation>Volume poroso</translation>
    </message>
    <message>
      <source>Porosity</source>
      <translation>Porosidade</translation>
    </message>
    <message>
      <source>Porosity field</source>
      <translation>Campo de porosidade</translation>
    </message>
    <message>
      <source>Porosity maps</source>
      <translation>Mapas de porosidade</translation>
    </message>
    <message>
      <source>Porosity to geomechanical maps</source>
      <translation>Da porosidade a mapas geomecânicos</translation>
    </message>
    <message>
      <source>Positions are from the curves {x} and {y}.</source>
      <translation>As posições vêm das curvas {x} e {y}.</translation>
    </message>
    <message>
      <source>Positive is down.</source>
      <translation>Positivo é para baixo.</translation>
    </message>
    <message>
      <source>Possible values</source>
      <translation>Valores possíveis</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Potência</translation>
    </message>
    <message>
      <source>Predicted against measured</source>
      <translation>Previsto contra medido</translation>
    </message>
    <message>
      <source>Pressure drop</source>
      <translation>Queda de pressão</translation>
    </message>
    <message>
      <source>Pressure drop as a raster</source>
      <translation>Queda de pressão como raster</translation>
    </message>
    <message>
      <source>Previous band</source>
      <translation>Banda anterior</translation>
    </message>
    <message>
      <source>Probabilities were out of order, or outside 0 to 1, at {count:,} of {total:,} places, and were corrected.</source>
      <translation>As probabilidades estavam fora de ordem, ou fora de 0 a 1, em {count:,} de {total:,} locais, e foram corrigidas.</translation>
    </message>
    <message>
      <source>Probability</source>
      <translation>Probabilidade</translation>
    </message>
    <message>
      <source>Probability of {field} {event}</source>
      <translation>Probabilidade de {field} {event}</translation>
    </message>
    <message>
      <source>Properties</source>
      <translation>Propriedades</translation>
    </message>
    <message>
      <source>Properties only</source>
      <translation>Somente propriedades</translation>
    </message>
    <message>
      <source>Property</source>
      <translation>Propriedade</translation>
    </message>
    <message>
      <source>Proportional</source>
      <translation>Proporcional</translation>
    </message>
    <message>
      <source>Proportions</source>
      <translation>Proporções</translation>
    </message>
    <message>
      <source>Proportions left out for facies that no well has: {names}.</source>
      <translation>Proporções deixadas de fora por serem de fácies que nenhum poço tem: {names}.</translation>
    </message>
    <message>
      <source>Quadratic</source>
      <translation>Quadrático</translation>
    </message>
    <message>
      <source>Quantiles</source>
      <translation>Quantis</translation>
    </message>
    <message>
      <source>Quantiles are percentages from 0 to 100, not {value:g}.</source>
      <translation>Os quantis são porcentagens de 0 a 100, não {value:g}.</translation>
    </message>
    <message>
      <source>Quantiles are percentages, and all of these are below 1. For q90, write 90.</source>
      <translation>Os quantis são porcentagens, e todos estes são menores que 1. Para q90, escreva 90.</translation>
    </message>
    <message>
      <source>Quantiles need multi-Gaussian kriging. They were ignored.</source>
      <translation>Os quantis precisam de krigagem multigaussiana. Foram ignorados.</translation>
    </message>
    <message>
      <source>REFERENCE_PRESSURE and DECK_UNITS are for pore compressibility in GRDECL. They were ignored.</source>
      <translation>REFERENCE_PRESSURE e DECK_UNITS são para a compressibilidade de poros em GRDECL. Foram ignorados.</translation>
    </message>
    <message>
      <source>RMSE</source>
      <translation>RMSE</translation>
    </message>
    <message>
      <source>RMSE at the wells, or the share of facies that differ</source>
      <translation>RMSE nos poços, ou a fração de fácies que diferem</translation>
    </message>
    <message>
      <source>ROCK is for a {system} deck (DECK_UNITS): in 1/{unit}, with a reference pressure of {pressure:.5g} {unit}.</source>
      <translation>ROCK é para um deck {system} (DECK_UNITS): em 1/{unit}, com uma pressão de referência de {pressure:.5g} {unit}.</translation>
    </message>
    <message>
      <source>ROCK takes pore compressibility in 1/MPa, and {field} is not that. Make a stack of Cp, which is Cm over porosity, with geomechanics.</source>
      <translation>ROCK recebe a compressibilidade de poros em 1/MPa, e {field} não é isso. Crie com geomechanics uma pilha de Cp, que é Cm dividido pela porosidade.</translation>
    </message>
    <message>
      <source>ROCKNUM takes whole numbers, or pore compressibility in 1/MPa, and the median of {field} is {value:.3g}. Multiply values in 1/bar by 10, and in 1/psi by 145.</source>
      <translation>ROCKNUM recebe números inteiros, ou a compressibilidade de poros em 1/MPa, e a mediana de {field} é {value:.3g}. Multiplique os valores em 1/bar por 10, e em 1/psi por 145.</translation>
    </message>
    <message>
      <source>Random paths</source>
      <translation>Caminhos aleatórios</translation>
    </message>
    <message>
      <source>Range</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Ordem</translation>
    </message>
    <message>
      <source>Rank correlation</source>
      <translation>Correlação de postos</translation>
    </message>
    <message>
      <source>Raster of the other cutoff</source>
      <translation>Raster do outro corte</translation>
    </message>
    <message>
      <source>Raster or stack</source>
      <translation>Raster ou pilha</translation>
    </message>
    <message>
      <source>Ratio of the longest range to the shortest</source>
      <translation>Razão entre o maior e o menor alcance</translation>
    </message>
    <message>
      <source>Read between the cells, at the wells' own places, the map is typically off by {typical}.</source>
      <translation>Lido entre as células, no local de cada poço, o mapa costuma diferir em {typical}.</translation>
    </message>
    <message>
      <source>Reading the cell…</source>
      <translation>Lendo a célula…</translation>
    </message>
    <message>
      <source>Reading the wells</source>
      <translation>Lendo os poços</translation>
    </message>
    <message>
      <source>Reads LAS 1.2, 2.0 and 3.0 files into points, one for each depth, with a field for each curve. Porosity, density and sonic are recognized by their usual names and brought to standard units; the log says how.
Positions come from a survey with a well head, from position curves, or from the header. A file that cannot be read is named, and the others are kept.</source>
      <translation>Lê arquivos LAS 1.2, 2.0 e 3.0 como pontos, um por profundidade, com um campo por curva. Porosidade, densidade e sônico são reconhecidos pelos nomes usuais e convertidos para unidades padrão; o log diz como.
As posições vêm de um levantamento direcional com cabeça de poço, de curvas de posição ou do cabeçalho. Um arquivo que não possa ser lido é indicado, e os demais são mantidos.</translation>
    </message>
    <message>
      <source>Reads every band of a raster of normal scores through their table. Realizations, medians and quantiles come back as such. A mean does not.</source>
      <translation>Converte cada banda de um raster de escores normais pela sua tabela. Realizações, medianas e quantis voltam como tais. Uma média, não.</translation>
    </message>
    <message>
      <source>Realization</source>
      <translation>Realização</translation>
    </message>
    <message>
      <source>Realizations</source>
      <translation>Realizações</translation>
    </message>
    <message>
      <source>Realizations are drawn as well, because {reason}.</source>
      <translation>Também são geradas realizações, porque {reason}.</translation>
    </message>
    <message>
      <source>Realizations are drawn on a cluster. Workers: {workers}. Threads: {threads}.</source>
      <translation>As realizações são geradas em um cluster. Workers: {workers}. Threads: {threads}.</translation>
    </message>
    <message>
      <source>Realizations checked: {count}.</source>
      <translation>Realizações verificadas: {count}.</translation>
    </message>
    <message>
      <source>Realizations come in mirrored pairs, which keeps sampling noise out of the median.</source>
      <translation>As realizações vêm em pares espelhados, o que livra a mediana de ruído amostral.</translation>
    </message>
    <message>
      <source>Realizations in true depth</source>
      <translation>Realizações em profundidade real</translation>
    </message>
    <message>
      <source>Realizations or one map, of depths or elevations.</source>
      <translation>Realizações ou um só mapa, de profundidades ou elevações.</translation>
    </message>
    <message>
      <source>Realizations with NoData here, which are left out: {count:,}.</source>
      <translation>Realizações com NoData aqui, que ficam de fora: {count:,}.</translation>
    </message>
    <message>
      <source>Realizations written: {count}. NoData is {null:g}.</source>
      <translation>Realizações gravadas: {count}. NoData é {null:g}.</translation>
    </message>
    <message>
      <source>Realizations, finished maps or any raster. Its grid is the one written.</source>
      <translation>Realizações, mapas finais ou qualquer raster. Sua grade é a que será gravada.</translation>
    </message>
    <message>
      <source>Realizations: q10</source>
      <translation>Realizações: q10</translation>
    </message>
    <message>
      <source>Realizations: {count}</source>
      <translation>Realizações: {count}</translation>
    </message>
    <message>
      <source>Realizations: {second} against {first}</source>
      <translation>Realizações: {second} contra {first}</translation>
    </message>
    <message>
      <source>Red is an overestimate (for a depth, too deep) and blue an underestimate. A patch of one color points to a trend or a fault.</source>
      <translation>Vermelho é superestimativa (em uma profundidade, fundo demais) e azul, subestimativa. Uma mancha de uma só cor sugere tendência ou falha.</translation>
    </message>
    <message>
      <source>Reference pressure</source>
      <translation>Pressão de referência</translation>
    </message>
    <message>
      <source>Refit the coefficients</source>
      <translation>Reajustar os coeficientes</translation>
    </message>
    <message>
      <source>Regions of pore compressibility, the same for every realization: {count}. Each cell is within {percent:g} % of its own value, and one with no value is in region {typical}, that of the median.</source>
      <translation>Regiões de compressibilidade de poros, as mesmas para cada realização: {count}. Cada célula fica a no máximo {percent:g} % do seu próprio valor, e uma sem valor fica na região {typical}, a da mediana.</translation>
    </message>
    <message>
      <source>Relation for strength</source>
      <translation>Relação para a resistência</translation>
    </message>
    <message>
      <source>Relation for strength, by facies</source>
      <translation>Relação para a resistência, por fácies</translation>
    </message>
    <message>
      <source>Remove a trend</source>
      <translation>Remover tendência</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Report and table…</source>
      <translation>Relatório e tabela…</translation>
    </message>
    <message>
      <source>Reports whether realizations reproduce the wells' histogram, the variogram in each direction, and the wells themselves. With no model given, it takes the one that the stack records.</source>
      <translation>Informa se as realizações reproduzem o histograma dos poços, o variograma em cada direção e os próprios poços. Sem modelo informado, usa o registrado na pilha.</translation>
    </message>
    <message>
      <source>Resample to a step of</source>
      <translation>Reamostrar com passo de</translation>
    </message>
    <message>
      <source>Reservoir compaction</source>
      <translation>Compactação do reservatório</translation>
    </message>
    <message>
      <source>Reservoir over surface volume, such as 1.25 for oil or 0.005 for gas.</source>
      <translation>Volume no reservatório sobre volume na superfície, como 1.25 para óleo ou 0.005 para gás.</translation>
    </message>
    <message>
      <source>Residual</source>
      <translation>Resíduo</translation>
    </message>
    <message>
      <source>Residuals</source>
      <translation>Resíduos</translation>
    </message>
    <message>
      <source>Restricted likelihood</source>
      <translation>Verossimilhança restrita</translation>
    </message>
    <message>
      <source>Rings taken as holes, for lying within another of their name: {count}.</source>
      <translation>Anéis tomados como buracos, por estarem dentro de outro de mesmo nome: {count}.</translation>
    </message>
    <message>
      <source>Rock constants</source>
      <translation>Constantes da rocha</translation>
    </message>
    <message>
      <source>Rock constants from logs</source>
      <translation>Constantes da rocha a partir de perfis</translation>
    </message>
    <message>
      <source>Rock properties</source>
      <translation>Propriedades da rocha</translation>
    </message>
    <message>
      <source>Rock properties from porosity</source>
      <translation>Propriedades da rocha a partir da porosidade</translation>
    </message>
    <message>
      <source>Rock property</source>
      <translation>Propriedade da rocha</translation>
    </message>
    <message>
      <source>Root mean square error</source>
      <translation>Raiz do erro quadrático médio</translation>
    </message>
    <message>
      <source>Root mean square standardized error (ideal: 1)</source>
      <translation>Raiz do erro padronizado quadrático médio (ideal: 1)</translation>
    </message>
    <message>
      <source>Rows in which {field} is negative and {side} says north or east: {count}. They stay negative. Check them.</source>
      <translation>Linhas em que {field} é negativo e {side} indica norte ou leste: {count}. Continuam negativas. Verifique-as.</translation>
    </message>
    <message>
      <source>Rows left out for having no position: {count} of {total} (lines {lines}).</source>
      <translation>Linhas descartadas por não terem posição: {count} de {total} (linhas {lines}).</translation>
    </message>
    <message>
      <source>Rows that have it count, even with no value of the property.</source>
      <translation>As linhas que o têm contam, mesmo sem valor da propriedade.</translation>
    </message>
    <message>
      <source>Rows that repeat a well's name, and get the same tops: {count}.</source>
      <translation>Linhas que repetem o nome de um poço e recebem os mesmos topos: {count}.</translation>
    </message>
    <message>
      <source>Rows with no depth were left out.</source>
      <translation>Linhas sem profundidade foram descartadas.</translation>
    </message>
    <message>
      <source>SCATTER is the standard deviation of the logarithm, from 0 to {most:g}, not {value:g}. For about 25 %, give 0.25.</source>
      <translation>SCATTER é o desvio padrão do logaritmo, de 0 a {most:g}, e não {value:g}. Para cerca de 25 %, informe 0.25.</translation>
    </message>
    <message>
      <source>SLV holds on a line only, so it has no omnidirectional curve. Use MW2 or LV.</source>
      <translation>SLV só vale em uma linha e não tem curva omnidirecional. Use MW2 ou LV.</translation>
    </message>
    <message>
      <source>SLV holds on a line only. Compute it down the well, or in corridors by giving azimuths. For all directions at once, use MW2 or LV.</source>
      <translation>SLV só vale em uma linha. Calcule-o ao longo do poço, ou em corredores, informando azimutes. Para todas as direções de uma vez, use MW2 ou LV.</translation>
    </message>
    <message>
      <source>SLV uses corridors that reach {width} to each side.</source>
      <translation>SLV usa corredores que se estendem {width} para cada lado.</translation>
    </message>
    <message>
      <source>SPACING must be a distance of 0 or more, not {value:g}.</source>
      <translation>SPACING deve ser uma distância de 0 ou mais, e não {value:g}.</translation>
    </message>
    <message>
      <source>Sample spacing</source>
      <translation>Espaçamento das amostras</translation>
    </message>
    <message>
      <source>Samples</source>
      <translation>Amostras</translation>
    </message>
    <message>
      <source>Samples across a fault from their cell's center: {count}.</source>
      <translation>Amostras separadas do centro de sua célula por uma falha: {count}.</translation>
    </message>
    <message>
      <source>Samples differ from their cells by {rmse} (RMSE), where the wells vary by {deviation}. A cell's value is that of its center, so a nugget and the distance to the sample both add to this.</source>
      <translation>As amostras diferem de suas células em {rmse} (RMSE), enquanto os poços variam em {deviation}. O valor de uma célula é o de seu centro; assim, o efeito pepita e a distância até a amostra contribuem para isso.</translation>
    </message>
    <message>
      <source>Samples in the zone: {count:,} of {total:,}. The others have no position.</source>
      <translation>Amostras na zona: {count:,} de {total:,}. As demais ficam sem posição.</translation>
    </message>
    <message>
      <source>Samples left out because the secondary raster has no value there: {count} ({where}).</source>
      <translation>Amostras descartadas porque o raster secundário não tem valor ali: {count} ({where}).</translation>
    </message>
    <message>
      <source>Samples left out for an impossible porosity, density or sonic: {count:,}.</source>
      <translation>Amostras descartadas por porosidade, densidade ou sônico impossível: {count:,}.</translation>
    </message>
    <message>
      <source>Samples left untested, because the others are out of reach or cannot fix the trend: {count}.</source>
      <translation>Amostras não testadas, porque as demais estão fora do raio de busca ou não determinam a tendência: {count}.</translation>
    </message>
    <message>
      <source>Samples not tied, because they lie off the grid or in a cell with no value: {count:,} ({where}).</source>
      <translation>Amostras não amarradas, por estarem fora da grade ou em uma célula sem valor: {count:,} ({where}).</translation>
    </message>
    <message>
      <source>Samples off the grid or in a cell with no value, which have no mistie: {count}.</source>
      <translation>Amostras fora da grade ou em uma célula sem valor, que não têm erro de amarração: {count}.</translation>
    </message>
    <message>
      <source>Samples on cell centers should be honored exactly, and differ by {rmse}.</source>
      <translation>Amostras em centros de célula deveriam ser honradas exatamente, e diferem em {rmse}.</translation>
    </message>
    <message>
      <source>Samples on the rare side of {value}: only {count}. That probability is rough.</source>
      <translation>Amostras do lado raro de {value}: apenas {count}. Essa probabilidade é aproximada.</translation>
    </message>
    <message>
      <source>Samples read from {field}: {count}.</source>
      <translation>Amostras lidas de {field}: {count}.</translation>
    </message>
    <message>
      <source>Samples that lack it, where each realization draws a value: {count:,}.</source>
      <translation>Amostras em que falta, onde cada realização sorteia um valor: {count:,}.</translation>
    </message>
    <message>
      <source>Samples that share a cell with a different value, so that it cannot equal both: {count}.</source>
      <translation>Amostras que dividem a célula com um valor diferente, de modo que ela não pode igualar ambos: {count}.</translation>
    </message>
    <message>
      <source>Samples used, for lying in or near the layers: {count:,} of {total:,}.</source>
      <translation>Amostras usadas, por estarem nas camadas ou perto delas: {count:,} de {total:,}.</translation>
    </message>
    <message>
      <source>Samples whose cell took the category of another, nearer its center: {count:,} of {total:,}. Smaller cells or thinner layers would keep more.</source>
      <translation>Amostras cuja célula recebeu a categoria de outra, mais próxima do centro: {count:,} de {total:,}. Células menores ou camadas mais finas preservariam mais.</translation>
    </message>
    <message>
      <source>Samples with a shear sonic, which give K and G as shares of M: {count:,}.</source>
      <translation>Amostras com sônico cisalhante, que dão K e G como frações de M: {count:,}.</translation>
    </message>
    <message>
      <source>Samples with both</source>
      <translation>Amostras com ambos</translation>
    </message>
    <message>
      <source>Samples with positions</source>
      <translation>Amostras com posições</translation>
    </message>
    <message>
      <source>Samples {rows} have a value or a coordinate that is missing or impossibly large. Remove them, or declare that number as a missing-value marker.</source>
      <translation>As amostras {rows} têm um valor ou uma coordenada ausente ou impossivelmente grande. Remova-as ou declare esse número como marcador de valor ausente.</translation>
    </message>
    <message>
      <source>Samples: {count:,}</source>
      <translation>Amostras: {count:,}</translation>
    </message>
    <message>
      <source>Sandstone</source>
      <translation>Arenito</translation>
    </message>
    <message>
      <source>Save the model…</source>
      <translation>Salvar o modelo…</translation>
    </message>
    <message>
      <source>Scatter about the relations</source>
      <translation>Dispersão em torno das relações</translation>
    </message>
    <message>
      <source>Scatter at the scale of the cells</source>
      <translation>Dispersão na escala das células</translation>
    </message>
    <message>
      <source>Scatter is added to each realization. In a cell, the standard deviation of the logarithm is {moduli:.2g} for M and {strength:.2g} for UCS. Its range on the map is {reach}, {origin}.</source>
      <translation>A dispersão é adicionada a cada realização. Em uma célula, o desvio padrão do logaritmo é {moduli:.2g} para M e {strength:.2g} para UCS. Seu alcance no mapa é {reach}, {origin}.</translation>
    </message>
    <message>
      <source>Scatter of the log samples</source>
      <translation>Dispersão das amostras dos perfis</translation>
    </message>
    <message>
      <source>Scatter plot</source>
      <translation>Diagrama de dispersão</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Pontuação</translation>
    </message>
    <message>
      <source>Score at one end</source>
      <translation>Escore em uma ponta</translation>
    </message>
    <message>
      <source>Score at the other</source>
      <translation>Escore na outra</translation>
    </message>
    <message>
      <source>Scores</source>
      <translation>Escores</translation>
    </message>
    <message>
      <source>Scores against values, tails included, for the back-transform algorithms.</source>
      <translation>Escores contra valores, incluindo as caudas, para os algoritmos de retrotransformação.</translation>
    </message>
    <message>
      <source>Scores beyond the table's ends, given its last value: {count:,}.</source>
      <translation>Escores além dos extremos da tabela, que receberam seu último valor: {count:,}.</translation>
    </message>
    <message>
      <source>Search radius</source>
      <translation>Raio de busca</translation>
    </message>
    <message>
      <source>Searches for the lag, tolerances, bandwidth, sill, range and nugget that fit best, for four shapes along four azimuths, after Portilla and others. Each shape's results are joined into one anisotropic model, and the one that predicts hidden wells best is the output.</source>
      <translation>Busca o passo, as tolerâncias, a largura de banda, o patamar, o alcance e o efeito pepita de melhor ajuste, para quatro formas em quatro azimutes, segundo Portilla e outros. Os resultados de cada forma são unidos em um modelo anisotrópico, e a saída é o que melhor prevê os poços ocultos.</translation>
    </message>
    <message>
      <source>Second field</source>
      <translation>Segundo campo</translation>
    </message>
    <message>
      <source>Secondary raster</source>
      <translation>Raster secundário</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>Seção</translation>
    </message>
    <message>
      <source>Section of {names}</source>
      <translation>Seção de {names}</translation>
    </message>
    <message>
      <source>Sections that hold no log were passed over: {names}.</source>
      <translation>Foram ignoradas as seções que não contêm um perfil: {names}.</translation>
    </message>
    <message>
      <source>Sectors</source>
      <translation>Setores</translation>
    </message>
    <message>
      <source>Seed</source>
      <translation>Semente</translation>
    </message>
    <message>
      <source>Seismic surface</source>
      <translation>Superfície sísmica</translation>
    </message>
    <message>
      <source>Select or show a WellGrid map, and then click on it.</source>
      <translation>Selecione ou mostre um mapa do WellGrid e depois clique nele.</translation>
    </message>
    <message>
      <source>Select the stacks or rasters in the Layers panel, or make them visible.</source>
      <translation>Selecione as pilhas ou os rasters no painel Camadas, ou torne-os visíveis.</translation>
    </message>
    <message>
      <source>Semivariance</source>
      <translation>Semivariância</translation>
    </message>
    <message>
      <source>Semivariance of residuals</source>
      <translation>Semivariância (resíduos)</translation>
    </message>
    <message>
      <source>Semivariance of scores</source>
      <translation>Semivariância (escores)</translation>
    </message>
    <message>
      <source>Semivariance over its sill</source>
      <translation>Semivariância sobre seu patamar</translation>
    </message>
    <message>
      <source>Separations must be vectors of 1, 2 or 3 components, one vector in each row.</source>
      <translation>As separações devem ser vetores de 1, 2 ou 3 componentes, um vetor por linha.</translation>
    </message>
    <message>
      <source>Sequential Gaussian</source>
      <translation>Sequencial gaussiana</translation>
    </message>
    <message>
      <source>Sequential Gaussian simulation. Realizations: {count}. Seed: {seed}. Neighbors: {neighbors}. Random paths: {paths}.</source>
      <translation>Simulação sequencial gaussiana. Realizações: {count}. Semente: {seed}. Vizinhos: {neighbors}. Caminhos aleatórios: {paths}.</translation>
    </message>
    <message>
      <source>Shale</source>
      <translation>Folhelho</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <source>Share below (%)</source>
      <translation>Fração abaixo (%)</translation>
    </message>
    <message>
      <source>Share between q10 and q90 (ideal: 0.8)</source>
      <translation>Fração entre q10 e q90 (ideal: 0.8)</translation>
    </message>
    <message>
      <source>Share of samples (%)</source>
      <translation>Fração das amostras (%)</translation>
    </message>
    <message>
      <source>Share of that volume on the grid</source>
      <translation>Fração desse volume na grade</translation>
    </message>
    <message>
      <source>Share of that volume outside the wells, from 0 to 1</source>
      <translation>Fração desse volume fora dos poços, de 0 a 1</translation>
    </message>
    <message>
      <source>Share of the variance explained</source>
      <translation>Fração explicada da variância</translation>
    </message>
    <message>
      <source>Share of wells (%)</source>
      <translation>Fração dos poços (%)</translation>
    </message>
    <message>
      <source>Shear modulus G, GPa</source>
      <translation>Módulo de cisalhamento G, GPa</translation>
    </message>
    <message>
      <source>Shear sonic, µs/ft</source>
      <translation>Sônico cisalhante, µs/ft</translation>
    </message>
    <message>
      <source>Sheet</source>
      <translation>Aba</translation>
    </message>
    <message>
      <source>Show all</source>
      <translation>Ver tudo</translation>
    </message>
    <message>
      <source>Show how the layer is read</source>
      <translation>Mostrar como a camada é lida</translation>
    </message>
    <message>
      <source>Shown: 1 in {step} rows and columns of the grid.</source>
      <translation>Mostra-se 1 de cada {step} linhas e colunas da grade.</translation>
    </message>
    <message>
      <source>Shown: the first {shown:,} of {total:,} rows.</source>
      <translation>Mostram-se as primeiras {shown:,} de {total:,} linhas.</translation>
    </message>
    <message>
      <source>Shown: the first {shown} of {total:,} charts.</source>
      <translation>Mostram-se os primeiros {shown} de {total:,} gráficos.</translation>
    </message>
    <message>
      <source>Shown: the {shown} largest of {count:,}.</source>
      <translation>Mostram-se os {shown} maiores de {count:,}.</translation>
    </message>
    <message>
      <source>Shown: {shown:,} of {total:,} points.</source>
      <translation>Mostram-se {shown:,} de {total:,} pontos.</translation>
    </message>
    <message>
      <source>Shows surfaces with their q10 to q90 bands, or a layered property in color, along a line or through wells. Nearby wells are projected onto it with their picks.
With no line, it passes through the wells that you name, or else through the selected ones. To draw the line on the map, use Plugins &gt; WellGrid &gt; Draw a section.</source>
      <translation>Mostra superfícies com suas faixas de q10 a q90, ou uma propriedade em camadas em cores, ao longo de uma linha ou através de poços. Os poços próximos são projetados nela com seus marcadores.
Sem linha, passa pelos poços que você nomear ou, senão, pelos selecionados. Para desenhar a linha no mapa, use Complementos &gt; WellGrid &gt; Desenhar uma seção.</translation>
    </message>
    <message>
      <source>Sill</source>
      <translation>Patamar</translation>
    </message>
    <message>
      <source>Sills of the second field</source>
      <translation>Patamares do segundo campo</translation>
    </message>
    <message>
      <source>Simple</source>
      <translation>Simples</translation>
    </message>
    <message>
      <source>Simple takes the mean as known. Universal takes a linear trend unless you choose another. External drift needs the trend raster. Multi-Gaussian takes quantiles and thresholds.</source>
      <translation>A simples toma a média como conhecida. A universal usa tendência linear, a menos que você escolha outra. A deriva externa exige o raster de tendência. A multigaussiana aceita quantis e limiares.</translation>
    </message>
    <message>
      <source>Simulate a wider map, with a larger EXTENT or with the seismic surface as TEMPLATE (“Copy the grid of”). It cannot reach past that surface.</source>
      <translation>Simule um mapa mais amplo, com um EXTENT maior ou com a superfície sísmica como TEMPLATE (“Copiar a grade de”). Ele não pode ir além dessa superfície.</translation>
    </message>
    <message>
      <source>Simulate a wider map, with a larger EXTENT.</source>
      <translation>Simule um mapa mais amplo, com um EXTENT maior.</translation>
    </message>
    <message>
      <source>Simulate facies</source>
      <translation>Simular fácies</translation>
    </message>
    <message>
      <source>Simulate realizations</source>
      <translation>Simular realizações</translation>
    </message>
    <message>
      <source>Simulate related properties</source>
      <translation>Simular propriedades relacionadas</translation>
    </message>
    <message>
      <source>Simulate {names} with a seismic surface or attribute as the guide (SECONDARY).</source>
      <translation>Simule {names} com uma superfície ou um atributo sísmico como guia (SECONDARY).</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>Simulado</translation>
    </message>
    <message>
      <source>Simulated values can exceed 1. If this property is a fraction, {remedy}.</source>
      <translation>Os valores simulados podem exceder 1. Se esta propriedade for uma fração, {remedy}.</translation>
    </message>
    <message>
      <source>Simulation</source>
      <translation>Simulação</translation>
    </message>
    <message>
      <source>Simulation within facies needs wells, so only the grid of the facies is used.</source>
      <translation>A simulação dentro das fácies exige poços, por isso só a grade das fácies é usada.</translation>
    </message>
    <message>
      <source>Simulators number regions from 1, and {keyword} holds a lower one.</source>
      <translation>Os simuladores numeram as regiões a partir de 1, e {keyword} contém um número menor.</translation>
    </message>
    <message>
      <source>Sizes and spacings must be lengths of 0 or more, below 1e12.</source>
      <translation>Tamanhos e espaçamentos devem ser comprimentos de 0 ou mais, abaixo de 1e12.</translation>
    </message>
    <message>
      <source>Sizes to try</source>
      <translation>Tamanhos a testar</translation>
    </message>
    <message>
      <source>Skewness</source>
      <translation>Assimetria</translation>
    </message>
    <message>
      <source>Slices need the Z field, their lowest Z's and their thickness, in place of Z_MIN and Z_MAX.</source>
      <translation>As fatias exigem o campo Z, seus Z mínimos e sua espessura, no lugar de Z_MIN e Z_MAX.</translation>
    </message>
    <message>
      <source>Slope</source>
      <translation>Coeficiente angular</translation>
    </message>
    <message>
      <source>Smallest size to try</source>
      <translation>Menor tamanho a testar</translation>
    </message>
    <message>
      <source>Solid M modulus</source>
      <translation>Módulo M do sólido</translation>
    </message>
    <message>
      <source>Solid bulk modulus</source>
      <translation>Módulo volumétrico do sólido</translation>
    </message>
    <message>
      <source>Solid shear modulus</source>
      <translation>Módulo de cisalhamento do sólido</translation>
    </message>
    <message>
      <source>Some polygons overlap. The total counts that rock once, so it is less than their sum.</source>
      <translation>Alguns polígonos se sobrepõem. O total conta essa rocha uma só vez, e por isso é menor que a soma deles.</translation>
    </message>
    <message>
      <source>Sonic, µs/ft</source>
      <translation>Sônico, µs/ft</translation>
    </message>
    <message>
      <source>Spherical</source>
      <translation>Esférico</translation>
    </message>
    <message>
      <source>Spill levels</source>
      <translation>Níveis de derrame</translation>
    </message>
    <message>
      <source>Stack</source>
      <translation>Pilha</translation>
    </message>
    <message>
      <source>Stack back to true depth</source>
      <translation>Voltar pilha à profundidade real</translation>
    </message>
    <message>
      <source>Stacks</source>
      <translation>Pilhas</translation>
    </message>
    <message>
      <source>Stacks that were simulated apart are taken as unrelated between the wells.</source>
      <translation>Pilhas simuladas separadamente são consideradas sem relação entre si no espaço entre os poços.</translation>
    </message>
    <message>
      <source>Standard deviation</source>
      <translation>Desvio padrão</translation>
    </message>
    <message>
      <source>Standard deviation of the total</source>
      <translation>Desvio padrão do total</translation>
    </message>
    <message>
      <source>Standardized errors</source>
      <translation>Erros padronizados</translation>
    </message>
    <message>
      <source>Stands apart from</source>
      <translation>Destoa de</translation>
    </message>
    <message>
      <source>Stated probability of the interval (%)</source>
      <translation>Probabilidade declarada do intervalo (%)</translation>
    </message>
    <message>
      <source>Static E, GPa</source>
      <translation>E estático, GPa</translation>
    </message>
    <message>
      <source>Static against dynamic Young's modulus</source>
      <translation>Módulo de Young estático versus dinâmico</translation>
    </message>
    <message>
      <source>Static moduli are {ratio:.3g} times the dynamic ones.</source>
      <translation>Os módulos estáticos são {ratio:.3g} vezes os dinâmicos.</translation>
    </message>
    <message>
      <source>Static moduli are {ratio:.3g} times the dynamic ones. To use that, set STATIC to the rock file's.</source>
      <translation>Os módulos estáticos são {ratio:.3g} vezes os dinâmicos. Para usar essa razão, escolha em STATIC a do arquivo de rocha.</translation>
    </message>
    <message>
      <source>Static: Lacy's for sand</source>
      <translation>Estáticos: relação de Lacy para areia</translation>
    </message>
    <message>
      <source>Static: Lacy's for shale</source>
      <translation>Estáticos: relação de Lacy para folhelho</translation>
    </message>
    <message>
      <source>Static: Lacy's general relation</source>
      <translation>Estáticos: relação geral de Lacy</translation>
    </message>
    <message>
      <source>Static: the rock file's ratio</source>
      <translation>Estáticos: razão do arquivo de rocha</translation>
    </message>
    <message>
      <source>Statistic</source>
      <translation>Estatística</translation>
    </message>
    <message>
      <source>Std. dev.</source>
      <translation>Desv. padrão</translation>
    </message>
    <message>
      <source>Stop at</source>
      <translation>Parar em</translation>
    </message>
    <message>
      <source>Stratigraphic position</source>
      <translation>Posição estratigráfica</translation>
    </message>
    <message>
      <source>Stratigraphic positions</source>
      <translation>Posições estratigráficas</translation>
    </message>
    <message>
      <source>Strength (UCS), MPa</source>
      <translation>Resistência (UCS), MPa</translation>
    </message>
    <message>
      <source>Structure</source>
      <translation>Estrutura</translation>
    </message>
    <message>
      <source>Subsidence</source>
      <translation>Subsidência</translation>
    </message>
    <message>
      <source>Subsidence needs the depth of the reservoir. Give it in meters, as a number or a raster.</source>
      <translation>A subsidência exige a profundidade do reservatório. Informe-a em metros, como número ou raster.</translation>
    </message>
    <message>
      <source>Subsidence, m</source>
      <translation>Subsidência, m</translation>
    </message>
    <message>
      <source>Such as 0.2 nugget + 0.8 spherical(1600, 800, 30, azimuth=135). The ranges are major, minor and vertical, and the azimuth is in degrees clockwise from north.</source>
      <translation>Como 0.2 nugget + 0.8 spherical(1600, 800, 30, azimuth=135). Os alcances são o maior, o menor e o vertical, e o azimute é em graus, no sentido horário a partir do norte.</translation>
    </message>
    <message>
      <source>Such as 0.5; 1; 2. Empty: all the rock.</source>
      <translation>Como 0.5; 1; 2. Vazio: toda a rocha.</translation>
    </message>
    <message>
      <source>Such as 10; 25, for maps of the chance of a taller column.</source>
      <translation>Por exemplo 10; 25, para mapas da probabilidade de uma coluna mais alta.</translation>
    </message>
    <message>
      <source>Such as &gt;0.08, or &lt;=0.3 for a shale volume. Empty: no net-to-gross.</source>
      <translation>Como &gt;0.08, ou &lt;=0.3 para volume de argila. Vazio: sem razão net/gross.</translation>
    </message>
    <message>
      <source>Such as &gt;0.12. Gives the variogram of that event.</source>
      <translation>Como &gt;0.12. Dá o variograma desse evento.</translation>
    </message>
    <message>
      <source>Such as &gt;=10, or 1..1 for the facies of code 1. Net rock meets one of the rules.</source>
      <translation>Como &gt;=10, ou 1..1 para a fácies de código 1. A rocha líquida atende a uma das regras.</translation>
    </message>
    <message>
      <source>Such as cp1251. Empty: UTF-8, UTF-16 or Western Windows.</source>
      <translation>Como cp1251. Vazio: UTF-8, UTF-16 ou Windows ocidental.</translation>
    </message>
    <message>
      <source>Such as sw=0.1..1; top=1500.. Empty: amounts are not negative, and fractions do not pass 1.</source>
      <translation>Por exemplo, sw=0.1..1; top=1500.. Vazio: quantidades não são negativas, e frações não passam de 1.</translation>
    </message>
    <message>
      <source>Such as tcp://host:8786, to draw the realizations on a cluster that you trust. Empty: on this machine.</source>
      <translation>Como tcp://host:8786, para gerar as realizações em um cluster de sua confiança. Vazio: nesta máquina.</translation>
    </message>
    <message>
      <source>Summarize realizations</source>
      <translation>Resumir realizações</translation>
    </message>
    <message>
      <source>Summary stacks, realizations, kriged maps or plain rasters, on any grids and in any CRSs.</source>
      <translation>Pilhas de resumo, realizações, mapas krigados ou rasters simples, em qualquer grade e qualquer SRC.</translation>
    </message>
    <message>
      <source>Sums gross rock, net, pore and hydrocarbon volume for each realization and each polygon, and gives P90 (the low case), P50, P10 and the mean. Each input is a realization stack, a raster, a number or a distribution. The chain goes as far as the inputs allow, and the report shows what each adds to the range. With a grade and a density it gives tonnage and grade above cutoffs.</source>
      <translation>Soma os volumes de rocha bruta, líquida, poroso e de hidrocarbonetos para cada realização e cada polígono, e dá P90 (o caso pessimista), P50, P10 e a média. Cada entrada é uma pilha de realizações, um raster, um número ou uma distribuição. O cálculo vai até onde as entradas permitem, e o relatório mostra o que cada uma acrescenta à faixa de variação. Com teor e densidade, dá a tonelagem e o teor acima dos cortes.</translation>
    </message>
    <message>
      <source>Sums the compaction coefficient times Biot's coefficient, the pressure drop and the thickness over the layers, for each realization, in meters. The log says whether the moduli were static or dynamic.
It is the reservoir's own elastic shortening. Give it to Surface subsidence for that of the ground.</source>
      <translation>Soma sobre as camadas o produto do coeficiente de compactação, do coeficiente de Biot, da queda de pressão e da espessura, para cada realização, em metros. O log diz se os módulos eram estáticos ou dinâmicos.
É o encurtamento elástico do próprio reservatório. Use-o em Subsidência na superfície para obter o rebaixamento do terreno.</translation>
    </message>
    <message>
      <source>Support of the model</source>
      <translation>Suporte do modelo</translation>
    </message>
    <message>
      <source>Support of the values and the model</source>
      <translation>Suporte dos valores e do modelo</translation>
    </message>
    <message>
      <source>Support wanted</source>
      <translation>Suporte desejado</translation>
    </message>
    <message>
      <source>Surface</source>
      <translation>Superfície</translation>
    </message>
    <message>
      <source>Surface file</source>
      <translation>Arquivo de superfície</translation>
    </message>
    <message>
      <source>Surface subsidence</source>
      <translation>Subsidência na superfície</translation>
    </message>
    <message>
      <source>Survey stations</source>
      <translation>Estações do levantamento</translation>
    </message>
    <message>
      <source>Synthetic boundary</source>
      <translation>Limite sintético</translation>
    </message>
    <message>
      <source>Synthetic faults</source>
      <translation>Falhas sintéticas</translation>
    </message>
    <message>
      <source>Synthetic logs</source>
      <translation>Perfis sintéticos</translation>
    </message>
    <message>
      <source>Synthetic seismic</source>
      <translation>Sísmica sintética</translation>
    </message>
    <message>
      <source>Synthetic wells</source>
      <translation>Poços sintéticos</translation>
    </message>
    <message>
      <source>Table of tops</source>
      <translation>Tabela de topos</translation>
    </message>
    <message>
      <source>Table of wells</source>
      <translation>Tabela de poços</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabelas</translation>
    </message>
    <message>
      <source>Take equally many neighbors from each of so many directions. 4 and 8 are usual.</source>
      <translation>Tomar igual número de vizinhos em cada uma destas direções. O usual é 4 ou 8.</translation>
    </message>
    <message>
      <source>Taken as Gaussian, with the kriged estimate and standard deviation. That ignores any skew, and any limit such as 0. Multi-Gaussian kriging allows for both.</source>
      <translation>Tomada como gaussiana, com a estimativa e o desvio padrão da krigagem. Isso ignora qualquer assimetria e qualquer limite, como 0. A krigagem multigaussiana considera ambos.</translation>
    </message>
    <message>
      <source>Target</source>
      <translation>Alvo</translation>
    </message>
    <message>
      <source>Targets</source>
      <translation>Alvos</translation>
    </message>
    <message>
      <source>Targets left with no estimate</source>
      <translation>Alvos deixados sem estimativa</translation>
    </message>
    <message>
      <source>Targets not ranked, because the trend or secondary raster has no value: {count}.</source>
      <translation>Alvos sem posição na ordem, porque o raster de tendência ou o secundário não tem valor: {count}.</translation>
    </message>
    <message>
      <source>Targets outside the map or its boundary, ranked all the same: {count}.</source>
      <translation>Alvos fora do mapa ou de seu limite, ordenados mesmo assim: {count}.</translation>
    </message>
    <message>
      <source>Tell which cells pass the thresholds</source>
      <translation>Saber quais células atendem aos limiares</translation>
    </message>
    <message>
      <source>Term {term} is not valid: its cross sill, {cross:g}, may be no larger in size than the root of the product of the other two, {first:g} and {second:g}, which must not be negative.</source>
      <translation>O termo {term} não é válido: seu patamar cruzado, {cross:g}, não pode exceder, em módulo, a raiz do produto dos outros dois, {first:g} e {second:g}, que não podem ser negativos.</translation>
    </message>
    <message>
      <source>Tests on cores</source>
      <translation>Ensaios em testemunhos</translation>
    </message>
    <message>
      <source>Texts given a leading ' so that a spreadsheet does not run them: {count}.</source>
      <translation>Textos que receberam um ' inicial para que uma planilha não os execute: {count}.</translation>
    </message>
    <message>
      <source>The 300 largest misties</source>
      <translation>Os 300 maiores erros de amarração</translation>
    </message>
    <message>
      <source>The 300 most surprising samples</source>
      <translation>As 300 amostras mais inesperadas</translation>
    </message>
    <message>
      <source>The CRS {crs} is in degrees, but the coordinates reach X = {x:g} and Y = {y:g}. Set the right CRS, or check that X is longitude and Y is latitude.</source>
      <translation>O SRC {crs} está em graus, mas as coordenadas chegam a X = {x:g} e Y = {y:g}. Defina o SRC correto ou verifique se X é a longitude e Y a latitude.</translation>
    </message>
    <message>
      <source>The CRS {crs} is not known. Give one such as EPSG:32631.</source>
      <translation>O SRC {crs} é desconhecido. Informe um como EPSG:32631.</translation>
    </message>
    <message>
      <source>The Voronoi polygons.</source>
      <translation>Os polígonos de Voronoi.</translation>
    </message>
    <message>
      <source>The X and Y fields are both {field}. Choose a different field for each.</source>
      <translation>Os campos X e Y são ambos {field}. Escolha um campo diferente para cada um.</translation>
    </message>
    <message>
      <source>The Z band must be 0 or more, not {value:g}.</source>
      <translation>A faixa em Z deve ser 0 ou mais, não {value:g}.</translation>
    </message>
    <message>
      <source>The Z field holds positions, and the output gets true_z.</source>
      <translation>O campo Z contém posições, e a saída recebe true_z.</translation>
    </message>
    <message>
      <source>The angle tolerance and the bandwidth need azimuths. They were ignored.</source>
      <translation>A tolerância angular e a largura de banda exigem azimutes. Foram ignoradas.</translation>
    </message>
    <message>
      <source>The angle tolerance must be above 0 and at most 90 degrees, not {value:g}.</source>
      <translation>A tolerância angular deve ser maior que 0 e no máximo 90 graus, não {value:g}.</translation>
    </message>
    <message>
      <source>The areas that closed lines enclose.</source>
      <translation>As áreas cercadas pelas linhas fechadas.</translation>
    </message>
    <message>
      <source>The azimuth must be from -360 to 360 degrees, not {value:g}.</source>
      <translation>O azimute deve ser de -360 a 360 graus, não {value:g}.</translation>
    </message>
    <message>
      <source>The bands estimate and stddev, or for multi-Gaussian kriging a summary.</source>
      <translation>As bandas estimate e stddev ou, na krigagem multigaussiana, um resumo.</translation>
    </message>
    <message>
      <source>The bands estimate and stddev.</source>
      <translation>As bandas estimate e stddev.</translation>
    </message>
    <message>
      <source>The bands of {path} no longer follow its {layers} layers. Use the stack as it was written.</source>
      <translation>As bandas de {path} já não correspondem às suas {layers} camadas. Use a pilha como foi gravada.</translation>
    </message>
    <message>
      <source>The base is above the top in {count} of {total} wells ({where}), with Z taken as {kind}. Check the picks, whether the two are swapped, and the direction of Z (Z_DIRECTION).</source>
      <translation>A base está acima do topo em {count} de {total} poços ({where}), tomando Z como {kind}. Verifique os valores, se os dois estão trocados e o sentido de Z (Z_DIRECTION).</translation>
    </message>
    <message>
      <source>The base is above the top in {count} of {total} wells, as at ({place}). Check the picks, whether the two are swapped, and the direction of Z (Z_DIRECTION).</source>
      <translation>A base está acima do topo em {count} de {total} poços, como em ({place}). Verifique os marcadores, se estão trocados e o sentido de Z (Z_DIRECTION).</translation>
    </message>
    <message>
      <source>The base is above the top in {share:.0f} % of the cells, with Z as {direction}. Check whether the two are swapped, and the direction of Z (Z_DIRECTION).</source>
      <translation>A base está acima do topo em {share:.0f} % das células, com Z como {direction}. Verifique se estão trocados e o sentido de Z (Z_DIRECTION).</translation>
    </message>
    <message>
      <source>The base is drawn above the top in {share:.2g} % of the realizations, which then hold no rock. Give the top and the thickness.</source>
      <translation>A base sorteada fica acima do topo em {share:.2g} % das realizações, que então não têm rocha. Informe o topo e a espessura.</translation>
    </message>
    <message>
      <source>The best 25 of each search, with their genes.</source>
      <translation>Os 25 melhores de cada busca, com seus genes.</translation>
    </message>
    <message>
      <source>The best misfit in each search. Lines that still fall call for more generations.</source>
      <translation>O menor desajuste de cada busca. Linhas ainda em queda pedem mais gerações.</translation>
    </message>
    <message>
      <source>The best of each search</source>
      <translation>O melhor de cada busca</translation>
    </message>
    <message>
      <source>The best places, the doubt that they leave, and what the gain leaves out.</source>
      <translation>Os melhores lugares, a incerteza que deixam e o que o ganho não considera.</translation>
    </message>
    <message>
      <source>The block layers must be from 1 to the {count} layers that there are.</source>
      <translation>As camadas de blocos devem ser de 1 até as {count} camadas existentes.</translation>
    </message>
    <message>
      <source>The block size, {size:g}, must be at least the cell size, {cell:g}.</source>
      <translation>O tamanho do bloco, {size:g}, deve ser pelo menos o da célula, {cell:g}.</translation>
    </message>
    <message>
      <source>The boundary and the polygon output belong to the Voronoi method. They were ignored.</source>
      <translation>O limite e a saída de polígonos são do método de Voronoi. Foram ignorados.</translation>
    </message>
    <message>
      <source>The boundary does not overlap the grid. Check the CRS of both, and the extent.</source>
      <translation>O limite não se sobrepõe à grade. Verifique o SRC de ambos e a extensão.</translation>
    </message>
    <message>
      <source>The boundary lies apart from the wells. Check the CRS of both.</source>
      <translation>O limite está afastado dos poços. Verifique o SRC de ambos.</translation>
    </message>
    <message>
      <source>The bounds of the genes</source>
      <translation>Os limites dos genes</translation>
    </message>
    <message>
      <source>The bounds of {gene} are {lower:g} to {upper:g}. They must be above 0 and in order, with an angle of at most 90 degrees and a lag tolerance of at most 100 %.</source>
      <translation>Os limites de {gene} são {lower:g} a {upper:g}. Devem ser maiores que 0 e estar em ordem, com ângulo de no máximo 90 graus e tolerância do passo de no máximo 100 %.</translation>
    </message>
    <message>
      <source>The bowl is smooth at this depth, so its cells are {step} times as wide as the input's, to keep the output small.</source>
      <translation>A bacia é suave nesta profundidade, por isso suas células têm {step} vezes a largura das da entrada, para reduzir a saída.</translation>
    </message>
    <message>
      <source>The categories and their codes are: {names}.</source>
      <translation>As categorias e seus códigos são: {names}.</translation>
    </message>
    <message>
      <source>The cell is over half the extent of the wells. Check that it is in the layer's unit.</source>
      <translation>A célula excede metade da extensão dos poços. Verifique se está na unidade da camada.</translation>
    </message>
    <message>
      <source>The cell size must be above 0, and the number of offsets from 1 to 1,000.</source>
      <translation>O tamanho da célula deve ser maior que 0, e o número de deslocamentos, de 1 a 1000.</translation>
    </message>
    <message>
      <source>The cell size must be above 0, not {value:g}.</source>
      <translation>O tamanho da célula deve ser maior que 0, não {value:g}.</translation>
    </message>
    <message>
      <source>The cells are measured on the ground, at the middle of the map: {width} by {height} m.</source>
      <translation>As células são medidas no terreno, no centro do mapa: {width} por {height} m.</translation>
    </message>
    <message>
      <source>The cells differ in area by up to {percent:.1f} % from the middle one, and the bowl may be off by as much. Reproject to a CRS that suits the place, such as its UTM zone.</source>
      <translation>A área das células difere em até {percent:.1f} % da central, e a bacia pode errar outro tanto. Reprojete para um SRC adequado ao local, como sua zona UTM.</translation>
    </message>
    <message>
      <source>The cells' thickness is not known, so the scatter is that of single log samples. That is too wide for the average of a zone. Give the thickness.</source>
      <translation>A espessura das células não é conhecida; a dispersão é a de amostras individuais dos perfis. Ela é ampla demais para a média de uma zona. Informe a espessura.</translation>
    </message>
    <message>
      <source>The chance of each shape: {shapes}.</source>
      <translation>A chance de cada forma: {shapes}.</translation>
    </message>
    <message>
      <source>The chance that there is such a direction is {chance}.</source>
      <translation>A chance de haver tal direção é de {chance}.</translation>
    </message>
    <message>
      <source>The cluster at {address} failed ({reason}). Look in the logs of the scheduler and the workers, or leave the scheduler empty to run here.</source>
      <translation>O cluster em {address} falhou ({reason}). Consulte os logs do agendador e dos workers, ou deixe o agendador vazio para executar aqui.</translation>
    </message>
    <message>
      <source>The column {name} is read in {unit}, going by {source}.</source>
      <translation>A coluna {name} é lida em {unit}, segundo {source}.</translation>
    </message>
    <message>
      <source>The column {side} beside {field} seems to say west, and was not applied. If it is the hemisphere, name it EW.</source>
      <translation>A coluna {side}, ao lado de {field}, parece indicar oeste, e não foi aplicada. Se for o hemisfério, chame-a de EW.</translation>
    </message>
    <message>
      <source>The columns of a table must all have one length.</source>
      <translation>Todas as colunas de uma tabela devem ter o mesmo comprimento.</translation>
    </message>
    <message>
      <source>The comma in “{text}” is taken as a decimal mark. If it is not, set DECIMAL_MARK.</source>
      <translation>A vírgula em “{text}” é considerada separador decimal. Se não for, defina DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>The comma in “{text}” is taken to mark thousands. If it does not, set DECIMAL_MARK.</source>
      <translation>A vírgula em “{text}” é considerada separador de milhar. Se não for, defina DECIMAL_MARK.</translation>
    </message>
    <message>
      <source>The contact lies {side} all the rock. Check its sign and unit, and the direction of Z.</source>
      <translation>O contato está {side} de toda a rocha. Verifique seu sinal e sua unidade, e o sentido de Z.</translation>
    </message>
    <message>
      <source>The contour interval must be above 0, not {value:g}. Or leave it empty.</source>
      <translation>O intervalo entre curvas deve ser maior que 0, não {value:g}. Ou deixe-o vazio.</translation>
    </message>
    <message>
      <source>The coordinates cannot be in the layer's CRS, {crs}, so the one given is used.</source>
      <translation>As coordenadas não podem estar no SRC da camada, {crs}; por isso, usa-se o informado.</translation>
    </message>
    <message>
      <source>The coordinates look like degrees, which distort distances when taken as planar. If they are, give their CRS, such as EPSG:4326.</source>
      <translation>As coordenadas parecem graus, que distorcem as distâncias se considerados planos. Se forem, informe o SRC, como EPSG:4326.</translation>
    </message>
    <message>
      <source>The correlation given, {given:g}, is used, but the wells show {value:.2f}.</source>
      <translation>Usa-se a correlação informada, {given:g}, mas os poços mostram {value:.2f}.</translation>
    </message>
    <message>
      <source>The correlation must be above -1 and below 1, not {value:g}.</source>
      <translation>A correlação deve ser maior que -1 e menor que 1, não {value:g}.</translation>
    </message>
    <message>
      <source>The correlation needs a secondary raster. It was ignored.</source>
      <translation>A correlação exige um raster secundário. Foi ignorada.</translation>
    </message>
    <message>
      <source>The correlation with the secondary raster needs {fewest} wells, with values that vary in both. Give the correlation.</source>
      <translation>A correlação com o raster secundário exige {fewest} poços, com valores que variem em ambos. Informe a correlação.</translation>
    </message>
    <message>
      <source>The correlation with the secondary raster, {value:.2f}, could be chance with so few wells.</source>
      <translation>A correlação com o raster secundário, {value:.2f}, pode ser casual com tão poucos poços.</translation>
    </message>
    <message>
      <source>The coverage must be from 0 to 100 %, and the power from -10 to 10.</source>
      <translation>A cobertura deve ser de 0 a 100 %, e a potência, de -10 a 10.</translation>
    </message>
    <message>
      <source>The cross-plots, and each well's constants.</source>
      <translation>Os gráficos cruzados e as constantes de cada poço.</translation>
    </message>
    <message>
      <source>The curve of the mean, the weights and their effect on the histogram.</source>
      <translation>A curva da média, os pesos e seu efeito no histograma.</translation>
    </message>
    <message>
      <source>The curves of both supports, overlaid.</source>
      <translation>As curvas dos dois suportes, sobrepostas.</translation>
    </message>
    <message>
      <source>The curves, with the other estimators and the model if they are given.</source>
      <translation>As curvas, com os outros estimadores e o modelo, se informados.</translation>
    </message>
    <message>
      <source>The data run from {lowest:g} to {highest:g}, outside the possible values given, {minimum:g} to {maximum:g}. Widen those limits or correct the data.</source>
      <translation>Os dados vão de {lowest:g} a {highest:g}, fora dos valores possíveis informados, {minimum:g} a {maximum:g}. Amplie esses limites ou corrija os dados.</translation>
    </message>
    <message>
      <source>The datum and the tops are taken to have one unit.</source>
      <translation>Supõe-se que o datum e os topos têm a mesma unidade.</translation>
    </message>
    <message>
      <source>The deepest point</source>
      <translation>O ponto mais profundo</translation>
    </message>
    <message>
      <source>The deepest point subsides by {median} m, and by {low} to {high} m in 80 % of the realizations.</source>
      <translation>O ponto mais profundo afunda {median} m, e de {low} a {high} m em 80 % das realizações.</translation>
    </message>
    <message>
      <source>The deepest point subsides by {value} m. One map gives it no range.</source>
      <translation>O ponto mais profundo afunda {value} m. Um único mapa não lhe dá um intervalo.</translation>
    </message>
    <message>
      <source>The default coefficients miss these logs by {share:.0f} %. Refit them.</source>
      <translation>Os coeficientes padrão se desviam destes perfis em {share:.0f} %. Reajuste-os.</translation>
    </message>
    <message>
      <source>The degree of a trend must be 0, 1, 2 or 3.</source>
      <translation>O grau de uma tendência deve ser 0, 1, 2 ou 3.</translation>
    </message>
    <message>
      <source>The depth must be in meters below the ground or the seabed, above 0 and at most {most:,.0f}, not {value:g}. In a raster, declare any value that means no depth as NoData.</source>
      <translation>A profundidade deve estar em metros abaixo do terreno ou do fundo do mar, ser maior que 0 e no máximo {most:,.0f}, e não {value:g}. Em um raster, declare como NoData todo valor que signifique sem profundidade.</translation>
    </message>
    <message>
      <source>The depths of the tops are read from {name}.</source>
      <translation>As profundidades dos topos são lidas de {name}.</translation>
    </message>
    <message>
      <source>The dialog does not offer the field {field}. Convert it to numbers with Import wells.</source>
      <translation>O diálogo não oferece o campo {field}. Converta-o em números importando os poços.</translation>
    </message>
    <message>
      <source>The difference between static and dynamic moduli. Set STATIC for compaction.</source>
      <translation>A diferença entre módulos estáticos e dinâmicos. Defina STATIC para a compactação.</translation>
    </message>
    <message>
      <source>The dip must be from -90 to 90 degrees, not {value:g}.</source>
      <translation>O mergulho deve ser de -90 a 90 graus, não {value:g}.</translation>
    </message>
    <message>
      <source>The distribution departs from the wells' by up to {gap}. That is expected with few wells, or where the grid covers only part of them. Otherwise check the transform and the model.</source>
      <translation>A distribuição se afasta da dos poços em até {gap}. Isso é esperado com poucos poços, ou se a grade cobre só parte deles. Caso contrário, verifique a transformação e o modelo.</translation>
    </message>
    <message>
      <source>The elevations are from the tops' column {name}.</source>
      <translation>As cotas vêm da coluna {name} dos topos.</translation>
    </message>
    <message>
      <source>The ellipses, the fitted curves and the convergence.</source>
      <translation>As elipses, as curvas ajustadas e a convergência.</translation>
    </message>
    <message>
      <source>The encoding {name} is not known. Give one such as cp1252.</source>
      <translation>A codificação {name} é desconhecida. Informe uma como cp1252.</translation>
    </message>
    <message>
      <source>The error of the ratio of static to dynamic moduli.</source>
      <translation>O erro da razão entre módulos estáticos e dinâmicos.</translation>
    </message>
    <message>
      <source>The error of the relation for UCS in this rock, which only tests on cores can show.</source>
      <translation>O erro da relação da UCS nesta rocha, que só ensaios em testemunhos podem mostrar.</translation>
    </message>
    <message>
      <source>The errors on a map and against the values, and the accuracy plot.</source>
      <translation>Os erros em mapa e contra os valores, e o gráfico de acurácia.</translation>
    </message>
    <message>
      <source>The estimators side by side</source>
      <translation>Os estimadores lado a lado</translation>
    </message>
    <message>
      <source>The exponent must be above 0 and below 2, not {value:g}.</source>
      <translation>O expoente deve ser maior que 0 e menor que 2, não {value:g}.</translation>
    </message>
    <message>
      <source>The extent has no area. Give one that has both a width and a height.</source>
      <translation>A extensão não tem área. Informe uma com largura e altura.</translation>
    </message>
    <message>
      <source>The external drift of kriging: a raster in any CRS, on whose first band the values are regressed. If the dialog has “Secondary raster”, use that to guide the map, and leave this empty.</source>
      <translation>A deriva externa da krigagem: um raster em qualquer SRC, sobre cuja primeira banda se faz a regressão dos valores. Se o diálogo tiver “Raster secundário”, use-o para guiar o mapa e deixe este vazio.</translation>
    </message>
    <message>
      <source>The facies and the porosity are on different grids. Simulate the porosity within the facies.</source>
      <translation>As fácies e a porosidade estão em grades diferentes. Simule a porosidade dentro das fácies.</translation>
    </message>
    <message>
      <source>The facies raster holds no categories. Choose a stack that simulatefacies wrote.</source>
      <translation>O raster de fácies não contém categorias. Escolha uma pilha gravada por simulatefacies.</translation>
    </message>
    <message>
      <source>The fault layer has no lines. Choose a line layer, or give a table of vertices as its file.</source>
      <translation>A camada de falhas não tem linhas. Escolha uma camada de linhas ou informe uma tabela de vértices pelo seu arquivo.</translation>
    </message>
    <message>
      <source>The field has only {count} distinct whole numbers. If they are categories, such as facies, values between them mean nothing.</source>
      <translation>O campo tem apenas {count} números inteiros distintos. Se forem categorias, como fácies, os valores entre eles nada significam.</translation>
    </message>
    <message>
      <source>The field has {count} different values ({names}), and the limit is {most} categories. Choose a field of rock types, or group them.</source>
      <translation>O campo tem {count} valores diferentes ({names}), e o limite é de {most} categorias. Escolha um campo de tipos de rocha ou agrupe-os.</translation>
    </message>
    <message>
      <source>The field of normal scores.</source>
      <translation>O campo de escores normais.</translation>
    </message>
    <message>
      <source>The field of values, such as porosity, in any unit.</source>
      <translation>O campo de valores, como porosidade, em qualquer unidade.</translation>
    </message>
    <message>
      <source>The field that the facies were simulated from.</source>
      <translation>O campo a partir do qual as fácies foram simuladas.</translation>
    </message>
    <message>
      <source>The field {field} holds {names}, and the facies are {known}. Choose the field that they were simulated from.</source>
      <translation>O campo {field} contém {names}, e as fácies são {known}. Escolha o campo a partir do qual foram simuladas.</translation>
    </message>
    <message>
      <source>The fields must share one CRS, and have a Z all or none. Read them from one table.</source>
      <translation>Os campos devem ter o mesmo SRC, e ter Z todos ou nenhum. Leia-os de uma mesma tabela.</translation>
    </message>
    <message>
      <source>The fields well, top, base, thickness, logged and mean; with a cutoff also net, ntg and net_mean.</source>
      <translation>Os campos well, top, base, thickness, logged e mean; com um corte, também net, ntg e net_mean.</translation>
    </message>
    <message>
      <source>The fields {fields} cannot be matched to the stacks {names}. Name one field for each stack, in order.</source>
      <translation>Os campos {fields} não podem ser associados às pilhas {names}. Indique um campo para cada pilha, em ordem.</translation>
    </message>
    <message>
      <source>The fields {names} are in different units. Bring them to one.</source>
      <translation>Os campos {names} estão em unidades diferentes. Converta-os para uma só.</translation>
    </message>
    <message>
      <source>The file from calibrating on your logs. Empty: those of one tight reservoir in Mexico.</source>
      <translation>O arquivo da calibração com seus perfis. Vazio: as de um único reservatório fechado do México.</translation>
    </message>
    <message>
      <source>The file holds {count} logs, and only the first was read.</source>
      <translation>O arquivo contém {count} perfis, e só o primeiro foi lido.</translation>
    </message>
    <message>
      <source>The file is not UTF-8, so it was read in the Western Windows code page. Numbers are not affected. If names look wrong, import it with its ENCODING.</source>
      <translation>O arquivo não é UTF-8 e foi lido na página de código ocidental do Windows. Os números não são afetados. Se os nomes parecerem errados, importe-o informando ENCODING.</translation>
    </message>
    <message>
      <source>The file is read as Geo-EAS.</source>
      <translation>O arquivo é lido como Geo-EAS.</translation>
    </message>
    <message>
      <source>The file is read as an export from Petrel.</source>
      <translation>O arquivo é lido como uma exportação do Petrel.</translation>
    </message>
    <message>
      <source>The file is read as {kind}.</source>
      <translation>O arquivo é lido como {kind}.</translation>
    </message>
    <message>
      <source>The file {path} cannot be read. {problem}</source>
      <translation>Não é possível ler o arquivo {path}. {problem}</translation>
    </message>
    <message>
      <source>The file's limits are the outer cells' centers, as ZMAP+ defines them. QGIS and GDAL take them as edges, unless ZMAP_PIXEL_IS_POINT is TRUE. For those, choose the limits at the edges.</source>
      <translation>Os limites do arquivo são os centros das células externas, como define o ZMAP+. O QGIS e o GDAL os tomam como bordas, a menos que ZMAP_PIXEL_IS_POINT seja TRUE. Para eles, escolha os limites nas bordas.</translation>
    </message>
    <message>
      <source>The first {count} outliers</source>
      <translation>Os primeiros {count} valores atípicos</translation>
    </message>
    <message>
      <source>The fit needs {fewest} samples with porosity, density and sonic, over a range of porosities. There are {count}.</source>
      <translation>O ajuste exige {fewest} amostras com porosidade, densidade e sônico, em uma faixa de porosidades. Há {count}.</translation>
    </message>
    <message>
      <source>The folder {path} holds no file that ends in .las.</source>
      <translation>A pasta {path} não contém arquivo terminado em .las.</translation>
    </message>
    <message>
      <source>The formations are read from {name}.</source>
      <translation>As formações são lidas de {name}.</translation>
    </message>
    <message>
      <source>The gain is a mean over all that a well could find, so the real one will differ. The wells are chosen one at a time, before any is drilled: run this again after each.</source>
      <translation>O ganho é uma média de tudo o que um poço poderia encontrar, e o real será diferente. Os poços são escolhidos um a um, antes de qualquer perfuração: repita o cálculo após cada um.</translation>
    </message>
    <message>
      <source>The gain is computed at one row and column in {step}, and interpolated between.</source>
      <translation>O ganho é calculado em uma de cada {step} linhas e colunas, e interpolado entre elas.</translation>
    </message>
    <message>
      <source>The gain of one well in each cell: in percent of the doubt, or in the property's unit for the highest.</source>
      <translation>O ganho de um poço em cada célula: em porcentagem da incerteza, ou na unidade da propriedade para o valor mais alto.</translation>
    </message>
    <message>
      <source>The gap to the dotted line is what differs from well to well.</source>
      <translation>A distância até a linha pontilhada é o que varia de um poço para outro.</translation>
    </message>
    <message>
      <source>The genetic search needs at least {fewest} wells at different positions, and there are {count}.</source>
      <translation>A busca genética exige pelo menos {fewest} poços em posições diferentes, e há {count}.</translation>
    </message>
    <message>
      <source>The genetic search works on the map, with one value for each well. Leave the Z field empty.</source>
      <translation>A busca genética opera em mapa, com um valor por poço. Deixe o campo Z vazio.</translation>
    </message>
    <message>
      <source>The given model, the regularized curve, the new model and the band, by distance.</source>
      <translation>O modelo informado, a curva regularizada, o novo modelo e a faixa, por distância.</translation>
    </message>
    <message>
      <source>The grid covers the wells with a margin of {margin}.</source>
      <translation>A grade cobre os poços com uma margem de {margin}.</translation>
    </message>
    <message>
      <source>The grid has {columns} × {rows} cells of {width} × {height}.{points}</source>
      <translation>A grade tem {columns} × {rows} células de {width} × {height}.{points}</translation>
    </message>
    <message>
      <source>The grid is copied from the template, so the extent and the cell size were ignored.</source>
      <translation>A grade é copiada do raster de referência; a extensão e o tamanho da célula foram ignorados.</translation>
    </message>
    <message>
      <source>The grid is in {unit}, and so are its depths.</source>
      <translation>A grade está em {unit}, assim como suas profundidades.</translation>
    </message>
    <message>
      <source>The grid is that of the facies, so the other grid parameters were ignored.</source>
      <translation>A grade é a das fácies; os outros parâmetros de grade foram ignorados.</translation>
    </message>
    <message>
      <source>The grid would have {cells:,} cells ({columns} × {rows} × {layers}), and the limit is {most:,}. A cell size of {size} would do. Or check the layers, and the extent, which spans {width} × {height}.</source>
      <translation>A grade teria {cells:,} células ({columns} × {rows} × {layers}), e o limite é {most:,}. Um tamanho de célula de {size} serviria. Ou verifique as camadas e a extensão, que abrange {width} × {height}.</translation>
    </message>
    <message>
      <source>The header has more cells than any row. Check that the names are over their columns.</source>
      <translation>O cabeçalho tem mais células que qualquer linha. Verifique se os nomes estão sobre suas colunas.</translation>
    </message>
    <message>
      <source>The header rotates the surface about a point other than its origin, which some programs ignore. Check the surface against a well.</source>
      <translation>O cabeçalho rotaciona a superfície em torno de um ponto diferente da origem, o que alguns programas ignoram. Confira a superfície com um poço.</translation>
    </message>
    <message>
      <source>The header's X and Y are in {unit}, and the CRS is not. Check the CRS.</source>
      <translation>X e Y do cabeçalho estão em {unit}, e o SRC não. Verifique o SRC.</translation>
    </message>
    <message>
      <source>The header's elevations {names} disagree. {name} is used.</source>
      <translation>As cotas {names} do cabeçalho divergem. Usa-se {name}.</translation>
    </message>
    <message>
      <source>The header's last line starts with {angle:g}, which some programs mean as a rotation. The grid was read as north up. If it is rotated, export it as Irap.</source>
      <translation>A última linha do cabeçalho começa com {angle:g}, que para alguns programas é uma rotação. A grade foi lida com o norte para cima. Se for rotacionada, exporte-a como Irap.</translation>
    </message>
    <message>
      <source>The header's limits span {span:g}, but {count} nodes {step:g} apart span {expected:g}. The lower limit and the increment were used. Check the surface against a well.</source>
      <translation>Os limites do cabeçalho abrangem {span:g}, mas {count} nós espaçados de {step:g} abrangem {expected:g}. Foram usados o limite inferior e o incremento. Confira a superfície com um poço.</translation>
    </message>
    <message>
      <source>The header's {names} would be below the ground. A 0 is taken as not recorded, and any other value as a height above the ground.</source>
      <translation>{names} do cabeçalho ficaria abaixo do terreno. Um 0 é tomado como não registrado, e qualquer outro valor como altura acima do terreno.</translation>
    </message>
    <message>
      <source>The highest Z ({high:g}) must be greater than the lowest Z ({low:g}).</source>
      <translation>O Z máximo ({high:g}) deve ser maior que o Z mínimo ({low:g}).</translation>
    </message>
    <message>
      <source>The highest value is that in a well, and says nothing of the size of the body around it. It rests on the tail of the histogram, beyond every well.</source>
      <translation>O valor mais alto é o de um poço, e nada diz do tamanho do corpo ao redor. Depende da cauda do histograma, além de todos os poços.</translation>
    </message>
    <message>
      <source>The highest {field} in a well so far is {value}.</source>
      <translation>O valor mais alto de {field} em um poço é até agora {value}.</translation>
    </message>
    <message>
      <source>The histograms, the variograms and the mismatch at the wells.</source>
      <translation>Os histogramas, os variogramas e a discrepância nos poços.</translation>
    </message>
    <message>
      <source>The horizontal points and the variogram map are of {count:,} of the {total:,} samples.</source>
      <translation>Os pontos horizontais e o mapa variográfico usam {count:,} das {total:,} amostras.</translation>
    </message>
    <message>
      <source>The index is {name}, so md holds vertical depths.</source>
      <translation>O índice é {name}; md contém profundidades verticais.</translation>
    </message>
    <message>
      <source>The indicator is 1 at {share:.0f} % of the samples.</source>
      <translation>O indicador é 1 em {share:.0f} % das amostras.</translation>
    </message>
    <message>
      <source>The indicator of {event} has the model {model}</source>
      <translation>O indicador de {event} tem o modelo {model}</translation>
    </message>
    <message>
      <source>The indirect method takes one isotropic spherical structure, and points or rectangles on the map. Use the direct method, which takes any.</source>
      <translation>O método indireto aceita uma só estrutura esférica isotrópica, e pontos ou retângulos em mapa. Use o método direto, que aceita qualquer caso.</translation>
    </message>
    <message>
      <source>The indirect method used only the most likely of the file's models.</source>
      <translation>O método indireto usou apenas o mais provável dos modelos do arquivo.</translation>
    </message>
    <message>
      <source>The input has one sign throughout, which is odd for normal scores. Check that it is.</source>
      <translation>Toda a entrada tem o mesmo sinal, o que é estranho para escores normais. Verifique se são mesmo escores.</translation>
    </message>
    <message>
      <source>The input has {layers} layers, and a top is a map. Simulate the top's depth with no Z field.</source>
      <translation>A entrada tem {layers} camadas, e um topo é um mapa. Simule a profundidade do topo sem campo Z.</translation>
    </message>
    <message>
      <source>The input has {layers} layers. Their compaction is summed, at one depth.</source>
      <translation>A entrada tem {layers} camadas. Sua compactação é somada, em uma só profundidade.</translation>
    </message>
    <message>
      <source>The input holds facies, not a top. Choose a raster or a stack of depths or elevations.</source>
      <translation>A entrada contém fácies, não um topo. Escolha um raster ou uma pilha de profundidades ou elevações.</translation>
    </message>
    <message>
      <source>The input holds facies, not porosity. Choose a porosity raster or stack.</source>
      <translation>A entrada contém fácies, não porosidade. Escolha um raster ou pilha de porosidade.</translation>
    </message>
    <message>
      <source>The input holds facies, which have no variance to correct. Choose a property.</source>
      <translation>A entrada contém fácies, que não têm variância a corrigir. Escolha uma propriedade.</translation>
    </message>
    <message>
      <source>The input holds finished maps, so only its {band} is used, and the result has no uncertainty. Give the realizations for that.</source>
      <translation>A entrada contém mapas finais; só se usa {band}, e o resultado não tem incerteza. Para obtê-la, informe as realizações.</translation>
    </message>
    <message>
      <source>The input holds finished maps, so only its {band} is used. That does not give the median bowl, nor the range of the deepest point. Give the realizations for those.</source>
      <translation>A entrada contém mapas finais, por isso só se usa seu {band}. Isso não dá a bacia mediana nem o intervalo do ponto mais profundo. Informe as realizações para obtê-los.</translation>
    </message>
    <message>
      <source>The input holds {field}, not Cm. Choose a Cm stack.</source>
      <translation>A entrada contém {field}, não Cm. Escolha uma pilha de Cm.</translation>
    </message>
    <message>
      <source>The input holds {field}, not compaction. Choose a stack in meters, which the algorithm compaction makes.</source>
      <translation>A entrada contém {field}, não compactação. Escolha uma pilha em metros, como a que o algoritmo compaction gera.</translation>
    </message>
    <message>
      <source>The input holds {field}, not porosity. Choose a porosity stack.</source>
      <translation>A entrada contém {field}, não porosidade. Escolha uma pilha de porosidade.</translation>
    </message>
    <message>
      <source>The input is named {name}, and is taken as compaction. Check that it is.</source>
      <translation>A entrada se chama {name} e é tomada como compactação. Verifique se é isso mesmo.</translation>
    </message>
    <message>
      <source>The input is not a compressibility in 1/MPa. Choose a Cm stack, which geomechanics makes.</source>
      <translation>A entrada não é uma compressibilidade em 1/MPa. Escolha uma pilha de Cm, gerada por geomechanics.</translation>
    </message>
    <message>
      <source>The input is one map, so the result holds one random draw of the scatter.</source>
      <translation>A entrada é um só mapa; o resultado contém um único sorteio da dispersão.</translation>
    </message>
    <message>
      <source>The input is one map, so the rock's scatter is left out. Give the realizations for it.</source>
      <translation>A entrada é um só mapa; a dispersão da rocha fica de fora. Informe as realizações para incluí-la.</translation>
    </message>
    <message>
      <source>The input reaches {value}, which cannot be compaction in meters. Check what it holds, its unit and its NoData.</source>
      <translation>A entrada chega a {value}, o que não pode ser compactação em metros. Verifique seu conteúdo, sua unidade e seu NoData.</translation>
    </message>
    <message>
      <source>The input reaches {value}, which is unusual for compaction in meters. Check what it holds, and its unit.</source>
      <translation>A entrada chega a {value}, o que é incomum para compactação em metros. Verifique seu conteúdo e sua unidade.</translation>
    </message>
    <message>
      <source>The interval {text} runs backward. Put the lower value first.</source>
      <translation>O intervalo {text} está invertido. Ponha primeiro o menor valor.</translation>
    </message>
    <message>
      <source>The job is 3-D, so the targets need a Z. Choose their Z field, TARGET_Z_FIELD.</source>
      <translation>A tarefa é 3D, e os alvos precisam de Z. Escolha o campo Z deles, TARGET_Z_FIELD.</translation>
    </message>
    <message>
      <source>The keyword of {names} is not certain. Give KEYWORDS, one for each property, such as PORO; PERMX. A simulator takes permeability in mD, and the values are not converted.</source>
      <translation>A palavra-chave de {names} não é certa. Informe KEYWORDS, uma para cada propriedade, como PORO; PERMX. Um simulador lê a permeabilidade em mD, e os valores não são convertidos.</translation>
    </message>
    <message>
      <source>The kriging system cannot be solved. Add a nugget, or take a less smooth shape.</source>
      <translation>Não é possível resolver o sistema de krigagem. Adicione um efeito pepita ou escolha uma forma menos suave.</translation>
    </message>
    <message>
      <source>The kriging system is singular under this model. Add a small nugget, such as 1 % of the sill.</source>
      <translation>O sistema de krigagem é singular com este modelo. Adicione um pequeno efeito pepita, como 1 % do patamar.</translation>
    </message>
    <message>
      <source>The kriging system was nearly singular, because the model has almost no nugget for points this close. It was regularized by adding a nugget of {share:g} % of the sill.</source>
      <translation>O sistema de krigagem era quase singular, pois o modelo quase não tem efeito pepita para pontos tão próximos. Foi regularizado com a adição de um efeito pepita de {share:g} % do patamar.</translation>
    </message>
    <message>
      <source>The laboratory values cannot show how UCS falls with porosity, so it is taken to fall as M does.</source>
      <translation>Os valores de laboratório não permitem ver como a UCS cai com a porosidade; supõe-se que ela caia como M.</translation>
    </message>
    <message>
      <source>The laboratory values have no field {name}, so all facies share their fits.</source>
      <translation>Os valores de laboratório não têm o campo {name}; todas as fácies compartilham os ajustes deles.</translation>
    </message>
    <message>
      <source>The laboratory values need a column named porosity. They have: {names}.</source>
      <translation>Os valores de laboratório precisam de uma coluna chamada porosity. Eles têm: {names}.</translation>
    </message>
    <message>
      <source>The lag is over half the extent of the wells. Check that it is in the layer's unit.</source>
      <translation>O passo excede metade da extensão dos poços. Verifique se está na unidade da camada.</translation>
    </message>
    <message>
      <source>The lag must be a distance above 0, not {value:g}.</source>
      <translation>O passo deve ser uma distância maior que 0, não {value:g}.</translation>
    </message>
    <message>
      <source>The lag tolerance must be a distance above 0, not {value:g}.</source>
      <translation>A tolerância do passo deve ser uma distância maior que 0, não {value:g}.</translation>
    </message>
    <message>
      <source>The largest distance from the axis, in the layer's units.</source>
      <translation>A maior distância ao eixo, nas unidades da camada.</translation>
    </message>
    <message>
      <source>The largest offset must be 0 or more, not {value:g}.</source>
      <translation>O afastamento máximo deve ser 0 ou mais, não {value:g}.</translation>
    </message>
    <message>
      <source>The layer has its own CRS, {crs}, so the one given was ignored.</source>
      <translation>A camada tem SRC próprio, {crs}; o informado foi ignorado.</translation>
    </message>
    <message>
      <source>The layer of {name} has no polygons. Choose a polygon layer, or leave it empty.</source>
      <translation>A camada de {name} não tem polígonos. Escolha uma camada de polígonos ou deixe vazio.</translation>
    </message>
    <message>
      <source>The layer to show of the selected WellGrid stack, with the Z of its center</source>
      <translation>A camada a mostrar da pilha do WellGrid selecionada, com o Z do seu centro</translation>
    </message>
    <message>
      <source>The layer with the field value.</source>
      <translation>A camada com o campo value.</translation>
    </message>
    <message>
      <source>The layer {name} has no usable features. Check its filter and its selection.</source>
      <translation>A camada {name} não tem feições utilizáveis. Verifique seu filtro e sua seleção.</translation>
    </message>
    <message>
      <source>The layer {name} passes the limit of {most:,} samples. Select some, or average the logs by zone.</source>
      <translation>A camada {name} excede o limite de {most:,} amostras. Selecione algumas ou calcule a média dos perfis por zona.</translation>
    </message>
    <message>
      <source>The layers hold {share:.0f} % of the rock between the top and the base.</source>
      <translation>As camadas contêm {share:.0f} % da rocha entre o topo e a base.</translation>
    </message>
    <message>
      <source>The layers keep their Z, and the top and the base cut them.</source>
      <translation>As camadas mantêm seu Z, e o topo e a base as cortam.</translation>
    </message>
    <message>
      <source>The layers span {span} of the zone, and are stretched over all of it. Simulate from Z 0 to 1.</source>
      <translation>As camadas abrangem {span} da zona e são esticadas sobre toda ela. Simule de Z 0 a 1.</translation>
    </message>
    <message>
      <source>The limits need the samples' depths. Give the Z field.</source>
      <translation>Os limites exigem as profundidades das amostras. Informe o campo Z.</translation>
    </message>
    <message>
      <source>The line cannot be read. Give the X and Y of each vertex, as in 100.5 200; 900 750.</source>
      <translation>Não é possível ler a linha. Informe X e Y de cada vértice, como em 100.5 200; 900 750.</translation>
    </message>
    <message>
      <source>The line crosses no cell that has a value. It starts at {start}, and {name} spans {extent}. Draw it across the grid, or check its CRS.</source>
      <translation>A linha não cruza nenhuma célula com valor. Ela começa em {start}, e {name} abrange {extent}. Desenhe-a sobre a grade ou verifique o SRC dela.</translation>
    </message>
    <message>
      <source>The line explains {share:.0f} % of the variance.</source>
      <translation>A reta explica {share:.0f} % da variância.</translation>
    </message>
    <message>
      <source>The line goes on past the wells' extremes.</source>
      <translation>A linha prossegue além dos extremos dos poços.</translation>
    </message>
    <message>
      <source>The line has no place in the CRS of the stacks. Check its coordinates and its CRS.</source>
      <translation>A linha não tem lugar no SRC das pilhas. Verifique as coordenadas e o SRC dela.</translation>
    </message>
    <message>
      <source>The line is {cells:,.0f} cells long. Draw a shorter one, or check its CRS.</source>
      <translation>A linha mede {cells:,.0f} células. Desenhe uma mais curta ou verifique o SRC dela.</translation>
    </message>
    <message>
      <source>The line on the map</source>
      <translation>A linha no mapa</translation>
    </message>
    <message>
      <source>The lines are told apart by {names}.</source>
      <translation>As linhas são distinguidas por {names}.</translation>
    </message>
    <message>
      <source>The log does not show whether {name} counts up or down. Check the sign of z.</source>
      <translation>O perfil não mostra se {name} cresce para cima ou para baixo. Verifique o sinal de z.</translation>
    </message>
    <message>
      <source>The log's X and Y cannot be degrees, so they are not used. Give the CRS that they are in.</source>
      <translation>X e Y do perfil não podem ser graus e não são usados. Informe o SRC em que estão.</translation>
    </message>
    <message>
      <source>The lognormal correction takes no negative value. Use the affine one.</source>
      <translation>A correção lognormal não aceita valor negativo. Use a afim.</translation>
    </message>
    <message>
      <source>The lognormal one suits skewed data, and keeps 0 at 0.</source>
      <translation>A lognormal convém a dados assimétricos e mantém 0 em 0.</translation>
    </message>
    <message>
      <source>The logs are so dense that the nearest samples would all come from one or two wells. At most {count} are taken from each.</source>
      <translation>Os perfis são tão densos que as amostras mais próximas viriam todas de um ou dois poços. Usam-se no máximo {count} de cada.</translation>
    </message>
    <message>
      <source>The longest range stopped at its upper bound. Raise that bound, or look for a trend along it.</source>
      <translation>O maior alcance parou no limite superior. Aumente esse limite ou procure uma tendência nessa direção.</translation>
    </message>
    <message>
      <source>The lowest Z of each, such as 2200; 2300; 2400, in place of the Z limits.</source>
      <translation>O Z mínimo de cada uma, como 2200; 2300; 2400, no lugar dos limites de Z.</translation>
    </message>
    <message>
      <source>The lowest and highest possible values need normal scores. They were ignored.</source>
      <translation>O menor e o maior valor possível exigem escores normais. Foram ignorados.</translation>
    </message>
    <message>
      <source>The main range is probably between {low} and {high}.</source>
      <translation>O alcance principal está provavelmente entre {low} e {high}.</translation>
    </message>
    <message>
      <source>The main vertical range is probably between {low} and {high}.</source>
      <translation>O alcance vertical principal está provavelmente entre {low} e {high}.</translation>
    </message>
    <message>
      <source>The map has no CRS, and its coordinates look like degrees. Set its CRS.</source>
      <translation>O mapa não tem SRC e suas coordenadas parecem graus. Defina seu SRC.</translation>
    </message>
    <message>
      <source>The map has no CRS, so X and Y are taken as meters. If they are feet, say so (MAP_UNIT).</source>
      <translation>O mapa não tem SRC; X e Y são considerados em metros. Se forem pés, indique (MAP_UNIT).</translation>
    </message>
    <message>
      <source>The map has no CRS, so X and Y are taken as meters. If they are not, set its CRS.</source>
      <translation>O mapa não tem SRC, por isso X e Y são tomados como metros. Se não forem, defina seu SRC.</translation>
    </message>
    <message>
      <source>The map is in feet, but DEPTH_RASTER is taken as meters. If it is in feet, end its name in _ft.</source>
      <translation>O mapa está em pés, mas DEPTH_RASTER é tomado em metros. Se estiver em pés, termine seu nome em _ft.</translation>
    </message>
    <message>
      <source>The map is not in meters, so choose the unit of thickness and Z (THICKNESS_UNIT).</source>
      <translation>O mapa não está em metros; escolha a unidade da espessura e de Z (THICKNESS_UNIT).</translation>
    </message>
    <message>
      <source>The map reaches {value:g}, and Irap ASCII takes 9999900 or more as no value. Use Irap binary.</source>
      <translation>O mapa chega a {value:g}, e o Irap ASCII toma 9999900 ou mais como sem valor. Use Irap binário.</translation>
    </message>
    <message>
      <source>The map to contour.</source>
      <translation>O mapa cujas curvas serão traçadas.</translation>
    </message>
    <message>
      <source>The map's CRS is in {unit}, which is not the unit chosen. Leave MAP_UNIT to detect.</source>
      <translation>O SRC do mapa está em {unit}, que não é a unidade escolhida. Deixe MAP_UNIT em Detectar.</translation>
    </message>
    <message>
      <source>The map, with the direction of greatest continuity.</source>
      <translation>O mapa, com a direção de maior continuidade.</translation>
    </message>
    <message>
      <source>The mapped area is that of all cells with values, within any polygons. No contact or cutoff reduces it.</source>
      <translation>A área mapeada é a de todas as células com valores, dentro dos polígonos, se houver. Nenhum contato ou valor de corte a reduz.</translation>
    </message>
    <message>
      <source>The maps are exact: they come from the kriged distribution at each cell, with no sampling noise.</source>
      <translation>Os mapas são exatos: vêm da distribuição krigada em cada célula, sem ruído de amostragem.</translation>
    </message>
    <message>
      <source>The maps are of {count:,} of the draws, spread evenly from low to high.</source>
      <translation>Os mapas são de {count:,} dos sorteios, distribuídos por igual do menor ao maior.</translation>
    </message>
    <message>
      <source>The maps are summarized from realizations, because {reason}.</source>
      <translation>Os mapas resumem realizações, porque {reason}.</translation>
    </message>
    <message>
      <source>The maps lack q10 or q90, so no range is drawn. Make them with QUANTILES 10; 90.</source>
      <translation>Falta q10 ou q90 nos mapas, então o intervalo não é desenhado. Crie-os com QUANTILES 10; 90.</translation>
    </message>
    <message>
      <source>The maps were tied to the wells. Before that the mistie, the median in a well's cell less the well, was typically {typical}, and at most {largest}.</source>
      <translation>Os mapas foram amarrados aos poços. Antes, o erro de amarração, a mediana na célula de um poço menos o poço, tinha valor típico de {typical} e máximo de {largest}.</translation>
    </message>
    <message>
      <source>The maps, the wells, the variogram, cross-validation and every assumption.</source>
      <translation>Os mapas, os poços, o variograma, a validação cruzada e todas as premissas.</translation>
    </message>
    <message>
      <source>The margin must be from 0 to {most:,.0f} m, not {value:g}.</source>
      <translation>A margem deve estar entre 0 e {most:,.0f} m, e não {value:g}.</translation>
    </message>
    <message>
      <source>The mean is used by simple kriging only. It was ignored.</source>
      <translation>A média só é usada na krigagem simples. Foi ignorada.</translation>
    </message>
    <message>
      <source>The mean is used only when the transform is none. It was ignored.</source>
      <translation>A média só é usada quando a transformação é Nenhuma. Foi ignorada.</translation>
    </message>
    <message>
      <source>The mean is {mean}. Wells: {count}.</source>
      <translation>A média é {mean}. Poços: {count}.</translation>
    </message>
    <message>
      <source>The median bowl, and the distribution of its deepest point.</source>
      <translation>A bacia mediana e a distribuição do seu ponto mais profundo.</translation>
    </message>
    <message>
      <source>The median, q10 and q90 of each stack and layer along the line.</source>
      <translation>A mediana, q10 e q90 de cada pilha e camada ao longo da linha.</translation>
    </message>
    <message>
      <source>The memory budget must be a number of GiB, {least:g} or more, not “{value}”. Correct WELLGRID_MEMORY, or the setting in the Processing options.</source>
      <translation>O limite de memória deve ser um número de GiB, {least:g} ou mais, não “{value}”. Corrija WELLGRID_MEMORY ou a configuração nas opções de Processamento.</translation>
    </message>
    <message>
      <source>The metadata of {path} is damaged. Simulate it again.</source>
      <translation>Os metadados de {path} estão danificados. Simule novamente.</translation>
    </message>
    <message>
      <source>The middle of the map has no place on the globe. Check its CRS.</source>
      <translation>O centro do mapa não tem lugar no globo. Verifique seu SRC.</translation>
    </message>
    <message>
      <source>The mistie is the median in a well's cell less the well, so above 0 the map's value is too great: for a depth, too deep. It is typically {typical}, and at most {largest}. TIE_WELLS removes it.</source>
      <translation>O erro de amarração é a mediana na célula de um poço menos o poço: acima de 0, o valor do mapa é grande demais, e uma profundidade, funda demais. Seu valor típico é {typical}, e o máximo {largest}. TIE_WELLS o elimina.</translation>
    </message>
    <message>
      <source>The model above is the variogram whose expected local variance, on these wells, best fits the measured one. The plain curve below was fitted to the local variance itself. It rises more slowly than the variogram, and must not be used for kriging or simulation.</source>
      <translation>O modelo acima é o variograma cuja variância local esperada, nestes poços, melhor se ajusta à medida. A curva simples abaixo foi ajustada à própria variância local. Ela sobe mais devagar que o variograma e não deve ser usada em krigagem ou simulação.</translation>
    </message>
    <message>
      <source>The model describes normal scores, and these wells have no variance to scale it to.</source>
      <translation>O modelo descreve escores normais, e estes poços não têm variância para a qual reescaloná-lo.</translation>
    </message>
    <message>
      <source>The model describes normal scores, so for skewed data the factor is approximate.</source>
      <translation>O modelo descreve escores normais; para dados assimétricos, o fator é aproximado.</translation>
    </message>
    <message>
      <source>The model describes normal scores, so the new sill is a share of the variance, and approximate for skewed data. Fit the raw values for a sill in the property's unit.</source>
      <translation>O modelo descreve escores normais; o novo patamar é uma fração da variância, e aproximado para dados assimétricos. Ajuste os valores brutos para obter um patamar na unidade da propriedade.</translation>
    </message>
    <message>
      <source>The model describes normal scores, so those are kriged and transformed back.</source>
      <translation>O modelo descreve escores normais; eles são krigados e retrotransformados.</translation>
    </message>
    <message>
      <source>The model describes normal scores. It was rescaled to the variance of the values, {variance}.</source>
      <translation>O modelo descreve escores normais. Foi reescalonado para a variância dos valores, {variance}.</translation>
    </message>
    <message>
      <source>The model describes the residuals from a trend ({form}). Its file records that. With its text, choose the trend again.</source>
      <translation>O modelo descreve os resíduos de uma tendência ({form}). Seu arquivo registra isso. Se usar o texto, escolha a tendência novamente.</translation>
    </message>
    <message>
      <source>The model describes the residuals from a trend. Compare it with their variogram.</source>
      <translation>O modelo descreve os resíduos de uma tendência. Compare-o com o variograma deles.</translation>
    </message>
    <message>
      <source>The model describes what a secondary raster leaves unexplained. Give that raster too.</source>
      <translation>O modelo descreve o que um raster secundário não explica. Informe também esse raster.</translation>
    </message>
    <message>
      <source>The model describes what a trend or a raster leaves, which averages away faster than the values do. The factor is likely too low. Give a model of the values themselves.</source>
      <translation>O modelo descreve o que uma tendência ou um raster não explica, e isso se anula na média mais rápido que os valores. O fator provavelmente é baixo demais. Informe um modelo dos próprios valores.</translation>
    </message>
    <message>
      <source>The model describes what is left after a trend on a raster. Give that raster too.</source>
      <translation>O modelo descreve o que resta após uma tendência sobre um raster. Informe também esse raster.</translation>
    </message>
    <message>
      <source>The model describes {subject}.</source>
      <translation>O modelo descreve {subject}.</translation>
    </message>
    <message>
      <source>The model file {path} cannot be used. {problem}</source>
      <translation>Não é possível usar o arquivo de modelo {path}. {problem}</translation>
    </message>
    <message>
      <source>The model for {support}</source>
      <translation>O modelo para {support}</translation>
    </message>
    <message>
      <source>The model has no nugget, so a fine enough map would pass through the wells.</source>
      <translation>O modelo não tem efeito pepita, então um mapa fino o bastante passaria pelos poços.</translation>
    </message>
    <message>
      <source>The model holds between faults. The points below include pairs across them.</source>
      <translation>O modelo vale entre falhas. Os pontos abaixo incluem pares que as atravessam.</translation>
    </message>
    <message>
      <source>The model is given both as text and as a file. Leave one of them empty.</source>
      <translation>O modelo foi informado como texto e como arquivo. Deixe um deles vazio.</translation>
    </message>
    <message>
      <source>The model is reproduced: the largest gap is {gap} of the sill.</source>
      <translation>O modelo é reproduzido: a maior diferença é {gap} do patamar.</translation>
    </message>
    <message>
      <source>The model is the one that the stack was simulated with: {model}</source>
      <translation>O modelo é aquele com que a pilha foi simulada: {model}</translation>
    </message>
    <message>
      <source>The model is {model}. Term by term, the second field's sills are {second} and the cross sills {cross}. The correlation is {correlation:.2f}.</source>
      <translation>O modelo é {model}. Termo a termo, os patamares do segundo campo são {second} e os cruzados, {cross}. A correlação é {correlation:.2f}.</translation>
    </message>
    <message>
      <source>The model or the wells have no stated distance unit. Their units are assumed to agree.</source>
      <translation>O modelo ou os poços não declaram unidade de distância. Supõe-se que as unidades coincidem.</translation>
    </message>
    <message>
      <source>The model text has a mistake at character {position}, marked ▶ in “{excerpt}”. {problem}</source>
      <translation>O texto do modelo tem um erro no caractere {position}, marcado com ▶ em “{excerpt}”. {problem}</translation>
    </message>
    <message>
      <source>The model text is longer than {most} characters. Shorten it.</source>
      <translation>O texto do modelo tem mais de {most} caracteres. Encurte-o.</translation>
    </message>
    <message>
      <source>The model that was used, as a file that other algorithms take.</source>
      <translation>O modelo usado, como arquivo que outros algoritmos aceitam.</translation>
    </message>
    <message>
      <source>The model was made for {made}, and is used here for {used}.</source>
      <translation>O modelo foi feito para {made} e é usado aqui para {used}.</translation>
    </message>
    <message>
      <source>The model was made for {size}, which is not FROM_SIZE.</source>
      <translation>O modelo foi feito para {size}, que difere de FROM_SIZE.</translation>
    </message>
    <message>
      <source>The model was made with another trend than this run's, and may not suit it.</source>
      <translation>O modelo foi feito com uma tendência diferente da desta execução e pode não ser adequado a ela.</translation>
    </message>
    <message>
      <source>The model was rescaled to the variance of these values, as it describes another transform.</source>
      <translation>O modelo foi reescalonado para a variância destes valores, pois descreve outra transformação.</translation>
    </message>
    <message>
      <source>The model was saved as {path}.</source>
      <translation>O modelo foi salvo como {path}.</translation>
    </message>
    <message>
      <source>The model's file gives its support: {size}.</source>
      <translation>O arquivo do modelo dá seu suporte: {size}.</translation>
    </message>
    <message>
      <source>The model's form says what is fixed. Leave the shape and the other numbers empty.</source>
      <translation>A formulação do modelo diz o que é fixo. Deixe vazios a forma e os outros números.</translation>
    </message>
    <message>
      <source>The model's horizontal ranges were converted from {made} to {used}. Vertical ranges follow the Z field and were left as they are.</source>
      <translation>Os alcances horizontais do modelo foram convertidos de {made} para {used}. Os verticais seguem o campo Z e ficaram como estavam.</translation>
    </message>
    <message>
      <source>The model's range, {range}, is far below the well spacing, {spacing}. Check its unit.</source>
      <translation>O alcance do modelo, {range}, é muito menor que o espaçamento dos poços, {spacing}. Verifique sua unidade.</translation>
    </message>
    <message>
      <source>The model's ranges are in {made} and the wells in {used}, which cannot be converted. Fit the model again on these wells.</source>
      <translation>Os alcances do modelo estão em {made} e os poços em {used}, sem conversão possível. Ajuste o modelo novamente com estes poços.</translation>
    </message>
    <message>
      <source>The model's sill, {sill}, is far from the variance of the values, {variance}. Check it.</source>
      <translation>O patamar do modelo, {sill}, está longe da variância dos valores, {variance}. Verifique-o.</translation>
    </message>
    <message>
      <source>The model, with its total sill of {sill}, was rescaled to describe normal scores, whose variance is 1. To use it as it is, set the transform to none.</source>
      <translation>O modelo, de patamar total {sill}, foi reescalonado para descrever escores normais, cuja variância é 1. Para usá-lo como está, defina a transformação como Nenhuma.</translation>
    </message>
    <message>
      <source>The models are in the Processing Toolbox, under Models &gt; WellGrid.</source>
      <translation>Os modelos estão na Caixa de Ferramentas de Processamento, em Modelos &gt; WellGrid.</translation>
    </message>
    <message>
      <source>The moduli in these maps are {kind}.</source>
      <translation>Os módulos destes mapas são {kind}.</translation>
    </message>
    <message>
      <source>The most samples from one well must be 0 or more, not {value}.</source>
      <translation>O máximo de amostras de um poço deve ser 0 ou mais, não {value}.</translation>
    </message>
    <message>
      <source>The most that a search runs for.</source>
      <translation>O máximo que uma busca executa.</translation>
    </message>
    <message>
      <source>The name {name} suggests another unit than the one chosen.</source>
      <translation>O nome {name} sugere uma unidade diferente da escolhida.</translation>
    </message>
    <message>
      <source>The name {name} tells its unit, and nothing tells that of {others}. They must all be in one unit: choose it (THICKNESS_UNIT).</source>
      <translation>O nome {name} indica sua unidade, e nada indica a de {others}. Todos devem estar na mesma unidade: escolha-a (THICKNESS_UNIT).</translation>
    </message>
    <message>
      <source>The nearest samples behind each estimate, or 0 for all. Empty: all up to 2,000, and 48 beyond. A radius, sectors or a limit for each well make the search local sooner.</source>
      <translation>As amostras mais próximas em que se baseia cada estimativa, ou 0 para todas. Vazio: todas até 2000, e 48 se houver mais. Um raio, setores ou um limite por poço tornam a busca local mais cedo.</translation>
    </message>
    <message>
      <source>The new model strays from the regularized curve by up to {share:.0f} % of the sill. The report and the table of curves show where.</source>
      <translation>O novo modelo se afasta da curva regularizada em até {share:.0f} % do patamar. O relatório e a tabela de curvas mostram onde.</translation>
    </message>
    <message>
      <source>The next well is chosen on a map, from one value for each well. Average the samples over the zone (zoneaverage), and leave the Z field empty.</source>
      <translation>O próximo poço é escolhido em um mapa, com um valor por poço. Calcule a média das amostras na zona (zoneaverage) e deixe o campo Z vazio.</translation>
    </message>
    <message>
      <source>The normal scores of {what} are taken as one Gaussian field. Its range is so long that beyond the wells it can go far past their extremes.</source>
      <translation>Os escores normais para {what} são tomados como um único campo gaussiano. Seu alcance é tão longo que, além dos poços, ele pode ir muito além dos extremos deles.</translation>
    </message>
    <message>
      <source>The normal scores of {what} are taken as one Gaussian field. Their histogram is extended past the wells' extremes: away from wells, about 1 in 100 is below {low} and 1 above {high}.{guided}</source>
      <translation>Os escores normais para {what} são considerados um só campo gaussiano. Seu histograma é estendido além dos extremos dos poços: longe deles, cerca de 1 em 100 fica abaixo de {low} e 1 acima de {high}.{guided}</translation>
    </message>
    <message>
      <source>The nugget averages away, since a block holds countless points. Give the sample spacing to divide it by the number of samples instead.</source>
      <translation>O efeito pepita se anula na média, pois um bloco contém infinitos pontos. Informe o espaçamento das amostras para, em vez disso, dividi-lo pelo número de amostras.</translation>
    </message>
    <message>
      <source>The nugget goes from {old} to {new}, in inverse proportion to the samples in each support.</source>
      <translation>O efeito pepita passa de {old} para {new}, em proporção inversa às amostras de cada suporte.</translation>
    </message>
    <message>
      <source>The nugget grew past the whole sill that was given. If it is an error of measurement or of the fit, keep it as it is (KEEP_NUGGET).</source>
      <translation>O efeito pepita ultrapassou todo o patamar informado. Se for um erro de medição ou do ajuste, mantenha-o como está (KEEP_NUGGET).</translation>
    </message>
    <message>
      <source>The nugget is probably between {least:.0f} and {most:.0f} % of the sill.</source>
      <translation>O efeito pepita está provavelmente entre {least:.0f} e {most:.0f} % do patamar.</translation>
    </message>
    <message>
      <source>The nugget stays as it was. Give the sample spacing to scale it.</source>
      <translation>O efeito pepita fica como estava. Informe o espaçamento das amostras para reescaloná-lo.</translation>
    </message>
    <message>
      <source>The nugget, {share:.0f} % of the sill, is what changes over distances too short for the wells to see. Beyond the range, a well says nothing about a cell.</source>
      <translation>O efeito pepita, {share:.0f} % do patamar, é o que varia em distâncias curtas demais para os poços captarem. Além do alcance, um poço nada diz sobre uma célula.</translation>
    </message>
    <message>
      <source>The nugget, {share} % of the sill, is the part of a well's value that the rock beside it does not share, so the map is drawn toward the neighbors however small the cells.</source>
      <translation>O efeito pepita, {share} % do patamar, é a parte do valor de um poço que a rocha ao lado não compartilha, então o mapa tende aos vizinhos por menores que sejam as células.</translation>
    </message>
    <message>
      <source>The number of folds must be from 2 to the number of wells, {wells}, not {count}. Leave it empty to hide one well at a time.</source>
      <translation>O número de partições deve ser de 2 até o número de poços, {wells}, não {count}. Deixe vazio para ocultar um poço por vez.</translation>
    </message>
    <message>
      <source>The number of lags must be from 1 to {most}, not {value}.</source>
      <translation>O número de passos deve ser de 1 a {most}, não {value}.</translation>
    </message>
    <message>
      <source>The number of neighbors must be from 1 to {most}, not {value}.</source>
      <translation>O número de vizinhos deve ser de 1 a {most}, não {value}.</translation>
    </message>
    <message>
      <source>The number of paths and the batch size must be at least 1.</source>
      <translation>O número de caminhos e o tamanho do lote devem ser pelo menos 1.</translation>
    </message>
    <message>
      <source>The number of realizations must be from 1 to {most}, not {value}.</source>
      <translation>O número de realizações deve ser de 1 a {most}, não {value}.</translation>
    </message>
    <message>
      <source>The number of sectors must be from 1 to 16, not {value}.</source>
      <translation>O número de setores deve ser de 1 a 16, não {value}.</translation>
    </message>
    <message>
      <source>The number of structures must be from 1 to 3, not {value}.</source>
      <translation>O número de estruturas deve ser de 1 a 3, não {value}.</translation>
    </message>
    <message>
      <source>The numbers</source>
      <translation>Os números</translation>
    </message>
    <message>
      <source>The offset has at most three lengths: east; north; Z.</source>
      <translation>O deslocamento tem no máximo três comprimentos: leste; norte; Z.</translation>
    </message>
    <message>
      <source>The one whose values go into the table.</source>
      <translation>Aquele cujos valores vão para a tabela.</translation>
    </message>
    <message>
      <source>The other inputs have no CRS, so the coordinates of {name} are used as they are.</source>
      <translation>As outras entradas não têm SRC; as coordenadas de {name} são usadas como estão.</translation>
    </message>
    <message>
      <source>The outline of the field.</source>
      <translation>O limite do campo.</translation>
    </message>
    <message>
      <source>The path follows the survey, by minimum curvature.</source>
      <translation>A trajetória segue o levantamento, por curvatura mínima.</translation>
    </message>
    <message>
      <source>The pattern is partly supported: it explains {share} of the variation at hidden wells.</source>
      <translation>O padrão é parcialmente sustentado: explica {share} da variação nos poços ocultos.</translation>
    </message>
    <message>
      <source>The pattern is weak: it explains {share} of the variation at hidden wells, so the median map is little better than the field's average. Decide on the probabilities, not on the median.</source>
      <translation>O padrão é fraco: explica {share} da variação nos poços ocultos, e o mapa da mediana é pouco melhor que a média do campo. Decida pelas probabilidades, não pela mediana.</translation>
    </message>
    <message>
      <source>The pattern is well supported: it explains {share} of the variation at hidden wells.</source>
      <translation>O padrão é bem sustentado: explica {share} da variação nos poços ocultos.</translation>
    </message>
    <message>
      <source>The percentage crossed with the best in a generation.</source>
      <translation>A porcentagem cruzada com o melhor em uma geração.</translation>
    </message>
    <message>
      <source>The percentage that has one bit flipped in a generation.</source>
      <translation>A porcentagem que tem um bit invertido em uma geração.</translation>
    </message>
    <message>
      <source>The point ({x}, {y}) is outside the raster. Choose a point within it.</source>
      <translation>O ponto ({x}, {y}) está fora do raster. Escolha um ponto dentro dele.</translation>
    </message>
    <message>
      <source>The point cannot be placed in the CRS of the raster. Click within the map.</source>
      <translation>O ponto não pode ser posicionado no SRC do raster. Clique dentro do mapa.</translation>
    </message>
    <message>
      <source>The points are where the wells meet {name}, as the tops give it.</source>
      <translation>Os pontos estão onde os poços atingem {name}, segundo os topos.</translation>
    </message>
    <message>
      <source>The polygons are damaged: {reason}. Export them again.</source>
      <translation>Os polígonos estão danificados: {reason}. Exporte-os de novo.</translation>
    </message>
    <message>
      <source>The polygons are too many to draw.</source>
      <translation>Há polígonos demais para desenhar.</translation>
    </message>
    <message>
      <source>The porosity</source>
      <translation>A porosidade</translation>
    </message>
    <message>
      <source>The porosity is about {value:.0f} %. Check the input.</source>
      <translation>A porosidade é de cerca de {value:.0f} %. Verifique a entrada.</translation>
    </message>
    <message>
      <source>The porosity was not simulated within facies, so a cell's porosity may not suit its facies.</source>
      <translation>A porosidade não foi simulada dentro das fácies; a de uma célula pode não condizer com sua fácies.</translation>
    </message>
    <message>
      <source>The position curves are taken as offsets from the well head.</source>
      <translation>As curvas de posição são consideradas afastamentos a partir da cabeça do poço.</translation>
    </message>
    <message>
      <source>The position is from the header, and is taken to be in the output's CRS.</source>
      <translation>A posição vem do cabeçalho e é considerada no SRC da saída.</translation>
    </message>
    <message>
      <source>The position is from the well heads.</source>
      <translation>A posição vem das cabeças de poço.</translation>
    </message>
    <message>
      <source>The position is the header's longitude and latitude, taken as WGS 84.</source>
      <translation>A posição é a longitude e a latitude do cabeçalho, consideradas em WGS 84.</translation>
    </message>
    <message>
      <source>The power goes with the power mean. Give both, or neither.</source>
      <translation>A potência acompanha a média de potência. Informe ambas, ou nenhuma.</translation>
    </message>
    <message>
      <source>The pressure drop is negative in places, which is a rise and gives uplift.</source>
      <translation>A queda de pressão é negativa em alguns locais, o que é um aumento e causa soerguimento.</translation>
    </message>
    <message>
      <source>The pressure drop or the thickness has no value on this grid. Check its extent and CRS.</source>
      <translation>A queda de pressão ou a espessura não tem valor nesta grade. Verifique sua extensão e seu SRC.</translation>
    </message>
    <message>
      <source>The probabilities are cautious: the true uncertainty may be narrower than the maps show.</source>
      <translation>As probabilidades são cautelosas: a incerteza real pode ser menor do que os mapas mostram.</translation>
    </message>
    <message>
      <source>The probabilities are overconfident: a few hidden values fell far outside their ranges, so the errors are {ratio} times the size that is stated. Check the wells with the largest errors.</source>
      <translation>As probabilidades têm excesso de confiança: alguns valores ocultos ficaram muito fora de seus intervalos, e os erros são {ratio} vezes o tamanho indicado. Verifique os poços com os maiores erros.</translation>
    </message>
    <message>
      <source>The probabilities are overconfident: only {share:.0f} % of hidden values fell between q10 and q90, where 80 % should. If you gave the model, check its nugget, range and sill, or leave it to be fitted.</source>
      <translation>As probabilidades têm excesso de confiança: só {share:.0f} % dos valores ocultos ficaram entre q10 e q90, quando deveriam ser 80 %. Se você informou o modelo, verifique o efeito pepita, o alcance e o patamar, ou deixe que seja ajustado.</translation>
    </message>
    <message>
      <source>The probabilities are overconfident: the true uncertainty is wider than the maps show.</source>
      <translation>As probabilidades têm excesso de confiança: a incerteza real é maior do que os mapas mostram.</translation>
    </message>
    <message>
      <source>The probabilities leave out:</source>
      <translation>As probabilidades não incluem:</translation>
    </message>
    <message>
      <source>The probabilities passed the test: hidden wells fell within their ranges about as often as stated.</source>
      <translation>As probabilidades passaram no teste: os poços ocultos caíram em seus intervalos com frequência próxima à declarada.</translation>
    </message>
    <message>
      <source>The probability of each facies, as the summary holds it.</source>
      <translation>A probabilidade de cada fácies, tal como está no resumo.</translation>
    </message>
    <message>
      <source>The property is taken as a depth or an elevation, which may pass 0. If it cannot, {remedy}.</source>
      <translation>A propriedade é tomada como uma profundidade ou uma cota, que pode passar de 0. Se não puder, {remedy}.</translation>
    </message>
    <message>
      <source>The property is then modeled within each facies, on the grid of this stack.</source>
      <translation>A propriedade é então modelada dentro de cada fácies, na grade desta pilha.</translation>
    </message>
    <message>
      <source>The property {field} is one of the coordinates. Check that it is the right field.</source>
      <translation>A propriedade {field} é uma das coordenadas. Verifique se é o campo certo.</translation>
    </message>
    <message>
      <source>The proportions add up to {total:g}. They must add up to 1, or to 100.</source>
      <translation>As proporções somam {total:g}. Devem somar 1 ou 100.</translation>
    </message>
    <message>
      <source>The q10 of a lognormal must be above 0.</source>
      <translation>O q10 de uma lognormal deve ser maior que 0.</translation>
    </message>
    <message>
      <source>The range across the azimuth came out longer than the range along it. Check both.</source>
      <translation>O alcance transversal ao azimute resultou maior que o alcance ao longo dele. Verifique ambos.</translation>
    </message>
    <message>
      <source>The range is beyond the extent of the wells, {extent}: the variogram is still rising there. Its slope is known, but its sill and range apart are not.</source>
      <translation>O alcance vai além da extensão dos poços, {extent}: ali o variograma ainda sobe. Conhece-se sua inclinação, mas não o patamar e o alcance separadamente.</translation>
    </message>
    <message>
      <source>The ranges of each shape.</source>
      <translation>Os alcances de cada forma.</translation>
    </message>
    <message>
      <source>The ranges of {structure} are too short for supports of {size} to say anything of smaller ones. Check the size and its unit, or type that structure as a nugget.</source>
      <translation>Os alcances de {structure} são curtos demais para que suportes de {size} digam algo sobre os menores. Verifique o tamanho e sua unidade, ou digite essa estrutura como efeito pepita (nugget).</translation>
    </message>
    <message>
      <source>The raster is in degrees. Warp it to a projected CRS, or give the variance factor.</source>
      <translation>O raster está em graus. Reprojete-o para um SRC projetado ou informe o fator de variância.</translation>
    </message>
    <message>
      <source>The raster {path} could not be read: {reason}</source>
      <translation>Não foi possível ler o raster {path}: {reason}</translation>
    </message>
    <message>
      <source>The realization must be from 1 to {count}, not {value}.</source>
      <translation>A realização deve ser de 1 a {count}, não {value}.</translation>
    </message>
    <message>
      <source>The realization to show of the selected WellGrid stack</source>
      <translation>A realização a mostrar da pilha do WellGrid selecionada</translation>
    </message>
    <message>
      <source>The realizations are unconditional: they do not pass through any well.</source>
      <translation>As realizações são não condicionais: não passam por nenhum poço.</translation>
    </message>
    <message>
      <source>The realizations depart from the histogram or the model. The report shows where.</source>
      <translation>As realizações se afastam do histograma ou do modelo. O relatório mostra onde.</translation>
    </message>
    <message>
      <source>The realizations exceed the memory budget, so they pass through a file.</source>
      <translation>As realizações excedem o orçamento de memória; por isso, passam por um arquivo.</translation>
    </message>
    <message>
      <source>The realizations hold {found}, against the target of {target}. The wells pull them from it where the grid is near many of one kind.</source>
      <translation>As realizações contêm {found}, contra o alvo de {target}. Os poços as afastam dele onde a grade está perto de muitos de um mesmo tipo.</translation>
    </message>
    <message>
      <source>The realizations were not kept. Run it with output_realizations too, or with no output.</source>
      <translation>As realizações não foram mantidas. Execute também com output_realizations, ou sem output.</translation>
    </message>
    <message>
      <source>The realizations will take {size:,.1f} GB on the disk. Fewer of them, larger cells or blocks would take less.</source>
      <translation>As realizações ocuparão {size:,.1f} GB no disco. Com menos realizações, células maiores ou blocos, ocupariam menos.</translation>
    </message>
    <message>
      <source>The reference pressure must be above 0, in MPa.</source>
      <translation>A pressão de referência deve ser maior que 0, em MPa.</translation>
    </message>
    <message>
      <source>The relation for UCS needs a solid M above {least:.3g} GPa.</source>
      <translation>A relação da UCS exige um M do sólido acima de {least:.3g} GPa.</translation>
    </message>
    <message>
      <source>The report is empty, for want of Jinja2. {problem}</source>
      <translation>O relatório está vazio, por falta do Jinja2. {problem}</translation>
    </message>
    <message>
      <source>The reservoir lies only {depth} m deep. Check that the depth is in meters, not kilometers.</source>
      <translation>O reservatório está a apenas {depth} m de profundidade. Verifique se a profundidade está em metros, e não em quilômetros.</translation>
    </message>
    <message>
      <source>The reservoir lies {depth} m below the ground or the seabed, in uniform elastic rock with a Poisson's ratio of {poisson:g}. The bowl's grid reaches {margin} m past that of the compaction.</source>
      <translation>O reservatório está {depth} m abaixo do terreno ou do fundo do mar, em rocha elástica uniforme com coeficiente de Poisson de {poisson:g}. A grade da bacia se estende {margin} m além da grade da compactação.</translation>
    </message>
    <message>
      <source>The rock file carries this scatter, and the geomechanics algorithms add it to each realization, averaged over the thickness of their cells. The wells' means give only a rough range on the map.</source>
      <translation>O arquivo de rocha guarda esta dispersão, e os algoritmos de geomecânica a adicionam a cada realização, como média na espessura de suas células. As médias dos poços dão apenas um alcance aproximado no mapa.</translation>
    </message>
    <message>
      <source>The rock file's, or the thesis's</source>
      <translation>A do arquivo de rocha, ou a da tese</translation>
    </message>
    <message>
      <source>The rock has no entry for any of the facies {names}. Calibrate it with their FACIES_FIELD, or give FACIES_STRENGTH.</source>
      <translation>A rocha não tem dados para nenhuma das fácies {names}. Calibre-a com o FACIES_FIELD delas, ou informe FACIES_STRENGTH.</translation>
    </message>
    <message>
      <source>The rock has no ratio of static to dynamic moduli. Calibrate it with laboratory values, or choose one of Lacy's relations for STATIC.</source>
      <translation>A rocha não tem uma razão entre módulos estáticos e dinâmicos. Calibre-a com valores de laboratório, ou escolha em STATIC uma das relações de Lacy.</translation>
    </message>
    <message>
      <source>The rock is taken as uniform and elastic. A stiff basement deepens the bowl, and creep, salt and a depleting aquifer add to it. The range holds none of these.</source>
      <translation>A rocha é tomada como uniforme e elástica. Um embasamento rígido aprofunda a bacia, e a fluência, o sal e um aquífero em depleção a aumentam. O intervalo não inclui nada disso.</translation>
    </message>
    <message>
      <source>The rows have no id, so all {count} were joined into one line.</source>
      <translation>Os registros não têm id, então todos os {count} foram unidos em uma só linha.</translation>
    </message>
    <message>
      <source>The rows have no id, so empty rows were taken to part them into {count} lines.</source>
      <translation>Os registros não têm id, então se assumiu que os registros vazios os separam em {count} linhas.</translation>
    </message>
    <message>
      <source>The rows of the lines are mixed. Those of each id were joined in the file's order.</source>
      <translation>Os registros das linhas estão misturados. Os de cada id foram unidos na ordem do arquivo.</translation>
    </message>
    <message>
      <source>The same bands, in the property's unit.</source>
      <translation>As mesmas bandas, na unidade da propriedade.</translation>
    </message>
    <message>
      <source>The same range in all directions</source>
      <translation>O mesmo alcance em todas as direções</translation>
    </message>
    <message>
      <source>The same seed and inputs give the same result.</source>
      <translation>A mesma semente e as mesmas entradas dão o mesmo resultado.</translation>
    </message>
    <message>
      <source>The samples have no depths down wells, so the scatter is taken to be the same all through a column. That widens the range of thick cells and of compaction. Give the Z field and the well name field.</source>
      <translation>As amostras não têm profundidades ao longo de poços; supõe-se a mesma dispersão em toda uma coluna. Isso alarga o intervalo das células espessas e da compactação. Informe o campo Z e o campo do nome do poço.</translation>
    </message>
    <message>
      <source>The samples of {name} are not drawn. Name their Z (Z_FIELD).</source>
      <translation>As amostras de {name} não são desenhadas. Indique o Z delas (Z_FIELD).</translation>
    </message>
    <message>
      <source>The samples seem to follow deviated wells, and were grouped into {count} by their paths on the map. Give the well name field to be sure.</source>
      <translation>As amostras parecem seguir poços direcionais e foram agrupadas em {count} pelas trajetórias no mapa. Informe o campo do nome do poço para ter certeza.</translation>
    </message>
    <message>
      <source>The scatter is measured along {name}, in {unit}.</source>
      <translation>A dispersão é medida ao longo de {name}, em {unit}.</translation>
    </message>
    <message>
      <source>The scatter of Poisson's ratio, which takes a shear sonic to measure.</source>
      <translation>A dispersão do coeficiente de Poisson, que só pode ser medida com um sônico cisalhante.</translation>
    </message>
    <message>
      <source>The scatter of real rock about the relations is left out, so probabilities will be too sure. Calibrate the rock on logs, or set SCATTER.</source>
      <translation>A dispersão da rocha real em torno das relações fica de fora; as probabilidades indicarão certeza demais. Calibre a rocha com perfis, ou defina SCATTER.</translation>
    </message>
    <message>
      <source>The scatter of real rock about the relations of porosity, which is often larger than all the rest. A probability of 0 or 1 is therefore not sure. Calibrate the rock on logs, or set SCATTER.</source>
      <translation>A dispersão da rocha real em torno das relações com a porosidade, que muitas vezes supera todo o resto. Por isso, uma probabilidade de 0 ou 1 não é uma certeza. Calibre a rocha com perfis, ou defina SCATTER.</translation>
    </message>
    <message>
      <source>The scheduler at {address} has no workers. Start some with: dask worker {address}</source>
      <translation>O agendador em {address} não tem workers. Inicie alguns com: dask worker {address}</translation>
    </message>
    <message>
      <source>The scheduler must be an address such as tcp://host:8786, not “{text}”.</source>
      <translation>O agendador deve ser um endereço como tcp://host:8786, não “{text}”.</translation>
    </message>
    <message>
      <source>The score is of {count:,} of the {total:,} samples, in patches of neighboring wells.</source>
      <translation>A validação usa {count:,} das {total:,} amostras, em grupos de poços vizinhos.</translation>
    </message>
    <message>
      <source>The search radius ({radius}) is shorter than the model's range ({range}), so the realizations may be less continuous than the model. Leave the radius empty to avoid that.</source>
      <translation>O raio de busca ({radius}) é menor que o alcance do modelo ({range}); as realizações podem ser menos contínuas que o modelo. Deixe o raio vazio para evitar isso.</translation>
    </message>
    <message>
      <source>The search radius must be above 0, not {value:g}.</source>
      <translation>O raio de busca deve ser maior que 0, não {value:g}.</translation>
    </message>
    <message>
      <source>The search uses {used} of the {count} wells.</source>
      <translation>A busca usa {used} dos {count} poços.</translation>
    </message>
    <message>
      <source>The second and the cross sills are for a second field. They were ignored.</source>
      <translation>Os patamares do segundo campo e os cruzados exigem um segundo campo. Foram ignorados.</translation>
    </message>
    <message>
      <source>The second and the cross sills go together, with the model that they follow. Give all three.</source>
      <translation>Os patamares do segundo campo e os cruzados vão juntos, com o modelo que seguem. Informe os três.</translation>
    </message>
    <message>
      <source>The second field is known only where the first is, so it adds little to ordinary kriging.</source>
      <translation>O segundo campo só é conhecido onde o primeiro é, e pouco acrescenta à krigagem ordinária.</translation>
    </message>
    <message>
      <source>The second field is the property itself, {field}. Choose another.</source>
      <translation>O segundo campo é a própria propriedade, {field}. Escolha outro.</translation>
    </message>
    <message>
      <source>The secondary raster guides the top. Give TOP_FIELD too, or leave the raster out.</source>
      <translation>O raster secundário guia o topo. Informe também TOP_FIELD, ou omita o raster.</translation>
    </message>
    <message>
      <source>The secondary raster has no value at any well. Check its extent and its CRS.</source>
      <translation>O raster secundário não tem valor em nenhum poço. Verifique sua extensão e seu SRC.</translation>
    </message>
    <message>
      <source>The secondary raster has one value all around the wells, so it can guide nothing.</source>
      <translation>O raster secundário tem um só valor ao redor dos poços e não pode servir de guia.</translation>
    </message>
    <message>
      <source>The section was not finished. Draw the line again.</source>
      <translation>A seção não foi concluída. Desenhe a linha de novo.</translation>
    </message>
    <message>
      <source>The section's charts, with the wells and their picks.</source>
      <translation>Os gráficos da seção, com os poços e seus marcadores.</translation>
    </message>
    <message>
      <source>The seed must be 0 or greater.</source>
      <translation>A semente deve ser 0 ou maior.</translation>
    </message>
    <message>
      <source>The seed must be a whole number, 0 or greater, not {value}.</source>
      <translation>A semente deve ser um número inteiro, 0 ou maior, não {value}.</translation>
    </message>
    <message>
      <source>The share of samples at or below a value.</source>
      <translation>A fração das amostras menores ou iguais a um valor.</translation>
    </message>
    <message>
      <source>The share of the pressure drop that loads the rock. Near 1 in soft rock.</source>
      <translation>A fração da queda de pressão que atua como carga na rocha. Perto de 1 em rocha branda.</translation>
    </message>
    <message>
      <source>The share of the realizations whose deepest point passes each value, wherever that point lies.</source>
      <translation>A fração das realizações cujo ponto mais profundo ultrapassa cada valor, onde quer que esse ponto esteja.</translation>
    </message>
    <message>
      <source>The share outside the wells is unknown for {names}, for want of a record of where they are. Stacks from release 0.1.0, from other programs or with no wells have none.</source>
      <translation>A fração fora dos poços é desconhecida para {names}, por falta de um registro de onde eles estão. Pilhas da versão 0.1.0, de outros programas ou sem poços não o têm.</translation>
    </message>
    <message>
      <source>The share outside the wells is unknown, since the rasters have no record of where the wells are.</source>
      <translation>A fração fora dos poços é desconhecida, pois os rasters não registram onde estão os poços.</translation>
    </message>
    <message>
      <source>The shear sonic is {ratio:.3g} times the sonic, and in rock it is 1.4 to 4 times. Check the fields and their units.</source>
      <translation>O sônico cisalhante é {ratio:.3g} vezes o sônico, e na rocha é de 1.4 a 4 vezes. Verifique os campos e suas unidades.</translation>
    </message>
    <message>
      <source>The size used is {size}.</source>
      <translation>O tamanho usado é {size}.</translation>
    </message>
    <message>
      <source>The slices overlap. Make them thinner, or start them farther apart.</source>
      <translation>As fatias se sobrepõem. Torne-as mais finas ou afaste seus inícios.</translation>
    </message>
    <message>
      <source>The smoothness must be from 0.05 to 20, not {value:g}.</source>
      <translation>A suavidade deve ser de 0.05 a 20, não {value:g}.</translation>
    </message>
    <message>
      <source>The solid K and G imply an M of {implied:.3g} GPa, and the solid M is {given:.3g}. UCS and M follow the one, and the other properties the other. Check all three.</source>
      <translation>K e G do sólido implicam um M de {implied:.3g} GPa, e o M do sólido é {given:.3g}. UCS e M seguem um, e as demais propriedades, o outro. Verifique os três.</translation>
    </message>
    <message>
      <source>The solid moduli are M {m:.4g}, K {k:.4g} and G {g:.4g} GPa. The rock's moduli are {kind}.</source>
      <translation>Os módulos do sólido são M {m:.4g}, K {k:.4g} e G {g:.4g} GPa. Os módulos da rocha são {kind}.</translation>
    </message>
    <message>
      <source>The solid modulus is where the curve meets a porosity of 0.</source>
      <translation>O módulo do sólido é onde a curva atinge a porosidade 0.</translation>
    </message>
    <message>
      <source>The spill levels in CONTACT were made from another top, so the volume is not that of this top's closures. Run closure on this top again.</source>
      <translation>Os níveis de derrame em CONTACT vieram de outro topo; por isso, o volume não é o dos fechamentos deste. Execute closure de novo com este topo.</translation>
    </message>
    <message>
      <source>The spread of the possible values.</source>
      <translation>A dispersão dos valores possíveis.</translation>
    </message>
    <message>
      <source>The stack has no layers. Choose one that was made with a stratigraphic position as Z.</source>
      <translation>A pilha não tem camadas. Escolha uma feita com uma posição estratigráfica como Z.</translation>
    </message>
    <message>
      <source>The stack holds block means, which rightly vary less than the wells and their model.</source>
      <translation>A pilha contém médias de blocos, que naturalmente variam menos que os poços e seu modelo.</translation>
    </message>
    <message>
      <source>The stack holds no values, only NoData. Check that it is the right file.</source>
      <translation>A pilha não contém valores, só NoData. Verifique se é o arquivo certo.</translation>
    </message>
    <message>
      <source>The stack holds only some quantiles and probabilities. The curve between them is interpolated, and the tails beyond them are not known. For more, map more quantiles or keep the realizations.</source>
      <translation>A pilha contém apenas alguns quantis e probabilidades. A curva entre eles é interpolada, e as caudas além deles não são conhecidas. Para saber mais, mapeie mais quantis ou guarde as realizações.</translation>
    </message>
    <message>
      <source>The stack records no model, and none was given. Its variograms are shown against the wells' alone.</source>
      <translation>A pilha não registra modelo, e nenhum foi informado. Seus variogramas são comparados apenas com os dos poços.</translation>
    </message>
    <message>
      <source>The stack spans {span} of a zone about {thickness} thick, and the rest is NoData. Check that the layering is the one that its positions were made with.</source>
      <translation>A pilha abrange {span} de uma zona com cerca de {thickness} de espessura, e o resto é NoData. Verifique se o acamamento é aquele com que suas posições foram feitas.</translation>
    </message>
    <message>
      <source>The stack was simulated from {made}, not {used}.</source>
      <translation>A pilha foi simulada a partir de {made}, não de {used}.</translation>
    </message>
    <message>
      <source>The stack would have {count:,} bands, and a GeoTIFF holds {most:,}. Use fewer realizations or layers.</source>
      <translation>A pilha teria {count:,} bandas, e um GeoTIFF comporta {most:,}. Use menos realizações ou camadas.</translation>
    </message>
    <message>
      <source>The stack's Z does not run from 0 to 1. Choose the layering that its positions were made with.</source>
      <translation>O Z da pilha não vai de 0 a 1. Escolha o acamamento com que suas posições foram feitas.</translation>
    </message>
    <message>
      <source>The stacks are in degrees. The section is worked in {crs}, in meters.</source>
      <translation>As pilhas estão em graus. A seção é calculada em {crs}, em metros.</translation>
    </message>
    <message>
      <source>The stacks hold different numbers of realizations ({counts}), so {count} of each are used.</source>
      <translation>As pilhas contêm números diferentes de realizações ({counts}); usam-se {count} de cada.</translation>
    </message>
    <message>
      <source>The standard deviation is 0 here, so the stack gives one value only.</source>
      <translation>Aqui o desvio padrão é 0, portanto a pilha dá um único valor.</translation>
    </message>
    <message>
      <source>The standard deviation of the logarithm in a cell, such as 0.25. Empty: the rock file's. 0: none.</source>
      <translation>O desvio padrão do logaritmo em uma célula, como 0.25. Vazio: o do arquivo de rocha. 0: nenhum.</translation>
    </message>
    <message>
      <source>The static moduli are {ratio:.3g} times the dynamic ones, and should be somewhat lower. Check the fields and their units.</source>
      <translation>Os módulos estáticos são {ratio:.3g} vezes os dinâmicos, e deveriam ser um pouco menores que estes. Verifique os campos e suas unidades.</translation>
    </message>
    <message>
      <source>The static moduli are {ratio:.3g} times the dynamic ones. The ratio is kept at 1.</source>
      <translation>Os módulos estáticos são {ratio:.3g} vezes os dinâmicos. A razão fica limitada a 1.</translation>
    </message>
    <message>
      <source>The static ratio</source>
      <translation>A razão estático/dinâmico</translation>
    </message>
    <message>
      <source>The statistic to show of the selected WellGrid stack</source>
      <translation>A estatística a mostrar da pilha do WellGrid selecionada</translation>
    </message>
    <message>
      <source>The statistics, plots and outliers.</source>
      <translation>As estatísticas, os gráficos e os valores atípicos.</translation>
    </message>
    <message>
      <source>The step must be above 0. Leave it empty to keep every sample.</source>
      <translation>O passo deve ser maior que 0. Deixe vazio para manter todas as amostras.</translation>
    </message>
    <message>
      <source>The surface is rotated by {angle}°, and the raster is north up.</source>
      <translation>A superfície está rotacionada em {angle}°, e o raster tem o norte para cima.</translation>
    </message>
    <message>
      <source>The survey ends well above the log's end. Check its unit of depth.</source>
      <translation>O levantamento termina bem acima do fim do perfil. Verifique sua unidade de profundidade.</translation>
    </message>
    <message>
      <source>The table gives {field} in another unit than that of {crs}. Check the CRS.</source>
      <translation>A tabela dá {field} em unidade diferente da de {crs}. Verifique o SRC.</translation>
    </message>
    <message>
      <source>The table has decimal commas, so the point in “{text}” is taken to mark thousands.</source>
      <translation>A tabela tem vírgulas decimais; o ponto em “{text}” é considerado separador de milhar.</translation>
    </message>
    <message>
      <source>The table has no geometry, and its {axis} column cannot be told from the header. Choose it as the {axis} field ({axis}_FIELD), from: {names}.</source>
      <translation>A tabela não tem geometria, e o cabeçalho não permite identificar a coluna {axis}. Escolha-a como campo {axis} ({axis}_FIELD), entre: {names}.</translation>
    </message>
    <message>
      <source>The table has no header, so its fields are called field_1, field_2 and so on.</source>
      <translation>A tabela não tem cabeçalho; seus campos se chamam field_1, field_2 e assim por diante.</translation>
    </message>
    <message>
      <source>The table that the normal-score algorithm wrote, with the fields score and value.</source>
      <translation>A tabela gravada pelo algoritmo Escores normais, com os campos score e value.</translation>
    </message>
    <message>
      <source>The table {path} cannot be read. {problem}</source>
      <translation>Não é possível ler a tabela {path}. {problem}</translation>
    </message>
    <message>
      <source>The table {table} of {path} is an input of this run. Give the output's table another name.</source>
      <translation>A tabela {table} de {path} é uma entrada desta execução. Dê outro nome à tabela de saída.</translation>
    </message>
    <message>
      <source>The tables, the exceedance curve and the tornado chart.</source>
      <translation>As tabelas, a curva de excedência e o gráfico de tornado.</translation>
    </message>
    <message>
      <source>The target proportions are {shares}, as kriging weighs the wells. They are uncertain, so each realization draws its own.</source>
      <translation>As proporções-alvo são {shares}, segundo o peso que a krigagem dá aos poços. São incertas, e por isso cada realização sorteia as suas.</translation>
    </message>
    <message>
      <source>The target proportions are {shares}. They are taken as true.</source>
      <translation>As proporções-alvo são {shares}. São consideradas verdadeiras.</translation>
    </message>
    <message>
      <source>The targets are a table with no clear {axis} column. Name it {axis}.</source>
      <translation>Os alvos são uma tabela sem coluna {axis} evidente. Dê a ela o nome {axis}.</translation>
    </message>
    <message>
      <source>The targets are points already, so the other points were ignored.</source>
      <translation>Os alvos já são pontos, por isso os outros pontos foram ignorados.</translation>
    </message>
    <message>
      <source>The targets look like degrees, but the wells are worked in {crs}. Give the targets in that CRS.</source>
      <translation>Os alvos parecem estar em graus, mas os poços são processados em {crs}. Informe os alvos nesse SRC.</translation>
    </message>
    <message>
      <source>The targets must be points, and this layer has lines or polygons. Choose a point layer.</source>
      <translation>Os alvos devem ser pontos, e esta camada tem linhas ou polígonos. Escolha uma camada de pontos.</translation>
    </message>
    <message>
      <source>The targets need a row for each planned well, with its X and Y.</source>
      <translation>Os alvos precisam de uma linha por poço planejado, com seu X e seu Y.</translation>
    </message>
    <message>
      <source>The targets need as many coordinates as the wells, {count}.</source>
      <translation>Os alvos precisam de tantas coordenadas quanto os poços, {count}.</translation>
    </message>
    <message>
      <source>The targets were ignored, because their output, OUTPUT_POINTS, was not asked for.</source>
      <translation>Os alvos foram ignorados porque sua saída, OUTPUT_POINTS, não foi solicitada.</translation>
    </message>
    <message>
      <source>The targets' Z is read from their points.</source>
      <translation>O Z dos alvos é lido de seus pontos.</translation>
    </message>
    <message>
      <source>The targets, with a field for each band.</source>
      <translation>Os alvos, com um campo por banda.</translation>
    </message>
    <message>
      <source>The template is in another CRS. The grid covers the same area with cells of about its size.</source>
      <translation>O raster de referência está em outro SRC. A grade cobre a mesma área com células de tamanho semelhante.</translation>
    </message>
    <message>
      <source>The tests found no clustering of the wells on high or low values. They can miss some, such as a few infill wells among many.</source>
      <translation>Os testes não encontraram agrupamento dos poços em valores altos nem baixos. Podem deixar passar algum, como poucos poços de adensamento entre muitos.</translation>
    </message>
    <message>
      <source>The thickness is in the unit of Z.</source>
      <translation>A espessura é dada na unidade de Z.</translation>
    </message>
    <message>
      <source>The thickness is negative in {where}. Correct it, or leave it empty there.</source>
      <translation>A espessura é negativa em {where}. Corrija-a, ou deixe-a vazia ali.</translation>
    </message>
    <message>
      <source>The thickness is nowhere above 0. Check it, or the top, the base and the direction of Z.</source>
      <translation>A espessura não passa de 0 em lugar nenhum. Verifique-a, ou o topo, a base e o sentido de Z.</translation>
    </message>
    <message>
      <source>The thickness must not be negative, and the pressure drop must be in MPa, at most 300.</source>
      <translation>A espessura não pode ser negativa, e a queda de pressão deve estar em MPa, no máximo 300.</translation>
    </message>
    <message>
      <source>The thickness steps across them.</source>
      <translation>A espessura muda bruscamente através delas.</translation>
    </message>
    <message>
      <source>The thicknesses are in feet, like Z, though their names do not say so. Choose feet as their unit in volumes and compaction.</source>
      <translation>As espessuras estão em pés, como Z, embora seus nomes não digam isso. Escolha pés como unidade delas em volumes e compactação.</translation>
    </message>
    <message>
      <source>The threshold {threshold} does not split the values. Choose one between {low:g} and {high:g}.</source>
      <translation>O limiar {threshold} não divide os valores. Escolha um entre {low:g} e {high:g}.</translation>
    </message>
    <message>
      <source>The threshold “{text}” cannot be read. {problem} Examples: &gt;0.12; &lt;=0.06; 0.02..0.06</source>
      <translation>Não é possível ler o limiar “{text}”. {problem} Exemplos: &gt;0.12; &lt;=0.06; 0.02..0.06</translation>
    </message>
    <message>
      <source>The thresholds were ignored. To use them, set GOAL to the cells that pass.</source>
      <translation>Os limiares foram ignorados. Para usá-los, escolha em GOAL as células que os atendem.</translation>
    </message>
    <message>
      <source>The tied map passes through the samples, whatever their errors of measurement.</source>
      <translation>O mapa amarrado passa pelas amostras, quaisquer que sejam seus erros de medição.</translation>
    </message>
    <message>
      <source>The top and the base enclose no rock on this grid. Check their extent and CRS.</source>
      <translation>O topo e a base não delimitam rocha nesta grade. Verifique sua extensão e seu SRC.</translation>
    </message>
    <message>
      <source>The top and the base have opposite signs. Check that both are depths, or both elevations.</source>
      <translation>O topo e a base têm sinais opostos. Verifique se ambos são profundidades, ou ambos cotas.</translation>
    </message>
    <message>
      <source>The top and the base were simulated apart, so they cross between the wells and the thickness varies far too much. Simulate the top and the thickness, or use wellstovolumes.</source>
      <translation>O topo e a base foram simulados separadamente; eles se cruzam entre os poços e a espessura varia demais. Simule o topo e a espessura, ou use wellstovolumes.</translation>
    </message>
    <message>
      <source>The top has no closure: from every cell, fluid rises off the map. Check the direction of Z, widen the map, or give the faults that seal.</source>
      <translation>O topo não tem fechamento: de cada célula, o fluido sobe até sair do mapa. Verifique a direção de Z, amplie o mapa ou informe as falhas selantes.</translation>
    </message>
    <message>
      <source>The top is one map, so each chance is 0 or 1. Give realizations for a range.</source>
      <translation>O topo é um só mapa, por isso cada probabilidade é 0 ou 1. Informe realizações para obter um intervalo.</translation>
    </message>
    <message>
      <source>The top's Z is the greater, so both are taken as elevations. If not, they are swapped.</source>
      <translation>O Z do topo é o maior; ambos são considerados cotas. Se não forem, estão trocados.</translation>
    </message>
    <message>
      <source>The tops are given as they are. For their elevations, name DATUM_FIELD.</source>
      <translation>Os topos são dados como estão. Para obter suas cotas, informe DATUM_FIELD.</translation>
    </message>
    <message>
      <source>The tops are values of</source>
      <translation>Os topos são valores de</translation>
    </message>
    <message>
      <source>The tops name more than {most} formations. Keep those that you need.</source>
      <translation>Os topos citam mais de {most} formações. Mantenha as necessárias.</translation>
    </message>
    <message>
      <source>The tops show that wells are deviated, and the points are their heads. To map a formation where it was picked, name it alone in FORMATIONS, or take its own fields, such as {name}_x and {name}_y.</source>
      <translation>Os topos mostram que há poços desviados, e os pontos são suas cabeças. Para mapear uma formação onde foi marcada, informe só ela em FORMATIONS ou use seus próprios campos, como {name}_x e {name}_y.</translation>
    </message>
    <message>
      <source>The total is the property summed over the map: of a thickness, it is the volume.</source>
      <translation>O total é a propriedade somada sobre o mapa: o de uma espessura é o volume.</translation>
    </message>
    <message>
      <source>The total of {field} over the map is about {total}, in its unit times {area}, with a standard deviation of {doubt}. That is a mean of {mean}, give or take {spread}.</source>
      <translation>O total de {field} sobre o mapa é de cerca de {total}, em sua unidade vezes {area}, com desvio padrão de {doubt}. Isso dá uma média de {mean}, mais ou menos {spread}.</translation>
    </message>
    <message>
      <source>The total sill is 0. Give a term a sill above 0.</source>
      <translation>O patamar total é 0. Dê a algum termo um patamar acima de 0.</translation>
    </message>
    <message>
      <source>The total sill must be above 0, not {value:g}.</source>
      <translation>O patamar total deve ser maior que 0, não {value:g}.</translation>
    </message>
    <message>
      <source>The total sill, 1 for normal scores, must be above the nugget. Give the nugget as a share of it.</source>
      <translation>O patamar total, 1 para escores normais, deve ser maior que o efeito pepita. Informe o efeito pepita como fração dele.</translation>
    </message>
    <message>
      <source>The total sill, {sill:g}, must be above the nugget and sills that are fixed, {fixed:g}.</source>
      <translation>O patamar total, {sill:g}, deve ser maior que o efeito pepita e os patamares fixados, {fixed:g}.</translation>
    </message>
    <message>
      <source>The transform</source>
      <translation>A transformação</translation>
    </message>
    <message>
      <source>The transform, h-scatterplots and indicator variograms.</source>
      <translation>A transformação, os diagramas de dispersão h e os variogramas de indicadores.</translation>
    </message>
    <message>
      <source>The trap reaches the edge of the map, so the volume depends on where the map ends. {widening} {remedy}{guide}</source>
      <translation>A trapa chega à borda do mapa; por isso, o volume depende de onde o mapa termina. {widening} {remedy}{guide}</translation>
    </message>
    <message>
      <source>The trap reaches the map's boundary, which is taken to close it.</source>
      <translation>A trapa chega ao limite do mapa, que é tomado como seu fechamento.</translation>
    </message>
    <message>
      <source>The trend ({form}) explains {share:.0f} % of the variance at the wells.</source>
      <translation>A tendência ({form}) explica {share:.0f} % da variância nos poços.</translation>
    </message>
    <message>
      <source>The trend or secondary raster has no value at any target. Check the CRS of the targets.</source>
      <translation>O raster de tendência ou o secundário não tem valor em nenhum alvo. Verifique o SRC dos alvos.</translation>
    </message>
    <message>
      <source>The trend passes through every well, and leaves nothing to fit a variogram to. Choose a simpler trend, or give a model.</source>
      <translation>A tendência passa por todos os poços e não deixa nada a que ajustar um variograma. Escolha uma tendência mais simples ou informe um modelo.</translation>
    </message>
    <message>
      <source>The trend raster has no value at {count} samples: {where}. Use a raster that covers all the wells, or leave those out, and check its CRS.</source>
      <translation>O raster de tendência não tem valor em {count} amostras: {where}. Use um raster que cubra todos os poços, ou descarte esses, e verifique seu SRC.</translation>
    </message>
    <message>
      <source>The trend, its residuals, and the variogram before and after.</source>
      <translation>A tendência, seus resíduos e o variograma antes e depois.</translation>
    </message>
    <message>
      <source>The true value has a {chance} % chance of being lower.</source>
      <translation>O valor real tem {chance} % de chance de ser menor.</translation>
    </message>
    <message>
      <source>The true value is as likely above as below.</source>
      <translation>O valor real tem a mesma chance de estar acima ou abaixo.</translation>
    </message>
    <message>
      <source>The two fields have no correlation: one is constant, or under 3 samples have both.</source>
      <translation>Os dois campos não têm correlação: um é constante, ou menos de 3 amostras têm ambos.</translation>
    </message>
    <message>
      <source>The two limits need it. For the continuity of the scatter, it is otherwise found by its name.</source>
      <translation>Os dois limites o exigem. Para a continuidade da dispersão, se faltar é encontrado pelo nome.</translation>
    </message>
    <message>
      <source>The typical variance of measurement, {value}, was taken off the fitted nugget.</source>
      <translation>A variância típica de medição, {value}, foi descontada do efeito pepita ajustado.</translation>
    </message>
    <message>
      <source>The uncertainty of the mean and the sill is included.</source>
      <translation>A incerteza da média e do patamar está incluída.</translation>
    </message>
    <message>
      <source>The uncertainty of the mean, the sill and the histogram is included.</source>
      <translation>A incerteza da média, do patamar e do histograma está incluída.</translation>
    </message>
    <message>
      <source>The uncertainty of {names}. DISTRIBUTIONS can draw a number.</source>
      <translation>A incerteza de {names}. DISTRIBUTIONS pode sortear um número.</translation>
    </message>
    <message>
      <source>The unit of DEPTH_RASTER is {meters:g} m, by its name or record. It is converted.</source>
      <translation>A unidade de DEPTH_RASTER é {meters:g} m, segundo seu nome ou registro. Ela é convertida.</translation>
    </message>
    <message>
      <source>The unit of the input is {meters:g} m, by its name or record. It is converted.</source>
      <translation>A unidade da entrada é {meters:g} m, segundo seu nome ou registro. Ela é convertida.</translation>
    </message>
    <message>
      <source>The unit of {name}, “{stated}”, is unknown or does not suit its values. They were multiplied by {factor:g} to give {unit}: check that.</source>
      <translation>A unidade de {name}, “{stated}”, é desconhecida ou não condiz com seus valores. Eles foram multiplicados por {factor:g} para dar {unit}: verifique.</translation>
    </message>
    <message>
      <source>The values are not Gaussian, but their logarithms could be. Use normal scores.</source>
      <translation>Os valores não são gaussianos, mas seus logaritmos podem ser. Use escores normais.</translation>
    </message>
    <message>
      <source>The values are not Gaussian. Use normal scores.</source>
      <translation>Os valores não são gaussianos. Use escores normais.</translation>
    </message>
    <message>
      <source>The values are those of a whole block, and vary less than those at a well.</source>
      <translation>Os valores são os de um bloco inteiro, e variam menos que os de um poço.</translation>
    </message>
    <message>
      <source>The values could be Gaussian.</source>
      <translation>Os valores podem ser gaussianos.</translation>
    </message>
    <message>
      <source>The values count 1, 2, 3… like row numbers. Check that this is the right field.</source>
      <translation>Os valores seguem 1, 2, 3… como números de linha. Verifique se este é o campo certo.</translation>
    </message>
    <message>
      <source>The values do not settle it, so ~Curve is used. Check the curves.</source>
      <translation>Os valores não decidem; usa-se ~Curve. Verifique as curvas.</translation>
    </message>
    <message>
      <source>The values have no decimal point, so their last {count:g} digits are decimals, as the header says.</source>
      <translation>Os valores não têm ponto decimal, então seus últimos {count:g} dígitos são decimais, como indica o cabeçalho.</translation>
    </message>
    <message>
      <source>The values suit the labels, which are used.</source>
      <translation>Os valores condizem com os rótulos, que são usados.</translation>
    </message>
    <message>
      <source>The values suit ~Curve, which is used.</source>
      <translation>Os valores condizem com ~Curve, que é usada.</translation>
    </message>
    <message>
      <source>The variance factor must be above 0, not {value:g}.</source>
      <translation>O fator de variância deve ser maior que 0, não {value:g}.</translation>
    </message>
    <message>
      <source>The variance factor takes the place of the model and the block size. Leave those empty.</source>
      <translation>O fator de variância substitui o modelo e o tamanho do bloco. Deixe-os vazios.</translation>
    </message>
    <message>
      <source>The variance is multiplied by {factor}.</source>
      <translation>A variância é multiplicada por {factor}.</translation>
    </message>
    <message>
      <source>The variogram departs from the model by up to {gap} of the sill. If it follows the wells' points instead, the model does not suit them. Otherwise use more neighbors or more realizations.</source>
      <translation>O variograma se afasta do modelo em até {gap} do patamar. Se ele segue os pontos dos poços, o modelo não é adequado a eles. Caso contrário, use mais vizinhos ou mais realizações.</translation>
    </message>
    <message>
      <source>The variogram departs from the model by up to {gap} of the sill. Indicator simulation is rougher than its model at short distances, and follows the wells at long ones.</source>
      <translation>O variograma se afasta do modelo em até {gap} do patamar. A simulação de indicadores é mais irregular que seu modelo a curtas distâncias e segue os poços nas longas.</translation>
    </message>
    <message>
      <source>The variogram model was fitted to the wells. They leave room for doubt, so {count} models are used together. The most likely is: {model}</source>
      <translation>O modelo de variograma foi ajustado aos poços. Como eles deixam margem a dúvida, {count} modelos são usados em conjunto. O mais provável é: {model}</translation>
    </message>
    <message>
      <source>The variogram model was fitted to the wells: {model}</source>
      <translation>O modelo de variograma foi ajustado aos poços: {model}</translation>
    </message>
    <message>
      <source>The variogram model was given, and is taken as true: {model}</source>
      <translation>O modelo de variograma foi informado e é considerado verdadeiro: {model}</translation>
    </message>
    <message>
      <source>The variogram model was given: {model}</source>
      <translation>O modelo de variograma foi informado: {model}</translation>
    </message>
    <message>
      <source>The variogram of {event} is uncertain, so {count} equally likely models are used, with ranges from {shortest} to {longest}. One is {model}</source>
      <translation>O variograma de {event} é incerto, e por isso são usados {count} modelos equiprováveis, com alcances de {shortest} a {longest}. Um deles é {model}</translation>
    </message>
    <message>
      <source>The volume covers {share:.3g} % of the area of {name}. The rest lacks another input.</source>
      <translation>O volume cobre {share:.3g} % da área de {name}. No restante, falta outra entrada.</translation>
    </message>
    <message>
      <source>The volume would be wrong. {problem}</source>
      <translation>O volume sairia errado. {problem}</translation>
    </message>
    <message>
      <source>The way back</source>
      <translation>O caminho de volta</translation>
    </message>
    <message>
      <source>The weights are averaged over so many shifted grids.</source>
      <translation>Os pesos são a média sobre este número de grades deslocadas.</translation>
    </message>
    <message>
      <source>The well head's elevation is 0 and the header's is not, so it is taken as not recorded.</source>
      <translation>A cota da cabeça do poço é 0 e a do cabeçalho não, por isso é tomada como não registrada.</translation>
    </message>
    <message>
      <source>The well heads and the header's {name} disagree. The heads are used.</source>
      <translation>As cabeças de poço e {name} do cabeçalho divergem. São usadas as cabeças de poço.</translation>
    </message>
    <message>
      <source>The well heads are in degrees, which are taken as WGS 84.</source>
      <translation>As cabeças de poço estão em graus, considerados WGS 84.</translation>
    </message>
    <message>
      <source>The well heads put {name} in two places. Remove one, or give each well's UWI on both sides.</source>
      <translation>As cabeças de poço situam {name} em dois lugares. Remova um, ou informe o UWI de cada poço nos dois lados.</translation>
    </message>
    <message>
      <source>The well heads' coordinates cannot be told from their header: {names}. Rename the two columns X and Y, or Longitude and Latitude, or give the heads as a layer of points.</source>
      <translation>As coordenadas das cabeças de poço não são reconhecidas pelo cabeçalho: {names}. Renomeie as duas colunas como X e Y, ou Longitude e Latitude, ou informe as cabeças como camada de pontos.</translation>
    </message>
    <message>
      <source>The wells are clustered on high or on low values, so the rest of the map may differ from them by more than the doubt allows. A well far from them may gain more than is shown.</source>
      <translation>Os poços se agrupam em valores altos ou baixos, e o resto do mapa pode diferir deles mais do que a incerteza indica. Um poço longe deles pode ganhar mais do que se mostra.</translation>
    </message>
    <message>
      <source>The wells are clustered on large values, so elsewhere the true values may be smaller than the map shows. For a depth, that is shallower.</source>
      <translation>Os poços se agrupam em valores grandes, então no resto os valores reais podem ser menores do que o mapa mostra. Em uma profundidade, isso é mais raso.</translation>
    </message>
    <message>
      <source>The wells are clustered on small values, so elsewhere the true values may be greater than the map shows. For a depth, the wells are on the crest and the flanks may be deeper.</source>
      <translation>Os poços se agrupam em valores pequenos, então no resto os valores reais podem ser maiores do que o mapa mostra. Em uma profundidade, os poços estão na crista e os flancos podem ser mais profundos.</translation>
    </message>
    <message>
      <source>The wells are clustered on {side}: {evidence}. Cross-validation cannot test the rest of the map, where the true values may be {way} than it shows.</source>
      <translation>Os poços se agrupam em {side}: {evidence}. A validação cruzada não pode testar o resto do mapa, onde os valores reais podem ser {way} do que ele mostra.</translation>
    </message>
    <message>
      <source>The wells are in degrees. They are worked in {crs}, so distances are in meters.</source>
      <translation>Os poços estão em graus. São processados em {crs}; as distâncias ficam em metros.</translation>
    </message>
    <message>
      <source>The wells are too few for a real test of the probabilities. Treat them as rough.</source>
      <translation>Os poços são insuficientes para um teste efetivo das probabilidades. Trate-as como aproximadas.</translation>
    </message>
    <message>
      <source>The wells are too few to rule it out, so any pattern in the maps is faint and unproven.</source>
      <translation>Os poços são insuficientes para descartá-la; qualquer padrão nos mapas é tênue e não comprovado.</translation>
    </message>
    <message>
      <source>The wells are too few to test a trend. The variogram stands in for any that there is.</source>
      <translation>Os poços são insuficientes para testar uma tendência. Se houver alguma, o variograma a representa.</translation>
    </message>
    <message>
      <source>The wells are {odds} times as probable with a trend as without one.</source>
      <translation>Os poços são {odds} vezes mais prováveis com tendência do que sem ela.</translation>
    </message>
    <message>
      <source>The wells cover only part of the map, and cannot show whether that part is the best.</source>
      <translation>Os poços cobrem só parte do mapa, e não podem mostrar se essa parte é a melhor.</translation>
    </message>
    <message>
      <source>The wells cover too few directions to show anisotropy, so the model is the same in all.</source>
      <translation>Os poços não cobrem direções suficientes para mostrar anisotropia; o modelo é igual em todas.</translation>
    </message>
    <message>
      <source>The wells give the histogram and the model, and are not honored.</source>
      <translation>Os poços dão o histograma e o modelo, e não são honrados.</translation>
    </message>
    <message>
      <source>The wells have no CRS. Their coordinates are taken as planar, and the outputs have none.</source>
      <translation>Os poços não têm SRC. Suas coordenadas são consideradas planas, e as saídas ficam sem SRC.</translation>
    </message>
    <message>
      <source>The wells have no field like {names}. To draw picks, name it (FIELD).</source>
      <translation>Os poços não têm um campo como {names}. Para desenhar os marcadores, indique-o (FIELD).</translation>
    </message>
    <message>
      <source>The wells have {wells} coordinates and the grid has {grid}. Give both a Z, or neither.</source>
      <translation>Os poços têm {wells} coordenadas e a grade tem {grid}. Informe Z para ambos, ou para nenhum.</translation>
    </message>
    <message>
      <source>The wells leave no doubt about this map. Use smaller cells, or a wider extent.</source>
      <translation>Os poços não deixam incerteza sobre este mapa. Use células menores ou uma extensão maior.</translation>
    </message>
    <message>
      <source>The wells lie along one line. Continuity across it is assumed equal to that along it, with no trend across it.</source>
      <translation>Os poços estão alinhados. Supõe-se continuidade transversal igual à longitudinal, sem tendência transversal.</translation>
    </message>
    <message>
      <source>The wells must be points, and this layer has lines or polygons. Choose a point layer.</source>
      <translation>Os poços devem ser pontos, e esta camada tem linhas ou polígonos. Escolha uma camada de pontos.</translation>
    </message>
    <message>
      <source>The wells on the map are too few to tell whether they favor high or low values.</source>
      <translation>Há poucos poços no mapa para saber se favorecem valores altos ou baixos.</translation>
    </message>
    <message>
      <source>The wells range from {low:g} to {high:g}, so {threshold} may mix up percent and fractions.</source>
      <translation>Os poços vão de {low:g} a {high:g}; logo, {threshold} pode estar confundindo porcentagem e fração.</translation>
    </message>
    <message>
      <source>The wells surround the trap. The {share:.0f} % of the volume outside them is in highs that only some realizations have. Polygons around the trap alone leave those out.</source>
      <translation>Os poços cercam a trapa. Os {share:.0f} % do volume fora deles estão em altos que só algumas realizações têm. Polígonos apenas em torno da trapa os excluem.</translation>
    </message>
    <message>
      <source>The wells were hidden in {count} random folds.</source>
      <translation>Os poços foram ocultados em {count} partições aleatórias.</translation>
    </message>
    <message>
      <source>The wells with the field score.</source>
      <translation>Os poços com o campo score.</translation>
    </message>
    <message>
      <source>The wells with the field weight.</source>
      <translation>Os poços com o campo weight.</translation>
    </message>
    <message>
      <source>The wells with the fields trend and residual.</source>
      <translation>Os poços com os campos trend e residual.</translation>
    </message>
    <message>
      <source>The wells' column from which the tops are measured. Empty: guessed from the header.</source>
      <translation>A coluna dos poços a partir da qual os topos são medidos. Vazio: deduzida do cabeçalho.</translation>
    </message>
    <message>
      <source>The wells' correlation with the secondary raster is {value:.2f}, after any declustering and transform.</source>
      <translation>A correlação dos poços com o raster secundário é {value:.2f}, após o desagrupamento e a transformação, se houver.</translation>
    </message>
    <message>
      <source>The wells' cross plots beside those of the realizations, and each field's model.</source>
      <translation>Os diagramas de dispersão dos poços ao lado dos das realizações, e o modelo de cada campo.</translation>
    </message>
    <message>
      <source>The wells' distribution is reproduced: the largest gap is {gap}.</source>
      <translation>A distribuição dos poços é reproduzida: a maior diferença é {gap}.</translation>
    </message>
    <message>
      <source>The wells' line should run through the middle of the others.</source>
      <translation>A linha dos poços deve passar pelo meio das outras.</translation>
    </message>
    <message>
      <source>The wells' names are read from {field}.</source>
      <translation>Os nomes dos poços são lidos de {field}.</translation>
    </message>
    <message>
      <source>The wells, with each one's estimate and error.</source>
      <translation>Os poços, com a estimativa e o erro de cada um.</translation>
    </message>
    <message>
      <source>The whole bowl holds {volume:,.0f} m³, and {percent:.1f} % of that lies on the grid. The rest is spread thinly beyond it: a wider MARGIN holds more.</source>
      <translation>A bacia inteira contém {volume:,.0f} m³, e {percent:.1f} % disso está na grade. O resto se espalha tenuemente além dela: uma MARGIN mais larga abrange mais.</translation>
    </message>
    <message>
      <source>The widths do not add up, since inputs are seldom all low at once. Stacks that were simulated together vary in step in the bar of all inputs, and in a joint bar if other inputs vary too. A stack that was computed from another shares its bar.</source>
      <translation>As larguras não se somam, pois raramente todas as entradas são baixas ao mesmo tempo. Pilhas simuladas juntas variam em conjunto na barra de todas as entradas, e em uma barra conjunta se outras entradas também variarem. Uma pilha calculada a partir de outra compartilha sua barra.</translation>
    </message>
    <message>
      <source>The worker {name} cannot run WellGrid ({reason}). Install there {wanted}.</source>
      <translation>O worker {name} não consegue executar o WellGrid ({reason}). Instale nele {wanted}.</translation>
    </message>
    <message>
      <source>The worker {name} has {found}, and this run needs {wanted}. Install the same versions there, and restart it.</source>
      <translation>O worker {name} tem {found}, e esta execução exige {wanted}. Instale nele as mesmas versões e reinicie-o.</translation>
    </message>
    <message>
      <source>The {count} facies realizations are used in turn, and over again.</source>
      <translation>As {count} realizações de fácies são usadas em sequência, repetidamente.</translation>
    </message>
    <message>
      <source>The {count} slices are drawn independently of each other.{doubt}</source>
      <translation>As {count} fatias são simuladas independentemente umas das outras.{doubt}</translation>
    </message>
    <message>
      <source>The {kind} is not plausible: its median is {value:g}. Give it in {unit}.</source>
      <translation>A curva {kind} não é plausível: sua mediana é {value:g}. Informe-a em {unit}.</translation>
    </message>
    <message>
      <source>The {kind} is too large for {unit}, and was multiplied by {factor:g}.</source>
      <translation>A curva {kind} é alta demais para {unit} e foi multiplicada por {factor:g}.</translation>
    </message>
    <message>
      <source>Their outlines, with their chances and ranges.</source>
      <translation>Seus perímetros, com suas probabilidades e intervalos.</translation>
    </message>
    <message>
      <source>There are 3 ranges at most. Name an angle, as in azimuth=45.</source>
      <translation>Há no máximo 3 alcances. Indique ângulos pelo nome, como em azimuth=45.</translation>
    </message>
    <message>
      <source>There are no samples. Give at least one.</source>
      <translation>Não há amostras. Informe pelo menos uma.</translation>
    </message>
    <message>
      <source>There are too few pairs of samples to tell.</source>
      <translation>Não há pares de amostras suficientes para saber.</translation>
    </message>
    <message>
      <source>There are too few pairs of wells to fit a curve to. Use more lags or the automatic method, or type a model such as 0.1 nugget + 0.9 spherical(2000).</source>
      <translation>Não há pares de poços suficientes para ajustar uma curva. Use mais passos ou o método automático, ou digite um modelo como 0.1 nugget + 0.9 spherical(2000).</translation>
    </message>
    <message>
      <source>There are too few wells to test the maps. They rest on the model that was given.</source>
      <translation>Não há poços suficientes para testar os mapas. Eles se apoiam no modelo informado.</translation>
    </message>
    <message>
      <source>There are two nuggets. Remove one.</source>
      <translation>Há dois efeitos pepita. Remova um.</translation>
    </message>
    <message>
      <source>There are {count:,} faults, and the limit is {most}. Select those that seal.</source>
      <translation>Há {count:,} falhas, e o limite é {most}. Selecione as selantes.</translation>
    </message>
    <message>
      <source>There is already a field {wanted}, so the new one is {name}.</source>
      <translation>Já existe um campo {wanted}; o novo se chama {name}.</translation>
    </message>
    <message>
      <source>There is no band {band}. Give a number from 1 to {count}, or one of: {names}.</source>
      <translation>Não existe a banda {band}. Informe um número de 1 a {count}, ou uma destas: {names}.</translation>
    </message>
    <message>
      <source>There is no compaction map, because these layers have no true thickness. Give the thickness.</source>
      <translation>Não há mapa de compactação, pois estas camadas não têm espessura real. Informe a espessura.</translation>
    </message>
    <message>
      <source>There is no doubt about which cells pass {thresholds}. Choose a threshold nearer the wells' values.</source>
      <translation>Não há dúvida sobre quais células atendem a {thresholds}. Escolha um limiar mais próximo dos valores dos poços.</translation>
    </message>
    <message>
      <source>There is no field named {field}. The fields are: {names}.</source>
      <translation>Não há campo chamado {field}. Os campos são: {names}.</translation>
    </message>
    <message>
      <source>There is no parameter {name}, so it was ignored. The nearest is {nearest}.</source>
      <translation>Não existe o parâmetro {name}; foi ignorado. O mais parecido é {nearest}.</translation>
    </message>
    <message>
      <source>There is no such file.</source>
      <translation>O arquivo não existe.</translation>
    </message>
    <message>
      <source>There is no well named {name}. The wells are: {names}. Check the field of names (WELL_FIELD).</source>
      <translation>Não há poço chamado {name}. Os poços são: {names}. Verifique o campo de nomes (WELL_FIELD).</translation>
    </message>
    <message>
      <source>There is not enough memory for this run. Use larger cells or a smaller extent.</source>
      <translation>Não há memória suficiente para esta execução. Use células maiores ou uma extensão menor.</translation>
    </message>
    <message>
      <source>There is not enough memory. Filter the layer to fewer samples.</source>
      <translation>Não há memória suficiente. Filtre a camada para deixar menos amostras.</translation>
    </message>
    <message>
      <source>There is room for {found} of the {wanted} wells. Every other place is on an old or a better well, or nearer to one than SPACING, which is {spacing}.</source>
      <translation>Há lugar para {found} dos {wanted} poços. Qualquer outro lugar está sobre um poço existente ou um melhor, ou mais perto de um do que SPACING, que é {spacing}.</translation>
    </message>
    <message>
      <source>There may be a direction of greater continuity, but the wells do not show which.</source>
      <translation>Pode haver uma direção de maior continuidade, mas os poços não mostram qual.</translation>
    </message>
    <message>
      <source>There must be one value, and one name and error if any, for each row of coordinates.</source>
      <translation>Deve haver um valor, e um nome e um erro, se houver, para cada linha de coordenadas.</translation>
    </message>
    <message>
      <source>There the map is only as good as the raster that guides it.</source>
      <translation>Ali o mapa só é tão bom quanto o raster que o guia.</translation>
    </message>
    <message>
      <source>These are drawn {count:,} times, each independently of all else: {names}.</source>
      <translation>São sorteadas {count:,} vezes, cada uma independentemente de todo o resto: {names}.</translation>
    </message>
    <message>
      <source>These are dynamic moduli, and hold for porosities φ from {low:g} to {high:g}.</source>
      <translation>Estes módulos são dinâmicos e valem para porosidades φ de {low:g} a {high:g}.</translation>
    </message>
    <message>
      <source>These are not porosities {unit}: they run from {low:g} to {high:g}. Check the input and its unit.</source>
      <translation>Estes valores não são porosidades {unit}: vão de {low:g} a {high:g}. Verifique a entrada e sua unidade.</translation>
    </message>
    <message>
      <source>These are rank correlations. The wells fix a correlation only roughly, so each realization has its own, and 8 in 10 lie between q10 and q90.</source>
      <translation>São correlações de postos. Os poços só fixam uma correlação de forma aproximada; por isso, cada realização tem a sua, e 8 em cada 10 ficam entre q10 e q90.</translation>
    </message>
    <message>
      <source>These are samples down wells (samples: {samples:,}, wells: {wells:,}), and a 2-D job would take each for a well. For a map, first average each well over a zone (zoneaverage). For 3-D, give the Z field (Z_FIELD).</source>
      <translation>São amostras ao longo de poços (amostras: {samples:,}, poços: {wells:,}), e um trabalho em 2D tomaria cada uma por um poço. Para um mapa, calcule antes a média de cada poço em uma zona (zoneaverage). Para 3D, informe o campo Z (Z_FIELD).</translation>
    </message>
    <message>
      <source>These are samples down wells (samples: {samples:,}, wells: {wells:,}), and their depths are ignored. Give the Z field (Z_FIELD), or first average each well over a zone (zoneaverage).</source>
      <translation>São amostras ao longo de poços (amostras: {samples:,}, poços: {wells:,}), e suas profundidades são ignoradas. Informe o campo Z (Z_FIELD), ou calcule antes a média de cada poço em uma zona (zoneaverage).</translation>
    </message>
    <message>
      <source>These are taken as certain, and add nothing to the range: {names}.</source>
      <translation>Estas entradas são consideradas certas e nada somam à faixa de variação: {names}.</translation>
    </message>
    <message>
      <source>These directions hold no pairs: {names}. Widen the tolerances.</source>
      <translation>Estas direções não contêm pares: {names}. Amplie as tolerâncias.</translation>
    </message>
    <message>
      <source>These formats state none. Empty: coordinates are planar and outputs have no CRS.</source>
      <translation>Esses formatos não o informam. Vazio: as coordenadas são planas e as saídas não têm SRC.</translation>
    </message>
    <message>
      <source>These layers have no true thickness, so the scatter is for the {thickness} m that the calibrated logs span. Give the thickness.</source>
      <translation>Estas camadas não têm espessura real; a dispersão é para os {thickness} m que os perfis calibrados abrangem. Informe a espessura.</translation>
    </message>
    <message>
      <source>These layers have no true thickness. Give the thickness, as a number or a raster.</source>
      <translation>Estas camadas não têm espessura real. Informe a espessura, como número ou raster.</translation>
    </message>
    <message>
      <source>These maps need realizations, because {reason}. Set METHOD to automatic, or leave that out.</source>
      <translation>Estes mapas precisam de realizações, porque {reason}. Defina METHOD como automático, ou dispense isso.</translation>
    </message>
    <message>
      <source>These samples give the share of M. The curve's level is that of all the samples.</source>
      <translation>Estas amostras dão a fração de M. O nível da curva é o de todas as amostras.</translation>
    </message>
    <message>
      <source>These traps are open: {numbers}. They spill over the edge of the map, and may be larger than it shows. To find where they close, give a wider top, such as one simulated with a larger EXTENT.</source>
      <translation>Estas trapas estão abertas: {numbers}. Derramam pela borda do mapa, e podem ser maiores do que ele mostra. Para ver onde fecham, informe um topo mais amplo, como um simulado com um EXTENT maior.</translation>
    </message>
    <message>
      <source>These traps spill outside the wells, where the top is extrapolated: {numbers}. Their ranges may miss the truth. Simulate the top with a seismic surface as its guide (SECONDARY).</source>
      <translation>Estas trapas derramam fora dos poços, onde o topo é extrapolado: {numbers}. Seus intervalos podem não conter o valor real. Simule o topo com uma superfície sísmica como guia (SECONDARY).</translation>
    </message>
    <message>
      <source>These wells cannot fix the {count} coefficients of this trend: they are under {least} wells, or lie too regularly, or the raster is the same at all of them. Choose a simpler trend.</source>
      <translation>Estes poços não determinam os {count} coeficientes desta tendência: são menos de {least} poços, estão dispostos de modo regular demais, ou o raster é igual em todos. Escolha uma tendência mais simples.</translation>
    </message>
    <message>
      <source>These wells cannot rule out values far greater than their greatest, {highest}, so some realizations have such values away from the wells.</source>
      <translation>Estes poços não permitem descartar valores muito maiores que o seu máximo, {highest}; por isso, algumas realizações os têm longe dos poços.</translation>
    </message>
    <message>
      <source>These wells cannot rule out values far greater than their greatest, {highest}, which dominate the mean and the standard deviation. Use the median and the probabilities, or {remedy}.</source>
      <translation>Estes poços não permitem descartar valores muito maiores que o seu máximo, {highest}, que dominam a média e o desvio padrão. Use a mediana e as probabilidades, ou {remedy}.</translation>
    </message>
    <message>
      <source>They are shared equally among {count} sectors.</source>
      <translation>Elas são repartidas igualmente entre {count} setores.</translation>
    </message>
    <message>
      <source>They average 1.</source>
      <translation>A média deles é 1.</translation>
    </message>
    <message>
      <source>They fit it with X and Y exchanged: X must be the easting or the longitude, though some tables call the northing X. Exchange the two columns.</source>
      <translation>Eles cabem nela com X e Y trocados: X deve ser o leste ou a longitude, embora algumas tabelas chamem o norte de X. Troque as duas colunas.</translation>
    </message>
    <message>
      <source>Thickness</source>
      <translation>Espessura</translation>
    </message>
    <message>
      <source>Thickness and Z are in {unit}.</source>
      <translation>A espessura e Z estão em {unit}.</translation>
    </message>
    <message>
      <source>Thickness and Z are taken as meters, though the map's unit is another. Set their unit.</source>
      <translation>A espessura e Z são considerados em metros, embora a unidade do mapa seja outra. Defina a unidade deles.</translation>
    </message>
    <message>
      <source>Thickness as a raster</source>
      <translation>Espessura como raster</translation>
    </message>
    <message>
      <source>Thickness field</source>
      <translation>Campo de espessura</translation>
    </message>
    <message>
      <source>Thickness of a cell, m</source>
      <translation>Espessura de uma célula, m</translation>
    </message>
    <message>
      <source>Thickness of a slice</source>
      <translation>Espessura da fatia</translation>
    </message>
    <message>
      <source>Thinned to {count:,} pairs.</source>
      <translation>Reduzida a {count:,} pares.</translation>
    </message>
    <message>
      <source>This cell is NoData, so it has no distribution.</source>
      <translation>Esta célula é NoData, portanto não tem distribuição.</translation>
    </message>
    <message>
      <source>This could be one number or two. Put a space after a comma that separates ranges.</source>
      <translation>Pode ser um número ou dois. Ponha um espaço após a vírgula que separa alcances.</translation>
    </message>
    <message>
      <source>This curve describes the local variance, and is no variogram. Use the fitted model.</source>
      <translation>Esta curva descreve a variância local e não é um variograma. Use o modelo ajustado.</translation>
    </message>
    <message>
      <source>This distance in Z of the layers, so that other formations stay out. Empty: all.</source>
      <translation>Esta distância das camadas, em Z, para deixar de fora outras formações. Vazio: todas.</translation>
    </message>
    <message>
      <source>This field is synthetic. None of its values was measured.</source>
      <translation>Este campo é sintético. Nenhum de seus valores foi medido.</translation>
    </message>
    <message>
      <source>This is not a normal-score table: it needs 2 rows or more, with values that rise with the scores. Choose the table that the normal-score algorithm wrote.</source>
      <translation>Esta não é uma tabela de escores normais: são necessárias 2 linhas ou mais, com valores que cresçam com os escores. Escolha a tabela gravada pelo algoritmo Escores normais.</translation>
    </message>
    <message>
      <source>This method counts pairs across faults too. The automatic one and likelihood do not.</source>
      <translation>Este método também conta pares que atravessam falhas. O automático e a verossimilhança, não.</translation>
    </message>
    <message>
      <source>This method uses every pair at its own distance. The lags change the charts only.</source>
      <translation>Este método usa cada par na sua própria distância. Os passos só alteram os gráficos.</translation>
    </message>
    <message>
      <source>This needs GDAL's Python bindings, which could not be loaded ({reason}). Install the package gdal from conda-forge, or python3-gdal on Linux.</source>
      <translation>Isto precisa da interface do GDAL para Python, que não pôde ser carregada ({reason}). Instale o pacote gdal do conda-forge, ou python3-gdal no Linux.</translation>
    </message>
    <message>
      <source>This needs the Python package {name}, which could not be loaded ({reason}). Install it for the Python that QGIS uses: on Windows, type “python -m pip install {name}” in the OSGeo4W Shell; on Linux, use the system's package python3-{name}.</source>
      <translation>É necessário o pacote Python {name}, que não pôde ser carregado ({reason}). Instale-o no Python que o QGIS usa: no Windows, digite “python -m pip install {name}” no OSGeo4W Shell; no Linux, use o pacote do sistema python3-{name}.</translation>
    </message>
    <message>
      <source>This needs to know how deep the rock lies. Give the top, as a number or a raster.</source>
      <translation>É preciso saber a que profundidade está a rocha. Informe o topo, como número ou raster.</translation>
    </message>
    <message>
      <source>This needs {name} {oldest} or newer, and {found} is installed. Install a newer QGIS, or update {name} for the Python that runs WellGrid.</source>
      <translation>Isto precisa do {name} {oldest} ou mais recente, e a versão instalada é {found}. Instale um QGIS mais recente, ou atualize o {name} no Python que executa o WellGrid.</translation>
    </message>
    <message>
      <source>This raster is a single map, so it has no distribution. Choose realizations, a summary or a kriged map.</source>
      <translation>Este raster é um único mapa, portanto não tem distribuição. Escolha realizações, um resumo ou um mapa de krigagem.</translation>
    </message>
    <message>
      <source>This raster records no variogram model of its own values. Give one, as text or as a file.</source>
      <translation>Este raster não registra modelo de variograma de seus próprios valores. Informe um, como texto ou arquivo.</translation>
    </message>
    <message>
      <source>This run needs about {size} GiB of memory, and the budget is {limit}. Raise WELLGRID_MEMORY or the setting in the Processing options, or use larger cells or fewer neighbors.</source>
      <translation>Esta execução exige cerca de {size} GiB de memória, e o limite é {limit}. Aumente WELLGRID_MEMORY ou a configuração nas opções de Processamento, ou use células maiores ou menos vizinhos.</translation>
    </message>
    <message>
      <source>This run needs about {size} GiB of memory, and the machine has {limit}. Use larger cells, a smaller extent or fewer neighbors.</source>
      <translation>Esta execução exige cerca de {size} GiB de memória, e a máquina tem {limit}. Use células maiores, uma extensão menor ou menos vizinhos.</translation>
    </message>
    <message>
      <source>This run needs {needed:,.0f} MB on the disk that holds {name}, and {free:,.0f} MB are free. Choose another disk, larger cells or fewer realizations.</source>
      <translation>Esta execução exige {needed:,.0f} MB no disco que contém {name}, e há {free:,.0f} MB livres. Escolha outro disco, células maiores ou menos realizações.</translation>
    </message>
    <message>
      <source>This takes one unbroken stack of layers, not several slices. Simulate one slice.</source>
      <translation>É necessária uma pilha contínua de camadas, não várias fatias. Simule uma só fatia.</translation>
    </message>
    <message>
      <source>Those to take, separated by semicolons. Empty: all.</source>
      <translation>As que serão usadas, separadas por ponto e vírgula. Vazio: todas.</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>Limiar</translation>
    </message>
    <message>
      <source>Thresholds</source>
      <translation>Limiares</translation>
    </message>
    <message>
      <source>Thresholds for probability maps</source>
      <translation>Limiares dos mapas de probabilidade</translation>
    </message>
    <message>
      <source>Thresholds need multi-Gaussian or indicator kriging. They were ignored.</source>
      <translation>Limiares exigem krigagem multigaussiana ou de indicadores. Foram ignorados.</translation>
    </message>
    <message>
      <source>Thresholds: {name}</source>
      <translation>Limiares: {name}</translation>
    </message>
    <message>
      <source>Tie the maps to the wells</source>
      <translation>Amarrar os mapas aos poços</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>Tempo</translation>
    </message>
    <message>
      <source>To fix a range of nested structures, type the model's form, such as ? nugget + ? spherical(400) + ? spherical(?).</source>
      <translation>Para fixar um alcance de estruturas imbricadas, digite a formulação do modelo, como ? nugget + ? spherical(400) + ? spherical(?).</translation>
    </message>
    <message>
      <source>To give each rock type its own rock as well.</source>
      <translation>Para dar também a cada tipo de rocha suas próprias constantes.</translation>
    </message>
    <message>
      <source>Together: {names}</source>
      <translation>Em conjunto: {names}</translation>
    </message>
    <message>
      <source>Tonnage</source>
      <translation>Tonelagem</translation>
    </message>
    <message>
      <source>Tonnage × grade</source>
      <translation>Tonelagem × teor</translation>
    </message>
    <message>
      <source>Tonnage, t</source>
      <translation>Tonelagem, t</translation>
    </message>
    <message>
      <source>Too few directions hold pairs to fit anisotropy to. Use the automatic method or likelihood.</source>
      <translation>Não há direções com pares suficientes para ajustar a anisotropia. Use o método automático ou a verossimilhança.</translation>
    </message>
    <message>
      <source>Too few wells have both {field} and {others} to measure their relation. It is kept only as far as the other fields carry it.</source>
      <translation>Poucos poços têm ao mesmo tempo {field} e {others} para medir sua relação. Ela só é mantida na medida em que os outros campos a transmitem.</translation>
    </message>
    <message>
      <source>Too few wells meet it to fit a model, so it takes that of all the samples.</source>
      <translation>Os poços que a atravessam não bastam para ajustar um modelo; ela usa o de todas as amostras.</translation>
    </message>
    <message>
      <source>Top</source>
      <translation>Topo</translation>
    </message>
    <message>
      <source>Top as a number</source>
      <translation>Topo como número</translation>
    </message>
    <message>
      <source>Top as a raster</source>
      <translation>Topo como raster</translation>
    </message>
    <message>
      <source>Top field</source>
      <translation>Campo do topo</translation>
    </message>
    <message>
      <source>Tops</source>
      <translation>Topos</translation>
    </message>
    <message>
      <source>Tops left out for having no depth or no formation: {count}.</source>
      <translation>Topos descartados por não terem profundidade ou formação: {count}.</translation>
    </message>
    <message>
      <source>Tops that repeat a well and formation, of which the highest is kept: {count}. Tops: {names}.</source>
      <translation>Topos que repetem poço e formação, dos quais se mantém o mais alto: {count}. Topos: {names}.</translation>
    </message>
    <message>
      <source>Tops whose measured depth far exceeds the vertical, and which have no position of their own: {count}. Their wells are deviated, and the points are the heads. Give the tops X and Y, or DX and DY.</source>
      <translation>Topos cuja profundidade medida excede muito a vertical e que não têm posição própria: {count}. Seus poços são desviados, e os pontos são as cabeças. Dê aos topos X e Y, ou DX e DY.</translation>
    </message>
    <message>
      <source>Tops whose {names} are too far from their well to be in its CRS, and were not used: {count}.</source>
      <translation>Topos cujas {names} ficam longe demais do poço para estar no SRC dele, e não foram usadas: {count}.</translation>
    </message>
    <message>
      <source>Tops with no {name}, whose elevation is that in a vertical well: {count}.</source>
      <translation>Topos sem {name}, cuja cota é a de um poço vertical: {count}.</translation>
    </message>
    <message>
      <source>Tornado chart</source>
      <translation>Gráfico de tornado</translation>
    </message>
    <message>
      <source>Total sill</source>
      <translation>Patamar total</translation>
    </message>
    <message>
      <source>Transform</source>
      <translation>Transformação</translation>
    </message>
    <message>
      <source>Traps</source>
      <translation>Trapas</translation>
    </message>
    <message>
      <source>Traps listed: {count}, with {share:.0f} % of the closed volume. Closures too small or too rare to list still count in the maps and the contact.</source>
      <translation>Trapas listadas: {count}, com {share:.0f} % do volume fechado. Os fechamentos pequenos ou raros demais para a lista ainda contam nos mapas e no contato.</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Tendência</translation>
    </message>
    <message>
      <source>Trend in X and Y</source>
      <translation>Tendência em X e Y</translation>
    </message>
    <message>
      <source>Trend raster</source>
      <translation>Raster de tendência</translation>
    </message>
    <message>
      <source>Trends and spacing</source>
      <translation>Tendências e espaçamento</translation>
    </message>
    <message>
      <source>Try 1 to 1,000 cell sizes, from a smallest above 0 to a largest that is no smaller.</source>
      <translation>Teste de 1 a 1000 tamanhos de célula, de um mínimo acima de 0 a um máximo que não seja menor que ele.</translation>
    </message>
    <message>
      <source>Turns each porosity realization into rock strength, an elastic modulus, Biot's coefficient or a compressibility. Summarize afterward: the relations are not linear.
The default constants are from one tight reservoir in Mexico, and give dynamic moduli. Calibrate on your own logs: the rock file then also adds the scatter of real rock, without which probabilities are too sure.</source>
      <translation>Converte cada realização de porosidade em resistência da rocha, um módulo elástico, o coeficiente de Biot ou uma compressibilidade. Resuma depois: as relações não são lineares.
As constantes padrão são de um único reservatório fechado do México e dão módulos dinâmicos. Calibre com seus próprios perfis: assim, o arquivo de rocha também adiciona a dispersão da rocha real, sem a qual as probabilidades indicam certeza demais.</translation>
    </message>
    <message>
      <source>Turns each realization of compaction into the subsidence of the ground or the seabed, by Geertsma's nucleus of strain in uniform elastic rock. It gives the bowl, on a grid that reaches past the reservoir, and the range of its deepest point.
Give the depth as a number or a raster. Summarize the output for the chance of passing a limit.</source>
      <translation>Converte cada realização de compactação na subsidência do terreno ou do fundo do mar, pelo núcleo de deformação de Geertsma em rocha elástica uniforme. Dá a bacia, em uma grade que se estende além do reservatório, e o intervalo do seu ponto mais profundo.
Informe a profundidade como número ou raster. Resuma a saída para obter a probabilidade de ultrapassar um limite.</translation>
    </message>
    <message>
      <source>Two columns are called {name}, so the later one is {own}.</source>
      <translation>Duas colunas se chamam {name}; a última passa a ser {own}.</translation>
    </message>
    <message>
      <source>Two or more fields of values, such as thickness, porosity and saturation.</source>
      <translation>Dois ou mais campos de valores, como espessura, porosidade e saturação.</translation>
    </message>
    <message>
      <source>Two outputs are both named {path}. Give each its own name.</source>
      <translation>Duas saídas se chamam {path}. Dê a cada uma um nome diferente.</translation>
    </message>
    <message>
      <source>Two relations to the secondary raster are weighed: linear in its values, {linear:.0f} %, and through normal scores, {curved:.0f} %.</source>
      <translation>Ponderam-se duas relações com o raster secundário: linear em seus valores, {linear:.0f} %, e por escores normais, {curved:.0f} %.</translation>
    </message>
    <message>
      <source>Type a threshold, such as &gt;0.12, &lt;=0.06 or 0.02..0.06, or drag it in the plot.</source>
      <translation>Digite um limiar, como &gt;0.12, &lt;=0.06 ou 0.02..0.06, ou arraste-o no gráfico.</translation>
    </message>
    <message>
      <source>Typical</source>
      <translation>Típico</translation>
    </message>
    <message>
      <source>UCS follows from M, by a relation that was made for one tight reservoir in Mexico.</source>
      <translation>A UCS decorre de M, por uma relação criada para um único reservatório fechado do México.</translation>
    </message>
    <message>
      <source>UCS follows {source}.</source>
      <translation>A UCS segue {source}.</translation>
    </message>
    <message>
      <source>Uncertain numbers</source>
      <translation>Números incertos</translation>
    </message>
    <message>
      <source>Unconditional</source>
      <translation>Não condicional</translation>
    </message>
    <message>
      <source>Under this model, blocks of {size} do not vary within the field. Check the size and its unit, or give the sample spacing.</source>
      <translation>Com este modelo, blocos de {size} não variam dentro do campo. Verifique o tamanho e sua unidade, ou informe o espaçamento das amostras.</translation>
    </message>
    <message>
      <source>Under this range the regressions hold for sides from {low} to {high}. Beyond those they are extrapolated: use the direct method.</source>
      <translation>Com este alcance, as regressões valem para lados de {low} a {high}. Fora disso, são extrapoladas: use o método direto.</translation>
    </message>
    <message>
      <source>Unit of X and Y</source>
      <translation>Unidade de X e Y</translation>
    </message>
    <message>
      <source>Unit of depth</source>
      <translation>Unidade de profundidade</translation>
    </message>
    <message>
      <source>Unit of porosity</source>
      <translation>Unidade da porosidade</translation>
    </message>
    <message>
      <source>Unit of thickness and Z</source>
      <translation>Unidade da espessura e de Z</translation>
    </message>
    <message>
      <source>Units of the deck</source>
      <translation>Unidades do deck</translation>
    </message>
    <message>
      <source>Universal</source>
      <translation>Universal</translation>
    </message>
    <message>
      <source>Universal kriging needs a trend. Choose one, or use ordinary kriging.</source>
      <translation>A krigagem universal exige uma tendência. Escolha uma ou use a krigagem ordinária.</translation>
    </message>
    <message>
      <source>Unpacked, it passes the limit of {size:.0f} MB. Save the wells as CSV.</source>
      <translation>Descompactada, excede o limite de {size:.0f} MB. Salve os poços como CSV.</translation>
    </message>
    <message>
      <source>Unweighted</source>
      <translation>Sem pesos</translation>
    </message>
    <message>
      <source>Up to 200. Empty: 5, or all the planned wells.</source>
      <translation>Até 200. Vazio: 5, ou todos os poços planejados.</translation>
    </message>
    <message>
      <source>Use 4 to 2,000 individuals, and 1 to 10,000 generations.</source>
      <translation>Use de 4 a 2000 indivíduos e de 1 a 10000 gerações.</translation>
    </message>
    <message>
      <source>Use normal scores</source>
      <translation>Usar escores normais</translation>
    </message>
    <message>
      <source>Use numba where it is installed (switch off if QGIS crashes)</source>
      <translation>Usar o numba se estiver instalado (desative se o QGIS fechar inesperadamente)</translation>
    </message>
    <message>
      <source>Use samples within</source>
      <translation>Distância máxima das amostras</translation>
    </message>
    <message>
      <source>Used for {field} alone: {count} of {total} rows ({rows}). {reason}</source>
      <translation>Linhas usadas só para {field}: {count} de {total} ({rows}). {reason}</translation>
    </message>
    <message>
      <source>Usual value</source>
      <translation>Valor usual</translation>
    </message>
    <message>
      <source>Values</source>
      <translation>Valores</translation>
    </message>
    <message>
      <source>Values above 1 are detected as percent.</source>
      <translation>Valores acima de 1 são detectados como porcentagem.</translation>
    </message>
    <message>
      <source>Values are means over blocks of {size}: {columns} × {rows} × {layers} of them. They vary less than points.</source>
      <translation>Os valores são médias em blocos de {size}: {columns} × {rows} × {layers} blocos. Variam menos que pontos.</translation>
    </message>
    <message>
      <source>Values are taken as Gaussian around {center}, with no transform.</source>
      <translation>Os valores são considerados gaussianos, tendo como centro {center}, sem transformação.</translation>
    </message>
    <message>
      <source>Values beyond 0 to 100 % were cut to those, in {names}.</source>
      <translation>Valores fora de 0 a 100 % foram truncados nesses limites, em {names}.</translation>
    </message>
    <message>
      <source>Values of {name} left out for being 0 or less: {count:,}.</source>
      <translation>Valores de {name} descartados por serem 0 ou menos: {count:,}.</translation>
    </message>
    <message>
      <source>Values of {name} left out for being no porosity: {count:,}.</source>
      <translation>Valores de {name} deixados de fora por não serem uma porosidade: {count:,}.</translation>
    </message>
    <message>
      <source>Values of {name} that were converted to {unit}: {count}.</source>
      <translation>Valores de {name} convertidos para {unit}: {count}.</translation>
    </message>
    <message>
      <source>Values on the new support have {share:.3g} % of the variance of those on the given one.</source>
      <translation>Os valores no novo suporte têm {share:.3g} % da variância dos valores no suporte informado.</translation>
    </message>
    <message>
      <source>Values that are exactly {value}, far {side} all others: {count}, at {where}. They are kept, but may be missing. If {value} means not measured, add it to the markers, as in MISSING_VALUES={value};-999.</source>
      <translation>Valores que são exatamente {value}, muito {side} de todos os demais: {count}, em {where}. São mantidos, mas podem ser ausentes. Se {value} significa não medido, acrescente-o aos marcadores, como em MISSING_VALUES={value};-999.</translation>
    </message>
    <message>
      <source>Values that are no numbers were left empty.</source>
      <translation>Valores não numéricos foram deixados vazios.</translation>
    </message>
    <message>
      <source>Values very far from the rest: {count}, such as {examples}. They are kept, and may dominate the result. Check their unit, or declare them as missing-value markers.</source>
      <translation>Valores muito distantes dos demais: {count}, como {examples}. São mantidos e podem dominar o resultado. Verifique sua unidade ou declare-os como marcadores de valor ausente.</translation>
    </message>
    <message>
      <source>Variance factor</source>
      <translation>Fator de variância</translation>
    </message>
    <message>
      <source>Variance of estimating the one by the other</source>
      <translation>Variância de estimação de um pelo outro</translation>
    </message>
    <message>
      <source>Variance of the smaller support in the larger</source>
      <translation>Variância do suporte menor no maior</translation>
    </message>
    <message>
      <source>Variogram</source>
      <translation>Variograma</translation>
    </message>
    <message>
      <source>Variogram cloud</source>
      <translation>Nuvem variográfica</translation>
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
      <translation>Arquivo do modelo de variograma</translation>
    </message>
    <message>
      <source>Variogram of the commonest category</source>
      <translation>Variograma da categoria mais frequente</translation>
    </message>
    <message>
      <source>Variogram of the normal scores</source>
      <translation>Variograma dos escores normais</translation>
    </message>
    <message>
      <source>Variogram of the residuals</source>
      <translation>Variograma dos resíduos</translation>
    </message>
    <message>
      <source>Variogram of the residuals down the wells</source>
      <translation>Variograma dos resíduos ao longo dos poços</translation>
    </message>
    <message>
      <source>Variogram of the values</source>
      <translation>Variograma dos valores</translation>
    </message>
    <message>
      <source>Variogram of {subject}</source>
      <translation>Variograma de {subject}</translation>
    </message>
    <message>
      <source>Variogram window</source>
      <translation>Janela do variograma</translation>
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
      <translation>Exagero vertical ×#</translation>
    </message>
    <message>
      <source>Vertical exaggeration ×#, if Z is in the map's unit</source>
      <translation>Exagero vertical ×#, se Z está na unidade do mapa</translation>
    </message>
    <message>
      <source>Vertical lag</source>
      <translation>Passo vertical</translation>
    </message>
    <message>
      <source>Vertical lag tolerance</source>
      <translation>Tolerância do passo vertical</translation>
    </message>
    <message>
      <source>Vertical lags for {name}: {count} of {size}.</source>
      <translation>Passos verticais para {name}: {count} de {size}.</translation>
    </message>
    <message>
      <source>Vertical range</source>
      <translation>Alcance vertical</translation>
    </message>
    <message>
      <source>Volume of the whole bowl, median, m³</source>
      <translation>Volume da bacia inteira, mediana, m³</translation>
    </message>
    <message>
      <source>Volumes</source>
      <translation>Volumes</translation>
    </message>
    <message>
      <source>Volumes and exports</source>
      <translation>Volumes e exportações</translation>
    </message>
    <message>
      <source>Volumes in place</source>
      <translation>Volumes in situ</translation>
    </message>
    <message>
      <source>Volumes of each realization</source>
      <translation>Volumes de cada realização</translation>
    </message>
    <message>
      <source>Voronoi polygons</source>
      <translation>Polígonos de Voronoi</translation>
    </message>
    <message>
      <source>WKT, or such as 100 200; 900 750. In the first stack's CRS, unless one follows as [EPSG:4326].</source>
      <translation>WKT, ou como 100 200; 900 750. No SRC da primeira pilha, a menos que siga outro como [EPSG:4326].</translation>
    </message>
    <message>
      <source>Water saturation</source>
      <translation>Saturação de água</translation>
    </message>
    <message>
      <source>Water saturation field</source>
      <translation>Campo de saturação de água</translation>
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
      <translation>Campo de peso</translation>
    </message>
    <message>
      <source>Weighted least squares</source>
      <translation>Mínimos quadrados ponderados</translation>
    </message>
    <message>
      <source>Weights</source>
      <translation>Pesos</translation>
    </message>
    <message>
      <source>Weights apply to Matheron's estimator only.</source>
      <translation>Os pesos só se aplicam ao estimador de Matheron.</translation>
    </message>
    <message>
      <source>Well</source>
      <translation>Poço</translation>
    </message>
    <message>
      <source>Well by well</source>
      <translation>Poço a poço</translation>
    </message>
    <message>
      <source>Well heads</source>
      <translation>Cabeças de poço</translation>
    </message>
    <message>
      <source>Well name field</source>
      <translation>Campo do nome do poço</translation>
    </message>
    <message>
      <source>Well spacing</source>
      <translation>Espaçamento dos poços</translation>
    </message>
    <message>
      <source>Well ties</source>
      <translation>Amarração de poços</translation>
    </message>
    <message>
      <source>Well, formation and depth, or a column for each formation.</source>
      <translation>Poço, formação e profundidade, ou uma coluna por formação.</translation>
    </message>
    <message>
      <source>WellGrid bands</source>
      <translation>Bandas do WellGrid</translation>
    </message>
    <message>
      <source>WellGrid did not write this raster, so each band is taken as a realization.</source>
      <translation>O WellGrid não gravou este raster, portanto cada banda é tomada como uma realização.</translation>
    </message>
    <message>
      <source>Wells</source>
      <translation>Poços</translation>
    </message>
    <message>
      <source>Wells (offset)</source>
      <translation>Poços (afastamento)</translation>
    </message>
    <message>
      <source>Wells along one line cannot show anisotropy. Fit the same range in all directions, or fix the azimuth and the range across the line.</source>
      <translation>Poços alinhados não podem mostrar anisotropia. Ajuste o mesmo alcance em todas as direções, ou fixe o azimute e o alcance transversal à linha.</translation>
    </message>
    <message>
      <source>Wells at {count} places are named {name}. Choose a field that tells them apart (WELL_FIELD).</source>
      <translation>Há poços chamados {name} em {count} lugares. Escolha um campo que os distinga (WELL_FIELD).</translation>
    </message>
    <message>
      <source>Wells crowd in the best rock, so their plain average is too good. This adds a field, weight, that is small for crowded wells and averages 1.
By cells, each occupied square weighs the same, and the size that moves the mean most is taken. By polygons, a well weighs as much as the area that is nearest to it.</source>
      <translation>Os poços se concentram na melhor rocha, e por isso sua média simples é otimista. Este algoritmo adiciona um campo, weight, que é pequeno para poços agrupados e tem média 1.
Por células, cada quadrado ocupado pesa o mesmo, e adota-se o tamanho que mais desloca a média. Por polígonos, um poço pesa tanto quanto a área mais próxima dele.</translation>
    </message>
    <message>
      <source>Wells in more than one file, whose samples are all kept: {names}.</source>
      <translation>Poços em mais de um arquivo, cujas amostras são todas mantidas: {names}.</translation>
    </message>
    <message>
      <source>Wells in the fit: {count}. So few cannot show how far the rock differs from well to well, and the scatter may be too small. Add wells, or check the well name field.</source>
      <translation>Poços no ajuste: {count}. Tão poucos não permitem ver quanto a rocha varia de um poço para outro, e a dispersão pode ser pequena demais. Adicione poços, ou verifique o campo do nome do poço.</translation>
    </message>
    <message>
      <source>Wells left out where they {problem}: {count} ({names}).</source>
      <translation>Poços descartados onde {problem}: {count} ({names}).</translation>
    </message>
    <message>
      <source>Wells near the line with no pick of {field}: {count:,} ({names}).</source>
      <translation>Poços próximos da linha sem marcador de {field}: {count:,} ({names}).</translation>
    </message>
    <message>
      <source>Wells read: {wells}, with {count:,} samples.</source>
      <translation>Poços lidos: {wells}, com {count:,} amostras.</translation>
    </message>
    <message>
      <source>Wells that share a cell with another: {count:,} ({where}). The cell is tied to their mean. Smaller cells would part those that are not at one spot.</source>
      <translation>Poços que dividem a célula com outro: {count:,} ({where}). A célula é amarrada à média deles. Células menores separariam os que não estão no mesmo ponto.</translation>
    </message>
    <message>
      <source>Wells that would gain nothing, so that their order means nothing: {count}.</source>
      <translation>Poços que não ganhariam nada, de modo que sua ordem nada significa: {count}.</translation>
    </message>
    <message>
      <source>Wells to median and probability maps</source>
      <translation>De poços a mapas de mediana e probabilidade</translation>
    </message>
    <message>
      <source>Wells to pass through</source>
      <translation>Poços pelos quais passar</translation>
    </message>
    <message>
      <source>Wells to volumes in place</source>
      <translation>De poços a volumes in situ</translation>
    </message>
    <message>
      <source>Wells very far from the rest: {count}, at {where}. They are kept, but do not stretch the default grid or lags. Check their coordinates.</source>
      <translation>Poços muito distantes dos demais: {count}, em {where}. São mantidos, mas não ampliam a grade nem os passos padrão. Verifique suas coordenadas.</translation>
    </message>
    <message>
      <source>Wells whose polygon lies outside the boundary, and which weigh 0: {count}.</source>
      <translation>Poços cujo polígono está fora do limite, e que pesam 0: {count}.</translation>
    </message>
    <message>
      <source>Wells whose samples cover under {share:.0f} % of the zone, and stand for all of it: {count} ({names}).</source>
      <translation>Poços cujas amostras cobrem menos de {share:.0f} % da zona e a representam inteira: {count} ({names}).</translation>
    </message>
    <message>
      <source>Wells whose solid M is far from that of all: {count} ({names}).</source>
      <translation>Poços cujo M do sólido está longe do M do conjunto: {count} ({names}).</translation>
    </message>
    <message>
      <source>Wells whose {name} is 0, far below the ground or the other wells, and is taken as not recorded: {count}.</source>
      <translation>Poços cujo {name} é 0, muito abaixo do terreno ou dos demais poços, e é tomado como não registrado: {count}.</translation>
    </message>
    <message>
      <source>Wells whose {name} is taken as a height above the ground, and added to {ground}: {count}.</source>
      <translation>Poços cujo {name} é tomado como altura acima do terreno e somado a {ground}: {count}.</translation>
    </message>
    <message>
      <source>Wells with a base and no top, which give no thickness: {where}.</source>
      <translation>Poços com base e sem topo, que não dão espessura: {where}.</translation>
    </message>
    <message>
      <source>Wells with no pick</source>
      <translation>Poços sem marcador</translation>
    </message>
    <message>
      <source>Wells with no sample in the zone: {count} ({names}).</source>
      <translation>Poços sem amostra na zona: {count} ({names}).</translation>
    </message>
    <message>
      <source>Wells with no {name}, for which {other} is used: {count}.</source>
      <translation>Poços sem {name}, para os quais se usa {other}: {count}.</translation>
    </message>
    <message>
      <source>Wells with scores</source>
      <translation>Poços com escores</translation>
    </message>
    <message>
      <source>Wells within {offset} are projected onto the line. Where the rock dips or varies, the pick of a well that is off the line need not lie on the section.</source>
      <translation>Os poços a até {offset} são projetados na linha. Onde a rocha mergulha ou varia, o marcador de um poço fora da linha pode não cair sobre a seção.</translation>
    </message>
    <message>
      <source>Wells, logs and zones</source>
      <translation>Poços, perfis e zonas</translation>
    </message>
    <message>
      <source>Wells: {second} against {first}</source>
      <translation>Poços: {second} contra {first}</translation>
    </message>
    <message>
      <source>What each input adds to the range</source>
      <translation>O que cada entrada acrescenta à faixa de variação</translation>
    </message>
    <message>
      <source>What is left</source>
      <translation>O que resta</translation>
    </message>
    <message>
      <source>What the gain leaves out</source>
      <translation>O que o ganho não considera</translation>
    </message>
    <message>
      <source>What the trend leaves.</source>
      <translation>O que a tendência não explica.</translation>
    </message>
    <message>
      <source>What was assumed</source>
      <translation>Premissas adotadas</translation>
    </message>
    <message>
      <source>What was chosen and how sure it is, the curves, and cross-validation.</source>
      <translation>O que foi escolhido e com que certeza, as curvas e a validação cruzada.</translation>
    </message>
    <message>
      <source>Where a core has no dynamic modulus, that of the logs at its porosity is used.</source>
      <translation>Quando um testemunho não tem módulo dinâmico, usa-se o dos perfis para a porosidade dele.</translation>
    </message>
    <message>
      <source>Where to drill next</source>
      <translation>Onde perfurar o próximo poço</translation>
    </message>
    <message>
      <source>Whole mapped area</source>
      <translation>Toda a área mapeada</translation>
    </message>
    <message>
      <source>Whole wells were hidden, {count} in all, since the next sample down would flatter any model.</source>
      <translation>Foram ocultados poços inteiros, {count} ao todo, pois a amostra logo abaixo favoreceria qualquer modelo.</translation>
    </message>
    <message>
      <source>Wide fault polygons, each a block that is sealed from all around it: {count}.</source>
      <translation>Polígonos de falha largos, cada um um bloco isolado de todo o entorno: {count}.</translation>
    </message>
    <message>
      <source>Width, against that of all inputs</source>
      <translation>Largura, em relação à de todas as entradas</translation>
    </message>
    <message>
      <source>With a correlation or a model given, the raster guides only within the wells' histogram. For one this close, such as a seismic depth surface, leave both empty: the map then follows it beyond the wells.</source>
      <translation>Com uma correlação ou um modelo informado, o raster só guia dentro do histograma dos poços. Para um tão próximo, como uma superfície sísmica em profundidade, deixe ambos vazios: o mapa então o acompanha além dos poços.</translation>
    </message>
    <message>
      <source>With a degree in Z or a trend raster, Automatic means none in X and Y.</source>
      <translation>Com um grau em Z ou um raster de tendência, Automático significa nenhuma em X e Y.</translation>
    </message>
    <message>
      <source>With a row for each well or sample, and columns of coordinates.</source>
      <translation>Com uma linha por poço ou amostra, e colunas de coordenadas.</translation>
    </message>
    <message>
      <source>With a second field, a local search takes 16 samples of each field by default.</source>
      <translation>Com um segundo campo, uma busca local usa por padrão 16 amostras de cada campo.</translation>
    </message>
    <message>
      <source>With a trend, a secondary raster or facies, no one model describes the whole property. The realizations' variograms are shown against the wells' alone.</source>
      <translation>Com tendência, raster secundário ou fácies, nenhum modelo único descreve toda a propriedade. Os variogramas das realizações são comparados apenas com os dos poços.</translation>
    </message>
    <message>
      <source>With constants alone there is no area. Give polygons, or a raster.</source>
      <translation>Só com constantes não há área. Informe polígonos ou um raster.</translation>
    </message>
    <message>
      <source>With no CRS, these are taken to be in {crs}: {names}.</source>
      <translation>Por não terem SRC, são tomadas em {crs}: {names}.</translation>
    </message>
    <message>
      <source>With no REFERENCE_PRESSURE, ROCK has the format's default of 1 atmosphere. A simulator then adds about {percent:.2g} % to the pore volume for each 10 MPa in the reservoir. Give the pressure at which the porosity holds, which is usually the initial one.</source>
      <translation>Sem REFERENCE_PRESSURE, ROCK leva o padrão do formato, 1 atmosfera. Um simulador então acrescenta cerca de {percent:.2g} % ao volume poroso a cada 10 MPa no reservatório. Informe a pressão em que vale a porosidade, que costuma ser a inicial.</translation>
    </message>
    <message>
      <source>With no SPACING, the new wells keep {distance} from each other: half the spacing of the old ones.</source>
      <translation>Sem SPACING, os poços novos mantêm {distance} entre si: metade do espaçamento dos existentes.</translation>
    </message>
    <message>
      <source>With no boundary, the polygons stop {margin} beyond the outermost wells. The weights of those wells depend on that, so give the field's boundary if you have it.</source>
      <translation>Sem limite, os polígonos terminam {margin} além dos poços mais externos. Os pesos desses poços dependem disso; informe o limite do campo, se o tiver.</translation>
    </message>
    <message>
      <source>With no polygons, every cell that has values counts whole, also across a boundary.</source>
      <translation>Sem polígonos, toda célula com valores conta por inteiro, mesmo que cruze um limite.</translation>
    </message>
    <message>
      <source>With no polygons, the volume is summed over every cell that has values.</source>
      <translation>Sem polígonos, o volume é somado em todas as células com valores.</translation>
    </message>
    <message>
      <source>With no shear sonic, K and G are the defaults, scaled to this M. That keeps their Poisson's ratio, which may not be this rock's.</source>
      <translation>Sem sônico cisalhante, K e G são os valores padrão, reescalonados para este M. Isso mantém o coeficiente de Poisson deles, que pode não ser o desta rocha.</translation>
    </message>
    <message>
      <source>With no survey, the well is taken as vertical on the map.</source>
      <translation>Sem levantamento, o poço é considerado vertical no mapa.</translation>
    </message>
    <message>
      <source>With no top or base, the layers are stretched or squeezed to fill the thickness.</source>
      <translation>Sem topo nem base, as camadas são esticadas ou comprimidas para preencher a espessura.</translation>
    </message>
    <message>
      <source>With no transform, in the property's unit. Empty: the declustered mean.</source>
      <translation>Sem transformação, na unidade da propriedade. Vazio: a média desagrupada.</translation>
    </message>
    <message>
      <source>With no trend, a variogram levels off near the variance, which is {value}.</source>
      <translation>Sem tendência, um variograma se estabiliza perto da variância, que é {value}.</translation>
    </message>
    <message>
      <source>With no weight field. Off: all weigh the same.</source>
      <translation>Sem campo de peso. Desativado: todos pesam o mesmo.</translation>
    </message>
    <message>
      <source>With no wells, a 3-D grid needs all of Z_MIN, Z_MAX and LAYERS.</source>
      <translation>Sem poços, uma grade 3D exige Z_MIN, Z_MAX e LAYERS.</translation>
    </message>
    <message>
      <source>With no wells, give a variogram model.</source>
      <translation>Sem poços, informe um modelo de variograma.</translation>
    </message>
    <message>
      <source>With no wells, give an extent, a template or a boundary.</source>
      <translation>Sem poços, informe uma extensão, um raster de referência ou um limite.</translation>
    </message>
    <message>
      <source>With no wells, the grid needs a projected CRS. Give one as CRS.</source>
      <translation>Sem poços, a grade exige um SRC projetado. Informe um em CRS.</translation>
    </message>
    <message>
      <source>With no wells, values are Gaussian, with a mean of {mean:g} and the model's sill.</source>
      <translation>Sem poços, os valores são gaussianos, com média {mean:g} e o patamar do modelo.</translation>
    </message>
    <message>
      <source>With numbers as numbers, and no value as NULL.</source>
      <translation>Com números como números, e valores ausentes como NULL.</translation>
    </message>
    <message>
      <source>With over {most:,} wells, those in a square of {side} count as one in the correlations, which leaves {count:,}. The gains are rough where wells are that close.</source>
      <translation>Com mais de {most:,} poços, os de um quadrado de {side} contam como um nas correlações, e restam {count:,}. Os ganhos são aproximados onde os poços estão tão próximos.</translation>
    </message>
    <message>
      <source>With rank, x, y, the gain after the wells before, and gain_alone, as if it were the only new one.</source>
      <translation>Com rank, x, y, o ganho após os poços anteriores (gain) e gain_alone, como se fosse o único novo.</translation>
    </message>
    <message>
      <source>With so few wells ({count}) the mean, the histogram and the variogram are themselves uncertain. A given model is taken as true, so the ranges of values are likely too narrow. The automatic fit allows for that.</source>
      <translation>Com tão poucos poços ({count}), a média, o histograma e o variograma são eles próprios incertos. Um modelo informado é considerado verdadeiro, e as faixas de valores tendem a ser estreitas demais. O ajuste automático leva isso em conta.</translation>
    </message>
    <message>
      <source>With so few wells ({count}), the probabilities of indicator kriging near 0 and 1 are too sure. Those of multi-Gaussian kriging hold better.</source>
      <translation>Com tão poucos poços ({count}), as probabilidades da krigagem de indicadores próximas de 0 e de 1 dão certeza demais. As da krigagem multigaussiana se confirmam melhor.</translation>
    </message>
    <message>
      <source>With so long a range, the curve can end above the points. It is fitted to predict each well from its neighbors, and its height is the doubt far from the wells, which may not have met the extremes.</source>
      <translation>Com um alcance tão longo, a curva pode terminar acima dos pontos. Ela é ajustada para prever cada poço a partir dos vizinhos, e sua altura é a incerteza longe dos poços, que podem não ter encontrado os extremos.</translation>
    </message>
    <message>
      <source>With the bands of the input.</source>
      <translation>Com as bandas da entrada.</translation>
    </message>
    <message>
      <source>With the field corrected.</source>
      <translation>Com o campo corrected.</translation>
    </message>
    <message>
      <source>With the fields position, zone_top and zone_base.</source>
      <translation>Com os campos position, zone_top e zone_base.</translation>
    </message>
    <message>
      <source>With the top, it gives the thickness at each well.</source>
      <translation>Com o topo, dá a espessura em cada poço.</translation>
    </message>
    <message>
      <source>With the trend gone, residuals should show no slope or bend, and their variogram should level off.</source>
      <translation>Sem a tendência, os resíduos não devem mostrar inclinação nem curvatura, e seu variograma deve se estabilizar.</translation>
    </message>
    <message>
      <source>With {count} realizations, P90 and P10 are rough. Simulate 100 or more.</source>
      <translation>Com {count} realizações, P90 e P10 são aproximados. Simule 100 ou mais.</translation>
    </message>
    <message>
      <source>Within facies, each one's histogram comes from its normal scores. Leave the transform on.</source>
      <translation>Dentro das fácies, o histograma de cada uma vem de seus escores normais. Deixe a transformação ativada.</translation>
    </message>
    <message>
      <source>Within facies, simulate the realizations first, and then summarize them.</source>
      <translation>Dentro de fácies, simule primeiro as realizações e depois resuma-as.</translation>
    </message>
    <message>
      <source>Work on the declustered normal scores of the values, as simulation does.</source>
      <translation>Trabalhar com os escores normais desagrupados dos valores, como faz a simulação.</translation>
    </message>
    <message>
      <source>Working…</source>
      <translation>Calculando…</translation>
    </message>
    <message>
      <source>Write an interval with two dots, as in 0.02..0.06.</source>
      <translation>Escreva um intervalo com dois pontos seguidos, como em 0.02..0.06.</translation>
    </message>
    <message>
      <source>Write decimals with a point: commas separate ranges.</source>
      <translation>Escreva os decimais com ponto: as vírgulas separam alcances.</translation>
    </message>
    <message>
      <source>Write true or false, not “{text}”.</source>
      <translation>Escreva true ou false, não “{text}”.</translation>
    </message>
    <message>
      <source>Write “{text}” without the percent sign, in the unit that the help gives.</source>
      <translation>Escreva “{text}” sem o sinal de porcentagem, na unidade indicada na ajuda.</translation>
    </message>
    <message>
      <source>Writes a stack as an Eclipse corner-point grid with its properties (GRDECL), as a ZMAP+ or Irap map, or as a Geo-EAS grid for GSLIB. GRDECL needs the top and the base or thickness, unless the stack's layers are in true depth. Pore compressibility becomes ROCKNUM regions and their ROCK table, in files beside the grid's.</source>
      <translation>Grava uma pilha como grade corner-point do Eclipse com suas propriedades (GRDECL), como mapa ZMAP+ ou Irap ou como grade Geo-EAS para o GSLIB. O GRDECL exige o topo e a base ou a espessura, a menos que as camadas da pilha estejam em profundidade real. A compressibilidade de poros é gravada como regiões ROCKNUM e sua tabela ROCK, em arquivos ao lado do da grade.</translation>
    </message>
    <message>
      <source>Wrongly classed, % of the map</source>
      <translation>Classificado errado, % do mapa</translation>
    </message>
    <message>
      <source>X field</source>
      <translation>Campo X</translation>
    </message>
    <message>
      <source>X is read from {x}, Y from {y}, and the value from {value}.</source>
      <translation>X é lido de {x}, Y de {y} e o valor de {value}.</translation>
    </message>
    <message>
      <source>X is read from {x}, and Y from {y}.</source>
      <translation>X é lido de {x}, e Y de {y}.</translation>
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
      <translation>Faixa em Z</translation>
    </message>
    <message>
      <source>Z field</source>
      <translation>Campo Z</translation>
    </message>
    <message>
      <source>Z field of the targets</source>
      <translation>Campo Z dos alvos</translation>
    </message>
    <message>
      <source>Z field, for 3-D</source>
      <translation>Campo Z, para 3D</translation>
    </message>
    <message>
      <source>Z is</source>
      <translation>Z é</translation>
    </message>
    <message>
      <source>Z is a depth.</source>
      <translation>Z é uma profundidade.</translation>
    </message>
    <message>
      <source>Z is an elevation.</source>
      <translation>Z é uma cota.</translation>
    </message>
    <message>
      <source>Z is taken as a depth. If it is an elevation, say so (Z_DIRECTION).</source>
      <translation>Z é considerado profundidade. Se for cota, indique (Z_DIRECTION).</translation>
    </message>
    <message>
      <source>ZMAP+ limits at the cells' edges</source>
      <translation>Limites do ZMAP+ nas bordas das células</translation>
    </message>
    <message>
      <source>ZMAP+ needs at least 2 rows and 2 columns. Use Geo-EAS, or smaller cells.</source>
      <translation>O ZMAP+ exige pelo menos 2 linhas e 2 colunas. Use Geo-EAS ou células menores.</translation>
    </message>
    <message>
      <source>Zone averages</source>
      <translation>Médias por zona</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>Aproximar</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>Afastar</translation>
    </message>
    <message>
      <source>a depth</source>
      <translation>profundidade</translation>
    </message>
    <message>
      <source>a mean of {mean}</source>
      <translation>uma média de {mean}</translation>
    </message>
    <message>
      <source>a mean that kriging estimates</source>
      <translation>uma média estimada pela krigagem</translation>
    </message>
    <message>
      <source>above</source>
      <translation>acima</translation>
    </message>
    <message>
      <source>affine, indirect lognormal, variance reduction, volume variance, block, smu</source>
      <translation>afim, lognormal indireta, redução de variância, volume-variância, bloco, smu</translation>
    </message>
    <message>
      <source>all</source>
      <translation>todos</translation>
    </message>
    <message>
      <source>all directions</source>
      <translation>todas as direções</translation>
    </message>
    <message>
      <source>all samples</source>
      <translation>todas as amostras</translation>
    </message>
    <message>
      <source>an elevation</source>
      <translation>cota</translation>
    </message>
    <message>
      <source>anisotropy, variogram surface, direction, continuity, varmap</source>
      <translation>anisotropia, superfície variográfica, direção, continuidade, varmap</translation>
    </message>
    <message>
      <source>area</source>
      <translation>área</translation>
    </message>
    <message>
      <source>as fractions</source>
      <translation>em fração</translation>
    </message>
    <message>
      <source>at the nodes</source>
      <translation>nos nós</translation>
    </message>
    <message>
      <source>automatic, model, least squares, likelihood, reml, local variance, bayesian, anisotropy</source>
      <translation>automático, modelo, mínimos quadrados, verossimilhança, reml, variância local, bayesiano, anisotropia</translation>
    </message>
    <message>
      <source>average variogram within the new support</source>
      <translation>variograma médio no novo suporte</translation>
    </message>
    <message>
      <source>azimuth of least change</source>
      <translation>azimute de menor variação</translation>
    </message>
    <message>
      <source>azimuth {azimuth:g}</source>
      <translation>azimute {azimuth:g}</translation>
    </message>
    <message>
      <source>azimuth {azimuth}°</source>
      <translation>azimute {azimuth}°</translation>
    </message>
    <message>
      <source>below</source>
      <translation>abaixo</translation>
    </message>
    <message>
      <source>between q10 and q90</source>
      <translation>entre q10 e q90</translation>
    </message>
    <message>
      <source>closed</source>
      <translation>fechada</translation>
    </message>
    <message>
      <source>column</source>
      <translation>coluna</translation>
    </message>
    <message>
      <source>compaction</source>
      <translation>compactação</translation>
    </message>
    <message>
      <source>compaction is a sum over layers</source>
      <translation>a compactação é uma soma sobre as camadas</translation>
    </message>
    <message>
      <source>constant</source>
      <translation>constante</translation>
    </message>
    <message>
      <source>contour, isoline, isopach, structure map, index contour</source>
      <translation>contorno, curva de nível, isolinha, isópaca, mapa estrutural, curva mestra</translation>
    </message>
    <message>
      <source>coregionalization, collocated, secondary, seismic, covariate, interpolate</source>
      <translation>corregionalização, colocalizada, secundária, sísmica, covariável, interpolar</translation>
    </message>
    <message>
      <source>correlation between those two</source>
      <translation>correlação entre essas duas</translation>
    </message>
    <message>
      <source>cosimulation, joint, correlation, multivariate, porosity, saturation, thickness, realizations</source>
      <translation>cossimulação, conjunta, correlação, multivariada, porosidade, saturação, espessura, realizações</translation>
    </message>
    <message>
      <source>cross section, profile, transect, fence, well section, picks, tops, layers</source>
      <translation>seção transversal, corte, perfil, transecto, seção de poços, marcadores, topos, camadas</translation>
    </message>
    <message>
      <source>csv, excel, xlsx, ods, spreadsheet, text, gslib, geo-eas, tops, headers, load, open</source>
      <translation>csv, excel, xlsx, ods, planilha, texto, gslib, geo-eas, topos, cabeçalhos, carregar, abrir</translation>
    </message>
    <message>
      <source>declustered</source>
      <translation>desagrupado</translation>
    </message>
    <message>
      <source>degree {degree} in X and Y</source>
      <translation>grau {degree} em X e Y</translation>
    </message>
    <message>
      <source>degree {degree} in Z</source>
      <translation>grau {degree} em Z</translation>
    </message>
    <message>
      <source>degrees</source>
      <translation>graus</translation>
    </message>
    <message>
      <source>direct method</source>
      <translation>método direto</translation>
    </message>
    <message>
      <source>dispersion variance of the smaller in the larger</source>
      <translation>variância de dispersão do menor no maior</translation>
    </message>
    <message>
      <source>down the well</source>
      <translation>ao longo do poço</translation>
    </message>
    <message>
      <source>dynamic, from sonic waves. Static moduli are lower, so real compaction is larger</source>
      <translation>dinâmicos, de ondas sônicas. Os módulos estáticos são menores, e por isso a compactação real é maior</translation>
    </message>
    <message>
      <source>eclipse, grdecl, corner point, opm flow, petrel, zmap, gslib, geo-eas, simulator</source>
      <translation>eclipse, grdecl, corner point, opm flow, petrel, zmap, gslib, geo-eas, simulador</translation>
    </message>
    <message>
      <source>elongation</source>
      <translation>alongamento</translation>
    </message>
    <message>
      <source>every {interval}</source>
      <translation>a cada {interval}</translation>
    </message>
    <message>
      <source>example, demo, tutorial, synthetic, wells</source>
      <translation>exemplo, demonstração, tutorial, sintético, poços</translation>
    </message>
    <message>
      <source>expected by chance</source>
      <translation>esperado ao acaso</translation>
    </message>
    <message>
      <source>expected under the model</source>
      <translation>esperado segundo o modelo</translation>
    </message>
    <message>
      <source>extrapolated</source>
      <translation>extrapolado</translation>
    </message>
    <message>
      <source>facies</source>
      <translation>fácies</translation>
    </message>
    <message>
      <source>far</source>
      <translation>muito</translation>
    </message>
    <message>
      <source>far overestimated</source>
      <translation>muito superestimado</translation>
    </message>
    <message>
      <source>far underestimated</source>
      <translation>muito subestimado</translation>
    </message>
    <message>
      <source>feet</source>
      <translation>pés</translation>
    </message>
    <message>
      <source>fell within q10 to q90 (ideal: 80 %)</source>
      <translation>ficaram entre q10 e q90 (ideal: 80 %)</translation>
    </message>
    <message>
      <source>flatten, unfold, proportional, layering, relative depth, coordinates</source>
      <translation>horizontalizar, desdobrar, proporcional, acamamento, profundidade relativa, coordenadas</translation>
    </message>
    <message>
      <source>found</source>
      <translation>observado</translation>
    </message>
    <message>
      <source>from the logs</source>
      <translation>obtido dos perfis</translation>
    </message>
    <message>
      <source>gaussian anamorphosis, transform, nscore, bivariate normality, h-scatterplot</source>
      <translation>anamorfose gaussiana, transformação, nscore, normalidade bivariada, diagrama de dispersão h</translation>
    </message>
    <message>
      <source>geertsma, nucleus of strain, bowl, seabed, uplift, depletion</source>
      <translation>geertsma, núcleo de deformação, bacia, fundo do mar, soerguimento, depleção</translation>
    </message>
    <message>
      <source>genetic algorithm, automatic, model, anisotropy, ellipse</source>
      <translation>algoritmo genético, automático, modelo, anisotropia, elipse</translation>
    </message>
    <message>
      <source>give its highest possible value in LIMITS</source>
      <translation>informe seu maior valor possível em LIMITS</translation>
    </message>
    <message>
      <source>give its lowest possible value in LIMITS</source>
      <translation>informe seu menor valor possível em LIMITS</translation>
    </message>
    <message>
      <source>given model</source>
      <translation>modelo informado</translation>
    </message>
    <message>
      <source>grads, of which a right angle has 100</source>
      <translation>grados, dos quais um ângulo reto tem 100</translation>
    </message>
    <message>
      <source>greater</source>
      <translation>maiores</translation>
    </message>
    <message>
      <source>h-scatterplot at {distance}</source>
      <translation>Diagrama de dispersão h a {distance}</translation>
    </message>
    <message>
      <source>half a cell beyond</source>
      <translation>meia célula além</translation>
    </message>
    <message>
      <source>have no top or no base</source>
      <translation>não têm topo ou não têm base</translation>
    </message>
    <message>
      <source>have their base above their top</source>
      <translation>têm a base acima do topo</translation>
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
      <translation>em um poço novo</translation>
    </message>
    <message>
      <source>in percent</source>
      <translation>em porcentagem</translation>
    </message>
    <message>
      <source>index contour</source>
      <translation>curva mestra</translation>
    </message>
    <message>
      <source>indirect method</source>
      <translation>método indireto</translation>
    </message>
    <message>
      <source>indirect, 90 % band</source>
      <translation>indireto, faixa de 90 %</translation>
    </message>
    <message>
      <source>indirect, mean</source>
      <translation>indireto, média</translation>
    </message>
    <message>
      <source>interpolate, ordinary, simple, universal, external drift, multi-gaussian, block, estimate</source>
      <translation>krigagem, interpolar, ordinária, simples, universal, deriva externa, multigaussiana, bloco, estimativa</translation>
    </message>
    <message>
      <source>interpolate, simulation, kriging, porosity, exceedance, uncertainty, geostatistics</source>
      <translation>interpolar, simulação, krigagem, porosidade, excedência, incerteza, geoestatística</translation>
    </message>
    <message>
      <source>inverse, gaussian anamorphosis, backtr</source>
      <translation>inversa, anamorfose gaussiana, retrotransformação, backtr</translation>
    </message>
    <message>
      <source>irap, zmap, cps-3, xyz, petrel, rms, kingdom, horizon, grid, load, open</source>
      <translation>irap, zmap, cps-3, xyz, petrel, rms, kingdom, horizonte, grade, carregar, abrir</translation>
    </message>
    <message>
      <source>irap, zmap, petrel, rms, kingdom, fault polygons, boundary, lease, vertices, load, open</source>
      <translation>irap, zmap, petrel, rms, kingdom, polígonos de falha, limite, concessão, vértices, carregar, abrir</translation>
    </message>
    <message>
      <source>it is not installed</source>
      <translation>não está instalado</translation>
    </message>
    <message>
      <source>it is version {found}, and {oldest} or newer is needed</source>
      <translation>é a versão {found}, e é necessária a {oldest} ou mais recente</translation>
    </message>
    <message>
      <source>its name</source>
      <translation>seu nome</translation>
    </message>
    <message>
      <source>its neighbors</source>
      <translation>seus vizinhos</translation>
    </message>
    <message>
      <source>its own unit</source>
      <translation>sua própria unidade</translation>
    </message>
    <message>
      <source>its range on the map</source>
      <translation>seu alcance no mapa</translation>
    </message>
    <message>
      <source>large values</source>
      <translation>valores grandes</translation>
    </message>
    <message>
      <source>las, well log, petrophysics, deviation survey, minimum curvature, density porosity</source>
      <translation>las, perfil de poço, petrofísica, levantamento direcional, curvatura mínima, porosidade densidade</translation>
    </message>
    <message>
      <source>leave one out, k-fold, jackknife, residuals, error, rmse, accuracy plot, kriging</source>
      <translation>deixar um de fora, k-fold, jackknife, resíduos, erro, rmse, gráfico de acurácia, krigagem</translation>
    </message>
    <message>
      <source>line {line} is not valid JSON</source>
      <translation>a linha {line} não é JSON válido</translation>
    </message>
    <message>
      <source>linear in the raster</source>
      <translation>linear no raster</translation>
    </message>
    <message>
      <source>map units</source>
      <translation>unidades do mapa</translation>
    </message>
    <message>
      <source>measured</source>
      <translation>medido</translation>
    </message>
    <message>
      <source>median</source>
      <translation>mediana</translation>
    </message>
    <message>
      <source>median, quantile, percentile, probability, exceedance, e-type, ensemble</source>
      <translation>mediana, quantil, percentil, probabilidade, excedência, e-type, conjunto</translation>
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
      <translation>nome</translation>
    </message>
    <message>
      <source>name and value</source>
      <translation>nome e valor</translation>
    </message>
    <message>
      <source>new model</source>
      <translation>novo modelo</translation>
    </message>
    <message>
      <source>next well, appraisal, infill, planning, rank, sampling design, uncertainty</source>
      <translation>próximo poço, delimitação, adensamento, planejamento, ordem, plano de amostragem, incerteza</translation>
    </message>
    <message>
      <source>no CRS</source>
      <translation>sem SRC</translation>
    </message>
    <message>
      <source>no well constrains it</source>
      <translation>sem controle de poços</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nenhuma</translation>
    </message>
    <message>
      <source>not recorded: they may be static or dynamic</source>
      <translation>de tipo não registrado: podem ser estáticos ou dinâmicos</translation>
    </message>
    <message>
      <source>of the variance is between wells</source>
      <translation>da variância ocorre entre poços</translation>
    </message>
    <message>
      <source>one realization</source>
      <translation>uma realização</translation>
    </message>
    <message>
      <source>open at the edge of the map</source>
      <translation>aberta na borda do mapa</translation>
    </message>
    <message>
      <source>other plausible models</source>
      <translation>outros modelos plausíveis</translation>
    </message>
    <message>
      <source>outside</source>
      <translation>fora</translation>
    </message>
    <message>
      <source>over 1,000</source>
      <translation>mais de 1000</translation>
    </message>
    <message>
      <source>over 99 %</source>
      <translation>mais de 99 %</translation>
    </message>
    <message>
      <source>overestimated</source>
      <translation>superestimado</translation>
    </message>
    <message>
      <source>plain curve</source>
      <translation>curva simples</translation>
    </message>
    <message>
      <source>points</source>
      <translation>pontos</translation>
    </message>
    <message>
      <source>polynomial, drift, residuals, regression, trend surface</source>
      <translation>polinômio, deriva, resíduos, regressão, superfície de tendência</translation>
    </message>
    <message>
      <source>porosity is from the density, with a matrix of {matrix:g} and a fluid of {fluid:g} g/cm³, and 0 in denser rock.</source>
      <translation>porosity vem da densidade, com matriz de {matrix:g} e fluido de {fluid:g} g/cm³, e é 0 em rocha mais densa.</translation>
    </message>
    <message>
      <source>probability, threshold, cutoff, exceedance, order relations</source>
      <translation>probabilidade, limiar, corte, excedência, relações de ordem, indicatriz</translation>
    </message>
    <message>
      <source>q10 and q90 are the estimate ± 1.28 standard deviations, as for Gaussian errors.</source>
      <translation>q10 e q90 são a estimativa ± 1.28 desvios padrão, como para erros gaussianos.</translation>
    </message>
    <message>
      <source>quality control, histogram reproduction, variogram reproduction, ergodic, validation</source>
      <translation>controle de qualidade, reprodução do histograma, reprodução do variograma, ergódico, validação</translation>
    </message>
    <message>
      <source>radians</source>
      <translation>radianos</translation>
    </message>
    <message>
      <source>range on the map, m</source>
      <translation>alcance no mapa, m</translation>
    </message>
    <message>
      <source>realizations</source>
      <translation>realizações</translation>
    </message>
    <message>
      <source>regularized curve</source>
      <translation>curva regularizada</translation>
    </message>
    <message>
      <source>samples</source>
      <translation>amostras</translation>
    </message>
    <message>
      <source>samples with both</source>
      <translation>amostras com ambos</translation>
    </message>
    <message>
      <source>scatter of ln {name}</source>
      <translation>dispersão de ln {name}</translation>
    </message>
    <message>
      <source>scatter of ln {name} in a cell</source>
      <translation>dispersão de ln {name} em uma célula</translation>
    </message>
    <message>
      <source>semivariogram, continuity, robust, local variance, cross-variogram, indicator, gamv</source>
      <translation>semivariograma, continuidade, robusto, variância local, variograma cruzado, indicador, gamv</translation>
    </message>
    <message>
      <source>sequential indicator, sis, categories, lithology, rock type, stochastic</source>
      <translation>sequencial de indicadores, sis, categorias, litologia, tipo de rocha, estocástica</translation>
    </message>
    <message>
      <source>sequential, gaussian, sgs, fft, cosimulation, unconditional, conditional, stochastic, ensemble, geostatistics</source>
      <translation>sequencial, gaussiana, sgs, fft, cossimulação, não condicional, condicional, estocástica, conjunto, geoestatística</translation>
    </message>
    <message>
      <source>set the highest possible value</source>
      <translation>informe o maior valor possível</translation>
    </message>
    <message>
      <source>set the lowest possible value</source>
      <translation>informe o menor valor possível</translation>
    </message>
    <message>
      <source>small values</source>
      <translation>valores pequenos</translation>
    </message>
    <message>
      <source>smaller</source>
      <translation>menores</translation>
    </message>
    <message>
      <source>solid modulus, sonic, density, cross-plot, robust, logs</source>
      <translation>módulo do sólido, sônico, densidade, gráfico cruzado, robusto, perfis</translation>
    </message>
    <message>
      <source>solid {name}, GPa</source>
      <translation>{name} do sólido, GPa</translation>
    </message>
    <message>
      <source>some numbers are drawn from distributions</source>
      <translation>alguns números são sorteados de distribuições</translation>
    </message>
    <message>
      <source>static, by Lacy's general relation</source>
      <translation>estáticos, pela relação geral de Lacy</translation>
    </message>
    <message>
      <source>static, by Lacy's relation for sand</source>
      <translation>estáticos, pela relação de Lacy para areia</translation>
    </message>
    <message>
      <source>static, by Lacy's relation for shale</source>
      <translation>estáticos, pela relação de Lacy para folhelho</translation>
    </message>
    <message>
      <source>static, by the rock file's ratio to the dynamic ones</source>
      <translation>estáticos, pela razão do arquivo de rocha em relação aos dinâmicos</translation>
    </message>
    <message>
      <source>statistics, histogram, normality, outliers, correlation, regression, exploratory</source>
      <translation>estatísticas, histograma, normalidade, valores atípicos, outliers, correlação, regressão, exploratória</translation>
    </message>
    <message>
      <source>stoiip, ooip, giip, grv, reserves, resources, volumetrics, p90, p50, p10, tonnage, grade</source>
      <translation>stoiip, ooip, giip, grv, voip, in place, reservas, recursos, volumetria, p90, p50, p10, tonelagem, teor</translation>
    </message>
    <message>
      <source>stoiip, ooip, giip, grv, reserves, volumetrics, p90, p50, p10, cosimulation, hydrocarbon column</source>
      <translation>voip, vgip, stoiip, reservas, volumetria, p90, p50, p10, cossimulação, coluna de hidrocarboneto</translation>
    </message>
    <message>
      <source>stratigraphic, restore, fold, structure, depth slice</source>
      <translation>estratigráfico, restaurar, dobra, estrutura, fatia de profundidade</translation>
    </message>
    <message>
      <source>strength, ucs, moduli, compaction, subsidence, logs, probability</source>
      <translation>resistência, ucs, módulos, compactação, subsidência, perfis, probabilidade</translation>
    </message>
    <message>
      <source>subsidence</source>
      <translation>subsidência</translation>
    </message>
    <message>
      <source>subsidence is a sum over the map</source>
      <translation>a subsidência é uma soma sobre o mapa</translation>
    </message>
    <message>
      <source>subsidence, depletion, pressure drop, uniaxial</source>
      <translation>subsidência, depleção, queda de pressão, uniaxial</translation>
    </message>
    <message>
      <source>synthetic</source>
      <translation>sintético</translation>
    </message>
    <message>
      <source>taken from the porosity</source>
      <translation>tomado da porosidade</translation>
    </message>
    <message>
      <source>the CRS</source>
      <translation>o SRC</translation>
    </message>
    <message>
      <source>the column {name}</source>
      <translation>a coluna {name}</translation>
    </message>
    <message>
      <source>the default rock</source>
      <translation>a rocha padrão</translation>
    </message>
    <message>
      <source>the elevations in the logs' headers</source>
      <translation>as cotas nos cabeçalhos dos perfis</translation>
    </message>
    <message>
      <source>the entry “{name}” is unknown, missing or not of the right form</source>
      <translation>a entrada “{name}” é desconhecida, está faltando ou não tem a forma correta</translation>
    </message>
    <message>
      <source>the file was cut short</source>
      <translation>o arquivo foi truncado</translation>
    </message>
    <message>
      <source>the fit to laboratory values, {intercept:.4g} exp(−{decay:.4g} φ)</source>
      <translation>o ajuste aos valores de laboratório, {intercept:.4g} exp(−{decay:.4g} φ)</translation>
    </message>
    <message>
      <source>the header's {name}</source>
      <translation>{name} do cabeçalho</translation>
    </message>
    <message>
      <source>the inner half of them average {inner} and the outer half {outer}, and the map reaches far past them</source>
      <translation>a metade interna tem média {inner} e a externa {outer}, e o mapa vai muito além deles</translation>
    </message>
    <message>
      <source>the lengths of the logs</source>
      <translation>os comprimentos dos perfis</translation>
    </message>
    <message>
      <source>the logs' unit of depth</source>
      <translation>a unidade de profundidade dos perfis</translation>
    </message>
    <message>
      <source>the mean of a block needs them</source>
      <translation>a média de um bloco precisa delas</translation>
    </message>
    <message>
      <source>the normal scores of {field}</source>
      <translation>escores normais de {field}</translation>
    </message>
    <message>
      <source>the normal scores of {subject}</source>
      <translation>os escores normais de {subject}</translation>
    </message>
    <message>
      <source>the other fields</source>
      <translation>os outros campos</translation>
    </message>
    <message>
      <source>the output's unit of depth</source>
      <translation>a unidade de profundidade da saída</translation>
    </message>
    <message>
      <source>the raster's value at the average well is greater than on {share:.0f} % of the map, where 50 % would be fair, and the maps allow only for what the raster explains</source>
      <translation>o valor do raster no poço médio é maior que em {share:.0f} % do mapa, quando o imparcial seria 50 %, e os mapas só corrigem o que o raster explica</translation>
    </message>
    <message>
      <source>the relation for carbonate that Chang and others list, 143.8 exp(−6.95 φ)</source>
      <translation>a relação para carbonato listada por Chang e outros, 143.8 exp(−6.95 φ)</translation>
    </message>
    <message>
      <source>the relation of Horsrud for porous shale, 2.922 φ^−0.96</source>
      <translation>a relação de Horsrud para folhelho poroso, 2.922 φ^−0.96</translation>
    </message>
    <message>
      <source>the relation of Lashkaripour and Dusseault for tight shale, 1.001 φ^−1.143</source>
      <translation>a relação de Lashkaripour e Dusseault para folhelho compacto, 1.001 φ^−1.143</translation>
    </message>
    <message>
      <source>the relation of Vernik and others for sandstone, 254 (1 − 2.7 φ)²</source>
      <translation>a relação de Vernik e outros para arenito, 254 (1 − 2.7 φ)²</translation>
    </message>
    <message>
      <source>the residuals</source>
      <translation>os resíduos</translation>
    </message>
    <message>
      <source>the rock scatters about its relations</source>
      <translation>a rocha apresenta dispersão em torno de suas relações</translation>
    </message>
    <message>
      <source>the row of units</source>
      <translation>a linha de unidades</translation>
    </message>
    <message>
      <source>the shares of “scatter” must sum to 1, not {total:.3g}</source>
      <translation>as frações de “scatter” devem somar 1, e não {total:.3g}</translation>
    </message>
    <message>
      <source>the trend</source>
      <translation>a tendência</translation>
    </message>
    <message>
      <source>the values</source>
      <translation>os valores</translation>
    </message>
    <message>
      <source>their commonest category</source>
      <translation>sua categoria mais frequente</translation>
    </message>
    <message>
      <source>their mean</source>
      <translation>sua média</translation>
    </message>
    <message>
      <source>they are unconditional</source>
      <translation>são não condicionais</translation>
    </message>
    <message>
      <source>they average {plain}, but {by_area} when each counts by the area around it</source>
      <translation>sua média é {plain}, mas {by_area} se cada um pesa conforme a área ao seu redor</translation>
    </message>
    <message>
      <source>tops, thickness, net to gross, net pay, interval, formation</source>
      <translation>topos, espessura, razão net/gross, net pay, intervalo, formação</translation>
    </message>
    <message>
      <source>total sill</source>
      <translation>patamar total</translation>
    </message>
    <message>
      <source>trap, spill point, closure, column height, crest, prospect, fill to spill, contact, fault seal</source>
      <translation>trapa, ponto de derrame, fechamento, altura da coluna, crista, prospecto, preenchimento até o derrame, contato, selo de falha</translation>
    </message>
    <message>
      <source>typical error of the median (RMSE)</source>
      <translation>erro típico da mediana (RMSE)</translation>
    </message>
    <message>
      <source>typical error of the plain average</source>
      <translation>erro típico da média simples</translation>
    </message>
    <message>
      <source>ucs, strength, young, poisson, bulk, shear, modulus, compressibility, biot, static, scatter</source>
      <translation>ucs, resistência, young, poisson, volumétrico, cisalhamento, módulo, compressibilidade, biot, estático, dispersão</translation>
    </message>
    <message>
      <source>unconditional</source>
      <translation>não condicional</translation>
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
      <translation>sem pesos</translation>
    </message>
    <message>
      <source>up to {number:,.0f} km</source>
      <translation>até {number:,.0f} km</translation>
    </message>
    <message>
      <source>upscale, coarsen, aggregate, geometric mean, harmonic mean, power mean</source>
      <translation>upscaling, transferência de escala, engrossar, agregar, média geométrica, média harmônica, média de potência</translation>
    </message>
    <message>
      <source>upscale, downscale, regularization, deconvolution, gammabar, dispersion variance, scale, block</source>
      <translation>upscaling, downscaling, regularização, deconvolução, gama barra, variância de dispersão, escala, bloco</translation>
    </message>
    <message>
      <source>used</source>
      <translation>usado</translation>
    </message>
    <message>
      <source>value</source>
      <translation>valor</translation>
    </message>
    <message>
      <source>variance of estimating the one by the other</source>
      <translation>variância de estimação de um pelo outro</translation>
    </message>
    <message>
      <source>vertical</source>
      <translation>vertical</translation>
    </message>
    <message>
      <source>weights, cell, voronoi, thiessen, polygons, sampling bias</source>
      <translation>desagrupamento, pesos, célula, voronoi, thiessen, polígonos, viés de amostragem</translation>
    </message>
    <message>
      <source>wells</source>
      <translation>poços</translation>
    </message>
    <message>
      <source>wells hidden and predicted</source>
      <translation>poços ocultados e previstos</translation>
    </message>
    <message>
      <source>wells, declustered</source>
      <translation>poços, desagrupados</translation>
    </message>
    <message>
      <source>you asked for them</source>
      <translation>você as pediu</translation>
    </message>
    <message>
      <source>{band} has no contours: it holds only NoData.</source>
      <translation>{band} não tem curvas de contorno: contém apenas NoData.</translation>
    </message>
    <message>
      <source>{band} has no contours: it runs only from {low:g} to {high:g}.</source>
      <translation>{band} não tem curvas de contorno: vai apenas de {low:g} a {high:g}.</translation>
    </message>
    <message>
      <source>{band} holds facies, whose codes have no order to contour. Choose the probability of one in a summary.</source>
      <translation>{band} contém fácies, cujos códigos não têm ordem para traçar curvas. Escolha a probabilidade de uma em um resumo.</translation>
    </message>
    <message>
      <source>{band} is {value} in every cell. Check that the threshold is in the property's unit.</source>
      <translation>{band} é {value} em todas as células. Verifique se o limiar está na unidade da propriedade.</translation>
    </message>
    <message>
      <source>{choice} Left out: {names}.</source>
      <translation>{choice} Descartado: {names}.</translation>
    </message>
    <message>
      <source>{count:,} of {total:,} wells lie {distance} outside the area that {crs} is meant for. {remedy}</source>
      <translation>{count:,} de {total:,} poços ficam {distance} fora da área de uso de {crs}. {remedy}</translation>
    </message>
    <message>
      <source>{count} Without: {names}.</source>
      <translation>{count} Sem dados: {names}.</translation>
    </message>
    <message>
      <source>{count} lines were left out as titles, notes or totals: lines {lines}.</source>
      <translation>{count} linhas foram descartadas como títulos, notas ou totais: as linhas {lines}.</translation>
    </message>
    <message>
      <source>{count} of {total} classes rest on under {fewest} pairs, or outrun the wells, and are marked as unreliable.</source>
      <translation>{count} de {total} classes se apoiam em menos de {fewest} pares, ou vão além dos poços, e são marcadas como não confiáveis.</translation>
    </message>
    <message>
      <source>{count} realizations are too few for reliable probabilities. Simulate 100 or more.</source>
      <translation>{count} realizações não bastam para probabilidades confiáveis. Simule 100 ou mais.</translation>
    </message>
    <message>
      <source>{count} variogram models were given. The most likely is: {model}</source>
      <translation>Foram informados {count} modelos de variograma. O mais provável é: {model}</translation>
    </message>
    <message>
      <source>{crs} gives no true areas here, so each cell counts by its area on the ground.</source>
      <translation>{crs} não dá áreas reais aqui, então cada célula conta pela sua área no terreno.</translation>
    </message>
    <message>
      <source>{crs} stretches areas here by up to {percent:+.1f} %, and so will the simulator its volumes.</source>
      <translation>{crs} distorce as áreas aqui em até {percent:+.1f} %, e o simulador distorcerá igualmente os seus volumes.</translation>
    </message>
    <message>
      <source>{crs} stretches distances here by up to {percent:+.1f} %, so ranges and cell sizes are not true lengths. Reproject to a CRS that suits the place, such as its UTM zone.</source>
      <translation>{crs} distorce as distâncias aqui em até {percent:+.1f} %; alcances e tamanhos de célula não são comprimentos reais. Reprojete para um SRC adequado ao local, como a sua zona UTM.</translation>
    </message>
    <message>
      <source>{decision} Going by {source} it would be in {unit}. Check it, and state the right unit: in a LAS header, or at the end of a column's name, as in _m or _ft.</source>
      <translation>{decision} Segundo {source}, estaria em {unit}. Verifique e informe a unidade correta: no cabeçalho LAS, ou no fim do nome da coluna, como em _m ou _ft.</translation>
    </message>
    <message>
      <source>{fields}: simulated together</source>
      <translation>{fields}: simulados em conjunto</translation>
    </message>
    <message>
      <source>{field} has no value.</source>
      <translation>{field} não tem valor.</translation>
    </message>
    <message>
      <source>{field} is not a number, as in {examples}.</source>
      <translation>{field} não é um número, como em {examples}.</translation>
    </message>
    <message>
      <source>{field} is not used in the wells that have no thickness: {where}.</source>
      <translation>{field} não é usado nos poços sem espessura: {where}.</translation>
    </message>
    <message>
      <source>{field} is read as signed degrees, from {names}.</source>
      <translation>{field} é lido como graus com sinal, a partir de {names}.</translation>
    </message>
    <message>
      <source>{field} is taken as a share of the rock, at most {most:g}.</source>
      <translation>{field} é tomado como uma proporção da rocha, no máximo {most:g}.</translation>
    </message>
    <message>
      <source>{field} is taken as pore compressibility in 1/MPa. If it is in 1/bar or 1/psi, convert it first.</source>
      <translation>{field} é tomado como compressibilidade de poros em 1/MPa. Se estiver em 1/bar ou 1/psi, converta antes.</translation>
    </message>
    <message>
      <source>{field} is {marker}, which is taken to mean missing. If it is a real value, change the missing-value markers.</source>
      <translation>{field} é {marker}, interpretado como ausente. Se for um valor real, altere os marcadores de valor ausente.</translation>
    </message>
    <message>
      <source>{field} is {marker}, which looks like a missing-value marker and lies far from all other values. If it is a real value, set the markers (MISSING_VALUES) to none.</source>
      <translation>{field} é {marker}, que parece um marcador de valor ausente e está longe de todos os demais valores. Se for um valor real, digite none nos marcadores (MISSING_VALUES).</translation>
    </message>
    <message>
      <source>{field} is {value:g} in every well, so there is nothing to simulate. Leave it out, or give it as a number or a distribution.</source>
      <translation>{field} vale {value:g} em todos os poços; logo, não há o que simular. Omita-o, ou informe-o como número ou distribuição.</translation>
    </message>
    <message>
      <source>{field} less a trend ({form})</source>
      <translation>{field} menos uma tendência ({form})</translation>
    </message>
    <message>
      <source>{field} seems to mix percent and fractions. These values are 1 or less: {count} of {total} ({where}). Bring them all to one unit.</source>
      <translation>{field} parece misturar porcentagens e frações. Estes valores são 1 ou menos: {count} de {total} ({where}). Passe todos para a mesma unidade.</translation>
    </message>
    <message>
      <source>{field}: automatic variogram fit</source>
      <translation>{field}: ajuste automático do variograma</translation>
    </message>
    <message>
      <source>{field}: check of the realizations</source>
      <translation>{field}: verificação das realizações</translation>
    </message>
    <message>
      <source>{field}: cross-validation</source>
      <translation>{field}: validação cruzada</translation>
    </message>
    <message>
      <source>{field}: declustering</source>
      <translation>{field}: desagrupamento</translation>
    </message>
    <message>
      <source>{field}: median and probability maps</source>
      <translation>{field}: mapas de mediana e probabilidade</translation>
    </message>
    <message>
      <source>{field}: normal scores</source>
      <translation>{field}: escores normais</translation>
    </message>
    <message>
      <source>{field}: trend and residuals</source>
      <translation>{field}: tendência e resíduos</translation>
    </message>
    <message>
      <source>{field}: variogram by genetic search</source>
      <translation>{field}: variograma por busca genética</translation>
    </message>
    <message>
      <source>{field}: variogram by restricted likelihood</source>
      <translation>{field}: variograma por verossimilhança restrita</translation>
    </message>
    <message>
      <source>{field}: variogram by weighted least squares</source>
      <translation>{field}: variograma por mínimos quadrados ponderados</translation>
    </message>
    <message>
      <source>{field}: variogram through the local variance</source>
      <translation>{field}: variograma pela variância local</translation>
    </message>
    <message>
      <source>{field}: what the wells say</source>
      <translation>{field}: o que dizem os poços</translation>
    </message>
    <message>
      <source>{field}: where to drill next</source>
      <translation>{field}: onde perfurar o próximo poço</translation>
    </message>
    <message>
      <source>{field}: {problem}</source>
      <translation>{field}: {problem}</translation>
    </message>
    <message>
      <source>{file} With neither, the model is fitted.</source>
      <translation>{file} Sem nenhum dos dois, o modelo é ajustado.</translation>
    </message>
    <message>
      <source>{first} and {second} have different layers. Simulate both with the same Z limits and layers.</source>
      <translation>{first} e {second} têm camadas diferentes. Simule ambos com os mesmos limites de Z e camadas.</translation>
    </message>
    <message>
      <source>{first} and {second} were simulated apart, but their fields have a correlation of {correlation:.2f} in {wells} wells. P50 may be biased and the range wrong. Simulate them together with cosimulate.</source>
      <translation>{first} e {second} foram simulados separadamente, mas seus campos têm correlação de {correlation:.2f} em {wells} poços. O P50 pode estar enviesado e a faixa de variação, errada. Simule-os juntos com cosimulate.</translation>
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
      <translation>{keyword} contém {field}.</translation>
    </message>
    <message>
      <source>{keyword} takes whole numbers. Choose a stack of facies or regions.</source>
      <translation>{keyword} aceita números inteiros. Escolha uma pilha de fácies ou regiões.</translation>
    </message>
    <message>
      <source>{kind} is the curve {name}, in {unit}.</source>
      <translation>{kind} é a curva {name}, em {unit}.</translation>
    </message>
    <message>
      <source>{kind} is the field {name}.</source>
      <translation>{kind} é o campo {name}.</translation>
    </message>
    <message>
      <source>{kind} takes {count} numbers, and {name} has “{text}”. Put a comma and a space between them.</source>
      <translation>{kind} leva {count} números, e {name} tem “{text}”. Separe-os com uma vírgula e um espaço.</translation>
    </message>
    <message>
      <source>{label} (layer units; meters for a layer in degrees)</source>
      <translation>{label} (unidades da camada; metros se estiver em graus)</translation>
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
      <translation>{label} (unidades da entrada)</translation>
    </message>
    <message>
      <source>{label} (units of the model)</source>
      <translation>{label} (unidades do modelo)</translation>
    </message>
    <message>
      <source>{label} as a raster or stack</source>
      <translation>{label} como raster ou pilha</translation>
    </message>
    <message>
      <source>{layer} has no map called {name}. It holds: {names}.</source>
      <translation>{layer} não tem mapa chamado {name}. Contém: {names}.</translation>
    </message>
    <message>
      <source>{left_out}: {count:,} of {total:,}. They have no neighbor in reach or on their side of the faults, too few to fix the trend, or no value in a raster that was given.</source>
      <translation>{left_out}: {count:,} de {total:,}. Não têm vizinho no raio de busca ou do seu lado das falhas, têm poucos para determinar a tendência, ou não têm valor em um raster informado.</translation>
    </message>
    <message>
      <source>{low:g} or more</source>
      <translation>{low:g} ou mais</translation>
    </message>
    <message>
      <source>{low:g} to {high:g}</source>
      <translation>{low:g} a {high:g}</translation>
    </message>
    <message>
      <source>{marker} is not the declared null, and was taken as one.</source>
      <translation>{marker} não é o nulo declarado, mas foi considerado nulo.</translation>
    </message>
    <message>
      <source>{message} Wells: {count} ({names}).</source>
      <translation>{message} Poços: {count} ({names}).</translation>
    </message>
    <message>
      <source>{more} In any CRS.</source>
      <translation>{more} Em qualquer SRC.</translation>
    </message>
    <message>
      <source>{names} are taken as offsets from the well heads.</source>
      <translation>{names} são tomados como deslocamentos a partir das cabeças de poço.</translation>
    </message>
    <message>
      <source>{names} is taken as depth below sea level, though it would fit above it too. If it counts upward, call it elevation.</source>
      <translation>{names} é tomado como profundidade abaixo do nível do mar, embora também caiba acima dele. Se cresce para cima, chame-o de cota.</translation>
    </message>
    <message>
      <source>{names} were simulated with one seed, so they share their random numbers. That fakes a correlation, and the range of their product is too wide. Give each its own seed.</source>
      <translation>As pilhas {names} foram simuladas com a mesma semente e compartilham seus números aleatórios. Isso cria uma correlação falsa, e a faixa do produto fica larga demais. Dê a cada uma sua semente.</translation>
    </message>
    <message>
      <source>{names} were simulated with one seed. Their realizations are paired out of step, so that they share no random numbers.</source>
      <translation>As pilhas {names} foram simuladas com a mesma semente. Suas realizações são pareadas com defasagem, para não compartilharem números aleatórios.</translation>
    </message>
    <message>
      <source>{name} against porosity</source>
      <translation>{name} contra porosidade</translation>
    </message>
    <message>
      <source>{name} at or above {cutoff}</source>
      <translation>{name} a partir de {cutoff}</translation>
    </message>
    <message>
      <source>{name} averages over a window, and rises more slowly than the variogram. Do not match the curve to it.</source>
      <translation>{name} faz a média em uma janela e sobe mais devagar que o variograma. Não ajuste a curva aos seus pontos.</translation>
    </message>
    <message>
      <source>{name} both rises and falls with porosity</source>
      <translation>{name} sobe e também desce com a porosidade</translation>
    </message>
    <message>
      <source>{name} cannot be of type {kind}. Did you mean its attribute {part}?</source>
      <translation>{name} não pode ser do tipo {kind}. Você quis dizer o atributo {part}?</translation>
    </message>
    <message>
      <source>{name} cannot be of type {kind}. The function's help says what it takes.</source>
      <translation>{name} não pode ser do tipo {kind}. A ajuda da função diz o que ela aceita.</translation>
    </message>
    <message>
      <source>{name} cannot be read. {problem}</source>
      <translation>Não é possível ler {name}. {problem}</translation>
    </message>
    <message>
      <source>{name} could not be opened: {value}. Check the path, and that QGIS can open it as a layer.</source>
      <translation>Não foi possível abrir {name}: {value}. Verifique o caminho e se o QGIS consegue abri-lo como camada.</translation>
    </message>
    <message>
      <source>{name} has no value on the grid of the others. Check its extent and CRS.</source>
      <translation>{name} não tem valor na grade dos demais. Verifique sua extensão e seu SRC.</translation>
    </message>
    <message>
      <source>{name} has other bands than before. Choose again.</source>
      <translation>{name} tem bandas diferentes das de antes. Escolha de novo.</translation>
    </message>
    <message>
      <source>{name} holds a marker such as -999.25, which is taken as NoData.</source>
      <translation>{name} contém um marcador como -999.25, considerado NoData.</translation>
    </message>
    <message>
      <source>{name} holds blocks and no record of how much of each is filled, so those at its edge count whole. Make the blocks again.</source>
      <translation>{name} contém blocos sem registro de quanto cada um está preenchido, então os da borda contam inteiros. Crie os blocos de novo.</translation>
    </message>
    <message>
      <source>{name} holds facies. To count some facies only, give them as CUTOFF_RASTER.</source>
      <translation>{name} contém fácies. Para contar só algumas fácies, informe-as em CUTOFF_RASTER.</translation>
    </message>
    <message>
      <source>{name} holds finished maps, so only its {band} is used, with no uncertainty.</source>
      <translation>{name} contém mapas finais; só se usa {band}, sem incerteza.</translation>
    </message>
    <message>
      <source>{name} holds several maps, and only the first is used. Give one map, such as a median.</source>
      <translation>{name} contém vários mapas, e só o primeiro é usado. Informe um só mapa, como uma mediana.</translation>
    </message>
    <message>
      <source>{name} is about {median:.3g} in the wells, so it is taken as percent and divided by 100.</source>
      <translation>{name} é cerca de {median:.3g} nos poços; os valores são considerados porcentagem e divididos por 100.</translation>
    </message>
    <message>
      <source>{name} is converted to {unit}, times {factor:.6g}.</source>
      <translation>Converte-se {name} para {unit}, multiplicando por {factor:.6g}.</translation>
    </message>
    <message>
      <source>{name} is drawn from its distribution, so {value:g} is not used.</source>
      <translation>{name} é sorteado de sua distribuição; {value:g} não é usado.</translation>
    </message>
    <message>
      <source>{name} is drawn, but changes none of these results. SOLID_M sets M and the default UCS, and SOLID_K and SOLID_G set the rest.</source>
      <translation>{name} é sorteado, mas não altera nenhum destes resultados. SOLID_M define M e a UCS padrão, e SOLID_K e SOLID_G definem o resto.</translation>
    </message>
    <message>
      <source>{name} is given both as a field and as a number. Leave one of them empty.</source>
      <translation>{name} foi informado como campo e como número. Deixe um dos dois vazio.</translation>
    </message>
    <message>
      <source>{name} is given both as a map and as a distribution. Only a number can be drawn, so leave one out.</source>
      <translation>{name} foi informado como mapa e como distribuição. Só um número pode ser sorteado; omita um dos dois.</translation>
    </message>
    <message>
      <source>{name} is given both as a number and as a raster. Leave one of them empty.</source>
      <translation>{name} consta como número e como raster. Deixe um deles vazio.</translation>
    </message>
    <message>
      <source>{name} is given twice.</source>
      <translation>{name} foi informado duas vezes.</translation>
    </message>
    <message>
      <source>{name} is in percent, and is divided by 100.</source>
      <translation>{name} está em porcentagem, e os valores são divididos por 100.</translation>
    </message>
    <message>
      <source>{name} is not fitted: that takes {fewest} laboratory values, and there are {count}.</source>
      <translation>{name} não é ajustada: são necessários {fewest} valores de laboratório, e há {count}.</translation>
    </message>
    <message>
      <source>{name} is not plausible in any known unit. It is kept in its own field only.</source>
      <translation>{name} não é plausível em nenhuma unidade conhecida. Fica apenas em seu próprio campo.</translation>
    </message>
    <message>
      <source>{name} is not plausible in {unit}: its median is {value:g}. Convert it, or end the field's name in its unit, such as _psi.</source>
      <translation>{name} não é plausível em {unit}: sua mediana é {value:g}. Converta os valores, ou termine o nome do campo com sua unidade, como _psi.</translation>
    </message>
    <message>
      <source>{name} is read in {unit}. If it is in degrees, put (deg) as its unit.</source>
      <translation>{name} é lido em {unit}. Se estiver em graus, ponha (deg) como sua unidade.</translation>
    </message>
    <message>
      <source>{name} is “{text}”, which is no number, no field of the samples, and no column or formation in a table of tops.</source>
      <translation>{name} é “{text}”, que não é número, campo das amostras, nem coluna ou formação de uma tabela de topos.</translation>
    </message>
    <message>
      <source>{name} may be a height above the ground or above the sea. Check the elevations, and name a column of elevations as {parameter}.</source>
      <translation>{name} pode ser uma altura acima do terreno ou do mar. Verifique as cotas e informe uma coluna de cotas em {parameter}.</translation>
    </message>
    <message>
      <source>{name} must be a finite number, of a size between 1e-30 and 1e30. Leave it empty for the default.</source>
      <translation>{name} deve ser um número finito, de magnitude entre 1e-30 e 1e30. Deixe vazio para usar o padrão.</translation>
    </message>
    <message>
      <source>{name} must be a map, and it has layers. Choose a 2-D raster or stack.</source>
      <translation>{name} deve ser um mapa, e tem camadas. Escolha um raster ou pilha 2D.</translation>
    </message>
    <message>
      <source>{name} must be above 0 and at most 25, and it runs from {low:g} to {high:g}. Check its unit: the volume factor is reservoir over surface volume, and density is in t/m³.</source>
      <translation>{name} deve ser maior que 0 e no máximo 25, e vai de {low:g} a {high:g}. Verifique sua unidade: o fator volume é o volume no reservatório sobre o volume na superfície, e a densidade é em t/m³.</translation>
    </message>
    <message>
      <source>{name} must be the path of a file, and cannot be {path}.</source>
      <translation>{name} deve ser o caminho de um arquivo, e não pode ser {path}.</translation>
    </message>
    <message>
      <source>{name} needs {needed}. Give that too, as a number or a raster.</source>
      <translation>{name} exige {needed}. Informe isso também, como número ou raster.</translation>
    </message>
    <message>
      <source>{name} of “{entry}” must be from {low:g} to {high:g}, not {value:g}</source>
      <translation>{name} de “{entry}” deve estar entre {low:g} e {high:g}, e não {value:g}</translation>
    </message>
    <message>
      <source>{name} reaches {high:.3g}, so it is taken as percent and divided by 100.</source>
      <translation>{name} chega a {high:.3g}; os valores são considerados porcentagem e divididos por 100.</translation>
    </message>
    <message>
      <source>{name} runs from {low:g} to {high:g}, which is neither a fraction nor a percentage. Check the input.</source>
      <translation>{name} vai de {low:g} a {high:g}, o que não é fração nem porcentagem. Verifique a entrada.</translation>
    </message>
    <message>
      <source>{name} seems to hold elevations above the sea. Subtract it from the ground's elevation to get depths.</source>
      <translation>{name} parece conter elevações acima do mar. Subtraia-o da elevação do terreno para obter profundidades.</translation>
    </message>
    <message>
      <source>{name} was converted from {stated} to {unit}.</source>
      <translation>A curva {name} foi convertida de {stated} para {unit}.</translation>
    </message>
    <message>
      <source>{name} was kept, since it is your own or belongs to another file. QGIS may apply it to {output} too. If that is wrong, give the output another name.</source>
      <translation>{name} foi mantido, pois é seu ou pertence a outro arquivo. O QGIS pode aplicá-lo também a {output}. Se isso estiver errado, dê outro nome à saída.</translation>
    </message>
    <message>
      <source>{name} was left out. {problem}</source>
      <translation>{name} foi descartado. {problem}</translation>
    </message>
    <message>
      <source>{name}, layer {number}</source>
      <translation>{name}, camada {number}</translation>
    </message>
    <message>
      <source>{name}: realization {number}.</source>
      <translation>{name}: realização {number}.</translation>
    </message>
    <message>
      <source>{other} and {own} may not name wells, but no other columns match. Check that each well got its own rows, and call both columns well.</source>
      <translation>{other} e {own} podem não nomear poços, mas nenhuma outra coluna coincide. Verifique se cada poço recebeu suas próprias linhas, e chame as duas colunas de well.</translation>
    </message>
    <message>
      <source>{path} cannot be replaced while it is open. Close it, in QGIS or in another program, or give the output another name.</source>
      <translation>{path} não pode ser substituído enquanto estiver aberto. Feche-o, no QGIS ou em outro programa, ou dê outro nome à saída.</translation>
    </message>
    <message>
      <source>{path} cannot be replaced while it is open. Remove these layers from the project: {layers}. Close it in any other program too, or give the output another name.</source>
      <translation>{path} não pode ser substituído enquanto estiver aberto. Remova estas camadas do projeto: {layers}. Feche-o também em qualquer outro programa, ou dê outro nome à saída.</translation>
    </message>
    <message>
      <source>{path} cannot be used. {problem}</source>
      <translation>Não é possível usar {path}. {problem}</translation>
    </message>
    <message>
      <source>{path} could not be opened: {reason}.</source>
      <translation>Não foi possível abrir {path}: {reason}.</translation>
    </message>
    <message>
      <source>{path} could not be written: {reason}. Check that the disk has room, that the folder is writable, and that no other program has the file open.</source>
      <translation>Não foi possível gravar {path}: {reason}. Verifique se há espaço em disco, se a pasta permite gravação e se o arquivo não está aberto em outro programa.</translation>
    </message>
    <message>
      <source>{path} has been deleted or moved. Make it again, or repair the layer's source.</source>
      <translation>{path} foi apagado ou movido. Crie-o de novo, ou repare a fonte da camada.</translation>
    </message>
    <message>
      <source>{path} has been replaced since it was loaded. Remove the layer and add it again.</source>
      <translation>{path} foi substituído desde que foi carregado. Remova a camada e adicione-a de novo.</translation>
    </message>
    <message>
      <source>{path} has changed since this result was written to it. Read it again.</source>
      <translation>{path} mudou depois que este resultado foi gravado. Leia-o de novo.</translation>
    </message>
    <message>
      <source>{path} has format {found}, and this version reads format {known}. Update WellGrid.</source>
      <translation>{path} tem o formato {found}, e esta versão lê o formato {known}. Atualize o WellGrid.</translation>
    </message>
    <message>
      <source>{path} has no raster bands. Choose a GeoTIFF or another plain raster.</source>
      <translation>{path} não tem bandas raster. Escolha um GeoTIFF ou outro raster simples.</translation>
    </message>
    <message>
      <source>{path} holds finished maps, not realizations. Choose a realization stack.</source>
      <translation>{path} contém mapas finais, não realizações. Escolha uma pilha de realizações.</translation>
    </message>
    <message>
      <source>{path} holds other layers, so the output is its table {table}. Layers kept: {count}.</source>
      <translation>{path} contém outras camadas, então a saída é a sua tabela {table}. Camadas mantidas: {count}.</translation>
    </message>
    <message>
      <source>{path} is a folder or a device. Give the name of a file.</source>
      <translation>{path} é uma pasta ou um dispositivo. Informe o nome de um arquivo.</translation>
    </message>
    <message>
      <source>{path} is an input of this run. Give the output another name.</source>
      <translation>{path} é uma entrada desta execução. Dê outro nome à saída.</translation>
    </message>
    <message>
      <source>{path} is not a file of rock constants. Compare it with one that calibraterock wrote.</source>
      <translation>{path} não é um arquivo de constantes da rocha. Compare-o com um gravado por calibraterock.</translation>
    </message>
    <message>
      <source>{path} is not a file of rock constants: {reason}. Compare it with one that calibraterock wrote.</source>
      <translation>{path} não é um arquivo de constantes de rocha: {reason}. Compare-o com um gravado por calibraterock.</translation>
    </message>
    <message>
      <source>{path} is rotated or mirrored. Warp it to a north-up grid first.</source>
      <translation>{path} está rotacionado ou espelhado. Reprojete-o antes para uma grade com o norte para cima.</translation>
    </message>
    <message>
      <source>{path} needs a file {name}, and the one that is there is not its own. Give the output another name.</source>
      <translation>{path} precisa de um arquivo {name}, e o que existe não lhe pertence. Dê outro nome à saída.</translation>
    </message>
    <message>
      <source>{path} would be a CSV file. Give it a name that ends in .csv.</source>
      <translation>{path} seria um arquivo CSV. Dê a ele um nome que termine em .csv.</translation>
    </message>
    <message>
      <source>{path} would be a GeoTIFF. Give it a name that ends in .tif.</source>
      <translation>{path} seria um GeoTIFF. Dê-lhe um nome terminado em .tif.</translation>
    </message>
    <message>
      <source>{path} would be a table, which a shapefile cannot be. Use .csv or .gpkg.</source>
      <translation>{path} seria uma tabela, o que um shapefile não pode ser. Use .csv ou .gpkg.</translation>
    </message>
    <message>
      <source>{path} would be replaced, and may be your own. Choose an empty folder for {name}.</source>
      <translation>{path} seria substituído, e pode ser seu. Escolha uma pasta vazia para {name}.</translation>
    </message>
    <message>
      <source>{percent:.1f} % of the rock lies in blocks that are left inactive. Smaller blocks would keep more.</source>
      <translation>{percent:.1f} % da rocha está em blocos que ficam inativos. Blocos menores preservariam mais.</translation>
    </message>
    <message>
      <source>{picks} and {samples} are taken to have the same unit, though only one names it. To have the picks converted, end both names in their units, as in _ft and _m.</source>
      <translation>Supõe-se que {picks} e {samples} têm a mesma unidade, embora só um a indique. Para converter as marcações, termine os dois nomes com suas unidades, como _ft e _m.</translation>
    </message>
    <message>
      <source>{picks} counts from sea level, and {samples} seems not to. Name the samples' elevation or depth below sea level as PICKED_IN.</source>
      <translation>{picks} é medido a partir do nível do mar, e {samples} parece que não. Informe em PICKED_IN a cota das amostras ou sua profundidade abaixo do nível do mar.</translation>
    </message>
    <message>
      <source>{picks} is given the sign of {samples}, which is the opposite.</source>
      <translation>{picks} recebe o sinal de {samples}, que é o oposto.</translation>
    </message>
    <message>
      <source>{plan} Layers: {layers}, each {thickness} thick, with the first starting at Z = {z}.</source>
      <translation>{plan} Camadas: {layers}, cada uma com {thickness} de espessura, e a primeira começa em Z = {z}.</translation>
    </message>
    <message>
      <source>{problem} The samples are kept with no position.</source>
      <translation>{problem} As amostras são mantidas sem posição.</translation>
    </message>
    <message>
      <source>{program} writes the limits of ZMAP+ either at the outer nodes or half a cell beyond them. They were taken to be {place}.</source>
      <translation>O {program} grava os limites do ZMAP+ nos nós externos ou meia célula além. Foram tomados {place}.</translation>
    </message>
    <message>
      <source>{quantile} of {field}</source>
      <translation>{quantile} de {field}</translation>
    </message>
    <message>
      <source>{quantity}, by cutoff</source>
      <translation>{quantity}, por corte</translation>
    </message>
    <message>
      <source>{quantity}: 80 % of the realizations lie between {low} and {high}.</source>
      <translation>{quantity}: 80 % das realizações ficam entre {low} e {high}.</translation>
    </message>
    <message>
      <source>{samples} samples share a position with another and were merged to {what}, leaving {merged} in their place: {where}.{hint}</source>
      <translation>{samples} amostras têm a mesma posição de outra e foram fundidas em {what}, restando {merged} em seu lugar: {where}.{hint}</translation>
    </message>
    <message>
      <source>{second} against {field}</source>
      <translation>{second} contra {field}</translation>
    </message>
    <message>
      <source>{shape} needs {name}= after its ranges.</source>
      <translation>{shape} exige {name}= após os alcances.</translation>
    </message>
    <message>
      <source>{share:.0f} % of Gaussian fields at these wells depart as far or further.</source>
      <translation>{share:.0f} % dos campos gaussianos nestes poços se afastam tanto ou mais.</translation>
    </message>
    <message>
      <source>{share:.0f} % of the map is extrapolated, far outside the wells or cut off from them. Cross-validation cannot test that part, and if the wells were drilled on the best ground it is too optimistic. OUTPUT_CONSTRAINT shows where. {remedy}</source>
      <translation>{share:.0f} % do mapa é extrapolado, muito fora dos poços ou isolado deles. A validação cruzada não pode testar essa parte, e se os poços foram perfurados na melhor área ela é otimista demais. OUTPUT_CONSTRAINT mostra onde. {remedy}</translation>
    </message>
    <message>
      <source>{share:.0f} % of the map is extrapolated, which draws the new wells there. If not all of it matters, give a boundary.</source>
      <translation>{share:.0f} % do mapa é extrapolado, o que atrai os poços novos para lá. Se nem tudo importa, informe um limite.</translation>
    </message>
    <message>
      <source>{share:.0f} % of the map lies outside the wells, where the trend is extrapolated and cannot be tested. A boundary would keep the map to the drilled area.</source>
      <translation>{share:.0f} % do mapa fica fora da área dos poços, onde a tendência é extrapolada e não pode ser testada. Um limite restringiria o mapa à área perfurada.</translation>
    </message>
    <message>
      <source>{share:.0f} % of the volume lies outside the wells, where the maps are extrapolated and P90 to P10 may miss the truth. {advice}{limit}</source>
      <translation>{share:.0f} % do volume fica fora dos poços, onde os mapas são extrapolados e o intervalo de P90 a P10 pode não conter o valor real. {advice}{limit}</translation>
    </message>
    <message>
      <source>{share:.3g} % of the cells have no facies, and are NoData.</source>
      <translation>{share:.3g} % das células não têm fácies e ficam como NoData.</translation>
    </message>
    <message>
      <source>{share:.3g} % of the cells have no pores, so their Cp is NoData.</source>
      <translation>{share:.3g} % das células não têm poros; seu Cp é NoData.</translation>
    </message>
    <message>
      <source>{share:.3g} % of the cells hold a marker such as -999.25, and are NoData.</source>
      <translation>{share:.3g} % das células contêm um marcador como -999.25 e ficam como NoData.</translation>
    </message>
    <message>
      <source>{share:.3g} % of the porosities lie outside {low:g} to {high:g}, on which the rock constants were calibrated. There the results are extrapolated. Calibrate on logs that cover them.</source>
      <translation>{share:.3g} % das porosidades ficam fora de {low:g} a {high:g}, onde as constantes de rocha foram calibradas. Ali os resultados são extrapolados. Calibre com perfis que as abranjam.</translation>
    </message>
    <message>
      <source>{share:.3g} % of the porosities lie outside {low:g} to {high:g}, the range of {source}. There UCS is extrapolated.</source>
      <translation>{share:.3g} % das porosidades estão fora da faixa de {low:g} a {high:g}, em que vale {source}. Ali a UCS é extrapolada.</translation>
    </message>
    <message>
      <source>{share} of the volume lies outside the outline of the wells.</source>
      <translation>{share} do volume fica fora da envoltória dos poços.</translation>
    </message>
    <message>
      <source>{shown} of {count} realizations</source>
      <translation>{shown} de {count} realizações</translation>
    </message>
    <message>
      <source>{size}</source>
      <translation>{size}</translation>
    </message>
    <message>
      <source>{subject}: contours of {band}</source>
      <translation>{subject}: curvas de {band}</translation>
    </message>
    <message>
      <source>{subject}: save as</source>
      <translation>{subject}: salvar como</translation>
    </message>
    <message>
      <source>{subject}: {message}</source>
      <translation>{subject}: {message}</translation>
    </message>
    <message>
      <source>{table} are matched to wells where {other} equals {own}.</source>
      <translation>{table}: associam-se aos poços onde {other} é igual a {own}.</translation>
    </message>
    <message>
      <source>{table} have no column that holds the wells' names, such as {names}. Add one, or check that they are spelled alike.</source>
      <translation>{table}: nenhuma coluna contém os nomes dos poços, como {names}. Acrescente uma, ou verifique se estão escritos da mesma forma.</translation>
    </message>
    <message>
      <source>{table} left out because several wells share their name: {names}. Give each well's UWI or API number on both sides.</source>
      <translation>{table} que ficam de fora porque vários poços compartilham o nome: {names}. Informe o UWI ou o número API de cada poço nos dois lados.</translation>
    </message>
    <message>
      <source>{table} left out for matching no well: {count}, in {wells} wells ({names}).</source>
      <translation>{table} que ficam de fora por não corresponderem a nenhum poço: {count}, em {wells} poços ({names}).</translation>
    </message>
    <message>
      <source>{table} name no well, and are taken to be of {name}.</source>
      <translation>{table}: não nomeiam nenhum poço, e supõe-se que são de {name}.</translation>
    </message>
    <message>
      <source>{table} were found for {count} of {total} wells.</source>
      <translation>{table}: há dados para {count} de {total} poços.</translation>
    </message>
    <message>
      <source>{text} is impossible. {reason}</source>
      <translation>{text} é impossível. {reason}</translation>
    </message>
    <message>
      <source>{text} is in percent, but one of its numbers looks like a fraction.</source>
      <translation>{text} está em porcentagem, mas um de seus números parece uma fração.</translation>
    </message>
    <message>
      <source>{text} is truncated to {limits}, which leaves out {share:.2g} % of it.</source>
      <translation>{text} é truncada a valores de {limits}, o que deixa de fora {share:.2g} %.</translation>
    </message>
    <message>
      <source>{times:.0f}</source>
      <translation>{times:.0f}</translation>
    </message>
    <message>
      <source>{top} and {base} are taken as each formation's top and base. If they are not, choose TOPS_DEPTH_FIELD.</source>
      <translation>{top} e {base} são tomados como o topo e a base de cada formação. Se não forem, escolha TOPS_DEPTH_FIELD.</translation>
    </message>
    <message>
      <source>{total:,} samples were averaged to {count:,}, one for each well and {thickness} of Z. The results are for that thickness, and vary less than the logs.</source>
      <translation>{total:,} amostras foram reduzidas a {count:,} médias, uma por poço e por {thickness} de Z. Os resultados valem para essa espessura e variam menos que os perfis.</translation>
    </message>
    <message>
      <source>~Curve and the labels on the ~A line, {labels}, give the curves in different orders. {verdict}</source>
      <translation>~Curve e os rótulos da linha ~A, {labels}, dão as curvas em ordens diferentes. {verdict}</translation>
    </message>
    <message>
      <source>“{name}” is no relation for UCS. Choose from {names}.</source>
      <translation>“{name}” não é uma relação para a UCS. Escolha entre {names}.</translation>
    </message>
    <message>
      <source>“{text}” could be one number or several. Separate numbers with semicolons.</source>
      <translation>“{text}” pode ser um número ou vários. Separe os números com ponto e vírgula.</translation>
    </message>
    <message>
      <source>“{text}” could mean {whole:g} or {fraction:g}. Write it with a decimal point and no separators.</source>
      <translation>“{text}” pode significar {whole:g} ou {fraction:g}. Escreva com ponto decimal e sem separadores.</translation>
    </message>
    <message>
      <source>“{text}” in DISTRIBUTIONS names no input. Write it like CONTACT=uniform(1690, 1710).</source>
      <translation>“{text}” em DISTRIBUTIONS não cita nenhuma entrada. Escreva como CONTACT=uniform(1690, 1710).</translation>
    </message>
    <message>
      <source>“{text}” is not a distribution for {name}. Write one of {forms}, with a semicolon before the next input.</source>
      <translation>“{text}” não é uma distribuição para {name}. Escreva uma de {forms}, com ponto e vírgula antes da próxima entrada.</translation>
    </message>
    <message>
      <source>“{text}” is not a field's limits. Write them as in sw=0..1; top=1500..</source>
      <translation>“{text}” não são os limites de um campo. Escreva-os como em sw=0..1; top=1500..</translation>
    </message>
    <message>
      <source>“{text}” is not a number. Separate several with semicolons.</source>
      <translation>“{text}” não é um número. Separe vários com ponto e vírgula.</translation>
    </message>
    <message>
      <source>“{text}” is not one of the choices: {names}.</source>
      <translation>“{text}” não é uma das opções: {names}.</translation>
    </message>
  </context>
</TS>
