//! The tests are one program, which compiles once and keeps every core busy. List each file here.

#[path = "../../engine/tests/support/gp.rs"]
mod gp;
mod support;

mod building_primes;
mod certificates;
mod ecm;
mod factoriser;
mod fermat_factoring;
mod fermat_test;
mod lectures;
mod miller_rabin;
mod p_minus_1;
mod predictions;
mod quadratic_sieve;
mod rho;
mod rsa;
mod sieve;
mod solovay_strassen;
mod stage;
mod study;
mod tests_compared;
mod trial_division;
mod watch;
