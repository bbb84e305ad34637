//! Making a new input from an old one. The result need not be valid; that is checked afterwards.

use super::sketch::{Rows, as_one_list, has_letters};
use super::{Contour, Sketch};
use crate::dice::Dice;
use crate::workbench::language::{InputKind, InputLine};

/// No change makes an input with more items than this.
const MOST_CELLS: usize = 6000;

/// How far a change may go. Neither list is empty.
pub(in crate::workbench) struct Amounts {
    pub lengths: Vec<usize>,
    pub values: Vec<i128>,
}

impl Amounts {
    /// Lengths up to `longest`, and values that pass 32 bits, a double and 64 bits.
    pub fn usual(longest: usize) -> Self {
        let lengths = [2, 2, 3, 4, 6, 9, 13, 20, 35, 70]
            .into_iter()
            .filter(|&length| length <= longest.max(2));
        let huge = [1, 2, 4, 6, 9, 13, 20].map(|power| 3 * 10i128.pow(power));
        Self { lengths: lengths.collect(), values: [&[1, 2, 2, 3, 5, 10][..], &huge].concat() }
    }

    /// For a change that is to keep the size of an input, and of its numbers, about as it is.
    pub fn modest() -> Self {
        Self { lengths: vec![1, 1, 2, 3], values: vec![1, 2, 2, 3, 5, 10, 20] }
    }
}

/// One of [`Sketch::mutated`], [`Sketch::lengthened`] and [`Sketch::enlarged`].
pub(in crate::workbench) type Change =
    fn(&Sketch, &InputLine, &Amounts, &mut Dice) -> Option<Sketch>;

struct Mutation<'a> {
    sketch: Sketch,
    line: &'a InputLine,
    amounts: &'a Amounts,
    dice: &'a mut Dice,
}

impl Sketch {
    /// One to three changes. A sorted list is often changed by its gaps, so that it stays sorted.
    pub fn mutated(&self, line: &InputLine, amounts: &Amounts, dice: &mut Dice) -> Option<Self> {
        let is_by_gaps = |at: &usize| {
            let row = self.0[*at].first().filter(|_| line.inputs()[*at].kind == InputKind::List);
            row.is_some_and(|row| row.len() > 2 && row.is_sorted() && row.first() < row.last())
        };
        let by_gaps =
            Vec::from_iter((0..self.0.len()).filter(is_by_gaps).filter(|_| dice.below(3) > 0));
        let mut offsets = Vec::new();
        let mut mutation = Mutation { sketch: self.clone(), line, amounts, dice };
        for &at in &by_gaps {
            let row = &mut mutation.sketch.0[at][0];
            (1..row.len()).rev().for_each(|place| row[place] -= row[place - 1]);
            // The first item is no gap, so a gap stands in for it.
            offsets.push(row[0] - row[1]);
            row[0] = row[1];
        }
        for _ in 0..[1, 1, 2, 2, 3][mutation.dice.below(5)] {
            mutation.change();
            mutation.sketch.is_within_limits().then_some(())?;
        }
        for (&at, offset) in by_gaps.iter().zip(offsets) {
            let row = &mut mutation.sketch.0[at][0];
            row[0] += offset;
            (1..row.len()).for_each(|place| row[place] += row[place - 1]);
        }
        Some(mutation.sketch).filter(Self::is_within_limits)
    }

    /// With one item repeated, or all of them, and perhaps one small change besides.
    pub fn lengthened(&self, line: &InputLine, amounts: &Amounts, dice: &mut Dice) -> Option<Self> {
        let mut mutation = Mutation { sketch: self.clone(), line, amounts, dice };
        match (mutation.dice.below(3), mutation.dice.below(self.0.len())) {
            (0, input) if self.0.len() > 1 => mutation.copy_another(input),
            _ => mutation.change_a_length(),
        }
        let longer = Some(mutation.sketch).filter(Self::is_within_limits)?;
        if dice.below(3) == 0 {
            longer.mutated(line, &Amounts::modest(), dice)
        } else {
            Some(longer)
        }
    }

    /// With one number set to a value, or with lists scaled or shifted by one, and nothing else changed.
    pub fn enlarged(&self, line: &InputLine, amounts: &Amounts, dice: &mut Dice) -> Option<Self> {
        let mut mutation = Mutation { sketch: self.clone(), line, amounts, dice };
        match mutation.dice.below(self.0.len()) {
            input if line.inputs()[input].kind == InputKind::Number => {
                *mutation.item(input) = mutation.one_of(&amounts.values)
            }
            input => mutation.scale_or_shift(input),
        }
        Some(mutation.sketch).filter(Self::is_within_limits)
    }

    fn is_within_limits(&self) -> bool {
        let has_no_gap = |rows: &Rows| !rows.is_empty() && rows.iter().all(|row| !row.is_empty());
        self.cells() <= MOST_CELLS
            && self.0.iter().all(has_no_gap)
            && self
                .0
                .iter()
                .flatten()
                .flatten()
                .all(|item| item.unsigned_abs() <= Self::LARGEST as u128)
    }
}

impl Mutation<'_> {
    fn one_of<T: Copy>(&mut self, options: &[T]) -> T {
        options[self.dice.below(options.len())]
    }

    fn length(&mut self) -> usize {
        self.one_of(&self.amounts.lengths)
    }

    fn signed_value(&mut self) -> i128 {
        self.one_of(&self.amounts.values) * self.one_of(&[1, 1, -1])
    }

    fn place(&mut self, input: usize) -> (usize, usize) {
        let row = self.dice.below(self.sketch.0[input].len());
        (row, self.dice.below(self.sketch.0[input][row].len()))
    }

    fn item(&mut self, input: usize) -> &mut i128 {
        let (row, column) = self.place(input);
        &mut self.sketch.0[input][row][column]
    }

    fn change(&mut self) {
        let input = self.dice.below(self.sketch.0.len());
        let (kind, is_text) =
            (self.line.inputs()[input].kind, has_letters(&self.line.inputs()[input]));
        match self.dice.below(26) {
            20..24 if !is_text => self.refine(),
            24.. if !is_text && kind != InputKind::Number => self.spread(input),
            way if kind == InputKind::Number => match way % 20 {
                0..12 => self.change_a_number(input),
                12..15 => self.scale_or_shift(input),
                _ => self.change_a_length(),
            },
            0..5 | 20..23 => self.change_a_length(),
            5..9 => self.reshape(input, is_text),
            9..13 => self.change_an_item(input, is_text),
            13 | 23 => self.copy_another(input),
            14 | 15 if is_text => self.plant_pieces(input),
            14 => self.plant_a_balance(input),
            _ if is_text => self.reshape(input, is_text),
            _ => self.scale_or_shift(input),
        }
    }

    fn reshape(&mut self, input: usize, is_text: bool) {
        let widths: &[i128] = if is_text { &[0, 0, 0, 2, 26] } else { &[0, 0, 0, 3, 8, 30, 1000] };
        let (width, is_shaped, contour) =
            (self.one_of(widths), self.dice.below(5) > 0, Contour::any(self.dice));
        let is_by_rows = self.dice.below(3) == 0;
        let (dice, rows) = (&mut *self.dice, &mut self.sketch.0[input]);
        let low = if width == 26 {
            'a' as i128
        } else {
            rows.iter().flatten().copied().min().unwrap_or(0)
        };
        let mut change = |items: &mut [i128]| {
            for item in items.iter_mut().filter(|_| width > 0) {
                *item = low + dice.below(width as usize) as i128;
                *item = if is_text { letter(*item, low) } else { *item };
            }
            if is_shaped || width == 0 {
                contour.apply(items, dice);
            }
        };
        match is_by_rows {
            true => rows.iter_mut().for_each(|row| change(row)),
            false => as_one_list(rows, &mut change),
        }
    }

    /// The same input on a finer scale, where there are more values between its numbers.
    fn refine(&mut self) {
        let times = self.one_of(&[2, 3, 4, 6, 9]);
        for (_, rows) in
            self.line.inputs().iter().zip(&mut self.sketch.0).filter(|(own, _)| !has_letters(own))
        {
            for item in rows.iter_mut().flatten() {
                *item = *item * times as i128 + self.dice.below(times) as i128;
            }
        }
    }

    /// New values, in which each size from small to large is as likely as any other.
    fn spread(&mut self, input: usize) {
        let (bits, rows) = (self.one_of(&[4, 6, 8, 12]), &mut self.sketch.0[input]);
        let low = rows.iter().flatten().copied().min().unwrap_or(0).min(1);
        for item in rows.iter_mut().flatten() {
            let range = 2 << self.dice.below(bits);
            *item = low + self.dice.below(range) as i128;
        }
    }

    fn change_an_item(&mut self, input: usize, is_text: bool) {
        let (other, amount, step) = (*self.item(input), self.signed_value(), self.one_of(&[1, -1]));
        let (way, (row, column)) = (self.dice.below(7), self.place(input));
        let old = self.sketch.0[input][row][column];
        self.sketch.0[input][row][column] = match way {
            0 | 1 if is_text => letter(old + step, old),
            0 | 1 => old + step,
            2 => std::mem::replace(self.item(input), old),
            3 if !is_text => 0,
            4 if !is_text => amount,
            5 if !is_text => old + amount,
            _ => other,
        };
    }

    /// Of one input, of every list, or of every number that there is.
    fn scale_or_shift(&mut self, input: usize) {
        let (amount, reach, is_a_shift) =
            (self.signed_value(), self.dice.below(3), self.dice.below(2) == 0);
        let is_jittered = self.dice.below(4) == 0;
        for (at, (own, rows)) in self.line.inputs().iter().zip(&mut self.sketch.0).enumerate() {
            let is_reached =
                at == input || reach == 2 || reach == 1 && own.kind != InputKind::Number;
            for item in rows.iter_mut().flatten().filter(|_| is_reached && !has_letters(own)) {
                let jitter =
                    if is_jittered { self.dice.below(amount.abs().min(1000) as usize) } else { 0 };
                let moved = if is_a_shift { *item + amount } else { item.saturating_mul(amount) };
                *item = moved.saturating_add(jitter as i128);
            }
        }
    }

    /// The sum of some items of a list is a planted solution, and a step from it a near miss.
    fn change_a_number(&mut self, input: usize) {
        let (other, step, old) =
            (self.dice.below(self.sketch.0.len()), self.one_of(&[1, -1]), *self.item(input));
        let items = if has_letters(&self.line.inputs()[other]) {
            Vec::new()
        } else {
            self.sketch.0[other].concat()
        };
        let new = match self.dice.below(9) {
            0 | 1 => old + step,
            2 => {
                old.saturating_mul(self.length() as i128).saturating_add(self.dice.below(3) as i128)
            }
            3 => self.signed_value(),
            4 => self.one_of(&self.amounts.values) + self.dice.below(3) as i128,
            5 => self.dice.below(self.sketch.0[other].len().max(self.sketch.0[other][0].len()) + 2)
                as i128,
            6 if !items.is_empty() => self.one_of(&items),
            _ => {
                items.iter().filter(|_| self.dice.below(2) == 0).sum::<i128>()
                    + self.one_of(&[0, 0, step])
            }
        };
        *self.item(input) = new;
    }

    /// Makes one item the difference between two groups of the rest.
    fn plant_a_balance(&mut self, input: usize) {
        let (row, column) = self.place(input);
        let mut items = self.sketch.0[input][row].clone();
        items[column] = 0;
        let balance: i128 = items.iter().map(|item| item * self.one_of(&[1, -1])).sum();
        self.sketch.0[input][row][column] = balance.abs();
    }

    /// Makes a text out of pieces of the other texts: whole words, or their letters in order.
    fn plant_pieces(&mut self, input: usize) {
        let others = self.line.inputs().iter().zip(&self.sketch.0).enumerate();
        let others = others.filter(|(at, (own, _))| *at != input && has_letters(own));
        let mut pieces = Vec::from_iter(others.flat_map(|(_, (_, rows))| rows.clone()));
        let (mut made, is_whole, row) = (Vec::new(), self.dice.below(2) == 0, self.place(input).0);
        for _ in 0..if is_whole && !pieces.is_empty() { 1 + self.dice.below(4) } else { 0 } {
            made.extend(&pieces[self.dice.below(pieces.len())]);
        }
        while !is_whole && !pieces.is_empty() {
            let at = self.dice.below(pieces.len());
            let length = 1 + self.dice.below(pieces[at].len());
            made.extend(pieces[at].drain(..length));
            pieces.retain(|piece| !piece.is_empty());
        }
        if !made.is_empty() {
            self.sketch.0[input][row] = made;
        }
    }

    /// Makes a list or a text a copy of another of its kind, with other items put before it.
    fn copy_another(&mut self, input: usize) {
        let inputs = self.line.inputs();
        let is_alike = |&at: &usize| at != input && inputs[at].kind == inputs[input].kind;
        let others = Vec::from_iter((0..inputs.len()).filter(is_alike));
        if others.is_empty() || !matches!(inputs[input].kind, InputKind::List | InputKind::Text) {
            return;
        }
        let (other, shift, is_text) =
            (self.one_of(&others), self.length(), has_letters(&inputs[input]));
        let (mut original, least) =
            (self.sketch.0[other][0].clone(), (shift * self.dice.below(5)).min(MOST_CELLS));
        // A shift shows only in a list that is a few times as long, and does not repeat itself.
        let (low, kinds) = (original.iter().copied().min().unwrap_or(0), self.one_of(&[2, 4, 8]));
        while original.len() < least {
            let item = low + self.dice.below(kinds) as i128;
            original.push(if is_text { letter(item, low) } else { item });
        }
        let fillers =
            if is_text { ['u', 'v'].map(|it| it as i128) } else { [low, *self.item(input)] };
        let mut copy = [vec![fillers[0]; shift], original.clone()].concat();
        match self.dice.below(3) {
            0 => copy.truncate(original.len()),
            1 => original.extend(vec![fillers[1]; shift]),
            _ => {}
        }
        (self.sketch.0[input], self.sketch.0[other]) = (vec![copy], vec![original]);
    }

    fn change_a_length(&mut self) {
        let (names, times) = (self.line.lengths(), self.length());
        if names.is_empty() || self.sketch.cells() * times > 20 * MOST_CELLS {
            return;
        }
        let (way, name) = (self.dice.below(8), self.dice.below(names.len()));
        let [from, to] = [(); 2].map(|()| self.dice.below(1000));
        let is_whole_stretch = way <= 1 && self.sketch.cells() * times.pow(2) <= 100 * MOST_CELLS;
        let kept = |_, count: usize| {
            let (from, to) = (from * count / 1000, to * count / 1000);
            let between = from.min(to)..=from.max(to);
            let copies = |at: usize| match way {
                0 | 1 if is_whole_stretch => times,
                0..=4 => 1 + if at == from { times } else { 0 },
                5 => usize::from(at != from),
                _ => 1,
            };
            let mut places =
                Vec::from_iter((0..count).flat_map(|at| std::iter::repeat_n(at, copies(at))));
            match way {
                6 => places.extend(between),
                7 => places = places.repeat(times.min(MOST_CELLS / count + 1)),
                _ => {}
            }
            places
        };
        // Stretching every length alike keeps what the inputs have in common.
        for (at, own) in names.iter().enumerate() {
            if at == name || way == 0 {
                self.sketch.relength(self.line, own, &kept);
            }
        }
        let words = self.line.inputs().iter().zip(&mut self.sketch.0);
        for (_, rows) in words.filter(|(input, _)| way == 0 && input.kind == InputKind::Words) {
            rows.dedup();
            rows.iter_mut()
                .for_each(|word| *word = kept(0, word.len()).iter().map(|&at| word[at]).collect());
        }
    }
}

/// `code` if it is a letter or a digit as `like` is, and otherwise `like`.
fn letter(code: i128, like: i128) -> i128 {
    let class = |code: i128| {
        let byte = u8::try_from(code).ok()?;
        [u8::is_ascii_lowercase, u8::is_ascii_uppercase, u8::is_ascii_digit]
            .iter()
            .position(|is| is(&byte))
    };
    if class(code).is_some() && class(code) == class(like) { code } else { like }
}
