use units::kinds::{AbsorbedDose, EquivalentDose, GaugePressure, Torque, kind};
use units::{Energy, Length, Ratio, qty, unit};

kind!(Width: Length);
kind!(Efficiency: Ratio);
kind!(Depth = Length); //~ expected a name and a type of quantity
kind!(Span: Length, unit!(kg)); //~ whose dimension is `Length`

fn mistakes(torque: Torque, energy: Energy, dose: AbsorbedDose, mut limit: EquivalentDose) {
    let _ = torque + energy; //~ cannot add `Energy` to `Torque`
    let _ = energy - torque; //~ cannot subtract `Torque` from `Energy`
    let _ = limit - dose; //~ cannot subtract `AbsorbedDose` from `EquivalentDose`
    limit += dose; //~ cannot add `AbsorbedDose` to `EquivalentDose`
    let _ = dose > limit; //~ EquivalentDose
    let _: Energy = torque; //~ found `Quantity<Torque>`
    let _ = limit.get(unit!(Gy)); //~ `EquivalentDose` is not measured in this unit
    let _ = torque.get(unit!(J)); //~ `Torque` is not measured in this unit
    let _ = torque.get(unit!(kg)); //~ whose dimension is `Energy`
    let _: EquivalentDose = qty!(2 Gy); //~ `EquivalentDose` is not measured in this unit
    let _ = energy.to_plain(); //~ `Energy: Declared`
}

fn literals(width: Width, efficiency: Efficiency, tire: GaugePressure) {
    let _ = width + qty!(1 m); //~ cannot add `Length` to `Width`
    let _: Width = qty!(1 m); //~ expected `Quantity<Width>`
    let _ = efficiency + 1.0; //~ `Efficiency` is not a plain number
    let _ = tire.get(unit!(psia)); //~ `GaugePressure` is not measured in this unit
}

fn main() {}
