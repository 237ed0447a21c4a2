import { PLACEHOLDER } from '../../placeholder.js';
import { ask } from './host.js';

type Read = (name: string) => string | undefined;

/** Fills each `{{name}}` for which `read` has a value, once: what goes in is not read again. */
export function fillPlaceholders(text: string, read: Read): string {
  return text.includes('{{') ? text.replace(PLACEHOLDER, (whole, name: string) => read(name) ?? whole) : text;
}

/** With the flow's variables and the request's own expressions, or else with what `generate` gives. */
export function fillAll(text: string, generate?: Read): string {
  const sent = text.includes('{{') ? ask('asSent', text) : text;
  return sent ?? fillPlaceholders(text, (name) => ask('placeholder', name) ?? generate?.(name));
}
