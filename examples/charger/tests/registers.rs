//! The driver's results against figures worked out without it.

use charger::supply::Offer;
use charger::{Milliamps, monitor, thermometer};

#[test]
fn an_offer_and_a_request() {
    let offer = Offer::decode(154 << 10 | 225).unwrap();
    assert_eq!(format!("{} {}", offer.voltage, offer.current), "7700 mV 2250 mA");
    assert_eq!(offer.power().unwrap().count(), 17_325);
    assert_eq!(offer.request(2, Milliamps::new(1501)), Some(2 << 28 | 151 << 10 | 151));
    assert_eq!([2251, -10].map(|count| offer.request(2, Milliamps::new(count))), [None, None]);
    assert_eq!(Offer::decode(3 << 30), None);
}

#[test]
fn ten_amperes_through_two_milliohms() {
    let reading = monitor::Reading::decode(9584_u16.to_be_bytes(), 8000_i16.to_be_bytes());
    assert_eq!(reading.bus.to_string(), "11980 mV");
    assert_eq!(reading.current().unwrap().count(), 10_000);
    assert_eq!(reading.power().unwrap().count(), 119_800);
    assert_eq!(monitor::alert_limit(Milliamps::new(10_001)), Some(8000_i16.to_be_bytes()));
    assert_eq!(monitor::alert_limit(Milliamps::new(41_000)), None);
}

#[test]
fn temperatures() {
    assert_eq!(thermometer::decode([0xf3, 0x81]).unwrap().to_string(), "-24.9921875 °C");
    assert_eq!(thermometer::decode([0x80, 0x00]), None);
    assert_eq!(thermometer::limits(), [[0x16, 0x80], [0x15, 0x40]]);
}
