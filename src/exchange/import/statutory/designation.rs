//! The letters and numerals before a row of a form: `C. II. 1`, `B. + C.`, or only the tail `2`.

/// Joined by dots, as in `C.II.1` and `B+C`; `None` if the text is no designation.
pub(in crate::exchange::import) fn normalised(text: &str) -> Option<String> {
    if text.len() > 24
        || text.contains(|own: char| {
            !own.is_ascii_alphanumeric() && !own.is_whitespace() && !".:,+*)".contains(own)
        })
    {
        return None;
    }
    let mut steps = Vec::new();
    for word in text.split(|own: char| !own.is_ascii_alphanumeric()).filter(|word| !word.is_empty()) {
        let word = word.to_ascii_uppercase();
        // Without its dots, `CII1` is C, II and 1.
        let (letters, digits) =
            word.split_at(word.find(|own: char| own.is_ascii_digit()).unwrap_or(word.len()));
        let (letter, numeral) = letters.split_at(usize::from(!letters.is_empty() && !is_numeral(letters)));
        if !(numeral.is_empty() || is_numeral(numeral))
            || digits.len() > 2
            || !digits.bytes().all(|own| own.is_ascii_digit())
        {
            return None;
        }
        steps
            .extend([letter, numeral, digits].into_iter().filter(|step| !step.is_empty()).map(str::to_owned));
    }
    Some(steps.join(if text.contains('+') && steps.len() == 2 { "+" } else { "." }))
}

fn is_numeral(step: &str) -> bool {
    (1..=4).contains(&step.len()) && step.bytes().all(|own| b"IVX".contains(&own))
}

/// Parts `B.II. Dlouhodobý hmotný majetek` into its designation and its label.
pub(in crate::exchange::import) fn split(text: &str) -> (String, &str) {
    let cuts = text
        .char_indices()
        .take(24)
        .filter(|(_, own)| own.is_whitespace() || *own == '.')
        .map(|(at, own)| at + own.len_utf8());
    // "z toho" and "V pokladně" begin with a word, and "V. Převod" with a numeral.
    let is_marked = |head: &str| {
        head.contains(['.', ')', '*'])
            || head.contains(|own: char| own.is_ascii_digit())
            || head.trim().len() > 1
            || head.starts_with(['A', 'B', 'C', 'D'])
    };
    let found = cuts
        .filter(|cut| is_marked(&text[..*cut]))
        .filter_map(|cut| Some((normalised(&text[..cut])?, text[cut..].trim_start())));
    found.last().unwrap_or((String::new(), text))
}

/// Completes a tail from the designation of the row above. Only a balance sheet has numerals under letters.
pub(in crate::exchange::import) fn completed(own: &str, above: &str, has_numerals_below: bool) -> String {
    let first = own.split('.').next().unwrap_or_default();
    let is_number = |step: &str| step.starts_with(|own: char| own.is_ascii_digit());
    let head: Vec<_> = match first {
        _ if is_number(first) => above.split('.').take_while(|step| !is_number(step)).collect(),
        _ if has_numerals_below && is_numeral(first) => {
            above.split('.').take(1).filter(|step| !is_numeral(step)).collect()
        }
        _ => Vec::new(),
    };
    head.into_iter().filter(|step| !step.is_empty()).chain([own]).collect::<Vec<_>>().join(".")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn designations_read_alike_however_they_are_spaced() {
        for text in ["C. II. 1", "C:II.1.", "c.ii.1", "CII1"] {
            assert_eq!(normalised(text).as_deref(), Some("C.II.1"), "{text}");
        }
        assert_eq!(normalised("B. + C.").as_deref(), Some("B+C"));
        assert_eq!([normalised("Zboží"), normalised("DHM"), normalised("001")], [None, None, None]);
        assert_eq!(split("B.II. Dl. hmotný majetek"), ("B.II".to_owned(), "Dl. hmotný majetek"));
        assert_eq!([completed("2", "C.II.1.5", true), completed("III", "C.II.2", true)], ["C.II.2", "C.III"]);
    }
}
