//! Inputs for a design that says nothing of its inputs.

use super::ENOUGH;
use crate::dice::Dice;
use crate::text::InputError;
use crate::workbench::challenge::{Contour, Sketch, any_values};
use crate::workbench::language::{Design, Runner, Value, allowing};

#[derive(Clone, Copy)]
pub(super) enum Filling {
    Digits,
    /// Values from a wide range, in a shape or in no order.
    Wide(Option<Contour>),
}

impl Filling {
    pub fn values(self, design: &Design, size: usize, dice: &mut Dice) -> Vec<Value> {
        let line = design.input_line();
        let values =
            any_values(line, size, if let Self::Digits = self { 9 } else { 4 * size as i64 }, dice);
        match (self, Sketch::of(line, &values)) {
            (Self::Wide(Some(contour)), Some(sketch)) => {
                sketch.shaped(contour, &mut Dice::new(1)).values(line)
            }
            _ => values,
        }
    }

    pub fn words(self) -> String {
        if let Self::Wide(Some(contour)) = self {
            format!("inputs {}", contour.words())
        } else {
            "random inputs".into()
        }
    }
}

/// A shape on which the design fails may be one that its problem does not allow, so it is passed over.
pub(super) fn hardest_shape(runner: Runner, design: &Design) -> Result<Filling, InputError> {
    use strum::VariantArray;
    let steps = |filling: Filling, size| {
        let values = filling.values(design, size, &mut Dice::named(1, "pattern"));
        let mut run = runner.start(design, &values, allowing(3 * ENOUGH))?;
        Ok::<_, InputError>(run.answer().ok().map(|_| run.steps()))
    };
    for size in [256, 64, 12] {
        let Some(usual) = steps(Filling::Digits, size)?.filter(|&usual| usual < ENOUGH / 2) else {
            continue;
        };
        // A small lead may be luck.
        let mut hardest = (Filling::Digits, usual + usual / 8);
        for filling in
            [None].into_iter().chain(Contour::VARIANTS.iter().copied().map(Some)).map(Filling::Wide)
        {
            hardest = steps(filling, size)?
                .filter(|&steps| steps > hardest.1)
                .map_or(hardest, |steps| (filling, steps));
        }
        return Ok(hardest.0);
    }
    Ok(Filling::Digits)
}
