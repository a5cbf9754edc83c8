//! The methods of plain option values that can fail. An [`Error`] carries several of these values,
//! so in their own files such methods would close a circle of imports.

use std::str::FromStr;

use crate::error::within;
use crate::shapes::SHAPES;
use crate::{Ends, Error, Family, MAX_COLORS, Mismatch, Model, Pick, Property, Rule};

impl Family {
    /// The family whose rows are the named shape or, with `points`, whose ranges are.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownName`] unless `shape` is `intervals`, `wedges`, `bottomless` or `octants`.
    pub fn from_shape(shape: &str, points: bool) -> Result<Self, Error> {
        let found = Self::ALL
            .iter()
            .find(|f| f.shape() == shape && f.is_points() == points);
        found.copied().ok_or_else(|| Error::UnknownName {
            kind: "shape",
            found: shape.to_owned(),
            expected: &SHAPES,
        })
    }

    /// The model given, or else the default.
    ///
    /// # Errors
    ///
    /// [`Mismatch::OfflineOnly`] if the family does not have that model.
    pub fn model_or_default(self, model: Option<Model>) -> Result<Model, Error> {
        let model = model.unwrap_or(self.default_model());
        Mismatch::OfflineOnly(self, model)
            .unless(model == Model::Offline || self.default_model() != Model::Offline)?;
        Ok(model)
    }

    /// Fails unless a row has `found` coordinates.
    pub(crate) fn expect_columns(self, found: usize) -> Result<(), Error> {
        if found == self.columns().len() {
            return Ok(());
        }
        Err(Error::WrongColumnCount {
            family: self,
            found,
        })
    }
}

impl Property {
    /// Fails unless the property makes sense, with this threshold if there is one.
    pub(crate) fn validate(self, threshold: Option<usize>) -> Result<(), Error> {
        match self {
            Self::Distinct(colors) => within("distinct", colors.into(), 2, MAX_COLORS.into()),
            Self::ConflictFree => Mismatch::ConflictFreeOptions.unless(threshold.is_none()),
            Self::TwoColors | Self::AllDistinct => Ok(()),
        }
    }
}

impl Mismatch {
    /// Fails with this mismatch unless `condition` holds.
    pub(crate) fn unless(self, condition: bool) -> Result<(), Error> {
        if condition { Ok(()) } else { Err(self.into()) }
    }
}

/// Reads each of these enums by its names, and calls it by the given noun in an error.
macro_rules! from_names {
    ($($type:ident: $kind:literal),+) => {$(
        impl FromStr for $type {
            type Err = Error;

            fn from_str(name: &str) -> Result<Self, Error> {
                let found = Self::ALL.iter().find(|value| value.name() == name);
                found.copied().ok_or_else(|| Error::UnknownName {
                    kind: $kind,
                    found: name.to_owned(),
                    expected: Self::NAMES,
                })
            }
        }
    )+};
}

from_names!(Ends: "kind of ends", Model: "model", Pick: "pick", Rule: "rule");
