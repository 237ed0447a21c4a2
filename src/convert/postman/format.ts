import type { DataNode } from '../../data/data-node.js';
import { Fault } from '../../source/fault.js';
import type { DraftEnvironment } from '../draft/flow.js';
import { mapNode } from '../draft/map-node.js';
import type { Format, ReadContext } from '../format.js';
import { readCollection } from './collection.js';
import { upgraded } from './v1.js';
import { environmentIn, variablesIn } from './variables.js';

const isV1 = (node: DataNode): boolean =>
  node.get('requests').kind === 'list' &&
  (node.has('order') ||
    node.has('folders') ||
    node.get('requests').items.some((request) => request.has('collectionId') || request.has('dataMode')));

const isV2 = (node: DataNode): boolean =>
  node.get('info', 'schema').text.includes('postman') ||
  (node.get('item').kind !== 'scalar' &&
    node.get('item').oneOrMany.some((item) => item.has('request') || item.has('item')));

const isV3 = (node: DataNode): boolean => /^(collection|[a-z]+-(request|example))$/.test(node.get('$kind').text);

const isVariable = (node: DataNode): boolean => node.has('key') && node.has('value');

const isEnvironment = (node: DataNode): boolean => {
  const values = node.get('values');
  if (node.has('_postman_variable_scope')) return true;
  if (values.kind !== 'list' || node.has('steps')) return false;
  return values.items.length > 0 ? values.items.every((value) => value.has('key')) : node.has('name') || node.has('id');
};

/** Old versions of Postman exported the globals as a bare list. */
const isBareList = (root: DataNode): boolean => root.kind === 'list' && root.filled && root.items.every(isVariable);

/** Takes off the API's envelope, and takes a dump apart. */
function partsIn(root: DataNode): DataNode[] {
  if (isBareList(root)) return [mapNode(root, { name: 'globals', values: root })];
  if (root.kind === 'list') return root.items.flatMap(partsIn);
  if (isV1(root) || isV2(root)) return [root];
  const inner = ['collection', 'collections', 'environment', 'environments'].flatMap((key) => root.get(key).oneOrMany);
  return inner.length > 0 ? inner : [root];
}

export const postman: Format = {
  name: 'Postman',
  recognises: (root) => partsIn(root).some((part) => isV1(part) || isV2(part) || isV3(part) || isEnvironment(part)),
  read(root, context) {
    if (isV3(root)) {
      throw new Fault('This file is a part of a Postman v3 collection', {
        ...root.location,
        hint: "Name the collection's own folder, unpacked and on disk.",
      });
    }
    const parts = partsIn(root);
    const isCollection = (part: DataNode): boolean => isV1(part) || isV2(part);
    const others = parts.filter((part) => !isCollection(part));
    for (const part of others) {
      if (!part.has('values') && !isEnvironment(part))
        context.warn(part, 'This is neither a collection nor an environment, so it is left out');
    }
    const environments = others.map((part) => readEnvironment(part, context));
    const globals = root.get('globals');
    if (globals.filled)
      environments.push({ at: globals, name: 'globals', global: true, variables: variablesIn(globals, context.warn) });
    if (root.get('headerPresets').filled)
      context.warn(root.get('headerPresets'), 'Header presets are left out: no request depends on them');
    const flows = parts
      .filter(isCollection)
      .map((part) => readCollection(isV2(part) ? part : upgraded(part), context.fileTitle));
    return { flows, environments };
  },
};

function readEnvironment(at: DataNode, { fileTitle, warn }: ReadContext): DraftEnvironment {
  const name = at.get('name').text.trim() || fileTitle;
  const scope = at.get('_postman_variable_scope').text;
  // A file that does not say which it is goes by its name, or by the ending that Postman gives it.
  const isNamedGlobals = /(?<![a-z])globals?$/i.test(name) || /(?<![a-z])globals?(\.json)?$/i.test(at.file.name);
  const variables = environmentIn(at.get('values'), name, warn);
  return { at, name, global: scope ? scope === 'globals' : isNamedGlobals, variables };
}
