use units::constants::GRAVITATIONAL_CONSTANT as G;
use units::kinds::Torque;
use units::{Acceleration, Energy, Gain, Length, Mass, Power, Time, Velocity, qty};

pub struct Body {
    pub position: [Length; 3],
    pub velocity: [Velocity; 3],
    pub mass: Mass,
}

#[inline(never)]
pub fn n_body_step(bodies: &mut [Body], dt: Time) {
    for i in 0..bodies.len() {
        let mut pull = [Acceleration::ZERO; 3];
        for j in (0..bodies.len()).filter(|&j| j != i) {
            let [x, y, z] = [0, 1, 2].map(|k| bodies[j].position[k] - bodies[i].position[k]);
            let square = x * x + y * y + z * z;
            let strength = G * bodies[j].mass / (square * square.sqrt());
            pull[0] += x * strength;
            pull[1] += y * strength;
            pull[2] += z * strength;
        }
        for k in 0..3 {
            bodies[i].velocity[k] += pull[k] * dt;
        }
    }
    for body in bodies {
        for k in 0..3 {
            body.position[k] += body.velocity[k] * dt;
        }
    }
}

#[inline(never)]
pub fn total(lengths: &[Length]) -> Length {
    lengths.iter().sum()
}

#[inline(never)]
pub fn kinetic_energy(mass: Mass, speed: f64) -> Energy {
    let speed = qty!(speed km/h);
    0.5 * mass * speed * speed
}

#[inline(never)]
pub fn combined(a: Power, b: Power) -> Power {
    a + b
}

#[inline(never)]
pub fn net_gain(antenna: Gain, loss: Gain) -> Gain {
    antenna - loss + qty!(6 dB)
}

#[inline(never)]
pub fn is_heard(received: Power) -> bool {
    received > qty!(-70 dBm)
}

units::kinds::point!(pub Altitude: Length);

#[inline(never)]
pub fn climb_work(start: Altitude, top: Altitude, a: Torque, b: Torque, arm: Length) -> Energy {
    (a + b) * 0.5 / arm * (top - start)
}
