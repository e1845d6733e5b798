//! Every quantity and unit name of uom, against the lists in `docs/from-uom.md`.

use std::collections::BTreeSet;
use units::{DynQuantity, Registry};

const PAGE: &str = include_str!("../../../../docs/from-uom.md");

/// One of uom's units.
struct Theirs {
    quantity: &'static str,
    name: String,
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
            Theirs { quantity: stringify!($Name), name: format!("{unit:?}"), values }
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

fn section(heading: &str) -> &'static str {
    PAGE.split_once(heading).unwrap().1.split("\n#").next().unwrap()
}

fn quoted(text: &'static str) -> Vec<&'static str> {
    text.split('`').skip(1).step_by(2).collect()
}

/// One pair of a table on the page.
struct Rule {
    from: &'static str,
    to: &'static str,
    takes_prefix: bool,
    scope: &'static str,
}

fn rules(heading: &str) -> Vec<Rule> {
    let rows = section(heading).lines().filter(|line| line.starts_with("| `"));
    let pairs = rows.flat_map(|row| {
        let [_, from, to, scope, _] = row.split('|').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        assert_eq!(quoted(from).len(), quoted(to).len(), "{row}");
        let (takes_prefix, scope) = (from.contains("any prefix"), scope.trim());
        let pairs = quoted(from).into_iter().zip(quoted(to));
        pairs.map(move |(from, to)| Rule { from, to, takes_prefix, scope })
    });
    pairs.collect()
}

impl Rule {
    /// If it applies at the start of `rest`, the prefix that it keeps and the text after it.
    fn split<'a>(&self, quantity: &str, rest: &'a str) -> Option<(&'a str, &'a str)> {
        let is_listed = quoted(self.scope).contains(&quantity);
        let is_in_scope = self.scope.is_empty() || is_listed != self.scope.starts_with("all but");
        let (prefix, after) = rest.split_once(&format!("{}_", self.from))?;
        let is_at_start = prefix.is_empty() || (self.takes_prefix && !prefix.contains('_'));
        (is_in_scope && is_at_start).then_some((prefix, after))
    }
}

/// The name as the page says to rewrite it. `used` gains each rule that took part.
fn rewritten(theirs: &Theirs, rules: &[Rule], used: &mut BTreeSet<&str>) -> String {
    let name = format!("{}_", theirs.name);
    let (mut rest, mut words) = (name.as_str(), Vec::new());
    while let Some((word, after)) = rest.split_once('_') {
        let fits = rules.iter().filter_map(|rule| Some((rule, rule.split(theirs.quantity, rest)?)));
        if let Some((rule, (prefix, after))) = fits.max_by_key(|(rule, _)| rule.from.len()) {
            used.insert(rule.from);
            words.push(format!("{prefix}{}", rule.to));
            rest = after;
        } else {
            words.push(word.to_owned());
            rest = after;
        }
    }
    words.join("_")
}

#[test]
fn the_page_accounts_for_every_unit() {
    let differing = rules("### Names that compile but differ");
    let mut every_rule = rules("### Names that do not compile");
    every_rule.extend(rules("### Names that compile but differ"));
    let missing = quoted(section("### Names that are not built in"));
    let (mut used, mut faults) = (BTreeSet::new(), Vec::new());
    for theirs in all().iter().flatten() {
        let Theirs { quantity, name, .. } = theirs;
        let has = |words: &str| format!("_{name}_").contains(&format!("_{words}_"));
        let is_listed = differing.iter().any(|rule| has(rule.from));
        if (judge(theirs, name) == Verdict::OtherSize) != is_listed {
            faults.push(format!("{quantity}: the first table is wrong about `{name}`"));
        }
        let ours = rewritten(theirs, &every_rule, &mut used);
        let reasons: Vec<_> = missing.iter().copied().filter(|words| has(words)).collect();
        match judge(theirs, &ours) {
            Verdict::Same => {}
            Verdict::Refused if !reasons.is_empty() => used.extend(reasons),
            verdict => faults.push(format!("{quantity}: `{name}` as `{ours}` is {verdict:?}")),
        }
    }
    let listed = every_rule.iter().map(|rule| rule.from).chain(missing);
    faults.extend(listed.filter(|words| !used.contains(words)).map(|w| format!("`{w}` is idle")));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn most_names_work_as_they_are() {
    let units: Vec<_> = all().into_iter().flatten().collect();
    let same = units.iter().filter(|unit| judge(unit, &unit.name) == Verdict::Same).count();
    assert_eq!(units.len(), 2660);
    assert!(same * 5 > units.len() * 4, "only {same}");
}
