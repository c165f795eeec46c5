//! `lab export`: many variants of exercises, for Moodle or for print.

use std::path::{Path, PathBuf};

use clap::{Args, ValueEnum};

use super::Packs;
use crate::cli::Failure;
use crate::cli::output::{print, warn};
use crate::cli::values::whole;
use crate::lab::Course;
use crate::lab::assignment::Assignment;
use crate::lab::export::{Order, moodle, sheets};
use crate::session::store;
use crate::text::{Language, Message};

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Target {
    Moodle,
    Html,
}

#[derive(Args)]
pub(in crate::cli) struct Export {
    #[arg(conflicts_with = "assignment")]
    exercises: Vec<String>,
    #[arg(long)]
    assignment: Option<PathBuf>,
    #[command(flatten)]
    packs: Packs,
    #[arg(long, default_value_t = 1, value_parser = whole(1..=1000_u16))]
    variants: u16,
    #[arg(long, default_value = "")]
    seed_prefix: String,
    #[arg(long, value_enum)]
    format: Option<Target>,
    #[arg(short, long)]
    output: Option<PathBuf>,
    #[arg(long)]
    key: Option<PathBuf>,
}

impl Export {
    pub(super) fn run(&self, language: Language) -> Result<(), Failure> {
        let (order, output) = (self.order(language)?, self.output.as_deref().filter(|path| *path != "-"));
        let is_page =
            |path: &Path| path.extension().is_some_and(|ending| ending == "html" || ending == "htm");
        let is_html = self.format.map_or(output.is_some_and(is_page), |format| format == Target::Html);
        let key = self.key.clone().or(output.filter(|_| is_html).map(key_beside));
        if key.is_some() && !is_html {
            return Err(Message::new("lab-export-key-unwanted").into());
        }
        for path in output.into_iter().chain(key.as_deref()) {
            if self.packs.files.iter().chain(&self.assignment).any(|input| store::is_same_file(path, input)) {
                return Err(Message::new("cli-output-is-input").at(path.display()).into());
            }
        }
        if output
            .zip(key.as_deref())
            .is_some_and(|(one, other)| one == other || store::is_same_file(one, other))
        {
            return Err(Message::new("lab-export-key-apart").into());
        }
        if !is_html {
            let (bank, warnings) = moodle::write(&order)?;
            save(output, &bank, language)?;
            warnings.iter().for_each(|warning| warn(warning, language));
            for (listed, _) in order.exercises.iter().filter(|(listed, _)| moodle::leaves_out(listed)) {
                warn(&Message::new("lab-export-left-out").at(&listed.id), language);
            }
            return Ok(());
        }
        let [sheets, answers] = sheets::write(&order)?;
        save(output, &sheets, language)?;
        if let Some(key) = &key {
            save(Some(key), &answers, language)?;
        }
        let note = key.map(|key| Message::new("lab-export-key-written").with("path", key.display()));
        warn(&note.unwrap_or(Message::new("lab-export-no-key")), language);
        Ok(())
    }

    fn order(&self, language: Language) -> Result<Order, Message> {
        let seeds = (1..=self.variants).map(|number| format!("{}{number}", self.seed_prefix)).collect();
        let course = self.packs.added_to(Course::shipped())?;
        let (title, exercises) = if let Some(path) = &self.assignment {
            let Assignment { title, exercises } = Assignment::load(path, &course)?;
            (
                title.text(language),
                exercises.into_iter().map(|(listed, points)| (listed, Some(points))).collect(),
            )
        } else if self.exercises.is_empty() {
            (
                String::new(),
                self.packs.or_shipped()?.exercises().map(|listed| (listed.clone(), None)).collect(),
            )
        } else {
            let named = self.exercises.iter().map(|id| Ok((course.named(id)?.clone(), None)));
            (String::new(), named.collect::<Result<_, Message>>()?)
        };
        Ok(Order { title, exercises, seeds, language })
    }
}

fn key_beside(sheets: &Path) -> PathBuf {
    let mut name = sheets.file_stem().unwrap_or_default().to_owned();
    name.push("-key.html");
    sheets.with_file_name(name)
}

fn save(path: Option<&Path>, text: &str, language: Language) -> Result<(), Failure> {
    let Some(path) = path else { return print(text) };
    store::keep_aside(path, None)?.iter().for_each(|note| warn(note, language));
    Ok(store::replace(path, text.as_bytes())?)
}
