import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError } from "../../input_error.ts";
import { decodeUtf8 } from "../bytes.ts";
import { causeOf, discard, statOf } from "../files.ts";
import { onInterrupt } from "../interrupt.ts";
import { environmentVariable } from "../permissions.ts";
import { limiter } from "../../engine/limiter.ts";
import { steadyPdf, withoutLocalLinks } from "./steady_pdf.ts";

/** The `report` task may run these and no others, so it lists them too. */
export const BROWSERS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

const TIMEOUT_MS = 300_000;
const MAX_BROWSERS = 4;

const SWITCHES = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-dev-shm-usage",
  "--host-resolver-rules=MAP * ~NOTFOUND",
  "--no-pdf-header-footer",
  "--generate-pdf-document-outline",
];

export interface Printer {
  readonly version: string;
  print(html: Uint8Array): Promise<Uint8Array>;
}

function start(browser: string, args: string[]): Deno.ChildProcess {
  // Under a list of allowed programs, Deno refuses to pass on the loader's variables.
  const env = { LD_LIBRARY_PATH: "", LD_PRELOAD: "", DYLD_LIBRARY_PATH: "", DYLD_FALLBACK_LIBRARY_PATH: "" };
  const streams = { stdin: "null", stdout: "piped", stderr: "piped" } as const;
  return new Deno.Command(browser, { args, env, ...streams }).spawn();
}

async function printToPdf(browser: string, html: Uint8Array): Promise<Uint8Array> {
  const folder = Deno.makeTempDirSync({ prefix: "bathtub-" });
  const page = join(folder, "index.html");
  const pdf = join(folder, "report.pdf");
  using cleanup = new DisposableStack();
  cleanup.defer(() => discard(folder));
  Deno.writeTextFileSync(page, withoutLocalLinks(decodeUtf8(html)));
  // Chromium does not start as root with its sandbox on.
  const asRoot = statOf(folder)?.uid === 0 ? ["--no-sandbox"] : [];
  const address = pathToFileURL(page).href;
  const child = start(browser, [
    ...SWITCHES,
    ...asRoot,
    `--user-data-dir=${folder}/profile`,
    `--print-to-pdf=${pdf}`,
    address,
  ]);
  const timer = setTimeout(() => child.kill("SIGKILL"), TIMEOUT_MS);
  cleanup.defer(() => clearTimeout(timer));
  cleanup.use(onInterrupt(() => (child.kill("SIGKILL"), discard(folder))));
  const { code, stderr } = await child.output();
  if (code === 0 && statOf(pdf)) return steadyPdf(Deno.readFileSync(pdf));
  const said = decodeUtf8(stderr).trim().split("\n").at(-1);
  throw new InputError(`${browser} wrote no PDF (exit status ${code}${said ? `: ${said}` : ""}).`);
}

async function versionOf(browser: string): Promise<string> {
  // On Windows, --version opens a window.
  if (Deno.build.os === "windows" && statOf(browser)) return String(statOf(browser)?.mtime?.getTime());
  const { success, code, stdout } = await start(browser, ["--version"]).output();
  if (!success) throw new Error(`it exits with ${code}`);
  return decodeUtf8(stdout).trim();
}

/** The browser in BATHTUB_CHROMIUM, or else the first one on PATH. */
export async function findPrinter(jobs: number): Promise<Printer> {
  const chosen = environmentVariable("BATHTUB_CHROMIUM");
  const limit = limiter(Math.min(jobs, MAX_BROWSERS));
  for (const browser of chosen ? [chosen] : BROWSERS) {
    try {
      return { version: await versionOf(browser), print: (html) => limit(() => printToPdf(browser, html)) };
    } catch (error) {
      const cause = statOf(browser) ? causeOf(error) : "give the full path of Chromium, Chrome or Edge";
      if (chosen) throw new InputError(`cannot run BATHTUB_CHROMIUM (${chosen}): ${cause}.`);
    }
  }
  throw new InputError(
    `--pdf needs Chromium or Chrome, and none of ${BROWSERS.join(", ")} is on PATH. ` +
      "Install one, or set BATHTUB_CHROMIUM to the browser's full path. A report also prints from any browser.",
  );
}
