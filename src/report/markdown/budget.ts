import { plural } from '../names.js';

export interface Section {
  /** Shown only with at least one item. */
  heading?: string;
  /** What an item is, for saying how many were left out. */
  noun: string;
  /** Each ends with its own line breaks. */
  items: string[];
}

const NOTE_BYTES = 400;

const render = ({ heading = '', items }: Section): string =>
  items.length === 0 ? '' : `${heading}${items.join('').trimEnd()}\n\n`;

export const joinSections = (sections: Section[]): string => `${sections.map(render).join('').trimEnd()}\n`;

/** Keeps whole lines from the top for as long as they fit, and says how many more there are. */
export function firstLines(text: string, maxBytes: number): string {
  let room = maxBytes;
  const lines = text.split('\n');
  const kept = lines.filter((line) => (room -= Buffer.byteLength(line) + 1) >= 0);
  if (kept.length === lines.length) return text;
  return [...kept, `… and ${plural(lines.length - kept.length, 'more line')}`].join('\n');
}

/** Keeps whole items from the top for as long as they fit, and ends by saying what is missing. */
export function cutSections(sections: Section[], maxBytes: number, alreadyLeftOut: string[]): string {
  let room = maxBytes - NOTE_BYTES;
  const leftOut: string[] = [];
  const kept = sections.map((section) => {
    room -= section.items.length > 0 ? Buffer.byteLength(section.heading ?? '') + 2 : 0;
    const items = section.items.filter((item) => (room -= Buffer.byteLength(item)) >= 0);
    if (items.length < section.items.length) leftOut.push(plural(section.items.length - items.length, section.noun));
    return { ...section, items };
  });
  const missing = [...leftOut, ...alreadyLeftOut].join(', ');
  const note = `_Left out to fit the size limit: ${missing}. The JSON and HTML reports have everything._`;
  const text = joinSections([...kept, { noun: 'note', items: [note] }]);
  return Buffer.byteLength(text) <= maxBytes ? text : '';
}
