// @vitest-environment node
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const read = (path: string) => readFileSync(`src/${path}`, "utf8");

/** A merge into the public props, or into the record of features that `createAxes` takes. */
const PUBLIC_MERGE = /declare module ".*(props|Props|options)\.js"|^ {2}interface Features /m;

// Inside this repository a merge is always seen, since every file is compiled. An app's compiler
// reads only the declarations that an entry point leads to, and would lose the others' props.
test("every module that adds public props is named by the entry points", () => {
  const merging = readdirSync("src", { recursive: true, encoding: "utf8" })
    .map((path) => path.replaceAll("\\", "/"))
    .filter((path) => /\.tsx?$/.test(path) && PUBLIC_MERGE.test(read(path)))
    .map((path) => `../${path.replace(/tsx?$/, "js")}`);
  expect(merging).toContain("../features/markers/props.js");
  expect(merging.filter((path) => !read("entries/common.ts").includes(`"${path}"`))).toEqual([]);
});
