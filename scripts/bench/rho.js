// The calculator's rho beside the same algorithm in JavaScript BigInt.
import assert from "node:assert/strict";
import { bigintRho } from "./bigint-rho.js";
import { median, printTable } from "./report.js";
import { startWorkers } from "./workers.js";

const RUNS = 7;
const SMALL_PRIME = 4294967291n;
// The greatest prime of each size, so that no run ends early, and a product of that size that splits.
// A power of two of steps ends a block, so that exactly half of them are compared.
const SIZES = [
  { bits: 60, gap: 93n, composite: 1073741789n * 1073741783n, steps: 2 ** 22, target: 3 },
  { bits: 120, gap: 119n, composite: SMALL_PRIME * (2n ** 88n - 299n), steps: 2 ** 22, target: 3 },
  { bits: 200, gap: 75n, composite: SMALL_PRIME * (2n ** 168n - 257n), steps: 2 ** 22, target: 3 },
  { bits: 384, gap: 317n, steps: 2 ** 20 },
  { bits: 512, gap: 569n, steps: 2 ** 20 },
  { bits: 1024, gap: 105n, composite: SMALL_PRIME * (2n ** 992n - 1779n), steps: 2 ** 19, target: 0.9 },
  { bits: 2048, gap: 1557n, steps: 2 ** 17, target: 0.9 },
];

/** The steps between gcds, as `round_length` in the engine has them. */
const round = (bits) => Math.min(4096, Math.floor(500_000 / Math.ceil(bits / 28) ** 2));

export async function benchRho(page, url) {
  const workers = await startWorkers(page, url, "calculator", `const peer = ${bigintRho}`);
  const rows = [];
  for (const { bits, gap, composite, steps, target } of SIZES) {
    const time = async (who, n) => {
      const run = await (who === "garbell"
        ? workers.garbell({ TimeRho: { n: String(n), steps: BigInt(steps) } })
        : workers.peer(n, steps, round(bits)));
      return { steps: Number(run.steps), divisor: run.divisor, rate: Number(run.steps) / run.ms / 1000 };
    };
    if (composite) {
      // The same divisor at the same step shows that both do the same work.
      const [ours, theirs] = [await time("garbell", composite), await time("peer", composite)];
      assert.ok(ours.divisor && composite % BigInt(ours.divisor) === 0n);
      assert.deepEqual([ours.divisor, ours.steps], [theirs.divisor, theirs.steps]);
    }
    const rates = { garbell: [], peer: [] };
    for (let run = 0; run < RUNS; run++) {
      for (const who of ["garbell", "peer"]) {
        const done = await time(who, 2n ** BigInt(bits) - gap);
        assert.equal(done.steps, Math.ceil(steps / round(bits)) * round(bits));
        rates[who].push(done.rate);
      }
    }
    const [garbell, peer] = [median(rates.garbell), median(rates.peer)];
    const verdict = target ? `${target}×, ${garbell >= target * peer ? "met" : "missed"}` : "";
    rows.push([bits, garbell.toFixed(2), peer.toFixed(2), `${(garbell / peer).toFixed(2)}×`, verdict]);
  }
  printTable(
    `Millions of rho steps a second: medians of ${RUNS} interleaved runs`,
    ["Bits", "Garbell", "JavaScript BigInt", "Ratio", "Target"],
    rows,
  );
}
