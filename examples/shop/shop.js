import { randomUUID } from 'node:crypto';

export const PASSWORD = 'correct-horse-battery';
const TAX_RATE = 0.09;

// Prices are kept in cents.
const products = [
  { sku: 'A-1', name: 'Notebook', cents: 2500 },
  { sku: 'B-2', name: 'Fountain pen', cents: 4200 },
  { sku: 'C-3', name: 'Ink', cents: 1010 },
];

export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

const post = (url, json) =>
  fetch(url, { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(json) });

const describeProduct = ({ sku, name, cents }) => ({ sku, name, price: cents / 100 });

/**
 * The shop's rules. With `taxBug`, totals charge 12% while the cart goes on showing 9%.
 * With `dropsName`, a single product comes without its name.
 */
export class Shop {
  #sessions = new Map();
  #carts = new Map();
  #orders = new Map();
  #watchers = new Set();
  #nextId = 81;

  constructor({ taxBug = false, dropsName = false, paymentsUrl = 'http://127.0.0.1:4010' } = {}) {
    this.paymentsUrl = paymentsUrl;
    this.dropsName = dropsName;
    this.chargedRate = taxBug ? 0.12 : TAX_RATE;
  }

  logIn({ email, password }) {
    if (typeof email !== 'string' || password !== PASSWORD) throw new Refusal(401, 'Wrong e-mail or password');
    const token = randomUUID();
    this.#sessions.set(token, email);
    return { access_token: token, token_type: 'Bearer' };
  }

  buyerOf(token) {
    if (!this.#sessions.has(token)) throw new Refusal(401, 'Log in first');
    return this.#sessions.get(token);
  }

  products() {
    return { products: products.map(describeProduct) };
  }

  product(sku) {
    const product = describeProduct(this.#product(sku));
    return this.dropsName ? { ...product, name: undefined } : product;
  }

  openCart(buyer, item) {
    const cart = { id: this.#nextId++, buyer, items: [this.#line(item)] };
    this.#carts.set(String(cart.id), cart);
    return this.#describeCart(cart);
  }

  addItem(buyer, id, item) {
    const cart = this.#owned(this.#carts, buyer, id);
    cart.items.push(this.#line(item));
    return this.#describeCart(cart);
  }

  preview(buyer, id) {
    const cart = this.#owned(this.#carts, buyer, id);
    const subtotal = subtotalOf(cart);
    return { items: this.#describeCart(cart).items, total: (subtotal + Math.round(subtotal * this.chargedRate)) / 100 };
  }

  deleteCart(buyer, id) {
    this.#owned(this.#carts, buyer, id);
    this.#carts.delete(id);
  }

  /** An order is confirmed a moment after it is placed. */
  checkOut(buyer, id) {
    const order = { id: randomUUID(), buyer, status: 'pending', ...this.preview(buyer, id) };
    this.#orders.set(order.id, order);
    this.#announce('created', order);
    setTimeout(() => this.#announce('confirmed', Object.assign(order, { status: 'confirmed' })), 150).unref();
    return order;
  }

  /** Tells `listener` what happens to the buyer's orders, until the function that it returns is called. */
  watchOrders(buyer, listener) {
    const watcher = { buyer, listener };
    this.#watchers.add(watcher);
    return () => this.#watchers.delete(watcher);
  }

  /** Charges the card, and then tells `webhookUrl`. */
  async pay(buyer, id, { card, webhookUrl }) {
    const order = this.order(buyer, id);
    const charge = { reference: order.id, amount: order.total, card };
    const answer = await post(`${this.paymentsUrl}/charges`, charge).catch(() => undefined);
    if (answer?.status === 402) throw new Refusal(402, 'The card was declined');
    if (!answer?.ok) throw new Refusal(502, 'The payment service failed');
    order.chargeId = (await answer.json()).id;
    const event = { type: 'order.paid', order: { id, total: order.total, chargeId: order.chargeId } };
    if (webhookUrl) post(webhookUrl, event).catch((error) => console.error(`The webhook failed: ${error.message}`));
    return order;
  }

  order(buyer, id) {
    return this.#owned(this.#orders, buyer, id);
  }

  #announce(event, order) {
    for (const { buyer, listener } of this.#watchers) if (buyer === order.buyer) listener(event, order);
  }

  #product(sku) {
    const product = products.find((candidate) => candidate.sku === sku);
    if (!product) throw new Refusal(404, `There is no product ${sku}`);
    return product;
  }

  #line({ sku, quantity }) {
    if (!Number.isInteger(quantity) || quantity < 1) throw new Refusal(422, 'The quantity must be 1 or more');
    return { sku, quantity, cents: this.#product(sku).cents * quantity };
  }

  #owned(things, buyer, id) {
    if (things.get(id)?.buyer !== buyer) throw new Refusal(404, 'Not found');
    return things.get(id);
  }

  #describeCart(cart) {
    const items = cart.items.map(({ sku, quantity, cents }) => ({ sku, quantity, amount: cents / 100 }));
    const subtotal = subtotalOf(cart);
    return { id: cart.id, items, subtotal: subtotal / 100, tax: Math.round(subtotal * TAX_RATE) / 100 };
  }
}

const subtotalOf = ({ items }) => items.reduce((sum, { cents }) => sum + cents, 0);
