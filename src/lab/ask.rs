//! A question as a pack writes it.

use serde::Deserialize;

use super::wording::Wording;
use crate::engine::Tree;

/// Written `"payment"`, `(result: "payment", places: 0, text: "…")` or `(comment: "id", text: "…", model: "…")`.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(try_from = "Tree")]
pub(super) struct Ask {
    pub(super) result: String,
    /// Below zero for tens, hundreds and thousands.
    pub(super) places: Option<i32>,
    pub(super) text: Wording,
    pub(super) unit: Wording,
    /// The next whole number is right too, as for a volume that must be reached.
    pub(super) round_up: bool,
    /// Asks for the result's formula, of which this is a model.
    pub(super) formula: String,
    /// Asks for words, which are kept under this id.
    pub(super) comment: String,
    pub(super) model: Wording,
    pub(super) slips: Vec<Slip>,
}

/// A mistake that the author foresees: the answer that other inputs would give, and what to say to it.
#[derive(Clone, Debug, Default)]
pub(super) struct Slip {
    /// Each input as `keep` names it, after a part's id if it is an earlier part's.
    pub(super) with: Vec<(String, String)>,
    pub(super) text: Wording,
}

impl TryFrom<Tree> for Ask {
    type Error = &'static str;

    fn try_from(tree: Tree) -> Result<Self, Self::Error> {
        const EXPECTED: &str = "syntax-question";
        if let Tree::Text(result) = tree {
            return Ok(Self { result, ..Self::default() });
        }
        let mut ask = Self::default();
        for (key, value) in tree.into_pairs().map_err(|()| EXPECTED)? {
            match (key.as_str(), value) {
                ("result", Tree::Text(result)) => ask.result = result,
                ("places", Tree::Text(places)) => {
                    let places = places.parse().ok().filter(|places| (-6..=8).contains(places));
                    ask.places = Some(places.ok_or("syntax-places")?);
                }
                ("text", text) => ask.text = text.try_into()?,
                ("unit", unit) => ask.unit = unit.try_into()?,
                ("round_up", Tree::Text(flag)) => {
                    ask.round_up = flag.parse().map_err(|_| "syntax-round-up")?;
                }
                ("formula", Tree::Text(formula)) => ask.formula = formula,
                ("comment", Tree::Text(id)) => ask.comment = id,
                ("model", model) => ask.model = model.try_into()?,
                ("slips", Tree::List(slips)) => {
                    ask.slips = slips.into_iter().map(Slip::try_from).collect::<Result<_, _>>()?;
                }
                _ => return Err(EXPECTED),
            }
        }
        let is_comment = !ask.comment.is_empty();
        if is_comment != ask.result.is_empty() || is_comment == ask.model.is_empty() {
            return Err("syntax-result-or-comment");
        }
        Ok(ask)
    }
}

impl TryFrom<Tree> for Slip {
    type Error = &'static str;

    fn try_from(tree: Tree) -> Result<Self, Self::Error> {
        const EXPECTED: &str = "syntax-slip";
        let mut slip = Self::default();
        for (key, value) in tree.into_pairs().map_err(|()| EXPECTED)? {
            match key.as_str() {
                "text" => slip.text = value.try_into()?,
                "with" => {
                    for (input, value) in value.into_pairs().map_err(|()| EXPECTED)? {
                        let Tree::Text(value) = value else { return Err(EXPECTED) };
                        slip.with.push((input, value));
                    }
                }
                _ => return Err(EXPECTED),
            }
        }
        if slip.with.is_empty() || slip.text.is_empty() { Err(EXPECTED) } else { Ok(slip) }
    }
}
