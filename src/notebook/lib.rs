//! The notebook's language.
//!
//! A cell is read into a tree (`syntax`) whose arithmetic is left to the engine's reader, so an
//! integer means here what it means in any field of the site. The tree is evaluated as a future
//! that pauses whenever its slice of time is spent, and the `functions` drive the lessons' machines.
//!
//! ```
//! use garbell_notebook::Session;
//!
//! let session = Session::new(0, || 0.0);
//! session.run("p = 27! + 1").finish();
//! let outcome = session.run("Comprova(p, Certifica(p, [], 100))").finish();
//! assert_eq!(outcome.result.as_deref(), Some("true"));
//! ```

mod context;
mod evaluate;
mod fault;
mod functions;
mod list;
mod print;
mod session;
mod syntax;
mod value;

pub use context::Clock;
pub use functions::{CATALOGUE, Function};
pub use session::{Run, Session};
