use units::kinds::{self, AnyKind, Marker, kind};
use units::{Area, Dimension, Energy, Force, Length, Qty, Quantity, Ratio, Unit, qty, unit};

kind!(pub Width: Length);
kind!(Bore: Width, unit!(mm));
kind!(Thrust: Force<[f32; 3]>);
kind!(Efficiency: Ratio, unit!(%));
kind!(Noise: Qty![V / Hz ^ (1 / 2)]);

const DOOR: Width = Width::from_plain(qty!(2 m));
const PLAIN: Length = DOOR.to_plain();

#[test]
fn sums_and_scaling_keep_a_kind() {
    let mut width: Width = (DOOR + DOOR - DOOR / 2.0) * 2.0;
    width += DOOR;
    width -= -DOOR;
    width *= 0.5;
    assert_eq!(width.to_plain(), qty!(5 m));
    assert!(width > DOOR && <Width>::ZERO < DOOR);
    assert_eq!([DOOR, width].iter().sum::<Width>().const_add(DOOR).to_plain(), 4.5 * PLAIN);
    assert_eq!((-width).abs().min(DOOR), DOOR);
}

#[test]
fn a_product_has_the_plain_dimension() {
    let torque = kinds::Torque::from_plain(qty!(40 N) * qty!(0.5 m));
    let (force, area, work): (Force, Area, Energy) = (torque / DOOR, DOOR * DOOR, torque * qty!(2));
    assert_eq!((force, area, work), (qty!(10 N), qty!(4 m^2), qty!(40 J)));
    assert_eq!(DOOR.squared().sqrt(), PLAIN);
    assert_eq!((DOOR / DOOR).value(), 1.0);
    assert_eq!(Efficiency::from_plain(qty!(90 %)) * qty!(10 W), qty!(9 W));
}

#[test]
fn each_prints_in_its_own_unit() {
    assert_eq!(kinds::Torque::from_plain(qty!(2 J)).to_string(), "2 N*m");
    assert_eq!(kinds::Activity::from_plain(qty!(1 uCi)).prefixed().to_string(), "37 kBq");
    assert_eq!(kinds::AbsorbedDose::from_plain(qty!(2 J/kg)).to_string(), "2 Gy");
    assert_eq!(kinds::EquivalentDose::from_plain(qty!(2 J/kg)).to_string(), "2 Sv");
    assert_eq!(kinds::ApparentPower::from_plain(qty!(2 W)).to_string(), "2 VA");
    assert_eq!(kinds::ReactivePower::from_plain(qty!(2 kW)).prefixed().to_string(), "2 kvar");
    assert_eq!(DOOR.to_string(), "2 m");
    assert_eq!(Bore::from_plain(DOOR).to_string(), "2000 mm");
    assert_eq!(Efficiency::from_plain(qty!(0.9)).to_string(), "90 %");
    let noise = qty!(2 V/Hz^(1/2));
    assert_eq!(Noise::from_plain(noise).to_string(), noise.to_string());
}

#[test]
fn a_unit_is_one_of_the_kind_that_is_expected() {
    const FEET: Unit<Marker<Width>> = unit!(ft);
    assert_eq!(FEET.of(10.0).get(unit!(inch)), 120.0);
    assert_eq!(Bore::from_plain(DOOR).get(unit!(cm)), 200.0);
    assert_eq!(qty!(DOOR in cm), 200.0);
    let dose = kinds::EquivalentDose::of(20.0, unit!(mSv));
    assert_eq!(dose.display(unit!(rem)).to_string(), "2 rem");
    assert_eq!((dose.get(unit!(Sv)), dose.get(unit!(mJ / kg))), (0.02, 20.0));
    assert_eq!(kinds::Torque::of(1.0, unit!(kNm)).get(unit!(N * m)), 1000.0);
}

#[test]
fn a_literal_in_a_kinds_own_unit_is_that_kind_where_it_is_expected() {
    const LIMIT: kinds::EquivalentDose = qty!(20 mSv);
    let rating: kinds::ApparentPower<f32> = qty!(5 kVA);
    assert_eq!(LIMIT.to_plain(), qty!(20 mJ/kg));
    assert!(rating > qty!(4 kVA) && rating == qty!(5000 VA));
    // Anywhere else it is the plain quantity.
    assert_eq!(qty!(5 kVA) + qty!(1 kW), qty!(6 kW));
    assert_eq!(qty!(1f32 kW) + qty!(5 kVA), qty!(6f32 kW));
    const COUNTED: Qty![VA, u16] = qty!(5 kVA);
    assert_eq!(COUNTED.count(), 5000);
}

#[test]
fn a_kind_holds_any_value() {
    let thrust: Thrust = Thrust::from_plain(qty!([3.0, 4.0, 0.0] N));
    assert_eq!((thrust + thrust).norm(), Thrust::from_plain(qty!(10f32 N)));
    assert_eq!(DOOR.to_f32().to_plain(), qty!(2f32 m));
    assert_eq!(size_of::<Width>(), size_of::<f64>());
}

#[test]
fn a_gain_scales_a_kind_that_has_a_level() {
    let load = kinds::ApparentPower::of(2.0, unit!(VA));
    assert_eq!((load + qty!(10 dB)).get(unit!(VA)), 20.0);
}

#[test]
fn generic_code_takes_kinds() {
    fn double<D: Dimension>(x: Quantity<D>) -> Quantity<D> {
        x + x
    }
    fn forget<Q: AnyKind>(quantity: Q) -> Q::Plain {
        quantity.to_plain()
    }
    assert_eq!(forget(double(DOOR)), qty!(4 m));
}

#[test]
fn a_kind_can_be_declared_inside_a_function_and_over_a_systems_dimension() {
    units::system!(mod shop = "files/money.txt" in crate::kinds::amounts);
    kind!(Deposit: shop::Money);
    let deposit = Deposit::from_plain(shop::qty!(5 dollars));
    assert_eq!((deposit * 2.0).get(shop::unit!(dollars)), 10.0);
    assert_eq!("5 dollars".parse(), Ok(deposit));
}
