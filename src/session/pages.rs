//! A document's pages, found by name in constant time however many there are.

use std::collections::HashMap;
use std::ops::{Deref, DerefMut};
use std::sync::{Arc, OnceLock};

use imbl::Vector;

use super::Page;

/// Up to this many pages, a search is quicker than an index.
const FEW: usize = 16;

#[derive(Clone, Debug, Default)]
pub(crate) struct Pages {
    list: Vector<Page>,
    /// Built when first needed, and dropped by any change to the list.
    index: OnceLock<Arc<Index>>,
}

#[derive(Debug)]
struct Index {
    by_name: HashMap<String, usize>,
    defining_names: Vec<usize>,
}

/// `Cost_of_Equity` names the page `cost-of-equity`.
pub(crate) fn is_same_name(one: &str, other: &str) -> bool {
    one == other || letters(one).eq(letters(other))
}

/// What is equal for two names that are the same.
pub(super) fn letters(name: &str) -> impl Iterator<Item = char> {
    name.chars().flat_map(char::to_lowercase).map(|letter| if letter == '_' { '-' } else { letter })
}

impl Pages {
    pub(crate) fn push_back(&mut self, page: Page) {
        self.deref_mut().push_back(page);
    }

    fn index(&self) -> Option<&Index> {
        let build = || {
            let numbered = || self.list.iter().enumerate();
            Arc::new(Index {
                by_name: numbered().map(|(index, page)| (letters(&page.name).collect(), index)).collect(),
                defining_names: numbered()
                    .filter(|(_, page)| page.sheet.defines_names())
                    .map(|(index, _)| index)
                    .collect(),
            })
        };
        (self.list.len() > FEW).then(|| &**self.index.get_or_init(build))
    }

    pub(super) fn named(&self, name: &str) -> Option<&Page> {
        if let Some(index) = self.index() {
            return self.list.get(*index.by_name.get(&letters(name).collect::<String>())?);
        }
        let exact = self.list.iter().find(|page| *page.name == *name);
        exact.or_else(|| self.list.iter().find(|page| is_same_name(&page.name, name)))
    }

    /// The scratchpads, in order.
    pub(super) fn defining_names(&self) -> Vec<&Page> {
        match self.index() {
            Some(index) => index.defining_names.iter().filter_map(|index| self.list.get(*index)).collect(),
            None => self.list.iter().filter(|page| page.sheet.defines_names()).collect(),
        }
    }
}

impl PartialEq for Pages {
    fn eq(&self, other: &Self) -> bool {
        self.list == other.list
    }
}

impl Deref for Pages {
    type Target = Vector<Page>;

    fn deref(&self) -> &Vector<Page> {
        &self.list
    }
}

impl DerefMut for Pages {
    fn deref_mut(&mut self) -> &mut Vector<Page> {
        self.index.take();
        &mut self.list
    }
}

impl FromIterator<Page> for Pages {
    fn from_iter<I: IntoIterator<Item = Page>>(pages: I) -> Self {
        Self { list: pages.into_iter().collect(), index: OnceLock::new() }
    }
}

impl<'a> IntoIterator for &'a Pages {
    type Item = &'a Page;
    type IntoIter = <&'a Vector<Page> as IntoIterator>::IntoIter;

    fn into_iter(self) -> Self::IntoIter {
        self.list.iter()
    }
}
