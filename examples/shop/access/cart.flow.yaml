# Checks that a stranger cannot open or read a cart. In the shop's folder, run:
#   PASSWORD=correct-horse-battery stepgate run access --env local
name: A cart needs a login
defaults:
  auth: { bearer: "{{token}}" }
  requiresAuth: true # first sends each request without the token, and fails unless the shop refuses it
steps:
  - use: ../checks/shared/login.yaml
    once: true
  - post: /carts
    json: { sku: A-1, quantity: 1 }
    extract:
      cartId: $.id
  - get: /carts/{{cartId}}/preview
cleanup:
  - delete: /carts/{{cartId}}
