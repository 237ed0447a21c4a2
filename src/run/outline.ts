import { count } from '../expression/describe.js';
import type { Field } from '../expression/fields.js';
import { toJson } from '../expression/json.js';
import type { Key } from '../expression/member.js';
import { isObject, type Value } from '../expression/value.js';

/** About how many characters a value that no check read may take and still be shown whole. */
const SMALL = 160;
/** The same for a value that a check read. */
const SMALL_IF_READ = 600;
const LONGEST_TEXT = 12_000;
const MOST_MEMBERS = 12;

/**
 * A large JSON value cut down to `fields`, with what stands beside them in brief. It is cut between values only, and
 * each value keeps the names above it, so that redaction finds in it what it would find in the whole.
 */
export function outline(value: Value, fields: Field[], depth = 1): Value {
  const isRead = fields.some((field) => field.length === 0);
  if (typeof value === 'string') return value.length > LONGEST_TEXT ? `… ${count(value.length, 'character')}` : value;
  if (!Array.isArray(value) && !isObject(value)) return value;
  if (roomAfter(value, isRead ? SMALL_IF_READ : SMALL) >= 0) return value;

  const below = (key: Key): Field[] => fields.filter(([first]) => first === key).map((field) => field.slice(1));
  const leadsOn = fields.some((field) => field.length > 0);
  const isOpen = isRead || leadsOn || depth > 0;
  const inner = (key: Key, member: Value): Value => outline(member, below(key), fields.length > 0 ? 1 : depth - 1);
  if (Array.isArray(value)) {
    const read = fields.flatMap(([first]) => (typeof first === 'number' ? [first] : []));
    const ends = isRead ? [0, 1, value.length - 1] : isOpen ? [0] : [];
    return withGaps(value, leadsOn ? read : ends, inner);
  }
  const members = Object.entries(value);
  const kept = members.filter(([name], index) => (isOpen && index < MOST_MEMBERS) || below(name).length > 0);
  const gap: [string, Value][] =
    kept.length < members.length ? [['…', count(members.length - kept.length, 'member')]] : [];
  return Object.fromEntries([...kept.map(([name, member]): [string, Value] => [name, inner(name, member)]), ...gap]);
}

/** Whether most of a body of `size` characters is one text of many lines, such as a traceback, too long for an outline. */
export function isMostlyLines(value: Value, size: number, depth = 3): boolean {
  if (typeof value === 'string') return value.length > Math.max(LONGEST_TEXT, size / 2) && value.includes('\n');
  return depth > 0 && isObject(value) && Object.values(value).some((member) => isMostlyLines(member, size, depth - 1));
}

function withGaps(items: Value[], indexes: number[], inner: (index: number, item: Value) => Value): Value[] {
  const kept: Value[] = [];
  let next = 0;
  for (const index of new Set([...indexes.filter((one) => one < items.length).sort((a, b) => a - b), items.length])) {
    if (index > next) kept.push(`… ${count(index - next, 'item')}`);
    if (index < items.length) kept.push(inner(index, items[index] ?? null));
    next = index + 1;
  }
  return kept;
}

/** What is left of `room` after the value as JSON. It stops counting below zero, so a huge value costs little. */
function roomAfter(value: Value, room: number): number {
  if (typeof value === 'string') return room - value.length - 3;
  if (!Array.isArray(value) && !isObject(value)) return room - toJson(value).length - 1;
  let left = room - 2;
  for (const [name, member] of Array.isArray(value) ? value.entries() : Object.entries(value)) {
    if (left < 0) break;
    left = roomAfter(member, typeof name === 'string' ? left - name.length - 4 : left);
  }
  return left;
}
