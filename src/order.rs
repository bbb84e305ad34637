//! Sorting for code that is not timed.
//!
//! The standard sort is compiled again for each closure that it is given, at about 10 kB a time.
//! These sort the positions of the items, with one copy of it. They are stable.

use std::cmp::Ordering;

pub(crate) trait Arrange<T> {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Each key is worked out once.
    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K);
}

impl<T> Arrange<T> for [T] {
    fn arrange_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let order = order(self.len(), &|a, b| compare(&self[a], &self[b]));
        rearrange(order, &mut |a, b| self.swap(a, b));
    }

    fn arrange_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        let mut keys = Vec::with_capacity(self.len());
        for item in &*self {
            keys.push(key(item));
        }
        let order = order(keys.len(), &|a, b| keys[a].cmp(&keys[b]));
        rearrange(order, &mut |a, b| self.swap(a, b));
    }
}

fn order(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut order = Vec::from_iter(0..count);
    order.sort_by(|&a, &b| compare(a, b));
    order
}

/// Brings the item at `order[i]` to position i, a cycle at a time.
fn rearrange(mut order: Vec<usize>, swap: &mut dyn FnMut(usize, usize)) {
    for start in 0..order.len() {
        let mut at = start;
        loop {
            let from = std::mem::replace(&mut order[at], at);
            if from == start {
                break;
            }
            swap(at, from);
            at = from;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::dice::Dice;

    #[test]
    fn it_agrees_with_the_standard_stable_sort() {
        let mut dice = Dice::new(1);
        for length in 0..60 {
            let items = Vec::from_iter((0..length).map(|at| (dice.below(9), at)));
            let [mut by_key, mut by_order, mut expected] = [(); 3].map(|()| items.clone());
            by_key.arrange_by_key(|item| item.0);
            by_order.arrange_by(|a, b| a.0.cmp(&b.0));
            expected.sort_by_key(|item| item.0);
            assert_eq!([&by_key, &by_order], [&expected; 2]);
        }
    }
}
