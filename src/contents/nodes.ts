/** The parts of a DOM node that count. */
export interface DomNode {
  readonly nodeType: number;
  readonly nodeName: string;
  readonly nodeValue: string | null;
  readonly firstChild: DomNode | null;
  readonly nextSibling: DomNode | null;
  readonly attributes?: ArrayLike<{ name: string; value: string }>;
  readonly namespaceURI?: string | null;
  readonly publicId?: string;
  readonly systemId?: string;
  readonly content?: unknown;
  cloneNode(deep: boolean): unknown;
}

export function isNode(value: unknown): value is DomNode {
  const { isEqualNode, nodeType } = (value ?? {}) as Record<string, unknown>;
  return typeof isEqualNode === "function" && typeof nodeType === "number";
}

/** What a node says of itself, without its children: an attribute's value, say, or a doctype's ids. */
export function detailsOf({ nodeValue, publicId, systemId, attributes }: DomNode): string[] {
  const written = Array.from(attributes ?? [], ({ name, value }) => `${name}=${value}`).sort();
  return [nodeValue, publicId, systemId, ...written].filter((detail): detail is string => Boolean(detail));
}

/** Under jsdom, reading `childNodes` adds a field to the node. */
export function childrenOf(node: DomNode): DomNode[] {
  const children = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** A text that two nodes share only if they are equal all the way down. */
export function outlineOf(node: DomNode): string {
  const children = childrenOf(node).map(outlineOf);
  if (node.nodeName === "TEMPLATE" && isNode(node.content)) children.push(outlineOf(node.content));
  return `${JSON.stringify([node.namespaceURI, node.nodeName, ...detailsOf(node)])}(${children.join()})`;
}
