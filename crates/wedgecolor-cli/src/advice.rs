//! The reader's messages, with their ways out in terms of options.

use wedgecolor_table::{Advice, Foreign, Message, Question, Setting};

/// A message as the command prints it.
pub fn worded(message: &Message) -> String {
    let mut text = message.text.clone();
    if let Some(advice) = &message.advice {
        text += &format!("; {}", way_out(advice));
    }
    if message.skippable {
        text += ". --skip-invalid passes such rows through";
    }
    text
}

fn option(setting: Setting) -> &'static str {
    match setting {
        Setting::Columns => "--columns",
        Setting::By => "--by",
        Setting::Duration => "--duration",
        Setting::Order => "--order",
        Setting::Prefer => "--prefer",
        Setting::Labels => "--color-column",
        Setting::Other(option) => option,
    }
}

fn way_out(advice: &Advice) -> String {
    let text = match advice {
        Advice::Stream => "split it by group, or color it with --model online",
        Advice::CompleteRowOrNameFormat => "complete it, or name the right --format",
        Advice::ChooseBedOrTsv => "choose with --format bed or --format tsv",
        Advice::OverruleFormat => "--format says otherwise",
        Advice::OverruleColumns { may_be_bed: true } => "--columns or --format bed says otherwise",
        Advice::OverruleColumns { .. } => "--columns says otherwise",
        Advice::AddHeader => {
            "add a header, choose columns by number with --columns, or name the format with --format"
        }
        Advice::ChooseColumns(roles) => {
            let more = if roles.contains(&"end") {
                ". DATE+TIME joins two columns, and --duration COL can stand for the end"
            } else {
                ""
            };
            &format!(
                "choose by name or number with --columns {}{more}",
                roles.join(",").to_uppercase()
            )
        }
        Advice::ChooseColumn(setting) => {
            &format!("choose by name or number with {}", option(*setting))
        }
        Advice::NumberColumn(setting) => &format!("give {} a number from 1", option(*setting)),
        Advice::CorrectColumn(setting) => &format!("correct {}", option(*setting)),
        Advice::CheckKeys => "check the names given to --columns, --by and --color-column",
        Advice::ChooseLabels => "color the file first, or choose one with --color-column",
        Advice::AddColoredAt => "add it, or choose another --model",
        Advice::RenameNewColumn => "give the new one another name with --color-column",
        Advice::GroupBy(column, things) => {
            &format!("--by {} would keep {things} apart", for_shell(column))
        }
        Advice::DateFormat => "correct it, or give the form of its dates with --date-format",
        Advice::CorrectDateFormat => {
            "--date-format takes day-first, month-first or a pattern such as '%d/%m/%Y %H:%M'"
        }
        Advice::Settle(Question::DecimalMark) => {
            "choose with --decimal-mark point or --decimal-mark comma"
        }
        Advice::Settle(Question::DayOrder) => {
            "choose with --date-format %d/%m/%Y or --date-format %m/%d/%Y"
        }
        Advice::ShortYears => {
            "write all four, or give the form with --date-format day-first, month-first or a pattern with %y"
        }
        Advice::CellOrPattern => "correct it, or --date-format",
        Advice::Convert(format) => conversion(*format),
        Advice::Missing(text) => &format!(
            "correct it, or if the row has no end, add --missing {}",
            for_shell(text)
        ),
        Advice::Duration(column) => &format!(
            "to add it to the start, give --duration {}",
            for_shell(column)
        ),
        Advice::DurationUnit => "give it with --duration-unit s, min, h or d",
        Advice::UnitOfFirstPart => {
            "give the unit of the first part with --duration-unit h or --duration-unit min"
        }
        Advice::UnitOfStart => {
            "name the start's unit in its header, as in start_s, or read seconds since 1970 with --date-format %s"
        }
        Advice::DurationForUnit => "choose one with --duration, or leave out --duration-unit",
        Advice::Overnight => "if it is on the next day, add --overnight",
        Advice::OvernightWithoutDate => {
            "correct or swap them. For the next day write hours past 24, or give --overnight and --columns DATE+START,DATE+END"
        }
        Advice::DateForOvernight => {
            "give the date with --columns DATE+START,DATE+END and not with --by, or leave out --overnight and write hours past 24, as in 25:30"
        }
        Advice::JoinDays => "give each its date with --columns DATE+START,DATE+END",
        Advice::CoverEnds { has_unit: true } => {
            "--ends inclusive or --ends closed would count such rows, and --ends half-open keeps this reading"
        }
        Advice::CoverEnds { .. } => {
            "--ends closed would count such rows, and --ends half-open keeps this reading"
        }
        Advice::HalfOpen => "--ends half-open gives it just that length",
        Advice::NotInclusive => "use --ends closed or half-open",
        Advice::OtherOutput => "give -o another file",
        Advice::AlikeOrOtherOutput => "make them alike, or give -o another file",
        Advice::OtherResume => "give --resume another file than the input",
    };
    text.into()
}

/// A text as one word of a shell.
fn for_shell(text: &str) -> String {
    let is_plain = |letter: char| letter.is_alphanumeric() || "_-./:+".contains(letter);
    if text.chars().all(is_plain) {
        return text.into();
    }
    format!(
        "'{}'",
        text.replace(char::is_control, "?").replace('\'', r"'\''")
    )
}

/// The tests run each of these.
fn conversion(format: Foreign) -> &'static str {
    match format {
        Foreign::Sam => {
            "`thin` takes it; otherwise convert it to BED with `samtools view -b FILE | bedtools bamtobed`"
        }
        Foreign::Picard => "pipe it through `grep -v '^@'`, and add --format bed --ends inclusive",
        Foreign::Paf => "for the stretches on the targets, add --format tsv --columns 8,9 --by 6",
        Foreign::Vcf => concat!(
            r#"pipe it through `awk -F'\t' -v OFS='\t' '!/^#/ { end = $2 - 1 + length($4); "#,
            r#"if (match(";" $8, /;END=[0-9]+/)) end = substr($8, RSTART + 4, RLENGTH - 5); print $1, $2 - 1, end, $3 }'`, "#,
            "and add --format bed",
        ),
        Foreign::Srt => {
            r#"pipe it through `awk 'BEGIN { print "start;end" } / --> / { print $1 ";" $3 }'`"#
        }
        Foreign::ICalendar => concat!(
            "export it as CSV or, if no event repeats and all are in one time zone, ",
            r#"pipe it through `awk -F: 'BEGIN { print "start,end" } /^BEGIN:VEVENT/ { end = "no DTEND" } "#,
            r#"/^DTSTART/ { start = $NF } /^DTEND/ { end = $NF } /^END:VEVENT/ { $0 = start "," end; gsub(/\r/, ""); print }'`, "#,
            "and add --date-format %Y%m%d",
        ),
        Foreign::FixedWidth => concat!(
            "run sacct with --parsable2, or ",
            "pipe it through `awk 'NR == 1 { names = $0; next } NR == 2 { n = split($0, dashes); $0 = names } ",
            r#"{ for (i = at = 1; i <= n; i++) { printf "%s%s", substr($0, at, length(dashes[i])), (i < n ? "|" : "\n"); "#,
            "at += length(dashes[i]) + 1 } }'`",
        ),
    }
}
