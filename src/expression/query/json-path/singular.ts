import { describe, pathTo } from '../../describe.js';
import { keyFor, missAt, step, type Key, type Miss } from '../../member.js';
import { isObject, type Value } from '../../value.js';
import { json, type Document } from '../document.js';

/** A written name or index, or the text of a `{{ }}`, which may be either. */
export type Step = Key | { computed: string };

interface Question {
  steps: Step[];
  /** The steps start a longer path, so they must lead to a list or an object. Its value is not returned. */
  isStart?: boolean;
}

export function answer({ steps, isStart }: Question, document: Document): { value: Value } | Miss {
  const found = follow(document.as(json), '$', steps);
  if (!('value' in found) || !isStart) return found;
  if (Array.isArray(found.value) || isObject(found.value)) return { value: null };
  const message = `${found.path} is ${describe(found.value)}, not a list or an object`;
  return { message, hint: null, isFutile: false };
}

/** Takes the steps from `start`, which is the value at the path `from`. */
export function follow(start: Value, from: string, steps: Step[]): { value: Value; path: string } | Miss {
  let value = start;
  let path = from;
  for (const next of steps) {
    const key = typeof next === 'object' ? keyFor(value, next.computed) : next;
    const member = step(value, key);
    if (member === undefined) return missAt(path, value, key);
    path = pathTo(path, key);
    value = member;
  }
  return { value, path };
}
