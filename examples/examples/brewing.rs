//! Scaling and costing a beer recipe, with a definition file that makes money a dimension.
//!
//! ```text
//! cargo run --example brewing -- "3 kegs"
//! ```

use brew::{Mass, Money, Price, PricePerMass, Volume, qty, unit};
use std::process::ExitCode;

units::system!(mod brew = "examples/brewing.txt");

struct Ingredient {
    name: &'static str,
    amount: Mass,
    price: PricePerMass,
}

/// What the amounts below make.
const RECIPE_VOLUME: Volume = qty!(5 gallons);

const PALE_ALE: [Ingredient; 4] = [
    Ingredient { name: "pale malt", amount: qty!(10 lb), price: qty!(66 dollars per sack) },
    Ingredient { name: "crystal malt", amount: qty!(1 lb 4 oz), price: qty!(2.40 USD/lb) },
    Ingredient { name: "hops", amount: qty!(3 oz), price: qty!(150 cents/oz) },
    Ingredient { name: "yeast", amount: qty!(11.5 g), price: qty!(4.50 USD / 11.5 g) },
];

impl Ingredient {
    fn amount_for(&self, batch: Volume) -> Mass {
        self.amount * (batch / RECIPE_VOLUME)
    }

    fn cost_for(&self, batch: Volume) -> Money {
        self.amount_for(batch) * self.price
    }
}

fn cost(batch: Volume) -> Money {
    PALE_ALE.iter().map(|ingredient| ingredient.cost_for(batch)).sum()
}

fn print_recipe(batch: Volume) {
    println!("pale ale, {:.1} = {:.1}", batch.display(unit!(kegs)), batch.display(unit!(L)));
    for ingredient in &PALE_ALE {
        let (amount, cost) = (ingredient.amount_for(batch), ingredient.cost_for(batch));
        println!("  {:<14}{amount:>10.3}{cost:>12.2}", ingredient.name);
    }
    let price: Price = cost(batch) / batch;
    println!("  {:<24}{:>12.2}", "total", cost(batch));
    println!("  that is {price:.2}, or {:.0} cents a pour", qty!(price * 1 pour in cents));
}

fn main() -> ExitCode {
    let batch = std::env::args().nth(1).unwrap_or_else(|| "2 kegs".to_owned());
    match brew::parse(&batch) {
        Ok(batch) => print_recipe(batch),
        Err(error) => {
            eprintln!("bad batch size: {error}");
            return ExitCode::FAILURE;
        }
    }
    ExitCode::SUCCESS
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn five_gallons_cost_what_the_receipt_says() {
        // $12 of pale malt, $3 of crystal malt, and $4.50 each of hops and yeast.
        assert!(cost(RECIPE_VOLUME).is_close(qty!(24 dollars)));
        assert!((cost(RECIPE_VOLUME) / RECIPE_VOLUME).is_close(qty!(60 cents/pour)));
    }

    #[test]
    fn two_kegs_are_a_barrel_of_31_gallons() {
        let batch = brew::parse("2 kegs").unwrap();
        assert_eq!(batch, qty!(1 beer_barrel));
        assert!(PALE_ALE[0].amount_for(batch).is_close(qty!(62 lb)));
        assert!(cost(batch).is_close(qty!(148.80 dollars)));
    }
}
