//! The files `v1-nested.*`: binary data under `flatten` and `tag`, as release 0.1.0 wrote it.

use super::stored_bytes;
use serde::{Deserialize, Serialize};
use std::time::Duration;
use units::*;

serde_format!(Millis: bare(ms));
serde_format!(Mebibytes: count(B), bare(MiB));

#[derive(Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Tagged {
    Job {
        #[serde(with = "Mebibytes")]
        cache: u64,
        #[serde(with = "Millis")]
        timeout: Duration,
        #[serde(flatten)]
        inner: Inner,
    },
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Inner {
    share: Ratio,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Nested {
    tagged: Tagged,
    #[serde(flatten)]
    flat: Flat,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
struct Flat {
    length: Length<f32>,
    #[serde(with = "Millis")]
    delay: Time,
}

fn nested() -> Nested {
    let (timeout, inner) = (Duration::from_secs(2), Inner { share: qty!(25 percent) });
    Nested {
        tagged: Tagged::Job { cache: 64 << 20, timeout, inner },
        flat: Flat { length: qty!(0.1 m), delay: qty!(2 s) },
    }
}

#[test]
fn binary_data_under_flatten_and_tag_opens() {
    let (cbor, pack) = (stored_bytes("v1-nested.cbor.hex"), stored_bytes("v1-nested.msgpack.hex"));
    assert_eq!(ciborium::from_reader::<Nested, _>(&cbor[..]).unwrap(), nested());
    assert_eq!(rmp_serde::from_slice::<Nested>(&pack).unwrap(), nested());
    assert_eq!(rmp_serde::to_vec_named(&nested()).unwrap(), pack);
}
