"""Slow, plain answers for Drinfeld modules over F_q(T), from Sage's own arithmetic.

A module is the list g of the coefficients of phi_T in F_q(T), from degree 0 up.
"""

from oracle import PolynomialRing, invariant_factors, matrix, prod


def evaluate(g, x):
    """The additive polynomial with these coefficients, at x."""
    q, total = x.parent().base_ring().cardinality(), x.parent().zero()
    for i, c in enumerate(g):
        total += c * x ** (q**i)
    return total


def act(g, a, x):
    """phi_a(x)."""
    total = 0 * x
    for c in a.list()[::-1]:
        total = evaluate(g, total) + c * x
    return total


def _deepest_pole(q, orders):
    """From the pole orders of the g_i at a place: past this one, the last term of phi_T outgrows x and the others."""
    r, n = max(orders), -abs(orders[max(orders)]) - max(map(abs, orders.values())) - 1
    while not all(orders[r] + q**r * (n + 1) > max(n + 1, m + q**i * (n + 1)) for i, m in orders.items() if i < r):
        n += 1
    return n


def _box(g):
    """A basis of the functions whose poles are nowhere too deep."""
    F = g[0].parent()
    q, T = F.base_ring().cardinality(), F.gen()
    terms = {i: c for i, c in enumerate(g) if c}
    special = g[-1].numerator() * prod(c.denominator() for c in g)
    denominator = F.one()
    for P, _ in special.factor():
        orders = {i: c.denominator().valuation(P) - c.numerator().valuation(P) for i, c in terms.items()}
        denominator *= F(P) ** _deepest_pole(q, orders)

    def degree(c):
        return c.numerator().degree() - c.denominator().degree()

    top = _deepest_pole(q, {i: degree(c) for i, c in terms.items()}) + degree(denominator)
    return [T**k / denominator for k in range(top + 1)]


def _vectors(functions):
    """A matrix over F_q with a row for each function, over their common denominator."""
    common = functions[0].denominator()
    for x in functions:
        common = common.lcm(x.denominator())
    numerators = [x.numerator() * (common // x.denominator()) for x in functions]
    width = 1 + max(0, *(f.degree() for f in numerators))
    return matrix(common.base_ring(), [f.padded_list(width) for f in numerators])


def torsion(g):
    """The invariant factors and a basis over F_q of the points whose orbits never leave the box."""
    A, box = g[0].numerator().parent(), _box(g)
    if not box:
        return [], []
    both = _vectors(box + [evaluate(g, x) for x in box])
    points, images = both[: len(box)], both[len(box) :]
    # A row is a combination of the box. After k rounds, the rows span the points that stay in it for k steps.
    staying = points.matrix_space(len(box), len(box)).one()
    for _ in box:
        outside = (staying * points).right_kernel_matrix().transpose()
        staying = (staying * images * outside).left_kernel().basis_matrix() * staying
        if not staying.nrows():
            return [], []
    action = (staying * points).solve_left(staying * images)
    return invariant_factors(A, action), [sum(c * x for c, x in zip(row, box)) for row in staying]


def plant(points, action, extra):
    """A module on which phi_T maps the points, which are independent over F_q, by this matrix over F_q.

    It is Newton's interpolation, in the polynomials tau, ... that kill the first 0, 1, ... of the points. Each of the
    extra coefficients raises the rank by one.
    """
    F = points[0].parent()
    q, g, killer = F.base_ring().cardinality(), [F.gen()], [F.zero(), F.one()]

    def plus(f, c, h):
        return [a + c * b for a, b in zip(f + [0] * (len(h) - len(f)), h)]

    def twisted(h):
        return [F.zero()] + [c**q for c in h]

    for x, row in zip(points, action):
        value = evaluate(killer, x)
        g = plus(g, (sum(c * y for c, y in zip(row, points)) - evaluate(g, x)) / value, killer)
        killer = plus(twisted(killer), -(value ** (q - 1)), killer + [F.zero()])
    for c in extra:
        g, killer = plus(g, c, killer), twisted(killer)
    while not g[-1]:
        g.pop()
    return g


def good_model(g, P):
    """The coefficients in A/P of an isomorphic module that is good at P, or None."""
    q, K = P.base_ring().cardinality(), P.parent().quotient(P, "z")

    def valuation(c):
        return c.numerator().valuation(P) - c.denominator().valuation(P)

    k, remainder = divmod(-valuation(g[-1]), q ** (len(g) - 1) - 1)
    model = [c * g[0].parent()(P) ** (k * (q**i - 1)) for i, c in enumerate(g)]
    if remainder or any(c and valuation(c) < 0 for c in model):
        return None
    return [K(c.numerator() * c.denominator().inverse_mod(P)) for c in model]


def row(model):
    """The invariant factors and the coefficients of the Frobenius polynomial, from the coefficients in A/P."""
    K, r = model[0].parent(), len(model) - 1
    A, d, q = K.polynomial_ring(), K.degree(), K.base_ring().cardinality()
    images = [sum(c * (K.gen() ** j) ** (q**i) for i, c in enumerate(model)) for j in range(d)]
    factors = invariant_factors(A, matrix(K.base_ring(), [y.lift().padded_list(d) for y in images]))

    # tau^n in the basis 1, ..., tau^(r-1) of the motive, where phi_T on the right is the scalar Y.
    R = PolynomialRing(K, "Y")
    last = [(R.gen() * (i == 0) - c) * ~model[r] for i, c in enumerate(model[:r])]
    powers = [[R.one()] + [R.zero()] * (r - 1)]
    while len(powers) < d + r:
        twisted = [R([c**q for c in f.list()]) for f in powers[-1]]
        powers.append([low + twisted[-1] * f for low, f in zip([0] + twisted, last)])
    charpoly = matrix(R, powers[d:]).charpoly(algorithm="df")
    return factors, [A([c.lift()[0] for c in f.list()]) for f in charpoly.list()]
