import type { ResponseRecord, StepResult } from '../run/result.js';
import { formatSize } from '../source/size.js';
import { clip, clipMiddle, wholeIndex } from './clip.js';
import type { Detail } from './failures.js';
import { indentJson, isJson } from './json-tokens.js';

const LINE_WIDTH = 100;
const LONGEST_MARKUP = 600;
const CUT = '… (cut)';
const MOST_LINES = 40;
const ENTITIES: Record<string, string> = { nbsp: ' ', lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'", '#x27': "'" };

/** The response's body for a failed step's block: a small one whole, and of a large one the parts that matter. */
export function bodyDetails({ response, kind }: StepResult, max: number): Detail[] {
  // The markup of a page that loaded says nothing about what a browser step found on it.
  if (!response || (kind === 'browser' && response.status < 400)) return [];
  const { body, bodyCut, bodyExcerpt, size } = response;
  if (body === undefined)
    return size === undefined
      ? []
      : [['body', size ? `(${formatSize(size)}, ${bodyCut ? 'not kept' : 'not text'})` : '(empty)']];
  const room = Math.floor(max * 3.5);
  const whole = body.trim();
  const holdsJson = isJson(whole, bodyCut);
  const isShort = whole.length <= (isErrorPage(response) ? Math.min(room, LONGEST_MARKUP) : room);
  if (!bodyCut && isShort && (holdsJson || whole.split('\n').length <= MOST_LINES)) {
    return [['body', holdsJson ? laidOut(whole) : whole || '(white space only)']];
  }
  const note = `(shortened; ${formatSize(size ?? body.length)} in all)`;
  if (holdsJson && bodyExcerpt && isJson(bodyExcerpt)) {
    const lines = laidOut(bodyExcerpt).split('\n');
    const text = lines.map((line) => clipMiddle(line, max)).join('\n');
    return [['body', `${clipMiddle(text, room * 1.3)}\n${note}`]];
  }
  const read: Detail[] = bodyExcerpt ? [['read', clip(bodyExcerpt, max)]] : [];
  return [...read, ['body', `${startAndEnd(response, room)}\n${note}`]];
}

/** Whether a value that a check found, given as JSON text, is just the body again. */
export function isTheBody(json: string, { response }: StepResult): boolean {
  const { body = '' } = response ?? {};
  const compact = (text: string): string => text.replace(/\s/g, '');
  const forms = [JSON.stringify(body), JSON.stringify(body.trim()), ...(/^\s*[[{]/.test(body) ? [body] : [])];
  const [start, isCut] = json.endsWith(CUT) ? [json.slice(0, json.length / 2), true] : [json, false];
  return (
    body !== '' &&
    forms.some((form) => (isCut ? compact(form).startsWith(compact(start)) : compact(form) === compact(json)))
  );
}

/** JSON in which each object or list that fits on one line stays on one. */
function laidOut(json: string): string {
  if (json.length <= LINE_WIDTH && !json.includes('\n')) return json;
  const open = [''];
  for (const { text, kind } of indentJson(json)) {
    if (kind === 'punctuation' && /^[{[]\n +$/.test(text)) open.push('');
    let part = (open.pop() ?? '') + text;
    if (kind === 'punctuation' && text.startsWith('\n')) {
      const flat = part.replace(/,\n */g, ', ').replace(/\n */g, '');
      const isListOfScalars = /^\[[^{[]*$/.test(flat);
      part = (open.pop() ?? '') + (flat.length + open.length * 2 <= LINE_WIDTH || isListOfScalars ? flat : part);
    }
    open.push(part);
  }
  return open.join('');
}

/** A traceback names its exception on the first line or on the last, so both ends are kept. */
function startAndEnd(response: ResponseRecord, room: number): string {
  const { body = '', bodyCut, bodyEnd } = response;
  const readable = (text: string): string => (isErrorPage(response) ? wordsOf(text) || text : text).trim();
  const start = readable(body);
  const end = bodyCut ? readable(bodyEnd ?? '') : start;
  const half = Math.floor(room / 2);
  const head = start.slice(0, wholeIndex(start, half)).split('\n');
  const tail = end.slice(wholeIndex(end, Math.max(0, end.length - half))).split('\n');
  const first = (start.length > half && head.length > 2 ? head.slice(0, -1) : head).slice(0, MOST_LINES / 2).join('\n');
  const last = (end.length > half && tail.length > 2 ? tail.slice(1) : tail).slice(-MOST_LINES / 2).join('\n');
  if (!bodyCut && first.length + last.length + 1 >= start.length) return start;
  return [first, '…', last].filter(Boolean).join('\n');
}

function isErrorPage({ status, headers, body = '' }: ResponseRecord): boolean {
  // Many frameworks call any text HTML, so the body must look like it too.
  return status >= 400 && String(headers['content-type']).includes('html') && /^\s*</.test(body);
}

/** What a reader would see of an error page, whose start and end are otherwise styles and scripts. */
function wordsOf(html: string): string {
  return html
    .replace(/<(style|script|svg)\b[^]*?(<\/\1>|$)|<!--[^]*?(-->|$)/gi, ' ')
    .replace(/<\/?(br|p|div|li|tr|h\d|pre|title)\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>/g, ' ')
    .replace(/&(nbsp|lt|gt|amp|quot|#39|#x27);/g, (_, name: string) => ENTITIES[name] ?? '')
    .replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .trim();
}
