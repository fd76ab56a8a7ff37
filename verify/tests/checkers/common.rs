use diskcover::formats::{Source, read};
use diskcover::{Instance, Number};
use diskcover_verify::{Claims, Family, Variant};

pub fn number(text: &str) -> Number {
    text.parse().unwrap()
}

/// JSON, or plain text with `;` for line breaks.
pub fn parse(text: &str) -> Instance {
    let source = Source::new("test", text.replace(';', "\n"));
    read(&source).unwrap().instance
}

pub fn generate(family: &str, variant: Variant, size: usize, seed: u64) -> Instance {
    let family = Family::named(family).unwrap();
    family
        .generate(variant, size, seed, &Claims::default())
        .unwrap()
}
