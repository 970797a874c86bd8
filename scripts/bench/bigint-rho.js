// The benchmark's peer: src/engine/tuned/rho.rs step for step, on JavaScript's BigInt.

/** Runs x² + 1 from 2 in rounds of `round` steps, to a split or to `limit` steps. It runs in a worker. */
export function bigintRho(n, limit, round) {
  const gcd = (a, b) => {
    while (b) [a, b] = [b, a % b];
    return a < 0n ? -a : a;
  };
  const start = performance.now();
  let [x, flag, reach, sinceFlag, steps] = [2n, 2n, 1, 0, 0];
  while (steps < limit) {
    for (let left = round; left > 0;) {
      const count = Math.min(left, reach - (sinceFlag % reach));
      left -= count;
      steps += count;
      if (sinceFlag < reach) {
        for (let i = 0; i < count; i++) x = (x * x + 1n) % n;
      } else {
        let product = 1n;
        for (let i = 0; i < count; i++) {
          x = (x * x + 1n) % n;
          product = (product * (x - flag)) % n;
        }
        const divisor = gcd(product, n);
        if (divisor > 1n) return { steps, ms: performance.now() - start, divisor: String(divisor) };
      }
      sinceFlag += count;
      if (sinceFlag === 2 * reach) [flag, reach, sinceFlag] = [x, 2 * reach, 0];
    }
  }
  return { steps, ms: performance.now() - start };
}
