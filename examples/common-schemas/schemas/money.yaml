$schema: https://json-schema.org/draft/2020-12/schema
$id: https://acme.example/standards/money.json
description: An amount in one currency.
type: object
properties:
  amount: { type: number, exclusiveMinimum: 0, multipleOf: 0.01 }
  currency: { enum: [EUR, GBP, USD] }
required: [amount, currency]
additionalProperties: false
