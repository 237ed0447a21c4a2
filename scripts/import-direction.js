import path from 'node:path';

/** The rows of docs/architecture.md, top first. */
const rows = [
  ['bundle'],
  ['action', 'cli', 'index'],
  ['github'],
  ['engine'],
  ['monitor', 'load'],
  ['report', 'convert'],
  ['compare'],
  ['steps'],
  ['snapshot'],
  ['run'],
  ['flow', 'contract'],
  ['data', 'secrets'],
  ['expression', 'sandbox'],
  ['http'],
  ['source'],
];

const sourceRoot = path.resolve(import.meta.dirname, '../src');
const folderOf = (file) => path.parse(path.relative(sourceRoot, file).split(path.sep)[0]).name;
const rowOf = (folder) => rows.findIndex((row) => row.includes(folder));

/** An ESLint rule: a folder imports only from itself and the rows below it, `import()` and types included. */
export const importDirection = {
  meta: { type: 'problem', schema: [] },
  create(context) {
    const importer = folderOf(context.filename);
    const check = ({ source }) => {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const imported = folderOf(path.resolve(path.dirname(context.filename), source.value));
      if (imported === importer || (rowOf(importer) >= 0 && rowOf(imported) > rowOf(importer))) return;
      context.report({ node: source, message: `${importer} may import only from rows below it, not from ${imported}` });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
