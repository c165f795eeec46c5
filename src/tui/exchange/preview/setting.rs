//! The lines at the top of the preview, each of which settles one thing about the import.

use crate::exchange::import::{ColumnName, DateOrder, DecimalMark, Doubt};
use crate::text::{Labels, Message, plain, read};
use crate::tui::context::Context;
use crate::tui::exchange::request::{Reading, Request};
use crate::tui::widgets::neighbour;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Setting {
    Table,
    Rows,
    Sheet,
    /// Of the source at this position.
    Pages(usize),
    Firms,
    DecimalMark,
    DateOrder,
    /// Whether the columns go by their headings or are placed by hand.
    Columns,
    /// The column of the file for the role at this position.
    Column(usize),
}

/// A setting as it is drawn.
pub(super) struct Described {
    pub(super) name: String,
    pub(super) value: String,
    pub(super) remark: String,
}

impl Setting {
    /// Those that apply. Some show only once a reading has had their doubt.
    pub(super) fn all(Reading { request, mapping, .. }: &Reading, doubts: &[Doubt]) -> Vec<Self> {
        let sources = &request.sources;
        let mut all = vec![Self::Table];
        all.extend((request.old_rows() > 0).then_some(Self::Rows));
        all.extend(sources.iter().any(|own| own.sheet_names().nth(1).is_some()).then_some(Self::Sheet));
        all.extend((0..sources.len()).filter(|file| sources[*file].has_pages()).map(Self::Pages));
        let asked = [
            (Doubt::Firms, Self::Firms),
            (Doubt::DecimalMark, Self::DecimalMark),
            (Doubt::DateOrder, Self::DateOrder),
        ];
        all.extend(asked.into_iter().filter(|(doubt, _)| doubts.contains(doubt)).map(|(_, setting)| setting));
        match mapping {
            Some(mapping) if doubts.contains(&Doubt::Columns) => {
                all.extend((0..mapping.roles.len()).map(Self::Column))
            }
            Some(_) => all.push(Self::Columns),
            None => {}
        }
        all
    }

    /// The one that settles a doubt.
    pub(super) fn settling(doubt: Doubt, Reading { request, mapping, .. }: &Reading) -> Option<Self> {
        Some(match doubt {
            Doubt::DecimalMark => Self::DecimalMark,
            Doubt::DateOrder => Self::DateOrder,
            Doubt::Sheet => Self::Sheet,
            Doubt::Firms => Self::Firms,
            Doubt::Pages => Self::Pages(request.sources.iter().position(|own| own.has_pages())?),
            Doubt::Columns => {
                Self::Column(mapping.as_ref()?.roles.iter().position(|own| own.column.is_none()).unwrap_or(0))
            }
        })
    }

    /// Gives `request` the next or the previous value.
    pub(super) fn change(self, request: &mut Request, reading: &Reading, forward: bool) -> Option<()> {
        fn step<T: Clone + PartialEq>(value: &mut T, values: &[T], forward: bool) {
            if let Some(next) = neighbour(values, value, forward) {
                value.clone_from(next);
            }
        }
        let options = &mut request.options;
        match self {
            Self::Table => request.choose_next_table(forward),
            Self::Rows => options.adds ^= true,
            Self::Firms => options.merges_firms ^= true,
            Self::Pages(file) => _ = request.pages.remove(&file)?,
            Self::Columns => return None,
            Self::Sheet => {
                let mut choices = vec![Vec::new()];
                for name in
                    request.sources.iter().flat_map(|own| own.sheet_names()).map(|own| vec![own.to_owned()])
                {
                    choices.extend(Some(name).filter(|own| !choices.contains(own)));
                }
                step(&mut options.sheets, &choices, forward);
                options.columns.clear();
            }
            Self::DecimalMark => {
                step(
                    &mut options.decimal_mark,
                    &[None, Some(DecimalMark::Comma), Some(DecimalMark::Point)],
                    forward,
                );
            }
            Self::DateOrder => {
                step(&mut options.date_order, &[None, Some(DateOrder::Dmy), Some(DateOrder::Mdy)], forward)
            }
            Self::Column(role) => {
                let mapping = reading.mapping.as_ref()?;
                let role = mapping.roles.get(role)?;
                // A key may come before the last one has been read.
                let mut column = match options.columns.pop_if(|(key, _)| *key == role.key) {
                    Some((_, ColumnName::At(column))) => Some(column),
                    Some(_) => None,
                    None => role.column,
                };
                let offered = mapping.columns.iter().map(|own| Some(own.column));
                step(&mut column, &Vec::from_iter([None].into_iter().chain(offered)), forward);
                options.columns.push((role.key.clone(), column.map_or(ColumnName::Nothing, ColumnName::At)));
            }
        }
        Some(())
    }

    /// Pages are typed; `None` is Backspace.
    pub(super) fn type_into(self, request: &mut Request, character: Option<char>) -> Option<()> {
        let Self::Pages(file) = self else { return None };
        let text = request.pages.entry(file).or_default();
        match character.map(read::digit_of_key) {
            Some(own @ ('0'..='9' | '-' | ',')) if text.len() < 40 => text.push(own),
            Some(_) => return None,
            None => _ = text.pop()?,
        }
        Some(())
    }

    pub(super) fn describe(self, request: &Request, reading: &Reading, cx: &Context) -> Described {
        let (options, target, mut remark) = (&request.options, request.target(), String::new());
        let say = |id| cx.say(id);
        let counted = |id| Message::new(id).with("count", request.old_rows()).text(cx.workbench.language);
        let (name, value) = match self {
            Self::Table => {
                if target.sheet != cx.workbench.shown.labels.sheet {
                    remark = Labels::new(target.sheet, cx.workbench.language).title();
                }
                (say("import-setting-table"), target.label(cx.workbench.language))
            }
            Self::Rows => (
                counted(if target.is_periods() { "import-setting-periods" } else { "import-setting-rows" }),
                say(if options.adds { "import-keep" } else { "import-replace" }),
            ),
            Self::Sheet => (
                say("import-setting-sheet"),
                options.sheets.first().cloned().unwrap_or_else(|| say("import-by-contents")),
            ),
            Self::Pages(file) => {
                let is_alone = request.sources.len() == 1;
                remark = if is_alone { say("import-type-pages") } else { request.sources[file].name.clone() };
                let typed = request.pages.get(&file).filter(|own| !own.is_empty());
                (say("import-setting-pages"), typed.cloned().unwrap_or_else(|| say("import-by-contents")))
            }
            Self::Firms => (
                say("import-setting-firms"),
                say(if options.merges_firms { "import-merge" } else { "import-apart" }),
            ),
            Self::DecimalMark => (
                say("import-setting-mark"),
                say(match options.decimal_mark {
                    Some(DecimalMark::Comma) => "import-comma",
                    Some(DecimalMark::Point) => "import-point",
                    None => "import-by-contents",
                }),
            ),
            Self::DateOrder => (
                say("import-setting-dates"),
                say(match options.date_order {
                    Some(DateOrder::Dmy) => "import-day-first",
                    Some(DateOrder::Mdy) => "import-month-first",
                    None => "import-by-contents",
                }),
            ),
            Self::Columns => {
                remark = say("import-place-columns");
                (say("import-setting-columns"), say("import-by-headings"))
            }
            Self::Column(role) => {
                let role = reading.mapping.iter().find_map(|own| own.roles.get(role));
                let mut offers = reading.mapping.iter().flat_map(|own| &own.columns);
                let offer = offers.find(|own| Some(own.column) == role.and_then(|role| role.column));
                remark = offer.map(|own| own.values.join(" · ")).unwrap_or_default();
                (
                    role.map(|own| own.label(cx.workbench.language).to_owned()).unwrap_or_default(),
                    offer.map_or_else(
                        || say("import-no-column"),
                        |own| plain::clip(&own.name, 32).into_owned(),
                    ),
                )
            }
        };
        Described { name, value, remark }
    }
}
