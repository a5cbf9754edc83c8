//! The Python side's `Table`, read in place.

use std::num::NonZero;
use std::thread;

use numpy::PyReadonlyArray1;
use pyo3::exceptions::PyMemoryError;
use pyo3::prelude::*;
use wedgecolor::{Ends, Error, Family, Groups, Rows};

use crate::convert::{family, parse, refusal};

/// The rows that make one more thread worth starting.
const ROWS_PER_THREAD: usize = 20_000;

#[derive(FromPyObject)]
struct FamilyNames {
    shape: String,
    points: bool,
    ends: String,
}

#[derive(FromPyObject)]
enum Array<'py> {
    Whole(PyReadonlyArray1<'py, i64>),
    Float(PyReadonlyArray1<'py, f64>),
}

impl Array<'_> {
    fn keys(&self) -> PyResult<Keys<'_>> {
        Ok(match self {
            Self::Whole(array) => Keys::Whole(array.as_slice()?),
            Self::Float(array) => Keys::Float(array.as_slice()?),
        })
    }
}

/// A column as whole numbers in the order of its values. So one instance of each kernel serves
/// floats and integers, side by side in one table.
#[derive(Clone, Copy)]
enum Keys<'a> {
    Whole(&'a [i64]),
    Float(&'a [f64]),
}

impl Keys<'_> {
    fn len(self) -> usize {
        match self {
            Self::Whole(values) => values.len(),
            Self::Float(values) => values.len(),
        }
    }

    #[inline]
    fn get(self, row: usize) -> i64 {
        match self {
            Self::Whole(values) => values[row],
            Self::Float(values) => {
                let magnitude = values[row].abs().to_bits().cast_signed();
                if values[row] < 0.0 {
                    -magnitude
                } else {
                    magnitude
                }
            }
        }
    }
}

/// A value as it is in a column.
#[derive(IntoPyObject)]
pub enum Cell {
    Whole(i64),
    Float(f64),
}

/// The coordinates of a table, free of the GIL.
pub struct View<'a> {
    family: Family,
    ends: Ends,
    columns: [Keys<'a>; 3],
}

impl View<'_> {
    /// The value in `column` whose key this is.
    pub fn cell(&self, column: usize, key: i64) -> Cell {
        match self.columns[column] {
            Keys::Whole(_) => Cell::Whole(key),
            Keys::Float(_) => Cell::Float(f64::from_bits(key.unsigned_abs()).copysign(key as f64)),
        }
    }
}

impl Rows for View<'_> {
    type Coordinate = i64;

    fn family(&self) -> Family {
        self.family
    }

    fn count(&self) -> usize {
        self.columns[0].len()
    }

    #[inline]
    fn coordinate(&self, row: usize, column: usize) -> i64 {
        self.columns[column].get(row)
    }

    fn ends(&self) -> Ends {
        self.ends
    }
}

/// Columns of one length, as many as the family has coordinates.
#[derive(FromPyObject)]
pub struct Table<'py> {
    family: FamilyNames,
    columns: Vec<Array<'py>>,
    group_ids: Option<PyReadonlyArray1<'py, u32>>,
    order: Option<Array<'py>>,
}

impl Table<'_> {
    /// Runs `task` on the rows and their groups, without the GIL, and with threads for the groups.
    pub fn run<T: Send>(
        &self,
        py: Python<'_>,
        task: impl FnOnce(&View<'_>, &Groups) -> PyResult<T> + Send,
    ) -> PyResult<T> {
        if self.group_ids.is_none() && self.order.is_none() {
            return self.run_here(py, task);
        }
        self.run_here(py, |view, groups| {
            pool(view.count(), groups.count())?.install(|| task(view, groups))
        })
    }

    /// Like [`Self::run`], on the calling thread, for a task that starts no others.
    pub fn run_here<T: Send>(
        &self,
        py: Python<'_>,
        task: impl FnOnce(&View<'_>, &Groups) -> PyResult<T> + Send,
    ) -> PyResult<T> {
        let view = self.view()?;
        let ids = self
            .group_ids
            .as_ref()
            .map(|ids| ids.as_slice())
            .transpose()?;
        let order = self.order.as_ref().map(Array::keys).transpose()?;
        py.detach(|| task(&view, &groups(view.count(), ids, order).map_err(refusal)?))
    }

    fn view(&self) -> PyResult<View<'_>> {
        let mut columns = [Keys::Whole(&[]); 3];
        for (keys, array) in columns.iter_mut().zip(&self.columns) {
            *keys = array.keys()?;
        }
        Ok(View {
            family: family(&self.family.shape, self.family.points)?,
            ends: parse(&self.family.ends)?,
            columns,
        })
    }
}

fn groups(rows: usize, ids: Option<&[u32]>, order: Option<Keys<'_>>) -> Result<Groups, Error> {
    let groups = ids.map_or_else(|| Groups::whole(rows), Groups::by);
    match order {
        None => Ok(groups),
        Some(keys) => groups.ordered_by(&Vec::from_iter((0..keys.len()).map(|row| keys.get(row)))),
    }
}

/// Threads for one call. Rayon's global pool would hang a child process after `os.fork`.
fn pool(rows: usize, groups: usize) -> PyResult<rayon::ThreadPool> {
    let useful = groups.min(rows / ROWS_PER_THREAD);
    let allowed = || {
        let asked = std::env::var("RAYON_NUM_THREADS").ok();
        let asked = asked.and_then(|threads| threads.parse().ok());
        asked
            .or(thread::available_parallelism().ok())
            .map_or(1, NonZero::get)
    };
    rayon::ThreadPoolBuilder::new()
        .num_threads(if useful > 1 { useful.min(allowed()) } else { 1 })
        .build()
        .map_err(|error| PyMemoryError::new_err(format!("no room for another thread: {error}")))
}
