// What a reader does to a chart and sees of it. Places are found from the drawn ticks, not from the script's own state.

function all(element, selector) {
  return Array.from(element.querySelectorAll(selector));
}

function chartNamed(title) {
  return all(document, "figure").find(figure => figure.querySelector("b").textContent === title);
}

function labels(chart, group) {
  return all(chart, `.${group} text`).map(text => text.textContent.replace(/\u202f/g, " ").replace(/\u2212/g, "-"));
}

// Gives the place in the window of a value on the axis "x" or "y".
function pixelOf(chart, axis, value) {
  const values = labels(chart, axis).map(label => Number(label.replace(/ /g, "")));
  const places = all(chart, `.${axis} text`).map(text => Number(text.getAttribute(axis))), last = values.length - 1;
  const box = chart.querySelector(".plot svg").getBoundingClientRect();
  const share = (value - values[0]) / (values[last] - values[0]);
  return (axis === "x" ? box.left : box.top) + places[0] + share * (places[last] - places[0]);
}

function pixelsPerUnit(chart) {
  return ["x", "y"].map(axis => Math.abs(pixelOf(chart, axis, 1) - pixelOf(chart, axis, 0)));
}

function placeOf(chart, x, y) {
  return { clientX: Math.round(pixelOf(chart, "x", x)), clientY: Math.round(pixelOf(chart, "y", y)) };
}

function send(chart, type, place, more) {
  const options = Object.assign({ bubbles: true, cancelable: true }, place, more);
  chart.querySelector(".area").dispatchEvent(new (type === "wheel" ? WheelEvent : MouseEvent)(type, options));
}

function hover(chart, x, y) {
  send(chart, "mousemove", placeOf(chart, x, y));
  const tooltip = chart.querySelector(".tooltip");
  return tooltip && tooltip.textContent.replace(/\u202f/g, " ").replace(/\u2212/g, "-").split("\n");
}

function drag(chart, from, to, keys) {
  const start = placeOf(chart, from[0], from[1]), end = placeOf(chart, to[0], to[1]);
  send(chart, "mousedown", start, keys);
  send(chart, "mousemove", end, keys);
  send(chart, "mouseup", end, keys);
}

function click(chart, text) {
  all(chart, "button").find(button => button.textContent === text).click();
}

// Gives the red, green, blue and opacity that the canvas has at a place.
function painted(chart, x, y) {
  const canvas = chart.querySelector("canvas"), box = canvas.getBoundingClientRect();
  const left = ((pixelOf(chart, "x", x) - box.left) / box.width) * canvas.width;
  const top = ((pixelOf(chart, "y", y) - box.top) / box.height) * canvas.height;
  return Array.from(canvas.getContext("2d").getImageData(Math.floor(left), Math.floor(top), 1, 1).data);
}
