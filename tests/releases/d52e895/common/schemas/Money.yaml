type: object
properties:
  amount: { type: number, multipleOf: 0.01 }
required: [amount]
