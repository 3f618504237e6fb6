$schema: https://json-schema.org/draft/2020-12/schema
$id: https://shop.example/parcel-search.json
type: object
properties:
  country: { $ref: "https://acme.example/standards/address.json#/properties/country" }
  limit: { type: integer, minimum: 1, maximum: 100, default: 20 }
additionalProperties: false
