import { isConstant } from '../../expression/template.js';
import { mapOf } from '../shapes/collections.js';
import { object, optional, type Values } from '../shapes/object.js';
import { scalar } from '../shapes/scalars.js';
import { either, refine, type Reader, type Shape } from '../shapes/shape.js';
import { template } from '../shapes/templates.js';
import { atMostOne } from '../steps/kind.js';
import { isNull, type Node } from '../../data/yaml/node.js';
import { routes } from './mock-file.js';
import { readRoutes } from './read.js';

/** The variable that holds each mock's address. */
export const MOCKS = 'mocks';

export const isPort = (text: string): boolean => /^\d{1,5}$/.test(text) && Number(text) <= 65_535;

const mockFields = {
  file: optional(scalar, 'A mock file with the routes. Without routes, every request is answered 200.'),
  routes: optional(routes, 'The routes, in place of a file.'),
  host: optional(template, 'The address to listen on; 127.0.0.1 by default.'),
  port: optional(template, 'The port to listen on; by default a free one.'),
  publicUrl: optional(template, "Where callers reach the mock, as through a tunnel. It becomes the mock's url."),
};

/** Once the reader has finished, `routes` holds those of `file`. */
export type Mock = Values<typeof mockFields>;

function complete(mock: Mock, node: Node, reader: Reader): Mock {
  const { file, port } = mock;
  if (node.kind === 'map') atMostOne(node, ['file', 'routes'], reader, 'Keep the routes in one place.');
  if (port && isConstant(port.parsed) && !isPort(port.at.text)) {
    reader.report(port.at, `"port" must be a whole number from 0 to 65535, and is "${port.at.text}"`);
  }
  if (file) {
    reader.later(file, async () => {
      mock.routes = await readRoutes(reader.workspace.resolve(file.text, file.file), reader);
    });
  }
  return mock;
}

const fileOrNothing: Shape<Mock> = {
  schema: { type: 'string' },
  read: (node, reader, key) => (isNull(node) ? {} : { file: scalar.read(node, reader, key) }),
};

export const mocks = mapOf(
  refine(either<Mock>({ map: object('a mock', mockFields), scalar: fileOrNothing }), complete),
);
