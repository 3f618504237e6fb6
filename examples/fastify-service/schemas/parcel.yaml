$schema: https://json-schema.org/draft/2020-12/schema
$id: https://shop.example/parcel.json
description: A parcel, and what its content is worth.
type: object
properties:
  to: { $ref: https://acme.example/standards/address.json }
  value: { $ref: https://acme.example/standards/money.json }
required: [to, value]
