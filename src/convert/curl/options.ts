import { faultAt, type Word } from './shell.js';

/** `name` is the long one, without its dashes. A URL has the name `url`. */
export interface Option extends Word {
  name: string;
}

const names = (list: string): string[] => list.trim().split(/\s+/);

const SHORT = new Map(
  names(`0=http1.0 1=tlsv1 2=sslv2 3=sslv3 4=ipv4 6=ipv6 #=progress-bar :=next A=user-agent a=append B=use-ascii b=cookie
    C=continue-at c=cookie-jar D=dump-header d=data E=cert e=referer F=form f=fail G=get g=globoff H=header I=head i=include
    J=remote-header-name j=junk-session-cookies K=config k=insecure L=location l=list-only m=max-time N=no-buffer n=netrc
    O=remote-name o=output P=ftp-port p=proxytunnel Q=quote q=disable R=remote-time r=range S=show-error s=silent
    T=upload-file t=telnet-option U=proxy-user u=user v=verbose w=write-out X=request x=proxy Y=speed-limit y=speed-time
    Z=parallel z=time-cond`).map((pair) => [pair.charAt(0), pair.slice(2)]),
);

const WITH_VALUE = new Set(
  names(`abstract-unix-socket alt-svc aws-sigv4 cacert capath cert cert-type ciphers config connect-timeout connect-to
    continue-at cookie cookie-jar crlfile curves data data-ascii data-binary data-raw data-urlencode delegation dns-servers
    doh-url dump-header etag-compare etag-save expect100-timeout form form-string ftp-port header hsts interface json
    keepalive-time key key-type libcurl limit-rate local-port max-filesize max-redirs max-time netrc-file noproxy
    oauth2-bearer output output-dir parallel-max pass pinnedpubkey preproxy proto proto-default proto-redir proxy
    proxy-cacert proxy-cert proxy-header proxy-key proxy-user quote range rate referer request request-target resolve retry
    retry-delay retry-max-time socks4 socks4a socks5 socks5-hostname speed-limit speed-time stderr telnet-option time-cond
    tls-max tls13-ciphers trace trace-ascii unix-socket upload-file url url-query user user-agent variable write-out`),
);

/** These change what curl prints or saves, or ask for what a flow does anyway. */
const WITHOUT_EFFECT = new Set(
  names(`basic create-dirs disable dump-header fail fail-early fail-with-body http1.1 include libcurl no-buffer
    no-progress-meter output output-dir progress-bar remote-header-name remote-name remote-name-all remote-time show-error
    show-headers silent stderr styled-output trace trace-ascii trace-time verbose write-out`),
);

/** The options of each part of a command; `--next` starts another part. */
export function readOptions(words: Word[]): Option[][] {
  const parts: Option[][] = [[]];
  const rest = words.toReversed();
  const add = (name: string, { at }: Word, attached = ''): void => {
    const value = !WITH_VALUE.has(name) ? '' : attached || rest.pop()?.text;
    if (value === undefined) throw faultAt(at, `curl's --${name} needs a value`);
    if (name === 'next') parts.push([]);
    else if (!WITHOUT_EFFECT.has(name)) parts.at(-1)?.push({ name, text: value, at });
  };
  for (let word; (word = rest.pop());) {
    const [, long, attached] = /^--([^=]+)(?:=([^]*))?$/.exec(word.text) ?? [];
    if (long) add(long, word, attached);
    else if (!word.text.startsWith('-')) parts.at(-1)?.push({ ...word, name: 'url' });
    else if (word.text !== '--') {
      for (let index = 1; index < word.text.length; index++) {
        const name = SHORT.get(word.text.charAt(index));
        if (!name) throw faultAt(word.at, `curl has no option -${word.text.charAt(index)}`);
        add(name, word, word.text.slice(index + 1));
        if (WITH_VALUE.has(name)) break;
      }
    }
  }
  return parts;
}

/** Remembers which options were asked for, so that no other is dropped without a word. */
export class Options {
  readonly #asked = new Set<string>();

  constructor(private readonly list: Option[]) {}

  all(...wanted: string[]): Option[] {
    for (const name of wanted) this.#asked.add(name);
    return this.list.filter(({ name }) => wanted.includes(name));
  }

  last(...wanted: string[]): Option | undefined {
    return this.all(...wanted).at(-1);
  }

  get unasked(): Option[] {
    return this.list.filter(({ name }) => !this.#asked.has(name));
  }
}
