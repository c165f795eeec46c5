//! A language and its Fluent bundles, each parsed when first needed.

use std::collections::BTreeMap;
use std::sync::{Mutex, OnceLock, PoisonError};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::resolver::errors::{ReferenceKind, ResolverError};
use fluent_bundle::{FluentArgs, FluentError, FluentResource};
use rustc_hash::FxHashMap;

use crate::assets;

/// The language of labels and messages, and of typed numbers such as `1,234`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Language {
    /// Czech.
    Czech,
    /// English.
    English,
}

impl Language {
    pub(crate) const ALL: [Self; 2] = [Self::Czech, Self::English];

    pub(crate) fn code(self) -> &'static str {
        match self {
            Self::Czech => "cs",
            Self::English => "en",
        }
    }

    pub(crate) fn from_code(code: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|language| language.code() == code)
    }

    /// Czech where the system's locale is Czech or Slovak, else English.
    pub(crate) fn of_system() -> Self {
        let locale = sys_locale::get_locale().unwrap_or_default();
        if locale.starts_with("cs") || locale.starts_with("sk") { Self::Czech } else { Self::English }
    }

    pub(crate) fn other(self) -> Self {
        if self == Self::Czech { Self::English } else { Self::Czech }
    }

    /// The message `id`, or `id.attribute`, from `assets/labels/LANGUAGE/app/`.
    pub(crate) fn say(self, id: &str) -> String {
        self.app().find(id, None).unwrap_or_else(|| missing(id))
    }

    /// Like `say`, for a message that need not exist.
    pub(crate) fn find(self, id: &str) -> Option<String> {
        self.app().find(id, None)
    }

    /// Like `find`, in `help.ftl`, which only help and a mistyped command line need.
    pub(crate) fn find_help(self, id: &str) -> Option<String> {
        self.bundle("help").find(id, None)
    }

    pub(super) fn app(self) -> &'static Bundle {
        static APP: [OnceLock<Bundle>; 2] = [OnceLock::new(), OnceLock::new()];
        APP[self as usize]
            .get_or_init(|| Bundle::load(self, assets::list(&format!("labels/{}/app/", self.code()))))
    }

    /// The bundle of `assets/labels/LANGUAGE/{name}.ftl`; empty if there is no such file.
    pub(super) fn bundle(self, name: &str) -> &'static Bundle {
        static LOADED: Mutex<BTreeMap<String, &'static Bundle>> = Mutex::new(BTreeMap::new());
        let mut loaded = LOADED.lock().unwrap_or_else(PoisonError::into_inner);
        let entry = loaded.entry(format!("labels/{}/{name}.ftl", self.code()));
        entry.or_insert_with_key(|path| Box::leak(Box::new(Bundle::load(self, vec![path.clone()]))))
    }
}

/// What stands in for a message that does not exist. Under test it is a failure, so every test
/// that renders anything also proves its labels.
pub(super) fn missing(id: &str) -> String {
    let read = if id.is_empty() { Ok(id) } else { Err(id) };
    assets::vouched("labels, no message", read).unwrap_or(id).to_owned()
}

/// The messages of some files. Parsed, a file takes twenty times its size, so it waits until one of them is needed.
/// A message can therefore refer only to others in its own file.
pub(super) struct Bundle {
    language: Language,
    files: Vec<LabelFile>,
    /// The position of each message's file.
    homes: FxHashMap<&'static str, usize>,
}

struct LabelFile {
    path: String,
    source: &'static str,
    messages: OnceLock<FluentBundle<FluentResource>>,
}

impl LabelFile {
    fn parse(&self, language: Language) -> FluentBundle<FluentResource> {
        let mut messages = FluentBundle::new_concurrent(language.code().parse().into_iter().collect());
        messages.set_use_isolating(false);
        let (resource, parsed) = FluentResource::try_new(self.source.to_owned())
            .map_or_else(|(rest, errors)| (rest, Err(errors)), |whole| (whole, Ok(())));
        _ = assets::vouched(&self.path, parsed);
        _ = assets::vouched(&self.path, messages.add_resource(resource));
        messages
    }

    /// Only a message begins a line with a letter.
    fn ids(&self) -> impl Iterator<Item = &'static str> {
        let lines =
            self.source.lines().filter(|line| line.starts_with(|first: char| first.is_ascii_alphabetic()));
        lines.filter_map(|line| Some(line.split_once('=')?.0.trim_end()))
    }
}

impl Bundle {
    fn load(language: Language, paths: Vec<String>) -> Self {
        let file = |path: String| {
            Some(LabelFile { source: assets::text(&path)?.leak(), path, messages: OnceLock::new() })
        };
        let (files, mut homes) = (Vec::from_iter(paths.into_iter().filter_map(file)), FxHashMap::default());
        for (position, file) in files.iter().enumerate() {
            for id in file.ids() {
                _ = assets::vouched(&file.path, homes.insert(id, position).map_or(Ok(()), |_| Err(id)));
            }
        }
        Self { language, files, homes }
    }

    fn format(&self, id: &str, arguments: Option<&FluentArgs<'_>>) -> Option<(String, Vec<FluentError>)> {
        let (id, attribute) = id.split_once('.').map_or((id, None), |(id, attribute)| (id, Some(attribute)));
        let file = &self.files[*self.homes.get(id)?];
        let messages = file.messages.get_or_init(|| file.parse(self.language));
        let pattern = match attribute {
            Some(attribute) => messages.get_message(id)?.get_attribute(attribute)?.value(),
            None => messages.get_message(id)?.value()?,
        };
        let mut errors = Vec::new();
        Some((messages.format_pattern(pattern, arguments, &mut errors).into_owned(), errors))
    }

    pub(super) fn find(&self, id: &str, arguments: Option<&FluentArgs<'_>>) -> Option<String> {
        let (text, errors) = self.format(id, arguments)?;
        _ = assets::vouched(id, errors.first().map_or(Ok(()), Err));
        Some(text)
    }

    /// The message, or else the variables that `arguments` lacks. It is sure to need only the first.
    pub(super) fn attempt(
        &self,
        id: &str,
        arguments: &FluentArgs<'_>,
    ) -> Option<Result<String, Vec<String>>> {
        let (text, errors) = self.format(id, Some(arguments))?;
        let variable = |error| match error {
            FluentError::ResolverError(ResolverError::Reference(ReferenceKind::Variable { id })) => Some(id),
            _ => None,
        };
        Some(match errors.into_iter().map(variable).collect::<Option<Vec<_>>>() {
            Some(lacking) if lacking.is_empty() => Ok(text),
            Some(lacking) => Err(lacking),
            None => Ok(missing(id)),
        })
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    /// The ids that a file defines, attributes as `id.attribute`.
    fn ids(path: &str) -> Vec<String> {
        let source = assets::text(path).unwrap_or_else(|| panic!("{path} is missing"));
        if let Err((_, errors)) = FluentResource::try_new(source.clone()) {
            panic!("{path}: {errors:?}");
        }
        let mut message = "";
        let defined =
            source.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(" ="));
        let id = |(name, _): (&'static str, _)| match name.trim_start() {
            attribute if attribute.starts_with('.') => Some(format!("{message}{attribute}")),
            id if id == name => Some(std::mem::replace(&mut message, name)).map(|_| name.to_owned()),
            _ => None,
        };
        defined.map(|(name, rest)| (&*name.to_owned().leak(), rest)).filter_map(id).collect()
    }

    #[test]
    fn both_languages_define_the_same_messages_once() {
        let files = assets::list("labels/cs/");
        assert_eq!(files.len(), assets::list("labels/en/").len());
        let mut in_app = BTreeSet::new();
        for path in files {
            let (czech, english) = (ids(&path), ids(&path.replacen("/cs/", "/en/", 1)));
            let [czech_set, english_set] =
                [&czech, &english].map(|ids| ids.iter().cloned().collect::<BTreeSet<_>>());
            let unmatched: Vec<_> = czech_set.symmetric_difference(&english_set).collect();
            assert!(unmatched.is_empty(), "{path}: in one language only: {unmatched:?}");
            assert_eq!(
                (czech.len(), english.len()),
                (czech_set.len(), english_set.len()),
                "{path} repeats an id"
            );
            for id in czech.into_iter().filter(|_| path.contains("/app/")) {
                assert!(in_app.insert(id.clone()), "{path}: `{id}` is in another file too");
            }
        }
    }
}
