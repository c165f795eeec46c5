//! Inputs in their written form, before a schema gives them meaning.

/// What a session file, a JSON input or an example holds for a key. Numbers stay text.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Tree {
    #[default]
    Null,
    Text(String),
    List(Vec<Tree>),
    /// In the order written.
    Map(Vec<(String, Tree)>),
}

impl Tree {
    /// `Null` if there are none.
    pub(crate) fn of_pairs(pairs: Vec<(String, Self)>) -> Self {
        if pairs.is_empty() { Self::Null } else { Self::Map(pairs) }
    }

    /// Fails on text and on a list.
    pub(crate) fn into_pairs(self) -> Result<Vec<(String, Self)>, ()> {
        match self {
            Self::Map(pairs) => Ok(pairs),
            Self::Null => Ok(Vec::new()),
            Self::Text(_) | Self::List(_) => Err(()),
        }
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Self> {
        let Self::Map(pairs) = self else { return None };
        pairs.iter().find(|(own, _)| own == key).map(|(_, tree)| tree)
    }
}
