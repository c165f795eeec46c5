//! RON structs that keep the fields they do not know, word for word.

use std::fmt;

use ron::value::RawValue;
use serde::{Deserialize, Deserializer, de};

/// Fields that this release does not know.
pub(super) type Foreign = Vec<(&'static str, Box<RawValue>)>;

/// The name of a field, which RON writes without quotes.
pub(super) struct FieldName(pub(super) String);

impl<'de> Deserialize<'de> for FieldName {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        struct Name;

        impl de::Visitor<'_> for Name {
            type Value = FieldName;

            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("the name of a field")
            }

            fn visit_str<E: de::Error>(self, name: &str) -> Result<FieldName, E> {
                Ok(FieldName(name.to_owned()))
            }
        }

        deserializer.deserialize_identifier(Name)
    }
}

/// Declares structs with a further field `foreign`. A field that has its default is not written.
macro_rules! open_records {
    ($($(#[$meta:meta])* $visibility:vis struct $name:ident as $written:literal { $($(#[$field_meta:meta])* $field:ident: $type:ty,)+ })+) => {$(
        $(#[$meta])*
        #[derive(Clone, Debug, Default, PartialEq)]
        $visibility struct $name {
            $($(#[$field_meta])* $visibility $field: $type,)+
            foreign: $crate::session::record::Foreign,
        }

        impl serde::Serialize for $name {
            fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                use serde::ser::SerializeStruct;
                let mut record = serializer.serialize_struct($written, 1)?;
                $(if self.$field != <$type>::default() {
                    record.serialize_field(stringify!($field), &self.$field)?;
                })+
                self.foreign.iter().try_for_each(|(name, raw)| record.serialize_field(name, raw))?;
                record.end()
            }
        }

        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                struct Fields;

                impl<'de> serde::de::Visitor<'de> for Fields {
                    type Value = $name;

                    fn expecting(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                        f.write_str($written)
                    }

                    fn visit_map<A: serde::de::MapAccess<'de>>(self, mut access: A) -> Result<$name, A::Error> {
                        let (mut record, mut seen) = ($name::default(), std::collections::HashSet::new());
                        while let Some($crate::session::record::FieldName(name)) = access.next_key()? {
                            if !seen.insert(name.clone()) {
                                return Err(serde::de::Error::custom(format!("{}{name}", $crate::session::syntax::GIVEN_TWICE)));
                            }
                            match name.as_str() {
                                $(stringify!($field) => record.$field = access.next_value()?,)+
                                // serde writes only static field names.
                                _ => record.foreign.push((name.leak(), access.next_value::<Box<ron::value::RawValue>>()?.trim_boxed())),
                            }
                        }
                        Ok(record)
                    }
                }

                deserializer.deserialize_struct($written, &[$(stringify!($field)),+], Fields)
            }
        }
    )+};
}

pub(super) use open_records;
