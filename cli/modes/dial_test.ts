import { assertEquals } from "jsr:@std/assert@1.0.19";
import { Dial } from "./dial.ts";

Deno.test("time at the stop counts only once it is reached, and not in a pause", () => {
  const at = (elapsed: number) => ({ system: 0, elapsed });
  const dial = new Dial("elapsed", 0);
  dial.stop = 1000;
  assertEquals([at(500), at(2500)].map((now) => dial.timeAtStop(now)), [
    0,
    1500,
  ]);
  dial.togglePause(at(500));
  assertEquals(dial.timeAtStop(at(2500)), 0);
});
