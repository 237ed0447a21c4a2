// The Chai that Runscope has. Later versions give other verdicts, in both directions.
import chai from 'chai-1';
import { HOOKS } from '../../calls.js';
import type { numberSpelled } from '../core/long-number.js';
import { draft4Schema } from './chai-draft-4.js';
import { fuzzy } from './chai-fuzzy.js';
import { warnOfTypos } from './chai-typos.js';

// Its deep equality compares a long number by its members, and would find any two equal if they had none.
const longNumber = (Reflect.get(globalThis, HOOKS.number) as typeof numberSpelled)('9007199254740993');
Object.defineProperty(Object.getPrototypeOf(longNumber), 'digits', {
  get(this: number) {
    return String(this);
  },
  enumerable: true,
});

provide(chai.use(fuzzy).use(draft4Schema).use(warnOfTypos));
