import protobuf from 'protobufjs';
import { Fault } from '../../source/fault.js';
import { didYouMean } from '../../source/suggest.js';

export const nameOf = ({ fullName }: protobuf.ReflectionObject): string => fullName.slice(1);

export const isWrapper = (type: protobuf.Type): boolean =>
  /^google\.protobuf\.(Double|Float|U?Int(32|64)|Bool|String|Bytes)Value$/.test(nameOf(type));

/** Whether proto JSON writes the type as something other than a map of its fields. */
export const hasOwnJsonForm = (type: protobuf.Type): boolean =>
  isWrapper(type) || /^google\.protobuf\.(Timestamp|Duration|FieldMask|Struct|Value|ListValue)$/.test(nameOf(type));

/** The type that an `Any` names, if it is among those that `neighbour` was loaded with. */
export function typeAtUrl(neighbour: protobuf.Type, url: string): protobuf.Type | undefined {
  const found = neighbour.root.lookup(`.${url.split('/').at(-1)}`);
  return found instanceof protobuf.Type ? found : undefined;
}

export function servicesIn(namespace: protobuf.NamespaceBase): protobuf.Service[] {
  return namespace.nestedArray.flatMap((each) => {
    if (each instanceof protobuf.Service) return [each];
    return each instanceof protobuf.Namespace ? servicesIn(each) : [];
  });
}

export function noSuchService(source: string, service: string, names: string[]): Fault {
  const meant = names.find((name) => name.endsWith(`.${service}`));
  const listed = names.length > 0 ? `It has ${names.join(', ')}.` : undefined;
  return new Fault(`${source} has no service ${service}`, {
    hint: meant ? `Did you mean "${meant}"?` : (didYouMean(service, names) ?? listed),
  });
}
