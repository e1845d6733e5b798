//! The expansions neither use nor disturb the names around them.

#[test]
fn the_users_names_are_left_alone() {
    let (__units, __probe) = (2.0_f64, 3.0);
    let total = '__units: {
        if __units > 0.0 {
            break '__units units::qty!(2 m * __units.abs() + __probe m + __units m);
        }
        units::qty!((if __probe > 0.0 { break '__units 0 m } else { 1.0 }) m)
    };
    assert_eq!(total, units::qty!(9 m));
}

#[allow(dead_code, non_camel_case_types, non_upper_case_globals, unused_macros)]
mod hostile {
    mod units {}
    mod core {}
    mod std {}
    struct Quantity;
    struct Unit;
    struct Length;
    struct Option;
    struct Result;
    struct Some;
    struct f32;
    struct T;
    struct Q;
    const value: u8 = 0;
    const text: u8 = 0;

    macro_rules! concat {
        () => {};
    }
    macro_rules! stringify {
        () => {};
    }
    macro_rules! include_bytes {
        () => {};
    }

    ::units::system!(pub(super) mod shared = "files/kegs.txt");
    ::units::system!(pub(super) mod own = "files/money.txt");

    pub fn work(x: f64) -> ::units::Qty![J] {
        let force = ::units::qty!(2 pounds + x pounds);
        ::units::qty!(force * ::units::unit!(ft).of(x) + x J)
    }
}

#[test]
fn nothing_is_taken_from_the_scope() {
    crate::assert_close!(hostile::work(1.0), units::qty!(3 ft*lbf + 1 J));
    assert_eq!(hostile::shared::qty!(2 kegs), units::qty!(31 gallons));
    assert_eq!(hostile::own::convert("2 dollars", "cents").unwrap(), 200.0);
}
