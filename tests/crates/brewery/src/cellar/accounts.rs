//! A `system!` two files down.

measures::system!(pub mod ledger = "money.txt");
