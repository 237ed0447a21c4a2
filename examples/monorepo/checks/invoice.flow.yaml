name: An order gets an invoice
service: web
steps:
  - name: Log in
    service: login
    post: /token
    json: { user: tester, password: "{{secrets.PASSWORD}}" }
    extract:
      token: $.token

  - name: Order
    post: /orders
    auth: { bearer: "{{token}}" }
    json: { sku: mug }
    extract:
      order: $.id

  - name: Billing has the invoice
    service: billing
    get: /invoices/{{order}}
    auth: { bearer: "{{token}}" }
    assert:
      - $.order == order
