//! The forms' own subtotals, which show a row that was misread, missed or printed without its sign.

use rust_decimal::Decimal;

use super::lines::Amounts;
use super::when::When;
use crate::engine::Kind;
use crate::exchange::import::vocabulary::{Item, Layout, Part};
use crate::text::Message;
use crate::text::write::{self, Digits};

/// A row of a part, its line of `periods`, and the lines that make it up; those after `-` are taken off.
#[rustfmt::skip]
const SUMS: [(Part, Item, &str, &str); 9] = [
    (Part::Assets, Item::Total, "total_assets", "fixed_assets current_assets other_assets"),
    (Part::Assets, Item::Fixed, "fixed_assets", "intangible_assets tangible_assets financial_investments"),
    (Part::Assets, Item::Current, "current_assets", "inventory long_receivables short_receivables cash"),
    (Part::Capital, Item::Total, "total_assets", "equity liabilities accruals"),
    (Part::Capital, Item::Equity, "equity", "share_capital capital_funds profit_funds retained_earnings current_profit"),
    (Part::Capital, Item::Liabilities, "liabilities", "provisions long_payables long_loans short_payables short_loans"),
    (Part::Income, Item::Operating, "operating_profit", "product_sales goods_sales own_output asset_sales \
        other_operating_income -goods_cost -consumption -personnel_costs -depreciation -other_operating_costs"),
    (Part::Income, Item::Pretax, "pretax_profit", "operating_profit financial_income -interest_expense -financial_costs"),
    (Part::Income, Item::Net, "net_profit", "pretax_profit -income_tax"),
];
/// Without one of these, the rest of a sum says nothing.
const NEEDED: [&str; 5] = ["current_assets", "equity", "liabilities", "operating_profit", "pretax_profit"];

pub(super) struct Fault {
    pub(super) item: Item,
    pub(super) printed: Decimal,
    pub(super) sum: Decimal,
}

/// Whether `faults` covers the item's row.
pub(super) fn is_summed(item: Item) -> bool {
    SUMS.iter().any(|(_, own, ..)| *own == item)
}

/// Each of `count` rows may have been rounded by half a unit.
pub(super) fn differs(printed: Decimal, sum: Decimal, count: usize) -> bool {
    printed.saturating_sub(sum).abs() > Decimal::from(count.div_ceil(2).max(1))
}

pub(super) fn faults(amounts: &Amounts, part: Part, layout: Layout) -> Vec<Fault> {
    let lines = amounts.lines(part, layout);
    let line = |key: &str| lines.iter().find(|(own, _)| *own == key)?.1;
    let is_transferred = amounts.get(Item::Transfer).is_some_and(|own| !own.is_zero());
    let fault = |(_, item, total, terms): &(Part, Item, &str, &str)| {
        let signed =
            |term: &str| term.strip_prefix('-').map_or_else(|| line(term), |key| line(key).map(|own| -own));
        let filled: Vec<_> = terms.split(' ').filter_map(signed).collect();
        let is_whole = terms.split(' ').all(|term| !NEEDED.contains(&term) || line(term).is_some());
        let (printed, total) = (amounts.get(*item)?, line(total)?);
        let sum = filled.iter().copied().reduce(Decimal::saturating_add).filter(|_| is_whole)?;
        let fault = Fault { item: *item, printed, sum: sum.saturating_add(printed.saturating_sub(total)) };
        (differs(total, sum, filled.len()) && !(*item == Item::Net && is_transferred)).then_some(fault)
    };
    SUMS.iter().filter(|(own, ..)| *own == part).filter_map(fault).collect()
}

/// A row that the form marks (−) may be printed without its sign. Gives it one if its total then holds.
pub(super) fn mend_sign(amounts: &mut Amounts, part: Part, layout: Layout) -> Option<Item> {
    let (item, total) = match (part, layout) {
        (Part::Capital, _) => (Item::Advance, Item::Equity),
        (Part::Income, Layout::New) => (Item::OwnWork, Item::Operating),
        _ => return None,
    };
    let mut turned = amounts.clone();
    turned.set(item, Some(-amounts.get(item).filter(|own| *own > Decimal::ZERO)?));
    let holds = |amounts: &Amounts| faults(amounts, part, layout).iter().all(|fault| fault.item != total);
    (!holds(amounts) && holds(&turned)).then(|| *amounts = turned).map(|()| item)
}

pub(in crate::exchange::import) fn with_amount(
    message: Message,
    name: &'static str,
    amount: Decimal,
) -> Message {
    let digits = if amount.is_integer() { Digits::Places(0) } else { Digits::Exact };
    message.with_both(name, |language| write::number(amount, Kind::Money, digits, language))
}

pub(super) fn mismatch(id: &'static str, when: &When, printed: Decimal, sum: Decimal) -> Message {
    with_amount(
        with_amount(Message::new(id).with("period", when.clone().name()), "printed", printed),
        "sum",
        sum,
    )
}
