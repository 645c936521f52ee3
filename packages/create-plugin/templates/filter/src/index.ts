import { definePlugin } from "@pixelwright/core";
import { exampleMethod } from "./example.js";

const operations = { exampleMethod };

export default definePlugin({ name: "example", operations });
