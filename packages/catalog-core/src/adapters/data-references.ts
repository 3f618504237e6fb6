import { isObject } from '../spec/json.js';

/** As Ajv's `$data` option has it: a keyword's value that is taken from the data. */
export const isDataReference = (value: unknown): boolean => isObject(value) && typeof value.$data === 'string';
