//! The race screen: two log-log charts and a table, which fill in as the race is run.

use std::sync::Arc;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use crossterm::event::KeyCode;

use super::canvas::Canvas;
use super::field::Field;
use super::keys::Key::{Char, Named};
use super::keys::{self, Action, Binding, bind};
use super::screen::{Context, Flow, Screen};
use super::text::{Line, fitted};
use super::theme::Ink;
use super::widgets::{Page, chart, table_lines};
use crate::catalog::Problem;
use crate::race::{BUDGET, Lap, Race, duration};
use crate::text::phrase::joined;
use crate::text::{InputError, Inputs};

const SHAPES: [&str; 3] = ["random", "sorted", "equal"];

pub(super) struct Racetrack {
    race: Race,
    /// The race after each lap, from the thread that runs it. Dropping this stops that thread.
    news: Option<Receiver<Race>>,
    options: Option<Field>,
    shows_laps: bool,
    page: Page,
}

fn start(mut race: Race) -> Receiver<Race> {
    let (sender, news) = mpsc::channel();
    std::thread::spawn(move || while race.advance() && sender.send(race.clone()).is_ok() {});
    news
}

fn line(inputs: &Inputs) -> String {
    joined(inputs.pairs().map(|(name, value)| format!("{name}={value}")), " ")
}

impl Racetrack {
    pub fn new(problem: &Arc<dyn Problem>, inputs: Inputs) -> Result<Self, InputError> {
        let race = Race::new(problem, inputs, BUDGET)?;
        Ok(Self {
            news: Some(start(race.clone())),
            race,
            options: None,
            shows_laps: false,
            page: Page::default(),
        })
    }

    fn restart(&mut self, problem: &Arc<dyn Problem>, inputs: Result<Inputs, InputError>) -> Flow {
        match inputs.and_then(|inputs| Self::new(problem, inputs)) {
            Ok(fresh) => *self = Self { shows_laps: self.shows_laps, ..fresh },
            Err(error) => return Flow::Notice(error.to_string()),
        }
        Flow::Stay
    }

    /// The summary, with each method's number as it is drawn on the charts.
    fn summary(&self, context: &Context) -> Vec<Line> {
        let mut rows = self.race.summary();
        rows.iter_mut().zip(0..).for_each(|(row, number)| {
            row.insert(0, if number == 0 { String::new() } else { number.to_string() })
        });
        let mut lines = table_lines(&rows, &[], context.size.0 - 2, context.theme);
        for (series, line) in lines.iter_mut().skip(1).enumerate() {
            line.0.iter_mut().take(2).for_each(|(ink, _)| *ink = chart::ink(series));
        }
        lines
    }
}

impl Screen for Racetrack {
    fn bindings(&self) -> Vec<Binding> {
        if self.options.is_some() {
            return vec![
                keys::ACCEPT.saying("race", "race with these options"),
                keys::BACK.saying("cancel", "cancel"),
                keys::INTERRUPT,
            ];
        }
        vec![
            keys::NEXT_PART.saying(
                if self.shows_laps { "charts" } else { "table" },
                "the charts, or the table of every run",
            ),
            bind(
                Action::Toggle,
                &[Char('s')],
                "shape",
                "the next shape of input: random, sorted, all equal",
            ),
            bind(Action::Edit, &[Char('e')], "edit", "edit the options, such as cutoff and group"),
            bind(Action::Random, &[Char('r')], "again", "race again, on other random inputs"),
            bind(Action::Next, &[Named(KeyCode::Right)], "next problem", "race the next problem"),
            keys::UP.unlisted(),
            keys::DOWN.unlisted(),
            if self.news.is_some() {
                keys::BACK.saying("stop", "stop the race")
            } else {
                keys::BACK
            },
            keys::HELP,
            keys::QUIT,
        ]
    }

    fn about(&self) -> &'static str {
        "Both axes are logarithmic, so a cost of n to some power is a straight line, whose slope is \
         that power. The table gives the slope over the largest sizes: as the method's cost predicts \
         it, as counted, and as timed. A factor of log n adds about 0.1. Times are for this machine, \
         just now, so they vary."
    }

    fn update(&mut self, action: Action, context: &mut Context) -> Flow {
        let (problem, inputs) = (self.race.problem.clone(), self.race.inputs.clone());
        match (action, &self.options) {
            (Action::Accept, Some(field)) => {
                return self.restart(&problem, Inputs::from_line(field.text()));
            }
            (Action::Back, Some(_)) => self.options = None,
            (Action::Back, None) if self.news.is_some() => self.news = None,
            (Action::Back, None) => return Flow::Back,
            (Action::NextPart, _) => self.shows_laps = !self.shows_laps,
            (Action::Edit, _) => self.options = Some(Field::new(&line(&inputs))),
            (Action::Toggle, _) => {
                let at = SHAPES
                    .iter()
                    .position(|&shape| inputs.text("shape") == Some(shape))
                    .unwrap_or(0);
                return self
                    .restart(&problem, Ok(inputs.with("shape", SHAPES[(at + 1) % SHAPES.len()])));
            }
            (Action::Random, _) => {
                let seed =
                    inputs.text("seed").and_then(|seed| seed.parse::<u64>().ok()).unwrap_or(1);
                return self.restart(&problem, Ok(inputs.with("seed", seed.wrapping_add(1))));
            }
            (Action::Next, _) => {
                let mut later = context
                    .course
                    .catalog
                    .problems()
                    .iter()
                    .cycle()
                    .skip_while(|other| other.about().id != problem.about().id);
                return self.restart(later.nth(1).unwrap_or(&problem), Ok(Inputs::default()));
            }
            _ => self.page.scroll(action),
        }
        Flow::Stay
    }

    fn prepare(&mut self, context: &Context) {
        let (width, theme) = (context.size.0 - 4, context.theme);
        let refusals = self
            .race
            .runners
            .iter()
            .filter_map(|runner| runner.refusal.as_ref())
            .flat_map(|cause| Line::of(Ink::Faint, cause).wrap(width, theme));
        self.page.fill(
            table_lines(&self.race.laps(), &[], width, theme).into_iter().chain(refusals).collect(),
            context.size.1 - 2,
        );
    }

    fn field(&mut self) -> Option<&mut Field> {
        self.options.as_mut()
    }

    fn time_to_tick(&self) -> Option<Duration> {
        self.news.as_ref().map(|_| Duration::from_millis(150))
    }

    fn tick(&mut self, _: &mut Context) {
        if let Some(latest) = self.news.as_ref().and_then(|news| news.try_iter().last()) {
            self.race = latest;
        }
        self.news.take_if(|_| self.race.is_over());
    }

    fn draw(&self, canvas: &mut Canvas, context: &Context) {
        let race = &self.race;
        let status = match (&self.news, race.is_over()) {
            (Some(_), _) => format!("running, {:.0}%", 100.0 * race.progress()),
            (None, is_over) => if is_over { "finished" } else { "stopped" }.into(),
        };
        match &self.options {
            Some(field) => {
                let names = race
                    .problem
                    .about()
                    .fields
                    .iter()
                    .filter(|field| !field.is_required())
                    .map(|field| &*field.name)
                    .chain(["shape"]);
                let x = canvas.put(
                    1,
                    0,
                    &format!("Options ({}): ", fitted(&joined(names, " "), 28, canvas.theme)),
                    Ink::Accent,
                );
                field.draw(&mut canvas.part(x, 0, canvas.width, 1), true);
            }
            None => canvas.header(
                &format!("Race: {}", race.problem.about().title),
                &line(&race.inputs),
                &status,
            ),
        }
        if self.shows_laps {
            return self.page.draw(&mut canvas.rows(1, canvas.height));
        }
        let summary = self.summary(context);
        let height = canvas.height - 2 - summary.len();
        draw_charts(&mut canvas.rows(1, height), race);
        canvas.rule(
            1 + height,
            "The slope of each line, which is the power of n in its cost",
            Ink::Strong,
        );
        canvas.lines(2 + height, &summary);
    }
}

pub(super) fn draw_charts(canvas: &mut Canvas, race: &Race) {
    let (half, height) = (canvas.width / 2, canvas.height);
    let series = |measure: fn(&Lap) -> f64| {
        Vec::from_iter(race.runners.iter().map(|runner| {
            Vec::from_iter(runner.laps.iter().map(|lap| [lap.size as f64, measure(lap)]))
        }))
    };
    chart::draw(
        &mut canvas.part(0, 0, half, height),
        "Operations counted",
        &series(|lap| lap.count as f64),
        chart::power_of_ten,
    );
    chart::draw(
        &mut canvas.part(half, 0, canvas.width - half, height),
        "Time",
        &series(|lap| lap.seconds),
        |power| duration(10f64.powi(power) * 1.0001),
    );
}
