//! The committed header is the one that cbindgen writes. `make header` renews it.

use std::{env, fs};

#[test]
fn the_header_is_current() {
    let mut generated = Vec::new();
    cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file("cbindgen.toml").unwrap())
        .with_src("src/ffi/mod.rs")
        .generate()
        .unwrap()
        .write(&mut generated);
    let path = "include/drinfeld.h";
    if env::var_os("DRINFELD_WRITE_HEADER").is_some() {
        fs::write(path, &generated).unwrap();
    }
    let is_current = fs::read(path).unwrap() == generated;
    assert!(is_current, "{path} is stale: run `make header`");
}
