import { navigation } from "../../app";
import { lazyDialog } from "../dialogs/lazy";
import { DropZone } from "./DropZone";

const ImportDialog = lazyDialog(async () => (await import("./ImportDialog")).ImportDialog);
const ExportDialog = lazyDialog(async () => (await import("../export/ExportDialog")).ExportDialog);

export function TransferDialogs() {
  return (
    <>
      <DropZone />
      {navigation.dialog.value === "import" && <ImportDialog />}
      {(navigation.dialog.value === "export" || navigation.dialog.value === "export-list") && <ExportDialog />}
    </>
  );
}
