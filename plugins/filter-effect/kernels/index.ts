export { foldBytes, foldWords } from "./fold";
export { growOnOneSide, growWithinHull } from "./hull";
export { mix, multiply, narrowToBytes, weigh, widenBytes } from "./linear";
export { medianOfNine } from "./median";
