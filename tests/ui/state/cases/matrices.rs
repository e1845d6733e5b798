use units::state::{Covariance, Matrix, Measured, Rate, State};
use units::{Length, Temperature, Time, Velocity};

#[derive(Clone, Copy, State)]
struct Track {
    x: Length,
    v: Velocity,
}

#[derive(Clone, Copy, State)]
struct Fix {
    x: Length,
}

#[derive(Clone, Copy, State)]
struct Room {
    air: Temperature,
}

fn wrong_element(f: Matrix<Track, Track>, d: Length) {
    let _ = f.with(Track::x, Track::v, d); //~ expected `Quantity<Time>`, found `Quantity<Length>`
}

fn forgotten_transpose(f: Matrix<Track, Track>, p: Covariance<Track>, q: Covariance<Track>) {
    let _: Covariance<Track> = f * p * f + q; //~ cannot multiply `Matrix<Track, Reciprocal<Track>>` by `Matrix<Track, Track>`
}

fn swapped_factors(h: Matrix<Fix, Track>, p: Covariance<Track>) {
    let _ = p * h * h.transpose(); //~ cannot multiply `Matrix<Track, Reciprocal<Track>>` by `Matrix<Fix, Track>`
}

fn field_of_another_state(p: Covariance<Track>) {
    let _: Length = p.get(Fix::x, Track::x).sqrt(); //~ expected `Field<Track, _>`, found `Field<Fix, Quantity<Length>>`
}

fn another_state(h: Matrix<Fix, Track>, z: Fix) {
    let _ = h * z; //~ cannot multiply `Matrix<Fix, Track>` by `Fix`
}

fn forgotten_rate(track: Track) {
    let _ = Rate::<Track> { x: track.v }; //~ missing field `v`
}

fn state_for_its_rate(track: Track, dt: Time) {
    let _ = track * dt; //~ cannot multiply `Track` by `Quantity<Time>`
}

fn points(room: Room) {
    let _ = room * 2.0; //~ `Room` has a field that is a point
    let _ = room + room; //~ expected `Change<Room>`, found `Room`
}

fn measurements(a: Measured<Length>, d: Length) {
    let _ = a + a; //~ propagate
    let _ = d * a; //~ propagate
}

fn main() {}
