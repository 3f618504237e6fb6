import { schema as address } from 'schema:https://acme.example/standards/address.json';
import { schema as money } from 'schema:https://acme.example/standards/money.json';
import { type Data as Order, validate } from 'schema:https://shop.example/order.json';

const form = document.querySelector('form') as HTMLFormElement;
const status = form.querySelector('output') as HTMLOutputElement;
const fields = [...form.querySelectorAll<HTMLInputElement>('[name]')];
const touched = new Set<unknown>();
const id = crypto.randomUUID();

function offer(name: string, schema: object, property: string): void {
  const { properties } = schema as { properties: Record<string, { enum: string[] }> };
  form.querySelector(`[name="${name}"]`)?.append(...properties[property].enum.map((value) => new Option(value)));
}

/** Each field is named by the JSON pointer of its value. */
function read(): unknown {
  const data: Record<string, unknown> = { id, address: {}, total: {} };
  for (const { name, value } of fields.filter((field) => field.value)) {
    const [, outer, inner] = name.split('/');
    data[outer] = inner ? { ...(data[outer] as object), [inner]: value } : value;
  }
  return data;
}

function check(): Order | undefined {
  const { value, errors = [] } = validate(read());
  for (const field of fields) {
    const error = errors.find(
      ({ instanceLocation, cause }) => field.name === (cause ? `${instanceLocation}/${cause}` : instanceLocation),
    );
    const message = touched.has(field) ? error?.message : undefined;
    field.ariaInvalid = message ? 'true' : null;
    (field.nextElementSibling as Element).textContent = message ?? '';
  }
  status.value = value
    ? `Ready: ${value.total.amount.toFixed(2)} ${value.total.currency} to ${value.address.city}`
    : `${errors.length} to fix`;
  status.className = value ? 'ready' : '';
  return value;
}

form.addEventListener('input', (event) => {
  touched.add(event.target);
  check();
});
form.addEventListener('submit', (event) => {
  event.preventDefault();
  for (const field of fields) touched.add(field);
  if (check()) status.value = 'Order placed';
});

offer('/address/country', address, 'country');
offer('/total/currency', money, 'currency');
check();
