export { cheapestFilter, filterRow } from "./filter";
export { unfilterRow } from "./unfilter";
