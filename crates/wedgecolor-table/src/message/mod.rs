//! What the reader has to say. It states the trouble itself, and leaves it to the front end to
//! word a way out that involves a setting.

mod advice;
mod error;
mod fault;
mod observer;
mod text;

pub use advice::{Advice, Foreign, Question, Setting};
pub use error::{Error, Message, Result};
pub use fault::{Fault, Remedy};
pub use observer::{Observer, observe, observer};
pub use text::{decode, quoted};
