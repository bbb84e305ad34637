//! The story of long multiplication.

use super::halving::Writing;
use crate::algorithms::algebra::digits::{Base, Digits};
use crate::algorithms::algebra::integer::Row;
use crate::answer::Topic;
use crate::answer::{Expect, Question};
use crate::notation::phrase::counted;
use crate::story::so_far;
use crate::story::{Asking, Figure, Grid, Mark, Narration, Picture, Story};
use crate::story::{Code, Line, code};
use crate::trace::{Counter, Event, Moment};

pub(super) struct LongStory {
    pub base: Base,
    pub factors: [Digits; 2],
}

impl LongStory {
    fn row_sum(&self, place: usize) -> String {
        let [x, y] = &self.factors;
        format!("{} × {}", self.base.show(&Digits::new(false, x.digits.clone())), y.digit(place))
    }
}

impl Story for LongStory {
    type Step = Row;

    fn code(&self) -> Code {
        code(&[
            (Line::Loop, "for each digit d of y, from the right:"),
            (Line::Body, "  multiply every digit of x by d"),
            (Line::Other, "  shift that row to stand under d"),
            (Line::Return, "add up the rows"),
        ])
    }

    fn narrate(&self, at: Moment<Row>) -> Narration {
        let [across, down] = self.factors.each_ref().map(|factor| factor.digits.len());
        match at.event {
            Event::Step(Row { place, partial }) => Line::Body.says(format!(
                    "{} = {}, by {}. That digit stands for so many {}s, so the row moves left by {}.",
                    self.row_sum(*place),
                    self.base.show(partial),
                    counted(across, "multiplication"),
                    self.base.shift(*place),
                    counted(*place, "place")
                )),
            Event::Enter => Line::Loop.says(format!(
                    "Each of the {} of x must meet each of the {down} of y.",
                    counted(across, "digit")
                )),
            _ => Line::Return.says(format!(
                    "The product is {}, after {across} × {down} = {} of single digits. Twice the digits would take four times as many.",
                    self.base.show(at.call.result),
                    so_far(at, Counter::Multiplications)
                )),
        }
    }

    fn picture<'a>(&'a self, at: Moment<'a, Row>, asking: Asking) -> Picture<'a> {
        let current = if let Event::Step(row) = at.event { Some(row.place) } else { None };
        let mut rows: Vec<(&str, &Digits, usize)> =
            vec![("x", &self.factors[0], 0), ("y", &self.factors[1], 0)];
        let done = at
            .call
            .steps()
            .take_while(|&(index, _)| index + usize::from(asking.is_some()) <= at.index);
        rows.extend(done.map(|(_, row)| ("+", &row.partial, row.place)));
        rows.extend(at.has_returned().then_some(("=", at.call.result, 0)));
        let places = self.factors.iter().map(|factor| factor.digits.len()).sum::<usize>() + 2;
        let (labels, last): (Vec<_>, _) = (rows.iter().map(|row| row.0).collect(), rows.len() - 1);
        let grid = Grid::new(rows.len(), places, move |row, column| {
            let ((_, value, shift), place) = (rows[row], places - 1 - column);
            let mark = match row {
                1 => Mark::Read.when(Some(place) == current),
                _ => Mark::High.when(row == last && row > 1),
            };
            place.checked_sub(shift).map_or(Mark::Faded.on("∙"), |own| {
                self.base.place(value, own).map_or(Mark::Plain.on(""), |text| mark.on(text))
            })
        });
        let grid = grid
            .row_headings(move |row| labels[row].into())
            .focus([(last, places - 1 - current.unwrap_or(0)), (0, places - 1)]);
        Picture::new("Long multiplication", vec![Figure::Grid(Grid { is_tight: true, ..grid })])
    }

    fn questions(&self, at: Moment<Row>) -> Vec<Question> {
        let Event::Step(Row { place, partial }) = at.event else { return Vec::new() };
        let prompt = format!(
            "What is the next row, before it is shifted? It is for y's digit {}.",
            self.factors[1].digit(*place)
        );
        vec![
            Question::new(
                Topic::Row,
                prompt,
                format!("It is {}.", self.row_sum(*place)),
                Expect::new(self.base.answer(partial)),
            )
            .called(["row"])
            .with_telling_hint(),
        ]
    }
}
