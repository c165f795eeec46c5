//! A table whose columns the user has placed.

use std::collections::HashMap;
use std::rc::Rc;

use super::columns::{Columns, Match};
use super::{Layout, ROWS_SEARCHED};
use crate::engine::Kind;
use crate::exchange::import::mapping::{ColumnName, Mapping, Offer, Role};
use crate::exchange::import::options::DateOrder;
use crate::exchange::import::report::{Doubt, Refusal};
use crate::exchange::import::source::{Cell, Row, Tab};
use crate::exchange::import::target::{Headings, Lane};
use crate::exchange::import::{dates, numbers};
use crate::text::Message;

impl<'a> Layout<'a> {
    /// `found` is what the headings alone give; its columns stand unless `assigned` overrules them.
    pub(in crate::exchange::import) fn assigned(
        tab: &'a Tab,
        found: Option<Self>,
        headings: &Rc<Headings>,
        assigned: &[(String, ColumnName)],
    ) -> Result<Self, Refusal> {
        let named = |row: &Row| assigned.iter().filter(|(_, name)| name.heading_in(row).is_some()).count();
        let top = &tab.rows[..tab.rows.len().min(ROWS_SEARCHED)];
        let naming = (0..top.len()).rev().filter(|at| named(&top[*at]) > 0).max_by_key(|at| named(&top[*at]));
        // One known word among the lines about an account does not make them the headings.
        let is_sound = |layout: &Self| {
            let names_all = layout.header_row().map_or(0, named) >= naming.map_or(0, |at| named(&top[at]));
            layout.columns.matches.len() > 1 && (names_all || layout.is_turned)
        };
        let mut layout = found.filter(is_sound).unwrap_or_else(|| Self::guessed(tab, naming, headings));
        let last_column = layout.rows.iter().filter_map(|row| row.cells.last()).map(|cell| cell.column).max();
        let keys: Vec<_> = headings.lanes.iter().map(Lane::key).collect();
        let refusal = |cause: Message| Refusal::doubting(Doubt::Columns, cause.at(&tab.place));
        for (key, name) in assigned {
            let unknown = || Message::unknown("import-no-such-key", key, keys.iter().map(String::as_str));
            let lane = keys.iter().position(|own| own == key).ok_or_else(unknown).map_err(refusal)?;
            let column = name.find(layout.header_row(), last_column.unwrap_or(0)).map_err(refusal)?;
            let is_money = |lane: usize| headings.lanes[lane].field.kind == Kind::Money;
            let is_rival = |other: usize| {
                is_money(lane) && is_money(other) && headings.is_stand_in(lane) != headings.is_stand_in(other)
            };
            let matches = &mut layout.columns.matches;
            matches.retain(|own| {
                own.lane != lane && column.is_none_or(|to| to != own.column && !is_rival(own.lane))
            });
            matches.extend(column.map(|column| Match { column, lane, is_exact: true }));
        }
        layout.columns.matches.sort_by_key(|own| own.column);
        (layout.columns.repeated, layout.is_assigned) = (None, true);
        Ok(layout)
    }

    /// Unless `header` is known, the headings are the widest row of words above the rows of the usual width.
    fn guessed(tab: &'a Tab, header: Option<usize>, headings: &Rc<Headings>) -> Self {
        let is_value = |cell: &Cell| {
            numbers::is_number(&cell.datum) || dates::read(&cell.datum, Some(DateOrder::Dmy)).is_ok()
        };
        let top = &tab.rows[..tab.rows.len().min(ROWS_SEARCHED)];
        let values = |row: &Row| row.cells.iter().filter(|cell| is_value(cell)).count();
        let mut cells_by_count: HashMap<usize, usize> = HashMap::new();
        top.iter().for_each(|row| *cells_by_count.entry(values(row)).or_default() += values(row).pow(2));
        let usual =
            cells_by_count.into_iter().map(|(count, weight)| (weight, count)).max().unwrap_or_default().1;
        let first = top.iter().position(|row| values(row) == usual).unwrap_or(0);
        let is_wordy = |at: &usize| values(&top[*at]) == 0 && top[*at].cells.len() >= usual;
        let header = header.or_else(|| (0..first).filter(is_wordy).max_by_key(|at| top[*at].cells.len()));
        let columns = header.map(|at| Columns::of(&top[at].cells, headings)).unwrap_or_default();
        Self::upright(tab, headings, header, columns)
    }

    pub(in crate::exchange::import) fn mapping(&self) -> Mapping {
        let role = |(index, lane): (usize, &Lane)| {
            let column = self.columns.matches.iter().find(|own| own.lane == index).map(|own| own.column);
            let item = lane.path.item.map(|item| format!(" {}", item + 1)).unwrap_or_default();
            Role::new(lane.key(), |language| self.headings.label(index, language) + &item, column)
        };
        let rows = &self.rows[self.header.map_or(0, |header| header + 1)..];
        Mapping {
            roles: self.headings.lanes.iter().enumerate().map(role).collect(),
            columns: Offer::all(rows, |column| self.heading(column)),
        }
    }
}
