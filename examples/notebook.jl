# The structure of phi(K) for a Drinfeld module of rank 2 over the field with 3^16 elements.
using Drinfeld
using Drinfeld: extension, finite_field, gens, points, polynomial_ring

Fq, _ = finite_field(3)
A, T = polynomial_ring(Fq)
K, z = extension(Fq, "z^16 - z^7 - z^6 - z^4 - z^3 - z^2 + z - 1")
c = z^5380840
M = points(DrinfeldModule(A, [c, 1, c]))
println(M)
foreach(println, gens(M))
