//! Polynomials, rings and ideals against their definitions.

use super::terms::{self, lead};
use super::{FunctionRing, Ideal, Monomial, Multivariate, Terms, Variables, groebner};
use crate::rng::Rng;
use crate::testing::{bases, rounds};
use crate::{BaseField, ErrorKind, Names, Options, Result, limits};

impl Rng {
    /// Up to `count` terms, with exponents below `bound`.
    pub fn multivariate(&mut self, parent: &Variables, count: usize, bound: u64) -> Multivariate {
        let (base, mut sum) = (parent.base(), Terms::new());
        for _ in 0..count {
            let monomial = (0..parent.count()).map(|_| self.below(bound) as u32).collect();
            terms::add_term(base, &mut sum, monomial, base.random(1, self).get(0));
        }
        parent.wrap(sum)
    }
}

pub fn assert_fails<T: std::fmt::Debug>(outcome: Result<T>, kind: ErrorKind, words: &str) {
    let error = outcome.unwrap_err();
    assert!(error.kind() == kind && error.to_string().contains(words), "{error:?}");
}

/// The product of the factors is the ideal, and each is prime, as random elements are units modulo it.
pub fn check_factors(ideal: &Ideal, rng: &mut Rng) -> Vec<(Ideal, usize)> {
    let (ring, factors) = (ideal.ring(), ideal.factor().unwrap());
    let mut product = Ideal::parse(ring, "1").unwrap();
    for (i, (prime, exponent)) in factors.iter().enumerate() {
        assert!(prime.degree() > Some(0) && *exponent > 0);
        assert!(factors[..i].iter().all(|(other, _)| other != prime && other.degree() <= prime.degree()));
        for _ in 0..3 {
            let a = rng.multivariate(ring.parent(), 6, 3);
            let sum = prime.checked_add(&Ideal::new(ring, &[a]).unwrap()).unwrap();
            assert!(sum == *prime || sum.degree() == Some(0));
        }
        product = product.checked_mul(&prime.pow(*exponent as u64).unwrap()).unwrap();
    }
    assert_eq!(product, *ideal);
    factors
}

#[test]
fn polynomials_form_a_ring_and_survive_text_and_arrays() {
    let mut rng = Rng::new(1);
    for base in bases() {
        for _ in 0..rounds(6) {
            let variables = rng.pick(&["x", "x, y", "a1, b, T, z, t"]);
            let parent = Variables::new(&base, variables).unwrap();
            let [f, g, h] = [0; 3].map(|_| rng.index(7)).map(|count| rng.multivariate(&parent, count, 4));
            assert_eq!((&f + &g) * &h, &h * &f - (-&g) * &h);
            assert_eq!(f.pow(3).unwrap(), &f * &f * &f);
            assert_eq!(Multivariate::parse(&base, variables, &f.to_string()).unwrap(), f);
            assert_eq!(
                Multivariate::parse(&base, variables, &format!("({f})({g}) − ({h})**2")).unwrap(),
                &f * &g - &h * &h
            );
            let (exponents, digits) = f.terms();
            let twice = Multivariate::from_terms(&base, variables, &exponents.repeat(2), &digits.repeat(2));
            assert_eq!(twice.unwrap(), &f + &f);
        }
    }
}

#[test]
fn text_is_read_as_it_is_pasted() {
    let f9 = BaseField::parse(3, "w^2 + 1").unwrap();
    let f = Multivariate::parse(&f9, "x,y,v", "v^2 + x v + y² + (w + 1)x*y + x^2/w - 4").unwrap();
    assert_eq!(f.to_string(), "2*w*x^2 + (w + 1)*x*y + y^2 + x*v + v^2 + 2");
    let names = Names::new("w=a").unwrap();
    assert_eq!(Multivariate::parse_with(&f9, "x,y,v", &f.to_text(&names), &names).unwrap(), f);
    let ring = FunctionRing::parse(&f9, "x, y", "y^2 - x^3 + x").unwrap();
    assert_eq!(ring.to_string(), "F_9[x, y]/(x^3 + 2*y^2 + 2*x)");
    for text in
        ["y^2 = x^3 - x", "\u{feff}[\r\n\ty^2 == x^3 - x,\r\n 0 ];\r\n", "(y)^2 - x(x^2 - 1)", "(y^2 + x) - (x^3)"]
    {
        assert_eq!(FunctionRing::parse(&f9, " x ,\u{a0}y", text).unwrap(), ring);
    }
    for text in ["", "()", "0", "x, y", "(x - 1, y)", "(x + w)", "1"] {
        let ideal = Ideal::parse(&ring, text).unwrap();
        assert_eq!(Ideal::parse(&ring, &ideal.to_string()).unwrap(), ideal);
    }
    assert_fails(Ideal::parse(&ring, "(x − 1,\n y + u)"), ErrorKind::Parse, "line 2, column 6: unknown name \"u\"");
    assert_fails(Ideal::parse(&ring, "τ, x"), ErrorKind::Parse, "column 1");
    assert_fails(Ideal::parse(&ring, "x, , y"), ErrorKind::Parse, "found the end");
    assert_fails(Ideal::parse(&ring, "x = y = 1"), ErrorKind::Parse, "column 7");
    assert_fails(Ideal::parse(&ring, "x\ny"), ErrorKind::Parse, "between the lines");
    assert_fails(ring.parse_element("1/x"), ErrorKind::Parse, "only a constant");
    assert_fails(Multivariate::parse(&f9, "w, x", "w"), ErrorKind::Parse, "names two variables");
}

#[test]
fn bad_polynomials_are_refused_at_once() {
    let f2 = BaseField::prime(2).unwrap();
    for text in ["x^99999999999", "(x*y)^600000", "(x + y + 1)^5000", "x^1000000*y^1000000"] {
        assert_fails(Multivariate::parse(&f2, "x, y", text), ErrorKind::LimitExceeded, "above the limit");
    }
    let many: Vec<_> = (0..=limits::VARIABLES).map(|i| format!("x{i}")).collect();
    assert_fails(Multivariate::zero(&f2, &many.join(",")), ErrorKind::LimitExceeded, "number of variables");
    for (variables, words) in [("", "no name"), ("x,", "no name"), ("x y", "is no name"), ("x, x", "two variables")] {
        assert_fails(Multivariate::one(&f2, variables), ErrorKind::InvalidArgument, words);
    }
    let from_terms = |exponents, digits| Multivariate::from_terms(&f2, "x, y", exponents, digits);
    assert_fails(from_terms(&[1, 2, 3], &[1]), ErrorKind::InvalidArgument, "each term needs 2 exponents");
    assert_fails(from_terms(&[1, 2], &[2]), ErrorKind::InvalidArgument, "not reduced");
    assert_fails(from_terms(&[u64::MAX, 1], &[1]), ErrorKind::LimitExceeded, "total degree");
    assert_fails(Multivariate::variable(&f2, "x, y", 2), ErrorKind::InvalidArgument, "no variable of index 2");
    let [x, y] = ["x", "y"].map(|name| Multivariate::variable(&f2, name, 0).unwrap());
    assert_fails(x.checked_add(&y), ErrorKind::ParentMismatch, "different variables");
    let ring = FunctionRing::parse(&f2, "x, y", "y^2 + y + x^3").unwrap();
    let slow = Options::new().progress(|_| false).run(|| ring.reduce(&ring.parse_element("x^1000000")?));
    assert_fails(slow, ErrorKind::Cancelled, "cancelled");
}

/// Buchberger's algorithm with no criterion and no reduction of the basis.
fn plain_basis(base: &BaseField, generators: &[Terms]) -> Vec<Terms> {
    let (mut basis, mut pending) = (Vec::<Terms>::new(), generators.to_vec());
    while let Some(i) = (0..pending.len()).min_by_key(|&i| terms::degree(&pending[i])) {
        let f = groebner::reduce(base, pending.swap_remove(i), &basis);
        let Some(unit) = f.last_key_value().map(|(_, c)| base.scalar_inverse(c)) else { continue };
        let f = terms::scaled(base, f, &unit);
        for g in &basis {
            let (lcm, one, mut s) = (lead(&f).lcm(lead(g)), base.scalar(1), Terms::new());
            terms::add_multiple(base, &mut s, &one, &lcm.div(lead(&f)), &f);
            terms::add_multiple(base, &mut s, &base.scalar_neg(&one), &lcm.div(lead(g)), g);
            pending.push(s);
        }
        basis.push(f);
    }
    basis
}

#[test]
fn groebner_bases_agree_with_the_plain_algorithm() {
    let mut rng = Rng::new(2);
    for base in bases() {
        for _ in 0..rounds(6) {
            let parent = Variables::new(&base, rng.pick(&["x, y", "x, y, v"])).unwrap();
            let (m, count) = (parent.count(), 1 + rng.index(3));
            let generators: Vec<_> =
                (0..count).map(|_| rng.multivariate(&parent, 3, 5 - m as u64 + 1).raw().clone()).collect();
            let (basis, plain) = (groebner::basis(&base, generators.clone()).unwrap(), plain_basis(&base, &generators));
            assert!(basis.iter().all(|f| groebner::reduce(&base, f.clone(), &plain).is_empty()));
            assert!(plain.iter().all(|f| basis.iter().any(|g| lead(g).divides(lead(f)))));
            for f in &basis {
                assert_eq!(groebner::reduce(&base, f.clone(), basis.iter().filter(|g| *g != f)), *f);
            }
            let leads: Vec<_> = basis.iter().map(lead).collect();
            let cube = |side: u32| {
                let monomials =
                    (0..side.pow(m as u32)).map(|n| (0..m as u32).map(|k| n / side.pow(k) % side).collect());
                monomials.filter(|monomial: &Monomial| !leads.iter().any(|lead| lead.divides(monomial))).count() as u128
            };
            let side = 1 + leads.iter().map(|lead| lead.degree() as u32).max().unwrap_or(0);
            assert_eq!(groebner::standard_count(&leads, m), Some(cube(side)).filter(|&count| count == cube(side + 1)));
        }
    }
}

#[test]
fn only_smooth_curves_are_function_rings() {
    let ring = |p, variables, relations| FunctionRing::parse(&BaseField::prime(p).unwrap(), variables, relations);
    for (p, variables, relations, words) in [
        (2, "x, y", "", "dimension is above 1"),
        (3, "x, y, v", "x*y, x*v", "ties y to v"),
        (2, "x, y", "x, x + 1", "no common zero"),
        (5, "x, y", "x^2 + y, y^2 + 1", "finitely many"),
        (2, "x", "x", "finitely many"),
        (2, "x, y", "y^2 = x^3", "singular where x^2 = y^2 = 0"),
        (5, "x, y", "y^2 = x^2*(x + 1)", "singular where x = y = 0"),
        (3, "x, y", "y^2 = x*(x^2 + 1)^2", "singular where x^2 + 1 = y = 0"),
        (3, "x, y", "(y - x^2)^2", "singular"),
        (3, "x, y", "x*y", "singular"),
        (7, "x, y, v", "y^2 - x*v, x^3 - y*v, v^2 - x^2*y", "singular"),
        (2, "x, y, v", "y^2 = x^3, v = x*y + x", "singular"),
    ] {
        assert_fails(ring(p, variables, relations), ErrorKind::NotAFunctionRing, words);
    }
    for (p, variables, relations) in [
        (2, "x", ""),
        (2, "x, y", "y^2 = x"),
        (2, "x, y", "y^2 + y = x^5"),
        (3, "x, y, v", "y = x^2, v = x^3"),
        (5, "x, y, u", "y^2 = x^3, x = u^2, y = u^3"),
        (3, "x, y, a, b, c, d, e", "y^2 = x^3 - x + 1, a = x*y, b = x^2, c = a*x + y, d = a^2, e = b*c"),
    ] {
        ring(p, variables, relations).unwrap();
    }
}

#[test]
fn smoothness_agrees_with_the_minors_of_the_jacobian() {
    let (mut rng, mut seen) = (Rng::new(3), [0; 2]);
    for _ in 0..rounds(150) {
        let base = BaseField::prime(rng.pick(&[2, 3, 5])).unwrap();
        let parent = Variables::new(&base, "x, y, v").unwrap();
        let relations = [0; 2].map(|_| rng.multivariate(&parent, 5, 2) + rng.multivariate(&parent, 1, 3));
        let outcome = FunctionRing::new(&base, "x, y, v", &relations);
        if outcome.as_ref().is_err_and(|error| !error.to_string().contains("singular")) {
            continue;
        }
        let entry = |i: usize, k: usize| parent.wrap(terms::derivative(&base, relations[i].raw(), k % 3));
        let minors = (0..3).map(|k| entry(0, k) * entry(1, k + 1) - entry(1, k) * entry(0, k + 1));
        let locus = groebner::basis(&base, minors.chain(relations.clone()).map(|f| f.raw().clone()).collect()).unwrap();
        assert_eq!(outcome.is_ok(), locus == [parent.one()], "{relations:?}");
        seen[usize::from(outcome.is_ok())] += 1;
    }
    assert!(seen[0] > 10 && seen[1] > 10, "{seen:?}");
}

#[test]
fn smoothness_of_plane_curves_agrees_with_the_partial_derivatives() {
    let (mut rng, mut seen) = (Rng::new(5), [0; 2]);
    for base in bases().into_iter().cycle().take(rounds(96)) {
        let parent = Variables::new(&base, "x, y").unwrap();
        let corners = Multivariate::parse(&base, "x, y", &format!("x^{} + y^{}", 3 + rng.index(8), 1 + rng.index(4)));
        let count = rng.index(5);
        let f = corners.unwrap() + rng.multivariate(&parent, count, 3);
        let equations = (0..2).map(|k| terms::derivative(&base, f.raw(), k)).chain([f.raw().clone()]);
        let locus = groebner::basis(&base, equations.collect()).unwrap();
        let (is_smooth, outcome) = (locus == [parent.one()], FunctionRing::new(&base, "x, y", &[f]));
        assert_eq!(outcome.is_ok(), is_smooth);
        if !is_smooth {
            let equations: Vec<_> = parent.wrap_all(locus).iter().map(Multivariate::quoted).collect();
            assert_fails(outcome, ErrorKind::NotAFunctionRing, &format!("where {} = 0", equations.join(" = ")));
        }
        seen[usize::from(is_smooth)] += 1;
    }
    assert!(seen[0] > 10 && seen[1] > 10, "{seen:?}");
}

#[test]
fn ideals_are_the_products_of_their_factors() {
    let mut rng = Rng::new(4);
    for base in bases() {
        let elliptic = if base.characteristic() == 2 { "y^2 + y = x^3" } else { "y^2 = x^3 - x" };
        let space_curve = format!("{elliptic}, v = x*y");
        for (variables, relations) in [("x", ""), ("x, y", "y^2 = x"), ("x, y", elliptic), ("v, y, x", &space_curve)] {
            let ring = FunctionRing::parse(&base, variables, relations).unwrap();
            for _ in 0..rounds(1) {
                let [a, b] = [0; 2].map(|_| rng.multivariate(ring.parent(), 4, 2));
                let ramified = ring.parse_element(rng.pick(&["1", "x", "x^2 - x"])).unwrap();
                let ideal = Ideal::new(&ring, &[&a * &a * b * ramified]).unwrap();
                if ideal.is_zero() {
                    assert_fails(ideal.factor(), ErrorKind::InvalidArgument, "infinite degree");
                    continue;
                }
                for (prime, _) in check_factors(&ideal, &mut rng) {
                    assert!(prime.contains_ideal(&ideal).unwrap());
                    assert_eq!(ideal.contains_ideal(&prime).unwrap(), prime == ideal);
                }
            }
        }
    }
}

#[test]
fn primes_that_no_coordinate_separates_are_found() {
    // All four points (a, b) with a and b in F_4 - F_2 lie on the curve: two primes of degree 2.
    let ring = FunctionRing::parse(&BaseField::prime(2).unwrap(), "x, y", "y^2 + y = x^3").unwrap();
    let [p, q] = ["x^2 + x + 1, x + y", "x^2 + x + 1, x + y + 1"].map(|text| Ideal::parse(&ring, text).unwrap());
    for (i, j) in [(1, 1), (2, 1), (1, 3), (4, 4)] {
        let ideal = p.pow(i as u64).unwrap().checked_mul(&q.pow(j as u64).unwrap()).unwrap();
        assert_eq!(ideal.factor().unwrap(), [(p.clone(), i), (q.clone(), j)]);
    }
    assert_eq!(Ideal::parse(&ring, "1").unwrap().factor().unwrap(), []);
    assert_eq!((Ideal::parse(&ring, "y^2 + y + x^3").unwrap().degree(), p.degree()), (None, Some(2)));
}
