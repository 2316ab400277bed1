// @vitest-environment node
import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { examplesOf, PAGES, picturedExamples, PICTURES, stampOf } from "../docs/examples.js";

const FOR_LOOKUP = ["docs/props.md", "docs/architecture.md", "docs/performance.md"];

test("each page opens with an example, and a picture that has a description", () => {
  const pages = PAGES.filter((page) => !FOR_LOOKUP.includes(page));
  expect(pages.filter((page) => !examplesOf(page)[0]?.alt)).toEqual([]);
});

test("each picture was drawn from its example as it stands", () => {
  const stale = picturedExamples()
    .filter(({ picture, code }) => {
      return !readFileSync(new URL(`${picture}.svg`, PICTURES), "utf8").includes(stampOf(code));
    })
    .map(({ picture }) => picture);
  expect(stale, `Run node docs/picture.js ${stale.join(" ")}`).toEqual([]);
});

test("each picture belongs to one example, but for the dashboard", () => {
  const names = [...picturedExamples().map(({ picture }) => picture), "dashboard"];
  expect(readdirSync(PICTURES).sort()).toEqual(names.map((name) => `${name}.svg`).sort());
});
