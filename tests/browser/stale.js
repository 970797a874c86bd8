// Checks, whenever the page changes, that all that it shows belongs to the inputs in force.

/** Runs in an equipped page. It keeps its findings in `untruths`, and counts its comparisons in `checked`. */
export function watchForStale() {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const mark = (name, within = document) => within.querySelector(`[data-${name}]`)?.dataset[name];
  const digitsOf = (cell) => mark("whole", cell) ?? cell.textContent.replaceAll(/\D/g, "");
  const isWhole = (text) => /^\d+$/.test(text);
  const multiply = (product) =>
    product
      .replaceAll(/[()]/g, "")
      .split(" * ")
      .map((power) => power.split("^"))
      .reduce((n, [base, exponent = 1]) => n * BigInt(base) ** BigInt(exponent), 1n);

  Object.assign(window, { untruths: [], checked: 0 });
  const agree = (what, shown, truth) => {
    window.checked += 1;
    if (String(shown) === String(truth)) return;
    window.untruths.push(`${location.hash}: ${what} is ${shown}, not ${truth}`.slice(0, 400));
  };

  function factorisation({ n }) {
    const [read, result] = [mark("read"), mark("result")];
    if (read && isWhole(n)) agree("the number read", read, BigInt(n));
    if (/\d/.test(result)) agree("the product", multiply(result), read);
  }

  function rho({ n = "7387", a = "1", x0 = "2", method = "floyd" }) {
    factorisation({ n });
    const [k, behind] = all(".trace tbody tr:last-child td").map(digitsOf);
    if (!(k < 500 && method === "floyd" && [n, a, x0].every(isWhole))) return;
    let x = BigInt(x0) % BigInt(n);
    for (let step = 0; step < k; step++) x = (x * x + BigInt(a)) % BigInt(n);
    agree(`term ${k}`, behind, x);
  }

  function notebook() {
    let a;
    for (const cell of all("section.cell")) {
      const [source, result] = [cell.querySelector("textarea").value, mark("result", cell)];
      const [, form, number] = /^(a = |a \+ |factor\()(\d+)\)?$/.exec(source) ?? [];
      if (form === "a = ") a = BigInt(number);
      else if (/\ba\b/.test(source) && !form) a = undefined;
      if (!result || !form) continue;
      if (form !== "a + ") agree(source, multiply(result), number);
      else if (a !== undefined) agree(source, result, a + BigInt(number));
    }
  }

  const statements = new Map();
  const statement = () => document.querySelector(".statement")?.dataset.values;

  function exercise({ exercise, seed }) {
    if (!seed || !statement()) return;
    const name = `${exercise} ${seed}`;
    if (!statements.has(name)) statements.set(name, statement());
    agree("the statement", statement(), statements.get(name));
  }

  const CHECKS = {
    factor: factorisation,
    rho,
    notebook,
    "rho/do": ({ n = "7387" }) =>
      statement() && isWhole(n) && agree("n", /\bn=(\d+)/.exec(statement())[1], n),
    "rho/practise": exercise,
    "rho/experiment": ({ plot, guess }) => {
      const { plot: shown } = document.querySelector("main").dataset;
      if (plot && shown) agree("the plot", shown, plot);
      if (!guess) agree("the count of dots before a guess", all(".chart g.datum").length, 0);
    },
  };

  let isDue = false;
  // The page draws in microtasks, so nobody sees how it stands before they have ended.
  window.scrutinise = async () => {
    await window.nextTask();
    isDue = false;
    const [page, query] = location.hash.slice(2).split("?");
    CHECKS[page]?.(Object.fromEntries(new URLSearchParams(query?.replaceAll("+", "%2B"))));
  };
  const notice = () => isDue || ((isDue = true), window.scrutinise());
  const changes = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver(notice).observe(document, changes);
  addEventListener("popstate", notice);
}
