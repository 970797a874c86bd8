// The views of each page. A row of a sheet has one theme and one language.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIST } from "../server.js";

/** The middle of a long run is looked for no further than this. */
const FURTHEST_MIDDLE = 2000;
const ROWS = [
  { theme: "light", lang: "en", preset: "default" },
  { theme: "dark", lang: "ca", preset: "default" },
  { theme: "light", lang: "es", preset: "big" },
  { theme: "dark", lang: "en", preset: "big" },
];
const OTHERS = {
  home: ["", "lectures", "lecture?ready=rho"],
  factor: ["factor", "factor?n=2^128+1", "factor?n=2^^3"],
  tools: ["batch", "notebook?run=factor(8051)%0Aisprime(97)%0Anonsense(", "no-such-page"],
  study: ["rho/do", "miller-rabin/practise", "sieve/experiment"],
  tasks: ["certificates/do", "ecm/do", "quadratic-sieve/do"],
  progress: ["mixed", "progress", "worksheet"],
};

function lessonRows({ slug, spec }) {
  return ROWS.map((row) => {
    const inputs = Object.entries(spec.preset.find(({ name }) => name === row.preset).inputs);
    const query = inputs.map(([name, value]) => `${name}=${encodeURIComponent(value)}&`).join("");
    const at = (step) => `${slug}?${query}step=${step}`;
    // The middle is known only after the end.
    const middle = (last) => at(Math.min(Math.ceil(last / 2), FURTHEST_MIDDLE));
    return { ...row, isLesson: true, routes: { first: () => at(0), last: () => at("end"), middle } };
  });
}

function otherRows(routes) {
  const [first, middle, last] = routes.map((route) => () => route);
  return ROWS.slice(0, 3).map((row) => ({ ...row, routes: { first, middle, last } }));
}

const lessons = JSON.parse(readFileSync(join(DIST, "text/en/index.json")));

export const SHEETS = Object.fromEntries([
  ...lessons.map((lesson) => [lesson.slug, lessonRows(lesson)]),
  ...Object.entries(OTHERS).map(([name, routes]) => [name, otherRows(routes)]),
]);
