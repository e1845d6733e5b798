//! The files `v1-unnamed.json` and `v2-named.json`: dimensions before and after they had names.

use super::stored;
use serde::Deserialize;
use units::*;

#[test]
fn a_dimension_that_gained_a_name_reads_both_its_texts() {
    macro_rules! check {
        ($($Name:ident)*) => {
            let [old, new] = ["v1-unnamed.json", "v2-named.json"]
                .map(|file| serde_json::from_str::<serde_json::Value>(&stored(file)).unwrap());
            $(
                let (name, value) = (stringify!($Name), $Name::from_base(2.5));
                assert_eq!($Name::<f64>::deserialize(&old[name]).unwrap(), value);
                assert_eq!($Name::<f64>::deserialize(&new[name]).unwrap(), value);
                assert_eq!(serde_json::json!(value), new[name]);
            )*
        };
    }
    check! {
        FrequencyDrift LinearNumberRate ArealNumberRate VolumetricNumberRate Absement
        AngularAbsement PowerRate MassPerEnergy ArealHeatCapacity ElectricFlux
        ElectricQuadrupoleMoment ElectricalMobility CatalyticActivityConcentration
        SpecificRadioactivity MolarRadioactivity LinearDensityOfStates ArealDensityOfStates
        VolumetricDensityOfStates
    }
}
