//! Checking a design, and what follows: the verdict, the hints, the questions and step mode.

use super::{Breaking, Finding, Mode, Workbench};
use crate::answer::AnswerKind;
use std::collections::VecDeque;

use super::task::Task;
use crate::answer::{Question, Verdict};
use crate::catalog::Job;
use crate::study::progress::{Merit, Store, Try};
use crate::text::phrase::{capitalised, grouped, joined};
use crate::text::{InputError, Inputs};
use crate::ui::field::Field;
use crate::ui::keys::Action;
use crate::ui::screen::Flow;
use crate::ui::step::Stepper;
use crate::ui::text::Line;
use crate::ui::theme::Ink;
use crate::ui::widgets::reply;
use crate::workbench::judge::{Judgement, Pattern, how_it_stopped, judge};
use crate::workbench::language::{self, Design, Limits};
use crate::workbench::playback::DesignProblem;

impl Workbench {
    /// The design, or else a message that says why it can't be read.
    fn read(&mut self) -> Option<Design> {
        let text = self.editor.text();
        match self
            .posed
            .as_ref()
            .map_or_else(|| Design::parse(&text), |posed| posed.challenge.read(&text))
        {
            Ok(design) => return Some(design),
            Err(language::Error { span, place, message }) => {
                self.point_at(Some(span));
                self.say(
                    "It can't be read yet",
                    Line::of(Ink::Plain, format!("Line {}: {message}", place.line)),
                );
            }
        }
        None
    }

    fn job(&self, design: Design) -> Result<Job, InputError> {
        let names = design.input_line().inputs().iter().map(|input| &input.name);
        let given = names
            .zip(self.breaking.iter().flat_map(|breaking| &breaking.values))
            .fold(Inputs::default(), |all, (name, text)| all.with(name, text));
        let problem = match &self.posed {
            Some(posed) => posed.problem(design)?,
            None => DesignProblem::create("design", "Your design", design, None)?,
        };
        Job::or_example(&problem, given).map_err(|error| InputError::about("its example", error))
    }

    pub(super) fn check(&mut self) -> Result<(), InputError> {
        let Some(design) = self.read() else { return Ok(()) };
        let task = match self.posed.as_ref().map(|posed| posed.challenge.clone()) {
            Some(challenge) => {
                Task::start(move |runner| judge(&challenge, &design, runner).map(Finding::Judged))
            }
            None => {
                let job = self.job(design.clone())?;
                let notes = joined(job.notes().iter().map(|note| format!(" ({note})")), "");
                let (caption, values) =
                    (job.caption() + &notes, design.input_line().read(&job.inputs)?);
                Task::start(move |runner| {
                    let mut run = runner.start(&design, &values, Limits::RUN)?;
                    let outcome = run
                        .answer()
                        .map_err(|failure| (failure.span, how_it_stopped(&design, &failure)));
                    let pattern = Pattern::on_the_hardest_inputs(runner, &design, 2_000_000)
                        .unwrap_or_default();
                    Ok(Finding::Ran(caption, outcome, run.steps(), pattern))
                })
            }
        };
        self.mode = Mode::Running(task.map_err(InputError::new)?);
        self.point_at(None);
        self.pattern = None;
        self.say("Running", Line::of(Ink::Faint, "Esc stops it."));
        Ok(())
    }

    pub(super) fn report(&mut self, finding: Finding, store: &mut Store) {
        let merit = match &finding {
            Finding::Judged(Judgement::Right(..)) => Merit::Right,
            Finding::Judged(_) => Merit::NotRight,
            Finding::Ran(..) => Merit::Unchecked,
        };
        store.keep_version(&self.draft.name, &self.editor.text(), merit);
        store.flush();
        let (judgement, posed) = match (finding, self.posed.clone()) {
            (Finding::Judged(judgement), Some(posed)) => (judgement, posed),
            (Finding::Ran(input, outcome, steps, pattern), _) => {
                let account = pattern.as_ref().map(|(pattern, inputs)| {
                    format!("\nOf the large inputs that it was also run on, it took longest on {inputs}. {} Others may take longer.", pattern.account)
                });
                self.pattern = pattern.map(|(pattern, _)| pattern);
                let on = if input.is_empty() { "Here".into() } else { format!("On {input}") };
                self.point_at(outcome.as_ref().err().map(|(span, _)| *span));
                return match outcome {
                    Ok(answer) => self.say(
                        "It ran",
                        Line::of(
                            Ink::Plain,
                            format!(
                                "{on} the answer is {}, after {} steps. Ctrl-S steps through it.{}",
                                answer.brief(),
                                grouped(steps),
                                account.unwrap_or_default()
                            ),
                        ),
                    ),
                    Err((_, how)) => {
                        self.say("It stopped", Line::of(Ink::Plain, format!("{on} it {how}")))
                    }
                };
            }
            _ => return,
        };
        let explanation = judgement.explanation();
        let verdict = if let Judgement::Right(..) = judgement {
            Verdict::Right
        } else {
            Verdict::wrong(&explanation)
        };
        let outcome =
            posed.address().map(|address| store.answer(Try::fixed(address), &verdict, false));
        self.point_at(judgement.span());
        self.breaking = None;
        match judgement {
            Judgement::Right(_, questions, pattern) => {
                self.pattern = pattern;
                self.ask(
                    questions.into(),
                    Line::of(Ink::Good, outcome.map_or("Fixed.", |outcome| outcome.remark(false)))
                        .and(Ink::Plain, format!(" {explanation}")),
                )
            }
            Judgement::TooSlow(_, pattern) => {
                self.pattern = pattern;
                self.say("Too slow", Line::of(Ink::Plain, explanation))
            }
            Judgement::Wrong(found) => {
                let values = found.inputs.pairs().map(|(_, text)| text.into()).collect();
                self.breaking = Some(Breaking {
                    values,
                    pointer: found.pointer(),
                    step: found.step().unwrap_or(0),
                    text: self.editor.text(),
                });
                self.mending = found.edit.map(|edit| edit.advice(&self.editor.text()));
                self.say("Not yet", Line::of(Ink::Plain, explanation));
            }
        }
    }

    /// Goes on to the first of `questions`, or after the last to the model design.
    fn ask(&mut self, questions: VecDeque<Question>, response: Line) {
        if questions.is_empty() {
            self.mode = Mode::Done;
            let account = self.pattern.as_ref().map(|pattern| format!(" {}", pattern.account));
            let response = response.and(Ink::Plain, account.unwrap_or_default() + "\n");
            return self.say("Solved", response.then(self.model()));
        }
        (self.mode, self.view.has_told_the_form) =
            (Mode::Asking(questions, Field::default()), false);
        self.say("About your design", response);
    }

    pub(super) fn model(&self) -> Line {
        let Some(posed) = &self.posed else { return Line::default() };
        let comment = posed
            .spec()
            .explain
            .as_ref()
            .map(|words| format!("\n{}", words.trim()))
            .unwrap_or_default();
        Line::of(Ink::Accent, "One right design:\n")
            .and(Ink::Strong, posed.challenge.specification.model.source().trim())
            .and(Ink::Plain, comment)
    }

    pub(super) fn answer(&mut self, action: Action) {
        let Mode::Asking(questions, field) = &mut self.mode else { return };
        let question = &questions[0];
        let is_measured = question.key.kind() == AnswerKind::Count;
        let shown = match is_measured {
            true => format!("{}.", capitalised(&question.key.answer())),
            false => format!("The answer is {}.", question.key.answer()),
        };
        let verdict = question.key.judge(field.text());
        self.view.has_told_the_form =
            verdict.is_err() && !matches!(action, Action::Hint | Action::Reveal);
        let response = match (action, verdict) {
            (Action::Hint, _) => {
                Err(Line::of(Ink::Accent, "Hint. ").and(Ink::Plain, &question.hint))
            }
            (Action::Reveal, _) => Ok(Line::of(Ink::Plain, shown)),
            (_, Ok(Verdict::Right)) if !is_measured => Ok(Line::of(Ink::Good, "Right.")),
            (_, Ok(Verdict::Right)) => Ok(Line::of(Ink::Good, "That fits what was measured. ")
                .and(Ink::Plain, shown + " Measuring is not proof, so check it by reasoning too.")),
            (_, verdict) => Err(reply(&verdict, field)),
        };
        match response {
            Ok(response) => {
                let rest = questions.drain(..).skip(1).collect();
                self.ask(rest, response)
            }
            Err(response) => self.say("About your design", response),
        }
    }

    /// The lesson's hints in turn. After those comes the edit that would mend it, which is help.
    pub(super) fn hint(&mut self, store: &mut Store) {
        let Some(posed) = self.posed.clone() else { return };
        let hints = &posed.spec().hints;
        let mending = self.mending.clone().filter(|_| self.current_mark().is_some());
        match mending {
            Some(advice) if self.hints_shown > hints.len() => {
                self.count_as_help(store);
                return self.say("Last hint", Line::of(Ink::Plain, advice));
            }
            _ => self.hints_shown = (self.hints_shown + 1).min(hints.len()),
        }
        let numbered = |(hint, number)| {
            Line::of(Ink::Accent, format!("{}{number}. ", if number > 1 { "\n" } else { "" }))
                .and(Ink::Plain, hint)
        };
        let mut text = hints[..self.hints_shown]
            .iter()
            .zip(1..)
            .map(numbered)
            .fold(Line::default(), Line::then);
        let more = match (self.hints_shown == hints.len(), mending) {
            (false, _) => "Tab gives another hint.",
            (true, None) => "There are no more hints. Ctrl-R shows a right design.",
            (true, Some(_)) => {
                self.hints_shown += 1;
                "Tab once more gives the change that would fix it, and counts as help."
            }
        };
        text = text.and(Ink::Faint, format!("\n{more}"));
        self.say("Hints", text);
        self.view.shows_the_end = true;
    }

    pub(super) fn step_through(&mut self) -> Flow {
        let Some(design) = self.read() else { return Flow::Stay };
        Flow::open(self.job(design).and_then(|job| {
            let run = job.record()?;
            let pointer =
                self.breaking.as_ref().filter(|breaking| breaking.text == self.editor.text());
            Ok(Stepper::alone(job, run)
                .at(pointer.map_or(0, |breaking| breaking.step))
                .remarking(pointer.map(|breaking| Line::of(Ink::Accent, &breaking.pointer))))
        }))
    }
}
