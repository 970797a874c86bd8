//! The tests are one program, which compiles once and keeps every core busy. List each file here.

#[path = "support/gp.rs"]
mod gp;
mod support;

mod arith;
mod certificate;
mod comparison;
mod ecm;
mod expr_accepted;
mod expr_cases;
mod expr_limits;
mod expr_properties;
mod expr_refused;
mod factoriser;
mod primality;
mod prime_building;
mod quadratic_sieve;
mod rsa;
mod splitting;
mod textbook;
mod tuned;
