//! What the host shows of the program's log.

use defmt_decoder::Table;
use std::process::Command;

#[test]
fn a_quantity_shows_as_it_prints_wherever_it_is() {
    let program = env!("CARGO_BIN_EXE_logs");
    let table = Table::parse(&std::fs::read(program).unwrap()).unwrap().unwrap();
    let sent = Command::new(program).output().unwrap().stdout;
    let (mut rest, mut lines) = (&sent[..], Vec::new());
    while !rest.is_empty() {
        let (frame, len) = table.decode(rest).unwrap();
        lines.push(frame.display_message().to_string());
        rest = &rest[len..];
    }
    let sample = "Sample { warmth: 21.5 °C, cell: 7700 mV, limit: Some(8.5 V), odd: 2.0 m/s^5, \
                  place: [1.0, 2.0] m }";
    assert_eq!(lines, ["21.5 °C", "-21.5 °C", "100000.0 cm", "[7/3 s]", sample]);
}
