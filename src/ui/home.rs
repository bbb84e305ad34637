//! The home screen: where to go on, the lessons with their progress, and the problems to explore.

use super::workbench::Challenges;
use crate::study::paper::OpenExam;
use std::rc::Rc;
use std::sync::Arc;

use super::canvas::Canvas;
use super::field::Field;
use super::keys::{self, Action, Binding, Key, bind};
use super::racetrack::Racetrack;
use super::reader::Reader;
use super::review::Review;
use super::screen::{Context, Flow, Screen};
use super::solver::Solver;
use super::standing::Standing;
use super::step::Stepper;
use super::text::{Line, fitted};
use super::theme::Ink;
use super::widgets::{Axis, Scroll, standing_mark};
use crate::catalog::{Job, Problem};
use crate::course::lesson::{Content, Lesson, plain};
use crate::study::mastery;
use crate::text::Inputs;
use crate::text::phrase::joined;

/// From this width, the details stand beside the list and not under it.
const WIDE: usize = 110;
const LIST_WIDTH: usize = 64;

/// A screen that stands by itself.
struct Tool {
    name: &'static str,
    about: &'static str,
    /// What stands to the right of its name.
    status: fn(&Context) -> String,
    open: fn(&Context) -> Flow,
}

const TOOLS: &[Tool] = &[
    Tool {
        name: "Review",
        about: "Exercises that you have solved come back with fresh numbers, at growing intervals.",
        status: |context| match mastery::due(&context.course, &context.store).len() {
            0 => String::new(),
            count => format!("{count} due "),
        },
        open: |_| Flow::Open(vec![Box::new(Review::default())]),
    },
    Tool {
        name: "Your progress",
        about: "What you have solved and mastered in each unit, and the slips that you make most.",
        status: |_| String::new(),
        open: |context| Flow::Open(vec![Box::new(Standing::new(context))]),
    },
    Tool {
        name: "Design your own algorithm",
        about: "Write a recurrence, for a challenge or for your own homework. The tutor runs it, and finds an input that breaks it.",
        status: |_| String::new(),
        open: |context| Flow::Open(vec![Box::new(Challenges::new(context))]),
    },
    Tool {
        name: "Mock exam",
        about: "Fresh questions from the lessons that you choose, with designs and recurrences. There are no hints until the end.",
        status: |context| match OpenExam::load(&context.store) {
            Ok(None) if context.unsaved_exam.is_none() => String::new(),
            _ => "open ".into(),
        },
        open: |context| Flow::Open(vec![super::exam::open(context)]),
    },
    Tool {
        name: "Solve a recurrence",
        about: "Type a recurrence as it stands on a problem sheet, and get its tight bound with the working.",
        status: |_| String::new(),
        open: |_| Flow::Open(vec![Box::new(Solver::new("", None, Default::default()))]),
    },
    Tool {
        name: "Race the methods",
        about: "Count and time every method of a problem as its input grows. In the race, the right arrow moves to the next problem.",
        status: |_| String::new(),
        open: |context| {
            Flow::open(
                context
                    .course
                    .catalog
                    .find("select")
                    .and_then(|problem| Racetrack::new(problem, Inputs::default())),
            )
        },
    },
];

enum MenuItem {
    /// Go back to the latest place, or on a first start begin the first lesson.
    Continue(Rc<Lesson>),
    Lesson(Rc<Lesson>),
    Problem(Arc<dyn Problem>),
    Tool(&'static Tool),
    /// The lessons that were skipped.
    Faults,
}

#[derive(Default)]
pub(super) struct Home {
    search: Option<Field>,
    /// Each with the heading that it comes under.
    choices: Vec<(String, MenuItem)>,
    /// The search that `choices` answers.
    query: String,
    selected: usize,
}

impl Home {
    fn list(query: &str, context: &Context) -> Vec<(String, MenuItem)> {
        let (course, mut choices) = (&context.course, Vec::new());
        if query.is_empty() {
            let latest = context
                .store
                .progress()
                .places()
                .into_iter()
                .find_map(|place| course.lesson(&place.lesson).ok());
            // Once a lesson is solved, the way on is the next that is not.
            let is_open = |lesson: &&Rc<Lesson>| {
                lesson.addresses.is_empty()
                    || !lesson
                        .addresses
                        .iter()
                        .all(|address| context.store.progress().is_solved(address))
            };
            let onward = latest.and_then(|latest| {
                course.lessons.iter().skip_while(|lesson| lesson.id != latest.id).find(is_open)
            });
            choices.extend(
                onward
                    .or(latest)
                    .or(course.lessons.first())
                    .map(|lesson| (String::new(), MenuItem::Continue(lesson.clone()))),
            );
            choices
                .extend((!course.faults.is_empty()).then_some((String::new(), MenuItem::Faults)));
        }
        let names = |texts: [&str; 3]| texts.iter().any(|text| text.to_lowercase().contains(query));
        let tools = TOOLS.iter().filter(|tool| names([tool.name, "", ""]));
        let tools: Vec<_> = tools.map(|tool| (String::new(), MenuItem::Tool(tool))).collect();
        choices.extend(tools);
        let (named, others): (Vec<_>, Vec<_>) =
            course.lessons.iter().partition(|l| names([&l.id, &l.title, &l.unit]));
        choices.extend(
            named.into_iter().map(|lesson| (lesson.unit.clone(), MenuItem::Lesson(lesson.clone()))),
        );
        let mentioning = others.into_iter().filter(|lesson| lesson.mentions(query));
        choices.extend(
            mentioning.map(|lesson| ("Mentioned in".into(), MenuItem::Lesson(lesson.clone()))),
        );
        let problems = course.catalog.problems().iter().filter(|problem| {
            names([
                &problem.about().id,
                &problem.about().title,
                &joined(problem.methods().iter().map(|m| m.id), " "),
            ])
        });
        choices.extend(
            problems.map(|problem| {
                ("Step through any input".into(), MenuItem::Problem(problem.clone()))
            }),
        );
        choices
    }

    fn open(&self, context: &Context) -> Flow {
        match self.choices.get(self.selected).map(|(_, choice)| choice) {
            Some(MenuItem::Continue(lesson)) => Flow::Open(Reader::resume(lesson.clone(), context)),
            Some(MenuItem::Lesson(lesson)) => {
                Flow::Open(vec![Box::new(Reader::new(lesson.clone(), context))])
            }
            Some(MenuItem::Problem(problem)) => {
                Flow::open(Job::or_example(problem, Inputs::default()).and_then(|job| {
                    let run = job.record()?;
                    Ok(Stepper::alone(job, run))
                }))
            }
            Some(MenuItem::Tool(tool)) => (tool.open)(context),
            Some(MenuItem::Faults) => {
                Flow::Notice("`subproblem lint DIR` lists every fault.".into())
            }
            None => Flow::Stay,
        }
    }

    /// A choice's name, and what stands to its right.
    fn row(choice: &MenuItem, context: &Context) -> (String, Line) {
        let progress = context.store.progress();
        match choice {
            MenuItem::Continue(lesson) if progress.place(&lesson.id).is_none() => {
                let lead = if progress.places().is_empty() {
                    "New here? Start with"
                } else {
                    "Next lesson"
                };
                (format!("{lead}: {}", lesson.title), Line::default())
            }
            MenuItem::Continue(lesson) => {
                (format!("Continue where you left off: {}", lesson.title), Line::default())
            }
            MenuItem::Lesson(lesson) => {
                let standings: Vec<_> =
                    lesson.addresses.iter().map(|address| progress.standing(address)).collect();
                let marks = standings
                    .iter()
                    .take(12)
                    .map(|&standing| standing_mark(standing, context.theme));
                let solved =
                    lesson.addresses.iter().filter(|address| progress.is_solved(address)).count();
                let marks = Line(marks.map(|(ink, mark, _)| (ink, mark.to_string())).collect());
                (
                    lesson.title.clone(),
                    marks.and(Ink::Plain, format!(" {solved:>2}/{:<2}", standings.len())),
                )
            }
            MenuItem::Problem(problem) => {
                (problem.about().title.clone(), Line::of(Ink::Faint, &problem.about().id))
            }
            MenuItem::Tool(tool) => {
                (tool.name.into(), Line::of(Ink::Accent, (tool.status)(context)))
            }
            MenuItem::Faults => {
                let mut files: Vec<_> = context
                    .course
                    .faults
                    .iter()
                    .filter_map(|f| f.file.rsplit(['/', '\\']).next())
                    .collect();
                files.dedup();
                (format!("Skipped as broken: {}", files.join(", ")), Line::default())
            }
        }
    }

    fn draw_list(&self, canvas: &mut Canvas, context: &Context) {
        let mut rows: Vec<Result<usize, &str>> = Vec::new();
        for (index, (heading, _)) in self.choices.iter().enumerate() {
            if !heading.is_empty() && (index == 0 || self.choices[index - 1].0 != *heading) {
                rows.extend(
                    [Err(""), Err(heading.as_str())].into_iter().skip(usize::from(index == 0)),
                );
            }
            rows.push(Ok(index));
        }
        let at = rows.iter().position(|&row| row == Ok(self.selected)).unwrap_or(0);
        let mut scroll = Scroll::default();
        let window =
            scroll.window(Axis::Down, rows.len(), canvas.height - 1, at.saturating_sub(1)..at + 1);
        canvas.rule(0, "", Ink::Plain);
        scroll.draw_signs(canvas, 0);
        if rows.is_empty() {
            canvas.put(2, 2, "Nothing matches.", Ink::Plain);
        }
        for (y, row) in (1..).zip(&rows[window]) {
            let Ok(index) = *row else {
                canvas.put_fitted(1, y, row.unwrap_err(), Ink::Accent);
                continue;
            };
            let (name, status) = Self::row(&self.choices[index].1, context);
            let start = (canvas.width - 1).saturating_sub(status.width(canvas.theme));
            canvas.line(start, y, &status);
            let name = format!(" {} ", fitted(&name, start.saturating_sub(6), canvas.theme));
            canvas.put(1, y, if index == self.selected { "▶" } else { "" }, Ink::Strong);
            canvas.put(
                2,
                y,
                &name,
                if index == self.selected { Ink::Selected } else { Ink::Plain },
            );
        }
    }

    /// About the selected choice: a summary, then more if there is room.
    fn details(&self, context: &Context) -> Vec<Line> {
        match self.choices.get(self.selected).map(|(_, choice)| choice) {
            Some(MenuItem::Continue(lesson) | MenuItem::Lesson(lesson))
                if context.size.0 < WIDE =>
            {
                vec![Line::of(Ink::Plain, &lesson.summary)]
            }
            Some(MenuItem::Continue(lesson) | MenuItem::Lesson(lesson)) => {
                let parts = lesson.blocks.iter().filter_map(|block| match &block.content {
                    Content::Heading(text) => {
                        Some(Line::of(Ink::Strong, format!("\n{}", plain(text))))
                    }
                    Content::Exercise(spec) => {
                        let (ink, mark, words) = standing_mark(
                            context.store.progress().standing(&spec.address),
                            context.theme,
                        );
                        Some(
                            Line::of(ink, format!("  {mark} "))
                                .and(Ink::Plain, spec.name())
                                .and(Ink::Faint, format!("  {words}")),
                        )
                    }
                    _ => None,
                });
                [Line::of(Ink::Plain, &lesson.summary)].into_iter().chain(parts).collect()
            }
            Some(MenuItem::Problem(problem)) => {
                let methods = problem.methods();
                let summary = format!(
                    "Opens on an example, which e edits. Methods: {}.",
                    joined(methods.iter().map(|m| m.id), ", ")
                );
                let each = methods.iter().map(|method| {
                    Line::of(Ink::Strong, format!("\n{}\n", method.id))
                        .and(Ink::Plain, method.summary)
                });
                [Line::of(Ink::Plain, summary)].into_iter().chain(each).collect()
            }
            Some(MenuItem::Faults) => context
                .course
                .faults
                .iter()
                .map(|fault| Line::of(Ink::Plain, fault.to_string()))
                .collect(),
            Some(MenuItem::Tool(tool)) => vec![Line::of(Ink::Plain, tool.about)],
            None => Vec::new(),
        }
    }
}

impl Screen for Home {
    fn bindings(&self) -> Vec<Binding> {
        let (up, down) = (
            keys::UP.saying("choose", "the one above"),
            keys::DOWN.saying("choose", "the one below"),
        );
        if self.search.is_some() {
            let back = keys::BACK.saying("stop searching", "stop searching");
            return vec![
                up.without_letters(),
                down.without_letters(),
                keys::ACCEPT,
                back,
                keys::INTERRUPT,
            ];
        }
        let search = bind(
            Action::Search,
            &[Key::Char('/')],
            "search",
            "search the lessons and the problems",
        );
        vec![
            up,
            down,
            keys::ACCEPT,
            search,
            keys::PAGE_UP,
            keys::PAGE_DOWN,
            keys::FIRST,
            keys::LAST,
            keys::HELP,
            keys::QUIT,
        ]
    }

    fn about(&self) -> &'static str {
        "Beside each lesson is a mark for each of its exercises:\n  ●  solved alone\n  ◐  tried, or \
         answered with help\n  ○  not tried yet\n\nYour answers and your place are saved as you go."
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        match action {
            Action::Up => self.selected = self.selected.saturating_sub(1),
            Action::Down => self.selected += 1,
            Action::PageUp => self.selected = self.selected.saturating_sub(10),
            Action::PageDown => self.selected += 10,
            Action::First => self.selected = 0,
            Action::Last => self.selected = self.choices.len(),
            Action::Search => self.search = Some(Field::default()),
            Action::Back => self.search = None,
            Action::Accept => return self.open(context),
            _ => {}
        }
        Flow::Stay
    }

    fn prepare(&mut self, context: &Context) {
        let query = self
            .search
            .as_ref()
            .map(|field| field.text().trim().to_lowercase())
            .unwrap_or_default();
        if query != self.query || query.is_empty() {
            self.choices = Self::list(&query, context);
        }
        self.selected = if query == self.query {
            self.selected.min(self.choices.len().saturating_sub(1))
        } else {
            0
        };
        self.query = query;
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.search.as_mut()
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let addresses = context.course.lessons.iter().flat_map(|lesson| &lesson.addresses);
        let solved: Vec<_> =
            addresses.map(|address| context.store.progress().is_solved(address)).collect();
        let status = format!(
            "{} of {} solved",
            solved.iter().filter(|&&solved| solved).count(),
            solved.len()
        );
        match &self.search {
            Some(field) => {
                let x = canvas.put(1, 0, "Search: ", Ink::Accent);
                field.draw(&mut canvas.part(x, 0, canvas.width, 1), true);
            }
            None => canvas.header("subproblem", "divide and conquer, dynamic programming", &status),
        }
        let (width, height, theme) = (canvas.width, canvas.height, canvas.theme);
        let mut details = self.details(context);
        let mut pane = if width >= WIDE {
            self.draw_list(&mut canvas.part(0, 1, LIST_WIDTH, height), context);
            canvas.part(LIST_WIDTH + 1, 1, width, height)
        } else {
            self.draw_list(&mut canvas.rows(1, height - 4), context);
            details.truncate(1);
            canvas.rows(height - 3, 3)
        };
        pane.rule(0, "", Ink::Plain);
        let mut pane = pane.inset(1);
        let lines: Vec<_> =
            details.iter().flat_map(|line| line.wrap(pane.width.min(90), theme)).collect();
        if lines.len() >= pane.height {
            pane.put_before(pane.width, 0, " … ", Ink::Faint);
        }
        pane.lines(1, lines.iter().take(pane.height - 1));
    }
}
