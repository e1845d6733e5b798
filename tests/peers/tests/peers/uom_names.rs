//! Every quantity and unit name of uom, against the lists of `docs/tasks/from-uom.md` and `from-uom`.

use std::collections::BTreeSet;
use unit_from_uom::uom::renames::{self, has_words};
use units::{DynQuantity, Registry, unit};

const PAGE: &str = include_str!("../../../../docs/tasks/from-uom.md");

/// One of uom's units.
struct Theirs {
    module: &'static str,
    quantity: &'static str,
    name: String,
    symbol: &'static str,
    /// Those of its symbol and its names that `parse` reads with another size than uom does.
    misread: Vec<&'static str>,
    /// What uom makes of 0 and of 1 of it, in our type of the same name.
    values: [DynQuantity; 2],
}

macro_rules! quantities {
    ($($module:ident::$Name:ident)*) => {
        [$(uom::si::$module::units().map(|unit| {
            let values = [0, 1].map(|number| {
                let theirs: uom::si::f64::$Name = format!("{number} {}", unit.singular()).parse().unwrap();
                let ours = units::$Name::from(theirs);
                assert_eq!(uom::si::f64::$Name::from(ours), theirs);
                let _: units::f32::$Name = ours.to_f32();
                ours.try_into().unwrap()
            });
            let is_misread = |label: &&str| {
                let text = format!("1 {label}");
                let (theirs, ours) = (text.parse::<uom::si::f64::$Name>(), text.parse::<units::$Name>());
                matches!((theirs, ours), (Ok(a), Ok(b)) if (a.value / b.into_base() - 1.0).abs() > 1e-5)
            };
            let misread = [unit.abbreviation(), unit.singular(), unit.plural()].into_iter().filter(is_misread).collect();
            let (module, quantity) = (stringify!($module), stringify!($Name));
            Theirs { module, quantity, name: format!("{unit:?}"), symbol: unit.abbreviation(), misread, values }
        }).collect::<Vec<_>>()),*]
    };
}

/// This compiles only if each name resolves here, and converts both ways.
fn all() -> [Vec<Theirs>; 117] {
    quantities! {
        absement::Absement acceleration::Acceleration action::Action
        amount_of_substance::AmountOfSubstance angle::Angle angular_absement::AngularAbsement
        angular_acceleration::AngularAcceleration angular_jerk::AngularJerk
        angular_momentum::AngularMomentum angular_velocity::AngularVelocity area::Area
        areal_density_of_states::ArealDensityOfStates areal_heat_capacity::ArealHeatCapacity
        areal_mass_density::ArealMassDensity areal_number_density::ArealNumberDensity
        areal_number_rate::ArealNumberRate available_energy::AvailableEnergy
        capacitance::Capacitance catalytic_activity::CatalyticActivity
        catalytic_activity_concentration::CatalyticActivityConcentration
        compressibility_coefficient::CompressibilityCoefficient curvature::Curvature
        diffusion_coefficient::DiffusionCoefficient dynamic_viscosity::DynamicViscosity
        electric_charge::ElectricCharge electric_charge_areal_density::ElectricChargeArealDensity
        electric_charge_linear_density::ElectricChargeLinearDensity
        electric_charge_volumetric_density::ElectricChargeVolumetricDensity
        electric_current::ElectricCurrent electric_current_density::ElectricCurrentDensity
        electric_dipole_moment::ElectricDipoleMoment
        electric_displacement_field::ElectricDisplacementField electric_field::ElectricField
        electric_flux::ElectricFlux electric_permittivity::ElectricPermittivity
        electric_potential::ElectricPotential electric_quadrupole_moment::ElectricQuadrupoleMoment
        electrical_conductance::ElectricalConductance
        electrical_conductivity::ElectricalConductivity electrical_mobility::ElectricalMobility
        electrical_resistance::ElectricalResistance electrical_resistivity::ElectricalResistivity
        energy::Energy force::Force frequency::Frequency frequency_drift::FrequencyDrift
        heat_capacity::HeatCapacity heat_flux_density::HeatFluxDensity heat_transfer::HeatTransfer
        inductance::Inductance information::Information information_rate::InformationRate
        inverse_velocity::InverseVelocity jerk::Jerk kinematic_viscosity::KinematicViscosity
        illuminance::Illuminance length::Length linear_density_of_states::LinearDensityOfStates
        linear_mass_density::LinearMassDensity linear_number_density::LinearNumberDensity
        linear_number_rate::LinearNumberRate linear_power_density::LinearPowerDensity
        luminance::Luminance luminous_intensity::LuminousIntensity
        magnetic_field_strength::MagneticFieldStrength magnetic_flux::MagneticFlux
        magnetic_flux_density::MagneticFluxDensity magnetic_moment::MagneticMoment
        magnetic_permeability::MagneticPermeability mass::Mass mass_concentration::MassConcentration
        mass_density::MassDensity mass_flux::MassFlux mass_per_energy::MassPerEnergy
        mass_rate::MassRate molality::Molality molar_concentration::MolarConcentration
        molar_energy::MolarEnergy molar_flux::MolarFlux molar_heat_capacity::MolarHeatCapacity
        molar_mass::MolarMass molar_radioactivity::MolarRadioactivity molar_volume::MolarVolume
        moment_of_inertia::MomentOfInertia momentum::Momentum power::Power power_rate::PowerRate
        pressure::Pressure radiant_exposure::RadiantExposure radioactivity::Radioactivity
        ratio::Ratio reciprocal_length::ReciprocalLength solid_angle::SolidAngle
        specific_area::SpecificArea specific_heat_capacity::SpecificHeatCapacity
        specific_power::SpecificPower specific_radioactivity::SpecificRadioactivity
        specific_volume::SpecificVolume
        surface_electric_current_density::SurfaceElectricCurrentDensity
        surface_tension::SurfaceTension temperature_coefficient::TemperatureCoefficient
        temperature_gradient::TemperatureGradient temperature_interval::TemperatureInterval
        thermal_conductance::ThermalConductance thermal_conductivity::ThermalConductivity
        thermal_resistance::ThermalResistance thermodynamic_temperature::ThermodynamicTemperature
        time::Time torque::Torque velocity::Velocity volume::Volume volume_rate::VolumeRate
        volumetric_density_of_states::VolumetricDensityOfStates
        volumetric_heat_capacity::VolumetricHeatCapacity
        volumetric_number_density::VolumetricNumberDensity
        volumetric_number_rate::VolumetricNumberRate
        volumetric_power_density::VolumetricPowerDensity
    }
}

/// What a name is here, beside what it is in uom.
#[derive(Debug, PartialEq)]
enum Verdict {
    Same,
    OtherSize,
    OtherDimension,
    Refused,
}

/// Reads `name` as `unit!` does.
fn judge(theirs: &Theirs, name: &str) -> Verdict {
    let Ok(unit) = Registry::builtin().unit(name) else { return Verdict::Refused };
    let [zero, one] = &theirs.values;
    if !unit.is_convertible_to(one.unit()) || unit.is_point() != one.unit().is_point() {
        return Verdict::OtherDimension;
    }
    // uom rounds most factors to seven digits, and this one to six.
    let tolerance = if name.starts_with("Btu_59") { 4e-6 } else { 1e-6 };
    let is_near = |a: f64, b: f64| (a - b).abs() <= tolerance * b.abs();
    let (size, start) = (unit.scale(), unit.scale() * unit.offset());
    match is_near(size, one.value() - zero.value()) && is_near(start, zero.value()) {
        true => Verdict::Same,
        false => Verdict::OtherSize,
    }
}

#[test]
fn the_program_knows_uoms_own_names() {
    let theirs: Vec<_> = all().into_iter().flatten().collect();
    let theirs = theirs.iter().map(|unit| [unit.module, unit.quantity, &unit.name, unit.symbol]);
    let listed = unit_from_uom::uom::quantities().iter().flat_map(|quantity| {
        quantity.units.iter().map(|unit| [quantity.module, quantity.name, unit.name, unit.symbol])
    });
    let (theirs, listed): (BTreeSet<_>, BTreeSet<_>) = (theirs.collect(), listed.collect());
    assert_eq!(Vec::from_iter(theirs.symmetric_difference(&listed)), [&[""; 4]; 0]);
}

#[test]
fn the_page_accounts_for_every_unit() {
    let (mut used, mut faults) = (BTreeSet::new(), Vec::new());
    for theirs in all().iter().flatten() {
        let Theirs { quantity, name, .. } = theirs;
        let (ours, rules) = renames::renamed(quantity, name);
        if (judge(theirs, name) == Verdict::OtherSize) != rules.iter().any(|rule| rule.is_silent) {
            faults.push(format!("{quantity}: the first table is wrong about `{name}`"));
        }
        used.extend(rules.iter().map(|rule| rule.from));
        let reasons: Vec<_> = renames::missing_words().filter(|w| has_words(name, w)).collect();
        match judge(theirs, &ours) {
            Verdict::Same => {}
            Verdict::Refused if !reasons.is_empty() => used.extend(reasons),
            verdict => faults.push(format!("{quantity}: `{name}` as `{ours}` is {verdict:?}")),
        }
    }
    let listed = renames::rules().iter().map(|rule| rule.from).chain(renames::missing_words());
    faults.extend(listed.filter(|words| !used.contains(words)).map(|w| format!("`{w}` is idle")));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn the_page_lists_the_text_that_reads_with_another_size() {
    let section = PAGE.split_once("### Text that reads otherwise").unwrap().1;
    let rows = section.split("\n#").next().unwrap().lines().filter(|line| line.starts_with("| `"));
    let cells = rows.map(|row| row.split('|').nth(1).unwrap());
    let listed: Vec<_> = cells.flat_map(|cell| cell.split('`').skip(1).step_by(2)).collect();
    let misread: BTreeSet<_> = all().into_iter().flatten().flat_map(|unit| unit.misread).collect();
    let has = |text: &str, word: &str| {
        text.starts_with(word) || text.split(['/', ' ', '(', ')']).any(|other| other == word)
    };
    let unlisted = misread.iter().filter(|text| !listed.iter().any(|word| has(text, word)));
    let idle = listed.iter().filter(|word| !misread.iter().any(|text| has(text, word)));
    assert_eq!(unlisted.chain(idle).collect::<Vec<_>>(), [&""; 0]);
}

#[test]
fn the_page_has_the_plurals_of_both() {
    macro_rules! rows {
        ($($module:ident::$theirs:ident $ours:ident)*) => {$(
            let theirs = <uom::si::$module::$theirs as uom::si::Unit>::plural();
            let cells = format!("| {theirs} | {} |", unit!($ours).plural());
            assert!(PAGE.contains(&cells), "{cells}");
        )*};
    }
    rows! {
        force::pound_force pound_force
        mass::pound lb
        mass::ton tonne
        pressure::bar bar
        dynamic_viscosity::poise poise
        temperature_interval::kelvin delta_kelvin
        heat_capacity::joule_per_degree_celsius joule_per_delta_degC
        angle::minute arcminute
        energy::btu_it Btu
        volume::gallon_imperial imperial_gallon
        linear_number_density::per_meter per_meter
        acceleration::standard_gravity standard_gravity
        electric_current::milliampere milliampere
    }
}

#[test]
fn most_names_work_as_they_are() {
    let units: Vec<_> = all().into_iter().flatten().collect();
    let same = units.iter().filter(|unit| judge(unit, &unit.name) == Verdict::Same).count();
    assert_eq!(units.len(), 2660);
    assert!(same * 5 > units.len() * 4, "only {same}");
}
