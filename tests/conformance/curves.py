"""Cases of Drinfeld modules over the function rings of curves."""

import functools
import itertools

from .case import Case


def canonical(ideal):
    """A Groebner basis in one order, whichever its polynomials and their terms came in."""
    return sorted(sorted((list(exponents), code) for exponents, code in f) for f in ideal)


def standard_monomials(ideal, m):
    """Those that no leading monomial divides. Each comes after its divisors."""
    leads = [max((e for e, _ in f), key=lambda e: (sum(e), [-k for k in reversed(e)])) for f in ideal]
    sides = [min(lead[k] for lead in leads if lead[k] == sum(lead)) for k in range(m)]
    box = itertools.product(*map(range, sides))
    return [e for e in box if not any(all(map(int.__le__, lead, e)) for lead in leads)]


class CurveCase(Case):
    KEY = "relations"

    @functools.cached_property
    def variables(self):
        return ", ".join(f"x{k}" for k in range(len(self.data["images"])))

    @functools.cached_property
    def plain_images(self):
        return [self.plain.operator(image) for image in self.data["images"]]

    def multivariate(self, terms):
        exponents, digits = [k for e, _ in terms for k in e], self.scalar_digits(code for _, code in terms)
        return self.lib.multivariate_from_terms(self.base, self.variables, exponents, digits)

    def terms(self, f):
        (exponents, digits), m = self.lib.multivariate_terms(f), len(self.data["images"])
        return [(exponents[i * m : (i + 1) * m], code) for i, code in enumerate(self.scalars(digits))]

    def basis(self, ideal):
        return canonical(map(self.terms, self.lib.ideal_groebner_basis(ideal)))

    def ideals(self, submodule):
        return [self.basis(ideal) for ideal in self.lib.curve_submodule_invariant_ideals(submodule)]

    def multiples(self, x):
        """The function from a monomial to its product with x."""

        @functools.cache
        def multiple(exponents):
            k = next((k for k, exponent in enumerate(exponents) if exponent), None)
            if k is None:
                return x
            return self.plain_images[k](multiple((*exponents[:k], exponents[k] - 1, *exponents[k + 1 :])))

        return multiple

    def check_generators(self, prefix, submodule, u=()):
        """Each ideal and u kill their generator, and the cyclic modules are as large as they can be and independent.

        With the right ideals, that makes the generators a decomposition of the whole submodule.
        """
        lib, plain, holds, span = self.lib, self.plain, True, []
        generators = map(lib.element_digits, lib.curve_submodule_generators(submodule))
        for ideal, x in zip(self.ideals(submodule), generators, strict=True):
            multiple = self.multiples(x)
            span += map(multiple, standard_monomials(ideal, len(self.plain_images)))
            for f in ideal:
                values = (plain.mul(plain.scalar(code), multiple(tuple(e))) for e, code in f)
                holds &= not any(functools.reduce(plain.add, values))
            holds &= not any(plain.evaluate(u, x))
        holds &= plain.dimension(span) == len(span) == lib.curve_submodule_dimension(submodule)
        self.tally.expect(f"{prefix}generators", holds, True)

    def check_products(self, prefix, ring, submodule):
        """The primes multiply back to each ideal, and the ideals to the Fitting ideals."""
        lib, one = self.lib, self.lib.ideal_parse(ring, "1")
        ideals = lib.curve_submodule_invariant_ideals(submodule)
        products = [functools.reduce(lib.ideal_mul, map(lib.ideal_pow, *lib.ideal_factor(a)), one) for a in ideals]
        self.tally.expect(f"{prefix}products of the primes", list(map(self.basis, products)), self.ideals(submodule))
        degrees = list(itertools.accumulate(map(lib.ideal_degree, ideals)))[::-1]
        fitting = lib.curve_submodule_fitting_ideals(submodule)
        self.tally.expect(f"{prefix}degrees of the Fitting ideals", list(map(lib.ideal_degree, fitting)), degrees)

    def check(self, entry, prefix, inputs, answers, submodule):
        if "invariant_ideals" in entry:
            entry = entry | {"invariant_ideals": [canonical(ideal) for ideal in entry["invariant_ideals"]]}
        self.tally.check(entry, prefix, inputs, answers | {"invariant_ideals": lambda: self.ideals(submodule)})
        self.check_generators(prefix, submodule, entry.get("u", ()))

    def run(self):
        lib, data = self.lib, self.data
        ring = lib.function_ring_new(self.base, self.variables, [self.multivariate(f) for f in data["relations"]])
        phi = lib.curve_module_new(ring, [self.ore(image) for image in data["images"]])
        for entry in data.get("isogenies", []):
            kernel = lib.curve_morphism_kernel(lib.curve_morphism_new(phi, self.ore(entry["u"])))
            self.check(entry, "isogenies.", ("u",), {}, kernel)
        points, inputs = lib.curve_module_points(phi), ("id", "kind", "field", "relations", "images", "isogenies")
        self.check(data, "", inputs, {"rank": lambda: lib.curve_module_rank(phi)}, points)
        self.check_products("", ring, points)
        self.tally.expect("the dimension is d", lib.curve_submodule_dimension(points), self.n // self.e)
