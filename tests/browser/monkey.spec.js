// Wild clicking. MONKEY_SEED and MONKEY_ACTS choose another run, or a longer one.
import { USED, entries, furnish } from "./device.js";
import { LESSONS, RSA_100 } from "./garbell.js";
import { equip } from "./in-page.js";
import { rampage } from "./monkey.js";
import { expect, running, test } from "./notebook.js";
import { watchForStale } from "./stale.js";

const SEED = Number(process.env.MONKEY_SEED ?? 1);
const ACTS = Number(process.env.MONKEY_ACTS ?? 200);

// Some never finish, so that the next one comes while the worker is busy.
const NUMBERS = ["8051", "15", "703", "10403", "1000036000099", "147573952589676412927", RSA_100, "2+", "0"];
const CELLS = [
  "a = 5",
  "a = 91",
  "a + 1",
  "a + 7",
  "factor(8051)",
  "factor(360)",
  `factor(${RSA_100})`,
  "1/0",
];
const OTHER_PAGES = [
  "",
  "batch",
  "mixed",
  "progress",
  "worksheet?lessons=rho",
  "lectures",
  "lecture?ready=rho",
];

const HAUNTS = {
  "a lesson": {
    homes: ["rho?n=8051&step=2", `rho?n=${RSA_100}&step=end`, "rho?n=10403&step=end"],
    texts: NUMBERS,
  },
  "the factoring page": { homes: ["factor?n=8051", `factor?n=${RSA_100}&workers=2`], texts: NUMBERS },
  "the notebook": { homes: [running("a = 3", "a + 1", "factor(91)", "a + 7")], texts: CELLS },
  "self-study": {
    homes: [
      "rho/do?n=8051",
      "rho/do?n=703",
      "rho/practise?exercise=table&seed=2",
      "rho/practise?exercise=table&seed=3",
      "rho/experiment?plot=shape",
      "rho/experiment?plot=evaluations&guess=none",
    ],
    texts: ["5", "26", "1", "2+"],
  },
  "the whole site": { homes: ["rho", ...LESSONS, ...OTHER_PAGES], texts: NUMBERS, mayStray: true },
};

const doneIn = (stored) =>
  new Map(JSON.parse(stored["garbell.progress"]).items.map(({ item, done }) => [item, done]));

for (const [name, haunt] of Object.entries(HAUNTS)) {
  test(`a monkey in ${name} sees nothing stale and loses nothing`, async ({ garbell, notebook, page }) => {
    test.setTimeout(120_000 + 200 * ACTS);
    await furnish(garbell, USED);
    await equip(page);
    await garbell.open(haunt.homes[0]);
    await garbell.settled();
    await page.evaluate(watchForStale);
    await page.evaluate(rampage, { ...haunt, seed: SEED, acts: ACTS });

    const { untruths, checked, log } = await page.evaluate(() =>
      (({ untruths, checked, log }) => ({ untruths, checked, log }))(window),
    );
    expect(untruths, log.slice(-12).join("\n")).toEqual([]);
    if (!haunt.mayStray) expect(checked).toBeGreaterThan(0);

    const stored = await entries(page);
    expect(Object.keys(stored)).toEqual(expect.arrayContaining(Object.keys(USED.localStorage)));
    for (const [item, done] of doneIn(USED.localStorage)) {
      expect(doneIn(stored).get(item)).toBeGreaterThanOrEqual(done);
    }
    // The page still works, and still saves. The monkey's last act may yet lead elsewhere.
    await expect(async () => {
      await garbell.visit(running("6 * 7"));
      expect(await notebook.results()).toEqual(["42"]);
    }).toPass();
    await notebook.sources.evaluate((field) => window.enter(field, "2 + 2"));
    await expect.poll(() => notebook.stored()).toContain("2 + 2");
  });
}
