//! `AsUom`, a type that carries a wrapper, and a wrapper with erased-serde inside it.

use crate::support::{field, from_csv, json, read, refusal, to_csv};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use units::formats::{AsUom, BaseNumber, BaseNumbers, stored_as};
use units::{Length, Mass, Qty, qty};

const NAN: Length = Length::from_base(f64::NAN);

#[test]
fn as_uom_writes_what_the_bare_numbers_would() {
    let cell: Qty![mV, u16] = qty!(7.7 V);
    let ours = AsUom((qty!(1 ft), qty!(100f32 g), NAN, Some(<Length>::INFINITY), cell));
    let plain = (0.3048, 0.1f32, f64::NAN, Some(f64::INFINITY), 7700u16);
    assert_eq!(json(&ours), "[0.3048,0.1,null,null,7700]");
    assert_eq!(serde_yaml_ng::to_string(&ours).ok(), serde_yaml_ng::to_string(&plain).ok());
    assert_eq!(to_csv(&ours), to_csv(&plain));
    assert_eq!(postcard::to_allocvec(&ours), postcard::to_allocvec(&plain));
    assert_eq!(json(&BaseNumbers((NAN, cell))), r#"["NaN","7700 mV"]"#);
}

#[test]
fn as_uom_reads_what_uom_would_and_text() {
    type Cell = Qty![mV, u16];
    assert_eq!(read::<AsUom<Option<Length>>>("null").0, None);
    assert!(refusal::<AsUom<Length>>("null").ends_with("expected a number in base units"));
    assert_eq!(read::<AsUom<[Length; 2]>>(r#"[2, "1 km"]"#).0, [qty!(2 m), qty!(1 km)]);
    assert_eq!(read::<AsUom<[Cell; 2]>>(r#"[7700, "7.7 V"]"#).0, [Cell::new(7700); 2]);
    assert_eq!(from_csv::<AsUom<(Cell,)>>("x\n7700\n").unwrap()[0].0.0.count(), 7700);
    for number in ["7.7", "70000", "-1"] {
        let message = refusal::<AsUom<Cell>>(number);
        assert!(message.ends_with("a whole number of steps of 1 mV, as a `u16`"), "{message}");
    }
}

#[test]
fn the_nearest_wrapper_decides() {
    assert_eq!(json(&AsUom((NAN, BaseNumbers(NAN), NAN))), r#"[null,"NaN",null]"#);
    assert_eq!(json(&BaseNumbers((NAN, AsUom(NAN), NAN))), r#"["NaN",null,"NaN"]"#);
}

#[test]
fn a_type_carries_its_form() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(remote = "Self", tag = "kind")]
    enum Vehicle {
        Truck {
            #[serde(flatten)]
            load: Load<Mass>,
        },
    }
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(remote = "Self")]
    struct Load<T> {
        crates: Vec<T>,
    }
    stored_as!(AsUom: Vehicle);
    stored_as!(BaseNumbers: Load<T> where T: Serialize + DeserializeOwned);

    let fleet = (Vehicle::Truck { load: Load { crates: vec![qty!(2 kg)] } }, qty!(1 m));
    let text = r#"[{"kind":"Truck","crates":[2.0]},"1 m"]"#;
    assert_eq!(json(&fleet), text);
    assert_eq!(read::<(Vehicle, Length)>(text), fleet);
}

#[test]
fn a_field_carries_its_form() {
    field!(Old("units::formats::as_uom", (Length, Option<Length>)));
    field!(Whole("units::formats::base_numbers", Box<[Length]>));
    assert_eq!(json(&Old((qty!(2 m), Some(NAN)))), "[2.0,null]");
    assert_eq!(read::<Old>("[2.0,null]"), Old((qty!(2 m), None)));
    assert_eq!(json(&read::<Whole>(r#"[1, "inf m"]"#)), r#"[1.0,"inf"]"#);
}

/// A value that goes through erased-serde, as one in a `Box<dyn Trait>` does.
#[derive(Debug, PartialEq)]
struct Erased<T>(T);

impl<T: Serialize> Serialize for Erased<T> {
    fn serialize<W: serde::Serializer>(&self, serializer: W) -> Result<W::Ok, W::Error> {
        erased_serde::serialize(&self.0, serializer)
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Erased<T> {
    fn deserialize<R: serde::Deserializer<'de>>(deserializer: R) -> Result<Self, R::Error> {
        let mut erased = <dyn erased_serde::Deserializer>::erase(deserializer);
        erased_serde::deserialize(&mut erased).map(Self).map_err(serde::de::Error::custom)
    }
}

#[test]
fn a_wrapper_reaches_behind_erased_serde() {
    #[derive(Debug, PartialEq, Serialize, Deserialize)]
    #[serde(tag = "kind")]
    enum Part {
        Rod { length: Length },
    }
    let parts = BaseNumbers((qty!(1 m), Erased(Part::Rod { length: qty!(2 m) })));
    let text = r#"[1.0,{"kind":"Rod","length":2.0}]"#;
    assert_eq!(json(&parts), text);
    assert_eq!(read::<BaseNumbers<(Length, Erased<Part>)>>(text), parts);
    assert_eq!(json(&AsUom(Erased(NAN))), "null");

    // It reaches nothing beside it or after it.
    let rod = || Erased(qty!(2 m));
    assert_eq!(json(&(rod(), BaseNumbers(rod()), rod())), r#"["2 m",2.0,"2 m"]"#);
}

#[test]
fn infinity_is_not_lost_behind_erased_serde() {
    field!(Limit("BaseNumber", Option<Length>));
    let limit = Erased(Limit(Some(Length::INFINITY)));
    assert_eq!(read::<Erased<Limit>>(&json(&limit)), limit);
}
