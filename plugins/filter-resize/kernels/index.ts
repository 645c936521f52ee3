// Resampling of 8-bit samples. Rows are weighed first, sixteen results at a time are turned on their side, and the
// same loop then weighs what were columns, so every lane is busy whatever the number of channels.
export { pairRows, pairRowsWithAlpha, pairUp } from "./pair";
export { narrowToBytes, unpremultiply } from "./restore";
export { fixWeights, readCurve } from "./taps";
export { transpose } from "./transpose";
export { weighColumns, weighRows } from "./weigh";
