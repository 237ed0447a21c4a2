# Talks to a WebSocket server that echoes each message. To try it, run these in two terminals:
#   websocketd --address 127.0.0.1 --port 8080 cat
#   stepgate run --base-url http://127.0.0.1:8080
name: A message comes back
steps:
  - websocket: /
    channel: echo
  - send: echo
    json: { type: greeting, text: Hello }
  - receive: echo
    when: $.type == "greeting"
    timeout: 5s
    assert:
      - $.text == "Hello"
  - close: echo
