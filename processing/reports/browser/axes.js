// Axes with their ticks and titles, and the color bar.

function addRule(parent, x1, y1, x2, y2, color) {
  addSvg(parent, "line", { x1, y1, x2, y2, stroke: color || "#9aa5af", "shape-rendering": "crispEdges" });
}

// Draws the axes: with grid lines, or with a border for a chart at equal scales, such as a map.
function drawAxes(svg, chart, frame) {
  const grid = "rgba(31, 41, 51, 0.09)";
  const across = addSvg(svg, "g", { class: "x", "text-anchor": "middle" });
  acrossTicks(frame.x, frame.width).forEach(tick => {
    const x = frame.toLeft(tick.value), half = textWidth(tick.label) / 2;
    if (!chart.equal) addRule(across, x, frame.top, x, frame.bottom, grid);
    addRule(across, x, frame.bottom, x, frame.bottom + 4);
    if (x + half <= frame.outer.width) addSvg(across, "text", { x, y: frame.bottom + 18 }, tick.label);
  });
  const up = addSvg(svg, "g", { class: "y", "text-anchor": "end" });
  // An axis with no title only sets rows apart, as in a tornado chart.
  (chart.y.title ? upTicks(frame.y, frame.height) : []).forEach(tick => {
    const y = frame.toTop(tick.value);
    if (!chart.equal) addRule(up, frame.left, y, frame.right, y, grid);
    addRule(up, frame.left - 4, y, frame.left, y);
    addSvg(up, "text", { x: frame.left - 7, y, dy: 4 }, tick.label);
  });
  addRule(svg, frame.left, frame.bottom, frame.right, frame.bottom);
  addRule(svg, frame.left, frame.top, frame.left, frame.bottom);
  if (chart.equal) {
    addRule(svg, frame.left, frame.top, frame.right, frame.top);
    addRule(svg, frame.right, frame.top, frame.right, frame.bottom);
  }
  const titles = addSvg(svg, "g", { class: "titles", "text-anchor": "middle" });
  addTitle(titles, chart.x.title, frame.left + frame.width / 2, frame.bottom + 38, 0, frame.width + 2 * MARGIN.right);
  addTitle(titles, chart.y.title, 12, frame.top + frame.height / 2, -90, frame.height + 2 * MARGIN.top);
}

// Writes the title of an axis, in smaller letters if it is long, and cut short if even those are too wide.
function addTitle(parent, title, x, y, angle, room) {
  const size = clamp((12 * room) / (0.92 * textWidth(title)), 9, 12), most = Math.floor(room / (0.5 * size));
  const text = title.length > most ? title.slice(0, most - 1) + "\u2026" : title;
  addSvg(parent, "text", { transform: `translate(${x} ${y}) rotate(${angle})`, "font-size": size }, text);
}

function drawColorBar(svg, ramp, frame, id) {
  const height = Math.max(0.8 * frame.height, Math.min(frame.height, 150));
  const x = frame.right + 12, y = frame.top + (frame.height - height) / 2;
  const bar = addSvg(svg, "g", { class: "color-bar" });
  const gradient = addSvg(bar, "linearGradient", { id, x1: 0, y1: 1, x2: 0, y2: 0 });
  ramp.colors.forEach((color, index) => {
    addSvg(gradient, "stop", { offset: index / (ramp.colors.length - 1), "stop-color": color });
  });
  addSvg(bar, "rect", { x, y, width: 12, height, fill: `url(#${id})` });
  roundTicks([ramp.low, ramp.high], height, () => Math.min(38, height / 5.5)).forEach(tick => {
    const level = y + (height * (ramp.high - tick.value)) / (ramp.high - ramp.low);
    addRule(bar, x + 12, level, x + 15, level);
    addSvg(bar, "text", { x: x + 18, y: level, dy: 4 }, tick.label);
  });
}
