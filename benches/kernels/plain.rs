const G: f64 = 6.67430e-11;

pub struct Body {
    pub position: [f64; 3],
    pub velocity: [f64; 3],
    pub mass: f64,
}

#[inline(never)]
pub fn n_body_step(bodies: &mut [Body], dt: f64) {
    for i in 0..bodies.len() {
        let mut pull = [0.0; 3];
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
pub fn total(lengths: &[f64]) -> f64 {
    lengths.iter().sum()
}

#[inline(never)]
pub fn kinetic_energy(mass: f64, speed: f64) -> f64 {
    let speed = speed * (5.0 / 18.0);
    0.5 * mass * speed * speed
}

#[inline(never)]
pub fn combined(a: f64, b: f64) -> f64 {
    a + b
}

#[inline(never)]
pub fn net_gain(antenna: f64, loss: f64) -> f64 {
    antenna - loss + 6.0
}

#[inline(never)]
pub fn is_heard(received: f64) -> bool {
    received > 1e-10
}

#[inline(never)]
pub fn climb_work(start: f64, top: f64, a: f64, b: f64, arm: f64) -> f64 {
    (a + b) * 0.5 / arm * (top - start)
}
