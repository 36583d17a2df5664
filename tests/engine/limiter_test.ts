import assert from "node:assert/strict";
import { limiter } from "../../lib/engine/limiter.ts";

Deno.test("a limiter keeps to its width and its order, even when work fails", async () => {
  const enter = limiter(2);
  const started: number[] = [];
  let inside = 0;
  let most = 0;
  await Promise.allSettled([0, 1, 2, 3, 4].map((i) =>
    enter(async () => {
      started.push(i);
      most = Math.max(most, ++inside);
      await new Promise((resolve) => setTimeout(resolve));
      inside--;
      if (i < 2) throw new Error("failed");
    })
  ));
  assert.deepEqual([most, started], [2, [0, 1, 2, 3, 4]]);
});
