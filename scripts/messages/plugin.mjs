// Serves each topic of the catalogue as a module, "messages:<topic>", so that it is bundled with the code that uses it.

import { join } from "node:path";
import { compileMessage, exportName, MESSAGES_FOLDER, mapMessages, readTopic, topicFile } from "./catalogue.mjs";
import { writeDeclarations } from "./declarations.mjs";

const PREFIX = "messages:";

/** @returns {import("vite").Plugin} */
export function messageCatalogue() {
  return {
    name: "message-catalogue",
    buildStart: writeDeclarations,
    watchChange(file) {
      if (file.endsWith(".json")) writeDeclarations();
    },
    resolveId: (id) => (id.startsWith(PREFIX) ? `\0${id}` : undefined),
    load(id) {
      if (!id.startsWith(`\0${PREFIX}`)) return undefined;
      const topic = id.slice(PREFIX.length + 1);
      this.addWatchFile(topicFile(topic));
      const compiled = JSON.stringify(mapMessages(topic, readTopic(topic), compileMessage));
      return `import { bindTopic } from ${JSON.stringify(join(MESSAGES_FOLDER, "format.ts"))};
export const ${exportName(topic)} = bindTopic(${JSON.stringify(topic)}, ${compiled});`;
    },
  };
}
