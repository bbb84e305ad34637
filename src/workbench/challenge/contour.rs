//! The shapes that any list, text or grid can have.

use crate::dice::Dice;

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray)]
pub(in crate::workbench) enum Contour {
    Sorted,
    Reversed,
    Equal,
    FewValues,
    LongRuns,
    OneSpike,
    UnevenGaps,
    Hill,
    Zigzag,
}

impl Contour {
    /// Completes "inputs …".
    pub fn words(self) -> &'static str {
        match self {
            Self::Sorted => "in rising order",
            Self::Reversed => "in falling order",
            Self::Equal => "with all values equal",
            Self::FewValues => "with few different values",
            Self::LongRuns => "with long runs of one value",
            Self::OneSpike => "with all values equal but one",
            Self::UnevenGaps => "with values of very different sizes",
            Self::Hill => "that rise and then fall",
            Self::Zigzag => "that rise and fall in turn",
        }
    }

    pub fn any(dice: &mut Dice) -> Self {
        use strum::VariantArray;
        Self::VARIANTS[dice.below(Self::VARIANTS.len())]
    }

    /// Keeps within the range that the items have. Dice with one seed give one shape at any length.
    pub fn apply(self, items: &mut [i128], dice: &mut Dice) {
        let (count, mut sorted) = (items.len(), items.to_vec());
        sorted.sort_unstable();
        let (Some(&low), Some(&high)) = (sorted.first(), sorted.last()) else { return };
        let (kinds, runs, spike) = (2 + dice.below(2), 2 + dice.below(5), dice.below(count));
        let palette = [low, high, sorted[dice.below(count)]];
        let some = Vec::from_iter((0..runs).map(|_| sorted[dice.below(count)]));
        let cuts = Vec::from_iter((1..runs).map(|_| dice.below(count + 1)));
        let (is_high, is_from_palette) = (dice.below(2), dice.below(2) == 0);
        for (at, item) in items.iter_mut().enumerate() {
            let from_the_end = count - 1 - at;
            *item = match self {
                Self::Sorted => sorted[at],
                Self::Reversed => sorted[from_the_end],
                Self::Equal => palette[2],
                Self::FewValues if is_from_palette => palette[dice.below(kinds)],
                Self::FewValues => some[dice.below(kinds.min(runs))],
                Self::LongRuns => {
                    let run = cuts.iter().filter(|&&cut| cut <= at).count();
                    if is_from_palette { palette[(run + is_high) % kinds] } else { some[run] }
                }
                Self::OneSpike => palette[is_high ^ usize::from(at == spike)],
                Self::UnevenGaps => {
                    let halvings = dice.below(1 + (high - low).max(1).ilog2() as usize);
                    low + ((*item - low) >> halvings)
                }
                Self::Hill => sorted[(2 * at).min(2 * from_the_end + 1)],
                Self::Zigzag => sorted[if at % 2 == 0 { at / 2 } else { count - 1 - at / 2 }],
            };
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use strum::VariantArray;

    #[test]
    fn each_shape_is_what_its_words_say() {
        let shaped = |contour: Contour| {
            let mut items = [5, 1, 700, 2, 9, 40, 3];
            contour.apply(&mut items, &mut Dice::new(3));
            items
        };
        let different = |contour| std::collections::BTreeSet::from(shaped(contour)).len();
        assert_eq!(shaped(Contour::Reversed), [700, 40, 9, 5, 3, 2, 1]);
        assert_eq!(shaped(Contour::Hill), [1, 3, 9, 700, 40, 5, 2]);
        assert_eq!(shaped(Contour::Zigzag), [1, 700, 2, 40, 3, 9, 5]);
        assert_eq!([Contour::Equal, Contour::OneSpike].map(different), [1, 2]);
        assert!(different(Contour::FewValues) <= 3);
        for &contour in Contour::VARIANTS {
            assert!(shaped(contour).iter().all(|item| (1..=700).contains(item)), "{contour:?}");
        }
    }
}
