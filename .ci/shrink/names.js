// Shortens the names of members that never leave the library. A name is changed everywhere or nowhere,
// so our own code always agrees with itself, and all that matters is who else could know the name.
import ts from "typescript";
import { exportedMembers } from "./exported.js";
import { memberUses, membersOf, variantsOf } from "./members.js";
import { codeOf } from "./source.js";

/** Scale classes, their stand-ins for Chart.js and Vega's expressions are read by code that has no types. */
const OPEN_FOLDERS = /\/src\/(chartjs(?!\/(bridge|canvas|svg)\/)|expression)\//;

/** The functions that turn names into strings. */
const LISTS_KEYS = /^(Object\.(keys|entries|hasOwn|getOwn\w+)|JSON\.stringify)$/;

/** The letters that minified code has most of, which compress best. */
const LETTERS = [..."tenroiasuclfmhpdgxbyvwkqjzTENROIASUCLFMHPDGXBYVWKQJZ"];

const declarationsOf = (members) => members.flatMap(({ declarations = [] }) => declarations);

/** Whether a use is of a library's member, of one that has no type, or of an object that others see. */
function isShared({ checker, isOwn }, exported, { node, holders }) {
  const members = holders.flatMap((holder) => membersOf(checker, holder));
  const declarations = declarationsOf(members.filter(({ name }) => name === node.text));
  const isPrivate = (declaration) =>
    isOwn(declaration) &&
    !ts.isClassLike(declaration.parent) &&
    !OPEN_FOLDERS.test(declaration.getSourceFile().fileName);
  return (
    !declarations.length ||
    !declarations.every(isPrivate) ||
    declarationsOf(members).some((declaration) => exported.has(declaration)) ||
    holders.flatMap((holder) => variantsOf(checker, holder)).some(takesAnyKey)
  );
}

const takesAnyKey = (type) => !!type.getStringIndexType();

/** The names that a string or a pattern could stand for. A sentence stands for none. */
function spelledIn(node) {
  if (ts.isRegularExpressionLiteral(node)) return node.text.match(/\w+/g) ?? [];
  return ts.isStringLiteralLike(node) && /^[\w\s]+$/.test(node.text) ? node.text.split(/\s+/) : [];
}

/** The object whose keys this node computes or lists, if any. */
function keyedBy(node) {
  if (ts.isElementAccessExpression(node) || ts.isForInStatement(node)) return node.expression;
  if (ts.isCallExpression(node) && LISTS_KEYS.test(node.expression.getText()))
    return node.arguments[0];
}

/** The members that a value hands to a library, or to a type that takes any key. */
function handedOver({ checker, isOwn }, node) {
  const isSpread = ts.isSpreadAssignment(node.parent) || ts.isJsxSpreadAttribute(node.parent);
  const wanted = checker.getContextualType(isSpread ? node.parent.parent : node);
  if (!wanted) return [];
  const foreign = membersOf(checker, wanted).filter(
    (member) => member.declarations?.every(isOwn) === false,
  );
  const takesAll = variantsOf(checker, wanted).some(takesAnyKey);
  if (!takesAll && !foreign.length) return [];
  const given = membersOf(checker, checker.getTypeAtLocation(node)).map(({ name }) => name);
  return takesAll ? given : given.filter((name) => foreign.some((member) => member.name === name));
}

const isValue = (node) =>
  ts.isCallExpression(node) ||
  ts.isPropertyAccessExpression(node) ||
  (ts.isIdentifier(node) && node.parent.name !== node);

/** Every name that must stay as it is written. */
function reservedNames(source, code, uses) {
  const { checker } = source;
  const members = exportedMembers(source);
  const exported = new Set(declarationsOf(members));
  const keyed = code.flatMap((node) => keyedBy(node) ?? []);
  return new Set([
    ...members.map(({ name }) => name),
    ...uses.filter((use) => isShared(source, exported, use)).map(({ node }) => node.text),
    ...code
      .filter(ts.isClassLike)
      .flatMap(({ members }) => [...members])
      .map(({ name }) => name?.text),
    ...code.flatMap(spelledIn),
    ...keyed
      .flatMap((object) => membersOf(checker, checker.getTypeAtLocation(object)))
      .map(({ name }) => name),
    ...code.filter(isValue).flatMap((node) => handedOver(source, node)),
  ]);
}

/** What we only read comes from someone else, and what we only write is for someone else. */
const staysInside = (uses) =>
  uses.some(({ writes }) => writes) && uses.some(({ writes }) => !writes);

function* shortNames(taken) {
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const rank = (pair) => Math.max(...[...pair].map((letter) => LETTERS.indexOf(letter)));
  for (const name of [...LETTERS, ...pairs.sort((a, b) => rank(a) - rank(b))])
    if (!taken.has(name)) yield name;
}

/** The edits that give each private member a short name, the shortest to those used most. */
export function nameEdits(source) {
  const code = source.files.flatMap(codeOf);
  const uses = memberUses(source, code);
  const reserved = reservedNames(source, code, uses);
  const usesOf = new Map(uses.map(({ node }) => [node.text, []]));
  for (const use of uses) usesOf.get(use.node.text).push(use);
  const free = shortNames(new Set([...reserved, ...usesOf.keys()]));
  return [...usesOf]
    .filter(([name, found]) => !reserved.has(name) && staysInside(found))
    .sort(([, a], [, b]) => b.length - a.length)
    .flatMap(([name, found]) => {
      const short = free.next().value;
      return found.map(({ node, isShorthand }) => ({
        node,
        text: isShorthand ? `${short}: ${name}` : short,
      }));
    });
}
