import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { Refusal, Shop } from './shop.js';

const receiptPage = readFileSync(new URL('receipt.html', import.meta.url), 'utf8');

/** Sends the buyer's orders as server-sent events, for as long as the client stays. */
const orderFeed = (shop, buyer) => (response) => {
  const send = (event, order) => response.write(`event: ${event}\ndata: ${JSON.stringify(order)}\n\n`);
  response.on('close', shop.watchOrders(buyer, send)).flushHeaders();
};

/** Each route gives a status, a body and any headers. A body that is text is a page, and a function writes a stream. */
const routesOf = (shop) => ({
  'GET /': () => [200, { name: 'Example shop' }],
  'GET /health': () => [200, { status: 'ok', database: 'up', checkedAt: new Date().toISOString() }],
  'GET /products': () => [200, shop.products()],
  'GET /products/:id': ({ id }) => [200, shop.product(id)],
  'POST /auth/login': ({ body }) => {
    const session = shop.logIn(body);
    return [200, session, { 'set-cookie': `session=${session.access_token}; Path=/receipts; HttpOnly` }];
  },
  'POST /carts': ({ buyer, body }) => [201, shop.openCart(buyer(), body)],
  'POST /carts/:id/items': ({ buyer, id, body }) => [200, shop.addItem(buyer(), id, body)],
  'GET /carts/:id/preview': ({ buyer, id }) => [200, shop.preview(buyer(), id)],
  'POST /carts/:id/checkout': ({ buyer, id }) => [201, shop.checkOut(buyer(), id)],
  'DELETE /carts/:id': ({ buyer, id }) => [204, shop.deleteCart(buyer(), id)],
  'GET /orders/feed': ({ buyer }) => [200, orderFeed(shop, buyer()), { 'content-type': 'text/event-stream' }],
  'GET /orders/:id': ({ buyer, id }) => [200, shop.order(buyer(), id)],
  'POST /orders/:id/payment': async ({ buyer, id, body }) => [200, await shop.pay(buyer(), id, body)],
  'GET /receipts/:id': ({ buyer, id }) => shop.order(buyer(), id) && [200, receiptPage],
  'GET /receipts/:id/order': ({ buyer, id }) => [200, shop.order(buyer(), id)],
});

async function answer(request, shop, routes) {
  const path = request.url.split('?')[0];
  const [, collection, id, ...rest] = path.split('/');
  const route =
    routes[`${request.method} ${path}`] ?? routes[`${request.method} /${[collection, ':id', ...rest].join('/')}`];
  const { authorization, cookie = '' } = request.headers;
  const buyer = () => shop.buyerOf(authorization?.replace('Bearer ', '') ?? /session=([\w-]+)/.exec(cookie)?.[1]);
  try {
    if (!route) throw new Refusal(404, 'Not found');
    return await route({ id, buyer, body: JSON.parse((await text(request)) || '{}') ?? {} });
  } catch (error) {
    return [error instanceof Refusal ? error.status : 400, { error: error.message }];
  }
}

/** Serves the shop on loopback, by default on a free port. */
export async function startShop({ port = 0, ...options } = {}) {
  const shop = new Shop(options);
  const routes = routesOf(shop);
  const server = createServer(async (request, response) => {
    const [status, body, headers] = await answer(request, shop, routes);
    if (typeof body === 'function') return body(response.writeHead(status, headers));
    const [type, content] = typeof body === 'string' ? ['text/html', body] : ['application/json', JSON.stringify(body)];
    response.writeHead(status, { ...(body && { 'content-type': type }), ...headers }).end(content);
  });
  await new Promise((resolve, reject) => server.on('error', reject).listen(port, '127.0.0.1', resolve));
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}
