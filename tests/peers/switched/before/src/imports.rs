//! The ways to import a unit. Most of these names mean something else in `units`.

pub fn figures() -> Vec<f64> {
    [grouped::figures(), globs::figures(), narrow::figures(), own::figures(), in_full()].concat()
}

mod grouped {
    use uom::si::{
        angle::{self, minute},
        f64::{Angle, Area, Mass},
        // The metric one.
        mass::ton as big,
    };

    pub fn figures() -> Vec<f64> {
        vec![
            Angle::new::<minute>(1.).value,
            Angle::new::<angle::second>(90.).get::<angle::mil>(),
            Mass::new::<big>(2.).value,
            Area::new::<uom::si::area::acre>(1.).value,
        ]
    }
}

mod globs {
    use uom::si::angle::*;
    use uom::si::f64::{Angle, Volume};
    use uom::si::volume::*;

    pub fn figures() -> Vec<f64> {
        let turn = Angle::new::<degree>(2.0);
        vec![turn.get::<second>(), Volume::new::<barrel>(1.0).get::<pint_liquid>(), beside::error()]
    }

    mod beside {
        use std::fmt::*;
        use uom::si::f64::*;

        pub fn error() -> f64 {
            let failed: Result = Err(Error);
            Time::new::<uom::si::time::minute>(f64::from(u8::from(failed.is_err()))).value
        }
    }
}

mod narrow {
    use uom::si::f32 as si;
    use uom::si::f32::Length;
    use uom::si::{length::foot, time::hour};

    pub fn figures() -> Vec<f64> {
        let speed: si::Velocity = Length::new::<foot>(9.0) / si::Time::new::<hour>(0.5);
        vec![speed.value.into()]
    }
}

mod own {
    use crate::si::{self, Mass, pound};

    pub fn figures() -> Vec<f64> {
        let air = si::Temperature::new::<si::degree_celsius>(20.0);
        let rise = si::TemperatureInterval::new::<si::celsius_step>(5.0);
        let pace = si::Speed::new::<uom::si::velocity::knot>(3.0);
        vec![
            Mass::new::<pound>(10.).value,
            (air + rise).get::<si::kelvin_abs>(),
            rise.get::<si::kelvin>(),
            pace.value,
        ]
    }
}

fn in_full() -> Vec<f64> {
    let heat = uom::si::f64::Energy::new::<uom::si::energy::btu>(3.0);
    vec![heat.get::<::uom::si::energy::calorie_it>()]
}
