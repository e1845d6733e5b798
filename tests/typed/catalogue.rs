//! A literal is what its text parses to, bit for bit, for every unit.

use units::{Kind, Quantity, Registry, qty};

#[derive(Default)]
struct Seen {
    names: Vec<&'static str>,
}

impl Seen {
    /// `single` is `None` where the value is out of the range of `f32`.
    fn check<D: Kind>(
        &mut self,
        name: &'static str,
        text: &str,
        double: Quantity<D>,
        short: &str,
        single: Option<Quantity<D, f32>>,
    ) {
        let parsed = text.parse::<Quantity<D>>().unwrap();
        assert_eq!(double.into_base().to_bits(), parsed.into_base().to_bits(), "{text}");
        let bits = |quantity: Quantity<D, f32>| quantity.into_base().to_bits();
        assert_eq!(single.map(bits), short.parse().ok().map(bits), "{short} as an f32");
        self.names.push(name);
    }
}

const CHECKS: &[fn(&mut Seen)] = include!(concat!(env!("OUT_DIR"), "/literals.rs"));

#[test]
fn every_literal_equals_its_parsed_text() {
    let (mut seen, registry) = (Seen::default(), Registry::builtin());
    CHECKS.iter().for_each(|check| check(&mut seen));
    assert_eq!(seen.names, registry.units().map(|info| info.name()).collect::<Vec<_>>());
}
