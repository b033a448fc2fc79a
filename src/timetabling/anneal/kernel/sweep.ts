import { moveCluster } from "./cluster-move";
import { renewNoise } from "./random";
import { moveTree } from "./tree-move";

/** Moves the trees from `first` up to `last`, then some clusters of at most `clusterSize` blocks. */
export function sweep(first: i32, last: i32, clusters: i32, clusterSize: i32): void {
  for (let tree = first; tree < last; tree++) moveTree(tree);
  for (let k = 0; k < clusters; k++) moveCluster(clusterSize);
  renewNoise(1 + ((last - first) >> 3));
}
