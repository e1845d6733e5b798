//! One file, saved as different editors save it.

use crate::support::Folder;

const CLEAN: &str = "# Größen – für die Küche\n\
                     @import builtin\n\
                     maß: 1 L ; at 20 °C\n\
                     tröpfchen: 50 µL\n\
                     euro | €: [Money]\n\
                     fäßchen: 5 dm³\n";

fn wide(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

fn windows_1252(text: &str) -> Vec<u8> {
    let byte = |c| match c {
        '€' => 0x80,
        '–' => 0x96,
        _ => u8::try_from(c).unwrap(),
    };
    text.chars().map(byte).collect()
}

fn saved_forms(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let (marked, crlf) = (format!("\u{feff}{text}"), text.replace('\n', "\r\n"));
    vec![
        ("UTF-8", text.into()),
        ("UTF-8 with a mark", marked.clone().into()),
        ("UTF-16LE", wide(&marked.replace('\n', "\r\n"), u16::to_le_bytes)),
        ("UTF-16BE", wide(&marked, u16::to_be_bytes)),
        ("UTF-16LE without a mark", wide(text, u16::to_le_bytes)),
        ("UTF-16BE without a mark", wide(text, u16::to_be_bytes)),
        ("UTF-32LE", marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect()),
        ("Windows-1252", windows_1252(&crlf)),
        ("CRLF", crlf.into()),
        ("CR", text.replace('\n', "\r").into()),
        ("tabs", text.replace(' ', "\t").replace('\n', "\n\t").into()),
        ("no-break spaces", text.replace(' ', "\u{a0}").into()),
        ("trailing spaces", text.replace('\n', " \t \n").into()),
        ("no last line end", text.trim_end().into()),
        ("a DOS end mark", format!("{text}\x1a").into()),
        ("accents apart", text.replace('ö', "o\u{308}").replace('ä', "a\u{308}").into()),
    ]
}

#[test]
fn every_form_gives_the_same_units() {
    let folder = Folder::new("encodings");
    for (form, bytes) in saved_forms(CLEAN) {
        let registry = folder.load("units.txt", bytes).unwrap_or_else(|e| panic!("{form}: {e}"));
        assert_eq!(registry.convert("1 maß", "tröpfchen"), Ok(20_000.0), "{form}");
        assert_eq!(registry.convert("10 €/fäßchen", "euro/L"), Ok(2.0), "{form}");
    }
}

#[test]
fn every_form_has_a_fault_in_the_same_place() {
    let folder = Folder::new("places");
    for (form, bytes) in saved_forms(&format!("{CLEAN}süß:2*µlitre\n")) {
        let error = folder.load("units.txt", bytes).unwrap_err();
        let location = error.location().unwrap();
        assert_eq!(
            (location.line, location.column),
            (7, 7 + usize::from(form == "tabs")),
            "{form}"
        );
    }
}

#[test]
fn a_file_that_is_not_text_is_refused() {
    let bytes: Vec<u8> = (0..=255).rev().collect();
    assert!(Folder::new("binary").load("units.txt", bytes).unwrap_err().location().is_some());
}
