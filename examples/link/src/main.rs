//! The budget of a radio link, from a TOML file.
//!
//! ```text
//! cargo run -p link-example -- examples/link/link.toml
//! ```

use serde::Deserialize;
use std::f64::consts::PI;
use units::constants::SPEED_OF_LIGHT;
use units::{Attenuation, Frequency, Gain, Length, Power, Qty, qty, unit};

/// The noise of a source at 290 K.
const THERMAL_NOISE: Qty![W / Hz] = qty!(-174 dBm/Hz);
const SAMPLE: &str = include_str!("../link.toml");

#[derive(Deserialize)]
struct Link {
    frequency: Frequency,
    distance: Length,
    bandwidth: Frequency,
    needed_snr: Gain,
    transmitter: Transmitter,
    receiver: Receiver,
}

#[derive(Deserialize)]
struct Transmitter {
    power: Power,
    #[serde(flatten)]
    feed: Feed,
}

#[derive(Deserialize)]
struct Receiver {
    noise_figure: Gain,
    #[serde(flatten)]
    feed: Feed,
}

/// An antenna and the cable to it.
#[derive(Deserialize)]
struct Feed {
    antenna: Gain,
    cable: Length,
    cable_loss: Attenuation,
}

impl Feed {
    fn gain(&self) -> Gain {
        self.antenna - self.cable_loss * self.cable
    }
}

impl Link {
    /// The loss in free space, by Friis's formula.
    fn path_loss(&self) -> Gain {
        let wavelength = SPEED_OF_LIGHT / self.frequency;
        Gain::from_power_ratio((4.0 * PI * self.distance / wavelength).squared().value())
    }

    fn received(&self) -> Power {
        let radiated = self.transmitter.power + self.transmitter.feed.gain();
        radiated - self.path_loss() + self.receiver.feed.gain()
    }

    /// The weakest signal that the receiver can use.
    fn sensitivity(&self) -> Power {
        THERMAL_NOISE * self.bandwidth + self.receiver.noise_figure + self.needed_snr
    }

    fn margin(&self) -> Gain {
        self.received().gain_over(self.sensitivity())
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let text = std::env::args().nth(1).map_or(Ok(SAMPLE.to_owned()), std::fs::read_to_string)?;
    let link: Link = toml::from_str(&text).map_err(|error| error.message().to_owned())?;
    println!("path loss    {:.1}", link.path_loss());
    println!("received     {:.1}", link.received().display(unit!(dBm)));
    println!("sensitivity  {:.1}", link.sensitivity().display(unit!(dBm)));
    println!("margin       {:.1}", link.margin());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_budget_is_the_sum_that_is_done_on_paper() {
        let link: Link = toml::from_str(SAMPLE).unwrap();
        // The usual form of the path loss, for kilometres and megahertz.
        let path_loss = 32.448 + 20.0 * 12f64.log10() + 20.0 * 5800f64.log10();
        let received = 23.0 + (23.0 - 1.05) - path_loss + (23.0 - 1.08);
        let sensitivity = -174.0 + 10.0 * 20e6f64.log10() + 5.0 + 18.0;
        assert!((qty!(link.received() in dBm) - received).abs() < 1e-3);
        assert!((qty!(link.margin() in dB) - (received - sensitivity)).abs() < 1e-3);
    }

    #[test]
    fn a_gain_in_place_of_a_power_is_refused() {
        let error = toml::from_str::<Link>(&SAMPLE.replace("23 dBm", "23 dB")).err().unwrap();
        assert!(error.message().starts_with("expected power, found gain"), "{error}");
    }
}
