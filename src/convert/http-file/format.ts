import type { TextFormat } from '../format.js';

const ASIDE = /^(#|\/\/|@[\w.-]+\s*=|$)/;
const REQUEST = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|GRAPHQL) +[^\s:]|^< *\{%/;

export const httpFile: TextFormat = {
  name: '.http files',
  recognises({ name, text }) {
    const lines = text.slice(0, 100_000).split('\n');
    return /\.(http|rest)$/i.test(name) || REQUEST.test(lines.find((line) => !ASIDE.test(line.trim())) ?? '');
  },
  read: async (file, context) => (await import('./read.js')).readHttpFile(file, context),
};
