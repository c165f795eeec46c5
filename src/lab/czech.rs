//! Czech grammar around a figure that a seed has changed.

/// Makes a preposition that ends `text` fit the way `figure` is said: z 50 %, but ze 44 %.
pub(super) fn fit_preposition(text: &mut String, figure: &str) {
    let leading: String = figure.chars().take_while(char::is_ascii_digit).collect();
    let Ok(number) = leading.parse::<u32>() else { return };
    // The digit whose name opens the numeral; sto opens with a cluster as sedm does.
    let first = match number {
        11..=19 => number - 10,
        100..=199 => 100,
        _ => leading.chars().next().and_then(|digit| digit.to_digit(10)).unwrap_or(0),
    };
    let kept = text.trim_end_matches(' ').len();
    let word = text[..kept].rsplit([' ', '(']).next().unwrap_or_default().to_owned();
    let takes_e = match word.to_lowercase().as_str() {
        "z" | "ze" | "s" => matches!(first, 2..=4 | 6 | 7 | 100),
        "v" | "ve" | "k" | "ke" => matches!(first, 2..=4 | 100),
        _ => return,
    };
    text.truncate(kept - word.len());
    text.extend(word.chars().take(1).chain(takes_e.then_some('e')).chain([crate::text::plain::TIE]));
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_preposition_fits_the_numeral_as_it_is_said() {
        let fitted = |(text, figure): (&str, &str)| {
            let mut text = text.to_owned();
            super::fit_preposition(&mut text, figure);
            text.replace('\u{a0}', " ") + figure
        };
        let written =
            [("je z ", "44 %"), ("ze ", "52 %"), ("Z ", "365"), ("s ", "165"), ("v ", "7"), ("vůz ", "4")];
        assert_eq!(written.map(fitted), ["je ze 44 %", "z 52 %", "Ze 365", "se 165", "v 7", "vůz 4"]);
    }
}
