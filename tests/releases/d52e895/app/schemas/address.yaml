$id: https://shop.example/billing/address.json
type: object
properties:
  vat: { type: string }
required: [vat]
