"use strict";exports.id=6433;exports.ids=[6433,2794,8741];exports.modules={86433:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{renderHtml:()=>renderHtml});var node_crypto__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(77598);var node_crypto__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);var _source_bundled_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
68741);var _json_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(32794);const digest=text=>`'sha256-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(text).digest("base64")}'`;function*renderHtml(result){const[script,style]=[(0,_source_bundled_js__WEBPACK_IMPORTED_MODULE_1__.fs)("report-page.js"),(0,_source_bundled_js__WEBPACK_IMPORTED_MODULE_1__.fs)("report-style.css")];const policy=`default-src 'none'; img-src data:; style-src ${digest(style)}; script-src ${digest(
script)}; base-uri 'none'; form-action 'none'`;yield`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Stepgate report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>This report is drawn by a script. Where a CI server blocks scripts, download the file and open it.</noscript>
<script type="application/json" id="result">`;for(const piece of(0,_json_js__WEBPACK_IMPORTED_MODULE_2__.renderCompactJson)(result))yield piece.replaceAll("<","\\u003c");yield`<\/script>
<script>${script}<\/script>
</body>
</html>
`}}),32794:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,{renderCompactJson:()=>renderCompactJson,renderJson:()=>renderJson});var _printable_js__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(29073);const INDENT="  ";const LONG_LISTS=["flows","steps","failedAttempts"];function*renderJson(result){yield*piecesOf(result,"\n");yield"\n"}const renderCompactJson=result=>piecesOf(result,"");const deeper=margin=>margin&&
margin+INDENT;const isLongList=(key,value)=>LONG_LISTS.includes(key)&&Array.isArray(value)&&typeof value[0]==="object";const whole=(value,margin)=>margin?(0,_printable_js__WEBPACK_IMPORTED_MODULE_0__.et)(value,INDENT.length).replaceAll("\n",margin):(0,_printable_js__WEBPACK_IMPORTED_MODULE_0__.et)(value);function*piecesOf(part,margin){const members=Object.entries(part).filter(([,value])=>value!==void 0);if(!members.some(([key,value])=>isLongList(key,value))){yield whole(part,margin);return}const inner=deeper(
margin);for(const[position,[key,value]]of members.entries()){yield`${position===0?"{":","}${inner}${(0,_printable_js__WEBPACK_IMPORTED_MODULE_0__.et)(key)}:${margin&&" "}`;if(isLongList(key,value))yield*itemsOf(value,inner);else yield whole(value,inner)}yield`${margin}}`}function*itemsOf(list,margin){for(const[position,item]of list.entries()){yield`${position===0?"[":","}${deeper(margin)}`;yield*piecesOf(item,deeper(margin))}yield`${margin}]`}}),68741:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{
__webpack_require__.d(__webpack_exports__,{CW:()=>manualPath,Dh:()=>startWorker,Q$:()=>assetPath,fs:()=>readAsset});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(73024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_path__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(76760);var node_path__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);const distFile=(...parts)=>node_path__WEBPACK_IMPORTED_MODULE_1___default().
join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(__dirname),...parts);const assetPath=name=>distFile("assets",name);const manualPath=()=>distFile("..","docs","README.md");function readAsset(name){return(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(assetPath(name),"utf8")}function startWorker(kind,options={}){const{Worker}=process.getBuiltinModule("node:worker_threads");return new Worker(distFile("worker.js"),{env:{},execArgv:[],...options,workerData:kind})}})};;
