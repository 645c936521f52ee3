export { beginLzw, decodeLzw } from "./lzw-decode";
export { encodeLzw, encoderBytes } from "./lzw-encode";
