/** Newman's flags, by their names in camel case. Paths are relative to `cwd`, and times are in milliseconds. */
export interface NewmanOptions {
    environment?: string;
    globals?: string;
    iterationData?: string;
    iterationCount?: number;
    folder?: string[];
    envVar?: Record<string, string>;
    globalVar?: Record<string, string>;
    insecure?: boolean;
    timeoutRequest?: number;
    delayRequest?: number;
    sslClientCert?: string;
    sslClientKey?: string;
    sslClientPassphrase?: string;
    sslClientCertList?: string;
    sslExtraCaCerts?: string;
}
/** The flags that were given, as the command spells them. */
export declare function givenFlags(options?: NewmanOptions): string[];
