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
    in_bits = [Symbol(lowercase(m[1])) => parse(Int, m[2]) for m in eachmatch(r"#define DRINFELD_COLUMN_(\w+) (\d+)", header)]
    @test in_bits == [name => Drinfeld.column_bits(name) for name in (Drinfeld.COLUMNS..., :all)]
    @test occursin("version = \"$(build_info().version)\"", read(joinpath(root, "bindings", "julia", "Project.toml"), String))
end
