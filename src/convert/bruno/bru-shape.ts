// Gives a .bru file the shape of its OpenCollection equivalent, so that one reader serves both formats.
import { DataNode } from '../../data/data-node.js';
import type { SourceFile } from '../../source/source-file.js';
import { mapNode } from '../draft/map-node.js';
import { parseBru, type BruBlock, type BruPair } from './bru-syntax.js';

const REQUEST_BLOCK = /^(get|post|put|delete|patch|options|head|connect|trace|http|grpc|ws)$/;

const BODY_TYPES = new Map([
  ['formUrlEncoded', 'form-urlencoded'],
  ['multipartForm', 'multipart-form'],
]);

const SCRIPT_TYPES = {
  'script:pre-request': 'before-request',
  'script:post-response': 'after-response',
  tests: 'tests',
};

const scalar = ({ file, offset }: DataNode, text: string): DataNode => new DataNode(file, offset, '', 'scalar', text);

const disabled = ({ enabled }: BruPair): string | undefined => (enabled ? undefined : 'true');

class Blocks {
  readonly all: BruBlock[];
  readonly start: DataNode;

  constructor(file: SourceFile) {
    this.all = parseBru(file);
    this.start = new DataNode(file, 0, '', 'missing');
  }

  pairs(block: string): BruPair[] {
    return this.all.flatMap(({ name, pairs }) => (name === block ? pairs : []));
  }

  text(block: string): DataNode | undefined {
    const found = this.all.findLast(({ name }) => name === block);
    return found && scalar(found.at, found.text);
  }

  map(block: string): DataNode {
    const members = this.pairs(block).map(({ name, value, at }) => [
      name,
      Array.isArray(value) ? value.map((item) => scalar(at, item)) : scalar(at, value),
    ]);
    const at = this.all.find(({ name }) => name === block)?.at ?? this.start;
    return mapNode(at, Object.fromEntries(members) as Record<string, DataNode>);
  }

  list(block: string, more: (pair: BruPair) => Parameters<typeof mapNode>[1] = () => ({})): DataNode[] {
    return this.pairs(block).map((pair) => {
      const { name, type, at } = pair;
      const data = String(pair.value);
      return mapNode(at, {
        name,
        value: type ? mapNode(at, { type, data }) : data,
        disabled: disabled(pair),
        ...more(pair),
      });
    });
  }
}

/** A request, or the settings of a folder or a collection. */
export function bruItem(file: SourceFile): DataNode {
  const blocks = new Blocks(file);
  const verb = blocks.all.findLast(({ name }) => REQUEST_BLOCK.test(name))?.name;
  const line = blocks.map(verb ?? 'auth');
  const meta = blocks.map('meta');
  const sent = { headers: blocks.list('headers'), auth: authOf(blocks, line.get(verb ? 'auth' : 'mode')) };
  const runtime = runtimeOf(blocks);
  const type = verb === 'grpc' || verb === 'ws' ? verb : verb && 'http';
  const common = {
    info: mapNode(meta, { name: meta.get('name'), seq: meta.get('seq'), type }),
    docs: blocks.text('docs'),
  };
  if (!verb) return mapNode(blocks.start, { ...common, request: mapNode(blocks.start, { ...sent, ...runtime }) });
  const settings = blocks.map('settings');
  return mapNode(blocks.start, {
    ...common,
    http: mapNode(line, {
      ...sent,
      method: verb === 'http' ? line.get('method') : verb,
      url: line.get('url'),
      params: blocks.list('params:path', () => ({ type: 'path' })),
      body: bodyOf(blocks, line.get('body')),
    }),
    runtime: mapNode(blocks.start, runtime),
    // The two formats differ in this default.
    settings: mapNode(settings, {
      encodeUrl: 'false',
      ...Object.fromEntries(settings.members.map((each) => [each.key, each])),
    }),
    tags: meta.get('tags'),
  });
}

export function bruEnvironment(file: SourceFile): DataNode {
  const blocks = new Blocks(file);
  return mapNode(blocks.start, {
    variables: [...blocks.list('vars'), ...blocks.list('vars:secret', () => ({ secret: 'true', value: undefined }))],
    extends: blocks.text('extends')?.filled
      ? blocks.text('extends')
      : blocks.pairs('extends').map(({ at, name }) => scalar(at, name)),
  });
}

function runtimeOf(blocks: Blocks): Record<string, DataNode[]> {
  const withoutMark = ({ name }: BruPair): { name: string } => ({ name: name.replace(/^@/, '') });
  return {
    variables: blocks.list('vars:pre-request', withoutMark),
    actions: blocks.list('vars:post-response', (pair) => ({
      type: 'set-variable',
      phase: 'after-response',
      variable: mapNode(pair.at, withoutMark(pair)),
      selector: mapNode(pair.at, { expression: String(pair.value) }),
    })),
    assertions: blocks.list('assert', ({ name, value }) => ({
      expression: name,
      operator: String(value),
      value: undefined,
    })),
    scripts: Object.entries(SCRIPT_TYPES).flatMap(([block, type]) => {
      const code = blocks.text(block);
      return code ? [mapNode(code, { type, code })] : [];
    }),
  };
}

function authOf(blocks: Blocks, mode: DataNode): DataNode | undefined {
  if (mode.text === 'inherit') return mode;
  if (!mode.filled || mode.text === 'none') return undefined;
  const fields = blocks.map(`auth:${mode.text}`);
  const camel = (key: string): string => key.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
  const members = Object.fromEntries(fields.members.map((member) => [camel(member.key), member]));
  return mapNode(fields.filled ? fields : mode, { ...members, type: mode.text });
}

function bodyOf(blocks: Blocks, mode: DataNode): DataNode | undefined {
  const type = BODY_TYPES.get(mode.text) ?? mode.text;
  const block = `body:${type}`;
  if (!mode.filled || type === 'none') return undefined;
  if (type === 'graphql')
    return mapNode(mode, { type, query: blocks.text(block), variables: blocks.text('body:graphql:vars') });
  if (type === 'form-urlencoded') return mapNode(mode, { type, data: blocks.list(block) });
  if (type !== 'multipart-form' && type !== 'file')
    return mapNode(mode, { type, data: blocks.text(block) ?? (type === 'json' ? blocks.text('body') : undefined) });
  const data = blocks.list(block, ({ value: written, at, enabled }) => {
    const [, value = String(written), contentType] = /^(.*?)\s*@contentType\((.*?)\)\s*$/s.exec(String(written)) ?? [];
    const [, files] = /^@file\((.*)\)$/s.exec(value) ?? [];
    if (type === 'file') return { filePath: files, contentType, selected: String(enabled) };
    const paths = files?.split('|').map((each) => scalar(at, each));
    return { type: paths ? 'file' : 'text', value: paths ?? value, contentType };
  });
  return mapNode(mode, { type, data });
}
