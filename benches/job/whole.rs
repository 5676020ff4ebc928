//! The main job on each input.

use std::hint::black_box;

use crate::case::{Case, SEED, main_job, random_ore};
use crate::peers;
use crate::table::{self, beside, number, time};
use crate::timing::seconds;

fn compare(title: &str, cases: impl Iterator<Item = Case>) {
    table::start(title, &["input", "libdrinfeld", "NTL", "ratio", "Sage", "ratio"]);
    let mut logs = Vec::new();
    for case in cases {
        let (ours, ntl) = (seconds(|| case.run(1)), peers::ntl(&case));
        let sage = (case.degree() <= 256).then(|| peers::sage("paper", &case));
        logs.extend(ntl.filter(|_| case.degree() >= 1024).map(|ntl| (ntl / ours).ln()));
        table::row(&[[case.id, time(ours)], beside(ntl, ours), beside(sage, ours)].concat());
    }
    if !logs.is_empty() {
        let mean = (logs.iter().sum::<f64>() / logs.len() as f64).exp();
        println!("\nGeometric mean of the ratio to NTL on the {} rows with d >= 1024: {}.", logs.len(), number(mean));
    }
}

pub fn beside_peers(cases: &[Case]) {
    compare("The main job", cases.iter().cloned());
}

pub fn fresh_beside_peers(cases: &[Case]) {
    compare(&format!("The main job on fresh inputs (seed {})", *SEED), cases.iter().map(Case::fresh));
}

pub fn many_small_modules(cases: &[Case]) {
    const MODULES: usize = 200;
    table::start("Many random modules over one field, mean time for each", &["input", "libdrinfeld", "NTL", "ratio"]);
    for case in cases.iter().filter(|case| case.degree() == 16) {
        let (field, rank) = (case.field(), case.phi_t.len() - 1);
        let modules: Vec<_> = (0..MODULES).map(|_| random_ore(&field, rank)).collect();
        let batch = || seconds(|| modules.iter().for_each(|phi_t| drop(black_box(main_job(phi_t))))) / MODULES as f64;
        let rounds = [(); 10].map(|()| [batch(), peers::ntl(&Case::over("", &field, rank)).unwrap()]);
        let [ours, ntl] = [0, 1].map(|side| rounds.iter().map(|round| round[side]).sum::<f64>() / rounds.len() as f64);
        table::row(&[[case.id.clone(), time(ours)], beside(Some(ntl), ours)].concat());
    }
}

pub fn field_and_job(cases: &[Case]) {
    table::start("Building the field, with the proof of irreducibility", &["input", "field", "main job", "share"]);
    for case in cases {
        let (field, job) = (seconds(|| case.field()), seconds(|| case.run(1)));
        table::row(&[case.id.clone(), time(field), time(job), number(field / job)]);
    }
}
