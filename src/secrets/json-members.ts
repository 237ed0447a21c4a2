import { isSecretTextName } from './names.js';

export interface MemberText {
  name: string;
  /** The text between the quotes, still escaped. */
  written: string;
  start: number;
}

const LABEL = /"([\w$. -]{3,64})"\s{0,9}:\s{0,9}(?=["[{])/g;
const TEXT = /"((?:[^"\\]{1,4096}|\\.){1,4096})/y;
const ITEM = /[[,]\s{0,99}"((?:[^"\\]|\\.){0,4096})"\s{0,99}/y;
const WRAPPER = /\{[^{}]{0,512}?"value"\s{0,9}:\s{0,9}(?=")/y;
const AMONG_ERRORS = /errors?"\s{0,9}:\s{0,9}\{[^{}]*$/i;
const COMPLAINT = /^(required|missing|invalid|expired|incorrect|blank|\p{L}+( \S+)+)$/iu;

/**
 * Finds the strings under secret-like keys: a single string, a list's items, or an object's `value`. The JSON may be
 * truncated.
 */
export function* secretTextsIn(json: string): Generator<MemberText> {
  for (const { 0: label, 1: name = '', index } of json.matchAll(LABEL)) {
    if (!isSecretTextName(name)) continue;
    const at = index + label.length;
    const isList = json[at] === '[';
    for (const text of isList ? itemsAt(json, at) : textAt(json, at + (matchAt(WRAPPER, json, at)?.[0].length ?? 0))) {
      // A template refers to a secret, but does not contain it.
      if (text.written.startsWith('{{')) continue;
      // This is how APIs refuse a field: `"password": ["is too short"]`, `"errors": { "token": "required" }`.
      const isComplaint =
        COMPLAINT.test(text.written) && (isList || AMONG_ERRORS.test(json.slice(Math.max(0, index - 1024), index)));
      if (!isComplaint) yield { name, ...text };
    }
  }
}

function textAt(json: string, at: number): Omit<MemberText, 'name'>[] {
  const written = matchAt(TEXT, json, at)?.[1];
  return written ? [{ written, start: at + 1 }] : [];
}

function* itemsAt(json: string, at: number): Generator<Omit<MemberText, 'name'>> {
  for (let item; (item = matchAt(ITEM, json, at)); at += item[0].length) {
    if (item[1]) yield { written: item[1], start: at + item[0].indexOf('"') + 1 };
  }
}

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}
