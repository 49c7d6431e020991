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

Deno.test("it reads exactly what it was set to, whatever fraction the clock has", () => {
  const dial = new Dial("elapsed", 0);
  for (let elapsed = 1500; elapsed < 1510; elapsed += 0.1) {
    const now = { system: 0, elapsed };
    dial.set(-3000, now);
    assertEquals(dial.read(now), -3000);
  }
});
