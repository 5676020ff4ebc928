@testset "function rings and ideals" begin
    Fq, w = finite_field(2, 2)
    R, (X, Y) = polynomial_ring(Fq, [:x, :y])
    A, (x, y) = function_ring(R, [Y^2 + Y - X^3])
    check_ring(R, X * Y + w, rand(R, 2:3))
    check_ring(A, x * y + w, rand(A, 2:5))
    @test A == function_ring(R, "y^2 + y = x^3")[1] && relations(A) == [X^3 + Y^2 + Y] && string(R) == "Multivariate Polynomial Ring in x, y over $Fq"
    @test x^3 == y^2 + y && X^3 != Y^2 + Y && lift(x^3) == Y^2 + Y && parent(X + y) == A && (w * x) / w == x
    @test terms(w * X^2 + Y) == [[2, 0] => w, [0, 1] => 1] && A(terms(w * X^2 + Y)) == w * x^2 + y && isempty(terms(zero(R)))
    @test degree(X^2 * Y) == 3 && C.base_field_equal(C.multivariate_base(x), Fq) && C.base_field_equal(C.function_ring_base(A), Fq)

    P, Q = ideal(A, [x, y]), ideal(A, "x, y + 1")
    @test P * Q == ideal(A, [x]) && P + Q == ideal(A, [1]) && P^3 == ideal(A, [y]) && hash(deepcopy(P)) == hash(P)
    @test x * P == P^2 * Q && ideal(A, x, y) == P
    @test Dict(factor(P^2 * Q)) == Dict(P => 2, Q => 1) && degree(P^2) == 2 && iszero(ideal(A, [])) && !iszero(P)
    @test x in P && !(y in Q) && P^2 ⊆ P && !(P ⊆ P^2) && mod(y + x, Q) == 1 && string(Q) == "(x, y + 1)"
    @test groebner_basis(Q) == [X, Y + 1] && gens(P) == [x, y] && C.function_ring_equal(C.ideal_ring(P), base_ring(P))

    B, (u, _) = function_ring(R, "y^2 + y = x^3 + x")
    @test @failure(x + u) == @failure(P * ideal(B, [u])) == @failure(R(x)) == :parent_mismatch
    @test @failure(function_ring(R, "y^2 = x^3")) == :not_a_function_ring && @failure(R([[1] => 1])) == :invalid_argument
end

@testset "modules over a curve" begin
    K, z = extension(finite_field(2)[1], 12)
    phi = random_over_curve(K; seed = 1)
    A = function_ring(phi)
    x, y = gens(A)
    @test phi == DrinfeldModule(A, gens(phi)) == DrinfeldModule(A, coefficients.(gens(phi))) && hash(deepcopy(phi)) == hash(phi)
    @test rank(phi) == 1 && phi(x * y + 1) == prod(gens(phi)) + 1 && act(phi, y, z) == frobenius(z, 3) && y in characteristic(phi)
    @test occursin("y |--> τ^3", string(phi)) && C.field_equal(C.curve_module_field(phi), K)
    over_T = DrinfeldModule(polynomial_ring(base_ring(K))[1], gen(phi, 1))
    @test frobenius_curve(over_T, 3) == phi

    # K is fixed by y^4, and phi has rank 1.
    M = points(phi)
    @test invariant_factors(M) == [ideal(A, [y^4 - 1])] == fitting_ideals(M) == order.(gens(M)) == [annihilator(M)]
    @test string(M) == "A/$(annihilator(M))" && drinfeld_module(M) == phi && deepcopy(M) == M
    @test point(M, coordinates(M, z)) == z && order(M(z)) == order(phi, z) && iszero((y^4 - 1) * rand(M))
    N, I = torsion(phi, y - 1), ideal(A, [y - 1])
    @test N == torsion(M, y - 1) == torsion(phi, I) == torsion(M, I) == submodule(M, basis(N)) && dimension(N) == 3
    @test N ⊆ M && N + M == M && N ∩ M == N && !(gen(M, 1) in N) && kernel(isogeny(N)) == N
    @test N != M && length(Set([N, torsion(M, I), M])) == 2 && N != points(over_T)
    @test invariant_factors(points(base_change(phi, field_extension(K, 2, :b)))) == [ideal(A, [y^8 - 1])]

    u = hom(phi, phi(y - 1))
    @test domain(u) == codomain(u) == phi && u == hom(phi, ore_polynomial(u), phi) && hash(deepcopy(u)) == hash(u)
    @test kernel(u) == N && startswith(string(u), "Endomorphism") && matrix(hom(M, u)) == fill(y - 1, 1, 1)
    @test @failure(M + points(over_T)) == @failure(hom(phi, 1, over_T)) == @failure(torsion(over_T, I)) == :parent_mismatch
    @test @failure(DrinfeldModule(A, [[z, 1], [z, 1]])) == :not_a_drinfeld_module
end
