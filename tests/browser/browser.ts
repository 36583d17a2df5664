import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { type Browser, chromium } from "playwright-core";
import { labelFaults, linksToCheck, overflowing, seriousViolations, sidewaysScroll, unfold } from "./in_page.js";

/** A4 less its margins, in CSS pixels. Letter is wider. */
const PAPER_WIDTH = 688;

export function launch(): Promise<Browser> {
  const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
  const onPath = (Deno.env.get("PATH") ?? "").split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name))
  );
  const executablePath = Deno.env.get("BATHTUB_CHROMIUM") || onPath.find((path) => existsSync(path));
  if (!executablePath) throw new Error("These tests need Chromium on PATH or in BATHTUB_CHROMIUM.");
  return chromium.launch({ executablePath });
}

export function temporaryFolder(files: ReadonlyMap<string, string> = new Map()): { path: string } & Disposable {
  const path = Deno.makeTempDirSync({ prefix: "bathtub-browser-" });
  for (const [name, text] of files) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), text);
  }
  return { path, [Symbol.dispose]: () => Deno.removeSync(path, { recursive: true }) };
}

/** All that is wrong with a page: on a desktop in light and dark, on a phone and on paper. */
export async function pageFaults(browser: Browser, file: string): Promise<string[]> {
  await using page = await browser.newPage({ viewport: { width: 1366, height: 800 }, offline: true });
  const address = pathToFileURL(file).href;
  const faults: string[] = [];
  const add = (where: string, found: string[]) => faults.push(...found.map((fault) => `${where}: ${fault}`));
  page.on("console", (message) => ["error", "warning"].includes(message.type()) && add("console", [message.text()]));
  page.on("pageerror", (error) => add("script", [error.message]));
  page.on("dialog", (dialog) => (add("dialog", [dialog.message()]), dialog.dismiss()));
  page.on("request", (request) => request.url() !== address && add("request", [request.url()]));
  await page.goto(address);
  await page.evaluate(unfold);
  const broken = (link: string) => /^[#/]|^file:/.test(link) || !existsSync(new URL(link, address));
  add("broken link", (await page.evaluate(linksToCheck)).filter(broken));
  add("desktop", [...await page.evaluate(labelFaults), ...await page.evaluate(sidewaysScroll)]);
  await page.evaluate(axe.source);
  add("light", await page.evaluate(seriousViolations, undefined));
  await page.emulateMedia({ colorScheme: "dark" });
  await page.setViewportSize({ width: 375, height: 700 });
  add("dark phone", await page.evaluate(seriousViolations, ["color-contrast", "scrollable-region-focusable"]));
  add("phone", [...await page.evaluate(labelFaults), ...await page.evaluate(sidewaysScroll)]);
  await page.emulateMedia({ media: "print" });
  await page.setViewportSize({ width: PAPER_WIDTH, height: 1000 });
  add("paper", [...await page.evaluate(overflowing), ...await page.evaluate(sidewaysScroll)]);
  return faults;
}
