export { assignNearest } from "./assign";
export { ditherRow, mapRow } from "./remap";
