"""Cases of Drinfeld modules over F_q[T]."""

import functools
import itertools

from .case import Case

# Above this degree over F_p, plain arithmetic would take many minutes for one case.
PLAIN_DEGREE = 1100


def degree(factors):
    return sum(len(factor) - 1 for factor in factors)


def bounded(exponent):
    return exponent if exponent >= 0 else None


def integer(limbs):
    return sum(limb << 64 * i for i, limb in enumerate(limbs))


class ModuleCase(Case):
    KEY = "phi_T"

    @functools.cached_property
    def plain_phi_t(self):
        return self.plain.operator(self.data["phi_T"])

    def polynomial(self, codes):
        return self.lib.polynomial_from_digits(self.base, self.scalar_digits(codes))

    def codes(self, polynomial):
        return self.scalars(self.lib.polynomial_digits(polynomial))

    def factors(self, submodule):
        return [self.codes(f) for f in self.lib.submodule_invariant_factors(submodule)]

    def orbit(self, x, steps):
        return list(itertools.accumulate(range(steps), lambda y, _: self.plain_phi_t(y), initial=x))

    def kills(self, a, orbit):
        terms = (self.plain.mul(self.plain.scalar(c), y) for c, y in zip(a, orbit, strict=True) if c)
        return not any(functools.reduce(self.plain.add, terms, self.plain.zero))

    def check_generators(self, prefix, submodule, u=()):
        """Each factor and u kill their generator, and the cyclic modules are as large as they can be and independent.

        With the right factors, that makes the generators a decomposition of the whole submodule.
        """
        lib, factors = self.lib, self.factors(submodule)
        generators = lib.submodule_generators(submodule)
        if self.n > PLAIN_DEGREE:
            phi, pairs = lib.submodule_module(submodule), zip(factors, generators, strict=True)
            killed = all(lib.element_is_zero(lib.module_act(phi, self.polynomial(f), x)) for f, x in pairs)
            self.tally.expect(f"{prefix}generators, only that the factors kill them", killed, True)
            return
        holds, span = True, []
        for factor, x in zip(factors, map(lib.element_digits, generators), strict=True):
            orbit = self.orbit(x, len(factor) - 1)
            holds &= self.kills(factor, orbit) and not any(self.plain.evaluate(u, x))
            span += orbit[:-1]
        self.tally.expect(f"{prefix}generators", holds and self.plain.dimension(span) == len(span), True)

    def run(self):
        lib, data = self.lib, self.data
        phi = lib.module_new(self.ore(data["phi_T"]))
        # These come first: a module may keep phi(K), and answer from it.
        for entry in data.get("torsion", []):
            self.torsion(phi, entry)
        for entry in data.get("isogenies", []):
            self.isogeny(phi, entry)

        points = lib.module_points(phi)
        chain, d = lib.submodule_invariant_factors(points), self.n // self.e
        divides = all(lib.polynomial_is_zero(lib.polynomial_div_rem(b, a)[1]) for a, b in itertools.pairwise(chain))
        self.tally.expect("factors form a chain of total degree d", (divides, degree(self.factors(points))), (True, d))
        self.check_generators("", points)
        if "invariant_factors" in data and (total := degree(data["invariant_factors"])) != d:
            self.tally.fail("the case itself", f"its factors have total degree {total}, but d = {d}")
        answers = {
            "invariant_factors": lambda: self.factors(points),
            "g_phi": lambda: self.codes(lib.module_max_rational_torsion(phi)),
            "characteristic": lambda: self.codes(lib.module_characteristic(phi)),
            "height": lambda: lib.module_height(phi),
            "characteristic_exponent": lambda: bounded(lib.module_characteristic_torsion_exponent(phi)),
        }
        self.tally.check(data, "", ("id", "kind", "field", "phi_T", "torsion", "isogenies", "point"), answers)
        if "g_phi" in data:
            by_motive = self.codes(lib.module_max_rational_torsion_by_motive(phi))
            self.tally.expect("g_phi, by the motive", by_motive, data["g_phi"])
        for entry in data.get("torsion", []):
            if "invariant_factors" in entry:
                factors = self.factors(lib.submodule_torsion(points, self.polynomial(entry["a"])))
                self.tally.expect("torsion.invariant_factors, from phi(K)", factors, entry["invariant_factors"])
        if "point" in data:
            x = lib.element_from_digits(self.field, data["point"]["x"])
            answers = {"order": lambda: self.codes(lib.submodule_order(points, x))}
            self.tally.check(data["point"], "point.", ("x",), answers)

    def torsion(self, phi, entry):
        lib, a = self.lib, self.polynomial(entry["a"])
        torsion = lib.module_torsion(phi, a)
        answers = {
            "invariant_factors": lambda: self.factors(torsion),
            "rational": lambda: bool(lib.module_is_torsion_rational(phi, a)),
        }
        # null means that the oracle did not compute it.
        if entry.get("field_degree") is not None:
            answers["field_degree"] = lambda: integer(lib.module_torsion_field_degree(phi, a))
        self.tally.check(entry, "torsion.", ("a", "field_degree"), answers)
        self.check_generators("torsion.", torsion)

    def isogeny(self, phi, entry):
        lib = self.lib
        morphism = lib.morphism_new(phi, self.ore(entry["u"]))
        kernel = lib.morphism_kernel(morphism)
        answers = {
            "codomain": lambda: self.rows(lib.module_phi_t(lib.morphism_codomain(morphism))),
            "invariant_factors": lambda: self.factors(kernel),
        }
        self.tally.check(entry, "isogenies.", ("u",), answers)
        self.check_generators("isogenies.", kernel, entry["u"])
