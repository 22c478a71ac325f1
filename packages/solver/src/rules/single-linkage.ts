interface Link {
  from: number;
  to: number;
  distance: number;
}

/**
 * The leaves of the single-linkage tree, left to right, in O(size²). As in SciPy, a merged cluster takes the next number
 * after the points', and the lower number goes left.
 */
export function singleLinkageOrder(size: number, distance: (i: number, j: number) => number): number[] {
  const parents = Array.from({ length: 2 * size - 1 }, (_, cluster) => cluster);
  const rootOf = (point: number): number => {
    let root = point;
    for (; parents[root] !== root; root = parents[root]) parents[root] = parents[parents[root]];
    return root;
  };
  const children = primLinks(size, distance)
    .sort((a, b) => a.distance - b.distance)
    .map(({ from, to }, index) => {
      const pair = [rootOf(from), rootOf(to)].sort((a, b) => a - b);
      for (const child of pair) parents[child] = size + index;
      return pair;
    });
  const leaves: number[] = [];
  const pending = [2 * size - 2];
  for (let cluster = pending.pop(); cluster !== undefined; cluster = pending.pop()) {
    if (cluster < size) leaves.push(cluster);
    else pending.push(children[cluster - size][1], children[cluster - size][0]);
  }
  return leaves;
}

/** Prim's spanning tree. Linking each point to the one that joined before it gives the same clusters (Müllner, 2011). */
function primLinks(size: number, distance: (i: number, j: number) => number): Link[] {
  const nearest = new Float64Array(size).fill(Number.POSITIVE_INFINITY);
  const outside = Array.from({ length: size - 1 }, (_, index) => index + 1);
  const links: Link[] = [];
  for (let from = 0; outside.length > 0; ) {
    let best = 0;
    for (let index = 0; index < outside.length; index++) {
      const point = outside[index];
      nearest[point] = Math.min(nearest[point], distance(from, point));
      if (nearest[point] < nearest[outside[best]]) best = index;
    }
    const [to] = outside.splice(best, 1);
    links.push({ from, to, distance: nearest[to] });
    from = to;
  }
  return links;
}
