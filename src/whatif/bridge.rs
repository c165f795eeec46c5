//! The bridge: the difference that a scenario makes to a result, split among the inputs that it changes.
//!
//! Each input gets its Shapley value: its effect averaged over all the orders in which the changes could
//! be made. So the parts add up, and none gains by coming first.

use std::collections::HashMap;

use rand::SeedableRng;
use rand::seq::SliceRandom;
use rand_chacha::ChaCha8Rng;
use rust_decimal::Decimal;

use super::model::Model;
use super::quantity::{Name, value_in};
use super::{Cause, Quantity, Reading, Subject, Watch};
use crate::engine::{Entry, Num, Sheet, Value, decimal};
use crate::session::setups::Setup;
use crate::session::{Address, Document, Solver};
use crate::text::{Message, Side};

/// Past this many changes, orders are sampled.
const MOST_EXACT: usize = 12;
const MOST_CHANGES: usize = 1_000;
const SAMPLED_TRIALS: usize = 20_000;
/// Models that are kept, one for each mix of the changes that are no plain numbers.
const MOST_MODELS: usize = 64;

#[derive(Clone)]
pub(crate) struct Change {
    pub(crate) address: Address,
    pub(crate) sheet: &'static Sheet,
    pub(crate) name: Name,
    /// In the base and in the scenario; `None` is blank or undefined.
    pub(crate) values: [Option<Value>; 2],
    /// Where both are typed numbers, so that a trace can be replayed across the change.
    numbers: Option<(Quantity, [Decimal; 2])>,
}

#[derive(Clone)]
pub(crate) struct Plan {
    changes: Vec<Change>,
}

pub(crate) struct Bridge {
    pub(crate) base: Decimal,
    pub(crate) scenario: Decimal,
    /// The largest first.
    pub(crate) effects: Vec<(Change, Decimal)>,
    /// All orders were taken.
    pub(crate) is_exact: bool,
}

impl Bridge {
    pub(crate) fn difference(&self) -> Decimal {
        self.scenario.saturating_sub(self.base)
    }
}

/// The document with the set-up's scenario in force.
pub(super) fn under_scenario(document: &Document, setup: &Setup) -> Result<Document, Message> {
    if document.scenarios.is_empty() {
        return Err(Message::new("bridge-no-scenarios"));
    }
    let active = match setup.scenario.as_str() {
        "" => document.active.unwrap_or(0),
        name => document.find_scenario(name)?.ok_or(Message::new("bridge-to-base"))?,
    };
    let mut document = document.clone();
    document.active = Some(active);
    Ok(document)
}

impl Plan {
    pub(super) fn new(subject: &Subject, solver: &mut Solver) -> Result<Self, Message> {
        let (document, mut base, mut other) =
            (&subject.document, subject.document.clone(), Solver::default());
        base.active = None;
        let (mut before, mut after) = (other.pass(&base), solver.pass(document));
        let change = |(address, entry): (&Address, &Entry)| {
            let page = document.page(&address.page)?;
            let (old, new) = (before.solve(page), after.solve(page));
            let values = [&old, &new].map(|own| value_in(&own.report, Side::Input, address.path));
            let typed =
                [page.inputs.get(address.path), entry].map(|entry| entry.value().and_then(Value::number));
            let quantity = Quantity::within(document, page, &old.report, address.clone()).ok();
            Some(Change {
                address: address.clone(),
                sheet: page.sheet,
                name: Name::of(document, page, &old.report, Side::Input, address.path),
                values,
                numbers: quantity.zip(typed[0].zip(typed[1]).map(Into::into)),
            })
        };
        let changes: Vec<_> =
            document.scenario().iter().flat_map(|own| &own.overrides).filter_map(change).collect();
        if changes.len() > MOST_CHANGES {
            return Err(Message::new("bridge-too-many").with("limit", MOST_CHANGES));
        }
        Ok(Self { changes })
    }

    pub(super) fn work(&self) -> usize {
        let count = self.changes.len();
        if count <= MOST_EXACT { 1 << count } else { orders(count) * count }
    }
}

/// An even number, as each order is also taken backwards.
fn orders(changes: usize) -> usize {
    (SAMPLED_TRIALS / changes.max(1)).min(1_000).next_multiple_of(2)
}

/// The result under any mix of the changes.
struct Mixes<'a> {
    subject: &'a Subject,
    changes: &'a [Change],
    models: HashMap<Vec<bool>, Model>,
    watch: &'a Watch,
}

impl Mixes<'_> {
    fn at(&mut self, is_made: &[bool]) -> Reading {
        self.watch.advance(1);
        let mix = || self.changes.iter().zip(is_made);
        let shape: Vec<bool> =
            mix().filter(|(own, _)| own.numbers.is_none()).map(|(_, made)| *made).collect();
        if self.models.len() >= MOST_MODELS && !self.models.contains_key(&shape) {
            self.models.clear();
        }
        let model = self.models.entry(shape).or_insert_with(|| {
            let mut subject = self.subject.clone();
            let scenario =
                subject.document.active.and_then(|active| subject.document.scenarios.get_mut(active));
            for scenario in scenario.into_iter() {
                mix()
                    .filter(|(_, made)| !**made)
                    .for_each(|(own, _)| drop(scenario.overrides.remove(&own.address)));
            }
            Model::new(&subject, self.changes.iter().filter_map(|own| Some(&own.numbers.as_ref()?.0)))
        });
        let number = |(own, made): (&Change, &bool)| Some(own.numbers.as_ref()?.1[usize::from(*made)]);
        model.at(&Vec::from_iter(mix().filter_map(number)))
    }

    /// A mix of k changes without this one comes first in k! (n − k − 1)! of the n! orders.
    fn exact(&mut self) -> Option<Vec<Num>> {
        let count = self.changes.len();
        let result = |mix: usize| {
            let is_made = Vec::from_iter((0..count).map(|change| mix >> change & 1 == 1));
            self.watch.go_on().ok().and_then(|()| self.at(&is_made).ok()).map(Num::computed)
        };
        let results: Vec<Num> = (0..1 << count).map(result).collect::<Option<_>>()?;
        let factorial = |whole: usize| (1..=whole).product::<usize>();
        let effect = |change: usize| {
            let without = (0..results.len()).filter(|mix| mix >> change & 1 == 0);
            let weighted = without.map(|mix| {
                let earlier = mix.count_ones() as usize;
                (results[mix | 1 << change] - results[mix])
                    * (factorial(earlier) * factorial(count - earlier - 1))
            });
            weighted.sum::<Num>() / factorial(count)
        };
        Some((0..count).map(effect).collect())
    }

    /// An order that passes through a mix with no result is left out.
    fn sampled(&mut self, base: Decimal) -> Result<Vec<Num>, Option<Cause>> {
        let count = self.changes.len();
        let (mut random, mut order) = (ChaCha8Rng::seed_from_u64(1), Vec::from_iter(0..count));
        let (mut totals, mut taken, mut failure) = (vec![Num::ZERO; count], 0, None);
        for turn in (0..orders(count)).take_while(|_| !self.watch.is_cancelled()) {
            if turn % 2 == 0 {
                order.shuffle(&mut random)
            } else {
                order.reverse()
            }
            let (mut is_made, mut last) = (vec![false; count], Num::computed(base));
            let step = |change: &usize| {
                is_made[*change] = true;
                let now = Num::computed(self.at(&is_made)?);
                Ok(now - std::mem::replace(&mut last, now))
            };
            match order.iter().map(step).collect::<Result<Vec<_>, Cause>>() {
                Ok(steps) => {
                    order.iter().zip(steps).for_each(|(change, step)| totals[*change] += step);
                    taken += 1;
                }
                Err(cause) => failure = Some(cause),
            }
        }
        if taken == 0 { Err(failure) } else { Ok(totals.into_iter().map(|total| total / taken).collect()) }
    }
}

pub(super) fn run(subject: &Subject, plan: Plan, watch: &Watch) -> Result<Bridge, Message> {
    let undefined = |id, cause: Option<Cause>| {
        let cause = |language| cause.as_ref().map(|own| own.text(language)).unwrap_or_default();
        subject.result.complaint(Message::new(id).with_both("cause", cause))
    };
    let end = |active| {
        let mut subject = subject.clone();
        subject.document.active = active;
        Model::new(&subject, []).recomputed(&[]).map(|all| all.first().copied().unwrap_or_default())
    };
    let base = end(None).map_err(|cause| undefined("bridge-base-undefined", Some(cause)))?;
    let scenario =
        end(subject.document.active).map_err(|cause| undefined("bridge-undefined", Some(cause)))?;
    let mut mixes = Mixes { subject, changes: &plan.changes, models: HashMap::new(), watch };
    let exact = (plan.changes.len() <= MOST_EXACT).then(|| mixes.exact()).flatten();
    let is_exact = exact.is_some();
    let effects = exact.map_or_else(|| mixes.sampled(base), Ok);
    watch.go_on()?;
    let effects = effects.map_err(|cause| undefined("bridge-mix-undefined", cause))?;
    let places = (20 - super::round::magnitude(base.abs().max(scenario.abs()))).clamp(0, 24) as u32;
    let effects = effects.iter().map(|effect| effect.round(places).value().map(|effect| effect.normalize()));
    let effects: Vec<_> = effects.collect::<Result<_, _>>().map_err(|_| Message::new("formula-too-large"))?;
    let [base, scenario] = [base, scenario].map(|end| decimal::round(end, places).normalize());
    let mut bridge =
        Bridge { base, scenario, effects: plan.changes.into_iter().zip(effects).collect(), is_exact };
    bridge.effects.sort_by_key(|(_, effect)| -effect.abs());
    // The last digit's rounding goes to the largest, so that the parts add up exactly.
    let rest = bridge
        .effects
        .iter()
        .skip(1)
        .fold(bridge.difference(), |rest, (_, effect)| rest.saturating_sub(*effect));
    bridge.effects.iter_mut().take(1).for_each(|(_, largest)| *largest = rest.normalize());
    Ok(bridge)
}
