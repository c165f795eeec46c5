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
    pub(crate) fn get(&self, key: &str) -> Option<&Self> {
        let Self::Map(pairs) = self else { return None };
        pairs.iter().find(|(own, _)| own == key).map(|(_, tree)| tree)
    }
}
