// The registers that the worker lends to the engine: see src/engine/arith/registers.rs.
const registers = [];

/** Sliding windows over the exponent's bits, with a table of odd powers. */
function power(base, exponent, n) {
  const bits = exponent.toString(2);
  const width = Math.max(1, Math.round(Math.log2(bits.length) / 2));
  const [odd, square] = [[base], (base * base) % n];
  while (odd.length < 2 ** (width - 1)) odd.push((odd.at(-1) * square) % n);
  let result = 1n % n;
  for (let at = 0; at < bits.length;) {
    const window = bits[at] === "0" ? "0" : bits.slice(at, bits.lastIndexOf("1", at + width - 1) + 1);
    for (let bit = 0; bit < window.length; bit++) result = (result * result) % n;
    if (window !== "0") result = (result * odd[parseInt(window, 2) >> 1]) % n;
    at += window.length;
  }
  return result;
}

/** The cases follow the order of `Operation`. */
function compute(operation, a, b, c, n) {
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
      return (a * a + b) % n;
    case 5:
      return (a * (b < c ? b - c + n : b - c)) % n;
    default:
      return power(a, b, n);
  }
}

self.garbellRegisters = {
  write: (to, hex) => void (registers[to] = BigInt(`0x${hex}`)),
  read: (from) => registers[from].toString(16),
  isZero: (register) => registers[register] === 0n,
  apply(operation, to, a, b, c, n) {
    registers[to] = compute(operation, registers[a], registers[b], registers[c], registers[n]);
  },
};
