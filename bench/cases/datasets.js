// Real data, from the JSON tables of vega-datasets.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { extent } from "d3-array";
import { root } from "../../test/cross-browser/bundle.js";

const FOLDER = join(root, "node_modules/vega-datasets/data");

const readTable = (file) => JSON.parse(readFileSync(join(FOLDER, file), "utf8"));

function extentsOf(rows) {
  const fields = Object.keys(rows[0] ?? {});
  const numbersOf = (field) => rows.map((row) => row[field]).filter(Number.isFinite);
  return fields.map((field) => extent(numbersOf(field)));
}

/** The least and the greatest value of every column that holds two numbers or more. */
export const numericExtents = () =>
  readdirSync(FOLDER)
    .filter((file) => file.endsWith(".json"))
    .flatMap((file) => extentsOf(readTable(file)))
    .filter(([low, high]) => low < high);

/** The first `count` distinct names in a column. */
export function namesIn(file, field, count) {
  const names = readTable(file).flatMap((row) => row[field]?.trim() ?? []);
  return [...new Set(names)].slice(0, count);
}
