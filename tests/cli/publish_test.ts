import assert from "node:assert/strict";
import { encodeUtf8 } from "../../lib/cli/bytes.ts";
import { checkFolder, publish } from "../../lib/cli/output/publish.ts";
import { applyChanges } from "../../lib/cli/output/transaction.ts";
import { Folder } from "./support.ts";

function put(folder: Folder, texts: Record<string, string>, broken: string[] = []) {
  const files = new Map(Object.entries(texts).map(([path, text]) => [path, encodeUtf8(text)]));
  return publish(folder.at("site"), { files, outcomes: broken.map((name) => ({ name, message: "bad", status: 2 })) });
}

function content(folder: Folder) {
  const { "bathtub-manifest.json": _, ...files } = folder.tree("site");
  return files;
}

Deno.test("stale files of ours are removed with their folders, and other files are kept", async () => {
  using folder = new Folder({ "site/CNAME": "mine" });
  await put(folder, { "a/index.html": "a", "b/index.html": "b", "b/figures/x.svg": "x", "c/t/y.csv": "y", "d/e": "e" });
  folder.write("site/b/photo.jpg", "mine");
  folder.write("site/d/e", "edited");
  await put(folder, { "a/index.html": "new" });
  assert.deepEqual(content(folder), { "CNAME": "mine", "a/index.html": "new", "b/photo.jpg": "mine", "d/e": "edited" });
  for (const gone of ["c", "b/figures", ".bathtub-staging"]) {
    assert.throws(() => Deno.statSync(folder.at(`site/${gone}`)));
  }
});

Deno.test("a file that is not ours is never overwritten, and then nothing is written", async () => {
  using folder = new Folder({ "site/b/index.html": "mine", "home/index.html": "mine" });
  await assert.rejects(put(folder, { "a/index.html": "a", "b/index.html": "b" }), /index\.html is in the way/);
  assert.deepEqual(folder.tree("site"), { "b/index.html": "mine" });
  assert.throws(() => checkFolder(folder.at("home")), /is in the way/);
  assert.throws(() => checkFolder(folder.at("home/index.html/site")), /index\.html is a file/);
});

Deno.test("a broken spec's earlier report stays, and is still known to be ours", async () => {
  using folder = new Folder();
  await put(folder, { "a/index.html": "a", "b/index.html": "b" });
  await put(folder, { "a/index.html": "a" }, ["b"]);
  assert.equal(folder.read("site/b/index.html"), "b");
  await put(folder, { "a/index.html": "a" });
  assert.deepEqual(content(folder), { "a/index.html": "a" });
});

Deno.test("neither a path, a link nor a manifest leads outside the site", async () => {
  using folder = new Folder({ "outside/index.html": "a" });
  for (const path of ["../x", folder.at("x"), "a/../../x", "a\\..\\..\\x"]) {
    await assert.rejects(put(folder, { [path]: "x" }), /leads outside/);
  }
  await put(folder, { "a/index.html": "a" });
  const manifest = folder.read("site/bathtub-manifest.json");
  Deno.removeSync(folder.at("site/a"), { recursive: true });
  Deno.symlinkSync(folder.at("outside"), folder.at("site/a"));
  await assert.rejects(put(folder, { "a/index.html": "new" }), /is in the way/);
  await put(folder, {});
  folder.write("site/bathtub-manifest.json", manifest.replace("a/index.html", "../outside/index.html"));
  await assert.rejects(put(folder, {}), /is damaged/);
  assert.deepEqual(folder.tree("outside"), { "index.html": "a" });
});

Deno.test("a failure part of the way through undoes every change", () => {
  const before = { "kept": "old", "removed": "old", "blocker": "a file" };
  using folder = new Folder(before);
  const fresh = encodeUtf8("new");
  const changes = [["kept", fresh], ["added/file", fresh], ["removed", null], ["blocker/file", fresh]] as const;
  assert.throws(() => applyChanges(folder.path, changes));
  assert.deepEqual(folder.tree(), before);
  assert.equal([...Deno.readDirSync(folder.path)].length, 3);
});

Deno.test("two builds into one folder take turns", async () => {
  using folder = new Folder();
  await Promise.all(["a", "b"].map((name) => put(folder, { [`${name}/index.html`]: name, "index.html": name })));
  const last = folder.read("site/index.html");
  assert.deepEqual(content(folder), { [`${last}/index.html`]: last, "index.html": last });
});
