// Round ticks, and numbers as text: with a decimal point and spaces between the thousands, in every language.

function clamp(value, low, high) {
  return Math.min(Math.max(value, low), high);
}

function powerOfTen(value) {
  return Math.floor(Math.log10(value) + 1e-9);
}

// Writes a number down to the digit of ten to the `exponent`. `size` chooses the form, so that an axis has one.
function formatNumber(value, exponent, size) {
  if (Math.abs(value) < Math.pow(10, exponent) / 2) return "0";
  let text;
  if (size >= 1e13 || size < 1e-4) {
    text = value.toExponential(clamp(powerOfTen(Math.abs(value)) - exponent, 0, 15)).replace(/\.?0*e\+?/, "e");
  } else {
    const parts = value.toFixed(clamp(-exponent, 0, 20)).split(".");
    if (size >= 1e4) parts[0] = parts[0].replace(/\B(?=(\d{3})+$)/g, "\u202f");
    text = parts.join(".");
  }
  return text.replace(/-/g, "\u2212");
}

// Writes one value down to the digit of ten to the `exponent`, with no zeros after its last decimal.
function formatValue(value, exponent) {
  return formatNumber(value, exponent, Math.abs(value)).replace(/(\.\d*[1-9])0+$|\.0+$/, "$1");
}

// Writes a value that is read off an axis: to four digits of the axis's range, and to three of its own at least.
function formatReading(value, range) {
  return formatValue(value, Math.min(powerOfTen(range[1] - range[0]) - 3, powerOfTen(Math.abs(value) || 1) - 2));
}

// Gives the closest ticks, 1, 2 or 5 times a power of ten apart, that leave each label the pixels that `room` asks.
function roundTicks(range, pixels, room) {
  const span = range[1] - range[0], size = Math.max(Math.abs(range[0]), Math.abs(range[1]));
  let last = [];
  for (let exponent = powerOfTen(span) - 2; exponent <= powerOfTen(span); exponent++) {
    for (const factor of [1, 2, 5]) {
      const step = factor * Math.pow(10, exponent), first = Math.ceil(range[0] / step - 1e-9), ticks = [];
      const count = Math.floor(range[1] / step + 1e-9) - first + 1;
      if (count > 40) continue;
      for (let index = 0; index < count; index++) {
        const value = (first + index) * step;
        ticks.push({ value, label: formatNumber(value, exponent, size) });
      }
      if (!ticks.length) return last;
      // Two labels that are a little close say more than one.
      if (ticks.length === 1 && last.length > 1 && last.fits) return last;
      const needed = room(ticks.map(tick => tick.label)), available = (pixels * step) / span;
      if (available >= needed) return ticks;
      last = Object.assign(ticks, { fits: available >= 0.7 * needed });
    }
  }
  return last;
}
