//! An answer that is some of the input's points, given by name or by coordinates.

use crate::answer::AnswerKind;
use std::sync::Arc;

use super::lists::{means_nothing, only_numbers};
use super::working::{bracketed, unbracketed};
use super::{Fault, Form};
use crate::text::phrase::{counted, joined, quoted};
use crate::text::{Coordinates, Unreadable, place_text, point_name, read_points};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Arrangement {
    AnyOrder,
    InOrder,
    /// Just one point is asked for.
    Alone,
    /// In order, starting anywhere.
    Ring,
}

#[derive(Clone)]
pub(crate) struct Points {
    all: Arc<[Coordinates]>,
    /// Indices into `all`.
    pub chosen: Vec<usize>,
    arrangement: Arrangement,
}

impl Points {
    pub fn new(all: &Arc<[Coordinates]>, chosen: &[usize], arrangement: Arrangement) -> Self {
        Self { all: all.clone(), chosen: chosen.to_vec(), arrangement }
    }

    /// Points that coincide are the same answer.
    fn canonical(&self) -> Vec<&Coordinates> {
        let mut places: Vec<_> = self.chosen.iter().map(|&index| &self.all[index]).collect();
        match self.arrangement {
            Arrangement::AnyOrder => places.sort(),
            Arrangement::InOrder | Arrangement::Alone => {}
            Arrangement::Ring => {
                if places.len() > 1 && places.first() == places.last() {
                    places.pop();
                }
                let first = places.iter().zip(0..).min().map_or(0, |(_, at)| at);
                places.rotate_left(first);
            }
        }
        places
    }

    fn name(&self, index: usize) -> String {
        point_name(index, self.all.len())
    }

    /// Reads `A B`, `AB`, `A → B` and `A(1,2), B(3,4)`, where the coordinates must be the point's own.
    fn by_name(&self, typed: &str) -> Result<Vec<usize>, Unreadable> {
        let typed = unbracketed(typed).replace(" and ", " ").replace("->", " ").to_uppercase();
        let (mut chosen, mut rest) = (Vec::new(), typed.as_str());
        loop {
            rest = rest.trim_start_matches(|c: char| c.is_whitespace() || ",;&-–→".contains(c));
            let Some(first) = rest.chars().next() else { break };
            let length = match self.all.len() {
                ..=26 => first.len_utf8(),
                _ => rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len()),
            };
            let (name, after) = rest.split_at(length);
            let index = (0..self.all.len()).find(|&index| self.name(index) == name);
            let index =
                index.ok_or_else(|| Unreadable(format!("no point is called {}", quoted(name))))?;
            rest = match bracketed(after.trim_start()) {
                Some((place, after))
                    if read_points(&only_numbers(place)?)? == [self.all[index].clone()] =>
                {
                    after
                }
                Some((place, _)) => return Err(Unreadable(format!("{name} is not at ({place})"))),
                None => after,
            };
            chosen.push(index);
        }
        match chosen.is_empty() {
            true => Err(Unreadable(format!("{} names no point", quoted(&typed)))),
            false => Ok(chosen),
        }
    }

    fn by_coordinates(&self, typed: &str) -> Result<Vec<usize>, Unreadable> {
        let mut chosen = Vec::new();
        for place in read_points(typed)? {
            // Naming a place twice means two of the points that are there, where there are two.
            let there = || (0..self.all.len()).filter(|&index| self.all[index] == place);
            let index = there().find(|index| !chosen.contains(index)).or_else(|| there().next());
            chosen.push(index.ok_or_else(|| {
                Unreadable(format!("there is no point at ({}, {})", place[0], place[1]))
            })?);
        }
        Ok(chosen)
    }

    fn lacks(&self, index: usize) -> bool {
        self.chosen.iter().all(|&own| self.all[own] != self.all[index])
    }
}

impl PartialEq for Points {
    fn eq(&self, other: &Self) -> bool {
        self.canonical() == other.canonical()
    }
}

impl Form for Points {
    const KIND: AnswerKind = AnswerKind::Points;

    fn describe(&self) -> String {
        if self.arrangement == Arrangement::Alone {
            return "one point, by its name or as in (1,2)".into();
        }
        let order = if self.arrangement == Arrangement::AnyOrder { "" } else { " in order" };
        let names = if self.all.len() <= 26 { "A B" } else { "P1 P2" };
        format!("the points{order}, by name as in {names}, or as in (1,2) (3,4)")
    }

    fn names(&self) -> &'static [&'static str] {
        &["points"]
    }

    fn read(&self, typed: &str) -> Result<Self, Unreadable> {
        let typed = &["from ", "From "]
            .iter()
            .find_map(|from| typed.strip_prefix(from))
            .unwrap_or(typed)
            .replace(" to ", " and ");
        let mut chosen = match only_numbers(typed) {
            _ if means_nothing(typed) => Vec::new(),
            Ok(places) => self.by_coordinates(&places)?,
            Err(_) => self.by_name(typed)?,
        };
        if self.arrangement == Arrangement::AnyOrder {
            chosen.sort_unstable();
            chosen.dedup();
        }
        Ok(Self { chosen, ..self.clone() })
    }

    fn write(&self) -> String {
        if self.chosen.is_empty() {
            "none".into()
        } else {
            joined(self.chosen.iter().map(|&index| self.name(index)), " ")
        }
    }

    fn write_unnamed(&self) -> String {
        let places = self.chosen.iter().map(|&index| &self.all[index]);
        joined(places.map(place_text), " ")
    }

    fn fault(&self, given: &Self) -> Fault {
        let missing = self.chosen.iter().filter(|&&index| given.lacks(index)).count();
        Fault::Other(match given.chosen.iter().find(|&&index| self.lacks(index)) {
            Some(&stray) => format!("{} should not be in the answer.", self.name(stray)),
            None if missing > 0 => format!("Your answer is missing {}.", counted(missing, "point")),
            None if given.chosen.len() == self.chosen.len() => {
                let pairs = self.chosen.iter().zip(&given.chosen);
                let agreed =
                    pairs.take_while(|&(&own, &given)| self.all[own] == self.all[given]).count();
                match (self.arrangement, &given.chosen[..agreed], given.chosen.get(agreed)) {
                    (Arrangement::InOrder, &[.., last], Some(&next)) => {
                        format!(
                            "It is right as far as {}, but {} is not next.",
                            self.name(last),
                            self.name(next)
                        )
                    }
                    _ => "Those are the points, but not in the right order.".into(),
                }
            }
            None => {
                "Those are the right positions, but one is listed too many or too few times.".into()
            }
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::answer::{Expect, Verdict};

    #[test]
    fn a_ring_may_start_anywhere_and_be_given_either_way() {
        let all: Arc<[_]> = read_points("0 0; 4 0; 0 3; 1 1; 4 0").unwrap().into();
        let key = Expect::new(Points::new(&all, &[0, 1, 2], Arrangement::Ring));
        for typed in [
            "A B C",
            "bca",
            "C, A, E",
            "A-B-C-A",
            "from B to C to A",
            "(0,0) to (4,0) to (0,3)",
            "(4,0) (0,3) (0,0)",
            "0 3; 0 0; 4 0",
        ] {
            assert_eq!(key.judge(typed), Ok(Verdict::Right), "{typed}");
        }
        for typed in ["A C B", "A B", "A B D C", "none"] {
            assert!(matches!(key.judge(typed), Ok(Verdict::Wrong(_))), "{typed}");
        }
        assert!(key.judge("A Z").is_err() && key.judge("(9,9)").is_err());
    }
}
