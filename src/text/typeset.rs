//! Setting the usual LaTeX in Unicode.

use std::iter::Peekable;
use std::str::Chars;

use super::ascii::{lowered, raised, subscript, superscript};

/// Each command with its sign.
const SIGNS: &str = "times × cdot · div ÷ pm ± mp ∓ ast ∗ star ★ circ ∘ oplus ⊕ le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ \
    geqslant ≥ ne ≠ neq ≠ lt < gt > ll ≪ gg ≫ approx ≈ sim ∼ equiv ≡ to → rightarrow → gets ← leftarrow ← \
    leftrightarrow ↔ Rightarrow ⇒ implies ⇒ iff ⇔ Leftrightarrow ⇔ mapsto ↦ infty ∞ in ∈ notin ∉ subset ⊂ \
    subseteq ⊆ cup ∪ cap ∩ setminus ∖ emptyset ∅ varnothing ∅ forall ∀ exists ∃ neg ¬ lnot ¬ land ∧ wedge ∧ \
    lor ∨ vee ∨ sum Σ prod Π int ∫ lfloor ⌊ rfloor ⌋ lceil ⌈ rceil ⌉ langle ⟨ rangle ⟩ mid | vert | lvert | \
    rvert | ldots … dots … cdots ⋯ prime ′ ell ℓ colon : alpha α beta β gamma γ delta δ epsilon ε \
    varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ \
    varphi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω \
    supset ⊃ supseteq ⊇ bigcup ∪ bigcap ∩ bigvee ∨ bigwedge ∧ otimes ⊗ leadsto ⇝ nmid ∤ bot ⊥ Vert ‖ lVert ‖ rVert ‖";
const WORDS: &str = "log lg ln exp min max gcd lcm sin cos tan lim deg det arg mod Pr";
const FONTS: &str = "text textrm textit textbf texttt textsc emph mbox mathrm mathit mathbf mathsf mathtt mathcal operatorname";
const UNSEEN: &str = "left right big Big bigl bigr Bigl Bigr displaystyle textstyle limits";

/// Whether it is the name of a function, such as `log`.
pub(super) fn is_a_function(word: &str) -> bool {
    is_among(word, WORDS)
}

fn is_among(name: &str, names: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// In brackets, unless it is one number or one letter.
fn grouped(text: &str) -> String {
    let level = Vec::from_iter(text.chars().filter(|&c| raised(c).or(lowered(c)).is_none()));
    match level.len() == 1 || level.iter().all(char::is_ascii_digit) {
        true => text.into(),
        false => format!("({text})"),
    }
}

/// Part of a formula, and how it holds together beside other parts.
struct Piece {
    text: String,
    shape: Edge,
}

#[derive(Clone, Copy, PartialEq)]
enum Edge {
    Closed,
    /// As in √n or x^q, a letter after it would seem to be part of it.
    OpenEnded,
    /// A fraction, or a root that is written as a power.
    Fraction,
}

/// The pieces in a line, with whatever brackets keep their meaning there.
fn in_line(pieces: &[Piece]) -> String {
    let is_operand = |c: char| c.is_alphanumeric() || raised(c).is_some() || "/^!′".contains(c);
    let mut line = String::new();
    for (at, Piece { text, shape }) in pieces.iter().enumerate() {
        let after = String::from_iter(pieces[at + 1..].iter().take(3).map(|piece| &*piece.text));
        let follows = line.trim_end().ends_with(|c| is_operand(c) || ")]⌋⌉".contains(c));
        let precedes = after.trim_start().starts_with(|c| is_operand(c) || "([⌊⌈√".contains(c));
        let is_mixed_number = line.trim_end().ends_with(|c: char| c.is_ascii_digit())
            && text.chars().all(|c| c.is_ascii_digit() || c == '/');
        let is_a_word = is_among(text.trim_end(), WORDS) && line.ends_with(char::is_alphanumeric);
        line += &match shape {
            Edge::Fraction if is_mixed_number && !precedes => {
                format!("{}{text}", if line.ends_with(' ') { "" } else { " " })
            }
            Edge::Fraction if follows || precedes => format!("({text})"),
            Edge::OpenEnded
                if after.starts_with(char::is_alphanumeric)
                    && after.starts_with(|c| raised(c).is_none()) =>
            {
                format!("{text} ")
            }
            _ if is_a_word => format!(" {text}"),
            _ if text == " " && line.ends_with(' ') => String::new(),
            _ => text.clone(),
        };
    }
    line
}

struct Setter<'a> {
    rest: Peekable<Chars<'a>>,
    depth: usize,
}

impl Setter<'_> {
    /// All that comes before a closing brace, or before the end.
    fn sequence(&mut self, is_in_braces: bool) -> Result<String, String> {
        let mut pieces = Vec::new();
        loop {
            let first = match self.rest.next() {
                Some('}') if is_in_braces => return Ok(in_line(&pieces)),
                None if !is_in_braces => return Ok(in_line(&pieces)),
                None | Some('}') => return Err("its braces do not match".into()),
                Some(first) => first,
            };
            let name =
                String::from_iter(self.rest.clone().take_while(char::is_ascii_alphabetic).take(9));
            let text = self.unit(first)?;
            let is_a_name = text.starts_with(char::is_alphabetic)
                && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '.');
            let shape = match first {
                '\\' if name.ends_with("frac") || name == "sqrt" && !text.starts_with('√') => {
                    Edge::Fraction
                }
                _ if text.starts_with(['√', '^', '_'])
                    && !text.ends_with(')')
                    && text.len() > 1 =>
                {
                    Edge::OpenEnded
                }
                _ => Edge::Closed,
            };
            // A name in braces of its own is a placeholder, which is filled in later.
            let text = if first == '{' && is_a_name { format!("{{{text}}}") } else { text };
            pieces.push(Piece { text, shape });
        }
    }

    fn argument(&mut self) -> Result<String, String> {
        let first = self.rest.find(|c| !c.is_whitespace());
        self.unit(first.ok_or("something is missing at its end")?)
    }

    fn unit(&mut self, first: char) -> Result<String, String> {
        self.depth += 1;
        let unit = match first {
            _ if self.depth > 40 => return Err("it is nested too deeply".into()),
            '{' => self.sequence(true)?,
            '\\' => self.command()?,
            '^' | '_' => {
                let text = self.argument()?;
                let tight = text.replace(' ', "").replace('−', "-");
                let shifted = if first == '^' { superscript(&tight) } else { subscript(&tight) };
                let is_shifted = |c| raised(c).or(lowered(c)).is_some();
                match shifted.chars().all(is_shifted) {
                    _ if text.contains(is_shifted) => format!("{first}({text})"),
                    true => shifted,
                    false => format!("{first}{}", grouped(&text)),
                }
            }
            '-' => "−".into(),
            '\'' => "′".into(),
            '~' | '\n' => " ".into(),
            other => other.into(),
        };
        self.depth -= 1;
        Ok(unit)
    }

    fn command(&mut self) -> Result<String, String> {
        let name =
            String::from_iter(std::iter::from_fn(|| self.rest.next_if(char::is_ascii_alphabetic)));
        let mut signs = SIGNS.split(' ');
        let mut pairs = std::iter::from_fn(|| signs.next().zip(signs.next()));
        Ok(match &*name {
            "" => match self.rest.next() {
                Some(',' | ';' | ':' | ' ' | '\\') => " ".into(),
                Some('!') => String::new(),
                Some(sign @ ('{' | '}' | '%' | '$' | '&' | '#' | '_')) => sign.into(),
                Some('|') => "‖".into(),
                other => return Err(format!("\\{} is not known", String::from_iter(other))),
            },
            "frac" | "dfrac" | "tfrac" => {
                format!("{}/{}", grouped(&self.argument()?), grouped(&self.argument()?))
            }
            "binom" => format!("C({}, {})", self.argument()?, self.argument()?),
            "sqrt" if self.rest.peek() == Some(&'[') => {
                let index = String::from_iter(self.rest.by_ref().skip(1).take_while(|&c| c != ']'));
                format!("{}^(1/{})", grouped(&self.argument()?), grouped(&index))
            }
            "sqrt" => format!("√{}", grouped(&self.argument()?)),
            "pmod" => format!("(mod {})", self.argument()?),
            "not" => match &*self.argument()? {
                "=" => "≠".into(),
                "∈" => "∉".into(),
                "≡" => "≢".into(),
                other => return Err(format!("\\not is not known before {other}")),
            },
            "bar" | "overline" | "hat" => match self.argument()? {
                letter if letter.chars().count() == 1 => {
                    format!("{letter}{}", if name == "hat" { '\u{302}' } else { '\u{304}' })
                }
                _ => return Err(format!("\\{name} can stand over one letter only")),
            },
            "bmod" => "mod".into(),
            "quad" | "qquad" => " ".into(),
            "mathbb" => {
                let letter = self.argument()?;
                let double = "NZQRC"
                    .chars()
                    .zip("ℕℤℚℝℂ".chars())
                    .find(|(plain, _)| letter == plain.to_string());
                double.map_or(letter, |(_, sign)| sign.into())
            }
            name if is_among(name, FONTS) => {
                self.rest.next_if_eq(&'*');
                self.argument()?.replace('−', "-")
            }
            name if is_among(name, UNSEEN) => String::new(),
            name if is_among(name, WORDS) => match self.rest.peek() {
                Some(next) if next.is_alphanumeric() || *next == '\\' => format!("{name} "),
                _ => name.into(),
            },
            name => {
                let (_, sign) = pairs
                    .find(|(known, _)| *known == name)
                    .ok_or(format!("\\{name} is not known"))?;
                // The space that ends the name of an opening bracket is not meant to be seen.
                self.rest.next_if(|&next| next == ' ' && "⌊⌈⟨".contains(sign));
                sign.into()
            }
        })
    }
}

/// One formula, or why it can't be shown.
pub(crate) fn typeset(latex: &str) -> Result<String, String> {
    let set = Setter { rest: latex.trim().chars().peekable(), depth: 0 }.sequence(false);
    let set = set.map_err(|cause| format!("${latex}$ can't be shown: {cause}"))?;
    Ok(["⌋", "⌉", "⟩"].iter().fold(set, |text, sign| text.replace(&format!(" {sign}"), sign)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::with_formulas;

    #[test]
    fn the_usual_latex_is_set_and_prices_are_left() {
        let set = |text| with_formulas(text, |latex| typeset(latex).unwrap());
        for (latex, unicode) in [
            (r"an $n \times n$ grid", "an n × n grid"),
            (r"$\Theta(n^2\log n)$ or $O(n^{\log_2 3})$", "Θ(n² log n) or O(n^(log₂ 3))"),
            (
                r"$$T(\lceil n/2 \rceil) \le \frac{n+1}{2} \cdot x_{i-1}$$",
                "T(⌈n/2⌉) ≤ (n+1)/2 · xᵢ₋₁",
            ),
            (r"$\sqrt{n} + \binom nk \pmod{p}$, $k = {rank}$", "√n + C(n, k) (mod p), k = {rank}"),
            ("from $5 to $10, or $3-$4", "from $5 to $10, or $3-$4"),
            ("a$, na$ and ana$", "a$, na$ and ana$"),
            (r"$2\sqrt[3]{8} \le \|x\|$", "2(8^(1/3)) ≤ ‖x‖"),
            ("US$5. Or 5$, 6$; $5 or 6$; log$_2$ n", "US$5. Or 5$, 6$; $5 or 6$; log₂ n"),
            (r"$2^{2^n}$, $n^{2^k}$, $x_{i_1}$", "2^(2ⁿ), n^(2ᵏ), x_(i₁)"),
            (r"$\frac{7}{10}n + \frac12 (n+1)$", "(7/10)n + (1/2) (n+1)"),
            (r"$2\frac{1}{2}$, $1/\frac{a}{b}$", "2 1/2, 1/(a/b)"),
            (r"$\frac{n}{2}\frac{m}{3}$, $\log\frac{n}{2}$", "(n/2)(m/3), log (n/2)"),
            (r"$T(\frac{n}{2}) + \frac{n}{2}^2 \not= \sqrt{n}m$", "T(n/2) + (n/2)² ≠ √n m"),
        ] {
            assert_eq!(set(latex), unicode);
        }
        assert!(typeset(r"\foo").unwrap_err().contains(r"\foo is not known"));
        assert!(
            ["x^", "{x", "x}", &"{".repeat(100_000)].iter().all(|latex| typeset(latex).is_err())
        );
    }
}
