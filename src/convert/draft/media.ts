import { tryPercentDecode } from '../../http/request-url.js';
import { text, unescaped, type Text } from './text.js';
import type { Request } from './step.js';

export const isJsonType = (type: string): boolean => /[/+]json\b/i.test(type);
export const isXmlType = (type: string): boolean => /[/+]xml\b/i.test(type);
export const isFormType = (type: string): boolean => /^application\/x-www-form-urlencoded/i.test(type);
export const isMultipartType = (type: string): boolean => /^multipart\/form-data/i.test(type);

export const contentTypeOf = ({ headers }: Request): string => headers.get('content-type')?.start ?? '';

/** Sends text with its variables pasted in, as other tools do. `type` serves where no header names one. */
export function setPastedBody(request: Request, body: Text, type?: string): void {
  if (body.constant === '') return;
  if (type && !request.headers.get('content-type')) request.headers.add('Content-Type', text(type));
  // Between JSON's tokens a carriage return means nothing, and it would force the body onto one quoted line.
  const tidy = isJsonType(contentTypeOf(request));
  const pieces = body.pieces.map((piece) =>
    tidy && typeof piece === 'string' ? piece.replaceAll('\r\n', '\n') : piece,
  );
  request.body = { body: unescaped(text(...pieces)) };
}

export const formDecoded = (encoded: string): string | undefined => tryPercentDecode(encoded.replaceAll('+', ' '));
