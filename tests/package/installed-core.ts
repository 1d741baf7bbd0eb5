import { join } from "node:path";
import { output, root, temporaryFolder } from "./support.js";

/** Installs the native build for one test, and returns the prefix. */
export function installCore(): string {
  const prefix = temporaryFolder();
  output(["cmake", "--install", join(root, "build/native"), "--prefix", prefix]);
  return prefix;
}

/** Builds a CMake project of the checkout against the installed core, and returns its build folder. */
export function buildAgainstCore(project: string): string {
  const cwd = temporaryFolder();
  output(["cmake", "-GNinja", `-DCMAKE_PREFIX_PATH=${installCore()}`, join(root, project)], { cwd });
  output(["cmake", "--build", "."], { cwd });
  return cwd;
}
