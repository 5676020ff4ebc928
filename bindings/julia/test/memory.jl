function everything(seed)
    Fq, w = finite_field(2, 2)
    A, T = polynomial_ring(Fq)
    K, z = extension(Fq, 3 + seed % 5)
    phi = DrinfeldModule(A, [z, w, z + 1])
    u = hom(phi, phi(T))
    return Any[Fq, w, T^2 + w, K, z^2, gen(phi), matrix(gen(phi)), phi, u, points(phi), kernel(u)]
end

@testset "handles are freed in any order" begin
    for seed in 1:200
        values = everything(seed)
        expected = string.(values)
        order = randperm(length(values))
        for (i, index) in enumerate(order)
            finalize(values[index].handle)
            survivors = [j for j in order[i+1:end] if values[j].handle.pointer != C_NULL]
            @test string.(values[survivors]) == expected[survivors]
        end
        @test @failure(string(values[5])) == :invalid_argument
    end
end

@testset "garbage collection under load" begin
    expected = [string.(everything(seed)) for seed in 1:5]
    agrees = fill(false, 400)
    Threads.@threads for i in 1:400
        kept = everything(i)[mod1(i, 11)]
        i % 4 == 0 && GC.gc(i % 200 == 0)
        agrees[i] = string(kept) == expected[mod1(i, 5)][mod1(i, 11)]
    end
    @test all(agrees)
end

@testset "large values do not pile up" begin
    A, T = polynomial_ring(finite_field(2^61 - 1)[1])
    large, before = T^(2^17), Sys.maxrss()
    for _ in 1:1000 # a megabyte each
        large = -large
    end
    @test Sys.maxrss() < before + 400 * 2^20
end
