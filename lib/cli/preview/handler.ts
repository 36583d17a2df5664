import { concatenate, encodeUtf8 } from "../bytes.ts";

/** The site as last built. `build` changes with each one. */
export interface Snapshot {
  readonly build: string;
  readonly files: ReadonlyMap<string, Uint8Array>;
}

const BUILD_PATH = "/.bathtub-build";

const TYPES: Readonly<Record<string, string>> = {
  html: "text/html",
  svg: "image/svg+xml",
  json: "application/json",
  xml: "application/xml",
  csv: "text/csv",
};

function reloadScript(build: string): Uint8Array {
  return encodeUtf8(`<script>setInterval(() => fetch("${BUILD_PATH}").then((reply) => reply.text())
  .then((build) => build === "${build}" || location.reload(), () => {}), 700)</script>\n`);
}

function pathOf(url: URL): string | undefined {
  try {
    return decodeURIComponent(url.pathname).slice(1).replace(/(^|\/)$/, "$1index.html");
  } catch {
    return undefined;
  }
}

/** Answers from memory, so that no request can reach a file on the disk. */
export function respond(request: Request, { build, files }: Snapshot): Response {
  const reply = (status: number, body: string | Uint8Array, type = "text/plain"): Response =>
    new Response(body as BodyInit, {
      status,
      headers: { "content-type": `${type}; charset=utf-8`, "cache-control": "no-store" },
    });
  const url = URL.parse(request.url);
  // Another site could point a name of its own at this address, and then read the reports.
  if (!url || !["127.0.0.1", "localhost"].includes(url.hostname)) return reply(403, "Use 127.0.0.1 or localhost.\n");
  if (request.method !== "GET" && request.method !== "HEAD") return reply(405, "The preview can only be read.\n");
  if (url.pathname === BUILD_PATH) return reply(200, build);
  const path = pathOf(url) ?? "";
  const bytes = files.get(path);
  const extension = path.split(".").at(-1)!;
  if (!bytes && files.has(`${path}/index.html`)) return Response.redirect(`${url.origin}${url.pathname}/`);
  const page = (status: number, html: Uint8Array): Response =>
    reply(status, concatenate([html, reloadScript(build)]), TYPES.html);
  // The page of a spec that is broken for a moment comes back by itself.
  if (!bytes) {
    return page(
      404,
      encodeUtf8(
        '<!doctype html><title>Not built</title><p>This page is not built. See <a href="/">the list of reports</a> or the terminal.</p>',
      ),
    );
  }
  return extension === "html" ? page(200, bytes) : reply(200, bytes, TYPES[extension]);
}
