// Color ramps.

// Gives the function from a value to its red, green and blue. A value beyond the ramp takes the color of its end.
function rampColors(ramp) {
  const stops = ramp.colors.map(color => [1, 3, 5].map(start => parseInt(color.slice(start, start + 2), 16)));
  const shades = [];
  for (let shade = 0; shade < 256; shade++) {
    const place = (shade / 255) * (stops.length - 1), below = Math.min(Math.floor(place), stops.length - 2);
    const mix = (level, channel) => Math.round(level + (place - below) * (stops[below + 1][channel] - level));
    shades.push(stops[below].map(mix));
  }
  return value => shades[Math.round(255 * clamp((value - ramp.low) / (ramp.high - ramp.low), 0, 1))];
}
