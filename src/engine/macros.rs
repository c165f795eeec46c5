//! Declares a struct and its schema in one place, so that the two cannot drift apart.

/// Enums whose variants have stable ids: `enum Timing { End = "end", Start = "start" }`.
/// A verdict gives its options their tones: `Accept = "accept" => Good`.
macro_rules! choices {
    ($($(#[$meta:meta])* $vis:vis enum $name:ident {
        $(#[$first_meta:meta])* $first:ident = $first_id:literal $(=> $first_tone:ident)?
        $(, $(#[$variant_meta:meta])* $variant:ident = $id:literal $(=> $tone:ident)?)* $(,)?
    })+) => {$(
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        $vis enum $name {
            $(#[$first_meta])* $first,
            $($(#[$variant_meta])* $variant,)*
        }

        impl $crate::engine::Choice for $name {
            const ALL: &'static [Self] = &[Self::$first, $(Self::$variant),*];
            const IDS: &'static [&'static str] = &[$first_id, $($id),*];
            const TONES: &'static [$crate::engine::Tone] = &[
                [$($crate::engine::Tone::$first_tone,)? $crate::engine::Tone::Neutral][0],
                $([$($crate::engine::Tone::$tone,)? $crate::engine::Tone::Neutral][0]),*
            ];

            fn id(self) -> &'static str {
                Self::IDS[self as usize]
            }

            fn tone(self) -> $crate::engine::Tone {
                <Self as $crate::engine::Choice>::TONES[self as usize]
            }
        }

        impl $crate::engine::Input for $name {
            fn describe(field: $crate::engine::Field) -> $crate::engine::Field {
                <Self as $crate::engine::Output>::describe(field)
            }

            // A blank choice is a fault, which stops the computation unless the mode ignores it.
            fn read(reading: $crate::engine::Reading<'_>) -> Self {
                reading.choice().unwrap_or(Self::$first)
            }
        }
    )+};
}

/// Structs of inputs: `struct Loan { principal: Num = money().above(0), … }`.
macro_rules! inputs {
    ($($(#[$meta:meta])* $vis:vis struct $name:ident {
        $($(#[$field_meta:meta])* $key:ident: $type:ty = $field:expr),+ $(,)?
    })+) => {$(
        $(#[$meta])*
        $vis struct $name {
            $($(#[$field_meta])* $vis $key: $type,)+
        }

        impl $crate::engine::InputRecord for $name {
            fn fields() -> Vec<$crate::engine::Field> {
                vec![$(<$type as $crate::engine::Input>::describe($field.keyed(stringify!($key)))),+]
            }

            fn read<'a>(next: &mut dyn FnMut() -> $crate::engine::Reading<'a>) -> Self {
                Self { $($key: $crate::engine::Input::read(next()),)+ }
            }
        }
    )+};
}

/// Structs of results: `struct Results { payment: Num = money().headline(), … }`.
macro_rules! results {
    ($($(#[$meta:meta])* $vis:vis struct $name:ident {
        $($(#[$field_meta:meta])* $key:ident: $type:ty = $field:expr),+ $(,)?
    })+) => {$(
        $(#[$meta])*
        $vis struct $name {
            $($(#[$field_meta])* $vis $key: $type,)+
        }

        impl $crate::engine::ResultRecord for $name {
            fn fields() -> Vec<$crate::engine::Field> {
                vec![$(<$type as $crate::engine::Output>::describe($field.keyed(stringify!($key)))),+]
            }
        }

        impl $crate::engine::Record for $name {
            fn part(&self, index: usize) -> Option<$crate::engine::Part<'_>> {
                const PARTS: &[fn(&$name) -> $crate::engine::Part<'_>] =
                    &[$(|record| $crate::engine::Output::part(&record.$key)),+];
                PARTS.get(index).map(|part| part(self))
            }
        }
    )+};
}

pub(crate) use {choices, inputs, results};
