#!/usr/bin/env node
import { main } from "@pixelwright/cli";

await main(import.meta.url);
