import assert from "node:assert/strict";
import { call } from "../site.js";

/** Runs each of the page's own cases, and names all that fail. */
export async function inPageCases(page) {
  const failures = [];
  for (const name of await call(page, "caseNames")) {
    try {
      const { actual, expected } = await call(page, "runCase", name);
      assert.deepEqual(actual, expected);
    } catch ({ message }) {
      failures.push(`${name}: ${message}`);
    }
  }
  assert.ok(!failures.length, failures.join("\n"));
}
