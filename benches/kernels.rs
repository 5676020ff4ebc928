//! The kernels, through the smallest public calls that reach them. `DRINFELD_ISA` picks another
//! instruction set.

use std::hint::black_box;
use std::time::Duration;

use criterion::{BenchmarkId, Criterion};
use drinfeld::{BaseField, Field, Matrix, Options, Polynomial};

const PRIMES: [u64; 5] = [2, 3, 251, 65537, (1 << 61) - 1];

fn digits(base: &BaseField, len: usize, seed: u64) -> Vec<u64> {
    let field = Field::with_degree(base, 16).unwrap();
    (seed << 32..).flat_map(|seed| field.random_element(seed).digits()).take(len).collect()
}

fn each_size(
    criterion: &mut Criterion,
    name: &str,
    sizes: [&[usize]; 2],
    prepare: impl Fn(&BaseField, usize) -> Box<dyn Fn()>,
) {
    let mut group = criterion.benchmark_group(name);
    for p in PRIMES {
        for &size in sizes[usize::from(p > 2)] {
            let call = prepare(&BaseField::prime(p).unwrap(), size);
            group.bench_function(BenchmarkId::new(format!("p={p}"), size), |bencher| bencher.iter(&call));
        }
    }
    group.finish();
}

const DEGREES: [&[usize]; 2] =
    [&[256, 1024, 4096, 16384], &[16, 23, 24, 28, 29, 64, 65, 128, 199, 200, 239, 240, 256, 512, 1024, 4096]];

fn polynomial(criterion: &mut Criterion) {
    each_size(criterion, "polynomial", DEGREES, |base, len| {
        let [a, b] = [1, 2].map(|seed| Polynomial::from_digits(base, &digits(base, len, seed)).unwrap());
        Box::new(move || drop(black_box(&a * &b)))
    });
}

/// A product costs the same whether or not the modulus is irreducible.
fn field(criterion: &mut Criterion) {
    each_size(criterion, "field", DEGREES, |base, d| {
        let modulus = [digits(base, d, 1), vec![1]].concat();
        let field = Options::new().check_irreducibility(false).run(|| Field::absolute(base, &modulus, &[])).unwrap();
        let (x, y) = (field.random_element(1), field.random_element(2));
        Box::new(move || drop(black_box(&x * &y)))
    });
}

/// A square matrix applied to this many vectors.
fn matrix(criterion: &mut Criterion) {
    each_size(criterion, "matrix", [&[1, 8, 11, 12, 16, 512], &[1, 8, 512]], |base, count| {
        let n = if base.characteristic() == 2 { 2048 } else { 512 };
        let [a, b] =
            [n, count].map(|columns| Matrix::from_digits(base, n, columns, &digits(base, n * columns, 1)).unwrap());
        Box::new(move || drop(black_box(a.checked_mul(&b))))
    });
}

fn main() {
    let quick = Criterion::default().sample_size(10).nresamples(1001).warm_up_time(Duration::from_millis(30));
    let criterion = &mut quick.measurement_time(Duration::from_millis(120)).configure_from_args();
    [polynomial, field, matrix].iter().for_each(|group| group(criterion));
}
