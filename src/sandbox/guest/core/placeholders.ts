import { PLACEHOLDER } from '../../placeholder.js';
import { ask } from './host.js';

type Read = (name: string) => string | undefined;

/** Fills each `{{name}}` for which `read` has a value. Inserted values are not scanned for placeholders again. */
export function fillPlaceholders(text: string, read: Read): string {
  return text.includes('{{') ? text.replace(PLACEHOLDER, (whole, name: string) => read(name) ?? whole) : text;
}

/** Fills placeholders from the flow's variables and the request's expressions, and falls back to `generate`. */
export function fillAll(text: string, generate?: Read): string {
  const sent = text.includes('{{') ? ask('asSent', text) : text;
  return sent ?? fillPlaceholders(text, (name) => ask('placeholder', name) ?? generate?.(name));
}
