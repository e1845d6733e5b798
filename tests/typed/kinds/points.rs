use units::kinds::{AnyPoint, origin, point};
use units::{Length, Temperature, Time, Velocity, qty, unit};

point!(pub Altitude: Length, unit!(ft));
point!(pub Height: Length);
point!(AboveRunway: Length);
point!(Timestamp: Time);
point!(Position: Length<[f64; 3]>);
point!(InHangar: Length<[f64; 3]>);

origin!(AboveRunway: qty!(350 m), above Altitude);
origin!(InHangar: qty!([100.0, 0.0, -2.0] m), above Position);

const START: Altitude = Altitude::from_origin(qty!(200 m));
const TOP: Altitude = Altitude::from_origin(qty!(1 km));

#[test]
fn points_subtract_to_a_plain_quantity_and_move_by_one() {
    let climb: Length = TOP - START;
    assert_eq!((START + climb, climb + START, TOP - climb), (TOP, TOP, START));
    let mut here = START;
    here += qty!(1 km);
    here -= qty!(200 m);
    assert_eq!(here, TOP);
    let (before, after) = (Timestamp::from_origin(qty!(10 s)), Timestamp::from_origin(qty!(50 s)));
    let rate: Velocity = climb / (after - before);
    assert_eq!(rate, qty!(20 m/s));
}

#[test]
fn points_compare_average_and_interpolate() {
    assert!(START < TOP);
    assert_eq!(START.max(TOP), TOP);
    assert_eq!(START.midpoint(TOP).above_origin(), qty!(600 m));
    assert_eq!(START.lerp(TOP, 0.25).above_origin(), qty!(400 m));
    assert_eq!(Altitude::mean([START, TOP]), Some(START.midpoint(TOP)));
    assert!(START.is_close_abs(TOP, qty!(1 km)));
}

#[test]
fn a_point_prints_and_reads_its_distance_from_the_origin() {
    assert_eq!(Altitude::of(304.8, unit!(m)).to_string(), "1000 ft");
    assert_eq!(TOP.get(unit!(km)), 1.0);
    assert_eq!("1 km".parse(), Ok(TOP));
    assert_eq!("5 ft 2 in".parse(), Ok(Height::from_origin(qty!(62 in))));
}

#[test]
fn origins_convert_by_an_explicit_call() {
    let flare = AboveRunway::from_origin(qty!(10 m));
    assert_eq!(Altitude::from_point(flare).above_origin(), qty!(360 m));
    assert_eq!(AboveRunway::from_point(START).above_origin(), qty!(-150 m));
    let height = Height::measured_from(TOP, START);
    assert_eq!(height.above_origin(), qty!(800 m));
    assert_eq!(height.with_origin_at(START), TOP);
}

#[test]
fn a_point_of_a_vector_is_a_position() {
    let parked: InHangar = InHangar::from_origin(qty!([1.0, 2.0, 2.0] m));
    let here = Position::from_point(parked);
    assert_eq!(here.above_origin(), qty!([101.0, 2.0, 0.0] m));
    let there = here + qty!([6.0, 8.0, 0.0] m);
    assert_eq!((there - here).norm(), qty!(10 m));
    assert_eq!(here.midpoint(there).above_origin(), qty!([104.0, 6.0, 0.0] m));
    assert_eq!(here.lerp(there, 0.5), here.midpoint(there));
    assert_eq!(Position::mean([here, there]), Some(here.midpoint(there)));
}

#[test]
fn a_temperature_is_such_a_point() {
    fn distance<P: AnyPoint>(point: P) -> P::Distance {
        point.above_origin()
    }
    assert_eq!(distance(qty!(0 degC)), qty!(273.15 delta_K));
    assert_eq!(distance(TOP), qty!(1 km));
    assert_eq!(Temperature::from_origin(qty!(300 delta_K)), qty!(300 K));
}
