//! The methods among which the plain calls choose, for `benches/ore.rs`. This is not part of the API.

use crate::drinfeld::frobenius;
use crate::ore::division::{Divider, Side};
use crate::ore::{Method, euclid, multipoint};
use crate::{DrinfeldModule, Element, LlcmTree, OrePolynomial, Result};

/// One way to an answer. The first of each list is the plain call.
pub struct Variant<'a> {
    /// For display.
    pub name: String,
    /// The time that the library expects, in nanoseconds, if it has a formula.
    pub estimate: Option<f64>,
    /// Computes the answer and drops it.
    pub run: Box<dyn Fn() -> Result<()> + 'a>,
}

fn variant<'a, T>(name: impl Into<String>, estimate: Option<f64>, run: impl Fn() -> Result<T> + 'a) -> Variant<'a> {
    Variant {
        name: name.into(),
        estimate,
        run: Box::new(move || run().map(|answer| drop(std::hint::black_box(answer)))),
    }
}

/// f g.
pub fn products<'a>(f: &'a OrePolynomial, g: &'a OrePolynomial) -> Vec<Variant<'a>> {
    let (ring, m, n) = (f.field().ring(), f.raw().len(), g.raw().len());
    let methods = [Method::Blocks(m), Method::quadratic(ring, m, n).0, Method::Central, Method::Interpolation];
    let each = methods.map(|method| {
        variant(format!("{method:?}"), Some(method.cost(ring, m, n)), move || method.multiply(ring, f.raw(), g.raw()))
    });
    [variant("plain", None, || f.checked_mul(g))].into_iter().chain(each).collect()
}

/// The division of f by g.
pub fn divisions<'a>(f: &'a OrePolynomial, g: &'a OrePolynomial) -> Vec<Variant<'a>> {
    let by = |short| move || f.div_rem(g, &Divider { ring: f.field().ring(), side: Side::Right, short });
    vec![
        variant("plain", None, || f.right_div_rem(g)),
        variant("schoolbook", None, by(usize::MAX)),
        variant("halves to 16", None, by(16)),
        variant("halves to 64", None, by(64)),
        variant("left", None, || f.left_div_rem(g)),
    ]
}

/// The rgcd of f and g.
pub fn rgcds<'a>(f: &'a OrePolynomial, g: &'a OrePolynomial) -> Vec<Variant<'a>> {
    let by = |shortest| move || euclid::advance(euclid::start(f.clone(), g.clone(), 0)?, 0, shortest);
    vec![
        variant("plain", None, || f.rgcd(g)),
        variant("Euclid", None, by(usize::MAX)),
        variant("jumps from 32", None, by(32)),
        variant("jumps from 96", None, by(96)),
    ]
}

/// The values of f at the points of a tree that is already built.
pub fn evaluations<'a>(f: &'a OrePolynomial, tree: &'a LlcmTree) -> Vec<Variant<'a>> {
    let points = tree.points();
    let raw = move || points.iter().map(Element::raw).cloned().collect();
    let routes = multipoint::Route::ALL.map(|route| {
        variant(format!("{route:?}"), Some(route.cost(f, points.len())), move || route.evaluate(f, raw()))
    });
    let by_tree = variant("built tree", None, || tree.evaluate(f));
    [variant("plain", None, || f.evaluate_many(points))].into_iter().chain(routes).chain([by_tree]).collect()
}

/// The Frobenius polynomial.
pub fn charpolys(phi: &DrinfeldModule) -> Vec<Variant<'_>> {
    use frobenius::Route;
    let (ring, r) = (phi.field().ring(), phi.rank());
    let step = (ring.degree() * r).isqrt().min(ring.degree());
    let steps = [step / 2, step, 2 * step].map(|step| Route::GiantSteps(step.clamp(1, ring.degree())));
    let routes = [Route::Recurrence, Route::ReducedNorm].into_iter().chain(steps);
    let each =
        routes.map(|route| variant(format!("{route:?}"), Some(route.cost(ring, r)), move || route.charpoly(phi)));
    [variant("plain", None, || phi.frobenius_charpoly())].into_iter().chain(each).collect()
}

/// g_phi, on a new module each time.
pub fn rational_torsions(phi: &DrinfeldModule) -> Vec<Variant<'_>> {
    let fresh = || DrinfeldModule::new(phi.phi_t());
    let [by_motive, by_points] = phi.rational_torsion_costs().map(Some);
    vec![
        variant("plain", None, move || fresh()?.max_rational_torsion()),
        variant("motive", by_motive, || phi.max_rational_torsion_by_motive()),
        variant("points", by_points, move || fresh()?.points()),
    ]
}
