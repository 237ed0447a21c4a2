"use strict";exports.id=3212;exports.ids=[3212];exports.modules={46746:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{E:()=>renderStatusPage});var external_node_crypto_=__webpack_require__(77598);var names=__webpack_require__(22822);var trends=__webpack_require__(56224);var duration=__webpack_require__(25777);var file=__webpack_require__(46923);var outages=__webpack_require__(82530);var history_series=__webpack_require__(54745);var totals=__webpack_require__(
84614);;const STATE_ORDER=["down","late","up","stale"];const MISSED_RUNS=3;const GRACE_MS=6e4;const runTimes=({trend})=>trend.map(({at})=>Date.parse(at));function stateOf(series,newestRun){const times=runTimes(series);const longestPause=Math.max(0,...times.map((time2,index)=>time2-(times[index-1]??time2)));if(newestRun-(times.at(-1)??0)>Math.max(totals.sO,MISSED_RUNS*longestPause))return"stale";return series.trend.at(-1)?.passed?"up":"down"}function watchedStateOf({key,location,trend},watching,now){
const watched=location===watching.location?watching.flows.get(key):void 0;const latest=trend.at(-1);if(!watched||!latest)return"stale";if(!latest.passed)return"down";const usualMs=watched.everyMs+(latest.durationMs??0);if(now-Date.parse(latest.at)<=MISSED_RUNS*usualMs+GRACE_MS)return"up";return watched.last==="skipped"?"stale":"late"}function countUnlisted(listed,watching){const own=listed.flatMap(flow=>[flow,...flow.byLocation]).filter(({location})=>location===watching?.location);const keys=new Set(
own.map(({key})=>key));return[...watching?.flows??[]].filter(([key,{last}])=>!keys.has(key)&&last!=="skipped").length}const inPageOrder=(a,b)=>STATE_ORDER.indexOf(a.state)-STATE_ORDER.indexOf(b.state)||a.name.localeCompare(b.name,"en",{numeric:true})||(a.location??"").localeCompare(b.location??"","en");function withLocationsNested(statuses){const verdicts=new Map(statuses.filter(({location})=>!location).map(flow=>[flow.key,flow]));const merged=new Set(statuses.filter(({key,location,lastRun})=>location&&
verdicts.get(key)?.lastRun===lastRun).map(({key})=>key));const listed=[];for(const flow of statuses.toSorted(inPageOrder)){const verdict=verdicts.get(flow.key);if(flow.location&&merged.has(flow.key))verdict?.byLocation.push(flow);else listed.push(flow)}return listed}function flowStatuses(allSeries,now,watching){const dates=Array.from({length:totals.bN},(_,index)=>(0,history_series.Q$)(now-(totals.bN-1-index)*totals.sO));const newestRun=allSeries.reduce((newest,series)=>Math.max(newest,...runTimes(
series)),0);const statuses=allSeries.map(series=>{const during=some=>(0,history_series.vA)(some.flatMap(date=>series.days.get(date)??[]));return{key:series.key,name:series.name??series.key,location:series.location,state:watching?watchedStateOf(series,watching,now):stateOf(series,newestRun),lastRun:runTimes(series).at(-1)??0,week:during(dates.slice(-7)),all:(0,history_series.vA)([...series.days.values()]),days:dates.map(date=>({date,...during([date])})),outages:series.outages,byLocation:[]}});return withLocationsNested(
statuses)};const STYLE=`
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
`;;const LISTED_OUTAGES=20;const STATE_NAMES={up:"Up",down:"Down",late:"Overdue",stale:"No recent runs"};const BAD_DAY=.95;const STYLE_DIGEST=(0,external_node_crypto_.createHash)("sha256").update(STYLE).digest("base64");const POLICY=`default-src 'none'; img-src data:; style-src 'sha256-${STYLE_DIGEST}'; base-uri 'none'; form-action 'none'`;const userText=text=>text.replace(/\b[a-z][a-z\d+.-]{0,30}:\/\/\S+/gi,"\u2026").replace(/[&<>"']/g,char=>`&#${char.charCodeAt(0)};`);function time(at){const iso=new Date(
at).toISOString();return`<time datetime="${iso}">${iso.slice(0,10)} ${iso.slice(11,19)} UTC</time>`}const title=({name,location})=>`<bdi>${userText(name)}</bdi>${location?` <span class="location">from <bdi>${userText(location)}</bdi></span>`:""}`;function dayBar(day){if(day.runs===0)return`<i class="none" title="${day.date}: no runs"></i>`;const failing=day.passed/day.runs<BAD_DAY?"down":"partly";const figures=`${(0,trends.Y0)(day)} of ${(0,names.LS)(day.runs,"run")}, p50 ${(0,trends.zJ)(day.p50)}`;
return`<i class="${day.passed===day.runs?"up":failing}" title="${day.date}: ${figures}"></i>`}const stateLabel=state=>`<span class="state ${state}">${STATE_NAMES[state]}</span>`;function table(headings,rows){const row=(tag,cells)=>`<tr>${cells.map(cell=>`<${tag}>${cell}</${tag}>`).join("")}</tr>`;return`<table><thead>${row("th",headings)}</thead><tbody>${rows.map(cells=>row("td",cells)).join("\n")}</tbody></table>`}function locationTable({byLocation}){const rows=byLocation.map(({location="",state,
all})=>[userText(location),stateLabel(state),(0,trends.Y0)(all),(0,trends.zJ)(all.p50),(0,trends.zJ)(all.p95)]);return rows.length===0?"":table(["Location","State","Uptime","p50","p95"],rows)}function card(flow){const{state,days,week,all}=flow;const figures=[["Uptime, 7 days",(0,trends.Y0)(week)],[`Uptime, ${days.length} days`,(0,trends.Y0)(all)],["Latency p50",(0,trends.zJ)(all.p50)],["Latency p95",(0,trends.zJ)(all.p95)],["Last run",time(flow.lastRun)]];const badDays=days.filter(({runs,passed})=>passed<
runs).length;return`<article>
<header><h3>${title(flow)}</h3>${stateLabel(state)}</header>
<div class="days" role="img" aria-label="${(0,names.LS)(badDays,"day")} with failures in ${days.length} days">${days.map(dayBar).join("")}</div>
<div class="axis" aria-hidden="true"><span>${days[0]?.date}</span><span>${days.at(-1)?.date}</span></div>
<dl>${figures.map(([name,value])=>`<div><dt>${name}</dt><dd>${value}</dd></div>`).join("")}</dl>
${locationTable(flow)}
</article>`}function outageLength(flow,since,until){const length=(0,duration.a3)(Math.max(0,(until?Date.parse(until):flow.lastRun)-Date.parse(since)));if(until)return length;return flow.state==="stale"?`${length}, until its last run`:'<span class="state down">Ongoing</span>'}function outageTable(flows){const rows=flows.flatMap(flow=>flow.outages.map(outage=>({flow,...outage,isOpen:!outage.until&&flow.state==="down"}))).sort((a,b)=>Number(b.isOpen)-Number(a.isOpen)||Date.parse(b.since)-Date.parse(
a.since)).slice(0,LISTED_OUTAGES).map(({flow,since,until})=>[title(flow),time(since),outageLength(flow,since,until)]);if(rows.length===0)return"<p>There have been no outages.</p>";return table(["Flow","Began","Lasted"],rows)}function headline(flows,unlisted,couldNotRun){const current=flows.filter(({state})=>state!=="stale");const down=current.filter(({state})=>state==="down").length;const late=current.filter(({state})=>state==="late").length+unlisted;const all=(0,names.LS)(current.length+unlisted,
"check");if(down>0)return["down",`${down} of ${all} ${down===1?"is":"are"} down`];if(couldNotRun)return["down","The checks could not run"];if(current.length===0)return["stale","No runs yet"];if(late>0)return["late",`${late} of ${all} ${late===1?"has":"have"} no recent result`];return["up","All checks are up"]}function renderStatusPage(historyFile,watching){const now=Date.now();const{totals:totals2,last}=(0,file.Lu)(historyFile,now);const flows=flowStatuses(totals2.allSeries,now,watching);const couldNotRun=last?.
outages.some(({key})=>key===outages.Wx)??false;const[state,heading]=headline(flows,countUnlisted(flows,watching),couldNotRun);const sections=`<h2>Flows</h2>
${flows.map(card).join("\n")}
<h2>Recent outages</h2>
${outageTable(flows)}`;return`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Status: ${heading}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<main>
<h1 class="${state}">${heading}</h1>
${last?`<p>As of the last run, at ${time(last.at)}.</p>`:""}
${flows.length>0?sections:""}
</main>
</body>
</html>
`}}),23212:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{writeStatusPage:()=>writeStatusPage});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
var _source_fault_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(43397);var _source_read_file_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(34460);var _source_writable_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(71705);var _history_replace_file_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(47700);var _render_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(46746);function writeStatusPage(historyFile,folder){if(!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(historyFile)){
throw new _source_fault_js__WEBPACK_IMPORTED_MODULE_2__.vC(`Cannot read ${historyFile}: there is no such file`,{hint:'Name the file that "stepgate run --history" or "stepgate monitor" writes.'})}const page=(0,_render_js__WEBPACK_IMPORTED_MODULE_6__.E)(historyFile);const file=node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder,"index.html");(0,_source_writable_js__WEBPACK_IMPORTED_MODULE_4__.Z)(file,"the status page");try{(0,_history_replace_file_js__WEBPACK_IMPORTED_MODULE_5__.f)(file,draft=>(0,
node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(draft,page))}catch(error){throw new _source_fault_js__WEBPACK_IMPORTED_MODULE_2__.vC(`Cannot write the status page to ${file}: ${(0,_source_read_file_js__WEBPACK_IMPORTED_MODULE_3__.Wj)(error)}`)}return file}})};;
