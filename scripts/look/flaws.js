// What can be measured of a page's look. Each function runs in the page.

/** Labels that are clipped or overlap, text that was not filled in, and a page that scrolls sideways. */
export function flaws() {
  const found = [];
  const isShown = (node) => node.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  for (const svg of document.querySelectorAll("main svg")) {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].filter((text) => text.textContent && isShown(text));
    // A line's box is taller than its figures and capitals.
    const inked = labels.map((label) => {
      const { left, right, top, bottom, height } = label.getBoundingClientRect();
      return { words: label.textContent, left, right, top: top + height / 4, bottom: bottom - height / 4 };
    });
    const excess = (a, b) => Math.max(b.left - a.left, a.right - b.right, b.top - a.top, a.bottom - b.bottom);
    const depth = (a, b) => Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
    for (const [at, label] of inked.entries()) {
      if (excess(label, frame) > 1) found.push(`"${label.words}" is clipped`);
      const other = inked.slice(at + 1).find((other) => depth(label, other) > 1);
      if (other) found.push(`"${label.words}" overlaps "${other.words}"`);
    }
  }
  const raw = /@[a-z]\w*|\b(?:caption|label|word|figure|column|note)\.[a-z_]+|undefined|NaN/g;
  found.push(...(document.body.innerText.match(raw) ?? []).map((key) => `"${key}" is raw`));
  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) found.push("the page scrolls sideways");
  return found;
}

/** Where the parts of a lesson stand, which no step may change. */
export function layout() {
  const place = (selector) => {
    const { top, height } = document.querySelector(selector).getBoundingClientRect();
    return `${selector} at ${Math.round(top + scrollY)}, ${Math.round(height)} high`;
  };
  return [".picture", "[data-action=next]"].map(place).join("; ");
}
