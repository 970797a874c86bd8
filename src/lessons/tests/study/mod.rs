//! Self-study. Each lesson has a file that checks its tasks by brute force, and its experiments.

mod every_experiment;
mod every_lesson;
mod paper;
mod plain;
mod tutor;
mod worksheet;

mod building_primes;
mod certificates;
mod ecm;
mod factoriser;
mod fermat_factoring;
mod fermat_test;
mod miller_rabin;
mod p_minus_1;
mod quadratic_sieve;
mod rho;
mod rsa;
mod sieve;
mod solovay_strassen;
mod tests_compared;
mod trial_division;
