import assert from "node:assert/strict";
import { Cache } from "../../lib/cli/build/cache.ts";
import { encodeUtf8 } from "../../lib/cli/bytes.ts";
import { Folder } from "./support.ts";

const CONTENT = encodeUtf8("some results");

Deno.test("an entry is found only with the same inputs and code", async () => {
  using folder = new Folder();
  const cache = new Cache(folder.at("cache"), "1");
  const newer = new Cache(folder.at("cache"), "2");
  await cache.put(await cache.key("a"), CONTENT);
  assert.deepEqual(await cache.get(await cache.key("a")), CONTENT);
  assert.equal(await cache.get(await cache.key("b")), undefined);
  assert.equal(await newer.get(await newer.key("a")), undefined);
});

Deno.test("a cut, altered or misplaced entry is a miss, and can be replaced", async () => {
  using folder = new Folder();
  const cache = new Cache(folder.path, "1");
  const key = await cache.key("a");
  const other = await cache.key("b");
  await cache.put(key, CONTENT);
  await cache.put(other, encodeUtf8("other results"));
  const sound = folder.read(`${key}.entry`);
  for (const damaged of ["", sound.slice(0, -1), sound.replace("some", "same"), folder.read(`${other}.entry`)]) {
    folder.write(`${key}.entry`, damaged);
    assert.equal(await cache.get(key), undefined);
  }
  await cache.put(key, CONTENT);
  assert.deepEqual(await cache.get(key), CONTENT);
});

Deno.test("pruning drops entries long unused and abandoned parts, and no other file", async () => {
  using folder = new Folder({ "notes.txt": "mine", [`${"0".repeat(64)}.${crypto.randomUUID()}.part`]: "half" });
  const cache = new Cache(folder.path, "1");
  const [unused, used] = [await cache.key(1), await cache.key(2)];
  for (const key of [unused, used]) await cache.put(key, CONTENT);
  for (const name of Object.keys(folder.tree())) Deno.utimeSync(folder.at(name), 1000, 1000);
  await cache.get(used);
  cache.prune();
  assert.deepEqual(Object.keys(folder.tree()).sort(), [`${used}.entry`, "notes.txt"]);
});
