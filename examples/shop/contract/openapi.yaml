openapi: 3.1.0
info: { title: The example shop's catalogue, version: "1" }
paths:
  /products:
    get:
      responses:
        200:
          description: Every product
          content:
            application/json:
              schema:
                type: object
                required: [products]
                properties:
                  products: { type: array, items: { $ref: "#/components/schemas/Product" } }
  /products/{sku}:
    get:
      parameters:
        - { name: sku, in: path, required: true, schema: { type: string } }
      responses:
        200:
          description: One product
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Product" }
components:
  schemas:
    Product:
      type: object
      required: [sku, name, price]
      properties:
        sku: { type: string }
        name: { type: string }
        price: { type: number }
