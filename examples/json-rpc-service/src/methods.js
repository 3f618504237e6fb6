/** Each method's params are validated by schemas/methods/<name>.json before it runs. */
export const methods = {
  subtract: ([minuend, subtrahend]) => minuend - subtrahend,

  quoteShipping({ to, kilograms }) {
    if (kilograms > 30) throw new Error('No carrier takes that');
    return { amount: Math.ceil(kilograms) * (to.country === 'GB' ? 4 : 9), currency: 'GBP' };
  },
};
