units::system!(mod typo = "typo.txt"); //~ typo.txt:2:11: unknown unit `galons`
units::system!(mod wide = "wide.txt"); //~ wide.txt:5:1: there are 13 base dimensions
units::system!(mod lost = "lost.txt"); //~ cannot read `lost.txt`
units::system!(brew "brew.txt"); //~ expected a module and its definition file

// None of these adds an error of its own.
const BATCH: units::Volume = typo::qty!(2 kegs);

fn liters(volume: typo::Qty![kegs]) -> typo::Volume {
    let _ = (volume.get(typo::unit!(liters)), typo::convert("1 keg", "liters"));
    volume
}

fn main() {}
