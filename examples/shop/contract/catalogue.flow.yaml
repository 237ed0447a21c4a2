# Holds the shop to its OpenAPI description, and checks the rest with a script. In the shop's folder, run:
#   stepgate run contract --env local
name: The catalogue keeps its contract
contract: ./openapi.yaml
steps:
  - get: /products
    after: |
      const { products } = response.json();
      test('every product has a price', () => {
        for (const { price } of products) expect(price).to.be.above(0);
      });
      variables.set('cheapest', _.min(products, 'price').sku);
  - get: /products/{{cheapest}}
