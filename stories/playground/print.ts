import type { ScaleRecipe } from "./scales";

// Values, scales and imports, as source code.

export const printKey = (key: string) => (/^[a-z]\w*$/i.test(key) ? key : JSON.stringify(key));

/** `nameOf` gives the name under which the code has a value, if it has one. */
export function print(value: unknown, nameOf?: (value: unknown) => string | undefined): string {
  const name = nameOf?.(value);
  if (name) return name;
  if (value instanceof Date)
    return `new Date(${JSON.stringify(value).replace("T00:00:00.000Z", "")})`;
  if (Array.isArray(value)) return `[${value.map((item) => print(item, nameOf)).join(", ")}]`;
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  const members = Object.entries(value).map(
    ([key, item]) => `${printKey(key)}: ${print(item, nameOf)}`,
  );
  return `{ ${members.join(", ")} }`;
}

export function printScale({ factory, valueType, wraps, calls }: ScaleRecipe): string {
  const printAll = (values: unknown[]) => values.map((value) => print(value));
  const parameters = wraps ? [printScale(wraps[0]), ...printAll(wraps.slice(1))] : [];
  const methods = calls.map(([method, ...values]) => `.${method}(${printAll(values).join(", ")})`);
  return `${factory}${valueType ? `<${valueType}>` : ""}(${parameters.join(", ")})${methods.join("")}`;
}

export function printImport(names: string[], from: string, keyword = "import"): string[] {
  return names.length
    ? [`${keyword} { ${[...new Set(names)].sort().join(", ")} } from "${from}";`]
    : [];
}

export const lines = (indent: number, items: string[], end = "") =>
  items.map((item) => " ".repeat(indent) + item + end).join("\n");
