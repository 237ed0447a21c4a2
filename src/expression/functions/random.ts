import { Fault } from '../../source/fault.js';
import type { FunctionTable } from './definition.js';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789';
const LONGEST = 1_000_000;

export const RANDOM_FUNCTIONS: FunctionTable = {
  uuid: {
    parameters: [],
    description: 'A random UUID, version 4',
    run: async () => (await import('node:crypto')).randomUUID(),
  },
  randomInt: {
    parameters: ['min', 'max'],
    description: 'A random whole number; both ends count',
    run(args) {
      const min = args.integer(0);
      const max = args.integer(1);
      if (min > max) throw new Fault('randomInt() takes the lower end first');
      return min + Math.floor(Math.random() * (max - min + 1));
    },
  },
  randomString: {
    parameters: ['length'],
    description: 'Random letters and digits',
    async run(args) {
      const length = args.integer(0);
      if (length < 0 || length > LONGEST) throw args.refuse(0, `a length from 0 to ${LONGEST}`);
      const { randomInt } = await import('node:crypto');
      return Array.from({ length }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
    },
  },
};
