<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>WellGrid</name>
    <message>
      <source>A JSON file that WellGrid wrote, in place of the text.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A bandwidth must be above 0. Leave it empty for no limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A dipping model cannot be converted to another distance unit. Type it in the new unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A grid needs at least one cell, and cell sizes above 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A horizontal variogram needs at least 2 wells at different positions.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A nugget has no range. Remove the parentheses.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A perfect map would put every well on the dotted line.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A point layer, or a table such as a CSV file with coordinate columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A power variogram has no sill, which simulation and simple kriging need. Use a spherical or exponential structure with a long range instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A range must be a distance greater than 0, or inf, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A range must be greater than 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A raster could not be written: {reason}. Check that the disk has room and the folder is writable.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A raster whose extent and cells are used, in place of the extent and the cell size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A sill must be a finite number, 0 or greater, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A stack from a simulation, or any raster with one realization in each band.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A stack of the median, quantiles, mean, stddev and probabilities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A stack with a band for each realization.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A structure takes 1 to 3 ranges (major, minor, vertical), not {n}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A threshold must be a finite number below 1e38.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A vertical variogram needs depths. Give the Z field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>All directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>An interval has two dots.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>As read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>At least one range of a structure must be finite, as in spherical(inf, inf, 30).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boundary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Boundary features left out for having no polygon: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>By direction</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>CRS of the X and Y fields</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Canceled. No output was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cell size</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cells with NoData in some realizations: {count:,}. They are summarized over the others.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Comma</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computing with NumPy, because numba is switched off.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computing with NumPy, which gives the same results more slowly. numba is not available ({reason}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Computing with numba. A first run takes some seconds longer, to compile.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates could not be taken from {source} to {target}. Check the CRS of each input.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Coordinates need a row for each sample, with 1, 2 or 3 columns.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Copy the grid of</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Create a synthetic sample field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-validation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cross-validation needs at least 2 wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Crowded wells count for less. Declustering by cells of size {size} takes the mean from {raw} to {mean}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Data</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal mark</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Declustered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Declustering gives crowded wells less weight.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Depth, elevation or stratigraphic position. It makes the job 3-D.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Detect</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Difference in Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Distance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Do the probabilities hold?</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws equally likely maps that honor the wells, their histogram and their variogram, by conditional sequential Gaussian simulation in 2-D or 3-D. With no model given, one is fitted and logged.
The output has a band for each realization. Summarize it to get medians and probabilities.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each cell is drawn from up to this many earlier cells, and as many samples. Empty: 24, or 48 in 3-D.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each well was hidden and predicted from the others. The mean error is {error}, and the standardized error is {standardized}, where 1 is ideal. The histogram and the model came from all the wells, so the test is a little kind, and it says nothing of areas far from any well.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Each well's mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every second realization is high where the one before is low. The median then has no sampling noise. Switch it off where realizations must be independent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every well has the same value, so all variation in the result comes from the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every well has the same value, {value:g}, so there is no variation to map. Check the field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected ( and a range, as in spherical(1500).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected + or the end of the model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected = and a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected a comma or ).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected a number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected a range: a distance, or inf.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected a shape: {shapes}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected a sill, as in 0.8 spherical(1500).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Expected one of {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Extent</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features could not be written to {path}: {reason}. Check the disk, or try a GeoPackage.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Features left out for having no point: {count} ({rows}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Field {field} mixes decimal points and commas, as in “{point}” and “{comma}”. Make them the same.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fitting a variogram needs at least {fewest} wells at different positions, and there are {count}. Add wells, or type a model such as 0.1 nugget + 0.9 spherical(2000).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a table, or a layer that has none. Empty: coordinates are planar and outputs have no CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a table: easting or longitude. Empty: guessed from the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a table: northing or latitude. Empty: guessed from the header.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For numbers stored as text. Needed only where 1,234 could mean two things.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>From 0, never, to 1, certain. Dots are wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Gives each cell's exact median, quantiles, mean and standard deviation over the realizations, and the share of them above, below or between values, as a probability from 0 to 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>HTML files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Hidden values inside it (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Highest possible value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Histogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How far to trust the maps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many different paths the realizations share, up to one for each. One is fastest.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How many maps to draw.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How realizations are drawn.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In 3-D, the number of equal layers. Empty: up to 20.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In 3-D, where layer 1 starts. Empty: the lowest sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In 3-D, where the last layer ends. Empty: the highest sample.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In field {field}, “{text}” could hold a decimal mark or a thousands separator. Choose the decimal mark under the advanced parameters (DECIMAL_MARK).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In percent, separated by semicolons. q10 is the low value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the layer's units, along the direction of greatest continuity. Empty: no limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the layer's units, or meters for a layer in degrees. Empty: up to 300 cells across.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the property's unit, such as 1 for a saturation. Empty: no limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the property's unit, such as &gt;0.12; &lt;=0.06; 0.02..0.06. A bare number means above. Empty: above the median of the wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>In the property's unit. Empty: 0 if no well is negative, and otherwise no limit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It could be one number or two. Use a decimal point, or a semicolon.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It could not be opened: {reason}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has an unknown entry, “{key}”. Correct its spelling or remove it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It has format {found:g}, and this version reads format {known}. Update WellGrid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is far too large to be a variogram model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is not JSON text. If you edited it, save it as UTF-8.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is not valid JSON at line {line}, column {column}. A typed model goes in the model text instead.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Its entry “{key}” is missing or not valid. Compare it with a file that WellGrid wrote.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer {layer} of {layers}, at Z = {z}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layer: {layer} · Samples: {count} · {crs}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Layers and Z limits need the samples' depths. Give the Z field, or leave them empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Left out {count} of {total} rows ({rows}): {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lines are the model. Hollow points have under 30 pairs.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowest Z</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Lowest possible value</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Made with WellGrid {version}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a median map, probability maps and a report that says how far to trust them. Choose the wells and a property: everything else has a default, and the report lists each assumption.
The wells are declustered and turned into normal scores, a variogram is fitted unless you give one, and conditional realizations are simulated and summarized. Each well is also hidden in turn, to test the maps.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Makes a synthetic oil field to try WellGrid on: 70 wells and a boundary in UTM zone 31 north. The values are simulated, and none was measured. Each seed gives another field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Maximum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mean</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Measured {field}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Median</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Median from the other wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Median of {field}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Method</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Minimum</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mirrored pairs of realizations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Missing-value markers</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Model files</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More give smoother probability maps. Empty: 100 to 2,000, by the size of the grid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Multipoints: {count}. Each of their points is a sample of the same value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Names the wells in messages and reports. In 3-D it tells which samples are from one well.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Neighbors</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No direction of greater continuity stood out, so the model is the same in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No row has a usable number in {field}. Check that it is the right field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No samples lie above one another, so the vertical range is assumed equal to the horizontal one. Reservoirs are seldom like that: type a model with a vertical range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No spatial structure was found beyond doubt. The best-fitting model is used, but these wells could show the same pattern by chance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No spatial structure was found: near wells are no more alike than far ones. The maps are therefore flat and show only the spread of the well values. If you know the continuity from geology, type a model.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No threshold was given, so the median of the wells is used: {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No threshold was given, so the stack's overall median is used: {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No well is negative, but {count:,} simulated values are. Normal scores would prevent that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No well is negative, so no simulated value is.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No well lies within the grid. Check the extent, the Z limits and the CRS.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>None</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Normal scores</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Normal scores reproduce the wells' histogram. With none, the values are taken as Gaussian.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Numbers that stand for no value, separated by semicolons. Type none to use every number.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One realization is too few for probabilities or quantiles. Simulate 100 or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One sample has no histogram, so no transform is used: the model's sill is taken as the variance.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One-step maps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pairs: {count}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Point</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points below the gray band mean overconfidence.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Points with porosity as a fraction, permeability in mD and thickness in meters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Polygons in any CRS. Cells outside get NoData. Wells outside still inform the inside.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Predicted against measured</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Probability of {field} {event}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Property</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quantiles</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quantiles are percentages from 0 to 100, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Quantiles are percentages, and all of these are below 1. For q90, write 90.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Random paths</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Realizations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Realizations come in mirrored pairs, which keeps sampling noise out of the median.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Report</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples read from {field}: {count}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Samples {rows} have a value or a coordinate that is missing or impossibly large. Remove them, or declare that number as a missing-value marker.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Search radius</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Semivariance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Separations must be vectors of 1, 2 or 3 components, one vector in each row.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sequential Gaussian</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sequential Gaussian simulation. Realizations: {count}. Seed: {seed}. Neighbors: {neighbors}. Random paths: {paths}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Share of samples (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulate realizations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulated values can exceed 1. If this property is a fraction, set the highest possible value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Simulation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard deviation</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stated probability of the interval (%)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Std. dev.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Such as 0.2 nugget + 0.8 spherical(1600, 800, 30, azimuth=135). The ranges are major, minor and vertical, and the azimuth is in degrees clockwise from north.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Summarize realizations</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Synthetic boundary</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Synthetic wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The 300 most surprising samples</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS {crs} is in degrees, but the coordinates reach X = {x:g} and Y = {y:g}. Set the right CRS, or check that X is longitude and Y is latitude.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The CRS {crs} is not known. Give one such as EPSG:32631.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The X and Y fields are both {field}. Choose a different field for each.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The angle tolerance must be above 0 and at most 90 degrees, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The azimuth must be from -360 to 360 degrees, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The bands of {path} no longer follow its {layers} layers. Use the stack as it was written.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The boundary does not overlap the grid. Check the CRS of both, and the extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The boundary layer has no polygons. Choose a polygon layer, or leave it empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cell size must be above 0, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The coordinates look like degrees, which distort distances when taken as planar. If they are, give their CRS, such as EPSG:4326.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The data run from {lowest:g} to {highest:g}, outside the possible values given, {minimum:g} to {maximum:g}. Widen those limits or correct the data.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The dip must be from -90 to 90 degrees, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The exponent must be above 0 and below 2, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The extent has no area. Give one that has both a width and a height.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The field of values, such as porosity, in any unit.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The file holds {count} models. Only the most likely is used.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid covers the wells with a margin of {margin}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid has {columns} × {rows} cells of {width} × {height}. Each value is for the point at a cell's center, not for the cell's average.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid is copied from the template, so the extent and the cell size were ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid starts at its top left corner. Empty: the boundary, or the wells with a margin.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The grid would have {cells:,} cells ({columns} × {rows} × {layers}), and the limit is {most:,}. A cell size of {size} would do. Or reduce the extent or the layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The highest Z ({high:g}) must be greater than the lowest Z ({low:g}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The interval {text} runs backward. Put the lower value first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The kriging system is singular under this model. Add a small nugget, such as 1 % of the sill.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The kriging system was nearly singular, because the model has almost no nugget for points this close. It was regularized by adding a nugget of {share:g} % of the sill.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lag must be a distance above 0, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lag tolerance must be a distance above 0, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The layer has its own CRS, {crs}, so the one given was ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The lowest and highest possible values need normal scores. They were ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The maps, the wells, the variogram, cross-validation and every assumption.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The mean is used only when the transform is none. It was ignored.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The metadata of {path} is damaged. Simulate it again.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model describes normal scores, and these wells have no variance to scale it to.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model describes normal scores. It was rescaled to the variance of the values, {variance}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model file {path} cannot be used. {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model is given both as text and as a file. Leave one of them empty.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model or the wells have no stated distance unit. Their units are assumed to agree.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model text has a mistake at character {position}, marked ▶ in “{excerpt}”. {problem}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model text is longer than {most} characters. Shorten it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model that was used, as a file that other algorithms take.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model was made for {made}, and is used here for {used}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model's horizontal ranges were converted from {made} to {used}. Vertical ranges follow the Z field and were left as they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model's ranges are in {made} and the wells in {used}, which cannot be converted. Fit the model again on these wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The model, with its total sill of {sill}, was rescaled to describe normal scores, whose variance is 1. To use it as it is, set the transform to none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The normal scores of the values are taken as one Gaussian field, with no trend. The histogram is extended past the wells' extremes, so that 1 value in 1,000 is below {low} and 1 above {high}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The nugget, {share:.0f} % of the variance, is what changes over distances too short for the wells to see. Beyond the range, a well says nothing about a cell.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of lags must be from 1 to {most}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of neighbors must be from 1 to {most}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of paths and the batch size must be at least 1.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number of realizations must be from 1 to {most}, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The outline of the field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pattern is partly supported: it explains {share} of the variation at hidden wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pattern is weak: it explains {share} of the variation at hidden wells, so the median map is little better than the field's average. Decide on the probabilities, not on the median.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The pattern is well supported: it explains {share} of the variation at hidden wells.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probabilities are cautious: the true uncertainty may be narrower than the maps show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probabilities are overconfident: only {share:.0f} % of hidden values fell between q10 and q90, where 80 % should. Try a model with a larger nugget or a shorter range.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probabilities are overconfident: the true uncertainty is wider than the maps show.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The probabilities passed the test: hidden wells fell within their ranges about as often as stated.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The raster {path} could not be read: {reason}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The report has no charts, because Plotly could not be loaded ({reason}).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The same seed and inputs give the same result.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search radius ({radius}) is shorter than the model's range ({range}), so the realizations may be less continuous than the model. Leave the radius empty to avoid that.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The search radius must be above 0, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The seed must be a whole number, 0 or greater, not {value}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The smoothness must be from 0.05 to 20, not {value:g}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The spread between realizations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stack holds no values, only NoData. Check that it is the right file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The stack would have {count:,} bands, and a GeoTIFF holds {most:,}. Use fewer realizations or layers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The table has no geometry, and its {axis} column cannot be told from the header. Choose it as the {axis} field ({axis}_FIELD), from: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The template is in another CRS. The grid covers the same area with cells of about its size.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The threshold “{text}” cannot be read. {problem} Examples: &gt;0.12; &lt;=0.06; 0.02..0.06</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The total sill is 0. Give a term a sill above 0.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The true value has a {chance} % chance of being lower.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The true value is as likely above as below.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The variogram model was fitted to the wells: {model}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The variogram model was given: {model}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The well layer has no usable features. Check its filter and its selection.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wells are clearly more alike along one direction, so the model is anisotropic.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wells are in degrees. They are worked in {crs}, so distances are in meters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wells have no CRS, so the coordinates of {name} are used as they are.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wells have no CRS. Their coordinates are taken as planar, and the outputs have none.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wells have {wells} coordinates and the grid has {grid}. Give both a Z, or neither.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wells lie along one line. Continuity across it is assumed equal to that along it.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The wells must be points, and this layer has lines or polygons. Choose a point layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are 3 ranges at most. Name an angle, as in azimuth=45.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are no samples. Give at least one.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are too few pairs of wells to fit a variogram. Type a model instead, such as 0.1 nugget + 0.9 spherical(2000).</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are too few wells to tell directions apart, so the model is the same in all.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are too few wells to test the maps. They rest on the model that was given.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no field named {field}. The fields are: {names}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is not enough memory for this run. Use larger cells or a smaller extent.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There must be one value, and one name if any, for each row of coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This could be one number or two. Put a space after a comma that separates ranges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This field is synthetic. None of its values was measured.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This needs the Python package {name}. Install it for the Python that QGIS uses: with the OSGeo4W setup on Windows, or the system's package manager on Linux.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This run needs {needed:,.0f} MB on the disk that holds {name}, and {free:,.0f} MB are free. Choose another disk, larger cells or fewer realizations.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thresholds for probability maps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Transform</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Two outputs are both named {path}. Give each its own name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use numba where it is installed (switch off if QGIS crashes)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Values are taken as Gaussian around a mean of {mean}, with no transform.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variogram</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variogram model</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variogram model as text</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variogram model file</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Variogram of the normal scores</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Vertical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Web Mercator stretches distances, so ranges and cell sizes are not true meters.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Well</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Well by well</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Well name field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wells to median and probability maps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wells very far from the rest: {count}, at {where}. They were kept. Check their coordinates.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What was assumed</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With no transform, in the property's unit. Empty: the declustered mean.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>With so few wells ({count}) the histogram and the variogram are themselves uncertain. That uncertainty is not in the realizations, so their spread is likely too narrow.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write decimals with a point: commas separate ranges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X is read from {x}, and Y from {y}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Y field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Z field</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>all directions</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>as read</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>azimuth {azimuth}°</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>between q10 and q90</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>declustered</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>down the well</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>example, demo, tutorial, synthetic, wells</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>expected by chance</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>fell within q10 to q90 (ideal: 80 %)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>found</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>horizontal</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>interpolate, simulation, kriging, porosity, exceedance, uncertainty, geostatistics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>median, quantile, percentile, probability, exceedance, e-type, ensemble</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>no CRS</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>outside</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>sequential, gaussian, sgs, conditional, stochastic, ensemble, geostatistics</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>typical error of the median (RMSE)</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>typical error of the plain average</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>vertical</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>wells, each hidden in turn</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{count} realizations are too few for reliable probabilities. Simulate 100 or more.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{field} has no value.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{field} is not a number, as in {examples}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{field} is {marker}, which is taken to mean missing. If it is a real value, change the missing-value markers.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{field}: median and probability maps</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} could not be opened: {value}. Check the path, and that QGIS can open it as a layer.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} is given twice.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{name} must be a finite number. Leave it empty for the default.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} could not be written: {reason}. Check that the disk has room, that the folder is writable, and that no other program has the file open.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has format {found}, and this version reads format {known}. Update WellGrid.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} has no raster bands. Choose a GeoTIFF or another plain raster.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} holds finished maps, not realizations. Choose a realization stack.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is a folder or a device. Give the name of a file.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is an input of this run. Give the output another name.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} is rotated or mirrored. Warp it to a north-up grid first.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{path} would be a GeoTIFF. Give it a name that ends in .tif.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{plan} Layers: {layers}, each {thickness} thick, with the first starting at Z = {z}.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{quantile} of {field}</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{samples} samples share a position with another and were merged to their mean, leaving {merged} in their place: {where}. If they are at different depths, give the Z field.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{shape} needs {name}= after its ranges.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” could be one number or several. Separate numbers with semicolons.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” could mean {whole:g} or {fraction:g}. Write it with a decimal point and no separators.</source>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{text}” is not a number. Separate several with semicolons.</source>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
