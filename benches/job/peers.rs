//! Runs the programs in benches/peers. Each reports its own time, without its start and its input.

use std::io::Write;
use std::process::{Command, Stdio};

use crate::case::Case;
use crate::timing::{BUDGET, least};

fn setting(name: &str) -> String {
    std::env::var(name).unwrap_or_else(|_| panic!("{name} is not set: run this section through `make bench`"))
}

/// The numbers that a command prints for this input.
pub fn numbers(command: &mut Command, input: &str) -> Vec<f64> {
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("the peer starts");
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "{command:?} failed");
    String::from_utf8(output.stdout).unwrap().split_whitespace().map(|word| word.parse().unwrap()).collect()
}

pub fn compiled(name: &str) -> Command {
    Command::new(format!("{}/{name}", setting("BENCH_PEERS")))
}

pub fn spaced(digits: &[u64]) -> String {
    digits.iter().map(u64::to_string).collect::<Vec<_>>().join(" ")
}

/// `None` where the NTL program does not apply.
pub fn ntl(case: &Case) -> Option<f64> {
    let rows: Vec<_> = [&case.modulus].into_iter().chain(&case.phi_t).map(|row| format!("[{}]", spaced(row))).collect();
    let input = format!("{} {} {}", case.p, case.phi_t.len() - 1, rows.join(" "));
    (case.base.is_none() && case.p < 1 << 60)
        .then(|| least(BUDGET, || numbers(&mut compiled("ntl_wiedemann"), &input)[0]))
}

pub fn sage(task: &str, case: &Case) -> f64 {
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/benches/peers/in_sage.py");
    numbers(Command::new(setting("SAGE_PYTHON")).args([script, task, &BUDGET.to_string()]), &case.json())[0]
}
