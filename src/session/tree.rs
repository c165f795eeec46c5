//! Reads and writes a `Tree` with serde, as RON or as JSON.

use std::fmt;

use serde::de::{self, DeserializeSeed, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::syntax::{self, GIVEN_TWICE, TOO_MANY_ROWS};
use crate::engine::Tree;
use crate::engine::schema::MAX_ROWS;
use crate::text::Message;

/// serde_json hands over a number with all its digits as a map with this one key.
const JSON_NUMBER: &str = "$serde_json::private::Number";

pub(crate) fn from_json(text: &str) -> Result<Tree, Message> {
    serde_json::from_str(text).map_err(|error| syntax::of_json(&error))
}

impl Serialize for Tree {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Null => serializer.serialize_str(""),
            Self::Text(text) => serializer.serialize_str(text),
            Self::List(items) => serializer.collect_seq(items),
            Self::Map(pairs) => serializer.collect_map(pairs.iter().map(|(key, tree)| (key, tree))),
        }
    }
}

impl<'de> Deserialize<'de> for Tree {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        TreeVisitor { key: "" }.deserialize(deserializer)
    }
}

struct TreeVisitor<'a> {
    /// The key that the tree stands under.
    key: &'a str,
}

impl<'de> DeserializeSeed<'de> for TreeVisitor<'_> {
    type Value = Tree;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Tree, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! as_text {
    ($($method:ident $type:ty),*) => {$(
        fn $method<E: de::Error>(self, value: $type) -> Result<Tree, E> {
            Ok(Tree::Text(value.to_string()))
        }
    )*};
}

impl<'de> Visitor<'de> for TreeVisitor<'_> {
    type Value = Tree;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a quoted value, a list or a map")
    }

    as_text!(visit_str &str, visit_bool bool, visit_i64 i64, visit_u64 u64, visit_i128 i128, visit_u128 u128, visit_f64 f64);

    /// RON hands over as `f32` what that holds exactly, but its shortest digits are not the number.
    fn visit_f32<E: de::Error>(self, value: f32) -> Result<Tree, E> {
        self.visit_f64(value.into())
    }

    fn visit_unit<E: de::Error>(self) -> Result<Tree, E> {
        Ok(Tree::Null)
    }

    fn visit_none<E: de::Error>(self) -> Result<Tree, E> {
        Ok(Tree::Null)
    }

    fn visit_some<D: Deserializer<'de>>(self, deserializer: D) -> Result<Tree, D::Error> {
        Tree::deserialize(deserializer)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Tree, A::Error> {
        let items = std::iter::from_fn(|| access.next_element().transpose());
        match items.take(MAX_ROWS + 1).collect::<Result<Vec<_>, _>>()? {
            items if items.len() > MAX_ROWS => Err(de::Error::custom(format!("{TOO_MANY_ROWS}{}", self.key))),
            items => Ok(Tree::List(items)),
        }
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Tree, A::Error> {
        let mut pairs: Vec<(String, Tree)> = Vec::new();
        while let Some(key) = access.next_key::<String>()? {
            let tree = access.next_value_seed(TreeVisitor { key: &key })?;
            if key == JSON_NUMBER {
                return Ok(tree);
            }
            pairs.push((key, tree));
        }
        let mut keys: Vec<_> = pairs.iter().map(|(key, _)| key).collect();
        keys.sort_unstable();
        if let Some(pair) = keys.windows(2).find(|pair| pair[0] == pair[1]) {
            return Err(de::Error::custom(format!("{GIVEN_TWICE}{}", pair[0])));
        }
        pairs.shrink_to_fit();
        Ok(Tree::Map(pairs))
    }
}
