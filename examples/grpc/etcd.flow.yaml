# Stores a value in etcd over gRPC, and reads it back. Start "etcd", and in this folder run:
#   stepgate run --base-url http://localhost:2379
name: etcd keeps a value
variables:
  key: "example-{{uuid()}}"
steps:
  - grpc: etcdserverpb.KV/Put
    proto: etcd.proto # a server that offers reflection needs no file
    json: { key: "{{base64(key)}}", value: "{{base64('hello')}}" } # bytes are written in Base64
  - grpc: etcdserverpb.KV/Range
    proto: etcd.proto
    json: { key: "{{base64(key)}}" }
    assert:
      - $.count == 1
      - base64Decode($.kvs[0].value) == "hello"
cleanup:
  - grpc: etcdserverpb.KV/DeleteRange
    proto: etcd.proto
    json: { key: "{{base64(key)}}" }
    assert:
      - $.deleted == 1
