name: An order holds what was put in the cart
defaults:
  auth: { bearer: "{{token}}" }
  snapshot: true # compares every response with order.snap.yaml
steps:
  - use: ./shared/login.yaml
    once: true
  - name: Start with a notebook
    post: /carts
    json: { sku: A-1, quantity: 1 }
    extract:
      cartId: $.id
      expected: $.subtotal
  - name: Add {{sku}}
    forEach: [B-2, C-3]
    as: sku
    steps:
      - get: /products/{{sku}}
        extract:
          expected: expected + $.price * 3
      - post: /carts/{{cartId}}/items
        json: { sku: "{{sku}}", quantity: 3 }
        assert:
          - $.subtotal == expected
  - name: Check out
    post: /carts/{{cartId}}/checkout
    extract:
      orderId: $.id
  - name: The order is confirmed
    get: /orders/{{orderId}}
    retry: { attempts: 20, every: 100ms }
    assert:
      - $.status == "confirmed"
      - sum($.items[*].amount) == expected
cleanup:
  - delete: /carts/{{cartId}}
