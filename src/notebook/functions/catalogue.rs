//! Every function, in the order of the help.

use super::{
    Function, attacks, certificates, checking, curves, division, factoring, factoriser, lists,
    primality, primes, random, rsa, sieve, splitting,
};

macro_rules! catalogue {
    ($($($name:literal)|+ ($parameters:literal) $(=> $body:path)?,)*) => {
        &[$(Function { names: &[$($name),+], parameters: $parameters, body: body!($($body)?) }),*]
    };
}

macro_rules! body {
    () => {
        None
    };
    ($body:path) => {
        Some(|call| Box::pin($body(call)))
    };
}

pub static CATALOGUE: &[Function] = catalogue! {
    "Eratostenes" | "eratosthenes" ("B") => sieve::eratosthenes,
    "LlistaDePrimers" | "list_of_primes" ("B") => sieve::list_of_primes,
    "prime_range" ("a?, b") => sieve::prime_range,
    "primecount" | "prime_pi" | "PrimePi" ("a?, b") => sieve::prime_count,
    "SolovayStrassenTest" | "solovay_strassen_test" ("n, k") => primality::solovay_strassen_test,
    "SolovayStrassenCert" | "solovay_strassen_cert" ("n, k") => primality::solovay_strassen_cert,
    "SolovayStrassen" | "solovay_strassen" ("n, k") => primality::solovay_strassen,
    "MillerRabinTest" | "miller_rabin_test" ("n, k") => primality::miller_rabin_test,
    "MillerRabinCert" | "miller_rabin_cert" ("n, k") => primality::miller_rabin_cert,
    "MillerRabin" | "miller_rabin" ("n, k") => primality::miller_rabin,
    "isprime" | "is_prime" | "PrimeQ" | "is_pseudoprime" ("n") => primes::is_prime,
    "Certifica" | "certify" ("p, L, k") => certificates::certify,
    "Certificat" | "certificate" ("p, L, k") => certificates::certificate,
    "Pocklington" | "pocklington" ("p, T, k") => certificates::pocklington,
    "Comprova" | "check_certificate" ("p, cert") => checking::check,
    "Divisio0" | "trial_divide" ("n, B") => division::divide,
    "Divisio1" | "trial_divide_and_test" ("n, B") => division::divide_and_test,
    "Divisio" | "trial_divide_and_certify" ("n, B") => division::divide_and_certify,
    "Fermat" | "fermat_factor" ("n, B") => splitting::fermat,
    "PollardPM1" | "pollard_p_minus_1" ("n, B, base?") => splitting::p_minus_1,
    "PollardRho" | "pollard_rho" ("n, t, k") => splitting::rho,
    "QuadraticSieve" | "qsieve" ("n, B?") => splitting::quadratic_sieve,
    "ECM" | "lenstra" ("n, B, curves, a?") => curves::method,
    "ec_add" ("P, Q, a, n") => curves::add,
    "ec_multiply" | "ec_mul" ("P, r, a, n") => curves::multiply,
    "Refina" | "refine" ("L") => factoriser::refine,
    "Reparteix" | "sort_out" ("L") => factoriser::sort_out,
    "Factoritza" | "factorise" | "factorize" | "Factoritza3" ("n") => factoriser::version_3,
    "Factoritza1" | "factorise_1" ("n") => factoriser::version_1,
    "FactoritzaFita" | "factorise_bound" ("n") => factoriser::with_bound,
    "Factoritza2" | "factorise_2" ("n") => factoriser::version_2,
    "factor" | "factorint" ("n, L?") => factoring::factor,
    "FactorInteger" | "factor_list" ("n") => factoring::factor_list,
    "prime_divisors" | "prime_factors" ("n") => factoring::prime_divisors,
    "rsa_key" ("p, q, e") => rsa::key,
    "rsa_primes" ("bits, e?") => rsa::primes,
    "rsa_encrypt" ("m, e, n") => rsa::encrypt,
    "rsa_decrypt" ("c, d, n") => rsa::decrypt,
    "text_to_number" ("text") => rsa::text_to_number,
    "number_to_text" ("m") => rsa::number_to_text,
    "rsa_attack" ("n, e, moves?") => attacks::race,
    "Wiener" ("n, e") => attacks::wiener,
    "convergents" ("a, b") => attacks::convergents,
    "primes_from_phi" ("n, phi") => attacks::primes_from_phi,
    "powmod" | "power_mod" | "PowerMod" ("g, e, n"),
    "gcd" | "mcd" ("a, b, …"),
    "jacobi" | "jacobi_symbol" | "JacobiSymbol" ("a, n") => primes::jacobi,
    "nextprime" | "next_prime" | "NextPrime" ("n") => primes::next_prime,
    "previous_prime" | "prevprime" ("n") => primes::previous_prime,
    "randint" | "random_integer" | "RandomInteger" ("a?, b") => random::integer,
    "randrange" | "random" | "ZZ.random_element" ("a?, b") => random::integer_below,
    "random_prime" | "RandomPrime" ("a?, b") => random::prime,
    "set_random_seed" | "SeedRandom" | "setrand" ("seed") => random::set_seed,
    "range" | "srange" ("a?, b, step?") => lists::range,
    "list" ("L") => lists::entries,
    "len" | "Length" ("L") => lists::len,
    "sum" | "Total" ("L") => lists::sum,
    "prod" | "product" ("L") => lists::product,
    "max" ("L, …") => lists::max,
    "min" ("L, …") => lists::min,
    "sorted" | "Sort" ("L") => lists::sorted,
    "ndigits" | "IntegerLength" ("n") => lists::digits,
    "print" ("x, …") => lists::print,
};
