//! Standard output or a file, written so that a failure loses nothing.

use std::fmt;
use std::fs::{self, File};
use std::io::{self, ErrorKind, IsTerminal};
use std::path::{self, Path, PathBuf};

use same_file::Handle;
use tempfile::TempPath;

use super::sink::Sink;
use super::unfinished::Unfinished;
use crate::bytes::{Encoding, Packing};
use crate::message::{Error, Result, observer};

/// Writes a whole result to a file, or to standard output for `None`, as [`Output::replace`] does.
pub fn save(path: Option<&Path>, bytes: &[u8]) -> Result<()> {
    let mut output = Output::replace(path)?;
    output.write(bytes)?;
    output.finish()
}

/// Whether two paths lead to one regular file, now or once it is made.
pub fn is_same_file(a: &Path, b: &Path) -> bool {
    if a.exists() {
        a.is_file() && b.is_file() && same_file::is_same_file(a, b).unwrap_or(false)
    } else {
        matches!((path::absolute(a), path::absolute(b)), (Ok(a), Ok(b)) if a == b)
    }
}

/// Whether standard input is redirected from this file.
pub fn is_standard_input(path: &Path) -> bool {
    path.is_file() && matches!((Handle::stdin(), Handle::from_path(path)), (Ok(a), Ok(b)) if a == b)
}

/// Fails now if a file could not be saved later.
pub fn probe(path: &Path) -> Result<()> {
    if is_special(path) {
        Ok(())
    } else {
        Output::replace(Some(path)).map(drop)
    }
}

/// Devices and pipes cannot be replaced, and hold nothing to lose.
fn is_special(path: &Path) -> bool {
    let is_device = path.starts_with("/dev/fd") || path.parent() == Some(Path::new("/dev"));
    is_device || path.exists() && !path.is_file()
}

/// A temporary file that takes the place of its target when all is written.
struct Replacement {
    file: File,
    path: TempPath,
    target: PathBuf,
    _listed: Unfinished,
}

/// A destination. It has no buffer of its own, so callers write in large pieces.
pub struct Output {
    name: String,
    sink: Sink,
    encoding: Encoding,
    replacement: Option<Replacement>,
}

impl fmt::Debug for Output {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Output").field(&self.name).finish()
    }
}

impl Output {
    /// An output that changes its file only in [`Output::finish`], all at once.
    pub fn replace(path: Option<&Path>) -> Result<Output> {
        let Some(path) = path.filter(|path| !is_special(path)) else {
            return Output::direct(path);
        };
        Output::replace_as(path, Packing::of_name(path))
    }

    pub(crate) fn replace_as(path: &Path, packing: Packing) -> Result<Output> {
        let replacement = Replacement::beside(path)
            .map_err(|error| failure(&path.display().to_string(), error))?;
        let mut output = Output::to_file(path, replacement.file.try_clone(), packing)?;
        output.replacement = Some(replacement);
        Ok(output)
    }

    /// An output that is written in place.
    pub fn direct(path: Option<&Path>) -> Result<Output> {
        let Some(path) = path else {
            if io::stdout().is_terminal() {
                observer().leave_terminal();
            }
            let sink = Sink::Plain(Box::new(io::stdout()));
            return Ok(Output {
                name: "standard output".into(),
                sink,
                encoding: Encoding::default(),
                replacement: None,
            });
        };
        Output::to_file(path, File::create(path), Packing::of_name(path))
    }

    /// An output that is written after what the file holds.
    pub(crate) fn append(path: &Path, packing: Packing) -> Result<Output> {
        Output::to_file(path, File::options().append(true).open(path), packing)
    }

    fn to_file(path: &Path, file: io::Result<File>, packing: Packing) -> Result<Output> {
        let name = path.display().to_string();
        let sink = Sink::new(file.map_err(|error| failure(&name, error))?, packing);
        Ok(Output {
            name,
            sink,
            encoding: Encoding::default(),
            replacement: None,
        })
    }

    /// Sets the encoding of what follows, and writes its byte order mark if this is the start.
    pub(crate) fn encode_as(&mut self, encoding: Encoding, at_start: bool) -> Result<()> {
        if at_start {
            self.write(encoding.bom)?;
        }
        self.encoding = encoding;
        Ok(())
    }

    /// Writes all of `text`.
    pub fn write(&mut self, text: &[u8]) -> Result<()> {
        let bytes = self.encoding.encode(text);
        self.sink
            .writer()
            .write_all(&bytes)
            .map_err(|error| failure(&self.name, error))
    }

    /// Hands all that was written to the system.
    pub fn flush(&mut self) -> Result<()> {
        self.sink
            .writer()
            .flush()
            .map_err(|error| failure(&self.name, error))
    }

    /// Ends the output, and puts a replacement in its place.
    pub fn finish(self) -> Result<()> {
        let replaced = self
            .sink
            .finish()
            .and_then(|()| self.replacement.map_or(Ok(()), Replacement::commit));
        replaced.map_err(|error| failure(&self.name, error))
    }
}

impl Replacement {
    /// Follows links, and keeps the permissions of an existing target.
    fn beside(path: &Path) -> io::Result<Replacement> {
        let folder = |path: &Path| path.parent().unwrap_or(Path::new("")).to_owned();
        let target = fs::canonicalize(path)
            .or_else(|_| fs::read_link(path).map(|link| folder(path).join(link)));
        let target = target.unwrap_or_else(|_| path.into());
        let temporary = tempfile::Builder::new()
            .prefix(".wedgecolor-")
            .suffix(".tmp")
            .make_in(folder(&target), Unfinished::create)?;
        let ((file, listed), path) = temporary.into_parts();
        if target.exists() {
            // Renaming would get past a write protection that opening respects.
            file.set_permissions(
                File::options()
                    .write(true)
                    .open(&target)?
                    .metadata()?
                    .permissions(),
            )?;
        }
        Ok(Replacement {
            file,
            path,
            target,
            _listed: listed,
        })
    }

    fn commit(self) -> io::Result<()> {
        // An old file gives way only to one that is safely on the disk.
        if self.target.exists() {
            self.file.sync_data()?;
        }
        drop(self.file);
        self.path
            .persist(&self.target)
            .map_err(|failed| failed.error)
    }
}

fn failure(name: &str, error: io::Error) -> Error {
    match error.kind() {
        ErrorKind::BrokenPipe => Error::ClosedPipe,
        _ => Error::invalid(format!("cannot write {name}: {error}")),
    }
}
