// Every place where the code reads or writes a member by its name.
import ts from "typescript";

/** A member of an object literal, or an attribute in JSX. */
const isWritten = ({ parent }) =>
  ts.isObjectLiteralExpression(parent) || ts.isJsxAttributes(parent);

function useAt(checker, node) {
  if (ts.isPropertyAccessExpression(node)) {
    const { parent } = node;
    const writes =
      ts.isBinaryExpression(parent) &&
      parent.left === node &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    return { node: node.name, writes, holders: [checker.getTypeAtLocation(node.expression)] };
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent) && !node.dotDotDotToken) {
    const holders = [checker.getTypeAtLocation(node.parent)];
    return { node: node.propertyName ?? node.name, isShorthand: !node.propertyName, holders };
  }
  if (node.name && isWritten(node)) {
    const literal = node.parent;
    const own = ts.isJsxAttributes(literal) ? undefined : checker.getTypeAtLocation(literal);
    const holders = [own, checker.getContextualType(literal)].filter(Boolean);
    return {
      node: node.name,
      isShorthand: ts.isShorthandPropertyAssignment(node),
      writes: true,
      holders,
    };
  }
}

/**
 * Each use has the `node` that spells the name, whether it `writes`, whether the node also names a
 * variable (`isShorthand`), and the types that the object is known by there (`holders`).
 */
export const memberUses = ({ checker }, code) =>
  code.flatMap((node) => useAt(checker, node) ?? []).filter(({ node }) => ts.isIdentifier(node));

/** The types of a union, or else the one. A type parameter stands for its constraint. */
export function variantsOf(checker, type) {
  const known = checker.getBaseConstraintOfType(type) ?? type;
  return known.isUnion() ? known.types : [known];
}

export const membersOf = (checker, type) =>
  variantsOf(checker, type).flatMap((variant) => variant.getProperties());
