// Making elements. Text goes in as text and never as markup, since it may come from users' files.

function addHtml(parent, tag, attributes, text) {
  return addElement(parent, document.createElement(tag), attributes, text);
}

function addSvg(parent, tag, attributes, text) {
  return addElement(parent, document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, text);
}

function addElement(parent, element, attributes, text) {
  Object.keys(attributes).forEach(name => element.setAttribute(name, attributes[name]));
  if (text !== undefined) element.textContent = text;
  return parent.appendChild(element);
}

function removeElement(element) {
  if (element && element.parentNode) element.parentNode.removeChild(element);
}

// Estimates the width of a label in pixels, on the wide side. Measuring would lay the page out for every label.
function textWidth(text) {
  return 7.4 * text.length - 3.6 * (text.match(/[\u202f .]/g) || []).length;
}

function widestText(texts) {
  return texts.reduce((widest, text) => Math.max(widest, textWidth(text)), 0);
}
