// What can be measured of a page's look. Each function runs in the page.

/** Labels that are clipped or overlap, text that was not filled in, and a page that scrolls sideways. */
export function flaws() {
  const found = [];
  const isShown = (node) => node.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  // A line's box is taller than its figures and capitals.
  const inked = (words, { left, right, top, bottom, height }) => ({
    words,
    left,
    right,
    top: top + height / 4,
    bottom: bottom - height / 4,
  });
  const excess = (a, b) => Math.max(b.left - a.left, a.right - b.right, b.top - a.top, a.bottom - b.bottom);
  const depth = (a, b) => Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
  const overlaps = (boxes) =>
    boxes.flatMap((box, at) => {
      const other = boxes.slice(at + 1).find((other) => depth(box, other) > 1);
      return other ? [`"${box.words}" overlaps "${other.words}"`] : [];
    });

  for (const svg of document.querySelectorAll("main svg")) {
    const frame = svg.getBoundingClientRect();
    const labels = [...svg.querySelectorAll("text")].filter((text) => text.textContent && isShown(text));
    const boxes = labels.map((label) => inked(label.textContent, label.getBoundingClientRect()));
    found.push(
      ...boxes.filter((box) => excess(box, frame) > 1).map(({ words }) => `"${words}" is clipped`),
      ...overlaps(boxes),
    );
  }

  // These lie over the page on purpose, or are laid out by other rules.
  const apart = "svg, math, .measure, .unseen, .transport, .desk[data-held], textarea, select";
  const [walker, range, lines] = [
    document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT),
    new Range(),
    [],
  ];
  for (let text; (text = walker.nextNode());) {
    if (!text.data.trim() || text.parentElement.closest(apart) || !isShown(text.parentElement)) continue;
    range.selectNode(text);
    lines.push(...[...range.getClientRects()].map((box) => inked(text.data, box)));
  }
  found.push(...overlaps(lines));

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
