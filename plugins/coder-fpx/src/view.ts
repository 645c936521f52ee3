// The image view object, which wraps the image and here applies no transform to it (FlashPix 1.0, section 7).
import { ByteWriter, type Size } from "@pixelwright/core";
import type { Node } from "./compound-file/write.js";
import { encodePropertySet, TYPE } from "./property-set.js";
import { classId, NAME } from "./structure.js";

const CLASS = { view: 0x56616700, image: 0x56616000, dataObject: 0x56616080, globalInfo: 0x56616f00 };
const GLOBAL = {
  visibleOutputs: 0x00010100,
  lastImage: 0x00010101,
  lastTransform: 0x00010102,
  lastOperation: 0x00010103,
};
const OBJECT = {
  id: 0x00010000,
  status: 0x00010100,
  creator: 0x00010101,
  users: 0x00010102,
  height: 0x10000000,
  width: 0x10000001,
};
const EXISTS_AND_IS_KEPT = 0x00010001;
const SUMMARY_CLASS = new ByteWriter()
  .latin1("\xe0\x85\x9f\xf2\xf9\x4f\x68\x10\xab\x91\x08\x00\x2b\x27\xb3\xd9")
  .toBytes();
const COMP_OBJ_OPENING = "\x01\0\xfe\xff\x03\x0a\0\0\xff\xff\xff\xff";
/** An empty user type, clipboard format and program name. */
const COMP_OBJ_NAMES_BYTES = 12;

export function viewOf(image: readonly Node[], { width, height }: Size): Node {
  const globalInfo = encodePropertySet(classId(CLASS.globalInfo), [
    [GLOBAL.visibleOutputs, TYPE.u32List, [1]],
    [GLOBAL.lastImage, TYPE.u32, 1],
    [GLOBAL.lastTransform, TYPE.u32, 0],
    [GLOBAL.lastOperation, TYPE.u32, 0],
  ]);
  const dataObject = encodePropertySet(classId(CLASS.dataObject), [
    [OBJECT.id, TYPE.classId, classId(CLASS.image)],
    [OBJECT.status, TYPE.u32, EXISTS_AND_IS_KEPT],
    [OBJECT.creator, TYPE.u32, 0],
    [OBJECT.users, TYPE.u32List, []],
    [OBJECT.height, TYPE.u32, height],
    [OBJECT.width, TYPE.u32, width],
  ]);
  return objectOf("Root Entry", CLASS.view, [
    { name: "\x05Global Info", data: globalInfo },
    { name: "\x05Data Object 000001", data: dataObject },
    objectOf(NAME.store, CLASS.image, image),
  ]);
}

/** A storage with the two streams that every OLE object has. */
function objectOf(name: string, kind: number, children: readonly Node[]): Node {
  const compObj = new ByteWriter().latin1(COMP_OBJ_OPENING).bytes(classId(kind)).fill(COMP_OBJ_NAMES_BYTES);
  const common = [
    { name: "\x01CompObj", data: compObj.toBytes() },
    { name: "\x05SummaryInformation", data: encodePropertySet(SUMMARY_CLASS, []) },
  ];
  return { name, classId: classId(kind), children: [...common, ...children] };
}
