// @vitest-environment node
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const withoutExtension = (path: string) => path.replace(/\.[jt]sx?$/, "");

const files = readdirSync("src", { recursive: true, encoding: "utf8" })
  .filter((name) => /\.tsx?$/.test(name))
  .map((name) => join("src", name));

/** What each module imports, types included. */
const imports = new Map(
  files.map((file) => [
    withoutExtension(file),
    ts
      .preProcessFile(readFileSync(file, "utf8"))
      .importedFiles.filter(({ fileName }) => fileName.startsWith("."))
      .map(({ fileName }) => withoutExtension(join(dirname(file), fileName))),
  ]),
);

function reachable(from: string) {
  const found = new Set(imports.get(from));
  for (const module of found) for (const next of imports.get(module) ?? []) found.add(next);
  return found;
}

test("no module imports itself, however indirectly", () => {
  const inCircles = [...imports.keys()].filter((module) => reachable(module).has(module));
  expect(imports.size).toBeGreaterThan(100);
  expect(inCircles).toEqual([]);
});
