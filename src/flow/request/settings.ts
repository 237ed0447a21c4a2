import { scripts } from '../script.js';
import { object, optional, type Values } from '../shapes/object.js';
import { boolean, duration, size } from '../shapes/scalars.js';
import { mismatch, refine, type Shape } from '../shapes/shape.js';
import { filePath, template } from '../shapes/templates.js';
import { snapshot } from '../snapshot.js';
import type { WrittenTemplate } from '../written.js';
import { auth } from './auth.js';
import { parameters } from './body.js';

export const isPem = (text: string): boolean => text.includes('-----BEGIN ');

const pem: Shape<WrittenTemplate> = {
  schema: { type: 'string' },
  read: (node, reader, key) =>
    (node.kind === 'scalar' && isPem(node.text) ? template : filePath).read(node, reader, key),
};

const proxy = refine(template, (url) => {
  if (url.at.text === 'true') throw mismatch(url.at, 'proxy', "a proxy's URL or false");
  return url;
});

const tls = object('"tls"', {
  ca: optional(pem, 'A further certificate authority to trust: a file, or PEM text.'),
  cert: optional(pem, 'A client certificate: a file, or PEM text.'),
  key: optional(pem, "The client certificate's key: a file, or PEM text."),
  passphrase: optional(template, "The key's passphrase."),
  verify: optional(boolean, "Whether to verify the server's certificate; true by default."),
});

/** The keys of a request that `defaults` may hold too. */
export const settingFields = {
  headers: optional(parameters, 'Request headers. A list repeats the name, and null removes a default.'),
  auth: optional(auth, 'How the request authenticates, or "none".'),
  timeout: optional(duration, 'For connecting, redirects and the whole body together; 30s by default.'),
  followRedirects: optional(boolean, 'Whether to follow redirects, 10 at most; true by default.'),
  maxResponseSize: optional(size, 'The largest response after decompression; 50MB by default.'),
  tls: optional(tls, 'Certificate authorities and client certificates.'),
  proxy: optional(proxy, "A proxy's URL, or false to ignore the environment's."),
  http2: optional(boolean, 'Whether to offer HTTP/2; false by default.'),
  cookies: optional(boolean, "Whether to use the flow's cookie jar; true by default."),
  allowErrorStatus: optional(boolean, 'Do not fail on a status of 400 or more.'),
  contract: optional(boolean, "Whether the flow's contract applies to the response; true by default."),
  snapshot: optional(snapshot, "Compare the response's status, media type and JSON shape with the stored ones."),
  requiresAuth: optional(boolean, 'First send the request without credentials, and fail unless it is refused.'),
  before: optional(scripts, 'JavaScript to run before the request is sent.'),
  after: optional(scripts, 'JavaScript to run after "extract" and before "assert".'),
};

export type RequestSettings = Values<typeof settingFields>;
