//! The reader's messages, with their ways out in terms of options.

use wedgecolor_table::{Advice, Message, Question, Setting};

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
        Advice::ChooseColumns(roles) => &format!(
            "choose by name or number with --columns {}",
            roles.join(",").to_uppercase()
        ),
        Advice::ChooseColumn(setting) => {
            &format!("choose by name or number with {}", option(*setting))
        }
        Advice::NumberColumn(setting) => &format!("give {} a number from 1", option(*setting)),
        Advice::CorrectColumn(setting) => &format!("correct {}", option(*setting)),
        Advice::CheckKeys => "check the names given to --columns, --by and --color-column",
        Advice::ChooseLabels => "color the file first, or choose one with --color-column",
        Advice::AddColoredAt => "add it, or choose another --model",
        Advice::RenameNewColumn => "give the new one another name with --color-column",
        Advice::GroupBy(column, things) => &format!("--by {column} would keep {things} apart"),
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
        Advice::NotInclusive => "use --ends closed or half-open",
        Advice::OtherOutput => "give -o another file",
        Advice::AlikeOrOtherOutput => "make them alike, or give -o another file",
        Advice::OtherResume => "give --resume another file than the input",
    };
    text.into()
}
