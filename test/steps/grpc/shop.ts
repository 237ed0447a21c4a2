import { readFileSync } from 'node:fs';
import path from 'node:path';
import * as grpc from '@grpc/grpc-js';
import { loadSync } from '@grpc/proto-loader';
import { ReflectionService } from '@grpc/reflection';
import { afterAll } from 'vitest';

const file = path.join(import.meta.dirname, 'shop.proto');
export const shopProto = readFileSync(file, 'utf8');
const definition = loadSync(file, { longs: String, enums: String, keepCase: true });

const servers: grpc.Server[] = [];
afterAll(() => servers.splice(0).forEach((server) => server.forceShutdown()));

type Fields = Record<string, string | number>;

interface ShopOptions {
  /** The versions of reflection that it offers. */
  reflection?: string[];
  tls?: { ca: string; cert: string; key: string };
}

/** A grpc-js server on loopback. `seen` holds the calls to Echo, Hang and Secret. */
export async function startShop({ reflection = ['v1', 'v1alpha'], tls }: ShopOptions = {}) {
  const seen: { message: Fields; metadata: Record<string, unknown>; deadline: number }[] = [];
  const note = (call: grpc.ServerUnaryCall<Fields, Fields>) =>
    seen.push({ message: call.request, metadata: call.metadata.getMap(), deadline: Number(call.getDeadline()) });
  const metadata = (name: string, value: string) => grpc.Metadata.fromHttp2Headers({ [name]: value });
  const server = new grpc.Server();
  servers.push(server);

  const unary: Record<string, grpc.handleUnaryCall<Fields, Fields>> = {
    Echo(call, done) {
      note(call);
      call.sendMetadata(metadata('set-cookie', 'visit=first; Path=/'));
      done(null, call.request, metadata('x-cost', '3'));
    },
    Fail: ({ request }, done) => done({ code: Number(request.code), details: String(request.message) }),
    Hang: note,
    Secret(call, done) {
      note(call);
      if (call.metadata.get('authorization').length === 0) return done({ code: grpc.status.UNAUTHENTICATED });
      done(null, { access_token: 'tok-9f8e7d6c5b4a3210' });
    },
  };
  server.addService(definition['shop.v1.Orders'] as grpc.ServiceDefinition, {
    ...unary,
    Count(call: grpc.ServerWritableStream<Fields, Fields>) {
      const { last = 0, then_code: code, stay_open: staysOpen } = call.request;
      for (let id = 1; id <= Number(last); id++) call.write({ id });
      if (code) call.emit('error', { code, details: 'the count broke' });
      else if (!staysOpen) call.end();
    },
    Sum(call: grpc.ServerReadableStream<Fields, Fields>, done: grpc.sendUnaryData<Fields>) {
      let sum = 0n;
      call.on('data', ({ id }) => (sum += BigInt(id)));
      call.on('end', () => (sum < 0 ? done({ code: grpc.status.OUT_OF_RANGE }) : done(null, { id: String(sum) })));
    },
    Chat(call: grpc.ServerDuplexStream<Fields, Fields>) {
      call.on('data', (order) => call.write(order)).on('end', () => call.end());
    },
  });
  new ReflectionService(definition).addToServer({
    addService(service, handlers) {
      const version = service.ServerReflectionInfo.path.split('.')[2];
      if (reflection.includes(version)) server.addService(service, handlers);
    },
  });

  const credentials = tls
    ? grpc.ServerCredentials.createSsl(
        Buffer.from(tls.ca),
        [{ cert_chain: Buffer.from(tls.cert), private_key: Buffer.from(tls.key) }],
        true,
      )
    : grpc.ServerCredentials.createInsecure();
  const port = await new Promise<number>((resolve, reject) =>
    server.bindAsync('127.0.0.1:0', credentials, (error, bound) => (error ? reject(error) : resolve(bound))),
  );
  return { url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}`, seen };
}
