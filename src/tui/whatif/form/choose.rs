//! The list from which a set-up's result or input is chosen.

use std::cell::RefCell;
use std::rc::Rc;

use super::rows::{Draft, Row};
use crate::session::{Address, Page, Place, links};
use crate::text::Side;
use crate::text::working::UNDEFINED;
use crate::tui::context::{Context, Item, Picker};
use crate::tui::input::Key;
use crate::tui::widgets::Layer;
use crate::whatif::Quantity;
use crate::whatif::quantity::{numeric_cells, upstream};

/// Of one page. A cell further down a long table is reached by starting the tool from it.
const MOST_CELLS: usize = 1_000;

/// Results come from any page, and inputs from those that the result depends on. A letter begins the search.
pub(super) fn open(cx: &mut Context, draft: &Draft, row: Row, chosen: Rc<RefCell<Option<Place>>>, key: Key) {
    let (document, language) = (cx.document().clone(), cx.workbench.language);
    let mut pages: Vec<&Page> = upstream(&document, &draft.setup.result.page);
    if row == Row::Result || pages.is_empty() {
        pages = document.pages.iter().collect();
        pages.sort_by_key(|page| page.name != draft.setup.result.page);
    }
    let (mut cells, mut pass) = (Vec::new(), cx.workbench.calculator.solver.pass(&document));
    for page in pages {
        let report = &pass.solve(page).report;
        let named: Vec<_> =
            links::defined_names(page).map(|(_, path)| Address::input(&page.name, path)).collect();
        let own = match row {
            Row::Result if !named.is_empty() => named.clone(),
            Row::Result => numeric_cells(page, report, Side::Result),
            _ => numeric_cells(page, report, Side::Input),
        };
        // Each column of several rows is offered as one driver too, after the page's cells.
        let is_second =
            |at: &&Address| at.path.row() == Some(1) && at.path.item.is_none() && named.is_empty();
        let columns = own.iter().filter(|_| row != Row::Result).filter(is_second).map(Place::column_of);
        let columns: Vec<_> =
            columns.filter_map(|place| Quantity::during(&mut pass, &document, &place).ok()).collect();
        cells.extend(
            own.into_iter()
                .take(MOST_CELLS)
                .filter_map(|at| Quantity::within(&document, page, report, at).ok())
                .chain(columns),
        );
    }
    let others = (0..draft.setup.vary.len()).map(Row::Input).filter(|other| *other != row);
    let taken: Vec<_> = others.filter_map(|other| draft.cell(other)).collect();
    cells.retain(|cell| !taken.iter().any(|other| other.is_same_cell(cell)));
    // The single results of every page come before any table's cells.
    cells.sort_by_key(|cell| cell.address.side == Side::Result && cell.address.path.cell.is_some());
    let present = draft.cell(row).and_then(|own| cells.iter().position(|cell| cell.place() == own.place()));
    let item = |cell: Quantity| {
        let (chosen, place) = (chosen.clone(), cell.place());
        Item::new(cell.name.full(language), move |_| drop(chosen.replace(Some(place.clone()))))
            .detail(cell.present.map_or_else(|| UNDEFINED.to_owned(), |value| cell.show(value, language)))
            .also_named([cell.name.label(language.other()).to_owned()])
            .about(cell.name.path)
    };
    let mut picker = Picker::new(cx.say(&draft.id(row)), cells.into_iter().map(item).collect())
        .selecting(present.unwrap_or(0));
    if matches!(key, Key::Char(letter) if letter != ' ') {
        picker.key(cx, key);
    }
    cx.open_dialog(picker);
}
