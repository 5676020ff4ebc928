# Extensions of K, and base change.

"An embedding of K in an extension, over F_q. See `field_extension`; `e(x)` is the image of `x`."
struct Embedding <: Object
    handle::Handle{:embedding}
    domain::Field
    codomain::Field
end

"The embedding of K, or of the field of a Drinfeld module, in an extension of this degree."
@options field_extension(K::Field, degree::Integer, name::Name = :y)::Embedding = begin
    handle = C.field_extension(K, degree)
    Embedding(handle, K, first(with_generator(Field(C.embedding_codomain(handle), K.base, name))))
end
@options field_extension(phi::DrinfeldModule, degree::Integer, name::Name = :y)::Embedding =
    field_extension(field(phi), degree, name)

"The embedding of K that sends z to this element of another field."
@options embedding(K::Field, image::FieldElement)::Embedding = Embedding(C.embedding_new(K, image), K, parent(image))

@compared Embedding embedding
Base.show(io::IO, e::Embedding) = print(io, "Embedding of ", e.domain, " in ", e.codomain)
domain(e::Embedding)::Field = e.domain
codomain(e::Embedding)::Field = e.codomain
(e::Embedding)(x::Any) = wrap(e.codomain, C.embedding_apply(e, e.domain(x)))

"The same Drinfeld module over the codomain of an embedding of K."
@options base_change(phi::DrinfeldModule{PolynomialRing}, e::Embedding)::DrinfeldModule =
    DrinfeldModule{PolynomialRing}(C.module_base_change(phi, e), phi.ring, OreRing(e.codomain, phi.ore_ring.name))
