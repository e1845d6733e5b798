units::system!(mod money = "money.txt");
units::system!(mod plain = "plain.txt");

fn main() {
    let (mass, price) = (units::qty!(2 kg), money::qty!(3 dollars/kg));
    let _ = mass * price; //~ different base dimensions
    let _ = mass + money::qty!(2 kg); //~ cannot add
    let _ = money::qty!(1 dollar) * plain::qty!(1 foot); //~ different base dimensions
    let _ = units::Length::from(plain::qty!(1 foot)); //~ `From<Quantity<Own<plain::__types::Foot>>>` is not implemented
    let _ = plain::qty!(1 meter); //~ unknown unit `meter`
}
