import { MissingValue } from '../errors.js';
import { identityOf } from '../operators/equality.js';
import { orderFor } from '../operators/order.js';
import { isObject, type ValueObject } from '../value.js';
import type { Arguments } from './arguments.js';
import type { FunctionDefinition, FunctionTable } from './definition.js';

function itemAt(word: string, index: number): FunctionDefinition {
  return {
    parameters: ['list'],
    description: `The ${word} item; it is missing if the list is empty`,
    run(args) {
      const item = args.list(0).at(index);
      if (item === undefined) throw new MissingValue(`${args.call.text} is missing: the list is empty`, args.call);
      return item;
    },
  };
}

function objectIn(args: Arguments): ValueObject {
  const value = args.value(0);
  if (!isObject(value)) throw args.refuse(0, 'an object');
  return value;
}

export const LIST_FUNCTIONS: FunctionTable = {
  first: itemAt('first', 0),
  last: itemAt('last', -1),
  keys: {
    parameters: ['object'],
    description: "The list of its members' names",
    run: (args) => Object.keys(objectIn(args)),
  },
  values: {
    parameters: ['object'],
    description: "The list of its members' values",
    run: (args) => Object.values(objectIn(args)),
  },
  unique: {
    parameters: ['list'],
    description: 'The list without repeats, in the order in which the items first occur',
    run: (args) => [...new Map(args.list(0).map((item) => [identityOf(item), item])).values()],
  },
  sort: {
    parameters: ['list'],
    description: 'The list in ascending order',
    run: (args) => [...args.list(0)].sort(orderFor(args.list(0))),
  },
  reverse: {
    parameters: ['list'],
    description: 'The list from its last item to its first',
    run: (args) => [...args.list(0)].reverse(),
  },
  concat: {
    parameters: ['list', '...'],
    description: 'The items of several lists, as one list',
    run: (args) => args.values.flatMap((_, index) => args.list(index)),
  },
};
