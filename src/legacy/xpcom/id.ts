import { xpcomError } from './objects';

const UUID = /^\{?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})\}?$/i;

/** `Components.ID`, with or without `new`. */
export function ID(text: unknown) {
  const digits = UUID.exec(String(text))?.[1];
  if (!digits)
    throw xpcomError('NS_ERROR_ILLEGAL_VALUE', `Components.ID: ${String(text)} is not a UUID.`);
  const number = `{${digits.toLowerCase()}}`;
  return Object.freeze({
    name: '',
    number,
    valid: true,
    equals: (other?: { number?: unknown } | null) => other?.number === number,
    toString: () => number,
  });
}
