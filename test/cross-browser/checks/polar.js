import assert from "node:assert/strict";
import { call } from "../site.js";

const LEAST_LABELS = 8;

export async function polarAxes(page) {
  for (const scene of ["radar", "rose", "clock", "gauge"]) {
    for (const width of [360, 700]) {
      await call(page, "show", scene, `width:${width}px`);
      const { texts, overlapping, clipped } = await call(page, "readChart");
      assert.deepEqual([...overlapping, ...clipped], [], `A ${scene} of ${width} px`);
      assert.ok(texts.length >= LEAST_LABELS, `A ${scene} of ${width} px has only ${texts}.`);
    }
  }
}
