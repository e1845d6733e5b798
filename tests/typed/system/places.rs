//! `system!` wherever an item can stand. With types of its own, `Qty!` must find the module.

mod outer {
    // Braces in a comment, { and in literals do not count.
    const _: (&str, char) = ("mod decoy { é", '}');

    pub mod r#type {
        units::system! {
            /// With a comment of its own.
            pub mod till = "files/money.txt";
        }

        pub fn tip(bill: till::Qty![USD]) -> till::Money {
            bill / 5.0
        }
    }

    units::system!(pub(super) mod stated = "files/single.txt" in crate::system::places::outer);
}

#[test]
fn in_inline_modules() {
    use outer::r#type::till::{Qty, qty};
    let tip: Qty![cents] = outer::r#type::tip(qty!(10 USD));
    assert_eq!(tip, qty!(2 USD));
}

#[test]
fn with_its_path_stated() {
    let width: outer::stated::Qty![em] = outer::stated::qty!(2 em);
    assert_eq!(width.into_base(), 32.0);
}

macro_rules! declare {
    ($($place:tt)*) => { units::system!(pub mod till = "files/money.txt" $($place)*); };
}

mod first {
    declare!();

    pub const FARE: till::Qty![USD] = till::qty!(2 USD);
}

mod second {
    declare!(in crate::system::places::second);
}

mod third {
    declare!();
}

#[test]
fn one_macro_declares_a_system_in_several_modules() {
    let fare: second::till::Qty![USD] = second::till::qty!(300 cents);
    let fares = [first::FARE.into_base(), fare.into_base(), third::till::qty!(4 USD).into_base()];
    assert_eq!(fares, [2.0, 3.0, 4.0]);
}

#[test]
fn in_a_function() {
    units::system!(mod screen = "files/single.txt");
    units::system!(pub mod brew = "files/kegs.txt");
    fn area(side: screen::Qty![px]) -> screen::Qty![px ^ 2] {
        side * side
    }
    let batch: brew::Qty![kegs] = brew::qty!(2 kegs);
    assert_eq!(area(screen::qty!(1 em)).into_base(), 256.0);
    assert_eq!(batch, units::qty!(31 gallons));
}

#[test]
fn two_modules_of_one_file_have_their_own_types() {
    units::system!(mod a = "files/single.txt");
    units::system!(mod b = "files/single.txt");
    let type_of = |value: &dyn std::any::Any| value.type_id();
    assert_ne!(type_of(&a::qty!(1 px)), type_of(&b::qty!(1 px)));
}
