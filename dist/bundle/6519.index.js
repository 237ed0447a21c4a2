"use strict";exports.id=6519;exports.ids=[6519];exports.modules={16519:((__unused_webpack_module,__webpack_exports__,__webpack_require__)=>{__webpack_require__.d(__webpack_exports__,{initProject:()=>initProject});var external_node_fs_=__webpack_require__(73024);var external_node_path_=__webpack_require__(76760);var external_node_path_default=__webpack_require__.n(external_node_path_);var config=__webpack_require__(81896);var discover=__webpack_require__(89649);var printable=__webpack_require__(29073);var fault=__webpack_require__(
43397);var make_folder=__webpack_require__(64660);var read_file=__webpack_require__(34460);var workspace=__webpack_require__(39764);var dist=__webpack_require__(73382);var yaml_dist=__webpack_require__(38815);var decode=__webpack_require__(24459);var size=__webpack_require__(78440);;const HOSTS=[["Vercel",["vercel.json","vercel.ts",".vercel/project.json"]],["Netlify",["netlify.toml",".netlify/state.json"]],["Cloudflare",["wrangler.toml","wrangler.json","wrangler.jsonc"]],["Amplify",["amplify.yml"]],
["Railway",["railway.json","railway.toml"]],["Render",["render.yaml"],/^\s*(previews:|(previews|pullRequestPreviews)Enabled:\s*(true|yes))/m],["Heroku",["app.json"],/"review"\s*:/]];const COMPOSE_FILES=["compose.yaml","compose.yml","docker-compose.yaml","docker-compose.yml"];const LOCK_FILES=[["pnpm","pnpm-lock.yaml"],["yarn","yarn.lock"],["bun","bun.lock"],["bun","bun.lockb"],["npm","package-lock.json"]];const USUAL_PORTS=[[/\bvite preview\b/,4173],[/\b(remix |react-router )dev\b|\bvite\b/,5173],
[/\bastro\b/,4321],[/\bng serve\b/,4200],[/\bwrangler dev\b/,8787]];const OTHER_PORTS=new Set([2345,5005,5678,9229,9230,1433,3306,5432,5672,6379,9092,27017]);const FILE_LIMIT=20*size.MB;async function textOf(file){try{return(await(0,decode.g)((0,read_file.io)(file,file,FILE_LIMIT))).text}catch{return""}}const membersOf=value=>typeof value==="object"&&value?value:{};async function dataOf(file){const text=await textOf(file);try{return membersOf(file.endsWith(".json")?JSON.parse(text):(0,yaml_dist.
qg)(text,{merge:true,logLevel:"error"}))}catch{return{}}}async function surveyProject(cwd,root){const ignore=["**/{node_modules,vendor,dist,build,test,tests,fixtures}/**"];const find=pattern=>(0,dist.AZ)(pattern,{cwd,ignore,deep:3,caseSensitiveMatch:false}).sort((a,b)=>a.split("/").length-b.split("/").length||a.localeCompare(b));let openApi;for(const file of find("**/{*openapi*,*swagger*,api}.{yaml,yml,json}")){const{openapi,swagger}=await dataOf(external_node_path_default().join(cwd,file));if(openapi??
swagger)openApi??=file}const collections=[];for(const file of find("**/*{postman,collection}*.json")){const{info,item}=await dataOf(external_node_path_default().join(cwd,file));if(info&&Array.isArray(item)&&!/[\r\n]|\$\{\{/.test(file))collections.push(file)}return{setup:await hostIn([cwd,root])??await startIn(cwd,root),openApi,collections}}async function hostIn(folders){for(const folder of folders){for(const[host,files,previews]of HOSTS){const file=files.find(name=>(0,external_node_fs_.existsSync)(
external_node_path_default().join(folder,name)));if(!file)continue;if(!previews||previews.test(await textOf(external_node_path_default().join(folder,file))))return{kind:"preview",host,file}}}return void 0}async function startIn(cwd,root){const file=COMPOSE_FILES.find(name=>(0,external_node_fs_.existsSync)(external_node_path_default().join(cwd,name)));const services=file?await composeServices(cwd,file):[];const built=services.filter(({build})=>build!==void 0);const port=built.map(publishedPort).find(
Boolean);if(file&&port)return{kind:"compose",file,port};const scripts=membersOf((await dataOf(external_node_path_default().join(cwd,"package.json"))).scripts);const script=["start","dev"].find(name=>typeof scripts[name]==="string");if(!script)return file?{kind:"compose",file,port:services.map(publishedPort).find(Boolean)}:{kind:"preview"};const lock=[cwd,root].flatMap(folder=>LOCK_FILES.filter(([,name])=>(0,external_node_fs_.existsSync)(external_node_path_default().join(folder,name))))[0];return{
kind:"script",manager:lock?.[0]??"npm",script,port:portIn(String(scripts[script])),isLocked:lock!==void 0,builds:script==="start"&&typeof scripts.build==="string",hasServices:services.length>0&&built.length===0}}async function composeServices(cwd,file){const overrides=COMPOSE_FILES.map(name=>name.replace(".",".override."));const override=overrides.find(name=>(0,external_node_fs_.existsSync)(external_node_path_default().join(cwd,name)));const services=new Map;for(const name of override?[file,override]:
[file]){for(const[key,service]of Object.entries(membersOf((await dataOf(external_node_path_default().join(cwd,name))).services)))services.set(key,{...services.get(key),...membersOf(service)})}return[...services.values()].filter(({profiles})=>profiles===void 0)}function portIn(command){const[,given]=/(?:\bPORT=(?:\$\{PORT:-)?|\s--port[= ]|\s-p ?)(\d{2,5})\b/.exec(command)??[];return given?Number(given):USUAL_PORTS.find(([pattern])=>pattern.test(command))?.[1]}function publishedPort({ports}){for(const entry of Array.
isArray(ports)?ports:[]){const{published,target}=membersOf(entry);const mapping=typeof entry==="string"?entry:`${String(published)}:${Number(target)||0}`;const[,port,inner]=/(\d+):(\d+)(\/tcp)?$/.exec(mapping.replace(/\$\{\w+:?-(\d+)\}/g,"$1"))??[];if(port&&!OTHER_PORTS.has(Number(inner)))return Number(port)}return void 0};const GITHUB_REPOSITORY=/(?:^|^github:|[/@]github\.com[/:])([a-z\d][a-z\d-]*\/[\w.-]+?)(?:\.git)?\/?(?:#.*)?$/i;const repositoryIn=address=>typeof address==="string"?GITHUB_REPOSITORY.
exec(address.trim())?.[1]:void 0;async function originOfStepgate(cwd,root,program){for(const folder of[cwd,root]){const{dependencies,devDependencies}=await dataOf(external_node_path_default().join(folder,"package.json"));const found=repositoryIn(membersOf(devDependencies).stepgate??membersOf(dependencies).stepgate);if(found)return found}const installation=external_node_path_default().resolve(program,"../..");const{packages}=await dataOf(external_node_path_default().join(installation,"../.package\
-lock.json"));const installed=membersOf(membersOf(packages)["node_modules/stepgate"]).resolved;if((await dataOf(external_node_path_default().join(installation,"package.json"))).name!=="stepgate")return void 0;const remote=/^\[remote "origin"\][^[]*?^\s*url\s*=(.*)/m.exec(await textOf(external_node_path_default().join(installation,".git/config")));return repositoryIn(installed)??(remote?.[1]?.includes("github.com")?repositoryIn(remote[1]):void 0)};const scalar=text=>/^https?:\/\/[\w./:-]*[\w/]$/.
test(text)?text:JSON.stringify(text);const firstFlow=hasContract=>`name: First check
tags: [smoke]
steps:
  - name: The API answers
    get: /${hasContract?"\n    contract: false":""}
    assert:
      - status == 200
      - duration < 5000

  # Steps hand values on. Put in paths of your own, and take the # away:
  #
  # - name: Log in
  #   post: /login
  #   json: { email: test@example.com, password: "{{secrets.PASSWORD}}" }
  #   extract:
  #     token: $.token
  # - name: Read the profile
  #   get: /me
  #   auth: { bearer: "{{token}}" }
  #   assert:
  #     - $.email == "test@example.com"
`;function templates_config({baseUrl,startsApp,openApi}){const purpose=startsApp?"Where the app answers, on your machine and in the workflow.":"For runs on your machine. A pull request is checked against its own preview.";const sections=[`# ${purpose}
baseUrl: ${scalar(baseUrl)}`,openApi&&`# Every response has to agree with this description.
contract: ${scalar(openApi)}`,`# Chosen with --env production, or the Action's "environment" input:
#
# environments:
#   production:
#     baseUrl: https://api.example.com`];return`${sections.filter(Boolean).join("\n\n")}
`};const indented=(lines,depth)=>lines.flatMap(line=>line?[" ".repeat(depth)+line]:[]).join("\n");function commandsOf(setup){if(setup.kind==="preview")return void 0;if(setup.kind==="compose")return{start:"docker compose up",stop:"docker compose down"};return{start:`${setup.manager} run ${setup.script}`}}function installCommands({manager,isLocked,builds,hasServices}){return[...manager==="pnpm"||manager==="yarn"?["corepack enable"]:[],manager==="npm"&&isLocked?"npm ci":`${manager} install`,...builds?
[`${manager} run build`]:[],...hasServices?["docker compose up --detach --wait"]:[]]}function preparation({setup,folder}){const run=command=>[`- run: ${command}`,...folder?[`  working-directory: ${scalar(folder)}`]:[]];if(setup.kind==="preview")return[];if(setup.kind==="compose")return run("docker compose build");const runtime=setup.manager==="bun"?["- uses: oven-sh/setup-bun@v2"]:["- uses: actions/setup-node@v6","  with:","    node-version: 24"];return[...runtime,...installCommands(setup).flatMap(
run)]}function inputsOf({setup,folder,collections,baseUrl}){const commands=commandsOf(setup);const host=setup.kind==="preview"?setup.host:void 0;return[folder&&`working-directory: ${scalar(folder)}`,...collections.length>0?["flows: |","  .",...collections.map(file=>`  ${file}`)]:[],...commands?[`start: ${commands.start}`,commands.stop&&`stop: ${commands.stop}`,baseUrl&&`base-url: ${scalar(baseUrl)}`]:["wait-timeout: 10m"],...commands||host?[]:["# Where no host builds previews, have the Action st\
art the API:","# start: npm run dev","# base-url: http://localhost:3000"],...host==="Vercel"?["# Gets past Deployment Protection. A header whose secret is not set is left out.","preview-headers: |","  x-vercel-protection-bypass: ${{ secrets.VERCEL_AUTOMATION_BYPASS_SECRET }}"]:[],...host==="Railway"?["# Railway links only to its dashboard. Put in your service's address, and take the # away:","# wait-for: deployment","# base-url: https://SERVICE-PROJECT-pr-${{ github.event.number }}.up.railway.ap\
p"]:[],"# secrets: |","#   PASSWORD=${{ secrets.TEST_PASSWORD }}"]}function workflow(options){const hasPreview=options.setup.kind==="preview";const permissions=["contents: read",hasPreview&&"deployments: read","statuses: write","checks: write"];const steps=["- uses: actions/checkout@v7","  with:","    # The status is set on the pull request's head. Without this, GitHub checks out a test merge.","    ref: ${{ github.event.pull_request.head.sha }}",...preparation(options),`# ${hasPreview?"Waits fo\
r this commit's preview":"Starts the app"}, runs the flows against it, and posts the status "stepgate".`,`- uses: ${options.action}`,"  with:"];return`name: Stepgate
on: pull_request

permissions:
${indented(permissions,2)}

concurrency:
  group: \${{ github.workflow }}-\${{ github.ref }}
  cancel-in-progress: true

jobs:
  api:
    runs-on: ubuntu-latest
    steps:
${indented(steps,6)}
${indented(inputsOf(options),10)}
`};const UNKNOWN_ORIGIN="OWNER/stepgate";const DEFAULT_PORT=3e3;const relative=(from,to)=>external_node_path_default().relative(from,to).split(external_node_path_default().sep).join("/");function installedSchemas(cwd,root){for(let folder=cwd;;folder=external_node_path_default().dirname(folder)){const schemas=external_node_path_default().join(folder,"node_modules/stepgate/schema");if((0,external_node_fs_.existsSync)(schemas))return schemas;if(folder===root)return void 0}}function checkBaseUrl(baseUrl){
if(/^https?:\/\/\S+$/i.test(baseUrl)&&URL.canParse(baseUrl))return;throw new fault.vC("--base-url must be a URL that starts with http:// or https://")}function findingsOf({setup,openApi,collections}){return[setup.kind==="preview"&&setup.file&&`${setup.file}, so ${setup.host} builds the previews`,setup.kind==="compose"&&`${setup.file}, which starts the app`,setup.kind==="script"&&`the script "${setup.script}" in package.json, which starts the app`,openApi&&`${openApi}, an OpenAPI description`,...collections.
map(file=>`${file}, a Postman collection`)].filter(finding=>typeof finding==="string")}async function initProject(cwd,givenUrl,output){const root=(0,workspace.Hn)(cwd);const survey=await surveyProject(cwd,root);const{setup,openApi,collections}=survey;const baseUrl=givenUrl??`http://localhost:${setup.kind!=="preview"&&setup.port||DEFAULT_PORT}`;checkBaseUrl(baseUrl);const commands=commandsOf(setup);const origin=await originOfStepgate(cwd,root,(0,external_node_fs_.realpathSync)(process.argv[1]??"."));
const action=`${origin??UNKNOWN_ORIGIN}@v1`;for(const finding of findingsOf(survey))output.write(`Found  ${(0,printable.oy)(finding)}
`);const schemas=installedSchemas(cwd,root);const nameOf=file=>(0,printable.oy)(relative(cwd,file));function add(file,others,text,schema){const existing=[file,...others].find(candidate=>(0,external_node_fs_.existsSync)(candidate));if(existing===void 0){const address=schemas&&schema&&relative(external_node_path_default().dirname(file),external_node_path_default().join(schemas,schema));try{(0,make_folder.f)(external_node_path_default().dirname(file));(0,external_node_fs_.writeFileSync)(file,address?
`# yaml-language-server: $schema=${address}
${text}`:text,{flag:"wx"})}catch(error){throw new fault.vC(`Cannot write ${nameOf(file)}: ${(0,read_file.Wj)(error)}`)}}output.write(existing?`Kept   ${nameOf(existing)}
`:`Wrote  ${nameOf(file)}
`);return{name:nameOf(existing??file),isNew:!existing}}const{files:flows}=await(0,discover.k4)([],cwd);const configs=config.We.map(name=>external_node_path_default().join(cwd,name));const workflows=external_node_path_default().join(root,".github/workflows");const flow=add(external_node_path_default().join(cwd,"checks/first.flow.yaml"),flows,firstFlow(openApi!==void 0),"flow.json");const configText=templates_config({baseUrl,startsApp:commands!==void 0,openApi});const settings=add(external_node_path_default().
join(cwd,"stepgate.yaml"),configs,configText,"config.json");const trustsConfig=settings.isNew&&collections.length===0;const gate=add(external_node_path_default().join(workflows,"stepgate.yml"),[external_node_path_default().join(workflows,"stepgate.yaml")],workflow({action,folder:relative(root,cwd),setup,collections,baseUrl:trustsConfig?void 0:baseUrl}));const command=schemas?"npx stepgate":"stepgate";const startFlags=commands?` --start "${commands.start}"${commands.stop?` --stop "${commands.stop}\
"`:""}`:"";const build=setup.kind==="script"&&setup.builds?`${setup.manager} run build && `:"";const next=[commands&&`Check that your app answers at ${(0,printable.oy)(baseUrl)}: ${build}${command} run${startFlags}`,!commands&&`Start your API${settings.isNew?` at ${(0,printable.oy)(baseUrl)}`:""}, and run: ${command} run`,gate.isNew&&collections[0]&&`The workflow runs the collection as it is. To turn it into flows: ${command} import "${(0,printable.oy)(collections[0])}" --out checks`,flow.isNew&&
`Add your own steps to ${flow.name}, with: ${command} run --watch${startFlags}`,gate.isNew&&setup.kind==="preview"&&!setup.host&&`Nothing here shows how the app is deployed or started. Without a preview host, set "start" in ${gate.name}.`,gate.isNew&&!origin&&`In ${gate.name}, change ${action} to the repository that you got Stepgate from.`,gate.isNew&&'Open a pull request, then make the status "stepgate" a required check.'].filter(Boolean);output.write(`
Next:
${next.map((step,index)=>`  ${index+1}. ${step}
`).join("")}`);if(!schemas&&flow.isNew){output.write("\nFor completion as you type, point your editor's YAML support at Stepgate's schema/flow.json.\n")}}})};;
