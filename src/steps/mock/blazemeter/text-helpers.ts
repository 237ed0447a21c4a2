import type { HelperName } from '../../../flow/mock/blazemeter/helper-names.js';
import { asLength, asNumber, asText, FormattedDate, isTruthy, JsonText, type Helper, type HelperCall } from './call.js';

/** A helper whose first value is the text to work on. */
const onText =
  (change: (text: string, rest: unknown[], call: HelperCall) => string): Helper =>
  (call) =>
    change(asText(call.values[0]), call.values.slice(1), call);

const padded = (pad: (text: string, size: number, filler: string) => string): Helper =>
  onText((text, [size], call) => pad(text, asLength(call, call.options.size ?? size), asText(call.options.pad ?? ' ')));

const upper = (text: string): string => text.toUpperCase();

export const formDecoded = (text: string): string =>
  new URLSearchParams(`_=${text.replaceAll('&', '%26')}`).get('_') ?? '';

export const textHelpers: Record<HelperName<'text'>, Helper> = {
  abbreviate: onText((text, [width], call) => {
    const most = Math.max(4, asLength(call, width));
    return text.length > most ? `${text.slice(0, most - 3)}...` : text;
  }),
  base64: onText((text, _, { options }) => {
    if (options.decode) return Buffer.from(text, 'base64').toString();
    const encoded = Buffer.from(text).toString('base64');
    return options.padding === false ? encoded.replaceAll('=', '') : encoded;
  }),
  capitalize: onText((text, _, { options }) =>
    (options.fully ? text.toLowerCase() : text).replace(/(?<!\S)\S/gu, upper),
  ),
  capitalizeFirst: onText((text) => text.replace(/^./u, upper)),
  center: padded((text, size, filler) =>
    text.padStart(Math.floor((size + text.length) / 2), filler).padEnd(size, filler),
  ),
  cut: onText((text, [unwanted = ' ']) => text.replaceAll(asText(unwanted), '')),
  defaultIfEmpty: ({ values: [value, fallback] }) => (isTruthy(value) && asText(value) !== '' ? value : fallback),
  join({ values, options }) {
    const items = values.length === 2 && Array.isArray(values[0]) ? [...(values[0] as unknown[])] : values.slice(0, -1);
    return asText(options.prefix) + items.map(asText).join(asText(values.at(-1))) + asText(options.suffix);
  },
  ljust: padded((text, size, filler) => text.padEnd(size, filler)),
  lower: onText((text) => text.toLowerCase()),
  replace: onText((text, [from, to]) => text.replaceAll(asText(from), () => asText(to))),
  rjust: padded((text, size, filler) => text.padStart(size, filler)),
  size({ values: [value] }) {
    const isPlainObject =
      typeof value === 'object' && value !== null && !(value instanceof FormattedDate || value instanceof JsonText);
    return isPlainObject ? Object.keys(value).length : asText(value).length;
  },
  slugify: onText((text) =>
    text
      .trim()
      .toLowerCase()
      .replace(/[^\p{L}\s]/gu, '')
      .replace(/\s/g, '-'),
  ),
  stripTags: onText((text) => text.replace(/<[^<>]*>/g, '')),
  substring: onText((text, [start, end = text.length], call) => {
    // BlazeMeter's own example ends past its text, and still gets as many characters as it asks for.
    const overshoot = Math.max(asNumber(call, end) - text.length, 0);
    return text.slice(Math.max(asNumber(call, start) - overshoot, 0), asNumber(call, end));
  }),
  trim: onText((text) => text.trim()),
  upper: onText(upper),
  urlEncode: onText((text, _, { options }) =>
    options.decode ? formDecoded(text) : new URLSearchParams({ _: text }).toString().slice(2),
  ),
  yesno({ values: [value], options: { yes = 'yes', no = 'no', maybe = 'maybe' } }) {
    if (value === undefined || value === null) return maybe;
    return isTruthy(value) && asText(value) !== 'false' ? yes : no;
  },
};
