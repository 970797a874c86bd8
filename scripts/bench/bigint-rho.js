// The benchmark's peer: src/engine/tuned/rho.rs step for step, on JavaScript's BigInt.

/** Runs x² + a from 2 in rounds of `round` steps, to a split or to `limit` steps. It runs in a worker. */
export function bigintRho(n, limit, round, a = 1n) {
  const gcd = (u, v) => {
    while (v) [u, v] = [v, u % v];
    return u < 0n ? -u : u;
  };
  const start = performance.now();
  let [x, flag, reach, sinceFlag, steps] = [2n, 2n, 1, 0, 0];
  while (steps < limit) {
    for (let left = round; left > 0;) {
      const count = Math.min(left, reach - (sinceFlag % reach));
      left -= count;
      steps += count;
      if (sinceFlag < reach) {
        for (let i = 0; i < count; i++) x = (x * x + a) % n;
      } else {
        let product = 1n;
        for (let i = 0; i < count; i++) {
          x = (x * x + a) % n;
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
