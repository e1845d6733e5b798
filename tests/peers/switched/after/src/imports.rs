//! The ways to import a unit. Most of these names mean something else in `units`.

pub fn figures() -> Vec<f64> {
    [grouped::figures(), globs::figures(), narrow::figures(), own::figures(), in_full()].concat()
}

mod grouped {
    // The metric one.
    use units::{Angle, Area, Mass};
    use units::unit;

    pub fn figures() -> Vec<f64> {
        vec![
            <Angle>::of(1., unit!(arcminute)).into_base(),
            <Angle>::of(90., unit!(arcsecond)).get(unit!(angular_mil)),
            <Mass>::of(2., unit!(tonne)).into_base(),
            <Area>::of(1., unit!(survey_acre)).into_base(),
        ]
    }
}

mod globs {
    use units::unit;
    use units::{Angle, Volume};

    pub fn figures() -> Vec<f64> {
        let turn = <Angle>::of(2.0, unit!(degree));
        vec![turn.get(unit!(arcsecond)), <Volume>::of(1.0, unit!(oil_barrel)).get(unit!(pint)), beside::error()]
    }

    mod beside {
        use std::fmt::*;
        use units::Time;
        use units::unit;

        pub fn error() -> f64 {
            let failed: Result = Err(Error);
            <Time>::of(f64::from(u8::from(failed.is_err())), unit!(minute)).into_base()
        }
    }
}

mod narrow {
    use units::f32 as si;
    use units::unit;
    use units::f32::Length;

    pub fn figures() -> Vec<f64> {
        let speed: si::Velocity = Length::of(9.0, unit!(foot)) / si::Time::of(0.5, unit!(hour));
        vec![speed.into_base().into()]
    }
}

mod own {
    use crate::si::{self, Mass};
    use units::unit;

    pub fn figures() -> Vec<f64> {
        let air = <si::Temperature>::of(20.0, unit!(degree_celsius));
        let rise = <si::TemperatureInterval>::of(5.0, unit!(delta_degC));
        let pace = si::Speed::of(3.0, unit!(knot));
        vec![
            <Mass>::of(10., unit!(lb)).into_base(),
            (air + rise).get(unit!(kelvin)),
            rise.get(unit!(delta_kelvin)),
            pace.into_base(),
        ]
    }
}

fn in_full() -> Vec<f64> {
    let heat = <units::Energy>::of(3.0, units::unit!(Btu_th));
    vec![heat.get(units::unit!(cal_IT))]
}
