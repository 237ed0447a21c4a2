import protobuf from 'protobufjs';
import descriptor from 'protobufjs/ext/descriptor.js';
import { Fault, messageOf } from '../../source/fault.js';
import { describeStatus, type Status } from './status.js';
import { noSuchService } from './types.js';

const VERSIONS = ['v1', 'v1alpha'];
const MOST_FILES = 2000;
const PROTO_HINT = 'Name the service\'s .proto file in "proto".';

/** The fields of the reflection protocol that are used here. Both versions have the same numbers. */
const { root: protocol } = protobuf.parse(`
  syntax = "proto3";
  message Question { oneof about { string file = 3; string symbol = 4; string services = 7; } }
  message Reply { Files files = 4; Services services = 6; }
  message Files { repeated bytes encoded = 1; }
  message Services { repeated Service list = 1; }
  message Service { string name = 1; }
`);

type Question = { file: string } | { symbol: string } | { services: string };

interface Reply {
  files?: { encoded: Uint8Array[] };
  services?: { list: { name: string }[] };
}

interface FileDescriptor {
  name: string;
  dependency: string[];
}

/** Calls a method with one message, and gives the first message of its answer. */
export type Ask = (method: string, message: Uint8Array) => Promise<{ answer?: Buffer; status: Status }>;

/** The types of `service`, from the server itself. */
export async function reflect(service: string, host: string, call: Ask): Promise<protobuf.Root> {
  const versions = [...VERSIONS];
  async function ask(question: Question): Promise<Reply> {
    const method = `grpc.reflection.${versions[0]}.ServerReflection/ServerReflectionInfo`;
    const { answer, status } = await call(method, protocol.lookupType('Question').encode(question).finish());
    if (answer) return protocol.lookupType('Reply').decode(answer) as Reply;
    if (status.name === 'NOT_FOUND') return {};
    if (status.name !== 'UNIMPLEMENTED')
      throw new Fault(`${host} answered the reflection call with ${describeStatus(status)}`, { hint: PROTO_HINT });
    versions.shift();
    if (versions.length > 0) return ask(question);
    throw new Fault(`${host} does not offer reflection, so the types of ${service} are unknown`, { hint: PROTO_HINT });
  }

  const files = new Map<string, FileDescriptor>();
  function keep({ files: sent }: Reply): void {
    for (const encoded of sent?.encoded ?? []) {
      const file = descriptor.FileDescriptorProto.decode(encoded) as unknown as FileDescriptor;
      files.set(file.name, file);
    }
    if (files.size > MOST_FILES) throw new Fault(`${host} describes ${service} in over ${MOST_FILES} files`);
  }

  try {
    keep(await ask({ symbol: service }));
    if (files.size === 0) {
      const names = (await ask({ services: '*' })).services?.list.map(({ name }) => name) ?? [];
      throw noSuchService(host, service, names);
    }
    // The loop also reaches the files that are added while it runs.
    for (const { dependency } of files.values())
      for (const file of dependency) if (!files.has(file)) keep(await ask({ file }));
    return protobuf.Root.fromDescriptor({ file: [...files.values()] });
  } catch (error) {
    if (error instanceof Fault) throw error;
    throw new Fault(`Cannot use the types that ${host} describes: ${messageOf(error)}`, { hint: PROTO_HINT });
  }
}
