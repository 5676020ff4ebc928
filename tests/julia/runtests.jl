# The package's own tests, then those that need the checkout.

include("../../bindings/julia/test/runtests.jl")
include("../../bindings/julia/gen/functions.jl")
include("json.jl")
include("cases.jl")
include("names.jl")

@testset "the declarations are those of the header (else run `make julia-functions`)" begin
    root = joinpath(@__DIR__, "..", "..")
    header = read(joinpath(root, "include", "drinfeld.h"), String)
    is_current = functions_file(header) == read(joinpath(root, "bindings", "julia", "src", "c", "functions.jl"), String)
    @test is_current
    in_header = [Symbol(m[1]) for m in eachmatch(r"\b(drinfeld_\w+)\(", replace(header, r"//.*" => ""))]
    @test isempty(symdiff(in_header, Drinfeld.C.NAMES))
    @test occursin("version = \"$(build_info().version)\"", read(joinpath(root, "bindings", "julia", "Project.toml"), String))
end
