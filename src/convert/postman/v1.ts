import type { DataNode } from '../../data/data-node.js';
import { mapNode } from '../draft/map-node.js';
import { unpacked } from '../embedded-json.js';

const DEEPEST = 40;

const HELPERS = new Map([
  ['basicAuth', 'basic'],
  ['bearerAuth', 'bearer'],
  ['digestAuth', 'digest'],
  ['apikeyAuth', 'apikey'],
  ['oAuth1', 'oauth1'],
  ['oAuth2', 'oauth2'],
  ['awsSigV4', 'awsv4'],
  ['normal', 'noauth'],
]);

const MODES = new Map([
  ['params', 'formdata'],
  ['binary', 'file'],
]);

/** A collection of version 1 in the shape of version 2, with every place kept. */
export function upgraded(collection: DataNode): DataNode {
  const byId = (list: DataNode): Map<string, DataNode> =>
    new Map(list.items.map((item, index) => [item.get('id').text || `#${index}`, item]));
  // Each is taken once, so folders that list each other cannot loop.
  const [folders, requests] = [byId(collection.get('folders')), byId(collection.get('requests'))];
  const take = (from: Map<string, DataNode>, ids: string[], upgrade: (node: DataNode) => DataNode): DataNode[] =>
    ids.flatMap((id) => {
      const node = from.get(id);
      return node && from.delete(id) ? [upgrade(node)] : [];
    });
  const listed = (node: DataNode, key: string): string[] => node.get(key).items.map(({ text }) => text);
  const ordered = new Set([collection, ...folders.values()].flatMap((node) => listed(node, 'order')));
  const nested = new Set([...folders.values()].flatMap((node) => listed(node, 'folders_order')));

  const upgradeFolder = (folder: DataNode, depth = 1): DataNode => {
    const inner =
      depth < DEEPEST ? take(folders, listed(folder, 'folders_order'), (node) => upgradeFolder(node, depth + 1)) : [];
    const unlisted = [...requests].filter(
      ([id, request]) => !ordered.has(id) && request.get('folder').text === folder.get('id').text,
    );
    const own = take(requests, [...listed(folder, 'order'), ...unlisted.map(([id]) => id)], upgradeRequest);
    return mapNode(folder, { ...commonTo(folder), auth: authOf(folder), item: [...inner, ...own] });
  };
  const outermost = [
    ...listed(collection, 'folders_order'),
    ...[...folders.keys()].filter((id) => !nested.has(id)),
    ...folders.keys(),
  ];
  const item = [
    ...take(folders, outermost, upgradeFolder),
    ...take(requests, [...listed(collection, 'order'), ...requests.keys()], upgradeRequest),
  ];
  return mapNode(collection, {
    ...commonTo(collection),
    auth: authOf(collection),
    variable: collection.get('variables'),
    item,
  });
}

function commonTo(node: DataNode): Parameters<typeof mapNode>[1] {
  const script = (listen: string, key: string): DataNode => mapNode(node, { listen, script: node.get(key) });
  return {
    name: node.get('name'),
    description: node.get('description'),
    protocolProfileBehavior: node.get('protocolProfileBehavior'),
    event: node.get('events').filled
      ? node.get('events')
      : [script('prerequest', 'preRequestScript'), script('test', 'tests')],
  };
}

function upgradeRequest(node: DataNode): DataNode {
  const mode = MODES.get(node.get('dataMode').text) ?? (node.get('dataMode').text || 'raw');
  const data = node.get('data');
  const contents = new Map([
    ['raw', node.get('rawModeData').filled || data.kind === 'list' ? node.get('rawModeData') : data],
    ['file', node.get('rawModeData')],
    ['graphql', node.get('graphqlModeData')],
  ]);
  const fields = data.items.map((field) =>
    mapNode(field, { ...Object.fromEntries(field.members.map((each) => [each.key, each])), src: field.get('value') }),
  );
  const body = mapNode(node, {
    mode,
    [mode]: contents.get(mode) ?? fields,
    options: node.get('dataOptions'),
    disabled: node.get('dataDisabled'),
  });
  const pathVariables = node.get('pathVariables').members.map((value) => mapNode(value, { key: value.key, value }));
  const url = mapNode(node.get('url'), {
    raw: node.get('url'),
    variable: [...pathVariables, ...node.get('pathVariableData').items],
  });
  const header = node.get('headerData').filled ? node.get('headerData') : node.get('headers');
  return mapNode(node, {
    ...commonTo(node),
    request: mapNode(node, { method: node.get('method'), url, header, body, auth: authOf(node) }),
  });
}

function authOf(node: DataNode): DataNode | undefined {
  const helper = node.get('currentHelper').text;
  if (node.get('auth').filled || helper === '') return node.get('auth');
  const type = HELPERS.get(helper) ?? helper;
  // The oldest exports hold them as JSON text.
  const settings = unpacked(node.get('helperAttributes'));
  return type === 'noauth' ? undefined : mapNode(node.get('currentHelper'), { type, [type]: settings });
}
