import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { announce, Failure, findProgram, root, run } from "./process.mjs";
import { requirements } from "./requirements.mjs";

/** @typedef {import("./requirements.mjs").Requirement} Requirement */
/** @typedef {import("./requirements.mjs").PackageManager} PackageManager */
/** @typedef {keyof typeof requirements} RequirementId */

/** @type {[PackageManager, string][]} */
const installCommands = [
  ["apt-get", "sudo apt-get update && sudo apt-get install"],
  ["dnf", "sudo dnf install"],
  ["pacman", "sudo pacman -S --needed"],
  ["brew", "brew install"],
];

/**
 * Installs those of these system tools and libraries that are missing, or says how to.
 * @param {RequirementId[]} ids
 */
export function ensureInstalled(ids) {
  const findMissing = () => [...new Set(ids)].map((id) => requirements[id]).filter((each) => !each.isMet());
  let missing = findMissing();
  if (missing.length > 0 && canUseApt()) {
    installWithApt(missing);
    missing = findMissing();
  }
  if (missing.length > 0) throw new Failure(instructions(missing));
}

const isRoot = () => process.getuid?.() === 0;

function canUseApt() {
  if (process.env.PENCILMARK_NO_INSTALL || !findProgram("apt-get")) return false;
  return isRoot() || findProgram("sudo") !== undefined;
}

/**
 * @param {Requirement[]} missing
 * @param {PackageManager} manager
 */
function packageNames(missing, manager) {
  return [...new Set(missing.flatMap(({ packages }) => packages[manager]?.split(" ") ?? []))];
}

/** @param {Requirement[]} missing */
function installWithApt(missing) {
  const packages = packageNames(missing, "apt-get");
  if (packages.length === 0) return;
  announce(`Installing with apt${isRoot() ? "" : ", through sudo"}: ${packages.join(" ")}`);
  for (const args of [["update"], ["install", "--yes", "--no-install-recommends", ...packages]]) {
    const command = ["DEBIAN_FRONTEND=noninteractive", "apt-get", ...args];
    try {
      run(isRoot() ? "env" : "sudo", isRoot() ? command : ["env", ...command], { chatter: true });
    } catch (error) {
      // One unreachable source fails an update, yet the install may still work. The caller checks the outcome.
      if (!(error instanceof Failure)) throw error;
      console.error(error.message);
    }
  }
}

/** @param {Requirement[]} missing */
function instructions(missing) {
  const lines = [`Missing: ${missing.map(({ name }) => name).join(", ")}.`];
  const [manager, command] = installCommands.find(([name]) => findProgram(name)) ?? [];
  const packages = manager ? packageNames(missing, manager) : [];
  if (packages.length > 0) lines.push("Run this, then try again:", `  ${command} ${packages.join(" ")}`);
  for (const { name, packages: known, advice } of missing) {
    if (!manager || !known[manager]) lines.push(`For ${name}: ${advice ?? "use your system's package manager"}.`);
  }
  return lines.join("\n");
}

/**
 * @param {string} path
 * @returns {Record<string, { version?: string, optional?: boolean }>}
 */
function lockedPackages(path) {
  return existsSync(join(root, path)) ? JSON.parse(readFileSync(join(root, path), "utf8")).packages : {};
}

/** Installs the npm packages, unless node_modules already matches the lock file. */
export function ensureNodeModules() {
  const installed = lockedPackages("node_modules/.package-lock.json");
  const isCurrent = Object.entries(lockedPackages("package-lock.json")).every(
    ([path, { version, optional }]) => path === "" || optional || installed[path]?.version === version,
  );
  if (isCurrent) return;
  announce("Installing npm packages");
  // The last flags undo settings inherited from an outer `npm install --global` or `npm pack --dry-run`.
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--include=dev", "--global=false", "--dry-run=false"];
  run("npm", ["ci", ...flags], { chatter: true });
}
