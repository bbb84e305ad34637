//! The man page, made from the same text as `--help`.

use clap::{Arg, Command, CommandFactory};
use roff::{Roff, bold, italic, roman};

use super::args::Args;

const DESCRIPTION: &str = "It runs the real algorithms a step at a time, checks exercises against \
    them, and judges designs of your own. With no command, it opens the tutor at its home screen. \
    There, F1 lists the keys of any screen.";
const FILES: [(&str, &str); 2] = [
    (
        "progress.jsonl",
        "Your attempts, your places in the lessons, and your designs with their earlier versions.",
    ),
    ("exam.json, exam.last.json", "The mock exam that is open, and the last one."),
];

fn argument(page: &mut Roff, argument: &Arg) {
    let default =
        argument.get_default_values().first().filter(|_| argument.get_action().takes_values());
    let default = default.map(|value| format!(" (by default, {})", value.to_string_lossy()));
    let variable = argument.get_env().map(|name| format!(" (or set {})", name.to_string_lossy()));
    let help = argument.get_help().map(ToString::to_string).unwrap_or_default();
    let help = if argument.get_id() == "help" { "Print help".into() } else { help };
    let help = String::from_iter([help].into_iter().chain(default).chain(variable));
    page.control("TP", []).text([bold(argument.to_string())]).text([roman(help)]);
}

/// In the text after a help, a line with a colon is a label, and indented lines keep their shape.
fn remarks(page: &mut Roff, command: &Command, are_sections: bool) {
    let text = command.get_after_help().map(ToString::to_string).unwrap_or_default();
    for paragraph in text.split("\n\n").filter(|paragraph| !paragraph.is_empty()) {
        let labelled =
            paragraph.split_once(":\n").or(paragraph.split_once(": ").filter(|_| are_sections));
        let (label, body) = labelled.unwrap_or(("", paragraph));
        match label {
            "" => page.control("PP", []),
            _ if are_sections => page.control("SH", [&*label.to_uppercase()]),
            _ => page.control("PP", []).text([italic(label), roman(":")]),
        };
        match body.starts_with("  ") {
            true => page.control("nf", []).text([roman(body)]).control("fi", []),
            false => page.text([roman(body)]),
        };
    }
}

fn commands(page: &mut Roff, parent: &mut Command) {
    for command in parent.get_subcommands_mut().filter(|command| command.get_name() != "help") {
        let usage = command.render_usage().to_string().replace("Usage: ", "");
        page.control("SS", command.get_bin_name()).text([bold(usage)]).control("PP", []);
        page.text([roman(
            command.get_about().map(|about| format!("{about}.")).unwrap_or_default(),
        )]);
        let is_own =
            |one: &&Arg| !one.is_global_set() && !one.is_hide_set() && one.get_id() != "help";
        command.get_arguments().filter(is_own).for_each(|one| argument(page, one));
        remarks(page, command, false);
        commands(page, command);
    }
}

pub(super) fn page() -> String {
    let (mut page, mut root) = (Roff::new(), Args::command().bin_name("subproblem"));
    root.build();
    let source = concat!("subproblem ", env!("CARGO_PKG_VERSION"));
    page.control("TH", ["SUBPROBLEM", "1", "\"\"", source, "User Commands"])
        .control("SH", ["NAME"]);
    page.text([roman(
        "subproblem - a terminal tutor for divide and conquer and dynamic programming",
    )]);
    page.control("SH", ["SYNOPSIS"]).text([bold("subproblem"), roman(" [OPTIONS] [COMMAND]")]);
    page.control("SH", ["DESCRIPTION"]).text([roman(DESCRIPTION)]).control("SH", ["OPTIONS"]);
    root.get_arguments().for_each(|one| argument(&mut page, one));
    commands(page.control("SH", ["COMMANDS"]), &mut root);
    remarks(&mut page, &root, true);
    page.control("SH", ["FILES"]).text([
        roman("These are in the folder that "),
        bold("subproblem progress"),
        roman(" names."),
    ]);
    for (name, what) in FILES {
        page.control("TP", []).text([italic(name)]).text([roman(what)]);
    }
    page.render()
}
