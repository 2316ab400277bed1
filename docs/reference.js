// Writes the tables of props.md from the types and their TSDoc: `npm run docs:props`.
//
// A comment in the page asks for the table below it. `<!-- AxisProps: grid tick* -->` takes the
// props that it names, and `<!-- AxisProps -->` all that no table further up has taken. A row has
// the prop's summary and `@default`. Its `@remarks` are left to the editor's hover.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import ts from "typescript";
import { compile, propsOf, typeNamed } from "./readTypes.js";

const PAGE = new URL("props.md", import.meta.url);
const REQUEST = /^(<!-- (\w+)(?:: (.*))? -->)\n+(?:\|.*\n)*\n*/gm;
const HEAD = ["| Prop | Meaning | Default | Type |", "| - | - | - | - |"];

/** Like props share a row: `tickColor` and `gridColor` are the parts of one family. */
const FAMILIES = [
  {
    members: /^(domain|tick|grid|minorTick|minorGrid)(Color|Opacity|Width|Dash|DashOffset|Cap)$/,
    parts: /the domain line|(minor )?(ticks|grid lines)/,
    noun: "lines",
  },
  {
    members: /^(label|title)(Color|Opacity|Font\w*|LineHeight|Align|Baseline|Angle|Limit)$/,
    parts: /labels|the title/,
    noun: "text",
  },
];

/** These add references and functions to a type, which the page says once for all props. */
const WRAPPERS = ["Setting", "Channel", "NoInfer"];
/** These are shown by name alone, with no type arguments. */
const BY_NAME = ["Orient", "ValueRef", "FrameAxis", "PolarFrameAxis", "SavedAxis"];
/** A longer alias is shown by its name. */
const LONGEST_ALIAS = 80;
/** A component that has more props in common with another says so in a sentence. */
const MOST_SHARED = 50;

const unique = (list) => [...new Set(list)];
const code = (text) => `\`${text}\``;
const row = (...cells) =>
  `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`.replace(/ +/g, " ");

/** A type as it is written, without its wrappers and with short aliases spelt out. */
function spell(node, checker) {
  if (ts.isTypeReferenceNode(node)) {
    const name = node.typeName.getText();
    if (WRAPPERS.includes(name)) return spell(node.typeArguments[0], checker);
    if (BY_NAME.includes(name)) return name;
    const alias = checker.getTypeAtLocation(node).aliasSymbol?.declarations[0];
    const isPlain = alias && !alias.typeParameters && ts.isUnionTypeNode(alias.type);
    if (isPlain && alias.type.getWidth() <= LONGEST_ALIAS) {
      const union = spell(alias.type, checker);
      return ts.isArrayTypeNode(node.parent) ? `(${union})` : union;
    }
  }
  if (ts.isIndexedAccessTypeNode(node)) {
    const prop = checker
      .getTypeAtLocation(node.objectType)
      .getProperty(node.indexType.literal.text);
    return spell(prop.declarations[0].type, checker);
  }
  const children = node.getChildren().filter((child) => !ts.isJSDoc(child) && child.getWidth());
  if (!children.length) return node.getText();
  const gapBefore = (child, i) => (i && child.getLeadingTriviaWidth() ? " " : "");
  return children.map((child, i) => gapBefore(child, i) + spell(child, checker)).join("");
}

function typeOf({ declaration }, checker) {
  const parameters = declaration.parameters?.map((node) => spell(node, checker)).join(", ");
  const type = spell(declaration.type, checker);
  return (parameters ? `(${parameters}) => ${type}` : type)
    .replace(/readonly |^\| |( \| false)? \| null \| undefined(?=\)\[\])/g, "")
    .replace(/^\((\w+)\)\[\]/, "$1[]")
    .replace(/ScaleValue<\w+>/g, "Value")
    .replace(/\( /g, "(")
    .replace(/,? \)/g, ")");
}

/** The compiler's order depends on what it has seen before, so rows follow the source instead. */
const inSourceOrder = ({ declaration: a }, { declaration: b }) =>
  a.getSourceFile().fileName.localeCompare(b.getSourceFile().fileName, "en") || a.pos - b.pos;

/** The props of each row: one, or a family. */
function intoRows(props) {
  const rows = new Map();
  for (const prop of props) {
    const family = FAMILIES.find(({ members }) => members.test(prop.name));
    const [, part, trait] = family?.members.exec(prop.name) ?? [];
    const key = family ? family.noun + trait : prop;
    const description = family
      ? prop.description.replace(family.parts, family.noun)
      : prop.description;
    rows.set(key, [...(rows.get(key) ?? []), { ...prop, part, description }]);
  }
  return [...rows.values()];
}

function writeRow(props, checker) {
  const sentences = props.flatMap(({ description }) => description.split(/(?<=\.) /));
  // The page says once that minor lines look like major ones.
  const given = props.map(({ defaultValue }) => defaultValue);
  const defaults = unique(given).filter((value) => props.length === 1 || !value.startsWith("as `"));
  const withParts = (value) => {
    const parts = props.filter((prop) => prop.defaultValue === value).map(({ part }) => part);
    return `${parts.join(", ")}: ${value}`;
  };
  return row(
    props.map(({ name }) => code(name)).join(", "),
    unique(sentences).join(" "),
    defaults.length > 1 ? defaults.map(withParts).join("<br>") : defaults[0].replace(/^none$/, ""),
    code(typeOf(props[0], checker)),
  );
}

function propsNamed(props, patterns) {
  return patterns.split(" ").flatMap((pattern) => {
    const matching = props.filter(({ name }) => name.match(`^${pattern.replaceAll("*", ".*")}$`));
    if (!matching.length) throw new Error(`No prop is named ${pattern}.`);
    return matching;
  });
}

/** The page, with each of its tables as the types have it. */
export function withTables(page, program) {
  const checker = program.getTypeChecker();
  /** For each declaration that has a row, the type under which it has it. */
  const shownUnder = new Map();

  return page.replace(REQUEST, (_, request, typeName, patterns) => {
    const all = propsOf(program, typeNamed(program, typeName)).sort(inSourceOrder);
    const fresh = [];
    for (const prop of patterns ? propsNamed(all, patterns) : all) {
      if (shownUnder.has(prop.declaration)) continue;
      if (!prop.description) throw new Error(`${typeName} has no TSDoc for ${prop.name}.`);
      shownUnder.set(prop.declaration, typeName);
      fresh.push(prop);
    }
    const rows = intoRows(fresh).map((props) => writeRow(props, checker));
    const shared = all.filter(({ declaration }) => shownUnder.get(declaration) !== typeName);
    if (!patterns && shared.length && shared.length <= MOST_SHARED)
      rows.push(row(shared.map(({ name }) => code(name)).join(", "), "As above.", "", ""));
    return [request, "", ...HEAD, ...rows, "", ""].join("\n");
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(PAGE, withTables(readFileSync(PAGE, "utf8").replaceAll("\r\n", "\n"), compile()));
