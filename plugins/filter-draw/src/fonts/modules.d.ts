/** The build embeds a font file as its bytes, compressed with zlib. */
declare module "*.ttf" {
  const compressed: Uint8Array<ArrayBuffer>;
  export default compressed;
}
