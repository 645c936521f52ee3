import { testCoder } from "@pixelwright/testkit";
import test from "ava";
import jpeg from "../dist/index.js";

testCoder(test, jpeg, {
  lossy: 35,
  settings: { quality: 98 },
  variants: [{ interlace: "Line" }, { "jpeg:optimize-coding": false }],
});
