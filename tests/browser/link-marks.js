// What a link gives, as a row of tests/stored/links-v1.tsv. Only marks and numbers are read, so wording may change.

/** Runs in an equipped page: follows the link, and gives its state, step, number, results and values. */
export async function marksOf(link) {
  const all = (selector, within = document) => [...within.querySelectorAll(selector)];
  const marks = (name) => all(`main [data-${name}]`).map((one) => one.getAttribute(`data-${name}`));
  const numbers = (element) => {
    const copy = element.cloneNode(true);
    all("[data-whole]", copy).forEach((long) => long.replaceWith(long.dataset.whole));
    all("*", copy).forEach((part) => (part.before(" "), part.after(" ")));
    return (
      copy.textContent
        .replaceAll("−", "-")
        .match(/-?\d+([.,]\d+)*/g)
        ?.join(" ") ?? "_"
    );
  };
  const rows = (selector) => all(selector).map((row) => [...row.cells].map(numbers).join(", "));

  await window.follow(link);
  const { state = "", step = "", sub, plot } = document.querySelector("main").dataset;
  const values = [
    rows(".trace tbody tr"),
    sub ? all(".whereabouts, .equation").map(numbers) : [],
    all(".statement, .asked > .prompt").flatMap((said) => said.dataset.values || []),
    rows(".task-table tbody tr"),
    marks("verdict"),
    marks("prediction"),
    plot ? [plot, ...marks("guess")] : [],
    all(".sheet .on-screen").map((onScreen) => onScreen.hash.slice(2)),
    all(".sheet .answer").map(numbers),
    // A ready lecture may be improved.
    link.includes("ready=") ? [] : marks("view"),
    document.documentElement.hasAttribute("data-embedded") ? ["embedded"] : [],
  ];
  const place = sub ? `${step}.${sub}` : step;
  return [
    link,
    state,
    place,
    marks("read").join(" | "),
    marks("result").join(" | "),
    values.flat().join(" | "),
  ];
}
