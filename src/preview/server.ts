import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { formatDiagnostic, UsageError } from "../diagnostics.ts";
import { packageFile } from "../package-files.ts";
import type { Snapshot } from "./snapshot.ts";

export interface PreviewServer {
  url: string;
  /** Sends a new build to every open browser. */
  show: (snapshot: Snapshot) => void;
  close: () => Promise<void>;
}

const DEFAULT_PORT = 4919;
const MOST_DIAGNOSTICS = 200;

// Any other name could be one that a web site has pointed at this machine.
const LOCAL_HOST = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i;

function eventOf({ drawing, isBroken, diagnostics }: Snapshot): string {
  const state = {
    title: drawing?.title,
    pages: drawing?.pages ?? [],
    fonts: [...(drawing?.fonts.keys() ?? [])],
    isBroken,
    count: diagnostics.length,
    diagnostics: diagnostics.slice(0, MOST_DIAGNOSTICS).map(formatDiagnostic),
  };
  return `data: ${JSON.stringify(state)}\n\n`;
}

/** Lets the viewer's own script run, and nothing that a book might hold. */
function contentPolicy(viewer: string): string {
  const script = /<script type="module">(.*)<\/script>/s.exec(viewer)?.[1] ?? "";
  const hash = createHash("sha256").update(script.replaceAll("\r\n", "\n")).digest("base64");
  return `default-src 'self'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'`;
}

async function listen(server: Server, port: number | undefined): Promise<void> {
  try {
    await new Promise<void>((resolve, reject) => {
      server.once("error", reject).listen(port ?? DEFAULT_PORT, "127.0.0.1", resolve);
    });
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const { code } = error as NodeJS.ErrnoException;
    const reason = code === "EADDRINUSE" ? "is in use" : `cannot be opened (${code})`;
    throw new UsageError(`Port ${port} ${reason}.`, "Choose another with --port, or leave it out to get a free one.");
  }
}

/** Serves the viewer and the latest snapshot from memory. No part of a request ever names a file. */
export async function servePreview(first: Snapshot, port?: number): Promise<PreviewServer> {
  const viewer = readFileSync(packageFile("templates", "preview.html"), "utf8");
  const headers = {
    "Content-Security-Policy": contentPolicy(viewer),
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
  };
  const browsers = new Set<ServerResponse>();
  let latest = first;

  const answer = ({ method, url = "", headers: { host = "" } }: IncomingMessage, response: ServerResponse): void => {
    const start = (status: number, type: string): ServerResponse =>
      response.writeHead(status, { ...headers, "Content-Type": type });
    const refuse = (status: number, text: string): unknown => start(status, "text/plain").end(`${text}\n`);
    const [path = ""] = url.split("?");
    const [, kind, id = ""] = /^\/(pages|fonts)\/(\w+)$/.exec(path) ?? [];
    const content = kind === "pages" ? latest.drawing?.svgs.get(id) : latest.drawing?.fonts.get(id);

    if (!LOCAL_HOST.test(host)) refuse(403, "The preview answers only to 127.0.0.1 and localhost.");
    else if (method !== "GET" && method !== "HEAD") refuse(405, "The preview can only be read.");
    else if (path === "/") start(200, "text/html; charset=utf-8").end(viewer);
    else if (content) start(200, kind === "pages" ? "image/svg+xml" : "font/sfnt").end(content);
    else if (path === "/events" && method === "GET") {
      start(200, "text/event-stream").write(`retry: 500\n${eventOf(latest)}`);
      browsers.add(response.on("close", () => browsers.delete(response)));
    } else refuse(404, "There is no such page.");
  };

  const server = createServer(answer);
  await listen(server, port);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    show(snapshot) {
      latest = snapshot;
      const event = eventOf(snapshot);
      for (const browser of browsers) browser.write(event);
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve()).closeAllConnections();
      }),
  };
}
