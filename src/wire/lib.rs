//! The data that the page and the worker exchange, and the form in which lessons are published.
//!
//! This is the only crate that both sides know, so the page cannot compute and the engine cannot
//! touch the DOM. Integers under study cross as decimal strings, and counts as `BigInt`.

pub mod acts;
pub mod batch;
pub mod bench;
pub mod book;
pub mod calculation;
pub mod document;
pub mod drawing;
pub mod experiment;
pub mod export;
pub mod factoring;
pub mod input;
pub mod lecture;
pub mod lesson;
pub mod manual;
mod message;
pub mod notebook;
mod params;
pub mod prediction;
pub mod progress;
pub mod route;
pub mod spreadsheet;
pub mod study;
pub mod template;
pub mod text_file;
mod value;
pub mod worksheet;

pub use message::{Job, Reply, Request, Update};
pub use params::Params;
pub use value::{Factor, Int, Phrase, Product, Standing, Value, shorten};
