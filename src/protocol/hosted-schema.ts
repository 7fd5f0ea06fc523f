import * as v from 'valibot';
import { TenonError } from './api';
import { count, parseRequest, parseWith, request } from './api-schema';
import {
  HOSTED_LIMITS,
  isHostedMethod,
  STORAGE_SLOTS,
  type GuestRequest,
  type HostedRequest,
} from './hosted';

const text = (most: number) => v.pipe(v.string(), v.maxLength(most));

const hostedSchema: v.GenericSchema<HostedRequest> = v.variant('method', [
  request('storage.set', { slot: v.picklist(STORAGE_SLOTS), json: text(HOSTED_LIMITS.storedSize) }),
  request('net.fetch', {
    ticket: count,
    url: text(2 ** 20),
    verb: text(20),
    headers: v.pipe(v.array(v.tuple([v.string(), v.string()])), v.maxLength(200)),
    body: v.optional(v.union([v.object({ text: v.string() }), v.object({ base64: v.string() })])),
    as: v.picklist(['text', 'base64']),
    charset: v.optional(text(40)),
  }),
  request('net.abort', { ticket: count }),
]);

/** Throws a `TenonError` if the message is too large or is not a request that a guest may make. */
export function parseGuestRequest(message: unknown): GuestRequest {
  if (v.is(v.object({ method: v.pipe(v.string(), v.check(isHostedMethod)) }), message))
    return parseWith(hostedSchema, HOSTED_LIMITS.messageSize, message);
  const parsed = parseRequest(message);
  if (parsed.method === 'hello') throw new TenonError('invalid', 'A hosted add-on says no hello.');
  return parsed;
}
