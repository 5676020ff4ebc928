# Generated from drinfeld.h by gen/functions.jl: do not edit.

const ABI_VERSION = 1
const ENGINES = Dict(:auto => 0, :dense => 1, :matrix_free => 2)
const ERRORS = Dict(
    1 => :invalid_argument,
    2 => :not_prime,
    3 => :reducible,
    4 => :bad_embedding,
    5 => :parent_mismatch,
    6 => :division_by_zero,
    7 => :not_a_morphism,
    8 => :not_in_submodule,
    9 => :not_a_drinfeld_module,
    10 => :not_a_function_ring,
    11 => :parse,
    12 => :limit_exceeded,
    13 => :out_of_memory,
    14 => :cancelled,
    15 => :internal,
)

@constant error_message Cstring
@constant abi_version UInt32
@constant version Cstring
@constant flint_version Cstring
@constant flint_is_optimized Int32
@constant instruction_set Cstring
@release text text_free
@release digits digits_free
@call options_new [] [Handle{:options}]
@release Handle{:options} options_free
@call options_clone [Handle{:options}] [Handle{:options}]
@call options_set_engine [Handle{:options}, Int32] []
@call options_set_threads [Handle{:options}, UInt64] []
@call options_set_memory_limit [Handle{:options}, UInt64] []
@call options_set_check_irreducibility [Handle{:options}, Int32] []
@call options_set_progress [Handle{:options}, Ptr{Cvoid}, Ptr{Cvoid}] []
@call base_field_prime [UInt64] [Handle{:base_field}]
@call base_field_new [UInt64, Vector{UInt64}, Options] [Handle{:base_field}]
@call base_field_parse [UInt64, String, Options] [Handle{:base_field}]
@call base_field_with_degree [UInt64, UInt64, Options] [Handle{:base_field}]
@release Handle{:base_field} base_field_free
@call base_field_clone [Handle{:base_field}] [Handle{:base_field}]
@call base_field_equal [Handle{:base_field}, Handle{:base_field}] [Bool]
@call base_field_hash [Handle{:base_field}] [UInt64]
@call base_field_to_text [Handle{:base_field}, String] [String]
@call base_field_characteristic [Handle{:base_field}] [UInt64]
@call base_field_degree [Handle{:base_field}] [UInt64]
@call base_field_modulus [Handle{:base_field}] [Vector{UInt64}]
@call polynomial_from_digits [Handle{:base_field}, Vector{UInt64}] [Handle{:polynomial}]
@call polynomial_parse [Handle{:base_field}, String, String, Options] [Handle{:polynomial}]
@call polynomial_zero [Handle{:base_field}] [Handle{:polynomial}]
@call polynomial_one [Handle{:base_field}] [Handle{:polynomial}]
@call polynomial_variable [Handle{:base_field}] [Handle{:polynomial}]
@release Handle{:polynomial} polynomial_free
@release Vector{Handle{:polynomial}} polynomial_list_free
@call polynomial_clone [Handle{:polynomial}] [Handle{:polynomial}]
@call polynomial_equal [Handle{:polynomial}, Handle{:polynomial}] [Bool]
@call polynomial_hash [Handle{:polynomial}] [UInt64]
@call polynomial_to_text [Handle{:polynomial}, String] [String]
@call polynomial_digits [Handle{:polynomial}] [Vector{UInt64}]
@call polynomial_base [Handle{:polynomial}] [Handle{:base_field}]
@call polynomial_degree [Handle{:polynomial}] [Int64]
@call polynomial_add [Handle{:polynomial}, Handle{:polynomial}, Options] [Handle{:polynomial}]
@call polynomial_sub [Handle{:polynomial}, Handle{:polynomial}, Options] [Handle{:polynomial}]
@call polynomial_mul [Handle{:polynomial}, Handle{:polynomial}, Options] [Handle{:polynomial}]
@call polynomial_neg [Handle{:polynomial}, Options] [Handle{:polynomial}]
@call polynomial_pow [Handle{:polynomial}, UInt64, Options] [Handle{:polynomial}]
@call polynomial_is_zero [Handle{:polynomial}] [Bool]
@call polynomial_div_rem [Handle{:polynomial}, Handle{:polynomial}, Options] [Handle{:polynomial}, Handle{:polynomial}]
@call polynomial_gcd [Handle{:polynomial}, Handle{:polynomial}, Options] [Handle{:polynomial}]
@call polynomial_monic [Handle{:polynomial}, Options] [Handle{:polynomial}]
@call polynomial_factor [Handle{:polynomial}, Options] [Vector{Handle{:polynomial}}, Vector{UInt64}]
@call polynomial_evaluate [Handle{:polynomial}, Handle{:element}, Options] [Handle{:element}]
@call polynomial_chain_gcd [Handle{:polynomial}, Vector{Handle{:polynomial}}, Options] [Vector{Handle{:polynomial}}, Vector{Handle{:polynomial}}]
@call field_absolute [Handle{:base_field}, Vector{UInt64}, Vector{UInt64}, Options] [Handle{:field}]
@call field_tower [Handle{:polynomial}, Options] [Handle{:field}]
@call field_with_degree [Handle{:base_field}, UInt64, Options] [Handle{:field}]
@call field_parse_absolute [Handle{:base_field}, String, String, Options] [Handle{:field}]
@call field_parse_tower [Handle{:base_field}, String, String, Options] [Handle{:field}]
@release Handle{:field} field_free
@call field_clone [Handle{:field}] [Handle{:field}]
@call field_equal [Handle{:field}, Handle{:field}] [Bool]
@call field_hash [Handle{:field}] [UInt64]
@call field_to_text [Handle{:field}, String] [String]
@call field_base [Handle{:field}] [Handle{:base_field}]
@call field_degree [Handle{:field}] [UInt64]
@call field_absolute_degree [Handle{:field}] [UInt64]
@call field_is_tower [Handle{:field}] [Bool]
@call field_modulus [Handle{:field}] [Vector{UInt64}]
@call field_relative_modulus [Handle{:field}, Options] [Handle{:polynomial}]
@call field_generator [Handle{:field}] [Handle{:element}]
@call field_base_generator [Handle{:field}] [Handle{:element}]
@call element_from_digits [Handle{:field}, Vector{UInt64}] [Handle{:element}]
@call element_from_scalar [Handle{:field}, Vector{UInt64}] [Handle{:element}]
@call element_parse [Handle{:field}, String, String, Options] [Handle{:element}]
@call element_zero [Handle{:field}] [Handle{:element}]
@call element_one [Handle{:field}] [Handle{:element}]
@call element_random [Handle{:field}, UInt64] [Handle{:element}]
@release Handle{:element} element_free
@release Vector{Handle{:element}} element_list_free
@call element_clone [Handle{:element}] [Handle{:element}]
@call element_equal [Handle{:element}, Handle{:element}] [Bool]
@call element_hash [Handle{:element}] [UInt64]
@call element_to_text [Handle{:element}, String] [String]
@call element_digits [Handle{:element}] [Vector{UInt64}]
@call element_field [Handle{:element}] [Handle{:field}]
@call element_add [Handle{:element}, Handle{:element}, Options] [Handle{:element}]
@call element_sub [Handle{:element}, Handle{:element}, Options] [Handle{:element}]
@call element_mul [Handle{:element}, Handle{:element}, Options] [Handle{:element}]
@call element_neg [Handle{:element}, Options] [Handle{:element}]
@call element_pow [Handle{:element}, UInt64, Options] [Handle{:element}]
@call element_is_zero [Handle{:element}] [Bool]
@call element_div [Handle{:element}, Handle{:element}, Options] [Handle{:element}]
@call element_inverse [Handle{:element}, Options] [Handle{:element}]
@call element_frobenius [Handle{:element}, Int64, Options] [Handle{:element}]
@call element_minimal_polynomial [Handle{:element}, Options] [Handle{:polynomial}]
@call element_coordinates [Handle{:element}, Options] [Handle{:polynomial}]
@call matrix_from_digits [Handle{:base_field}, UInt64, UInt64, Vector{UInt64}] [Handle{:matrix}]
@release Handle{:matrix} matrix_free
@call matrix_clone [Handle{:matrix}] [Handle{:matrix}]
@call matrix_equal [Handle{:matrix}, Handle{:matrix}] [Bool]
@call matrix_hash [Handle{:matrix}] [UInt64]
@call matrix_to_text [Handle{:matrix}, String] [String]
@call matrix_digits [Handle{:matrix}] [Vector{UInt64}]
@call matrix_base [Handle{:matrix}] [Handle{:base_field}]
@call matrix_rows [Handle{:matrix}] [UInt64]
@call matrix_columns [Handle{:matrix}] [UInt64]
@call matrix_mul [Handle{:matrix}, Handle{:matrix}, Options] [Handle{:matrix}]
@call matrix_rank [Handle{:matrix}, Options] [UInt64]
@call matrix_frobenius_form [Handle{:matrix}, Options] [Vector{Handle{:polynomial}}, Handle{:matrix}, Handle{:matrix}]
@call ore_new [Handle{:field}, Vector{Handle{:element}}] [Handle{:ore}]
@call ore_from_digits [Handle{:field}, Vector{UInt64}] [Handle{:ore}]
@call ore_parse [Handle{:field}, String, String, Options] [Handle{:ore}]
@call ore_zero [Handle{:field}] [Handle{:ore}]
@call ore_one [Handle{:field}] [Handle{:ore}]
@call ore_tau [Handle{:field}] [Handle{:ore}]
@call ore_vanishing [Handle{:field}, Vector{Handle{:element}}, Options] [Handle{:ore}]
@release Handle{:ore} ore_free
@call ore_clone [Handle{:ore}] [Handle{:ore}]
@call ore_equal [Handle{:ore}, Handle{:ore}] [Bool]
@call ore_hash [Handle{:ore}] [UInt64]
@call ore_to_text [Handle{:ore}, String] [String]
@call ore_digits [Handle{:ore}] [Vector{UInt64}]
@call ore_field [Handle{:ore}] [Handle{:field}]
@call ore_degree [Handle{:ore}] [Int64]
@call ore_valuation [Handle{:ore}] [Int64]
@call ore_coefficient [Handle{:ore}, UInt64] [Handle{:element}]
@call ore_add [Handle{:ore}, Handle{:ore}, Options] [Handle{:ore}]
@call ore_sub [Handle{:ore}, Handle{:ore}, Options] [Handle{:ore}]
@call ore_mul [Handle{:ore}, Handle{:ore}, Options] [Handle{:ore}]
@call ore_neg [Handle{:ore}, Options] [Handle{:ore}]
@call ore_pow [Handle{:ore}, UInt64, Options] [Handle{:ore}]
@call ore_is_zero [Handle{:ore}] [Bool]
@call ore_right_div_rem [Handle{:ore}, Handle{:ore}, Options] [Handle{:ore}, Handle{:ore}]
@call ore_evaluate [Handle{:ore}, Handle{:element}, Options] [Handle{:element}]
@call ore_matrix [Handle{:ore}, Options] [Handle{:matrix}]
@call ore_kernel_basis [Handle{:ore}, Options] [Vector{Handle{:element}}]
@call module_new [Handle{:ore}] [Handle{:module}]
@release Handle{:module} module_free
@call module_clone [Handle{:module}] [Handle{:module}]
@call module_equal [Handle{:module}, Handle{:module}] [Bool]
@call module_hash [Handle{:module}] [UInt64]
@call module_to_text [Handle{:module}, String] [String]
@call module_field [Handle{:module}] [Handle{:field}]
@call module_phi_t [Handle{:module}] [Handle{:ore}]
@call module_rank [Handle{:module}] [UInt64]
@call module_image [Handle{:module}, Handle{:polynomial}, Options] [Handle{:ore}]
@call module_act [Handle{:module}, Handle{:polynomial}, Handle{:element}, Options] [Handle{:element}]
@call module_points [Handle{:module}, Options] [Handle{:submodule}]
@call module_torsion [Handle{:module}, Handle{:polynomial}, Options] [Handle{:submodule}]
@release Handle{:submodule} submodule_free
@call submodule_clone [Handle{:submodule}] [Handle{:submodule}]
@call submodule_to_text [Handle{:submodule}, String] [String]
@call submodule_module [Handle{:submodule}] [Handle{:module}]
@call submodule_dimension [Handle{:submodule}] [UInt64]
@call submodule_invariant_factors [Handle{:submodule}] [Vector{Handle{:polynomial}}]
@call submodule_generators [Handle{:submodule}, Options] [Vector{Handle{:element}}]
@call submodule_basis [Handle{:submodule}, Options] [Vector{Handle{:element}}]
@call submodule_contains [Handle{:submodule}, Handle{:element}, Options] [Bool]
@call submodule_contains_submodule [Handle{:submodule}, Handle{:submodule}, Options] [Bool]
@call submodule_order [Handle{:submodule}, Handle{:element}, Options] [Handle{:polynomial}]
@call submodule_coordinates [Handle{:submodule}, Handle{:element}, Options] [Vector{Handle{:polynomial}}]
@call submodule_point [Handle{:submodule}, Vector{Handle{:polynomial}}, Options] [Handle{:element}]
@call submodule_torsion [Handle{:submodule}, Handle{:polynomial}, Options] [Handle{:submodule}]
@call submodule_submodule [Handle{:submodule}, Vector{Handle{:element}}, Options] [Handle{:submodule}]
@call submodule_sum [Handle{:submodule}, Handle{:submodule}, Options] [Handle{:submodule}]
@call submodule_intersection [Handle{:submodule}, Handle{:submodule}, Options] [Handle{:submodule}]
@call submodule_quotient [Handle{:submodule}, Handle{:submodule}, Options] [Vector{Handle{:polynomial}}]
@call submodule_isogeny [Handle{:submodule}, Options] [Handle{:morphism}]
@call morphism_new [Handle{:module}, Handle{:ore}, Options] [Handle{:morphism}]
@call morphism_with_codomain [Handle{:module}, Handle{:module}, Handle{:ore}, Options] [Handle{:morphism}]
@release Handle{:morphism} morphism_free
@call morphism_clone [Handle{:morphism}] [Handle{:morphism}]
@call morphism_equal [Handle{:morphism}, Handle{:morphism}] [Bool]
@call morphism_hash [Handle{:morphism}] [UInt64]
@call morphism_to_text [Handle{:morphism}, String] [String]
@call morphism_domain [Handle{:morphism}] [Handle{:module}]
@call morphism_codomain [Handle{:morphism}] [Handle{:module}]
@call morphism_ore_polynomial [Handle{:morphism}] [Handle{:ore}]
@call morphism_kernel [Handle{:morphism}, Options] [Handle{:submodule}]
@call morphism_matrix [Handle{:morphism}, Handle{:submodule}, Handle{:submodule}, Options] [Vector{Handle{:polynomial}}]
