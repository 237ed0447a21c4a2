import type { TextFormat } from '../format.js';

const PREAMBLE = /^(#|(export +)?\w+=|set +[-+]|$)/;

export const curl: TextFormat = {
  name: 'curl',
  recognises({ text }) {
    const lines = text.slice(0, 100_000).split('\n');
    return /^\s*(\$ )?curl(\.exe)?\s+[^\s:]/i.test(lines.find((line) => !PREAMBLE.test(line.trim())) ?? '');
  },
  read: async (file, context) => ({ flows: [await (await import('./read.js')).readCurlCommands(file, context)] }),
};
