// The inner loops of annealing, in AssemblyScript for its SIMD instructions. ../kernel.ts describes these exports.
export { allocate } from "./arrays";
export { moveCluster, setNeighbours } from "./cluster-move";
export { setInstance, setStep, setTemperature, weightedSlack } from "./instance";
export { assignPassengers, measurePaths, pooledTime, setPaths } from "./paths";
export { adaptPenalties } from "./penalties";
export { seed } from "./random";
export { moveRerouting, setReroutingRows, setReroutingSpace } from "./rerouting-move";
export { sweep } from "./sweep";
export { moveTree } from "./tree-move";
export { setTrees } from "./trees";
