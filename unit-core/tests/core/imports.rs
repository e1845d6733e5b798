//! Files that import other files.

use crate::support::{Folder, kind};
use unit_core::{ErrorKind, Registry};

#[test]
fn a_path_is_relative_to_the_importing_file() {
    let folder = Folder::new("relative");
    folder.write("shared/base.txt", "@import builtin\nkeg: 15.5 gallons");
    folder.write("shared/my #2.txt", "@import \"base.txt\"\npallet: 8 keg");
    let top = folder.load("top.txt", "truck: 10 pallet\n@import “shared/my #2.txt” # late");
    assert_eq!(top.unwrap().convert("1 truck", "gallons"), Ok(1240.0));
}

#[test]
fn a_file_imported_twice_is_read_once() {
    let folder = Folder::new("diamond");
    folder.write("money.txt", "dollar: [Money]");
    folder.write("a/dime.txt", "@import \"../money.txt\"\ndime: 0.1 dollar");
    folder.write("cent.txt", "@import \"money.txt\"\ncent: 0.01 dollar");
    let top = folder.load("top.txt", "@import \"a/dime.txt\"\n@import \"cent.txt\"");
    assert_eq!(top.unwrap().convert("1 dime", "cent"), Ok(10.0));
}

#[test]
fn a_name_wins_for_its_own_file_and_its_importers_alone() {
    let folder = Folder::new("hiding");
    folder.write("low.txt", "@import builtin\nkeg: 50 L\npallet: 8 keg");
    folder.write("mid.txt", "@import \"low.txt\"\nkeg: 30 L");
    let top = folder.load("top.txt", "@import \"mid.txt\"\npair: 2 keg").unwrap();
    assert_eq!((top.convert("1 pallet", "L"), top.convert("1 pair", "L")), (Ok(400.0), Ok(60.0)));
}

#[test]
fn a_file_sees_only_what_it_imports() {
    let folder = Folder::new("sight");
    folder.write("low.txt", "\npallet: 8 keg");
    let error = folder.load("top.txt", "@import \"low.txt\"\nkeg: [1]").unwrap_err();
    let location = error.location().unwrap();
    assert_eq!((error.kind(), location.line, location.column), (ErrorKind::UnknownUnit, 2, 11));
    assert!(location.file.ends_with("low.txt"));
}

#[test]
fn a_name_in_two_unrelated_imports_must_be_settled_by_the_importer() {
    let folder = Folder::new("rivals");
    folder.write("us.txt", "@import builtin\nkeg: 15.5 gallons");
    folder.write("eu.txt", "@import builtin\nkeg: 50 L");
    let imports = "@import \"us.txt\"\n@import \"eu.txt\"\n";
    let error = folder.load("top.txt", imports).unwrap_err();
    assert!(error.message().starts_with("duplicate name: `keg` is also defined in"), "{error}");
    let settled = folder.load("top.txt", format!("{imports}keg: 20 L")).unwrap();
    assert_eq!(settled.convert("1 keg", "L"), Ok(20.0));
}

#[test]
fn a_cycle_of_imports_is_refused_where_it_closes() {
    let folder = Folder::new("cycle");
    folder.write("b.txt", "# b\n@import \"./a.txt\"");
    let error = folder.load("a.txt", "@import \"b.txt\"").unwrap_err();
    assert!(
        error.message().contains("cycle") && error.to_string().contains("b.txt:2:10"),
        "{error}"
    );
}

#[test]
fn a_file_that_cannot_be_read_is_named() {
    let folder = Folder::new("missing");
    let error = folder.load("top.txt", "\n@import \"gone.txt\"").unwrap_err();
    assert_eq!((error.kind(), error.location().unwrap().line), (ErrorKind::Io, 2));
    assert!(error.message().contains("gone.txt"));
    assert_eq!(kind(folder.load("top.txt", "@import \".\"")), ErrorKind::Io);
    assert_eq!(kind(Registry::from_path("no/such/file.txt")), ErrorKind::Io);
}
