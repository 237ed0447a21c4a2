# Two apps that this repository builds, and a login that it does not. See docs/services.md.
flows: checks

services:
  web:
    baseUrl: http://localhost:3001
    preview: Preview - web
  billing:
    baseUrl: http://localhost:3002
    preview: Preview - billing
    readyPath: /health
  login:
    baseUrl: https://login.example.com
    external: true

environments:
  production:
    services:
      web: { baseUrl: "https://shop.example.com" }
      billing: { baseUrl: "https://billing.example.com" }
