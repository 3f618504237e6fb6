export const ADDRESS = 'https://acme.example/standards/address.json';
export const MONEY = 'https://acme.example/standards/money.json';
export const UUID = 'https://acme.example/standards/uuid.json';
