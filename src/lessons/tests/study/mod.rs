//! Self-study. Each lesson has a file that checks its tasks by brute force, and its experiments.

/// Makes a test of each function, for each lesson's slug.
macro_rules! for_lessons {
    ($($test:ident),*) => {
        for_lessons!(
            ($($test),*): sieve fermat_test solovay_strassen miller_rabin tests_compared certificates
            building_primes trial_division fermat_factoring p_minus_1 rho factoriser ecm
            quadratic_sieve rsa
        );
    };
    ($tests:tt: $($lesson:ident)*) => {
        $(for_lessons!($lesson $tests);)*
    };
    ($lesson:ident ($($test:ident),*)) => {
        mod $lesson {$(
            #[test]
            fn $test() {
                super::$test(&stringify!($lesson).replace('_', "-"));
            }
        )*}
    };
}

mod every_experiment;
mod every_lesson;
mod paper;
mod plain;
mod seeds;
mod tutor;
mod twins;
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
mod splitting_twins;
mod tests_compared;
mod trial_division;
