using Drinfeld, Random, Serialization, Test

const DOCUMENTED = [:with_options; [binding.var for binding in keys(Docs.meta(Drinfeld)) if binding.mod === Drinfeld]]
for name in [:C; DOCUMENTED]
    @eval using Drinfeld: $name
end

"The kind of the DrinfeldError that `expression` throws."
macro failure(expression)
    return :(try
        $(esc(expression))
        :nothing_thrown
    catch error
        error isa DrinfeldError ? error.kind : rethrow()
    end)
end

function notebook()
    Fq, _ = finite_field(3)
    A, T = polynomial_ring(Fq)
    K, z = extension(Fq, "z^16 - z^7 - z^6 - z^4 - z^3 - z^2 + z - 1")
    return DrinfeldModule(A, [z^5380840, 1, z^5380840]), T, z
end

Random.seed!(1)

@testset "Drinfeld" begin
    for name in ("rings", "modules", "torsion", "curves", "options", "memory", "serialization", "morphisms", "isogenies",
                 "surveys", "package")
        @testset "$name" begin
            include("$name.jl")
        end
    end
end
