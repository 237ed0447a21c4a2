export const STYLE = `
:root { color-scheme: light dark; --page: #f6f8fa; --card: #fff; --text: #1f2328; --muted: #59636e; --line: #d8dee4;
  --up: #1a7f37; --partly: #d4a72c; --late: #9a6700; --down: #cf222e; }
@media (prefers-color-scheme: dark) {
  :root { --page: #0d1117; --card: #161b22; --text: #e6edf3; --muted: #9ba5b0; --line: #30363d; --up: #3fb950; --late: #d4a72c; --down: #ff6a61; }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 15px/1.5 system-ui, sans-serif; }
main { max-width: 56rem; margin: 0 auto; padding: 2rem 1rem; }
h1 { margin: 0; font-size: 1.7rem; color: var(--state); }
h2 { margin: 2rem 0 .75rem; font-size: 1.15rem; }
h3 { margin: 0; font-size: 1rem; }
h3, td:first-child { overflow-wrap: anywhere; }
p { margin: .25rem 0; }
p, dt, th, .location, .axis { color: var(--muted); font-weight: 400; }
.up { --state: var(--up); }
.partly { --state: var(--partly); }
.late { --state: var(--late); }
.down { --state: var(--down); }
.stale { --state: var(--muted); }
.none { --state: var(--line); }
article, main > table { background: var(--card); border: 1px solid var(--line); border-radius: 8px; }
article { margin-bottom: .75rem; padding: 1rem; }
article header, .axis { display: flex; justify-content: space-between; gap: 1rem; }
.state { color: var(--state); font-weight: 600; white-space: nowrap; }
.days { display: flex; align-items: end; gap: min(2px, .2vw); height: 2rem; margin-top: .75rem; }
.days i { flex: 1; height: 100%; border-radius: 2px; background: var(--state); }
.days .partly { height: 75%; }
.days .down { height: 50%; }
.axis, dt, th { font-size: .8rem; }
dl { display: flex; flex-wrap: wrap; gap: .5rem 2rem; margin: .75rem 0 0; }
dl div { min-width: 5rem; }
dd { margin: 0; font-variant-numeric: tabular-nums; }
table { width: 100%; border-spacing: 0; }
th, td { padding: .5rem 1rem; text-align: left; vertical-align: top; }
article table { margin-top: .75rem; }
article th, article td { padding: .25rem .5rem .25rem 0; }
td { border-top: 1px solid var(--line); }
`;
