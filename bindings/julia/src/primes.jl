# The primes of F_q[T].

"Whether a polynomial in T is irreducible, with a proof. No constant is."
@options is_irreducible(a::Polynomial)::Bool = C.polynomial_is_irreducible(a)

"A lazy iterator over the monic irreducible polynomials of degree `d`, for q^d below 2^63."
primes(A::PolynomialRing, d::Integer; options...) = Pages{Polynomial}() do position, count
    handles, next = under(() -> C.base_field_primes_page(A.base, d, position, count), options)
    wrap(A, handles), next
end

"The number of the `primes` of degree `d`."
@options count_primes(A::PolynomialRing, d::Integer)::BigInt = from_limbs(C.base_field_count_primes(A.base, d))

"A pseudorandom prime of any degree `d`, uniform among them and always the same for one seed."
@options random_prime(A::PolynomialRing, d::Integer; seed::Integer = rand(UInt64))::Polynomial =
    wrap(A, C.base_field_random_prime(A.base, d, seed))
