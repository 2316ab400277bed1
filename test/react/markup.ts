/**
 * A node as plain data. Attributes are sorted, because an update adds them in another order than a
 * mount does. The comments that mark a hydrated `<Suspense>` are left out.
 */
export function markupOf(node: Node): unknown {
  if (!(node instanceof Element)) return node.textContent;
  const attributes = [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort();
  const children = [...node.childNodes].filter((child) => !(child instanceof Comment));
  return [node.localName, attributes.join(" "), ...children.map(markupOf)];
}
