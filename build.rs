//! Finds out how flint-sys built FLINT, and gives the shared library its soname.

use std::path::Path;
use std::{env, fs};

/// The value of `DRINFELD_ABI_VERSION`.
fn abi_version() -> &'static str {
    let definition = include_str!("src/ffi/library.rs").split_once("DRINFELD_ABI_VERSION: u32 = ");
    definition.and_then(|(_, rest)| rest.split(';').next()).expect("the ABI version is defined")
}

/// FLINT's version, and whether the compiler that built it optimises.
///
/// flint-sys sets `CFLAGS` itself, so only flags inside `CC` reach FLINT. The probe therefore runs
/// `CC` with none of the flags that the cc crate or the environment would add.
fn probe_flint() -> (String, bool) {
    let variable = |name| env::var(name).unwrap_or_else(|_| panic!("{name} is not set"));
    let source = Path::new(&variable("OUT_DIR")).join("probe.c");
    let probe = "#include <flint.h>\ndrinfeld_probe FLINT_VERSION __OPTIMIZE__\n";
    fs::write(&source, probe).expect("OUT_DIR is writable");

    let compiler = cc::Build::new().get_compiler();
    let mut command = std::process::Command::new(compiler.path());
    let words = env::var("CC").unwrap_or_default();
    command.args(words.split_whitespace().filter(|word| word.starts_with('-')));
    for folder in ["DEP_FLINT_INCLUDE_DIR", "DEP_GMP_INCLUDE_DIR"] {
        command.arg("-I").arg(variable(folder));
    }
    let output = command.args(["-E", "-P"]).arg(source).output();
    let output = output.expect("the C compiler runs");
    let expanded = String::from_utf8_lossy(&output.stdout);
    let Some((_, answer)) = expanded.rsplit_once("drinfeld_probe") else {
        let errors = String::from_utf8_lossy(&output.stderr);
        panic!("FLINT's header does not compile: {errors}");
    };
    let version = answer.split('"').nth(1).expect("FLINT has a version");
    (version.into(), !answer.contains("__OPTIMIZE__"))
}

fn main() {
    println!("cargo::rerun-if-env-changed=CC");
    println!("cargo::rustc-check-cfg=cfg(flint_is_optimized)");

    let (version, is_optimized) = probe_flint();
    println!("cargo::rustc-env=DRINFELD_FLINT_VERSION={version}");
    if is_optimized {
        println!("cargo::rustc-cfg=flint_is_optimized");
    } else {
        println!(
            "cargo::warning=FLINT was built without optimisation, which makes large primes several \
             times slower. Put CC = \"cc -O2 -g0 -march=native -mtune=generic\" under [env] in \
             .cargo/config.toml, leave CC unset in the shell, and run `cargo clean`."
        );
    }

    // Cargo would also pass the soname to the shared library of any crate that depends on this one.
    if option_env!("CARGO_PRIMARY_PACKAGE").is_none() {
        return;
    }
    let abi = abi_version();
    let argument = match env::var("CARGO_CFG_TARGET_VENDOR").as_deref() {
        Ok("apple") => format!("-install_name,@rpath/libdrinfeld.{abi}.dylib"),
        // Threads run our destructors when they end, so dlclose must not unmap the code.
        _ => format!("-soname,libdrinfeld.so.{abi},-z,nodelete"),
    };
    println!("cargo::rustc-cdylib-link-arg=-Wl,{argument}");
}
