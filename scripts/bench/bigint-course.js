// The benchmark's peer: the notebook's algorithms on BigInt and typed arrays. It runs in a worker.
/* exported peer */

function oddSieve(bound) {
  const slots = new Uint8Array((bound + 1) >> 1).fill(1);
  for (let q = 3; q * q <= bound; q += 2) {
    if (slots[q >> 1]) for (let slot = (q * q) >> 1; slot < slots.length; slot += q) slots[slot] = 0;
  }
  return slots;
}

function listOfPrimes(bound) {
  const slots = oddSieve(bound);
  const primes = new Uint32Array(Math.ceil((1.26 * bound) / Math.log(bound)));
  let count = 0;
  for (let slot = 0; slot < slots.length; slot++) if (slots[slot]) primes[count++] = 2 * slot + 1;
  primes[0] = 2;
  return primes.subarray(0, count);
}

function below(bound) {
  const bits = bound.toString(2).length;
  for (;;) {
    let choice = 0n;
    for (let have = 0; have < bits; have += 52)
      choice = (choice << 52n) | BigInt(Math.floor(Math.random() * 2 ** 52));
    choice = BigInt.asUintN(bits, choice);
    if (choice < bound) return choice;
  }
}

function power(base, exponent, n) {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % n;
    if (bit === "1") result = (result * base) % n;
  }
  return result;
}

function jacobi(a, n) {
  let sign = 1;
  for (a = ((a % n) + n) % n; a !== 0n; [a, n] = [n % a, a]) {
    const eighth = Number(n & 7n);
    for (; (a & 1n) === 0n; a >>= 1n) if (eighth === 3 || eighth === 5) sign = -sign;
    if (eighth % 4 === 3 && (a & 3n) === 3n) sign = -sign;
  }
  return n === 1n ? sign : 0;
}

function splitTwos(even) {
  let twos = 0;
  for (; (even & 1n) === 0n; even >>= 1n) twos++;
  return [twos, even];
}

const PASSES = {
  SolovayStrassenTest(n, g) {
    const x = power(g, n >> 1n, n);
    return (x === 1n || x === n - 1n) && jacobi(g, n) === (x === 1n ? 1 : -1);
  },
  MillerRabinTest(n, g) {
    const [twos, odd] = splitTwos(n - 1n);
    let x = power(g, odd, n);
    if (x === 1n) return true;
    for (let left = twos; left > 1 && x !== n - 1n; left--) x = (x * x) % n;
    return x === n - 1n;
  },
};

function survives(passes, n, rounds) {
  if ((n & 1n) === 0n) return false;
  for (let round = 0; round < rounds; round++) if (!passes(n, below(n - 3n) + 2n)) return false;
  return true;
}

function passesLucas(n) {
  let discriminant = 5n;
  while (jacobi(discriminant, n) !== -1) discriminant = (discriminant > 0n ? -2n : 2n) - discriminant;
  const [q, [twos, odd]] = [(1n - discriminant) / 4n, splitTwos(n + 1n)];
  let [v, next, qPower] = [2n, 1n, 1n];
  for (const bit of odd.toString(2)) {
    const [between, raised] = [(v * next - qPower) % n, bit === "1" ? qPower * q : qPower];
    if (bit === "1") [v, next] = [between, (next * next - 2n * raised) % n];
    else [v, next] = [(v * v - 2n * qPower) % n, between];
    qPower = (qPower * raised) % n;
  }
  if ((2n * next - v) % n === 0n) return true;
  for (let left = twos; left > 0; left--) {
    if (v === 0n) return true;
    [v, qPower] = [(v * v - 2n * qPower) % n, (qPower * qPower) % n];
  }
  return false;
}

const TRIAL_PRIMES = Array.from(listOfPrimes(2 ** 16), BigInt);
const FIRST_PRIMES = TRIAL_PRIMES.filter((prime) => prime < 256n);

/** For an n beyond the first primes that is not a square. */
const bailliePsw = (n) =>
  FIRST_PRIMES.every((prime) => n % prime !== 0n) && PASSES.MillerRabinTest(n, 2n) && passesLucas(n);

function randomPrime(bound) {
  for (;;) {
    const candidate = below(bound) | 1n;
    if (bailliePsw(candidate)) return candidate;
  }
}

function root(n) {
  let x = 1n << BigInt(2 * n.toString(16).length);
  for (let y; (y = (x + n / x) >> 1n) < x;) x = y;
  return x;
}

/** Residues rule out most x, as in the engine. */
function closeFactor(n) {
  const first = root(n - 1n) + 1n;
  const tests = [16, 9, 5, 7, 11, 13, 17, 19, 23, 29, 31].map((m) => {
    const squares = new Set(Array.from({ length: m }, (_, y) => (y * y) % m));
    const [x, rest] = [first, n].map((number) => Number(number % BigInt(m)));
    return (rise) => squares.has(((x + rise) ** 2 + m - rest) % m);
  });
  for (let rise = 0; rise < 1024; rise++) {
    if (!tests.every((test) => test(rise))) continue;
    const x = first + BigInt(rise);
    const y = root(x * x - n);
    if (y * y === x * x - n) return x - y;
  }
}

/** How many distinct primes, by division, Fermat's pass and rho. It leaves out the engine's p − 1. */
function countPrimes(n) {
  let count = 0;
  for (const prime of TRIAL_PRIMES) {
    if (n % prime === 0n) count++;
    while (n % prime === 0n) n /= prime;
  }
  const split = (m) => {
    if (bailliePsw(m)) return 1;
    const divisor = closeFactor(m) ?? BigInt(self.bigintRho(m, Infinity, 4096, below(m - 3n) + 1n).divisor);
    return split(divisor) + split(m / divisor);
  };
  return count + split(n);
}

const samples = {};
const WORK = {
  keep: (name, numbers) => (samples[name] = numbers).length,
  Eratostenes: (bound) => oddSieve(bound).length,
  LlistaDePrimers: (bound) => listOfPrimes(bound).length,
  test: (name, sample, rounds) => samples[sample].filter((n) => survives(PASSES[name], n, rounds)).length,
  randomPrime: (bound) => Number(randomPrime(bound) < bound),
  factor: countPrimes,
  power: (base, exponent, n) => Number(power(base, exponent, n) % 1000n),
};

function peer(repeats, name, ...inputs) {
  const start = performance.now();
  let total = 0;
  for (let run = 0; run < repeats; run++) total += WORK[name](...inputs);
  return { result: String(total), ms: performance.now() - start };
}
