//! What the bounds `Value`, `Vector` and `Float` promise, whatever other traits are beside them.

use units::{Float, Length, Value, Vector, qty, unit};

#[test]
fn the_scalar_of_a_value_is_a_float() {
    fn doubled<T: Value>(a: Length<T>, factor: <T as Value>::Scalar) -> String {
        let wide: f64 = (factor * factor).into();
        format!("{:e} {wide}", (a.clone() + a).scale(factor))
    }
    fn first<V: Vector<Scalar = f32>>(v: &Length<V>) -> f32 {
        (v.at(0) + v.norm()).get(unit!(m))
    }
    assert_eq!(doubled(qty!([1, 2] m), 3.0), "[6e0, 1.2e1] m 9");
    assert_eq!(first(&qty!([3f32, 4] m)), 8.0);
}

#[test]
fn a_float_has_no_method_that_clashes_with_another_bound() {
    fn size<T: Float + num_traits::Float>(a: Length<T>) -> T {
        a.abs().get(unit!(m)).sqrt().max(T::zero()).abs()
    }
    assert_eq!(size(qty!(-9 m)), 3.0);
}
