//! The parts that more than one page uses.

mod clicked;
mod drawer;
mod echo;
mod field;
mod file;
mod icon;
mod letter;
mod question;
mod refusal;
mod result;
mod stop;
mod whole_number;

pub use clicked::last_clicked;
pub use drawer::Drawer;
pub use echo::Echo;
pub use field::Field;
pub use file::{OpenFile, allow_files, choose_file, dropped_file, read_file, save_blob, save_file};
pub use icon::Icon;
pub use letter::on_letter;
pub use question::Question;
pub use refusal::RefusalNotice;
pub use result::{CopyButton, ResultLine, standing};
pub use stop::stop_or_continue;
pub use whole_number::WholeNumber;
