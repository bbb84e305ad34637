//! Lists of complex numbers, and writing one as a person would.

use num_complex::Complex64;

use crate::formula::read_value;
use crate::text::MAX_ITEMS;
use crate::text::scan::{self, data_lines, is_closing, is_opening};
use crate::text::{Unreadable, read_list, read_points};

/// Reads `1 2 3`, `1+2i −i`, `1 + 2j, √2/2`, one number a line, or pairs such as `[[1, 2], [0, −1]]`.
pub(crate) fn read_complex_list(text: &str) -> Result<Vec<Complex64>, Unreadable> {
    let has_rows = text.trim().contains([';', '\n']) || text.matches(is_opening).nth(1).is_some();
    // A first line such as `i` is a value, though it starts as a heading does.
    let has_value_for_heading =
        scan::heading(text).iter().any(|line| read_value(line.text).is_ok());
    if let Some(pairs) =
        has_rows.then(|| read_points(text).ok()).flatten().filter(|_| !has_value_for_heading)
    {
        return Ok(pairs.iter().map(|[re, im]| Complex64::new(re.to_f64(), im.to_f64())).collect());
    }
    let is_plain = |line: scan::Line| !line.text.contains(['i', 'j', 'I', 'J', '√', 'π', 'q', '+']);
    match read_list(text) {
        Ok(reals) if !has_value_for_heading => {
            return Ok(reals.iter().map(|real| real.to_f64().into()).collect());
        }
        Err(cause) if data_lines(text).all(is_plain) => return Err(cause),
        _ => {}
    }
    let mut values = Vec::new();
    let lines: Vec<_> = if has_value_for_heading {
        scan::filled_lines(text).collect()
    } else {
        data_lines(text).collect()
    };
    for line in lines {
        for item in items(line.text) {
            values.push(read_value(&item).map_err(|cause| line.blame(cause))?);
        }
        if values.len() > MAX_ITEMS {
            return Err(Unreadable("there are too many numbers".into()));
        }
    }
    Ok(values)
}

/// Cuts a line at its commas, or if it has none at the spaces that don't touch an operator.
fn items(line: &str) -> Vec<String> {
    let line = line.trim_matches(|c| matches!(c, '[' | ']' | '{' | '}' | '"'));
    let line = match line.strip_prefix(is_opening).and_then(|rest| rest.strip_suffix(is_closing)) {
        Some(inner)
            if inner
                .find(is_closing)
                .is_none_or(|close| inner.find(is_opening).is_some_and(|open| open < close)) =>
        {
            inner
        }
        _ => line,
    };
    if line.contains([',', ';']) {
        return line
            .split([',', ';'])
            .filter(|item| !item.trim().is_empty())
            .map(Into::into)
            .collect();
    }
    let is_operator = |c| "+-−*/·".contains(c);
    let mut items: Vec<String> = Vec::new();
    for word in line.split_whitespace() {
        match items.last_mut() {
            Some(item) if item.ends_with(is_operator) || word.chars().all(is_operator) => {
                item.push_str(word)
            }
            // numpy pads a real part to a fixed width, and gives every number an imaginary part.
            Some(item)
                if item.contains('.')
                    && !item.ends_with('j')
                    && word.starts_with(['+', '-'])
                    && word.ends_with('j') =>
            {
                item.push_str(word)
            }
            _ => items.push(word.into()),
        }
    }
    items
}

/// `−2+2i`, `i` or `3`, with `part` writing each size. A part that it writes as 0 is left out.
pub(crate) fn write_complex(value: Complex64, part: impl Fn(f64) -> String) -> String {
    let sign = |part: f64| if part < 0.0 { "−" } else { "" };
    let (re, im) = (part(value.re.abs()), part(value.im.abs()));
    let imaginary = format!("{}i", if im == "1" { "" } else { &im });
    match (re == "0", im == "0") {
        (true, true) => re,
        (false, true) => format!("{}{re}", sign(value.re)),
        (true, false) => format!("{}{imaginary}", sign(value.im)),
        (false, false) => {
            format!("{}{re}{}{imaginary}", sign(value.re), if value.im < 0.0 { "−" } else { "+" })
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::phrase::{joined, rounded};

    fn read(text: &str) -> Result<String, Unreadable> {
        read_complex_list(text).map(|values| {
            joined(values.into_iter().map(|value| write_complex(value, rounded)), " ")
        })
    }

    #[test]
    fn ordinary_spellings_agree() {
        for text in [
            "i 1+2i -3",
            "i  1 + 2j  −3",
            "(i, 1 +2i, -3)",
            "[1j, (1+2j), -3]",
            "i\n1 + 2i\n-3",
            "[[0,1],[1,2],[-3,0]]",
            "0 1; 1 2; -3 0",
        ] {
            assert_eq!(read(text).as_deref(), Ok("i 1+2i −3"), "{text}");
        }
        assert_eq!(["1 2", "1;2", "1\n2", "[1, 2]"].map(|text| read(text).unwrap()), ["1 2"; 4]);
        assert_eq!(read("√2/2-√2/2i -0").unwrap(), "0.707−0.707i 0");
        assert!(read("1,5;2,25\n3;4").unwrap_err().0.contains("ambiguous"));
    }
}
