//! `units::state`: states, their matrices, derivatives and uncertainty.

mod derivatives;
mod fields;
mod matrices;
mod measured;
mod rates;
mod solving;
mod stored;

use units::number::Real;
use units::state::State;
use units::{Length, Velocity};

units::system!(mod market = "market.txt");
units::system!(mod shop = "../integrations/files/shop.txt");

#[derive(Clone, Copy, Debug, PartialEq, State)]
struct Track<T: Real = f64> {
    x: Length<T>,
    v: Velocity<T>,
}
