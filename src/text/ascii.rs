//! Making any text safe for a terminal, and ASCII for one that needs it.

use std::borrow::Cow;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Charset {
    Unicode,
    Ascii,
}

impl Charset {
    /// What the locale can show, by the POSIX order of precedence.
    pub fn of_locale() -> Self {
        let set = |name| std::env::var(name).ok().filter(|value| !value.is_empty());
        let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(set).unwrap_or_default();
        match locale.to_lowercase().replace('-', "").contains("utf8") {
            true => Self::Unicode,
            false => Self::Ascii,
        }
    }

    /// `text` as it can be shown. Of the control characters only the line feed is let through.
    pub fn render(self, text: &str) -> Cow<'_, str> {
        let harmless = |c: char| c == '\n' || !is_control(c);
        if text.chars().all(|c| harmless(c) && (self == Self::Unicode || c.is_ascii())) {
            return text.into();
        }
        let safe = text.chars().filter(|&c| c != '\r').map(|c| match c {
            '\t' => ' ',
            c if harmless(c) => c,
            _ => '?',
        });
        match self {
            Self::Unicode => safe.collect::<String>().into(),
            Self::Ascii => transliterate(&safe.collect::<Vec<_>>()).into(),
        }
    }
}

/// Control characters proper, and those that reorder the text around them.
fn is_control(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

const RAISED: (&str, &str) =
    ("⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱʲᵏᵐʰᵈᵖʳᵗᵃᵇᶜᵉˡˢˣʸᵘᵛ", "0123456789+-()nijkmhdprtabcelsxyuv");
const LOWERED: (&str, &str) = ("₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙᵢⱼₖₘₑₒᵣₐₜₓₚₛ", "0123456789+-()nijkmeoratxps");

fn levelled(character: char, (shifted, level): (&str, &str)) -> Option<char> {
    shifted.chars().zip(level.chars()).find(|&(c, _)| c == character).map(|(_, plain)| plain)
}

/// The plain form of a superscript character.
pub(crate) fn raised(character: char) -> Option<char> {
    levelled(character, RAISED)
}

pub(crate) fn lowered(character: char) -> Option<char> {
    levelled(character, LOWERED)
}

/// `text` in superscript or subscript, where every character has such a form.
fn shifted(text: &str, (shifted, level): (&str, &str)) -> String {
    text.chars().map(|c| levelled(c, (level, shifted)).unwrap_or(c)).collect()
}

pub(crate) fn superscript(whole: impl std::fmt::Display) -> String {
    shifted(&whole.to_string(), RAISED)
}

pub(crate) fn subscript(whole: impl std::fmt::Display) -> String {
    shifted(&whole.to_string(), LOWERED)
}

fn transliterate(mut rest: &[char]) -> String {
    let mut text = String::new();
    while let Some(&character) = rest.first() {
        let run = |script| rest.iter().map_while(|&c| levelled(c, script)).collect::<String>();
        let (raised, lowered) = (run(RAISED), run(LOWERED));
        let used = (raised.len() + lowered.len()).max(1);
        let simple = |run: &str| run.len() == 1 || run.bytes().all(|byte| byte.is_ascii_digit());
        let operand_follows = rest.get(used).is_some_and(|next| next.is_alphanumeric());
        match character {
            _ if character.is_ascii() => text.push(character),
            _ if !raised.is_empty() && simple(&raised) => {
                text += &format!("^{raised}{}", if operand_follows { " " } else { "" });
            }
            _ if !raised.is_empty() => text += &format!("^({raised})"),
            _ if lowered.bytes().all(|byte| byte.is_ascii_digit()) && !lowered.is_empty() => {
                text += &lowered;
            }
            _ if lowered.len() == 1 => {
                text += &format!("_{lowered}{}", if operand_follows { " " } else { "" });
            }
            _ if !lowered.is_empty() => text += &format!("_({lowered})"),
            // Each of these is spelled as a word, which must not run into its neighbours.
            '√' | '∈' | '∉' | '∀' | '∃' | '∪' | '∩' | '⊂' | '⊆' | '⊃' | '⊇' | '∧' | '∨' | '¬' =>
            {
                let space = |is_needed| if is_needed { " " } else { "" };
                let before = space(text.ends_with(|c: char| c.is_ascii_alphabetic()));
                text += &format!(
                    "{before}{}{}",
                    spelled(character).unwrap_or_default(),
                    space(operand_follows)
                );
            }
            // Between digits it may well be a shape, as in 2×3.
            '×' if text.ends_with(|c: char| c.is_ascii_digit())
                && rest.get(1).is_some_and(char::is_ascii_digit) =>
            {
                text.push('x')
            }
            'μ' if rest.get(1) == Some(&'s') => text.push('u'),
            // A name must not run into the letters beside it, as in 2πi.
            'π' | 'θ' | 'ε' | 'φ' | 'γ' | 'λ' | 'μ' | 'ρ' | 'σ' | 'τ' | 'Δ' => {
                let star = |is_needed| if is_needed { "*" } else { "" };
                let before = star(text.ends_with(|c: char| c.is_ascii_alphabetic()));
                let name = spelled(character).unwrap_or_default();
                text += &format!(
                    "{before}{name}{}",
                    star(rest.get(1).is_some_and(char::is_ascii_alphabetic))
                );
            }
            // Past the alphabets and the signs, a spelling would be a guess at the sound.
            _ => match spelled(character)
                .or_else(|| deunicode::deunicode_char(character).filter(|_| character < '\u{2e80}'))
            {
                Some(spelling) => text += spelling,
                None => text += &format!("U+{:04X}", u32::from(character)),
            },
        }
        rest = &rest[used..];
    }
    text
}

fn spelled(character: char) -> Option<&'static str> {
    Some(match character {
        '−' | '–' | '‐' | '‑' | '─' | '╌' => "-",
        '—' => "--",
        '━' | '═' => "=",
        '║' => "|",
        '╥' | '╫' | '╨' => "+",
        '│' | '┃' | '╎' | '┊' => "|",
        '└' | '╰' => "`",
        '┘' | '╯' => "'",
        '┌'..='╋' | '╭' | '╮' => "+",
        '×' | '·' | '•' | '★' | '∗' => "*",
        '●' | '█' => "#",
        '⊕' => "(+)",
        '⊖' => "(-)",
        '⊗' => "(x)",
        '○' | '°' => "o",
        '␣' => "_",
        '↵' => "\\n",
        '◌' => "",
        '◐' => "~",
        '░' | '∙' => ".",
        '▶' | '▸' | '›' | '⟩' => ">",
        '◀' | '‹' | '⟨' => "<",
        '▾' | '↓' | '▼' => "v",
        '↑' | '▲' => "^",
        '↖' => "\\",
        '→' => "->",
        '←' => "<-",
        '↔' => "<->",
        '⇒' => "=>",
        '≤' => "<=",
        '≥' => ">=",
        '≠' => "!=",
        '≈' => "~",
        '≡' => "==",
        '±' => "+/-",
        '÷' => "/",
        '…' | '⋯' => "...",
        '⋮' => ":",
        '‘' | '’' | '′' => "'",
        '“' | '”' | '″' => "\"",
        '⌈' => "ceil(",
        '⌊' => "floor(",
        '⌉' | '⌋' => ")",
        '√' => "sqrt",
        '∞' => "inf",
        '∅' => "{}",
        '∈' => "in",
        '∉' => "not in",
        '∀' => "for all",
        '∃' => "exists",
        '∪' => "union",
        '∩' => "intersect",
        '⊂' => "subset",
        '⊆' => "subseteq",
        '⊃' => "supset",
        '⊇' => "supseteq",
        '∧' => "and",
        '∨' => "or",
        '¬' => "not",
        '∖' => "\\",
        '⇔' => "<=>",
        '↦' => "|->",
        '⇝' => "~>",
        '≢' => "!==",
        '∤' => "!|",
        '‖' => "||",
        '∓' => "-/+",
        '≪' => "<<",
        '≫' => ">>",
        '⊥' => "_|_",
        'Π' => "prod",
        'γ' => "gamma",
        'λ' => "lambda",
        'μ' => "mu",
        'ρ' => "rho",
        'σ' => "sigma",
        'τ' => "tau",
        'Δ' => "Delta",
        'ℓ' => "ell",
        '\u{302}' => "_hat",
        '\u{304}' => "_bar",
        '∫' => "integral",
        '∑' | 'Σ' => "sum",
        '½' => "1/2",
        '¼' => "1/4",
        '¾' => "3/4",
        '✓' => "+",
        '✗' | '⇖' => "x",
        'Θ' => "Theta",
        'Ω' => "Omega",
        'α' => "alpha",
        'β' => "beta",
        'δ' => "d",
        'ε' => "eps",
        'θ' => "theta",
        'π' => "pi",
        'φ' => "phi",
        'ω' => "w",
        '\u{a0}' | '\u{2009}' | '\u{202f}' => " ",
        _ => return None,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn mathematics_keeps_its_meaning() {
        for (unicode, ascii) in [
            ("T(⌈n/5⌉) ≤ c·n²", "T(ceil(n/5)) <= c*n^2"),
            ("2ⁿ⁺¹ − 1", "2^(n+1) - 1"),
            ("¿Cuántas señales?", "?Cuantas senales?"),
            ("a₁b₀ + Fₙ₋₁", "a1b0 + F_(n-1)"),
            ("n²lg n, √n, 2¹⁰", "n^2 lg n, sqrt n, 2^10"),
            ("log n · log log n", "log n * log log n"),
            ("·ω", "*w"),
            ("e^(2πi/n), e^(iπ)", "e^(2pi*i/n), e^(i*pi)"),
            ("a 2×3 matrix, 2 × 3", "a 2x3 matrix, 2 * 3"),
            ("世", "U+4E16"),
            (
                "x∉S ⇔ ∀y: y ∈ A∪B, E√V, xᵢy",
                "x not in S <=> for all y: y in A union B, E sqrt V, x_i y",
            ),
        ] {
            assert_eq!(Charset::Ascii.render(unicode), ascii);
        }
    }

    #[test]
    fn control_characters_never_pass() {
        for charset in [Charset::Unicode, Charset::Ascii] {
            assert_eq!(charset.render("a\x1b[2J\u{9b}\x07\tb\r\n"), "a?[2J?? b\n");
        }
    }
}
