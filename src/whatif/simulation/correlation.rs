//! Rank correlations between drawn inputs, by a normal copula.

use std::f64::consts::PI;

use rust_decimal::Decimal;

use crate::engine::{Kind, decimal};
use crate::session::setups::{Correlated, Setup};
use crate::session::{Document, Place, Solver};
use crate::text::Message;
use crate::text::write::{self, Digits};
use crate::whatif::{Quantity, notation};

#[derive(Clone, Default)]
pub(crate) struct Correlations {
    /// By the positions of the draws.
    pub(crate) pairs: Vec<(usize, usize, Decimal)>,
    /// The draws that any pair names.
    pub(super) members: Vec<usize>,
    /// For each member, the weights of the independent normals of the members up to it.
    pub(super) weights: Vec<Vec<f64>>,
}

impl Correlations {
    pub(super) fn read(
        setup: &Setup,
        varied: &[(Quantity, &str)],
        document: &Document,
    ) -> Result<Self, Message> {
        let position = |place: &Place| {
            let address = place.address(document)?;
            let is_it = |own: &Quantity| {
                (own.address.path, own.is_column) == (address.path, place.is_column())
                    && document.is_same_input(&own.address, &address.page)
            };
            if let Some(found) = varied.iter().position(|(own, _)| is_it(own)) {
                return Ok(found);
            }
            let name = Quantity::at(document, place, &mut Solver::default())?.name;
            Err(Message::new("simulate-not-drawn")
                .with_both("name", |language| name.label(language).to_owned()))
        };
        let mut pairs: Vec<(usize, usize, Decimal)> = Vec::new();
        for Correlated { one, other, value, .. } in &setup.correlations {
            let (one, other, value) =
                (position(one)?, position(other)?, notation::figure(value, Kind::Number)?);
            let refuse = |id| Err(refusal(id, &[(one, other, value)], varied));
            if one == other || value.abs() > Decimal::ONE {
                return refuse("simulate-bad-correlation");
            }
            if pairs.iter().any(|own| [(one, other), (other, one)].contains(&(own.0, own.1))) {
                return refuse("simulate-correlated-twice");
            }
            pairs.push((one, other, value));
        }
        let mut members: Vec<_> = pairs.iter().flat_map(|pair| [pair.0, pair.1]).collect();
        members.sort_unstable();
        members.dedup();
        // Normals with this correlation have the rank correlation that was asked for. At the very edge of
        // the possible there are none, and the rank correlation itself is off by less than 0.02.
        let of_normals = factor(&members, &pairs, |rank| 2.0 * (PI * rank / 6.0).sin());
        match of_normals.or_else(|| factor(&members, &pairs, |rank| rank)) {
            Some(weights) => Ok(Self { pairs, members, weights }),
            None => Err(refusal("simulate-impossible-correlations", &culprits(members, pairs), varied)),
        }
    }
}

/// Each input by the name that its row or its page shows.
fn refusal(id: &'static str, pairs: &[(usize, usize, Decimal)], varied: &[(Quantity, &str)]) -> Message {
    Message::new(id).with_both("pairs", |language| {
        let name = |&(one, other, value): &(usize, usize, Decimal)| {
            let [one, other] = [one, other].map(|draw| varied[draw].0.name.label(language));
            format!("{one} ~ {other} = {}", write::number(value, Kind::Number, Digits::Exact, language))
        };
        pairs.iter().map(name).collect::<Vec<_>>().join("; ")
    })
}

/// The pairs among as few members as are still impossible together.
fn culprits(
    mut members: Vec<usize>,
    mut pairs: Vec<(usize, usize, Decimal)>,
) -> Vec<(usize, usize, Decimal)> {
    for member in members.clone() {
        let others: Vec<_> = members.iter().copied().filter(|own| *own != member).collect();
        if factor(&others, &pairs, |rank| rank).is_none() {
            members = others;
        }
    }
    pairs.retain(|pair| members.contains(&pair.0) && members.contains(&pair.1));
    pairs
}

/// Cholesky's factor; `None` if no inputs can have these correlations. Unnamed pairs have none.
fn factor(
    members: &[usize],
    pairs: &[(usize, usize, Decimal)],
    convert: fn(f64) -> f64,
) -> Option<Vec<Vec<f64>>> {
    const NOISE: f64 = 1e-9;
    let mut rows: Vec<Vec<f64>> = Vec::new();
    for member in members {
        let mut row: Vec<f64> = Vec::new();
        for (earlier, weights) in members.iter().zip(&rows) {
            let pair =
                pairs.iter().find(|pair| [(pair.0, pair.1), (pair.1, pair.0)].contains(&(*member, *earlier)));
            let wanted = pair.map_or(0.0, |pair| convert(decimal::to_float(pair.2)));
            let (left, own) = (
                wanted - row.iter().zip(weights).map(|(one, other)| one * other).sum::<f64>(),
                *weights.last()?,
            );
            row.push(if own > 0.0 { left / own } else { (left.abs() <= NOISE.sqrt()).then_some(0.0)? });
        }
        let left = 1.0 - row.iter().map(|weight| weight * weight).sum::<f64>();
        row.push(if left > NOISE { left.sqrt() } else { (left >= -NOISE).then_some(0.0)? });
        rows.push(row);
    }
    Some(rows)
}
