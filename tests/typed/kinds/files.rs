use super::text::refuses;
use units::kinds::origin;
use units::{Length, Power, qty, unit};

units::system!(mod shop = "files/workshop.txt");
units::system!(mod air = "files/approach.txt");
units::system!(mod older = "files/two-origins.txt");

origin!(air::Height: air::qty!(1000 ft), above air::Altitude);

#[test]
fn a_file_declares_kinds_over_the_built_in_types() {
    let width = shop::Width::from_plain(qty!(280 mm));
    assert_eq!(width.to_string(), "2 bw");
    assert_eq!("2 board widths".parse(), Ok(width));
    assert_eq!(width.get(unit!(m)), 0.28);
    let station: shop::Station = "1500 m".parse().unwrap();
    let way: Length = station - shop::Station::from_origin(qty!(1 km));
    assert_eq!((station.to_string(), way), ("1.5 km".to_owned(), qty!(500 m)));
}

#[test]
fn a_file_says_which_units_belong_to_a_kind() {
    let panel: shop::PeakPower = shop::qty!(5 kWp);
    let plain: Power = panel.to_plain();
    assert_eq!((plain, panel.get(shop::unit!(kWp))), (qty!(5 kW), 5.0));
    assert_eq!("5 kWp".parse(), Ok(panel));
    assert_eq!(shop::parse("5 kWp"), Ok(panel));
    refuses::<shop::PeakPower>("5 kW", "expected peak power, but `kW` is not one of its units");
    let built_in: units::kinds::ApparentPower = shop::parse("5 kVA").unwrap();
    assert_eq!(built_in.to_plain(), plain);
}

#[test]
fn a_literal_in_a_points_unit_is_that_point() {
    let (cruise, height) = (air::qty!(3000 ft_msl), air::qty!(500 ft_agl));
    let (cruise, height): (air::Elevation, air::Qty![ft_agl]) = (cruise, height);
    crate::assert_close!(cruise - air::Altitude::from_point(height), air::qty!(1500 ft));
    assert_eq!(cruise.get(air::unit!(m_msl)), 914.4);
    assert_eq!(air::unit!(ft_agl).of(500.0), height);
    assert_eq!(height.to_string(), "500 ft_agl");
    assert_eq!("500 ft_agl".parse(), Ok(height));
    refuses::<air::Altitude>("500 ft_agl", "`ft_agl` is a unit of height");
    refuses::<air::Altitude>("500 ft", "`ft` is not one of its units");
    refuses::<air::Length>("500 ft_agl", "is for a point on the scale of height");
}

#[test]
fn two_dimension_lines_over_two_scales_are_two_types() {
    let (altitude, height): (older::Altitude, older::Height) =
        (older::qty!(5 msl), older::qty!(5 agl));
    assert_ne!(std::any::type_name_of_val(&altitude), std::any::type_name_of_val(&height));
    assert_eq!(height - older::qty!(2 agl), older::qty!(3 m));
    assert_eq!(("5 msl".parse(), "5 agl".parse()), (Ok(altitude), Ok(height)));
    refuses::<older::Altitude>("5 agl", "is for a point on the scale of height");
    refuses::<older::Height>("5 msl", "`msl` is not one of its units");
    refuses::<older::Length>("5 msl", "point");
}
