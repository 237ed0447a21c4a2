# Listens to the shop's order feed while it places an order. In the shop's folder, run:
#   PASSWORD=correct-horse-battery stepgate run live --env local
name: The order feed follows an order
defaults:
  auth: { bearer: "{{token}}" }
steps:
  - use: ../checks/shared/login.yaml
    once: true
  - name: Listen to the feed
    get: /orders/feed
    stream: { channel: feed }
  - post: /carts
    json: { sku: A-1, quantity: 1 }
    extract:
      cartId: $.id
  - post: /carts/{{cartId}}/checkout
    extract:
      orderId: $.id
  - name: The order is announced
    receive: feed
    when: $.data.id == orderId
    timeout: 5s
    assert:
      - $.event == "created"
  - name: The order is confirmed
    receive: feed
    when: $.data.id == orderId
    timeout: 5s
    assert:
      - $.event == "confirmed"
      - $.data.total == 27.25
  - close: feed
cleanup:
  - delete: /carts/{{cartId}}
