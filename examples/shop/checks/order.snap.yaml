# The shapes of the responses, as "stepgate run --update-snapshots" recorded them. Commit this file.
version: 1
steps:
  Check out:
    - status: 201
      mediaType: application/json
      shape:
        $: object
        $.buyer: string
        $.id: string
        $.items: list
        $.items[*]: object
        $.items[*].amount: number
        $.items[*].quantity: number
        $.items[*].sku: string
        $.status: string
        $.total: number
  GET /products/{{sku}}:
    - status: 200
      mediaType: application/json
      shape:
        $: object
        $.name: string
        $.price: number
        $.sku: string
  POST /carts/{{cartId}}/items:
    - status: 200
      mediaType: application/json
      shape:
        $: object
        $.id: number
        $.items: list
        $.items[*]: object
        $.items[*].amount: number
        $.items[*].quantity: number
        $.items[*].sku: string
        $.subtotal: number
        $.tax: number
  Start with a notebook:
    - status: 201
      mediaType: application/json
      shape:
        $: object
        $.id: number
        $.items: list
        $.items[*]: object
        $.items[*].amount: number
        $.items[*].quantity: number
        $.items[*].sku: string
        $.subtotal: number
        $.tax: number
  The order is confirmed:
    - status: 200
      mediaType: application/json
      shape:
        $: object
        $.buyer: string
        $.id: string
        $.items: list
        $.items[*]: object
        $.items[*].amount: number
        $.items[*].quantity: number
        $.items[*].sku: string
        $.status: string
        $.total: number
