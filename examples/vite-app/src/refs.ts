import catalog from 'virtual:schema-catalog';

// Each chain is followed from the ticket, one ref after another.
const chains = [
  ['#/properties/order', '#/properties/address'],
  ['#/properties/failedRequest', '#/properties/cookies/items'],
  ['#/properties/action', '#/allOf/0/properties/app'],
];

for (const pointers of chains) {
  let at = catalog.resolve('https://shop.example/support-ticket.json');
  for (const pointer of pointers) {
    const { $ref } = catalog.resolve(pointer, at).schema as { $ref: string };
    at = catalog.resolve($ref, at);
    console.log(`${$ref}\n  -> ${at.uri} (${at.dialect})`);
  }
}
