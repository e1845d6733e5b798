//! Every quantity and unit name of uom, against the lists in `docs/from-uom.md`.

use units::{DynQuantity, Registry};

/// One of uom's units.
struct Theirs {
    quantity: &'static str,
    name: String,
    singular: &'static str,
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
            Theirs { quantity: stringify!($Name), name: format!("{unit:?}"), singular: unit.singular(), values }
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

#[test]
fn survey() {
    for t in all().iter().flatten() {
        let r = Registry::builtin().unit(&t.name);
        let s = match r {
            Err(e) => format!("ERR\t{}", e.to_string()),
            Ok(u) if !u.is_convertible_to(t.values[1].unit()) || u.is_point() != t.values[1].unit().is_point() => format!("DIM\t{}", u.dimension()),
            Ok(u) => { let d = u.scale() / (t.values[1].value() - t.values[0].value()) - 1.0; format!("{}\t{d:e}", if d.abs() < 1e-6 {"OK"} else {"DIFF"}) }
        };
        println!("{}\t{}\t{s}\t{}\t{}", t.quantity, t.name, t.values[1], t.singular);
    }
}
