import { schema as address } from 'schema:https://acme.example/standards/address.json';
import { schema as money } from 'schema:https://acme.example/standards/money.json';
import { type Output as Order, form as orderForm } from 'schema:https://shop.example/order.json';

const form = document.querySelector('form') as HTMLFormElement;
const status = form.querySelector('output') as HTMLOutputElement;
const fields = [...form.querySelectorAll<HTMLInputElement>('label [name]')];
const touched = new Set<unknown>();

function offer(name: string, schema: object, property: string): void {
  const { properties } = schema as { properties: Record<string, { enum: string[] }> };
  form.querySelector(`[name="${name}"]`)?.append(...properties[property].enum.map((value) => new Option(value)));
}

/** Each field is named by the path to its value, which is all that `form` needs. */
function check(): Order | undefined {
  const result = orderForm['~standard'].validate(new FormData(form));
  const issues = result.issues ?? [];
  for (const field of fields) {
    const message = touched.has(field) ? issues.find(({ path }) => path.join('.') === field.name)?.message : undefined;
    field.ariaInvalid = message ? 'true' : null;
    (field.nextElementSibling as Element).textContent = message ?? '';
  }
  const order = result.issues ? undefined : result.value;
  status.value = order
    ? `Ready: ${order.total.amount.toFixed(2)} ${order.total.currency} to ${order.address.city}`
    : `${issues.length} to fix`;
  status.className = order ? 'ready' : '';
  return order;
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

(form.elements.namedItem('id') as HTMLInputElement).value = crypto.randomUUID();
offer('address.country', address, 'country');
offer('total.currency', money, 'currency');
check();
