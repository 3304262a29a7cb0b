import { once } from "node:events";
import http, { type IncomingHttpHeaders, type IncomingMessage, type OutgoingHttpHeaders } from "node:http";
import https from "node:https";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";

/** A request that reached the proxy. */
export interface Seen {
  /** Its name in S3's price list: GET, HEAD, LIST, PUT, COPY, POST or DELETE. */
  kind: string;
  url: URL;
  headers: IncomingHttpHeaders;
  body: Buffer;
  /** The size of the body that the server answered with. */
  received: number;
}

/**
 * What to do with a request: drop the connection before the server sees it, or after the server has acted; never answer;
 * cut the reply's body short or stall in it; or answer in the server's place.
 */
export type Fault =
  | "drop"
  | "lose-reply"
  | "hang"
  | { cutAfter: number; stall?: boolean }
  | { status: number; body?: string | Buffer; headers?: OutgoingHttpHeaders };

export interface TestProxy {
  endpoint: string;
  requests: Seen[];
  /** Chooses each request's fault, if any. */
  fault: (request: Seen) => Fault | undefined | Promise<Fault | undefined>;
  /** The kinds of the requests that `work` makes, in order. */
  record(work: () => Promise<unknown>): Promise<string[]>;
  stop(): Promise<void>;
}

/** The reply in which S3 reports an error. */
export function s3Error(status: number, code: string, message = "A test's error."): Fault {
  return { status, body: `<?xml version="1.0"?>\n<Error><Code>${code}</Code><Message>${message}</Message></Error>` };
}

/** Starts a proxy on loopback that records requests to `target` and makes some fail. */
export async function startProxy(target: string): Promise<TestProxy> {
  const server = http.createServer(async (request, response) => {
    try {
      const url = new URL(target + request.url);
      const seen = {
        kind: kindOf(request, url),
        url,
        headers: request.headers,
        body: await buffer(request),
        received: 0,
      };
      proxy.requests.push(seen);
      const fault = await proxy.fault(seen);
      if (fault === "hang") return;
      if (fault === "drop") return void response.destroy();
      if (typeof fault === "object" && "status" in fault) {
        return void response.writeHead(fault.status, fault.headers).end(fault.body);
      }
      const reply = await forward(request, seen);
      const body = await buffer(reply);
      seen.received = body.length;
      if (fault === "lose-reply") return void response.destroy();
      response.writeHead(reply.statusCode as number, reply.headers);
      if (!fault || fault.cutAfter >= body.length) return void response.end(body);
      response.write(body.subarray(0, fault.cutAfter), () => fault.stall || response.socket?.end());
    } catch {
      response.destroy();
    }
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const proxy: TestProxy = {
    endpoint: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests: [],
    fault: () => undefined,
    async record(work) {
      proxy.requests = [];
      await work();
      return proxy.requests.map(({ kind }) => kind);
    },
    async stop() {
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
  return proxy;
}

function kindOf({ method, headers }: IncomingMessage, url: URL): string {
  return url.searchParams.has("list-type") ? "LIST" : headers["x-amz-copy-source"] ? "COPY" : (method as string);
}

/** The Host header is passed on as it is, because it is signed. */
async function forward({ method }: IncomingMessage, { url, headers, body }: Seen): Promise<IncomingMessage> {
  const request = (url.protocol === "https:" ? https : http).request(url, {
    method,
    headers,
    servername: url.hostname,
  });
  const [reply] = await once(request.end(body), "response");
  return reply;
}
