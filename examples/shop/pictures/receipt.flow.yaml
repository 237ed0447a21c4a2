# Compares the receipt with a stored picture. Fonts differ between machines, so store your own first. In the shop's
# folder, run this once with --update-snapshots, and then without:
#   PASSWORD=correct-horse-battery stepgate run pictures --env local
name: The receipt looks as it did
steps:
  - use: ../checks/shared/login.yaml
  - post: /carts
    auth: { bearer: "{{token}}" }
    json: { sku: A-1, quantity: 1 }
    extract:
      cartId: $.id
  - post: /carts/{{cartId}}/checkout
    auth: { bearer: "{{token}}" }
    extract:
      orderId: $.id
  - browser: /receipts/{{orderId}}
    do:
      - waitFor: .total
        contains: "27.25"
      - screenshot: Receipt
        snapshot: true
