import { serve } from '../../support/server.js';

const pages: Record<string, string> = {
  '/form': `
    <title>Sign up</title>
    <form action="/welcome" method="post">
      <input id="email" name="email" value="old text"><input id="password" name="password" type="password">
      <input name="day" type="date"><textarea name="note"></textarea>
      <select name="plan"><option value="free">Free</option><option value="pro">Professional</option></select>
      <input name="terms" type="checkbox"><input name="news" type="checkbox" checked>
      <button hidden>Decoy</button><button disabled onclick="return confirm('Sure?')">Send</button>
    </form>
    <script>setTimeout(() => (document.querySelector('[disabled]').disabled = false), 300)</script>`,
  '/app': `
    <input id="search" onkeydown="if (event.key === 'Enter') load()"><p class="spinner">…</p><p class="result">old</p>
    <a data-id='a"] , b' href="/next?x=1">Odd</a><iframe id="pay" src="/frame"></iframe>
    <nav>Menu <b>Other</b> <b>Ada's (hidden) item</b></nav><style>nav b { display: none } nav:hover b { display: inline }</style>
    <script>
      async function load() { document.querySelector('.result').textContent = await (await fetch('/slow')).json(); }
      setTimeout(() => document.querySelector('.spinner').remove(), 200);
    </script>`,
  '/leaves': `<button onclick="setTimeout(() => (location = '/dead'), 100)">Wait</button>`,
  '/login': `<form action="/account" method="post"><input id="email"><input id="password" type="password"><button type="submit">Go</button></form>`,
  '/account': `<p class="profile"><b class="plan-badge">Professional</b></p>`,
  '/frame': `<button onclick="this.textContent = 'Framed'">Pay</button>`,
  '/broken': `
    <button id="buy">Buy</button><div id="banner" style="position: fixed; inset: 0 0 auto; height: 40px"></div>
    <p style="margin-top: 80px"><a id="dead" href="/dead">Dead</a> <a id="on" href="/frame">On</a></p>
    <script>null.price</script>`,
  '/cookies': `<script>document.cookie = 'theme=dark'; document.cookie = 'stale=; max-age=0'; localStorage.seen = 1</script>`,
  '/storage': `<script>document.title = localStorage.seen ?? 'fresh'</script>`,
  '/drawn': `<select style="width: 300px"><option></option></select><input style="width: 300px"><script>
    const [kind, text] = [...new URLSearchParams(location.search)][0];
    if (kind === 'option') document.querySelector('option').textContent = text;
    else document.querySelector('input').placeholder = text;
  </script>`,
  '/echo': `<input oninput="out.textContent = this.value; console.error(this.value)" style="caret-color: transparent; outline: 0; width: 600px" spellcheck="false"><p id="out"></p>`,
};

/** Pages to drive. `/away` redirects to `elsewhere`, and `/embeds` loads from it. */
export function serveSite(elsewhere = '') {
  return serve(async ({ path, body }, response) => {
    const page = (html: string, status = 200) =>
      response.writeHead(status, { 'content-type': 'text/html; charset=utf-8' }).end(html);
    if (path === '/slow' || path === '/welcome') await new Promise((resolve) => setTimeout(resolve, 300));
    if (path === '/slow') return 'fresh';
    if (path === '/welcome')
      return page(`<h1>Welcome</h1><p class="plan">${new URLSearchParams(body).get('plan')}</p>`);
    if (path === '/session') return response.setHeader('set-cookie', ['sid=from-the-api; HttpOnly', 'stale=1']).end();
    if (path === '/away') return response.writeHead(302, { location: `${elsewhere}/landed` }).end();
    if (path === '/embeds') return page(`<img src="/own.png"><img src="${elsewhere}/other.png"><img src="/away">`);
    if (path === '/dead') return response.destroy();
    if (path === '/hang') return undefined;
    if (path === '/bare') return response.writeHead(500).end();
    return pages[path]
      ? page(pages[path])
      : page('<h1>Not here</h1><a href="/frame">Home</a>', path.startsWith('/api') ? 200 : 404);
  });
}
