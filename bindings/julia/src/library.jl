"Finds or builds libdrinfeld."
module Library

import Libdl

const VARIABLE = "DRINFELD_LIBRARY"
const FILE = "libdrinfeld.$(Libdl.dlext)"

package_folder()::String = dirname(dirname(realpath(@__FILE__)))

"Where deps/build.jl puts the library of a package that Pkg.add installed."
private_copy()::String = joinpath(package_folder(), "deps", FILE)

"The checkout of libdrinfeld around this package, if there is one."
function checkout()::Union{String,Nothing}
    root = dirname(dirname(package_folder()))
    return isfile(joinpath(root, "Cargo.toml")) && isfile(joinpath(root, "include", "drinfeld.h")) ? root : nothing
end

target_folder(root::String)::String = joinpath(root, get(ENV, "CARGO_TARGET_DIR", "target"))
built_file(root::String)::String = joinpath(target_folder(root), "release", FILE)

function is_up_to_date(root::String)::Bool
    sources = [joinpath(root, file) for file in ("build.rs", "Cargo.toml", "Cargo.lock", ".cargo/config.toml")]
    for (folder, _, files) in walkdir(joinpath(root, "src"))
        append!(sources, joinpath.(folder, files))
    end
    return isfile(built_file(root)) && mtime(built_file(root)) >= maximum(mtime, sources)
end

function find_cargo()::Union{String,Nothing}
    usual = joinpath(get(ENV, "CARGO_HOME", joinpath(homedir(), ".cargo")), "bin", "cargo")
    found = Sys.which("cargo") === nothing ? usual : "cargo"
    return found == "cargo" || isfile(found) ? found : nothing
end

"Builds the library from the sources in `root`, and returns its path."
function build(root::String)::String
    cargo = find_cargo()
    advice = "Building needs Rust, clang, m4 and make. Or set $VARIABLE to the path of a built $FILE."
    cargo === nothing && error("cannot build libdrinfeld: cargo is not installed. $advice")
    @info "Building libdrinfeld in $root. The first build also compiles FLINT, which takes about ten minutes."
    # The optimisation flags reach FLINT inside the CC of .cargo/config.toml, which yields to that of the environment.
    environment = Dict(name => value for (name, value) in ENV if name != "CC")
    words = `$cargo build --release --locked --lib --target-dir $(target_folder(root))`
    command = Cmd(words; dir = root, env = environment)
    success(pipeline(command; stdout = stderr, stderr = stderr)) || error("the build of libdrinfeld failed. $advice")
    return touch(built_file(root))
end

"The library to load: that of `DRINFELD_LIBRARY`, of the checkout, of this package, or of the system."
function locate(abi_version::Int)::String
    isempty(get(ENV, VARIABLE, "")) || return ENV[VARIABLE]
    root = checkout()
    root === nothing || return is_up_to_date(root) ? built_file(root) : build(root)
    isfile(private_copy()) && return private_copy()
    installed = Libdl.find_library([Sys.isapple() ? "libdrinfeld.$abi_version.dylib" : "$FILE.$abi_version"])
    isempty(installed) || return installed
    error("libdrinfeld is not built: run Pkg.build(\"Drinfeld\"), or set $VARIABLE to the path of $FILE")
end

end
