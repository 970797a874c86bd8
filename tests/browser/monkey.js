// A seeded monkey that clicks, types and goes back without waiting for the page.

/** Runs in an equipped page. It returns to one of its `homes` when it strays, and logs its acts. */
export async function rampage({ seed, acts, homes, texts, mayStray }) {
  const KEYS = ["ArrowRight", "ArrowLeft", "PageDown", "Home", "End", "Escape", "p", "e", "s", "x", "t", "2"];
  // These remove stored work on request, or leave the page.
  const SHUNNED = `[target], a:not([href^="#"]), [type=file], .export *, [data-own] [data-action=delete],
    [data-action^=save], [data-action=export], [data-action=rescue], [data-action=print],
    [data-action=erase], [data-action=discard], [data-action=delete-notebook]`;

  let state = seed;
  const below = (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
  const pick = (list) => list[below(list.length)];
  const within = (selector) => {
    const area = document.querySelector("dialog[open]") ?? document.querySelector(mayStray ? "body" : "main");
    const found = [...(area?.querySelectorAll(selector) ?? [])];
    return pick(found.filter((one) => one.checkVisibility() && !one.matches(SHUNNED)));
  };
  const pageOf = (link) => link.replace("#/", "").split("?")[0];

  const click = () => {
    const control = within("button, a[href], input[type=checkbox], input[type=radio]");
    control?.click();
    return `click ${control?.outerHTML.slice(0, 70)}`;
  };
  const type = () => {
    const [field, text] = [within("textarea"), pick(texts)];
    if (!field) return click();
    field.focus();
    window.enter(field, text);
    window.press(field, "Enter", { ctrlKey: ["cell", "rows"].includes(field.name) && below(4) > 0 });
    return `type ${text} in ${field.name}`;
  };
  const choose = () => {
    const control = within("select, [type=range]");
    if (!control) return type();
    window.enter(control, control.options ? pick(control.options).value : below(Number(control.max) + 1));
    control.dispatchEvent(new Event("change", { bubbles: true }));
    return `choose ${control.value}`;
  };
  const key = () => {
    const key = pick(KEYS);
    window.press(document.body, key);
    return `press ${key}`;
  };
  const travel = () => {
    const { navigation } = window;
    const by = pick([-1, -1, 1]);
    const entry = navigation.entries()[navigation.currentEntry.index + by];
    // The next act may overtake it.
    if (entry?.sameDocument) Promise.allSettled(Object.values(navigation.traverseTo(entry.key)));
    return `go ${by} in the history`;
  };
  const goHome = () => (location.hash = `#/${pick(homes)}`);
  const DEEDS = [click, click, click, click, click, type, type, choose, key, travel, goHome];

  window.log = [];
  for (let act = 0; act < acts && !window.untruths.length; act++) {
    const isAway = !mayStray && !homes.some((home) => pageOf(home) === pageOf(location.hash));
    window.log.push((isAway ? goHome : pick(DEEDS))());
    await window.scrutinise();
    // Mostly no pause, so that acts overtake the worker's replies.
    if (below(3) === 0) await new Promise((done) => setTimeout(done, below(30)));
  }
}
