//! Inputs of doubling size, on which cost is measured.
//!
//! An author gives a family for each letter of the aim. Where `valid` is complete, more are made from
//! those: one in which all the letters grow together, and one for each letter that the aim leaves out.

use super::corpus::{Maker, Reach};
use super::examples::cached;
use super::generator::Generator;
use super::{Contour, Example, Sizes, Sketch, Specification};
use crate::dice::Dice;
use crate::text::InputError;
use crate::workbench::language::{InputKind, Runner, Value, allowing};

/// An author's generator must work up to this size. It is taken further only while that is cheap.
const PROMISED: usize = 4096;
const CHEAP: u64 = 300_000;
/// A family ends when the model takes this many steps, or five times as many while it is short.
const ENOUGH_STEPS: u64 = 120_000;
pub(in crate::workbench) const FEWEST_MEMBERS: usize = 4;

/// A hard family, as its author states it.
pub(super) struct Recipe {
    pub grows: String,
    pub generator: Generator,
    /// The largest size, past which the inputs get no harder.
    pub largest: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::workbench) enum Lineage {
    /// The author's family at this place.
    Stated(usize),
    /// One of those, in another shape. A steered one has a shape that can't be named.
    Reshaped(Option<Contour>),
    Together,
    /// It grows a letter that is not in the aim, so the aim says nothing of it.
    Outside,
}

#[derive(Clone)]
pub(in crate::workbench) struct Family {
    /// A letter, or a sum of letters, that is in proportion to the size.
    pub grows: String,
    pub lineage: Lineage,
    pub members: Vec<Example>,
}

/// A way to give the members of an author's family another shape.
#[derive(Clone, Copy)]
pub(in crate::workbench) struct Reshaping {
    pub family: usize,
    pub contour: Contour,
    /// Whether it steers the generator, and does not change the finished input.
    pub is_steered: bool,
}

fn is_complete(members: &[Example]) -> bool {
    let enough = if members.len() < 6 { 5 * ENOUGH_STEPS } else { ENOUGH_STEPS };
    members.len() >= FEWEST_MEMBERS && members.iter().any(|member| member.steps > enough)
}

impl Specification {
    pub(in crate::workbench) fn families(&self, runner: Runner) -> Result<&[Family], InputError> {
        cached(&self.families, runner, || {
            let stated = (0..self.hard.len()).map(|at| self.stated_family(runner, at));
            let mut families = stated.collect::<Result<Vec<_>, _>>()?;
            if self.is_valid_complete {
                families.extend(self.resized_families(runner, &families)?);
            }
            Ok(families)
        })
    }

    fn stated_family(&self, runner: Runner, at: usize) -> Result<Family, InputError> {
        let Recipe { grows, generator, largest } = &self.hard[at];
        let (mut dice, mut members) = (Dice::named(1, grows), Vec::new());
        let mut maker = Maker::new(self, runner, "");
        for size in (1..=40)
            .map(|power| 1 << power)
            .take_while(|&size| largest.is_none_or(|most| size <= most))
        {
            let member = match size {
                _ if is_complete(&members) => None,
                ..=PROMISED => {
                    Some(self.by_model(runner, self.generate(runner, generator, size, &mut dice)?)?)
                }
                _ if maker.spent > CHEAP => None,
                _ => {
                    match generator.draw(runner, &self.inputs, size, &mut dice, allowing(CHEAP / 3))
                    {
                        Ok(drawn) => maker.answered(drawn.values, Reach::ANY)?,
                        Err(_) => None,
                    }
                }
            };
            let Some(member) = member else { break };
            if !member.aim.is_finite() {
                return Err(self.fault("aim", &member.values, "it must have a positive value"));
            }
            maker.spent += 5 * cells(&member.values);
            members.push(member);
        }
        Ok(Family { grows: grows.clone(), lineage: Lineage::Stated(at), members })
    }

    /// An input of an author's family, of any size, with no answer.
    pub(in crate::workbench) fn hard_input(
        &self,
        runner: Runner,
        family: usize,
        size: usize,
    ) -> Option<Vec<Value>> {
        let Recipe { grows, generator, largest } = &self.hard[family];
        let values = self.generate(runner, generator, size, &mut Dice::named(1, grows)).ok();
        values.filter(|_| largest.is_none_or(|most| size <= most))
    }

    fn resized_families(
        &self,
        runner: Runner,
        stated: &[Family],
    ) -> Result<Vec<Family>, InputError> {
        let (line, Some(aim)) = (&self.inputs, self.bound()?) else { return Ok(Vec::new()) };
        let numbers = line.inputs().iter().filter(|input| input.kind == InputKind::Number);
        let numbers = Vec::from_iter(numbers.map(|input| input.name.as_str()));
        let all = line.lengths().iter().map(String::as_str).chain(numbers.iter().copied());
        let (inside, outside): (Vec<_>, Vec<_>) =
            all.partition(|letter| aim.letters_used().contains(letter));
        let sketch = |member: &Example| Sketch::of(line, &member.values);
        let Some(small) = sketch(&stated[0].members[FEWEST_MEMBERS - 1]) else {
            return Ok(Vec::new());
        };
        // Each list comes from the family in which it is longest.
        let mut large = small.clone();
        for other in stated.iter().filter_map(|family| sketch(family.members.last()?)) {
            for (own, rows) in large.0.iter_mut().zip(other.0) {
                if rows.concat().len() > own.concat().len() {
                    *own = rows;
                }
            }
        }
        let mut maker = Maker::new(self, runner, "");
        let mut family =
            |source: &Sketch, letters: &[&str], number: fn(usize, usize) -> usize, lineage| {
                let mut members = Vec::new();
                for size in
                    (1..=if lineage == Lineage::Outside { 7 } else { 10 }).map(|power| 1 << power)
                {
                    let mut sketch = source.clone();
                    for letter in letters {
                        sketch.resize(
                            line,
                            letter,
                            numbers
                                .iter()
                                .position(|own| own == letter)
                                .map_or(size, |rank| number(size, rank)),
                        );
                    }
                    match maker.answered(sketch.values(line), Reach::ANY)? {
                        Some(member) => members.push(member),
                        None if members.is_empty() => continue,
                        None => break,
                    }
                    if members.len() >= FEWEST_MEMBERS
                        && members.iter().any(|member| member.steps > ENOUGH_STEPS / 2)
                    {
                        break;
                    }
                }
                let family = Family { grows: letters.join(" + "), lineage, members };
                Ok::<_, InputError>(
                    Some(family).filter(|family| family.members.len() >= FEWEST_MEMBERS),
                )
            };
        let grows_all = |family: &Family| {
            let grows = Sizes::of(line, &self.stated[0]).read(&family.grows);
            grows.is_ok_and(|grows| {
                inside.iter().all(|letter| grows.letters_used().contains(letter))
            })
        };
        let mut made = Vec::new();
        if inside.len() > 1 && !stated.iter().any(grows_all) {
            // A number may be a budget, which is above the length, or a count, which is below it.
            made.extend(family(&large, &inside, |size, _| size / 2, Lineage::Together)?);
            if inside.iter().any(|letter| numbers.contains(letter)) {
                made.extend(family(
                    &large,
                    &inside,
                    |size, rank| (rank + 2) * size + 1,
                    Lineage::Together,
                )?);
            }
        }
        for letter in outside
            .into_iter()
            .filter(|_| stated[0].members[FEWEST_MEMBERS - 1].steps < ENOUGH_STEPS / 10)
        {
            made.extend(family(&small, &[letter], |size, _| size, Lineage::Outside)?);
        }
        Ok(made)
    }

    /// The member at this place of an author's family, in another shape, if that is valid and new.
    pub(in crate::workbench) fn reshaped(
        &self,
        runner: Runner,
        way: Reshaping,
        member: usize,
    ) -> Result<Option<Example>, InputError> {
        let (old, mut dice) =
            (&self.families(runner)?[way.family].members[member], Dice::named(1, "reshaping"));
        let (line, generator) = (&self.inputs, &self.hard[way.family].generator);
        // Equal values are hardest when they tie from one list to another too.
        let levelled = Sketch::of(line, &old.values)
            .filter(|_| way.contour == Contour::Equal && !way.is_steered);
        if let Some(sketch) = levelled
            .map(|it| it.shaped(way.contour, &mut Dice::named(1, "reshaping")).levelled(line))
            && let Some(example) =
                Maker::new(self, runner, "").answered(sketch.values(line), Reach::ANY)?
        {
            return Ok(Some(example));
        }
        let values = match way.is_steered {
            true => {
                let drawn = generator.steer(
                    runner,
                    line,
                    (2 << member, way.contour),
                    &mut dice,
                    allowing(3_000_000),
                );
                drawn.ok().map(|drawn| drawn.values)
            }
            false => Sketch::of(line, &old.values)
                .map(|sketch| sketch.shaped(way.contour, &mut dice).values(line)),
        };
        values.map_or(Ok(None), |values| Maker::new(self, runner, "").answered(values, Reach::ANY))
    }
}

/// How many numbers and letters an input has.
pub(in crate::workbench) fn cells(values: &[Value]) -> u64 {
    let within =
        |value: &Value| if let Value::Sequence(list) = value { cells(&list.items()) } else { 1 };
    values.iter().map(within).sum()
}
