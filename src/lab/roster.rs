//! The list of a class: each student's name, and the seed that they were given.

use std::path::Path;

use crate::text::{Message, encoding, plain};

/// Headings, folded. Those of a name are joined, and the first of a seed's that occurs is taken.
const NAMES: &[&str] = &[
    "student",
    "name",
    "full name",
    "first name",
    "last name",
    "surname",
    "jmeno",
    "krestni jmeno",
    "prijmeni",
    "jmeno a prijmeni",
    "cele jmeno",
];
const SEEDS: &[&str] = &[
    "seed",
    "varianta",
    "osobni cislo",
    "uco",
    "student number",
    "student id",
    "id number",
    "cislo",
    "number",
    "id",
];
/// What a spreadsheet's row of totals begins with, folded.
const TOTALS: &[&str] = &["total", "grand total", "celkem", "soucet", "celkovy soucet"];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Student {
    pub(crate) name: String,
    /// Blank if the roster gives none.
    pub(crate) seed: String,
}

#[derive(Debug)]
pub(crate) struct Roster(pub(crate) Vec<Student>);

/// As [`super::variant::Dice`] reads them.
pub(crate) fn is_same_seed(one: &str, other: &str) -> bool {
    !one.trim().is_empty() && one.trim().to_lowercase() == other.trim().to_lowercase()
}

/// Without regard to order, case or accents.
fn words(name: &str) -> Vec<String> {
    let mut words: Vec<_> = plain::fold(name)
        .split(|own: char| own.is_whitespace() || own == ',')
        .filter(|word| !word.is_empty())
        .map(String::from)
        .collect();
    words.sort();
    words
}

/// A student may be called Total, so no other cell may hold a word.
fn is_total(row: &csv::StringRecord) -> bool {
    let mut worded = row.iter().filter(|cell| cell.contains(char::is_alphabetic));
    let is_label = |cell: &str| TOTALS.contains(&plain::fold(cell).trim_end_matches([':', ' ']));
    worded.next().is_some_and(is_label) && worded.next().is_none()
}

impl Roster {
    pub(crate) fn load(path: &Path) -> Result<Self, Message> {
        let bytes = encoding::read_file(path)?;
        encoding::decode(&bytes)
            .and_then(|text| Self::parse(&text))
            .map_err(|message| message.at(path.display()))
    }

    /// Without headings, the columns are the name and the seed.
    fn parse(text: &str) -> Result<Self, Message> {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let count =
            |separator: &u8| text.lines().filter(|line| line.contains(char::from(*separator))).count();
        // On a tie the later wins, as a comma is the likeliest to be part of a name.
        let separator = b",;\t".iter().copied().max_by_key(count).unwrap_or(b',');
        let mut builder = csv::ReaderBuilder::new();
        builder.has_headers(false).flexible(true).trim(csv::Trim::All).delimiter(separator);
        let rows: Vec<_> = builder
            .from_reader(text.as_bytes())
            .records()
            .collect::<Result<_, _>>()
            .map_err(Message::verbatim)?;
        let mut rows: Vec<_> = rows.iter().filter(|row| row.iter().any(|cell| !cell.is_empty())).collect();
        // A title may stand above the headings.
        let is_heading = |cell: &str| [NAMES, SEEDS].concat().contains(&plain::fold(cell).as_str());
        rows.drain(..rows.iter().position(|row| row.iter().any(is_heading)).unwrap_or(0));
        let headings: Vec<_> = rows.iter().take(1).flat_map(|row| row.iter().map(plain::fold)).collect();
        let names: Vec<_> =
            (0..headings.len()).filter(|column| NAMES.contains(&&*headings[*column])).collect();
        let seed = SEEDS.iter().find_map(|heading| headings.iter().position(|own| own == heading));
        let (names, seed, rows) = match (names.is_empty(), seed) {
            (true, None) if rows.iter().all(|row| row.len() <= 2) => (vec![0], Some(1), &rows[..]),
            (true, None) => return Err(Message::new("lab-not-a-roster")),
            _ => (names, seed, &rows[1..]),
        };
        let mut students: Vec<Student> = Vec::new();
        for row in rows.iter().filter(|row| !is_total(row)) {
            let cell = |column: usize| row.get(column).unwrap_or_default();
            let name = names.iter().map(|column| cell(*column)).collect::<Vec<_>>().join(" ");
            let student = Student { name: name.trim().to_owned(), seed: seed.map_or("", cell).to_owned() };
            let fault = if student.name.contains('\n') {
                Some(Message::new("lab-roster-quote"))
            } else if student.name.is_empty() && student.seed.is_empty() {
                Some(Message::new("lab-not-a-roster"))
            } else {
                let is_taken = students.iter().any(|own| is_same_seed(&own.seed, &student.seed));
                is_taken.then(|| Message::new("lab-roster-seed-twice").quoting("seed", &student.seed))
            };
            if let Some(fault) = fault {
                return Err(Message::at_line(row.position().map_or(0, |at| at.line() as usize), 1, fault));
            }
            students.push(student);
        }
        if students.is_empty() { Err(Message::new("lab-not-a-roster")) } else { Ok(Self(students)) }
    }

    /// Whose file it is: by name, with the seed to tell namesakes apart, and failing that by seed.
    pub(crate) fn find(&self, name: &str, seed: &str) -> Option<usize> {
        let own = words(name);
        let named: Vec<_> =
            (0..self.0.len()).filter(|index| !own.is_empty() && words(&self.0[*index].name) == own).collect();
        let seeded = self.0.iter().position(|student| is_same_seed(&student.seed, seed));
        match named[..] {
            [only] => Some(only),
            [] => seeded,
            _ => seeded.filter(|index| named.contains(index)),
        }
    }

    /// False if the file names someone else than the student with its seed.
    pub(crate) fn is_named(&self, index: usize, name: &str) -> bool {
        self.0
            .get(index)
            .is_some_and(|student| student.name.is_empty() || words(&student.name) == words(name))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Language;

    #[test]
    fn a_roster_is_read_with_or_without_headings() {
        let expected = [Student { name: "Jana Malá".into(), seed: "A21".into() }];
        for text in [
            "Jana Malá,A21",
            "sep=;\nSeminář 3, podzim\n\nname;seed\nJana Malá;A21",
            "UČO;Jméno;Příjmení;Obor\r\nA21;Jana;Malá;EK\r\n;;;\r\n",
            "seed\tname\nA21\tJana Malá",
        ] {
            assert_eq!(Roster::parse(text).unwrap().0, expected, "{text}");
        }
        let refusal = |text| Roster::parse(text).unwrap_err().text(Language::English);
        assert!(refusal("name,seed\nA,1\nB,1").contains("line 3"));
        assert!(["", "name,seed", "a,b,c\n1,2,3"].into_iter().all(|text| refusal(text).contains("column")));
    }

    #[test]
    fn a_row_of_totals_is_no_student() {
        let count = |text| Roster::parse(text).unwrap().0.len();
        for text in
            ["Jana Malá,1\nTotal,1", "jméno;varianta\nJana;7\nCELKEM:;", "uco;jméno\n7;Jana\nSoučet;1"]
        {
            assert_eq!(count(text), 1, "{text}");
        }
        assert_eq!(count("surname,first name,seed\nTotal,Jan,1\nMalá,Jana,2"), 2);
    }

    #[test]
    fn a_file_is_matched_by_name_before_seed() {
        let roster = Roster::parse("Jana Malá,1\nJan Novák,2\nJan Novák,3").unwrap();
        let files = [("mala jana", "2"), ("Jan Novák", "3"), ("", "2"), ("Jan Novák", "9"), ("X", "")];
        assert_eq!(
            files.map(|(name, seed)| roster.find(name, seed)),
            [Some(0), Some(2), Some(1), None, None]
        );
    }
}
