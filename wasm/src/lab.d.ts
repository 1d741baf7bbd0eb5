// The module that Emscripten builds from wasm/lab/bindings.cpp.

import type { Module } from "./call.js";
import type { ModuleFactory } from "./load.js";

type Binding = "strategies" | "runStrategy" | "matching" | "makeInstance" | "hardestHoles" | "backbone";

declare const createModule: ModuleFactory<Module<Binding>>;
export default createModule;
