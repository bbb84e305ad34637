//! An order for a chain of products, written with brackets.

use crate::answer::AnswerKind;
use std::collections::BTreeSet;

use super::{Fault, Form};
use crate::text::Unreadable;
use crate::text::ascii::lowered;

#[derive(Clone, PartialEq)]
pub(crate) struct Brackets {
    count: usize,
    /// Each product `[i, k, j]` joins the matrices i to k with those from k + 1 to j.
    products: BTreeSet<[usize; 3]>,
}

impl Brackets {
    pub fn new(count: usize, products: impl IntoIterator<Item = [usize; 3]>) -> Self {
        Self { count, products: products.into_iter().collect() }
    }

    pub fn products(&self) -> impl Iterator<Item = [usize; 3]> {
        self.products.iter().copied()
    }

    /// The usual ways to name the matrices: from A0, from A1, or by letters.
    fn namings(&self) -> [Vec<String>; 3] {
        let numbered =
            |first: usize| (first..first + self.count).map(|i| format!("A{i}")).collect();
        [numbered(0), numbered(1), ('A'..='Z').take(self.count).map(String::from).collect()]
    }
}

impl Form for Brackets {
    const KIND: AnswerKind = AnswerKind::Brackets;

    fn describe(&self) -> String {
        "the product with brackets, such as (A0 A1) A2".into()
    }

    fn read(&self, text: &str) -> Result<Self, Unreadable> {
        let refuse = |cause: &str| Err(Unreadable(cause.into()));
        let (mut names, mut products) = (Vec::<String>::new(), BTreeSet::new());
        // For each open bracket, the first matrix of each part that it holds so far.
        let mut open = vec![Vec::new()];
        for sign in
            text.to_uppercase().chars().map(|sign| lowered(sign).unwrap_or(sign)).chain([')'])
        {
            match (sign, open.last_mut(), names.last_mut()) {
                (_, None, _) => return refuse("a bracket is closed that was not opened"),
                ('(' | '[', Some(parts), _) => {
                    parts.push(names.len());
                    open.push(Vec::new());
                }
                (')' | ']', ..) => match open.pop().unwrap_or_default()[..] {
                    [_] => {}
                    [first, second] => _ = products.insert([first, second - 1, names.len() - 1]),
                    _ => {
                        return refuse(
                            "brackets must show every product, so each pair holds exactly two parts",
                        );
                    }
                },
                (' ' | '*' | '×' | '·' | 'X' | '.' | '_', ..) => {}
                ('A'..='Z', Some(parts), _) => {
                    parts.push(names.len());
                    names.push(sign.into());
                }
                ('0'..='9', _, Some(name)) => name.push(sign),
                _ => return refuse("it should have only the names of the matrices, and brackets"),
            }
        }
        match (open.is_empty(), self.namings().contains(&names)) {
            (false, _) => refuse("a bracket is not closed"),
            (_, false) => refuse(&format!(
                "it should name A0 to A{} once each, in that order",
                self.count - 1
            )),
            _ => Ok(Self { count: self.count, products }),
        }
    }

    fn write(&self) -> String {
        let [mut names, ..] = self.namings();
        for [from, _, to] in self.products().filter(|&[from, _, to]| to - from + 1 < self.count) {
            names[from].insert(0, '(');
            names[to].push(')');
        }
        names.join(" ")
    }

    fn fault(&self, _: &Self) -> Fault {
        "That is another order.".into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_order_is_read_however_it_is_named() {
        let order = Brackets::new(4, [[0, 2, 3], [0, 0, 2], [1, 1, 2]]);
        assert_eq!(order.write(), "(A0 (A1 A2)) A3");
        for text in
            ["(A0 (A1 A2)) A3", "((A₁(A₂A₃))A₄)", "(a*(b*c))*d", "[(A_0) x (A_1 x A_2)] x A_3"]
        {
            assert!(order.read(text).is_ok_and(|read| read == order), "{text}");
        }
        assert!(order.read("(A0 A1) (A2 A3)").is_ok_and(|read| read != order));
        for text in
            ["(A0 A1 A2) A3", "(A0 (A2 A1)) A3", "(A0 (A1 A2) A3", "A0 A1)) (A2 A3", "()", "44"]
        {
            assert!(order.read(text).is_err(), "{text}");
        }
    }
}
