# Divisors and multiples in K{τ}, and evaluation at many points.

monic(f::OrePolynomial)::OrePolynomial = wrap(parent(f), C.ore_monic(f))

"The quotient and the remainder with `f == quotient * g + remainder`."
@options right_quo_rem(f::OrePolynomial, g::Any) = wrap(parent(f), C.ore_right_div_rem(f, parent(f)(g)))

"The quotient and the remainder with `f == g * quotient + remainder`."
@options left_quo_rem(f::OrePolynomial, g::Any) = wrap(parent(f), C.ore_left_div_rem(f, parent(f)(g)))

"The monic right greatest common divisor; 0 for two zeros."
@options right_gcd(f::OrePolynomial, g::Any)::OrePolynomial = wrap(parent(f), C.ore_rgcd(f, parent(f)(g)))

"`d, u, v = right_xgcd(f, g)`: the right gcd `d == u * f + v * g`, with the cofactors of least degrees."
@options right_xgcd(f::OrePolynomial, g::Any) = wrap(parent(f), C.ore_extended_rgcd(f, parent(f)(g)))

"The monic left least common multiple of two Ore polynomials, or the vanishing polynomial of an `LlcmTree`."
@options left_lcm(f::OrePolynomial, g::Any)::OrePolynomial = wrap(parent(f), C.ore_llcm(f, parent(f)(g)))

"The values of `f` at the points, in their order."
@options evaluate_many(f::OrePolynomial, points::Any) =
    wrap(base_ring(f), C.ore_evaluate_many(f, coerce_all(base_ring(f), points)))

"`LlcmTree(R, points)`: points of K, prepared so that `evaluate(tree, f)` gives the values of `f` at all of them."
struct LlcmTree <: Object
    handle::Handle{:llcm_tree}
    ring::OreRing
    LlcmTree(handle::Handle{:llcm_tree}, R::OreRing, count::Int) = weighing(new(handle, R), footprint(R.field, 16count))
end

@options LlcmTree(R::OreRing, points::Any) = begin
    elements = coerce_all(R.field, points)
    LlcmTree(C.llcm_tree_new(R.field, elements), R, length(elements))
end

@compared LlcmTree llcm_tree
Base.show(io::IO, tree::LlcmTree) = print(io, "Tree of llcms of ", length(points(tree)), " points of ", tree.ring.field)
field(tree::LlcmTree)::Field = tree.ring.field
points(tree::LlcmTree) = wrap(tree.ring.field, C.llcm_tree_points(tree))
left_lcm(tree::LlcmTree)::OrePolynomial = wrap(tree.ring, C.llcm_tree_llcm(tree))
@options evaluate(tree::LlcmTree, f::Any) = wrap(tree.ring.field, C.llcm_tree_evaluate(tree, tree.ring(f)))
