import { expect, test } from 'vitest';
import { etcdMissing, startEtcd } from '../../support/etcd.js';
import { runEach } from './flows.js';

/** The few fields of etcd's API that these flows use. */
const proto = `
  syntax = "proto3";
  package etcdserverpb;
  service KV { rpc Range(Key) returns (Found); rpc Put(Put) returns (Done); }
  service Lease { rpc LeaseGrant(Grant) returns (Granted); }
  service Watch { rpc Watch(stream Subscribe) returns (stream Changes); }
  message Key { bytes key = 1; }
  message Put { bytes key = 1; bytes value = 2; int64 lease = 3; }
  message Done {}
  message Pair { bytes key = 1; bytes value = 5; int64 lease = 6; }
  message Found { repeated Pair kvs = 2; int64 count = 4; }
  message Grant { int64 ttl = 1; int64 id = 2; }
  message Granted { int64 id = 2; }
  message Subscribe { Key create_request = 1; }
  message Changes { bool created = 3; repeated Change events = 11; }
  message Change { Pair kv = 2; }
`;

test.skipIf(etcdMissing)('calls, errors and a watch against etcd', async () => {
  const store = `
    - { grpc: etcdserverpb.KV/Range, proto: etcd.proto, json: { key: YQ== }, assert: [$.count == 0, "$.kvs == []"] }
    - { grpc: etcdserverpb.Watch/Watch, proto: etcd.proto, channel: watch }
    - { send: watch, json: { createRequest: { key: YQ== } } }
    - { receive: watch, assert: [$.created == true] }
    - grpc: etcdserverpb.Lease/LeaseGrant
      proto: etcd.proto
      json: { ttl: 60, id: 9223372036854775807 }
      extract: { lease: $.id }
    - { grpc: etcdserverpb.KV/Put, proto: etcd.proto, json: { key: YQ==, value: Yg==, lease: "{{lease}}" } }
    - receive: watch
      assert:
        - $.events[0].kv.lease == 9223372036854775807
        - base64Decode($.events[0].kv.value) == "b"
  `;
  const { failures } = await runEach(
    {
      store,
      error: '- { grpc: etcdserverpb.KV/Put, proto: etcd.proto }',
      reflection: '- grpc: etcdserverpb.KV/Range',
    },
    { baseUrl: await startEtcd() },
    { 'etcd.proto': proto },
  );
  expect(failures).toEqual({
    store: '',
    error: '2: The server answered INVALID_ARGUMENT: etcdserver: key is not provided',
    reflection: expect.stringContaining('does not offer reflection'),
  });
});
