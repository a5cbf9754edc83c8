//! Running the binary in a folder of its own.

use std::fs;
use std::io::{Read, Write};
use std::path::PathBuf;
use std::process::{Command, Stdio};

use flate2::Compression;
use flate2::read::MultiGzDecoder;
use flate2::write::GzEncoder;
use tempfile::TempDir;

pub const BINARY: &str = env!("CARGO_BIN_EXE_wedgecolor");

/// What a run gave.
#[derive(Debug)]
pub struct Outcome {
    pub status: Option<i32>,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl Outcome {
    /// The output of a run that must have succeeded.
    #[track_caller]
    pub fn bytes(self) -> Vec<u8> {
        assert_eq!(self.status, Some(0), "{}", self.stderr);
        self.stdout
    }

    #[track_caller]
    pub fn text(self) -> String {
        String::from_utf8(self.bytes()).unwrap()
    }

    #[track_caller]
    pub fn json(&self) -> serde_json::Value {
        serde_json::from_slice(&self.stdout).unwrap_or_else(|_| panic!("{self:?}"))
    }

    /// Asserts the exit status, and that the message has all of `words`.
    #[track_caller]
    pub fn ends_with(&self, status: i32, words: &[&str]) {
        assert_eq!(self.status, Some(status), "{}", self.stderr);
        for word in words {
            assert!(
                self.stderr.contains(word),
                "{word:?} is not in {:?}",
                self.stderr
            );
        }
    }
}

/// A temporary working folder.
pub struct Folder(TempDir);

impl Folder {
    pub fn new() -> Folder {
        Folder(TempDir::new().unwrap())
    }

    pub fn with(name: &str, content: impl AsRef<[u8]>) -> Folder {
        let folder = Folder::new();
        folder.write(name, content);
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn text(&self, name: &str) -> String {
        String::from_utf8(self.read(name)).unwrap()
    }

    /// The binary with arguments that are parted by spaces, and all three streams piped.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(BINARY);
        command
            .args(arguments.split_whitespace())
            .current_dir(self.0.path());
        command
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    pub fn run(&self, arguments: &str) -> Outcome {
        self.pipe(arguments, "")
    }

    pub fn pipe(&self, arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
        finish(&mut self.command(arguments), input.as_ref())
    }
}

/// Runs a command to its end on `input`.
pub fn finish(command: &mut Command, input: &[u8]) -> Outcome {
    let mut child = command.spawn().unwrap();
    let mut stdin = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        // A run that refuses its input may stop reading it.
        scope.spawn(move || drop(stdin.write_all(input)));
        child.wait_with_output().unwrap()
    });
    Outcome {
        status: output.status.code(),
        stdout: output.stdout,
        stderr: String::from_utf8_lossy(&output.stderr).into(),
    }
}

/// Runs the binary on standard input.
pub fn pipe(arguments: &str, input: impl AsRef<[u8]>) -> Outcome {
    Folder::new().pipe(arguments, input)
}

/// The last cell of each line below the first.
pub fn last_cells(table: &str) -> Vec<String> {
    table
        .lines()
        .skip(1)
        .map(|line| line.rsplit([',', ';', '\t', '|']).next().unwrap().into())
        .collect()
}

/// The lanes of a table with a header, as one word. They show exactly which rows overlap.
#[track_caller]
pub fn lanes(options: &str, table: &str) -> String {
    last_cells(&pipe(&format!("lanes {options}"), table).text()).concat()
}

/// The lanes of a table whose starts never fall, on which batch and online runs must agree.
#[track_caller]
pub fn lanes_both_ways(options: &str, table: &str) -> String {
    let online = Folder::with("rows", table).run(&format!("lanes rows --model online {options}"));
    let online = last_cells(&online.text()).concat();
    assert_eq!(lanes(options, table), online);
    online
}

/// Asserts that `options` are refused with `advice`, and gives the lanes under the `advised` ones.
#[track_caller]
pub fn follow(options: &str, advice: &str, table: &str, advised: &str) -> String {
    for model in ["offline", "online"] {
        pipe(&format!("lanes --model {model} {options}"), table).ends_with(2, &[advice]);
    }
    lanes_both_ways(advised, table)
}

/// What a quiet run that succeeds prints on standard error, which must be the same online.
#[track_caller]
pub fn warnings(arguments: &str, input: impl AsRef<[u8]>) -> String {
    let [batch, online] =
        ["offline", "online"].map(|model| pipe(&format!("{arguments} -q --model {model}"), &input));
    batch.ends_with(0, &[]);
    assert_eq!(batch.stderr, online.stderr);
    batch.stderr
}

/// A CSV table of seeded random rows with many ties, and columns for every shape.
pub fn random_table(rows: usize, seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut number = |most: usize| random.usize(0..=most);
    let row = |_| {
        let (group, start, length) = (number(2), number(rows), number(20));
        format!(
            "g{group},{start},{},{},{},{},{}\n",
            start + length,
            number(rows),
            number(rows),
            number(rows),
            number(rows)
        )
    };
    "group,start,end,top,x,y,z\n".to_owned() + &(0..rows).map(row).collect::<String>()
}

pub fn gzip(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::fast());
    encoder.write_all(bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}

pub fn gunzip(bytes: &[u8]) -> String {
    let mut text = String::new();
    MultiGzDecoder::new(bytes)
        .read_to_string(&mut text)
        .unwrap();
    text
}

/// Text in UTF-16, little-endian, with a byte order mark.
pub fn utf16(text: &str) -> Vec<u8> {
    format!("\u{feff}{text}")
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect()
}
