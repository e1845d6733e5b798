//! Text from the grammar of quantities, with some near misses that every door should refuse.

use crate::differences::DIFFERENCES;
use crate::door::Case;
use fastrand::Rng;

/// The spellings of one dimension. Each list has `|` between its items.
struct Family {
    base: &'static str,
    /// Exact spellings, among them levels and points on a scale.
    exact: &'static str,
    /// The symbol that prefixes go on.
    stem: &'static str,
    /// Spellings that need a target: second readings, other cases, loose names.
    loose: &'static str,
    /// Units from large to small, for a quantity in parts.
    parts: &'static str,
    /// Whole texts in other notations.
    notations: &'static str,
}

#[rustfmt::skip]
const FAMILIES: [Family; 10] = [
    Family { base: "m", exact: "m|mm|in|ft|feet|nautical miles|m^2/m|µm|\"", stem: "m", loose: "Feet|METERS|M|Inch", parts: "yd|ft|in", notations: "5'2\"|6'1|5'-2\"|5ft2in|5'6-1/2\"|５ ｍ" },
    Family { base: "kg", exact: "kg|mg|lb|oz|tonne|N s^2/m", stem: "g", loose: "pounds|KG|Grams|lbs", parts: "stone|lb|oz", notations: "2 lb, 4 oz|2 lb and 4 oz|500 g, 1 kg|12 oz 340 g" },
    Family { base: "s", exact: "s|ms|min|h|days|1/Hz", stem: "s", loose: "m|SEC|Hours|mS|w", parts: "h|min|s", notations: "1:30:00|01:02:03.5|PT1H30M|P2D|1h30m|2 days, 1:30:00|1:30|0" },
    Family { base: "V", exact: "V|mV|volts|W/A|dBV|dBuV", stem: "V", loose: "v|VOLTS|V DC|kv", parts: "kV|V|mV", notations: "3V3|110/220 V|11/3 V|inf V" },
    Family { base: "W", exact: "W|uW|hp|J/s|dBm|dBW|kg m2 s-3|kg*m^2/s^3|Btu per hour", stem: "W", loose: "w|DBM|Watts|kw", parts: "kW|W|mW", notations: "10 dBm 3 dB|20 dBm - 10 dBm|-inf W" },
    Family { base: "Pa", exact: "Pa|kPa|mmHg|psi|psig|barg|kPag|psid|N/m^2|N/(mm*m)", stem: "Pa", loose: "PSI|kg/cm2|KPA|Bar|bar(g)", parts: "bar|kPa|Pa", notations: "120/80 mmHg|100-120 kPa|<5 bar" },
    Family { base: "K", exact: "K|degC|°C|degF|°F|degrees Celsius|delta_K", stem: "K", loose: "C|F|Cel|degc", parts: "K|mK|uK", notations: "70/50 °C|10-20 °C|NaN K" },
    Family { base: "m/s", exact: "m/s|km/h|mph|knots|m s-1|m·s⁻¹|miles per hour|m/2 s|m / s", stem: "m/s", loose: "KM/H|kph|Knots|ms-1", parts: "km/s|m/s|mm/s", notations: "5 m/s +- 1 m/s|100 km / 2 h" },
    Family { base: "dB", exact: "dB|Np|decibels|dB/km*m", stem: "dB", loose: "db|DB", parts: "Np|dB|dB", notations: "3 dB 2 dB" },
    Family { base: "1", exact: "||%|%|ppm|dozen|percent|mm/m|pi", stem: "g/g", loose: "PPM|Percent|%RH", parts: "million|thousand|dozen", notations: "1 /100|2*pi-1|400|inf" },
];

/// The texts that doors have been found to read differently, and the example of each permitted difference.
pub fn known_cases() -> impl Iterator<Item = Case> {
    let once_faults = [
        ("-30 dBm", "W"),
        ("120/80 mmHg", "Pa"),
        ("1.5/2 %", "1"),
        ("1-1/2 %", "1"),
        ("1 /100", "1"),
        ("10^3/2 m", "m"),
        ("2*10^1 dBm", "W"),
        ("5' - 2\"", "m"),
    ];
    let examples = DIFFERENCES.iter().map(|row| row.example);
    once_faults.into_iter().chain(examples).map(|(text, unit)| Case::new(text, unit))
}

pub fn generate(seed: u64) -> Case {
    let mut text = Text(Rng::with_seed(seed));
    let family = &FAMILIES[text.0.usize(..FAMILIES.len())];
    let sign = text.pick("|||||||-|-|-|+|−|- ");
    let magnitude = match text.0.u8(..12) {
        0 => text.pick(family.notations).to_owned(),
        1 | 2 => text.parts(family),
        _ => text.number() + text.pick(" | | | | | ||  | * ") + &text.unit(family),
    };
    Case::new(format!("{sign}{magnitude}").trim_end_matches([' ', '*']), family.base)
}

struct Text(Rng);

impl Text {
    fn pick(&mut self, list: &'static str) -> &'static str {
        self.0.choice(list.split('|').collect::<Vec<_>>()).expect("a list has an item")
    }

    fn whole(&mut self) -> u32 {
        let most = self.0.choice([4, 13, 13, 130]).expect("a list has an item");
        self.0.u32(..most)
    }

    fn decimal(&mut self) -> String {
        let (whole, places) = (self.whole(), self.pick("5|5|25|125|0|1|07"));
        match self.0.u8(..12) {
            0..5 => whole.to_string(),
            5..9 => format!("{whole}.{places}"),
            9 => format!("{whole}.{places}{}{}", self.pick("e|E|e-|e+"), self.0.u8(..4)),
            10 => format!("{whole}{}{}", self.pick("_| |,|'"), self.pick("000|500|250.5")),
            _ => self.pick(".5|5.|2,5|0,500|007|1e40").to_owned(),
        }
    }

    fn number(&mut self) -> String {
        let (whole, above, below) = (self.whole(), self.0.u8(1..4), self.pick("2|3|4|8|16"));
        match self.0.u8(..16) {
            0..8 => self.decimal(),
            8 | 9 => format!("{whole}/{below}"),
            10 | 11 => self.decimal() + self.pick("/|/|/| / | /") + &self.decimal(),
            12 | 13 => format!("{whole}{}{above}/{below}", self.pick(" | |-")),
            14 => format!("{whole}{}", self.pick("½| ¾|-½|¹⁄₂ ")),
            _ => {
                let ten = self.pick("10^3|10^-2|10³|10**2|10^(2)");
                match self.pick("| × |*| x |/") {
                    "" => format!("{ten}{}", self.pick("||/2")),
                    times => format!("{}{times}{ten}", self.decimal()),
                }
            }
        }
    }

    fn unit(&mut self, family: &Family) -> String {
        match self.0.u8(..6) {
            0 => self.pick(family.loose).to_owned(),
            1 => self.pick("|k|m|u|µ|M|c|n").to_owned() + family.stem,
            _ => self.pick(family.exact).to_owned(),
        }
    }

    fn parts(&mut self, family: &Family) -> String {
        let (units, skipped) = (family.parts.split('|'), self.0.usize(..4));
        let (inside, between) = (self.pick(" | |"), self.pick(" | | |, |"));
        let units = units.enumerate().filter(|&(index, _)| index != skipped);
        let parts = units.map(|(_, unit)| {
            let number = if self.0.u8(..5) == 0 { self.number() } else { self.whole().to_string() };
            format!("{number}{inside}{unit}")
        });
        parts.collect::<Vec<_>>().join(between)
    }
}
