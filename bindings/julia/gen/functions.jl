# Translates include/drinfeld.h into src/c/functions.jl. `make julia-functions` runs it.

const INTEGERS = Dict("uint64_t" => "UInt64", "int64_t" => "Int64", "int32_t" => "Int32", "uint32_t" => "UInt32")

handle(name::AbstractString)::String = "Handle{:$name}"

"The Julia type of a C parameter, and whether it is an `:input`, an `:array` or an `:output`."
function translate(parameter::AbstractString)::Tuple{String,Symbol}
    type = strip(replace(parameter, r"\w+$" => ""))
    name = match(r"^(?:const )?(?:drinfeld_)?(\w+)", type)[1]
    type == "const char *" && return "String", :input
    type == "char **" && return "String", :output
    type == "const uint64_t *" && return "Vector{UInt64}", :array
    type == "drinfeld_digits *" && return "Vector{UInt64}", :output
    type == "const drinfeld_options *" && return "Options", :input
    type == "drinfeld_options *" && return handle(name), :input
    type in ("drinfeld_progress_callback", "void *") && return "Ptr{Cvoid}", :input
    type == "int32_t *" && return "Bool", :output
    haskey(INTEGERS, name) && type in (name, "$name *") && return INTEGERS[name], type == name ? :input : :output
    type == "const drinfeld_$name *" && return handle(name), :input
    type == "drinfeld_$name **" && return handle(name), :output
    type == "drinfeld_$name *const *" && return "Vector{$(handle(name))}", :array
    type == "drinfeld_$name *" && endswith(name, "_list") && return "Vector{$(handle(name[1:end-5]))}", :output
    error("no Julia type for the parameter `$parameter`")
end

function declaration(result::AbstractString, name::AbstractString, parameters::AbstractString)::String
    if result == "void"
        name in ("text_free", "digits_free") && return "@release $(name[1:end-5]) $name"
        endswith(name, "_list_free") && return "@release Vector{$(handle(name[1:end-10]))} $name"
        endswith(name, "_free") && return "@release $(handle(name[1:end-5])) $name"
    end
    parameters == "void" && return "@constant $name $(result == "const char *" ? "Cstring" : INTEGERS[result])"
    result == "drinfeld_status" || error("drinfeld_$name returns no status")
    inputs, outputs, rest = String[], String[], strip.(split(parameters, ','))
    while !isempty(rest)
        type, role = translate(popfirst!(rest))
        role == :array && translate(popfirst!(rest)) != ("UInt64", :input) && error("an array of $name has no length")
        push!(role == :output ? outputs : inputs, name == "options_clone" ? handle("options") : type)
    end
    return "@call $name [$(join(inputs, ", "))] [$(join(outputs, ", "))]"
end

"The text of src/c/functions.jl for this text of the header."
function functions_file(header::String)::String
    code = replace(header, r"//.*" => "")
    constants(prefix::String) =
        (":$(lowercase(m[1]))" => m[2] for m in eachmatch(Regex("#define $prefix(\\w+) (\\d+)"), code))
    lines = ["# Generated from drinfeld.h by gen/functions.jl: do not edit.", ""]
    push!(lines, "const ABI_VERSION = " * match(r"#define DRINFELD_ABI_VERSION (\d+)", code)[1])
    push!(lines, "const ENGINES = Dict($(join(("$k => $v" for (k, v) in constants("DRINFELD_ENGINE_")), ", ")))")
    push!(lines, "const ERRORS = Dict(", ("    $v => $k," for (k, v) in constants("DRINFELD_ERROR_"))..., ")", "")
    for m in eachmatch(r"^(\w[\w *]*?)\s*\bdrinfeld_(\w+)\(([^()]*)\);"m, code)
        push!(lines, declaration(m[1], m[2], m[3]))
    end
    return join(lines, '\n') * '\n'
end

if abspath(PROGRAM_FILE) == @__FILE__
    write(joinpath(@__DIR__, "..", "src", "c", "functions.jl"), functions_file(read(ARGS[1], String)))
end
