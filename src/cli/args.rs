//! The commands and their help. Help is printed before the locale is known, so it is all ASCII.

use crate::study::paper::USUAL_QUESTIONS;
use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::PossibleValuesParser;
use clap::{CommandFactory, Parser, Subcommand};
use clap_complete::Shell;

use crate::course::lesson::Course;

/// A terminal tutor for divide and conquer and dynamic programming.
///
/// With no command, it opens the tutor at its home screen.
#[derive(Parser)]
#[command(
    name = "subproblem",
    version,
    max_term_width = 100,
    after_help = "\
Examples:
  subproblem                                    open the tutor
  subproblem learn median-of-medians            open one lesson
  subproblem step sort values=5 2 9 1           watch merge sort on your own list
  subproblem run select values=12 3 25 7 k=2    just print the answer

Environment:
  SUBPROBLEM_HOME        the folder for your progress
  SUBPROBLEM_BACKGROUND  light, for darker colours
  NO_COLOR               turns colour off
  VISUAL, EDITOR         the editor for a design; by default, vi

Exit status: 0 done, 1 a wrong answer or a fault found, 2 input that can't be used."
)]
pub(super) struct Args {
    #[command(subcommand)]
    pub command: Option<Command>,

    /// Add the lessons in this folder, replacing any of the same id
    #[arg(long, global = true, env = "SUBPROBLEM_LESSONS", value_name = "DIR", value_hint = clap::ValueHint::DirPath)]
    pub lessons: Option<OsString>,

    /// Use only ASCII (automatic where the locale is not UTF-8)
    #[arg(long, global = true)]
    pub ascii: bool,

    /// Print JSON
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Open a lesson
    #[command(after_help = "\
Examples:
  subproblem learn tour
  subproblem learn median-of-medians")]
    Learn {
        /// The lesson's id, as `subproblem list` shows it
        lesson: String,
    },

    /// Step through an algorithm, on an example or on your own input
    #[command(after_help = "\
Examples:
  subproblem step select
  subproblem step sort values=5 2 9 1 method=quick pivot=first
  subproblem step subset-sum random=6 seed=3")]
    Step {
        /// The problem's id, as `subproblem list` shows it; or the file of a design, with a . or / in it
        problem: String,
        /// Inputs; NAME=@FILE reads a file
        #[arg(value_name = "NAME=VALUE", allow_negative_numbers = true)]
        inputs: Vec<String>,
    },

    /// Run an algorithm, and print its result and its counts
    #[command(after_help = "\
Examples:
  subproblem run select values=12 3 25 7 18 k=2
  subproblem run fibonacci n=20 method=naive --json
  subproblem run sort random=6 seed=2 --trace
  seq 1000 | subproblem run max values=@-")]
    Run {
        /// The problem's id, as `subproblem list` shows it; or the file of a design, with a . or / in it
        problem: String,
        /// Inputs; NAME=@FILE reads a file, and NAME=@- standard input
        #[arg(value_name = "NAME=VALUE", allow_negative_numbers = true)]
        inputs: Vec<String>,
        /// Also print each step, as a line of text
        #[arg(long)]
        trace: bool,
        /// Also print the picture of a step, by its number or as `last`
        #[arg(long, value_name = "STEP")]
        picture: Option<String>,
    },

    /// Design your own algorithm, for a challenge or on a blank page
    #[command(after_help = "\
Examples:
  subproblem design
  subproblem design rod-cutting

With a FILE, as in `subproblem design rod-cutting mine.txt`, it judges that design.
`subproblem run mine.txt p=1 5 8` runs one, and `subproblem step` steps through it.")]
    Design {
        /// The challenge; into a pipe, or with --json, its statement is printed
        #[arg(value_name = "NAME")]
        challenge: Option<String>,
        /// A design to judge; - is standard input
        #[arg(value_hint = clap::ValueHint::FilePath)]
        file: Option<PathBuf>,
    },

    /// Solve a recurrence, and show the working
    #[command(after_help = "\
Examples:
  subproblem solve \"T(n) = 2T(n/2) + n\"
  subproblem solve \"T(n) <= T(n/5) + T(7n/10 + 6) + cn\" --guess n
  subproblem solve \"T(n) = T(n-1) + 1/n\" --json")]
    Solve {
        /// The recurrence, in quotes; base cases may follow after a comma
        #[arg(required = true)]
        recurrence: Vec<String>,
        /// Try this growth rate by induction, in place of the bound itself
        #[arg(long, value_name = "RATE")]
        guess: Option<String>,
    },

    /// Count and time every method as the input grows
    #[command(after_help = "\
Examples:
  subproblem race search --seconds 0.2
  subproblem race sort shape=sorted pivot=first --seconds 0.2")]
    Race {
        /// The problem's id, as `subproblem list` shows it
        problem: String,
        /// Options, such as shape=sorted, cutoff=16 or group=7
        #[arg(value_name = "NAME=VALUE")]
        options: Vec<String>,
        /// The time to spend, up to 60; 4 by default
        #[arg(long, value_parser = seconds)]
        seconds: Option<Duration>,
    },

    /// Print, check or reveal one exercise
    #[command(after_help = "\
Examples:
  subproblem exercise median-of-medians/pivot --seed 4
  subproblem exercise median-of-medians/pivot --seed 4 --answer 23
  subproblem exercise median-of-medians/pivot --seed 4 --reveal")]
    Exercise(ExerciseArgs),

    /// List the lessons, and the problems with their inputs and methods
    #[command(after_help = "\
Examples:
  subproblem list
  subproblem list --json")]
    List,

    /// Check lesson files by running everything in them
    #[command(after_help = "\
Examples:
  subproblem lint
  subproblem lint my-lessons --seeds 200")]
    Lint {
        /// A folder of lessons, or one file; by default that of --lessons, or else the built-in ones
        dir: Option<PathBuf>,
        /// How many seeds to draw each exercise from
        #[arg(long, default_value_t = 30, value_name = "N", value_parser = clap::value_parser!(u64).range(1..=10_000))]
        seeds: u64,
    },

    /// Open the exercises that are due; with --json, or into a pipe, list them
    #[command(after_help = "\
Examples:
  subproblem review
  subproblem review --json")]
    Review,

    /// Test your own program, in any language, against the core
    #[command(after_help = "\
Examples:
  subproblem check select
  subproblem check select -- python3 my-select.py")]
    Check(CheckArgs),

    /// Sit a mock exam; with --json, or into a pipe, print its questions
    #[command(after_help = "\
Examples:
  subproblem exam
  subproblem exam selection the-method --questions 5 --minutes 40")]
    Exam {
        /// The lessons' ids; by default, all
        #[arg(id = "lesson", value_name = "LESSON")]
        lessons: Vec<String>,
        /// How many questions
        #[arg(long, default_value_t = USUAL_QUESTIONS as u16, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=40))]
        questions: u16,
        /// The time allowed; by default there is no clock
        #[arg(long, value_name = "M", value_parser = clap::value_parser!(u16).range(1..=600))]
        minutes: Option<u16>,
        /// Which questions; by default, fresh ones
        #[arg(long, value_name = "N")]
        seed: Option<u64>,
    },

    /// Print a worksheet, or its key, as Markdown or as a page to print
    #[command(after_help = "\
Examples:
  subproblem sheet selection median-of-medians --seed 7
  subproblem sheet selection median-of-medians --seed 7 --answers")]
    Sheet(SheetArgs),

    /// Show your progress, or move it
    #[command(after_help = "\
Examples:
  subproblem progress
  subproblem progress export > my-progress.json
  subproblem progress import my-progress.json")]
    Progress {
        #[command(subcommand)]
        action: Option<ProgressAction>,
    },

    /// Print completions for a shell
    #[command(after_help = "\
Examples:
  subproblem completions bash >> ~/.bashrc
  subproblem completions fish > ~/.config/fish/completions/subproblem.fish")]
    Completions { shell: Shell },

    /// Print the manual, as a man page
    #[command(after_help = "\
Examples:
  subproblem manual > subproblem.1
  subproblem manual | man -l -")]
    Manual,
}

#[derive(clap::Args)]
pub(super) struct ExerciseArgs {
    /// The exercise, as `subproblem list` shows it
    #[arg(value_name = "LESSON/ID")]
    pub address: String,
    /// Which numbers; by default the tutor chooses some that you have not finished with
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Check this answer; it counts toward your progress
    #[arg(long, value_name = "TEXT", conflicts_with = "reveal", allow_hyphen_values = true)]
    pub answer: Option<String>,
    /// Show the answer; solving these numbers afterwards does not count as solving alone
    #[arg(long)]
    pub reveal: bool,
}

#[derive(clap::Args)]
pub(super) struct CheckArgs {
    /// The id of a problem or a challenge; alone, it explains what the program must read and print
    pub problem: String,
    /// The command that runs your program; no shell is used
    #[arg(last = true)]
    pub command: Vec<OsString>,
    /// Which random inputs
    #[arg(long, default_value_t = 1, value_name = "N")]
    pub seed: u64,
    /// How many random inputs
    #[arg(long, default_value_t = 60, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=5000))]
    pub cases: u16,
    /// How long to wait for each answer, up to 60
    #[arg(long, default_value = "3", value_parser = seconds)]
    pub seconds: Duration,
    /// Fail a program whose time grows faster than the lesson's bound
    #[arg(long)]
    pub speed: bool,
}

#[derive(clap::Args)]
pub(super) struct SheetArgs {
    /// Lessons or single exercises, as `subproblem list` shows them
    #[arg(required = true, id = "lesson", value_name = "LESSON[/ID]")]
    pub lessons: Vec<String>,
    /// Which numbers; they are those of `subproblem exercise` with the same seed
    #[arg(long, default_value_t = 1, value_name = "N")]
    pub seed: u64,
    /// Print the answers and their working too
    #[arg(long)]
    pub answers: bool,
    /// Choose this many questions, weighted as in an exam; by default, each exercise once
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=200))]
    pub questions: Option<u16>,
    /// Print one HTML page, with a line for a name and room for answers
    #[arg(long, conflicts_with = "json")]
    pub html: bool,
}

#[derive(Subcommand)]
pub(super) enum ProgressAction {
    /// Print the whole record as JSON, to import on another machine
    Export,
    /// Merge an export into this record; doing it twice changes nothing
    Import {
        /// The export, or a progress file; - is standard input
        file: PathBuf,
    },
    /// Sum up the exports of a class; your own progress is not touched
    Report {
        /// One export for each student, who is named by the file
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Print CSV, for a spreadsheet
        #[arg(long, conflicts_with = "json")]
        csv: bool,
    },
    /// Start afresh, after asking; the old record is kept beside the new one
    Reset {
        /// Don't ask
        #[arg(long)]
        yes: bool,
    },
}

/// Joins a word such as `-i` or `-1,` to the input before it, so that it is not taken for an option.
pub(super) fn with_negatives_joined(words: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let (mut joined, mut takes_inputs, mut is_in_a_value) = (Vec::<OsString>::new(), false, false);
    for word in words {
        let text = word.to_string_lossy().into_owned();
        let is_an_option = text.starts_with("--") || text == "-h";
        match joined.last_mut().filter(|_| is_in_a_value && text.starts_with('-') && !is_an_option)
        {
            Some(last) if last.to_string_lossy().ends_with('=') => last.push(word),
            Some(last) => last.extend([" ".into(), word]),
            None => joined.push(word),
        }
        is_in_a_value = takes_inputs && !is_an_option && (is_in_a_value || text.contains('='));
        takes_inputs |= ["run", "step"].contains(&&*text) && !joined.contains(&"--".into());
    }
    joined
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text.parse().ok().filter(|seconds| (0.01..=60.0).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or("it must be a number from 0.01 to 60")
}

/// The script for `shell`, which also completes the ids of lessons, exercises and problems.
pub(super) fn completions(shell: Shell, course: &Course) -> String {
    let lessons = || course.lessons.iter();
    let ids = |argument: &str| -> Vec<String> {
        match argument {
            "problem" => {
                course.catalog.problems().iter().map(|problem| problem.about().id.clone()).collect()
            }
            "challenge" => course.challenges().map(|posed| posed.spec().id.clone()).collect(),
            "lesson" => lessons().map(|lesson| lesson.id.clone()).collect(),
            "address" => lessons().flat_map(|lesson| lesson.addresses.clone()).collect(),
            _ => Vec::new(),
        }
    };
    let mut command = Args::command().mut_subcommands(|command| {
        command.mut_args(|argument| match ids(argument.get_id().as_str()) {
            ids if ids.is_empty() => argument,
            ids => argument.value_parser(PossibleValuesParser::new(ids)),
        })
    });
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut command, "subproblem", &mut script);
    String::from_utf8_lossy(&script).into()
}
