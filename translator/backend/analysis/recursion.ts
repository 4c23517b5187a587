// Finds what can call itself, directly or not. Only that can overflow the stack, so only that needs a `depthLimit`.

/** Tarjan's strongly connected components, with a stack of its own because call chains can be long. */
export function findRecursive<Node>(roots: Iterable<Node>, successors: (node: Node) => readonly Node[]): Set<Node> {
  const recursive = new Set<Node>();
  const order = new Map<Node, number>();
  const open: Node[] = [];
  const path: { node: Node; edges: readonly Node[]; next: number; low: number }[] = [];
  const enter = (node: Node): void => {
    path.push({ node, edges: successors(node), next: 0, low: order.size });
    order.set(node, order.size);
    open.push(node);
  };

  for (const root of roots) {
    if (!order.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      if (top.next < top.edges.length) {
        const successor = top.edges[top.next++];
        const seen = order.get(successor);
        if (successor === top.node) recursive.add(successor);
        if (seen === undefined) enter(successor);
        else top.low = Math.min(top.low, seen);
        continue;
      }
      path.pop();
      if (top.low < (order.get(top.node) as number)) {
        path[path.length - 1].low = Math.min(path[path.length - 1].low, top.low);
        continue;
      }
      const component = open.splice(open.lastIndexOf(top.node));
      for (const node of component) {
        order.set(node, Number.POSITIVE_INFINITY);
        if (component.length > 1) recursive.add(node);
      }
    }
  }
  return recursive;
}
