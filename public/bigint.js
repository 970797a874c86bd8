// The registers that the worker lends to the engine: see src/engine/arith/registers.rs.
const registers = [];
let lastModulus;

/** Chromium divides faster by an object that it has met before, and each power brings a new one. */
function familiar(n) {
  if (n !== lastModulus) lastModulus = n;
  return lastModulus;
}

/** Sliding windows over the exponent's bits, with a table of odd powers. */
function power(base, exponent, n) {
  const bits = exponent.toString(2);
  const width = Math.max(1, Math.round(Math.log2(bits.length) / 2));
  const [odd, square] = [[base], (base * base) % n];
  while (odd.length < 2 ** (width - 1)) odd.push((odd.at(-1) * square) % n);
  let result = 1n % n;
  for (let at = 0; at < bits.length;) {
    let end = bits[at] === "0" ? at + 1 : Math.min(at + width, bits.length);
    while (end > at + 1 && bits[end - 1] === "0") end--;
    let window = 0;
    for (; at < end; at++) {
      window = 2 * window + (bits[at] === "1" ? 1 : 0);
      result = (result * result) % n;
    }
    if (window > 0) result = (result * odd[window >> 1]) % n;
  }
  return result;
}

function walk(x, addend, n, steps) {
  for (let step = 0; step < steps; step++) x = (x * x + addend) % n;
  return x;
}

function walkComparing(register, addend, fixed, n, steps) {
  let [x, product] = [registers[register], 1n];
  for (let step = 0; step < steps; step++) {
    x = (x * x + addend) % n;
    product = (product * (x - fixed)) % n;
  }
  registers[register] = x;
  return (product + n) % n;
}

/** The operations are numbered in src/worker/bigint.rs. */
function compute(operation, steps, first, b, c, n) {
  const a = registers[first];
  switch (operation) {
    case 0:
      return a;
    case 1:
      return a + b < n ? a + b : a + b - n;
    case 2:
      return a < b ? a - b + n : a - b;
    case 3:
      return (a * b) % n;
    case 4:
      return power(a, b, familiar(n));
    case 5:
      return walk(a, b, n, steps);
    default:
      return walkComparing(first, b, c, n, steps);
  }
}

self.garbellRegisters = {
  write: (to, hex) => void (registers[to] = BigInt(`0x${hex}`)),
  read: (from) => registers[from].toString(16),
  isZero: (register) => registers[register] === 0n,
  apply(operation, steps, to, a, b, c, n) {
    registers[to] = compute(operation, steps, a, registers[b], registers[c], registers[n]);
  },
};
