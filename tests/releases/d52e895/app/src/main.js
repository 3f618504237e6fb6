// Written against the release, and never changed to suit a later one.

import validator, { assert, is, schema, validate } from 'schema:https://shop.example/orders/order.json';
import catalog from 'virtual:schema-catalog';

const home = { city: 'Leeds' };
console.log(
  JSON.stringify([
    is({ home }),
    assert({ home }).gift,
    validate({}).errors[0].message,
    schema.$id,
    validator.is(1),
    catalog.ids().length,
  ]),
);
