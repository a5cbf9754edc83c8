//! The ways out that lead through a setting.

/// Something that one cell alone may leave open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Question {
    /// Whether `1,250` has decimals or thousands.
    DecimalMark,
    /// Whether `03/04/2026` has the day or the month first.
    DayOrder,
}

/// A setting that names a column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    /// The coordinates.
    Columns,
    /// The duration.
    Duration,
    /// The groups.
    By,
    /// The order of arrival.
    Order,
    /// The column of preferences.
    Prefer,
    /// The labels.
    Labels,
    /// One of the front end's own, by the name that it has there.
    Other(&'static str),
}

impl From<&'static str> for Setting {
    fn from(name: &'static str) -> Setting {
        Setting::Other(name)
    }
}

/// A text format that holds intervals, and must be converted or read with settings.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Foreign {
    /// Aligned reads.
    Sam,
    /// Picard's interval list.
    Picard,
    /// Variant calls.
    Vcf,
    /// Pairwise mappings.
    Paf,
    /// SubRip subtitles.
    Srt,
    /// Calendar events.
    ICalendar,
    /// Columns of fixed width under a line of dashes, as Slurm's `sacct` prints them.
    FixedWidth,
}

impl Foreign {
    pub(crate) fn describe(self) -> &'static str {
        match self {
            Foreign::Sam => "a SAM file",
            Foreign::Picard => "a Picard interval list",
            Foreign::Vcf => "a VCF file",
            Foreign::Paf => "a PAF file",
            Foreign::Srt => "an SRT file of subtitles",
            Foreign::ICalendar => "an iCalendar file",
            Foreign::FixedWidth => "a fixed-width table, such as sacct prints",
        }
    }
}

/// What the user can do about a message.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Advice {
    /// Label the rows as a stream, which takes less memory.
    Stream,
    /// Name the right format, unless the row is at fault.
    CompleteRowOrNameFormat,
    /// Say whether the file is BED or TSV.
    ChooseBedOrTsv,
    /// Name another format if the guess was wrong.
    OverruleFormat,
    /// Choose other columns if the guess was wrong.
    OverruleColumns {
        /// Whether the file may be BED as well.
        may_be_bed: bool,
    },
    /// Add a header, give numbers of columns, or name the format.
    AddHeader,
    /// Choose the columns of these coordinates.
    ChooseColumns(&'static [&'static str]),
    /// Choose one of the columns that the message lists.
    ChooseColumn(Setting),
    /// Give a column by its number.
    NumberColumn(Setting),
    /// Correct the number of a column.
    CorrectColumn(Setting),
    /// Check the names of the keys.
    CheckKeys,
    /// Label the file first, or choose the column of labels.
    ChooseLabels,
    /// Add the column of that name, or choose a model that does without.
    AddColoredAt,
    /// Give the new column another name.
    RenameNewColumn,
    /// Group by this column, to keep apart what the second word names.
    GroupBy(String, &'static str),
    /// Give the form of the dates, unless the cell is at fault.
    DateFormat,
    /// Give an order of day and month, or a sound pattern.
    CorrectDateFormat,
    /// Give the order of day and month, which lets years have two digits.
    ShortYears,
    /// Correct the cell or the pattern.
    CellOrPattern,
    /// Convert the file, or read it as a table.
    Convert(Foreign),
    /// Let this text count as an empty cell, unless the cell is at fault.
    Missing(String),
    /// Read this column as a duration.
    Duration(String),
    /// Give the unit of the durations.
    DurationUnit,
    /// Give the unit of the first of two parts.
    UnitOfFirstPart,
    /// Make start and duration comparable.
    UnitOfStart,
    /// Choose a column of durations, or give no unit.
    DurationForUnit,
    /// Let the row end on the next day.
    Overnight,
    /// Give the times a date, or hours past 24, unless the row is at fault.
    OvernightWithoutDate,
    /// Give the times a date, or hours past 24 instead of a next day.
    DateForOvernight,
    /// Say which date goes with which time.
    JoinDays,
    /// Let rows cover their ends.
    CoverEnds {
        /// Whether ends may be inclusive.
        has_unit: bool,
    },
    /// Answer the question.
    Settle(Question),
    /// Choose half-open ends.
    HalfOpen,
    /// Choose ends that need no unit.
    NotInclusive,
    /// Write a stream to another file than its input.
    OtherOutput,
    /// Make the files alike, or do not append.
    AlikeOrOtherOutput,
    /// Resume from another file than the input.
    OtherResume,
}
