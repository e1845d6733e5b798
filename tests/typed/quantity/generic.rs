//! Code that is generic over the dimension or the float, with no bounds but the plain ones.

use units::*;

fn square<D: Dimension>(x: Quantity<D>) -> Quantity<Times<D, D>> {
    x * x
}

fn slope<X: Dimension, Y: Dimension>(
    f: impl Fn(Quantity<X>) -> Quantity<Y>,
    x: Quantity<X>,
    step: Quantity<X>,
) -> Quantity<Per<Y, X>> {
    (f(x + step) - f(x - step)) / (2.0 * step)
}

fn integral<D: Dimension>(samples: &[Quantity<D>], step: Time) -> Quantity<Times<D, dim::Time>> {
    samples.iter().map(|&sample| sample * step).sum()
}

fn inverse_cube<D: Dimension>(x: Quantity<D>) -> Quantity<Inverse<Pow<D, 3>>> {
    x.powi::<3>().recip()
}

#[test]
fn results_have_their_usual_types() {
    let area: Area = square(qty!(3 m));
    let speed: Velocity = slope(|t| qty!(5 m/s^2) * square(t), qty!(3 s), qty!(1 s));
    let energy: Energy = integral(&[qty!(1 kW), qty!(3 kW)], qty!(30 min));
    assert_eq!((area, speed, energy), (qty!(9 m^2), qty!(30 m/s), qty!(2 kWh)));
    assert_eq!(inverse_cube(qty!(2 kg)), qty!(0.125 kg^-3));
}

#[test]
fn a_struct_over_any_dimension() {
    #[derive(Clone, Copy, Debug, Default, PartialEq)]
    struct Controller<In: Dimension, Out: Dimension> {
        target: Quantity<In>,
        error_sum: Quantity<In>,
        last: Quantity<Out>,
    }
    impl<In: Dimension, Out: Dimension> Controller<In, Out> {
        fn update(&mut self, reading: Quantity<In>, full: (Quantity<In>, Quantity<Out>)) {
            self.error_sum += self.target - reading;
            self.last = full.1 * (self.error_sum / full.0).into_base();
        }
    }
    let mut cruise = Controller { target: qty!(30 m/s), ..Default::default() };
    cruise.update(qty!(25 m/s), (qty!(10 m/s), qty!(2 kN)));
    assert_eq!(cruise.last, qty!(1 kN));
}

#[test]
fn kind_takes_temperatures_too() {
    fn spread<D: Kind>(readings: &[Quantity<D>], unit: Unit<D>) -> Option<String> {
        let low = readings.iter().copied().reduce(Quantity::min)?;
        let high = readings.iter().copied().reduce(Quantity::max)?;
        Some(format!("{} to {}", low.display(unit), high.display(unit)))
    }
    let readings = [qty!(20 degC), qty!(32 degF)];
    assert_eq!(spread(&readings, unit!("°C")).unwrap(), "0 °C to 20 °C");
    assert_eq!(spread(&[qty!(1 km)], unit!(m)).unwrap(), "1000 m to 1000 m");
}

#[test]
fn either_float() {
    fn energy<T: Float>(mass: Mass<T>, kmh: T, half: T) -> Energy<T> {
        let speed = qty!(kmh km/h);
        (mass * speed * speed).scale(half)
    }
    assert_eq!(energy(qty!(2 kg), 36.0_f64, 0.5), qty!(100 J));
    assert!(energy(qty!(2f32 kg), 36.0, 0.5).is_close(qty!(100 J)));
}

#[test]
fn roots() {
    fn root_mean_square<D: Dimension>(samples: &[Quantity<D>]) -> Quantity<D> {
        let zero = Quantity::ZERO;
        samples.iter().fold(zero, |sum, &x| sum.hypot(x)) / (samples.len() as f64).sqrt()
    }
    fn side<D: SquareRoot>(square: Quantity<D>) -> Quantity<Sqrt<D>> {
        square.sqrt()
    }
    crate::assert_close!(root_mean_square(&[qty!(1 V), qty!(-7 V)]), qty!(5 V));
    assert_eq!(side(qty!(1 ha)), qty!(100 m));
}
