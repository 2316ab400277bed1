// Prints to a PDF, without backgrounds, and reads the paper back.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { findProgram } from "../drivers/programs.js";
import { readPixels } from "../pixels.js";
import { call } from "../site.js";

const run = (program, input, ...options) =>
  execFileSync(findProgram([program], "poppler-utils"), options, { input });

export async function printedWhole(page) {
  await call(page, "show", "fluid");
  const text = run("pdftotext", await page.pdf({ format: "A4" }), "-", "-").toString();
  for (const label of ["Monday", "Sunday", "Amount", "1970"])
    assert.ok(text.includes(label), `${label} is not on the paper.`);
}

export async function printedDark(page) {
  await call(page, "show", "fluid", "background:#111;color:#eee");
  const pdf = await page.pdf({ format: "A4" });
  const { points, darkness } = readPixels(
    run("pdftoppm", pdf, "-png", "-r", "20", "-singlefile", "-"),
  );
  const inked = points.filter(([x, y]) => darkness(x, y) > 0.7).length / points.length;
  assert.ok(inked > 0.08, "Light text is printed on white paper.");
}
