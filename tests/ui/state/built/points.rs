use units::state::{Covariance, Matrix, State};
use units::{Temperature, qty};

#[derive(Clone, Copy, State)]
struct Room {
    air: Temperature,
}

fn main() {
    let room = Room { air: qty!(20 degC) };
    let _ = Matrix::<Room, Room>::identity() * room; //~ a matrix neither takes nor gives a state that has a point
    let _ = Covariance::from_deviations(Room { air: qty!(0.5 degC) }); //~ the deviation of a point
}
