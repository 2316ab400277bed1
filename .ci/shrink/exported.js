// What users can see of the library's types.
import ts from "typescript";

/** A scale class holds our own records in members that the published types leave out. */
const isOursAlone = (member) =>
  member.getJsDocTags().some(({ name }) => name === "internal") &&
  member.declarations.every((node) => node.getSourceFile().fileName.includes("/src/chartjs/"));

/** The members of every type that the exports of the entry points lead to. */
export function exportedMembers({ checker, entries, isOwn }) {
  const [members, seen] = [new Set(), new Set()];

  function reachFromSignature(signature) {
    for (const parameter of signature.parameters) reach(checker.getTypeOfSymbol(parameter));
    reach(signature.getReturnType());
  }

  function reachFromObject(type) {
    if (type.objectFlags & ts.ObjectFlags.Reference) checker.getTypeArguments(type).forEach(reach);
    // `Omit` and its kind are a library's types with our members.
    const isMapped = type.objectFlags & ts.ObjectFlags.Mapped;
    if (!isMapped && type.symbol?.declarations?.some(isOwn) === false) return;
    for (const member of type.getProperties()) {
      if (member.declarations?.some(isOwn) === false) continue;
      members.add(member);
      if (!isOursAlone(member)) reach(checker.getTypeOfSymbol(member));
    }
    [...type.getCallSignatures(), ...type.getConstructSignatures()].forEach(reachFromSignature);
    for (const index of checker.getIndexInfosOfType(type)) reach(index.type);
  }

  function reach(type) {
    if (!type || seen.has(type)) return;
    seen.add(type);
    [...(type.types ?? []), ...(type.aliasTypeArguments ?? [])].forEach(reach);
    if (type.flags & ts.TypeFlags.Object) reachFromObject(type);
    else if (type.flags & ts.TypeFlags.Instantiable) reach(checker.getBaseConstraintOfType(type));
  }

  for (const entry of entries) {
    for (const found of checker.getExportsOfModule(checker.getSymbolAtLocation(entry))) {
      const symbol = found.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(found) : found;
      reach(checker.getTypeOfSymbol(symbol));
      reach(checker.getDeclaredTypeOfSymbol(symbol));
    }
  }
  return [...members];
}
