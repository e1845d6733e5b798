//! Other types of number inside a quantity, and code that is generic over dimension and number.

mod bounds;
mod decimal;
mod dual;
mod interval;
mod lanes;
mod literals;
mod random;
mod released;

units::system!(mod shop = "../files/money.txt");
