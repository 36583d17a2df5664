import assert from "node:assert/strict";
import { encodeUtf8 } from "../../lib/cli/bytes.ts";
import { respond } from "../../lib/cli/preview/handler.ts";
import { assertClose } from "../support/assert_close.ts";
import { Folder, listener, quickSpec, TIMES } from "./support.ts";

Deno.test("the preview answers only for the site's files, and only under a loopback name", async () => {
  const snapshot = { build: "1", files: new Map([["a b/index.html", encodeUtf8("page")]]) };
  const get = (url: string, method = "GET") => respond(new Request(url, { method }), snapshot);
  assert.match(await get("http://localhost/a%20b/").text(), /^page<script>/);
  assert.equal(get("http://localhost/a%20b").headers.get("location"), "http://localhost/a%20b/");
  for (const path of ["..%2fdeno.json", "%zz", "deno.json"]) assert.equal(get(`http://127.0.0.1/${path}`).status, 404);
  assert.equal(get("http://other.test/a%20b/").status, 403);
  assert.equal(get("http://localhost/a%20b/", "PUT").status, 405);
});

Deno.test("serve follows changes to data and specs, and outlives a broken one", async () => {
  using folder = new Folder({ "times.csv": TIMES, "reports/a.yaml": quickSpec() });
  const child = folder.start(["serve", "--port", "0"]);
  const stderr = listener(child.stderr);
  try {
    const [address, port] = await stderr.until(/http:\/\/127\.0\.0\.1:(\d+)\//);
    const get = async (path: string) => await (await fetch(address + path)).text();
    const scale = async (name: string) =>
      JSON.parse(await get(`${name}/results.json`)).datasets[0].fits[0].parameters.scale.estimate;
    const change = async (path: string, text: string) => {
      folder.write("saving", text);
      Deno.renameSync(folder.at("saving"), folder.at(path));
      await stderr.until(/Rebuilt/);
    };
    assertClose(await scale("a"), 300, 1e-6);
    await change("times.csv", TIMES.replace("500", "600"));
    assertClose(await scale("a"), 320, 1e-6);
    await change("reports/a.yaml", "titel: x");
    assert.match(await get(""), /titel/);
    await change("reports/b.yaml", quickSpec());
    assertClose(await scale("b"), 320, 1e-6);
    assert.match((await folder.bathtub(`serve --port ${port}`)).err, /^error: cannot listen on port/);
  } finally {
    child.kill();
    await Promise.all([child.status, stderr.close(), child.stdout.cancel()]);
  }
});
