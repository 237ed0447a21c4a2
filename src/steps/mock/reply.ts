import { toJson } from '../../expression/json.js';
import { isReplyStatus, type MockReply } from '../../flow/mock/reply.js';
import type { Header } from '../../http/exchange.js';
import { checkHeader, headerValue, toWire, withFallbacks, withoutHeaders } from '../../http/headers.js';
import { contentTypeOfFile } from '../../http/multipart.js';
import type { MockResponse } from './server.js';
import { Fault } from '../../source/fault.js';
import { locate } from '../../source/source-file.js';
import type { Templates } from './templates.js';

export async function answerOf(reply: MockReply, templates: Templates): Promise<MockResponse> {
  const status = reply.status ? (await templates.text(reply.status)).trim() : '200';
  if (!isReplyStatus(status)) {
    throw new Fault(
      `The status must be a number from 200 to 599, and is "${status}"`,
      locate(reply.status?.at ?? reply.at),
    );
  }
  const written: Header[] = [];
  for (const { name, values } of reply.headers ?? []) {
    for (const value of values ?? []) written.push([name.at.text, await templates.text(value)]);
  }
  written.forEach(checkHeader);

  const { bytes, type } = await bodyOf(reply, headerValue(written, 'content-type'), templates);
  // Always compute the length. One copied from a recording could truncate the body, or keep the caller waiting.
  const own = withoutHeaders(written, /^(content-length|transfer-encoding)$/i);
  const headers = withFallbacks(own, type ? [['Content-Type', type]] : []);
  return {
    status: Number(status),
    headers: headers.map(([name, value]) => [name, toWire(value)]),
    body: bytes,
    delayMs: reply.delay,
  };
}

async function bodyOf(
  { json, body, bodyFile }: MockReply,
  declared: string | undefined,
  templates: Templates,
): Promise<{ bytes: Buffer; type?: string }> {
  if (json !== undefined) return { bytes: Buffer.from(toJson(await templates.value(json))), type: 'application/json' };
  if (bodyFile) {
    const { name, bytes } = await templates.file(bodyFile, (file) => declared ?? contentTypeOfFile(file));
    return { bytes, type: contentTypeOfFile(name) };
  }
  if (!body) return { bytes: Buffer.alloc(0) };
  const type = declared ?? typeOfText(body.at.text);
  return { bytes: Buffer.from(await templates.body(body, type)), type };
}

/** Decided from the template's own text, so that a caller's input cannot choose the content type. */
function typeOfText(template: string): string {
  const written = template.replace(/^(\s*\$\{[^}]*\})*/, '').trim();
  if (/^(\{\s*("|\}|\$\{)|\[\s*(["{[\]\d]|\$\{))/.test(written)) return 'application/json';
  if (/^<(!doctype html|html)/i.test(written)) return 'text/html; charset=utf-8';
  return written.startsWith('<') ? 'application/xml; charset=utf-8' : 'text/plain; charset=utf-8';
}
