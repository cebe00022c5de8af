import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import http from 'node:http';
import { type AddressInfo, isIP } from 'node:net';
import type { Answer } from '@stampwork/core';
import { ProblemError } from '@stampwork/problems';
import { splitUrl } from '@stampwork/urls';
import { eventsPath, withOverlay } from './overlay.js';
import { mediaTypeOf, send, sendText } from './send.js';

interface Options {
  host: string;
  basePath(): string;
  answer(url: string): Promise<Answer>;
}

interface Server {
  /** Gives the origin to open. */
  listen(port: number): Promise<string>;
  /** Tells every open page to reload. */
  reload(): void;
}

/** The preview's HTTP server. It answers from the site's routes, so it can serve no other file. */
export function createServer({ host, basePath, answer }: Options): Server {
  const listeners = new Set<http.ServerResponse>();
  let revision = randomUUID();

  async function respond(
    request: http.IncomingMessage,
    response: http.ServerResponse,
  ): Promise<void> {
    const plain = (status: number, text: string, headers = {}): void =>
      sendText(response, status, text, headers);
    if (!isOwnHost(request.headers.host, host)) {
      return plain(403, 'This preview answers only to localhost and to its own address.');
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      return plain(405, 'Use GET.', { allow: 'GET, HEAD' });
    }

    const [path, query] = splitUrl(request.url ?? '/');
    if (path === eventsPath) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' });
      listeners.add(response);
      response.on('close', () => listeners.delete(response));
      response.write(`retry: 500\ndata: ${revision}\n\n`);
      return;
    }

    const base = basePath();
    if (base && (path === '/' || path === base)) {
      return plain(302, 'Moved.', { location: `${base}/` });
    }
    if (!path.startsWith(`${base}/`)) return plain(404, `The site is below ${base}/.`);
    // The revision is read before the page is made, so a change in between causes a reload.
    const shown = revision;
    const {
      url,
      isFound,
      content: made = { content: '' },
      problems,
    } = await answer(path.slice(base.length));
    if (url.endsWith('/') && !/\/(?:index\.html)?$/.test(path)) {
      return plain(302, 'Moved.', { location: base + url + query });
    }

    const type = mediaTypeOf(url);
    const isPage = type.startsWith('text/html') && 'content' in made;
    const body = isPage ? { content: withOverlay(String(made.content), problems, shown) } : made;
    return send(request, response, { status: isFound ? 200 : 404, type, body });
  }

  const server = http.createServer((request, response) => {
    respond(request, response).catch((error) => {
      if (response.headersSent) response.destroy();
      else sendText(response, 500, String(error));
    });
  });

  return {
    async listen(port) {
      try {
        await once(server.listen(port, host), 'listening');
      } catch (error) {
        throw cannotListen(error as NodeJS.ErrnoException, host, port);
      }
      const name = isIP(host) === 6 ? `[${host}]` : host;
      return `http://${name}:${(server.address() as AddressInfo).port}`;
    },
    reload() {
      revision = randomUUID();
      for (const listener of listeners) listener.write(`data: ${revision}\n\n`);
    },
  };
}

function cannotListen({ code }: NodeJS.ErrnoException, host: string, port: number): ProblemError {
  return new ProblemError(
    code === 'EADDRINUSE'
      ? `Port ${port} is in use, perhaps by another \`stampwork dev\`. Stop that, or choose another port with \`--port\`.`
      : `Cannot listen on \`${host}\`, port ${port} (${code}). Choose another \`--host\` or \`--port\`.`,
    { rule: 'cannot-listen' },
  );
}

/**
 * Whether a request names this server by an IP address, by `localhost` or by `--host`. Any other
 * name may be one that a web page has pointed at this machine in order to read the drafts.
 */
function isOwnHost(header: string | undefined, host: string): boolean {
  const name =
    header
      ?.toLowerCase()
      .replace(/:\d+$/, '')
      .replace(/^\[(.*)\]$/, '$1') ?? '';
  return name === host.toLowerCase() || /(?:^|\.)localhost$/.test(name) || isIP(name) !== 0;
}
